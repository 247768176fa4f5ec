//! A word hides its pieces where they would only make a compound: 手紙 is not 手 + 紙.
//!
//! A wide vocabulary has nearly every part of every word, and each would add a false reading. But
//! the pieces must stay for any other use, as 朝 and 顔 have in 朝顔を洗う. So no entry is dropped.
//! What is ruled out is that two entries follow each other inside a noun and one joins the other.
//!
//! To that end the point between them is split. An entry that may not be followed by everything
//! leads to a point of its own, from which only what may follow goes on.

use std::collections::BTreeMap;
use std::sync::Arc;

use itertools::Itertools;

use crate::base::text::segment::{Segment, Segmentation};
use crate::lexicon::{Compounding, Entry, Origin, Part};

type Word = Segment<Arc<Entry>>;

/// A point between words, and what may not follow there.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Point {
    at: usize,
    /// Where the nouns end that the word before is the first piece of.
    ends: Vec<usize>,
    /// Whether that word is still to take what follows.
    is_open: bool,
}

impl Point {
    fn bars(&self, word: &Word, entry: &Entry, compounding: &Compounding) -> bool {
        self.ends.contains(&word.to)
            && match compounding.part(entry) {
                Some(part) => self.is_open || part.takes_left,
                None => self.is_open && entry.category.ty.needs_left(),
            }
    }
}

pub(super) fn hide_compounds(found: &mut Segmentation<Arc<Entry>>, compounding: &Compounding) {
    let starting = |at: usize| {
        let first = found.words.partition_point(|word| word.from < at);
        found.words[first..].iter().take_while(move |word| word.from == at)
    };
    let is_noun = |word: &&Word| {
        let is_whole = |entry: &Entry| compounding.part(entry) == Some(Part::WHOLE);
        word.values.iter().any(|entry| entry.origin != Origin::Guessed && is_whole(entry))
    };
    let after = |word: &Word, entry: &Entry| {
        let plain = Point { at: word.to, ..Point::default() };
        let Some(part) = compounding.part(entry) else { return plain };
        let nouns =
            starting(word.from).filter(|noun| noun.span.end > word.span.end).filter(is_noun);
        let mut point =
            Point { ends: nouns.map(|noun| noun.to).collect(), is_open: part.takes_right, ..plain };
        let is_barred =
            |next: &&Word| next.values.iter().any(|entry| point.bars(next, entry, compounding));
        point.ends = starting(word.to).filter(is_barred).map(|next| next.to).collect();
        point.is_open &= !point.ends.is_empty();
        point
    };
    // Points come in order, and a word only ever leads to a later one.
    let mut waiting = BTreeMap::from([(Point::default(), Vec::<usize>::new())]);
    let (mut words, mut points) = (Vec::<Word>::new(), 0);
    while let Some((point, arriving)) = waiting.pop_first() {
        arriving.into_iter().for_each(|index| words[index].to = points);
        for word in starting(point.at) {
            let allowed = word.values.iter().filter(|entry| !point.bars(word, entry, compounding));
            let led = allowed.map(|entry| (after(word, entry), Arc::clone(entry)));
            for (to, group) in &led.sorted_by(|a, b| a.0.cmp(&b.0)).chunk_by(|(to, _)| to.clone()) {
                waiting.entry(to).or_default().push(words.len());
                let values = group.map(|(_, entry)| entry).collect();
                words.push(Segment { from: points, to: 0, span: word.span.clone(), values });
            }
        }
        points += 1;
    }
    (found.words, found.end) = (words, points - 1);
    found.drop_dead_ends();
}
