//! A term as plain data, for a compiled lexicon.

use serde::{Deserialize, Serialize};

use super::denotation::Denotation;
use super::{Binder, Index, Name, Op, Shape, Term};

/// The symbols of a term, each after its parts.
#[derive(Serialize, Deserialize)]
pub(crate) struct PackedTerm(Vec<Symbol>);

#[derive(Serialize, Deserialize)]
enum Symbol {
    Var(u32),
    Const(Name),
    Op(Op),
    Lam {
        name: Name,
        ty: Option<Box<Denotation>>,
        shows_type: bool,
    },
    App,
    Pair,
    /// With the number of its parts.
    Lift(Name, usize),
}

impl From<&Term> for PackedTerm {
    fn from(term: &Term) -> Self {
        let mut symbols = Vec::with_capacity(term.size());
        write(term, &mut symbols);
        Self(symbols)
    }
}

fn write(term: &Term, symbols: &mut Vec<Symbol>) {
    term.descend(|| term.shape().for_each_part(|part| write(part, symbols)));
    symbols.push(match term.shape() {
        Shape::Var(Index(index)) => Symbol::Var(*index),
        Shape::Const(name) => Symbol::Const(name.clone()),
        Shape::Op(op) => Symbol::Op(*op),
        Shape::Lam(Binder { name, ty, shows_type }, _) => {
            let ty = ty.as_deref().cloned().map(Box::new);
            Symbol::Lam { name: name.clone(), ty, shows_type: *shows_type }
        }
        Shape::App(..) => Symbol::App,
        Shape::Pair(..) => Symbol::Pair,
        Shape::Lift(lift) => Symbol::Lift(lift.0.clone(), lift.1.len()),
    });
}

impl From<PackedTerm> for Term {
    fn from(PackedTerm(symbols): PackedTerm) -> Self {
        let mut stack = Vec::new();
        let pop = |stack: &mut Vec<Self>| stack.pop().expect("a symbol follows its parts");
        for symbol in symbols {
            let shape = match symbol {
                Symbol::Var(index) => Shape::Var(Index(index)),
                Symbol::Const(name) => Shape::Const(name),
                Symbol::Op(op) => Shape::Op(op),
                Symbol::Lam { name, ty, shows_type } => {
                    Shape::Lam(Binder { name, ty: ty.map(Into::into), shows_type }, pop(&mut stack))
                }
                Symbol::App | Symbol::Pair => {
                    let (right, left) = (pop(&mut stack), pop(&mut stack));
                    if matches!(symbol, Symbol::App) {
                        Shape::App(left, right)
                    } else {
                        Shape::Pair(left, right)
                    }
                }
                Symbol::Lift(name, parts) => {
                    Shape::Lift(Box::new((name, stack.split_off(stack.len() - parts))))
                }
            };
            stack.push(Self::new(shape));
        }
        pop(&mut stack)
    }
}
