//! The semantic trip, which reads a term off a net.
//!
//! It starts up from the goal. An output slash binds a variable and an output product makes a
//! pair. At an output leaf it crosses the link and goes down to a word or a hypothesis: the input
//! slashes on the way are applications, whose arguments are trips of their own, and the input
//! products are projections.

use super::{Net, Subtype};
use crate::frame::{NodeId, Polarity};
use crate::limits::{Limit, deep};
use crate::term::{MAX_DEPTH, Op, Term};

/// Products copy their subterms, so a small net can have a vast term.
const MAX_SIZE: usize = 1_000_000;

impl Net {
    /// The term with the words' own terms put in, and nothing reduced.
    pub fn unreduced(&self) -> Result<Term, Limit> {
        let root = Subtype { token: 0, node: NodeId::ROOT };
        Trip { net: self, hypotheses: Vec::new(), size: 0, depth: 0 }.up(root)
    }
}

struct Trip<'n> {
    net: &'n Net,
    /// Those that are bound here, innermost last.
    hypotheses: Vec<Subtype>,
    size: usize,
    depth: usize,
}

impl Trip<'_> {
    fn step(&mut self, go: impl FnOnce(&mut Self) -> Result<Term, Limit>) -> Result<Term, Limit> {
        (self.size, self.depth) = (self.size + 1, self.depth + 1);
        if self.size > MAX_SIZE {
            return Err(Limit::TermSize(MAX_SIZE));
        } else if self.depth > 2 * MAX_DEPTH {
            return Err(Limit::TermDepth(MAX_DEPTH));
        }
        let term = deep(|| go(self));
        self.depth -= 1;
        term
    }

    /// The term that an output subtype is proved by.
    fn up(&mut self, at: Subtype) -> Result<Term, Limit> {
        let node = self.net.node(at);
        self.step(|trip| match (node.function(), node.split) {
            (Some((hypothesis, body)), _) => {
                trip.hypotheses.push(at.sibling(hypothesis));
                let body = trip.up(at.sibling(body))?;
                trip.hypotheses.pop();
                Ok(Term::lambda(trip.net.variable_hint(at.sibling(hypothesis)), body))
            }
            (None, Some((_, [first, second]))) => {
                Ok(Term::pair(trip.up(at.sibling(first))?, trip.up(at.sibling(second))?))
            }
            (None, None) => trip.down(trip.net.across(at)),
        })
    }

    /// The term that an input subtype stands for.
    fn down(&mut self, at: Subtype) -> Result<Term, Limit> {
        let Some(parent) = self.net.node(at).parent.map(|parent| at.sibling(parent)) else {
            return Ok(self.net.meaning(at.token));
        };
        let node = self.net.node(parent);
        if node.polarity == Polarity::Output {
            let index = self.hypotheses.iter().rev().position(|bound| *bound == at);
            return Ok(Term::var(
                index.expect("in a proof net, a hypothesis is used where it is bound"),
            ));
        }
        self.step(|trip| match (node.function(), node.split) {
            (Some((argument, _)), _) => {
                Ok(trip.down(parent)?.apply(trip.up(at.sibling(argument))?))
            }
            (None, split) => {
                let is_first = split.is_some_and(|(_, [first, _])| first == at.node);
                Ok(Term::op(if is_first { Op::Fst } else { Op::Snd }).apply(trip.down(parent)?))
            }
        })
    }
}
