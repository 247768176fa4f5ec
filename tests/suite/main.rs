//! The integration tests, in one binary so that they link once.

mod cases;
mod ccg;
mod cfg;
mod check;
mod cli;
mod common;
mod displacement;
mod docs;
mod encodings;
mod exercise;
mod figures;
mod files;
mod handouts;
mod inference;
mod japanese;
mod layers;
mod lexicons;
mod library;
mod limits;
mod logic;
mod nltk_grammars;
mod oracle;
mod properties;
mod provers;
mod rank_views;
mod ranking;
mod release;
#[cfg(feature = "serve")]
mod serve;
mod suites;
mod terms;
mod textbook_terms;
mod why;
mod words;
