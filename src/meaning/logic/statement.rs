//! What a sentence or a term says, as the logic takes it.

use std::ops::Range;

use itertools::Itertools;

use super::model::{Misfit, Model};
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::text::{Diagnostic, Place, Severity, Source};
use crate::language::term::read::is_name_char;
use crate::language::term::{Name, Term};
use crate::lexicon::postulate::Postulate;
use crate::meaning::logical_form::LogicalForm;
use crate::search::parse::Reading;

/// One reading of a sentence, or a term.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Statement {
    /// As it was typed.
    pub input: String,
    /// The rank of the reading, counted from 1. None if the input is a term.
    pub reading: Option<usize>,
    /// The meaning, as the parser gives it.
    pub term: Term,
    /// The term that is evaluated and reasoned with, in normal form.
    pub formula: Term,
    /// How the reader took what could have been read in two ways.
    pub remarks: Vec<Diagnostic>,
    /// Each word's characters in the input, and its constants.
    words: Vec<(Range<usize>, Vec<Name>)>,
    /// What holds in any problem that it is part of.
    pub(super) assumptions: Vec<Postulate>,
    /// The constants that name different things.
    pub(super) names: Vec<Name>,
    /// Why it has no logical form, if it has none.
    pub(super) gap: Option<Diagnostic>,
}

impl Statement {
    /// A term that stands for itself.
    ///
    /// # Errors
    /// If it has no normal form within the limits.
    pub fn of_term(term: &Term, limits: &Limits) -> Result<Self, Error> {
        Self::typed(term.to_string(), term, Vec::new(), limits)
    }

    pub(super) fn typed(
        input: String,
        term: &Term,
        remarks: Vec<Diagnostic>,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let term = term.normalise(limits)?;
        let (words, assumptions, names, gap) = Default::default();
        Ok(Self {
            input,
            reading: None,
            formula: term.clone(),
            term,
            remarks,
            words,
            assumptions,
            names,
            gap,
        })
    }

    /// A reading that the rules give no formula keeps its term, and says why.
    pub(super) fn of_reading(
        input: &str,
        rank: usize,
        reading: &Reading,
        limits: &Limits,
    ) -> Result<Self, Error> {
        let plain = Self {
            reading: Some(rank),
            ..Self::typed(input.to_owned(), reading.term(), Vec::new(), limits)?
        };
        match reading.logical_form(limits) {
            Ok(LogicalForm { formula, assumptions, names, constants }) => {
                let words = reading.spans().into_iter().zip(constants).collect();
                Ok(Self { formula, assumptions, names, words, ..plain })
            }
            Err(error) => match error.diagnostics() {
                [why] if why.severity == Severity::Warning => {
                    Ok(Self { gap: Some(why.clone()), ..plain })
                }
                _ => Err(error),
            },
        }
    }

    /// The formula, with a λ for each free variable of a typed term.
    pub(super) fn closed(&self, model: &Model) -> Result<Term, Error> {
        if let Some(why) = &self.gap {
            return Err(Diagnostic::error(&why.message).into());
        }
        let is_variable = |name: &Name| {
            let rest = name.strip_prefix(['x', 'y', 'z']);
            rest.is_some_and(|rest| rest.chars().all(|c| c.is_ascii_digit() || "'′".contains(c)))
                && model.get(name).is_none()
                && self.reading.is_none()
        };
        let free = self.formula.constants().into_iter().filter(is_variable).sorted();
        Ok(free.rfold(self.formula.clone(), |term, name| term.abstracted(&name)))
    }

    /// The error, at the constant that it is about or at the word that brought it.
    pub(super) fn blame(&self, Misfit(diagnostic, constant): Misfit) -> Error {
        constant
            .and_then(|name| self.place_of(&name))
            .iter()
            .fold(diagnostic, Diagnostic::at)
            .into()
    }

    fn place_of(&self, name: &Name) -> Option<Place> {
        let source = Source::input(&self.input);
        let text = source.text();
        if self.reading.is_none() {
            let token = text.split(|c| !is_name_char(c)).find(|token| token == name);
            return source.find(token.or_else(|| text.matches(name.as_str()).next())?);
        }
        let (word, _) = self.words.iter().find(|(_, constants)| constants.contains(name))?;
        let pieces = text.char_indices().map(|(at, c)| at..at + c.len_utf8());
        let inside = pieces.filter(|piece| word.contains(&source.characters(piece).start));
        inside.reduce(|first, last| first.start..last.end).map(|span| source.place(span))
    }
}
