//! β-normalisation by evaluation.
//!
//! A term is evaluated to a value, in which a λ is a closure and nothing is ever substituted, and
//! the value is read back as a term. Arguments are evaluated only when needed and then once, so
//! every term that has a normal form reaches it. Each step costs fuel, since some terms have none.

use super::{Binder, Index, MAX_DEPTH, Op, Shape, Term};
use crate::base::cancel::Cancel;
use crate::base::limits::{Limit, Limits, deep};

/// After so many steps, a reduction looks whether it has been cancelled.
const STEPS_UNWATCHED: usize = 1 << 16;

impl Term {
    /// The β-normal form.
    ///
    /// # Errors
    /// If it is not reached within `limits.steps`.
    pub fn normalise(&self, limits: &Limits) -> Result<Self, crate::base::error::Error> {
        Ok(self.normal_form(limits.steps)?)
    }

    pub(crate) fn normal_form(&self, steps: usize) -> Result<Self, Limit> {
        if !self.0.has.redex {
            return Ok(self.clone());
        }
        let capacity = self.size().min(1024);
        let (thunks, bindings) = (Vec::with_capacity(capacity), Vec::with_capacity(capacity));
        let mut evaluator = Evaluator { thunks, bindings, steps, spent: 0, depth: 0 };
        let value = evaluator.evaluate(self, Env(None))?;
        evaluator.read_back(value, Level(0))
    }
}

/// A de Bruijn level: the number of binders outside a variable's own.
#[derive(Clone, Copy)]
struct Level(u32);

#[derive(Clone, Copy)]
struct ThunkId(u32);

/// The innermost binding, in `Evaluator::bindings`.
#[derive(Clone, Copy)]
struct Env(Option<u32>);

#[derive(Clone, Copy)]
enum Value<'t> {
    Closure(&'t Binder, &'t Term, Env),
    Pair(ThunkId, ThunkId),
    /// A constant or an operator.
    Symbol(&'t Term),
    Variable(Level),
    /// An application that cannot be reduced.
    Stuck(ThunkId, ThunkId),
}

#[derive(Clone, Copy)]
enum Thunk<'t> {
    Delayed(&'t Term, Env),
    Forced(Value<'t>),
}

struct Evaluator<'t> {
    thunks: Vec<Thunk<'t>>,
    bindings: Vec<(ThunkId, Env)>,
    steps: usize,
    spent: usize,
    depth: usize,
}

impl<'t> Evaluator<'t> {
    fn spend(&mut self, steps: usize) -> Result<(), Limit> {
        let before = self.spent;
        self.spent += steps;
        if before / STEPS_UNWATCHED != self.spent / STEPS_UNWATCHED && Cancel::is_due() {
            return Err(Limit::Cancelled);
        }
        // Thunks are indexed by 32 bits.
        let limit = self.steps.min(1 << 30);
        if self.spent > limit { Err(Limit::Steps(limit)) } else { Ok(()) }
    }

    fn nested<T>(&mut self, inner: impl FnOnce(&mut Self) -> Result<T, Limit>) -> Result<T, Limit> {
        if self.depth >= MAX_DEPTH {
            return Err(Limit::TermDepth(MAX_DEPTH));
        }
        self.depth += 1;
        let result = deep(|| inner(self));
        self.depth -= 1;
        result
    }

    fn store(&mut self, thunk: Thunk<'t>) -> ThunkId {
        self.thunks.push(thunk);
        ThunkId(self.thunks.len() as u32 - 1)
    }

    fn bind(&mut self, argument: ThunkId, outer: Env) -> Env {
        self.bindings.push((argument, outer));
        Env(Some(self.bindings.len() as u32 - 1))
    }

    fn look_up(&mut self, Index(index): Index, env: Env) -> Result<ThunkId, Limit> {
        self.spend(index as usize / 16)?;
        let binding = |Env(at): Env| self.bindings[at.expect("terms are closed") as usize];
        Ok(binding((0..index).fold(env, |env, _| binding(env).1)).0)
    }

    fn delay(&mut self, term: &'t Term, env: Env) -> Result<ThunkId, Limit> {
        match term.shape() {
            Shape::Var(index) => self.look_up(*index, env),
            _ => Ok(self.store(Thunk::Delayed(term, env))),
        }
    }

    fn force(&mut self, id: ThunkId) -> Result<Value<'t>, Limit> {
        match self.thunks[id.0 as usize] {
            Thunk::Forced(value) => Ok(value),
            Thunk::Delayed(term, env) => {
                let value = self.nested(|this| this.evaluate(term, env))?;
                self.thunks[id.0 as usize] = Thunk::Forced(value);
                Ok(value)
            }
        }
    }

    fn evaluate(&mut self, mut term: &'t Term, mut env: Env) -> Result<Value<'t>, Limit> {
        loop {
            self.spend(1)?;
            let (function, argument) = match term.shape() {
                Shape::Var(index) => return self.look_up(*index, env).and_then(|x| self.force(x)),
                Shape::Lam(hint, body) => return Ok(Value::Closure(hint, body, env)),
                Shape::Pair(a, b) => {
                    return Ok(Value::Pair(self.delay(a, env)?, self.delay(b, env)?));
                }
                Shape::Const(_) | Shape::Op(_) | Shape::Lift(_) => return Ok(Value::Symbol(term)),
                Shape::App(function, argument) => (function, argument),
            };
            let function = self.nested(|this| this.evaluate(function, env))?;
            if matches!(function, Value::Symbol(symbol) if symbol.is_op(Op::Id)) {
                term = argument;
                continue;
            }
            let argument = self.delay(argument, env)?;
            match function {
                Value::Closure(_, body, outer) => (term, env) = (body, self.bind(argument, outer)),
                _ => return self.eliminate(function, argument),
            }
        }
    }

    /// Applies what is no closure.
    fn eliminate(&mut self, function: Value<'t>, argument: ThunkId) -> Result<Value<'t>, Limit> {
        if let Value::Symbol(symbol) = function
            && let Shape::Op(op @ (Op::Fst | Op::Snd)) = symbol.shape()
            && let Value::Pair(first, second) = self.force(argument)?
        {
            return self.force(if *op == Op::Fst { first } else { second });
        }
        Ok(Value::Stuck(self.store(Thunk::Forced(function)), argument))
    }

    fn read_back(&mut self, value: Value<'t>, level: Level) -> Result<Term, Limit> {
        self.spend(1)?;
        let mut part =
            |id| self.nested(|this| this.force(id).and_then(|v| this.read_back(v, level)));
        Ok(match value {
            Value::Symbol(symbol) if symbol.is_op(Op::Id) => Term::lambda("x", Term::var(0)),
            Value::Symbol(symbol) => symbol.clone(),
            Value::Variable(Level(own)) => Term::var((level.0 - own - 1) as usize),
            Value::Pair(first, second) => Term::pair(part(first)?, part(second)?),
            Value::Stuck(function, argument) => part(function)?.apply(part(argument)?),
            Value::Closure(hint, body, outer) => {
                let variable = self.store(Thunk::Forced(Value::Variable(level)));
                let env = self.bind(variable, outer);
                let body = self.nested(|this| {
                    let value = this.evaluate(body, env)?;
                    this.read_back(value, Level(level.0 + 1))
                })?;
                Term::lambda(hint.clone(), body)
            }
        })
    }
}
