"""The basic operations, on arrays. The common case of each takes a short cut."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy import special

from codegen.runtime.faults import _INEXACT, _TOLERANCE

_Real = Any  # a float, or an array of them
_POINTS = 2**16  # points at a time
_CHUNK = 16_000  # samples of a loop at a time, so that temporaries stay in the cache

_arccos = np.arccos
_arccosh = np.arccosh
_arcsin = np.arcsin
_arcsinh = np.arcsinh
_arctan = np.arctan
_arctan2 = np.arctan2
_arctanh = np.arctanh
_ceil = np.ceil
_cos = np.cos
_exp = np.exp
_expm1 = np.expm1
_floor = np.floor
_fmax = np.fmax
_log = np.log
_log1p = np.log1p
_maximum = np.maximum
_minimum = np.minimum
_mod = np.mod
_number = np.float64
_power = np.power
_sign = np.sign
_sin = np.sin
_sqrt = np.sqrt
_tan = np.tan
_tanh = np.tanh
_besselj = special.jv
_bessely = special.yv
_digamma = special.digamma
_erf = special.erf
_erfc = special.erfc
_erfcinv = special.erfcinv
_erfinv = special.erfinv
_gammaln = special.gammaln
_log_gamma = special.gammaln


def _inline(function: Callable) -> Callable:
    """Marks what the Numba backend compiles into its callers, and what can run on floats."""
    vars(function)["is_inlined"] = True
    return function


def _where(condition: Any, a: _Real, b: _Real) -> _Real:
    """`np.where`, except that the result may have only the shape of the branch that is taken."""
    if not isinstance(condition, np.ndarray):
        return np.asarray(a if condition else b, np.float64)[()]
    count = np.count_nonzero(condition)
    if count in (0, condition.size):
        return np.asarray(a if count else b, np.float64)[()]
    return np.where(condition, a, b)


def _complement(x: _Real, power: _Real = None) -> _Real:
    """1 - exp(x). Given that `power`, it is quicker, and right to 40 roundings."""
    if power is None or np.size(x) < 1000:
        return -np.expm1(x)
    near = np.flatnonzero(abs(x) < 1 / 32)
    if near.size > x.size / 2:
        return -np.expm1(x)
    result = 1 - power
    result.put(near, -np.expm1(x.take(near)))
    return result


def _capped(error: _Real, exponent: _Real) -> _Real:
    """The relative error of exp(exponent), which is none if that is surely 0 or infinite."""
    if (error.max() if error.ndim else error) < 1e13:
        return error
    large = np.where(
        abs(exponent) > 1e280, 0.0, np.where(error < 1e14 * abs(exponent), 1e13, np.nan)
    )
    return np.where(error < 1e13, error, large)


def _moderate(exponent: _Real) -> _Real:
    """A bound on the size of an exponent, or NaN if products of such powers could overflow."""
    bound = max(exponent.max(), -exponent.min()) if np.ndim(exponent) else abs(exponent)
    return bound if bound < 230 else np.where(abs(exponent) < 230, abs(exponent), np.nan)


def _moderate_size(size: _Real) -> _Real:
    bound = size.max() if np.ndim(size) else size
    return bound if bound < 230 else np.where(size < 230, size, np.nan)


def _unless_positive(x: _Real) -> _Real:
    return np.float64(0) if np.asarray(x).min() > 0 else np.where(x > 0, 0.0, np.nan)


def _sum_drift(a: _Real, a_drift: _Real, b: _Real, b_drift: _Real) -> _Real:
    """The relative error of a + b, from those of its terms."""
    a, b = np.asarray(a), np.asarray(b)
    if (a.min() >= 0 and b.min() >= 0) or (a.max() <= 0 and b.max() <= 0):
        return np.maximum(a_drift, b_drift) + 1
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1


def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


def _power_sign(x: _Real, p: _Real) -> _Real:
    if not np.count_nonzero(x < 0):
        return np.float64(1)
    return np.where(x < 0, np.where(p == np.floor(p), 1 - 2 * np.mod(p, 2), np.nan), 1.0)


def _checked(value: _Real, error: _Real) -> _Real:
    """`value` where its error bound allows, and NaN elsewhere."""
    good = error <= _TOLERANCE * np.abs(value) + 1e-290
    return (
        value
        if np.count_nonzero(good) == good.size
        else np.where(good | np.isnan(value), value, _INEXACT)
    )


@_inline
def _equation_at(equation: Callable, x: float, given: tuple) -> tuple:
    return equation(x, 0.0, *given)


def _evaluate(body: Callable, columns: list[_Real], out: np.ndarray) -> None:
    # Freeing one large array stops glibc from handing memory back to the system after each chunk.
    np.empty(2**21)
    for start in range(0, out.shape[1], _POINTS):
        part = slice(start, start + _POINTS)
        for row, result in zip(out, body(*_rows(columns, part)), strict=True):
            row[part] = result
    for column in columns:
        least = column.min() if column.ndim else column
        if least != least:
            out[:, np.broadcast_to(np.isnan(column), out.shape[1])] = np.nan


def _rows(values: Any, index: Any) -> list[_Real]:
    """Some rows of each value. A single number stands for every row."""
    return [value[index] if value.ndim else value for value in values]


def _flatten(limits: tuple, given: tuple) -> tuple[tuple[int, ...], np.ndarray, list[_Real]]:
    """The common shape; the limits as rows of a table; the other values as columns, or single."""
    shape = np.broadcast_shapes(*{np.shape(value) for value in (*limits, *given)})
    table = np.empty((len(limits), *shape))
    for index, limit in enumerate(limits):
        table[index] = limit

    def column(value: _Real) -> _Real:
        if value.size == 1:
            return np.float64(value.item())
        return (value if value.shape == shape else np.broadcast_to(value, shape)).reshape(-1, 1)

    return shape, table.reshape(len(limits), -1), [column(np.asarray(value)) for value in given]


def _sample(
    function: Callable, anchor: _Real, offset: _Real, given: list[_Real], shape: tuple
) -> list[np.ndarray]:
    """The three results of a loop's function, each in full."""
    results = function(anchor, offset, *given)
    return [r if np.shape(r) == shape else np.full(shape, r) for r in results]


def _in_chunks(
    method: Callable, width: int, function: Callable, given: list[_Real], *columns: np.ndarray
) -> np.ndarray:
    """Apply `method` to so few rows at a time that `width` values for each fit in a chunk."""
    size = max(_CHUNK // width, 1)
    parts = [slice(start, start + size) for start in range(0, len(columns[0]), size)]
    results = [method(function, _rows(given, part), *_rows(columns, part)) for part in parts]
    return np.asarray(results[0]) if len(results) == 1 else np.concatenate(results, axis=1)
