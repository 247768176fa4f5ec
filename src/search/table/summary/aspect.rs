//! Numbers the values of one aspect of a summary, so that each way to combine them is worked out once.

use std::hash::Hash;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

const RECENT: usize = 1 << 12;
const SCATTER: u64 = 0x9e37_79b9_7f4a_7c15;

/// A part of a summary that has no bearing on the other parts. None is a clash.
pub(super) trait Aspect: Clone + Default + Eq + Hash {
    /// The same, for one leaf and the gap before it.
    type Leaf: Clone + Default + Eq + Hash;

    /// Of a link round a stretch, or round nothing.
    fn link(left: &Self::Leaf, inner: Option<&Self>, right: &Self::Leaf) -> Option<Self>;

    /// Of one stretch after another.
    fn join(first: &Self, second: &Self) -> Option<Self>;

    /// Roughly, the memory that it takes, in steps of the table.
    fn size(&self) -> usize;
}

/// For each port at the two ends, what it is. Two ports may be one thing.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Ports<T> {
    pub left: SmallVec<[T; 8]>,
    pub right: SmallVec<[T; 8]>,
}

impl<T> Default for Ports<T> {
    fn default() -> Self {
        Self { left: SmallVec::new(), right: SmallVec::new() }
    }
}

/// Keeps what crosses the next gap too, and returns its ports.
pub(super) fn keep<T, P>(
    crossing: &mut Vec<T>,
    port: fn(usize) -> P,
    crosses: impl Fn(&T) -> bool,
) -> SmallVec<[P; 8]> {
    let ports = crossing.iter().positions(&crosses).map(port).collect();
    crossing.retain(crosses);
    ports
}

/// The number of a value, or of a leaf's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Id(u32);

impl Id {
    /// The default value, which has no ports and says nothing.
    pub const BLANK: Self = Self(0);
    /// Stands for no stretch at all, under a link between neighbours.
    pub const NOTHING: Self = Self(u32::MAX);
}

pub(super) struct Numbered<T> {
    items: Vec<T>,
    numbers: FxHashMap<T, u32>,
}

impl<T> Default for Numbered<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: FxHashMap::default() }
    }
}

impl<T: Clone + Eq + Hash> Numbered<T> {
    pub fn number(&mut self, item: T) -> u32 {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.items.len() as u32 - 1
        })
    }

    pub fn get(&self, number: u32) -> &T {
        &self.items[number as usize]
    }

    pub fn len(&self) -> usize {
        self.items.len()
    }
}

/// The values met so far, and how they combine.
pub(super) struct Known<A: Aspect> {
    leaves: Numbered<A::Leaf>,
    values: Numbered<A>,
    linked: FxHashMap<[u32; 3], Option<Id>>,
    joined: FxHashMap<u64, Option<Id>>,
    /// The latest joins. They stay in the processor's cache, as the whole map does not.
    recent: Box<[(u64, Option<Id>)]>,
    pub size: usize,
}

impl<A: Aspect> Default for Known<A> {
    fn default() -> Self {
        let (leaves, values, linked, joined) = Default::default();
        let recent = vec![(pair(Id::NOTHING, Id::NOTHING), None); RECENT].into();
        let mut known = Self { leaves, values, linked, joined, recent, size: 0 };
        known.add_leaf(A::Leaf::default());
        known.add(A::default());
        known
    }
}

impl<A: Aspect> Known<A> {
    pub fn add_leaf(&mut self, leaf: A::Leaf) -> Id {
        let before = self.leaves.len();
        let id = Id(self.leaves.number(leaf));
        self.size += 16 * (self.leaves.len() - before);
        id
    }

    fn add(&mut self, value: A) -> Id {
        let (before, size) = (self.values.len(), value.size());
        let id = Id(self.values.number(value));
        self.size += size * (self.values.len() - before);
        id
    }

    #[inline]
    pub fn link(&mut self, left: Id, inner: Id, right: Id) -> Option<Id> {
        let known = self.linked.get(&[left.0, inner.0, right.0]);
        known.copied().unwrap_or_else(|| self.work_out_link(left, inner, right))
    }

    #[cold]
    fn work_out_link(&mut self, left: Id, inner: Id, right: Id) -> Option<Id> {
        let under = (inner != Id::NOTHING).then(|| self.values.get(inner.0));
        let linked = A::link(self.leaves.get(left.0), under, self.leaves.get(right.0));
        let linked = linked.map(|value| self.add(value));
        self.linked.insert([left.0, inner.0, right.0], linked);
        self.size += 1;
        linked
    }

    #[inline]
    pub fn join(&mut self, first: Id, second: Id) -> Option<Id> {
        let pair = pair(first, second);
        let place = (pair.wrapping_mul(SCATTER) >> (64 - RECENT.ilog2())) as usize;
        if self.recent[place].0 != pair {
            let known = self.joined.get(&pair).copied();
            self.recent[place] = (pair, known.unwrap_or_else(|| self.work_out_join(first, second)));
        }
        self.recent[place].1
    }

    #[cold]
    fn work_out_join(&mut self, first: Id, second: Id) -> Option<Id> {
        let joined = A::join(self.values.get(first.0), self.values.get(second.0));
        let joined = joined.map(|value| self.add(value));
        self.joined.insert(pair(first, second), joined);
        self.size += 1;
        joined
    }
}

/// One word hashes faster than two.
fn pair(Id(first): Id, Id(second): Id) -> u64 {
    u64::from(first) << 32 | u64::from(second)
}
