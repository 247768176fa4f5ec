//! Inside and outside sums, where each edge has a probability.
//!
//! Inside values are logarithms, so they do not underflow. The outside pass hands each node's
//! share of the root down to its edges, in proportion to their inside values, which gives the
//! posteriors directly. In a cycle both are iterated until they stand still.

use super::{Block, Edge, Forest, NodeId};
use crate::base::limits::{Limit, Meter};

const MAX_ROUNDS: usize = 200_000;
const TOLERANCE: f64 = 1e-13;

/// Repeats `round`, which returns how much it changed, until that is nothing.
pub(crate) fn converge(mut round: impl FnMut() -> Result<f64, Limit>) -> Result<(), Limit> {
    for _ in 0..MAX_ROUNDS {
        if round()? < TOLERANCE {
            return Ok(());
        }
    }
    Err(Limit::Rounds(MAX_ROUNDS))
}

impl<L> Forest<L> {
    /// The logarithm of the total probability of the derivations of each of `nodes`.
    pub fn inside(
        &self,
        nodes: &[NodeId],
        logprob: impl Fn(&L) -> f64,
        meter: &mut Meter,
    ) -> Result<Vec<f64>, Limit> {
        let mut inside = vec![f64::NEG_INFINITY; self.node_count()];
        let mut update = |node: NodeId| {
            meter.tick(self.edges(node).len())?;
            let terms = || self.edges(node).iter().map(|edge| through(edge, &logprob, &inside));
            let largest = terms().fold(f64::NEG_INFINITY, f64::max);
            if largest == f64::NEG_INFINITY {
                return Ok(0.0);
            }
            let sum = largest + terms().map(|term| (term - largest).exp()).sum::<f64>().ln();
            let change =
                (sum - std::mem::replace(&mut inside[node.index()], sum)) / (1.0 + sum.abs());
            if sum < f64::MAX { Ok(change) } else { Err(Limit::Rounds(MAX_ROUNDS)) }
        };
        for block in self.blocks(nodes) {
            match block {
                Block::Single(node) => drop(update(node)?),
                Block::Cycle(nodes) => converge(|| nodes.iter().map(|&node| update(node)).sum())?,
            }
        }
        Ok(inside)
    }

    /// How often each node is expected to be in a derivation of `root`.
    pub fn posteriors(
        &self,
        root: NodeId,
        logprob: impl Fn(&L) -> f64,
        meter: &mut Meter,
    ) -> Result<Vec<f64>, Limit> {
        self.flow(root, logprob, |_, _| {}, meter)
    }

    /// The same, and it tells `count` of each share that passes through an edge.
    pub fn flow(
        &self,
        root: NodeId,
        logprob: impl Fn(&L) -> f64,
        mut count: impl FnMut(&L, f64),
        meter: &mut Meter,
    ) -> Result<Vec<f64>, Limit> {
        let nodes = self.useful(root);
        let inside = self.inside(&nodes, &logprob, meter)?;
        let (mut posteriors, mut arriving) =
            (vec![0.0; self.node_count()], vec![0.0; self.node_count()]);
        arriving[root.index()] = 1.0;
        let mut hand_down = |node: NodeId| {
            meter.tick(self.edges(node).len())?;
            let share = std::mem::take(&mut arriving[node.index()]);
            if share == 0.0 || inside[node.index()] == f64::NEG_INFINITY {
                return Ok(0.0);
            }
            posteriors[node.index()] += share;
            for edge in self.edges(node) {
                let flow = share * (through(edge, &logprob, &inside) - inside[node.index()]).exp();
                count(&edge.label, flow);
                edge.tails().iter().for_each(|tail| arriving[tail.index()] += flow);
            }
            Ok(share)
        };
        for block in self.blocks(&nodes).rev() {
            match block {
                Block::Single(node) => drop(hand_down(node)?),
                Block::Cycle(nodes) => {
                    converge(|| nodes.iter().rev().map(|&node| hand_down(node)).sum())?
                }
            }
        }
        Ok(posteriors)
    }
}

fn through<L>(edge: &Edge<L>, logprob: impl Fn(&L) -> f64, inside: &[f64]) -> f64 {
    edge.tails().iter().fold(logprob(&edge.label), |sum, tail| sum + inside[tail.index()])
}
