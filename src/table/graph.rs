//! The lattice of words, spelt out as a lattice of leaves.

use std::num::NonZeroU32;
use std::ops::Index;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::Memo;
use super::automaton::Automaton;
use super::chart::Step;
use super::summary::LeafId;
use crate::forest::Edge;
use crate::frame::Polarity;
use crate::lattice::{Choice, Lattice};
use crate::lexicon::Weight;
use crate::limits::{Limit, Meter};
use crate::net::Move;

/// A gap. Leaves lead from earlier ones to later ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Position(pub u32);

/// An index into `Graph::leaves`, plus one.
#[derive(Clone, Copy, Debug)]
pub(super) struct PlacedId(NonZeroU32);

/// A leaf between two positions.
#[derive(Clone, Copy)]
pub(super) struct Placed {
    pub from: Position,
    to: Position,
    pub leaf: LeafId,
    pub polarity: Polarity,
    /// A number for the atom's name, if that is known, to rule most links out at a glance.
    name: Option<NonZeroU32>,
    /// Whether the gap before it is a par or a boundary.
    pub owns_face: bool,
    pub starts_word: bool,
    pub weight: Weight,
    word: u32,
    rank: u32,
}

impl Placed {
    pub fn may_link(&self, other: &Self) -> bool {
        self.polarity != other.polarity
            && (self.name == other.name || self.name.is_none() || other.name.is_none())
    }
}

pub(super) struct Graph {
    /// In order of where they end.
    leaves: Vec<Placed>,
    /// Those that end at position `p` are `bounds[p]..bounds[p + 1]`.
    bounds: Vec<u32>,
    /// For each position, whether every leaf after it has a par or a boundary before it.
    owned: Vec<bool>,
    automata: Vec<Arc<Automaton>>,
}

impl Index<PlacedId> for Graph {
    type Output = Placed;

    fn index(&self, PlacedId(number): PlacedId) -> &Placed {
        &self.leaves[number.get() as usize - 1]
    }
}

impl Graph {
    pub fn new(lattice: &Lattice, memo: &mut Memo, meter: &mut Meter) -> Result<Self, Limit> {
        let automata: Vec<_> = lattice
            .words
            .iter()
            .map(|word| memo.automata.of(word, &mut memo.summaries, meter))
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
        let mut leaves = Vec::new();
        let mut owned = vec![true; next as usize];
        let mut names = FxHashMap::default();
        for (index, (word, automaton)) in lattice.words.iter().zip(&automata).enumerate() {
            let first = automaton.states.len() as u32 - 1;
            let position = |state| match state {
                0 => Position(vertices[word.to.0]),
                _ if state == first => Position(vertices[word.from.0]),
                _ => Position(last_inner[index] - state),
            };
            for (state, transitions) in (0..).zip(&automaton.states) {
                for transition in transitions {
                    let leaf = memo.summaries.leaf(transition.leaf);
                    let new_name = NonZeroU32::MIN.saturating_add(names.len() as u32);
                    let (from, owns_face) = (position(state), leaf.summary.owner.is_some());
                    owned[from.0 as usize] &= owns_face;
                    leaves.push(Placed {
                        from,
                        to: position(transition.to),
                        leaf: transition.leaf,
                        polarity: leaf.polarity,
                        name: leaf.atom.name().map(|name| *names.entry(name).or_insert(new_name)),
                        owns_face,
                        starts_word: state == first,
                        weight: transition.weight,
                        word: index as u32,
                        rank: transition.rank,
                    });
                }
            }
            meter.check_size(2 * leaves.len())?;
        }
        owned[next as usize - 1] = false;
        leaves.sort_by_key(|leaf| leaf.to);
        let bounds =
            (0..=next).map(|at| leaves.partition_point(|leaf| leaf.to.0 < at) as u32).collect();
        Ok(Self { leaves, bounds, owned, automata })
    }

    pub fn positions(&self) -> impl Iterator<Item = Position> + use<> {
        (0..self.owned.len() as u32).map(Position)
    }

    pub fn ending_at(&self, Position(at): Position) -> impl Iterator<Item = (PlacedId, &Placed)> {
        let (start, end) = (self.bounds[at as usize], self.bounds[at as usize + 1]);
        let ids = (start..end).map(|index| PlacedId(NonZeroU32::MIN.saturating_add(index)));
        ids.zip(&self.leaves[start as usize..end as usize])
    }

    /// Whether the face that this gap lies in has its owner here.
    pub fn is_owned(&self, Position(at): Position) -> bool {
        self.owned[at as usize]
    }

    /// The run that a derivation stands for, given its edges in preorder.
    pub fn moves(&self, derivation: &[Edge<Step>]) -> Vec<Move> {
        let mut run = Run {
            graph: self,
            moves: Vec::with_capacity(3 * derivation.len()),
            lex: 0,
            rank: 0,
            word: 0,
        };
        // For each edge that is under way: its tails still to come, and its right leaf.
        let mut open: Vec<(usize, Option<PlacedId>)> = Vec::new();
        for edge in derivation {
            if let Step::Link(left, _) = edge.label {
                run.read(left, Move::Shift);
            }
            open.push((edge.tails().len(), edge.label.right_leaf()));
            while let Some((_, right)) = open.pop_if(|(tails, _)| *tails == 0) {
                right.into_iter().for_each(|right| run.read(right, Move::Reduce));
                open.last_mut().into_iter().for_each(|(tails, _)| *tails -= 1);
            }
        }
        run.finish_word();
        run.moves.push(Move::End);
        run.moves
    }
}

/// A word's frame is known only at its last leaf, so its LEX is filled in afterwards.
struct Run<'g> {
    graph: &'g Graph,
    moves: Vec<Move>,
    lex: usize,
    word: u32,
    rank: u32,
}

impl Run<'_> {
    fn read(&mut self, id: PlacedId, by: Move) {
        let leaf = &self.graph[id];
        if leaf.starts_word {
            self.finish_word();
            (self.lex, self.word, self.rank) = (self.moves.len(), leaf.word, 0);
            self.moves.push(Move::End);
        }
        self.rank += leaf.rank;
        self.moves.push(by);
    }

    fn finish_word(&mut self) {
        if let Some(lex) = self.moves.get_mut(self.lex) {
            let choice = Choice {
                word: self.word,
                ..self.graph.automata[self.word as usize].choices[self.rank as usize]
            };
            *lex = if self.lex == 0 { Move::Start(choice) } else { Move::Lex(choice) };
        }
    }
}
