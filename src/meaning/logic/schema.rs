//! Postulates that quantify over predicates or propositions, as Montague's do.
//!
//! `∀P x. old(P, x) → P(x)` is used once for each first argument that `old` has in the problem.

use crate::base::limits::deep;
use crate::language::term::{Index, Name, Op, Shape, Term};

/// Instances can give rise to more, so they are cut off. That can only leave a problem undecided.
const MAX_INSTANCES: usize = 200;
const STEPS: usize = 10_000;

pub(super) struct Schema {
    /// The hints of its universal variables, outermost first, and what they are bound in.
    hints: Vec<Name>,
    body: Term,
    /// The index of the outermost that is no individual.
    variable: u32,
}

/// Visits each head with its arguments, the binders above it, and whether it is a formula.
fn applications<'t>(
    term: &'t Term,
    binders: u32,
    is_formula: bool,
    visit: &mut impl FnMut(&'t Shape, &[&'t Term], u32, bool),
) {
    let (head, arguments) = term.spine();
    visit(head.shape(), &arguments, binders, is_formula);
    if let Shape::Lam(_, body) = head.shape() {
        deep(|| applications(body, binders + 1, is_formula, visit));
    }
    let takes_formulas = matches!(head.shape(), Shape::Op(op) if *op != Op::Equals);
    for argument in arguments {
        deep(|| applications(argument, binders, takes_formulas, visit));
    }
}

fn is_variable(shape: &Shape, index: u32) -> bool {
    matches!(shape, Shape::Var(Index(own)) if *own == index)
}

fn for_all(hint: Name, body: Term) -> Term {
    Term::op(Op::Forall).apply(Term::lambda(hint, body))
}

impl Schema {
    pub fn of(postulate: &Term) -> Option<Self> {
        let (mut hints, mut body) = (Vec::new(), postulate);
        while let Shape::App(head, property) = body.shape()
            && let (Shape::Op(Op::Forall), Shape::Lam(hint, inner)) =
                (head.shape(), property.shape())
        {
            hints.push(hint.name.clone());
            body = inner;
        }
        let mut higher = None;
        applications(body, 0, true, &mut |head, arguments, binders, is_formula| {
            if let Shape::Var(Index(index)) = head
                && (is_formula || !arguments.is_empty())
            {
                higher = higher.max(index.checked_sub(binders));
            }
        });
        Some(Self { hints, body: body.clone(), variable: higher? })
    }

    /// The constants that take the variable, each with the place at which it does.
    fn places(&self) -> Vec<(&Name, usize)> {
        let mut places = Vec::new();
        applications(&self.body, 0, true, &mut |head, arguments, binders, _| {
            let Shape::Const(name) = head else { return };
            let is_own = |it: &&Term| is_variable(it.shape(), self.variable + binders);
            places.extend(arguments.iter().position(is_own).map(|at| (name, at)));
        });
        places
    }

    /// The schema for this value, said of all values of the variables that are free in it.
    fn instance(&self, value: &Term, binders: u32) -> Option<Term> {
        let count = self.hints.len();
        let function = self.hints.iter().fold(self.body.clone(), |body, _| Term::lambda("x", body));
        let argument = |index: usize| match index == self.variable as usize {
            true => value.shift(count as isize),
            false => Term::var(index),
        };
        let body = (0..count).rev().map(argument).fold(function, Term::apply);
        let hints = self.hints.iter().rev().cloned().chain((0..binders).map(|_| "y".into()));
        let closed = hints.fold(body, |body, hint| for_all(hint, body));
        Some(without_idle_quantifiers(&closed.normal_form(STEPS).ok()?))
    }
}

pub(super) fn without_idle_quantifiers(term: &Term) -> Term {
    if let Shape::App(head, property) = term.shape()
        && let (Shape::Op(Op::Forall), Shape::Lam(hint, body)) = (head.shape(), property.shape())
    {
        let body = deep(|| without_idle_quantifiers(body));
        return if body.uses(Index(0)) { for_all(hint.name.clone(), body) } else { body.shift(-1) };
    }
    term.clone()
}

/// The first-order instances of the named schemas that the terms, or other instances, call for.
pub(super) fn instances(
    mut schemas: Vec<(String, Schema)>,
    mut terms: Vec<Term>,
) -> Vec<(String, Term)> {
    let (mut found, mut seen): (Vec<(String, Term)>, Vec<Term>) = Default::default();
    // The pairs of a schema and a term that have been tried.
    let mut tried = (0, 0);
    while tried != (schemas.len(), terms.len()) && seen.len() < MAX_INSTANCES {
        let mut made = Vec::new();
        for (number, (name, schema)) in schemas.iter().enumerate() {
            let places = schema.places();
            for term in &terms[if number < tried.0 { tried.1 } else { 0 }..] {
                applications(term, 0, true, &mut |head, arguments, binders, _| {
                    let is_head = |name| matches!(head, Shape::Const(own) if own == name);
                    let values = places.iter().filter(|place| is_head(place.0));
                    for value in values.filter_map(|place| arguments.get(place.1)) {
                        let instance = schema.instance(value, binders);
                        let is_new = |it: &Term| seen.len() < MAX_INSTANCES && !seen.contains(it);
                        if let Some(instance) = instance.filter(is_new) {
                            seen.push(instance.clone());
                            made.push((name.clone(), instance));
                        }
                    }
                });
            }
        }
        tried = (schemas.len(), terms.len());
        for (name, instance) in made {
            match Schema::of(&instance) {
                Some(schema) => schemas.push((name, schema)),
                None => {
                    terms.push(instance.clone());
                    found.push((name, instance));
                }
            }
        }
    }
    found
}
