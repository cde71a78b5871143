"""`parse_latex`: one formula, whose symbols need no declaration."""

import re
from collections.abc import Iterable

import sympy as sp

from derive.notation.latex.cursor import Known
from derive.notation.latex.grammar import latex_syntax
from derive.notation.latex.trees import free_names
from derive.notation.parser import Names, meaning_of
from derive.notation.tokens import plain_name
from derive.notation.vocabulary import MOST_ARGUMENTS

CONSTANT_NAMES = {"e", "pi", "oo", "True"}
_DELIMITED = re.compile(r"\s*(?:\$\$?(.*?)\$\$?|\\\[(.*)\\\]|\\\((.*)\\\))\s*", re.DOTALL)


def parse_latex(text: str, functions: Iterable[str | sp.FunctionClass] = ()) -> sp.Expr:
    r"""The SymPy expression that a formula in LaTeX stands for.

    `functions` names the letters that are functions, such as "F" or "F_bar"; any other letter
    before a bracket is a factor. "H_" makes the subscript of H_j(t) its first argument. What cannot
    be read whole, or could be read in two ways, raises a ValueError that points at the place.

    >>> parse_latex(r"\frac{1 - F(t)}{\lambda t}", ["F"])
    (1 - F(t))/(lambda*t)
    """
    if not isinstance(text, str):
        raise ValueError(f"a formula in LaTeX is text, not {text!r}")
    if delimited := _DELIMITED.fullmatch(text):
        text = "".join(filter(None, delimited.groups()))
    listed = functions.replace(",", " ").split() if isinstance(functions, str) else functions
    named = [plain_name(str(function).removeprefix("\\")) for function in listed]
    tree = latex_syntax(text, Known(dict.fromkeys(named, 0)))
    symbols = {name: sp.Symbol(name) for name in free_names(tree) - CONSTANT_NAMES}
    found = meaning_of(tree, text, Names(symbols, arbitrary=dict.fromkeys(named, MOST_ARGUMENTS)))
    return found.xreplace({s: sp.Symbol(s.name.replace("'", "_")) for s in found.atoms(sp.Symbol)})
