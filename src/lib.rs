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

// Each of these uses only those before it.

mod base;

mod language;

mod lexicon;

mod search;

mod views;

mod meaning;

mod workbench;

mod doors;

pub use base::cancel::Cancel;
pub use base::error::Error;
pub use base::limits::{Limit, Limits};
pub use base::text::{Diagnostic, Encoding, Lines, Location, Remedy, Severity, read_text};
pub use base::wanted::Wanted;
#[cfg(feature = "cli")]
pub use doors::cli::{run as run_command_line, run_with as run_command_line_with};
pub use doors::json;
pub use doors::playground::Playground;
pub use language::term::{BoundVariable, Form, Reduction, Subterm, Term};
pub use lexicon::Lexicon;
pub use meaning::logic;
pub use search::forest::Count;
pub use search::net::Calculus;
pub use search::parse::{
    Listed, Options, Parse, Parser, Ranking, Reading, Readings, Search, Word, prove,
};
pub use search::rank::train;
pub use views::figure::terminal::Style;
pub use views::render::{View, html_page, latex_document};
pub use workbench::cfg;
pub use workbench::check::{Check, WordEntry};
pub use workbench::suite::{Outcome, Report, Suite, UnusedEntry, Verdict};
pub use workbench::why::{Cause, Reason};
