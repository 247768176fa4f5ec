//! The JSON of a sentence or a sequent.

use std::collections::BTreeMap;

use itertools::Itertools;
use serde::Serialize;

use super::{Object, Options, failure};
use crate::base::error::Error;
use crate::language::term::Name;
use crate::lexicon::Origin;
use crate::search::parse::{Parse, Reading};
use crate::views::render::View;
use crate::workbench::why::{Cause, Reason};

#[derive(Serialize)]
struct Fields {
    term: String,
    unreduced: String,
    words: Vec<String>,
    types: Vec<String>,
    profile: Vec<usize>,
    links: Vec<(usize, usize)>,
    spans: Vec<[usize; 2]>,
    heads: Vec<Option<usize>>,
    weight: f64,
    cost: f64,
    guessed: Vec<String>,
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    views: BTreeMap<String, String>,
}

/// One reading.
///
/// # Errors
/// If a view is too large to show.
pub fn reading(reading: &Reading, options: &Options) -> Result<impl Serialize + use<>, Error> {
    let typed = options.types.then(|| reading.clone().with_types());
    let reading = typed.as_ref().unwrap_or(reading);
    let (style, entries) = (options.style, || reading.net.entries());
    let view = |&view: &View| {
        let text = reading.clone().with_all_features().to_text(view, style);
        text.map(|text| (view.name().to_owned(), text))
    };
    let guessed = entries().filter(|entry| entry.origin == Origin::Guessed);
    Ok(Fields {
        term: reading.term().styled(style),
        unreduced: reading.unreduced().styled(style),
        words: entries().map(|entry| &entry.word).map(Name::to_string).collect(),
        types: entries().map(|entry| entry.category.text.clone()).collect(),
        profile: reading.profile(),
        links: reading.links(),
        spans: reading.net.spans().map(|span| [span.start, span.end]).collect(),
        heads: reading.heads(),
        weight: reading.weight(),
        cost: reading.cost(),
        guessed: guessed.map(|entry| entry.word.to_string()).collect(),
        views: options.views.iter().map(view).try_collect()?,
    })
}

/// The count of nets, and their readings or why there are none.
///
/// # Errors
/// If a limit is reached.
pub fn parse(parse: Parse, options: &Options, object: &mut impl Object) -> Result<(), Error> {
    parse_with(parse, options, |found| reading(&found, options), |item| item, object)
}

/// The same, with each reading as `prepare` makes it on any thread and `finish` does on this one.
pub(crate) fn parse_with<T: Send, I: Serialize>(
    parse: Parse,
    options: &Options,
    prepare: impl Fn(Reading) -> T + Sync,
    mut finish: impl FnMut(T) -> Result<I, Error>,
    object: &mut impl Object,
) -> Result<(), Error> {
    object.field("nets", parse.nets().to_string());
    object.list("readings");
    if parse.nets().is_zero() {
        let reasons = parse.why_if_asked(options.why);
        object.field("complete", true);
        object.field("why", adapted(&reasons, object));
        if reasons.iter().any(|reason| reason.cause == Cause::UnknownWord) {
            failure(reasons.iter().map(|reason| &reason.diagnostic), object);
        }
        return Ok(());
    }
    let write = |_, prepared| finish(prepared).map(|item| object.item(item));
    let listed = parse.readings().list(options.wanted, options.threads, prepare, write);
    object.field("complete", listed.complete);
    if let Some(budget) = listed.stopped {
        object.field("stopped", budget.to_string());
    }
    listed.outcome
}

pub(super) fn adapted(reasons: &[Reason], object: &impl Object) -> Vec<Reason> {
    let adapt = |reason: &Reason| Reason {
        diagnostic: object.adapted(&reason.diagnostic),
        ..reason.clone()
    };
    reasons.iter().map(adapt).collect()
}
