//! The exact number of derivations.

use num_bigint::BigUint;

use super::{Forest, NodeId};

impl<L> Forest<L> {
    /// The number of derivations of each of `nodes`, indexed by node, and zero for the others.
    ///
    /// `nodes` must be in order and hold their own tails, as [`Forest::useful`] gives them.
    pub fn counts(&self, nodes: &[NodeId]) -> Vec<BigUint> {
        let mut counts = vec![BigUint::ZERO; self.node_count()];
        for &node in nodes {
            let mut sum = BigUint::ZERO;
            for edge in self.edges(node) {
                match *edge.tails() {
                    [left, right] => sum += &counts[left.index()] * &counts[right.index()],
                    [tail] => sum += &counts[tail.index()],
                    _ => sum += 1u32,
                }
            }
            counts[node.index()] = sum;
        }
        counts
    }
}
