//! A drawing, laid out once and then written as SVG or as TikZ.

use unicode_width::UnicodeWidthChar;

/// In pixels, with y downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    /// The point `distance` along the way to `other`.
    pub fn towards(self, other: Self, distance: f64) -> Self {
        let share = distance / self.distance(other).max(f64::EPSILON);
        Self::new(self.x + (other.x - self.x) * share, self.y + (other.y - self.y) * share)
    }

    pub fn distance(self, other: Self) -> f64 {
        (other.x - self.x).hypot(other.y - self.y)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Ink {
    Black,
    Grey,
    Blue,
    Orange,
}

impl Ink {
    pub(super) fn rgb(self) -> [u8; 3] {
        match self {
            Self::Black => [20, 20, 20],
            Self::Grey => [95, 95, 95],
            Self::Blue => [27, 78, 140],
            Self::Orange => [194, 80, 0],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Script {
    Normal,
    Italic,
    Sub,
    /// A small raised ● or ○.
    Mark,
}

#[derive(Clone, Debug)]
pub(crate) struct Span(pub Script, pub String);

#[derive(Clone, Debug)]
pub(crate) struct Text {
    pub spans: Vec<Span>,
    pub size: f64,
    pub ink: Ink,
}

impl Text {
    pub(super) const SCRIPT_SIZE: f64 = 0.72;

    pub fn plain(text: &str, size: f64, ink: Ink) -> Self {
        Self { spans: vec![Span(Script::Normal, text.to_owned())], size, ink }
    }

    /// The name of a line that leaves its panel: a, b, … z, then a2, b2 and so on.
    pub fn letter(index: usize, size: f64, ink: Ink) -> Self {
        let letter = char::from(b'a' + (index % 26) as u8);
        let name = if index < 26 { letter.into() } else { format!("{letter}{}", index / 26 + 1) };
        Self { spans: vec![Span(Script::Italic, name)], size, ink }
    }

    /// The reader's fonts are not known, so this errs on the wide side of the usual serifs.
    pub fn width(&self) -> f64 {
        let em = |c: char| match c {
            _ if c.width() == Some(2) => 1.02,
            _ if c.width() == Some(0) => 0.0,
            'S' => 0.6,
            'P' | 'F' | 'L' => 0.66,
            'M' | 'W' | 'm' | 'w' | '%' | '&' | '@' | '→' | '↔' | '⇒' => 1.0,
            'A'..='Z' => 0.76,
            'i' | 'j' | 'l' | ',' | '.' | '|' | ' ' | '\'' => 0.33,
            'f' | 'r' | 't' | '(' | ')' | '[' | ']' => 0.42,
            '/' | '\\' => 0.5,
            'a'..='z' | '0'..='9' | '•' | '?' | '_' => 0.57,
            _ => 0.84,
        };
        let scale = |script| match script {
            Script::Normal | Script::Italic => 1.0,
            Script::Sub => Self::SCRIPT_SIZE + 0.03,
            Script::Mark => 0.56,
        };
        self.size
            * self
                .spans
                .iter()
                .map(|Span(script, text)| scale(*script) * text.chars().map(em).sum::<f64>())
                .sum::<f64>()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stroke {
    Solid,
    Dashed,
    Thick,
}

#[derive(Clone, Debug)]
pub(crate) enum Shape {
    /// Centred on a point of its baseline.
    Text(Point, Text),
    /// Centred on a point, and upside down.
    Turned(Point, Text),
    /// With rounded corners.
    Line(Vec<Point>, Stroke, Ink),
    /// Filled with white.
    Circle(Point, f64, Ink),
    Triangle([Point; 3], Ink),
}

impl Shape {
    pub(super) const CORNER: f64 = 5.0;

    /// An arrowhead with its tip at `tip`, coming from `from`.
    pub fn arrowhead(from: Point, tip: Point, ink: Ink) -> Self {
        let base = tip.towards(from, 8.0);
        let (dx, dy) = ((tip.y - base.y) * 0.42, (base.x - tip.x) * 0.42);
        Self::Triangle(
            [tip, Point::new(base.x + dx, base.y + dy), Point::new(base.x - dx, base.y - dy)],
            ink,
        )
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Picture {
    /// For those who cannot see it.
    pub title: String,
    pub width: f64,
    pub height: f64,
    /// Each with the name of what it is a part of, by which a page can point at it.
    pub shapes: Vec<(Option<String>, Shape)>,
}

impl Picture {
    /// Across 180 mm, the 15-pixel text of a picture this wide is above 7 points.
    pub const PAGE_WIDTH: f64 = 1_040.0;

    /// Lines of text, and nothing else.
    #[cfg(feature = "cli")]
    pub fn of_lines(lines: Vec<Text>, title: String) -> Self {
        const LINE: f64 = 22.0;
        let (width, height) = (
            lines.iter().map(Text::width).fold(0.0, f64::max) + LINE,
            LINE * (lines.len() as f64 + 0.6),
        );
        let line = |(line, number): (Text, u32)| {
            (None, Shape::Text(Point::new(width / 2.0, LINE * f64::from(number)), line))
        };
        Self { title, width, height, shapes: lines.into_iter().zip(1..).map(line).collect() }
    }

    /// Moves all that has been drawn.
    pub fn shift(&mut self, by: Point) {
        for (_, shape) in &mut self.shapes {
            let points = match shape {
                Shape::Text(at, _) | Shape::Turned(at, _) | Shape::Circle(at, ..) => {
                    std::slice::from_mut(at)
                }
                Shape::Line(points, ..) => points,
                Shape::Triangle(corners, _) => corners,
            };
            points.iter_mut().for_each(|point| *point = Point::new(point.x + by.x, point.y + by.y));
        }
    }

    pub fn add(&mut self, shape: Shape) {
        self.shapes.push((None, shape));
    }

    pub fn add_named(&mut self, name: &str, shape: Shape) {
        self.shapes.push((Some(name.to_owned()), shape));
    }
}
