//! A filled chart, and what can be read off it.

use std::sync::Arc;
use std::time::Duration;

use itertools::Itertools;
use serde::Serialize;

use super::cky::{self, Step, Table};
use super::words::{self, Token};
use super::{Grammar, Kind, Options, Symbol};
use crate::base::clock::Instant;
use crate::base::error::Error;
use crate::base::limits::{Limits, Meter};
use crate::base::text::segment::Segmentation;
use crate::base::text::{Diagnostic, Remedy, Severity, Source, did_you_mean};
use crate::search::forest::{Count, NodeId};

/// All the trees of one sentence, packed.
pub struct Chart {
    pub(super) input: Input,
    pub(super) table: Table,
    /// The node of the start symbol over the whole sentence, and those that its trees use.
    pub(super) root: Option<(NodeId, Vec<NodeId>)>,
    count: Count,
    pub(super) limits: Limits,
    pub(super) spent: Duration,
}

/// A sentence, and the grammar that it is parsed with.
pub(super) struct Input {
    pub grammar: Grammar,
    pub source: Arc<Source>,
    pub words: Segmentation<Token>,
}

/// The symbols over one stretch of the sentence.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Cell {
    /// The column that it starts at, counted from 0.
    pub start: usize,
    /// The column after its last.
    pub end: usize,
    /// Each symbol, with the number of ways in which it was built.
    pub symbols: Vec<(String, Count)>,
}

/// A constituent, and how likely it is given the sentence.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Posterior {
    /// Its symbol.
    pub symbol: String,
    /// The column that it starts at, counted from 0.
    pub start: usize,
    /// The column after its last.
    pub end: usize,
    /// Its words.
    pub text: String,
    /// Its probability or, where rules form a cycle, how often it is expected to occur.
    pub posterior: f64,
}

impl Grammar {
    /// Fills the chart of a sentence.
    ///
    /// # Errors
    /// If a limit is reached. A sentence with no tree is no error.
    pub fn parse(&self, sentence: &str, options: &Options) -> Result<Chart, Error> {
        let (started, source) = (Instant::now(), Source::input(sentence));
        let mut meter = Meter::start(options.limits);
        let words = words::find(&self.rules, &source, options.guess)?;
        let table = cky::fill(&self.binarised, &words, &mut meter)?;
        let root = match table.rows.first() {
            None => table.empty[self.start.index()],
            Some(row) => row
                .iter()
                .filter(|cell| cell.0 == words.end)
                .flat_map(|cell| &cell.1)
                .find(|item| item.0 == self.start)
                .map(|item| item.1),
        };
        let root = root.map(|root| (root, table.forest.useful(root)));
        let count = match &root {
            Some((root, useful)) => table.forest.counts(useful, &mut meter)?.get(*root),
            None => Count::default(),
        };
        let input = Input { grammar: Self { remarks: Vec::new(), ..self.clone() }, source, words };
        Ok(Chart { input, table, root, count, limits: options.limits, spent: started.elapsed() })
    }
}

impl Input {
    pub fn token(&self, word: u16, token: u16) -> Token {
        self.words.words[usize::from(word)].values[usize::from(token)]
    }

    pub fn logprob(&self, step: &Step) -> f64 {
        match *step {
            Step::Rule(rule) => self.grammar.binarised.rule(rule).logprob,
            Step::Word(word, token) => match self.token(word, token) {
                Token::Guessed(_, logprob) => logprob,
                Token::Known(_) => 0.0,
            },
        }
    }

    /// The text between two points of the segmentation.
    pub fn text(&self, start: usize, end: usize) -> &str {
        let words = &self.words.words;
        let offset = |point| {
            words.get(words.partition_point(|word| word.from < point)).map(|word| word.span.start)
        };
        let last = words
            .iter()
            .rev()
            .filter(|word| word.to == self.words.end)
            .map(|word| word.span.end)
            .next()
            .unwrap_or(0);
        let span = offset(start).unwrap_or(last)..offset(end).unwrap_or(last);
        self.source.as_typed(self.source.text()[span].trim_end())
    }
}

impl Chart {
    /// The exact number of trees.
    pub fn count(&self) -> &Count {
        &self.count
    }

    /// A message for each word that the grammar does not have. With any, there is no tree.
    pub fn unknown_words(&self) -> Vec<Diagnostic> {
        let (rules, source) = (&self.input.grammar.rules, &self.input.source);
        let unknown = |place: crate::base::text::Place| {
            let near = did_you_mean(
                place.text(),
                rules.words.iter().map(|&(_, word)| rules.name(word).as_str()),
            );
            let word = source.as_typed(place.text());
            let note = Diagnostic::new(Severity::Note, format!("unknown word `{word}`"));
            if near.is_some() { note.hint(near) } else { note.remedy(Remedy::Guess) }.at(&place)
        };
        self.input
            .words
            .unknown
            .iter()
            .take(10)
            .map(|span| unknown(source.place(span.clone())))
            .collect()
    }

    /// The words whose tags were guessed.
    pub fn guessed_words(&self) -> Vec<&str> {
        let guessed = self
            .input
            .words
            .words
            .iter()
            .filter(|word| word.values.iter().any(|token| matches!(token, Token::Guessed(..))));
        guessed.map(|word| &self.input.source.text()[word.span.clone()]).unique().collect()
    }

    /// The text of each column. It is a word, unless words overlap in a sentence with no spaces.
    pub fn columns(&self) -> Vec<&str> {
        (0..self.input.words.end)
            .filter(|_| self.input.words.unknown.is_empty())
            .map(|at| self.input.text(at, at + 1))
            .collect()
    }

    fn meter(&self) -> Meter {
        Meter::resume(self.limits, self.spent)
    }

    /// The user's own nonterminals, cell by cell.
    pub(super) fn constituents(&self) -> impl Iterator<Item = (usize, usize, Vec<(&str, NodeId)>)> {
        let rules = &self.input.grammar.rules;
        let own = |&(symbol, node): &(Symbol, NodeId)| {
            (rules.kind(symbol) == Some(Kind::Nonterminal))
                .then(|| (rules.name(symbol).as_str(), node))
        };
        let cells = self
            .table
            .rows
            .iter()
            .enumerate()
            .flat_map(|(start, row)| row.iter().map(move |(end, cell)| (start, *end, cell)));
        cells
            .map(move |(start, end, cell)| {
                (start, end, cell.iter().filter_map(own).sorted().collect_vec())
            })
            .filter(|cell| !cell.2.is_empty())
    }

    /// The cells of the CYK chart that hold anything.
    ///
    /// # Errors
    /// If the time limit is reached.
    pub fn cells(&self) -> Result<Vec<Cell>, Error> {
        let forest = &self.table.forest;
        let counts = forest
            .counts(&(0..forest.node_count()).map(NodeId::new).collect_vec(), &mut self.meter())?;
        let symbol = |(name, node): (&str, NodeId)| (name.to_owned(), counts.get(node));
        Ok(self
            .constituents()
            .map(|(start, end, cell)| Cell {
                start,
                end,
                symbols: cell.into_iter().map(symbol).collect(),
            })
            .collect())
    }

    /// The natural logarithm of the sentence's probability: the sum over all its trees.
    ///
    /// # Errors
    /// If a cycle of rules keeps the sum from converging, or the time limit is reached.
    pub fn inside(&self) -> Result<f64, Error> {
        let Some((root, useful)) = &self.root else { return Ok(f64::NEG_INFINITY) };
        Ok(self.table.forest.inside(useful, |step| self.input.logprob(step), &mut self.meter())?
            [root.index()])
    }

    /// Each constituent that some tree has, the longest first.
    ///
    /// # Errors
    /// As for [`Self::inside`].
    pub fn posteriors(&self) -> Result<Vec<Posterior>, Error> {
        let Some((root, _)) = self.root else { return Ok(Vec::new()) };
        let posteriors = self.table.forest.posteriors(
            root,
            |step| self.input.logprob(step),
            &mut self.meter(),
        )?;
        let mut found = Vec::new();
        for (start, end, cell) in self
            .constituents()
            .sorted_by_key(|&(start, end, _)| (std::cmp::Reverse(end - start), start))
        {
            for (symbol, node) in
                cell.into_iter().filter(|(_, node)| posteriors[node.index()] > 0.0)
            {
                let text = self.input.text(start, end).to_owned();
                found.push(Posterior {
                    symbol: symbol.to_owned(),
                    start,
                    end,
                    text,
                    posterior: posteriors[node.index()],
                });
            }
        }
        Ok(found)
    }
}

impl std::fmt::Debug for Chart {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Chart").field("count", &self.count).finish_non_exhaustive()
    }
}
