//! Natural deduction, with terms. Each left rule of a sequent proof becomes an elimination.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Rule, SequentProof};
use crate::base::limits::{Limit, Limits, deep};
use crate::language::term::print::fresh_name;
use crate::language::term::{Name, Op, Shape, Term};
use crate::language::types::Connective;
use crate::search::net::{Net, Subtype};

/// What pairs a hypothesis with the rule that withdraws it.
pub(crate) type Mark = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Inference {
    /// The entry of a token.
    Word(usize),
    Hypothesis(Mark),
    Introduction(Connective, Option<Mark>),
    Elimination(Connective, Option<Mark>),
}

#[derive(Debug)]
pub(crate) struct Deduction {
    /// In normal form, but for a word's own. A hypothesis that is not withdrawn yet is a constant.
    pub term: Term,
    pub formula: Subtype,
    pub inference: Inference,
    /// In the order of their words.
    pub premises: Vec<Deduction>,
}

impl Deduction {
    /// The deduction, and the names of its hypotheses. `meaning` gives each token its term.
    pub fn of(net: &Net, meaning: impl Fn(usize) -> Term) -> Result<(Self, Vec<Name>), Limit> {
        let mut builder = Builder {
            net,
            ready: FxHashMap::default(),
            taken: FxHashSet::default(),
            names: Vec::new(),
            marks: 0,
        };
        for token in 1..net.tokens.len() {
            let (formula, inference) = (Subtype::root(token), Inference::Word(token));
            let term = meaning(token);
            builder.taken.extend(constants(&term));
            let word = Self { term, formula, inference, premises: Vec::new() };
            builder.ready.insert(word.formula, word);
        }
        Ok((builder.translate(&SequentProof::of(net))?, builder.names))
    }
}

pub(super) fn constants(term: &Term) -> Vec<Name> {
    let mut names = Vec::new();
    term.visit(&mut |shape| {
        if let Shape::Const(name) = shape {
            names.push(name.clone());
        }
    });
    names
}

fn conclude(
    term: Term,
    formula: Subtype,
    inference: Inference,
    premises: impl Into<Vec<Deduction>>,
) -> Result<Deduction, Limit> {
    Ok(Deduction {
        term: term.normal_form(Limits::default().steps)?,
        formula,
        inference,
        premises: premises.into(),
    })
}

struct Builder<'n> {
    net: &'n Net,
    /// The deduction of each formula of the antecedent.
    ready: FxHashMap<Subtype, Deduction>,
    taken: FxHashSet<Name>,
    names: Vec<Name>,
    marks: Mark,
}

impl Builder<'_> {
    fn assume(&mut self, formula: Subtype) -> Name {
        let name = fresh_name(self.net.variable_hint(formula), &self.taken);
        self.taken.insert(name.clone());
        self.names.push(name.clone());
        let (term, inference) = (Term::constant(name.clone()), Inference::Hypothesis(self.marks));
        self.ready.insert(formula, Deduction { term, formula, inference, premises: Vec::new() });
        name
    }

    fn take(&mut self, formula: Subtype) -> Deduction {
        self.ready.remove(&formula).expect("each formula of an antecedent is used once")
    }

    fn translate(&mut self, proof: &SequentProof) -> Result<Deduction, Limit> {
        let goal = proof.succedent;
        deep(|| match proof.rule {
            Rule::Axiom => Ok(self.take(proof.antecedent[0])),
            Rule::Right(product @ Connective::Product) => {
                let both =
                    [self.translate(&proof.premises[0])?, self.translate(&proof.premises[1])?];
                conclude(
                    Term::pair(both[0].term.clone(), both[1].term.clone()),
                    goal,
                    Inference::Introduction(product, None),
                    both,
                )
            }
            Rule::Right(slash) => {
                let inner = &proof.premises[0];
                self.marks += 1;
                let mark = self.marks;
                let name = self.assume(
                    inner.antecedent
                        [if slash == Connective::Under { 0 } else { inner.antecedent.len() - 1 }],
                );
                let body = self.translate(inner)?;
                conclude(
                    body.term.abstracted(&name),
                    goal,
                    Inference::Introduction(slash, Some(mark)),
                    [body],
                )
            }
            Rule::Left(product @ Connective::Product, at) => {
                let pair = self.take(at);
                self.marks += 1;
                let mark = self.marks;
                let parts = self.net.parts(at).into_iter().flat_map(|(_, parts)| parts);
                let names: Vec<_> = parts.map(|part| self.assume(part)).collect();
                let body = self.translate(&proof.premises[0])?;
                let function =
                    names.iter().rfold(body.term.clone(), |body, name| body.abstracted(name));
                let term = [Op::Fst, Op::Snd]
                    .map(|op| Term::op(op).apply(pair.term.clone()))
                    .into_iter()
                    .fold(function, Term::apply);
                conclude(term, goal, Inference::Elimination(product, Some(mark)), [pair, body])
            }
            Rule::Left(slash, at) => {
                let (function, argument) = (self.take(at), self.translate(&proof.premises[0])?);
                let result =
                    self.net.node(at).function().map_or(at, |(_, result)| at.sibling(result));
                let term = function.term.clone().apply(argument.term.clone());
                let both = if slash == Connective::Under {
                    [argument, function]
                } else {
                    [function, argument]
                };
                self.ready.insert(
                    result,
                    conclude(term, result, Inference::Elimination(slash, None), both)?,
                );
                self.translate(&proof.premises[1])
            }
        })
    }
}
