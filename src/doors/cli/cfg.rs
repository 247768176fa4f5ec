//! `lambek cfg`

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use itertools::Itertools;

use super::answer::{Answer, MAX_PICTURES, Status};
use super::batch::{self, Layout};
use super::options::{HowMany, SearchLimits, sentence};
use super::output::{Format, Output};
use super::printer;
use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::base::text::{Diagnostic, counted};
use crate::base::wanted::Wanted;
use crate::doors::json;
use crate::views::figure::terminal::Style;
use crate::views::figure::{Picture, html, latex};
use crate::workbench::cfg::draw::posterior_rows;
use crate::workbench::cfg::{Chart, Grammar, Options, Tree};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum View {
    /// Each tree, drawn
    Tree,
    /// The CYK chart, with the ways in which each symbol was built
    Chart,
    /// The probability of the sentence, and the posterior of each constituent
    #[value(alias = "inside")]
    Posteriors,
}

#[derive(Args)]
pub(super) struct Cfg {
    /// The sentence; without one, each line of standard input
    sentence: Vec<String>,
    /// The grammar, with lines `lhs<TAB>rhs<TAB>probability` or `S -> NP VP [0.6] | 'word' [0.4]`
    #[arg(short, long, value_name = "FILE")]
    grammar: PathBuf,
    /// The start symbol [default: that of a %start line, or S, or a first left side that stands above it]
    #[arg(long, value_name = "SYMBOL")]
    start: Option<String>,
    /// Guess the tags of unknown words
    #[arg(long)]
    guess: bool,
    /// Print the grammar in Chomsky normal form, and parse nothing
    #[arg(long, conflicts_with_all = ["sentence", "format"])]
    cnf: bool,
    #[command(flatten)]
    how_many: HowMany,
    /// What else to show; several may be joined by commas
    #[arg(short, long, value_enum, value_name = "VIEW", value_delimiter = ',')]
    show: Vec<View>,
    #[command(flatten)]
    limits: SearchLimits,
    #[command(flatten)]
    output: Output,
}

impl Cfg {
    pub fn run(&self) -> Result<Status, Error> {
        self.output.refuse_conllu()?;
        let mut grammar = Grammar::open_as(&self.grammar, self.output.files.encoding)?;
        if let Some(start) = &self.start {
            grammar = grammar.with_start(start)?;
        }
        if matches!(self.output.format, Format::Svg | Format::Dot)
            && self.show.iter().any(|view| *view != View::Tree)
        {
            return Err(Diagnostic::error("only trees are drawn in this format")
                .hint("use text, json, latex or html".to_owned())
                .into());
        }
        printer::remark(grammar.remarks());
        let options = Options { guess: self.guess, limits: self.limits.limits() };
        if self.cnf {
            printer::print(&grammar.to_cnf(&options.limits)?);
            return Ok(Status::Success);
        }
        let writer = Writer {
            command: self,
            style: self.output.style(),
            weighted: grammar.has_probabilities(),
        };
        Ok(batch::run(
            sentence(&self.sentence).as_deref(),
            &self.output,
            Layout::Paragraphs,
            |input, answer| writer.answer(grammar.parse(input, &options)?, answer),
        ))
    }
}

struct Writer<'w> {
    command: &'w Cfg,
    style: Style,
    weighted: bool,
}

impl Writer<'_> {
    fn shows(&self, view: View) -> bool {
        self.command.show.contains(&view)
    }

    fn answer(&self, chart: Chart, answer: &mut Answer<'_>) -> Result<Status, Error> {
        let (output, unknown, count) =
            (&self.command.output, chart.unknown_words(), chart.count().clone());
        if output.format == Format::Json {
            let options = json::Options {
                wanted: self.command.how_many.wanted(),
                cells: self.shows(View::Chart),
                posteriors: self.shows(View::Posteriors),
                ..json::Options::default()
            };
            json::chart(chart, &options, answer)?;
            return Ok(if count.is_zero() { Status::Failure } else { Status::Success });
        }
        let guessed = chart.guessed_words();
        if !guessed.is_empty() {
            answer.remark_here(&format!("note: guessed from the form: {}", guessed.join(", ")));
        }
        if self.shows(View::Chart) && unknown.is_empty() {
            self.chart(&chart, answer)?;
        }
        if self.shows(View::Posteriors) && !count.is_zero() {
            self.posteriors(&chart, answer)?;
        }
        if !count.is_zero() {
            return self.trees(chart, answer).map(|()| Status::Success);
        }
        output.stand_in("no parse", answer);
        answer.remark_here("no parse");
        for reason in chart.why() {
            output.note(&reason.diagnostic.message, answer);
            answer.diagnose(&reason.diagnostic);
        }
        Ok(Status::Failure)
    }

    fn table(&self, rows: &[Vec<String>], answer: &mut Answer<'_>) {
        match self.command.output.format {
            Format::Latex => answer.write(&latex::table(rows)),
            Format::Html => answer.write(&html::figure(&html::table(rows))),
            _ => answer.line(&self.style.fit(&self.style.table(rows))),
        }
    }

    fn chart(&self, chart: &Chart, answer: &mut Answer<'_>) -> Result<(), Error> {
        match self.command.output.format {
            Format::Latex => answer.write(&chart.to_latex()?),
            Format::Html => answer.write(&html::figure(&chart.to_html()?)),
            _ => answer.line(&self.style.fit(&chart.to_text(self.style)?)),
        }
        Ok(())
    }

    fn posteriors(&self, chart: &Chart, answer: &mut Answer<'_>) -> Result<(), Error> {
        let (inside, rows) = (chart.inside()?, posterior_rows(chart)?);
        let total = format!("inside probability {} (log {inside:.4})", scientific(inside));
        match self.command.output.format {
            // With no probabilities, every tree counts as 1.
            _ if !self.weighted => {}
            Format::Text => answer.line(&total),
            _ => self.command.output.note(&total, answer),
        }
        self.table(&rows, answer);
        Ok(())
    }

    fn trees(&self, chart: Chart, answer: &mut Answer<'_>) -> Result<(), Error> {
        let (Cfg { how_many, output, .. }, count) = (self.command, chart.count().clone());
        let (wanted, mut pictures) = (how_many.wanted(), Vec::new());
        if wanted == Wanted::Best(0) {
            if output.format == Format::Text {
                answer.line(&count.to_string());
            }
            return Ok(());
        }
        let found =
            chart.list(wanted, |rank, tree| self.tree(rank, &tree, &mut pictures, answer))?;
        answer.draw(pictures);
        if count != (found as u64).into() && !matches!(wanted, Wanted::Only(_)) {
            let total = if count.is_infinite() {
                "infinitely many trees".to_owned()
            } else {
                counted(&count, "tree")
            };
            answer.remark_here(&format!("note: the best {found} of {total}"));
        }
        Ok(())
    }

    fn tree(
        &self,
        number: usize,
        tree: &Tree,
        pictures: &mut Vec<Picture>,
        answer: &mut Answer<'_>,
    ) -> Result<(), Error> {
        let output = &self.command.output;
        let logprob = self.weighted.then(|| format!("{:.6}", tree.logprob()));
        let caption = logprob.iter().fold(format!("Tree {number}"), |caption, logprob| {
            format!("{caption}, log probability {logprob}")
        });
        match output.format {
            Format::Text | Format::Json | Format::Conllu => {
                answer.line(&[tree.to_string()].into_iter().chain(logprob).join("\t"));
                if self.shows(View::Tree) {
                    answer.line(&self.style.fit(&tree.to_text(self.style)?));
                }
            }
            Format::Svg if pictures.len() >= MAX_PICTURES => {
                return Err(Limit::Pictures(MAX_PICTURES).into());
            }
            Format::Svg => pictures.push(tree.picture()?),
            Format::Latex => {
                output.note(&caption, answer);
                answer.line("\\nopagebreak");
                answer.write(&tree.to_latex()?);
            }
            Format::Html => {
                answer.line(&format!("<h2>{caption}</h2>"));
                output.note(&tree.to_string(), answer);
                answer.write(&html::figure(&tree.to_svg()?));
            }
            Format::Dot => answer.write(&tree.to_dot()),
        }
        Ok(())
    }
}

/// A probability that may be too small for a float, given its natural logarithm.
fn scientific(logprob: f64) -> String {
    if logprob > -700.0 && logprob < 700.0 || !logprob.is_finite() {
        return format!("{:.4e}", logprob.exp());
    }
    let exponent = logprob / std::f64::consts::LN_10;
    format!("{:.4}e{}", 10f64.powf(exponent - exponent.floor()), exponent.floor())
}
