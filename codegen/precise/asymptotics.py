"""Two-sided bounds on special functions far out, in terms of elementary ones.

Each rule takes the arguments' growth and gives the function's, or nothing where it does not apply.
"""

from collections.abc import Callable

import sympy as sp
from flint import arb
from sympy.codegen import cfunctions

from codegen.precise.arithmetic import INF
from codegen.precise.functions import LowerShare, UpperShare
from codegen.precise.growth import Growth


def _large(u: Growth, least: float = 1) -> bool:
    span = u.span()
    return bool(span.lo >= least and span.hi == INF)


def _erfc(u: Growth) -> Growth | None:
    """DLMF 7.8.2."""
    if _large(u):
        return (-(u * u)).exp() * u.reciprocal() * u.number(0.4, 0.57)
    if _large(-u) and (other := _erfc(-u)):
        return u.number(2) + -other
    return None


def _erf(u: Growth) -> Growth | None:
    if u.span().largest() < 0.5:
        return u * u.number(1, 1.13)
    return (other := _erfc(u)) and u.number(1) + -other


def _gamma_share(upper: bool, a: Growth, x: Growth) -> Growth | None:
    """The smaller tail is its series' first term, times at most a geometric sum."""
    if a.signs() != {1} or not x.signs() <= {0, 1}:
        return None
    one = a.number(1)
    if not x.terms:
        return one if upper else x
    if beyond := _large(x) and (ratio := (abs(a + -one) * x.reciprocal()).span().hi) < 0.9:
        first = (a + -one) * x.log() + -x + -a.lgamma()
        tail = first.exp() * a.number(1 / (1 + ratio), 1 / (1 - ratio))
    elif (ratio := (x * (a + one).reciprocal()).span().hi) < 0.9:
        tail = (a * x.log() + -x + -(a + one).lgamma()).exp() * a.number(1, 1 / (1 - ratio))
    else:
        return None if (a + x).span().hi < INF else a.number(0, 1)
    return tail if upper == beyond else one + -tail


def _expint(order: Growth, x: Growth) -> Growth | None:
    """DLMF 8.19.21, for an order that is not negative."""
    if order.span().lo >= 0 and _large(x):
        return (-x).exp() * x.reciprocal() * x.number(1 / (1 + order.span().hi), 1)
    return None


def _bessel(sign: int, order: Growth, x: Growth) -> Growth | None:
    """Far beyond the order's square, I and K are within a factor of two of their leading terms."""
    if not (_large(x, 2) and x.span().lo > 2 * order.span().largest() ** 2):
        return None
    constant = (arb.pi() ** -sign / 2).sqrt()
    return (
        (x * x.number(sign)).exp() * x.power(x.number(-0.5)) * x.number(constant / 2, constant * 2)
    )


def _zeta(s: Growth, a: Growth | None = None) -> Growth | None:
    if a is None and _large(s, 2):
        return s.number(1) + s.number(0.5).power(s) * s.number(1, 3)
    return None


def _hyperbolic(sign: int, u: Growth) -> Growth:
    return (u.exp() + (-u).exp() * u.number(sign)) * u.number(0.5)


def _near_zero(u: Growth) -> Growth | None:
    """Of an odd function with the slope 1 there."""
    if u.span().largest() < 0.5:
        return u * (u.number(1) + u * u * u.number(-0.5, 0.5))
    return None


def _tanh(u: Growth) -> Growth:
    return u.number(1) + u.number(-2) * ((u + u).exp() + u.number(1)).reciprocal()


RULES: dict[type, Callable[..., Growth | None]] = {
    sp.erfc: _erfc,
    sp.erf: _erf,
    LowerShare: lambda a, x: _gamma_share(False, a, x),
    UpperShare: lambda a, x: _gamma_share(True, a, x),
    sp.expint: _expint,
    sp.besseli: lambda order, x: _bessel(1, order, x),
    sp.besselk: lambda order, x: _bessel(-1, order, x),
    sp.zeta: _zeta,
    sp.digamma: lambda u: u.log() + u.reciprocal() * u.number(-1, -0.5) if _large(u) else None,
    sp.sinh: lambda u: _hyperbolic(-1, u),
    sp.cosh: lambda u: _hyperbolic(1, u),
    sp.tanh: _tanh,
    **dict.fromkeys((sp.atan, sp.asin, sp.atanh, sp.Si), _near_zero),
    sp.asinh: lambda u: u.log() + u.number(0.69, 0.89) if _large(u) else _near_zero(u),
    sp.acosh: lambda u: u.log() + u.number(0, 0.7) if _large(u) else None,
    cfunctions.expm1: lambda u: u.exp() + u.number(-1),
    cfunctions.log1p: lambda u: (u + u.number(1)).log(),
}
