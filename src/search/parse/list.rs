//! Goes through the readings that are wanted, on as many threads as the caller allows.
//!
//! A worker takes a batch of runs and, under the same lock, queues a slot for what it will make of
//! them. So the slots are in the order of the nets. The queue is short, so a slow consumer holds
//! the workers back. A reading is made and freed on one thread, and only its product crosses over.

use std::num::NonZeroUsize;
use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Mutex, PoisonError};
use std::thread;

use super::readings::{Built, Run, Runs, Sieve, build};
use super::{Reading, Readings};
use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::base::wanted::Wanted;

/// Fewer nets than this are not worth a thread.
const NETS_BUILT_ALONE: usize = 1_024;
const BATCH: usize = 256;
const BATCHES_AHEAD_EACH: usize = 4;

/// How [`Readings::list`] ended.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Listed {
    /// How many readings were found, whether or not they were wanted.
    pub found: usize,
    /// Whether there are no others.
    pub complete: bool,
    /// The budget, if the search ended there. That is an error only if all readings were wanted.
    pub stopped: Option<Limit>,
    /// What else ended it early.
    pub outcome: Result<(), Error>,
}

impl Readings {
    /// Gives `consume` each wanted reading's rank, from 1, and what `prepare` made of it, in order.
    ///
    /// With more than one thread and very many nets, that many threads build and prepare readings
    /// ahead of their use, among them some that prove to be repeats. They end before this returns,
    /// and a panic in one of them is passed on. `consume` runs on the caller's thread.
    ///
    /// ```
    /// use lambek::Wanted;
    ///
    /// let readings = lambek::prove(r"a/a, a, a\a => a", &Default::default())?.readings();
    /// let (threads, mut lines) = (std::thread::available_parallelism().unwrap(), Vec::new());
    /// let print = |reading: lambek::Reading| reading.term().to_string();
    /// let listed = readings.list(Wanted::All, threads, print, |_rank, line| Ok(lines.push(line)));
    /// listed.outcome?;
    /// assert!(listed.complete && lines.len() == 2);
    /// # Ok::<(), lambek::Error>(())
    /// ```
    pub fn list<T: Send>(
        self,
        wanted: Wanted,
        threads: NonZeroUsize,
        prepare: impl Fn(Reading) -> T + Sync,
        consume: impl FnMut(usize, T) -> Result<(), Error>,
    ) -> Listed {
        let Self { lattice, options, order, mut runs, sieve } = self;
        let make = |run: Run| {
            build(&lattice, &options, &order, &run)
                .map(|(meaning, reading)| (meaning, prepare(reading)))
        };
        let mut list = List { sieve, wanted, found: 0, consume };
        let alone = if threads.get() == 1 { usize::MAX } else { NETS_BUILT_ALONE };
        let first = runs.get_mut().unwrap_or_else(PoisonError::into_inner).take(alone);
        let mut outcome = list.take(first.map(make));
        if outcome.is_ok() && threads.get() > 1 && !list.is_done() {
            outcome = thread::scope(|scope| {
                let (queue, slots) = sync_channel(BATCHES_AHEAD_EACH * threads.get());
                for queue in vec![queue; threads.get()] {
                    let (runs, make) = (&runs, &make);
                    scope.spawn(move || work(runs, &queue, make));
                }
                // A slot is left empty only by a panic, which the scope passes on.
                list.take(slots.into_iter().map_while(|slot| slot.recv().ok()).flatten())
            });
        }
        list.end(outcome)
    }
}

struct List<F> {
    sieve: Sieve,
    wanted: Wanted,
    found: usize,
    consume: F,
}

impl<F> List<F> {
    fn is_done(&self) -> bool {
        self.found >= self.wanted.at_most() || self.sieve.is_complete()
    }

    fn take<T>(&mut self, mut nets: impl Iterator<Item = Built<T>>) -> Result<(), Error>
    where
        F: FnMut(usize, T) -> Result<(), Error>,
    {
        while !self.is_done() {
            let Some(made) = self.sieve.next_new(&mut nets).transpose()? else { break };
            self.found += 1;
            if self.wanted.has(self.found) {
                (self.consume)(self.found, made)?;
            }
        }
        Ok(())
    }

    fn end(self, outcome: Result<(), Error>) -> Listed {
        let complete = self.sieve.is_complete() && outcome.is_ok();
        let stopped = (outcome.as_ref().err().and_then(Error::limit))
            .filter(|limit| matches!(limit, Limit::Budget(_)) && self.wanted != Wanted::All);
        let outcome = match stopped {
            Some(_) => Ok(()),
            None => outcome.and_then(|()| self.wanted.check_found(self.found, "reading")),
        };
        Listed { found: self.found, complete, stopped, outcome }
    }
}

/// Fills slots until the runs end or nobody listens.
fn work<T>(runs: &Mutex<Runs>, queue: &SyncSender<Receiver<Vec<T>>>, make: impl Fn(Run) -> T) {
    let next_batch = || {
        let mut runs = runs.lock().ok()?;
        let batch: Vec<Run> = runs.by_ref().take(BATCH).collect();
        let (filler, slot) = sync_channel(1);
        (!batch.is_empty() && queue.send(slot).is_ok()).then_some((batch, filler))
    };
    while let Some((batch, filler)) = next_batch() {
        drop(filler.send(batch.into_iter().map(&make).collect()));
    }
}
