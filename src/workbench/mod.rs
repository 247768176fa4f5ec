//! Tools for a grammar's writer: [`why`] there is no parse, the [`check`] of a lexicon, a [`suite`]
//! of tests, and the context-free parsing that courses teach beside ours.

pub mod cfg;
pub(crate) mod check;
pub(crate) mod suite;
pub(crate) mod why;
