//! Text as people save and type it: decoding, folding, places in it, and messages about it.

mod comments;
mod controls;
mod decode;
mod diagnostic;
mod fold;
mod remedy;
pub(crate) mod segment;
mod source;
mod suggest;
pub(crate) mod syntax;

pub(crate) use comments::{blank_comments, unquoted};
pub(crate) use controls::visible;
pub(crate) use decode::{Decoded, Edit, read_file};
pub use decode::{Encoding, Lines, read_text};
pub use diagnostic::{Diagnostic, Location, Severity};
pub(crate) use fold::fold;
pub use remedy::Remedy;
pub(crate) use source::{Place, Source};
pub(crate) use suggest::did_you_mean;

/// "1 net", "2 nets".
pub(crate) fn counted(count: impl std::fmt::Display, unit: &str) -> String {
    let count = count.to_string();
    format!("{count} {unit}{}", if count == "1" { "" } else { "s" })
}
