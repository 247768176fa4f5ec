//! A vocabulary, with the entries that one lexicon gives to its rows.
//!
//! A row of the class `noun` gets the entries of `noun(c)`. A lexicon that cares for more defines
//! `sorted_noun(c, sorts)` or `framed_noun(c, frame)`, which then stand in for it.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::store::{ListId, Store};
use super::vocabulary::{Class, Row, Rows, Vocabulary};
use super::{Entry, Origin};
use crate::base::text::syntax::Fault;
use crate::language::term::{Name, Shape};

/// What a word list asks of the lexicon that is being read.
pub(super) trait Classes<'s> {
    fn has_class(&self, class: &'s str) -> bool;

    /// The feature values that these names stand for.
    fn values(&self, names: &'s str) -> Vec<&'s str>;

    fn templates(&mut self, class: &'s str, second: Option<&'s str>) -> Result<ListId, Fault<'s>>;
}

#[derive(Clone)]
pub(super) struct WordList {
    pub name: &'static str,
    pub rows: Rows,
    pub classes: Arc<BTreeMap<Name, Meanings>>,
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
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Meanings {
    plain: ListId,
    by_sorts: BTreeMap<Name, ListId>,
    by_frame: BTreeMap<Name, ListId>,
}

impl WordList {
    pub fn new<'s>(
        vocabulary: Vocabulary,
        rows: Rows,
        lexicon: &mut impl Classes<'s>,
    ) -> Result<Self, Fault<'s>> {
        let classes = vocabulary.classes().into_iter();
        let classes = classes.map(|class| Ok((class.name.into(), Meanings::new(&class, lexicon)?)));
        let classes = Arc::new(classes.collect::<Result<_, Fault<'s>>>()?);
        Ok(Self { name: vocabulary.name, rows, classes })
    }

    /// The entries of its classes, with a blank for a word's constant. Each list comes once.
    pub fn templates(&self) -> impl Iterator<Item = ListId> {
        let lists = self.classes.values().flat_map(|Meanings { plain, by_sorts, by_frame }| {
            [plain].into_iter().chain(by_sorts.values()).chain(by_frame.values())
        });
        lists.copied().unique()
    }

    /// What is left of a row beside the written entries for its word.
    ///
    /// A written entry takes a row's place if it has the type that the row's class begins with, or
    /// that type's atoms and the row's constant. A noun that is a verb too is overruled in halves.
    pub fn beside<'e>(
        &self,
        row: Row,
        written: impl Iterator<Item = &'e Entry> + Clone,
        store: &Store,
    ) -> Option<Listed> {
        let meanings = &self.classes[row.class];
        let is_overruled = |first: &Entry| {
            written.clone().any(|entry| {
                first.category.id == entry.category.id
                    || is_named(entry, row.constant) && atoms(first) == atoms(entry)
            })
        };
        let is_kept = !store[meanings.plain].first().is_some_and(|first| is_overruled(first));
        let verb = meanings
            .framed(row)
            .find_map(|list| store[list].first())
            .filter(|_| !meanings.by_sorts.is_empty());
        let has_frames = verb.map_or(is_kept, |verb| !is_overruled(verb));
        (is_kept || has_frames).then_some(Listed { row, is_kept, has_frames })
    }

    pub fn first_template<'s>(&self, listed: Listed, store: &'s Store) -> Option<&'s Entry> {
        store[self.classes[listed.row.class].plain].first().map(|first| &**first)
    }

    pub fn entries(
        &self,
        Listed { row, is_kept, has_frames }: Listed,
        store: &Store,
    ) -> impl Iterator<Item = Entry> {
        let meanings @ Meanings { plain, by_sorts, by_frame } = &self.classes[row.class];
        let plain = (by_sorts.is_empty() && by_frame.is_empty()).then_some(plain);
        let own = plain.or_else(|| by_sorts.get(row.sorts)).filter(|_| is_kept);
        let lists =
            own.copied().into_iter().chain(meanings.framed(row).filter(move |_| has_frames));
        lists
            .flat_map(|list| &store[list])
            .map(move |entry| entry.filled(row.word, row.constant, row.weight, Origin::Vocabulary))
    }
}

impl Meanings {
    fn framed(&self, row: Row) -> impl Iterator<Item = ListId> {
        row.frames.split(' ').filter_map(|frame| self.by_frame.get(frame).copied())
    }

    fn new<'s>(class: &Class<'s>, lexicon: &mut impl Classes<'s>) -> Result<Self, Fault<'s>> {
        let plain = lexicon.templates(class.name, None)?;
        let (mut by_sorts, mut by_frame) = (BTreeMap::new(), BTreeMap::new());
        if lexicon.has_class(class.sorted) {
            // A lexicon tells far fewer sorts apart than the list has sets of them.
            let mut by_values = FxHashMap::<Vec<&str>, ListId>::default();
            for &(sorts, names) in &class.sorts {
                let values = lexicon.values(names).into_iter().sorted().dedup().collect_vec();
                if !by_values.contains_key(&values) {
                    by_values.insert(values.clone(), lexicon.templates(class.sorted, Some(names))?);
                }
                by_sorts.insert(sorts.into(), by_values[&values]);
            }
        }
        if lexicon.has_class(class.framed) {
            for &(frame, name) in &class.frames {
                by_frame.insert(frame.into(), lexicon.templates(class.framed, Some(name))?);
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
