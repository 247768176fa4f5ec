//! Cuts a lexicon into lines, and lines into their fields.

use std::ops::Range;

use itertools::Itertools;
use nom::Parser;
use nom::combinator::opt;

use super::Weight;
use crate::base::text::syntax::{Fault, quoted, run, whole};
use crate::base::text::{did_you_mean, unquoted};
use crate::language::term::read::is_name_char;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Keyword {
    Bookkeeping,
    Class,
    Compounding,
    Confusable,
    Denote,
    Exclude,
    Feature,
    Final,
    Goal,
    Guess,
    Heads,
    Include,
    Logic,
    Model,
    Open,
    Postulate,
    Script,
    Term,
    Type,
    Values,
    Var,
    Variants,
    Vocabulary,
}

const KEYWORDS: [(&str, Keyword); 23] = [
    ("bookkeeping", Keyword::Bookkeeping),
    ("class", Keyword::Class),
    ("compounding", Keyword::Compounding),
    ("confusable", Keyword::Confusable),
    ("denote", Keyword::Denote),
    ("exclude", Keyword::Exclude),
    ("feature", Keyword::Feature),
    ("final", Keyword::Final),
    ("goal", Keyword::Goal),
    ("guess", Keyword::Guess),
    ("heads", Keyword::Heads),
    ("include", Keyword::Include),
    ("logic", Keyword::Logic),
    ("model", Keyword::Model),
    ("open", Keyword::Open),
    ("postulate", Keyword::Postulate),
    ("script", Keyword::Script),
    ("term", Keyword::Term),
    ("type", Keyword::Type),
    ("values", Keyword::Values),
    ("var", Keyword::Var),
    ("variants", Keyword::Variants),
    ("vocabulary", Keyword::Vocabulary),
];

impl Keyword {
    /// Whether any colon makes its line an entry, as in `final exam : N : exam`.
    fn has_no_colon(self) -> bool {
        matches!(
            self,
            Self::Bookkeeping
                | Self::Compounding
                | Self::Confusable
                | Self::Final
                | Self::Open
                | Self::Script
                | Self::Variants
        )
    }
}

/// One character, which may be in quotes.
pub(super) fn character(text: &str) -> Result<char, Fault<'_>> {
    let text = text.trim();
    let plain =
        if text.starts_with('"') { whole("a character", text, quoted)? } else { text.to_owned() };
    plain.chars().exactly_one().map_err(|_| Fault::new(text, "expected one character"))
}

/// Splits at the first `mark` outside quotes and, if there is one, outside brackets.
pub(super) fn split_at(text: &str, mark: char) -> Option<(&str, &str)> {
    let marks = || unquoted(text).filter(|&(_, c, _)| c == mark);
    let (at, ..) = marks().find(|&(.., depth)| depth == 0).or_else(|| marks().next())?;
    Some((&text[..at], &text[at + mark.len_utf8()..]))
}

/// The lines that are not blank, each with those that continue it.
pub(super) fn logical_lines(text: &str) -> Vec<Range<usize>> {
    let mut lines: Vec<Range<usize>> = Vec::new();
    let (mut offset, mut open_at_indent) = (0, None);
    for line in text.split_inclusive('\n') {
        let indent = line.len() - line.trim_start().len();
        let span = offset + indent..offset + line.trim_end().len();
        offset += line.len();
        if span.is_empty() {
            continue;
        }
        let first_indent = match (lines.last_mut(), open_at_indent) {
            (Some(last), Some(first_indent)) if indent > first_indent => {
                last.end = span.end;
                first_indent
            }
            _ => {
                lines.push(span);
                indent
            }
        };
        let open = line.trim_end().ends_with([':', '|', '=', ',', '.', '∧', '∨', '→']);
        open_at_indent = open.then_some(first_indent);
    }
    lines
}

/// The keyword and what follows it, unless the line is an entry.
pub(super) fn keyword(line: &str) -> Option<(Keyword, &str)> {
    let (first, rest) = line.split_once(char::is_whitespace).unwrap_or((line, &line[line.len()..]));
    let &(_, keyword) = KEYWORDS.iter().find(|(name, _)| *name == first)?;
    if keyword.has_no_colon() && rest.contains(':') {
        return None;
    }
    let colon = unquoted(rest).find(|&(_, c, depth)| c == ':' && depth == 0);
    let sides = colon.map(|(at, ..)| (rest[..at].trim(), &rest[at + 1..]));
    let declares = sides.is_none_or(|(head, tail)| match keyword {
        Keyword::Heads | Keyword::Logic | Keyword::Model => false,
        Keyword::Class => head.ends_with(')'),
        Keyword::Guess => !head.is_empty() && !tail.contains(':'),
        // The colon of a typed variable.
        Keyword::Postulate => head.contains(['∀', '∃', 'λ', 'ι', '=']),
        _ => head.contains('='),
    });
    declares.then_some((keyword, rest))
}

/// The spellings of an entry's word, and what follows their colon.
pub(super) fn words(line: &str) -> Result<(Vec<String>, &str), Fault<'_>> {
    let mut spellings = Vec::new();
    let mut rest = line;
    loop {
        let at = rest.trim_start();
        let (after, word) = match opt(quoted).parse(at) {
            Ok((after, Some(word))) => (after.trim_start(), word),
            Err(nom::Err::Failure(fault)) => return Err(fault),
            // The first character belongs to the word even if it is `:` or `|`.
            _ => match at.char_indices().skip(1).find(|(_, c)| matches!(c, ':' | '|')) {
                Some((end, _)) => (&at[end..], at[..end].to_owned()),
                None => return Err(not_an_entry(line)),
            },
        };
        let word = word.split_whitespace().collect::<Vec<_>>().join(" ");
        if word.is_empty() {
            return Err(Fault::new(at, "a word cannot be empty"));
        }
        spellings.push(word);
        match (after.strip_prefix('|'), after.strip_prefix(':')) {
            (Some(more), _) => rest = more,
            (_, Some(body)) => return Ok((spellings, body)),
            _ => return Err(Fault::expected("`:`", after)),
        }
    }
}

fn not_an_entry(line: &str) -> Fault<'_> {
    let first = line.split_whitespace().next().unwrap_or(line);
    let hint = did_you_mean(first, KEYWORDS.map(|(name, _)| name));
    Fault::new(line, "this line is neither an entry nor a declaration")
        .hint(hint.unwrap_or_else(|| "an entry is `word : TYPE : TERM`".to_owned()))
}

/// What a word or a class line is given.
#[derive(Clone)]
pub(super) enum Body<'s> {
    Entry { ty: &'s str, term: &'s str },
    Call(Application<'s>),
}

/// `name(a, b)`
#[derive(Clone)]
pub(super) struct Application<'s> {
    pub name: &'s str,
    pub arguments: Vec<&'s str>,
}

pub(super) fn body(text: &str) -> Result<(Body<'_>, Weight), Fault<'_>> {
    let (text, weight) = match text.contains('@').then(|| split_at(text, '@')).flatten() {
        Some((text, weight)) => (text, Weight::read(weight)?),
        None => (text, Weight::ZERO),
    };
    // In `verb(λx:e. …)`, the colon gives a variable its type.
    let is_call = || {
        unquoted(text).all(|(_, c, depth)| c != ':' || depth > 0)
            && unquoted(text).last().is_some_and(|(.., depth)| depth == 0)
            && application(text).is_some()
    };
    Ok(match split_at(text, ':').filter(|(ty, _)| !ty.contains('(') || !is_call()) {
        Some((ty, term)) => (Body::Entry { ty, term }, weight),
        None => (Body::Call(application(text).ok_or_else(|| missing_term(text))?), weight),
    })
}

pub(super) fn missing_term(ty: &str) -> Fault<'_> {
    let end = &ty[ty.trim_end().len()..][..0];
    let what = if ty.trim().is_empty() { "type" } else { "term" };
    Fault::new(end, format!("the entry has no {what}"))
        .hint("an entry is `word : TYPE : TERM`".to_owned())
}

pub(super) fn application(text: &str) -> Option<Application<'_>> {
    let (rest, name) = run(is_name_char)(text).ok()?;
    let mut arguments = Vec::new();
    if !rest.trim().is_empty() {
        let list = rest.trim().strip_prefix('(')?.strip_suffix(')')?;
        let commas =
            unquoted(list).filter(|&(_, c, depth)| c == ',' && depth == 0).map(|(at, ..)| at);
        let mut start = 0;
        for end in commas.chain([list.len()]).filter(|_| !list.trim().is_empty()) {
            arguments.push(list[start..end].trim());
            start = end + 1;
        }
    }
    Some(Application { name, arguments })
}
