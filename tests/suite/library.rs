//! What a program can count on: threads, cancellation, limits that it can tell apart, and JSON.

use std::num::NonZeroUsize;
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use lambek::cfg::{Chart, Grammar, Tree, Trees};
use lambek::{
    Cancel, Error, Lexicon, Limit, Options, Parse, Reading, Readings, Remedy, Wanted, json, prove,
};

use crate::common::{Folder, assert_has, lambek, options, parser, root, terms};

const _: () = {
    const fn is_shared<T: Send + Sync>() {}
    is_shared::<(Parse, Readings, Reading, Chart, Trees, Tree, Error, Cancel)>();
};

/// It has the Catalan number of readings: 4,862 with nine phrases.
fn attachment(phrases: usize) -> String {
    format!(r"n{} => n", r", (n\n)/n, n".repeat(phrases))
}

fn threads(count: usize) -> NonZeroUsize {
    NonZeroUsize::new(count).unwrap()
}

fn readings(sequent: &str) -> Readings {
    prove(sequent, &Options::default()).unwrap().readings()
}

/// A token that cancels itself after it has been asked so many times.
fn cancel_after(asks: usize) -> Cancel {
    let asked = Arc::new(AtomicUsize::new(0));
    Cancel::when(move || asked.fetch_add(1, Ordering::Relaxed) >= asks)
}

#[test]
fn threads_change_neither_the_readings_nor_their_order() {
    let alone = terms(prove(&attachment(9), &Options::default()).unwrap());
    assert_eq!(alone.len(), 4862);
    for (wanted, count) in [(Wanted::All, 4862), (Wanted::Best(3000), 3000)] {
        let mut found = Vec::new();
        let listed = readings(&attachment(9)).list(
            wanted,
            threads(3),
            |reading| reading.term().clone(),
            |rank, term| {
                found.push(term);
                assert_eq!(rank, found.len());
                Ok(())
            },
        );
        assert_eq!((listed.outcome, listed.complete), (Ok(()), wanted == Wanted::All));
        assert!(found == alone[..count]);
    }
}

#[test]
fn one_thread_means_the_callers() {
    let caller = std::thread::current().id();
    let elsewhere = |count| {
        let mut elsewhere = 0;
        let place = |_| std::thread::current().id();
        let note = |_, thread| {
            elsewhere += usize::from(thread != caller);
            Ok(())
        };
        assert!(readings(&attachment(9)).list(Wanted::All, threads(count), place, note).complete);
        elsewhere
    };
    assert_eq!(elsewhere(1), 0);
    assert!(elsewhere(2) > 0);
}

#[test]
#[should_panic(expected = "a scoped thread panicked")]
fn a_panic_on_another_thread_is_passed_on() {
    let caller = std::thread::current().id();
    let only_here = |_| assert_eq!(std::thread::current().id(), caller);
    readings(&attachment(9)).list(Wanted::All, threads(2), only_here, |_, ()| Ok(()));
}

#[test]
fn a_search_is_cancelled_on_its_way() {
    let backtracking = options(|options| options.search = lambek::Search::Backtracking);
    for options in [Options::default(), backtracking] {
        let error = cancel_after(2).watch(|| prove(&attachment(80), &options)).unwrap_err();
        assert_eq!(error.limit(), Some(Limit::Cancelled));
    }
    let grammar = Grammar::from_text("S -> S S | 'a'").unwrap();
    let chart = cancel_after(2).watch(|| grammar.parse(&"a ".repeat(150), &Default::default()));
    assert_eq!(chart.unwrap_err().limit(), Some(Limit::Cancelled));
}

#[test]
fn cancelled_readings_end_with_an_error_and_are_not_complete() {
    let (mut readings, cancel) = (readings(&attachment(3)), Cancel::new());
    assert!(cancel.watch(|| readings.next()).unwrap().is_ok());
    cancel.cancel();
    let error = cancel.watch(|| readings.next()).unwrap().unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Cancelled));
    assert!(readings.next().is_none() && !readings.is_complete());
}

#[test]
fn a_parser_is_sound_after_a_cancelled_parse() {
    let parser = parser("goal n\nn : n : n\np : (n\\n)/n : p");
    let sentence = format!("n{}", " p n".repeat(30));
    assert!(cancel_after(1).watch(|| parser.parse(&sentence)).is_err());
    assert_eq!(parser.parse(&sentence).unwrap().nets().to_string(), "3814986502092304");
}

#[test]
fn a_limit_is_matched_and_only_the_command_names_a_flag() {
    let error = prove(&attachment(9), &options(|options| options.limits.size = 5)).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Size(5)));
    assert_eq!(error.diagnostics()[0].remedy, Some(Remedy::MoreSize));
    assert!(!error.to_string().contains("--"), "{error}");

    let no_time = options(|options| options.limits.time = Duration::ZERO);
    let error = prove(&attachment(80), &no_time).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Time(Duration::ZERO)));
    assert_eq!(prove("a, (", &no_time).unwrap_err().limit(), None);

    let command = ["prove", "--max-size", "5", &attachment(9)];
    assert_has(&lambek(&command).err, "raise it with --max-size");
    let reply = &lambek(&[&command[..], &["-f", "json"]].concat()).json()[0]["diagnostics"][0];
    assert_eq!(reply["limit"], serde_json::json!({"kind": "size", "value": 5}));
    assert_eq!(reply["hint"], "raise it with --max-size");
}

#[test]
fn the_command_prints_the_json_of_the_library() {
    for sequent in [&attachment(4), "a => b"] {
        let mut object = json::Map::new();
        json::input(sequent, &mut object);
        let proof = prove(sequent, &Options::default()).unwrap();
        json::parse(proof, &json::Options::default(), &mut object).unwrap();
        let printed = lambek(&["prove", "-f", "json", sequent]).out;
        assert_eq!(printed.trim_end(), serde_json::to_string(&object).unwrap());
    }
}

#[test]
fn a_suite_runs_on_the_callers_thread() {
    let (caller, elsewhere) = (std::thread::current().id(), Arc::new(AtomicUsize::new(0)));
    let seen = Arc::clone(&elsewhere);
    let watcher = Cancel::when(move || {
        seen.fetch_add(usize::from(std::thread::current().id() != caller), Ordering::Relaxed);
        false
    });
    let suite = lambek::Suite::open(root("lexicon/english.suite")).unwrap();
    assert!(watcher.watch(|| suite.run(&Options::default())).unwrap().passed());
    assert_eq!(elsewhere.load(Ordering::Relaxed), 0);
}

#[test]
fn a_long_reduction_is_cancelled() {
    let endless: lambek::Term = "(λx. x(x))(λx. x(x))".parse().unwrap();
    let error = cancel_after(2).watch(|| endless.normalise(&Default::default())).unwrap_err();
    assert_eq!(error.limit(), Some(Limit::Cancelled));
}

#[test]
fn a_packed_lexicon_needs_no_files_and_keeps_its_places() {
    let folder = Folder::with(&[
        ("main.lex", "include english\ninclude \"more.lex\""),
        ("more.lex", "# More.\nflies : NP\\S : fly"),
        ("empty.lex", "# Nothing."),
    ]);
    let packed = Lexicon::pack(folder.path().join("main.lex")).unwrap();
    assert_has(
        &Lexicon::pack(folder.path().join("empty.lex")).unwrap_err().to_string(),
        "no entries",
    );
    drop(folder);
    assert!(packed.len() < 500, "what is bundled goes by name");
    let lexicon = Lexicon::unpack(&packed).unwrap();
    let place = lexicon.look_up("flies")[0].location.clone().unwrap();
    assert!(place.file.ends_with("more.lex") && place.line == 2);
    assert_eq!(
        terms(lambek::Parser::new(lexicon).parse("john flies").unwrap())[0].to_string(),
        "fly(j)"
    );

    assert!((0..packed.len()).all(|end| Lexicon::unpack(&packed[..end]).is_err()));
    let older = String::from_utf8(packed).unwrap().replace(env!("CARGO_PKG_VERSION"), "0.0.1");
    assert_has(&Lexicon::unpack(older.as_bytes()).unwrap_err().to_string(), "lambek 0.0.1 packed");
}

#[test]
fn the_playground_puts_an_error_in_a_premise_on_its_line() {
    let ask = |premises: &str| {
        let request = serde_json::json!({
            "task": "entails", "lexicon": "include english", "premises": premises, "input": "someone walks",
        });
        let reply = lambek::Playground::new(Duration::MAX).answer(&request.to_string());
        serde_json::from_str::<serde_json::Value>(&reply).unwrap()["result"].take()
    };
    assert_eq!(ask("\njohn walks\n")["answer"], "yes");
    let place = &ask("john walks\n\nmary wlaks")["diagnostics"][1]["location"];
    assert_eq!(
        *place,
        serde_json::json!({"file": "premises", "line": 3, "column": 6, "length": 5})
    );
}
