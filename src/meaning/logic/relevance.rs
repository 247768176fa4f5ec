//! Picks from many postulates those that can matter to a problem.
//!
//! Call a predicate live if something may force it to hold: it occurs, other than under a negation,
//! in the problem or in a postulate that was picked. `∀x.(dog(x) → animal(x))` is picked once `dog`
//! is live. Every postulate that is left is true when the other predicates are empty. So a model of
//! what was picked, with those emptied, is a model of them all, and nothing is lost.

use rustc_hash::{FxHashMap, FxHashSet};

use super::translate::has_description;
use crate::base::limits::deep;
use crate::language::term::{Name, Op, Shape, Term};

/// The postulates by number, under the predicates that could make them false.
#[derive(Debug, Default)]
pub(super) struct Index {
    always: Vec<usize>,
    denying: FxHashMap<Name, Vec<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Polarity {
    Asserted,
    Denied,
    Both,
}

impl Polarity {
    fn reversed(self) -> Self {
        match self {
            Self::Asserted => Self::Denied,
            Self::Denied => Self::Asserted,
            Self::Both => Self::Both,
        }
    }
}

/// Visits each constant. One that heads no atomic formula has both polarities.
fn constants<'t>(term: &'t Term, polarity: Polarity, visit: &mut impl FnMut(&'t Name, Polarity)) {
    let (head, arguments) = term.spine();
    match head.shape() {
        Shape::Const(name) => visit(name, polarity),
        Shape::Lam(_, body) => deep(|| constants(body, polarity, visit)),
        Shape::Pair(first, second) => {
            [first, second].iter().for_each(|half| deep(|| constants(half, Polarity::Both, visit)));
        }
        _ => {}
    }
    for (at, argument) in arguments.into_iter().enumerate() {
        let polarity = match (head.shape(), at) {
            (Shape::Op(Op::Not | Op::Implies), 0) => polarity.reversed(),
            (Shape::Op(Op::And | Op::Or | Op::Implies | Op::Forall | Op::Exists), _) => polarity,
            _ => Polarity::Both,
        };
        deep(|| constants(argument, polarity, visit));
    }
}

/// The value of a formula, if it is settled by the other predicates' being empty.
fn value(term: &Term, live: &FxHashSet<&Name>) -> Option<bool> {
    let (head, arguments) = term.spine();
    let part = |at: usize| deep(|| value(arguments.get(at)?, live));
    let either = |left: Option<bool>, right: Option<bool>| match (left, right) {
        (Some(true), _) | (_, Some(true)) => Some(true),
        _ => left.and(right),
    };
    let not = |value: Option<bool>| value.map(|value| !value);
    match head.shape() {
        Shape::Const(name) if name == "true" && arguments.is_empty() => Some(true),
        Shape::Const(name) => (!live.contains(name)).then_some(false),
        Shape::Lam(_, body) => deep(|| value(body, live)),
        Shape::Op(Op::Forall | Op::Exists) => part(0),
        Shape::Op(Op::Not) => not(part(0)),
        Shape::Op(Op::Or) => either(part(0), part(1)),
        Shape::Op(Op::Implies) => either(not(part(0)), part(1)),
        Shape::Op(Op::And) => not(either(not(part(0)), not(part(1)))),
        Shape::Op(Op::Iff) => Some(part(0)? == part(1)?),
        _ => None,
    }
}

impl Index {
    pub fn add(&mut self, number: usize, postulate: &Term) {
        if has_description(postulate) || value(postulate, &FxHashSet::default()) != Some(true) {
            return self.always.push(number);
        }
        constants(postulate, Polarity::Asserted, &mut |name, polarity| {
            if polarity != Polarity::Asserted {
                self.denying.entry(name.clone()).or_default().push(number);
            }
        });
    }

    /// The numbers of the postulates that can matter, in order, and the live constants.
    pub fn select<'t>(
        &self,
        postulate: impl Fn(usize) -> &'t Term,
        problem: impl IntoIterator<Item = (&'t Term, Polarity)>,
    ) -> (Vec<usize>, FxHashSet<&'t Name>) {
        let mut picked: FxHashSet<usize> = self.always.iter().copied().collect();
        let mut pending: Vec<(&Term, Polarity)> = problem.into_iter().collect();
        pending.extend(self.always.iter().map(|&number| (postulate(number), Polarity::Asserted)));
        let mut live = FxHashSet::default();
        while let Some((term, polarity)) = pending.pop() {
            let mut woken = Vec::new();
            constants(term, polarity, &mut |name, polarity| {
                if polarity != Polarity::Denied && live.insert(name) {
                    woken.extend(self.denying.get(name).into_iter().flatten());
                }
            });
            for number in woken {
                if value(postulate(number), &live) != Some(true) && picked.insert(number) {
                    pending.push((postulate(number), Polarity::Asserted));
                }
            }
        }
        let mut picked: Vec<usize> = picked.into_iter().collect();
        picked.sort_unstable();
        (picked, live)
    }
}
