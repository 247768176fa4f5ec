//! Finds the reason for each thing that the solver learnt, by unit propagation.
//!
//! A clause with all its literals but one false gives that one. Where that is not enough, the
//! next learnt clause says what to suppose, and the supposition leads to a contradiction.

use std::collections::VecDeque;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::tableau::{Ground, Tableau};
use crate::meaning::logic::effort::{Effort, Stop};
use crate::meaning::logic::sat::Lit;

/// The number of one of the tableau's clauses or, after those, of a lemma.
pub(super) type ClauseId = usize;

/// That some suppositions cannot all be true.
pub(super) struct Lemma {
    pub suppositions: Vec<Lit>,
    /// What follows from them, in order, and by which clause.
    pub steps: Vec<(Lit, ClauseId)>,
    pub conflict: ClauseId,
}

pub(super) struct Refutation {
    /// The literals of each clause, with no repeats.
    pub clauses: Vec<Vec<Lit>>,
    pub lemmas: Vec<Lemma>,
    /// By literal: the clause that gives it under no supposition.
    pub reasons: Vec<Option<ClauseId>>,
    pub conflict: ClauseId,
}

struct Replay<'t> {
    tableau: &'t Tableau<'t>,
    clauses: Vec<Vec<Lit>>,
    /// By literal.
    occurrences: Vec<Vec<ClauseId>>,
    is_true: Vec<bool>,
    reasons: Vec<Option<ClauseId>>,
    trail: Vec<Lit>,
    /// The clauses to look at. Those that would build a formula up from its parts wait, since a
    /// proof reads best when it takes formulas apart.
    agenda: VecDeque<ClauseId>,
    postponed: VecDeque<ClauseId>,
}

/// None if the solver's reasoning does not hold.
pub(super) fn replay(
    tableau: &Tableau<'_>,
    effort: &mut Effort,
) -> Result<Option<Refutation>, Stop> {
    let literals = 2 * tableau.sentences.len();
    let mut replay = Replay {
        tableau,
        clauses: Vec::new(),
        occurrences: vec![Vec::new(); literals],
        is_true: vec![false; literals],
        reasons: vec![None; literals],
        trail: Vec::new(),
        agenda: VecDeque::new(),
        postponed: VecDeque::new(),
    };
    for clause in &tableau.clauses {
        let id = replay.add(clause.literals.iter().copied().unique().collect());
        if replay.clauses[id].len() == 1 {
            replay.agenda.push_back(id);
        }
    }
    let (mut lemmas, mut learnt) = (Vec::new(), tableau.sat.learnt().iter());
    loop {
        if let Some(conflict) = replay.propagate(effort)? {
            let Replay { clauses, reasons, .. } = replay;
            return Ok(Some(Refutation { clauses, lemmas, reasons, conflict }));
        }
        let Some(clause) = learnt.find(|clause| !clause.iter().any(|&each| replay.holds(each)))
        else {
            return Ok(None);
        };
        let Some(lemma) = replay.lemma(clause, effort)? else { return Ok(None) };
        let id = replay.add(lemma.suppositions.iter().map(|&literal| !literal).collect());
        replay.agenda.push_back(id);
        lemmas.push(lemma);
    }
}

impl Replay<'_> {
    fn holds(&self, literal: Lit) -> bool {
        self.is_true[literal.idx() as usize]
    }

    fn add(&mut self, clause: Vec<Lit>) -> ClauseId {
        let id = self.clauses.len();
        clause.iter().for_each(|literal| self.occurrences[literal.idx() as usize].push(id));
        self.clauses.push(clause);
        id
    }

    fn assert(&mut self, literal: Lit, reason: Option<ClauseId>) {
        self.is_true[literal.idx() as usize] = true;
        self.reasons[literal.idx() as usize] = reason;
        self.trail.push(literal);
        self.agenda.extend(&self.occurrences[(!literal).idx() as usize]);
    }

    /// Draws every conclusion, until it meets a clause that is false.
    fn propagate(&mut self, effort: &mut Effort) -> Result<Option<ClauseId>, Stop> {
        loop {
            let may_wait = !self.agenda.is_empty();
            let Some(id) = self.agenda.pop_front().or_else(|| self.postponed.pop_front()) else {
                return Ok(None);
            };
            effort.spend(1)?;
            let clause = &self.clauses[id];
            let mut possible = clause.iter().copied().filter(|&literal| !self.holds(!literal));
            match (possible.next(), possible.next()) {
                (None, _) => return Ok(Some(id)),
                (Some(only), None) if !self.holds(only) => {
                    let takes_apart = self.tableau.clauses.get(id).is_some_and(|clause| {
                        !matches!(clause.ground, Ground::Given(_) | Ground::Identity)
                    });
                    if may_wait && takes_apart && only == clause[0] {
                        self.postponed.push_back(id);
                    } else {
                        self.assert(only, Some(id));
                    }
                }
                _ => {}
            }
        }
    }

    /// Supposes that the clause is false, and keeps what the contradiction needs.
    fn lemma(&mut self, clause: &[Lit], effort: &mut Effort) -> Result<Option<Lemma>, Stop> {
        let settled = self.trail.len();
        for &literal in clause {
            if !self.holds(!literal) {
                self.assert(!literal, None);
            }
        }
        let Some(conflict) = self.propagate(effort)? else { return Ok(None) };
        self.agenda.clear();
        self.postponed.clear();
        let mut needed: FxHashSet<Lit> = self.clauses[conflict].iter().map(|&it| !it).collect();
        let (mut suppositions, mut steps) = (Vec::new(), Vec::new());
        for literal in self.trail.drain(settled..).rev() {
            self.is_true[literal.idx() as usize] = false;
            match self.reasons[literal.idx() as usize].take() {
                _ if !needed.contains(&literal) => {}
                None => suppositions.push(literal),
                Some(reason) => {
                    needed.extend(self.clauses[reason].iter().map(|&other| !other));
                    steps.push((literal, reason));
                }
            }
        }
        suppositions.reverse();
        steps.reverse();
        Ok(Some(Lemma { suppositions, steps, conflict }))
    }
}
