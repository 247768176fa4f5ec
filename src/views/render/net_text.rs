//! A net in box-drawing characters. One that is too wide is cut into panels, and a link that
//! leaves its panel carries a number.

use std::ops::Range;

use itertools::Itertools;

use super::shown::Shown;
use crate::language::frame::Polarity;
use crate::search::net::{Net, Subtype};
use crate::views::figure::terminal::{Colour, Style, centred, joined, width, wrapped};

const GAP: usize = 3;
/// Room for the numbers on each side of a panel.
const MARGIN: usize = 4;

/// A word, or as many of its leaves as fit in the window.
struct Column {
    leaves: Range<usize>,
    /// The type, and then the word.
    lines: [Vec<String>; 2],
    width: usize,
}

pub(super) fn draw(net: &Shown<'_>, style: Style) -> String {
    let room = style.columns() - 2 * MARGIN;
    let label = |leaf: usize| {
        // The whole of a label that is wider than the window is in the type below it.
        let mut text = net.leaf_label(leaf).to_string();
        if width(&text) >= room {
            text = wrapped(&text, room - 2).swap_remove(0) + "…";
        }
        text + net.leaf(leaf).polarity.symbol()
    };
    let labels = (0..net.partners.len()).map(label).collect_vec();
    let span = |columns: &[Column]| {
        columns.iter().map(|column| column.width + GAP).sum::<usize>().saturating_sub(GAP)
    };
    let whole = columns(net, &labels, usize::MAX);
    if span(&whole) <= style.columns() {
        return Panel { net, labels: &labels, columns: &whole, margin: 0 }.draw(style);
    }
    let cut = columns(net, &labels, room);
    let (mut panels, mut rest) = (Vec::new(), &cut[..]);
    while !rest.is_empty() {
        let count =
            (2..=rest.len()).take_while(|&count| span(&rest[..count]) <= room).last().unwrap_or(1);
        panels.push(
            Panel { net, labels: &labels, columns: &rest[..count], margin: MARGIN }.draw(style),
        );
        rest = &rest[count..];
    }
    panels.join("\n")
}

fn columns(net: &Shown<'_>, labels: &[String], room: usize) -> Vec<Column> {
    let row_width = |leaves: Range<usize>| width(&labels[leaves].join(" "));
    let mut columns = Vec::new();
    for token in 0..net.tokens.len() {
        let mut ty = net.own_formula(Subtype::root(token)).to_string();
        let Range { mut start, end } = net.leaves_of(token);
        while start < end {
            let stop = (start + 2..=end)
                .take_while(|&stop| row_width(start..stop) <= room)
                .last()
                .unwrap_or(start + 1);
            let lines = [wrapped(&ty, room), wrapped(&net.entry(token).word, room)];
            let width = lines
                .iter()
                .flatten()
                .map(|line| width(line))
                .fold(row_width(start..stop), usize::max);
            columns.push(Column { leaves: start..stop, lines, width });
            (start, ty) = (stop, "…".to_owned());
        }
    }
    columns
}

struct Panel<'p> {
    net: &'p Net,
    labels: &'p [String],
    columns: &'p [Column],
    margin: usize,
}

impl Panel<'_> {
    fn draw(&self, style: Style) -> String {
        let (mut row, mut centres, mut left) = (" ".repeat(self.margin), Vec::new(), self.margin);
        for column in self.columns {
            let spare = column.width - width(&self.labels[column.leaves.clone()].join(" "));
            let mut x = left + spare / 2;
            row += &" ".repeat(spare / 2);
            for leaf in column.leaves.clone() {
                let colour = if self.net.leaf(leaf).polarity == Polarity::Input {
                    Colour::Blue
                } else {
                    Colour::Red
                };
                centres.push(x + (width(&self.labels[leaf]) - 1) / 2);
                x += width(&self.labels[leaf]) + 1;
                row.extend([&style.paint(&self.labels[leaf], colour), " "]);
            }
            left += column.width + GAP;
            row += &" ".repeat(left - x);
        }
        let mut lines = self.arcs(&centres, left - GAP + self.margin);
        lines.push(row);
        for (part, colour) in [Colour::Dim, Colour::Bold].into_iter().enumerate() {
            for line in
                0..self.columns.iter().map(|column| column.lines[part].len()).max().unwrap_or(0)
            {
                let mut cells = self.columns.iter().map(|column| {
                    centred(column.lines[part].get(line).map_or("", String::as_str), column.width)
                });
                lines.push(
                    style.paint(
                        format!("{}{}", " ".repeat(self.margin), cells.join(&" ".repeat(GAP)))
                            .trim_end(),
                        colour,
                    ),
                );
            }
        }
        joined(lines)
    }

    fn arcs(&self, centres: &[usize], cells: usize) -> Vec<String> {
        let first = self.columns[0].leaves.start;
        let centre = |leaf: usize| centres.get(leaf.checked_sub(first)?).copied();
        let links = self
            .net
            .links()
            .zip(1..)
            .map(|((left, right), number)| (right - left, centre(left), centre(right), number));
        let mut rows: Vec<Vec<char>> = Vec::new();
        let mut heights = vec![0; cells];
        // The shortest first, each just above all that it spans.
        for (_, left, right, number) in
            links.filter(|(_, left, right, _)| left.or(*right).is_some()).sorted()
        {
            let span = left.unwrap_or(0)..=right.unwrap_or(cells - 1);
            let level = heights[span.clone()].iter().copied().max().unwrap_or(0);
            heights[span.clone()].fill(level + 1);
            rows.resize(rows.len().max(level + 1), vec![' '; cells]);
            rows[level][span].fill('─');
            let number = usize::to_string(&number);
            for (end, corner, edge) in
                [(left, '┌', 0), (right, '┐', cells.saturating_sub(number.len()))]
            {
                match end {
                    Some(x) => {
                        let crossed = rows[..level].iter_mut().map(|row| &mut row[x]);
                        crossed.for_each(|cell| *cell = if *cell == '─' { '┼' } else { '│' });
                        rows[level][x] = corner;
                    }
                    None => rows[level][edge..]
                        .iter_mut()
                        .zip(number.chars())
                        .for_each(|(cell, digit)| *cell = digit),
                }
            }
        }
        rows.into_iter().rev().map(String::from_iter).collect()
    }
}
