"""Loops over parts that may each peak elsewhere, as one loop for each part."""

import math
from itertools import product

import sympy as sp

from codegen.rewriting import forms as f
from codegen.rewriting.breakpoints import kinks
from codegen.rewriting.derivative import loop_body
from codegen.rewriting.rewrite import DISTRIBUTIONS, term_ratio
from codegen.rewriting.shapes import shape_of

_MOST_PARTS = 8
_PEAKED = (sp.exp, sp.gamma, sp.erfc, *DISTRIBUTIONS, *f.LOOPS)


def separated(loop: sp.Integral | sp.Sum) -> sp.Expr:
    """`loop` as a sum over the parts of its mixtures, and with an integral inside its sum."""
    limits = loop.limits[-1]
    parts = _parts(loop_body(loop), limits[0])
    if isinstance(loop, sp.Integral) and any(swaps := [_swapped(part, limits) for part in parts]):
        pairs = zip(parts, swaps, strict=True)
        return sp.Add(*(swap or loop.func(part, limits) for part, swap in pairs))
    return loop if len(parts) == 1 else sp.Add(*(loop.func(part, limits) for part in parts))


def stays_down(term: sp.Expr, limits: sp.Tuple) -> bool:
    """Whether the terms of a sum cannot come back once they have fallen by many digits."""
    rest = shape_of(term, limits, discrete=True).rest
    return not _is_peaked(rest, limits[0]) and not list(kinks(rest))


def _parts(expr: sp.Expr, t: sp.Symbol, whole: bool = True) -> list[sp.Expr]:
    """Terms of one sign that add up to `expr`. A factor is split only if two of them have peaks."""
    if t not in expr.free_symbols:
        return [expr]
    found = [expr]
    if isinstance(expr, sp.Integral | sp.Sum):
        found = list(sp.Add.make_args(separated(expr)))
    elif expr.is_Mul:
        factors = [_parts(factor, t, whole=False) for factor in expr.args]
        if 1 < math.prod(map(len, factors)) <= _MOST_PARTS:
            found = [sp.Mul(*chosen) for chosen in product(*factors)]
    elif expr.is_Add and len({term.as_coeff_Mul()[0] < 0 for term in expr.args}) == 1:
        terms = [part for term in expr.args for part in _parts(term, t, whole)]
        if sum(_is_peaked(term, t) for term in terms) >= (1 if whole else 2):
            found = terms
    return found


def _is_peaked(term: sp.Expr, t: sp.Symbol) -> bool:
    powers = (power for power in term.atoms(sp.Pow) if t in power.exp.free_symbols)
    return any(t in part.free_symbols for part in (*term.atoms(*_PEAKED), *powers))


def _swapped(integrand: sp.Expr, limits: sp.Tuple) -> sp.Expr | None:
    """The sum of integrals, if the integrand has a sum whose terms may peak far apart.

    Neighbours overlap where the ratio of terms is rational, and such a sum is left inside.
    """
    t = limits[0]
    for inner in sp.Mul.make_args(integrand):
        if not isinstance(inner, sp.Sum) or t not in inner.free_symbols:
            continue
        term, (k, low, high) = loop_body(inner), inner.limits[-1]
        others = integrand / inner
        moving = sp.Mul(*(x for x in sp.Mul.make_args(term) if t in x.free_symbols))
        fixed_range = t not in low.free_symbols | high.free_symbols
        if fixed_range and k not in others.free_symbols and not _overlaps(term, moving, k):
            return f.Sum(f.Integral(others * term, limits), (k, low, high))
    return None


def _overlaps(term: sp.Expr, moving: sp.Expr, k: sp.Symbol) -> bool:
    steady = sp.Mul(*(x for x in sp.Mul.make_args(term) if x.has(sp.gamma)))
    return term_ratio(moving, k) is not None and term_ratio(steady, k) is not None
