//! Who can do what: the role that a noun is likely to have with a predicate, particles aside.

use super::phrases::Phrase;
use super::{feature, softmax};
use crate::lexicon::{Key, Model};

/// What a noun is to a predicate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Role {
    /// None of its arguments.
    Other,
    /// Its subject.
    Subject,
    /// Its direct object.
    Object,
    /// Its third argument.
    Third,
}

impl Role {
    pub(super) const COUNT: usize = 4;
    /// In the order of the model's names for them.
    pub(super) const NAMED: [Self; 3] = [Self::Subject, Self::Object, Self::Third];
}

/// A probability for each role.
pub(super) type Roles = [f32; Role::COUNT];

/// What the predicate alone says: one that is seldom seen with an object is unlikely to have one.
pub(super) fn predicate_features(predicate: &Phrase, keys: &mut Vec<Key>) {
    let (verb, frames) = verb_and_frames(predicate);
    feature!(keys, "role verb", verb);
    feature!(keys, "role frames", frames);
    feature!(keys, "role voice", predicate.voice, predicate.kind());
}

fn verb_and_frames(predicate: &Phrase) -> (Key, Key) {
    let frames = predicate.listing.frames.and(predicate.voice).and(predicate.kind());
    (predicate.lemma.and(predicate.voice), frames)
}

pub(super) fn features(noun: &Phrase, predicate: &Phrase, keys: &mut Vec<Key>) {
    predicate_features(predicate, keys);
    let (verb, frames) = verb_and_frames(predicate);
    let nouns = [
        noun.lemma,
        noun.listing.sorts,
        noun.listing.sort,
        noun.last_char,
        noun.tag.and(noun.script),
    ];
    for (level, noun) in nouns.into_iter().enumerate() {
        feature!(keys, "role noun", level, noun, predicate.voice, predicate.kind());
        feature!(keys, "role noun alone", level, noun);
        feature!(keys, "role noun, verb", level, noun, verb);
        feature!(keys, "role noun, frames", level, noun, frames);
    }
}

/// The same, where the predicate depends on the noun, and comes after `before`.
pub(super) fn gap_features(
    noun: &Phrase,
    predicate: &Phrase,
    before: &[Phrase],
    keys: &mut Vec<Key>,
) {
    features(noun, predicate, keys);
    // The two questions are learnt apart, so they must share no weight.
    keys.iter_mut().for_each(|key| *key = key.and("gap"));
    let verb = predicate.voice.and(predicate.kind());
    feature!(keys, "gap role form", predicate.form());
    feature!(keys, "gap role forms", predicate.form(), noun.kind());
    feature!(keys, "gap role noun", noun.lemma, predicate.form());
    feature!(keys, "gap role lemma", noun.lemma);
    feature!(keys, "gap role tag", noun.tag, predicate.form());
    feature!(keys, "gap role sorts", noun.listing.sorts, verb);
    feature!(keys, "gap role verb", predicate.lemma, verb);
    let clause = before.iter().rev().take(3).take_while(|phrase| !phrase.has_mark);
    for (place, phrase) in clause.enumerate() {
        feature!(keys, "gap role before", place.min(1), phrase.ending, verb);
        feature!(keys, "gap role before, frames", phrase.ending, verb, predicate.listing.frames);
    }
}

pub(super) fn predict(keys: &[Key], model: &Model) -> Roles {
    let mut sums = Roles::default();
    model.add(keys, &mut sums);
    softmax(&mut sums);
    sums
}
