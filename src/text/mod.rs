//! Text as people save and type it: decoding, folding, places in it, and messages about it.

mod decode;
mod diagnostic;
mod fold;
pub(crate) mod segment;
mod source;
mod suggest;
pub(crate) mod syntax;

pub use decode::Lines;
pub(crate) use decode::read_file;
pub use diagnostic::{Diagnostic, Location, Severity};
pub(crate) use fold::fold;
pub(crate) use source::{Place, Source};
pub(crate) use suggest::{did_you_mean, near_spellings};
