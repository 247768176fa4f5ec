//! Context-free grammars as courses ship them, and why they refuse a sentence.

use std::collections::BTreeSet;

use itertools::Itertools;
use lambek::Cause;
use lambek::cfg::{Chart, Grammar};
use proptest::prelude::*;

use crate::common::{Folder, assert_has, seeded};

fn chart(grammar: &str, sentence: &str) -> Chart {
    Grammar::from_text(grammar).unwrap().parse(sentence, &Default::default()).unwrap()
}

fn trees(grammar: &str, sentence: &str) -> Vec<String> {
    chart(grammar, sentence).trees().map(|tree| tree.unwrap().to_string()).collect()
}

#[test]
fn a_first_symbol_that_stands_above_s_is_the_start() {
    let rules = "S -> 'you' 'go'\nQ -> 'do' S";
    assert_eq!(
        trees(&format!("ROOT -> S | Q\n{rules}"), "do you go"),
        ["(ROOT (Q do (S you go)))"]
    );
    assert_eq!(trees(&format!("ROOT -> Q\n{rules}"), "do you go").len(), 1);
    for first in ["N -> 'you'", "Q -> Q Q", "%start S\nROOT -> S"] {
        assert_eq!(trees(&format!("{first}\n{rules}"), "you go"), ["(S you go)"], "{first}");
    }
}

#[test]
fn a_final_backslash_joins_only_the_next_line() {
    for grammar in [
        "S -> A \\\n  B\nA -> 'a'\nB -> 'b'",
        "S -> A\\\nB \\\n\nA -> 'a' \\  \n \nB -> 'b' \\",
        "S \\\n -> 'x' |\\\n\t'y'\t|\\\n\t'z'\t|\\\n\t'w'\t|\\\n\tA\tB\nA -> 'a'\nB -> 'b'",
        "# a comment \\\nS -> A B # another \\\nA -> 'a'\nB -> \\\n# between\n'b'",
        "% start S # here\r\nA -> 'a'\r\nS -> A \\\r\n B \\\r\n\r\nB -> 'b'",
    ] {
        assert_eq!(trees(grammar, "a b"), ["(S (A a) (B b))"], "{grammar}");
    }
    assert_eq!(trees("S -> 'New \\\n  York'", "New York"), ["(S New York)"]);
}

#[test]
fn quotes_end_where_nltk_ends_them() {
    for (right, sentence, tree) in [
        ("'don’t' 'go'", "don’t go", "(S don’t go)"),
        ("'don’t' 'go'", "don't go", "(S don’t go)"),
        ("'dogs’' | 'dogs’ bone'", "dogs’ bone", "(S dogs’ bone)"),
        ("\"it's\" '\"' '#' '|' '->'", "it's \" # | ->", "(S it's \" # | ->)"),
        ("A'b'A\"c\"'d'", "a b a c d", "(S (A a) b (A a) c d)"),
        ("A\"|\"A\"”\"", "a | a ”", "(S (A a) | (A a) ”)"),
        ("‘don’t’ “go” | 'x’ | 'y’", "don't go", "(S don’t go)"),
        ("'x’ | 'y’", "y", "(S y)"),
        ("A' 'b' A' | A''", "p b p", "(S (A' p) b (A' p))"),
        ("don't won't", "don't won't", "(S don't won't)"),
    ] {
        let grammar = format!("S -> {right}\nA -> 'a'\nA' -> 'p'");
        assert_eq!(trees(&grammar, sentence), [tree], "{right}");
    }
}

#[test]
fn words_that_fold_alike_stay_apart() {
    let grammar = "S -> Y | B | O | C\nY -> '¥'\nB -> '\\'\nO -> \"“\"\nC -> '”' | 'Ａ，'";
    for (word, tag) in [("¥", "Y"), ("\\", "B"), ("“", "O"), ("”", "C"), ("Ａ，", "C")] {
        assert_eq!(trees(grammar, word), [format!("(S ({tag} {word}))")]);
    }
    assert_eq!(trees(grammar, "A,"), ["(S (C Ａ，))"]);
    let cnf = Grammar::from_text(grammar).unwrap().to_cnf(&Default::default()).unwrap();
    assert_eq!(trees(&cnf, "¥"), ["(S ¥)"]);
    assert_eq!(trees("S\t¥ １", "¥ 1"), ["(S ¥ １)"]);
}

#[test]
fn a_feature_grammar_is_named_as_such() {
    let error = Grammar::from_text("S -> NP[NUM=?n] VP[NUM=?n]").unwrap_err();
    assert_has(&error.to_string(), ".fcfg");
}

const STARS: &str = "S -> NP VP\nVP -> V NP | VP PP\nNP -> NP PP | 'we' | 'stars'\n\
                     PP -> 'with' NP\nV -> 'saw'";

#[test]
fn no_parse_comes_with_its_reasons() {
    for (sentence, causes, message) in [
        ("we saw", &[Cause::EarlyEnd][..], "ends too early: expected `NP`"),
        ("with saw", &[Cause::MisplacedWord], "no `S` begins with `with`"),
        ("we saw stars we", &[Cause::MisplacedWord, Cause::Stretch], "expected the end or `PP`"),
        ("saw stars", &[Cause::OtherSymbol, Cause::MisplacedWord], "the whole is `VP`"),
        ("we swa", &[Cause::UnknownWord], "unknown word `swa`"),
    ] {
        let reasons = chart(STARS, sentence).why();
        assert_eq!(reasons.iter().map(|reason| reason.cause).collect_vec(), causes);
        assert_has(&reasons[0].diagnostic.message, message);
    }
    assert_eq!(chart("S -> S 'a'", "a").why()[0].cause, Cause::NoSentences);
    let folder = Folder::with(&[("g.cfg", STARS)]);
    let run = folder.run(&["cfg", "-g", "g.cfg", "we saw"]);
    assert_eq!(run.status, 1);
    assert_has(&run.err, "the next word could be `we` or `stars`");
    let json = folder.run(&["cfg", "-g", "g.cfg", "-f", "json", "we saw"]).json();
    assert_eq!(json[0]["why"][0]["cause"], "early-end");
}

/// The first `length` letters of the strings that `S` derives.
fn beginnings(rules: &[(char, String)], length: usize) -> BTreeSet<String> {
    let mut known: BTreeSet<(char, String)> = [('a', "a".into()), ('b', "b".into())].into();
    loop {
        let before = known.len();
        for (left, right) in rules {
            let heads = right.chars().fold(BTreeSet::from([String::new()]), |heads, symbol| {
                let tails = known.iter().filter(|(of, _)| *of == symbol);
                let joined = heads.iter().cartesian_product(tails.collect_vec());
                joined
                    .map(|(head, (_, tail))| {
                        head.chars().chain(tail.chars()).take(length).collect()
                    })
                    .collect()
            });
            known.extend(heads.into_iter().map(|head| (*left, head)));
        }
        if known.len() == before {
            return known.into_iter().filter(|(of, _)| *of == 'S').map(|(_, head)| head).collect();
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_word_that_is_blamed_is_the_first_that_no_sentence_has_there(
        rights in prop::collection::vec("[SABab]{0,3}", 3..8),
        letters in "[ab]{1,4}",
    ) {
        let rules = "SAB".chars().cycle().zip(rights).collect_vec();
        let lines = rules.iter().map(|(left, right)| format!("{left} -> {}\n", right.chars().join(" ")));
        let grammar: String = lines.chain(["Unused -> a b".to_owned()]).collect();
        let heads = beginnings(&rules, letters.len());
        let fits = |length: &usize| heads.iter().any(|head| head.starts_with(&letters[..*length]));
        let reasons = chart(&grammar, &letters.chars().join(" ")).why();
        if let Some(reason) = reasons.iter().find(|reason| reason.cause != Cause::OtherSymbol) {
            let column = reason.diagnostic.location.as_ref().map(|at| at.column);
            let wanted = match (0..=letters.len()).take_while(fits).last() {
                None => (Cause::NoSentences, None),
                Some(all) if all == letters.len() => (Cause::EarlyEnd, Some(2 * all)),
                Some(some) => (Cause::MisplacedWord, Some(2 * some + 1)),
            };
            prop_assert_eq!((reason.cause, column), wanted);
        }
    }
}
