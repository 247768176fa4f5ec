//! The summary of each single leaf of a frame.

use itertools::Itertools;
use smallvec::SmallVec;

use super::summary::{Class, LeafSummary, Owner, Ports, Stop, Summary, Width};
use crate::frame::{Frame, Gap, NodeId};
use crate::net::Calculus;
use crate::types::{Slot, VarId};

/// Each leaf of a frame, with the ports on either side of it.
pub(super) fn leaf_summaries(
    frame: &Frame,
    calculus: Calculus,
) -> impl Iterator<Item = LeafSummary> {
    let mut last_use = vec![0; frame.variables.len()];
    for (index, leaf) in frame.leaves.iter().enumerate() {
        leaf.atom.variables().for_each(|variable| last_use[variable.index()] = index);
    }
    let (mut variables, mut tensors) = (Vec::<VarId>::new(), Vec::<NodeId>::new());
    frame.leaves.iter().enumerate().map(move |(index, leaf)| {
        let mut summary = Summary::default();
        let mut atom = leaf.atom.clone();
        summary.variables.left = (0..variables.len()).map(Class::new).collect();
        summary.values = vec![None; variables.len()];
        for (_, slot) in &mut atom.slots {
            let Slot::Var(variable) = slot else { continue };
            let class = variables.iter().position(|known| known == variable).unwrap_or_else(|| {
                variables.push(*variable);
                summary.values.push(None);
                variables.len() - 1
            });
            summary.values[class].clone_from(&frame.variables[variable.index()]);
            *variable = VarId(class as u32);
        }
        summary.variables.right =
            keep(&mut variables, Class::new, |variable| last_use[variable.index()] > index);

        let left: SmallVec<[Stop; 8]> = (0..tensors.len()).map(Stop::tensor).collect();
        match leaf.gap {
            Gap::Boundary => summary.owner = Some(Owner::Boundary),
            Gap::Par => {
                (summary.owner, summary.arrows) =
                    (Some(Owner::Par), left.iter().map(|&t| (t, Stop::FACE)).collect())
            }
            Gap::Tensor(_) => {
                summary.arrows.extend(left.last().map(|&innermost| (Stop::FACE, innermost)))
            }
            Gap::PlainTensor => {}
        }
        let ancestors = std::iter::successors(frame[leaf.node].parent, |&node| frame[node].parent)
            .collect_vec();
        let beginning = ancestors.iter().rev().filter(|&&node| frame[node].leaves.start == index);
        tensors.extend(
            beginning
                .clone()
                .filter(|&&node| frame.leaves[frame.gap_of(node)].gap == Gap::Tensor(node)),
        );
        summary.tensors = Ports {
            left,
            right: keep(&mut tensors, Stop::tensor, |&node| frame[node].leaves.end > index + 1),
        };

        if calculus == Calculus::Lambek {
            let sizes = beginning
                .filter(|&&node| frame[node].is_output_slash())
                .map(|&node| frame[node].leaves.len() as Width);
            summary.overhangs = sizes.filter(|size| size.is_multiple_of(2)).sorted().collect();
            let inside =
                |&node: &NodeId| frame[node].is_output_slash() && frame[node].leaves.start < index;
            summary.width = ancestors.iter().any(inside).then_some(1);
        }
        LeafSummary { polarity: leaf.polarity, atom, summary }
    })
}

/// Keeps what crosses the next gap too, and returns its ports.
fn keep<T, P>(
    crossing: &mut Vec<T>,
    port: fn(usize) -> P,
    crosses: impl Fn(&T) -> bool,
) -> SmallVec<[P; 8]> {
    let ports = crossing.iter().positions(&crosses).map(port).collect();
    crossing.retain(crosses);
    ports
}
