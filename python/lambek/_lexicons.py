"""Lexicons, and checks of them."""

from __future__ import annotations

import functools
import json
import os
from dataclasses import dataclass, field
from typing import Literal

from . import _native
from ._errors import Diagnostic, Location, diagnostics
from ._terms import Term

KEPT = 8
"""How many lexicons, parsers and grammars stay loaded, so that each task need not load its own."""


@dataclass(frozen=True)
class Source:
    """All that it takes to load a lexicon, in any process."""

    kind: Literal["bundled", "text", "packed"]
    content: str | bytes


@functools.lru_cache(KEPT)
def load(source: Source) -> _native.Lexicon:
    if isinstance(source.content, bytes):
        return _native.Lexicon.unpack(source.content)
    if source.kind == "bundled":
        return _native.Lexicon.bundled(source.content)
    return _native.Lexicon.from_text(source.content)


@dataclass(frozen=True)
class Entry:
    """One of a word's entries."""

    type: str
    term: Term
    weight: float
    origin: str
    location: Location | None = field(repr=False)


class Lexicon:
    """Words with their types and terms.

    `Lexicon(name)` finds it as the command does: a file, or else a bundled lexicon, or else the
    file with `.lex` added. Files are read at once, and a pickle has what they held then.
    """

    def __init__(self, name: str | os.PathLike[str]) -> None:
        if isinstance(name, str) and "\n" in name:
            raise ValueError("expected a lexicon's name; for its text, use Lexicon.from_text")
        path = _native.Lexicon.find(name) if isinstance(name, str) else name
        if path is None:
            self._load(Source("bundled", str(name)), repr(name))
        else:
            self._load(Source("packed", _native.Lexicon.pack(path)), repr(os.fspath(path)))

    def _load(self, source: Source, name: str) -> Lexicon:
        self._source, self._name = source, name
        self._entries = load(source).entry_count()
        return self

    @classmethod
    def bundled(cls, name: str) -> Lexicon:
        """A lexicon that is built in, whatever files there are."""
        return cls.__new__(cls)._load(Source("bundled", name), repr(name))

    @staticmethod
    def bundled_names() -> list[str]:
        """The names of the lexicons that are built in."""
        return list(_native.BUNDLED)

    @classmethod
    def from_text(cls, text: str) -> Lexicon:
        """Reads text. It may include bundled lexicons, but no files."""
        if not isinstance(text, str):
            raise TypeError(f"expected a str, not {type(text).__name__}")
        return cls.__new__(cls)._load(Source("text", text), "from text")

    @property
    def remarks(self) -> tuple[Diagnostic, ...]:
        """What was read in one way and could have been meant in another."""
        return diagnostics(json.loads(load(self._source).remarks()))

    def look_up(self, word: str) -> list[Entry]:
        """A word's entries, whether they are written, from a vocabulary or guessed."""
        fields, terms = load(self._source).look_up(word)
        return [
            Entry(
                entry["type"],
                Term._of(term),
                entry["weight"],
                entry["origin"],
                Location(**entry["location"]) if entry["location"] else None,
            )
            for entry, term in zip(json.loads(fields)["entries"], terms, strict=True)
        ]

    def __eq__(self, other: object) -> bool:
        return self._source == other._source if isinstance(other, Lexicon) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._source)

    def __repr__(self) -> str:
        return f"<Lexicon {self._name}: {self._entries} written entries>"


@dataclass(frozen=True)
class Check:
    """What `lambek check` reports."""

    entries: int
    problems: tuple[Diagnostic, ...]
    constants: dict[str, str]
    """Each constant's semantic type, if the lexicon says what its atoms denote."""

    @classmethod
    def of_file(cls, path: str | os.PathLike[str]) -> Check:
        """Checks a lexicon file, even one that does not load."""
        return cls._of(_native.check_file(path))

    @classmethod
    def of_text(cls, text: str) -> Check:
        """Checks a lexicon's text, even one that does not load."""
        return cls._of(_native.check_text(text))

    @classmethod
    def _of(cls, text: str) -> Check:
        fields = json.loads(text)
        return cls(fields["entries"], diagnostics(fields["problems"]), fields["constants"])
