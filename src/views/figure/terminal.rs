//! Text in cells of a terminal, where a kanji takes two.

use itertools::Itertools;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Between the columns of a table.
const GAP: usize = 2;
/// No column is narrowed to less.
const NARROWEST: usize = 12;
const PLAIN: &str = "\x1b[0m";

/// How text is laid out. Start from `Style::default()`, and set the fields.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// Whether terms are spelt in ASCII.
    pub ascii: bool,
    /// Whether to use a terminal's colours.
    pub colour: bool,
    /// The columns of the window, if what is wider should be cut into parts.
    pub width: Option<usize>,
}

#[derive(Clone, Copy)]
pub(crate) enum Colour {
    Bold = 1,
    Dim = 2,
    Red = 31,
    Blue = 34,
}

impl Style {
    pub(crate) fn paint(self, text: &str, colour: Colour) -> String {
        if self.colour && !text.trim().is_empty() {
            format!("\x1b[{}m{text}{PLAIN}", colour as u8)
        } else {
            text.to_owned()
        }
    }

    pub(crate) fn columns(self) -> usize {
        self.width.map_or(usize::MAX / 2, |width| width.max(24))
    }

    /// The text, with each line that passes the window broken.
    pub(crate) fn fit(self, text: &str) -> String {
        let Some(cells) = self.width else { return text.to_owned() };
        text.split('\n').flat_map(|line| wrapped(line, cells)).join("\n")
    }

    /// The rows in columns, under the first as their heading. A cell that does not fit goes on in
    /// the next line. Where that leaves too little of each, every row becomes a paragraph.
    pub(crate) fn table(self, rows: &[Vec<String>]) -> String {
        let Some(rows) = fitted_rows(rows, self.columns()) else { return self.paragraphs(rows) };
        let widths = column_widths(&rows.concat());
        let line = |cells: &Vec<String>| -> String {
            cells.iter().zip(&widths).map(|(cell, &cells)| padded(cell, cells + GAP)).collect()
        };
        let lines = rows.iter().enumerate().flat_map(|(index, row)| {
            row.iter().map(line).map(move |line| match index {
                0 => self.paint(line.trim_end(), Colour::Bold),
                _ => line,
            })
        });
        joined(lines)
    }

    fn paragraphs(self, rows: &[Vec<String>]) -> String {
        let paragraph = |row: &Vec<String>| {
            let cells = rows[0].iter().zip(row).filter(|(_, cell)| !cell.is_empty());
            let fields = cells.map(|(heading, cell)| match heading.as_str() {
                "" => cell.clone(),
                _ => format!("{}: {}", self.paint(heading.trim(), Colour::Bold), cell.trim_start()),
            });
            joined(fields.flat_map(|field| hanging(&field, 2, self.columns())))
        };
        rows.iter().skip(1).map(paragraph).join("\n")
    }
}

fn column_widths(rows: &[Vec<String>]) -> Vec<usize> {
    let widest = |column: usize| rows.iter().map(|row| width(&row[column])).max().unwrap_or(0);
    (0..rows.first().map_or(0, Vec::len)).map(widest).collect()
}

/// Whether a table needs no cell to be broken.
pub(crate) fn fits(rows: &[Vec<String>], room: usize) -> bool {
    column_widths(rows).iter().map(|own| own + GAP).sum::<usize>() <= room + GAP
}

/// Each row as lines of cells that fit together in `room`, unless that makes them too narrow.
pub(super) fn fitted_rows(rows: &[Vec<String>], room: usize) -> Option<Vec<Vec<Vec<String>>>> {
    let widths = column_widths(rows);
    let total = |cap: usize| widths.iter().map(|&own| own.min(cap) + GAP).sum::<usize>();
    let widest = widths.iter().copied().max().unwrap_or(0).max(NARROWEST);
    let cap = (NARROWEST..=widest).rev().find(|&cap| total(cap) <= room + GAP)?;
    let lines = |row: &Vec<String>| {
        let cells = row.iter().map(|cell| hanging(cell, 1, cap)).collect_vec();
        let line =
            |index| cells.iter().map(|cell| cell.get(index).cloned().unwrap_or_default()).collect();
        (0..cells.iter().map(Vec::len).max().unwrap_or(0)).map(line).collect()
    };
    Some(rows.iter().map(lines).collect())
}

/// The pieces of a text: each character, and each whole code of `Style::paint`, which takes no room.
fn pieces(mut text: &str) -> impl Iterator<Item = (&str, usize)> {
    std::iter::from_fn(move || {
        let c = text.chars().next()?;
        let digits = text
            .strip_prefix("\x1b[")
            .map(|rest| rest.trim_start_matches(|c: char| c.is_ascii_digit()));
        let (length, cells) = match digits.and_then(|rest| rest.strip_prefix('m')) {
            Some(rest) => (text.len() - rest.len(), 0),
            None => (c.len_utf8(), c.width().unwrap_or(1)),
        };
        let (piece, rest) = text.split_at(length);
        text = rest;
        Some((piece, cells))
    })
}

pub(crate) fn width(text: &str) -> usize {
    if text.contains('\x1b') { pieces(text).map(|(_, cells)| cells).sum() } else { text.width() }
}

pub(crate) fn padded(text: &str, cells: usize) -> String {
    format!("{text}{}", " ".repeat(cells.saturating_sub(width(text))))
}

pub(crate) fn centred(text: &str, cells: usize) -> String {
    padded(&format!("{}{text}", " ".repeat(cells.saturating_sub(width(text)) / 2)), cells)
}

/// The text in lines of at most so many cells.
pub(crate) fn wrapped(text: &str, cells: usize) -> Vec<String> {
    hanging(text, 0, cells)
}

/// The same, with all lines but the first indented. A line ends at a space if there is one late in
/// it, or else at a sign. Each line has its own colours.
pub(crate) fn hanging(text: &str, indent: usize, cells: usize) -> Vec<String> {
    if width(text) <= cells {
        return vec![text.to_owned()];
    }
    let (pieces, mut lines, mut colour) = (pieces(text).collect_vec(), Vec::new(), "");
    let mut rest = &pieces[..];
    while !rest.is_empty() {
        let indent = if lines.is_empty() { 0 } else { indent };
        let mut used = indent;
        let overflows = |&(_, needed): &(&str, usize)| {
            used += needed;
            used > cells
        };
        let end = rest.iter().position(overflows).map_or(rest.len(), |most| {
            let after = |signs: &[char], least: usize| {
                (least.max(1)..=most).rev().find(|&end| rest[end - 1].0.ends_with(signs))
            };
            let at_space = (rest[most].0 == " " && most > 0).then_some(most + 1);
            let at_space = at_space.or_else(|| after(&[' '], most / 3));
            at_space.or_else(|| after(&['\\', '/', '|', ',', '('], most / 2)).unwrap_or(most.max(1))
        });
        let mut line = " ".repeat(indent) + colour;
        for &(piece, _) in &rest[..end] {
            line += piece;
            if piece.starts_with("\x1b[") {
                colour = if piece == PLAIN { "" } else { piece };
            }
        }
        lines.push(line.trim_end().to_owned() + if colour.is_empty() { "" } else { PLAIN });
        rest = &rest[end..];
    }
    lines
}

/// The lines without the spaces at their ends, each ended.
pub(crate) fn joined(lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    lines.into_iter().map(|line| format!("{}\n", line.as_ref().trim_end())).collect()
}
