//! The check of strings accepts as many linkings as there are nets, and so refuses all the others.

use std::sync::Arc;

use itertools::Itertools;

use crate::language::frame::Polarity;
use crate::search::lattice::{Choice, Lattice};
use crate::search::net::{Calculus, Net, Structure};

const MOST_LINKS: usize = 6;

#[test]
fn of_all_linkings_only_the_nets_pass_the_check() {
    let cases = include_str!("../../../tests/cases/displacement/sequents.tsv");
    let mut refused = 0;
    for row in cases.lines().skip(1).map(|line| line.split('\t').collect_vec()) {
        let lattice = Arc::new(Lattice::of_sequent(row[0]).unwrap());
        let choices =
            (0..lattice.words.len() as u32).map(|word| Choice { word, sense: 0, frame: 0 });
        let choices = choices.collect_vec();
        let leaves = choices.iter().flat_map(|&choice| &lattice.frame(choice).leaves).zip(0..);
        let (inputs, outputs): (Vec<_>, Vec<_>) =
            leaves.partition(|(leaf, _)| leaf.polarity == Polarity::Input);
        if inputs.len() != outputs.len() || inputs.len() > MOST_LINKS {
            continue;
        }
        let linkings = outputs.iter().permutations(outputs.len()).map(|outputs| {
            let mut partners = vec![0; 2 * inputs.len()];
            for (&(_, input), &(_, output)) in inputs.iter().zip(outputs) {
                (partners[input as usize], partners[output as usize]) = (output, input);
            }
            Structure { choices: choices.clone(), second_halves: Vec::new(), partners }
        });
        let linkings = linkings.collect_vec();
        for (calculus, wanted) in [(Calculus::Lambek, row[1]), (Calculus::WithEmpty, row[2])] {
            let nets =
                linkings.iter().filter_map(|it| Net::checked(&lattice, calculus, it)).count();
            assert_eq!(nets.to_string(), wanted, "{} in {calculus:?}", row[0]);
            refused += linkings.len() - nets;
        }
    }
    assert!(refused > 10_000, "{refused}");
}
