//! What a reading says: its [`logical_form`], and the [`logic`] that evaluates it and infers from it.

pub mod logic;
pub(crate) mod logical_form;
