//! A problem in first-order logic, with the postulates that bear on it.

use std::path::Path;
use std::sync::{Arc, OnceLock};

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::counting::Counts;
use super::formula::Formula;
use super::proof::Source;
use super::relevance::{Index, Polarity};
use super::schema::{self, Schema};
use super::structure::{Declaration, Kind, Signature};
use super::translate::{note_predicates, translate};
use super::{counting, knowledge};
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::base::text::{self, Diagnostic, Encoding, counted, read_file};
use crate::language::term::read::{Origin, Remarks};
use crate::language::term::{Name, Term};
use crate::lexicon::Lexicon;
use crate::lexicon::postulate::{self, Postulate};
use crate::lexicon::rules::Logic;

/// Meaning postulates: formulas that are taken as true in every problem. There may be thousands,
/// since a problem uses only those that can matter to it. Cloning is cheap.
#[derive(Clone, Debug, Default)]
pub struct Postulates {
    list: Arc<[Postulate]>,
    index: Arc<OnceLock<Index>>,
    remarks: Arc<[Diagnostic]>,
    /// Rules with postulates of their own, and facts about words.
    logics: Vec<Arc<Logic>>,
}

impl Postulates {
    pub(crate) fn new(list: Arc<[Postulate]>) -> Self {
        Self { list, ..Self::default() }
    }

    /// Those of a lexicon's `postulate` lines, and the word knowledge of its logic.
    pub fn of(lexicon: &Lexicon) -> Self {
        Self {
            logics: lexicon.logic.iter().cloned().collect(),
            ..Self::new(lexicon.postulates.as_slice().into())
        }
    }

    /// Reads a formula a line. `[a name]` may come before it.
    ///
    /// # Errors
    /// With every line that is malformed.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        Self::read("postulates", text, None)
    }

    /// Reads a file of them.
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
        let file = read_file(path.as_ref(), encoding)?;
        Self::read(&path.as_ref().display().to_string(), &file.text, file.doubt)
    }

    /// What their text has that could have been meant in another way.
    pub fn remarks(&self) -> &[Diagnostic] {
        &self.remarks
    }

    fn read(name: &str, text: &str, doubt: Option<Diagnostic>) -> Result<Self, Error> {
        let source = text::Source::edited(name, text, text::blank_comments);
        let remarks = Remarks::new(Origin::Input);
        let read = Self::new(postulate::read_all(&source, &remarks)?.into());
        Ok(Self { remarks: doubt.into_iter().chain(remarks.located(&source)).collect(), ..read })
    }

    /// These and the others.
    #[must_use]
    pub fn and(&self, others: &Self) -> Self {
        let both = match (self.list.is_empty(), others.list.is_empty()) {
            (true, _) => others.clone(),
            (_, true) => self.clone(),
            _ => Self::new(self.list.iter().chain(others.list.iter()).cloned().collect()),
        };
        Self { logics: self.logics.iter().chain(&others.logics).cloned().collect(), ..both }
    }

    /// Those that can matter to these terms, and the constants that a model may leave non-empty.
    fn bearing_on(
        &self,
        problem: &[(&Term, Polarity)],
        limits: &Limits,
    ) -> Result<(Vec<Postulate>, FxHashSet<Name>), Error> {
        let (mut known, mut words) =
            (Vec::new(), problem.iter().flat_map(|it| knowledge::predicates(it.0)).collect_vec());
        loop {
            let listed = self.select(problem, &known);
            words.extend(listed.0.iter().flat_map(|it| knowledge::predicates(&it.term)));
            let mut about = Vec::new();
            for logic in &self.logics {
                about.extend(knowledge::about(words.clone(), logic.rules()?, limits)?);
            }
            let (more, live) = Self::new(about.into()).select(problem, &listed.0);
            if more.len() == known.len() {
                return Ok((listed.0.into_iter().chain(more).collect(), live));
            }
            known = more;
        }
    }

    fn select(
        &self,
        problem: &[(&Term, Polarity)],
        taken: &[Postulate],
    ) -> (Vec<Postulate>, FxHashSet<Name>) {
        let terms =
            problem.iter().copied().chain(taken.iter().map(|it| (&it.term, Polarity::Asserted)));
        let (picked, live) = self.index().select(|number| &self.list[number].term, terms);
        (
            picked.into_iter().map(|number| self.list[number].clone()).collect(),
            live.into_iter().cloned().collect(),
        )
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let mut index = Index::default();
            self.list.iter().enumerate().for_each(|(number, it)| index.add(number, &it.term));
            index
        })
    }
}

pub(super) struct Theory {
    /// The premises and then the postulates.
    pub assumed: Vec<Formula>,
    pub sources: Vec<Source>,
    pub hypothesis: Formula,
    /// Not assumed: a search for a model may add them, to make each `most` plainly true or false.
    pub extremes: Vec<Formula>,
    pub signature: Signature,
    /// The predicates that a model may leave non-empty.
    pub live: FxHashSet<Name>,
    /// Why a model of the formulas would not be one of the problem, if it would not.
    pub gap: Option<Diagnostic>,
}

impl Theory {
    /// `particular` are postulates for this problem alone. An error is a term beyond the logic.
    pub fn new(
        premises: &[&Term],
        hypothesis: &Term,
        particular: &[Postulate],
        postulates: &Postulates,
        limits: &Limits,
    ) -> Result<Self, Diagnostic> {
        let asserted = premises.iter().copied().chain(particular.iter().map(|it| &it.term));
        let problem = asserted.map(|term| (term, Polarity::Asserted));
        let problem = problem.chain([(hypothesis, Polarity::Both)]).collect_vec();
        let (picked, live) = postulates
            .bearing_on(&problem, limits)
            .map_err(|error| error.diagnostics()[0].clone())?;
        let (mut plain, mut schemas, mut gap) = (Vec::new(), Vec::new(), None);
        for postulate in particular.iter().chain(&picked) {
            match Schema::of(&postulate.term) {
                Some(schema) => schemas.push((postulate.name(), schema)),
                None => plain.push((postulate.name(), counting::spelt_out(&postulate.term))),
            }
        }
        let premises = premises.iter().map(|term| counting::spelt_out(term)).collect_vec();
        let hypothesis = &counting::spelt_out(hypothesis);
        let stated = || premises.iter().chain([hypothesis]);
        if let Some((name, _)) = schemas.first() {
            gap = Some(Diagnostic::warning(format!("postulate {name} is not first-order")));
            let terms = stated().chain(plain.iter().map(|(_, term)| term)).cloned().collect();
            plain.extend(schema::instances(schemas, terms));
        }
        let counts = Counts::of(stated().chain(plain.iter().map(|(_, term)| term)));
        plain.extend(counts.laws());

        let mut predicates = FxHashSet::default();
        let terms = stated().chain(plain.iter().map(|(_, term)| term));
        terms.for_each(|term| note_predicates(term, &mut predicates));
        let formula = |term: &Term| translate(term, &|name| predicates.contains(name));
        let mut assumed: Vec<Formula> = premises.iter().map(formula).try_collect()?;
        let mut sources: Vec<Source> = (1..=premises.len()).map(Source::Premise).collect();
        let hypothesis = formula(hypothesis)?;
        for (name, term) in plain {
            match formula(&term) {
                Ok(formula) => {
                    assumed.push(formula);
                    sources.push(Source::Postulate(name));
                }
                Err(why) => {
                    gap =
                        Some(Diagnostic::warning(format!("in postulate {name}, {}", why.message)));
                }
            }
        }
        let extremes = counts.extremes().filter_map(|term| formula(&term).ok()).collect_vec();
        let signature = Signature::of(assumed.iter().chain([&hypothesis]).chain(&extremes));
        let gap = gap.or_else(|| unwritable(&signature).map(Diagnostic::warning));
        Ok(Self { assumed, sources, hypothesis, extremes, signature, live, gap })
    }
}

/// Why no model can give each constant one value, if none can.
fn unwritable(signature: &Signature) -> Option<String> {
    let declarations = &signature.declarations;
    let mut fused = declarations.iter().filter_map(|it| it.symbol.stands_for.as_ref());
    if let Some(fused) = fused.find(|fused| !counting::is_fused_count(fused)) {
        return Some(format!("`{fused}` has an argument that is no individual"));
    }
    let name = declarations.iter().map(|it| &it.symbol.name).duplicates().next()?;
    let role = |it: &Declaration| match (it.kind, it.arity) {
        (Kind::Function, 0) => "a name".to_owned(),
        (Kind::Predicate, 0) => "a proposition".to_owned(),
        (Kind::Function, arity) => format!("a function of {}", counted(arity, "argument")),
        (Kind::Predicate, arity) => format!("a predicate of {}", counted(arity, "argument")),
    };
    let mut roles = declarations.iter().filter(|it| it.symbol.name == *name).map(role);
    Some(format!("`{name}` is used as {}", roles.join(" and as ")))
}
