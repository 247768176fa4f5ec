"""One meaning, with the best net that has it."""

from __future__ import annotations

import json
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from . import _display, _native
from ._display import Figure
from ._engine import Origin
from ._terms import Term

VIEWS = tuple(_native.VIEWS)
"""The names of what can be shown of a reading."""


@dataclass(frozen=True)
class Word:
    """A word of a reading, and the entry that was chosen for it."""

    text: str
    """As the lexicon spells it."""
    type: str
    span: tuple[int, int]
    """Its start and end in the input, as the bounds of a slice."""
    head: int | None
    """The index of the word that it depends on. The words form a tree, so one has none."""
    guessed: bool


class Reading:
    """A meaning of the input, with the cheapest net that gives it. A notebook shows that net.

    A view is one of `lambek.VIEWS`. With `all_features`, it has the bookkeeping features too.
    """

    def __init__(self, native: _native.Reading, origin: Origin) -> None:
        self._native: _native.Reading | None = native
        self._origin = origin
        self.term = Term._of(native.term())
        """The meaning, in normal form."""

    def _handle(self, all_features: bool = False) -> _native.Reading:
        if self._native is None:
            self._native = self._origin.reading()
        return self._native.with_all_features() if all_features else self._native

    @cached_property
    def _json(self) -> str:
        return self._handle().fields()

    def to_dict(self) -> dict[str, Any]:
        """The fields that `--format json` gives a reading."""
        fields: dict[str, Any] = json.loads(self._json)
        return fields

    @property
    def unreduced(self) -> Term:
        """The term as the semantic trip gives it."""
        if self._native is None:
            return Term(self.to_dict()["unreduced"])
        return Term._of(self._native.unreduced())

    @cached_property
    def formula(self) -> Term:
        """What `eval` and `entails` use: the term, or what the lexicon's rules make of it."""
        return Term._of(self._handle().formula())

    @cached_property
    def words(self) -> tuple[Word, ...]:
        """The words, in the segmentation that this reading has."""
        fields = self.to_dict()
        columns = (fields[name] for name in ("words", "types", "spans", "heads"))
        return tuple(
            Word(text, category, (start, end), head, text in fields["guessed"])
            for text, category, (start, end), head in zip(*columns, strict=True)
        )

    @property
    def profile(self) -> list[int]:
        """The number of links that are open before the first word, and after each word."""
        return list(self.to_dict()["profile"])

    @property
    def links(self) -> list[tuple[int, int]]:
        """The axiom links, as pairs of leaves. Leaves count from 0, and the goal's come first."""
        return [(left, right) for left, right in self.to_dict()["links"]]

    @property
    def weight(self) -> float:
        """The sum of its entries' weights."""
        return float(self.to_dict()["weight"])

    @property
    def cost(self) -> float:
        """What it is ranked by: its weight, and the costs that the lexicon's model gives it."""
        return float(self.to_dict()["cost"])

    def show(self, view: str = "net", *, all_features: bool = False) -> Figure:
        """A view, which a notebook draws and `print` gives as text."""
        text = self.to_text(view, all_features=all_features)
        return Figure(text, self.to_html(view, all_features=all_features))

    def to_text(
        self,
        view: str = "net",
        *,
        ascii: bool = False,
        width: int | None = None,
        all_features: bool = False,
    ) -> str:
        """For a terminal. No line passes `width`."""
        return self._handle(all_features).to_text(view, ascii, width)

    def to_svg(self, view: str = "net", *, all_features: bool = False) -> str:
        """An SVG document, of a view that is a picture."""
        return self._handle(all_features).to_svg(view)

    def to_latex(self, view: str = "net", *, all_features: bool = False) -> str:
        """A LaTeX fragment. `lambek.latex_document` puts a document round it."""
        return self._handle(all_features).to_latex(view)

    def to_html(self, view: str = "net", *, all_features: bool = False) -> str:
        """An HTML fragment. `lambek.html_page` puts a page with its styles round it."""
        return self._handle(all_features).to_html(view)

    def to_dot(self) -> str:
        """The net as a graph for Graphviz."""
        return self._handle().to_dot()

    def to_conllu(self) -> str:
        """The dependencies, as one sentence of CoNLL-U."""
        return self._handle().to_conllu()

    def __str__(self) -> str:
        return str(self.term)

    def __repr__(self) -> str:
        return f"<Reading {self.term}>"

    def _repr_html_(self) -> str:
        return _display.styled(_display.or_why_not(self.to_svg))

    def __getstate__(self) -> dict[str, Any]:
        # With its fields, only a drawing takes another parse.
        return {"_json": self._json, **self.__dict__, "_native": None}
