//! A table whose last columns are numbers, with its totals under a rule.

use itertools::Itertools;

use super::terminal::{Colour, Style, width};
use super::{html, latex};

pub(crate) struct Ledger {
    /// The first is the heading.
    pub rows: Vec<Vec<String>>,
    /// How many of the last columns are numbers.
    pub numbers: usize,
    /// How many of the last rows are totals.
    pub totals: usize,
}

impl Ledger {
    fn first_number(&self) -> usize {
        self.rows[0].len() - self.numbers
    }

    fn first_total(&self) -> usize {
        self.rows.len() - self.totals
    }

    pub fn to_text(&self, style: Style) -> String {
        let mut rows = self.rows.clone();
        for column in self.first_number()..rows[0].len() {
            let widest = rows.iter().map(|row| width(&row[column])).max().unwrap_or(0);
            for cell in rows.iter_mut().map(|row| &mut row[column]).filter(|it| !it.is_empty()) {
                cell.insert_str(0, &" ".repeat(widest - width(cell)));
            }
        }
        for cell in &mut rows[self.first_total()] {
            *cell = style.paint(cell, Colour::Bold);
        }
        style.table(&rows)
    }

    pub fn to_latex(&self) -> String {
        let columns = "l".repeat(self.first_number()) + &"r".repeat(self.numbers);
        let cell = |(column, cell): (usize, &String)| match column < self.first_number() {
            true => latex::escape(cell),
            false if cell.starts_with(['+', '-']) => format!("${cell}$"),
            false => cell.clone(),
        };
        latex::ruled_table(&self.rows, &columns, self.totals, &cell)
    }

    pub fn to_html(&self) -> String {
        let row = |(index, cells): (usize, &Vec<String>)| {
            let tag = if index == 0 { "th" } else { "td" };
            let cell = |(column, cell): (usize, &String)| match column < self.first_number() {
                true => format!("<{tag}>{}</{tag}>", html::escape(cell)),
                false => format!("<{tag} class=\"number\">{}</{tag}>", cell.replace('-', "−")),
            };
            let class = if index == self.first_total() { " class=\"total\"" } else { "" };
            format!("<tr{class}>{}</tr>\n", cells.iter().enumerate().map(cell).join(""))
        };
        format!("<table>\n{}</table>", self.rows.iter().enumerate().map(row).join(""))
    }
}
