//! A problem in first-order logic, with the postulates that bear on it.

use std::path::Path;
use std::sync::{Arc, OnceLock};

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::formula::Formula;
use super::proof::Source;
use super::relevance::{Index, Polarity};
use super::schema::{self, Schema};
use super::structure::{Declaration, Kind, Signature};
use super::translate::{note_predicates, translate};
use crate::error::Error;
use crate::lexicon::Lexicon;
use crate::lexicon::postulate::{self, Postulate};
use crate::term::read::{Origin, Remarks};
use crate::term::{Name, Term};
use crate::text::{self, Diagnostic, Encoding, counted, read_file};

/// Meaning postulates: formulas that are taken as true in every problem. There may be thousands,
/// since a problem uses only those that can matter to it. Cloning is cheap.
#[derive(Clone, Debug, Default)]
pub struct Postulates {
    list: Arc<[Postulate]>,
    index: Arc<OnceLock<Index>>,
    remarks: Arc<[Diagnostic]>,
}

impl Postulates {
    pub(crate) fn new(list: Arc<[Postulate]>) -> Self {
        Self { list, ..Self::default() }
    }

    /// Those of a lexicon's `postulate` lines.
    pub fn of(lexicon: &Lexicon) -> Self {
        Self::new(lexicon.postulates.as_slice().into())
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
        match (self.list.is_empty(), others.list.is_empty()) {
            (true, _) => others.clone(),
            (_, true) => self.clone(),
            _ => Self::new(self.list.iter().chain(others.list.iter()).cloned().collect()),
        }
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
    ) -> Result<Self, Diagnostic> {
        let asserted = premises.iter().copied().chain(particular.iter().map(|it| &it.term));
        let problem = asserted.map(|term| (term, Polarity::Asserted));
        let (picked, live) = postulates.index().select(
            |number| &postulates.list[number].term,
            problem.chain([(hypothesis, Polarity::Both)]),
        );
        let (mut plain, mut schemas, mut gap) = (Vec::new(), Vec::new(), None);
        for postulate in particular.iter().chain(picked.iter().map(|&at| &postulates.list[at])) {
            match Schema::of(&postulate.term) {
                Some(schema) => schemas.push((postulate.name(), schema)),
                None => plain.push((postulate.name(), postulate.term.clone())),
            }
        }
        let stated = || premises.iter().copied().chain([hypothesis]);
        if let Some((name, _)) = schemas.first() {
            gap = Some(Diagnostic::warning(format!("postulate {name} is not first-order")));
            let terms = stated().chain(plain.iter().map(|(_, term)| term)).cloned().collect();
            plain.extend(schema::instances(schemas, terms));
        }

        let mut predicates = FxHashSet::default();
        let terms = stated().chain(plain.iter().map(|(_, term)| term));
        terms.for_each(|term| note_predicates(term, &mut predicates));
        let formula = |term: &Term| translate(term, &|name| predicates.contains(name));
        let mut assumed: Vec<Formula> = premises.iter().map(|term| formula(term)).try_collect()?;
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
        let signature = Signature::of(assumed.iter().chain([&hypothesis]));
        let gap = gap.or_else(|| unwritable(&signature).map(Diagnostic::warning));
        let live = live.into_iter().cloned().collect();
        Ok(Self { assumed, sources, hypothesis, signature, live, gap })
    }
}

/// Why no model can give each constant one value, if none can.
fn unwritable(signature: &Signature) -> Option<String> {
    let declarations = &signature.declarations;
    if let Some(fused) = declarations.iter().find_map(|it| it.symbol.stands_for.as_ref()) {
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
