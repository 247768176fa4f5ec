//! Makes a formula of what the rules gave: it takes out their marks, and `true` and `false`.
//!
//! - `presupposing(p, q)` is `q`, and `p` is conjoined to the whole formula. If `p` has a variable
//!   that is bound on the way there, it stays where it is.
//! - `assuming(label, p, q)` is `q`, and `p` is a postulate of the problem if it has no such variable.
//! - `name(c)` is `c`, which differs from every other name.

use smol_str::format_smolstr;

use super::LogicalForm;
use crate::base::limits::deep;
use crate::language::term::{Index, Name, Op, Shape, Term};
use crate::lexicon::postulate::Postulate;

#[derive(Default)]
struct Tidier {
    presupposed: Vec<Term>,
    assumptions: Vec<Postulate>,
    names: Vec<Name>,
}

pub(super) fn tidied(term: &Term) -> LogicalForm {
    let mut tidier = Tidier::default();
    let asserted = tidier.tidy(term);
    let Tidier { presupposed, assumptions, names } = tidier;
    let formula =
        presupposed.into_iter().rfold(asserted, |rest, first| joined(Op::And, first, rest));
    LogicalForm {
        formula: renamed(&formula, &mut Vec::new()),
        assumptions,
        names,
        constants: Vec::new(),
    }
}

fn truth(term: &Term) -> Option<bool> {
    if let Shape::Const(name) = term.shape() { name.parse().ok() } else { None }
}

fn not(term: Term) -> Term {
    match (truth(&term), term.shape()) {
        (Some(truth), _) => Term::constant((!truth).to_string()),
        (_, Shape::App(head, inner)) if matches!(head.shape(), Shape::Op(Op::Not)) => inner.clone(),
        _ => Term::op(Op::Not).apply(term),
    }
}

/// A run of `∧` or of `∨` groups to the left, so that it needs no brackets.
fn joined(op: Op, left: Term, right: Term) -> Term {
    let (head, parts) = right.spine();
    match (op, truth(&left), truth(&right)) {
        (Op::Implies, Some(false), _) => Term::constant("true"),
        (Op::Implies, Some(true), _) | (Op::Implies, _, Some(true)) => right,
        (Op::Implies, _, Some(false)) => not(left),
        (_, Some(truth), _) => {
            if truth == (op == Op::And) {
                right
            } else {
                left
            }
        }
        (_, _, Some(truth)) => {
            if truth == (op == Op::And) {
                left
            } else {
                right
            }
        }
        _ if op != Op::Implies
            && parts.len() == 2
            && matches!(head.shape(), Shape::Op(own) if *own == op) =>
        {
            Term::op(op).apply(deep(|| joined(op, left, parts[0].clone()))).apply(parts[1].clone())
        }
        _ => Term::op(op).apply(left).apply(right),
    }
}

impl Tidier {
    fn tidy(&mut self, term: &Term) -> Term {
        let (head, arguments) = term.spine();
        let mut parts: Vec<Term> = arguments.iter().map(|part| deep(|| self.tidy(part))).collect();
        match (head.shape(), &mut parts[..]) {
            (Shape::Op(Op::Not), [inner]) => not(inner.clone()),
            (Shape::Op(op @ (Op::And | Op::Or | Op::Implies)), [left, right]) => {
                joined(*op, left.clone(), right.clone())
            }
            (Shape::Op(Op::Equals), [left, right]) if left == right => Term::constant("true"),
            (Shape::Op(Op::Forall | Op::Exists), [property]) => match property.shape() {
                Shape::Lam(_, body) if !body.uses(Index(0)) => body.shift(-1),
                _ => head.clone().apply(property.clone()),
            },
            (Shape::Const(mark), [p, q]) if mark == "presupposing" => {
                if !p.is_closed() {
                    return joined(Op::And, p.clone(), q.clone());
                } else if !self.presupposed.contains(p) {
                    self.presupposed.push(p.clone());
                }
                q.clone()
            }
            (Shape::Const(mark), [label, p, q]) if mark == "assuming" => {
                if p.is_closed()
                    && truth(p) != Some(true)
                    && self.assumptions.iter().all(|it| it.term != *p)
                {
                    let label = Some(label.constants().join(" ").into());
                    self.assumptions.push(Postulate {
                        label,
                        term: renamed(p, &mut Vec::new()),
                        place: None,
                    });
                }
                q.clone()
            }
            (Shape::Const(mark), [name]) if mark == "name" => {
                self.names.extend(name.constants());
                name.clone()
            }
            _ => parts.into_iter().fold(head.map_parts(|part, _| self.tidy(part)), Term::apply),
        }
    }
}

/// The printer would call a second event `x`, so it is numbered here: `e`, `e2`.
fn renamed(term: &Term, scope: &mut Vec<Name>) -> Term {
    let Shape::Lam(binder, body) = term.shape() else {
        return term.map_parts(|part, _| renamed(part, scope));
    };
    let name = match scope.iter().filter(|other| **other == binder.name).count() {
        0 => binder.name.clone(),
        _ if matches!(binder.name.as_str(), "x" | "y" | "z") => binder.name.clone(),
        earlier => format_smolstr!("{}{}", binder.name, earlier + 1),
    };
    scope.push(binder.name.clone());
    let body = deep(|| renamed(body, scope));
    scope.pop();
    Term::lambda(name, body)
}
