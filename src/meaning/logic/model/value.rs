//! What evaluation gives: a value, and the work behind it.

use std::borrow::Cow;
use std::fmt;

use itertools::Itertools;
use serde::{Serialize, Serializer};

use super::evaluate::Gap;
use super::{Datum, Model, spell_individual};
use crate::base::limits::Limit;
use crate::language::term::Term;
use crate::views::figure::terminal::{self, Style};
use crate::views::figure::{html, latex};

/// The value of a term in a model. It is displayed as a model would have it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Value {
    /// Of a formula.
    Truth(bool),
    /// By its name in the model.
    Individual(String),
    /// A pair, or a row of a relation.
    Tuple(Vec<Value>),
    /// Of a predicate, a relation or a function. A function's rows have its values last.
    Set(Vec<Value>),
    /// There is none, for this reason.
    Undefined(String),
}

impl Value {
    /// The truth value, if it is one.
    pub fn truth(&self) -> Option<bool> {
        if let Self::Truth(truth) = self { Some(*truth) } else { None }
    }

    pub(super) fn of(outcome: Result<Cow<'_, Datum>, Gap>, model: &Model) -> Result<Self, Limit> {
        match outcome {
            Ok(datum) => Ok(Self::of_datum(&datum, model)),
            Err(Gap::Undefined(why)) => Ok(Self::Undefined(why)),
            Err(Gap::Limit(limit)) => Err(limit),
        }
    }

    pub(super) fn of_datum(datum: &Datum, model: &Model) -> Self {
        let each = |part| Self::of_datum(part, model);
        match datum {
            Datum::Individual(at) => Self::Individual(model.individuals[*at as usize].to_string()),
            Datum::Truth(truth) => Self::Truth(*truth),
            Datum::Tuple(parts) => Self::Tuple(parts.iter().map(each).collect()),
            Datum::Set(members) => Self::Set(members.iter().map(each).collect()),
        }
    }
}

impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Truth(truth) => truth.fmt(f),
            Self::Individual(name) => f.write_str(&spell_individual(name)),
            Self::Tuple(parts) => write!(f, "({})", parts.iter().format(", ")),
            Self::Set(members) => write!(f, "{{{}}}", members.iter().format(", ")),
            Self::Undefined(why) => write!(f, "undefined: {why}"),
        }
    }
}

/// A boolean, a name, a list or null.
impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Truth(truth) => truth.serialize(serializer),
            Self::Individual(name) => name.serialize(serializer),
            Self::Tuple(parts) | Self::Set(parts) => parts.serialize(serializer),
            Self::Undefined(_) => serializer.serialize_none(),
        }
    }
}

/// The value of one part of a formula.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Finding {
    /// It supports the last finding above it that is less deep.
    pub depth: usize,
    /// The value that the quantifier above gives its variable here, as in `x = p`.
    pub case: Option<String>,
    /// The part.
    pub term: Term,
    /// Its value.
    pub value: Value,
    /// For a quantifier, its witness or counterexample, or that it has none.
    pub reason: Option<String>,
}

/// How a term comes by its value.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Explanation {
    /// The first is about the whole term.
    pub findings: Vec<Finding>,
    /// False if there were too many to list.
    pub is_complete: bool,
}

impl Explanation {
    /// Each line's depth, and its text before and after the term.
    fn lines(&self) -> impl Iterator<Item = (usize, String, Option<&Term>, String)> {
        let lines = self.findings.iter().map(|Finding { depth, case, term, value, reason }| {
            let before = case.as_ref().map(|case| format!("for {case}, ")).unwrap_or_default();
            let reason = reason.as_ref().map(|reason| format!(": {reason}")).unwrap_or_default();
            (*depth, before, Some(term), format!(" is {value}{reason}"))
        });
        let cut = format!("and so on: only {} lines are shown", self.findings.len());
        lines.chain((!self.is_complete).then_some((0, cut, None, String::new())))
    }

    /// An indented list.
    pub fn to_text(&self, style: Style) -> String {
        terminal::joined(self.lines().map(|(depth, before, term, after)| {
            let term = term.map(|term| term.styled(style)).unwrap_or_default();
            format!("{}{before}{term}{after}", "  ".repeat(depth))
        }))
    }

    /// The same for a web page.
    pub fn to_html(&self) -> String {
        let lines = self.lines().map(|(depth, before, term, after)| {
            let [before, after] = [before, after].map(|text| html::escape(&text));
            let term = term.map(Term::to_html).unwrap_or_default();
            format!("<div>{}{before}{term}{after}</div>\n", "\u{2003}".repeat(depth))
        });
        format!("<div class=\"work\">\n{}</div>\n", lines.format(""))
    }

    /// The same for LaTeX.
    pub fn to_latex(&self) -> String {
        let lines = self.lines().map(|(depth, before, term, after)| {
            let [before, after] = [before, after].map(|text| latex::escape(&text));
            let term = term.map(|term| format!("${}$", term.to_latex())).unwrap_or_default();
            format!("\\par\\noindent\\hspace*{{{}em}}{before}{term}{after}\\par\n", depth.min(20))
        });
        lines.collect()
    }
}
