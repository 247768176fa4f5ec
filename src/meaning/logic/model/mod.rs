//! Models, as users write them: a value for each constant.

mod draw;
mod evaluate;
mod read;
mod types;
mod typing;
mod value;
mod work;

use std::collections::BTreeSet;
use std::fmt;
use std::path::Path;

use itertools::Itertools;
use smol_str::format_smolstr;

use super::structure::{Element, Kind, Signature, Structure, tuples};
use crate::base::error::Error;
use crate::base::limits::{Limit, Limits};
use crate::base::text::syntax::quote;
use crate::base::text::{Diagnostic, Encoding, Place, Source, blank_comments, read_file};
use crate::language::term::read::is_plain_name;
use crate::language::term::{Name, Shape, Term};
use evaluate::Evaluator;
use work::Work;

pub(super) use typing::Misfit;
pub use value::{Explanation, Finding, Value};

/// The most rows that the table of one function may have.
const MAX_ROWS: usize = 1_000_000;

/// Something that a model can spell out.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Datum {
    Individual(Element),
    Truth(bool),
    /// Of two or more, or a row whose one column is a tuple.
    Tuple(Vec<Datum>),
    Set(BTreeSet<Datum>),
}

impl Datum {
    /// A row of a relation.
    pub fn row(mut parts: Vec<Self>) -> Self {
        match parts[..] {
            [Self::Individual(_) | Self::Truth(_) | Self::Set(_)] => parts.swap_remove(0),
            _ => Self::Tuple(parts),
        }
    }

    /// Pairs nest to the right, so `⟨a, ⟨b, c⟩⟩` is `(a, b, c)`.
    pub fn pair(first: Self, second: Self) -> Self {
        Self::Tuple([first].into_iter().chain(second.columns().iter().cloned()).collect())
    }

    pub fn columns(&self) -> &[Self] {
        match self {
            Self::Tuple(parts) => parts,
            _ => std::slice::from_ref(self),
        }
    }
}

#[derive(Clone, Debug)]
pub(super) enum Meaning {
    Listed(Datum),
    Defined(Term),
}

#[derive(Clone, Debug)]
pub(super) struct Constant {
    pub name: Name,
    pub meaning: Meaning,
    pub place: Option<Place>,
}

impl Constant {
    /// A hint that says where it is given its value.
    fn whence(&self) -> Option<String> {
        let at = self.place.as_ref()?.locate();
        Some(format!("its value is at {}:{}", at.file, at.line))
    }
}

/// A finite model: some individuals, and a value for each constant. It is written, and displayed,
/// as NLTK writes a valuation.
///
/// ```
/// use lambek::logic::{Model, Reasoner};
///
/// let model = Model::from_text("cat => {p, u}\nsee => {(p, u)}")?;
/// let reasoner = Reasoner::for_terms(Default::default());
/// let seers = &reasoner.statements("λx. ∃y. cat(y) ∧ see(x, y)", 1)?[0];
/// assert_eq!(reasoner.evaluate(seers, &model)?.to_string(), "{p}");
/// # Ok::<(), lambek::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Model {
    /// By element.
    pub(super) individuals: Vec<Name>,
    pub(super) constants: Vec<Constant>,
    pub(super) remarks: Vec<Diagnostic>,
}

impl Model {
    /// Reads a valuation. The domain is every individual that it mentions.
    ///
    /// # Errors
    /// With every line that is malformed.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        read::model(&Source::edited("model", text, blank_comments))
    }

    /// Reads a file.
    ///
    /// # Errors
    /// If it is unreadable or malformed.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_as(path, Encoding::default())
    }

    /// The same, for a file whose encoding is not to be guessed.
    ///
    /// # Errors
    /// As for [`Self::open`].
    pub fn open_as(path: impl AsRef<Path>, encoding: Encoding) -> Result<Self, Error> {
        let (name, file) =
            (path.as_ref().display().to_string(), read_file(path.as_ref(), encoding)?);
        let mut model = read::model(&Source::edited(&name, &file.text, blank_comments))?;
        model.remarks.extend(file.doubt);
        Ok(model)
    }

    /// What its text has that could have been meant in another way.
    pub fn remarks(&self) -> &[Diagnostic] {
        &self.remarks
    }

    pub(super) fn get(&self, name: &str) -> Option<&Constant> {
        self.constants.iter().find(|constant| constant.name == name)
    }

    /// The term with its defined constants written out.
    fn unfolded(&self, term: &Term, limits: &Limits) -> Result<Term, Misfit> {
        let defined = |name: &Name| match &self.get(name)?.meaning {
            Meaning::Defined(definition) => Some(definition.clone()),
            Meaning::Listed(_) => None,
        };
        let (mut term, mut rounds) = (term.clone(), 0);
        loop {
            let mut next = None;
            term.visit(&mut |shape| match shape {
                Shape::Const(name) if next.is_none() => next = defined(name).and(self.get(name)),
                _ => {}
            });
            let Some(Constant { name, place, .. }) = next else { return Ok(term) };
            rounds += 1;
            if rounds > self.constants.len() {
                let circle =
                    Diagnostic::error(format!("the definition of `{name}` goes in a circle"));
                return Err(Misfit(place.iter().fold(circle, Diagnostic::at), None));
            }
            let written_out = term.replace_constants(&mut |name| defined(name));
            if written_out.size() > limits.steps {
                return Err(Limit::TermSize(limits.steps).into());
            }
            term = written_out.normal_form(limits.steps)?;
        }
    }

    pub(super) fn value(&self, term: &Term, limits: &Limits) -> Result<Value, Misfit> {
        let (typed, types) = typing::typed(&self.unfolded(term, limits)?, self)?;
        Ok(Value::of(Evaluator::new(self, &types, *limits).value(&typed), self)?)
    }

    pub(super) fn explanation(&self, term: &Term, limits: &Limits) -> Result<Explanation, Misfit> {
        let (typed, types) = typing::typed(&self.unfolded(term, limits)?, self)?;
        let evaluator = &mut Evaluator::new(self, &types, *limits);
        let mut work = Work { evaluator, findings: Vec::new(), is_complete: true };
        work.explain(&typed, 0, None)?;
        Ok(Explanation { findings: work.findings, is_complete: work.is_complete })
    }

    /// The names of the individuals.
    pub fn domain(&self) -> impl Iterator<Item = &str> {
        self.individuals.iter().map(Name::as_str)
    }

    pub(super) fn of_structure(
        structure: &Structure,
        signature: &Signature,
    ) -> Result<Self, Limit> {
        let row =
            |tuple: &[Element]| Datum::row(tuple.iter().copied().map(Datum::Individual).collect());
        let constant =
            |name, datum| Constant { name, meaning: Meaning::Listed(datum), place: None };
        // The domain is whatever is mentioned, so this line mentions everything.
        let mut domain = "domain".to_owned();
        while signature.uses(&domain) {
            domain.push('_');
        }
        let everything = Datum::Set((0..structure.size).map(Datum::Individual).collect());
        let mut constants = vec![constant(domain.into(), everything)];
        let plain = signature.iter().filter(|(_, it)| it.symbol.stands_for.is_none());
        let in_order = plain.sorted_by_key(|(_, it)| (it.kind == Kind::Predicate, it.arity));
        for (id, declaration) in in_order {
            let datum = match (declaration.kind, declaration.arity) {
                (Kind::Predicate, 0) => Datum::Truth(structure.holds(id, &[])),
                (Kind::Predicate, _) => {
                    Datum::Set(structure.tables[id.0].keys().map(|tuple| row(tuple)).collect())
                }
                (Kind::Function, 0) => Datum::Individual(structure.value(id, &[])),
                (Kind::Function, arity) => {
                    if (structure.size as usize).saturating_pow(arity as u32) > MAX_ROWS {
                        return Err(Limit::Range(MAX_ROWS));
                    }
                    let rows = tuples(structure.size, arity).map(|mut tuple| {
                        tuple.push(structure.value(id, &tuple));
                        row(&tuple)
                    });
                    Datum::Set(rows.collect())
                }
            };
            constants.push(constant(declaration.symbol.name.clone(), datum));
        }
        let individuals = (1..=structure.size).map(|number| format_smolstr!("d{number}")).collect();
        Ok(Self { individuals, constants, remarks: Vec::new() })
    }

    /// As it would be written in the model.
    fn spell(&self, datum: &Datum) -> String {
        Value::of_datum(datum, self).to_string()
    }

    fn line(&self, constant: &Constant) -> String {
        let value = match &constant.meaning {
            Meaning::Listed(datum) => self.spell(datum),
            Meaning::Defined(term) => term.to_string(),
        };
        format!("{} => {value}", spell_name(&constant.name))
    }
}

fn spell_individual(name: &str) -> String {
    if truth_value(name).is_some() { quote(name) } else { spell_name(name) }
}

fn truth_value(word: &str) -> Option<bool> {
    match word {
        "true" | "True" => Some(true),
        "false" | "False" => Some(false),
        _ => None,
    }
}

fn spell_name(name: &str) -> String {
    if is_plain_name(name) { name.to_owned() } else { quote(name) }
}

impl fmt::Display for Model {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.constants.iter().try_for_each(|constant| writeln!(f, "{}", self.line(constant)))
    }
}
