//! Formulas of first-order logic with equality.

use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::base::limits::Limits;
use crate::language::term::{Name, Op, Term};

/// A variable: the number of variables that were in scope where it was bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Level(pub usize);

/// A variable at its quantifier. The name is only a hint to the printer.
#[derive(Clone, Debug)]
pub(crate) struct Bound {
    pub level: Level,
    pub hint: Name,
}

impl PartialEq for Bound {
    fn eq(&self, other: &Self) -> bool {
        self.level == other.level
    }
}

impl Hash for Bound {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.level.hash(state);
    }
}

/// A predicate, a function or a name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Symbol {
    pub name: Name,
    /// The higher-order term that it abbreviates, such as `λx. old(man, x)`.
    pub stands_for: Option<Term>,
}

impl Symbol {
    pub fn new(name: impl Into<Name>) -> Self {
        Self { name: name.into(), stands_for: None }
    }

    fn applied(&self, arguments: &[Individual], scope: &[Level]) -> Term {
        let head = self.stands_for.clone().unwrap_or_else(|| Term::constant(self.name.clone()));
        let term = arguments.iter().fold(head, |head, next| head.apply(next.in_scope(scope)));
        if self.stands_for.is_none() {
            return term;
        }
        // The normaliser takes closed terms.
        let closed = scope.iter().fold(term.clone(), |body, _| Term::lambda("x", body));
        let normal = closed.normal_form(Limits::default().steps).ok();
        let opened = scope.iter().fold(normal, |term, _| match term?.shape() {
            crate::language::term::Shape::Lam(_, body) => Some(body.clone()),
            _ => None,
        });
        opened.unwrap_or(term)
    }
}

impl Hash for Symbol {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.name.hash(state);
    }
}

/// A term that denotes an individual.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Individual {
    Variable(Level),
    Applied(Symbol, Vec<Individual>),
}

impl Individual {
    pub fn named(name: impl Into<Name>) -> Self {
        Self::Applied(Symbol::new(name), Vec::new())
    }

    /// Visits it and its parts, outermost first.
    pub fn visit<'i>(&'i self, visit: &mut impl FnMut(&'i Self)) {
        visit(self);
        if let Self::Applied(_, arguments) = self {
            arguments.iter().for_each(|argument| argument.visit(visit));
        }
    }

    fn substitute(&self, values: &[(Level, Self)]) -> Self {
        match self {
            Self::Variable(level) => {
                values.iter().find(|(own, _)| own == level).map_or(self, |(_, value)| value).clone()
            }
            Self::Applied(symbol, arguments) => Self::Applied(
                symbol.clone(),
                arguments.iter().map(|argument| argument.substitute(values)).collect(),
            ),
        }
    }

    fn in_scope(&self, scope: &[Level]) -> Term {
        match self {
            Self::Variable(level) => match scope.iter().rev().position(|own| own == level) {
                Some(index) => Term::var(index),
                None => Term::constant("_"),
            },
            Self::Applied(symbol, arguments) => symbol.applied(arguments, scope),
        }
    }
}

impl fmt::Display for Individual {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.in_scope(&[]).fmt(f)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Quantifier {
    Forall,
    Exists,
}

impl Quantifier {
    /// Whether, with this truth value, it speaks of everything: a true `∀` or a false `∃`.
    pub fn is_universal(self, truth: bool) -> bool {
        (self == Self::Forall) == truth
    }
}

#[derive(Debug, PartialEq, Hash)]
pub(crate) enum Form {
    Atom(Symbol, Vec<Individual>),
    Equal([Individual; 2]),
    Not(Formula),
    /// With no parts, truth.
    And(Vec<Formula>),
    /// With no parts, falsehood.
    Or(Vec<Formula>),
    Implies([Formula; 2]),
    Iff([Formula; 2]),
    Quantified(Quantifier, Vec<Bound>, Formula),
}

/// A formula. Cloning and hashing are cheap.
#[derive(Clone)]
pub(crate) struct Formula(Arc<Node>);

struct Node {
    form: Form,
    hash: u64,
    /// In order.
    free: SmallVec<[Level; 4]>,
}

impl Form {
    pub fn parts(&self) -> &[Formula] {
        match self {
            Self::Atom(..) | Self::Equal(_) => &[],
            Self::Not(part) | Self::Quantified(_, _, part) => std::slice::from_ref(part),
            Self::And(parts) | Self::Or(parts) => parts,
            Self::Implies(parts) | Self::Iff(parts) => parts,
        }
    }

    pub fn arguments(&self) -> &[Individual] {
        match self {
            Self::Atom(_, arguments) => arguments,
            Self::Equal(sides) => sides,
            _ => &[],
        }
    }
}

impl From<Form> for Formula {
    fn from(form: Form) -> Self {
        let mut free: SmallVec<[Level; 4]> =
            form.parts().iter().flat_map(|part| part.free()).copied().collect();
        for argument in form.arguments() {
            argument.visit(&mut |part| {
                if let Individual::Variable(level) = part {
                    free.push(*level);
                }
            });
        }
        free.sort_unstable();
        free.dedup();
        if let Form::Quantified(_, bound, _) = &form {
            free.retain(|level| bound.iter().all(|own| own.level != *level));
        }
        Self(Arc::new(Node { hash: FxBuildHasher.hash_one(&form), form, free }))
    }
}

impl Formula {
    pub fn contradiction() -> Self {
        Form::Or(Vec::new()).into()
    }

    pub fn is_contradiction(&self) -> bool {
        matches!(self.form(), Form::Or(parts) if parts.is_empty())
    }

    pub fn form(&self) -> &Form {
        &self.0.form
    }

    pub fn free(&self) -> &[Level] {
        &self.0.free
    }

    /// The formula that says that this one has that truth value.
    pub fn signed(&self, truth: bool) -> Self {
        if truth { self.clone() } else { Form::Not(self.clone()).into() }
    }

    /// What is under the negations, and the value that it has when this has the value `truth`.
    pub fn unsigned(&self, truth: bool) -> (&Self, bool) {
        match self.form() {
            Form::Not(inner) => inner.unsigned(!truth),
            _ => (self, truth),
        }
    }

    /// Visits it and its subformulas, outermost first.
    pub fn visit<'f>(&'f self, visit: &mut impl FnMut(&'f Form)) {
        visit(self.form());
        self.form().parts().iter().for_each(|part| part.visit(visit));
    }

    /// Visits every individual term in it, and their parts.
    pub fn visit_individuals<'f>(&'f self, visit: &mut impl FnMut(&'f Individual)) {
        self.visit(&mut |form| form.arguments().iter().for_each(|each| each.visit(visit)));
    }

    /// Puts closed terms for free variables.
    pub fn substitute(&self, values: &[(Level, Individual)]) -> Self {
        if !values.iter().any(|(level, _)| self.free().contains(level)) {
            return self.clone();
        }
        let part = |part: &Self| part.substitute(values);
        let argument = |argument: &Individual| argument.substitute(values);
        Self::from(match self.form() {
            Form::Atom(symbol, arguments) => {
                Form::Atom(symbol.clone(), arguments.iter().map(argument).collect())
            }
            Form::Equal(sides) => Form::Equal(sides.each_ref().map(argument)),
            Form::Not(inner) => Form::Not(part(inner)),
            Form::And(parts) => Form::And(parts.iter().map(part).collect()),
            Form::Or(parts) => Form::Or(parts.iter().map(part).collect()),
            Form::Implies(parts) => Form::Implies(parts.each_ref().map(part)),
            Form::Iff(parts) => Form::Iff(parts.each_ref().map(part)),
            // Levels grow inwards, so no quantifier binds a variable that is free outside it.
            Form::Quantified(quantifier, bound, body) => {
                Form::Quantified(*quantifier, bound.clone(), part(body))
            }
        })
    }

    pub fn to_term(&self) -> Term {
        self.in_scope(&mut Vec::new())
    }

    fn in_scope(&self, scope: &mut Vec<Level>) -> Term {
        let mut joined = |op: Op, parts: &[Self]| {
            let terms = parts.iter().map(|part| part.in_scope(scope));
            let joined = terms.reduce(|left, right| Term::op(op).apply(left).apply(right));
            joined.unwrap_or_else(|| Term::constant(if op == Op::And { "true" } else { "false" }))
        };
        match self.form() {
            Form::And(parts) => joined(Op::And, parts),
            Form::Or(parts) => joined(Op::Or, parts),
            Form::Implies(parts) => joined(Op::Implies, parts),
            Form::Iff(parts) => joined(Op::Iff, parts),
            Form::Atom(symbol, arguments) => symbol.applied(arguments, scope),
            Form::Equal([left, right]) => {
                Term::op(Op::Equals).apply(left.in_scope(scope)).apply(right.in_scope(scope))
            }
            Form::Not(inner) => Term::op(Op::Not).apply(inner.in_scope(scope)),
            Form::Quantified(quantifier, bound, body) => {
                let op = if *quantifier == Quantifier::Forall { Op::Forall } else { Op::Exists };
                scope.extend(bound.iter().map(|variable| variable.level));
                let body = body.in_scope(scope);
                scope.truncate(scope.len() - bound.len());
                bound.iter().rev().fold(body, |body, variable| {
                    Term::op(op).apply(Term::lambda(variable.hint.clone(), body))
                })
            }
        }
    }
}

impl PartialEq for Formula {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || self.0.hash == other.0.hash && self.0.form == other.0.form
    }
}

impl Eq for Formula {}

impl Hash for Formula {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_contradiction() { f.pad("⊥") } else { self.to_term().fmt(f) }
    }
}

impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
