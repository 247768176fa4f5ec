//! The way from sentences or terms to their values and their entailments.

use std::time::Duration;

use itertools::Itertools;

use super::decide::{Decision, decide};
use super::export::{self, Syntax};
use super::knowledge;
use super::model::{Explanation, Model, Value};
use super::statement::Statement;
use super::theory::{Postulates, Theory};
use crate::base::error::Error;
use crate::base::limits::{Limit, Limits};
use crate::base::text::{Diagnostic, Severity};
use crate::language::term::Term;
use crate::search::parse::Parser;

/// The most combinations of readings that one problem may have.
const MAX_COMBINATIONS: usize = 1_000;
/// The time spent on why a sentence has no parse.
const WHY: Duration = Duration::from_millis(50);

/// Premises and a hypothesis, with one reading each.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Problem {
    /// What is taken as true.
    pub premises: Vec<Statement>,
    /// What is asked.
    pub hypothesis: Statement,
}

impl Problem {
    /// The problem of whether the hypothesis follows from the premises.
    pub fn new(premises: Vec<Statement>, hypothesis: Statement) -> Self {
        Self { premises, hypothesis }
    }

    /// The premises, and then the hypothesis.
    pub fn statements(&self) -> impl Iterator<Item = &Statement> {
        self.premises.iter().chain([&self.hypothesis])
    }
}

/// Reads sentences or terms, evaluates them in models, and decides what follows from them.
///
/// ```
/// use lambek::logic::{Answer, Reasoner};
/// use lambek::{Lexicon, Parser};
///
/// let parser = Parser::new(Lexicon::bundled("english")?);
/// let reasoner = Reasoner::new(&parser);
/// let decision = reasoner.entails(&["every student walks"], "no student walks")?;
/// assert_eq!(decision.answer, Answer::Unknown);
/// assert!(decision.model.unwrap().to_string().contains("student => {}"));
/// # Ok::<(), lambek::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Reasoner<'p> {
    /// None if the inputs are terms.
    parser: Option<&'p Parser>,
    postulates: Postulates,
    limits: Limits,
}

impl<'p> Reasoner<'p> {
    /// For the parser's sentences, with its limits and its lexicon's postulates.
    pub fn new(parser: &'p Parser) -> Self {
        let (postulates, limits) = (Postulates::of(parser.lexicon()), parser.options().limits);
        Self { parser: Some(parser), postulates, limits }
    }

    /// For terms.
    pub fn for_terms(limits: Limits) -> Self {
        Self { parser: None, postulates: Postulates::default(), limits }
    }

    /// The limits on each input.
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    /// The same with these postulates too.
    #[must_use]
    pub fn with_postulates(self, more: &Postulates) -> Self {
        Self { postulates: self.postulates.and(more), ..self }
    }

    /// The readings of a sentence, best first and at most `most`, or the one statement of a term.
    ///
    /// # Errors
    /// If the input is malformed, a limit is reached, or there is no parse: see [`is_no_parse`].
    pub fn statements(&self, input: &str, most: usize) -> Result<Vec<Statement>, Error> {
        self.each_statement(input)?.take(most).collect()
    }

    pub(super) fn each_statement<'i>(
        &'i self,
        input: &'i str,
    ) -> Result<Box<dyn Iterator<Item = Result<Statement, Error>> + 'i>, Error> {
        let Some(parser) = self.parser else {
            let (term, remarks) = Term::read(input)?;
            let statement = Statement::typed(input.to_owned(), &term, remarks, &self.limits);
            return Ok(Box::new(std::iter::once(statement)));
        };
        let parse = parser.parse(input)?;
        if parse.nets().is_zero() {
            let reasons = parse.why(WHY).into_iter().map(|reason| reason.diagnostic);
            let notes = reasons.map(|mut reason| {
                reason.severity = Severity::Note;
                reason
            });
            let refusal = Diagnostic::warning(format!("no parse: {}", input.trim()));
            Error::from_all([refusal].into_iter().chain(notes).collect())?;
        }
        Ok(Box::new(parse.readings().zip(1..).map(move |(reading, rank)| {
            Statement::of_reading(input, rank, &reading?, &self.limits)
        })))
    }

    /// The value of a statement in a model. In a typed term, `x`, `y` and `z` are free variables
    /// unless the model names them, and the value is the set or relation of what satisfies it.
    ///
    /// # Errors
    /// If a constant has no value or the wrong arity, or a limit is reached.
    pub fn evaluate(&self, statement: &Statement, model: &Model) -> Result<Value, Error> {
        model
            .value(&statement.closed(model)?, &self.limits)
            .map_err(|misfit| statement.blame(misfit))
    }

    /// The same, with the witness or counterexample for each quantifier.
    ///
    /// # Errors
    /// As for [`Self::evaluate`].
    pub fn explain(&self, statement: &Statement, model: &Model) -> Result<Explanation, Error> {
        let explanation = model.explanation(&statement.closed(model)?, &self.limits);
        explanation.map_err(|misfit| statement.blame(misfit))
    }

    /// The problem that the first reading of each input makes.
    ///
    /// # Errors
    /// As for [`Self::statements`].
    pub fn problem(
        &self,
        premises: &[impl AsRef<str>],
        hypothesis: &str,
    ) -> Result<Problem, Error> {
        let first = self.combinations(premises, hypothesis, 1)?.pop();
        first.ok_or_else(|| Diagnostic::warning("no parse").into())
    }

    /// A problem for each choice of readings. The first readings come first.
    ///
    /// # Errors
    /// As for [`Self::statements`], or if there are too many.
    pub fn problems(
        &self,
        premises: &[impl AsRef<str>],
        hypothesis: &str,
    ) -> Result<Vec<Problem>, Error> {
        self.combinations(premises, hypothesis, MAX_COMBINATIONS + 1)
    }

    fn combinations(
        &self,
        premises: &[impl AsRef<str>],
        hypothesis: &str,
        most: usize,
    ) -> Result<Vec<Problem>, Error> {
        let inputs = premises.iter().map(AsRef::as_ref).chain([hypothesis]);
        let readings: Vec<Vec<Statement>> =
            inputs.map(|it| self.statements(it, most)).try_collect()?;
        if readings.iter().map(Vec::len).fold(1, usize::saturating_mul) > MAX_COMBINATIONS {
            return Err(Limit::Combinations(MAX_COMBINATIONS).into());
        }
        let problem = |mut statements: Vec<Statement>| {
            statements.pop().map(|hypothesis| Problem::new(statements, hypothesis))
        };
        Ok(readings.into_iter().multi_cartesian_product().filter_map(problem).collect())
    }

    fn theory(&self, problem: &Problem) -> Result<Theory, Diagnostic> {
        if let Some(why) = problem.statements().find_map(|statement| statement.gap.clone()) {
            return Err(why);
        }
        let premises: Vec<_> = problem.premises.iter().map(|premise| &premise.formula).collect();
        let (hypothesis, assumed) = (&problem.hypothesis.formula, knowledge::assumed(problem));
        Theory::new(&premises, hypothesis, &assumed, &self.postulates, &self.limits)
    }

    /// Looks for a proof and for models, and checks whichever it finds.
    pub fn decide(&self, problem: &Problem) -> Decision {
        self.theory(problem)
            .map_or_else(Decision::undecided, |theory| decide(&theory, &self.limits))
    }

    /// Decides the problem that the first readings make.
    ///
    /// # Errors
    /// As for [`Self::statements`]. A limit that the search reaches is an answer: `Undecided`.
    pub fn entails(
        &self,
        premises: &[impl AsRef<str>],
        hypothesis: &str,
    ) -> Result<Decision, Error> {
        Ok(self.decide(&self.problem(premises, hypothesis)?))
    }

    /// The problem, with the postulates that can matter, as input for another prover.
    ///
    /// # Errors
    /// If a term is beyond first-order logic.
    pub fn export(&self, problem: &Problem, syntax: Syntax) -> Result<String, Error> {
        let theory = self.theory(problem).map_err(|mut why| {
            why.severity = why.severity.max(Severity::Error);
            why
        })?;
        Ok(export::write(&theory, syntax))
    }
}

/// Whether an error of a [`Reasoner`] says only that a sentence has no parse, and why.
pub fn is_no_parse(error: &Error) -> bool {
    error.diagnostics().iter().all(|diagnostic| diagnostic.severity < Severity::Error)
}
