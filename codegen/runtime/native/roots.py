"""One root at a time."""

from typing import Any

from numba import types

from codegen.runtime.native.linking import (
    _FLOAT,
    _address,
    _call,
    _compiled,
    _Memory,
    _scratch,
    _stored,
)
from codegen.runtime.native.primitives import _inline
from codegen.runtime.native.quadrature import _DIGITS, _DRIVER, _ERROR, _OFFSET, _SCALE
from codegen.runtime.one_root import _one_root


@_inline
def _equation_at(equation: int, x: float, given: _Memory) -> tuple:
    rows = _scratch(5)
    rows[0], rows[_OFFSET] = x, 0.0
    _call(equation, 1, rows, given)
    return rows[_DIGITS], rows[_SCALE], rows[_ERROR]


@_compiled(types.void(*_DRIVER.args, _FLOAT))
def _search(
    equation: int, rows: _Memory, given: _Memory, low: float, high: float, start: float
) -> None:
    rows[0], rows[1] = _one_root(equation, given, low, high, start)


@_inline
def _find_root(equation: Any, low: float, high: float, start: float, given: tuple) -> tuple:
    """Where an increasing function crosses zero, and the relative error of that."""
    rows = _scratch(1)
    _search(_address(equation), rows, _stored(given), low, high, start)
    return rows[0], rows[1]
