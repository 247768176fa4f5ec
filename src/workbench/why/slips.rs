//! The edits that are worth trying on a sentence, and their prices.
//!
//! A lexicon's `confusable` lines list the words that are written for each other. Those words may
//! be deleted, inserted, or replaced by another of their line. A lexicon with no such line is one
//! line of all its words, if it is small.

use std::sync::Arc;

use itertools::Itertools;

use super::edits::{Edit, Kind, Within, priced};
use crate::base::limits::Limit;
use crate::lexicon::{Entry, Lexicon, Weight};
use crate::search::lattice::{Lattice, Sense, Vertex, Word};

/// In thousandths of the lexicon's own weights.
const DELETE: i64 = 2_200;
const REPLACE: i64 = 1_000;
/// On top of a replacement's price.
const INSERT: i64 = 1_000;
/// For each word of a line, and for each that comes earlier in it.
const LONGER: i64 = 60;
const LATER: i64 = 80;
/// On top, for a word of a line of two that changes alone: more often the word before it is wrong.
const ALONE: i64 = 1_000;
/// For each character of the sentence that a longer word accounts for, which is seldom by chance.
const TAKEN_IN: i64 = -400;
/// The most characters that a longer word may have before the slip.
const REACH: usize = 4;
/// An entry that is heavier than its word's lightest by more than this is too rare to be meant.
const RARE: i64 = 1_000;
/// The most entries that are all tried for each other.
const SMALL_LEXICON: usize = 300;

/// Words that may stand for each other.
struct Group<'s> {
    /// None for every word.
    words: Option<&'s [String]>,
    /// Priced as replacements.
    senses: Vec<Sense>,
}

pub(super) struct Slips<'s> {
    lattice: &'s Lattice,
    lexicon: &'s Lexicon,
    groups: Vec<Group<'s>>,
}

/// The entries that are not rare, at a price.
fn senses(lexicon: &Lexicon, entries: &[Arc<Entry>], price: i64) -> Result<Vec<Sense>, Limit> {
    let lightest = entries.iter().map(|entry| entry.weight).min().unwrap_or_default();
    let usual = entries.iter().filter(|entry| entry.weight <= lightest + Weight::thousandths(RARE));
    let sense = |entry: &Arc<Entry>| {
        let sense = Sense { entry: Arc::clone(entry), frames: lexicon.frames(&entry.category)? };
        Ok(priced(&sense, Weight::thousandths(price)))
    };
    usual.map(sense).collect()
}

fn with_prices(line: &[String]) -> impl Iterator<Item = (&str, i64)> {
    let base = if line.len() == 2 { REPLACE + ALONE } else { REPLACE };
    let price = move |rank| base + LONGER * line.len() as i64 + LATER * rank;
    line.iter().map(String::as_str).zip((0..).map(price))
}

fn text<'l>(lattice: &'l Lattice, word: &Word) -> &'l str {
    &lattice.source.text()[word.span.clone()]
}

/// Whether the word is the second of two that are the same.
pub(super) fn is_doubled(lattice: &Lattice, word: &Word) -> bool {
    let mut before = lattice.words.iter().filter(|other| other.to == word.from);
    before.any(|other| text(lattice, other) == text(lattice, word))
}

/// The deletion of each word that is written twice.
pub(super) fn doubles(lattice: &Lattice) -> Vec<Edit> {
    let doubled = lattice.words.iter().positions(|word| is_doubled(lattice, word));
    doubled.map(|word| Edit::new(Kind::Delete, word, Vec::new())).collect()
}

impl<'s> Slips<'s> {
    /// With just the lines that have a word of the sentence, which is quicker.
    pub fn in_sentence(lattice: &'s Lattice, lexicon: &'s Lexicon) -> Result<Self, Limit> {
        let is_used = |word: &String| lattice.words.iter().any(|it| text(lattice, it) == word);
        Self::new(lattice, lexicon, |line| line.iter().any(is_used))
    }

    pub fn all(lattice: &'s Lattice, lexicon: &'s Lexicon) -> Result<Self, Limit> {
        Self::new(lattice, lexicon, |_| true)
    }

    fn new(
        lattice: &'s Lattice,
        lexicon: &'s Lexicon,
        is_wanted: impl Fn(&[String]) -> bool,
    ) -> Result<Self, Limit> {
        let group = |line: &'s Vec<String>| {
            let senses = with_prices(line)
                .map(|(word, price)| senses(lexicon, lexicon.written(word), price));
            Ok::<_, Limit>(Group { words: Some(line), senses: senses.flatten_ok().try_collect()? })
        };
        let lines = lexicon.confusables.iter().filter(|line| is_wanted(line));
        let mut groups: Vec<_> = lines.map(group).try_collect()?;
        if lexicon.confusables.is_empty() {
            let is_small = lexicon.entry_count() <= SMALL_LEXICON;
            let entries =
                lexicon.entries().iter().filter(|_| is_small).sorted_by_key(|it| &it.word);
            let senses = entries.map(|entry| senses(lexicon, std::slice::from_ref(entry), REPLACE));
            groups.push(Group { words: None, senses: senses.flatten_ok().try_collect()? });
        }
        Ok(Self { lattice, lexicon, groups })
    }

    fn groups_of(&self, word: &Word) -> impl Iterator<Item = &Group<'s>> {
        let text = text(self.lattice, word);
        let has = move |words: &[String]| words.iter().any(|known| known == text);
        self.groups.iter().filter(move |group| group.words.is_none_or(has))
    }

    /// The words that may be slips, with their indices.
    fn suspects(&self) -> impl Iterator<Item = (usize, &Word)> {
        let words = self.lattice.words.iter().enumerate().skip(1);
        words.filter(|(_, word)| self.groups_of(word).next().is_some())
    }

    fn replacements(&self, kind: Kind, index: usize) -> impl Iterator<Item = Edit> {
        let groups = self.groups_of(&self.lattice.words[index]);
        let groups = groups.filter(|group| !group.senses.is_empty());
        groups.map(move |group| Edit::new(kind, index, group.senses.clone()))
    }

    /// The likeliest slips: a word too many, or one word for another.
    pub fn likely(&self) -> Result<Vec<Edit>, Limit> {
        let mut edits = self.pairs();
        for (index, word) in self.suspects() {
            let price = Weight::thousandths(DELETE);
            edits.push(Edit { price, ..Edit::new(Kind::Delete, index, Vec::new()) });
            edits.extend(self.replacements(Kind::Replace, index));
            let others = self.groups_of(word).flat_map(|group| group.words).flat_map(with_prices);
            let others = others.filter(|(other, _)| *other != text(self.lattice, word));
            for (other, price) in others.sorted().dedup_by(|a, b| a.0 == b.0) {
                edits.extend(self.longer_words(index, other, price)?);
            }
        }
        Ok(edits)
    }

    /// The written words that the text round a word would spell, with `other` in its place.
    fn longer_words(&self, index: usize, other: &str, price: i64) -> Result<Vec<Edit>, Limit> {
        let (words, text) = (&self.lattice.words, self.lattice.source.text());
        let (slip, mut edits) = (&words[index].span, Vec::new());
        let after: String = text[slip.end..].chars().take(2 * REACH).collect();
        let starts = words[1..=index].iter().rev().dedup_by(|a, b| a.from == b.from);
        let starts = starts.map(|first| (first.from, &text[first.span.start..slip.start]));
        for (from, before) in starts.take_while(|(_, before)| before.chars().count() <= REACH) {
            let edited = [before, other, &after].concat();
            for (length, entries) in self.lexicon.written_at(&edited) {
                let Some(beyond) = length.checked_sub(before.len() + other.len()) else { continue };
                let taken_in = before.chars().count() + after[..beyond].chars().count();
                let Some(to) = self.vertex_at(slip.end + beyond).filter(|_| taken_in > 0) else {
                    continue;
                };
                let senses = senses(self.lexicon, entries, price + TAKEN_IN * taken_in as i64)?;
                let within = Some(Within { from, to, text: other.to_owned() });
                edits.push(Edit { within, ..Edit::new(Kind::Replace, index, senses) });
            }
        }
        Ok(edits)
    }

    fn vertex_at(&self, end: usize) -> Option<Vertex> {
        self.lattice.words.iter().find(|word| word.span.end == end).map(|word| word.to)
    }

    /// Two wrong words side by side, where the second has just one other form. That is one slip,
    /// since the first decides the form of the second.
    fn pairs(&self) -> Vec<Edit> {
        let (suspects, mut edits) = (self.suspects().collect_vec(), Vec::new());
        for &(second, word) in &suspects {
            let is_pair = |group: &&Group<'_>| group.words.is_some_and(|words| words.len() == 2);
            let others = self.groups_of(word).filter(is_pair).flat_map(|group| &group.senses);
            let others = others.filter(|sense| sense.entry.word != text(self.lattice, word));
            let others = others.map(|sense| priced(sense, Weight::thousandths(-REPLACE - ALONE)));
            let edit = Edit::new(Kind::ReplaceSecond, second, others.collect());
            if !edit.senses.is_empty() {
                let firsts = suspects.iter().filter(|(_, first)| first.to == word.from);
                let firsts = firsts.flat_map(|&(at, _)| self.replacements(Kind::ReplaceFirst, at));
                edits.extend(firsts.chain([edit]));
            }
        }
        edits
    }

    /// A word that was left out.
    pub fn insertions(&self) -> Vec<Edit> {
        let senses = self.groups.iter().flat_map(|group| &group.senses);
        let senses = senses.sorted_by_key(|sense| sense.entry.weight);
        let senses = senses.unique_by(|sense| (&sense.entry.word, sense.entry.category.id));
        let senses = senses.map(|sense| priced(sense, Weight::thousandths(INSERT))).collect();
        let mut all = Edit::new(Kind::Insert, 0, senses);
        if !self.lexicon.confusables.is_empty() {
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
