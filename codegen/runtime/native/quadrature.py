"""One integral at a time: tanh-sinh where that converges, else a search and panels."""

from typing import Any

import numpy as np
from numba import types

from codegen.runtime.arithmetic import _merge
from codegen.runtime.faults import _INTEGRAL_FAILS, _UNIT
from codegen.runtime.native.linking import (
    _BATCH,
    _FLOAT,
    _POINTER,
    _address,
    _call,
    _compiled,
    _Memory,
    _scratch,
    _stored,
)
from codegen.runtime.native.primitives import _exp, _gather, _inline, _log, _where
from codegen.runtime.rules import (
    _CORE,
    _EDGES,
    _FAR,
    _MOST_PANELS,
    _NEGLIGIBLE,
    _PANEL,
    _QUICK,
    _around,
    _furthest,
    _height,
    _hides_peak,
    _may_matter,
    _place,
    _quick_error,
    _tail,
    _worth_doubling,
)

# Where the rows of a loop's table start; the first holds the anchors, and later the result.
_OFFSET = _BATCH
_DIGITS = 2 * _BATCH
_SCALE = 3 * _BATCH
_ERROR = 4 * _BATCH
_SPARE = 5 * _BATCH
_DRIVER = types.void(types.intp, _POINTER, _POINTER, _FLOAT, _FLOAT)


@_inline
def _put(rows: _Memory, result: tuple) -> None:
    rows[0], rows[1], rows[2] = result


@_inline
def _total(rows: _Memory, start: int, count: int) -> float:
    total = 0.0
    for index in range(count):
        total = _gather(total, rows[start + index])
    return total


@_compiled(_FLOAT(_POINTER, types.intp, _FLOAT))
def _rescale(rows: _Memory, count: int, top: float) -> float:
    """Bring the samples to the scale `top`, or if that is NaN to their largest, and return it."""
    if np.isnan(top):
        top = -1e300
        for index in range(count):
            empty = (rows[_DIGITS + index] == 0) & (rows[_ERROR + index] == 0)
            top = _where((rows[_SCALE + index] > top) & ~empty, rows[_SCALE + index], top)
    for index in range(count):
        size = _exp(_where(rows[_SCALE + index] - top > 700, 700.0, rows[_SCALE + index] - top))
        rows[_DIGITS + index] *= size
        rows[_ERROR + index] *= size
    return top


@_compiled(types.void(*_DRIVER.args, types.intp))
def _mapped(f: int, rows: _Memory, given: _Memory, low: float, high: float, count: int) -> None:
    """Samples of f(t) dt/du, at the u that are in the spare row."""
    stretch = _scratch(1)
    for index in range(count):
        rows[index], rows[_OFFSET + index], stretch[index] = _place(rows[_SPARE + index], low, high)
    _call(f, count, rows, given)
    for index in range(count):
        blur = abs(rows[_SPARE + index]) + abs(stretch[index]) + 4
        rows[_ERROR + index] += abs(rows[_DIGITS + index]) * blur
        rows[_SCALE + index] += stretch[index]


@_compiled(types.void(_POINTER, _POINTER, _FLOAT), interleaved=True)
def _apply_weights(rows: _Memory, weights: _Memory, top: float) -> None:
    """Bring 64 samples to the scale `top`, and give them their weights."""
    for index in range(64):
        size = _exp(rows[_SCALE + index] - top) * weights[index]
        rows[_DIGITS + index] *= size
        rows[_ERROR + index] *= size


@_compiled(types.void(*_DRIVER.args, _FLOAT, _FLOAT, _FLOAT))
def _doubling(
    f: int,
    rows: _Memory,
    given: _Memory,
    low: float,
    high: float,
    centre: float,
    start: float,
    stop: float,
) -> None:
    """A nested rule with 64 nodes, and more if they help. The error is NaN if 512 are too few.

    It is the trapezoid rule around `centre` from `start` to `stop`, or tanh-sinh if that is NaN.
    """
    width, top, bound = stop - start, -1e300, np.nan
    total = noise = ends = fine = coarse = 0.0
    weights = _scratch(1)
    for nodes in range(64, 513, 64):
        first = nodes - 64
        if np.isnan(centre):
            for index in range(64):
                distance, weights[index] = _QUICK[0, first + index], _QUICK[1, first + index]
                rows[index] = _where(distance < 0, high, low)
                rows[_OFFSET + index] = width * distance
            _call(f, 64, rows, given)
        else:
            for index in range(64):
                s = start + width * _QUICK[2, first + index]
                rows[_SPARE + index], weights[index] = _around(centre, s)
            _mapped(f, rows, given, low, high, 64)
        for index in range(16 if first == 0 else 0):  # the coarsest nodes span the range
            top = _where(rows[_SCALE + index] > top, rows[_SCALE + index], top)
        _apply_weights(rows, weights, top)
        total += _total(rows, _DIGITS, 64)
        noise += _total(rows, _ERROR, 64)
        if first == 0:
            coarse, fine = _total(rows, _DIGITS, 16) / 16, _total(rows, _DIGITS, 32) / 32
            ends = (abs(rows[_DIGITS]) + abs(rows[_DIGITS + 63])) / 64
        if nodes & (nodes - 1) == 0:
            coarser, coarse, fine = coarse, fine, total / nodes
            bound = _quick_error(fine, coarse, coarser, ends, noise / nodes + 2 * abs(fine))
            if bound == bound or not _worth_doubling(fine, coarse, ends, nodes):
                break
    trusted = top > -1e300 and (fine == 0 or abs(fine) > 1e-250)
    _put(rows, (fine * width, top, bound * width if trusted else np.nan))


@_compiled(types.void(*_DRIVER.args, _POINTER))
def _scan(f: int, rows: _Memory, given: _Memory, low: float, high: float, found: _Memory) -> None:
    """Samples across the range, far towards an end only if the integrand has not died out there.

    `found` gets 43 of them: rows of u, their heights, digits, scales and errors.
    """
    span = _furthest(low, high) - _CORE[-1]
    found[21] = 0.0
    for index in range(21):
        u = _CORE[index] if index < 12 else _CORE[-1] + span * _FAR[index - 12]
        found[20 - index], found[22 + index] = -u, u
    floor = -np.inf
    for first, count, edge, inner in ((9, 25, 0, 0), (0, 9, 9, 10), (34, 9, 33, 32)):
        height = found[_OFFSET + edge]
        gone = height < floor and height <= found[_OFFSET + inner]
        if edge and (gone or (np.isnan(height) and floor > -np.inf)):
            for index in range(first, first + count):
                found[_OFFSET + index] = found[_DIGITS + index] = np.nan
            continue
        for index in range(count):
            rows[_SPARE + index] = found[first + index]
        _mapped(f, rows, given, low, high, count)
        for index in range(count):
            sample = rows[_DIGITS + index], rows[_SCALE + index], rows[_ERROR + index]
            at = first + index
            found[_DIGITS + at], found[_SCALE + at], found[_ERROR + at] = sample
            found[_OFFSET + at] = height = _height(*sample, edge > 0)
            if not edge and height - _NEGLIGIBLE > floor:
                floor = height - _NEGLIGIBLE


@_compiled(types.void(*_DRIVER.args, _POINTER, types.intp))
def _refine(
    f: int, rows: _Memory, given: _Memory, low: float, high: float, edges: _Memory, count: int
) -> None:
    """Clenshaw-Curtis on `count` panels between `edges`, cutting in three those that need it."""
    panels = np.empty((3 * _MOST_PANELS + 16, 7))  # a, b, scale, value, two errors, hidden peak
    for index in range(count):
        panels[index, 0], panels[index, 1] = edges[index], edges[index + 1]
    first, last = 0, count
    total, scale, error = 0.0, -1e300, 0.0
    while first < last:
        previous = scale
        for panel in range(first, last):
            a, width = panels[panel, 0], panels[panel, 1] - panels[panel, 0]
            for index in range(33):
                rows[_SPARE + index] = a + width * _PANEL[0, index]
            _mapped(f, rows, given, low, high, 33)
            for index in range(33):
                size = abs(rows[_DIGITS + index]) + rows[_ERROR + index] * _UNIT
                rows[index] = rows[_SCALE + index] + _log(size)
            top, hidden = -1e300, -np.inf
            for index in range(33):
                top = _where(rows[index] > top, rows[index], top)
            for index in range(31):
                hidden = max(hidden, _hides_peak(rows[index], rows[index + 1], rows[index + 2]))
            _rescale(rows, 33, top)
            value = noise = c30 = c31 = c32 = 0.0
            for index in range(33):
                digits = rows[_DIGITS + index]
                value += digits * _PANEL[1, index]
                noise += rows[_ERROR + index] * _PANEL[1, index]
                c30 += digits * _PANEL[2, index]
                c31 += digits * _PANEL[3, index]
                c32 += digits * _PANEL[4, index]
            panels[panel, 2], panels[panel, 3], panels[panel, 6] = top, value * width, hidden
            panels[panel, 4] = max(abs(c30), abs(c31), abs(c32)) * width
            panels[panel, 5] = noise * width
            scale = max(scale, top)
        shrink = _exp(previous - scale)
        total, error = total * shrink, error * shrink
        size = total
        for panel in range(first, last):
            panels[panel, 2] = _exp(panels[panel, 2] - scale)
            size += panels[panel, 3] * panels[panel, 2]
        stop = last
        for panel in range(first, stop):
            a, b, weight = panels[panel, 0], panels[panel, 1], panels[panel, 2]
            rough, noise = panels[panel, 4] * weight, panels[panel, 5] * weight
            again = (
                rough > max(2e-14 * abs(size), 2 * _UNIT * noise) or panels[panel, 6] > scale - 30
            )
            if not (again and size == size and b - a > 1e-14 * (abs(a) + 1e-2)):
                total += panels[panel, 3] * weight
                error += noise + rough / _UNIT
            elif stop > _MOST_PANELS:
                total = _INTEGRAL_FAILS
            else:
                panels[last, 0], panels[last + 2, 1] = a, b
                panels[last, 1] = panels[last + 1, 0] = a + (b - a) / 3
                panels[last + 1, 1] = panels[last + 2, 0] = b - (b - a) / 3
                last += 3
        first = stop
    _put(rows, (total, scale, error))


@_compiled(_DRIVER)
def _thorough(f: int, rows: _Memory, given: _Memory, low: float, high: float) -> None:
    """Find where the mass is, integrate there, and extrapolate what lies beyond."""
    found = _scratch(5)
    _scan(f, rows, given, low, high, found)
    top, centre, lowest, highest = -np.inf, 21, 43, -1
    for index in range(43):
        if not np.isnan(found[_OFFSET + index]):
            lowest, highest = min(lowest, index), index
            if found[_OFFSET + index] > top:
                top, centre = found[_OFFSET + index], index
    if highest < 0:
        _put(rows, (found[_DIGITS + 21] * np.nan, 0.0, 0.0))
        return
    floor, left, right = top - _NEGLIGIBLE, centre, centre
    simple = top > -np.inf  # no sign of a second peak
    for index in range(lowest, highest + 1):
        at = _OFFSET + index
        sample = found[_DIGITS + index], found[_SCALE + index], found[_ERROR + index]
        matters = found[at] > floor or (9 <= index < 34 and _may_matter(*sample, floor))
        if matters or (
            0 < index < 42 and _hides_peak(found[at - 1], found[at], found[at + 1]) > floor
        ):
            left, right = min(left, index), max(right, index)
            simple &= found[at] > floor - 20
    left, right = max(left - 1, lowest), min(right + 1, highest)
    total = (0.0, 0.0, 0.0)
    for i, step, edge in ((min(lowest, 40), 1, left), (max(highest, 2), -1, right)):
        j, k = i + step, i + 2 * step
        heights = found[_OFFSET + i], found[_OFFSET + j], found[_OFFSET + k]
        if edge != i and heights[0] < floor and not heights[0] > heights[1]:
            continue
        signs = np.sign(found[_DIGITS + i]), np.sign(found[_DIGITS + j])
        blur = found[_ERROR + i] / abs(found[_DIGITS + i])
        total = _merge(
            total, _tail((found[i], found[j], found[k]), heights, signs, blur, low, high)
        )
    if simple and total[0] == total[0]:
        start = np.arcsinh((found[left] - found[centre]) / 2)
        stop = np.arcsinh((found[right] - found[centre]) / 2)
        _doubling(f, rows, given, low, high, found[centre], start, stop)
        if not np.isnan(rows[2]):
            _put(rows, _merge(total, (rows[0], rows[1], rows[2])))
            return
    edges, count = _scratch(1), 0
    edges[0] = found[left]
    for shift in _EDGES:
        u = min(found[centre] + shift, found[right])
        if u > edges[count]:
            count += 1
            edges[count] = u
    _refine(f, rows, given, low, high, edges, count if total[0] == total[0] else 0)
    _put(rows, _merge(total, (rows[0], rows[1], rows[2])))


@_compiled(types.void(*_DRIVER.args, _POINTER, types.intp))
def _piecewise(
    f: int, rows: _Memory, given: _Memory, low: float, high: float, breaks: _Memory, count: int
) -> None:
    a, stop = min(low, high), max(low, high)
    total = (0.0, 0.0, 0.0)
    while a < stop:
        b = 0.0 if a < 0 < stop else stop
        for index in range(count):
            b = _where((a < breaks[index]) & (breaks[index] < b), breaks[index], b)
        rows[2] = np.nan
        if b - a < np.inf:
            _doubling(f, rows, given, a, b, np.nan, a, b)
        if np.isnan(rows[2]):
            _thorough(f, rows, given, a, b)
        piece = (rows[0], rows[1], rows[2])
        total, a = piece if a == min(low, high) else _merge(total, piece), b
    _put(rows, (total[0] * (0.0 if low == high else np.sign(high - low)), total[1], total[2]))


@_inline
def _integrate(f: Any, low: float, high: float, given: tuple, breaks: tuple) -> tuple:
    """The integral of `f` as (digits, scale, error), split at those `breaks` that are in range."""
    rows = _scratch(6)
    _piecewise(_address(f), rows, _stored(given), low, high, _stored(breaks), len(breaks))
    return rows[0], rows[1], rows[2]
