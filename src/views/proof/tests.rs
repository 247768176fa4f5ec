//! Checks derivations rule by rule, from their formulas alone.

use super::{Deduction, Inference, Rule, SequentProof};
use crate::base::limits::Limits;
use crate::language::term::Term;
use crate::language::types::Connective::{Over, Product, Under};
use crate::language::types::{Formula, Label};
use crate::lexicon::Lexicon;
use crate::search::net::Calculus;
use crate::search::net::{Net, Subtype};
use crate::search::parse::{Options, Parser, Reading};

type F = Formula<Label>;

fn formula(net: &Net, at: Subtype) -> F {
    net.formula(at, Net::unified_label)
}

fn sequent(net: &Net, proof: &SequentProof) -> (Vec<F>, F) {
    (proof.antecedent.iter().map(|&at| formula(net, at)).collect(), formula(net, proof.succedent))
}

fn check_sequents(net: &Net, proof: &SequentProof) {
    let (gamma, c) = sequent(net, proof);
    let premises: Vec<_> = proof.premises.iter().map(|premise| sequent(net, premise)).collect();
    let replaced = |delta: &[F], range: std::ops::Range<usize>, by: &[F]| {
        [&delta[..range.start], by, &delta[range.end..]].concat() == gamma
    };
    let valid = match (proof.rule, &premises[..]) {
        (Rule::Axiom, []) => gamma == [c],
        (Rule::Right(Under), [(delta, b)]) => {
            delta[1..] == gamma && c == F::binary(Under, delta[0].clone(), b.clone())
        }
        (Rule::Right(Over), [(delta, b)]) => {
            delta[..gamma.len()] == gamma
                && c == F::binary(Over, b.clone(), delta[gamma.len()].clone())
        }
        (Rule::Right(Product), [(left, a), (right, b)]) => {
            [&left[..], right].concat() == gamma && c == F::binary(Product, a.clone(), b.clone())
        }
        (Rule::Left(Product, _), [(delta, d)]) => {
            *d == c
                && (1..delta.len()).any(|i| {
                    replaced(
                        delta,
                        i - 1..i + 1,
                        &[F::binary(Product, delta[i - 1].clone(), delta[i].clone())],
                    )
                })
        }
        (Rule::Left(slash, _), [(theta, a), (delta, d)]) => {
            *d == c
                && (0..delta.len()).any(|i| {
                    let function = [F::function(slash, a.clone(), delta[i].clone())];
                    replaced(
                        delta,
                        i..i + 1,
                        &if slash == Under {
                            [&theta[..], &function]
                        } else {
                            [&function, &theta[..]]
                        }
                        .concat(),
                    )
                })
        }
        _ => false,
    };
    assert!(
        valid && (net.calculus == Calculus::WithEmpty || !gamma.is_empty()),
        "{:?} at {gamma:?}",
        proof.rule
    );
    proof.premises.iter().for_each(|premise| check_sequents(net, premise));
}

/// Returns the words and hypotheses that the deduction rests on, in order.
fn check_deduction(net: &Net, deduction: &Deduction) -> Vec<(Inference, F, Term)> {
    let own = formula(net, deduction.formula);
    let mut rests: Vec<_> =
        deduction.premises.iter().map(|premise| check_deduction(net, premise)).collect();
    let premises: Vec<_> = deduction
        .premises
        .iter()
        .map(|premise| (formula(net, premise.formula), premise.term.clone()))
        .collect();
    let same = |a: &Term, b: &Term| {
        assert!(a.means_the_same(b, &Limits::default()).unwrap(), "{a} is not {b}")
    };
    match (deduction.inference, &premises[..]) {
        (Inference::Word(_) | Inference::Hypothesis(_), []) => {
            return vec![(deduction.inference, own, deduction.term.clone())];
        }
        (Inference::Elimination(slash @ Under, None), [(a, x), (function, f)])
        | (Inference::Elimination(slash @ Over, None), [(function, f), (a, x)]) => {
            assert_eq!(*function, F::function(slash, a.clone(), own));
            same(&deduction.term, &f.clone().apply(x.clone()));
        }
        (Inference::Introduction(Product, None), [(a, x), (b, y)]) => {
            assert_eq!(own, F::binary(Product, a.clone(), b.clone()));
            same(&deduction.term, &Term::pair(x.clone(), y.clone()));
        }
        (Inference::Introduction(slash, Some(mark)), [(b, body)]) => {
            let (hypothesis, a, x) =
                if slash == Under { rests[0].remove(0) } else { rests[0].pop().unwrap() };
            assert_eq!(
                (hypothesis, own),
                (Inference::Hypothesis(mark), F::function(slash, a, b.clone()))
            );
            assert!(net.calculus == Calculus::WithEmpty || !rests[0].is_empty());
            same(&deduction.term.clone().apply(x), body);
        }
        (Inference::Elimination(Product, Some(mark)), [(pair, _), (c, _)]) => {
            let at =
                rests[1].iter().position(|rest| rest.0 == Inference::Hypothesis(mark)).unwrap();
            let major = rests.remove(0);
            let withdrawn: Vec<_> = rests[0].splice(at..at + 2, major).collect();
            assert_eq!(withdrawn[1].0, Inference::Hypothesis(mark));
            assert_eq!(
                (pair, c),
                (&F::binary(Product, withdrawn[0].1.clone(), withdrawn[1].1.clone()), &own)
            );
        }
        (inference, _) => panic!("{inference:?} has the wrong premises"),
    }
    rests.concat()
}

fn check(reading: &Reading) {
    let net = &reading.net;
    let roots: Vec<_> = (0..net.tokens.len()).map(Subtype::root).collect();
    let proof = SequentProof::of(net);
    assert_eq!((proof.succedent, &proof.antecedent[..]), (roots[0], &roots[1..]));
    check_sequents(net, &proof);
    let (deduction, _) = Deduction::of(net, |token| net.meaning(token)).unwrap();
    let rests: Vec<_> = check_deduction(net, &deduction).into_iter().map(|rest| rest.0).collect();
    assert_eq!(rests, (1..roots.len()).map(Inference::Word).collect::<Vec<_>>());
    assert_eq!(formula(net, deduction.formula), formula(net, roots[0]));
    assert!(deduction.term.means_the_same(reading.term(), &Limits::default()).unwrap());
}

fn inputs(table: &str) -> impl Iterator<Item = &str> {
    table.lines().filter(|line| !line.starts_with("# ")).filter_map(|line| line.split('\t').next())
}

#[test]
fn the_derivations_of_sequents_are_valid_and_have_the_term_of_the_net() {
    let mut checked = 0;
    for calculus in [Calculus::Lambek, Calculus::WithEmpty] {
        for input in inputs(include_str!("../../../tests/cases/sequents.tsv")) {
            let readings =
                crate::search::parse::prove(input, &Options { calculus, ..Options::default() })
                    .unwrap()
                    .readings();
            checked += readings.take(5).map(|reading| check(&reading.unwrap())).count();
        }
    }
    assert!(checked > 500, "{checked}");
}

#[test]
fn the_derivations_of_sentences_are_valid_with_variables_and_sets() {
    for name in ["english", "scrambling", "clusters", "raised"] {
        let path = format!("{}/tests/cases/lexicons/{name}", env!("CARGO_MANIFEST_DIR"));
        let parser = Parser::new(Lexicon::open(format!("{path}.lex")).unwrap());
        let table = std::fs::read_to_string(format!("{path}.tsv")).unwrap();
        let readings = inputs(&table).flat_map(|input| parser.parse(input).unwrap().readings());
        assert!(readings.map(|reading| check(&reading.unwrap())).count() > 2);
    }
}
