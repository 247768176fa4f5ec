//! Which entries do nothing but join words into a compound.

use serde::{Deserialize, Serialize};

use super::Entry;
use crate::language::types::{Connective, Constraint, Type};

/// The types of a lexicon's `compounding` lines.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(crate) struct Compounding(pub(super) Vec<Type>);

/// What an entry is in a compound. A whole noun takes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Part {
    pub takes_left: bool,
    pub takes_right: bool,
}

impl Part {
    pub const WHOLE: Self = Self { takes_left: false, takes_right: false };
}

impl Compounding {
    /// For a lexicon that declares none: those of its listed words' types that take and give
    /// nothing but one atom, which is itself the type of a listed word.
    pub(super) fn among(listed: &[&Type]) -> Self {
        let is_noun = |name: Option<&str>| {
            listed.iter().any(|ty| matches!(ty, Type::Atom(..)) && ty.result_name() == name)
        };
        let joins = |ty: &&&Type| {
            let mut is_uniform = true;
            ty.for_each_leaf(false, &mut |leaf, _| {
                is_uniform &= leaf.result_name() == ty.result_name()
            });
            is_uniform && matches!(ty, Type::Binary(..)) && is_noun(ty.result_name())
        };
        Self(listed.iter().filter(joins).map(|&ty| ty.clone()).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn part(&self, entry: &Entry) -> Option<Part> {
        let ty = &entry.category.ty;
        let fits = |pattern: &Type| match ty {
            Type::Atom(..) => ty.result_name() == pattern.result_name(),
            _ => is_within(ty, pattern),
        };
        self.0
            .iter()
            .any(fits)
            .then(|| Part { takes_left: ty.needs_left(), takes_right: needs_right(ty) })
    }
}

fn needs_right(ty: &Type) -> bool {
    match ty {
        Type::Binary(Connective::Under, _, result) => needs_right(result),
        _ => matches!(ty, Type::Binary(Connective::Over, ..)),
    }
}

/// Whether a type has the pattern's shape, and no value that the pattern rules out.
fn is_within(ty: &Type, pattern: &Type) -> bool {
    match (ty, pattern) {
        (Type::Atom(name, own), Type::Atom(wanted, constraints)) => {
            name == wanted
                && constraints.iter().all(|wanted| own.iter().any(|own| implies(own, wanted)))
        }
        (Type::Binary(slash, left, right), Type::Binary(wanted, wanted_left, wanted_right)) => {
            slash == wanted && is_within(left, wanted_left) && is_within(right, wanted_right)
        }
        _ => false,
    }
}

fn implies(own: &Constraint, wanted: &Constraint) -> bool {
    match (own, wanted) {
        (Constraint::Is(feature, values), Constraint::Is(wanted, allowed)) => {
            feature == wanted && values.meet(allowed).is_some_and(|both| both == *values)
        }
        _ => matches!(wanted, Constraint::Shared(..)),
    }
}
