//! A parser for the Lambek calculus: it finds every proof net of a sentence, counts them exactly,
//! and gives their meanings as λ-terms, best first.
//!
//! ```
//! use lambek::{Lexicon, Parser, View};
//!
//! let parser = Parser::new(Lexicon::from_text(r"
//!     太郎 : NP_nc : taro
//!     手紙 : NP_nc : tegami
//!     が   : NP_nc\NP_ga : id
//!     を   : NP_nc\NP_o : id
//!     書く : {NP_o, NP_ga}\S : λx y. kaku(x, y)
//! ")?);
//!
//! let parse = parser.parse("手紙を太郎が書く")?;
//! assert_eq!(parse.nets().to_string(), "1");
//! for reading in parse.readings() {
//!     let reading = reading?;
//!     assert_eq!(reading.term().to_string(), "kaku(tegami, taro)");
//!     assert!(reading.to_svg(View::Net)?.starts_with("<svg"));
//! }
//! # Ok::<(), lambek::Error>(())
//! ```
//!
//! - A [`Lexicon`] is read from a file or from text, or is bundled: `japanese` is the largest.
//! - A [`Parser`] turns a sentence into a [`Parse`], and [`prove`] does so for a sequent.
//! - A `Parse` has an exact [`Count`] of nets, and gives each [`Reading`] when it is asked for.
//!   With no nets, [`Parse::why`] gives the reasons.
//! - A `Reading` has a [`Term`], and draws each [`View`] as text, SVG, LaTeX or HTML.
//! - [`Suite`] and [`Check`] test a lexicon, and [`mod@cfg`] parses with context-free grammars.
//!
//! "No parse" is an answer. An [`Error`] is malformed input, or a [`Limit`] that was reached.
//! A [`Cancel`] stops a search from outside, and [`json`] writes any result as JSON.
//!
//! The default features `cli` and `serve` are for the `lambek` command. A library needs neither.

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub mod assets;
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
mod assets;
mod cancel;
pub mod cfg;
mod check;
#[cfg(feature = "cli")]
mod cli;
mod clock;
mod displacement;
mod error;
mod figure;
mod forest;
mod frame;
mod frames;
pub mod json;
mod lattice;
mod lexicon;
mod limits;
pub mod logic;
mod logical_form;
mod net;
mod parse;
mod playground;
mod proof;
mod rank;
mod render;
#[cfg(feature = "serve")]
mod serve;
mod suite;
mod table;
mod term;
mod text;
mod types;
mod valency;
mod wanted;
mod why;

pub use cancel::Cancel;
pub use check::{Check, WordEntry};
#[cfg(feature = "cli")]
pub use cli::{run as run_command_line, run_with as run_command_line_with};
pub use error::Error;
pub use figure::terminal::Style;
pub use forest::Count;
pub use lexicon::Lexicon;
pub use limits::{Limit, Limits};
pub use net::Calculus;
pub use parse::{Listed, Options, Parse, Parser, Ranking, Reading, Readings, Search, Word, prove};
pub use playground::Playground;
pub use rank::train;
pub use render::{View, html_page, latex_document};
pub use suite::{Outcome, Report, Suite, UnusedEntry, Verdict};
pub use term::{BoundVariable, Form, Reduction, Subterm, Term};
pub use text::{Diagnostic, Encoding, Lines, Location, Remedy, Severity, read_text};
pub use wanted::Wanted;
pub use why::{Cause, Reason};
