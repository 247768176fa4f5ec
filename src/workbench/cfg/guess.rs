//! Tags for an unknown word.
//!
//! The rarest words of a tag stand in for those that the grammar has never seen (Good and Turing).
//! Their total probability is scaled by how many of them look like the word and end as it does.

use std::collections::BTreeMap;

use super::{Kind, Rules, Symbol};

/// A tag with fewer rare words than this is taken to be closed, if any other has as many.
const OPEN: usize = 3;
const SUFFIX_LENGTH: usize = 2;

#[derive(PartialEq)]
enum Look {
    Number,
    Capitalised,
    Hyphenated,
    Katakana,
    Letters,
    Marks,
}

fn look(word: &str) -> Look {
    match word {
        _ if word.starts_with(char::is_uppercase) => Look::Capitalised,
        _ if word.contains(|c: char| c.is_ascii_digit()) => Look::Number,
        _ if !word.contains(char::is_alphabetic) => Look::Marks,
        _ if word.contains('-') => Look::Hyphenated,
        _ if word.chars().all(|c| matches!(c, 'ァ'..='ー')) => Look::Katakana,
        _ => Look::Letters,
    }
}

/// Each tag that the word may have, with a log probability.
pub(super) fn tags(rules: &Rules, word: &str) -> Vec<(Symbol, f64)> {
    // For each tag, its lowest probability and the words that have it.
    let mut rare: BTreeMap<Symbol, (f64, Vec<&str>)> = BTreeMap::new();
    for rule in rules.rules.iter().filter(|rule| rule.probability > 0.0) {
        let &[only] = &rule.right[..] else { continue };
        if rules.kind(only) == Some(Kind::Word) {
            let (lowest, words) = rare.entry(rule.left).or_insert((rule.probability, Vec::new()));
            if rule.probability < *lowest {
                (*lowest, *words) = (rule.probability, Vec::new());
            }
            words.extend((rule.probability == *lowest).then_some(rules.name(only).as_str()));
        }
    }
    let mut narrow = |keep: &dyn Fn(&[&str]) -> bool| {
        if rare.values().any(|(_, words)| keep(words)) {
            rare.retain(|_, (_, words)| keep(words));
        }
    };
    narrow(&|words| words.iter().any(|other| look(other) == look(word)));
    if rules.weighted {
        narrow(&|words| words.len() >= OPEN);
    }
    let suffix =
        word.char_indices().rev().take(SUFFIX_LENGTH).last().map_or(word, |(at, _)| &word[at..]);
    let score = |(tag, (lowest, words)): (Symbol, (f64, Vec<&str>))| {
        let share = |like: &dyn Fn(&str) -> bool| {
            (words.iter().filter(|other| like(other)).count() as f64 + 0.1)
                / (words.len() as f64 + 1.0)
        };
        let probability = lowest
            * words.len() as f64
            * share(&|other| look(other) == look(word))
            * share(&|other| other.ends_with(suffix));
        (tag, if rules.weighted { probability.min(1.0).ln() } else { 0.0 })
    };
    rare.into_iter().map(score).collect()
}
