//! The work that a search may do. It is counted in steps, so an answer is the same on every run.

use crate::base::limits::{Limit, Limits, Meter};

/// Why a search stopped short.
#[derive(Clone, Copy, Debug)]
pub(super) enum Stop {
    /// The steps that it was allowed are spent.
    Steps,
    Clock(Limit),
}

pub(super) struct Effort {
    meter: Meter,
    spent: usize,
    allowed: usize,
}

impl Effort {
    pub fn new(limits: Limits) -> Self {
        Self { meter: Meter::start(limits), spent: 0, allowed: limits.size }
    }

    pub fn spent(&self) -> usize {
        self.spent
    }

    /// Allows this many steps from now, whatever was left.
    pub fn allow(&mut self, steps: usize) {
        self.allowed = self.spent.saturating_add(steps);
    }

    /// Counts steps whose result is kept even if they were too many.
    pub fn note(&mut self, steps: usize) {
        self.spent = self.spent.saturating_add(steps);
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), Stop> {
        self.note(steps);
        if self.spent > self.allowed {
            return Err(Stop::Steps);
        }
        self.meter.tick(steps).map_err(Stop::Clock)
    }
}

impl Stop {
    /// The limit that was reached, if the steps that ran out were all that `limits` allow.
    pub fn limit(self, limits: &Limits) -> Limit {
        match self {
            Self::Clock(limit) => limit,
            Self::Steps => Limit::Size(limits.size),
        }
    }
}
