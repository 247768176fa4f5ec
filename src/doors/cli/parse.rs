//! `lambek parse` and `lambek prove`

use std::path::Path;
use std::time::{Duration, Instant};

use clap::Args;

use super::answer::{Answer, Status};
use super::batch::{self, Layout};
use super::hints::hint;
use super::options::{Engine, HowMany, seconds_or_none, sentence};
use super::output::{Format, Output};
use super::printer;
use super::reading::ReadingWriter;
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::text::{Remedy, counted};
use crate::base::wanted::Wanted;
use crate::doors::json;
use crate::lexicon::{Lexicon, Root};
use crate::search::parse::{Options, Parse, Parser, prove};
use crate::views::figure::terminal::Style;
use crate::views::render::View;
use crate::workbench::why::Reason;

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
    /// Show the features that the lexicon calls bookkeeping too, and its entries as written
    #[arg(long)]
    all_features: bool,
    /// Print the types that the lexicon writes on variables
    #[arg(long)]
    types: bool,
    #[command(flatten)]
    engine: Engine,
    /// How many nets in a row may bring no new reading [default: 1000, or 200000 with --all]
    #[arg(long, value_name = "N")]
    budget: Option<usize>,
    /// The time to spend on why there is no parse; 0 turns it off [default: 2; in a batch, twice that of the parse]
    #[arg(long, value_name = "SECONDS", value_parser = seconds_or_none)]
    why_seconds: Option<f64>,
    #[command(flatten)]
    output: Output,
}

impl ParseCommand {
    pub fn run(&self) -> Result<Status, Error> {
        let root = self.lexicon.as_ref().map_or(Root::Bundled(DEFAULT_LEXICON), |name| {
            Root::named(name, Path::new(""), self.shared.output.files.encoding)
        });
        let argument = sentence(&self.sentence);
        let parser = self.parser(Lexicon::load(&root)?)?;
        printer::remark_on_lexicon(parser.lexicon().remarks());
        let status = self.shared.run(argument.as_deref(), |sentence| parser.parse(sentence));
        let Some(sentence) = argument else { return Ok(status) };
        Ok(printer::once(|answer| {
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
        self.shared.run(self.sequent.as_deref(), |sequent| prove(sequent, &options))
    }
}

impl Shared {
    fn options(&self) -> Options {
        let mut options = self.engine.options();
        options.limits.budget = self.budget.unwrap_or(if self.how_many.wanted() == Wanted::All {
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
            let why = self.why_budget(started.elapsed(), answer);
            let status = if parse.nets().is_zero() { Status::Failure } else { Status::Success };
            if self.output.format == Format::Json {
                let options = json::Options {
                    wanted: self.how_many.wanted(),
                    style,
                    types: self.types,
                    views: self.show.clone(),
                    why,
                    threads: self.output.threads_for(answer),
                    ..json::Options::default()
                };
                json::parse(parse, &options, answer)?;
            } else if status == Status::Failure {
                self.explain(&parse.why_if_asked(why), answer);
            } else {
                self.list(parse, style, answer)?;
            }
            Ok(status)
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
        self.output.stand_in("no parse", answer);
        if !(answer.is_in_batch() && self.output.format == Format::Text) {
            answer.remark_here("no parse");
        }
        for reason in reasons {
            self.output.note(&reason.diagnostic.message, answer);
            answer.diagnose(&reason.diagnostic);
        }
    }

    fn list(&self, parse: Parse, style: Style, answer: &mut Answer<'_>) -> Result<(), Error> {
        let (nets, wanted) = (parse.nets().clone(), self.how_many.wanted());
        if wanted == Wanted::Best(0) && self.output.format == Format::Text {
            answer.line(&nets.to_string());
            return Ok(());
        }
        let threads = self.output.threads_for(answer);
        let writer = ReadingWriter::new(self.output.format, style, &self.show, self.all_features)
            .with_types(self.types);
        let listed = writer.write_all(parse.readings(), wanted, threads, answer);
        listed.outcome?;
        let summary =
            format!("{} from {}", counted(listed.found, "reading"), counted(&nets, "net"));
        if let Some(budget) = listed.stopped {
            let hint = hint(Remedy::MoreBudget);
            self.remark(&format!("{summary}, and there may be more: {budget}; {hint}"), answer);
        } else if !listed.complete && !matches!(wanted, Wanted::Only(_)) {
            self.remark(&format!("the best {summary}; --all looks for the rest"), answer);
        }
        Ok(())
    }

    fn remark(&self, text: &str, answer: &mut Answer<'_>) {
        answer.remark_here(&format!("note: {text}"));
        if self.output.format == Format::Html {
            self.output.note(text, answer);
        }
    }
}
