"""Finite models, and the values that terms have in them."""

from __future__ import annotations

import html
import os
from dataclasses import dataclass
from typing import Any, NoReturn, TypeAlias

from . import _display, _native
from ._errors import LimitError


@dataclass(frozen=True)
class Undefined:
    """The value of a term that has none, such as a description with no unique referent."""

    reason: str

    def __bool__(self) -> NoReturn:
        raise TypeError(f"the value is neither true nor false: {self.reason}")


Value: TypeAlias = "bool | str | tuple[Value, ...] | frozenset[Value] | Undefined"


class Model:
    """A value for each constant, from a file that is written as NLTK writes a valuation.

    >>> Model.from_text("j => john\\nwalk => {john, mary}").domain
    ('john', 'mary')
    """

    def __init__(self, path: str | os.PathLike[str]) -> None:
        if isinstance(path, str) and "=>" in path:
            raise ValueError("expected a file's name; for a model's text, use Model.from_text")
        self._handle, self._text = _native.Model.open(path), _native.read_text(path)

    @classmethod
    def from_text(cls, text: str) -> Model:
        """Reads lines such as `cat => {p, u}`."""
        model = cls.__new__(cls)
        model._handle, model._text = _native.Model.from_text(text), text
        return model

    @property
    def domain(self) -> tuple[str, ...]:
        """The names of its individuals."""
        return tuple(self._handle.domain())

    def to_svg(self) -> str:
        """An SVG document."""
        return self._handle.to_svg()

    def to_latex(self) -> str:
        """A LaTeX fragment."""
        return self._handle.to_latex()

    def to_dot(self) -> str:
        """A graph for Graphviz."""
        return self._handle.to_dot()

    def __repr__(self) -> str:
        return self._handle.to_text().rstrip("\n")

    def _repr_html_(self) -> str:
        try:
            return _display.styled(self.to_svg())
        except LimitError:
            return f"<pre>{html.escape(repr(self))}</pre>"

    def __reduce__(self) -> tuple[Any, ...]:
        return Model.from_text, (self._text,)
