"""Logarithms of gamma functions and of the incomplete ones, where SciPy's would lose digits."""

import numpy as np

from codegen.runtime.arithmetic import _log_ratio, _parity, _stirling, _times
from codegen.runtime.arrays.primitives import (
    _exp,
    _floor,
    _inline,
    _log,
    _log1p,
    _log_gamma,
    _maximum,
    _minimum,
    _power,
    _Real,
    _sqrt,
    _where,
)


@_inline
def _gamma_sign(a: _Real) -> _Real:
    """The sign of gamma(a); at a pole, that just to the right."""
    return _parity(_floor(_minimum(a, 0.0)))


@_inline
def _pole_slope(a: _Real) -> _Real:
    """How much the nearest pole adds to the slope of log|gamma(a)|."""
    distance = abs(a - _floor(a + 0.5))
    return _where((a < 0) & (distance > 0), 1 / distance, 0.0)


@_inline
def _off_pole(a: _Real, fractions: _Real) -> _Real:
    return _where((a <= 0) & (a == _floor(a)) & (fractions > 0), np.nan, a)


@_inline
def _log_gamma_ratio(a: _Real, b: _Real, step: _Real) -> _Real:
    """log|gamma(a) / gamma(b)|, where step = a - b. Two poles have a finite ratio."""
    poles = (_maximum(a, b) <= 0) & (a == _floor(a)) & (b == _floor(b))
    a, b = _where(poles, 1 - b, a), _where(poles, 1 - a, b)
    growth = _where(step > -0.5 * b, _log1p(step / b), _log(a / b))
    large = (b - 0.5) * growth + step * (_log(a) - 1) + (_stirling(a) - _stirling(b))
    return _where(_minimum(a, b) >= 10, large, _log_gamma(a) - _log_gamma(b))


@_inline
def _poisson_peak(a: _Real, centre: _Real) -> _Real:
    """log(x**(a - 1) exp(-x) / gamma(a)) at x = centre, which is max(a - 1, 1)."""
    large = -0.5 * _log(2 * np.pi * centre) - _stirling(centre)
    return _where(centre >= 10, large, (a - 1) * _log(centre) - centre - _log_gamma(a))


@_inline
def _log_gamma_front(a: _Real, x: _Real, log_x: _Real) -> _Real:
    """log(x**a exp(-x) / gamma(a + 1))"""
    centre = _maximum(a, 1.0)
    return _poisson_peak(a + 1, centre) + (a * _log_ratio(x, centre, log_x) - (x - centre))


@_inline
def _lower_fraction(a: _Real, x: _Real, depth: int) -> _Real:
    """lowergamma(a, x) a exp(x) / x**a, by a continued fraction; for x well below a."""
    rest = 0.0 * x
    for k in range(depth, 0, -1):
        rest = k * x / (a - x + k + 1 + rest)
    return 1 + x / (a - x + 1 + rest)


@_inline
def _upper_fraction(a: _Real, x: _Real, depth: int) -> _Real:
    """uppergamma(a, x) exp(x) / x**a, by Legendre's continued fraction; for x well above a."""
    rest = 0.0 * x
    for k in range(depth, 0, -1):
        rest = k * (a - k) / (x - a + 2 * k + 1 + rest)
    return 1 / (x - a + 1 + rest)


@_inline
def _beta_fraction(a: _Real, b: _Real, x: _Real, log_x: _Real, rest: _Real) -> _Real:
    """The logarithm of the regularised beta function far in its lower tail; rest = 1 - x."""
    tail = 0.0 * x
    for k in range(40, 0, -1):
        tail = -(a + k) * (a + b + k) * x / ((a + 2 * k) * (a + 2 * k + 1) * (1 + tail))
        tail = k * (b - k) * x / ((a + 2 * k - 1) * (a + 2 * k) * (1 + tail))
    fraction = 1 - (a + b) * x / ((a + 1) * (1 + tail))
    large, small = _maximum(a, b), _minimum(a, b)
    front = _log_gamma_ratio(a + b, large, small) - _log_gamma(small)
    return front + a * log_x + b * _where(x < 0.5, _log1p(-x), _log(rest)) - _log(a * fraction)


@_inline
def _off_whole(a: _Real, b: _Real) -> tuple[_Real, _Real]:
    """Beta shapes, moved by a rounding: for whole ones SciPy loses as many digits as they have."""
    nudge = _where((a + b > 300) & (a == _floor(a)) & (b == _floor(b)), 1 + 2.0**-52, 1.0)
    return a * nudge, b * nudge


@_inline
def _odds_of(log_share: _Real) -> _Real:
    return log_share - _log1p(-_exp(log_share))


@_inline
def _log_share(odds: _Real) -> _Real:
    """log(P), from odds = log(P / (1 - P))."""
    return _minimum(odds, 0.0) - _log1p(_exp(-abs(odds)))


@_inline
def _share_error(log_share: _Real, odds: _Real, shape: _Real, drift: _Real) -> _Real:
    """The error of log(P) for a gamma or beta law, if its arguments are off by `drift`."""
    depth = 1 + 2 * abs(odds)
    return _times(_minimum(-2 * log_share, 1.0), (depth + _sqrt(shape * depth)) * drift + 30)


@_inline
def _hurwitz_zeta(s: _Real, q: _Real) -> _Real:
    """The sum of (q + k)**-s over k >= 0, by Euler-Maclaurin from the 25th term; for s > 0."""
    total = 0.0 * q * s
    for k in range(24):
        total = total + _power(q + k, -s)
    x = q + 24
    series = 1.0 + 0.0 * total
    for k, ratio in ((9, 0.025252525252525252), (7, 0.025), (5, 1 / 42), (3, 1 / 60)):
        series = 1 - ratio * (s + k - 2) * (s + k - 1) / (x * x) * series
    rest = _power(x, -s) * (x / (s - 1) + 0.5 + s / (12 * x) * series)
    return _where(
        (s > 1) & (q > -10) & (s * _power(abs(q) / x, s / 11) < 0.3 * x), total + rest, np.nan
    )
