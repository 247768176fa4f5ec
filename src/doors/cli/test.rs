//! `lambek test`

use std::path::{Path, PathBuf};

use clap::Args;
use itertools::Itertools;

use super::answer::{Answer, Status};
use super::options::{Engine, Files, ReportFormat};
use super::printer;
use crate::base::error::Error;
use crate::base::text::{Diagnostic, counted};
use crate::doors::json;
use crate::workbench::suite::{Outcome, Report, Suite, Verdict};

const MAX_SHOWN: usize = 10;

#[derive(Args)]
pub(super) struct Test {
    /// Suite files, or folders to search for files that end in .suite
    #[arg(required = true, value_name = "SUITE")]
    suites: Vec<PathBuf>,
    /// Rewrite the expectations from today's results
    #[arg(long)]
    update: bool,
    /// List the entries that no test uses
    #[arg(long)]
    unused: bool,
    /// The form of the report
    #[arg(short, long, value_enum, default_value_t = ReportFormat::Text)]
    format: ReportFormat,
    #[command(flatten)]
    engine: Engine,
    #[command(flatten)]
    files: Files,
}

impl Test {
    pub fn run(&self) -> Status {
        printer::once(|answer| {
            let (mut report, mut errors, mut updated) = (Report::default(), Vec::new(), 0);
            for path in self.suites.iter().flat_map(|path| suites_under(path)) {
                match self.run_one(&path) {
                    Ok((one, changed)) => {
                        report.merge(one);
                        updated += changed;
                    }
                    Err(error) => errors.push(error),
                }
            }
            if self.format == ReportFormat::Json {
                json::report(&report, &errors, updated, self.unused, answer);
            } else {
                errors
                    .iter()
                    .flat_map(Error::diagnostics)
                    .chain(&report.remarks)
                    .unique_by(|d| d.to_string())
                    .for_each(|d| answer.diagnose(d));
                self.write_text(&report, errors.len(), updated, answer);
            }
            let verdicts = report.outcomes.iter().map(|outcome| match outcome.verdict {
                Verdict::Failed if !self.update || outcome.has_false_claim => Status::Failure,
                Verdict::Limit => Status::Limit,
                _ => Status::Success,
            });
            verdicts.chain(errors.iter().map(Status::from)).max().unwrap_or_default()
        })
    }

    fn run_one(&self, path: &Path) -> Result<(Report, usize), Error> {
        if path.is_dir() {
            return Err(Diagnostic::error(format!(
                "{} has no file that ends in .suite",
                path.display()
            ))
            .into());
        }
        let suite = Suite::open_as(path, self.files.encoding)?;
        let report = rayon::scope(|_| suite.run(&self.engine.options()))?;
        let changed = if self.update { suite.update(&report)? } else { 0 };
        Ok((report, changed))
    }

    fn write_text(&self, report: &Report, unread: usize, updated: usize, answer: &mut Answer<'_>) {
        report
            .outcomes
            .iter()
            .filter(|outcome| !outcome.messages.is_empty())
            .for_each(|outcome| describe(outcome, answer));
        if self.unused {
            for unused in report.unused_entries() {
                answer.line(&format!(
                    "{}:{}: unused: {}",
                    unused.location.file, unused.location.line, unused.entry
                ));
            }
        }
        let mut summary = format!(
            "{} passed, {} failed",
            report.count(Verdict::Passed),
            report.count(Verdict::Failed)
        );
        let limited = report.count(Verdict::Limit);
        summary.extend((limited > 0).then(|| format!(", {limited} reached a limit")));
        summary.extend((unread > 0).then(|| format!(", {} not run", counted(unread, "suite"))));
        summary.extend(self.update.then(|| format!("; {} rewritten", counted(updated, "test"))));
        answer.line(&summary);
    }
}

fn describe(outcome: &Outcome, answer: &mut Answer<'_>) {
    let kind = match outcome.verdict {
        Verdict::Passed => "warning",
        Verdict::Failed => "FAILED",
        Verdict::Limit => "limit reached",
    };
    answer.line(&format!(
        "{}:{}: {kind}: {}",
        outcome.location.file, outcome.location.line, outcome.sentence
    ));
    outcome.messages.iter().for_each(|message| answer.line(&format!("    {message}")));
    let why = outcome.why.iter().map(|reason| reason.diagnostic.message.clone()).collect();
    for (heading, items) in
        [("missing:", &outcome.missing), ("extra:", &outcome.extra), ("why:", &why)]
    {
        items
            .iter()
            .take(MAX_SHOWN)
            .for_each(|item| answer.line(&format!("    {heading:8} {item}")));
        if items.len() > MAX_SHOWN {
            answer.line(&format!("    {heading:8} and {} more", items.len() - MAX_SHOWN));
        }
    }
    answer.line("");
}

/// The suites in a folder and below it. Anything else, or a folder with none, stands for itself.
fn suites_under(path: &Path) -> Vec<PathBuf> {
    let (mut suites, mut folders) = (Vec::new(), vec![path.to_owned()]);
    while let Some(folder) = folders.pop() {
        for entry in folder.read_dir().into_iter().flatten().flatten() {
            if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
                folders.push(entry.path());
            } else if entry.path().extension().is_some_and(|extension| extension == "suite") {
                suites.push(entry.path());
            }
        }
    }
    suites.sort();
    if suites.is_empty() { vec![path.to_owned()] } else { suites }
}
