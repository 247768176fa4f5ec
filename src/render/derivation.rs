//! Derivations as proof trees. One that is too wide has parts cut out, named, and shown first.

use itertools::Itertools;

use super::View;
use super::markup::{Html, Latex, Markup};
use crate::figure::latex::fitted;
use crate::figure::terminal::{Style, centred, joined, padded, width};
use crate::limits::{Limit, deep};
use crate::net::Net;
use crate::proof::{Deduction, Inference, Rule, SequentProof};
use crate::term::Name;

const GAP: usize = 3;
/// In characters, what a page holds without being shrunk too far.
const PAGE_WIDTH: usize = 230;

/// A line of a proof in some markup, with its width as plain text.
#[derive(Clone, Default)]
struct Line {
    marked: String,
    width: usize,
}

#[derive(Default)]
struct Tree {
    conclusion: Line,
    /// None where nothing is above the conclusion.
    rule: Option<Line>,
    premises: Vec<Tree>,
}

impl Tree {
    fn leaf(conclusion: Line) -> Self {
        Self { conclusion, ..Self::default() }
    }
}

struct Builder<'b> {
    net: &'b Net,
    markup: &'b dyn Markup,
    room: usize,
    hypotheses: Vec<Name>,
    /// The parts cut out so far, each with its name.
    parts: Vec<(Option<Line>, Tree)>,
}

fn trees(
    net: &Net,
    view: View,
    markup: &dyn Markup,
    room: usize,
) -> Result<Vec<(Option<Line>, Tree)>, Limit> {
    let mut builder = Builder { net, markup, room, hypotheses: Vec::new(), parts: Vec::new() };
    let (whole, _) = if view == View::Sequent {
        builder.sequents(&SequentProof::of(net))
    } else {
        let (deduction, hypotheses) = Deduction::of(net)?;
        builder.hypotheses = hypotheses;
        builder.deduction(&deduction)
    };
    builder.parts.push((None, whole));
    Ok(builder.parts)
}

impl Builder<'_> {
    fn line(&self, write: impl Fn(&dyn Markup) -> String) -> Line {
        let marked = write(self.markup);
        Line {
            width: self.markup.width(&marked).unwrap_or_else(|| width(&write(&Style::default()))),
            marked,
        }
    }

    fn sequents(&mut self, proof: &SequentProof) -> (Tree, usize) {
        let conclusion = self.line(|markup| {
            let formula = |&at| markup.formula(&self.net.formula(at, Net::unified_label));
            let arrow = markup.symbols(if proof.antecedent.is_empty() { "⇒ " } else { " ⇒ " });
            [proof.antecedent.iter().map(formula).join(", "), arrow, formula(&proof.succedent)]
                .concat()
        });
        let rule = match proof.rule {
            Rule::Axiom => None,
            Rule::Left(connective, _) => Some((connective, "L")),
            Rule::Right(connective) => Some((connective, "R")),
        };
        let rule = rule.map(|(connective, side)| {
            self.line(|markup| markup.symbols(connective.symbol()) + &markup.words(side))
        });
        let premises =
            proof.premises.iter().map(|premise| deep(|| self.sequents(premise))).collect();
        self.infer(conclusion, rule, premises)
    }

    fn deduction(&mut self, deduction: &Deduction) -> (Tree, usize) {
        let conclusion = self.line(|markup| {
            let term = markup.term(&deduction.term, None, &self.hypotheses);
            let judgement = format!(
                "{term} : {}",
                markup.formula(&self.net.formula(deduction.formula, Net::unified_label))
            );
            match deduction.inference {
                Inference::Hypothesis(mark) => format!("[{judgement}]{}", markup.superscript(mark)),
                _ => judgement,
            }
        });
        let (connective, kind, mark) = match deduction.inference {
            Inference::Hypothesis(_) => return self.infer(conclusion, None, Vec::new()),
            Inference::Word(token)
                if self.net.entry(token).origin == crate::lexicon::Origin::Given =>
            {
                return self.infer(conclusion, None, Vec::new());
            }
            Inference::Word(token) => {
                let word = self.infer(
                    self.line(|markup| markup.words(&self.net.entry(token).word)),
                    None,
                    Vec::new(),
                );
                return self.infer(conclusion, Some(Line::default()), vec![word]);
            }
            Inference::Introduction(connective, mark) => (connective, "I", mark),
            Inference::Elimination(connective, mark) => (connective, "E", mark),
        };
        let rule = self.line(|markup| {
            markup.symbols(connective.symbol())
                + &markup.words(kind)
                + &mark.map(|mark| markup.superscript(mark)).unwrap_or_default()
        });
        let premises =
            deduction.premises.iter().map(|premise| deep(|| self.deduction(premise))).collect();
        self.infer(conclusion, Some(rule), premises)
    }

    /// The tree and its width, with premises cut out until it fits or nothing is gained.
    fn infer(
        &mut self,
        conclusion: Line,
        rule: Option<Line>,
        mut premises: Vec<(Tree, usize)>,
    ) -> (Tree, usize) {
        let beside = rule.as_ref().map_or(0, |rule| rule.width + 1);
        let above = |premises: &[(Tree, usize)]| {
            premises.iter().map(|(_, width)| width + GAP).sum::<usize>().saturating_sub(GAP)
        };
        while above(&premises) + beside > self.room {
            let gain =
                |(tree, width): &(Tree, usize)| width.saturating_sub(tree.conclusion.width + 6);
            let Some(widest) = premises
                .iter_mut()
                .filter(|premise| gain(premise) > 0)
                .max_by_key(|premise| gain(premise))
            else {
                break;
            };
            let name = self.line(|markup| markup.words(&format!("(D{})", self.parts.len() + 1)));
            let conclusion = widest.0.conclusion.clone();
            let width = conclusion.width.max(name.width) + 1;
            let stub = Tree {
                conclusion,
                rule: Some(Line::default()),
                premises: vec![Tree::leaf(name.clone())],
            };
            self.parts.push((Some(name), std::mem::replace(widest, (stub, width)).0));
        }
        let width = above(&premises).max(conclusion.width) + beside;
        (
            Tree {
                conclusion,
                rule,
                premises: premises.into_iter().map(|(tree, _)| tree).collect(),
            },
            width,
        )
    }
}

pub(super) fn text(net: &Net, view: View, style: Style) -> Result<String, Limit> {
    let part = |(name, tree): (Option<Line>, Tree)| {
        joined(name.map(|name| name.marked).into_iter().chain(Block::of(&tree).lines))
    };
    Ok(trees(net, view, &style, style.columns())?.into_iter().map(part).join("\n"))
}

/// Lines of text, and the cells that the conclusion takes in the last.
#[derive(Default)]
struct Block {
    lines: Vec<String>,
    conclusion: std::ops::Range<usize>,
}

impl Block {
    fn of(tree: &Tree) -> Self {
        let Line { marked, width: own } = &tree.conclusion;
        let Some(rule) = &tree.rule else {
            return Self { lines: vec![marked.clone()], conclusion: 0..*own };
        };
        let above = tree
            .premises
            .iter()
            .map(|premise| deep(|| Self::of(premise)))
            .reduce(Self::beside)
            .unwrap_or_default();
        let bar = above.conclusion.len().max(*own);
        let overhang = (bar - above.conclusion.len()) / 2;
        let (indent, start) = (
            overhang.saturating_sub(above.conclusion.start),
            above.conclusion.start.saturating_sub(overhang),
        );
        let mut lines = above.lines.iter().map(|line| " ".repeat(indent) + line).collect_vec();
        lines.push(
            format!("{}{} {}", " ".repeat(start), "─".repeat(bar), rule.marked)
                .trim_end()
                .to_owned(),
        );
        lines.push(" ".repeat(start) + centred(marked, bar).trim_end());
        let left = start + (bar - own) / 2;
        Self { lines, conclusion: left..left + own }
    }

    fn beside(self, right: Self) -> Self {
        let offset = self.lines.iter().map(|line| width(line)).max().unwrap_or(0) + GAP;
        let rows = self.lines.iter().rev().zip_longest(right.lines.iter().rev());
        let mut lines = rows
            .map(|row| row.map_any(String::as_str, String::as_str).or("", ""))
            .map(|(a, b)| (padded(a, offset) + b).trim_end().to_owned())
            .collect_vec();
        lines.reverse();
        Self { lines, conclusion: self.conclusion.start..offset + right.conclusion.end }
    }
}

pub(super) fn latex(net: &Net, view: View) -> Result<String, Limit> {
    fn commands(tree: &Tree, out: &mut String) {
        tree.premises.iter().for_each(|premise| deep(|| commands(premise, out)));
        if let Some(rule) = tree.rule.as_ref().filter(|rule| rule.width > 0) {
            *out += &format!("  \\RightLabel{{\\scriptsize ${}$}}\n", rule.marked);
        }
        let command = ["Axiom", "UnaryInf", "BinaryInf"][tree.premises.len()];
        *out += &format!("  \\{command}C{{${}$}}\n", tree.conclusion.marked);
    }
    let part = |(name, tree): (Option<Line>, Tree)| {
        let mut proof = name.map(|name| format!("  ${}$\\quad\n", name.marked)).unwrap_or_default();
        commands(&tree, &mut proof);
        fitted(&(proof + "  \\DisplayProof"))
    };
    Ok(trees(net, view, &Latex, PAGE_WIDTH)?.into_iter().map(part).collect())
}

pub(super) fn html(net: &Net, view: View) -> Result<String, Limit> {
    fn element(tree: &Tree) -> String {
        let premises: String =
            tree.premises.iter().map(|premise| deep(|| element(premise))).collect();
        let above = tree.rule.as_ref().map(|rule| {
            format!(
                "<div class=\"premises\">{premises}</div><div class=\"rule\">{}</div>",
                rule.marked
            )
        });
        format!(
            "<div class=\"proof\">{}<div class=\"conclusion\">{}</div></div>",
            above.unwrap_or_default(),
            tree.conclusion.marked
        )
    }
    let part = |(name, tree): (Option<Line>, Tree)| {
        format!("<p>{}</p>{}\n", name.unwrap_or_default().marked, element(&tree))
    };
    Ok(trees(net, view, &Html, PAGE_WIDTH)?.into_iter().map(part).collect())
}
