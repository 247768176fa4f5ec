//! Where a word may end in text that has no space there.

/// Whether a word may end between these two characters. A run of letters is never split.
pub(crate) fn may_split(before: char, after: char) -> bool {
    let cased = |c: char| c.is_lowercase() || c.is_uppercase();
    !(cased(before) && cased(after))
}

/// A mark that may end a sentence without being a word of it.
pub(crate) fn is_final_mark(c: char) -> bool {
    matches!(c, '。' | '.' | '?' | '!')
}
