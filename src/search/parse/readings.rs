//! From nets in order of cost to meanings that are each given once.

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use rustc_hash::FxHashSet;

use super::{Options, Reading};
use crate::base::clock::Instant;
use crate::base::error::Error;
use crate::base::limits::{Limit, Limits, Meter};
use crate::base::text::{Diagnostic, Remedy};
use crate::language::term::Meaning;
use crate::search::forest::Count;
use crate::search::lattice::Lattice;
use crate::search::net::{Net, Structure};
use crate::search::rank::Order;

/// What a search says of one net. It is cheap to find, and dear to build.
pub(super) type Run = Result<Structure, Limit>;
pub(super) type Runs = Box<dyn Iterator<Item = Run> + Send>;

/// What a search gives.
pub(super) struct Found {
    pub nets: Count,
    pub runs: Runs,
    pub order: Order,
}

impl Default for Found {
    fn default() -> Self {
        Self { nets: Count::default(), runs: Box::new(std::iter::empty()), order: Order::default() }
    }
}

/// A net's meaning, with whatever was made of its reading.
pub(super) type Built<T = Reading> = Result<(Meaning, T), Error>;

/// The readings of one input, best first.
///
/// An error is a limit that was reached, and ends the iteration.
pub struct Readings {
    pub(super) lattice: Arc<Lattice>,
    pub(super) options: Options,
    pub(super) order: Arc<Order>,
    /// Behind a lock, for the threads of [`Readings::list`].
    pub(super) runs: Mutex<Runs>,
    pub(super) sieve: Sieve,
}

/// Lets each meaning through once, within the limits.
pub(super) struct Sieve {
    pub nets: Count,
    limits: Limits,
    seen: FxHashSet<Meaning>,
    /// The nets looked at, and the memory that their meanings take.
    pub taken: u64,
    size: usize,
    /// The nets since the last that had a new meaning.
    repeats: usize,
    /// Time counts only while a reading is being worked out.
    spent: Duration,
    failed: bool,
    out_of_budget: bool,
}

impl Readings {
    pub(super) fn new(
        lattice: Arc<Lattice>,
        options: Options,
        Found { nets, runs, order }: Found,
        spent: Duration,
    ) -> Self {
        let sieve = Sieve {
            nets,
            limits: options.limits,
            seen: FxHashSet::default(),
            taken: 0,
            size: 0,
            repeats: 0,
            spent,
            failed: false,
            out_of_budget: false,
        };
        Self { lattice, options, order: Arc::new(order), runs: Mutex::new(runs), sieve }
    }

    /// Whether every net has been looked at, so that no reading is still to come.
    pub fn is_complete(&self) -> bool {
        self.sieve.is_complete()
    }

    /// Whether the search gave up after [`Limits::budget`] nets in a row with nothing new. That is
    /// the error that ended it.
    pub fn ran_out_of_budget(&self) -> bool {
        self.sieve.out_of_budget
    }

    /// The next net with its meaning, new or not.
    pub(crate) fn next_net(&mut self) -> Option<Built> {
        let run = self.runs.get_mut().unwrap_or_else(PoisonError::into_inner).next()?;
        self.sieve.taken += 1;
        Some(build(&self.lattice, &self.options, &self.order, &run))
    }
}

pub(super) fn build(
    lattice: &Arc<Lattice>,
    options: &Options,
    order: &Arc<Order>,
    run: &Run,
) -> Built {
    let structure = run.as_ref().map_err(|limit| *limit)?;
    let net = Net::checked(lattice, options.calculus, structure).ok_or_else(|| refused(lattice))?;
    order.first.get_or_init(|| net.clone());
    Ok(Reading::of(net, Arc::clone(order), options.limits.steps)?)
}

fn refused(lattice: &Lattice) -> Error {
    if !lattice.is_planar() {
        return Diagnostic::error("the check of strings refused a net that the search found")
            .into();
    }
    let message = "the machine refused a net that the table found";
    Diagnostic::error(message).remedy(Remedy::NoTable).into()
}

impl Sieve {
    pub fn is_complete(&self) -> bool {
        !self.failed && self.nets.to_u64() == Some(self.taken)
    }

    /// The first of `nets` that has a new meaning. If they end before it, more may be offered.
    pub fn next_new<T>(
        &mut self,
        nets: impl Iterator<Item = Built<T>>,
    ) -> Option<Result<T, Error>> {
        if self.failed {
            return None;
        }
        let started = Instant::now();
        let found = self.find(nets);
        self.spent += started.elapsed();
        self.failed = found.is_err();
        found.transpose()
    }

    fn find<T>(&mut self, nets: impl Iterator<Item = Built<T>>) -> Result<Option<T>, Error> {
        let meter = Meter::resume(self.limits, self.spent);
        for net in nets {
            self.taken += 1;
            let (meaning, made) = net?;
            meter.check_time()?;
            let size = 2 + meaning.len() / 25;
            if self.seen.insert(meaning) {
                (self.size, self.repeats) = (self.size + size, 0);
                meter.check_size(self.size)?;
                return Ok(Some(made));
            }
            self.repeats += 1;
            if self.repeats > self.limits.budget && !self.is_complete() {
                self.out_of_budget = true;
                return Err(Limit::Budget(self.limits.budget).into());
            }
        }
        Ok(None)
    }
}

impl Iterator for Readings {
    type Item = Result<Reading, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let runs = self.runs.get_mut().unwrap_or_else(PoisonError::into_inner);
        self.sieve.next_new(runs.map(|run| build(&self.lattice, &self.options, &self.order, &run)))
    }
}

impl std::fmt::Debug for Readings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Readings")
            .field("nets", &self.sieve.nets)
            .field("taken", &self.sieve.taken)
            .finish_non_exhaustive()
    }
}
