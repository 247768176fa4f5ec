//! A packed forest: very many derivations that share their parts. It knows no grammar.
//!
//! A node stands for a set of derivations. Each of its edges is one way to make them, from up to
//! two nodes, the edge's tails. Tails come before their heads, so whatever is summed or minimised
//! over derivations takes one pass. The exception is a *cycle*: a block of nodes that are all
//! made from each other, and so have infinitely many derivations.

mod best_first;
mod count;
mod inside;

use std::ops::Range;

pub(crate) use best_first::{BestFirst, Costs};
pub use count::Count;
pub(crate) use inside::converge;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct NodeId(u32);

impl NodeId {
    const NONE: Self = Self(u32::MAX);

    /// The node that is, or will be, added as number `index`.
    #[inline]
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// One way to make a node.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge<L> {
    pub label: L,
    tails: [NodeId; 2],
}

impl<L> Edge<L> {
    pub fn leaf(label: L) -> Self {
        Self { label, tails: [NodeId::NONE; 2] }
    }

    pub fn unary(label: L, tail: NodeId) -> Self {
        Self { label, tails: [tail, NodeId::NONE] }
    }

    pub fn binary(label: L, left: NodeId, right: NodeId) -> Self {
        Self { label, tails: [left, right] }
    }

    /// The same edge from other nodes, if each tail has one.
    #[inline]
    pub fn with_tails(&self, other: impl Fn(NodeId) -> Option<NodeId>) -> Option<Self>
    where
        L: Copy,
    {
        let other = |tail| if tail == NodeId::NONE { Some(tail) } else { other(tail) };
        Some(Self { label: self.label, tails: [other(self.tails[0])?, other(self.tails[1])?] })
    }

    #[inline]
    pub fn tails(&self) -> &[NodeId] {
        let [left, right] = self.tails.map(|tail| usize::from(tail != NodeId::NONE));
        &self.tails[..left + right]
    }
}

#[derive(Debug)]
pub(crate) struct Forest<L> {
    /// The edges of each node. In one vector, they would all be copied each time that it grew.
    nodes: Vec<Box<[Edge<L>]>>,
    edge_count: usize,
    /// In order.
    cycles: Vec<Range<NodeId>>,
}

impl<L> Default for Forest<L> {
    fn default() -> Self {
        Self { nodes: Vec::new(), edge_count: 0, cycles: Vec::new() }
    }
}

/// Nodes that are worked on together.
pub(crate) enum Block<'n> {
    Single(NodeId),
    Cycle(&'n [NodeId]),
}

impl<L> Forest<L> {
    /// Adds a node, which needs at least one edge.
    pub fn add(&mut self, edges: impl IntoIterator<Item = Edge<L>>) -> NodeId {
        let node = NodeId::new(self.node_count());
        self.nodes.push(edges.into_iter().collect());
        self.edge_count += self.edges(node).len();
        debug_assert!(!self.edges(node).is_empty());
        node
    }

    /// Says that the nodes from `first` to the last one added are a cycle.
    pub fn close_cycle(&mut self, first: NodeId) {
        self.cycles.push(first..NodeId::new(self.node_count()));
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    /// Roughly, the memory that it takes to hold and to rank, in steps of 25 bytes.
    pub fn size(&self) -> usize {
        self.edge_count + 2 * self.node_count()
    }

    pub fn edges(&self, node: NodeId) -> &[Edge<L>] {
        &self.nodes[node.index()]
    }

    /// The nodes that some derivation of `root` uses, in order.
    pub fn useful(&self, root: NodeId) -> Vec<NodeId> {
        let mut used = vec![false; self.node_count()];
        used[root.index()] = true;
        let mut pending = vec![root];
        while let Some(node) = pending.pop() {
            for &tail in self.edges(node).iter().flat_map(Edge::tails) {
                if !std::mem::replace(&mut used[tail.index()], true) {
                    pending.push(tail);
                }
            }
        }
        (0..used.len()).filter(|&node| used[node]).map(NodeId::new).collect()
    }

    /// A forest of just these nodes, as [`Self::useful`] gives them, with other labels. It must
    /// have no cycle.
    pub fn copy_of<M>(&self, nodes: &[NodeId], label: impl Fn(&L) -> M) -> Forest<M> {
        let mut numbers = vec![NodeId::NONE; self.node_count()];
        nodes.iter().enumerate().for_each(|(new, old)| numbers[old.index()] = NodeId::new(new));
        let renumbered = |tail: NodeId| numbers.get(tail.index()).copied().unwrap_or(NodeId::NONE);
        let edge = |it: &Edge<L>| Edge { label: label(&it.label), tails: it.tails.map(renumbered) };
        let mut copy = Forest::default();
        nodes.iter().for_each(|&node| _ = copy.add(self.edges(node).iter().map(edge)));
        copy
    }

    /// `nodes` must be in order and hold their own tails, as [`Self::useful`] gives them.
    pub fn blocks<'n>(&self, nodes: &'n [NodeId]) -> impl DoubleEndedIterator<Item = Block<'n>> {
        let cycle = |node: NodeId| {
            self.cycles
                .get(self.cycles.partition_point(|cycle| cycle.end <= node))
                .filter(|cycle| cycle.start <= node)
        };
        let blocks = nodes.chunk_by(move |&a, b| cycle(a).is_some_and(|cycle| cycle.contains(b)));
        blocks.map(move |block| {
            if cycle(block[0]).is_some() { Block::Cycle(block) } else { Block::Single(block[0]) }
        })
    }
}
