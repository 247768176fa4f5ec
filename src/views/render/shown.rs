//! A net with its labels and terms as a reader should see them.

use std::ops::Deref;

use crate::base::limits::{Limits, deep};
use crate::language::term::{Shape, Term};
use crate::language::types::{Formula, Label, Signature};
use crate::search::net::{Net, Subtype};

/// A complex subtype that is longer than this leaves its long feature lists to its leaves.
const MAX_LABEL: usize = 44;

/// How much of the features is shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Without those that the lexicon calls bookkeeping.
    #[default]
    Brief,
    Full,
}

pub(crate) struct Shown<'n> {
    net: &'n Net,
    pub(super) detail: Detail,
    pub(super) signature: Signature,
}

impl Deref for Shown<'_> {
    type Target = Net;

    fn deref(&self) -> &Net {
        self.net
    }
}

impl<'n> From<&'n Net> for Shown<'n> {
    fn from(net: &'n Net) -> Self {
        Self::new(net, Detail::default())
    }
}

impl<'n> Shown<'n> {
    pub(super) fn new(net: &'n Net, detail: Detail) -> Self {
        let signature = match detail {
            Detail::Brief => net.lattice.signature.without_bookkeeping(),
            Detail::Full => Signature::clone(&net.lattice.signature),
        };
        Self { net, detail, signature }
    }

    /// What both ends of a leaf's link have come to.
    fn linked_label(&self, leaf: usize) -> Label {
        self.bindings.label(&[self.atom(leaf), self.atom(self.partner(leaf))], &self.signature)
    }

    /// A leaf as its entry has it, unless its link makes it shorter or, for a variable's, known.
    pub(super) fn leaf_label(&self, leaf: usize) -> Label {
        let own = self.bindings.label(&[self.atom(leaf)], &self.signature);
        let linked = self.linked_label(leaf);
        let length = |label: &Label| label.features.concat().len();
        let is_shorter = length(&linked) < length(&own);
        if is_shorter || self.leaf(leaf).from_variable.is_some() { linked } else { own }
    }

    fn formula_with(&self, at: Subtype, label: fn(&Self, usize) -> Label) -> Formula<Label> {
        let first = self.leaves_of(at.token).start;
        self.frame(at.token).formula(at.node, &|leaf| label(self, first + leaf))
    }

    /// A subtype, as in a net.
    pub(super) fn own_formula(&self, at: Subtype) -> Formula<Label> {
        self.formula_with(at, Self::leaf_label)
    }

    /// A subtype, as in a derivation, where the two ends of a link are one formula.
    pub(super) fn linked_formula(&self, at: Subtype) -> Formula<Label> {
        self.formula_with(at, Self::linked_label)
    }

    /// A subtype, for where its leaves are shown too.
    pub(super) fn brief_formula(&self, at: Subtype) -> Formula<Label> {
        let formula = self.own_formula(at);
        if self.node(at).split.is_none() || formula.to_string().len() <= MAX_LABEL {
            return formula;
        }
        formula.map(&mut |label| match label.features.concat().len() {
            0..=7 => label.clone(),
            _ => Label { features: Vec::new(), ..label.clone() },
        })
    }

    /// A word's term at the instance chosen: lifted, and taking just the arguments that it is
    /// given, in their order. Where that changes nothing, it is as the lexicon writes it.
    pub(super) fn word_term(&self, token: usize) -> Term {
        let written = &self.entry(token).term;
        if !written.has_lift() && self.frame(token).order.is_none() {
            return with_letters(written);
        }
        let (instance, steps) = (self.meaning(token), Limits::default().steps);
        let instance = instance.normal_form(steps).unwrap_or(instance);
        let is_same = !written.has_lift()
            && written.normal_form(steps).is_ok_and(|own| own.eta_short() == instance.eta_short());
        with_letters(if is_same { written } else { &instance })
    }
}

/// The term with a letter for each variable that the lexicon marks as unused with `_`.
fn with_letters(term: &Term) -> Term {
    deep(|| match term.shape() {
        Shape::Lam(hint, body) if hint.name.starts_with('_') => {
            Term::lambda("c", with_letters(body))
        }
        Shape::Lam(hint, body) => Term::lambda(hint.clone(), with_letters(body)),
        Shape::App(function, argument) => with_letters(function).apply(with_letters(argument)),
        Shape::Pair(first, second) => Term::pair(with_letters(first), with_letters(second)),
        _ => term.clone(),
    })
}
