//! Derivations in order of cost, lazily (Huang and Chiang 2005, algorithm 3).
//!
//! A derivation of a node is an edge and a rank for each tail. Every node that is asked keeps the
//! derivations found so far and a heap of candidates, at first each edge with its tails' best.
//! The next derivation is the top of the heap, once the neighbours of the last one have been
//! added: the same edge with one tail a rank worse.
//!
//! Cycles do no harm if going round one costs something: a derivation then holds only cheaper
//! derivations of its own node, which have been found already.
//!
//! What an edge costs may depend on a context handed down from the root, so the unit here is a
//! node in a context. Only those on the way to a derivation that was asked for are ever made.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::Hash;
use std::ops::{Add, Sub};

use rustc_hash::FxHashMap;

use super::{Edge, Forest, NodeId};
use crate::base::limits::deep;

/// Costs that add up over a derivation.
pub(crate) trait Costs<L> {
    type Cost: Copy + Ord + Add<Output = Self::Cost> + Sub<Output = Self::Cost>;
    /// `()` where a cost depends on the edge alone.
    type Context: Copy + Eq + Hash;

    /// The edge's own cost, and the context of its tails.
    fn edge(&self, edge: &Edge<L>, context: Self::Context) -> (Self::Cost, Self::Context);

    /// The cost of the node's best derivation.
    fn best(&self, node: NodeId, context: Self::Context) -> Self::Cost;
}

/// Ties go to the earlier edge, so the order is the same on every run.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate<Cost> {
    cost: Cost,
    edge: u32,
    ranks: [u32; 2],
}

#[derive(Clone, Copy)]
struct QueueId(u32);

struct Queue<Cost, Context> {
    node: NodeId,
    context: Context,
    /// Each with the queues of its tails.
    found: Vec<(Candidate<Cost>, [QueueId; 2])>,
    candidates: BinaryHeap<Reverse<Candidate<Cost>>>,
    /// How many of `found` have had their neighbours added.
    expanded: usize,
}

/// The derivations of one node, cheapest first.
pub(crate) struct BestFirst<L, C: Costs<L>> {
    forest: Forest<L>,
    costs: C,
    queues: Vec<Queue<C::Cost, C::Context>>,
    index: FxHashMap<(NodeId, C::Context), QueueId>,
    next_rank: u32,
    found: usize,
}

impl<L: Copy, C: Costs<L>> BestFirst<L, C> {
    const ROOT: QueueId = QueueId(0);

    pub fn new(forest: Forest<L>, costs: C, root: NodeId, context: C::Context) -> Self {
        let index = FxHashMap::default();
        let mut search = Self { forest, costs, queues: Vec::new(), index, next_rank: 0, found: 0 };
        search.queue(root, context);
        search
    }

    pub fn costs(&self) -> &C {
        &self.costs
    }

    /// The cost of the next derivation.
    pub fn peek(&mut self) -> Option<C::Cost> {
        self.reach(Self::ROOT, self.next_rank)
    }

    /// Roughly, the memory that the derivations found so far take, in steps of 25 bytes.
    pub fn size(&self) -> usize {
        3 * self.found + 4 * self.queues.len()
    }

    fn queue(&mut self, node: NodeId, context: C::Context) -> QueueId {
        *self.index.entry((node, context)).or_insert_with(|| {
            let candidates = BinaryHeap::new();
            self.queues.push(Queue { node, context, found: Vec::new(), candidates, expanded: 0 });
            QueueId(self.queues.len() as u32 - 1)
        })
    }

    /// The cost of the queue's derivation of this rank, if it has so many.
    fn reach(&mut self, id: QueueId, rank: u32) -> Option<C::Cost> {
        loop {
            let queue = &mut self.queues[id.0 as usize];
            if let Some((found, _)) = queue.found.get(rank as usize) {
                return Some(found.cost);
            }
            match queue.found.last() {
                None => self.seed(id),
                Some(&(last, tails)) if queue.expanded < queue.found.len() => {
                    queue.expanded += 1;
                    deep(|| self.add_neighbours(id, last, tails));
                }
                Some(_) => {}
            }
            let queue = &mut self.queues[id.0 as usize];
            let Reverse(next) = queue.candidates.pop()?;
            let edge = self.forest.edges(queue.node)[next.edge as usize];
            let (_, below) = self.costs.edge(&edge, queue.context);
            let mut tails = [Self::ROOT; 2];
            for (slot, &tail) in tails.iter_mut().zip(edge.tails()) {
                *slot = self.queue(tail, below);
            }
            self.queues[id.0 as usize].found.push((next, tails));
            self.found += 1;
        }
    }

    fn seed(&mut self, id: QueueId) {
        let queue = &mut self.queues[id.0 as usize];
        let candidates = self.forest.edges(queue.node).iter().zip(0..).map(|(edge, number)| {
            let (own, below) = self.costs.edge(edge, queue.context);
            let cost = edge.tails().iter().fold(own, |sum, &t| sum + self.costs.best(t, below));
            Reverse(Candidate { cost, edge: number, ranks: [0; 2] })
        });
        queue.candidates = candidates.collect();
    }

    fn add_neighbours(&mut self, id: QueueId, last: Candidate<C::Cost>, tails: [QueueId; 2]) {
        let node = self.queues[id.0 as usize].node;
        let arity = self.forest.edges(node)[last.edge as usize].tails().len();
        // The left rank rises only while the right is 0, so no pair of ranks comes twice.
        for (side, &tail) in tails[..arity].iter().enumerate().skip(usize::from(last.ranks[1] > 0))
        {
            let rank = last.ranks[side];
            if let (Some(old), Some(new)) = (self.reach(tail, rank), self.reach(tail, rank + 1)) {
                let mut next = Candidate { cost: last.cost + (new - old), ..last };
                next.ranks[side] += 1;
                self.queues[id.0 as usize].candidates.push(Reverse(next));
            }
        }
    }
}

impl<L: Copy, C: Costs<L>> Iterator for BestFirst<L, C> {
    /// A cost, and a derivation's edges in preorder.
    type Item = (C::Cost, Vec<Edge<L>>);

    fn next(&mut self) -> Option<Self::Item> {
        let cost = self.peek()?;
        let mut pending = vec![(Self::ROOT, self.next_rank)];
        self.next_rank += 1;
        let mut edges = Vec::with_capacity(64);
        while let Some((id, rank)) = pending.pop() {
            self.reach(id, rank)?;
            let queue = &self.queues[id.0 as usize];
            let (found, tails) = queue.found[rank as usize];
            let edge = self.forest.edges(queue.node)[found.edge as usize];
            pending.extend((0..edge.tails().len()).rev().map(|i| (tails[i], found.ranks[i])));
            edges.push(edge);
        }
        Some((cost, edges))
    }
}
