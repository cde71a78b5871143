"""Run a compiled kernel over its points, in threads once that pays."""

import threading
import time
from typing import Any

import numba
import numpy as np
from numba import types

from codegen.runtime.native.linking import _BATCH, _call, _compiled, _link, _memory_at


@_compiled(types.void(*[types.intp] * 4, types.CPointer(types.intp), types.intp))
def _sweep(body: int, inputs: int, outputs: int, start: int, table: Any, stop: int) -> None:
    """`table` has the address and the stride of each argument, and then of each result."""
    store = np.empty((inputs + outputs) * _BATCH)
    rows = _memory_at(store.ctypes.data)
    for first in range(start, stop, _BATCH):
        count = min(_BATCH, stop - first)
        undefined = False
        for row in range(inputs):
            source = _memory_at(table[2 * row] + 8 * first * table[2 * row + 1])
            if table[2 * row + 1]:
                for index in range(count):
                    rows[row * _BATCH + index] = source[index]
                    undefined |= source[index] != source[index]
            else:
                undefined |= source[0] != source[0]
                for index in range(count if first == start else 0):
                    rows[row * _BATCH + index] = source[0]
        _call(body, count, rows, rows)
        for row in range(inputs, inputs + outputs):
            target = _memory_at(table[2 * row] + 8 * first)
            for index in range(count):
                target[index] = store[row * _BATCH + index]
            for other in range(inputs * count if undefined else 0):
                if np.isnan(store[other // count * _BATCH + other % count]):
                    target[other % count] = np.nan


def _evaluate(body: Any, columns: list[Any], out: np.ndarray) -> None:
    arrays = [*map(np.asarray, columns), *out]
    table = np.array([(array.ctypes.data, array.ndim) for array in arrays], np.intp)
    sweep = _link(_sweep).ctypes
    head = (_link(body).address, len(columns), len(out))
    pointer = table.ctypes.data_as(sweep.argtypes[4])
    count, done, size, spent = out.shape[1], 0, 2, 0.0
    while done < count and spent < 3e-5:  # time a few points, to learn what a point costs
        size, began = min(size * 8, count - done), time.perf_counter()
        sweep(*head, done, pointer, done + size)
        done, spent = done + size, time.perf_counter() - began
    remaining = (count - done) * spent / size
    helpers = min(numba.config.NUMBA_NUM_THREADS - 1, int(remaining / 4e-4))  # type: ignore[attr-defined]
    # Short stretches even out the threads' work, and let Ctrl-C through.
    stretches = max(4 * helpers + 1, remaining / 5e-3)
    size = int((count - done) / stretches) + 1
    starts = list(range(done, count, size))

    def work() -> None:
        try:
            while True:
                start = starts.pop()
                sweep(*head, start, pointer, min(start + size, count))
        except IndexError:
            pass

    threads = [threading.Thread(target=work) for _ in range(helpers)]
    try:
        for thread in threads:
            thread.start()
        work()
    finally:
        starts.clear()
        for thread in threads:
            if thread.is_alive():
                thread.join()
