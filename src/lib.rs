//! A Lambek-calculus parser.

#[cfg(feature = "cli")]
mod cli;
mod error;
mod forest;
mod limits;
mod text;

#[cfg(feature = "cli")]
pub use cli::run as run_command_line;
pub use error::Error;
pub use limits::{Limit, Limits};
pub use text::{Diagnostic, Lines, Location, Severity};
