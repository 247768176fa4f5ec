//! From nets in order of cost to meanings that are each given once.

use std::sync::Arc;
use std::time::{Duration, Instant};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{Options, Reading};
use crate::forest::Count;
use crate::lattice::Lattice;
use crate::limits::{Limit, Meter};
use crate::net::{Move, Net};
use crate::term::Meaning;
use crate::{Diagnostic, Error};

pub(super) type Runs = Box<dyn Iterator<Item = Vec<Move>> + Send>;

/// After this many nets, the caller seems to want them all, and they are built on all cores.
const NETS_BUILT_ALONE: u64 = 2_048;
const BATCH: usize = 512;

/// The readings of one input, best first.
///
/// An error is a limit that was reached, and ends the iteration.
pub struct Readings {
    pub(super) lattice: Arc<Lattice>,
    pub(super) options: Options,
    pub(super) nets: Count,
    runs: Runs,
    ready: std::vec::IntoIter<Result<(Meaning, Reading), Error>>,
    seen: FxHashSet<Meaning>,
    /// The nets looked at, and the memory that their meanings take.
    taken: u64,
    size: usize,
    /// Time counts only while a reading is being worked out.
    spent: Duration,
    failed: bool,
    out_of_budget: bool,
}

impl Readings {
    pub(super) fn new(
        lattice: Arc<Lattice>,
        options: Options,
        nets: Count,
        runs: Runs,
        spent: Duration,
    ) -> Self {
        let (ready, seen) = (Vec::new().into_iter(), FxHashSet::default());
        Self {
            lattice,
            options,
            nets,
            runs,
            ready,
            seen,
            taken: 0,
            size: 0,
            spent,
            failed: false,
            out_of_budget: false,
        }
    }

    /// Whether every net has been looked at, so that no reading is still to come.
    pub fn is_complete(&self) -> bool {
        !self.failed && self.nets.to_u64() == Some(self.taken)
    }

    /// Whether the search gave up after [`Limits::budget`](crate::Limits::budget) nets in a row
    /// with nothing new. That is the error that ended it.
    pub fn ran_out_of_budget(&self) -> bool {
        self.out_of_budget
    }

    /// The next net with its meaning, new or not.
    pub(crate) fn next_net(&mut self) -> Option<Result<(Meaning, Reading), Error>> {
        let (lattice, options) = (&self.lattice, &self.options);
        let build = |moves: Vec<Move>| {
            let net = Net::build(lattice, options.calculus, &moves).ok_or_else(refused)?;
            Ok(Reading::of(net, options.limits.steps)?)
        };
        let next = if self.taken < NETS_BUILT_ALONE {
            self.runs.next().map(build)
        } else {
            self.ready.next().or_else(|| {
                let runs: Vec<_> = self.runs.by_ref().take(BATCH).collect();
                self.ready = runs.into_par_iter().map(build).collect::<Vec<_>>().into_iter();
                self.ready.next()
            })
        };
        self.taken += u64::from(next.is_some());
        next
    }

    fn find(&mut self) -> Result<Option<Reading>, Error> {
        let limits = self.options.limits;
        let meter = Meter::resume(limits, self.spent);
        for _ in 0..=limits.budget {
            let Some((meaning, reading)) = self.next_net().transpose()? else { return Ok(None) };
            let size = 2 + meaning.len() / 25;
            if self.seen.insert(meaning) {
                self.size += size;
                meter.check_size(self.size).and_then(|()| meter.check_time())?;
                return Ok(Some(reading));
            }
            meter.check_time()?;
        }
        if self.is_complete() {
            return Ok(None);
        }
        self.out_of_budget = true;
        Err(Limit::Budget(limits.budget).into())
    }
}

fn refused() -> Error {
    let hint = "this is a bug in lambek; `--no-table` does without the table".to_owned();
    Diagnostic::error("the machine refused a net that the table found").hint(hint).into()
}

impl Iterator for Readings {
    type Item = Result<Reading, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.failed {
            return None;
        }
        let started = Instant::now();
        let found = self.find();
        self.spent += started.elapsed();
        self.failed = found.is_err();
        found.transpose()
    }
}

impl std::fmt::Debug for Readings {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Readings")
            .field("nets", &self.nets)
            .field("taken", &self.taken)
            .finish_non_exhaustive()
    }
}
