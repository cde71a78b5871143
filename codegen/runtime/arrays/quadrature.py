"""Integrals of many rows at once: tanh-sinh where that converges, else a search and panels."""

from collections.abc import Callable

import numpy as np

from codegen.runtime.arithmetic import _merge
from codegen.runtime.arrays.primitives import _flatten, _in_chunks, _Real, _rows, _sample
from codegen.runtime.faults import _INTEGRAL_FAILS, _UNIT
from codegen.runtime.rules import (
    _CORE,
    _EDGES,
    _FAR,
    _MOST_PANELS,
    _NEGLIGIBLE,
    _PANEL,
    _QUICK,
    _furthest,
    _height,
    _hides_peak,
    _place,
    _quick_error,
    _tail,
)


def _integrate(f: Callable, low: _Real, high: _Real, given: tuple, breaks: tuple) -> tuple:
    """The integral of `f` as (digits, scale, error), split at those `breaks` that are in range."""
    shape, table, columns = _flatten((low, high, *breaks), given)
    start, stop = np.minimum(table[0], table[1]), np.maximum(table[0], table[1])
    edges = [start, stop]
    if breaks or (start < 0).any():
        inner = np.fmin(np.fmax([*table[2:], np.zeros_like(start)], start), stop)
        edges = [start, *np.sort(inner, axis=0), stop]
    total = None
    for a, b in zip(edges, edges[1:], strict=False):
        piece = np.zeros((3, len(a)))
        rows = np.flatnonzero((a < b) & (b - a < np.inf))
        if rows.size:
            piece[:, rows] = _in_chunks(_quick, 96, f, _rows(columns, rows), a[rows], b[rows])
        rows = np.flatnonzero(np.isnan(piece[2]) | (b - a == np.inf))
        if rows.size:
            piece[:, rows] = _in_chunks(_thorough, 43, f, _rows(columns, rows), a[rows], b[rows])
        total = piece if total is None else _merge(total, piece)
    assert total is not None
    digits = total[0] * np.where(table[0] == table[1], 0.0, np.sign(table[1] - table[0]))
    return tuple(r.reshape(shape)[()] if r.ndim else r for r in (digits, total[1], total[2]))


def _quick(f: Callable, given: list, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """Tanh-sinh with up to 384 nodes. The error is NaN where that is not enough."""
    low, high = low[:, None], high[:, None]
    result = np.empty((3, len(low)))
    rows = np.arange(len(low))
    for first, last in ((0, 96), (96, 192), (192, 384)):
        distance, weight = _QUICK[:, first:last]
        offset = (high - low) * distance
        digits, scale, error = f(np.where(distance < 0, high, low), offset, *given)
        if first == 0:
            top = np.maximum(scale.max(axis=-1, keepdims=True) if np.ndim(scale) else scale, -1e300)
            top = top + np.zeros_like(low)
        size = np.exp(scale - top)
        values, errors = digits * size, error * size
        if values.shape != offset.shape or errors.shape != offset.shape:
            values, errors = (np.broadcast_to(v, offset.shape) for v in (values, errors))
        if first == 0:
            coarser = values[:, :24] @ weight[:24] / 24
            coarse = values[:, :48] @ weight[:48] / 48
            fine, noise = values @ weight / 96, errors @ weight / 96
            ends = (abs(values[:, 0]) + abs(values[:, 23])) * (weight[0] / 96)
        else:
            step = 1 / last
            coarser, coarse = coarse, fine
            fine, noise = fine / 2 + values @ weight * step, noise / 2 + errors @ weight * step
        bound = _quick_error(fine, coarse, coarser, ends, noise + 2 * abs(fine))
        bound = np.where((top[:, 0] > -1e300) & ((fine == 0) | (abs(fine) > 1e-250)), bound, np.nan)
        width = (high - low)[:, 0]
        result[0, rows], result[1, rows], result[2, rows] = fine * width, top[:, 0], bound * width
        again = np.isnan(bound) & (abs(fine - coarse) < (0.02 if first == 0 else 1e-4) * abs(fine))
        again &= ends <= 1e-13 * abs(fine)
        if not again.any():
            break
        rows, low, high, top, fine, coarse, noise, ends, *given = _rows(
            (rows, low, high, top, fine, coarse, noise, ends, *given), again
        )
    return result


def _mapped(f: Callable, given: list, u: np.ndarray, low: np.ndarray, high: np.ndarray) -> list:
    """Samples of f(t) dt/du."""
    anchor, offset, stretch = _place(u, low[:, None], high[:, None])
    digits, scale, error = _sample(f, anchor, offset, given, u.shape)
    return [digits, scale + stretch, error + abs(digits) * (abs(u) + abs(stretch))]


def _scan(f: Callable, given: list, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, ...]:
    """Samples across the range, far towards an end only if the integrand has not died out there."""
    half = np.empty((len(low), len(_CORE) + len(_FAR)))
    half[:, : len(_CORE)] = _CORE
    half[:, len(_CORE) :] = _CORE[-1] + np.outer(_furthest(low, high) - _CORE[-1], _FAR)
    u = np.hstack([-half[:, ::-1], np.zeros((len(low), 1)), half])
    samples = np.full((3, *u.shape), np.nan)
    core = slice(len(_FAR), -len(_FAR))
    samples[:, :, core] = _mapped(f, given, u[:, core], low, high)
    is_far = abs(u) > _CORE[-1]
    height = _height(*samples, is_far) + np.zeros_like(u)
    floor = np.fmax.reduce(height, axis=1) - _NEGLIGIBLE
    for side, edge, inner in ((slice(core.start), 9, 10), (slice(core.stop, None), -10, -11)):
        gone = (height[:, edge] < floor) & (height[:, edge] <= height[:, inner])
        rows = np.flatnonzero(~gone & ~(np.isnan(height[:, edge]) & (floor > -np.inf)))
        if rows.size:
            part = _mapped(f, _rows(given, rows), u[rows, side], low[rows], high[rows])
            samples[:, rows, side] = part
            height[rows, side] = _height(*part, is_far[rows, side])
    return u, height, *samples


def _thorough(f: Callable, given: list, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """Find where the mass is, integrate there by panels, and extrapolate what lies beyond."""
    u, height, digits, scale, error = _scan(f, given, low, high)
    rows, last = np.arange(len(low)), u.shape[1] - 1
    usable = ~np.isnan(height)
    known = np.where(usable, height, -np.inf)
    floor = known.max(axis=1, keepdims=True) - _NEGLIGIBLE
    matters = (known > floor) | (usable & (digits == 0) & (scale > floor))
    matters[:, 1:-1] |= _hides_peak(height[:, :-2], height[:, 1:-1], height[:, 2:]) > floor
    matters[rows, known.argmax(axis=1)] |= usable.any(axis=1) & (floor[:, 0] > -np.inf)
    matters[:, last // 2] |= ~matters.any(axis=1)
    total, window = (np.float64(0),) * 3, []
    for view in (slice(None), slice(None, None, -1)):
        outermost = np.minimum(usable[:, view].argmax(axis=1), last - 2)
        edge = np.maximum(matters[:, view].argmax(axis=1) - 1, outermost)
        window.append(u[:, view][rows, edge])
        index = (rows, outermost + np.arange(3)[:, None])
        at, heights, signs, errors = (v[:, view][index] for v in (u, height, digits, error))
        tail = _tail(at, heights, np.sign(signs), errors[0] / abs(signs[0]), low, high)
        remote = (edge > outermost) & (heights[0] < floor[:, 0]) & ~(heights[0] > heights[1])
        total = _merge(total, [np.where(remote, 0.0, part) for part in tail])
    centre = u[rows, known.argmax(axis=1)] * (floor[:, 0] > -np.inf)
    edges = np.clip(centre[:, None] + _EDGES, window[0][:, None], window[1][:, None])
    hopeless = np.isnan(total[0] + np.zeros(len(low)))
    row, panel = np.nonzero((edges[:, 1:] > edges[:, :-1]) & ~hopeless[:, None])
    inside = _refine(f, given, low, high, row, edges[row, panel], edges[row, panel + 1])
    result = np.array(np.broadcast_arrays(*_merge(total, inside)))
    undefined = ~usable.any(axis=1)
    result[0, undefined] = digits[undefined, last // 2] * np.nan
    return result


def _panels(
    f: Callable, given: list, low: np.ndarray, high: np.ndarray, a: np.ndarray, b: np.ndarray
) -> list:
    """For each panel: a scale, the integral, its truncation and rounding errors, a hidden peak."""
    u = a[:, None] + (b - a)[:, None] * _PANEL[0]
    digits, scale, error = _mapped(f, given, u, low, high)
    height = scale + np.log(abs(digits))
    top = np.fmax(np.fmax.reduce(scale + np.log(abs(digits) + error * _UNIT), axis=1), -1e300)
    size = np.exp(np.minimum(scale - top[:, None], 700))
    sums = (digits * size) @ _PANEL[1:].T * (b - a)[:, None]
    noise = (error * size) @ _PANEL[1] * (b - a)
    hidden = _hides_peak(height[:, :-2], height[:, 1:-1], height[:, 2:])
    hidden = hidden.max(axis=1) if hidden.ndim else np.full(len(a), hidden)
    return [top, sums[:, 0], abs(sums[:, 1:]).max(axis=1), noise, hidden]


def _refine(
    f: Callable,
    given: list,
    low: np.ndarray,
    high: np.ndarray,
    row: np.ndarray,
    a: np.ndarray,
    b: np.ndarray,
) -> tuple:
    """Clenshaw-Curtis on the panels [a, b] of each row, cutting in three those that need it."""
    count = len(low)
    total, error, spent = np.zeros((3, count))
    scale = np.full(count, -1e300)
    while row.size:
        top, value, rough, noise, hidden = _in_chunks(
            _panels, 33, f, _rows(given, row), low[row], high[row], a, b
        )
        previous = scale.copy()
        np.maximum.at(scale, row, top)
        shrink, weight = np.exp(previous - scale), np.exp(top - scale[row])
        value, rough, noise = value * weight, rough * weight, noise * weight
        total, error = total * shrink, error * shrink
        size = abs(total + np.bincount(row, value, count))[row]
        spent += np.bincount(row, minlength=count)
        again = (rough > 2e-14 * size) & (rough > _UNIT * noise) | (hidden > scale[row] - 30)
        again &= (size == size) & (b - a > 1e-14 * (abs(a) + 1e-2))
        value[again & (spent[row] > _MOST_PANELS)] = _INTEGRAL_FAILS
        again &= spent[row] <= _MOST_PANELS
        total += np.bincount(row, np.where(again, 0.0, value), count)
        error += np.bincount(row, np.where(again, 0.0, noise + rough / _UNIT), count)
        row, a, b = row[again], a[again], b[again]
        cuts = [a, a + (b - a) / 3, b - (b - a) / 3, b]
        row, a, b = np.concatenate([row] * 3), np.concatenate(cuts[:-1]), np.concatenate(cuts[1:])
    return total, scale, error
