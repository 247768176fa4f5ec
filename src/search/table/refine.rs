//! Checks more features on a forest that was made without them.
//!
//! Features multiply: a stretch that can have 5 cases and 8 sorts at a port is 40 items. Most
//! stretches belong to no net, and a few features are enough to show that. So the chart is filled
//! with those few, and only its useful nodes are split by what the others come to. Each derivation
//! that passes the check is then a derivation of exactly one of the new nodes.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::chart::Step;
use super::graph::{Graph, PlacedId};
use super::summary::{Aspects, Summaries, SummaryId};
use crate::base::limits::{Limit, Meter};
use crate::search::forest::{Edge, Forest, NodeId};

/// The edges found for one old node, sorted by the summary that they give.
#[derive(Default)]
struct Variants {
    slots: FxHashMap<SummaryId, usize>,
    summaries: Vec<SummaryId>,
    /// For each of `summaries`. The vectors past those are kept for their capacity.
    edges: Vec<Vec<Edge<Step>>>,
}

impl Variants {
    /// So few are found faster without hashing.
    const FEW: usize = 8;

    fn add(&mut self, summary: SummaryId, edge: Edge<Step>) {
        let slot = match self.summaries.iter().take(Self::FEW).position(|&it| it == summary) {
            Some(slot) => slot,
            None if self.summaries.len() < Self::FEW => self.summaries.len(),
            None => *self.slots.entry(summary).or_insert(self.summaries.len()),
        };
        if slot == self.summaries.len() {
            self.summaries.push(summary);
            self.edges.resize_with(self.edges.len().max(slot + 1), Vec::new);
        }
        self.edges[slot].push(edge);
    }
}

/// The new forest and its root, unless no derivation passes. `useful` ends with the old root.
pub(super) fn refine(
    (old, useful): (&Forest<Step>, &[NodeId]),
    (graph, links): (&Graph, &[[PlacedId; 2]]),
    aspects: Aspects,
    summaries: &mut Summaries,
    meter: &mut Meter,
) -> Result<Option<(Forest<Step>, NodeId)>, Limit> {
    let (mut forest, mut variants, known) =
        (Forest::default(), Variants::default(), summaries.size());
    // For each new node its summary, and for each old one its new nodes.
    let (mut made, mut split) = (Vec::new(), vec![0..0; old.node_count()]);
    for &node in useful {
        for edge in old.edges(node) {
            let of = |side: usize| {
                let nodes = Range::clone(&split[edge.tails()[side].index()]);
                nodes.map(|index| (NodeId::new(index), made[index]))
            };
            let step = edge.label;
            match (step.link().map(|it| links[it.index()].map(|id| graph[id].leaf)), edge.tails()) {
                (Some([left, right]), []) => {
                    let linked = summaries.link(left, None, right, aspects);
                    linked.into_iter().for_each(|it| variants.add(it, Edge::leaf(step)));
                }
                (Some([left, right]), _) => of(0).for_each(|(tail, inner)| {
                    let linked = summaries.link(left, Some(inner), right, aspects);
                    linked.into_iter().for_each(|it| variants.add(it, Edge::unary(step, tail)));
                }),
                (None, [_]) => {
                    of(0).for_each(|(tail, it)| variants.add(it, Edge::unary(step, tail)))
                }
                (None, _) => {
                    for (second, b) in of(1) {
                        for (first, a) in of(0) {
                            if let Some(joined) = summaries.join(a, b) {
                                variants.add(joined, Edge::binary(step, first, second));
                            }
                        }
                        meter.tick(of(0).len())?;
                    }
                }
            }
        }
        let first = forest.node_count();
        for (summary, edges) in variants.summaries.drain(..).zip(&mut variants.edges) {
            meter.tick(edges.len())?;
            forest.add(edges.drain(..));
            made.push(summary);
        }
        if !variants.slots.is_empty() {
            variants.slots = FxHashMap::default();
        }
        split[node.index()] = first..forest.node_count();
        meter.check_size(old.size() + forest.size() + summaries.size() - known)?;
    }
    // The whole input has no ports, so all its derivations have one summary.
    let root = useful.last().and_then(|root| split[root.index()].next());
    Ok(root.map(|root| (forest, NodeId::new(root))))
}
