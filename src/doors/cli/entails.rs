//! `lambek entails`

use std::path::PathBuf;

use clap::{Args, ValueEnum};

use super::answer::{Answer, Status};
use super::batch::{self, Layout};
use super::language::Language;
use super::output::{Format, Output};
use super::printer;
use crate::base::error::Error;
use crate::base::text::Diagnostic;
use crate::doors::json::{self, Object};
use crate::meaning::logic::{self, Decision, Postulates, Problem, Reasoner, Syntax};
use crate::views::figure::terminal::Style;

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Show {
    /// The answer alone
    Answer,
    /// The readings that were used too, and the proof or the models
    #[value(alias = "proof", alias = "models")]
    Work,
}

#[derive(Args)]
pub(super) struct Entails {
    /// The premises, then the hypothesis; without them, each line of standard input, with tabs between
    #[arg(value_name = "STATEMENT")]
    statements: Vec<String>,
    /// A file of meaning postulates, a formula a line; may be repeated
    #[arg(short, long, value_name = "FILE")]
    postulates: Vec<PathBuf>,
    /// Go through every choice of readings, not just the first
    #[arg(long)]
    all: bool,
    /// How much to print [default: work; for standard input, answer]
    #[arg(short, long, value_enum, value_name = "WHAT")]
    show: Option<Show>,
    /// Write the problem for another prover, and do not decide it
    #[arg(long, value_enum, value_name = "SYNTAX", conflicts_with_all = ["all", "show"])]
    export: Option<Syntax>,
    #[command(flatten)]
    language: Language,
    #[command(flatten)]
    output: Output,
}

impl Entails {
    pub fn run(&self) -> Result<Status, Error> {
        self.output.refuse_conllu()?;
        if matches!(self.output.format, Format::Svg | Format::Dot) {
            let hint = "`eval --show model` draws a model".to_owned();
            return Err(Diagnostic::error("an entailment has no picture").hint(hint).into());
        }
        let mut postulates = Postulates::default();
        for path in &self.postulates {
            let more = Postulates::open_as(path, self.output.files.encoding)?;
            printer::remark(more.remarks());
            postulates = postulates.and(&more);
        }
        let argument = (!self.statements.is_empty()).then(|| self.statements.join("\t"));
        let is_brief = self.show() == Show::Answer && self.export.is_none();
        let layout = if is_brief { Layout::OneLineEach } else { Layout::Paragraphs };
        self.language.with_reasoner(self.output.files.encoding, |reasoner| {
            let reasoner = reasoner.with_postulates(&postulates);
            batch::run(argument.as_deref(), &self.output, layout, |input, answer| {
                self.answer(&reasoner, input, answer)
                    .or_else(|error| self.language.refuse(error, input, &self.output, answer))
            })
        })
    }

    fn show(&self) -> Show {
        let is_list = self.statements.is_empty() && self.output.format == Format::Text;
        self.show.unwrap_or(if is_list { Show::Answer } else { Show::Work })
    }

    fn answer(
        &self,
        reasoner: &Reasoner<'_>,
        input: &str,
        answer: &mut Answer<'_>,
    ) -> Result<Status, Error> {
        let mut premises: Vec<&str> =
            input.split('\t').filter(|it| !it.trim().is_empty()).collect();
        let hypothesis =
            premises.pop().ok_or_else(|| Diagnostic::error("there is no hypothesis"))?;
        let (format, style) = (self.output.format, self.output.style());
        if let Some(syntax) = self.export {
            let text = reasoner.export(&reasoner.problem(&premises, hypothesis)?, syntax)?;
            if format == Format::Json {
                answer.field("problem", text)
            } else {
                answer.write(&text)
            }
            return Ok(Status::Success);
        }
        let problems = match self.all {
            true => reasoner.problems(&premises, hypothesis)?,
            false => vec![reasoner.problem(&premises, hypothesis)?],
        };
        let decide = |problem: Problem| {
            let decision = reasoner.decide(&problem);
            (problem, decision)
        };
        let all: Vec<(Problem, Decision)> = problems.into_iter().map(decide).collect();
        match (format, &all[..]) {
            (Format::Json, [(problem, only)]) if !self.all => {
                json::decision(problem, only, style, answer);
            }
            (Format::Json, _) => json::decisions(&all, style, answer),
            (Format::Text, _) if self.show() == Show::Answer => {
                let answers: Vec<String> = all.iter().map(|it| it.1.answer.to_string()).collect();
                answer.line(&answers.join(" "));
            }
            _ => all.iter().enumerate().for_each(|(at, (problem, decision))| {
                answer.write(if at > 0 { "\n" } else { "" });
                self.write(problem, decision, style, answer);
            }),
        }
        let read = all.iter().take(1).flat_map(|it| it.0.statements()).flat_map(|it| &it.remarks);
        let remarks = read.chain(all.iter().filter_map(|(_, decision)| decision.remark.as_ref()));
        remarks.filter(|_| format != Format::Json).for_each(|remark| answer.diagnose(remark));
        let is_open = all.iter().any(|(_, decision)| decision.answer == logic::Answer::Undecided);
        Ok(if is_open { Status::Limit } else { Status::Success })
    }

    fn write(&self, problem: &Problem, decision: &Decision, style: Style, answer: &mut Answer<'_>) {
        if self.output.format == Format::Text {
            answer.line(&decision.answer.to_string());
            for [role, reading, formula] in problem.rows(style) {
                answer.line(&format!("  {role:<10}  {reading}\n{:14}{formula}", ""));
            }
            return answer.write(&decision.to_text(style));
        }
        if self.show() == Show::Answer {
            return self.output.note(&decision.answer.to_string(), answer);
        }
        for [role, reading, formula] in problem.rows(style) {
            self.output.note(&format!("{role}: {reading}: {formula}"), answer);
        }
        let is_html = self.output.format == Format::Html;
        answer.write(&if is_html { decision.to_html() } else { decision.to_latex() });
    }
}
