"""The complex value of a closed form, around the real values of its integrals and sums."""

import math
from typing import Any

import sympy as sp
from flint import acb

from codegen.precise import arithmetic as ar
from codegen.precise import choices, functions, rewriting
from codegen.precise.compiler import Compiler

OUTSIDE: frozenset[sp.Symbol] = frozenset()
_REAL_ONLY = (sp.atan2, sp.erfinv, sp.erfcinv)


def complex_value(c: Compiler, expr: Any) -> Any:
    if expr is sp.I:
        return acb(0, 1)
    try:
        return acb(c.node(expr, OUTSIDE)())
    except ar.NotReal:
        expr = rewriting.differentiated(expr)
        if isinstance(expr, sp.Piecewise):
            taken = (e for e, when in expr.args if choices.condition(c, when, OUTSIDE)())
            return complex_value(c, next(taken))
        known = type(expr) in functions.FUNCTIONS or isinstance(expr, sp.exp | sp.log | sp.hyper)
        if not (expr.is_Add or expr.is_Mul or expr.is_Pow or known) or type(expr) in _REAL_ONLY:
            raise
    if expr.is_Function and not isinstance(expr, sp.exp | sp.log):
        function, args = functions.call(expr)
        result = acb(function.compute(*(complex_value(c, arg) for arg in args)))
    else:
        values: list[Any] = [complex_value(c, arg) for arg in expr.args]
        if expr.is_Function:
            result = values[0].exp() if isinstance(expr, sp.exp) else values[0].log()
        elif expr.is_Pow:
            result = values[0] ** values[1]
        else:
            result = acb(sum(values) if expr.is_Add else math.prod(values))
    if not result.is_finite():
        raise ar.Imprecise("it is complex, and cannot be computed")
    return result
