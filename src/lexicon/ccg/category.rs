//! CCG categories, read in CCG's order and written in Lambek's.

use std::fmt;
use std::sync::Arc;

use itertools::Itertools;
use nom::Parser;
use nom::branch::alt;
use nom::multi::separated_list1;
use rustc_hash::FxHashMap;

use crate::base::limits::Limit;
use crate::base::text::did_you_mean;
use crate::base::text::syntax::{Fault, Read, close, consumed, expect, run, symbol, whole};

/// Families can double a category with every line.
const MAX_ATOMS: usize = 200;
const MAX_DEPTH: usize = 200;
/// What NLTK calls its one variable. It is no keyword inside a type.
pub(super) const VARIABLE: &str = "var";

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Slash {
    Forward,
    Backward,
}

#[derive(PartialEq, Eq, Hash)]
pub(super) enum Category<'s> {
    Variable,
    Atom { name: &'s str, features: Vec<&'s str> },
    Function { result: Arc<Self>, slash: Slash, argument: Arc<Self> },
}

impl<'s> Category<'s> {
    /// Visits each part, with whether the whole demands it and does not supply it.
    pub fn visit<'c>(&'c self, is_demanded: bool, visit: &mut impl FnMut(&'c Self, bool)) {
        visit(self, is_demanded);
        if let Self::Function { result, argument, .. } = self {
            result.visit(is_demanded, visit);
            argument.visit(!is_demanded, visit);
        }
    }

    fn count(&self, counts: fn(&Self) -> bool) -> usize {
        let mut count = 0;
        self.visit(false, &mut |part, _| count += usize::from(counts(part)));
        count
    }

    pub fn has_variable(&self) -> bool {
        self.count(|part| *part == Self::Variable) > 0
    }

    /// Whether it is among the ten shapes that a variable has by default.
    pub fn is_in_default_range(&self) -> bool {
        let (mut slashes, mut head) = (Vec::new(), self);
        while let Self::Function { result, slash, argument } = head {
            if matches!(**argument, Self::Function { .. }) {
                return false;
            }
            slashes.push(*slash);
            head = result;
        }
        slashes.len() <= 3
            && !slashes.windows(2).any(|pair| pair == [Slash::Backward, Slash::Forward])
    }
}

/// An atom's name in a lexicon, where `T` and `T1` would be variables.
pub(super) fn atom_name(name: &str) -> String {
    let is_taken = name.strip_prefix('T').is_some_and(|index| index.chars().all(char::is_numeric));
    if is_taken { format!("{name}'") } else { name.to_owned() }
}

impl fmt::Display for Category<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let part = |part: &Self| match part {
            Self::Function { .. } => format!("({part})"),
            _ => part.to_string(),
        };
        match self {
            Self::Variable => f.write_str(VARIABLE),
            Self::Atom { name, features } if features.is_empty() => f.write_str(&atom_name(name)),
            Self::Atom { name, features } => {
                write!(f, "{}[{}]", atom_name(name), features.join(","))
            }
            Self::Function { result, slash: Slash::Forward, argument } => {
                write!(f, "{}/{}", part(result), part(argument))
            }
            Self::Function { result, argument, .. } => {
                write!(f, "{}\\{}", part(argument), part(result))
            }
        }
    }
}

/// The names that have been declared so far.
#[derive(Default)]
pub(super) struct Reader<'s> {
    pub primitives: Vec<&'s str>,
    pub families: FxHashMap<&'s str, Arc<Category<'s>>>,
    /// The first slash that forbids some combinators.
    pub modality: Option<&'s str>,
    /// The features that were written on families, which NLTK ignores.
    pub ignored: Vec<&'s str>,
}

pub(super) fn name(input: &str) -> Read<'_, &str> {
    run(char::is_alphanumeric)(input)
}

impl<'s> Reader<'s> {
    pub fn category(&mut self, text: &'s str) -> Result<Arc<Category<'s>>, Fault<'s>> {
        whole("a category", text, |input| self.slashes(input, 0))
    }

    /// All slashes group to the left.
    fn slashes(&mut self, input: &'s str, depth: usize) -> Read<'s, Arc<Category<'s>>> {
        let (mut rest, mut result) = self.operand(input, depth)?;
        while let Ok((after, sign)) = alt((symbol("/"), symbol("\\"))).parse(rest) {
            let start = after.trim_start_matches(['.', ',', '_']);
            if after[..after.len() - start.len()].contains(['.', ',']) {
                self.modality.get_or_insert(consumed(rest, start));
            }
            let slash = if sign == "/" { Slash::Forward } else { Slash::Backward };
            let (after, argument) = self.operand(start, depth)?;
            (rest, result) = (after, Arc::new(Category::Function { result, slash, argument }));
            if result.count(|part| !matches!(part, Category::Function { .. })) > MAX_ATOMS {
                return Err(Fault::of(consumed(input, rest), Limit::TypeSize(MAX_ATOMS)).into());
            }
        }
        Ok((rest, result))
    }

    fn operand(&mut self, input: &'s str, depth: usize) -> Read<'s, Arc<Category<'s>>> {
        if let Ok((rest, open)) = symbol("(")(input) {
            if depth >= MAX_DEPTH {
                return Err(Fault::of(open, Limit::Nesting(MAX_DEPTH)).into());
            }
            let (rest, inner) = self.slashes(rest, depth + 1)?;
            return Ok((close(open, ")", rest)?.0, inner));
        }
        let (after, name) = expect("a category", name)(input)?;
        let (rest, features) = features(after)?;
        let category = match self.families.get(name) {
            _ if name == VARIABLE && features.is_empty() => Arc::new(Category::Variable),
            Some(family) => {
                self.ignored.extend((!features.is_empty()).then(|| consumed(after, rest)));
                Arc::clone(family)
            }
            None if name != VARIABLE && self.primitives.contains(&name) => {
                Arc::new(Category::Atom { name, features })
            }
            None => return Err(self.undeclared(name).into()),
        };
        Ok((rest, category))
    }

    fn undeclared(&self, name: &'s str) -> Fault<'s> {
        let known = self.primitives.iter().chain(self.families.keys().sorted()).copied();
        let declare = || format!("declare it above, with `:- {name}` or `{name} :: CATEGORY`");
        Fault::new(name, format!("`{name}` is neither a primitive category nor a family"))
            .hint(did_you_mean(name, known).unwrap_or_else(declare))
    }
}

fn features(input: &str) -> Read<'_, Vec<&str>> {
    let Ok((rest, open)) = symbol("[")(input) else { return Ok((input, Vec::new())) };
    let (rest, features) = separated_list1(symbol(","), expect("a feature", name)).parse(rest)?;
    Ok((close(open, "]", rest)?.0, features))
}
