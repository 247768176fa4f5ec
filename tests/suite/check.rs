//! `lambek check`

use lambek::{Check, Lexicon};

use crate::common::{Folder, assert_has, lambek};

fn problems(lexicon: &str) -> Vec<String> {
    let report = |problem: lambek::Diagnostic| {
        let hint = problem.hint.map(|hint| format!(" ({hint})")).unwrap_or_default();
        format!("{}: {}{hint}", problem.location.map_or(0, |at| at.line), problem.message)
    };
    Check::of_text(lexicon).problems.into_iter().map(report).collect()
}

const SOUND: &str = "john : NP : j\nwalks : NP\\S : walk\n";

#[test]
fn the_bundled_lexicons_are_clean() {
    for name in Lexicon::bundled_names() {
        let run = lambek(&["check", name]);
        assert_eq!((run.status, run.err.as_str()), (0, ""), "{name}");
    }
}

#[test]
fn an_atom_with_no_counterpart_is_reported() {
    assert_eq!(
        problems(&format!("{SOUND}runs : Np\\S : run")),
        ["3: `Np` is only ever demanded: nothing supplies it (did you mean `NP`?)"]
    );
    assert_eq!(
        problems(&format!("{SOUND}there : Place : there")),
        ["3: `Place` is only ever supplied: nothing demands it"]
    );
}

#[test]
fn a_misspelt_label_is_reported() {
    let lexicon = "goal S_term\na : S_stem : a\nb : S_stme\\S_term : b\nc : S_stem\\S_term : c";
    assert_eq!(
        problems(lexicon),
        ["3: `S_stme` is only ever demanded: nothing supplies it (did you mean `stem`?)"]
    );
}

#[test]
fn a_duplicate_is_found_up_to_eta() {
    let found = problems(&format!("{SOUND}walks : NP\\S : λx. walk(x)"));
    assert_eq!(
        found,
        [
            "3: duplicate entry for `walks` (it is at lexicon:2 too, and each copy adds its own nets)"
        ]
    );
}

#[test]
fn a_variable_that_is_used_once_is_reported() {
    let found = problems(&format!(
        "{SOUND}feature f = p | q\na : T1/T2 : a\nb : S_{{f=?x}}/S : b\nc : NP\\NP\\S : λx y. c(x, x)"
    ));
    let expected = [
        "`T1` is used only once",
        "`T2` is used only once",
        "`?x` is used only once",
        "`y` is bound but never used",
    ];
    assert_eq!(found.len(), expected.len());
    found.iter().zip(expected).for_each(|(found, expected)| assert_has(found, expected));
}

#[test]
fn contradictory_features_are_reported() {
    assert_has(
        &problems(&format!("{SOUND}feature f = p | q\na : S_{{p,q}} : a")).concat(),
        "the features of `S_{p,q}` contradict each other",
    );
}

#[test]
fn a_term_with_no_simple_type_is_reported() {
    let found = problems(&format!("{SOUND}a : S/S : λx. x(x)"));
    assert_eq!(
        found,
        ["3: the term `λx. x(x)` has no simple type: something is applied to itself"]
    );
}

#[test]
fn denotations_check_terms_and_give_the_constants_types() {
    let declared =
        format!("{SOUND}denote NP = e\ndenote S = t\ndenote N = <e, t>\nman : N : man\n");
    let check = Check::of_text(&format!("{declared}every : (S/(NP\\S))/N : λP Q. ∀x. P(x) → Q(x)"));
    assert!(check.problems.is_empty());
    assert_eq!([&check.constants["j"], &check.constants["man"]], ["e", "e → t"]);
    let found = problems(&format!("{declared}the : NP/N : λP. ∃x. P(x)\nruns : NP\\S : j"));
    assert_eq!(found[0], "7: the term has type `(α → t) → t`, but `NP/N` denotes `(e → t) → e`");
    assert_eq!(found[1], "8: the constant `j` has type `e → t` here, but `e` at lexicon:1");
}

#[test]
fn errors_and_warnings_come_in_one_run_and_set_the_status() {
    let folder = Folder::with(&[
        ("warned.lex", &format!("{SOUND}john : NP : j")),
        ("bad.lex", &format!("{SOUND}john : NP : j\nx : ( : x\ny : S")),
    ]);
    let [warned, bad] = ["warned.lex", "bad.lex"].map(|name| folder.run(&["check", name]));
    assert_eq!((warned.status, warned.out.as_str()), (1, "3 entries, 0 errors, 1 warning\n"));
    assert_eq!((bad.status, bad.out.as_str()), (2, "3 entries, 2 errors, 1 warning\n"));
    assert_eq!(
        folder.run(&["check", "bad.lex", "-f", "json"]).json()[0]["problems"][1]["location"]["line"],
        5
    );
}

#[test]
fn the_entries_of_one_word_are_shown() {
    assert_has(
        &lambek(&["check", "letter", "--word", "が"]).out,
        "が : NP_nc\\NP_ga : id  # written, <letter>:",
    );
    assert_has(&lambek(&["check", "japanese", "--word", "鉛筆"]).out, ": enpitsu @ 1.");
    let unknown = lambek(&["check", "english", "--word", "wlaks"]);
    assert_eq!(unknown.status, 1);
    assert_has(&unknown.err, "did you mean `walks`?");
}
