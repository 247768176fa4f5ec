//! The edits that are worth trying on a sentence, and their prices.
//!
//! A lexicon's `confusable` lines list the words that are written for each other. Those words may
//! be deleted, inserted, or replaced by another of their line. A lexicon with no such line is one
//! line of all its words, if it is small.

use std::sync::Arc;

use itertools::Itertools;

use super::edits::{Edit, Kind, priced};
use crate::lattice::{Lattice, Sense, Word};
use crate::lexicon::{Entry, Lexicon, Weight};
use crate::limits::Limit;

/// In thousandths of the lexicon's own weights.
const DELETE_DOUBLE: i64 = 0;
const DELETE: i64 = 1_500;
const REPLACE: i64 = 1_000;
const INSERT: i64 = 2_000;
/// For each word that comes earlier in its line.
const LATER: i64 = 20;
/// An entry that is heavier than its word's lightest by more than this is too rare to be meant.
const RARE: i64 = 1_000;
/// The most entries that are all tried for each other.
const SMALL_LEXICON: usize = 300;

/// Words that may stand for each other.
struct Group {
    /// None for every word.
    words: Option<Vec<String>>,
    /// Priced as replacements.
    senses: Vec<Sense>,
}

pub(super) struct Slips<'s> {
    lattice: &'s Lattice,
    groups: Vec<Group>,
}

impl<'s> Slips<'s> {
    pub fn new(lattice: &'s Lattice, lexicon: &Lexicon) -> Result<Self, Limit> {
        let sense = |entry: &Arc<Entry>, rank: usize| {
            let sense =
                Sense { entry: Arc::clone(entry), frames: lexicon.frames(&entry.category)? };
            Ok::<_, Limit>(priced(&sense, Weight::thousandths(REPLACE + LATER * rank as i64)))
        };
        let group = |words: &Vec<String>| {
            let mut senses = Vec::new();
            for (rank, word) in words.iter().enumerate() {
                let entries = lexicon.written(word);
                let lightest = entries.iter().map(|entry| entry.weight).min().unwrap_or_default();
                let heaviest = lightest + Weight::thousandths(RARE);
                for entry in entries.iter().filter(|entry| entry.weight <= heaviest) {
                    senses.push(sense(entry, rank)?);
                }
            }
            Ok::<_, Limit>(Group { words: Some(words.clone()), senses })
        };
        let mut groups: Vec<_> = lexicon.confusables.iter().map(group).try_collect()?;
        if groups.is_empty() {
            let entries =
                if lexicon.entry_count() <= SMALL_LEXICON { &lexicon.entries[..] } else { &[] };
            let entries = entries.iter().sorted_by_key(|entry| &entry.word);
            groups.push(Group {
                words: None,
                senses: entries.map(|entry| sense(entry, 0)).try_collect()?,
            });
        }
        Ok(Self { lattice, groups })
    }

    fn text(&self, word: &Word) -> &str {
        &self.lattice.source.text()[word.span.clone()]
    }

    fn groups_of(&self, word: &Word) -> impl Iterator<Item = &Group> {
        let text = self.text(word);
        let has = move |words: &Vec<String>| words.iter().any(|known| known == text);
        self.groups.iter().filter(move |group| group.words.as_ref().is_none_or(has))
    }

    /// The words that may be slips, with their indices.
    fn suspects(&self) -> impl Iterator<Item = (usize, &Word)> {
        let words = self.lattice.words.iter().enumerate().skip(1);
        words.filter(|(_, word)| self.groups_of(word).next().is_some())
    }

    fn replacements(&self, kind: Kind, index: usize) -> impl Iterator<Item = Edit> {
        let groups =
            self.groups_of(&self.lattice.words[index]).filter(|group| !group.senses.is_empty());
        groups.map(move |group| Edit {
            kind,
            word: index,
            senses: group.senses.clone(),
            price: Weight::ZERO,
        })
    }

    /// Whether the word is the second of two that are the same.
    pub fn is_doubled(&self, word: &Word) -> bool {
        let mut words = self.lattice.words.iter();
        words.any(|other| other.to == word.from && self.text(other) == self.text(word))
    }

    /// The likeliest slips: a word too many, or one word for another.
    pub fn likely(&self) -> Vec<Edit> {
        let edits = |(index, word): (usize, &Word)| {
            let price =
                Weight::thousandths(if self.is_doubled(word) { DELETE_DOUBLE } else { DELETE });
            let deletion = Edit { kind: Kind::Delete, word: index, senses: Vec::new(), price };
            self.replacements(Kind::Replace, index).chain([deletion])
        };
        self.suspects().flat_map(edits).collect()
    }

    /// Two wrong words side by side. Each is replaced by an entry of its simplest kind.
    pub fn pairs(&self) -> Vec<Edit> {
        let suspects = self.suspects().filter(|_| self.groups[0].words.is_some()).collect_vec();
        let mut edits = Vec::new();
        for &(index, word) in &suspects {
            if suspects.iter().any(|(_, next)| next.from == word.to) {
                edits.extend(self.replacements(Kind::ReplaceFirst, index).map(simple));
            }
            if suspects.iter().any(|(_, last)| last.to == word.from) {
                edits.extend(self.replacements(Kind::ReplaceSecond, index));
            }
        }
        edits
    }

    /// A word that was left out.
    pub fn insertions(&self) -> Vec<Edit> {
        let senses = self.groups.iter().flat_map(|group| &group.senses);
        let senses =
            senses.map(|sense| priced(sense, Weight::thousandths(INSERT - REPLACE))).collect();
        let mut all = Edit { kind: Kind::Insert, word: 0, senses, price: Weight::ZERO };
        if self.groups[0].words.is_some() {
            all = simple(all);
        }
        let words = self.lattice.words.iter().enumerate().unique_by(|(_, word)| word.to);
        words
            .filter(|_| !all.senses.is_empty())
            .map(|(word, _)| Edit { word, ..all.clone() })
            .collect()
    }
}

/// The edit with only the entries that take one atom and give another, which cost little to try.
fn simple(mut edit: Edit) -> Edit {
    edit.senses.retain(|sense| sense.frames.iter().all(|frame| frame.leaves.len() == 2));
    edit
}
