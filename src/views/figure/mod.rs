//! The makings of output in each format. Nothing here knows of nets or trees.

pub(crate) mod dot;
mod fonts;
pub(crate) mod html;
pub(crate) mod latex;
mod ledger;
mod picture;
mod svg;
pub(crate) mod terminal;
mod tikz;

pub(crate) use ledger::Ledger;
pub(crate) use picture::{Ink, Picture, Point, Script, Shape, Span, Stroke, Text};
