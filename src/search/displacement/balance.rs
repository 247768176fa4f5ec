//! Van Benthem's count invariant: a provable sequent has as many inputs as outputs of each atom.
//!
//! The words of a stretch are not chosen yet, so it has a least and a greatest count.

use std::array::from_fn;
use std::ops::Add;

use super::shape::NameId;
use crate::language::frame::Polarity;

/// Lane 0 counts every atom. Names share the others, which can only let more through.
const LANES: usize = 8;

/// Bounds on inputs less outputs.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Balance {
    least: [i32; LANES],
    most: [i32; LANES],
}

impl Balance {
    pub fn of_leaf(name: Option<NameId>, polarity: Polarity) -> Self {
        let count = if polarity == Polarity::Input { 1 } else { -1 };
        let bound = |unknown: i32| {
            from_fn(|lane| match name {
                _ if lane == 0 => count,
                Some(NameId(name)) => count * i32::from(lane == 1 + name % (LANES - 1)),
                None => unknown,
            })
        };
        Self { least: bound(count.min(0)), most: bound(count.max(0)) }
    }

    /// Bounds that hold of both.
    pub fn or(self, other: Self) -> Self {
        Self {
            least: from_fn(|lane| self.least[lane].min(other.least[lane])),
            most: from_fn(|lane| self.most[lane].max(other.most[lane])),
        }
    }

    pub fn may_be_even(&self) -> bool {
        self.least.iter().zip(&self.most).all(|(&least, &most)| least <= 0 && 0 <= most)
    }
}

impl Add for Balance {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            least: from_fn(|lane| self.least[lane] + other.least[lane]),
            most: from_fn(|lane| self.most[lane] + other.most[lane]),
        }
    }
}
