//! A message about a place in the user's text.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde::Serialize;

use super::remedy::Remedy;
use super::{Place, visible};
use crate::base::limits::Limit;

/// How much a [`Diagnostic`] matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// Information.
    Note,
    /// Probably a slip, but the text can be used.
    Warning,
    /// The text is malformed.
    Error,
    /// The text may be fine, but a limit was reached.
    Limit,
}

/// Where something stands in a file or an input line.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The name of the file.
    pub file: String,
    /// The line, counted from 1.
    pub line: usize,
    /// The column in characters, counted from 1.
    pub column: usize,
    /// The number of characters meant.
    pub length: usize,
    #[serde(skip)]
    quote: String,
    #[serde(skip)]
    underline: Range<usize>,
}

impl Location {
    pub(crate) fn new(file: &str, line: usize, quote: &str, underline: Range<usize>) -> Self {
        Self {
            file: file.to_owned(),
            line,
            column: 1 + quote[..underline.start].chars().count(),
            length: quote[underline.clone()].chars().count(),
            quote: quote.to_owned(),
            underline,
        }
    }
}

/// A message, with its place and a remedy where they are known.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// How much it matters.
    pub severity: Severity,
    /// What is the matter.
    pub message: String,
    /// Where.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub location: Option<Box<Location>>,
    /// What to do about it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub hint: Option<String>,
    /// The change of settings that the hint advises, if it is one.
    #[serde(skip)]
    pub remedy: Option<Remedy>,
    /// Which limit was reached, if that is the matter.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub limit: Option<Limit>,
}

impl Diagnostic {
    pub(crate) fn new(severity: Severity, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { severity, message, location: None, hint: None, remedy: None, limit: None }
    }

    pub(crate) fn error(message: impl Into<String>) -> Self {
        Self::new(Severity::Error, message)
    }

    pub(crate) fn warning(message: impl Into<String>) -> Self {
        Self::new(Severity::Warning, message)
    }

    pub(crate) fn at(mut self, place: &Place) -> Self {
        self.location = Some(Box::new(place.locate()));
        self
    }

    pub(crate) fn hint(mut self, hint: impl Into<Option<String>>) -> Self {
        (self.hint, self.remedy) = (hint.into(), None);
        self
    }

    pub(crate) fn remedy(mut self, remedy: Remedy) -> Self {
        (self.hint, self.remedy) = (Some(remedy.hint().to_owned()), Some(remedy));
        self
    }

    /// The same, with the hint for its remedy in the caller's own words. Where `wording` has none,
    /// the hint stays.
    pub fn reworded<'w>(&self, wording: impl FnOnce(Remedy) -> Option<&'w str>) -> Self {
        let hint = self.remedy.and_then(wording).map(str::to_owned);
        Self { hint: hint.or_else(|| self.hint.clone()), ..self.clone() }
    }

    /// Says that the one-line input which this is about was line `line` of `file`.
    pub(crate) fn move_to(&mut self, file: &str, line: usize) {
        if let Some(location) = self.location.as_mut().filter(|at| at.file == super::Source::INPUT)
        {
            file.clone_into(&mut location.file);
            location.line = line;
        }
    }

    /// The message over the quoted line and a caret, with or without terminal colours.
    pub fn render(&self, colour: bool) -> String {
        let level = match self.severity {
            Severity::Note => Level::NOTE,
            Severity::Warning => Level::WARNING,
            Severity::Error => Level::ERROR,
            Severity::Limit => Level::ERROR.with_name("limit reached"),
        };
        let mut group = Group::with_title(level.primary_title(visible(&self.message)));
        if let Some(at) = &self.location {
            let caret = AnnotationKind::Primary.span(at.underline.clone());
            // The renderer has pictures for the other controls. These keep their length.
            let quote = at.quote.replace(|c| matches!(c, '\u{80}'..='\u{9F}'), "¤");
            let quote = Snippet::source(quote).path(visible(&at.file)).line_start(at.line);
            group = group.element(quote.annotation(caret));
        }
        if let Some(hint) = &self.hint {
            group = group.element(Level::HELP.message(visible(hint)));
        }
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group])
    }
}

impl From<Limit> for Diagnostic {
    fn from(limit: Limit) -> Self {
        let plain = Self { limit: Some(limit), ..Self::new(Severity::Limit, limit.to_string()) };
        match limit {
            Limit::Time(_) => plain.remedy(Remedy::MoreTime),
            Limit::Size(_) => plain.remedy(Remedy::MoreSize),
            Limit::Steps(_) => plain.remedy(Remedy::MoreSteps),
            Limit::Budget(_) => plain.remedy(Remedy::MoreBudget),
            Limit::Pictures(_) | Limit::InfiniteTrees => plain.remedy(Remedy::FewerResults),
            Limit::Instances(_) => {
                plain.hint("give the variables smaller ranges, or use smaller sets".to_owned())
            }
            _ => plain,
        }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render(false))
    }
}
