//! What the nom readers share. A span is a slice of the source, so a fault knows its place.

use std::sync::Arc;

use nom::bytes::complete::{tag, take_while1};
use nom::error::{ErrorKind, ParseError};
use nom::{IResult, Offset, Parser};

use super::{Diagnostic, Severity, Source};

/// A diagnostic whose place is still a slice.
#[derive(Clone, Debug)]
pub(crate) struct Fault<'s> {
    at: &'s str,
    /// None where an alternative merely failed to match, which is too common to allocate for.
    diagnostic: Option<Box<Diagnostic>>,
}

pub(crate) type Read<'s, T> = IResult<&'s str, T, Fault<'s>>;

impl<'s> Fault<'s> {
    pub fn new(at: &'s str, message: impl Into<String>) -> Self {
        Self::of(at, Diagnostic::new(Severity::Error, message))
    }

    pub fn of(at: &'s str, diagnostic: impl Into<Diagnostic>) -> Self {
        Self { at, diagnostic: Some(Box::new(diagnostic.into())) }
    }

    /// "expected …, found …", at the first token of `rest`.
    pub fn expected(what: &str, rest: &'s str) -> Self {
        let next = rest.trim_start();
        let Some(first) = next.chars().next() else {
            return Self::new(&rest[..0], format!("expected {what}, found nothing"));
        };
        let run = next.char_indices().take(40).take_while(|&(_, c)| c.is_alphanumeric());
        let token = &next[..run.last().map_or(first.len_utf8(), |(at, c)| at + c.len_utf8())];
        Self::new(token, format!("expected {what}, found `{token}`"))
    }

    pub fn hint(mut self, hint: impl Into<Option<String>>) -> Self {
        if let Some(diagnostic) = &mut self.diagnostic {
            diagnostic.hint = hint.into();
        }
        self
    }

    /// Moves a fault that is in none of the sources.
    pub fn or_at(self, at: &'s str, sources: &[Arc<Source>]) -> Self {
        let is_placed = sources.iter().any(|source| source.find(self.at).is_some());
        if is_placed { self } else { Self { at, ..self } }
    }

    /// The same message as a warning.
    pub fn softened(mut self) -> Self {
        if let Some(diagnostic) = &mut self.diagnostic {
            diagnostic.severity = Severity::Warning;
        }
        self
    }

    /// The first faults in the order of the sources, one for each place.
    pub fn locate_all(mut faults: Vec<Self>, sources: &[Arc<Source>]) -> Vec<Diagnostic> {
        // More messages than this help nobody, and each costs a pass over its file.
        const MOST: usize = 200;
        let position = |fault: &Self| {
            sources
                .iter()
                .enumerate()
                .find_map(|(file, source)| Some((file, source.find(fault.at)?.span.start)))
        };
        faults.sort_by_cached_key(position);
        faults.dedup_by(|a, b| std::ptr::eq(a.at, b.at));
        let severity = |it: &Self| it.diagnostic.as_ref().map_or(Severity::Error, |it| it.severity);
        let more = faults.iter().skip(MOST).map(severity).max().map(|worst| {
            let kind = if worst < Severity::Error { "remarks" } else { "errors" };
            let message = format!("and {} more {kind}", faults.len() - MOST);
            Diagnostic::new(worst.min(Severity::Error), message)
        });
        faults.into_iter().take(MOST).map(|fault| fault.locate(sources)).chain(more).collect()
    }

    /// Finds the source that the slice came from.
    pub fn locate<'a>(self, sources: impl IntoIterator<Item = &'a Arc<Source>>) -> Diagnostic {
        let Some(diagnostic) = self.diagnostic else {
            return Self::expected("something else", self.at).locate(sources);
        };
        match sources.into_iter().find_map(|source| source.find(self.at)) {
            Some(place) => diagnostic.at(&place),
            None => *diagnostic,
        }
    }
}

impl<'s> ParseError<&'s str> for Fault<'s> {
    fn from_error_kind(at: &'s str, _: ErrorKind) -> Self {
        Self { at, diagnostic: None }
    }

    fn append(_: &'s str, _: ErrorKind, other: Self) -> Self {
        other
    }
}

impl<'s> From<Fault<'s>> for nom::Err<Fault<'s>> {
    fn from(fault: Fault<'s>) -> Self {
        Self::Failure(fault)
    }
}

/// Exactly this text, after any spaces.
pub(crate) fn symbol<'s>(text: &'static str) -> impl Fn(&'s str) -> Read<'s, &'s str> {
    move |input| tag(text)(input.trim_start())
}

/// A run of such characters, after any spaces.
pub(crate) fn run<'s>(of: fn(char) -> bool) -> impl Fn(&'s str) -> Read<'s, &'s str> {
    move |input| take_while1(of)(input.trim_start())
}

/// Commits to `parser`: if it does not match, the fault says that `what` was expected.
pub(crate) fn expect<'s, T>(
    what: &'static str,
    mut parser: impl Parser<&'s str, Output = T, Error = Fault<'s>>,
) -> impl FnMut(&'s str) -> Read<'s, T> {
    move |input| match parser.parse(input) {
        Err(nom::Err::Error(_)) => Err(Fault::expected(what, input).into()),
        other => other,
    }
}

/// The bracket that closes `open`. A missing one is blamed on the bracket left open.
pub(crate) fn close<'s>(open: &'s str, closer: &'static str, input: &'s str) -> Read<'s, ()> {
    match symbol(closer)(input) {
        Ok((rest, _)) => Ok((rest, ())),
        Err(_) if input.trim().is_empty() => {
            let fault = Fault::new(open, format!("this `{open}` is never closed"));
            Err(fault.hint(format!("add `{closer}`")).into())
        }
        Err(_) => Err(Fault::expected(&format!("`{closer}`"), input).into()),
    }
}

/// Text in double quotes, in which `\"` and `\\` are the only escapes.
pub(crate) fn quoted(input: &str) -> Read<'_, String> {
    let (body, open) = symbol("\"")(input)?;
    let mut text = String::new();
    let mut chars = body.char_indices().peekable();
    while let Some((at, c)) = chars.next() {
        match c {
            '"' => return Ok((&body[at + 1..], text)),
            '\n' => break,
            '\\' => {
                let escaped = chars.next_if(|&(_, next)| matches!(next, '"' | '\\'));
                text.push(escaped.map_or(c, |(_, next)| next));
            }
            _ => text.push(c),
        }
    }
    Err(Fault::new(open, "this `\"` is never closed").into())
}

/// The inverse of [`quoted`].
pub(crate) fn quote(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

/// What was read between `input` and `rest`, without the spaces around it.
pub(crate) fn consumed<'s>(input: &'s str, rest: &'s str) -> &'s str {
    input[..input.offset(rest)].trim()
}

/// Reads all of `text` as `what`.
pub(crate) fn whole<'s, T>(
    what: &'static str,
    text: &'s str,
    parser: impl FnMut(&'s str) -> Read<'s, T>,
) -> Result<T, Fault<'s>> {
    match expect(what, parser)(text) {
        Ok((rest, value)) if rest.trim().is_empty() => Ok(value),
        Ok((rest, _)) => Err(Fault::expected("nothing more", rest)),
        Err(nom::Err::Error(fault) | nom::Err::Failure(fault)) => Err(fault),
        Err(nom::Err::Incomplete(_)) => Err(Fault::expected(what, text)),
    }
}
