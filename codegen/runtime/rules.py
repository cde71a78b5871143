"""The nodes, weights and decisions of the integrator, the summer and the root finder."""

import numpy as np

from codegen.runtime.arrays.primitives import (
    _exp,
    _inline,
    _log,
    _log1p,
    _maximum,
    _minimum,
    _Real,
    _where,
)
from codegen.runtime.faults import _INTEGRAL_DIVERGES, _UNIT


def _tanh_sinh() -> np.ndarray:
    """Nested nodes, coarsest first, in three rows.

    They are the distance from the nearer end (negative from the upper), the weight, and the share
    of the range at which the trapezoid rule has the same node.
    """
    k = np.arange(512)
    k = k[np.argsort(-np.gcd(k, 32), kind="stable")]
    span, steepness = 3.82, 1.7  # the fewest nodes for the smooth and the end-singular alike
    # A rule and its half can agree by symmetry: on any even integrand if the centre is midway
    # between two nodes, and on a staircase if it is a node. So it is just off a node.
    share = (k + 0.25) / 512
    s = (2 * share - 1) * span
    distance = 1 / (1 + np.exp(steepness * np.sinh(abs(s))))
    weight = steepness * np.cosh(s) * distance * (1 - distance) * 2 * span
    return np.array([np.where(s > 0, -distance, distance), weight, share])


def _clenshaw_curtis() -> np.ndarray:
    """33 nodes on [0, 1], their weights, and the rows that give the last Chebyshev coefficients."""
    k = np.arange(33)
    halved = np.where(k % 32, 1.0, 0.5)
    transform = (
        np.sin((abs(np.outer(k, k) % 64 - 32) - 16) * np.pi / 32) * np.outer(halved, halved) / 16
    )
    weights = (1 / (1.0 - k[::2] ** 2)) @ transform[::2]
    return np.array([np.sin(k * np.pi / 64) ** 2, weights, *transform[-3:]])


_QUICK = _tanh_sinh()  # the mean over the first 16, 32, ... 512 nodes is a rule; 0 and 63 are ends
_PANEL = _clenshaw_curtis()
_CORE = np.array([2.0, 4, 6, 8, 11, 14, 18, 23, 29, 36, 44, 54])
_FAR = np.array([0.03, 0.07, 0.13, 0.22, 0.35, 0.5, 0.7, 0.85, 1.0])
_EDGES = np.array([-1500.0, -300, -100, -40, -16, -6, -2, 0, 2, 6, 16, 40, 100, 300, 1500])
_NEGLIGIBLE = 38.0  # a value this far below the largest, in logarithms, adds nothing
_MOST_PANELS = 3000


@_inline
def _quick_error(fine: _Real, coarse: _Real, coarser: _Real, ends: _Real, noise: _Real) -> _Real:
    """The error of a tanh-sinh sum, or NaN unless the sum of half the nodes is already right."""
    change, before = abs(fine - coarse), abs(coarse - coarser)
    allowed = 4e-11 * abs(fine) + _minimum(2 * _UNIT * noise, 1e-9 * before)
    settled = (change <= allowed) & (ends <= 1e-13 * abs(fine)) & (abs(fine) < np.inf)
    settled &= before <= 5e-4 * abs(fine) + 2 * _UNIT * noise  # or they may agree by chance
    left = change * _minimum(change / (before + 1e-300), 1.0)
    return _where(settled, noise + (left + 0.1 * ends) / _UNIT, np.nan)


@_inline
def _worth_doubling(fine: _Real, coarse: _Real, ends: _Real, nodes: int) -> _Real:
    hope = 1.0 if nodes == 64 else 0.03 if nodes == 128 else 1e-4
    return (abs(fine - coarse) < hope * abs(fine)) & (ends <= 1e-13 * abs(fine))


@_inline
def _place(u: _Real, low: _Real, high: _Real) -> tuple[_Real, _Real, _Real]:
    """Map u onto the range, logarithmically near both ends: anchor, offset, log dt/du."""
    width = high - low
    bounded = width < np.inf
    reach = _where(bounded, _log(width) - abs(u), u)
    share = _where(bounded, _log1p(_exp(-abs(u))), 0.0)
    size = _where(bounded & (abs(u) < 700), width * _exp(-abs(u) - share), _exp(reach - share))
    upper = _where(bounded, u, _where(high < np.inf, 1.0, -1.0)) > 0
    return _where(upper, high, low), _where(upper, -size, size), reach - 2 * share


@_inline
def _around(centre: _Real, s: _Real) -> tuple[_Real, _Real]:
    """u = centre + 2 sinh(s), which spaces nodes more widely far from the peak, and du/ds."""
    growth = _exp(s)
    return centre + (growth - 1 / growth), growth + 1 / growth


@_inline
def _furthest(low: _Real, high: _Real) -> _Real:
    """The largest |u| at which the offset is still a normal float.

    A remote tail is followed less far, since an underflow in one term could pass for its end.
    """
    remote = _where(_minimum(abs(low), abs(high)) >= 1e50, 230.0, 690.0)
    return _maximum(_where(high - low < np.inf, 690 + _log(high - low), remote), 60.0)


@_inline
def _height(digits: _Real, scale: _Real, error: _Real, far: _Real) -> _Real:
    """The logarithm of a sample's size; NaN if it is only noise, or far out and near underflow."""
    height = scale + _log(abs(digits))
    noise = (error * _UNIT > 0.01 * abs(digits)) & (digits != 0) | (error != error)
    vanished = (scale == -np.inf) & (digits == digits)
    unusable = noise | (height == np.inf) | (far & (abs(digits) < 1e-280))
    return _where(vanished, -np.inf, _where(unusable, np.nan, height))


@_inline
def _may_matter(digits: _Real, scale: _Real, error: _Real, floor: _Real) -> _Real:
    """Whether a sample is small only by a zero or by cancelling, so its neighbours may not be."""
    return ((digits == 0) & (scale > floor)) | (scale + _log(error) > floor + 20)


@_inline
def _tail(u: tuple, height: tuple, digits: tuple, blur: _Real, low: _Real, high: _Real) -> tuple:
    """The integral beyond the last sample, if the last three decay like one power of the offset."""
    rate = (height[1] - height[0]) / abs(u[1] - u[0])
    earlier = (height[2] - height[1]) / abs(u[2] - u[1])
    doubt = _UNIT * (blur + 2 * abs(u[0])) / abs(u[1] - u[0])
    steady = (digits[0] * digits[1] >= 0) & (abs(rate - earlier) < np.inf)
    share = _where(steady, _minimum((abs(rate - earlier) + doubt) / rate * 3, 1e3), 1e3)
    # Nearer to an end than its own size, the integrand may turn where no sample can follow.
    anchor, offset, _ = _place(u[0], low, high)
    unseen = (anchor != 0) & (abs(offset) > abs(anchor) * 1e-10) & (abs(offset) < 1e-100)
    share = _where(unseen, 1e3, share)
    total = _where(rate > 4 * doubt, _where(digits[0] < 0, -1.0, 1.0) / rate, _INTEGRAL_DIVERGES)
    nothing = height[0] == -np.inf
    flat = (height[0] < -1e12) & (abs(u[0]) > abs(u[1]))  # so deep that rounding hides the decay
    total, error = _where(flat, 1.0, total), _where(flat, 1.0, share / rate) / _UNIT
    error = _where(nothing, 0.0, error)
    return _where(nothing, 0.0, total), _where(nothing, 0.0, height[0]), error


@_inline
def _hides_peak(before: _Real, here: _Real, after: _Real) -> _Real:
    """How high a peak could be, in logarithms, that shows as one sample above its neighbours."""
    bend = 2 * here - before - after
    sharp = (here > before) & (here > after) & (bend > 20) & (bend < np.inf)
    return _where(sharp, here + bend, -np.inf)


_SHORT = 256  # a sum of so few terms is added as it stands
_LONG = 2**17  # beyond so many significant terms, the rest is extrapolated
_HEAD = 1024  # the terms that are added before extrapolating
_MOST_TERMS = 2**24
_HARMONIC_FALL = np.log(16) + 1e-9  # terms of one sign must fall by more than 1/n does over 16 n
_PROBES = np.unique(np.floor(np.append(1.5 ** np.arange(14), 256 * 2.0 ** np.arange(37)))) - 1
# Weights on eight terms that give the binomial average of their partial sums.
_EULER = np.array([1, 7, 21, 35, 35, 21, 7, 1]).cumsum()[::-1] / 128


@_inline
def _weight(digits: _Real, scale: _Real, error: _Real) -> _Real:
    """The logarithm of a term's size, which an accidental zero does not hide."""
    size = _where(error < 1e3 * abs(digits), abs(digits), abs(digits) + _minimum(error, 1.0))
    weight = _where((scale == -np.inf) & (digits == digits), -np.inf, scale + _log(size))
    return _where(weight == np.inf, np.nan, weight)


@_inline
def _midpoint_correction(a: _Real, b: _Real, c: _Real, d: _Real) -> tuple[_Real, _Real]:
    """What the terms from c on add up to beyond their integral from half a step before c."""
    third = 17 / 5760 * (d - a - 3 * (c - b))
    return (c - b) / 24 - third, 0.01 * abs(third) / _UNIT + abs(b)


@_inline
def _root_step(y: _Real, f: _Real, slope: _Real, noise: _Real, last: tuple) -> tuple:
    """Halley's or the secant's step in y = log x, the slope used, and the error that it leaves.

    That is infinite unless the slope is the local one: on a flat tail f is small far from the root.
    """
    y0, f0, slope0 = last
    secant = (f - f0) / (y - y0)
    known = (slope > 0) & (slope < np.inf)
    slope = _where(known, slope, _where((secant > 0) & (secant < np.inf), secant, np.nan))
    bend = (2 * slope + slope0 - 3 * secant) / ((y - y0) * slope)  # from the cubic through both
    step = -f / slope
    left = _where(
        known, _maximum(abs(bend), 0.1) * step * step, abs(step) * _maximum(1e2 * abs(y - y0), 1e-2)
    )
    local = known | ((abs(y - y0) < 1e-5) & (abs(slope - slope0) < 0.1 * slope))
    left = _where(
        abs(f) <= noise, abs(step), _where((abs(f) < 0.1 * abs(f0)) & (left < 1e-12), left, np.inf)
    )
    step = _where(known & (abs(bend * step) < 0.5), step / (1 + bend * step), step)
    return step, slope, _where(local & (abs(step) < 1e-5), left, np.inf)


@_inline
def _root_guard(
    y: _Real, f: _Real, step: _Real, bracket: tuple, limit: _Real, reach: _Real
) -> _Real:
    """The next y: by `step` if that stays in the bracket and is within `limit`, else a safe one."""
    below, above = bracket
    good = (y + step > below) & (y + step < above) & (abs(step) <= _minimum(limit, reach))
    outwards = y + _where(f < 0, reach, -reach)
    return _where(good, y + step, _where(above - below < np.inf, (below + above) / 2, outwards))
