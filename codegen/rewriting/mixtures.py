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
    """`loop` as a sum over the parts of its mixtures, and inside a sum of far peaks."""
    limits = loop.limits[-1]
    parts = _parts(loop_body(loop), limits[0])
    if any(swaps := [_swapped(loop, part) for part in parts]):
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
    elif expr.is_Add:
        terms = [part for term in expr.args for part in _parts(term, t, whole)]
        one_sign = len({term.as_coeff_Mul()[0] < 0 for term in terms}) == 1
        peaks = sum(_is_peaked(term, t) for term in terms)
        if (one_sign and peaks >= (1 if whole else 2)) or any(_far_peaks(x, t) for x in terms):
            found = terms
    return found


def _is_peaked(term: sp.Expr, t: sp.Symbol) -> bool:
    powers = (power for power in term.atoms(sp.Pow) if t in power.exp.free_symbols)
    return any(t in part.free_symbols for part in (*term.atoms(*_PEAKED), *powers))


def _swapped(loop: sp.Integral | sp.Sum, body: sp.Expr) -> sp.Expr | None:
    """The loop over `body` inside a sum that this has, if the sum's terms may peak far apart."""
    limits = loop.limits[-1]
    if (inner := _far_peaks(body, limits[0])) is None:
        return None
    term, counts = body / inner * loop_body(inner), inner.limits[-1]
    if isinstance(loop, sp.Integral):
        return f.Sum(f.Integral(term, limits), counts)
    # Two sums change places only where that leaves a better one inside, so never back again.
    short = limits.has(sp.oo) and not counts.has(sp.oo, -sp.oo)
    long = counts.has(sp.oo) and not limits.has(sp.oo, -sp.oo)
    if short or (not long and _overlap(term, counts[0], limits[0])):
        return f.Sum(f.Sum(term, limits), counts)
    return None


def _overlap(term: sp.Expr, t: sp.Symbol, k: sp.Symbol) -> bool:
    """Whether the peaks in `t` of neighbouring terms do: so it is if their ratio is rational."""
    shaping = (x for x in sp.Mul.make_args(term) if x.has(t, sp.gamma))
    return term_ratio(sp.Mul(*shaping), k) is not None


def _far_peaks(expr: sp.Expr, t: sp.Symbol) -> sp.Sum | None:
    """A factor that is such a sum."""
    for inner in sp.Mul.make_args(expr):
        if not isinstance(inner, sp.Sum) or t not in inner.free_symbols:
            continue
        term, (k, *ends) = loop_body(inner), inner.limits[-1]
        if sp.Tuple(*ends).has(t) or k in (expr / inner).free_symbols:
            continue
        if not _overlap(term, t, k):
            return inner
    return None
