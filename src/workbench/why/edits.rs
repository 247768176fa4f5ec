//! A lattice whose paths are the sentence with one edit.
//!
//! It has the sentence twice, as it is before the edit and as it goes on after it, and only an edit
//! leads from the first copy to the second. So one search tries every edit, the edits share its
//! table, and its best net has the cheapest. For 書きた:
//!
//! ```text
//! before  ● ─ 書 ─→ ● ─ き ─→ ● ─ た ─→ ●
//!                    ╲ い, く…  ╲ だ, て…
//! after   ● ─ 書 ─→ ● ─ き ─→ ● ─ た ─→ ● end
//! ```
//!
//! A lattice has no empty word, so a deletion is a neighbour that reaches across the deleted word.
//! Two replacements side by side, as from 読みた to 読んだ, meet at a vertex between the copies.

use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;

use crate::lexicon::{Entry, Weight};
use crate::search::lattice::{Lattice, Sense, Vertex, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Delete,
    Insert,
    Replace,
    /// The first of two replacements side by side, and the second.
    ReplaceFirst,
    ReplaceSecond,
}

#[derive(Clone)]
pub(super) struct Edit {
    pub kind: Kind,
    /// The word of the sentence's lattice that goes, or that an insertion follows.
    pub word: usize,
    /// What may be put in, with the price in its weight.
    pub senses: Vec<Sense>,
    /// Of a deletion.
    pub price: Weight,
    /// Where what is put in is a longer word, which takes in some of the text round the slip.
    pub within: Option<Within>,
}

/// As when をおいて becomes において, which is one word.
#[derive(Clone)]
pub(super) struct Within {
    pub from: Vertex,
    pub to: Vertex,
    /// What the slip itself is changed to.
    pub text: String,
}

/// Where a word of the edited lattice comes from.
#[derive(Clone, Copy)]
pub(super) struct Source {
    /// The word of the sentence's lattice that it is a copy of.
    pub word: Option<usize>,
    pub edit: Option<usize>,
}

#[derive(Clone, Copy)]
enum Copy {
    Before,
    Between,
    After,
}

pub(super) fn priced(sense: &Sense, price: Weight) -> Sense {
    let entry = Entry { weight: sense.entry.weight + price, ..Entry::clone(&sense.entry) };
    Sense { entry: Arc::new(entry), ..sense.clone() }
}

impl Edit {
    pub fn new(kind: Kind, word: usize, senses: Vec<Sense>) -> Self {
        Self { kind, word, senses, price: Weight::ZERO, within: None }
    }

    /// The text that it changes.
    pub fn span(&self, lattice: &Lattice) -> Range<usize> {
        let span = lattice.words[self.word].span.clone();
        if self.kind == Kind::Insert { span.end..span.end } else { span }
    }

    /// Each word that makes the edit, with the word that it is a copy of.
    fn words(&self, lattice: &Lattice) -> Vec<(Word, Option<usize>)> {
        let word = &lattice.words[self.word];
        let put =
            |from, to| vec![(Word { from, to, senses: self.senses.clone(), ..word.clone() }, None)];
        let at = |copy, vertex| place(lattice, copy, vertex);
        if let Some(Within { from, to, .. }) = self.within {
            return put(at(Copy::Before, from), at(Copy::After, to));
        }
        match self.kind {
            Kind::Insert => put(at(Copy::Before, word.to), at(Copy::After, word.to)),
            Kind::Replace => put(at(Copy::Before, word.from), at(Copy::After, word.to)),
            Kind::ReplaceFirst => put(at(Copy::Before, word.from), at(Copy::Between, word.to)),
            Kind::ReplaceSecond => put(at(Copy::Between, word.from), at(Copy::After, word.to)),
            Kind::Delete => {
                let reaching = |index: usize| {
                    let other = &lattice.words[index];
                    let senses = other.senses.iter().map(|sense| priced(sense, self.price));
                    let from = at(Copy::Before, other.from.min(word.from));
                    let to = at(Copy::After, other.to.max(word.to));
                    (Word { from, to, senses: senses.collect(), ..other.clone() }, Some(index))
                };
                neighbours(lattice, word).into_iter().map(reaching).collect()
            }
        }
    }
}

/// The words that end where this one starts or those that start where it ends: whichever have
/// fewer frames.
fn neighbours(lattice: &Lattice, word: &Word) -> Vec<usize> {
    let words = || lattice.words.iter();
    let before = words().positions(|other| other.to == word.from && other.from > Vertex::START);
    let after = words().positions(|other| other.from == word.to);
    let frames = |side: &Vec<usize>| -> usize {
        side.iter()
            .flat_map(|&index| &lattice.words[index].senses)
            .map(|sense| sense.frames.len())
            .sum()
    };
    let sides = [before.collect_vec(), after.collect_vec()];
    sides.into_iter().filter(|side| !side.is_empty()).min_by_key(frames).unwrap_or_default()
}

fn place(lattice: &Lattice, copy: Copy, vertex: Vertex) -> Vertex {
    Vertex(vertex.0 + copy as usize * lattice.end.0)
}

/// The lattice, and where each of its words comes from.
pub(super) fn edited(lattice: &Lattice, edits: &[Edit]) -> (Lattice, Vec<Source>) {
    let mut words = Vec::new();
    for (index, edit) in edits.iter().enumerate() {
        let sourced = |(word, copied)| (word, Source { word: copied, edit: Some(index) });
        words.extend(edit.words(lattice).into_iter().map(sourced));
    }
    // The copies need reach no further than the edits do.
    let (between, after) =
        (place(lattice, Copy::Between, Vertex::START), place(lattice, Copy::After, Vertex::START));
    let last_start = words.iter().map(|(word, _)| word.from).filter(|from| *from <= between).max();
    let first_end = words.iter().map(|(word, _)| word.to).filter(|to| *to > after).min();
    for (index, word) in lattice.words.iter().enumerate() {
        let source = Source { word: Some(index), edit: None };
        let [from, to] = [word.from, word.to].map(|vertex| place(lattice, Copy::After, vertex));
        if index == 0 || last_start.is_some_and(|start| word.to <= start) {
            words.push((word.clone(), source));
        }
        if first_end.is_some_and(|end| from >= end) {
            words.push((Word { from, to, ..word.clone() }, source));
        }
    }
    words.sort_by_key(|(word, _)| word.from);
    let (words, sources) = words.into_iter().unzip();
    (Lattice { words, end: place(lattice, Copy::After, lattice.end), ..lattice.clone() }, sources)
}
