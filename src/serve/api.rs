//! What the page asks, and what it is told.

use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::figure::latex;
use crate::lexicon::bundled_text;
use crate::render::story::{self, Step};
use crate::{
    Calculus, Check, Diagnostic, Error, Lexicon, Limits, Options, Parser, Reading, Style, View,
};

const MAX_READINGS: usize = 10;
const WHY_BUDGET: Duration = Duration::from_millis(500);
/// A lexicon's first lines offer sentences in this way.
const EXAMPLE: &str = "# Try: ";

#[derive(Serialize)]
pub(super) struct Bundled {
    name: &'static str,
    text: &'static str,
    examples: Vec<&'static str>,
}

pub(super) fn lexicons() -> Vec<Bundled> {
    let bundled = |name| {
        let text = bundled_text(name)?;
        Some(Bundled {
            name,
            text,
            examples: text.lines().filter_map(|line| line.strip_prefix(EXAMPLE)).collect(),
        })
    };
    Lexicon::bundled_names().filter_map(bundled).collect()
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub(super) struct Query {
    lexicon: String,
    /// A sequent, if it has an arrow.
    sentence: String,
    allow_empty: bool,
    /// The reading to draw, counted from 0.
    reading: usize,
}

#[derive(Default, Serialize)]
pub(super) struct Reply {
    /// About the lexicon.
    problems: Vec<Diagnostic>,
    /// About the sentence: errors, limits and reasons for no parse.
    remarks: Vec<Diagnostic>,
    /// None where it is not known.
    nets: Option<String>,
    complete: bool,
    /// The terms, in HTML.
    readings: Vec<String>,
    shown: Option<Shown>,
}

#[derive(Serialize)]
struct Shown {
    reading: usize,
    net: String,
    net_with_trip: String,
    latex: String,
    run: Story,
    trip: Story,
    /// Each title with its HTML.
    views: Vec<(&'static str, String)>,
}

#[derive(Serialize)]
struct Story {
    headings: &'static [&'static str],
    steps: Vec<Step>,
}

pub(super) fn answer(query: &Query) -> Reply {
    let mut reply = Reply::default();
    if let Err(error) = fill(query, &mut reply) {
        reply.remarks.extend_from_slice(error.diagnostics());
    }
    reply
}

fn fill(query: &Query, reply: &mut Reply) -> Result<(), Error> {
    let calculus = if query.allow_empty { Calculus::WithEmpty } else { Calculus::Lambek };
    let limits = Limits {
        time: Duration::from_secs(3),
        size: 5_000_000,
        steps: 200_000,
        ..Limits::default()
    };
    let options = Options { calculus, limits, ..Options::default() };
    let lexicon = Lexicon::from_text(&query.lexicon);
    reply.problems = match &lexicon {
        Ok(lexicon) => Check::quick(lexicon),
        Err(error) => error.diagnostics().to_vec(),
    };
    let parse = match lexicon {
        _ if ["=>", "⇒", "⊢"].iter().any(|arrow| query.sentence.contains(arrow)) => {
            crate::prove(&query.sentence, &options)?
        }
        Ok(lexicon) if !query.sentence.trim().is_empty() => {
            Parser::with_options(lexicon, options).parse(&query.sentence)?
        }
        _ => return Ok(()),
    };
    reply.nets = Some(parse.nets().to_string());
    reply.remarks = parse.why(WHY_BUDGET).into_iter().map(|reason| reason.diagnostic).collect();
    let (mut search, mut readings) = (parse.readings(), Vec::new());
    for reading in search.by_ref().take(MAX_READINGS) {
        match reading {
            Ok(reading) => readings.push(reading),
            Err(limit) => reply.remarks.extend_from_slice(limit.diagnostics()),
        }
    }
    reply.complete = search.is_complete();
    reply.readings = readings.iter().map(|reading| reading.term().to_html()).collect();
    let chosen = if query.reading < readings.len() { query.reading } else { 0 };
    reply.shown = readings.get(chosen).map(|reading| show(chosen, reading)).transpose()?;
    Ok(())
}

fn show(index: usize, reading: &Reading) -> Result<Shown, Error> {
    let views = [View::Derivation, View::Sequent, View::Steps, View::Words, View::Profile];
    let fragments = [View::Net, View::Derivation, View::Sequent].map(|view| reading.to_latex(view));
    Ok(Shown {
        reading: index,
        net: reading.to_svg(View::Net)?,
        net_with_trip: reading.to_svg(View::Trip)?,
        latex: [Ok(latex::FRAGMENT_HEAD.to_owned())]
            .into_iter()
            .chain(fragments)
            .collect::<Result<_, Error>>()?,
        run: Story { headings: story::RUN_HEADINGS, steps: story::run(&reading.net) },
        trip: Story {
            headings: story::TRIP_HEADINGS,
            steps: story::trip(&reading.net, Style::default())?,
        },
        views: views.map(|view| (view.title(), reading.html_or_why_not(view))).into(),
    })
}
