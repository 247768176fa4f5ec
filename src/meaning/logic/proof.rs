//! A proof by contradiction, in numbered lines.

use std::fmt;

use itertools::Itertools;

use super::formula::{Form, Formula, Individual};
use crate::language::term::Term;
use crate::views::figure::terminal::{self, Style};
use crate::views::figure::{html, latex};

/// Formulas no wider than this have their reasons in one column.
const ALIGNED: usize = 64;

/// A step says that the lines it cites cannot hold while its formula fails. So each rule can be
/// used backwards too: `¬∀x.P(x)` is an instance's step from `¬P(a)`.
#[derive(Clone, Debug)]
pub(super) struct Step {
    pub formula: Formula,
    pub rule: Rule,
    /// The indices of earlier steps.
    pub from: Vec<usize>,
    /// Whether it is under suppositions. These do not nest.
    pub supposed: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Rule {
    Given(usize),
    Suppose,
    /// Denies the suppositions just above, which led to a contradiction.
    Reductio,
    /// By the truth table of one connective, whose formula is here for the sake of the rule's name.
    Connective(Option<Formula>),
    /// A universal formula, and what is put for its variables.
    Instance(Formula, Vec<Individual>),
    /// New names for what an existential formula says that there is.
    Witness(Vec<Individual>),
    /// `∃x.P(x) → P(c)`, for a new name.
    Choice(Vec<Individual>),
    Identity,
}

/// Where a formula that a proof starts from came from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Source {
    /// Counted from 1.
    Premise(usize),
    Postulate(String),
    Hypothesis,
    NegatedHypothesis,
}

/// A proof that some formulas contradict each other. It has been checked line by line.
#[derive(Clone, Debug)]
pub struct Proof {
    pub(super) steps: Vec<Step>,
    /// For each given formula, used or not.
    pub(super) sources: Vec<Source>,
}

/// A line of a [`Proof`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Line {
    /// Counted from 1.
    pub number: usize,
    /// None for a contradiction, `⊥`.
    pub formula: Option<Term>,
    /// The name of the rule, such as `premise` or `modus ponens`.
    pub rule: &'static str,
    /// The numbers of the lines that it follows from.
    pub from: Vec<usize>,
    /// The rule, the lines and the names, in words.
    pub reason: String,
    /// Whether it holds only under the suppositions above it.
    pub supposed: bool,
}

impl Line {
    /// The formula as text.
    pub fn styled(&self, style: Style) -> String {
        let contradiction = if style.ascii { "false" } else { "⊥" };
        self.formula.as_ref().map_or_else(|| contradiction.to_owned(), |term| term.styled(style))
    }
}

impl Proof {
    pub(super) fn used(&self) -> impl Iterator<Item = &Source> {
        self.steps.iter().filter_map(|step| match step.rule {
            Rule::Given(index) => Some(&self.sources[index]),
            _ => None,
        })
    }

    /// The names of the meaning postulates that it uses.
    pub fn postulates(&self) -> impl Iterator<Item = &str> {
        self.used().filter_map(|source| match source {
            Source::Postulate(name) => Some(name.as_str()),
            _ => None,
        })
    }

    /// The lines. The last is a contradiction.
    pub fn lines(&self) -> Vec<Line> {
        let line = |(step, number): (&Step, usize)| {
            let from: Vec<usize> = step.from.iter().map(|index| index + 1).collect();
            let (rule, detail) = self.describe(step);
            let cited = from.iter().join(if rule == "reductio" { "-" } else { ", " });
            let cited = if from.is_empty() { cited } else { format!(" ({cited})") };
            let formula = (!step.formula.is_contradiction()).then(|| step.formula.to_term());
            let reason = format!("{rule}{cited}{detail}");
            Line { number, formula, rule, from, reason, supposed: step.supposed }
        };
        self.steps.iter().zip(1..).map(line).collect()
    }

    /// The rule's name, and what else there is to say.
    fn describe(&self, step: &Step) -> (&'static str, String) {
        let builds = |whole: &Formula| whole.unsigned(true).0 == step.formula.unsigned(true).0;
        let plain = |rule| (rule, String::new());
        match &step.rule {
            Rule::Given(index) => match &self.sources[*index] {
                Source::Premise(number) => ("premise", format!(" {number}")),
                Source::Postulate(name) => ("postulate", format!(" {name}")),
                Source::Hypothesis => plain("hypothesis"),
                Source::NegatedHypothesis => plain("negated hypothesis"),
            },
            Rule::Suppose => plain("supposition"),
            Rule::Reductio => plain("reductio"),
            Rule::Identity => plain("identity"),
            Rule::Witness(names) => ("witness", format!(": new {}", names.iter().join(", "))),
            Rule::Choice(names) => {
                ("witness", format!(", if there is one: new {}", names.iter().join(", ")))
            }
            Rule::Instance(whole, things) => {
                let rule = match () {
                    () if step.formula.is_contradiction() => "contradiction",
                    () if builds(whole) => "example",
                    () => "instance",
                };
                (rule, format!(": {}", things.iter().join(", ")))
            }
            Rule::Connective(_) if step.formula.is_contradiction() => plain("contradiction"),
            Rule::Connective(Some(whole)) if builds(whole) => plain("truth table"),
            Rule::Connective(Some(whole)) => plain(elimination(whole, &step.formula)),
            Rule::Connective(None) => {
                let cited = step.from.iter().map(|&index| &self.steps[index]);
                let mut wholes = cited.filter(|it| matches!(it.rule, Rule::Choice(_)));
                plain(wholes.next().map_or("denied conjunction", |whole| {
                    elimination(&whole.formula, &step.formula)
                }))
            }
        }
    }

    /// The lines, with their reasons in a column.
    pub fn to_text(&self, style: Style) -> String {
        let (lines, plain) = (self.lines(), Style { colour: false, ..style });
        let bar = |line: &Line| match (line.supposed, style.ascii) {
            (false, _) => "",
            (true, false) => "│ ",
            (true, true) => "| ",
        };
        let width = |line: &Line| terminal::width(&(bar(line).to_owned() + &line.styled(plain)));
        let column = lines.iter().map(width).filter(|&width| width <= ALIGNED).max().unwrap_or(0);
        let digits = lines.len().to_string().len();
        terminal::joined(lines.iter().map(|line| {
            let gap = match column.checked_sub(width(line)) {
                Some(gap) => " ".repeat(gap),
                None => format!("\n{}", " ".repeat(digits + 2 + column)),
            };
            let Line { number, reason, .. } = line;
            format!("{number:>digits$}. {}{}{gap}   {reason}", bar(line), line.styled(style))
        }))
    }

    /// A table for a web page.
    pub fn to_html(&self) -> String {
        let row = |line: &Line| {
            let formula = line.formula.as_ref().map_or_else(|| "⊥".to_owned(), Term::to_html);
            let bar = if line.supposed { " class=\"supposed\"" } else { "" };
            let (number, reason) = (line.number, html::escape(&line.reason));
            format!("<tr><td>{number}.</td><td{bar}>{formula}</td><td>{reason}</td></tr>\n")
        };
        format!("<table class=\"lines\">\n{}</table>\n", self.lines().iter().map(row).join(""))
    }

    /// Paragraphs for LaTeX, so that a long proof can break across pages.
    pub fn to_latex(&self) -> String {
        let row = |line: &Line| {
            let formula = line.formula.as_ref().map_or_else(|| "\\bot".to_owned(), Term::to_latex);
            let bar = if line.supposed { "\\quad\\vrule\\ " } else { "" };
            let (number, reason) = (line.number, latex::escape(&line.reason));
            format!(
                "\\par\\noindent\\hangindent=3em\\makebox[2em][r]{{{number}.}}\\quad{bar}${formula}$\
                 \\quad\\hspace*{{\\fill}}\\mbox{{{reason}}}\\par\n"
            )
        };
        self.lines().iter().map(row).join("")
    }
}

/// The name of the rule that takes `part` out of `whole`.
fn elimination(whole: &Formula, part: &Formula) -> &'static str {
    let (whole, truth) = whole.unsigned(true);
    match (whole.form(), truth) {
        (Form::And(_), true) => "conjunct",
        (Form::And(_), false) => "denied conjunction",
        (Form::Or(_), true) => "disjunctive syllogism",
        (Form::Or(_), false) => "denied disjunction",
        (Form::Implies([left, _]), true) if left.unsigned(false) == part.unsigned(true) => {
            "modus tollens"
        }
        (Form::Implies(_), true) => "modus ponens",
        (Form::Implies(_), false) => "denied conditional",
        (_, true) => "biconditional",
        (_, false) => "denied biconditional",
    }
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.to_text(Style::default()))
    }
}
