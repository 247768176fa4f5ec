//! Puts a lexicon together from its lines.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use itertools::{Either, Itertools};

use super::declarations::{Declared, Scope};
use super::expand::{Classes, Expander, QUOTED_SECOND_BLANK, Sense, add_class};
use super::files::{Files, Root};
use super::guess::Guesser;
use super::layers::Layers;
use super::lines::{self, Keyword};
use super::postulate::Postulate;
use super::rules::Logic;
use super::script::{Form, Script};
use super::store::{ListId, Store};
use super::vocabulary::Vocabulary;
use super::word_list::{self, WordList};
use super::{Compounding, Entry, Lexicon, Origin, split};
use crate::base::text::syntax::{Fault, whole};
use crate::base::text::{Diagnostic, Place, Source};
use crate::language::frame::Polarity;
use crate::language::term::denotation;
use crate::language::types;
use crate::language::types::read::Declarations;
use crate::language::valency::Heads;

/// The lines that can be read, and what is wrong with the others.
pub(super) fn load(root: &Root<'_>) -> (Lexicon, Vec<Diagnostic>) {
    let mut files = Files::gather(root);
    let Files { sources, lines, problems, .. } = &mut files;
    if let (Root::File(..), [file], [], []) = (root, &sources[..], &lines[..], &problems[..]) {
        problems.push(Diagnostic::error(format!("{} has no entries", file.name())));
    }
    assemble(files)
}

/// The same, from files that have been read.
pub(super) fn assemble(
    Files { sources, lines, model, logic, carried, mut problems, remarks, .. }: Files<'_>,
) -> (Lexicon, Vec<Diagnostic>) {
    let texts = lines.into_iter().map(|(file, span)| &sources[file].text()[span]);
    let (keyed, worded): (Vec<_>, Vec<_>) =
        texts.partition_map(|line| lines::keyword(line).map_or(Either::Right(line), Either::Left));
    let mut faults = Vec::new();
    let declared = Declared::new(&keyed, Layers::new(&sources, &keyed), &mut faults);
    let mut classes = Classes::default();
    for &(_, text) in keyed.iter().filter(|(keyword, _)| *keyword == Keyword::Class) {
        faults.extend(add_class(&mut classes, text, &declared.layers).err());
    }

    let expander = Expander::new(&declared, &classes);
    let mut loader = Loader {
        sources: &sources,
        declared: &declared,
        expander,
        lexicon: Lexicon::empty(),
        written: Vec::new(),
        store: Store::default(),
    };
    let groups = keyed.iter().filter(|(keyword, _)| *keyword == Keyword::Confusable);
    let groups =
        groups.map(|(_, text)| text.split('|').map(str::trim).collect_vec()).sorted().collect_vec();
    for line in worded {
        faults.extend(loader.word_line(line).err());
        if loader.expander.is_full() {
            break;
        }
    }
    faults.extend(
        keyed.iter().filter_map(|&(keyword, text)| loader.keyword_line(keyword, text).err()),
    );
    if loader.lexicon.goals.is_empty() {
        faults.extend(loader.goal("S").err());
    }

    let Loader { mut lexicon, expander, written, store, .. } = loader;
    lexicon.frames = vec![OnceLock::new(); expander.categories.len()];
    lexicon.relevance = Arc::new(expander.relevance);
    lexicon.remarks = [remarks, Fault::locate_all(declared.remarks.take(), &sources)].concat();
    let (signature, names) = declared.into_names();
    lexicon.model = model.map(|(_, model)| model);
    let mut lexicon = Lexicon { signature: Arc::new(signature), names, ..lexicon };
    put_in_order(&mut lexicon, written, store);
    let logic = logic.into_iter().sorted_by_key(|it| it.0).map(|it| it.1).collect();
    lexicon.logic = Logic::new(logic, carried, &lexicon);
    if lexicon.compounding.is_empty() {
        let lists = lexicon.word_lists.iter().flat_map(WordList::templates);
        let listed = lists.flat_map(|list| &lexicon.store[list]).unique_by(|it| it.category.id);
        lexicon.compounding = Compounding::among(&listed.map(|it| &it.category.ty).collect_vec());
    }
    // An entry that could not be read has its own error.
    if faults.is_empty() {
        let unwritten = groups.iter().flatten().filter(|word| lexicon.written(word).is_empty());
        faults.extend(unwritten.map(|word| no_entry(word)));
    }
    let owned = |words: Vec<&str>| words.into_iter().map(str::to_owned).collect();
    lexicon.confusables = groups.into_iter().dedup().map(owned).collect();
    problems.extend(Fault::locate_all(faults, &sources));
    (lexicon, problems)
}

fn no_entry(word: &str) -> Fault<'_> {
    let message = match word {
        "" => "expected a word".to_owned(),
        _ => format!("`{word}` has no written entry"),
    };
    Fault::new(word, message).hint("the line lists words, as in `confusable a | an`".to_owned())
}

/// Indexes the entries, in an order that owes nothing to the order of the lines.
fn put_in_order(lexicon: &mut Lexicon, written: Vec<Arc<Entry>>, mut store: Store) {
    let mut index = BTreeMap::<_, Vec<_>>::new();
    for entry in &written {
        entry.keys().for_each(|key| index.entry(key).or_default().push(Arc::clone(entry)));
    }
    for entries in index.values_mut().chain([&mut lexicon.goals]) {
        entries.sort_by(|a, b| {
            let by_type =
                (&a.word, a.weight, &a.category.text).cmp(&(&b.word, b.weight, &b.category.text));
            by_type.then_with(|| a.term.to_string().cmp(&b.term.to_string()))
        });
    }
    lexicon.index =
        index.into_iter().map(|(key, entries)| (key.into(), store.add(entries))).collect();
    (lexicon.entry_count, lexicon.written) = (written.len(), store.add(written));
    lexicon.store = Arc::new(store);
    lexicon.guessers.sort_by_key(|guesser| guesser.form.name);
}

struct Loader<'s, 'l> {
    sources: &'s [Arc<Source>],
    declared: &'l Declared<'s>,
    expander: Expander<'s, 'l>,
    lexicon: Lexicon,
    written: Vec<Arc<Entry>>,
    store: Store,
}

impl<'s> Loader<'s, '_> {
    fn place(&self, slice: &str) -> Option<Place> {
        self.sources.iter().find_map(|source| source.find(slice))
    }

    fn word_line(&mut self, line: &'s str) -> Result<(), Fault<'s>> {
        let (words, text) = lines::words(line)?;
        let (senses, place) = (self.expander.senses(text, words.len(), line)?, self.place(line));
        for (word, Sense { category, term, weight, .. }) in words.iter().cartesian_product(senses) {
            let word = split::spelling(word, &category, line)?;
            let (origin, place) = (Origin::Written, place.clone());
            self.written.push(Arc::new(Entry { word, category, term, weight, origin, place }));
        }
        Ok(())
    }

    fn keyword_line(&mut self, keyword: Keyword, text: &'s str) -> Result<(), Fault<'s>> {
        let at = text.trim();
        let two_parts = |mark, form| {
            lines::split_at(text, mark).ok_or_else(|| Fault::new(at, format!("expected `{form}`")))
        };
        match keyword {
            Keyword::Goal => self.goal(text)?,
            Keyword::Postulate => {
                let scope = Scope { declared: self.declared, call: None, entry: None };
                self.lexicon.postulates.push(Postulate::read(text, &scope, self.place(at))?);
            }
            Keyword::Denote => {
                let (atoms, meaning) = two_parts('=', "denote ATOM = TYPE")?;
                atoms.split(',').try_for_each(|atom| self.denote(atom.trim(), meaning))?;
            }
            Keyword::Vocabulary if self.lexicon.word_lists.iter().all(|known| known.name != at) => {
                let vocabulary = Vocabulary::named(at)?;
                let rows = vocabulary.open().map_err(|missing| Fault::of(at, missing))?;
                let list = WordList::new(vocabulary, rows, &mut Asked { loader: self, at })?;
                self.lexicon.word_lists.push(list);
            }
            Keyword::Heads if at == "final" => self.lexicon.heads = Heads::Final,
            Keyword::Heads => {
                let hint = "without this line, modifiers are told by their shape".to_owned();
                return Err(Fault::new(at, "expected `heads final`").hint(hint));
            }
            Keyword::Exclude => {
                self.lexicon.excluded.extend(text.split('|').map(|word| word.trim().into()))
            }
            Keyword::Guess => {
                let (form, class) = two_parts(':', "guess FORM : CLASS")?;
                let form = Form::named(form.trim())?;
                let second = form.is_pair.then_some(QUOTED_SECOND_BLANK);
                let templates = self.templates(class.trim(), second, at)?;
                self.lexicon.guessers.push(Guesser { form, templates });
            }
            Keyword::Script => self.lexicon.writing.script = Some(Script::named(at)?),
            Keyword::Variants => self.lexicon.writing.add_variants(text)?,
            Keyword::Final => self.lexicon.writing.add_final_marks(text)?,
            Keyword::Compounding => {
                let scope = Scope { declared: self.declared, call: None, entry: None };
                self.lexicon.compounding.0.extend(types::read::range(text, &scope)?);
            }
            _ => {}
        }
        Ok(())
    }

    fn goal(&mut self, text: &'s str) -> Result<(), Fault<'s>> {
        let scope = Scope { declared: self.declared, call: None, entry: None };
        let category = self.expander.category(types::read::plain(text, &scope)?, Polarity::Output);
        // An included lexicon may well have said the same.
        if self.lexicon.goals.iter().all(|goal| goal.category.id != category.id) {
            self.lexicon.goals.push(Arc::new(Entry::goal(category, self.place(text.trim()))));
        }
        Ok(())
    }

    fn denote(&mut self, atom: &'s str, meaning: &'s str) -> Result<(), Fault<'s>> {
        let (name, meaning) =
            (whole("an atom", atom, types::read::name)?, denotation::read(meaning)?);
        let place = self.place(atom);
        let known = &mut self.lexicon.denotations;
        if known.iter().any(|(atom, other, _)| *atom == name && *other != meaning) {
            return Err(Fault::new(atom, format!("`{name}` already denotes something else")));
        }
        known.extend(place.map(|place| (name, meaning, place)));
        Ok(())
    }

    fn templates(
        &mut self,
        class: &'s str,
        second: Option<&'s str>,
        at: &'s str,
    ) -> Result<ListId, Fault<'s>> {
        let senses = self.expander.templates(class, second, at)?;
        senses.iter().try_for_each(|sense| split::refuse_hole(&sense.category, sense.line))?;
        let entry = |Sense { category, term, weight, line }| {
            let (word, origin, place) = (class.into(), Origin::Vocabulary, self.place(line));
            Arc::new(Entry { word, category, term, weight, origin, place })
        };
        let entries = senses.into_iter().map(entry).collect_vec();
        Ok(self.store.add(entries))
    }
}

/// The loader, as the line `at` that names a vocabulary asks it.
struct Asked<'a, 's, 'l> {
    loader: &'a mut Loader<'s, 'l>,
    at: &'s str,
}

impl<'s> word_list::Classes<'s> for Asked<'_, 's, '_> {
    fn has_class(&self, class: &'s str) -> bool {
        self.loader.expander.has_class(class, 2)
    }

    fn values(&self, names: &'s str) -> Vec<&'s str> {
        let scope = Scope { declared: self.loader.declared, call: None, entry: None };
        names
            .split('|')
            .flat_map(|name| scope.values(name).unwrap_or_else(|_| vec![name]))
            .collect()
    }

    fn templates(&mut self, class: &'s str, second: Option<&'s str>) -> Result<ListId, Fault<'s>> {
        // A name that the vocabulary supplies stands in no file, so its line is blamed.
        let templates = self.loader.templates(class, second, self.at);
        templates.map_err(|fault| fault.or_at(self.at, self.loader.sources))
    }
}
