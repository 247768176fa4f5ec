"""λ-terms, their forms and their reductions."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, overload

from . import _display, _native
from ._settings import DEFAULT, Limits


class Term:
    """A λ-term. `==` ignores the names of bound variables.

    >>> Term("(λx y. love(x, y))(y)").reduce()
    Term('λx. love(y, x)')
    """

    __slots__ = ("_handle",)
    _handle: _native.Term

    def __init__(self, text: str) -> None:
        self._handle = _native.Term(text)

    @classmethod
    def _of(cls, native: _native.Term) -> Term:
        term = cls.__new__(cls)
        term._handle = native
        return term

    @property
    def form(self) -> Form:
        """The outermost construction, for `match`. In a body, the variable is a `Name`."""
        kind, names, parts = self._handle.form()
        terms = tuple(map(Term._of, parts))
        if kind == "Application":
            return Application(terms[0], terms[1:])
        return _FORMS[kind](*names, *terms)

    def reduce(self, *, limits: Limits = DEFAULT) -> Term:
        """The β-normal form."""
        return Term._of(self._handle.normalise(limits))

    def steps(self) -> Reduction:
        """Each term on the way to the normal form, from this one."""
        return Reduction(self)

    def to_ascii(self) -> str:
        """With ASCII for every symbol."""
        return self._handle.to_text(True)

    def to_latex(self) -> str:
        """For math mode."""
        return self._handle.to_latex()

    def to_html(self) -> str:
        """An HTML fragment."""
        return self._handle.to_html()

    def to_nltk(self) -> Any:
        """The `nltk.sem.logic.Expression`. It raises ValueError for a pair, which NLTK lacks."""
        from ._nltk import to_expression

        return to_expression(self)

    @staticmethod
    def from_nltk(expression: Any) -> Term:
        """The term of an `nltk.sem.logic.Expression`."""
        from ._nltk import from_expression

        return from_expression(expression)

    def __str__(self) -> str:
        return self._handle.to_text(False)

    def __format__(self, spec: str) -> str:
        return format(str(self), spec)

    def __repr__(self) -> str:
        return f"Term({str(self)!r})"

    def _repr_html_(self) -> str:
        return _display.typeset(self.to_html())

    def __eq__(self, other: object) -> bool:
        return self._handle == other._handle if isinstance(other, Term) else NotImplemented

    def __hash__(self) -> int:
        return self._handle.digest()

    def __reduce__(self) -> tuple[type[Term], tuple[str]]:
        return Term, (str(self),)


@dataclass(frozen=True)
class Name:
    """A constant, or the variable of a binder that was opened on the way here."""

    name: str


@dataclass(frozen=True)
class Lambda:
    """`λx. b`."""

    variable: str
    body: Term


@dataclass(frozen=True)
class Quantified:
    """`∀x. b`, `∃x. b` or `ιx. b`."""

    symbol: str
    variable: str
    body: Term


@dataclass(frozen=True)
class Negation:
    """`¬p`."""

    body: Term


@dataclass(frozen=True)
class Infix:
    """One of `= ∧ ∨ → ↔`, between its operands."""

    symbol: str
    left: Term
    right: Term


@dataclass(frozen=True)
class Application:
    """`f(a, b)`."""

    function: Term
    arguments: tuple[Term, ...]


@dataclass(frozen=True)
class Pair:
    """`⟨a, b⟩`."""

    first: Term
    second: Term


@dataclass(frozen=True)
class Projection:
    """`fst(p)` or `snd(p)`."""

    symbol: str
    pair: Term


Form: TypeAlias = Name | Lambda | Quantified | Negation | Infix | Application | Pair | Projection
_FORMS: dict[str, Callable[..., Form]] = {
    form.__name__: form for form in (Name, Lambda, Quantified, Negation, Infix, Pair, Projection)
}


class Reduction(Sequence[Term]):
    """A term and each of its reducts. It is shown with each redex marked."""

    def __init__(self, term: Term) -> None:
        self._handle = term._handle.reduction()
        self._terms = tuple(map(Term._of, self._handle.terms()))

    @overload
    def __getitem__(self, index: int) -> Term: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Term]: ...
    def __getitem__(self, index: int | slice) -> Term | Sequence[Term]:
        return self._terms[index]

    def __len__(self) -> int:
        return len(self._terms)

    def to_latex(self) -> str:
        """A LaTeX fragment."""
        return self._handle.to_latex()

    def __repr__(self) -> str:
        return self._handle.to_text().rstrip("\n")

    def _repr_html_(self) -> str:
        return _display.styled(self._handle.to_html())

    def __reduce__(self) -> tuple[type[Reduction], tuple[Term]]:
        return Reduction, (self._terms[0],)


def as_term(term: Term | str) -> Term:
    return term if isinstance(term, Term) else Term(term)


def reduce(term: Term | str, *, limits: Limits = DEFAULT) -> Term:
    """The β-normal form of a term."""
    return as_term(term).reduce(limits=limits)
