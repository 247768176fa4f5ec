//! Derivations as proof trees. One that is too wide has parts cut out, named, and shown first.

mod wrapping;

use std::ops::Range;

use itertools::Itertools;

use super::View;
use super::markup::{Html, Latex, Markup};
use super::shown::Shown;
use crate::base::limits::{Limit, deep};
use crate::language::term::Name;
use crate::lexicon::Origin;
use crate::views::figure::latex::{PAGE_COLUMNS, fitted};
use crate::views::figure::terminal::{Style, hanging, joined, padded, width};
use crate::views::proof::{Deduction, Inference, Rule, SequentProof};

const GAP: usize = 3;
/// In characters, what a web page holds.
const SCREEN_COLUMNS: usize = 170;
/// Room for the name of a rule.
const BESIDE: usize = 7;

/// A line of a proof in some markup, with its width as plain text. In a terminal, one that is wider
/// than the window holds line breaks.
#[derive(Clone, Default)]
struct Line {
    marked: String,
    width: usize,
}

/// The cells that a tree takes, and those of its conclusion among them.
#[derive(Clone, Default)]
struct Extent {
    width: usize,
    conclusion: Range<usize>,
}

/// How a rule's bar is set under its premises.
struct Bar {
    /// How far the premises move to the right.
    indent: usize,
    cells: Range<usize>,
}

impl Extent {
    fn beside(self, right: Self) -> Self {
        let offset = self.width + GAP;
        Self {
            width: offset + right.width,
            conclusion: self.conclusion.start..offset + right.conclusion.end,
        }
    }

    /// Of the premises, side by side.
    fn above(premises: &[Tree]) -> Self {
        premises.iter().map(|tree| tree.extent.clone()).reduce(Self::beside).unwrap_or_default()
    }

    fn bar(&self, conclusion: &Line) -> Bar {
        let length = self.conclusion.len().max(conclusion.width);
        let overhang = (length - self.conclusion.len()) / 2;
        let start = self.conclusion.start.saturating_sub(overhang);
        Bar { indent: overhang.saturating_sub(self.conclusion.start), cells: start..start + length }
    }
}

#[derive(Default)]
struct Tree {
    conclusion: Line,
    /// None where nothing is above the conclusion.
    rule: Option<Line>,
    premises: Vec<Tree>,
    extent: Extent,
}

impl Tree {
    fn leaf(conclusion: Line) -> Self {
        let extent = Extent { width: conclusion.width, conclusion: 0..conclusion.width };
        Self { conclusion, extent, ..Self::default() }
    }

    fn inferred(conclusion: Line, rule: Line, premises: Vec<Self>) -> Self {
        let above = Extent::above(&premises);
        let Bar { indent, cells } = above.bar(&conclusion);
        let left = cells.start + (cells.len() - conclusion.width) / 2;
        let named = cells.end + if rule.width > 0 { 1 + rule.width } else { 0 };
        let extent = Extent {
            width: named.max(indent + above.width),
            conclusion: left..left + conclusion.width,
        };
        Self { conclusion, rule: Some(rule), premises, extent }
    }
}

struct Builder<'b> {
    net: &'b Shown<'b>,
    markup: &'b dyn Markup,
    room: usize,
    hypotheses: Vec<Name>,
    /// The parts cut out so far, each with its name.
    parts: Vec<(Option<Line>, Tree)>,
}

fn trees(
    net: &Shown<'_>,
    view: View,
    markup: &dyn Markup,
    room: usize,
) -> Result<Vec<(Option<Line>, Tree)>, Limit> {
    let mut builder = Builder { net, markup, room, hypotheses: Vec::new(), parts: Vec::new() };
    let whole = if !net.is_planar() {
        builder.wrapping(view)?
    } else if view == View::Sequent {
        builder.sequents(&SequentProof::of(net))
    } else {
        let (deduction, hypotheses) = Deduction::of(net, |token| net.word_term(token))?;
        builder.hypotheses = hypotheses;
        builder.deduction(&deduction)
    };
    builder.parts.push((None, whole));
    Ok(builder.parts)
}

impl Builder<'_> {
    fn line(&self, write: impl Fn(&dyn Markup) -> String) -> Line {
        let marked = write(self.markup);
        if !self.markup.is_plain() {
            return Line { width: width(&write(&Style::default())), marked };
        }
        let lines = hanging(&marked, 2, self.room - BESIDE);
        Line {
            width: lines.iter().map(|line| width(line)).max().unwrap_or(0),
            marked: lines.join("\n"),
        }
    }

    fn sequents(&mut self, proof: &SequentProof) -> Tree {
        let conclusion = self.line(|markup| {
            let formula = |&at| markup.formula(&self.net.linked_formula(at));
            let arrow = markup.symbols(if proof.antecedent.is_empty() { "⇒ " } else { " ⇒ " });
            [proof.antecedent.iter().map(formula).join(", "), arrow, formula(&proof.succedent)]
                .concat()
        });
        let (connective, side) = match proof.rule {
            Rule::Axiom => return Tree::leaf(conclusion),
            Rule::Left(connective, _) => (connective, "L"),
            Rule::Right(connective) => (connective, "R"),
        };
        let rule = self.line(|markup| markup.symbols(connective.symbol()) + &markup.words(side));
        let premises =
            proof.premises.iter().map(|premise| deep(|| self.sequents(premise))).collect();
        self.infer(conclusion, rule, premises)
    }

    fn deduction(&mut self, deduction: &Deduction) -> Tree {
        let conclusion = self.line(|markup| {
            let term = markup.term(&deduction.term, None, &self.hypotheses);
            let judgement =
                format!("{term} : {}", markup.formula(&self.net.linked_formula(deduction.formula)));
            match deduction.inference {
                Inference::Hypothesis(mark) => format!("[{judgement}]{}", markup.superscript(mark)),
                _ => judgement,
            }
        });
        let (connective, kind, mark) = match deduction.inference {
            Inference::Hypothesis(_) => return Tree::leaf(conclusion),
            Inference::Word(token) if self.net.entry(token).origin == Origin::Given => {
                return Tree::leaf(conclusion);
            }
            Inference::Word(token) => {
                let word = self.line(|markup| markup.words(&self.net.entry(token).word));
                return Tree::inferred(conclusion, Line::default(), vec![Tree::leaf(word)]);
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
        self.infer(conclusion, rule, premises)
    }

    /// Cuts premises out until the tree fits. A part is replaced by its name over its conclusion
    /// or, if that is not enough, by its name alone.
    fn infer(&mut self, conclusion: Line, rule: Line, premises: Vec<Tree>) -> Tree {
        let mut tree = Tree::inferred(conclusion, rule.clone(), premises);
        let mut names: Vec<Option<Line>> = vec![None; tree.premises.len()];
        while tree.extent.width > self.room {
            let Tree { conclusion, mut premises, .. } = tree;
            let next = self.line(|markup| markup.words(&format!("(D{})", self.parts.len() + 1)));
            let gains = |kept: fn(&Tree) -> usize| {
                let gain =
                    |tree: &Tree| tree.extent.width.saturating_sub(kept(tree).max(next.width));
                premises
                    .iter()
                    .map(gain)
                    .enumerate()
                    .filter(|(_, gain)| *gain > 0)
                    .max_by_key(|(_, gain)| *gain)
            };
            let conclusions: usize = premises.iter().map(|tree| tree.conclusion.width + GAP).sum();
            let may_fit = conclusions - GAP + 1 + rule.width <= self.room;
            let over_conclusion = gains(|tree| tree.conclusion.width).filter(|_| may_fit);
            let Some((index, _)) = over_conclusion.or_else(|| gains(|_| 0)) else {
                return Tree::inferred(conclusion, rule, premises);
            };
            let name = names[index].clone().unwrap_or(next);
            let mut stub = Tree::leaf(name.clone());
            if over_conclusion.is_some() {
                stub =
                    Tree::inferred(premises[index].conclusion.clone(), Line::default(), vec![stub]);
            }
            let part = std::mem::replace(&mut premises[index], stub);
            if names[index].replace(name.clone()).is_none() {
                self.parts.push((Some(name), part));
            }
            tree = Tree::inferred(conclusion, rule.clone(), premises);
        }
        tree
    }
}

pub(super) fn text(net: &Shown<'_>, view: View, style: Style) -> Result<String, Limit> {
    let part = |(name, tree): (Option<Line>, Tree)| {
        joined(name.map(|name| name.marked).into_iter().chain(lines(&tree)))
    };
    Ok(trees(net, view, &style, style.columns())?.into_iter().map(part).join("\n"))
}

/// The tree in lines of text.
fn lines(tree: &Tree) -> Vec<String> {
    let conclusion = tree.conclusion.marked.split('\n');
    let conclusion = conclusion.map(|line| " ".repeat(tree.extent.conclusion.start) + line);
    let Some(rule) = &tree.rule else { return conclusion.collect() };
    let Bar { indent, cells } = Extent::above(&tree.premises).bar(&tree.conclusion);
    // From the bottom up, since the premises stand on one line.
    let (mut rows, mut offset) = (Vec::<String>::new(), indent);
    for premise in &tree.premises {
        let own = deep(|| lines(premise));
        rows.resize(rows.len().max(own.len()), String::new());
        for (row, line) in rows.iter_mut().zip(own.iter().rev()) {
            *row = padded(row, offset) + line;
        }
        offset += premise.extent.width + GAP;
    }
    let bar = format!("{}{} {}", " ".repeat(cells.start), "─".repeat(cells.len()), rule.marked);
    rows.into_iter().rev().chain([bar.trim_end().to_owned()]).chain(conclusion).collect()
}

pub(super) fn latex(net: &Shown<'_>, view: View) -> Result<String, Limit> {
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
    Ok(trees(net, view, &Latex, PAGE_COLUMNS)?.into_iter().map(part).collect())
}

pub(super) fn html(net: &Shown<'_>, view: View) -> Result<String, Limit> {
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
    Ok(trees(net, view, &Html, SCREEN_COLUMNS)?.into_iter().map(part).collect())
}
