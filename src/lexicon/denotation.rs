//! Semantic types, as `denote` lines write them.

use std::fmt;

use nom::Parser;
use nom::branch::alt;

use crate::limits::Limit;
use crate::term::Name;
use crate::text::syntax::{Fault, Read, close, expect, run, symbol, whole};

const MAX_DEPTH: usize = 100;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Denotation {
    Basic(Name),
    Function(Box<[Denotation; 2]>),
    Pair(Box<[Denotation; 2]>),
}

pub(super) fn read(text: &str) -> Result<Denotation, Fault<'_>> {
    whole("a semantic type, such as `e → t`", text, |input| function(input, 0))
}

fn function(input: &str, depth: usize) -> Read<'_, Denotation> {
    let (rest, left) = product(input, depth)?;
    let Ok((rest, _)) = alt((symbol("→"), symbol("->"))).parse(rest) else {
        return Ok((rest, left));
    };
    let (rest, right) = function(rest, depth + 1)?;
    Ok((rest, Denotation::Function(Box::new([left, right]))))
}

fn product(input: &str, depth: usize) -> Read<'_, Denotation> {
    let (rest, left) = factor(input, depth)?;
    let Ok((rest, _)) = alt((symbol("×"), symbol("*"))).parse(rest) else {
        return Ok((rest, left));
    };
    let (rest, right) = product(rest, depth + 1)?;
    Ok((rest, Denotation::Pair(Box::new([left, right]))))
}

fn factor(input: &str, depth: usize) -> Read<'_, Denotation> {
    if depth > MAX_DEPTH {
        return Err(Fault::of(&input[..0], Limit::Nesting(MAX_DEPTH)).into());
    }
    let Ok((rest, open)) = alt((symbol("("), symbol("⟨"), symbol("<"))).parse(input) else {
        let (rest, name) =
            expect("a semantic type, such as `e`", run(char::is_alphanumeric))(input)?;
        return Ok((rest, Denotation::Basic(name.into())));
    };
    let (rest, first) = function(rest, depth + 1)?;
    if open == "(" {
        return Ok((close(open, ")", rest)?.0, first));
    }
    let (rest, second) = function(expect("`,`", symbol(","))(rest)?.0, depth + 1)?;
    let (rest, ()) = close(open, if open == "<" { ">" } else { "⟩" }, rest)?;
    Ok((rest, Denotation::Function(Box::new([first, second]))))
}

impl fmt::Display for Denotation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tight = |part: &Self| {
            if matches!(part, Self::Basic(_)) { part.to_string() } else { format!("({part})") }
        };
        match self {
            Self::Basic(name) => f.write_str(name),
            Self::Function(parts) => write!(f, "{} → {}", tight(&parts[0]), parts[1]),
            Self::Pair(parts) => write!(f, "{} × {}", tight(&parts[0]), tight(&parts[1])),
        }
    }
}
