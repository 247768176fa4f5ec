//! Learns the scores of arcs, so as to make each sentence's own tree likely among all its trees.
//!
//! The gradient at an arc is its probability, less 1 if the tree has it. The linear model and each
//! network learn apart, since scorers that err differently make a better average.

use rayon::prelude::*;

use super::gold::Gold;
use super::weights::{Dice, Learning, Number, Numbering};
use crate::lexicon::{Key, Record};
use crate::search::rank::attachment::{HIDDEN, OUTPUT, Square};
use crate::search::rank::pairs::{Pairs, Side};

const NETWORKS: usize = 2;
const UNITS: usize = HIDDEN / NETWORKS;
type Layer = [f32; UNITS];

struct Arc {
    dependent: usize,
    head: usize,
    is_right: bool,
    conjunctions: Vec<Number>,
    relations: Vec<Number>,
}

struct Tree {
    /// For each phrase, as a dependent and as a head.
    facts: Vec<[Vec<Number>; 2]>,
    arcs: Vec<Arc>,
}

impl Tree {
    fn of(gold: &Gold, conjunctions: &mut Numbering, plain: &mut Numbering) -> Self {
        let (pairs, count) =
            (Pairs::new(&gold.analysis.text, &gold.analysis.phrases), gold.heads.len());
        let facts = |index| {
            [Side::Dependent, Side::Head]
                .map(|side| plain.all(|keys| pairs.facts(index, side, keys)))
        };
        let (facts, mut arcs) = ((0..count).map(facts).collect(), Vec::new());
        for dependent in 0..count - 2 {
            pairs.for_each(dependent, |pair| {
                arcs.push(Arc {
                    dependent,
                    head: pair.head,
                    is_right: gold.heads[dependent] == Some(pair.head),
                    conjunctions: conjunctions.all(|keys| pairs.conjunctions(pair, keys)),
                    relations: plain.all(|keys| pairs.relations(pair, keys)),
                });
            });
        }
        Self { facts, arcs }
    }

    /// For each arc, given the score of each.
    fn gradients(&self, scores: impl Iterator<Item = f32>) -> impl Iterator<Item = f32> {
        let mut square = Square::new(self.facts.len());
        for (arc, score) in self.arcs.iter().zip(scores) {
            square[(arc.dependent, arc.head)] = score.into();
        }
        let chances = square.probabilities();
        self.arcs
            .iter()
            .map(move |it| chances[(it.dependent, it.head)] as f32 - f32::from(it.is_right))
    }
}

pub(super) fn learn(gold: &[&Gold]) -> Vec<Record> {
    /// The network has weights only for what it sees so often.
    const OFTEN: u32 = 12;
    /// The same for the linear model.
    const NOT_RARE: u32 = 3;
    let (mut conjunctions, mut plain) = (Numbering::default(), Numbering::default());
    let has_choice = gold.iter().filter(|gold| gold.heads.len() > 2);
    let mut trees: Vec<_> =
        has_choice.map(|gold| Tree::of(gold, &mut conjunctions, &mut plain)).collect();
    let mut frequent = Numbering::default();
    for tree in &mut trees {
        for arc in &mut tree.arcs {
            arc.conjunctions.retain(|&number| conjunctions.counts[number as usize] >= NOT_RARE);
        }
        let relations = tree.arcs.iter_mut().map(|arc| &mut arc.relations);
        for features in tree.facts.iter_mut().flatten().chain(relations) {
            features.retain(|&number| plain.counts[number as usize] >= OFTEN);
            features.iter_mut().for_each(|it| *it = frequent.number(plain.keys[*it as usize]));
        }
    }
    let network = |seed| Network::learn(&trees, frequent.keys.len(), seed);
    let networks: Vec<_> = (0..NETWORKS).into_par_iter().map(network).collect();
    // Side by side, the networks are one with more units.
    let side_by_side = |row: usize, scale: f32| {
        let cells = networks.iter().flat_map(|network| &network.rows[row]);
        (0..=u8::MAX).zip(cells.map(|cell| cell.weight * scale)).collect()
    };
    let layer = frequent.keys.iter().enumerate().map(|(row, &key)| (key, side_by_side(row, 1.0)));
    let output = (OUTPUT, side_by_side(frequent.keys.len(), 1.0 / NETWORKS as f32));
    layer.chain([output]).chain(linear(&trees, conjunctions)).collect()
}

fn linear(trees: &[Tree], numbering: Numbering) -> Vec<Record> {
    const EPOCHS: usize = 6;
    const RATE: f32 = 0.06;
    const DROPOUT: f32 = 0.3;
    const LEAST: f32 = 0.06;
    let (mut cells, mut dice) =
        (vec![Learning::default(); numbering.keys.len()], Dice(Key::of("linear")));
    for _ in 0..EPOCHS {
        for tree in dice.order(trees.len()).into_iter().map(|index| &trees[index]) {
            // A feature is left out of the whole sentence, so that rival arcs are judged alike.
            let salt = Key(dice.share().to_bits().into());
            let is_in = |&&number: &&Number| Dice(salt.and(number as usize)).share() >= DROPOUT;
            let score = |arc: &Arc| {
                let weights =
                    arc.conjunctions.iter().filter(is_in).map(|&it| cells[it as usize].weight);
                weights.sum::<f32>() / (1.0 - DROPOUT)
            };
            let gradients: Vec<_> = tree.gradients(tree.arcs.iter().map(score)).collect();
            for (arc, gradient) in tree.arcs.iter().zip(gradients).filter(|it| it.1.abs() > 0.005) {
                let features = arc.conjunctions.iter().filter(is_in);
                features.for_each(|&it| cells[it as usize].descend(gradient, RATE));
            }
        }
    }
    let weights = numbering.keys.into_iter().zip(cells).filter(|(_, it)| it.weight.abs() >= LEAST);
    weights.map(|(key, cell)| (key, vec![(0, cell.weight)])).collect()
}

/// A row of weights for each feature, and last the row from the hidden layer to the score.
struct Network {
    rows: Vec<[Learning; UNITS]>,
}

impl Network {
    const EPOCHS: usize = 12;
    const RATE: f32 = 0.06;
    const DROPOUT: f32 = 0.2;

    fn learn(trees: &[Tree], features: usize, seed: usize) -> Self {
        let mut dice = Dice(Key::of("network").and(seed));
        let mut row =
            |spread: f32| std::array::from_fn(|_| Learning::from((dice.share() - 0.5) * spread));
        let spreads = std::iter::repeat_n(0.04, features).chain([0.8]);
        let mut network = Self { rows: spreads.map(&mut row).collect() };
        for _ in 0..Self::EPOCHS {
            for index in dice.order(trees.len()) {
                network.step(&trees[index], &mut dice);
            }
        }
        network
    }

    fn layer(&self, features: &[Number], scale: f32) -> Layer {
        let mut layer = [0.0; UNITS];
        for &number in features {
            layer
                .iter_mut()
                .zip(&self.rows[number as usize])
                .for_each(|(sum, it)| *sum += it.weight * scale);
        }
        layer
    }

    fn descend(&mut self, features: &[Number], gradient: &Layer) {
        for &number in features {
            let row = self.rows[number as usize].iter_mut();
            row.zip(gradient).for_each(|(cell, &gradient)| cell.descend(gradient, Self::RATE));
        }
    }

    fn step(&mut self, tree: &Tree, dice: &mut Dice) {
        let scale = (1.0 - Self::DROPOUT).recip();
        let thin =
            |sides: &[Vec<Number>; 2]| sides.each_ref().map(|it| dice.thin(it, Self::DROPOUT));
        let facts: Vec<_> = tree.facts.iter().map(thin).collect();
        let own: Vec<_> =
            facts.iter().map(|it| it.each_ref().map(|it| self.layer(it, scale))).collect();
        // Units are left out too.
        let kept: Layer = std::array::from_fn(|_| f32::from(dice.share() >= Self::DROPOUT) * scale);
        let hidden = |arc: &Arc| -> Layer {
            let (pair, [dependent, _], [_, head]) =
                (self.layer(&arc.relations, 1.0), &own[arc.dependent], &own[arc.head]);
            std::array::from_fn(|it| (pair[it] + dependent[it] + head[it]).max(0.0) * kept[it])
        };
        let hidden: Vec<_> = tree.arcs.iter().map(hidden).collect();
        let last = [self.rows.len() as Number - 1];
        let output = self.layer(&last, 1.0);
        let score = |layer: &Layer| layer.iter().zip(&output).map(|(a, b)| a * b).sum();
        let (mut at_facts, mut at_output) = (vec![[[0.0; UNITS]; 2]; facts.len()], [0.0; UNITS]);
        let gradients = tree.gradients(hidden.iter().map(score));
        for ((arc, layer), gradient) in tree.arcs.iter().zip(&hidden).zip(gradients) {
            if gradient.abs() < 0.005 {
                continue;
            }
            let below: Layer =
                std::array::from_fn(|it| if layer[it] > 0.0 { gradient * output[it] } else { 0.0 });
            for unit in 0..UNITS {
                at_output[unit] += gradient * layer[unit];
                at_facts[arc.dependent][0][unit] += below[unit];
                at_facts[arc.head][1][unit] += below[unit];
            }
            self.descend(&arc.relations, &below);
        }
        self.descend(&last, &at_output);
        for (features, gradient) in facts.iter().flatten().zip(at_facts.iter().flatten()) {
            self.descend(features, gradient);
        }
    }
}
