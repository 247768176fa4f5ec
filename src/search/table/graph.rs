//! The lattice of words, spelt out as a lattice of leaves.

use std::ops::Index;
use std::sync::Arc;

use itertools::Itertools;

use super::automaton::{Automaton, Instance, State};
use super::memo::Memo;
use super::outline::OutlineId;
use super::summary::LeafId;
use crate::base::limits::{Limit, Meter};
use crate::lexicon::Weight;
use crate::search::lattice::{Choice, Lattice};

/// A gap. Leaves lead from earlier ones to later ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Position(u32);

impl Position {
    pub const START: Self = Self(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A leaf of the graph. They are numbered in order of where they end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PlacedId(u32);

/// A leaf between two positions.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub from: Position,
    pub to: Position,
    pub leaf: LeafId,
    pub outline: OutlineId,
    /// Whether the gap before it is a par or a boundary.
    pub owns_face: bool,
    pub starts_word: bool,
    pub word: u32,
    /// The sense that it settles on, and the weight of that.
    pub sense: Option<u32>,
    pub weight: Weight,
    rank: u32,
}

pub(super) struct Graph {
    leaves: Vec<Placed>,
    end: Position,
    automata: Vec<Arc<Automaton>>,
}

impl Index<PlacedId> for Graph {
    type Output = Placed;

    fn index(&self, PlacedId(number): PlacedId) -> &Placed {
        &self.leaves[number as usize]
    }
}

impl Graph {
    pub fn new(lattice: &Lattice, memo: &mut Memo, meter: &mut Meter) -> Result<Self, Limit> {
        let automata: Vec<_> = lattice
            .words
            .iter()
            .map(|word| memo.automaton(word, &lattice.signature, meter))
            .try_collect()?;
        // Each vertex is followed by the inner states of the words that start at it.
        let (mut vertices, mut last_inner, mut next) = (Vec::new(), Vec::new(), 0);
        let mut words = lattice.words.iter().zip(&automata).peekable();
        for vertex in 0..=lattice.end.0 {
            vertices.push(next);
            next += 1;
            while let Some((_, automaton)) = words.next_if(|(word, _)| word.from.0 == vertex) {
                next += automaton.states.len() as u32 - 2;
                last_inner.push(next);
                meter.check_size(4 * next as usize)?;
            }
        }
        let mut leaves = Vec::with_capacity(2 * next as usize);
        for (index, (word, automaton)) in lattice.words.iter().zip(&automata).enumerate() {
            let position = |state: State| match state {
                State::FINAL => Position(vertices[word.to.0]),
                _ if state == automaton.first() => Position(vertices[word.from.0]),
                _ => Position(last_inner[index] - state.0),
            };
            for (state, transitions) in (0..).map(State).zip(&automaton.states) {
                leaves.extend(transitions.iter().map(|transition| {
                    Placed {
                        from: position(state),
                        to: position(transition.to),
                        leaf: transition.label.leaf,
                        outline: transition.label.outline,
                        owns_face: memo.summaries.owns_face(transition.label.leaf),
                        starts_word: state == automaton.first(),
                        word: index as u32,
                        sense: transition.sense,
                        weight: transition
                            .sense
                            .map_or(Weight::ZERO, |sense| word.senses[sense as usize].entry.weight),
                        rank: transition.rank,
                    }
                }));
            }
            meter.check_size(2 * leaves.len())?;
        }
        Ok(Self { leaves: by_end(&leaves, next as usize), end: Position(next - 1), automata })
    }

    pub fn end(&self) -> Position {
        self.end
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = PlacedId> + use<> {
        (0..self.leaves.len() as u32).map(PlacedId)
    }

    /// The frames that a path through the graph stands for.
    pub fn choices(&self, path: &[PlacedId]) -> Vec<Choice> {
        let choice = |leaves: &[PlacedId]| {
            let word = self[leaves[0]].word;
            let rank: u32 = leaves.iter().map(|&leaf| self[leaf].rank).sum();
            let Instance { sense, frame } = self.automata[word as usize].instances[rank as usize];
            Choice { word, sense, frame }
        };
        path.chunk_by(|_, &next| !self[next].starts_word).map(choice).collect()
    }
}

/// A counting sort, which is stable.
fn by_end(leaves: &[Placed], positions: usize) -> Vec<Placed> {
    let mut places = vec![0; positions + 1];
    leaves.iter().for_each(|leaf| places[leaf.to.index() + 1] += 1);
    (1..=positions).for_each(|position| places[position] += places[position - 1]);
    let mut sorted = leaves.to_vec();
    for leaf in leaves {
        sorted[places[leaf.to.index()]] = *leaf;
        places[leaf.to.index()] += 1;
    }
    sorted
}
