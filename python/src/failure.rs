//! The library's errors as Python's exceptions, with hints that name Python's arguments.

use lambek::json::{Map, Object};
use lambek::{Diagnostic, Error, Reason, Remedy};
use pyo3::prelude::*;
use serde::Serialize;
use serde_json::Value;

pub fn exception(py: Python<'_>, error: &Error) -> PyErr {
    let made = py.import("lambek._errors").and_then(|errors| {
        errors.call_method1("from_json", (json(described(error.diagnostics())),))
    });
    made.map_or_else(|failure| failure, PyErr::from_value)
}

/// Each diagnostic's JSON, with the `text` that a terminal would show.
pub fn described<'d>(diagnostics: impl IntoIterator<Item = &'d Diagnostic>) -> Vec<Value> {
    let describe = |diagnostic| {
        let diagnostic = with_arguments(diagnostic);
        let mut fields = serde_json::json!(diagnostic);
        fields["text"] = diagnostic.render(false).into();
        fields
    };
    diagnostics.into_iter().map(describe).collect()
}

/// The same, each with its `cause`.
pub fn reasons(reasons: &[Reason]) -> String {
    let mut fields = described(reasons.iter().map(|reason| &reason.diagnostic));
    for (fields, reason) in fields.iter_mut().zip(reasons) {
        fields["cause"] = serde_json::json!(reason.cause);
    }
    json(fields)
}

fn with_arguments(diagnostic: &Diagnostic) -> Diagnostic {
    diagnostic.reworded(|remedy| match remedy {
        Remedy::MoreTime => Some("raise it with `limits=Limits(seconds=…)`"),
        Remedy::MoreSize => Some("raise it with `limits=Limits(size=…)`"),
        Remedy::MoreSteps => Some("it may never stop; if it does, pass `limits=Limits(steps=…)`"),
        Remedy::MoreBudget => Some("raise it with `limits=Limits(budget=…)`"),
        Remedy::MoreTimeForWhy => Some("give it longer with `why(seconds=…)`"),
        Remedy::AllowEmpty => Some("the calculus L forbids that; `allow_empty=True` gives L*"),
        Remedy::NoTable => Some("this is a bug in lambek; `table=False` does without the table"),
        Remedy::Guess => Some("`guess=True` would give it tags by its form"),
        Remedy::OtherStart => Some("choose the start symbol with `start=`"),
        Remedy::NameEncoding => Some("save it as UTF-8, or decode it and use `from_text`"),
        _ => None,
    })
}

pub fn json(value: impl Serialize) -> String {
    serde_json::to_string(&value).unwrap_or_default()
}

/// The object that one of the library's JSON functions fills.
pub fn object(fill: impl FnOnce(&mut Map)) -> String {
    let mut object = Map::new();
    fill(&mut object);
    json(object)
}

pub fn checked(check: &lambek::Check) -> String {
    object(|object| {
        lambek::json::check(check, object);
        object.field("problems", described(&check.problems));
    })
}
