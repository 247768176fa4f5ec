//! Which encoding some bytes are in.
//!
//! A browser's detector wants a page, and here there may be one word. So each candidate reads the
//! words that are not ASCII, and is charged roughly the bits that it would take to write what it
//! read in its language: few for kana or a common syllable, many for a rare ideograph or for bytes
//! that it lacks. The cheapest wins, and one that comes close is its rival. Damaged UTF-8 is a
//! candidate too, so that it gets an error and is not misread as a whole. chardetng is asked only
//! which alphabet of single bytes should stand beside Latin-1.

use std::ops::RangeInclusive;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, EUC_JP, EUC_KR, GBK, SHIFT_JIS, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use itertools::Itertools;

use super::common;
use super::encoding::Charset;

type Bits = usize;

pub(super) const MAX_EVIDENCE: usize = 4096;
const MALFORMED: Bits = 24;
/// A candidate that costs less than this much more is a rival.
const CLOSE: Bits = 7;
/// With a lead of this much, more text would not change the guess.
const DECISIVE: Bits = 64;
/// These differ from Latin-1 in a few letters, so the costs can hardly tell them from it.
const LATIN: [&str; 4] = ["windows-1250", "ISO-8859-2", "windows-1254", "windows-1257"];

#[derive(Clone, Copy)]
pub(super) struct Guess {
    pub charset: Charset,
    pub rival: Option<Charset>,
    pub is_decisive: bool,
}

impl Guess {
    pub fn certain(charset: Charset) -> Self {
        Self { charset, rival: None, is_decisive: true }
    }
}

/// UTF-16 without a mark shows itself by the zero bytes of its ASCII, which no other text has.
pub(super) fn bare_utf16(bytes: &[u8]) -> Option<Charset> {
    let spaces = |unit: fn(u8) -> [u8; 2]| {
        bytes.chunks_exact(2).filter(|&pair| pair == unit(b'\n') || pair == unit(b' ')).count()
    };
    let (little, big) = (spaces(|byte| [byte, 0]), spaces(|byte| [0, byte]));
    let zeros = bytes.iter().filter(|&&byte| byte == 0).count();
    // One stray NUL in UTF-8 can look like one such unit.
    let stray = zeros * 4 < bytes.len() && str::from_utf8(bytes).is_ok();
    (little + big > 0 && !stray).then_some(if little >= big { UTF_16LE } else { UTF_16BE })
}

/// The words that say something about the encoding, with spaces between them.
pub(super) fn evidence(bytes: &[u8]) -> impl Iterator<Item = u8> {
    let words = bytes.split(|&byte| byte <= b' ').filter(|word| !word.is_ascii());
    words.flat_map(|word| word.iter().chain(b" ")).copied().take(MAX_EVIDENCE)
}

/// The encoding of bytes that are not UTF-8, or UTF-8 if they are that with some damage.
pub(super) fn legacy(bytes: &[u8]) -> Guess {
    let bytes = evidence(bytes).collect_vec();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes, true);
    let alphabet = Some(detector.guess(None, Utf8Detection::Deny)).filter(|it| it.is_single_byte());
    let usual = [
        (UTF_8, 0),
        (SHIFT_JIS, 0),
        (EUC_JP, 0),
        (WINDOWS_1252, 2),
        (EUC_KR, 5),
        (GBK, 6),
        (BIG5, 8),
    ];
    let candidates = usual.into_iter().chain(
        alphabet.map(|charset| (charset, if LATIN.contains(&charset.name()) { 4 } else { 10 })),
    );
    let mut readings = candidates
        .map(|(charset, handicap)| {
            let units = units(charset, &bytes);
            let text: String = units.iter().map(|unit| unit.character).collect();
            (handicap + cost(charset, &units), charset, text)
        })
        .sorted_by_key(|(cost, ..)| *cost);
    let (best, charset, text) = readings.next().expect("there are candidates");
    let second = readings.find(|(.., other)| *other != text && !other.contains('\u{FFFD}'));
    let lead = second.as_ref().map_or(DECISIVE, |(cost, ..)| cost - best);
    Guess {
        charset,
        rival: second.filter(|_| lead < CLOSE).map(|(_, rival, _)| rival),
        is_decisive: lead >= DECISIVE && bytes.len() > 32,
    }
}

/// Whether valid UTF-8 is that, although other text is in `charset`. A pair of bytes from an East
/// Asian encoding is often valid by chance, but three in a row hardly ever are.
pub(super) fn is_utf8_despite(text: &str, charset: Charset) -> bool {
    let has_term =
        text.split('λ').skip(1).any(|it| it.starts_with(|c: char| c.is_ascii_alphabetic()));
    charset.is_single_byte()
        || has_term
        || text.contains(|c: char| c.len_utf8() > 2)
        || charset.decode_without_bom_handling(text.as_bytes()).1
}

/// The encoding of valid UTF-8 that nobody would write, as the `¯ʪ` that is 俗物 in EUC-JP.
pub(super) fn utf8_by_chance(text: &str) -> Option<Guess> {
    let is_odd =
        |(a, b): (char, char)| !a.is_ascii() && !b.is_ascii() && (is_disused(a) || is_disused(b));
    if is_surely_utf8(text) || !text.chars().tuple_windows().any(is_odd) {
        return None;
    }
    let guess = legacy(text.as_bytes());
    (!is_utf8_despite(text, guess.charset) && guess.charset != UTF_8).then_some(Guess {
        rival: Some(UTF_8),
        is_decisive: false,
        ..guess
    })
}

/// Whether it has a character of three bytes, or one of two in a word of ASCII letters.
pub(super) fn is_surely_utf8(text: &str) -> bool {
    let touch = |a: char, b: char| a.is_ascii_alphabetic() && !b.is_ascii();
    text.contains(|c: char| c.len_utf8() > 2)
        || text.chars().tuple_windows().any(|(a, b)| touch(a, b) || touch(b, a))
}

/// Accents with no letter, and letters of no living script.
fn is_disused(c: char) -> bool {
    matches!(c, '¤' | '¦' | '¨' | '¯' | '´' | '¸' | 'Ƣ'..='Ʈ' | 'Ƴ'..='ƿ' | 'ȡ'..='ȿ' | 'ʩ'..='ʯ')
        || matches!(c, '\u{2EA}'..='\u{2FF}' | '\u{363}'..='\u{37D}' | '\u{3E2}'..='\u{3FF}')
}

/// A character and the first byte of its code, by which the standards set rare ones apart.
struct Unit {
    character: char,
    lead: u8,
}

fn units(charset: Charset, mut bytes: &[u8]) -> Vec<Unit> {
    let mut units = Vec::new();
    while let Some(&lead) = bytes.first() {
        let read = |length| {
            let code = bytes.get(..length)?;
            let text = charset.decode_without_bom_handling_and_without_replacement(code)?;
            Some((text.chars().next()?, length))
        };
        let (character, length) = (1..=4).find_map(read).unwrap_or(('\u{FFFD}', 1));
        units.push(Unit { character, lead });
        bytes = &bytes[length..];
    }
    units
}

fn cost(charset: Charset, units: &[Unit]) -> Bits {
    let cost = |(index, unit): (usize, &Unit)| {
        let beside = [index.wrapping_sub(1), index + 1]
            .map(|at| units.get(at).map_or(' ', |it| it.character));
        let in_latin_word = beside.iter().any(char::is_ascii_alphabetic);
        let out_of_place = if in_latin_word { 6 } else { 0 };
        match unit.character {
            '\0'..='\x7F' => 5,
            '\u{FFFD}' => MALFORMED,
            c if c.is_control() => 40,
            c if charset == UTF_8 && is_disused(c) => 20,
            c if charset == UTF_8 => 4 * c.len_utf8(),
            c if charset.is_single_byte() => alphabetic(c, in_latin_word),
            'ﾞ' | 'ﾟ' if matches!(beside[0], 'ｶ'..='ﾄ' | 'ﾊ'..='ﾎ') => 3,
            '｡'..='ﾟ' if beside.iter().all(char::is_ascii) => 17 + out_of_place,
            '｡'..='ﾟ' => 8 + out_of_place,
            'ぁ'..='ー' if charset == SHIFT_JIS || charset == EUC_JP => 7,
            '　'..='〕' | '！'..='～' | 'λ' => 9,
            'α'..='ω' | '‐'..='⋿' => 12,
            _ => east_asian(charset, unit) + out_of_place,
        }
    };
    // Japanese seldom goes on for long without kana.
    let count = |range: RangeInclusive<char>| {
        units.iter().filter(|it| range.contains(&it.character)).count()
    };
    let lacks_kana = (charset == SHIFT_JIS || charset == EUC_JP) && count('ぁ'..='ー') == 0;
    let unbroken = if lacks_kana { count('一'..='鿿').saturating_sub(3).min(16) * 2 } else { 0 };
    unbroken + units.iter().enumerate().map(cost).sum::<Bits>()
}

fn alphabetic(c: char, in_latin_word: bool) -> Bits {
    match c {
        // These are the bytes that damage leaves most often.
        'ÿ' | 'þ' => MALFORMED + 1,
        'ª' | 'º' | 'µ' | 'ƒ' | 'ˆ' => 16,
        '\u{A0}' | '×' => 10,
        '©' | '°' | '«' | '»' | '§' | '£' | '¥' | '¬' | '¿' | '¡' | '€' | '–'..='…' => {
            11
        }
        _ if !c.is_alphabetic() => 18,
        'À'..='ɏ' if in_latin_word && c.is_lowercase() => 7,
        'À'..='ɏ' if in_latin_word => 11,
        'À'..='ɏ' => 12,
        _ if in_latin_word => 14,
        _ if c.is_uppercase() => 10,
        _ => 6,
    }
}

fn east_asian(charset: Charset, unit: &Unit) -> Bits {
    let (common, first_level) = match charset {
        _ if charset == SHIFT_JIS => (common::KANJI, 0x88..=0x98),
        _ if charset == EUC_JP => (common::KANJI, 0xB0..=0xCF),
        _ if charset == EUC_KR => (common::HANGUL, 0xB0..=0xC8),
        _ if charset == GBK => (common::SIMPLIFIED, 0xB0..=0xD7),
        _ => (common::TRADITIONAL, 0xA4..=0xC6),
    };
    match unit.character {
        c if common.contains(c) => 9,
        '一'..='鿿' if first_level.contains(&unit.lead) => 14,
        '가'..='힣' if first_level.contains(&unit.lead) => 15,
        _ => 20,
    }
}
