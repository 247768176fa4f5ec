//! Finds the words of a sentence: the written, the listed, the respelt and the guessed.
//!
//! A sentence holds many words by chance, which lie on no path through it. So a word is only a
//! [`Candidate`] until the paths are known, and gets its entries then.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashSet;
use smol_str::SmolStr;

use super::guess::Guesser;
use super::script::{Guess, Known, KnownWord};
use super::store::Store;
use super::word_list::{Listed, WordList};
use super::{Entry, Lexicon, Row};
use crate::base::text::segment::{Found, Query, Segment, Segmentation, Sentence};
use crate::language::types::Type;

#[derive(Clone)]
enum Candidate<'l> {
    Written(&'l Arc<Entry>),
    /// Of a split entry, whose first half is a written word.
    SecondHalf(&'l Arc<Entry>),
    Listed(&'l WordList, Listed),
    Guessed(&'l Guesser, Arc<Guess>),
}

impl Lexicon {
    /// The words on the paths through a sentence, with their entries.
    pub(crate) fn segment(&self, sentence: &Sentence<'_>) -> Segmentation<Arc<Entry>> {
        let paths = sentence.paths(self.candidates(sentence), |c| self.writing.final_mark(c));
        let words =
            paths.words.into_iter().map(|word| entries(word, sentence, &self.store)).collect();
        Segmentation { words, end: paths.end, unknown: paths.unknown }
    }

    /// The entries that all of the text has as one word.
    pub(crate) fn entries_of(&self, word: &Sentence<'_>) -> Vec<Arc<Entry>> {
        let whole = self.candidates(word).into_iter().filter(|found| word.is_whole(found));
        whole.flat_map(|found| entries(found, word, &self.store).values).collect()
    }

    fn candidates(&self, sentence: &Sentence<'_>) -> Vec<Segment<Candidate<'_>>> {
        let mut words = sentence.words(|query| self.starting(query));
        if let Some(respelt) = sentence.respelt(|before, c| self.writing.respell(before, c)) {
            let as_typed: FxHashSet<_> = words.iter().map(|word| (word.from, word.to)).collect();
            let more = respelt.words(|query| self.starting(query)).into_iter();
            words = merged(words, more.filter(|word| !as_typed.contains(&(word.from, word.to))));
        }
        let guessed = self.guessed(sentence, &words);
        merged(words, guessed)
    }

    /// The written and the listed words that a text begins with.
    fn starting(&self, query: Query<'_>) -> Vec<Found<Candidate<'_>>> {
        let written = self.written_at(query.text);
        let written = written
            .flat_map(|(length, all)| all.iter().map(move |entry| (length, entry)))
            .collect_vec();
        let mut found = Vec::new();
        for &(length, entry) in &written {
            let Some([first, second]) = entry.halves() else {
                let spelling = entry.word.clone();
                found.push(Found { length, spelling, value: Candidate::Written(entry) });
                continue;
            };
            let halves =
                [(first, Candidate::Written(entry)), (second, Candidate::SecondHalf(entry))];
            let here =
                halves.into_iter().filter(|(it, _)| it.replace(' ', "") == query.text[..length]);
            found.extend(here.map(|(half, value)| Found { length, spelling: half.into(), value }));
        }
        let text = &query.text[..query.unbroken];
        for list in &self.word_lists {
            for row in list.rows.starting(text).filter(|row| self.admits(query, row)) {
                let rivals = written.iter().map(|(_, entry)| &***entry);
                let listed =
                    list.beside(row, rivals.filter(|entry| entry.word == row.word), &self.store);
                found.extend(listed.map(|listed| Found {
                    length: row.word.len(),
                    spelling: SmolStr::new_static(row.word),
                    value: Candidate::Listed(list, listed),
                }));
            }
        }
        found
    }

    /// The written words that the text begins with: the length of each in bytes, and its entries.
    pub(crate) fn written_at(&self, text: &str) -> impl Iterator<Item = (usize, &[Arc<Entry>])> {
        let mut index = &self.index[..];
        let prefixes = text.char_indices().map(|(at, c)| &text[..at + c.len_utf8()]);
        let nearest = prefixes.map_while(move |prefix| {
            index = &index[index.partition_point(|(key, _)| key.as_str() < prefix)..];
            let (key, list) = index.first()?;
            key.starts_with(prefix)
                .then(|| (key == prefix).then(|| (key.len(), &self.store[*list])))
        });
        nearest.flatten()
    }

    /// Whether a listed word that the text begins with is neither excluded nor there by chance.
    fn admits(&self, query: Query<'_>, &Row { word, lemma, .. }: &Row) -> bool {
        let after = &query.text[word.len()..query.unbroken];
        // A stem has its ending to vouch for it.
        let is_stem = lemma.len() > word.len() && lemma.starts_with(word);
        let is_chance = |guesser: &Guesser| guesser.is_chance(query.before, word, after);
        !self.excluded.contains(word) && (is_stem || !self.guessers.iter().any(is_chance))
    }

    fn guessed(
        &self,
        sentence: &Sentence<'_>,
        words: &[Segment<Candidate<'_>>],
    ) -> Vec<Segment<Candidate<'_>>> {
        let mut guessed = Vec::new();
        for (atom, guessers) in
            &self.guessers.iter().chunk_by(|guesser| guesser.result_name(&self.store))
        {
            let words = words.iter().map(|word| known_word(word, atom, &self.store)).collect();
            let known = Known { text: sentence.source(), words };
            for guesser in guessers {
                guessed.extend(guesser.guesses(&known).filter_map(|guess| {
                    sentence.word_at(guess.span.clone(), Candidate::Guessed(guesser, guess.into()))
                }));
            }
        }
        guessed
    }
}

/// What a word is to a guess that would be this atom.
fn known_word(word: &Segment<Candidate<'_>>, atom: Option<&str>, store: &Store) -> KnownWord {
    let mut known =
        KnownWord { span: word.span.clone(), is_written: false, is_rival: false, is_other: false };
    for candidate in &word.values {
        let first = match candidate {
            Candidate::Written(entry) => Some(&***entry),
            Candidate::Listed(list, listed) => list.first_template(*listed, store),
            Candidate::SecondHalf(_) | Candidate::Guessed(..) => None,
        };
        let Some(ty) = first.map(|entry| &entry.category.ty) else { continue };
        known.is_written |= matches!(candidate, Candidate::Written(_));
        known.is_rival |= ty.result_name() == atom && matches!(ty, Type::Atom(..));
        known.is_other |= ty.result_name() != atom;
    }
    known
}

fn entries(
    word: Segment<Candidate<'_>>,
    sentence: &Sentence<'_>,
    store: &Store,
) -> Segment<Arc<Entry>> {
    let mut values = Vec::new();
    for candidate in &word.values {
        match candidate {
            Candidate::Written(entry) => values.push(Arc::clone(entry)),
            Candidate::SecondHalf(entry) => values.push(Arc::new(entry.second_half())),
            Candidate::Listed(list, listed) => {
                values.extend(list.entries(*listed, store).map(Arc::new))
            }
            Candidate::Guessed(guesser, guess) => {
                values.extend(guesser.entries(&sentence.source()[word.span.clone()], guess, store))
            }
        }
    }
    Segment { from: word.from, to: word.to, span: word.span, values }
}

/// In order, with one segment for each stretch.
fn merged<T>(
    words: Vec<Segment<T>>,
    more: impl IntoIterator<Item = Segment<T>>,
) -> Vec<Segment<T>> {
    let sorted = words.into_iter().chain(more).sorted_by_key(|word| (word.from, word.to));
    let merged = sorted.coalesce(|mut a, b| {
        if (a.from, a.to) != (b.from, b.to) {
            return Err((a, b));
        }
        a.values.extend(b.values);
        Ok(a)
    });
    merged.collect()
}
