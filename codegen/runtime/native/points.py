"""A compiled kernel at one point, with one call from Python and no arrays."""

import ctypes
import struct
from collections.abc import Callable
from typing import Any

import numpy as np

from codegen.runtime.native.linking import (
    _BATCH,
    _FLOAT,
    _POINTER,
    _call,
    _compiled,
    _link,
    _Memory,
    _memory_at,
)
from codegen.runtime.native.primitives import _bits


@_compiled(_FLOAT(_POINTER))
def _one_point(record: _Memory) -> float:
    """Gives the first result. `record` has four integers, and then the arguments.

    They are the form's address, the counts of arguments and of results, and where to write the
    results, if anywhere.
    """
    inputs, outputs, target = _bits(record[1]), _bits(record[2]), _bits(record[3])
    store = np.empty((inputs + outputs) * _BATCH)
    rows = _memory_at(store.ctypes.data)
    for row in range(inputs):
        rows[row * _BATCH] = record[4 + row]
    _call(_bits(record[0]), 1, rows, rows)
    for row in range(outputs if target else 0):
        _memory_at(target)[row] = rows[(inputs + row) * _BATCH]
    return store[inputs * _BATCH]


def _point_form(form: Any, inputs: int, outputs: int) -> Callable:
    """`form` as a function from floats to a tuple of them."""
    run = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_char_p)(_link(_one_point).address)
    head = struct.pack("3q", _link(form).address, inputs, outputs)
    pack, record = struct.Struct(f"{inputs}d").pack, head + bytes(8)

    def several(*point: float) -> tuple:
        results = (ctypes.c_double * outputs)()
        run(head + struct.pack("q", ctypes.addressof(results)) + pack(*point))
        return tuple(results)

    return several if outputs > 1 else lambda *point: (run(record + pack(*point)),)
