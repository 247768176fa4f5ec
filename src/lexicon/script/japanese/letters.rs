//! Words that are a run of katakana, of letters or of symbols.

use std::ops::Range;

use itertools::Itertools;

use super::romaji::romanise;
use super::{is_hiragana, is_kanji, is_katakana, is_latin, respelt};
use crate::lexicon::script::{Guess, Known};

/// ジョン・レノン is one name, and it is two.
pub(super) fn katakana(known: &Known<'_>) -> Vec<Guess> {
    let runs = known.runs(|_, c| is_katakana(c));
    let parts = trimmed(known, runs, |c| matches!(c, 'ァ'..='ヺ'));
    let guess =
        |span: Range<usize>| Guess::new(span.clone(), romanise(&respelt(&known.text[span])));
    let wholes = joined(known, &parts, |between| between == "・");
    // The small ケ of 三ヶ月 and 霞ヶ関 is no word.
    let is_word = |span: &Range<usize>| !matches!(&known.text[span.clone()], "ヶ" | "ヵ");
    parts.into_iter().chain(wholes).filter(is_word).map(guess).collect()
}

/// Rust, MP3, AT&T
pub(super) fn latin(known: &Known<'_>) -> Vec<Guess> {
    let parts = trimmed(known, alphanumeric_runs(known), is_latin);
    let is_joint = |between: &str| matches!(between, "-" | "&");
    let wholes = joined(known, &alphanumeric_runs(known), is_joint);
    let wholes = trimmed(known, wholes, is_latin);
    parts.into_iter().chain(wholes).unique().map(|span| in_small_letters(known, span)).collect()
}

/// New York Times, Windows 95, Node.js, 3D. Words that the lexicon has written make no name.
pub(super) fn latin_words(known: &Known<'_>) -> Vec<Guess> {
    let runs = alphanumeric_runs(known);
    let is_joint =
        |between: &str| matches!(between, " " | "-" | "&" | " & " | "." | ". " | "'" | "_");
    let starts_with_digit = |span: &&Range<usize>| {
        known.text[span.start..].starts_with(|c: char| c.is_ascii_digit())
            && known.text[(*span).clone()].contains(char::is_uppercase)
    };
    let is_name = |span: &Range<usize>| {
        let mut inside = known.words.iter().filter(|word| span.contains(&word.span.start));
        known.text[span.clone()].contains(is_latin)
            && !inside
                .any(|word| word.is_written && known.text[word.span.clone()].contains(is_latin))
    };
    let is_new = |span: &Range<usize>| {
        let word = &known.text[span.clone()];
        word.contains([' ', '.', '\'', '_']) || !word.starts_with(is_latin)
    };
    let spans = joined(known, &runs, is_joint)
        .into_iter()
        .chain(runs.iter().filter(starts_with_digit).cloned());
    spans.filter(is_name).filter(is_new).map(|span| in_small_letters(known, span)).collect()
}

/// ★, Ⅲ and 한글: whatever is no punctuation, and of no script that has a form of its own.
pub(super) fn symbols(known: &Known<'_>) -> Vec<Guess> {
    let is_symbol = |at: usize, c: char| {
        let is_punctuation = matches!(c, '\u{2000}'..='\u{206F}' | '\u{3000}'..='\u{303F}' | '・' | '⟨' | '⟩' | '\u{FFF0}'..='\u{FFFF}');
        !(c.is_ascii() || c.is_control() || is_punctuation)
            && !(is_hiragana(c) || is_katakana(c) || is_kanji(c) || is_latin(c))
            && !known.words.iter().any(|word| word.span.contains(&at))
    };
    let guess = |span: Range<usize>| Guess::new(span.clone(), known.text[span].to_owned());
    known.runs(is_symbol).into_iter().map(guess).collect()
}

fn alphanumeric_runs(known: &Known<'_>) -> Vec<Range<usize>> {
    known.runs(|_, c| is_latin(c) || c.is_ascii_digit())
}

fn in_small_letters(known: &Known<'_>, span: Range<usize>) -> Guess {
    let word = known.text[span.clone()].to_lowercase();
    let parts = word.split(|c: char| !c.is_alphanumeric()).filter(|part| !part.is_empty());
    Guess::new(span, parts.collect_vec().join("_"))
}

/// Each from its first character that may begin a word.
fn trimmed(
    known: &Known<'_>,
    runs: Vec<Range<usize>>,
    starts: fn(char) -> bool,
) -> Vec<Range<usize>> {
    let trim = |run: Range<usize>| Some(run.start + known.text[run.clone()].find(starts)?..run.end);
    runs.into_iter().filter_map(trim).collect()
}

/// The longest chains of two or more parts with a joint between each two.
fn joined(
    known: &Known<'_>,
    parts: &[Range<usize>],
    is_joint: fn(&str) -> bool,
) -> Vec<Range<usize>> {
    let chains = parts.iter().map(|part| (part.clone(), false)).coalesce(|a, b| {
        if is_joint(&known.text[a.0.end..b.0.start]) {
            Ok((a.0.start..b.0.end, true))
        } else {
            Err((a, b))
        }
    });
    chains.filter(|(_, is_chain)| *is_chain).map(|(span, _)| span).collect()
}
