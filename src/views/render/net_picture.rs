//! A net as the textbooks draw it. One that is too wide for a page is cut into panels, and a link
//! that leaves its panel carries a letter.

use std::ops::Range;

use itertools::Itertools;

use super::markup::{formula_spans, term_lines};
use super::net_layout::{Bar, Layout};
use super::parts::{link_part, node_part, visits, word_part};
use super::shown::Shown;
use crate::base::limits::Limit;
use crate::language::frame::Polarity;
use crate::language::term::Term;
use crate::language::types::Connective;
use crate::lexicon::Origin;
use crate::search::net::{Subtype, Visit};
use crate::views::figure::{Ink, Picture, Point, Script, Shape, Span, Stroke, Text};

const PAGE_WIDTH: f64 = Picture::PAGE_WIDTH;
const MARGIN: f64 = 10.0;
/// On each side of a panel, for the links that leave it.
const LEAD: f64 = 26.0;
const FORMULA_SIZE: f64 = 15.0;
const NOTE_SIZE: f64 = 13.5;
const NOTE_WIDTH: f64 = 170.0;
const LINE: f64 = 18.0;
/// From a subtype's baseline to its connective's circle.
const TO_CIRCLE: f64 = 25.0;
const RADIUS: f64 = 7.0;
const BELOW_LABEL: f64 = 8.0;

/// The panels, which are of one width so that a page scales them alike.
pub(super) fn draw(net: &Shown<'_>, term: &Term, with_trip: bool) -> Result<Vec<Picture>, Limit> {
    let tokens = 0..net.tokens.len();
    let notes = tokens.clone().map(|token| word_lines(net, token)).collect_vec();
    let layout = Layout::new(
        net,
        |at| label(net, at).width(),
        |token| notes[token].iter().map(Text::width).collect(),
    );
    let whole = layout.reach(tokens.clone()).width() + 2.0 * MARGIN <= PAGE_WIDTH;
    let margin = if whole { MARGIN } else { MARGIN + LEAD };
    let panels = if whole { vec![tokens] } else { layout.panels(PAGE_WIDTH - 2.0 * margin) };
    let width_of = |panel: &Range<usize>| layout.reach(panel.clone()).width() + 2.0 * margin;
    let usual = panels.iter().map(width_of).fold(0.0, f64::max).min(PAGE_WIDTH);
    let caption = term_lines(term, FORMULA_SIZE + 1.0, usual.max(500.0) - 2.0 * MARGIN);
    let usual = caption.iter().map(|line| line.width() + 2.0 * MARGIN).fold(usual, f64::max);

    let panel_of = |leaf| panels.partition_point(|panel| panel.end <= net.token_of(leaf));
    let severed = net.links().filter(|&(left, right)| panel_of(left) != panel_of(right));
    let visits = if with_trip { visits(net)? } else { Vec::new() };
    let crossed = visits.into_iter().filter(|(visit, _)| *visit == Visit::Cross);
    let drawing = Drawing {
        net,
        layout: &layout,
        notes: &notes,
        severed: severed.map(|(left, _)| left).collect(),
        crossed: crossed.map(|(_, at)| net.first_leaf(at)).unique().collect(),
    };
    let panel = |tokens: &Range<usize>| drawing.panel(tokens.clone(), usual.max(width_of(tokens)));
    let mut pictures = panels.iter().map(panel).collect_vec();
    if let Some(first) = pictures.first_mut() {
        let sentence = net.entries().map(|entry| &entry.word).join(" ");
        first.title = format!("proof net of {sentence}: {term}");
    }
    if let Some(last) = pictures.last_mut() {
        for line in caption {
            last.height += LINE + 3.0;
            last.add(Shape::Text(Point::new(last.width / 2.0, last.height - MARGIN), line));
        }
        last.height += 4.0;
    }
    Ok(pictures)
}

fn label(net: &Shown<'_>, at: Subtype) -> Text {
    let mark = if net.node(at).polarity == Polarity::Input { "●" } else { "○" };
    let mut spans = formula_spans(&net.brief_formula(at));
    spans.push(Span(Script::Mark, mark.to_owned()));
    Text { spans, size: FORMULA_SIZE, ink: Ink::Black }
}

/// The word, its term, and how its set was ordered.
fn word_lines(net: &Shown<'_>, token: usize) -> Vec<Text> {
    let entry = net.entry(token);
    let italic = |text: &str| Span(Script::Italic, text.to_owned());
    let upright = |text: &str| Span(Script::Normal, text.to_owned());
    if token == 0 {
        return vec![Text { spans: vec![italic("goal")], size: NOTE_SIZE, ink: Ink::Grey }];
    }
    let mut lines = vec![Text::plain(&entry.word, FORMULA_SIZE + 2.0, Ink::Black)];
    if entry.origin != Origin::Given {
        let term = term_lines(&net.word_term(token), NOTE_SIZE, NOTE_WIDTH);
        lines.extend(term.into_iter().map(|line| Text { ink: Ink::Grey, ..line }));
    }
    if entry.category.ty.scrambles() {
        let (mut at, mut sides) = (Subtype::root(token), [Vec::new(), Vec::new()]);
        while let Some((argument, result)) = net.node(at).function() {
            let is_over = net.node(at).split.is_some_and(|(slash, _)| slash == Connective::Over);
            let formula = net.brief_formula(at.sibling(argument));
            let spans =
                if formula.arity() == 0 { formula_spans(&formula) } else { vec![upright("(…)")] };
            sides[usize::from(is_over)].push(spans);
            at = at.sibling(result);
        }
        let [left, right] = sides;
        let slots = left.into_iter().rev().chain([vec![upright(&entry.word)]]).chain(right);
        let spans = slots.flat_map(|slot| [upright(" ")].into_iter().chain(slot));
        let spans = [italic("order:")].into_iter().chain(spans).collect();
        lines.push(Text { spans, size: NOTE_SIZE, ink: Ink::Blue });
    }
    lines
}

struct Drawing<'d> {
    net: &'d Shown<'d>,
    layout: &'d Layout<'d>,
    notes: &'d [Vec<Text>],
    /// The left leaves of the links that join two panels.
    severed: Vec<usize>,
    /// The output leaves in the order of the trip, if that is drawn.
    crossed: Vec<usize>,
}

impl Drawing<'_> {
    fn with_trip(&self) -> bool {
        !self.crossed.is_empty()
    }

    fn panel(&self, tokens: Range<usize>, width: f64) -> Picture {
        let step = match (self.with_trip(), self.severed.is_empty()) {
            (true, _) => 19.0,
            (false, true) => 10.0,
            (false, false) => 14.0,
        };
        let (reach, bars) =
            (self.layout.reach(tokens.clone()), self.layout.bars(tokens.clone(), step));
        let (mut picture, mut bottom) = (Picture { width, ..Picture::default() }, 0.0);
        for bar in &bars {
            self.link(&mut picture, bar, [reach.left - 6.0, reach.right + 6.0]);
        }
        for token in tokens {
            for (node, _) in self.net.frame(token).nodes() {
                self.node(&mut picture, Subtype { token, node });
            }
            let x = self.layout.at(Subtype::root(token)).x;
            for (index, line) in self.notes[token].iter().enumerate() {
                let y = 28.0 + LINE * index as f64 + if index > 0 { 2.0 } else { 0.0 };
                picture.add_named(&word_part(token), Shape::Text(Point::new(x, y), line.clone()));
                bottom = y.max(bottom);
            }
        }
        let down = MARGIN + 6.0 - bars.iter().map(|bar| bar.y).fold(0.0, f64::min);
        picture.shift(Point::new((width - reach.width()) / 2.0 - reach.left, down));
        Picture { height: down + bottom + MARGIN + 8.0, ..picture }
    }

    /// `edges` are where a link leaves the panel.
    fn link(&self, picture: &mut Picture, bar: &Bar, edges: [f64; 2]) {
        let (Bar { leaves, ends, y }, name) = (bar, link_part(self.net, bar.leaves[0]));
        let turn = self.crossed.iter().position(|leaf| leaves.contains(leaf));
        let ink = if turn.is_some() { Ink::Orange } else { Ink::Blue };
        let corners =
            [0, 1].map(|side| Point::new(ends[side].map_or(edges[side], |end| end.x), *y));
        let path = ends[0].into_iter().chain(corners).chain(ends[1]).collect();
        picture.add_named(&name, Shape::Line(path, Stroke::Thick, ink));
        if let Ok(index) = self.severed.binary_search(&leaves[0]) {
            let x = if ends[0].is_none() { edges[0] - 12.0 } else { edges[1] + 12.0 };
            let text = Text::letter(index, NOTE_SIZE, ink);
            picture.add_named(&name, Shape::Text(Point::new(x, y + 4.0), text));
        }
        let Some(turn) = turn else { return };
        if let Some(end) = ends[usize::from(self.crossed[turn] == leaves[0])] {
            picture.add(Shape::arrowhead(
                Point::new(end.x, *y),
                Point::new(end.x, end.y + 2.0),
                ink,
            ));
        }
        let middle = f64::midpoint(corners[0].x, corners[1].x);
        picture.add(Shape::Circle(Point::new(middle, *y), RADIUS + 0.5, ink));
        let number = Text::plain(&(turn + 1).to_string(), 10.0, ink);
        picture.add(Shape::Text(Point::new(middle, y + 3.5), number));
    }

    fn node(&self, picture: &mut Picture, at: Subtype) {
        let (point, parts) = (self.layout.at(at), self.layout.parts(at));
        picture.add_named(&node_part(at), Shape::Text(point, label(self.net, at)));
        if parts.is_empty() {
            return;
        }
        let centre = Point::new(point.x, point.y - TO_CIRCLE);
        let is_tensor = self.net.node(at).is_tensor();
        for part in parts {
            let end = Point::new(self.layout.at(part).x, self.layout.at(part).y + BELOW_LABEL);
            let start = centre.towards(end, RADIUS);
            let stroke = if is_tensor { Stroke::Solid } else { Stroke::Dashed };
            picture.add(Shape::Line(vec![start, end], stroke, Ink::Black));
            if self.with_trip() {
                let goes_up = self.net.node(part).polarity == Polarity::Output;
                let (from, to) = if goes_up { (start, end) } else { (end, start) };
                let tip = from.towards(to, from.distance(to) / 2.0 + 4.0);
                picture.add(Shape::arrowhead(from, tip, Ink::Orange));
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
