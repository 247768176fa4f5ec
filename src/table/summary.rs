//! What the rest of a proof needs to know about a stretch of leaves.
//!
//! A stretch holds the gap before each of its leaves. Only its first and last word can be cut by
//! its ends, and what crosses an end is a *port*: a variable that is used on both sides, or a
//! tensor, with a par inside, whose subtypes lie on both sides. A summary says how the ports at
//! the two ends are related. It names no position and no word, so few summaries serve a whole
//! sentence, and each way to combine them is worked out once.

use std::hash::Hash;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::frame::Polarity;
use crate::types::{Atom, Bindings, Values, VarId};

/// For each port at the two ends, its class. Ports of one class are one thing.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Ports {
    pub left: SmallVec<[u16; 8]>,
    pub right: SmallVec<[u16; 8]>,
}

/// A face's one par or boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Owner {
    Par,
    Boundary,
}

/// In `Summary::arrows`, the outer face. The classes of tensors are numbered after it.
pub(super) const FACE: u16 = 0;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Summary {
    /// For rule 1, the owner of the outer face.
    pub owner: Option<Owner>,
    /// For rule 2, the paths of arrows among the outer face and the tensors.
    pub tensors: Ports,
    pub arrows: Vec<(u16, u16)>,
    /// For rule 3, how far each output slash that begins at an outermost link runs past the end.
    pub overhangs: SmallVec<[u16; 4]>,
    /// The number of leaves, if the stretch could go on with such a slash.
    pub width: Option<u16>,
    pub variables: Ports,
    /// What is known of each class of variables.
    pub values: Vec<Option<Values>>,
}

/// One leaf and the gap before it. Its atom's variables are its summary's classes, and its
/// overhangs are the sizes of the output slashes that begin with it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct LeafSummary {
    pub polarity: Polarity,
    pub atom: Atom,
    pub summary: Summary,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct SummaryId(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct LeafId(u32);

struct Interner<T> {
    items: Vec<T>,
    numbers: FxHashMap<T, u32>,
    /// Roughly, the memory held, in steps of the table.
    size: usize,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: FxHashMap::default(), size: 0 }
    }
}

impl<T: Clone + Eq + Hash> Interner<T> {
    fn number(&mut self, size: usize, item: T) -> u32 {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.size += size;
            self.items.len() as u32 - 1
        })
    }
}

const RECENT: usize = 32;

/// The summaries met so far, and how they combine.
#[derive(Default)]
pub(super) struct Summaries {
    leaves: Interner<LeafSummary>,
    summaries: Interner<Summary>,
    linked: FxHashMap<(LeafId, Option<SummaryId>, LeafId), Option<SummaryId>>,
    joined: FxHashMap<(SummaryId, SummaryId), Option<SummaryId>>,
    /// The last few of `joined`, by their first summary, to spare the hottest loop its hashing.
    recent: [Option<(SummaryId, SummaryId, Option<SummaryId>)>; RECENT],
}

impl Summaries {
    pub fn size(&self) -> usize {
        self.leaves.size + self.summaries.size + self.linked.len() + self.joined.len()
    }

    pub fn add_leaf(&mut self, leaf: LeafSummary) -> LeafId {
        LeafId(self.leaves.number(leaf.summary.size(), leaf))
    }

    fn add(&mut self, summary: Summary) -> SummaryId {
        SummaryId(self.summaries.number(summary.size(), summary))
    }

    pub fn leaf(&self, LeafId(number): LeafId) -> &LeafSummary {
        &self.leaves.items[number as usize]
    }

    fn get(&self, SummaryId(number): SummaryId) -> &Summary {
        &self.summaries.items[number as usize]
    }

    /// The summary of a link round `inner`, whose face must have exactly one owner.
    pub fn link(
        &mut self,
        left: LeafId,
        inner: Option<SummaryId>,
        right: LeafId,
    ) -> Option<SummaryId> {
        if let Some(&known) = self.linked.get(&(left, inner, right)) {
            return known;
        }
        let linked = link(self.leaf(left), inner.map(|inner| self.get(inner)), self.leaf(right));
        let linked = linked.map(|summary| self.add(summary));
        self.linked.insert((left, inner, right), linked);
        linked
    }

    /// The summary of one stretch after another. At most one of them may have an owner.
    #[inline]
    pub fn join(&mut self, first: SummaryId, second: SummaryId) -> Option<SummaryId> {
        let place = first.0 as usize % RECENT;
        match self.recent[place] {
            Some((a, b, joined)) if (a, b) == (first, second) => joined,
            _ => {
                let joined = self.look_up_join(first, second);
                self.recent[place] = Some((first, second, joined));
                joined
            }
        }
    }

    fn look_up_join(&mut self, first: SummaryId, second: SummaryId) -> Option<SummaryId> {
        if let Some(&known) = self.joined.get(&(first, second)) {
            return known;
        }
        let joined = join(self.get(first), self.get(second)).map(|summary| self.add(summary));
        self.joined.insert((first, second), joined);
        joined
    }
}

impl Summary {
    fn size(&self) -> usize {
        16 + 3 * self.values.len() + self.arrows.len() / 2
    }
}

fn link(left: &LeafSummary, inner: Option<&Summary>, right: &LeafSummary) -> Option<Summary> {
    let parts: SmallVec<[&Summary; 3]> =
        [Some(&left.summary), inner, Some(&right.summary)].into_iter().flatten().collect();
    let mut glued = Glued::new(&parts)?;
    let last = glued.firsts[parts.len() - 1];
    if !glued.bindings.unify((&left.atom, glued.firsts[0]), (&right.atom, last)) {
        return None;
    }
    let rest = parts[1..].iter().map(|part| part.width).sum::<Option<u16>>();
    let (variables, values) = glued.variables(&parts);
    let (tensors, arrows) = paths(&parts, 1, left.summary.owner)?;
    Some(Summary {
        owner: left.summary.owner,
        tensors,
        arrows,
        overhangs: shortened(&left.summary.overhangs, rest.map(|rest| rest + 1))?,
        width: left.summary.width.zip(rest).map(|(a, b)| a + b),
        variables,
        values,
    })
}

fn join(first: &Summary, second: &Summary) -> Option<Summary> {
    let (parts, owner) = ([first, second], first.owner.or(second.owner));
    let (variables, values) = Glued::new(&parts)?.variables(&parts);
    let (tensors, arrows) = paths(&parts, 2, owner)?;
    let mut overhangs = shortened(&first.overhangs, second.width)?;
    overhangs.extend_from_slice(&second.overhangs);
    overhangs.sort_unstable();
    overhangs.dedup();
    let width = first.width.zip(second.width).map(|(a, b)| a + b);
    Some(Summary { owner, tensors, arrows, overhangs, width, variables, values })
}

/// The overhangs after so many more self-linked leaves, or None if that completes one.
fn shortened(overhangs: &[u16], by: Option<u16>) -> Option<SmallVec<[u16; 4]>> {
    let left = overhangs.iter().filter_map(|overhang| overhang.checked_sub(by?));
    left.map(|overhang| (overhang > 0).then_some(overhang)).collect()
}

/// The variables of stretches that stand side by side, with the ports between them unified.
struct Glued {
    bindings: Bindings,
    firsts: SmallVec<[VarId; 3]>,
}

impl Glued {
    fn new(parts: &[&Summary]) -> Option<Self> {
        let mut bindings = Bindings::<Vec<_>>::default();
        let firsts: SmallVec<[VarId; 3]> =
            parts.iter().map(|part| bindings.fresh(part.values.iter().cloned())).collect();
        for ((before, &a), (after, &b)) in parts.iter().zip(&firsts).tuple_windows() {
            let mut ports = before.variables.right.iter().zip(&after.variables.left);
            if !ports
                .all(|(&x, &y)| bindings.join(VarId(x.into()).after(a), VarId(y.into()).after(b)))
            {
                return None;
            }
        }
        Some(Self { bindings, firsts })
    }

    /// The outer ports, with their classes numbered in order so that equal summaries look equal.
    fn variables(&self, parts: &[&Summary]) -> (Ports, Vec<Option<Values>>) {
        let (mut roots, mut values) = (SmallVec::<[VarId; 16]>::new(), Vec::new());
        let mut class = |port: u16, first: VarId| {
            let (root, known) = self.bindings.find(VarId(port.into()).after(first));
            // Ports that are settled have nothing more to tell each other.
            let shared = roots
                .iter()
                .position(|other| *other == root)
                .filter(|_| !known.is_some_and(Values::is_settled));
            shared.unwrap_or_else(|| {
                roots.push(root);
                values.push(known.cloned());
                roots.len() - 1
            }) as u16
        };
        let last = parts.len() - 1;
        let left =
            parts[0].variables.left.iter().map(|&port| class(port, self.firsts[0])).collect();
        let right = parts[last]
            .variables
            .right
            .iter()
            .map(|&port| class(port, self.firsts[last]))
            .collect();
        (Ports { left, right }, values)
    }
}

/// The tensors at the outer ports and the paths among them, or None if the arrows form a cycle.
/// The first `outside` of the parts lie in the outer face, and the rest in the face of a link.
fn paths(
    parts: &[&Summary],
    outside: usize,
    owner: Option<Owner>,
) -> Option<(Ports, Vec<(u16, u16)>)> {
    const INNER_FACE: u16 = 1;
    let mut fresh = INNER_FACE + 1..;
    let left: SmallVec<[u16; 8]> =
        parts[0].tensors.left.iter().filter_map(|_| fresh.next()).collect();
    let (mut crossing, mut arrows) = (left.clone(), Vec::new());
    for (index, part) in parts.iter().enumerate() {
        let mut nodes: SmallVec<[(u16, u16); 8]> =
            part.tensors.left.iter().copied().zip(crossing).collect();
        nodes.push((FACE, if index < outside { FACE } else { INNER_FACE }));
        let mut node = |class: u16| {
            nodes.iter().find(|known| known.0 == class).map(|known| known.1).unwrap_or_else(|| {
                let new = fresh.next().unwrap_or_default();
                nodes.push((class, new));
                new
            })
        };
        crossing = part.tensors.right.iter().map(|&class| node(class)).collect();
        arrows.extend(part.arrows.iter().map(|&(from, to)| (node(from), node(to))));
    }
    // Nothing leads to a boundary, so what leads from it is on no cycle.
    arrows.retain(|&(from, _)| from != FACE || owner != Some(Owner::Boundary));
    arrows.sort_unstable();
    let kept =
        [FACE].into_iter().chain(left.iter().chain(&crossing).copied()).unique().collect_vec();
    let class = |node: u16| kept.iter().position(|&other| other == node).map(|class| class as u16);
    let mut paths = Vec::new();
    for from in arrows.iter().map(|arrow| arrow.0).dedup() {
        let (mut reached, mut pending) = (vec![false; usize::from(fresh.start)], vec![from]);
        while let Some(node) = pending.pop() {
            let leaving = arrows[arrows.partition_point(|arrow| arrow.0 < node)..]
                .iter()
                .take_while(|arrow| arrow.0 == node);
            pending.extend(
                leaving
                    .map(|arrow| arrow.1)
                    .filter(|&to| !std::mem::replace(&mut reached[usize::from(to)], true)),
            );
        }
        if reached[usize::from(from)] {
            return None;
        }
        paths.extend(
            kept.iter()
                .filter(|&&to| reached[usize::from(to)])
                .filter_map(|&to| class(from).zip(class(to))),
        );
    }
    paths.sort_unstable();
    let ports = |nodes: &[u16]| nodes.iter().filter_map(|&node| class(node)).collect();
    Some((Ports { left: ports(&left), right: ports(&crossing) }, paths))
}
