//! The features of one phrase depending on a later one.
//!
//! There are two sets. A linear model has the conjunctions that are known to matter, with the rarer
//! words. A network with one hidden layer has the plain facts, and finds its own conjunctions.

use super::feature;
use super::phrases::Phrase;
use super::words::Text;
use crate::lexicon::Key;

/// Between phrases further apart than this, no more endings are noted.
const MAX_ENDINGS: usize = 8;

#[derive(Clone, Copy)]
pub(super) enum Side {
    Dependent,
    Head,
}

pub(super) struct Pairs<'s> {
    text: &'s Text,
    phrases: &'s [Phrase],
    /// For what lies beyond either end.
    blank: Phrase,
}

/// A dependent and a head, and what lies between them.
#[derive(Default)]
pub(super) struct Pair {
    pub dependent: usize,
    pub head: usize,
    marks: usize,
    predicates: usize,
    marked_predicates: usize,
    same_ending: usize,
    /// Phrases that look like the head.
    same_kind: usize,
    same_form: usize,
    opened: isize,
    forms: Vec<Key>,
    /// How alike the two are, which tells conjuncts, and whether others before and after are more so.
    likeness: usize,
    outdone: [bool; 2],
}

impl<'s> Pairs<'s> {
    pub fn new(text: &'s Text, phrases: &'s [Phrase]) -> Self {
        Self { text, phrases, blank: Phrase::default() }
    }

    fn near(&self, index: usize, by: isize) -> &Phrase {
        self.phrases.get(index.wrapping_add_signed(by)).unwrap_or(&self.blank)
    }

    /// With each later phrase in turn.
    pub fn for_each(&self, dependent: usize, mut visit: impl FnMut(&Pair)) {
        let (own, later) = (&self.phrases[dependent], dependent + 1..self.phrases.len());
        let likeness: Vec<_> = later.clone().map(|head| self.likeness(dependent, head)).collect();
        let mut pair = Pair { dependent, ..Pair::default() };
        for (index, head) in later.enumerate() {
            let (phrase, between) = (&self.phrases[head], &self.phrases[dependent + 1..head]);
            let (before, after) = (&likeness[..index], &likeness[index + 1..]);
            (pair.head, pair.likeness) = (head, likeness[index]);
            pair.outdone = [
                before.iter().any(|&other| other >= pair.likeness),
                after.iter().any(|&other| other > pair.likeness),
            ];
            pair.same_kind = between.iter().filter(|p| p.kind() == phrase.kind()).take(2).count();
            pair.same_form = between.iter().filter(|p| p.form() == phrase.form()).take(2).count();
            visit(&pair);
            pair.marks += usize::from(phrase.has_mark);
            pair.predicates += usize::from(phrase.predicate.is_some());
            pair.marked_predicates += usize::from(phrase.predicate.is_some() && phrase.has_mark);
            pair.same_ending += usize::from(phrase.ending == own.ending);
            pair.opened += phrase.opened;
            if !pair.forms.contains(&phrase.form()) && pair.forms.len() < MAX_ENDINGS {
                pair.forms.push(phrase.form());
            }
        }
    }

    fn shared_chars(&self, a: &Phrase, b: &Phrase) -> usize {
        let content = |p: &Phrase| &self.text.chars[p.span.start..p.head.end.max(p.span.start)];
        let (a, b) = (content(a), content(b));
        a.windows(2).filter(|pair| b.windows(2).any(|other| other == *pair)).take(3).count()
    }

    fn likeness(&self, dependent: usize, head: usize) -> usize {
        let (a, b) = (&self.phrases[dependent], &self.phrases[head]);
        if a.predicate.is_some() != b.predicate.is_some() {
            return 0;
        }
        let (before_a, before_b) = (self.near(dependent, -1), self.near(head, -1));
        let is_apart = head > dependent + 1;
        let signs = [
            (a.lemma == b.lemma, 2),
            (a.last_char == b.last_char && a.predicate.is_none(), 2),
            (a.tag == b.tag, 1),
            (a.script == b.script, 1),
            (a.listing.sorts == b.listing.sorts && a.listing.length > 0, 1),
            (is_apart && before_a.form() == before_b.form(), 1),
            (is_apart && self.shared_chars(before_a, before_b) > 0, 1),
        ];
        let points = signs.iter().filter(|sign| sign.0).map(|sign| sign.1).sum::<usize>();
        (points + self.shared_chars(a, b).min(2)).min(7)
    }

    fn distance(&self, pair: &Pair) -> usize {
        match pair.head - pair.dependent {
            near @ ..=3 => near,
            4..=5 => 4,
            6..=9 => 5,
            _ => 6,
        }
    }

    pub fn conjunctions(&self, pair: &Pair, keys: &mut Vec<Key>) {
        let (d, h) = (&self.phrases[pair.dependent], &self.phrases[pair.head]);
        let (before, next) = (self.near(pair.dependent, -1), self.near(pair.dependent, 1));
        let (under, after) = (self.near(pair.head, -1), self.near(pair.head, 1));
        let (form, kind, end) = (d.form(), h.kind(), h.form());
        let (distance, is_next) = (self.distance(pair), pair.head == pair.dependent + 1);
        let (is_first, is_last) = (pair.dependent == 0, pair.head + 1 == self.phrases.len());
        let (marks, predicates) = (pair.marks.min(2), pair.predicates.min(2));
        let [outdone, outdone_later] = pair.outdone;
        let opened = pair.opened.signum().cast_unsigned() & 3;
        // What each way of describing the dependent is joined with.
        let fine = d.functions.and(d.marks).and(d.ending);
        let descriptions =
            [form, fine.and(d.tag), fine.and(d.lemma), d.ending.and(d.has_mark).and(before.form())];
        for (level, own) in descriptions.into_iter().enumerate() {
            let own = own.and(level);
            feature!(keys, "distance", own, distance, is_last);
            feature!(keys, "kind", own, kind, is_next);
            feature!(keys, "form", own, end, is_last);
            feature!(keys, "tag, form", own, h.tag, end, is_next);
            feature!(keys, "lemma", own, h.lemma);
            feature!(keys, "kinds passed", own, kind, pair.same_kind);
            feature!(keys, "predicates passed", own, predicates, h.predicate.is_some(), h.has_mark);
        }
        feature!(keys, "first", form, is_first, is_last, kind);
        feature!(keys, "marks", form, marks, h.has_mark, kind);
        feature!(keys, "marks, distance", d.has_mark, marks, h.has_mark, distance, is_last);
        feature!(keys, "marked predicates", form, pair.marked_predicates.min(2), end);
        feature!(keys, "same ending", form, pair.same_ending.min(2), kind, is_last);
        feature!(keys, "same form", form, end, pair.same_form);
        feature!(keys, "functions", form, h.functions, h.marks, h.group);
        feature!(keys, "lemma, next", d.ending, h.lemma, is_next);
        feature!(keys, "lemma, form", d.ending, h.lemma, end);
        feature!(keys, "frames", d.ending, h.listing.frames, h.voice);
        feature!(keys, "first word", form, h.first_word, is_next);
        feature!(keys, "first tag", form, h.first_tag, h.content_words.min(3), is_next);
        feature!(keys, "last char", form, h.last_char, is_next);
        feature!(keys, "last chars", d.ending, d.last_char, h.last_char);
        feature!(keys, "sort", form, h.listing.sorts, is_next);
        feature!(keys, "sorts", d.ending, d.listing.sort, h.listing.sort, is_next);
        feature!(keys, "sort, lemma", d.ending, d.listing.sort, h.lemma);
        feature!(keys, "lemma, sort", d.ending, d.lemma, h.listing.sort);
        feature!(keys, "after", form, end, after.kind(), after.form());
        feature!(keys, "after, lemma", form, end, after.lemma);
        feature!(keys, "under", form, under.form(), kind, end, is_next);
        feature!(keys, "under, lemma", form, under.form(), h.lemma);
        feature!(keys, "next", form, next.form(), next.kind(), kind, distance.min(4));
        feature!(keys, "next, lemma", form, next.lemma, is_next);
        feature!(keys, "brackets", d.brackets, opened, h.brackets);
        feature!(keys, "brackets, form", form, opened, h.brackets, is_next);
        feature!(keys, "likeness", form, pair.likeness, outdone, outdone_later);
        feature!(keys, "likeness, distance", d.has_mark, d.kind(), pair.likeness, distance.min(3));
        feature!(keys, "likeness, form", form, end, outdone, outdone_later);
        feature!(
            keys,
            "alike",
            form,
            d.last_char == h.last_char,
            d.tag == h.tag,
            d.script == h.script
        );
        feature!(keys, "alike sorts", form, d.listing.sorts == h.listing.sorts, is_next);
        feature!(
            keys,
            "alike before",
            form,
            before.form() == under.form(),
            kind == d.kind(),
            is_next
        );
        feature!(keys, "shared", form, self.shared_chars(d, h), is_next);
        for &passed in &pair.forms {
            feature!(keys, "passed", form, passed);
            feature!(keys, "passed, head", form, passed, h.predicate.is_some(), is_last);
        }
    }

    /// The plain facts of one phrase.
    pub fn facts(&self, index: usize, side: Side, keys: &mut Vec<Key>) {
        let (own, side) = (&self.phrases[index], side as usize);
        let left = self.phrases.len() - 1 - index;
        let later = &self.phrases[index + 1..];
        let facts = [
            own.lemma,
            own.tag,
            own.kind(),
            own.listing.sorts,
            own.listing.frames,
            own.last_char,
            own.script,
            own.first_word,
            own.first_tag,
            own.content_words.min(4).into(),
            own.functions,
            own.voice,
            own.ending,
            own.marks,
            own.form(),
            own.brackets,
            index.min(2).into(),
            left.min(4).into(),
            later.iter().filter(|p| p.predicate.is_some()).take(3).count().into(),
            later.iter().filter(|p| p.has_mark).take(2).count().into(),
        ];
        for (number, fact) in facts.into_iter().enumerate() {
            feature!(keys, "fact", side, number, fact);
        }
        for (place, by) in [-1, 1, -2, 2].into_iter().enumerate() {
            let near = self.near(index, by);
            feature!(keys, "near form", side, place, near.form());
            feature!(keys, "near kind", side, place, near.kind());
            if place < 2 {
                feature!(keys, "near lemma", side, place, near.lemma);
            }
        }
    }

    /// The plain facts of a pair.
    pub fn relations(&self, pair: &Pair, keys: &mut Vec<Key>) {
        let (d, h) = (&self.phrases[pair.dependent], &self.phrases[pair.head]);
        let (before, under) = (self.near(pair.dependent, -1), self.near(pair.head, -1));
        let relations = [
            self.distance(pair).into(),
            pair.marks.min(3).into(),
            pair.predicates.min(3).into(),
            pair.marked_predicates.min(2).into(),
            pair.same_ending.min(2).into(),
            pair.same_kind.into(),
            pair.same_form.into(),
            (pair.opened.signum().cast_unsigned() & 3).into(),
            pair.likeness.into(),
            Key::from(pair.outdone[0]).and(pair.outdone[1]),
            Key::from(d.lemma == h.lemma).and(d.last_char == h.last_char),
            Key::from(d.tag == h.tag).and(d.script == h.script).and(d.form() == h.form()),
            Key::from(d.listing.sorts == h.listing.sorts).and(d.listing.sort == h.listing.sort),
            Key::from(before.form() == under.form()).and(self.shared_chars(before, under) > 0),
            self.shared_chars(d, h).into(),
        ];
        for (number, relation) in relations.into_iter().enumerate() {
            feature!(keys, "relation", number, relation);
        }
        for &passed in &pair.forms {
            feature!(keys, "relation passed", passed);
        }
    }
}
