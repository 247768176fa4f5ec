//! The exact number of derivations.

use std::fmt;

use num_bigint::BigUint;

use super::{Forest, NodeId};
use crate::limits::{Limit, Meter};

/// An exact number of nets or trees, of any size. It prints in decimal.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(BigUint);

impl Count {
    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.0 == BigUint::ZERO
    }

    /// The number, if it is small enough.
    pub fn to_u64(&self) -> Option<u64> {
        u64::try_from(&self.0).ok()
    }
}

impl From<u64> for Count {
    fn from(count: u64) -> Self {
        Self(count.into())
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<L> Forest<L> {
    /// The number of derivations of each of `nodes`, indexed by node, and zero for the others.
    ///
    /// `nodes` must be in order and hold their own tails, as [`Forest::useful`] gives them.
    pub fn counts(&self, nodes: &[NodeId], meter: &mut Meter) -> Result<Vec<Count>, Limit> {
        let mut counts = vec![Count::default(); self.node_count()];
        for &node in nodes {
            let mut sum = BigUint::ZERO;
            for edge in self.edges(node) {
                match *edge.tails() {
                    [left, right] => sum += &counts[left.index()].0 * &counts[right.index()].0,
                    [tail] => sum += &counts[tail.index()].0,
                    _ => sum += 1u32,
                }
            }
            meter.tick(self.edges(node).len() * (1 + sum.bits() as usize / 64))?;
            counts[node.index()] = Count(sum);
        }
        Ok(counts)
    }

    /// The number of derivations of the last of `nodes`.
    pub fn count(&self, nodes: &[NodeId], meter: &mut Meter) -> Result<Count, Limit> {
        let mut counts = self.counts(nodes, meter)?;
        Ok(nodes.last().map(|root| counts.swap_remove(root.index())).unwrap_or_default())
    }
}
