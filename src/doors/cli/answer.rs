//! What a command says about one input, and the exit status that goes with it.

use std::io::IsTerminal;
use std::sync::atomic::{AtomicUsize, Ordering};

use serde::Serialize;

use super::hints::with_flags;
use crate::base::error::Error;
use crate::base::text::Diagnostic;
use crate::doors::json::Object;
use crate::views::figure::Picture;

/// What messages call standard input.
pub(super) const STDIN: &str = "stdin";
/// An SVG document is put together in memory.
pub(super) const MAX_PICTURES: usize = 1_000;

/// The exit status. Of several inputs, the highest counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    #[default]
    Success = 0,
    /// No parse, or a failed test.
    Failure = 1,
    Malformed = 2,
    Limit = 3,
}

impl From<&Error> for Status {
    fn from(error: &Error) -> Self {
        if error.is_limit() { Self::Limit } else { Self::Malformed }
    }
}

/// A part of an answer, on its way to the terminal.
pub(super) enum Piece {
    /// For standard output.
    Result(String),
    /// For standard error.
    Remark(String),
    /// For the one SVG document that ends standard output.
    Pictures(Vec<Picture>),
}

/// How far the JSON object of an answer has been written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Json {
    Unopened,
    InObject,
    InList { empty: bool },
}

/// A line of standard input.
#[derive(Clone, Copy)]
pub(super) struct Line<'a> {
    pub number: usize,
    /// How many lines are being worked on, this one included.
    pub busy: &'a AtomicUsize,
}

/// Collects the answer to one input, and passes it on in pieces so that it need not fit in memory.
pub(super) struct Answer<'a> {
    /// None for an argument.
    line: Option<Line<'a>>,
    results: String,
    json: Json,
    send: &'a mut dyn FnMut(Piece),
}

impl<'a> Answer<'a> {
    pub fn new(line: Option<Line<'a>>, send: &'a mut dyn FnMut(Piece)) -> Self {
        Self { line, results: String::new(), json: Json::Unopened, send }
    }

    pub fn is_in_batch(&self) -> bool {
        self.line.is_some()
    }

    /// How many inputs are being worked on now.
    pub fn inputs_at_once(&self) -> usize {
        self.line.map_or(1, |line| line.busy.load(Ordering::Relaxed))
    }

    pub fn write(&mut self, text: &str) {
        self.results.push_str(text);
        if self.results.len() > 1 << 16 {
            self.flush();
        }
    }

    pub fn line(&mut self, text: &str) {
        self.write(text);
        self.write("\n");
    }

    pub fn draw(&mut self, pictures: Vec<Picture>) {
        if !pictures.is_empty() {
            (self.send)(Piece::Pictures(pictures));
        }
    }

    fn key(&mut self, name: &str) {
        let before = match std::mem::replace(&mut self.json, Json::InObject) {
            Json::Unopened => "{",
            Json::InObject => ",",
            Json::InList { .. } => "],",
        };
        self.results.extend([before, "\"", name, "\":"]);
    }

    pub fn remark(&mut self, text: &str) {
        self.flush();
        (self.send)(Piece::Remark(format!("{text}\n")));
    }

    /// A remark about this input, which names its line in a batch.
    pub fn remark_here(&mut self, text: &str) {
        let place = self.line.map(|line| format!("{STDIN}:{}: ", line.number));
        self.remark(&(place.unwrap_or_default() + text));
    }

    pub fn diagnose(&mut self, diagnostic: &Diagnostic) {
        let text = self.adapted(diagnostic).render(colour(&std::io::stderr()));
        if diagnostic.location.is_some() { self.remark(&text) } else { self.remark_here(&text) }
    }

    fn flush(&mut self) {
        if !self.results.is_empty() {
            (self.send)(Piece::Result(std::mem::take(&mut self.results)));
        }
    }

    pub fn finish(mut self) {
        self.write(match self.json {
            Json::Unopened => "",
            Json::InObject => "}\n",
            Json::InList { .. } => "]}\n",
        });
        self.flush();
    }
}

impl Object for Answer<'_> {
    fn field(&mut self, name: &str, value: impl Serialize) {
        self.key(name);
        self.write(&serde_json::to_string(&value).unwrap_or_default());
    }

    fn list(&mut self, name: &str) {
        self.key(name);
        self.write("[");
        self.json = Json::InList { empty: true };
    }

    fn item(&mut self, value: impl Serialize) {
        if std::mem::replace(&mut self.json, Json::InList { empty: false })
            == (Json::InList { empty: false })
        {
            self.write(",");
        }
        self.write(&serde_json::to_string(&value).unwrap_or_default());
    }

    /// Placed at this input's line if it is about the input, and with a hint that names our flags.
    fn adapted(&self, diagnostic: &Diagnostic) -> Diagnostic {
        let mut diagnostic = with_flags(diagnostic);
        if let Some(line) = self.line {
            diagnostic.move_to(STDIN, line.number);
        }
        diagnostic
    }
}

/// Whether to colour what goes to `stream`.
pub(super) fn colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}
