//! Drawings of trees and charts.

mod chart;
mod tree;

pub(crate) use chart::rows as chart_rows;
