//! A bundled lexicon as the build script leaves it: read, expanded and indexed.
//!
//! Its bytes are a [`Head`], which is read at once, and then the records of its entries.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::declarations::OwnNames;
use super::files::{Files, Root};
use super::guess::Guesser;
use super::model::ModelFile;
use super::packed::{Directory, PackedPlace, Packer, Unpacker};
use super::postulate::Postulate;
use super::rules::{Logic, RuleFile};
use super::store::{ListId, Store};
use super::vocabulary::Vocabulary;
use super::word_list::{Meanings, WordList};
use super::writing::Writing;
use super::{Compounding, Lexicon, load};
use crate::base::error::Error;
use crate::language::term::Name;
use crate::language::term::denotation::Denotation;
use crate::language::term::packed::PackedTerm;
use crate::language::types::{Relevance, Signature};
use crate::language::valency::Heads;

/// The fields of a [`Lexicon`], with a name or a number for whatever is kept elsewhere.
#[derive(Serialize, Deserialize)]
struct Head {
    signature: Arc<Signature>,
    relevance: Arc<Relevance>,
    written: ListId,
    entry_count: usize,
    goals: ListId,
    denotations: Vec<(Name, Denotation, PackedPlace)>,
    heads: Heads,
    model: Option<ModelFile>,
    confusables: Vec<Vec<String>>,
    postulates: Vec<(Option<Name>, PackedTerm, Option<PackedPlace>)>,
    logic: Vec<(RuleFile, PackedPlace)>,
    index: Vec<(Name, ListId)>,
    word_lists: Vec<(Name, Arc<BTreeMap<Name, Meanings>>)>,
    excluded: FxHashSet<Name>,
    guessers: Vec<Guesser>,
    writing: Writing,
    compounding: Compounding,
    category_count: usize,
    names: OwnNames,
    directory: Directory,
}

/// Reads the text of a bundled lexicon, and gives the bytes that [`open`] takes.
#[allow(dead_code, reason = "the build script calls it")]
pub(crate) fn compile(name: &str) -> Result<Vec<u8>, Error> {
    let files = Files::gather(&Root::Bundled(name));
    let model = files.model.as_ref().map(|(file, _)| file.clone());
    let (lexicon, problems) = load::assemble(files);
    Error::from_all([problems, lexicon.remarks].concat())?;
    let mut packer = Packer::default();
    lexicon.store.lists().for_each(|list| _ = packer.list(list));
    let goals = packer.list(&lexicon.goals);
    let denotations = lexicon.denotations.into_iter();
    let denotations =
        denotations.map(|(atom, ty, place)| (atom, ty, packer.place(&place))).collect();
    let postulate = |Postulate { label, term, place }| {
        (label, (&term).into(), place.map(|place| packer.place(&place)))
    };
    let postulates = lexicon.postulates.into_iter().map(postulate).collect();
    let logic = lexicon.logic.iter().flat_map(|logic| &logic.files);
    let logic = logic.map(|(file, place)| (file.clone(), packer.place(place))).collect();
    let head = Head {
        signature: lexicon.signature,
        relevance: lexicon.relevance,
        written: lexicon.written,
        entry_count: lexicon.entry_count,
        goals,
        denotations,
        heads: lexicon.heads,
        model,
        confusables: lexicon.confusables,
        postulates,
        logic,
        index: lexicon.index,
        word_lists: lexicon
            .word_lists
            .into_iter()
            .map(|list| (list.name.into(), list.classes))
            .collect(),
        excluded: lexicon.excluded,
        guessers: lexicon.guessers,
        writing: lexicon.writing,
        compounding: lexicon.compounding,
        category_count: lexicon.frames.len(),
        names: lexicon.names,
        directory: packer.directory,
    };
    Ok([postcard::to_allocvec(&head).expect("a head is plain data"), packer.records].concat())
}

/// It fails only where a word list or a model has yet to be fetched.
pub(super) fn open(bytes: &'static [u8]) -> Result<Lexicon, Error> {
    let (head, records): (Head, _) = postcard::take_from_bytes(bytes).expect("`compile` wrote it");
    let word_list = |(name, classes): (Name, _)| {
        let vocabulary = Vocabulary::named(&name).expect("the vocabulary is bundled");
        vocabulary.open().map(|rows| WordList { name: vocabulary.name, rows, classes })
    };
    // Both are asked for before either fails, so that a web page fetches them together.
    let word_lists: Result<_, _> = head.word_lists.into_iter().map(word_list).collect();
    let model = head.model.map(|file| file.open()).transpose();
    let unpacker = Unpacker::new(head.directory, records);
    let denotations = head.denotations.into_iter();
    let postulate = |(label, term, place): (_, PackedTerm, Option<_>)| Postulate {
        label,
        term: term.into(),
        place: place.map(|it| unpacker.place(it)),
    };
    let logic = head.logic.into_iter().map(|(file, place)| (file, unpacker.place(place))).collect();
    let lexicon = Lexicon {
        signature: head.signature,
        relevance: head.relevance,
        written: head.written,
        entry_count: head.entry_count,
        goals: unpacker.list(head.goals).into(),
        denotations: denotations
            .map(|(atom, ty, place)| (atom, ty, unpacker.place(place)))
            .collect(),
        heads: head.heads,
        model: model?.map(Arc::new),
        confusables: head.confusables,
        postulates: head.postulates.into_iter().map(postulate).collect(),
        logic: None,
        index: head.index,
        word_lists: word_lists?,
        excluded: head.excluded,
        guessers: head.guessers,
        writing: head.writing,
        compounding: head.compounding,
        frames: vec![OnceLock::new(); head.category_count],
        names: head.names,
        remarks: Vec::new(),
        store: Arc::new(Store::packed(unpacker)),
    };
    Ok(Lexicon { logic: Logic::new(logic, None, &lexicon), ..lexicon })
}

#[cfg(test)]
mod tests {
    use itertools::Itertools;

    use super::{Lexicon, Root, open};
    use crate::assets;

    fn contents(lexicon: &Lexicon) -> Vec<String> {
        let entries = lexicon.senses().chain(lexicon.goals.iter().map(|goal| &**goal));
        let entries = entries.map(|entry| {
            let place = entry.place.as_ref().map(|place| (place.source.name(), place.text()));
            format!(
                "{entry} {:?} {:?} {:?} {place:?}",
                entry.category.id,
                entry.category.ty.sort(),
                entry.origin
            )
        });
        let index = lexicon
            .index
            .iter()
            .map(|(key, list)| format!("{key} {}", lexicon.store[*list].iter().join(" ")));
        entries
            .chain(index)
            .chain(lexicon.postulates.iter().map(|it| format!("{} {}", it.name(), it.term)))
            .collect()
    }

    #[test]
    fn every_bundled_lexicon_is_compiled_and_has_what_its_text_has() {
        for name in Lexicon::bundled_names() {
            let compiled = open(assets::compiled(name).expect(name)).unwrap();
            let (read, _) = Lexicon::load_what_reads(&Root::Bundled(name));
            assert!(compiled.entry_count() > 0 && contents(&compiled) == contents(&read), "{name}");
        }
    }
}
