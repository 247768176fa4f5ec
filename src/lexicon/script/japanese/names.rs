//! Nouns and names in kanji or hiragana that no list has.
//!
//! Any slip of grammar is a string of these characters too. So a guess is made only where the
//! known words leave a gap, and where a noun would be set off from its neighbours.

use std::ops::Range;

use super::numerals::is_numeral;
use super::romaji::romanise;
use super::{is_hiragana, is_kanji, is_katakana, respelt};
use crate::lexicon::script::{Guess, Known, KnownWord};

const LONGEST_IN_KANJI: usize = 4;
const LENGTHS_IN_HIRAGANA: Range<usize> = 3..9;
const PARTICLES: [char; 9] = ['は', 'が', 'を', 'に', 'と', 'も', 'の', 'へ', 'で'];
const TITLES: [&str; 6] = ["さん", "くん", "ちゃん", "さま", "君", "様"];
/// まり子, ゆき江
const NAME_ENDINGS: [char; 9] = ['子', '美', '江', '代', '恵', '香', '奈', '男', '夫'];

/// A stretch of kanji that no longer word covers, as 義詮 in 足利義詮, and a kanji that is no noun.
pub(super) fn kanji(known: &Known<'_>) -> Vec<Guess> {
    let text = known.text;
    let mut is_covered = vec![false; text.len()];
    for word in known.words.iter().filter(|word| known.length(&word.span) > 1) {
        is_covered[word.span.clone()].fill(true);
    }
    let follows_number = |at: usize| text[..at].ends_with(is_numeral);
    let is_loose = |at: usize, c: char| {
        let end = at + c.len_utf8();
        let links = matches!(c, 'ヶ' | 'ノ')
            && text[..at].ends_with(is_kanji)
            && text[end..].starts_with(is_kanji);
        (is_kanji(c) || links) && !is_covered[at] && !is_numeral(c) && !follows_number(at)
    };
    let characters = |span: Range<usize>| {
        text[span.clone()]
            .char_indices()
            .map(move |(at, c)| span.start + at..span.start + at + c.len_utf8())
    };
    let is_name = |span: &Range<usize>| {
        (2..=LONGEST_IN_KANJI).contains(&known.length(span))
            && !characters(span.clone())
                .all(|one| known.word(&one).is_some_and(|word| word.is_written))
            && !text[span.clone()].starts_with(is_katakana)
            && !text[span.clone()].ends_with(is_katakana)
            && characters(span.clone())
                .next_back()
                .is_some_and(|last| !is_stem(known, &last) || ends_phrase(&text[span.end..]))
    };
    let is_lone_noun = |span: &Range<usize>| {
        // A stem that kana follow is a verb, however it is conjugated.
        let is_verb = is_stem(known, span) && !text[span.end..].starts_with(['を', 'は', 'の']);
        let starts_word =
            known.starting_at(span.start).any(|word| word.span.end > span.end && word.is_other);
        !is_verb && !starts_word
    };
    let lone = known.runs(|at, c| is_kanji(c) && !is_numeral(c) && !is_covered[at]);
    let lone = lone.into_iter().flat_map(characters).filter(is_lone_noun);
    let guess = |span: Range<usize>| Guess::new(span.clone(), respelt(&text[span]));
    known.runs(is_loose).into_iter().filter(is_name).chain(lone).map(guess).collect()
}

fn is_stem(known: &Known<'_>, span: &Range<usize>) -> bool {
    known.word(span).is_some_and(|word| word.is_other)
        && known.text[span.end..].starts_with(is_hiragana)
}

fn ends_phrase(rest: &str) -> bool {
    rest.starts_with(PARTICLES) || TITLES.iter().any(|title| rest.starts_with(title))
}

/// いすゞ and ひろし: from the start of a phrase to a particle or a title, or between brackets.
pub(super) fn hiragana(known: &Known<'_>) -> Vec<Guess> {
    let text = known.text;
    let mut spans = Vec::new();
    for run in known.runs(|at, c| is_hiragana(c) || c == 'ー' && text[..at].ends_with(is_hiragana))
    {
        let before = &text[..run.start];
        if before.ends_with(['「', '『', '(']) && text[run.end..].starts_with(['」', '』', ')'])
        {
            spans.extend(Some(run).filter(|run| known.length(run) > 1));
            continue;
        }
        // After another word, a run begins with that word's ending or particle.
        let particle = text[run.clone()].chars().next().filter(|c| PARTICLES.contains(c));
        match (before.ends_with(char::is_alphanumeric), particle) {
            (false, _) => spans.extend(names_from(known, run.start..run.end)),
            (true, Some(particle)) if !ends_in_stem(known, run.start) => {
                spans.extend(names_from(known, run.start + particle.len_utf8()..run.end))
            }
            (true, _) => {}
        }
    }
    let constant = |word: &str| match word.ends_with(is_kanji) {
        true => word.to_owned(),
        false => romanise(&respelt(word)),
    };
    spans.into_iter().map(|span| Guess::new(span.clone(), constant(&text[span]))).collect()
}

/// Whether the が before this point is that of 泳がない.
fn ends_in_stem(known: &Known<'_>, end: usize) -> bool {
    let mut words = known.words.iter().filter(|word| word.span.end == end).peekable();
    words.peek().is_some() && words.all(|word| word.is_other && !word.is_rival)
}

/// The shortest name that the run begins with.
fn names_from(known: &Known<'_>, run: Range<usize>) -> Option<Range<usize>> {
    let text = known.text;
    let ending = text[run.end..].chars().next().filter(|c| NAME_ENDINGS.contains(c));
    let ends = text[run.clone()].char_indices().map(|(at, _)| run.start + at);
    let ends = ends.chain([run.end]).chain(ending.map(|c| run.end + c.len_utf8()));
    let span = ends
        .map(|end| run.start..end)
        .take(LENGTHS_IN_HIRAGANA.end)
        .skip(LENGTHS_IN_HIRAGANA.start)
        .find(|span| ends_phrase(&text[span.end..]))?;
    let is_word =
        |word: &KnownWord| known.length(&word.span) >= if word.is_written { 2 } else { 3 };
    let word = &text[span.clone()];
    let is_grammar = word.contains(['を', 'っ'])
        || word.starts_with(PARTICLES) && run.start > 0
        || word.starts_with(['ん', 'ゃ', 'ゅ', 'ょ', 'ー'])
        || word.ends_with(PARTICLES)
        || word.ends_with(['た', 'て', 'だ', 'る', 'い', 'う', 'く', 'す', 'ば', 'ぬ'])
            && !TITLES.iter().any(|title| text[span.end..].starts_with(title));
    let is_known = known.starting_at(span.start).any(|word| {
        is_word(word) && (word.span.end != span.end || word.is_rival || word.is_written)
    });
    (!is_grammar && !is_known).then_some(span)
}
