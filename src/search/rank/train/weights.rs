//! What every learner here needs: numbered features, steps of descent, and seeded chance.

use rustc_hash::FxHashMap;

use crate::lexicon::Key;

/// A feature's place among a learner's weights.
pub(super) type Number = u32;

#[derive(Default)]
pub(super) struct Numbering {
    numbers: FxHashMap<Key, Number>,
    pub keys: Vec<Key>,
    /// How often each has been asked for.
    pub counts: Vec<u32>,
}

impl Numbering {
    pub fn number(&mut self, key: Key) -> Number {
        let number = *self.numbers.entry(key).or_insert_with(|| {
            self.keys.push(key);
            self.counts.push(0);
            self.keys.len() as Number - 1
        });
        self.counts[number as usize] += 1;
        number
    }

    /// The numbers of the features that `list` gives.
    pub fn all(&mut self, list: impl FnOnce(&mut Vec<Key>)) -> Vec<Number> {
        let mut keys = Vec::with_capacity(96);
        list(&mut keys);
        keys.iter().map(|&key| self.number(key)).collect()
    }
}

/// A weight whose steps shorten as its gradients add up (AdaGrad).
#[derive(Clone, Copy, Default)]
pub(super) struct Learning {
    pub weight: f32,
    squares: f32,
}

impl Learning {
    pub fn from(weight: f32) -> Self {
        Self { weight, squares: 0.0 }
    }

    pub fn descend(&mut self, gradient: f32, rate: f32) {
        self.squares += gradient * gradient;
        // The 1 keeps a rare feature from leaping at a small error.
        self.weight -= rate * gradient / (1.0 + self.squares).sqrt();
    }
}

/// Numbers that look random and are the same on every run.
pub(super) struct Dice(pub Key);

impl Dice {
    /// From 0 up to 1.
    pub fn share(&mut self) -> f32 {
        self.0 = self.0.and(Key(0x2545_f491_4f6c_dd1d));
        (self.0.0 >> 40) as f32 / (1 << 24) as f32
    }

    /// The indices below `count`, shuffled.
    pub fn order(&mut self, count: usize) -> Vec<usize> {
        let mut order: Vec<_> = (0..count).collect();
        order.sort_by_cached_key(|_| self.share().to_bits());
        order
    }

    /// Leaves out a share of the features, so that the others must be able to stand in for them.
    pub fn thin(&mut self, features: &[Number], dropout: f32) -> Vec<Number> {
        features.iter().copied().filter(|_| self.share() >= dropout).collect()
    }
}
