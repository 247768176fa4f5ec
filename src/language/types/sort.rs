//! Sorts: whether the expressions of a type have a hole (Morrill, Valentín and Fadda 2011).

use super::{Connective, Type, Unary};
use crate::base::limits::deep;

/// An expression has at most one hole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Sort {
    Whole,
    Holed,
}

/// Why a connective cannot join its parts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum IllSorted {
    TwoHoles,
    /// It fills a hole that its first part does not have.
    NoHole,
    /// The argument has a hole, and the result has nowhere to keep it.
    LostHole,
}

impl Connective {
    /// The sort of the whole, from those of its parts in written order.
    pub fn sort(self, parts: [Sort; 2]) -> Result<Sort, IllSorted> {
        use Sort::{Holed, Whole};
        match (self, parts) {
            (Self::Under, [Holed, Whole]) | (Self::Over | Self::Up, [Whole, Holed]) => {
                Err(IllSorted::LostHole)
            }
            (Self::Product, [Holed, Holed]) | (Self::Up, [Holed, Whole]) => {
                Err(IllSorted::TwoHoles)
            }
            (Self::Down | Self::Wrap, [Whole, _]) => Err(IllSorted::NoHole),
            (Self::Down | Self::Wrap, [Holed, filler]) => Ok(filler),
            (Self::Up, _) => Ok(Holed),
            (_, [left, right]) => Ok(if left == right { Whole } else { Holed }),
        }
    }
}

impl Unary {
    /// The sort of the whole, from that of its part.
    pub fn sort(self, part: Sort) -> Result<Sort, IllSorted> {
        match (self, part) {
            (Self::Bridge, Sort::Holed) => Ok(Sort::Whole),
            (Self::Bridge, Sort::Whole) => Err(IllSorted::NoHole),
            (Self::Split, Sort::Whole) => Ok(Sort::Holed),
            (Self::Split, Sort::Holed) => Err(IllSorted::TwoHoles),
        }
    }
}

impl Type {
    /// The reader makes no ill-sorted type, no range of mixed sorts and no member with a hole.
    pub fn sort(&self) -> Sort {
        match self {
            Self::Atom(..) | Self::Unary(Unary::Bridge, _) => Sort::Whole,
            Self::Unary(Unary::Split, _) | Self::Binary(Connective::Up, ..) => Sort::Holed,
            Self::Variable(variable, _) => {
                variable.range.iter().flatten().next().map_or(Sort::Whole, Self::sort)
            }
            Self::Binary(connective, left, right) => {
                deep(|| connective.sort([left.sort(), right.sort()]).unwrap_or(Sort::Whole))
            }
            Self::Set(_, _, result) => deep(|| result.sort()),
        }
    }
}
