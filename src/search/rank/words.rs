//! Cuts a text into the treebank's words, and tags them.
//!
//! Each gap is judged by the characters round it and the listed words that meet or cross it. Tags
//! are then chosen from left to right.

use std::ops::Range;

use super::{best, feature, softmax};
use crate::lexicon::{Header, Key, Lexicon, Model, Row};

/// A sentence without its spaces. Places in it count characters.
#[derive(Clone)]
pub(super) struct Text {
    pub chars: Vec<char>,
    scripts: Vec<usize>,
    /// For each place, the listed words that begin there with their lengths, shortest first.
    listed: Vec<Vec<(usize, Row)>>,
}

#[derive(Clone, Debug)]
pub(super) struct Word {
    pub span: Range<usize>,
    /// An index into the model's tags.
    pub tag: usize,
    pub spelling: Key,
    /// Of the longest listed word that it begins with, which is its stem if it inflects.
    pub listing: Listing,
}

/// What a vocabulary says of one spelling.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Listing {
    pub length: usize,
    pub classes: Key,
    pub lemma: Key,
    pub sorts: Key,
    /// The first of the sorts.
    pub sort: Key,
    pub frames: Key,
}

impl Text {
    pub fn new(text: &str, header: &Header, lexicon: &Lexicon) -> Self {
        let text = text.replace(char::is_whitespace, "");
        let rows = |(at, _)| {
            lexicon.rows_starting(&text[at..]).map(|row| (row.word.chars().count(), row)).collect()
        };
        let script = |c| header.scripts.partition_point(|&first| first <= c);
        Self {
            chars: text.chars().collect(),
            scripts: text.chars().map(script).collect(),
            listed: text.char_indices().map(rows).collect(),
        }
    }

    pub fn len(&self) -> usize {
        self.chars.len()
    }

    /// Of the character so far from `at`. Outside the text it is blank.
    fn char(&self, at: usize, by: isize) -> char {
        self.chars.get(at.wrapping_add_signed(by)).copied().unwrap_or(' ')
    }

    pub fn script(&self, at: usize, by: isize) -> usize {
        self.scripts.get(at.wrapping_add_signed(by)).map_or(0, |script| script + 1)
    }

    pub fn spelling(&self, span: Range<usize>) -> Key {
        self.chars[span].iter().fold(Key(1), |key, &c| key.and(c))
    }

    /// A word whose tag is still to be chosen.
    pub fn word(&self, span: Range<usize>) -> Word {
        let listing = self.listing(span.start, span.len(), |_| true);
        Word { spelling: self.spelling(span.clone()), span, tag: 0, listing }
    }

    /// Of the longest listed word, up to this length, that has such rows.
    pub fn listing(&self, start: usize, most: usize, fits: impl Fn(&Row) -> bool) -> Listing {
        let rows = || self.listed[start].iter().filter(|(n, row)| *n <= most && fits(row));
        let Some(length) = rows().map(|(length, _)| *length).max() else {
            return Listing::default();
        };
        let rows = || rows().filter(|(n, _)| *n == length).map(|(_, row)| row);
        let commonest = |has: fn(&Row) -> &'static str| {
            rows().filter(|row| !has(row).is_empty()).min_by_key(|row| row.weight).map_or("", has)
        };
        let sorts = commonest(|row| row.sorts);
        Listing {
            length,
            classes: rows().fold(Key(1), |key, row| key.and(row.class)),
            lemma: commonest(|row| row.lemma).into(),
            sorts: sorts.into(),
            sort: sorts.split('|').next().unwrap_or_default().into(),
            frames: commonest(|row| row.frames).into(),
        }
    }

    /// Of the gap before the character at `at`.
    pub fn gap_features(&self, at: usize, keys: &mut Vec<Key>) {
        let (c, s) = (|by| self.char(at, by), |by| self.script(at, by));
        feature!(keys, "gap");
        for (place, by) in (-3..3).enumerate() {
            feature!(keys, "gap char", place, c(by));
            if by < 2 {
                feature!(keys, "gap chars", place, c(by), c(by + 1));
                feature!(keys, "gap scripts", place, s(by), s(by + 1));
            }
            if by < 1 {
                feature!(keys, "gap three scripts", place, s(by), s(by + 1), s(by + 2));
            }
        }
        feature!(keys, "gap three before", c(-2), c(-1), c(0));
        feature!(keys, "gap three after", c(-1), c(0), c(1));
        feature!(keys, "gap char, scripts", c(-1), s(-2), s(0));
        feature!(keys, "gap scripts, char", c(0), s(-1), s(1));
        // The longest listed word that ends here, that begins here, and that lies across.
        let mut longest = [0; 3];
        for start in at.saturating_sub(16)..=at {
            for &(length, row) in &self.listed[start] {
                let (end, size, script) = (start + length, length.min(5), self.script(start, 0));
                let side = match () {
                    () if start == at => 1,
                    () if end == at => 0,
                    () if end > at => 2,
                    () => {
                        // An ending may follow a stem.
                        if at - end <= 3 && row.lemma != row.word {
                            let ending = self.spelling(end..at);
                            feature!(keys, "gap ending", row.class, ending, script);
                            feature!(keys, "gap ending, char", row.class, ending, c(0));
                        }
                        continue;
                    }
                };
                longest[side] = longest[side].max(size);
                let rarity = (row.weight.value() * 3.0) as usize;
                feature!(keys, "gap word", side, size, script, rarity);
                feature!(keys, "gap class", side, size.min(3), script, row.class);
                if side == 0 {
                    feature!(keys, "gap class, char", row.class, c(0));
                }
            }
        }
        feature!(keys, "gap longest", longest[0], longest[1], longest[2], s(-1), s(0));
    }

    /// The words before `index` must have their tags.
    pub fn tag_features(&self, words: &[Word], index: usize, keys: &mut Vec<Key>) {
        let Word { span: Range { start, end }, spelling, listing, .. } = words[index].clone();
        let near = |by: isize| words.get(index.wrapping_add_signed(by));
        let tag = |by| near(by).map_or(0, |word| word.tag + 1);
        let spelt = |by| near(by).map_or(Key(0), |word| word.spelling);
        let (first, last) = (self.script(start, 0), self.script(end, -1));
        let rest = self.spelling((start + listing.length).max(end.saturating_sub(3))..end);
        let next = near(1).map_or(Key(0), |word| word.listing.classes);
        feature!(keys, "tag");
        feature!(keys, "tag word", spelling);
        feature!(keys, "tag shape", first, last, (end - start).min(5));
        feature!(keys, "tag last", self.char(end, -1), first);
        feature!(keys, "tag last two", self.spelling(end.saturating_sub(2).max(start)..end));
        feature!(keys, "tag classes", listing.classes, start + listing.length == end);
        feature!(keys, "tag ending", listing.classes, rest);
        feature!(keys, "tag sorts", listing.sorts, start + listing.length == end);
        feature!(keys, "tag before", tag(-1));
        feature!(keys, "tag two before", tag(-2), tag(-1));
        feature!(keys, "tag before, shape", tag(-1), first, last);
        feature!(keys, "tag before, word", tag(-1), spelling);
        feature!(keys, "tag word before", spelt(-1));
        feature!(keys, "tag word after", spelt(1));
        feature!(keys, "tag last, after", self.char(end, -1), self.char(end, 0));
        feature!(keys, "tag classes after", next, self.script(end, 0));
        feature!(keys, "tag word, after", spelling, next);
        feature!(keys, "tag words before", spelt(-1), spelling);
        feature!(keys, "tag words after", spelling, spelt(1));
    }

    /// For each place, how likely a word is to begin or end there.
    pub fn gaps(&self, model: &Model) -> Vec<f32> {
        let mut keys = Vec::new();
        let gap = |at| {
            if at == 0 || at == self.len() {
                return 1.0;
            }
            keys.clear();
            self.gap_features(at, &mut keys);
            let mut sums = [0.0; 2];
            model.add(&keys, &mut sums);
            softmax(&mut sums);
            sums[1]
        };
        (0..=self.len()).map(gap).collect()
    }

    pub fn words(&self, gaps: &[f32], model: &Model) -> Vec<Word> {
        let cuts: Vec<_> = (0..gaps.len()).filter(|&at| gaps[at] > 0.5).collect();
        let mut words: Vec<_> = cuts.windows(2).map(|cut| self.word(cut[0]..cut[1])).collect();
        let (mut keys, mut sums) = (Vec::new(), vec![0.0; model.header.tags.len()]);
        for index in 0..words.len() {
            keys.clear();
            sums.fill(0.0);
            self.tag_features(&words, index, &mut keys);
            model.add(&keys, &mut sums);
            words[index].tag = best(&sums);
        }
        words
    }
}
