//! Which planar linkings are proof nets.
//!
//! The links cut the half-plane into faces, and each gap between leaves lies in one of them.
//!
//! 1. Each face holds exactly one par or boundary (Pentus).
//! 2. These arrows form no cycle: from a face's par to each tensor of that face, and from a tensor
//!    to each par inside its subtypes.
//! 3. In L, no output slash has all its leaves linked among themselves.
//!
//! Take `a => b/(a\b)`, whose leaves are a° b• b° a•, with the gaps boundary, tensor, par and
//! boundary before them. Linking b• to b° closes a face that holds the par. Linking a° to a•
//! closes one that holds the tensor and the second boundary. The first boundary has the outer face.
//!
//! A REDUCE closes one face, so 1 is checked on that face, and 2 on the cycles through its par.
//! Rule 3 is often given as "no link from the first leaf to the last". That is too weak: it
//! accepts `c/((a/(b\a))/b) => c`, whose leaves pair off side by side.

use std::ops::Range;

use imbl::{OrdMap, Vector};
use rustc_hash::FxHashSet;

use super::Link;
use crate::language::frame::{Frame, Gap};

/// A face that is still open. A gap has the number of the leaf after it.
#[derive(Clone, Copy, Default)]
pub(crate) struct Face {
    owner: Option<(Gap, u32)>,
    /// Its tensors are those of `Faces::tensors` from here on.
    first_tensor: u32,
}

#[derive(Clone, Default)]
pub(super) struct Faces {
    innermost: Face,
    /// The tensors of the open faces, each as the gaps of its subtypes.
    tensors: Vector<Range<u32>>,
    /// The tensors of each closed face, under its par.
    arrows: OrdMap<u32, Vec<Range<u32>>>,
}

impl Faces {
    /// Puts a gap in the innermost face. Fails if that then has two owners.
    pub fn enter<'f>(
        &mut self,
        gap: Gap,
        number: u32,
        first_leaf: u32,
        frame: impl Fn() -> &'f Frame,
    ) -> bool {
        if let Gap::Tensor(node) = gap {
            let leaves = &frame()[node].leaves;
            self.tensors
                .push_back(first_leaf + leaves.start as u32 + 1..first_leaf + leaves.end as u32);
        }
        !gap.owns_face() || self.innermost.owner.replace((gap, number)).is_none()
    }

    /// Opens a face inside the innermost, and returns that.
    pub fn open(&mut self) -> Face {
        let inner = Face { owner: None, first_tensor: self.tensors.len() as u32 };
        std::mem::replace(&mut self.innermost, inner)
    }

    /// Closes the innermost face, and says whether it obeys rules 1 and 2.
    pub fn close(&mut self, outer: Face) -> bool {
        let Face { owner, first_tensor } = std::mem::replace(&mut self.innermost, outer);
        let count = self.tensors.len() - first_tensor as usize;
        let tensors: Vec<_> = (0..count).filter_map(|_| self.tensors.pop_back()).collect();
        match owner {
            Some((Gap::Par, par)) if !tensors.is_empty() => {
                let acyclic = !self.reaches(&tensors, par);
                self.arrows.insert(par, tensors);
                acyclic
            }
            _ => owner.is_some(),
        }
    }

    fn reaches(&self, tensors: &[Range<u32>], par: u32) -> bool {
        let (mut pending, mut seen) = (tensors.to_vec(), FxHashSet::default());
        while let Some(gaps) = pending.pop() {
            if gaps.contains(&par) {
                return true;
            }
            for (_, next) in self.arrows.range(gaps).filter(|(inner, _)| seen.insert(**inner)) {
                pending.extend(next.iter().cloned());
            }
        }
        false
    }
}

/// Whether the `size` leaves up to `last`, which has just been linked, are linked among themselves.
pub(super) fn is_self_linked(links: &Vector<Link>, last: u32, size: u16) -> bool {
    let (first, needed) = (last + 1 - u32::from(size), usize::from(size / 2));
    size.is_multiple_of(2)
        && links.iter().rev().take(needed).filter(|link| link.left >= first).count() == needed
}
