//! The semantic trip, which reads a term off a net.
//!
//! It starts up from the goal. An output slash binds a variable and an output product makes a
//! pair. At an output leaf it crosses the link and goes down to a word or a hypothesis: the input
//! slashes on the way are applications, whose arguments are trips of their own, and the input
//! products are projections.

use super::{Net, Subtype};
use crate::base::limits::{Limit, deep};
use crate::language::frame::{Frame, Polarity};
use crate::language::term::{MAX_DEPTH, Op, Term};

/// Products copy their subterms, so a small net can have a vast term.
const MAX_SIZE: usize = 1_000_000;

/// What the trip does at a subtype.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Visit {
    Bind,
    Pair,
    Cross,
    Apply,
    Project,
    Word,
    Hypothesis,
}

impl Net {
    /// The term with the words' own terms put in, and nothing reduced.
    pub fn unreduced(&self) -> Result<Term, Limit> {
        self.trip(|token| self.meaning(token), |_, _| true)
    }

    /// The term, with `word` for each token. Each visit is told to `goes_on`, and from the first
    /// that it refuses, what is left of the term is blank.
    pub fn trip(
        &self,
        word: impl Fn(usize) -> Term,
        goes_on: impl FnMut(Visit, Subtype) -> bool,
    ) -> Result<Term, Limit> {
        let frames: Vec<_> = (0..self.tokens.len()).map(|token| self.frame(token)).collect();
        let leaves = frames.iter().enumerate().flat_map(|(token, frame)| {
            frame.leaves.iter().map(move |leaf| Subtype { token, node: leaf.node })
        });
        let mut at_leaf = Vec::with_capacity(self.partners.len());
        leaves.for_each(|leaf| at_leaf.push(leaf));
        Trip {
            net: self,
            frames,
            at_leaf,
            word,
            goes_on,
            hypotheses: Vec::new(),
            size: 0,
            depth: 0,
        }
        .up(Subtype::root(0))
    }
}

struct Trip<'n, W, G> {
    net: &'n Net,
    /// By token and by leaf, since a trip asks for them at every step.
    frames: Vec<&'n Frame>,
    at_leaf: Vec<Subtype>,
    word: W,
    goes_on: G,
    /// Those that are bound here, innermost last.
    hypotheses: Vec<Subtype>,
    size: usize,
    depth: usize,
}

impl<W: Fn(usize) -> Term, G: FnMut(Visit, Subtype) -> bool> Trip<'_, W, G> {
    fn visit(
        &mut self,
        visit: Visit,
        at: Subtype,
        go: impl FnOnce(&mut Self) -> Result<Term, Limit>,
    ) -> Result<Term, Limit> {
        if self.size > MAX_SIZE {
            return Err(Limit::TermSize(MAX_SIZE));
        } else if self.depth > MAX_DEPTH {
            return Err(Limit::TermDepth(MAX_DEPTH));
        } else if !(self.goes_on)(visit, at) {
            return Ok(Term::constant("_"));
        }
        (self.size, self.depth) = (self.size + 1, self.depth + 1);
        let term = if self.depth.is_multiple_of(16) { deep(|| go(self)) } else { go(self) };
        self.depth -= 1;
        term
    }

    /// The term that an output subtype is proved by.
    fn up(&mut self, at: Subtype) -> Result<Term, Limit> {
        let node = &self.frames[at.token][at.node];
        match (node.function(), node.split) {
            (Some((hypothesis, body)), _) => self.visit(Visit::Bind, at, |trip| {
                trip.hypotheses.push(at.sibling(hypothesis));
                let body = trip.up(at.sibling(body))?;
                trip.hypotheses.pop();
                Ok(Term::lambda(trip.net.variable_hint(at.sibling(hypothesis)), body))
            }),
            (None, Some((_, [first, second]))) => self.visit(Visit::Pair, at, |trip| {
                Ok(Term::pair(trip.up(at.sibling(first))?, trip.up(at.sibling(second))?))
            }),
            (None, None) => self.visit(Visit::Cross, at, |trip| {
                trip.down(
                    trip.at_leaf[trip.net.partner(
                        trip.net.tokens[at.token].first_leaf as usize + node.leaves.start,
                    )],
                )
            }),
        }
    }

    /// The term that an input subtype stands for.
    fn down(&mut self, at: Subtype) -> Result<Term, Limit> {
        let Some(parent) = self.frames[at.token][at.node].parent.map(|parent| at.sibling(parent))
        else {
            return self.visit(Visit::Word, at, |trip| Ok((trip.word)(at.token)));
        };
        let node = &self.frames[parent.token][parent.node];
        match (node.polarity, node.function()) {
            (Polarity::Output, _) => self.visit(Visit::Hypothesis, at, |trip| {
                let index = trip.hypotheses.iter().rev().position(|bound| *bound == at);
                Ok(Term::var(
                    index.expect("in a proof net, a hypothesis is used where it is bound"),
                ))
            }),
            (_, Some((argument, _))) => self.visit(Visit::Apply, parent, |trip| {
                Ok(trip.down(parent)?.apply(trip.up(at.sibling(argument))?))
            }),
            (_, None) => self.visit(Visit::Project, parent, |trip| {
                let is_first = node.split.is_some_and(|(_, [first, _])| first == at.node);
                Ok(Term::op(if is_first { Op::Fst } else { Op::Snd }).apply(trip.down(parent)?))
            }),
        }
    }
}
