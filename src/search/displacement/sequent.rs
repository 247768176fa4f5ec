//! The memo of sequents, and the rules that take a goal apart.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::chart::{Chart, Edge, NodeId, Slack, State, States, Token, TokenId};
use super::pattern::{PatternId, Patterns, Port, WiringId};
use super::row::{self, Cell, Item, Part, Point, Row, Time};
use super::shape::{Form, OutlineId, ShapeId, Shapes, Typed};
use super::words::{self, Heads, Stretches, Words};
use crate::base::limits::{Limit, Meter, deep};
use crate::language::frame::{self, Frame};
use crate::language::types::{Connective, Unary};
use crate::search::lattice::{Choice, Lattice, Vertex};
use crate::search::net::Calculus;

/// A sequent that has proofs, as its conclusion sees it.
pub(super) struct Premise {
    /// In `Search::proofs`.
    proofs: Range<usize>,
    wiring: WiringId,
    slack: Slack,
}

pub(super) struct Search<'s> {
    pub lattice: &'s Lattice,
    calculus: Calculus,
    pub meter: &'s mut Meter,
    pub shapes: Shapes,
    pub words: Rc<Words>,
    /// The words that may give each atom that has been a goal.
    pub givers: FxHashMap<OutlineId, Rc<Heads>>,
    stretches: Stretches,
    pub patterns: Patterns,
    pub chart: Chart,
    /// Sequents whose goal is no function, with their hypotheses' ports in the order of the row.
    memo: FxHashMap<ShapeId, FxHashMap<Box<[Cell]>, Range<usize>>>,
    memo_size: usize,
    proofs: Vec<State>,
    starts: FxHashMap<Token, State>,
    frames: FxHashMap<*const Frame, PatternId>,
    /// Whether products must be tried at every turn. See [`super::products`].
    pub is_loose: bool,
}

impl<'s> Search<'s> {
    pub fn new(
        lattice: &'s Lattice,
        calculus: Calculus,
        meter: &'s mut Meter,
    ) -> Result<Self, Limit> {
        let mut shapes = Shapes::default();
        let (words, stretches) = words::survey(lattice, &mut shapes, meter)?;
        for goal in lattice.choices(Vertex::START) {
            shapes.of(lattice.frame(goal), frame::NodeId::ROOT);
        }
        Ok(Self {
            lattice,
            calculus,
            meter,
            is_loose: shapes.has_loose_product(),
            shapes,
            words: Rc::new(words),
            givers: FxHashMap::default(),
            stretches,
            patterns: Patterns::default(),
            chart: Chart::default(),
            memo: FxHashMap::default(),
            memo_size: 0,
            proofs: Vec::new(),
            starts: FxHashMap::default(),
            frames: FxHashMap::default(),
        })
    }

    /// The node of every proof of the whole input, if it has any.
    pub fn run(&mut self) -> Result<Option<NodeId>, Limit> {
        let (lattice, mut proofs) = (self.lattice, States::default());
        for choice in lattice.choices(Vertex::START) {
            let (from, to) = (lattice.word(choice).to.0 as Point, lattice.end.0 as Point);
            let input = (from < to).then_some(Cell::new(Item::Words(from, to), Time::NEW));
            let shape = self.shapes.of(lattice.frame(choice), frame::NodeId::ROOT);
            let goal = Typed { shape, port: Port::own(0) };
            if let Some(premise) = self.prove(input.into_iter().collect(), goal)? {
                let start = self.start(choice, None, None);
                self.conclude(&[start], &[premise], &mut proofs)?;
            }
        }
        Ok(proofs.list.first().map(|proof| proof.node))
    }

    pub fn size(&self) -> usize {
        let tables = self.memo_size + self.proofs.len() + self.stretches.size;
        tables + self.chart.size() + self.patterns.size()
    }

    /// A word or a goal before it has any premise.
    pub fn start(
        &mut self,
        choice: Choice,
        second_half: Option<u32>,
        result: Option<Port>,
    ) -> State {
        let key = Token { choice, second_half };
        *self.starts.entry(key).or_insert_with(|| {
            let (frame, token) = (self.lattice.frame(choice), self.chart.tokens.len() as u32);
            let pattern = *(self.frames.entry(std::ptr::from_ref(frame)))
                .or_insert_with(|| self.patterns.of_word(frame, result.map(Port::leaf)));
            self.chart.tokens.push(key);
            let token = Some(TokenId(token));
            State { token, pattern, node: self.chart.node(Edge::Start { token, result }) }
        })
    }

    /// A step that has no word of its own. A hypothesis may give the goal's atom.
    pub fn start_without_word(&mut self, result: Option<Port>) -> State {
        let pattern = match result {
            Some(leaf) => self.patterns.of_hypothesis(leaf),
            None => self.patterns.empty(),
        };
        State { token: None, pattern, node: self.chart.node(Edge::Start { token: None, result }) }
    }

    /// Gives each of the heads each proof of a premise that its features allow.
    pub fn apply(&mut self, heads: &[State], to: &Premise, into: &mut States) -> Result<(), Limit> {
        let &Premise { wiring, slack, .. } = to;
        for &State { token, pattern, node: head } in heads {
            self.meter.tick(to.proofs.len())?;
            for proof in &self.proofs[to.proofs.clone()] {
                if let Some(pattern) = self.patterns.join(pattern, proof.pattern, wiring) {
                    let edge = Edge::Premise { token, head, premise: proof.node, wiring, slack };
                    self.chart.add(into, token, pattern, edge);
                }
            }
            self.meter.check_size(self.size())?;
        }
        Ok(())
    }

    /// Adds the proofs that the heads make with all these premises.
    pub fn conclude(
        &mut self,
        heads: &[State],
        premises: &[Premise],
        proofs: &mut States,
    ) -> Result<(), Limit> {
        let mut heads = heads.to_vec();
        for premise in premises {
            let mut next = States::default();
            self.apply(&heads, premise, &mut next)?;
            heads = next.list;
        }
        self.chart.finish(proofs, &heads);
        Ok(())
    }

    /// A hypothesis as a row, with a hole if it has one. A product falls into its parts.
    pub fn assume(&self, hypothesis: Typed, born: Time) -> Row {
        let cell = |part| Cell::new(Item::Hypothesis(hypothesis, part), born);
        let rows = |parts: [Typed; 2]| parts.map(|part| deep(|| self.assume(part, born)));
        match self.shapes.form(hypothesis) {
            Form::Binary(Connective::Product, parts) => rows(parts).into_iter().flatten().collect(),
            Form::Binary(Connective::Wrap, parts) => {
                let [outer, inner] = rows(parts);
                row::filled(&outer, &inner)
            }
            Form::Unary(Unary::Bridge, part) => row::filled(&deep(|| self.assume(part, born)), &[]),
            _ if self.shapes.has_hole(hypothesis) => {
                Row::from_slice(&[cell(Part::BeforeHole), Cell::HOLE, cell(Part::AfterHole)])
            }
            _ => Row::from_slice(&[cell(Part::Whole)]),
        }
    }

    /// Solves a sequent. A goal that is a function adds its hypothesis first, which loses no proof.
    pub fn prove(&mut self, mut row: Row, mut goal: Typed) -> Result<Option<Premise>, Limit> {
        self.meter.tick(1 + row.len())?;
        let holes = row.iter().filter(|cell| cell.item == Item::Hole).count();
        if holes != usize::from(self.shapes.has_hole(goal)) || !self.may_balance(&row, goal) {
            return Ok(None);
        }
        let mut slack = Slack::default();
        loop {
            if row.is_empty() && self.calculus == Calculus::Lambek {
                return Ok(None);
            }
            let new = |hypothesis| self.assume(hypothesis, Time::NEW);
            (row, goal) = match self.shapes.form(goal) {
                Form::Binary(Connective::Under, [a, b]) => (row::joined(&[&new(a), &row]), b),
                Form::Binary(Connective::Over, [b, a]) => (row::joined(&[&row, &new(a)]), b),
                Form::Binary(Connective::Up, [b, a]) => (row::filled(&row, &new(a)), b),
                Form::Binary(Connective::Down, [a, b]) => (row::filled(&new(a), &row), b),
                Form::Unary(Unary::Split, b) => {
                    slack.forgets = true;
                    (row::filled(&row, &[]), b)
                }
                _ => break,
            };
        }
        if slack.forgets || self.is_loose {
            row.iter_mut().for_each(|cell| cell.born = cell.born.max(Time::NEW));
        }
        Ok(self.look_up(row, goal)?.map(|premise| premise.with(slack)))
    }

    fn may_balance(&mut self, row: &[Cell], goal: Typed) -> bool {
        let mut sum = self.shapes[goal.shape].balance;
        for cell in row {
            sum = sum
                + match cell.item {
                    Item::Hole | Item::Hypothesis(_, Part::AfterHole) => continue,
                    Item::Hypothesis(typed, _) => self.shapes[typed.shape].balance,
                    Item::Words(from, to) => match self.stretches.balance(from, to) {
                        Some(balance) => balance,
                        None => return false,
                    },
                };
        }
        sum.may_be_even()
    }

    /// The proofs of a sequent whose goal is no function, from the memo if they are there.
    pub fn look_up(&mut self, mut row: Row, goal: Typed) -> Result<Option<Premise>, Limit> {
        if !self.may_open_product(&row) {
            row = row::aged(row);
        }
        let Some(ports) = self.renumber(&mut row, goal) else { return Ok(None) };
        let known = self.memo.get(&goal.shape).and_then(|rows| rows.get(&row[..])).cloned();
        let proofs = match known {
            Some(known) => known,
            None => {
                let mut found = States::default();
                let goal = Typed { port: Port::outer(0), ..goal };
                deep(|| self.solve(&row, goal, &mut found))?;
                let found = self.fit(&found.list, &row, goal, ports.len());
                let proofs = self.proofs.len()..self.proofs.len() + found.list.len();
                self.proofs.extend(found.list);
                self.memo_size += 2 + row.len();
                self.memo.entry(goal.shape).or_default().insert(row[..].into(), proofs.clone());
                self.meter.check_size(self.size())?;
                proofs
            }
        };
        let wiring = (!proofs.is_empty()).then(|| self.patterns.wiring(&ports));
        Ok(wiring.map(|wiring| Premise { proofs, wiring, slack: Slack::default() }))
    }

    /// Keeps the proofs that the outlines of the ports allow, and packs those that are alike to them.
    fn fit(&mut self, proofs: &[State], row: &[Cell], goal: Typed, ports: usize) -> States {
        let mut fitting = States::default();
        if proofs.is_empty() {
            return fitting;
        }
        let mut outlines = vec![None; ports];
        self.shapes.outlines(goal, &mut outlines);
        for cell in row {
            if let Item::Hypothesis(typed, _) = cell.item {
                self.shapes.outlines(typed, &mut outlines);
            }
        }
        let outlines: Vec<_> =
            outlines.iter().flatten().map(|&it| self.shapes.outline(it)).collect();
        for proof in proofs {
            if let Some(pattern) = self.patterns.fitted(proof.pattern, &outlines) {
                self.chart.add(&mut fitting, None, pattern, Edge::Done(proof.node));
            }
        }
        fitting
    }

    /// Gives the hypotheses their ports in this sequent, and returns those that they had. None if
    /// the row has only one half of a hypothesis.
    fn renumber(&self, row: &mut [Cell], goal: Typed) -> Option<SmallVec<[Port; 16]>> {
        let leaves = |it: Typed| (0..self.shapes[it.shape].leaves).map(move |n| it.port.plus(n));
        let mut ports: SmallVec<_> = leaves(goal).collect();
        let mut open = SmallVec::<[(Port, Port); 2]>::new();
        for cell in row {
            let Item::Hypothesis(typed, part) = &mut cell.item else { continue };
            if *part == Part::AfterHole {
                typed.port = open.pop().filter(|(old, _)| *old == typed.port)?.1;
                continue;
            }
            let new = Port::outer(ports.len() as u32);
            ports.extend(leaves(*typed));
            open.extend((*part == Part::BeforeHole).then_some((typed.port, new)));
            typed.port = new;
        }
        open.is_empty().then_some(ports)
    }

    fn solve(&mut self, row: &[Cell], goal: Typed, proofs: &mut States) -> Result<(), Limit> {
        if row::newest(row) > Time::OLD {
            return self.open_products(row, goal, proofs);
        }
        match self.shapes.form(goal) {
            Form::Atom(_, outline) => self.choose_head(row, outline, proofs),
            Form::Binary(Connective::Product, parts) => {
                self.prove_pairs(row::cuts(row), parts, Slack::default(), proofs)
            }
            Form::Binary(_, parts) => {
                self.prove_pairs(row::wrappings(row), parts, Slack::CHOOSES, proofs)
            }
            Form::Unary(_, part) => self.prove_bridge(row, part, proofs),
        }
    }

    fn prove_pairs(
        &mut self,
        rows: impl Iterator<Item = (Row, Row)>,
        [first, second]: [Typed; 2],
        slack: Slack,
        proofs: &mut States,
    ) -> Result<(), Limit> {
        for (one, other) in rows {
            let Some(one) = self.prove(one, first)? else { continue };
            let Some(other) = self.prove(other, second)? else { continue };
            let start = self.start_without_word(None);
            self.conclude(&[start], &[one.with(slack), other], proofs)?;
        }
        Ok(())
    }

    fn prove_bridge(
        &mut self,
        row: &[Cell],
        part: Typed,
        proofs: &mut States,
    ) -> Result<(), Limit> {
        let (rows, goal): (Box<dyn Iterator<Item = Row>>, _) = match self.shapes.form(part) {
            Form::Binary(Connective::Up, [result, gap])
                if !self.shapes.has_hole(gap)
                    && !self.shapes.is_product(gap)
                    && row::has_room_to_float(row) =>
            {
                (Box::new(row::with_gap(row, gap)), result)
            }
            _ => {
                let holed =
                    |(before, after): (Row, Row)| row::joined(&[&before, &[Cell::HOLE], &after]);
                (Box::new(row::cuts(row).map(holed)), part)
            }
        };
        for row in rows {
            if let Some(premise) = self.prove(row, goal)? {
                let start = self.start_without_word(None);
                self.conclude(&[start], &[premise.with(Slack::CHOOSES)], proofs)?;
            }
        }
        Ok(())
    }
}

impl Premise {
    pub fn with(self, slack: Slack) -> Self {
        Self { slack: self.slack.or(slack), ..self }
    }
}
