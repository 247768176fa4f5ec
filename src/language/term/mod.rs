//! λ-terms: reading, printing, normalising and comparing them.

pub(crate) mod denotation;
mod eta;
mod form;
mod normalise;
pub(crate) mod packed;
pub(crate) mod print;
pub(crate) mod read;
mod rewrite;
mod step;
pub(crate) mod typing;

use std::hash::{Hash, Hasher};
use std::mem::discriminant;
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use smol_str::SmolStr;

use crate::base::limits::deep;

use denotation::Denotation;
pub(crate) use eta::Meaning;
pub use form::{BoundVariable, Form, Subterm};
pub use step::Reduction;

pub(crate) type Name = SmolStr;

pub(crate) const MAX_DEPTH: usize = 20_000;
/// A pass over a term of this height fits in the stack that `deep` keeps in reserve.
const SHORT: u32 = 48;

/// A λ-term. Cloning is cheap, and `==` ignores the names of bound variables.
///
/// ```
/// use lambek::{Limits, Term};
///
/// let term: Term = "(λx y. love(x, y))(y)".parse()?;
/// assert_eq!(term.normalise(&Limits::default())?.to_string(), "λx. love(y, x)");
/// # Ok::<(), lambek::Error>(())
/// ```
#[derive(Clone)]
pub struct Term(Arc<Node>);

struct Node {
    shape: Shape,
    /// The symbols of the term written out, without sharing.
    size: u32,
    height: u32,
    /// How many binders it takes to close the term.
    loose: u32,
    has: Has,
}

/// What occurs somewhere in a term, so that a pass with nothing to do is skipped.
#[derive(Clone, Copy, Default)]
struct Has {
    redex: bool,
    /// A λ or a pair.
    constructor: bool,
    operator: bool,
    lift: bool,
}

/// A de Bruijn index: the number of binders between a variable and its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Index(pub u32);

/// What was written after a λ. None of it bears on equality.
#[derive(Clone)]
pub(crate) struct Binder {
    /// Only a hint to the printer.
    pub name: Name,
    pub ty: Option<Arc<Denotation>>,
    pub shows_type: bool,
}

impl<N: Into<Name>> From<N> for Binder {
    fn from(name: N) -> Self {
        Self { name: name.into(), ty: None, shows_type: false }
    }
}

pub(crate) enum Shape {
    Var(Index),
    Const(Name),
    Op(Op),
    Lam(Binder, Term),
    App(Term, Term),
    Pair(Term, Term),
    /// `lift_T(f, a, …)`, in an entry whose `T` has no instance yet.
    Lift(Box<(Name, Vec<Term>)>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Op {
    Not,
    Equals,
    And,
    Or,
    Implies,
    Iff,
    Forall,
    Exists,
    Fst,
    Snd,
    Id,
    /// The definite description, which takes a property as `Forall` does.
    Iota,
}

impl Op {
    /// How tightly an infix operator binds.
    fn precedence(self) -> Option<u8> {
        [Self::Iff, Self::Implies, Self::Or, Self::And, Self::Equals]
            .into_iter()
            .zip(1..)
            .find_map(|(op, level)| (op == self).then_some(level))
    }

    fn groups_right(self) -> bool {
        matches!(self, Self::Implies | Self::Iff)
    }

    /// Whether it is written as a binder.
    fn is_quantifier(self) -> bool {
        matches!(self, Self::Forall | Self::Exists | Self::Iota)
    }
}

impl Term {
    fn new(shape: Shape) -> Self {
        let (mut size, mut height, mut loose) = (1u32, 0, 0);
        let mut has = Has::default();
        shape.for_each_part(|Term(part)| {
            size = size.saturating_add(part.size);
            height = height.max(part.height + 1);
            loose = loose.max(part.loose);
            has.redex |= part.has.redex;
            has.constructor |= part.has.constructor;
            has.operator |= part.has.operator;
            has.lift |= part.has.lift;
        });
        match &shape {
            Shape::Var(Index(index)) => loose = index + 1,
            Shape::Lam(..) => (loose, has.constructor) = (loose.saturating_sub(1), true),
            Shape::Pair(..) => has.constructor = true,
            Shape::Op(op) => (has.redex, has.operator) = (*op == Op::Id, true),
            Shape::App(function, argument) => {
                has.redex |= matches!(
                    (function.shape(), argument.shape()),
                    (Shape::Lam(..), _) | (Shape::Op(Op::Fst | Op::Snd), Shape::Pair(..))
                );
            }
            Shape::Lift(_) => has.lift = true,
            Shape::Const(_) => {}
        }
        Self(Arc::new(Node { shape, size, height, loose, has }))
    }

    pub(crate) fn var(index: usize) -> Self {
        Self::new(Shape::Var(Index(index as u32)))
    }

    pub(crate) fn constant(name: impl Into<Name>) -> Self {
        Self::new(Shape::Const(name.into()))
    }

    pub(crate) fn op(op: Op) -> Self {
        Self::new(Shape::Op(op))
    }

    pub(crate) fn lambda(binder: impl Into<Binder>, body: Self) -> Self {
        Self::new(Shape::Lam(binder.into(), body))
    }

    pub(crate) fn apply(self, argument: Self) -> Self {
        Self::new(Shape::App(self, argument))
    }

    pub(crate) fn pair(first: Self, second: Self) -> Self {
        Self::new(Shape::Pair(first, second))
    }

    pub(crate) fn shape(&self) -> &Shape {
        &self.0.shape
    }

    pub(crate) fn size(&self) -> usize {
        self.0.size as usize
    }

    /// The same term. A constant is made anew, which costs less than threads contending for its count.
    pub(crate) fn for_this_thread(&self) -> Self {
        match self.shape() {
            Shape::Const(name) => Self::constant(name.clone()),
            _ => self.clone(),
        }
    }

    pub(crate) fn has_lift(&self) -> bool {
        self.0.has.lift
    }

    /// Runs a pass over the term's parts, on more stack if it is tall.
    fn descend<T>(&self, pass: impl FnOnce() -> T) -> T {
        if self.0.height > SHORT { deep(pass) } else { pass() }
    }

    fn is_op(&self, op: Op) -> bool {
        matches!(self.shape(), Shape::Op(own) if *own == op)
    }
}

impl Shape {
    fn for_each_part<'t>(&'t self, mut visit: impl FnMut(&'t Term)) {
        match self {
            Self::Var(_) | Self::Const(_) | Self::Op(_) => {}
            Self::Lam(_, body) => visit(body),
            Self::App(left, right) | Self::Pair(left, right) => {
                visit(left);
                visit(right);
            }
            Self::Lift(lift) => lift.1.iter().for_each(visit),
        }
    }
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        use Shape::{App, Const, Lam, Lift, Op, Pair, Var};
        Arc::ptr_eq(&self.0, &other.0)
            || self.size() == other.size()
                && deep(|| match (self.shape(), other.shape()) {
                    (Var(a), Var(b)) => a == b,
                    (Const(a), Const(b)) => a == b,
                    (Op(a), Op(b)) => a == b,
                    (Lam(_, a), Lam(_, b)) => a == b,
                    (App(f, a), App(g, b)) | (Pair(f, a), Pair(g, b)) => f == g && a == b,
                    (Lift(a), Lift(b)) => a == b,
                    _ => false,
                })
    }
}

impl Eq for Term {}

/// It agrees with `==`, and so ignores the names of bound variables.
impl Hash for Term {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.visit(&mut |shape| {
            discriminant(shape).hash(state);
            match shape {
                Shape::Var(index) => index.0.hash(state),
                Shape::Const(name) => name.hash(state),
                Shape::Op(op) => discriminant(op).hash(state),
                _ => {}
            }
        });
    }
}

/// Dropping recurses too, so a tall term needs more stack like any other pass.
impl Drop for Node {
    fn drop(&mut self) {
        if self.height > SHORT {
            let shape = std::mem::replace(&mut self.shape, Shape::Op(Op::Id));
            deep(|| drop(shape));
        }
    }
}
