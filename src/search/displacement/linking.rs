//! From the chart to a forest of links, by telling each node whose its hypotheses are.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::chart::{self, Chart, Slack, Token, TokenId};
use super::pattern::{Interner, Patterns, Port};
use super::sequent::Search;
use crate::base::limits::{Limit, Meter, deep};
use crate::lexicon::Weight;
use crate::search::forest::{Edge, Forest, NodeId};
use crate::search::lattice::Choice;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Leaf {
    pub token: TokenId,
    /// In its frame.
    pub index: u32,
}

/// What an edge adds to a net.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Addition {
    pub token: Option<TokenId>,
    pub link: Option<[Leaf; 2]>,
}

/// Every proof of the input.
pub(super) struct Linkings {
    /// Its last node is the root, and every node is used.
    pub forest: Forest<u32>,
    /// What the labels of the forest stand for. The first adds nothing.
    pub additions: Vec<Addition>,
    pub tokens: Vec<Token>,
    pub root: NodeId,
    /// Whether two proofs may have the same links.
    pub may_repeat: bool,
}

impl Linkings {
    pub fn of(search: Search<'_>, root: chart::NodeId) -> Result<Self, Limit> {
        let size = search.size();
        let Search { chart, patterns, meter, .. } = search;
        let mut linker = Linker {
            chart: &chart,
            patterns: &patterns,
            meter,
            size,
            forest: Forest::default(),
            owners: Interner::default(),
            nodes: FxHashMap::default(),
            additions: vec![Addition::default()],
            starts: FxHashMap::default(),
            slack: Slack::default(),
        };
        let nobody = linker.owners.number(&[][..]);
        let root = linker.node(root, nobody)?;
        let Linker { forest, additions, slack, .. } = linker;
        let may_repeat = slack.forgets && slack.chooses;
        Ok(Self { forest, additions, tokens: chart.tokens, root, may_repeat })
    }

    /// Each frame that some proof has, with the weight of the lightest such proof.
    pub fn lightest_nets(
        &self,
        weight: impl Fn(Choice) -> Weight,
    ) -> impl Iterator<Item = (Choice, Weight)> {
        let choice = |edge: &Edge<u32>| {
            self.additions[edge.label as usize].token.map(|it| self.tokens[it.0 as usize].choice)
        };
        let through = |edge: &Edge<u32>, inside: &[Weight]| {
            let below = edge.tails().iter().map(|tail| inside[tail.index()]);
            below.chain(choice(edge).map(&weight)).sum::<Weight>()
        };
        let nodes = (0..self.forest.node_count()).map(NodeId::new);
        let mut inside = Vec::new();
        for node in nodes.clone() {
            let edges = self.forest.edges(node).iter();
            inside.push(edges.map(|edge| through(edge, &inside)).min().unwrap_or_default());
        }
        let mut best = vec![None::<Weight>; inside.len()];
        let mut found = Vec::new();
        for node in nodes.rev() {
            let outside = best[node.index()].map_or(Weight::ZERO, |it| it - inside[node.index()]);
            for edge in self.forest.edges(node) {
                let whole = outside + through(edge, &inside);
                found.extend(choice(edge).map(|choice| (choice, whole)));
                for tail in edge.tails() {
                    best[tail.index()] = best[tail.index()].into_iter().chain([whole]).min();
                }
            }
        }
        found.into_iter()
    }
}

struct Linker<'l> {
    chart: &'l Chart,
    patterns: &'l Patterns,
    meter: &'l mut Meter,
    size: usize,
    forest: Forest<u32>,
    /// The leaves that the outer ports of a sequent are.
    owners: Interner<[Leaf]>,
    nodes: FxHashMap<(chart::NodeId, u32), NodeId>,
    additions: Vec<Addition>,
    starts: FxHashMap<Addition, NodeId>,
    slack: Slack,
}

impl Linker<'_> {
    fn node(&mut self, node: chart::NodeId, owners: u32) -> Result<NodeId, Limit> {
        if let Some(&known) = self.nodes.get(&(node, owners)) {
            return Ok(known);
        }
        let outer = Rc::clone(self.owners.get(owners));
        let leaf = |token: Option<TokenId>, port: Port| match token.filter(|_| port.is_own()) {
            Some(token) => Leaf { token, index: port.leaf() as u32 },
            None => outer[port.leaf()],
        };
        let (chart, mut edges) = (self.chart, Vec::new());
        for edge in chart.edges(node) {
            match edge {
                chart::Edge::Start { token, result } => {
                    let link = result.map(|result| [outer[0], leaf(token, result)]);
                    return Ok(self.start(Addition { token, link }));
                }
                chart::Edge::Done(head) => edges.push(Edge::unary(0, self.node(head, owners)?)),
                chart::Edge::Premise { token, head, premise, wiring, slack } => {
                    let ports = self.patterns.ports(wiring).iter();
                    let inner: Vec<_> = ports.map(|&port| leaf(token, port)).collect();
                    let inner = self.owners.number(&inner[..]);
                    self.slack = self.slack.or(slack);
                    let (head, premise) = deep(|| {
                        Ok::<_, Limit>((self.node(head, owners)?, self.node(premise, inner)?))
                    })?;
                    edges.push(Edge::binary(0, head, premise));
                }
            }
        }
        self.meter.tick(edges.len() * (1 + outer.len()))?;
        self.size += 1 + outer.len() / 3;
        self.meter.check_size(self.size + self.forest.size())?;
        let made = match edges[..] {
            [only] if only.tails().len() == 1 => only.tails()[0],
            _ => self.forest.add(edges.into_iter().rev()),
        };
        self.nodes.insert((node, owners), made);
        Ok(made)
    }

    fn start(&mut self, addition: Addition) -> NodeId {
        *self.starts.entry(addition).or_insert_with(|| {
            self.additions.push(addition);
            self.forest.add([Edge::leaf(self.additions.len() as u32 - 1)])
        })
    }
}
