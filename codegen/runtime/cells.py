"""The decisions of a survey, which cuts a range into cells until each is safe or negligible.

A cell is safe to sample once it has no step, and no part of the expression that could hide a peak
changes much in it. It is skipped only under a bound, and that bound is added to the error.
"""

import numpy as np

from codegen.runtime.arrays.primitives import (
    _exp,
    _floor,
    _inline,
    _log,
    _maximum,
    _minimum,
    _Real,
    _where,
)
from codegen.runtime.faults import _UNIT
from codegen.runtime.rules import _SHORT

_SAFE = 0.0
_STEPPED = 1.0  # it is cut only to find its steps, so its safe parts may be joined again
_ROUGH = 2.0
_NEW = 3.0
_ROUGHEST = 12.0
_SKIPPED = 36.0  # a cell this far below the whole, in logarithms, is skipped
_MOST_ROUNDS = 300
_MOST_ROUGH = 2**15  # cells at a time; endless waves would only lead to more
_PARTS = 4


@_inline
def _horizon(discrete: bool) -> float:
    """Where the last cell of an infinite range starts."""
    return 2.0**40 if discrete else 1e50


@_inline
def _cell_ends(a: _Real, b: _Real, discrete: bool) -> tuple[_Real, _Real]:
    """What is enclosed: the terms from a to before b, the inside of a cell, or a tail's start."""
    left = _where(a == -np.inf, b, a)
    right = _where(b == np.inf, a + discrete, b)
    if discrete:
        return left, right - 1
    return _where(left == 0, _minimum(1e-300, b), left), _where(b == 0, -1e-300, right)


@_inline
def _cell_mass(a: _Real, b: _Real, most: _Real, steps: _Real) -> _Real:
    """The logarithm of the most that a cell can hold; NaN for a tail that grows without bound.

    A tail is skipped only by a wide margin, as it may fall like 1/t.
    """
    grows = ((steps == np.inf) & (b == np.inf)) | ((most > 1e5) & (most < np.inf))
    tail = _where(grows, np.nan, 1e100 * _minimum(abs(a), abs(b)))
    return most + _log(_where(b - a < np.inf, b - a, tail))


@_inline
def _guess(a: _Real, b: _Real, middle: _Real, digits: _Real, scale: _Real) -> _Real:
    """The logarithm of about what a safe cell holds, from a sample. It only sets what is small."""
    size = _log(abs(digits) * _minimum(b - a, abs(middle))) + scale
    return _where(size < np.inf, size, -np.inf)


@_inline
def _is_bounded(a: _Real, b: _Real, mass: _Real) -> _Real:
    """Whether a cell has no pole. The bounds stop just short of 0."""
    return (b - a < np.inf) & (a != 0) & (b != 0) & (mass < np.inf)


@_inline
def _or_bound(found: tuple, mass: _Real, whole: _Real) -> tuple[_Real, _Real, _Real]:
    """What was `found` in a cell. If nothing was, its bound will do where that is small."""
    bound = np.isnan(found[0] + found[2]) & (mass < whole - 23)
    digits, scale = _where(bound, 0.0, found[0]), _where(bound, mass, found[1])
    return digits, scale, _where(bound, 1 / _UNIT, found[2])


@_inline
def _worth_cutting(top: _Real, whole: _Real) -> _Real:
    """The least bound for which a cell is cut now: the others wait, and may prove negligible."""
    return _minimum(top, _maximum(whole, 0.0) + 2 * _SKIPPED) - _SKIPPED


@_inline
def _cell_state(
    a: _Real, b: _Real, rough: _Real, steps: _Real, start: _Real, stop: _Real, discrete: bool
) -> _Real:
    """The integrator itself follows a pole or a peak at an end, and a tail beyond the horizon."""
    tiny = b - a <= _maximum(1e-6 * abs(a), 1e-100)
    at_end = tiny & ((a == start) | (b == stop))
    state = _where(at_end | (rough <= _ROUGHEST), _where(steps > 0, _STEPPED, _SAFE), _ROUGH)
    return _where((b - a == np.inf) | (b - a <= _SHORT * discrete), _SAFE, state)


@_inline
def _is_sliver(a: _Real, b: _Real) -> _Real:
    """Whether a cell cannot be cut."""
    middle = 0.5 * a + 0.5 * b
    return (middle <= a) | (middle >= b)


@_inline
def _cut(a: _Real, b: _Real, share: _Real, discrete: bool) -> _Real:
    """A place within a cell: evenly spaced, or in the logarithm if the cell spans many scales."""
    near, far = _where(b > 0, a, -b), _where(b > 0, b, -a)
    small = _minimum(far, 1.0)
    least = _maximum(near, 64.0 if discrete else _maximum(1e-4 * small * small, 1e-300))
    least = _where((near > 0) & (near < 1e-4), _where(discrete, least, near), least)
    spread = _exp(_log(least) + _where(b > 0, share, 1 - share) * (_log(far) - _log(least)))
    place = _where(
        (near >= 0) & (far > 16 * least), _where(b > 0, spread, -spread), a + share * (b - a)
    )
    place = a + _floor(place - a) if discrete else place
    return _where(share == 0, a, _where(share == 1, b, place))
