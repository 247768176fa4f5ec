//! Semantic types, as `denote` lines and typed variables write them.

use std::fmt;

use nom::Parser;
use nom::branch::alt;
use serde::{Deserialize, Serialize};

use super::Name;
use crate::base::limits::Limit;
use crate::base::text::syntax::{Fault, Read, close, expect, run, symbol, whole};

const MAX_DEPTH: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Denotation {
    Basic(Name),
    Function(Box<[Denotation; 2]>),
    Pair(Box<[Denotation; 2]>),
}

impl Denotation {
    fn function(from: Self, to: Self) -> Self {
        Self::Function(Box::new([from, to]))
    }

    /// One small letter, or the shorthand for a property or a relation: `et`, `eet`, `st`, `ett`.
    pub(super) fn abbreviated(letters: &str) -> Option<Self> {
        let basic = |at: usize| Self::Basic(letters[at..=at].into());
        match letters.as_bytes() {
            [b'a'..=b'z'] => Some(basic(0)),
            b"ett" => Some(Self::function(Self::abbreviated("et")?, basic(2))),
            b"et" | b"eet" | b"eeet" | b"st" | b"vt" | b"dt" | b"tt" | b"ee" | b"se" => {
                Some(Self::function(basic(0), Self::abbreviated(&letters[1..])?))
            }
            _ => None,
        }
    }

    /// The inverse of [`Self::abbreviated`].
    pub(super) fn abbreviation(&self) -> Option<String> {
        let letters: String = self.to_string().chars().filter(|c| c.is_alphanumeric()).collect();
        (Self::abbreviated(&letters).as_ref() == Some(self)).then_some(letters)
    }

    /// Whether it is made of the basic types that semanticists use.
    pub(super) fn is_conventional(&self) -> bool {
        match self {
            Self::Basic(name) => matches!(name.as_str(), "e" | "t" | "s" | "v" | "i" | "d"),
            Self::Function(parts) | Self::Pair(parts) => parts.iter().all(Self::is_conventional),
        }
    }
}

/// The right side of a `denote` line.
pub(crate) fn read(text: &str) -> Result<Denotation, Fault<'_>> {
    whole("a semantic type, such as `e → t`", text, |input| Letters::Name.function(input, 0))
}

/// What `et` is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Letters {
    Name,
    Abbreviate,
}

impl Letters {
    pub fn function(self, input: &str, depth: usize) -> Read<'_, Denotation> {
        let (rest, left) = self.product(input, depth)?;
        let Ok((rest, _)) = alt((symbol("→"), symbol("->"))).parse(rest) else {
            return Ok((rest, left));
        };
        let (rest, right) = self.function(rest, depth + 1)?;
        Ok((rest, Denotation::function(left, right)))
    }

    fn product(self, input: &str, depth: usize) -> Read<'_, Denotation> {
        let (rest, left) = self.factor(input, depth)?;
        let Ok((rest, _)) = alt((symbol("×"), symbol("*"))).parse(rest) else {
            return Ok((rest, left));
        };
        let (rest, right) = self.product(rest, depth + 1)?;
        Ok((rest, Denotation::Pair(Box::new([left, right]))))
    }

    /// What brackets hold: `e → t` or `e, t`.
    pub fn listed(self, input: &str, depth: usize) -> Read<'_, Denotation> {
        let (rest, first) = self.function(input, depth + 1)?;
        let Ok((rest, _)) = symbol(",")(rest) else { return Ok((rest, first)) };
        let (rest, second) = self.listed(rest, depth + 1)?;
        Ok((rest, Denotation::function(first, second)))
    }

    pub fn factor(self, input: &str, depth: usize) -> Read<'_, Denotation> {
        if depth > MAX_DEPTH {
            return Err(Fault::of(&input[..0], Limit::Nesting(MAX_DEPTH)).into());
        }
        let Ok((rest, open)) = alt((symbol("("), symbol("⟨"), symbol("<"))).parse(input) else {
            let is_letter: fn(char) -> bool = match self {
                Self::Name => char::is_alphanumeric,
                // A binder may follow with no space.
                Self::Abbreviate => |c| c.is_alphanumeric() && !matches!(c, 'λ' | 'ι'),
            };
            let (rest, name) = expect("a semantic type, such as `e`", run(is_letter))(input)?;
            let short = Denotation::abbreviated(name).filter(|_| self == Self::Abbreviate);
            return Ok((rest, short.unwrap_or_else(|| Denotation::Basic(name.into()))));
        };
        let (rest, inner) = self.listed(rest, depth)?;
        let closer = match open {
            "(" => ")",
            "<" => ">",
            _ => "⟩",
        };
        Ok((close(open, closer, rest)?.0, inner))
    }
}

/// `e → t`, or with `{:#}` in angle brackets: `⟨e,t⟩`.
impl fmt::Display for Denotation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tight = |part: &Self| {
            if matches!(part, Self::Basic(_)) { part.to_string() } else { format!("({part})") }
        };
        match self {
            Self::Basic(name) => f.write_str(name),
            Self::Function(parts) if f.alternate() => write!(f, "⟨{:#},{:#}⟩", parts[0], parts[1]),
            Self::Pair(parts) if f.alternate() => write!(f, "({:#}×{:#})", parts[0], parts[1]),
            Self::Function(parts) => write!(f, "{} → {}", tight(&parts[0]), parts[1]),
            Self::Pair(parts) => write!(f, "{} × {}", tight(&parts[0]), tight(&parts[1])),
        }
    }
}
