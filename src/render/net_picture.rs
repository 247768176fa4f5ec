//! A net as the textbooks draw it: words, their formula trees above them, and the links on top.
//!
//! Every subtype has a column of its own, wide enough for its label and for its parts' columns.
//! So no label meets another, and nothing but its link is above a leaf.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::markup::{formula_spans, term_lines};
use super::story::{link_part, node_part, visits, word_part};
use crate::figure::{Ink, Picture, Point, Script, Shape, Span, Stroke, Text};
use crate::frame::Polarity;
use crate::limits::{Limit, deep};
use crate::net::{Net, Subtype, Visit};
use crate::term::Term;
use crate::types::{Connective, Formula, Label};

const MARGIN: f64 = 16.0;
const FORMULA_SIZE: f64 = 15.0;
const NOTE_SIZE: f64 = 12.5;
const LINE: f64 = 18.0;
/// From a subtype's baseline to its parts', and to its connective's circle.
const STOREY: f64 = 62.0;
const TO_CIRCLE: f64 = 25.0;
const RADIUS: f64 = 7.0;
const ABOVE_LABEL: f64 = 16.0;
const BELOW_LABEL: f64 = 8.0;
const PART_GAP: f64 = 10.0;
const WORD_GAP: f64 = 18.0;
/// A complex subtype that is longer than this leaves its long feature lists to its leaves.
const MAX_LABEL: usize = 44;

pub(super) fn brief_formula(net: &Net, at: Subtype) -> Formula<Label> {
    let formula = net.formula(at, Net::label);
    if net.node(at).split.is_none() || formula.to_string().len() <= MAX_LABEL {
        return formula;
    }
    formula.map(&mut |label| Label {
        features: if label.features.concat().len() > 7 {
            Vec::new()
        } else {
            label.features.clone()
        },
        ..label.clone()
    })
}

pub(super) fn draw(net: &Net, term: &Term, with_trip: bool) -> Result<Picture, Limit> {
    let mut layout = Layout { net, nodes: FxHashMap::default() };
    let (mut words, mut x) = (Vec::new(), MARGIN);
    for token in 0..net.tokens.len() {
        let (root, lines) = (Subtype::root(token), word_lines(net, token));
        let width = lines.iter().map(Text::width).fold(layout.measure(root), f64::max);
        layout.place(root, x + width / 2.0, 0.0);
        let half = lines.iter().map(Text::width).fold(0.0, f64::max) / 2.0;
        words.push((layout.at(root).x.max(x + half).min(x + width - half), lines));
        x += width + WORD_GAP;
    }
    let caption = term_lines(term, FORMULA_SIZE + 1.0, (x - 150.0).max(400.0));
    let width = caption
        .iter()
        .map(|line| line.width() + 2.0 * MARGIN)
        .fold(x - WORD_GAP + MARGIN, f64::max);
    let bars = layout.bars(if with_trip { 19.0 } else { 11.0 });
    let top = bars.iter().map(|bar| bar.2).fold(0.0, f64::min);
    let (dx, dy) = ((width - (x - WORD_GAP + MARGIN)) / 2.0, MARGIN - top);
    layout.nodes.values_mut().for_each(|node| node.at = Point::new(node.at.x + dx, node.at.y + dy));

    let sentence = net.entries().map(|entry| &entry.word).join(" ");
    let mut picture =
        Picture { title: format!("proof net of {sentence}: {term}"), width, ..Picture::default() };
    let crossings = if with_trip { visits(net)? } else { Vec::new() };
    let crossings = crossings
        .into_iter()
        .filter(|(visit, _)| *visit == Visit::Cross)
        .map(|(_, at)| net.first_leaf(at))
        .unique()
        .collect_vec();
    for (left, right, y) in bars {
        layout.draw_link(&mut picture, [left, right], y + dy, &crossings);
    }
    let mut bottom = dy;
    for (token, (x, lines)) in words.into_iter().enumerate() {
        net.frame(token).nodes().for_each(|(node, _)| {
            layout.draw_node(&mut picture, Subtype { token, node }, with_trip)
        });
        for (index, line) in lines.into_iter().enumerate() {
            let y = dy + 30.0 + LINE * index as f64 + if index > 0 { 2.0 } else { 0.0 };
            picture.add_named(&word_part(token), Shape::Text(Point::new(x + dx, y), line));
            bottom = bottom.max(y);
        }
    }
    bottom += 14.0;
    for line in caption {
        bottom += LINE + 3.0;
        picture.add(Shape::Text(Point::new(width / 2.0, bottom), line));
    }
    Ok(Picture { height: bottom + MARGIN + 4.0, ..picture })
}

/// The word, its term, and how its set was ordered.
fn word_lines(net: &Net, token: usize) -> Vec<Text> {
    let entry = net.entry(token);
    if token == 0 {
        return vec![Text {
            spans: vec![Span(Script::Italic, "goal".to_owned())],
            size: NOTE_SIZE,
            ink: Ink::Grey,
        }];
    }
    let mut lines = vec![Text::plain(&entry.word, FORMULA_SIZE + 2.0, Ink::Black)];
    if entry.origin != crate::lexicon::Origin::Given {
        lines.extend(
            term_lines(&entry.term, NOTE_SIZE, 130.0)
                .into_iter()
                .map(|line| Text { ink: Ink::Grey, ..line }),
        );
    }
    if entry.category.ty.scrambles() {
        let (mut at, mut sides) = (Subtype::root(token), [Vec::new(), Vec::new()]);
        while let Some((argument, result)) = net.node(at).function() {
            let is_over = net.node(at).split.is_some_and(|(slash, _)| slash == Connective::Over);
            let formula = brief_formula(net, at.sibling(argument));
            let spans = if formula.arity() == 0 {
                formula_spans(&formula)
            } else {
                vec![Span(Script::Normal, "(…)".to_owned())]
            };
            sides[usize::from(is_over)].push(spans);
            at = at.sibling(result);
        }
        let [left, right] = sides;
        let slots = left
            .into_iter()
            .rev()
            .chain([vec![Span(Script::Normal, entry.word.to_string())]])
            .chain(right);
        let spans =
            slots.flat_map(|slot| [Span(Script::Normal, " ".to_owned())].into_iter().chain(slot));
        lines.push(Text {
            spans: [Span(Script::Italic, "order:".to_owned())].into_iter().chain(spans).collect(),
            size: NOTE_SIZE,
            ink: Ink::Blue,
        });
    }
    lines
}

struct Placed {
    label: Text,
    width: f64,
    /// The middle of the label's baseline.
    at: Point,
}

struct Layout<'n> {
    net: &'n Net,
    nodes: FxHashMap<Subtype, Placed>,
}

impl Layout<'_> {
    fn at(&self, node: Subtype) -> Point {
        self.nodes[&node].at
    }

    /// From left to right.
    fn parts(&self, at: Subtype) -> Option<[Subtype; 2]> {
        let (_, mut parts) = self.net.parts(at)?;
        parts.sort_by_key(|&part| self.net.first_leaf(part));
        Some(parts)
    }

    fn measure(&mut self, at: Subtype) -> f64 {
        let mut spans = formula_spans(&brief_formula(self.net, at));
        spans.push(Span(
            Script::Mark,
            if self.net.node(at).polarity == Polarity::Input { "●" } else { "○" }.to_owned(),
        ));
        let label = Text { spans, size: FORMULA_SIZE, ink: Ink::Black };
        let parts = self.parts(at).map_or(2.0 * RADIUS + 8.0, |parts| {
            PART_GAP + parts.map(|part| deep(|| self.measure(part))).iter().sum::<f64>()
        });
        let width = label.width().max(parts);
        self.nodes.insert(at, Placed { label, width, at: Point::default() });
        width
    }

    fn place(&mut self, at: Subtype, middle: f64, y: f64) {
        let mut x = middle;
        if let Some([left, right]) = self.parts(at) {
            let [left_width, right_width] = [left, right].map(|part| self.nodes[&part].width);
            deep(|| self.place(left, middle - (right_width + PART_GAP) / 2.0, y - STOREY));
            deep(|| self.place(right, middle + (left_width + PART_GAP) / 2.0, y - STOREY));
            let slack = (self.nodes[&at].width - self.nodes[&at].label.width()) / 2.0;
            x = f64::midpoint(self.at(left).x, self.at(right).x)
                .max(middle - slack)
                .min(middle + slack);
        }
        self.nodes.entry(at).and_modify(|node| node.at = Point::new(x, y));
    }

    fn leaf_top(&self, leaf: usize) -> Point {
        let at = self.at(self.net.subtype_at(leaf));
        Point::new(at.x, at.y - ABOVE_LABEL)
    }

    /// Each link with the height of its bar, which is `step` above everything that it spans.
    fn bars(&self, step: f64) -> Vec<(usize, usize, f64)> {
        let mut tops =
            (0..self.net.partners.len()).map(|leaf| self.leaf_top(leaf).y - 3.0).collect_vec();
        let bar = |(left, right): (usize, usize)| {
            tops[left] = tops[left..=right].iter().copied().fold(0.0, f64::min) - step;
            (left, right, tops[left])
        };
        self.net.links().sorted_by_key(|(left, right)| right - left).map(bar).collect()
    }

    /// `crossings` are the output leaves in the order of the trip, if that is drawn.
    fn draw_link(&self, picture: &mut Picture, leaves: [usize; 2], y: f64, crossings: &[usize]) {
        let (name, [left, right]) =
            (link_part(self.net, leaves[0]), leaves.map(|leaf| self.leaf_top(leaf)));
        let turn = crossings.iter().position(|leaf| leaves.contains(leaf));
        let ink = if turn.is_some() { Ink::Orange } else { Ink::Blue };
        picture.add_named(
            &name,
            Shape::Line(
                vec![left, Point::new(left.x, y), Point::new(right.x, y), right],
                Stroke::Thick,
                ink,
            ),
        );
        if let Some(turn) = turn {
            let (end, middle) = (
                if crossings[turn] == leaves[0] { right } else { left },
                f64::midpoint(left.x, right.x),
            );
            picture.add(Shape::arrowhead(
                Point::new(end.x, y),
                Point::new(end.x, end.y + 2.0),
                ink,
            ));
            picture.add(Shape::Circle(Point::new(middle, y), RADIUS + 0.5, ink));
            picture.add(Shape::Text(
                Point::new(middle, y + 3.5),
                Text::plain(&(turn + 1).to_string(), 10.0, ink),
            ));
        }
    }

    fn draw_node(&self, picture: &mut Picture, at: Subtype, with_trip: bool) {
        let Placed { label, at: point, .. } = &self.nodes[&at];
        picture.add_named(&node_part(at), Shape::Text(*point, label.clone()));
        let Some(parts) = self.parts(at) else { return };
        let (centre, is_tensor) =
            (Point::new(point.x, point.y - TO_CIRCLE), self.net.node(at).is_tensor());
        for part in parts {
            let end = Point::new(self.at(part).x, self.at(part).y + BELOW_LABEL);
            let start = centre.towards(end, RADIUS);
            picture.add(Shape::Line(
                vec![start, end],
                if is_tensor { Stroke::Solid } else { Stroke::Dashed },
                Ink::Black,
            ));
            if with_trip {
                let (from, to) = if self.net.node(part).polarity == Polarity::Output {
                    (start, end)
                } else {
                    (end, start)
                };
                picture.add(Shape::arrowhead(
                    from,
                    from.towards(to, from.distance(to) / 2.0 + 4.0),
                    Ink::Orange,
                ));
            }
        }
        picture.add(Shape::Circle(centre, RADIUS, Ink::Black));
        if !is_tensor {
            return picture.add(Shape::Turned(centre, Text::plain("&", 11.0, Ink::Black)));
        }
        for slope in [1.0, -1.0] {
            let end = |side: f64| {
                centre.towards(Point::new(centre.x + side, centre.y + side * slope), RADIUS)
            };
            picture.add(Shape::Line(vec![end(-1.0), end(1.0)], Stroke::Solid, Ink::Black));
        }
    }
}
