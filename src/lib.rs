//! A Lambek-calculus parser.

#[cfg(feature = "cli")]
mod cli;
mod error;
mod forest;
mod frame;
mod lattice;
mod lexicon;
mod limits;
mod net;
mod parse;
mod table;
mod term;
mod text;
mod types;

#[cfg(feature = "cli")]
pub use cli::run as run_command_line;
pub use error::Error;
pub use forest::Count;
pub use lexicon::Lexicon;
pub use limits::{Limit, Limits};
pub use net::Calculus;
pub use parse::{Options, Parse, Parser, Reading, Readings, Search, Word, prove};
pub use term::{Reduction, Term};
pub use text::{Diagnostic, Lines, Location, Severity};
