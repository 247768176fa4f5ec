//! Graphs for Graphviz.

use petgraph::dot::{Config, Dot};
use petgraph::graph::DiGraph;

/// Each node and edge carries its attributes.
pub(crate) type Graph = DiGraph<String, String>;

/// A string that Graphviz shows as it is.
pub(crate) fn quote(text: &str) -> String {
    let text = text.replace(char::is_control, " ").replace('&', "&amp;");
    crate::text::syntax::quote(&text)
}

/// `statements` are about the graph as a whole, and may name nodes by their index.
pub(crate) fn write(graph: &Graph, title: &str, statements: &str) -> String {
    let config = [Config::GraphContentOnly, Config::NodeNoLabel, Config::EdgeNoLabel];
    let edge = |_, edge: petgraph::graph::EdgeReference<'_, String>| edge.weight().clone();
    let node = |_, (_, attributes): (_, &String)| attributes.clone();
    let content = Dot::with_attr_getters(graph, &config, &edge, &node);
    format!(
        "digraph {{\n    label = {};\n    node [shape=plaintext];\n    edge [dir=none];\n{content}{statements}}}\n",
        quote(title)
    )
}
