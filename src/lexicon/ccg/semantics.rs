//! Where NLTK's logic is spelt, or read, otherwise than a term is.

use crate::base::text::Diagnostic;
use crate::base::text::syntax::Fault;
use crate::language::term::read::is_name_char;

/// NLTK reserves these. None is shorter than its term's spelling, so every offset can stay.
const SPELLINGS: [(&str, &str); 14] = [
    ("and", "&"),
    ("or", "|"),
    ("not", "~"),
    ("implies", "->"),
    ("iff", "<->"),
    ("some", "∃"),
    ("exist", "∃"),
    ("iota", "ι"),
    ("<=>", "<->"),
    ("=>", "->"),
    ("==", "="),
    ("!=", "!="),
    ("!", "~"),
    ("^", "&"),
];

/// The text between an entry's braces, with the usual signs and the same length.
pub(super) fn respelt(text: &str) -> String {
    if text.trim().chars().all(is_name_char) {
        return text.to_owned();
    }
    let (mut out, mut rest) = (String::with_capacity(text.len()), text);
    while let Some(first) = rest.chars().next() {
        let word = &rest[..rest.find(|c| !is_name_char(c)).unwrap_or(rest.len())];
        let is_here = |(theirs, _): &&(&str, &str)| {
            if word.is_empty() { rest.starts_with(theirs) } else { word == *theirs }
        };
        let plain = &rest[..word.len().max(first.len_utf8())];
        let (theirs, ours) = SPELLINGS.iter().find(is_here).copied().unwrap_or((plain, plain));
        out.extend(std::iter::repeat_n(' ', theirs.len() - ours.len()));
        out.push_str(ours);
        rest = &rest[theirs.len()..];
    }
    out
}

/// A warning at the first connective that NLTK leaves outside a binder: it reads
/// `exists x.P(x) & Q(x)` as `(exists x.P(x)) & Q(x)`.
pub(super) fn narrow_scope(text: &str) -> Option<Fault<'_>> {
    // For each open bracket, whether a binder's dot has been passed directly inside it.
    let mut in_binder = vec![false];
    for (at, c) in text.char_indices() {
        let sign = ["&", "|", "<->", "->"].into_iter().find(|sign| text[at..].starts_with(sign));
        match (c, sign) {
            ('(', _) => in_binder.push(false),
            (')', _) => drop(in_binder.pop()),
            ('.' | ',', _) => *in_binder.last_mut()? = c == '.',
            (_, Some(sign)) if *in_binder.last()? => {
                let message = "this is read as inside the binder before it, and by NLTK as outside";
                let hint = "brackets round the binder's body settle it".to_owned();
                let warning = Diagnostic::warning(message).hint(hint);
                return Some(Fault::of(&text[at..at + sign.len()], warning));
            }
            _ => {}
        }
    }
    None
}
