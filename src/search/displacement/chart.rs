//! The proofs that the search has found, packed. A node knows nothing of whose its hypotheses are.

use rustc_hash::FxHashMap;

use super::pattern::{PatternId, Port, WiringId};
use crate::search::lattice::Choice;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct NodeId(u32);

/// A word or a goal with its frame, as an index into [`Chart::tokens`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct TokenId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Token {
    pub choice: Choice,
    pub second_half: Option<u32>,
}

/// What may let two proofs have one linking. It takes both.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Slack {
    /// A `ˇ` forgets where its hole was.
    pub forgets: bool,
    /// The place of a hole, or the time to open a product, was a choice.
    pub chooses: bool,
}

impl Slack {
    pub const CHOOSES: Self = Self { forgets: false, chooses: true };

    pub fn or(self, other: Self) -> Self {
        Self { forgets: self.forgets || other.forgets, chooses: self.chooses || other.chooses }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Edge {
    /// A head with no premise yet, and the port that gives the goal's atom, if it is one.
    Start { token: Option<TokenId>, result: Option<Port> },
    /// One premise more. Own ports are the token's leaves.
    Premise {
        token: Option<TokenId>,
        head: NodeId,
        premise: NodeId,
        wiring: WiringId,
        slack: Slack,
    },
    /// A head that has all its premises.
    Done(NodeId),
}

/// Proofs, whole or begun, that are alike to all that follows.
#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    pub token: Option<TokenId>,
    pub pattern: PatternId,
    pub node: NodeId,
}

#[derive(Default)]
pub(super) struct States {
    pub list: Vec<State>,
    nodes: FxHashMap<(Option<TokenId>, PatternId), NodeId>,
}

#[derive(Default)]
pub(super) struct Chart {
    pub tokens: Vec<Token>,
    /// Each with the one before it of the same node.
    edges: Vec<(Edge, Option<u32>)>,
    last_edges: Vec<u32>,
}

impl Chart {
    /// Roughly, the memory that it takes, in steps of 25 bytes.
    pub fn size(&self) -> usize {
        2 * self.edges.len() + self.tokens.len()
    }

    pub fn node(&mut self, edge: Edge) -> NodeId {
        self.last_edges.push(self.edges.len() as u32);
        self.edges.push((edge, None));
        NodeId(self.last_edges.len() as u32 - 1)
    }

    /// Adds a way to reach the state that has this token and pattern.
    pub fn add(&mut self, to: &mut States, token: Option<TokenId>, pattern: PatternId, edge: Edge) {
        if let Some(&NodeId(node)) = to.nodes.get(&(token, pattern)) {
            let last = &mut self.last_edges[node as usize];
            self.edges.push((edge, Some(*last)));
            *last = self.edges.len() as u32 - 1;
        } else {
            let node = self.node(edge);
            to.nodes.insert((token, pattern), node);
            to.list.push(State { token, pattern, node });
        }
    }

    /// Adds finished heads to a sequent's proofs, where it no longer matters whose they are.
    pub fn finish(&mut self, proofs: &mut States, heads: &[State]) {
        heads.iter().for_each(|head| self.add(proofs, None, head.pattern, Edge::Done(head.node)));
    }

    /// The last first.
    pub fn edges(&self, NodeId(node): NodeId) -> impl Iterator<Item = Edge> {
        let last = self.last_edges[node as usize];
        let numbers = std::iter::successors(Some(last), |&edge| self.edges[edge as usize].1);
        numbers.map(|edge| self.edges[edge as usize].0)
    }
}
