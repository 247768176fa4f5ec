//! A packed forest: very many derivations that share their parts. It knows no grammar.
//!
//! A node stands for a set of derivations. Each of its edges is one way to make them, from up to
//! two earlier nodes, the edge's tails. So the nodes are in topological order, and whatever is
//! summed or minimised over derivations takes one pass.

mod best_first;
mod count;

pub(crate) use best_first::{BestFirst, Costs};
pub use count::Count;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct NodeId(u32);

impl NodeId {
    const NONE: Self = Self(u32::MAX);

    /// The node that is, or will be, added as number `index`.
    pub fn new(index: usize) -> Self {
        Self(index as u32)
    }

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

    pub fn tails(&self) -> &[NodeId] {
        let [left, right] = self.tails.map(|tail| usize::from(tail != NodeId::NONE));
        &self.tails[..left + right]
    }
}

#[derive(Debug)]
pub(crate) struct Forest<L> {
    edges: Vec<Edge<L>>,
    /// Node `n` has the edges `bounds[n]..bounds[n + 1]`.
    bounds: Vec<u32>,
}

impl<L> Default for Forest<L> {
    fn default() -> Self {
        Self { edges: Vec::new(), bounds: vec![0] }
    }
}

impl<L> Forest<L> {
    /// Adds a node. It needs at least one edge, and the tails must be in the forest already.
    pub fn add(&mut self, edges: impl IntoIterator<Item = Edge<L>>) -> NodeId {
        let node = NodeId::new(self.node_count());
        self.edges.extend(edges);
        self.bounds.push(self.edges.len() as u32);
        debug_assert!(!self.edges(node).is_empty());
        debug_assert!(self.edges(node).iter().flat_map(Edge::tails).all(|&tail| tail < node));
        node
    }

    pub fn node_count(&self) -> usize {
        self.bounds.len() - 1
    }

    /// Roughly, the memory that it takes to hold and to rank, in steps of 25 bytes.
    pub fn size(&self) -> usize {
        self.edges.len() + 2 * self.node_count()
    }

    pub fn edges(&self, node: NodeId) -> &[Edge<L>] {
        &self.edges[self.bounds[node.index()] as usize..self.bounds[node.index() + 1] as usize]
    }

    /// The nodes that some derivation of `root` uses, tails before heads.
    pub fn useful(&self, root: NodeId) -> Vec<NodeId> {
        let mut used = vec![false; root.index() + 1];
        used[root.index()] = true;
        let mut nodes = Vec::new();
        for node in (0..=root.index()).rev().map(NodeId::new) {
            if used[node.index()] {
                nodes.push(node);
                for tail in self.edges(node).iter().flat_map(Edge::tails) {
                    used[tail.index()] = true;
                }
            }
        }
        nodes.reverse();
        nodes
    }
}
