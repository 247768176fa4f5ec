//! Text in cells of a terminal, where a kanji takes two.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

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
            format!("\x1b[{}m{text}\x1b[0m", colour as u8)
        } else {
            text.to_owned()
        }
    }

    pub(crate) fn columns(self) -> usize {
        self.width.map_or(usize::MAX / 2, |width| width.max(24))
    }

    /// The rows in columns, under the first as their heading.
    pub(crate) fn table(self, rows: &[Vec<String>]) -> String {
        let columns = rows.first().map_or(0, Vec::len);
        let widths: Vec<usize> = (0..columns)
            .map(|column| rows.iter().map(|row| width(&row[column])).max().unwrap_or(0))
            .collect();
        let line = |(index, row): (usize, &Vec<String>)| {
            let line: String =
                row.iter().zip(&widths).map(|(cell, &cells)| padded(cell, cells + 2)).collect();
            format!(
                "{}\n",
                if index == 0 {
                    self.paint(line.trim_end(), Colour::Bold)
                } else {
                    line.trim_end().to_owned()
                }
            )
        };
        rows.iter().enumerate().map(line).collect()
    }
}

pub(crate) fn width(text: &str) -> usize {
    text.width()
}

pub(crate) fn padded(text: &str, cells: usize) -> String {
    format!("{text}{}", " ".repeat(cells.saturating_sub(width(text))))
}

pub(crate) fn centred(text: &str, cells: usize) -> String {
    padded(&format!("{}{text}", " ".repeat(cells.saturating_sub(width(text)) / 2)), cells)
}

/// The text in lines of at most so many cells.
pub(crate) fn wrapped(text: &str, cells: usize) -> Vec<String> {
    let (mut lines, mut line, mut used) = (Vec::new(), String::new(), 0);
    for c in text.chars() {
        let needed = c.width().unwrap_or(0);
        if used + needed > cells && used > 0 {
            lines.push(std::mem::take(&mut line));
            used = 0;
        }
        line.push(c);
        used += needed;
    }
    lines.push(line);
    lines
}

/// The lines without the spaces at their ends, each ended.
pub(crate) fn joined(lines: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    lines.into_iter().map(|line| format!("{}\n", line.as_ref().trim_end())).collect()
}
