//! Which of an input's results to give.

use std::num::NonZeroUsize;

use crate::base::error::Error;
use crate::base::text::{Diagnostic, counted};

/// Which readings or trees are wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wanted {
    /// At most this many. With 0, results are only counted.
    Best(usize),
    /// The one of this rank, counted from 1.
    Only(NonZeroUsize),
    /// Every one.
    All,
}

impl Default for Wanted {
    fn default() -> Self {
        Self::Best(10)
    }
}

impl Wanted {
    /// How many have to be found.
    pub(crate) fn at_most(self) -> usize {
        match self {
            Self::Best(count) => count,
            Self::Only(rank) => rank.get(),
            Self::All => usize::MAX,
        }
    }

    pub(crate) fn has(self, rank: usize) -> bool {
        !matches!(self, Self::Only(only) if only.get() != rank)
    }

    /// Refuses to pick from too few results.
    pub(crate) fn check_found(self, found: usize, unit: &str) -> Result<(), Error> {
        match self {
            Self::Only(rank) if rank.get() > found => {
                let message = format!("cannot pick number {rank} of {}", counted(found, unit));
                Err(Diagnostic::error(message).into())
            }
            _ => Ok(()),
        }
    }
}
