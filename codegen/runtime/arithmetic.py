"""Small operations on scaled numbers and their error bounds."""

import numpy as np

from codegen.runtime.arrays.primitives import (
    _exp,
    _expm1,
    _floor,
    _inline,
    _log,
    _log1p,
    _maximum,
    _minimum,
    _Real,
    _sqrt,
    _where,
)
from codegen.runtime.faults import _INEXACT, _UNIT


@_inline
def _scaled(digits: _Real, scale: _Real) -> _Real:
    """digits * exp(scale), also where exp(scale) alone is out of range."""
    half = _exp(0.5 * scale)
    return digits * half * half


@_inline
def _if_certain(value: _Real, digits: _Real, error: _Real) -> _Real:
    """NaN for a `value` that overflowed from `digits` which were mostly error."""
    return _where((abs(value) == np.inf) & (error * _UNIT > 0.1 * abs(digits)), _INEXACT, value)


@_inline
def _if_close(error: _Real, difference: _Real) -> _Real:
    """`error`, where it could change the sign of `difference`."""
    return _where(abs(difference) >= error * _UNIT, 0.0, error)


@_inline
def _snapped(x: _Real, error: _Real) -> _Real:
    """A whole number if x is within its error of one, as 5! and log(8)/log(2) are meant to be."""
    whole = _floor(x + 0.5)
    return _where(abs(x - whole) <= 2 * _UNIT * error, whole, x)


@_inline
def _shifted(scale: _Real, shift: _Real) -> _Real:
    """exp(scale - shift). Only the scale of a zero can be far above the shift: keep that finite."""
    excess = scale - shift
    return _exp(_where((excess > 700) & (excess < np.inf), 700.0, excess))


@_inline
def _size(digits: _Real, scale: _Real) -> _Real:
    return _where(digits == 0, -np.inf, scale)


@_inline
def _common_scale(largest: _Real) -> _Real:
    return _where((abs(largest) > 200) & (abs(largest) < np.inf), largest, 0.0)


@_inline
def _relative(error: _Real, value: _Real) -> _Real:
    return _where(error == 0, 0.0, error / abs(value))


@_inline
def _times(a: _Real, b: _Real) -> _Real:
    """a * b, which is 0 where a is, even if b is infinite."""
    return _where(a == 0, 0.0, a * b)


@_inline
def _root_error(error: _Real, root: _Real) -> _Real:
    return _where(error == 0, 0.0, _minimum(error / root, _sqrt(error / _UNIT)))


@_inline
def _signed(value: _Real, digits: _Real, scale: _Real) -> _Real:
    """`value`, which is digits * exp(scale), but with its sign if it has underflowed."""
    lost = (value == 0) & (digits != 0) & (scale > -np.inf)
    return _where(lost, _where(digits < 0, -1e-320, 1e-320), value)


@_inline
def _order(left: _Real, right: _Real, gap: _Real, error: _Real) -> _Real:
    """The sign of left - right. Where floats cannot tell them apart, it is that of `gap`."""
    tied = (left == right) | (abs(left) + abs(right) < 1e-290)
    return _where(tied, _where(abs(gap) > 2 * _UNIT * error, gap, 0.0), left - right)


@_inline
def _exp_gap(x: _Real) -> _Real:
    gap = _expm1(-abs(x))
    return _where(x > 0, -gap, gap)


@_inline
def _log_ratio(x: _Real, centre: _Real, log_x: _Real) -> _Real:
    """log(x / centre), to full precision near the centre."""
    excess = (x - centre) / centre
    return _where((excess > -0.9) & (excess < 1e9), _log1p(excess), log_x - _log(centre))


@_inline
def _stirling(a: _Real) -> _Real:
    """loggamma(a) - (a - 1/2) log(a) + a - log(2 pi)/2, for a >= 10."""
    inverse = 1 / a
    z = inverse * inverse
    tail = 1 / 1680 - z * (1 / 1188 - z * (691 / 360360 - z * (1 / 156)))
    return (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * tail))) * inverse


@_inline
def _parity(n: _Real) -> _Real:
    """(-1)**n, which is real for whole n only."""
    return _where(n == _floor(n), 1 - 2 * (n - 2 * _floor(0.5 * n)), np.nan)


@_inline
def _inside(anchor: _Real, offset: _Real) -> _Real:
    """anchor + offset, but clear of the anchor by more than rounding."""
    least = 3e-14 * abs(anchor)
    return anchor + _where(offset < 0, _minimum(offset, -least), _maximum(offset, least))


@_inline
def _limit_error(low: _Real, low_error: _Real, high: _Real, high_error: _Real) -> _Real:
    """The relative error that inexact limits cause in an integral."""
    width = abs(high - low)
    usable = (width > 0) & (width < np.inf)  # constant limits are Python's floats, which raise
    return _where(usable, (low_error + high_error) / _where(usable, width, 1.0), 0.0)


@_inline
def _merge(a: tuple, b: tuple) -> tuple[_Real, _Real, _Real]:
    """The sum of two numbers, each given as (digits, scale, error)."""
    a_scale = _where((a[0] == 0) & (a[2] == 0), -1e308, _maximum(a[1], -1e308))
    b_scale = _where((b[0] == 0) & (b[2] == 0), -1e308, _maximum(b[1], -1e308))
    scale = _maximum(a_scale, b_scale)
    a_weight, b_weight = _exp(a_scale - scale), _exp(b_scale - scale)
    digits = a[0] * a_weight + b[0] * b_weight
    error = a[2] * a_weight + b[2] * b_weight + abs(digits)
    return digits, _where(scale > -1e308, scale, 0.0), error


@_inline
def _scaled_sinh(x: _Real) -> _Real:
    return 0.5 * _exp_gap(2 * x)


@_inline
def _scaled_cosh(x: _Real) -> _Real:
    return 0.5 + 0.5 * _exp(-2 * abs(x))


@_inline
def _lambert(x: _Real) -> _Real:
    """The principal branch of Lambert's W, by Halley's method."""
    w = _where(
        x < -0.25,
        _sqrt(2 + 2 * np.e * x) - 1,
        _log1p(x) * (1 - _log1p(_log1p(x)) / (2 + _log1p(x))),
    )
    for _ in range(5):
        miss = w - x * _exp(-w)
        w = w - miss / (w + 1 - (w + 2) * miss / (2 * w + 2))
    return w
