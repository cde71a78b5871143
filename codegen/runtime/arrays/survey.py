"""Integrals and sums that may have several peaks or steps, for many rows at once."""

from collections.abc import Callable
from functools import partial

import numpy as np

from codegen.runtime.arrays.primitives import _flatten, _in_chunks, _Real, _rows, _sample
from codegen.runtime.arrays.quadrature import _integrate, _refine
from codegen.runtime.arrays.summation import _summate
from codegen.runtime.cells import (
    _MOST_ROUGH,
    _MOST_ROUNDS,
    _NEW,
    _PARTS,
    _ROUGH,
    _SAFE,
    _SKIPPED,
    _STEPPED,
    _cell_ends,
    _cell_mass,
    _cell_state,
    _cut,
    _guess,
    _horizon,
    _is_bounded,
    _is_sliver,
    _or_bound,
    _worth_cutting,
)
from codegen.runtime.faults import _INTEGRAL_DIVERGES, _SUM_FAILS, _UNBOUNDED, _UNIT
from codegen.runtime.rules import _EDGES, _SHORT


def _survey_integral(
    f: Callable, low: _Real, high: _Real, given: tuple, breaks: tuple, *survey: _Real
) -> tuple:
    """`_integrate`, on the safe cells alone unless `f` is known to have one peak."""
    bounds, bounds_given, known, cells = survey
    if np.all(known):
        return _integrate(f, low, high, given, breaks)
    shape, table, columns = _flatten((known, low, high, *breaks), (*given, *bounds_given))
    start, stop = np.minimum(table[1], table[2]), np.maximum(table[1], table[2])
    far = np.outer([-_horizon(False), 0, _horizon(False)], table[0] == 0)
    edges = np.sort([start, *np.fmin(np.fmax([*table[3:], *far], start), stop), stop], axis=0)

    def leaf(a: np.ndarray, b: np.ndarray, mass: np.ndarray, row: np.ndarray) -> np.ndarray:
        values = _rows(columns[: len(given)], row)
        found = _columns(_integrate(f, a[:, None], b[:, None], tuple(values), ()), len(row))
        # Rounding noise defeats the search for an end's behaviour, which a bound makes needless.
        again = np.flatnonzero(np.isnan(found[0] + found[2]) & _is_bounded(a, b, mass))
        if again.size:
            index, panel = np.indices((again.size, len(_EDGES) - 3)).reshape(2, -1)
            panels = index, _EDGES[panel + 1], _EDGES[panel + 2]
            found[:, again] = _refine(f, _rows(values, again), a[again], b[again], *panels)
        return found

    assess = partial(_assess, f, bounds, len(given), False)
    digits, scale, error = _surveyed(assess, leaf, columns, edges, table[0], cells, False)
    digits = digits * np.where(table[1] == table[2], 0.0, np.sign(table[2] - table[1]))
    return tuple(part.reshape(shape)[()] for part in (digits, scale, error))


def _survey_sum(
    term: Callable,
    low: _Real,
    high: _Real,
    given: tuple,
    smooth: _Real,
    reach: float,
    *survey: _Real,
) -> tuple:
    """The same for `_summate`."""
    bounds, bounds_given, known, cells = survey
    if np.all((known > 0) | (high - low < _SHORT)):
        return _summate(term, low, high, given, smooth, reach)
    shape, (known, first, last, smooth), columns = _flatten(
        (known, low, high, smooth), (*given, *bounds_given)
    )
    stop = first + np.maximum(np.floor(last - first + 1e-9) + 1, 0)
    far = np.where((stop == np.inf) & (known == 0), np.maximum(first, _horizon(True)), stop)

    def leaf(a: np.ndarray, b: np.ndarray, mass: np.ndarray, row: np.ndarray) -> np.ndarray:
        values, ends = tuple(_rows(columns[: len(given)], row)), (a[:, None], b[:, None] - 1)
        return _columns(_summate(term, *ends, values, smooth[row, None], reach * 256), len(row))

    assess = partial(_assess, term, bounds, len(given), True)
    total = _surveyed(assess, leaf, columns, np.array([first, far, stop]), known, cells, True)
    total[0, np.isnan(stop)] = np.nan
    return tuple(part.reshape(shape)[()] for part in total)


def _columns(parts: tuple, count: int) -> np.ndarray:
    return np.array([np.broadcast_to(np.ravel(part), count) for part in parts])


def _surveyed(
    assess: Callable,
    leaf: Callable,
    columns: list,
    edges: np.ndarray,
    known: np.ndarray,
    most: float,
    discrete: bool,
) -> np.ndarray:
    """For each row, the total of `leaf` over the safe cells between its `edges`."""
    total = np.zeros((3, len(known)))
    pending = np.array_split(np.arange(len(known)), len(known) // 2048 + 1)
    while pending:
        rows = pending.pop()
        found = _safe_cells(
            assess, _rows(columns, rows), edges[:, rows], known[rows], most, discrete
        )
        if found is None:
            pending += np.array_split(rows, min(len(rows), 8))
            continue
        row, (a, b, _, _, mass, _, _), whole, skipped, fault = found
        parts = leaf(a, b, mass, rows[row]) if row.size else np.zeros((3, 0))
        digits, scale, error = _or_bound(tuple(parts), mass, whole[row])
        scale = np.where((digits == 0) & (error == 0), -np.inf, scale)
        top = np.maximum(skipped, -1e300)
        np.fmax.at(top, row, scale)
        weight = np.exp(scale - top[row])
        errors = np.bincount(row, (error + 4 * abs(digits)) * weight, len(rows))
        total[:, rows] = (
            np.bincount(row, digits * weight, len(rows)) + fault,
            np.where(top > -1e300, top, 0.0),
            errors + np.exp(skipped - top) / _UNIT,
        )
    return total


def _assess(
    f: Callable, bounds: Callable, count: int, discrete: bool, given: list, *cell: np.ndarray
) -> list:
    """For each cell: the most that it can hold, its state, and a guess at what a safe one holds."""
    a, b, start, stop = (column[:, None] for column in cell)
    left, right = _cell_ends(a, b, discrete)
    most, rough, steps = _sample(bounds, left + 0 * right, right + 0 * left, given[count:], a.shape)
    state = _cell_state(a, b, rough, np.where(steps < np.inf, steps, 0), start, stop, discrete)
    state, seen = np.array(np.broadcast_to(state, a.shape)), np.full(a.shape, -np.inf)
    rows = np.flatnonzero(((state == _SAFE) | (most == np.inf)) & (b - a < np.inf))
    if rows.size:
        middle = np.broadcast_to(_cut(a, b, 0.5, discrete), a.shape)[rows]
        digits, scale, _ = _sample(f, middle, 0 * middle, _rows(given[:count], rows), middle.shape)
        # Where it is undefined, the integrator gives the reason.
        state[rows] = np.where(np.isnan(digits + scale), _SAFE, state[rows])
        size = _guess(a[rows], b[rows], middle, digits, scale)
        seen[rows] = np.where(state[rows] == _SAFE, size, -np.inf)
    return [_cell_mass(a, b, most, steps)[:, 0], state[:, 0], seen[:, 0]]


def _safe_cells(
    assess: Callable, given: list, edges: np.ndarray, known: np.ndarray, most: float, discrete: bool
) -> tuple | None:
    """The safe cells and their rows; for each row, a guess at the whole, a bound on the rest, and
    NaN if it failed.

    A cell is its two ends, those of its piece of the range, the most that it can hold, its state,
    and whether it may be joined to the cell before it. The cells stay in order.
    None is returned if the rows are too many to do together.
    """
    count = len(known)
    row, piece = np.nonzero((edges[:-1] < edges[1:]).T)
    a, b = edges[piece, row], edges[piece + 1, row]
    state = np.where(known[row] > 0, _SAFE, _NEW)
    table = np.array([a, b, a, b, np.full(len(a), np.inf), state, np.zeros(len(a))])
    whole, skipped = np.full((2, count), -np.inf)
    fault = np.zeros(count)
    for _ in range(_MOST_ROUNDS):
        a, b, start, stop, mass, state, joins = table
        if (new := np.flatnonzero(state == _NEW)).size:
            method = lambda _, values, *cell: assess(values, *cell)  # noqa: E731
            found = _in_chunks(method, 2, assess, _rows(given, row[new]), *table[:4, new])
            mass[new], state[new] = found[:2]
            np.logaddexp.at(whole, row[new], found[2])
        fault[row[np.isnan(mass)]] = _SUM_FAILS if discrete else _INTEGRAL_DIVERGES
        gone = (mass <= whole[row] - _SKIPPED) | ((state != _SAFE) & _is_sliver(a, b))
        np.logaddexp.at(skipped, row[gone], mass[gone])
        fault[(skipped == np.inf) | (np.bincount(row[~gone], minlength=count) > most)] = _UNBOUNDED
        fault[np.bincount(row[~gone & (state == _ROUGH)], minlength=count) > _MOST_ROUGH] = (
            _UNBOUNDED
        )
        kept = ~gone & (fault[row] == 0)
        row, table = _joined(row[kept], table[:, kept])
        a, b, _, _, mass, state, joins = table
        if (state == _SAFE).all():
            break
        if len(row) > 2**17 and count > 1:
            return None
        top = np.full(count, -np.inf)
        np.maximum.at(top, row[state != _SAFE], mass[state != _SAFE])
        cut = (state != _SAFE) & (mass >= _worth_cutting(top, whole)[row])
        repeats = np.where(cut, _PARTS, 1)
        row, table, cut = row.repeat(repeats), table.repeat(repeats, axis=1), cut.repeat(repeats)
        share = np.arange(np.count_nonzero(cut)) % _PARTS / _PARTS
        a, b, _, _, _, state, joins = table[:, cut]
        table[0, cut], table[1, cut] = (_cut(a, b, share + s, discrete) for s in (0, 1 / _PARTS))
        table[5, cut] = _NEW
        table[6, cut] = np.where(share > 0, (state == _STEPPED) & (not discrete), joins)
        wide = table[0] < table[1]
        row, table = row[wide], table[:, wide]
    fault[row[table[5] != _SAFE]] = _UNBOUNDED
    kept = fault[row] == 0
    return row[kept], table[:, kept], whole, np.where(fault == 0, skipped, -np.inf), fault


def _joined(row: np.ndarray, table: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Join the safe neighbours that were cut apart only in search of a step."""
    a, b, _, _, mass, state, joins = table
    first = np.ones(len(row), bool)
    first[1:] = (joins[1:] == 0) | (a[1:] != b[:-1]) | (state[1:] + state[:-1] != 2 * _SAFE)
    first[1:] |= row[1:] != row[:-1]
    if first.all():
        return row, table
    starts, result = np.flatnonzero(first), table[:, first]
    result[1], result[4] = np.maximum.reduceat(b, starts), np.logaddexp.reduceat(mass, starts)
    return row[first], result
