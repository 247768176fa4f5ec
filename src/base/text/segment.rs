//! Cuts a sentence into words, in every way that a dictionary allows.
//!
//! A space always ends a word, and a run of letters is never split. So the dictionary is asked
//! about the text without its spaces, and an answer counts if it respects those two rules.

use std::ops::Range;

use itertools::Itertools;
use smol_str::SmolStr;

use super::Source;
use crate::base::limits::{Limit, MAX_SENTENCE_LENGTH};

/// A question to a dictionary: which words does this text begin with?
#[derive(Clone, Copy)]
pub(crate) struct Query<'t> {
    /// The rest of the sentence, without its spaces.
    pub text: &'t str,
    /// How many of its bytes come before the next space.
    pub unbroken: usize,
    /// The character that it follows with no space between.
    pub before: Option<char>,
    /// Whether it is the sentence again, with a small letter for its capital.
    pub is_lowered: bool,
}

/// A dictionary's answer: a word that the text begins with.
pub(crate) struct Found<T> {
    /// In bytes, without spaces.
    pub length: usize,
    /// With its spaces.
    pub spelling: SmolStr,
    pub value: T,
}

/// A word between two points of a segmentation, with all that the dictionary has for it.
#[derive(Clone)]
pub(crate) struct Segment<T> {
    pub from: usize,
    pub to: usize,
    /// In the source.
    pub span: Range<usize>,
    pub values: Vec<T>,
}

pub(crate) struct Segmentation<T> {
    /// The words on some path from point 0 to `end`, in order.
    pub words: Vec<Segment<T>>,
    pub end: usize,
    /// If there is no path, the least text that is in the way.
    pub unknown: Vec<Range<usize>>,
}

impl<T> Segmentation<T> {
    /// Keeps the words on a path to the end, and numbers the points that remain.
    pub fn drop_dead_ends(&mut self) {
        let (mut leads_on, mut reached) = (vec![false; self.end + 1], vec![false; self.end + 1]);
        (leads_on[self.end], reached[0]) = (true, true);
        self.words.iter().rev().for_each(|word| leads_on[word.from] |= leads_on[word.to]);
        self.words.retain(|word| {
            let useful = reached[word.from] && leads_on[word.to];
            reached[word.to] |= useful;
            useful
        });
        reached[self.end] = true;
        let numbers = reached
            .iter()
            .scan(0, |next, &kept| Some(std::mem::replace(next, *next + usize::from(kept))))
            .collect_vec();
        for word in &mut self.words {
            (word.from, word.to) = (numbers[word.from], numbers[word.to]);
        }
        self.end = numbers[self.end];
    }
}

/// A mark that a sentence may end in with no word for it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FinalMark {
    /// It is skipped unless the dictionary has it.
    Unlisted,
    /// It is skipped, and it is read if the dictionary has it.
    Optional,
}

impl FinalMark {
    /// The marks of every dictionary.
    pub fn usual(c: char) -> Option<Self> {
        matches!(c, '。' | '.' | '?' | '!').then_some(Self::Unlisted)
    }
}

pub(crate) struct Sentence<'s> {
    source: &'s str,
    /// Without spaces.
    text: String,
    /// One for each character, and one for the end.
    points: Vec<Point>,
}

#[derive(Clone)]
struct Point {
    /// In `Sentence::text`.
    offset: usize,
    /// Where the character before ends and this one starts, in the source.
    gap: Range<usize>,
    may_split: bool,
}

impl<'s> Sentence<'s> {
    pub fn new(source: &'s Source) -> Result<Self, Limit> {
        let (mut text, mut points) = (String::new(), Vec::new());
        let (mut end, mut length) = (0, 0);
        let cased = |c: char| c.is_lowercase() || c.is_uppercase();
        for (at, c) in source.text().char_indices().filter(|(_, c)| !c.is_whitespace()) {
            let may_split = at > end || !(cased(c) && text.ends_with(cased));
            length += usize::from(may_split && !(c.is_ascii() && at == end && at > 0));
            if length > MAX_SENTENCE_LENGTH || points.len() > 40 * MAX_SENTENCE_LENGTH {
                return Err(Limit::SentenceLength(MAX_SENTENCE_LENGTH));
            }
            points.push(Point { offset: text.len(), gap: end..at, may_split });
            text.push(c);
            end = at + c.len_utf8();
        }
        points.push(Point { offset: text.len(), gap: end..end, may_split: true });
        Ok(Self { source: source.text(), text, points })
    }

    /// With its spaces.
    pub fn source(&self) -> &'s str {
        self.source
    }

    /// The sentence with each character replaced, given the one before it. None if none changes.
    pub fn respelt(&self, respell: impl Fn(Option<char>, char) -> char) -> Option<Self> {
        let mut text = String::with_capacity(self.text.len());
        self.text.chars().for_each(|c| text.push(respell(text.chars().next_back(), c)));
        (text != self.text).then(|| {
            let offsets = text.char_indices().map(|(at, _)| at).chain([text.len()]);
            let points = self
                .points
                .iter()
                .zip(offsets)
                .map(|(point, offset)| Point { offset, ..point.clone() })
                .collect();
            Self { source: self.source, text, points }
        })
    }

    pub fn segment<T: Clone>(
        &self,
        look_up: impl FnMut(Query<'_>) -> Vec<Found<T>>,
    ) -> Segmentation<T> {
        self.paths(self.words(look_up), FinalMark::usual)
    }

    /// A word over these bytes of the source, if one may begin and end there.
    pub fn word_at<T>(&self, span: Range<usize>, value: T) -> Option<Segment<T>> {
        let from = self.points.partition_point(|point| point.gap.end < span.start);
        let to = self.points.partition_point(|point| point.gap.start < span.end);
        let splits = |at: usize| self.points.get(at).is_some_and(|point| point.may_split);
        (splits(from) && splits(to)).then(|| Segment { from, to, span, values: vec![value] })
    }

    pub fn is_whole<T>(&self, word: &Segment<T>) -> bool {
        word.from == 0 && word.to == self.points.len() - 1
    }

    /// Every word that the dictionary has, in order.
    pub fn words<T>(&self, mut look_up: impl FnMut(Query<'_>) -> Vec<Found<T>>) -> Vec<Segment<T>> {
        let last = self.points.len() - 1;
        let mut words = Vec::new();
        let mut next_space = 0;
        for (from, point) in
            self.points[..last].iter().enumerate().filter(|(_, point)| point.may_split)
        {
            if next_space <= from {
                next_space =
                    (from + 1..last).find(|&at| !self.points[at].gap.is_empty()).unwrap_or(last);
            }
            let (text, unbroken) =
                (&self.text[point.offset..], self.points[next_space].offset - point.offset);
            let before =
                self.text[..point.offset].chars().next_back().filter(|_| point.gap.is_empty());
            let mut found = look_up(Query { text, unbroken, before, is_lowered: false });
            if let Some(lowered) = lowered(text).filter(|_| from == 0) {
                found.extend(look_up(Query { text: &lowered, unbroken, before, is_lowered: true }));
            }
            let fitting =
                found.into_iter().filter_map(|word| Some((self.end_of(from, &word)?, word.value)));
            for (to, values) in &fitting.sorted_by_key(|(to, _)| *to).chunk_by(|(to, _)| *to) {
                words.push(Segment {
                    from,
                    to,
                    span: self.span(from..to),
                    values: values.map(|(_, value)| value).collect(),
                });
            }
        }
        words
    }

    fn span(&self, points: Range<usize>) -> Range<usize> {
        self.points[points.start].gap.end..self.points[points.end].gap.start
    }

    /// Where a word ends, if its spaces and its end agree with the sentence's.
    fn end_of<T>(&self, from: usize, word: &Found<T>) -> Option<usize> {
        let mut at = from;
        for part in word.spelling.split(' ') {
            let end = at + part.chars().count();
            if !self.points.get(end)?.may_split
                || self.points[at + 1..end].iter().any(|p| !p.gap.is_empty())
            {
                return None;
            }
            at = end;
        }
        (self.points[at].offset == self.points[from].offset + word.length).then_some(at)
    }

    /// Keeps those of the words that lie on a path through the sentence.
    pub fn paths<T: Clone>(
        &self,
        words: Vec<Segment<T>>,
        mark: impl Fn(char) -> Option<FinalMark>,
    ) -> Segmentation<T> {
        let end = self.points.len() - 1;
        let skippable = self.skippable(&words, mark);
        let unknown = self.unknown(&words, &skippable);
        let mut stretched = Vec::with_capacity(words.len());
        for word in words {
            // A word also ends after each mark that can be skipped from its end on.
            let skips = skippable[word.to..].iter().take_while(|&&skips| skips).count();
            stretched
                .extend((word.to + 1..=word.to + skips).map(|to| Segment { to, ..word.clone() }));
            stretched.push(word);
        }
        let mut paths = Segmentation { words: stretched, end, unknown };
        paths.drop_dead_ends();
        paths
    }

    /// For each character, whether it is a final mark that needs no word.
    fn skippable<T>(
        &self,
        words: &[Segment<T>],
        mark: impl Fn(char) -> Option<FinalMark>,
    ) -> Vec<bool> {
        let end = self.points.len() - 1;
        let marks =
            self.text.chars().rev().map_while(mark).take(end.saturating_sub(1)).collect_vec();
        let tail = end - marks.len();
        let mut skippable = vec![false; tail];
        skippable.resize(end, true);
        for word in words.iter().filter(|word| word.from >= tail) {
            (word.from..word.to)
                .for_each(|at| skippable[at] = marks[end - 1 - at] == FinalMark::Optional);
        }
        skippable
    }

    /// The least text that is in the way of a path.
    fn unknown<T>(&self, words: &[Segment<T>], skippable: &[bool]) -> Vec<Range<usize>> {
        let end = skippable.len();
        // From each point: the fewest characters that must be skipped, and the next point then.
        let mut best = vec![(0, end); end + 1];
        let mut later = words.iter().rev().peekable();
        for from in (0..end).rev() {
            best[from] = (best[from + 1].0 + usize::from(!skippable[from]), from + 1);
            while let Some(word) = later.next_if(|word| word.from == from) {
                best[from] = best[from].min((best[word.to].0, word.to));
            }
        }
        let path = std::iter::successors(Some(0), |&at| (at < end).then(|| best[at].1));
        let skipped = path
            .tuple_windows()
            .filter(|&(from, to)| best[from].0 > best[to].0)
            .map(|(from, to)| self.span(from..to));
        skipped
            .coalesce(|a, b| if a.end == b.start { Ok(a.start..b.end) } else { Err((a, b)) })
            .collect()
    }
}

/// The text with a small letter for the capital that it begins with.
fn lowered(text: &str) -> Option<String> {
    let capital = text.chars().next().filter(|c| c.is_uppercase())?;
    let small = capital
        .to_lowercase()
        .exactly_one()
        .ok()
        .filter(|c| *c != capital && c.len_utf8() == capital.len_utf8())?;
    Some(format!("{small}{}", &text[capital.len_utf8()..]))
}
