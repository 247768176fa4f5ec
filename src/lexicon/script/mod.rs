//! What is known of a writing system: other ways to spell a word, and the forms that give away a
//! word that no list has. A lexicon asks for them by name, in its `script` and `guess` lines.

mod japanese;

use std::ops::Range;

use itertools::Itertools;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::base::text::syntax::Fault;

pub(super) struct Script {
    name: &'static str,
    /// The usual character for one that follows another.
    pub respell: fn(Option<char>, char) -> char,
    forms: &'static [Form],
}

static SCRIPTS: [&Script; 1] = [&japanese::SCRIPT];

impl Script {
    pub fn named(name: &str) -> Result<&'static Self, Fault<'_>> {
        SCRIPTS.into_iter().find(|script| script.name == name).ok_or_else(|| {
            let names = SCRIPTS.iter().map(|script| script.name).join(", ");
            Fault::new(name, format!("there is no script `{name}`"))
                .hint(format!("there is {names}"))
        })
    }
}

/// A kind of word that is known by its characters.
pub(super) struct Form {
    pub name: &'static str,
    /// Whether its words have two constants, as a range has.
    pub is_pair: bool,
    /// Whether a listed noun that is spelt the same leaves it be. A numeral may be a name too.
    pub stands_beside_listed: bool,
    /// The characters of a run in which short listed words turn up by chance.
    pub is_letter: fn(char) -> bool,
    pub find: fn(&Known<'_>) -> Vec<Guess>,
}

impl Form {
    pub fn named(name: &str) -> Result<&'static Self, Fault<'_>> {
        let forms = || SCRIPTS.into_iter().flat_map(|script| script.forms);
        forms().find(|form| form.name == name).ok_or_else(|| {
            let names = forms().map(|form| format!("`{}`", form.name)).join(", ");
            Fault::expected(&format!("one of {names}"), name)
        })
    }
}

/// A compiled lexicon has the name of a script or a form.
macro_rules! stored_by_name {
    ($($kind:ident),*) => {$(
        impl Serialize for $kind {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                self.name.serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for &'static $kind {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let name = <&str>::deserialize(deserializer)?;
                $kind::named(name).map_err(|_| de::Error::custom(name))
            }
        }
    )*};
}

stored_by_name!(Script, Form);

/// A word that a form finds.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct Guess {
    pub span: Range<usize>,
    pub constant: String,
    pub second: Option<String>,
}

impl Guess {
    fn new(span: Range<usize>, constant: String) -> Self {
        Self { span, constant, second: None }
    }
}

/// A sentence, and the words of it that a lexicon has.
pub(super) struct Known<'t> {
    pub text: &'t str,
    /// In order of where they start.
    pub words: Vec<KnownWord>,
}

pub(super) struct KnownWord {
    pub span: Range<usize>,
    pub is_written: bool,
    /// Whether it has an entry of the kind that a guess would give it.
    pub is_rival: bool,
    /// Whether it has an entry that gives something else, with nothing before it: a verb's stem.
    pub is_other: bool,
}

impl Known<'_> {
    fn starting_at(&self, start: usize) -> impl Iterator<Item = &KnownWord> {
        let first = self.words.partition_point(|word| word.span.start < start);
        self.words[first..].iter().take_while(move |word| word.span.start == start)
    }

    pub fn word(&self, span: &Range<usize>) -> Option<&KnownWord> {
        self.starting_at(span.start).find(|word| word.span == *span)
    }

    fn length(&self, span: &Range<usize>) -> usize {
        self.text[span.clone()].chars().count()
    }

    /// The longest stretches in which every character passes, given its offset.
    fn runs(&self, passes: impl Fn(usize, char) -> bool) -> Vec<Range<usize>> {
        let passing = self.text.char_indices().filter(|&(at, c)| passes(at, c));
        let spans = passing.map(|(at, c)| at..at + c.len_utf8());
        spans
            .coalesce(|a, b| if a.end == b.start { Ok(a.start..b.end) } else { Err((a, b)) })
            .collect()
    }
}
