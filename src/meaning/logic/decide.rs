//! Decides a problem. The premises are tried with the hypothesis and with its negation, each by the
//! prover and by the finder. All take turns, and the turns grow longer.

use serde::Serialize;

use super::check;
use super::effort::{Effort, Stop};
use super::finder::Finder;
use super::formula::Formula;
use super::model::{Model, Value};
use super::proof::{Proof, Source};
use super::prover::{Ending, Prover};
use super::structure::{Kind, Structure};
use super::theory::Theory;
use crate::base::limits::{Limit, Limits};
use crate::base::text::{Diagnostic, Severity};

/// The steps in a first turn. Most problems need no second.
const FIRST_TURN: usize = 6_000;
/// Once there is a proof, one part in so many of the steps goes to whether the premises can be true.
const AFTERTHOUGHT: usize = 10;

/// How premises bear on a hypothesis.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Answer {
    /// It follows.
    Yes,
    /// Its negation follows.
    No,
    /// Neither follows: there are models both ways.
    Unknown,
    /// The premises contradict each other, or the postulates.
    Inconsistent,
    /// A limit was reached, or a term is beyond the logic.
    Undecided,
}

impl std::fmt::Display for Answer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.pad(match self {
            Self::Yes => "yes",
            Self::No => "no",
            Self::Unknown => "unknown",
            Self::Inconsistent => "inconsistent",
            Self::Undecided => "undecided",
        })
    }
}

/// An answer and its grounds.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Decision {
    /// The answer.
    pub answer: Answer,
    /// For `Yes`, `No` and `Inconsistent`.
    pub proof: Option<Proof>,
    /// A model of the premises in which the hypothesis is true. `Unknown` always has both models.
    pub model: Option<Model>,
    /// A model of the premises in which it is not.
    pub countermodel: Option<Model>,
    /// Why it is undecided. Beside a proof, that the premises were not shown to be consistent.
    pub remark: Option<Diagnostic>,
}

impl Decision {
    fn of(answer: Answer) -> Self {
        Self { answer, proof: None, model: None, countermodel: None, remark: None }
    }

    pub(super) fn undecided(why: Diagnostic) -> Self {
        Self { remark: Some(why), ..Self::of(Answer::Undecided) }
    }

    fn proved(answer: Answer, proof: Proof) -> Self {
        Self { proof: Some(proof), ..Self::of(answer) }
    }
}

/// Whether some formulas can all be true.
struct Question<'t> {
    theory: &'t Theory,
    formulas: Vec<Formula>,
    sources: Vec<Source>,
    /// Each is made on its first turn.
    prover: Option<Prover<'t>>,
    finder: Option<Finder<'t>>,
    model: Option<Structure>,
}

/// What ends a search, short of an answer.
enum Failure {
    Stop(Stop),
    /// A proof or a model did not pass its check.
    Unsound(&'static str),
}

impl From<Stop> for Failure {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

impl<'t> Question<'t> {
    /// About the premises alone, or with the hypothesis given this value.
    fn new(theory: &'t Theory, hypothesis: Option<bool>) -> Self {
        let (mut formulas, mut sources) = (theory.assumed.clone(), theory.sources.clone());
        if let Some(truth) = hypothesis {
            formulas.push(theory.hypothesis.signed(truth));
            sources.push(if truth { Source::Hypothesis } else { Source::NegatedHypothesis });
        }
        Self { theory, formulas, sources, prover: None, finder: None, model: None }
    }

    /// One turn each, unless there is a model already. A check is not held to the turn.
    fn turn(
        &mut self,
        steps: usize,
        limits: &Limits,
        effort: &mut Effort,
    ) -> Result<Option<Proof>, Failure> {
        if self.model.is_some() {
            return Ok(None);
        }
        let (formulas, signature) = (&self.formulas, &self.theory.signature);
        let prover = self.prover.get_or_insert_with(|| Prover::new(formulas, signature));
        effort.allow(steps);
        let ending = match prover.run(effort) {
            Err(Stop::Steps) => {
                effort.allow(steps);
                let finder = self.finder.get_or_insert_with(|| Finder::new(formulas, signature));
                finder.run(effort).map(Ending::Open)
            }
            ending => ending,
        };
        effort.allow(limits.size);
        match ending {
            Err(Stop::Steps) => Ok(None),
            Err(stop) => Err(stop.into()),
            Ok(Ending::Closed) => {
                let steps = prover.proof(effort)?;
                if !check::refutes(&steps, formulas) {
                    return Err(Failure::Unsound("proof"));
                }
                Ok(Some(Proof { steps, sources: self.sources.clone() }))
            }
            Ok(Ending::Open(mut structure)) => {
                // The postulates that were left out count on this.
                for (id, it) in signature.iter().filter(|(_, it)| it.kind == Kind::Predicate) {
                    if it.symbol.stands_for.is_none() && !self.theory.live.contains(&it.symbol.name)
                    {
                        structure.tables[id.0].clear();
                    }
                }
                if !check::satisfies(&structure, formulas, signature, effort)? {
                    return Err(Failure::Unsound("model"));
                }
                self.model = Some(structure);
                Ok(None)
            }
        }
    }

    /// The same question with the theory's extremes, and with a model if one is soon found.
    fn at_extremes(&self, limits: &Limits, effort: &mut Effort) -> Self {
        let formulas = self.formulas.iter().chain(&self.theory.extremes).cloned().collect();
        let mut narrowed = [Self { formulas, ..Self::new(self.theory, None) }];
        // That there is none says nothing about the problem.
        drop(take_turns(&mut narrowed, limits.size / AFTERTHOUGHT, limits, effort));
        let [narrowed] = narrowed;
        narrowed
    }

    /// Where a count was only a symbol to the search, the model must pass evaluation too.
    fn written(&self, limits: &Limits) -> Result<Option<Model>, Limit> {
        let Some(structure) = self.model.as_ref().filter(|_| self.theory.gap.is_none()) else {
            return Ok(None);
        };
        let model = Model::of_structure(structure, &self.theory.signature)?;
        let holds = |formula: &Formula| {
            model.value(&formula.to_term(), limits).is_ok_and(|it| it == Value::Truth(true))
        };
        let is_exact = self.theory.signature.iter().all(|(_, it)| it.symbol.stands_for.is_none());
        Ok((is_exact || self.formulas.iter().all(holds)).then_some(model))
    }
}

/// Gives the questions turns until one is refuted, all have models, or `budget` steps are spent.
fn take_turns(
    questions: &mut [Question<'_>],
    budget: usize,
    limits: &Limits,
    effort: &mut Effort,
) -> Result<Option<Proof>, Failure> {
    let (end, mut steps) = (effort.spent().saturating_add(budget), FIRST_TURN);
    while questions.iter().any(|question| question.model.is_none()) {
        for question in questions.iter_mut().filter(|question| question.model.is_none()) {
            let left = end.checked_sub(effort.spent()).ok_or(Stop::Steps)?;
            if let Some(proof) = question.turn(steps.min(left), limits, effort)? {
                return Ok(Some(proof));
            }
        }
        steps = steps.saturating_mul(2);
    }
    Ok(None)
}

impl Failure {
    fn explain(self, limits: &Limits) -> Diagnostic {
        match self {
            Self::Stop(stop) => stop.limit(limits).into(),
            Self::Unsound(what) => {
                Diagnostic::error(format!("the {what} that was found did not pass its check"))
                    .hint("this is a bug in lambek".to_owned())
            }
        }
    }
}

pub(super) fn decide(theory: &Theory, limits: &Limits) -> Decision {
    let effort = &mut Effort::new(*limits);
    let mut questions = [false, true].map(|truth| Question::new(theory, Some(truth)));
    let failure = match take_turns(&mut questions, limits.size, limits, effort) {
        Ok(Some(proof)) => {
            let is_consistent = questions.iter().any(|question| question.model.is_some());
            return conclude(proof, is_consistent, theory, limits, effort);
        }
        Ok(None) => theory.gap.as_ref().map(|gap| {
            let why = &gap.message;
            Diagnostic::warning(format!("there is no first-order proof either way, and {why}"))
        }),
        Err(failure) => Some(failure.explain(limits)),
    };
    let mut written = |question: &Question<'_>| match question.written(limits) {
        Ok(None) if failure.is_none() && !theory.extremes.is_empty() => {
            question.at_extremes(limits, effort).written(limits)
        }
        written => written,
    };
    match questions.each_ref().map(&mut written) {
        [Ok(countermodel), Ok(model)] => {
            let unmet = || {
                Diagnostic::warning(
                    "there is no proof either way, and no model was found that gets the counts right",
                )
            };
            let failure =
                failure.or_else(|| (model.is_none() || countermodel.is_none()).then(unmet));
            let decision = failure.map_or(Decision::of(Answer::Unknown), Decision::undecided);
            Decision { model, countermodel, ..decision }
        }
        [Err(limit), _] | [_, Err(limit)] => Decision::undecided(failure.unwrap_or(limit.into())),
    }
}

/// Tells a proof about the hypothesis from one that the premises would have given alone.
fn conclude(
    proof: Proof,
    is_consistent: bool,
    theory: &Theory,
    limits: &Limits,
    effort: &mut Effort,
) -> Decision {
    let answer = proof.used().find_map(|source| match source {
        Source::NegatedHypothesis => Some(Answer::Yes),
        Source::Hypothesis => Some(Answer::No),
        _ => None,
    });
    let Some(answer) = answer else { return Decision::proved(Answer::Inconsistent, proof) };
    if is_consistent || theory.assumed.is_empty() {
        return Decision::proved(answer, proof);
    }
    let premises = &mut [Question::new(theory, None)];
    match take_turns(premises, limits.size / AFTERTHOUGHT, limits, effort) {
        Ok(Some(proof)) => Decision::proved(Answer::Inconsistent, proof),
        Ok(None) => Decision::proved(answer, proof),
        Err(failure @ Failure::Unsound(_)) => Decision::undecided(failure.explain(limits)),
        Err(Failure::Stop(_)) => {
            let doubt = "no model of the premises was found, so they may be inconsistent";
            let remark = Some(Diagnostic::new(Severity::Note, doubt));
            Decision { remark, ..Decision::proved(answer, proof) }
        }
    }
}
