//! Checks one more feature on a forest that was made without it.
//!
//! Features multiply: a stretch that can have 5 cases and 8 sorts at a port is 40 items. Most
//! stretches belong to no net, and a few features are enough to show that. So the chart is filled
//! with those few, and the others are checked one at a time, on its useful nodes alone.
//!
//! First each node is *split* into variants, by what the feature comes to at its ports. A derivation
//! that passes the check is then a derivation of exactly one variant. Once the whole input is checked
//! the values matter no more, so variants that stand in all the same places are *merged* again. A
//! noun phrase of 8 sorts, under a verb that takes any, goes back to being one node.
//!
//! Places are compared by a hash of 128 bits, since to keep them would take as much room again as
//! the forest.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::chart::Step;
use super::graph::{Graph, PlacedId};
use super::summary::{Lane, Summaries, Value};
use crate::base::limits::{Limit, Meter};
use crate::search::forest::{Edge, Forest, NodeId};

/// The edges found for one old node, sorted by the value that they give.
#[derive(Default)]
struct Variants {
    slots: FxHashMap<Value, usize>,
    values: Vec<Value>,
    /// For each of `values`. The vectors past those are kept for their capacity.
    edges: Vec<Vec<Edge<Step>>>,
}

impl Variants {
    /// So few are found faster without hashing.
    const FEW: usize = 16;

    #[inline]
    fn add(&mut self, value: Value, edge: Edge<Step>) {
        let slot = match self.values.iter().take(Self::FEW).position(|&it| it == value) {
            Some(slot) => slot,
            None if self.values.len() < Self::FEW => self.values.len(),
            None => *self.slots.entry(value).or_insert(self.values.len()),
        };
        if slot == self.values.len() {
            self.values.push(value);
            self.edges.resize_with(self.edges.len().max(slot + 1), Vec::new);
        }
        self.edges[slot].push(edge);
    }
}

/// Ranges that lie end to end. These are looked up at random, so it pays to keep them small.
struct Ranges(Vec<u32>);

impl Default for Ranges {
    fn default() -> Self {
        Self(vec![0])
    }
}

impl Ranges {
    fn clear(&mut self) {
        self.0.truncate(1);
    }

    fn end_at(&mut self, end: usize) {
        self.0.push(end as u32);
    }

    #[inline]
    fn get(&self, index: usize) -> Range<usize> {
        self.0[index] as usize..self.0[index + 1] as usize
    }

    fn all(&self) -> impl DoubleEndedIterator<Item = Range<usize>> {
        (0..self.0.len() - 1).map(|index| self.get(index))
    }
}

/// A forest whose nodes are variants. Its vectors are kept from one feature to the next.
#[derive(Default)]
pub(super) struct Split {
    edges: Vec<Edge<Step>>,
    /// For each variant, its value and its edges.
    values: Vec<Value>,
    of_variant: Ranges,
    /// For each old node, its variants.
    of_node: Ranges,
}

impl Split {
    /// The forest with only the derivations that pass, if any do. In the old one and in the new,
    /// every node is useful and the root is the last.
    pub fn refine(
        &mut self,
        old: Forest<Step>,
        links: (&Graph, &[[PlacedId; 2]]),
        lane: Lane,
        summaries: &mut Summaries,
        meter: &mut Meter,
    ) -> Result<Option<Forest<Step>>, Limit> {
        self.split(&old, links, lane, summaries, meter)?;
        drop(old);
        let has_root = self.of_node.all().next_back().is_some_and(|root| !root.is_empty());
        Ok(has_root.then(|| self.merge()))
    }

    fn split(
        &mut self,
        old: &Forest<Step>,
        (graph, links): (&Graph, &[[PlacedId; 2]]),
        lane: Lane,
        summaries: &mut Summaries,
        meter: &mut Meter,
    ) -> Result<(), Limit> {
        self.edges.clear();
        if self.edges.capacity() == 0 {
            // Growing would copy them all, and room that is never used costs nothing.
            self.edges.reserve(3 * old.size());
        }
        self.values.clear();
        self.of_variant.clear();
        self.of_node.clear();
        let (mut found, known) = (Variants::default(), summaries.size());
        for node in (0..old.node_count()).map(NodeId::new) {
            let mut work = 0;
            for edge in old.edges(node) {
                let (step, of) = (edge.label, |side: usize| self.variants_of(edge.tails()[side]));
                let leaves = step.link().map(|it| links[it.index()].map(|id| graph[id].leaf));
                match (leaves, edge.tails()) {
                    (Some(leaves), []) => {
                        let linked = summaries.link_in(lane, leaves, None);
                        linked.into_iter().for_each(|it| found.add(it, Edge::leaf(step)));
                    }
                    (Some(leaves), _) => of(0).for_each(|(tail, inner)| {
                        let linked = summaries.link_in(lane, leaves, Some(inner));
                        linked.into_iter().for_each(|it| found.add(it, Edge::unary(step, tail)));
                    }),
                    (None, [_]) => {
                        of(0).for_each(|(tail, it)| found.add(it, Edge::unary(step, tail)));
                    }
                    (None, _) => {
                        for (second, b) in of(1) {
                            for (first, a) in of(0) {
                                if let Some(joined) = summaries.join_in(a, b) {
                                    found.add(joined, Edge::binary(step, first, second));
                                }
                            }
                        }
                        work += of(0).len() * of(1).len();
                    }
                }
            }
            for (value, edges) in found.values.drain(..).zip(&mut found.edges) {
                self.values.push(value);
                self.edges.append(edges);
                self.of_variant.end_at(self.edges.len());
            }
            if !found.slots.is_empty() {
                found.slots = FxHashMap::default();
            }
            self.of_node.end_at(self.values.len());
            meter.tick(work + old.edges(node).len())?;
            let size = self.edges.len() + 2 * self.values.len();
            meter.check_size(old.size() + size + summaries.size() - known)?;
        }
        Ok(())
    }

    #[inline]
    fn variants_of(&self, node: NodeId) -> impl ExactSizeIterator<Item = (NodeId, Value)> {
        self.of_node.get(node.index()).map(|index| (NodeId::new(index), self.values[index]))
    }

    fn edges_of(&self, variant: usize) -> &[Edge<Step>] {
        &self.edges[self.of_variant.get(variant)]
    }

    /// For each variant that some net uses, the first that stands in the same places.
    fn leaders(&self) -> Vec<Option<NodeId>> {
        let mut places = vec![Places::NONE; self.values.len()];
        let mut leaders = vec![None; self.values.len()];
        // The whole input has no ports, so its node has one variant.
        places[self.values.len() - 1].add(NodeId::new(0), Place::Alone);
        let mut seen = Vec::<(Places, NodeId)>::new();
        for variants in self.of_node.all().rev() {
            seen.clear();
            for variant in variants {
                let own = places[variant];
                if own == Places::NONE {
                    continue;
                }
                let leader = seen.iter().find(|(other, _)| *other == own).map(|it| it.1);
                let leader = leader.unwrap_or_else(|| {
                    seen.push((own, NodeId::new(variant)));
                    NodeId::new(variant)
                });
                leaders[variant] = Some(leader);
                for edge in self.edges_of(variant) {
                    let mut stands = |tail: NodeId, place| places[tail.index()].add(leader, place);
                    match (edge.label, edge.tails()) {
                        (Step::Link(link), &[tail]) => stands(tail, Place::Under(link.index())),
                        (Step::Join, &[tail]) => stands(tail, Place::Alone),
                        (_, &[first, second]) => {
                            stands(first, Place::Before(second));
                            stands(second, Place::After(first));
                        }
                        _ => {}
                    }
                }
            }
        }
        leaders
    }

    fn merge(&self) -> Forest<Step> {
        let (leaders, mut forest, mut edges) = (self.leaders(), Forest::default(), Vec::new());
        let mut merged = vec![None; self.values.len()];
        for variants in self.of_node.all() {
            for leader in variants.clone().filter(|&it| leaders[it] == Some(NodeId::new(it))) {
                let group = (leader..variants.end).filter(|&it| leaders[it] == leaders[leader]);
                // An edge from any other variant repeats one from its leader.
                let all = group.flat_map(|variant| self.edges_of(variant));
                edges.extend(all.filter_map(|edge| edge.with_tails(|tail| merged[tail.index()])));
                merged[leader] = Some(forest.add(edges.drain(..)));
            }
        }
        forest
    }
}

/// Where a variant stands in an edge.
#[derive(Clone, Copy)]
enum Place {
    Alone,
    Under(usize),
    Before(NodeId),
    After(NodeId),
}

/// A set of places, each with the head of its edge, as the sum of their 128-bit hashes.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Places(u128);

impl Places {
    const NONE: Self = Self(0);

    #[inline]
    fn add(&mut self, head: NodeId, place: Place) {
        const ODD: u128 = 0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645;
        let (kind, number) = match place {
            Place::Alone => (1, 0),
            Place::Under(link) => (2, link),
            Place::Before(other) => (3, other.index()),
            Place::After(other) => (4, other.index()),
        };
        let key: u128 = kind << 64 | (head.index() as u128) << 32 | number as u128;
        let mix = |it: u128| (it ^ it >> 61).wrapping_mul(ODD);
        self.0 = self.0.wrapping_add(mix(mix(key.wrapping_mul(ODD))));
    }
}
