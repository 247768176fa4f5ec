//! A picture of a model. The individuals stand in a ring, each with its names and properties, and
//! an arrow joins each pair that is related. What fits no arrow is listed below.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use super::{Datum, Meaning, Model};
use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::views::figure::{Ink, Picture, Point, Shape, Stroke, Text, dot, latex, terminal};

const MAX_INDIVIDUALS: usize = 60;
const LINE: f64 = 16.0;
const COLOURS: [(Ink, Stroke); 6] = [
    (Ink::Blue, Stroke::Solid),
    (Ink::Orange, Stroke::Solid),
    (Ink::Grey, Stroke::Solid),
    (Ink::Blue, Stroke::Dashed),
    (Ink::Orange, Stroke::Dashed),
    (Ink::Grey, Stroke::Dashed),
];

/// A model, sorted by how each constant is drawn.
struct Sketch<'m> {
    /// By individual: its names, and then its properties.
    labels: Vec<Vec<Text>>,
    /// By pair, the relations that hold of it, each with its number.
    arrows: BTreeMap<(usize, usize), Vec<(usize, &'m str)>>,
    others: Vec<String>,
}

impl<'m> Sketch<'m> {
    fn of(model: &'m Model) -> Result<Self, Limit> {
        if model.individuals.len() > MAX_INDIVIDUALS {
            return Err(Limit::Individuals(MAX_INDIVIDUALS));
        }
        let labels = vec![Vec::new(); model.individuals.len()];
        let mut sketch = Self { labels, arrows: BTreeMap::new(), others: Vec::new() };
        let mut relations = 0;
        for constant in &model.constants {
            let name = constant.name.as_str();
            let rows = match &constant.meaning {
                Meaning::Listed(Datum::Individual(at)) => {
                    sketch.labels[*at as usize].insert(0, Text::plain(name, 14.0, Ink::Black));
                    continue;
                }
                Meaning::Listed(Datum::Set(rows)) => Some(rows),
                _ => None,
            };
            let mut is_drawn = false;
            for row in rows.into_iter().flatten() {
                match *row.columns() {
                    [Datum::Individual(at)] => {
                        sketch.labels[at as usize].push(Text::plain(name, 13.0, Ink::Grey));
                    }
                    [Datum::Individual(from), Datum::Individual(to)] => {
                        relations += usize::from(!is_drawn);
                        let pair = (from as usize, to as usize);
                        sketch.arrows.entry(pair).or_default().push((relations - 1, name));
                    }
                    _ => break,
                }
                is_drawn = true;
            }
            sketch.others.extend((!is_drawn).then(|| model.line(constant)));
        }
        Ok(sketch)
    }
}

fn moved(point: Point, angle: f64, distance: f64) -> Point {
    Point::new(point.x + distance * angle.cos(), point.y + distance * angle.sin())
}

impl Model {
    fn picture(&self) -> Result<Picture, Limit> {
        let Sketch { labels, arrows, others } = Sketch::of(self)?;
        let names: Vec<Text> =
            self.domain().map(|name| Text::plain(name, 15.0, Ink::Black)).collect();
        let radius = names.iter().map(|name| name.width() / 2.0 + 6.0).fold(16.0, f64::max);
        let count = names.len() as f64;
        let ring = if names.len() == 1 { 0.0 } else { (count * (radius + 50.0) / 3.0).max(90.0) };
        let angle = |at: usize| TAU * (at as f64 / count - 0.5);
        let place = |at: usize| moved(Point::default(), angle(at), ring);
        let (mut picture, mut key) = (Picture::default(), BTreeMap::new());
        let mut reach = vec![radius + 8.0; names.len()];
        for (&(from, to), relations) in &arrows {
            for (&(number, name), rank) in relations.iter().zip(0u32..) {
                let (ink, stroke) = COLOURS[number % COLOURS.len()];
                let (start, end, rank) = (place(from), place(to), f64::from(rank));
                // Each arrow bends to its own right, so no two lie on each other.
                let bends = if from == to {
                    let far = radius + 18.0 + 8.0 * rank;
                    reach[from] = far + 6.0;
                    [-0.45, 0.45].map(|turn| moved(start, angle(from) + turn, far))
                } else {
                    let aside = (end.y - start.y).atan2(end.x - start.x) + TAU / 4.0;
                    let along = |share: f64| start.towards(end, share * start.distance(end));
                    [0.3, 0.7].map(|share| moved(along(share), aside, 7.0 + 11.0 * rank))
                };
                let (tail, tip) = (start.towards(bends[0], radius), end.towards(bends[1], radius));
                picture.add(Shape::Line(vec![tail, bends[0], bends[1], tip], stroke, ink));
                picture.add(Shape::arrowhead(bends[1], tip, ink));
                key.insert(number, name);
                // Past the colours, or where there is room, an arrow says what it is.
                if number >= COLOURS.len()
                    || arrows.len() <= 8 && relations.len() == 1 && from != to
                {
                    picture.add(Shape::Text(bends[0], Text::plain(name, 12.0, ink)));
                }
            }
        }
        let (mut half_width, mut half_height) = (ring + radius, radius);
        for (at, (name, labels)) in names.into_iter().zip(labels).enumerate() {
            let centre = place(at);
            picture.add(Shape::Circle(centre, radius, Ink::Black));
            picture.add(Shape::Text(Point::new(centre.x, centre.y + 5.0), name));
            let width = labels.iter().map(Text::width).fold(0.0, f64::max) / 2.0;
            let (height, edge) =
                (LINE * labels.len() as f64 / 2.0, moved(centre, angle(at), reach[at]));
            let middle =
                Point::new(edge.x + width * angle(at).cos(), edge.y + height * angle(at).sin());
            for (label, line) in labels.into_iter().zip(1u32..) {
                let y = middle.y - height + LINE * f64::from(line) - 4.0;
                picture.add(Shape::Text(Point::new(middle.x, y), label));
            }
            half_width = half_width.max(middle.x.abs() + width);
            half_height = half_height.max(middle.y.abs() + height).max(centre.y.abs() + reach[at]);
        }
        let mut y = half_height + LINE / 2.0;
        for (number, name) in key.into_iter().take(COLOURS.len()) {
            let ((ink, stroke), text) = (COLOURS[number], Text::plain(name, 13.0, Ink::Black));
            y += LINE;
            let (tail, tip) = (Point::new(-44.0, y - 4.0), Point::new(-8.0, y - 4.0));
            picture.add(Shape::Line(vec![tail, tip], stroke, ink));
            picture.add(Shape::arrowhead(tail, tip, ink));
            half_width = half_width.max(text.width()).max(44.0);
            picture.add(Shape::Text(Point::new(text.width() / 2.0, y), text));
        }
        for line in others.iter().flat_map(|line| terminal::wrapped(line, 80)) {
            let text = Text::plain(&line, 13.0, Ink::Black);
            (y, half_width) = (y + LINE, half_width.max(text.width() / 2.0));
            picture.add(Shape::Text(Point::new(0.0, y), text));
        }
        picture.shift(Point::new(half_width + LINE, half_height + LINE));
        (picture.width, picture.height) = (2.0 * (half_width + LINE), half_height + y + 2.0 * LINE);
        Ok(Picture { title: format!("A model: {self}"), ..picture })
    }

    /// A picture of it.
    ///
    /// # Errors
    /// If it has too many individuals to draw.
    pub fn to_svg(&self) -> Result<String, Error> {
        Ok(self.picture()?.to_svg())
    }

    /// The same in TikZ.
    ///
    /// # Errors
    /// As for [`Self::to_svg`].
    pub fn to_latex(&self) -> Result<String, Error> {
        Ok(latex::fitted(&self.picture()?.to_tikz()))
    }

    /// The same for Graphviz to lay out.
    ///
    /// # Errors
    /// As for [`Self::to_svg`].
    pub fn to_dot(&self) -> Result<String, Error> {
        let (Sketch { labels, arrows, others }, mut graph) = (Sketch::of(self)?, dot::Graph::new());
        let mut node = |(name, labels): (&str, &Vec<Text>)| {
            let labels: Vec<&str> = labels.iter().map(|label| label.spans[0].1.as_str()).collect();
            let label = if labels.is_empty() {
                name.to_owned()
            } else {
                format!("{name}: {}", labels.join(", "))
            };
            graph.add_node(format!("shape=ellipse label={}", dot::quote(&label)))
        };
        let nodes: Vec<_> = self.domain().zip(&labels).map(&mut node).collect();
        for ((from, to), relations) in arrows {
            let names: Vec<&str> = relations.iter().map(|relation| relation.1).collect();
            let attributes = format!("dir=forward label={}", dot::quote(&names.join(", ")));
            graph.add_edge(nodes[from], nodes[to], attributes);
        }
        Ok(dot::write(&graph, &others.join("; "), ""))
    }
}
