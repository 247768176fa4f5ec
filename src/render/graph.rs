//! A net as a graph for Graphviz.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::net_picture::brief_formula;
use crate::figure::dot::{self, Graph, quote};
use crate::net::{Net, Subtype};
use crate::term::Term;

pub(super) fn dot(net: &Net, term: &Term) -> String {
    let mut graph = Graph::new();
    let (mut indices, mut words) = (FxHashMap::default(), Vec::new());
    for token in 0..net.tokens.len() {
        let word = graph
            .add_node(format!("label={} shape=box style=rounded", quote(&net.entry(token).word)));
        words.push(word);
        for (id, node) in net.frame(token).nodes() {
            let at = Subtype { token, node: id };
            let kind =
                node.split.map_or("", |_| if node.is_tensor() { "  (tensor)" } else { "  (par)" });
            let index = graph.add_node(format!(
                "label={}",
                quote(&format!("{}{}{kind}", brief_formula(net, at), node.polarity.symbol()))
            ));
            indices.insert(at, index);
            let (below, style) = match node.parent.map(|parent| at.sibling(parent)) {
                Some(parent) => (
                    indices[&parent],
                    if net.node(parent).is_tensor() { "" } else { "style=dashed" },
                ),
                None => (word, "style=dotted"),
            };
            graph.add_edge(below, index, style.to_owned());
        }
    }
    let leaves = (0..net.partners.len()).map(|leaf| indices[&net.subtype_at(leaf)]).collect_vec();
    for (left, right) in net.links() {
        // Graphviz draws an edge with ports between neighbours badly.
        let ports = if right > left + 1 { " tailport=n headport=n" } else { "" };
        graph.add_edge(
            leaves[left],
            leaves[right],
            format!("color=\"#1b4e8c\" penwidth=1.5 constraint=false{ports}"),
        );
    }
    // Unseen edges keep each row in order.
    let row = |nodes: &[petgraph::graph::NodeIndex]| {
        format!(
            "    {{ rank=same; {} [style=invis]; }}\n",
            nodes.iter().map(|node| node.index()).join(" -> ")
        )
    };
    dot::write(
        &graph,
        &term.to_string(),
        &format!("    rankdir = BT;\n{}{}", row(&leaves), row(&words)),
    )
}
