//! `lambek eval`

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::answer::{Answer, Status};
use super::batch::{self, Layout};
use super::language::Language;
use super::output::{Format, Output};
use super::printer::{once, print, remark};
use crate::base::error::Error;
use crate::base::text::Diagnostic;
use crate::doors::json::{self, Object};
use crate::meaning::logic::{Model, Reasoner, Statement};
use crate::views::figure::{html, latex};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Show {
    /// The value alone, with no term beside it
    Value,
    /// The witness or counterexample for each quantifier
    Work,
    /// The model, as a picture in the formats that have them
    Model,
}

#[derive(Args)]
pub(super) struct Eval {
    /// The sentence or the term; without one, each line of standard input
    input: Option<String>,
    /// A file with a value for each constant, as in `cat => {p, u}`
    #[arg(short, long, value_name = "FILE")]
    model: PathBuf,
    /// What to print, with commas between
    #[arg(short, long, value_enum, value_name = "WHAT", value_delimiter = ',')]
    show: Vec<Show>,
    /// How many readings to evaluate
    #[arg(short = 'n', long, value_name = "N", default_value_t = 10)]
    limit: usize,
    /// Evaluate every reading
    #[arg(long, conflicts_with = "limit")]
    all: bool,
    #[command(flatten)]
    language: Language,
    #[command(flatten)]
    output: Output,
}

impl Eval {
    pub fn run(&self) -> Result<Status, Error> {
        self.output.refuse_conllu()?;
        let model = Model::open_as(&self.model, self.output.files.encoding)?;
        remark(model.remarks());
        let is_picture = matches!(self.output.format, Format::Svg | Format::Dot);
        if is_picture && self.show.contains(&Show::Work) {
            let hint = "`--format html` and `--format latex` have both it and the model".to_owned();
            return Err(Diagnostic::error("the work has no picture").hint(hint).into());
        }
        if self.input.is_none() && (is_picture || self.show == [Show::Model]) {
            let drawn = self.drawn(&model)?;
            return Ok(self.output.framed(None, || {
                once(|answer| {
                    self.write_model(&drawn, answer);
                    Status::Success
                })
            }));
        }
        let mut drawn = (is_picture || self.show.contains(&Show::Model))
            .then(|| self.drawn(&model))
            .transpose()?;
        // A file holds one picture, however many inputs there are.
        drawn.take_if(|_| is_picture).inspect(|picture| print(picture));
        let is_brief = self.show == [Show::Value] || self.show.is_empty() && self.language.terms;
        let layout = if is_brief { Layout::OneLineEach } else { Layout::Paragraphs };
        self.language.with_reasoner(self.output.files.encoding, |reasoner| {
            batch::run(self.input.as_deref(), &self.output, layout, |input, answer| {
                drawn.iter().for_each(|drawn| self.write_model(drawn, answer));
                self.answer(&reasoner, &model, input, answer)
                    .or_else(|error| self.language.refuse(error, input, &self.output, answer))
            })
        })
    }

    fn drawn(&self, model: &Model) -> Result<String, Error> {
        match self.output.format {
            Format::Svg | Format::Json => model.to_svg(),
            Format::Html => model.to_svg().map(|svg| html::figure(&svg)),
            Format::Latex => model.to_latex(),
            Format::Dot => model.to_dot(),
            _ => Ok(model.to_string()),
        }
    }

    fn write_model(&self, drawn: &str, answer: &mut Answer<'_>) {
        if self.output.format == Format::Json {
            answer.field("picture", drawn)
        } else {
            answer.write(drawn)
        }
    }

    fn answer(
        &self,
        reasoner: &Reasoner<'_>,
        model: &Model,
        input: &str,
        answer: &mut Answer<'_>,
    ) -> Result<Status, Error> {
        let (most, style) = (if self.all { usize::MAX } else { self.limit }, self.output.style());
        if self.output.format == Format::Json {
            let mut options = json::Evaluate::default();
            (options.most, options.style, options.work) =
                (most, style, self.show.contains(&Show::Work));
            return json::values(reasoner, model, input, &options, answer)
                .map(|()| Status::Success);
        }
        let mut statements = reasoner.statements(input, most.saturating_add(1))?;
        let has_more = statements.len() > most;
        statements.truncate(most);
        statements.iter().flat_map(|it| &it.remarks).for_each(|remark| answer.diagnose(remark));
        if self.show == [Show::Value] && self.output.format == Format::Text {
            let values = statements.iter().map(|it| Ok(reasoner.evaluate(it, model)?.to_string()));
            answer.line(&values.collect::<Result<Vec<_>, Error>>()?.join("\t"));
        } else {
            statements.iter().try_for_each(|it| self.write(reasoner, model, it, answer))?;
        }
        if has_more {
            answer.remark_here("there are more readings: `--all` evaluates every one");
        }
        Ok(Status::Success)
    }

    fn write(
        &self,
        reasoner: &Reasoner<'_>,
        model: &Model,
        statement: &Statement,
        answer: &mut Answer<'_>,
    ) -> Result<(), Error> {
        let (format, style, formula) =
            (self.output.format, self.output.style(), &statement.formula);
        if self.show.contains(&Show::Work) {
            let work = reasoner.explain(statement, model)?;
            answer.write(&match format {
                Format::Html => work.to_html(),
                Format::Latex => work.to_latex(),
                _ => work.to_text(style),
            });
            return Ok(());
        }
        let value = reasoner.evaluate(statement, model)?.to_string();
        match format {
            Format::Html => {
                answer.line(&format!("<p>{} is {}</p>", formula.to_html(), html::escape(&value)))
            }
            Format::Latex => {
                answer.line(&format!(
                    "\\par ${}$ is {}\\par",
                    formula.to_latex(),
                    latex::escape(&value)
                ));
            }
            Format::Text if statement.reading.is_none() => answer.line(&value),
            Format::Text => answer.line(&format!("{value:<5}  {}", formula.styled(style))),
            _ => answer.remark(&format!("{value:<5}  {formula}")),
        }
        Ok(())
    }
}
