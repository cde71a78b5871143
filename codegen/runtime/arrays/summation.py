"""Sums of many rows at once, each with its own limits."""

from collections.abc import Callable

import numpy as np

from codegen.runtime.arithmetic import _merge
from codegen.runtime.arrays.primitives import _CHUNK, _flatten, _in_chunks, _Real, _rows, _sample
from codegen.runtime.arrays.quadrature import _integrate
from codegen.runtime.faults import _SUM_FAILS, _UNIT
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


def _recur(ratio: Callable, low: _Real, high: _Real, given: tuple) -> tuple[_Real, _Real]:
    """A sum over its first term, and the error, from the ratios of terms. NaN if it is long."""
    shape, (first, last), columns = _flatten((low, high), given)
    steps = np.floor(last - first + 1e-9)
    steps[~((steps >= 0) & (steps < 4 * _SHORT))] = np.nan
    most = int(np.fmax.reduce(steps, initial=0))
    first = first[:, None] if np.ndim(low) else np.float64(low)
    ragged = not (steps == most).all()
    total, size, term, drift = np.ones((4, len(steps), 1))
    width = 1 if len(steps) > 500 else max(_CHUNK // len(steps), 1)
    for start in range(0, most, width):
        offset = np.arange(start, min(start + width, most), dtype=float)
        factor, _, error = ratio(first, offset, *columns)
        if ragged:
            factor, error = (np.where(offset < steps[:, None], v, 0.0) for v in (factor, error))
        if width == 1:
            term = term * factor
            total += term
            size += abs(term)
        else:
            terms = term * np.cumprod(factor + np.zeros_like(offset), axis=-1)
            total += terms.sum(axis=1, keepdims=True)
            size += abs(terms).sum(axis=1, keepdims=True)
            term = terms[:, -1:]
        drift = np.maximum(drift, error.max(axis=-1, keepdims=True) if np.ndim(error) else error)
    error = (size * (drift + 1))[:, 0] * steps
    return total.reshape(shape)[()], error.reshape(shape)[()]


def _recur_all(ratio: Callable, low: _Real, high: _Real, given: tuple) -> tuple[_Real, _Real]:
    """`_recur` outside all loops, which the Numba backend runs for many points side by side."""
    return _recur(ratio, low, high, given)


def _summate(
    term: Callable,
    low: _Real,
    high: _Real,
    given: tuple,
    smooth: _Real,
    reach: float,
) -> tuple:
    """The sum of terms with one peak, as (digits, scale, error).

    Beyond `smooth` they have no sharp feature.
    """
    if np.all(high < low - 0.5):
        return (np.float64(0),) * 3
    shape, (first, last, smooth), columns = _flatten((low, high, smooth), given)
    count = np.maximum(np.floor(last - first + 1e-9) + 1, 0)
    result = np.zeros((3, len(first)))
    result[0, np.isnan(count)] = np.nan
    begin, end = np.zeros_like(count), np.nan_to_num(count, posinf=np.inf)
    rows = np.flatnonzero(count > _SHORT)
    if rows.size:
        ranges = (first[rows], count[rows], np.full(rows.size, reach))
        begin[rows], end[rows] = _in_chunks(_window, 100, term, _rows(columns, rows), *ranges)
        head = np.ceil(np.maximum(smooth - first, 0))[rows] + _HEAD
        slow = end[rows] - begin[rows] > np.where(begin[rows] > 0, _MOST_TERMS, _LONG)
        slow &= head < np.minimum(end[rows], _MOST_TERMS)
        if slow.any():
            rows, head = rows[slow], head[slow]
            limits = (first[rows], head, count[rows], np.full(rows.size, reach))
            result[:, rows] = _in_chunks(_remainder, 100, term, _rows(columns, rows), *limits)
            begin[rows], end[rows] = 0, head
        result[0, ~(end - begin <= _MOST_TERMS)] = _SUM_FAILS
    rows = np.flatnonzero((end > begin) & ~np.isnan(result[0]))
    if rows.size:
        span = ((first + begin)[rows], (end - begin)[rows])
        added = _in_chunks(_add_terms, 32, term, _rows(columns, rows), *span)
        result[:, rows] = np.broadcast_arrays(*_merge(result[:, rows], added))
    return tuple(part.reshape(shape)[()] for part in result)


def _add_terms(term: Callable, given: list, first: np.ndarray, count: np.ndarray) -> np.ndarray:
    result = np.zeros((3, len(first)))
    shared, start = first.min() == first.max(), 0
    while (rows := np.flatnonzero(count > start)).size:
        offset = np.arange(start, min(start + _CHUNK // rows.size, count.max()), dtype=float)
        anchor = first[0] if shared else first[rows, None]
        wanted = offset < count[rows, None]
        digits, scale, error = _sample(term, anchor, offset, _rows(given, rows), wanted.shape)
        scale = np.where(wanted & ((digits != 0) | (error != 0)), scale, -np.inf)
        top = np.maximum(scale.max(axis=1), -1e300)
        size = np.exp(scale - top[:, None])
        values = np.where(wanted, digits * size, 0.0)
        errors = np.where(size > 0, error * size + 2 * abs(values), 0.0)
        part = (values.sum(axis=1), top, errors.sum(axis=1))
        result[:, rows] = np.broadcast_arrays(*_merge(result[:, rows], part))
        start += offset.size
    return result


def _weigh(term: Callable, given: list, first: np.ndarray, offset: np.ndarray) -> np.ndarray:
    """The size of the terms at each offset and the next, in logarithms."""
    both = np.hstack([offset, offset + 1])
    weights = _weight(*_sample(term, first[:, None], both, given, both.shape)) + np.zeros_like(both)
    return np.maximum(*np.hsplit(weights, 2))


def _window(
    term: Callable,
    given: list,
    first: np.ndarray,
    count: np.ndarray,
    reach: np.ndarray,
) -> np.ndarray:
    """The offsets between which the terms matter: probe widely, then close in."""
    begin, end = np.zeros_like(count), count.copy()
    rows = np.arange(len(first))
    offset = np.minimum(_PROBES[reach[0] > _PROBES], count[:, None] - 2)
    offset[:, -1] = np.where(count < np.inf, count - 2, offset[:, -1])
    while True:
        weight = _weigh(term, _rows(given, rows), first[rows], offset)
        known = np.where(np.isnan(weight), -np.inf, weight)
        floor = known.max(axis=1, keepdims=True) - _NEGLIGIBLE
        matters = known + np.log1p(offset) > floor
        matters[:, 1:-1] |= _hides_peak(weight[:, :-2], weight[:, 1:-1], weight[:, 2:]) > floor
        # An undefined term counts, unless the terms before it have died out.
        matters[:, 0] |= np.isnan(weight[:, 0]) | ~matters.any(axis=1)
        matters |= np.isnan(weight) & (np.cumsum(matters[:, ::-1], axis=1)[:, ::-1] > 0)
        final, index = offset.shape[1] - 1, np.arange(rows.size)
        left, right = matters.argmax(axis=1), final - matters[:, ::-1].argmax(axis=1)
        after = np.minimum(right + 1, final)
        open_ended = (right == final) | np.isnan(weight[index, after])
        # However small, terms that fall no faster than 1/n add up to infinity.
        rising = (
            (known[:, -1] > known[:, -2] - 0.7) & (known[:, -2] > -np.inf) & (end[rows] == np.inf)
        )
        before = end[rows] - begin[rows]
        begin[rows] = np.where(left > 0, offset[index, left - 1], begin[rows])
        end[rows] = np.where(open_ended | rising, end[rows], offset[index, after] + 2)
        width = end[rows] - begin[rows]
        rows = rows[(width > _SHORT) & (width < 0.7 * before)]
        if not rows.size:
            return np.array([begin, end])
        width = (end - begin - 2)[rows, None]
        offset = begin[rows, None] + np.floor(width * np.linspace(0, 1, 17))


def _remainder(
    term: Callable,
    given: list,
    first: np.ndarray,
    head: np.ndarray,
    count: np.ndarray,
    reach: np.ndarray,
) -> np.ndarray:
    """The terms from `head` on: by Euler's averaging if they alternate, else as an integral."""
    result = np.zeros((3, len(first)))
    result[0] = _SUM_FAILS
    ends = np.where(count < np.inf, count, reach)
    totals, kinds = [], []
    for at in (head, ends):
        offset = at[:, None] + np.arange(-2.0, 8)
        digits, scale, error = _sample(term, first[:, None], offset, given, offset.shape)
        top = np.maximum(scale.max(axis=1), -1e300)
        terms, errors = (v * np.exp(scale - top[:, None]) for v in (digits, error))
        turns = np.sign(terms[:, 1:]) * np.sign(terms[:, :-1])
        kinds.append((turns < 0).all(axis=1))
        averaged, earlier = terms[:, 2:] @ _EULER, terms[:, 1:-1] @ _EULER - terms[:, 1]
        doubt = abs(averaged - earlier) / _UNIT + errors.sum(axis=1)
        corrected, bound = _midpoint_correction(*terms[:, :4].T)
        choice = np.where(kinds[0], [averaged, top, doubt], [corrected, top, bound + errors[:, 2]])
        totals.append(choice * np.array([1 if at is head else -1, 1, 1])[:, None])
    far = _weigh(term, given, first, reach[:, None] * np.array([1 / 16, 1]))
    dying = (
        (far[:, 1] < far[:, 0] - np.where(kinds[0], 1e-3, _HARMONIC_FALL))
        | (far[:, 1] == -np.inf)
        | (count < np.inf)
    )
    totals[1][:, count == np.inf] = 0
    total = np.array(np.broadcast_arrays(*_merge(*totals)))
    result[:, kinds[0] & dying] = total[:, kinds[0] & dying]
    rows = np.flatnonzero(~kinds[0] & dying)
    if rows.size:
        low, high = ((first + at - 0.5)[rows, None] for at in (head, count))
        area = [
            np.ravel(part) for part in _integrate(term, low, high, tuple(_rows(given, rows)), ())
        ]
        result[:, rows] = np.broadcast_arrays(*_merge(total[:, rows], area))
        result[0, np.isnan(result[0])] = _SUM_FAILS
    return result
