//! `lambek test`

use lambek::{Lexicon, Suite, Verdict};

use crate::common::{Folder, assert_has, root};

#[test]
fn every_bundled_lexicon_and_topic_passes_its_suite() {
    let topics = root("lexicon/japanese").read_dir().unwrap().map(|file| file.unwrap().path());
    let mut suites: Vec<_> =
        topics.filter(|path| path.extension() == Some("suite".as_ref())).collect();
    assert!(suites.len() > 10);
    suites.extend(Lexicon::bundled_names().map(|name| root(&format!("lexicon/{name}.suite"))));
    for path in suites {
        let report = Suite::open(&path).unwrap().run(&Default::default()).unwrap();
        let bad: Vec<_> = report
            .outcomes
            .iter()
            .filter(|o| o.verdict != Verdict::Passed || !o.messages.is_empty())
            .collect();
        assert!(bad.is_empty(), "{bad:#?}");
    }
}

#[test]
fn every_kind_of_expectation_can_pass() {
    let suite = "lexicon english\njohn walks\n* walks john\nmary talks  # up to β and η\n  (λP. P(m))(λx. talk(x))\n\
        everyone likes someone\n  2 readings\n  2 nets\n  first: forall a. exists b. like(a, b)\n\
        someone likes everyone\n  ∀y. ∃x. like(x, y)\n  ...\ngoal N\nold man\n  old(man)\n";
    let run = Folder::with(&[("a.suite", suite)]).run(&["test", "a.suite"]);
    assert_eq!((run.status, run.out.as_str()), (0, "6 passed, 0 failed\n"));
}

const FAILING: &str = "\
# About walking.
lexicon english

john walks   # the subject
\twalk(m)  # is it?
* mary talks
walks john
\twalk(j)
everyone likes someone
\t3 readings
\t1 net
\tfirst: ∃y. ∀x. like(x, y)
bill walks
";

#[test]
fn a_failure_shows_its_line_and_what_is_missing_and_extra() {
    let folder = Folder::with(&[("a.suite", FAILING)]);
    let run = folder.run(&["test", "a.suite"]);
    assert_eq!(run.status, 1);
    assert_has(
        &run.out,
        "a.suite:4: FAILED: john walks\n    the readings differ\n    missing: walk(m)\n    extra:   walk(j)\n",
    );
    assert_has(
        &run.out,
        "a.suite:6: FAILED: mary talks\n    it parses, but is starred\n    extra:   talk(m)\n",
    );
    assert_has(&run.out, "    no parse\n    missing: walk(j)\n    why:     word order");
    assert_has(
        &run.out,
        "the number of readings is 2, not 3\n    the number of nets is 2, not 1\n    the first reading is",
    );
    let report = &folder.run(&["test", "a.suite", "--format", "json"]).json()[0];
    assert_eq!((&report["passed"], &report["failed"]), (&1.into(), &4.into()));
    assert_eq!(
        (&report["tests"][0]["location"]["line"], &report["tests"][0]["extra"][0]),
        (&4.into(), &"walk(j)".into())
    );
}

#[test]
fn updating_keeps_comments_layout_line_ends_and_encoding() {
    let updated = "# About walking.\nlexicon english\n\njohn walks   # the subject\n\t# is it?\n\twalk(j)\nmary talks\n    talk(m)\n\
        * walks john\neveryone likes someone\n\t2 readings\n\t2 nets\n\tfirst: ∀x.∃y.like(x, y)\nbill walks\n    walk(b)\n";
    let forms: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.into(),
        |text| {
            encoding_rs::SHIFT_JIS
                .encode(&format!("# 歩くことについて\n{text}").replace('\n', "\r\n"))
                .0
                .into()
        },
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    ];
    for form in forms {
        let folder = Folder::with(&[]);
        folder.write("a.suite", form(FAILING));
        assert_eq!(folder.run(&["test", "a.suite", "--update"]).status, 0);
        assert_eq!(
            folder.read("a.suite"),
            form(updated),
            "{}",
            String::from_utf8_lossy(&folder.read("a.suite"))
        );
        assert_eq!(folder.run(&["test", "."]).out, "5 passed, 0 failed\n");
        assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    }
}

#[test]
fn a_suite_that_cannot_be_run_is_left_as_it_is() {
    for (suite, message) in [
        ("john walks\n", "the suite names no lexicon"),
        ("lexicon english\njohn walks\n  walk(j\n", "a.suite:3:7"),
        ("lexicon missing.lex\njohn walks\n", "a.suite:1:9"),
        ("lexicon english\n", "a.suite has no tests"),
    ] {
        let folder = Folder::with(&[("a.suite", suite)]);
        let run = folder.run(&["test", "a.suite", "--update"]);
        assert_eq!((run.status, folder.read("a.suite")), (2, suite.into()));
        assert_has(&run.err, message);
    }
}

#[test]
fn a_limit_does_not_pass_for_no_parse() {
    let folder =
        Folder::with(&[("a.suite", "lexicon english\n* john walks and talks and walks and\n")]);
    let run = folder.run(&["test", "a.suite", "--max-size", "10", "--update"]);
    assert_eq!(run.status, 3);
    assert_has(&run.out, "0 passed, 0 failed, 1 reached a limit");
}

#[test]
fn a_star_that_holds_only_for_a_typing_slip_is_pointed_out() {
    let run =
        Folder::with(&[("a.suite", "lexicon english\n* john wlaks\n")]).run(&["test", "a.suite"]);
    assert_has(
        &run.out,
        "a.suite:2: warning: john wlaks\n    it fails only for an unknown word `wlaks`",
    );
}

#[test]
fn entries_that_no_suite_uses_are_listed() {
    let lexicon = "a : S : a\nb : S : b\nb : S/S : other\nc : S : c";
    let folder = Folder::with(&[
        ("my.lex", lexicon),
        ("1.suite", "lexicon my.lex\na"),
        ("2.suite", "lexicon my.lex\nb"),
    ]);
    let run = folder.run(&["test", "1.suite", "2.suite", "--unused"]);
    assert_eq!(
        run.out,
        "my.lex:3: unused: b : S/S : other\nmy.lex:4: unused: c : S : c\n2 passed, 0 failed\n"
    );
}
