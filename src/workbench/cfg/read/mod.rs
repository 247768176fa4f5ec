//! The reader of grammars, in both forms.

mod arrows;
mod resolve;
mod tabs;

use std::sync::Arc;

use super::{Form, Rules, Symbol};
use crate::base::error::Error;
use crate::base::text::syntax::Fault;
use crate::base::text::{Diagnostic, Source};

const MAX_REMARKS: usize = 8;

struct Written<'s> {
    left: &'s str,
    /// Each with whether it is in quotes.
    right: Vec<(&'s str, bool)>,
    probability: Option<f64>,
}

pub(super) fn grammar(source: &Arc<Source>) -> Result<(Rules, Symbol, Vec<Diagnostic>), Error> {
    let (form, mut faults) = (form(source.text()), Vec::new());
    let (written, start) = match form {
        Form::Arrows => arrows::rules(source, &mut faults),
        Form::Tabs => {
            let lines = source.text().lines().filter(|line| !line.trim().is_empty());
            let read = |line| tabs::rule(line).map_err(|fault| faults.push(fault)).ok()?;
            (lines.filter_map(read).collect(), None)
        }
    };
    Error::from_all(Fault::locate_all(faults, std::slice::from_ref(source)))?;
    if written.is_empty() {
        return Err(Diagnostic::error(format!("{} has no rules", source.name())).into());
    }
    let (rules, remarks) = resolve::resolve(&written, form, source);
    let start = match start {
        Some(name) => {
            rules.nonterminal(name).map_err(|problem| Fault::of(name, problem).locate([source]))?
        }
        None => default_start(&rules),
    };
    let more = remarks
        .len()
        .checked_sub(MAX_REMARKS + 1)
        .map(|more| Diagnostic::warning(format!("and {} more remarks", more + 1)));
    let remarks = remarks.into_iter().take(MAX_REMARKS).map(|remark| remark.locate([source]));
    Ok((rules, start, remarks.chain(more).collect()))
}

/// The form that most lines have, since an arrow can be a word and a tab can be a space.
fn form(text: &str) -> Form {
    let (mut arrowed, mut tabbed, mut goes_on) = (0, 0, false);
    for line in text.lines().map(str::trim_start).filter(|line| !line.starts_with('#')) {
        let has_arrow = arrows::arrow_in(line).is_some();
        let continues = goes_on || line.starts_with(['|', '%']);
        arrowed += usize::from(has_arrow);
        tabbed += usize::from(!has_arrow && !continues && line.contains('\t'));
        goes_on = (has_arrow || continues) && line.trim_end().ends_with('\\');
    }
    if arrowed > tabbed { Form::Arrows } else { Form::Tabs }
}

/// `S`, unless there is none or the first left side stands above it, as `ROOT` does.
fn default_start(rules: &Rules) -> Symbol {
    let first = rules.rules[0].left;
    let Ok(sentence) = rules.nonterminal("S") else { return first };
    if first == sentence || rules.rules.iter().any(|rule| rule.right.contains(&first)) {
        return sentence;
    }
    let mut below = vec![Vec::new(); rules.symbols.len()];
    rules.rules.iter().for_each(|rule| below[rule.left.index()].extend(&rule.right));
    let mut pending = vec![first];
    while let Some(symbol) = pending.pop() {
        if symbol == sentence {
            return first;
        }
        pending.append(&mut below[symbol.index()]);
    }
    sentence
}

fn probability(text: &str) -> Result<f64, Fault<'_>> {
    let text = text.trim();
    match text.replacen(',', ".", 1).parse::<f64>() {
        Ok(probability) if (0.0..=1.0).contains(&probability) => Ok(probability),
        Ok(_) => Err(Fault::new(text, format!("the probability {text} is not between 0 and 1"))),
        Err(_) => Err(Fault::new(text, format!("expected a probability, found `{text}`"))),
    }
}
