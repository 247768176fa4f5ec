"""Results that are worked out when they are asked for, best first, and then kept."""

from __future__ import annotations

import itertools
import math
import operator
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterator
from decimal import Decimal
from typing import Any, ClassVar, Generic, SupportsIndex, TypeVar, overload

from . import _display
from ._errors import LimitError

T = TypeVar("T")


def exact(digits: str) -> int:
    # `int` refuses a string of more than 4300 digits.
    return int(Decimal(digits))


def exact_or_infinite(digits: str) -> int | float:
    return math.inf if digits == "infinite" else exact(digits)


class Ranked(ABC, Generic[T]):
    """It can be iterated over, indexed and sliced. It has no length: that would take them all."""

    _UNIT: ClassVar[str]

    def __init__(self) -> None:
        self._found: list[T] = []
        self._ended = False
        self._rest: Iterator[T] | None = None
        self._lock = threading.RLock()

    @abstractmethod
    def _search(self) -> Iterator[T]:
        """Every result, from the first."""

    def _has(self, index: int) -> bool:
        with self._lock:
            while index >= len(self._found) and not self._ended:
                # A search that raises an exception is spent. It is not put back, so the next call
                # starts another, and an interruption is never taken for the end of the results.
                rest, self._rest = self._rest, None
                if rest is None:
                    rest = itertools.islice(self._search(), len(self._found), None)
                result = next(rest, None)
                if result is None:
                    self._ended = True
                else:
                    self._found.append(result)
                    self._rest = rest
            return index < len(self._found)

    def __iter__(self) -> Iterator[T]:
        return (self._found[index] for index in itertools.takewhile(self._has, itertools.count()))

    @overload
    def __getitem__(self, index: SupportsIndex) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> list[T]: ...
    def __getitem__(self, index: SupportsIndex | slice) -> T | list[T]:
        if isinstance(index, slice):
            bounds = (index.start, index.stop, index.step)
            if any(bound is not None and bound < 0 for bound in bounds):
                return list(self)[index]
            return list(itertools.islice(self, *bounds))
        index = operator.index(index)
        if index < 0:
            return list(self)[index]
        if not self._has(index):
            found = _display.counted(len(self._found), self._UNIT)
            raise IndexError(f"index {index} is out of range: the input has {found}")
        return self._found[index]

    @property
    def best(self) -> T | None:
        """The first result, or None if there is no parse."""
        return self._found[0] if self._has(0) else None

    def _preview(self) -> tuple[list[T], str]:
        """The first few, and a note in HTML on the rest."""
        try:
            note = _display.remark("…") if self._has(_display.SHOWN) else ""
        except LimitError as error:
            note = _display.messages(error.diagnostics)
        return self._found[: _display.SHOWN], note

    def __getstate__(self) -> dict[str, Any]:
        with self._lock:
            return {**self.__dict__, "_found": list(self._found), "_rest": None, "_lock": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        self.__dict__.update(state, _lock=threading.RLock())
