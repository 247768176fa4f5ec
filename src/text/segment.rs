//! Cuts a sentence into words, in every way that a dictionary allows.
//!
//! A space always ends a word, and a run of letters is never split. So the dictionary is asked
//! about the text without its spaces, and an answer counts if it respects those two rules.

use std::ops::Range;

use itertools::Itertools;
use smol_str::SmolStr;

use super::Source;
use crate::limits::{Limit, MAX_SENTENCE_LENGTH};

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

pub(crate) struct Sentence {
    /// Without spaces.
    text: String,
    /// One for each character, and one for the end.
    points: Vec<Point>,
}

struct Point {
    /// In `Sentence::text`.
    offset: usize,
    /// Where the character before ends and this one starts, in the source.
    gap: Range<usize>,
    may_split: bool,
}

impl Sentence {
    pub fn new(source: &Source) -> Result<Self, Limit> {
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
        Ok(Self { text, points })
    }

    pub fn segment<T>(
        &self,
        mut look_up: impl FnMut(Query<'_>) -> Vec<Found<T>>,
    ) -> Segmentation<T> {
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
        let end = self.skip_final_marks(&mut words);
        self.connect(words, end)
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

    /// Lets a word that only unlisted final marks follow end the sentence. Returns the end.
    fn skip_final_marks<T>(&self, words: &mut [Segment<T>]) -> usize {
        let last = self.points.len() - 1;
        let marks =
            self.text.chars().rev().take_while(|c| matches!(c, '。' | '.' | '?' | '!')).count();
        let listed =
            words.iter().filter(|word| word.from >= last - marks).map(|word| word.to).max();
        let end = listed.unwrap_or(last - marks).max(last.min(1));
        words.iter_mut().for_each(|word| word.to = word.to.min(end));
        end
    }

    /// Keeps the words on a path to `end`, and numbers the points that remain.
    fn connect<T>(&self, mut words: Vec<Segment<T>>, end: usize) -> Segmentation<T> {
        // From each point: the fewest characters that must be skipped, and the next point then.
        let mut best = vec![(0, end); end + 1];
        let mut later = words.iter().rev().peekable();
        for from in (0..end).rev() {
            best[from] = (best[from + 1].0 + 1, from + 1);
            while let Some(word) = later.next_if(|word| word.from == from) {
                best[from] = best[from].min((best[word.to].0, word.to));
            }
        }
        let path = std::iter::successors(Some(0), |&at| (at < end).then(|| best[at].1));
        let skipped = path
            .tuple_windows()
            .filter(|&(from, to)| best[from].0 > best[to].0)
            .map(|(from, to)| self.span(from..to));
        let unknown = skipped
            .coalesce(|a, b| if a.end == b.start { Ok(a.start..b.end) } else { Err((a, b)) })
            .collect();
        let mut reached = vec![false; end + 1];
        reached[0] = true;
        words.retain(|word| {
            let useful = reached[word.from] && best[word.to].0 == 0;
            reached[word.to] |= useful;
            useful
        });
        reached[end] = true;
        let numbers = reached
            .iter()
            .scan(0, |next, &kept| Some(std::mem::replace(next, *next + usize::from(kept))))
            .collect_vec();
        for word in &mut words {
            (word.from, word.to) = (numbers[word.from], numbers[word.to]);
        }
        Segmentation { words, end: numbers[end], unknown }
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
