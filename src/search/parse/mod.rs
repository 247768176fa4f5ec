//! The way from a sentence or a sequent to its readings.

mod list;
mod memos;
mod reading;
mod readings;
mod search;

use std::sync::Arc;

use crate::base::cancel::Cancel;
use crate::base::clock::Instant;
use crate::base::error::Error;
use crate::base::limits::{Limit, Limits, Meter};
use crate::lexicon::Lexicon;
use crate::search::forest::Count;
use crate::search::lattice::Lattice;
use crate::search::net::Calculus;
use crate::search::table::Memo;
use memos::Memos;

pub use list::Listed;
pub use reading::{Reading, Word};
pub use readings::Readings;

/// How nets are found. Both ways find the same ones, at the same costs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Search {
    /// In cubic time, by a table.
    #[default]
    Table,
    /// By the machine alone, in exponential time.
    Backtracking,
}

/// What orders the readings. It never changes which there are.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ranking {
    /// The entries' weights and the costs of the lexicon's model, if it names one; then the load.
    #[default]
    Model,
    /// The weights alone, and then the load.
    Weights,
}

/// How to parse or prove. Start from `Options::default()`, and set the fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// L or L*.
    pub calculus: Calculus,
    /// With or without the table.
    pub search: Search,
    /// With or without the lexicon's model.
    pub ranking: Ranking,
    /// The limits on each input.
    pub limits: Limits,
}

/// A lexicon, ready to parse with. Many threads can share one.
///
/// ```
/// use lambek::{Lexicon, Parser};
///
/// let parser = Parser::new(Lexicon::bundled("english")?);
/// let parse = parser.parse("everyone likes someone")?;
/// assert_eq!(parse.nets().to_u64(), Some(2));
/// let first = parse.readings().next().unwrap()?;
/// assert_eq!(first.term().to_string(), "∀x.∃y.like(x, y)");
/// # Ok::<(), lambek::Error>(())
/// ```
pub struct Parser {
    lexicon: Arc<Lexicon>,
    options: Options,
    memos: Memos,
}

impl Parser {
    /// A parser with the default options.
    pub fn new(lexicon: Lexicon) -> Self {
        Self::with_options(lexicon, Options::default())
    }

    /// A parser with these options.
    pub fn with_options(lexicon: Lexicon, options: Options) -> Self {
        Self { lexicon: Arc::new(lexicon), options, memos: Memos::default() }
    }

    /// The lexicon that it parses with.
    pub fn lexicon(&self) -> &Lexicon {
        &self.lexicon
    }

    /// The options that it parses with.
    pub fn options(&self) -> &Options {
        &self.options
    }

    /// Finds every net of a sentence.
    ///
    /// # Errors
    /// If a limit is reached. A sentence with no parse is no error: it has no nets.
    pub fn parse(&self, sentence: &str) -> Result<Parse, Error> {
        let started = Instant::now();
        let lattice = Lattice::of_sentence(sentence, &self.lexicon)?;
        let fresh = || search::memo(&self.lexicon, self.options);
        let parse = self.memos.lend(fresh, |memo| {
            Parse::new(lattice, Some(&self.lexicon), self.options, memo, started)
        })?;
        Ok(Parse { lexicon: Some(Arc::clone(&self.lexicon)), memos: self.memos.clone(), ..parse })
    }
}

impl std::fmt::Debug for Parser {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Parser")
            .field("lexicon", &self.lexicon)
            .field("options", &self.options)
            .finish()
    }
}

/// Finds every net of a sequent, whose antecedents mean `w1`, `w2` and so on.
///
/// ```
/// let proof = lambek::prove(r"a => b/(a\b)", &Default::default())?;
/// assert_eq!(proof.readings().next().unwrap()?.term().to_string(), "λP. P(w1)");
/// # Ok::<(), lambek::Error>(())
/// ```
///
/// # Errors
/// If the sequent is malformed, or a limit is reached.
pub fn prove(sequent: &str, options: &Options) -> Result<Parse, Error> {
    let started = Instant::now();
    Parse::new(
        Lattice::of_sequent(sequent)?,
        None,
        *options,
        &mut Memo::new(options.calculus),
        started,
    )
}

/// All the nets of one sentence or sequent, packed.
#[derive(Debug)]
pub struct Parse {
    readings: Readings,
    /// None for a sequent.
    lexicon: Option<Arc<Lexicon>>,
    memos: Memos,
}

impl Parse {
    pub(crate) fn new(
        lattice: Lattice,
        lexicon: Option<&Lexicon>,
        options: Options,
        memo: &mut Memo,
        started: Instant,
    ) -> Result<Self, Error> {
        let lattice = Arc::new(lattice);
        let mut meter = Meter::resume(options.limits, started.elapsed());
        // Small searches never read the clock.
        if Cancel::is_due() {
            return Err(Limit::Cancelled.into());
        }
        let found = search::search(&lattice, lexicon, options, memo, &mut meter)?;
        Ok(Self {
            readings: Readings::new(lattice, options, found, started.elapsed()),
            lexicon: None,
            memos: Memos::default(),
        })
    }

    /// The exact number of nets.
    pub fn nets(&self) -> &Count {
        &self.readings.sieve.nets
    }

    /// The distinct meanings, best first. Each is worked out when it is asked for.
    pub fn readings(self) -> Readings {
        self.readings
    }

    pub(crate) fn lexicon(&self) -> Option<&Lexicon> {
        self.lexicon.as_deref()
    }

    /// Lends the parser's memo, for more searches on the same words.
    pub(crate) fn with_memo<T>(&self, work: impl FnOnce(&mut Memo) -> T) -> T {
        let fresh = || match self.lexicon() {
            Some(lexicon) => search::memo(lexicon, *self.options()),
            None => Memo::new(self.options().calculus),
        };
        self.memos.lend(fresh, work)
    }

    pub(crate) fn lattice(&self) -> &Lattice {
        &self.readings.lattice
    }

    pub(crate) fn options(&self) -> &Options {
        &self.readings.options
    }
}
