//! The flags that several subcommands share.

use std::num::NonZeroUsize;
use std::time::Duration;

use clap::{Args, ValueEnum};

use crate::Limits;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub(super) enum Format {
    /// For the terminal
    Text,
    /// One object a line
    Json,
    /// A picture
    Svg,
    /// For a paper or a handout
    Latex,
    /// One self-contained page
    Html,
    /// A graph for Graphviz
    Dot,
}

#[derive(Args)]
pub(super) struct BatchOptions {
    /// The form of the results
    #[arg(short, long, value_enum, default_value_t = Format::Text)]
    pub format: Format,
    /// Print each line of standard input above its answer
    #[arg(long)]
    pub echo: bool,
    /// How many lines of standard input to work on at once [default: one a core]
    #[arg(short, long, value_name = "N")]
    jobs: Option<NonZeroUsize>,
}

impl BatchOptions {
    pub fn threads(&self) -> usize {
        let jobs = self.jobs.or_else(|| std::thread::available_parallelism().ok());
        jobs.map_or(1, NonZeroUsize::get).min(256)
    }
}

#[derive(Args)]
pub(super) struct HowMany {
    /// Show at most this many results for an input; 0 only counts
    #[arg(short = 'n', long, value_name = "N", default_value_t = 10)]
    limit: usize,
    /// Show every result
    #[arg(long, conflicts_with = "limit")]
    pub all: bool,
}

impl HowMany {
    pub fn at_most(&self) -> usize {
        if self.all { usize::MAX } else { self.limit }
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

fn seconds(text: &str) -> Result<f64, &'static str> {
    text.parse().ok().filter(|&seconds| seconds > 0.0).ok_or("expected a number above 0")
}

#[derive(Args)]
#[command(next_help_heading = "Limits on each input")]
pub(super) struct Steps {
    /// The steps to take in reducing one term
    #[arg(long, value_name = "N", default_value_t = Limits::default().steps)]
    pub max_steps: usize,
}
