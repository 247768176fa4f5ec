//! What is known of Japanese writing.

pub(super) mod romaji;
