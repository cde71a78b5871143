"""Special functions that need another method in their tails, on arrays."""

import numpy as np
from scipy import special

from codegen.runtime.arrays.primitives import _Real
from codegen.runtime.gammas import (
    _beta_fraction,
    _log_gamma_front,
    _lower_fraction,
    _odds_of,
    _off_whole,
    _upper_fraction,
)


def _gamma_log_odds(a: _Real, x: _Real, log_x: _Real) -> _Real:
    """log(P / Q) of the regularised incomplete gamma functions, from one that is not near 1."""
    a, x, log_x = np.broadcast_arrays(a, x, log_x)
    lower = np.where(a < 0.05, a * log_x < -0.7, x <= np.maximum(a, 1))
    share = np.empty(a.shape)
    share[lower] = special.gammainc(a[lower], x[lower])
    share[~lower] = special.gammaincc(a[~lower], x[~lower])
    log = np.log(share, out=np.empty(a.shape))
    # SciPy underflows in the far tails, and for large a cuts its series short from 4.5 deviations.
    far = (share < np.where(a > 100, 1e-5, 1e-280)) | (x < 1e-280)
    if far.any():
        if (part := far & lower).any():
            s, z = a[part], x[part]
            log[part] = _log_gamma_front(s, z, log_x[part]) + np.log(_lower_fraction(s, z, 40))
        if (part := far & ~lower & (x > 1) & (x < np.inf)).any():
            s, z = a[part], x[part]
            log[part] = _log_gamma_front(s, z, log_x[part]) + np.log(s * _upper_fraction(s, z, 40))
        if (part := far & ~lower & (x < 1e-280)).any():
            s = a[part]
            tiny = np.where(s < 1e-8, -np.euler_gamma * s, special.gammaln(s + 1))
            log[part] = np.log(-np.expm1(s * log_x[part] - tiny))
    odds = _odds_of(log)
    return np.where(lower, odds, -odds)


def _log_upper_gamma(a: _Real, x: _Real) -> _Real:
    """log(uppergamma(a, x)) for a <= 0."""
    if not np.any(a <= 0):
        return np.float64(0)
    a, x = np.broadcast_arrays(a, x)
    log = np.where((a == 0) & (x < 500), np.log(special.exp1(x)), np.nan)
    if (part := (a <= 0) & (x >= 0.02) & np.isnan(log)).any():
        s, z = a[part], x[part]
        log[part] = s * np.log(z) - z + np.log(_upper_fraction(s, z, 20 + int(120 / z.min())))
    return log


def _beta_log_odds(a: _Real, b: _Real, x: _Real, log_x: _Real, rest: _Real) -> _Real:
    """log(P / (1 - P)) of the regularised incomplete beta function; rest = 1 - x."""
    swap = x > 0.5
    a, b, x, rest = (np.where(swap, q, p) for p, q in ((a, b), (b, a), (x, rest), (rest, x)))
    log_x = np.where(swap, np.log(x), log_x)
    a, b = _off_whole(a, b)
    below, above = special.betainc(a, b, x), special.betaincc(a, b, x)
    odds = np.log(below) - np.log(above)
    if np.any(far := (below < 1e-280) | (x < 1e-280)):
        odds = np.where(far, _odds_of(_beta_fraction(a, b, x, log_x, rest)), odds)
    if np.any(far := (above < 1e-280) & (x > 0)):
        odds = np.where(far, -_beta_fraction(b, a, rest, np.log1p(-x), x), odds)
    return np.where(swap, -odds, odds)


def _scaled_erfc(x: _Real) -> _Real:
    size = special.erfcx(abs(x))
    return np.where(x < 0, 2 - size * np.exp(-x * x), size)


def _scaled_besseli(order: _Real, x: _Real) -> _Real:
    if np.ndim(order) == 0 and order in (0, 1):
        return special.i1e(x) if order else special.i0e(x)
    value = special.ive(order, x)
    return np.where((abs(value) < 1e-290) & (x != 0), np.nan, value)


def _scaled_besselk(order: _Real, x: _Real) -> _Real:
    value = special.kve(order, x)
    return np.where(np.isinf(value) & (x != 0), np.nan, value)


def _scaled_ei(x: _Real) -> _Real:
    series = 1.0
    for k in range(12, 0, -1):
        series = 1 + k * series / x
    return np.where(abs(x) < 500, special.expi(x) * np.exp(-x), series / x)
