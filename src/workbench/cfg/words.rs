//! Finds a grammar's words in a sentence.

use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;
use unicode_normalization::UnicodeNormalization;

use super::{Rules, Symbol, guess};
use crate::base::limits::Limit;
use crate::base::text::segment::{Found, Segment, Segmentation, Sentence};
use crate::base::text::{Source, fold};
use crate::language::term::Name;

/// What stands over a word in the chart.
#[derive(Clone, Copy, Debug)]
pub(super) enum Token {
    Known(Symbol),
    /// A tag for an unknown word, with its log probability.
    Guessed(Symbol, f64),
}

/// A word as trees show it. It is not folded, since `¥` and `\` may be two words of a grammar.
pub(super) fn spelling(typed: &str) -> Name {
    let spaced = typed.split_whitespace().join(" ");
    if spaced.is_ascii() { spaced.into() } else { spaced.nfc().collect() }
}

/// Of the words that fold alike, keeps the one that was typed, if the grammar has it.
fn prefer_as_typed(rules: &Rules, source: &Source, word: &mut Segment<Token>) {
    let typed = spelling(source.as_typed(&source.text()[word.span.clone()]));
    let is_typed = |token: &Token| matches!(token, Token::Known(it) if *rules.name(*it) == typed);
    let is_variant =
        |token: &Token| matches!(token, Token::Known(it) if fold(rules.name(*it)) == fold(&typed));
    if word.values.iter().any(is_typed) {
        word.values.retain(|token| is_typed(token) || !is_variant(token));
    }
}

pub(super) fn find(
    rules: &Rules,
    source: &Arc<Source>,
    may_guess: bool,
) -> Result<Segmentation<Token>, Limit> {
    let sentence = Sentence::new(source)?;
    let segment = |unknown: &[&str]| {
        let mut first_is_known = false;
        sentence.segment(|query| {
            if query.is_lowered && first_is_known {
                return Vec::new();
            }
            let token = &query.text[..query.unbroken];
            let mut found = known(rules, query.text);
            // A word that is given between spaces is meant as it is.
            if query.before.is_none() && found.iter().any(|word| word.length == token.len()) {
                found.retain(|word| word.length >= token.len());
                first_is_known = true;
            }
            for word in unknown.iter().filter(|word| !query.is_lowered && token.starts_with(**word))
            {
                let guess = |(tag, logprob)| Found {
                    length: word.len(),
                    spelling: (*word).into(),
                    value: Token::Guessed(tag, logprob),
                };
                found.extend(guess::tags(rules, word).into_iter().map(guess));
            }
            found
        })
    };
    let mut words = segment(&[]);
    words.unknown =
        words.unknown.iter().map(|span| widened(source.text(), span.clone())).dedup().collect();
    if may_guess && !words.unknown.is_empty() {
        words = segment(
            &words.unknown.iter().map(|span| &source.text()[span.clone()]).unique().collect_vec(),
        );
    }
    for word in words.words.iter_mut().filter(|word| word.values.len() > 1) {
        prefer_as_typed(rules, source, word);
    }
    Ok(words)
}

fn known(rules: &Rules, text: &str) -> Vec<Found<Token>> {
    let (mut found, mut words) = (Vec::new(), &rules.words[..]);
    for length in text.char_indices().map(|(at, c)| at + c.len_utf8()) {
        let prefix = &text[..length];
        words = &words[words.partition_point(|(word, _)| word.as_str() < prefix)..];
        words = &words[..words.partition_point(|(word, _)| word.starts_with(prefix))];
        if words.is_empty() {
            break;
        }
        let whole = words.iter().take_while(|(word, _)| word == prefix);
        found.extend(whole.map(|&(_, symbol)| Found {
            length,
            spelling: fold(rules.name(symbol)).into(),
            value: Token::Known(symbol),
        }));
    }
    found
}

/// In a sentence with spaces, all of the word that an unknown stretch is a part of.
fn widened(text: &str, span: Range<usize>) -> Range<usize> {
    if !text.trim().contains(' ') {
        return span;
    }
    let start = text[..span.start].rfind(char::is_whitespace).map_or(0, |space| space + 1);
    let after = text[span.end..].split(char::is_whitespace).next().unwrap_or_default();
    start..span.end + after.trim_end_matches(|c: char| !c.is_alphanumeric()).len()
}
