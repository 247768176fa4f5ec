//! Reading, printing and reducing terms.

use lambek::{Limits, Term};
use proptest::prelude::*;

use crate::common::seeded;

fn printed(text: &str) -> String {
    text.parse::<Term>().unwrap().to_string()
}

fn reduced(text: &str) -> String {
    text.parse::<Term>().unwrap().normalise(&Limits::default()).unwrap().to_string()
}

fn term_text() -> impl Strategy<Value = String> {
    let variable = || prop::sample::select(&["x", "y", "P", "x1", "人"][..]);
    let symbol = prop::sample::select(
        &["f", "id", "fst", "snd", "(∧)", "(¬)", "(∀)", "(=)", "\"id\"", "\"a \\\" b\""][..],
    );
    prop_oneof![3 => variable(), 1 => symbol].prop_map(str::to_owned).prop_recursive(6, 40, 2, move |part| {
        let sign = prop::sample::select(&["λ", "λ", "∀", "∃"][..]);
        let infix = prop::sample::select(&["∧", "∨", "→", "↔", "="][..]);
        prop_oneof![
            3 => (part.clone(), part.clone()).prop_map(|(f, a)| format!("({f})({a})")),
            3 => (sign, variable(), part.clone()).prop_map(|(sign, x, body)| format!("{sign}{x}. {body}")),
            2 => (part.clone(), infix, part.clone()).prop_map(|(a, op, b)| format!("({a}) {op} ({b})")),
            1 => (part.clone(), part.clone()).prop_map(|(a, b)| format!("⟨{a}, {b}⟩")),
            1 => part.prop_map(|a| format!("¬({a})")),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn what_is_printed_reads_back_the_same(text in term_text()) {
        let term: Term = text.parse().unwrap();
        prop_assert_eq!(&term.to_string().parse::<Term>().unwrap(), &term);
        prop_assert_eq!(&term.to_ascii().parse::<Term>().unwrap(), &term);
    }

    #[test]
    fn evaluation_agrees_with_reducing_step_by_step(text in term_text(), argument in term_text()) {
        let term: Term = format!("(λx. {text})({argument})").parse().unwrap();
        if let Ok(reduction) = term.reduction() {
            let normal = term.normalise(&Limits::default()).unwrap();
            prop_assert_eq!(reduction.terms().last().unwrap(), &normal);
            prop_assert_eq!(&normal.to_string().parse::<Term>().unwrap(), &normal);
        }
    }
}

#[test]
fn terms_print_as_a_linguist_writes_them() {
    assert_eq!(printed(r"forall x. man x -> walk x"), "∀x.(man(x) → walk(x))");
    assert_eq!(printed(r"λxλy(kaku x y)"), "λx y. kaku(x, y)");
    assert_eq!(printed("a & b & c | ~d"), "(a ∧ b ∧ c) ∨ ¬d");
    assert_eq!(printed("(∃x. p(x)) ∧ q"), "(∃x.p(x)) ∧ q");
    assert_eq!(printed("π1(<a, b>)"), "fst(⟨a, b⟩)");
    assert_eq!(
        "λP. ∀x. P(x) ∧ ¬q".parse::<Term>().unwrap().to_ascii(),
        r"\P. forall x.(P(x) & ~q)"
    );
}

#[test]
fn no_variable_is_captured() {
    assert_eq!(reduced("(λx y. love(x, y))(y)"), "λx. love(y, x)");
    assert_eq!(reduced("λx. (λy x. f(x, y))(x)"), "λx y. f(y, x)");
}

#[test]
fn a_variable_keeps_its_name_until_the_normal_form() {
    let term = "λx. (λP. ∀x.P(x))(λy. f(x, y))";
    assert_eq!([printed(term), reduced(term)], [term, "λx. ∀y.f(x, y)"]);
}

#[test]
fn an_argument_that_is_not_used_need_not_stop() {
    assert_eq!(reduced("(λx. a)((λx. x x)(λx. x x))"), "a");
}

#[test]
fn meanings_are_equal_up_to_eta() {
    let same = |a: &str, b: &str| crate::common::same(&a.parse().unwrap(), &b.parse().unwrap());
    assert!(
        same("λx. walk(x)", "walk") && same("⟨fst(p), snd(p)⟩", "p") && same("∀x. P(x)", "(∀)(P)")
    );
    assert!(!same("λx. f(x, x)", "f") && !same("⟨fst(p), snd(q)⟩", "p"));
}
