//! Where the parts of a net go: the words in a row, their formula trees above them, and the links
//! on top.
//!
//! Trees are packed by their outlines, as Reingold and Tilford do. An outline says how far a tree
//! reaches to each side on every storey. A leaf is as wide as its label on its own storey, and on
//! all those above it is only its link, a line. So a low label may slide under a high one, while no
//! label meets another label or a link.
//!
//! Nothing here assumes that links nest.

use std::ops::Range;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::search::net::{Net, Subtype};
use crate::views::figure::Point;

/// From a subtype's baseline to its parts'.
pub(super) const STOREY: f64 = 58.0;
/// From a leaf's baseline to the end of its link.
const ABOVE_LABEL: f64 = 16.0;
const PART_GAP: f64 = 6.0;
const WORD_GAP: f64 = 9.0;

/// From a left edge to a right one.
#[derive(Clone, Copy)]
pub(super) struct Reach {
    pub left: f64,
    pub right: f64,
}

impl Reach {
    fn centred(width: f64) -> Self {
        Self { left: -width / 2.0, right: width / 2.0 }
    }

    fn moved(self, by: f64) -> Self {
        Self { left: self.left + by, right: self.right + by }
    }

    fn hull(self, other: Self) -> Self {
        Self { left: self.left.min(other.left), right: self.right.max(other.right) }
    }

    fn meets(self, other: Self) -> bool {
        self.left <= other.right && other.left <= self.right
    }

    pub fn width(self) -> f64 {
        self.right - self.left
    }
}

/// A reach for each storey, from the lowest. The last holds for all above it too.
struct Outline(Vec<Reach>);

impl Outline {
    fn at(&self, storey: usize) -> Reach {
        self.0[storey.min(self.0.len() - 1)]
    }

    /// How far to the right `next` must move to keep `gap` clear of this.
    fn clearance(&self, next: &Self, gap: f64) -> f64 {
        let overlap = |storey| self.at(storey).right - next.at(storey).left;
        (0..self.0.len().max(next.0.len())).map(overlap).fold(f64::MIN, f64::max) + gap
    }

    fn with(&self, next: &Self, shift: f64) -> Self {
        let both = |storey| self.at(storey).hull(next.at(storey).moved(shift));
        Self((0..self.0.len().max(next.0.len())).map(both).collect())
    }
}

/// A link, or as much of it as a panel holds.
pub(super) struct Bar {
    pub leaves: [usize; 2],
    /// The top of each leaf, if it is in the panel.
    pub ends: [Option<Point>; 2],
    pub y: f64,
}

/// The roots are on the baseline y = 0.
pub(super) struct Layout<'n> {
    net: &'n Net,
    /// The middle of each label's baseline.
    points: FxHashMap<Subtype, Point>,
    /// By token, with all that is above and below it.
    reaches: Vec<Reach>,
}

impl<'n> Layout<'n> {
    /// `label` gives the width of a subtype's label, and `notes` that of each line under a token.
    pub fn new(
        net: &'n Net,
        label: impl Fn(Subtype) -> f64,
        notes: impl Fn(usize) -> Vec<f64>,
    ) -> Self {
        let mut layout = Self { net, points: FxHashMap::default(), reaches: Vec::new() };
        let (mut row, mut note_ends): (Option<Outline>, Vec<f64>) = (None, Vec::new());
        for token in 0..net.tokens.len() {
            let (tree, notes) = (layout.pack(token, &label), notes(token));
            let below = notes.iter().zip(&note_ends).map(|(own, end)| end + WORD_GAP + own / 2.0);
            let x = below
                .fold(row.as_ref().map_or(0.0, |row| row.clearance(&tree, WORD_GAP)), f64::max);
            note_ends.resize(note_ends.len().max(notes.len()), f64::MIN);
            note_ends.iter_mut().zip(&notes).for_each(|(end, width)| *end = x + width / 2.0);
            let reaches = tree.0.iter().copied().chain(notes.into_iter().map(Reach::centred));
            layout.reaches.push(reaches.fold(Reach::centred(0.0), Reach::hull).moved(x));
            row = Some(row.map_or_else(|| tree.with(&tree, 0.0), |row| row.with(&tree, x)));
            layout.settle(token, x);
        }
        layout
    }

    /// From left to right.
    pub fn parts(&self, at: Subtype) -> Vec<Subtype> {
        let parts = self.net.parts(at).into_iter().flat_map(|(_, parts)| parts);
        parts.sorted_by_key(|&part| self.net.first_leaf(part)).collect()
    }

    /// Places each subtype of a token in relation to its parent, and gives the root's outline.
    fn pack(&mut self, token: usize, label: &impl Fn(Subtype) -> f64) -> Outline {
        let mut outlines = FxHashMap::<Subtype, Outline>::default();
        for (node, _) in self.net.frame(token).nodes().rev() {
            let (at, mut shifts) = (Subtype { token, node }, Vec::new());
            let mut above: Option<Outline> = None;
            for part in self.parts(at) {
                let next = outlines.remove(&part).expect("parts come after their parent");
                let shift = above.as_ref().map_or(0.0, |above| above.clearance(&next, PART_GAP));
                shifts.push((part, shift));
                above = Some(match above {
                    Some(above) => above.with(&next, shift),
                    None => next,
                });
            }
            let middle = shifts.last().map_or(0.0, |(_, shift)| shift / 2.0);
            for (part, shift) in shifts {
                self.points.insert(part, Point::new(shift - middle, -STOREY));
            }
            let above = above.map_or_else(|| vec![Reach::centred(0.0)], |above| above.0);
            let above = above.into_iter().map(|reach| reach.moved(-middle));
            outlines.insert(
                at,
                Outline([Reach::centred(label(at))].into_iter().chain(above).collect()),
            );
        }
        outlines.remove(&Subtype::root(token)).expect("a frame has a root")
    }

    /// Makes a token's places absolute, with its root at `x`.
    fn settle(&mut self, token: usize, x: f64) {
        for (id, node) in self.net.frame(token).nodes() {
            let at = Subtype { token, node: id };
            let point = node.parent.map_or(Point::new(x, 0.0), |parent| {
                let (base, offset) = (self.at(at.sibling(parent)), self.at(at));
                Point::new(base.x + offset.x, base.y + offset.y)
            });
            self.points.insert(at, point);
        }
    }

    pub fn at(&self, node: Subtype) -> Point {
        self.points[&node]
    }

    pub fn reach(&self, tokens: Range<usize>) -> Reach {
        self.reaches[tokens].iter().copied().reduce(Reach::hull).unwrap_or(Reach::centred(0.0))
    }

    /// The tokens in as few runs as fit `room`. Those cuts are best that sever few links and leave
    /// the runs alike in width. A token that is wider than the room has a run to itself.
    pub fn panels(&self, room: f64) -> Vec<Range<usize>> {
        const PANEL: f64 = 1_000.0;
        const UNEVEN: f64 = 8.0;
        let open = self.net.profile();
        // For each number of tokens, the least cost, and where the last run then starts.
        let mut best = vec![(0.0, 0)];
        for end in 1..=self.reaches.len() {
            let widths = (0..end).rev().map(|start| (start, self.reach(start..end).width()));
            let fitting = widths.take_while(|&(start, width)| width <= room || start + 1 == end);
            let cost = |(start, width): (usize, f64)| {
                let spare = (1.0 - width / room).max(0.0);
                (best[start].0 + PANEL + open[end - 1] as f64 + UNEVEN * spare * spare, start)
            };
            let least = fitting.map(cost).min_by(|a: &(f64, usize), b| a.0.total_cmp(&b.0));
            best.extend(least);
        }
        let ends =
            std::iter::successors(Some(self.reaches.len()), |&end| (end > 0).then(|| best[end].1));
        ends.collect_vec()
            .into_iter()
            .rev()
            .tuple_windows()
            .map(|(start, end)| start..end)
            .collect()
    }

    /// The links with a leaf among the tokens. Each is `step` above all that it spans or crosses.
    pub fn bars(&self, tokens: Range<usize>, step: f64) -> Vec<Bar> {
        let top = |leaf: usize| {
            let at = self.net.subtype_at(leaf);
            let point = self.at(at);
            tokens.contains(&at.token).then(|| Point::new(point.x, point.y - ABOVE_LABEL))
        };
        let mut taken = (0..self.net.partners.len())
            .filter_map(top)
            .map(|top| (Reach::centred(0.0).moved(top.x), top.y - 3.0))
            .collect_vec();
        let links = self.net.links().sorted_by_key(|(left, right)| right - left);
        let bar = |(left, right): (usize, usize)| {
            let ends = [left, right].map(top);
            ends[0].or(ends[1])?;
            let [from, to] =
                [ends[0].map_or(f64::MIN, |end| end.x), ends[1].map_or(f64::MAX, |end| end.x)];
            let span = Reach { left: from.min(to), right: from.max(to) };
            let under = taken.iter().filter(|(reach, _)| reach.meets(span));
            let y = under.map(|(_, y)| *y).fold(0.0, f64::min) - step;
            taken.push((span, y));
            Some(Bar { leaves: [left, right], ends, y })
        };
        links.filter_map(bar).collect()
    }
}
