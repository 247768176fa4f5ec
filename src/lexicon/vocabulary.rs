//! Bundled word lists. A row is a word, a class, a constant and a weight, between tabs.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use itertools::Itertools;

use super::{Entry, Origin, Weight};
use crate::term::Shape;
use crate::text::syntax::Fault;

pub(super) struct Vocabulary {
    name: &'static str,
    pub classes: &'static [&'static str],
    /// In order of their words.
    rows: &'static str,
    /// An `fst` map from a word to the offset of its first row, made by the build script.
    index: &'static [u8],
}

static VOCABULARIES: &[Vocabulary] = include!(concat!(env!("OUT_DIR"), "/vocabularies.rs"));

impl Vocabulary {
    pub fn named(name: &str) -> Result<&'static Self, Fault<'_>> {
        VOCABULARIES.iter().find(|known| known.name == name).ok_or_else(|| {
            let names = VOCABULARIES.iter().map(|known| known.name).join(", ");
            Fault::new(name, format!("there is no vocabulary `{name}`"))
                .hint(format!("there is {names}"))
        })
    }
}

/// A vocabulary, with the entries that a lexicon gives to each of its classes.
#[derive(Clone)]
pub(super) struct WordList {
    vocabulary: &'static Vocabulary,
    index: fst::raw::Fst<&'static [u8]>,
    classes: BTreeMap<&'static str, Vec<Entry>>,
}

impl WordList {
    pub fn new(
        vocabulary: &'static Vocabulary,
        classes: BTreeMap<&'static str, Vec<Entry>>,
    ) -> Self {
        let index = fst::raw::Fst::new(vocabulary.index).expect("the build script wrote the index");
        Self { vocabulary, index, classes }
    }

    pub fn name(&self) -> &str {
        self.vocabulary.name
    }

    pub fn templates(&self) -> impl Iterator<Item = &Entry> {
        self.classes.values().flatten()
    }

    /// Adds the entries of the words that `text` begins with. The first `written` of `found`
    /// overrule a row that has their word, and either their type, or their constant and their atoms.
    pub fn words_at(&self, text: &str, found: &mut Vec<(usize, Arc<Entry>)>, written: usize) {
        let (mut node, mut offset) = (self.index.root(), 0);
        for (length, byte) in (1..).zip(text.bytes()) {
            let Some(step) = node.find_input(byte).map(|input| node.transition(input)) else {
                return;
            };
            (node, offset) = (self.index.node(step.addr), offset + step.out.value());
            if !node.is_final() {
                continue;
            }
            let rows =
                self.vocabulary.rows[(offset + node.final_output().value()) as usize..].lines();
            let rows = rows.filter_map(|row| row.split('\t').collect_tuple::<(_, _, _, _)>());
            for (word, class, constant, weight) in
                rows.take_while(|(word, ..)| *word == &text[..length])
            {
                let templates = &self.classes[class];
                let overrules = |entry: &Entry| {
                    let is_rival = |first: &Entry| {
                        first.category.id == entry.category.id
                            || is_named(entry, constant) && atoms(first) == atoms(entry)
                    };
                    entry.word == word && templates.first().is_some_and(is_rival)
                };
                if found[..written].iter().any(|(_, entry)| overrules(entry)) {
                    continue;
                }
                let weight = Weight::read(weight).unwrap_or_default();
                let entry =
                    |template: &Entry| template.filled(word, constant, weight, Origin::Vocabulary);
                found.extend(templates.iter().map(|template| (length, Arc::new(entry(template)))));
            }
        }
    }
}

fn is_named(entry: &Entry, constant: &str) -> bool {
    let mut found = false;
    entry.term.visit(&mut |shape| found |= matches!(shape, Shape::Const(name) if name == constant));
    found
}

/// Which atoms an entry takes and gives. That tells a verb from the auxiliary of the same name.
fn atoms(entry: &Entry) -> BTreeSet<(Option<&str>, bool)> {
    let mut atoms = BTreeSet::new();
    entry
        .category
        .ty
        .for_each_leaf(false, &mut |leaf, taken| _ = atoms.insert((leaf.result_name(), taken)));
    atoms
}
