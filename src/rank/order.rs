//! Why the readings of one input stand in the order that they do.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::alignment::{Claim, Concern};
use super::scores::Scores;
use crate::lexicon::{Origin, Weight};
use crate::net::{Cost, Net};

/// What the readings of one input share.
#[derive(Default)]
pub(crate) struct Order {
    /// None if no model was asked.
    pub scores: Option<Scores>,
    /// The best net, once it has been built.
    pub first: OnceLock<Net>,
}

/// Whose a cost is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Judge {
    Lexicon,
    Model,
}

/// What a cost is for, in words. They are in the order of the sentence.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Item {
    at: usize,
    pub what: String,
    pub judge: Judge,
}

impl Order {
    pub fn cost(&self, net: &Net) -> Cost {
        let learnt = self.scores.iter().flat_map(|scores| scores.of_net(net));
        net.cost() + Cost { weight: learnt.map(|(_, cost)| cost).sum(), load: 0 }
    }

    /// The weight of a net, item by item.
    pub fn bill(&self, net: &Net) -> BTreeMap<Item, Weight> {
        let (words, mut bill) = (&net.lattice.words, BTreeMap::new());
        let mut charge = |word: usize, what, judge, cost| {
            let sum = bill.entry(Item { at: words[word].span.start, what, judge }).or_default();
            *sum = *sum + cost;
        };
        let entry = |word: usize, sense: usize| {
            let entry = &words[word].senses[sense].entry;
            let file = entry.place.as_ref().filter(|_| entry.origin != Origin::Given);
            let line = file.map(|it| format!(" ({}:{})", it.source.name(), it.locate().line));
            format!("{} : {}{}", entry.word, entry.term, line.unwrap_or_default())
        };
        for (index, token) in net.tokens.iter().enumerate() {
            let (word, sense) = (token.choice.word as usize, token.choice.sense as usize);
            charge(word, entry(word, sense), Judge::Lexicon, net.entry(index).weight);
        }
        let Some(scores) = &self.scores else { return bill };
        for (concern, cost) in scores.of_net(net) {
            let phrase = |word| scores.phrase_of(word);
            let (word, what) = match concern {
                Concern::Entry { word, sense } => (word, entry(word, sense)),
                Concern::Role { word, role } => {
                    (word, format!("{} has the role {}", phrase(word), scores.name_of(role)))
                }
                Concern::Gap { word, role } => {
                    (word, format!("{} takes {} last", phrase(word), scores.name_of(role)))
                }
                Concern::Link(join) => {
                    let (left, right) = (phrase(join.left), phrase(join.right));
                    match join.claim().filter(|_| scores.is_between_phrases(join)) {
                        Some(Claim::Depends) => (join.left, format!("{left} depends on {right}")),
                        Some(Claim::SharesHead) => (join.left, format!("{left} goes with {right}")),
                        None => (words.len() - 1, "other links".to_owned()),
                    }
                }
            };
            charge(word, what, Judge::Model, cost);
        }
        bill
    }
}
