//! The triangular CYK chart: a row for each start, and a column for each end.

use itertools::Itertools;

use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::search::forest::Count;
use crate::views::figure::terminal::{Colour, Style, joined, padded, width};
use crate::views::figure::{html, latex};
use crate::workbench::cfg::{Cell, Chart, Posterior};

const MAX_COLUMNS: usize = 200;
/// Symbols share a line of their cell up to this width.
const LINE_WIDTH: usize = 10;

/// The symbols of each cell, by row and column.
fn grid(chart: &Chart) -> Result<Vec<Vec<Vec<String>>>, Error> {
    let size = chart.columns().len();
    if size > MAX_COLUMNS {
        return Err(Limit::Drawing(MAX_COLUMNS).into());
    }
    let mut grid = vec![vec![Vec::new(); size]; size];
    for Cell { start, end, symbols } in chart.cells()? {
        let shown = |(name, count): (String, Count)| match count.to_u64() {
            Some(1) => name,
            _ if count.is_infinite() => format!("{name}×∞"),
            _ => format!("{name}×{count}"),
        };
        grid[start][end - 1] = symbols.into_iter().map(shown).collect();
    }
    Ok(grid)
}

/// As a table of text, under the words.
fn rows(chart: &Chart) -> Result<Vec<Vec<String>>, Error> {
    let heading = chart.columns().into_iter().map(str::to_owned).collect();
    Ok([heading]
        .into_iter()
        .chain(grid(chart)?.into_iter().map(|row| row.iter().map(|cell| cell.join(" ")).collect()))
        .collect())
}

/// The posteriors as a table of text, under a heading.
pub(crate) fn posterior_rows(chart: &Chart) -> Result<Vec<Vec<String>>, Error> {
    let row = |p: Posterior| {
        vec![format!("{:.4}", p.posterior), p.symbol, format!("{}–{}", p.start, p.end), p.text]
    };
    let heading = ["posterior", "symbol", "span", "words"].map(str::to_owned).to_vec();
    Ok([heading].into_iter().chain(chart.posteriors()?.into_iter().map(row)).collect())
}

impl Chart {
    /// The chart as an HTML table: a row for each start, under the words.
    ///
    /// # Errors
    /// If it is too large to draw.
    pub fn to_html(&self) -> Result<String, Error> {
        Ok(html::table(&rows(self)?))
    }

    /// The same as a LaTeX table.
    ///
    /// # Errors
    /// If it is too large to draw.
    pub fn to_latex(&self) -> Result<String, Error> {
        Ok(latex::table(&rows(self)?))
    }

    /// The chart for a terminal. `S×3` is an S that was built in three ways.
    ///
    /// # Errors
    /// If it is too large to draw.
    pub fn to_text(&self, style: Style) -> Result<String, Error> {
        let share = |a: String, b: String| {
            if width(&a) + width(&b) < LINE_WIDTH { Ok(format!("{a} {b}")) } else { Err((a, b)) }
        };
        let lines = |cell: Vec<String>| cell.into_iter().coalesce(share).collect_vec();
        let grid = grid(self)?
            .into_iter()
            .map(|row| row.into_iter().map(lines).collect_vec())
            .collect_vec();
        let words = self.columns();
        let column_width = |column: usize| {
            grid.iter()
                .flat_map(|row| &row[column])
                .map(|line| width(line))
                .fold(width(words[column]), usize::max)
        };
        let widths = (0..words.len()).map(column_width).collect_vec();
        let (mut panels, mut first) = (Vec::new(), 0);
        while first < words.len() {
            let fits = |&end: &usize| {
                widths[first..end].iter().map(|width| width + 3).sum::<usize>() < style.columns()
            };
            let end = (first + 2..=words.len()).take_while(fits).last().unwrap_or(first + 1);
            let heading = (first..end)
                .map(|column| format!("  {} ", padded(words[column], widths[column])))
                .join("");
            let mut lines = vec![style.paint(heading.trim_end(), Colour::Bold)];
            for row in 0..=end {
                lines.push(border(row, first..end, &widths));
                let cells =
                    grid.get(row).filter(|_| row < end).map_or(&[][..], |cells| &cells[first..end]);
                for line in 0..cells.iter().map(|cell| cell.len().max(1)).max().unwrap_or(0) {
                    let cell = |(column, cell): (usize, &Vec<String>)| {
                        format!(
                            "{} {} ",
                            if column < row { ' ' } else { '│' },
                            padded(cell.get(line).map_or("", String::as_str), widths[column])
                        )
                    };
                    // A later panel is far from the diagonal, so its rows say where they start.
                    let start = if line == 0 && first > 0 {
                        words.get(row).copied().unwrap_or_default()
                    } else {
                        ""
                    };
                    lines.push(format!(
                        "{}│ {}",
                        (first..).zip(cells).map(cell).join(""),
                        style.paint(start, Colour::Dim)
                    ));
                }
            }
            panels.push(joined(lines));
            first = end;
        }
        Ok(panels.join("\n"))
    }
}

/// The line above a row. The triangle has the cells whose column is at least their row.
fn border(row: usize, columns: std::ops::Range<usize>, widths: &[usize]) -> String {
    let mut line = String::new();
    for column in columns.clone() {
        let corner = match (row, column == columns.start) {
            (0, true) => '┌',
            (0, false) => '┬',
            _ if column + 1 < row => ' ',
            _ if column + 1 == row => '└',
            (_, true) => '├',
            (_, false) => '┼',
        };
        line.push(corner);
        line += &if corner == ' ' { " " } else { "─" }.repeat(widths[column] + 2);
    }
    line + if row == 0 {
        "┐"
    } else if row == columns.end {
        "┘"
    } else {
        "┤"
    }
}
