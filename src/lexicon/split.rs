//! Split entries, such as `rang … up`: the two halves of a word whose type has a hole.

use itertools::Itertools;

use super::{Category, Entry};
use crate::base::text::syntax::Fault;
use crate::language::term::Name;
use crate::language::types::Sort;

const MARK: &str = "…";
const ASCII_MARK: &str = "...";

/// The word of an entry that is written on `line`. If its type has no hole, `…` is just a letter.
pub(super) fn spelling<'s>(
    word: &str,
    category: &Category,
    line: &'s str,
) -> Result<Name, Fault<'s>> {
    if category.ty.sort() == Sort::Whole {
        return Ok(word.into());
    }
    let marked = word.replace(ASCII_MARK, MARK);
    let message = match marked.split(MARK).map(str::trim).collect_vec()[..] {
        [first, second] if !first.is_empty() && !second.is_empty() => {
            return Ok(format!("{first} {MARK} {second}").into());
        }
        [_] => format!("the type `{}` has a hole, but `{word}` marks none", category.text),
        [_, _] => format!("`{word}` needs a word on each side of its hole"),
        _ => format!("`{word}` marks more than one hole"),
    };
    let at = line.find(word).map_or(line, |start| &line[start..start + word.len()]);
    let hint = "mark the hole as in `rang … up`, or leave it empty with `^` before the type";
    Err(Fault::new(at, message).hint(hint.to_owned()))
}

/// Refuses a type with a hole for words that are not written out.
pub(super) fn refuse_hole<'s>(category: &Category, at: &'s str) -> Result<(), Fault<'s>> {
    let message =
        || format!("the type `{}` has a hole, which these words cannot mark", category.text);
    if category.ty.sort() == Sort::Whole { Ok(()) } else { Err(Fault::new(at, message())) }
}

impl Entry {
    /// What stands before and after the hole of a split entry.
    pub fn halves(&self) -> Option<[&str; 2]> {
        let (first, second) = self.word.split_once(MARK)?;
        (self.category.ty.sort() == Sort::Holed).then(|| [first.trim(), second.trim()])
    }

    /// What stands for a split entry where its second half is found.
    pub fn second_half(&self) -> Self {
        Self { word: self.halves().map_or("", |[_, second]| second).into(), ..self.clone() }
    }

    pub fn is_second_half(&self) -> bool {
        self.category.ty.sort() == Sort::Holed && self.halves().is_none()
    }

    /// What it is looked up by: its word or each of its halves, without spaces.
    pub fn keys(&self) -> impl Iterator<Item = String> {
        let halves = self.halves().unwrap_or([&self.word; 2]);
        halves.into_iter().map(|half| half.replace(' ', "")).dedup()
    }
}
