//! Structural changes to a term: shifting, substituting and lifting.

use itertools::Itertools;

use super::{Index, Name, Shape, Term};
use crate::base::limits::deep;

impl Term {
    /// The same constructor over changed parts. `change` is told whether it passes a binder.
    pub(crate) fn map_parts(&self, mut change: impl FnMut(&Self, u32) -> Self) -> Self {
        self.descend(|| match self.shape() {
            Shape::Var(_) | Shape::Const(_) | Shape::Op(_) => self.clone(),
            Shape::Lam(hint, body) => Self::lambda(hint.clone(), change(body, 1)),
            Shape::App(function, argument) => change(function, 0).apply(change(argument, 0)),
            Shape::Pair(first, second) => Self::pair(change(first, 0), change(second, 0)),
            Shape::Lift(lift) => {
                Self::lift(lift.0.clone(), lift.1.iter().map(|part| change(part, 0)).collect())
            }
        })
    }

    pub(super) fn lift(variable: Name, parts: Vec<Self>) -> Self {
        Self::new(Shape::Lift(Box::new((variable, parts))))
    }

    /// Replaces each free variable, given its index and the binders passed on the way to it.
    fn map_free(&self, passed: u32, replace: &impl Fn(u32, u32) -> Self) -> Self {
        match self.shape() {
            _ if self.0.loose <= passed => self.clone(),
            Shape::Var(Index(index)) => replace(*index, passed),
            _ => self.map_parts(|part, binder| part.map_free(passed + binder, replace)),
        }
    }

    /// The term moved under `binders` more binders, or out from under unused ones.
    pub(crate) fn shift(&self, binders: isize) -> Self {
        self.map_free(0, &|index, _| Self::var((index as usize).saturating_add_signed(binders)))
    }

    /// The body of a λ with `argument` for its variable.
    pub(crate) fn substitute(&self, argument: &Self) -> Self {
        self.map_free(0, &|index, passed| {
            if index == passed {
                argument.shift(passed as isize)
            } else {
                Self::var(index as usize - 1)
            }
        })
    }

    pub(crate) fn uses(&self, Index(variable): Index) -> bool {
        deep(|| match self.shape() {
            _ if self.0.loose <= variable => false,
            Shape::Var(Index(index)) => *index == variable,
            Shape::Lam(_, body) => body.uses(Index(variable + 1)),
            shape => {
                let mut found = false;
                shape.for_each_part(|part| found = found || part.uses(Index(variable)));
                found
            }
        })
    }

    /// A λ that binds what was the constant `name`.
    pub(crate) fn abstracted(&self, name: &Name) -> Self {
        Self::lambda(name.clone(), self.bind_constant(name, 0))
    }

    fn bind_constant(&self, name: &Name, passed: u32) -> Self {
        match self.shape() {
            Shape::Const(own) if own == name => Self::var(passed as usize),
            _ => self.map_parts(|part, binder| part.bind_constant(name, passed + binder)),
        }
    }

    pub(crate) fn rename_constant(&self, old: &str, new: &str) -> Self {
        match self.shape() {
            Shape::Const(name) if name == old => Self::constant(new),
            _ => self.map_parts(|part, _| part.rename_constant(old, new)),
        }
    }

    /// The head of an application, and its arguments.
    pub(crate) fn spine(&self) -> (&Self, Vec<&Self>) {
        let (mut head, mut arguments) = (self, Vec::new());
        while let Shape::App(function, argument) = head.shape() {
            arguments.push(argument);
            head = function;
        }
        arguments.reverse();
        (head, arguments)
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.0.loose == 0
    }

    /// Each once, in the order in which they come.
    pub(crate) fn constants(&self) -> Vec<Name> {
        let mut names = Vec::new();
        self.visit(&mut |shape| {
            if let Shape::Const(name) = shape {
                names.push(name);
            }
        });
        names.into_iter().unique().cloned().collect()
    }

    /// Puts closed terms for some constants.
    pub(crate) fn replace_constants(&self, by: &mut impl FnMut(&Name) -> Option<Self>) -> Self {
        match self.shape() {
            Shape::Const(name) => by(name).unwrap_or_else(|| self.clone()),
            _ => self.map_parts(|part, _| part.replace_constants(by)),
        }
    }

    /// Writes out every `lift_T`, given how many arguments each variable's instance takes.
    pub(crate) fn expand_lifts(&self, arity: &impl Fn(&str) -> usize) -> Self {
        match self.shape() {
            _ if !self.0.has.lift => self.clone(),
            Shape::Lift(lift) => {
                let (variable, parts) = &**lift;
                let count = arity(variable);
                let moved = |part: &Self| deep(|| part.expand_lifts(arity)).shift(count as isize);
                let saturated =
                    |part| (0..count).rev().map(Self::var).fold(moved(part), Self::apply);
                let body = parts[1..].iter().map(saturated).fold(moved(&parts[0]), Self::apply);
                (0..count).fold(body, |body, _| Self::lambda("x", body))
            }
            _ => self.map_parts(|part, _| part.expand_lifts(arity)),
        }
    }

    pub(crate) fn visit<'t>(&'t self, visit: &mut impl FnMut(&'t Shape)) {
        visit(self.shape());
        self.descend(|| self.shape().for_each_part(|part| part.visit(visit)));
    }
}
