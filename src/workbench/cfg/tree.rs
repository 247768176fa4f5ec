//! Trees in the user's own rules, best first.

use std::fmt;
use std::ops::{Add, Sub};
use std::time::Duration;

use super::Kind;
use super::chart::{Chart, Input};
use super::cky::Step;
use super::words::Token;
use crate::base::clock::Instant;
use crate::base::error::Error;
use crate::base::limits::{Limit, Limits, Meter, deep};
use crate::base::wanted::Wanted;
use crate::language::term::Name;
use crate::search::forest::{BestFirst, Block, Costs, Edge, NodeId};

/// Empty rules can double a tree at every level.
const MAX_SIZE: i32 = 1_000_000;

/// A parse tree. It prints in the brackets of the Penn Treebank.
#[derive(Clone, Debug)]
pub struct Tree {
    /// In preorder.
    pub(crate) nodes: Vec<Node>,
    logprob: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub label: Name,
    pub role: Role,
    pub children: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Phrase,
    Word,
    GuessedWord,
}

impl Tree {
    /// The natural logarithm of its probability.
    pub fn logprob(&self) -> f64 {
        self.logprob
    }

    fn add(&mut self, parent: Option<usize>, label: &str, role: Role) -> usize {
        let index = self.nodes.len();
        self.nodes.push(Node { label: label.into(), role, children: Vec::new() });
        parent.into_iter().for_each(|parent| self.nodes[parent].children.push(index));
        index
    }

    /// Leaves out the symbols that binarising made.
    fn of(derivation: &[Edge<Step>], input: &Input) -> Self {
        let rules = &input.grammar.rules;
        let mut tree = Self {
            nodes: Vec::new(),
            logprob: derivation.iter().fold(0.0, |sum, edge| sum + input.logprob(&edge.label)),
        };
        let mut parents = vec![None];
        for edge in derivation {
            let mut parent = parents.pop().flatten();
            match edge.label {
                Step::Rule(rule) => {
                    let symbol = input.grammar.binarised.rule(rule).left;
                    if rules.kind(symbol) == Some(Kind::Nonterminal) {
                        parent = Some(tree.add(parent, rules.name(symbol), Role::Phrase));
                    }
                    parents.extend(edge.tails().iter().map(|_| parent));
                }
                Step::Word(word, token) => match input.token(word, token) {
                    Token::Known(word) => drop(tree.add(parent, rules.name(word), Role::Word)),
                    Token::Guessed(tag, _) => {
                        let tag = tree.add(parent, rules.name(tag), Role::Phrase);
                        tree.add(
                            Some(tag),
                            input.source.as_typed(
                                &input.source.text()
                                    [input.words.words[usize::from(word)].span.clone()],
                            ),
                            Role::GuessedWord,
                        );
                    }
                },
            }
        }
        tree
    }

    fn write(&self, index: usize, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Node { label, role, children } = &self.nodes[index];
        let escaped =
            label.contains(['(', ')']).then(|| label.replace('(', "-LRB-").replace(')', "-RRB-"));
        let label = escaped.as_deref().unwrap_or(label);
        if *role != Role::Phrase {
            return f.write_str(label);
        }
        write!(f, "({label}")?;
        children
            .iter()
            .try_for_each(|&child| f.write_str(" ").and_then(|()| deep(|| self.write(child, f))))?;
        f.write_str(if children.is_empty() { " )" } else { ")" })
    }
}

impl fmt::Display for Tree {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write(0, f)
    }
}

/// Integers, so that sums are exact. With size last, going round a cycle always costs something.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Cost {
    impossible_rules: i32,
    surprisal: i64,
    size: i32,
}

impl Cost {
    const UNREACHED: Self = Self { impossible_rules: i32::MAX, surprisal: 0, size: 0 };
    const UNITS_A_NAT: f64 = (1u64 << 36) as f64;

    fn of(logprob: f64) -> Self {
        let possible = logprob.is_finite();
        Self {
            impossible_rules: (!possible).into(),
            surprisal: if possible { (-logprob * Self::UNITS_A_NAT) as i64 } else { 0 },
            size: 1,
        }
    }
}

impl Add for Cost {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            impossible_rules: self.impossible_rules.saturating_add(other.impossible_rules),
            surprisal: self.surprisal.saturating_add(other.surprisal),
            size: self.size.saturating_add(other.size),
        }
    }
}

impl Sub for Cost {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + Self {
            impossible_rules: -other.impossible_rules,
            surprisal: -other.surprisal,
            size: -other.size,
        }
    }
}

/// The Viterbi cost of every useful node.
struct Viterbi {
    input: Input,
    best: Vec<Cost>,
}

impl Costs<Step> for Viterbi {
    type Cost = Cost;
    type Context = ();

    fn edge(&self, edge: &Edge<Step>, (): ()) -> (Cost, ()) {
        (Cost::of(self.input.logprob(&edge.label)), ())
    }

    fn best(&self, node: NodeId, (): ()) -> Cost {
        self.best[node.index()]
    }
}

/// The trees of a sentence, best first. An error is a limit that was reached, and ends them.
pub struct Trees {
    search: Option<BestFirst<Step, Viterbi>>,
    limits: Limits,
    spent: Duration,
}

impl Chart {
    /// The trees, most probable first. Each is worked out when it is asked for.
    pub fn trees(self) -> Trees {
        let Self { input, table, root, limits, spent, .. } = self;
        let search = root.map(|(root, useful)| {
            let forest = table.forest;
            let mut viterbi = Viterbi { input, best: vec![Cost::UNREACHED; forest.node_count()] };
            let mut improve = |node: NodeId| {
                let cost = |edge| {
                    Edge::tails(edge).iter().fold(viterbi.edge(edge, ()).0, |sum, tail| {
                        sum + viterbi.best[tail.index()]
                    })
                };
                let best =
                    forest.edges(node).iter().map(cost).fold(viterbi.best[node.index()], Cost::min);
                best != std::mem::replace(&mut viterbi.best[node.index()], best)
            };
            for block in forest.blocks(&useful) {
                match block {
                    Block::Single(node) => drop(improve(node)),
                    Block::Cycle(nodes) => {
                        while nodes.iter().filter(|&&node| improve(node)).count() > 0 {}
                    }
                }
            }
            BestFirst::new(forest, viterbi, root, ())
        });
        Trees { search, limits, spent }
    }

    /// Gives `consume` each wanted tree with its rank, from 1, and says how many were found.
    ///
    /// # Errors
    /// If a limit is reached, all of infinitely many are wanted, or `consume` fails.
    pub fn list(
        self,
        wanted: Wanted,
        mut consume: impl FnMut(usize, Tree) -> Result<(), Error>,
    ) -> Result<usize, Error> {
        if wanted == Wanted::All && self.count().is_infinite() {
            return Err(Limit::InfiniteTrees.into());
        } else if wanted.at_most() == 0 {
            return Ok(0);
        }
        let mut found = 0;
        for tree in self.trees().take(wanted.at_most()) {
            let tree = tree?;
            found += 1;
            if wanted.has(found) {
                consume(found, tree)?;
            }
        }
        wanted.check_found(found, "tree").map(|()| found)
    }
}

impl Iterator for Trees {
    type Item = Result<Tree, Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let (started, meter) = (Instant::now(), Meter::resume(self.limits, self.spent));
        let search = self.search.as_mut()?;
        let too_large = search.peek()?.size > MAX_SIZE;
        let allowed = if too_large {
            Err(Limit::TreeSize(MAX_SIZE as usize))
        } else {
            meter.check_time().and(meter.check_size(search.size()))
        };
        if let Err(limit) = allowed {
            self.search = None;
            return Some(Err(limit.into()));
        }
        let (_, derivation) = search.next()?;
        let tree = Tree::of(&derivation, &search.costs().input);
        self.spent += started.elapsed();
        Some(Ok(tree))
    }
}

impl fmt::Debug for Trees {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Trees").finish_non_exhaustive()
    }
}
