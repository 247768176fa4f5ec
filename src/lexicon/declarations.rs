//! The names that a lexicon declares. Each is read when first used, so their order is free.

use std::cell::RefCell;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::lines::{Keyword, split_at};
use crate::limits::{Limit, deep};
use crate::term::read::{Names, is_name_char};
use crate::term::{self, Name, Term};
use crate::text::did_you_mean;
use crate::text::syntax::{Fault, run, whole};
use crate::types::read::{Declarations, alternatives};
use crate::types::{self, Signature, Type, Variable};

const MAX_DEPTH: usize = 32;
const MAX_RANGE_SIZE: usize = 256;

/// What a name is declared as. The three kinds do not clash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Type,
    Term,
    Values,
}

#[derive(Clone, Copy)]
struct Definition<'s> {
    keyword: Keyword,
    name: &'s str,
    /// None for a variable with the default range.
    text: Option<&'s str>,
}

#[derive(Default)]
pub(super) struct Declared<'s> {
    pub signature: Signature,
    definitions: FxHashMap<(Kind, Name), Definition<'s>>,
    types: RefCell<FxHashMap<Name, Type>>,
    terms: RefCell<FxHashMap<Name, Term>>,
    values: RefCell<FxHashMap<Name, Vec<&'s str>>>,
    /// The definitions that are being read.
    open: RefCell<Vec<(Kind, Name)>>,
    /// On the spellings of terms.
    pub remarks: RefCell<Vec<Fault<'s>>>,
}

impl<'s> Declared<'s> {
    pub fn new(lines: &[(Keyword, &'s str)], faults: &mut Vec<Fault<'s>>) -> Self {
        let mut declared = Self { signature: signature(lines, faults), ..Self::default() };
        for &(keyword, text) in lines {
            faults.extend(declared.define(keyword, text).err());
        }
        let scope = Scope { declared: &declared, call: None, entry: None };
        for ((kind, name), definition) in &declared.definitions {
            faults.extend(match kind {
                Kind::Type => scope.named_type(name, definition.name).err(),
                Kind::Term => scope.term(definition.name).err(),
                Kind::Values => scope.values(definition.name).err(),
            });
        }
        let lines = lines.iter().filter(|(keyword, _)| *keyword == Keyword::Bookkeeping);
        for item in lines.flat_map(|(_, line)| line.split(',')) {
            faults.extend(declared.add_bookkeeping(item).err());
        }
        declared
    }

    /// `layer`, `marked | gap` or `case = simple | phrase`
    fn add_bookkeeping(&mut self, item: &'s str) -> Result<(), Fault<'s>> {
        let (feature, text) = match split_at(item, '=') {
            Some((name, values)) => (Some(self.signature.feature(name.trim())?), values),
            None => (None, item),
        };
        let named = feature.is_none().then(|| self.signature.feature(text.trim()).ok()).flatten();
        let whole_feature = named.and_then(|named| Some((named, self.signature.domain(named)?)));
        let (feature, values) = match whole_feature {
            Some(all) => all,
            None => {
                let values = Scope { declared: self, call: None, entry: None }.read_values(text)?;
                self.signature.bookkeeping_values(feature, &values, text.trim())?
            }
        };
        self.signature.add_bookkeeping(feature, &values);
        Ok(())
    }

    fn define(&mut self, keyword: Keyword, line: &'s str) -> Result<(), Fault<'s>> {
        let kind = match keyword {
            Keyword::Var | Keyword::Type => Kind::Type,
            Keyword::Term => Kind::Term,
            Keyword::Values => Kind::Values,
            _ => return Ok(()),
        };
        let (names, text) = match split_at(line, '=') {
            Some((names, text)) => (names, Some(text)),
            None if keyword == Keyword::Var => (line, None),
            None => return Err(Fault::expected("`=` and a definition", &line[line.len()..])),
        };
        for written in names.split(',') {
            let name = match kind {
                Kind::Type => whole("a name", written, types::read::name)?,
                _ => whole("a name", written, run(is_name_char))?.into(),
            };
            let definition = Definition { keyword, name: written.trim(), text };
            if let Some(old) = self.definitions.insert((kind, name), definition)
                && (old.keyword, old.text.map(str::trim)) != (keyword, text.map(str::trim))
            {
                return Err(Fault::new(
                    definition.name,
                    format!("`{}` is declared twice", old.name),
                ));
            }
        }
        Ok(())
    }

    pub fn is_constant(&self, text: &str) -> bool {
        term::read::is_plain_name(text)
            && !self.definitions.contains_key(&(Kind::Term, text.into()))
    }

    /// Reads a definition, unless it is part of itself.
    fn enter<T>(
        &self,
        key: (Kind, Name),
        at: &'s str,
        read: impl FnOnce() -> Result<T, Fault<'s>>,
    ) -> Result<T, Fault<'s>> {
        if let Some(start) = self.open.borrow().iter().position(|open| *open == key) {
            let cycle =
                self.open.borrow()[start..].iter().chain([&key]).map(|(_, name)| name).join(" → ");
            return Err(Fault::new(at, format!("`{}` is defined by itself: {cycle}", key.1)));
        }
        if self.open.borrow().len() >= MAX_DEPTH {
            return Err(Fault::of(at, Limit::Nesting(MAX_DEPTH)));
        }
        self.open.borrow_mut().push(key);
        let result = deep(read);
        self.open.borrow_mut().pop();
        result
    }

    /// The abbreviations for types and values, for a goal that is given later.
    pub fn into_names(self) -> (Signature, FxHashMap<Name, Type>, FxHashMap<Name, Vec<Name>>) {
        let owned = |(name, values): (Name, Vec<&str>)| {
            (name, values.into_iter().map(Name::from).collect())
        };
        (
            self.signature,
            self.types.into_inner(),
            self.values.into_inner().into_iter().map(owned).collect(),
        )
    }
}

fn signature<'s>(lines: &[(Keyword, &'s str)], faults: &mut Vec<Fault<'s>>) -> Signature {
    let mut features: Vec<(&str, Vec<&str>)> = Vec::new();
    let mut add = |line: &'s str| {
        let (name, values) = split_at(line, '=')
            .ok_or_else(|| Fault::expected("`=` and the values", &line[line.len()..]))?;
        let extends = name.ends_with('+');
        let name = whole(
            "the name of a feature",
            name.trim_end_matches('+'),
            run(|c| is_name_char(c) || c == '-'),
        )?;
        let values =
            whole("a feature value", values, alternatives)?.into_iter().unique().collect_vec();
        match (features.iter().position(|(known, _)| *known == name), extends) {
            (None, false) => features.push((name, values)),
            (None, true) => {
                let hint = did_you_mean(name, features.iter().map(|(known, _)| *known));
                return Err(Fault::new(name, format!("undeclared feature `{name}`")).hint(hint));
            }
            (Some(index), false) if features[index].1 != values => {
                let fault = Fault::new(name, format!("the feature `{name}` is declared twice"));
                return Err(fault.hint(format!("to add values, write `feature {name} += …`")));
            }
            (Some(index), _) => {
                features[index].1 =
                    features[index].1.iter().copied().chain(values).unique().collect()
            }
        }
        Ok(())
    };
    let declarations =
        lines.iter().filter(|(keyword, _)| *keyword == Keyword::Feature).map(|(_, line)| *line);
    faults.extend(
        declarations.sorted_by_key(|line| line.contains("+=")).filter_map(|line| add(line).err()),
    );
    Signature::new(&features, faults)
}

/// The arguments that a class has been given.
pub(super) struct Call<'s, 'c> {
    pub class: &'s str,
    pub parameters: &'c [&'s str],
    pub arguments: &'c [Argument<'s, 'c>],
    pub outer: Option<&'c Call<'s, 'c>>,
}

/// An argument is read where it is used, since only there is it a type, a term or a value.
#[derive(Clone, Copy)]
pub(super) struct Argument<'s, 'c> {
    pub text: &'s str,
    /// The call whose parameters it mentions.
    pub call: Option<&'c Call<'s, 'c>>,
}

impl<'s, 'c> Call<'s, 'c> {
    pub fn argument(&self, parameter: &str) -> Option<Argument<'s, 'c>> {
        self.parameters
            .iter()
            .position(|known| *known == parameter)
            .map(|index| self.arguments[index])
    }
}

/// Everything that a name can mean in one line.
#[derive(Clone, Copy)]
pub(super) struct Scope<'s, 'c> {
    pub declared: &'c Declared<'s>,
    pub call: Option<&'c Call<'s, 'c>>,
    /// The type that goes with the term being read.
    pub entry: Option<&'c Type>,
}

impl<'s> Scope<'s, '_> {
    /// The text of a class's argument, and the scope to read it in.
    fn argument(&self, name: &str) -> Option<(&'s str, Self)> {
        let argument = self.call?.argument(name)?;
        Some((argument.text, Self { call: argument.call, ..*self }))
    }

    fn definition(&self, kind: Kind, name: &str) -> Option<((Kind, Name), Definition<'s>, Self)> {
        let key = (kind, Name::from(name));
        let definition = *self.declared.definitions.get(&key)?;
        Some((key, definition, Self { call: None, ..*self }))
    }

    fn read_values(&self, text: &'s str) -> Result<Vec<&'s str>, Fault<'s>> {
        let names = whole("a feature value", text, alternatives)?;
        let values: Vec<&str> =
            names.into_iter().map(|name| self.values(name)).flatten_ok().try_collect()?;
        Ok(values.into_iter().unique().collect())
    }
}

impl<'s> Declarations<'s> for Scope<'s, '_> {
    fn signature(&self) -> &Signature {
        &self.declared.signature
    }

    fn named_type(&self, name: &str, at: &'s str) -> Result<Option<Type>, Fault<'s>> {
        if let Some((text, scope)) = self.argument(name) {
            return types::read::ty(text, &scope).map(Some);
        }
        if let Some(known) = self.declared.types.borrow().get(name) {
            return Ok(Some(known.clone()));
        }
        let Some((key, definition, scope)) = self.definition(Kind::Type, name) else {
            return Ok(None);
        };
        let ty = self.declared.enter(key, at, || match (definition.keyword, definition.text) {
            (Keyword::Type, Some(text)) => types::read::ty(text, &scope),
            (_, text) => {
                let range = text.map(|text| types::read::range(text, &scope)).transpose()?;
                let variable = Variable { name: name.into(), range };
                if variable.range_size() > MAX_RANGE_SIZE {
                    return Err(Fault::of(definition.name, Limit::RangeSize(MAX_RANGE_SIZE)));
                }
                Ok(Type::Variable(Arc::new(variable), Vec::new()))
            }
        })?;
        self.declared.types.borrow_mut().insert(name.into(), ty.clone());
        Ok(Some(ty))
    }

    fn values(&self, name: &'s str) -> Result<Vec<&'s str>, Fault<'s>> {
        if let Some((text, scope)) = self.argument(name) {
            return scope.read_values(text);
        }
        if let Some(known) = self.declared.values.borrow().get(name) {
            return Ok(known.clone());
        }
        let Some((key, Definition { text: Some(text), .. }, scope)) =
            self.definition(Kind::Values, name)
        else {
            return Ok(vec![name]);
        };
        let values = self.declared.enter(key, name, || scope.read_values(text))?;
        self.declared.values.borrow_mut().insert(name.into(), values.clone());
        Ok(values)
    }
}

impl<'s> Names<'s> for Scope<'s, '_> {
    fn term(&self, name: &'s str) -> Result<Option<Term>, Fault<'s>> {
        if let Some((text, scope)) = self.argument(name) {
            return term::read::term(text, &scope).map(Some);
        }
        if let Some(known) = self.declared.terms.borrow().get(name) {
            return Ok(Some(known.clone()));
        }
        let Some((key, Definition { text: Some(text), .. }, scope)) =
            self.definition(Kind::Term, name)
        else {
            return Ok(None);
        };
        let term = self.declared.enter(key, name, || term::read::term(text, &scope))?;
        // What is lifted over depends on the entry.
        if !term.has_lift() {
            self.declared.terms.borrow_mut().insert(name.into(), term.clone());
        }
        Ok(Some(term))
    }

    fn remark(&self, remark: Fault<'s>) {
        // A class repeats its remarks for each of its words.
        const MOST: usize = 10_000;
        let mut remarks = self.declared.remarks.borrow_mut();
        if remarks.len() < MOST {
            remarks.push(remark);
        }
    }

    fn lifted_over(&self, written: Option<&'s str>, at: &'s str) -> Result<Name, Fault<'s>> {
        let Some(entry) = self.entry else { return Ok(Name::default()) };
        let variables = entry.variables();
        let Some(written) = written else {
            if let [only] = variables[..] {
                return Ok(only.name.clone());
            }
            let message = format!(
                "`{at}` lifts over the entry's only type variable, but it has {}",
                variables.len()
            );
            let plain = if at == "⊓" { "∧" } else { "∨" };
            let hint = match variables.first() {
                Some(first) => format!("name one: `lift_{}(({plain}), a, b)`", first.name),
                None => format!("use `{plain}`"),
            };
            return Err(Fault::new(at, message).hint(hint));
        };
        let name = match self.argument(written) {
            Some((text, scope)) => return scope.lifted_over(Some(text), at),
            None => whole("a type variable", written, types::read::name)?,
        };
        if variables.iter().any(|variable| variable.name == name) {
            return Ok(name);
        }
        let hint = did_you_mean(&name, variables.iter().map(|variable| variable.name.as_str()));
        Err(Fault::new(at, format!("`{name}` is not a type variable of this entry")).hint(hint))
    }
}
