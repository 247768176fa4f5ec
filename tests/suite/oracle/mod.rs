//! A second opinion on the engine, which shares no logic with it.

pub mod hypersequent;
pub mod prover;
pub mod random;
pub mod random_wrapping;
pub mod switching;

use std::fmt;

/// The values that an atom's name or feature may have, as bits, and the variable it shares.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cell {
    pub values: u8,
    pub variable: Option<usize>,
}

pub const ANY: Cell = Cell { values: 0b111, variable: None };

/// The name, and then the features f and g.
pub const VALUES: [[&str; 3]; 3] = [["a", "b", "c"], ["p", "q", "r"], ["u", "v", "w"]];

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    /// With its number among the leaves, once it is in a sequent.
    Atom([Cell; 3], usize),
    Under(Box<Type>, Box<Type>),
    Over(Box<Type>, Box<Type>),
    Product(Box<Type>, Box<Type>),
}

impl Type {
    pub fn atom(name: usize) -> Self {
        Self::Atom([Cell { values: 1 << name, variable: None }, ANY, ANY], 0)
    }

    pub fn under(argument: Self, result: Self) -> Self {
        Self::Under(argument.into(), result.into())
    }

    pub fn over(result: Self, argument: Self) -> Self {
        Self::Over(result.into(), argument.into())
    }

    /// Visits the atoms in the order of the frame, with whether each is an input.
    pub fn leaves(
        &mut self,
        input: bool,
        visit: &mut impl FnMut(&mut [Cell; 3], &mut usize, bool),
    ) {
        let mut parts = match self {
            Self::Atom(cells, number) => return visit(cells, number, input),
            Self::Under(a, b) => [(a, !input), (b, input)],
            Self::Over(b, a) => [(b, input), (a, !input)],
            Self::Product(a, b) => [(a, input), (b, input)],
        };
        if !input {
            parts.reverse();
        }
        parts.into_iter().for_each(|(part, input)| part.leaves(input, visit));
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cells = match self {
            Self::Atom(cells, _) => cells,
            Self::Under(a, b) => return write!(f, "({a}\\{b})"),
            Self::Over(b, a) => return write!(f, "({b}/{a})"),
            Self::Product(a, b) => return write!(f, "({a}*{b})"),
        };
        let values = |slot: usize| {
            (0..3)
                .filter(|bit| cells[slot].values >> bit & 1 == 1)
                .map(|bit| VALUES[slot][bit])
                .collect::<Vec<_>>()
                .join("|")
        };
        let mut items = Vec::new();
        for (slot, feature) in [(1, "f"), (2, "g")] {
            items.extend((cells[slot].values != ANY.values).then(|| values(slot)));
            items.extend(cells[slot].variable.map(|variable| format!("{feature}=?x{variable}")));
        }
        write!(
            f,
            "{}{}",
            values(0),
            if items.is_empty() { String::new() } else { format!("_{{{}}}", items.join(",")) }
        )
    }
}

/// The goal first, and each antecedent with its term.
#[derive(Clone, Debug)]
pub struct Sequent {
    pub goal: Type,
    pub antecedent: Vec<(Type, String)>,
}

impl fmt::Display for Sequent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let types: Vec<_> = self.antecedent.iter().map(|(ty, _)| ty.to_string()).collect();
        write!(f, "{} => {}", types.join(", "), self.goal)
    }
}
