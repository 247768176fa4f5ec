//! Seeded random problems. Our evaluator judges the prover, and so do E and Z3.

use std::io::Write;
use std::process::{Command, Stdio};

use lambek::Limits;
use lambek::logic::{Answer, Model, Problem, Reasoner, Statement, Syntax};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

use crate::common::{Dice, seeded};

fn individual(dice: &mut Dice, bound: usize) -> String {
    match dice.roll(10) {
        0 | 1 => "a".to_owned(),
        2 => "b".to_owned(),
        3 => format!("f({})", individual(dice, bound)),
        _ if bound == 0 => "a".to_owned(),
        _ => format!("v{}", dice.roll(bound)),
    }
}

fn formula(dice: &mut Dice, bound: usize, depth: usize) -> String {
    match if depth == 0 { dice.roll(4) } else { 2 + dice.roll(12) } {
        0 => format!("P({})", individual(dice, bound)),
        1 => format!("Q({})", individual(dice, bound)),
        2 => format!("R({}, {})", individual(dice, bound), individual(dice, bound)),
        3 => format!("{} = {}", individual(dice, bound), individual(dice, bound)),
        4 | 5 => format!("¬({})", formula(dice, bound, depth - 1)),
        kind @ 6..10 => {
            let [left, right] = [(); 2].map(|()| formula(dice, bound, depth - 1));
            format!("({left}) {} ({right})", ["∧", "∨", "→", "↔"][kind - 6])
        }
        kind => {
            format!("{}v{bound}.({})", ["∀", "∃"][kind % 2], formula(dice, bound + 1, depth - 1))
        }
    }
}

fn reasoner() -> Reasoner<'static> {
    let mut limits = Limits::default();
    limits.size = 2_000_000;
    Reasoner::for_terms(limits)
}

fn problems(count: usize) -> Vec<Problem> {
    let (mut runner, rolls) = (TestRunner::new(seeded(1)), prop::collection::vec(any::<u8>(), 200));
    let problem = |_| {
        let dice = &mut Dice(rolls.new_tree(&mut runner).unwrap().current().into_iter());
        let premises: Vec<String> = (0..1 + dice.roll(4)).map(|_| formula(dice, 0, 4)).collect();
        reasoner().problem(&premises, &formula(dice, 0, 3)).unwrap()
    };
    (0..count).map(problem).collect()
}

fn holds(statement: &Statement, model: &Model) -> bool {
    reasoner().evaluate(statement, model).unwrap().truth().unwrap()
}

/// Over three individuals.
fn random_model(dice: &mut Dice) -> Model {
    let mut some = |rows: Vec<String>| {
        rows.into_iter().filter(|_| dice.roll(2) == 0).collect::<Vec<_>>().join(", ")
    };
    let singles = || (0..3).map(|at| format!("d{at}")).collect();
    let pairs = (0..9).map(|at| format!("(d{}, d{})", at / 3, at % 3)).collect();
    let sets = format!(
        "P => {{{}}}\nQ => {{{}}}\nR => {{{}}}",
        some(singles()),
        some(singles()),
        some(pairs)
    );
    let [a, b, x, y, z] = [(); 5].map(|()| dice.roll(3));
    let rest = format!("a => d{a}\nb => d{b}\nf => {{(d0, d{x}), (d1, d{y}), (d2, d{z})}}");
    Model::from_text(&format!("{sets}\n{rest}")).unwrap()
}

#[test]
fn printed_models_read_back_and_no_model_refutes_a_proof() {
    let (mut runner, rolls) = (TestRunner::new(seeded(1)), prop::collection::vec(any::<u8>(), 20));
    let mut dice = || Dice(rolls.new_tree(&mut runner).unwrap().current().into_iter());
    let models: Vec<Model> = (0..60).map(|_| random_model(&mut dice())).collect();
    let mut answers = Vec::new();
    for problem in problems(400) {
        let decision = reasoner().decide(&problem);
        let fits = |model: &&Model| problem.premises.iter().all(|premise| holds(premise, model));
        for (model, truth) in [(&decision.model, true), (&decision.countermodel, false)] {
            assert!(model.is_some() || decision.answer != Answer::Unknown, "{problem:?}");
            let Some(model) = model else { continue };
            let model = Model::from_text(&model.to_string()).unwrap();
            assert!(fits(&&model) && holds(&problem.hypothesis, &model) == truth, "{problem:?}");
        }
        for model in models.iter().filter(fits) {
            let excluded = if holds(&problem.hypothesis, model) { Answer::No } else { Answer::Yes };
            assert!(![excluded, Answer::Inconsistent].contains(&decision.answer), "{problem:?}");
        }
        answers.push(decision.answer);
    }
    let count = |answer| answers.iter().filter(|&&it| it == answer).count();
    assert!(
        [Answer::Yes, Answer::No, Answer::Unknown, Answer::Inconsistent]
            .map(count)
            .iter()
            .all(|&n| n > 10)
    );
    assert!(count(Answer::Undecided) <= 4);
}

/// Whether the judge finds that the hypothesis follows, if it settles that.
fn verdict(syntax: Syntax, problem: &Problem) -> Option<bool> {
    let (program, arguments): (_, &[&str]) = match syntax {
        Syntax::Tptp => ("eprover", &["--auto", "--silent", "--soft-cpu-limit=1"]),
        _ => ("z3", &["-in", "-T:2"]),
    };
    let mut command = Command::new(program);
    let mut judge = command
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect(program);
    let text = reasoner().export(problem, syntax).unwrap();
    judge.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
    let said = String::from_utf8(judge.wait_with_output().unwrap().stdout).unwrap();
    let status = said.split("SZS status ").nth(1).unwrap_or(&said).split_whitespace().next();
    match status.unwrap_or_default() {
        "Theorem" | "ContradictoryAxioms" | "unsat" => Some(true),
        "CounterSatisfiable" | "sat" => Some(false),
        "ResourceOut" | "GaveUp" | "unknown" | "timeout" => None,
        _ => panic!("{program} could not read this:\n{text}\n{said}"),
    }
}

#[test]
#[ignore = "needs eprover and z3"]
fn e_and_z3_agree() {
    let mut all = problems(300);
    let awkward = ["∀x.(学生(x) → and(x, \"a b\") ∧ old(学生, x))", "学生(3)", "P(ιx.学生(x))"];
    all.push(reasoner().problem(&awkward, "∃y.and(3, y)").unwrap());
    for syntax in [Syntax::Tptp, Syntax::Smtlib] {
        let (mut asked, mut agreed) = (0, 0);
        for problem in &all {
            let answer = reasoner().decide(problem).answer;
            let denial = format!("¬({})", problem.hypothesis.formula);
            let denial = Problem::new(
                problem.premises.clone(),
                reasoner().statements(&denial, 1).unwrap().remove(0),
            );
            for (problem, proves) in [(problem, Answer::Yes), (&denial, Answer::No)] {
                asked += 1;
                let Some(follows) =
                    verdict(syntax, problem).filter(|_| answer != Answer::Undecided)
                else {
                    continue;
                };
                assert_eq!(
                    follows,
                    [proves, Answer::Inconsistent].contains(&answer),
                    "{syntax:?}: {problem:?}"
                );
                agreed += 1;
            }
        }
        println!("{syntax:?}: both sides settled {agreed} of {asked} questions, and agree");
        assert!(agreed * 10 > asked * 9);
    }
}
