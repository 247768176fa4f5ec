//! The reader of terms.

use std::str::FromStr;

use nom::Parser;
use nom::branch::alt;
use nom::combinator::{opt, verify};
use nom::multi::many0;
use nom::sequence::terminated;
use unicode_normalization::char::is_combining_mark;

use super::{MAX_DEPTH, Name, Op, Term};
use crate::Error;
use crate::limits::{Limit, deep};
use crate::text::Source;
use crate::text::syntax::{Fault, Read, close, consumed, expect, quoted, run, symbol, whole};

const MAX_SIZE: usize = 200_000;

/// What the names that no λ binds stand for.
pub(crate) trait Names<'s> {
    /// The abbreviation or class parameter of this name, if it is one.
    fn term(&self, _name: &'s str) -> Result<Option<Term>, Fault<'s>> {
        Ok(None)
    }

    /// The type variable that `lift_T` names or, given None, the only one there is.
    fn lifted_over(&self, _variable: Option<&'s str>, at: &'s str) -> Result<Name, Fault<'s>> {
        let message = format!("`{at}` lifts over a type variable, and there is none here");
        Err(Fault::new(at, message).hint("use it in an entry whose type has a variable".to_owned()))
    }
}

/// Outside a lexicon, every free name is a constant.
pub(crate) struct Constants;

impl Names<'_> for Constants {}

impl FromStr for Term {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let source = Source::input(text);
        term(source.text(), &Constants).map_err(|fault| fault.locate([&source]).into())
    }
}

pub(crate) fn term<'s>(text: &'s str, names: &dyn Names<'s>) -> Result<Term, Fault<'s>> {
    let mut reader = Reader { names, scope: Vec::new(), depth: 0 };
    whole("a term", text, |input| reader.infix(input, 0))
}

pub(crate) fn is_name_char(c: char) -> bool {
    c != 'λ'
        && (c.is_alphanumeric()
            || matches!(c, '_' | '\'' | '′')
            || !c.is_ascii() && is_combining_mark(c))
}

/// Whether the name reads back as itself without quotes.
pub(crate) fn is_plain_name(name: &str) -> bool {
    // Most names are short, ASCII and not special, and printing asks about every one.
    if name.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
        return !name.is_empty() && named_op(name).is_none();
    }
    name.starts_with(|c| !matches!(c, '\'' | '′'))
        && name.chars().all(is_name_char)
        && named_op(name).is_none()
        && !name.starts_with("lift_")
}

fn named_op(name: &str) -> Option<Op> {
    Some(match name {
        "id" => Op::Id,
        "fst" | "π1" | "π₁" => Op::Fst,
        "snd" | "π2" | "π₂" => Op::Snd,
        "forall" => Op::Forall,
        "exists" => Op::Exists,
        _ => return None,
    })
}

fn name(input: &str) -> Read<'_, &str> {
    verify(run(is_name_char), |name: &str| !matches!(name, "forall" | "exists")).parse(input)
}

/// One of these operators, in either spelling.
fn operator<'s>(ops: &[Op], input: &'s str) -> Option<(&'s str, Op)> {
    let input = input.trim_start();
    ops.iter().find_map(|&op| {
        let [unicode, ascii] = op.spellings();
        let rest = input.strip_prefix(unicode).or_else(|| {
            let rest = input.strip_prefix(ascii.trim_end())?;
            (!op.is_quantifier() || !rest.starts_with(is_name_char)).then_some(rest)
        })?;
        Some((rest, op))
    })
}

const INFIX: [Op; 5] = [Op::Iff, Op::Implies, Op::Or, Op::And, Op::Equals];
const QUANTIFIERS: [Op; 2] = [Op::Forall, Op::Exists];

/// A λ, as None, or a quantifier.
fn binder_sign(input: &str) -> Option<(&str, Option<Op>)> {
    let lambda = input.trim_start().strip_prefix(['λ', '\\']).map(|rest| (rest, None));
    lambda.or_else(|| operator(&QUANTIFIERS, input).map(|(rest, op)| (rest, Some(op))))
}

struct Reader<'s, 'n> {
    names: &'n dyn Names<'s>,
    scope: Vec<&'s str>,
    depth: usize,
}

impl<'s> Reader<'s, '_> {
    fn nested(
        &mut self,
        input: &'s str,
        inner: impl FnOnce(&mut Self) -> Read<'s, Term>,
    ) -> Read<'s, Term> {
        if self.depth >= MAX_DEPTH {
            return Err(Fault::of(&input.trim_start()[..0], Limit::Nesting(MAX_DEPTH)).into());
        }
        self.depth += 1;
        let result = deep(|| inner(self));
        self.depth -= 1;
        result
    }

    /// Refuses a term that has outgrown the limits.
    fn checked(term: Term, at: &'s str) -> Result<Term, Fault<'s>> {
        let at = &at[..0];
        match (term.0.height as usize > MAX_DEPTH, term.size() > MAX_SIZE) {
            (true, _) => Err(Fault::of(at, Limit::Nesting(MAX_DEPTH))),
            (_, true) => Err(Fault::of(at, Limit::TermSize(MAX_SIZE))),
            _ => Ok(term),
        }
    }

    fn required(&mut self, input: &'s str, loosest: u8) -> Read<'s, Term> {
        self.nested(input, |this| expect("a term", |input| this.infix(input, loosest))(input))
    }

    /// Operands joined by operators no looser than `loosest`.
    fn infix(&mut self, input: &'s str, loosest: u8) -> Read<'s, Term> {
        let (mut rest, mut left) = self.unary(input)?;
        loop {
            let lifted = [("⊓", Op::And), ("⊔", Op::Or)]
                .into_iter()
                .find_map(|(sign, op)| Some((symbol(sign)(rest).ok()?.0, op)));
            let next = lifted.or_else(|| operator(&INFIX, rest));
            let Some((after, op)) = next.filter(|(_, op)| op.precedence() >= Some(loosest)) else {
                return Ok((rest, left));
            };
            let sign = consumed(rest, after);
            let level = op.precedence().unwrap_or_default() + u8::from(!op.groups_right());
            let (after, right) = self.required(after, level)?;
            let joined = match lifted {
                Some(_) => {
                    Term::lift(self.names.lifted_over(None, sign)?, vec![Term::op(op), left, right])
                }
                None => Term::op(op).apply(left).apply(right),
            };
            (rest, left) = (after, Self::checked(joined, sign)?);
        }
    }

    fn unary(&mut self, input: &'s str) -> Read<'s, Term> {
        if let Some((rest, op)) = operator(&[Op::Not], input) {
            let (rest, operand) = self.required(rest, u8::MAX)?;
            return Ok((rest, Term::op(op).apply(operand)));
        }
        if let Ok((rest, sign)) = name(input)
            && let Some(variable) =
                sign.strip_prefix("lift_").filter(|_| !self.scope.contains(&sign))
        {
            let variable = self.names.lifted_over(Some(variable), sign)?;
            let (rest, parts) = self.arguments(rest)?;
            if parts.is_empty() {
                return Err(Fault::expected("what to lift", rest).into());
            }
            return Ok((rest, Term::lift(variable, parts)));
        }
        let (rest, head) = self.operand(input)?;
        let (rest, arguments) = self.arguments(rest)?;
        Ok((rest, Self::checked(arguments.into_iter().fold(head, Term::apply), input)?))
    }

    /// All of `(a, b)(c) d [e]`.
    fn arguments(&mut self, mut input: &'s str) -> Read<'s, Vec<Term>> {
        let mut arguments = Vec::new();
        loop {
            if let (None, Ok((mut rest, open))) = (section(input), symbol("(")(input)) {
                loop {
                    let (after, argument) = self.required(rest, 0)?;
                    arguments.push(argument);
                    let (after, comma) = opt(symbol(",")).parse(after)?;
                    rest = after;
                    if comma.is_none() {
                        break;
                    }
                }
                input = close(open, ")", rest)?.0;
            } else if let (rest, Some(argument)) = opt(|input| self.operand(input)).parse(input)? {
                arguments.push(argument);
                input = rest;
            } else {
                return Ok((input, arguments));
            }
        }
    }

    fn operand(&mut self, input: &'s str) -> Read<'s, Term> {
        if let Some((rest, quantifier)) = binder_sign(input) {
            return self.nested(input, |this| this.binder(rest, quantifier));
        }
        if let Some((rest, op)) = section(input) {
            return Ok((rest, Term::op(op)));
        }
        if let Ok((rest, open)) = alt((symbol("("), symbol("["))).parse(input) {
            let (rest, inner) = self.required(rest, 0)?;
            return Ok((close(open, if open == "(" { ")" } else { "]" }, rest)?.0, inner));
        }
        if operator(&[Op::Iff], input).is_none()
            && let Ok((rest, open)) = alt((symbol("⟨"), symbol("<"))).parse(input)
        {
            let (rest, first) = self.required(rest, 0)?;
            let (rest, _) = expect("`,` and the second half of the pair", symbol(","))(rest)?;
            let (rest, second) = self.required(rest, 0)?;
            let closer = if symbol(">")(rest).is_ok() { ">" } else { "⟩" };
            return Ok((close(open, closer, rest)?.0, Term::pair(first, second)));
        }
        if let (rest, Some(text)) = opt(quoted).parse(input)? {
            return Ok((rest, Term::constant(text)));
        }
        let (rest, name) = name(input)?;
        Ok((rest, self.resolve(name)?))
    }

    fn resolve(&self, name: &'s str) -> Result<Term, Fault<'s>> {
        if let Some(index) = self.scope.iter().rev().position(|bound| *bound == name) {
            return Ok(Term::var(index));
        }
        if name.starts_with("lift_") {
            return Err(Fault::new(
                name,
                format!("`{name}` needs brackets round it and its arguments"),
            ));
        }
        let builtin = || named_op(name).map_or_else(|| Term::constant(name), Term::op);
        Ok(self.names.term(name)?.unwrap_or_else(builtin))
    }

    /// The variables and the body, after the sign.
    fn binder(&mut self, input: &'s str, quantifier: Option<Op>) -> Read<'s, Term> {
        let (rest, first) = expect("a variable", name)(input)?;
        let (rest, more) = opt(terminated(many0(name), symbol("."))).parse(rest)?;
        let outer = self.scope.len();
        self.scope.push(first);
        self.scope.extend(more.iter().flatten());
        let delimited = binder_sign(rest).is_some() || rest.trim_start().starts_with(['(', '[']);
        let (rest, body) =
            if more.is_none() && delimited { self.operand(rest)? } else { self.required(rest, 0)? };
        let term = self.scope.drain(outer..).rev().fold(body, |body, variable| {
            let lambda = Term::lambda(variable, body);
            match quantifier {
                Some(op) => Term::op(op).apply(lambda),
                None => lambda,
            }
        });
        Ok((rest, Self::checked(term, input)?))
    }
}

/// An operator alone, as in `(∧)`.
fn section(input: &str) -> Option<(&str, Op)> {
    let rest = symbol("(")(input).ok()?.0;
    let (rest, op) =
        [&INFIX[..], &QUANTIFIERS, &[Op::Not]].into_iter().find_map(|ops| operator(ops, rest))?;
    Some((symbol(")")(rest).ok()?.0, op))
}
