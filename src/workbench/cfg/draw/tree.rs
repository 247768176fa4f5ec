//! A tree in each format.

use itertools::Itertools;

use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::views::figure::dot::{self, Graph, quote};
use crate::views::figure::terminal::{Colour, Style, joined, padded, width};
use crate::views::figure::{Ink, Picture, Point, Shape, Stroke, Text};
use crate::workbench::cfg::Tree;
use crate::workbench::cfg::tree::{Node, Role};

const MAX_NODES: usize = 3_000;

impl Node {
    fn shown(&self) -> String {
        match self.role {
            Role::GuessedWord => format!("{} (guessed)", self.label),
            Role::Phrase if self.children.is_empty() => format!("{} → ε", self.label),
            _ => self.label.to_string(),
        }
    }
}

/// Where each node's middle is, given the widths of the labels and the gap between neighbours.
struct Layout {
    middles: Vec<f64>,
    depths: Vec<usize>,
    width: f64,
}

impl Tree {
    /// Each subtree has a column of its own. Children come after their parent, so two sweeps do.
    fn layout(&self, label_width: impl Fn(&Node) -> f64, gap: f64) -> Result<Layout, Limit> {
        if self.nodes.len() > MAX_NODES {
            return Err(Limit::Drawing(MAX_NODES));
        }
        let count = self.nodes.len();
        let (mut widths, mut lefts, mut middles, mut depths) =
            (vec![0.0; count], vec![0.0; count], vec![0.0; count], vec![0; count]);
        let below = |node: &Node, widths: &[f64]| {
            node.children.iter().map(|&child| widths[child] + gap).sum::<f64>() - gap
        };
        for (index, node) in self.nodes.iter().enumerate().rev() {
            widths[index] = label_width(node).max(below(node, &widths));
        }
        for (index, node) in self.nodes.iter().enumerate() {
            let mut left = lefts[index] + (widths[index] - below(node, &widths)) / 2.0;
            for &child in &node.children {
                (lefts[child], depths[child]) = (left, depths[index] + 1);
                left += widths[child] + gap;
            }
        }
        for (index, node) in self.nodes.iter().enumerate().rev() {
            let (centre, slack) =
                (lefts[index] + widths[index] / 2.0, (widths[index] - label_width(node)) / 2.0);
            let ends = node.children.first().zip(node.children.last());
            middles[index] = ends
                .map_or(centre, |(&a, &b)| f64::midpoint(middles[a], middles[b]))
                .max(centre - slack)
                .min(centre + slack);
        }
        Ok(Layout { middles, depths, width: widths[0] })
    }

    /// The tree for a terminal: from the top down or, if that is too wide, as an outline.
    ///
    /// # Errors
    /// If it is too large to draw, as for the other drawings.
    pub fn to_text(&self, style: Style) -> Result<String, Error> {
        let Layout { middles, depths, width: total } =
            self.layout(|node| width(&node.shown()) as f64, 2.0)?;
        if total > style.columns() as f64 {
            return Ok(self.outline(style));
        }
        let column = |index: usize| (middles[index] - 0.25).max(0.0) as usize;
        let mut lines = Vec::new();
        for depth in 0..=depths.iter().copied().max().unwrap_or(0) {
            let (mut labels, mut branches) = (String::new(), vec![' '; total as usize + 1]);
            for (index, node) in
                self.nodes.iter().enumerate().filter(|&(index, _)| depths[index] == depth)
            {
                labels = padded(
                    &labels,
                    column(index).saturating_sub(width(&node.shown()).saturating_sub(1) / 2),
                ) + &node.shown();
                let legs = node.children.iter().map(|&child| column(child)).collect_vec();
                let Some((left, right)) = legs
                    .iter()
                    .copied()
                    .chain([column(index)])
                    .minmax()
                    .into_option()
                    .filter(|_| !legs.is_empty())
                else {
                    continue;
                };
                for (x, branch) in (left..).zip(&mut branches[left..=right]) {
                    *branch = match (x == column(index), legs.contains(&x), x > left, x < right) {
                        (_, _, false, false) => '│',
                        (true, true, true, true) => '┼',
                        (true, true, false, _) => '├',
                        (true, true, _, false) => '┤',
                        (true, false, false, _) => '└',
                        (true, false, _, false) => '┘',
                        (true, false, ..) => '┴',
                        (false, _, false, _) => '┌',
                        (false, _, _, false) => '┐',
                        (false, true, ..) => '┬',
                        (false, false, ..) => '─',
                    };
                }
            }
            lines
                .extend([labels, style.paint(String::from_iter(branches).trim_end(), Colour::Dim)]);
        }
        lines.pop();
        Ok(joined(lines))
    }

    fn outline(&self, style: Style) -> String {
        let (mut lines, mut pending) = (Vec::new(), vec![(0, String::new(), String::new())]);
        while let Some((index, lead, indent)) = pending.pop() {
            let node = &self.nodes[index];
            if let [only] = node.children[..]
                && self.nodes[only].role != Role::Phrase
            {
                lines.push(format!(
                    "{lead}{} {}",
                    node.shown(),
                    style.paint(&self.nodes[only].shown(), Colour::Bold)
                ));
                continue;
            }
            lines.push(lead + &node.shown());
            for (rank, &child) in node.children.iter().rev().enumerate() {
                let (branch, stem) = if rank == 0 { ("└ ", "  ") } else { ("├ ", "│ ") };
                pending.push((child, format!("{indent}{branch}"), format!("{indent}{stem}")));
            }
        }
        joined(lines)
    }

    pub(crate) fn picture(&self) -> Result<Picture, Limit> {
        const MARGIN: f64 = 14.0;
        const STOREY: f64 = 44.0;
        let text = |node: &Node| {
            Text::plain(
                &node.shown(),
                15.0,
                if node.role == Role::Phrase { Ink::Black } else { Ink::Blue },
            )
        };
        let Layout { middles, depths, width } = self.layout(|node| text(node).width(), 12.0)?;
        let at = |index: usize, dy: f64| {
            Point::new(MARGIN + middles[index], MARGIN + 13.0 + STOREY * depths[index] as f64 + dy)
        };
        let mut picture =
            Picture { title: self.to_string(), width: width + 2.0 * MARGIN, ..Picture::default() };
        for (index, node) in self.nodes.iter().enumerate() {
            picture.add(Shape::Text(at(index, 0.0), text(node)));
            picture.height = picture.height.max(at(index, MARGIN + 4.0).y);
            for &child in &node.children {
                picture.add(Shape::Line(
                    vec![at(index, 6.0), at(child, -16.0)],
                    Stroke::Solid,
                    Ink::Black,
                ));
            }
        }
        Ok(picture)
    }

    /// An SVG document.
    ///
    /// # Errors
    /// If it is too large to draw.
    pub fn to_svg(&self) -> Result<String, Error> {
        Ok(self.picture()?.to_svg())
    }

    /// A TikZ picture. It needs what [`Reading::to_latex`](crate::Reading::to_latex) needs.
    ///
    /// # Errors
    /// If it is too large to draw.
    pub fn to_latex(&self) -> Result<String, Error> {
        Ok(self.picture()?.to_tikz())
    }

    /// A graph for Graphviz.
    pub fn to_dot(&self) -> String {
        let mut graph = Graph::new();
        let indices = self
            .nodes
            .iter()
            .map(|node| graph.add_node(format!("label={}", quote(&node.shown()))))
            .collect_vec();
        for (node, &parent) in self.nodes.iter().zip(&indices) {
            node.children
                .iter()
                .for_each(|&child| _ = graph.add_edge(parent, indices[child], String::new()));
        }
        dot::write(&graph, "", "    ordering = out;\n")
    }
}
