"""Everything that is skipped rests on these: an enclosure holds each value that it speaks for."""

import random

import pytest
import sympy as sp
from flint import arb

from codegen.precise import NoValue, arithmetic
from codegen.precise.binders import BUILDERS
from codegen.precise.choices import CHOICES
from codegen.precise.compiler import Compiler
from codegen.precise.enclosure import Enclosure

x, a = sp.symbols("x a")
ONE = [sp.exp, sp.log, sp.sqrt, sp.sin, sp.cos, sp.tan, sp.atan, sp.tanh, sp.sinh, sp.cosh]
ONE += [sp.asinh, sp.erf, sp.erfc, sp.gamma, sp.loggamma, sp.digamma, sp.Abs, sp.floor, sp.zeta]
ONE += [lambda u: 1 / u, lambda u: u**2, lambda u: sp.exp(-u), lambda u: 1 / sp.gamma(u)]
ONE += [lambda u: sp.besseli(a, u), lambda u: sp.besselk(1, u), lambda u: sp.expint(a, u)]
TWO = [sp.Add, sp.Add, sp.Mul, sp.Mul, sp.Pow, sp.lowergamma, sp.uppergamma, sp.Mod]
TWO += [lambda u, v: u - v, lambda u, v: u / v, lambda u, v: sp.Max(u, v, evaluate=False)]
TWO += [lambda u, v: sp.Piecewise((u, u < v), (v / 2, True))]


def expression(rng, depth):
    if not depth:
        return rng.choice([x, x, x, a, x + 1, a * x, 3 - x, sp.Rational(5, 2)])
    if rng.random() < 0.5:
        return rng.choice(ONE)(expression(rng, depth - 1))
    return rng.choice(TWO)(expression(rng, depth - 1), expression(rng, rng.randrange(depth)))


@pytest.mark.parametrize("seed", range(3))
def test_enclosures_hold_the_values(seed):
    rng, finite = random.Random(seed), 0
    for _ in range(60):
        try:
            expr = expression(rng, rng.randint(1, 3))
            c = Compiler([a], [expr], BUILDERS | CHOICES, False)
            c.arguments[a] = arb(0.75)
            at, bounds = c.function_of(expr, x, frozenset()), Enclosure(c, expr, frozenset(), x)
        except (TypeError, ValueError, ZeroDivisionError):  # SymPy refuses to build it
            continue
        low, start = rng.uniform(-3, 6), rng.choice([4, 30, 1000])
        high, shares = low + rng.choice([0.01, 1, 5]), [0.001, 0.3, 0.7, 0.999]
        with arithmetic.precision(100):
            far, near = bounds.beyond(arb(start)), bounds.below(arb(1 / start))
            for span, points in [
                (bounds.over(arb(low), arb(high)), [low + (high - low) * s for s in shares]),
                (far.span(), [start / s for s in shares]),
                (near.span(), [s / start for s in shares]),
            ]:
                finite += span.largest().is_finite()
                values = [value for point in points if (value := evaluated(at, point))]
                assert not any(v < span.lo or v > span.hi for v in values), (expr, points)
                if span.trend and len(values) > 1:
                    pairs = zip(values, values[1:], strict=False)
                    assert not any((v - u) * span.trend < 0 for u, v in pairs), (expr, points)
            terms = [abs(value) for k in range(4) if (value := evaluated(at, start + k))]
            assert not sum(terms, arb(0)) > far.mass(), (expr, start)
    assert finite > 60


def evaluated(at, point):
    try:
        return at(arb(point), arithmetic.INF)
    except NoValue:
        return None
