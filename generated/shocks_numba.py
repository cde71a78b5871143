# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E501, E741, E743
"""Kernels of the shocks family."""

import decimal
import math
import re
import sys
import threading
import time
import warnings
import zlib
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any

import numba
import numpy as np
from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.extending import get_cython_function_address, intrinsic, register_jitable
from numpy.typing import ArrayLike

__all__ = [
    "threshold_cost_rate",
    "discounted_threshold_cost_rate",
    "age_and_threshold_cost_rate",
    "discounted_age_and_threshold_cost_rate",
    "renewal_cost_rate",
    "discounted_renewal_cost_rate",
]

# ------------------------------------------- Helpers --------------------------------------------

_BATCH = 128  # points in a row of the table that a batched function reads and writes
_Memory = Any  # a pointer to floats
_Real = Any  # a float in compiled code, and an array outside
_POINTER = types.CPointer(types.float64)
_BATCHED = types.void(types.intp, _POINTER, _POINTER)
_DECLARED: dict[str, Any] = {}


@cache
def _fingerprint(module: str, path: str) -> int:
    return zlib.crc32(module.encode() + (Path(path).read_bytes() if Path(path).is_file() else b""))


def _compiled(signature: Any) -> Callable[[Callable], Any]:
    def declare(function: Any) -> Any:
        # Numba's cache goes by this name, and what it holds is tied to the name of the module.
        origin = _fingerprint(function.__module__, function.__code__.co_filename)
        name = function.__name__.encode()
        function.__qualname__ = (
            f"{name[:40].decode('ascii', 'ignore')}_{zlib.crc32(name, origin):x}"
        )
        _DECLARED[function.__qualname__] = function
        return types.ExternalFunction(function.__qualname__, signature)

    return declare


def _batched(function: Callable) -> Any:
    return _compiled(_BATCHED)(function)


def _inline(function: Any) -> Callable:
    """Compile `function` into each of its callers."""
    function.is_inlined = True
    return register_jitable(forceinline=True, error_model="numpy", no_cfunc_wrapper=True)(function)


_FLOAT = types.float64
_intrinsic: Any = intrinsic  # callers leave out the first argument, which type checkers cannot tell


@_intrinsic
def _where(typer: Any, condition: Any, a: Any, b: Any) -> Any:
    return _FLOAT(types.boolean, _FLOAT, _FLOAT), lambda c, builder, s, args: builder.select(*args)


@_inline
def _capped(error: _Real, exponent: _Real) -> _Real:
    """The relative error of exp(exponent), which is none if that is surely 0 or infinite."""
    large = _where(abs(exponent) > 1e280, 0.0, _where(error < 1e14 * abs(exponent), 1e13, np.nan))
    return _where(error < 1e13, error, large)


_CAUSES = (
    "the expression is undefined there, or leaves the range of floats",
    "cancellation or rounding leaves fewer than 10 digits",
    "an integral diverges",
    "an integral does not converge",
    "a sum diverges or does not converge",
    "the search for a root fails",
)


_NANS = (np.uint64(0x7FF8 << 48) + np.arange(len(_CAUSES), dtype=np.uint64)).view(np.float64)
_INEXACT = _NANS[1]
_UNIT = 2.0**-53  # error bounds count in this unit, the rounding error of one operation
_TOLERANCE = 1e-10 / _UNIT


@_inline
def _checked(value: _Real, error: _Real) -> _Real:
    """`value` where its error bound allows, and NaN elsewhere."""
    return _where((error <= _TOLERANCE * abs(value) + 1e-290) | (value != value), value, _INEXACT)


@_inline
def _common_scale(largest: _Real) -> _Real:
    return _where((abs(largest) > 200) & (abs(largest) < np.inf), largest, 0.0)


def _blur(size: Decimal) -> Decimal:
    digits = decimal.getcontext().prec
    return size.scaleb(-digits - 8) * (10**9 + zlib.crc32(f"{size}{digits}".encode()))


_MOST_STEPS = 20_000


def _by_ratio(ratio: Callable[[int], Decimal]) -> Decimal:
    """1 + ratio(1) + ratio(1) ratio(2) + ..."""
    total = term = Decimal(1)
    for k in range(1, _MOST_STEPS):
        term *= ratio(k)
        if total + term == total:
            return total
        total += term
    raise ArithmeticError


def _decimal_atan(x: Decimal) -> Decimal:
    for _ in range(4):
        x /= 1 + (1 + x * x).sqrt()
    return 16 * x * _by_ratio(lambda k: -x * x * (2 * k - 1) / (2 * k + 1))


@cache
def _pi_to(digits: int) -> Decimal:
    return 4 * _decimal_atan(Decimal(1))


def _decimal_pi() -> Decimal:
    return _pi_to(decimal.getcontext().prec)


def _decimal_sin(x: Decimal, quarter_turns: int = 0) -> Decimal:
    size = abs(x) + quarter_turns
    if size > 3 or quarter_turns:
        pi = _decimal_pi()
        x = (x + quarter_turns * pi / 2).remainder_near(2 * pi)
    return x * _by_ratio(lambda k: -x * x / (2 * k * (2 * k + 1))) + _blur(size)


@cache
def _spouge(digits: int) -> list[Decimal]:
    count, e = digits * 13 // 10, Decimal(1).exp()
    terms = [
        Decimal(k - count) ** (k - 1)
        * Decimal(count - k).sqrt()
        * e ** (count - k)
        / math.factorial(k - 1)
        for k in range(1, count)
    ]
    return [(2 * _decimal_pi()).sqrt(), *terms]


def _decimal_gamma(a: Decimal) -> Decimal:
    """Spouge's approximation, whose sum needs twice the digits."""
    if a == a.to_integral_value() and a < 3000:
        return +Decimal(math.factorial(int(a) - 1))
    if a < 0:
        return _decimal_pi() / (_decimal_sin(_decimal_pi() * a) * _decimal_gamma(1 - a))
    with decimal.localcontext() as context:
        digits, context.prec = context.prec, 2 * context.prec
        first, *others = _spouge(digits)
        total = first + sum(c / (a + k) for k, c in enumerate(others, 1))
    shifted = a + len(others) + 1
    value = ((a + Decimal("0.5")) * shifted.ln() - shifted).exp() * total / a
    return value + _blur(value)


def _decimal_sum(*terms: Decimal) -> Decimal:
    total, largest = sum(terms, Decimal(0)), max(terms, key=abs)
    counts = abs(largest) < 10**30 and all(term.as_tuple().exponent == 0 for term in terms)
    return total if counts else total + _blur(largest)


_EXP_SERIES = tuple(1 / math.factorial(k) for k in range(2, 14))
_LN2_HIGH = 0.6931471803691238  # its last 21 bits are zero, so its multiples are exact
_LN2_LOW = 1.9082149292705877e-10
_ROUNDER = 1.5 * 2.0**52  # adding this rounds to an integer, left in the low bits


@_intrinsic
def _bits(typer: Any, x: Any) -> Any:
    return types.int64(_FLOAT), lambda c, builder, s, args: builder.bitcast(*args, ir.IntType(64))


@_intrinsic
def _from_bits(typer: Any, n: Any) -> Any:
    return _FLOAT(types.int64), lambda c, builder, s, args: builder.bitcast(*args, ir.DoubleType())


@_intrinsic
def _polynomial(typer: Any, x: Any, coefficients: Any) -> Any:
    """Estrin's scheme with fused multiply-adds; the lowest coefficient is first."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        power, fused = args[0], ["contract"]
        terms = [builder.extract_value(args[1], index) for index in range(len(coefficients))]
        while len(terms) > 1:
            highs = [builder.fmul(term, power, flags=fused) for term in terms[1::2]]
            sums = [
                builder.fadd(*pair, flags=fused) for pair in zip(terms[::2], highs, strict=False)
            ]
            terms, power = sums + terms[2 * len(sums) :], builder.fmul(power, power)
        return terms[0]

    return _FLOAT(_FLOAT, coefficients), emit


@_inline
def _exp_parts(x: _Real) -> tuple[_Real, _Real, _Real]:
    """(e, p, q) such that exp(x) = (1 + e) p q, where p and q are powers of two."""
    x = _where(x > 710, 710.0, _where(x < -750, -750.0, x))
    rounded = x * 1.4426950408889634 + _ROUNDER
    k = rounded - _ROUNDER
    r = x - k * _LN2_HIGH - k * _LN2_LOW
    power = _bits(rounded) - _bits(_ROUNDER)
    half = power >> 1
    excess = r + r * r * _polynomial(r, _EXP_SERIES)
    return excess, _from_bits((half + 1023) << 52), _from_bits((power - half + 1023) << 52)


@_inline
def _exp(x: _Real) -> _Real:
    excess, p, q = _exp_parts(x)
    return (1 + excess) * p * q


@_inline
def _expm1(x: _Real) -> _Real:
    excess, p, q = _exp_parts(x)
    return _where(x > 40, (1 + excess) * p * q, excess * (p * q) + (p * q - 1))


@_inline
def _exp_gap(x: _Real) -> _Real:
    gap = _expm1(-abs(x))
    return _where(x > 0, -gap, gap)


@_inline
def _if_certain(value: _Real, digits: _Real, error: _Real) -> _Real:
    """NaN for a `value` that overflowed from `digits` which were mostly error."""
    return _where((abs(value) == np.inf) & (error * _UNIT > 0.1 * abs(digits)), _INEXACT, value)


@_inline
def _if_close(error: _Real, difference: _Real) -> _Real:
    """`error`, where it could change the sign of `difference`."""
    return _where(abs(difference) >= error * _UNIT, 0.0, error)


def _settled(exact: Callable, point: list[float], shifts: np.ndarray, count: int) -> np.ndarray:
    previous = result = np.full(count, np.nan)
    for digits in (40, 55, 110, 130, 400, 420):
        with decimal.localcontext(decimal.Context(digits, Emin=-(10**17), Emax=10**17)):
            args = [
                Decimal(x) + Decimal(shift * 1e-25) * Decimal(x or 1e-25)
                if shift and math.isfinite(x)
                else Decimal(x)
                for x, shift in zip(point, shifts.tolist(), strict=True)
            ]
            try:
                values = np.array([float(value) for value in exact(*args)])
            except (ArithmeticError, ValueError):
                break
        agreed = abs(values - previous) <= 1e-13 * abs(values)
        agreed &= np.isfinite(values) & ((values != 0) | (digits > 400))
        result, previous = np.where(agreed, values, result), values
        if not np.isnan(result).any():
            break
    return result


def _point_by_point(
    exact: Callable, points: np.ndarray, movable: np.ndarray, count: int
) -> np.ndarray:
    """The `count` results of `exact` at each point; at a singularity, the limit if there is one."""
    results = np.full((count, points.shape[1]), np.nan)
    for index, point in enumerate(points.T.tolist()):
        values = _settled(exact, point, np.zeros(len(point)), count)
        if np.isnan(values).any():
            shifts = movable * np.sqrt(np.arange(2, 2 + len(point)))
            above, below = (_settled(exact, point, s, count) for s in (shifts, -shifts * shifts))
            limit = np.where(abs(above - below) <= 1e-12 * abs(above), above, np.nan)
            values = np.where(np.isnan(values), limit, values)
        results[:, index] = values
    return results


def _in_decimals(exact: Callable) -> Callable:
    return partial(_point_by_point, exact)


def _batched_type(context: Any) -> Any:
    return ir.FunctionType(ir.VoidType(), [context.get_value_type(arg) for arg in _BATCHED.args])


@_intrinsic
def _address(typer: Any, function: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        declared = cgutils.get_or_insert_function(
            builder.module, _batched_type(context), function.symbol
        )
        return builder.ptrtoint(declared, cgutils.intp_t)

    return types.intp(function), emit


_DRIVER = types.void(types.intp, _POINTER, _POINTER, _FLOAT, _FLOAT)
_DIGITS = 2 * _BATCH
_ERROR = 4 * _BATCH


# Where the rows of a loop's table start; the first holds the anchors, and later the result.
_OFFSET = _BATCH


def _tanh_sinh() -> np.ndarray:
    """Nested nodes, coarsest first, in three rows.

    They are the distance from the nearer end (negative from the upper), the weight, and the share
    of the range at which the trapezoid rule has the same node.
    """
    k = np.arange(512)
    k = k[np.argsort(-np.gcd(k, 32), kind="stable")]
    span, steepness = 3.82, 1.7  # the fewest nodes for the smooth and the end-singular alike
    # A rule and its half can agree by symmetry: on any even integrand if the centre is midway
    # between two nodes, and on a staircase if it is a node. So it is just off a node.
    share = (k + 0.25) / 512
    s = (2 * share - 1) * span
    distance = 1 / (1 + np.exp(steepness * np.sinh(abs(s))))
    weight = steepness * np.cosh(s) * distance * (1 - distance) * 2 * span
    return np.array([np.where(s > 0, -distance, distance), weight, share])


_QUICK = _tanh_sinh()  # the mean over the first 16, 32, ... 512 nodes is a rule; 0 and 63 are ends
_SCALE = 3 * _BATCH
_SPARE = 5 * _BATCH


@_inline
def _around(centre: _Real, s: _Real) -> tuple[_Real, _Real]:
    """u = centre + 2 sinh(s), which spaces nodes more widely far from the peak, and du/ds."""
    growth = _exp(s)
    return centre + (growth - 1 / growth), growth + 1 / growth


@_intrinsic
def _call(typer: Any, address: Any, count: Any, rows: Any, given: Any) -> Any:
    """Call the batched function at `address`."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.call(builder.inttoptr(args[0], _batched_type(context).as_pointer()), args[1:])
        return context.get_dummy_value()

    return types.void(types.intp, *_BATCHED.args), emit


_ATANH_SERIES = tuple(2 / k for k in range(3, 23, 2))


@_inline
def _log(x: _Real) -> _Real:
    subnormal = x < 2.0**-1022
    bits = _bits(_where(subnormal, x * 2.0**54, x))
    power = (bits - _bits(0.7071067811865476)) >> 52
    f = _from_bits(bits - (power << 52)) - 1
    k = _from_bits(power + _bits(_ROUNDER)) - _where(subnormal, _ROUNDER + 54, _ROUNDER)
    s = f / (2 + f)  # log(1 + f) = 2 atanh(s), and 2 s = f - s f
    result = k * _LN2_HIGH + (
        f - s * (f - s * s * _polynomial(s * s, _ATANH_SERIES)) + k * _LN2_LOW
    )
    return _where((x > 0) & (x < np.inf), result, _where(x == 0, -np.inf, _where(x < 0, np.nan, x)))


@_inline
def _log1p(x: _Real) -> _Real:
    total = 1 + x
    return _log(total) + _where((total > 0) & (total < 1e300), (x - (total - 1)) / total, 0.0)


@_inline
def _place(u: _Real, low: _Real, high: _Real) -> tuple[_Real, _Real, _Real]:
    """Map u onto the range, logarithmically near both ends: anchor, offset, log dt/du."""
    width = high - low
    bounded = width < np.inf
    reach = _where(bounded, _log(width) - abs(u), u)
    share = _where(bounded, _log1p(_exp(-abs(u))), 0.0)
    size = _where(bounded & (abs(u) < 700), width * _exp(-abs(u) - share), _exp(reach - share))
    upper = _where(bounded, u, _where(high < np.inf, 1.0, -1.0)) > 0
    return _where(upper, high, low), _where(upper, -size, size), reach - 2 * share


@_intrinsic(prefer_literal=True)
def _scratch(typer: Any, rows: Any) -> Any:
    """A fixed number of rows on the stack."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return cgutils.alloca_once(builder, ir.DoubleType(), rows.literal_value * _BATCH)

    return _POINTER(rows), emit


@_compiled(types.void(*_DRIVER.args, types.intp))
def _mapped(f: int, rows: _Memory, given: _Memory, low: float, high: float, count: int) -> None:
    """Samples of f(t) dt/du, at the u that are in the spare row."""
    stretch = _scratch(1)
    for index in range(count):
        rows[index], rows[_OFFSET + index], stretch[index] = _place(rows[_SPARE + index], low, high)
    _call(f, count, rows, given)
    for index in range(count):
        blur = abs(rows[_SPARE + index]) + abs(stretch[index]) + 4
        rows[_ERROR + index] += abs(rows[_DIGITS + index]) * blur
        rows[_SCALE + index] += stretch[index]


@_inline
def _put(rows: _Memory, result: tuple) -> None:
    rows[0], rows[1], rows[2] = result


@_inline
def _minimum(a: _Real, b: _Real) -> _Real:
    return _where((a < b) | (a != a), a, b)


@_inline
def _quick_error(fine: _Real, coarse: _Real, coarser: _Real, ends: _Real, noise: _Real) -> _Real:
    """The error of a tanh-sinh sum, or NaN unless the sum of half the nodes is already right."""
    change, before = abs(fine - coarse), abs(coarse - coarser)
    allowed = 4e-11 * abs(fine) + _minimum(2 * _UNIT * noise, 1e-9 * before)
    settled = (change <= allowed) & (ends <= 1e-13 * abs(fine)) & (abs(fine) < np.inf)
    left = change * _minimum(change / (before + 1e-300), 1.0)
    return _where(settled, noise + (left + 0.1 * ends) / _UNIT, np.nan)


@_inline
def _total(rows: _Memory, start: int, count: int) -> float:
    """The sum of a multiple of four values, in four chains that the processor runs side by side."""
    a = b = c = d = 0.0
    for index in range(start, start + count, 4):
        a, b, c, d = a + rows[index], b + rows[index + 1], c + rows[index + 2], d + rows[index + 3]
    return (a + b) + (c + d)


@_inline
def _worth_doubling(fine: _Real, coarse: _Real, ends: _Real, nodes: int) -> _Real:
    hope = 1.0 if nodes == 64 else 0.03 if nodes == 128 else 1e-4
    return (abs(fine - coarse) < hope * abs(fine)) & (ends <= 1e-13 * abs(fine))


@_compiled(types.void(*_DRIVER.args, _FLOAT, _FLOAT, _FLOAT))
def _doubling(
    f: int,
    rows: _Memory,
    given: _Memory,
    low: float,
    high: float,
    centre: float,
    start: float,
    stop: float,
) -> None:
    """A nested rule with 64 nodes, and more if they help. The error is NaN if 512 are too few.

    It is the trapezoid rule around `centre` from `start` to `stop`, or tanh-sinh if that is NaN.
    """
    width, top, bound = stop - start, -1e300, np.nan
    total = noise = ends = fine = coarse = 0.0
    weights = _scratch(1)
    for nodes in range(64, 513, 64):
        first = nodes - 64
        if np.isnan(centre):
            for index in range(64):
                distance, weights[index] = _QUICK[0, first + index], _QUICK[1, first + index]
                rows[index] = _where(distance < 0, high, low)
                rows[_OFFSET + index] = width * distance
            _call(f, 64, rows, given)
        else:
            for index in range(64):
                s = start + width * _QUICK[2, first + index]
                rows[_SPARE + index], weights[index] = _around(centre, s)
            _mapped(f, rows, given, low, high, 64)
        for index in range(16 if first == 0 else 0):  # the coarsest nodes span the range
            top = _where(rows[_SCALE + index] > top, rows[_SCALE + index], top)
        for index in range(64):
            size = _exp(rows[_SCALE + index] - top) * weights[index]
            rows[_DIGITS + index] *= size
            rows[_ERROR + index] *= size
        total += _total(rows, _DIGITS, 64)
        noise += _total(rows, _ERROR, 64)
        if first == 0:
            coarse, fine = _total(rows, _DIGITS, 16) / 16, _total(rows, _DIGITS, 32) / 32
            ends = (abs(rows[_DIGITS]) + abs(rows[_DIGITS + 63])) / 64
        if nodes & (nodes - 1) == 0:
            coarser, coarse, fine = coarse, fine, total / nodes
            bound = _quick_error(fine, coarse, coarser, ends, noise / nodes + 2 * abs(fine))
            if bound == bound or not _worth_doubling(fine, coarse, ends, nodes):
                break
    trusted = top > -1e300 and (fine == 0 or abs(fine) > 1e-250)
    _put(rows, (fine * width, top, bound * width if trusted else np.nan))


@_inline
def _maximum(a: _Real, b: _Real) -> _Real:
    return _where((a > b) | (a != a), a, b)


@_inline
def _merge(a: tuple, b: tuple) -> tuple[_Real, _Real, _Real]:
    """The sum of two numbers, each given as (digits, scale, error)."""
    a_scale = _where((a[0] == 0) & (a[2] == 0), -1e308, _maximum(a[1], -1e308))
    b_scale = _where((b[0] == 0) & (b[2] == 0), -1e308, _maximum(b[1], -1e308))
    scale = _maximum(a_scale, b_scale)
    a_weight, b_weight = _exp(a_scale - scale), _exp(b_scale - scale)
    digits = a[0] * a_weight + b[0] * b_weight
    error = a[2] * a_weight + b[2] * b_weight + abs(digits)
    return digits, _where(scale > -1e308, scale, 0.0), error


_EDGES = np.array([-1500.0, -300, -100, -40, -16, -6, -2, 0, 2, 6, 16, 40, 100, 300, 1500])
_NEGLIGIBLE = 38.0  # a value this far below the largest, in logarithms, adds nothing


@_inline
def _hides_peak(before: _Real, here: _Real, after: _Real) -> _Real:
    """How high a peak could be, in logarithms, that shows as one sample above its neighbours."""
    bend = 2 * here - before - after
    sharp = (here > before) & (here > after) & (bend > 20) & (bend < np.inf)
    return _where(sharp, here + bend, -np.inf)


@_inline
def _may_matter(digits: _Real, scale: _Real, error: _Real, floor: _Real) -> _Real:
    """Whether a sample is small only by a zero or by cancelling, so its neighbours may not be."""
    return ((digits == 0) & (scale > floor)) | (scale + _log(error) > floor + 20)


_INTEGRAL_FAILS = _NANS[3]
_MOST_PANELS = 3000


def _clenshaw_curtis() -> np.ndarray:
    """33 nodes on [0, 1], their weights, and the rows that give the last Chebyshev coefficients."""
    k = np.arange(33)
    halved = np.where(k % 32, 1.0, 0.5)
    transform = (
        np.sin((abs(np.outer(k, k) % 64 - 32) - 16) * np.pi / 32) * np.outer(halved, halved) / 16
    )
    weights = (1 / (1.0 - k[::2] ** 2)) @ transform[::2]
    return np.array([np.sin(k * np.pi / 64) ** 2, weights, *transform[-3:]])


_PANEL = _clenshaw_curtis()


@_compiled(_FLOAT(_POINTER, types.intp, _FLOAT))
def _rescale(rows: _Memory, count: int, top: float) -> float:
    """Bring the samples to the scale `top`, or if that is NaN to their largest, and return it."""
    if np.isnan(top):
        top = -1e300
        for index in range(count):
            empty = (rows[_DIGITS + index] == 0) & (rows[_ERROR + index] == 0)
            top = _where((rows[_SCALE + index] > top) & ~empty, rows[_SCALE + index], top)
    for index in range(count):
        size = _exp(_where(rows[_SCALE + index] - top > 700, 700.0, rows[_SCALE + index] - top))
        rows[_DIGITS + index] *= size
        rows[_ERROR + index] *= size
    return top


@_compiled(types.void(*_DRIVER.args, _POINTER, types.intp))
def _refine(
    f: int, rows: _Memory, given: _Memory, low: float, high: float, edges: _Memory, count: int
) -> None:
    """Clenshaw-Curtis on `count` panels between `edges`, cutting in three those that need it."""
    panels = np.empty((3 * _MOST_PANELS + 16, 7))  # a, b, scale, value, two errors, hidden peak
    for index in range(count):
        panels[index, 0], panels[index, 1] = edges[index], edges[index + 1]
    first, last = 0, count
    total, scale, error = 0.0, -1e300, 0.0
    while first < last:
        previous = scale
        for panel in range(first, last):
            a, width = panels[panel, 0], panels[panel, 1] - panels[panel, 0]
            for index in range(33):
                rows[_SPARE + index] = a + width * _PANEL[0, index]
            _mapped(f, rows, given, low, high, 33)
            for index in range(33):
                size = abs(rows[_DIGITS + index]) + rows[_ERROR + index] * _UNIT
                rows[index] = rows[_SCALE + index] + _log(size)
            top, hidden = -1e300, -np.inf
            for index in range(33):
                top = _where(rows[index] > top, rows[index], top)
            for index in range(31):
                hidden = max(hidden, _hides_peak(rows[index], rows[index + 1], rows[index + 2]))
            _rescale(rows, 33, top)
            value = noise = c30 = c31 = c32 = 0.0
            for index in range(33):
                digits = rows[_DIGITS + index]
                value += digits * _PANEL[1, index]
                noise += rows[_ERROR + index] * _PANEL[1, index]
                c30 += digits * _PANEL[2, index]
                c31 += digits * _PANEL[3, index]
                c32 += digits * _PANEL[4, index]
            panels[panel, 2], panels[panel, 3], panels[panel, 6] = top, value * width, hidden
            panels[panel, 4] = max(abs(c30), abs(c31), abs(c32)) * width
            panels[panel, 5] = noise * width
            scale = max(scale, top)
        shrink = _exp(previous - scale)
        total, error = total * shrink, error * shrink
        size = total
        for panel in range(first, last):
            panels[panel, 2] = _exp(panels[panel, 2] - scale)
            size += panels[panel, 3] * panels[panel, 2]
        stop = last
        for panel in range(first, stop):
            a, b, weight = panels[panel, 0], panels[panel, 1], panels[panel, 2]
            rough, noise = panels[panel, 4] * weight, panels[panel, 5] * weight
            again = (
                rough > max(2e-14 * abs(size), 2 * _UNIT * noise) or panels[panel, 6] > scale - 30
            )
            if not (again and size == size and b - a > 1e-14 * (abs(a) + 1e-2)):
                total += panels[panel, 3] * weight
                error += noise + rough / _UNIT
            elif stop > _MOST_PANELS:
                total = _INTEGRAL_FAILS
            else:
                panels[last, 0], panels[last + 2, 1] = a, b
                panels[last, 1] = panels[last + 1, 0] = a + (b - a) / 3
                panels[last + 1, 1] = panels[last + 2, 0] = b - (b - a) / 3
                last += 3
        first = stop
    _put(rows, (total, scale, error))


_CORE = np.array([2.0, 4, 6, 8, 11, 14, 18, 23, 29, 36, 44, 54])
_FAR = np.array([0.03, 0.07, 0.13, 0.22, 0.35, 0.5, 0.7, 0.85, 1.0])


@_inline
def _furthest(low: _Real, high: _Real) -> _Real:
    """The largest |u| at which the offset is still a normal float."""
    return _maximum(_where(high - low < np.inf, 690 + _log(high - low), 690.0), 60.0)


@_inline
def _height(digits: _Real, scale: _Real, error: _Real, far: _Real) -> _Real:
    """The logarithm of a sample's size; NaN if it is only noise, or far out and near underflow."""
    height = scale + _log(abs(digits))
    noise = (error * _UNIT > 0.01 * abs(digits)) & (digits != 0) | (error != error)
    vanished = (scale == -np.inf) & (digits == digits)
    unusable = noise | (height == np.inf) | (far & (abs(digits) < 1e-280))
    return _where(vanished, -np.inf, _where(unusable, np.nan, height))


@_compiled(types.void(*_DRIVER.args, _POINTER))
def _scan(f: int, rows: _Memory, given: _Memory, low: float, high: float, found: _Memory) -> None:
    """Samples across the range, far towards an end only if the integrand has not died out there.

    `found` gets 43 of them: rows of u, their heights, digits, scales and errors.
    """
    span = _furthest(low, high) - _CORE[-1]
    found[21] = 0.0
    for index in range(21):
        u = _CORE[index] if index < 12 else _CORE[-1] + span * _FAR[index - 12]
        found[20 - index], found[22 + index] = -u, u
    floor = -np.inf
    for first, count, edge, inner in ((9, 25, 0, 0), (0, 9, 9, 10), (34, 9, 33, 32)):
        height = found[_OFFSET + edge]
        gone = height < floor and height <= found[_OFFSET + inner]
        if edge and (gone or (np.isnan(height) and floor > -np.inf)):
            for index in range(first, first + count):
                found[_OFFSET + index] = found[_DIGITS + index] = np.nan
            continue
        for index in range(count):
            rows[_SPARE + index] = found[first + index]
        _mapped(f, rows, given, low, high, count)
        for index in range(count):
            sample = rows[_DIGITS + index], rows[_SCALE + index], rows[_ERROR + index]
            at = first + index
            found[_DIGITS + at], found[_SCALE + at], found[_ERROR + at] = sample
            found[_OFFSET + at] = height = _height(*sample, edge > 0)
            if not edge and height - _NEGLIGIBLE > floor:
                floor = height - _NEGLIGIBLE


_INTEGRAL_DIVERGES = _NANS[2]


@_inline
def _tail(u: tuple, height: tuple, digits: tuple, blur: _Real, low: _Real, high: _Real) -> tuple:
    """The integral beyond the last sample, if the last three decay like one power of the offset."""
    rate = (height[1] - height[0]) / abs(u[1] - u[0])
    earlier = (height[2] - height[1]) / abs(u[2] - u[1])
    doubt = _UNIT * (blur + 2 * abs(u[0])) / abs(u[1] - u[0])
    steady = (digits[0] * digits[1] >= 0) & (abs(rate - earlier) < np.inf)
    share = _where(steady, _minimum((abs(rate - earlier) + doubt) / rate * 3, 1e3), 1e3)
    # Nearer to an end than its own size, the integrand may turn where no sample can follow.
    anchor, offset, _ = _place(u[0], low, high)
    unseen = (anchor != 0) & (abs(offset) > abs(anchor) * 1e-10) & (abs(offset) < 1e-100)
    share = _where(unseen, 1e3, share)
    total = _where(rate > 4 * doubt, _where(digits[0] < 0, -1.0, 1.0) / rate, _INTEGRAL_DIVERGES)
    nothing = height[0] == -np.inf
    flat = (height[0] < -1e12) & (abs(u[0]) > abs(u[1]))  # so deep that rounding hides the decay
    total, error = _where(flat, 1.0, total), _where(flat, 1.0, share / rate) / _UNIT
    error = _where(nothing, 0.0, error)
    return _where(nothing, 0.0, total), _where(nothing, 0.0, height[0]), error


@_compiled(_DRIVER)
def _thorough(f: int, rows: _Memory, given: _Memory, low: float, high: float) -> None:
    """Find where the mass is, integrate there, and extrapolate what lies beyond."""
    found = _scratch(5)
    _scan(f, rows, given, low, high, found)
    top, centre, lowest, highest = -np.inf, 21, 43, -1
    for index in range(43):
        if not np.isnan(found[_OFFSET + index]):
            lowest, highest = min(lowest, index), index
            if found[_OFFSET + index] > top:
                top, centre = found[_OFFSET + index], index
    if highest < 0:
        _put(rows, (found[_DIGITS + 21] * np.nan, 0.0, 0.0))
        return
    floor, left, right = top - _NEGLIGIBLE, centre, centre
    simple = top > -np.inf  # no sign of a second peak
    for index in range(lowest, highest + 1):
        at = _OFFSET + index
        sample = found[_DIGITS + index], found[_SCALE + index], found[_ERROR + index]
        matters = found[at] > floor or (9 <= index < 34 and _may_matter(*sample, floor))
        if matters or (
            0 < index < 42 and _hides_peak(found[at - 1], found[at], found[at + 1]) > floor
        ):
            left, right = min(left, index), max(right, index)
            simple &= found[at] > floor - 20
    left, right = max(left - 1, lowest), min(right + 1, highest)
    total = (0.0, 0.0, 0.0)
    for i, step, edge in ((min(lowest, 40), 1, left), (max(highest, 2), -1, right)):
        j, k = i + step, i + 2 * step
        heights = found[_OFFSET + i], found[_OFFSET + j], found[_OFFSET + k]
        if edge != i and heights[0] < floor and not heights[0] > heights[1]:
            continue
        signs = np.sign(found[_DIGITS + i]), np.sign(found[_DIGITS + j])
        blur = found[_ERROR + i] / abs(found[_DIGITS + i])
        total = _merge(
            total, _tail((found[i], found[j], found[k]), heights, signs, blur, low, high)
        )
    if simple and total[0] == total[0]:
        start = np.arcsinh((found[left] - found[centre]) / 2)
        stop = np.arcsinh((found[right] - found[centre]) / 2)
        _doubling(f, rows, given, low, high, found[centre], start, stop)
        if not np.isnan(rows[2]):
            _put(rows, _merge(total, (rows[0], rows[1], rows[2])))
            return
    edges, count = _scratch(1), 0
    edges[0] = found[left]
    for shift in _EDGES:
        u = min(found[centre] + shift, found[right])
        if u > edges[count]:
            count += 1
            edges[count] = u
    _refine(f, rows, given, low, high, edges, count if total[0] == total[0] else 0)
    _put(rows, _merge(total, (rows[0], rows[1], rows[2])))


@_compiled(types.void(*_DRIVER.args, _POINTER, types.intp))
def _piecewise(
    f: int, rows: _Memory, given: _Memory, low: float, high: float, breaks: _Memory, count: int
) -> None:
    a, stop = min(low, high), max(low, high)
    total = (0.0, 0.0, 0.0)
    while a < stop:
        b = 0.0 if a < 0 < stop else stop
        for index in range(count):
            b = _where((a < breaks[index]) & (breaks[index] < b), breaks[index], b)
        rows[2] = np.nan
        if b - a < np.inf:
            _doubling(f, rows, given, a, b, np.nan, a, b)
        if np.isnan(rows[2]):
            _thorough(f, rows, given, a, b)
        piece = (rows[0], rows[1], rows[2])
        total, a = piece if a == min(low, high) else _merge(total, piece), b
    _put(rows, (total[0] * (0.0 if low == high else np.sign(high - low)), total[1], total[2]))


@_intrinsic
def _stored(typer: Any, values: Any) -> Any:
    """A tuple's numbers, on the stack."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        memory = cgutils.alloca_once(builder, ir.DoubleType(), len(values) + 1)
        for index, kind in enumerate(values):
            value = context.cast(builder, builder.extract_value(args[0], index), kind, _FLOAT)
            builder.store(value, builder.gep(memory, [cgutils.intp_t(index)]))
        return memory

    return _POINTER(values), emit


@_inline
def _integrate(f: Any, low: float, high: float, given: tuple, breaks: tuple) -> tuple:
    """The integral of `f` as (digits, scale, error), split at those `breaks` that are in range."""
    rows = _scratch(6)
    _piecewise(_address(f), rows, _stored(given), low, high, _stored(breaks), len(breaks))
    return rows[0], rows[1], rows[2]


@_inline
def _limit_error(low: _Real, low_error: _Real, high: _Real, high_error: _Real) -> _Real:
    """The relative error that inexact limits cause in an integral."""
    width = abs(high - low)
    return _where((width > 0) & (width < np.inf), (low_error + high_error) / width, 0.0)


_SINE_SERIES = tuple((-(math.pi**2)) ** k / math.factorial(2 * k + 1) for k in range(12))


@_inline
def _stirling(a: _Real) -> _Real:
    """loggamma(a) - (a - 1/2) log(a) + a - log(2 pi)/2, for a >= 10."""
    inverse = 1 / a
    z = inverse * inverse
    tail = 1 / 1680 - z * (1 / 1188 - z * (691 / 360360 - z * (1 / 156)))
    return (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * tail))) * inverse


@_inline
def _log_gamma(a: float) -> float:
    """log|gamma(a)|, to 60 roundings absolute. Unlike a call of SciPy's, it vectorises."""
    z, r = _where(a < 0, 1 - a, a), abs(a - np.floor(a + 0.5))
    pair = z * (z + 9)  # (z + k)(z + 9 - k) is this plus k (9 - k)
    rising = _where(z < 10, pair * (pair + 8) * (pair + 14) * (pair + 18) * (pair + 20), 1.0)
    mirror = _where(a < 0, r * _polynomial(r * r, _SINE_SERIES), 1.0)  # sin(pi a) / pi
    z = _where(z < 10, z + 10, z)
    log = (z - 0.5) * (_log(z) - 1) + 0.4189385332046727 + _stirling(z) - _log(rising / mirror)
    return _where(a < 0, -log, log)


@_inline
def _moderate(exponent: _Real) -> _Real:
    """The size of an exponent, or NaN if products of such powers could overflow."""
    return _where(abs(exponent) < 230, abs(exponent), np.nan)


@_inline
def _moderate_size(size: _Real) -> _Real:
    return _moderate(size)


@_inline
def _one_minus_exp(x: _Real) -> _Real:
    return -_expm1(x)


@_inline
def _relative(error: _Real, value: _Real) -> _Real:
    return _where(error == 0, 0.0, error / abs(value))


_BLOCK = 2**18


def _column(array: np.ndarray, shape: tuple[int, ...], start: int, count: int) -> Any:
    """A stretch of `array` once broadcast, as floats. A single value stays single."""
    if array.size == 1:
        return np.float64(array.item())
    if array.shape == shape and (array.ndim == 1 or array.flags.c_contiguous):
        return np.ascontiguousarray(array.reshape(-1)[start : start + count], np.float64)
    return np.broadcast_to(array, shape).flat[start : start + count].astype(np.float64, copy=False)


def _common_shape(arrays: Sequence[np.ndarray]) -> tuple[int, ...]:
    shapes = {array.shape for array in arrays if array.ndim}
    return np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())


_LINKED: dict[str, Any] = {}
_LOCK = threading.RLock()


def _compile(function: Any, signature: Any) -> Any:
    cached = function.__module__ in sys.modules
    try:
        return numba.cfunc(signature, cache=cached, error_model="numpy")(function)
    except (RuntimeError, OSError):  # there is nowhere to keep the compiled code
        return numba.cfunc(signature, error_model="numpy")(function)


def _link_callees(function: Any) -> None:
    for name in function.__code__.co_names:
        value = function.__globals__.get(name)
        if isinstance(value, types.ExternalFunction):
            _link(value)
        elif getattr(value, "is_inlined", False):
            _link_callees(value)


def _scipy_address(name: str, arity: int) -> int:
    from scipy import LowLevelCallable
    from scipy.special import cython_special

    pattern = re.compile(rf"(__pyx_fuse_[0-9_]+)?{name}")
    for key in filter(pattern.fullmatch, cython_special.__pyx_capi__):
        signature = LowLevelCallable.from_cython(cython_special, key).signature
        if signature.startswith(f"double ({'double, ' * arity}int"):
            return get_cython_function_address("scipy.special.cython_special", key)
    raise ImportError(f"this SciPy has no compiled {name}")


def _link(external: Any) -> Any:
    """Compile a declared function, or load it from the cache, after all that it calls."""
    with _LOCK:
        if external.symbol not in _LINKED:
            function = _DECLARED[external.symbol]
            if isinstance(function, str):
                native, address = None, _scipy_address(function, len(external.sig.args))
            else:
                _link_callees(function)
                native = _compile(function, external.sig)
                address = native.address
            binding.add_symbol(external.symbol, address)
            _LINKED[external.symbol] = native
        return _LINKED[external.symbol]


@_intrinsic
def _memory_at(typer: Any, address: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.inttoptr(args[0], context.get_value_type(_POINTER))

    return _POINTER(types.intp), emit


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


def _real_array(value: Any) -> np.ndarray:
    array = np.asarray(value)
    if array.dtype.kind in "fiub":
        return array
    try:
        if array.dtype.kind == "O":  # a long integer, a fraction, a SymPy number
            return np.reshape([float(item) for item in array.flat], array.shape)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"a kernel's arguments must be real numbers, not {value!r:.60}")


def _points(columns: list[Any], index: np.ndarray) -> np.ndarray:
    rows = [column[index] if column.ndim else np.full(index.size, column) for column in columns]
    return np.reshape(rows, (len(columns), index.size))


def _recompute_extremes(columns: list[Any], out: np.ndarray, exact: Callable) -> None:
    """Plain products of huge or tiny arguments can leave the range of floats on the way."""
    doubtful = np.flatnonzero(((out == 0) | np.isinf(out)).any(axis=0))
    points = _points(columns, doubtful)
    extreme = (abs(np.frexp(points)[1]) > 200).any(axis=0)
    if extreme.any():
        values = exact(points[:, extreme], np.zeros(len(columns), bool), len(out))
        out[:, doubtful[extreme]] = np.where(np.isnan(values), out[:, doubtful[extreme]], values)


def _between_neighbours(evaluate: Callable, points: np.ndarray, movable: np.ndarray) -> np.ndarray:
    """The value at a removable singularity, from points a few roundings to either side."""
    step = movable * 2.0**-50 * (1 + np.arange(len(points))[:, None]) * points
    above, below = evaluate([points + step, points - step])
    return np.where(abs(above - below) <= 2e-11 * abs(above), (above + below) / 2, np.nan)


def _cause(values: np.ndarray) -> np.ndarray:
    """For each NaN, its index in `_CAUSES`."""
    code = (values.view(np.uint64) & np.uint64(255)).astype(np.intp)
    return np.where(code < len(_CAUSES), code, 0)


def _limit(evaluate: Callable, points: np.ndarray, movable: np.ndarray) -> np.ndarray:
    """The limit as the arguments that are 0 or infinite approach that, if it exists."""
    order = np.arange(len(points))[:, None]

    def approach(step: float, skew: float) -> np.ndarray:
        steps = step * (1 + skew * order)  # by different paths, or x/y would have a limit at 0
        moved = np.where(movable & (points == 0), steps, points)
        return np.where(np.isinf(points), np.sign(points) / abs(steps), moved)

    paths = ((1e-25, 0.3), (1e-50, 0.5), (1e-75, 0.7), (-1e-75, 0.9))
    far, near, nearest, opposite = evaluate([approach(*path) for path in paths])
    settled = abs(nearest - near) <= 2e-11 * abs(nearest)
    vanishing = (abs(nearest) <= 1e-4 * abs(near)) & (abs(near) <= 1e-4 * abs(far))
    jump = abs(opposite - nearest) > np.where(settled, 2e-11 * abs(nearest), abs(near))
    return np.where((settled | vanishing) & ~jump, np.where(settled, nearest, 0.0), np.nan)


def _second_attempts(
    body: Any, columns: list[Any], out: np.ndarray, whole: Sequence[int], exact: Any
) -> np.ndarray:
    """Mend what NaNs can be mended, and count the rest by cause. A NaN argument is no fault."""
    failed = np.flatnonzero(np.isnan(out).any(axis=0))
    points = _points(columns, failed)
    given = ~np.isnan(points).any(axis=0)
    failed, points = failed[given], points[:, given]
    values = out[:, failed]
    causes = _cause(values)
    movable = np.array([index not in whole for index in range(len(columns))], bool)[:, None]

    def attempt(method: Callable[[np.ndarray], np.ndarray], suits: Any) -> None:
        chosen = np.flatnonzero((np.isnan(values) & suits).any(axis=0))
        if chosen.size:
            old, new = values[:, chosen], method(points[:, chosen])
            values[:, chosen] = np.where(np.isnan(old), new, old)

    def evaluate(moved: list[np.ndarray]) -> np.ndarray:
        result = np.empty((len(out), len(moved) * moved[0].shape[1]))
        _evaluate(body, list(np.ascontiguousarray(np.hstack(moved))), result)
        return result.reshape(len(out), len(moved), -1).swapaxes(0, 1)

    extreme = (np.isinf(points) | (movable & (points == 0))).any(axis=0)
    attempt(lambda at: _limit(evaluate, at, movable), (causes < 2) & extreme)
    if exact:
        attempt(lambda at: exact(at, movable[:, 0], len(out)), causes < 2)
    if movable.any():
        attempt(lambda at: _between_neighbours(evaluate, at, movable), (causes == 0) & ~extreme)
    out[:, failed] = values
    return np.bincount(causes[np.isnan(values)], minlength=len(_CAUSES))


def _run(
    forms: Sequence[Any],
    args: Sequence[ArrayLike],
    outputs: int = 1,
    whole: Sequence[int] = (),
    exact: Any = None,
    stacklevel: int = 3,
) -> Any:
    """Evaluate a kernel on arguments that broadcast; those listed in `whole` are integers.

    Points that one of its `forms` cannot do go to the next, and then to `exact`.
    """
    arrays = [_real_array(arg) for arg in args]
    shape = _common_shape(arrays)
    results = np.empty((outputs, *shape))
    flat = results.reshape(outputs, -1)
    failures = np.zeros(len(_CAUSES), np.intp)
    with np.errstate(all="ignore"):
        for start in range(0, flat.shape[1], _BLOCK):
            out = flat[:, start : start + _BLOCK]
            columns = [_column(array, shape, start, out.shape[1]) for array in arrays]
            _evaluate(forms[0], columns, out)
            least = out.min()
            if least != least and len(forms) > 1:
                failed = np.flatnonzero(np.isnan(out).any(axis=0))
                mended = np.empty((outputs, failed.size))
                _evaluate(forms[1], [c[failed] if c.ndim else c for c in columns], mended)
                out[:, failed] = mended
                least = out.min()
            if exact and not (least > 0 and out.max() < np.inf):
                _recompute_extremes(columns, out, exact)
            if least != least:
                failures += _second_attempts(forms[-1], columns, out, whole, exact)
    if np.count_nonzero(failures):
        causes = "; ".join(text for text, count in zip(_CAUSES, failures, strict=True) if count)
        message = f"{failures.sum()} of {flat.size} results are NaN: {causes}"
        warnings.warn(message, RuntimeWarning, stacklevel=stacklevel)
    return results[0] if outputs == 1 else tuple(results)


@_inline
def _scaled(digits: _Real, scale: _Real) -> _Real:
    """digits * exp(scale), also where exp(scale) alone is out of range."""
    half = _exp(0.5 * scale)
    return digits * half * half


def _from_scipy(name: str, arity: int = 1) -> Any:
    _DECLARED[f"scipy_special_{name}"] = name
    return types.ExternalFunction(f"scipy_special_{name}", _FLOAT(*[_FLOAT] * arity))


_i0e = _from_scipy("i0e")
_ive = _from_scipy("ive", 2)


@_compiled(_FLOAT(_FLOAT, _FLOAT))
def _scaled_besseli(order: float, x: float) -> float:
    value = _i0e(x) if order == 0 else _ive(order, x)
    return np.nan if abs(value) < 1e-290 and x != 0 else value


@_inline
def _shifted(scale: _Real, shift: _Real) -> _Real:
    """exp(scale - shift). Only the scale of a zero can be far above the shift: keep that finite."""
    excess = scale - shift
    return _exp(_where((excess > 700) & (excess < np.inf), 700.0, excess))


@_inline
def _size(digits: _Real, scale: _Real) -> _Real:
    return _where(digits == 0, -np.inf, scale)


@_inline
def _sum_drift(a: _Real, a_drift: _Real, b: _Real, b_drift: _Real) -> _Real:
    """The relative error of a + b, from those of its terms."""
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1


@_inline
def _times(a: _Real, b: _Real) -> _Real:
    """a * b, which is 0 where a is, even if b is infinite."""
    return _where(a == 0, 0.0, a * b)


@_inline
def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


# ------------------------------------------- Kernels --------------------------------------------


def threshold_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf and discount = 0.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety
    95 (2010) 236-246, (32) and (51)-(54).

    threshold_cost_rate = (cp + (cf - cp)*exp((-failure_level +
    threshold)/damage_mean))/(shape*Integral((t/scale)**shape*exp(-(t/scale)**shape -
    threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean)), (t, 0, oo)))

    Operations: 10 additions, 16 multiplications, 21 function calls, 1 integral.
    """
    return _run(
        [_threshold_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, threshold],
    )


@_batched
def _threshold_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        damage_mean = rows[2 * _BATCH + index]
        failure_level = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        threshold = rows[6 * _BATCH + index]
        difference = cf - cp
        quotient = (threshold - failure_level) / damage_mean
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(difference, quotient)))
        product = cp * _shifted(0.0, scale_2)
        product_2 = difference * _shifted(quotient, scale_2)
        quotient_2 = 2.0 * math.sqrt(threshold) / math.sqrt(damage_mean)
        product_3 = 0.5 * shape
        quotient_3 = threshold / damage_mean
        product_4 = 3.0 * product_3
        product_5 = 2.0 * quotient_3
        product_6 = 3.0 * shape
        choice = _where(shape < 12.0, np.nan, scale)
        integral, integral_scale, integral_error = _integrate(
            _threshold_cost_rate_careful_integrand_1,
            0.0,
            np.inf,
            (quotient_2, product_3, scale, quotient_3, shape, product_4, product_5, product_6),
            (choice,),
        )
        product_10 = shape * integral
        quotient_4 = (product + product_2) / product_10
        difference_2 = scale_2 - integral_scale
        product_11 = abs(product_2) * (2.0 + _capped(2.0 * abs(quotient), quotient))
        quotient_5 = (product + product_11) / abs(product_10)
        value_2 = _if_certain(_scaled(quotient_4, difference_2), quotient_4, quotient_5)
        # The rest bounds the error.
        total_4 = _relative(integral_error * shape, product_10) + _capped(
            abs(difference_2), difference_2
        )
        total_5 = abs(value_2) * (4.0 + total_4) + _scaled(quotient_5, difference_2)
        rows[7 * _BATCH + index] = _checked(value_2, total_5)


@_batched
def _threshold_cost_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient_2 = given[0]
    product_3 = given[1]
    scale = given[2]
    quotient_3 = given[3]
    shape = given[4]
    product_4 = given[5]
    product_5 = given[6]
    product_6 = given[7]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log = _log(t / scale)
        product_7 = _times(product_3, log)
        value = _scaled(quotient_2, product_7)
        scaled_besseli = _scaled_besseli(0.0, value)
        product_8 = _times(shape, log)
        exp = _exp(product_8)
        total = value - (quotient_3 + exp) + product_8
        # The rest bounds the error.
        drift = _capped(2.0 * abs(product_7) + product_4, product_7)
        size = abs(product_8)
        total_2 = product_5 + exp * (2.0 + _capped(2.0 * size + product_6, product_8))
        total_3 = abs(total) + (total_2 + value * (5.0 + drift) + (3.0 * size + product_6))
        product_9 = abs(scaled_besseli) * (54.0 + (drift + _capped(total_3, total)))
        rows[2 * _BATCH + index] = scaled_besseli
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = product_9


def discounted_threshold_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety
    95 (2010) 236-246, (32) and (51)-(54).

    discounted_threshold_cost_rate = discount*(cp + (cf - cp)*exp((-failure_level +
    threshold)/damage_mean))*Integral((t/scale)**shape*exp(-discount*t)*exp(-(t/scale)**shape
    - threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0,
    oo))/Integral((t/scale)**shape*(1 - exp(-discount*t))*exp(-(t/scale)**shape -
    threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0, oo))

    Operations: 18 additions, 27 multiplications, 31 function calls, 2 integrals.
    """
    return _run(
        [_discounted_threshold_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, discount, threshold],
    )


@_batched
def _discounted_threshold_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        damage_mean = rows[2 * _BATCH + index]
        failure_level = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        discount = rows[6 * _BATCH + index]
        threshold = rows[7 * _BATCH + index]
        difference = cf - cp
        quotient = (threshold - failure_level) / damage_mean
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(difference, quotient)))
        product = cp * _shifted(0.0, scale_2)
        product_2 = difference * _shifted(quotient, scale_2)
        product_3 = discount * (product + product_2)
        quotient_2 = 2.0 * math.sqrt(threshold) / math.sqrt(damage_mean)
        product_4 = 0.5 * shape
        quotient_3 = threshold / damage_mean
        product_5 = 3.0 * product_4
        product_6 = 2.0 * quotient_3
        product_7 = 3.0 * shape
        choice = _where(shape < 12.0, np.nan, scale)
        integral, integral_scale, integral_error = _integrate(
            _discounted_threshold_cost_rate_careful_integrand_1,
            0.0,
            np.inf,
            (
                quotient_2,
                product_4,
                scale,
                quotient_3,
                shape,
                discount,
                product_5,
                product_6,
                product_7,
            ),
            (choice,),
        )
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _discounted_threshold_cost_rate_careful_integrand_2,
            0.0,
            np.inf,
            (
                quotient_2,
                product_4,
                scale,
                discount,
                quotient_3,
                shape,
                product_5,
                product_6,
                product_7,
            ),
            (choice,),
        )
        quotient_5 = product_3 * integral / integral_2
        total_6 = scale_2 + integral_scale
        difference_2 = total_6 - integral_scale_2
        product_14 = abs(product_2) * (2.0 + _capped(2.0 * abs(quotient), quotient))
        product_15 = (product + product_14) * discount
        product_16 = integral_error * (abs(product_3) + 1.1102230246251565e-16 * product_15)
        quotient_6 = (product_15 * abs(integral) + product_16) / abs(integral_2)
        value_2 = _if_certain(_scaled(quotient_5, difference_2), quotient_5, quotient_6)
        # The rest bounds the error.
        total_7 = _capped(abs(total_6), total_6) + _relative(integral_error_2, integral_2)
        product_17 = abs(value_2) * (5.0 + (total_7 + _capped(abs(difference_2), difference_2)))
        result = _checked(value_2, product_17 + _scaled(quotient_6, difference_2))
        rows[8 * _BATCH + index] = result


@_batched
def _discounted_threshold_cost_rate_careful_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient_2 = given[0]
    product_4 = given[1]
    scale = given[2]
    discount = given[3]
    quotient_3 = given[4]
    shape = given[5]
    product_5 = given[6]
    product_6 = given[7]
    product_7 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log = _log(t / scale)
        product_8 = _times(product_4, log)
        value = _scaled(quotient_2, product_8)
        choice_2 = _where(t == 0.0, -discount, -(_one_minus_exp(-(discount * t)) / t))
        product_12 = _scaled_besseli(0.0, value) * choice_2
        product_9 = _times(shape, log)
        exp = _exp(product_9)
        total_4 = value - (quotient_3 + exp) + product_9
        # The rest bounds the error.
        drift = _capped(2.0 * abs(product_8) + product_5, product_8)
        size = abs(product_9)
        total_2 = product_6 + exp * (2.0 + _capped(2.0 * size + product_7, product_9))
        total_5 = abs(total_4) + (total_2 + value * (5.0 + drift) + (3.0 * size + product_7))
        product_13 = abs(product_12) * (63.0 + (drift + _capped(total_5, total_4)))
        rows[2 * _BATCH + index] = -product_12
        rows[3 * _BATCH + index] = total_4
        rows[4 * _BATCH + index] = product_13


@_batched
def _discounted_threshold_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient_2 = given[0]
    product_4 = given[1]
    scale = given[2]
    quotient_3 = given[3]
    shape = given[4]
    discount = given[5]
    product_5 = given[6]
    product_6 = given[7]
    product_7 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log = _log(t / scale)
        product_8 = _times(product_4, log)
        value = _scaled(quotient_2, product_8)
        quotient_4 = _scaled_besseli(0.0, value) / t
        product_9 = _times(shape, log)
        exp = _exp(product_9)
        product_10 = discount * t
        total = value - (quotient_3 + exp + product_10) + product_9
        # The rest bounds the error.
        drift = _capped(2.0 * abs(product_8) + product_5, product_8)
        size = abs(product_9)
        total_2 = product_6 + exp * (2.0 + _capped(2.0 * size + product_7, product_9))
        total_3 = total_2 + 4.0 * product_10 + value * (5.0 + drift) + (3.0 * size + product_7)
        product_11 = abs(quotient_4) * (57.0 + (drift + _capped(abs(total) + total_3, total)))
        rows[2 * _BATCH + index] = quotient_4
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = product_11


def age_and_threshold_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate, for discount = 0.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety
    95 (2010) 236-246, (32) and (51)-(54).

    age_and_threshold_cost_rate = (cp*Integral(exp(-v - threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*sqrt(v)/sqrt(damage_mean)), (v, (age/scale)**shape, oo)) + shape*(cp +
    (cf - cp)*exp((-failure_level +
    threshold)/damage_mean))*Integral((t/scale)**shape*exp(-(t/scale)**shape -
    threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0,
    age)))/(age*Integral(exp(-v - threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*sqrt(v)/sqrt(damage_mean)), (v, (age/scale)**shape, oo)) +
    shape*Integral((t/scale)**shape*exp(-(t/scale)**shape - threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean)), (t, 0, age)))

    Operations: 29 additions, 39 multiplications, 53 function calls, 3 integrals.
    """
    return _run(
        [_age_and_threshold_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, age, threshold],
    )


@_batched
def _age_and_threshold_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        damage_mean = rows[2 * _BATCH + index]
        failure_level = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        age = rows[6 * _BATCH + index]
        threshold = rows[7 * _BATCH + index]
        quotient = 2.0 * math.sqrt(threshold) / math.sqrt(damage_mean)
        quotient_2 = threshold / damage_mean
        product = 2.0 * quotient_2
        product_3 = _times(shape, _log(age / scale))
        exp = _exp(product_3)
        integral, integral_scale, integral_error = _integrate(
            _age_and_threshold_cost_rate_careful_integrand_1,
            exp,
            np.inf,
            (quotient, quotient_2, product),
            (),
        )
        product_4 = cp * integral
        difference_2 = cf - cp
        quotient_3 = (threshold - failure_level) / damage_mean
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(difference_2, quotient_3)))
        product_5 = cp * _shifted(0.0, scale_2)
        product_6 = difference_2 * _shifted(quotient_3, scale_2)
        product_7 = shape * (product_5 + product_6)
        product_8 = 0.5 * shape
        product_9 = 3.0 * product_8
        product_10 = 3.0 * shape
        choice = _where(shape < 12.0, np.nan, scale)
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _age_and_threshold_cost_rate_careful_integrand_2,
            0.0,
            age,
            (quotient, product_8, scale, quotient_2, shape, product_9, product, product_10),
            (choice,),
        )
        product_14 = product_7 * integral_2
        total_4 = scale_2 + integral_scale_2
        maximum = _maximum(_size(product_4, integral_scale), _size(product_14, total_4))
        scale_3 = _common_scale(maximum)
        weight = _shifted(integral_scale, scale_3)
        product_15 = product_4 * weight
        weight_2 = _shifted(total_4, scale_3)
        product_16 = product_14 * weight_2
        product_17 = age * integral
        integral_3, integral_scale_3, integral_error_3 = _integrate(
            _age_and_threshold_cost_rate_careful_integrand_3,
            0.0,
            age,
            (quotient, product_8, scale, quotient_2, shape, product_9, product, product_10),
            (choice,),
        )
        product_19 = shape * integral_3
        maximum_2 = _maximum(_size(product_17, integral_scale), _size(product_19, integral_scale_3))
        scale_4 = _common_scale(maximum_2)
        weight_3 = _shifted(integral_scale, scale_4)
        product_20 = product_17 * weight_3
        weight_4 = _shifted(integral_scale_3, scale_4)
        product_21 = product_19 * weight_4
        total_5 = product_20 + product_21
        quotient_5 = (product_15 + product_16) / total_5
        difference_3 = scale_3 - scale_4
        product_22 = exp * (1.0 + _capped(2.0 * abs(product_3) + shape, product_3))
        total_6 = 2.0 + _limit_error(exp, product_22, np.inf, 0.0)
        product_23 = abs(product_6) * (2.0 + _capped(2.0 * abs(quotient_3), quotient_3))
        product_24 = (product_5 + product_23) * shape
        product_25 = integral_error_2 * (abs(product_7) + 1.1102230246251565e-16 * product_24)
        total_7 = (
            abs(product_16) * (4.0 + _capped(abs(total_4), total_4))
            + (product_24 * abs(integral_2) + product_25) * weight_2
        )
        total_8 = abs(product_15) * total_6 + integral_error * cp * weight + total_7
        quotient_6 = total_8 / abs(total_5)
        value_2 = _if_certain(_scaled(quotient_5, difference_3), quotient_5, quotient_6)
        # The rest bounds the error.
        total_9 = (
            abs(product_20) * total_6
            + integral_error * age * weight_3
            + (2.0 * abs(product_21) + integral_error_3 * shape * weight_4)
        )
        total_10 = _relative(total_9, total_5) + _capped(abs(difference_3), difference_3)
        total_11 = abs(value_2) * (4.0 + total_10) + _scaled(quotient_6, difference_3)
        rows[8 * _BATCH + index] = _checked(value_2, total_11)


@_batched
def _age_and_threshold_cost_rate_careful_integrand_3(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    product_8 = given[1]
    scale = given[2]
    quotient_2 = given[3]
    shape = given[4]
    product_9 = given[5]
    product = given[6]
    product_10 = given[7]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log = _log(t / scale)
        product_11 = _times(product_8, log)
        value = _scaled(quotient, product_11)
        scaled_besseli_2 = _scaled_besseli(0.0, value)
        product_12 = _times(shape, log)
        exp_2 = _exp(product_12)
        total = value - (quotient_2 + exp_2) + product_12
        # The rest bounds the error.
        drift_2 = _capped(2.0 * abs(product_11) + product_9, product_11)
        size = abs(product_12)
        total_2 = product + exp_2 * (2.0 + _capped(2.0 * size + product_10, product_12))
        total_3 = total_2 + value * (5.0 + drift_2) + (3.0 * size + product_10)
        product_18 = abs(scaled_besseli_2) * (
            54.0 + (drift_2 + _capped(abs(total) + total_3, total))
        )
        rows[2 * _BATCH + index] = scaled_besseli_2
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = product_18


@_batched
def _age_and_threshold_cost_rate_careful_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    product_8 = given[1]
    scale = given[2]
    quotient_2 = given[3]
    shape = given[4]
    product_9 = given[5]
    product = given[6]
    product_10 = given[7]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log = _log(t / scale)
        product_11 = _times(product_8, log)
        value = _scaled(quotient, product_11)
        quotient_4 = _scaled_besseli(0.0, value) / t
        product_12 = _times(shape, log)
        exp_2 = _exp(product_12)
        total = value - (quotient_2 + exp_2) + product_12
        # The rest bounds the error.
        drift_2 = _capped(2.0 * abs(product_11) + product_9, product_11)
        size = abs(product_12)
        total_2 = product + exp_2 * (2.0 + _capped(2.0 * size + product_10, product_12))
        total_3 = total_2 + value * (5.0 + drift_2) + (3.0 * size + product_10)
        product_13 = abs(quotient_4) * (57.0 + (drift_2 + _capped(abs(total) + total_3, total)))
        rows[2 * _BATCH + index] = quotient_4
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = product_13


@_batched
def _age_and_threshold_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    quotient_2 = given[1]
    product = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        v = anchor + offset
        product_2 = quotient * math.sqrt(v)
        scaled_besseli = _scaled_besseli(0.0, product_2)
        difference = product_2 - (quotient_2 + v)
        # The rest bounds the error.
        drift = _capped(abs(difference) + (product + 3.0 * v + 7.0 * product_2), difference)
        rows[2 * _BATCH + index] = scaled_besseli
        rows[3 * _BATCH + index] = difference
        rows[4 * _BATCH + index] = abs(scaled_besseli) * (56.0 + drift)


def discounted_age_and_threshold_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    age: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety
    95 (2010) 236-246, (32) and (51)-(54).

    discounted_age_and_threshold_cost_rate = (cp*exp(-age*discount)*Integral(exp(-v -
    threshold/damage_mean)*besseli(0, 2*sqrt(threshold)*sqrt(v)/sqrt(damage_mean)), (v,
    (age/scale)**shape, oo)) + shape*(cp + (cf - cp)*exp((-failure_level +
    threshold)/damage_mean))*Integral((t/scale)**shape*exp(-discount*t)*exp(-(t/scale)**shape
    - threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0,
    age)))/(shape*Integral((t/scale)**shape*(1 - exp(-discount*t))*exp(-(t/scale)**shape -
    threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*(t/scale)**(shape/2)/sqrt(damage_mean))/t, (t, 0, age))/discount + (1 -
    exp(-age*discount))*Integral(exp(-v - threshold/damage_mean)*besseli(0,
    2*sqrt(threshold)*sqrt(v)/sqrt(damage_mean)), (v, (age/scale)**shape, oo))/discount)

    Operations: 33 additions, 46 multiplications, 60 function calls, 3 integrals.
    """
    return _run(
        [_discounted_age_and_threshold_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, discount, age, threshold],
    )


@_batched
def _discounted_age_and_threshold_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        damage_mean = rows[2 * _BATCH + index]
        failure_level = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        discount = rows[6 * _BATCH + index]
        age = rows[7 * _BATCH + index]
        threshold = rows[8 * _BATCH + index]
        quotient = 2.0 * math.sqrt(threshold) / math.sqrt(damage_mean)
        quotient_2 = threshold / damage_mean
        product = 2.0 * quotient_2
        product_3 = _times(shape, _log(age / scale))
        exp = _exp(product_3)
        integral, integral_scale, integral_error = _integrate(
            _discounted_age_and_threshold_cost_rate_careful_integrand_1,
            exp,
            np.inf,
            (quotient, quotient_2, product),
            (),
        )
        product_4 = cp * integral
        product_5 = discount * age
        difference_2 = integral_scale - product_5
        difference_3 = cf - cp
        quotient_3 = (threshold - failure_level) / damage_mean
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(difference_3, quotient_3)))
        product_6 = cp * _shifted(0.0, scale_2)
        product_7 = difference_3 * _shifted(quotient_3, scale_2)
        product_8 = shape * (product_6 + product_7)
        product_9 = 0.5 * shape
        product_10 = 3.0 * product_9
        product_11 = 3.0 * shape
        choice = _where(shape < 12.0, np.nan, scale)
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _discounted_age_and_threshold_cost_rate_careful_integrand_2,
            0.0,
            age,
            (
                quotient,
                product_9,
                scale,
                quotient_2,
                shape,
                discount,
                product_10,
                product,
                product_11,
            ),
            (choice,),
        )
        product_16 = product_8 * integral_2
        total_4 = scale_2 + integral_scale_2
        maximum = _maximum(_size(product_4, difference_2), _size(product_16, total_4))
        scale_3 = _common_scale(maximum)
        weight = _shifted(difference_2, scale_3)
        product_17 = product_4 * weight
        weight_2 = _shifted(total_4, scale_3)
        product_18 = product_16 * weight_2
        integral_3, integral_scale_3, integral_error_3 = _integrate(
            _discounted_age_and_threshold_cost_rate_careful_integrand_3,
            0.0,
            age,
            (
                quotient,
                product_9,
                scale,
                discount,
                quotient_2,
                shape,
                product_10,
                product,
                product_11,
            ),
            (choice,),
        )
        quotient_5 = shape * integral_3 / discount
        negated = -product_5
        choice_3 = _where(discount == 0.0, -age, -(_one_minus_exp(negated) / discount))
        product_21 = integral * choice_3
        maximum_2 = _maximum(
            _size(quotient_5, integral_scale_3), _size(-product_21, integral_scale)
        )
        scale_4 = _common_scale(maximum_2)
        weight_3 = _shifted(integral_scale_3, scale_4)
        product_22 = quotient_5 * weight_3
        weight_4 = _shifted(integral_scale, scale_4)
        product_23 = product_21 * weight_4
        difference_4 = product_22 - product_23
        quotient_6 = (product_17 + product_18) / difference_4
        difference_5 = scale_3 - scale_4
        product_24 = exp * (1.0 + _capped(2.0 * abs(product_3) + shape, product_3))
        limit_error = _limit_error(exp, product_24, np.inf, 0.0)
        total_7 = (
            limit_error + _capped(product_5, negated) + _capped(abs(difference_2), difference_2)
        )
        total_8 = abs(product_17) * (2.0 + total_7) + integral_error * cp * weight
        product_25 = abs(product_7) * (2.0 + _capped(2.0 * abs(quotient_3), quotient_3))
        product_26 = (product_6 + product_25) * shape
        product_27 = integral_error_2 * (abs(product_8) + 1.1102230246251565e-16 * product_26)
        total_9 = (
            abs(product_18) * (4.0 + _capped(abs(total_4), total_4))
            + (product_26 * abs(integral_2) + product_27) * weight_2
        )
        quotient_7 = (total_8 + total_9) / abs(difference_4)
        value_2 = _if_certain(_scaled(quotient_6, difference_5), quotient_6, quotient_7)
        # The rest bounds the error.
        total_10 = 3.0 * abs(product_22) + integral_error_3 * shape / discount * weight_3
        total_11 = abs(product_23) * (6.0 + limit_error) + integral_error * abs(choice_3) * weight_4
        total_12 = _relative(total_10 + total_11, difference_4) + _capped(
            abs(difference_5), difference_5
        )
        total_13 = abs(value_2) * (4.0 + total_12) + _scaled(quotient_7, difference_5)
        rows[9 * _BATCH + index] = _checked(value_2, total_13)


@_batched
def _discounted_age_and_threshold_cost_rate_careful_integrand_3(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    product_9 = given[1]
    scale = given[2]
    discount = given[3]
    quotient_2 = given[4]
    shape = given[5]
    product_10 = given[6]
    product = given[7]
    product_11 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log = _log(t / scale)
        product_12 = _times(product_9, log)
        value = _scaled(quotient, product_12)
        choice_2 = _where(t == 0.0, -discount, -(_one_minus_exp(-(discount * t)) / t))
        product_19 = _scaled_besseli(0.0, value) * choice_2
        product_13 = _times(shape, log)
        exp_2 = _exp(product_13)
        total_5 = value - (quotient_2 + exp_2) + product_13
        # The rest bounds the error.
        drift_2 = _capped(2.0 * abs(product_12) + product_10, product_12)
        size = abs(product_13)
        total_2 = product + exp_2 * (2.0 + _capped(2.0 * size + product_11, product_13))
        total_6 = total_2 + value * (5.0 + drift_2) + (3.0 * size + product_11)
        product_20 = abs(product_19) * (63.0 + (drift_2 + _capped(abs(total_5) + total_6, total_5)))
        rows[2 * _BATCH + index] = -product_19
        rows[3 * _BATCH + index] = total_5
        rows[4 * _BATCH + index] = product_20


@_batched
def _discounted_age_and_threshold_cost_rate_careful_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    product_9 = given[1]
    scale = given[2]
    quotient_2 = given[3]
    shape = given[4]
    discount = given[5]
    product_10 = given[6]
    product = given[7]
    product_11 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log = _log(t / scale)
        product_12 = _times(product_9, log)
        value = _scaled(quotient, product_12)
        quotient_4 = _scaled_besseli(0.0, value) / t
        product_13 = _times(shape, log)
        exp_2 = _exp(product_13)
        product_14 = discount * t
        total = value - (quotient_2 + exp_2 + product_14) + product_13
        # The rest bounds the error.
        drift_2 = _capped(2.0 * abs(product_12) + product_10, product_12)
        size = abs(product_13)
        total_2 = product + exp_2 * (2.0 + _capped(2.0 * size + product_11, product_13))
        total_3 = total_2 + 4.0 * product_14 + value * (5.0 + drift_2) + (3.0 * size + product_11)
        product_15 = abs(quotient_4) * (57.0 + (drift_2 + _capped(abs(total) + total_3, total)))
        rows[2 * _BATCH + index] = quotient_4
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = product_15


@_batched
def _discounted_age_and_threshold_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    quotient_2 = given[1]
    product = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        v = anchor + offset
        product_2 = quotient * math.sqrt(v)
        scaled_besseli = _scaled_besseli(0.0, product_2)
        difference = product_2 - (quotient_2 + v)
        # The rest bounds the error.
        drift = _capped(abs(difference) + (product + 3.0 * v + 7.0 * product_2), difference)
        rows[2 * _BATCH + index] = scaled_besseli
        rows[3 * _BATCH + index] = difference
        rows[4 * _BATCH + index] = abs(scaled_besseli) * (56.0 + drift)


def renewal_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate, for discount = 0.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety
    95 (2010) 236-246, (32) and (51)-(54).

    renewal_cost_rate = (cp + (cf - cp)*exp((-failure_level +
    threshold)/damage_mean))/(scale*(1 + threshold/damage_mean)*gamma(1 + 1/shape))

    Operations: 5 additions, 7 multiplications, 3 function calls.
    """
    return _run(
        [_renewal_cost_rate_plain, _renewal_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, threshold],
        exact=_in_decimals(_renewal_cost_rate_exact),
    )


@_batched
def _renewal_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        damage_mean = rows[2 * _BATCH + index]
        failure_level = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        threshold = rows[6 * _BATCH + index]
        quotient = (threshold - failure_level) / damage_mean
        product = (cf - cp) * _exp(quotient)
        total = 1.0 + 1.0 / shape
        log_gamma = _log_gamma(total)
        quotient_2 = (cp + product) * _exp(-log_gamma) / (scale * (1.0 + threshold / damage_mean))
        # The rest bounds the error.
        sum_drift = _sum_drift(cp, 0.0, product, 3.0 + 2.0 * _moderate(quotient))
        bound = _moderate(log_gamma)
        total_2 = 2.0 * bound + 2.0 * (1.0 + (bound + 2.0 * _moderate_size(total)))
        rows[7 * _BATCH + index] = _within(quotient_2, 66.0 + (sum_drift + total_2))


@_batched
def _renewal_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        damage_mean = rows[2 * _BATCH + index]
        failure_level = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        threshold = rows[6 * _BATCH + index]
        difference = cf - cp
        quotient = (threshold - failure_level) / damage_mean
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(difference, quotient)))
        product = cp * _shifted(0.0, scale_2)
        product_2 = difference * _shifted(quotient, scale_2)
        product_3 = scale * (1.0 + threshold / damage_mean)
        quotient_2 = (product + product_2) / product_3
        total = 1.0 + 1.0 / shape
        log_gamma = _log_gamma(total)
        difference_2 = scale_2 - log_gamma
        product_4 = abs(product_2) * (2.0 + _capped(2.0 * abs(quotient), quotient))
        quotient_3 = (product + product_4) / product_3
        value = _if_certain(_scaled(quotient_2, difference_2), quotient_2, quotient_3)
        # The rest bounds the error.
        size = abs(log_gamma)
        drift = _capped(2.0 * size + (60.0 + 2.0 * (1.0 + (size + 2.0 * total))), -log_gamma)
        product_5 = abs(value) * (6.0 + (drift + _capped(abs(difference_2), difference_2)))
        result = _checked(value, product_5 + _scaled(quotient_3, difference_2))
        rows[7 * _BATCH + index] = result


def _renewal_cost_rate_exact(
    shape: Decimal,
    scale: Decimal,
    damage_mean: Decimal,
    failure_level: Decimal,
    cp: Decimal,
    cf: Decimal,
    threshold: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(cf, -cp) * (_decimal_sum(threshold, -failure_level) / damage_mean).exp(),
        )
        / scale
        / _decimal_sum(Decimal(1), threshold / damage_mean)
        / _decimal_gamma(_decimal_sum(Decimal(1), 1 / shape)),
    )


def discounted_renewal_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    damage_mean: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    discount: ArrayLike,
    threshold: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety
    95 (2010) 236-246, (32) and (51)-(54).

    discounted_renewal_cost_rate = shape*(cp + (cf - cp)*exp((-failure_level + threshold)/dama
    ge_mean))*exp(-discount*threshold*Integral(exp(-discount*t)*exp(-(t/scale)**shape), (t, 0,
    oo))/damage_mean)*Integral((t/scale)**shape*exp(-discount*t)*exp(-(t/scale)**shape)/t, (t,
    0, oo))/(exp(-discount*threshold*Integral(exp(-discount*t)*exp(-(t/scale)**shape), (t, 0,
    oo))/damage_mean)*Integral(exp(-discount*t)*exp(-(t/scale)**shape), (t, 0, oo)) + (1 -
    exp(-discount*threshold*Integral(exp(-discount*t)*exp(-(t/scale)**shape), (t, 0,
    oo))/damage_mean))/discount)

    Operations: 18 additions, 29 multiplications, 35 function calls, 2 integrals.
    """
    return _run(
        [_discounted_renewal_cost_rate_careful],
        [shape, scale, damage_mean, failure_level, cp, cf, discount, threshold],
    )


@_batched
def _discounted_renewal_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        damage_mean = rows[2 * _BATCH + index]
        failure_level = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        discount = rows[6 * _BATCH + index]
        threshold = rows[7 * _BATCH + index]
        difference = cf - cp
        quotient = (threshold - failure_level) / damage_mean
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(difference, quotient)))
        product = cp * _shifted(0.0, scale_2)
        product_2 = difference * _shifted(quotient, scale_2)
        product_3 = shape * (product + product_2)
        product_4 = 3.0 * shape
        integral, integral_scale, integral_error = _integrate(
            _discounted_renewal_cost_rate_careful_integrand_1,
            0.0,
            np.inf,
            (shape, scale, discount, product_4),
            (),
        )
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _discounted_renewal_cost_rate_careful_integrand_2,
            0.0,
            np.inf,
            (shape, scale, discount, product_4),
            (),
        )
        product_8 = discount * threshold
        negated_2 = -(product_8 * integral_2 / damage_mean)
        quotient_3 = integral_error_2 * product_8 / damage_mean
        value = _if_certain(_scaled(negated_2, integral_scale_2), negated_2, quotient_3)
        total_3 = integral_scale_2 + value
        test = discount == 0.0
        size_2 = abs(value)
        test_2 = size_2 < 1e-100
        choice = _where(
            test,
            -(threshold * integral_2 / damage_mean),
            _where(test_2, negated_2, _exp_gap(value)) / discount,
        )
        maximum = _maximum(value, 0.0)
        total_4 = _where(test_2, integral_scale_2, 0.0) + maximum
        choice_2 = _where(test, integral_scale_2, total_4)
        maximum_2 = _maximum(_size(-choice, choice_2), _size(integral_2, total_3))
        scale_3 = _common_scale(maximum_2)
        weight = _shifted(total_3, scale_3)
        product_9 = integral_2 * weight
        weight_2 = _shifted(choice_2, scale_3)
        product_10 = choice * weight_2
        difference_3 = product_9 - product_10
        quotient_4 = product_3 * integral / difference_3
        total_5 = scale_2 + integral_scale
        total_6 = total_5 + value
        difference_4 = total_6 - scale_3
        product_11 = abs(product_2) * (2.0 + _capped(2.0 * abs(quotient), quotient))
        product_12 = (product + product_11) * shape
        product_13 = integral_error * (abs(product_3) + 1.1102230246251565e-16 * product_12)
        quotient_5 = (product_12 * abs(integral) + product_13) / abs(difference_3)
        value_2 = _if_certain(_scaled(quotient_4, difference_4), quotient_4, quotient_5)
        # The rest bounds the error.
        value_3 = _scaled(quotient_3, integral_scale_2)
        total_7 = 4.0 * size_2 + value_3
        drift_2 = _capped(total_7, value)
        total_8 = _capped(abs(total_5), total_5) + drift_2 + _capped(abs(total_6), total_6)
        total_9 = _where(maximum == value, value_3, 0.0) + _if_close(total_7, value)
        total_10 = _capped(4.0 * maximum + total_9, maximum) + _capped(abs(total_4), total_4)
        choice_3 = _where(
            test,
            integral_error_2 * threshold / damage_mean,
            _where(test_2, quotient_3, value_3) / discount,
        )
        total_11 = abs(product_10) * (1.0 + _where(test, 2.0, 7.0 + total_10)) + choice_3 * weight_2
        product_14 = abs(product_9) * (1.0 + (drift_2 + _capped(abs(total_3), total_3)))
        relative = _relative(total_11 + (product_14 + integral_error_2 * weight), difference_3)
        total_12 = total_8 + relative + _capped(abs(difference_4), difference_4)
        total_13 = abs(value_2) * (6.0 + total_12) + _scaled(quotient_5, difference_4)
        rows[8 * _BATCH + index] = _checked(value_2, total_13)


@_batched
def _discounted_renewal_cost_rate_careful_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    scale = given[1]
    discount = given[2]
    product_4 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_5 = _times(shape, _log(t / scale))
        exp = _exp(product_5)
        product_6 = discount * t
        total_2 = exp + product_6
        negated = -total_2
        # The rest bounds the error.
        product_7 = exp * (1.0 + _capped(2.0 * abs(product_5) + product_4, product_5))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(total_2 + (product_7 + 3.0 * product_6), negated)


@_batched
def _discounted_renewal_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    scale = given[1]
    discount = given[2]
    product_4 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_2 = 1.0 / t
        product_5 = _times(shape, _log(t / scale))
        exp = _exp(product_5)
        product_6 = discount * t
        difference_2 = product_5 - (exp + product_6)
        # The rest bounds the error.
        size = abs(product_5)
        total = exp * (2.0 + _capped(2.0 * size + product_4, product_5)) + 4.0 * product_6
        drift = _capped(abs(difference_2) + (total + (3.0 * size + product_4)), difference_2)
        rows[2 * _BATCH + index] = quotient_2
        rows[3 * _BATCH + index] = difference_2
        rows[4 * _BATCH + index] = quotient_2 * (3.0 + drift)
