"""A paper's own names for the parts of its formulas.

A claim is written with the names, which a reader sees, and checked with what they stand for.
"""

from dataclasses import replace
from functools import cache
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from derive.checking.claims import Chain, Claim, Statement
from derive.notation.nesting import loop


def define(name: str, meaning: Any, *parameters: sp.Symbol) -> Any:
    """`H = define("H", expr, n, t)` is a function to call; with no parameters, it is a value."""
    function = sp.Function(name, definition=(parameters, sp.S(meaning)))
    return function if parameters else function()


def _is_name(node: sp.Basic) -> bool:
    return isinstance(node, AppliedUndef) and hasattr(node.func, "definition")


@cache
def written_out(expr: sp.Basic) -> Any:
    """`expr` with what each name stands for."""
    if not any(map(_is_name, sp.preorder_traversal(expr))):
        return expr
    args = [written_out(arg) for arg in expr.args]
    if isinstance(expr, sp.Integral | sp.Sum):
        return loop(expr.func, *args)
    if not _is_name(expr):
        return expr.func(*args)
    parameters, meaning = expr.func.definition
    meaning = written_out(meaning)
    if all(arg.is_Symbol for arg in args) or not meaning.has(sp.Derivative):
        return meaning.xreplace(dict(zip(parameters, args, strict=True)))
    blanks = [sp.Dummy(**p.assumptions0) for p in parameters]
    blank = meaning.xreplace(dict(zip(parameters, blanks, strict=True)))
    return blank.subs(list(zip(blanks, args, strict=True)))


def _bare(expr: sp.Basic) -> Any:
    return expr.replace(_is_name, lambda call: sp.Function(call.name)(*call.args))


def defined(claim: Statement) -> Statement:
    """The claim written out, which keeps for its reader the names and their definitions."""
    if not isinstance(claim, Claim | Chain) or claim.definitions:
        return claim
    sides = [sp.S(side) for side in claim.steps]
    definitions: dict[sp.Expr, sp.Expr] = {}
    waiting = list(sides)
    for expr in waiting:
        for call in filter(_is_name, sp.preorder_traversal(expr)):
            parameters, meaning = call.func.definition
            if (head := call.func(*parameters)) not in definitions:
                definitions[head] = meaning
                waiting.append(meaning)
    shown = tuple((_bare(head), _bare(meaning)) for head, meaning in definitions.items())
    claim = replace(claim, written=tuple(map(_bare, sides)), definitions=shown)
    if isinstance(claim, Chain):
        return replace(claim, steps=[written_out(side) for side in sides])
    return replace(claim, lhs=written_out(sides[0]), rhs=written_out(sides[1]))
