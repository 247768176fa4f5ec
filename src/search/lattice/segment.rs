//! Finds the words of a sentence, wherever they may begin and end.

use std::sync::Arc;

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::{Lattice, Sense, Vertex, Word, count_leaves};
use crate::base::error::Error;
use crate::base::text::Source;
use crate::base::text::segment::Sentence;
use crate::lexicon::{Entry, Lexicon};

impl Lattice {
    pub fn of_sentence(text: &str, lexicon: &Lexicon) -> Result<Self, Error> {
        let source = Source::input(text);
        let sentence = Sentence::new(&source)?;
        let mut segmentation = lexicon.segment(&sentence);
        if !lexicon.compounding.is_empty() && segmentation.unknown.is_empty() {
            super::pieces::hide_compounds(&mut segmentation, &lexicon.compounding);
        }
        let (mut leaves, mut counted) = (0, FxHashSet::default());
        let mut sense = |entry: Arc<Entry>| {
            let refused = |limit: crate::base::limits::Limit| match &entry.place {
                Some(place) => crate::base::text::Diagnostic::from(limit).at(place),
                None => limit.into(),
            };
            let frames = lexicon.frames(&entry.category).map_err(refused)?;
            if counted.insert(entry.category.id) {
                count_leaves(&mut leaves, &frames)?;
            }
            Ok::<_, Error>(Sense { entry, frames })
        };
        let goals = lexicon.goals.iter().cloned().map(&mut sense).try_collect()?;
        let mut words =
            vec![Word { from: Vertex::START, to: Vertex::FIRST, span: 0..0, senses: goals }];
        let mut halves = Vec::new();
        for word in segmentation.words {
            let (from, to, mut entries) = (Vertex(word.from + 1), Vertex(word.to + 1), word.values);
            let (known, found) = (halves.len(), entries.extract_if(.., |it| it.is_second_half()));
            halves.extend(found.map(|half| (word.span.clone(), half.word.clone())));
            let senses: Vec<_> = entries.into_iter().map(&mut sense).try_collect()?;
            if !senses.is_empty() {
                words.push(Word { from, to, span: word.span.clone(), senses });
            }
            if halves.len() > known {
                words.push(Word { from, to, span: word.span, senses: Vec::new() });
            }
        }
        Ok(Self {
            signature: Arc::clone(&lexicon.signature),
            relevance: Arc::clone(&lexicon.relevance),
            heads: lexicon.heads,
            logic: lexicon.logic.clone(),
            words,
            halves,
            end: Vertex(segmentation.end + 1),
            unknown: segmentation.unknown.into_iter().map(|span| source.place(span)).collect(),
            source: Arc::clone(&source),
        })
    }
}
