"""An integrand with evenly spaced steps, as a sum of integrals over one period each."""

import sympy as sp

from codegen.rewriting import forms as f
from codegen.rewriting.breakpoints import coefficients
from codegen.rewriting.derivative import loop_body
from codegen.rewriting.names import fresh
from codegen.rewriting.shapes import shape_of


def by_periods(loop: sp.Integral) -> sp.Expr | None:
    """The sum, where its terms are known to have one peak; elsewhere, the integral as it stands."""
    body, (t, low, high) = loop_body(loop), loop.limits[-1]
    steps = [step for step in body.atoms(sp.floor, sp.ceiling, sp.Mod) if t in step.free_symbols]
    counts = {sp.expand_mul(_count(step)) for step in steps}
    if len(counts) != 1 or low.is_infinite or isinstance(loop, f.SteppedIntegral):
        return None
    (count,) = counts
    line = coefficients(count, t, 1)
    if not line or not count.free_symbols <= loop.free_symbols | {t}:
        return None
    period = 1 / line[1]
    k = fresh(loop, "period", integer=True)
    s = fresh(loop, "elapsed", nonnegative=True)
    start = sp.expand_mul((k - line[0]) * period)
    within = {step: _within(step, k, s / period) for step in steps}
    term = body.xreplace(within).xreplace({t: start + s})
    term = term.replace(lambda part: part.is_Add and part.has(k), _cancelled)
    first, last = sp.floor(count.subs(t, low)), sp.floor(count.subs(t, high))
    whole = count.subs(t, low).is_integer
    limits = sp.Tuple(k, first if whole else first + 1, sp.oo if high == sp.oo else last - 1)
    shape = shape_of(term, limits, discrete=True)
    if shape.rest != 1:
        return None

    def part(index: sp.Expr, begin: sp.Expr, end: sp.Expr) -> sp.Expr:
        return f.Subs(f.Integral(term, (s, begin, end)), k, index)

    total = f.Sum(f.Integral(term, (s, 0, period)), limits)
    if not whole:
        total += part(first, low - start, period if high == sp.oo else sp.Min(period, high - start))
    if high != sp.oo:
        is_left = (high < sp.oo) if whole else (high < sp.oo) & (first < last)
        total += sp.Piecewise((part(last, sp.S.Zero, high - start), is_left), (0, True))
    conditions = [c.subs(s, end) >= 0 for c in shape.conditions for end in (0, period)]
    ordered = sp.And(period > 0, period < sp.oo, low <= high, low > -sp.oo, *conditions)
    return sp.Piecewise((total, ordered), (f.SteppedIntegral(*loop.args), True))


def _count(step: sp.Expr) -> sp.Expr:
    return step.args[0] / step.args[1] if isinstance(step, sp.Mod) else step.args[0]


def _within(step: sp.Expr, k: sp.Symbol, share: sp.Expr) -> sp.Expr:
    if isinstance(step, sp.Mod):
        return share * step.args[1]
    return k + 1 if isinstance(step, sp.ceiling) else k


def _cancelled(total: sp.Expr) -> sp.Expr:
    """The wait until the next step, period * (k + 1) - t, no longer has k in it."""
    expanded = sp.expand_mul(total, deep=False)
    return expanded if expanded.free_symbols < total.free_symbols else total
