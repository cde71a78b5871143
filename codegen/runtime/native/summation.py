"""One sum at a time."""

from typing import Any

import numpy as np
from numba import types

from codegen.runtime.arithmetic import _merge
from codegen.runtime.faults import _SUM_FAILS, _UNIT
from codegen.runtime.native.linking import (
    _BATCH,
    _FLOAT,
    _address,
    _call,
    _compiled,
    _Memory,
    _scratch,
    _stored,
)
from codegen.runtime.native.primitives import _inline, _log1p, _maximum
from codegen.runtime.native.quadrature import (
    _DIGITS,
    _DRIVER,
    _ERROR,
    _OFFSET,
    _SCALE,
    _SPARE,
    _piecewise,
    _put,
    _rescale,
    _total,
)
from codegen.runtime.rules import (
    _EULER,
    _HARMONIC_FALL,
    _HEAD,
    _LONG,
    _MOST_TERMS,
    _NEGLIGIBLE,
    _PROBES,
    _SHORT,
    _hides_peak,
    _midpoint_correction,
    _weight,
)


@_inline
def _terms(term: int, rows: _Memory, given: _Memory, first: float, count: int) -> None:
    for index in range(count):
        rows[index], rows[_OFFSET + index] = first, index
    _call(term, count, rows, given)


@_compiled(_DRIVER)
def _by_ratios(ratio: int, rows: _Memory, given: _Memory, low: float, high: float) -> None:
    steps = np.floor(high - low + 1e-9)
    total = size = term = drift = 1.0
    if not 0 <= steps < 4 * _SHORT:
        _put(rows, (np.nan, np.nan, np.nan))
        return
    for start in range(0, int(steps), _BATCH):
        count = min(_BATCH, int(steps) - start)
        _terms(ratio, rows, given, low + start, (count + 7) & -8)  # whole vectors are quicker
        for index in range(count, (count + 3) & -4):
            rows[_DIGITS + index] = rows[_ERROR + index] = 0.0
        drift += _total(rows, _ERROR, (count + 3) & -4)
        for index in range(_DIGITS, _DIGITS + count, 4):  # four at a time shortens the chain
            a = rows[index]
            b = a * rows[index + 1]
            c = b * rows[index + 2]
            d = c * rows[index + 3]
            total += term * ((a + b) + (c + d))
            size += abs(term) * ((abs(a) + abs(b)) + (abs(c) + abs(d)))
            term *= d
    rows[0], rows[1] = total, size * (drift + steps)


@_inline
def _recur(ratio: Any, low: float, high: float, given: tuple) -> tuple[float, float]:
    """A sum over its first term, and the error, from the ratios of terms. NaN if it is long."""
    rows = _scratch(5)
    _by_ratios(_address(ratio), rows, _stored(given), low, high)
    return rows[0], rows[1]


@_compiled(types.void(*_DRIVER.args[:4], types.intp))
def _weigh(term: int, rows: _Memory, given: _Memory, first: float, count: int) -> None:
    """The size of the terms at each offset in the spare row and at the next, in logarithms."""
    for index in range(2 * count):
        rows[index], rows[_OFFSET + index] = first, rows[_SPARE + index // 2] + index % 2
    _call(term, 2 * count, rows, given)
    for index in range(2 * count):
        rows[index] = _weight(rows[_DIGITS + index], rows[_SCALE + index], rows[_ERROR + index])
    for index in range(count):
        rows[index] = _maximum(rows[2 * index], rows[2 * index + 1])


@_compiled(types.void(*_DRIVER.args, _FLOAT))
def _window(
    term: int, rows: _Memory, given: _Memory, first: float, count: float, reach: float
) -> None:
    """The offsets between which the terms matter: probe widely, then close in."""
    begin, end, probes = 0.0, count, 0
    for offset in _PROBES:
        if offset < min(reach, count - 2):
            rows[_SPARE + probes] = offset
            probes += 1
    if count < np.inf:
        rows[_SPARE + probes] = count - 2
        probes += 1
    while True:
        _weigh(term, rows, given, first, probes)
        floor, left, right = -np.inf, -1, 0
        for index in range(probes):
            if rows[index] - _NEGLIGIBLE > floor:
                floor = rows[index] - _NEGLIGIBLE
        for index in range(probes):
            matters = rows[index] + _log1p(rows[_SPARE + index]) > floor
            if 0 < index < probes - 1:
                matters |= _hides_peak(rows[index - 1], rows[index], rows[index + 1]) > floor
            if matters:
                right = index
            if left < 0 and (matters or np.isnan(rows[index])):
                left = index  # an undefined term counts, unless the terms before it have died out
        left, before = min(left, right), end - begin
        # However small, terms that fall no faster than 1/n add up to infinity.
        rising = rows[probes - 1] + 0.7 > rows[probes - 2] > -np.inf and end == np.inf
        if left > 0:
            begin = rows[_SPARE + left - 1]
        if right < probes - 1 and not np.isnan(rows[right + 1]) and not rising:
            end = rows[_SPARE + right + 1] + 2
        if not _SHORT < end - begin < 0.7 * before:
            break
        probes = 17
        for index in range(probes):
            rows[_SPARE + index] = begin + np.floor((end - begin - 2) * index / 16)
    rows[0], rows[1] = begin, end


@_compiled(types.void(*_DRIVER.args, _FLOAT, _FLOAT))
def _remainder(
    term: int, rows: _Memory, given: _Memory, first: float, head: float, count: float, reach: float
) -> None:
    """The terms from `head` on: by Euler's averaging if they alternate, else as an integral."""
    rows[_SPARE], rows[_SPARE + 1] = reach / 16, reach
    _weigh(term, rows, given, first, 2)
    fall = np.inf if rows[1] == -np.inf or count < np.inf else rows[0] - rows[1]
    total, alternates = (0.0, 0.0, 0.0), True
    for at, side in ((head, 1.0), (count, -1.0)):
        if at == np.inf:
            break
        _terms(term, rows, given, first + at - 2, 10)
        top = _rescale(rows, 10, np.nan)
        averaged, earlier, noise = 0.0, -rows[_DIGITS + 1], 0.0
        for index in range(_DIGITS + 2, _DIGITS + 10):
            alternates &= side < 0 or rows[index] * rows[index - 1] < 0
            averaged += rows[index] * _EULER[index - _DIGITS - 2]
            earlier += rows[index - 1] * _EULER[index - _DIGITS - 2]
            noise += rows[index - _DIGITS + _ERROR]
        value, bound = averaged, abs(averaged - earlier) / _UNIT
        if not alternates:
            value, bound = _midpoint_correction(
                rows[_DIGITS], rows[_DIGITS + 1], rows[_DIGITS + 2], rows[_DIGITS + 3]
            )
        total = _merge(total, (side * value, top, bound + noise))
    dying = fall > (1e-3 if alternates else _HARMONIC_FALL)
    if dying and not alternates:
        _piecewise(term, rows, given, first + head - 0.5, first + count - 0.5, rows, 0)
        total = _merge(total, (rows[0], rows[1], rows[2]))
    _put(rows, total if dying and total[0] == total[0] else (float(_SUM_FAILS), 0.0, 0.0))


@_compiled(types.void(*_DRIVER.args, _FLOAT, _FLOAT))
def _add_up(
    term: int,
    rows: _Memory,
    given: _Memory,
    first: float,
    last: float,
    smooth: float,
    reach: float,
) -> None:
    count = np.floor(last - first + 1e-9) + 1
    total = (0.0 if count == count else count, 0.0, 0.0)
    begin, end = 0.0, count
    if count > _SHORT:
        _window(term, rows, given, first, count, reach)
        begin, end = rows[0], rows[1]
        head = np.ceil(max(smooth - first, 0.0)) + _HEAD
        if head < min(end, _MOST_TERMS) and end - begin > (_MOST_TERMS if begin else _LONG):
            begin, end = 0.0, head
            _remainder(term, rows, given, first, end, count, reach)
            total = (rows[0], rows[1], rows[2])
        if not end - begin <= _MOST_TERMS:
            total = (float(_SUM_FAILS), 0.0, 0.0)
    while begin < end and total[0] == total[0]:
        batch = int(min(end - begin, _BATCH))
        _terms(term, rows, given, first + begin, batch)
        top = _rescale(rows, batch, np.nan)
        digits = error = 0.0
        for index in range(batch):
            digits += rows[_DIGITS + index]
            error += rows[_ERROR + index] + 2 * abs(rows[_DIGITS + index])
        total, begin = _merge(total, (digits, top, error)), begin + batch
    _put(rows, total)


@_inline
def _summate(
    term: Any, low: float, high: float, given: tuple, smooth: float, reach: float
) -> tuple:
    """The sum of terms with one peak, as (digits, scale, error).

    Beyond `smooth` they have no sharp feature.
    """
    if high < low - 0.5:
        return 0.0, 0.0, 0.0
    rows = _scratch(6)
    _add_up(_address(term), rows, _stored(given), low, high, smooth, reach)
    return rows[0], rows[1], rows[2]
