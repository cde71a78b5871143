"""Incomplete gamma and beta functions: Arb's, or a series of positive terms where it gives up."""

from collections.abc import Callable
from typing import Any

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import HALF, INF, ONE, ZERO

MOST_TERMS = 60_000
LARGE = 1000  # a shape from which Arb is slow, and soon after loses every digit


def _series(ratio: Callable[[int], arb], limit: arb = ZERO) -> arb:
    """1 + r(1) + r(1) r(2) + ..., where no ratio exceeds both the one before it and `limit`."""
    if ratio(MOST_TERMS // 2) ** MOST_TERMS > ar.tolerance():
        raise ar.Unsettled("an incomplete gamma or beta function has too large a shape")
    term = total = ONE
    small = ar.tolerance(ar.GUARD)
    for k in range(1, 2 * MOST_TERMS):
        term *= ratio(k)
        total += term
        if not k % 8 and (bound := abs(ratio(k + 1)).max(limit)) < ONE:
            rest = abs(term) * bound / (1 - bound)
            if rest.mid() <= small * total.mid():
                return ar.blurred(total, rest)
    raise ar.Imprecise


def gamma_effort(a: arb, x: arb) -> int:
    """Roughly the terms that `gamma_share` takes."""
    if not (a > LARGE and a.is_finite() and ZERO < x < INF):
        return 0
    fall = abs(float((x / a).log())) + float(a.rsqrt()) * 8
    return int(min(ar.bits() / (fall + 1e-9), MOST_TERMS))


def _sharp(result: Any, *args: Any) -> bool:
    """Whether a result has lost no more than its arguments account for."""
    given = min(ar.bits(), *(arg.rel_accuracy_bits() for arg in args))
    return result.is_finite() and result.rel_accuracy_bits() >= given - 40


def gamma_share(upper: bool, a: Any, x: Any) -> Any:
    """The share of gamma(a) that lies below `x`, or above it."""
    own = isinstance(a, arb) and ZERO < a < INF and ZERO < x
    if own and x == INF:
        return ZERO if upper else ONE
    if not (own and a > max(LARGE, ar.bits())):
        result = x.gamma_upper(a, regularized=1) if upper else x.gamma_lower(a, regularized=1)
        if not own or _sharp(result, a, x) or x > a:
            return result
    lead = (a * x.log() - x - a.lgamma()).exp()
    if beyond := x > a:  # DLMF 8.11.2, which at such a shape has died before a - k is negative
        tail = lead / x * _series(lambda k: ((a - k) / x).max(ZERO))
    else:  # DLMF 8.7.1
        tail = lead / a * _series(lambda k: x / (a + k))
    return tail if upper == beyond else 1 - tail


def incomplete_gamma(upper: bool, a: Any, x: Any) -> Any:
    if isinstance(a, arb):
        if a > ZERO and x >= ZERO:
            return gamma_share(upper, a, x) * a.gamma()
        if x == INF:
            return ZERO if upper else a.gamma()
    return x.gamma_upper(a) if upper else x.gamma_lower(a)


def _beta_head(a: arb, b: arb, x: arb, rest: arb) -> arb:
    """The regularised function, from 0 to x = 1 - rest, which is below the mean."""
    if x.is_zero():
        return ZERO
    if a + b < 100 * LARGE and _sharp(result := x.beta_lower(a, b, regularized=1), a, b, x):
        return result
    if x > 0.99 and a * rest < LARGE:  # the series would crawl, and the other tail's is short
        return 1 - _beta_series(b, a, rest, x)
    return _beta_series(a, b, x, rest)


def _beta_series(a: arb, b: arb, x: arb, rest: arb) -> arb:
    """DLMF 8.17.8."""
    lead = a * x.log() + b * rest.log() + (a + b).lgamma() - a.lgamma() - b.lgamma()
    return lead.exp() / a * _series(lambda k: x * (a + b + k - 1) / (a + k), x)


def beta_share(a: Any, b: Any, low: Any, high: Any) -> Any:
    """The share of beta(a, b) that lies between `low` and `high`."""
    usual = isinstance(a, arb) and a > ZERO < b and all(ZERO <= x <= ONE for x in (low, high))
    if not usual:
        return high.beta_lower(a, b, regularized=1) - low.beta_lower(a, b, regularized=1)
    middle = (a + 1) / (a + b + 2)
    # Each end is measured from its own side, so that a small upper tail does not cancel.
    sides = [HALF if x > middle else -HALF for x in (low, high)]
    first, second = (
        -_beta_head(b, a, 1 - x, x) if x > middle else _beta_head(a, b, x, 1 - x)
        for x in (low, high)
    )
    return (sides[1] - sides[0]) + second - first


def incomplete_beta(a: Any, b: Any, low: Any, high: Any) -> Any:
    if isinstance(a, arb) and a > ZERO < b:
        return beta_share(a, b, low, high) * a.gamma() * b.gamma() * (a + b).rgamma()
    return high.beta_lower(a, b) - low.beta_lower(a, b)
