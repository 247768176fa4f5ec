//! All the frames of one word, as a minimal automaton over their leaves.
//!
//! The orders of a set and the instances of a variable mostly begin or end alike, and leaves
//! that they share are worked on once. A path stands for exactly one frame, which is found again
//! by its rank: each transition knows how many paths the earlier transitions of its state lead to.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::summary::{FACE, LeafId, LeafSummary, Owner, Ports, Summaries, Summary};
use crate::frame::{Frame, Gap, NodeId};
use crate::lattice::{Choice, Word};
use crate::lexicon::Weight;
use crate::limits::{Limit, Meter, deep};
use crate::net::Calculus;
use crate::types::{Slot, VarId};

/// States are numbered backwards: the final state is 0, and the first is the highest.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Transition {
    pub leaf: LeafId,
    pub to: u32,
    pub rank: u32,
    /// The entry's weight, on its last leaf.
    pub weight: Weight,
}

pub(super) struct Automaton {
    /// The transitions from each state.
    pub states: Vec<Vec<Transition>>,
    /// By the rank of their paths. Their `word` is unset.
    pub choices: Vec<Choice>,
}

/// Frames are known by their address, which stays theirs since a clone is kept with the key.
type Address = usize;

/// Frames, and the leaves of each.
type Rows = (Arc<[Frame]>, Vec<Vec<LeafId>>);

pub(super) struct Automata {
    calculus: Calculus,
    rows: FxHashMap<Address, Rows>,
    words: FxHashMap<Vec<(Address, Weight)>, Arc<Automaton>>,
    size: usize,
}

impl Automata {
    pub fn new(calculus: Calculus) -> Self {
        Self { calculus, rows: FxHashMap::default(), words: FxHashMap::default(), size: 0 }
    }

    pub fn size(&self) -> usize {
        self.size
    }

    pub fn of(
        &mut self,
        word: &Word,
        summaries: &mut Summaries,
        meter: &mut Meter,
    ) -> Result<Arc<Automaton>, Limit> {
        let key = word
            .senses
            .iter()
            .map(|sense| (sense.frames.as_ptr().addr(), sense.entry.weight))
            .collect_vec();
        if let Some(known) = self.words.get(&key) {
            return Ok(Arc::clone(known));
        }
        for (sense, (address, _)) in word.senses.iter().zip(&key) {
            if !self.rows.contains_key(address) {
                let mut row = |frame: &Frame| {
                    meter.tick(16 * frame.leaves.len())?;
                    self.size += frame.leaves.len();
                    Ok(leaf_summaries(frame, self.calculus)
                        .map(|leaf| summaries.add_leaf(leaf))
                        .collect())
                };
                let rows = sense.frames.iter().map(&mut row).try_collect()?;
                self.rows.insert(*address, (Arc::clone(&sense.frames), rows));
            }
        }
        let path = |choice: Choice| {
            let (address, weight) = key[choice.sense as usize];
            Path { leaves: &self.rows[&address].1[choice.frame as usize], weight, choice }
        };
        let mut builder =
            Builder { states: vec![Vec::new()], known: FxHashMap::default(), choices: Vec::new() };
        builder.state(word.choices(0).map(path).collect());
        self.size += builder.states.len() * 3 + builder.choices.len();
        let automaton = Arc::new(Automaton { states: builder.states, choices: builder.choices });
        self.words.insert(key, Arc::clone(&automaton));
        Ok(automaton)
    }
}

/// What is left of a frame.
#[derive(Clone, Copy)]
struct Path<'a> {
    leaves: &'a [LeafId],
    weight: Weight,
    choice: Choice,
}

struct Builder {
    states: Vec<Vec<Transition>>,
    known: FxHashMap<Vec<Transition>, u32>,
    choices: Vec<Choice>,
}

impl Builder {
    /// The state from which just these paths lead. They keep their order, whatever the leaves' ids.
    fn state(&mut self, paths: Vec<Path<'_>>) -> u32 {
        let first = self.choices.len();
        let mut transitions = Vec::new();
        let (mut groups, mut group_of) =
            (Vec::<(LeafId, Vec<Path<'_>>)>::new(), FxHashMap::default());
        for path in paths {
            let (leaf, leaves) = (path.leaves[0], &path.leaves[1..]);
            if leaves.is_empty() {
                transitions.push(Transition {
                    leaf,
                    to: 0,
                    rank: transitions.len() as u32,
                    weight: path.weight,
                });
                self.choices.push(path.choice);
                continue;
            }
            let group = *group_of.entry(leaf).or_insert_with(|| {
                groups.push((leaf, Vec::new()));
                groups.len() - 1
            });
            groups[group].1.push(Path { leaves, ..path });
        }
        for (leaf, paths) in groups {
            let rank = (self.choices.len() - first) as u32;
            transitions.push(Transition {
                leaf,
                to: deep(|| self.state(paths)),
                rank,
                weight: Weight::ZERO,
            });
        }
        *self.known.entry(transitions).or_insert_with_key(|transitions| {
            self.states.push(transitions.clone());
            self.states.len() as u32 - 1
        })
    }
}

/// Each leaf of a frame, with the ports on either side of it.
fn leaf_summaries(frame: &Frame, calculus: Calculus) -> impl Iterator<Item = LeafSummary> {
    let mut last_use = vec![0; frame.variables.len()];
    for (index, leaf) in frame.leaves.iter().enumerate() {
        leaf.atom.variables().for_each(|variable| last_use[variable.index()] = index);
    }
    let (mut variables, mut tensors) = (Vec::<VarId>::new(), Vec::<NodeId>::new());
    frame.leaves.iter().enumerate().map(move |(index, leaf)| {
        let mut summary = Summary::default();
        let mut atom = leaf.atom.clone();
        summary.variables.left = (0..variables.len() as u16).collect();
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
            keep(&mut variables, 0, |variable| last_use[variable.index()] > index);

        let left: SmallVec<[u16; 8]> = (FACE + 1..).take(tensors.len()).collect();
        match leaf.gap {
            Gap::Boundary => summary.owner = Some(Owner::Boundary),
            Gap::Par => {
                (summary.owner, summary.arrows) =
                    (Some(Owner::Par), left.iter().map(|&t| (t, FACE)).collect())
            }
            Gap::Tensor(_) => {
                summary.arrows.extend(left.last().map(|&innermost| (FACE, innermost)))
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
            right: keep(&mut tensors, FACE + 1, |&node| frame[node].leaves.end > index + 1),
        };

        if calculus == Calculus::Lambek {
            let sizes = beginning
                .filter(|&&node| frame[node].is_output_slash())
                .map(|&node| frame[node].leaves.len() as u16);
            summary.overhangs = sizes.filter(|size| size.is_multiple_of(2)).sorted().collect();
            let inside =
                |&node: &NodeId| frame[node].is_output_slash() && frame[node].leaves.start < index;
            summary.width = ancestors.iter().any(inside).then_some(1);
        }
        LeafSummary { polarity: leaf.polarity, atom, summary }
    })
}

/// Keeps what crosses the next gap too, and returns its classes.
fn keep<T>(
    crossing: &mut Vec<T>,
    first_class: u16,
    crosses: impl Fn(&T) -> bool,
) -> SmallVec<[u16; 8]> {
    let classes = (first_class..)
        .zip(&*crossing)
        .filter(|(_, item)| crosses(item))
        .map(|(class, _)| class)
        .collect();
    crossing.retain(crosses);
    classes
}
