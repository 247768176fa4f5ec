//! What can be told of a link from its two leaves alone.
//!
//! Their polarities must differ, and their atoms must unify. They must also face each other. The
//! argument of `A\B` is proved from words to its left, and from hypotheses, so a leaf of `A` links
//! to the right only to reach a leaf of a complex type, where a hypothesis can be. Likewise for `/`.

use std::ops::Index;

use rustc_hash::FxHashMap;

use super::bits;
use crate::language::frame::{Frame, NodeId, Polarity};
use crate::language::term::Name;
use crate::language::types::{Atom, Bindings, Connective, VarId};
use crate::language::valency::{Heads, Part, Spine, Valency};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Outline {
    polarity: Polarity,
    /// With no variables.
    pub atom: Atom,
    /// The slash of the word's own argument that it is in, if it is in one.
    slash: Option<Connective>,
    /// Whether that argument, or else the word's result, is more than an atom.
    in_complex: bool,
    pub part: Part,
}

impl Outline {
    /// For each leaf. With no `heads`, every part is given as a result.
    pub fn all_of(frame: &Frame, heads: Option<Heads>) -> Vec<Self> {
        let valency = heads.map(|heads| Valency::of(frame, heads));
        let outline = |(index, leaf): (usize, &crate::language::frame::Leaf)| Self {
            polarity: leaf.polarity,
            atom: leaf.atom.with_values(&frame.variables),
            slash: None,
            in_complex: frame.leaves.len() > 1,
            part: valency.as_ref().map_or(Part::Result, |valency| valency.parts[index]),
        };
        let mut outlines: Vec<_> = frame.leaves.iter().enumerate().map(outline).collect();
        if frame[NodeId::ROOT].polarity == Polarity::Input {
            let Spine { arguments, result } = Spine::of(frame, NodeId::ROOT);
            let pieces = arguments.into_iter().map(|(slash, argument)| (Some(slash), argument));
            for (slash, piece) in pieces.chain([(None, result)]) {
                for outline in &mut outlines[frame[piece].leaves.clone()] {
                    (outline.slash, outline.in_complex) = (slash, frame[piece].split.is_some());
                }
            }
        }
        outlines
    }

    fn unifies(&self, other: &Self) -> bool {
        let first = VarId::default();
        self.polarity != other.polarity
            && Bindings::<Vec<_>>::default().unify((&self.atom, first), (&other.atom, first))
    }

    fn faces(&self, right: &Self) -> bool {
        (self.slash != Some(Connective::Under) || right.in_complex)
            && (right.slash != Some(Connective::Over) || self.in_complex)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct OutlineId(pub u32);

impl OutlineId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The outlines met so far, and which may be linked.
#[derive(Default)]
pub(super) struct Outlines {
    items: Vec<Outline>,
    numbers: FxHashMap<Outline, OutlineId>,
    /// Under None, those whose name is left to unification.
    by_name: FxHashMap<Option<Name>, Vec<usize>>,
    lefts: Vec<Vec<u64>>,
    rights: Vec<Vec<u64>>,
}

impl Index<OutlineId> for Outlines {
    type Output = Outline;

    fn index(&self, id: OutlineId) -> &Outline {
        &self.items[id.index()]
    }
}

impl Outlines {
    pub fn add(&mut self, outline: Outline) -> OutlineId {
        if let Some(&known) = self.numbers.get(&outline) {
            return known;
        }
        let (new, name) = (self.items.len(), outline.atom.name().map(Name::from));
        self.lefts.push(Vec::new());
        self.rights.push(Vec::new());
        let namesakes: Vec<&Vec<usize>> = match name {
            Some(_) => [&name, &None].into_iter().filter_map(|key| self.by_name.get(key)).collect(),
            None => self.by_name.values().collect(),
        };
        for &old in namesakes.into_iter().flatten() {
            let other = &self.items[old];
            if !other.unifies(&outline) {
                continue;
            }
            for (faces, left, right) in
                [(other.faces(&outline), old, new), (outline.faces(other), new, old)]
            {
                if faces {
                    bits::insert(&mut self.rights[left], right);
                    bits::insert(&mut self.lefts[right], left);
                }
            }
        }
        self.by_name.entry(name).or_default().push(new);
        self.numbers.insert(outline.clone(), OutlineId(new as u32));
        self.items.push(outline);
        OutlineId(new as u32)
    }

    /// The outlines that may be the left end of its link.
    pub fn lefts(&self, id: OutlineId) -> &[u64] {
        &self.lefts[id.index()]
    }

    /// Those that may be the right end.
    pub fn rights(&self, id: OutlineId) -> &[u64] {
        &self.rights[id.index()]
    }
}
