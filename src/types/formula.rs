//! A type with no variables and no sets: a formula of the Lambek calculus.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Connective {
    /// `A\B`
    Under,
    /// `B/A`
    Over,
    /// `A•B`
    Product,
}

impl Connective {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Under => "\\",
            Self::Over => "/",
            Self::Product => "•",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Formula<A> {
    Atom(A),
    /// The parts are in written order.
    Binary(Connective, Box<[Formula<A>; 2]>),
}

impl<A> Formula<A> {
    pub fn binary(connective: Connective, left: Self, right: Self) -> Self {
        Self::Binary(connective, Box::new([left, right]))
    }

    pub fn function(slash: Connective, argument: Self, result: Self) -> Self {
        match slash {
            Connective::Under => Self::binary(slash, argument, result),
            _ => Self::binary(slash, result, argument),
        }
    }

    /// The argument and the result, if this is a function.
    pub fn as_function(&self) -> Option<(&Self, &Self)> {
        match self {
            Self::Binary(Connective::Under, parts) => Some((&parts[0], &parts[1])),
            Self::Binary(Connective::Over, parts) => Some((&parts[1], &parts[0])),
            _ => None,
        }
    }

    /// How many arguments it takes.
    pub fn arity(&self) -> usize {
        self.as_function().map_or(0, |(_, result)| 1 + result.arity())
    }

    pub fn final_result(&self) -> &Self {
        self.as_function().map_or(self, |(_, result)| result.final_result())
    }

    pub fn map<B>(&self, change: &mut impl FnMut(&A) -> B) -> Formula<B> {
        match self {
            Self::Atom(atom) => Formula::Atom(change(atom)),
            Self::Binary(connective, parts) => {
                Formula::binary(*connective, parts[0].map(change), parts[1].map(change))
            }
        }
    }

    pub fn for_each_atom(&self, visit: &mut impl FnMut(&A)) {
        match self {
            Self::Atom(atom) => visit(atom),
            Self::Binary(_, parts) => parts.iter().for_each(|part| part.for_each_atom(visit)),
        }
    }

    /// Sends the written form to `emit`, with brackets round every complex part.
    pub fn pieces<'f>(&'f self, emit: &mut impl FnMut(Piece<'f, A>)) {
        let (connective, parts) = match self {
            Self::Atom(atom) => return emit(Piece::Atom(atom)),
            Self::Binary(connective, parts) => (connective, parts),
        };
        for (index, part) in parts.iter().enumerate() {
            if index > 0 {
                emit(Piece::Connective(*connective));
            }
            if let Self::Binary(..) = part {
                emit(Piece::Bracket("("));
                part.pieces(emit);
                emit(Piece::Bracket(")"));
            } else {
                part.pieces(emit);
            }
        }
    }
}

pub(crate) enum Piece<'f, A> {
    Atom(&'f A),
    Connective(Connective),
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
