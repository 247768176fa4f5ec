//! The JSON of a context-free parse.

use itertools::Itertools;
use serde_json::{Value, json};

use super::parse::adapted;
use super::{Map, Object, Options, failure};
use crate::base::error::Error;
use crate::workbench::cfg::{Cell, Chart, Tree};

/// The count of trees and the best of them, with the cells and posteriors if they are asked for.
///
/// # Errors
/// If a limit is reached.
pub fn chart(chart: Chart, options: &Options, object: &mut impl Object) -> Result<(), Error> {
    chart_with(chart, options, drop, object)
}

/// The same, and `keep` is given each tree.
pub(crate) fn chart_with(
    chart: Chart,
    options: &Options,
    mut keep: impl FnMut(Tree),
    object: &mut impl Object,
) -> Result<(), Error> {
    let (unknown, has_trees) = (chart.unknown_words(), !chart.count().is_zero());
    object.field("trees", chart.count().to_string());
    object.field("guessed", chart.guessed_words());
    if options.cells && unknown.is_empty() {
        let cells = chart.cells()?.into_iter().map(cell).collect_vec();
        object.field("columns", chart.columns());
        object.field("chart", cells);
    }
    if options.posteriors && has_trees {
        let (inside, posteriors) = (chart.inside()?, chart.posteriors()?);
        object.field("inside", inside);
        object.field("posteriors", posteriors);
    }
    object.list("parses");
    if has_trees {
        chart.list(options.wanted, |_, tree| {
            object.item(json!({"tree": tree.to_string(), "logprob": tree.logprob()}));
            keep(tree);
            Ok(())
        })?;
    } else {
        object.field("why", adapted(&chart.why(), object));
        if !unknown.is_empty() {
            failure(&unknown, object);
        }
    }
    Ok(())
}

fn cell(cell: Cell) -> Value {
    let symbols: Map =
        cell.symbols.into_iter().map(|(name, ways)| (name, ways.to_string().into())).collect();
    json!({"start": cell.start, "end": cell.end, "symbols": symbols})
}
