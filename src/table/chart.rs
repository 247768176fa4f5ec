//! Fills the table from the left, visiting only the items that exist.

use rustc_hash::FxHashMap;

use super::graph::{Graph, PlacedId, Position};
use super::summary::{Summaries, SummaryId};
use crate::forest::{Edge, Forest, NodeId};
use crate::limits::{Limit, Meter};

#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    /// A link round the tail, if there is one.
    Link(PlacedId, PlacedId),
    /// The tails side by side.
    Join,
}

impl Step {
    pub fn right_leaf(self) -> Option<PlacedId> {
        match self {
            Self::Link(_, right) => Some(right),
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
        let (last_summary, last_slot) = &mut self.latest[start.0 as usize];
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
            self.latest[start.0 as usize].0 = None;
            items.0[usize::from(owned)].push(Item { start, summary, node });
        }
        self.size = 0;
        items
    }
}

/// The forest and the node of the whole input, if it has a net.
pub(super) fn fill(
    graph: &Graph,
    summaries: &mut Summaries,
    meter: &mut Meter,
) -> Result<Option<(Forest<Step>, NodeId)>, Limit> {
    let known = summaries.size();
    let mut chart = Chart {
        graph,
        summaries,
        meter,
        known,
        forest: Forest::default(),
        ending: Vec::new(),
        agenda: Agenda { latest: vec![(None, 0); graph.positions().count()], ..Agenda::default() },
    };
    for end in graph.positions() {
        chart.add_links(end)?;
        let links = chart.agenda.commit(&mut chart.forest);
        chart.add_sequences(end, &links)?;
        let items = chart.agenda.commit(&mut chart.forest);
        chart.ending.push(items);
    }
    let whole = chart
        .ending
        .last()
        .into_iter()
        .flat_map(|items| items.with_owner(true))
        .filter(|item| item.start == Position(0));
    let edges: Vec<_> = whole.map(|item| Edge::unary(Step::Join, item.node)).collect();
    let mut forest = chart.forest;
    Ok((!edges.is_empty()).then(|| forest.add(edges)).map(|root| (forest, root)))
}

struct Chart<'c> {
    graph: &'c Graph,
    summaries: &'c mut Summaries,
    meter: &'c mut Meter,
    /// The size of the summaries before this search.
    known: usize,
    forest: Forest<Step>,
    /// By position.
    ending: Vec<Items>,
    agenda: Agenda,
}

impl Chart<'_> {
    fn add_links(&mut self, end: Position) -> Result<(), Limit> {
        let full = self.graph.is_owned(end);
        for (right_id, right) in self.graph.ending_at(end) {
            // The face under the link needs one owner: in the item, or else before the right leaf.
            let items =
                self.ending[right.from.0 as usize].with_owner(!right.owns_face).iter().map(Some);
            for inner in items.chain(right.owns_face.then_some(None)) {
                let (before, mut work) = (self.summaries.size(), 1);
                for (left_id, left) in
                    self.graph.ending_at(inner.map_or(right.from, |item| item.start))
                {
                    work += 1;
                    if left.may_link(right)
                        && !(full && left.owns_face)
                        && let Some(summary) = self.summaries.link(
                            left.leaf,
                            inner.map(|item| item.summary),
                            right.leaf,
                        )
                    {
                        let step = Step::Link(left_id, right_id);
                        let edge =
                            inner.map_or(Edge::leaf(step), |item| Edge::unary(step, item.node));
                        self.agenda.add(left.from, summary, left.owns_face, edge);
                    }
                }
                let size = self.summaries.size();
                self.meter.tick(work + 16 * (size - before))?;
                self.meter.check_size(self.forest.size() + self.agenda.size + size - self.known)?;
            }
        }
        Ok(())
    }

    fn add_sequences(&mut self, end: Position, links: &Items) -> Result<(), Limit> {
        let full = self.graph.is_owned(end);
        for last_owned in [false, true] {
            for last in links.with_owner(last_owned) {
                self.agenda.add(
                    last.start,
                    last.summary,
                    last_owned,
                    Edge::unary(Step::Join, last.node),
                );
                let before = self.summaries.size();
                for first_owned in
                    [false, true].into_iter().filter(|&owned| !(owned && (last_owned || full)))
                {
                    let firsts = self.ending[last.start.0 as usize].with_owner(first_owned);
                    for first in firsts {
                        if let Some(summary) = self.summaries.join(first.summary, last.summary) {
                            let edge = Edge::binary(Step::Join, first.node, last.node);
                            self.agenda.add(first.start, summary, first_owned || last_owned, edge);
                        }
                    }
                    self.meter.tick(firsts.len())?;
                }
                let size = self.summaries.size();
                self.meter.tick(16 * (size - before))?;
                self.meter.check_size(self.forest.size() + self.agenda.size + size - self.known)?;
            }
        }
        Ok(())
    }
}
