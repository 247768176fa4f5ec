//! `lambek cfg`

use std::path::PathBuf;

use clap::{Args, ValueEnum};
use itertools::Itertools;
use serde_json::json;

use super::answer::{Answer, Status};
use super::batch::{self, Layout};
use super::options::{HowMany, SearchLimits, sentence};
use super::output::{Format, MAX_PICTURES, Output};
use crate::cfg::draw::chart_rows;
use crate::cfg::{Chart, Grammar, Options, Tree};
use crate::figure::{Picture, html, latex};
use crate::text::counted;
use crate::{Diagnostic, Error, Limit, Style};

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
    /// The start symbol [default: S, or else the first left side]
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
        let mut grammar = Grammar::open(&self.grammar)?;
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
        batch::once(|answer| {
            grammar.remarks().iter().for_each(|remark| answer.diagnose(remark));
            Status::Success
        });
        let options = Options { guess: self.guess, limits: self.limits.limits() };
        if self.cnf {
            batch::print(&grammar.to_cnf(&options.limits)?);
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
        let (is_json, guessed) = (output.format == Format::Json, chart.guessed_words());
        if is_json {
            answer.field("trees", count.to_string());
            answer.field("guessed", guessed);
        } else if !guessed.is_empty() {
            answer.remark_here(&format!("note: guessed from the form: {}", guessed.join(", ")));
        }
        if self.shows(View::Chart) && unknown.is_empty() {
            self.chart(&chart, answer)?;
        }
        if self.shows(View::Posteriors) && !count.is_zero() {
            self.posteriors(&chart, answer)?;
        }
        if is_json {
            answer.list("parses");
        }
        if !count.is_zero() {
            return self.trees(chart, answer).map(|()| Status::Success);
        }
        if !is_json {
            output.stand_in("no parse", answer);
            answer.remark_here("no parse");
            unknown.iter().for_each(|word| answer.diagnose(word));
        } else if !unknown.is_empty() {
            answer.error_fields(&unknown);
        }
        Ok(Status::Failure)
    }

    fn table(&self, rows: &[Vec<String>], answer: &mut Answer<'_>) {
        match self.command.output.format {
            Format::Latex => answer.write(&latex::table(rows)),
            Format::Html => answer.write(&html::figure(&html::table(rows))),
            _ => answer.line(&self.style.table(rows)),
        }
    }

    fn chart(&self, chart: &Chart, answer: &mut Answer<'_>) -> Result<(), Error> {
        match self.command.output.format {
            Format::Json => {
                let cell = |cell: crate::cfg::Cell| {
                    let symbols: serde_json::Map<_, _> = cell
                        .symbols
                        .into_iter()
                        .map(|(name, ways)| (name, ways.to_string().into()))
                        .collect();
                    json!({"start": cell.start, "end": cell.end, "symbols": symbols})
                };
                let cells = chart.cells()?.into_iter().map(cell).collect_vec();
                answer.field("columns", chart.columns());
                answer.field("chart", cells);
            }
            Format::Text => answer.line(&chart.to_text(self.style)?),
            _ => self.table(&chart_rows(chart)?, answer),
        }
        Ok(())
    }

    fn posteriors(&self, chart: &Chart, answer: &mut Answer<'_>) -> Result<(), Error> {
        let (inside, posteriors) = (chart.inside()?, chart.posteriors()?);
        if self.command.output.format == Format::Json {
            answer.field("inside", inside);
            answer.field("posteriors", posteriors);
            return Ok(());
        }
        let row = |p: crate::cfg::Posterior| {
            vec![format!("{:.4}", p.posterior), p.symbol, format!("{}–{}", p.start, p.end), p.text]
        };
        let heading = ["posterior", "symbol", "span", "words"].map(str::to_owned).to_vec();
        let total = format!("inside probability {} (log {inside:.4})", scientific(inside));
        match self.command.output.format {
            // With no probabilities, every tree counts as 1.
            _ if !self.weighted => {}
            Format::Text => answer.line(&total),
            _ => self.command.output.note(&total, answer),
        }
        self.table(
            &[heading].into_iter().chain(posteriors.into_iter().map(row)).collect_vec(),
            answer,
        );
        Ok(())
    }

    fn trees(&self, chart: Chart, answer: &mut Answer<'_>) -> Result<(), Error> {
        let (Cfg { how_many, output, .. }, count) = (self.command, chart.count().clone());
        if how_many.at_most() == 0 {
            if output.format == Format::Text {
                answer.line(&count.to_string());
            }
            return Ok(());
        } else if how_many.all && count.is_infinite() {
            return Err(Diagnostic::from(Limit::InfiniteTrees).into());
        }
        let (mut found, mut pictures) = (0, Vec::new());
        for tree in chart.trees().take(how_many.at_most()) {
            let tree = tree?;
            found += 1;
            if how_many.wants(found) {
                self.tree(found, &tree, &mut pictures, answer)?;
            }
        }
        if !pictures.is_empty() {
            answer.write(&Picture::stacked_svg(&pictures));
        }
        if output.format != Format::Json && count != (found as u64).into() && !how_many.picks() {
            let total = if count.is_infinite() {
                "infinitely many trees".to_owned()
            } else {
                counted(&count, "tree")
            };
            answer.remark_here(&format!("note: the best {found} of {total}"));
        }
        how_many.check_found(found, "tree")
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
            Format::Json => {
                answer.item(json!({"tree": tree.to_string(), "logprob": tree.logprob()}))
            }
            Format::Text => {
                answer.line(&[tree.to_string()].into_iter().chain(logprob).join("\t"));
                if self.shows(View::Tree) {
                    answer.line(&tree.to_text(self.style)?);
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
