//! The reader of the connectives of displacement, which also checks sorts.

use std::sync::Arc;

use nom::Parser;
use nom::sequence::preceded;

use super::{MAX_DEPTH, Reader, without_set};
use crate::base::limits::{Limit, deep};
use crate::base::text::syntax::{Fault, Read, close, consumed, expect, symbol};
use crate::language::types::sort::IllSorted;
use crate::language::types::{Connective, Sort, Type, Unary};

#[derive(Clone, Copy)]
pub(super) enum Infix {
    Connective(Connective),
    /// `A⇑B`
    Scope,
}

const INFIXES: [(&str, &str, Infix); 4] = [
    ("↑", "//", Infix::Connective(Connective::Up)),
    ("↓", r"\\", Infix::Connective(Connective::Down)),
    ("⊙", "**", Infix::Connective(Connective::Wrap)),
    ("⇑", "^^", Infix::Scope),
];

/// The rest of the input, the symbol as it is written, and what it means.
pub(super) fn infix(input: &str) -> Option<(&str, &str, Infix)> {
    let input = input.trim_start();
    INFIXES.iter().find_map(|&(sign, ascii, infix)| {
        let rest = input.strip_prefix(sign).or_else(|| input.strip_prefix(ascii))?;
        Some((rest, consumed(input, rest), infix))
    })
}

/// A slash or a product that does not begin the ASCII spelling of an infix.
pub(super) fn single<'s>(sign: &'static str, input: &'s str) -> Option<(&'s str, &'s str)> {
    symbol(sign)(input).ok().filter(|_| infix(input).is_none())
}

pub(super) fn needs_brackets<'s>(first: &str, second: &'s str) -> Fault<'s> {
    Fault::new(second, format!("`{second}` after `{first}` is ambiguous, and needs brackets"))
        .hint(format!("write `(A{first}B){second}C` or `A{first}(B{second}C)`"))
}

/// The two parts joined by `connective`, if their sorts allow it. `at` is the whole.
pub(super) fn joined<'s>(
    connective: Connective,
    [left, right]: [Type; 2],
    at: &'s str,
) -> Result<Type, Fault<'s>> {
    let sign = connective.symbol();
    let (message, hint) = match connective.sort([left.sort(), right.sort()]) {
        Ok(_) => return Ok(Type::Binary(connective, Arc::new(left), Arc::new(right))),
        Err(IllSorted::TwoHoles) => two_holes(),
        Err(IllSorted::LostHole) => (
            format!("the argument of `{sign}` has a hole, but the result has none"),
            "`^A` is an A whose hole is left empty".to_owned(),
        ),
        Err(IllSorted::NoHole) => (
            format!("`{sign}` fills a hole, but the type on its left has none"),
            if connective == Connective::Down && at.contains(r"\\") {
                r"`\\` spells `↓`; for the slash, write one `\`".to_owned()
            } else {
                HOLES.to_owned()
            },
        ),
    };
    Err(Fault::new(at, message).hint(hint))
}

const HOLES: &str = "`B↑A` and `ˇA` have a hole, and an atom has none";

fn two_holes() -> (String, String) {
    (
        "this type would have two holes".to_owned(),
        "an expression has at most one; `^A` is an A whose hole is left empty".to_owned(),
    )
}

/// Textbooks write `C/(B↑A)` for `C/^(B↑A)`.
pub(super) fn argument_for(result: &Type, argument: Type) -> Type {
    fn is_gapped(ty: &Type) -> bool {
        match ty {
            Type::Variable(variable, _) => {
                variable.range.as_ref().is_some_and(|range| range.iter().all(is_gapped))
            }
            _ => matches!(ty, Type::Binary(Connective::Up, ..)),
        }
    }
    if is_gapped(&argument) && result.sort() == Sort::Whole {
        Type::Unary(Unary::Bridge, Arc::new(argument))
    } else {
        argument
    }
}

/// Refuses a type with a hole where the input can mark none.
pub(super) fn without_hole<'s>(ty: Type, what: &str, at: &'s str) -> Result<Type, Fault<'s>> {
    match ty.sort() {
        Sort::Whole => Ok(ty),
        Sort::Holed => Err(Fault::new(at, format!("{what} cannot have a hole"))
            .hint(format!("write `^({at})` to leave the hole empty"))),
    }
}

impl<'s> Reader<'s, '_> {
    /// What follows `left`, which began at `input`, and its infix.
    pub(super) fn infixed(
        &mut self,
        input: &'s str,
        left: Type,
        (after, sign, meaning): (&'s str, &'s str, Infix),
    ) -> Read<'s, Type> {
        let (rest, right) = expect("a type", |input| self.operand(input))(after)?;
        let slash = || single("/", rest).or_else(|| single("\\", rest)).map(|(_, slash)| slash);
        if let Some(next) = infix(rest).map(|(_, next, _)| next).or_else(slash) {
            return Err(needs_brackets(sign, next).into());
        }
        let (at, right) = (consumed(input, rest), right.into_type()?);
        let parts = match meaning {
            Infix::Connective(Connective::Up) => [left, without_set(right, at)?],
            Infix::Connective(Connective::Down) => [without_set(left, at)?, right],
            _ => [without_set(left, at)?, without_set(right, at)?],
        };
        let ty = match (meaning, parts) {
            (Infix::Connective(connective), parts) => joined(connective, parts, at)?,
            (Infix::Scope, [place, scope]) => {
                self.count(&scope, at)?;
                in_place([place, scope.clone(), scope], at)?
            }
        };
        Ok((rest, ty))
    }

    /// `^A`, `ˇA` or `q(A, B, C)`, if the input begins with one.
    pub(super) fn prefixed(&mut self, input: &'s str) -> Option<Read<'s, Type>> {
        let start = input.trim_start();
        if let Ok((rest, open)) = preceded(symbol("q"), symbol("(")).parse(start) {
            return Some(self.binder(start, open, rest));
        }
        let mut signs =
            [('^', Unary::Bridge), ('ˇ', Unary::Split), ('~', Unary::Split)].into_iter();
        let (rest, unary) =
            signs.find_map(|(sign, unary)| Some((start.strip_prefix(sign)?, unary)))?;
        // `ˇ` is a letter to Unicode, so on its own it is the name of an atom.
        let is_name = start.starts_with('ˇ')
            && !rest.trim_start().starts_with(|c: char| c.is_alphanumeric() || "(^~".contains(c));
        (!is_name).then(|| self.unary(start, unary, rest))
    }

    fn unary(&mut self, input: &'s str, unary: Unary, after: &'s str) -> Read<'s, Type> {
        if self.depth >= MAX_DEPTH {
            return Err(Fault::of(&input[..0], Limit::Nesting(MAX_DEPTH)).into());
        }
        self.depth += 1;
        let part = deep(|| expect("a type", |input| self.factor(input))(after));
        self.depth -= 1;
        let (rest, part) = part?;
        let at = consumed(input, rest);
        let (message, hint) = match unary.sort(part.sort()) {
            Ok(_) => return Ok((rest, Type::Unary(unary, without_set(part, at)?.into()))),
            Err(IllSorted::TwoHoles) => two_holes(),
            Err(_) => (
                "`^` leaves a hole empty, but this type has none".to_owned(),
                format!("{HOLES}; `^` binds tightest, so write `^(B↑A)`"),
            ),
        };
        Err(Fault::new(at, message).hint(hint).into())
    }

    fn binder(&mut self, input: &'s str, open: &'s str, after: &'s str) -> Read<'s, Type> {
        let comma = || expect("`,`, as in `q(A, B, C)`", symbol(","));
        let (rest, place) = self.inner(after)?;
        let (rest, scope) = self.inner(comma()(rest)?.0)?;
        let (rest, result) = self.inner(comma()(rest)?.0)?;
        let (rest, ()) = close(open, ")", rest)?;
        let at = consumed(input, rest);
        Ok((rest, in_place([without_set(place, at)?, without_set(scope, at)?, result], at)?))
    }
}

/// `q(A, B, C)`, which is `(B↑A)↓C`.
fn in_place([place, scope, result]: [Type; 3], at: &str) -> Result<Type, Fault<'_>> {
    joined(Connective::Down, [joined(Connective::Up, [scope, place], at)?, result], at)
}
