//! A listed word wins over its pieces: 会社員 is not 会社 + 員, nor 歩き回 the verbs 歩き + 回.
//!
//! A wide vocabulary has nearly every part of every word, and each would add a false reading. So
//! a word is dropped where it can be nothing but the end of a longer one of the same kind. It is
//! kept where another word overlaps the longer one, as 昨日 does 日本 in 昨日本を, and wherever
//! either begins in hiragana, since endings and particles are parts of words by chance. An entry
//! that needs something on its left drops nothing, for it may not find it: 方が良 in 昔の方が良い.

use std::sync::Arc;

use crate::lexicon::{Entry, Origin};
use crate::text::segment::Segment;

pub(super) fn drop_pieces(words: &mut [Segment<Arc<Entry>>], text: &str) {
    let is_content =
        |word: &Segment<_>| !text[word.span.clone()].starts_with(|c| matches!(c, 'ぁ'..='ゖ'));
    let is_guessed = |word: &Segment<Arc<Entry>>| {
        word.values.iter().any(|entry| entry.origin == Origin::Guessed)
    };
    // The points that lie inside a word, or where a number begins.
    let mut overlapped = vec![false; words.iter().map(|word| word.to + 1).max().unwrap_or(0)];
    for word in words.iter() {
        overlapped[word.from + usize::from(!is_guessed(word))..word.to].fill(true);
    }
    for index in 0..words.len() {
        let (whole, later) = words[index..].split_first_mut().expect("the index is in range");
        if !is_content(whole) || overlapped[whole.from] {
            continue;
        }
        let same_kind =
            |piece: &Entry| {
                whole.values.iter().map(|entry| &entry.category.ty).any(|ty| {
                    ty.result_name() == piece.category.ty.result_name() && !ty.needs_left()
                })
            };
        for piece in later.iter_mut().take_while(|piece| piece.from < whole.to) {
            if piece.from > whole.from && piece.to == whole.to && is_content(piece) {
                piece.values.retain(|entry| !same_kind(entry));
            }
        }
    }
}
