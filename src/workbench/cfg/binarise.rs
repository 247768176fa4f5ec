//! The grammar with at most two symbols on a right side, indexed for the chart.
//!
//! `A → B C D` becomes `A → [B C] D` and `[B C] → B C`, so trees correspond one to one. A rule
//! whose other symbol can be empty makes a symbol from another of the same span, as a unary rule
//! does. Within a cell, symbols are finished in an order that such rules respect, and symbols
//! that make each other are a cycle.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Rules, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct RuleId(pub u32);

#[derive(Debug)]
pub(super) struct ShortRule {
    pub left: Symbol,
    pub right: SmallVec<[Symbol; 2]>,
    pub logprob: f64,
}

/// A binary rule, under its first symbol.
#[derive(Clone, Copy, Debug)]
pub(super) struct Continuation {
    pub second: Symbol,
    pub left: Symbol,
    pub rule: RuleId,
}

/// Symbols that are finished together.
#[derive(Debug)]
pub(super) struct Group {
    pub symbols: Vec<Symbol>,
    pub is_cycle: bool,
}

#[derive(Debug)]
pub(super) struct Binarised {
    pub rules: Vec<ShortRule>,
    pub nullable: Vec<bool>,
    pub continuations: Vec<Vec<Continuation>>,
    /// For each symbol, the rules in which it can fill the whole span, and its place in them.
    pub units: Vec<Vec<(RuleId, usize)>>,
    /// In the order in which they are finished.
    pub groups: Vec<Group>,
    pub group_of: Vec<u32>,
}

impl Binarised {
    pub fn new(written: &Rules) -> Self {
        let (mut rules, mut known) = (Vec::new(), FxHashMap::default());
        for rule in &written.rules {
            let mut join = |first, &second: &Symbol| {
                let left = Symbol((written.symbols.len() + known.len()) as u32);
                *known.entry([first, second]).or_insert_with(|| {
                    rules.push(ShortRule { left, right: [first, second].into(), logprob: 0.0 });
                    left
                })
            };
            let right = match &rule.right[..] {
                [first, middle @ .., last] => [middle.iter().fold(*first, &mut join), *last].into(),
                short => short.into(),
            };
            rules.push(ShortRule { left: rule.left, right, logprob: rule.probability.ln() });
        }
        let count = written.symbols.len() + known.len();
        let nullable = derivable(&rules, vec![false; count]);
        let (mut continuations, mut units) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        let mut graph = DiGraph::<(), ()>::new();
        graph.reserve_nodes(count);
        (0..count).for_each(|_| _ = graph.add_node(()));
        for (id, rule) in (0..).map(RuleId).zip(&rules) {
            if let [first, second] = rule.right[..] {
                continuations[first.index()].push(Continuation {
                    second,
                    left: rule.left,
                    rule: id,
                });
            }
            for (place, symbol) in rule.right.iter().enumerate() {
                if rule.right.get(1 - place).is_none_or(|other| nullable[other.index()]) {
                    units[symbol.index()].push((id, place));
                    graph.add_edge(rule.left.0.into(), symbol.0.into(), ());
                }
            }
        }
        let group = |nodes: Vec<NodeIndex>| Group {
            is_cycle: nodes.len() > 1 || graph.contains_edge(nodes[0], nodes[0]),
            symbols: nodes.into_iter().map(|node| Symbol(node.index() as u32)).collect(),
        };
        let groups: Vec<Group> = kosaraju_scc(&graph).into_iter().map(group).collect();
        let mut group_of = vec![0; count];
        for (index, group) in (0..).zip(&groups) {
            group.symbols.iter().for_each(|symbol| group_of[symbol.index()] = index);
        }
        Self { rules, nullable, continuations, units, groups, group_of }
    }

    pub fn symbol_count(&self) -> usize {
        self.nullable.len()
    }

    pub fn rule(&self, RuleId(index): RuleId) -> &ShortRule {
        &self.rules[index as usize]
    }
}

/// The symbols that derive a string of the `given` ones, the empty string included.
pub(super) fn derivable(rules: &[ShortRule], mut given: Vec<bool>) -> Vec<bool> {
    let mut uses = vec![Vec::new(); given.len()];
    for rule in rules {
        rule.right.iter().for_each(|symbol| uses[symbol.index()].push(rule));
    }
    let mut pending: Vec<&ShortRule> = rules.iter().collect();
    while let Some(rule) = pending.pop() {
        if rule.right.iter().all(|symbol| given[symbol.index()])
            && !std::mem::replace(&mut given[rule.left.index()], true)
        {
            pending.extend(&uses[rule.left.index()]);
        }
    }
    given
}
