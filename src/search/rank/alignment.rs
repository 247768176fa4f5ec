//! A lattice laid against an analysis, and what its links say of that analysis.
//!
//! A link is not always a dependency. In "Taro in-the-park walks", with the verb last, the subject
//! links to the adjunct, which passes it on. But every dependent has just one link that tells where
//! it goes: either straight to its head, or into a modifier whose head it shares. These *claims*
//! fix the tree, and each needs only the two ends of one link.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::analysis::Analysis;
use super::roles::Role;
use crate::language::frame::Polarity;
use crate::language::types::{Atom, Constraint, Feature, Slot, Values};
use crate::language::valency::Part;
use crate::lexicon::{Header, Key};
use crate::search::lattice::Lattice;
use crate::search::table::End;

/// Something in a net that has a cost. Words are the lattice's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Concern {
    /// A word's extent, and its entry.
    Entry {
        word: usize,
        sense: usize,
    },
    Link(Join),
    /// The role of a phrase whose own marking leaves that open.
    Role {
        word: usize,
        role: Role,
    },
    /// The role of the argument that a predicate takes last, which is its gap if it has one.
    Gap {
        word: usize,
        role: Role,
    },
}

/// All that the cost of a link depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Join {
    pub left: usize,
    pub right: usize,
    pub(super) parts: [Part; 2],
    pub(super) atom: Key,
}

/// What a link says of the left word's phrase and the right word's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Claim {
    Depends,
    SharesHead,
}

impl Join {
    pub fn claim(self) -> Option<Claim> {
        match self.parts {
            [Part::Result, Part::Argument | Part::LastArgument]
            | [Part::Modified, Part::Result] => Some(Claim::Depends),
            [Part::Result, Part::PassedArgument] | [Part::Modified, Part::PassedResult] => {
                Some(Claim::SharesHead)
            }
            _ => None,
        }
    }
}

pub(super) struct Alignment {
    pub lattice: Arc<Lattice>,
    pub analysis: Analysis,
    /// For each word of the lattice, its characters. A goal has none.
    pub spans: Vec<Range<usize>>,
    /// Whether a word can give a subject and can give an object, as a topic particle can.
    is_open: Vec<OnceLock<bool>>,
    roles: Vec<(Role, Feature, Values)>,
}

impl Alignment {
    pub fn new(lattice: &Arc<Lattice>, analysis: Analysis, header: &Header) -> Self {
        let text = lattice.source.text().char_indices().filter(|(_, c)| !c.is_whitespace());
        let offsets: Vec<_> = text.map(|(at, _)| at).collect();
        let place = |byte: usize| offsets.partition_point(|&at| at < byte);
        let role =
            |(role, name): (Role, &String)| match lattice.signature.one_of(None, &[name], name) {
                Ok(Constraint::Is(feature, values)) => Some((role, feature, values)),
                _ => None,
            };
        Self {
            spans: lattice.words.iter().map(|w| place(w.span.start)..place(w.span.end)).collect(),
            is_open: vec![OnceLock::new(); lattice.words.len()],
            roles: Role::NAMED.into_iter().zip(&header.roles).filter_map(role).collect(),
            lattice: Arc::clone(lattice),
            analysis,
        }
    }

    /// The named roles that an atom says that it may have.
    fn roles(&self, atom: &Atom) -> impl Iterator<Item = Role> {
        let allows = |(_, wanted, value): &&(Role, Feature, Values)| {
            atom.slots.iter().any(|(feature, slot)| {
                feature == wanted && matches!(slot, Slot::Fixed(own) if own.meet(value).is_some())
            })
        };
        self.roles.iter().filter(allows).map(|&(role, ..)| role)
    }

    fn only_role(&self, atom: &Atom) -> Option<Role> {
        let mut roles = self.roles(atom);
        roles.next().filter(|_| roles.next().is_none())
    }

    fn is_open(&self, word: usize) -> bool {
        *self.is_open[word].get_or_init(|| {
            let frames =
                self.lattice.words[word].senses.iter().flat_map(|sense| sense.frames.iter());
            let inputs =
                frames.flat_map(|it| &it.leaves).filter(|it| it.polarity == Polarity::Input);
            let given: Vec<_> = inputs.filter_map(|leaf| self.only_role(&leaf.atom)).collect();
            given.contains(&Role::Subject) && given.contains(&Role::Object)
        })
    }

    /// The phrase that a word begins in, and the one that it ends in.
    pub fn phrases(&self, word: usize) -> Option<[usize; 2]> {
        let span = self.spans.get(word).filter(|span| !span.is_empty())?;
        Some([span.start, span.end - 1].map(|at| self.analysis.phrase_at(at)))
    }

    /// All that a link has a cost for, with the entries that its ends settle on.
    pub fn concerns(&self, [left, right]: &[End<'_>; 2]) -> impl Iterator<Item = Concern> + use<> {
        let entry = |end: &End<'_>| Some(Concern::Entry { word: end.word, sense: end.sense? });
        let atom = left.atom.name().or(right.atom.name()).unwrap_or_default().into();
        let join =
            Join { left: left.word, right: right.word, parts: [left.part, right.part], atom };
        let gives = |end: &End<'_>| matches!(end.part, Part::Result | Part::Raised);
        let own = |end: &End<'_>| {
            let (word, role) = (end.word, self.only_role(end.atom)?);
            match end.part {
                Part::LastArgument => Some(Concern::Gap { word, role }),
                _ => (gives(end) && role != Role::Third && self.is_open(word))
                    .then_some(Concern::Role { word, role }),
            }
        };
        let is_unsettled = gives(left) && self.roles(left.atom).eq([Role::Subject, Role::Object]);
        let settled = self.only_role(right.atom).filter(|_| is_unsettled);
        let settled = settled.map(|role| Concern::Role { word: left.word, role });
        [entry(left), entry(right), Some(Concern::Link(join)), own(left), own(right), settled]
            .into_iter()
            .flatten()
    }

    /// How likely a link's claim is, if it makes one about two phrases.
    pub fn chance(&self, join: Join) -> Option<f32> {
        let claim = join.claim()?;
        let ([_, dependent], [first, last]) = (self.phrases(join.left)?, self.phrases(join.right)?);
        // A modifier inside a phrase has its head there.
        let is_shared =
            claim == Claim::SharesHead && self.analysis.ends_phrase(&self.spans[join.right]);
        match is_shared {
            _ if dependent >= last => None,
            true => Some(self.analysis.sharing(dependent, last) as f32),
            false => {
                Some(self.analysis.arcs.row(dependent)[first..=last].iter().sum::<f64>() as f32)
            }
        }
    }
}
