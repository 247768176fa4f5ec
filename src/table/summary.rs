//! What the rest of a proof needs to know about a stretch of leaves.
//!
//! A stretch holds the gap before each of its leaves. Only its first and last word can be cut by
//! its ends, and what crosses an end is a *port*: a variable that is used on both sides, or a
//! tensor, with a par inside, whose subtypes lie on both sides. A summary says how the ports at
//! the two ends are related. It names no position and no word, so few summaries serve a whole
//! sentence.
//!
//! Take `S_{f=?x}/S_{f=?x}` and then `S_{f=a}`, with the leaves `S•  S°  S•`. The last two are a
//! stretch of one link. `?x` is a port at its left end, and its summary says just that this port
//! has come to `a`, and that its outer face has no owner yet: the gap before `S°` is a tensor.
//! Another such modifier before them gives a longer stretch with the same summary.

use itertools::Itertools;
use smallvec::SmallVec;

use crate::frame::Polarity;
use crate::types::{Atom, Bindings, Cell, Values, VarId};

/// For each port at the two ends, what it is. Two ports may be one thing.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Ports<T> {
    pub left: SmallVec<[T; 8]>,
    pub right: SmallVec<[T; 8]>,
}

impl<T> Default for Ports<T> {
    fn default() -> Self {
        Self { left: SmallVec::new(), right: SmallVec::new() }
    }
}

/// Variables that have been unified: an index into [`Summary::values`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Class(u16);

impl Class {
    pub fn new(index: usize) -> Self {
        Self(index as u16)
    }

    /// As a variable of bindings in which its summary's classes are numbered from `first`.
    pub fn variable(self, first: VarId) -> VarId {
        VarId(self.0.into()).after(first)
    }
}

/// What the arrows of the criterion run between: a face or a tensor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Stop(u16);

impl Stop {
    /// The outer face.
    pub const FACE: Self = Self(0);
    /// The face under a link, while that is being made.
    const INNER_FACE: Self = Self(1);

    /// A summary's tensors are numbered in the order of their first ports.
    pub fn tensor(index: usize) -> Self {
        Self(index as u16 + 1)
    }

    fn index(self) -> usize {
        self.0.into()
    }
}

pub(super) type Arrows = Vec<(Stop, Stop)>;

/// A number of leaves.
pub(super) type Width = u16;

/// A face's one par or boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Owner {
    Par,
    Boundary,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Summary {
    /// For rule 1, the owner of the outer face.
    pub owner: Option<Owner>,
    /// For rule 2, the paths of arrows among the outer face and the tensors.
    pub tensors: Ports<Stop>,
    pub arrows: Arrows,
    /// For rule 3, how far each output slash that begins at an outermost link runs past the end.
    pub overhangs: SmallVec<[Width; 4]>,
    /// The number of leaves, if the stretch could go on with such a slash.
    pub width: Option<Width>,
    pub variables: Ports<Class>,
    /// What is known of each class.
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

impl Summary {
    /// Roughly, the memory that it takes, in steps of the table.
    pub fn size(&self) -> usize {
        16 + 3 * self.values.len() + self.arrows.len() / 2
    }
}

/// The summary of a link round `inner`, whose face must have exactly one owner.
pub(super) fn link(
    left: &LeafSummary,
    inner: Option<&Summary>,
    right: &LeafSummary,
) -> Option<Summary> {
    let parts: SmallVec<[&Summary; 3]> =
        [Some(&left.summary), inner, Some(&right.summary)].into_iter().flatten().collect();
    let mut glued = Glued::new(&parts)?;
    let last = glued.firsts[parts.len() - 1];
    if !glued.bindings.unify((&left.atom, glued.firsts[0]), (&right.atom, last)) {
        return None;
    }
    let rest = parts[1..].iter().map(|part| part.width).sum::<Option<Width>>();
    let (tensors, arrows) = paths(&parts, 1, left.summary.owner)?;
    let (variables, values) = glued.variables(&parts);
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

/// The summary of one stretch after another. At most one of them may have an owner.
pub(super) fn join(first: &Summary, second: &Summary) -> Option<Summary> {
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
fn shortened(overhangs: &[Width], by: Option<Width>) -> Option<SmallVec<[Width; 4]>> {
    let left = overhangs.iter().filter_map(|overhang| overhang.checked_sub(by?));
    left.map(|overhang| (overhang > 0).then_some(overhang)).collect()
}

/// The variables of stretches that stand side by side, with the ports between them unified.
struct Glued {
    bindings: Bindings<SmallVec<[Cell; 32]>>,
    firsts: SmallVec<[VarId; 3]>,
}

impl Glued {
    fn new(parts: &[&Summary]) -> Option<Self> {
        let mut glued = Self { bindings: Bindings::default(), firsts: SmallVec::new() };
        let Self { bindings, firsts } = &mut glued;
        firsts.extend(parts.iter().map(|part| bindings.fresh(part.values.iter().cloned())));
        for ((before, &a), (after, &b)) in parts.iter().zip(&*firsts).tuple_windows() {
            let mut ports = before.variables.right.iter().zip(&after.variables.left);
            if !ports.all(|(x, y)| bindings.join(x.variable(a), y.variable(b))) {
                return None;
            }
        }
        Some(glued)
    }

    /// The outer ports, with their classes numbered in order so that equal summaries look equal.
    fn variables(&self, parts: &[&Summary]) -> (Ports<Class>, Vec<Option<Values>>) {
        let (first, last) = (&parts[0].variables.left, &parts[parts.len() - 1].variables.right);
        let mut roots = SmallVec::<[VarId; 16]>::new();
        let mut values = Vec::with_capacity(first.len() + last.len());
        let mut class = |port: Class, first: VarId| {
            let (root, known) = self.bindings.find(port.variable(first));
            // Ports that are settled have nothing more to tell each other.
            let shared = roots
                .iter()
                .position(|other| *other == root)
                .filter(|_| !known.is_some_and(Values::is_settled));
            Class::new(shared.unwrap_or_else(|| {
                roots.push(root);
                values.push(known.cloned());
                roots.len() - 1
            }))
        };
        let left = first.iter().map(|&port| class(port, self.firsts[0])).collect();
        let right = last.iter().map(|&port| class(port, self.firsts[parts.len() - 1])).collect();
        (Ports { left, right }, values)
    }
}

/// The tensors at the outer ports and the paths among them, or None if the arrows form a cycle.
/// The first `outside` of the parts lie in the outer face, and the rest in the face of a link.
fn paths(
    parts: &[&Summary],
    outside: usize,
    owner: Option<Owner>,
) -> Option<(Ports<Stop>, Arrows)> {
    let mut last = Stop::INNER_FACE;
    let mut fresh = || {
        last = Stop(last.0 + 1);
        last
    };
    let left: SmallVec<[Stop; 8]> = parts[0].tensors.left.iter().map(|_| fresh()).collect();
    let (mut crossing, mut arrows) = (left.clone(), SmallVec::<[(Stop, Stop); 16]>::new());
    for (index, part) in parts.iter().enumerate() {
        // The part's own numbers for stops, and those that all the parts share.
        let mut shared: SmallVec<[(Stop, Stop); 8]> =
            part.tensors.left.iter().copied().zip(crossing).collect();
        shared.push((Stop::FACE, if index < outside { Stop::FACE } else { Stop::INNER_FACE }));
        let mut share = |own: Stop| {
            shared.iter().find(|known| known.0 == own).map(|known| known.1).unwrap_or_else(|| {
                shared.push((own, fresh()));
                shared[shared.len() - 1].1
            })
        };
        crossing = part.tensors.right.iter().map(|&own| share(own)).collect();
        arrows.extend(part.arrows.iter().map(|&(from, to)| (share(from), share(to))));
    }
    // Nothing leads to a boundary, so what leads from it is on no cycle.
    arrows.retain(|(from, _)| *from != Stop::FACE || owner != Some(Owner::Boundary));
    arrows.sort_unstable();
    let mut kept = SmallVec::<[Stop; 16]>::from_slice(&[Stop::FACE]);
    kept.extend(left.iter().chain(crossing.iter().filter(|stop| !left.contains(stop))).copied());
    let renumbered =
        |stop: Stop| kept.iter().position(|&kept| kept == stop).map(|n| Stop(n as u16));
    let mut paths = Vec::new();
    for from in arrows.iter().map(|arrow| arrow.0).dedup() {
        let reached = reached_from(from, &arrows, last);
        if reached[from.index()] {
            return None;
        }
        let ends = kept.iter().filter(|to| reached[to.index()]);
        paths.extend(ends.filter_map(|&to| renumbered(from).zip(renumbered(to))));
    }
    paths.sort_unstable();
    let ports = |stops: &[Stop]| stops.iter().filter_map(|&stop| renumbered(stop)).collect();
    Some((Ports { left: ports(&left), right: ports(&crossing) }, paths))
}

/// For each stop up to `last`, whether one or more of the sorted arrows lead to it.
fn reached_from(from: Stop, arrows: &[(Stop, Stop)], last: Stop) -> SmallVec<[bool; 32]> {
    let mut reached = SmallVec::from_elem(false, last.index() + 1);
    let mut pending = SmallVec::<[Stop; 8]>::from_slice(&[from]);
    while let Some(stop) = pending.pop() {
        let leaving = &arrows[arrows.partition_point(|arrow| arrow.0 < stop)..];
        let ends = leaving.iter().take_while(|arrow| arrow.0 == stop).map(|arrow| arrow.1);
        pending.extend(ends.filter(|to| !std::mem::replace(&mut reached[to.index()], true)));
    }
    reached
}

#[cfg(test)]
mod tests {
    use smallvec::smallvec;

    use super::*;

    /// A stretch whose two ends have one variable, with these values.
    fn passing(values: u128) -> Summary {
        let variables = Ports { left: smallvec![Class(0)], right: smallvec![Class(0)] };
        Summary { variables, values: vec![Some(Values::Set(values))], ..Summary::default() }
    }

    /// A stretch that lies inside one tensor, with these arrows.
    fn in_tensor(arrows: &[(Stop, Stop)]) -> Summary {
        let ports = smallvec![Stop::tensor(0)];
        let tensors = Ports { left: SmallVec::clone(&ports), right: ports };
        Summary { tensors, arrows: arrows.to_vec(), ..Summary::default() }
    }

    #[test]
    fn a_variable_is_narrowed_from_end_to_end() {
        assert_eq!(join(&passing(0b0111), &passing(0b1110)), Some(passing(0b0110)));
        assert_eq!(join(&passing(0b0011), &passing(0b1100)), None);
    }

    #[test]
    fn settled_ports_are_no_longer_tied() {
        let joined = join(&passing(0b011), &passing(0b110)).unwrap();
        assert_eq!(joined.values, [Some(Values::Set(0b010)), Some(Values::Set(0b010))]);
        assert_ne!(joined.variables.left, joined.variables.right);
    }

    #[test]
    fn arrows_that_close_a_cycle_are_refused() {
        let (there, back) = ((Stop::FACE, Stop::tensor(0)), (Stop::tensor(0), Stop::FACE));
        assert_eq!(join(&in_tensor(&[there]), &in_tensor(&[])), Some(in_tensor(&[there])));
        assert_eq!(join(&in_tensor(&[there]), &in_tensor(&[back])), None);
    }

    #[test]
    fn an_output_slash_may_not_be_linked_wholly_to_itself() {
        let first = Summary { overhangs: smallvec![4], ..Summary::default() };
        let next = |width| Summary { width: Some(width), ..Summary::default() };
        assert_eq!(join(&first, &next(2)).unwrap().overhangs[..], [2]);
        assert_eq!(join(&first, &next(4)), None);
    }
}
