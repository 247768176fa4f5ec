//! A term as it was written, and how it becomes a [`Term`].

use std::sync::Arc;

use super::tokens::named_op;
use super::{Names, type_check};
use crate::base::limits::Limit;
use crate::base::text::syntax::Fault;
use crate::language::term::denotation::Denotation;
use crate::language::term::{Binder, MAX_DEPTH, Name, Op, Term};

const MAX_SIZE: usize = 200_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct NodeId(pub usize);

#[derive(Clone, Copy)]
pub(super) struct VariableId(usize);

pub(super) enum Node {
    /// With any type written on this use, and its variable unless it is free.
    Name {
        ty: Option<Denotation>,
        variable: Option<VariableId>,
    },
    Ready(Term),
    Apply(NodeId, NodeId),
    Pair(NodeId, NodeId),
    Lift(Name, Vec<NodeId>),
    Lambda(VariableId, NodeId),
}

/// Whether a variable's type was meant as one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Trust {
    Certain,
    /// Written like `P_e`, in a file.
    MayBeAName,
}

struct Variable {
    binder: Binder,
    trust: Trust,
    is_used: bool,
}

/// Each node comes after its parts, so no pass needs recursion.
#[derive(Default)]
pub(super) struct Tree<'s> {
    nodes: Vec<(Node, &'s str)>,
    variables: Vec<Variable>,
}

impl<'s> Tree<'s> {
    pub fn next(&self) -> NodeId {
        NodeId(self.nodes.len())
    }

    pub fn add(&mut self, node: Node, at: &'s str) -> NodeId {
        self.nodes.push((node, at));
        NodeId(self.nodes.len() - 1)
    }

    pub fn op(&mut self, op: Op, at: &'s str) -> NodeId {
        self.add(Node::Ready(Term::op(op)), at)
    }

    pub fn apply(
        &mut self,
        function: NodeId,
        arguments: impl IntoIterator<Item = NodeId>,
        at: &'s str,
    ) -> NodeId {
        arguments.into_iter().fold(function, |head, next| self.add(Node::Apply(head, next), at))
    }

    pub fn bind(&mut self, x: VariableId, op: Option<Op>, body: NodeId, at: &'s str) -> NodeId {
        let lambda = self.add(Node::Lambda(x, body), at);
        let Some(op) = op else { return lambda };
        let quantifier = self.op(op, at);
        self.apply(quantifier, [lambda], at)
    }

    pub fn variable(&mut self, binder: Binder, trust: Trust) -> VariableId {
        self.variables.push(Variable { binder, trust, is_used: false });
        VariableId(self.variables.len() - 1)
    }

    /// Each variable, and whether it is used.
    pub fn variables(&self) -> impl Iterator<Item = (&Binder, bool)> {
        self.variables.iter().map(|variable| (&variable.binder, variable.is_used))
    }

    /// Makes a name a use of this variable.
    pub fn resolve(&mut self, name: NodeId, id: VariableId) -> Result<(), Fault<'s>> {
        let (Node::Name { ty, variable }, at) = &mut self.nodes[name.0] else { return Ok(()) };
        let Variable { binder, is_used, .. } = &mut self.variables[id.0];
        (*variable, *is_used) = (Some(id), true);
        let Some(here) = ty.take() else { return Ok(()) };
        let declared = binder.ty.get_or_insert_with(|| Arc::new(here.clone()));
        if **declared == here {
            return Ok(());
        }
        let message = format!("`{at}` is given the type `{here}` here, but it has `{declared}`");
        Err(Fault::new(at, message))
    }

    /// Whether the node is two formulas joined by a connective.
    pub fn is_connective(&self, node: NodeId) -> bool {
        let function = |node: NodeId| match self.nodes[node.0].0 {
            Node::Apply(function, _) => Some(function),
            _ => None,
        };
        function(node).and_then(function).is_some_and(|head| {
            let connectives = [Op::And, Op::Or, Op::Implies, Op::Iff];
            matches!(&self.nodes[head.0].0, Node::Ready(op) if connectives.iter().any(|&it| op.is_op(it)))
        })
    }

    pub fn into_term(mut self, names: &dyn Names<'s>) -> Result<Term, Fault<'s>> {
        let mut terms = self.terms(names)?;
        if self.has_types()
            && let Err(fault) = type_check::check(&self.nodes, &terms, names)
        {
            let doubtful = self.variables.iter_mut().filter(|it| it.trust == Trust::MayBeAName);
            doubtful.for_each(|variable| variable.binder.ty = None);
            terms = self.terms(names)?;
            if self.has_types() {
                type_check::check(&self.nodes, &terms, names)?;
            }
            names.remark(
                fault.softened().hint("so its subscripts are not taken as types".to_owned()),
            );
        }
        Ok(terms.pop().expect("a term has a node"))
    }

    fn has_types(&self) -> bool {
        self.variables.iter().any(|variable| variable.binder.ty.is_some())
            || self.nodes.iter().any(|(node, _)| matches!(node, Node::Name { ty: Some(_), .. }))
    }

    /// The number of λs above each node, and above each variable's own.
    fn depths(&self) -> (Vec<usize>, Vec<usize>) {
        let (mut depths, mut levels) = (vec![0; self.nodes.len()], vec![0; self.variables.len()]);
        for (index, (node, _)) in self.nodes.iter().enumerate().rev() {
            let depth = depths[index];
            match node {
                Node::Name { .. } | Node::Ready(_) => {}
                Node::Apply(a, b) | Node::Pair(a, b) => (depths[a.0], depths[b.0]) = (depth, depth),
                Node::Lift(_, parts) => parts.iter().for_each(|part| depths[part.0] = depth),
                Node::Lambda(x, body) => (levels[x.0], depths[body.0]) = (depth, depth + 1),
            }
        }
        (depths, levels)
    }

    /// The term of each node.
    fn terms(&self, names: &dyn Names<'s>) -> Result<Vec<Term>, Fault<'s>> {
        let (depths, levels) = self.depths();
        let mut terms: Vec<Term> = Vec::with_capacity(self.nodes.len());
        for ((node, at), depth) in self.nodes.iter().zip(depths) {
            let part = |id: &NodeId| terms[id.0].clone();
            let term = match node {
                Node::Name { variable: Some(x), .. } => Term::var(depth - levels[x.0] - 1),
                Node::Name { variable: None, .. } => free(at, names)?,
                Node::Ready(term) => term.clone(),
                Node::Apply(function, argument) => part(function).apply(part(argument)),
                Node::Pair(first, second) => Term::pair(part(first), part(second)),
                Node::Lift(over, parts) => {
                    Term::lift(over.clone(), parts.iter().map(part).collect())
                }
                Node::Lambda(x, body) => {
                    Term::lambda(self.variables[x.0].binder.clone(), part(body))
                }
            };
            if term.0.height as usize > MAX_DEPTH {
                return Err(Fault::of(&at[..0], Limit::Nesting(MAX_DEPTH)));
            } else if term.size() > MAX_SIZE {
                return Err(Fault::of(&at[..0], Limit::TermSize(MAX_SIZE)));
            }
            terms.push(term);
        }
        Ok(terms)
    }
}

/// What a name that no binder claims stands for.
fn free<'s>(name: &'s str, names: &dyn Names<'s>) -> Result<Term, Fault<'s>> {
    if name.starts_with("lift_") {
        return Err(Fault::new(
            name,
            format!("`{name}` needs brackets round it and its arguments"),
        ));
    }
    let builtin = || named_op(name).map_or_else(|| Term::constant(name), Term::op);
    Ok(names.term(name)?.unwrap_or_else(builtin))
}
