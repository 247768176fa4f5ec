//! Japanese writing. Nothing else in the library knows its scripts, its numerals or its sounds.

mod letters;
mod names;
mod numerals;
mod romaji;

use unicode_normalization::char::{compose, decompose_compatible};

use super::{Form, Guess, Known, Script};

pub(super) static SCRIPT: Script = Script {
    name: "japanese",
    respell,
    forms: &[
        Form { stands_beside_listed: true, ..form("number", numerals::numbers) },
        Form { stands_beside_listed: true, is_pair: true, ..form("range", numerals::ranges) },
        Form { stands_beside_listed: true, ..form("magnitude", numerals::magnitudes) },
        Form { is_letter: is_katakana, ..form("katakana", letters::katakana) },
        Form { is_letter: is_latin, ..form("latin", letters::latin) },
        form("latin_words", letters::latin_words),
        form("symbols", letters::symbols),
        form("kanji", names::kanji),
        form("hiragana", names::hiragana),
    ],
};

const fn form(name: &'static str, find: fn(&Known<'_>) -> Vec<Guess>) -> Form {
    Form { name, is_pair: false, stands_beside_listed: false, is_letter: |_| false, find }
}

fn is_hiragana(c: char) -> bool {
    matches!(c, 'ぁ'..='ゖ' | 'ゝ' | 'ゞ')
}

fn is_katakana(c: char) -> bool {
    matches!(c, 'ァ'..='ヺ' | 'ー' | 'ヽ' | 'ヾ')
}

fn is_kanji(c: char) -> bool {
    matches!(c, '々' | '〆' | '⺀'..='⿕' | '㐀'..='䶿' | '一'..='鿿' | '\u{F900}'..='\u{FAFF}' | '𠀀'..='\u{323AF}')
}

/// Or Greek, or Cyrillic: any alphabet with capitals.
fn is_latin(c: char) -> bool {
    c.is_alphabetic() && (c < 'ɐ' || c < '\u{2000}' && (c.is_lowercase() || c.is_uppercase()))
}

/// A mark of repetition is the character that it repeats, and a radical is its kanji.
fn respell(before: Option<char>, c: char) -> char {
    const VOICED: char = '\u{3099}';
    match (before, c) {
        (Some(before), '々') if is_kanji(before) => before,
        (Some(before), 'ゝ' | 'ヽ') if is_hiragana(before) || is_katakana(before) => before,
        (Some(before), 'ゞ' | 'ヾ') if is_hiragana(before) || is_katakana(before) => {
            compose(before, VOICED).unwrap_or(before)
        }
        (_, '⺀'..='⿕') => {
            let mut kanji = c;
            decompose_compatible(c, |part| kanji = part);
            kanji
        }
        _ => c,
    }
}

/// The word with its marks of repetition written out.
fn respelt(word: &str) -> String {
    let mut plain = String::new();
    word.chars().for_each(|c| plain.push(respell(plain.chars().next_back(), c)));
    plain
}
