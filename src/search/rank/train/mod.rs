//! Learns a ranking model for a lexicon from a treebank of head-final dependencies.
//!
//! There are two stages. The first learns to analyse a sentence as the treebank would, and owes
//! nothing to the grammar but its vocabulary. The second learns how far to trust that analysis
//! against the lexicon's own weights, on the nets that the grammar gives. It must see the first
//! stage make its usual mistakes, so it has sentences that the first was not shown. Then the first
//! is learnt again from them all. Nothing here depends on the run: one input gives one model.
//!
//! `tools/model/` reads a treebank of Japanese and calls [`learn`].

mod attachment;
mod classifier;
mod gold;
mod nets;
mod weights;

use std::borrow::Cow;

use rayon::prelude::*;

use super::analysis::Analysis;
use super::{phrases, roles};
use crate::lexicon::{Header, Key, Lexicon, Model, Record};
use classifier::{Examples, Regime};
use gold::Gold;

pub use super::roles::Role;
pub use crate::lexicon::{Tag, TagKind};
pub use gold::{Phrase, Sentence, SentenceKind};
pub use nets::{Fit, Missed};

/// One document in so many is kept for the second stage.
const FOLDS: usize = 4;
/// What a lexicon's weight of 1 is worth, in nats.
const UNIT: f32 = 2.0;

/// What a model is learnt from.
#[derive(Clone, Debug)]
pub struct Treebank {
    /// Whose it is, and under what licence. The model carries this.
    pub credit: String,
    /// Its parts of speech, of which there may be 256.
    pub tags: Vec<Tag>,
    /// In order, the first character of each range that counts as one script.
    pub scripts: Vec<char>,
    /// The lexicon's feature values for a subject, an object and a third argument.
    pub roles: [String; 3],
    /// The words whose roles it takes from their form, whatever they mean.
    pub markers: Vec<String>,
    /// The sentences.
    pub sentences: Vec<Sentence>,
}

/// The file of a model, and how well it fitted the sentences of the second stage.
pub fn learn(treebank: &Treebank, lexicon: &Lexicon) -> (Vec<u8>, Fit) {
    let Treebank { credit, tags, scripts, roles, markers, sentences } = treebank.clone();
    let header = Header { credit, tags, scripts, roles, markers, unit: UNIT };
    let gold: Vec<_> = sentences.iter().filter_map(|it| Gold::of(it, &header, lexicon)).collect();
    let (kept, shown): (Vec<_>, Vec<_>) =
        gold.iter().partition(|gold| gold.document.is_multiple_of(FOLDS));
    let kept: Vec<_> = kept.into_iter().filter(|it| it.kind != SentenceKind::Fragment).collect();
    let second_stage = || {
        let analyser = Model::write(&header, &first_stage(&shown, &header));
        let analyser = Model::read(Cow::Owned(analyser)).expect("it has just been written");
        nets::learn(&kept, &analyser, lexicon)
    };
    let all: Vec<_> = gold.iter().collect();
    let ((costs, fit), analyser) = rayon::join(second_stage, || first_stage(&all, &header));
    (Model::write(&header, &[analyser, costs].concat()), fit)
}

fn first_stage(gold: &[&Gold], header: &Header) -> Vec<Record> {
    let gold: Vec<_> = gold.iter().copied().filter(|it| it.kind != SentenceKind::Derived).collect();
    type Lesson = fn(&Gold, &mut Examples);
    let sure = Regime { epochs: 4, rate: 0.3, dropout: 0.2, often: 2, least: 0.2 };
    let wary = Regime { epochs: 5, rate: 0.25, dropout: 0.25, often: 1, least: 0.1 };
    let lessons: [(Lesson, usize, Regime); 5] = [
        (gaps, 2, sure),
        (tags, header.tags.len(), Regime { least: 0.3, ..sure }),
        (starts, 2, sure),
        (arguments, Role::COUNT, Regime { rate: 0.07, least: 0.03, ..wary }),
        (gap_roles, Role::COUNT, Regime { often: 2, ..wary }),
    ];
    let classify = |(lesson, outputs, regime): (Lesson, usize, Regime)| {
        let mut examples = Examples::new(outputs);
        gold.iter().for_each(|gold| lesson(gold, &mut examples));
        examples.learn(regime)
    };
    let mut records: Vec<_> = lessons.into_par_iter().flat_map(classify).collect();
    records.extend(attachment::learn(&gold));
    records
}

fn gaps(Gold { analysis: Analysis { text, gaps, .. }, .. }: &Gold, examples: &mut Examples) {
    for (at, &gap) in gaps.iter().enumerate().take(text.len()).skip(1) {
        examples.add(usize::from(gap > 0.5), |keys| text.gap_features(at, keys));
    }
}

fn tags(Gold { analysis: Analysis { text, words, .. }, .. }: &Gold, examples: &mut Examples) {
    for (index, word) in words.iter().enumerate() {
        examples.add(word.tag, |keys| text.tag_features(words, index, keys));
    }
}

fn starts(Gold { analysis, .. }: &Gold, examples: &mut Examples) {
    for (index, word) in analysis.words.iter().enumerate().skip(1) {
        let phrase = &analysis.phrases[analysis.phrase_at(word.span.start)];
        let features = |keys: &mut Vec<Key>| phrases::start_features(&analysis.words, index, keys);
        examples.add(usize::from(phrase.span.start == word.span.start), features);
    }
}

/// Subject or object? A noun shows that even where it does not depend on the predicate. But any
/// noun can be the subject of what has no object, so there only the predicate is learnt from.
fn arguments(gold: &Gold, examples: &mut Examples) {
    let phrases = &gold.analysis.phrases;
    for (index, predicate) in phrases.iter().enumerate().filter(|(_, it)| it.predicate.is_some()) {
        let with_roles = || phrases.iter().enumerate().map(|(at, it)| (it, gold.role(at, index)));
        let has_object = with_roles().any(|(_, role)| role == Role::Object);
        for (noun, role) in with_roles().filter(|it| matches!(it.1, Role::Subject | Role::Object)) {
            examples.add(role as usize, |keys| match has_object {
                true => roles::features(noun, predicate, keys),
                false => roles::predicate_features(predicate, keys),
            });
        }
    }
}

fn gap_roles(gold: &Gold, examples: &mut Examples) {
    let phrases = &gold.analysis.phrases;
    for (index, predicate) in phrases.iter().enumerate().filter(|(_, it)| it.predicate.is_some()) {
        if let Some(head) = gold.heads[index] {
            examples.add(gold.role(head, index) as usize, |keys| {
                roles::gap_features(&phrases[head], predicate, &phrases[..index], keys);
            });
        }
    }
}
