//! What the derivations of the table cost.
//!
//! The load of a net is the sum, over the boundaries between words, of the links open there. So a
//! stretch under `d` links adds its own load and `d` for each of its words. On a lattice the
//! derivations of one item can differ in their number of words, and which is best then depends on
//! `d`. Each item therefore keeps every pair of words and load that no other beats in both.

use smallvec::{SmallVec, smallvec};

use super::chart::Step;
use super::graph::{Graph, PlacedId};
use super::sieve::LinkId;
use crate::lexicon::Weight;
use crate::search::forest::{Costs, Edge, Forest, NodeId};
use crate::search::net::Cost;

/// The number of links round a stretch.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Depth(pub u32);

#[derive(Clone, Copy)]
struct Point {
    words: u64,
    load: u64,
}

/// The derivations of the lowest weight that are best at some depth.
#[derive(Clone, Default)]
struct Front {
    weight: Weight,
    points: SmallVec<[Point; 1]>,
}

impl Front {
    fn add(&mut self, weight: Weight, new: Point) {
        let beats = |a: &Point, b: &Point| a.words <= b.words && a.load <= b.load;
        if self.points.is_empty() || weight < self.weight {
            *self = Self { weight, points: smallvec![new] };
        } else if weight == self.weight && !self.points.iter().any(|old| beats(old, &new)) {
            self.points.retain(|old| !beats(&new, old));
            self.points.push(new);
        }
    }
}

#[derive(Clone, Copy)]
struct Link {
    weight: Weight,
    /// Whether its left leaf, and its right, is the first of a word.
    starts_word: [bool; 2],
}

pub(super) struct Ranking {
    links: Vec<Link>,
    fronts: Vec<Front>,
}

impl Ranking {
    pub fn new(
        graph: &Graph,
        links: &[[PlacedId; 2]],
        costs: impl IntoIterator<Item = (LinkId, Weight)>,
        forest: &Forest<Step>,
        useful: &[NodeId],
    ) -> Self {
        let link = |&[left, right]: &[PlacedId; 2]| Link {
            weight: graph[left].weight + graph[right].weight,
            starts_word: [graph[left].starts_word, graph[right].starts_word],
        };
        let mut links: Vec<_> = links.iter().map(link).collect();
        for (link, cost) in costs {
            links[link.index()].weight = links[link.index()].weight + cost;
        }
        let mut fronts = vec![Front::default(); forest.node_count()];
        let nothing =
            Front { weight: Weight::ZERO, points: smallvec![Point { words: 0, load: 0 }] };
        for &node in useful {
            let mut front = Front::default();
            for edge in forest.edges(node) {
                let [first, second] = [0, 1].map(|side| {
                    edge.tails().get(side).map_or(&nothing, |tail| &fronts[tail.index()])
                });
                match edge.label {
                    Step::Link(link) => {
                        let Link { weight, starts_word: [left, right] } = links[link.index()];
                        for inner in &first.points {
                            let under = inner.words + u64::from(right);
                            let point =
                                Point { words: under + u64::from(left), load: inner.load + under };
                            front.add(weight + first.weight, point);
                        }
                    }
                    Step::Join => {
                        for a in &first.points {
                            for b in &second.points {
                                front.add(
                                    first.weight + second.weight,
                                    Point { words: a.words + b.words, load: a.load + b.load },
                                );
                            }
                        }
                    }
                }
            }
            fronts[node.index()] = front;
        }
        Self { links, fronts }
    }
}

impl Costs<Step> for Ranking {
    type Cost = Cost;
    type Context = Depth;

    fn edge(&self, edge: &Edge<Step>, Depth(depth): Depth) -> (Cost, Depth) {
        let Step::Link(link) = edge.label else { return (Cost::default(), Depth(depth)) };
        let Link { weight, starts_word: [left, right] } = self.links[link.index()];
        let load = u32::from(left) * depth + u32::from(right) * (depth + 1);
        (Cost { weight, load: load.into() }, Depth(depth + 1))
    }

    fn best(&self, node: NodeId, Depth(depth): Depth) -> Cost {
        let front = &self.fronts[node.index()];
        let loads = front.points.iter().map(|point| point.load + u64::from(depth) * point.words);
        Cost { weight: front.weight, load: loads.min().unwrap_or_default() }
    }
}
