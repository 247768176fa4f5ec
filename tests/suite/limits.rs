//! Inputs that would overflow the stack, fill memory or never end.

use crate::common::{Folder, assert_has, lambek_in, root};

#[track_caller]
fn assert_refused(arguments: &[&str], input: &str, message: &str) {
    let run = lambek_in(&root(""), arguments, input.as_bytes());
    assert_eq!(run.status, 3, "{}", run.err);
    assert_has(&run.out, &format!("limit reached: {message}"));
}

#[test]
fn deep_nesting_is_refused() {
    for opener in ["(", "[", "⟨", "¬", "λx.", "a → ", "f("] {
        assert_refused(
            &["reduce"],
            &opener.repeat(100_000),
            "the nesting is deeper than the limit of 20000 levels",
        );
    }
    assert_refused(&["reduce"], &["a"; 100_000].join(" ∧ "), "the nesting is deeper");
    for opener in ["(", "{"] {
        assert_refused(
            &["prove"],
            &opener.repeat(100_000),
            "the nesting is deeper than the limit of 500 levels",
        );
    }
    assert_refused(
        &["prove"],
        &"a/".repeat(100_000),
        "the type is larger than the limit of 2000 atoms",
    );
}

#[test]
fn what_is_deep_but_within_the_limits_works() {
    let term = format!("{}a{}", "f(".repeat(15_000), ")".repeat(15_000));
    assert_eq!(
        lambek_in(&root(""), &["reduce"], format!("id({term})").as_bytes()).out.trim(),
        term
    );
    let ty = format!("a{}", "/a".repeat(450));
    assert_eq!(lambek_in(&root(""), &["prove"], format!("{ty} => {ty}").as_bytes()).out, "w1\n");
}

#[test]
fn a_term_that_never_stops_or_keeps_growing_is_stopped() {
    assert_refused(
        &["reduce"],
        "(λx. x x)(λx. x x)",
        "the term has no normal form within the limit of 2000000 reduction steps",
    );
    assert_refused(
        &["reduce"],
        "(λx. f(x x))(λx. f(x x))",
        "the term grew deeper than the limit of 20000 levels",
    );
    let doubling = format!("(λd. {}a{})(λx. f(x, x))", "d(".repeat(60), ")".repeat(60));
    assert_refused(&["reduce"], &doubling, "the term has no normal form within");
    assert_refused(
        &["reduce", "--max-steps", "3"],
        "(λx y. f(x, y))(a)(b)",
        "the term has no normal form within the limit of 3",
    );
}

#[test]
fn large_sets_ranges_and_instances_are_refused() {
    assert_refused(
        &["prove"],
        &format!("{{{}a}}\\b => b", "a, ".repeat(19)),
        "the argument set is larger than the limit of 8 members",
    );
    assert_refused(
        &["prove"],
        "T1/T2/T3/T4/T5/T6 => a",
        "the argument orders and variable instances are more than the limit",
    );
    let doubling: String = (1..40)
        .map(|n| format!("type A{n} = A{0}/A{0}\nterm t{n} = f(t{0}, t{0})\n", n - 1))
        .collect();
    for (lexicon, message) in [
        ("var X = T1/T2/T3", "the range is larger than the limit of 256 types"),
        (&doubling, "the type is larger"),
    ] {
        let run = Folder::with(&[("my.lex", lexicon)]).run(&["parse", "-l", "my.lex", "a"]);
        assert_eq!(run.status, 3, "{}", run.err);
        assert_has(&run.err, message);
    }
}

#[test]
fn a_long_sentence_is_refused() {
    assert_refused(
        &["parse", "-l", "english"],
        &"old ".repeat(10_001),
        "the sentence is longer than the limit of 10000 words",
    );
}

#[test]
fn time_and_size_are_limits_and_never_no_parse() {
    let sequent = format!(r"n{} => n", r", (n\n)/n, n".repeat(60));
    assert_refused(
        &["prove", "--max-size", "1000"],
        &sequent,
        "the search outgrew the size limit of 1000",
    );
    assert_refused(
        &["prove", "--no-table", "--max-seconds", "0.05"],
        &sequent,
        "no answer within the time limit of 0.05 s",
    );
}

#[test]
fn many_nets_with_one_meaning_stop_at_the_budget() {
    let folder = Folder::with(&[("my.lex", "a : S : a\nl : S/S : id\nr : S\\S : id")]);
    let sentence = format!("{}a{}", "l ".repeat(30), " r".repeat(30));
    let run = folder.run(&["parse", "-l", "my.lex", "-f", "json", &sentence]);
    let answer = &run.json()[0];
    assert_eq!(
        (run.status, &answer["nets"], &answer["complete"]),
        (0, &"118264581564861424".into(), &false.into())
    );
    assert_eq!(answer["readings"].as_array().unwrap().len(), 1);
    assert_has(answer["stopped"].as_str().unwrap(), "budget of 1000 nets");
    assert_eq!(
        folder.run(&["parse", "-l", "my.lex", "--all", "--budget", "50", &sentence]).status,
        3
    );
}

#[test]
fn the_seeds_and_finds_of_the_fuzzer_are_handled() {
    let finds = root("tests/cases/fuzz")
        .read_dir()
        .unwrap()
        .map(|file| std::fs::read(file.unwrap().path()).unwrap());
    assert!(finds.map(|bytes| crate::exercise::exercise(&bytes)).count() > 0);
}
