//! Kana in Latin letters, for constants.

use wana_kana::ConvertJapanese;

/// The sounds of loan words, which `wana_kana` spells as they are typed and not as they are said.
#[rustfmt::skip]
const FOREIGN: [(&str, &str); 43] = [
    ("ファ", "fa"), ("フィ", "fi"), ("フェ", "fe"), ("フォ", "fo"), ("フャ", "fya"), ("フュ", "fyu"), ("フョ", "fyo"),
    ("ヴァ", "va"), ("ヴィ", "vi"), ("ヴェ", "ve"), ("ヴォ", "vo"), ("ヴャ", "vya"), ("ヴュ", "vyu"), ("ヴョ", "vyo"),
    ("ヴ", "vu"), ("ヷ", "va"), ("ヸ", "vi"), ("ヹ", "ve"), ("ヺ", "vo"),
    ("ティ", "ti"), ("ディ", "di"), ("トゥ", "tu"), ("ドゥ", "du"), ("テュ", "tyu"), ("デュ", "dyu"),
    ("ツァ", "tsa"), ("ツィ", "tsi"), ("ツェ", "tse"), ("ツォ", "tso"), ("スィ", "si"), ("ズィ", "zi"),
    ("ウィ", "wi"), ("ウェ", "we"), ("ウォ", "wo"), ("シェ", "she"), ("ジェ", "je"), ("チェ", "che"),
    ("イェ", "ye"), ("クァ", "kwa"), ("クィ", "kwi"), ("クェ", "kwe"), ("クォ", "kwo"), ("グァ", "gwa"),
];

/// Hepburn, with a long vowel written twice. Other letters stay, and marks become `_`.
pub(crate) fn romanise(kana: &str) -> String {
    let katakana = kana.chars().map(|c| match c {
        'ぁ'..='ゖ' => char::from_u32(u32::from(c) + 0x60).unwrap_or(c),
        _ => c,
    });
    // These two stand for a neighbouring letter, which is known only afterwards.
    let mut marked = katakana.collect::<String>().replace('ー', "^").replace('ッ', "*");
    if marked.contains(|c| {
        matches!(c, 'ァ' | 'ィ' | 'ゥ' | 'ェ' | 'ォ' | 'ャ' | 'ュ' | 'ョ' | 'ヴ'..='ヺ')
    }) {
        marked = FOREIGN.iter().fold(marked, |text, (kana, latin)| text.replace(kana, latin));
    }
    let (latin, mut constant) = (marked.to_romaji(), String::new());
    let mut letters = latin.chars().peekable();
    while let Some(c) = letters.next() {
        constant.extend(match (c, letters.peek()) {
            ('^', _) => constant.chars().next_back(),
            ('*', Some('c')) => Some('t'),
            ('*', next) => {
                next.copied().filter(|c| c.is_ascii_lowercase() && !"aiueo".contains(*c))
            }
            ('\'', _) => None,
            _ => Some(if c.is_alphanumeric() { c } else { '_' }),
        });
    }
    constant
}

#[cfg(test)]
mod tests {
    use super::romanise;

    #[test]
    fn loan_words_are_spelt_as_they_are_said() {
        let words = [
            "ライヴ",
            "ビュッフェ",
            "スパゲッティ",
            "マッチ",
            "ピッツァ",
            "コーヒー",
            "ほんや",
            "アッ",
        ];
        let constants =
            ["raivu", "byuffe", "supagetti", "matchi", "pittsa", "koohii", "honya", "a"];
        assert_eq!(words.map(romanise), constants);
    }
}
