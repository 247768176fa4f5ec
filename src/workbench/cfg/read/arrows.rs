//! Rules written as NLTK writes them: `S -> NP VP [0.6] | 'word' [0.4]`.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::{Written, probability};
use crate::base::text::Source;
use crate::base::text::syntax::Fault;

const ARROWS: [&str; 2] = ["->", "→"];
const QUOTES: [char; 2] = ['\'', '"'];

/// The rules, and the symbol of a `%start` line.
pub(super) fn rules<'s>(
    source: &'s Source,
    faults: &mut Vec<Fault<'s>>,
) -> (Vec<Written<'s>>, Option<&'s str>) {
    let mut rest = source.text().trim_start();
    let lefts = rest.lines().filter(|line| arrow_in(line).is_some()).map(left_side).collect();
    let mut reader = Reader { source, lefts, written: Vec::new(), start: None };
    while !rest.is_empty() {
        let after = reader.statement(rest).unwrap_or_else(|fault| {
            faults.push(fault);
            &rest[joined_line(rest).len()..]
        });
        rest = after.trim_start();
    }
    (reader.written, reader.start)
}

pub(super) fn arrow_in(line: &str) -> Option<usize> {
    ARROWS.iter().filter_map(|arrow| line.find(arrow)).min()
}

fn left_side(text: &str) -> &str {
    let word = text.trim_start().split(char::is_whitespace).next().unwrap_or_default();
    &word[..arrow_in(word).unwrap_or(word.len())]
}

fn next_line(text: &str) -> &str {
    &text[text.find('\n').map_or(text.len(), |end| end + 1)..]
}

fn skip_spaces(text: &str) -> &str {
    text.trim_start_matches(|c: char| c.is_whitespace() && c != '\n')
}

/// The first line, with those that final backslashes join to it.
fn joined_line(text: &str) -> &str {
    let mut ends = text.match_indices('\n').map(|(end, _)| &text[..end]);
    ends.find(|line| !line.trim_end_matches([' ', '\t']).ends_with('\\')).unwrap_or(text)
}

/// What follows a backslash that ends its line.
fn continued(text: &str) -> Option<&str> {
    let after = skip_spaces(text.strip_prefix('\\')?);
    (after.is_empty() || after.starts_with('\n')).then(|| next_line(after))
}

/// The next token of this rule, or else the end of its last line.
fn next_token(mut text: &str) -> &str {
    text = skip_spaces(text);
    while let Some(next) = continued(text) {
        text = skip_spaces(next);
        while text.starts_with('#') {
            text = skip_spaces(next_line(text));
        }
    }
    if text.starts_with('#') { &text[text.find('\n').unwrap_or(text.len())..] } else { text }
}

fn ends_symbol(c: char) -> bool {
    c.is_whitespace() || matches!(c, '|' | '[')
}

/// Up to a space, a bar, a bracket or a backslash that ends the line.
fn bare_symbol(text: &str) -> &str {
    let ends = |&(at, c): &(usize, char)| ends_symbol(c) || continued(&text[at..]).is_some();
    &text[..text.char_indices().find(ends).map_or(text.len(), |(at, _)| at)]
}

struct Reader<'s> {
    source: &'s Source,
    lefts: FxHashSet<&'s str>,
    written: Vec<Written<'s>>,
    start: Option<&'s str>,
}

impl<'s> Reader<'s> {
    /// Reads a comment, a directive or a rule, and gives what follows it.
    fn statement(&mut self, text: &'s str) -> Result<&'s str, Fault<'s>> {
        let directive = text.strip_prefix('%').map(skip_spaces);
        if text.starts_with('#') {
            Ok(next_line(text))
        } else if let Some(rest) = directive.and_then(|it| it.strip_prefix("start")) {
            let rest = next_token(rest);
            let name = bare_symbol(rest);
            let rest = next_token(&rest[name.len()..]);
            if name.is_empty() || !(rest.is_empty() || rest.starts_with('\n')) {
                return Err(Fault::expected("one start symbol", joined_line(rest)));
            }
            self.start = Some(name);
            Ok(rest)
        } else if let Some(last) = self.written.last().filter(|_| text.starts_with('|')) {
            self.right_sides(last.left, &text[1..])
        } else {
            let left = left_side(text);
            if left.is_empty() {
                return Err(Fault::expected("a left side", text));
            }
            let rest = next_token(&text[left.len()..]);
            let right = ARROWS.iter().find_map(|arrow| rest.strip_prefix(arrow));
            let no_arrow = || Fault::expected("`->`", joined_line(rest)).hint(no_features(left));
            self.right_sides(left, right.ok_or_else(no_arrow)?)
        }
    }

    fn right_sides(&mut self, left: &'s str, mut rest: &'s str) -> Result<&'s str, Fault<'s>> {
        let empty = || Written { left, right: Vec::new(), probability: None };
        let mut rule = empty();
        loop {
            rest = next_token(rest);
            rest = match rest.chars().next() {
                None | Some('\n') => {
                    self.written.push(rule);
                    return Ok(rest);
                }
                Some('|') => {
                    self.written.push(std::mem::replace(&mut rule, empty()));
                    &rest[1..]
                }
                _ if rule.probability.is_some() => {
                    return Err(Fault::expected("`|` or nothing after the probability", rest));
                }
                Some('[') => {
                    let end = rest.find([']', '\n']).filter(|&end| rest[end..].starts_with(']'));
                    let (inner, after) = rest.split_at(end.ok_or_else(|| never_closed(rest))?);
                    let read = probability(&inner[1..]);
                    rule.probability = Some(read.map_err(|fault| fault.hint(no_features(inner)))?);
                    &after[1..]
                }
                Some('\'' | '"') => {
                    let end = self.closing_quote(rest).ok_or_else(|| never_closed(rest))?;
                    let word = rest[1..end].trim();
                    rule.right.extend((!word.is_empty()).then_some((word, true)));
                    &rest[end + 1..]
                }
                Some(_) => {
                    let name = self.symbol(rest);
                    rule.right.extend((name != "ε").then_some((name, false)));
                    &rest[name.len()..]
                }
            };
        }
    }

    /// The `A` of `A'b'`, but all of `N'` and of `don't`.
    fn symbol(&self, text: &'s str) -> &'s str {
        let whole = bare_symbol(text);
        let Some(quote) = whole.find(QUOTES).filter(|_| !self.lefts.contains(whole)) else {
            return whole;
        };
        let typed = self.source.as_typed(&text[quote..]).chars();
        let opens =
            typed.take(2).collect_tuple().is_some_and(|(a, b)| a != b && !b.is_whitespace());
        let splits = opens
            && self.closing_quote(&text[quote..]).is_some_and(|end| {
                self.lefts.contains(&whole[..quote])
                    || quote + end + 1 == whole.len() && whole.starts_with(char::is_uppercase)
            });
        if splits { &whole[..quote] } else { whole }
    }

    /// Where the quote that `text` begins with is closed. Folding has made curly quotes straight,
    /// and they may be part of the word, as in `'don’t'`, or a word processor's way to end it.
    fn closing_quote(&self, text: &'s str) -> Option<usize> {
        let as_typed = |at: usize| self.source.as_typed(&text[at..=at]);
        let in_rule = |&(at, c): &(usize, char)| {
            c != '\n' || text[..at].trim_end_matches([' ', '\t']).ends_with('\\')
        };
        let same_mark = text.char_indices().skip(1).take_while(in_rule);
        let mut marks =
            same_mark.filter(|&(_, c)| text.starts_with(c)).map(|(at, _)| at).peekable();
        let first = *marks.peek()?;
        let unlike = marks.peeking_take_while(|&at| as_typed(at) != as_typed(0)).take(16);
        let (unlike, like) = (unlike.collect_vec(), marks.next());
        let is_last = |at: &usize| text[at + 1..].chars().next().is_none_or(ends_symbol);
        // A quote with a space before it and none after it opens the next word.
        let closes = |at: &usize| is_last(at) || !text[..*at].ends_with(ends_symbol);
        like.filter(|at| as_typed(0).is_ascii() && closes(at))
            .or_else(|| unlike.into_iter().find(is_last))
            .or(Some(first))
    }
}

fn never_closed(text: &str) -> Fault<'_> {
    Fault::new(&text[..1], format!("this `{}` is never closed", &text[..1]))
}

fn no_features(text: &str) -> Option<String> {
    let hint = "feature grammars (.fcfg) are not read; a lexicon for `parse` can have features";
    (text.contains('[') && text.contains(['=', '+', '?'])).then(|| hint.to_owned())
}
