//! What a model, or a treebank, says of one sentence.

use std::ops::{Range, RangeInclusive};

use super::attachment::{self, Square};
use super::pairs::Pairs;
use super::phrases::{self, Phrase};
use super::roles::{self, Roles};
use super::words::{Text, Word};
use crate::base::limits::{Limit, Meter};
use crate::lexicon::Model;

/// Less likely heads are not asked about roles.
const LIKELY: f64 = 0.05;

#[derive(Clone)]
pub(super) struct Analysis {
    pub text: Text,
    /// For each place, how likely a word is to begin or end there.
    pub gaps: Vec<f32>,
    pub words: Vec<Word>,
    pub phrases: Vec<Phrase>,
    /// How likely each phrase is to depend on each other.
    pub arcs: Square,
    /// For each phrase, its role with its head, and its head's role with it.
    pub roles: Vec<Roles>,
    pub gap_roles: Vec<Roles>,
}

impl Analysis {
    pub fn new(text: Text, model: &Model, meter: &mut Meter) -> Result<Self, Limit> {
        let gaps = text.gaps(model);
        let words = text.words(&gaps, model);
        let phrases = phrases::phrases(&text, &words, model);
        let arcs = attachment::arcs(&Pairs::new(&text, &phrases), phrases.len(), model, meter)?;
        let mut keys = Vec::new();
        let mut expected = |index: usize, is_gap: bool| {
            let (own, mut sum) = (&phrases[index], Roles::default());
            for (head, &chance) in phrases.iter().zip(arcs.row(index)).filter(|(_, p)| **p > LIKELY)
            {
                keys.clear();
                match is_gap {
                    true => roles::gap_features(head, own, &phrases[..index], &mut keys),
                    false => roles::features(own, head, &mut keys),
                }
                let roles = roles::predict(&keys, model);
                sum.iter_mut().zip(roles).for_each(|(sum, role)| *sum += role * chance as f32);
            }
            sum
        };
        let roles = (0..phrases.len()).map(|index| expected(index, false)).collect();
        let gap_role = |index: usize| match phrases[index].predicate {
            Some(_) => expected(index, true),
            None => Roles::default(),
        };
        let gap_roles = (0..phrases.len()).map(gap_role).collect();
        Ok(Self { text, gaps, words, phrases, arcs, roles, gap_roles })
    }

    /// The word that a character is in.
    pub fn word_at(&self, at: usize) -> &Word {
        &self.words[self.words.partition_point(|word| word.span.end <= at)]
    }

    /// The number of the phrase that a character is in.
    pub fn phrase_at(&self, at: usize) -> usize {
        self.phrases.partition_point(|phrase| phrase.span.end <= at)
    }

    /// Whether nothing but marks follows this stretch in its phrase.
    pub fn ends_phrase(&self, span: &Range<usize>) -> bool {
        span.end >= self.phrases[self.phrase_at(span.end - 1)].bare_end
    }

    pub fn best_head(&self, phrase: usize) -> Option<usize> {
        let row = self.arcs.row(phrase);
        (phrase + 1..row.len()).reduce(|best, next| if row[next] > row[best] { next } else { best })
    }

    fn likeliest(&self, phrase: usize) -> f64 {
        self.arcs.row(phrase).iter().copied().fold(f64::MIN_POSITIVE, f64::max)
    }

    /// How likely a phrase is to depend on one of these, where its likeliest head has 1.
    pub fn favour(&self, phrase: usize, heads: RangeInclusive<usize>) -> f64 {
        (self.arcs.row(phrase)[heads].iter().sum::<f64>() / self.likeliest(phrase)).min(1.0)
    }

    /// The same, for depending on the head of another phrase.
    pub fn sharing(&self, phrase: usize, other: usize) -> f64 {
        let (own, others) = (self.arcs.row(phrase), self.arcs.row(other));
        let both: f64 = own.iter().zip(others).map(|(a, b)| a * b).sum();
        (both / self.likeliest(phrase) / self.likeliest(other)).min(1.0)
    }
}
