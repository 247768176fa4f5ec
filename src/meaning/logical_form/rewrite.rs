//! Rewriting by the lexicon's rules, as normalisation by evaluation.
//!
//! A λ is a closure, and arguments are evaluated first. A function is rewritten as soon as it has
//! all its arguments, by the first rule that fits them. Whatever else is applied stays as it is,
//! and that is what patterns take apart. A rule looks under a binder by applying it.

use std::rc::Rc;

use super::words::Word;
use crate::base::limits::{Limit, deep};
use crate::base::text::Diagnostic;
use crate::language::term::{Index, Name, Op, Shape, Term};
use crate::lexicon::rules::{Code, Definition, FunctionId, Pattern, Rule, Rules};

/// A rule that calls itself for ever is stopped here, long before its steps run out.
const MAX_DEPTH: usize = 5_000;

#[derive(Clone)]
pub(super) enum Value<'r> {
    Constant(Name),
    Word(&'r Word),
    Op(Op),
    /// One that is bound in the formula, by number.
    Variable(usize),
    Applied(Rc<Application<'r>>),
    /// With fewer arguments than it takes.
    Partial(FunctionId, Rc<[Value<'r>]>),
    Closure(&'r Name, &'r Code, Scope<'r>),
}

pub(super) struct Application<'r>(pub Value<'r>, pub Value<'r>);

#[derive(Clone, Default)]
pub(super) struct Scope<'r>(Option<Rc<Binding<'r>>>);

struct Binding<'r>(Value<'r>, Scope<'r>);

impl<'r> Scope<'r> {
    fn with(self, value: Value<'r>) -> Self {
        Self(Some(Rc::new(Binding(value, self))))
    }

    fn get(&self, index: usize) -> Value<'r> {
        let mut bindings =
            std::iter::successors(self.0.as_deref(), |binding| binding.1.0.as_deref());
        bindings.nth(index).expect("the reader binds every variable").0.clone()
    }
}

impl<'r> Value<'r> {
    pub fn truth(truth: bool) -> Self {
        Self::Constant(Name::new_static(if truth { "true" } else { "false" }))
    }

    pub fn is(&self, name: &str) -> bool {
        match self {
            Self::Constant(own) => own == name,
            Self::Word(word) => word.is(name),
            _ => false,
        }
    }

    /// What is applied, and to how many arguments.
    pub fn head(&self) -> (&Self, usize) {
        let (mut head, mut arguments) = (self, 0);
        while let Self::Applied(application) = head {
            (head, arguments) = (&application.0, arguments + 1);
        }
        (head, arguments)
    }

    /// Adds the values of the pattern's variables to `bound`, if it fits.
    fn fits(&self, pattern: &Pattern, bound: &mut Vec<Self>) -> bool {
        match (pattern, self) {
            (Pattern::Anything, _) | (Pattern::Function, Self::Closure(..)) => true,
            (Pattern::Variable, _) => {
                bound.push(self.clone());
                true
            }
            (Pattern::Constant(name), _) => self.is(name),
            (Pattern::Op(op), Self::Op(own)) => op == own,
            (Pattern::Apply(parts), Self::Applied(own)) => {
                own.0.fits(&parts[0], bound) && own.1.fits(&parts[1], bound)
            }
            _ => false,
        }
    }
}

pub(super) struct Rewriter<'r> {
    pub rules: &'r Rules,
    words: &'r [Word],
    steps: usize,
    spent: usize,
    depth: usize,
    /// By number, the letter for each variable of the formula.
    letters: Vec<Name>,
    /// The rule whose body is being evaluated.
    rule: Option<&'r Rule>,
}

pub(super) type Outcome<T> = Result<T, Box<Diagnostic>>;

fn code(term: &Term) -> Code {
    deep(|| match term.shape() {
        Shape::Var(Index(index)) => Code::Variable(*index as usize),
        Shape::Const(name) => Code::Constant(name.clone()),
        Shape::Op(op) => Code::Op(*op),
        Shape::Lam(binder, body) => Code::Lambda(binder.name.clone(), Box::new(code(body))),
        Shape::App(function, argument) => Code::Apply(Box::new([code(function), code(argument)])),
        Shape::Pair(first, second) => {
            code(&Term::constant("pair").apply(first.clone()).apply(second.clone()))
        }
        Shape::Lift(_) => unreachable!("an instance has no lift"),
    })
}

impl<'r> Rewriter<'r> {
    /// The normal form of the named function of these terms. It is a warning that no rule fits.
    pub fn rewrite(
        rules: &Rules,
        words: &[Word],
        function: &str,
        arguments: &[Term],
        steps: usize,
    ) -> Result<Term, Diagnostic> {
        let Some(&id) = rules.by_name.get(function) else {
            return Err(Diagnostic::error(format!(
                "the lexicon's logic has no rule for `{function}`"
            )));
        };
        let call = arguments
            .iter()
            .fold(Code::Function(id), |call, it| Code::Apply(Box::new([call, code(it)])));
        let mut rewriter =
            Rewriter { rules, words, steps, spent: 0, depth: 0, letters: Vec::new(), rule: None };
        let value = rewriter.evaluate(&call, &Scope::default());
        value.and_then(|value| rewriter.read_back(&value, &mut Vec::new())).map_err(|why| *why)
    }

    /// Says in which rule something went wrong.
    pub fn blame(&self, diagnostic: impl Into<Diagnostic>) -> Box<Diagnostic> {
        Box::new(
            self.rule.iter().flat_map(|rule| &rule.place).fold(diagnostic.into(), Diagnostic::at),
        )
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.spent += 1;
        if self.spent > self.steps {
            return Err(self.blame(Limit::Steps(self.steps)));
        } else if self.depth >= MAX_DEPTH {
            return Err(self.blame(Limit::TermDepth(MAX_DEPTH)));
        }
        self.depth += 1;
        let outcome = deep(|| inner(self));
        self.depth -= 1;
        outcome
    }

    fn evaluate(&mut self, code: &'r Code, scope: &Scope<'r>) -> Outcome<Value<'r>> {
        Ok(match code {
            Code::Variable(index) => scope.get(*index),
            Code::Constant(name) => match Word::index(name) {
                Some(index) => Value::Word(&self.words[index]),
                None => Value::Constant(name.clone()),
            },
            Code::Op(op) => Value::Op(*op),
            Code::Function(id) => Value::Partial(*id, Rc::new([])),
            Code::Lambda(hint, body) => Value::Closure(hint, body, scope.clone()),
            Code::Apply(parts) => self.nested(|this| {
                let function = this.evaluate(&parts[0], scope)?;
                let argument = this.evaluate(&parts[1], scope)?;
                this.apply(function, argument)
            })?,
        })
    }

    fn apply(&mut self, function: Value<'r>, argument: Value<'r>) -> Outcome<Value<'r>> {
        match function {
            Value::Closure(letter, body, scope) => {
                // A rule that binds an event anew, as `∃x`, leaves it its letter.
                if let Value::Variable(variable) = argument
                    && self.letters[variable] == "x"
                {
                    self.letters[variable] = letter.clone();
                }
                self.evaluate(body, &scope.with(argument))
            }
            Value::Partial(id, earlier) => {
                let arguments: Rc<[Value<'r>]> =
                    earlier.iter().cloned().chain([argument]).collect();
                let function = &self.rules.functions[id.0];
                match &function.definition {
                    _ if arguments.len() < function.arity => Ok(Value::Partial(id, arguments)),
                    Definition::Primitive(primitive) => self.primitive(*primitive, &arguments),
                    Definition::Rules(rules) => self.call(&function.name, rules, &arguments),
                }
            }
            _ => Ok(Value::Applied(Rc::new(Application(function, argument)))),
        }
    }

    fn call(
        &mut self,
        name: &Name,
        rules: &'r [Rule],
        arguments: &[Value<'r>],
    ) -> Outcome<Value<'r>> {
        let (caller, mut bound) = (self.rule, Vec::new());
        for rule in rules {
            bound.clear();
            if !arguments.iter().zip(&rule.patterns).all(|(value, it)| value.fits(it, &mut bound)) {
                continue;
            }
            let scope = bound.drain(..).fold(Scope::default(), Scope::with);
            self.rule = Some(rule);
            if rule
                .condition
                .as_ref()
                .map_or(Ok(true), |condition| self.holds(condition, &scope))?
            {
                let value = self.evaluate(&rule.body, &scope)?;
                self.rule = caller;
                return Ok(value);
            }
        }
        let first = self.read_back(&arguments[0], &mut Vec::new())?;
        Err(Box::new(Diagnostic::warning(format!(
            "no rule for `{name}` fits `{first}`, so it has no logical form"
        ))))
    }

    /// The connectives of a condition look no further than they must.
    fn holds(&mut self, condition: &'r Code, scope: &Scope<'r>) -> Outcome<bool> {
        if let Code::Apply(outer) = condition {
            match &**outer {
                [Code::Op(Op::Not), inner] => return Ok(!self.holds(inner, scope)?),
                [Code::Apply(inner), right] => match &**inner {
                    [Code::Op(Op::And), left] => {
                        return Ok(self.holds(left, scope)? && self.holds(right, scope)?);
                    }
                    [Code::Op(Op::Or), left] => {
                        return Ok(self.holds(left, scope)? || self.holds(right, scope)?);
                    }
                    _ => {}
                },
                _ => {}
            }
        }
        match self.evaluate(condition, scope)? {
            value if value.is("true") || value.is("false") => Ok(value.is("true")),
            value => {
                let value = self.read_back(&value, &mut Vec::new())?;
                Err(self.blame(Diagnostic::error(format!(
                    "the condition is `{value}`, and not `true` or `false`"
                ))))
            }
        }
    }

    /// `binders` are the variables that are bound outside, innermost last. Any other is `_`.
    pub fn read_back(&mut self, value: &Value<'r>, binders: &mut Vec<usize>) -> Outcome<Term> {
        self.nested(|this| {
            let hint = match value {
                Value::Constant(name) => return Ok(Term::constant(name.clone())),
                Value::Word(word) => return Ok(Term::constant(word.lemma.clone())),
                Value::Op(op) => return Ok(Term::op(*op)),
                Value::Variable(own) => {
                    let index = binders.iter().rev().position(|other| other == own);
                    return Ok(index.map_or_else(|| Term::constant("_"), Term::var));
                }
                Value::Applied(parts) => {
                    return Ok(this
                        .read_back(&parts.0, binders)?
                        .apply(this.read_back(&parts.1, binders)?));
                }
                Value::Partial(..) => "x".into(),
                Value::Closure(hint, ..) => Name::clone(hint),
            };
            let variable = this.letters.len();
            this.letters.push(hint);
            binders.push(variable);
            let body = this.apply(value.clone(), Value::Variable(variable))?;
            let body = this.read_back(&body, binders)?;
            binders.pop();
            Ok(Term::lambda(this.letters[variable].clone(), body))
        })
    }
}

impl Drop for Application<'_> {
    fn drop(&mut self) {
        let parts =
            [&mut self.0, &mut self.1].map(|part| std::mem::replace(part, Value::Variable(0)));
        deep(|| drop(parts));
    }
}

impl Drop for Binding<'_> {
    fn drop(&mut self) {
        let parts =
            (std::mem::replace(&mut self.0, Value::Variable(0)), std::mem::take(&mut self.1));
        deep(|| drop(parts));
    }
}
