//! Types as a lexicon writes them, their features, and their instances.

mod feature;
mod formula;
mod instance;
pub(crate) mod read;
mod relevance;
mod sort;
mod unify;

use std::sync::Arc;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::language::term::Name;

pub(crate) use feature::{Feature, Signature, Values};
pub(crate) use formula::{Connective, Formula, Label, Piece, Unary};
pub(crate) use instance::{ArgumentOrder, Instance, TypeInstance};
pub(crate) use relevance::Relevance;
pub(crate) use sort::Sort;
pub(crate) use unify::{Atom, Bindings, Cell, Slot, VarId};

const MAX_ATOMS: usize = 2_000;

/// A type that may hold variables and argument sets.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Type {
    Atom(Name, Vec<Constraint>),
    /// The constraints narrow the final result of the instance.
    Variable(Arc<Variable>, Vec<Constraint>),
    /// The parts are in written order.
    Binary(Connective, Arc<Type>, Arc<Type>),
    Unary(Unary, Arc<Type>),
    /// A slash, the set that it takes, and the result.
    Set(Connective, Vec<Member>, Arc<Type>),
}

/// One item between an atom's braces.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Constraint {
    Is(Feature, Values),
    Shared(Feature, Name),
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Variable {
    pub name: Name,
    /// None is the default range.
    pub range: Option<Vec<Type>>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Member {
    pub ty: Type,
    pub optional: bool,
}

impl Constraint {
    pub fn feature(&self) -> Feature {
        match self {
            Self::Is(feature, _) | Self::Shared(feature, _) => *feature,
        }
    }
}

impl Type {
    /// Visits the atoms and variables from the left, with whether each is inside an odd number
    /// of arguments.
    pub fn for_each_leaf<'t>(&'t self, flipped: bool, visit: &mut impl FnMut(&'t Self, bool)) {
        match self {
            Self::Atom(..) | Self::Variable(..) => visit(self, flipped),
            Self::Binary(connective, left, right) => {
                left.for_each_leaf(flipped ^ (connective.planar() == Connective::Under), visit);
                right.for_each_leaf(flipped ^ (connective.planar() == Connective::Over), visit);
            }
            Self::Unary(_, part) => part.for_each_leaf(flipped, visit),
            Self::Set(_, members, result) => {
                members.iter().for_each(|member| member.ty.for_each_leaf(!flipped, visit));
                result.for_each_leaf(flipped, visit);
            }
        }
    }

    /// What is written on an atom or a variable.
    pub fn constraints(&self) -> &[Constraint] {
        match self {
            Self::Atom(_, constraints) | Self::Variable(_, constraints) => constraints,
            _ => &[],
        }
    }

    /// Each type variable once.
    pub fn variables(&self) -> Vec<&Variable> {
        let mut found: Vec<&Variable> = Vec::new();
        self.for_each_leaf(false, &mut |leaf, _| {
            if let Self::Variable(variable, _) = leaf
                && found.iter().all(|known| known.name != variable.name)
            {
                found.push(variable);
            }
        });
        found
    }

    /// What is left when the outermost argument, set, `^` or `ˇ` has been taken off.
    fn result(&self) -> Option<&Self> {
        match self {
            Self::Binary(Connective::Under | Connective::Down, _, result)
            | Self::Binary(Connective::Over | Connective::Up, result, _)
            | Self::Unary(_, result)
            | Self::Set(_, _, result) => Some(result),
            _ => None,
        }
    }

    fn final_result(&self) -> &Self {
        self.result().map_or(self, Self::final_result)
    }

    /// The name of the atom or the variable that it gives in the end.
    pub fn result_name(&self) -> Option<&str> {
        match self.final_result() {
            Self::Atom(name, _) => Some(name),
            Self::Variable(variable, _) => Some(&variable.name),
            _ => None,
        }
    }

    /// Whether it cannot do without an argument on its left.
    pub fn needs_left(&self) -> bool {
        let here = match self {
            Self::Binary(Connective::Under, ..) => true,
            Self::Set(Connective::Under, members, _) => {
                members.iter().any(|member| !member.optional)
            }
            _ => false,
        };
        here || self.result().is_some_and(Self::needs_left)
    }

    /// Whether some of its arguments can come in more than one order.
    pub fn scrambles(&self) -> bool {
        matches!(self, Self::Set(_, members, _) if members.len() > 1)
            || self.result().is_some_and(Self::scrambles)
    }

    pub fn has_set(&self) -> bool {
        matches!(self, Self::Set(..)) || self.result().is_some_and(Self::has_set)
    }

    /// The type that a writer used to CCG meant by this one: `S\NP` becomes `NP\S`.
    ///
    /// `S\A\B` has been read as `S\(A\B)`. With `chained`, every such type is taken for `(S\A)\B`.
    pub fn result_first(&self, chained: bool) -> Self {
        let turned = |part: &Self| Arc::new(part.result_first(chained));
        match self {
            Self::Binary(Connective::Under, result, argument) => {
                let (mut result, mut rest) = (turned(result), &**argument);
                while let (true, Self::Binary(Connective::Under, first, more)) = (chained, rest) {
                    (result, rest) =
                        (Arc::new(Self::Binary(Connective::Under, turned(first), result)), more);
                }
                Self::Binary(Connective::Under, turned(rest), result)
            }
            Self::Binary(connective, left, right) => {
                Self::Binary(*connective, turned(left), turned(right))
            }
            Self::Unary(unary, part) => Self::Unary(*unary, turned(part)),
            Self::Atom(..) | Self::Variable(..) | Self::Set(..) => self.clone(),
        }
    }

    /// The type for showing. A set is one label.
    pub fn labelled(&self, signature: &Signature) -> Formula<Label> {
        let label = |name: &Name, constraints: &[Constraint]| {
            let features = constraints.iter().map(|item| signature.show_constraint(item)).collect();
            Formula::Atom(Label { name: name.to_string(), features })
        };
        match self {
            Self::Atom(name, constraints) => label(name, constraints),
            Self::Variable(variable, constraints) => label(&variable.name, constraints),
            Self::Binary(connective, left, right) => {
                Formula::binary(*connective, left.labelled(signature), right.labelled(signature))
            }
            Self::Unary(unary, part) => Formula::Unary(*unary, part.labelled(signature).into()),
            Self::Set(slash, members, result) => {
                let member = |member: &Member| {
                    let mark = if member.optional { "?" } else { "" };
                    format!("{}{mark}", member.ty.labelled(signature))
                };
                let set =
                    label(&format!("{{{}}}", members.iter().map(member).join(", ")).into(), &[]);
                Formula::function(*slash, set, result.labelled(signature))
            }
        }
    }
}
