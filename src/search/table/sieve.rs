//! A rough pass that finds which links and stretches can be part of a net.
//!
//! It runs the machine on every path at once, knowing only each leaf's outline and that a face
//! has one owner. A *state* is a position, and whether the open face has its owner yet. For each
//! state it keeps the set of leaves that can be on top of G there, as bits. SHIFT puts a leaf in
//! the set after it. REDUCE takes a leaf from the set, and what can be on top then is what could
//! be before that leaf was shifted: one union of sets.
//!
//! A second pass, from the end, keeps only what leads to an empty G. The sieve ignores variables
//! and cycles, so it lets through more than the nets, and never less.

use std::num::NonZeroU32;

use super::bits;
use super::graph::{Graph, PlacedId, Position};
use super::outline::{OutlineId, Outlines};
use crate::base::limits::{Limit, Meter};

/// An index into [`Sieve::links`], counted from 1 so that an edge with a link takes no more room.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct LinkId(NonZeroU32);

impl LinkId {
    #[inline]
    pub fn index(self) -> usize {
        self.0.get() as usize - 1
    }
}

pub(super) struct Sieve {
    /// Left and right leaves, in order of the right one and then of the left.
    pub links: Vec<[PlacedId; 2]>,
    /// For each state, the tops of G that lead on to a net.
    tops: Vec<Vec<u64>>,
    /// For each top, the position after it.
    after: Vec<Position>,
    /// Roughly, the memory that it took, in steps of the table.
    pub size: usize,
}

impl Sieve {
    pub fn numbered_links(&self) -> impl Iterator<Item = (LinkId, [PlacedId; 2])> {
        (1..).filter_map(NonZeroU32::new).map(LinkId).zip(self.links.iter().copied())
    }

    /// Where a stretch may start, if it is to fill a face up to `end`.
    pub fn for_each_start(&self, end: Position, owned: bool, mut visit: impl FnMut(Position)) {
        bits::for_each(&self.tops[state(end, owned)], |top| visit(self.after[top]));
    }
}

fn state(position: Position, owned: bool) -> usize {
    2 * position.index() + usize::from(owned)
}

/// Whether the face round a link had an owner before it, and has one after.
fn ownings(left_owns: bool) -> &'static [(bool, bool)] {
    if left_owns { &[(false, true)] } else { &[(false, false), (true, true)] }
}

/// The top of an empty G.
const BOTTOM: usize = 0;

struct Forward {
    /// The leaves that are ever shifted, after a stand-in for the bottom.
    shifted: Vec<PlacedId>,
    tops: Vec<Vec<u64>>,
    /// Each REDUCE, as an index into `shifted` and a right leaf.
    links: Vec<(u32, PlacedId)>,
    size: usize,
}

/// None if there is surely no net.
pub(super) fn sift(
    graph: &Graph,
    outlines: &Outlines,
    meter: &mut Meter,
) -> Result<Option<Sieve>, Limit> {
    let Some(forward) = Forward::run(graph, outlines, meter)? else { return Ok(None) };
    let mut tops = vec![Vec::new(); forward.tops.len()];
    bits::insert(&mut tops[state(graph.end(), true)], BOTTOM);
    // For the state before a left leaf: the end of its last link, and whether that led on.
    let mut known: Vec<Option<(Position, bool)>> = vec![None; tops.len()];
    let (mut links, mut common) = (Vec::new(), Vec::new());
    for &(top, right_id) in forward.links.iter().rev() {
        let left_id = forward.shifted[top as usize];
        let (left, right) = (&graph[left_id], &graph[right_id]);
        let slot = &mut known[state(left.from, left.owns_face)];
        if slot.is_none_or(|(end, _)| end != right.to) {
            let mut leads_on = false;
            for &(before, after) in ownings(left.owns_face) {
                let (before, wanted) = (state(left.from, before), &tops[state(right.to, after)]);
                if bits::meets(&forward.tops[before], wanted) {
                    common.clear();
                    common.extend(forward.tops[before].iter().zip(wanted).map(|(a, b)| a & b));
                    bits::unite(&mut tops[before], &common);
                    leads_on = true;
                }
            }
            meter.tick(common.len())?;
            *slot = Some((right.to, leads_on));
        }
        if *slot == Some((right.to, true)) {
            bits::insert(&mut tops[state(right.from, !right.owns_face)], top as usize);
            links.push([left_id, right_id]);
        }
    }
    links.reverse();
    let mut after: Vec<_> = forward.shifted.iter().map(|&id| graph[id].to).collect();
    after[BOTTOM] = Position::START;
    Ok(Some(Sieve { links, tops, after, size: forward.size }))
}

impl Forward {
    fn run(graph: &Graph, outlines: &Outlines, meter: &mut Meter) -> Result<Option<Self>, Limit> {
        let Some(first) = graph.ids().next() else { return Ok(None) };
        let has_later_partner = later_partners(graph, outlines);
        let mut tops = vec![Vec::new(); state(graph.end(), true) + 1];
        bits::insert(&mut tops[state(Position::START, false)], BOTTOM);
        let mut run = Self { shifted: vec![first], tops, links: Vec::new(), size: 0 };
        let mut shifted_outlines = vec![OutlineId(u32::MAX)];
        // For the state before a left leaf, the end of its last link.
        let mut reduced = vec![Position::START; run.tops.len()];
        let mut words = 0;
        for (id, &may_shift) in graph.ids().zip(&has_later_partner) {
            let leaf = &graph[id];
            let (earlier, here) = run.tops.split_at_mut(state(leaf.to, false));
            let (partners, mut work) = (outlines.lefts(leaf.outline), 1);
            let before = here[0].len() + here[1].len();
            bits::for_each(&earlier[state(leaf.from, !leaf.owns_face)], |top| {
                work += 1;
                if !bits::contains(partners, shifted_outlines[top].index()) {
                    return;
                }
                run.links.push((top as u32, id));
                let left = &graph[run.shifted[top]];
                let last_end = &mut reduced[state(left.from, left.owns_face)];
                if std::mem::replace(last_end, leaf.to) != leaf.to {
                    for &(before, after) in ownings(left.owns_face) {
                        let below = &earlier[state(left.from, before)];
                        bits::unite(&mut here[usize::from(after)], below);
                        work += below.len() / 4;
                    }
                }
            });
            let is_reached = |&(before, _): &_| !earlier[state(leaf.from, before)].is_empty();
            if may_shift && ownings(leaf.owns_face).iter().any(is_reached) {
                bits::insert(&mut here[0], run.shifted.len());
                run.shifted.push(id);
                shifted_outlines.push(leaf.outline);
            }
            words += here[0].len() + here[1].len() - before;
            run.size = (2 * words + run.links.len()) / 3;
            meter.tick(work)?;
            meter.check_size(run.size)?;
        }
        Ok(bits::contains(&run.tops[state(graph.end(), true)], BOTTOM).then_some(run))
    }
}

/// For each leaf, whether one that comes later may link to it.
fn later_partners(graph: &Graph, outlines: &Outlines) -> Vec<bool> {
    let mut later = Vec::new();
    let has_partner = |id: PlacedId| {
        let outline = graph[id].outline;
        let found = bits::meets(outlines.rights(outline), &later);
        bits::insert(&mut later, outline.index());
        found
    };
    let mut found: Vec<_> = graph.ids().rev().map(has_partner).collect();
    found.reverse();
    found
}
