//! Graphs for Graphviz.

use itertools::Itertools;
use petgraph::dot::{Config, Dot};
use petgraph::graph::DiGraph;

use super::Point;

/// Each node and edge carries its attributes.
pub(crate) type Graph = DiGraph<String, String>;

/// A string that Graphviz shows as it is.
pub(crate) fn quote(text: &str) -> String {
    let text = text.replace(char::is_control, " ").replace('&', "&amp;");
    crate::base::text::syntax::quote(&text)
}

/// `statements` are about the graph as a whole, and may name nodes by their index.
pub(crate) fn write(graph: &Graph, title: &str, statements: &str) -> String {
    written(graph, title, "", statements)
}

/// A graph whose nodes have a `position` and whose edges have a `route`.
pub(crate) fn write_placed(graph: &Graph, title: &str) -> String {
    written(
        graph,
        title,
        "    layout = nop2;\n    node [width=0 height=0.3 margin=\"0.06,0\"];\n",
        "",
    )
}

fn coordinates(point: Point) -> String {
    format!("{:.1},{:.1}", point.x, -point.y)
}

/// The attribute that puts a node's middle at a point.
pub(crate) fn position(point: Point) -> String {
    format!("pos=\"{}\"", coordinates(point))
}

/// The attribute that takes an edge straight from point to point.
pub(crate) fn route(path: &[Point]) -> String {
    let curves = path.iter().tuple_windows().flat_map(|(from, to)| [from, to, to]);
    format!("pos=\"{}\"", path.iter().take(1).chain(curves).copied().map(coordinates).join(" "))
}

fn written(graph: &Graph, title: &str, before: &str, after: &str) -> String {
    let config = [Config::GraphContentOnly, Config::NodeNoLabel, Config::EdgeNoLabel];
    let edge = |_, edge: petgraph::graph::EdgeReference<'_, String>| edge.weight().clone();
    let node = |_, (_, attributes): (_, &String)| attributes.clone();
    let content = Dot::with_attr_getters(graph, &config, &edge, &node);
    format!(
        "digraph {{\n    label = {};\n    node [shape=plaintext];\n    edge [dir=none];\n{before}{content}{after}}}\n",
        quote(title)
    )
}
