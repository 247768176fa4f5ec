//! From rules as they are written to rules over symbols.

use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};

use super::Written;
use crate::base::text::syntax::Fault;
use crate::base::text::{Diagnostic, Source, fold};
use crate::language::term::Name;
use crate::workbench::cfg::words::spelling;
use crate::workbench::cfg::{Form, Kind, Rule, Rules, Symbol};

/// Tables in books round their probabilities.
const SUM_TOLERANCE: f64 = 0.005;

/// A word in quotes may run over a continued line.
fn word(typed: &str) -> Name {
    if !typed.contains(['\n', '\r']) {
        return spelling(typed);
    }
    let lines = typed.split(['\n', '\r']).map(|line| line.trim_end().trim_end_matches('\\'));
    spelling(&lines.format(" ").to_string())
}

/// Tells words from nonterminals, and merges the rules that are written twice.
pub(super) fn resolve<'s>(
    written: &[Written<'s>],
    form: Form,
    source: &'s Source,
) -> (Rules, Vec<Fault<'s>>) {
    let lefts: FxHashSet<&str> = written.iter().map(|rule| rule.left).collect();
    let weighted = written.iter().any(|rule| rule.probability.is_some());
    let mut rules =
        Rules { form, symbols: Vec::new(), rules: Vec::new(), weighted, words: Vec::new() };
    let mut numbers = FxHashMap::default();
    let mut intern = |name: &'s str, kind| {
        let name = if kind == Kind::Word { word(source.as_typed(name)) } else { name.into() };
        *numbers.entry((name, kind)).or_insert_with_key(|(name, _)| {
            rules.symbols.push((name.clone(), kind));
            Symbol(rules.symbols.len() as u32 - 1)
        })
    };
    let (mut remarks, mut known, mut unquoted) =
        (Vec::new(), FxHashMap::default(), FxHashSet::default());
    let mut remark = |at, message: String, hint: Option<&str>| {
        remarks.push(Fault::of(at, Diagnostic::warning(message).hint(hint.map(str::to_owned))))
    };
    for rule in written {
        let left = intern(rule.left, Kind::Nonterminal);
        let mut right = Vec::new();
        for &(name, quoted) in &rule.right {
            let names_itself = form == Form::Tabs && rule.right.len() == 1 && name == rule.left;
            let is_word = quoted || names_itself || !lefts.contains(name);
            if is_word
                && !quoted
                && (form == Form::Arrows || rule.right.len() > 1)
                && name.starts_with(char::is_uppercase)
                && unquoted.insert(name)
            {
                remark(name, format!("`{name}` has no rules, so it is taken as a word"), None);
            }
            right.push(intern(name, if is_word { Kind::Word } else { Kind::Nonterminal }));
        }
        let (probability, index) = (
            rule.probability.unwrap_or(1.0),
            *known.entry((left, right.clone())).or_insert(rules.rules.len()),
        );
        match rules.rules.get_mut(index) {
            None => rules.rules.push(Rule { left, right, probability }),
            Some(first) => {
                first.probability = (first.probability + probability).min(1.0);
                remark(
                    rule.left,
                    "this rule is written twice".to_owned(),
                    weighted.then_some("it counts once, with the sum of the probabilities"),
                );
            }
        }
    }
    let mut sums = FxHashMap::<&str, f64>::default();
    written
        .iter()
        .for_each(|rule| *sums.entry(rule.left).or_default() += rule.probability.unwrap_or(1.0));
    for left in written
        .iter()
        .map(|rule| rule.left)
        .unique()
        .filter(|left| weighted && (sums[left] - 1.0).abs() > SUM_TOLERANCE)
    {
        remark(
            left,
            format!(
                "the probabilities of `{left}` sum to {}, not 1",
                (sums[left] * 1e4).round() / 1e4
            ),
            None,
        );
    }
    let words = (0..).map(Symbol).zip(&rules.symbols).filter(|(_, (_, kind))| *kind == Kind::Word);
    rules.words =
        words.map(|(symbol, (name, _))| (fold(name).replace(' ', ""), symbol)).sorted().collect();
    (rules, remarks)
}
