//! A split word that has only one of its halves.

use super::{Cause, Inquiry, Reason};
use crate::search::lattice::{Lattice, Word};

pub(super) fn find(inquiry: &Inquiry<'_>) -> Vec<Reason> {
    let lattice = inquiry.lattice;
    let is_unavoidable = |word: &Word| {
        let overlaps = |other: &&Word| other.from < word.to && word.from < other.to;
        lattice.words.iter().filter(overlaps).count() == 1
    };
    let words = (0..).zip(&lattice.words).filter(|(_, word)| {
        word.senses.iter().all(|sense| sense.entry.halves().is_some()) && is_unavoidable(word)
    });
    let lonely = words.filter(|&(index, word)| !has_other_half(lattice, index, word));
    lonely.take(super::MAX_UNKNOWN).map(|(_, word)| reason(inquiry, word)).collect()
}

fn has_other_half(lattice: &Lattice, index: u32, word: &Word) -> bool {
    let fits = |(first, word): (usize, &Word), (second, half): (u32, &Word)| {
        word.to <= half.from && word.choices(first).any(|it| lattice.is_whole(it, Some(second)))
    };
    if word.senses.is_empty() {
        lattice.words.iter().enumerate().any(|first| fits(first, (index, word)))
    } else {
        lattice.second_halves().any(|second| fits((index as usize, word), second))
    }
}

fn reason(inquiry: &Inquiry<'_>, word: &Word) -> Reason {
    let place = inquiry.lattice.source.place(word.span.clone());
    let text = place.text();
    let message = match word.senses.first() {
        Some(sense) => {
            format!("`{text}` begins `{}`, whose second half does not follow", sense.entry.word)
        }
        None => {
            let entries = inquiry.lexicon.map_or(&[][..], |lexicon| lexicon.written(text));
            let whole =
                entries.first().map_or("a split word".to_owned(), |it| format!("`{}`", it.word));
            format!("`{text}` ends {whole}, whose first half does not come before it")
        }
    };
    Reason::new(Cause::MissingHalf, message, Some(place))
}
