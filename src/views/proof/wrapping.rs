//! Derivations in the displacement calculus, both from the deduction that checked the net.
//!
//! A step's string is also its sequent's antecedent, if each word and hypothesis is read as its type.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::deduction::{Mark, constants};
use crate::base::limits::{Limit, Limits, deep};
use crate::language::term::print::fresh_name;
use crate::language::term::{Name, Op, Term};
use crate::search::net::strings::{Layer, Outermost, Symbol, Text, fill, joined, replace};
use crate::search::net::{Labelled, Net, Step};

/// The symbol of a connective, and the letter of its rule: I, E, L or R.
pub(crate) type RuleName = (&'static str, &'static str);

/// A sequent proof whose antecedents may have a hole, and types that wrap round others.
#[derive(Debug)]
pub(crate) struct WrappingProof {
    pub antecedent: Text,
    pub succedent: Layer,
    /// None for an axiom.
    pub rule: Option<RuleName>,
    pub premises: Vec<WrappingProof>,
}

/// A natural deduction with strings and terms.
#[derive(Debug)]
pub(crate) struct WrappingDeduction {
    pub text: Text,
    pub term: Term,
    pub formula: Layer,
    /// None for a word or a hypothesis.
    pub rule: Option<RuleName>,
    pub mark: Option<Mark>,
    pub premises: Vec<WrappingDeduction>,
}

fn symbol(net: &Net, formula: Layer) -> &'static str {
    match net.outermost(formula) {
        Outermost::Atom => "",
        Outermost::Unary(unary, _) => unary.symbol(),
        Outermost::Binary(connective, _) => connective.symbol(),
    }
}

fn parts(net: &Net, formula: Layer) -> Vec<Layer> {
    match net.outermost(formula) {
        Outermost::Atom => Vec::new(),
        Outermost::Unary(_, part) => vec![part],
        Outermost::Binary(_, parts) => parts.to_vec(),
    }
}

/// The hypothesis that the introduction of a function withdraws.
fn hypothesis(net: &Net, function: Layer) -> Option<Layer> {
    let Outermost::Binary(connective, parts) = net.outermost(function) else { return None };
    connective.function(parts).map(|(argument, _)| argument)
}

fn opens_product(net: &Net, deduction: &Labelled) -> bool {
    deduction.step == Step::Elimination && net.outermost(deduction.premises[0].formula).is_product()
}

/// The net's deduction, without the steps that take a type apart only to put it together again.
fn eta_short(net: &Net) -> Rc<Labelled> {
    fn shorten(net: &Net, long: &Labelled) -> Rc<Labelled> {
        let premises: Vec<_> = long.premises.iter().map(|it| deep(|| shorten(net, it))).collect();
        let assumes = |premises: &[Rc<Labelled>], layers: &[Layer]| {
            let assumed = premises.iter().map(|it| (it.step, it.formula));
            assumed.eq(layers.iter().map(|&layer| (Step::Assumption, layer)))
        };
        let alike = |a: &Labelled, b: &Labelled| symbol(net, a.formula) == symbol(net, b.formula);
        let whole = match (long.step, &premises[..]) {
            (Step::Introduction, [body]) if body.step == Step::Elimination => {
                let (function, argument) = body.premises.split_at(1);
                let is_detour = !opens_product(net, body)
                    && alike(&function[0], long)
                    && assumes(argument, hypothesis(net, long.formula).as_slice());
                is_detour.then_some(&function[0])
            }
            (Step::Elimination, [product, pair]) if opens_product(net, long) => {
                let is_detour = pair.step == Step::Introduction
                    && alike(product, pair)
                    && assumes(&pair.premises, &parts(net, product.formula));
                is_detour.then_some(product)
            }
            _ => None,
        };
        match whole.filter(|whole| whole.text == long.text) {
            Some(whole) => Rc::clone(whole),
            None => Rc::new(Labelled { text: long.text.clone(), premises, ..*long }),
        }
    }
    shorten(net, &net.labelled().expect("a net has been checked"))
}

impl WrappingProof {
    pub fn of(net: &Net) -> Self {
        Self::of_deduction(net, &eta_short(net))
    }

    fn of_deduction(net: &Net, deduction: &Labelled) -> Self {
        let Labelled { text, formula, premises, .. } = deduction;
        let proof = |premise: &Rc<Labelled>| deep(|| Self::of_deduction(net, premise));
        let sequent =
            |antecedent, rule, premises| Self { antecedent, succedent: *formula, rule, premises };
        if deduction.step == Step::Introduction {
            let rule = Some((symbol(net, *formula), "R"));
            return sequent(text.clone(), rule, premises.iter().map(proof).collect());
        }
        // The eliminations from a word or a hypothesis down to here are left rules, last first.
        let is_product = opens_product(net, deduction);
        let last = if is_product { &premises[0] } else { deduction };
        let in_context = |piece: Text| match is_product {
            true => replace(&premises[1].text, &net.symbols_of_parts(last.formula), &piece),
            false => Some(piece),
        };
        let (mut at, mut later) = (last, Vec::<&Labelled>::new());
        let antecedent = |from: Layer, later: &[&Labelled]| {
            let piece =
                later.iter().rfold(net.symbols(from), |text, step| applied(net, step, &text));
            in_context(piece).expect("the parts of an eliminated product stand together")
        };
        let mut conclusion = match is_product {
            true => {
                let rule = Some((symbol(net, last.formula), "L"));
                sequent(antecedent(last.formula, &[]), rule, vec![proof(&premises[1])])
            }
            false => sequent(net.symbols(*formula), None, Vec::new()),
        };
        while at.step == Step::Elimination {
            later.push(at);
            let function = &at.premises[0];
            let premises = at.premises[1..].iter().map(proof).chain([conclusion]).collect();
            let rule = Some((symbol(net, function.formula), "L"));
            conclusion = sequent(antecedent(function.formula, &later), rule, premises);
            at = function;
        }
        conclusion
    }
}

/// The string of an elimination, if its function had this one.
fn applied(net: &Net, elimination: &Labelled, function: &[Symbol]) -> Text {
    match net.outermost(elimination.premises[0].formula) {
        Outermost::Binary(connective, _) => {
            let [left, right] = connective.written(&elimination.premises[1].text[..], function);
            joined(connective, left, right)
        }
        _ => fill(function, &[]),
    }
}

/// The name and the mark of each hypothesis.
pub(crate) type Hypotheses = FxHashMap<Layer, (Name, Mark)>;

impl WrappingDeduction {
    /// `meaning` gives each token its term.
    pub fn of(net: &Net, meaning: impl Fn(usize) -> Term) -> Result<(Self, Hypotheses), Limit> {
        let terms: Vec<_> = (1..net.tokens.len()).map(meaning).collect();
        // A hypothesis stands in strings too, so it may not be spelt as a word is.
        let words = net.entries().flat_map(|entry| entry.word.split(' ')).map(Name::from);
        let taken = terms.iter().flat_map(constants).chain(words).collect();
        let mut builder =
            Builder { net, terms, taken, hypotheses: Hypotheses::default(), marks: 0 };
        Ok((builder.translate(&eta_short(net))?, builder.hypotheses))
    }
}

struct Builder<'n> {
    net: &'n Net,
    /// Of the words.
    terms: Vec<Term>,
    taken: FxHashSet<Name>,
    hypotheses: Hypotheses,
    marks: Mark,
}

impl Builder<'_> {
    fn assume(&mut self, hypothesis: Layer) -> Name {
        let name = fresh_name(self.net.variable_hint(hypothesis.at), &self.taken);
        self.taken.insert(name.clone());
        self.hypotheses.insert(hypothesis, (name.clone(), self.marks));
        name
    }

    fn translate(&mut self, deduction: &Labelled) -> Result<WrappingDeduction, Limit> {
        let (net, &Labelled { formula, step, .. }) = (self.net, deduction);
        let text = deduction.text.clone();
        let (main, letter) = match step {
            Step::Introduction => (formula, "I"),
            Step::Elimination => (deduction.premises[0].formula, "E"),
            Step::Assumption => {
                let (term, mark) = match self.hypotheses.get(&formula) {
                    Some((name, mark)) => (Term::constant(name.clone()), Some(*mark)),
                    None => (self.terms[formula.at.token - 1].clone(), None),
                };
                let premises = Vec::new();
                return Ok(WrappingDeduction { text, term, formula, rule: None, mark, premises });
            }
        };
        let is_product = opens_product(net, deduction);
        let withdrawn = match step {
            Step::Introduction => Vec::from_iter(hypothesis(net, main)),
            _ if is_product => parts(net, main),
            _ => Vec::new(),
        };
        self.marks += usize::from(!withdrawn.is_empty());
        let mark = (!withdrawn.is_empty()).then_some(self.marks);
        let names: Vec<_> = withdrawn.into_iter().map(|it| self.assume(it)).collect();
        let premises = deduction.premises.iter().map(|it| deep(|| self.translate(it)));
        let mut premises: Vec<_> = premises.collect::<Result<_, _>>()?;
        let last = premises[premises.len() - 1].term.clone();
        let body = names.iter().rfold(last, |body, name| body.abstracted(name));
        let first = premises[0].term.clone();
        let term = match (step, premises.len(), names.len()) {
            (_, 1, _) => body,
            (Step::Introduction, ..) => Term::pair(first, body),
            (.., 0) => first.apply(body),
            (.., 1) => body.apply(first),
            _ => [Op::Fst, Op::Snd]
                .map(|op| Term::op(op).apply(first.clone()))
                .into_iter()
                .fold(body, Term::apply),
        };
        // An argument on the left, or round its function, is shown first.
        if step == Step::Elimination && hypothesis(net, main) == parts(net, main).first().copied() {
            premises.reverse();
        }
        let (term, rule) =
            (term.normal_form(Limits::default().steps)?, Some((symbol(net, main), letter)));
        Ok(WrappingDeduction { text, term, formula, rule, mark, premises })
    }
}
