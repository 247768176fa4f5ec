"""A parser for the Lambek calculus: every proof net of a sentence, and their meanings as λ-terms.

>>> import lambek
>>> parse = lambek.parse("everyone likes someone", "english")
>>> parse.nets
2
>>> for reading in parse:
...     print(reading.term)
∀x.∃y.like(x, y)
∃x.∀y.like(y, x)
"""

from . import cfg
from ._display import Figure
from ._errors import Diagnostic, Error, InputError, Limit, LimitError, Location, NoParseError
from ._lexicons import Check, Entry, Lexicon
from ._models import Model, Undefined, Value
from ._native import VERSION as __version__
from ._native import html_page, latex_document, read_text
from ._parsing import Parse, Parser, parse, prove
from ._readings import VIEWS, Reading, Word
from ._reasoning import Decision, Evaluation, Evaluations, Reasoner, Statement, entails
from ._reasoning import eval as eval
from ._settings import Limits
from ._terms import (
    Application,
    Form,
    Infix,
    Lambda,
    Name,
    Negation,
    Pair,
    Projection,
    Quantified,
    Reduction,
    Term,
    reduce,
)

# `eval` is left out, so that `import *` does not hide the built-in.
__all__ = [
    "VIEWS",
    "Application",
    "Check",
    "Decision",
    "Diagnostic",
    "Entry",
    "Error",
    "Evaluation",
    "Evaluations",
    "Figure",
    "Form",
    "Infix",
    "InputError",
    "Lambda",
    "Lexicon",
    "Limit",
    "LimitError",
    "Limits",
    "Location",
    "Model",
    "Name",
    "Negation",
    "NoParseError",
    "Pair",
    "Parse",
    "Parser",
    "Projection",
    "Quantified",
    "Reading",
    "Reasoner",
    "Reduction",
    "Statement",
    "Term",
    "Undefined",
    "Value",
    "Word",
    "__version__",
    "cfg",
    "entails",
    "html_page",
    "latex_document",
    "parse",
    "prove",
    "read_text",
    "reduce",
]
