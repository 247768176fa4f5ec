//! The two languages, of λ-terms and of types, and the frames that a type unfolds into.

pub(crate) mod frame;
pub(crate) mod frames;
pub(crate) mod term;
pub(crate) mod types;
pub(crate) mod valency;
