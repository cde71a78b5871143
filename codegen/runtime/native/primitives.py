"""The basic operations, on scalars. They avoid branches and library calls, so loops vectorise."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import register_jitable

from codegen.runtime.faults import _INEXACT, _TOLERANCE
from codegen.runtime.native.linking import _FLOAT, _from_scipy, _intrinsic

_Real = Any  # a float in compiled code, and an array outside
_LN2_HIGH = 0.6931471803691238  # its last 21 bits are zero, so its multiples are exact
_LN2_LOW = 1.9082149292705877e-10
_ROUNDER = 1.5 * 2.0**52  # adding this rounds to an integer, left in the low bits

_arccos = math.acos
_arccosh = math.acosh
_arcsin = math.asin
_arcsinh = math.asinh
_arctan = math.atan
_arctan2 = math.atan2
_arctanh = math.atanh
_ceil = np.ceil
_cos = math.cos
_floor = np.floor
_fmax = np.fmax
_mod = np.mod
_number = np.float64
_power = math.pow
_sign = np.sign
_sin = math.sin
_sqrt = math.sqrt
_tan = math.tan
_besselj = _from_scipy("jv", 2)
_bessely = _from_scipy("yv", 2)
_digamma = _from_scipy("psi")
_erf = _from_scipy("erf")
_erfc = _from_scipy("erfc")
_erfcinv = _from_scipy("erfcinv")
_erfinv = _from_scipy("erfinv")
_gammaln = _from_scipy("gammaln")


def _inline(function: Any) -> Callable:
    """Compile `function` into each of its callers."""
    function.is_inlined = True
    return register_jitable(forceinline=True, error_model="numpy", no_cfunc_wrapper=True)(function)


@_intrinsic
def _where(typer: Any, condition: Any, a: Any, b: Any) -> Any:
    return _FLOAT(types.boolean, _FLOAT, _FLOAT), lambda c, builder, s, args: builder.select(*args)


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


@_intrinsic
def _gather(typer: Any, total: Any, term: Any) -> Any:
    """total + term, in a sum whose terms may be added in any order."""
    return _FLOAT(_FLOAT, _FLOAT), lambda c, builder, s, args: builder.fadd(
        *args, flags=["reassoc"]
    )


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
def _maximum(a: _Real, b: _Real) -> _Real:
    return _where((a > b) | (a != a), a, b)


@_inline
def _minimum(a: _Real, b: _Real) -> _Real:
    return _where((a < b) | (a != a), a, b)


_EXP_SERIES = tuple(1 / math.factorial(k) for k in range(2, 14))
_ATANH_SERIES = tuple(2 / k for k in range(3, 23, 2))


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
def _expm1(x: _Real) -> _Real:
    excess, p, q = _exp_parts(x)
    return _where(x > 40, (1 + excess) * p * q, excess * (p * q) + (p * q - 1))


@_inline
def _complement(x: _Real, power: _Real = None) -> _Real:
    """1 - exp(x). Only the NumPy backend gains by being given the power."""
    return -_expm1(x)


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
def _capped(error: _Real, exponent: _Real) -> _Real:
    """The relative error of exp(exponent), which is none if that is surely 0 or infinite."""
    large = _where(abs(exponent) > 1e280, 0.0, _where(error < 1e14 * abs(exponent), 1e13, np.nan))
    return _where(error < 1e13, error, large)


@_inline
def _moderate(exponent: _Real) -> _Real:
    """The size of an exponent, or NaN if products of such powers could overflow."""
    return _where(abs(exponent) < 230, abs(exponent), np.nan)


@_inline
def _moderate_size(size: _Real) -> _Real:
    return _moderate(size)


@_inline
def _tanh(x: _Real) -> _Real:
    gap = _expm1(-2 * abs(x))
    return _where(x > 0, -gap, gap) / (2 + gap)


@_inline
def _unless_positive(x: _Real) -> _Real:
    return _where(x > 0, 0.0, np.nan)


@_inline
def _sum_drift(a: _Real, a_drift: _Real, b: _Real, b_drift: _Real) -> _Real:
    """The relative error of a + b, from those of its terms."""
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1


@_inline
def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


@_inline
def _power_sign(x: _Real, p: _Real) -> _Real:
    parity = _where(p == np.floor(p), 1 - 2 * (p - 2 * np.floor(0.5 * p)), np.nan)
    return _where(x < 0, parity, 1.0)


@_inline
def _checked(value: _Real, error: _Real) -> _Real:
    """`value` where its error bound allows, and NaN elsewhere."""
    return _where((error <= _TOLERANCE * abs(value) + 1e-290) | (value != value), value, _INEXACT)
