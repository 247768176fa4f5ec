//! The quantifiers that count: `at_least(3, P)` and `most(P, Q)`.
//!
//! A small number is spelt out with identity. A large one would swamp the prover, and `most` is
//! not first-order. Each of those stays a symbol, and gets the laws that tie it to the others in
//! the problem. The laws are sound and not complete, so a model of them counts only if evaluation
//! agrees with it.

use itertools::Itertools;

use super::schema::without_idle_quantifiers;
use super::translate;
use crate::base::limits::deep;
use crate::language::term::{Op, Shape, Term};

/// The largest number that is spelt out.
const SMALL: usize = 5;
/// The laws grow with the square of the number of counts.
const MAX_COUNTS: usize = 12;
const STEPS: usize = 1_000_000;

#[derive(Clone, PartialEq)]
pub(super) enum Count {
    AtLeast(usize, Term),
    /// More than half of the first are the second.
    Most(Term, Term),
}

impl Count {
    /// A λ is needed, since `most(a, b)` may well be about individuals.
    pub fn of(term: &Term) -> Option<Self> {
        let (head, arguments) = term.spine();
        let is_lambda = |term: &Term| matches!(term.shape(), Shape::Lam(..));
        match (head.shape(), &arguments[..]) {
            (Shape::Const(name), [number, property])
                if name == "at_least" && is_lambda(property) =>
            {
                let Shape::Const(number) = number.shape() else { return None };
                Some(Self::AtLeast(number.parse().ok()?, Term::clone(property)))
            }
            (Shape::Const(name), [kind, property])
                if name == "most" && (is_lambda(kind) || is_lambda(property)) =>
            {
                Some(Self::Most(Term::clone(kind), Term::clone(property)))
            }
            _ => None,
        }
    }

    pub fn properties(&self) -> Vec<&Term> {
        match self {
            Self::AtLeast(_, property) => vec![property],
            Self::Most(kind, property) => vec![kind, property],
        }
    }
}

/// Whether what a symbol stands for is a count, under a λ for each of its arguments.
pub(super) fn is_fused_count(mut term: &Term) -> bool {
    while let Shape::Lam(_, body) = term.shape() {
        term = body;
    }
    Count::of(term).is_some()
}

/// A closed formula about the properties of some counts, each with the binders that it is under.
/// It is said of all values of their free variables.
fn law(template: &str, counts: &[&(Count, usize)]) -> Option<Term> {
    let (mut law, mut outer) = (template.parse::<Term>().ok()?, 0);
    for (count, binders) in counts {
        law =
            count.properties().into_iter().fold(law, |law, it| law.apply(it.shift(outer as isize)));
        outer += binders;
    }
    let closed =
        (0..outer).fold(law, |body, _| Term::op(Op::Forall).apply(Term::lambda("y", body)));
    Some(spelt_out(&without_idle_quantifiers(&closed.normal_form(STEPS).ok()?)))
}

/// The term with its small numbers spelt out.
pub(super) fn spelt_out(term: &Term) -> Term {
    let Some(Count::AtLeast(number @ ..=SMALL, property)) = Count::of(term) else {
        return term.map_parts(|part, _| spelt_out(part));
    };
    let property = deep(|| spelt_out(&property));
    let Shape::Lam(_, body) = property.shape() else { return term.clone() };
    let and = |left: Term, right: Term| Term::op(Op::And).apply(left).apply(right);
    // Each individual is bound inside what is said of those before it.
    let nested = (0..number).rev().fold(None, |inner: Option<Term>, earlier| {
        let differs = |index| {
            Term::op(Op::Not)
                .apply(Term::op(Op::Equals).apply(Term::var(0)).apply(Term::var(index)))
        };
        let moved = Term::lambda("x", body.clone()).shift(earlier as isize);
        let said = (1..=earlier).map(differs).chain([translate::body(&moved)]).chain(inner);
        said.reduce(and).map(|body| Term::op(Op::Exists).apply(Term::lambda("x", body)))
    });
    nested.unwrap_or_else(|| Term::constant("true"))
}

fn gather(term: &Term, binders: usize, counts: &mut Vec<(Count, usize)>) {
    let found = Count::of(term).map(|count| (count, binders));
    counts.extend(found.filter(|found| counts.len() < MAX_COUNTS && !counts.contains(found)));
    term.map_parts(|part, passed| {
        gather(part, binders + passed as usize, counts);
        part.clone()
    });
}

/// The counts that are left in a problem, each with the binders that it is under.
pub(super) struct Counts(Vec<(Count, usize)>);

impl Counts {
    pub fn of<'t>(terms: impl Iterator<Item = &'t Term>) -> Self {
        let mut counts = Vec::new();
        terms.for_each(|term| gather(term, 0, &mut counts));
        Self(counts)
    }

    /// That each `most` holds of all, of none, of all but one or of just one. That makes it exact.
    pub fn extremes(&self) -> impl Iterator<Item = Term> {
        const CASES: &str = "λN P. (λY Z. ¬(∃x. Y(x)) ∨ ¬(∃x. Z(x)) \
            ∨ (most(N, P) ∧ at_least(2, Y) ∧ ¬at_least(2, Z)) ∨ (¬most(N, P) ∧ ¬at_least(2, Y))) \
            (λx. N(x) ∧ P(x), λx. N(x) ∧ ¬P(x))";
        let majorities = self.0.iter().filter(|count| matches!(count.0, Count::Most(..)));
        majorities.filter_map(|count| law(CASES, &[count]))
    }

    /// With their names.
    pub fn laws(&self) -> Vec<(String, Term)> {
        let (counts, mut laws) = (&self.0, Vec::new());
        let mut add = |name: &str, template: &str, counts: &[&(Count, usize)]| {
            laws.extend(law(template, counts).map(|law| (name.to_owned(), law)));
        };
        for count in counts {
            if let Count::AtLeast(n, _) = count.0 {
                add(
                    "counting",
                    &format!("λP. at_least({n}, P) → at_least({SMALL}, λx. P(x))"),
                    &[count],
                );
            } else {
                add("most are some", "λN P. most(N, P) → ∃x. N(x) ∧ P(x)", &[count]);
                add("all are most", "λN P. (∃x. N(x)) ∧ (∀x. N(x) → P(x)) → most(N, P)", &[count]);
            }
        }
        for pair in counts.iter().permutations(2) {
            match (&pair[0].0, &pair[1].0) {
                (Count::AtLeast(n, _), Count::AtLeast(m, _)) if n >= m => {
                    let template =
                        format!("λP Q. at_least({n}, P) ∧ (∀x. P(x) → Q(x)) → at_least({m}, Q)");
                    add("counting", &template, &pair);
                }
                (Count::Most(..), Count::Most(..)) => {
                    let given = "λN P M Q. most(N, P) ∧ (∀x. N(x) ↔ M(x))";
                    add(
                        "most is monotone",
                        &format!("{given} ∧ (∀x. N(x) ∧ P(x) → Q(x)) → most(M, Q)"),
                        &pair,
                    );
                    add(
                        "majorities meet",
                        &format!("{given} ∧ most(M, Q) → ∃x. N(x) ∧ P(x) ∧ Q(x)"),
                        &pair,
                    );
                }
                _ => {}
            }
        }
        laws
    }
}
