//! The rules that turn a lexicon's terms into formulas, and the word knowledge that goes with them.
//!
//! A `logic` line names a file of them. It is read when logic is first asked for, and not before.

mod files;
mod read;

use std::sync::{Arc, OnceLock};

use rustc_hash::{FxHashMap, FxHashSet};

use super::postulate::Postulate;
use super::store::{ListId, Store};
use super::word_list::WordList;
use super::{Entry, Lexicon, Row};
use crate::base::error::Error;
use crate::base::text::Place;
use crate::language::term::{Name, Op};
use files::Files;

pub(super) use files::{RuleFile, Texts};

/// What has to travel with a lexicon that has these `logic` lines.
pub(super) fn texts(roots: &[(RuleFile, Place)]) -> Result<Texts, Error> {
    let Files { texts, problems, .. } = Files::gather(roots, None);
    Error::from_all(problems).map(|()| texts)
}

/// A lexicon's `logic` lines, and what is needed to describe its words to them.
pub(crate) struct Logic {
    /// Each with its line. Those that come first have their rules tried first.
    pub(super) files: Vec<(RuleFile, Place)>,
    carried: Option<Texts>,
    store: Arc<Store>,
    word_lists: Vec<WordList>,
    guessed: Vec<ListId>,
    /// The constants that guessed words have from their classes.
    of_classes: OnceLock<FxHashSet<Name>>,
    rules: OnceLock<Rules>,
}

impl Logic {
    pub(super) fn new(
        files: Vec<(RuleFile, Place)>,
        carried: Option<Texts>,
        lexicon: &Lexicon,
    ) -> Option<Arc<Self>> {
        (!files.is_empty()).then(|| {
            Arc::new(Self {
                files,
                carried,
                word_lists: lexicon.word_lists.clone(),
                store: Arc::clone(&lexicon.store),
                guessed: lexicon.guessers.iter().map(|guesser| guesser.templates).collect(),
                of_classes: OnceLock::new(),
                rules: OnceLock::new(),
            })
        })
    }

    /// Whether a constant of a guessed word comes from its class, as `compound` does.
    pub fn is_of_a_class(&self, constant: &Name) -> bool {
        let templates = self.guessed.iter().flat_map(|&list| &self.store[list]);
        let constants = || templates.flat_map(|template| template.term.constants()).collect();
        self.of_classes.get_or_init(constants).contains(constant)
    }

    /// A failure is not kept, since a web page may yet supply what was missing.
    pub fn rules(&self) -> Result<&Rules, Error> {
        match self.rules.get() {
            Some(rules) => Ok(rules),
            None => read::rules(Files::gather(&self.files, self.carried.as_ref()))
                .map(|rules| self.rules.get_or_init(|| rules)),
        }
    }

    /// The vocabulary's row for a constant of the entry, even if the entry is written.
    pub fn row(&self, entry: &Entry, constant: &str) -> Option<Row> {
        let result = |entry: &Entry| entry.category.ty.result_name().map(Name::from);
        let rated = self.word_lists.iter().flat_map(|list| {
            let rows = list.rows.starting(&entry.word);
            let rows = rows.filter(|row| row.word == entry.word && row.constant == constant);
            rows.filter_map(|row| {
                let entries =
                    list.entries(list.beside(row, std::iter::empty(), &self.store)?, &self.store);
                let alike = entries.filter(|listed| result(listed) == result(entry));
                let shared = |listed: Entry| {
                    let (own, other) = (&entry.category.text, &listed.category.text);
                    let tail = own.bytes().rev().zip(other.bytes().rev());
                    (own == other, tail.take_while(|(a, b)| a == b).count())
                };
                Some((alike.map(shared).max()?, row))
            })
        });
        rated.min_by_key(|(likeness, _)| std::cmp::Reverse(*likeness)).map(|(_, row)| row)
    }
}

impl std::fmt::Debug for Logic {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_list().entries(self.files.iter().map(|(file, _)| file)).finish()
    }
}

#[derive(Default)]
pub(crate) struct Rules {
    pub functions: Vec<Function>,
    pub by_name: FxHashMap<Name, FunctionId>,
    pub sets: FxHashMap<Name, FxHashSet<Name>>,
    /// For the constants that no vocabulary spells, or that it spells otherwise.
    pub lemmas: FxHashMap<Name, Name>,
    pub postulates: Vec<Postulate>,
    /// By its first word, each fact's relation and second word.
    pub facts: FxHashMap<Name, Vec<(Name, Name)>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct FunctionId(pub usize);

pub(crate) struct Function {
    pub name: Name,
    pub arity: usize,
    pub definition: Definition,
}

pub(crate) enum Definition {
    /// The first that fits is used.
    Rules(Vec<Rule>),
    Primitive(Primitive),
}

/// What rules cannot define for themselves.
#[derive(Clone, Copy)]
pub(crate) enum Primitive {
    /// `is(w, set)`: whether the word is in the set, or is that word.
    Is,
    /// `has(w, tag)`: whether the word that heads `w` has the tag, or one of a set of them.
    Has,
    /// `saturated(t)`: whether its head has just the arguments that its entry gives it.
    Saturated,
    /// `closed(t)`: whether it has no free variable.
    Closed,
    /// `printed(w)`: the constant as terms print it, and not its lemma.
    Printed,
    /// `spelling(t)`: one name made of all the words of `t`.
    Spelling,
    /// `join(a, b)`: one name made of two.
    Join,
    /// `next(n)`: the numeral after a whole number.
    Next,
    /// `numeral(n)`: whether it is a whole number.
    Numeral,
}

const PRIMITIVES: [(&str, usize, Primitive); 9] = [
    ("is", 2, Primitive::Is),
    ("has", 2, Primitive::Has),
    ("saturated", 1, Primitive::Saturated),
    ("closed", 1, Primitive::Closed),
    ("printed", 1, Primitive::Printed),
    ("spelling", 1, Primitive::Spelling),
    ("join", 2, Primitive::Join),
    ("next", 1, Primitive::Next),
    ("numeral", 1, Primitive::Numeral),
];

pub(crate) struct Rule {
    pub patterns: Vec<Pattern>,
    pub condition: Option<Code>,
    pub body: Code,
    pub place: Option<Place>,
}

pub(crate) enum Pattern {
    Anything,
    /// The variables of a rule are bound in the order in which they come.
    Variable,
    Constant(Name),
    Op(Op),
    Apply(Box<[Pattern; 2]>),
    /// `λx. _`
    Function,
}

/// A term, with its names resolved.
pub(crate) enum Code {
    /// How many variables were bound after it.
    Variable(usize),
    Constant(Name),
    Op(Op),
    Function(FunctionId),
    Lambda(Name, Box<Code>),
    Apply(Box<[Code; 2]>),
}
