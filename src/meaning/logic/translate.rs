//! A normal λ-term as a first-order formula.
//!
//! Two things go beyond the syntax of first-order logic.
//!
//! A description is unfolded as Russell did, at the atom that holds it, so that the formula is
//! true just where evaluation finds the term true: `bald(ιx.king(x))` and its negation both need
//! exactly one king.
//!
//! A constant that takes a predicate or a proposition is fused with it: `old(man, x)` becomes the
//! predicate `λx. old(man, x)` of `x`. A proof about fused symbols holds of the terms. A model of
//! them may not, since it can tell `old(man)` from `old(male)` where `man` and `male` are one set.

use rustc_hash::FxHashSet;
use smol_str::format_smolstr;

use super::formula::{Bound, Form, Formula, Individual, Level, Quantifier, Symbol};
use crate::base::limits::{Limit, deep};
use crate::base::text::Diagnostic;
use crate::language::term::denotation::Denotation;
use crate::language::term::{Binder, Index, Name, Op, Shape, Term};

/// Passes over a formula recurse, so these keep them within the stack.
const MAX_NESTING: usize = 250;
const MAX_VARIABLES: usize = 600;
const MAX_SIZE: usize = 200_000;

/// Adds the constants that head an atomic formula of the term.
pub(super) fn note_predicates(term: &Term, predicates: &mut FxHashSet<Name>) {
    fn walk(term: &Term, is_formula: bool, predicates: &mut FxHashSet<Name>) {
        let (head, arguments) = term.spine();
        let takes_formulas = match head.shape() {
            Shape::Const(name) if is_formula => {
                predicates.insert(name.clone());
                false
            }
            Shape::Lam(_, body) => return deep(|| walk(body, is_formula, predicates)),
            Shape::Op(op) => !matches!(op, Op::Equals | Op::Fst | Op::Snd | Op::Id),
            _ => false,
        };
        for argument in arguments {
            deep(|| walk(argument, takes_formulas, predicates));
        }
    }
    walk(term, true, predicates);
}

/// The formula that is true where the term is, or why the term is beyond the logic.
pub(super) fn translate(
    term: &Term,
    is_predicate: &dyn Fn(&Name) -> bool,
) -> Result<Formula, Diagnostic> {
    let mut translator =
        Translator { is_predicate, scope: Vec::new(), levels: 0, nesting: 0, size: 0, bound: 0 };
    translator.formula(term, true)
}

fn beyond(what: impl std::fmt::Display) -> Diagnostic {
    Diagnostic::warning(format!("{what}, which is beyond first-order logic"))
}

/// The variable that stands for a description in its atom, and what `ι` was applied to.
type Description = (Bound, Term);

struct Translator<'p> {
    is_predicate: &'p dyn Fn(&Name) -> bool,
    /// The term's variables, innermost last.
    scope: Vec<Bound>,
    /// How many of the formula's variables are in scope.
    levels: usize,
    nesting: usize,
    size: usize,
    /// How many variables have been bound in all.
    bound: usize,
}

impl Translator<'_> {
    fn nested<T>(
        &mut self,
        inner: impl FnOnce(&mut Self) -> Result<T, Diagnostic>,
    ) -> Result<T, Diagnostic> {
        self.size += 1;
        if self.nesting >= MAX_NESTING {
            return Err(Limit::Nesting(MAX_NESTING).into());
        }
        if self.size > MAX_SIZE {
            return Err(Limit::TermSize(MAX_SIZE).into());
        }
        self.nesting += 1;
        let result = deep(|| inner(self));
        self.nesting -= 1;
        result
    }

    /// `positive` says whether it stands under an even number of negations.
    fn formula(&mut self, term: &Term, positive: bool) -> Result<Formula, Diagnostic> {
        self.nested(|this| {
            let (head, arguments) = term.spine();
            Ok(Formula::from(match (head.shape(), arguments.as_slice()) {
                (Shape::Op(Op::Not), [inner]) => Form::Not(this.formula(inner, !positive)?),
                (Shape::Op(Op::And), [_, _]) => Form::And(this.chain(Op::And, term, positive)?),
                (Shape::Op(Op::Or), [_, _]) => Form::Or(this.chain(Op::Or, term, positive)?),
                (Shape::Op(Op::Implies), [left, right]) => this.implies(left, right, positive)?,
                (Shape::Op(Op::Iff), [left, right]) => this.iff(left, right, positive)?,
                (Shape::Op(Op::Equals), [left, right])
                    if is_compound(left) || is_compound(right) =>
                {
                    this.iff(left, right, positive)?
                }
                (Shape::Op(op @ (Op::Forall | Op::Exists)), [_]) => {
                    this.quantified(*op, term, positive)?
                }
                (Shape::Const(name), []) if name == "true" => Form::And(Vec::new()),
                (Shape::Const(name), []) if name == "false" => Form::Or(Vec::new()),
                (Shape::Const(_), _) | (Shape::Op(Op::Equals), [_, _]) => {
                    return this.atom(head, &arguments, positive);
                }
                _ => return Err(this.misplaced(head, "a formula")),
            }))
        })
    }

    fn misplaced(&self, head: &Term, wanted: &str) -> Diagnostic {
        match head.shape() {
            Shape::Var(index) => beyond(format_args!(
                "the variable `{}` ranges over predicates, functions or truth values",
                self.variable(*index).hint
            )),
            Shape::Lam(..) => beyond(format_args!("a function stands where {wanted} is needed")),
            Shape::Pair(..) => beyond(format_args!("a pair stands where {wanted} is needed")),
            _ => beyond(format_args!("`{head}` stands where {wanted} is needed")),
        }
    }

    fn variable(&self, Index(index): Index) -> &Bound {
        &self.scope[self.scope.len() - 1 - index as usize]
    }

    /// The operands of a run of one connective.
    fn chain(&mut self, op: Op, term: &Term, positive: bool) -> Result<Vec<Formula>, Diagnostic> {
        let (mut parts, mut pending) = (Vec::new(), vec![term]);
        while let Some(term) = pending.pop() {
            let (head, arguments) = term.spine();
            match (head.shape(), arguments.as_slice()) {
                (Shape::Op(own), [left, right]) if *own == op => pending.extend([*right, *left]),
                _ => parts.push(self.formula(term, positive)?),
            }
        }
        Ok(parts)
    }

    fn implies(&mut self, left: &Term, right: &Term, positive: bool) -> Result<Form, Diagnostic> {
        Ok(Form::Implies([self.formula(left, !positive)?, self.formula(right, positive)?]))
    }

    fn iff(&mut self, left: &Term, right: &Term, positive: bool) -> Result<Form, Diagnostic> {
        // A description unfolds in one way under a negation, and in another outside it.
        if has_description(left) || has_description(right) {
            let ways = [self.implies(left, right, positive)?, self.implies(right, left, positive)?];
            return Ok(Form::And(ways.map(Formula::from).into()));
        }
        Ok(Form::Iff([self.formula(left, positive)?, self.formula(right, positive)?]))
    }

    fn fresh(&mut self, property: &Term) -> Result<Bound, Diagnostic> {
        (self.levels, self.bound) = (self.levels + 1, self.bound + 1);
        if self.bound > MAX_VARIABLES {
            return Err(Limit::Variables(MAX_VARIABLES).into());
        }
        let hint = match property.shape() {
            Shape::Lam(Binder { name, ty: Some(ty), .. }, _) if !is_sort(ty) => {
                return Err(beyond(format_args!("the variable `{name}` is of type {ty}")));
            }
            Shape::Lam(binder, _) => binder.name.clone(),
            _ => "x".into(),
        };
        Ok(Bound { level: Level(self.levels - 1), hint })
    }

    /// A run of one quantifier.
    fn quantified(&mut self, op: Op, term: &Term, positive: bool) -> Result<Form, Diagnostic> {
        let (outer, levels) = (self.scope.len(), self.levels);
        let mut term = term.clone();
        while let Shape::App(head, property) = term.shape()
            && matches!(head.shape(), Shape::Op(own) if *own == op)
        {
            let variable = self.fresh(property)?;
            self.scope.push(variable);
            term = body(property);
        }
        let body = self.formula(&term, positive)?;
        self.levels = levels;
        let quantifier = if op == Op::Forall { Quantifier::Forall } else { Quantifier::Exists };
        Ok(Form::Quantified(quantifier, self.scope.split_off(outer), body))
    }

    /// That the variable has the property.
    fn has(&mut self, variable: &Bound, of: &Term, positive: bool) -> Result<Formula, Diagnostic> {
        self.scope.push(variable.clone());
        let formula = self.formula(&body(of), positive);
        self.scope.pop();
        formula
    }

    fn atom(
        &mut self,
        head: &Term,
        parts: &[&Term],
        positive: bool,
    ) -> Result<Formula, Diagnostic> {
        let (levels, mut descriptions) = (self.levels, Vec::new());
        let mut formula = Formula::from(match (head.shape(), parts) {
            (Shape::Const(name), _) => {
                let (symbol, arguments) = self.applied(name, parts, &mut descriptions)?;
                Form::Atom(symbol, arguments)
            }
            (_, [left, right]) if !self.is_higher(left) && !self.is_higher(right) => Form::Equal([
                self.individual(left, &mut descriptions)?,
                self.individual(right, &mut descriptions)?,
            ]),
            _ => return Err(beyond("`=` joins predicates")),
        });
        if self.nesting + 3 * descriptions.len() > MAX_NESTING {
            return Err(Limit::Nesting(MAX_NESTING).into());
        }
        for (the, property) in descriptions.into_iter().rev() {
            self.levels = the.level.0 + 1;
            let such = self.has(&the, &property, true)?;
            let other = self.fresh(&property)?;
            let same = Form::Equal([other.level, the.level].map(Individual::Variable));
            let only = Form::Implies([self.has(&other, &property, false)?, same.into()]);
            let only = Form::Quantified(Quantifier::Forall, vec![other], only.into()).into();
            let (quantifier, body) = if positive {
                (Quantifier::Exists, Form::And(vec![such, only, formula]))
            } else {
                (Quantifier::Forall, Form::Implies([Form::And(vec![such, only]).into(), formula]))
            };
            formula = Form::Quantified(quantifier, vec![the], body.into()).into();
        }
        self.levels = levels;
        Ok(formula)
    }

    fn individual(
        &mut self,
        term: &Term,
        descriptions: &mut Vec<Description>,
    ) -> Result<Individual, Diagnostic> {
        self.nested(|this| {
            let (head, arguments) = term.spine();
            match (head.shape(), arguments.as_slice()) {
                (Shape::Var(index), []) => Ok(Individual::Variable(this.variable(*index).level)),
                (Shape::Const(name), _) => {
                    let (symbol, arguments) = this.applied(name, &arguments, descriptions)?;
                    Ok(Individual::Applied(symbol, arguments))
                }
                (Shape::Op(Op::Iota), [property]) => {
                    let the = this.fresh(property)?;
                    descriptions.push((the.clone(), (*property).clone()));
                    Ok(Individual::Variable(the.level))
                }
                _ => Err(this.misplaced(head, "an individual")),
            }
        })
    }

    /// Whether an argument is plainly no individual.
    fn is_higher(&self, argument: &Term) -> bool {
        match argument.spine().0.shape() {
            Shape::Const(name) => (self.is_predicate)(name),
            Shape::Var(_) | Shape::Op(Op::Iota) => false,
            _ => true,
        }
    }

    fn applied(
        &mut self,
        name: &Name,
        arguments: &[&Term],
        descriptions: &mut Vec<Description>,
    ) -> Result<(Symbol, Vec<Individual>), Diagnostic> {
        if !arguments.iter().any(|argument| self.is_higher(argument)) {
            let individuals = arguments.iter().map(|each| self.individual(each, descriptions));
            return Ok((Symbol::new(name.clone()), individuals.collect::<Result<_, _>>()?));
        }
        let (mut template, mut holes) = (Term::constant(name.clone()), Vec::new());
        for argument in arguments {
            // The number of a count is no individual.
            let is_number = |it: &Name| name == "at_least" && it.parse::<usize>().is_ok();
            template =
                template.apply(if matches!(argument.shape(), Shape::Const(it) if is_number(it)) {
                    Term::clone(argument)
                } else if self.is_higher(argument) {
                    self.hollow(argument, 0, &mut holes)?
                } else {
                    hole(self.individual(argument, descriptions)?, &mut holes)
                });
        }
        if holes.len() > MAX_NESTING {
            return Err(Limit::Nesting(MAX_NESTING).into());
        }
        let template = (0..holes.len()).rev().fold(template, |t, at| t.abstracted(&hole_name(at)));
        Ok((Symbol { name: template.to_string().into(), stands_for: Some(template) }, holes))
    }

    /// The term with holes for the individuals in it, under `binders` of its own binders.
    fn hollow(
        &mut self,
        term: &Term,
        binders: u32,
        holes: &mut Vec<Individual>,
    ) -> Result<Term, Diagnostic> {
        self.nested(|this| {
            let (head, arguments) = term.spine();
            let hollowed = match head.shape() {
                Shape::Var(Index(index)) if *index >= binders => {
                    let outer = Term::var((index - binders) as usize);
                    if !arguments.is_empty() {
                        return Err(this.misplaced(&outer, "an individual"));
                    }
                    hole(this.individual(&outer, &mut Vec::new())?, holes)
                }
                Shape::Const(name)
                    if arguments.is_empty()
                        && !(this.is_predicate)(name)
                        && name.parse::<usize>().is_err() =>
                {
                    hole(Individual::named(name.clone()), holes)
                }
                Shape::Lam(_, body) => Term::lambda("x", this.hollow(body, binders + 1, holes)?),
                Shape::Pair(first, second) => {
                    let first = this.hollow(first, binders, holes)?;
                    Term::pair(first, this.hollow(second, binders, holes)?)
                }
                _ => head.clone(),
            };
            arguments.iter().try_fold(hollowed, |function, argument| {
                Ok(function.apply(this.hollow(argument, binders, holes)?))
            })
        })
    }
}

fn hole(filler: Individual, holes: &mut Vec<Individual>) -> Term {
    holes.push(filler);
    Term::constant(hole_name(holes.len() - 1))
}

/// A name that no reader gives.
fn hole_name(at: usize) -> Name {
    format_smolstr!("\n{at}")
}

/// What a property says of a variable that is bound just outside.
pub(super) fn body(property: &Term) -> Term {
    match property.shape() {
        Shape::Lam(_, body) => body.clone(),
        _ => property.shift(1).apply(Term::var(0)),
    }
}

/// Every basic type but that of truth values is taken to be the one domain.
fn is_sort(ty: &Denotation) -> bool {
    matches!(ty, Denotation::Basic(name) if name != "t")
}

/// Whether a connective or a quantifier heads the term.
fn is_compound(term: &Term) -> bool {
    matches!(term.spine().0.shape(), Shape::Op(op) if !matches!(op, Op::Iota | Op::Fst | Op::Snd))
}

pub(super) fn has_description(term: &Term) -> bool {
    let mut found = false;
    term.visit(&mut |shape| found |= matches!(shape, Shape::Op(Op::Iota)));
    found
}
