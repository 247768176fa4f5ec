//! Keeps a lexicon's own names apart from those of the bundled files that it includes.
//!
//! A bundled grammar gains names, and a lexicon that had one of them first must go on working. So
//! the lines are in two layers, and a name means what the layer that it is written in declares.
//! Only if that declares nothing is the other one asked. Every name is a slice of its file, which
//! is how it tells its layer even after a class has passed it on.

use std::sync::Arc;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::lines::Keyword;
use crate::base::text::Source;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(super) enum Layer {
    /// A bundled file that a lexicon includes.
    Included,
    Own,
}

impl Layer {
    pub fn other(self) -> Self {
        if self == Self::Own { Self::Included } else { Self::Own }
    }
}

#[derive(Default)]
pub(super) struct Layers<'s> {
    /// The texts of the lexicon's own files. None if it has just one layer, which is its own.
    own: Option<Vec<&'s str>>,
    /// The classes and features that the two layers declare together.
    open: FxHashSet<&'s str>,
}

impl<'s> Layers<'s> {
    pub fn new(sources: &'s [Arc<Source>], lines: &[(Keyword, &'s str)]) -> Self {
        let own = sources.iter().filter(|source| !source.name().starts_with('<'));
        let own: Vec<_> = own.map(|source| source.text()).collect();
        let open = lines.iter().filter(|(keyword, _)| *keyword == Keyword::Open);
        let open = open.flat_map(|(_, names)| names.split(',')).map(str::trim).collect();
        Self { own: (1..sources.len()).contains(&own.len()).then_some(own), open }
    }

    pub fn are_two(&self) -> bool {
        self.own.is_some()
    }

    /// Where a slice is written. The names that a vocabulary supplies are bundled too.
    pub fn of(&self, slice: &str) -> Layer {
        let holds = |text: &&str| text.as_bytes().as_ptr_range().contains(&slice.as_ptr());
        let is_own = self.own.as_ref().is_none_or(|own| own.iter().any(holds));
        if is_own { Layer::Own } else { Layer::Included }
    }

    pub fn is_open(&self, name: &str) -> bool {
        self.open.contains(name)
    }

    /// The layer that a class of this name belongs to.
    pub fn of_class(&self, name: &str) -> Layer {
        if self.is_open(name) { Layer::Included } else { self.of(name) }
    }
}

/// How a bundled feature or variable is shown when a lexicon has taken its name.
pub(super) fn primed(name: &str) -> crate::language::term::Name {
    format!("{name}′").into()
}
