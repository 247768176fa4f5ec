//! Sentences and sequents.

use itertools::Itertools;
use serde_json::{Value, json};

use super::{Playground, Reply, Request, with_field};
use crate::base::error::Error;
use crate::doors::json;
use crate::search::parse::{Reading, prove};
use crate::views::figure::latex;
use crate::views::figure::terminal::Style;
use crate::views::render::{View, story};

impl Playground {
    pub(super) fn parse(&self, request: &Request, reply: &mut Reply) -> Result<(), Error> {
        let loaded = self.load(request, reply);
        json::input(&request.input, &mut reply.result);
        let parse = match loaded {
            _ if ["=>", "⇒", "⊢"].iter().any(|arrow| request.input.contains(arrow)) => {
                prove(&request.input, &self.options(request))?
            }
            Some(loaded) if !request.is_blank() => loaded.parser.parse(&request.input)?,
            _ => return Ok(()),
        };
        let (options, mut readings) = (request.json_options(), Vec::new());
        let item = |reading: Reading| {
            let fields = json::reading(&reading, &options)?;
            let item = with_field(fields, "html", reading.term().to_html());
            readings.push(if request.features { reading.with_all_features() } else { reading });
            Ok(item)
        };
        let outcome = json::parse_with(parse, &options, |reading| reading, item, &mut reply.result);
        if let Some((index, reading)) = request.choose(&readings) {
            reply.shown = show(index, reading, request)?;
        }
        outcome
    }
}

fn show(index: usize, reading: &Reading, request: &Request) -> Result<Value, Error> {
    let view =
        |&view: &View| request.view(view.name(), view.title(), || reading.html_or_why_not(view));
    let fragments = [View::Net, View::Derivation, View::Sequent].map(|view| reading.to_latex(view));
    let latex = latex::FRAGMENT_HEAD.to_owned() + &fragments.into_iter().flatten().join("");
    Ok(json!({
        "index": index,
        "svg": reading.to_svg(View::Net)?,
        "latex": latex,
        "stories": {
            "run": {
                "title": View::Run.title(),
                "headings": story::RUN_HEADINGS,
                "steps": story::run(reading.drawable()?),
            },
            "trip": {
                "title": View::Trip.title(),
                "svg": reading.to_svg(View::Trip)?,
                "headings": story::TRIP_HEADINGS,
                "steps": story::trip(reading.drawable()?, Style::default())?,
            },
        },
        "views": View::ALL.iter().filter(|&&view| view != View::Net).map(view).collect_vec(),
    }))
}
