//! The exact number of derivations.

use std::fmt;

use num_bigint::BigUint;

use super::{Block, Forest, NodeId};
use crate::limits::{Limit, Meter};

/// An exact number of nets or trees, of any size. It prints in decimal, or as `infinite`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Count(Size);

/// Most counts fit in a word or two, and need no allocation.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Size {
    Small(u128),
    Large(BigUint),
    Infinite,
}

impl Default for Size {
    fn default() -> Self {
        Self::Small(0)
    }
}

impl Count {
    /// Whether it is 0.
    pub fn is_zero(&self) -> bool {
        self.0 == Size::Small(0)
    }

    /// Whether a cycle of a grammar's rules makes it infinite. A number of nets never is.
    pub fn is_infinite(&self) -> bool {
        self.0 == Size::Infinite
    }

    /// The number, if it is small enough.
    pub fn to_u64(&self) -> Option<u64> {
        match self.0 {
            Size::Small(count) => count.try_into().ok(),
            _ => None,
        }
    }
}

impl From<u64> for Count {
    fn from(count: u64) -> Self {
        Self(Size::Small(count.into()))
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Size::Small(count) => count.fmt(f),
            Size::Large(count) => count.fmt(f),
            Size::Infinite => f.pad("infinite"),
        }
    }
}

impl<L> Forest<L> {
    /// The number of derivations of each of `nodes`, indexed by node, and zero for the others.
    pub fn counts(&self, nodes: &[NodeId], meter: &mut Meter) -> Result<Vec<Count>, Limit> {
        let mut counts = vec![Count::default(); self.node_count()];
        for block in self.blocks(nodes) {
            match block {
                Block::Cycle(nodes) => {
                    nodes.iter().for_each(|node| counts[node.index()] = Count(Size::Infinite))
                }
                Block::Single(node) => {
                    let count = self.sum(node, &counts);
                    let words = if let Size::Large(count) = &count {
                        count.bits() as usize / 64
                    } else {
                        1
                    };
                    meter.tick(self.edges(node).len() * words)?;
                    counts[node.index()] = Count(count);
                }
            }
        }
        Ok(counts)
    }

    fn sum(&self, node: NodeId, counts: &[Count]) -> Size {
        const ONE: &Size = &Size::Small(1);
        let (mut small, mut large) = (0u128, BigUint::ZERO);
        for edge in self.edges(node) {
            match [0, 1]
                .map(|side| edge.tails().get(side).map_or(ONE, |tail| &counts[tail.index()].0))
            {
                [Size::Infinite, _] | [_, Size::Infinite] => return Size::Infinite,
                [Size::Small(a), Size::Small(b)] => {
                    match a.checked_mul(*b).and_then(|product| product.checked_add(small)) {
                        Some(sum) => small = sum,
                        None => large += BigUint::from(*a) * *b,
                    }
                }
                [Size::Large(a), Size::Small(1)] | [Size::Small(1), Size::Large(a)] => large += a,
                [Size::Large(a), Size::Small(b)] | [Size::Small(b), Size::Large(a)] => {
                    large += a * *b
                }
                [Size::Large(a), Size::Large(b)] => large += a * b,
            }
        }
        if large == BigUint::ZERO { Size::Small(small) } else { Size::Large(large + small) }
    }
}
