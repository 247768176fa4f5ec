//! Pairs leaves off with no regard to order, leaving as few as possible over.

use crate::language::frame::{Leaf, Polarity};
use crate::language::types::{Atom, Bindings, VarId};
use crate::search::lattice::{Choice, Lattice};

/// The steps that the search of one row may take.
const FUEL: usize = 2_000;

/// The leaves of one choice of frames.
pub(super) struct Row<'l> {
    pub leaves: Vec<&'l Leaf>,
    owners: Vec<(Choice, VarId)>,
    /// As they are before any link.
    pub bindings: Bindings,
}

impl<'l> Row<'l> {
    pub fn new(lattice: &'l Lattice, choices: impl IntoIterator<Item = Choice>) -> Self {
        let mut row =
            Self { leaves: Vec::new(), owners: Vec::new(), bindings: Bindings::default() };
        for choice in choices {
            let frame = lattice.frame(choice);
            let first = row.bindings.fresh(frame.variables.iter().cloned());
            row.leaves.extend(&frame.leaves);
            row.owners.resize(row.leaves.len(), (choice, first));
        }
        row
    }

    pub fn choice(&self, leaf: usize) -> Choice {
        self.owners[leaf].0
    }

    pub fn atom(&self, leaf: usize) -> (&'l Atom, VarId) {
        (&self.leaves[leaf].atom, self.owners[leaf].1)
    }

    /// The best pairing found that leaves at most `most` leaves over.
    pub fn pair_off(&self, most: usize) -> Option<Matching> {
        let of = |polarity| {
            (0..self.leaves.len()).filter(move |&leaf| self.leaves[leaf].polarity == polarity)
        };
        let suppliers = |taker: usize| {
            let fits = |&giver: &usize| {
                self.choice(giver) != self.choice(taker)
                    && self.bindings.clone().unify(self.atom(giver), self.atom(taker))
            };
            let mut givers: Vec<_> = of(Polarity::Input).filter(fits).collect();
            givers.sort_by_key(|giver| giver.abs_diff(taker));
            (taker, givers)
        };
        let mut demands: Vec<_> = of(Polarity::Output).map(suppliers).collect();
        demands.sort_by_key(|(_, givers)| givers.len());
        let supplies = self.leaves.len() - demands.len();
        let mut search = Search {
            row: self,
            demands: &demands,
            supplies,
            links: Vec::new(),
            best: None,
            most,
            fuel: FUEL,
        };
        search.extend(0, &self.bindings);
        search.best
    }
}

pub(super) struct Matching {
    /// Each from the leaf that gives to the leaf that takes.
    pub links: Vec<(usize, usize)>,
    pub unmatched: Vec<usize>,
    pub crossings: Vec<[(usize, usize); 2]>,
    pub bindings: Bindings,
}

impl Matching {
    pub fn badness(&self) -> (usize, usize) {
        (self.unmatched.len(), self.crossings.len())
    }
}

struct Search<'s> {
    row: &'s Row<'s>,
    demands: &'s [(usize, Vec<usize>)],
    supplies: usize,
    links: Vec<(usize, usize)>,
    best: Option<Matching>,
    most: usize,
    fuel: usize,
}

impl Search<'_> {
    fn extend(&mut self, next: usize, bindings: &Bindings) {
        let possible = (self.links.len() + self.demands.len() - next).min(self.supplies);
        if self.fuel == 0 || self.row.leaves.len() - 2 * possible > self.most {
            return;
        }
        self.fuel -= 1;
        let Some((taker, givers)) = self.demands.get(next) else { return self.record(bindings) };
        for &giver in givers {
            if self.links.iter().any(|link| link.0 == giver) {
                continue;
            }
            let mut bindings = bindings.clone();
            if bindings.unify(self.row.atom(giver), self.row.atom(*taker)) {
                self.links.push((giver, *taker));
                self.extend(next + 1, &bindings);
                self.links.pop();
            }
        }
        self.extend(next + 1, bindings);
    }

    fn record(&mut self, bindings: &Bindings) {
        let linked =
            |leaf: &usize| self.links.iter().any(|link| link.0 == *leaf || link.1 == *leaf);
        let unmatched: Vec<_> = (0..self.row.leaves.len()).filter(|leaf| !linked(leaf)).collect();
        let inside = |leaf, (a, b): (usize, usize)| (a.min(b)..a.max(b)).contains(&leaf);
        let pairs =
            self.links.iter().enumerate().flat_map(|(index, &a)| {
                self.links[..index].iter().map(move |&b| [a.min(b), a.max(b)])
            });
        let crossings = pairs.filter(|&[a, b]| inside(a.0, b) != inside(a.1, b)).collect();
        let found = Matching {
            links: self.links.clone(),
            unmatched,
            crossings,
            bindings: bindings.clone(),
        };
        if self.best.as_ref().is_none_or(|best| found.badness() < best.badness()) {
            self.most = found.unmatched.len();
            self.best = Some(found);
        }
    }
}
