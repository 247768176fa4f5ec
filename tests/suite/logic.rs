//! Values in models, and entailments between formulas.

use lambek::logic::{Answer, Model, Postulates, Reasoner};
use lambek::{Error, Limit, Limits};

use crate::common::{Folder, assert_has, case, lambek, lambek_in, parser, rows};

const CLASS: &str = "j => john\nm => mary\nstudent => {john, mary, sue}\nwalk => {john, sue}\n\
    like => {(john, mary), (mary, sue), (sue, john)}\nboss => {(john, sue), (mary, sue)}\n";

fn terms() -> Reasoner<'static> {
    Reasoner::for_terms(Limits::default())
}

fn value(model: &str, term: &str) -> Result<String, Error> {
    Ok(terms().evaluate(&terms().statements(term, 1)?[0], &Model::from_text(model)?)?.to_string())
}

#[test]
fn truth_values_are_nltks() {
    let model = std::fs::read_to_string(case("logic/pets.model")).unwrap();
    for row in rows("logic/truths.tsv") {
        assert_eq!(value(&model, &row[1]).unwrap(), row[0], "{}", row[1]);
    }
}

#[test]
fn entailments_are_z3s() {
    for row in rows("logic/entailments.tsv") {
        let (hypothesis, premises) = row[1..].split_last().unwrap();
        assert_eq!(
            terms().entails(premises, hypothesis).unwrap().answer.to_string(),
            row[0],
            "{row:?}"
        );
    }
}

#[test]
fn pelletiers_problems_are_proved() {
    for row in rows("logic/pelletier.tsv") {
        let (hypothesis, premises) = row[1..].split_last().unwrap();
        // The premises of 25 contradict each other.
        let wanted = if row[0] == "25" { Answer::Inconsistent } else { Answer::Yes };
        assert_eq!(terms().entails(premises, hypothesis).unwrap().answer, wanted, "{}", row[0]);
    }
}

#[test]
fn terms_of_every_type_have_values() {
    let model = format!(
        "{CLASS}old => {{({{john, sue}}, sue)}}\nthe => λP. ιx. P(x)\nrain => True\nnone => {{}}"
    );
    for (term, wanted) in [
        ("j", "john"),
        ("λx. student(x) ∧ ¬walk(x)", "{mary}"),
        ("like(j)", "{mary}"),
        ("like(y, x) ∧ y = j", "{(mary, john)}"),
        ("boss(j) = boss(m)", "true"),
        ("∀x. boss(j) = x → walk(x) ∧ student(boss(m))", "true"),
        ("∃x y. boss(j) = x ∧ ¬(x = y)", "true"),
        ("λx. ιy. like(x, y)", "{(john, mary), (mary, sue), (sue, john)}"),
        ("⟨j, snd(⟨rain, m⟩)⟩", "(john, mary)"),
        ("∀P. P(j) → P(m)", "false"),
        ("∃R. R(j, m) ∧ ¬R(m, j)", "true"),
        ("λP. P(j) ∧ ∀x. P(x) → walk(x)", "{{john}, {john, sue}}"),
        ("∀p. p ∨ ¬p", "true"),
        ("walk = λx. ¬(x = m)", "true"),
        ("the(old(walk))", "sue"),
        ("rain ∧ ¬none(j, m)", "true"),
        (
            "walk(the(walk))",
            "undefined: `ιx.walk(x)` has no unique referent: both john and sue fit it",
        ),
        ("walk(j) ∨ walk(ιx.none(x))", "true"),
        ("walk(boss(boss(j)))", "undefined: `boss(boss(j))` has no value at sue"),
    ] {
        assert_eq!(value(&model, term).unwrap(), wanted, "{term}");
    }
    let too_many = value(CLASS, "∃R. R(j, j, j)").unwrap_err();
    assert_eq!(too_many.limit(), Some(Limit::Range(1 << 20)));
}

#[test]
fn a_term_that_does_not_fit_the_model_is_an_error_at_its_constant() {
    for (term, message, column) in [
        ("walk(j) ∨ wlak(m)", "`wlak` has no value", 11),
        ("walk(j) ∨ walk(j, m)", "is given 2 arguments", 1),
        ("walk(j) ∨ like(j)", "predicate of 2 arguments, but here it is given 1", 11),
        ("j(m)", "`j` is an individual", 1),
        (
            "walk(student)",
            "`student` is a predicate of 1 argument, but here it stands where an individual",
            6,
        ),
    ] {
        let error = value(CLASS, term).unwrap_err();
        assert_has(&error.diagnostics()[0].message, message);
        assert_eq!(error.diagnostics()[0].location.as_ref().unwrap().column, column, "{term}");
    }
    assert_has(
        &value("a => p\nf => {(p, p), (p, q)}", "f(a) = a").unwrap_err().to_string(),
        "used as a function",
    );
    assert_has(&value("f => λx. g(x)\ng => λx. f(x)", "f").unwrap_err().to_string(), "in a circle");
}

#[test]
fn models_are_read_as_people_write_them() {
    let tidy = "a => p\ncat => {p, u}\nsee => {(p, u), (u, u)}\nnone => {}\n";
    for text in [
        "# pets\r\na ==> p\r\n\r\ncat=>{p,u,}  # two\r\nsee => {\r\n  (p, u),\r\n  (u, u)\r\n}\r\nnone => ∅",
        "a = 'p'\ncat: {('p',), ('u',)}\nsee -> {⟨p, u⟩, <u, u>};\nnone → set()",
        "ａ　＝＞　ｐ\ncat =>\n  ｛p、u｝\nsee => [(p, u), (u, u)]\nnone => { }",
    ] {
        assert_eq!(Model::from_text(text).unwrap().to_string(), tidy, "{text}");
    }
    let error =
        Model::from_text("a => p\ncat => {p, u\nsee => {(p, u), p}\na => q\ndog {p}").unwrap_err();
    let places = error.diagnostics().iter().map(|it| it.location.as_ref().unwrap());
    assert_eq!(
        places.map(|at| (at.line, at.column)).collect::<Vec<_>>(),
        [(2, 8), (3, 17), (4, 1), (5, 5)]
    );
}

#[test]
fn eval_gives_each_reading_its_value_and_shows_its_work() {
    let folder = Folder::with(&[("class.model", CLASS)]);
    let eval = |more: &[&str]| {
        folder.run(&[&["eval", "-m", "class.model", "-l", "english"], more].concat())
    };
    let readings = &eval(&["-f", "json", "everyone likes someone"]).json()[0]["readings"];
    assert_eq!([&readings[0]["value"], &readings[1]["value"]], [true, false]);
    assert_has(&eval(&["--show", "work", "every student walks"]).out, "counterexample x = mary");
    assert_has(&eval(&["--show", "work", "a student walks"]).out, "witness x = john");
    let lacking = eval(&["john hates mary"]);
    assert_eq!(lacking.status, 2);
    assert_has(&lacking.err, "input:1:6");
    assert_eq!(eval(&["walks john"]).status, 1);
    for (format, part) in
        [("svg", ">student<"), ("dot", "\"like\""), ("latex", "tikzpicture"), ("html", "<svg")]
    {
        assert_has(&eval(&["--show", "model", "--format", format]).out, part);
    }
}

#[test]
fn postulates_come_from_the_lexicon_and_from_files_and_the_proof_names_them() {
    let lexicon =
        "include english\npostulate [men] ∀x. man(x) → student(x)\npostulate : N : postulate\n";
    let parser = parser(lexicon);
    let more =
        Postulates::from_text("∀x. student(x) → ¬book(x)\n[idle] ∀x. cat(x) → student(x)").unwrap();
    let decision = Reasoner::new(&parser).entails(&["a man walks"], "a student walks").unwrap();
    assert_eq!(decision.answer, Answer::Yes);
    let with_both =
        terms().with_postulates(&Postulates::of(parser.lexicon())).with_postulates(&more);
    let decision = with_both.entails(&["man(j)"], "book(j)").unwrap();
    assert_eq!(decision.answer, Answer::No);
    assert_eq!(decision.proof.unwrap().postulates().collect::<Vec<_>>(), ["men", "postulates:1"]);
}

#[test]
fn what_is_beyond_the_logic_or_its_limits_is_undecided() {
    let endless =
        ["∀x.∃y.less(x, y)", "∀x y z. less(x, y) ∧ less(y, z) → less(x, z)", "∀x.¬less(x, x)", "p"];
    let run = lambek(&[&["entails", "--terms", "--max-size", "100000"], &endless[..]].concat());
    assert_eq!((run.status, run.out.lines().next()), (3, Some("undecided")));
    assert_has(&run.err, "size limit of 100000");
    let higher = terms().entails(&["∀P. P(a) → P(b)"], "a = b").unwrap();
    assert_eq!(higher.answer, Answer::Undecided);
    assert_has(&higher.remark.unwrap().message, "beyond first-order logic");
    assert_eq!(terms().entails(&["old(man, j)"], "man(j)").unwrap().answer, Answer::Undecided);
}

#[test]
fn entails_goes_through_the_readings_and_the_lines() {
    let input = "everyone likes someone\tsomeone likes someone\njohn john\tjohn walks\n\njohn walks\tnobody walks\n";
    let run = lambek_in(Folder::with(&[]).path(), &["entails", "-l", "english"], input.as_bytes());
    assert_eq!((run.status, run.out.as_str()), (1, "yes\nno parse\nno\n"));
    let sentence = "everyone likes someone";
    let all =
        lambek(&["entails", "-l", "english", "--all", "--show", "answer", sentence, sentence]);
    assert_eq!(all.out, "yes unknown yes yes\n");
}

#[test]
fn suites_state_values_and_entailments_and_an_update_leaves_them_alone() {
    let good = "lexicon english\nevery student walks\n    false in: class.model\n    leaves open: john walks\n    \
        given: a student talks\n    entails: someone walks\n    contradicts: nobody walks\n";
    let bad = "lexicon english\njohn walks\n    false in: class.model\n    entails: mary walks\n    true in: lost.model\n";
    let folder =
        Folder::with(&[("a/class.model", CLASS), ("a/good.suite", good), ("a/bad.suite", bad)]);
    assert_eq!(folder.run(&["test", "a/good.suite"]).status, 0);
    let run = folder.run(&["test", "a/bad.suite"]);
    assert_eq!(run.status, 1);
    for part in ["it is true", "the answer is unknown, not yes", "lost.model"] {
        assert_has(&run.out, part);
    }
    assert_eq!(folder.run(&["test", "--update", "a/bad.suite"]).status, 1);
    assert_eq!(folder.read("a/bad.suite"), bad.as_bytes());
}
