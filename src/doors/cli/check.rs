//! `lambek check` and `lambek lexicons`

use std::path::Path;

use clap::Args;
use itertools::Itertools;

use super::answer::Status;
use super::options::{Files, ReportFormat};
use super::printer;
use crate::base::error::Error;
use crate::base::text::{Diagnostic, Severity, Source, counted};
use crate::doors::json;
use crate::lexicon::{Lexicon, Root, bundled_text};
use crate::workbench::check::Check;

#[derive(Args)]
pub(super) struct CheckCommand {
    /// A lexicon file, or the name of a bundled lexicon
    lexicon: String,
    /// Show the entries for this word instead
    #[arg(short, long)]
    word: Option<String>,
    /// The form of the report
    #[arg(short, long, value_enum, default_value_t = ReportFormat::Text)]
    format: ReportFormat,
    #[command(flatten)]
    files: Files,
}

impl CheckCommand {
    pub fn run(&self) -> Result<Status, Error> {
        let root = Root::named(&self.lexicon, Path::new(""), self.files.encoding);
        match &self.word {
            Some(word) => Ok(self.show_word(&Lexicon::load(&root)?, word)),
            None => Ok(self.report(&Check::of(&root))),
        }
    }

    fn report(&self, check: &Check) -> Status {
        printer::once(|answer| {
            if self.format == ReportFormat::Json {
                json::check(check, answer);
            } else {
                check.problems.iter().for_each(|problem| answer.diagnose(problem));
                check
                    .constants
                    .iter()
                    .for_each(|(name, ty)| answer.line(&format!("{name} : {ty}")));
                let severities = || check.problems.iter().map(|problem| problem.severity);
                let errors = severities().filter(|&it| it >= Severity::Error).count();
                let warnings = severities().filter(|&it| it == Severity::Warning).count();
                let entries = if check.entries == 1 {
                    "1 entry".to_owned()
                } else {
                    format!("{} entries", check.entries)
                };
                answer.line(&format!(
                    "{entries}, {}, {}",
                    counted(errors, "error"),
                    counted(warnings, "warning")
                ));
            }
            let has = |severity| check.problems.iter().any(|problem| problem.severity == severity);
            let statuses = [
                (Severity::Error, Status::Malformed),
                (Severity::Limit, Status::Limit),
                (Severity::Warning, Status::Failure),
            ];
            statuses
                .into_iter()
                .find(|(severity, _)| has(*severity))
                .map_or(Status::Success, |(_, status)| status)
        })
    }

    fn show_word(&self, lexicon: &Lexicon, word: &str) -> Status {
        let entries = lexicon.look_up(word);
        printer::once(|answer| {
            if self.format == ReportFormat::Json {
                json::entries(word, &entries, answer);
            } else if entries.is_empty() {
                let source = Source::input(word);
                let hint = lexicon.near_words(&source.place(0..source.text().len()));
                answer.diagnose(
                    &Diagnostic::new(Severity::Note, format!("unknown word `{word}`")).hint(hint),
                );
            } else {
                for entry in &entries {
                    let at = entry.location.as_ref().map(|at| format!(", {}:{}", at.file, at.line));
                    answer.line(&format!("{entry}  # {}{}", entry.origin, at.unwrap_or_default()));
                }
            }
            if entries.is_empty() { Status::Failure } else { Status::Success }
        })
    }
}

#[derive(Args)]
pub(super) struct Lexicons {
    /// The lexicon, or the part of one, to print
    name: Option<String>,
    /// Print the terms under which the bundled word list comes
    #[arg(long, conflicts_with = "name")]
    notice: bool,
}

impl Lexicons {
    pub fn run(&self) -> Result<Status, Error> {
        let text = match &self.name {
            Some(name) => bundled_text(name).ok_or_else(|| Root::unknown(name))?.to_owned(),
            None if self.notice => include_str!("../../../NOTICE").to_owned(),
            None => {
                let first_line = |text: &'static str| {
                    text.lines().next().unwrap_or_default().trim_start_matches("# ")
                };
                crate::lexicon::BUNDLED
                    .iter()
                    .sorted()
                    .map(|(name, text)| format!("{name:24} {}\n", first_line(text)))
                    .collect()
            }
        };
        printer::print(&text);
        Ok(Status::Success)
    }
}
