//! Katakana in Latin letters, for constants.

use wana_kana::ConvertJapanese;

/// The sounds of loan words, which `wana_kana` spells as they are typed and not as they are said.
#[rustfmt::skip]
const FOREIGN: [(&str, &str); 21] = [
    ("ファ", "fa"), ("フィ", "fi"), ("フェ", "fe"), ("フォ", "fo"), ("フュ", "fyu"),
    ("ヴァ", "va"), ("ヴィ", "vi"), ("ヴェ", "ve"), ("ヴォ", "vo"),
    ("ティ", "ti"), ("ディ", "di"), ("トゥ", "tu"), ("ドゥ", "du"), ("デュ", "dyu"),
    ("ウィ", "wi"), ("ウェ", "we"), ("ウォ", "wo"), ("シェ", "she"), ("ジェ", "je"), ("チェ", "che"),
    ("ー", "^"),
];

/// Hepburn, with a long vowel written twice.
pub(crate) fn romanise(katakana: &str) -> String {
    let marked =
        FOREIGN.iter().fold(katakana.to_owned(), |text, (kana, latin)| text.replace(kana, latin));
    let mut constant = String::new();
    for c in marked.to_romaji().chars() {
        constant.extend(match c {
            '^' => constant.chars().next_back(),
            '\'' => None,
            _ => Some(if c.is_alphanumeric() { c } else { '_' }),
        });
    }
    constant
}
