//! The lists of entries that a lexicon has: for each written word, and for each class that stands
//! for listed or guessed words.
//!
//! A sentence uses few of them. So those of a compiled lexicon stay packed until they are needed.

use std::ops::Index;
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::Entry;
use super::packed::Unpacker;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(super) struct ListId(pub u32);

#[derive(Default)]
pub(super) struct Store {
    lists: Vec<OnceLock<Box<[Arc<Entry>]>>>,
    /// None if every list is filled.
    unpacker: Option<Unpacker>,
}

impl Store {
    pub fn packed(unpacker: Unpacker) -> Self {
        Self { lists: vec![OnceLock::new(); unpacker.list_count()], unpacker: Some(unpacker) }
    }

    pub fn add(&mut self, entries: impl Into<Box<[Arc<Entry>]>>) -> ListId {
        self.lists.push(entries.into().into());
        ListId(self.lists.len() as u32 - 1)
    }

    pub fn lists(&self) -> impl Iterator<Item = &[Arc<Entry>]> {
        (0..self.lists.len() as u32).map(|id| &self[ListId(id)])
    }
}

impl Index<ListId> for Store {
    type Output = [Arc<Entry>];

    fn index(&self, id: ListId) -> &Self::Output {
        let unpack = || self.unpacker.as_ref().map(|it| it.list(id)).unwrap_or_default();
        self.lists[id.0 as usize].get_or_init(unpack)
    }
}
