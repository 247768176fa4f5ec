//! Names, operators and the signs of binders.

use nom::Parser;
use nom::combinator::verify;
use unicode_normalization::char::is_combining_mark;

use crate::base::text::syntax::{Read, run, symbol};
use crate::language::term::Op;

/// The second is what a formula copied from a PDF has.
pub(super) const LAMBDAS: [char; 3] = ['λ', '𝜆', '\\'];
/// Those that are also letters.
pub(super) const IOTAS: [char; 3] = ['ι', '𝜄', 'ɩ'];
const PRIMES: [char; 3] = ['\'', '′', '″'];

pub(crate) fn is_name_char(c: char) -> bool {
    if c.is_ascii() {
        return c.is_ascii_alphanumeric() || matches!(c, '_' | '\'');
    }
    !LAMBDAS.contains(&c) && (c.is_alphanumeric() || PRIMES.contains(&c) || is_combining_mark(c))
}

/// Whether the name reads back as itself without quotes.
pub(crate) fn is_plain_name(name: &str) -> bool {
    // Most names are short, ASCII and not special, and printing asks about every one.
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return !name.is_empty() && named_op(name).is_none();
    }
    !name.starts_with(PRIMES)
        && name.chars().all(is_name_char)
        && named_op(name).is_none()
        && !name.starts_with("lift_")
        && after_iota(name).is_none()
}

pub(super) fn named_op(name: &str) -> Option<Op> {
    Some(match name {
        "id" => Op::Id,
        "fst" | "π1" | "π₁" => Op::Fst,
        "snd" | "π2" | "π₂" => Op::Snd,
        "forall" => Op::Forall,
        "exists" => Op::Exists,
        _ => return None,
    })
}

/// The words that are binders before a variable, and constants anywhere else.
pub(super) fn binder_word(word: &str) -> Option<Op> {
    Some(match word {
        "all" => Op::Forall,
        "some" | "exist" => Op::Exists,
        "iota" | "ι" | "𝜄" | "ɩ" => Op::Iota,
        _ => return None,
    })
}

/// The `x` of `ιx`. A Greek word such as `ιδέα` has none.
pub(super) fn after_iota(text: &str) -> Option<&str> {
    let is_latin = |c: char| c.is_ascii_alphabetic() || ('𝐀'..='𝚣').contains(&c);
    text.strip_prefix(IOTAS).filter(|rest| rest.starts_with(is_latin))
}

pub(super) fn name(input: &str) -> Read<'_, &str> {
    verify(run(is_name_char), |name: &str| !matches!(name, "forall" | "exists")).parse(input)
}

/// Splits off one letter, with its digits and primes.
pub(super) fn letter(text: &str) -> Option<(&str, &str)> {
    let is_letter = |c: char| (c.is_lowercase() || c.is_uppercase()) && !LAMBDAS.contains(&c);
    let rest = text.strip_prefix(is_letter)?.trim_start_matches(|c: char| {
        c.is_numeric() || PRIMES.contains(&c) || is_combining_mark(c)
    });
    Some(text.split_at(text.len() - rest.len()))
}

/// The letters that the name starts with.
pub(super) fn letters(mut name: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (first, rest) = letter(name)?;
        name = rest;
        Some(first)
    })
}

/// Whether the name comes soon in the text. The bound keeps reading linear.
pub(super) fn mentions(text: &str, name: &str) -> bool {
    text[..text.floor_char_boundary(2_000)].split(|c| !is_name_char(c)).any(|word| word == name)
}

/// A sign between two terms.
#[derive(Clone, Copy)]
pub(super) enum Infix {
    Plain(Op),
    /// `⊓` or `⊔`
    Lifted(Op),
    Unequal,
}

impl Infix {
    pub fn op(self) -> Op {
        match self {
            Self::Plain(op) | Self::Lifted(op) => op,
            Self::Unequal => Op::Equals,
        }
    }
}

pub(super) fn infix(input: &str) -> Option<(&str, Infix)> {
    const SIGNS: [(&[&str], Infix); 8] = [
        (&["∧", "&", "^"], Infix::Plain(Op::And)),
        (&["∨", "|"], Infix::Plain(Op::Or)),
        (&["→", "->", "=>", "⇒", "⟶", "⊃"], Infix::Plain(Op::Implies)),
        (&["↔", "<->", "<=>", "⇔", "⟷", "≡"], Infix::Plain(Op::Iff)),
        (&["==", "="], Infix::Plain(Op::Equals)),
        (&["≠", "!="], Infix::Unequal),
        (&["⊓"], Infix::Lifted(Op::And)),
        (&["⊔"], Infix::Lifted(Op::Or)),
    ];
    let input = input.trim_start();
    if input.is_empty() || input.starts_with([')', ',']) {
        return None;
    }
    SIGNS.iter().find_map(|&(signs, infix)| {
        signs.iter().find_map(|sign| Some((input.strip_prefix(sign)?, infix)))
    })
}

pub(super) fn negation(input: &str) -> Option<&str> {
    input.trim_start().strip_prefix(['¬', '~', '∼', '-', '!']).filter(|_| infix(input).is_none())
}

/// A sign that is never anything but a quantifier.
pub(super) fn quantifier(input: &str) -> Option<(&str, Op)> {
    let input = input.trim_start();
    let signs = [('∀', Op::Forall), ('∃', Op::Exists), ('℩', Op::Iota)];
    let words = [("forall", Op::Forall), ("exists", Op::Exists)];
    let word = |(word, op): (&str, Op)| {
        Some((input.strip_prefix(word).filter(|rest| !rest.starts_with(is_name_char))?, op))
    };
    let sign = signs.into_iter().find_map(|(sign, op)| Some((input.strip_prefix(sign)?, op)));
    sign.or_else(|| words.into_iter().find_map(word))
}

/// An operator alone, as in `(∧)`.
pub(super) fn section(input: &str) -> Option<(&str, Op)> {
    let rest = symbol("(")(input).ok()?.0;
    let (rest, op) = match infix(rest) {
        Some((rest, Infix::Plain(op))) => (rest, op),
        _ => quantifier(rest).or_else(|| Some((negation(rest)?, Op::Not)))?,
    };
    Some((symbol(")")(rest).ok()?.0, op))
}
