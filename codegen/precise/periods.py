"""An integral over many evenly spaced steps or waves, as a sum of integrals."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import INF, ZERO, Node
from codegen.precise.compiler import Compiler, Scope
from codegen.precise.structure import (
    factors,
    free,
    line,
    raw,
    replaced,
    subexpressions,
    unevaluated_product,
)


def joined(values: list[arb]) -> arb:
    """The integral of which these are the pieces."""
    if INF in values and -INF in values:
        raise ar.Undefined("an integral diverges")
    return ar.add(values)


def counts_periods(g: sp.Expr, body: sp.Expr, x: sp.Symbol) -> bool:
    return x in free(g) and free(g) <= free(body) and line(g, x) is not None


class Periods:
    """An integrand that jumps, or changes sign, whenever a linear `g` is whole."""

    def __init__(self, c: Compiler, body: sp.Expr, x: sp.Symbol, scope: Scope, g: sp.Expr) -> None:
        self.c, self.body, self.x, self.scope, self.g = c, body, x, scope, g
        self.line = list(line(g, x) or ())
        self.slope, self.intercept = (c.accurate(e, scope) for e in self.line)
        self.first, self.last = sp.Dummy("first"), sp.Dummy("last")
        self.sum = cache(self._sum)

    def count(self, a: arb, b: arb) -> arb:
        with suppress(ar.NoValue):
            return (b - a) * abs(self.slope())
        return ZERO

    def _sum(self, sign: int, endless: bool) -> Node:
        """Over the periods k, in each of which sign * g = k + v."""
        k, v = sp.Dummy("k", integer=True), sp.Dummy("v", positive=True)
        slope, intercept = self.line
        floor, share = (k, v) if sign > 0 else (-k - 1, 1 - v)
        parts = {self.x: (sign * (k + v) - intercept) / slope}
        for e in subexpressions(self.body):
            if isinstance(e, sp.floor | sp.ceiling | sp.frac) and e.args[0] == self.g:
                parts[e] = {sp.floor: floor, sp.ceiling: floor + 1, sp.frac: share}[e.func]
            elif isinstance(e, sp.Mod) and e.args[0] / e.args[1] == self.g:
                parts[e] = e.args[1] * share
            elif isinstance(e, sp.sin | sp.cos | sp.sinc) and e.args[0] / sp.pi == self.g:
                wave = (-1) ** k * (sp.cos if e.func is sp.cos else sp.sin)(sign * sp.pi * v)
                parts[e] = wave / (sign * sp.pi * (k + v)) if e.func is sp.sinc else wave
        period = raw(sp.Integral, replaced(self.body, parts), (v, sp.S.Zero, sp.S.One))
        outside, inside = factors(period.function, v)
        if inside:
            period = raw(sp.Integral, unevaluated_product(inside), *period.limits)
            period = unevaluated_product([*outside, period])
        periods = raw(sp.Sum, period, (k, self.first, sp.oo if endless else self.last))
        return self.c.node(periods, self.scope | {self.first, self.last})

    def integral(self, low: Node, high: Node, directly: Callable[[Node, Node], arb]) -> arb:
        """The whole periods as a sum of integrals, and what is left at either end `directly`."""
        sign = ar.sign(self.slope())

        def level(end: arb) -> arb:
            return (sign * (self.slope() * end + self.intercept())).mid()

        def start_of(k: arb) -> Node:
            return lambda: (sign * k - self.intercept()) / self.slope()

        first, last, endless = (level(low()) + 1.25).floor(), INF, not high().is_finite()
        if not endless:
            last = (level(high()) - 1.25).floor()
        if not (first.is_exact() and last.is_exact()):
            raise ar.Imprecise
        parts = [directly(low, start_of(first))]
        try:
            periods = self.c.bound({self.first: first, self.last: last}, self.sum(sign, endless))
        except ar.Undefined as problem:  # of our own sum, which need not be the integral's fault
            raise ar.Unsettled(f"taken period by period, {problem}") from None
        parts.append(periods / abs(self.slope()))
        return joined(parts if endless else [*parts, directly(start_of(last + 1), high)])
