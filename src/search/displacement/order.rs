//! Nets in order of weight and load.
//!
//! The load of a net is the sum of its links' lengths, in words. Where the input has several
//! segmentations, a link does not know its length, and is given the least that it could have. A net
//! then waits until no other can be lighter.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::chart::{Token, TokenId};
use super::linking::{Addition, Leaf, Linkings};
use crate::base::limits::{Limit, Limits, Meter};
use crate::lexicon::Weight;
use crate::search::forest::{BestFirst, Costs, Edge, NodeId};
use crate::search::lattice::{Lattice, Vertex};
use crate::search::net::{Cost, Structure};

struct Bounds {
    additions: Vec<Cost>,
    nodes: Vec<Cost>,
}

impl Costs<u32> for Bounds {
    type Cost = Cost;
    type Context = ();

    fn edge(&self, edge: &Edge<u32>, (): ()) -> (Cost, ()) {
        (self.additions[edge.label as usize], ())
    }

    fn best(&self, node: NodeId, (): ()) -> Cost {
        self.nodes[node.index()]
    }
}

/// What the proofs build, cheapest first.
pub(super) struct Proofs {
    search: BestFirst<u32, Bounds>,
    additions: Vec<Addition>,
    /// Each with its number of leaves.
    tokens: Vec<(Token, u32)>,
    /// Indexes into `waiting`.
    queue: BinaryHeap<Reverse<(Cost, usize)>>,
    waiting: FxHashMap<usize, Structure>,
    found: usize,
    limits: Limits,
}

impl Proofs {
    /// `link_cost` is what a link costs beyond the weights of the entries.
    pub fn new(
        Linkings { forest, additions, tokens, root, .. }: Linkings,
        lattice: &Lattice,
        limits: Limits,
        mut link_cost: impl FnMut([(Token, usize); 2]) -> Weight,
    ) -> Self {
        let token = |TokenId(id)| tokens[id as usize];
        let mut lengths =
            Lengths::new(lattice, additions.iter().filter_map(|it| it.token.map(token)));
        let cost = |&Addition { token: word, link }: &Addition| {
            let weight = word.map_or(Weight::ZERO, |it| lattice.entry(token(it).choice).weight);
            let Some(link) = link else { return Cost { weight, load: 0 } };
            let mut ends = link.map(|leaf| (token(leaf.token), leaf.index as usize));
            ends.sort_by_key(|(token, leaf)| (token.choice.word, *leaf));
            let [left, right] = ends.map(|(token, _)| lattice.word(token.choice));
            let load =
                if left.from == right.from { 0 } else { 1 + lengths.least(left.to, right.from) };
            Cost { weight: weight + link_cost(ends), load }
        };
        let mut bounds =
            Bounds { additions: additions.iter().map(cost).collect(), nodes: Vec::new() };
        for node in (0..forest.node_count()).map(NodeId::new) {
            let cost = |edge: &Edge<u32>| {
                let own = bounds.edge(edge, ()).0;
                edge.tails().iter().fold(own, |sum, &tail| sum + bounds.best(tail, ()))
            };
            bounds.nodes.push(forest.edges(node).iter().map(cost).min().unwrap_or_default());
        }
        let sized = |&token: &Token| (token, lattice.frame(token.choice).leaves.len() as u32);
        Self {
            search: BestFirst::new(forest, bounds, root, ()),
            additions,
            tokens: tokens.iter().map(sized).collect(),
            queue: BinaryHeap::new(),
            waiting: FxHashMap::default(),
            found: 0,
            limits,
        }
    }

    /// Roughly, the memory that it has taken, in steps of 25 bytes.
    pub fn size(&self) -> usize {
        let each = self.waiting.values().next().map_or(0, size_of_structure);
        self.search.size() + self.waiting.len() * each
    }

    /// What a derivation builds, and its load.
    fn structure(&self, edges: &[Edge<u32>]) -> (Structure, u64) {
        let additions = || edges.iter().map(|edge| self.additions[edge.label as usize]);
        let word = |TokenId(id): TokenId| self.tokens[id as usize].0.choice.word;
        let ids = additions().filter_map(|it| it.token).sorted_by_key(|&id| word(id)).collect_vec();
        let (mut structure, mut firsts, mut load) = (Structure::default(), Vec::new(), 0);
        for (index, id) in ids.iter().enumerate() {
            let (Token { choice, second_half }, leaves) = self.tokens[id.0 as usize];
            firsts.push(structure.partners.len() as u32);
            structure.choices.push(choice);
            structure.second_halves.extend(second_half.map(|word| (index, word)));
            structure.partners.extend((0..leaves).map(|_| 0));
        }
        for link in additions().filter_map(|it| it.link) {
            let [(a, left), (b, right)] = link.map(|Leaf { token, index }| {
                let at = ids.partition_point(|&other| word(other) < word(token));
                (at, firsts[at] + index)
            });
            (structure.partners[left as usize], structure.partners[right as usize]) = (right, left);
            load += a.abs_diff(b) as u64;
        }
        (structure, load)
    }

    fn next_net(&mut self) -> Result<Option<Structure>, Limit> {
        let mut meter = Meter::start(self.limits);
        loop {
            if let Some(&Reverse((cost, number))) = self.queue.peek()
                && self.search.peek().is_none_or(|bound| cost <= bound)
            {
                self.queue.pop();
                return Ok(self.waiting.remove(&number));
            }
            let Some((bound, edges)) = self.search.next() else { return Ok(None) };
            let (structure, load) = self.structure(&edges);
            self.queue.push(Reverse((Cost { load, ..bound }, self.found)));
            self.waiting.insert(self.found, structure);
            self.found += 1;
            meter.tick(edges.len())?;
            meter.check_size(self.size())?;
        }
    }
}

impl Iterator for Proofs {
    type Item = Result<Structure, Limit>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_net().transpose()
    }
}

pub(super) fn size_of_structure(structure: &Structure) -> usize {
    4 + structure.choices.len() / 2 + structure.partners.len() / 6
}

/// The fewest words between two vertices, of those that some net has.
struct Lengths {
    /// In order, each with what it counts for. The second half of a word counts for nothing.
    words: Vec<(Vertex, Vertex, u64)>,
    known: FxHashMap<Vertex, Vec<Option<u64>>>,
    end: Vertex,
}

impl Lengths {
    fn new(lattice: &Lattice, tokens: impl Iterator<Item = Token>) -> Self {
        let halves = |it: Token| [Some((it.choice.word, 1)), it.second_half.map(|word| (word, 0))];
        let words = tokens.flat_map(halves).flatten().sorted().dedup().map(|(word, count)| {
            (lattice.words[word as usize].from, lattice.words[word as usize].to, count)
        });
        Self { words: words.collect(), known: FxHashMap::default(), end: lattice.end }
    }

    fn least(&mut self, from: Vertex, to: Vertex) -> u64 {
        let lengths = self.known.entry(from).or_insert_with(|| {
            let mut lengths = vec![None::<u64>; self.end.0 + 1];
            lengths[from.0] = Some(0);
            for &(start, end, count) in &self.words {
                let through = lengths[start.0].map(|before| before + count);
                lengths[end.0] = lengths[end.0].into_iter().chain(through).min();
            }
            lengths
        });
        lengths[to.0].unwrap_or(0)
    }
}
