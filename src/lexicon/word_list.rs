//! A vocabulary, with the entries that one lexicon gives to its rows.
//!
//! A row of the class `noun` gets the entries of `noun(c)`. A lexicon that cares for more defines
//! `sorted_noun(c, sorts)` or `framed_noun(c, frame)`, which then stand in for it.

use std::collections::BTreeSet;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::vocabulary::{Class, Row, Rows, Vocabulary};
use super::{Entry, Origin};
use crate::term::Shape;
use crate::text::syntax::Fault;

/// The entries of a class, with a blank for the word's constant.
pub(super) type Templates = Arc<[Entry]>;

/// What a word list asks of the lexicon that is being read.
pub(super) trait Classes<'s> {
    fn has_class(&self, class: &str) -> bool;

    /// The feature values that these names stand for.
    fn values(&self, names: &'s str) -> Vec<&'s str>;

    fn templates(
        &mut self,
        class: &'s str,
        second: Option<&'s str>,
    ) -> Result<Templates, Fault<'s>>;
}

#[derive(Clone)]
pub(super) struct WordList {
    pub name: &'static str,
    pub rows: Rows,
    classes: FxHashMap<&'static str, Meanings>,
}

/// A row, less what written entries overrule.
#[derive(Clone, Copy)]
pub(super) struct Listed {
    row: Row,
    /// Whether it has the entries of its class or of its sorts.
    is_kept: bool,
    has_frames: bool,
}

/// What the rows of one class get.
#[derive(Clone)]
struct Meanings {
    plain: Templates,
    by_sorts: FxHashMap<&'static str, Templates>,
    by_frame: FxHashMap<&'static str, Templates>,
}

impl WordList {
    pub fn new<'s>(
        vocabulary: &'static Vocabulary,
        rows: Rows,
        lexicon: &mut impl Classes<'s>,
    ) -> Result<Self, Fault<'s>> {
        let classes = vocabulary.classes.iter();
        let classes = classes.map(|class| Ok((class.name, Meanings::new(class, lexicon)?)));
        let classes = classes.collect::<Result<_, Fault<'s>>>()?;
        Ok(Self { name: vocabulary.name, rows, classes })
    }

    /// Each once, in an order that is the same on every run.
    pub fn templates(&self) -> impl Iterator<Item = &Entry> {
        let classes = self.classes.iter().sorted_by_key(|(name, _)| **name);
        let lists = classes.flat_map(|(_, Meanings { plain, by_sorts, by_frame })| {
            let finer = by_sorts.iter().chain(by_frame).sorted_by_key(|(key, _)| **key);
            [plain].into_iter().chain(finer.map(|(_, templates)| templates))
        });
        lists.unique_by(|templates| templates.as_ptr()).flat_map(|templates| templates.iter())
    }

    /// What is left of a row beside the written entries for its word.
    ///
    /// A written entry takes a row's place if it has the type that the row's class begins with, or
    /// that type's atoms and the row's constant. A noun that is a verb too is overruled in halves.
    pub fn beside<'e>(
        &self,
        row: Row,
        written: impl Iterator<Item = &'e Entry> + Clone,
    ) -> Option<Listed> {
        let meanings = &self.classes[row.class];
        let is_overruled = |first: &Entry| {
            written.clone().any(|entry| {
                first.category.id == entry.category.id
                    || is_named(entry, row.constant) && atoms(first) == atoms(entry)
            })
        };
        let is_kept = !meanings.plain.first().is_some_and(is_overruled);
        let verb = meanings.framed(row).next().filter(|_| !meanings.by_sorts.is_empty());
        let has_frames = verb.map_or(is_kept, |verb| !is_overruled(verb));
        (is_kept || has_frames).then_some(Listed { row, is_kept, has_frames })
    }

    pub fn first_template(&self, listed: Listed) -> Option<&Entry> {
        self.classes[listed.row.class].plain.first()
    }

    pub fn entries(
        &self,
        Listed { row, is_kept, has_frames }: Listed,
    ) -> impl Iterator<Item = Entry> {
        let meanings @ Meanings { plain, by_sorts, by_frame } = &self.classes[row.class];
        let plain = (by_sorts.is_empty() && by_frame.is_empty()).then_some(plain);
        let own = plain.or_else(|| by_sorts.get(row.sorts)).filter(|_| is_kept);
        let templates = own.into_iter().flat_map(|templates| templates.iter());
        let templates = templates.chain(meanings.framed(row).filter(move |_| has_frames));
        templates
            .map(move |entry| entry.filled(row.word, row.constant, row.weight, Origin::Vocabulary))
    }
}

impl Meanings {
    fn framed(&self, row: Row) -> impl Iterator<Item = &Entry> {
        let frames = row.frames.split(' ').filter_map(|frame| self.by_frame.get(frame));
        frames.flat_map(|templates| templates.iter())
    }

    fn new<'s>(class: &Class, lexicon: &mut impl Classes<'s>) -> Result<Self, Fault<'s>> {
        let plain = lexicon.templates(class.name, None)?;
        let (mut by_sorts, mut by_frame) = (FxHashMap::default(), FxHashMap::default());
        if lexicon.has_class(class.sorted) {
            // A lexicon tells far fewer sorts apart than the list has sets of them.
            let mut by_values = FxHashMap::<Vec<&str>, Templates>::default();
            for &(sorts, names) in class.sorts {
                let values = lexicon.values(names).into_iter().sorted().dedup().collect_vec();
                if !by_values.contains_key(&values) {
                    by_values.insert(values.clone(), lexicon.templates(class.sorted, Some(names))?);
                }
                by_sorts.insert(sorts, Arc::clone(&by_values[&values]));
            }
        }
        if lexicon.has_class(class.framed) {
            for &(frame, name) in class.frames {
                by_frame.insert(frame, lexicon.templates(class.framed, Some(name))?);
            }
        }
        Ok(Self { plain, by_sorts, by_frame })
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
