"""Special functions that need another method in their tails, on scalars."""

import math

import numpy as np

from codegen.runtime.arithmetic import _stirling
from codegen.runtime.gammas import (
    _beta_fraction,
    _log_gamma_front,
    _lower_fraction,
    _odds_of,
    _off_whole,
    _upper_fraction,
)
from codegen.runtime.native.linking import _FLOAT, _compiled, _from_scipy
from codegen.runtime.native.primitives import (
    _exp,
    _expm1,
    _gammaln,
    _inline,
    _log,
    _log1p,
    _polynomial,
    _where,
)

_betainc = _from_scipy("betainc", 3)
_betaincc = _from_scipy("betaincc", 3)
_erfcx = _from_scipy("erfcx")
_exp1 = _from_scipy("exp1")
_expi = _from_scipy("expi")
_gammainc = _from_scipy("gammainc", 2)
_gammaincc = _from_scipy("gammaincc", 2)
_i0e = _from_scipy("i0e")
_ive = _from_scipy("ive", 2)
_kve = _from_scipy("kve", 2)


_SINE_SERIES = tuple((-(math.pi**2)) ** k / math.factorial(2 * k + 1) for k in range(12))


@_inline
def _log_gamma(a: float) -> float:
    """log|gamma(a)|, to 60 roundings absolute. Unlike a call of SciPy's, it vectorises."""
    z, r = _where(a < 0, 1 - a, a), abs(a - np.floor(a + 0.5))
    pair = z * (z + 9)  # (z + k)(z + 9 - k) is this plus k (9 - k)
    rising = _where(z < 10, pair * (pair + 8) * (pair + 14) * (pair + 18) * (pair + 20), 1.0)
    mirror = _where(a < 0, r * _polynomial(r * r, _SINE_SERIES), 1.0)  # sin(pi a) / pi
    z = _where(z < 10, z + 10, z)
    log = (z - 0.5) * (_log(z) - 1) + 0.4189385332046727 + _stirling(z) - _log(rising / mirror)
    return _where(a < 0, -log, log)


@_compiled(_FLOAT(_FLOAT, _FLOAT, _FLOAT))
def _gamma_log_odds(a: float, x: float, log_x: float) -> float:
    """log(P / Q) of the regularised incomplete gamma functions, from one that is not near 1."""
    lower = a * log_x < -0.7 if a < 0.05 else x <= max(a, 1)
    if 0.05 < a < 30 and 0 <= x < a + 1.5:  # Q is above 0.005 here, so the series of P will do
        term = total = 1.0
        k = a
        while term > 1e-17 * total:  # two terms for each division
            share = term * x / ((k + 1) * (k + 2))
            term = share * x
            total += share * (k + 2) + term
            k += 2
        log = a * log_x - x - _gammaln(a + 1) + _log(total)
        if log < -0.02:
            return _odds_of(log)
    share = _gammainc(a, x) if lower else _gammaincc(a, x)
    log = _log(share)
    # SciPy underflows in the far tails, and for large a cuts its series short from 4.5 deviations.
    if share < (1e-5 if a > 100 else 1e-280) or x < 1e-280:
        front = _log_gamma_front(a, x, log_x)
        if lower:
            log = front + _log(_lower_fraction(a, x, 40))
        elif 1 < x < np.inf:
            log = front + _log(a * _upper_fraction(a, x, 40))
        elif x < 1e-280:
            log = _log(-_expm1(a * log_x - (-np.euler_gamma * a if a < 1e-8 else _gammaln(a + 1))))
    return _odds_of(log) * (1 if lower else -1)


@_compiled(_FLOAT(_FLOAT, _FLOAT))
def _log_upper_gamma(a: float, x: float) -> float:
    """log(uppergamma(a, x)) for a <= 0."""
    if a == 0 and x < 500:
        return _log(_exp1(x))
    if a <= 0 and x >= 0.02:
        return a * _log(x) - x + _log(_upper_fraction(a, x, 20 + int(120 / x)))
    return np.nan


@_compiled(_FLOAT(*[_FLOAT] * 5))
def _beta_log_odds(a: float, b: float, x: float, log_x: float, rest: float) -> float:
    """log(P / (1 - P)) of the regularised incomplete beta function; rest = 1 - x."""
    side = 1.0
    if x > 0.5:
        a, b, x, log_x, rest, side = b, a, rest, _log(rest), x, -1.0
    a, b = _off_whole(a, b)
    below = _betainc(a, b, x)
    if below < 1e-280 or x < 1e-280:
        return side * _odds_of(_beta_fraction(a, b, x, log_x, rest))
    above = 1 - below if below < 0.5 else _betaincc(a, b, x)
    if above < 1e-280:
        return -side * _beta_fraction(b, a, rest, _log1p(-x), x)
    return side * (_log(below) - _log(above))


@_compiled(_FLOAT(_FLOAT))
def _scaled_erfc(x: float) -> float:
    return 2 - _erfcx(-x) * _exp(-x * x) if x < 0 else _erfcx(x)


@_compiled(_FLOAT(_FLOAT, _FLOAT))
def _scaled_besseli(order: float, x: float) -> float:
    value = _i0e(x) if order == 0 else _ive(order, x)
    return np.nan if abs(value) < 1e-290 and x != 0 else value


@_compiled(_FLOAT(_FLOAT, _FLOAT))
def _scaled_besselk(order: float, x: float) -> float:
    value = _kve(order, x)
    return np.nan if np.isinf(value) and x != 0 else value


@_compiled(_FLOAT(_FLOAT))
def _scaled_ei(x: float) -> float:
    if abs(x) < 500:
        return _expi(x) * _exp(-x)
    series = 1.0
    for k in range(12, 0, -1):
        series = 1 + k * series / x
    return series / x
