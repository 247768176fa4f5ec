//! A view of a term's shape for other programs, in which bound variables have names.

use std::sync::Arc;

use imbl::{OrdSet, Vector};

use super::print::names_like;
use super::{Binder, Index, Name, Op, Shape, Term};

/// The outermost construction of a term, as [`Term::form`] gives it.
///
/// A variable's name differs from those of the term's constants and of the variables bound round it.
///
/// ```
/// use lambek::{Form, Term};
///
/// fn prefix(form: Form) -> String {
///     match form {
///         Form::Variable(name) | Form::Constant(name) => name,
///         Form::Apply(f, a) => format!("({} {})", prefix(f.form()), prefix(a.form())),
///         Form::Forall(x, body) => format!("(all {} {})", x.name, prefix(body.form())),
///         Form::Implies(p, q) => format!("(if {} {})", prefix(p.form()), prefix(q.form())),
///         other => format!("{other:?}"),
///     }
/// }
///
/// let term: Term = "∀x. man(x) → see(x, j)".parse()?;
/// assert_eq!(prefix(term.form()), "(all x (if (man x) ((see x) j)))");
/// # Ok::<(), lambek::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Form {
    /// A use of a bound variable.
    Variable(String),
    /// A name that nothing binds.
    Constant(String),
    /// A function and one argument. `f(a, b)` is `f(a)` applied to `b`.
    Apply(Subterm, Subterm),
    /// `λx. b`
    Lambda(BoundVariable, Subterm),
    /// `∀x. b`
    Forall(BoundVariable, Subterm),
    /// `∃x. b`
    Exists(BoundVariable, Subterm),
    /// `ιx. b`
    Iota(BoundVariable, Subterm),
    /// `¬p`
    Not(Subterm),
    /// `p ∧ q`
    And(Subterm, Subterm),
    /// `p ∨ q`
    Or(Subterm, Subterm),
    /// `p → q`
    Implies(Subterm, Subterm),
    /// `p ↔ q`
    Iff(Subterm, Subterm),
    /// `a = b`
    Equals(Subterm, Subterm),
    /// `⟨a, b⟩`
    Pair(Subterm, Subterm),
    /// `fst(p)`
    First(Subterm),
    /// `snd(p)`
    Second(Subterm),
}

/// The variable of a binder.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BoundVariable {
    /// What its uses are called.
    pub name: String,
    /// The type that was written on it, as `e` or `⟨e,t⟩`.
    pub ty: Option<String>,
}

/// A part of a term, which knows the variables that are bound round it.
#[derive(Clone)]
pub struct Subterm {
    term: Term,
    scope: Arc<Scope>,
}

#[derive(Clone, Default)]
struct Scope {
    /// The innermost first.
    variables: Vector<Name>,
    /// Those, and the constants of the whole term.
    taken: OrdSet<Name>,
}

impl Term {
    /// The outermost construction, to be matched on.
    ///
    /// An operator that lacks an operand is η-expanded, so `(¬)` is seen as `λp. ¬p`.
    pub fn form(&self) -> Form {
        let (term, mut scope) = (self.expand_lifts(&|_| 0).saturate_operators(), Scope::default());
        term.visit(&mut |shape| {
            if let Shape::Const(name) = shape {
                scope.taken.insert(name.clone());
            }
        });
        Subterm { term, scope: Arc::new(scope) }.form()
    }
}

impl Subterm {
    /// The outermost construction of this part.
    pub fn form(&self) -> Form {
        let lambda = |body| self.bind(&"x".into(), &body, Form::Lambda);
        match self.term.shape() {
            Shape::Var(Index(index)) => {
                Form::Variable(self.scope.variables[*index as usize].to_string())
            }
            Shape::Const(name) => Form::Constant(name.to_string()),
            Shape::Op(Op::Id) => lambda(Term::var(0)),
            Shape::Op(_) | Shape::Lift(_) => lambda(self.term.clone().apply(Term::var(0))),
            Shape::Lam(binder, body) => self.bind(binder, body, Form::Lambda),
            Shape::Pair(first, second) => Form::Pair(self.part(first), self.part(second)),
            Shape::App(function, last) => self
                .operation(function, last)
                .unwrap_or_else(|| Form::Apply(self.part(function), self.part(last))),
        }
    }

    /// This part as a term of its own, in which the variables bound round it are free names.
    pub fn to_term(&self) -> Term {
        let named = |term: Term, name: &Name| term.substitute(&Term::constant(name.clone()));
        self.scope.variables.iter().fold(self.term.clone(), named)
    }

    fn operation(&self, function: &Term, last: &Term) -> Option<Form> {
        Some(match (function.shape(), last.shape()) {
            (Shape::Op(Op::Not), _) => Form::Not(self.part(last)),
            (Shape::Op(Op::Fst), _) => Form::First(self.part(last)),
            (Shape::Op(Op::Snd), _) => Form::Second(self.part(last)),
            (Shape::Op(Op::Forall), Shape::Lam(x, body)) => self.bind(x, body, Form::Forall),
            (Shape::Op(Op::Exists), Shape::Lam(x, body)) => self.bind(x, body, Form::Exists),
            (Shape::Op(Op::Iota), Shape::Lam(x, body)) => self.bind(x, body, Form::Iota),
            (Shape::App(op, first), _) => {
                let join = match op.shape() {
                    Shape::Op(Op::And) => Form::And,
                    Shape::Op(Op::Or) => Form::Or,
                    Shape::Op(Op::Implies) => Form::Implies,
                    Shape::Op(Op::Iff) => Form::Iff,
                    Shape::Op(Op::Equals) => Form::Equals,
                    _ => return None,
                };
                join(self.part(first), self.part(last))
            }
            _ => return None,
        })
    }

    fn part(&self, term: &Term) -> Self {
        Self { term: term.clone(), scope: Arc::clone(&self.scope) }
    }

    fn bind(&self, binder: &Binder, body: &Term, form: fn(BoundVariable, Self) -> Form) -> Form {
        let (mut scope, hint) = (Scope::clone(&self.scope), &binder.name);
        let mut names = names_like(hint, scope.taken.len());
        let name = names.find(|name| !scope.taken.contains(name)).unwrap_or_default();
        scope.taken.insert(name.clone());
        scope.variables.push_front(name.clone());
        let ty = binder.ty.as_ref().map(|ty| format!("{ty:#}"));
        let body = Self { term: body.clone(), scope: Arc::new(scope) };
        form(BoundVariable { name: name.into(), ty }, body)
    }
}

/// As it is written in the term.
impl std::fmt::Debug for Subterm {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.to_term().fmt(f)
    }
}
