//! The rules that take a word or a hypothesis apart: its piece of the row grows by one argument at
//! a time.

use std::rc::Rc;

use itertools::Either;

use super::chart::{Slack, State, States};
use super::pattern::Port;
use super::row::{self, Cell, Item, Part, Point, Row, Time};
use super::sequent::Search;
use super::shape::{Form, OutlineId, ShapeId, Side, Spine, Step, Typed};
use super::words::{Head, Heads};
use crate::base::limits::Limit;

/// What a head has not taken yet.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Rest {
    pub left: Row,
    /// What stands in its hole.
    pub middle: Row,
    pub right: Row,
    /// Of all that it has taken, itself included.
    pub newest: Time,
}

impl Rest {
    /// Whether it has nothing on a side where the head takes nothing.
    fn is_within(&self, [left, right]: [bool; 2]) -> bool {
        (left || self.left.is_empty()) && (right || self.right.is_empty())
    }
}

/// All that decides whether a word finds its first argument in a row.
#[derive(PartialEq, Eq)]
struct Opening {
    span: (Point, Point),
    reaches: [bool; 2],
    side: Side,
    argument: ShapeId,
    is_last: [bool; 2],
}

/// A word or a hypothesis, at one place in a row.
pub(super) struct Candidate<'c> {
    pub spine: &'c Spine,
    /// Its first leaf.
    pub port: Port,
    pub cell: Cell,
    /// With the second half of a split word.
    word: Option<(&'c Head, Option<u32>)>,
    rest: Rest,
}

type Visit<'v, 's> = &'v mut dyn FnMut(&mut Search<'s>, Candidate<'_>) -> Result<(), Limit>;

impl<'s> Search<'s> {
    /// Proves an atom by each head that gives it and can cover the row.
    pub fn choose_head(
        &mut self,
        row: &[Cell],
        goal: OutlineId,
        proofs: &mut States,
    ) -> Result<(), Limit> {
        let gives = |search: &Self, spine: &Spine| match search.shapes.form(spine.result) {
            Form::Atom(_, own) => search.shapes.outline(own).may_link(search.shapes.outline(goal)),
            _ => false,
        };
        let words = self.givers.get(&goal).cloned().unwrap_or_else(|| {
            let words = self.words.atoms.0.iter().filter(|head| gives(self, &head.spine));
            let words = Rc::new(Heads(words.cloned().collect()));
            self.givers.insert(goal, Rc::clone(&words));
            words
        });
        self.for_each_head(row, &words, &gives, &mut |search, head| {
            for (_, heads) in search.grow(head)? {
                search.chart.finish(proofs, &heads);
            }
            Ok(())
        })
    }

    /// Visits these words wherever the row has them, and its hypotheses that are wanted.
    pub fn for_each_head(
        &mut self,
        row: &[Cell],
        words: &Heads,
        is_wanted: &dyn Fn(&Self, &Spine) -> bool,
        visit: Visit<'_, 's>,
    ) -> Result<(), Limit> {
        for (at, &cell) in row.iter().enumerate() {
            match cell.item {
                Item::Words(from, to) => {
                    let is_last = row[at + 1..].iter().all(Cell::floats);
                    let heads = &words.0[words.starting(from, to)];
                    self.meter.tick(heads.len())?;
                    let mut openings = Vec::new();
                    for head in heads.iter().filter(|head| head.span.1 <= to) {
                        let is_split = self.shapes.has_hole(Typed { shape: head.shape, port: OWN });
                        let [left, right] = head.spine.reaches;
                        if (left || at == 0 && head.span.0 == from)
                            && (right || is_split || is_last && head.span.1 == to)
                            && (is_split || self.can_open(row, at, head, &mut openings)?)
                        {
                            self.visit_word(row, at, head, is_split, visit)?;
                        }
                    }
                }
                Item::Hypothesis(typed, part) if part != Part::AfterHole => {
                    let spine = self.shapes.spine(typed.shape);
                    if !is_wanted(self, &spine) || spine.steps.is_empty() && row.len() > 1 {
                        continue;
                    }
                    for rest in places(row, at, typed, part) {
                        let (spine, port) = (&*spine, typed.port);
                        visit(self, Candidate { spine, port, cell, word: None, rest })?;
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Whether a word finds its first argument. Most do not, and its entries mostly want the same.
    fn can_open(
        &mut self,
        row: &[Cell],
        at: usize,
        head: &Head,
        known: &mut Vec<(Opening, bool)>,
    ) -> Result<bool, Limit> {
        let Some(step @ &Step { side, argument: Some(argument), is_last }) =
            head.spine.steps.first()
        else {
            return Ok(true);
        };
        let (span, reaches) = (head.span, head.spine.reaches);
        let opening = Opening { span, reaches, side, argument: argument.shape, is_last };
        if known.last().is_some_and(|(last, _)| last.span.0 != span.0) {
            known.clear();
        }
        if let Some(&(_, can)) = known.iter().find(|(other, _)| *other == opening) {
            return Ok(can);
        }
        let has_hole = self.shapes.has_hole(argument);
        let mut can = false;
        'places: for (left, right) in row::around(row, at, span, None) {
            let rest = Rest { left, right, ..Rest::default() };
            if rest.is_within(reaches) {
                for (taken, _) in takings(&rest, step, has_hole) {
                    can = self.prove(row::aged(taken), argument)?.is_some();
                    if can {
                        break 'places;
                    }
                }
            }
        }
        known.push((opening, can));
        Ok(can)
    }

    fn visit_word(
        &mut self,
        row: &[Cell],
        at: usize,
        head: &Head,
        is_split: bool,
        visit: Visit<'_, 's>,
    ) -> Result<(), Limit> {
        let (cell, lattice) = (row[at], self.lattice);
        let candidate = |second_half, left, middle, right| {
            let rest = Rest { left, middle, right, newest: cell.born };
            Candidate { spine: &head.spine, port: OWN, cell, word: Some((head, second_half)), rest }
        };
        for (left, right) in row::around(row, at, head.span, None) {
            if !is_split {
                visit(self, candidate(None, left, Row::new(), right))?;
                continue;
            }
            for (number, half) in lattice.second_halves() {
                let span = (half.from.0 as u32, half.to.0 as u32);
                let holds = |cell: &Cell| matches!(cell.item, Item::Words(from, to) if from <= span.0 && span.1 <= to);
                let Some(at) = right.iter().position(holds) else { continue };
                for (middle, right) in row::around(&right, at, span, None) {
                    visit(self, candidate(Some(number), left.clone(), middle, right))?;
                }
            }
        }
        Ok(())
    }

    /// Each way for a head to take all its arguments.
    pub fn grow(&mut self, head: Candidate<'_>) -> Result<Vec<(Rest, Vec<State>)>, Limit> {
        let Candidate { spine, port, word, rest, .. } = head;
        self.meter.tick(1)?;
        if !rest.is_within(spine.reaches) {
            return Ok(Vec::new());
        }
        let result = (!self.shapes.is_product(spine.result)).then(|| spine.result.port.after(port));
        // Most heads fail at their first argument, so they have no states until then.
        let starts = |search: &mut Self| match word {
            None => vec![search.start_without_word(result)],
            Some((head, half)) => {
                let lattice = search.lattice;
                let choices = head.choices.iter().copied();
                let fitting = choices.filter(|&it| half.is_none() || lattice.is_whole(it, half));
                fitting.map(|choice| search.start(choice, half, result)).collect()
            }
        };
        let mut frontier = vec![(rest, None::<Vec<State>>)];
        for step in &spine.steps {
            let Some(argument) = step.argument else {
                frontier.retain(|(rest, _)| rest.middle.is_empty());
                continue;
            };
            let argument = Typed { port: argument.port.after(port), ..argument };
            let has_hole = self.shapes.has_hole(argument);
            let slack = Slack { forgets: false, chooses: has_hole && step.side != Side::Around };
            let mut next: Vec<(Rest, States)> = Vec::new();
            for (rest, heads) in &mut frontier {
                for (taken, mut rest) in takings(rest, step, has_hole) {
                    rest.newest = rest.newest.max(row::newest(&taken));
                    let Some(premise) = self.prove(row::aged(taken), argument)? else { continue };
                    let at =
                        next.iter().position(|(known, _)| *known == rest).unwrap_or_else(|| {
                            next.push((rest, States::default()));
                            next.len() - 1
                        });
                    let heads = heads.get_or_insert_with(|| starts(self));
                    self.apply(heads, &premise.with(slack), &mut next[at].1)?;
                }
            }
            let alive = next.into_iter().filter(|(_, heads)| !heads.list.is_empty());
            frontier = alive.map(|(rest, heads)| (rest, Some(heads.list))).collect();
        }
        let started = |(rest, heads): (_, Option<_>)| (rest, heads.unwrap_or_else(|| starts(self)));
        Ok(frontier.into_iter().map(started).collect())
    }
}

const OWN: Port = Port::own(0);

/// What stands round a hypothesis, wherever it may be.
fn places(row: &[Cell], at: usize, typed: Typed, part: Part) -> impl Iterator<Item = Rest> {
    let rest = move |left, middle, right| Rest { left, middle, right, newest: row[at].born };
    let start = row[..=at].iter().rposition(|cell| !cell.floats()).unwrap_or(0);
    if let (Part::Floating, Item::Words(from, to)) = (part, row[start].item) {
        let sides = (from..=to).flat_map(move |it| row::around(row, start, (it, it), Some(at)));
        return Either::Left(sides.map(move |(left, right)| rest(left, Row::new(), right)));
    }
    let other_half = Item::Hypothesis(typed, Part::AfterHole);
    let end = row.iter().position(|cell| cell.item == other_half).unwrap_or(at);
    let [left, middle, right] =
        [&row[..at], &row[at + 1..end.max(at + 1)], &row[end + 1..]].map(Row::from_slice);
    Either::Right(std::iter::once(rest(left, middle, right)))
}

/// Each row that a step may take as its argument, and what is left then.
fn takings<'r>(
    rest: &'r Rest,
    step: &Step,
    has_hole: bool,
) -> Box<dyn Iterator<Item = (Row, Rest)> + 'r> {
    let [all_left, all_right] = step.is_last;
    let lefts = move || match all_left {
        true => Either::Left(std::iter::once((Row::new(), rest.left.clone()))),
        false => Either::Right(row::cuts(&rest.left)),
    };
    let rights = move || match all_right {
        true => Either::Left(std::iter::once((rest.right.clone(), Row::new()))),
        false => Either::Right(row::cuts(&rest.right)),
    };
    let with = move |left, middle, right| Rest { left, middle, right, newest: rest.newest };
    let (left, middle, right) = (&rest.left, &rest.middle, &rest.right);
    let copy = |row: &Row| Row::from_slice(row);
    let whole: Box<dyn Iterator<Item = (Row, Rest)>> = match step.side {
        Side::Left => {
            Box::new(lefts().map(move |(it, taken)| (taken, with(it, copy(middle), copy(right)))))
        }
        Side::Right => {
            Box::new(rights().map(move |(taken, it)| (taken, with(copy(left), copy(middle), it))))
        }
        Side::Inside => {
            Box::new(std::iter::once((copy(middle), with(copy(left), Row::new(), copy(right)))))
        }
        Side::Around => {
            return Box::new(lefts().flat_map(move |(left, before)| {
                rights().map(move |(after, right)| {
                    let taken = row::joined(&[&before, &[Cell::HOLE], &after]);
                    (taken, with(copy(&left), copy(middle), right))
                })
            }));
        }
    };
    if !has_hole {
        return whole;
    }
    // The argument's hole becomes the head's.
    Box::new(whole.flat_map(|(taken, rest)| {
        let holed = |(taken, middle)| (taken, Rest { middle, ..rest.clone() });
        row::wrappings(&taken).map(holed).collect::<Vec<_>>()
    }))
}
