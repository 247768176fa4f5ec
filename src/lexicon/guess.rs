//! Words that no list has, but whose form gives them away.

use super::script::romaji::romanise;
use crate::text::syntax::Fault;

const KANJI_DIGITS: &str = "〇一二三四五六七八九";
const KANJI_UNITS: [(char, u128); 6] = [
    ('十', 10),
    ('百', 100),
    ('千', 1_000),
    ('万', 10_000),
    ('億', 100_000_000),
    ('兆', 1_000_000_000_000),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Form {
    Number,
    Katakana,
    Latin,
}

impl Form {
    pub fn named(name: &str) -> Result<Self, Fault<'_>> {
        match name {
            "number" => Ok(Self::Number),
            "katakana" => Ok(Self::Katakana),
            "latin" => Ok(Self::Latin),
            _ => Err(Fault::expected("`number`, `katakana` or `latin`", name)),
        }
    }

    fn starts(self, c: char) -> bool {
        match self {
            Self::Number => digit(c).is_some() || unit(c).is_some(),
            Self::Katakana => matches!(c, 'ァ'..='ヺ'),
            Self::Latin => c.is_alphabetic() && c < 'ɐ',
        }
    }

    fn is_letter(self, c: char) -> bool {
        self.starts(c) || self == Self::Katakana && c == 'ー'
    }

    fn continues(self, c: char) -> bool {
        self.is_letter(c) || self == Self::Latin && c.is_ascii_digit()
    }

    /// A mark that belongs to the word when it stands between two of its characters.
    fn joins(self, c: char) -> bool {
        match self {
            Self::Number => matches!(c, '.' | ','),
            Self::Katakana => c == '・',
            Self::Latin => matches!(c, '-' | '&'),
        }
    }

    /// Whether a cut between these characters falls inside a word of this form. Numerals are
    /// parts of many other words.
    pub fn is_cut(self, before: Option<char>, after: &str) -> bool {
        let is_letter = |c| self.is_letter(c);
        self != Self::Number && before.is_some_and(is_letter) && after.starts_with(is_letter)
    }

    /// The whole run of this form that `text` begins with, unless it goes on from `before`.
    pub fn run_at(self, text: &str, before: Option<char>) -> Option<&str> {
        if !text.starts_with(|c| self.starts(c)) || before.is_some_and(|c| self.is_letter(c)) {
            return None;
        }
        let inside = |(at, c): (usize, char)| {
            self.continues(c)
                || self.joins(c)
                    && text[at + c.len_utf8()..].starts_with(|next| self.continues(next))
        };
        Some(
            &text[..text
                .char_indices()
                .find(|&next| !inside(next))
                .map_or(text.len(), |(at, _)| at)],
        )
    }

    pub fn constant(self, word: &str) -> String {
        match self {
            Self::Number => value(word)
                .map_or_else(|| word.replace(',', "").replace('.', "_"), |n| n.to_string()),
            Self::Katakana => romanise(word),
            Self::Latin => word.to_lowercase().replace(['-', '&'], "_"),
        }
    }
}

fn digit(c: char) -> Option<u128> {
    c.to_digit(10)
        .map(u128::from)
        .or_else(|| KANJI_DIGITS.chars().zip(0..).find(|(d, _)| *d == c).map(|(_, n)| n))
}

fn unit(c: char) -> Option<u128> {
    KANJI_UNITS.iter().find(|(known, _)| *known == c).map(|(_, value)| *value)
}

/// The value of a whole number in digits, kanji or both: 3万5千 is 35000.
fn value(word: &str) -> Option<u128> {
    let (mut total, mut group, mut digits) = (0u128, 0u128, None::<u128>);
    for c in word.chars().filter(|&c| c != ',') {
        match unit(c) {
            None => digits = Some(digits.unwrap_or(0).checked_mul(10)?.checked_add(digit(c)?)?),
            Some(small @ ..10_000) => {
                group = group.checked_add(digits.take().unwrap_or(1).checked_mul(small)?)?
            }
            Some(large) => {
                let count = std::mem::take(&mut group).checked_add(digits.take().unwrap_or(0))?;
                total = total.checked_add(count.max(1).checked_mul(large)?)?;
            }
        }
    }
    total.checked_add(group)?.checked_add(digits.unwrap_or(0))
}

#[cfg(test)]
mod tests {
    use super::Form;

    #[test]
    fn a_number_means_its_value() {
        let constants = ["3万5千", "二十一", "二〇二〇", "1,200", "2.5", "百"]
            .map(|word| Form::Number.constant(word));
        assert_eq!(constants, ["35000", "21", "2020", "1200", "2_5", "100"]);
    }

    #[test]
    fn only_a_whole_run_is_guessed() {
        assert_eq!(Form::Katakana.run_at("ジョン・レノンが", None), Some("ジョン・レノン"));
        assert_eq!(Form::Katakana.run_at("ョンが", Some('ジ')), None);
        assert_eq!(Form::Number.run_at("12.", None), Some("12"));
    }
}
