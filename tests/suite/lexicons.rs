//! The notation of lexicons, and the segmentation of sentences.

use lambek::{Error, Lexicon, Parser};

use crate::common::{Folder, assert_has, case, parser, readings};

const NONE: [&str; 0] = [];

#[test]
fn every_error_is_reported_at_its_place() {
    let path = case("errors/syntax.lex");
    let text = std::fs::read_to_string(&path).unwrap();
    let lines: Vec<&str> = text.lines().collect();
    let error: Error = Lexicon::open(&path).unwrap_err();
    let expected: Vec<_> = lines
        .iter()
        .zip(2..)
        .filter_map(|(line, next)| Some((next, line.strip_prefix("#! ")?)))
        .collect();
    assert_eq!(error.diagnostics().len(), expected.len(), "{error}");
    for (found, (line, expected)) in error.diagnostics().iter().zip(expected) {
        let at = found.location.as_ref().unwrap();
        let underlined: String =
            lines[at.line - 1].chars().skip(at.column - 1).take(at.length).collect();
        let report = format!(
            "{underlined} :: {} :: {}",
            found.message,
            found.hint.as_deref().unwrap_or_default()
        );
        assert!(at.line == line && report.starts_with(expected), "line {}: {report}", at.line);
    }
}

#[test]
fn labels_match_when_one_list_includes_the_other() {
    let nets =
        |sequent| lambek::prove(sequent, &Default::default()).unwrap().nets().to_u64().unwrap();
    assert_eq!(
        [nets("S_{v,5,k,term} => S_{term}"), nets("NP => NP[nc]"), nets("NP_nc => NP_ga")],
        [1, 1, 0]
    );
    // Through a variable, every two of the three must match.
    assert_eq!([nets(r"a_x, (T\T)/T, a => a_{x,y}"), nets(r"a_x, (T\T)/T, a => a_y")], [1, 0]);
}

#[test]
fn a_type_variable_has_three_spellings_and_is_fresh_at_each_use() {
    let parser = parser("a : A : a\nb : B : b\nf : A\\B\\S : f\nv : T_1\\T₁ : v\nw : T1/T_{1} : w");
    assert!(readings(&parser, "b v a v f").contains(&"f(v(a), v(b))".to_owned()));
    assert_eq!(readings(&parser, "w a"), NONE);
}

#[test]
fn a_member_that_is_left_out_constrains_nothing() {
    let parser = parser("feature f = p | q\ngoal S_q\na : A : a\nv : {A_{p,f=?x}?}\\S_{f=?x} : v");
    assert_eq!([readings(&parser, "v"), readings(&parser, "a v")], [vec!["v(pro)"], vec![]]);
}

#[test]
fn a_variable_joins_features_that_share_values() {
    let parser = parser(
        "feature a = x | y\nfeature b = y | z\ngoal S_{b=y}\nm : N_{a=x} : m\nn : N_{a=y} : n\nf : N_{a=?v}\\S_{b=?v} : f",
    );
    assert_eq!([readings(&parser, "n f"), readings(&parser, "m f")], [vec!["f(n)"], vec![]]);
}

#[test]
fn a_set_under_either_slash_keeps_the_order_of_its_term() {
    let parser = parser("a : A : a\nb : B : b\nc : C : c\nf : (C\\S)/{A, B?} : f");
    assert_eq!(
        ["c f a b", "c f b a", "c f a"].map(|s| readings(&parser, s).concat()),
        ["f(a, b, c)", "f(a, b, c)", "f(a, pro, c)"]
    );
    assert_eq!(readings(&parser, "c f b"), NONE);
}

#[test]
fn weights_rank_ahead_of_the_profile() {
    let lexicon = "ああ : S : whole @ 1\nあ : S/A : left @ 0.5\nあ : A : right @ 0.5";
    assert_eq!(readings(&parser(lexicon), "ああ"), ["whole", "left(right)"]);
    assert_eq!(
        readings(&parser(&lexicon.replace("@ 1", "@ 1.001")), "ああ"),
        ["left(right)", "whole"]
    );
}

#[test]
fn abbreviations_and_classes_stand_for_entries() {
    let parser = parser(
        r"
        書 | か : verb(kaku, k)
        class verb(c, row) : transitive(c, S_{row,stem})
        class transitive(c, R) : NP\NP\R : swap(c)
        term swap = λf x y. f(y, x)
        type Stem = S_stem
        values finite = term |
            attr  # goes on from the line above
        feature form = stem | term
        feature form += attr
        feature row = k | g
        く : Stem_k\S_finite : id
        ぐ : Stem_g\S_finite : id
        あ : NP : a
        い : NP : i
        goal S_term",
    );
    assert_eq!(
        ["あい書く", "あいかく", "あい書ぐ"].map(|s| readings(&parser, s).concat()),
        ["kaku(a, i)", "kaku(a, i)", ""]
    );
}

#[test]
fn any_text_can_be_a_word() {
    let parser = parser(
        "goal : S/A : goal\n: : A/A : colon\n\"#\" : A/A : hash\nclass : A/A : class\nC# : A : \"C#\" # a comment",
    );
    assert_eq!(readings(&parser, "goal : # class C#"), ["goal(colon(hash(class(\"C#\"))))"]);
}

#[test]
fn every_segmentation_is_tried_and_a_space_is_a_boundary() {
    let parser = parser("に : S/S : ni\nわ : S : wa\nにわ : S : niwa");
    assert_eq!(readings(&parser, "にわ"), ["niwa", "ni(wa)"]);
    assert_eq!(readings(&parser, "に わ。"), ["ni(wa)"]);
}

#[test]
fn letters_are_never_split_and_an_entry_may_be_several_words() {
    let parser = parser("a : S/S : a\nb : S : b\nNew York : S : ny\nが : S\\S : ga");
    assert_eq!(
        ["ab", "NewYork", "A New  York.", "bが"].map(|s| readings(&parser, s).concat()),
        ["", "", "a(ny)", "ga(b)"]
    );
}

#[test]
fn a_goal_that_is_given_replaces_the_lexicons_own() {
    let lexicon = Lexicon::bundled("english").unwrap().with_goal(r"NP\S").unwrap();
    let parser = Parser::new(lexicon);
    assert_eq!(
        [readings(&parser, "likes mary"), readings(&parser, "john walks")],
        [vec!["λx. like(x, m)"], vec![]]
    );
}

#[test]
fn a_file_is_included_once_from_where_it_is_named() {
    let folder = Folder::with(&[
        ("main.lex", "include \"parts/nouns.lex\"\ninclude \"parts/verbs.lex\""),
        ("parts/nouns.lex", "sue : NP : s"),
        ("parts/verbs.lex", "include \"nouns.lex\"\ninclude english"),
    ]);
    assert_eq!(folder.run(&["parse", "-l", "main.lex", "-n", "0", "sue walks"]).out, "1\n");
}

#[test]
fn an_include_cycle_is_shown() {
    let folder = Folder::with(&[("a.lex", "include \"b.lex\""), ("b.lex", "include \"a.lex\"")]);
    let run = folder.run(&["parse", "-l", "a.lex", "x"]);
    assert_eq!(run.status, 2);
    assert_has(&run.err, "include cycle: a.lex → b.lex → a.lex");
    assert_has(&run.err, "b.lex:1:1");
}
