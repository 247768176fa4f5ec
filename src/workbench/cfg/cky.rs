//! The CKY algorithm, over a lattice of words and into a packed forest.
//!
//! Cells are filled column by column, from the shortest span up. The empty string has one cell,
//! which serves at every position.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Symbol;
use super::binarise::{Binarised, RuleId};
use super::words::Token;
use crate::base::limits::{Limit, Meter};
use crate::base::text::segment::Segmentation;
use crate::search::forest::{Edge, Forest, NodeId};

#[derive(Clone, Copy, Debug)]
pub(super) enum Step {
    Rule(RuleId),
    /// The indices of a word and of one of its tokens.
    Word(u16, u16),
}

type Cell = Vec<(Symbol, NodeId)>;

pub(super) struct Table {
    pub forest: Forest<Step>,
    /// For each start, the cells that are not empty: their end, and their symbols.
    pub rows: Vec<Vec<(usize, Cell)>>,
    /// The node of each symbol over the empty string.
    pub empty: Vec<Option<NodeId>>,
}

struct Filler<'g> {
    grammar: &'g Binarised,
    table: Table,
    /// The edges of the cell being filled, by symbol.
    edges: Vec<Vec<Edge<Step>>>,
    /// The groups of the symbols that have edges.
    due: BinaryHeap<Reverse<u32>>,
}

pub(super) fn fill(
    grammar: &Binarised,
    words: &Segmentation<Token>,
    meter: &mut Meter,
) -> Result<Table, Limit> {
    let symbols = grammar.symbol_count();
    meter.check_size(words.end * symbols / 4)?;
    let table = Table {
        forest: Forest::default(),
        rows: vec![Vec::new(); words.end],
        empty: vec![None; symbols],
    };
    let mut filler =
        Filler { grammar, table, edges: vec![Vec::new(); symbols], due: BinaryHeap::new() };
    filler.fill_empty();
    // The cells of the current column, by start and then by symbol.
    let mut column: Vec<Option<NodeId>> = vec![None; words.end * symbols];
    for end in 1..=words.end {
        for start in (0..end).rev() {
            let first = words.words.partition_point(|word| word.from < start);
            let starting =
                (first..).zip(&words.words[first..]).take_while(|(_, word)| word.from == start);
            for (index, word) in starting.filter(|(_, word)| word.to == end) {
                for (number, &(Token::Known(symbol) | Token::Guessed(symbol, _))) in
                    (0..=u16::MAX).zip(&word.values)
                {
                    filler.add(
                        symbol,
                        Edge::leaf(Step::Word(
                            u16::try_from(index)
                                .map_err(|_| Limit::SentenceLength(u16::MAX.into()))?,
                            number,
                        )),
                    );
                }
            }
            meter.tick(filler.combine(start, &column))?;
            let cell = filler.finish_cell();
            cell.iter()
                .for_each(|&(symbol, node)| column[start * symbols + symbol.index()] = Some(node));
            filler.table.rows[start].extend((!cell.is_empty()).then_some((end, cell)));
            meter.check_size(filler.table.forest.size())?;
        }
        for (start, row) in filler.table.rows[..end].iter().enumerate() {
            for (symbol, _) in
                row.last().filter(|cell| cell.0 == end).iter().flat_map(|cell| &cell.1)
            {
                column[start * symbols + symbol.index()] = None;
            }
        }
    }
    Ok(filler.table)
}

impl Filler<'_> {
    fn add(&mut self, symbol: Symbol, edge: Edge<Step>) {
        let edges = &mut self.edges[symbol.index()];
        if edges.is_empty() {
            self.due.push(Reverse(self.grammar.group_of[symbol.index()]));
        }
        edges.push(edge);
    }

    fn fill_empty(&mut self) {
        let grammar = self.grammar;
        let nullable =
            grammar.groups.iter().filter(|group| grammar.nullable[group.symbols[0].index()]);
        for (index, symbol) in nullable.clone().flat_map(|group| &group.symbols).enumerate() {
            self.table.empty[symbol.index()] = Some(NodeId::new(index));
        }
        for (id, rule) in (0..).map(RuleId).zip(&grammar.rules) {
            let node = |place: usize| self.table.empty[rule.right[place].index()];
            self.edges[rule.left.index()].extend(match rule.right.len() {
                0 => Some(Edge::leaf(Step::Rule(id))),
                1 => node(0).map(|tail| Edge::unary(Step::Rule(id), tail)),
                _ => node(0)
                    .zip(node(1))
                    .map(|(left, right)| Edge::binary(Step::Rule(id), left, right)),
            });
        }
        nullable.for_each(|group| self.commit(group));
    }

    fn commit(&mut self, group: &super::binarise::Group) {
        let first = NodeId::new(self.table.forest.node_count());
        for symbol in &group.symbols {
            self.table.forest.add(self.edges[symbol.index()].drain(..));
        }
        if group.is_cycle {
            self.table.forest.close_cycle(first);
        }
    }

    /// Applies the binary rules at every split. Returns the work done.
    fn combine(&mut self, start: usize, column: &[Option<NodeId>]) -> usize {
        let (grammar, row) = (self.grammar, std::mem::take(&mut self.table.rows[start]));
        let mut work = 1;
        for (middle, cell) in &row {
            let after = &column[middle * grammar.symbol_count()..][..grammar.symbol_count()];
            for &(first, left) in cell {
                let continuations = &grammar.continuations[first.index()];
                work += 1 + continuations.len();
                for next in continuations {
                    if let Some(right) = after[next.second.index()] {
                        self.add(next.left, Edge::binary(Step::Rule(next.rule), left, right));
                    }
                }
            }
        }
        self.table.rows[start] = row;
        work
    }

    /// Makes the cell's nodes, applying the rules that keep the span as it goes.
    fn finish_cell(&mut self) -> Cell {
        let (grammar, mut cell) = (self.grammar, Vec::with_capacity(self.due.len()));
        while let Some(Reverse(number)) = self.due.pop() {
            let group = &grammar.groups[number as usize];
            for (&symbol, node) in
                group.symbols.iter().zip((self.table.forest.node_count()..).map(NodeId::new))
            {
                cell.push((symbol, node));
                for &(id, place) in &grammar.units[symbol.index()] {
                    let rule = grammar.rule(id);
                    let edge = match rule
                        .right
                        .get(1 - place)
                        .and_then(|other| self.table.empty[other.index()])
                    {
                        None => Edge::unary(Step::Rule(id), node),
                        Some(empty) if place == 0 => Edge::binary(Step::Rule(id), node, empty),
                        Some(empty) => Edge::binary(Step::Rule(id), empty, node),
                    };
                    self.add(rule.left, edge);
                }
            }
            self.commit(group);
            while self.due.peek() == Some(&Reverse(number)) {
                self.due.pop();
            }
        }
        cell
    }
}
