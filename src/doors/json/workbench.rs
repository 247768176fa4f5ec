//! The JSON of tests, of checks and of a word's entries.

use itertools::Itertools;

use super::{Object, adapted, parse, remarks};
use crate::base::error::Error;
use crate::workbench::check::Check;
use crate::workbench::check::WordEntry;
use crate::workbench::suite::{Report, Verdict};

/// The results of suites. `unread` has those that could not be run, and `updated` counts the tests
/// that were rewritten.
pub fn report(
    report: &Report,
    unread: &[Error],
    updated: usize,
    with_unused: bool,
    object: &mut impl Object,
) {
    object.field("passed", report.count(Verdict::Passed));
    object.field("failed", report.count(Verdict::Failed));
    object.field("limited", report.count(Verdict::Limit));
    object.field("updated", updated);
    object.list("tests");
    for mut outcome in report.outcomes.iter().cloned() {
        outcome.why = parse::adapted(&outcome.why, object);
        object.item(outcome);
    }
    object.field("errors", adapted(unread.iter().flat_map(Error::diagnostics), object));
    remarks(&report.remarks, object);
    if with_unused {
        object.field("unused", report.unused_entries());
    }
}

/// What a check of a lexicon found.
pub fn check(check: &Check, object: &mut impl Object) {
    let mut check = check.clone();
    check.problems = adapted(&check.problems, object);
    if let Ok(serde_json::Value::Object(fields)) = serde_json::to_value(check) {
        fields.iter().for_each(|(name, value)| object.field(name, value));
    }
}

/// The entries of one word.
pub fn entries(word: &str, entries: &[WordEntry], object: &mut impl Object) {
    let fields = |entry: &WordEntry| {
        serde_json::json!({
            "type": entry.category,
            "term": entry.term.to_string(),
            "weight": entry.weight,
            "origin": entry.origin,
            "location": entry.location,
        })
    };
    object.field("word", word);
    object.field("entries", entries.iter().map(fields).collect_vec());
}
