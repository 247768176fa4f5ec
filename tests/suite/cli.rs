//! The command line's contract: streams, exit statuses and JSON.

use std::io::{BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use serde_json::json;

use crate::common::{assert_has, lambek, lambek_in, root};

#[test]
fn results_go_to_standard_output_and_remarks_to_standard_error() {
    let run = lambek(&["parse", "-l", "english", "--limit", "1", "everyone likes someone"]);
    assert_eq!((run.status, run.out.as_str()), (0, "∀x.∃y.like(x, y)\n"));
    assert_has(&run.err, "the best 1 reading from 2 nets");
    let run = lambek(&["parse", "-l", "english", "john wlaks"]);
    assert_eq!((run.status, run.out.as_str()), (1, ""));
    assert_has(&run.err, "unknown word `wlaks`");
}

#[test]
fn malformed_input_has_its_place_and_a_caret() {
    let run = lambek(&["prove", r"a, a\ => b"]);
    assert_eq!(run.status, 2);
    assert_eq!(
        run.err,
        "error: expected a type, found `=`\n --> input:1:7\n  |\n1 | a, a\\ => b\n  |       ^\n"
    );
    assert_eq!(lambek(&["parse", "--no-such-flag"]).status, 2);
    assert_has(&lambek(&["parse", "-l", "englsh", "x"]).err, "did you mean `english`?");
}

#[test]
fn json_has_the_fields_of_the_contract() {
    let reading = json!({
        "term": "w2(w1)", "unreduced": "w2(w1)", "words": ["w1", "w2"], "types": ["a", "a\\b"],
        "profile": [1, 2, 0], "links": [[0, 3], [1, 2]], "weight": 0.0, "guessed": [],
        "spans": [[0, 1], [3, 6]], "heads": [1, null], "cost": 0.0,
    });
    let found = lambek(&["prove", "-f", "json", r"a, a\b => b"]).json();
    assert_eq!(
        found,
        [json!({"input": "a, a\\b => b", "nets": "1", "readings": [reading], "complete": true})]
    );
    let counted = &lambek(&["prove", "-f", "json", "-n", "0", "a => a"]).json()[0];
    assert_eq!(
        *counted,
        json!({"input": "a => a", "nets": "1", "readings": [], "complete": false})
    );
    let failed = &lambek(&["parse", "-l", "letter", "-f", "json", "太郎 が 書 く"]).json()[0];
    assert_eq!(
        (&failed["nets"], &failed["why"][0]["cause"], &failed["error"]),
        (&json!("0"), &json!("missing-atom"), &json!(null))
    );
    assert_eq!(
        lambek(&["reduce", "-f", "json", "id(a)"]).json(),
        [json!({"input": "id(a)", "term": "a"})]
    );
}

#[test]
fn a_bad_line_gets_its_error_in_its_place_and_the_rest_go_on() {
    let input = b"a => a\n\na =>\na => b\nb => b\n";
    let run = lambek_in(&root(""), &["prove"], input);
    assert_eq!(
        (run.status, run.out.as_str()),
        (2, "w1\n\nerror: expected a type, found nothing\n\nno parse\n\nw1\n")
    );
    assert_has(&run.err, "stdin:3:5");
    let lines = lambek_in(&root(""), &["prove", "-f", "json"], input).json();
    assert_eq!(
        lines.iter().map(|line| line["error"].is_string()).collect::<Vec<_>>(),
        [false, true, false, false]
    );
}

#[test]
fn a_batch_is_answered_in_order_and_alike_on_any_number_of_cores() {
    let input: String = (0..600)
        .map(|n| format!("john {}\n", "walks and ".repeat(n % 5) + "likes someone"))
        .collect();
    let [one, four] = ["1", "4"].map(|jobs| {
        lambek_in(
            &root(""),
            &["parse", "-l", "english", "-f", "json", "-j", jobs],
            input.as_bytes(),
        )
    });
    assert_eq!(one.out, four.out);
    assert!(one.json().iter().map(|line| line["input"].as_str().unwrap()).eq(input.lines()));
}

#[test]
fn a_line_is_answered_before_the_next_arrives_and_a_closed_pipe_is_no_error() {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lambek"));
    let mut child = command
        .arg("reduce")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let (mut input, mut answer) = (child.stdin.take().unwrap(), String::new());
    writeln!(input, "id(a)").unwrap();
    BufReader::new(child.stdout.take().unwrap()).read_line(&mut answer).unwrap();
    assert_eq!(answer, "a\n");
    writeln!(input, "id(b)").unwrap();
    drop(input);
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &b""[..]));
}

#[test]
fn the_usual_slips_of_a_newcomer_are_forgiven_or_explained() {
    let folder = crate::common::Folder::with(&[("my.lex", "include english")]);
    assert_eq!(folder.run(&["parse", "john", "walks", "-l", "my"]).out, "walk(j)\n");
    assert_has(&folder.run(&["parse", "john walks"]).err, "add `--lexicon english`");
}

#[test]
fn a_sentence_parses_alike_as_an_argument_and_in_a_batch() {
    for sentence in ["猫が魚を食べなかったらしい", "Rustが太郎に公園で3回ゆっくり使われていた。"]
    {
        let batch = lambek_in(&root(""), &["parse", "-f", "json"], sentence.as_bytes()).out;
        assert_has(&batch, "unreduced");
        assert_eq!(lambek(&["parse", "-f", "json", sentence]).out, batch);
    }
}

#[test]
fn one_reading_can_be_picked() {
    let pick = |rank| {
        lambek(&["parse", "-l", "english", "--ascii", "--pick", rank, "everyone likes someone"])
    };
    assert_eq!(pick("2").out, "exists x.forall y.like(y, x)\n");
    assert_has(&pick("3").err, "cannot pick number 3 of 2 readings");
}

#[test]
fn every_subcommand_has_an_example_and_completions() {
    let script = lambek(&["completions", "bash"]).out;
    for command in ["parse", "prove", "reduce", "cfg", "test", "check", "lexicons", "completions"] {
        assert_has(&lambek(&[command, "--help"]).out, &format!("lambek {command} "));
        assert_has(&lambek(&[command, "--help"]).out, "Example");
        assert_has(&script, command);
    }
}
