"""Evaluate a formula in which some functions are known only as Python code.

Kernels compute all else. A sum or an integral over such a function is done here.
"""

import warnings
from collections.abc import Callable, Mapping
from functools import cache
from math import inf
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

import codegen
from derive.basics.parameters import Array

MOST_TERMS = 4096
Functions = Mapping[str, Callable[..., Array]]
Point = Mapping[sp.Symbol, Any]


@cache
def _split(expr: sp.Expr) -> tuple[list[sp.Expr], Callable[..., Any]]:
    """The symbols and the outermost parts that no kernel can compute, and a kernel of those."""
    parts: dict[sp.Expr, sp.Symbol] = {}
    for node in (walk := sp.preorder_traversal(expr)):
        if isinstance(node, AppliedUndef | sp.Integral | sp.Sum) and node.has(AppliedUndef):
            parts.setdefault(node, sp.Dummy(real=True))
            walk.skip()
    plain, stated = expr.xreplace(parts), {symbol: part for part, symbol in parts.items()}
    symbols = sorted(plain.free_symbols, key=sp.default_sort_key)
    return [stated.get(x, x) for x in symbols], codegen.lambdify(symbols, plain)


def evaluated(expr: sp.Expr, point: Point, functions: Functions) -> Array:
    if expr in point:
        return np.asarray(point[expr], float)
    if isinstance(expr, AppliedUndef):
        arguments = np.broadcast_arrays(*(evaluated(x, point, functions) for x in expr.args))
        return functions[expr.name](*(x.ravel() for x in arguments)).reshape(arguments[0].shape)
    if isinstance(expr, sp.Integral | sp.Sum) and expr.has(AppliedUndef):
        symbols = list(expr.free_symbols)
        one = np.vectorize(
            lambda *row: _added_up(expr, dict(zip(symbols, row, strict=True)), functions), "d"
        )
        return (
            one(*(point[x] for x in symbols))
            if symbols
            else np.array(_added_up(expr, {}, functions))
        )
    parts, kernel = _split(expr)
    return np.asarray(kernel(*(evaluated(part, point, functions) for part in parts)))


def _added_up(expr: Any, point: Point, functions: Functions) -> float:
    *inner, (x, *ends) = expr.limits
    body = expr.func(expr.function, *inner) if inner else expr.function
    low, high = (float(evaluated(end, point, functions)) for end in ends)

    def f(at: Array) -> Array:
        return evaluated(body, {**point, x: at}, functions) + 0 * at

    found = (_sum if isinstance(expr, sp.Sum) else _integral)(f, low, high) if low <= high else 0.0
    if np.isnan(found):
        message = "a sum or an integral of a renewal function did not reach its tolerance"
        warnings.warn(message, RuntimeWarning, stacklevel=2)
    return found


def _sum(f: Callable[[Array], Array], low: float, high: float) -> float:
    """An endless sum stops once it has met its mass, and a further stretch as long adds nothing."""
    found, done = 0.0, 0
    while low + done <= high:
        if done >= MOST_TERMS or low == -inf:
            return np.nan
        terms = f(np.arange(low + done, min(high + 1, low + 2 * done + 16)))
        found, done = found + terms.sum(), done + len(terms)
        if high == inf and abs(terms).sum() < 1e-9 * abs(found):
            break
    return found


def _integral(f: Callable[[Array], Array], low: float, high: float) -> float:
    """The trapezoid rule in a coordinate that is logarithmic towards both ends, so that every
    scale is visited; its spacing is halved until the sum settles."""
    if low in (high, -inf):
        return 0.0 if low == high else np.nan
    before, width = np.nan, high - low
    for cells in (2**k for k in range(9, 16)):
        u, step = np.linspace(-90, 60 if high == inf else 36, cells, retstep=True)
        offset = 1 / (np.exp(-u) / (1 if high == inf else width) + 1 / width)
        terms = f(low + offset) * offset * (1 - offset / width) * step
        found = terms.sum()
        if np.isnan(found) or abs(terms[[0, -1]]).max() > 1e-9 * abs(found):
            break
        if abs(found - before) < 1e-8 * abs(found) or (found == before == 0 and cells > 8000):
            return found
        before = found
    return np.nan
