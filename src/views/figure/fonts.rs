//! Which kind of font a stretch of text needs. A Japanese font has no Hangul and little IPA.

use itertools::Itertools;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Font {
    /// The document's own.
    Main,
    /// Letters beyond those of western Europe: IPA, Greek, Cyrillic, and stacked accents.
    Extended,
    Korean,
    /// Kana and kanji, and the signs that come with them.
    Japanese,
}

fn font_of(c: char) -> Font {
    match u32::from(c) {
        0..=0x17F => Font::Main,
        0x1100..=0x11FF | 0x3130..=0x318F | 0xA960..=0xA97F | 0xAC00..=0xD7FF => Font::Korean,
        0x180..=0x1FFF | 0x2016 | 0x203F | 0x2070..=0x209F | 0x2C60..=0x2C7F | 0xA700..=0xA7FF => {
            Font::Extended
        }
        _ => Font::Japanese,
    }
}

/// The text in runs of one font. The characters that are `at_hand` need none of their own.
/// A word is not set in two fonts, and an accent stays with its letter.
pub(super) fn runs(text: &str, at_hand: impl Fn(char) -> bool) -> Vec<(Font, String)> {
    let chars = text.chars().map(|c| (c, if at_hand(c) { Font::Main } else { font_of(c) }));
    let in_word = |&(c, font): &(char, Font)| {
        font == Font::Extended || font == Font::Main && c.is_alphabetic()
    };
    let mut settled = Vec::new();
    for (_, word) in &chars.chunk_by(in_word) {
        let word = word.collect_vec();
        let extended = word.iter().any(|(_, font)| *font == Font::Extended);
        settled.extend(
            word.into_iter().map(|(c, font)| (c, if extended { Font::Extended } else { font })),
        );
    }
    let runs = settled.into_iter().chunk_by(|(_, font)| *font);
    runs.into_iter().map(|(font, run)| (font, run.map(|(c, _)| c).collect())).collect()
}
