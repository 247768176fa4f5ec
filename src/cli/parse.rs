//! `lambek parse` and `lambek prove`

use std::path::Path;

use clap::Args;
use serde_json::json;

use super::answer::{Answer, Status};
use super::batch::{self, Layout};
use super::options::{BatchOptions, Format, HowMany, SearchLimits, Steps};
use crate::lexicon::Root;
use crate::{Calculus, Error, Lexicon, Limits, Options, Parse, Parser, Search};

#[derive(Args)]
pub(super) struct ParseCommand {
    /// The sentence; without one, each line of standard input
    sentence: Option<String>,
    /// A lexicon file, or the name of a bundled lexicon
    #[arg(short, long, value_name = "FILE|NAME", default_value = "japanese")]
    lexicon: String,
    /// The type to prove, in place of the lexicon's goals
    #[arg(short, long, value_name = "TYPE")]
    goal: Option<String>,
    #[command(flatten)]
    shared: Shared,
}

#[derive(Args)]
pub(super) struct ProveCommand {
    /// The sequent; without one, each line of standard input
    sequent: Option<String>,
    #[command(flatten)]
    shared: Shared,
}

#[derive(Args)]
struct Shared {
    #[command(flatten)]
    how_many: HowMany,
    /// Allow empty antecedents (the calculus L*)
    #[arg(long)]
    allow_empty: bool,
    /// Run the machine alone, by backtracking
    #[arg(long)]
    no_table: bool,
    #[command(flatten)]
    batch: BatchOptions,
    #[command(flatten)]
    limits: SearchLimits,
    #[command(flatten)]
    steps: Steps,
}

impl ParseCommand {
    pub fn run(&self) -> Result<Status, Error> {
        let mut lexicon = Lexicon::load(&Root::named(&self.lexicon, Path::new("")))?;
        if let Some(goal) = &self.goal {
            lexicon = lexicon.with_goal(goal)?;
        }
        let parser = Parser::with_options(lexicon, self.shared.options());
        Ok(self.shared.run(self.sentence.as_deref(), |sentence| parser.parse(sentence)))
    }
}

impl ProveCommand {
    pub fn run(&self) -> Status {
        let options = self.shared.options();
        self.shared.run(self.sequent.as_deref(), |sequent| crate::prove(sequent, &options))
    }
}

impl Shared {
    fn options(&self) -> Options {
        Options {
            calculus: if self.allow_empty { Calculus::WithEmpty } else { Calculus::Lambek },
            search: if self.no_table { Search::Backtracking } else { Search::Table },
            limits: Limits { steps: self.steps.max_steps, ..self.limits.limits() },
        }
    }

    fn run(
        &self,
        argument: Option<&str>,
        parse: impl Fn(&str) -> Result<Parse, Error> + Sync,
    ) -> Status {
        let worker =
            || |input: &str, answer: &mut Answer<'_>| self.answer(input, parse(input)?, answer);
        batch::run(argument, &self.batch, Layout::Paragraphs, worker)
    }

    fn answer(&self, input: &str, parse: Parse, answer: &mut Answer<'_>) -> Result<Status, Error> {
        let nets = parse.nets().to_string();
        let mut readings = parse.readings();
        let all = readings.by_ref().take(self.how_many.at_most()).map_while(Result::ok);
        if self.batch.format == Format::Json {
            let all: Vec<_> = all.map(|r| json!({"term": r.term().to_string(), "unreduced": r.unreduced().to_string(), "profile": r.profile(), "links": r.links(), "words": r.words().into_iter().map(|w| w.text).collect::<Vec<_>>()})).collect();
            answer.line(&json!({"input": input, "nets": nets, "readings": all}).to_string());
        } else {
            all.for_each(|reading| answer.line(&reading.term().to_string()));
        }
        Ok(Status::Success)
    }
}
