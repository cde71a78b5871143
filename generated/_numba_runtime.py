# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""The helpers that the *_numba.py modules beside this one share."""

import ctypes
import decimal
import math
import pickle
import re
import struct
import sys
import threading
import time
import warnings
import zlib
from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import cache, partial
from pathlib import Path
from typing import Any

import numba
import numpy as np
from llvmlite import binding, ir
from numba import types
from numba.core import (
    caching,
    ccallback,
    cgutils,
    compiler,
    compiler_lock,
    compiler_machinery,
    lowering,
    serialize,
    typed_passes,
)
from numba.extending import get_cython_function_address, intrinsic, register_jitable
from numpy.typing import ArrayLike

_ATANH_SERIES = tuple(2 / k for k in range(3, 23, 2))
_BATCH = 128  # points in a row of the table that a batched function reads and writes
_POINTER = types.CPointer(types.float64)
_BATCHED = types.void(types.intp, _POINTER, _POINTER)
_BLOCK = 2**18


_CAUSES = (
    "the expression is undefined there, or leaves the range of floats",
    "cancellation or rounding leaves fewer than 10 digits",
    "an integral diverges",
    "an integral does not converge",
    "a sum diverges or does not converge",
    "the search for a root fails",
    "an integral or a sum has too many steps, waves or peaks that cannot be shown to be negligible",
)


# A cell is its two ends, those of its piece of the range, the most that it can hold, its state,
# and whether it may be joined to the cell before it.
_CELL = 7


_CORE = np.array([2.0, 4, 6, 8, 11, 14, 18, 23, 29, 36, 44, 54])


class _SummedCode(caching.CompileResultCacheImpl):
    """Machine code is stored with a checksum: if it were damaged, it would run all the same."""

    def reduce(self, result: Any) -> tuple[int, bytes]:
        data = serialize.dumps(super().reduce(result))
        return zlib.crc32(data), data

    def rebuild(self, context: Any, stored: tuple[int, bytes]) -> Any:
        checksum, data = stored
        return (
            super().rebuild(context, pickle.loads(data)) if zlib.crc32(data) == checksum else None
        )


class _Cache(caching.FunctionCache):
    """Numba's cache, except that what cannot be read or written is done without."""

    _impl_class: Any = _SummedCode

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # unpickling a damaged file can raise anything
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, result: Any) -> None:
        with suppress(Exception):
            super().save_overload(signature, result)


_DECLARED: dict[str, Any] = {}
_DIGITS = 2 * _BATCH
_FLOAT = types.float64
_DRIVER = types.void(types.intp, _POINTER, _POINTER, _FLOAT, _FLOAT)


class _Distinct(ir.MDValue):
    def descr(self, text: list[str]) -> None:
        text.append("distinct !{}\n")


_EDGES = np.array([-1500.0, -300, -100, -40, -16, -6, -2, 0, 2, 6, 16, 40, 100, 300, 1500])
_ERROR = 4 * _BATCH


# Weights on eight terms that give the binomial average of their partial sums.
_EULER = np.array([1, 7, 21, 35, 35, 21, 7, 1]).cumsum()[::-1] / 128


_EXP_SERIES = tuple(1 / math.factorial(k) for k in range(2, 14))
_FAR = np.array([0.03, 0.07, 0.13, 0.22, 0.35, 0.5, 0.7, 0.85, 1.0])
_FUNCTIONS = (types.intp, _POINTER, types.intp, _POINTER)  # the loop's and its bounds, with values
_HARMONIC_FALL = np.log(16) + 1e-9  # terms of one sign must fall by more than 1/n does over 16 n
_HEAD = 1024  # the terms that are added before extrapolating
_NANS = (np.uint64(0x7FF8 << 48) + np.arange(len(_CAUSES), dtype=np.uint64)).view(np.float64)
_INEXACT = _NANS[1]
_INTEGRAL_DIVERGES = _NANS[2]
_INTEGRAL_FAILS = _NANS[3]


class _Interleave(lowering.Lower):
    """Declares that the turns of each loop are independent, and asks for four vectors a turn."""

    def post_lower(self) -> None:
        super().post_lower()
        module, blocks = self.module, self.function.blocks

        def node(*items: Any, own: bool = False) -> Any:
            made = ir.MDValue(module, [], name=str(len(module.metadata)))
            made.operands = (made, *items) if own else items
            return made

        accesses = _Distinct(module, [], name=str(len(module.metadata)))
        hints = (
            node(ir.MetaDataString(module, "llvm.loop.parallel_accesses"), accesses),
            node(ir.MetaDataString(module, "llvm.loop.interleave.count"), ir.IntType(32)(4)),
        )
        for place, block in enumerate(blocks):
            for step in block.instructions:
                if step.opname in ("load", "store"):
                    step.set_metadata("llvm.access.group", accesses)
                elif isinstance(step, ir.Branch) and step.operands[0] in blocks[:place]:
                    step.set_metadata("llvm.loop", node(*hints, own=True))


@compiler_machinery.register_pass(mutates_CFG=True, analysis_only=False)
class _InterleavePass(typed_passes.NativeLowering):
    _name = "interleaved_lowering"
    lowering_class: Any = _Interleave


class _Interleaved(compiler.Compiler):
    def define_pipelines(self) -> list:
        pipeline = compiler.DefaultPassBuilder.define_nopython_pipeline(self.state)
        pipeline.passes = [
            (_InterleavePass if step is typed_passes.NativeLowering else step, about)
            for step, about in pipeline.passes
        ]
        pipeline.finalize()
        return [pipeline]


_LINKED: dict[str, Any] = {}
_LN2_HIGH = 0.6931471803691238  # its last 21 bits are zero, so its multiples are exact
_LN2_LOW = 1.9082149292705877e-10
_LOCK = threading.RLock()
_LONG = 2**17  # beyond so many significant terms, the rest is extrapolated
_MOST_PANELS = 3000
_MOST_ROUGH = 2**15  # cells at a time; endless waves would only lead to more
_MOST_ROUNDS = 300
_MOST_STEPS = 20_000
_MOST_TERMS = 2**24
_Memory = Any  # a pointer to floats
_NEGLIGIBLE = 38.0  # a value this far below the largest, in logarithms, adds nothing
_NEW = 3.0
_NUMBERS = frozenset({int, bool, np.float64, np.float32, np.int64, np.int32})


# Where the rows of a loop's table start; the first holds the anchors, and later the result.
_OFFSET = _BATCH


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
_PARTS = 4
_PROBES = np.unique(np.floor(np.append(1.5 ** np.arange(14), 256 * 2.0 ** np.arange(37)))) - 1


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
_ROOT_FAILS = _NANS[5]
_ROUGH = 2.0
_ROUGHEST = 12.0
_ROUNDER = 1.5 * 2.0**52  # adding this rounds to an integer, left in the low bits
_Real = Any  # a float in compiled code, and an array outside
_SAFE = 0.0
_SCALE = 3 * _BATCH
_SHORT = 256  # a sum of so few terms is added as it stands
_SINE_SERIES = tuple((-(math.pi**2)) ** k / math.factorial(2 * k + 1) for k in range(12))
_SKIPPED = 36.0  # a cell this far below the whole, in logarithms, is skipped
_SPARE = 5 * _BATCH
_STEPPED = 1.0  # it is cut only to find its steps, so its safe parts may be joined again
_SUM_FAILS = _NANS[4]
_Span = tuple
_UNIT = 2.0**-53  # error bounds count in this unit, the rounding error of one operation
_TOLERANCE = 1e-10 / _UNIT
_UNBOUNDED = _NANS[6]
_UNSEEN = 36.0  # a term this far below another, in logarithms, is lost in rounding


@cache
def _fingerprint(module: str, path: str) -> int:
    return zlib.crc32(module.encode() + (Path(path).read_bytes() if Path(path).is_file() else b""))


def _compiled(signature: Any, interleaved: bool = False) -> Callable[[Callable], Any]:
    def declare(function: Any) -> Any:
        # Numba's cache goes by this name, and what it holds is tied to the name of the module.
        origin = _fingerprint(function.__module__, function.__code__.co_filename)
        name = function.__name__.encode()
        function.__qualname__ = (
            f"{name[:40].decode('ascii', 'ignore')}_{zlib.crc32(name, origin):x}"
        )
        function.pipeline = _Interleaved if interleaved else compiler.Compiler
        _DECLARED[function.__qualname__] = function
        return types.ExternalFunction(function.__qualname__, signature)

    return declare


_intrinsic: Any = intrinsic  # callers leave out the first argument, which type checkers cannot tell


@_intrinsic
def _bits(typer: Any, x: Any) -> Any:
    return types.int64(_FLOAT), lambda c, builder, s, args: builder.bitcast(*args, ir.IntType(64))


@_intrinsic
def _from_bits(typer: Any, n: Any) -> Any:
    return _FLOAT(types.int64), lambda c, builder, s, args: builder.bitcast(*args, ir.DoubleType())


@_intrinsic
def _fused(typer: Any, a: Any, b: Any, c: Any) -> Any:
    """a * b + c, in one step where the processor has one."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.fadd(
            builder.fmul(*args[:2], flags=["contract"]), args[2], flags=["contract"]
        )

    return _FLOAT(_FLOAT, _FLOAT, _FLOAT), emit


def _inline(function: Any) -> Callable:
    """Compile `function` into each of its callers."""
    function.is_inlined = True
    return register_jitable(forceinline=True, error_model="numpy", no_cfunc_wrapper=True)(function)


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


@_intrinsic
def _where(typer: Any, condition: Any, a: Any, b: Any) -> Any:
    return _FLOAT(types.boolean, _FLOAT, _FLOAT), lambda c, builder, s, args: builder.select(*args)


@_inline
def _exp_parts(x: _Real) -> tuple[_Real, _Real, _Real]:
    """(e, p, q) such that exp(x) = (1 + e) p q, where p and q are powers of two."""
    x = _where(x < -750, -750.0, x)
    x = _where(x > 710, 710.0, x)
    rounded = _fused(x, 1.4426950408889634, _ROUNDER + 2046)  # with the biases of p and q
    k = rounded - (_ROUNDER + 2046)
    r = _fused(k, -_LN2_LOW, _fused(k, -_LN2_HIGH, x))
    half = _bits(rounded) >> 1
    excess = _fused(r * r, _polynomial(r, _EXP_SERIES), r)
    return excess, _from_bits(half << 52), _from_bits((_bits(rounded) - half) << 52)


@_inline
def _exp(x: _Real) -> _Real:
    excess, p, q = _exp_parts(x)
    return _fused(excess, p, p) * q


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


@_inline
def _put(rows: _Memory, result: tuple) -> None:
    rows[0], rows[1], rows[2] = result


@_inline
def _midpoint_correction(a: _Real, b: _Real, c: _Real, d: _Real) -> tuple[_Real, _Real]:
    """What the terms from c on add up to beyond their integral from half a step before c."""
    third = 17 / 5760 * (d - a - 3 * (c - b))
    return (c - b) / 24 - third, 0.01 * abs(third) / _UNIT + abs(b)


@_compiled(types.void(_POINTER, _POINTER, _FLOAT), interleaved=True)
def _apply_weights(rows: _Memory, weights: _Memory, top: float) -> None:
    """Bring 64 samples to the scale `top`, and give them their weights."""
    for index in range(64):
        size = _exp(rows[_SCALE + index] - top) * weights[index]
        rows[_DIGITS + index] *= size
        rows[_ERROR + index] *= size


@_inline
def _around(centre: _Real, s: _Real) -> tuple[_Real, _Real]:
    """u = centre + 2 sinh(s), which spaces nodes more widely far from the peak, and du/ds."""
    growth = _exp(s)
    return centre + (growth - 1 / growth), growth + 1 / growth


def _batched_type(context: Any) -> Any:
    return ir.FunctionType(ir.VoidType(), [context.get_value_type(arg) for arg in _BATCHED.args])


@_intrinsic
def _call(typer: Any, address: Any, count: Any, rows: Any, given: Any) -> Any:
    """Call the batched function at `address`."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.call(builder.inttoptr(args[0], _batched_type(context).as_pointer()), args[1:])
        return context.get_dummy_value()

    return types.void(types.intp, *_BATCHED.args), emit


@_inline
def _log(x: _Real) -> _Real:
    subnormal = x < 2.0**-1022
    bits = _bits(_where(subnormal, x * 2.0**54, x))
    bits += _bits(1.0) - _bits(0.7071067811865476)  # so that 1 + f is within a factor sqrt(2) of 1
    f = _from_bits((bits & 0xFFFFFFFFFFFFF) + _bits(0.7071067811865476)) - 1
    k = _from_bits((bits >> 52) & 4095 | _bits(_ROUNDER))
    k -= _where(subnormal, _ROUNDER + 1077, _ROUNDER + 1023)
    s = f / (2 + f)  # log(1 + f) = 2 atanh(s), and 2 s = f - s f
    small = _fused(s, _fused(s * s, _polynomial(s * s, _ATANH_SERIES), -f), f)
    result = _fused(k, _LN2_HIGH, _fused(k, _LN2_LOW, small))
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
def _minimum(a: _Real, b: _Real) -> _Real:
    return _where((a < b) | (a != a), a, b)


@_inline
def _quick_error(fine: _Real, coarse: _Real, coarser: _Real, ends: _Real, noise: _Real) -> _Real:
    """The error of a tanh-sinh sum, or NaN unless the sum of half the nodes is already right."""
    change, before = abs(fine - coarse), abs(coarse - coarser)
    allowed = 4e-11 * abs(fine) + _minimum(2 * _UNIT * noise, 1e-9 * before)
    settled = (change <= allowed) & (ends <= 1e-13 * abs(fine)) & (abs(fine) < np.inf)
    settled &= before <= 5e-4 * abs(fine) + 2 * _UNIT * noise  # or they may agree by chance
    left = change * _minimum(change / (before + 1e-300), 1.0)
    return _where(settled, noise + (left + 0.1 * ends) / _UNIT, np.nan)


@_intrinsic
def _gather(typer: Any, total: Any, term: Any) -> Any:
    """total + term, in a sum whose terms may be added in any order."""
    return _FLOAT(_FLOAT, _FLOAT), lambda c, builder, s, args: builder.fadd(
        *args, flags=["reassoc"]
    )


@_inline
def _total(rows: _Memory, start: int, count: int) -> float:
    total = 0.0
    for index in range(count):
        total = _gather(total, rows[start + index])
    return total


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
        _apply_weights(rows, weights, top)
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
def _hides_peak(before: _Real, here: _Real, after: _Real) -> _Real:
    """How high a peak could be, in logarithms, that shows as one sample above its neighbours."""
    bend = 2 * here - before - after
    sharp = (here > before) & (here > after) & (bend > 20) & (bend < np.inf)
    return _where(sharp, here + bend, -np.inf)


@_inline
def _may_matter(digits: _Real, scale: _Real, error: _Real, floor: _Real) -> _Real:
    """Whether a sample is small only by a zero or by cancelling, so its neighbours may not be."""
    return ((digits == 0) & (scale > floor)) | (scale + _log(error) > floor + 20)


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


@_inline
def _furthest(low: _Real, high: _Real) -> _Real:
    """The largest |u| at which the offset is still a normal float.

    A remote tail is followed less far, since an underflow in one term could pass for its end.
    """
    remote = _where(_minimum(abs(low), abs(high)) >= 1e50, 230.0, 690.0)
    return _maximum(_where(high - low < np.inf, 690 + _log(high - low), remote), 60.0)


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


@_inline
def _terms(term: int, rows: _Memory, given: _Memory, first: float, count: int) -> None:
    for index in range(count):
        rows[index], rows[_OFFSET + index] = first, index
    _call(term, count, rows, given)


@_inline
def _weight(digits: _Real, scale: _Real, error: _Real) -> _Real:
    """The logarithm of a term's size, which an accidental zero does not hide."""
    size = _where(error < 1e3 * abs(digits), abs(digits), abs(digits) + _minimum(error, 1.0))
    weight = _where((scale == -np.inf) & (digits == digits), -np.inf, scale + _log(size))
    return _where(weight == np.inf, np.nan, weight)


@_compiled(types.void(*_DRIVER.args[:4], types.intp))
def _weigh(term: int, rows: _Memory, given: _Memory, first: float, count: int) -> None:
    """The size of the terms at each offset in the spare row and at the next, in logarithms."""
    for index in range(2 * count):
        rows[index], rows[_OFFSET + index] = first, rows[_SPARE + index // 2] + index % 2
    _call(term, 2 * count, rows, given)
    for index in range(2 * count):
        rows[index] = _weight(rows[_DIGITS + index], rows[_SCALE + index], rows[_ERROR + index])
    for index in range(count):
        rows[index] = _maximum(rows[2 * index], rows[2 * index + 1])


@_compiled(types.void(*_DRIVER.args, _FLOAT, _FLOAT))
def _remainder(
    term: int, rows: _Memory, given: _Memory, first: float, head: float, count: float, reach: float
) -> None:
    """The terms from `head` on: by Euler's averaging if they alternate, else as an integral."""
    rows[_SPARE], rows[_SPARE + 1] = reach / 16, reach
    _weigh(term, rows, given, first, 2)
    fall = np.inf if rows[1] == -np.inf or count < np.inf else rows[0] - rows[1]
    total, alternates = (0.0, 0.0, 0.0), True
    for at, side in ((head, 1.0), (count, -1.0)):
        if at == np.inf:
            break
        _terms(term, rows, given, first + at - 2, 10)
        top = _rescale(rows, 10, np.nan)
        averaged, earlier, noise = 0.0, -rows[_DIGITS + 1], 0.0
        for index in range(_DIGITS + 2, _DIGITS + 10):
            alternates &= side < 0 or rows[index] * rows[index - 1] < 0
            averaged += rows[index] * _EULER[index - _DIGITS - 2]
            earlier += rows[index - 1] * _EULER[index - _DIGITS - 2]
            noise += rows[index - _DIGITS + _ERROR]
        value, bound = averaged, abs(averaged - earlier) / _UNIT
        if not alternates:
            value, bound = _midpoint_correction(
                rows[_DIGITS], rows[_DIGITS + 1], rows[_DIGITS + 2], rows[_DIGITS + 3]
            )
        total = _merge(total, (side * value, top, bound + noise))
    dying = fall > (1e-3 if alternates else _HARMONIC_FALL)
    if dying and not alternates:
        _piecewise(term, rows, given, first + head - 0.5, first + count - 0.5, rows, 0)
        total = _merge(total, (rows[0], rows[1], rows[2]))
    _put(rows, total if dying and total[0] == total[0] else (float(_SUM_FAILS), 0.0, 0.0))


@_compiled(types.void(*_DRIVER.args, _FLOAT))
def _window(
    term: int, rows: _Memory, given: _Memory, first: float, count: float, reach: float
) -> None:
    """The offsets between which the terms matter: probe widely, then close in."""
    begin, end, probes = 0.0, count, 0
    for offset in _PROBES:
        if offset < min(reach, count - 2):
            rows[_SPARE + probes] = offset
            probes += 1
    if count < np.inf:
        rows[_SPARE + probes] = count - 2
        probes += 1
    while True:
        _weigh(term, rows, given, first, probes)
        floor, left, right = -np.inf, -1, 0
        for index in range(probes):
            if rows[index] - _NEGLIGIBLE > floor:
                floor = rows[index] - _NEGLIGIBLE
        for index in range(probes):
            matters = rows[index] + _log1p(rows[_SPARE + index]) > floor
            if 0 < index < probes - 1:
                matters |= _hides_peak(rows[index - 1], rows[index], rows[index + 1]) > floor
            if matters:
                right = index
            if left < 0 and (matters or np.isnan(rows[index])):
                left = index  # an undefined term counts, unless the terms before it have died out
        left, before = min(left, right), end - begin
        # However small, terms that fall no faster than 1/n add up to infinity.
        rising = rows[probes - 1] + 0.7 > rows[probes - 2] > -np.inf and end == np.inf
        if left > 0:
            begin = rows[_SPARE + left - 1]
        if right < probes - 1 and not np.isnan(rows[right + 1]) and not rising:
            end = rows[_SPARE + right + 1] + 2
        if not _SHORT < end - begin < 0.7 * before:
            break
        probes = 17
        for index in range(probes):
            rows[_SPARE + index] = begin + np.floor((end - begin - 2) * index / 16)
    rows[0], rows[1] = begin, end


@_compiled(types.void(*_DRIVER.args, _FLOAT, _FLOAT))
def _add_up(
    term: int,
    rows: _Memory,
    given: _Memory,
    first: float,
    last: float,
    smooth: float,
    reach: float,
) -> None:
    count = np.floor(last - first + 1e-9) + 1
    total = (0.0 if count == count else count, 0.0, 0.0)
    begin, end = 0.0, count
    if count > _SHORT:
        _window(term, rows, given, first, count, reach)
        begin, end = rows[0], rows[1]
        head = np.ceil(max(smooth - first, 0.0)) + _HEAD
        if head < min(end, _MOST_TERMS) and end - begin > (_MOST_TERMS if begin else _LONG):
            begin, end = 0.0, head
            _remainder(term, rows, given, first, end, count, reach)
            total = (rows[0], rows[1], rows[2])
        if not end - begin <= _MOST_TERMS:
            total = (float(_SUM_FAILS), 0.0, 0.0)
    while begin < end and total[0] == total[0]:
        batch = int(min(end - begin, _BATCH))
        _terms(term, rows, given, first + begin, batch)
        top = _rescale(rows, batch, np.nan)
        digits = error = 0.0
        for index in range(batch):
            digits += rows[_DIGITS + index]
            error += rows[_ERROR + index] + 2 * abs(rows[_DIGITS + index])
        total, begin = _merge(total, (digits, top, error)), begin + batch
    _put(rows, total)


@_intrinsic
def _address(typer: Any, function: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        declared = cgutils.get_or_insert_function(
            builder.module, _batched_type(context), function.symbol
        )
        return builder.ptrtoint(declared, cgutils.intp_t)

    return types.intp(function), emit


@_inline
def _cell_ends(a: _Real, b: _Real, discrete: bool) -> tuple[_Real, _Real]:
    """What is enclosed: the terms from a to before b, the inside of a cell, or a tail's start."""
    left = _where(a == -np.inf, b, a)
    right = _where(b == np.inf, a + discrete, b)
    if discrete:
        return left, right - 1
    return _where(left == 0, _minimum(1e-300, b), left), _where(b == 0, -1e-300, right)


@_inline
def _cell_mass(a: _Real, b: _Real, most: _Real, steps: _Real) -> _Real:
    """The logarithm of the most that a cell can hold; NaN for a tail that grows without bound.

    A tail is skipped only by a wide margin, as it may fall like 1/t.
    """
    grows = ((steps == np.inf) & (b == np.inf)) | ((most > 1e5) & (most < np.inf))
    tail = _where(grows, np.nan, 1e100 * _minimum(abs(a), abs(b)))
    return most + _log(_where(b - a < np.inf, b - a, tail))


@_inline
def _cell_state(
    a: _Real, b: _Real, rough: _Real, steps: _Real, start: _Real, stop: _Real, discrete: bool
) -> _Real:
    """The integrator itself follows a pole or a peak at an end, and a tail beyond the horizon."""
    tiny = b - a <= _maximum(1e-6 * abs(a), 1e-100)
    at_end = tiny & ((a == start) | (b == stop))
    state = _where(at_end | (rough <= _ROUGHEST), _where(steps > 0, _STEPPED, _SAFE), _ROUGH)
    return _where((b - a == np.inf) | (b - a <= _SHORT * discrete), _SAFE, state)


_floor = np.floor


@_inline
def _cut(a: _Real, b: _Real, share: _Real, discrete: bool) -> _Real:
    """A place within a cell: evenly spaced, or in the logarithm if the cell spans many scales."""
    near, far = _where(b > 0, a, -b), _where(b > 0, b, -a)
    small = _minimum(far, 1.0)
    least = _maximum(near, 64.0 if discrete else _maximum(1e-4 * small * small, 1e-300))
    least = _where((near > 0) & (near < 1e-4), _where(discrete, least, near), least)
    spread = _exp(_log(least) + _where(b > 0, share, 1 - share) * (_log(far) - _log(least)))
    place = _where(
        (near >= 0) & (far > 16 * least), _where(b > 0, spread, -spread), a + share * (b - a)
    )
    place = a + _floor(place - a) if discrete else place
    return _where(share == 0, a, _where(share == 1, b, place))


@_inline
def _guess(a: _Real, b: _Real, middle: _Real, digits: _Real, scale: _Real) -> _Real:
    """The logarithm of about what a safe cell holds, from a sample. It only sets what is small."""
    size = _log(abs(digits) * _minimum(b - a, abs(middle))) + scale
    return _where(size < np.inf, size, -np.inf)


@_inline
def _log_sum(a: _Real, b: _Real) -> _Real:
    top = _maximum(a, b)
    return _where(abs(top) < np.inf, top + _log1p(_exp(-abs(a - b))), top)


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


def _compile(function: Any, signature: Any) -> Any:
    types_of = (signature.args, signature.return_type)
    native: Any = ccallback.CFunc(
        function, types_of, {}, {"error_model": "numpy"}, function.pipeline
    )
    if function.__module__ in sys.modules:
        with suppress(RuntimeError, OSError):  # there may be nowhere to keep the compiled code
            native._cache = _Cache(function)
    # This code has no meaning in plain Python, so NUMBA_DISABLE_JIT cannot apply to it.
    settings: Any = numba.config
    with compiler_lock.global_compiler_lock:
        disabled, settings.DISABLE_JIT = settings.DISABLE_JIT, 0
        try:
            native.compile()
        finally:
            settings.DISABLE_JIT = disabled
    return native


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


def _at_one_point(forms: Sequence[Any], args: Sequence[Any], outputs: int, exact: Any) -> Any:
    """The results without the cost of arrays, or None unless they are one point's and ordinary.

    A NaN, an infinity and a doubtful zero are left to `_run`, with its second attempts and warning.
    """
    point, axes = [], 0
    try:
        for arg in args:
            if type(arg) is not float:
                if type(arg) in _NUMBERS:
                    arg = float(arg)
                elif type(arg) is np.ndarray and arg.size == 1 and arg.dtype.kind in "fiub":
                    axes = max(axes, arg.ndim)
                    arg = float(arg.item())
                else:
                    return None
            if arg != arg:
                return None
            point.append(arg)
        for form in forms:
            try:
                of_floats = form.of_floats
            except AttributeError:
                of_floats = form.of_floats = _point_form(form, len(args), outputs)
            values = of_floats(*point)
            for value in values:
                if value != value:
                    break
                if value - value != 0.0 or (exact and value == 0.0):
                    return None
            else:
                if outputs == 1 and not axes:
                    return np.float64(value)
                results = np.array(values, float).reshape(outputs, *[1] * axes)
                return results[0] if outputs == 1 else tuple(results)
    except (ArithmeticError, ValueError):  # Python's way to give an infinity or NaN
        pass
    return None


def _batched(function: Callable) -> Any:
    """A loop over points. A short one with no loop inside is worth interleaving."""
    code = function.__code__
    short = len(code.co_code) < 1500 and not {"_scratch", "_recur_step"} & {*code.co_names}
    return _compiled(_BATCHED, short)(function)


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
def _log_gamma_ratio(a: _Real, b: _Real, step: _Real) -> _Real:
    """log|gamma(a) / gamma(b)|, where step = a - b. Two poles have a finite ratio."""
    poles = (_maximum(a, b) <= 0) & (a == _floor(a)) & (b == _floor(b))
    a, b = _where(poles, 1 - b, a), _where(poles, 1 - a, b)
    growth = _where(step > -0.5 * b, _log1p(step / b), _log(a / b))
    large = (b - 0.5) * growth + step * (_log(a) - 1) + (_stirling(a) - _stirling(b))
    return _where(_minimum(a, b) >= 10, large, _log_gamma(a) - _log_gamma(b))


@_inline
def _beta_fraction(a: _Real, b: _Real, x: _Real, log_x: _Real, rest: _Real) -> _Real:
    """The logarithm of the regularised beta function far in its lower tail; rest = 1 - x."""
    tail = 0.0 * x
    for k in range(40, 0, -1):
        tail = -(a + k) * (a + b + k) * x / ((a + 2 * k) * (a + 2 * k + 1) * (1 + tail))
        tail = k * (b - k) * x / ((a + 2 * k - 1) * (a + 2 * k) * (1 + tail))
    fraction = 1 - (a + b) * x / ((a + 1) * (1 + tail))
    large, small = _maximum(a, b), _minimum(a, b)
    front = _log_gamma_ratio(a + b, large, small) - _log_gamma(small)
    return front + a * log_x + b * _where(x < 0.5, _log1p(-x), _log(rest)) - _log(a * fraction)


def _from_scipy(name: str, arity: int = 1) -> Any:
    _DECLARED[f"scipy_special_{name}"] = name
    return types.ExternalFunction(f"scipy_special_{name}", _FLOAT(*[_FLOAT] * arity))


_betainc = _from_scipy("betainc", 3)
_betaincc = _from_scipy("betaincc", 3)


@_inline
def _odds_of(log_share: _Real) -> _Real:
    return log_share - _log1p(-_exp(log_share))


@_inline
def _off_whole(a: _Real, b: _Real) -> tuple[_Real, _Real]:
    """Beta shapes, moved by a rounding: for whole ones SciPy loses as many digits as they have."""
    nudge = _where((a + b > 300) & (a == _floor(a)) & (b == _floor(b)), 1 + 2.0**-52, 1.0)
    return a * nudge, b * nudge


@_compiled(_FLOAT(*[_FLOAT] * 5))
def _beta_log_odds(a: float, b: float, x: float, log_x: float, rest: float) -> float:
    """log(P / (1 - P)) of the regularised incomplete beta function; rest = 1 - x."""
    side = 1.0
    if x > 0.5:
        a, b, x, log_x, rest, side = b, a, rest, _log(rest), x, -1.0
    a, b = _off_whole(a, b)
    below = _betainc(a, b, x)
    if below < 1e-280 or x < 1e-280:
        return side * _odds_of(_beta_fraction(a, b, x, log_x, rest))
    above = 1 - below if below < 0.5 else _betaincc(a, b, x)
    if above < 1e-280:
        return -side * _beta_fraction(b, a, rest, _log1p(-x), x)
    return side * (_log(below) - _log(above))


def _between_neighbours(evaluate: Callable, points: np.ndarray, movable: np.ndarray) -> np.ndarray:
    """The value at a removable singularity, from points a few roundings away along two lines."""
    order = 1 + np.arange(len(points))[:, None]
    steps = [movable * 2.0**-50 * line * points for line in (order, order * order + 1)]
    values = evaluate([points + side * step for step in steps for side in (1, -1)])
    agreed = np.ptp(values, axis=0) <= 4e-11 * abs(values[0])
    return np.where(agreed, values.mean(axis=0), np.nan)


def _blur(size: Decimal) -> Decimal:
    digits = decimal.getcontext().prec
    return size.scaleb(-digits - 8) * (10**9 + zlib.crc32(f"{size}{digits}".encode()))


def _by_ratio(ratio: Callable[[int], Decimal]) -> Decimal:
    """1 + ratio(1) + ratio(1) ratio(2) + ..."""
    total = term = Decimal(1)
    for k in range(1, _MOST_STEPS):
        term *= ratio(k)
        if total + term == total:
            return total
        total += term
    raise ArithmeticError


@_compiled(_DRIVER)
def _by_ratios(ratio: int, rows: _Memory, given: _Memory, low: float, high: float) -> None:
    steps = np.floor(high - low + 1e-9)
    total = size = term = drift = 1.0
    if not 0 <= steps < 4 * _SHORT:
        _put(rows, (np.nan, np.nan, np.nan))
        return
    for start in range(0, int(steps), _BATCH):
        count = min(_BATCH, int(steps) - start)
        _terms(ratio, rows, given, low + start, (count + 7) & -8)  # whole vectors are quicker
        for index in range(count, (count + 3) & -4):
            rows[_DIGITS + index] = rows[_ERROR + index] = 0.0
        drift += _total(rows, _ERROR, (count + 3) & -4)
        for index in range(_DIGITS, _DIGITS + count, 4):  # four at a time shortens the chain
            a = rows[index]
            b = a * rows[index + 1]
            c = b * rows[index + 2]
            d = c * rows[index + 3]
            total += term * ((a + b) + (c + d))
            size += abs(term) * ((abs(a) + abs(b)) + (abs(c) + abs(d)))
            term *= d
    rows[0], rows[1] = total, size * (drift + steps)


@_inline
def _capped(error: _Real, exponent: _Real) -> _Real:
    """The relative error of exp(exponent), which is none if that is surely 0 or infinite."""
    large = _where(abs(exponent) > 1e280, 0.0, _where(error < 1e14 * abs(exponent), 1e13, np.nan))
    return _where(error < 1e13, error, large)


def _cause(values: np.ndarray) -> np.ndarray:
    """For each NaN, its index in `_CAUSES`."""
    code = (values.view(np.uint64) & np.uint64(255)).astype(np.intp)
    return np.where(code < len(_CAUSES), code, 0)


@_inline
def _checked(value: _Real, error: _Real) -> _Real:
    """`value` where its error bound allows, and NaN elsewhere."""
    return _where((error <= _TOLERANCE * abs(value) + 1e-290) | (value != value), value, _INEXACT)


def _column(array: np.ndarray, shape: tuple[int, ...], start: int, count: int) -> Any:
    """A stretch of `array` once broadcast, as floats. A single value stays single."""
    if array.size == 1:
        return np.float64(array.item())
    if array.shape == shape and (array.ndim == 1 or array.flags.c_contiguous):
        return np.ascontiguousarray(array.reshape(-1)[start : start + count], np.float64)
    return np.broadcast_to(array, shape).flat[start : start + count].astype(np.float64, copy=False)


def _loads(builder: Any, memory: Any, start: Any, places: range) -> Any:
    cells = (builder.gep(memory, [builder.add(start, cgutils.intp_t(place))]) for place in places)
    return cgutils.pack_array(builder, [builder.load(cell) for cell in cells])


@_intrinsic(prefer_literal=True)
def _column_of(typer: Any, rows: Any, index: Any, first: Any, count: Any) -> Any:
    """The number at `index` in each of `count` rows, from the `first` on."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        low, high = first.literal_value, first.literal_value + count.literal_value
        return _loads(builder, args[0], args[1], range(low * _BATCH, high * _BATCH, _BATCH))

    return types.UniTuple(_FLOAT, count.literal_value)(_POINTER, types.intp, first, count), emit


@_inline
def _common_scale(largest: _Real) -> _Real:
    return _where((abs(largest) > 200) & (abs(largest) < np.inf), largest, 0.0)


def _common_shape(arrays: Sequence[np.ndarray]) -> tuple[int, ...]:
    shapes = {array.shape for array in arrays if array.ndim}
    return np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())


@_inline
def _expm1(x: _Real) -> _Real:
    excess, p, q = _exp_parts(x)
    return _where(x > 40, (1 + excess) * p * q, excess * (p * q) + (p * q - 1))


@_inline
def _complement(x: _Real, power: _Real = None) -> _Real:
    """1 - exp(x). Only the NumPy backend gains by being given the power."""
    return -_expm1(x)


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


def _decimal_log(x: Decimal) -> Decimal:
    return x.ln() + _blur(Decimal(1))


def _decimal_digamma(a: Decimal) -> Decimal:
    step = abs(a).scaleb(-decimal.getcontext().prec // 3)
    return _decimal_log(_decimal_gamma(a + step) / _decimal_gamma(a - step)) / (2 * step)


def _decimal_sum(*terms: Decimal) -> Decimal:
    total, largest = sum(terms, Decimal(0)), max(terms, key=abs)
    counts = abs(largest) < 10**30 and all(term.as_tuple().exponent == 0 for term in terms)
    return total if counts else total + _blur(largest)


def _decimal_gamma_shares(a: Decimal, x: Decimal) -> tuple[Decimal, Decimal]:
    """The regularised incomplete gamma functions, lower and upper."""
    digits = decimal.getcontext().prec
    front = (a * x.ln() - x).exp() / _decimal_gamma(a)
    if x < a + 10 * abs(a).sqrt() + digits:
        lower = front / a * _by_ratio(lambda k: x / (a + k))
        return lower, _decimal_sum(Decimal(1), -lower)
    rest = Decimal(0)
    for k in range(digits * digits // 10, 0, -1):
        rest = k * (a - k) / (x - a + 2 * k + 1 + rest)
    return 1 - front / (x - a + 1 + rest), front / (x - a + 1 + rest)


def _decimal_erfc(x: Decimal) -> Decimal:
    lower, upper = _decimal_gamma_shares(Decimal("0.5"), x * x)
    return 1 + lower if x < 0 else upper


def _decimal_power(x: Decimal, p: Decimal) -> Decimal:
    if x == 0 and p < 0:
        raise ZeroDivisionError
    if p == p.to_integral_value():
        return x**p if p else Decimal(1)
    return x.sqrt() ** (2 * p) if (2 * p) % 1 == 0 else (p * x.ln()).exp()


def _decimal_series(term: Callable, low: Decimal, high: Decimal, finite: bool = False) -> Decimal:
    """A sum; unless it must be `finite`, also one whose terms fall away in good time."""
    if finite and high.is_infinite():
        raise ArithmeticError
    total = largest = Decimal(0)
    first, quiet = math.ceil(low), 0
    most = 200_000 // decimal.getcontext().prec
    for n in range(first, first + (most if high.is_infinite() or high - low < most - 1 else 0)):
        if n > high or (quiet > 10 and high.is_infinite()):
            return total + _blur(largest)
        if n == first + 64 and high.is_infinite() and abs(term(Decimal(first + most))) > largest:
            break  # there is no end in sight
        value = term(Decimal(n))
        total, largest = total + value, max(largest, abs(value))
        quiet = (
            quiet + 1
            if 0 < abs(value) < largest.scaleb(-decimal.getcontext().prec)
            else quiet * (not value)
        )
    raise ArithmeticError


_digamma = _from_scipy("psi")


@_inline
def _equation_at(equation: int, x: float, given: _Memory) -> tuple:
    rows = _scratch(5)
    rows[0], rows[_OFFSET] = x, 0.0
    _call(equation, 1, rows, given)
    return rows[_DIGITS], rows[_SCALE], rows[_ERROR]


_erf = _from_scipy("erf")
_erfc = _from_scipy("erfc")
_erfcx = _from_scipy("erfcx")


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


_exp1 = _from_scipy("exp1")


@_inline
def _exp_gap(x: _Real) -> _Real:
    gap = _expm1(-abs(x))
    return _where(x > 0, -gap, gap)


@_inline
def _root_guard(
    y: _Real, f: _Real, step: _Real, bracket: tuple, limit: _Real, reach: _Real
) -> _Real:
    """The next y: by `step` if that stays in the bracket and is within `limit`, else a safe one."""
    below, above = bracket
    good = (y + step > below) & (y + step < above) & (abs(step) <= _minimum(limit, reach))
    outwards = y + _where(f < 0, reach, -reach)
    return _where(good, y + step, _where(above - below < np.inf, (below + above) / 2, outwards))


@_inline
def _root_step(y: _Real, f: _Real, slope: _Real, noise: _Real, last: tuple) -> tuple:
    """Halley's or the secant's step in y = log x, the slope used, and the error that it leaves.

    That is infinite unless the slope is the local one: on a flat tail f is small far from the root.
    """
    y0, f0, slope0 = last
    secant = (f - f0) / (y - y0)
    known = (slope > 0) & (slope < np.inf)
    slope = _where(known, slope, _where((secant > 0) & (secant < np.inf), secant, np.nan))
    bend = (2 * slope + slope0 - 3 * secant) / ((y - y0) * slope)  # from the cubic through both
    step = -f / slope
    left = _where(
        known, _maximum(abs(bend), 0.1) * step * step, abs(step) * _maximum(1e2 * abs(y - y0), 1e-2)
    )
    local = known | ((abs(y - y0) < 1e-5) & (abs(slope - slope0) < 0.1 * slope))
    left = _where(
        abs(f) <= noise, abs(step), _where((abs(f) < 0.1 * abs(f0)) & (left < 1e-12), left, np.inf)
    )
    step = _where(known & (abs(bend * step) < 0.5), step / (1 + bend * step), step)
    return step, slope, _where(local & (abs(step) < 1e-5), left, np.inf)


@_inline
def _one_root(equation: Any, given: Any, low: float, high: float, start: float) -> tuple:
    """Where an increasing function crosses zero, and the relative error of that."""
    root, drift = low if low == high else _ROOT_FAILS, 0.0
    least = max(np.log(low), -690.0) if low > 0 else -690.0
    most = min(np.log(high), 690.0) if high < np.inf else 690.0
    x = min(max(start, low), high)
    y = origin = min(max(np.log(x), least), most)
    y0 = f0 = slope0 = np.nan
    limit = moved = above = np.inf
    below, defined = -np.inf, True
    for turn in range(150 if 0 <= low < high and start > 0 else 0):
        if turn or not least < y < most:
            x = max(low, 1e-300) if y <= least else min(high, 1e300) if y >= most else np.exp(y)
        f, given_slope, error = _equation_at(equation, x, given)
        defined &= f == f
        noise = error * _UNIT if abs(f) < np.inf else 0.0
        step, slope, left = _root_step(y, f, given_slope, noise, (y0, f0, slope0))
        side = y - y0 if np.isnan(f) else f  # go back towards the last value that was defined
        if abs(f) <= noise and abs(step) < 1e-7:
            side = 0.0  # within rounding of a root, the next point is one that shows the slope
        below, above = y if side < 0 else below, y if side > 0 else above
        if (y <= least and f > noise) or (y >= most and f < -noise):
            root = low if f > 0 else high
            break
        if left < np.inf:
            root = min(max(x + x * step * (1 + 0.5 * step), low), high)
            drift = error / slope + left / _UNIT
            break
        if above - below < 2e-13 and defined and abs(f) > noise:
            root, drift = x, 2e-13 / _UNIT
            break
        reach = max(2 * abs(y - origin), 0.5 if np.isnan(step) else 3.0)
        allowed = limit if above - below < np.inf or turn > 6 else np.inf
        after = _root_guard(
            y, f, 1e-7 if side == 0 and step == step else step, (below, above), allowed, reach
        )
        after = min(max(after, least), most)
        limit, moved = moved / 2, abs(after - y)
        if np.isnan(side) or not moved > 0:
            break
        if f == f:
            y0, f0, slope0 = y, f, slope
        y = after
    return root, drift


@_compiled(types.void(*_DRIVER.args, _FLOAT))
def _search(
    equation: int, rows: _Memory, given: _Memory, low: float, high: float, start: float
) -> None:
    rows[0], rows[1] = _one_root(equation, given, low, high, start)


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
def _find_root(equation: Any, low: float, high: float, start: float, given: tuple) -> tuple:
    """Where an increasing function crosses zero, and the relative error of that."""
    rows = _scratch(1)
    _search(_address(equation), rows, _stored(given), low, high, start)
    return rows[0], rows[1]


@_intrinsic(prefer_literal=True)
def _first_of(typer: Any, memory: Any, count: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return _loads(builder, args[0], cgutils.intp_t(0), range(count.literal_value))

    return types.UniTuple(_FLOAT, count.literal_value)(_POINTER, count), emit


_gammainc = _from_scipy("gammainc", 2)
_gammaincc = _from_scipy("gammaincc", 2)
_gammaln = _from_scipy("gammaln")


@_inline
def _log_ratio(x: _Real, centre: _Real, log_x: _Real) -> _Real:
    """log(x / centre), to full precision near the centre."""
    excess = (x - centre) / centre
    return _where((excess > -0.9) & (excess < 1e9), _log1p(excess), log_x - _log(centre))


@_inline
def _poisson_peak(a: _Real, centre: _Real) -> _Real:
    """log(x**(a - 1) exp(-x) / gamma(a)) at x = centre, which is max(a - 1, 1)."""
    large = -0.5 * _log(2 * np.pi * centre) - _stirling(centre)
    return _where(centre >= 10, large, (a - 1) * _log(centre) - centre - _log_gamma(a))


@_inline
def _log_gamma_front(a: _Real, x: _Real, log_x: _Real) -> _Real:
    """log(x**a exp(-x) / gamma(a + 1))"""
    centre = _maximum(a, 1.0)
    return _poisson_peak(a + 1, centre) + (a * _log_ratio(x, centre, log_x) - (x - centre))


@_inline
def _lower_fraction(a: _Real, x: _Real, depth: int) -> _Real:
    """lowergamma(a, x) a exp(x) / x**a, by a continued fraction; for x well below a."""
    rest = 0.0 * x
    for k in range(depth, 0, -1):
        rest = k * x / (a - x + k + 1 + rest)
    return 1 + x / (a - x + 1 + rest)


@_inline
def _upper_fraction(a: _Real, x: _Real, depth: int) -> _Real:
    """uppergamma(a, x) exp(x) / x**a, by Legendre's continued fraction; for x well above a."""
    rest = 0.0 * x
    for k in range(depth, 0, -1):
        rest = k * (a - k) / (x - a + 2 * k + 1 + rest)
    return 1 / (x - a + 1 + rest)


@_compiled(_FLOAT(_FLOAT, _FLOAT, _FLOAT))
def _gamma_log_odds(a: float, x: float, log_x: float) -> float:
    """log(P / Q) of the regularised incomplete gamma functions, from one that is not near 1."""
    lower = a * log_x < -0.7 if a < 0.05 else x <= max(a, 1)
    if 0.05 < a < 30 and 0 <= x < a + 1.5:  # Q is above 0.005 here, so the series of P will do
        term = total = 1.0
        k = a
        while term > 1e-17 * total:  # two terms for each division
            share = term * x / ((k + 1) * (k + 2))
            term = share * x
            total += share * (k + 2) + term
            k += 2
        log = a * log_x - x - _gammaln(a + 1) + _log(total)
        if log < -0.02:
            return _odds_of(log)
    share = _gammainc(a, x) if lower else _gammaincc(a, x)
    log = _log(share)
    # SciPy underflows in the far tails, and for large a cuts its series short from 4.5 deviations.
    if share < (1e-5 if a > 100 else 1e-280) or x < 1e-280:
        front = _log_gamma_front(a, x, log_x)
        if lower:
            log = front + _log(_lower_fraction(a, x, 40))
        elif 1 < x < np.inf:
            log = front + _log(a * _upper_fraction(a, x, 40))
        elif x < 1e-280:
            log = _log(-_expm1(a * log_x - (-np.euler_gamma * a if a < 1e-8 else _gammaln(a + 1))))
    return _odds_of(log) * (1 if lower else -1)


@_inline
def _parity(n: _Real) -> _Real:
    """(-1)**n, which is real for whole n only."""
    return _where(n == _floor(n), 1 - 2 * (n - 2 * _floor(0.5 * n)), np.nan)


@_inline
def _gamma_sign(a: _Real) -> _Real:
    """The sign of gamma(a); at a pole, that just to the right."""
    return _parity(_floor(_minimum(a, 0.0)))


@_inline
def _horizon(discrete: bool) -> float:
    """Where the last cell of an infinite range starts."""
    return 2.0**40 if discrete else 1e50


_i0e = _from_scipy("i0e")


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
                Decimal(x) + Decimal(shift * 1e-25) * Decimal(x or 1)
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


@_inline
def _in_range(x: _Real, least: float, most: float) -> _Real:
    return _maximum(_minimum(x, most), least)


@_inline
def _inside(anchor: _Real, offset: _Real) -> _Real:
    """anchor + offset, but clear of the anchor by more than rounding."""
    least = 3e-14 * abs(anchor)
    return anchor + _where(offset < 0, _minimum(offset, -least), _maximum(offset, least))


@_inline
def _integrate(f: Any, low: float, high: float, given: tuple, breaks: tuple) -> tuple:
    """The integral of `f` as (digits, scale, error), split at those `breaks` that are in range."""
    rows = _scratch(6)
    _piecewise(_address(f), rows, _stored(given), low, high, _stored(breaks), len(breaks))
    return rows[0], rows[1], rows[2]


@_inline
def _is_bounded(a: _Real, b: _Real, mass: _Real) -> _Real:
    """Whether a cell has no pole. The bounds stop just short of 0."""
    return (b - a < np.inf) & (a != 0) & (b != 0) & (mass < np.inf)


@_inline
def _or_bound(found: tuple, mass: _Real, whole: _Real) -> tuple[_Real, _Real, _Real]:
    """What was `found` in a cell. If nothing was, its bound will do where that is small."""
    bound = np.isnan(found[0] + found[2]) & (mass < whole - 23)
    digits, scale = _where(bound, 0.0, found[0]), _where(bound, mass, found[1])
    return digits, scale, _where(bound, 1 / _UNIT, found[2])


@_inline
def _is_sliver(a: _Real, b: _Real) -> _Real:
    """Whether a cell cannot be cut."""
    middle = 0.5 * a + 0.5 * b
    return (middle <= a) | (middle >= b)


@_inline
def _worth_cutting(top: _Real, whole: _Real) -> _Real:
    """The least bound for which a cell is cut now: the others wait, and may prove negligible."""
    return _minimum(top, _maximum(whole, 0.0) + 2 * _SKIPPED) - _SKIPPED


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


def _is_masked(value: Any) -> bool:
    """Whether it is a masked array, or a list of them. This does not load `np.ma`."""
    if isinstance(value, np.ndarray):
        return hasattr(value, "mask")
    rows = isinstance(value, (list, tuple)) and value and hasattr(value[0], "__len__")
    return bool(rows) and any(isinstance(row, np.ndarray) and hasattr(row, "mask") for row in value)


_ive = _from_scipy("ive", 2)


def _limit(evaluate: Callable, points: np.ndarray, movable: np.ndarray) -> np.ndarray:
    """The limit as the arguments that are 0 or infinite approach that, if it exists."""
    order = np.arange(len(points))[:, None]

    def approach(step: float, skew: float) -> np.ndarray:
        steps = step * (1 + skew * order)  # by different paths, or x/y would have a limit at 0
        moved = np.where(movable & (points == 0), steps, points)
        return np.where(np.isinf(points), np.sign(points) / abs(steps), moved)

    paths = ((1e-25, 0.3), (1e-50, 0.5), (1e-75, 0.7), (-1e-75, 0.9))
    moved = [approach(*path) for path in paths]
    aside = moved[2] * (
        1 + movable * 2.0**-50 * (1 + order)
    )  # or (a - 1)/x would have one at a = 1
    far, near, nearest, opposite, beside = evaluate([*moved, aside])
    settled = abs(nearest - near) <= 2e-11 * abs(nearest)
    vanishing = (abs(nearest) <= 1e-4 * abs(near)) & (abs(near) <= 1e-4 * abs(far))
    jump = abs(opposite - nearest) > np.where(settled, 2e-11 * abs(nearest), abs(near))
    jump |= abs(beside - nearest) > np.where(settled & (near != 0), 2e-11 * abs(nearest), 1e-10)
    return np.where((settled | vanishing) & ~jump, np.where(settled, nearest, 0.0), np.nan)


@_inline
def _limit_error(low: _Real, low_error: _Real, high: _Real, high_error: _Real) -> _Real:
    """The relative error that inexact limits cause in an integral."""
    width = abs(high - low)
    usable = (width > 0) & (width < np.inf)  # constant limits are Python's floats, which raise
    return _where(usable, (low_error + high_error) / _where(usable, width, 1.0), 0.0)


@_inline
def _log_share(odds: _Real) -> _Real:
    """log(P), from odds = log(P / (1 - P))."""
    return _minimum(odds, 0.0) - _log1p(_exp(-abs(odds)))


@_compiled(_FLOAT(_FLOAT, _FLOAT))
def _log_upper_gamma(a: float, x: float) -> float:
    """log(uppergamma(a, x)) for a <= 0."""
    if a == 0 and x < 500:
        return _log(_exp1(x))
    if a <= 0 and x >= 0.02:
        return a * _log(x) - x + _log(_upper_fraction(a, x, 20 + int(120 / x)))
    return np.nan


@_inline
def _lower_bound(x: _Real) -> _Real:
    """NaN bounds nothing, and an overflow only shows that a value is large."""
    return _where(x == x, _minimum(x, 1e308), -np.inf)


@_inline
def _moderate(exponent: _Real) -> _Real:
    """The size of an exponent, or NaN if products of such powers could overflow."""
    return _where(abs(exponent) < 230, abs(exponent), np.nan)


@_inline
def _moderate_size(size: _Real) -> _Real:
    return _moderate(size)


_number = np.float64


@_inline
def _off_pole(a: _Real, fractions: _Real) -> _Real:
    return _where((a <= 0) & (a == _floor(a)) & (fractions > 0), np.nan, a)


@_inline
def _order(left: _Real, right: _Real, gap: _Real, error: _Real) -> _Real:
    """The sign of left - right. Where floats cannot tell them apart, it is that of `gap`."""
    tied = (left == right) | (abs(left) + abs(right) < 1e-290)
    return _where(tied, _where(abs(gap) > 2 * _UNIT * error, gap, 0.0), left - right)


def _points(columns: list[Any], index: np.ndarray) -> np.ndarray:
    rows = [column[index] if column.ndim else np.full(index.size, column) for column in columns]
    return np.reshape(rows, (len(columns), index.size))


@_inline
def _pole_slope(a: _Real) -> _Real:
    """How much the nearest pole adds to the slope of log|gamma(a)|."""
    distance = abs(a - _floor(a + 0.5))
    return _where((a < 0) & (distance > 0), 1 / distance, 0.0)


@_inline
def _power_sign(x: _Real, p: _Real) -> _Real:
    parity = _where(p == np.floor(p), 1 - 2 * (p - 2 * np.floor(0.5 * p)), np.nan)
    return _where(x < 0, parity, 1.0)


def _real_array(value: Any) -> np.ndarray:
    if _is_masked(value):  # what is under the mask is not computed with, and raises no warning
        masked = np.ma.asarray(value)
        return np.where(masked.mask, np.nan, _real_array(np.asarray(masked.filled(0))))
    array = np.asarray(value)
    if array.dtype.kind in "fiub":
        return array
    try:
        if array.dtype.kind == "O":  # a long integer, a fraction, a SymPy number
            return np.reshape([float(item) for item in array.flat], array.shape)
    except (TypeError, ValueError, OverflowError):
        pass
    raise ValueError(f"a kernel's arguments must be real numbers, not {value!r:.60}")


def _recompute_extremes(columns: list[Any], out: np.ndarray, exact: Callable) -> None:
    """Plain products of huge or tiny arguments can leave the range of floats on the way."""
    doubtful = np.flatnonzero(((out == 0) | np.isinf(out)).any(axis=0))
    points = _points(columns, doubtful)
    extreme = (abs(np.frexp(points)[1]) > 200).any(axis=0)
    if extreme.any():
        values = exact(points[:, extreme], np.zeros(len(columns), bool), len(out))
        out[:, doubtful[extreme]] = np.where(np.isnan(values), out[:, doubtful[extreme]], values)


@_inline
def _recur(ratio: Any, low: float, high: float, given: tuple) -> tuple[float, float]:
    """A sum over its first term, and the error, from the ratios of terms. NaN if it is long."""
    rows = _scratch(5)
    _by_ratios(_address(ratio), rows, _stored(given), low, high)
    return rows[0], rows[1]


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
def _relative(error: _Real, value: _Real) -> _Real:
    return _where(error == 0, 0.0, error / abs(value))


_sqrt = math.sqrt


@_inline
def _root_error(error: _Real, root: _Real) -> _Real:
    return _where(error == 0, 0.0, _minimum(error / root, _sqrt(error / _UNIT)))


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

    Points that one of its `forms` cannot do go to the next, and then to `exact`. A point that is
    masked in an argument is masked in the results.
    """
    if (found := _at_one_point(forms, args, outputs, exact)) is not None:
        return found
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
    if masked := [np.ma.getmaskarray(np.ma.asarray(arg)) for arg in args if _is_masked(arg)]:
        mask = np.any([np.broadcast_to(one, results.shape) for one in masked], axis=0)
        results = np.ma.array(results, mask=mask)
    return results[0] if outputs == 1 else tuple(results)


@_inline
def _scaled(digits: _Real, scale: _Real) -> _Real:
    """digits * exp(scale), also where exp(scale) alone is out of range."""
    half = _exp(0.5 * scale)
    return digits * half * half


@_compiled(_FLOAT(_FLOAT, _FLOAT))
def _scaled_besseli(order: float, x: float) -> float:
    value = _i0e(x) if order == 0 else _ive(order, x)
    return np.nan if abs(value) < 1e-290 and x != 0 else value


@_compiled(_FLOAT(_FLOAT))
def _scaled_erfc(x: float) -> float:
    return 2 - _erfcx(-x) * _exp(-x * x) if x < 0 else _erfcx(x)


@_inline
def _times(a: _Real, b: _Real) -> _Real:
    """a * b, which is 0 where a is, even if b is infinite."""
    return _where(a == 0, 0.0, a * b)


@_inline
def _share_error(log_share: _Real, odds: _Real, shape: _Real, drift: _Real) -> _Real:
    """The error of log(P) for a gamma or beta law, if its arguments are off by `drift`."""
    depth = 1 + 2 * abs(odds)
    return _times(_minimum(-2 * log_share, 1.0), (depth + _sqrt(shape * depth)) * drift + 30)


@_inline
def _shifted(scale: _Real, shift: _Real) -> _Real:
    """exp(scale - shift). Only the scale of a zero can be far above the shift: keep that finite."""
    excess = scale - shift
    return _exp(_where((excess > 700) & (excess < np.inf), 700.0, excess))


_sign = np.sign


@_inline
def _signed(value: _Real, digits: _Real, scale: _Real) -> _Real:
    """`value`, which is digits * exp(scale), but with its sign if it has underflowed."""
    lost = (value == 0) & (digits != 0) & (scale > -np.inf)
    return _where(lost, _where(digits < 0, -1e-320, 1e-320), value)


@_inline
def _size(digits: _Real, scale: _Real) -> _Real:
    return _where(digits == 0, -np.inf, scale)


@_inline
def _upper_bound(x: _Real) -> _Real:
    return -_lower_bound(-x)


@_inline
def _span(low: _Real, high: _Real, rough: _Real, steps: _Real) -> _Span:
    low, high = _lower_bound(low), _upper_bound(high)
    least = _log(_maximum(_maximum(low, -high), 0.0))
    return low, high, least, _log(_maximum(-low, high)), _upper_bound(rough), steps


@_inline
def _span_by_size(least: _Real, most: _Real, sign: _Real, rough: _Real, steps: _Real) -> _Span:
    """`sign` is 0 if it is unknown. An underflow keeps its sign."""
    least, most = _lower_bound(least), _where(most == most, most, np.inf)
    small = _where(least > -np.inf, _minimum(_maximum(_exp(least), 1e-320), 1e308), 0.0)
    large = _where(most > -np.inf, _maximum(_exp(most), 1e-300), 0.0)
    low, high = _where(sign > 0, small, -large), _where(sign < 0, -small, large)
    return low, high, least, most, _upper_bound(rough), steps


@_inline
def _span_by_tangent(
    first: _Span, second: _Span, left: _Real, beyond: _Real, right: _Real, steps: _Real
) -> _Span:
    """A factor with a loop inside, from its values at the cell's left end and just beyond.

    This takes its logarithm to be concave in log t. Failing that, it is taken to be a float.
    """
    slope = _where(second[3] <= first[3], 0.0, (second[3] - first[3]) / _log(beyond / left))
    most = first[3] + slope * _log(right / left)
    narrow = right - left < 1e-9 * abs(left)  # a step in it is between the two values
    most = _where(narrow, _maximum(first[3], second[3]), most)
    usable = narrow & (most < np.inf) | (left > 1e-290) & (abs(most) < np.inf) & (steps == 0)
    return _span_by_size(_number(-np.inf), _where(usable, most, 710.0), 0.0, 0.0, steps)


@_inline
def _span_cell(left: _Real, right: _Real, inset: float) -> _Span:
    """The variable itself, kept clear of the ends by a share `inset` of their size."""
    middle = 0.5 * left + 0.5 * right
    low, high = left + inset * abs(left), right - inset * abs(right)
    return _span(_minimum(low, middle), _maximum(high, middle), 0.0, 0.0)


@_inline
def _span_change(x: _Span) -> _Real:
    """How much the logarithm of the size changes."""
    return _where(x[3] == x[2], 0.0, x[3] - x[2])


@_inline
def _span_hull(x: _Span, y: _Span) -> _Span:
    low, high = _minimum(x[0], y[0]), _maximum(x[1], y[1])
    least = _where((low > 0) | (high < 0), _minimum(x[2], y[2]), -np.inf)
    return low, high, least, _maximum(x[3], y[3]), _maximum(x[4], y[4]), _maximum(x[5], y[5])


@_inline
def _span_where(condition: _Real, x: _Span, y: _Span) -> _Span:
    return (
        _where(condition, x[0], y[0]),
        _where(condition, x[1], y[1]),
        _where(condition, x[2], y[2]),
        _where(condition, x[3], y[3]),
        _where(condition, x[4], y[4]),
        _where(condition, x[5], y[5]),
    )


@_inline
def _span_choice(truth: _Span, x: _Span, y: _Span) -> _Span:
    z = _span_hull(_span_where(truth[1] > 0, x, y), _span_where(truth[0] > 0, x, y))
    return z[0], z[1], z[2], z[3], z[4], z[5] + (truth[1] - truth[0])


@_inline
def _span_exp(x: _Span) -> _Span:
    rough = _where(x[3] < -_UNSEEN, 0.0, _maximum(x[4], x[1] - x[0]))
    return _span_by_size(x[0], x[1], 1.0, rough, x[5])


@_inline
def _span_expm1(x: _Span) -> _Span:
    rough = _where(x[1] < -_UNSEEN, 0.0, _maximum(x[4], x[1] - x[0]))
    y = _span(_expm1(x[0]), _expm1(x[1]), rough, x[5])
    least, most = _where(x[0] > 700, x[0], y[2]), _where(x[1] > 700, x[1], y[3])
    tiny = x[3] < -_UNSEEN
    return y[0], y[1], _where(tiny, x[2], least), _where(tiny, x[3], most), y[4], y[5]


@_inline
def _span_negated(x: _Span) -> _Span:
    return -x[1], -x[0], x[2], x[3], x[4], x[5]


@_inline
def _span_negative(x: _Span) -> _Span:
    """The truth of x < 0, as 1, 0, or a span over both."""
    return _span(_where(x[1] < 0, 1.0, 0.0), _where(x[0] >= 0, 0.0, 1.0), 0.0, 0.0)


@_inline
def _span_number(digits: _Real, scale: _Real) -> _Span:
    size = _log(abs(digits)) + scale
    x = _span_by_size(size, size, _sign(digits), 0.0, 0.0)
    low, high = _where(scale == 0, digits, x[0]), _where(scale == 0, digits, x[1])
    return _lower_bound(low), _upper_bound(high), x[2], x[3], x[4], x[5]


@_inline
def _span_sign(x: _Span) -> _Real:
    return _where(x[0] >= 0, 1.0, _where(x[1] <= 0, -1.0, 0.0))


@_inline
def _span_power(x: _Span, p: _Real) -> _Span:
    """A fixed power."""
    a, b = _where(p == 0, 0.0, p * x[2]), _where(p == 0, 0.0, p * x[3])
    whole = p == _floor(p)
    sign = _where(whole & (p != 2 * _floor(0.5 * p)), _span_sign(x), 1.0)
    # A low power hides nothing, if any zero that would bend it is at an end of the cell.
    mild = (whole | (x[0] >= -1e-12 * x[1])) & (p >= 0) & (p <= 4)
    rough = _where(mild, 0.0, _maximum(abs(p), 2.0) * _span_change(x))
    return _span_by_size(_minimum(a, b), _maximum(a, b), sign, _maximum(x[4], rough), x[5])


@_inline
def _span_product(x: _Span, y: _Span) -> _Span:
    sign, rough, steps = _span_sign(x) * _span_sign(y), _maximum(x[4], y[4]), _maximum(x[5], y[5])
    z = _span_by_size(x[2] + y[2], x[3] + y[3], sign, rough, steps)
    a, b, c, d = x[0] * y[0], x[0] * y[1], x[1] * y[0], x[1] * y[1]
    plain = (abs(x[3]) < 300) & (abs(y[3]) < 300)
    low = _where(plain, _minimum(_minimum(a, b), _minimum(c, d)), z[0])
    high = _where(plain, _maximum(_maximum(a, b), _maximum(c, d)), z[1])
    return low, high, z[2], z[3], rough, steps


@_inline
def _span_scaled_bessel(order: _Real, x: _Span, scaled_k: _Real) -> _Span:
    """exp(-x) besseli(order, x), given exp(x) besselk(order, x) at the low end."""
    high = _where(x[0] >= 0, 1 + _where(order < 0, scaled_k, 0.0), np.inf)
    return _span(-high, high, _maximum(x[4], (1 + abs(order)) * _span_change(x)), x[5])


@_inline
def _span_sum(x: _Span, y: _Span) -> _Span:
    x_lost, y_lost = x[3] <= y[2] - _UNSEEN, y[3] <= x[2] - _UNSEEN
    rough = _maximum(_where(x_lost, 0.0, x[4]), _where(y_lost, 0.0, y[4]))
    steps = _maximum(_where(x_lost, 0.0, x[5]), _where(y_lost, 0.0, y[5]))
    low, high, least, most, _, _ = _span(x[0] + y[0], x[1] + y[1], 0.0, 0.0)
    both, larger = _log_sum(x[3], y[3]), _maximum(x[2], y[2])
    most = _minimum(both, _log_sum(most, both - 35))  # floats cancel only down to their rounding
    # Outside the range of floats, the larger term gives the sign and the least size.
    lead = larger - _where(x[2] > y[2], y[3], x[3])
    alike = _span_sign(x) * _span_sign(y) > 0
    left = _where(alike, larger, _where(lead > 0, larger + _log(-_expm1(-lead)), -np.inf))
    sure = _where(left > -np.inf, _where(x[2] > y[2], _span_sign(x), _span_sign(y)), 0.0)
    low = _where(sure > 0, _maximum(low, 1e-320), low)
    high = _where(sure < 0, _minimum(high, -1e-320), high)
    return low, high, _maximum(_where(least > -660, least, -np.inf), left), most, rough, steps


@_inline
def _span_tail(y: _Span, x: _Span) -> _Span:
    """`y`, which is monotone in `x` and of one sign, so it turns sharply only as it falls away."""
    return y[0], y[1], y[2], y[3], _maximum(_maximum(y[4], x[4]), _span_change(y)), y[5] + x[5]


@_inline
def _span_trusted(x: _Span, condition: _Real) -> _Span:
    """`x` needs no resolving where it is known to have one peak."""
    return x[0], x[1], x[2], x[3], _where(condition, 0.0, x[4]), _where(condition, 0.0, x[5])


@_inline
def _sum_drift(a: _Real, a_drift: _Real, b: _Real, b_drift: _Real) -> _Real:
    """The relative error of a + b, from those of its terms."""
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1


@_inline
def _summate(
    term: Any, low: float, high: float, given: tuple, smooth: float, reach: float
) -> tuple:
    """The sum of terms with one peak, as (digits, scale, error).

    Beyond `smooth` they have no sharp feature.
    """
    if high < low - 0.5:
        return 0.0, 0.0, 0.0
    rows = _scratch(6)
    _add_up(_address(term), rows, _stored(given), low, high, smooth, reach)
    return rows[0], rows[1], rows[2]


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
def _unless_positive(x: _Real) -> _Real:
    return _where(x > 0, 0.0, np.nan)


@_inline
def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)
