"""NLTK's expressions and trees. They are built and not printed, as the notations differ."""

from __future__ import annotations

import itertools
from typing import Any

try:
    from nltk import Tree
    from nltk.sem import logic
except ImportError as missing:
    raise ImportError("this needs NLTK: pip install nltk") from missing

from ._terms import Application, Infix, Lambda, Name, Negation, Quantified, Term

_BINDERS = {
    "λ": logic.LambdaExpression,
    "∀": logic.AllExpression,
    "∃": logic.ExistsExpression,
    "ι": logic.IotaExpression,
}
_INFIXES = {
    "=": logic.EqualityExpression,
    "∧": logic.AndExpression,
    "∨": logic.OrExpression,
    "→": logic.ImpExpression,
    "↔": logic.IffExpression,
}


def to_expression(term: Term) -> Any:
    return _Writer(term).expression(term, {})


class _Writer:
    """NLTK tells a variable and its kind by its spelling, so some are renamed."""

    def __init__(self, term: Term) -> None:
        self.constants = _names(term, applied=False)

    def expression(self, term: Term, scope: dict[str, str]) -> Any:
        match term.form:
            case Name(name) if name in scope:
                return logic.VariableExpression(logic.Variable(scope[name]))
            case Name(name):
                return logic.ConstantExpression(logic.Variable(name))
            case Lambda(variable, body):
                return self.bound("λ", variable, body, scope)
            case Quantified(symbol, variable, body):
                return self.bound(symbol, variable, body, scope)
            case Negation(body):
                return logic.NegatedExpression(self.expression(body, scope))
            case Infix(symbol, left, right):
                return _INFIXES[symbol](self.expression(left, scope), self.expression(right, scope))
            case Application(function, arguments):
                applied = self.expression(function, scope)
                for argument in arguments:
                    applied = logic.ApplicationExpression(applied, self.expression(argument, scope))
                return applied
        raise ValueError(f"NLTK's logic has nothing for `{term}`")

    def bound(self, symbol: str, variable: str, body: Term, scope: dict[str, str]) -> Any:
        is_function = variable in _names(body, applied=True)
        fits = logic.is_funcvar(variable) or (
            not is_function and (logic.is_indvar(variable) or logic.is_eventvar(variable))
        )
        letter = "P" if is_function else "x"
        numbered = (f"{letter}{number or ''}" for number in itertools.count())
        taken = self.constants | {new for old, new in scope.items() if old != variable}
        names = itertools.chain([variable] if fits else [], numbered)
        name = next(name for name in names if name not in taken)
        inner = self.expression(body, {**scope, variable: name})
        return _BINDERS[symbol](logic.Variable(name), inner)


def _names(term: Term, *, applied: bool) -> set[str]:
    """The free names, or only those that have arguments."""
    match term.form:
        case Name(name):
            return set() if applied else {name}
        case Lambda(variable, body) | Quantified(_, variable, body):
            return _names(body, applied=applied) - {variable}
        case Negation(body):
            return _names(body, applied=applied)
        case Infix(_, left, right):
            return _names(left, applied=applied) | _names(right, applied=applied)
        case Application(function, arguments):
            head = function.form
            found = {head.name} if isinstance(head, Name) else _names(function, applied=applied)
            return found.union(*(_names(argument, applied=applied) for argument in arguments))
    return set()


def from_expression(expression: Any) -> Term:
    if not isinstance(expression, logic.Expression):
        raise TypeError(f"expected an NLTK expression, not {expression!r}")
    return Term(_text(expression, {}))


def _text(expression: Any, scope: dict[str, str]) -> str:
    """With every bracket and with constants in quotes, so that nothing can be misread."""
    if isinstance(expression, logic.AbstractVariableExpression):
        name: str = expression.variable.name
        return scope.get(name) or '"' + name.replace("\\", "\\\\").replace('"', '\\"') + '"'
    if isinstance(expression, logic.ApplicationExpression):
        return f"({_text(expression.function, scope)})({_text(expression.argument, scope)})"
    if isinstance(expression, logic.NegatedExpression):
        return f"¬({_text(expression.term, scope)})"
    for symbol, kind in _INFIXES.items():
        if isinstance(expression, kind):
            first, second = _text(expression.first, scope), _text(expression.second, scope)
            return f"({first}) {symbol} ({second})"
    for symbol, kind in _BINDERS.items():
        if isinstance(expression, kind):
            name = expression.variable.name
            is_plain = logic.is_indvar(name) or logic.is_funcvar(name) or logic.is_eventvar(name)
            # NLTK has no variable with two letters, so this captures none.
            own = name if is_plain else f"var{len(scope)}"
            return f"{symbol}{own}. ({_text(expression.term, {**scope, name: own})})"
    raise ValueError(f"lambek's terms have nothing for `{expression}`")


def to_tree(nodes: list[tuple[str, int | None]]) -> Any:
    """From labels in preorder, each with its number of children unless it is a word."""
    made: list[Any] = []
    for label, children in reversed(nodes):
        made.append(
            label if children is None else Tree(label, [made.pop() for _ in range(children)])
        )
    return made.pop()
