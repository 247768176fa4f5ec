//! A net as a derivation: in the sequent calculus, and from that in natural deduction.

mod deduction;
mod sequent;
#[cfg(test)]
mod tests;
mod wrapping;

pub(crate) use deduction::{Deduction, Inference};
pub(crate) use sequent::{Rule, SequentProof};
pub(crate) use wrapping::{Hypotheses, RuleName, WrappingDeduction, WrappingProof};
