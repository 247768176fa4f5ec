//! Folds the many ways to type a character into one.
//!
//! NFKC does too much (`x₁` becomes `x1`) and too little (`¥` stays), so this is NFC after a table.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::{decompose_compatible, is_combining_mark};

/// From this offset in the folded text on, offsets run level with the original's from there.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shift {
    pub folded: usize,
    pub original: usize,
}

/// The text in the form in which it is compared.
pub(crate) fn fold(text: &str) -> String {
    fold_with_shifts(text).0
}

pub(super) fn fold_with_shifts(text: &str) -> (String, Vec<Shift>) {
    let mut folded = String::with_capacity(text.len());
    let mut shifts = Vec::new();
    let mut chars = text.char_indices().peekable();
    while let Some((start, c)) = chars.next() {
        let before = folded.len();
        let mut end = start + c.len_utf8();
        while let Some((at, mark)) = chars.next_if(|&(_, next)| c >= ' ' && combines(next)) {
            end = at + mark.len_utf8();
        }
        if c == '\r' {
            folded.extend((!text[end..].starts_with('\n')).then_some('\n'));
        } else if end - start == c.len_utf8() && is_settled(c) {
            folded.push(c);
        } else {
            folded.extend(text[start..end].chars().filter_map(fold_char).nfc());
        }
        if folded.len() - before != end - start {
            shifts.push(Shift { folded: folded.len(), original: end });
        }
    }
    (folded, shifts)
}

/// The common characters, which need no look-up.
fn is_settled(c: char) -> bool {
    c.is_ascii() || matches!(c, 'ぁ'..='ゖ' | 'ァ'..='ー' | '一'..='鿿')
}

fn combines(c: char) -> bool {
    // The vowel and the final of a Hangul syllable compose, though they are letters.
    let is_jamo = matches!(c, '\u{1161}'..='\u{11C2}');
    !is_settled(c) && (is_jamo || matches!(c, 'ﾞ' | 'ﾟ' | '゛' | '゜') || is_combining_mark(c))
}

fn fold_char(c: char) -> Option<char> {
    Some(match c {
        '\u{FEFF}' | '\u{200B}' | '\u{200E}' | '\u{200F}' | '\u{2060}' | '\u{AD}' => return None,
        '\u{FE00}'..='\u{FE0F}' | '\u{E0100}'..='\u{E01EF}' => return None,
        '¥' | '￥' => '\\',
        '〜' => '~',
        '−' => '-',
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        '〈' | '\u{2329}' => '⟨',
        '〉' | '\u{232A}' => '⟩',
        '゛' => '\u{3099}',
        '゜' => '\u{309A}',
        '\u{FF01}'..='\u{FF9F}' | '￢' => {
            let mut plain = c;
            decompose_compatible(c, |part| plain = part);
            plain
        }
        _ if !c.is_ascii() && c.is_whitespace() => ' ',
        _ => c,
    })
}

#[cfg(test)]
mod tests {
    use super::fold;

    #[test]
    fn ways_of_typing_fold_into_one() {
        assert_eq!(fold("ＮＰ￥Ｓ¥（ａ＼ｂ）　：１"), r"NP\S\(a\b) :1");
        assert_eq!(fold("か\u{3099}ﾊﾟﾝｰe\u{301}｡"), "がパンーé。");
        assert_eq!(fold("\u{FEFF}a\r\nb\rc"), "a\nb\nc");
    }

    #[test]
    fn subscripts_and_rare_kanji_are_kept() {
        assert_eq!(fold("x₁ 𠮷田 λ"), "x₁ 𠮷田 λ");
    }
}
