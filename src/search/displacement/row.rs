//! Antecedents: rows of words, hypotheses and at most one hole, and the ways to cut them.
//!
//! The words of a stretch are not chosen until one is needed as a head, so one row stands for every
//! segmentation. Nor is the place of a gap: the hypothesis of `^(B↑A)` *floats* in a stretch, and
//! each cut only says which side it is on. With g gaps there are then 2^g rows for a stretch, and
//! not n^g.

use std::ops::Range;

use itertools::Either;
use smallvec::SmallVec;

use super::shape::Typed;

/// A vertex of the lattice.
pub(super) type Point = u32;

/// Any more gaps in one row are given their places at once.
const MAX_FLOATING: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Part {
    Whole,
    /// Somewhere in the stretch that it follows.
    Floating,
    BeforeHole,
    AfterHole,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Item {
    /// Any path between two points. It is empty only if several gaps float in it.
    Words(Point, Point),
    Hypothesis(Typed, Part),
    Hole,
}

/// Counts the products that have been opened in a row. See [`super::products`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Time(pub u16);

impl Time {
    pub const OLD: Self = Self(0);
    pub const NEW: Self = Self(1);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Cell {
    pub item: Item,
    pub born: Time,
    /// A product that it heads must use something born after this.
    pub passed: Time,
}

impl Cell {
    pub const HOLE: Self = Self::new(Item::Hole, Time::OLD);

    pub const fn new(item: Item, born: Time) -> Self {
        Self { item, born, passed: Time::OLD }
    }

    pub fn floats(&self) -> bool {
        matches!(self.item, Item::Hypothesis(_, Part::Floating))
    }

    fn fixed(self) -> Self {
        match self.item {
            Item::Hypothesis(typed, _) => {
                Self { item: Item::Hypothesis(typed, Part::Whole), ..self }
            }
            _ => self,
        }
    }
}

pub(super) type Row = SmallVec<[Cell; 6]>;

pub(super) fn joined(parts: &[&[Cell]]) -> Row {
    let mut row = Row::new();
    parts.iter().for_each(|part| row.extend_from_slice(part));
    row
}

pub(super) fn hole(row: &[Cell]) -> Option<usize> {
    row.iter().position(|cell| cell.item == Item::Hole)
}

/// The row with `filler` in its hole, or as it is if it has none.
pub(super) fn filled(row: &[Cell], filler: &[Cell]) -> Row {
    hole(row)
        .map_or_else(|| Row::from_slice(row), |at| joined(&[&row[..at], filler, &row[at + 1..]]))
}

/// The row with nothing in it new.
pub(super) fn aged(mut row: Row) -> Row {
    row.iter_mut().for_each(|cell| *cell = Cell::new(cell.item, Time::OLD));
    row
}

pub(super) fn newest(row: &[Cell]) -> Time {
    row.iter().map(|cell| cell.born).max().unwrap_or_default()
}

/// The cell at `start`, with the gaps that float in it.
fn group(row: &[Cell], start: usize) -> Range<usize> {
    start..start + 1 + row[start + 1..].iter().take_while(|cell| cell.floats()).count()
}

fn push_words(row: &mut Row, like: Cell, (from, to): (Point, Point), gaps: &[Cell]) {
    match gaps {
        _ if from < to => row.push(Cell { item: Item::Words(from, to), ..like }),
        [] => return,
        [gap] => return row.push(gap.fixed()),
        _ => row.push(Cell::new(Item::Words(0, 0), Time::OLD)),
    }
    row.extend_from_slice(gaps);
}

/// What stands before and after `taken`, a part of the stretch at `start`, for each way to share
/// out its gaps. The gap at `used`, if any, goes to neither side.
pub(super) fn around(
    row: &[Cell],
    start: usize,
    taken: (Point, Point),
    used: Option<usize>,
) -> impl Iterator<Item = (Row, Row)> {
    let Item::Words(from, to) = row[start].item else { unreachable!("only words are cut") };
    let end = group(row, start).end;
    let gaps: Row = (start + 1..end).filter(|&at| Some(at) != used).map(|at| row[at]).collect();
    (0..1_u32 << gaps.len()).map(move |on_left| {
        let side = |left: bool| -> Row {
            let chosen =
                gaps.iter().enumerate().filter(|(bit, _)| (on_left >> bit & 1 == 1) == left);
            chosen.map(|(_, gap)| *gap).collect()
        };
        let (mut before, mut after) = (Row::from_slice(&row[..start]), Row::new());
        push_words(&mut before, row[start], (from, taken.0), &side(true));
        push_words(&mut after, row[start], (taken.1, to), &side(false));
        after.extend_from_slice(&row[end..]);
        (before, after)
    })
}

/// Every way to cut a row in two, each once.
pub(super) fn cuts(row: &[Cell]) -> impl Iterator<Item = (Row, Row)> {
    let before = move |at: usize| (Row::from_slice(&row[..at]), Row::from_slice(&row[at..]));
    let within = move |at: usize| match row[at].item {
        Item::Words(from, to) => {
            // The last of these is the cut before the next cell.
            let count = ((to - from + 1) as usize) << (group(row, at).len() - 1);
            let all = (from..=to).flat_map(move |point| around(row, at, (point, point), None));
            Either::Left(all.take(count - 1))
        }
        _ => Either::Right(std::iter::once(before(at))),
    };
    let starts = (0..row.len()).filter(|&at| !row[at].floats());
    starts.flat_map(within).chain(std::iter::once_with(move || before(row.len())))
}

/// Every way to take a middle out of a row: what is left, with a hole there, and the middle.
pub(super) fn wrappings(row: &[Cell]) -> impl Iterator<Item = (Row, Row)> {
    cuts(row).flat_map(|(before, rest)| {
        let wrap =
            |(middle, after): (Row, Row)| (joined(&[&before, &[Cell::HOLE], &after]), middle);
        cuts(&rest).map(wrap).collect::<Vec<_>>()
    })
}

pub(super) fn has_room_to_float(row: &[Cell]) -> bool {
    row.iter().filter(|cell| cell.floats()).count() < MAX_FLOATING
}

/// The rows that between them have a new gap at every place, each once.
pub(super) fn with_gap(row: &[Cell], gap: Typed) -> impl Iterator<Item = Row> {
    let gap = Cell::new(Item::Hypothesis(gap, Part::Floating), Time::NEW);
    let is_stretch = |at: usize| {
        row.get(at).is_some_and(|cell| cell.floats() || matches!(cell.item, Item::Words(..)))
    };
    (0..=row.len()).filter_map(move |at| match row.get(at).map(|cell| cell.item) {
        Some(Item::Words(..)) => Some(joined(&[&row[..=at], &[gap], &row[at + 1..]])),
        _ if is_stretch(at) || at > 0 && is_stretch(at - 1) => None,
        _ => Some(joined(&[&row[..at], &[gap.fixed()], &row[at..]])),
    })
}
