//! The tree of dependencies as CoNLL-U.

use std::ops::Range;

use itertools::Itertools;

use crate::language::term::Term;
use crate::search::net::Net;

/// A token of CoNLL-U: a word, or a stretch of the input that no word begins with.
struct Token {
    span: Range<usize>,
    word: Option<usize>,
    /// A word's index.
    head: Option<usize>,
    relation: &'static str,
}

/// A net knows no relations, so each is `dep`. The column for a tag has the word's type.
pub(super) fn sentence(net: &Net, term: &Term) -> String {
    let (source, heads) = (&net.lattice.source, net.heads());
    let input = source.original().chars().collect_vec();
    let mut tokens = Vec::new();
    for (word, (span, &head)) in net.spans().zip(&heads).enumerate() {
        let relation = if head.is_some() { "dep" } else { "root" };
        tokens.push(Token { span, word: Some(word), head, relation });
        if let Some(half) = net.tokens[word + 1].second_half {
            let span = source.characters(&net.lattice.words[half as usize].span);
            tokens.push(Token { span, word: None, head: Some(word), relation: "fixed" });
        }
    }
    tokens.sort_by_key(|token| token.span.start);
    let is_blank = |at: &usize| input[*at].is_whitespace();
    let end = tokens.last().map_or(0, |token| token.span.end);
    if let Some(start) =
        (end..input.len()).find(|at| !is_blank(at)).filter(|_| net.lattice.is_sentence())
    {
        let span = start..(start..input.len()).rfind(|at| !is_blank(at)).map_or(start, |at| at + 1);
        let head = heads.iter().position(Option::is_none);
        tokens.push(Token { span, word: None, head, relation: "punct" });
    }
    let one_line = |text: &[char]| {
        text.iter().map(|&c| if c.is_control() { ' ' } else { c }).collect::<String>()
    };
    let number =
        |word| tokens.iter().position(|token| token.word == Some(word)).map_or(0, |at| at + 1);
    let line = |(Token { span, word, head, relation }, id): (&Token, usize)| {
        let ty =
            word.map_or("_".to_owned(), |word| net.entry(word + 1).category.text.replace(' ', ""));
        let is_joined = input.get(span.end).is_some_and(|next| !next.is_whitespace());
        let (form, head) = (one_line(&input[span.clone()]), head.map_or(0, number));
        let space = if is_joined { "SpaceAfter=No" } else { "_" };
        format!("{id}\t{form}\t_\t_\t{ty}\t_\t{head}\t{relation}\t_\t{space}\n")
    };
    let lines: String = tokens.iter().zip(1..).map(line).collect();
    format!("# text = {}\n# term = {term}\n{lines}\n", one_line(&input).trim())
}
