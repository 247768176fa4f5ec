//! `lambek parse` and `lambek prove`

use std::path::Path;
use std::time::{Duration, Instant};

use clap::Args;
use itertools::Itertools;

use super::answer::{Answer, Status};
use super::batch::{self, Layout};
use super::options::{Engine, HowMany, seconds, sentence};
use super::output::{Format, Output};
use super::reading::ReadingWriter;
use crate::lexicon::Root;
use crate::text::counted;
use crate::{Cause, Error, Lexicon, Limits, Options, Parse, Parser, Reason, Style, View};

const DEFAULT_LEXICON: &str = "japanese";
/// With `--all`, the user has asked for the long search.
const BUDGET_FOR_ALL: usize = 200_000;

#[derive(Args)]
pub(super) struct ParseCommand {
    /// The sentence; without one, each line of standard input
    sentence: Vec<String>,
    /// A lexicon file, or the name of a bundled lexicon [default: japanese]
    #[arg(short, long, value_name = "FILE|NAME")]
    lexicon: Option<String>,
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
    /// What to show of each reading; several may be joined by commas
    #[arg(short, long, value_enum, value_name = "VIEW", value_delimiter = ',')]
    show: Vec<View>,
    #[command(flatten)]
    engine: Engine,
    /// How many nets in a row may bring no new reading [default: 1000, or 200000 with --all]
    #[arg(long, value_name = "N")]
    budget: Option<usize>,
    /// The time to spend on why there is no parse [default: 2; in a batch, twice that of the parse]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    why_seconds: Option<f64>,
    #[command(flatten)]
    output: Output,
}

impl ParseCommand {
    pub fn run(&self) -> Result<Status, Error> {
        let root = self
            .lexicon
            .as_ref()
            .map_or(Root::Bundled(DEFAULT_LEXICON), |name| Root::named(name, Path::new("")));
        let argument = sentence(&self.sentence);
        let (Root::Bundled(name), Some(sentence)) = (&root, &argument) else {
            let parser = self.parser(Lexicon::load(&root)?)?;
            return Ok(self.shared.run(argument.as_deref(), |sentence| parser.parse(sentence)));
        };
        let parser = self.parser(Lexicon::bundled_for(name, sentence)?)?;
        let status = self.shared.run(Some(sentence), |sentence| match parser.parse(sentence)? {
            // Saying why takes the other words too, for near spellings.
            parse if parse.nets().is_zero() => self.parser(Lexicon::load(&root)?)?.parse(sentence),
            parse => Ok(parse),
        });
        Ok(batch::once(|answer| {
            if status == Status::Failure && self.lexicon.is_none() && sentence.is_ascii() {
                answer.remark(
                    "note: the default lexicon is Japanese; for English, add `--lexicon english`",
                );
            }
            status
        }))
    }

    fn parser(&self, lexicon: Lexicon) -> Result<Parser, Error> {
        let lexicon =
            self.goal.iter().try_fold(lexicon, |lexicon, goal| lexicon.with_goal(goal))?;
        Ok(Parser::with_options(lexicon, self.shared.options()))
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
        let mut options = self.engine.options();
        options.limits.budget = self.budget.unwrap_or(if self.how_many.all {
            BUDGET_FOR_ALL
        } else {
            Limits::default().budget
        });
        options
    }

    fn run(
        &self,
        argument: Option<&str>,
        parse: impl Fn(&str) -> Result<Parse, Error> + Sync,
    ) -> Status {
        let style = self.output.style();
        batch::run(argument, &self.output, Layout::Paragraphs, |input, answer| {
            let started = Instant::now();
            let parse = parse(input)?;
            if self.output.format == Format::Json {
                answer.field("nets", parse.nets().to_string());
            }
            if parse.nets().is_zero() {
                self.explain(&parse.why(self.why_budget(started.elapsed(), answer)), answer);
                return Ok(Status::Failure);
            }
            self.list(parse, style, answer)
        })
    }

    fn why_budget(&self, parsing: Duration, answer: &Answer<'_>) -> Duration {
        match self.why_seconds {
            Some(seconds) => Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX),
            None if answer.is_in_batch() => {
                (2 * parsing).clamp(Duration::from_millis(25), Duration::from_millis(250))
            }
            None => Duration::from_secs(2),
        }
    }

    fn explain(&self, reasons: &[Reason], answer: &mut Answer<'_>) {
        if self.output.format == Format::Json {
            let placed = |reason: &Reason| Reason {
                diagnostic: answer.placed(&reason.diagnostic),
                ..reason.clone()
            };
            let why = reasons.iter().map(placed).collect_vec();
            answer.list("readings");
            answer.field("complete", true);
            answer.field("why", why);
            if reasons.iter().any(|reason| reason.cause == Cause::UnknownWord) {
                answer.error_fields(reasons.iter().map(|reason| &reason.diagnostic));
            }
            return;
        }
        self.output.stand_in("no parse", answer);
        if !(answer.is_in_batch() && self.output.format == Format::Text) {
            answer.remark_here("no parse");
        }
        for reason in reasons {
            self.output.note(&reason.diagnostic.message, answer);
            answer.diagnose(&reason.diagnostic);
        }
    }

    fn list(&self, parse: Parse, style: Style, answer: &mut Answer<'_>) -> Result<Status, Error> {
        let nets = parse.nets().clone();
        let is_json = self.output.format == Format::Json;
        if self.how_many.at_most() == 0 && self.output.format == Format::Text {
            answer.line(&nets.to_string());
            return Ok(Status::Success);
        }
        let mut readings = parse.readings();
        let mut writer = ReadingWriter::start(&self.output, style, &self.show, answer);
        let mut found = 0;
        let outcome = readings.by_ref().take(self.how_many.at_most()).try_for_each(|reading| {
            let reading = reading?;
            found += 1;
            if self.how_many.wants(found) { writer.write(found, &reading, answer) } else { Ok(()) }
        });
        writer.finish(answer);
        let complete = readings.is_complete() && outcome.is_ok();
        if is_json {
            answer.field("complete", complete);
        }
        let summary = format!("{} from {}", counted(found, "reading"), counted(&nets, "net"));
        match outcome {
            Err(error) if readings.ran_out_of_budget() && !self.how_many.all => {
                let message = &error.diagnostics()[0].message;
                if is_json {
                    answer.field("stopped", message);
                } else {
                    self.remark(
                        &format!(
                            "{summary}, and there may be more: {message}; raise it with --budget"
                        ),
                        answer,
                    );
                }
            }
            Err(error) => return Err(error),
            Ok(()) if !complete && !is_json && !self.how_many.picks() => {
                self.remark(&format!("the best {summary}; --all looks for the rest"), answer)
            }
            Ok(()) => self.how_many.check_found(found, "reading")?,
        }
        Ok(Status::Success)
    }

    fn remark(&self, text: &str, answer: &mut Answer<'_>) {
        answer.remark_here(&format!("note: {text}"));
        if self.output.format == Format::Html {
            self.output.note(text, answer);
        }
    }
}
