//! The longest stretches that parse.
//!
//! The lattice is changed so that the goal, now any small type, may come before any word, and any
//! word may be the last, at a price for each character left out. The best net is then the longest
//! stretch. The same is done for what lies on either side of it.

use std::ops::Range;
use std::sync::Arc;

use super::{Cause, Inquiry, Reason};
use crate::base::limits::Limit;
use crate::language::frame::Polarity;
use crate::language::types::{Type, Variable};
use crate::lexicon::{Category, CategoryId, Entry, Weight};
use crate::search::lattice::{Lattice, Sense, Vertex, Word};
use crate::search::net::{Net, Subtype};

const MAX_STRETCHES: usize = 4;
/// A longer stretch is quoted by its ends.
const MAX_QUOTED: usize = 24;

pub(super) fn find(inquiry: &mut Inquiry<'_>) -> Result<(), Limit> {
    let lattice = inquiry.lattice;
    // In a wide lexicon, nearly any stretch is some function.
    let most_atoms = if inquiry.is_wide() { 1 } else { 2 };
    let any = Type::Variable(Arc::new(Variable { name: "T".into(), range: None }), Vec::new());
    let category = Category::new(CategoryId(usize::MAX), any, Polarity::Output, &lattice.signature);
    let frames = category.unfold(&lattice.signature, &lattice.relevance)?;
    let frames = frames.iter().filter(|frame| frame.leaves.len() <= most_atoms).cloned().collect();
    let goal = Sense { entry: Arc::new(Entry::goal(Arc::new(category), None)), frames };
    let mut parts = std::collections::VecDeque::from([Vertex::FIRST..lattice.end]);
    let mut found = 0;
    while let Some(part) = parts.pop_front().filter(|_| found < MAX_STRETCHES) {
        let Some(net) = inquiry.nets(any_stretch(lattice, &goal, &part), inquiry.calculus)?.next()
        else {
            continue;
        };
        let (Some(first), Some(last)) = (net.tokens.get(1), net.tokens.last()) else { continue };
        let (first, last) = (net.lattice.word(first.choice), net.lattice.word(last.choice));
        let place = lattice.source.place(first.span.start..last.span.end);
        let message = format!("`{}` parses, as `{}`", quoted(place.text()), goal_of(&net));
        // One word has its type in the lexicon, and is no news.
        if net.tokens.len() > 2 {
            inquiry.reasons.push(Reason::new(Cause::Stretch, message, Some(place)));
            found += 1;
        }
        let after = lattice
            .words
            .iter()
            .find(|word| word.from == last.from && word.span == last.span)
            .map_or(part.end, |word| word.to);
        parts.extend(
            [part.start..first.from, after..part.end]
                .into_iter()
                .filter(|part| part.start < part.end),
        );
    }
    if inquiry.reasons.is_empty() {
        inquiry.reasons.push(Reason::new(
            Cause::Stretch,
            "no stretch of two or more words parses as a simple type".to_owned(),
            None,
        ));
    }
    Ok(())
}

fn quoted(text: &str) -> String {
    let letters: Vec<char> = text.chars().collect();
    if letters.len() <= MAX_QUOTED {
        return text.to_owned();
    }
    let (start, end) = (&letters[..MAX_QUOTED / 2], &letters[letters.len() - MAX_QUOTED / 2..]);
    start.iter().chain(&['…']).chain(end).collect()
}

/// As the net has it, without bookkeeping.
fn goal_of(net: &Net) -> String {
    let label = |net: &Net, leaf| {
        let atoms = [net.atom(leaf), net.atom(net.partner(leaf))];
        net.bindings.label(&atoms, &net.lattice.signature.without_bookkeeping())
    };
    net.formula(Subtype::root(0), label).to_string()
}

fn any_stretch(lattice: &Lattice, goal: &Sense, part: &Range<Vertex>) -> Lattice {
    let priced = |sense: &Sense, left_out: &str| {
        let weight = sense.entry.weight + Weight::overwhelming(left_out.chars().count());
        Sense {
            entry: Arc::new(Entry { weight, ..(*sense.entry).clone() }),
            frames: sense.frames.clone(),
        }
    };
    let (mut goals, mut words) = (Vec::<Word>::new(), Vec::new());
    let text = lattice.source.text();
    for word in lattice.words.iter().filter(|word| word.from >= part.start && word.to <= part.end) {
        if goals.last().is_none_or(|goal| goal.to != word.from) {
            let senses = vec![priced(goal, &text[..word.span.start])];
            goals.push(Word { from: Vertex::START, to: word.from, span: 0..0, senses });
        }
        if word.to < part.end {
            words.push(word.clone());
        }
        let senses =
            word.senses.iter().map(|sense| priced(sense, &text[word.span.end..])).collect();
        words.push(Word { to: part.end, senses, ..word.clone() });
    }
    goals.append(&mut words);
    Lattice { words: goals, end: part.end, ..lattice.clone() }
}
