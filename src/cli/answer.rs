//! What a command says about one input, and the exit status that goes with it.

use std::io::IsTerminal;

use itertools::Itertools;
use serde::Serialize;

use crate::{Diagnostic, Error};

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
}

/// How far the JSON object of an answer has been written.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Json {
    Unopened,
    InObject,
    InList { empty: bool },
}

/// Collects the answer to one input, and passes it on in pieces so that it need not fit in memory.
pub(super) struct Answer<'a> {
    /// The line of standard input, or None for an argument.
    line: Option<usize>,
    results: String,
    json: Json,
    send: &'a mut dyn FnMut(Piece),
}

impl<'a> Answer<'a> {
    pub fn new(line: Option<usize>, send: &'a mut dyn FnMut(Piece)) -> Self {
        Self { line, results: String::new(), json: Json::Unopened, send }
    }

    pub fn is_in_batch(&self) -> bool {
        self.line.is_some()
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

    /// Adds a field to the answer's JSON object.
    pub fn field(&mut self, name: &str, value: impl Serialize) {
        self.key(name);
        self.write(&serde_json::to_string(&value).unwrap_or_default());
    }

    /// Adds a field whose items are still to come.
    pub fn list(&mut self, name: &str) {
        self.key(name);
        self.write("[");
        self.json = Json::InList { empty: true };
    }

    pub fn item(&mut self, value: impl Serialize) {
        if std::mem::replace(&mut self.json, Json::InList { empty: false })
            == (Json::InList { empty: false })
        {
            self.write(",");
        }
        self.write(&serde_json::to_string(&value).unwrap_or_default());
    }

    fn key(&mut self, name: &str) {
        let before = match std::mem::replace(&mut self.json, Json::InObject) {
            Json::Unopened => "{",
            Json::InObject => ",",
            Json::InList { .. } => "],",
        };
        self.results.extend([before, "\"", name, "\":"]);
    }

    /// The fields of a failed line.
    pub fn error_fields<'d>(&mut self, diagnostics: impl IntoIterator<Item = &'d Diagnostic>) {
        let placed =
            diagnostics.into_iter().map(|diagnostic| self.placed(diagnostic)).collect_vec();
        self.field("error", placed.iter().map(|diagnostic| &diagnostic.message).join("; "));
        self.field("diagnostics", placed);
    }

    pub fn remark(&mut self, text: &str) {
        self.flush();
        (self.send)(Piece::Remark(format!("{text}\n")));
    }

    /// A remark about this input, which names its line in a batch.
    pub fn remark_here(&mut self, text: &str) {
        let place = self.line.map(|line| format!("{}:{line}: ", super::batch::STDIN));
        self.remark(&(place.unwrap_or_default() + text));
    }

    /// The diagnostic, placed at this input's line if it is about the input.
    pub fn placed(&self, diagnostic: &Diagnostic) -> Diagnostic {
        let mut diagnostic = diagnostic.clone();
        if let Some(line) = self.line {
            diagnostic.move_to(super::batch::STDIN, line);
        }
        diagnostic
    }

    pub fn diagnose(&mut self, diagnostic: &Diagnostic) {
        let text = self.placed(diagnostic).render(colour(&std::io::stderr()));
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

/// Whether to colour what goes to `stream`.
pub(super) fn colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}
