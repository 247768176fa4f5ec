"""What it takes to parse an input again, in any process."""

from __future__ import annotations

import functools
import itertools
from dataclasses import dataclass
from typing import NamedTuple

from . import _native
from ._lexicons import KEPT, Source, load
from ._settings import Options


@dataclass(frozen=True)
class Engine:
    """With no lexicon, inputs are sequents."""

    source: Source | None
    goal: str | None
    options: Options

    @functools.cached_property
    def parser(self) -> _native.Parser | None:
        return _parser(self.source, self.goal, self.options) if self.source else None

    def parse(self, text: str) -> _native.Parse:
        return self.parser.parse(text) if self.parser else _native.prove(text, self.options)

    def __reduce__(self) -> tuple[type[Engine], tuple[Source | None, str | None, Options]]:
        return Engine, (self.source, self.goal, self.options)


@functools.lru_cache(KEPT)
def _parser(source: Source, goal: str | None, options: Options) -> _native.Parser:
    return load(source).parser(goal, options)


class Origin(NamedTuple):
    """The order of readings is the same on every run, so this is enough to find one."""

    engine: Engine
    text: str
    rank: int

    def reading(self) -> _native.Reading:
        readings = iter(self.engine.parse(self.text).next, None)
        return next(itertools.islice(readings, self.rank, None))
