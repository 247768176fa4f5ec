"""HTML for notebooks."""

from __future__ import annotations

import html
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from ._errors import Diagnostic, LimitError
from ._native import STYLE

# The style of lambek's own pages, nested so that it leaves the rest of the notebook alone.
_NESTED = STYLE.replace(":root {", "& {").replace("body {", "& {")
_STYLE = f"<style>.lambek {{ {_NESTED} }}</style>"
_SERIF = "font-family: 'Times New Roman', 'Liberation Serif', serif; font-size: 1.25em"

SHOWN = 10
"""How many readings or trees a notebook lists."""


def styled(fragment: str) -> str:
    return f'<div class="lambek">{_STYLE}<div class="scroll">{fragment}</div></div>'


def typeset(term: str) -> str:
    return f'<span style="{_SERIF}">{term}</span>'


def numbered(items: Iterable[str]) -> str:
    """Numbered from 0, as they are indexed."""
    return '<ol start="0">' + "".join(f"<li>{item}</li>" for item in items) + "</ol>"


def remark(text: str) -> str:
    return f'<p class="remark">{html.escape(text)}</p>'


def messages(found: Iterable[Diagnostic]) -> str:
    return "".join(f"<pre>{html.escape(each.text)}</pre>" for each in found)


def or_why_not(draw: Callable[[], str]) -> str:
    """To look at a value should not raise an exception, even if it is too large to draw."""
    try:
        return draw()
    except LimitError as error:
        return messages(error.diagnostics)


def counted(count: int | float, unit: str) -> str:
    return f"{count} {unit}{'' if count == 1 else 's'}"


@dataclass(frozen=True, repr=False)
class Figure:
    """A view, which is drawn in a notebook and is text elsewhere."""

    text: str
    html: str

    def __repr__(self) -> str:
        return self.text.rstrip("\n")

    def _repr_html_(self) -> str:
        return styled(self.html)
