import pickle

import lambek
import nltk
import pytest
from lambek import Application, Infix, Lambda, Name, Quantified, Term
from nltk.sem import Expression


def test_equal_terms_are_one_key():
    assert len({Term("λx. f(x, y)"), Term("λz. f(z, y)"), Term("λy. f(y, y)")}) == 2
    assert Term("a") != "a"


def test_reduction():
    term = Term("(λP. P(j))(λx. walk(x))")
    assert lambek.reduce(term) == lambek.reduce(str(term)) == Term("walk(j)")
    assert list(term.steps()) == [term, Term("(λx. walk(x))(j)"), Term("walk(j)")]
    with pytest.raises(lambek.LimitError) as caught:
        lambek.reduce("(λx. x(x))(λx. x(x))", limits=lambek.Limits(steps=50))
    assert caught.value.limit.kind == "steps"


def test_a_term_can_be_taken_apart():
    assert Term("∀x. p(x) → q").form == Quantified("∀", "x", Term("p(x) → q"))
    assert Term("p ∧ q").form == Infix("∧", Term("p"), Term("q"))
    assert Term("f a b").form == Application(Term("f"), (Term("a"), Term("b")))
    assert Term("(p ∧ q)(a)").form == Application(Term("p ∧ q"), (Term("a"),))
    assert Term('"New York"').form == Name("New York")


def test_a_variable_is_never_confused_with_a_constant():
    form = lambek.reduce("(λx y. love(x, y))(y)").form
    assert isinstance(form, Lambda)
    assert form.variable != "y"
    assert form.body == Term(f"love(y, {form.variable})")


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("∀x. man(x) → ∃y. love(x, y)", "all x.(man(x) -> exists y.love(x,y))"),
        ("(∃x. p(x)) ∧ rain", None),
        ("(∃x. dog(x)) ∧ rain", "exists x.dog(x) & rain"),
        ("¬(john = mary) ↔ rain ∨ snow", "-(john = mary) <-> (rain | snow)"),
        ("λf who. f(who)", r"\P x.P(x)"),
        ("λwho. see(who, x)", r"\y.see(y,x)"),
        ("λx. λx. see(x, x)", r"\x y.see(y,y)"),
        ("walk(ιx. dog(x))", "walk(iota x.dog(x))"),
        ("書く(手紙, 太郎)", "書く(手紙,太郎)"),
    ],
)
def test_terms_go_to_nltk_and_back(ours, theirs):
    expression = Term(ours).to_nltk()
    assert Term.from_nltk(expression) == Term(ours)
    if theirs:
        assert expression == Expression.fromstring(theirs)
        assert Term.from_nltk(Expression.fromstring(theirs)) == Term(ours)


def test_nltk_evaluates_the_two_scopes_differently():
    valuation = nltk.Valuation.fromstring("like => {(a, b), (b, a)}")
    model, nothing = nltk.Model(valuation.domain, valuation), nltk.Assignment(valuation.domain)
    readings = lambek.parse("everyone likes someone", "english")
    assert [model.satisfy(each.term.to_nltk(), nothing) for each in readings] == [True, False]


def test_a_one_letter_constant_is_no_variable_to_nltk():
    assert Term("walk(j)").to_nltk().free() == set()


def test_what_nltk_lacks_is_refused():
    with pytest.raises(ValueError, match="nothing for `⟨a, b⟩`"):
        Term("f(⟨a, b⟩)").to_nltk()


@pytest.mark.parametrize("text", ['"a \\" b"(x)', "λxy. xy", "(λx. x)(∀)", "fst(⟨a, b⟩)"])
def test_a_term_is_pickled_whole(text):
    assert pickle.loads(pickle.dumps(Term(text))) == Term(text)
