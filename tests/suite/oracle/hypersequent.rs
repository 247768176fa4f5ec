//! Exhaustive cut-free search in the sequent calculus of Morrill, Valentín and Fadda (2011). Every
//! rule is tried at every place, and proofs with the same axioms are one net.

use std::collections::{BTreeSet, HashMap};
use std::fmt;
use std::ops::Range;
use std::rc::Rc;

use itertools::iproduct;

use super::prover::{Links, unifies};
use super::{Cell, Type};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Formula {
    /// With its number among the leaves, once it is in a sequent.
    Atom([Cell; 3], usize),
    Binary(Rc<Formula>, char, Rc<Formula>),
    Unary(char, Rc<Formula>),
}

/// A type with a hole is an `Open` and a `Close`, round what fills it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Item {
    Whole(Rc<Formula>),
    Open(Rc<Formula>),
    Close,
    Hole,
}

impl Formula {
    pub fn has_hole(&self) -> bool {
        match self {
            Self::Atom(..) => false,
            Self::Unary(sign, _) => *sign == 'ˇ',
            Self::Binary(_, '↑', _) => true,
            Self::Binary(_, '↓' | '⊙', b) => b.has_hole(),
            Self::Binary(a, _, b) => a.has_hole() != b.has_hole(),
        }
    }

    /// The same formula, with each atom changed in the order of the frame.
    pub fn map(&self, input: bool, change: &mut impl FnMut([Cell; 3]) -> Self) -> Rc<Self> {
        Rc::new(match self {
            Self::Atom(cells, _) => change(*cells),
            Self::Unary(sign, a) => Self::Unary(*sign, a.map(input, change)),
            Self::Binary(a, sign, b) => {
                let (left, right) = (input != "\\↓".contains(*sign), input != "/↑".contains(*sign));
                if input {
                    Self::Binary(a.map(left, change), *sign, b.map(right, change))
                } else {
                    let b = b.map(right, change);
                    Self::Binary(a.map(left, change), *sign, b)
                }
            }
        })
    }

    fn balance(&self) -> i32 {
        match self {
            Self::Atom(cells, _) => 1 << (8 * cells[0].values.ilog2()),
            Self::Unary(_, a) => a.balance(),
            Self::Binary(a, '\\' | '↓', b) | Self::Binary(b, '/' | '↑', a) => {
                b.balance() - a.balance()
            }
            Self::Binary(a, _, b) => a.balance() + b.balance(),
        }
    }
}

impl fmt::Display for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Atom(cells, _) => Type::Atom(*cells, 0).fmt(f),
            Self::Binary(a, sign, b) => write!(f, "({a}{sign}{b})"),
            Self::Unary(sign, a) => write!(f, "{sign}{a}"),
        }
    }
}

/// A formula in an antecedent, round `middle` if it has a hole.
pub fn put(formula: &Rc<Formula>, middle: &[Item]) -> Vec<Item> {
    match formula.has_hole() {
        true => [&[Item::Open(formula.clone())], middle, &[Item::Close]].concat(),
        false => vec![Item::Whole(formula.clone())],
    }
}

pub fn fill(gamma: &[Item], filler: &[Item]) -> Vec<Item> {
    let each = |item: &Item| if *item == Item::Hole { filler.to_vec() } else { vec![item.clone()] };
    gamma.iter().flat_map(each).collect()
}

pub fn splice(gamma: &[Item], span: Range<usize>, new: &[Item]) -> Vec<Item> {
    [&gamma[..span.start], new, &gamma[span.end..]].concat()
}

fn is_nested(gamma: &[Item]) -> bool {
    let step = |depth: usize, item: &Item| match item {
        Item::Open(_) => Some(depth + 1),
        Item::Close => depth.checked_sub(1),
        _ => Some(depth),
    };
    gamma.iter().try_fold(0, step) == Some(0)
}

/// Each formula, with where it stands and what fills it.
pub fn occurrences(gamma: &[Item]) -> Vec<(Rc<Formula>, Range<usize>, Vec<Item>)> {
    let at = |start: usize| match &gamma[start] {
        Item::Whole(formula) | Item::Open(formula) => {
            let end = (start + 1..).find(|&end| is_nested(&gamma[start..end]))?;
            let middle = gamma[start + 1..(end - 1).max(start + 1)].to_vec();
            Some((formula.clone(), start..end, middle))
        }
        _ => None,
    };
    (0..gamma.len()).filter_map(at).collect()
}

/// Each way to see `gamma` as an antecedent of `goal`, with what fills its hole.
fn readings_as(gamma: &[Item], goal: &Formula) -> Vec<(Vec<Item>, Vec<Item>)> {
    if !goal.has_hole() {
        return vec![(gamma.to_vec(), Vec::new())];
    }
    iproduct!(0..=gamma.len(), 0..=gamma.len())
        .filter(|&(from, to)| from <= to && is_nested(&gamma[from..to]))
        .map(|(from, to)| (splice(gamma, from..to, &[Item::Hole]), gamma[from..to].to_vec()))
        .collect()
}

/// The linkings of the proofs.
pub fn prove(gamma: &[Item], goal: &Formula, allow_empty: bool) -> BTreeSet<Links> {
    let mut atoms = Vec::new();
    let mut numbered = |formula: &Formula, word: usize| {
        formula.map(word > 0, &mut |cells| {
            atoms.push((word, cells));
            Formula::Atom(cells, atoms.len() - 1)
        })
    };
    let goal = numbered(goal, 0);
    let gamma = gamma.iter().zip(1..).map(|(item, word)| match item {
        Item::Whole(formula) => Item::Whole(numbered(formula, word)),
        Item::Open(formula) => Item::Open(numbered(formula, word)),
        other => other.clone(),
    });
    let gamma: Vec<_> = gamma.collect();
    let mut nets = Prover { allow_empty, known: HashMap::new() }.search(&gamma, &goal);
    nets.retain(|links| (0..3).all(|slot| unifies(&atoms, links, slot)));
    nets
}

type Sequent = (Vec<Item>, Rc<Formula>);

struct Prover {
    allow_empty: bool,
    known: HashMap<Sequent, BTreeSet<Links>>,
}

impl Prover {
    fn search(&mut self, gamma: &[Item], goal: &Rc<Formula>) -> BTreeSet<Links> {
        let balance = |item: &Item| match item {
            Item::Whole(formula) | Item::Open(formula) => formula.balance(),
            _ => 0,
        };
        if gamma.is_empty() && !self.allow_empty
            || gamma.iter().map(balance).sum::<i32>() != goal.balance()
            || gamma.iter().filter(|it| **it == Item::Hole).count() != usize::from(goal.has_hole())
            || !is_nested(gamma)
        {
            return BTreeSet::new();
        }
        let key = (gamma.to_vec(), goal.clone());
        if let Some(known) = self.known.get(&key) {
            return known.clone();
        }
        let mut nets = BTreeSet::new();
        if let ([Item::Whole(given)], Formula::Atom(_, to)) = (gamma, &**goal)
            && let Formula::Atom(_, from) = **given
        {
            nets.insert(Links::from([(from.min(*to), from.max(*to))]));
        }
        for premises in right_rules(gamma, goal).into_iter().chain(left_rules(gamma, goal)) {
            let mut found = vec![Links::new()];
            for (gamma, goal) in &premises {
                if !found.is_empty() {
                    found =
                        iproduct!(&found, &self.search(gamma, goal)).map(|(a, b)| a | b).collect();
                }
            }
            nets.extend(found);
        }
        self.known.insert(key, nets.clone());
        nets
    }
}

fn right_rules(gamma: &[Item], goal: &Formula) -> Vec<Vec<Sequent>> {
    let one = |gamma: Vec<Item>, goal: &Rc<Formula>| vec![(gamma, goal.clone())];
    let two = |first, a: &Rc<Formula>, second, b: &Rc<Formula>| {
        vec![(first, a.clone()), (second, b.clone())]
    };
    let (new, cuts) = (|a| put(a, &[Item::Hole]), 0..=gamma.len());
    match goal {
        Formula::Atom(..) => Vec::new(),
        Formula::Unary('ˇ', a) => vec![one(fill(gamma, &[]), a)],
        Formula::Unary(_, a) => {
            cuts.map(|at| one(splice(gamma, at..at, &[Item::Hole]), a)).collect()
        }
        Formula::Binary(a, '\\', b) => vec![one([&new(a), gamma].concat(), b)],
        Formula::Binary(b, '/', a) => vec![one([gamma, &new(a)].concat(), b)],
        Formula::Binary(b, '↑', a) => vec![one(fill(gamma, &new(a)), b)],
        Formula::Binary(a, '↓', b) => vec![one(put(a, gamma), b)],
        Formula::Binary(a, '⊙', b) => readings_as(gamma, a)
            .into_iter()
            .map(|(outer, inner)| two(outer, a, inner, b))
            .collect(),
        Formula::Binary(a, _, b) => {
            cuts.map(|at| two(gamma[..at].to_vec(), a, gamma[at..].to_vec(), b)).collect()
        }
    }
}

fn left_rules(gamma: &[Item], goal: &Rc<Formula>) -> Vec<Vec<Sequent>> {
    let mut rules = Vec::new();
    for (formula, Range { start, end }, middle) in occurrences(gamma) {
        let rest = |span, new: &[Item]| (splice(gamma, span, new), goal.clone());
        // A hole of the argument, or else the function's own, is the result's.
        let taking = |taken: &[Item], own: &[Item], span: Range<usize>, a: &Rc<Formula>, b| {
            let rule = |(delta, filler): (_, Vec<_>)| {
                vec![(delta, a.clone()), rest(span.clone(), &put(b, &[own, &filler].concat()))]
            };
            readings_as(taken, a).into_iter().map(rule).collect::<Vec<_>>()
        };
        let opened = |parts: Vec<Item>| vec![vec![rest(start..end, &parts)]];
        let (lefts, rights) = (0..=start, end..=gamma.len());
        rules.extend(match &*formula {
            Formula::Unary('^', a) => opened(put(a, &[])),
            Formula::Unary(_, a) if middle.is_empty() => opened(put(a, &[])),
            Formula::Binary(a, '*', b) => opened([put(a, &middle), put(b, &middle)].concat()),
            Formula::Binary(a, '⊙', b) => opened(put(a, &put(b, &middle))),
            Formula::Binary(a, '\\', b) => {
                lefts.flat_map(|l| taking(&gamma[l..start], &middle, l..end, a, b)).collect()
            }
            Formula::Binary(b, '/', a) => {
                rights.flat_map(|r| taking(&gamma[end..r], &middle, start..r, a, b)).collect()
            }
            Formula::Binary(b, '↑', a) => taking(&middle, &[], start..end, a, b),
            Formula::Binary(a, '↓', b) => iproduct!(lefts, rights)
                .map(|(l, r)| {
                    let delta = [&gamma[l..start], &[Item::Hole], &gamma[end..r]].concat();
                    vec![(delta, a.clone()), rest(l..r, &put(b, &middle))]
                })
                .collect(),
            _ => Vec::new(),
        });
    }
    rules
}
