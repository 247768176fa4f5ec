//! Reduction one step at a time, leftmost and outermost first, for showing.

use super::{MAX_DEPTH, Op, Shape, Term};
use crate::base::error::Error;
use crate::base::limits::{Limit, deep};

const MAX_STEPS_SHOWN: usize = 2_000;
const MAX_SIZE_SHOWN: usize = 20_000;

/// A term and each of its reducts, down to the normal form.
#[derive(Clone, Debug)]
pub struct Reduction {
    /// Each term with the redex that is contracted next. The last has none.
    pub(crate) steps: Vec<(Term, Option<Term>)>,
}

impl Reduction {
    /// The terms in order, from the first to its normal form.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        self.steps.iter().map(|(term, _)| term)
    }
}

impl Term {
    /// Every β-step from this term to its normal form.
    ///
    /// # Errors
    /// If there are too many steps to show, or a term grows too large.
    pub fn reduction(&self) -> Result<Reduction, Error> {
        let mut steps = Vec::new();
        let mut term = self.clone();
        loop {
            if steps.len() > MAX_STEPS_SHOWN {
                return Err(Limit::StepsShown(MAX_STEPS_SHOWN).into());
            } else if term.size() > MAX_SIZE_SHOWN || term.0.height as usize > MAX_DEPTH {
                return Err(Limit::TermSize(MAX_SIZE_SHOWN).into());
            }
            let mut redex = None;
            let next = term.step(&mut redex);
            let finished = redex.is_none();
            steps.push((term, redex));
            if finished {
                return Ok(Reduction { steps });
            }
            term = next;
        }
    }

    /// Contracts the first redex, unless `redex` has one already.
    fn step(&self, redex: &mut Option<Self>) -> Self {
        if redex.is_some() || !self.0.has.redex {
            return self.clone();
        }
        let Some(contracted) = self.contract() else {
            return deep(|| self.map_parts(|part, _| part.step(redex)));
        };
        *redex = Some(self.clone());
        contracted
    }

    fn contract(&self) -> Option<Self> {
        match self.shape() {
            Shape::Op(Op::Id) => Some(Self::lambda("x", Self::var(0))),
            Shape::App(function, argument) => match (function.shape(), argument.shape()) {
                (Shape::Lam(_, body), _) => Some(body.substitute(argument)),
                (Shape::Op(Op::Id), _) => Some(argument.clone()),
                (Shape::Op(Op::Fst), Shape::Pair(part, _))
                | (Shape::Op(Op::Snd), Shape::Pair(_, part)) => Some(part.clone()),
                _ => None,
            },
            _ => None,
        }
    }
}
