//! From nets in order of cost to meanings that are each given once.

use std::iter::Flatten;
use std::sync::Arc;
use std::sync::mpsc::{IntoIter, Receiver, sync_channel};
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

/// After this many nets, the caller seems to want them all, and they are built ahead.
const NETS_BUILT_ALONE: u64 = 2_048;
const BATCH: usize = 256;
const BATCHES_AHEAD: usize = 2;

type Built = Result<(Meaning, Reading), Error>;

/// The readings of one input, best first.
///
/// An error is a limit that was reached, and ends the iteration.
pub struct Readings {
    pub(super) lattice: Arc<Lattice>,
    pub(super) options: Options,
    pub(super) nets: Count,
    /// None once they have been handed to the thread that builds ahead.
    runs: Option<Runs>,
    ahead: Option<Flatten<IntoIter<Vec<Built>>>>,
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
        Self {
            lattice,
            options,
            nets,
            runs: Some(runs),
            ahead: None,
            seen: FxHashSet::default(),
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
    pub(crate) fn next_net(&mut self) -> Option<Built> {
        if self.taken == NETS_BUILT_ALONE
            && let Some(runs) = self.runs.take()
        {
            self.ahead = Some(
                build_ahead(Arc::clone(&self.lattice), self.options, runs).into_iter().flatten(),
            );
        }
        let next = match &mut self.runs {
            Some(runs) => runs.next().map(|moves| build(&self.lattice, &self.options, &moves)),
            None => self.ahead.as_mut()?.next(),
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

fn build(lattice: &Arc<Lattice>, options: &Options, moves: &[Move]) -> Built {
    let net = Net::build(lattice, options.calculus, moves).ok_or_else(refused)?;
    Ok(Reading::of(net, options.limits.steps)?)
}

/// Builds the nets in order, a little ahead of their use. The thread ends when nobody listens.
fn build_ahead(lattice: Arc<Lattice>, options: Options, mut runs: Runs) -> Receiver<Vec<Built>> {
    let (sender, receiver) = sync_channel(BATCHES_AHEAD);
    // A pool that the caller may be blocking in could never get to this work.
    let in_pool = rayon::current_thread_index().is_some();
    std::thread::spawn(move || {
        loop {
            let batch: Vec<_> = runs.by_ref().take(BATCH).collect();
            let build = |moves: &Vec<Move>| build(&lattice, &options, moves);
            let built: Vec<_> = if in_pool {
                batch.iter().map(build).collect()
            } else {
                batch.par_iter().map(build).collect()
            };
            if built.is_empty() || sender.send(built).is_err() {
                break;
            }
        }
    });
    receiver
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
