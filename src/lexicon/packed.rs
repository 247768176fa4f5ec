//! Entries as bytes, of which any one can be read without the others.
//!
//! Entries, lists and categories are records in one string of bytes. A list is the offsets of its
//! entries, and an entry has the number of its category and of its file. Only the build script
//! writes them, so a record that does not read is a bug.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::files::bundled_source;
use super::store::ListId;
use super::{Category, CategoryId, Entry, Origin, Weight};
use crate::base::text::{Place, Source};
use crate::language::term::Name;
use crate::language::term::packed::PackedTerm;

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
struct Offset(u32);

/// What leads to the records.
#[derive(Default, Serialize, Deserialize)]
pub(super) struct Directory {
    lists: Vec<Offset>,
    categories: Vec<Offset>,
    files: Vec<Name>,
}

#[derive(Serialize, Deserialize)]
struct PackedEntry {
    word: Name,
    category: CategoryId,
    term: PackedTerm,
    weight: Weight,
    origin: Origin,
    place: Option<PackedPlace>,
}

#[derive(Serialize, Deserialize)]
pub(super) struct PackedPlace {
    file: usize,
    span: Range<usize>,
}

#[derive(Default)]
pub(super) struct Packer {
    pub directory: Directory,
    pub records: Vec<u8>,
    entries: FxHashMap<*const Entry, Offset>,
    categories: FxHashMap<CategoryId, Offset>,
}

impl Packer {
    /// The entries must outlive the packer, which knows each by its address.
    pub fn list(&mut self, entries: &[Arc<Entry>]) -> ListId {
        let entries: Vec<_> = entries.iter().map(|entry| self.entry(entry)).collect();
        let list = self.record(&entries);
        self.directory.lists.push(list);
        ListId(self.directory.lists.len() as u32 - 1)
    }

    pub fn place(&mut self, Place { source, span }: &Place) -> PackedPlace {
        let files = &mut self.directory.files;
        let file = files.iter().position(|name| name == source.name()).unwrap_or_else(|| {
            files.push(source.name().into());
            files.len() - 1
        });
        PackedPlace { file, span: span.clone() }
    }

    fn entry(&mut self, entry: &Arc<Entry>) -> Offset {
        if let Some(&known) = self.entries.get(&Arc::as_ptr(entry)) {
            return known;
        }
        let Entry { word, category, term, weight, origin, place } = &**entry;
        let packed = PackedEntry {
            word: word.clone(),
            category: self.category(category),
            term: term.into(),
            weight: *weight,
            origin: *origin,
            place: place.as_ref().map(|place| self.place(place)),
        };
        let offset = self.record(&packed);
        self.entries.insert(Arc::as_ptr(entry), offset);
        offset
    }

    fn category(&mut self, category: &Category) -> CategoryId {
        if !self.categories.contains_key(&category.id) {
            let (offset, CategoryId(index)) = (self.record(category), category.id);
            let offsets = &mut self.directory.categories;
            offsets.resize(offsets.len().max(index + 1), Offset::default());
            offsets[index] = offset;
            self.categories.insert(category.id, offset);
        }
        category.id
    }

    fn record(&mut self, value: &impl Serialize) -> Offset {
        let offset = Offset(self.records.len() as u32);
        self.records.extend(postcard::to_allocvec(value).expect("a record is plain data"));
        offset
    }
}

pub(super) struct Unpacker {
    directory: Directory,
    records: &'static [u8],
    categories: Vec<OnceLock<Arc<Category>>>,
    sources: Vec<OnceLock<Arc<Source>>>,
}

impl Unpacker {
    pub fn new(directory: Directory, records: &'static [u8]) -> Self {
        let categories = vec![OnceLock::new(); directory.categories.len()];
        let sources = vec![OnceLock::new(); directory.files.len()];
        Self { directory, records, categories, sources }
    }

    pub fn list_count(&self) -> usize {
        self.directory.lists.len()
    }

    pub fn list(&self, ListId(index): ListId) -> Box<[Arc<Entry>]> {
        let entries: Vec<Offset> = self.record(self.directory.lists[index as usize]);
        entries.into_iter().map(|offset| Arc::new(self.entry(offset))).collect()
    }

    pub fn place(&self, PackedPlace { file, span }: PackedPlace) -> Place {
        let source = || bundled_source(&self.directory.files[file]).expect("the file is bundled");
        self.sources[file].get_or_init(source).place(span)
    }

    fn entry(&self, offset: Offset) -> Entry {
        let PackedEntry { word, category: CategoryId(index), term, weight, origin, place } =
            self.record(offset);
        let category = || Arc::new(self.record(self.directory.categories[index]));
        let category = Arc::clone(self.categories[index].get_or_init(category));
        Entry {
            word,
            category,
            term: term.into(),
            weight,
            origin,
            place: place.map(|it| self.place(it)),
        }
    }

    fn record<T: DeserializeOwned>(&self, Offset(at): Offset) -> T {
        postcard::from_bytes(&self.records[at as usize..]).expect("the build script wrote it")
    }
}
