//! `lambek reduce`

use clap::Args;

use super::answer::{Answer, Status};
use super::batch::{self, Layout};
use super::options::Steps;
use super::output::{Format, Output};
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::text::Diagnostic;
use crate::doors::json;
use crate::language::term::Term;
use crate::views::figure::terminal::Style;

#[derive(Args)]
pub(super) struct Reduce {
    /// The term; without one, each line of standard input
    term: Option<String>,
    /// Show each β-step, with its redex marked
    #[arg(long)]
    steps: bool,
    /// Print the types that are written on variables
    #[arg(long)]
    types: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    max: Steps,
}

impl Reduce {
    pub fn run(&self) -> Result<Status, Error> {
        self.output.refuse_conllu()?;
        if self.output.format == Format::Dot {
            return Err(Diagnostic::error("a term has no graph")
                .hint("`--format dot` is for parse, prove and cfg".to_owned())
                .into());
        }
        let (style, layout) = (
            self.output.style(),
            if self.steps { Layout::Paragraphs } else { Layout::OneLineEach },
        );
        Ok(batch::run(self.term.as_deref(), &self.output, layout, |input, answer| {
            self.answer(input, style, answer)
        }))
    }

    fn answer(&self, input: &str, style: Style, answer: &mut Answer<'_>) -> Result<Status, Error> {
        let (term, remarks) = Term::read(input)?;
        if self.output.format == Format::Json {
            json::remarks(&remarks, answer);
        } else {
            remarks.iter().for_each(|remark| answer.diagnose(remark));
        }
        let term = if self.types { term.with_types() } else { term };
        let normal = term.normalise(&Limits { steps: self.max.max_steps, ..Limits::default() })?;
        let reduction = self.steps.then(|| term.reduction()).transpose()?;
        match (self.output.format, reduction) {
            (Format::Json, reduction) => json::reduced(&normal, reduction.as_ref(), style, answer),
            (Format::Latex, Some(reduction)) => answer.write(&reduction.to_latex()),
            (Format::Latex, None) => answer.line(&format!("\\par ${}$\\par", normal.to_latex())),
            (Format::Html, Some(reduction)) => answer.line(&reduction.to_html()),
            (Format::Html, None) => {
                answer.line(&format!("<p class=\"steps\">{}</p>", normal.to_html()))
            }
            (Format::Svg, reduction) => {
                let pictures = reduction.map_or_else(
                    || vec![normal.picture()],
                    |steps| steps.terms().map(Term::picture).collect(),
                );
                answer.draw(pictures);
            }
            (_, Some(reduction)) => answer.write(&reduction.to_text(style)),
            (_, None) => answer.line(&normal.styled(style)),
        }
        Ok(Status::Success)
    }
}
