//! `lambek reduce`

use clap::Args;
use serde_json::json;

use super::answer::{Answer, Status};
use super::batch::{self, Layout};
use super::options::{BatchOptions, Format, Steps};
use crate::{Error, Limits, Term};

#[derive(Args)]
pub(super) struct Reduce {
    /// The term; without one, each line of standard input
    term: Option<String>,
    #[command(flatten)]
    batch: BatchOptions,
    #[command(flatten)]
    max: Steps,
}

impl Reduce {
    pub fn run(&self) -> Result<Status, Error> {
        let worker = || |input: &str, answer: &mut Answer<'_>| self.answer(input, answer);
        Ok(batch::run(self.term.as_deref(), &self.batch, Layout::OneLineEach, worker))
    }

    fn answer(&self, input: &str, answer: &mut Answer<'_>) -> Result<Status, Error> {
        let term = input
            .parse::<Term>()?
            .normalise(&Limits { steps: self.max.max_steps, ..Limits::default() })?;
        match self.batch.format {
            Format::Json => {
                answer.line(&json!({"input": input, "term": term.to_string()}).to_string())
            }
            _ => answer.line(&term.to_string()),
        }
        Ok(Status::Success)
    }
}
