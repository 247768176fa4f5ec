//! Context-free grammars: the CYK chart, the best trees, and inside-outside.
//!
//! ```
//! use lambek::cfg::Grammar;
//!
//! let grammar = Grammar::from_text("S -> S S [0.4] | 'a' [0.6]")?;
//! let chart = grammar.parse("a a a", &Default::default())?;
//! assert_eq!(chart.count().to_u64(), Some(2));
//! let best = chart.trees().next().unwrap()?;
//! assert_eq!(best.to_string(), "(S (S a) (S (S a) (S a)))");
//! # Ok::<(), lambek::Error>(())
//! ```

mod binarise;
mod chart;
mod cky;
mod cnf;
pub(crate) mod draw;
mod guess;
mod read;
mod subtree;
mod tree;
mod why;
mod words;

use std::path::Path;
use std::sync::Arc;

use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::text::{Diagnostic, Encoding, Source, did_you_mean, read_file};
use crate::language::term::Name;
use binarise::Binarised;

pub use chart::{Cell, Chart, Posterior};
pub use subtree::Subtree;
pub use tree::{Tree, Trees};

/// How to parse with a [`Grammar`]. Start from `Options::default()`, and set the fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// Whether an unknown word gets tags by its form.
    pub guess: bool,
    /// The limits on each sentence.
    pub limits: Limits,
}

/// A context-free grammar, with or without probabilities.
#[derive(Clone, Debug)]
pub struct Grammar {
    rules: Arc<Rules>,
    binarised: Arc<Binarised>,
    start: Symbol,
    remarks: Vec<Diagnostic>,
}

/// An index into `Rules::symbols`, or past it for a symbol that binarising made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Symbol(u32);

impl Symbol {
    fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Nonterminal,
    Word,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    Tabs,
    Arrows,
}

/// The grammar as it is written.
#[derive(Debug)]
struct Rules {
    form: Form,
    symbols: Vec<(Name, Kind)>,
    rules: Vec<Rule>,
    /// Whether any rule has a probability. One that has none counts as 1.
    weighted: bool,
    /// The words, in order of their folded spelling without spaces.
    words: Vec<(String, Symbol)>,
}

#[derive(Debug)]
struct Rule {
    left: Symbol,
    right: Vec<Symbol>,
    probability: f64,
}

impl Rules {
    fn name(&self, symbol: Symbol) -> &Name {
        &self.symbols[symbol.index()].0
    }

    /// None for a symbol that is not the user's.
    fn kind(&self, symbol: Symbol) -> Option<Kind> {
        self.symbols.get(symbol.index()).map(|(_, kind)| *kind)
    }

    fn nonterminal(&self, name: &str) -> Result<Symbol, Diagnostic> {
        let all = || {
            (0..).map(Symbol).zip(&self.symbols).filter(|(_, (_, kind))| *kind == Kind::Nonterminal)
        };
        all().find(|(_, (known, _))| known == name).map(|(symbol, _)| symbol).ok_or_else(|| {
            let hint = did_you_mean(name, all().map(|(_, (known, _))| known.as_str()));
            Diagnostic::error(format!("the start symbol `{name}` has no rules")).hint(hint)
        })
    }
}

impl Grammar {
    /// Reads a file, in either form: `lhs⇥rhs⇥probability`, or `S -> NP VP [0.6] | 'word' [0.4]`.
    ///
    /// # Errors
    /// With every line that is malformed.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_as(path, Encoding::default())
    }

    /// The same, for a file whose encoding is not to be guessed.
    ///
    /// # Errors
    /// As for [`Self::open`].
    pub fn open_as(path: impl AsRef<Path>, encoding: Encoding) -> Result<Self, Error> {
        let path = path.as_ref();
        let file = read_file(path, encoding)?;
        let mut grammar = Self::read(&Source::new(&path.display().to_string(), &file.text))?;
        grammar.remarks.extend(file.doubt);
        Ok(grammar)
    }

    /// Reads text, in either form.
    ///
    /// # Errors
    /// With every line that is malformed.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        Self::read(&Source::new("grammar", text))
    }

    fn read(source: &Arc<Source>) -> Result<Self, Error> {
        let (rules, start, remarks) = read::grammar(source)?;
        Ok(Self {
            binarised: Arc::new(Binarised::new(&rules)),
            rules: Arc::new(rules),
            start,
            remarks,
        })
    }

    /// The same grammar with another start symbol.
    ///
    /// # Errors
    /// If that has no rules.
    pub fn with_start(self, symbol: &str) -> Result<Self, Error> {
        Ok(Self { start: self.rules.nonterminal(&crate::base::text::fold(symbol))?, ..self })
    }

    /// What looks like a slip, though the grammar can be used.
    pub fn remarks(&self) -> &[Diagnostic] {
        &self.remarks
    }

    /// Whether any rule has a probability.
    pub fn has_probabilities(&self) -> bool {
        self.rules.weighted
    }
}
