//! All the frames of one word, as a minimal automaton over their leaves.
//!
//! The orders of a set and the instances of a variable mostly begin or end alike, and leaves
//! that they share are worked on once. `{o?, ga}\S` has the frames `o ga S`, `ga o S` and `ga S`:
//!
//! ```text
//!       ┌─ o ─→ ● ─ ga ─┐
//! first ┤               ├─→ ● ─ S ─→ final
//!       └─ ga ─→ ● ─ o ─┘              ↑
//!                └──────── S ──────────┘
//! ```
//!
//! A path stands for exactly one frame, which is found again by its rank: each transition knows
//! how many paths the earlier transitions of its state lead to. Here `ga` from the first state has
//! rank 1, so `ga S` is frame 1 and `ga o S` frame 2. The first transition that leaves only one
//! entry possible says which, so that entries of different weights can still end alike.

use rustc_hash::FxHashMap;

use super::outline::OutlineId;
use super::summary::LeafId;
use crate::base::limits::deep;

/// A leaf, in full and in outline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Label {
    pub leaf: LeafId,
    pub outline: OutlineId,
}

/// States are numbered backwards, so that a transition leads to a lower one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct State(pub u32);

impl State {
    pub const FINAL: Self = Self(0);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Transition {
    pub label: Label,
    pub to: State,
    pub rank: u32,
    /// The sense that it settles on.
    pub sense: Option<u32>,
}

/// One frame of one sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Instance {
    pub sense: u32,
    pub frame: u32,
}

pub(super) struct Automaton {
    /// The transitions from each state.
    pub states: Vec<Vec<Transition>>,
    /// By the rank of their paths.
    pub instances: Vec<Instance>,
}

impl Automaton {
    /// Takes the rows of leaves of each sense.
    pub fn new<'r>(senses: impl Iterator<Item = &'r [Vec<Label>]>) -> Self {
        let paths = (0..).zip(senses).flat_map(|(sense, rows)| {
            (0..).zip(rows).map(move |(frame, rest)| Path { rest, of: Instance { sense, frame } })
        });
        let automaton = Self { states: vec![Vec::new()], instances: Vec::new() };
        let mut builder = Builder { automaton, known: FxHashMap::default() };
        builder.state(paths.collect(), false);
        builder.automaton
    }

    pub fn first(&self) -> State {
        State(self.states.len() as u32 - 1)
    }

    /// Roughly, the memory that it takes, in steps of the table.
    pub fn size(&self) -> usize {
        3 * self.states.len() + self.instances.len()
    }
}

/// What is left of a frame.
#[derive(Clone, Copy)]
struct Path<'r> {
    rest: &'r [Label],
    of: Instance,
}

struct Builder {
    automaton: Automaton,
    known: FxHashMap<Vec<Transition>, State>,
}

impl Builder {
    /// The state from which just these paths lead. They keep their order, whatever the leaves' ids.
    fn state(&mut self, paths: Vec<Path<'_>>, is_settled: bool) -> State {
        let first = self.automaton.instances.len();
        let mut transitions = Vec::new();
        let (mut groups, mut group_of) = (Vec::<(Label, Vec<_>)>::new(), FxHashMap::default());
        for Path { rest, of } in paths {
            let (label, rest) = (rest[0], &rest[1..]);
            if rest.is_empty() {
                let (rank, sense) = (transitions.len() as u32, (!is_settled).then_some(of.sense));
                transitions.push(Transition { label, to: State::FINAL, rank, sense });
                self.automaton.instances.push(of);
                continue;
            }
            // Paths that begin alike mostly come together, and most states have just one.
            let group = match groups.last() {
                Some((last, _)) if *last == label => groups.len() - 1,
                None => 0,
                Some(_) if groups[0].0 == label => 0,
                Some(_) => *group_of.entry(label).or_insert(groups.len()),
            };
            if group == groups.len() {
                groups.push((label, Vec::new()));
            }
            groups[group].1.push(Path { rest, of });
        }
        for (label, paths) in groups {
            let rank = (self.automaton.instances.len() - first) as u32;
            let only = paths[0].of.sense;
            let settles = paths.iter().all(|path| path.of.sense == only);
            let to = deep(|| self.state(paths, settles));
            let sense = (settles && !is_settled).then_some(only);
            transitions.push(Transition { label, to, rank, sense });
        }
        let states = &mut self.automaton.states;
        *self.known.entry(transitions).or_insert_with_key(|transitions| {
            states.push(transitions.clone());
            State(states.len() as u32 - 1)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(frames: &[&[u32]]) -> Vec<Vec<Label>> {
        let label = |&n: &u32| Label { leaf: LeafId(n), outline: OutlineId(n) };
        frames.iter().map(|frame| frame.iter().map(label).collect()).collect()
    }

    /// The instance that a row of leaves stands for, and the senses named on the way.
    fn follow(automaton: &Automaton, row: &[Label]) -> (Instance, Vec<u32>) {
        let (mut state, mut rank, mut senses) = (automaton.first(), 0, Vec::new());
        for (index, label) in row.iter().enumerate() {
            let fits = |t: &&Transition| {
                t.label == *label && (t.to == State::FINAL) == (index + 1 == row.len())
            };
            let step = automaton.states[state.0 as usize].iter().find(fits).unwrap();
            (state, rank) = (step.to, rank + step.rank);
            senses.extend(step.sense);
        }
        (automaton.instances[rank as usize], senses)
    }

    #[test]
    fn orders_share_their_beginnings_and_ends() {
        let orders = rows(&[&[1, 2, 9], &[2, 1, 9], &[2, 9]]);
        assert_eq!(Automaton::new([&orders[..]].into_iter()).states.len(), 5);
    }

    #[test]
    fn a_path_gives_its_frame_and_names_its_sense_once() {
        let senses = [rows(&[&[1, 2, 9], &[2, 9]]), rows(&[&[2, 1, 9], &[2], &[3, 2, 9]])];
        let automaton = Automaton::new(senses.iter().map(Vec::as_slice));
        for (sense, rows) in (0..).zip(&senses) {
            for (frame, row) in (0..).zip(rows) {
                assert_eq!(follow(&automaton, row), (Instance { sense, frame }, vec![sense]));
            }
        }
    }
}
