"""Messages about the user's text, and the exceptions that carry them."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Literal


@dataclass(frozen=True)
class Location:
    """A place in a file or an input. Lines and columns count from 1, in characters."""

    file: str
    line: int
    column: int
    length: int


@dataclass(frozen=True)
class Limit:
    """A limit that was reached: its kind, such as "time" or "size", and its value."""

    kind: str
    value: float | None = None


@dataclass(frozen=True)
class Diagnostic:
    """A message. It prints over the line that it is about, as the command shows it."""

    severity: Literal["note", "warning", "error", "limit"]
    message: str
    text: str = field(repr=False)
    location: Location | None = None
    hint: str | None = None
    limit: Limit | None = None
    cause: str | None = None
    """For a reason why there is no parse: its kind, such as "word-order"."""

    def __str__(self) -> str:
        return self.text


def diagnostics(items: list[dict[str, Any]]) -> tuple[Diagnostic, ...]:
    return tuple(
        Diagnostic(
            item["severity"],
            item["message"],
            item["text"],
            Location(**item["location"]) if "location" in item else None,
            item.get("hint"),
            Limit(**item["limit"]) if "limit" in item else None,
            item.get("cause"),
        )
        for item in items
    )


class Error(Exception):
    """Malformed input, or a limit that was reached. To a parser, "no parse" is no error."""

    __module__ = "lambek"

    def __init__(self, diagnostics: Sequence[Diagnostic]) -> None:
        self.diagnostics = tuple(diagnostics)
        super().__init__(self.diagnostics)

    def __str__(self) -> str:
        text = "\n\n".join(map(str, self.diagnostics))
        return text.removeprefix("error: ").removeprefix("warning: ")


class InputError(Error, ValueError):
    """A lexicon, grammar, model, sequent or term is malformed, or its file cannot be read."""

    __module__ = "lambek"


class LimitError(Error):
    """The work stopped at a limit, so the answer is not known."""

    __module__ = "lambek"

    @property
    def limit(self) -> Limit:
        """Which limit it was."""
        return next(found.limit for found in self.diagnostics if found.limit)


class NoParseError(Error):
    """A sentence that was to be evaluated or reasoned with has no parse. The notes say why."""

    __module__ = "lambek"


def from_json(text: str) -> Error:
    """The compiled part makes its exceptions with this."""
    found = diagnostics(json.loads(text))
    if all(each.severity in ("note", "warning") for each in found):
        return NoParseError(found)
    return LimitError(found) if all(each.limit for each in found) else InputError(found)
