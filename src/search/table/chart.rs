//! Fills the table from the left, visiting only the items that exist and pass the sieve.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::graph::{Graph, PlacedId, Position};
use super::sieve::{LinkId, Sieve};
use super::summary::{Lanes, Summaries, SummaryId};
use crate::base::limits::{Limit, Meter};
use crate::search::forest::{Edge, Forest, NodeId};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Step {
    /// A link round the tail, if there is one.
    Link(LinkId),
    /// The tails side by side.
    Join,
}

impl Step {
    pub fn link(self) -> Option<LinkId> {
        match self {
            Self::Link(link) => Some(link),
            Self::Join => None,
        }
    }
}

/// A self-linked stretch, among those with one end.
#[derive(Clone, Copy)]
struct Item {
    start: Position,
    summary: SummaryId,
    node: NodeId,
}

/// The items that end at one position, by whether their outer face has an owner.
#[derive(Default)]
struct Items([Vec<Item>; 2]);

impl Items {
    fn with_owner(&self, owned: bool) -> &[Item] {
        &self.0[usize::from(owned)]
    }
}

/// The edges found for one end, sorted by the item that they make.
#[derive(Default)]
struct Agenda {
    slots: FxHashMap<(Position, SummaryId), usize>,
    /// For each start, the slot that was last asked for, which is most often the next one too.
    latest: Vec<(Option<SummaryId>, usize)>,
    items: Vec<(Position, SummaryId, bool)>,
    /// For each of `items`. The vectors past those are kept for their capacity.
    edges: Vec<Vec<Edge<Step>>>,
    size: usize,
}

impl Agenda {
    fn add(&mut self, start: Position, summary: SummaryId, owned: bool, edge: Edge<Step>) {
        let (last_summary, last_slot) = &mut self.latest[start.index()];
        if *last_summary != Some(summary) {
            *last_summary = Some(summary);
            *last_slot = *self.slots.entry((start, summary)).or_insert_with(|| {
                self.items.push((start, summary, owned));
                self.edges.resize_with(self.edges.len().max(self.items.len()), Vec::new);
                self.items.len() - 1
            });
        }
        let slot = *last_slot;
        self.edges[slot].push(edge);
        self.size += 1;
    }

    fn commit(&mut self, forest: &mut Forest<Step>) -> Items {
        let mut items = Items::default();
        for ((start, summary, owned), edges) in self.items.drain(..).zip(&mut self.edges) {
            let node = match edges[..] {
                [only @ Edge { label: Step::Join, .. }] if only.tails().len() == 1 => {
                    only.tails()[0]
                }
                _ => forest.add(edges.iter().copied()),
            };
            edges.clear();
            self.slots.remove(&(start, summary));
            self.latest[start.index()].0 = None;
            items.0[usize::from(owned)].push(Item { start, summary, node });
        }
        self.size = 0;
        items
    }
}

/// The forest and the node of the whole input, if it has a net.
pub(super) fn fill(
    graph: &Graph,
    sieve: &Sieve,
    lanes: Lanes,
    summaries: &mut Summaries,
    meter: &mut Meter,
) -> Result<Option<(Forest<Step>, NodeId)>, Limit> {
    let positions = graph.end().index() + 1;
    let mut chart = Chart {
        graph,
        lanes,
        known: summaries.size(),
        sieved: sieve.size,
        summaries,
        meter,
        forest: Forest::default(),
        ending: std::iter::repeat_with(Items::default).take(positions).collect(),
        agenda: Agenda { latest: vec![(None, 0); positions], ..Agenda::default() },
        lefts: vec![0..0; positions],
        wanted: vec![[Position::START; 2]; positions],
    };
    let links: Vec<_> = sieve.numbered_links().collect();
    for links in links.chunk_by(|(_, [_, a]), (_, [_, b])| graph[*a].to == graph[*b].to) {
        let end = graph[links[0].1[1]].to;
        for links in links.chunk_by(|(_, [_, a]), (_, [_, b])| a == b) {
            chart.add_links(links)?;
        }
        let last_links = chart.agenda.commit(&mut chart.forest);
        for owned in [false, true] {
            let want = |start: Position| chart.wanted[start.index()][usize::from(owned)] = end;
            sieve.for_each_start(end, owned, want);
        }
        chart.add_sequences(end, &last_links)?;
        chart.ending[end.index()] = chart.agenda.commit(&mut chart.forest);
    }
    let whole = chart.ending[graph.end().index()].with_owner(true);
    let edges: Vec<_> = whole.iter().map(|item| Edge::unary(Step::Join, item.node)).collect();
    let mut forest = chart.forest;
    Ok((!edges.is_empty()).then(|| forest.add(edges)).map(|root| (forest, root)))
}

struct Chart<'c> {
    graph: &'c Graph,
    lanes: Lanes,
    summaries: &'c mut Summaries,
    meter: &'c mut Meter,
    /// The size of the summaries before this search, and of the sieve.
    known: usize,
    sieved: usize,
    forest: Forest<Step>,
    /// By position.
    ending: Vec<Items>,
    agenda: Agenda,
    /// For each position, which of the links in hand have a left leaf that ends there.
    lefts: Vec<Range<usize>>,
    /// For each start, without an owner and with one, the last end that the sieve allows it.
    wanted: Vec<[Position; 2]>,
}

impl Chart<'_> {
    /// The links all have the same right leaf.
    fn add_links(&mut self, links: &[(LinkId, [PlacedId; 2])]) -> Result<(), Limit> {
        let graph = self.graph;
        let right = &graph[links[0].1[1]];
        for (index, (_, [left, _])) in links.iter().enumerate() {
            let known = &mut self.lefts[graph[*left].to.index()];
            *known = if Range::is_empty(known) { index } else { known.start }..index + 1;
        }
        // The face under the link needs one owner: in the item, or else before the right leaf.
        let items = self.ending[right.from.index()].with_owner(!right.owns_face).iter().map(Some);
        for inner in items.chain(right.owns_face.then_some(None)) {
            let before = self.summaries.size();
            let fitting = self.lefts[inner.map_or(right.from, |item| item.start).index()].clone();
            for &(link, [left, _]) in &links[fitting.clone()] {
                let (left, step) = (&graph[left], Step::Link(link));
                let linked = self.summaries.link(
                    left.leaf,
                    inner.map(|item| item.summary),
                    right.leaf,
                    self.lanes,
                );
                if let Some(summary) = linked {
                    let edge = inner.map_or(Edge::leaf(step), |item| Edge::unary(step, item.node));
                    self.agenda.add(left.from, summary, left.owns_face, edge);
                }
            }
            self.meter.tick(1 + fitting.len() + 16 * (self.summaries.size() - before))?;
            self.meter.check_size(self.size())?;
        }
        links.iter().for_each(|(_, [left, _])| self.lefts[graph[*left].to.index()] = 0..0);
        Ok(())
    }

    fn add_sequences(&mut self, end: Position, links: &Items) -> Result<(), Limit> {
        let is_wanted = |wanted: &[[Position; 2]], start: Position, owned: bool| {
            wanted[start.index()][usize::from(owned)] == end
        };
        for last_owned in [false, true] {
            for last in links.with_owner(last_owned) {
                if is_wanted(&self.wanted, last.start, last_owned) {
                    let alone = Edge::unary(Step::Join, last.node);
                    self.agenda.add(last.start, last.summary, last_owned, alone);
                }
                let before = self.summaries.size();
                for first_owned in [false, true].into_iter().filter(|&owned| !(owned && last_owned))
                {
                    let firsts = self.ending[last.start.index()].with_owner(first_owned);
                    let owned = first_owned || last_owned;
                    for first in firsts {
                        if is_wanted(&self.wanted, first.start, owned)
                            && let Some(summary) = self.summaries.join(first.summary, last.summary)
                        {
                            let edge = Edge::binary(Step::Join, first.node, last.node);
                            self.agenda.add(first.start, summary, owned, edge);
                        }
                    }
                    self.meter.tick(firsts.len())?;
                }
                self.meter.tick(16 * (self.summaries.size() - before))?;
                self.meter.check_size(self.size())?;
            }
        }
        Ok(())
    }

    fn size(&self) -> usize {
        self.sieved + self.forest.size() + self.agenda.size + self.summaries.size() - self.known
    }
}
