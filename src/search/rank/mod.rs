//! Learnt costs that order the nets of a sentence. They never add a net or take one away.
//!
//! A model first reads the sentence by itself, as a statistical parser would: it cuts it into
//! [`words`] and [`phrases`], and gives a probability to each [`attachment`] and to the [`roles`]
//! of nouns. That [`analysis`] is only an opinion. Each entry and each link of a net is
//! laid against it, in an [`alignment`], and has a cost by [`features`] that say how well they
//! agree. Those [`scores`] add up over a net, so best first stays exact.
//!
//! The model only objects: what it finds likeliest costs nothing, and nothing costs less. Otherwise
//! a net could gain by having more words or links for it to approve of.
//!
//! Heads are taken to come last. Tags, scripts and the names of roles are the model's own data.

mod alignment;
mod analysis;
mod attachment;
mod features;
mod order;
mod pairs;
mod phrases;
mod roles;
mod scores;
pub mod train;
mod words;

pub(crate) use order::{Item, Judge, Order, Subject};
pub(crate) use scores::Scores;

/// Turns sums of weights into probabilities.
fn softmax(sums: &mut [f32]) {
    let most = sums.iter().copied().fold(f32::MIN, f32::max);
    sums.iter_mut().for_each(|sum| *sum = (*sum - most).exp());
    let total: f32 = sums.iter().sum();
    sums.iter_mut().for_each(|sum| *sum /= total);
}

/// The index of the first that is greatest.
fn best(values: &[f32]) -> usize {
    (0..values.len()).fold(0, |best, next| if values[next] > values[best] { next } else { best })
}

/// Adds a feature: a name that no other has, and the values that it joins.
macro_rules! add_feature {
    ($keys:expr, $name:literal $(, $value:expr)*) => {
        $keys.push(const { $crate::lexicon::Key::of($name) }.and(0_usize)$(.and($value))*)
    };
}
use add_feature as feature;
