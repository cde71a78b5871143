"""Events: when something happens, with what probability weight, over which variables."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import sympy as sp

from derive.notation.nesting import loop

Measure = Callable[[sp.Expr], sp.Expr]
Range = tuple[sp.Symbol, sp.Expr, sp.Expr]


def time_variable(name: str = "t") -> sp.Dummy:
    return sp.Dummy(name, positive=True)


def count_variable(name: str = "n") -> sp.Dummy:
    return sp.Dummy(name, integer=True, nonnegative=True)


def total(term: sp.Expr, over: Range) -> sp.Expr:
    """The sum over an integer variable or the integral over a real one, constants in front."""
    if term == 0 or (over[1] == over[2] and not over[0].is_integer):
        return sp.S.Zero
    constant, rest = sp.sympify(term, strict=True).as_independent(over[0], as_Add=False)
    return constant * loop(sp.Sum if over[0].is_integer else sp.Integral, rest, over)


def by_parts(t: sp.Symbol, cdf: sp.Expr, sf: sp.Expr, until: sp.Expr) -> Measure:
    """g -> ∫ g dF over (0, until], for a law whose density has no closed form."""

    def integrate(g: sp.Expr) -> sp.Expr:
        if until == sp.oo:
            return g.subs(t, 0) + total(g.diff(t) * sf, (t, 0, until))
        return (g * cdf).subs(t, until) - total(g.diff(t) * cdf, (t, 0, until))

    return integrate


@dataclass(frozen=True)
class Event:
    """Something that happens at `time` with probability (or density) `weight`.

    `over` lists the ranges (variable, low, high) that the weight is spread over, innermost first.
    An integer variable is summed and any other is integrated.
    """

    time: sp.Expr
    weight: sp.Expr = sp.S.One
    over: Sequence[Range | Measure] = ()

    def weighted(self, weight: sp.Expr, *over: Range) -> "Event":
        """This event together with another, of the given weight, over further outer ranges."""
        return replace(self, weight=self.weight * weight, over=(*self.over, *over))

    def expect(self, value: sp.Expr) -> sp.Expr:
        """E[value; this event]."""
        result = sp.sympify(self.weight * value, strict=True)
        for measure in self.over:
            result = measure(result) if callable(measure) else total(result, measure)
        return result
