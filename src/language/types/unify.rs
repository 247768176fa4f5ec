//! Atoms and their unification. Variables are a union-find, over any kind of vector.

use std::ops::IndexMut;

use itertools::{EitherOrBoth, Itertools};
use smallvec::SmallVec;

use super::{Feature, Label, Signature, Values};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct VarId(pub u32);

impl VarId {
    /// This variable, in a use of its entry whose variables are numbered from `first`.
    pub fn after(self, first: Self) -> Self {
        Self(first.0 + self.0)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A leaf is linked just once, so what it shares with no other leaf needs no variable.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Slot {
    Fixed(Values),
    Var(VarId),
}

/// The features that are constrained or shared, in order.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Atom {
    pub slots: SmallVec<[(Feature, Slot); 2]>,
}

impl Atom {
    /// The name, unless it is left to unification.
    pub fn name(&self) -> Option<&str> {
        match self.slots.first() {
            Some((_, Slot::Fixed(Values::Name(name)))) => Some(name),
            _ => None,
        }
    }

    pub fn variables(&self) -> impl Iterator<Item = VarId> {
        self.slots.iter().filter_map(|(_, slot)| match slot {
            Slot::Var(variable) => Some(*variable),
            Slot::Fixed(_) => None,
        })
    }

    /// With these values, where any are known, in place of its variables.
    pub fn with_values(&self, variables: &[Option<Values>]) -> Self {
        let fixed = |(feature, slot): &(Feature, Slot)| match slot {
            Slot::Fixed(_) => Some((*feature, slot.clone())),
            Slot::Var(variable) => {
                Some((*feature, Slot::Fixed(variables[variable.index()].clone()?)))
            }
        };
        Self { slots: self.slots.iter().filter_map(fixed).collect() }
    }

    /// The features that both atoms speak of.
    pub fn common<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = (Feature, &'a Slot, &'a Slot)> {
        let pairs = self.slots.iter().merge_join_by(&other.slots, |a, b| a.0.cmp(&b.0));
        pairs.filter_map(EitherOrBoth::both).map(|((feature, a), (_, b))| (*feature, a, b))
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Cell {
    /// The root of a class, and what is known of it.
    Known(Option<Values>),
    Same(VarId),
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Bindings<V = Vec<Cell>> {
    cells: V,
    count: u32,
}

impl<V: IndexMut<usize, Output = Cell> + Extend<Cell>> Bindings<V> {
    /// Adds variables with these values, and returns the first.
    pub fn fresh(&mut self, values: impl IntoIterator<Item = Option<Values>>) -> VarId {
        let first = VarId(self.count);
        for values in values {
            self.cells.extend([Cell::Known(values)]);
            self.count += 1;
        }
        first
    }

    pub fn count(&self) -> usize {
        self.count as usize
    }

    /// The root of the variable's class, and what is known of it.
    pub fn find(&self, mut variable: VarId) -> (VarId, Option<&Values>) {
        loop {
            match &self.cells[variable.index()] {
                Cell::Known(values) => return (variable, values.as_ref()),
                Cell::Same(other) => variable = *other,
            }
        }
    }

    /// Like the other changes, returns false on a clash, and the bindings are then of no use.
    pub fn narrow(&mut self, variable: VarId, values: &Values) -> bool {
        let (root, known) = self.find(variable);
        let Some(narrowed) = known.map_or_else(|| Some(values.clone()), |known| known.meet(values))
        else {
            return false;
        };
        if known != Some(&narrowed) {
            self.cells[root.index()] = Cell::Known(Some(narrowed));
        }
        true
    }

    pub fn join(&mut self, a: VarId, b: VarId) -> bool {
        let (a, b) = (self.find(a).0, self.find(b).0);
        let (older, newer) = (a.min(b), a.max(b));
        if older == newer {
            return true;
        }
        match std::mem::replace(&mut self.cells[newer.index()], Cell::Same(older)) {
            Cell::Known(Some(values)) => self.narrow(older, &values),
            _ => true,
        }
    }

    /// Unifies two atoms, each given with the first variable of its entry's use.
    pub fn unify(&mut self, (a, a_first): (&Atom, VarId), (b, b_first): (&Atom, VarId)) -> bool {
        a.common(b).all(|(_, a, b)| self.unify_slots((a, a_first), (b, b_first)))
    }

    pub fn unify_slots(&mut self, a: (&Slot, VarId), b: (&Slot, VarId)) -> bool {
        match (a, b) {
            ((Slot::Fixed(a), _), (Slot::Fixed(b), _)) => a == b || a.meet(b).is_some(),
            ((Slot::Fixed(values), _), (Slot::Var(variable), first))
            | ((Slot::Var(variable), first), (Slot::Fixed(values), _)) => {
                self.narrow(variable.after(first), values)
            }
            ((Slot::Var(a), a_first), (Slot::Var(b), b_first)) => {
                self.join(a.after(a_first), b.after(b_first))
            }
        }
    }

    pub fn values<'a>(&'a self, slot: &'a Slot, first: VarId) -> Option<&'a Values> {
        match slot {
            Slot::Fixed(values) => Some(values),
            Slot::Var(variable) => self.find(variable.after(first)).1,
        }
    }

    /// Shows what is known of atoms that have been unified. An unknown name is `_`.
    pub fn label(&self, atoms: &[(&Atom, VarId)], signature: &Signature) -> Label {
        let known = atoms.iter().flat_map(|&(atom, first)| {
            atom.slots.iter().filter_map(move |(feature, slot)| {
                Some((*feature, self.values(slot, first)?.clone()))
            })
        });
        let met = known.sorted_by_key(|(feature, _)| *feature).coalesce(|a, b| {
            if a.0 == b.0 { Ok((a.0, a.1.meet(&b.1).unwrap_or(a.1))) } else { Err((a, b)) }
        });
        let mut label = Label { name: "_".to_owned(), features: Vec::new() };
        for (feature, values) in met {
            match values {
                Values::Name(name) => label.name = name.to_string(),
                _ => label.features.extend(signature.show(feature, &values)),
            }
        }
        label
    }
}
