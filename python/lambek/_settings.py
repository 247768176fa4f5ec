"""Limits and options."""

from __future__ import annotations

import sys
from dataclasses import dataclass

from ._native import DEFAULT_LIMITS


@dataclass(frozen=True, kw_only=True)
class Limits:
    """The limits on one input. To reach one raises `LimitError`."""

    seconds: float = DEFAULT_LIMITS[0]
    """The time spent on the input, its readings included. It may be `math.inf`."""
    size: int = DEFAULT_LIMITS[1]
    """The size of the table, in steps of about 25 bytes."""
    steps: int = DEFAULT_LIMITS[2]
    """The steps taken to normalise one term."""
    budget: int = DEFAULT_LIMITS[3]
    """How many nets in a row may repeat a known reading before the search for more stops."""

    def __post_init__(self) -> None:
        check_seconds(self.seconds)
        for name in ("size", "steps", "budget"):
            value = getattr(self, name)
            if not isinstance(value, int):
                raise TypeError(f"{name} must be an int, not {value!r}")
            if not 0 <= value <= sys.maxsize:
                raise ValueError(f"{name} must be from 0 to {sys.maxsize}, not {value}")


def check_seconds(seconds: float) -> None:
    if not seconds > 0:
        raise ValueError(f"seconds must be above 0, not {seconds}")


DEFAULT = Limits()


@dataclass(frozen=True)
class Options:
    allow_empty: bool
    table: bool
    ranking_model: bool
    limits: Limits

    def __post_init__(self) -> None:
        if not isinstance(self.limits, Limits):
            raise TypeError(f"limits must be a lambek.Limits, not {self.limits!r}")
