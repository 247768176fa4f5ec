//! What the [criterion](crate::search::net) needs to know about a stretch of leaves.
//!
//! Take `a => b/(a\b)`, whose leaves are a° b• b° a•. The stretch b• b° has the gaps before its
//! leaves: a tensor in its outer face, and a par under its link, which owns that inner face. So
//! its shape is that of an outer face with no owner yet. No par lies in the tensor's subtypes, so
//! the tensor can be on no cycle, and is no port.

use itertools::Itertools;
use smallvec::SmallVec;

use super::aspect::{Aspect, Ports, keep};
use crate::language::frame::{Frame, Gap, NodeId};
use crate::search::net::Calculus;

/// What the arrows of the criterion run between: a face or a tensor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
struct Stop(u16);

impl Stop {
    /// The outer face.
    const FACE: Self = Self(0);
    /// The face under a link, while that is being made.
    const INNER_FACE: Self = Self(1);

    /// A summary's tensors are numbered in the order of their first ports.
    fn tensor(index: usize) -> Self {
        Self(index as u16 + 1)
    }

    fn index(self) -> usize {
        self.0.into()
    }
}

type Arrows = Vec<(Stop, Stop)>;

/// A number of leaves.
type Width = u16;

/// A face's one par or boundary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Owner {
    Par,
    Boundary,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Shape {
    /// For rule 1, the owner of the outer face.
    owner: Option<Owner>,
    /// For rule 2, the paths of arrows among the outer face and the tensors.
    tensors: Ports<Stop>,
    arrows: Arrows,
    /// For rule 3, how far each output slash that begins at an outermost link runs past the end.
    overhangs: SmallVec<[Width; 4]>,
    /// The number of leaves, if the stretch could go on with such a slash.
    width: Option<Width>,
}

impl Shape {
    /// Of each leaf with the gap before it. Its overhangs are the output slashes that begin there.
    pub fn of_leaves(frame: &Frame, calculus: Calculus) -> impl Iterator<Item = Self> {
        let mut tensors = Vec::<NodeId>::new();
        frame.leaves.iter().enumerate().map(move |(index, leaf)| {
            let mut shape = Self::default();
            let left: SmallVec<[Stop; 8]> = (0..tensors.len()).map(Stop::tensor).collect();
            match leaf.gap {
                Gap::Boundary => shape.owner = Some(Owner::Boundary),
                Gap::Par => {
                    shape.owner = Some(Owner::Par);
                    shape.arrows.extend(left.iter().map(|&tensor| (tensor, Stop::FACE)));
                }
                Gap::Tensor(_) => shape.arrows.extend(left.last().map(|&it| (Stop::FACE, it))),
                Gap::PlainTensor => {}
            }
            let parent = |node: &NodeId| frame[*node].parent;
            let ancestors: SmallVec<[_; 8]> =
                std::iter::successors(parent(&leaf.node), parent).collect();
            let beginning =
                ancestors.iter().rev().copied().filter(|&node| frame[node].leaves.start == index);
            let has_par =
                |&node: &NodeId| frame.leaves[frame.gap_of(node)].gap == Gap::Tensor(node);
            tensors.extend(beginning.clone().filter(has_par));
            let right = keep(&mut tensors, Stop::tensor, |&it| frame[it].leaves.end > index + 1);
            shape.tensors = Ports { left, right };
            if calculus == Calculus::Lambek {
                let slashes = beginning.filter(|&node| frame[node].is_output_slash());
                let sizes = slashes.map(|node| frame[node].leaves.len() as Width);
                shape.overhangs = sizes.filter(|size| size.is_multiple_of(2)).sorted().collect();
                let inside =
                    |&it: &NodeId| frame[it].is_output_slash() && frame[it].leaves.start < index;
                shape.width = ancestors.iter().any(inside).then_some(1);
            }
            shape
        })
    }
}

impl Aspect for Shape {
    type Leaf = Self;

    /// The face under the link must have exactly one owner.
    fn link(left: &Self, inner: Option<&Self>, right: &Self) -> Option<Self> {
        let parts: SmallVec<[_; 3]> =
            [Some(left), inner, Some(right)].into_iter().flatten().collect();
        let rest = parts[1..].iter().map(|part| part.width).sum::<Option<Width>>();
        let (tensors, arrows) = paths(&parts, 1, left.owner)?;
        let overhangs = shortened(&left.overhangs, rest.map(|rest| rest + 1))?;
        let width = left.width.zip(rest).map(|(a, b)| a + b);
        Some(Self { owner: left.owner, tensors, arrows, overhangs, width })
    }

    /// At most one of them may have an owner.
    fn join(first: &Self, second: &Self) -> Option<Self> {
        let owner = first.owner.or(second.owner);
        let (tensors, arrows) = paths(&[first, second], 2, owner)?;
        let mut overhangs = shortened(&first.overhangs, second.width)?;
        overhangs.extend_from_slice(&second.overhangs);
        overhangs.sort_unstable();
        overhangs.dedup();
        let width = first.width.zip(second.width).map(|(a, b)| a + b);
        Some(Self { owner, tensors, arrows, overhangs, width })
    }

    fn size(&self) -> usize {
        10 + self.arrows.len() / 2
    }
}

/// The overhangs after so many more self-linked leaves, or None if that completes one.
fn shortened(overhangs: &[Width], by: Option<Width>) -> Option<SmallVec<[Width; 4]>> {
    let left = overhangs.iter().filter_map(|overhang| overhang.checked_sub(by?));
    left.map(|overhang| (overhang > 0).then_some(overhang)).collect()
}

/// The tensors at the outer ports and the paths among them, or None if the arrows form a cycle.
/// The first `outside` of the parts lie in the outer face, and the rest in the face of a link.
fn paths(parts: &[&Shape], outside: usize, owner: Option<Owner>) -> Option<(Ports<Stop>, Arrows)> {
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

    /// A stretch that lies inside one tensor, with these arrows.
    fn in_tensor(arrows: &[(Stop, Stop)]) -> Shape {
        let ports = smallvec![Stop::tensor(0)];
        let tensors = Ports { left: SmallVec::clone(&ports), right: ports };
        Shape { tensors, arrows: arrows.to_vec(), ..Shape::default() }
    }

    #[test]
    fn arrows_that_close_a_cycle_are_refused() {
        let (there, back) = ((Stop::FACE, Stop::tensor(0)), (Stop::tensor(0), Stop::FACE));
        assert_eq!(Shape::join(&in_tensor(&[there]), &in_tensor(&[])), Some(in_tensor(&[there])));
        assert_eq!(Shape::join(&in_tensor(&[there]), &in_tensor(&[back])), None);
    }

    #[test]
    fn an_output_slash_may_not_be_linked_wholly_to_itself() {
        let first = Shape { overhangs: smallvec![4], ..Shape::default() };
        let next = |width| Shape { width: Some(width), ..Shape::default() };
        assert_eq!(Shape::join(&first, &next(2)).unwrap().overhangs[..], [2]);
        assert_eq!(Shape::join(&first, &next(4)), None);
    }
}
