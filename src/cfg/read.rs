//! The reader of grammars, in both forms.

use std::sync::Arc;

use itertools::Itertools;
use nom::Finish;
use nom::branch::alt;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Form, Kind, Rule, Rules, Symbol};
use crate::Error;
use crate::text::syntax::{Fault, expect, symbol};
use crate::text::{Diagnostic, Source};

const MAX_REMARKS: usize = 8;
/// Tables in books round their probabilities.
const SUM_TOLERANCE: f64 = 0.005;

struct Written<'s> {
    left: &'s str,
    /// Each with whether it is in quotes.
    right: Vec<(&'s str, bool)>,
    probability: Option<f64>,
}

pub(super) fn grammar(source: &Arc<Source>) -> Result<(Rules, Symbol, Vec<Diagnostic>), Error> {
    let lines = source.text().lines().filter(|line| !line.trim().is_empty()).collect_vec();
    let is_arrowed = |line: &&&str| line.contains("->") || line.contains('→');
    let (arrowed, others): (Vec<&&str>, Vec<&&str>) =
        lines.iter().filter(|line| !line.starts_with('#')).partition(is_arrowed);
    let tabbed = others
        .iter()
        .filter(|line| line.trim_start().contains('\t') && !line.trim_start().starts_with('|'))
        .count();
    let form = if arrowed.len() > tabbed { Form::Arrows } else { Form::Tabs };
    let (mut written, mut start, mut continued) = (Vec::new(), None, false);
    let mut read = |line| match form {
        Form::Tabs => tab_line(line).map(|rule| written.extend(rule)),
        Form::Arrows => arrow_line(line, &mut written, &mut start, &mut continued),
    };
    let faults = lines.iter().filter_map(|line| read(line).err()).collect();
    Error::from_all(Fault::locate_all(faults, std::slice::from_ref(source)))?;
    if written.is_empty() {
        return Err(Diagnostic::error(format!("{} has no rules", source.name())).into());
    }
    let (rules, remarks) = resolve(&written, form);
    let start = match start {
        Some(name) => {
            rules.nonterminal(name).map_err(|problem| Fault::of(name, problem).locate([source]))?
        }
        None => rules.nonterminal("S").unwrap_or(rules.rules[0].left),
    };
    let more = remarks
        .len()
        .checked_sub(MAX_REMARKS + 1)
        .map(|more| Diagnostic::warning(format!("and {} more remarks", more + 1)));
    Ok((
        rules,
        start,
        remarks
            .into_iter()
            .take(MAX_REMARKS)
            .map(|remark| remark.locate([source]))
            .chain(more)
            .collect(),
    ))
}

fn probability(text: &str) -> Result<f64, Fault<'_>> {
    let text = text.trim();
    match text.replacen(',', ".", 1).parse::<f64>() {
        Ok(probability) if (0.0..=1.0).contains(&probability) => Ok(probability),
        Ok(_) => Err(Fault::new(text, format!("the probability {text} is not between 0 and 1"))),
        Err(_) => Err(Fault::new(text, format!("expected a probability, found `{text}`"))),
    }
}

/// A field, without the quotes that a spreadsheet may have put round it.
fn cell(field: &str) -> &str {
    match field.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
        Some(quote @ "\"\"") => &quote[..1],
        Some(inner) if !inner.is_empty() && !inner.contains('"') && inner.trim() == inner => inner,
        _ => field.trim(),
    }
}

fn tab_line(line: &str) -> Result<Option<Written<'_>>, Fault<'_>> {
    let mut fields = line.trim_start().split('\t').map(cell);
    let (left, right) = (fields.next().unwrap_or_default(), fields.next());
    // `#` is a tag of the Penn Treebank, so only a line that is no rule of it is a comment.
    if left.starts_with('#') && (right.is_none() || left.contains(' ')) {
        return Ok(None);
    }
    let Some(right) = right.filter(|_| !left.contains(' ')) else {
        let hint = "write `S<TAB>NP VP<TAB>0.5` with tabs between the three, or `S -> NP VP [0.5]`"
            .to_owned();
        return Err(Fault::new(left, "expected one symbol, a tab and a right side").hint(hint));
    };
    let mut rest =
        fields.filter(|field| !field.is_empty()).take_while(|field| !field.starts_with('#'));
    let probability = rest.next().map(probability).transpose()?;
    if let Some(extra) = rest.next() {
        return Err(Fault::expected("nothing after the probability", extra));
    }
    let right =
        right.split_whitespace().filter(|_| right != "ε").map(|symbol| (symbol, false)).collect();
    Ok(Some(Written { left, right, probability }))
}

fn arrow_line<'s>(
    line: &'s str,
    written: &mut Vec<Written<'s>>,
    start: &mut Option<&'s str>,
    continued: &mut bool,
) -> Result<(), Fault<'s>> {
    let line = line.trim();
    if line.starts_with('#') {
        return Ok(());
    } else if let Some(name) =
        line.strip_prefix('%').and_then(|directive| directive.trim_start().strip_prefix("start"))
    {
        *start = Some(name.trim());
        return Ok(());
    }
    let mut rest = line;
    if !(std::mem::take(continued) || line.starts_with('|')) || written.is_empty() {
        let arrow =
            [line.find("->"), line.find('→')].into_iter().flatten().min().unwrap_or(line.len());
        let left = line[..arrow]
            .split_whitespace()
            .next()
            .ok_or_else(|| Fault::expected("a left side", line))?;
        rest = expect("`->`", alt((symbol("->"), symbol("→"))))(&line[left.len()..]).finish()?.0;
        written.push(Written { left, right: Vec::new(), probability: None });
    }
    loop {
        rest = rest.trim_start();
        let (Some(first), Some(rule)) =
            (rest.chars().next().filter(|&c| c != '#'), written.last_mut())
        else {
            return Ok(());
        };
        let enclosed = |closer| {
            rest[1..]
                .split_once(closer)
                .ok_or_else(|| Fault::new(&rest[..1], format!("this `{first}` is never closed")))
        };
        rest = match first {
            '|' => {
                let left = rule.left;
                written.push(Written { left, right: Vec::new(), probability: None });
                &rest[1..]
            }
            '\\' if rest.len() == 1 => {
                *continued = true;
                ""
            }
            _ if rule.probability.is_some() => {
                return Err(Fault::expected("`|` or nothing after the probability", rest));
            }
            '[' => {
                let (number, after) = enclosed(']')?;
                rule.probability = Some(probability(number)?);
                after
            }
            '\'' | '"' => {
                let (word, after) = enclosed(first)?;
                rule.right.extend((!word.trim().is_empty()).then_some((word.trim(), true)));
                after
            }
            _ => {
                let end = rest.find(|c: char| c.is_whitespace() || matches!(c, '|' | '['));
                let (name, after) = rest.split_at(end.unwrap_or(rest.len()));
                rule.right.extend((name != "ε").then_some((name, false)));
                after
            }
        };
    }
}

/// Tells words from nonterminals, and merges the rules that are written twice.
fn resolve<'s>(written: &[Written<'s>], form: Form) -> (Rules, Vec<Fault<'s>>) {
    let lefts: FxHashSet<&str> = written.iter().map(|rule| rule.left).collect();
    let weighted = written.iter().any(|rule| rule.probability.is_some());
    let mut rules =
        Rules { form, symbols: Vec::new(), rules: Vec::new(), weighted, words: Vec::new() };
    let mut numbers = FxHashMap::default();
    let mut intern = |name: &'s str, kind| {
        *numbers.entry((name, kind)).or_insert_with(|| {
            rules.symbols.push((name.split_whitespace().join(" ").into(), kind));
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
        words.map(|(symbol, (name, _))| (name.replace(' ', ""), symbol)).sorted().collect();
    (rules, remarks)
}
