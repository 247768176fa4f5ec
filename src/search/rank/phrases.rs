//! Groups tagged words into phrases: a head with what is compounded before it, and what follows it.

use std::ops::Range;

use super::feature;
use super::words::{Listing, Text, Word};
use crate::lexicon::{Key, Model, Tag, TagKind};

/// What attachment and roles go by.
#[derive(Clone, Debug, Default)]
pub(super) struct Phrase {
    pub span: Range<usize>,
    /// Where it ends, without the marks that follow.
    pub bare_end: usize,
    /// The last content word.
    pub head: Range<usize>,
    pub lemma: Key,
    pub tag: Key,
    pub group: Key,
    pub listing: Listing,
    pub last_char: Key,
    pub script: Key,
    pub first_word: Key,
    pub first_tag: Key,
    pub content_words: usize,
    /// All the function words after the head, and the first of them.
    pub functions: Key,
    pub voice: Key,
    /// The last function word or, if the last word inflects or there is none, its tag.
    pub ending: Key,
    /// The marks at its end.
    pub marks: Key,
    pub has_mark: bool,
    /// The group of its last word that inflects.
    pub predicate: Option<Key>,
    /// The brackets that it opens, less those that it closes.
    pub opened: isize,
    pub brackets: Key,
}

impl Phrase {
    pub fn new(text: &Text, words: &[Word], tags: &[Tag]) -> Self {
        let tag = |word: &Word| &tags[word.tag];
        let is = |kind| move |word: &&Word| tag(word).kind == kind;
        let is_word = |word: &Word| matches!(tag(word).kind, TagKind::Content | TagKind::Function);
        let last = words.iter().rposition(is_word).unwrap_or(words.len() - 1);
        let at = words.iter().rposition(|word| is(TagKind::Content)(&word)).unwrap_or(last);
        let (head, first) = (&words[at], words.iter().find(|w| is_word(w)).unwrap_or(&words[0]));
        let functions = || words[at + 1..].iter().filter(is(TagKind::Function));
        let inflects = tag(head).inflects;
        // A stem's row is the one that is spelt otherwise than its dictionary form.
        let listing = text.listing(head.span.start, head.span.len(), |row| match inflects {
            true => row.lemma != row.word || row.word.chars().count() + 1 < head.span.len(),
            false => row.word.chars().count() == head.span.len(),
        });
        let plain = |word: &Word| match tag(word).inflects {
            true => Key::from(text.chars[word.span.start]).and(tag(word).group.as_str()),
            false => word.spelling,
        };
        let marks = || words[last + 1..].iter().filter(is(TagKind::Mark));
        let [open, close] =
            [TagKind::Open, TagKind::Close].map(|kind| words.iter().filter(is(kind)).count());
        let span = words[0].span.start..words[words.len() - 1].span.end;
        // A sentence means the same with its full stop and without.
        let has_mark = marks().next().is_some() && span.end < text.len();
        Self {
            bare_end: words[last].span.end,
            head: head.span.clone(),
            lemma: if listing.length > 0 { listing.lemma } else { head.spelling },
            tag: tag(head).name.as_str().into(),
            group: tag(head).group.as_str().into(),
            listing,
            last_char: text.chars[head.span.end - 1].into(),
            script: text.script(head.span.start, 0).into(),
            first_word: first.spelling,
            first_tag: tag(first).name.as_str().into(),
            content_words: words.iter().filter(is(TagKind::Content)).count(),
            functions: functions().fold(Key(1), |key, word| key.and(word.spelling)),
            voice: functions()
                .take(2)
                .filter(|w| tag(w).inflects)
                .fold(Key(1), |k, w| k.and(plain(w))),
            ending: match tag(&words[last]) {
                Tag { kind: TagKind::Function, inflects: false, name, .. } => {
                    words[last].spelling.and(name.as_str())
                }
                Tag { name, .. } => name.as_str().into(),
            },
            marks: marks().filter(|_| has_mark).fold(Key(1), |key, word| key.and(word.spelling)),
            has_mark,
            predicate: words
                .iter()
                .map(tag)
                .rfind(|tag| tag.inflects)
                .map(|tag| tag.group.as_str().into()),
            opened: open as isize - close as isize,
            brackets: Key::from(open.min(2)).and(close.min(2)),
            span,
        }
    }

    /// How it looks as a dependent.
    pub fn form(&self) -> Key {
        self.ending.and(self.marks).and(self.predicate.is_some())
    }

    /// How it looks as a head.
    pub fn kind(&self) -> Key {
        self.group.and(self.predicate.unwrap_or_default())
    }
}

/// Of whether a phrase begins with the word at `index`.
pub(super) fn start_features(words: &[Word], index: usize, keys: &mut Vec<Key>) {
    let near = |by: isize| words.get(index.wrapping_add_signed(by));
    let tag = |by| near(by).map_or(0, |word| word.tag + 1);
    let word = |by| near(by).map_or(Key(0), |word| word.spelling);
    let classes = |by| near(by).map_or(Key(0), |word| word.listing.classes);
    let sort = |by| near(by).map_or(Key(0), |word| word.listing.sort);
    feature!(keys, "start");
    for (place, by) in (-2..2).enumerate() {
        feature!(keys, "start tag", place, tag(by));
        feature!(keys, "start word", place, word(by));
        feature!(keys, "start classes", place, classes(by));
        feature!(keys, "start tags", place, tag(by), tag(by + 1));
        feature!(keys, "start three tags", place, tag(by - 1), tag(by), tag(by + 1));
        feature!(keys, "start word, tag", place, word(by), tag(by + 1));
        feature!(keys, "start tag, word", place, tag(by - 1), word(by));
    }
    feature!(keys, "start words", word(-1), word(0));
    feature!(keys, "start words before", word(-2), word(-1));
    feature!(keys, "start words across", word(-1), word(1));
    feature!(keys, "start words beyond", word(-1), word(2));
    feature!(keys, "start words behind", word(-3), word(-1));
    feature!(keys, "start both classes", classes(-1), classes(0));
    feature!(keys, "start sorts", sort(-2), word(-1), sort(0));
}

pub(super) fn phrases(text: &Text, words: &[Word], model: &Model) -> Vec<Phrase> {
    let mut keys = Vec::new();
    let starts = |&index: &usize| {
        keys.clear();
        start_features(words, index, &mut keys);
        let mut sums = [0.0; 2];
        model.add(&keys, &mut sums);
        index == 0 || sums[1] > sums[0]
    };
    let cuts: Vec<_> = (0..words.len()).filter(starts).chain([words.len()]).collect();
    cuts.windows(2)
        .map(|cut| Phrase::new(text, &words[cut[0]..cut[1]], &model.header.tags))
        .collect()
}
