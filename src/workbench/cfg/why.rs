//! Why a sentence has no tree.
//!
//! The chart has every constituent, wanted or not. Going through it from the left with Earley's
//! predictions finds the longest beginning that some sentence of the grammar has. The word after
//! that is the first that is certainly out of place, and the predictions say what could be there.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::binarise::{Binarised, derivable};
use super::chart::Chart;
use super::{Kind, Rules, Symbol};
use crate::base::text::{Diagnostic, Remedy, Severity};
use crate::workbench::why::{Cause, Reason};

/// Of symbols, of words and of stretches.
const MOST_NAMED: usize = 6;

/// What a grammar can begin each symbol with, by the rules that lead to words.
struct Predictor<'g> {
    grammar: &'g Binarised,
    is_productive: Vec<bool>,
    corners: Vec<Vec<Symbol>>,
}

impl<'g> Predictor<'g> {
    fn new(rules: &Rules, grammar: &'g Binarised) -> Self {
        let symbols = (0..).map(Symbol).take(grammar.symbol_count());
        let words = symbols.map(|symbol| rules.kind(symbol) == Some(Kind::Word)).collect();
        let is_productive = derivable(&grammar.rules, words);
        let mut corners = vec![Vec::new(); grammar.symbol_count()];
        for rule in &grammar.rules {
            if rule.right.iter().all(|symbol| is_productive[symbol.index()]) {
                let first =
                    rule.right.iter().take_while_inclusive(|it| grammar.nullable[it.index()]);
                corners[rule.left.index()].extend(first);
            }
        }
        Self { grammar, is_productive, corners }
    }

    /// For each symbol, whether one of `wanted` can begin with it.
    fn predict(&self, wanted: &BTreeSet<Symbol>) -> Vec<bool> {
        let mut predicted = vec![false; self.corners.len()];
        let mut pending = wanted.iter().collect_vec();
        while let Some(symbol) = pending.pop() {
            if !std::mem::replace(&mut predicted[symbol.index()], true) {
                pending.extend(&self.corners[symbol.index()]);
            }
        }
        predicted
    }

    /// The last point that a sentence can reach, and the symbols that rules wait for there.
    fn furthest(&self, chart: &Chart) -> (usize, BTreeSet<Symbol>) {
        let mut wanted = vec![BTreeSet::new(); chart.table.rows.len() + 1];
        wanted[0].insert(chart.input.grammar.start);
        let mut furthest = 0;
        for (start, row) in chart.table.rows.iter().enumerate() {
            let predicted = self.predict(&wanted[start]);
            for (end, cell) in row {
                for (symbol, _) in cell.iter().filter(|(symbol, _)| predicted[symbol.index()]) {
                    furthest = furthest.max(*end);
                    let live = self.grammar.continuations[symbol.index()].iter().filter(|next| {
                        predicted[next.left.index()] && self.is_productive[next.second.index()]
                    });
                    wanted[*end].extend(live.map(|next| next.second));
                }
            }
        }
        (furthest, wanted.swap_remove(furthest))
    }
}

impl Chart {
    /// Why there is no tree: where the sentence goes wrong, and what does parse. With a tree,
    /// there are no reasons.
    ///
    /// ```
    /// let grammar = lambek::cfg::Grammar::from_text("S -> 'we' 'saw' NP \n NP -> 'stars'")?;
    /// let reasons = grammar.parse("we saw", &Default::default())?.why();
    /// assert_eq!(reasons[0].diagnostic.message, "the sentence ends too early: expected `NP`");
    /// # Ok::<(), lambek::Error>(())
    /// ```
    pub fn why(&self) -> Vec<Reason> {
        let unknown = |diagnostic| Reason { cause: Cause::UnknownWord, diagnostic };
        let unknown = self.unknown_words().into_iter().map(unknown).collect_vec();
        if !self.count().is_zero() || !unknown.is_empty() {
            return unknown;
        }
        let whole = self.other_symbol();
        let stretches = whole.is_none().then(|| self.stretches()).flatten();
        whole.into_iter().chain([self.first_fault()]).chain(stretches).collect()
    }

    fn start_name(&self) -> &str {
        self.input.grammar.rules.name(self.input.grammar.start)
    }

    fn other_symbol(&self) -> Option<Reason> {
        let (.., cell) =
            self.constituents().find(|it| (it.0, it.1) == (0, self.input.words.end))?;
        let names = either(cell.iter().map(|(name, _)| format!("`{name}`")));
        let message =
            format!("the whole is {names}, but the start symbol is `{}`", self.start_name());
        Some(Reason {
            cause: Cause::OtherSymbol,
            diagnostic: note(message).remedy(Remedy::OtherStart),
        })
    }

    fn first_fault(&self) -> Reason {
        let (grammar, words) = (&self.input.grammar, &self.input.words);
        let (rules, start) = (&grammar.rules, self.start_name());
        let predictor = Predictor::new(rules, &grammar.binarised);
        if !predictor.is_productive[grammar.start.index()] {
            let message = format!("`{start}` has no sentences: none of its rules comes to an end");
            return Reason { cause: Cause::NoSentences, diagnostic: note(message) };
        }
        let (point, wanted) = predictor.furthest(self);
        let named = |symbol: &Symbol| match rules.kind(*symbol) {
            Some(Kind::Word) => format!("the word `{}`", rules.name(*symbol)),
            _ => format!("`{}`", rules.name(*symbol)),
        };
        let could_end = self.constituents().any(|(from, to, cell)| {
            (from, to) == (0, point) && cell.iter().any(|(name, _)| *name == start)
        });
        let expected = either(
            could_end.then(|| "the end".to_owned()).into_iter().chain(wanted.iter().map(named)),
        );
        let source = &self.input.source;
        let next = words.words.iter().filter(|word| word.from == point).max_by_key(|word| word.to);
        let (cause, message, span) = match next {
            Some(word) => {
                let text = source.as_typed(&source.text()[word.span.clone()]);
                let message = match point {
                    0 => format!("no `{start}` begins with `{text}`"),
                    _ => format!("`{text}` cannot come here: expected {expected}"),
                };
                (Cause::MisplacedWord, message, word.span.clone())
            }
            None => {
                let end = words.words.iter().map(|word| word.span.end).max().unwrap_or(0);
                let message = format!("the sentence ends too early: expected {expected}");
                (Cause::EarlyEnd, message, end..end)
            }
        };
        let predicted = predictor.predict(&wanted);
        let possible =
            rules.words.iter().map(|(_, word)| *word).filter(|word| predicted[word.index()]);
        let possible = possible.sorted().collect_vec();
        let hint = possible.iter().any(|word| !wanted.contains(word)).then(|| {
            let words = either(possible.iter().map(|&word| format!("`{}`", rules.name(word))));
            format!("the {} word could be {words}", if point == 0 { "first" } else { "next" })
        });
        Reason { cause, diagnostic: note(message).hint(hint).at(&source.place(span)) }
    }

    /// The longest constituents of several words that do not overlap.
    fn stretches(&self) -> Option<Reason> {
        let phrases = self.constituents().filter(|(start, end, _)| end - start > 1);
        let mut chosen: Vec<(usize, usize, &str)> = Vec::new();
        for (start, end, cell) in
            phrases.sorted_by_key(|(start, end, _)| std::cmp::Reverse(end - start))
        {
            if chosen.len() < MOST_NAMED && chosen.iter().all(|it| it.1 <= start || end <= it.0) {
                // The symbol that was built last stands over the others.
                chosen.extend(cell.iter().max_by_key(|it| it.1).map(|it| (start, end, it.0)));
            }
        }
        let shown = |(start, end, name)| format!("[{name} {}]", self.input.text(start, end));
        let list = chosen.into_iter().sorted().map(shown).join(" ");
        (!list.is_empty()).then(|| Reason {
            cause: Cause::Stretch,
            diagnostic: note(format!("the longest stretches that parse: {list}")),
        })
    }
}

fn note(message: String) -> Diagnostic {
    Diagnostic::new(Severity::Note, message)
}

/// "a, b or c", cut short if there are many.
fn either(items: impl Iterator<Item = String>) -> String {
    let mut items = items.collect_vec();
    if items.len() > MOST_NAMED {
        let more = items.drain(MOST_NAMED - 1..).count();
        items.push(format!("one of {more} more"));
    }
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} or {last}", items.join(", ")) }
}
