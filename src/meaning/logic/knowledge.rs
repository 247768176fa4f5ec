//! The postulates that a problem gets from its lexicon's rules, facts and names.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::reasoner::Problem;
use crate::base::error::Error;
use crate::base::limits::Limits;
use crate::language::term::{Name, Op, Shape, Term};
use crate::lexicon::postulate::Postulate;
use crate::lexicon::rules::Rules;
use crate::meaning::logical_form;

/// What the statements assume, and that their names differ.
pub(super) fn assumed(problem: &Problem) -> Vec<Postulate> {
    let mut postulates: Vec<Postulate> = Vec::new();
    for assumption in problem.statements().flat_map(|statement| &statement.assumptions) {
        if postulates.iter().all(|known| known.term != assumption.term) {
            postulates.push(assumption.clone());
        }
    }
    let names = problem.statements().flat_map(|statement| &statement.names).unique();
    let names: Vec<Term> = names.map(|name| Term::constant(name.clone())).collect();
    let differ = names.iter().array_combinations().map(|[first, second]| {
        let same = Term::op(Op::Equals).apply(first.clone()).apply(second.clone());
        Postulate {
            label: Some("different names".into()),
            term: Term::op(Op::Not).apply(same),
            place: None,
        }
    });
    postulates.extend(differ);
    postulates
}

/// The rules' own postulates, and those of the facts about these words and about the words that
/// they lead to. Any other fact is about a word that a model may leave empty.
pub(super) fn about(
    mut words: Vec<Name>,
    rules: &Rules,
    limits: &Limits,
) -> Result<Vec<Postulate>, Error> {
    let (mut postulates, mut seen) = (rules.postulates.clone(), BTreeSet::new());
    words.extend(postulates.iter().flat_map(|postulate| predicates(&postulate.term)));
    while let Some(word) = words.pop() {
        let facts = rules.facts.get(&word).filter(|_| seen.insert(word.clone()));
        for (relation, other) in facts.into_iter().flatten() {
            let postulate = logical_form::postulate(rules, [&word, relation, other], limits)?;
            words.extend(predicates(&postulate.term));
            postulates.push(postulate);
        }
    }
    Ok(postulates)
}

/// The constants that are applied to something. A name that is spelt like a noun has no facts.
pub(super) fn predicates(term: &Term) -> Vec<Name> {
    let mut names = Vec::new();
    term.visit(&mut |shape| {
        if let Shape::App(function, _) = shape
            && let Shape::Const(name) = function.shape()
        {
            names.push(name.clone());
        }
    });
    names
}
