//! A treebank's sentence, as an analysis that is sure of itself.

use crate::lexicon::{Header, Lexicon};
use crate::search::rank::analysis::Analysis;
use crate::search::rank::attachment::Square;
use crate::search::rank::phrases;
use crate::search::rank::roles::{Role, Roles};
use crate::search::rank::words::{Text, Word};

/// A sentence of a treebank.
#[derive(Clone, Debug)]
pub struct Sentence {
    /// Its phrases, in order.
    pub phrases: Vec<Phrase>,
    /// The number of its document, whose sentences are too alike to test one on another.
    pub document: usize,
    /// What it is good for.
    pub kind: SentenceKind,
}

/// What can be learnt from a sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SentenceKind {
    /// Everything.
    Whole,
    /// Only the analysis, since the grammar need not parse it.
    Fragment,
    /// Only the costs of nets, since it is made from a sentence that the analysis has learnt.
    Derived,
}

/// A head word, with what is compounded before it and the function words after it.
#[derive(Clone, Debug)]
pub struct Phrase {
    /// Each with the index of its tag.
    pub words: Vec<(String, usize)>,
    /// The index of the later phrase that it depends on. The last has none.
    pub head: Option<usize>,
    /// If it is a predicate, the indices of its arguments, wherever in the sentence they are.
    pub arguments: Vec<(usize, Role)>,
}

pub(super) struct Gold {
    pub text: String,
    pub analysis: Analysis,
    pub heads: Vec<Option<usize>>,
    pub document: usize,
    pub kind: SentenceKind,
    arguments: Vec<Vec<(usize, Role)>>,
}

impl Gold {
    /// None unless every phrase has a word, and each but the last has a later head.
    pub fn of(sentence: &Sentence, header: &Header, lexicon: &Lexicon) -> Option<Self> {
        let folded = |word: &str| crate::base::text::fold(word).replace(char::is_whitespace, "");
        let spelt = || sentence.phrases.iter().flat_map(|it| &it.words).map(|it| folded(&it.0));
        let whole: String = spelt().collect();
        let text = Text::new(&whole, header, lexicon);
        let (mut words, mut phrases, mut end) = (Vec::new(), Vec::new(), 0);
        let count = sentence.phrases.len();
        let mut arcs = Square::new(count);
        for (index, phrase) in sentence.phrases.iter().enumerate() {
            let first = words.len();
            for (word, tag) in &phrase.words {
                let start = end;
                end += folded(word).chars().count();
                header.tags.get(*tag)?;
                words.extend((start < end).then(|| Word { tag: *tag, ..text.word(start..end) }));
            }
            words.get(first)?;
            phrases.push(phrases::Phrase::new(&text, &words[first..], &header.tags));
            if index + 1 < count {
                arcs[(index, phrase.head.filter(|head| (index + 1..count).contains(head))?)] = 1.0;
            }
        }
        let mut gaps = vec![0.0; text.len() + 1];
        words.iter().for_each(|word| gaps[word.span.end] = 1.0);
        let [roles, gap_roles] = [Vec::new(), Vec::new()];
        let head = |(index, it): (usize, &Phrase)| it.head.filter(|_| index + 1 < count);
        let mut gold = Self {
            text: whole,
            analysis: Analysis { text, gaps, words, phrases, arcs, roles, gap_roles },
            heads: sentence.phrases.iter().enumerate().map(head).collect(),
            document: sentence.document,
            kind: sentence.kind,
            arguments: sentence.phrases.iter().map(|it| it.arguments.clone()).collect(),
        };
        let sure = |role: Option<Role>| -> Roles {
            std::array::from_fn(|other| f32::from(role.is_some_and(|role| role as usize == other)))
        };
        for (index, head) in gold.heads.clone().into_iter().enumerate() {
            gold.analysis.roles.push(sure(head.map(|head| gold.role(index, head))));
            gold.analysis.gap_roles.push(sure(head.map(|head| gold.role(head, index))));
        }
        (count > 0).then_some(gold)
    }

    pub fn role(&self, noun: usize, predicate: usize) -> Role {
        let mut arguments = self.arguments[predicate].iter();
        arguments.find(|(phrase, _)| *phrase == noun).map_or(Role::Other, |&(_, role)| role)
    }
}
