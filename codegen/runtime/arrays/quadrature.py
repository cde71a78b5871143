"""Integrals of many rows at once: tanh-sinh where that converges, else a search and panels."""

from collections.abc import Callable
from functools import partial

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
            piece[:, rows] = _doubling(_in_t, f, _rows(columns, rows), a[rows], b[rows])
        rows = np.flatnonzero(np.isnan(piece[2]) | (b - a == np.inf))
        if rows.size:
            piece[:, rows] = _in_chunks(_thorough, 43, f, _rows(columns, rows), a[rows], b[rows])
        total = piece if total is None else _merge(total, piece)
    assert total is not None
    digits = total[0] * np.where(table[0] == table[1], 0.0, np.sign(table[1] - table[0]))
    return tuple(r.reshape(shape)[()] if r.ndim else r for r in (digits, total[1], total[2]))


def _doubling(rule: Callable, f: Callable, given: list, *limits: np.ndarray) -> np.ndarray:
    """A nested rule with 64 nodes, and more if they help. The error is NaN if 512 are too few."""
    state = _judged(_in_chunks(partial(_first_nodes, rule), 64, f, given, *limits))
    rows = np.arange(state.shape[1])
    for nodes in (64, 128, 256):
        _, bound, fine, coarse, _, ends = state[:, rows]
        rows = rows[np.isnan(bound) & _worth_doubling(fine, coarse, ends, nodes)]
        if not rows.size:
            break
        method, columns = partial(_more_nodes, rule, nodes), _rows((state.T, *limits), rows)
        state[:, rows] = _judged(_in_chunks(method, nodes, f, _rows(given, rows), *columns))
    top, bound, fine = state[:3]
    trusted = (top > -1e300) & ((fine == 0) | (abs(fine) > 1e-250))
    width = limits[-1] - limits[-2]
    return np.array([fine * width, top, np.where(trusted, bound * width, np.nan)])


def _judged(sums: np.ndarray) -> np.ndarray:
    """The sums, with the bound on the finest one's error in place of the coarsest."""
    _, coarser, fine, coarse, noise, ends = sums
    sums[1] = _quick_error(fine, coarse, coarser, ends, noise)
    return sums


def _in_t(f: Callable, given: list, nodes: slice, low: np.ndarray, high: np.ndarray) -> list:
    """Tanh-sinh samples, a node in each row and an integral in each column; and the weights."""
    distance = _QUICK[0, nodes, None]
    anchor = np.array([low, high]).take(distance[:, 0] < 0, axis=0)
    digits, scale, error = f(anchor, distance * (high - low), *(v.T for v in given))
    scale = scale if np.shape(scale) == anchor.shape else np.full(anchor.shape, scale)
    return [digits, scale, error, _QUICK[1, nodes]]


def _in_s(f: Callable, given: list, nodes: slice, *limits: np.ndarray) -> list:
    """The same for the trapezoid rule around a peak."""
    low, high, centre, start, stop = limits
    u, slope = _around(centre[:, None], start[:, None] + np.outer(stop - start, _QUICK[2, nodes]))
    digits, scale, error = _mapped(f, given, u, low, high)
    return [(digits * slope).T, scale.T, (error * slope).T, np.ones(u.shape[1])]


def _first_nodes(rule: Callable, f: Callable, given: list, *limits: np.ndarray) -> list:
    digits, scale, error, weight = rule(f, given, slice(64), *limits)
    top = scale.max(axis=0, initial=-1e300)
    size = scale - top
    np.exp(size, out=size)
    values = size if np.ndim(digits) == 0 and digits == 1 else digits * size
    coarser, coarse, fine = (weight[:count] @ values[:count] / count for count in (16, 32, 64))
    noise = weight @ (error * size) / 64 + 2 * abs(fine)
    ends = (abs(values[0]) + abs(values[63])) * (weight[0] / 64)
    return [top, coarser, fine, coarse, noise, ends]


def _more_nodes(
    rule: Callable, count: int, f: Callable, given: list, state: np.ndarray, *limits: np.ndarray
) -> list:
    top, _, coarse, coarser, noise, ends = state.T
    digits, scale, error, weight = rule(f, given, slice(count, 2 * count), *limits)
    size, weight = np.exp(scale - top), weight / (2 * count)
    fine, noise = coarse / 2 + weight @ (digits * size), noise / 2 + weight @ (error * size)
    return [top, coarser, fine, coarse, noise, ends]


def _mapped(f: Callable, given: list, u: np.ndarray, low: np.ndarray, high: np.ndarray) -> list:
    """Samples of f(t) dt/du."""
    anchor, offset, stretch = _place(u, low[:, None], high[:, None])
    digits, scale, error = _sample(f, anchor, offset, given, u.shape)
    return [digits, scale + stretch, error + abs(digits) * (abs(u) + abs(stretch) + 4)]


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
    """Find where the mass is, integrate there, and extrapolate what lies beyond."""
    u, height, digits, scale, error = _scan(f, given, low, high)
    rows, last = np.arange(len(low)), u.shape[1] - 1
    usable = ~np.isnan(height)
    known = np.where(usable, height, -np.inf)
    floor = known.max(axis=1, keepdims=True) - _NEGLIGIBLE
    matters = (known > floor) | (_may_matter(digits, scale, error, floor) & (abs(u) <= _CORE[-1]))
    matters[:, 1:-1] |= _hides_peak(height[:, :-2], height[:, 1:-1], height[:, 2:]) > floor
    simple = ~(matters & ~(known > floor - 20)).any(axis=1)  # no sign of a second peak
    matters[rows, known.argmax(axis=1)] |= usable.any(axis=1) & (floor[:, 0] > -np.inf)
    matters[:, last // 2] |= ~matters.any(axis=1)
    total, window = (np.float64(0),) * 3, []
    for view in (slice(None), slice(None, None, -1)):
        outermost = np.minimum(usable[:, view].argmax(axis=1), last - 2)
        edge = np.maximum(matters[:, view].argmax(axis=1) - 1, outermost)
        window.append(u[:, view][rows, edge])
        index = (rows, outermost + np.arange(3)[:, None])
        at, heights, signs, errors = (v[:, view][index] for v in (u, height, digits, error))
        if np.all((heights[0] < floor[:, 0]) & (heights[0] < heights[1] - 1)):
            continue  # the usual case: nothing is left there, and that is falling fast
        tail = _tail(at, heights, np.sign(signs), errors[0] / abs(signs[0]), low, high)
        remote = (edge > outermost) & (heights[0] < floor[:, 0]) & ~(heights[0] > heights[1])
        total = _merge(total, [np.where(remote, 0.0, part) for part in tail])
    centre = u[rows, known.argmax(axis=1)] * (floor[:, 0] > -np.inf)
    hopeful = ~np.isnan(total[0] + np.zeros(len(low)))
    inside = np.full((3, len(low)), np.nan)
    if (rows := np.flatnonzero(hopeful & simple)).size:
        span = [np.arcsinh((edge - centre) / 2) for edge in window]
        inside[:, rows] = _doubling(
            _in_s, f, _rows(given, rows), *_rows((low, high, centre, *span), rows)
        )
    if (rows := np.flatnonzero(hopeful & np.isnan(inside[2]))).size:
        edges = np.clip(centre[:, None] + _EDGES, window[0][:, None], window[1][:, None])[rows]
        row, panel = np.nonzero(edges[:, 1:] > edges[:, :-1])
        panels = (row, edges[row, panel], edges[row, panel + 1])
        inside[:, rows] = _refine(f, _rows(given, rows), low[rows], high[rows], *panels)
    result = np.array(np.broadcast_arrays(*_merge(total, np.where(hopeful, inside, 0.0))))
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
        again = (rough > 2e-14 * size) & (rough > 2 * _UNIT * noise) | (hidden > scale[row] - 30)
        again &= (size == size) & (b - a > 1e-14 * (abs(a) + 1e-2))
        value[again & (spent[row] > _MOST_PANELS)] = _INTEGRAL_FAILS
        again &= spent[row] <= _MOST_PANELS
        total += np.bincount(row, np.where(again, 0.0, value), count)
        error += np.bincount(row, np.where(again, 0.0, noise + rough / _UNIT), count)
        row, a, b = row[again], a[again], b[again]
        cuts = [a, a + (b - a) / 3, b - (b - a) / 3, b]
        row, a, b = np.concatenate([row] * 3), np.concatenate(cuts[:-1]), np.concatenate(cuts[1:])
    return total, scale, error
