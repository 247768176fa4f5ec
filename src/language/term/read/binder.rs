//! Binders: their signs, their lists of variables, and how far their bodies reach.

use nom::Parser;
use nom::combinator::opt;

use super::annotation::{declared, subscripted, typed_letter};
use super::grammar::Reader;
use super::tokens::{
    self, IOTAS, LAMBDAS, after_iota, binder_word, letter, letters, mentions, name,
};
use super::tree::NodeId;
use super::variables::Written;
use super::{Origin, note, warning};
use crate::base::text::syntax::{Fault, Read, consumed, expect, symbol};
use crate::language::term::Op;

/// Looking further than this for the dot after `all` would make reading quadratic.
const MAX_LISTED_AFTER_WORD: usize = 64;

impl<'s> Reader<'s, '_> {
    /// A λ, as None, or a quantifier, and what follows it.
    pub fn binder_sign(&self, input: &'s str) -> Option<(&'s str, Option<Op>)> {
        let input = input.trim_start();
        if let Some(rest) = input.strip_prefix(LAMBDAS) {
            return Some((rest, None));
        }
        let (rest, op) = tokens::quantifier(input).or_else(|| self.worded_sign(input))?;
        Some((rest, Some(op)))
    }

    /// `all`, `ι` and their like are also names. They bind only where no name would make sense.
    fn worded_sign(&self, input: &'s str) -> Option<(&'s str, Op)> {
        let (after, word) = name(input).ok()?;
        let (rest, op) = match binder_word(word) {
            Some(op) => (after, op),
            None => (input.strip_prefix(IOTAS)?, Op::Iota),
        };
        if matches!(dotted_list(rest, MAX_LISTED_AFTER_WORD), Ok((_, Some(_)))) {
            return Some((rest, op));
        }
        let (body, first) = variable(rest).ok()?;
        let (x, tail) = letter(first.name)?;
        let opens = |signs: &[char]| body.trim_start().starts_with(signs);
        let binds = if after_iota(word).is_some() {
            tail.is_empty() && opens(&['[']) || mentions(body, x) || mentions(body, first.name)
        } else {
            let alone = tail.is_empty() || subscripted(first.name).is_some();
            binder_word(word).is_some() && alone && !self.is_bound(x) && mentions(body, x)
        };
        (binds && !self.is_bound(word) && tokens::infix(body).is_none() && !opens(&[')', ']', ',']))
            .then_some((rest, op))
    }

    /// A binder that starts at `start`, and whose sign ends at `input`.
    pub fn binder(&mut self, start: &'s str, input: &'s str, op: Option<Op>) -> Read<'s, NodeId> {
        let (outer, first_node) = (self.open.len(), self.tree.next());
        let (rest, body) = match dotted_list(input, usize::MAX)? {
            (rest, Some(variables)) => {
                self.open.extend(variables);
                self.required(rest, 0)?
            }
            (_, None) => {
                let (rest, first) = expect("a variable", variable)(input)?;
                self.open.push(first);
                self.undotted(consumed(start, input), rest, op)?
            }
        };
        let (at, mut term) = (consumed(start, rest), body);
        while self.open.len() > outer {
            for variable in self.close_variable(first_node)?.into_iter().rev() {
                term = self.tree.bind(variable, op, term, at);
            }
        }
        Ok((rest, term))
    }

    /// The body after one variable and no dot.
    fn undotted(&mut self, sign: &'s str, input: &'s str, op: Option<Op>) -> Read<'s, NodeId> {
        let written = self.open[self.open.len() - 1].clone();
        let x = written.name;
        if binder_word(sign).is_some() {
            let message = format!("`{sign}` is read as binding `{x}`");
            self.names.remark(note(
                sign,
                message,
                format!("for a constant, write `{sign}({x}, …)`"),
            ));
        }
        let bracketed = input.trim_start().starts_with(['(', '[']);
        let several = letter(x).is_some_and(|(_, more)| letter(more).is_some());
        if bracketed && (several || typed_letter(x).is_some()) && written.ty.is_none() {
            return self.run_together(x, input);
        }
        if bracketed || self.binder_sign(input).is_some() {
            return self.operand(input);
        }
        let (rest, body) = self.required(input, 0)?;
        if op.is_some() && self.tree.is_connective(body) {
            let message = format!("`{sign}` is read as reaching over all of this");
            let hint = format!("show its scope with a dot or with brackets: `{x}[…]`");
            self.names.remark(warning(consumed(input, rest), message, hint));
        }
        Ok((rest, body))
    }

    /// The body after `run` in `∀xP(x)`, `∀xy(R(x, y))` or `λxs(f(xs))`, which differ in what is used.
    fn run_together(&mut self, run: &'s str, input: &'s str) -> Read<'s, NodeId> {
        let first_node = self.tree.next();
        let listed = opt(|input| self.list(input)).parse(input)?;
        let (rest, mut arguments) = match listed {
            (rest, Some(listed)) => (rest, listed),
            (_, None) => self.operand(input).map(|(rest, only)| (rest, vec![only]))?,
        };
        let Some(cut) = self.predicate_in(run, first_node, arguments.len()) else {
            return match arguments[..] {
                [body] => Ok((rest, body)),
                _ => Err(Fault::new(consumed(input, rest), "these arguments have no function")
                    .hint(format!("`{run}` is read as a variable; put a dot after the variables"))
                    .into()),
            };
        };
        let (variables, predicate) = run.split_at(cut);
        self.open.pop();
        let names =
            if variables.contains('_') { vec![variables] } else { letters(variables).collect() };
        self.open.extend(names.into_iter().map(|name| Written { name, ty: None }));
        let head = self.mention(predicate, None);
        let (rest, more) = self.arguments(rest)?;
        arguments.extend(more);
        let body = format!("{predicate}{}", consumed(input, rest));
        let message = format!("`{run}` is read as `{variables}.` and then `{predicate}`");
        let followed = tokens::infix(rest).is_some();
        self.names.remark(if followed {
            let hint = format!("to reach further, write `{variables}[{body} …]`");
            warning(
                run,
                format!("{message}, and the scope of `{variables}` as `{body}` alone"),
                hint,
            )
        } else {
            note(run, message, format!("`{variables}[{body}]` leaves no doubt"))
        });
        Ok((rest, self.tree.apply(head, arguments, consumed(input, rest))))
    }

    /// Where a predicate starts in `run`, given its would-be arguments from `first_node` on.
    fn predicate_in(&self, run: &'s str, first_node: NodeId, arguments: usize) -> Option<usize> {
        if self.is_used(run, first_node) {
            return None;
        }
        if let Some((variable, rest)) = typed_letter(run) {
            return rest.starts_with(char::is_uppercase).then_some(variable.len());
        }
        let (first, _) = letter(run)?;
        let is_variable = |&(index, x): &(usize, &'s str)| {
            let plausible = index == 0 || x.starts_with(|c| matches!(c, 'u'..='z' | 'A'..='Z'));
            self.asks_for(x, first_node) && (plausible || run.len() == first.len() + x.len())
        };
        let cut: usize =
            letters(run).enumerate().take_while(is_variable).map(|(_, x)| x.len()).sum();
        let tail = &run[first.len()..];
        if cut == run.len() {
            return (arguments > 1).then(|| cut - letters(run).last().map_or(0, str::len));
        }
        if cut == 0 {
            let is_typed_in = self.names.origin() == Origin::Input;
            let rises =
                first.starts_with(char::is_lowercase) && tail.starts_with(char::is_uppercase);
            return (rises && (arguments > 1 || is_typed_in && !self.is_used(tail, first_node)))
                .then_some(first.len());
        }
        // `λxy(x)` has an idle variable, and `λfλxf(x)` has none.
        let idle = arguments == 1
            && run[cut..].chars().all(|c| matches!(c, 'u'..='z'))
            && !self.is_bound(&run[cut..]);
        (!idle && letter(&run[cut..]).is_some()).then_some(cut)
    }
}

/// A variable and any type that is set apart from it.
fn variable(input: &str) -> Read<'_, Written<'_>> {
    let (mut rest, mut written) = name(input)?;
    // `λPιx[…]`
    if let Some((first, tail)) = letter(written)
        && after_iota(tail).is_some()
    {
        (written, rest) = (first, &input.trim_start()[first.len()..]);
    }
    let (rest, (name, ty)) = declared(written, rest)?;
    Ok((rest, Written { name, ty }))
}

/// The variables up to a dot, if there is one.
fn dotted_list(mut input: &str, most: usize) -> Read<'_, Option<Vec<Written<'_>>>> {
    let mut variables = Vec::new();
    while variables.len() < most {
        let (rest, Some(next)) = opt(variable).parse(input)? else { break };
        // In `λP ιx. P(x)` and `λP all x. P(x)`, another binder has begun.
        let is_sign = binder_word(next.name).is_some() && name(rest).is_ok();
        if !variables.is_empty()
            && (is_sign || after_iota(next.name).is_some())
            && !mentions(rest, next.name)
        {
            break;
        }
        variables.push(next);
        if let Ok((rest, _)) = symbol(".")(rest) {
            return Ok((rest, Some(variables)));
        }
        input = symbol(",")(rest).map_or(rest, |(rest, _)| rest);
    }
    Ok((input, None))
}
