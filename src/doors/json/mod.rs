//! The JSON of every result, as the command line, the playground and Python give it.
//!
//! Each function adds the fields of one result to an [`Object`]. That may be a [`Map`], or a stream
//! that has no room for them all. If a limit is reached, the fields known by then stay, and
//! [`failure`] adds the error.
//!
//! ```
//! use lambek::json::{self, Map};
//!
//! let mut object = Map::new();
//! let proof = lambek::prove(r"a, a\b => b", &Default::default())?;
//! json::parse(proof, &json::Options::default(), &mut object)?;
//! assert_eq!(object["nets"], "1");
//! assert_eq!(object["readings"][0]["term"], "w2(w1)");
//! # Ok::<(), lambek::Error>(())
//! ```

mod cfg;
mod logic;
mod parse;
mod workbench;

use std::num::NonZeroUsize;
use std::time::Duration;

use itertools::Itertools;
use serde::Serialize;
use serde_json::Value;

use crate::base::text::Diagnostic;
use crate::base::wanted::Wanted;
use crate::language::term::{Reduction, Term};
use crate::views::figure::terminal::Style;
use crate::views::render::View;

pub use cfg::chart;
pub(crate) use cfg::chart_with;
pub(crate) use logic::value;
pub use logic::{Evaluate, decision, decisions, values};
pub(crate) use parse::parse_with;
pub use parse::{parse, reading};
pub use workbench::{check, entries, report};

/// A JSON object in memory.
pub type Map = serde_json::Map<String, Value>;

/// A JSON object that is being written.
pub trait Object {
    /// Adds a field.
    fn field(&mut self, name: &str, value: impl Serialize);

    /// Adds a field that is a list, whose items are still to come.
    fn list(&mut self, name: &str);

    /// Adds to the list that was the last field.
    fn item(&mut self, value: impl Serialize);

    /// A diagnostic as this object's reader should have it: in its file, and in its own words.
    fn adapted(&self, diagnostic: &Diagnostic) -> Diagnostic {
        diagnostic.clone()
    }
}

impl Object for Map {
    fn field(&mut self, name: &str, value: impl Serialize) {
        self.insert(name.to_owned(), serde_json::to_value(value).unwrap_or_default());
    }

    fn list(&mut self, name: &str) {
        self.insert(name.to_owned(), Value::Array(Vec::new()));
    }

    fn item(&mut self, value: impl Serialize) {
        if let Some(Value::Array(items)) = self.values_mut().next_back() {
            items.push(serde_json::to_value(value).unwrap_or_default());
        }
    }
}

/// What to put in. Start from `Options::default()`, and set the fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Which readings or trees.
    pub wanted: Wanted,
    /// How terms are spelt, and views are laid out.
    pub style: Style,
    /// Whether terms show the types that are written on their variables.
    pub types: bool,
    /// The views of each reading, as text.
    pub views: Vec<View>,
    /// The time to spend on why there is no parse.
    pub why: Duration,
    /// The threads that may build readings. With one, none is started.
    pub threads: NonZeroUsize,
    /// Whether a context-free parse has the cells of its chart.
    pub cells: bool,
    /// Whether it has its posteriors.
    pub posteriors: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            wanted: Wanted::default(),
            style: Style::default(),
            types: false,
            views: Vec::new(),
            why: Duration::from_secs(2),
            threads: NonZeroUsize::MIN,
            cells: false,
            posteriors: false,
        }
    }
}

/// The text that the other fields are about.
pub fn input(text: &str, object: &mut impl Object) {
    object.field("input", text);
}

/// A malformed input, an unknown word or a limit.
pub fn failure<'d>(
    diagnostics: impl IntoIterator<Item = &'d Diagnostic>,
    object: &mut impl Object,
) {
    let adapted = adapted(diagnostics, object);
    object.field("error", adapted.iter().map(|diagnostic| &diagnostic.message).join("; "));
    object.field("diagnostics", adapted);
}

/// What looks like a slip, or could mean two things. With none, there is no field.
pub fn remarks(remarks: &[Diagnostic], object: &mut impl Object) {
    if !remarks.is_empty() {
        object.field("remarks", adapted(remarks, object));
    }
}

/// A normal form and, if they are given, the steps that led to it.
pub fn reduced(normal: &Term, steps: Option<&Reduction>, style: Style, object: &mut impl Object) {
    object.field("term", normal.styled(style));
    if let Some(steps) = steps {
        object.field("steps", steps.terms().map(|term| term.styled(style)).collect_vec());
    }
}

fn adapted<'d>(
    diagnostics: impl IntoIterator<Item = &'d Diagnostic>,
    object: &impl Object,
) -> Vec<Diagnostic> {
    diagnostics.into_iter().map(|diagnostic| object.adapted(diagnostic)).collect()
}
