//! The reader of models: NLTK's valuations, and what people write for them by hand.

use std::collections::BTreeSet;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Constant, Datum, Meaning, Model, truth_value};
use crate::base::error::Error;
use crate::base::limits::{Limit, Limits};
use crate::base::text::syntax::{Fault, Read, close, consumed, quoted, whole};
use crate::base::text::{Diagnostic, Source, unquoted};
use crate::language::term::Name;
use crate::language::term::read::{Origin, Remarks, is_name_char, term};
use crate::meaning::logic::structure::Element;

const MAX_NESTING: usize = 32;
const ARROWS: [&str; 7] = ["->", "→", "⇒", "↦", ":=", ":", "="];
const BRACKETS: [(&str, &str); 5] = [("{", "}"), ("[", "]"), ("(", ")"), ("⟨", "⟩"), ("<", ">")];

pub(super) fn model(source: &Arc<Source>) -> Result<Model, Error> {
    let (mut reader, remarks) = (Reader::default(), Remarks::new(Origin::Input));
    let (mut constants, mut faults) = (Vec::new(), Vec::new());
    let mut lines: FxHashMap<Name, Range<usize>> = FxHashMap::default();
    for span in entries(source.text()) {
        let (name, at, meaning) = match reader.entry(&source.text()[span.clone()], &remarks) {
            Ok(entry) => entry,
            Err(fault) => {
                faults.push(fault);
                continue;
            }
        };
        if let Some(earlier) = lines.insert(name.clone(), span) {
            let line = source.place(earlier).locate().line;
            faults.push(Fault::new(at, format!("`{name}` has a value already, on line {line}")));
        }
        constants.push(Constant { name, meaning, place: source.find(at) });
    }
    Error::from_all(Fault::locate_all(faults, std::slice::from_ref(source)))?;
    if constants.is_empty() {
        let hint = "give a constant on each line, as in `cat => {p, u}`".to_owned();
        return Err(Diagnostic::error(format!("{} has no values", source.name()))
            .hint(hint)
            .into());
    }
    // A model of propositions alone names nobody, and the domain is never empty.
    if reader.individuals.is_empty() {
        reader.individuals.push("d1".into());
    }
    Ok(Model { individuals: reader.individuals, constants, remarks: remarks.located(source) })
}

/// The lines, each with those that its open brackets or its arrow go on to.
fn entries(text: &str) -> Vec<Range<usize>> {
    let (mut entries, mut offset) = (Vec::<Range<usize>>::new(), 0);
    let (mut open, mut is_unfinished) = (0, false);
    for line in text.split_inclusive('\n') {
        let span = offset + line.len() - line.trim_start().len()..offset + line.trim_end().len();
        offset += line.len();
        if span.is_empty() {
            continue;
        }
        match entries.last_mut() {
            Some(last) if (open > 0 || is_unfinished) && !line.contains("=>") => {
                last.end = span.end
            }
            _ => {
                entries.push(span);
                open = 0;
            }
        }
        open = unquoted(line).fold(open, |open: usize, (_, c, _)| match c {
            '{' | '(' | '[' => open + 1,
            '}' | ')' | ']' => open.saturating_sub(1),
            _ => open,
        });
        is_unfinished = line.trim_end().ends_with("=>");
    }
    entries
}

#[derive(Default)]
struct Reader {
    individuals: Vec<Name>,
    elements: FxHashMap<Name, Element>,
}

impl Reader {
    fn entry<'s>(
        &mut self,
        line: &'s str,
        remarks: &Remarks<'s>,
    ) -> Result<(Name, &'s str, Meaning), Fault<'s>> {
        let (rest, (constant, _)) = name(line).map_err(|_| Fault::expected("a constant", line))?;
        let after = rest.trim_start();
        let long =
            after.strip_prefix('=').and_then(|it| it.trim_start_matches('=').strip_prefix('>'));
        let value = long.or_else(|| ARROWS.iter().find_map(|arrow| after.strip_prefix(arrow)));
        let value = value.ok_or_else(|| {
            Fault::expected("`=>`", rest).hint("a line is `a => p` or `cat => {p, u}`".to_owned())
        })?;
        let value = value.trim_end_matches([',', ';']);
        let meaning = if value.trim_start().starts_with(['λ', '\\', 'ι', '∀', '∃', '¬']) {
            let normal = term(value, remarks)?.normal_form(Limits::default().steps);
            Meaning::Defined(normal.map_err(|limit| Fault::of(value.trim(), limit))?)
        } else {
            Meaning::Listed(whole("a value", value, |input| self.datum(input, 0))?)
        };
        Ok((constant, consumed(line, rest), meaning))
    }

    fn datum<'s>(&mut self, input: &'s str, depth: usize) -> Read<'s, Datum> {
        let start = input.trim_start();
        if depth > MAX_NESTING {
            return Err(Fault::of(&start[..0], Limit::Nesting(MAX_NESTING)).into());
        }
        if let Some(rest) = ["∅", "set()"].iter().find_map(|empty| start.strip_prefix(empty)) {
            return Ok((rest, Datum::Set(BTreeSet::new())));
        }
        let Some((opener, closer)) = BRACKETS.into_iter().find(|it| start.starts_with(it.0)) else {
            let (rest, (name, is_quoted)) =
                name(input).map_err(|_| Fault::expected("an individual or a set", input))?;
            let truth = truth_value(&name).filter(|_| !is_quoted);
            return Ok((rest, truth.map_or_else(|| self.individual(name), Datum::Truth)));
        };
        let (open, mut rest) = start.split_at(opener.len());
        let (is_set, mut parts) = (matches!(opener, "{" | "["), Vec::new());
        let mut pattern = Pattern::Any;
        while !rest.trim_start().starts_with(closer) && !rest.trim().is_empty() {
            let (after, part) = self.datum(rest, depth + 1)?;
            if is_set && !pattern.admits(&part) {
                let (this, others) = (Pattern::of(&part).describe(), pattern.describe());
                let message = match this == others {
                    true => "this is not of the same kind as the members before it".to_owned(),
                    false => format!("this is {this}, but each member before it is {others}"),
                };
                return Err(Fault::new(consumed(rest, after), message).into());
            }
            parts.push(part);
            let next = after.trim_start().strip_prefix([',', '、', ';']);
            rest = next.unwrap_or(after);
            if next.is_none() && !after.trim_start_matches([' ', '\t']).starts_with('\n') {
                break;
            }
        }
        let (rest, ()) = close(open, closer, rest)?;
        match parts.len() {
            _ if is_set => Ok((rest, Datum::Set(parts.into_iter().collect()))),
            0 => Err(Fault::new(consumed(input, rest), "a tuple cannot be empty").into()),
            1 => Ok((rest, parts.swap_remove(0))),
            _ => Ok((rest, Datum::Tuple(parts))),
        }
    }

    fn individual(&mut self, name: Name) -> Datum {
        Datum::Individual(*self.elements.entry(name).or_insert_with_key(|name| {
            self.individuals.push(name.clone());
            self.individuals.len() as Element - 1
        }))
    }
}

/// A name, and whether it was in quotes.
fn name(input: &str) -> Read<'_, (Name, bool)> {
    let input = input.trim_start();
    if input.starts_with('"') {
        return quoted(input).map(|(rest, name)| (rest, (name.into(), true)));
    }
    if let Some((name, rest)) = input.strip_prefix('\'').and_then(|rest| rest.split_once('\'')) {
        return Ok((rest, (name.into(), true)));
    }
    let is_inside = |(at, c): (usize, char)| {
        is_name_char(c) || matches!(c, '-' | '.') && input[at + 1..].starts_with(is_name_char)
    };
    match input.char_indices().find(|&next| !is_inside(next)).map_or(input.len(), |(at, _)| at) {
        0 => Err(Fault::expected("a name", input).into()),
        end => Ok((&input[end..], (input[..end].into(), false))),
    }
}

/// What the members of a set have in common.
enum Pattern {
    Any,
    Individual,
    Truth,
    Tuple(Vec<Pattern>),
    Set(Box<Pattern>),
}

impl Pattern {
    fn of(datum: &Datum) -> Self {
        let mut pattern = Self::Any;
        pattern.admits(datum);
        pattern
    }

    /// Narrows it to the datum, if it can be.
    fn admits(&mut self, datum: &Datum) -> bool {
        if matches!(self, Self::Any) {
            *self = match datum {
                Datum::Individual(_) => Self::Individual,
                Datum::Truth(_) => Self::Truth,
                Datum::Tuple(parts) => Self::Tuple(parts.iter().map(|_| Self::Any).collect()),
                Datum::Set(_) => Self::Set(Box::new(Self::Any)),
            };
        }
        match (self, datum) {
            (Self::Individual, Datum::Individual(_)) | (Self::Truth, Datum::Truth(_)) => true,
            (Self::Tuple(own), Datum::Tuple(parts)) => {
                own.len() == parts.len()
                    && own.iter_mut().zip(parts).all(|(it, part)| it.admits(part))
            }
            (Self::Set(own), Datum::Set(members)) => members.iter().all(|it| own.admits(it)),
            _ => false,
        }
    }

    fn describe(&self) -> String {
        match self {
            Self::Any | Self::Individual => "an individual".to_owned(),
            Self::Truth => "a truth value".to_owned(),
            Self::Tuple(parts) => format!("a tuple of {}", parts.len()),
            Self::Set(_) => "a set".to_owned(),
        }
    }
}
