//! Chomsky normal form, which gives every sentence the probability that it had.
//!
//! The binarised grammar has the short rules already. Empty rules go by letting a rule do without
//! a symbol, at the probability that this is empty. Unary rules go by summing over their chains.
//! What a symbol derives is then conditioned on not being empty, so its rules sum to 1 again.

use std::collections::{BTreeMap, BTreeSet};

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::binarise::{ShortRule, derivable};
use super::{Form, Grammar, Kind, Symbol, cky};
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::limits::{Limit, Meter};
use crate::base::text::segment::Segmentation;
use crate::search::forest::{NodeId, converge};

type RightSides = BTreeMap<Vec<Symbol>, f64>;

impl Grammar {
    /// The grammar in Chomsky normal form, written as this one was, with the start symbol first.
    ///
    /// # Errors
    /// If a cycle of rules keeps a probability from converging, or a limit is reached.
    pub fn to_cnf(&self, limits: &Limits) -> Result<String, Error> {
        let mut meter = Meter::start(*limits);
        let empty = self.empty_probabilities(&mut meter)?;
        let sides = self.right_sides(&empty, &mut meter)?;
        let filled = |symbol: Symbol| {
            Some(1.0 - empty[symbol.index()]).filter(|share| *share > 1e-12).unwrap_or(1.0)
        };
        let mut names = Names::new(self);
        let mut text = String::new();
        let mut order = vec![(self.start, names.of(self.start), filled(self.start))];
        let mut listed = BTreeSet::from([self.start]);
        if self.binarised.nullable[self.start.index()] {
            let start = names.fresh(format!("{}0", order[0].1));
            text += &self.line(&start, "", empty[self.start.index()]);
            (order, listed) = (vec![(self.start, start, 1.0)], BTreeSet::new());
        }
        if self.rules.form == Form::Arrows {
            text.insert_str(0, &format!("%start {}\n", order[0].1));
        }
        let mut done = 0;
        while let Some((symbol, name, total)) = order.get(done).cloned() {
            done += 1;
            for (right, probability) in &sides[symbol.index()] {
                let scale: f64 = right.iter().map(|&part| filled(part)).product();
                if let [word] = right[..] {
                    text += &self.line(&name, &self.quoted(word), probability / total);
                    continue;
                }
                text += &self.line(
                    &name,
                    &right.iter().map(|&part| names.of(part)).join(" "),
                    probability * scale / total,
                );
                order.extend(
                    right
                        .iter()
                        .filter(|&&part| listed.insert(part))
                        .map(|&part| (part, names.of(part), filled(part))),
                );
            }
        }
        Ok(text)
    }

    fn empty_probabilities(&self, meter: &mut Meter) -> Result<Vec<f64>, Limit> {
        if !self.rules.weighted {
            return Ok(vec![0.0; self.binarised.symbol_count()]);
        }
        let table = cky::fill(
            &self.binarised,
            &Segmentation { words: Vec::new(), end: 0, unknown: Vec::new() },
            meter,
        )?;
        let logprob = |step: &cky::Step| {
            if let cky::Step::Rule(rule) = step { self.binarised.rule(*rule).logprob } else { 0.0 }
        };
        let inside = table.forest.inside(
            &(0..table.forest.node_count()).map(NodeId::new).collect_vec(),
            logprob,
            meter,
        )?;
        Ok(table
            .empty
            .iter()
            .map(|node| node.map_or(0.0, |node| inside[node.index()].exp()))
            .collect())
    }

    /// For each symbol, the words and pairs that it comes to by rules that keep the span.
    fn right_sides(&self, empty: &[f64], meter: &mut Meter) -> Result<Vec<RightSides>, Limit> {
        let (grammar, symbols) =
            (&self.binarised, || (0..self.binarised.symbol_count() as u32).map(Symbol));
        let is_word = |symbol| self.rules.kind(symbol) == Some(Kind::Word);
        let units = || {
            symbols().flat_map(|symbol| {
                grammar.units[symbol.index()]
                    .iter()
                    .map(move |&(rule, place)| (symbol, grammar.rule(rule), place))
            })
        };
        let pairs = || grammar.rules.iter().filter(|rule| rule.right.len() == 2);
        let short = |rule: &ShortRule, right: &[Symbol]| ShortRule { right: right.into(), ..*rule };
        let filling = units()
            .map(|(symbol, rule, _)| short(rule, &[symbol]))
            .chain(pairs().map(|rule| short(rule, &rule.right)))
            .collect_vec();
        let has_words = derivable(&filling, symbols().map(is_word).collect());

        let mut arriving: Vec<RightSides> = symbols()
            .map(|symbol| is_word(symbol).then(|| (vec![symbol], 1.0)).into_iter().collect())
            .collect();
        for rule in pairs().filter(|rule| rule.right.iter().all(|part| has_words[part.index()])) {
            arriving[rule.left.index()].insert(rule.right.to_vec(), rule.logprob.exp());
        }
        let (mut sides, mut size) = (vec![RightSides::new(); arriving.len()], 0);
        let mut hand_up = |symbol: Symbol| {
            let mut change = 0.0;
            for (right, probability) in std::mem::take(&mut arriving[symbol.index()]) {
                let is_new = !sides[symbol.index()].contains_key(&right);
                if !(is_new || self.rules.weighted) {
                    continue;
                }
                for &(rule, place) in &grammar.units[symbol.index()] {
                    let rule = grammar.rule(rule);
                    let without =
                        rule.right.get(1 - place).map_or(1.0, |other| empty[other.index()]);
                    *arriving[rule.left.index()].entry(right.clone()).or_default() +=
                        probability * rule.logprob.exp() * without;
                }
                *sides[symbol.index()].entry(right).or_default() += probability;
                change += if is_new { 1.0 } else { probability };
                size += 4 * usize::from(is_new);
                meter.tick(16).and(meter.check_size(size))?;
            }
            Ok(change)
        };
        for group in &grammar.groups {
            converge(|| group.symbols.iter().map(|&symbol| hand_up(symbol)).sum())?;
        }
        Ok(sides)
    }

    fn quoted(&self, word: Symbol) -> String {
        match (self.rules.form, self.rules.name(word)) {
            (Form::Tabs, word) => word.to_string(),
            (Form::Arrows, word) if word.contains('\'') => format!("\"{word}\""),
            (Form::Arrows, word) => format!("'{word}'"),
        }
    }

    fn line(&self, left: &str, right: &str, probability: f64) -> String {
        // Twelve figures hide the rounding of the sums.
        let probability = format!("{probability:.11e}").parse().unwrap_or(probability);
        let right = if right.is_empty() { "ε" } else { right };
        match (self.rules.form, self.rules.weighted) {
            (Form::Tabs, true) => format!("{left}\t{right}\t{probability}\n"),
            (Form::Tabs, false) => format!("{left}\t{right}\n"),
            (Form::Arrows, true) => format!("{left} -> {right} [{probability}]\n"),
            (Form::Arrows, false) => format!("{left} -> {right}\n"),
        }
    }
}

/// Nonterminals for the symbols that are none: `X1` for a pair, and `W1` for a word.
struct Names<'g> {
    grammar: &'g Grammar,
    taken: FxHashSet<String>,
    given: BTreeMap<Symbol, String>,
}

impl<'g> Names<'g> {
    fn new(grammar: &'g Grammar) -> Self {
        Self {
            grammar,
            taken: grammar.rules.symbols.iter().map(|(name, _)| name.to_string()).collect(),
            given: BTreeMap::new(),
        }
    }

    fn fresh(&mut self, mut name: String) -> String {
        while !self.taken.insert(name.clone()) {
            name.push('_');
        }
        name
    }

    fn of(&mut self, symbol: Symbol) -> String {
        let letter = match self.grammar.rules.kind(symbol) {
            Some(Kind::Nonterminal) => return self.grammar.rules.name(symbol).to_string(),
            Some(Kind::Word) => 'W',
            None => 'X',
        };
        if !self.given.contains_key(&symbol) {
            let name = self.fresh(format!("{letter}{}", self.given.len() + 1));
            self.given.insert(symbol, name);
        }
        self.given[&symbol].clone()
    }
}
