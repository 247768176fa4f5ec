//! What the variables that cross the ends of a stretch have come to.
//!
//! Take `S_{f=?x}/S_{f=?x}` and then `S_{f=a}`, with the leaves `S•  S°  S•`. The last two are a
//! stretch of one link. `?x` is a port at its left end, and all there is to say is that this port
//! has come to `a`. Another such modifier before them gives a longer stretch that says the same.

use itertools::Itertools;
use smallvec::SmallVec;

use super::aspect::{Aspect, Ports, keep};
use crate::language::frame::Frame;
use crate::language::types::{Atom, Bindings, Cell, Feature, Slot, Values, VarId};

/// Variables that have been unified: an index into [`Variables::values`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Class(u16);

impl Class {
    fn new(index: usize) -> Self {
        Self(index as u16)
    }

    /// As a variable of bindings in which its stretch's classes are numbered from `first`.
    fn variable(self, first: VarId) -> VarId {
        VarId(self.0.into()).after(first)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Variables {
    ports: Ports<Class>,
    /// What is known of each class.
    values: Vec<Option<Values>>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Leaf {
    /// Its variables are the classes.
    atom: Atom,
    variables: Variables,
}

impl Leaf {
    /// Each leaf of a frame, with just these features. No variable may join them to another.
    pub fn all_of(frame: &Frame, has: impl Fn(Feature) -> bool) -> impl Iterator<Item = Self> {
        let mut last_use = vec![0; frame.variables.len()];
        for (index, leaf) in frame.leaves.iter().enumerate() {
            leaf.atom.variables().for_each(|variable| last_use[variable.index()] = index);
        }
        let mut crossing = Vec::<VarId>::new();
        frame.leaves.iter().enumerate().map(move |(index, leaf)| {
            let slots = leaf.atom.slots.iter().filter(|(feature, _)| has(*feature));
            let mut atom = Atom { slots: slots.cloned().collect() };
            let left = (0..crossing.len()).map(Class::new).collect();
            let mut values = vec![None; crossing.len()];
            for (_, slot) in &mut atom.slots {
                let Slot::Var(variable) = slot else { continue };
                let class = crossing.iter().position(|it| it == variable).unwrap_or_else(|| {
                    crossing.push(*variable);
                    values.push(None);
                    crossing.len() - 1
                });
                values[class].clone_from(&frame.variables[variable.index()]);
                *variable = VarId(class as u32);
            }
            let right = keep(&mut crossing, Class::new, |it| last_use[it.index()] > index);
            Self { atom, variables: Variables { ports: Ports { left, right }, values } }
        })
    }

    /// How many variables cross the gap after it.
    pub fn ports(&self) -> usize {
        self.variables.ports.right.len()
    }
}

impl Aspect for Variables {
    type Leaf = Leaf;

    fn link(left: &Leaf, inner: Option<&Self>, right: &Leaf) -> Option<Self> {
        let parts = [Some(&left.variables), inner, Some(&right.variables)];
        let parts: SmallVec<[_; 3]> = parts.into_iter().flatten().collect();
        let mut glued = Glued::new(&parts)?;
        let (first, last) = (glued.firsts[0], glued.firsts[parts.len() - 1]);
        glued.bindings.unify((&left.atom, first), (&right.atom, last)).then(|| glued.outer(&parts))
    }

    fn join(first: &Self, second: &Self) -> Option<Self> {
        Some(Glued::new(&[first, second])?.outer(&[first, second]))
    }

    fn size(&self) -> usize {
        8 + 3 * self.values.len()
    }
}

/// The variables of stretches that stand side by side, with the ports between them unified.
struct Glued {
    bindings: Bindings<SmallVec<[Cell; 16]>>,
    firsts: SmallVec<[VarId; 3]>,
}

impl Glued {
    fn new(parts: &[&Variables]) -> Option<Self> {
        let mut glued = Self { bindings: Bindings::default(), firsts: SmallVec::new() };
        let Self { bindings, firsts } = &mut glued;
        firsts.extend(parts.iter().map(|part| bindings.fresh(part.values.iter().cloned())));
        for ((before, &a), (after, &b)) in parts.iter().zip(&*firsts).tuple_windows() {
            let mut ports = before.ports.right.iter().zip(&after.ports.left);
            if !ports.all(|(x, y)| bindings.join(x.variable(a), y.variable(b))) {
                return None;
            }
        }
        Some(glued)
    }

    /// The outer ports, with their classes numbered in order so that what is equal looks equal.
    fn outer(&self, parts: &[&Variables]) -> Variables {
        let (first, last) = (&parts[0].ports.left, &parts[parts.len() - 1].ports.right);
        let mut roots = SmallVec::<[VarId; 16]>::new();
        let mut values = Vec::with_capacity(first.len() + last.len());
        let mut class = |port: Class, first: VarId| {
            let (root, known) = self.bindings.find(port.variable(first));
            // Ports that are settled have nothing more to tell each other.
            let shared = roots.iter().position(|other| *other == root);
            let shared = shared.filter(|_| !known.is_some_and(Values::is_settled));
            Class::new(shared.unwrap_or_else(|| {
                roots.push(root);
                values.push(known.cloned());
                roots.len() - 1
            }))
        };
        let left = first.iter().map(|&port| class(port, self.firsts[0])).collect();
        let right = last.iter().map(|&port| class(port, self.firsts[parts.len() - 1])).collect();
        Variables { ports: Ports { left, right }, values }
    }
}

#[cfg(test)]
mod tests {
    use smallvec::smallvec;

    use super::*;

    /// A stretch whose two ends have one variable, with these values.
    fn passing(values: u128) -> Variables {
        let ports = Ports { left: smallvec![Class(0)], right: smallvec![Class(0)] };
        Variables { ports, values: vec![Some(Values::Set(values))] }
    }

    #[test]
    fn a_variable_is_narrowed_from_end_to_end() {
        assert_eq!(Variables::join(&passing(0b0111), &passing(0b1110)), Some(passing(0b0110)));
        assert_eq!(Variables::join(&passing(0b0011), &passing(0b1100)), None);
    }

    #[test]
    fn settled_ports_are_no_longer_tied() {
        let joined = Variables::join(&passing(0b011), &passing(0b110)).unwrap();
        assert_eq!(joined.values, [Some(Values::Set(0b010)), Some(Values::Set(0b010))]);
        assert_ne!(joined.ports.left, joined.ports.right);
    }
}
