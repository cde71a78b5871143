"""Incomplete gamma and beta functions and Bessel's I, for which mpmath is too slow."""

from functools import lru_cache, partial
from typing import Any

import gmpy2
import mpmath
from gmpy2 import get_exp, is_finite, is_regular, mpfr

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import EXACT, NOISE, ONE, ZERO, Value
from codegen.precise.special import (
    apply,
    beta,
    gamma,
    is_pole,
    plain_gamma,
    reciprocal_gamma,
    through_mpmath,
)

MOST_ITERATIONS = 200_000


def _lower_series(a: Any, x: Any) -> Any:
    """The lower incomplete gamma function, by DLMF 8.7.1."""
    term = total = 1 / a
    denominator, one, enough = a, ONE[0], ar.bits()
    for _ in range(MOST_ITERATIONS // 4):
        for _ in range(4):
            denominator += one
            term *= x / denominator
            total += term
        if get_exp(total) - get_exp(term) > enough:
            return total * gmpy2.exp(a * gmpy2.log(x) - x)
    raise ar.Unsettled("an incomplete gamma function does not converge")


def _upper_fraction(a: Any, x: Any) -> Any:
    """The upper incomplete gamma function, by Legendre's continued fraction (DLMF 8.9.2)."""
    b = x + 1 - a
    step = total = d = 1 / b
    one, two, k, enough = ONE[0], mpfr(2), ZERO[0], ar.bits()
    for _ in range(MOST_ITERATIONS):
        k += one
        b += two
        carried = k * (a - k) * d
        d = one / (b + carried)
        step *= -carried * d
        total += step
        if not step or get_exp(total) - get_exp(step) > enough:
            return total * gmpy2.exp(a * gmpy2.log(x) - x)
    raise ar.Unsettled("an incomplete gamma function does not converge")


@lru_cache(maxsize=20_000)
def _incomplete(upper: bool, a: Any, x: Any, bits: int) -> Any:
    """One tail is summed, and the other is what it leaves of the complete function."""
    spare = 8 + max(get_exp(a), min(get_exp(x), 32), 0) + get_exp(x).bit_length()
    if get_exp(a) > 24:
        raise ar.Overflow
    beyond = x > a + 1
    # The fraction is slow for small x, unless a whole number `a` cuts it short.
    if beyond and (x > bits / 6 or a.is_integer()):
        with ar.precision(-(-(bits + spare) // 32) * 32):
            tail = _upper_fraction(a, x)
            return tail if upper else plain_gamma(a, ar.bits()) - tail
    if upper:
        spare += max(-get_exp(a), 0) + 4 + (int(1.5 * x) if beyond else 0)
    with ar.precision(-(-(bits + spare) // 32) * 32):
        head = _lower_series(a, x)
        return plain_gamma(a, ar.bits()) - head if upper else head


def incomplete_gamma(upper: bool, shape: Value, point: Value) -> Value:
    a, x = shape[0], point[0]
    if shape[1] >= NOISE or (point[1] >= NOISE and is_regular(x)):
        raise ar.Imprecise
    if not is_finite(a):
        raise ar.Singular("an incomplete gamma function has an infinite shape")
    if x == ar.INF or (a > 0 and not x):
        return (ZERO[0], point[1]) if upper == bool(x) else gamma(shape)
    if a <= 0 or x < 0:
        if not upper and is_pole(shape):
            raise ar.Singular("the gamma function is at a pole")
        if x < 0 and not (a.is_integer() and a > 0):
            raise ar.NotReal("an incomplete gamma function has a negative argument")
        function = mpmath.gammainc if upper else lambda a, x: x**a / a * mpmath.hyp1f1(a, a + 1, -x)
        return apply(partial(through_mpmath, function), shape, point)
    result = _incomplete(upper, a, x, ar.bits())
    if not is_regular(result):
        return result, NOISE
    accuracy = max(
        shape[1] + max(get_exp(a), 0) + (abs(get_exp(x)) + abs(get_exp(a))).bit_length(),
        point[1] + max(get_exp(x) if upper else get_exp(a), 0),
        -ar.bits(),
    )
    if accuracy > -3:
        raise ar.Imprecise
    return result, accuracy


def bessel_i(order: Value, point: Value) -> Value:
    """The power series, whose terms are all positive; mpmath where it would be long."""
    v, x = order[0], point[0]
    if not (0 <= v < 1e4 and 0 < x < 400 and max(order[1], point[1]) < -30):
        return apply(partial(through_mpmath, mpmath.besseli), order, point)
    enough = ar.bits()
    with ar.precision(enough + 12):
        term = total = ONE[0]
        k, quarter = ZERO[0], x * x / 4
        while term and get_exp(total) - get_exp(term) < enough + 4:
            k += ONE[0]
            term *= quarter / (k * (k + v))
            total += term
    lead = ar.power(ar.multiply((point, (mpfr(0.5), EXACT))), order)
    accuracy = max(max(order[1], point[1]) + max(get_exp(x), 0), -enough)
    return ar.multiply(((total, accuracy), lead, reciprocal_gamma(ar.add((order, ONE)))))


def _beta_head(a: Value, b: Value, x: Value, rest: Value) -> Value:
    """The incomplete beta function from 0 to x = 1 - rest <= 1/2, by DLMF 8.17.8."""
    enough, one = ar.bits(), ONE[0]
    with ar.precision(enough + 12):
        term = total = 1 / a[0]
        above, below, z = a[0] + b[0], a[0] + 1, ar.centre(x)
        while term and get_exp(total) - get_exp(term) < enough + 4:
            term *= z * above / below
            total += term
            above, below = above + one, below + one
    worst = max(a[1], b[1], x[1] if z else EXACT) + max(get_exp(a[0] + b[0]), 0)
    return ar.multiply(((total, max(worst, -enough)), ar.power(x, a), ar.power(rest, b)))


def incomplete_beta(regularized: bool, a: Value, b: Value, low: Value, high: Value) -> Value:
    rest = ar.subtract(ONE, high)
    usual = all(0 < number < 1e4 and accuracy < -30 for number, accuracy in (a, b))
    if low != ZERO or not usual or min(ar.centre(high), ar.centre(rest)) < 0:
        function = partial(mpmath.betainc, regularized=regularized)
        return apply(partial(through_mpmath, function), a, b, low, high)
    complete = beta(a, b)
    if high[0] <= 0.5:
        part = _beta_head(a, b, high, rest)
    else:
        part = ar.subtract(complete, _beta_head(b, a, rest, high))
    return ar.multiply((part, ar.power(complete, ar.whole(-1)))) if regularized else part
