//! Context-free grammars: the chart, the trees and the posteriors.

use serde_json::json;

use super::{Playground, Reply, Request, or_why_not, preformatted};
use crate::base::error::Error;
use crate::doors::json;
use crate::views::figure::html;
use crate::workbench::cfg::{self, Grammar, Tree};

impl Playground {
    pub(super) fn cfg(&self, request: &Request, reply: &mut Reply) -> Result<(), Error> {
        let Some(grammar) = reply.unless_faulty(Grammar::from_text(&request.grammar)) else {
            return Ok(());
        };
        reply.problems.extend_from_slice(grammar.remarks());
        json::input(&request.input, &mut reply.result);
        if request.is_blank() {
            return Ok(());
        }
        let options = cfg::Options { guess: request.guess, limits: self.limits };
        let chart = grammar.parse(&request.input, &options)?;
        let mut views = Vec::new();
        // The chart is of most use where there is no tree.
        if chart.unknown_words().is_empty() {
            views.push(request.view("chart", "CYK chart", || or_why_not(chart.to_html())));
        }
        if !chart.count().is_zero() {
            let table = || cfg::draw::posterior_rows(&chart).map(|rows| html::table(&rows));
            views.push(request.view("posteriors", "Posteriors", || or_why_not(table())));
        }
        let cnf = || grammar.to_cnf(&self.limits).map(|text| preformatted(&text));
        views.push(request.view("cnf", "Chomsky normal form", || or_why_not(cnf())));
        reply.shown = json!({"index": 0, "views": views, "weighted": grammar.has_probabilities()});

        let mut trees = Vec::new();
        let keep = |tree: Tree| trees.push(tree);
        let outcome = json::chart_with(chart, &request.json_options(), keep, &mut reply.result);
        if let Some((index, tree)) = request.choose(&trees) {
            reply.shown["index"] = index.into();
            reply.shown["svg"] = tree.to_svg()?.into();
            reply.shown["latex"] = tree.to_latex()?.into();
        }
        outcome
    }
}
