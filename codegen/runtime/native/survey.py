"""One integral or sum that may have several peaks or steps."""

from typing import Any

import numpy as np
from numba import types

from codegen.runtime.arithmetic import _merge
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
from codegen.runtime.native.linking import (
    _BATCH,
    _FLOAT,
    _POINTER,
    _address,
    _call,
    _compiled,
    _Memory,
    _memory_at,
    _scratch,
    _stored,
)
from codegen.runtime.native.primitives import _inline, _where
from codegen.runtime.native.quadrature import (
    _DIGITS,
    _ERROR,
    _OFFSET,
    _SCALE,
    _piecewise,
    _put,
    _refine,
)
from codegen.runtime.native.summation import _add_up
from codegen.runtime.rules import _EDGES, _SHORT
from codegen.runtime.spans import _log_sum

# A cell is its two ends, those of its piece of the range, the most that it can hold, its state,
# and whether it may be joined to the cell before it.
_CELL = 7
_FUNCTIONS = (types.intp, _POINTER, types.intp, _POINTER)  # the loop's and its bounds, with values


@_compiled(_FLOAT(*_FUNCTIONS, _POINTER, _POINTER, types.intp, types.boolean))
def _assess(
    f: int,
    given: _Memory,
    bounds: int,
    bounds_given: _Memory,
    cells: _Memory,
    chosen: _Memory,
    count: int,
    discrete: bool,
) -> float:
    """Bound the `chosen` cells, set their states, and guess at what the safe ones hold."""
    rows, samples, sampled, seen = _scratch(5), _scratch(5), 0, -np.inf
    for index in range(count):
        at = int(chosen[index])
        rows[index], rows[_OFFSET + index] = _cell_ends(cells[at], cells[at + 1], discrete)
    _call(bounds, count, rows, bounds_given)
    for index in range(count):
        at = int(chosen[index])
        a, b, steps = cells[at], cells[at + 1], rows[_ERROR + index]
        cells[at + 4] = _cell_mass(a, b, rows[_DIGITS + index], steps)
        rough, steps = rows[_SCALE + index], _where(steps < np.inf, steps, 0.0)
        cells[at + 5] = _cell_state(a, b, rough, steps, cells[at + 2], cells[at + 3], discrete)
        if (cells[at + 5] == _SAFE or cells[at + 4] == np.inf) and b - a < np.inf:
            samples[sampled], samples[_OFFSET + sampled] = _cut(a, b, 0.5, discrete), 0.0
            chosen[sampled] = at
            sampled += 1
    _call(f, sampled, samples, given)
    for index in range(sampled):
        at, digits, scale = int(chosen[index]), samples[_DIGITS + index], samples[_SCALE + index]
        if np.isnan(digits + scale):  # where it is undefined, the integrator gives the reason
            cells[at + 5] = _SAFE
        elif cells[at + 5] == _SAFE:
            seen = _log_sum(seen, _guess(cells[at], cells[at + 1], samples[index], digits, scale))
    return seen


@_compiled(types.intp(_POINTER, types.intp, _FLOAT, types.boolean))
def _cut_cells(cells: _Memory, count: int, least: float, discrete: bool) -> int:
    """Cut the unsafe cells that may hold `least` or more, in place, and give the new count."""
    total = count
    for at in range(0, count * _CELL, _CELL):
        total += (_PARTS - 1) * (cells[at + 5] != _SAFE and cells[at + 4] >= least)
    to = total * _CELL
    for at in range((count - 1) * _CELL, -1, -_CELL):
        a, b, state = cells[at], cells[at + 1], cells[at + 5]
        parts = _PARTS if state != _SAFE and cells[at + 4] >= least else 1
        for part in range(parts - 1, -1, -1):
            to -= _CELL
            for field in range(_CELL):
                cells[to + field] = cells[at + field]
            if parts > 1:
                cells[to + 1], cells[to + 5] = b, _NEW
                cells[to] = b = _cut(a, cells[at + 1], part / _PARTS, discrete)
            if part:
                cells[to + 6] = state == _STEPPED and not discrete
    return total


@_compiled(types.intp(*_FUNCTIONS, _POINTER, types.intp, _FLOAT, types.boolean, _POINTER))
def _safe_cells(
    f: int,
    given: _Memory,
    bounds: int,
    bounds_given: _Memory,
    cells: _Memory,
    count: int,
    most: float,
    discrete: bool,
    rest: _Memory,
) -> int:
    """Leave only safe cells, in order, and give their count.

    `rest` gets what was skipped, and then a guess at the whole.
    """
    chosen, whole, skipped = _scratch(1), -np.inf, -np.inf
    for _ in range(_MOST_ROUNDS):
        waiting = 0
        for at in range(0, count * _CELL, _CELL):
            if cells[at + 5] == _NEW and cells[at] < cells[at + 1]:
                chosen[waiting] = at
                waiting += 1
            if waiting == _BATCH or at == (count - 1) * _CELL:
                seen = _assess(f, given, bounds, bounds_given, cells, chosen, waiting, discrete)
                whole, waiting = _log_sum(whole, seen), 0
        to, rough, top = 0, 0, -np.inf
        for at in range(0, count * _CELL, _CELL):
            a, b, mass, state = cells[at], cells[at + 1], cells[at + 4], cells[at + 5]
            if state == _NEW:  # it is empty
                continue
            if np.isnan(mass):
                _put(rest, (_SUM_FAILS if discrete else _INTEGRAL_DIVERGES, 0.0, 0.0))
                return 0
            if mass <= whole - _SKIPPED or (state != _SAFE and _is_sliver(a, b)):
                skipped = _log_sum(skipped, mass)
            elif to and cells[at + 6] and state == cells[to - 2] == _SAFE and a == cells[to - 6]:
                cells[to - 6], cells[to - 3] = b, _log_sum(cells[to - 3], mass)
            else:
                for field in range(_CELL):
                    cells[to + field] = cells[at + field]
                to, rough = to + _CELL, rough + (state == _ROUGH)
                top = _where((state != _SAFE) & (mass > top), mass, top)
        count = to // _CELL
        if count > most or rough > _MOST_ROUGH or skipped == np.inf:
            break
        if top == -np.inf:
            _put(rest, (0.0, skipped, _where(skipped > -np.inf, 1 / _UNIT, 0.0)))
            rest[3] = whole
            return count
        count = _cut_cells(cells, count, _worth_cutting(top, whole), discrete)
    _put(rest, (_UNBOUNDED, 0.0, 0.0))
    return 0


@_inline
def _start_cell(cells: _Memory, index: int, a: float, b: float) -> None:
    at = index * _CELL
    cells[at] = cells[at + 2] = a
    cells[at + 1] = cells[at + 3] = b
    cells[at + 5], cells[at + 6] = _NEW, 0.0


@_compiled(types.void(*_FUNCTIONS, _POINTER, _FLOAT, _FLOAT, _POINTER, types.intp, _FLOAT))
def _integrate_cells(
    f: int,
    given: _Memory,
    bounds: int,
    bounds_given: _Memory,
    rows: _Memory,
    low: float,
    high: float,
    breaks: _Memory,
    break_count: int,
    most: float,
) -> None:
    store = np.empty(_CELL * _PARTS * int(most))
    cells, count, a, stop = _memory_at(store.ctypes.data), 0, min(low, high), max(low, high)
    while a < stop:
        b = stop
        for index in range(-3, break_count):
            place = breaks[index] if index >= 0 else (index + 2) * _horizon(False)
            b = _where((a < place) & (place < b), place, b)
        _start_cell(cells, count, a, b)
        a, count = b, count + 1
    count = _safe_cells(f, given, bounds, bounds_given, cells, count, most, False, rows)
    total, whole = (rows[0], rows[1], rows[2]), rows[3]
    for at in range(0, count * _CELL, _CELL):
        _piecewise(f, rows, given, store[at], store[at + 1], breaks, 0)
        # Rounding noise defeats the search for an end's behaviour, which a bound makes needless.
        if np.isnan(rows[0] + rows[2]) and _is_bounded(store[at], store[at + 1], store[at + 4]):
            edges = _scratch(1)
            for index in range(len(_EDGES) - 2):
                edges[index] = _EDGES[index + 1]
            _refine(f, rows, given, store[at], store[at + 1], edges, len(_EDGES) - 3)
        total = _merge(total, _or_bound((rows[0], rows[1], rows[2]), store[at + 4], whole))
    _put(rows, (total[0] * (0.0 if low == high else np.sign(high - low)), total[1], total[2]))


@_compiled(types.void(*_FUNCTIONS, _POINTER, *[_FLOAT] * 5))
def _add_cells(
    term: int,
    given: _Memory,
    bounds: int,
    bounds_given: _Memory,
    rows: _Memory,
    first: float,
    last: float,
    smooth: float,
    reach: float,
    most: float,
) -> None:
    store = np.empty(_CELL * _PARTS * int(most))
    cells, stop = _memory_at(store.ctypes.data), first + np.floor(last - first + 1e-9) + 1
    far = _where(stop == np.inf, max(first, _horizon(True)), stop)
    _start_cell(cells, 0, first, far)
    _start_cell(cells, 1, far, stop)
    count = _safe_cells(term, given, bounds, bounds_given, cells, 2, most, True, rows)
    total, whole = (rows[0], rows[1], rows[2]), rows[3]
    for at in range(0, count * _CELL, _CELL):
        _add_up(term, rows, given, store[at], store[at + 1] - 1, smooth, reach * 256)
        total = _merge(total, _or_bound((rows[0], rows[1], rows[2]), store[at + 4], whole))
    _put(rows, total)


@_inline
def _survey_integral(
    f: Any,
    low: float,
    high: float,
    given: tuple,
    breaks: tuple,
    bounds: Any,
    bounds_given: tuple,
    known: float,
    most: float,
) -> tuple:
    """`_integrate`, on the safe cells alone unless `f` is known to have one peak."""
    rows, values, places = _scratch(6), _stored(given), _stored(breaks)
    if known:
        _piecewise(_address(f), rows, values, low, high, places, len(breaks))
    else:
        functions = _address(f), values, _address(bounds), _stored(bounds_given)
        _integrate_cells(*functions, rows, low, high, places, len(breaks), most)
    return rows[0], rows[1], rows[2]


@_inline
def _survey_sum(
    term: Any,
    low: float,
    high: float,
    given: tuple,
    smooth: float,
    reach: float,
    bounds: Any,
    bounds_given: tuple,
    known: float,
    most: float,
) -> tuple:
    """The same for `_summate`."""
    rows, values = _scratch(6), _stored(given)
    if known or not high - low >= _SHORT:
        _add_up(_address(term), rows, values, low, high, smooth, reach)
    else:
        functions = _address(term), values, _address(bounds), _stored(bounds_given)
        _add_cells(*functions, rows, low, high, smooth, reach, most)
    return rows[0], rows[1], rows[2]
