//! Which variables a binder's names stand for, once its body is known.

use std::sync::Arc;

use itertools::Itertools;

use super::annotation::{subscripted, typed_letter};
use super::grammar::Reader;
use super::tokens::{IOTAS, binder_word, letter, letters};
use super::tree::{NodeId, Trust, VariableId};
use super::{Origin, note, warning};
use crate::base::text::syntax::Fault;
use crate::language::term::Binder;
use crate::language::term::denotation::Denotation;

/// More letters than this are a word.
const MAX_RUN: usize = 8;

/// A name after a binder's sign.
#[derive(Clone)]
pub(super) struct Written<'s> {
    pub name: &'s str,
    /// A type that is not part of the name, as that of `x_e` is.
    pub ty: Option<Denotation>,
}

/// Whether a variable of this name might be read back as something else.
pub(crate) fn could_be_misread(
    name: &str,
    is_taken: impl Fn(&str) -> bool,
    is_used: impl FnOnce() -> bool,
) -> bool {
    if name.len() == 1 {
        return false;
    }
    let subscript = subscripted(name);
    if name.contains(IOTAS)
        || binder_word(name).is_some()
        || subscript.as_ref().is_some_and(|subscript| subscript.usual)
    {
        return true;
    }
    let mut parts = letters(name).chain(subscript.map(|subscript| subscript.base));
    parts.any(|part| part != name && is_taken(part)) && !is_used()
}

impl<'s> Reader<'s, '_> {
    pub fn is_open(&self, name: &str) -> bool {
        self.open.iter().any(|written| written.name == name)
    }

    /// Whether the name is something other than a constant here.
    pub fn is_bound(&self, name: &'s str) -> bool {
        self.is_open(name) || !matches!(self.names.term(name), Ok(None))
    }

    /// The type written on the innermost variable of this name.
    pub fn open_type(&self, name: &str) -> Option<Denotation> {
        self.open.iter().rev().find_map(|written| match written.name.strip_prefix(name)? {
            "" => Some(written.ty.clone()),
            _ => subscripted(written.name).filter(|it| it.base == name).map(|it| Some(it.ty)),
        })?
    }

    /// Whether the name is free in the body that starts at `body`.
    pub fn is_used(&self, name: &str, body: NodeId) -> bool {
        self.free.get(name).and_then(|uses| uses.last()).is_some_and(|&last| last >= body)
    }

    /// Whether the body's use of a name is a reason to find it inside a longer one.
    pub fn asks_for(&self, name: &'s str, body: NodeId) -> bool {
        self.is_used(name, body) && (self.names.origin() == Origin::Input || !self.is_bound(name))
    }

    /// Ends the innermost open name, and gives its variables the uses in the body.
    /// A name like `x_ey_e` is instead opened again as two.
    pub fn close_variable(&mut self, body: NodeId) -> Result<Vec<VariableId>, Fault<'s>> {
        let Some(Written { name, ty }) = self.open.pop() else { return Ok(Vec::new()) };
        if let Some((first, rest)) = typed_letter(name)
            && !self.is_used(name, body)
            && self.asks_for(letter(first).map_or(first, |(x, _)| x), body)
            && (letter(rest).is_some_and(|(_, end)| end.is_empty())
                || subscripted(rest).is_some_and(|it| it.usual))
        {
            self.open.extend([Written { name: first, ty: None }, Written { name: rest, ty }]);
            return Ok(Vec::new());
        }
        if ty.is_none()
            && let Some(variable) = self.close_subscripted(name, body)?
        {
            return Ok(vec![variable]);
        }
        let parts = self.parts(name, body);
        let close = |name| self.declare(name, &[name], ty.clone(), Trust::Certain, body);
        parts.into_iter().map(close).collect()
    }

    /// `x_e` as the variable `x` with a type, unless it is just a name.
    fn close_subscripted(
        &mut self,
        name: &'s str,
        body: NodeId,
    ) -> Result<Option<VariableId>, Fault<'s>> {
        let Some(subscript) = subscripted(name) else { return Ok(None) };
        let (base, repeated) = (subscript.base, self.is_used(name, body));
        let left_off =
            self.asks_for(base, body) && (!repeated || subscript.usual && !self.is_bound(base));
        if !left_off && !subscript.usual {
            return Ok(None);
        }
        if left_off && repeated {
            let message = format!("`{base}` and `{name}` are read as one variable");
            self.names.remark(note(name, message, format!("for a constant, write `\"{base}\"`")));
        } else if !left_off && self.is_used(base, body) {
            let message = format!("`{base}` in the body is not read as this variable");
            self.names.remark(warning(name, message, "give the two different letters".to_owned()));
        }
        let doubtful = self.names.origin() == Origin::File;
        let trust = if doubtful { Trust::MayBeAName } else { Trust::Certain };
        let spellings = if left_off { &[name, base][..] } else { &[name][..] };
        self.declare(base, spellings, Some(subscript.ty), trust, body).map(Some)
    }

    /// The variables that are run together in `name`, or else the name alone.
    fn parts(&self, name: &'s str, body: NodeId) -> Vec<&'s str> {
        if name.len() == 1 || self.is_used(name, body) {
            return vec![name];
        }
        let parts = letters(name).take(MAX_RUN).collect_vec();
        let is_run = parts.len() > 1
            && parts.iter().map(|part| part.len()).sum::<usize>() == name.len()
            && parts.iter().all_unique();
        if !is_run {
            return vec![name];
        }
        let used = parts.iter().filter(|part| self.asks_for(part, body)).count();
        // The `j` of `λsubj. see(j)` is no reason to take the word apart.
        let initials = || parts.iter().filter_map(|part| part.chars().next());
        let usual = initials().all(|c| matches!(c, 'f'..='h' | 'p'..='z') || c.is_uppercase())
            || initials().tuple_windows().all(|(a, b)| a as u32 + 1 == b as u32);
        let spaced = parts.join(" ");
        if used > 0 && (2 * used >= parts.len() || usual) {
            let (last, others) = (parts[parts.len() - 1], parts[..parts.len() - 1].join("`, `"));
            let message = format!("`{name}` is read as the variables `{others}` and `{last}`");
            self.names.remark(note(name, message, format!("`{spaced}` leaves no doubt")));
            return parts;
        }
        if parts.iter().any(|part| self.is_used(part, body)) {
            let message = format!("`{name}` is read as one variable, which is never used");
            let hint = format!("write `{spaced}` for several, or `_` for one that is not used");
            self.names.remark(warning(name, message, hint));
        }
        vec![name]
    }

    /// A variable, which takes over the free uses of its spellings.
    fn declare(
        &mut self,
        name: &'s str,
        spellings: &[&str],
        ty: Option<Denotation>,
        trust: Trust,
        body: NodeId,
    ) -> Result<VariableId, Fault<'s>> {
        let short = ty.as_ref().and_then(Denotation::abbreviation).filter(|_| spellings == [name]);
        let repeated = short.map(|short| format!("{name}_{short}"));
        let id = self.tree.variable(Binder { ty: ty.map(Arc::new), ..name.into() }, trust);
        for spelling in spellings.iter().copied().chain(repeated.as_deref()) {
            let Some(uses) = self.free.get_mut(spelling) else { continue };
            for node in uses.drain(uses.partition_point(|&node| node < body)..) {
                self.tree.resolve(node, id)?;
            }
        }
        Ok(id)
    }

    /// Remarks on constants that look like uses of a variable: `x_t` under `λx_e`, `Px` under `∀x`.
    pub fn remark_on_constants(&self) {
        for (binder, is_used) in self.tree.variables().take(64) {
            let x = binder.name.as_str();
            if is_used && binder.ty.is_none() {
                continue;
            }
            for (&name, _) in self.free.iter().filter(|(_, uses)| !uses.is_empty()) {
                let retyped = subscripted(name).is_some_and(|it| it.usual && it.base == x);
                let applied = letter(name).filter(|(head, tail)| {
                    !is_used
                        && head.starts_with(char::is_uppercase)
                        && tail.chars().all(|c| matches!(c, 'a'..='c' | 'w'..='z'))
                        && letters(tail).contains(&x)
                });
                let hint = match (applied, &binder.ty) {
                    (Some((head, tail)), _) => {
                        format!("to apply `{head}`, write `{head}({})`", letters(tail).join(", "))
                    }
                    (_, Some(ty)) if retyped => format!("the variable `{x}` has type `{ty}`"),
                    _ => continue,
                };
                self.names.remark(warning(name, format!("`{name}` is read as a constant"), hint));
            }
        }
    }
}
