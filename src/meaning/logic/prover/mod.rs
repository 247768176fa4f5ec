//! The prover: a tableau, whose branches a SAT solver chooses.
//!
//! Each closed formula on the tableau is a variable, and each use of a rule is a clause
//! (`tableau.rs`). A solution of the clauses is an open branch. It describes a structure, in which
//! nothing holds and nothing is identical unless the branch says so (`branch.rs`). Then:
//!
//! - if the branch breaks a law of identity, that case of the law is added;
//! - if a universal formula on it is false in the structure, its counterexamples are added as
//!   instances, and no other instance ever is;
//! - otherwise the structure is a model.
//!
//! From `∀x.(man(x) → mortal(x))`, `man(s)` and `¬mortal(s)`, the first branch has one thing, a man
//! who is not mortal. He is a counterexample, so `man(s) → mortal(s)` is added, and no branch is left.
//!
//! Older things are tried before newer ones, so every instance that is needed comes in the end.
//! When no branch is left, the solver's reasoning is replayed (`replay.rs`), and what was needed of
//! it is written out as a proof (`write.rs`).

mod branch;
mod replay;
mod tableau;
mod write;

use std::ops::ControlFlow;

use rustc_hash::FxHashMap;

use super::effort::{Effort, Stop};
use super::formula::{Form, Formula};
use super::proof::Step;
use super::query::Plan;
use super::sat::Lit;
use super::satisfy::Run;
use super::structure::{Element, Signature, Structure, Tuple};
use branch::{Branch, Candidate};
use tableau::{Generation, Tableau, ThingId, Things};

pub(super) enum Ending {
    /// No branch is left, and [`Prover::proof`] says why.
    Closed,
    Open(Structure),
}

pub(super) struct Prover<'s> {
    tableau: Tableau<'s>,
    /// For each universal formula and its truth value, the plan that finds its counterexamples.
    plans: FxHashMap<(Formula, bool), Plan>,
    /// The newest things that instances are made of.
    horizon: Generation,
}

impl<'s> Prover<'s> {
    pub fn new(formulas: &[Formula], signature: &'s Signature) -> Self {
        let tableau = Tableau::new(formulas, signature);
        Self { tableau, plans: FxHashMap::default(), horizon: Generation(0) }
    }

    /// Goes on until it has an answer or is stopped.
    pub fn run(&mut self, effort: &mut Effort) -> Result<Ending, Stop> {
        loop {
            effort.spend(self.tableau.take_steps())?;
            if !self.tableau.sat.solve(effort)? {
                return Ok(Ending::Closed);
            }
            let branch = Branch::of(&self.tableau, effort);
            match branch.candidate(&self.tableau, effort) {
                Err(laws) => laws.into_iter().for_each(|law| self.tableau.add_identity(law)),
                Ok(candidate) if self.instantiate(&branch, &candidate, effort)? => {}
                Ok(candidate) => return Ok(Ending::Open(candidate.structure)),
            }
        }
    }

    pub fn proof(&self, effort: &mut Effort) -> Result<Vec<Step>, Stop> {
        let refutation = replay::replay(&self.tableau, effort)?;
        Ok(refutation.map(|found| write::write(&self.tableau, &found)).unwrap_or_default())
    }

    /// Adds instances that are false in the candidate, and says whether there were any.
    fn instantiate(
        &mut self,
        branch: &Branch,
        candidate: &Candidate,
        effort: &mut Effort,
    ) -> Result<bool, Stop> {
        loop {
            let generation = |&thing: &ThingId| self.tableau.thing(thing).generation;
            let within = candidate.things.partition_point(|each| generation(each) <= self.horizon);
            let next = candidate.things.get(within).map(generation);
            let mut added = false;
            for &universal in branch.universals.iter().filter(|_| within > 0) {
                for things in self.counterexamples(universal, candidate, within, effort)? {
                    added |= self.tableau.add_instance(universal, things);
                    effort.spend(self.tableau.take_steps())?;
                }
            }
            match next {
                Some(next) if !added => self.horizon = next,
                _ => return Ok(added),
            }
        }
    }

    /// Some new counterexamples among the first things. The more a formula has needed, the more.
    fn counterexamples(
        &mut self,
        universal: Lit,
        candidate: &Candidate,
        within: usize,
        effort: &mut Effort,
    ) -> Result<Vec<Things>, Stop> {
        let tableau = &self.tableau;
        let sentence = tableau.sentence(universal);
        let Form::Quantified(_, bound, _) = sentence.formula.form() else { return Ok(Vec::new()) };
        let plan = self
            .plans
            .entry((sentence.formula.clone(), universal.sign()))
            .or_insert_with(|| Plan::new(&sentence.formula, !universal.sign(), tableau.signature));
        let free: Tuple = sentence.values.iter().map(|&thing| candidate.element(thing)).collect();
        let most = 12 + tableau.uses(universal).len() / 2;
        let (mut found, mut seen) = (Vec::new(), 0);
        let mut run = Run::new(plan, &free, &candidate.structure, effort);
        run.solutions(&plan.query, within as Element, &mut |values| {
            let values = &values[free.len()..][..bound.len()];
            let things: Things = values.iter().map(|&at| candidate.things[at as usize]).collect();
            if !tableau.has_instance(universal, &things) && found.last() != Some(&things) {
                found.push(things);
            }
            seen += 1;
            let enough = found.len() >= most || seen >= 4 * most;
            if enough { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?;
        effort.note(8 + 4 * seen);
        Ok(found)
    }
}
