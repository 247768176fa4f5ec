//! The limits on one input. Provability is NP-complete, so some inputs have to be refused.

use std::time::Duration;

use serde::{Serialize, Serializer};

use crate::base::cancel::Cancel;
use crate::base::clock::Instant;

/// The limits that can be raised. Each applies to one input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The time spent on the input, its readings included.
    pub time: Duration,
    /// The size of the table, in steps recorded. A step takes about 25 bytes.
    pub size: usize,
    /// The steps taken to normalise one term.
    pub steps: usize,
    /// How many nets in a row may repeat a known reading before the search for more stops.
    pub budget: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { time: Duration::from_secs(20), size: 30_000_000, steps: 2_000_000, budget: 1_000 }
    }
}

/// A limit that was reached, with its value. [`Error::limit`](crate::Error::limit) gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, thiserror::Error)]
#[serde(tag = "kind", content = "value", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Limit {
    /// The caller stopped the work, with a [`Cancel`].
    #[error("the work was cancelled")]
    Cancelled,
    /// See [`Limits::time`].
    #[error("no answer within the time limit of {} s", .0.as_secs_f64())]
    Time(#[serde(serialize_with = "seconds")] Duration),
    /// See [`Limits::size`].
    #[error("the search outgrew the size limit of {0}")]
    Size(usize),
    /// See [`Limits::steps`].
    #[error("the term has no normal form within the limit of {0} reduction steps")]
    Steps(usize),
    /// See [`Limits::budget`].
    #[error("the search for more readings stopped at its budget of {0} nets with nothing new")]
    Budget(usize),
    /// The depth of brackets, types, terms, includes or abbreviations.
    #[error("the nesting is deeper than the limit of {0} levels")]
    Nesting(usize),
    /// The depth of a term while it is reduced.
    #[error("the term grew deeper than the limit of {0} levels before it reached a normal form")]
    TermDepth(usize),
    /// The β-steps that are shown one by one.
    #[error("the reduction is longer than the limit of {0} steps shown")]
    StepsShown(usize),
    /// The nets that a test looks at to list or count their readings.
    #[error("the readings cannot be compared within the limit of {0} nets")]
    NetsCompared(u64),
    /// The leaves of a net or a tree that is drawn.
    #[error("this is too large to draw: the limit is {0} leaves")]
    Drawing(usize),
    /// The size of a whole lexicon, with its classes expanded.
    #[error("the lexicon is larger than the limit of {0} symbols")]
    LexiconSize(usize),
    /// The rounds in which probabilities are summed over a cycle of rules.
    #[error("the probabilities in a cycle of rules reach no sum within the limit of {0} rounds")]
    Rounds(usize),
    /// The nodes of one tree.
    #[error("the tree is larger than the limit of {0} nodes")]
    TreeSize(usize),
    /// The drawings in one SVG document.
    #[error("there are more than the limit of {0} drawings for one picture")]
    Pictures(usize),
    /// All the trees were asked for, and there is no end to them.
    #[error("a cycle of rules gives infinitely many trees, so they cannot all be listed")]
    InfiniteTrees,
    /// The variables that one formula binds.
    #[error("the formula binds more than the limit of {0} variables")]
    Variables(usize),
    /// The values of one type in a model.
    #[error("a variable or a function ranges over more than the limit of {0} values")]
    Range(usize),
    /// The individuals of a model that is drawn.
    #[error("the model is too large to draw: the limit is {0} individuals")]
    Individuals(usize),
    /// The ways to choose a reading for each sentence of a problem.
    #[error("the readings combine in more than the limit of {0} ways")]
    Combinations(usize),
    /// The atoms in one type.
    #[error("the type is larger than the limit of {0} atoms")]
    TypeSize(usize),
    /// The leaves of all the frames that one input needs.
    #[error("the frames of the input have more than the limit of {0} leaves")]
    Leaves(usize),
    /// The size of a term.
    #[error("the term is larger than the limit of {0} symbols")]
    TermSize(usize),
    /// The members of an argument set.
    #[error("the argument set is larger than the limit of {0} members")]
    SetSize(usize),
    /// The types in the range of a variable.
    #[error("the range is larger than the limit of {0} types")]
    RangeSize(usize),
    /// The argument orders of an entry, times the instances of its variables.
    #[error("the argument orders and variable instances are more than the limit of {0}")]
    Instances(usize),
    /// The values of one feature.
    #[error("the feature has more than the limit of {0} values")]
    FeatureValues(usize),
    /// The entries that one line of a lexicon stands for.
    #[error("the line stands for more than the limit of {0} entries")]
    Entries(usize),
    /// The words of a sentence, or its characters where it has no spaces.
    #[error("the sentence is longer than the limit of {0} words")]
    SentenceLength(usize),
}

fn seconds<S: Serializer>(time: &Duration, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_f64(time.as_secs_f64())
}

pub(crate) const MAX_SENTENCE_LENGTH: usize = 10_000;

/// Measures one search against the limits on time and size, and stops it if it is cancelled.
#[derive(Debug)]
pub(crate) struct Meter {
    limits: Limits,
    deadline: Option<Instant>,
    /// Work done since the clock was last read.
    unclocked: usize,
}

impl Meter {
    pub fn start(limits: Limits) -> Self {
        Self::resume(limits, Duration::ZERO)
    }

    /// Goes on with an input on which `spent` has been spent.
    pub fn resume(limits: Limits, spent: Duration) -> Self {
        let deadline = Instant::now().checked_add(limits.time.saturating_sub(spent));
        Self { limits, deadline, unclocked: 0 }
    }

    /// Notes `work` small steps, and reads the clock after every few thousand.
    pub fn tick(&mut self, work: usize) -> Result<(), Limit> {
        self.unclocked += work;
        if self.unclocked < 4096 {
            return Ok(());
        }
        self.unclocked = 0;
        self.check_time()
    }

    pub fn check_time(&self) -> Result<(), Limit> {
        match self.deadline {
            _ if Cancel::is_due() => Err(Limit::Cancelled),
            Some(deadline) if Instant::now() >= deadline => Err(Limit::Time(self.limits.time)),
            _ => Ok(()),
        }
    }

    pub fn check_size(&self, size: usize) -> Result<(), Limit> {
        // Tables are indexed by 32 bits.
        let limit = self.limits.size.min(u32::MAX as usize / 2);
        if size > limit { Err(Limit::Size(limit)) } else { Ok(()) }
    }
}

/// Runs one level of a recursion whose depth the input decides, on more stack if need be.
pub(crate) fn deep<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(256 << 10, 2 << 20, level)
}
