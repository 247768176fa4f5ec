//! η-conversion, and the test of whether two terms mean the same.

use super::{Binder, Index, Op, Shape, Term};
use crate::base::limits::{Limit, Limits, deep};

/// A normal term up to bound names and η, packed small since one is kept for every reading.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Meaning(Box<[u8]>);

impl Meaning {
    /// In bytes.
    pub fn len(&self) -> usize {
        self.0.len()
    }
}

impl Term {
    /// Whether the two terms are equal up to bound names, β and η.
    ///
    /// # Errors
    /// If one of them has no normal form within `limits.steps`.
    pub fn means_the_same(
        &self,
        other: &Self,
        limits: &Limits,
    ) -> Result<bool, crate::base::error::Error> {
        Ok(self.meaning(limits.steps)? == other.meaning(limits.steps)?)
    }

    pub(crate) fn meaning(&self, steps: usize) -> Result<Meaning, Limit> {
        Ok(self.normal_form(steps)?.eta_short().packed())
    }

    /// With every `λx. f(x)` made `f`, and every `⟨fst(p), snd(p)⟩` made `p`.
    pub(crate) fn eta_short(&self) -> Self {
        self.eta_short_but(|_| false)
    }

    /// The same, but for the λs that are `kept`.
    pub(crate) fn eta_short_but(&self, kept: fn(&Binder) -> bool) -> Self {
        if !self.0.has.constructor {
            return self.clone();
        }
        let term = self.map_parts(|part, _| part.eta_short_but(kept));
        match term.shape() {
            Shape::Lam(binder, body) if !kept(binder) => {
                if let Shape::App(function, last) = body.shape()
                    && matches!(last.shape(), Shape::Var(Index(0)))
                    && !function.uses(Index(0))
                {
                    return function.shift(-1);
                }
            }
            Shape::Pair(first, second) => {
                if let (Shape::App(fst, p), Shape::App(snd, q)) = (first.shape(), second.shape())
                    && fst.is_op(Op::Fst)
                    && snd.is_op(Op::Snd)
                    && p == q
                {
                    return p.clone();
                }
            }
            _ => {}
        }
        term
    }

    /// Expands just what a linguist never leaves short: `∀(P)`, `(∧)(p)` and `(¬)`.
    pub(crate) fn saturate_operators(&self) -> Self {
        let expand = |term: &Self, hint| {
            Self::lambda(hint, term.shift(1).apply(Self::var(0))).saturate_operators()
        };
        let is_infix =
            |term: &Self| matches!(term.shape(), Shape::Op(op) if op.precedence().is_some());
        match self.shape() {
            _ if !self.0.has.operator => self.clone(),
            Shape::Op(op) if op.is_quantifier() => expand(self, "P"),
            Shape::Op(op) if *op == Op::Not || is_infix(self) => expand(self, "p"),
            Shape::App(function, _) if is_infix(function) => expand(self, "q"),
            Shape::App(function, last) => deep(|| {
                let last = match (function.shape(), last.shape()) {
                    (Shape::Op(op), Shape::Lam(..)) if op.is_quantifier() => {
                        last.saturate_operators()
                    }
                    (Shape::Op(op), _) if op.is_quantifier() => expand(last, "x"),
                    _ => last.saturate_operators(),
                };
                match function.shape() {
                    Shape::Op(_) => function.clone(),
                    Shape::App(op, first) if is_infix(op) => {
                        op.clone().apply(first.saturate_operators())
                    }
                    _ => function.saturate_operators(),
                }
                .apply(last)
            }),
            _ => self.map_parts(|part, _| part.saturate_operators()),
        }
    }

    /// The symbols in preorder. No text holds a byte above 0xF7, so those can mark the rest.
    pub(crate) fn packed(&self) -> Meaning {
        let mut bytes = Vec::with_capacity(3 * self.size().min(1024));
        self.visit(&mut |shape| match shape {
            Shape::App(..) => bytes.push(0xF8),
            Shape::Lam(..) => bytes.push(0xF9),
            Shape::Pair(..) => bytes.push(0xFA),
            Shape::Op(op) => bytes.extend([0xFB, *op as u8]),
            Shape::Var(Index(index)) => {
                bytes.push(0xFC);
                bytes.extend(index.to_le_bytes());
            }
            Shape::Const(name) => {
                bytes.push(0xFD);
                bytes.extend(name.as_bytes());
            }
            Shape::Lift(lift) => {
                bytes.push(0xFE);
                bytes.extend(lift.1.len().to_le_bytes());
                bytes.extend(lift.0.as_bytes());
            }
        });
        Meaning(bytes.into())
    }
}
