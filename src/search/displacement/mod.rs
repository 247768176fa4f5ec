//! The search for nets whose links may cross: the displacement calculus.
//!
//! It looks for long normal proofs, goal first, and remembers each [`sequent`] that it solves.
//!
//! 1. A goal that is a function adds its hypothesis to the [`row`]: on the left, on the right, in
//!    the hole (`↑`) or round the row (`↓`). A goal that is a product cuts the row.
//! 2. For an atom, one of the [`heads`] that give it takes its arguments, until it covers the row.
//!    Each argument is a new sequent.
//! 3. A sequent whose atoms cannot [`balance`] is dropped at once.
//!
//! Take `john saw everyone => S`, where everyone is `(S↑N)↓S`. With saw as the head, `everyone => N`
//! fails. With everyone as the head, its argument is all that stands round it: `john saw _ => S↑N`.
//! That puts an `N` in the hole, and saw is the head of `john saw N => S`.
//!
//! The memo knows a hypothesis by its [`shape`] alone, so k quantifiers make 2^k rows where they
//! have k! readings. Variables come back as a [`pattern`], and heads that give [`products`] have a
//! fixed turn. So each linking has one proof, and the [`chart`] counts nets.
//!
//! The exception is `ˇ`, which forgets where its hole was: in `dog that mary saw luckily` the gap
//! may be on either side of the parenthetical. Where a `ˇ` meets such a choice, the proofs are
//! listed, and each linking is kept once.

mod balance;
mod chart;
mod heads;
mod linking;
mod order;
mod partners;
mod pattern;
mod products;
mod row;
mod sequent;
mod shape;
#[cfg(test)]
mod tests;
mod words;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::limits::{Limit, Limits, Meter};
use crate::language::valency::Valency;
use crate::lexicon::Weight;
use crate::search::forest::{Count, NodeId};
use crate::search::lattice::{Choice, Lattice};
use crate::search::net::{Calculus, Structure};
use crate::search::table::End;
use chart::Token;
use linking::Linkings;
use order::{Proofs, size_of_structure};
use sequent::Search;

pub(crate) type Nets = Box<dyn Iterator<Item = Result<Structure, Limit>> + Send>;

/// Every proof of a lattice.
pub(crate) struct Packed<'l> {
    lattice: &'l Lattice,
    linkings: Linkings,
    /// There are no more nets than this.
    pub proofs: Count,
}

impl<'l> Packed<'l> {
    /// None if there is no net.
    pub fn new(
        lattice: &'l Lattice,
        calculus: Calculus,
        meter: &mut Meter,
    ) -> Result<Option<Self>, Limit> {
        let mut search = Search::new(lattice, calculus, meter)?;
        let Some(root) = search.run()? else { return Ok(None) };
        let linkings = Linkings::of(search, root)?;
        let nodes: Vec<_> = (0..linkings.forest.node_count()).map(NodeId::new).collect();
        let proofs = linkings.forest.counts(&nodes, meter)?.get(linkings.root);
        Ok(Some(Self { lattice, linkings, proofs }))
    }

    /// The proofs, lightest first. Some may be the same net.
    pub fn proofs_by_weight(self, limits: Limits) -> Nets {
        Box::new(Proofs::new(self.linkings, self.lattice, limits, |_| Weight::ZERO))
    }

    /// Each frame that some net has, with the weight of the lightest such net.
    pub fn lightest_nets(&self) -> impl Iterator<Item = (Choice, Weight)> {
        self.linkings.lightest_nets(|choice| self.lattice.entry(choice).weight)
    }

    /// How many nets there are, and the nets, cheapest first. A link may have a cost of its own.
    pub fn nets(
        self,
        mut cost: Option<impl FnMut(&[End<'_>; 2]) -> Weight>,
        limits: Limits,
        meter: &mut Meter,
    ) -> Result<(Count, Nets), Limit> {
        let Self { lattice, linkings, proofs: count } = self;
        let may_repeat = linkings.may_repeat;
        let mut parts = FxHashMap::default();
        let link_cost = |ends: [(Token, usize); 2]| {
            let Some(cost) = &mut cost else { return Weight::ZERO };
            let ends = ends.map(|(Token { choice, .. }, leaf)| {
                let frame = lattice.frame(choice);
                let valency =
                    parts.entry(choice).or_insert_with(|| Valency::of(frame, lattice.heads));
                let atom = frame.leaves[leaf].atom.with_values(&frame.variables);
                (choice, leaf, valency.parts[leaf], atom)
            });
            cost(&ends.each_ref().map(|(choice, leaf, part, atom)| {
                let sense = (*leaf == 0).then_some(choice.sense as usize);
                End { word: choice.word as usize, sense, part: *part, atom }
            }))
        };
        let mut proofs = Proofs::new(linkings, lattice, limits, link_cost);
        if !may_repeat {
            return Ok((count, Box::new(proofs)));
        }
        let (mut seen, mut nets, mut size) = (FxHashSet::default(), Vec::new(), 0);
        while let Some(net) = proofs.next().transpose()? {
            meter.tick(net.partners.len())?;
            if seen.insert(net.clone()) {
                size += 2 * size_of_structure(&net);
                nets.push(net);
            }
            meter.check_size(size + proofs.size())?;
        }
        Ok((Count::from(nets.len() as u64), Box::new(nets.into_iter().map(Ok))))
    }
}
