//! A Lambek-calculus parser.

pub mod cfg;
mod check;
#[cfg(feature = "cli")]
mod cli;
mod error;
mod figure;
mod forest;
mod frame;
mod lattice;
mod lexicon;
mod limits;
mod net;
mod parse;
mod proof;
mod render;
#[cfg(feature = "serve")]
mod serve;
mod suite;
mod table;
mod term;
mod text;
mod types;
mod why;

pub use check::Check;
#[cfg(feature = "cli")]
pub use cli::run as run_command_line;
pub use error::Error;
pub use figure::terminal::Style;
pub use forest::Count;
pub use lexicon::Lexicon;
pub use limits::{Limit, Limits};
pub use net::Calculus;
pub use parse::{Options, Parse, Parser, Reading, Readings, Search, Word, prove};
pub use render::{View, html_page, latex_document};
pub use suite::{Outcome, Report, Suite, UnusedEntry, Verdict};
pub use term::{Reduction, Term};
pub use text::{Diagnostic, Lines, Location, Severity};
pub use why::{Cause, Reason};
