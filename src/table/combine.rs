//! Numbers the summaries, so that each way to combine them is worked out once.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::summary::{LeafSummary, Summary, join, link};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct SummaryId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct LeafId(pub u32);

struct Interner<T> {
    items: Vec<T>,
    numbers: FxHashMap<T, u32>,
    /// Roughly, the memory held, in steps of the table.
    size: usize,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: FxHashMap::default(), size: 0 }
    }
}

impl<T: Clone + Eq + Hash> Interner<T> {
    fn number(&mut self, size: usize, item: T) -> u32 {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.size += size;
            self.items.len() as u32 - 1
        })
    }
}

const RECENT: usize = 32;

/// The summaries met so far, and how they combine.
#[derive(Default)]
pub(super) struct Summaries {
    leaves: Interner<LeafSummary>,
    summaries: Interner<Summary>,
    linked: FxHashMap<(LeafId, Option<SummaryId>, LeafId), Option<SummaryId>>,
    joined: FxHashMap<(SummaryId, SummaryId), Option<SummaryId>>,
    /// The last few of `joined`, by their first summary, to spare the hottest loop its hashing.
    recent: [Option<(SummaryId, SummaryId, Option<SummaryId>)>; RECENT],
}

impl Summaries {
    pub fn size(&self) -> usize {
        self.leaves.size + self.summaries.size + self.linked.len() + self.joined.len()
    }

    pub fn add_leaf(&mut self, leaf: LeafSummary) -> LeafId {
        LeafId(self.leaves.number(leaf.summary.size(), leaf))
    }

    fn add(&mut self, summary: Summary) -> SummaryId {
        SummaryId(self.summaries.number(summary.size(), summary))
    }

    pub fn leaf(&self, LeafId(number): LeafId) -> &LeafSummary {
        &self.leaves.items[number as usize]
    }

    fn get(&self, SummaryId(number): SummaryId) -> &Summary {
        &self.summaries.items[number as usize]
    }

    pub fn link(
        &mut self,
        left: LeafId,
        inner: Option<SummaryId>,
        right: LeafId,
    ) -> Option<SummaryId> {
        if let Some(&known) = self.linked.get(&(left, inner, right)) {
            return known;
        }
        let linked = link(self.leaf(left), inner.map(|inner| self.get(inner)), self.leaf(right));
        let linked = linked.map(|summary| self.add(summary));
        self.linked.insert((left, inner, right), linked);
        linked
    }

    #[inline]
    pub fn join(&mut self, first: SummaryId, second: SummaryId) -> Option<SummaryId> {
        let place = first.0 as usize % RECENT;
        match self.recent[place] {
            Some((a, b, joined)) if (a, b) == (first, second) => joined,
            _ => {
                let joined = self.look_up_join(first, second);
                self.recent[place] = Some((first, second, joined));
                joined
            }
        }
    }

    fn look_up_join(&mut self, first: SummaryId, second: SummaryId) -> Option<SummaryId> {
        if let Some(&known) = self.joined.get(&(first, second)) {
            return known;
        }
        let joined = join(self.get(first), self.get(second)).map(|summary| self.add(summary));
        self.joined.insert((first, second), joined);
        joined
    }
}
