//! Terms as textbooks and NLTK write them, wherever a term is read.

use lambek::{Check, Form, Lexicon, Limits, Severity, Term};

use crate::common::{Folder, assert_has, lambek, parser, readings, rows};

fn reduced(text: &str) -> Term {
    text.parse::<Term>().unwrap().normalise(&Limits::default()).unwrap()
}

fn remarks(text: &str) -> Vec<(Severity, String)> {
    Term::read(text).unwrap().1.into_iter().map(|it| (it.severity, it.message)).collect()
}

#[test]
fn they_reduce_alone_and_in_a_lexicon() {
    for row in rows("textbook-terms.tsv") {
        let wanted: Term = row[1].parse().unwrap();
        assert_eq!(reduced(&row[0]), wanted, "{}", row[0]);
        let found = readings(&parser(&format!("a : S : {}", row[0])), "a");
        assert_eq!(found[0].parse::<Term>().unwrap(), wanted, "{}", row[0]);
    }
}

#[test]
fn spellings_combine() {
    for (text, plain) in [
        ("λx_ey_e. like(y, x)", "λx y. like(y, x)"),
        ("λP_<e,t>λx_e[P(x)]", "λP x. P(x)"),
        ("λP_et. ∀x_eP(x)", "λP. ∀x. P(x)"),
        ("λf ∈ D_<e,t>. λx ∈ D_e. f(x)", "λf x. f(x)"),
        ("λx: x ∈ D_e. smoke(x)", "λx. smoke(x)"),
        ("∀x∃yR(x, y)", "∀x. ∃y. R(x, y)"),
        ("λPιx[P(x)]", "λP. ιx. P(x)"),
        (r"\P Q.all x.(P(x) -> -Q(x))", "λP Q. ∀x. P(x) → ¬Q(x)"),
        ("exists x y.(x != y)", "∃x. ∃y. ¬(x = y)"),
    ] {
        assert_eq!(reduced(text), reduced(plain), "{text}");
    }
}

#[test]
fn an_application_that_does_not_fit_is_explained_at_its_argument() {
    for (text, column, message) in [
        ("λx_e. λP_<e,t>. x(P)", 19, "`x` has type `e`, so it is no function and cannot take `P`"),
        ("λP:e→t. λp:t. P(p)", 17, "`P` takes an argument of type `e`, but `p` has type `t`"),
        ("λP:e→t. P(a, b)", 14, "`b` is an argument too many for `P`"),
        ("λx_e. ¬x", 8, "type `t`, but `x` has type `e`"),
    ] {
        let error = text.parse::<Term>().unwrap_err();
        let found = &error.diagnostics()[0];
        assert_has(&found.message, message);
        assert_eq!(found.location.as_ref().unwrap().column, column, "{text}");
    }
}

#[test]
fn only_a_doubtful_spelling_gets_a_remark() {
    assert_eq!(remarks("λx y. ∀z[R(x, y, z)]"), []);
    assert_eq!(remarks("λxs. f(xs)"), []);
    assert_eq!(remarks("λx_e. smoke(x)"), []);
    for (text, severity, message) in [
        ("λxy. like(x, y)", Severity::Note, "the variables `x` and `y`"),
        ("∀x. Px", Severity::Warning, "`Px` is read as a constant"),
        ("λx_e. f(x_t)", Severity::Warning, "`x_t` is read as a constant"),
        ("∀x P(x) → Q(x)", Severity::Warning, "reaching over all of this"),
    ] {
        let found = remarks(text);
        assert_eq!(found[0].0, severity, "{text}");
        assert_has(&found[0].1, message);
    }
}

#[test]
fn types_are_printed_when_asked_for_and_read_back() {
    let text = "(λP_<e,t>. λx:e. λQ:(e→t)→t. Q(P) ∧ P(x))(walk)";
    assert_eq!(lambek(&["reduce", text]).out, "λx Q. Q(walk) ∧ walk(x)\n");
    let typed = lambek(&["reduce", "--types", text]).out;
    assert_eq!(typed, "λx_e Q_{⟨⟨e,t⟩,t⟩}. Q(walk) ∧ walk(x)\n");
    let ascii = lambek(&["reduce", "--types", "--ascii", text]).out;
    assert_eq!(lambek(&["reduce", "--types", ascii.trim()]).out, typed);

    let folder = Folder::with(&[("my.lex", "all : S/N : λP:e→t. ∀x_e. P(x)\nmen : N : man")]);
    let run = |flags: &[&str]| folder.run(&[&["parse", "-l", "my.lex", "all men"], flags].concat());
    assert_eq!([run(&[]).out, run(&["--types"]).out], ["∀x.man(x)\n", "∀x_e.man(x)\n"]);
    assert_eq!(run(&["--types", "-f", "json"]).json()[0]["readings"][0]["term"], "∀x_e.man(x)");
}

#[test]
fn remarks_reach_the_user_of_every_command() {
    let folder = Folder::with(&[
        ("my.lex", "a : NP : a\nlikes : (NP\\S)/NP : λyx. like(x, y)\nso : S/S : λp. ∀x. Px ∧ p"),
        ("my.suite", "lexicon my.lex\na likes a\n  (λuv. like(u, v))(a)(a)"),
    ]);
    let parse = folder.run(&["parse", "-l", "my.lex", "a likes a"]);
    assert_eq!((parse.status, parse.out.as_str()), (0, "like(a, a)\n"));
    assert_has(&parse.err, "my.lex:2: note: `yx` is read as the variables `y` and `x`");
    assert_has(&parse.err, "warning: `Px` is read as a constant");
    let check = folder.run(&["check", "my.lex"]);
    assert_has(&check.err, "`y x` leaves no doubt");
    assert_has(&check.out, "0 errors");
    let test = folder.run(&["test", "my.suite"]);
    assert_eq!(test.status, 0);
    assert_has(&test.err, "my.suite:3:5");
    let reduce = lambek(&["reduce", "-f", "json", "λxy. f(x, y)"]).json();
    assert_eq!(reduce[0]["remarks"][0]["severity"], "note");
}

#[test]
fn a_type_is_checked_in_entries_abbreviations_and_class_arguments() {
    let class = "class v(c) : NP\\S : c\nj : NP : j\n";
    let parser = parser(&format!("{class}runs : v(λx:e. run(x))"));
    assert_eq!(readings(&parser, "j runs"), ["run(j)"]);
    for line in ["a : S : λx:e. x(j)", "term t = λx:e. x(j)\na : S : t", "a : v(λx:e. x(j))"] {
        let error = Lexicon::from_text(&format!("{class}{line}")).unwrap_err();
        assert_has(&error.to_string(), "`x` has type `e`, so it is no function");
    }
    let check = Check::of_text("denote NP = e\ndenote S = t\nj : NP : j\nb : NP\\S : λp:t. p");
    assert_has(&check.problems[0].message, "t → t");
}

#[test]
fn in_a_file_a_subscript_that_is_no_type_stays_a_name() {
    let lexicon = Lexicon::from_text("a : S : (λP_e. P_e(j))(walk)").unwrap();
    assert_eq!(lexicon.remarks()[0].severity, Severity::Warning);
    assert_eq!(readings(&lambek::Parser::new(lexicon), "a"), ["walk(j)"]);
}

#[test]
fn the_bundled_lexicons_leave_no_doubt() {
    for name in Lexicon::bundled_names() {
        assert_eq!(Lexicon::bundled(name).unwrap().remarks(), [], "{name}");
    }
}

#[test]
fn a_program_can_look_inside_and_no_name_is_captured() {
    let Form::Lambda(variable, body) = reduced("(λx y_e. f(x, y))(y)").form() else { panic!() };
    assert_eq!((variable.name.as_str(), variable.ty.as_deref()), ("x", Some("e")));
    let Form::Apply(function, last) = body.form() else { panic!() };
    assert_eq!(format!("{function:?}"), format!("{:?}", reduced("f(y)")));
    assert!(matches!(last.form(), Form::Variable(name) if name == "x"));
}
