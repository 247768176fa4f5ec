//! The symbols of a problem, and a finite first-order structure for them.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::formula::{Form, Formula, Individual, Symbol};

/// A member of a domain, counted from 0.
pub(super) type Element = u32;
pub(super) type Tuple = SmallVec<[Element; 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct SymbolId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Predicate,
    /// A name is a function of no arguments.
    Function,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Declaration {
    pub symbol: Symbol,
    pub kind: Kind,
    pub arity: usize,
}

/// The symbols of some formulas, in the order in which they come.
#[derive(Debug, Default)]
pub(super) struct Signature {
    pub declarations: Vec<Declaration>,
    ids: FxHashMap<Declaration, SymbolId>,
}

impl Signature {
    pub fn of<'f>(formulas: impl IntoIterator<Item = &'f Formula>) -> Self {
        let mut signature = Self::default();
        for formula in formulas {
            formula.visit(&mut |form| {
                if let Form::Atom(symbol, arguments) = form {
                    signature.declare(symbol, Kind::Predicate, arguments.len());
                }
            });
            formula.visit_individuals(&mut |individual| {
                if let Individual::Applied(symbol, arguments) = individual {
                    signature.declare(symbol, Kind::Function, arguments.len());
                }
            });
        }
        signature
    }

    fn declare(&mut self, symbol: &Symbol, kind: Kind, arity: usize) {
        let declaration = Declaration { symbol: symbol.clone(), kind, arity };
        self.ids.entry(declaration).or_insert_with_key(|declaration| {
            self.declarations.push(declaration.clone());
            SymbolId(self.declarations.len() - 1)
        });
    }

    /// The symbol must be from one of the formulas.
    pub fn id(&self, symbol: &Symbol, kind: Kind, arity: usize) -> SymbolId {
        self.ids[&Declaration { symbol: symbol.clone(), kind, arity }]
    }

    pub fn iter(&self) -> impl Iterator<Item = (SymbolId, &Declaration)> {
        self.declarations.iter().enumerate().map(|(id, declaration)| (SymbolId(id), declaration))
    }

    pub fn names(&self) -> impl Iterator<Item = SymbolId> {
        let is_name = |own: &Declaration| own.kind == Kind::Function && own.arity == 0;
        self.iter().filter(move |(_, declaration)| is_name(declaration)).map(|(id, _)| id)
    }

    pub fn uses(&self, name: &str) -> bool {
        self.declarations.iter().any(|declaration| declaration.symbol.name == name)
    }
}

#[derive(Clone, Debug)]
pub(super) struct Structure {
    /// At least 1.
    pub size: Element,
    /// For a predicate, the keys are what it holds of. A function is 0 where it has no entry.
    pub tables: Vec<FxHashMap<Tuple, Element>>,
}

impl Structure {
    pub fn empty(size: Element, signature: &Signature) -> Self {
        Self { size, tables: vec![FxHashMap::default(); signature.declarations.len()] }
    }

    pub fn holds(&self, predicate: SymbolId, arguments: &[Element]) -> bool {
        self.tables[predicate.0].contains_key(arguments)
    }

    pub fn value(&self, function: SymbolId, arguments: &[Element]) -> Element {
        self.tables[function.0].get(arguments).copied().unwrap_or(0)
    }
}

/// Every tuple of this length over a domain of this size, in order.
pub(super) fn tuples(size: Element, length: usize) -> impl Iterator<Item = Tuple> {
    std::iter::successors(Some(Tuple::from_elem(0, length)), move |tuple| {
        let mut next = tuple.clone();
        let at = next.iter().rposition(|element| element + 1 < size)?;
        next[at] += 1;
        next[at + 1..].fill(0);
        Some(next)
    })
}
