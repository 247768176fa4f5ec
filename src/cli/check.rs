//! `lambek check` and `lambek lexicons`

use std::path::Path;

use clap::Args;
use itertools::Itertools;
use serde_json::json;

use super::answer::Status;
use super::batch;
use super::options::ReportFormat;
use crate::lexicon::{Origin, Root, bundled_text};
use crate::text::segment::Query;
use crate::text::{Source, counted, fold};
use crate::{Check, Diagnostic, Error, Lexicon, Severity};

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
}

impl CheckCommand {
    pub fn run(&self) -> Result<Status, Error> {
        let root = Root::named(&self.lexicon, Path::new(""));
        match &self.word {
            Some(word) => Ok(self.show_word(&Lexicon::load(&root)?, word)),
            None => Ok(self.report(&Check::of(&root))),
        }
    }

    fn report(&self, check: &Check) -> Status {
        batch::once(|answer| {
            if self.format == ReportFormat::Json {
                answer.line(&json!(check).to_string());
            } else {
                check.problems.iter().for_each(|problem| answer.diagnose(problem));
                check
                    .constants
                    .iter()
                    .for_each(|(name, ty)| answer.line(&format!("{name} : {ty}")));
                let warnings = check
                    .problems
                    .iter()
                    .filter(|problem| problem.severity == Severity::Warning)
                    .count();
                let entries = if check.entries == 1 {
                    "1 entry".to_owned()
                } else {
                    format!("{} entries", check.entries)
                };
                answer.line(&format!(
                    "{entries}, {}, {}",
                    counted(check.problems.len() - warnings, "error"),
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
        let key = fold(word).replace(char::is_whitespace, "");
        let found = lexicon
            .words_at(Query { text: &key, unbroken: key.len(), before: None, is_lowered: false })
            .into_iter();
        let entries =
            found.filter(|(length, _)| *length == key.len()).map(|(_, entry)| entry).collect_vec();
        batch::once(|answer| {
            let mut objects = Vec::new();
            for entry in &entries {
                let location = entry.place.as_ref().map(crate::text::Place::locate);
                let origin = match entry.origin {
                    Origin::Vocabulary => "vocabulary",
                    Origin::Guessed => "guessed",
                    _ => "written",
                };
                if self.format == ReportFormat::Json {
                    let (term, weight) = (entry.term.to_string(), entry.weight.value());
                    objects.push(json!({"type": entry.category.text, "term": term, "weight": weight, "origin": origin, "location": location}));
                } else {
                    let at =
                        location.map(|at| format!(", {}:{}", at.file, at.line)).unwrap_or_default();
                    answer.line(&format!("{entry}  # {origin}{at}"));
                }
            }
            if self.format == ReportFormat::Json {
                answer.line(&json!({"word": word, "entries": objects}).to_string());
            } else if entries.is_empty() {
                let source = Source::input(word);
                let hint = lexicon.near_words(&source.place(0..source.text().len()));
                answer.diagnose(
                    &Diagnostic::new(Severity::Note, format!("unknown word `{word}`")).hint(hint),
                );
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
            None if self.notice => include_str!("../../NOTICE").to_owned(),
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
        batch::print(&text);
        Ok(Status::Success)
    }
}
