"""Roots of many rows at once."""

from collections.abc import Callable

import numpy as np

from codegen.runtime.arrays.primitives import _flatten, _in_chunks, _Real, _rows, _sample
from codegen.runtime.faults import _ROOT_FAILS, _UNIT
from codegen.runtime.rules import _root_guard, _root_step


def _find_root(equation: Callable, low: _Real, high: _Real, start: _Real, given: tuple) -> tuple:
    """Where an increasing function crosses zero, and the relative error of that."""
    shape, table, columns = _flatten((low, high, start), given)
    result = np.array([np.where(table[0] == table[1], table[0], _ROOT_FAILS), 0 * table[2]])
    rows = np.flatnonzero((table[0] < table[1]) & (table[0] >= 0) & (table[2] > 0))
    if rows.size:
        result[:, rows] = _in_chunks(_search, 1, equation, _rows(columns, rows), *table[:, rows])
    return tuple(part.reshape(shape)[()] for part in result)


def _search(equation: Callable, given: list, *limits: np.ndarray) -> np.ndarray:
    result = np.full((2, len(limits[0])), _ROOT_FAILS)
    low, high, start = (limit[:, None] for limit in limits)
    rows, defined = np.arange(len(low)), np.ones(len(low), bool)
    least, most = np.maximum(np.log(low), -690), np.minimum(np.log(high), 690)
    y = origin = np.clip(np.log(start), least, most)
    y0 = f0 = slope0 = np.full_like(y, np.nan)
    limit = moved = above = np.full_like(y, np.inf)
    below = -above
    for turn in range(150):
        x = np.where(
            y <= least,
            np.maximum(low, 1e-300),
            np.where(y >= most, np.minimum(high, 1e300), np.exp(y)),
        )
        f, given_slope, error = _sample(equation, x, 0.0, given, y.shape)
        lost = np.isnan(f)  # go back towards the last value that was defined
        defined[rows] &= ~lost[:, 0]
        noise = np.where(abs(f) < np.inf, error * _UNIT, 0.0)
        step, slope, left = _root_step(y, f, given_slope, noise, (y0, f0, slope0))
        # Within rounding of a root, the next point is one that shows the slope.
        side = np.where(lost, y - y0, np.where((abs(f) <= noise) & (abs(step) < 1e-7), 0.0, f))
        below, above = np.where(side < 0, y, below), np.where(side > 0, y, above)
        found = left + np.zeros_like(y) < np.inf
        narrow = (above - below < 2e-13) & defined[rows, None] & (abs(f) > noise)
        at_end = ((y <= least) & (f > noise)) | ((y >= most) & (f < -noise))
        root = np.where(found, np.clip(x * np.exp(step), low, high), x)
        root = np.where(at_end, np.where(f > 0, low, high), root)
        drift = np.where(found, error / slope + left / _UNIT, 2e-13 / _UNIT)
        done = (found | narrow | at_end)[:, 0]
        result[:, rows[done]] = root[done, 0], np.where(at_end, 0.0, drift)[done, 0]
        reach = np.maximum(2 * abs(y - origin), np.where(np.isnan(step), 0.5, 3.0))
        allowed = np.where((above - below < np.inf) | (turn > 6), limit, np.inf)
        step = np.where(side == 0, np.where(step == step, 1e-7, step), step)
        after = np.clip(_root_guard(y, f, step, (below, above), allowed, reach), least, most)
        limit, moved = moved / 2, abs(after - y)
        y0, f0, slope0 = (np.where(lost, *pair) for pair in ((y0, y), (f0, f), (slope0, slope)))
        going = ~done & ~np.isnan(side[:, 0]) & (moved[:, 0] > 0)
        if not going.any():
            break
        state = (rows, after, y0, f0, slope0, below, above, limit, moved, origin)
        rows, y, y0, f0, slope0, below, above, limit, moved, origin = _rows(state, going)
        low, high, least, most, *given = _rows((low, high, least, most, *given), going)
    return result
