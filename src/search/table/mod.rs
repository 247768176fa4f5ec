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
//! can have, so entries, orders and instances share the one table. Most stretches belong to no
//! net, and a [`sieve`] rules nearly all of those out before the [`chart`] is filled. The
//! features that would swell it most are left for [`refine`] to check afterwards.

mod automaton;
mod bits;
mod chart;
mod graph;
mod memo;
mod outline;
mod rank;
mod refine;
mod sieve;
mod summary;

use crate::base::limits::{Limit, Meter};
use crate::language::types::Atom;
use crate::language::valency::Part;
use crate::lexicon::Weight;
use crate::search::forest::{BestFirst, Count, Forest, NodeId};
use crate::search::lattice::Lattice;
use crate::search::net::Structure;
use graph::{Graph, PlacedId};
use rank::Ranking;

pub(crate) use chart::Step;
pub(crate) use memo::Memo;
pub(crate) use sieve::LinkId;

/// Every net of a lattice.
pub(crate) struct Packed {
    pub count: Count,
    pub forest: Forest<Step>,
    /// The nodes that some net uses, in order. The last is the root.
    pub useful: Vec<NodeId>,
    graph: Graph,
    links: Vec<[PlacedId; 2]>,
}

/// One end of a link, as a model sees it.
#[derive(Clone, Copy)]
pub(crate) struct End<'a> {
    /// In the lattice.
    pub word: usize,
    /// Just one leaf of each word has its sense.
    pub sense: Option<usize>,
    pub part: Part,
    /// With each variable at the values that it starts with.
    pub atom: &'a Atom,
}

impl Packed {
    /// None if there is no net.
    pub fn new(
        lattice: &Lattice,
        memo: &mut Memo,
        meter: &mut Meter,
    ) -> Result<Option<Self>, Limit> {
        let graph = Graph::new(lattice, memo, meter)?;
        let Some(sieve) = sieve::sift(&graph, &memo.outlines, meter)? else { return Ok(None) };
        let summaries = &mut memo.summaries;
        let (first, later) = summaries.passes(graph.ids().map(|id| graph[id].leaf));
        let Some((mut forest, root)) = chart::fill(&graph, &sieve, first, summaries, meter)? else {
            return Ok(None);
        };
        let mut useful = forest.useful(root);
        if !later.is_empty() {
            forest = forest.copy_of(&useful, |step| *step);
            let (mut split, links) = (refine::Split::default(), (&graph, &sieve.links[..]));
            for lane in later {
                let Some(new) = split.refine(forest, links, lane, summaries, meter)? else {
                    return Ok(None);
                };
                forest = new;
            }
            useful = (0..forest.node_count()).map(NodeId::new).collect();
        }
        let root = useful[useful.len() - 1];
        let count = forest.counts(&useful, meter)?.get(root);
        Ok(Some(Self { count, forest, useful, graph, links: sieve.links }))
    }

    /// The links that some net has. The memo must be the one that made them.
    pub fn links<'m>(&self, memo: &'m Memo) -> impl Iterator<Item = (LinkId, [End<'m>; 2])> {
        let mut used = vec![false; self.links.len()];
        let edges = self.useful.iter().flat_map(|&node| self.forest.edges(node));
        let end = |id: PlacedId| {
            let leaf = &self.graph[id];
            let outline = &memo.outlines[leaf.outline];
            let sense = leaf.sense.map(|sense| sense as usize);
            End { word: leaf.word as usize, sense, part: outline.part, atom: &outline.atom }
        };
        edges
            .filter_map(|edge| edge.label.link())
            .filter(move |link| !std::mem::replace(&mut used[link.index()], true))
            .map(move |link| (link, self.links[link.index()].map(end)))
    }

    /// The nets, cheapest first, where these links cost more than their entries' weights.
    pub fn runs(self, costs: impl IntoIterator<Item = (LinkId, Weight)>) -> Runs {
        let root = self.useful[self.useful.len() - 1];
        let ranking = Ranking::new(&self.graph, &self.links, costs, &self.forest, &self.useful);
        let search = BestFirst::new(self.forest, ranking, root, rank::Depth(0));
        Runs { search, graph: self.graph, links: self.links }
    }
}

/// What the runs that reach END build, cheapest first.
pub(crate) struct Runs {
    search: BestFirst<Step, Ranking>,
    graph: Graph,
    links: Vec<[PlacedId; 2]>,
}

impl Iterator for Runs {
    type Item = Structure;

    fn next(&mut self) -> Option<Structure> {
        let (_, derivation) = self.search.next()?;
        // The edges are in preorder. For each that is under way: its tails still to come, and its
        // link with the number of its left leaf.
        let mut open: Vec<(usize, Option<(PlacedId, u32)>)> = Vec::new();
        let (mut row, mut partners) = (Vec::new(), Vec::with_capacity(derivation.len() * 2));
        for edge in &derivation {
            let link = edge.label.link().map(|link| {
                let [left, right] = self.links[link.index()];
                row.push(left);
                partners.push(0);
                (right, row.len() as u32 - 1)
            });
            open.push((edge.tails().len(), link));
            while let Some((_, link)) = open.pop_if(|(tails, _)| *tails == 0) {
                if let Some((right, left)) = link {
                    partners[left as usize] = row.len() as u32;
                    partners.push(left);
                    row.push(right);
                }
                open.last_mut().into_iter().for_each(|(tails, _)| *tails -= 1);
            }
        }
        Some(Structure { choices: self.graph.choices(&row), second_halves: Vec::new(), partners })
    }
}

/// How many nets there are, and their runs in order of weight and load, if there are any.
pub(crate) fn search(
    lattice: &Lattice,
    memo: &mut Memo,
    meter: &mut Meter,
) -> Result<Option<(Count, Runs)>, Limit> {
    Ok(Packed::new(lattice, memo, meter)?.map(|packed| (packed.count.clone(), packed.runs([]))))
}
