//! Links that cross: the cases, the properties, and what a user sees.

use std::time::Duration;

use itertools::Itertools;
use lambek::{Calculus, Cause, Lexicon, Limit, Options, Parser, Reading, Style, View, prove};

use crate::common::{assert_has, assert_meanings, case, options, parser, readings, rows, terms};
use crate::oracle::hypersequent;
use crate::oracle::random_wrapping::{self, Grammar};
use crate::properties::{SETTINGS, all, for_random_dice};

#[test]
fn sequents_have_their_nets_and_terms() {
    for row in rows("displacement/sequents.tsv") {
        let proof = prove(&row[0], &Options::default()).unwrap();
        assert_eq!(proof.nets().to_string(), row[1], "{}", row[0]);
        if row[1] == (row.len() - 3).to_string() {
            assert_meanings(&terms(proof), &row[3..], &row[0]);
        }
        let starred = prove(&row[0], &options(|o| o.calculus = Calculus::WithEmpty));
        assert_eq!(starred.unwrap().nets().to_string(), row[2], "{}", row[0]);
    }
}

#[test]
fn lexicons_give_their_nets_and_readings() {
    for name in ["binders", "long-scrambling", "wrapping"] {
        let parser = Parser::new(Lexicon::open(case(&format!("displacement/{name}.lex"))).unwrap());
        for row in rows(&format!("displacement/{name}.tsv")) {
            let parse = parser.parse(&row[0]).unwrap();
            assert_eq!(parse.nets().to_string(), row[1], "{}", row[0]);
            assert_meanings(&terms(parse), &row[2..], &row[0]);
        }
    }
}

#[test]
fn large_sequents_are_counted_exactly_and_come_in_order_of_load() {
    for row in rows("displacement/large.tsv") {
        let proof = prove(&row[2], &Options::default()).unwrap();
        assert_eq!(proof.nets().to_string(), row[1], "{}", row[0]);
        let load = |reading: Result<Reading, _>| reading.unwrap().profile().iter().sum::<usize>();
        assert!(proof.readings().take(50).map(load).is_sorted(), "{}", row[0]);
    }
}

#[test]
fn a_hole_that_could_be_in_several_places_makes_one_net() {
    let proof = prove("a, ˇa↓a => ^ˇ^(a*(a↑a))", &Options::default()).unwrap();
    assert_eq!(proof.nets().to_u64(), Some(2));
}

/// The readings, once their number and their links have been compared with the prover's.
fn compared(grammar: &Grammar, (calculus, allow_empty): (Calculus, bool)) -> Vec<Reading> {
    let input = format!("{}{} in {calculus:?}", grammar.text(), grammar.sentence);
    let antecedents = grammar.antecedents(&grammar.sentence, &[]);
    let prove = |gamma: &Vec<_>| hypersequent::prove(gamma, &grammar.goal, allow_empty);
    let nets = antecedents.iter().flat_map(prove).collect_vec();
    let lexicon = Lexicon::from_text(&grammar.text()).unwrap_or_else(|e| panic!("{input}: {e}"));
    let parser = Parser::with_options(lexicon, options(|o| o.calculus = calculus));
    let parse = parser.parse(&grammar.sentence).unwrap_or_else(|e| panic!("{input}: {e}"));
    assert_eq!(parse.nets().to_u64(), Some(nets.len() as u64), "{input}");
    let readings = all(parse);
    assert_eq!(readings.is_empty(), nets.is_empty(), "{input}");
    for reading in &readings {
        assert!(nets.contains(&reading.links().into_iter().collect()), "{input}");
        assert_is_tree(&reading.heads(), &input);
    }
    readings
}

fn assert_is_tree(heads: &[Option<usize>], input: &str) {
    let climb = |word| std::iter::successors(Some(word), |&word: &usize| heads[word]);
    assert!(heads.iter().filter(|head| head.is_none()).count() <= 1, "{input}");
    assert!((0..heads.len()).all(|word| climb(word).nth(heads.len()).is_none()), "{input}");
}

/// `CASES=100000 cargo test displacement` looks further.
fn cases(usually: u32) -> u32 {
    std::env::var("CASES").map_or(usually, |cases| cases.parse().unwrap())
}

#[test]
fn random_sequents_have_the_nets_of_the_sequent_calculus() {
    for_random_dice(cases(600), |dice| {
        let grammar = Grammar::of(random_wrapping::sequent(dice, 10));
        if grammar.sentence.is_empty() {
            return 0;
        }
        let [plain, starred] = SETTINGS.map(|setting| compared(&grammar, setting));
        for (reading, view) in starred.iter().take(3).cartesian_product(View::ALL) {
            assert!(!reading.to_text(*view, Style::default()).unwrap().is_empty());
        }
        plain.len()
    });
}

#[test]
fn random_lexicons_have_the_nets_of_the_sequent_calculus_in_order() {
    for_random_dice(cases(200), |dice| {
        let grammar = Grammar::ambiguous(dice);
        let is_small = (1..=7).contains(&grammar.sentence.chars().count());
        if is_small { compared(&grammar, SETTINGS[dice.roll(4) / 3]).len() } else { 1 }
    });
}

#[test]
fn type_variables_sets_classes_and_weights_work_with_displacement() {
    let parser = parser(
        r"class verb(c) : {NP_o?, NP_ga}\S : c
          var X = S | NP_ga\S
          見た : verb(miru)
          太郎が : NP_ga : taro
          誰かを : NP_o⇑X : λP. lift_X(some, P) @ 1
          誰かを : NP_o⇑S : λP. ∃x. P(x)
          自分を : q(NP_o, T\S, T\S) : λR x. R(x, x)
          実は : ˇT↓T : λP. lift_T(really, P)",
    );
    assert_eq!(readings(&parser, "誰かを太郎が見た")[0], "∃x.miru(x, taro)");
    assert_eq!(readings(&parser, "太郎が自分を見た"), ["miru(taro, taro)"]);
    assert!(readings(&parser, "太郎が実は見た").contains(&"really(miru(pro, taro))".to_owned()));
}

fn english() -> Parser {
    Parser::new(Lexicon::bundled("english-displacement").unwrap())
}

fn first(parser: &Parser, sentence: &str) -> Reading {
    parser.parse(sentence).unwrap().readings().next().unwrap().unwrap()
}

#[test]
fn a_split_word_is_one_word_where_its_first_half_is() {
    let reading = first(&english(), "john rang everyone up");
    assert_eq!(reading.words().iter().map(|word| &word.text).join("|"), "john|rang … up|everyone");
    assert_eq!(reading.spans(), [0..4, 5..9, 10..18]);
    assert_eq!(reading.heads(), [Some(1), None, Some(1)]);
    let ascii = parser("a : N : a\nboth ... both : S//N : f");
    assert_eq!(readings(&ascii, "both a both"), ["f(a)"]);
}

#[test]
fn a_word_with_no_hole_may_be_spelt_with_an_ellipsis() {
    assert_eq!(readings(&parser("well … then : S : s"), "well … then"), ["s"]);
}

#[test]
fn a_displaced_phrase_depends_on_the_word_that_takes_it() {
    let heads = |parser, sentence| {
        let reading = first(parser, sentence);
        let words = reading.words();
        let named = |(word, head): (&lambek::Word, Option<usize>)| {
            format!("{}>{}", word.text, head.map_or("", |head| &words[head].text))
        };
        words.iter().zip(reading.heads()).map(named).join(" ")
    };
    let english = english();
    let nets = english.parse("mary thinks someone left").unwrap().readings();
    for reading in nets {
        assert_eq!(reading.unwrap().heads(), [Some(1), None, Some(3), Some(1)]);
    }
    assert_eq!(
        heads(&english, "john gave every book to mary"),
        "john>gave gave> every>gave book>every to>gave mary>to"
    );
    assert_eq!(heads(&english, "john praised himself"), "john>praised praised> himself>praised");
}

#[test]
fn the_views_show_strings_and_holes_and_no_run() {
    let reading = first(&english(), "john rang everyone up");
    let text = |view| reading.to_text(view, Style::default()).unwrap();
    assert_has(&text(View::Derivation), "john rang … up ⊢ λx. phone(j, x) : S↑NP");
    assert_has(&text(View::Sequent), r"NP, ((NP\S)↑NP){…} ⇒ S↑NP");
    assert_has(&text(View::Run), "The machine is for planar nets.");
    let gapped = first(&english(), "the dog that mary luckily saw left");
    assert_has(&gapped.to_text(View::Net, Style::default()).unwrap(), "┼");
    for view in View::ALL {
        let latex = gapped.to_latex(*view).unwrap();
        assert!(!latex.contains(['↑', '↓', 'ˇ', '⊢']) && !latex.contains("/^("), "{latex}");
        assert!(!gapped.to_html(*view).unwrap().is_empty());
    }
}

#[test]
fn reasons_know_the_new_types() {
    let why = |parser: &Parser, sentence| {
        let reason = parser.parse(sentence).unwrap().why(Duration::from_secs(60)).remove(0);
        (reason.cause, reason.diagnostic.message)
    };
    let english = english();
    let (cause, message) = why(&english, "john gave mary");
    assert_eq!(cause, Cause::MissingAtom, "{message}");
    assert_eq!(why(&english, "himself praised john").0, Cause::WordOrder);
    assert_eq!(
        why(&english, "john rang mary"),
        (Cause::MissingHalf, "`rang` begins `rang … up`, whose second half does not follow".into())
    );
    assert_eq!(why(&english, "john saw mary up").0, Cause::MissingHalf);
    let cased = parser("all : NP_o⇑S : all\nran : NP_ga\\S : run\nit : S/^(NP↑NP) : it");
    assert_eq!(why(&cased, "all ran").0, Cause::FeatureClash);
    assert_eq!(why(&cased, "it").0, Cause::EmptyAntecedent);
}

#[test]
fn a_search_that_is_too_large_names_its_limit() {
    let sequent = format!("{}{}s => s", "np⇑s, ".repeat(30), "np\\".repeat(30));
    let error = prove(&sequent, &options(|o| o.limits.size = 100_000)).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Size(100_000)));
}
