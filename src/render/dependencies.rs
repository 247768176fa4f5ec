//! The tree of dependencies: as arcs beside or over the words, and as CoNLL-U.

use std::ops::Range;

use itertools::Itertools;

use crate::figure::terminal::{Colour, Style};
use crate::figure::{Ink, Picture, Point, Shape, Stroke, Text};
use crate::net::Net;
use crate::term::Term;

#[derive(Clone, Copy)]
struct Arc {
    dependent: usize,
    head: usize,
    /// From 1, and above every arc that it passes over.
    level: usize,
}

impl Arc {
    fn words(self) -> Range<usize> {
        self.dependent.min(self.head)..self.dependent.max(self.head)
    }
}

fn arcs(heads: &[Option<usize>]) -> Vec<Arc> {
    let arc = |(dependent, head): (usize, &Option<usize>)| {
        Some(Arc { dependent, head: (*head)?, level: 0 })
    };
    let mut arcs = heads.iter().enumerate().filter_map(arc).collect_vec();
    arcs.sort_by_key(|arc| arc.words().len());
    // The highest arc so far over the gap after each word.
    let mut heights = vec![0; heads.len()];
    for arc in &mut arcs {
        arc.level = 1 + heights[arc.words()].iter().max().unwrap_or(&0);
        heights[arc.words()].fill(arc.level);
    }
    arcs
}

/// A word to a line, so that any sentence fits.
pub(super) fn text(net: &Net, style: Style) -> String {
    const UP: usize = 1;
    const DOWN: usize = 2;
    const LEFT: usize = 4;
    const RIGHT: usize = 8;
    let boxes = " ╵╷│╴┘┐┤╶└┌├─┴┬┼".chars().collect_vec();
    let (heads, word) = (net.heads(), |index: usize| net.entry(index + 1).word.to_string());
    let arcs = arcs(&heads);
    let mut cells =
        vec![vec![0; 2 * arcs.iter().map(|arc| arc.level).max().unwrap_or(0)]; heads.len()];
    for arc in arcs {
        let (column, Range { start, end }) = (2 * arc.level - 1, arc.words());
        for row in [start, end] {
            cells[row][..column].iter_mut().for_each(|cell| *cell |= LEFT | RIGHT);
            cells[row][column] |= LEFT;
        }
        (start..end).for_each(|row| cells[row][column] |= DOWN);
        (start..end).for_each(|row| cells[row + 1][column] |= UP);
    }
    let row = |(index, head): (usize, &Option<usize>)| {
        let drawn: String = cells[index].iter().map(|&cell| boxes[cell]).collect();
        let head = head.map_or("root".to_owned(), |head| format!("{} {}", head + 1, word(head)));
        vec![(index + 1).to_string(), word(index), style.paint(&drawn, Colour::Blue), head]
    };
    let heading = ["", "word", "", "depends on"].map(str::to_owned).to_vec();
    style.table(&[heading].into_iter().chain(heads.iter().enumerate().map(row)).collect_vec())
}

/// Each arrow points from a head to its dependent.
pub(super) fn picture(net: &Net) -> Picture {
    const STEP: f64 = 15.0;
    let heads = net.heads();
    let arcs = arcs(&heads);
    let top = arcs.iter().map(|arc| arc.level).max().unwrap_or(0) + 1;
    let base = 30.0 + STEP * top as f64;
    let mut picture =
        Picture { title: "dependencies".to_owned(), height: base + 28.0, ..Picture::default() };
    let (mut centres, mut x) = (Vec::new(), 8.0);
    for entry in net.entries() {
        let word = Text::plain(&entry.word, 15.0, Ink::Black);
        let width = (word.width() + 10.0).max(28.0);
        picture.add(Shape::Text(Point::new(x + width / 2.0, base + 18.0), word));
        centres.push(x + width / 2.0);
        x += width;
    }
    let height = |level: usize| base - 4.0 - STEP * level as f64;
    let mut arrow = |mut points: Vec<Point>, dependent: usize, ink| {
        let (above, tip) = (points[points.len() - 1], Point::new(centres[dependent], base));
        points.push(tip.towards(above, 4.0));
        picture.add(Shape::Line(points, Stroke::Solid, ink));
        picture.add(Shape::arrowhead(above, tip, ink));
    };
    for Arc { dependent, head, level } in arcs {
        // It leaves beside the arrow that comes in.
        let from = centres[head] + if dependent < head { -8.0 } else { 8.0 };
        let corners = [(from, base), (from, height(level)), (centres[dependent], height(level))];
        arrow(corners.map(|(x, y)| Point::new(x, y)).to_vec(), dependent, Ink::Blue);
    }
    if let Some(root) = heads.iter().position(Option::is_none) {
        let start = Point::new(centres[root], height(top));
        arrow(vec![start], root, Ink::Grey);
        picture.add(Shape::Text(
            Point::new(start.x, start.y - 5.0),
            Text::plain("root", 12.0, Ink::Grey),
        ));
    }
    Picture { width: x + 8.0, ..picture }
}

/// A token of CoNLL-U: a word, or a stretch of the input that no word begins with.
struct Token {
    span: Range<usize>,
    word: Option<usize>,
    /// A word's index.
    head: Option<usize>,
    relation: &'static str,
}

/// A net knows no relations, so each is `dep`. The column for a tag has the word's type.
pub(super) fn conllu(net: &Net, term: &Term) -> String {
    let (source, heads) = (&net.lattice.source, net.heads());
    let input = source.original().chars().collect_vec();
    let mut tokens = Vec::new();
    for (word, (span, &head)) in net.spans().zip(&heads).enumerate() {
        let relation = if head.is_some() { "dep" } else { "root" };
        tokens.push(Token { span, word: Some(word), head, relation });
        if let Some(half) = net.tokens[word + 1].second_half {
            let span = source.characters(&net.lattice.words[half as usize].span);
            tokens.push(Token { span, word: None, head: Some(word), relation: "fixed" });
        }
    }
    tokens.sort_by_key(|token| token.span.start);
    let is_blank = |at: &usize| input[*at].is_whitespace();
    let end = tokens.last().map_or(0, |token| token.span.end);
    if let Some(start) =
        (end..input.len()).find(|at| !is_blank(at)).filter(|_| net.lattice.is_sentence())
    {
        let span = start..(start..input.len()).rfind(|at| !is_blank(at)).map_or(start, |at| at + 1);
        let head = heads.iter().position(Option::is_none);
        tokens.push(Token { span, word: None, head, relation: "punct" });
    }
    let one_line = |text: &[char]| {
        text.iter().map(|&c| if c.is_control() { ' ' } else { c }).collect::<String>()
    };
    let number =
        |word| tokens.iter().position(|token| token.word == Some(word)).map_or(0, |at| at + 1);
    let line = |(Token { span, word, head, relation }, id): (&Token, usize)| {
        let ty =
            word.map_or("_".to_owned(), |word| net.entry(word + 1).category.text.replace(' ', ""));
        let is_joined = input.get(span.end).is_some_and(|next| !next.is_whitespace());
        let (form, head) = (one_line(&input[span.clone()]), head.map_or(0, number));
        let space = if is_joined { "SpaceAfter=No" } else { "_" };
        format!("{id}\t{form}\t_\t_\t{ty}\t_\t{head}\t{relation}\t_\t{space}\n")
    };
    let lines: String = tokens.iter().zip(1..).map(line).collect();
    format!("# text = {}\n# term = {term}\n{lines}\n", one_line(&input).trim())
}
