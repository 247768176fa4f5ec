//! The tree of dependencies: beside the words in a terminal, and as arcs over them in a picture.
//! Neither needs the tree to be projective.

use std::cmp::Reverse;
use std::ops::Range;

use itertools::Itertools;

use super::parts::word_part;
use crate::search::net::Net;
use crate::views::figure::terminal::{Colour, Style, fits};
use crate::views::figure::{Ink, Picture, Point, Shape, Stroke, Text};

fn word(net: &Net, index: usize) -> &str {
    &net.entry(index + 1).word
}

/// A word to a line. A window that is too narrow for the tree gets the table without it.
pub(super) fn text(net: &Net, style: Style) -> String {
    let heads = net.heads();
    let table = |tree: Option<Vec<String>>| {
        let row = |(index, head): (usize, &Option<usize>)| {
            let head = head.map(|head| format!("{} {}", head + 1, word(net, head)));
            let branch = tree.as_ref().map(|tree| style.paint(&tree[index], Colour::Blue));
            let own = [(index + 1).to_string(), word(net, index).to_owned()];
            own.into_iter().chain(branch).chain([head.unwrap_or("root".to_owned())]).collect()
        };
        let heading = ["", "word"].into_iter().chain(tree.as_ref().map(|_| ""));
        let heading = heading.chain(["depends on"]).map(str::to_owned).collect_vec();
        [heading].into_iter().chain(heads.iter().enumerate().map(row)).collect_vec()
    };
    let mut drawn = [3, 2, 1].into_iter().map(|step| table(Some(tree(&heads, step))));
    style.table(&drawn.find(|rows| fits(rows, style.columns())).unwrap_or_else(|| table(None)))
}

/// Each word's line gathers those of its dependents, and then goes on to join its head's.
fn tree(heads: &[Option<usize>], step: usize) -> Vec<String> {
    const UP: usize = 1;
    const DOWN: usize = 2;
    const LEFT: usize = 4;
    const RIGHT: usize = 8;
    let boxes = " ╵╷│─┘┐┤╶└┌├─┴┬┼".chars().collect_vec();
    let dependents = (0..heads.len()).into_group_map_by(|&word| heads[word]);
    let depth = |word| std::iter::successors(Some(word), |&word: &usize| heads[word]).count();
    // For each word, the last column so far in which something is drawn on its line.
    let mut levels = vec![0; heads.len()];
    let mut cells = vec![Vec::new(); heads.len()];
    for head in (0..heads.len()).sorted_by_cached_key(|&word| Reverse(depth(word))) {
        let Some(dependents) = dependents.get(&Some(head)) else { continue };
        let (top, bottom) = (head.min(dependents[0]), head.max(dependents[dependents.len() - 1]));
        let level = 1 + levels[top..=bottom].iter().max().unwrap_or(&0);
        levels[top..=bottom].fill(level);
        let column = level * step - 1;
        cells[top..=bottom].iter_mut().for_each(|row| row.resize(column + 1, 0));
        cells[top..bottom].iter_mut().for_each(|row| row[column] |= DOWN);
        cells[top + 1..=bottom].iter_mut().for_each(|row| row[column] |= UP);
        for &row in dependents.iter().chain([&head]) {
            cells[row][..column].iter_mut().for_each(|cell| *cell |= LEFT | RIGHT);
            cells[row][column] |= LEFT;
        }
    }
    for &root in dependents.get(&None).into_iter().flatten() {
        cells[root].resize(levels.iter().max().unwrap_or(&0) * step + 1, 0);
        cells[root].iter_mut().for_each(|cell| *cell |= LEFT | RIGHT);
    }
    cells.iter().map(|row| row.iter().map(|&cell| boxes[cell]).collect()).collect()
}

const WORD_SIZE: f64 = 15.0;
const NOTE_SIZE: f64 = 13.5;
/// Between one level of arcs and the next.
const STEP: f64 = 15.0;
/// On each side of a panel: a margin, and more where arcs leave it.
const MARGIN: f64 = 10.0;
const LEAD: f64 = 34.0;
/// An arc leaves its head this far from the arrow that comes in.
const ASIDE: f64 = 8.0;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Arc {
    dependent: usize,
    head: usize,
}

impl Arc {
    /// The gaps that it passes over in a panel. Gap n is the one before word n.
    fn gaps(self, words: &Range<usize>) -> Range<usize> {
        let (first, last) = (self.dependent.min(self.head), self.dependent.max(self.head));
        (first + 1).max(words.start)..last.min(words.end) + 1
    }

    fn ends_in(self, words: &Range<usize>) -> usize {
        [self.dependent, self.head].iter().filter(|end| words.contains(end)).count()
    }
}

/// Each arrow points from a head to its dependent. A long sentence is cut into panels, and an arc
/// that leaves its panel carries a letter.
pub(super) fn pictures(net: &Net) -> Vec<Picture> {
    let heads = net.heads();
    let arc = |(dependent, head): (usize, &Option<usize>)| Some(Arc { dependent, head: (*head)? });
    let arcs = heads.iter().enumerate().filter_map(arc).collect_vec();
    let text = |index| Text::plain(word(net, index), WORD_SIZE, Ink::Black);
    let words = (0..heads.len()).map(text).collect_vec();
    let widths = words.iter().map(|word| (word.width() + 12.0).max(32.0)).collect_vec();
    let panels = panels(&widths);
    let is_severed = |arc: &&Arc| panels.iter().any(|words| arc.ends_in(words) == 1);
    let severed = arcs.iter().filter(is_severed).copied().collect_vec();
    let margin = if panels.len() > 1 { MARGIN + LEAD } else { MARGIN };
    let drawing = Drawing { heads, arcs, severed, words, widths, margin };
    let mut pictures = panels.iter().map(|words| drawing.panel(words)).collect_vec();
    let width = pictures.iter().map(|picture| picture.width).fold(0.0, f64::max);
    pictures.iter_mut().for_each(|picture| picture.width = width);
    pictures[0].title = "dependencies".to_owned();
    pictures
}

/// The fewest rows of words that fit a page, of about the same width.
fn panels(widths: &[f64]) -> Vec<Range<usize>> {
    let cut = |room: f64| {
        let (mut panels, mut start, mut used) = (Vec::new(), 0, 0.0);
        for (index, width) in widths.iter().enumerate() {
            if used + width > room && index > start {
                panels.push(start..index);
                (start, used) = (index, 0.0);
            }
            used += width;
        }
        panels.push(start..widths.len());
        panels
    };
    let (whole, room) =
        (cut(Picture::PAGE_WIDTH - 2.0 * MARGIN), Picture::PAGE_WIDTH - 2.0 * (MARGIN + LEAD));
    if whole.len() == 1 {
        return whole;
    }
    let fewest = cut(room);
    let narrower = (1..50).map(|step| cut(room * (1.0 - f64::from(step) / 100.0)));
    narrower.take_while(|panels| panels.len() == fewest.len()).last().unwrap_or(fewest)
}

struct Drawing {
    heads: Vec<Option<usize>>,
    arcs: Vec<Arc>,
    /// Those that join two panels.
    severed: Vec<Arc>,
    words: Vec<Text>,
    widths: Vec<f64>,
    margin: f64,
}

impl Drawing {
    /// The arcs with an end in the panel, each at a level above all those that it passes over.
    fn stacked(&self, words: &Range<usize>) -> Vec<(Arc, usize)> {
        let mut heights = vec![0; self.words.len() + 1];
        let arcs = self.arcs.iter().filter(|arc| arc.ends_in(words) > 0);
        let with_level = |&arc: &Arc| {
            let under = &mut heights[arc.gaps(words)];
            let level = 1 + under.iter().max().unwrap_or(&0);
            under.fill(level);
            (arc, level)
        };
        arcs.sorted_by_key(|arc| arc.dependent.abs_diff(arc.head)).map(with_level).collect()
    }

    fn panel(&self, words: &Range<usize>) -> Picture {
        let before = |word: usize| self.margin + self.widths[words.start..word].iter().sum::<f64>();
        let centre = |word: usize| before(word) + self.widths[word] / 2.0;
        let edge =
            |word| if word < words.start { self.margin - 12.0 } else { before(words.end) + 12.0 };
        let arcs = self.stacked(words);
        let roots = words.clone().filter(|&word| self.heads[word].is_none()).collect_vec();
        let top = arcs.iter().map(|(_, level)| *level).max().unwrap_or(0) + roots.len().min(1);
        let base = if roots.is_empty() { 20.0 } else { 30.0 } + STEP * top as f64;
        let height = |level: usize| base - 5.0 - STEP * level as f64;
        let width = before(words.end) + self.margin;
        let mut picture = Picture { width, height: base + 30.0, ..Picture::default() };
        for word in words.clone() {
            let text = Shape::Text(Point::new(centre(word), base + 18.0), self.words[word].clone());
            picture.add_named(&word_part(word + 1), text);
        }
        for (arc @ Arc { dependent, head }, level) in arcs {
            let (y, aside) = (height(level), if dependent < head { -ASIDE } else { ASIDE });
            let side = |word: usize, aside: f64| match words.contains(&word) {
                true => [base, y].map(|y| Point::new(centre(word) + aside, y)).to_vec(),
                false => vec![Point::new(edge(word), y)],
            };
            let path = side(head, aside).into_iter().chain(side(dependent, 0.0).into_iter().rev());
            arrow(&mut picture, path.collect(), Ink::Blue);
            if let Some(index) = self.severed.iter().position(|other| *other == arc) {
                let away = if words.contains(&head) { dependent } else { head };
                let x = edge(away) + if away < words.start { -14.0 } else { 14.0 };
                let letter = Text::letter(index, NOTE_SIZE, Ink::Blue);
                picture.add(Shape::Text(Point::new(x, y + 4.0), letter));
            }
        }
        for root in roots {
            let [label, start, tip] =
                [height(top) - 5.0, height(top), base].map(|y| Point::new(centre(root), y));
            arrow(&mut picture, vec![start, tip], Ink::Grey);
            picture.add(Shape::Text(label, Text::plain("root", NOTE_SIZE, Ink::Grey)));
        }
        picture
    }
}

fn arrow(picture: &mut Picture, mut path: Vec<Point>, ink: Ink) {
    let [.., from, tip] = path[..] else { return };
    path.pop();
    path.push(tip.towards(from, 4.0));
    picture.add(Shape::Line(path, Stroke::Solid, ink));
    picture.add(Shape::arrowhead(from, tip, ink));
}
