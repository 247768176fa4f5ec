"""Parsers, and the parses of sentences and sequents."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator
from typing import Any, TypeAlias

from . import _display, _native
from ._engine import Engine, Origin
from ._errors import Diagnostic, diagnostics
from ._lexicons import Lexicon
from ._ranked import Ranked, exact
from ._readings import Reading
from ._settings import DEFAULT, Limits, Options, check_seconds

LexiconLike: TypeAlias = Lexicon | str | os.PathLike[str]
Sentence: TypeAlias = str | Iterable[str]
"""Text, or words to be joined with spaces, as NLTK's parsers take them."""


def joined(sentence: Sentence) -> str:
    return sentence if isinstance(sentence, str) else " ".join(sentence)


class Parser:
    """A lexicon, ready to parse with. Threads can share one, and it can be pickled.

    >>> Parser("english").parse("john walks")[0].term
    Term('walk(j)')

    `goal` takes the place of the lexicon's goals. `allow_empty` gives the calculus L*.
    `table=False` runs the machine alone, by backtracking. `ranking_model=False` orders the readings
    by the lexicon's weights alone.
    """

    def __init__(
        self,
        lexicon: LexiconLike = "japanese",
        *,
        goal: str | None = None,
        allow_empty: bool = False,
        table: bool = True,
        ranking_model: bool = True,
        limits: Limits = DEFAULT,
    ) -> None:
        self._lexicon = lexicon if isinstance(lexicon, Lexicon) else Lexicon(lexicon)
        options = Options(allow_empty, table, ranking_model, limits)
        self._engine = Engine(self._lexicon._source, goal, options)
        # A malformed goal is reported here, and not by the first parse.
        _ = self._engine.parser

    @property
    def lexicon(self) -> Lexicon:
        """The lexicon that it parses with."""
        return self._lexicon

    def parse(self, sentence: Sentence) -> Parse:
        """Finds every net of a sentence. One that has no parse gives a `Parse` that is false."""
        return Parse(self._engine, joined(sentence))

    def __repr__(self) -> str:
        return f"<Parser of {self._lexicon!r}>"


class Parse(Ranked[Reading]):
    """The nets of one sentence or sequent, and their readings, best first.

    Iterate over it, index it or slice it: each reading is worked out when it is first asked for.
    A pickle has the count and the readings so far, and parses again if more are wanted.
    """

    _UNIT = "reading"

    def __init__(self, engine: Engine, text: str) -> None:
        super().__init__()
        parse = engine.parse(text)
        self.input = text
        self.nets = exact(parse.nets)
        """The exact number of nets. Several may have one reading."""
        self._engine = engine
        self._unread: _native.Parse | None = parse
        self._ended = not self.nets

    def _search(self) -> Iterator[Reading]:
        parse, self._unread = self._unread or self._engine.parse(self.input), None
        for rank, reading in enumerate(iter(parse.next, None)):
            yield Reading(reading, Origin(self._engine, self.input, rank))

    def why(self, *, seconds: float = 2) -> list[Diagnostic]:
        """The reasons why there is no parse, each with its `cause`. None, if there is a parse."""
        check_seconds(seconds)
        if self.nets:
            return []
        parse = self._unread or self._engine.parse(self.input)
        return list(diagnostics(json.loads(parse.why(seconds))))

    def __bool__(self) -> bool:
        return self.nets > 0

    def __repr__(self) -> str:
        return f"<Parse of {self.input!r}: {_display.counted(self.nets, 'net')}>"

    def _repr_html_(self) -> str:
        if not self:
            return _display.styled(_display.remark("No parse.") + _display.messages(self.why()))
        readings, note = self._preview()
        terms = _display.numbered(reading.term._repr_html_() for reading in readings)
        return _display.styled(_display.remark(_display.counted(self.nets, "net")) + terms + note)

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "_unread": None}


def parse(
    sentence: Sentence,
    lexicon: LexiconLike = "japanese",
    *,
    goal: str | None = None,
    allow_empty: bool = False,
    limits: Limits = DEFAULT,
) -> Parse:
    """Parses one sentence. A lexicon's files are read for each call, so for many use a `Parser`."""
    return Parser(lexicon, goal=goal, allow_empty=allow_empty, limits=limits).parse(sentence)


def prove(
    sequent: str, *, allow_empty: bool = False, table: bool = True, limits: Limits = DEFAULT
) -> Parse:
    r"""Finds every net of a sequent, whose antecedents mean `w1`, `w2` and so on.

    >>> prove(r"a => b/(a\b)")[0].term
    Term('λP. P(w1)')
    """
    return Parse(Engine(None, None, Options(allow_empty, table, False, limits)), sequent)
