//! One entry of a lexicon.

use std::fmt;
use std::ops::{Add, Sub};
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::limits::Limit;
use crate::base::text::Place;
use crate::base::text::syntax::Fault;
use crate::language::frame::Polarity;
use crate::language::frames::Frames;
use crate::language::term::{Name, Term};
use crate::language::types::{Relevance, Signature, Type};

/// The constant in the entries of a class that has not been given its word yet.
pub(super) const BLANK: &str = "\u{FFFC}";
/// The same for a word that has two constants, as a range has.
pub(super) const SECOND_BLANK: &str = "\u{FFFB}";

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub word: Name,
    pub category: Arc<Category>,
    pub term: Term,
    pub weight: Weight,
    pub origin: Origin,
    /// The word's line or, for a word that has none, the class's.
    pub place: Option<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Origin {
    Written,
    Vocabulary,
    Guessed,
    /// A goal, or an antecedent of a sequent.
    Given,
}

impl Entry {
    pub fn goal(category: Arc<Category>, place: Option<Place>) -> Self {
        Self::given("goal", category, place)
    }

    /// An entry that means its own name.
    pub fn given(name: &str, category: Arc<Category>, place: Option<Place>) -> Self {
        let term = Term::constant(name);
        Self {
            word: name.into(),
            category,
            term,
            weight: Weight::ZERO,
            origin: Origin::Given,
            place,
        }
    }

    pub fn is_written(&self) -> bool {
        self.origin == Origin::Written
    }

    /// This entry of a class, for a word.
    pub(super) fn filled(
        &self,
        word: &str,
        constant: &str,
        weight: Weight,
        origin: Origin,
    ) -> Self {
        let term = self.term.rename_constant(BLANK, constant);
        Self { word: word.into(), term, weight: self.weight + weight, origin, ..self.clone() }
    }
}

impl fmt::Display for Entry {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} : {} : {}", self.word, self.category.text, self.term)?;
        if self.weight == Weight::ZERO { Ok(()) } else { write!(f, " @ {}", self.weight) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct CategoryId(pub usize);

/// A type, shared by all the entries that have it.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Category {
    pub id: CategoryId,
    pub ty: Type,
    pub polarity: Polarity,
    pub text: String,
}

impl Category {
    pub fn new(id: CategoryId, ty: Type, polarity: Polarity, signature: &Signature) -> Self {
        Self { id, text: ty.labelled(signature).to_string(), ty, polarity }
    }

    /// A frame for each instance.
    pub fn unfold(&self, signature: &Signature, relevance: &Relevance) -> Result<Frames, Limit> {
        Frames::of(&self.ty, self.polarity, signature, relevance)
    }
}

/// In thousandths, so that sums are exact and equal in every order.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
pub(crate) struct Weight(i64);

impl Weight {
    pub const ZERO: Self = Self(0);

    pub fn read(text: &str) -> Result<Self, Fault<'_>> {
        let text = text.trim();
        let thousandths = text.parse::<f64>().map(|weight| weight * 1000.0).ok();
        match thousandths.filter(|n| n.abs() <= 1e9 && (n - n.round()).abs() < 1e-6) {
            Some(thousandths) => Ok(Self(thousandths.round() as i64)),
            None => Err(Fault::new(text, "expected a weight after `@`").hint(
                "a weight is a number up to a million, with at most three decimals".to_owned(),
            )),
        }
    }

    pub fn nearest(value: f32) -> Self {
        Self((value * 1000.0).round() as i64)
    }

    pub fn thousandths(count: i64) -> Self {
        Self(count)
    }

    /// A weight of which each unit outweighs what any lexicon gives to a sentence.
    pub fn overwhelming(units: usize) -> Self {
        Self(units as i64 * 10_000_000_000_000)
    }

    pub fn value(self) -> f64 {
        self.0 as f64 / 1000.0
    }
}

impl Add for Weight {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl std::iter::Sum for Weight {
    fn sum<I: Iterator<Item = Self>>(weights: I) -> Self {
        weights.fold(Self::ZERO, Add::add)
    }
}

impl Sub for Weight {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.value().fmt(f)
    }
}
