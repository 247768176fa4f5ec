//! The value of a typed term in a model.
//!
//! Every value is a finite datum. A function into truth values is the set of the rows that it
//! holds of, and any other function is the set of its rows with their values last. So a λ is
//! tabulated, and a variable of any type ranges over a list.
//!
//! A description with no unique referent has no value, and nor has an atom that holds it. The
//! connectives and quantifiers are Kleene's strong ones: they have a value if it would be the same
//! whichever way the gaps were filled.

use std::borrow::Cow;
use std::collections::BTreeSet;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::types::{Type, TypeId, Types};
use super::typing::{Node, Typed};
use super::{Datum, Model};
use crate::base::limits::{Limit, Limits, deep};
use crate::language::term::print::fresh_name;
use crate::language::term::{Index, Name, Op, Shape, Term};
use crate::meaning::logic::effort::Effort;
use crate::meaning::logic::structure::Element;

/// The most values that one variable may range over: the subsets of 20 individuals.
const MAX_RANGE: usize = 1 << 20;

/// Why a term has no value.
pub(super) enum Gap {
    Undefined(String),
    Limit(Limit),
}

impl From<Limit> for Gap {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

pub(super) struct Evaluator<'m> {
    pub model: &'m Model,
    types: &'m Types,
    /// The variables' names and values, innermost last.
    pub scope: Vec<(Name, Datum)>,
    limits: Limits,
    effort: Effort,
}

impl<'m> Evaluator<'m> {
    pub fn new(model: &'m Model, types: &'m Types, limits: Limits) -> Self {
        Self { model, types, scope: Vec::new(), limits, effort: Effort::new(limits) }
    }

    fn spend(&mut self, steps: usize) -> Result<(), Limit> {
        self.effort.spend(steps).map_err(|stop| stop.limit(&self.limits))
    }

    /// How many values the type has.
    pub fn count(&self, ty: TypeId) -> Result<usize, Limit> {
        let count = match self.types.get(ty) {
            Type::Truth => Some(2),
            Type::Pair(first, second) => self.count(first)?.checked_mul(self.count(second)?),
            Type::Function(from, to) => self.count(to)?.checked_pow(self.count(from)? as u32),
            _ => return Ok(self.model.individuals.len()),
        };
        count.filter(|&count| count <= MAX_RANGE).ok_or(Limit::Range(MAX_RANGE))
    }

    /// One of them, by number.
    pub fn nth(&mut self, ty: TypeId, mut number: usize) -> Result<Datum, Limit> {
        self.spend(1)?;
        Ok(match self.types.get(ty) {
            Type::Truth => Datum::Truth(number == 1),
            Type::Pair(first, second) => {
                let base = self.count(second)?;
                Datum::pair(self.nth(first, number / base)?, self.nth(second, number % base)?)
            }
            Type::Function(from, to) => {
                let (base, mut rows) = (self.count(to)?, BTreeSet::new());
                for at in 0..self.count(from)? {
                    add_rows(&mut rows, self.nth(from, at)?, self.nth(to, number % base)?);
                    number /= base;
                }
                Datum::Set(rows)
            }
            _ => Datum::Individual(number as Element),
        })
    }

    pub fn with<T>(&mut self, name: &Name, value: Datum, work: impl FnOnce(&mut Self) -> T) -> T {
        self.scope.push((name.clone(), value));
        let result = work(self);
        self.scope.pop();
        result
    }

    /// The names under which the variables in scope are shown, outermost first.
    pub fn names(&self, term: &Term) -> Vec<Name> {
        let mut taken = FxHashSet::default();
        term.visit(&mut |shape| {
            if let Shape::Const(name) = shape {
                taken.insert(name.clone());
            }
        });
        let fresh = |(hint, _): &(Name, Datum)| {
            let name = fresh_name(hint, &taken);
            taken.insert(name.clone());
            name
        };
        self.scope.iter().map(fresh).collect()
    }

    /// The term with its free variables named, so that it can be printed.
    pub fn shown(&self, term: &Term) -> Term {
        let names = self.names(term).into_iter().rev();
        names.fold(term.clone(), |term, name| term.substitute(&Term::constant(name)))
    }

    pub fn truth(&mut self, formula: &Typed<'m>) -> Result<bool, Gap> {
        Ok(*self.value(formula)? == Datum::Truth(true))
    }

    pub fn value(&mut self, typed: &Typed<'m>) -> Result<Cow<'m, Datum>, Gap> {
        self.spend(1)?;
        let datum = match &typed.node {
            Node::Constant(datum) => return Ok(Cow::Borrowed(datum)),
            Node::Variable(Index(index)) => {
                let at = self.scope.len() - 1 - *index as usize;
                if let Datum::Set(rows) = &self.scope[at].1 {
                    self.spend(rows.len())?;
                }
                self.scope[at].1.clone()
            }
            Node::Apply(function, arguments) => deep(|| self.apply(typed, function, arguments))?,
            Node::Count(least, properties) => deep(|| self.tally(*least, properties))?,
            Node::Operation(op, parts) => deep(|| self.operate(*op, parts))?,
            Node::Bind(op, name, ty, body) => deep(|| self.bind(typed, *op, (name, *ty), body))?,
        };
        Ok(Cow::Owned(datum))
    }

    fn apply(
        &mut self,
        whole: &Typed<'m>,
        function: &Typed<'m>,
        arguments: &[Typed<'m>],
    ) -> Result<Datum, Gap> {
        let table = self.value(function)?;
        let given: Vec<Datum> =
            arguments.iter().map(|it| self.value(it).map(Cow::into_owned)).try_collect()?;
        let Datum::Set(rows) = &*table else { unreachable!("only a set has a function's type") };
        let ty = self.types.get(whole.ty);
        if matches!(ty, Type::Truth) {
            return Ok(Datum::Truth(rows.contains(&Datum::row(given))));
        }
        let from = rows.range(Datum::Tuple(given.clone())..);
        let mut rests = from.map_while(|row| row.columns().strip_prefix(&given[..]));
        if matches!(ty, Type::Function(..)) {
            let rests: BTreeSet<Datum> = rests.map(|rest| Datum::row(rest.to_vec())).collect();
            self.spend(rests.len())?;
            return Ok(Datum::Set(rests));
        }
        rests.next().and_then(<[Datum]>::first).cloned().ok_or_else(|| {
            let given = given.iter().map(|it| self.model.spell(it)).join(", ");
            Gap::Undefined(format!("`{}` has no value at {given}", self.shown(&whole.term)))
        })
    }

    fn tally(&mut self, least: Option<usize>, properties: &[Typed<'m>]) -> Result<Datum, Gap> {
        let sets: Vec<Cow<'m, Datum>> = properties.iter().map(|it| self.value(it)).try_collect()?;
        let (Datum::Set(kind), Datum::Set(such)) = (&*sets[0], &*sets[sets.len() - 1]) else {
            unreachable!("only a set has a function's type")
        };
        Ok(Datum::Truth(kind.intersection(such).count() >= least.unwrap_or(kind.len() / 2 + 1)))
    }

    /// `settling` if any case is that. Otherwise the first gap, or else the other value.
    fn kleene(
        &mut self,
        settling: bool,
        cases: usize,
        mut case: impl FnMut(&mut Self, usize) -> Result<bool, Gap>,
    ) -> Result<Datum, Gap> {
        let mut gap = None;
        for at in 0..cases {
            match case(self, at) {
                Ok(truth) if truth == settling => return Ok(Datum::Truth(settling)),
                Ok(_) => {}
                Err(limit @ Gap::Limit(_)) => return Err(limit),
                Err(undefined) => gap = gap.or(Some(undefined)),
            }
        }
        gap.map_or(Ok(Datum::Truth(!settling)), Err)
    }

    fn operate(&mut self, op: Option<Op>, parts: &[Typed<'m>]) -> Result<Datum, Gap> {
        let Some(op) = op else {
            let first = self.value(&parts[0])?.into_owned();
            return Ok(Datum::pair(first, self.value(&parts[1])?.into_owned()));
        };
        match op {
            Op::Not => Ok(Datum::Truth(!self.truth(&parts[0])?)),
            Op::And | Op::Or | Op::Implies => self.kleene(op != Op::And, 2, |this, at| {
                Ok(this.truth(&parts[at])? != (op == Op::Implies && at == 0))
            }),
            Op::Fst => Ok(self.value(&parts[0])?.columns()[0].clone()),
            Op::Snd => Ok(match &self.value(&parts[0])?.columns()[1..] {
                [second] => second.clone(),
                rest => Datum::Tuple(rest.to_vec()),
            }),
            _ => Ok(Datum::Truth(self.value(&parts[0])? == self.value(&parts[1])?)),
        }
    }

    fn bind(
        &mut self,
        whole: &Typed<'m>,
        op: Option<Op>,
        (name, ty): (&Name, TypeId),
        body: &Typed<'m>,
    ) -> Result<Datum, Gap> {
        let count = self.count(ty)?;
        if let Some(op @ (Op::Forall | Op::Exists)) = op {
            return self.kleene(op == Op::Exists, count, |this, at| {
                let value = this.nth(ty, at)?;
                this.with(name, value, |this| this.truth(body))
            });
        }
        let (mut rows, mut such) = (BTreeSet::new(), Vec::new());
        for at in 0..count {
            let argument = self.nth(ty, at)?;
            let value = self.with(name, argument.clone(), |this| this.value(body))?.into_owned();
            if let Datum::Set(members) = &value {
                self.spend(8 * members.len())?;
            }
            match op {
                None => add_rows(&mut rows, argument, value),
                _ => such.extend((value == Datum::Truth(true)).then_some(argument)),
            }
        }
        let why = match (op, &mut such[..]) {
            (None, _) => return Ok(Datum::Set(rows)),
            (_, [_]) => return Ok(such.swap_remove(0)),
            (_, []) => "nothing fits it".to_owned(),
            (_, [first, second, ..]) => {
                format!("both {} and {} fit it", self.model.spell(first), self.model.spell(second))
            }
        };
        self.spend(whole.term.size())?;
        Err(Gap::Undefined(format!("`{}` has no unique referent: {why}", self.shown(&whole.term))))
    }
}

/// Records what a function gives for one argument.
fn add_rows(rows: &mut BTreeSet<Datum>, argument: Datum, value: Datum) {
    let row = |rest: &[Datum]| Datum::row([&argument].into_iter().chain(rest).cloned().collect());
    match value {
        Datum::Truth(holds) => rows.extend(holds.then(|| row(&[]))),
        Datum::Set(rests) => rows.extend(rests.iter().map(|rest| row(rest.columns()))),
        value => _ = rows.insert(row(&[value])),
    }
}
