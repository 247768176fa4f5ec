//! Finds the type of each variable of a term, from the values that a model gives its constants.
//!
//! That says what each quantifier ranges over, and catches a wrong arity even in a part of the
//! formula that evaluation would never reach. A set of pairs may be a relation or a function, so
//! its type is left open at the last column until its uses have been seen.

use rustc_hash::FxHashMap;

use super::types::{Type, TypeId, Types};
use super::{Constant, Datum, Meaning, Model};
use crate::base::limits::{Limit, deep};
use crate::base::text::{Diagnostic, counted, did_you_mean};
use crate::language::term::{Binder, Index, Name, Op, Shape, Term};
use crate::meaning::logic::counting::Count;
use crate::meaning::logic::translate::body;

/// A term with its types.
pub(super) struct Typed<'m> {
    pub term: Term,
    pub ty: TypeId,
    pub node: Node<'m>,
}

pub(super) enum Node<'m> {
    Variable(Index),
    Constant(&'m Datum),
    Apply(Box<Typed<'m>>, Vec<Typed<'m>>),
    /// A connective, `=`, a projection or, with no operator, a pair.
    Operation(Option<Op>, Vec<Typed<'m>>),
    /// `at_least` of this number and a property, or else `most` of two properties.
    Count(Option<usize>, Vec<Typed<'m>>),
    /// A quantifier, `ι` or, with no operator, `λ`.
    Bind(Option<Op>, Name, TypeId, Box<Typed<'m>>),
}

/// What is wrong, and the constant to point at.
pub(in crate::meaning::logic) struct Misfit(pub Diagnostic, pub Option<Name>);

impl From<Limit> for Misfit {
    fn from(limit: Limit) -> Self {
        Self(limit.into(), None)
    }
}

/// A set whose type is still open at its end.
struct Open<'m> {
    constant: &'m Constant,
    rest: TypeId,
    /// The type of the last column, if it has rows.
    last: Option<TypeId>,
    may_be_function: bool,
}

struct Checker<'m> {
    model: &'m Model,
    types: Types,
    scope: Vec<(Name, TypeId)>,
    constants: FxHashMap<Name, (&'m Constant, &'m Datum, TypeId)>,
    /// How many arguments each constant was given, where that is not its number of columns.
    given: FxHashMap<Name, usize>,
    open: Vec<Open<'m>>,
    /// The types of the variables of quantifiers.
    quantified: Vec<TypeId>,
}

/// The term must be in normal form, with the model's definitions put in.
pub(super) fn typed<'m>(term: &Term, model: &'m Model) -> Result<(Typed<'m>, Types), Misfit> {
    let types = Types::new();
    let (scope, constants, given, open, quantified) = Default::default();
    let mut checker = Checker { model, types, scope, constants, given, open, quantified };
    let ty = checker.types.fresh();
    let typed = checker.check(term, ty)?;
    // Closing one set can settle how another is used, so those with no known use come last.
    while !checker.open.is_empty() {
        let is_used = |open: &Open<'_>| !matches!(checker.types.get(open.rest), Type::Unknown);
        let open = checker.open.swap_remove(checker.open.iter().rposition(is_used).unwrap_or(0));
        // In `∃y. boss(x) = y` nothing says what `y` is, so it is an individual.
        let rest = checker.types.find(open.rest);
        if checker.quantified.iter().any(|&variable| checker.types.find(variable) == rest) {
            checker.types.unify(rest, Types::INDIVIDUAL, 0)?;
        }
        checker.close(&open)?;
    }
    checker.types.check_sizes()?;
    Ok((typed, checker.types))
}

fn columns(datum: &Datum) -> Option<usize> {
    let Datum::Set(rows) = datum else { return Some(0) };
    rows.first().map(|row| row.columns().len())
}

impl<'m> Checker<'m> {
    fn of_datum(
        &mut self,
        datum: &Datum,
        constant: &'m Constant,
        depth: usize,
    ) -> Result<TypeId, Limit> {
        self.types.spend(depth)?;
        let parts = match datum {
            Datum::Individual(_) => return Ok(Types::INDIVIDUAL),
            Datum::Truth(_) => return Ok(Types::TRUTH),
            Datum::Tuple(parts) => parts,
            // A row with an empty set in it says least, and it sorts before the others.
            Datum::Set(rows) => rows.last().map_or(&[][..], Datum::columns),
        };
        let mut types = Vec::new();
        for part in parts {
            types.push(self.of_datum(part, constant, depth + 1)?);
        }
        let last = types.pop();
        if let (Datum::Tuple(_), Some(last)) = (datum, last) {
            return Ok(types
                .into_iter()
                .rfold(last, |rest, it| self.types.add(Type::Pair(it, rest))));
        }
        let (rest, may_be_function) = (self.types.fresh(), depth == 0 && !types.is_empty());
        self.open.push(Open { constant, rest, last, may_be_function });
        Ok(types.into_iter().rfold(rest, |rest, it| self.types.add(Type::Function(it, rest))))
    }

    fn close(&mut self, open: &Open<'m>) -> Result<(), Misfit> {
        let Open { constant, rest, last, may_be_function } = *open;
        let is_individual = |this: &Self, id| matches!(this.types.get(id), Type::Individual);
        if may_be_function
            && is_individual(self, rest)
            && last.is_some_and(|it| is_individual(self, it))
        {
            return self.functional(constant);
        }
        let (arguments, result) = self.types.uncurried(rest);
        let fits = match last {
            None if !arguments.is_empty() => self.types.unify(result, Types::TRUTH, 0)?,
            _ => {
                let last = last.unwrap_or_else(|| self.types.fresh());
                let predicate = self.types.add(Type::Function(last, Types::TRUTH));
                self.types.unify(rest, predicate, 0)?
            }
        };
        if fits { Ok(()) } else { Err(self.misused(constant, Some(rest))) }
    }

    fn functional(&self, constant: &Constant) -> Result<(), Misfit> {
        let Meaning::Listed(Datum::Set(rows)) = &constant.meaning else { return Ok(()) };
        let arguments = |row: &'_ Datum| row.columns().split_last().map(|it| it.1.to_vec());
        let clash =
            rows.iter().zip(rows.iter().skip(1)).find(|(a, b)| arguments(a) == arguments(b));
        let Some((first, second)) = clash else { return Ok(()) };
        let (name, first, second) =
            (&constant.name, self.model.spell(first), self.model.spell(second));
        let message = format!("`{name}` is used as a function, but has both {first} and {second}");
        Err(Misfit(Diagnostic::error(message).hint(constant.whence()), Some(name.clone())))
    }

    fn misused(&self, constant: &Constant, wanted: Option<TypeId>) -> Misfit {
        let Constant { name, meaning, .. } = constant;
        let what = match meaning {
            Meaning::Listed(Datum::Individual(_)) => "an individual".to_owned(),
            Meaning::Listed(Datum::Truth(_)) => "a truth value".to_owned(),
            Meaning::Listed(Datum::Tuple(_)) => "a tuple".to_owned(),
            Meaning::Listed(set) => columns(set).map_or("a set".to_owned(), |count| {
                format!("a predicate of {}", counted(count, "argument"))
            }),
            Meaning::Defined(_) => "a term".to_owned(),
        };
        let misuse = match (self.given.get(name), wanted) {
            (Some(&count @ 1..), _) => format!("is given {}", counted(count, "argument")),
            (None, _) if matches!(meaning, Meaning::Listed(Datum::Set(_))) => {
                "is given something of another type".to_owned()
            }
            (_, Some(wanted)) => format!("stands where {} is needed", self.types.describe(wanted)),
            _ => "is used as something else".to_owned(),
        };
        let message = format!("in the model `{name}` is {what}, but here it {misuse}");
        Misfit(Diagnostic::error(message).hint(constant.whence()), Some(name.clone()))
    }

    fn constant(&mut self, name: &Name) -> Result<(&'m Constant, &'m Datum, TypeId), Misfit> {
        if let Some(known) = self.constants.get(name) {
            return Ok(*known);
        }
        let Some(constant @ Constant { meaning: Meaning::Listed(datum), .. }) =
            self.model.get(name)
        else {
            let names = self.model.constants.iter().map(|constant| constant.name.as_str());
            let hint = match self.model.individuals.contains(name) {
                true => {
                    format!("`{name}` is an individual there; to name it, add `{name} => {name}`")
                }
                false => did_you_mean(name, names)
                    .unwrap_or_else(|| format!("add a line `{name} => …` to the model")),
            };
            let message = format!("the constant `{name}` has no value in the model");
            return Err(Misfit(Diagnostic::error(message).hint(hint), Some(name.clone())));
        };
        let known = (constant, datum, self.of_datum(datum, constant, 0)?);
        self.constants.insert(name.clone(), known);
        Ok(known)
    }

    fn mismatch(&self, head: &Term, found: TypeId, wanted: Option<TypeId>) -> Misfit {
        let what = match head.shape() {
            Shape::Const(name) if self.constants.contains_key(name) => {
                return self.misused(self.constants[name].0, wanted);
            }
            Shape::Var(index) => format!("the variable `{}`", self.variable(*index).0),
            Shape::Op(_) | Shape::Const(_) => format!("what `{head}` gives"),
            _ => "a part of the term".to_owned(),
        };
        let wanted = wanted.map_or("a function".to_owned(), |it| self.types.describe(it));
        let found = self.types.describe(found);
        Misfit(
            Diagnostic::error(format!("{what} is {found}, but stands where {wanted} is needed")),
            None,
        )
    }

    fn variable(&self, Index(index): Index) -> &(Name, TypeId) {
        &self.scope[self.scope.len() - 1 - index as usize]
    }

    fn check(&mut self, term: &Term, wanted: TypeId) -> Result<Typed<'m>, Misfit> {
        self.types.spend(0)?;
        let (head, arguments) = term.spine();
        let is_free = matches!(head.shape(), Shape::Const(name) if self.model.get(name).is_none());
        if let Some(count) = Count::of(term).filter(|_| is_free) {
            if !self.types.unify(Types::TRUTH, wanted, 0)? {
                return Err(self.mismatch(head, Types::TRUTH, Some(wanted)));
            }
            let property = self.types.add(Type::Function(Types::INDIVIDUAL, Types::TRUTH));
            let parts =
                count.properties().into_iter().map(|part| deep(|| self.check(part, property)));
            let least = if let Count::AtLeast(number, _) = count { Some(number) } else { None };
            let node = Node::Count(least, parts.collect::<Result<_, _>>()?);
            return Ok(Typed { term: term.clone(), ty: Types::TRUTH, node });
        }
        let own = match head.shape() {
            Shape::Op(Op::And | Op::Or | Op::Implies | Op::Iff | Op::Equals) => 2,
            Shape::Op(_) => 1,
            _ => 0,
        };
        if arguments.len() < own {
            return deep(|| self.check(&Term::lambda("x", body(term)), wanted));
        }
        let (node, mut ty) = deep(|| self.head(head, &arguments[..own]))?;
        if let Shape::Const(name) = head.shape()
            && self.constants.get(name).is_some_and(|it| columns(it.1) != Some(arguments.len()))
        {
            self.given.insert(name.clone(), arguments.len());
        }
        let (mut typed, mut parts) = (Typed { term: term.clone(), ty, node }, Vec::new());
        for argument in &arguments[own..] {
            let (takes, gives) = (self.types.fresh(), self.types.fresh());
            let function = self.types.add(Type::Function(takes, gives));
            if !self.types.unify(ty, function, 0)? {
                return Err(self.mismatch(head, ty, None));
            }
            parts.push(deep(|| self.check(argument, takes))?);
            ty = gives;
        }
        if !self.types.unify(ty, wanted, 0)? {
            return Err(self.mismatch(head, ty, Some(wanted)));
        }
        if !parts.is_empty() {
            typed = Typed { term: term.clone(), ty, node: Node::Apply(Box::new(typed), parts) };
        }
        Ok(typed)
    }

    /// `operands` are as many as an operator takes.
    fn head(&mut self, head: &Term, operands: &[&Term]) -> Result<(Node<'m>, TypeId), Misfit> {
        let (first, second) = (self.types.fresh(), self.types.fresh());
        let (op, wanted, ty) = match head.shape() {
            Shape::Var(index) => return Ok((Node::Variable(*index), self.variable(*index).1)),
            Shape::Const(name) if name == "true" => {
                return Ok((Node::Constant(&Datum::Truth(true)), Types::TRUTH));
            }
            Shape::Const(name) if name == "false" => {
                return Ok((Node::Constant(&Datum::Truth(false)), Types::TRUTH));
            }
            Shape::Const(name) => {
                return self.constant(name).map(|it| (Node::Constant(it.1), it.2));
            }
            Shape::Pair(left, right) => {
                let parts = vec![self.check(left, first)?, self.check(right, second)?];
                return Ok((
                    Node::Operation(None, parts),
                    self.types.add(Type::Pair(first, second)),
                ));
            }
            Shape::Op(op @ (Op::Forall | Op::Exists | Op::Iota)) => {
                let (node, variable) = self.bind(Some(*op), operands[0], Types::TRUTH)?;
                return Ok((node, if *op == Op::Iota { variable } else { Types::TRUTH }));
            }
            Shape::Op(op @ (Op::Fst | Op::Snd)) => {
                let pair = self.types.add(Type::Pair(first, second));
                (*op, pair, if *op == Op::Fst { first } else { second })
            }
            Shape::Op(Op::Equals) => (Op::Equals, first, Types::TRUTH),
            Shape::Op(op) => (*op, Types::TRUTH, Types::TRUTH),
            _ => {
                let (node, variable) = self.bind(None, head, second)?;
                return Ok((node, self.types.add(Type::Function(variable, second))));
            }
        };
        let parts = operands.iter().map(|operand| self.check(operand, wanted));
        Ok((Node::Operation(Some(op), parts.collect::<Result<_, _>>()?), ty))
    }

    fn bind(
        &mut self,
        op: Option<Op>,
        function: &Term,
        gives: TypeId,
    ) -> Result<(Node<'m>, TypeId), Misfit> {
        let (name, variable) = match function.shape() {
            Shape::Lam(Binder { name, ty: Some(ty), .. }, _) => {
                (name.clone(), self.types.annotated(ty))
            }
            Shape::Lam(binder, _) => (binder.name.clone(), self.types.fresh()),
            _ => ("x".into(), self.types.fresh()),
        };
        self.quantified.extend(op.map(|_| variable));
        self.scope.push((name.clone(), variable));
        let body = self.check(&body(function), gives)?;
        self.scope.pop();
        Ok((Node::Bind(op, name, variable, Box::new(body)), variable))
    }
}

/// A term may be too tall for the stack to drop it.
impl Drop for Typed<'_> {
    fn drop(&mut self) {
        let node = std::mem::replace(&mut self.node, Node::Variable(Index(0)));
        deep(|| drop(node));
    }
}
