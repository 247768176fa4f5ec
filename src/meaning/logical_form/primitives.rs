//! The functions that every set of rules has: questions about words, and ways to make names.

use itertools::Itertools;

use super::rewrite::{Outcome, Rewriter, Value};
use crate::base::limits::Limit;
use crate::base::text::Diagnostic;
use crate::language::term::{Name, Op, Shape};
use crate::lexicon::rules::Primitive;

/// A rule can double a name at each step.
const MAX_NAME: usize = 10_000;

impl<'r> Rewriter<'r> {
    pub(super) fn primitive(
        &mut self,
        primitive: Primitive,
        arguments: &[Value<'r>],
    ) -> Outcome<Value<'r>> {
        let (first, last) = (&arguments[0], &arguments[arguments.len() - 1]);
        let (head, given) = first.head();
        let word = if let Value::Word(word) = head { Some(*word) } else { None };
        let name = |value: &Value<'r>| match value {
            Value::Constant(name) => Some(name.clone()),
            Value::Word(word) => Some(word.lemma.clone()),
            _ => None,
        };
        let needed = |this: &Self, value| {
            name(value).ok_or_else(|| this.blame(Diagnostic::error("a name is needed here")))
        };
        let number = name(first).and_then(|name| name.parse::<u64>().ok());
        let truth = match primitive {
            Primitive::Is | Primitive::Has => {
                let wanted = needed(self, last)?;
                let set = self.rules.sets.get(&wanted);
                let fits = |name: &Name| set.map_or(*name == wanted, |set| set.contains(name));
                match (primitive, first) {
                    (Primitive::Has, _) => word.is_some_and(|word| word.tags.iter().any(fits)),
                    (_, Value::Word(word)) => {
                        fits(&word.lemma) || word.is_written && fits(&word.printed)
                    }
                    _ => name(first).is_some_and(|name| fits(&name)),
                }
            }
            Primitive::Saturated => word.is_some_and(|word| word.arity == given),
            Primitive::Numeral => number.is_some(),
            Primitive::Closed => {
                !self.read_back(first, &mut Vec::new())?.constants().contains(&"_".into())
            }
            Primitive::Printed => {
                return Ok(
                    word.map_or_else(|| head.clone(), |it| Value::Constant(it.printed.clone()))
                );
            }
            Primitive::Next => {
                let next = number.and_then(|number| number.checked_add(1));
                let next = next.ok_or_else(|| {
                    self.blame(Diagnostic::error("a whole number is needed here"))
                })?;
                return self.named(next.to_string());
            }
            Primitive::Join => {
                return self.named(format!("{}{}", needed(self, first)?, needed(self, last)?));
            }
            Primitive::Spelling => {
                let (term, mut parts) = (self.read_back(first, &mut Vec::new())?, Vec::new());
                term.visit(&mut |shape| match shape {
                    Shape::Const(name) => parts.push(name.as_str()),
                    Shape::Var(_) => parts.push("x"),
                    Shape::Op(Op::Not) => parts.push("not"),
                    Shape::Op(Op::Or) => parts.push("or"),
                    Shape::Op(Op::Forall) => parts.push("all"),
                    _ => {}
                });
                return self.named(parts.iter().join("_"));
            }
        };
        Ok(Value::truth(truth))
    }

    fn named(&self, name: String) -> Outcome<Value<'r>> {
        if name.len() > MAX_NAME {
            return Err(self.blame(Limit::TermSize(MAX_NAME)));
        }
        Ok(Value::Constant(name.into()))
    }
}
