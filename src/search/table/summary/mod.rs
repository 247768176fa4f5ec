//! What the rest of a proof needs to know about a stretch of leaves.
//!
//! A stretch holds the gap before each of its leaves. Only its first and last word can be cut by
//! its ends, and what crosses an end is a *port*: a variable that is used on both sides, or a
//! tensor, with a par inside, whose subtypes lie on both sides. A summary says how the ports at
//! the two ends are related. It names no position and no word, so it serves many stretches.
//!
//! A summary is a row of [`aspect`]s that have no bearing on each other: its [`shape`], and its
//! [`variables`] for each feature in turn. If a port can have 5 cases and 8 sorts, there are 40
//! summaries but only 13 values of aspects. So each aspect is worked out apart, and remembered,
//! and to combine two summaries is to look up a few numbers.

mod aspect;
mod shape;
mod variables;

use crate::language::frame::{self, Frame};
use crate::language::types::Signature;
use crate::search::net::Calculus;
use aspect::{Id, Known, Numbered};
use shape::Shape;
use variables::Variables;

/// The features are dealt out among so many aspects.
const LANES: usize = 11;
/// With so many ports at one end, a lane multiplies the items more than it thins them.
const WIDE: usize = 3;
/// How many of the latest results are kept whole.
const RECENT: usize = 1 << 10;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct SummaryId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct LeafId(pub u32);

/// The aspect that one feature is dealt to.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lane(usize);

/// Some of the lanes, as bits. The others are left blank.
#[derive(Clone, Copy)]
pub(super) struct Lanes(u16);

/// What a summary says in one lane.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Value(Id);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Leaf {
    summary: Summary,
    /// Whether the gap before it is a par or a boundary.
    owns_face: bool,
    /// The lanes that it is better to check afterwards, as bits.
    wide: u16,
}

/// Of a stretch, or of one leaf.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Summary {
    shape: Id,
    lanes: [Id; LANES],
}

impl std::hash::Hash for Summary {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.lanes.iter().chain([&self.shape]).for_each(|id| id.hash(state));
    }
}

/// Two summaries, and what they come to side by side.
type Joined = (SummaryId, SummaryId, Option<SummaryId>);

/// The summaries met so far, and how they combine.
pub(super) struct Summaries {
    shapes: Known<Shape>,
    variables: Known<Variables>,
    leaves: Numbered<Leaf>,
    stretches: Numbered<Summary>,
    /// The lanes from here on are blank in every summary.
    lanes: usize,
    /// By their first summary, since one second is joined to many firsts in a row.
    recent: Box<[Option<Joined>; RECENT]>,
}

impl Default for Summaries {
    fn default() -> Self {
        let (shapes, variables, leaves, stretches) = Default::default();
        Self { shapes, variables, leaves, stretches, lanes: 0, recent: Box::new([None; RECENT]) }
    }
}

impl Summaries {
    /// Roughly, the memory held, in steps of the table.
    pub fn size(&self) -> usize {
        self.shapes.size + self.variables.size + 5 * (self.leaves.len() + self.stretches.len())
    }

    /// Each leaf of a frame, with the gap before it.
    pub fn add_leaves(
        &mut self,
        frame: &Frame,
        signature: &Signature,
        calculus: Calculus,
    ) -> Vec<LeafId> {
        let blank = |(shape, leaf): (Shape, &frame::Leaf)| {
            let summary = Summary { shape: self.shapes.add_leaf(shape), lanes: [Id::BLANK; LANES] };
            Leaf { summary, owns_face: leaf.gap.owns_face(), wide: 0 }
        };
        let mut leaves: Vec<_> =
            Shape::of_leaves(frame, calculus).zip(&frame.leaves).map(blank).collect();
        let (lane_of, mut is_used) = (|feature| signature.family(feature) % LANES, [false; LANES]);
        let slots = frame.leaves.iter().flat_map(|leaf| &leaf.atom.slots);
        slots.for_each(|&(feature, _)| is_used[lane_of(feature)] = true);
        for lane in (0..LANES).filter(|&lane| is_used[lane]) {
            self.lanes = self.lanes.max(lane + 1);
            let own = variables::Leaf::all_of(frame, |feature| lane_of(feature) == lane);
            for (leaf, own) in leaves.iter_mut().zip(own) {
                // The last lane has what a large grammar declares last, and so tells least.
                leaf.wide |= u16::from(own.ports() >= WIDE || lane == LANES - 1) << lane;
                leaf.summary.lanes[lane] = self.variables.add_leaf(own);
            }
        }
        leaves.into_iter().map(|leaf| LeafId(self.leaves.number(leaf))).collect()
    }

    /// Whether the gap before it is a par or a boundary.
    pub fn owns_face(&self, leaf: LeafId) -> bool {
        self.leaves.get(leaf.0).owns_face
    }

    /// What to fill the chart with, for these leaves, and the wide lanes, to check afterwards. Those
    /// are in the order that their features are declared, which should put the most telling first.
    pub fn passes(&self, leaves: impl Iterator<Item = LeafId>) -> (Lanes, Vec<Lane>) {
        // Lane 0 has the atoms' names.
        let wide = leaves.fold(0, |wide, leaf| wide | self.leaves.get(leaf.0).wide) & !1;
        let later = (0..LANES).filter(|lane| wide >> lane & 1 == 1).map(Lane).collect();
        (Lanes(!wide), later)
    }

    /// As [`Self::link`], in one lane.
    #[inline]
    pub fn link_in(
        &mut self,
        lane: Lane,
        ends: [LeafId; 2],
        inner: Option<Value>,
    ) -> Option<Value> {
        match ends.map(|leaf| self.leaves.get(leaf.0).summary.lanes[lane.0]) {
            [Id::BLANK, Id::BLANK] => Some(Value(Id::BLANK)),
            [left, right] => {
                self.variables.link(left, inner.map_or(Id::NOTHING, |it| it.0), right).map(Value)
            }
        }
    }

    /// As [`Self::join`], in one lane.
    #[inline]
    pub fn join_in(&mut self, first: Value, second: Value) -> Option<Value> {
        match (first.0, second.0) {
            (Id::BLANK, other) | (other, Id::BLANK) => Some(Value(other)),
            (first, second) => self.variables.join(first, second).map(Value),
        }
    }

    /// The summary of a link round `inner`, whose face must have exactly one owner.
    pub fn link(
        &mut self,
        left: LeafId,
        inner: Option<SummaryId>,
        right: LeafId,
        wanted: Lanes,
    ) -> Option<SummaryId> {
        const NOTHING: Summary = Summary { shape: Id::NOTHING, lanes: [Id::NOTHING; LANES] };
        let (left, right) = (&self.leaves.get(left.0).summary, &self.leaves.get(right.0).summary);
        let inner = inner.map_or(&NOTHING, |inner| self.stretches.get(inner.0));
        let mut lanes = [Id::BLANK; LANES];
        for (lane, linked) in lanes[..self.lanes].iter_mut().enumerate() {
            let (left, right) = (left.lanes[lane], right.lanes[lane]);
            if wanted.0 >> lane & 1 == 1 && (left != Id::BLANK || right != Id::BLANK) {
                *linked = self.variables.link(left, inner.lanes[lane], right)?;
            }
        }
        let shape = self.shapes.link(left.shape, inner.shape, right.shape)?;
        Some(SummaryId(self.stretches.number(Summary { shape, lanes })))
    }

    /// The summary of one stretch after another. At most one of them may have an owner.
    #[inline]
    pub fn join(&mut self, first: SummaryId, second: SummaryId) -> Option<SummaryId> {
        let place = first.0 as usize % RECENT;
        match self.recent[place] {
            Some((a, b, joined)) if (a, b) == (first, second) => joined,
            _ => {
                let joined = self.join_aspects(first, second);
                self.recent[place] = Some((first, second, joined));
                joined
            }
        }
    }

    fn join_aspects(&mut self, first: SummaryId, second: SummaryId) -> Option<SummaryId> {
        let (first, second) = (self.stretches.get(first.0), self.stretches.get(second.0));
        let mut lanes = [Id::BLANK; LANES];
        for (lane, joined) in lanes[..self.lanes].iter_mut().enumerate() {
            *joined = match (first.lanes[lane], second.lanes[lane]) {
                (Id::BLANK, other) | (other, Id::BLANK) => other,
                (first, second) => self.variables.join(first, second)?,
            };
        }
        let shape = self.shapes.join(first.shape, second.shape)?;
        Some(SummaryId(self.stretches.number(Summary { shape, lanes })))
    }
}
