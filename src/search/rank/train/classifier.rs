//! Logistic regression on sparse features. A weight is made only once an error calls for it.

use smallvec::SmallVec;

use super::weights::{Dice, Learning, Number, Numbering};
use crate::lexicon::{Key, Record};
use crate::search::rank::softmax;

/// Smaller errors teach nothing.
const NOTABLE: f32 = 0.02;

#[derive(Clone, Copy)]
pub(super) struct Regime {
    pub epochs: usize,
    pub rate: f32,
    pub dropout: f32,
    /// Features that are seen less often get no weight.
    pub often: u32,
    /// Lighter weights are not kept.
    pub least: f32,
}

pub(super) struct Examples {
    outputs: usize,
    numbering: Numbering,
    answered: Vec<(Vec<Number>, usize)>,
}

impl Examples {
    pub fn new(outputs: usize) -> Self {
        Self { outputs, numbering: Numbering::default(), answered: Vec::new() }
    }

    pub fn add(&mut self, answer: usize, features: impl FnOnce(&mut Vec<Key>)) {
        self.answered.push((self.numbering.all(features), answer));
    }

    pub fn learn(mut self, Regime { epochs, rate, dropout, often, least }: Regime) -> Vec<Record> {
        for (features, _) in &mut self.answered {
            features.retain(|&number| self.numbering.counts[number as usize] >= often);
        }
        let mut rows = vec![SmallVec::<[(u8, Learning); 1]>::new(); self.numbering.keys.len()];
        let (mut dice, mut sums) = (Dice(Key::of("classifier")), vec![0.0; self.outputs]);
        let scale = (1.0 - dropout).recip();
        // Of two outputs, one can do without weights.
        let first_output = usize::from(self.outputs == 2);
        for _ in 0..epochs {
            for (features, answer) in
                dice.order(self.answered.len()).iter().map(|&n| &self.answered[n])
            {
                let features = dice.thin(features, dropout);
                sums.fill(0.0);
                for (output, cell) in features.iter().flat_map(|&number| &rows[number as usize]) {
                    sums[usize::from(*output)] += cell.weight * scale;
                }
                softmax(&mut sums);
                sums[*answer] -= 1.0;
                let errors = sums.iter().enumerate().skip(first_output);
                for (output, &error) in errors.filter(|(_, error)| error.abs() > NOTABLE) {
                    for &number in &features {
                        let row = &mut rows[number as usize];
                        let at = row.iter().position(|cell| usize::from(cell.0) == output);
                        let at = at.unwrap_or_else(|| {
                            row.push((output as u8, Learning::default()));
                            row.len() - 1
                        });
                        row[at].1.descend(error, rate);
                    }
                }
            }
        }
        let kept = |row: SmallVec<[(u8, Learning); 1]>| {
            let weights = row.into_iter().map(|(output, cell)| (output, cell.weight));
            weights.filter(|(_, weight)| weight.abs() >= least).collect()
        };
        self.numbering.keys.into_iter().zip(rows.into_iter().map(kept)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_feature_that_tells_the_answers_apart_gets_the_weight() {
        let mut examples = Examples::new(2);
        for n in 0..200_usize {
            examples
                .add(n % 2, |keys| keys.extend([Key::of("always"), Key::of("parity").and(n % 2)]));
        }
        let records =
            examples.learn(Regime { epochs: 3, rate: 0.5, dropout: 0.0, often: 1, least: 0.5 });
        let sign = |(_, weights): &Record| weights.first().map(|(_, weight)| weight.signum());
        assert_eq!(records.iter().map(sign).collect::<Vec<_>>(), [None, Some(-1.0), Some(1.0)]);
    }
}
