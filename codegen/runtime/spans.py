"""Interval arithmetic: what an expression can be while its variable is anywhere in a cell.

A span is (low, high, least, most, rough, steps). The value is between `low` and `high`, and the
logarithm of its size between `least` and `most`. `rough` is the most that any part which matters
changes, as an exponent. `steps` is positive if a jump or a kink may be in the cell.
"""

import numpy as np

from codegen.runtime.arrays.primitives import (
    _exp,
    _expm1,
    _floor,
    _inline,
    _log,
    _log1p,
    _log_gamma,
    _maximum,
    _minimum,
    _number,
    _Real,
    _sign,
    _sin,
    _where,
)
from codegen.runtime.gammas import _log_gamma_ratio

_Span = tuple
_UNSEEN = 36.0  # a term this far below another, in logarithms, is lost in rounding


@_inline
def _lower_bound(x: _Real) -> _Real:
    """NaN bounds nothing, and an overflow only shows that a value is large."""
    return _where(x == x, _minimum(x, 1e308), -np.inf)


@_inline
def _upper_bound(x: _Real) -> _Real:
    return -_lower_bound(-x)


@_inline
def _log_sum(a: _Real, b: _Real) -> _Real:
    top = _maximum(a, b)
    return _where(abs(top) < np.inf, top + _log1p(_exp(-abs(a - b))), top)


@_inline
def _span(low: _Real, high: _Real, rough: _Real, steps: _Real) -> _Span:
    low, high = _lower_bound(low), _upper_bound(high)
    least = _log(_maximum(_maximum(low, -high), 0.0))
    return low, high, least, _log(_maximum(-low, high)), _upper_bound(rough), steps


@_inline
def _span_by_size(least: _Real, most: _Real, sign: _Real, rough: _Real, steps: _Real) -> _Span:
    """`sign` is 0 if it is unknown. An underflow keeps its sign."""
    least, most = _lower_bound(least), _where(most == most, most, np.inf)
    small = _where(least > -np.inf, _minimum(_maximum(_exp(least), 1e-320), 1e308), 0.0)
    large = _where(most > -np.inf, _maximum(_exp(most), 1e-300), 0.0)
    low, high = _where(sign > 0, small, -large), _where(sign < 0, -small, large)
    return low, high, least, most, _upper_bound(rough), steps


@_inline
def _span_sign(x: _Span) -> _Real:
    return _where(x[0] >= 0, 1.0, _where(x[1] <= 0, -1.0, 0.0))


@_inline
def _span_change(x: _Span) -> _Real:
    """How much the logarithm of the size changes."""
    return _where(x[3] == x[2], 0.0, x[3] - x[2])


@_inline
def _span_cell(left: _Real, right: _Real, inset: float) -> _Span:
    """The variable itself, kept clear of the ends by a share `inset` of their size."""
    middle = 0.5 * left + 0.5 * right
    low, high = left + inset * abs(left), right - inset * abs(right)
    return _span(_minimum(low, middle), _maximum(high, middle), 0.0, 0.0)


@_inline
def _span_number(digits: _Real, scale: _Real) -> _Span:
    size = _log(abs(digits)) + scale
    x = _span_by_size(size, size, _sign(digits), 0.0, 0.0)
    low, high = _where(scale == 0, digits, x[0]), _where(scale == 0, digits, x[1])
    return _lower_bound(low), _upper_bound(high), x[2], x[3], x[4], x[5]


@_inline
def _span_negated(x: _Span) -> _Span:
    return -x[1], -x[0], x[2], x[3], x[4], x[5]


@_inline
def _span_sum(x: _Span, y: _Span) -> _Span:
    x_lost, y_lost = x[3] <= y[2] - _UNSEEN, y[3] <= x[2] - _UNSEEN
    rough = _maximum(_where(x_lost, 0.0, x[4]), _where(y_lost, 0.0, y[4]))
    steps = _maximum(_where(x_lost, 0.0, x[5]), _where(y_lost, 0.0, y[5]))
    low, high, least, most, _, _ = _span(x[0] + y[0], x[1] + y[1], 0.0, 0.0)
    both, larger = _log_sum(x[3], y[3]), _maximum(x[2], y[2])
    most = _minimum(both, _log_sum(most, both - 35))  # floats cancel only down to their rounding
    # Outside the range of floats, the larger term gives the sign and the least size.
    lead = larger - _where(x[2] > y[2], y[3], x[3])
    alike = _span_sign(x) * _span_sign(y) > 0
    left = _where(alike, larger, _where(lead > 0, larger + _log(-_expm1(-lead)), -np.inf))
    sure = _where(left > -np.inf, _where(x[2] > y[2], _span_sign(x), _span_sign(y)), 0.0)
    low = _where(sure > 0, _maximum(low, 1e-320), low)
    high = _where(sure < 0, _minimum(high, -1e-320), high)
    return low, high, _maximum(_where(least > -660, least, -np.inf), left), most, rough, steps


@_inline
def _span_product(x: _Span, y: _Span) -> _Span:
    sign, rough, steps = _span_sign(x) * _span_sign(y), _maximum(x[4], y[4]), _maximum(x[5], y[5])
    z = _span_by_size(x[2] + y[2], x[3] + y[3], sign, rough, steps)
    a, b, c, d = x[0] * y[0], x[0] * y[1], x[1] * y[0], x[1] * y[1]
    plain = (abs(x[3]) < 300) & (abs(y[3]) < 300)
    low = _where(plain, _minimum(_minimum(a, b), _minimum(c, d)), z[0])
    high = _where(plain, _maximum(_maximum(a, b), _maximum(c, d)), z[1])
    return low, high, z[2], z[3], rough, steps


@_inline
def _span_power(x: _Span, p: _Real) -> _Span:
    """A fixed power."""
    a, b = _where(p == 0, 0.0, p * x[2]), _where(p == 0, 0.0, p * x[3])
    whole = p == _floor(p)
    sign = _where(whole & (p != 2 * _floor(0.5 * p)), _span_sign(x), 1.0)
    # A low power hides nothing, if any zero that would bend it is at an end of the cell.
    mild = (whole | (x[0] >= -1e-12 * x[1])) & (p >= 0) & (p <= 4)
    rough = _where(mild, 0.0, _maximum(abs(p), 2.0) * _span_change(x))
    return _span_by_size(_minimum(a, b), _maximum(a, b), sign, _maximum(x[4], rough), x[5])


@_inline
def _span_moving_power(x: _Span, p: _Span) -> _Span:
    """A negative number to a moving power changes sign at each step."""
    y = _span_exp(_span_product(p, _span(x[2], x[3], _maximum(x[4], _span_change(x)), x[5])))
    zero = (x[3] == -np.inf) & (p[0] > 0)
    most, steps = _where(zero, -np.inf, y[3]), _where(x[0] < 0, 1.0, y[5])
    return _span_by_size(_minimum(y[2], most), most, _where(x[0] < 0, 0.0, 1.0), y[4], steps)


@_inline
def _span_exp(x: _Span) -> _Span:
    rough = _where(x[3] < -_UNSEEN, 0.0, _maximum(x[4], x[1] - x[0]))
    return _span_by_size(x[0], x[1], 1.0, rough, x[5])


@_inline
def _span_log(x: _Span) -> _Span:
    """The logarithm of the size. Its pole holds nothing that floats could show."""
    low = _where(x[2] > -np.inf, x[2], _minimum(x[3], 0.0) - 745)
    return _span(low, x[3], _maximum(x[4], _span_change(x)), x[5])


@_inline
def _span_expm1(x: _Span) -> _Span:
    rough = _where(x[1] < -_UNSEEN, 0.0, _maximum(x[4], x[1] - x[0]))
    y = _span(_expm1(x[0]), _expm1(x[1]), rough, x[5])
    least, most = _where(x[0] > 700, x[0], y[2]), _where(x[1] > 700, x[1], y[3])
    tiny = x[3] < -_UNSEEN
    return y[0], y[1], _where(tiny, x[2], least), _where(tiny, x[3], most), y[4], y[5]


@_inline
def _span_sin(x: _Span, quarter_turns: float) -> _Span:
    shift = quarter_turns * np.pi / 2
    a, b = _sin(x[0] + shift), _sin(x[1] + shift)
    first, last = (x[0] + shift) / (2 * np.pi), (x[1] + shift) / (2 * np.pi)
    low = _where(_floor(first + 0.25) == _floor(last + 0.25), _minimum(a, b), -1.0)
    high = _where(_floor(first - 0.25) == _floor(last - 0.25), _maximum(a, b), 1.0)
    return _span(low, high, _maximum(x[4], x[1] - x[0]), x[5])


@_inline
def _span_gamma(x: _Span, whole_steps: float) -> _Span:
    """An argument that moves in `whole_steps` from a whole number is on a pole below 1."""
    whole = (x[0] == _floor(x[0])) & (x[1] == _floor(x[1])) & (whole_steps > 0)
    a, b = _log_gamma(_maximum(x[0], 0.0)), _log_gamma(_minimum(x[1], 1e300))
    least = _where(x[0] > 1.47, a, _where((x[1] < 1.46) & (x[1] > 0), b, -0.1215))
    reflected = _minimum(1.14 - _log_gamma(1 - _minimum(x[0], 0.0)), -0.1215)
    least = _where(x[0] < 0, _where(whole, -0.1215, reflected), least)
    least = _where(whole & (x[1] < 0.5), np.inf, least)
    most = _where((x[0] > 0) & (x[1] < 1e300), _maximum(a, b), np.inf)
    rough = _maximum(x[4], _maximum(most - least, _span_change(x)))
    y = _span_by_size(least, most, _where(x[0] > 0, 1.0, 0.0), rough, x[5])
    return y[0], y[1], _where(least == np.inf, least, y[2]), y[3], y[4], y[5]


@_inline
def _span_hull(x: _Span, y: _Span) -> _Span:
    low, high = _minimum(x[0], y[0]), _maximum(x[1], y[1])
    least = _where((low > 0) | (high < 0), _minimum(x[2], y[2]), -np.inf)
    return low, high, least, _maximum(x[3], y[3]), _maximum(x[4], y[4]), _maximum(x[5], y[5])


@_inline
def _span_both(x: _Span, y: _Span) -> _Span:
    """From two spans of one number."""
    low, high, least = _maximum(x[0], y[0]), _minimum(x[1], y[1]), _maximum(x[2], y[2])
    return low, high, least, _minimum(x[3], y[3]), _minimum(x[4], y[4]), _minimum(x[5], y[5])


@_inline
def _span_larger(x: _Span, y: _Span) -> _Span:
    return _span(_maximum(x[0], y[0]), _maximum(x[1], y[1]), _maximum(x[4], y[4]), x[5] + y[5])


@_inline
def _in_range(x: _Real, least: float, most: float) -> _Real:
    return _maximum(_minimum(x, most), least)


@_inline
def _span_scaled_bessel(order: _Real, x: _Span, scaled_k: _Real) -> _Span:
    """exp(-x) besseli(order, x), given exp(x) besselk(order, x) at the low end."""
    high = _where(x[0] >= 0, 1 + _where(order < 0, scaled_k, 0.0), np.inf)
    return _span(-high, high, _maximum(x[4], (1 + abs(order)) * _span_change(x)), x[5])


@_inline
def _span_gamma_ratio(x: _Span, step: _Real, otherwise: _Span) -> _Span:
    """gamma(x + step) / gamma(x), which is monotone while both arguments are positive."""
    a, b = _log_gamma_ratio(x[0] + step, x[0], step), _log_gamma_ratio(x[1] + step, x[1], step)
    y = _span_by_size(_minimum(a, b), _maximum(a, b), 1.0, _maximum(x[4], abs(a - b)), x[5])
    return _span_where(x[0] + _minimum(step, 0.0) > 0, y, otherwise)


@_inline
def _span_tail(y: _Span, x: _Span) -> _Span:
    """`y`, which is monotone in `x` and of one sign, so it turns sharply only as it falls away."""
    return y[0], y[1], y[2], y[3], _maximum(_maximum(y[4], x[4]), _span_change(y)), y[5] + x[5]


@_inline
def _span_turn(y: _Span, x: _Span) -> _Span:
    """`y`, which is smooth in `x` and may turn sharply only while `x` is of moderate size."""
    turn = _sign(x[1]) * _log1p(abs(x[1])) - _sign(x[0]) * _log1p(abs(x[0]))
    return y[0], y[1], y[2], y[3], _maximum(_maximum(y[4], x[4]), 4 * turn), y[5] + x[5]


@_inline
def _span_within(bound: float, x: _Span) -> _Span:
    """A function of `x` of which only a `bound` is known, and which changes no faster than x."""
    rough = _maximum(_maximum(x[4], x[1] - x[0]), _span_change(x))
    return _span(-bound, bound, rough, x[5])


@_inline
def _span_widened(x: _Span) -> _Span:
    """With room for rounding, which can carry a whole number across a step."""
    room = 1e-14 * _maximum(-x[0], x[1])
    return _where(x[0] == 0, 0.0, x[0] - room), x[1] + room, x[2], x[3], x[4], x[5]


@_inline
def _span_floor(x: _Span) -> _Span:
    low, high = _floor(x[0]), _floor(x[1])
    return _span(low, high, 0.0, _where((low == high) & (x[3] < _UNSEEN), 0.0, 1.0))


@_inline
def _span_mod(x: _Span, period: _Span, count: _Span) -> _Span:
    """`count` is floor(x / period)."""
    y = _span_sum(x, _span_negated(_span_product(period, count)))
    low, high = _minimum(period[0], 0.0), _maximum(period[1], 0.0)
    low = _where(count[5] > 0, low, _minimum(_maximum(low, y[0]), high))
    high = _where(count[5] > 0, high, _maximum(_minimum(high, y[1]), low))
    return _span(low, high, _maximum(x[4], period[4]), _maximum(count[5], y[5]))


@_inline
def _span_negative(x: _Span) -> _Span:
    """The truth of x < 0, as 1, 0, or a span over both."""
    return _span(_where(x[1] < 0, 1.0, 0.0), _where(x[0] >= 0, 0.0, 1.0), 0.0, 0.0)


@_inline
def _span_not(truth: _Span) -> _Span:
    return _span(1 - truth[1], 1 - truth[0], 0.0, 0.0)


@_inline
def _span_and(x: _Span, y: _Span) -> _Span:
    return _span(_minimum(x[0], y[0]), _minimum(x[1], y[1]), 0.0, 0.0)


@_inline
def _span_where(condition: _Real, x: _Span, y: _Span) -> _Span:
    return (
        _where(condition, x[0], y[0]),
        _where(condition, x[1], y[1]),
        _where(condition, x[2], y[2]),
        _where(condition, x[3], y[3]),
        _where(condition, x[4], y[4]),
        _where(condition, x[5], y[5]),
    )


@_inline
def _span_choice(truth: _Span, x: _Span, y: _Span) -> _Span:
    z = _span_hull(_span_where(truth[1] > 0, x, y), _span_where(truth[0] > 0, x, y))
    return z[0], z[1], z[2], z[3], z[4], z[5] + (truth[1] - truth[0])


@_inline
def _span_trusted(x: _Span, condition: _Real) -> _Span:
    """`x` needs no resolving where it is known to have one peak."""
    return x[0], x[1], x[2], x[3], _where(condition, 0.0, x[4]), _where(condition, 0.0, x[5])


@_inline
def _span_by_tangent(
    first: _Span, second: _Span, left: _Real, beyond: _Real, right: _Real, steps: _Real
) -> _Span:
    """A factor with a loop inside, from its values at the cell's left end and just beyond.

    This takes its logarithm to be concave in log t. Failing that, it is taken to be a float.
    """
    slope = _where(second[3] <= first[3], 0.0, (second[3] - first[3]) / _log(beyond / left))
    most = first[3] + slope * _log(right / left)
    narrow = right - left < 1e-9 * abs(left)  # a step in it is between the two values
    most = _where(narrow, _maximum(first[3], second[3]), most)
    usable = narrow & (most < np.inf) | (left > 1e-290) & (abs(most) < np.inf) & (steps == 0)
    return _span_by_size(_number(-np.inf), _where(usable, most, 710.0), 0.0, 0.0, steps)


@_inline
def _outgrows(weights: tuple, powers: tuple) -> _Real:
    """Infinite if the sum of weight * t**power tends to infinity, else 0."""
    rising = falling = _number(0.0)
    for index in range(len(weights)):
        rising = _where(weights[index] > 0, _maximum(rising, powers[index]), rising)
        falling = _where(weights[index] < 0, _maximum(falling, powers[index]), falling)
    return _where(rising > falling, np.inf, 0.0)
