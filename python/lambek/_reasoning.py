"""The value of a meaning in a model, and what follows from it."""

from __future__ import annotations

import functools
import html
import itertools
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, Literal, NoReturn, TypeAlias

from . import _display, _native
from ._display import Figure
from ._engine import Engine
from ._errors import Diagnostic, diagnostics
from ._lexicons import KEPT
from ._models import Model, Value
from ._parsing import LexiconLike, Parser
from ._ranked import Ranked
from ._readings import Reading
from ._settings import DEFAULT, Limits
from ._terms import Term

Claim: TypeAlias = str | Term | Reading
Answer: TypeAlias = Literal["yes", "no", "unknown", "inconsistent", "undecided"]


@functools.lru_cache(KEPT)
def _load(engine: Engine | None, postulates: str, limits: Limits) -> _native.Reasoner:
    return _native.Reasoner(engine.parser if engine else None, postulates, limits)


@dataclass(frozen=True)
class Statement:
    """One reading of a sentence, or a term, as the logic took it."""

    input: str
    reading: int | None
    """Its index among the sentence's readings. A term has none."""
    term: Term
    formula: Term
    """What is evaluated and reasoned with."""
    remarks: tuple[Diagnostic, ...] = field(repr=False)
    """How the reader took what could have been read in two ways."""
    _reasoner: Reasoner = field(repr=False, compare=False)

    def _handle(self) -> _native.Statement:
        """Read again, as a handle cannot be pickled."""
        index = self.reading or 0
        return self._reasoner._handle().statements(self.input, self.reading is None, index + 1)[-1]


@dataclass(frozen=True)
class Evaluation:
    """The value of one reading: a bool, an individual's name, a tuple or a frozenset."""

    statement: Statement
    value: Value
    _reasoner: Reasoner = field(repr=False, compare=False)
    _model: Model = field(repr=False, compare=False)

    def explain(self) -> Figure:
        """The witness or counterexample for each quantifier."""
        reasoner = self._reasoner._handle()
        return Figure(*reasoner.explain(self.statement._handle(), self._model._handle))

    def __bool__(self) -> NoReturn:
        raise TypeError("an Evaluation has no truth value of its own: use its `value`")

    def _repr_html_(self) -> str:
        return f"{self.statement.formula._repr_html_()} is {html.escape(repr(self.value))}"


class Evaluations(Ranked[Evaluation]):
    """The value of each reading, best first. Iterate over it, index it or slice it."""

    _UNIT = "reading"

    def __init__(self, reasoner: Reasoner, claim: Claim, model: Model) -> None:
        super().__init__()
        self._question = reasoner, claim, model
        self.value = self[0].value
        """That of the first reading."""

    def _search(self) -> Iterator[Evaluation]:
        reasoner, claim, model = self._question
        for statement, native in reasoner._readings(claim):
            value = reasoner._handle().evaluate(native, model._handle)
            yield Evaluation(statement, value, reasoner, model)

    def __bool__(self) -> NoReturn:
        raise TypeError("the readings may differ in truth: use `value` for that of the first")

    def __repr__(self) -> str:
        found, note = self._preview()
        lines = [f"{each.value!r:<5}  {each.statement.formula}" for each in found]
        return "\n".join(lines + ["…"] * bool(note))

    def _repr_html_(self) -> str:
        found, note = self._preview()
        return _display.styled(_display.numbered(each._repr_html_() for each in found) + note)


class Decision:
    """How premises bear on a hypothesis. It prints with its proof or its models."""

    def __init__(self, reasoner: _native.Reasoner, read: Iterable[_Read]) -> None:
        statements, natives = zip(*read, strict=True)
        self._json, remarks, shown = reasoner.decide(list(natives[:-1]), natives[-1])
        self._text, self._html, self._latex = shown
        fields = self.to_dict()
        self.answer: Answer = fields["answer"]
        """It is `no` if the negation follows, `unknown` if there are models both ways, and
        `undecided` if a limit was reached or a term is beyond the logic."""
        self.premises: tuple[Statement, ...] = statements[:-1]
        self.hypothesis: Statement = statements[-1]
        self.model = Model.from_text(fields["model"]) if "model" in fields else None
        """One in which the premises and the hypothesis are true."""
        self.countermodel = (
            Model.from_text(fields["countermodel"]) if "countermodel" in fields else None
        )
        """One in which the premises are true and the hypothesis is false."""
        self.remarks = diagnostics(json.loads(remarks))
        """Why it is undecided, or what else there is to say."""

    def to_dict(self) -> dict[str, Any]:
        """The fields of `--format json`, with the lines of the proof."""
        fields: dict[str, Any] = json.loads(self._json)
        return fields

    def to_latex(self) -> str:
        """A LaTeX fragment."""
        return self._latex

    def __bool__(self) -> NoReturn:
        raise TypeError("there are five answers, not two: compare its `answer`")

    def __repr__(self) -> str:
        return f"<Decision {self.answer}>"

    def __str__(self) -> str:
        return "\n".join([self.answer, self._text.rstrip("\n"), *map(str, self.remarks)])

    def _repr_html_(self) -> str:
        premises = "; ".join(each.formula.to_html() for each in self.premises)
        problem = _display.typeset(f"{premises} ∴ {self.hypothesis.formula.to_html()}")
        return _display.styled(problem + self._html + _display.messages(self.remarks))


_Read: TypeAlias = tuple[Statement, _native.Statement]


class Reasoner:
    """Evaluates claims in models, and decides first-order logic with equality. It can be pickled.

    A claim is a sentence, a `Term`, or a `Reading` that you have chosen. With `parser=None` or
    `terms=True`, a string is a formula and no sentence. `postulates` has a formula a line, and adds
    to those of the parser's lexicon. The limits are the parser's, if there is one.
    """

    def __init__(
        self,
        parser: Parser | None = None,
        *,
        terms: bool = False,
        postulates: str | Iterable[str | Term] = "",
        limits: Limits | None = None,
    ) -> None:
        if parser and limits:
            raise ValueError("give the limits to the parser")
        self._engine = parser._engine if parser else None
        self._terms = terms or parser is None
        self._limits = self._engine.options.limits if self._engine else limits or DEFAULT
        is_text = isinstance(postulates, str)
        self._postulates = str(postulates) if is_text else "\n".join(map(str, postulates))
        self._handle()

    @staticmethod
    def _of(engine: Engine, terms: bool = False) -> Reasoner:
        reasoner = Reasoner(limits=engine.options.limits)
        reasoner._engine, reasoner._terms = engine, terms
        return reasoner

    def _handle(self) -> _native.Reasoner:
        return _load(self._engine, self._postulates, self._limits)

    def _readings(self, claim: Claim) -> Iterator[_Read]:
        if not isinstance(claim, Claim):
            raise TypeError(f"expected a str, a Term or a Reading, not {claim!r}")
        if not isinstance(claim, Reading):
            return self._statements(str(claim), self._terms or isinstance(claim, Term))
        engine, text, index = claim._origin
        if engine.source is None:
            return self._statements(str(claim.term), True)
        return itertools.islice(Reasoner._of(engine)._statements(text, False), index, index + 1)

    def _statements(self, text: str, is_term: bool) -> Iterator[_Read]:
        done = 0
        while True:
            most = max(1, 4 * done)
            found = self._handle().statements(text, is_term, most)
            for index, native in enumerate(found[done:], done):
                terms = Term._of(native.term()), Term._of(native.formula())
                remarks = diagnostics(json.loads(native.remarks()))
                yield Statement(text, None if is_term else index, *terms, remarks, self), native
            done = len(found)
            if done < most:
                return

    def _each(self, premises: Iterable[Claim], hypothesis: Claim) -> list[Iterator[_Read]]:
        listed = [premises] if isinstance(premises, Claim) else premises
        return [self._readings(claim) for claim in [*listed, hypothesis]]

    def eval(self, claim: Claim, model: Model) -> Evaluations:
        """The value of each reading in a model."""
        if not isinstance(model, Model):
            raise TypeError(f"expected a lambek.Model, not {model!r}")
        return Evaluations(self, claim, model)

    def entails(self, premises: Iterable[Claim], hypothesis: Claim) -> Decision:
        """Whether the hypothesis follows, on the first reading of each sentence."""
        return Decision(self._handle(), map(next, self._each(premises, hypothesis)))

    def entails_each(self, premises: Iterable[Claim], hypothesis: Claim) -> Iterator[Decision]:
        """The same for every choice of readings. It lists each sentence's readings first."""
        choices = itertools.product(*self._each(premises, hypothesis))
        return (Decision(self._handle(), choice) for choice in choices)

    def export(
        self, premises: Iterable[Claim], hypothesis: Claim, syntax: Literal["tptp", "smtlib"]
    ) -> str:
        """The problem that the first readings make, as input for another prover."""
        *given, asked = (next(each)[1] for each in self._each(premises, hypothesis))
        return self._handle().export(given, asked, syntax)


def _reasoner(claims: list[Claim], lexicon: LexiconLike | None, terms: bool) -> Reasoner:
    """With no lexicon named, it is that of a reading, or Japanese if there is a sentence."""
    if lexicon is not None:
        return Reasoner(Parser(lexicon), terms=terms)
    for claim in claims:
        if isinstance(claim, Reading) and claim._origin.engine.source:
            return Reasoner._of(claim._origin.engine, terms)
    has_sentence = not terms and any(isinstance(claim, str) for claim in claims)
    return Reasoner(Parser() if has_sentence else None)


def eval(
    claim: Claim, model: Model, lexicon: LexiconLike | None = None, *, terms: bool = False
) -> Evaluations:
    """The value of a sentence or a term in a model. A `Reasoner` has more options.

    >>> eval("∃x. ¬walk(x)", Model.from_text("walk => {a}\\nrun => {b}"), terms=True).value
    True
    """
    return _reasoner([claim], lexicon, terms).eval(claim, model)


def entails(
    premises: Iterable[Claim],
    hypothesis: Claim,
    lexicon: LexiconLike | None = None,
    *,
    terms: bool = False,
) -> Decision:
    """Whether a hypothesis follows from premises. A `Reasoner` has more options.

    >>> entails(["every student walks", "a student likes mary"], "someone walks", "english")
    <Decision yes>
    """
    listed = [premises] if isinstance(premises, Claim) else list(premises)
    return _reasoner([*listed, hypothesis], lexicon, terms).entails(listed, hypothesis)
