//! The SAT solver, run within an effort.

use batsat::{Callbacks, ClauseKind, Solver, SolverInterface, SolverOpts, lbool};

use super::effort::{Effort, Stop};

pub(super) use batsat::Lit;

/// The conflicts between two looks at the effort.
const STRETCH: usize = 200;
/// What a conflict costs, in steps.
const CONFLICT: usize = 60;

#[derive(Default)]
struct Log {
    /// None if they are not wanted.
    learnt: Option<Vec<Vec<Lit>>>,
    conflicts: usize,
}

impl Callbacks for Log {
    fn on_new_clause(&mut self, clause: &[Lit], kind: ClauseKind) {
        if matches!(kind, ClauseKind::Learnt) {
            self.conflicts += 1;
            if let Some(learnt) = &mut self.learnt {
                learnt.push(clause.to_vec());
            }
        }
    }

    fn stop(&self) -> bool {
        self.conflicts >= STRETCH
    }
}

pub(super) struct Sat {
    solver: Solver<Log>,
    buffer: Vec<Lit>,
}

impl Sat {
    pub fn new() -> Self {
        Self { solver: Solver::new(SolverOpts::default(), Log::default()), buffer: Vec::new() }
    }

    /// One that keeps the clauses that it learns.
    pub fn logging() -> Self {
        let mut sat = Self::new();
        sat.solver.cb_mut().learnt = Some(Vec::new());
        sat
    }

    /// A new variable, numbered from 0, with the value that it takes where it is free to.
    pub fn variable(&mut self, preferred: Option<bool>) -> Lit {
        Lit::new(self.solver.new_var(preferred.map_or(lbool::UNDEF, lbool::new), true), true)
    }

    pub fn add(&mut self, clause: impl IntoIterator<Item = Lit>) {
        self.buffer.clear();
        self.buffer.extend(clause);
        self.solver.add_clause_reuse(&mut self.buffer);
    }

    /// Whether the clauses can all be true. If it is stopped, it can go on later.
    pub fn solve(&mut self, effort: &mut Effort) -> Result<bool, Stop> {
        loop {
            let before = self.solver.num_propagations();
            self.solver.cb_mut().conflicts = 0;
            let result = self.solver.solve_limited(&[]);
            let propagations = (self.solver.num_propagations() - before) as usize;
            let steps = 3 * propagations + CONFLICT * self.solver.cb().conflicts;
            if result != lbool::UNDEF {
                effort.note(steps);
                return Ok(result == lbool::TRUE);
            }
            effort.spend(steps)?;
        }
    }

    /// In the solution that was last found.
    pub fn is_true(&self, literal: Lit) -> bool {
        self.solver.value_lit(literal) == lbool::TRUE
    }

    /// Each follows from the clauses and those before it, by unit propagation.
    pub fn learnt(&self) -> &[Vec<Lit>] {
        self.solver.cb().learnt.as_deref().unwrap_or_default()
    }
}

/// The literal that says that this one has that truth value.
pub(super) fn signed(literal: Lit, truth: bool) -> Lit {
    if truth { literal } else { !literal }
}
