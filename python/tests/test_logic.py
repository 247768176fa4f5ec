import pickle

import lambek
import pytest
from lambek import Model, Parser, Reasoner, Term

MODEL = "j => john\nm => mary\nwalk => {john}\nlike => {(john, mary), (mary, john)}\n"
SCOPES = "everyone likes someone"


@pytest.fixture
def model():
    return Model.from_text(MODEL)


def test_each_reading_has_its_value(model):
    values = lambek.eval(SCOPES, model, "english")
    assert [(each.statement.reading, each.value) for each in values] == [(0, True), (1, False)]
    assert values.value is True
    assert "mary" in repr(values[1].explain())
    assert lambek.eval(lambek.parse(SCOPES, "english")[1], model).value is False


@pytest.mark.parametrize(
    ("term", "value"),
    [
        ("ιx. walk(x)", "john"),
        ("λx. ¬walk(x)", frozenset({"mary"})),
        ("λx y. like(x, y) ∧ walk(x)", frozenset({("john", "mary")})),
    ],
)
def test_values_are_those_of_python(model, term, value):
    assert lambek.eval(Term(term), model).value == value
    assert lambek.eval(term, model, terms=True).value == value


def test_nothing_is_mistaken_for_a_truth_value(model):
    undefined = lambek.eval(Term("ιx. x = x"), model).value
    assert isinstance(undefined, lambek.Undefined)
    values = lambek.eval(Term("walk(m)"), model)
    for value in (undefined, values, values[0], lambek.entails([], Term("p"))):
        with pytest.raises(TypeError):
            bool(value)


def test_errors_have_their_place(model, tmp_path):
    with pytest.raises(lambek.InputError) as caught:
        lambek.eval("walk(j) ∧ run(j)", model, terms=True)
    assert caught.value.diagnostics[0].location.column == 11
    with pytest.raises(lambek.NoParseError, match="walks john"):
        lambek.entails(["walks john"], "john walks", "english")
    (tmp_path / "bad.model").write_text("walk => {john\n")
    with pytest.raises(lambek.InputError, match=r"bad\.model"):
        Model(tmp_path / "bad.model")


@pytest.mark.parametrize(
    ("premises", "answer"),
    [(["p", "p → q"], "yes"), (["¬q"], "no"), (["p"], "unknown"), (["p", "¬p"], "inconsistent")],
)
def test_answers(premises, answer):
    assert lambek.entails(premises, "q", terms=True).answer == answer


def test_an_open_question_has_models_both_ways():
    decision = lambek.entails("john likes mary", "mary likes john", "english")
    asked = decision.hypothesis.formula
    assert decision.answer == "unknown"
    assert lambek.eval(asked, decision.model).value is True
    assert lambek.eval(asked, decision.countermodel).value is False


def test_one_scope_entails_the_other():
    narrow, wide = lambek.parse(SCOPES, "english")
    assert lambek.entails(wide, narrow).answer == "yes"
    assert lambek.entails(narrow, wide).answer == "unknown"
    each = Reasoner(Parser("english")).entails_each([SCOPES], SCOPES)
    assert [decision.answer for decision in each] == ["yes", "unknown", "yes", "yes"]


def test_postulates_and_pickles(model):
    reasoner = Reasoner(Parser("english"), postulates=["∀x y. like(x, y) → like(y, x)"])
    reasoner, model = pickle.loads(pickle.dumps((reasoner, model)))
    found = reasoner.entails(["john likes mary"], "mary likes john"), reasoner.eval(SCOPES, model)
    decision, values = pickle.loads(pickle.dumps(found))
    assert (decision.answer, values[1].value) == ("yes", False)
    assert len(decision.to_dict()["proof"]) > 2
    assert "conjecture" in reasoner.export([], "john walks", "tptp")


def test_japanese_is_reasoned_with_as_its_logical_form():
    reading = lambek.parse("太郎が走った").best
    decision = lambek.entails("太郎がゆっくり走った", reading)
    assert decision.answer == "yes"
    assert decision.hypothesis.formula == reading.formula != reading.term
