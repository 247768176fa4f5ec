//! Drawings of trees and charts.

mod chart;
mod tree;

pub(crate) use chart::posterior_rows;
