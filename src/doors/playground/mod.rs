//! What the playground's page asks, and what it is told. `lambek serve` and the static site's
//! worker both answer with this, so they cannot differ.

mod cfg;
mod logic;
mod parse;
mod reduce;
mod request;

use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use serde::Serialize;
use serde_json::{Value, json};

use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::text::{Diagnostic, Remedy};
use crate::base::wanted::Wanted;
use crate::doors::json::{self, Map, Object};
use crate::lexicon::{Lexicon, bundled_text};
use crate::search::net::Calculus;
use crate::search::parse::{Options, Parser};
use crate::views::figure::html;
use crate::workbench::check::Check;

pub(crate) use request::{Request, Task};

const WHY_BUDGET: Duration = Duration::from_millis(500);
/// A lexicon's first lines offer sentences in this way.
const EXAMPLE: &str = "# Try: ";

/// Answers the requests of the playground's page. They are JSON, whose form belongs to that page
/// and changes with it. No request can read a file.
#[derive(Debug)]
pub struct Playground {
    limits: Limits,
    /// Most requests have the lexicon of the one before, and a large one is slow to read.
    last: Mutex<Option<Arc<Loaded>>>,
}

#[derive(Debug)]
struct Loaded {
    text: String,
    calculus: Calculus,
    parser: Parser,
    warnings: Vec<Diagnostic>,
}

#[derive(Default, Serialize)]
pub(crate) struct Reply {
    /// About the lexicon, the grammar or the model.
    pub problems: Vec<Diagnostic>,
    /// What the command line would print, with `html` beside each term.
    pub result: Fields,
    /// The drawings of the chosen reading or tree.
    pub shown: Value,
}

/// A result whose hints name the page's controls.
#[derive(Default, Serialize)]
pub(crate) struct Fields(pub Map);

impl Playground {
    /// A playground that spends at most `time` on an input.
    pub fn new(time: Duration) -> Self {
        let limits = Limits { time, size: 10_000_000, steps: 200_000, ..Limits::default() };
        Self { limits, last: Mutex::default() }
    }

    /// The reply to one request.
    pub fn answer(&self, request: &str) -> String {
        let reply = serde_json::from_str(request).map_or_else(
            |error| {
                let problem = Diagnostic::error(format!("the request is malformed: {error}"));
                Reply { problems: vec![problem], ..Reply::default() }
            },
            |request| self.reply(&request),
        );
        serde_json::to_string(&reply).unwrap_or_default()
    }

    pub(crate) fn reply(&self, request: &Request) -> Reply {
        let mut reply = Reply::default();
        let outcome = match request.task {
            Task::Catalogue => {
                reply.result.field("lexicons", lexicons());
                Ok(())
            }
            Task::Parse => self.parse(request, &mut reply),
            Task::Reduce => self.reduce(request, &mut reply),
            Task::Cfg => self.cfg(request, &mut reply),
            Task::Eval => self.eval(request, &mut reply),
            Task::Entails => self.entails(request, &mut reply),
        };
        if let Err(error) = outcome {
            json::failure(error.diagnostics(), &mut reply.result);
        }
        reply.problems = reply.problems.iter().map(with_controls).collect();
        reply
    }

    fn options(&self, request: &Request) -> Options {
        let calculus = if request.allow_empty { Calculus::WithEmpty } else { Calculus::Lambek };
        Options { calculus, limits: self.limits, ..Options::default() }
    }

    /// The request's lexicon, if it can be read. What is wrong with it goes in the reply.
    fn load(&self, request: &Request, reply: &mut Reply) -> Option<Arc<Loaded>> {
        let last = || self.last.lock().unwrap_or_else(PoisonError::into_inner);
        let options = self.options(request);
        let kept = last().clone();
        let kept =
            kept.filter(|kept| (&kept.text, kept.calculus) == (&request.lexicon, options.calculus));
        let read = || {
            let lexicon = Lexicon::from_text(&request.lexicon)?;
            Ok(Arc::new(Loaded {
                text: request.lexicon.clone(),
                calculus: options.calculus,
                warnings: Check::quick(&lexicon),
                parser: Parser::with_options(lexicon, options),
            }))
        };
        let loaded = reply.unless_faulty(kept.map_or_else(read, Ok))?;
        reply.problems.extend_from_slice(&loaded.warnings);
        *last() = Some(Arc::clone(&loaded));
        Some(loaded)
    }
}

impl Request {
    fn json_options(&self) -> json::Options {
        let wanted = Wanted::Best(self.most());
        json::Options { wanted, why: WHY_BUDGET, ..json::Options::default() }
    }
}

impl Reply {
    /// What was read from one of the page's editors, or else its errors are noted.
    fn unless_faulty<T>(&mut self, read: Result<T, Error>) -> Option<T> {
        read.map_err(|error| self.problems.extend_from_slice(error.diagnostics())).ok()
    }
}

impl Object for Fields {
    fn field(&mut self, name: &str, value: impl Serialize) {
        self.0.field(name, value);
    }

    fn list(&mut self, name: &str) {
        self.0.list(name);
    }

    fn item(&mut self, value: impl Serialize) {
        self.0.item(value);
    }

    fn adapted(&self, diagnostic: &Diagnostic) -> Diagnostic {
        with_controls(diagnostic)
    }
}

fn with_controls(diagnostic: &Diagnostic) -> Diagnostic {
    diagnostic.reworded(|remedy| match remedy {
        Remedy::AllowEmpty => Some("the calculus L forbids that; tick “allow empty antecedents”"),
        Remedy::Guess => Some("tick “guess unknown words” to give it tags by its form"),
        Remedy::OtherStart => Some("a line `%start SYMBOL` chooses another"),
        Remedy::MoreSteps => Some("it may never stop; the lambek command can take more steps"),
        Remedy::MoreTime | Remedy::MoreSize | Remedy::MoreBudget | Remedy::MoreTimeForWhy => {
            Some("the playground's limits are fixed; the lambek command can raise them")
        }
        _ => None,
    })
}

/// The bundled lexicons, each with its text and the sentences that it offers.
pub(crate) fn lexicons() -> Vec<Value> {
    let bundled = |name| {
        let text = bundled_text(name)?;
        let examples: Vec<_> = text.lines().filter_map(|line| line.strip_prefix(EXAMPLE)).collect();
        Some(json!({"name": name, "text": text, "examples": examples}))
    };
    Lexicon::bundled_names().filter_map(bundled).collect()
}

/// `item`, with one more field.
fn with_field(item: impl Serialize, name: &str, value: String) -> Value {
    let mut item = json!(item);
    item[name] = value.into();
    item
}

/// A view that is too large to show does not cost the others.
fn or_why_not(html: Result<String, Error>) -> String {
    html.unwrap_or_else(|error| html::escape(&error.diagnostics()[0].message))
}

fn preformatted(text: &str) -> String {
    format!("<pre>{}</pre>", html::escape(text))
}
