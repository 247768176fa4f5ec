"""Context-free grammars, with or without probabilities, parsed by CKY.

>>> grammar = Grammar.from_text("S -> S S | 'a'")
>>> grammar.parse("a a a a").count
5
"""

from __future__ import annotations

import functools
import html
import json
import os
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from . import _display, _native
from ._errors import Diagnostic, diagnostics
from ._lexicons import KEPT
from ._parsing import Sentence, joined
from ._ranked import Ranked, T, exact_or_infinite
from ._settings import DEFAULT, Limits

__all__ = ["Chart", "Grammar", "Posterior", "Tree"]


@functools.lru_cache(KEPT)
def _load(text: str, start: str | None) -> _native.Grammar:
    grammar = _native.Grammar.from_text(text)
    return grammar if start is None else grammar.with_start(start)


class Grammar:
    """A grammar, from a file of `S -> NP VP [0.6] | 'word' [0.4]` or of `lhs⇥rhs⇥probability`.

    `start` takes the place of its start symbol. A pickle has the text that the file held.
    """

    def __init__(self, path: str | os.PathLike[str], *, start: str | None = None) -> None:
        if isinstance(path, str) and "->" in path:
            raise ValueError("expected a file's name; for a grammar's text, use Grammar.from_text")
        # Opened as a file, so that messages name it.
        self._take(_native.Grammar.open(path), _native.read_text(path), start)

    @classmethod
    def from_text(cls, text: str, *, start: str | None = None) -> Grammar:
        """Reads text, in either form."""
        return cls.__new__(cls)._take(_load(text, None), text, start)

    def _take(self, grammar: _native.Grammar, text: str, start: str | None) -> Grammar:
        self._text, self._start = text, start
        self.remarks = diagnostics(json.loads(grammar.remarks()))
        """What looks like a slip, though the grammar can be used."""
        self.has_probabilities = _load(text, start).has_probabilities()
        return self

    def parse(self, sentence: Sentence, *, guess: bool = False, limits: Limits = DEFAULT) -> Chart:
        """Finds every tree. With `guess`, an unknown word is given tags by its form."""
        text = joined(sentence)
        return Chart(functools.partial(self._fill, text, guess, limits), text)

    def _fill(self, sentence: str, guess: bool, limits: Limits) -> _native.Chart:
        return _load(self._text, self._start).parse(sentence, guess, limits)

    def to_cnf(self, *, limits: Limits = DEFAULT) -> str:
        """The text of the grammar in Chomsky normal form."""
        return _load(self._text, self._start).to_cnf(limits)


@dataclass(frozen=True)
class Posterior:
    """How likely it is that a symbol covers the columns from `start` to `end`."""

    symbol: str
    start: int
    end: int
    text: str
    posterior: float


class Tree:
    """A parse tree. It prints in the brackets of the Penn Treebank, and a notebook draws it."""

    def __init__(self, native: _native.Tree, find_again: Callable[[], _native.Tree]) -> None:
        self._native: _native.Tree | None = native
        self._find_again = find_again
        self._brackets, self._nodes = native.brackets(), native.nodes()
        self.logprob = native.logprob()
        """The natural logarithm of its probability."""

    def _handle(self) -> _native.Tree:
        if self._native is None:
            self._native = self._find_again()
        return self._native

    def to_nltk(self) -> Any:
        """The `nltk.Tree`."""
        from ._nltk import to_tree

        return to_tree(self._nodes)

    def to_text(self, *, width: int | None = None) -> str:
        """Drawn for a terminal."""
        return self._handle().to_text(width)

    def to_svg(self) -> str:
        """An SVG document."""
        return self._handle().to_svg()

    def to_latex(self) -> str:
        """A LaTeX fragment. `lambek.latex_document` puts a document round it."""
        return self._handle().to_latex()

    def to_dot(self) -> str:
        """A graph for Graphviz."""
        return self._handle().to_dot()

    def __str__(self) -> str:
        return self._brackets

    def __repr__(self) -> str:
        return f"<Tree {self}>"

    def _repr_html_(self) -> str:
        return _display.styled(_display.or_why_not(self.to_svg))

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "_native": None}


class Chart(Ranked[Tree]):
    """The trees of one sentence, most probable first. A notebook shows its cells too.

    Iterate over it, index it or slice it: each tree is worked out when it is first asked for.
    """

    _UNIT = "tree"

    def __init__(self, fill: Callable[[], _native.Chart], sentence: str) -> None:
        super().__init__()
        chart = fill()
        self.input = sentence
        self.count = exact_or_infinite(chart.count)
        """The exact number of trees: an int, or `math.inf` if a cycle of rules gives no end."""
        self.columns = chart.columns
        """The text between each two positions."""
        self.guessed = chart.guessed
        """The words whose tags were guessed."""
        self._fill = fill
        self._cells: _native.Chart | None = chart
        self._ended = not self.count

    def _search(self) -> Iterator[Tree]:
        # The search takes the chart over, so another is filled if its cells are wanted afterwards.
        chart, self._cells = self._cells or self._fill(), None
        for rank, tree in enumerate(iter(chart.trees().next, None)):
            yield Tree(tree, functools.partial(_tree, self._fill, self.input, rank))

    def _ask(self, question: Callable[[_native.Chart], T]) -> T:
        with self._lock:
            self._cells = self._cells or self._fill()
            return question(self._cells)

    def why(self) -> list[Diagnostic]:
        """The reasons why there is no tree, each with its `cause`. None, if there is a tree."""
        return [] if self else list(diagnostics(json.loads(self._ask(_native.Chart.why))))

    def cells(self) -> dict[tuple[int, int], dict[str, int | float]]:
        """By start and end, each symbol with the number of ways in which it covers that span."""
        return {
            (start, end): {symbol: exact_or_infinite(ways) for symbol, ways in symbols}
            for start, end, symbols in self._ask(_native.Chart.cells)
        }

    def inside(self) -> float:
        """The natural logarithm of the sentence's probability."""
        return self._ask(_native.Chart.inside)

    def posteriors(self) -> list[Posterior]:
        """The probability of each constituent, given the sentence."""
        return [Posterior(**fields) for fields in json.loads(self._ask(_native.Chart.posteriors))]

    def to_text(self, *, width: int | None = None) -> str:
        """The cells, for a terminal."""
        return self._ask(lambda chart: chart.to_text(width))

    def to_html(self) -> str:
        """The cells, as a table."""
        return self._ask(_native.Chart.to_html)

    def to_latex(self) -> str:
        """The cells, as a LaTeX fragment."""
        return self._ask(_native.Chart.to_latex)

    def __bool__(self) -> bool:
        return self.count > 0

    def __repr__(self) -> str:
        return f"<Chart of {self.input!r}: {_display.counted(self.count, 'tree')}>"

    def _repr_html_(self) -> str:
        reasons = self.why()
        if any(reason.cause == "unknown-word" for reason in reasons):
            return _display.styled(_display.messages(reasons))
        cells = _display.or_why_not(self.to_html)
        trees, note = self._preview()
        listed = _display.numbered(html.escape(str(tree)) for tree in trees)
        count = _display.remark(_display.counted(self.count, "tree"))
        return _display.styled(count + _display.messages(reasons) + listed + note + cells)

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "_cells": None}


def _tree(fill: Callable[[], _native.Chart], sentence: str, rank: int) -> _native.Tree:
    return Chart(fill, sentence)[rank]._handle()
