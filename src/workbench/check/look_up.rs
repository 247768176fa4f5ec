//! The entries of one word, for people to look at.

use std::fmt;

use crate::base::text::segment::Sentence;
use crate::base::text::{Location, Place, Source};
use crate::language::term::Term;
use crate::lexicon::{Entry, Lexicon, Origin};

/// One entry of a word. It is displayed as the line that would give it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WordEntry {
    /// Its type.
    pub category: String,
    /// Its term.
    pub term: Term,
    /// Its weight.
    pub weight: f64,
    /// `written`, `vocabulary` or `guessed`.
    pub origin: &'static str,
    /// The line that it comes from.
    pub location: Option<Location>,
    line: String,
}

impl Lexicon {
    /// Every entry that a word has, whether it is written, in a vocabulary or guessed.
    pub fn look_up(&self, word: &str) -> Vec<WordEntry> {
        let source = Source::input(&word.replace(char::is_whitespace, ""));
        let entries = Sentence::new(&source).map(|word| self.entries_of(&word));
        entries.unwrap_or_default().iter().map(|entry| WordEntry::of(entry)).collect()
    }
}

impl WordEntry {
    fn of(entry: &Entry) -> Self {
        Self {
            category: entry.category.text.clone(),
            term: entry.term.clone(),
            weight: entry.weight.value(),
            origin: match entry.origin {
                Origin::Vocabulary => "vocabulary",
                Origin::Guessed => "guessed",
                _ => "written",
            },
            location: entry.place.as_ref().map(Place::locate),
            line: entry.to_string(),
        }
    }
}

impl fmt::Display for WordEntry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.line)
    }
}
