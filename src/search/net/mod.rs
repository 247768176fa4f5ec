//! Proof nets: the machine that builds them, and the trip that reads their meaning.

mod backtrack;
mod criterion;
mod heads;
mod labelled;
mod machine;
pub(crate) mod strings;
mod structure;
mod trip;

use std::ops::{Add, Sub};
use std::sync::Arc;

use imbl::Vector;

use crate::language::frame::{Frame, Leaf, Node, NodeId};
use crate::language::term::Term;
use crate::language::types::{Atom, Bindings, Cell, Connective, Formula, Label, VarId};
use crate::lexicon::{Entry, Weight};
use crate::search::lattice::{Choice, Lattice};

pub(crate) use backtrack::all_runs;
pub(crate) use labelled::{Labelled, Step};
pub(crate) use machine::{Machine, Move};
pub(crate) use structure::Structure;
pub(crate) use trip::Visit;

/// Whether a part of a proof may have an empty antecedent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Calculus {
    /// L: it may not.
    #[default]
    Lambek,
    /// L*: it may.
    WithEmpty,
}

/// What nets are ranked by.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Cost {
    pub weight: Weight,
    /// The sum of the profile.
    pub load: u64,
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { weight: self.weight + other.weight, load: self.load.wrapping_add(other.load) }
    }
}

/// A heavier net may have a lower load, so the difference wraps, and adding it wraps back.
impl Sub for Cost {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { weight: self.weight - other.weight, load: self.load.wrapping_sub(other.load) }
    }
}

/// The goal or a word, with its frame chosen and placed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub choice: Choice,
    pub first_leaf: u32,
    pub first_variable: VarId,
    /// For a split entry, the word of the lattice that is its second half.
    pub second_half: Option<u32>,
}

/// An axiom link, between leaves that are numbered from the goal's first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Link {
    pub left: u32,
    pub right: u32,
}

/// A node of one token's frame. Token 0 is the goal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Subtype {
    pub token: usize,
    pub node: NodeId,
}

impl Subtype {
    /// A token's whole type.
    pub fn root(token: usize) -> Self {
        Self { token, node: NodeId::ROOT }
    }

    /// Another node of the same frame.
    pub fn sibling(self, node: NodeId) -> Self {
        Self { node, ..self }
    }
}

/// A finished proof net.
#[derive(Clone, Debug)]
pub(crate) struct Net {
    pub lattice: Arc<Lattice>,
    pub calculus: Calculus,
    pub tokens: Vec<Token>,
    /// For each leaf, the leaf that it is linked to.
    pub partners: Vec<u32>,
    pub bindings: Bindings<Vector<Cell>>,
}

impl Net {
    /// The structure as a net, if it is one. No search has a part in that check.
    pub fn checked(
        lattice: &Arc<Lattice>,
        calculus: Calculus,
        structure: &Structure,
    ) -> Option<Self> {
        if structure.choices.iter().all(|&choice| lattice.frame(choice).is_planar) {
            Machine::replay(lattice, calculus, structure)
        } else {
            Self::by_strings(lattice, calculus, structure)
        }
    }

    /// Whether it has Lambek's connectives alone, so that its links do not cross.
    pub fn is_planar(&self) -> bool {
        (0..self.tokens.len()).all(|token| self.frame(token).is_planar)
    }

    /// The run of the machine that builds it, which only a planar net has.
    pub fn moves(&self) -> Vec<Move> {
        let mut moves = Vec::new();
        for (index, token) in self.tokens.iter().enumerate() {
            moves.push(if index == 0 {
                Move::Start(token.choice)
            } else {
                Move::Lex(token.choice)
            });
            moves
                .extend(self.leaves_of(index).map(|leaf| {
                    if self.partner(leaf) > leaf { Move::Shift } else { Move::Reduce }
                }));
        }
        moves.push(Move::End);
        moves
    }

    pub fn choices(&self) -> impl Iterator<Item = Choice> {
        self.tokens.iter().map(|token| token.choice)
    }

    pub fn entry(&self, token: usize) -> &Entry {
        self.lattice.entry(self.tokens[token].choice)
    }

    /// The entries of the words, without the goal.
    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        (1..self.tokens.len()).map(|token| self.entry(token))
    }

    pub fn frame(&self, token: usize) -> &Frame {
        self.lattice.frame(self.tokens[token].choice)
    }

    /// The word's term, at the instance chosen.
    pub fn meaning(&self, token: usize) -> Term {
        self.frame(token).meaning(&self.entry(token).term)
    }

    pub fn node(&self, at: Subtype) -> &Node {
        &self.frame(at.token)[at.node]
    }

    /// A subtype's connective, and its parts in written order.
    pub fn parts(&self, at: Subtype) -> Option<(Connective, [Subtype; 2])> {
        self.node(at)
            .split
            .map(|(connective, parts)| (connective, parts.map(|part| at.sibling(part))))
    }

    pub fn leaves_of(&self, token: usize) -> std::ops::Range<usize> {
        let end =
            self.tokens.get(token + 1).map_or(self.partners.len(), |next| next.first_leaf as usize);
        self.tokens[token].first_leaf as usize..end
    }

    pub fn token_of(&self, leaf: usize) -> usize {
        self.tokens.partition_point(|token| token.first_leaf as usize <= leaf) - 1
    }

    pub fn leaf(&self, number: usize) -> &Leaf {
        let token = self.token_of(number);
        &self.frame(token).leaves[number - self.tokens[token].first_leaf as usize]
    }

    /// The atomic subtype that a leaf is.
    pub fn subtype_at(&self, leaf: usize) -> Subtype {
        Subtype { token: self.token_of(leaf), node: self.leaf(leaf).node }
    }

    /// The number of a subtype's first leaf.
    pub fn first_leaf(&self, at: Subtype) -> usize {
        self.tokens[at.token].first_leaf as usize + self.node(at).leaves.start
    }

    pub fn leaves_under(&self, at: Subtype) -> std::ops::Range<usize> {
        self.first_leaf(at)..self.first_leaf(at) + self.node(at).leaves.len()
    }

    pub fn partner(&self, leaf: usize) -> usize {
        self.partners[leaf] as usize
    }

    /// The leaf at the other end of this one's link.
    pub fn across(&self, leaf: Subtype) -> Subtype {
        self.subtype_at(self.partner(self.first_leaf(leaf)))
    }

    /// In order of their left ends.
    pub fn links(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.partners.len())
            .map(|leaf| (leaf, self.partner(leaf)))
            .filter(|(left, right)| left < right)
    }

    /// The links that are open after the goal, and after each word.
    pub fn profile(&self) -> Vec<usize> {
        let mut open = 0;
        let after = |token| {
            self.leaves_of(token).for_each(|leaf| {
                open = if self.partner(leaf) > leaf { open + 1 } else { open - 1 }
            });
            open
        };
        (0..self.tokens.len()).map(after).collect()
    }

    pub fn weight(&self) -> Weight {
        (0..self.tokens.len()).map(|token| self.entry(token).weight).sum()
    }

    pub fn cost(&self) -> Cost {
        Cost { weight: self.weight(), load: self.profile().iter().sum::<usize>() as u64 }
    }

    /// A leaf's atom, and the first variable of its token.
    pub fn atom(&self, leaf: usize) -> (&Atom, VarId) {
        (&self.leaf(leaf).atom, self.tokens[self.token_of(leaf)].first_variable)
    }

    /// A leaf as it is shown: as its entry has it, unless its link makes it shorter or, for a
    /// variable's, known.
    pub fn label(&self, leaf: usize) -> Label {
        let (own, unified) = (
            self.bindings.label(&[self.atom(leaf)], &self.lattice.signature),
            self.unified_label(leaf),
        );
        let length = |label: &Label| label.features.concat().len();
        if self.leaf(leaf).from_variable.is_some() || length(&unified) < length(&own) {
            unified
        } else {
            own
        }
    }

    /// What both ends of a leaf's link have come to.
    pub fn unified_label(&self, leaf: usize) -> Label {
        self.bindings
            .label(&[self.atom(leaf), self.atom(self.partner(leaf))], &self.lattice.signature)
    }

    /// A subtype, with `label` for each of its leaves.
    pub fn formula(&self, at: Subtype, label: fn(&Self, usize) -> Label) -> Formula<Label> {
        let first = self.tokens[at.token].first_leaf as usize;
        self.frame(at.token).formula(at.node, &|leaf| label(self, first + leaf))
    }

    /// The usual letter for a variable of this type.
    pub fn variable_hint(&self, hypothesis: Subtype) -> &'static str {
        if self.node(hypothesis).function().is_some() { "P" } else { "x" }
    }
}
