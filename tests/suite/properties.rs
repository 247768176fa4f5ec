//! The table, the machine and the sequent prover agree on seeded random inputs.

use std::cell::Cell;

use itertools::Itertools;
use lambek::{Calculus, Lexicon, Parse, Parser, Reading, Search, prove};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use crate::common::{Dice, assert_meanings, options, same, seeded};
use crate::oracle::{Sequent, prover, random, switching};

pub const SETTINGS: [(Calculus, bool); 2] =
    [(Calculus::Lambek, false), (Calculus::WithEmpty, true)];

/// Runs `test`, which returns how many nets it saw, and makes sure that the inputs were not idle.
pub fn for_random_dice(cases: u32, test: impl Fn(&mut Dice) -> usize) {
    let (none, several) = (Cell::new(0), Cell::new(0));
    let run =
        TestRunner::new(seeded(cases)).run(&prop::collection::vec(any::<u8>(), 200), |bytes| {
            match test(&mut Dice(bytes.into_iter())) {
                0 => none.set(none.get() + 1),
                1 => {}
                _ => several.set(several.get() + 1),
            }
            Ok(())
        });
    run.unwrap();
    assert!(
        none.get() > cases / 20 && several.get() > cases / 20,
        "{none:?} with no net, {several:?} with several"
    );
}

pub fn all(parse: Parse) -> Vec<Reading> {
    let readings = parse.readings().map(Result::unwrap).collect_vec();
    assert!(readings.iter().map(cost).is_sorted());
    readings
}

fn cost(reading: &Reading) -> (i64, usize) {
    ((reading.weight() * 1000.0) as i64, reading.profile().iter().sum())
}

#[test]
fn random_sequents_have_the_nets_and_terms_of_the_sequent_calculus() {
    for_random_dice(1500, |dice| {
        let sequent = random::sequent(dice);
        let counts = SETTINGS.map(|(calculus, allow_empty)| {
            let nets = prover::prove(&sequent, allow_empty);
            for search in [Search::Table, Search::Backtracking] {
                let proof = prove(
                    &sequent.to_string(),
                    &options(|o| (o.calculus, o.search) = (calculus, search)),
                )
                .unwrap();
                assert_eq!(proof.nets().to_u64(), Some(nets.len() as u64), "{sequent}");
                let readings = all(proof);
                for reading in &readings {
                    assert!(switching::is_proof_net(&sequent, &reading.links()), "{sequent}");
                    let term = &nets[&reading.links().into_iter().collect()];
                    assert!(same(reading.term(), &term.parse().unwrap()), "{sequent}: {term}");
                }
                let terms = readings.iter().map(|reading| reading.term().clone()).collect_vec();
                assert_meanings(&terms, &nets.values().collect_vec(), &sequent.to_string());
            }
            nets.len()
        });
        counts[0]
    });
}

#[test]
fn random_lexicons_have_the_same_readings_and_costs_every_way() {
    for_random_dice(400, |dice| {
        let grammar = random::grammar(dice);
        let (calculus, allow_empty) = SETTINGS[dice.roll(4) / 3];
        let sequents = grammar
            .antecedents(&grammar.sentence)
            .into_iter()
            .map(|antecedent| Sequent { goal: grammar.goal.clone(), antecedent });
        let terms = sequents
            .flat_map(|sequent| prover::prove(&sequent, allow_empty).into_values())
            .collect_vec();
        let input = format!("{}\n{}", grammar.lines().join("\n"), grammar.sentence);
        let readings = |lines: Vec<String>, search| {
            let lexicon = Lexicon::from_text(&lines.join("\n")).unwrap();
            let parser = Parser::with_options(
                lexicon,
                options(|o| (o.calculus, o.search) = (calculus, search)),
            );
            let parse = parser.parse(&grammar.sentence).unwrap();
            assert_eq!(parse.nets().to_u64(), Some(terms.len() as u64), "{input}");
            all(parse)
        };
        let (table, machine) = (
            readings(grammar.lines(), Search::Table),
            readings(grammar.lines(), Search::Backtracking),
        );
        assert_meanings(
            &table.iter().map(|reading| reading.term().clone()).collect_vec(),
            &terms,
            &input,
        );
        assert_eq!(table.len(), machine.len(), "{input}");
        for reading in &table {
            assert!(machine.iter().any(|other| same(reading.term(), other.term()) && cost(reading) == cost(other)), "{input}");
        }
        let mut lines = grammar.lines();
        let first_entry = lines.len() - grammar.entries.len();
        lines[first_entry..].reverse();
        let reversed = readings(lines, Search::Table);
        assert!(table.iter().map(Reading::term).eq(reversed.iter().map(Reading::term)), "{input}");
        terms.len()
    });
}

/// A modifier that passes three arguments on has three ports for each of their features, which the
/// table then checks on the finished forest.
#[test]
fn features_that_are_checked_afterwards_let_the_same_nets_through() {
    fn some(dice: &mut Dice, [a, b, c]: [&str; 3]) -> String {
        let (two, all) = (format!("{a}|{b}"), format!("{a}|{b}|{c}"));
        [a, c, &two, &two, &format!("{b}|{c}"), &all, &all, &all][dice.roll(8)].to_owned()
    }
    let atom = |dice: &mut Dice| {
        format!("A_{{{},{}}}", some(dice, ["a", "b", "c"]), some(dice, ["p", "q", "r"]))
    };
    for_random_dice(200, |dice| {
        let mut lines = vec!["feature f = a | b | c".to_owned(), "feature g = p | q | r".into()];
        for entry in 0..2 {
            let [x, y, z] = [(); 3].map(|()| atom(dice));
            lines.push(format!("n : {} : n{entry}", atom(dice)));
            lines.push(format!(r"v : {x}\{y}\{z}\S : v{entry}"));
            let passed = |name| format!("A_{{f=?f{name},g=?g{name}}}");
            let [x, y, z] = [0, 1, 2].map(passed);
            let narrowed = format!("A_{{f=?f0,g=?g0,{}}}", some(dice, ["a", "b", "c"]));
            let [first, second] = if dice.roll(2) == 0 { [&y, &z] } else { [&z, &y] };
            lines.push(format!(r"m : ({narrowed}\{first}\{second}\S)/({x}\{y}\{z}\S) : m{entry}"));
        }
        let (lexicon, sentence) =
            (lines.join("\n"), format!("n n n {}v", "m ".repeat(1 + dice.roll(2))));
        let [table, machine] = [Search::Table, Search::Backtracking].map(|search| {
            let lexicon = Lexicon::from_text(&lexicon).unwrap();
            let parser = Parser::with_options(lexicon, options(|o| o.search = search));
            let parse = parser.parse(&sentence).unwrap();
            let nets = parse.nets().to_u64();
            (nets, all(parse).iter().map(|it| it.term().to_string()).sorted().collect_vec())
        });
        assert_eq!(table, machine, "{lexicon}\n{sentence}");
        table.1.len()
    });
}
