"""Wear that only grows: cumulative damage by shocks, and Poisson and gamma wear in time."""

from collections.abc import Callable
from dataclasses import dataclass

import sympy as sp

from codegen.parts import label
from derive.symbolic.events import Event, Range, by_parts, count_variable, time_variable, total
from derive.symbolic.laws import Law, law
from derive.symbolic.processes import poisson_pmf


@dataclass(frozen=True)
class CumulativeDamage:
    """Independent, identically distributed damages; `after(j)` is the law of the sum of j."""

    after: Callable[[sp.Expr], Law]

    def within(self, j: sp.Expr, level: sp.Expr) -> sp.Expr:
        """P(D_j <= level)."""
        return sp.Piecewise((1, sp.Eq(j, 0)), (self.after(j).cdf(level), True))

    def jumps(self, j: sp.Expr, level: sp.Expr, beyond: sp.Expr) -> sp.Expr:
        """P(D_(j-1) <= level, D_j > beyond), for level <= beyond."""
        x, one = time_variable("x"), self.after(sp.S.One)
        later = total(self.after(j - 1).pdf(x) * one.sf(beyond - x), (x, 0, level))
        return sp.Piecewise((one.sf(beyond), sp.Eq(j, 1)), (later, True))


def exponential_damage(mean: sp.Expr) -> CumulativeDamage:
    return CumulativeDamage(lambda j: law("gamma", shape=j, scale=mean))


@dataclass(frozen=True)
class Wear:
    """A process with independent, stationary increments. It fails on reaching a level.

    `density(t, x)` is the density (or mass) of the level at t, and `reached(t, x)` is P(W_t >= x).
    `below(t, x)` is its complement, written so as not to cancel. `bridge(s, x, t, y)` is
    P(W_s < x | W_t = y), for s < t.
    """

    density: Callable[[sp.Expr, sp.Expr], sp.Expr]
    below: Callable[[sp.Expr, sp.Expr], sp.Expr]
    reached: Callable[[sp.Expr, sp.Expr], sp.Expr]
    bridge: Callable[[sp.Expr, sp.Expr, sp.Expr, sp.Expr], sp.Expr]
    counted: bool = False

    def levels(self, low: sp.Expr, high: sp.Expr, name: str = "x") -> Range:
        """A level variable with the range [low, high)."""
        if self.counted:
            return count_variable(name), low, high - 1
        return time_variable(name), low, high

    def parts(self, *places: tuple[sp.Expr, sp.Expr]) -> dict[sp.Expr, sp.Expr]:
        """The functions of the wear by name, at each (time, level)."""
        functions = {"probability_below": self.below, "probability_reached": self.reached}
        return {
            label(name, time, level): function(time, level)
            for name, function in (functions | {"wear_density": self.density}).items()
            for time, level in places
            if time not in (0, sp.oo)
        }

    def life(self, level: sp.Expr) -> Law:
        """The law of the time to reach `level`."""
        t = time_variable()
        return Law(self.below(t, level), t)

    def stays_below(self, level: sp.Expr, until: sp.Expr) -> Event:
        return Event(until, sp.S.Zero if until == sp.oo else self.below(until, level))

    def reaches(self, level: sp.Expr, before: sp.Expr) -> Event:
        t = time_variable("u")
        measure = by_parts(t, self.reached(t, level), self.below(t, level), before)
        return Event(t, sp.Integer(before != 0), [measure])


def _lower(a: sp.Expr, x: sp.Expr) -> sp.Expr:
    return sp.lowergamma(a, x) / sp.gamma(a)


def _upper(a: sp.Expr, x: sp.Expr) -> sp.Expr:
    return sp.uppergamma(a, x) / sp.gamma(a)


def poisson_wear(rate: sp.Expr) -> Wear:
    """Unit steps at the given rate."""

    def bridge(s: sp.Expr, x: sp.Expr, t: sp.Expr, y: sp.Expr) -> sp.Expr:
        i = count_variable("i")
        early = sp.binomial(y, i) * (s / t) ** i * (1 - s / t) ** (y - i)
        return total(early, (i, 0, sp.Min(x - 1, y)))

    return Wear(
        lambda t, x: poisson_pmf(x, rate * t),
        lambda t, x: _upper(x, rate * t),
        lambda t, x: _lower(x, rate * t),
        bridge,
        counted=True,
    )


def gamma_wear(alpha: sp.Expr, beta: sp.Expr) -> Wear:
    """Gains Gamma(shape alpha·t, rate beta) in time t."""

    def density(t: sp.Expr, x: sp.Expr) -> sp.Expr:
        return beta ** (alpha * t) * x ** (alpha * t - 1) * sp.exp(-beta * x) / sp.gamma(alpha * t)

    def bridge(s: sp.Expr, x: sp.Expr, t: sp.Expr, y: sp.Expr) -> sp.Expr:
        return sp.betainc_regularized(alpha * s, alpha * (t - s), 0, sp.Min(x / y, 1))

    return Wear(
        density,
        lambda t, x: _lower(alpha * t, beta * x) if t != 0 else sp.S.One,
        lambda t, x: _upper(alpha * t, beta * x) if t != 0 else sp.S.Zero,
        bridge,
    )
