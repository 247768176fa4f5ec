//! Writes pictures as SVG.

use itertools::Itertools;

use super::fonts::{Font, runs};
use super::html::escape;
use super::{Ink, Picture, Point, Script, Shape, Span, Stroke, Text};

const FONTS: &str = "'Times New Roman', 'Liberation Serif', 'Hiragino Mincho ProN', 'Yu Mincho', 'Noto Serif CJK JP', serif";
const EXTENDED_FONTS: &str =
    "'Charis SIL', 'Doulos SIL', 'Times New Roman', 'Noto Serif', 'DejaVu Serif', serif";
const KOREAN_FONTS: &str =
    "'Noto Serif CJK KR', 'Nanum Myeongjo', AppleMyungjo, Batang, 'Malgun Gothic', serif";

impl Picture {
    pub fn to_svg(&self) -> String {
        Self::stacked_svg(std::slice::from_ref(self))
    }

    /// One document, with the pictures one under another.
    pub fn stacked_svg(pictures: &[Self]) -> String {
        let width = pictures.iter().map(|picture| picture.width).fold(1.0, f64::max).ceil();
        let height = pictures.iter().map(|picture| picture.height).sum::<f64>().ceil().max(1.0);
        let mut titles =
            pictures.iter().map(|picture| &picture.title).filter(|title| !title.is_empty());
        let title = escape(&titles.join("; "));
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             role=\"img\" xml:space=\"preserve\" font-family=\"{FONTS}\" text-anchor=\"middle\" stroke-linecap=\"round\">\n\
             <title>{title}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"white\"/>\n"
        );
        let mut top = 0.0;
        for picture in pictures {
            svg += &format!(
                "<g transform=\"translate({:.1} {top:.1})\">\n",
                (width - picture.width) / 2.0
            );
            for (name, shape) in &picture.shapes {
                svg += &match name {
                    Some(name) => {
                        format!("<g data-part=\"{}\">{}</g>\n", escape(name), element(shape))
                    }
                    None => format!("{}\n", element(shape)),
                };
            }
            svg += "</g>\n";
            top += picture.height;
        }
        svg + "</svg>\n"
    }
}

fn colour(ink: Ink) -> String {
    let [red, green, blue] = ink.rgb();
    format!("#{red:02x}{green:02x}{blue:02x}")
}

fn pair(point: Point) -> String {
    format!("{:.1} {:.1}", point.x, point.y)
}

fn element(shape: &Shape) -> String {
    match shape {
        Shape::Text(at, text) => text_element(*at, text, ""),
        Shape::Turned(at, text) => {
            let baseline = Point::new(at.x, at.y + 0.33 * text.size);
            text_element(baseline, text, &format!(" transform=\"rotate(180 {})\"", pair(*at)))
        }
        Shape::Line(points, stroke, ink) => {
            let corner = |(a, b, c): (&Point, &Point, &Point)| {
                format!(
                    " L{} Q{} {}",
                    pair(b.towards(*a, Shape::CORNER)),
                    pair(*b),
                    pair(b.towards(*c, Shape::CORNER))
                )
            };
            let corners: String = points.iter().tuple_windows().map(corner).collect();
            let style = match stroke {
                Stroke::Solid => "",
                Stroke::Dashed => " stroke-dasharray=\"3 3\"",
                Stroke::Thick => " stroke-width=\"1.4\"",
            };
            let (first, last) = (pair(points[0]), pair(points[points.len() - 1]));
            format!(
                "<path d=\"M{first}{corners} L{last}\" fill=\"none\" stroke=\"{}\"{style}/>",
                colour(*ink)
            )
        }
        Shape::Circle(Point { x, y }, radius, ink) => {
            format!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"white\" stroke=\"{}\"/>",
                colour(*ink)
            )
        }
        Shape::Triangle(corners, ink) => {
            format!("<path d=\"M{}Z\" fill=\"{}\"/>", corners.map(pair).join(" L"), colour(*ink))
        }
    }
}

fn in_fonts(text: &str) -> String {
    let run = |(font, run): (Font, String)| {
        let fonts = match font {
            Font::Main | Font::Japanese => return escape(&run),
            Font::Extended => EXTENDED_FONTS,
            Font::Korean => KOREAN_FONTS,
        };
        format!("<tspan font-family=\"{fonts}\">{}</tspan>", escape(&run))
    };
    runs(text, |c| matches!(c, 'λ' | 'ι')).into_iter().map(run).collect()
}

fn text_element(Point { x, y }: Point, text: &Text, attributes: &str) -> String {
    let mut element = format!(
        "<text x=\"{x:.1}\" y=\"{y:.1}\" font-size=\"{}\" fill=\"{}\"{attributes}>",
        text.size,
        colour(text.ink)
    );
    // Not every browser has baseline-shift.
    let mut offset = 0.0;
    for Span(script, content) in &text.spans {
        let small = || format!(" font-size=\"{:.1}\"", text.size * Text::SCRIPT_SIZE);
        let (wanted, mut style) = match script {
            Script::Normal => (0.0, String::new()),
            Script::Italic => (0.0, " font-style=\"italic\"".to_owned()),
            Script::Sub => (0.22 * text.size, small()),
            Script::Mark => (
                -0.5 * text.size,
                format!(" font-size=\"{:.1}\" font-family=\"sans-serif\"", 0.46 * text.size),
            ),
        };
        if wanted != offset {
            style += &format!(" dy=\"{:.1}\"", wanted - offset);
        }
        offset = wanted;
        element += &if style.is_empty() {
            in_fonts(content)
        } else {
            format!("<tspan{style}>{}</tspan>", in_fonts(content))
        };
    }
    element + "</text>"
}
