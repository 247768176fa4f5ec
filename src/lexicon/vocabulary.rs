//! Bundled word lists, and what they know of each word.
//!
//! A row is a word, a class, a constant, a weight, a standard spelling, sorts and case frames,
//! between tabs. The last three may be empty or missing.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::Weight;
use crate::assets;
use crate::base::text::Diagnostic;
use crate::base::text::syntax::Fault;

#[derive(Clone, Copy)]
pub(crate) struct Vocabulary {
    pub name: &'static str,
    /// Its [`Class`]es, as the build script has packed them.
    classes: &'static [u8],
}

/// A class, with all that its rows say in their last two columns.
#[derive(Serialize, Deserialize)]
pub(crate) struct Class<'r> {
    pub name: &'r str,
    /// The classes of a lexicon that take a row's sorts, and its frames.
    pub sorted: &'r str,
    pub framed: &'r str,
    /// As the rows have them and as a lexicon names them, in order of the first.
    pub sorts: Vec<(&'r str, &'r str)>,
    pub frames: Vec<(&'r str, &'r str)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Row {
    /// The stem, for a word that conjugates.
    pub word: &'static str,
    pub class: &'static str,
    pub constant: &'static str,
    pub weight: Weight,
    /// The standard spelling of the dictionary form: 子供 for こども, and 書く for 書.
    pub lemma: &'static str,
    /// What a noun can be, as in `food|plant`. It is empty if that is not known.
    pub sorts: &'static str,
    /// The case frames of a verb, as in `vi path`. It is empty if they are not known.
    pub frames: &'static str,
}

impl Vocabulary {
    pub fn named(name: &str) -> Result<Self, Fault<'_>> {
        let all = || assets::VOCABULARIES.iter().map(|&(name, classes)| Self { name, classes });
        all().find(|known| known.name == name).ok_or_else(|| {
            let names = all().map(|known| known.name).join(", ");
            Fault::new(name, format!("there is no vocabulary `{name}`"))
                .hint(format!("there is {names}"))
        })
    }

    pub(super) fn classes(&self) -> Vec<Class<'static>> {
        postcard::from_bytes(self.classes).expect("the build script wrote them")
    }

    pub(crate) fn open(&self) -> Result<Rows, Diagnostic> {
        // Both are asked for before either fails, so that a web page fetches them together.
        let [text, index] =
            ["tsv", "fst"].map(|kind| assets::bytes(&format!("vocabulary/{}.{kind}", self.name)));
        let index = fst::raw::Fst::new(index?).map_err(|error| {
            Diagnostic::error(format!("the index of `{}` is damaged: {error}", self.name))
        })?;
        Ok(Rows { text: text?, index })
    }
}

/// The rows of a vocabulary, by word.
#[derive(Clone)]
pub(crate) struct Rows {
    /// In order of their words. Checking that it is all UTF-8 would slow every start.
    text: &'static [u8],
    /// From a word to the offset of its first row, made by the build script.
    index: fst::raw::Fst<&'static [u8]>,
}

impl Rows {
    /// The rows of every word that `text` begins with, shortest first.
    pub fn starting(&self, text: &str) -> impl Iterator<Item = Row> {
        let steps =
            (1..).zip(text.bytes()).scan((self.index.root(), 0), |state, (length, byte)| {
                let step = state.0.transition(state.0.find_input(byte)?);
                *state = (self.index.node(step.addr), state.1 + step.out.value());
                let (node, offset) = *state;
                Some(node.is_final().then(|| (offset + node.final_output().value(), length)))
            });
        steps.flatten().flat_map(|(offset, length)| rows_from(self.text, offset, length))
    }
}

/// The rows of the word at `offset`, which is so many bytes long.
fn rows_from(text: &'static [u8], offset: u64, length: usize) -> impl Iterator<Item = Row> {
    let text = &text[offset as usize..];
    let is_its = move |line: &&[u8]| line.starts_with(&text[..=length]);
    let lines = text.split(|&byte| byte == b'\n').take_while(is_its);
    lines.flat_map(str::from_utf8).map(|line| {
        let mut fields = line.trim_end_matches('\r').split('\t');
        let [word, class, constant, weight, lemma, sorts, frames] =
            std::array::from_fn(|_| fields.next().unwrap_or_default());
        let (weight, lemma) =
            (Weight::read(weight).unwrap_or_default(), if lemma.is_empty() { word } else { lemma });
        Row { word, class, constant, weight, lemma, sorts, frames }
    })
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::{Row, Rows, Vocabulary};

    fn ipadic() -> Rows {
        Vocabulary::named("ipadic").expect("it is bundled").open().unwrap()
    }

    fn rows(word: &str) -> Vec<Row> {
        ipadic().starting(word).filter(|row| row.word == word).collect()
    }

    #[test]
    fn the_spellings_of_a_word_share_its_constant_lemma_and_sorts() {
        for word in ["子供", "子ども", "こども"] {
            let found = rows(word).into_iter().map(|row| (row.constant, row.lemma, row.sorts));
            assert_eq!(found.collect_vec(), [("kodomo", "子供", "person")], "{word}");
        }
    }

    #[test]
    fn homophones_have_lemmas_of_their_own() {
        let lemma = |word, class| {
            rows(word).into_iter().find(|row| row.class == class).map(|row| row.lemma)
        };
        assert_eq!([lemma("着", "ichidan"), lemma("切", "godan_r")], [Some("着る"), Some("切る")]);
    }

    #[test]
    fn every_word_that_a_text_begins_with_is_found() {
        let words = ipadic().starting("日本語を").map(|row| row.word).dedup().collect_vec();
        assert_eq!(words, ["日", "日本", "日本語"]);
    }
}
