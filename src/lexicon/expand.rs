//! Expands what follows a word's colon into types and terms, through any word classes.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::declarations::{Argument, Call, Declared, Scope};
use super::entry::BLANK;
use super::layers::{Layer, Layers};
use super::lines::{self, Application, Body};
use super::{Category, CategoryId, Weight};
use crate::base::limits::Limit;
use crate::base::text::did_you_mean;
use crate::base::text::syntax::Fault;
use crate::language::frame::Polarity;
use crate::language::term::read::is_name_char;
use crate::language::term::{self, Term};
use crate::language::types::{self, Relevance, Type};

const MAX_ENTRIES_OF_A_LINE: usize = 10_000;
/// Classes multiply, so a short file can stand for more than memory holds.
const MAX_SIZE: usize = 20_000_000;
const ENTRY_SIZE: usize = 16;
const MAX_CLASS_DEPTH: usize = 32;

/// [`BLANK`] as it is written in a term.
const QUOTED_BLANK: &str = "\"\u{FFFC}\"";
pub(super) const QUOTED_SECOND_BLANK: &str = "\"\u{FFFB}\"";

pub(super) struct ClassLine<'s> {
    name: &'s str,
    text: &'s str,
    parameters: Vec<&'s str>,
    body: Body<'s>,
    weight: Weight,
}

pub(super) type Classes<'s> = FxHashMap<(Layer, &'s str), Vec<ClassLine<'s>>>;

pub(super) fn add_class<'s>(
    classes: &mut Classes<'s>,
    text: &'s str,
    layers: &Layers<'_>,
) -> Result<(), Fault<'s>> {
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
    classes.entry((layers.of_class(name), name)).or_default().push(ClassLine {
        name,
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

/// An entry before it has a word.
#[derive(Clone)]
pub(super) struct Sense<'s> {
    pub category: Arc<Category>,
    pub term: Term,
    pub weight: Weight,
    /// The line that gave its type and its term.
    pub line: &'s str,
}

pub(super) struct Expander<'s, 'l> {
    declared: &'l Declared<'s>,
    classes: &'l Classes<'s>,
    pub categories: FxHashMap<(String, Polarity), Arc<Category>>,
    pub relevance: Relevance,
    /// By the text of a type and of the arguments that it mentions, since most words repeat one.
    types_read: FxHashMap<Vec<(Layer, &'s str)>, Arc<Category>>,
    /// By a class and its arguments.
    expanded: FxHashMap<(Layer, Vec<&'s str>), Option<Vec<Sense<'s>>>>,
    size: usize,
}

impl<'s, 'l> Expander<'s, 'l> {
    pub fn new(declared: &'l Declared<'s>, classes: &'l Classes<'s>) -> Self {
        let (categories, relevance, types_read, expanded) = Default::default();
        Self { declared, classes, categories, relevance, types_read, expanded, size: 0 }
    }

    /// Whether the lexicon has reached its limit, so that reading on is of no use.
    pub fn is_full(&self) -> bool {
        self.size > MAX_SIZE
    }

    fn grow(&mut self, size: usize, line: &'s str) -> Result<(), Fault<'s>> {
        self.size += size;
        if self.is_full() { Err(Fault::of(line, Limit::LexiconSize(MAX_SIZE))) } else { Ok(()) }
    }

    /// What `text` gives to each of so many `words`.
    pub fn senses(
        &mut self,
        text: &'s str,
        words: usize,
        line: &'s str,
    ) -> Result<Vec<Sense<'s>>, Fault<'s>> {
        let (body, weight) = lines::body(text)?;
        let mut senses = Vec::new();
        match self.like_other_words(&body, line) {
            Some((constant, alike)) => {
                senses.extend(alike.iter().map(|sense| Sense {
                    term: sense.term.rename_constant(BLANK, constant),
                    weight: weight + sense.weight,
                    ..sense.clone()
                }));
                self.grow(senses.iter().map(|sense| sense.term.size()).sum(), line)?;
            }
            None => self.expand(&body, weight, None, line, &mut senses)?,
        }
        if words * senses.len() > MAX_ENTRIES_OF_A_LINE {
            return Err(Fault::of(line, Limit::Entries(MAX_ENTRIES_OF_A_LINE)));
        }
        self.grow(words * senses.len() * ENTRY_SIZE, line).map(|()| senses)
    }

    pub fn has_class(&self, class: &'s str, parameters: usize) -> bool {
        let fits = |line: &ClassLine<'_>| line.parameters.len() == parameters;
        self.lines_of(class).is_some_and(|lines| lines.iter().all(fits))
    }

    /// The lines of the class that a name means where it is written.
    fn lines_of(&self, name: &'s str) -> Option<&'l [ClassLine<'s>]> {
        let layer = self.declared.layers.of_class(name);
        [layer, layer.other()]
            .iter()
            .find_map(|&layer| Some(&self.classes.get(&(layer, name))?[..]))
    }

    /// What a class gives, with a blank for its first parameter, which is the word's constant.
    pub fn templates(
        &mut self,
        class: &'s str,
        second: Option<&'s str>,
        at: &'s str,
    ) -> Result<Vec<Sense<'s>>, Fault<'s>> {
        if !self.has_class(class, 1 + usize::from(second.is_some())) {
            let (count, parameters) =
                second.map_or(("one parameter", "c"), |_| ("two parameters", "a, b"));
            let fault = Fault::new(at, format!("this needs a class `{class}` of {count}"));
            return Err(
                fault.hint(format!("add a line `class {class}({parameters}) : TYPE : TERM`"))
            );
        }
        let arguments = [QUOTED_BLANK].into_iter().chain(second).collect();
        let (call, mut senses) = (Application { name: class, arguments }, Vec::new());
        self.expand(&Body::Call(call), Weight::ZERO, None, at, &mut senses).map(|()| senses)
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
        let key = [name, &QUOTED_BLANK].into_iter().chain(&arguments[1..]).copied().collect_vec();
        let key = (self.declared.layers.of(name), key);
        if !self.expanded.contains_key(&key) {
            let (call, mut senses) =
                (Body::Call(Application { name, arguments: key.1[1..].to_vec() }), Vec::new());
            // This fails if the argument is used as a type or a value.
            let fits = self.expand(&call, Weight::ZERO, None, line, &mut senses).is_ok();
            self.expanded.insert(key.clone(), fits.then_some(senses));
        }
        Some((constant, self.expanded[&key].as_ref()?))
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
                senses.push(Sense { category, term, weight, line });
                return Ok(());
            }
        };
        // A parameter may stand for a class.
        let given = call.and_then(|call| call.argument(name)).map(|argument| argument.text);
        let name = given.filter(|_| !self.has_class(name, arguments.len())).unwrap_or(name);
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
                class: class[0].name,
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
        let placed = |text| (self.declared.layers.of(text), text);
        let mut key = Some(vec![placed(text)]);
        for (name, argument) in
            call.iter().flat_map(|call| call.parameters.iter().zip(call.arguments))
        {
            match &mut key {
                _ if !mentions(text, name) => {}
                Some(key) if argument.call.is_none() => {
                    key.extend([*name, argument.text].map(placed))
                }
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

    pub fn category(&mut self, ty: Type, polarity: Polarity) -> Arc<Category> {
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

    /// The lines of a class that is called with so many arguments.
    fn class(
        &self,
        name: &'s str,
        given: usize,
        call: Option<&Call<'s, '_>>,
    ) -> Result<&'l [ClassLine<'s>], Fault<'s>> {
        let Some(lines) = self.lines_of(name) else {
            let hint = did_you_mean(name, self.classes.keys().map(|(_, name)| *name));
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
        // The two layers may each have a class of this name.
        let is_this = |caller: &str| std::ptr::eq(caller, lines[0].name);
        if callers().any(is_this) {
            let cycle = callers().take_while(|caller| !is_this(caller)).chain([name]).collect_vec();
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
