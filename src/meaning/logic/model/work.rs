//! Why a formula has its value: the parts that settle it, with a witness or a counterexample for
//! each quantifier.

use super::evaluate::{Evaluator, Gap};
use super::types::TypeId;
use super::typing::{Node, Typed};
use super::value::{Finding, Value};
use crate::base::limits::{Limit, deep};
use crate::language::term::{Name, Op, Shape, Term};

/// Nested quantifiers multiply their cases.
const MAX_FINDINGS: usize = 500;

pub(super) struct Work<'e, 'm> {
    pub evaluator: &'e mut Evaluator<'m>,
    pub findings: Vec<Finding>,
    pub is_complete: bool,
}

fn has_binder(term: &Term) -> bool {
    let mut found = false;
    term.visit(&mut |shape| {
        found |= matches!(shape, Shape::Op(Op::Forall | Op::Exists | Op::Iota))
    });
    found
}

impl<'m> Work<'_, 'm> {
    /// None for a gap.
    fn truth(&mut self, formula: &Typed<'m>) -> Result<Option<bool>, Limit> {
        match self.evaluator.truth(formula) {
            Ok(truth) => Ok(Some(truth)),
            Err(Gap::Undefined(_)) => Ok(None),
            Err(Gap::Limit(limit)) => Err(limit),
        }
    }

    pub fn explain(
        &mut self,
        typed: &Typed<'m>,
        depth: usize,
        case: Option<String>,
    ) -> Result<(), Limit> {
        if self.findings.len() >= MAX_FINDINGS {
            self.is_complete = false;
            return Ok(());
        }
        let value = Value::of(self.evaluator.value(typed), self.evaluator.model)?;
        let (term, truth) = (self.evaluator.shown(&typed.term), value.truth());
        self.findings.push(Finding { depth, case, term, value, reason: None });
        deep(|| match &typed.node {
            Node::Operation(Some(Op::Not), parts)
                if matches!(parts[0].node, Node::Apply(..)) && !has_binder(&typed.term) =>
            {
                Ok(())
            }
            Node::Operation(Some(op @ (Op::And | Op::Or | Op::Implies | Op::Iff | Op::Not)), _) => {
                let parts = self.deciding(*op, typed, truth)?;
                parts.into_iter().try_for_each(|part| self.explain(part, depth + 1, None))
            }
            Node::Bind(Some(op @ (Op::Forall | Op::Exists)), name, ty, body) => {
                self.quantifier(*op, (name, *ty), body, truth, depth + 1)
            }
            Node::Count(_, parts) => {
                parts.iter().try_for_each(|it| self.explain(it, depth + 1, None))
            }
            Node::Apply(_, parts) | Node::Operation(_, parts) => {
                let mut described = parts.iter().filter(|part| has_binder(&part.term));
                described.try_for_each(|part| self.explain(part, depth + 1, None))
            }
            _ => Ok(()),
        })
    }

    /// The one operand that settles a connective, or else all of them.
    fn deciding<'t>(
        &mut self,
        op: Op,
        whole: &'t Typed<'m>,
        truth: Option<bool>,
    ) -> Result<Vec<&'t Typed<'m>>, Limit> {
        let (mut parts, mut pending) = (Vec::new(), vec![whole]);
        while let Some(part) = pending.pop() {
            match &part.node {
                Node::Operation(Some(own), operands)
                    if std::ptr::eq(part, whole)
                        || *own == op && matches!(op, Op::And | Op::Or) =>
                {
                    pending.extend(operands.iter().rev());
                }
                _ => parts.push(part),
            }
        }
        if matches!((op, truth), (Op::And, Some(false)) | (Op::Or | Op::Implies, Some(true))) {
            for (at, &part) in parts.iter().enumerate() {
                if self.truth(part)? == truth.map(|truth| truth != (op == Op::Implies && at == 0)) {
                    return Ok(vec![part]);
                }
            }
        }
        Ok(parts)
    }

    fn quantifier(
        &mut self,
        op: Op,
        (name, ty): (&Name, TypeId),
        body: &Typed<'m>,
        truth: Option<bool>,
        depth: usize,
    ) -> Result<(), Limit> {
        let (own, count) = (self.findings.len() - 1, self.evaluator.count(ty)?);
        let is_settled_by_one = truth != Some(op == Op::Forall);
        if !is_settled_by_one {
            let reason = if op == Op::Forall { "no counterexample" } else { "no witness" };
            self.findings[own].reason = Some(format!("{reason} among {count}"));
        }
        for at in 0..count {
            let value = self.evaluator.nth(ty, at)?;
            let spelt = self.evaluator.model.spell(&value);
            self.evaluator.scope.push((name.clone(), value));
            let is_shown = match &body.node {
                _ if is_settled_by_one => self.truth(body)? == truth,
                // What falls outside the restriction is no news.
                Node::Operation(Some(Op::Implies | Op::And), parts) => {
                    self.truth(&parts[0])? != Some(false)
                }
                _ => has_binder(&body.term),
            };
            if is_shown {
                let name = self.evaluator.names(&body.term).pop().unwrap_or_default();
                let case = format!("{name} = {spelt}");
                if is_settled_by_one && truth.is_some() {
                    let part = if op == Op::Forall { "counterexample" } else { "witness" };
                    self.findings[own].reason = Some(format!("{part} {case}"));
                }
                self.explain(body, depth, Some(case))?;
            }
            self.evaluator.scope.pop();
            if is_shown && (is_settled_by_one || !self.is_complete) {
                break;
            }
        }
        Ok(())
    }
}
