//! The flags that several subcommands share.

use std::num::NonZeroUsize;
use std::time::Duration;

use clap::{Args, ValueEnum};

use crate::base::limits::Limits;
use crate::base::text::{Diagnostic, Encoding};
use crate::base::wanted::Wanted;
use crate::search::net::Calculus;
use crate::search::parse::{Options, Ranking, Search};

#[derive(Args)]
pub(super) struct Files {
    /// The encoding of files and standard input that are not in UTF-8, such as latin-1, shift_jis or euc-kr
    #[arg(long, value_name = "NAME", value_parser = encoding, default_value_t, help_heading = "Input")]
    pub encoding: Encoding,
}

fn encoding(name: &str) -> Result<Encoding, String> {
    let prose =
        |error: Diagnostic| format!("{}; {}", error.message, error.hint.unwrap_or_default());
    name.parse().map_err(prose)
}

#[derive(Args)]
pub(super) struct HowMany {
    /// Show at most this many results for an input; 0 only counts
    #[arg(short = 'n', long, value_name = "N", default_value_t = 10)]
    limit: usize,
    /// Show every result
    #[arg(long, conflicts_with = "limit")]
    all: bool,
    /// Show only the result of this rank, counted from 1
    #[arg(long, value_name = "N", conflicts_with_all = ["limit", "all"])]
    pick: Option<NonZeroUsize>,
}

impl HowMany {
    pub fn wanted(&self) -> Wanted {
        if self.all {
            Wanted::All
        } else {
            self.pick.map_or(Wanted::Best(self.limit), Wanted::Only)
        }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Limits on each input")]
pub(super) struct SearchLimits {
    /// The time to spend
    #[arg(long, value_name = "SECONDS", value_parser = seconds,
          default_value_t = Limits::default().time.as_secs_f64())]
    max_seconds: f64,
    /// The size of the table, in steps of about 25 bytes
    #[arg(long, value_name = "N", default_value_t = Limits::default().size)]
    max_size: usize,
}

impl SearchLimits {
    pub fn limits(&self) -> Limits {
        let time = Duration::try_from_secs_f64(self.max_seconds).unwrap_or(Duration::MAX);
        Limits { time, size: self.max_size, ..Limits::default() }
    }
}

pub(super) fn seconds_or_none(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|&seconds| seconds >= 0.0)
        .map(f64::abs)
        .ok_or("expected a number, 0 or above")
}

pub(super) fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|&seconds| seconds > 0.0).ok_or("expected a number above 0")
}

#[derive(Args)]
#[command(next_help_heading = "Limits on each input")]
pub(super) struct Steps {
    /// The steps to take in reducing one term
    #[arg(long, value_name = "N", default_value_t = Limits::default().steps)]
    pub max_steps: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum ReportFormat {
    /// For the terminal
    Text,
    /// One object
    Json,
}

/// How proof nets are searched for.
#[derive(Args)]
pub(super) struct Engine {
    /// Allow empty antecedents (the calculus L*)
    #[arg(long)]
    allow_empty: bool,
    /// Run the machine alone, by backtracking
    #[arg(long)]
    no_table: bool,
    /// Order readings by the lexicon's weights alone, without its ranking model
    #[arg(long)]
    no_model: bool,
    #[command(flatten)]
    limits: SearchLimits,
    #[command(flatten)]
    steps: Steps,
}

impl Engine {
    pub fn options(&self) -> Options {
        Options {
            calculus: if self.allow_empty { Calculus::WithEmpty } else { Calculus::Lambek },
            search: if self.no_table { Search::Backtracking } else { Search::Table },
            ranking: if self.no_model { Ranking::Weights } else { Ranking::Model },
            limits: Limits { steps: self.steps.max_steps, ..self.limits.limits() },
        }
    }
}

/// A sentence, whether or not the shell was told to keep it in one piece.
pub(super) fn sentence(words: &[String]) -> Option<String> {
    (!words.is_empty()).then(|| words.join(" "))
}
