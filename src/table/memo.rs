//! What one search works out that the next can use. No result depends on what it holds.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::automaton::{Automaton, Label};
use super::combine::Summaries;
use super::leaves::leaf_summaries;
use super::outline::{Outline, Outlines};
use crate::frame::Frame;
use crate::lattice::Word;
use crate::limits::{Limit, Meter};
use crate::net::Calculus;
use crate::valency::Heads;

/// Frames are known by their address, which stays theirs since a clone is kept with the key.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Address(usize);

/// Frames, and the leaves of each.
type Rows = (Arc<[Frame]>, Vec<Vec<Label>>);

pub(crate) struct Memo {
    calculus: Calculus,
    /// Leaves that differ only in their parts are kept apart just where a model will ask.
    heads: Option<Heads>,
    rows: FxHashMap<Address, Rows>,
    automata: FxHashMap<Vec<Address>, Arc<Automaton>>,
    size: usize,
    pub(super) summaries: Summaries,
    pub(super) outlines: Outlines,
}

impl Memo {
    pub fn new(calculus: Calculus) -> Self {
        Self {
            calculus,
            heads: None,
            rows: FxHashMap::default(),
            automata: FxHashMap::default(),
            size: 0,
            summaries: Summaries::default(),
            outlines: Outlines::default(),
        }
    }

    /// One whose links know what they do in the tree of dependencies.
    pub fn with_parts(calculus: Calculus, heads: Heads) -> Self {
        Self { heads: Some(heads), ..Self::new(calculus) }
    }

    /// Whether it is better to start afresh than to keep it.
    pub fn is_overgrown(&self) -> bool {
        self.summaries.size() + self.size > 2_000_000
    }

    pub(super) fn automaton(
        &mut self,
        word: &Word,
        meter: &mut Meter,
    ) -> Result<Arc<Automaton>, Limit> {
        let key =
            word.senses.iter().map(|sense| Address(sense.frames.as_ptr().addr())).collect_vec();
        if let Some(known) = self.automata.get(&key) {
            return Ok(Arc::clone(known));
        }
        for (sense, address) in word.senses.iter().zip(&key) {
            if !self.rows.contains_key(address) {
                let rows = sense.frames.iter().map(|frame| self.row(frame, meter)).try_collect()?;
                self.rows.insert(*address, (Arc::clone(&sense.frames), rows));
            }
        }
        let rows = key.iter().map(|address| &self.rows[address].1[..]);
        let automaton = Arc::new(Automaton::new(rows));
        self.size += automaton.size();
        self.automata.insert(key, Arc::clone(&automaton));
        Ok(automaton)
    }

    fn row(&mut self, frame: &Frame, meter: &mut Meter) -> Result<Vec<Label>, Limit> {
        meter.tick(16 * frame.leaves.len())?;
        self.size += frame.leaves.len();
        let leaves = leaf_summaries(frame, self.calculus).zip(Outline::all_of(frame, self.heads));
        let label = |(summary, outline)| Label {
            leaf: self.summaries.add_leaf(summary),
            outline: self.outlines.add(outline),
        };
        Ok(leaves.map(label).collect())
    }
}
