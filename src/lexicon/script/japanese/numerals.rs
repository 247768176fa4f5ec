//! Numerals in digits, kanji or both. A number's constant is its value, however it is written.

use std::ops::Range;

use num_bigint::BigUint;

use crate::lexicon::script::{Guess, Known};

const DIGITS: [char; 10] = ['〇', '一', '二', '三', '四', '五', '六', '七', '八', '九'];
/// As on bank notes. The next, 参, is far more often a part of a word.
const FORMAL_DIGITS: [char; 3] = ['零', '壱', '弐'];
/// Each with its power of ten.
const UNITS: [(char, u32); 7] =
    [('十', 1), ('百', 2), ('千', 3), ('万', 4), ('萬', 4), ('億', 8), ('兆', 12)];
const MYRIAD: u32 = 4;
/// 数十, 何百, 十幾
const SEVERAL: [char; 3] = ['数', '何', '幾'];
/// Before these, 一二 may well be twelve, as newspapers write it.
const COUNTED_IN_ORDER: [char; 9] = ['年', '月', '日', '時', '分', '条', '号', '番', '世'];

pub(super) fn is_numeral(c: char) -> bool {
    digit(c).is_some() || unit(c).is_some()
}

fn digit(c: char) -> Option<u32> {
    let kanji = || DIGITS.iter().zip(0..).find(|(known, _)| **known == c).map(|(_, value)| value);
    let formal =
        || FORMAL_DIGITS.iter().zip(0..).find(|(known, _)| **known == c).map(|(_, value)| value);
    c.to_digit(10).or_else(kanji).or_else(formal)
}

fn unit(c: char) -> Option<u32> {
    UNITS.iter().find(|(known, _)| *known == c).map(|&(_, power)| power)
}

pub(super) fn numbers(known: &Known<'_>) -> Vec<Guess> {
    let is_number = |span: &Range<usize>| {
        neighbours(&known.text[span.clone()]).is_none()
            || value(&known.text[span.clone()]).is_some()
                && known.text[span.end..].starts_with(COUNTED_IN_ORDER)
    };
    let guess = |span: Range<usize>| {
        // 1.2.3 has no value, and is a name.
        let word = &known.text[span.clone()];
        Guess::new(span, value(word).map_or_else(|| word.replace('.', "_"), |n| n.constant()))
    };
    numerals(known).into_iter().filter(is_number).map(guess).collect()
}

/// 3~5, 2,3, 二、三百, 二三十, 十数
pub(super) fn ranges(known: &Known<'_>) -> Vec<Guess> {
    let (text, numerals) = (known.text, numerals(known));
    let mut ranges = Vec::new();
    let mut add = |span: Range<usize>, bounds: Option<(Value, Value)>| {
        ranges.extend(bounds.map(|(low, high)| Guess {
            span,
            constant: low.constant(),
            second: Some(high.constant()),
        }));
    };
    for (index, first) in numerals.iter().enumerate() {
        let (word, rest) = (&text[first.clone()], &text[first.end..]);
        add(first.clone(), neighbours(word));
        if let Some(several) = rest.chars().next().filter(|c| SEVERAL.contains(c)) {
            let units = rest[several.len_utf8()..].trim_start_matches(|c| unit(c).is_some());
            let span = first.start..text.len() - units.len();
            let with = |digit| value(&text[span.clone()].replace(several, digit));
            add(
                span.clone(),
                with("一").zip(with("九")).filter(|_| word.ends_with(|c| unit(c).is_some())),
            );
        }
        let Some(second) = numerals[index..].iter().find(|next| next.start > first.end) else {
            continue;
        };
        let (span, other) = (first.start..second.end, &text[second.clone()]);
        match text[first.end..second.start].trim() {
            "," | "、" | "・" => add(span, neighbours_at(word, other)),
            "~" => add(span, bounds(word, other)),
            _ => {}
        }
    }
    ranges
}

/// 数十 and 何百万, whose constant is what there are several of.
pub(super) fn magnitudes(known: &Known<'_>) -> Vec<Guess> {
    let guess = |span: Range<usize>| {
        let several =
            known.text[..span.start].chars().next_back().filter(|c| SEVERAL.contains(c))?;
        let constant = value(&known.text[span.clone()])?.constant();
        let is_round =
            constant.strip_prefix("10").is_some_and(|rest| rest.bytes().all(|b| b == b'0'));
        is_round.then(|| Guess::new(span.start - several.len_utf8()..span.end, constant))
    };
    numerals(known).into_iter().filter_map(guess).collect()
}

/// The runs of numerals, in order. A word may take the first or the last of a run: 唯一二人.
fn numerals(known: &Known<'_>) -> Vec<Range<usize>> {
    let text = known.text;
    let is_digit = |c: char| c.is_ascii_digit();
    let is_inside = |at: usize, c: char| match c {
        '.' => text[..at].ends_with(is_digit) && text[at + 1..].starts_with(is_digit),
        ',' => {
            let group = text[at + 1..].bytes().take_while(u8::is_ascii_digit).count();
            let before = text[..at].bytes().rev().take_while(u8::is_ascii_digit).count();
            group == 3 && (1..=3).contains(&before)
        }
        _ => is_numeral(c),
    };
    let mut spans = Vec::new();
    for run in known.runs(is_inside) {
        let words = known.words.iter().map(|word| &word.span);
        let is_within = |at: usize| run.start < at && at < run.end;
        for word in words.filter(|word| !text[(*word).clone()].ends_with(is_digit)) {
            if word.start < run.start && is_within(word.end) {
                spans.push(word.end..run.end);
            } else if word.end > run.end
                && is_within(word.start)
                && value(&text[run.clone()]).is_none()
            {
                spans.push(run.start..word.start);
            }
        }
        spans.push(run);
    }
    spans.sort_by_key(|span| (span.start, span.end));
    spans.dedup();
    spans
}

/// 二三十 is twenty or thirty, and 十二三 twelve or thirteen.
fn neighbours(word: &str) -> Option<(Value, Value)> {
    let is_kanji_digit = |c: char| DIGITS[1..].contains(&c);
    let digits = word.split(|c| unit(c).is_some()).find(|digits| digits.chars().count() > 1)?;
    let cut = digits.as_ptr().addr() - word.as_ptr().addr() + digits.chars().next()?.len_utf8();
    digits.chars().all(is_kanji_digit).then(|| neighbours_at(&word[..cut], &word[cut..]))?
}

/// The bounds, if the first ends in one digit and the second begins with the next.
fn neighbours_at(first: &str, second: &str) -> Option<(Value, Value)> {
    let (low, high) = (first.chars().next_back()?, second.chars().next()?);
    let (head, tail) = (&first[..first.len() - low.len_utf8()], &second[high.len_utf8()..]);
    let is_alone = !head.ends_with(|c| digit(c).is_some()) || low.is_ascii();
    if digit(low)? + 1 != digit(high)? || !is_alone || tail.starts_with(|c| unit(c).is_none()) {
        return None;
    }
    value(&format!("{first}{tail}")).zip(value(&format!("{head}{second}")))
}

/// In 3~5万 the unit belongs to both.
fn bounds(first: &str, second: &str) -> Option<(Value, Value)> {
    let (low, high) = (value(first)?, value(second)?);
    let units = &second[second.trim_end_matches(|c| unit(c).is_some()).len()..];
    let shared = value(&format!("{first}{units}"))
        .filter(|shared| units != second && shared.is_below(&high));
    Some((shared.unwrap_or(low), high))
}

/// A number, in units of its last decimal place.
#[derive(Clone, Default)]
struct Value {
    digits: BigUint,
    places: u32,
}

impl Value {
    fn scaled(&self, places: u32) -> BigUint {
        &self.digits * BigUint::from(10u32).pow(places - self.places)
    }

    fn plus(&self, other: &Self) -> Self {
        let places = self.places.max(other.places);
        Self { digits: self.scaled(places) + other.scaled(places), places }
    }

    fn shifted(&self, power: u32) -> Self {
        Self { digits: self.scaled(self.places + power), places: self.places }
    }

    fn is_below(&self, other: &Self) -> bool {
        let places = self.places.max(other.places);
        self.scaled(places) < other.scaled(places)
    }

    /// A name has no point in it, so 2.5 is `2_5`.
    fn constant(&self) -> String {
        let digits = format!("{:0>1$}", self.digits.to_string(), self.places as usize + 1);
        let (whole, fraction) = digits.split_at(digits.len() - self.places as usize);
        match fraction.trim_end_matches('0') {
            "" => whole.to_owned(),
            fraction => format!("{whole}_{fraction}"),
        }
    }
}

/// 3万5千 is 35000. None if the units are out of order.
fn value(word: &str) -> Option<Value> {
    by_units(&word.replace(',', ""), u32::MAX)
}

/// Splits at the greatest unit, which must be below `limit`.
fn by_units(word: &str, limit: u32) -> Option<Value> {
    let units = word.char_indices().filter_map(|(at, c)| Some((unit(c)?, at, c.len_utf8())));
    let Some((power, at, length)) = units.max() else { return positional(word) };
    let (count, rest) = (&word[..at], &word[at + length..]);
    let one = Value { digits: 1u32.into(), places: 0 };
    let count = match count {
        _ if power >= limit => return None,
        "" => one.clone(),
        _ => by_units(count, if power < MYRIAD { 0 } else { power })?,
    };
    let rest = if rest.is_empty() { Value::default() } else { by_units(rest, power)? };
    rest.is_below(&one.shifted(power)).then(|| count.shifted(power).plus(&rest))
}

/// 2020, 二〇二〇, 2.5
fn positional(word: &str) -> Option<Value> {
    let (whole, fraction) = word.split_once('.').unwrap_or((word, ""));
    let digits = whole.chars().chain(fraction.chars()).map(|c| Some(digit(c)? as u8));
    let digits = BigUint::from_radix_be(&digits.collect::<Option<Vec<u8>>>()?, 10)?;
    let is_mixed = !word.is_ascii() && word.contains(|c: char| c.is_ascii_digit());
    (!is_mixed).then(|| Value { digits, places: fraction.chars().count() as u32 })
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::{Guess, Known, magnitudes, numbers, ranges};

    /// The constants of what a form finds over all of the text.
    fn found(form: fn(&Known<'_>) -> Vec<Guess>, text: &str) -> String {
        let guesses = form(&Known { text, words: Vec::new() }).into_iter();
        let whole = guesses.filter(|guess| guess.span == (0..text.len()));
        whole.flat_map(|guess| [guess.constant].into_iter().chain(guess.second)).join(" ")
    }

    #[test]
    fn a_number_has_one_constant_however_it_is_written() {
        for (constant, spellings) in [
            ("15000", "15000 15,000 1.5万 一万五千 1万5000 1万5千 万五千 15千 一五〇〇〇 壱萬五千"),
            ("0", "0 0万 〇 零 0.0"),
            ("2_5", "2.5 2.50 02.5"),
            ("0_05", "0.05"),
            ("21", "二十一 二一"),
            ("120000000", "1.2億 一億二千万 1億2,000万"),
            ("1_2_3", "1.2.3"),
        ] {
            for word in spellings.split(' ') {
                assert_eq!(found(numbers, word), constant, "{word}");
            }
        }
    }

    #[test]
    fn a_range_has_its_bounds_and_is_no_number() {
        for (bounds, spellings) in [
            ("2 3", "2,3 二三 二、三 2、3 2~3 二~三"),
            ("200 300", "二三百 二、三百 2~3百 200~300"),
            ("12 13", "十二三 十二、三 12,3"),
            ("30000 50000", "3~5万 3万~5万"),
            ("5000 10000", "5000~1万 五千~一万"),
            ("11 19", "十数 十何"),
            ("110 190", "百数十"),
        ] {
            for word in spellings.split(' ') {
                assert_eq!(
                    (found(ranges, word), found(numbers, word)),
                    (bounds.into(), "".into()),
                    "{word}"
                );
            }
        }
        assert_eq!(["2,5", "1,200", "一九四五"].map(|word| found(ranges, word)), ["", "", ""]);
    }

    #[test]
    fn a_magnitude_is_a_power_of_ten() {
        let constants = ["数十", "何百万", "数10", "数三"].map(|word| found(magnitudes, word));
        assert_eq!(constants, ["10", "1000000", "10", ""]);
    }
}
