//! How likely each phrase is to depend on each later one.
//!
//! Each pair has a score, a tree has the sum of its pairs', and trees are those whose arcs run to
//! the right without crossing. The phrases from `a` to `h` under the head `h` are the phrases from
//! `a` to some `k` under `k`, an arc from `k` to `h`, and the rest under `h` again. Summing over
//! `k` gives the inside weights, and running that sum backwards gives each arc's probability.

use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;

use super::pairs::{Pairs, Side};
use crate::base::limits::{Limit, Meter};
use crate::lexicon::{Key, Model};

pub(super) const HIDDEN: usize = 64;
pub(super) type Layer = [f32; HIDDEN];

/// The weights from the hidden layer to the score.
pub(super) const OUTPUT: Key = Key::of("output");

/// A number for each pair of phrases.
#[derive(Clone, Debug)]
pub(super) struct Square {
    pub side: usize,
    cells: Vec<f64>,
}

impl Square {
    pub fn new(side: usize) -> Self {
        Self { side, cells: vec![0.0; side * side] }
    }

    /// From the scores of arcs to their probabilities.
    pub fn probabilities(mut self) -> Self {
        let n = self.side;
        // Every phrase has one head, so its scores may be shifted to keep their powers in range.
        for k in 0..n {
            let most = (k + 1..n).map(|h| self[(k, h)]).fold(f64::MIN, f64::max);
            (k + 1..n).for_each(|h| self[(k, h)] = (self[(k, h)] - most).max(-40.0).exp());
        }
        let (mut inside, mut outside, mut arcs) = (Self::new(n), Self::new(n), Self::new(n));
        let spans = (1..n).flat_map(|width| (width..n).map(move |h| (h - width, h)));
        (0..n).for_each(|h| inside[(h, h)] = 1.0);
        for (a, h) in spans.clone() {
            inside[(a, h)] =
                (a..h).map(|k| inside[(a, k)] * self[(k, h)] * inside[(k + 1, h)]).sum();
        }
        if n == 0 || !inside[(0, n - 1)].is_normal() {
            return arcs;
        }
        outside[(0, n - 1)] = inside[(0, n - 1)].recip();
        for (a, h) in spans.rev() {
            for k in a..h {
                let around = outside[(a, h)] * self[(k, h)];
                outside[(a, k)] += around * inside[(k + 1, h)];
                outside[(k + 1, h)] += around * inside[(a, k)];
                arcs[(k, h)] += around * inside[(a, k)] * inside[(k + 1, h)];
            }
        }
        arcs
    }

    pub fn row(&self, dependent: usize) -> &[f64] {
        &self.cells[dependent * self.side..][..self.side]
    }
}

impl Index<(usize, usize)> for Square {
    type Output = f64;

    fn index(&self, (row, column): (usize, usize)) -> &f64 {
        &self.cells[row * self.side + column]
    }
}

impl IndexMut<(usize, usize)> for Square {
    fn index_mut(&mut self, (row, column): (usize, usize)) -> &mut f64 {
        &mut self.cells[row * self.side + column]
    }
}

pub(super) fn add(sum: &mut Layer, other: &Layer) {
    sum.iter_mut().zip(other).for_each(|(sum, other)| *sum += other);
}

pub(super) fn activate(hidden: &Layer, output: &Layer) -> f32 {
    hidden.iter().zip(output).map(|(unit, weight)| unit.max(0.0) * weight).sum()
}

/// The linear model and the network have an equal say.
pub(super) fn arcs(
    pairs: &Pairs<'_>,
    count: usize,
    model: &Model,
    meter: &mut Meter,
) -> Result<Square, Limit> {
    let mut scores = Square::new(count);
    let layer = |keys: &[Key]| {
        let mut layer = [0.0; HIDDEN];
        model.add(keys, &mut layer);
        layer
    };
    let (mut keys, output) = (Vec::new(), layer(&[OUTPUT]));
    let mut facts = |index, side| {
        keys.clear();
        pairs.facts(index, side, &mut keys);
        layer(&keys)
    };
    let heads: Vec<_> = (0..count).map(|index| facts(index, Side::Head)).collect();
    let (mut relations, mut keys) = (FxHashMap::<Key, Layer>::default(), Vec::new());
    // The last but one has no choice.
    for dependent in 0..count.saturating_sub(2) {
        let own = facts(dependent, Side::Dependent);
        pairs.for_each(dependent, |pair| {
            let mut hidden = own;
            add(&mut hidden, &heads[pair.head]);
            keys.clear();
            pairs.relations(pair, &mut keys);
            for &key in &keys {
                add(&mut hidden, relations.entry(key).or_insert_with(|| layer(&[key])));
            }
            keys.clear();
            pairs.conjunctions(pair, &mut keys);
            let score = (activate(&hidden, &output) + model.sum(&keys)) / 2.0;
            scores[(dependent, pair.head)] = score.into();
        });
        meter.tick(256 * count)?;
    }
    Ok(scores.probabilities())
}

#[cfg(test)]
mod tests {
    use super::Square;

    #[test]
    fn with_equal_scores_every_tree_is_as_likely() {
        // Of the five trees of four phrases, the first depends on the second in two.
        let arcs = Square::new(4).probabilities();
        let fifths =
            |row| arcs.row(row).iter().map(|p| (p * 5.0).round() as u8).collect::<Vec<_>>();
        assert_eq!([fifths(0), fifths(1), fifths(2)], [[0, 2, 1, 2], [0, 0, 3, 2], [0, 0, 0, 5]]);
    }
}
