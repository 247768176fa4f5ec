//! A lattice laid against an analysis, and what its links say of that analysis.
//!
//! A link is not always a dependency. In "Taro in-the-park walks", with the verb last, the subject
//! links to the adjunct, which passes it on. But every dependent has just one link that tells where
//! it goes: either straight to its head, or into a modifier whose head it shares. These *claims*
//! fix the tree, and each needs only the two ends of one link.
//!
//! A grammar and a treebank draw some trees differently, and neither is wrong. A floating numeral
//! takes its noun, where a treebank hangs both on the verb; an auxiliary ends its verb, where a
//! treebank may give it a phrase. There a claim is credited with both of the treebank's trees.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::analysis::Analysis;
use super::roles::Role;
use crate::language::frame::Polarity;
use crate::language::types::{Atom, Constraint, Feature, Slot, Values};
use crate::language::valency::{Part, Valency};
use crate::lexicon::{Entry, Header};
use crate::search::lattice::{Lattice, Sense, Word};
use crate::search::table::End;

/// The least chance of a claim on a word that floats, since a treebank never draws that tree.
const FLOATING: f64 = 0.1;
/// How often the argument of one clause is also that of the next.
const SHARED: f64 = 0.4;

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
    /// Whether a word can be raised, and so modify what lies beyond its own phrase.
    is_raised: Vec<OnceLock<bool>>,
    /// For each phrase, whether it may be only the end of the one before.
    may_continue: Vec<bool>,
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
        let spans: Vec<_> =
            lattice.words.iter().map(|it| place(it.span.start)..place(it.span.end)).collect();
        let mut may_continue = vec![false; analysis.phrases.len() + 1];
        let is_marker = |word: &Word| {
            let spelling = &lattice.source.text()[word.span.clone()];
            header.markers.iter().any(|marker| marker == spelling)
        };
        let marked = lattice.words.iter().zip(&spans).filter(|(word, _)| is_marker(word));
        let after_marker: Vec<_> = marked.map(|(_, span)| span.end).collect();
        for (word, span) in lattice.words.iter().zip(&spans).filter(|(_, it)| !it.is_empty()) {
            let phrase = analysis.phrase_at(span.end - 1);
            may_continue[phrase] |= span.start <= analysis.phrases[phrase].span.start
                && !after_marker.contains(&span.start)
                && word.senses.iter().any(|sense| is_light(&sense.entry));
        }
        let is_open = |word| if is_marker(word) { OnceLock::from(false) } else { OnceLock::new() };
        Self {
            spans,
            is_open: lattice.words.iter().map(is_open).collect(),
            is_raised: vec![OnceLock::new(); lattice.words.len()],
            may_continue,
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
        let join = Join { left: left.word, right: right.word, parts: [left.part, right.part] };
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

    fn written(&self, word: usize) -> impl Iterator<Item = &Sense> {
        self.lattice.words[word].senses.iter().filter(|sense| sense.entry.is_written())
    }

    fn is_raised(&self, word: usize) -> bool {
        *self.is_raised[word].get_or_init(|| {
            let mut frames = self.written(word).flat_map(|sense| sense.frames.iter());
            frames.any(|it| Valency::of(it, self.lattice.heads).parts.contains(&Part::Raised))
        })
    }

    /// How likely a link's claim is beside the likeliest, if it makes one about two phrases.
    pub fn chance(&self, join: Join) -> Option<f32> {
        let (claim, analysis) = (join.claim()?, &self.analysis);
        let ([_, dependent], [first, last]) = (self.phrases(join.left)?, self.phrases(join.right)?);
        if dependent >= last {
            return None;
        }
        let is_predicate = analysis.phrases[last].predicate.is_some();
        let starts_phrase = self.spans[join.right].start == analysis.phrases[first].span.start;
        let depends = || {
            let is_ending = claim == Claim::Depends && self.may_continue[last + 1];
            let continues = self.may_continue[first] && first > dependent + 1;
            analysis
                .favour(dependent, first - usize::from(continues)..=last + usize::from(is_ending))
        };
        let shares = || analysis.sharing(dependent, last);
        let chance = match claim {
            // What is raised passes things on to any head above it: Taro self's book read.
            Claim::SharesHead if starts_phrase && self.is_raised(join.right) => {
                analysis.favour(dependent, last..=analysis.phrases.len() - 1)
            }
            // Two clauses may share an argument that a treebank gives to the first.
            Claim::SharesHead
                if join.parts[0] == Part::Result
                    && is_predicate
                    && analysis.ends_phrase(&self.spans[join.right]) =>
            {
                shares().max(SHARED * depends())
            }
            Claim::SharesHead if analysis.ends_phrase(&self.spans[join.right]) => shares(),
            Claim::SharesHead if self.is_raised(join.right) => shares().max(depends()),
            // Any other modifier inside a phrase has its head there.
            Claim::SharesHead => depends(),
            // A written word that takes a noun and is no predicate, as a floating numeral does.
            Claim::Depends
                if join.parts[0] == Part::Result
                    && !is_predicate
                    && self.written(join.right).next().is_some() =>
            {
                depends().max(shares()).max(FLOATING)
            }
            Claim::Depends => depends(),
        };
        Some(chance as f32)
    }
}

/// Whether it is an ending, a particle or the like. Those weigh less than a word with content.
fn is_light(entry: &Entry) -> bool {
    entry.is_written() && entry.weight.value() < 1.0
}
