import math
import pickle

import lambek
import nltk
import pytest
from lambek.cfg import Grammar

STARS = """
S  -> NP VP [1.0]
VP -> V NP [0.7] | VP PP [0.3]
NP -> NP PP [0.2] | 'we' [0.3] | 'stars' [0.3] | 'telescopes' [0.2]
PP -> 'with' NP [1.0]
V  -> 'saw' [1.0]
"""
SENTENCE = "we saw stars with telescopes"


def test_the_best_tree_is_that_of_nltk():
    (theirs,) = nltk.ViterbiParser(nltk.PCFG.fromstring(STARS)).parse(SENTENCE.split())
    best = Grammar.from_text(STARS).parse(SENTENCE.split()).best
    assert best.to_nltk() == nltk.Tree.convert(theirs)
    assert math.exp(best.logprob) == pytest.approx(theirs.prob())


def test_the_chart_can_be_read_before_and_after_the_trees():
    chart = Grammar.from_text(STARS).parse(SENTENCE)
    cells = chart.cells()
    assert cells[1, 5] == {"VP": 2}
    assert math.exp(chart.inside()) == pytest.approx(sum(math.exp(t.logprob) for t in chart))
    assert chart.cells() == cells
    (attached,) = [p for p in chart.posteriors() if (p.symbol, p.start, p.end) == ("NP", 2, 5)]
    assert attached.posterior == pytest.approx(0.4)


def test_counts_are_exact_or_infinite():
    assert Grammar.from_text("S -> S S | 'a'").parse("a " * 61).count == math.comb(120, 60) // 61
    endless = Grammar.from_text("S -> S | 'a'").parse("a")
    assert endless.count == math.inf
    assert [str(tree) for tree in endless[:2]] == ["(S a)", "(S (S a))"]


def test_brackets_and_empty_phrases_reach_nltk_as_they_are():
    tree = Grammar.from_text("S -> '(' E ')'\nE ->").parse("( )")[0]
    assert tree.to_nltk() == nltk.Tree("S", ["(", nltk.Tree("E", []), ")"])


def test_an_unknown_word_is_named():
    chart = Grammar.from_text(STARS).parse("we saw moons")
    assert (bool(chart), list(chart), chart.why()[0].location.column) == (False, [], 8)


def test_a_file_is_named_in_errors_and_not_needed_by_a_pickle(tmp_path):
    path = tmp_path / "stars.grammar"
    path.write_text(STARS)
    grammar = Grammar(path, start="NP")
    path.write_text("S -> 'a' [x\n")
    with pytest.raises(lambek.InputError, match=r"stars\.grammar"):
        Grammar(path)
    chart = pickle.loads(pickle.dumps(grammar.parse("stars with stars with stars")))
    second = pickle.loads(pickle.dumps(chart[1]))
    assert (chart.count, second.to_svg()) == (2, chart[1].to_svg())
