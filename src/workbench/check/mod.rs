//! Everything that is wrong with a lexicon, found in one run.

mod atoms;
mod look_up;
mod typing;

use std::path::Path;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::base::limits::Limits;
use crate::base::text::{Diagnostic, Encoding, Place};
use crate::language::term::{Binder, Index, Shape};
use crate::language::types::{Constraint, Type};
use crate::lexicon::Lexicon;
use crate::lexicon::{Entry, Root};

pub use look_up::WordEntry;

/// What a check of a lexicon found.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Check {
    /// How many entries could be read.
    pub entries: usize,
    /// The errors, and then the warnings and notes.
    pub problems: Vec<Diagnostic>,
    /// Each constant's semantic type, if the lexicon says what its atoms denote.
    pub constants: std::collections::BTreeMap<String, String>,
}

impl Check {
    /// Checks a lexicon file, even one that does not load.
    pub fn of_file(path: impl AsRef<Path>) -> Self {
        Self::of(&Root::File(path.as_ref().to_owned(), Encoding::default()))
    }

    /// Checks a lexicon's text, even one that does not load.
    pub fn of_text(text: &str) -> Self {
        Self::of(&Root::Text(text))
    }

    /// The warnings that take no unfolding of types, and so little time whatever the lexicon.
    pub(crate) fn quick(lexicon: &Lexicon) -> Vec<Diagnostic> {
        const MAX_ENTRIES: usize = 300;
        let mut warnings = Warnings::default();
        if lexicon.entry_count() <= MAX_ENTRIES
            && lexicon
                .entries()
                .iter()
                .all(|entry| entry.category.text.len() + entry.term.size() < 500)
        {
            atoms::check(lexicon, true, &mut warnings);
            lexicon.entries().iter().for_each(|entry| variables(entry, &mut warnings));
        }
        [lexicon.remarks().to_vec(), warnings.into_diagnostics()].concat()
    }

    pub(crate) fn of(root: &Root<'_>) -> Self {
        let (lexicon, mut problems) = Lexicon::load_what_reads(root);
        let mut warnings = Warnings::default();
        // A line that did not read may have been the one to supply an atom.
        atoms::check(&lexicon, problems.is_empty(), &mut warnings);
        duplicates(&lexicon, &mut warnings);
        for entry in lexicon.senses().chain(lexicon.goals.iter().map(|goal| &**goal)) {
            variables(entry, &mut warnings);
            if lexicon.frames(&entry.category).is_ok_and(|frames| frames.is_empty()) {
                warnings.add(
                    entry,
                    format!("the features of `{}` contradict each other", entry.category.text),
                    None,
                );
            }
        }
        let constants = typing::check(&lexicon, &mut warnings);
        let faulty_rules = lexicon.logic.iter().filter_map(|logic| logic.rules().err());
        problems.extend(faulty_rules.flat_map(|error| error.diagnostics().to_vec()));
        problems.extend_from_slice(lexicon.remarks());
        problems.extend(warnings.into_diagnostics());
        Self { entries: lexicon.entry_count(), problems, constants }
    }
}

#[derive(Default)]
struct Warnings(Vec<(Option<Place>, Diagnostic)>);

impl Warnings {
    const MOST: usize = 500;

    fn add(&mut self, entry: &Entry, message: String, hint: Option<String>) {
        self.0.push((entry.place.clone(), Diagnostic::warning(message).hint(hint)));
    }

    fn into_diagnostics(self) -> Vec<Diagnostic> {
        let key = |(place, warning): &(Option<Place>, Diagnostic)| {
            (
                place.as_ref().map(|place| (place.source.name().to_owned(), place.span.start)),
                warning.message.clone(),
            )
        };
        let mut warnings =
            self.0.into_iter().sorted_by_cached_key(key).dedup_by(|a, b| key(a) == key(b));
        let placed = |(place, warning): (Option<Place>, Diagnostic)| {
            place.iter().fold(warning, Diagnostic::at)
        };
        let mut shown = warnings.by_ref().take(Self::MOST).map(placed).collect_vec();
        shown.extend(
            Some(warnings.count())
                .filter(|&more| more > 0)
                .map(|more| Diagnostic::warning(format!("and at least {more} more warnings"))),
        );
        shown
    }
}

/// How a message points at another entry.
fn line_of(entry: &Entry) -> String {
    let location = entry.place.as_ref().map(Place::locate);
    location.map(|at| format!("{}:{}", at.file, at.line)).unwrap_or_default()
}

fn duplicates(lexicon: &Lexicon, warnings: &mut Warnings) {
    let mut seen = FxHashMap::default();
    for entry in lexicon.entries() {
        let meaning = entry
            .term
            .meaning(Limits::default().steps / 100)
            .unwrap_or_else(|_| entry.term.packed());
        let first = *seen.entry((&entry.word, entry.category.id, meaning)).or_insert(entry);
        if !std::sync::Arc::ptr_eq(first, entry) {
            let hint = format!("it is at {} too, and each copy adds its own nets", line_of(first));
            warnings.add(entry, format!("duplicate entry for `{}`", entry.word), Some(hint));
        }
    }
}

/// A variable that is used once shares nothing, and is most often a misspelling.
fn variables(entry: &Entry, warnings: &mut Warnings) {
    let mut names = Vec::new();
    entry.category.ty.for_each_leaf(false, &mut |leaf, _| {
        // A declared range says something even where it is used once.
        if let Type::Variable(variable, _) = leaf
            && variable.range.is_none()
        {
            names.push(variable.name.to_string());
        }
        names.extend(leaf.constraints().iter().filter_map(|item| match item {
            Constraint::Shared(_, name) => Some(format!("?{name}")),
            Constraint::Is(..) => None,
        }));
    });
    for name in names.iter().filter(|name| names.iter().filter(|other| other == name).count() == 1)
    {
        let hint = if name.starts_with('?') {
            "it constrains nothing"
        } else {
            "it stands for any type in its range"
        };
        warnings.add(
            entry,
            format!("the variable `{name}` is used only once"),
            Some(hint.to_owned()),
        );
    }
    entry.term.visit(&mut |shape| {
        if let Shape::Lam(Binder { name, .. }, body) = shape
            && !name.starts_with('_')
            && !body.uses(Index(0))
        {
            let hint = format!("if that is meant, call it `_{name}`");
            warnings.add(
                entry,
                format!("the variable `{name}` is bound but never used"),
                Some(hint),
            );
        }
    });
}
