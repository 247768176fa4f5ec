//! One meaning, with the best net that has it.

use std::ops::Range;
use std::sync::Arc;

use crate::base::limits::Limit;
use crate::language::term::{Meaning, Term};
use crate::lexicon::{Entry, Origin};
use crate::search::net::Net;
use crate::search::rank::Order;

/// A meaning of the input, with the cheapest net that gives it.
#[derive(Clone)]
pub struct Reading {
    pub(crate) net: Net,
    pub(crate) order: Arc<Order>,
    unreduced: Term,
    term: Term,
    /// Whether its views show bookkeeping features.
    pub(crate) all_features: bool,
}

/// A word of a reading, and the entry that was chosen for it.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Word {
    /// As the lexicon spells it.
    pub text: String,
    /// The entry's type.
    pub category: String,
    /// The entry's term.
    pub term: Term,
    /// Whether the entry was guessed from the word's form.
    pub guessed: bool,
}

impl Reading {
    pub(super) fn of(net: Net, order: Arc<Order>, steps: usize) -> Result<(Meaning, Self), Limit> {
        let unreduced = net.unreduced()?;
        let short = unreduced.normal_form(steps)?.eta_short();
        Ok((
            short.packed(),
            Self { net, order, unreduced, term: short.saturate_operators(), all_features: false },
        ))
    }

    /// The meaning, in normal form.
    pub fn term(&self) -> &Term {
        &self.term
    }

    /// The term as the semantic trip gives it.
    pub fn unreduced(&self) -> &Term {
        &self.unreduced
    }

    /// The same reading, whose terms are printed with the types written on their variables.
    #[must_use]
    pub fn with_types(self) -> Self {
        // η took the type of `∀x_e. man(x)` away with its variable.
        let again = self.unreduced.normal_form(usize::MAX).unwrap_or(self.term);
        let term = again.eta_short_but(|binder| binder.ty.is_some()).saturate_operators();
        Self { term: term.with_types(), unreduced: self.unreduced.with_types(), ..self }
    }

    /// The words, in the segmentation that this reading has.
    pub fn words(&self) -> Vec<Word> {
        let word = |entry: &Entry| {
            let (text, category) = (entry.word.to_string(), entry.category.text.clone());
            Word {
                text,
                category,
                term: entry.term.clone(),
                guessed: entry.origin == Origin::Guessed,
            }
        };
        self.net.entries().map(word).collect()
    }

    /// Where each word is, in characters of the input as it was given.
    pub fn spans(&self) -> Vec<Range<usize>> {
        self.net.spans().collect()
    }

    /// For each word, the index of the word that it depends on. They form a tree, so one has none.
    ///
    /// ```
    /// let parser = lambek::Parser::new(lambek::Lexicon::bundled("english")?);
    /// let reading = parser.parse("john likes mary")?.readings().next().unwrap()?;
    /// assert_eq!(reading.heads(), [Some(1), None, Some(1)]);
    /// # Ok::<(), lambek::Error>(())
    /// ```
    pub fn heads(&self) -> Vec<Option<usize>> {
        self.net.heads()
    }

    /// The number of links that are open before the first word, and after each word.
    pub fn profile(&self) -> Vec<usize> {
        self.net.profile()
    }

    /// The axiom links, as pairs of leaves. Leaves count from 0, and the goal's come first.
    pub fn links(&self) -> Vec<(usize, usize)> {
        self.net.links().collect()
    }

    /// The sum of its entries' weights.
    pub fn weight(&self) -> f64 {
        self.net.weight().value()
    }

    /// What it is ranked by: its weight, and the costs that the lexicon's model gives it. A
    /// sentence with one net has nothing to rank, and the model is not asked.
    pub fn cost(&self) -> f64 {
        self.order.cost(&self.net).weight.value()
    }
}

impl std::fmt::Debug for Reading {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Reading").field("term", &self.term).finish_non_exhaustive()
    }
}
