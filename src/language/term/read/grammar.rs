//! Operators, applications and brackets.

use nom::Parser;
use nom::branch::alt;
use nom::combinator::opt;
use rustc_hash::FxHashMap;

use super::tokens::{self, Infix, name, section};
use super::tree::{Node, NodeId, Tree};
use super::variables::Written;
use super::{Names, annotation, warning};
use crate::base::limits::{Limit, deep};
use crate::base::text::syntax::{Fault, Read, close, consumed, expect, quoted, symbol};
use crate::language::term::denotation::{Denotation, Letters};
use crate::language::term::{MAX_DEPTH, Op, Term};

pub(super) struct Reader<'s, 'n> {
    pub names: &'n dyn Names<'s>,
    pub tree: Tree<'s>,
    /// The variables of the binders whose bodies are being read.
    pub open: Vec<Written<'s>>,
    /// Where each name has been used with no binder yet, in order.
    pub free: FxHashMap<&'s str, Vec<NodeId>>,
    depth: usize,
}

impl<'s, 'n> Reader<'s, 'n> {
    pub fn new(names: &'n dyn Names<'s>) -> Self {
        Self {
            names,
            tree: Tree::default(),
            open: Vec::new(),
            free: FxHashMap::default(),
            depth: 0,
        }
    }

    fn nested(
        &mut self,
        input: &'s str,
        inner: impl FnOnce(&mut Self) -> Read<'s, NodeId>,
    ) -> Read<'s, NodeId> {
        if self.depth >= MAX_DEPTH {
            return Err(Fault::of(&input.trim_start()[..0], Limit::Nesting(MAX_DEPTH)).into());
        }
        self.depth += 1;
        let result = deep(|| inner(self));
        self.depth -= 1;
        result
    }

    pub fn required(&mut self, input: &'s str, loosest: u8) -> Read<'s, NodeId> {
        self.nested(input, |this| expect("a term", |input| this.infix(input, loosest))(input))
    }

    /// Operands joined by operators no looser than `loosest`.
    pub fn infix(&mut self, input: &'s str, loosest: u8) -> Read<'s, NodeId> {
        let (mut rest, mut left) = self.unary(input)?;
        loop {
            let next = tokens::infix(rest).filter(|(_, it)| it.op().precedence() >= Some(loosest));
            let Some((after, infix)) = next else { return Ok((rest, left)) };
            let (sign, op) = (consumed(rest, after), infix.op());
            let level = op.precedence().unwrap_or_default() + u8::from(!op.groups_right());
            let (after, right) = self.required(after, level)?;
            let (operator, at) = (self.tree.op(op, sign), consumed(input, after));
            left = match infix {
                Infix::Lifted(_) => {
                    let variable = self.names.lifted_over(None, sign)?;
                    self.tree.add(Node::Lift(variable, vec![operator, left, right]), at)
                }
                _ => self.tree.apply(operator, [left, right], at),
            };
            if matches!(infix, Infix::Unequal) {
                let not = self.tree.op(Op::Not, sign);
                left = self.tree.apply(not, [left], at);
            }
            rest = after;
        }
    }

    fn unary(&mut self, input: &'s str) -> Read<'s, NodeId> {
        if let Some(after) = tokens::negation(input) {
            let (rest, operand) = self.required(after, u8::MAX)?;
            let not = self.tree.op(Op::Not, consumed(input, after));
            return Ok((rest, self.tree.apply(not, [operand], consumed(input, rest))));
        }
        if input.trim_start().starts_with("lift_")
            && let Ok((rest, sign)) = name(input)
            && !self.is_open(sign)
        {
            let variable = self.names.lifted_over(sign.strip_prefix("lift_"), sign)?;
            let (rest, parts) = self.arguments(rest)?;
            if parts.is_empty() {
                return Err(Fault::expected("what to lift", rest).into());
            }
            return Ok((rest, self.tree.add(Node::Lift(variable, parts), consumed(input, rest))));
        }
        let (rest, head) = self.operand(input)?;
        let (rest, arguments) = self.arguments(rest)?;
        Ok((rest, self.tree.apply(head, arguments, consumed(input, rest))))
    }

    /// All of `(a, b)(c) d [e]`.
    pub fn arguments(&mut self, mut input: &'s str) -> Read<'s, Vec<NodeId>> {
        let mut arguments = Vec::new();
        loop {
            if let (rest, Some(listed)) = opt(|input| self.list(input)).parse(input)? {
                arguments.extend(listed);
                input = rest;
                continue;
            }
            let (rest, argument) = opt(|input| self.operand(input)).parse(input)?;
            let Some(argument) = argument else { return Ok((input, arguments)) };
            self.remark_on_connective(consumed(input, rest), rest);
            arguments.push(argument);
            input = rest;
        }
    }

    /// `(a, b)`
    pub fn list(&mut self, input: &'s str) -> Read<'s, Vec<NodeId>> {
        let (mut rest, open) = symbol("(")(input)?;
        if let Some((rest, op)) = section(input) {
            return Ok((rest, vec![self.tree.op(op, consumed(input, rest))]));
        }
        let mut listed = Vec::new();
        loop {
            let (after, argument) = self.required(rest, 0)?;
            listed.push(argument);
            match symbol(",")(after) {
                Ok((after, _)) => rest = after,
                Err(_) => return Ok((close(open, ")", after)?.0, listed)),
            }
        }
    }

    /// NLTK reads `p and q` as a conjunction, but any name may be a constant here.
    fn remark_on_connective(&self, word: &'s str, rest: &'s str) {
        let sign = match word {
            "and" => "∧` or `&",
            "or" => "∨` or `|",
            "implies" => "→` or `->",
            "iff" => "↔` or `<->",
            _ => return,
        };
        let continues = rest.trim_start().starts_with(|c| !matches!(c, ')' | ']' | ','));
        if continues && !self.is_bound(word) {
            let message =
                format!("`{word}` is read as a constant, an argument of what is before it");
            self.names.remark(warning(word, message, format!("the connective is `{sign}`")));
        }
    }

    pub fn operand(&mut self, input: &'s str) -> Read<'s, NodeId> {
        if let Some((rest, quantifier)) = self.binder_sign(input) {
            return self.nested(input, |this| this.binder(input, rest, quantifier));
        }
        if let Some((rest, op)) = section(input) {
            return Ok((rest, self.tree.op(op, consumed(input, rest))));
        }
        if let Ok((rest, open)) = alt((symbol("("), symbol("["))).parse(input) {
            let (rest, inner) = self.required(rest, 0)?;
            return Ok((close(open, if open == "(" { ")" } else { "]" }, rest)?.0, inner));
        }
        if let Ok((rest, open)) = alt((symbol("⟨"), symbol("<"))).parse(input)
            && tokens::infix(input).is_none()
        {
            let (rest, first) = self.required(rest, 0)?;
            let (rest, _) = expect("`,` and the second half of the pair", symbol(","))(rest)?;
            let (rest, second) = self.required(rest, 0)?;
            let closer = if symbol(">")(rest).is_ok() { ">" } else { "⟩" };
            let (rest, ()) = close(open, closer, rest)?;
            return Ok((rest, self.tree.add(Node::Pair(first, second), consumed(input, rest))));
        }
        if let (rest, Some(text)) = opt(quoted).parse(input)? {
            return Ok((
                rest,
                self.tree.add(Node::Ready(Term::constant(text)), consumed(input, rest)),
            ));
        }
        let (rest, name) = name(input)?;
        if name == "not"
            && rest.starts_with(' ')
            && tokens::name(rest).is_ok()
            && !self.is_bound(name)
        {
            let message = "`not` is read as a constant".to_owned();
            self.names.remark(warning(name, message, "negation is `¬` or `-`".to_owned()));
        }
        let (rest, (name, ty)) = self.ascribed(name, rest)?;
        Ok((rest, self.mention(name, ty)))
    }

    /// The type that follows a name in a body, if one does, and the name without any `_`.
    fn ascribed(&self, name: &'s str, input: &'s str) -> Read<'s, (&'s str, Option<Denotation>)> {
        let fits = |base: &str, read: &Read<'s, Denotation>| {
            let Ok((_, ty)) = read else { return false };
            self.open_type(base).is_some_and(|declared| declared == *ty || ty.is_conventional())
        };
        let typed = |base, read: Read<'s, _>| read.map(|(rest, ty)| (rest, (base, Some(ty))));
        if let Some((base, read)) = annotation::bracketed(name, input) {
            if input.starts_with('{') || fits(base, &read) {
                return typed(base, read);
            }
        } else if let Some(after) = input.strip_prefix('^') {
            // Any other `^` is NLTK's conjunction.
            let read = annotation::script(after);
            let usual = read.as_ref().is_ok_and(|(_, ty)| ty.is_conventional());
            if after.starts_with('{')
                || fits(name, &read)
                || usual && !self.is_open(first_name(after))
            {
                return typed(name, read);
            }
        } else if let Some(after) = input.strip_prefix(':') {
            // The arrow of `p:t → q` is a connective.
            let read = Letters::Abbreviate.function(after, 0);
            let whole = read.as_ref().is_ok_and(|(_, ty)| ty.is_conventional());
            let read = if whole || fits(name, &read) {
                read
            } else {
                Letters::Abbreviate.factor(after, 0)
            };
            if fits(name, &read) || whole {
                return typed(name, read);
            }
        }
        Ok((input, (name, None)))
    }

    pub fn mention(&mut self, name: &'s str, ty: Option<Denotation>) -> NodeId {
        let id = self.tree.add(Node::Name { ty, variable: None }, name);
        self.free.entry(name).or_default().push(id);
        id
    }
}

fn first_name(text: &str) -> &str {
    name(text).map_or("", |(_, name)| name)
}
