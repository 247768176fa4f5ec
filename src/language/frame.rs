//! Polarised proof frames: a type unfolded into a row of leaves.
//!
//! | | tensor | par |
//! |---|---|---|
//! | `A\B` | input: A° B• | output: B° A• |
//! | `B/A` | input: B• A° | output: A• B° |
//! | `A•B` | output: B° A° | input: A• B• |
//!
//! The gap before each leaf holds one connective, or the boundary before the type.
//!
//! `↓`, `↑` and `⊙` unfold as `\`, `/` and `•` do. `^` and `ˇ` change neither leaves nor terms, so
//! they are prefixes of a node, and no nodes themselves.

use std::collections::BTreeSet;
use std::ops::{Index, Range};

use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::base::limits::deep;
use crate::language::term::{Name, Term};
use crate::language::types::{
    ArgumentOrder, Atom, Connective, Feature, Formula, Instance, TypeInstance, Unary, Values, VarId,
};

/// The meaning of a member of a set that is left out.
const DROPPED: &str = "pro";

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Polarity {
    /// •: supplied, like the type of a word.
    Input,
    /// °: demanded, like the goal.
    Output,
}

impl Polarity {
    pub fn opposite(self) -> Self {
        if self == Self::Input { Self::Output } else { Self::Input }
    }

    pub fn symbol(self) -> &'static str {
        if self == Self::Input { "•" } else { "°" }
    }
}

/// A subtype, within its frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NodeId(u16);

impl NodeId {
    pub const ROOT: Self = Self(0);
}

impl std::fmt::Display for NodeId {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub polarity: Polarity,
    pub parent: Option<NodeId>,
    pub leaves: Range<usize>,
    /// The connective and its parts in written order. None at a leaf.
    pub split: Option<(Connective, [NodeId; 2])>,
    /// The `^` and `ˇ` that are written before it, outermost first.
    pub prefixes: Box<[Unary]>,
}

impl Node {
    pub fn is_tensor(&self) -> bool {
        self.split.is_some_and(|(c, _)| c.is_product() == (self.polarity == Polarity::Output))
    }

    /// The argument and the result of a slash or an arrow.
    pub fn function(&self) -> Option<(NodeId, NodeId)> {
        self.split.and_then(|(connective, parts)| connective.function(parts))
    }

    /// Whether it is proved by withdrawing a hypothesis, which L allows only if another is left.
    pub fn is_output_slash(&self) -> bool {
        self.polarity == Polarity::Output && self.function().is_some()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Gap {
    Boundary,
    Par,
    /// A tensor with no par in its subtypes, which can be on no cycle.
    PlainTensor,
    Tensor(NodeId),
}

impl Gap {
    /// Whether it is a par or a boundary, of which each face needs exactly one.
    pub fn owns_face(self) -> bool {
        matches!(self, Self::Boundary | Self::Par)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Leaf {
    pub atom: Atom,
    pub polarity: Polarity,
    pub node: NodeId,
    /// What stands just before it.
    pub gap: Gap,
    /// The sizes of the output slashes whose last leaf this is.
    pub ends: SmallVec<[u16; 4]>,
    /// The index in `Frame::types` of the variable that it comes from.
    pub from_variable: Option<usize>,
}

/// One instance of a type, unfolded.
#[derive(Clone, Debug)]
pub(crate) struct Frame {
    nodes: Vec<Node>,
    pub leaves: Vec<Leaf>,
    /// The starting values of the variables that the leaves share.
    pub variables: Vec<Option<Values>>,
    pub named: Vec<(Name, Feature, VarId)>,
    pub types: Vec<TypeInstance>,
    pub order: Option<ArgumentOrder>,
    /// Whether all its connectives are Lambek's.
    pub is_planar: bool,
}

impl Index<NodeId> for Frame {
    type Output = Node;

    fn index(&self, NodeId(index): NodeId) -> &Node {
        &self.nodes[usize::from(index)]
    }
}

impl Frame {
    pub fn unfold(instance: Instance, polarity: Polarity) -> Self {
        let Instance { formula, variables, named, types, order } = instance;
        let mut frame = Self {
            nodes: Vec::new(),
            leaves: Vec::new(),
            variables,
            named,
            types,
            order,
            is_planar: true,
        };
        frame.add(formula, polarity, None);
        frame
    }

    fn add(
        &mut self,
        mut formula: Formula<(Atom, Option<usize>)>,
        polarity: Polarity,
        parent: Option<NodeId>,
    ) -> NodeId {
        let (index, start) = (self.nodes.len(), self.leaves.len());
        let node = NodeId(index as u16);
        let (leaves, mut prefixes) = (start..start + 1, Vec::new());
        self.nodes.push(Node { polarity, parent, leaves, split: None, prefixes: Box::default() });
        let split = loop {
            match formula {
                Formula::Unary(unary, part) => {
                    prefixes.push(unary);
                    formula = *part;
                }
                Formula::Binary(connective, parts) => break Some((connective, *parts)),
                Formula::Atom((atom, from_variable)) => {
                    let (gap, ends) = (Gap::Boundary, SmallVec::new());
                    self.leaves.push(Leaf { atom, polarity, node, gap, ends, from_variable });
                    break None;
                }
            }
        };
        self.is_planar &= prefixes.is_empty();
        self.nodes[index].prefixes = prefixes.into();
        let Some((connective, [left, right])) = split else { return node };
        self.is_planar &= connective == connective.planar();
        let mut add = |part, flipped_by| {
            let polarity =
                if connective.planar() == flipped_by { polarity.opposite() } else { polarity };
            deep(|| self.add(part, polarity, Some(node)))
        };
        let parts = if polarity == Polarity::Input {
            [add(left, Connective::Under), add(right, Connective::Over)]
        } else {
            let right = add(right, Connective::Over);
            [add(left, Connective::Under), right]
        };
        let end = self.leaves.len();
        (self.nodes[index].leaves, self.nodes[index].split) =
            (start..end, Some((connective, parts)));
        let middle = self.gap_of(node);
        self.leaves[middle].gap = match self[node].is_tensor() {
            false => Gap::Par,
            true if self.leaves[start..].iter().any(|leaf| leaf.gap == Gap::Par) => {
                Gap::Tensor(node)
            }
            true => Gap::PlainTensor,
        };
        if self[node].is_output_slash() {
            self.leaves[end - 1].ends.push((end - start) as u16);
        }
        node
    }

    /// The leaf that a subtype's connective stands before.
    pub fn gap_of(&self, node: NodeId) -> usize {
        let parts = self[node].split.iter().flat_map(|(_, parts)| parts);
        parts.map(|&part| self[part].leaves.start).max().unwrap_or(self[node].leaves.start)
    }

    /// Every subtype, parents before their parts.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = (NodeId, &Node)> {
        self.nodes.iter().enumerate().map(|(index, node)| (NodeId(index as u16), node))
    }

    /// The subtype at `node`, with an atom for each leaf.
    pub fn formula<A>(&self, node: NodeId, atom: &impl Fn(usize) -> A) -> Formula<A> {
        let bare = match self[node].split {
            None => Formula::Atom(atom(self[node].leaves.start)),
            Some((connective, [left, right])) => deep(|| {
                Formula::binary(connective, self.formula(left, atom), self.formula(right, atom))
            }),
        };
        self[node].prefixes.iter().rfold(bare, |part, &unary| Formula::Unary(unary, part.into()))
    }

    /// The first occurrence of the type variable with this index in `types`.
    pub fn occurrence(&self, variable: usize) -> Option<NodeId> {
        let leaf = self.leaves.iter().find(|leaf| leaf.from_variable == Some(variable))?;
        let mut ancestors = std::iter::successors(Some(leaf.node), |&node| self[node].parent);
        ancestors.find(|&node| self[node].leaves.len() == self.types[variable].atoms)
    }

    /// The entry's term at this instance: lifted, and taking its arguments in this order.
    pub fn meaning(&self, term: &Term) -> Term {
        if self.order.is_none() && !term.has_lift() {
            return term.for_this_thread();
        }
        let arity =
            |name: &str| self.types.iter().find(|ty| ty.variable == name).map_or(0, |ty| ty.arity);
        let term = term.expand_lifts(&arity);
        let Some(order) = &self.order else { return term };
        let taken = order.taken();
        let argument = |turn: &Option<usize>| {
            turn.map_or_else(|| Term::constant(DROPPED), |turn| Term::var(taken - 1 - turn))
        };
        let body = order.0.iter().map(argument).fold(term, Term::apply);
        (0..taken).fold(body, |body, _| Term::lambda("x", body))
    }

    /// Whether some part of it could be proved from an empty antecedent.
    pub fn may_need_nothing(&self) -> bool {
        !self.is_planar || self.nodes.iter().any(Node::is_output_slash)
    }

    /// The same frame, blind to these features.
    pub fn ignoring(&self, features: &BTreeSet<Feature>) -> Self {
        let mut frame = self.clone();
        for leaf in &mut frame.leaves {
            leaf.atom.slots.retain(|(feature, _)| !features.contains(feature));
        }
        frame
    }
}
