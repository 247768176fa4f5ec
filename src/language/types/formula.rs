//! A type with no variables and no sets: a formula of the displacement calculus.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Connective {
    /// `A\B`
    Under,
    /// `B/A`
    Over,
    /// `A•B`
    Product,
    /// `B↑A`: has a hole, and is a B when an A fills it.
    Up,
    /// `A↓B`: fills the hole of an A, and gives a B.
    Down,
    /// `A⊙B`: an A whose hole a B fills.
    Wrap,
}

/// The connectives of one part. Neither changes the term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Unary {
    /// `^A`: an A whose hole is left empty.
    Bridge,
    /// `ˇA`: an A with a hole made anywhere.
    Split,
}

impl Unary {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Bridge => "^",
            Self::Split => "ˇ",
        }
    }
}

impl Connective {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Under => "\\",
            Self::Over => "/",
            Self::Product => "•",
            Self::Up => "↑",
            Self::Down => "↓",
            Self::Wrap => "⊙",
        }
    }

    /// The Lambek connective that has the same polarities and the same terms.
    pub fn planar(self) -> Self {
        match self {
            Self::Up => Self::Over,
            Self::Down => Self::Under,
            Self::Wrap => Self::Product,
            _ => self,
        }
    }

    /// Whether it is `•` or `⊙`, and so makes no function.
    pub fn is_product(self) -> bool {
        self.planar() == Self::Product
    }

    /// The argument and the result of a function, from its parts in written order.
    pub fn function<T>(self, [left, right]: [T; 2]) -> Option<(T, T)> {
        match self.planar() {
            Self::Under => Some((left, right)),
            Self::Over => Some((right, left)),
            _ => None,
        }
    }

    /// The parts of a function in written order.
    pub fn written<T>(self, argument: T, result: T) -> [T; 2] {
        if self.planar() == Self::Under { [argument, result] } else { [result, argument] }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Formula<A> {
    Atom(A),
    /// The parts are in written order.
    Binary(Connective, Box<[Formula<A>; 2]>),
    Unary(Unary, Box<Formula<A>>),
}

impl<A> Formula<A> {
    pub fn binary(connective: Connective, left: Self, right: Self) -> Self {
        Self::Binary(connective, Box::new([left, right]))
    }

    pub fn function(slash: Connective, argument: Self, result: Self) -> Self {
        Self::Binary(slash, Box::new(slash.written(argument, result)))
    }

    /// The argument and the result, if this is a function.
    pub fn as_function(&self) -> Option<(&Self, &Self)> {
        match self {
            Self::Binary(connective, parts) => connective.function(parts.each_ref()),
            Self::Unary(_, part) => part.as_function(),
            Self::Atom(_) => None,
        }
    }

    /// How many arguments it takes.
    pub fn arity(&self) -> usize {
        self.as_function().map_or(0, |(_, result)| 1 + result.arity())
    }

    pub fn final_result(&self) -> &Self {
        match self {
            Self::Unary(_, part) => part.final_result(),
            _ => self.as_function().map_or(self, |(_, result)| result.final_result()),
        }
    }

    pub fn map<B>(&self, change: &mut impl FnMut(&A) -> B) -> Formula<B> {
        match self {
            Self::Atom(atom) => Formula::Atom(change(atom)),
            Self::Binary(connective, parts) => {
                Formula::binary(*connective, parts[0].map(change), parts[1].map(change))
            }
            Self::Unary(unary, part) => Formula::Unary(*unary, Box::new(part.map(change))),
        }
    }

    pub fn for_each_atom(&self, visit: &mut impl FnMut(&A)) {
        match self {
            Self::Atom(atom) => visit(atom),
            Self::Binary(_, parts) => parts.iter().for_each(|part| part.for_each_atom(visit)),
            Self::Unary(_, part) => part.for_each_atom(visit),
        }
    }

    /// Sends the written form to `emit`, with brackets round every complex part.
    pub fn pieces<'f>(&'f self, emit: &mut impl FnMut(Piece<'f, A>)) {
        match self {
            Self::Atom(atom) => emit(Piece::Atom(atom)),
            Self::Binary(connective, parts) => {
                parts[0].bracketed(emit);
                emit(Piece::Connective(*connective));
                parts[1].bracketed(emit);
            }
            Self::Unary(unary, part) => {
                emit(Piece::Bracket(unary.symbol()));
                part.bracketed(emit);
            }
        }
    }

    fn bracketed<'f>(&'f self, emit: &mut impl FnMut(Piece<'f, A>)) {
        if let Self::Binary(..) = self {
            emit(Piece::Bracket("("));
            self.pieces(emit);
            emit(Piece::Bracket(")"));
        } else {
            self.pieces(emit);
        }
    }
}

pub(crate) enum Piece<'f, A> {
    Atom(&'f A),
    Connective(Connective),
    /// A bracket, `^` or `ˇ`.
    Bracket(&'static str),
}

impl<A: fmt::Display> fmt::Display for Formula<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = String::new();
        self.pieces(&mut |piece| match piece {
            Piece::Atom(atom) => text.push_str(&atom.to_string()),
            Piece::Connective(connective) => text.push_str(connective.symbol()),
            Piece::Bracket(bracket) => text.push_str(bracket),
        });
        f.pad(&text)
    }
}

/// An atom as it is shown.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Label {
    pub name: String,
    pub features: Vec<String>,
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.features[..] {
            [] => f.write_str(&self.name),
            [only] if only.chars().all(char::is_alphanumeric) => write!(f, "{}_{only}", self.name),
            features => write!(f, "{}_{{{}}}", self.name, features.join(",")),
        }
    }
}
