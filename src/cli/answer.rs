//! What a command says about one input, and the exit status that goes with it.

use std::io::IsTerminal;

use itertools::Itertools;
use serde_json::json;

use super::options::Format;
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

/// Collects the answer to one input, and passes it on in pieces so that it need not fit in memory.
pub(super) struct Answer<'a> {
    /// The line of standard input, or None for an argument.
    line: Option<usize>,
    results: String,
    send: &'a mut dyn FnMut(Piece),
}

impl<'a> Answer<'a> {
    pub fn new(line: Option<usize>, send: &'a mut dyn FnMut(Piece)) -> Self {
        Self { line, results: String::new(), send }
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

    pub fn remark(&mut self, text: &str) {
        self.flush();
        (self.send)(Piece::Remark(format!("{text}\n")));
    }

    /// The diagnostic, placed at this input's line.
    pub fn placed(&self, diagnostic: &Diagnostic) -> Diagnostic {
        let mut diagnostic = diagnostic.clone();
        if let Some(line) = self.line {
            diagnostic.move_to(super::batch::STDIN, line);
        }
        diagnostic
    }

    pub fn diagnose(&mut self, diagnostic: &Diagnostic) {
        self.remark(&self.placed(diagnostic).render(colour(&std::io::stderr())));
    }

    /// Keeps the place of an input that has no result, in a batch of text.
    pub fn stand_in(&mut self, text: &str, format: Format) {
        if self.line.is_some() && format == Format::Text {
            self.line(text);
        }
    }

    /// Reports a malformed input or a limit.
    pub fn fail(&mut self, input: &str, error: &Error, format: Format) -> Status {
        let message = error.diagnostics().iter().map(|d| &d.message).join("; ");
        let status = Status::from(error);
        if format == Format::Json {
            let placed = error.diagnostics().iter().map(|d| self.placed(d)).collect_vec();
            self.line(
                &json!({"input": input, "error": message, "diagnostics": placed}).to_string(),
            );
        } else {
            let kind = if status == Status::Limit { "limit reached" } else { "error" };
            self.stand_in(&format!("{kind}: {message}"), format);
            error.diagnostics().iter().for_each(|diagnostic| self.diagnose(diagnostic));
        }
        status
    }

    pub fn flush(&mut self) {
        if !self.results.is_empty() {
            (self.send)(Piece::Result(std::mem::take(&mut self.results)));
        }
    }
}

/// Whether to colour what goes to `stream`.
pub(super) fn colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}
