//! Entries for words that no list has, but whose form gives them away.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::entry::SECOND_BLANK;
use super::script::{Form, Guess, Known, KnownWord};
use super::store::{ListId, Store};
use super::{Entry, Origin, Weight};

/// A listed word of fewer letters is not cut out of a longer run.
const SHORTEST_PIECE: usize = 3;

/// A `guess` line.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Guesser {
    pub form: &'static Form,
    pub templates: ListId,
}

impl Guesser {
    /// Whether a listed word is there by chance, as リン is in ボウリング.
    pub fn is_chance(&self, before: Option<char>, word: &str, after: &str) -> bool {
        let is_letter = self.form.is_letter;
        let is_cut = before.is_some_and(is_letter) && word.starts_with(is_letter)
            || word.ends_with(is_letter) && after.starts_with(is_letter);
        is_cut && word.chars().count() < SHORTEST_PIECE
    }

    /// The name of the atom that its words are.
    pub fn result_name<'s>(&self, store: &'s Store) -> Option<&'s str> {
        store[self.templates].first()?.category.ty.result_name()
    }

    /// The words of its form that the lexicon does not have.
    pub fn guesses(&self, known: &Known<'_>) -> impl Iterator<Item = Guess> {
        let overrules =
            |word: &KnownWord| word.is_written || word.is_rival && !self.form.stands_beside_listed;
        let guesses = (self.form.find)(known).into_iter();
        guesses.filter(move |guess| !known.word(&guess.span).is_some_and(overrules))
    }

    pub fn entries(
        &self,
        word: &str,
        guess: &Guess,
        store: &Store,
    ) -> impl Iterator<Item = Arc<Entry>> {
        store[self.templates].iter().map(move |template| {
            let mut entry = template.filled(word, &guess.constant, Weight::ZERO, Origin::Guessed);
            if let Some(second) = &guess.second {
                entry.term = entry.term.rename_constant(SECOND_BLANK, second);
            }
            Arc::new(entry)
        })
    }
}
