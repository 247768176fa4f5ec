//! Logical forms made by rules, and inference from Japanese sentences.

use lambek::logic::{Answer, Model, Reasoner};
use lambek::{Limits, Parser};

use crate::common::{Folder, assert_has, parser, rows};

fn japanese() -> Parser {
    parser("include japanese")
}

#[test]
fn the_textbook_problems_are_answered() {
    let parser = japanese();
    let wrong = |row: &&Vec<String>| {
        let (hypothesis, premises) = row[1..].split_last().unwrap();
        Reasoner::new(&parser).entails(premises, hypothesis).unwrap().answer.to_string() != row[0]
    };
    let rows = rows("inference/textbook.tsv");
    let wrong: Vec<_> = rows.iter().filter(wrong).collect();
    assert!(wrong.len() * 20 <= rows.len(), "{wrong:?}");
}

#[test]
fn a_proof_names_the_word_knowledge_that_it_uses() {
    let parser = japanese();
    let decision = Reasoner::new(&parser).entails(&["犬が走った"], "動物が走った").unwrap();
    assert_eq!(decision.proof.unwrap().postulates().collect::<Vec<_>>(), ["犬 is_a 動物"]);
}

#[test]
fn the_models_of_an_open_problem_evaluate_its_sentences() {
    let parser = japanese();
    let reasoner = Reasoner::new(&parser);
    for [premise, hypothesis] in [
        ["太郎は花子が来たと思っている", "花子が来た"],
        ["ほとんどの学生が走った", "すべての学生が走った"],
        ["学生が二人来た", "学生が三人来た"],
        ["ほとんどの学生が走った", "ほとんどの若い学生が走った"],
    ] {
        let problem = reasoner.problem(&[premise], hypothesis).unwrap();
        let model = reasoner.decide(&problem).countermodel.expect(premise).to_string();
        let model = Model::from_text(&model).unwrap();
        let values = problem.statements().map(|it| reasoner.evaluate(it, &model).unwrap().truth());
        assert_eq!(values.collect::<Vec<_>>(), [Some(true), Some(false)], "{premise}");
    }
}

#[test]
fn counts_are_proved_by_their_laws_and_refuted_by_real_models() {
    let terms = Reasoner::for_terms(Limits::default());
    for (premises, hypothesis, wanted) in [
        (&["P(a) ∧ P(b) ∧ ¬(a = b)"][..], "at_least(2, λx. P(x))", Answer::Yes),
        (&["at_least(2, λx. P(x))"], "at_least(3, λx. P(x))", Answer::Unknown),
        (&["∀x y. x = y"], "at_least(600, λx. P(x))", Answer::No),
        (&["at_least(600, λx. P(x) ∧ R(x, a))"], "at_least(500, λx. P(x))", Answer::Yes),
        (&["at_least(500, λx. P(x))"], "at_least(600, λx. P(x))", Answer::Undecided),
        (&["most(N, λx. P(x) ∧ Q(x))"], "most(N, λx. P(x))", Answer::Yes),
        (&["most(N, λx. P(x))"], "most(N, λx. ¬P(x))", Answer::No),
    ] {
        let answer = terms.entails(premises, hypothesis).unwrap().answer;
        assert_eq!(answer, wanted, "{premises:?} {hypothesis}");
    }
}

const LEXICON: &str = "logic \"my.rules\"\njohn : NP : j\nmary : NP : m\nwalks : NP\\S : walk\n\
    moves : NP\\S : move\nslowly : S\\S : slowly\nrains : S : rain\n";
const RULES: &str = "var p, f, x, k, a, b\nset manner = slowly | quickly\nfacts \"my.facts\"\n\
    formula(p) = clause(p, λe. true)\n\
    clause(f(p), k) if is(f, manner) = clause(p, λe. f(e) ∧ k(e))\n\
    clause(f(x), k) = ∃e. f(e) ∧ agent(e, name(x)) ∧ k(e)\n\
    fact(a, is_a, b) = ∀e. a(e) → b(e)\n";

#[test]
fn any_lexicon_can_have_rules_and_facts() {
    let folder =
        Folder::with(&[("my.lex", LEXICON), ("my.rules", RULES), ("my.facts", "walk is_a move\n")]);
    let run = |arguments: &[&str]| folder.run(&[arguments, &["--lexicon", "my.lex"]].concat());
    let shown = run(&["parse", "--show", "logic", "john walks slowly"]).out;
    assert_eq!(shown, "slowly(walk(j))\n\n∃e.(walk(e) ∧ agent(e, j) ∧ slowly(e))\n");
    assert_has(
        &run(&["entails", "john walks slowly", "john moves"]).out,
        "postulate walk is_a move",
    );
    let beyond = run(&["entails", "rains", "john walks"]);
    assert_eq!(beyond.status, 3);
    assert_has(&beyond.err, "no rule for `clause` fits `rain`");
}

#[test]
fn faulty_rules_cost_only_the_logic_and_are_reported_at_their_place() {
    for (rules, message, place) in [
        ("var p, q\nformula(p) = q", "no pattern binds `q`", "my.rules:2:14"),
        (
            "var p\nformula(p) = p\nformula(p, _) = p",
            "1 argument in an earlier rule",
            "my.rules:3:1",
        ),
        ("var p\nformula(p) if p = p", "not `true` or `false`", "my.rules:2:1"),
        ("var p\nformula(p) = formula(p)", "deeper than the limit", "my.rules:2:1"),
        ("include \"lost.rules\"", "lost.rules", "my.rules:1:1"),
    ] {
        let folder = Folder::with(&[("my.lex", LEXICON), ("my.rules", rules)]);
        assert_eq!(folder.run(&["parse", "-l", "my.lex", "john walks"]).out, "walk(j)\n");
        let run = folder.run(&["entails", "-l", "my.lex", "john walks", "john walks"]);
        assert_has(&run.err, message);
        assert_has(&run.err, place);
    }
}

#[test]
fn a_packed_lexicon_carries_its_rules() {
    let facts = "# An old line end.\rwalk is_a move\r";
    let folder = Folder::with(&[("my.lex", LEXICON), ("my.rules", RULES), ("my.facts", facts)]);
    let packed = lambek::Lexicon::pack(folder.path().join("my.lex")).unwrap();
    drop(folder);
    let parser = Parser::new(lambek::Lexicon::unpack(&packed).unwrap());
    assert_eq!(
        Reasoner::new(&parser).entails(&["john walks"], "john moves").unwrap().answer,
        Answer::Yes
    );
}
