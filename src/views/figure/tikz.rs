//! Writes pictures as TikZ.

use super::latex::{escape, fitted};
use super::{Ink, Picture, Point, Script, Shape, Span, Stroke, Text};

const POINTS_A_PIXEL: f64 = 0.68;
/// The size that TeX sets text in, before it is scaled.
const FONT_POINTS: f64 = 10.0;
/// TeX has no length above 16,383 points.
const MAX_POINTS: f64 = 6_000.0;

impl Picture {
    pub fn to_tikz(&self) -> String {
        let scale = POINTS_A_PIXEL.min(MAX_POINTS / self.width.max(self.height));
        let at = |point: Point| {
            format!("({:.1},{:.1})", point.x * scale, (self.height - point.y) * scale)
        };
        let node = |point: Point, text: &Text, options: &str| {
            let size = text.size * scale / FONT_POINTS;
            let content: String = text.spans.iter().map(span).collect();
            format!(
                "\\node[{options}, scale={size:.2}{}] at {} {{{content}}};",
                colour("text", text.ink),
                at(point)
            )
        };
        let mut tikz = "\\begin{tikzpicture}[x=1pt, y=1pt, inner sep=0pt, line cap=round, font=\\fontsize{10}{12}\\selectfont]\n".to_owned();
        tikz += &format!("  \\path (0,0) rectangle {};\n", at(Point::new(self.width, 0.0)));
        for (_, shape) in &self.shapes {
            let command = match shape {
                Shape::Text(point, text) => node(*point, text, "anchor=base"),
                Shape::Turned(point, text) => node(*point, text, "rotate=180"),
                Shape::Line(points, stroke, ink) => {
                    let style = match stroke {
                        Stroke::Solid => "thin",
                        Stroke::Dashed => "densely dashed",
                        Stroke::Thick => "semithick",
                    };
                    let corners = if points.len() > 2 {
                        format!(", rounded corners={:.1}pt", Shape::CORNER * scale)
                    } else {
                        String::new()
                    };
                    let path: Vec<_> = points.iter().copied().map(at).collect();
                    format!(
                        "\\draw[{style}{corners}{}] {};",
                        colour("draw", *ink),
                        path.join(" -- ")
                    )
                }
                Shape::Circle(point, radius, ink) => {
                    format!(
                        "\\draw[fill=white{}] {} circle ({:.2}pt);",
                        colour("draw", *ink),
                        at(*point),
                        radius * scale
                    )
                }
                Shape::Triangle(corners, ink) => format!(
                    "\\fill[thin{}] {} -- cycle;",
                    colour("fill", *ink),
                    corners.map(at).join(" -- ")
                ),
            };
            tikz.extend(["  ", &command, "\n"]);
        }
        fitted(&(tikz + "\\end{tikzpicture}"))
    }
}

fn colour(of: &str, ink: Ink) -> String {
    let [red, green, blue] = ink.rgb();
    if ink == Ink::Black {
        String::new()
    } else {
        format!(", {of}={{rgb,255:red,{red};green,{green};blue,{blue}}}")
    }
}

fn span(Span(script, text): &Span) -> String {
    match script {
        Script::Normal => escape(text),
        Script::Italic => format!("\\textit{{{}}}", escape(text)),
        Script::Sub => format!("\\textsubscript{{{}}}", escape(text)),
        Script::Mark => format!("\\textsuperscript{{{}}}", escape(text)),
    }
}
