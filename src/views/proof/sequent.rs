//! Sequentialisation: takes a net apart into a cut-free Gentzen proof.
//!
//! A par at the root of a formula can always be removed. When only tensors are left, one of them
//! splits the net in two (Girard's splitting theorem), and it is found by looking for the
//! neighbours whose leaves, with those of one of its parts, are linked among themselves.
//!
//! A net links only atoms. Where two subtypes are linked leaf for leaf, they are left whole, as the
//! two sides of one axiom. So the proof is η-short: it assumes nothing only to withdraw it again.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::limits::deep;
use crate::language::types::Connective;
use crate::search::net::{Net, Subtype};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rule {
    Axiom,
    /// With the formula of the antecedent that it takes apart.
    Left(Connective, Subtype),
    Right(Connective),
}

#[derive(Debug)]
pub(crate) struct SequentProof {
    pub antecedent: Vec<Subtype>,
    pub succedent: Subtype,
    pub rule: Rule,
    /// For a slash on the left, the proof of its argument comes first.
    pub premises: Vec<SequentProof>,
}

impl SequentProof {
    pub fn of(net: &Net) -> Self {
        prove(
            &Contracted::of(net),
            (1..net.tokens.len()).map(Subtype::root).collect(),
            Subtype::root(0),
        )
    }
}

/// A net in which the two sides of an axiom have no parts.
struct Contracted<'n> {
    net: &'n Net,
    /// For each subtype that is linked leaf for leaf to another, that other.
    twins: FxHashMap<Subtype, Subtype>,
}

impl<'n> Contracted<'n> {
    fn of(net: &'n Net) -> Self {
        let mut twins = FxHashMap::<Subtype, Subtype>::default();
        for token in 0..net.tokens.len() {
            for (node, _) in net.frame(token).nodes().rev() {
                let at = Subtype { token, node };
                let twin = || {
                    let Some((connective, parts)) = net.parts(at) else {
                        return Some(net.across(at));
                    };
                    let theirs = [*twins.get(&parts[0])?, *twins.get(&parts[1])?];
                    let parent = theirs[0].sibling(net.node(theirs[0]).parent?);
                    (net.parts(parent) == Some((connective, theirs))).then_some(parent)
                };
                if let Some(twin) = twin() {
                    twins.insert(at, twin);
                }
            }
        }
        Self { net, twins }
    }

    fn parts(&self, at: Subtype) -> Option<(Connective, [Subtype; 2])> {
        self.net.parts(at).filter(|_| !self.twins.contains_key(&at))
    }
}

impl std::ops::Deref for Contracted<'_> {
    type Target = Net;

    fn deref(&self) -> &Net {
        self.net
    }
}

type Sequent = (Vec<Subtype>, Subtype);

fn prove(net: &Contracted<'_>, antecedent: Vec<Subtype>, succedent: Subtype) -> SequentProof {
    let step =
        remove_par(net, &antecedent, succedent).or_else(|| split(net, &antecedent, succedent));
    let (rule, premises) = step.unwrap_or((Rule::Axiom, Vec::new()));
    let premises = premises
        .into_iter()
        .map(|(antecedent, succedent)| deep(|| prove(net, antecedent, succedent)))
        .collect();
    SequentProof { antecedent, succedent, rule, premises }
}

fn remove_par(
    net: &Contracted<'_>,
    antecedent: &[Subtype],
    succedent: Subtype,
) -> Option<(Rule, Vec<Sequent>)> {
    match net.parts(succedent) {
        Some((slash @ Connective::Under, [a, b])) => {
            Some((Rule::Right(slash), vec![([&[a], antecedent].concat(), b)]))
        }
        Some((slash @ Connective::Over, [b, a])) => {
            Some((Rule::Right(slash), vec![([antecedent, &[a]].concat(), b)]))
        }
        _ => antecedent.iter().enumerate().find_map(|(index, &at)| {
            let (product, both) =
                net.parts(at).filter(|(connective, _)| *connective == Connective::Product)?;
            Some((
                Rule::Left(product, at),
                vec![([&antecedent[..index], &both, &antecedent[index + 1..]].concat(), succedent)],
            ))
        }),
    }
}

fn split(
    net: &Contracted<'_>,
    antecedent: &[Subtype],
    succedent: Subtype,
) -> Option<(Rule, Vec<Sequent>)> {
    if let Some((product, [a, b])) = net.parts(succedent)
        && let Some(count) = needed(net, a, antecedent.iter())
    {
        return Some((
            Rule::Right(product),
            vec![(antecedent[..count].to_vec(), a), (antecedent[count..].to_vec(), b)],
        ));
    }
    // Beginning with the word that gives the goal makes the proof follow the term.
    let target = net.partner(net.first_leaf(succedent));
    let head = antecedent.iter().position(|&at| net.leaves_under(at).contains(&target));
    head.into_iter().chain(0..antecedent.len()).find_map(|index| {
        let (slash, argument, result, taken) = match net.parts(antecedent[index])? {
            (slash @ Connective::Under, [a, b]) => {
                (slash, a, b, index - needed(net, a, antecedent[..index].iter().rev())?..index)
            }
            (slash, [b, a]) => (
                slash,
                a,
                b,
                index + 1..index + 1 + needed(net, a, antecedent[index + 1..].iter())?,
            ),
        };
        let rest = [
            &antecedent[..taken.start.min(index)],
            &[result],
            &antecedent[taken.end.max(index + 1)..],
        ]
        .concat();
        Some((
            Rule::Left(slash, antecedent[index]),
            vec![(antecedent[taken].to_vec(), argument), (rest, succedent)],
        ))
    })
}

/// How many of the neighbours it takes for their leaves and the part's to link among themselves.
fn needed<'n>(
    net: &Net,
    part: Subtype,
    neighbours: impl Iterator<Item = &'n Subtype>,
) -> Option<usize> {
    let mut open = FxHashSet::default();
    [part].into_iter().chain(neighbours.copied()).position(|at| {
        for leaf in net.leaves_under(at) {
            if !open.remove(&net.partner(leaf)) {
                open.insert(leaf);
            }
        }
        open.is_empty()
    })
}
