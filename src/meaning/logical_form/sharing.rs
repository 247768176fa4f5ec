//! Gives the copies of one phrase a variable.
//!
//! A subject that two verbs share is in the term twice: `sing(boy) ∧ dance(boy)`. Both copies come
//! from the same word, which a second mention would not. So the least part of the term that holds
//! them becomes `shared(boy, λx. sing(x) ∧ dance(x))`.

use rustc_hash::FxHashMap;

use super::words::Word;
use crate::base::limits::{Limit, deep};
use crate::language::term::{Name, Shape, Term};

/// The search for copies takes time that grows with the cube of the size.
const MAX_SIZE: usize = 5_000;

pub(super) fn with_copies_bound(term: &Term, words: &[Word]) -> Result<Term, Limit> {
    if term.size() > MAX_SIZE {
        return Err(Limit::TermSize(MAX_SIZE));
    }
    let mut uses: FxHashMap<usize, usize> = FxHashMap::default();
    term.visit(&mut |shape| {
        if let Some(index) = word(shape).filter(|&index| words[index].printed != "pro") {
            *uses.entry(index).or_default() += 1;
        }
    });
    uses.retain(|_, count| *count > 1);
    Ok(if uses.is_empty() { term.clone() } else { bind(term, &uses, &mut 0) })
}

fn word(shape: &Shape) -> Option<usize> {
    if let Shape::Const(name) = shape { Word::index(name) } else { None }
}

/// The term and all that stands as an argument in it, outermost first.
fn phrases<'t>(term: &'t Term, found: &mut Vec<&'t Term>) {
    match term.shape() {
        Shape::Lam(_, body) => deep(|| phrases(body, found)),
        _ => {
            found.push(term);
            term.spine().1.into_iter().for_each(|argument| deep(|| phrases(argument, found)));
        }
    }
}

fn replaced(term: &Term, phrase: &Term, by: &Term) -> Term {
    if term == phrase { by.clone() } else { term.map_parts(|part, _| replaced(part, phrase, by)) }
}

fn bind(term: &Term, copied: &FxHashMap<usize, usize>, bound: &mut usize) -> Term {
    let is_copy = |phrase: &&Term| {
        let mut has_copy = false;
        phrase
            .visit(&mut |shape| has_copy |= word(shape).is_some_and(|it| copied.contains_key(&it)));
        has_copy && phrase.is_closed()
    };
    let (head, arguments) = term.spine();
    let lists = arguments.iter().map(|argument| {
        let mut found = Vec::new();
        phrases(argument, &mut found);
        found
    });
    let lists: Vec<Vec<&Term>> = lists.collect();
    let in_two = lists.iter().enumerate().flat_map(|(at, own)| {
        let later = &lists[at + 1..];
        own.iter().copied().filter(move |phrase| later.iter().any(|other| other.contains(phrase)))
    });
    let Some(phrase) = in_two.filter(is_copy).max_by_key(|phrase| phrase.size()) else {
        let head = head.map_parts(|part, _| bind(part, copied, bound));
        return arguments
            .iter()
            .fold(head, |head, it| head.apply(deep(|| bind(it, copied, bound))));
    };
    *bound += 1;
    let hole = Name::from(format!("\nx{bound}"));
    let rest = deep(|| bind(&replaced(term, phrase, &Term::constant(hole.clone())), copied, bound));
    Term::constant("shared")
        .apply(deep(|| bind(phrase, copied, bound)))
        .apply(rest.shift(1).abstracted(&hole))
}
