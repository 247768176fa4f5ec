//! The machine, memoised: every net of a lattice, packed in a forest in cubic time.
//!
//! A stretch of leaves that are linked wholly among themselves is a part of a run that leaves G
//! as it found it. The rest of the proof needs to know little about it, and that little is its
//! [`summary`]. An item is a start, an end and a summary, and there are two ways to make one:
//!
//! - put a link round an item, or round nothing;
//! - follow an item by the item of one link.
//!
//! Each linking has one derivation by these rules, so the forest counts nets exactly. The
//! positions are the gaps of a [`graph`] whose paths are all the rows of leaves that the input
//! can have, so entries, orders and instances share the one table.

mod automaton;
mod chart;
mod graph;
mod rank;
mod summary;

use crate::forest::{BestFirst, Count};
use crate::lattice::Lattice;
use crate::limits::{Limit, Meter};
use crate::net::{Calculus, Move};
use automaton::Automata;
use chart::Step;
use graph::Graph;
use rank::Ranking;
use summary::Summaries;

/// What one search works out that the next can use. No result depends on what it holds.
pub(crate) struct Memo {
    automata: Automata,
    summaries: Summaries,
}

impl Memo {
    pub fn new(calculus: Calculus) -> Self {
        Self { automata: Automata::new(calculus), summaries: Summaries::default() }
    }

    /// Whether it is better to start afresh than to keep it.
    pub fn is_overgrown(&self) -> bool {
        self.summaries.size() + self.automata.size() > 600_000
    }
}

/// The runs that reach END, cheapest first.
pub(crate) struct Runs(BestFirst<Step, Ranking>);

impl Iterator for Runs {
    type Item = Vec<Move>;

    fn next(&mut self) -> Option<Vec<Move>> {
        let (_, derivation) = self.0.next()?;
        Some(self.0.costs().graph.moves(&derivation))
    }
}

/// How many nets there are, and their runs, if there are any.
pub(crate) fn search(
    lattice: &Lattice,
    memo: &mut Memo,
    meter: &mut Meter,
) -> Result<Option<(Count, Runs)>, Limit> {
    let graph = Graph::new(lattice, memo, meter)?;
    let Some((forest, root)) = chart::fill(&graph, &mut memo.summaries, meter)? else {
        return Ok(None);
    };
    let useful = forest.useful(root);
    let count = forest.counts(&useful, meter)?.get(root);
    let ranking = Ranking::new(graph, &forest, &useful);
    Ok(Some((count, Runs(BestFirst::new(forest, ranking, root, rank::Depth(0))))))
}
