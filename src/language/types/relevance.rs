//! Which features are ever written on which atoms.
//!
//! The atoms that a type variable stands for share every feature between its occurrences. A
//! feature that nothing constrains need not be tracked, and leaving it out keeps the table small.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::{Constraint, Feature, Type};
use crate::language::term::Name;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Relevance {
    /// Under None, the features that are written on an atom of unknown name.
    written: FxHashMap<Option<Name>, BTreeSet<Feature>>,
    ranges_seen: FxHashSet<Name>,
}

impl Relevance {
    pub fn add(&mut self, ty: &Type) {
        ty.for_each_leaf(false, &mut |leaf, _| {
            let constraints = leaf.constraints();
            self.add_to_result(leaf, constraints);
            if let Type::Variable(variable, _) = leaf
                && self.ranges_seen.insert(variable.name.clone())
            {
                variable.range.iter().flatten().for_each(|ty| self.add(ty));
            }
        });
    }

    fn add_to_result(&mut self, ty: &Type, constraints: &[Constraint]) {
        let name = match ty.final_result() {
            _ if constraints.is_empty() => return,
            Type::Atom(name, _) => Some(name.clone()),
            Type::Variable(variable, _) => match &variable.range {
                Some(range) => {
                    return range.iter().for_each(|ty| self.add_to_result(ty, constraints));
                }
                None => None,
            },
            _ => return,
        };
        self.written.entry(name).or_default().extend(constraints.iter().map(Constraint::feature));
    }

    /// The features that matter on an atom of this name or, given None, of any name.
    pub(super) fn features(&self, name: Option<&Name>) -> BTreeSet<Feature> {
        let applies = |key: &Option<Name>| name.is_none() || key.is_none() || key.as_ref() == name;
        self.written
            .iter()
            .filter(|(key, _)| applies(key))
            .flat_map(|(_, set)| set)
            .copied()
            .collect()
    }
}
