//! Lexicons: reading them, and looking words up in them.

mod ccg;
pub(crate) mod compiled;
mod compounding;
mod declarations;
mod entry;
mod expand;
mod features;
mod files;
mod guess;
mod layers;
mod lines;
mod load;
mod lookup;
mod model;
mod pack;
mod packed;
pub(crate) mod postulate;
pub(crate) mod rules;
mod script;
mod split;
mod store;
pub(crate) mod vocabulary;
mod word_list;
mod writing;

use std::fmt;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashSet;

use crate::assets;
use crate::base::error::Error;
use crate::base::limits::Limit;
use crate::base::text::{Diagnostic, Encoding, Place, Source, did_you_mean};
use crate::language::frame::Polarity;
use crate::language::frames::Frames;
use crate::language::term::Name;
use crate::language::term::denotation::Denotation;
use crate::language::types::{self, Relevance, Signature};
use crate::language::valency::Heads;
use declarations::OwnNames;
use guess::Guesser;
use store::{ListId, Store};
use word_list::WordList;
use writing::Writing;

pub(crate) use compounding::{Compounding, Part};
pub(crate) use entry::{Category, CategoryId, Entry, Origin, Weight};
pub(crate) use files::{BUNDLED, Root, bundled_text};
pub(crate) use model::{Header, Key, Model, Record};
pub use model::{Tag, TagKind};
pub(crate) use vocabulary::Row;

/// Words with their types and terms, and the goals that a sentence may have.
///
/// ```
/// let lexicon = lambek::Lexicon::from_text(r"
///     john  : NP   : j
///     walks : NP\S : walk
/// ")?;
/// assert_eq!(lexicon.entry_count(), 2);
/// # Ok::<(), lambek::Error>(())
/// ```
#[derive(Clone)]
pub struct Lexicon {
    pub(crate) signature: Arc<Signature>,
    pub(crate) relevance: Arc<Relevance>,
    store: Arc<Store>,
    written: ListId,
    entry_count: usize,
    pub(crate) goals: Vec<Arc<Entry>>,
    pub(crate) denotations: Vec<(Name, Denotation, Place)>,
    pub(crate) heads: Heads,
    pub(crate) model: Option<Arc<Model>>,
    /// The groups of words that are written for each other.
    pub(crate) confusables: Vec<Vec<String>>,
    pub(crate) logic: Option<Arc<rules::Logic>>,
    pub(crate) postulates: Vec<postulate::Postulate>,
    /// The written entries, by their word without its spaces.
    index: Vec<(Name, ListId)>,
    word_lists: Vec<WordList>,
    /// The words that the vocabularies are not asked about.
    excluded: FxHashSet<Name>,
    guessers: Vec<Guesser>,
    writing: Writing,
    pub(crate) compounding: Compounding,
    /// By category, each unfolded when it is first needed.
    frames: Vec<OnceLock<Result<Frames, Limit>>>,
    names: OwnNames,
    remarks: Vec<Diagnostic>,
}

impl Lexicon {
    /// The names of the lexicons that are built in.
    pub fn bundled_names() -> impl Iterator<Item = &'static str> {
        BUNDLED.iter().map(|(name, _)| *name).filter(|name| !name.contains('/'))
    }

    /// A lexicon that is built in, such as `japanese` or `english`.
    ///
    /// # Errors
    /// If there is none of that name.
    pub fn bundled(name: &str) -> Result<Self, Error> {
        Self::load(&Root::Bundled(name))
    }

    /// Reads a file, and whatever it includes.
    ///
    /// # Errors
    /// With everything that is malformed or unreadable.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        Self::open_as(path, Encoding::default())
    }

    /// The same, for files whose encoding is not to be guessed.
    ///
    /// # Errors
    /// As for [`Self::open`].
    pub fn open_as(path: impl AsRef<Path>, encoding: Encoding) -> Result<Self, Error> {
        Self::load(&Root::File(path.as_ref().to_owned(), encoding))
    }

    /// Reads text. It may include bundled lexicons, but no files.
    ///
    /// # Errors
    /// With everything that is malformed.
    pub fn from_text(text: &str) -> Result<Self, Error> {
        Self::load(&Root::Text(text))
    }

    fn empty() -> Self {
        Self {
            signature: Arc::default(),
            relevance: Arc::default(),
            store: Arc::default(),
            written: ListId::default(),
            entry_count: 0,
            goals: Vec::new(),
            denotations: Vec::new(),
            heads: Heads::default(),
            model: None,
            confusables: Vec::new(),
            logic: None,
            postulates: Vec::new(),
            index: Vec::new(),
            word_lists: Vec::new(),
            excluded: FxHashSet::default(),
            guessers: Vec::new(),
            writing: Writing::default(),
            compounding: Compounding::default(),
            frames: Vec::new(),
            names: OwnNames::default(),
            remarks: Vec::new(),
        }
    }

    pub(crate) fn load(root: &Root<'_>) -> Result<Self, Error> {
        if let Root::Bundled(name) = root
            && let Some(bytes) = assets::compiled(name)
        {
            return compiled::open(bytes);
        }
        let (lexicon, problems) = Self::load_what_reads(root);
        Error::from_all(problems).map(|()| lexicon)
    }

    /// The lines that could be read, and what is wrong with the others.
    pub(crate) fn load_what_reads(root: &Root<'_>) -> (Self, Vec<Diagnostic>) {
        load::load(root)
    }

    /// The same lexicon with this one goal in place of its own.
    ///
    /// # Errors
    /// If the type is malformed.
    pub fn with_goal(mut self, goal: &str) -> Result<Self, Error> {
        let source = Source::new("goal", goal);
        let ty = types::read::plain(source.text(), &(&*self.signature, &self.names))
            .map_err(|fault| fault.locate([&source]))?;
        Arc::make_mut(&mut self.relevance).add(&ty);
        let category =
            Category::new(CategoryId(self.frames.len()), ty, Polarity::Output, &self.signature);
        self.goals = vec![Arc::new(Entry::goal(category.into(), source.find(source.text())))];
        self.frames = vec![OnceLock::new(); self.frames.len() + 1];
        Ok(self)
    }

    /// What was read in one way and could have been meant in another.
    pub fn remarks(&self) -> &[Diagnostic] {
        &self.remarks
    }

    /// How many entries are written in it, not counting its vocabularies.
    pub fn entry_count(&self) -> usize {
        self.entry_count
    }

    /// The written entries, in the order of the files.
    pub(crate) fn entries(&self) -> &[Arc<Entry>] {
        &self.store[self.written]
    }

    pub(crate) fn frames(&self, category: &Category) -> Result<Frames, Limit> {
        self.frames[category.id.0]
            .get_or_init(|| category.unfold(&self.signature, &self.relevance))
            .clone()
    }

    /// The written entries of a word.
    pub(crate) fn written(&self, word: &str) -> &[Arc<Entry>] {
        let found = self.index.binary_search_by_key(&&*word.replace(' ', ""), |(key, _)| key);
        found.map_or(&[], |at| &self.store[self.index[at].1])
    }

    pub(crate) fn has_vocabulary(&self) -> bool {
        !self.word_lists.is_empty()
    }

    /// What the vocabularies say of every word that the text begins with, even if it is excluded or
    /// a written entry overrules it.
    pub(crate) fn rows_starting(&self, text: &str) -> impl Iterator<Item = Row> {
        self.word_lists.iter().flat_map(move |list| list.rows.starting(text))
    }

    /// A hint with the written words that an unknown stretch could be a slip for.
    pub(crate) fn near_words(&self, unknown: &Place) -> Option<String> {
        let words = || self.index.iter().map(|(key, _)| key.as_str());
        // Where there are no spaces, a part of the word that was meant may have been known.
        let (text, span) = (unknown.source.text(), &unknown.span);
        let start = text[..span.start].chars().next_back().map_or(0, |c| span.start - c.len_utf8());
        let end = text[span.end..].chars().next().map_or(span.end, |c| span.end + c.len_utf8());
        let spellings = [span.clone(), start..span.end, span.start..end];
        spellings.into_iter().find_map(|span| did_you_mean(text[span].trim(), words()))
    }

    /// The written entries, and those that classes give to the words that are not written.
    pub(crate) fn senses(&self) -> impl Iterator<Item = &Entry> {
        let guessed = self.guessers.iter().map(|guesser| guesser.templates);
        let imported = self.word_lists.iter().flat_map(WordList::templates);
        let lists = [self.written].into_iter().chain(imported).chain(guessed);
        lists.flat_map(|list| &self.store[list]).map(|entry| &**entry)
    }
}

impl fmt::Debug for Lexicon {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lexicon").field("entries", &self.entry_count).finish_non_exhaustive()
    }
}
