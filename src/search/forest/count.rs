//! The exact number of derivations.

use std::fmt;
use std::ops::Range;

use num_bigint::BigUint;

use super::{Block, Forest, NodeId};
use crate::base::limits::{Limit, Meter};

/// An exact number of nets or trees, of any size. It prints in decimal, or as `infinite`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(Size);

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Size {
    Finite(BigUint),
    Infinite,
}

impl Count {
    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.to_u64() == Some(0)
    }

    /// Whether a cycle of a grammar's rules makes it infinite. A number of nets never is.
    pub fn is_infinite(&self) -> bool {
        self.0 == Size::Infinite
    }

    /// The number, if it is small enough.
    pub fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Size::Finite(count) => count.try_into().ok(),
            Size::Infinite => None,
        }
    }
}

impl Default for Count {
    fn default() -> Self {
        Self::from(0)
    }
}

impl From<u64> for Count {
    fn from(count: u64) -> Self {
        Self(Size::Finite(count.into()))
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Size::Finite(count) => count.fmt(f),
            Size::Infinite => f.pad("infinite"),
        }
    }
}

/// A count for each node. They are kept as bare digits, lowest first, because `BigUint` allocates
/// for every product, and there is one for every edge.
pub(crate) struct Counts {
    digits: Vec<u64>,
    /// None is infinite.
    of_node: Vec<Option<Range<usize>>>,
}

impl Counts {
    fn digits(&self, node: NodeId) -> Option<&[u64]> {
        Some(&self.digits[self.of_node[node.index()].clone()?])
    }

    pub fn get(&self, node: NodeId) -> Count {
        let number = |digits: &[u64]| {
            BigUint::from_bytes_le(&digits.iter().flat_map(|d| d.to_le_bytes()).collect::<Vec<_>>())
        };
        Count(self.digits(node).map(number).map_or(Size::Infinite, Size::Finite))
    }
}

impl<L> Forest<L> {
    /// The number of derivations of each of `nodes`, and zero for the others.
    pub fn counts(&self, nodes: &[NodeId], meter: &mut Meter) -> Result<Counts, Limit> {
        let mut counts =
            Counts { digits: Vec::new(), of_node: vec![Some(0..0); self.node_count()] };
        let mut sum = Vec::new();
        for block in self.blocks(nodes) {
            let node = match block {
                Block::Single(node) => node,
                Block::Cycle(nodes) => {
                    nodes.iter().for_each(|node| counts.of_node[node.index()] = None);
                    continue;
                }
            };
            let finite = self.edges(node).iter().try_for_each(|edge| {
                let factor = |side| {
                    edge.tails().get(side).map_or(Some(&[1][..]), |&tail| counts.digits(tail))
                };
                factor(0).zip(factor(1)).map(|(a, b)| add_product(&mut sum, a, b))
            });
            while sum.pop_if(|digit| *digit == 0).is_some() {}
            // Empty rules can square a count at every level.
            meter.check_size((counts.digits.len() / 3).max(sum.len() * sum.len() / 16))?;
            meter.tick(self.edges(node).len() * sum.len())?;
            counts.of_node[node.index()] =
                finite.map(|()| counts.digits.len()..counts.digits.len() + sum.len());
            counts.digits.append(&mut sum);
        }
        Ok(counts)
    }
}

/// Long multiplication, straight into `sum`.
fn add_product(sum: &mut Vec<u64>, a: &[u64], b: &[u64]) {
    // No node has 2^64 edges, so one spare digit holds every carry.
    if sum.len() <= a.len() + b.len() {
        sum.resize(a.len() + b.len() + 1, 0);
    }
    for (shift, &x) in a.iter().enumerate() {
        let (low, high) = sum[shift..].split_at_mut(b.len());
        let mut carry = 0;
        for (digit, &y) in low.iter_mut().zip(b) {
            (*digit, carry) = x.carrying_mul_add(y, *digit, carry);
        }
        for digit in high {
            let overflowed;
            (*digit, overflowed) = digit.overflowing_add(carry);
            if !overflowed {
                break;
            }
            carry = 1;
        }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn carries_run_all_the_way() {
        let mut sum = vec![u64::MAX; 4];
        sum.push(0);
        super::add_product(&mut sum, &[u64::MAX, u64::MAX], &[u64::MAX]);
        // 2^256 - 1 + (2^128 - 1)(2^64 - 1) = 2^256 + 2^192 - 2^128 - 2^64
        assert_eq!(sum, [0, u64::MAX, u64::MAX - 1, 0, 1]);
    }
}
