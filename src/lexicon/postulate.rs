//! Meaning postulates: a lexicon's `postulate` lines, and files that have nothing else.

use std::sync::Arc;

use super::lines::logical_lines;
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::text::syntax::Fault;
use crate::base::text::{Place, Source};
use crate::language::term::read::{self, Names, Remarks};
use crate::language::term::{Name, Term};

/// A formula that is taken as true in every problem.
#[derive(Clone, Debug)]
pub(crate) struct Postulate {
    pub label: Option<Name>,
    /// In normal form.
    pub term: Term,
    pub place: Option<Place>,
}

impl Postulate {
    /// `[a name] FORMULA`, or the formula alone.
    pub(super) fn read<'s>(
        text: &'s str,
        names: &dyn Names<'s>,
        place: Option<Place>,
    ) -> Result<Self, Fault<'s>> {
        let bracketed = text.trim_start().strip_prefix('[').and_then(|rest| rest.split_once(']'));
        // Brackets group formulas too, as in `[p ∧ q] → r`.
        let labelled = bracketed.filter(|(label, rest)| {
            let goes_on = ["∧", "∨", "→", "↔", "=", "≠", "&", "|", "->", "<->", "!="];
            !label.contains('[')
                && !rest.trim().is_empty()
                && !goes_on.iter().any(|sign| rest.trim_start().starts_with(sign))
        });
        let formula = labelled.map_or(text, |(_, rest)| rest);
        let term = read::term(formula, names)?;
        if term.has_lift() {
            return Err(Fault::new(
                formula.trim(),
                "a postulate has no type variable to lift over",
            ));
        }
        let term = term.normal_form(Limits::default().steps);
        let term = term.map_err(|limit| Fault::of(formula.trim(), limit))?;
        Ok(Self { label: labelled.map(|(label, _)| label.trim().into()), term, place })
    }

    /// Its label, or else where it is written.
    pub fn name(&self) -> String {
        match (&self.label, self.place.as_ref()) {
            (Some(label), _) => label.to_string(),
            (None, Some(place)) => format!("{}:{}", place.source.name(), place.locate().line),
            (None, None) => self.term.to_string(),
        }
    }
}

/// Reads a postulate a line, with or without its keyword.
pub(crate) fn read_all<'s>(
    source: &'s Arc<Source>,
    remarks: &Remarks<'s>,
) -> Result<Vec<Postulate>, Error> {
    let (mut postulates, mut faults) = (Vec::new(), Vec::new());
    for span in logical_lines(source.text()) {
        let line = &source.text()[span];
        let text = line.strip_prefix("postulate").filter(|it| it.starts_with(char::is_whitespace));
        match Postulate::read(text.unwrap_or(line), remarks, source.find(line)) {
            Ok(postulate) => postulates.push(postulate),
            Err(fault) => faults.push(fault),
        }
    }
    Error::from_all(Fault::locate_all(faults, std::slice::from_ref(source))).map(|()| postulates)
}
