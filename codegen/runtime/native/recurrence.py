"""Short sums by the ratio of their terms, for a batch of points side by side.

The table has a column for each point. Its rows are the first index, the number of steps, the
latest term, the sum, the sum of sizes, the rounding error, and then what the ratio is given.
"""

from typing import Any

import numpy as np

from codegen.runtime.native.linking import _BATCH, _address, _call, _Memory, _stored
from codegen.runtime.native.primitives import _inline, _where
from codegen.runtime.rules import _SHORT


@_inline
def _recur_start(table: _Memory, index: int, low: float, high: float) -> None:
    steps = np.floor(high - low + 1e-9)
    table[index] = low
    table[_BATCH + index] = _where((steps >= 0) & (steps < 4 * _SHORT), steps, np.nan)
    for row in range(2, 6):
        table[row * _BATCH + index] = 1.0


@_inline
def _recur_step(table: _Memory, index: int, offset: float, ratio: float, error: float) -> None:
    going = offset < table[_BATCH + index]
    term = _where(going, table[2 * _BATCH + index] * ratio, 0.0)
    table[2 * _BATCH + index] = term
    table[3 * _BATCH + index] += term
    table[4 * _BATCH + index] += abs(term)
    table[5 * _BATCH + index] += _where(going, error + 1, 0.0)


@_inline
def _recur_all(step: Any, table: _Memory, count: int) -> None:
    most = 0.0
    for index in range(count):
        most = _where(table[_BATCH + index] > most, table[_BATCH + index], most)
    for offset in range(int(most)):
        _call(_address(step), count, table, _stored((offset,)))


@_inline
def _recur_result(table: _Memory, index: int) -> tuple[float, float]:
    error = table[4 * _BATCH + index] * table[5 * _BATCH + index] + 0 * table[_BATCH + index]
    return table[3 * _BATCH + index], error
