//! A net as a graph for Graphviz. Its own layouts run the links through each other, so every node
//! and edge is given its place.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::net_layout::Layout;
use super::shown::Shown;
use crate::language::term::Term;
use crate::search::net::Subtype;
use crate::views::figure::dot::{self, Graph, position, quote, route};
use crate::views::figure::{Ink, Point, Text};

/// Above the 14 points that Graphviz sets, since its font may be a wide one.
const MEASURED_AT: f64 = 15.5;
/// From a baseline to the middle of its text, and from there to where an edge ends.
const TO_MIDDLE: f64 = 5.0;
const TO_EDGE: f64 = 11.0;
const TO_WORD: f64 = 44.0;
const WORD_PADDING: f64 = 14.0;

pub(super) fn dot(net: &Shown<'_>, term: &Term) -> String {
    let label = |at| format!("{}{}", net.brief_formula(at), net.node(at).polarity.symbol());
    let width = |text: &str| Text::plain(text, MEASURED_AT, Ink::Black).width();
    let word_width = |token| vec![width(&net.entry(token).word) + WORD_PADDING];
    let layout = Layout::new(net, |at| width(&label(at)), word_width);
    let lowered = |point: Point, by: f64| Point::new(point.x, point.y + by);
    let middle = |at| lowered(layout.at(at), -TO_MIDDLE);

    let (mut graph, mut indices) = (Graph::new(), FxHashMap::default());
    for token in 0..net.tokens.len() {
        let place = lowered(middle(Subtype::root(token)), TO_WORD);
        let text = quote(&net.entry(token).word);
        let word =
            graph.add_node(format!("label={text} shape=box style=rounded {}", position(place)));
        for (id, node) in net.frame(token).nodes() {
            let at = Subtype { token, node: id };
            let kind = match node.split {
                None => "",
                Some(_) if node.is_tensor() => " tooltip=tensor",
                Some(_) => " tooltip=par",
            };
            let index = graph.add_node(format!(
                "label={}{kind} {}",
                quote(&label(at)),
                position(middle(at))
            ));
            indices.insert(at, index);
            let (below, from, style) = match node.parent.map(|parent| at.sibling(parent)) {
                Some(parent) if net.node(parent).is_tensor() => {
                    (indices[&parent], middle(parent), "")
                }
                Some(parent) => (indices[&parent], middle(parent), "style=dashed "),
                None => (word, place, "style=dotted "),
            };
            let path = [lowered(from, -TO_EDGE), lowered(middle(at), TO_EDGE)];
            graph.add_edge(below, index, format!("{style}{}", route(&path)));
        }
    }
    for bar in layout.bars(0..net.tokens.len(), 11.0) {
        let ends = bar.ends.into_iter().flatten().collect_vec();
        let path = [ends[0], Point::new(ends[0].x, bar.y), Point::new(ends[1].x, bar.y), ends[1]];
        let [left, right] = bar.leaves.map(|leaf| indices[&net.subtype_at(leaf)]);
        graph.add_edge(left, right, format!("color=\"#1b4e8c\" penwidth=1.5 {}", route(&path)));
    }
    dot::write_placed(&graph, &term.to_string())
}
