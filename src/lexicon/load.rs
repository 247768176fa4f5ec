//! Turns a lexicon's lines into entries, expanding its word classes.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use itertools::{Either, Itertools};
use rustc_hash::FxHashMap;

use super::declarations::{Argument, Call, Declared, Scope};
use super::entry::BLANK;
use super::files::{Files, Root};
use super::guess::Form;
use super::lines::{self, Application, Body, Keyword};
use super::vocabulary::{Vocabulary, WordList};
use super::{Category, CategoryId, Entry, Lexicon, Origin, Weight, denotation};
use crate::frame::Polarity;
use crate::limits::Limit;
use crate::term::read::is_name_char;
use crate::term::{self, Term};
use crate::text::syntax::{Fault, quote, whole};
use crate::text::{Diagnostic, Place, Source, did_you_mean};
use crate::types::{self, Relevance, Type};

const MAX_ENTRIES_OF_A_LINE: usize = 10_000;
/// Classes multiply, so a short file can stand for more than memory holds.
const MAX_SIZE: usize = 20_000_000;
const ENTRY_SIZE: usize = 16;
const MAX_CLASS_DEPTH: usize = 32;
/// More than this many messages help nobody, and each costs a pass over its file.
const MAX_PROBLEMS: usize = 200;

/// Reads the entries of the words that are `wanted`, and everything else.
pub(super) fn load(root: &Root<'_>, wanted: &dyn Fn(&str) -> bool) -> (Lexicon, Vec<Diagnostic>) {
    let blank = quote(BLANK);
    let Files { sources, lines, mut problems, .. } = Files::gather(root);
    let is_blank = lines.is_empty();
    let texts = lines.into_iter().map(|(file, span)| &sources[file].text()[span]);
    let (keyed, worded): (Vec<_>, Vec<_>) =
        texts.partition_map(|line| lines::keyword(line).map_or(Either::Right(line), Either::Left));
    let mut faults = Vec::new();
    let declared = Declared::new(&keyed, &mut faults);
    let mut classes = Classes::default();
    for &(_, text) in keyed.iter().filter(|(keyword, _)| *keyword == Keyword::Class) {
        faults.extend(add_class(&mut classes, text).err());
    }
    let mut loader = Loader {
        sources: &sources,
        declared: &declared,
        classes: &classes,
        blank: &blank,
        categories: FxHashMap::default(),
        types_read: FxHashMap::default(),
        relevance: Relevance::default(),
        expanded: FxHashMap::default(),
        size: 0,
    };
    let mut lexicon = Lexicon {
        signature: Arc::default(),
        relevance: Arc::default(),
        entries: Vec::new(),
        goals: Vec::new(),
        denotations: Vec::new(),
        index: BTreeMap::new(),
        word_lists: Vec::new(),
        excluded: Default::default(),
        guesses: Vec::new(),
        frames: Vec::new(),
        type_names: FxHashMap::default(),
        value_names: FxHashMap::default(),
    };
    for line in worded {
        faults.extend(loader.word_line(line, wanted, &mut lexicon).err());
        if loader.size > MAX_SIZE {
            break;
        }
    }
    faults.extend(
        keyed
            .iter()
            .filter_map(|&(keyword, text)| loader.keyword_line(keyword, text, &mut lexicon).err()),
    );
    if lexicon.goals.is_empty() {
        faults.extend(loader.keyword_line(Keyword::Goal, "S", &mut lexicon).err());
    }
    lexicon.frames = vec![OnceLock::new(); loader.categories.len()];
    lexicon.relevance = Arc::new(loader.relevance);
    let signature;
    (signature, lexicon.type_names, lexicon.value_names) = declared.into_names();
    lexicon.signature = Arc::new(signature);
    put_in_order(&mut lexicon);
    problems.extend(Fault::locate_all(faults, &sources, MAX_PROBLEMS));
    if problems.is_empty() && is_blank && !matches!(root, Root::Text(_)) {
        problems.extend(sources.first().map(|file| Diagnostic::error(format!("{} has no entries", file.name()))));
    }
    (lexicon, problems)
}

/// Indexes the entries, in an order that owes nothing to the order of the lines.
fn put_in_order(lexicon: &mut Lexicon) {
    for entry in &lexicon.entries {
        lexicon.index.entry(entry.word.replace(' ', "")).or_default().push(Arc::clone(entry));
    }
    for entries in lexicon.index.values_mut().chain([&mut lexicon.goals]) {
        entries.sort_by(|a, b| {
            let by_type =
                (&a.word, a.weight, &a.category.text).cmp(&(&b.word, b.weight, &b.category.text));
            by_type.then_with(|| a.term.to_string().cmp(&b.term.to_string()))
        });
    }
    lexicon.guesses.sort_by_key(|(form, _)| *form);
}

struct ClassLine<'s> {
    text: &'s str,
    parameters: Vec<&'s str>,
    body: Body<'s>,
    weight: Weight,
}

type Classes<'s> = FxHashMap<&'s str, Vec<ClassLine<'s>>>;

fn add_class<'s>(classes: &mut Classes<'s>, text: &'s str) -> Result<(), Fault<'s>> {
    let malformed = || Fault::new(text.trim(), "expected `class NAME(a, …) : TYPE : TERM`");
    let (head, body) = lines::split_at(text, ':').ok_or_else(malformed)?;
    let Application { name, arguments: parameters } =
        lines::application(head).ok_or_else(malformed)?;
    if let Some(bad) =
        parameters.iter().find(|name| name.is_empty() || !name.chars().all(is_name_char))
    {
        return Err(Fault::new(bad, "expected the name of a parameter"));
    }
    let (body, weight) = lines::body(body)?;
    classes.entry(name).or_default().push(ClassLine {
        text: text.trim(),
        parameters,
        body,
        weight,
    });
    Ok(())
}

fn mentions(text: &str, name: &str) -> bool {
    text.contains(name)
        && text
            .split(|c: char| !is_name_char(c))
            .any(|word| word == name || word.split('_').contains(&name))
}

struct Loader<'s, 'l> {
    sources: &'s [Arc<Source>],
    declared: &'l Declared<'s>,
    classes: &'l Classes<'s>,
    /// The argument of a class that has not been given its word yet.
    blank: &'s str,
    categories: FxHashMap<(String, Polarity), Arc<Category>>,
    /// By the text of a type and of the arguments that it mentions, since most words repeat one.
    types_read: FxHashMap<Vec<&'s str>, Arc<Category>>,
    /// By a class and its arguments.
    expanded: FxHashMap<Vec<&'s str>, Option<Vec<Sense<'s>>>>,
    relevance: Relevance,
    size: usize,
}

/// An entry before it has a word, with the class line that gave it.
type Sense<'s> = (Arc<Category>, Term, Weight, &'s str);

impl<'s> Loader<'s, '_> {
    fn place(&self, slice: &str) -> Option<Place> {
        self.sources.iter().find_map(|source| source.find(slice))
    }

    fn grow(&mut self, size: usize, line: &'s str) -> Result<(), Fault<'s>> {
        self.size += size;
        if self.size > MAX_SIZE {
            Err(Fault::of(line, Limit::LexiconSize(MAX_SIZE)))
        } else {
            Ok(())
        }
    }

    fn word_line(
        &mut self,
        line: &'s str,
        wanted: &dyn Fn(&str) -> bool,
        lexicon: &mut Lexicon,
    ) -> Result<(), Fault<'s>> {
        let (mut words, text) = lines::words(line)?;
        words.retain(|word| wanted(word));
        if words.is_empty() {
            return Ok(());
        }
        let (body, weight) = lines::body(text)?;
        let mut senses = Vec::new();
        match self.like_other_words(&body, line) {
            Some((constant, alike)) => {
                let filled = |(category, term, own, line): &Sense<'s>| {
                    (
                        Arc::clone(category),
                        term.rename_constant(BLANK, constant),
                        weight + *own,
                        *line,
                    )
                };
                senses.extend(alike.iter().map(filled));
                self.grow(senses.iter().map(|sense| sense.1.size()).sum(), line)?;
            }
            None => self.expand(&body, weight, None, line, &mut senses)?,
        }
        if words.len() * senses.len() > MAX_ENTRIES_OF_A_LINE {
            return Err(Fault::of(line, Limit::Entries(MAX_ENTRIES_OF_A_LINE)));
        }
        self.grow(words.len() * senses.len() * ENTRY_SIZE, line)?;
        let place = self.place(line);
        for (word, (category, term, weight, _)) in words.iter().cartesian_product(senses) {
            let origin = Origin::Written;
            lexicon.entries.push(Arc::new(Entry {
                word: word.into(),
                category,
                term,
                weight,
                origin,
                place: place.clone(),
            }));
        }
        Ok(())
    }

    /// The words of a class mostly differ in nothing but a constant, which is their first argument.
    /// So the class is expanded once, with a blank there. Returns the constant and those entries.
    fn like_other_words(
        &mut self,
        body: &Body<'s>,
        line: &'s str,
    ) -> Option<(&'s str, &[Sense<'s>])> {
        let Body::Call(Application { name, arguments }) = body else { return None };
        let constant = *arguments.first().filter(|first| self.declared.is_constant(first))?;
        let key = [name, &self.blank].into_iter().chain(&arguments[1..]).copied().collect_vec();
        if !self.expanded.contains_key(&key) {
            let (call, mut senses) =
                (Body::Call(Application { name, arguments: key[1..].to_vec() }), Vec::new());
            // This fails if the argument is used as a type or a value.
            let fits = self.expand(&call, Weight::ZERO, None, line, &mut senses).is_ok();
            self.expanded.insert(key.clone(), fits.then_some(senses));
        }
        Some((constant, self.expanded[&key].as_ref()?))
    }

    fn keyword_line(
        &mut self,
        keyword: Keyword,
        text: &'s str,
        lexicon: &mut Lexicon,
    ) -> Result<(), Fault<'s>> {
        let at = text.trim();
        match keyword {
            Keyword::Goal => {
                let ty = types::read::plain(
                    text,
                    &Scope { declared: self.declared, call: None, entry: None },
                )?;
                let category = self.category(ty, Polarity::Output);
                // An included lexicon may well have said the same.
                if lexicon.goals.iter().all(|goal| goal.category.id != category.id) {
                    lexicon.goals.push(Arc::new(Entry::goal(category, self.place(at))));
                }
            }
            Keyword::Denote => {
                let (atoms, meaning) = lines::split_at(text, '=')
                    .ok_or_else(|| Fault::new(at, "expected `denote ATOM = TYPE`"))?;
                for atom in atoms.split(',') {
                    let (name, meaning) =
                        (whole("an atom", atom, types::read::name)?, denotation::read(meaning)?);
                    if lexicon
                        .denotations
                        .iter()
                        .any(|(known, other, _)| *known == name && *other != meaning)
                    {
                        return Err(Fault::new(
                            atom.trim(),
                            format!("`{name}` already denotes something else"),
                        ));
                    }
                    lexicon
                        .denotations
                        .extend(self.place(atom.trim()).map(|place| (name, meaning, place)));
                }
            }
            Keyword::Vocabulary => {
                let vocabulary = Vocabulary::named(at)?;
                let classes =
                    vocabulary.classes.iter().map(|&class| Ok((class, self.templates(class, at)?)));
                let list = WordList::new(vocabulary, classes.collect::<Result<_, Fault<'s>>>()?);
                if lexicon.word_lists.iter().all(|known| known.name() != at) {
                    lexicon.word_lists.push(list);
                }
            }
            Keyword::Exclude => {
                lexicon.excluded.extend(text.split('|').map(|word| word.trim().into()))
            }
            Keyword::Guess => {
                let (form, class) = lines::split_at(text, ':')
                    .ok_or_else(|| Fault::new(at, "expected `guess FORM : CLASS`"))?;
                lexicon
                    .guesses
                    .push((Form::named(form.trim())?, self.templates(class.trim(), at)?));
            }
            _ => {}
        }
        Ok(())
    }

    /// The entries of a class of one parameter, with a blank for the word's constant.
    fn templates(&mut self, class: &'s str, at: &'s str) -> Result<Vec<Entry>, Fault<'s>> {
        if self
            .classes
            .get(class)
            .is_none_or(|lines| lines.iter().any(|line| line.parameters.len() != 1))
        {
            let hint = format!("add a line `class {class}(c) : TYPE : TERM`");
            return Err(
                Fault::new(at, format!("this needs a class `{class}` of one parameter")).hint(hint)
            );
        }
        let mut senses = Vec::new();
        let call = Body::Call(Application { name: class, arguments: vec![self.blank] });
        self.expand(&call, Weight::ZERO, None, at, &mut senses)?;
        let entry = |(category, term, weight, line)| Entry {
            word: class.into(),
            category,
            term,
            weight,
            origin: Origin::Vocabulary,
            place: self.place(line),
        };
        Ok(senses.into_iter().map(entry).collect())
    }

    fn expand(
        &mut self,
        body: &Body<'s>,
        weight: Weight,
        call: Option<&Call<'s, '_>>,
        line: &'s str,
        senses: &mut Vec<Sense<'s>>,
    ) -> Result<(), Fault<'s>> {
        let Application { name, arguments } = match body {
            Body::Call(application) => application,
            Body::Entry { ty, term } => {
                if senses.len() >= MAX_ENTRIES_OF_A_LINE {
                    return Err(Fault::of(line, Limit::Entries(MAX_ENTRIES_OF_A_LINE)));
                }
                let category = self.read_type(ty, call)?;
                let term = term::read::term(
                    term,
                    &Scope { declared: self.declared, call, entry: Some(&category.ty) },
                )?;
                self.grow(term.size() + category.text.len() / 8, line)?;
                senses.push((category, term, weight, line));
                return Ok(());
            }
        };
        let class = self.class(name, arguments.len(), call)?;
        let argument = |&text: &&'s str| {
            let mentioned =
                call.filter(|call| call.parameters.iter().any(|name| mentions(text, name)));
            mentioned
                .and_then(|call| call.argument(text))
                .unwrap_or(Argument { text, call: mentioned })
        };
        let arguments = arguments.iter().map(argument).collect_vec();
        class.iter().try_for_each(|line| {
            let call = Call {
                class: name,
                parameters: &line.parameters,
                arguments: &arguments,
                outer: call,
            };
            self.expand(&line.body, weight + line.weight, Some(&call), line.text, senses)
        })
    }

    fn read_type(
        &mut self,
        text: &'s str,
        call: Option<&Call<'s, '_>>,
    ) -> Result<Arc<Category>, Fault<'s>> {
        let mut key = Some(vec![text]);
        for (name, argument) in
            call.iter().flat_map(|call| call.parameters.iter().zip(call.arguments))
        {
            match &mut key {
                _ if !mentions(text, name) => {}
                Some(key) if argument.call.is_none() => key.extend([name, argument.text]),
                _ => key = None,
            }
        }
        if let Some(known) = key.as_ref().and_then(|key| self.types_read.get(key)) {
            return Ok(Arc::clone(known));
        }
        let ty = types::read::ty(text, &Scope { declared: self.declared, call, entry: None })?;
        let category = self.category(ty, Polarity::Input);
        self.types_read.extend(key.map(|key| (key, Arc::clone(&category))));
        Ok(category)
    }

    fn category(&mut self, ty: Type, polarity: Polarity) -> Arc<Category> {
        let category = Category::new(
            CategoryId(self.categories.len()),
            ty,
            polarity,
            &self.declared.signature,
        );
        Arc::clone(self.categories.entry((category.text.clone(), polarity)).or_insert_with(|| {
            self.relevance.add(&category.ty);
            Arc::new(category)
        }))
    }
}

impl<'s, 'l> Loader<'s, 'l> {
    /// The lines of a class that is called with so many arguments.
    fn class(
        &self,
        name: &'s str,
        given: usize,
        call: Option<&Call<'s, '_>>,
    ) -> Result<&'l [ClassLine<'s>], Fault<'s>> {
        let Some(lines) = self.classes.get(name) else {
            let hint = did_you_mean(name, self.classes.keys().copied());
            if given == 0 && hint.is_none() {
                return Err(lines::missing_term(name));
            }
            return Err(Fault::new(name, format!("undeclared class `{name}`")).hint(hint));
        };
        if let Some(line) = lines.iter().find(|line| line.parameters.len() != given) {
            let (wanted, parameters) = (line.parameters.len(), line.parameters.join(", "));
            let message =
                format!("the class `{name}({parameters})` takes {wanted}, but is given {given}");
            return Err(Fault::new(name, message));
        }
        let callers = || std::iter::successors(call, |call| call.outer).map(|call| call.class);
        if callers().contains(&name) {
            let cycle = callers().take_while(|caller| *caller != name).chain([name]).collect_vec();
            let cycle = cycle.into_iter().rev().chain([name]).join(" → ");
            return Err(Fault::new(
                name,
                format!("the class `{name}` is defined by itself: {cycle}"),
            ));
        }
        if callers().count() >= MAX_CLASS_DEPTH {
            return Err(Fault::of(name, Limit::Nesting(MAX_CLASS_DEPTH)));
        }
        Ok(lines)
    }
}
