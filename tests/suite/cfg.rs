//! Context-free parsing, against the cases and against brute force.

use std::collections::BTreeMap;

use itertools::Itertools;
use lambek::cfg::{Chart, Grammar};
use lambek::{Limits, Style};
use proptest::prelude::*;

use crate::common::{Folder, assert_has, case, lambek, rows, seeded};

fn chart(grammar: &str, sentence: &str) -> Chart {
    Grammar::from_text(grammar).unwrap().parse(sentence, &Default::default()).unwrap()
}

fn best(grammar: &str, sentence: &str, count: usize) -> Vec<String> {
    chart(grammar, sentence).trees().take(count).map(|tree| tree.unwrap().to_string()).collect()
}

#[test]
fn the_textbook_exercise_has_its_counts_and_its_chart() {
    let grammar = Grammar::open(case("cfg/hiroshi.grammar")).unwrap();
    for row in rows("cfg/hiroshi.tsv") {
        assert_eq!(
            grammar.parse(&row[0], &Default::default()).unwrap().count().to_string(),
            row[1]
        );
    }
    let chart = grammar.parse("ヒロシが病院でもらった薬を飲んだ", &Default::default()).unwrap();
    insta::assert_snapshot!(chart.to_text(Style::default()).unwrap());
}

#[test]
fn any_text_is_a_symbol_and_a_lone_symbol_may_be_a_word() {
    let grammar = "# a comment\nS\tPRP$ , VP' # ''\nPRP$\tmy\n,\t,\nVP'\tV\nV\tgo\n#\t#\n''\t''\n";
    assert_eq!(
        best(grammar, "my , go # ''", 9),
        ["(S (PRP$ my) (, ,) (VP' (V go)) (# #) ('' ''))"]
    );
}

#[test]
fn the_form_of_nltk_has_long_unary_and_empty_rules() {
    let grammar = "%start Top\nS -> 'x'\nTop → A 'and' B '(' [1.0] # long\nA -> B [0.5]\n  | \"it's\" [0.5]\nB -> 'New York' [0.75] | [0.25]";
    assert_eq!(best(grammar, "New York and (", 9), ["(Top (A (B New York)) and (B ) -LRB-)"]);
    assert!((chart(grammar, "it's and (").inside().unwrap() - 0.125f64.ln()).abs() < 1e-12);
}

#[test]
fn a_cycle_gives_infinitely_many_trees_and_a_finite_probability() {
    let grammar = "S -> A [0.5] | 'x' [0.5]\nA -> S [0.5] | 'y' [0.5]\nB -> B [1]";
    assert!(chart(grammar, "x").count().is_infinite());
    assert_eq!(best(grammar, "x", 3), ["(S x)", "(S (A (S x)))", "(S (A (S (A (S x)))))"]);
    assert!((chart(grammar, "x").inside().unwrap().exp() - 2.0 / 3.0).abs() < 1e-9);
    assert!((chart(grammar, "x").posteriors().unwrap()[1].posterior - 4.0 / 3.0).abs() < 1e-9);
    // A cycle that no tree of the sentence uses changes nothing.
    assert_eq!(chart("S -> 'x'\nA -> A | S", "x").count().to_u64(), Some(1));
    assert_eq!(best("S -> S S | 'x' |", "x", 2).len(), 2);
    assert!(chart("S -> S | 'x'", "x").inside().unwrap_err().is_limit());
}

#[test]
fn a_long_sentence_does_not_underflow() {
    let tree = chart("S -> 'a' S [0.001] | 'a' [0.999]", &"a ".repeat(200))
        .trees()
        .next()
        .unwrap()
        .unwrap();
    assert!((tree.logprob() - (199.0 * 0.001f64.ln() + 0.999f64.ln())).abs() < 1e-6);
}

#[test]
fn a_bad_probability_is_an_error_and_a_bad_sum_a_remark() {
    let folder = Folder::with(&[("bad", "S\tA\t1\nA\ta\t1.5\n"), ("odd", "S\ta\t0.5\n")]);
    let [bad, odd] = ["bad", "odd"].map(|name| folder.run(&["cfg", "-g", name, "a"]));
    assert_eq!((bad.status, odd.status, odd.out.as_str()), (2, 0, "(S a)\t-0.693147\n"));
    assert_has(&bad.err, "the probability 1.5 is not between 0 and 1\n --> bad:2:5");
    assert_has(&odd.err, "the probabilities of `S` sum to 0.5, not 1");
}

#[test]
fn the_start_symbol_is_the_flag_or_s_or_the_first() {
    let folder = Folder::with(&[("g", "A -> 'x'\nS -> 'x'"), ("h", "B -> 'x'\nA -> 'x'")]);
    let tree = |arguments: &[&str]| folder.run(&[&["cfg", "x"], arguments].concat()).out;
    assert_eq!(
        [tree(&["-g", "g", "--start", "A"]), tree(&["-g", "g"]), tree(&["-g", "h"])],
        ["(A x)\n", "(S x)\n", "(B x)\n"]
    );
}

#[test]
fn an_unknown_word_is_named_or_guessed_by_its_form() {
    let grammar = "S -> X 'runs' [1]\nX -> Name [0.5] | Noun [0.5]\nName -> 'Al' [0.25] | 'Bo' [0.25] | 'Cy' [0.25] | 'Di' [0.25]\n\
        Noun -> 'cat' [0.25] | 'dog' [0.25] | 'cow' [0.25] | 'hen' [0.25]";
    let folder = Folder::with(&[("g", grammar)]);
    let named = folder.run(&["cfg", "-g", "g", "catfish runs"]);
    assert_eq!(named.status, 1);
    assert_has(&named.err, "unknown word `catfish`");
    for (word, tag) in [("Zed", "Name"), ("catfish", "Noun")] {
        let answer = &folder
            .run(&["cfg", "-g", "g", "--guess", "-f", "json", &format!("{word} runs")])
            .json()[0];
        assert_eq!(
            (&answer["guessed"][0], &answer["parses"][0]["tree"]),
            (&word.into(), &format!("(S (X ({tag} {word})) runs)").into())
        );
    }
}

#[test]
fn trees_are_drawn_in_every_format() {
    let draw = |more: &[&str]| {
        lambek(
            &[&["cfg", "-g", &case("cfg/hiroshi.grammar"), "ヒロシ が 薬 を 飲んだ"], more]
                .concat(),
        )
        .out
    };
    insta::assert_snapshot!(
        draw(&["--show", "tree,posteriors"]) + &draw(&["--show", "tree", "--width", "24"])
    );
    let svg = draw(&["-f", "svg"]);
    assert_eq!(
        roxmltree::Document::parse(&svg)
            .unwrap()
            .descendants()
            .filter(|node| node.has_tag_name("text"))
            .count(),
        14
    );
    assert_has(&draw(&["-f", "latex"]), "{\\ja{飲んだ}};");
    assert_has(&draw(&["-f", "html", "--show", "chart"]), "<td>S VP</td>");
    assert_eq!(draw(&["-f", "dot"]).matches("->").count(), 13);
}

/// The left side, the right side and the probability. A capital is a nonterminal.
type Rule = (char, String, f64);

/// A tree's text, its probability and its constituents.
type Found = (String, f64, Vec<(char, usize, usize)>);

/// Every way to derive `words[start..end]` from `symbols`, or None if a symbol derives itself.
fn derive(
    rules: &[Rule],
    symbols: &str,
    words: &[u8],
    span: (usize, usize),
    open: &[(char, usize, usize)],
) -> Option<Vec<Found>> {
    let (start, end) = span;
    let Some(first) = symbols.chars().next() else {
        return Some(if start == end {
            vec![(String::new(), 1.0, Vec::new())]
        } else {
            Vec::new()
        });
    };
    let mut found = Vec::new();
    for middle in start..=end {
        let rests = derive(rules, &symbols[1..], words, (middle, end), open)?;
        let (here, mut firsts) = ((first, start, middle), Vec::new());
        if rests.is_empty() {
            continue;
        } else if open.contains(&here) {
            return None;
        } else if words[start..middle] == [first as u8] {
            firsts.push((format!(" {first}"), 1.0, Vec::new()));
        }
        for (_, right, probability) in rules.iter().filter(|rule| rule.0 == first) {
            for (text, p, parts) in
                derive(rules, right, words, (start, middle), &[open, &[here]].concat())?
            {
                firsts.push((
                    format!(" ({first}{})", if text.is_empty() { " " } else { &text }),
                    p * probability,
                    [parts, vec![here]].concat(),
                ));
            }
        }
        found.extend(
            itertools::iproduct!(&firsts, &rests)
                .map(|(a, b)| (a.0.clone() + &b.0, a.1 * b.1, [&a.2[..], &b.2].concat())),
        );
    }
    Some(found)
}

#[test]
fn counts_best_trees_posteriors_and_normal_form_agree_with_brute_force() {
    let rule =
        (prop::sample::select(&['S', 'A', 'B'][..]), "[SABab]{2,3}|[SAB]{2}|[ABab]|[ab]?", 1..10);
    let ambiguous = std::cell::Cell::new(0);
    let run = proptest::test_runner::TestRunner::new(seeded(4000)).run(
        &(prop::collection::vec(rule, 3..8), "[ab]{1,4}"),
        |(more, sentence)| {
            let base = [('S', "AB", 3), ('A', "a", 3), ('B', "b", 3)]
                .map(|(left, right, n)| (left, right.to_owned(), n));
            let weighted = base
                .into_iter()
                .chain(more.into_iter().filter(|(left, right, _)| *right != left.to_string()))
                .unique_by(|(left, right, _)| (*left, right.clone()))
                .collect_vec();
            let total = |left| {
                weighted
                    .iter()
                    .filter(|rule| rule.0 == left)
                    .map(|rule| f64::from(rule.2))
                    .sum::<f64>()
            };
            let rules: Vec<Rule> = weighted
                .iter()
                .map(|(left, right, n)| (*left, right.clone(), f64::from(*n) / total(*left)))
                .collect();
            let Some(trees) = derive(&rules, "S", sentence.as_bytes(), (0, sentence.len()), &[])
            else {
                return Ok(());
            };
            ambiguous.set(ambiguous.get() + u32::from(trees.len() > 1));

            let text = rules
                .iter()
                .map(|(left, right, p)| format!("{left}\t{}\t{p}", right.chars().join(" ")))
                .join("\n");
            let (sentence, sum) =
                (sentence.chars().join(" "), trees.iter().map(|tree| tree.1).sum::<f64>());
            let chart = chart(&text, &sentence);
            prop_assert_eq!(chart.count().to_u64(), Some(trees.len() as u64));
            prop_assert!((chart.inside().unwrap().exp() - sum).abs() < 1e-12);

            let mut posteriors = BTreeMap::new();
            for (tree, &(symbol, start, end)) in trees.iter().flat_map(|tree| {
                tree.2.iter().filter(|part| part.1 < part.2).map(move |part| (tree, part))
            }) {
                *posteriors.entry((symbol.to_string(), start, end)).or_insert(0.0) += tree.1 / sum;
            }
            let found = chart.posteriors().unwrap();
            prop_assert_eq!(found.len(), posteriors.len());
            prop_assert!(
                found
                    .into_iter()
                    .all(|p| (posteriors[&(p.symbol, p.start, p.end)] - p.posterior).abs() < 1e-9)
            );

            let listed = chart.trees().map(Result::unwrap).collect_vec();
            prop_assert!(listed.is_sorted_by(|a, b| a.logprob() >= b.logprob() - 1e-9));
            assert!(
                listed
                    .iter()
                    .map(|tree| format!(" {tree}"))
                    .sorted()
                    .eq(trees.iter().map(|tree| tree.0.clone()).sorted())
            );
            assert!(listed.iter().all(|t| {
                trees
                    .iter()
                    .any(|o| o.0 == format!(" {t}") && (o.1.ln() - t.logprob()).abs() < 1e-9)
            }));

            if let Ok(cnf) = Grammar::from_text(&text).unwrap().to_cnf(&Limits::default()) {
                let is_normal = |right: &str| {
                    right.split(' ').all(|s| s.starts_with(char::is_uppercase))
                        && right.matches(' ').count() == 1
                };
                prop_assert!(
                    cnf.lines()
                        .filter_map(|line| line.split('\t').nth(1))
                        .all(|right| is_normal(right) || "abε".contains(right)),
                    "{}",
                    cnf
                );
                let normal = Grammar::from_text(&cnf)
                    .unwrap()
                    .with_start(cnf.split('\t').next().unwrap())
                    .unwrap();
                prop_assert!(
                    (normal.parse(&sentence, &Default::default()).unwrap().inside().unwrap().exp()
                        - sum)
                        .abs()
                        < 1e-6,
                    "{}",
                    cnf
                );
                prop_assert!(normal.remarks().is_empty(), "{}", cnf);
            }
            Ok(())
        },
    );
    run.unwrap();
    assert!(ambiguous.get() > 100, "{ambiguous:?}");
}
