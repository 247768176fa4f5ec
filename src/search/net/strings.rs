//! The strings that label a deduction of the displacement calculus, and what its rules do to them.

use super::{Net, Subtype};
use crate::language::types::{Connective, Formula, Label, Sort, Unary};

/// A subtype, without so many of the `^` and `ˇ` that are written before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Layer {
    pub at: Subtype,
    pub stripped: usize,
}

/// The outermost connective of a layer, and its parts in written order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outermost {
    Atom,
    Unary(Unary, Layer),
    Binary(Connective, [Layer; 2]),
}

impl Outermost {
    /// Whether it is `•`, `⊙` or `^`.
    pub fn is_product(self) -> bool {
        match self {
            Self::Atom => false,
            Self::Unary(unary, _) => unary == Unary::Bridge,
            Self::Binary(connective, _) => connective.is_product(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Half {
    Whole,
    First,
    Second,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Symbol {
    /// A word, if the layer is a token's whole type, and otherwise a hypothesis.
    Of(Layer, Half),
    Hole,
}

pub(crate) type Text = Vec<Symbol>;

impl From<Subtype> for Layer {
    fn from(at: Subtype) -> Self {
        Self { at, stripped: 0 }
    }
}

impl Layer {
    /// The token whose whole type it is.
    pub fn token(self) -> Option<usize> {
        (self == Subtype::root(self.at.token).into()).then_some(self.at.token)
    }
}

impl Net {
    /// A subtype without any `^` or `ˇ`.
    pub fn bare(&self, at: Subtype) -> Layer {
        Layer { at, stripped: self.node(at).prefixes.len() }
    }

    pub fn outermost(&self, layer: Layer) -> Outermost {
        match (self.node(layer.at).prefixes.get(layer.stripped), self.parts(layer.at)) {
            (Some(&unary), _) => {
                Outermost::Unary(unary, Layer { stripped: layer.stripped + 1, ..layer })
            }
            (None, Some((connective, parts))) => {
                Outermost::Binary(connective, parts.map(Layer::from))
            }
            (None, None) => Outermost::Atom,
        }
    }

    /// What a layer is a part of.
    pub fn enclosing(&self, layer: Layer) -> Option<Layer> {
        match layer.stripped.checked_sub(1) {
            Some(stripped) => Some(Layer { stripped, ..layer }),
            None => self.node(layer.at).parent.map(|parent| self.bare(layer.at.sibling(parent))),
        }
    }

    /// The string of a word or a hypothesis.
    pub fn symbols(&self, layer: Layer) -> Text {
        match self.sort(layer) {
            Sort::Whole => vec![Symbol::Of(layer, Half::Whole)],
            Sort::Holed => {
                vec![Symbol::Of(layer, Half::First), Symbol::Hole, Symbol::Of(layer, Half::Second)]
            }
        }
    }

    /// The string that the parts of a product make.
    pub fn symbols_of_parts(&self, product: Layer) -> Text {
        match self.outermost(product) {
            Outermost::Binary(Connective::Wrap, [a, b]) => fill(&self.symbols(a), &self.symbols(b)),
            Outermost::Binary(_, parts) => parts.map(|part| self.symbols(part)).concat(),
            Outermost::Unary(_, part) => fill(&self.symbols(part), &[]),
            Outermost::Atom => self.symbols(product),
        }
    }

    fn sort(&self, layer: Layer) -> Sort {
        match self.outermost(layer) {
            Outermost::Atom | Outermost::Unary(Unary::Bridge, _) => Sort::Whole,
            Outermost::Unary(Unary::Split, _) | Outermost::Binary(Connective::Up, _) => Sort::Holed,
            Outermost::Binary(connective, parts) => {
                let parts = parts.map(|part| crate::base::limits::deep(|| self.sort(part)));
                connective.sort(parts).unwrap_or(Sort::Whole)
            }
        }
    }
}

impl Layer {
    /// Its formula, given its subtype's.
    pub fn within(self, subtype: Formula<Label>) -> Formula<Label> {
        (0..self.stripped).fold(subtype, |formula, _| match formula {
            Formula::Unary(_, part) => *part,
            bare => bare,
        })
    }
}

/// The string with `filler` in its hole, or as it is if it has none.
pub(crate) fn fill(text: &[Symbol], filler: &[Symbol]) -> Text {
    match halves(text) {
        (before, Some(after)) => [before, filler, after].concat(),
        (whole, None) => whole.to_vec(),
    }
}

/// Two strings, in the order in which their types are written, as the connective joins them.
pub(crate) fn joined(connective: Connective, left: &[Symbol], right: &[Symbol]) -> Text {
    if connective == connective.planar() { [left, right].concat() } else { fill(left, right) }
}

fn halves(text: &[Symbol]) -> (&[Symbol], Option<&[Symbol]>) {
    let hole = text.iter().position(|symbol| *symbol == Symbol::Hole);
    hole.map_or((text, None), |at| (&text[..at], Some(&text[at + 1..])))
}

/// What stands before and after a part, which must not be empty.
pub(crate) fn beside<'t>(
    text: &'t [Symbol],
    part: &[Symbol],
) -> Option<(&'t [Symbol], &'t [Symbol])> {
    let at = text.iter().position(|symbol| Some(symbol) == part.first())?;
    Some((&text[..at], text[at..].strip_prefix(part)?))
}

/// The string with `new` in place of `old`. Whatever is in the hole of one goes in the other's.
pub(crate) fn replace(text: &[Symbol], old: &[Symbol], new: &[Symbol]) -> Option<Text> {
    let (first, second) = halves(old);
    let (before, rest) = beside(text, first)?;
    let (middle, after) = second.map_or(Some((&[][..], rest)), |second| beside(rest, second))?;
    Some([before, &fill(new, middle), after].concat())
}
