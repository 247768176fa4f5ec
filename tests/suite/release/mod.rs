//! The promises to the first release: what its users stored still opens, and the programs that they
//! wrote still work. The files in tests/cases/release/ are frozen, so mend the code and not them.

mod library;

use lambek::{Lexicon, Options, Suite};
use serde_json::Value;

use crate::common::{assert_has, case, lambek, lambek_in, root, rows};

fn frozen(name: &str) -> String {
    case(&format!("release/{name}"))
}

#[track_caller]
fn assert_passes(name: &str) {
    let report = Suite::open(frozen(name)).unwrap().run(&Options::default()).unwrap();
    let failed: Vec<_> = report.outcomes.iter().filter(|test| !test.messages.is_empty()).collect();
    assert!(report.passed() && !report.outcomes.is_empty(), "{failed:#?}");
}

#[test]
fn its_small_lexicons_pass_their_suites() {
    ["english.suite", "letter.suite", "scrambling.suite"].into_iter().for_each(assert_passes);
}

#[test]
fn its_grammar_file_gives_the_same_trees() {
    let grammar = lambek::cfg::Grammar::open(frozen("hiroshi.grammar")).unwrap();
    for row in rows("cfg/hiroshi.tsv") {
        let chart = grammar.parse(&row[0], &Default::default()).unwrap();
        assert_eq!(chart.count().to_string(), row[1], "{}", row[0]);
    }
}

#[test]
fn its_documented_extension_of_the_japanese_grammar_passes() {
    assert_passes("my.suite");
}

#[test]
fn its_table_of_japanese_meanings_holds() {
    assert_passes("meanings.suite");
}

#[test]
fn every_name_that_the_japanese_grammar_offered_can_be_used() {
    for name in ["grammar-names.lex", "vocabulary-names.lex"] {
        assert!(Lexicon::open(frozen(name)).unwrap().entry_count() > 0);
    }
}

#[test]
fn every_bundled_file_is_still_there() {
    for row in rows("release/bundled.txt") {
        assert_eq!(lambek(&["lexicons", &row[0]]).status, 0, "{}", row[0]);
    }
}

#[test]
fn every_flag_and_value_is_still_offered() {
    for row in rows("release/flags.tsv") {
        if row[0] == "serve" && !cfg!(feature = "serve") {
            continue;
        }
        let help = lambek(&[&row[0], "--help"]);
        assert_eq!(help.status, 0);
        let words = help.out.split_whitespace().collect::<Vec<_>>().join(" ");
        row[1..].iter().for_each(|flag| assert_has(&words, &format!(" {flag} ")));
    }
}

/// Every field of `then` is in `now`, with the same value. Prose may be reworded.
#[track_caller]
pub fn assert_kept(then: &Value, now: &Value, path: &str) {
    let is_prose = ["/message", "/hint", "/error", "/messages/0", "/views/words"]
        .iter()
        .any(|end| path.ends_with(end));
    match (then, now) {
        (Value::Object(then), Value::Object(now)) => {
            for (name, value) in then {
                let path = format!("{path}/{name}");
                assert_kept(value, now.get(name).unwrap_or_else(|| panic!("no {path}")), &path);
            }
        }
        (Value::Array(then), Value::Array(now)) if then.len() == now.len() => {
            for (index, (then, now)) in then.iter().zip(now).enumerate() {
                assert_kept(then, now, &format!("{path}/{index}"));
            }
        }
        (Value::String(_), Value::String(_)) if is_prose => {}
        _ => assert_eq!(then, now, "{path}"),
    }
}

#[test]
fn its_json_keeps_every_field_and_exit_status() {
    for line in std::fs::read_to_string(frozen("answers.jsonl")).unwrap().lines() {
        let then: Value = serde_json::from_str(line).unwrap();
        let arguments = then["arguments"].as_array().unwrap();
        let arguments: Vec<_> = arguments.iter().map(|word| word.as_str().unwrap()).collect();
        let now = lambek_in(&root("tests/cases/release"), &arguments, b"");
        assert_eq!(then["status"], now.status, "{arguments:?}: {}", now.err);
        assert_kept(&then["output"], &now.json()[0], &arguments.join(" "));
    }
}
