//! The words of an input, in every segmentation and with every entry.

mod halves;
mod pieces;
mod segment;

use std::collections::hash_map::Entry::{Occupied, Vacant};
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::base::error::Error;
use crate::base::limits::{Limit, MAX_SENTENCE_LENGTH};
use crate::base::text::{Place, Source};
use crate::language::frame::{Frame, Polarity};
use crate::language::frames::Frames;
use crate::language::term::Name;
use crate::language::types::{self, Relevance, Signature};
use crate::language::valency::Heads;
use crate::lexicon::rules::Logic;
use crate::lexicon::{Category, CategoryId, Entry};

/// A point between words.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Vertex(pub usize);

impl Vertex {
    /// Before the goal.
    pub const START: Self = Self(0);
    /// After the goal, and before the first word.
    pub const FIRST: Self = Self(1);
}

/// Words between vertices. Every path from the start to `end` is a goal and then the input.
#[derive(Clone, Debug)]
pub(crate) struct Lattice {
    pub source: Arc<Source>,
    pub signature: Arc<Signature>,
    pub relevance: Arc<Relevance>,
    pub heads: Heads,
    pub logic: Option<Arc<Logic>>,
    /// In order of where they start, so the goals come first.
    pub words: Vec<Word>,
    pub end: Vertex,
    /// The stretches that no word covers. If there are any, there is no path.
    pub unknown: Vec<Place>,
    /// Each second half of a split word that was found: where, and how its entry spells it.
    pub halves: Vec<(Range<usize>, Name)>,
}

#[derive(Clone, Debug)]
pub(crate) struct Word {
    pub from: Vertex,
    pub to: Vertex,
    /// In the source.
    pub span: Range<usize>,
    pub senses: Vec<Sense>,
}

/// An entry, with a frame for each instance of its type.
#[derive(Clone, Debug)]
pub(crate) struct Sense {
    pub entry: Arc<Entry>,
    pub frames: Frames,
}

/// One frame of one entry of one word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Choice {
    pub word: u32,
    pub sense: u32,
    pub frame: u32,
}

impl Lattice {
    /// A sequent's antecedents are words of one entry each, which mean w1, w2 and so on.
    pub fn of_sequent(text: &str) -> Result<Self, Error> {
        let (source, signature) = (Source::input(text), Signature::default());
        let mut types = types::read::sequent(source.text(), &signature)
            .map_err(|fault| fault.locate([&source]))?;
        if types.len() > MAX_SENTENCE_LENGTH + 1 {
            return Err(Limit::SentenceLength(MAX_SENTENCE_LENGTH).into());
        }
        types.rotate_right(1);
        let mut relevance = Relevance::default();
        types.iter().for_each(|(_, ty)| relevance.add(ty));
        let (mut words, mut leaves, mut unfolded) = (Vec::new(), 0, FxHashMap::default());
        for (index, (text, ty)) in types.into_iter().enumerate() {
            let polarity = if index == 0 { Polarity::Output } else { Polarity::Input };
            let (category, frames) = match unfolded.entry((text, polarity)) {
                Occupied(known) => known.into_mut(),
                Vacant(slot) => {
                    let category = Category::new(CategoryId(index), ty, polarity, &signature);
                    let frames = category.unfold(&signature, &relevance)?;
                    count_leaves(&mut leaves, &frames)?;
                    slot.insert((Arc::new(category), frames))
                }
            }
            .clone();
            let place = source.find(text);
            let span = place.as_ref().map_or(0..0, |place| place.span.clone());
            let entry = match index {
                0 => Entry::goal(category, place),
                _ => Entry::given(&format!("w{index}"), category, place),
            };
            let senses = vec![Sense { entry: Arc::new(entry), frames }];
            words.push(Word { from: Vertex(index), to: Vertex(index + 1), span, senses });
        }
        let (signature, relevance, end) =
            (Arc::new(signature), Arc::new(relevance), Vertex(words.len()));
        Ok(Self {
            source: Arc::clone(&source),
            signature,
            relevance,
            heads: Heads::default(),
            logic: None,
            words,
            end,
            unknown: Vec::new(),
            halves: Vec::new(),
        })
    }

    /// Whether it is not a sequent's.
    pub fn is_sentence(&self) -> bool {
        self.words[0].span.is_empty()
    }

    pub fn word(&self, choice: Choice) -> &Word {
        &self.words[choice.word as usize]
    }

    pub fn entry(&self, choice: Choice) -> &Entry {
        &self.word(choice).senses[choice.sense as usize].entry
    }

    pub fn frame(&self, choice: Choice) -> &Frame {
        self.word(choice).senses[choice.sense as usize].frames.frame(choice.frame as usize)
    }

    /// Those of every word, the goals included.
    pub fn senses(&self) -> impl Iterator<Item = &Sense> {
        self.words.iter().flat_map(|word| &word.senses)
    }

    /// Every way to go on from a vertex.
    pub fn choices(&self, from: Vertex) -> impl Iterator<Item = Choice> {
        let words = self.words.partition_point(|w| w.from < from)
            ..self.words.partition_point(|w| w.from <= from);
        words.flat_map(|word| self.words[word].choices(word))
    }

    /// The same words, with other frames.
    pub fn with_frames(
        &self,
        mut frames: impl FnMut(&Sense) -> Result<Frames, Limit>,
    ) -> Result<Self, Limit> {
        let mut lattice = self.clone();
        let mut changed = FxHashMap::<CategoryId, Frames>::default();
        for sense in lattice.words.iter_mut().flat_map(|word| &mut word.senses) {
            let id = sense.entry.category.id;
            if let Vacant(slot) = changed.entry(id) {
                slot.insert(frames(sense)?);
            }
            sense.frames = changed[&id].clone();
        }
        Ok(lattice)
    }
}

impl Word {
    /// The frames of all its entries, given its index.
    pub fn choices(&self, word: usize) -> impl Iterator<Item = Choice> {
        let word = word as u32;
        (0..).zip(&self.senses).flat_map(move |(sense, Sense { frames, .. })| {
            (0..frames.len() as u32).map(move |frame| Choice { word, sense, frame })
        })
    }
}

/// Adds up the leaves of an input's distinct types, which no limit on one type bounds.
fn count_leaves(total: &mut usize, frames: &Frames) -> Result<(), Limit> {
    const MAX_LEAVES: usize = 3_000_000;
    *total += frames.leaves();
    if *total > MAX_LEAVES { Err(Limit::Leaves(MAX_LEAVES)) } else { Ok(()) }
}
