//! The names that a lexicon declares. Each is read when first used, so their order is free.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::features::{self, Owners};
use super::layers::{Layer, Layers, primed};
use super::lines::{Keyword, split_at};
use crate::base::limits::{Limit, deep};
use crate::base::text::did_you_mean;
use crate::base::text::syntax::{Fault, run, whole};
use crate::language::term::read::{Names, is_name_char};
use crate::language::term::{self, Name, Term};
use crate::language::types::read::{Declarations, alternatives};
use crate::language::types::{self, Feature, Signature, Type, Variable};

const MAX_DEPTH: usize = 32;
const MAX_RANGE_SIZE: usize = 256;

/// What a name is declared as. The three kinds do not clash.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Kind {
    Type,
    Term,
    Values,
}

/// What one definition goes by.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    kind: Kind,
    layer: Layer,
    name: Name,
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
    pub layers: Layers<'s>,
    owners: Owners,
    definitions: FxHashMap<Key, Definition<'s>>,
    types: RefCell<FxHashMap<Key, Type>>,
    terms: RefCell<FxHashMap<Key, Term>>,
    values: RefCell<FxHashMap<Key, Vec<&'s str>>>,
    /// The definitions that are being read.
    open: RefCell<Vec<Key>>,
    /// On the spellings of terms.
    pub remarks: RefCell<Vec<Fault<'s>>>,
}

impl<'s> Declared<'s> {
    pub fn new(
        lines: &[(Keyword, &'s str)],
        layers: Layers<'s>,
        faults: &mut Vec<Fault<'s>>,
    ) -> Self {
        let features = lines.iter().filter(|(keyword, _)| *keyword == Keyword::Feature);
        let (signature, owners) = features::read(features.map(|(_, line)| *line), &layers, faults);
        let mut declared = Self { signature, layers, owners, ..Self::default() };
        for &(keyword, text) in lines {
            faults.extend(declared.define(keyword, text).err());
        }
        let scope = Scope { declared: &declared, call: None, entry: None };
        for (Key { kind, name, .. }, definition) in &declared.definitions {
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
        let scope = Scope { declared: self, call: None, entry: None };
        let (feature, text) = match split_at(item, '=') {
            Some((name, values)) => (Some(scope.feature(name.trim())?), values),
            None => (None, item),
        };
        let named = feature.is_none().then(|| scope.feature(text.trim()).ok()).flatten();
        let whole_feature = named.and_then(|named| Some((named, self.signature.domain(named)?)));
        let (feature, values) = match whole_feature {
            Some(all) => all,
            None => {
                let values = scope.read_values(text)?;
                let feature = feature.or_else(|| scope.feature_of(&values));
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
            let key = Key { kind, layer: self.layers.of(line), name };
            if let Some(old) = self.definitions.insert(key, definition)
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
        term::read::is_plain_name(text) && self.key(Kind::Term, text, text).is_none()
    }

    /// The definition that a name means where it is written.
    fn key(&self, kind: Kind, name: &str, at: &str) -> Option<Key> {
        let here = self.layers.of(at);
        let defined = |layer| {
            Some(Key { kind, layer, name: name.into() })
                .filter(|key| self.definitions.contains_key(key))
        };
        let sees_other = || match kind {
            Kind::Values => !self.owners.declares_value(name, here),
            // A bundled grammar's atoms are its own, unless its features come from the lexicon too.
            Kind::Type => {
                here == Layer::Own
                    || !self.owners.declares_any(here)
                    || types::read::is_default_variable(name)
            }
            Kind::Term => true,
        };
        defined(here).or_else(|| {
            self.layers.are_two().then(|| defined(here.other()))?.filter(|_| sees_other())
        })
    }

    /// A variable is told from others by this name, so no two definitions give the same.
    fn variable_name(&self, name: Name, at: &str) -> Name {
        let is_included =
            self.key(Kind::Type, &name, at).is_some_and(|key| key.layer == Layer::Included);
        let own = Key { kind: Kind::Type, layer: Layer::Own, name };
        if is_included && self.definitions.contains_key(&own) {
            primed(&own.name)
        } else {
            own.name
        }
    }

    /// Reads a definition, unless it is part of itself.
    fn enter<T>(
        &self,
        key: &Key,
        at: &'s str,
        read: impl FnOnce() -> Result<T, Fault<'s>>,
    ) -> Result<T, Fault<'s>> {
        if let Some(start) = self.open.borrow().iter().position(|open| open == key) {
            let cycle =
                self.open.borrow()[start..].iter().chain([key]).map(|key| &key.name).join(" → ");
            return Err(Fault::new(at, format!("`{}` is defined by itself: {cycle}", key.name)));
        }
        if self.open.borrow().len() >= MAX_DEPTH {
            return Err(Fault::of(at, Limit::Nesting(MAX_DEPTH)));
        }
        self.open.borrow_mut().push(key.clone());
        let result = deep(read);
        self.open.borrow_mut().pop();
        result
    }

    pub fn into_names(self) -> (Signature, OwnNames) {
        // The lexicon's own come last, and so take the place of the others.
        let types = self.types.into_inner().into_iter().sorted_by_key(|(key, _)| key.layer);
        let values = self.values.into_inner().into_iter().sorted_by_key(|(key, _)| key.layer);
        let is_seen = |key: &Key| {
            key.layer == Layer::Own || !self.owners.declares_value(&key.name, Layer::Own)
        };
        let values = values.filter(|(key, _)| is_seen(key));
        let values = values
            .map(|(key, values)| (key.name, values.into_iter().map(Name::from).collect()))
            .collect();
        let types = types.map(|(key, ty)| (key.name, ty)).collect();
        (self.signature, OwnNames { types, values, owners: self.owners })
    }
}

/// What names mean in a lexicon's own lines, kept for a goal that is given later.
#[derive(Clone, Default, Serialize, Deserialize)]
pub(super) struct OwnNames {
    types: BTreeMap<Name, Type>,
    values: BTreeMap<Name, Vec<Name>>,
    owners: Owners,
}

impl<'s> Declarations<'s> for (&Signature, &'s OwnNames) {
    fn signature(&self) -> &Signature {
        self.0
    }

    fn feature_of(&self, values: &[&'s str]) -> Option<Feature> {
        self.1.owners.of_values(values, Layer::Own)
    }

    fn named_type(&self, name: &str, _: &'s str) -> Result<Option<Type>, Fault<'s>> {
        Ok(self.1.types.get(name).cloned())
    }

    fn values(&self, name: &'s str) -> Result<Vec<&'s str>, Fault<'s>> {
        let values = self.1.values.get(name);
        Ok(values.map_or_else(|| vec![name], |values| values.iter().map(Name::as_str).collect()))
    }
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

    /// A definition, and the scope to read it in.
    fn definition(&self, key: &Key) -> (Definition<'s>, Self) {
        (self.declared.definitions[key], Self { call: None, ..*self })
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

    fn feature(&self, name: &'s str) -> Result<Feature, Fault<'s>> {
        let Declared { signature, layers, owners, .. } = self.declared;
        owners.named(name, layers.of(name)).map_or_else(|| signature.feature(name), Ok)
    }

    fn feature_of(&self, values: &[&'s str]) -> Option<Feature> {
        let Declared { layers, owners, .. } = self.declared;
        owners.of_values(values, values.iter().map(|value| layers.of(value)).max()?)
    }

    fn named_type(&self, name: &str, at: &'s str) -> Result<Option<Type>, Fault<'s>> {
        if let Some((text, scope)) = self.argument(name) {
            return types::read::ty(text, &scope).map(Some);
        }
        let Some(key) = self.declared.key(Kind::Type, name, at) else { return Ok(None) };
        if let Some(known) = self.declared.types.borrow().get(&key) {
            return Ok(Some(known.clone()));
        }
        let (definition, scope) = self.definition(&key);
        let ty = self.declared.enter(&key, at, || match (definition.keyword, definition.text) {
            (Keyword::Type, Some(text)) => types::read::ty(text, &scope),
            (_, text) => {
                let range = text.map(|text| types::read::range(text, &scope)).transpose()?;
                let variable =
                    Variable { name: self.declared.variable_name(name.into(), at), range };
                if variable.range_size() > MAX_RANGE_SIZE {
                    return Err(Fault::of(definition.name, Limit::RangeSize(MAX_RANGE_SIZE)));
                }
                Ok(Type::Variable(Arc::new(variable), Vec::new()))
            }
        })?;
        self.declared.types.borrow_mut().insert(key, ty.clone());
        Ok(Some(ty))
    }

    fn values(&self, name: &'s str) -> Result<Vec<&'s str>, Fault<'s>> {
        if let Some((text, scope)) = self.argument(name) {
            return scope.read_values(text);
        }
        let Some(key) = self.declared.key(Kind::Values, name, name) else { return Ok(vec![name]) };
        if let Some(known) = self.declared.values.borrow().get(&key) {
            return Ok(known.clone());
        }
        let (Definition { text, .. }, scope) = self.definition(&key);
        let values = self.declared.enter(&key, name, || scope.read_values(text.unwrap_or(name)))?;
        self.declared.values.borrow_mut().insert(key, values.clone());
        Ok(values)
    }
}

impl<'s> Names<'s> for Scope<'s, '_> {
    fn term(&self, name: &'s str) -> Result<Option<Term>, Fault<'s>> {
        if let Some((text, scope)) = self.argument(name) {
            return term::read::term(text, &scope).map(Some);
        }
        let Some(key) = self.declared.key(Kind::Term, name, name) else { return Ok(None) };
        if let Some(known) = self.declared.terms.borrow().get(&key) {
            return Ok(Some(known.clone()));
        }
        let (Definition { text, .. }, scope) = self.definition(&key);
        let term =
            self.declared.enter(&key, name, || term::read::term(text.unwrap_or(name), &scope))?;
        // What is lifted over depends on the entry.
        if !term.has_lift() {
            self.declared.terms.borrow_mut().insert(key, term.clone());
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
            None => self
                .declared
                .variable_name(whole("a type variable", written, types::read::name)?, written),
        };
        if variables.iter().any(|variable| variable.name == name) {
            return Ok(name);
        }
        let hint = did_you_mean(&name, variables.iter().map(|variable| variable.name.as_str()));
        Err(Fault::new(at, format!("`{name}` is not a type variable of this entry")).hint(hint))
    }
}
