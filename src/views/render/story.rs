//! The views that are tables: the words, the machine's run and the semantic trip.

use itertools::Itertools;
use serde::Serialize;

use super::parts::{link_part, node_part, visits, word_part};
use super::shown::{Detail, Shown};
use crate::base::limits::Limit;
use crate::language::term::Term;
use crate::language::types::Label;
use crate::lexicon::Origin;
use crate::search::net::{Machine, Move, Subtype, Visit};
use crate::views::figure::terminal::Style;

pub(crate) const RUN_HEADINGS: &[&str] = &["move", "G", "Ls", "words left", "link", "bound"];
pub(crate) const TRIP_HEADINGS: &[&str] = &["at", "step", "term so far"];

const NO_RUN: &str =
    "The machine is for planar nets. This one uses displacement, so it has no run.";

/// Of a stack or of the words left, only so many are shown.
const MAX_LISTED: usize = 6;

/// One row, with the parts of the net's picture that it is about.
#[derive(Serialize)]
pub(crate) struct Step {
    pub cells: Vec<String>,
    pub parts: Vec<String>,
}

pub(super) fn table(headings: &[&str], steps: Vec<Step>) -> Vec<Vec<String>> {
    // A remark needs no headings.
    if let [Step { cells, .. }] = &steps[..]
        && cells.len() == 1
    {
        return vec![cells.clone()];
    }
    [headings.iter().map(|&heading| heading.to_owned()).collect()]
        .into_iter()
        .chain(steps.into_iter().map(|step| step.cells))
        .collect()
}

/// Each word as the net uses it or, in full detail, as the lexicon writes it.
pub(super) fn words(net: &Shown<'_>, style: Style) -> Vec<Vec<String>> {
    let row = |token: usize| {
        let entry = net.entry(token);
        let weight = (entry.weight.value() != 0.0).then(|| format!("weight {}", entry.weight));
        let guessed = (entry.origin == Origin::Guessed).then(|| "guessed".to_owned());
        let (ty, term) = match net.detail {
            Detail::Brief => {
                (net.own_formula(Subtype::root(token)).to_string(), net.word_term(token))
            }
            Detail::Full => (entry.category.text.clone(), entry.term.clone()),
        };
        let notes = weight.into_iter().chain(guessed).join(", ");
        Step {
            cells: vec![entry.word.to_string(), ty, term.styled(style), notes],
            parts: Vec::new(),
        }
    };
    table(&["word", "type", "term", ""], (1..net.tokens.len()).map(row).collect())
}

/// The state after each move.
pub(crate) fn run<'n>(net: impl Into<Shown<'n>>) -> Vec<Step> {
    let net = &net.into();
    if !net.is_planar() {
        return vec![Step { cells: vec![NO_RUN.to_owned()], parts: Vec::new() }];
    }
    let mut machine = Machine::new(&net.lattice, net.calculus);
    let mut bound = Vec::new();
    let row = |next: Move| {
        let read = machine.auxiliary.back().map(|leaf| leaf.number as usize);
        machine.make(next);
        let (run, tokens) = (Run { net, machine: &machine }, machine.frame.len());
        let leaf_part = |leaf: usize| node_part(net.subtype_at(leaf));
        let (name, link, parts) = match (next, read) {
            (Move::Start(_), _) => ("START".to_owned(), String::new(), vec![word_part(0)]),
            (Move::Lex(_), _) => (
                format!("LEX {}", net.entry(tokens - 1).word),
                String::new(),
                vec![word_part(tokens - 1)],
            ),
            (Move::Shift, Some(leaf)) => ("SHIFT".to_owned(), String::new(), vec![leaf_part(leaf)]),
            (Move::Reduce, Some(leaf)) => {
                let link = format!("{}–{leaf}", net.partner(leaf));
                (
                    "REDUCE".to_owned(),
                    link,
                    vec![link_part(net, leaf), leaf_part(leaf), leaf_part(net.partner(leaf))],
                )
            }
            _ => ("END".to_owned(), String::new(), Vec::new()),
        };
        let before = std::mem::replace(&mut bound, run.bindings());
        let changed = bound
            .iter()
            .enumerate()
            .filter(|&(index, now)| before.get(index) != Some(now))
            .filter_map(|(_, now)| now.as_ref());
        let mut main =
            listed(machine.main.iter().rev().map(|(leaf, _)| run.polarised(leaf.number as usize)));
        main.reverse();
        let auxiliary =
            listed(machine.auxiliary.iter().rev().map(|leaf| run.polarised(leaf.number as usize)));
        let left =
            listed((tokens..net.tokens.len()).map(|token| net.entry(token).word.to_string()));
        Step {
            cells: vec![
                name,
                main.join(" "),
                auxiliary.join(" "),
                left.join(" "),
                link,
                changed.unique().join(", "),
            ],
            parts,
        }
    };
    net.moves().into_iter().map(row).collect()
}

fn listed(mut items: impl Iterator<Item = String>) -> Vec<String> {
    let mut shown = items.by_ref().take(MAX_LISTED).collect_vec();
    shown.extend(items.next().map(|_| "…".to_owned()));
    shown
}

/// A net part of the way through its run.
struct Run<'r> {
    net: &'r Shown<'r>,
    machine: &'r Machine<'r>,
}

impl Run<'_> {
    fn label(&self, leaf: usize) -> Label {
        let partner = self.net.partner(leaf);
        let is_linked = leaf.max(partner) < self.machine.main.len() + 2 * self.machine.links.len();
        let atoms = [self.net.atom(leaf), self.net.atom(partner)];
        self.machine.bindings.label(&atoms[..1 + usize::from(is_linked)], &self.net.signature)
    }

    fn polarised(&self, number: usize) -> String {
        let (mut label, leaf) = (self.label(number), self.net.leaf(number));
        let variable =
            leaf.from_variable.map(|index| &self.net.frame(self.net.token_of(number)).types[index]);
        if let Some(variable) = variable.filter(|variable| variable.atoms == 1 && label.name == "_")
        {
            label.name = variable.variable.to_string();
        }
        format!("{label}{}", leaf.polarity.symbol())
    }

    /// Each variable of the tokens so far, in order, with what is known of it.
    fn bindings(&self) -> Vec<Option<String>> {
        let mut known = Vec::new();
        for (index, token) in self.machine.frame.iter().enumerate() {
            let frame = self.net.frame(index);
            known.extend(frame.types.iter().enumerate().map(|(index, ty)| {
                let formula = frame
                    .formula(frame.occurrence(index)?, &|leaf| {
                        self.label(token.first_leaf as usize + leaf)
                    })
                    .to_string();
                (formula != "_").then(|| format!("{} := {formula}", ty.variable))
            }));
            known.extend(frame.named.iter().map(|(name, feature, variable)| {
                let values = self.machine.bindings.find(variable.after(token.first_variable)).1?;
                Some(format!("?{name} := {}", self.net.signature.show(*feature, values).first()?))
            }));
        }
        known
    }
}

/// Each visit, with the term as far as it is known, over the words themselves.
pub(crate) fn trip<'n>(net: impl Into<Shown<'n>>, style: Style) -> Result<Vec<Step>, Limit> {
    let net = &net.into();
    let word = |token: usize| net.entry(token).word.as_str();
    let row = |(index, (visit, at)): (usize, (Visit, Subtype))| {
        let mut visits = 0..=index;
        let term = net.trip(|token| Term::constant(word(token)), |_, _| visits.next().is_some())?;
        let mut parts = vec![node_part(at)];
        let step = match visit {
            Visit::Bind => "up: bind a variable".to_owned(),
            Visit::Pair => "up: make a pair".to_owned(),
            Visit::Apply => "down: apply".to_owned(),
            Visit::Project => "down: project".to_owned(),
            Visit::Hypothesis => "a bound variable".to_owned(),
            Visit::Word => {
                parts.push(word_part(at.token));
                format!("the word, which means {}", net.word_term(at.token).styled(style))
            }
            Visit::Cross => {
                parts.extend([link_part(net, net.first_leaf(at)), node_part(net.across(at))]);
                format!("cross the link to {}", word(net.across(at).token))
            }
        };
        let place = format!(
            "{}: {}{}",
            word(at.token),
            net.brief_formula(at),
            net.node(at).polarity.symbol()
        );
        Ok(Step { cells: vec![place, step, term.styled(style)], parts })
    };
    visits(net)?.into_iter().enumerate().map(row).collect()
}
