//! Why the readings of one input stand in the order that they do.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::alignment::{Claim, Concern};
use super::scores::Scores;
use crate::lexicon::Weight;
use crate::search::net::{Cost, Net};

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

/// What a cost is for.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Subject {
    /// Of a word of the lattice.
    Entry { word: usize, sense: usize },
    /// In words.
    Other(String),
}

/// A line of a bill. They are in the order of the sentence.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Item {
    at: usize,
    pub subject: Subject,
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
        let mut charge = |word: usize, subject, judge, cost| {
            let sum = bill.entry(Item { at: words[word].span.start, subject, judge }).or_default();
            *sum = *sum + cost;
        };
        for (index, token) in net.tokens.iter().enumerate() {
            let (word, sense) = (token.choice.word as usize, token.choice.sense as usize);
            charge(word, Subject::Entry { word, sense }, Judge::Lexicon, net.entry(index).weight);
        }
        let Some(scores) = &self.scores else { return bill };
        for (concern, cost) in scores.of_net(net) {
            let phrase = |word| scores.phrase_of(word);
            let (word, what) = match concern {
                Concern::Entry { word, sense } => {
                    charge(word, Subject::Entry { word, sense }, Judge::Model, cost);
                    continue;
                }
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
            charge(word, Subject::Other(what), Judge::Model, cost);
        }
        bill
    }
}
