//! The indices of a word list.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use itertools::Itertools;

use crate::Outcome;
use crate::lexicon::vocabulary::Class;

/// A word list without what an editor or a spreadsheet may add: a byte-order mark, other line ends
/// and empty rows. A row that would be misread is an error at its line.
pub fn checked_rows(path: &Path) -> Outcome<String> {
    let text = fs::read_to_string(path)?.replace("\r\n", "\n");
    let (mut rows, mut previous) = (String::with_capacity(text.len()), "");
    let lines = text.trim_start_matches('\u{FEFF}').split(['\n', '\r']).map(str::trim_end);
    for (row, line) in lines.zip(1..).filter(|(row, _)| !row.is_empty()) {
        let is_name =
            |class: &str| class.bytes().all(|b| matches!(b, b'a'..=b'z' | b'0'..=b'9' | b'_'));
        let fault = match row.split('\t').collect::<Vec<_>>()[..] {
            [_] | [_, _] | [_, _, _] => "expected word, class, constant and weight, between tabs",
            [_, class, ..] if !is_name(class) => "a class has small letters, digits and `_`",
            [_, _, _, weight, ..] if weight.parse::<f64>().is_err() => "the weight is no number",
            [word, ..] if word < previous => "the words must be in the order of their bytes",
            _ => "",
        };
        if !fault.is_empty() {
            return Err(format!("{}:{line}: {fault}", path.display()).into());
        }
        previous = row.split('\t').next().unwrap_or_default();
        rows.extend([row, "\n"]);
    }
    Ok(rows)
}

/// Maps each word to the offset of its first row.
pub fn of_words(rows: &str) -> Outcome<Vec<u8>> {
    let mut builder = fst::MapBuilder::memory();
    let (mut offset, mut previous) = (0, "");
    for row in rows.split_inclusive('\n') {
        let word = row.split_once('\t').map_or(row, |(word, _)| word);
        if word != previous {
            builder.insert(word, offset)?;
        }
        (offset, previous) = (offset + row.len() as u64, word);
    }
    Ok(builder.into_inner()?)
}

/// The classes of the rows, each with the sets of sorts and the frames that it has.
pub fn of_classes(rows: &str) -> Outcome<Vec<u8>> {
    let mut classes = BTreeMap::<&str, [BTreeSet<&str>; 2]>::new();
    for row in rows.lines() {
        let fields = row.split('\t').collect_vec();
        let [sorts, frames] = classes.entry(fields[1]).or_default();
        sorts.insert(fields.get(5).unwrap_or(&""));
        frames.extend(fields.get(6).unwrap_or(&"").split(' '));
    }
    let class = |(name, [sorts, frames]): (_, [_; 2])| Class {
        name,
        sorted: format!("sorted_{name}").leak(),
        framed: format!("framed_{name}").leak(),
        sorts: named(sorts, "sort"),
        frames: named(frames, "frame"),
    };
    Ok(postcard::to_allocvec(&classes.into_iter().map(class).collect_vec())?)
}

/// Each with its name in a lexicon: `food|plant` is `sort_food|sort_plant` there.
fn named<'r>(tags: BTreeSet<&'r str>, prefix: &str) -> Vec<(&'r str, &'r str)> {
    let name = |tag: &str| format!("{prefix}_{}", if tag.is_empty() { "unknown" } else { tag });
    tags.into_iter().map(|tags| (tags, &*tags.split('|').map(name).join("|").leak())).collect()
}
