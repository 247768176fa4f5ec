//! The complexity profile, as a bar chart.

use crate::search::net::Net;
use crate::views::figure::terminal::{Colour, Style};
use crate::views::figure::{Ink, Picture, Point, Shape, Stroke, Text};

/// A bar for the links open after each word.
pub(super) fn text(net: &Net, style: Style) -> String {
    let profile = net.profile();
    let bar = |(token, open): (usize, &usize)| {
        vec![
            net.entry(token).word.to_string(),
            open.to_string(),
            style.paint(&"█".repeat(*open), Colour::Blue),
        ]
    };
    let heading = vec![
        "after".to_owned(),
        "open".to_owned(),
        format!("load {}", profile.iter().sum::<usize>()),
    ];
    style.table(
        &[heading].into_iter().chain(profile.iter().enumerate().map(bar)).collect::<Vec<_>>(),
    )
}

/// As Morrill draws it: a column at each boundary, and the words between the columns. A long
/// sentence takes several rows.
pub(super) fn pictures(net: &Net) -> Vec<Picture> {
    let (profile, mut rows, mut start) = (net.profile(), Vec::new(), 0);
    while start + 1 < profile.len() || rows.is_empty() {
        let (picture, last) = row(net, &profile, start);
        rows.push(picture);
        start = last;
    }
    rows[0].title = "complexity profile".to_owned();
    let width = rows.iter().map(|row| row.width).fold(0.0, f64::max);
    rows.into_iter().map(|row| Picture { width, ..row }).collect()
}

/// The columns from `start` on that fit a page, and the last of them.
fn row(net: &Net, profile: &[usize], start: usize) -> (Picture, usize) {
    const STEP: f64 = 14.0;
    const HALF_BAR: f64 = 6.0;
    let base = 26.0 + STEP * profile.iter().copied().max().unwrap_or(0) as f64;
    let mut picture = Picture { height: base + 28.0, ..Picture::default() };
    let (mut x, mut last) = (18.0, start);
    for (token, &open) in profile.iter().enumerate().skip(start) {
        if token > start {
            let word = Text::plain(&net.entry(token).word, 15.0, Ink::Black);
            let width = word.width() + 18.0;
            if x + width + 18.0 > Picture::PAGE_WIDTH && last > start {
                break;
            }
            last = token;
            picture.add(Shape::Text(Point::new(x + width / 2.0, base + 19.0), word));
            x += width;
        }
        let top = base - STEP * open as f64;
        let corners = [(-HALF_BAR, base), (-HALF_BAR, top), (HALF_BAR, top), (HALF_BAR, base)]
            .map(|(dx, y)| Point::new(x + dx, y));
        if open > 0 {
            picture.add(Shape::Line(corners.to_vec(), Stroke::Thick, Ink::Blue));
        }
        picture.add(Shape::Text(
            Point::new(x, top - 5.0),
            Text::plain(&open.to_string(), 12.0, Ink::Blue),
        ));
    }
    picture.add(Shape::Line(
        vec![Point::new(6.0, base), Point::new(x + 12.0, base)],
        Stroke::Solid,
        Ink::Grey,
    ));
    (Picture { width: x + 18.0, ..picture }, last)
}
