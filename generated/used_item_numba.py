# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E501, E741, E743
"""Kernels of the used_item family."""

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
    "now_cost_rate",
    "now_one_cycle_rate",
    "weibull_to_failure_cost_rate",
    "weibull_to_failure_one_cycle_rate",
    "weibull_bought_to_failure_cost_rate",
    "weibull_bought_to_failure_one_cycle_rate",
    "weibull_cost_rate",
    "weibull_one_cycle_rate",
    "weibull_optimum",
    "weibull_bought_cost_rate",
    "weibull_bought_one_cycle_rate",
    "weibull_bought_optimum",
    "gamma_to_failure_cost_rate",
    "gamma_to_failure_one_cycle_rate",
    "gamma_bought_to_failure_cost_rate",
    "gamma_bought_to_failure_one_cycle_rate",
    "gamma_cost_rate",
    "gamma_one_cycle_rate",
    "gamma_optimum",
    "gamma_bought_cost_rate",
    "gamma_bought_one_cycle_rate",
    "gamma_bought_optimum",
    "loglogistic_to_failure_cost_rate",
    "loglogistic_to_failure_one_cycle_rate",
    "loglogistic_bought_to_failure_cost_rate",
    "loglogistic_bought_to_failure_one_cycle_rate",
    "loglogistic_cost_rate",
    "loglogistic_one_cycle_rate",
    "loglogistic_optimum",
    "loglogistic_bought_cost_rate",
    "loglogistic_bought_one_cycle_rate",
    "loglogistic_bought_optimum",
    "lognormal_to_failure_cost_rate",
    "lognormal_to_failure_one_cycle_rate",
    "lognormal_bought_to_failure_cost_rate",
    "lognormal_bought_to_failure_one_cycle_rate",
    "lognormal_cost_rate",
    "lognormal_one_cycle_rate",
    "lognormal_optimum",
    "lognormal_bought_cost_rate",
    "lognormal_bought_one_cycle_rate",
    "lognormal_bought_optimum",
    "exponential_to_failure_cost_rate",
    "exponential_to_failure_one_cycle_rate",
    "exponential_bought_to_failure_cost_rate",
    "exponential_bought_to_failure_one_cycle_rate",
    "exponential_cost_rate",
    "exponential_one_cycle_rate",
    "exponential_optimum",
    "exponential_bought_cost_rate",
    "exponential_bought_one_cycle_rate",
    "exponential_bought_optimum",
    "gompertz_to_failure_cost_rate",
    "gompertz_to_failure_one_cycle_rate",
    "gompertz_bought_to_failure_cost_rate",
    "gompertz_bought_to_failure_one_cycle_rate",
    "gompertz_cost_rate",
    "gompertz_one_cycle_rate",
    "gompertz_optimum",
    "gompertz_bought_cost_rate",
    "gompertz_bought_one_cycle_rate",
    "gompertz_bought_optimum",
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
def _expm1(x: _Real) -> _Real:
    excess, p, q = _exp_parts(x)
    return _where(x > 40, (1 + excess) * p * q, excess * (p * q) + (p * q - 1))


@_inline
def _complement(power: _Real, x: _Real) -> _Real:
    """1 - exp(x). Only the NumPy backend gains by being given the power."""
    return -_expm1(x)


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


def _blur(size: Decimal) -> Decimal:
    digits = decimal.getcontext().prec
    return size.scaleb(-digits - 8) * (10**9 + zlib.crc32(f"{size}{digits}".encode()))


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


def _decimal_log(x: Decimal) -> Decimal:
    return x.ln() + _blur(Decimal(1))


def _decimal_power(x: Decimal, p: Decimal) -> Decimal:
    if x == 0 and p < 0:
        raise ZeroDivisionError
    if p == p.to_integral_value():
        return x**p if p else Decimal(1)
    return x.sqrt() ** (2 * p) if (2 * p) % 1 == 0 else (p * x.ln()).exp()


def _from_scipy(name: str, arity: int = 1) -> Any:
    _DECLARED[f"scipy_special_{name}"] = name
    return types.ExternalFunction(f"scipy_special_{name}", _FLOAT(*[_FLOAT] * arity))


_erfc = _from_scipy("erfc")


@_inline
def _exp(x: _Real) -> _Real:
    excess, p, q = _exp_parts(x)
    return (1 + excess) * p * q


@_inline
def _exp_gap(x: _Real) -> _Real:
    gap = _expm1(-abs(x))
    return _where(x > 0, -gap, gap)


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


@_intrinsic(prefer_literal=True)
def _scratch(typer: Any, rows: Any) -> Any:
    """A fixed number of rows on the stack."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return cgutils.alloca_once(builder, ir.DoubleType(), rows.literal_value * _BATCH)

    return _POINTER(rows), emit


_DIGITS = 2 * _BATCH
_DRIVER = types.void(types.intp, _POINTER, _POINTER, _FLOAT, _FLOAT)
_ERROR = 4 * _BATCH


# Where the rows of a loop's table start; the first holds the anchors, and later the result.
_OFFSET = _BATCH


_ROOT_FAILS = _NANS[5]
_SCALE = 3 * _BATCH


@_intrinsic
def _call(typer: Any, address: Any, count: Any, rows: Any, given: Any) -> Any:
    """Call the batched function at `address`."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.call(builder.inttoptr(args[0], _batched_type(context).as_pointer()), args[1:])
        return context.get_dummy_value()

    return types.void(types.intp, *_BATCHED.args), emit


@_inline
def _minimum(a: _Real, b: _Real) -> _Real:
    return _where((a < b) | (a != a), a, b)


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
def _maximum(a: _Real, b: _Real) -> _Real:
    return _where((a > b) | (a != a), a, b)


@_inline
def _root_step(y: _Real, f: _Real, slope: _Real, last: tuple) -> tuple[_Real, _Real, _Real]:
    """Halley's or the secant's step in y = log x, the error it should leave, and the slope used."""
    y0, f0, slope0 = last
    secant = (f - f0) / (y - y0)
    known = (slope > 0) & (slope < np.inf)
    slope = _where(known, slope, _where((secant > 0) & (secant < np.inf), secant, np.nan))
    bend = (2 * slope + slope0 - 3 * secant) / ((y - y0) * slope)  # from the cubic through both
    step = -f / slope
    left = _where(
        known, _maximum(abs(bend), 0.1) * step * step, abs(step) * _maximum(1e2 * abs(y - y0), 1e-2)
    )
    left = _where(known | (abs(f) < 1e-3 * abs(f0)), left, np.inf)
    return _where(known & (abs(bend * step) < 0.5), step / (1 + bend * step), step), left, slope


@_compiled(types.void(*_DRIVER.args, _FLOAT))
def _search(
    equation: int, rows: _Memory, given: _Memory, low: float, high: float, start: float
) -> None:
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
        rows[0], rows[_OFFSET] = x, 0.0
        _call(equation, 1, rows, given)
        f, given_slope, error = rows[_DIGITS], rows[_SCALE], rows[_ERROR]
        defined &= f == f
        side = y - y0 if np.isnan(f) else f  # go back towards the last value that was defined
        below, above = y if side < 0 else below, y if side > 0 else above
        step, left, slope = _root_step(y, f, given_slope, (y0, f0, slope0))
        noise = error * _UNIT if abs(f) < np.inf else 0.0
        if (y <= least and f > noise) or (y >= most and f < -noise):
            root = low if f > 0 else high
            break
        if (left < 1e-12 or abs(f) <= noise) and abs(step) < 1e-5:
            root = min(max(x + x * step * (1 + 0.5 * step), low), high)
            drift = error / slope + np.fmin(left, abs(step)) / _UNIT
            break
        if above - below < 2e-13 and defined:
            root, drift = x, 2e-13 / _UNIT
            break
        reach = max(2 * abs(y - origin), 0.5 if np.isnan(step) else 3.0)
        allowed = limit if above - below < np.inf or turn > 6 else np.inf
        after = _root_guard(y, f, 1e-7 if step == 0 else step, (below, above), allowed, reach)
        after = min(max(after, least), most)
        limit, moved = moved / 2, abs(after - y)
        if np.isnan(side) or not moved > 0:
            break
        if f == f:
            y0, f0, slope0 = y, f, given_slope
        y = after
    rows[0], rows[1] = root, drift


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
    rows = _scratch(5)
    _search(_address(equation), rows, _stored(given), low, high, start)
    return rows[0], rows[1]


_gammainc = _from_scipy("gammainc", 2)
_gammaincc = _from_scipy("gammaincc", 2)
_gammaln = _from_scipy("gammaln")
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
def _log_ratio(x: _Real, centre: _Real, log_x: _Real) -> _Real:
    """log(x / centre), to full precision near the centre."""
    excess = (x - centre) / centre
    return _where((excess > -0.9) & (excess < 1e9), _log1p(excess), log_x - _log(centre))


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
def _odds_of(log_share: _Real) -> _Real:
    return log_share - _log1p(-_exp(log_share))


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
    # SciPy underflows in the far tails, and for large a it cuts its series short.
    if share < (1e-6 if a > 100 else 1e-280) or x < 1e-280:
        front = _log_gamma_front(a, x, log_x)
        if lower:
            log = front + _log(_lower_fraction(a, x, 40))
        elif 1 < x < np.inf:
            log = front + _log(a * _upper_fraction(a, x, 40))
        elif x < 1e-280:
            log = _log(-_expm1(a * log_x - (-np.euler_gamma * a if a < 1e-8 else _gammaln(a + 1))))
    return _odds_of(log) * (1 if lower else -1)


_floor = np.floor


@_inline
def _parity(n: _Real) -> _Real:
    """(-1)**n, which is real for whole n only."""
    return _where(n == _floor(n), 1 - 2 * (n - 2 * _floor(0.5 * n)), np.nan)


@_inline
def _gamma_sign(a: _Real) -> _Real:
    """The sign of gamma(a); at a pole, that just to the right."""
    return _parity(_floor(_minimum(a, 0.0)))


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
_SPARE = 5 * _BATCH


@_inline
def _around(centre: _Real, s: _Real) -> tuple[_Real, _Real]:
    """u = centre + 2 sinh(s), which spaces nodes more widely far from the peak, and du/ds."""
    growth = _exp(s)
    return centre + (growth - 1 / growth), growth + 1 / growth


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


@_inline
def _integrate(f: Any, low: float, high: float, given: tuple, breaks: tuple) -> tuple:
    """The integral of `f` as (digits, scale, error), split at those `breaks` that are in range."""
    rows = _scratch(6)
    _piecewise(_address(f), rows, _stored(given), low, high, _stored(breaks), len(breaks))
    return rows[0], rows[1], rows[2]


@_inline
def _log_gamma_ratio(a: _Real, b: _Real, step: _Real) -> _Real:
    """log|gamma(a) / gamma(b)|, where step = a - b. Two poles have a finite ratio."""
    poles = (_maximum(a, b) <= 0) & (a == _floor(a)) & (b == _floor(b))
    a, b = _where(poles, 1 - b, a), _where(poles, 1 - a, b)
    growth = _where(step > -0.5 * b, _log1p(step / b), _log(a / b))
    large = (b - 0.5) * growth + step * (_log(a) - 1) + (_stirling(a) - _stirling(b))
    return _where(_minimum(a, b) >= 10, large, _log_gamma(a) - _log_gamma(b))


@_inline
def _log_share(odds: _Real) -> _Real:
    """log(P), from odds = log(P / (1 - P))."""
    return _minimum(odds, 0.0) - _log1p(_exp(-abs(odds)))


@_inline
def _moderate(exponent: _Real) -> _Real:
    """The size of an exponent, or NaN if products of such powers could overflow."""
    return _where(abs(exponent) < 230, abs(exponent), np.nan)


@_inline
def _moderate_size(size: _Real) -> _Real:
    return _moderate(size)


@_inline
def _off_pole(a: _Real, fractions: _Real) -> _Real:
    return _where((a <= 0) & (a == _floor(a)) & (fractions > 0), np.nan, a)


@_inline
def _one_minus_exp(x: _Real) -> _Real:
    return -_expm1(x)


@_inline
def _pole_slope(a: _Real) -> _Real:
    """How much the nearest pole adds to the slope of log|gamma(a)|."""
    distance = abs(a - _floor(a + 0.5))
    return _where((a < 0) & (distance > 0), 1 / distance, 0.0)


@_inline
def _power_sign(x: _Real, p: _Real) -> _Real:
    parity = _where(p == np.floor(p), 1 - 2 * (p - 2 * np.floor(0.5 * p)), np.nan)
    return _where(x < 0, parity, 1.0)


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


_erfcx = _from_scipy("erfcx")


@_compiled(_FLOAT(_FLOAT))
def _scaled_erfc(x: float) -> float:
    return 2 - _erfcx(-x) * _exp(-x * x) if x < 0 else _erfcx(x)


_sqrt = math.sqrt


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


@_inline
def _size(digits: _Real, scale: _Real) -> _Real:
    return _where(digits == 0, -np.inf, scale)


@_inline
def _sum_drift(a: _Real, a_drift: _Real, b: _Real, b_drift: _Real) -> _Real:
    """The relative error of a + b, from those of its terms."""
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1


@_inline
def _unless_positive(x: _Real) -> _Real:
    return _where(x > 0, 0.0, np.nan)


@_inline
def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


# ------------------------------------------- Kernels --------------------------------------------


def now_cost_rate(elapsed: ArrayLike, cp: ArrayLike) -> _Real:
    """cost_rate, for wait = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    now_cost_rate = Piecewise((cp/elapsed, elapsed > 0), (oo, True))

    Operations: 1 multiplication, 1 function call.
    """
    return _run([_now_cost_rate_careful], [elapsed, cp], exact=_in_decimals(_now_cost_rate_exact))


@_batched
def _now_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        elapsed = rows[0 * _BATCH + index]
        cp = rows[1 * _BATCH + index]
        choice = _where(0.0 < elapsed, cp / elapsed, np.inf)
        rows[2 * _BATCH + index] = _checked(choice, choice)


def _now_cost_rate_exact(elapsed: Decimal, cp: Decimal) -> tuple:
    return (cp / elapsed if elapsed > Decimal(0) else Decimal("inf"),)


def now_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    now_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_now_one_cycle_rate_careful], [])


@_batched
def _now_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def weibull_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_to_failure_cost_rate = cf/(elapsed + scale*gamma(1 + 1/shape))

    Operations: 2 additions, 3 multiplications, 2 function calls.
    """
    return _run(
        [_weibull_to_failure_cost_rate_plain, _weibull_to_failure_cost_rate_careful],
        [shape, scale, elapsed, cf],
        exact=_in_decimals(_weibull_to_failure_cost_rate_exact),
    )


@_batched
def _weibull_to_failure_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        total = 1.0 + 1.0 / shape
        log_gamma = _log_gamma(total)
        product = scale * _exp(log_gamma)
        quotient = cf / (elapsed + product)
        # The rest bounds the error.
        bound = _moderate(log_gamma)
        total_2 = 2.0 * bound + 2.0 * (1.0 + (bound + 2.0 * _moderate_size(total)))
        result = _within(quotient, 1.0 + _sum_drift(elapsed, 0.0, product, 62.0 + total_2))
        rows[4 * _BATCH + index] = result


@_batched
def _weibull_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        total = 1.0 + 1.0 / shape
        log_gamma = _log_gamma(total)
        scale_2 = _common_scale(_maximum(_size(elapsed, 0.0), _size(scale, log_gamma)))
        product = elapsed * _shifted(0.0, scale_2)
        product_2 = scale * _shifted(log_gamma, scale_2)
        total_2 = product + product_2
        value = _scaled(cf / total_2, -scale_2)
        # The rest bounds the error.
        size = abs(log_gamma)
        drift = _capped(2.0 * size + (60.0 + 2.0 * (1.0 + (size + 2.0 * total))), log_gamma)
        total_3 = 3.0 + _relative(product + product_2 * (1.0 + drift), total_2)
        rows[4 * _BATCH + index] = _checked(value, value * total_3)


def _weibull_to_failure_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cf: Decimal
) -> tuple:
    return (
        cf / _decimal_sum(elapsed, scale * _decimal_gamma(_decimal_sum(Decimal(1), 1 / shape))),
    )


def weibull_to_failure_one_cycle_rate(shape: ArrayLike, scale: ArrayLike, cf: ArrayLike) -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_to_failure_one_cycle_rate =
    Piecewise((cf*shape*Integral((t/scale)**shape*exp(-(t/scale)**shape)/t**2, (t, 0, oo)),
    shape > 1), (oo, True))

    Operations: 2 additions, 7 multiplications, 7 function calls, 1 integral.
    """
    return _run([_weibull_to_failure_one_cycle_rate_careful], [shape, scale, cf])


@_batched
def _weibull_to_failure_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        cf = rows[2 * _BATCH + index]
        test = 1.0 < shape
        product = cf * shape
        product_2 = 3.0 * shape
        integral, integral_scale, integral_error = _integrate(
            _weibull_to_failure_one_cycle_rate_careful_integrand_1,
            0.0,
            _where(test, np.inf, 0.0),
            (shape, scale, product_2),
            (),
        )
        product_4 = product * integral
        product_5 = integral_error * product
        value = _if_certain(_scaled(product_4, integral_scale), product_4, product_5)
        choice = _where(test, value, np.inf)
        # The rest bounds the error.
        total_3 = 3.0 * abs(choice) + _where(test, _scaled(product_5, integral_scale), 0.0)
        rows[3 * _BATCH + index] = _checked(choice, total_3)


@_batched
def _weibull_to_failure_one_cycle_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    scale = given[1]
    product_2 = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient = 1.0 / (t * t)
        product_3 = _times(shape, _log(t / scale))
        exp = _exp(product_3)
        difference = product_3 - exp
        # The rest bounds the error.
        total = 2.0 * abs(product_3) + product_2
        total_2 = abs(difference) + (exp * (1.0 + _capped(total, product_3)) + total)
        rows[2 * _BATCH + index] = quotient
        rows[3 * _BATCH + index] = difference
        rows[4 * _BATCH + index] = quotient * (6.0 + _capped(total_2, difference))


def weibull_bought_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_bought_to_failure_cost_rate = cf/(elapsed +
    exp((bought_at/scale)**shape)*Integral(exp(-((bought_at + t)/scale)**shape), (t, 0, oo)))

    Operations: 4 additions, 6 multiplications, 13 function calls, 1 integral.
    """
    return _run(
        [_weibull_bought_to_failure_cost_rate_careful], [shape, scale, bought_at, elapsed, cf]
    )


@_batched
def _weibull_bought_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        product = 4.0 * shape
        integral, integral_scale, integral_error = _integrate(
            _weibull_bought_to_failure_cost_rate_careful_integrand_1,
            0.0,
            np.inf,
            (shape, bought_at, scale, product),
            (),
        )
        product_4 = _times(shape, _log(bought_at / scale))
        exp_2 = _exp(product_4)
        total = integral_scale + exp_2
        scale_2 = _common_scale(_maximum(_size(elapsed, 0.0), _size(integral, total)))
        product_5 = elapsed * _shifted(0.0, scale_2)
        weight = _shifted(total, scale_2)
        product_6 = integral * weight
        total_2 = product_5 + product_6
        value = _scaled(cf / total_2, -scale_2)
        # The rest bounds the error.
        product_7 = exp_2 * (1.0 + _capped(2.0 * abs(product_4) + shape, product_4))
        total_3 = 1.0 + (_capped(product_7, exp_2) + _capped(abs(total), total))
        total_4 = product_5 + (abs(product_6) * total_3 + integral_error * weight)
        result = _checked(value, abs(value) * (3.0 + _relative(total_4, total_2)))
        rows[5 * _BATCH + index] = result


@_batched
def _weibull_bought_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    product = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_2 = _times(shape, _log((bought_at + t) / scale))
        exp = _exp(product_2)
        negated = -exp
        # The rest bounds the error.
        product_3 = exp * (1.0 + _capped(2.0 * abs(product_2) + product, product_2))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(product_3, negated)


def weibull_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_weibull_bought_to_failure_one_cycle_rate_careful], [])


@_batched
def _weibull_bought_to_failure_one_cycle_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def weibull_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_cost_rate = (cp + (1 - exp(-(wait/scale)**shape))*(cf - cp))/(elapsed +
    scale*lowergamma(1/shape, (wait/scale)**shape)/shape)

    Operations: 4 additions, 7 multiplications, 8 function calls.
    """
    return _run(
        [_weibull_cost_rate_plain, _weibull_cost_rate_careful],
        [shape, scale, elapsed, cp, cf, wait],
        exact=_in_decimals(_weibull_cost_rate_exact),
    )


@_batched
def _weibull_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        product = shape * _log(wait / scale)
        exp = _exp(product)
        negated = -exp
        product_2 = _complement(_exp(negated), negated) * (cf - cp)
        quotient = 1.0 / shape
        log_gamma = _log_gamma(quotient)
        gamma_log_odds = _gamma_log_odds(quotient, exp, product)
        log_share = _log_share(gamma_log_odds)
        total = log_gamma + log_share
        quotient_2 = scale * _exp(total) / shape
        quotient_3 = (cp + product_2) / (elapsed + quotient_2)
        # The rest bounds the error.
        total_2 = 2.0 * _moderate(product) + _moderate_size(shape)
        bound = _moderate(log_gamma)
        total_3 = _moderate(total) + 2.0 * bound + (bound + 2.0 * _moderate_size(quotient))
        share_error = _share_error(log_share, gamma_log_odds, quotient, 6.0 + total_2)
        sum_drift = _sum_drift(elapsed, 0.0, quotient_2, 64.0 + (total_3 + share_error))
        total_4 = 1.0 + (_sum_drift(cp, 0.0, product_2, 43.0 + total_2) + sum_drift)
        rows[6 * _BATCH + index] = _within(quotient_3, total_4)


@_batched
def _weibull_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        product = _times(shape, _log(wait / scale))
        exp = _exp(product)
        test = exp < 1e-100
        product_2 = _where(test, -1.0, -_one_minus_exp(-exp)) * (cf - cp)
        choice = _where(test, product, 0.0)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(-product_2, choice)))
        product_3 = cp * _shifted(0.0, scale_2)
        product_4 = product_2 * _shifted(choice, scale_2)
        quotient = scale / shape
        quotient_2 = 1.0 / shape
        log_gamma = _log_gamma(quotient_2)
        gamma_log_odds = _gamma_log_odds(quotient_2, exp, product)
        log_share = _log_share(gamma_log_odds)
        total = log_gamma + log_share
        scale_3 = _common_scale(_maximum(_size(elapsed, 0.0), _size(quotient, total)))
        product_5 = elapsed * _shifted(0.0, scale_3)
        product_6 = quotient * _shifted(total, scale_3)
        total_2 = product_5 + product_6
        quotient_3 = (product_3 - product_4) / total_2
        difference = scale_2 - scale_3
        drift = _capped(2.0 * abs(product) + shape, product)
        total_3 = product_3 + abs(product_4) * (3.0 + _where(test, drift, 3.0 + drift))
        quotient_4 = total_3 / total_2
        value = _if_certain(_scaled(quotient_3, difference), quotient_3, quotient_4)
        # The rest bounds the error.
        size = abs(log_gamma)
        share_error = _share_error(log_share, gamma_log_odds, quotient_2, 5.0 + drift)
        total_4 = 2.0 * size + (61.0 + (size + 2.0 * quotient_2)) + share_error
        total_5 = product_5 + product_6 * (2.0 + _capped(abs(total) + total_4, total))
        total_6 = _relative(total_5, total_2) + _capped(abs(difference), difference)
        total_7 = abs(value) * (4.0 + total_6) + _scaled(quotient_4, difference)
        rows[6 * _BATCH + index] = _checked(value, total_7)


def _weibull_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cp: Decimal, cf: Decimal, wait: Decimal
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(Decimal(1), -(-_decimal_power(wait / scale, shape)).exp())
            * _decimal_sum(cf, -cp),
        )
        / _decimal_sum(
            elapsed,
            scale
            * _decimal_gamma_shares(1 / shape, _decimal_power(wait / scale, shape))[0]
            * _decimal_gamma(1 / shape)
            / shape,
        ),
    )


def weibull_one_cycle_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_one_cycle_rate =
    Piecewise((cf*shape*Integral((t/scale)**shape*exp(-(t/scale)**shape)/t**2, (t, 0, wait)) +
    cp*exp(-(wait/scale)**shape)/wait, shape > 1), (oo, True))

    Operations: 3 additions, 9 multiplications, 11 function calls, 1 integral.
    """
    return _run([_weibull_one_cycle_rate_careful], [shape, scale, cp, cf, wait])


@_batched
def _weibull_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        wait = rows[4 * _BATCH + index]
        test = 1.0 < shape
        product = cf * shape
        product_2 = 3.0 * shape
        integral, integral_scale, integral_error = _integrate(
            _weibull_one_cycle_rate_careful_integrand_1,
            0.0,
            _where(test, wait, 0.0),
            (shape, scale, product_2),
            (),
        )
        product_4 = product * integral
        product_5 = integral_error * product
        value = _if_certain(_scaled(product_4, integral_scale), product_4, product_5)
        product_6 = _times(shape, _log(wait / scale))
        exp_2 = _exp(product_6)
        negated = -exp_2
        value_2 = _scaled(cp / wait, negated)
        choice = _where(test, value + value_2, np.inf)
        # The rest bounds the error.
        product_7 = exp_2 * (1.0 + _capped(2.0 * abs(product_6) + shape, product_6))
        total_3 = (
            3.0 * abs(value)
            + _scaled(product_5, integral_scale)
            + value_2 * (2.0 + _capped(product_7, negated))
        )
        rows[5 * _BATCH + index] = _checked(choice, abs(choice) + _where(test, total_3, 0.0))


@_batched
def _weibull_one_cycle_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    scale = given[1]
    product_2 = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient = 1.0 / (t * t)
        product_3 = _times(shape, _log(t / scale))
        exp = _exp(product_3)
        difference = product_3 - exp
        # The rest bounds the error.
        total = 2.0 * abs(product_3) + product_2
        total_2 = abs(difference) + (exp * (1.0 + _capped(total, product_3)) + total)
        rows[2 * _BATCH + index] = quotient
        rows[3 * _BATCH + index] = difference
        rows[4 * _BATCH + index] = quotient * (6.0 + _capped(total_2, difference))


def weibull_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log((cf -
    cp)*(shape*(wait/scale)**shape*(elapsed + scale*lowergamma(1/shape,
    (wait/scale)**shape)/shape)/wait - 1 + exp(-(wait/scale)**shape))/cp), wait, 0, oo,
    Piecewise((guess, guess > 0), (scale, True))), True))

    Operations: 16 additions, 28 multiplications, 21 function calls, 1 root.
    """
    return _run(
        [_weibull_optimum_plain, _weibull_optimum_careful], [shape, scale, elapsed, cp, cf, guess]
    )


@_batched
def _weibull_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        quotient_2 = scale / shape
        quotient_3 = 1.0 / shape
        log_gamma = _log_gamma(quotient_3)
        quotient_4 = shape * shape / scale
        difference = shape - 1.0
        quotient_5 = shape / scale
        product = shape * (quotient_3 - 1.0)
        bound = _moderate(log_gamma)
        total = 2.0 * bound + (bound + 2.0 * _moderate_size(quotient_3))
        bound_shape = _moderate_size(shape)
        test_3 = ~test & ~test_2
        root, root_error = _find_root(
            _weibull_optimum_plain_equation_1,
            _where(test_3, 0.0, 1.0),
            _where(test_3, np.inf, 1.0),
            _where(test_3, _where(0.0 < guess, guess, scale), 1.0),
            (
                quotient,
                shape,
                elapsed,
                quotient_2,
                log_gamma,
                quotient_3,
                scale,
                quotient_4,
                difference,
                quotient_5,
                product,
                total,
                bound_shape,
            ),
        )
        choice = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        result = _within(choice, _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error)))
        rows[6 * _BATCH + index] = result


@_batched
def _weibull_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    elapsed = given[2]
    quotient_2 = given[3]
    log_gamma = given[4]
    quotient_3 = given[5]
    scale = given[6]
    quotient_4 = given[7]
    difference = given[8]
    quotient_5 = given[9]
    product = given[10]
    total = given[11]
    bound_shape = given[12]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        log = _log(wait / scale)
        product_2 = shape * log
        exp = _exp(product_2)
        gamma_log_odds = _gamma_log_odds(quotient_3, exp, product_2)
        log_share = _log_share(gamma_log_odds)
        total_2 = log_gamma + log_share
        product_3 = quotient_2 * _exp(total_2)
        total_3 = elapsed + product_3
        product_4 = shape * total_3 * exp
        quotient_6 = product_4 / wait
        negated = -exp
        complement = _complement(_exp(negated), negated)
        difference_2 = quotient_6 - complement
        log_2 = _log(quotient * difference_2)
        product_5 = difference * log
        total_4 = product_4 / (wait * wait) + quotient_5 * _exp(product_5 - exp)
        quotient_7 = shape * _exp(product_2 - exp + product * log + product_5) / wait
        total_5 = quotient_4 * total_3 * _exp(product_5) / wait - total_4 + quotient_7
        # The rest bounds the error.
        total_6 = bound_shape + 2.0 * _moderate(product_2)
        share_error = _share_error(log_share, gamma_log_odds, quotient_3, 6.0 + total_6)
        sum_drift = _sum_drift(
            elapsed, 0.0, product_3, 64.0 + (total + _moderate(total_2) + share_error)
        )
        sum_drift_2 = _sum_drift(
            quotient_6, 4.0 + (sum_drift + total_6), -complement, 41.0 + total_6
        )
        rows[2 * _BATCH + index] = log_2
        rows[3 * _BATCH + index] = wait * total_5 / difference_2
        rows[4 * _BATCH + index] = abs(log_2) + (3.0 + sum_drift_2)


@_batched
def _weibull_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        size = _size(elapsed, 0.0)
        quotient_2 = scale / shape
        quotient_3 = 1.0 / shape
        log_gamma = _log_gamma(quotient_3)
        quotient_4 = shape * shape / scale
        difference = shape - 1.0
        quotient_5 = shape / scale
        product = shape * (quotient_3 - 1.0)
        size_2 = abs(log_gamma)
        total = 2.0 * size_2 + (61.0 + (size_2 + 2.0 * quotient_3))
        size_3 = abs(difference)
        product_2 = quotient_3 * shape
        total_2 = abs(product) + 1.1102230246251565e-16 * product_2
        size_4 = abs(quotient)
        test_5 = ~test & ~test_2
        root, root_error = _find_root(
            _weibull_optimum_careful_equation_1,
            _where(test_5, 0.0, 1.0),
            _where(test_5, np.inf, 1.0),
            _where(test_5, _where(0.0 < guess, guess, scale), 1.0),
            (
                quotient,
                shape,
                scale,
                elapsed,
                size,
                quotient_2,
                log_gamma,
                quotient_3,
                quotient_4,
                difference,
                quotient_5,
                product,
                total,
                size_3,
                product_2,
                total_2,
                size_4,
            ),
        )
        choice_5 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        product_22 = choice_5 * _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error))
        rows[6 * _BATCH + index] = _checked(choice_5, product_22)


@_batched
def _weibull_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    scale = given[2]
    elapsed = given[3]
    size = given[4]
    quotient_2 = given[5]
    log_gamma = given[6]
    quotient_3 = given[7]
    quotient_4 = given[8]
    difference = given[9]
    quotient_5 = given[10]
    product = given[11]
    total = given[12]
    size_3 = given[13]
    product_2 = given[14]
    total_2 = given[15]
    size_4 = given[16]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        log = _log(wait / scale)
        product_3 = _times(shape, log)
        exp = _exp(product_3)
        test_3 = exp < 0.5
        product_4 = (1.1470745597729725e-11 * exp - 1.6059043836821613e-10) * exp
        difference_2 = (2.08767569878681e-09 + product_4) * exp - 2.505210838544172e-08
        difference_3 = (2.755731922398589e-07 + difference_2 * exp) * exp - 2.7557319223985893e-06
        difference_4 = (2.48015873015873e-05 + difference_3 * exp) * exp - 0.0001984126984126984
        difference_5 = (0.001388888888888889 + difference_4 * exp) * exp - 0.008333333333333333
        difference_6 = (0.041666666666666664 + difference_5 * exp) * exp - 0.16666666666666666
        difference_7 = (0.5 + difference_6 * exp) * exp - 1.0
        gamma_log_odds = _gamma_log_odds(quotient_3, exp, product_3)
        log_share = _log_share(gamma_log_odds)
        total_3 = log_gamma + log_share
        scale_2 = _common_scale(_maximum(size, _size(quotient_2, total_3)))
        product_5 = elapsed * _shifted(0.0, scale_2)
        product_6 = quotient_2 * _shifted(total_3, scale_2)
        total_4 = product_5 + product_6
        product_7 = shape * total_4
        quotient_6 = product_7 / wait
        total_5 = scale_2 + product_3
        size_5 = _size(quotient_6, total_5)
        scale_3 = _common_scale(_maximum(_size(difference_7, product_3), size_5))
        product_8 = difference_7 * _shifted(product_3, scale_3)
        weight = _shifted(total_5, scale_3)
        product_9 = quotient_6 * weight
        test_4 = exp < 1e-100
        choice = _where(test_4, -1.0, -_one_minus_exp(-exp))
        choice_2 = _where(test_4, product_3, 0.0)
        scale_4 = _common_scale(_maximum(size_5, _size(choice, choice_2)))
        weight_2 = _shifted(total_5, scale_4)
        product_10 = quotient_6 * weight_2
        product_11 = choice * _shifted(choice_2, scale_4)
        choice_3 = _where(test_3, product_8 + product_9, product_10 + product_11)
        product_12 = quotient * choice_3
        log_2 = _log(product_12)
        choice_4 = _where(test_3, scale_3, scale_4)
        total_6 = log_2 + choice_4
        quotient_7 = quotient_4 * total_4 / wait
        product_13 = _times(difference, log)
        total_7 = scale_2 + product_13
        product_14 = wait * wait
        quotient_8 = product_7 / product_14
        difference_8 = product_13 - exp
        maximum = _maximum(_size(-quotient_8, total_5), _size(-quotient_5, difference_8))
        quotient_9 = shape / wait
        product_15 = _times(product, log)
        total_8 = product_3 - exp + product_15 + product_13
        maximum_2 = _maximum(
            _maximum(maximum, _size(quotient_7, total_7)), _size(quotient_9, total_8)
        )
        scale_5 = _common_scale(maximum_2)
        weight_3 = _shifted(total_7, scale_5)
        product_16 = quotient_7 * weight_3
        weight_4 = _shifted(total_5, scale_5)
        product_17 = quotient_8 * weight_4
        product_18 = quotient_5 * _shifted(difference_8, scale_5)
        product_19 = quotient_9 * _shifted(total_8, scale_5)
        quotient_10 = wait * (product_16 - (product_17 + product_18) + product_19) / choice_3
        size_6 = abs(product_3)
        drift = _capped(2.0 * size_6 + shape, product_3)
        total_9 = drift + _capped(abs(total_5), total_5)
        share_error = _share_error(log_share, gamma_log_odds, quotient_3, 5.0 + drift)
        product_20 = product_6 * (2.0 + _capped(abs(total_3) + (total + share_error), total_3))
        total_10 = product_5 + product_20
        product_21 = total_10 * shape
        total_11 = product_17 * (6.0 + total_9) + product_21 / product_14 * weight_4
        size_7 = abs(product_13)
        total_12 = 3.0 * size_7 + size_3
        drift_2 = _capped(abs(difference_8) + (exp * (1.0 + drift) + total_12), difference_8)
        total_13 = _capped(total_12, product_13) + _capped(abs(total_7), total_7)
        total_14 = product_16 * (7.0 + total_13) + total_10 * quotient_4 / wait * weight_3
        total_15 = (
            exp * (2.0 + drift)
            + (3.0 * size_6 + shape)
            + (5.0 * abs(product_15) + (product_2 * abs(log) + total_2))
        )
        drift_3 = _capped(abs(total_8) + (total_15 + (4.0 * size_7 + size_3)), total_8)
        total_16 = total_11 + product_18 * (3.0 + drift_2) + total_14 + product_19 * (3.0 + drift_3)
        value = _if_certain(
            _scaled(quotient_10, scale_5 - choice_4), quotient_10, total_16 * wait / abs(choice_3)
        )
        # The rest bounds the error.
        total_17 = 4.0 + total_9
        quotient_11 = product_21 / wait
        total_18 = abs(product_8) * (8.0 + (drift + drift)) + (
            product_9 * total_17 + quotient_11 * weight
        )
        total_19 = (
            product_10 * total_17
            + quotient_11 * weight_2
            + abs(product_11) * (1.0 + _where(test_4, drift, 3.0 + drift))
        )
        relative = _relative(_where(test_3, total_18, total_19) * size_4, product_12)
        rows[2 * _BATCH + index] = total_6
        rows[3 * _BATCH + index] = value
        rows[4 * _BATCH + index] = abs(total_6) + (4.0 + relative + abs(log_2))


def weibull_bought_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_bought_cost_rate = (cp + (cf -
    cp)*(-exp((bought_at/scale)**shape)*exp(-((bought_at + wait)/scale)**shape) + 1))/(elapsed
    + exp((bought_at/scale)**shape)*Integral(exp(-((bought_at + t)/scale)**shape), (t, 0,
    wait)))

    Operations: 40 additions, 32 multiplications, 74 function calls, 1 integral.
    """
    return _run(
        [_weibull_bought_cost_rate_careful], [shape, scale, bought_at, elapsed, cp, cf, wait]
    )


@_batched
def _weibull_bought_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        wait = rows[6 * _BATCH + index]
        total = bought_at + wait
        quotient = wait / total
        product = shape * _log1p(-quotient)
        exp_gap = _exp_gap(product)
        maximum = _maximum(product, 0.0)
        product_2 = _times(shape, _log(total / scale))
        total_2 = maximum + product_2
        product_3 = abs(_times(2.0 * quotient, abs(1.0 / (1.0 - quotient)))) * shape
        value = _if_certain(_scaled(exp_gap, total_2), exp_gap, product_3)
        total_3 = _where(maximum == product, product_3, 0.0) + _if_close(
            3.0 * abs(product) + product_3, product
        )
        drift = _capped(2.0 * abs(product_2) + 2.0 * shape, product_2)
        total_4 = _capped(3.0 * maximum + total_3, maximum) + drift + _capped(abs(total_2), total_2)
        total_5 = 6.0 + total_4
        value_2 = _scaled(product_3, total_2)
        product_4 = _times(shape, _log(bought_at / scale))
        exp = _exp(product_4)
        exp_2 = _exp(product_2)
        difference = exp - exp_2
        total_6 = 1.0 + _capped(2.0 * abs(product_4) + shape, product_4)
        product_5 = exp * total_6
        total_7 = 1.0 + drift
        total_8 = product_5 + exp_2 * total_7
        test = abs(value) * total_5 + value_2 < abs(difference) + total_8
        choice = _where(test, value, difference)
        size = abs(choice)
        test_2 = size < 1e-100
        total_9 = 5.0 + total_4
        scale_2 = _common_scale(_maximum(product_4, product_2))
        value_3 = _scaled(abs(exp_gap) * total_9 + product_3, total_2 - scale_2)
        weight = _shifted(product_4, scale_2)
        weight_2 = _shifted(product_2, scale_2)
        difference_2 = weight - weight_2
        total_10 = weight * total_6 + weight_2 * total_7
        test_3 = value_3 < abs(difference_2) + total_10
        choice_2 = _where(test_2, _where(test_3, exp_gap, difference_2), _exp_gap(choice))
        difference_3 = cf - cp
        product_6 = choice_2 * difference_3
        maximum_2 = _maximum(choice, 0.0)
        total_11 = _where(test_2, _where(test_3, total_2, scale_2), 0.0) + maximum_2
        scale_3 = _common_scale(_maximum(_size(cp, 0.0), _size(-product_6, total_11)))
        product_7 = cp * _shifted(0.0, scale_3)
        weight_3 = _shifted(total_11, scale_3)
        product_8 = product_6 * weight_3
        product_9 = 4.0 * shape
        integral, integral_scale, integral_error = _integrate(
            _weibull_bought_cost_rate_careful_integrand_1,
            0.0,
            wait,
            (shape, bought_at, scale, product_9),
            (),
        )
        total_12 = integral_scale + exp
        scale_4 = _common_scale(_maximum(_size(elapsed, 0.0), _size(integral, total_12)))
        product_12 = elapsed * _shifted(0.0, scale_4)
        weight_4 = _shifted(total_12, scale_4)
        product_13 = integral * weight_4
        total_13 = product_12 + product_13
        quotient_2 = (product_7 - product_8) / total_13
        difference_4 = scale_3 - scale_4
        choice_3 = _where(test, total_5, 1.0)
        test_4 = maximum_2 == choice
        choice_4 = _where(test, value_2, total_8)
        total_14 = _where(test_4, choice_4, 0.0) + _if_close(size * choice_3 + choice_4, choice)
        drift_2 = _capped(maximum_2 * _where(test_4, choice_3, 0.0) + total_14, maximum_2)
        total_15 = _where(test_2, _where(test_3, total_9, 1.0), 2.0 + choice_3) + drift_2
        product_14 = abs(product_8) * (3.0 + (total_15 + _capped(abs(total_11), total_11)))
        choice_5 = _where(test_2, _where(test_3, product_3, total_10), choice_4)
        total_16 = product_7 + (product_14 + choice_5 * abs(difference_3) * weight_3)
        quotient_3 = total_16 / abs(total_13)
        value_4 = _if_certain(_scaled(quotient_2, difference_4), quotient_2, quotient_3)
        # The rest bounds the error.
        total_17 = 1.0 + (_capped(product_5, exp) + _capped(abs(total_12), total_12))
        total_18 = product_12 + (abs(product_13) * total_17 + integral_error * weight_4)
        total_19 = _relative(total_18, total_13) + _capped(abs(difference_4), difference_4)
        total_20 = abs(value_4) * (4.0 + total_19) + _scaled(quotient_3, difference_4)
        rows[7 * _BATCH + index] = _checked(value_4, total_20)


@_batched
def _weibull_bought_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    product_9 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_10 = _times(shape, _log((bought_at + t) / scale))
        exp_3 = _exp(product_10)
        negated = -exp_3
        # The rest bounds the error.
        product_11 = exp_3 * (1.0 + _capped(2.0 * abs(product_10) + product_9, product_10))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(product_11, negated)


def weibull_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_weibull_bought_one_cycle_rate_careful], [])


@_batched
def _weibull_bought_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def weibull_bought_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    weibull_bought_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log((cf -
    cp)*(shape*((bought_at + wait)/scale)**shape*(elapsed +
    exp((bought_at/scale)**shape)*Integral(exp(-((bought_at + t)/scale)**shape), (t, 0,
    wait)))/(bought_at + wait) + exp((bought_at/scale)**shape)*exp(-((bought_at +
    wait)/scale)**shape) - 1)/cp), wait, 0, oo, Piecewise((guess, guess > 0), (scale, True))),
    True))

    Operations: 16 additions, 31 multiplications, 25 function calls, 1 integral, 1 root.
    """
    return _run(
        [_weibull_bought_optimum_plain, _weibull_bought_optimum_careful],
        [shape, scale, bought_at, elapsed, cp, cf, guess],
    )


@_batched
def _weibull_bought_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        product = shape * _log(bought_at / scale)
        exp = _exp(product)
        exp_2 = _exp(exp)
        product_2 = 4.0 * shape
        quotient_2 = shape * shape / scale
        difference = shape - 1.0
        quotient_3 = shape / scale
        bound_shape = _moderate_size(shape)
        total = 1.0 + (2.0 * _moderate(product) + bound_shape)
        product_3 = exp * total
        product_4 = 2.0 * bound_shape
        product_5 = _moderate_size(exp) * total
        size = abs(quotient)
        test_3 = ~test & ~test_2
        root, root_error = _find_root(
            _weibull_bought_optimum_plain_equation_1,
            _where(test_3, 0.0, 1.0),
            _where(test_3, np.inf, 1.0),
            _where(test_3, _where(0.0 < guess, guess, scale), 1.0),
            (
                quotient,
                exp,
                shape,
                bought_at,
                scale,
                elapsed,
                exp_2,
                cf,
                cp,
                product_2,
                quotient_2,
                difference,
                quotient_3,
                product_3,
                product_4,
                product_5,
                size,
            ),
        )
        choice = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        result = _within(choice, _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error)))
        rows[7 * _BATCH + index] = result


@_batched
def _weibull_bought_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    exp = given[1]
    shape = given[2]
    bought_at = given[3]
    scale = given[4]
    elapsed = given[5]
    exp_2 = given[6]
    cf = given[7]
    cp = given[8]
    product_2 = given[9]
    quotient_2 = given[10]
    difference = given[11]
    quotient_3 = given[12]
    product_3 = given[13]
    product_4 = given[14]
    product_5 = given[15]
    size = given[16]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        total_2 = bought_at + wait
        log = _log(total_2 / scale)
        product_6 = shape * log
        exp_3 = _exp(product_6)
        difference_2 = exp - exp_3
        expm1 = _expm1(difference_2)
        integral, integral_scale, integral_error = _integrate(
            _weibull_bought_optimum_plain_integrand_1,
            0.0,
            _where(~(cf <= cp) & ~(shape <= 1.0), wait, 0.0),
            (shape, bought_at, scale, product_2),
            (),
        )
        exp_5 = _exp(integral_scale)
        product_9 = exp_2 * (integral * exp_5)
        total_3 = elapsed + product_9
        product_10 = shape * total_3 * exp_3
        quotient_4 = product_10 / total_2
        total_4 = expm1 + quotient_4
        product_11 = quotient * total_4
        log_2 = _log(product_11)
        difference_3 = shape * _exp(difference_2 + product_6) / total_2 - product_10 / (
            total_2 * total_2
        )
        product_12 = difference * log
        total_5 = difference_3 + quotient_2 * total_3 * _exp(product_12) / total_2
        product_13 = wait * (total_5 - quotient_3 * _exp(difference_2 + product_12))
        # The rest bounds the error.
        total_6 = product_4 + 2.0 * _moderate(product_6)
        product_14 = _times(
            abs(difference_2) + (product_3 + exp_3 * (1.0 + total_6)), abs(1.0 + expm1)
        )
        product_15 = abs(product_9) * (4.0 + (product_5 + _moderate(integral_scale)))
        product_16 = (product_15 + integral_error * exp_5 * exp_2) * shape * exp_3
        total_7 = (
            2.0 * abs(expm1)
            + abs(product_14)
            + (abs(quotient_4) * (6.0 + total_6) + product_16 / total_2)
        )
        rows[2 * _BATCH + index] = log_2
        rows[3 * _BATCH + index] = product_13 / total_4
        rows[4 * _BATCH + index] = abs(log_2) + (4.0 + _relative(total_7 * size, product_11))


@_batched
def _weibull_bought_optimum_plain_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    product_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_7 = _times(shape, _log((bought_at + t) / scale))
        exp_4 = _exp(product_7)
        negated = -exp_4
        # The rest bounds the error.
        product_8 = exp_4 * (1.0 + _capped(2.0 * abs(product_7) + product_2, product_7))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(product_8, negated)


@_batched
def _weibull_bought_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        product = 2.0 * shape
        product_2 = _times(shape, _log(bought_at / scale))
        exp = _exp(product_2)
        total = 1.0 + _capped(2.0 * abs(product_2) + shape, product_2)
        product_3 = exp * total
        size = _size(elapsed, 0.0)
        product_4 = 4.0 * shape
        quotient_2 = shape * shape / scale
        difference = shape - 1.0
        quotient_3 = shape / scale
        drift = _capped(product_3, exp)
        product_5 = 2.0 * abs(difference)
        size_2 = abs(quotient)
        test_7 = ~test & ~test_2
        root, root_error = _find_root(
            _weibull_bought_optimum_careful_equation_1,
            _where(test_7, 0.0, 1.0),
            _where(test_7, np.inf, 1.0),
            _where(test_7, _where(0.0 < guess, guess, scale), 1.0),
            (
                quotient,
                shape,
                bought_at,
                scale,
                product,
                exp,
                product_3,
                product_2,
                total,
                elapsed,
                size,
                cf,
                cp,
                product_4,
                quotient_2,
                difference,
                quotient_3,
                drift,
                product_5,
                size_2,
            ),
        )
        choice_7 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        product_25 = choice_7 * _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error))
        rows[7 * _BATCH + index] = _checked(choice_7, product_25)


@_batched
def _weibull_bought_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    product = given[4]
    exp = given[5]
    product_3 = given[6]
    product_2 = given[7]
    total = given[8]
    elapsed = given[9]
    size = given[10]
    cf = given[11]
    cp = given[12]
    product_4 = given[13]
    quotient_2 = given[14]
    difference = given[15]
    quotient_3 = given[16]
    drift = given[17]
    product_5 = given[18]
    size_2 = given[19]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        total_2 = bought_at + wait
        quotient_4 = wait / total_2
        product_6 = shape * _log1p(-quotient_4)
        exp_gap = _exp_gap(product_6)
        maximum = _maximum(product_6, 0.0)
        log = _log(total_2 / scale)
        product_7 = _times(shape, log)
        total_3 = maximum + product_7
        product_8 = abs(_times(2.0 * quotient_4, abs(1.0 / (1.0 - quotient_4)))) * shape
        value = _if_certain(_scaled(exp_gap, total_3), exp_gap, product_8)
        total_4 = _where(maximum == product_6, product_8, 0.0) + _if_close(
            3.0 * abs(product_6) + product_8, product_6
        )
        total_5 = 2.0 * abs(product_7) + product
        drift_2 = _capped(total_5, product_7)
        total_6 = (
            _capped(3.0 * maximum + total_4, maximum) + drift_2 + _capped(abs(total_3), total_3)
        )
        total_7 = 6.0 + total_6
        value_2 = _scaled(product_8, total_3)
        exp_2 = _exp(product_7)
        difference_2 = exp - exp_2
        total_8 = 1.0 + drift_2
        total_9 = product_3 + exp_2 * total_8
        test_3 = abs(value) * total_7 + value_2 < abs(difference_2) + total_9
        choice = _where(test_3, value, difference_2)
        size_3 = abs(choice)
        test_4 = size_3 < 1e-100
        total_10 = 5.0 + total_6
        scale_2 = _common_scale(_maximum(product_2, product_7))
        value_3 = _scaled(abs(exp_gap) * total_10 + product_8, total_3 - scale_2)
        weight = _shifted(product_2, scale_2)
        weight_2 = _shifted(product_7, scale_2)
        difference_3 = weight - weight_2
        total_11 = weight * total + weight_2 * total_8
        test_5 = value_3 < abs(difference_3) + total_11
        choice_2 = _where(test_4, _where(test_5, exp_gap, difference_3), _exp_gap(choice))
        maximum_2 = _maximum(choice, 0.0)
        total_12 = _where(test_4, _where(test_5, total_3, scale_2), 0.0) + maximum_2
        integral, integral_scale, integral_error = _integrate(
            _weibull_bought_optimum_careful_integrand_1,
            0.0,
            _where(~(cf <= cp) & ~(shape <= 1.0), wait, 0.0),
            (shape, bought_at, scale, product_4),
            (),
        )
        total_13 = exp + integral_scale
        scale_3 = _common_scale(_maximum(size, _size(integral, total_13)))
        product_11 = elapsed * _shifted(0.0, scale_3)
        weight_3 = _shifted(total_13, scale_3)
        product_12 = integral * weight_3
        total_14 = product_11 + product_12
        product_13 = shape * total_14
        quotient_5 = product_13 / total_2
        total_15 = scale_3 + product_7
        maximum_3 = _maximum(_size(choice_2, total_12), _size(quotient_5, total_15))
        scale_4 = _common_scale(maximum_3)
        weight_4 = _shifted(total_12, scale_4)
        product_14 = choice_2 * weight_4
        weight_5 = _shifted(total_15, scale_4)
        product_15 = quotient_5 * weight_5
        total_16 = product_14 + product_15
        product_16 = quotient * total_16
        log_2 = _log(product_16)
        total_17 = log_2 + scale_4
        quotient_6 = shape / total_2
        total_18 = choice + product_7
        product_17 = total_2 * total_2
        quotient_7 = product_13 / product_17
        maximum_4 = _maximum(_size(-quotient_7, total_15), _size(quotient_6, total_18))
        quotient_8 = quotient_2 * total_14 / total_2
        product_18 = _times(difference, log)
        total_19 = scale_3 + product_18
        total_20 = choice + product_18
        maximum_5 = _maximum(
            _maximum(maximum_4, _size(quotient_8, total_19)), _size(-quotient_3, total_20)
        )
        scale_5 = _common_scale(maximum_5)
        product_19 = quotient_6 * _shifted(total_18, scale_5)
        weight_6 = _shifted(total_15, scale_5)
        product_20 = quotient_7 * weight_6
        weight_7 = _shifted(total_19, scale_5)
        product_21 = quotient_8 * weight_7
        product_22 = quotient_3 * _shifted(total_20, scale_5)
        quotient_9 = wait * (product_19 - product_20 + product_21 - product_22) / total_16
        total_21 = drift_2 + _capped(abs(total_15), total_15)
        product_23 = abs(product_12) * (1.0 + (drift + _capped(abs(total_13), total_13)))
        total_22 = product_11 + (product_23 + integral_error * weight_3)
        product_24 = total_22 * shape
        total_23 = abs(product_20) * (8.0 + total_21) + product_24 / product_17 * weight_6
        choice_3 = _where(test_3, total_7, 1.0)
        choice_4 = _where(test_3, value_2, total_9)
        total_24 = size_3 * choice_3 + choice_4
        total_25 = 4.0 + _capped(abs(total_18) + (total_24 + total_5), total_18)
        total_26 = 3.0 * abs(product_18) + product_5
        total_27 = _capped(total_26, product_18) + _capped(abs(total_19), total_19)
        total_28 = abs(product_21) * (8.0 + total_27) + total_22 * quotient_2 / total_2 * weight_7
        total_29 = 3.0 + _capped(abs(total_20) + (total_24 + total_26), total_20)
        total_30 = total_23 + product_19 * total_25 + total_28 + product_22 * total_29
        value_4 = _if_certain(
            _scaled(quotient_9, scale_5 - scale_4), quotient_9, total_30 * wait / abs(total_16)
        )
        # The rest bounds the error.
        choice_5 = _where(test_4, _where(test_5, total_10, 1.0), 2.0 + choice_3)
        test_6 = maximum_2 == choice
        total_31 = maximum_2 * _where(test_6, choice_3, 0.0) + (
            _where(test_6, choice_4, 0.0) + _if_close(total_24, choice)
        )
        total_32 = choice_5 + _capped(total_31, maximum_2) + _capped(abs(total_12), total_12)
        choice_6 = _where(test_4, _where(test_5, product_8, total_11), choice_4)
        total_33 = abs(product_15) * (5.0 + total_21) + product_24 / total_2 * weight_5
        total_34 = abs(product_14) * (1.0 + total_32) + choice_6 * weight_4 + total_33
        total_35 = abs(total_17) + (4.0 + _relative(total_34 * size_2, product_16) + abs(log_2))
        rows[2 * _BATCH + index] = total_17
        rows[3 * _BATCH + index] = value_4
        rows[4 * _BATCH + index] = total_35


@_batched
def _weibull_bought_optimum_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    product_4 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_9 = _times(shape, _log((bought_at + t) / scale))
        exp_3 = _exp(product_9)
        negated = -exp_3
        # The rest bounds the error.
        product_10 = exp_3 * (1.0 + _capped(2.0 * abs(product_9) + product_4, product_9))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(product_10, negated)


def gamma_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_to_failure_cost_rate = cf/(elapsed + scale*shape)

    Operations: 1 addition, 2 multiplications.
    """
    return _run(
        [_gamma_to_failure_cost_rate_careful],
        [shape, scale, elapsed, cf],
        exact=_in_decimals(_gamma_to_failure_cost_rate_exact),
    )


@_batched
def _gamma_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        quotient = cf / (elapsed + scale * shape)
        rows[4 * _BATCH + index] = _checked(quotient, 3.0 * quotient)


def _gamma_to_failure_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cf: Decimal
) -> tuple:
    return (cf / _decimal_sum(elapsed, scale * shape),)


def gamma_to_failure_one_cycle_rate(shape: ArrayLike, scale: ArrayLike, cf: ArrayLike) -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_to_failure_one_cycle_rate = Piecewise((cf*Integral((t/scale)**(shape -
    1)*exp(-t/scale)/t, (t, 0, oo))/(scale*gamma(shape)), shape > 1), (oo, True))

    Operations: 4 additions, 9 multiplications, 8 function calls, 1 integral.
    """
    return _run([_gamma_to_failure_one_cycle_rate_careful], [shape, scale, cf])


@_batched
def _gamma_to_failure_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        cf = rows[2 * _BATCH + index]
        test = 1.0 < shape
        difference = shape - 1.0
        quotient = 1.0 / scale
        product = 3.0 * abs(difference)
        integral, integral_scale, integral_error = _integrate(
            _gamma_to_failure_one_cycle_rate_careful_integrand_1,
            0.0,
            _where(test, np.inf, 0.0),
            (difference, scale, quotient, product),
            (),
        )
        quotient_3 = cf * integral / scale
        log_gamma_shape = _log_gamma(shape)
        difference_3 = integral_scale - log_gamma_shape
        quotient_4 = integral_error * cf / scale
        value = _if_certain(_scaled(quotient_3, difference_3), quotient_3, quotient_4)
        choice = _where(test, value, np.inf)
        # The rest bounds the error.
        total_2 = _capped(60.0 + 2.0 * abs(log_gamma_shape), -log_gamma_shape) + _capped(
            abs(difference_3), difference_3
        )
        total_3 = abs(choice) * _where(test, 3.0 + total_2, 1.0) + _where(
            test, _scaled(quotient_4, difference_3), 0.0
        )
        rows[3 * _BATCH + index] = _checked(choice, total_3)


@_batched
def _gamma_to_failure_one_cycle_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    difference = given[0]
    scale = given[1]
    quotient = given[2]
    product = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_2 = 1.0 / t
        product_2 = _times(difference, _log(t / scale))
        product_3 = quotient * t
        difference_2 = product_2 - product_3
        # The rest bounds the error.
        total = abs(difference_2) + (4.0 * product_3 + (3.0 * abs(product_2) + product))
        rows[2 * _BATCH + index] = quotient_2
        rows[3 * _BATCH + index] = difference_2
        rows[4 * _BATCH + index] = quotient_2 * (3.0 + _capped(total, difference_2))


def gamma_bought_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_bought_to_failure_cost_rate = cf/(elapsed + Integral(uppergamma(shape, (bought_at +
    t)/scale), (t, 0, oo))/uppergamma(shape, bought_at/scale))

    Operations: 6 additions, 6 multiplications, 15 function calls, 1 integral.
    """
    return _run(
        [_gamma_bought_to_failure_cost_rate_careful], [shape, scale, bought_at, elapsed, cf]
    )


@_batched
def _gamma_bought_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        log_gamma_shape = _log_gamma(shape)
        product = 2.0 * abs(log_gamma_shape)
        integral, integral_scale, integral_error = _integrate(
            _gamma_bought_to_failure_cost_rate_careful_integrand_1,
            0.0,
            np.inf,
            (log_gamma_shape, shape, bought_at, scale, product),
            (),
        )
        quotient_2 = bought_at / scale
        gamma_log_odds_2 = _gamma_log_odds(shape, quotient_2, _log(quotient_2))
        log_share_2 = _log_share(-gamma_log_odds_2)
        total_3 = log_gamma_shape + log_share_2
        difference = integral_scale - total_3
        scale_2 = _common_scale(_maximum(_size(elapsed, 0.0), _size(integral, difference)))
        product_2 = elapsed * _shifted(0.0, scale_2)
        weight = _shifted(difference, scale_2)
        product_3 = integral * weight
        total_4 = product_2 + product_3
        value = _scaled(cf / total_4, -scale_2)
        # The rest bounds the error.
        total_5 = product + _share_error(log_share_2, gamma_log_odds_2, shape, 5.0)
        total_6 = _capped(abs(total_3) + (60.0 + total_5), -total_3) + _capped(
            abs(difference), difference
        )
        total_7 = product_2 + (abs(product_3) * (1.0 + total_6) + integral_error * weight)
        result = _checked(value, abs(value) * (3.0 + _relative(total_7, total_4)))
        rows[5 * _BATCH + index] = result


@_batched
def _gamma_bought_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    log_gamma_shape = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    product = given[4]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient = (bought_at + t) / scale
        gamma_log_odds = _gamma_log_odds(shape, quotient, _log(quotient))
        log_share = _log_share(-gamma_log_odds)
        total = log_gamma_shape + log_share
        # The rest bounds the error.
        total_2 = product + _share_error(log_share, gamma_log_odds, shape, 8.0)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = _capped(abs(total) + (60.0 + total_2), total)


def gamma_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gamma_bought_to_failure_one_cycle_rate_careful], [])


@_batched
def _gamma_bought_to_failure_one_cycle_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def gamma_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_cost_rate = (cp + (1 - uppergamma(shape, wait/scale)/gamma(shape))*(cf -
    cp))/(elapsed + scale*lowergamma(shape + 1, wait/scale)/gamma(shape) +
    wait*uppergamma(shape, wait/scale)/gamma(shape))

    Operations: 7 additions, 5 multiplications, 11 function calls.
    """
    return _run(
        [_gamma_cost_rate_plain, _gamma_cost_rate_careful],
        [shape, scale, elapsed, cp, cf, wait],
        exact=_in_decimals(_gamma_cost_rate_exact),
    )


@_batched
def _gamma_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        quotient = wait / scale
        log = _log(quotient)
        gamma_log_odds = _gamma_log_odds(shape, quotient, log)
        log_share = _log_share(gamma_log_odds)
        product = (cf - cp) * _exp(log_share)
        log_share_2 = _log_share(-gamma_log_odds)
        product_2 = wait * _exp(log_share_2)
        total = elapsed + product_2
        total_2 = 1.0 + shape
        log_gamma = _log_gamma(total_2)
        log_gamma_shape = _log_gamma(shape)
        gamma_log_odds_2 = _gamma_log_odds(total_2, quotient, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        total_3 = log_gamma - log_gamma_shape + log_share_3
        product_3 = scale * _exp(total_3)
        quotient_2 = (cp + product) / (total + product_3)
        # The rest bounds the error.
        total_4 = _moderate(log_share) + _share_error(log_share, gamma_log_odds, shape, 5.0)
        total_5 = _moderate(log_share_2) + _share_error(log_share_2, gamma_log_odds, shape, 5.0)
        bound = _moderate(log_gamma)
        total_6 = 2.0 * _moderate(total_3) + 3.0 * _moderate(log_gamma_shape) + 3.0 * bound
        total_7 = total_6 + (bound + 2.0 * _moderate_size(total_2)) + _moderate(log_share_3)
        total_8 = total_7 + _share_error(log_share_3, gamma_log_odds_2, total_2, 6.0)
        sum_drift = _sum_drift(
            total, _sum_drift(elapsed, 0.0, product_2, 2.0 + total_5), product_3, 123.0 + total_8
        )
        total_9 = 1.0 + (_sum_drift(cp, 0.0, product, 3.0 + total_4) + sum_drift)
        rows[6 * _BATCH + index] = _within(quotient_2, total_9)


@_batched
def _gamma_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        difference = cf - cp
        quotient = wait / scale
        log = _log(quotient)
        gamma_log_odds = _gamma_log_odds(shape, quotient, log)
        log_share = _log_share(gamma_log_odds)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(difference, log_share)))
        product = cp * _shifted(0.0, scale_2)
        product_2 = difference * _shifted(log_share, scale_2)
        log_share_2 = _log_share(-gamma_log_odds)
        total = 1.0 + shape
        gamma_log_odds_2 = _gamma_log_odds(total, quotient, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        log_gamma_ratio = _log_gamma_ratio(shape, total, -1.0)
        difference_2 = log_share_3 - log_gamma_ratio
        maximum = _maximum(
            _maximum(_size(elapsed, 0.0), _size(wait, log_share_2)), _size(scale, difference_2)
        )
        scale_3 = _common_scale(maximum)
        product_3 = elapsed * _shifted(0.0, scale_3)
        product_4 = wait * _shifted(log_share_2, scale_3)
        product_5 = scale * _shifted(difference_2, scale_3)
        total_2 = product_3 + product_4 + product_5
        quotient_2 = (product + product_2) / total_2
        difference_3 = scale_2 - scale_3
        drift = _capped(_share_error(log_share, gamma_log_odds, shape, 5.0), log_share)
        quotient_3 = (product + abs(product_2) * (2.0 + drift)) / total_2
        value = _if_certain(_scaled(quotient_2, difference_3), quotient_2, quotient_3)
        # The rest bounds the error.
        drift_2 = _capped(_share_error(log_share_2, gamma_log_odds, shape, 5.0), log_share_2)
        total_3 = 4.0 * (31.0 + abs(log_gamma_ratio)) + _share_error(
            log_share_3, gamma_log_odds_2, total, 6.0
        )
        product_6 = product_5 * (2.0 + _capped(abs(difference_2) + total_3, difference_2))
        relative = _relative(2.0 * product_3 + product_4 * (2.0 + drift_2) + product_6, total_2)
        product_7 = abs(value) * (4.0 + (relative + _capped(abs(difference_3), difference_3)))
        result = _checked(value, product_7 + _scaled(quotient_3, difference_3))
        rows[6 * _BATCH + index] = result


def _gamma_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cp: Decimal, cf: Decimal, wait: Decimal
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(Decimal(1), -_decimal_gamma_shares(shape, wait / scale)[1])
            * _decimal_sum(cf, -cp),
        )
        / _decimal_sum(
            elapsed,
            wait * _decimal_gamma_shares(shape, wait / scale)[1],
            scale
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), shape), wait / scale)[0]
            * _decimal_gamma(_decimal_sum(Decimal(1), shape))
            / _decimal_gamma(shape),
        ),
    )


def gamma_one_cycle_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_one_cycle_rate = Piecewise((cf*Integral((t/scale)**(shape - 1)*exp(-t/scale)/t, (t,
    0, wait))/(scale*gamma(shape)) + cp*uppergamma(shape, wait/scale)/(wait*gamma(shape)),
    shape > 1), (oo, True))

    Operations: 5 additions, 11 multiplications, 12 function calls, 1 integral.
    """
    return _run([_gamma_one_cycle_rate_careful], [shape, scale, cp, cf, wait])


@_batched
def _gamma_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        wait = rows[4 * _BATCH + index]
        test = 1.0 < shape
        quotient = wait / scale
        gamma_log_odds = _gamma_log_odds(shape, quotient, _log(quotient))
        log_share = _log_share(-gamma_log_odds)
        value = _scaled(cp / wait, log_share)
        difference = shape - 1.0
        quotient_2 = 1.0 / scale
        product = 3.0 * abs(difference)
        integral, integral_scale, integral_error = _integrate(
            _gamma_one_cycle_rate_careful_integrand_1,
            0.0,
            _where(test, wait, 0.0),
            (difference, scale, quotient_2, product),
            (),
        )
        quotient_4 = cf * integral / scale
        log_gamma_shape = _log_gamma(shape)
        difference_3 = integral_scale - log_gamma_shape
        quotient_5 = integral_error * cf / scale
        value_2 = _if_certain(_scaled(quotient_4, difference_3), quotient_4, quotient_5)
        choice = _where(test, value + value_2, np.inf)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, shape, 5.0), log_share)
        total_2 = _capped(60.0 + 2.0 * abs(log_gamma_shape), -log_gamma_shape) + _capped(
            abs(difference_3), difference_3
        )
        total_3 = abs(value_2) * (3.0 + total_2) + _scaled(quotient_5, difference_3)
        total_4 = abs(choice) + _where(test, value * (2.0 + drift) + total_3, 0.0)
        rows[5 * _BATCH + index] = _checked(choice, total_4)


@_batched
def _gamma_one_cycle_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    difference = given[0]
    scale = given[1]
    quotient_2 = given[2]
    product = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_3 = 1.0 / t
        product_2 = _times(difference, _log(t / scale))
        product_3 = quotient_2 * t
        difference_2 = product_2 - product_3
        # The rest bounds the error.
        total = abs(difference_2) + (4.0 * product_3 + (3.0 * abs(product_2) + product))
        rows[2 * _BATCH + index] = quotient_3
        rows[3 * _BATCH + index] = difference_2
        rows[4 * _BATCH + index] = quotient_3 * (3.0 + _capped(total, difference_2))


def gamma_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log((cf - cp)*(-1 +
    uppergamma(shape, wait/scale)/gamma(shape) + (wait/scale)**(shape - 1)*(elapsed +
    scale*lowergamma(shape + 1, wait/scale)/gamma(shape) + wait*uppergamma(shape,
    wait/scale)/gamma(shape))*exp(-wait/scale)/(scale*uppergamma(shape, wait/scale)))/cp),
    wait, 0, scale*(2*shape + 1500), Piecewise((guess, guess > 0), (scale*shape, True))),
    True))

    Operations: 30 additions, 38 multiplications, 29 function calls, 1 root.
    """
    return _run(
        [_gamma_optimum_plain, _gamma_optimum_careful], [shape, scale, elapsed, cp, cf, guess]
    )


@_batched
def _gamma_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        total = 1.0 + shape
        log_gamma = _log_gamma(total)
        log_gamma_shape = _log_gamma(shape)
        difference = log_gamma - log_gamma_shape
        difference_2 = shape - 1.0
        quotient_2 = 1.0 / scale
        product = 2.0 * shape
        difference_3 = product - 2.0
        quotient_3 = 2.0 / scale
        product_2 = scale * scale
        quotient_4 = 1.0 / product_2
        quotient_5 = difference_2 / product_2
        difference_4 = shape - 2.0
        bound = _moderate(log_gamma)
        total_2 = (
            3.0 * _moderate(log_gamma_shape) + 3.0 * bound + (bound + 2.0 * _moderate_size(total))
        )
        bound_2 = _moderate(difference_2)
        product_3 = 2.0 * abs(log_gamma_shape)
        test_3 = ~test & ~test_2
        choice = _where(test_3, _where(0.0 < guess, guess, scale * shape), 1.0)
        root, root_error = _find_root(
            _gamma_optimum_plain_equation_1,
            _where(test_3, 0.0, 1.0),
            _where(test_3, scale * (1500.0 + product), 1.0),
            choice,
            (
                quotient,
                elapsed,
                shape,
                scale,
                difference,
                total,
                difference_2,
                log_gamma_shape,
                quotient_2,
                difference_3,
                quotient_3,
                product_2,
                quotient_4,
                quotient_5,
                difference_4,
                total_2,
                bound_2,
                product_3,
            ),
        )
        choice_2 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        result = _within(choice_2, _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error)))
        rows[6 * _BATCH + index] = result


@_batched
def _gamma_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    elapsed = given[1]
    shape = given[2]
    scale = given[3]
    difference = given[4]
    total = given[5]
    difference_2 = given[6]
    log_gamma_shape = given[7]
    quotient_2 = given[8]
    difference_3 = given[9]
    quotient_3 = given[10]
    product_2 = given[11]
    quotient_4 = given[12]
    quotient_5 = given[13]
    difference_4 = given[14]
    total_2 = given[15]
    bound_2 = given[16]
    product_3 = given[17]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        quotient_6 = wait / scale
        log = _log(quotient_6)
        gamma_log_odds = _gamma_log_odds(shape, quotient_6, log)
        log_share = _log_share(-gamma_log_odds)
        exp = _exp(log_share)
        product_4 = wait * exp
        total_3 = elapsed + product_4
        gamma_log_odds_2 = _gamma_log_odds(total, quotient_6, log)
        log_share_2 = _log_share(gamma_log_odds_2)
        total_4 = difference + log_share_2
        product_5 = scale * _exp(total_4)
        total_5 = total_3 + product_5
        product_6 = difference_2 * log
        total_6 = log_gamma_shape + log_share
        product_7 = quotient_2 * wait
        total_7 = total_6 + product_7
        difference_5 = product_6 - total_7
        exp_2 = _exp(difference_5)
        quotient_7 = total_5 * exp_2 / scale
        log_share_3 = _log_share(gamma_log_odds)
        exp_3 = _exp(log_share_3)
        difference_6 = quotient_7 - exp_3
        log_2 = _log(quotient * difference_6)
        total_8 = log_gamma_shape + product_7
        exp_4 = _exp(product_6 - total_8)
        product_8 = (_exp(shape * log - total_8) - product_7 * exp_4 + exp) * _exp(-log_share)
        exp_5 = _exp(difference_3 * log - (2.0 * total_6 + quotient_3 * wait))
        total_9 = (product_8 - 1.0) * exp_4 / scale + total_5 * exp_5 / product_2
        total_10 = (
            total_9
            - quotient_4 * total_5 * exp_2
            + quotient_5 * total_5 * _exp(difference_4 * log - total_7)
        )
        # The rest bounds the error.
        share_error = _share_error(log_share, gamma_log_odds, shape, 5.0)
        sum_drift = _sum_drift(elapsed, 0.0, product_4, 2.0 + (_moderate(log_share) + share_error))
        total_11 = (
            total_2
            + 2.0 * _moderate(total_4)
            + _moderate(log_share_2)
            + _share_error(log_share_2, gamma_log_odds_2, total, 6.0)
        )
        total_12 = bound_2 + 2.0 * _moderate(difference_5) + 2.0 * _moderate(total_6)
        total_13 = total_12 + (product_3 + share_error) + 3.0 * _moderate_size(product_7)
        total_14 = _sum_drift(total_3, sum_drift, product_5, 123.0 + total_11) + (
            total_13 + 4.0 * _moderate(product_6)
        )
        total_15 = _moderate(log_share_3) + _share_error(log_share_3, gamma_log_odds, shape, 5.0)
        sum_drift_2 = _sum_drift(quotient_7, 63.0 + total_14, -exp_3, 1.0 + total_15)
        rows[2 * _BATCH + index] = log_2
        rows[3 * _BATCH + index] = wait * total_10 / difference_6
        rows[4 * _BATCH + index] = abs(log_2) + (3.0 + sum_drift_2)


@_batched
def _gamma_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        size = _size(elapsed, 0.0)
        total = 1.0 + shape
        log_gamma_ratio = _log_gamma_ratio(shape, total, -1.0)
        difference = shape - 1.0
        log_gamma_shape = _log_gamma(shape)
        quotient_2 = 1.0 / scale
        maximum = _maximum(difference, 1.0)
        poisson_peak = _poisson_peak(shape, maximum)
        log_gamma_ratio_2 = _log_gamma_ratio(total, shape, 1.0)
        maximum_2 = _maximum(shape, 1.0)
        poisson_peak_2 = _poisson_peak(total, maximum_2)
        product = 4.0 * (31.0 + abs(log_gamma_ratio_2))
        product_2 = 3.0 * abs(poisson_peak_2)
        product_3 = 4.0 * shape
        product_4 = 3.0 * abs(poisson_peak)
        size_2 = abs(difference)
        total_2 = 4.0 * size_2 + size_2
        product_5 = scale * scale
        product_6 = 2.0 * shape
        difference_2 = product_6 - 2.0
        quotient_3 = 2.0 / scale
        quotient_4 = 1.0 / product_5
        quotient_5 = difference / product_5
        difference_3 = shape - 2.0
        product_7 = 2.0 * abs(log_gamma_shape)
        size_3 = abs(difference_2)
        product_8 = 4.0 * (31.0 + abs(log_gamma_ratio))
        size_4 = abs(difference_3)
        size_5 = abs(quotient_5)
        size_6 = abs(quotient)
        test_6 = ~test & ~test_2
        choice_3 = _where(test_6, _where(0.0 < guess, guess, scale * shape), 1.0)
        root, root_error = _find_root(
            _gamma_optimum_careful_equation_1,
            _where(test_6, 0.0, 1.0),
            _where(test_6, scale * (1500.0 + product_6), 1.0),
            choice_3,
            (
                quotient,
                elapsed,
                size,
                shape,
                scale,
                total,
                log_gamma_ratio,
                difference,
                log_gamma_shape,
                quotient_2,
                poisson_peak,
                maximum,
                log_gamma_ratio_2,
                poisson_peak_2,
                maximum_2,
                product,
                product_2,
                product_3,
                product_4,
                total_2,
                product_5,
                difference_2,
                quotient_3,
                quotient_4,
                quotient_5,
                difference_3,
                product_7,
                size_3,
                product_8,
                size_2,
                size_4,
                size_5,
                size_6,
            ),
        )
        choice_4 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        product_30 = choice_4 * _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error))
        rows[6 * _BATCH + index] = _checked(choice_4, product_30)


@_batched
def _gamma_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    elapsed = given[1]
    size = given[2]
    shape = given[3]
    scale = given[4]
    total = given[5]
    log_gamma_ratio = given[6]
    difference = given[7]
    log_gamma_shape = given[8]
    quotient_2 = given[9]
    poisson_peak = given[10]
    maximum = given[11]
    log_gamma_ratio_2 = given[12]
    poisson_peak_2 = given[13]
    maximum_2 = given[14]
    product = given[15]
    product_2 = given[16]
    product_3 = given[17]
    product_4 = given[18]
    total_2 = given[19]
    product_5 = given[20]
    difference_2 = given[21]
    quotient_3 = given[22]
    quotient_4 = given[23]
    quotient_5 = given[24]
    difference_3 = given[25]
    product_7 = given[26]
    size_3 = given[27]
    product_8 = given[28]
    size_2 = given[29]
    size_4 = given[30]
    size_5 = given[31]
    size_6 = given[32]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        quotient_6 = wait / scale
        log = _log(quotient_6)
        gamma_log_odds = _gamma_log_odds(shape, quotient_6, log)
        log_share = _log_share(-gamma_log_odds)
        gamma_log_odds_2 = _gamma_log_odds(total, quotient_6, log)
        log_share_2 = _log_share(gamma_log_odds_2)
        difference_4 = log_share_2 - log_gamma_ratio
        maximum_3 = _maximum(_maximum(size, _size(wait, log_share)), _size(scale, difference_4))
        scale_2 = _common_scale(maximum_3)
        product_9 = elapsed * _shifted(0.0, scale_2)
        product_10 = wait * _shifted(log_share, scale_2)
        product_11 = scale * _shifted(difference_4, scale_2)
        total_3 = product_9 + product_10 + product_11
        quotient_7 = total_3 / scale
        product_12 = _times(difference, log)
        total_4 = log_gamma_shape + log_share
        product_13 = quotient_2 * wait
        total_5 = total_4 + product_13
        difference_5 = product_12 - total_5
        total_6 = scale_2 + difference_5
        log_share_3 = _log_share(gamma_log_odds)
        scale_3 = _common_scale(_maximum(_size(quotient_7, total_6), log_share_3))
        weight = _shifted(total_6, scale_3)
        product_14 = quotient_7 * weight
        weight_2 = _shifted(log_share_3, scale_3)
        difference_6 = product_14 - weight_2
        product_15 = quotient * difference_6
        log_2 = _log(product_15)
        total_7 = log_2 + scale_3
        log_ratio = _log_ratio(quotient_6, maximum, log)
        difference_7 = quotient_6 - maximum
        total_8 = poisson_peak + (_times(difference, log_ratio) - difference_7)
        log_ratio_2 = _log_ratio(quotient_6, maximum_2, log)
        difference_8 = quotient_6 - maximum_2
        total_9 = log_gamma_ratio_2 + (poisson_peak_2 + (_times(shape, log_ratio_2) - difference_8))
        scale_4 = _common_scale(_maximum(total_9, _size(quotient_6, total_8)))
        product_16 = quotient_6 * _shifted(total_8, scale_4)
        weight_3 = _shifted(total_9, scale_4)
        maximum_4 = _maximum(_maximum(total_9, _size(-product_13, total_8)), log_share)
        scale_5 = _common_scale(maximum_4)
        weight_4 = _shifted(total_9, scale_5)
        product_17 = product_13 * _shifted(total_8, scale_5)
        weight_5 = _shifted(log_share, scale_5)
        total_10 = weight_4 - product_17 + weight_5
        quotient_8 = (product_16 - weight_3) / total_10
        difference_9 = scale_4 - scale_5
        total_11 = product_2 + _times(product_3, abs(log_ratio_2)) + 4.0 * (2.0 + abs(difference_8))
        drift = _capped(abs(total_9) + (72.0 + (product + total_11)), total_9)
        total_12 = product_4 + _times(total_2, abs(log_ratio)) + 4.0 * (2.0 + abs(difference_7))
        drift_2 = _capped(70.0 + total_12, total_8)
        quotient_9 = (weight_3 * (1.0 + drift) + product_16 * (2.0 + drift_2)) / abs(total_10)
        value = _if_certain(_scaled(quotient_8, difference_9), quotient_8, quotient_9)
        log1p = _log1p(value)
        size_7 = abs(log1p)
        test_3 = size_7 < 1e-100
        size_8 = abs(value)
        test_4 = size_8 < 1e-100
        negated = -log1p
        choice = _where(test_3, -_where(test_4, quotient_8, log1p), _exp_gap(negated))
        share_error = _share_error(log_share, gamma_log_odds, shape, 5.0)
        total_13 = 2.0 + _capped(share_error, log_share)
        total_14 = weight_4 * (2.0 + drift) + product_17 * (4.0 + drift_2) + weight_5 * total_13
        total_15 = _relative(total_14, total_10) + _capped(abs(difference_9), difference_9)
        maximum_5 = _maximum(negated, 0.0)
        total_16 = size_8 * (4.0 + total_15) + _scaled(quotient_9, difference_9)
        size_9 = abs(_times(total_16, abs(1.0 / (1.0 + value))))
        total_17 = _where(maximum_5 == negated, size_9, 0.0) + _if_close(
            2.0 * size_7 + size_9, negated
        )
        total_18 = _where(test_3, _where(test_4, 3.0 + total_15, 2.0), 4.0) + _capped(
            2.0 * maximum_5 + total_17, maximum_5
        )
        total_19 = _where(test_3, _where(test_4, difference_9, 0.0), 0.0) + maximum_5
        total_20 = total_18 + _capped(abs(total_19), total_19)
        choice_2 = _where(test_3, _where(test_4, quotient_9, size_9), size_9)
        difference_10 = scale_5 - log_share
        scale_6 = _common_scale(_maximum(0.0, _size(total_10, difference_10)))
        value_2 = _scaled(abs(choice) * total_20 + choice_2, total_19 - scale_6)
        weight_6 = _shifted(difference_10, scale_6)
        product_18 = total_10 * weight_6
        weight_7 = _shifted(0.0, scale_6)
        difference_11 = product_18 - weight_7
        total_21 = _capped(share_error, -log_share) + _capped(abs(difference_10), difference_10)
        total_22 = weight_7 + (abs(product_18) * (2.0 + total_21) + total_14 * weight_6)
        test_5 = value_2 < abs(difference_11) + total_22
        quotient_10 = _where(test_5, choice, difference_11) / scale
        total_23 = _where(test_5, total_19, scale_6) + total_8
        quotient_11 = total_3 / product_5
        product_19 = _times(difference_2, log)
        product_20 = 2.0 * total_4
        product_21 = quotient_3 * wait
        difference_12 = product_19 - (product_20 + product_21)
        total_24 = scale_2 + difference_12
        maximum_6 = _maximum(_size(quotient_10, total_23), _size(quotient_11, total_24))
        product_22 = quotient_4 * total_3
        product_23 = quotient_5 * total_3
        product_24 = _times(difference_3, log)
        difference_13 = product_24 - total_5
        total_25 = scale_2 + difference_13
        maximum_7 = _maximum(
            _maximum(maximum_6, _size(-product_22, total_6)), _size(product_23, total_25)
        )
        scale_7 = _common_scale(maximum_7)
        weight_8 = _shifted(total_23, scale_7)
        product_25 = quotient_10 * weight_8
        weight_9 = _shifted(total_24, scale_7)
        product_26 = quotient_11 * weight_9
        weight_10 = _shifted(total_6, scale_7)
        product_27 = product_22 * weight_10
        weight_11 = _shifted(total_25, scale_7)
        product_28 = product_23 * weight_11
        quotient_12 = wait * (product_25 + product_26 - product_27 + product_28) / difference_6
        total_26 = _where(test_5, total_20, 1.0) + drift_2 + _capped(abs(total_23), total_23)
        total_27 = (
            abs(product_25) * (3.0 + total_26)
            + _where(test_5, choice_2, total_22) / scale * weight_8
        )
        total_28 = 60.0 + (product_7 + share_error)
        total_29 = (
            2.0 * abs(product_20)
            + 2.0 * total_28
            + 3.0 * product_21
            + (4.0 * abs(product_19) + size_3)
        )
        total_30 = _capped(abs(difference_12) + total_29, difference_12) + _capped(
            abs(total_24), total_24
        )
        total_31 = product_8 + _share_error(log_share_2, gamma_log_odds_2, total, 6.0)
        product_29 = product_11 * (2.0 + _capped(abs(difference_4) + total_31, difference_4))
        total_32 = 2.0 * product_9 + product_10 * total_13 + product_29
        total_33 = product_26 * (5.0 + total_30) + total_32 / product_5 * weight_9
        total_34 = 2.0 * abs(total_4) + total_28 + 3.0 * product_13
        total_35 = abs(difference_5) + (total_34 + (4.0 * abs(product_12) + size_2))
        total_36 = _capped(total_35, difference_5) + _capped(abs(total_6), total_6)
        total_37 = product_27 * (6.0 + total_36) + total_32 * quotient_4 * weight_10
        total_38 = abs(difference_13) + (total_34 + (4.0 * abs(product_24) + size_4))
        total_39 = _capped(total_38, difference_13) + _capped(abs(total_25), total_25)
        total_40 = abs(product_28) * (7.0 + total_39) + total_32 * size_5 * weight_11
        quotient_13 = (total_27 + total_33 + total_37 + total_40) * wait / abs(difference_6)
        value_3 = _if_certain(_scaled(quotient_12, scale_7 - scale_3), quotient_12, quotient_13)
        # The rest bounds the error.
        drift_3 = _capped(_share_error(log_share_3, gamma_log_odds, shape, 5.0), log_share_3)
        total_41 = (
            product_14 * (3.0 + total_36) + total_32 / scale * weight + weight_2 * (1.0 + drift_3)
        )
        total_42 = abs(total_7) + (4.0 + _relative(total_41 * size_6, product_15) + abs(log_2))
        rows[2 * _BATCH + index] = total_7
        rows[3 * _BATCH + index] = value_3
        rows[4 * _BATCH + index] = total_42


def gamma_bought_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_bought_cost_rate = (cp + (1 - uppergamma(shape, (bought_at +
    wait)/scale)/uppergamma(shape, bought_at/scale))*(cf - cp))/(elapsed +
    Integral(uppergamma(shape, (bought_at + t)/scale), (t, 0, wait))/uppergamma(shape,
    bought_at/scale))

    Operations: 18 additions, 15 multiplications, 36 function calls, 1 integral.
    """
    return _run([_gamma_bought_cost_rate_careful], [shape, scale, bought_at, elapsed, cp, cf, wait])


@_batched
def _gamma_bought_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        wait = rows[6 * _BATCH + index]
        quotient = (bought_at + wait) / scale
        gamma_log_odds = _gamma_log_odds(shape, quotient, _log(quotient))
        log_share = _log_share(-gamma_log_odds)
        quotient_2 = bought_at / scale
        gamma_log_odds_2 = _gamma_log_odds(shape, quotient_2, _log(quotient_2))
        log_share_2 = _log_share(-gamma_log_odds_2)
        difference = log_share - log_share_2
        scale_2 = _common_scale(_maximum(0.0, difference))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(difference, scale_2)
        difference_2 = cf - cp
        product = (weight - weight_2) * difference_2
        scale_3 = _common_scale(_maximum(_size(cp, 0.0), _size(product, scale_2)))
        product_2 = cp * _shifted(0.0, scale_3)
        weight_3 = _shifted(scale_2, scale_3)
        product_3 = product * weight_3
        log_gamma_shape = _log_gamma(shape)
        product_4 = 2.0 * abs(log_gamma_shape)
        integral, integral_scale, integral_error = _integrate(
            _gamma_bought_cost_rate_careful_integrand_1,
            0.0,
            wait,
            (log_gamma_shape, shape, bought_at, scale, product_4),
            (),
        )
        total_3 = log_gamma_shape + log_share_2
        difference_3 = integral_scale - total_3
        scale_4 = _common_scale(_maximum(_size(elapsed, 0.0), _size(integral, difference_3)))
        product_5 = elapsed * _shifted(0.0, scale_4)
        weight_4 = _shifted(difference_3, scale_4)
        product_6 = integral * weight_4
        total_4 = product_5 + product_6
        quotient_4 = (product_2 + product_3) / total_4
        difference_4 = scale_3 - scale_4
        share_error = _share_error(log_share_2, gamma_log_odds_2, shape, 5.0)
        total_5 = share_error + _share_error(log_share, gamma_log_odds, shape, 6.0)
        product_7 = weight_2 * (1.0 + _capped(abs(difference) + total_5, difference))
        total_6 = 4.0 * abs(product_3) + (weight + product_7) * abs(difference_2) * weight_3
        quotient_5 = (product_2 + total_6) / abs(total_4)
        value = _if_certain(_scaled(quotient_4, difference_4), quotient_4, quotient_5)
        # The rest bounds the error.
        drift = _capped(abs(total_3) + (60.0 + (product_4 + share_error)), -total_3)
        product_8 = abs(product_6) * (1.0 + (drift + _capped(abs(difference_3), difference_3)))
        relative = _relative(product_5 + (product_8 + integral_error * weight_4), total_4)
        product_9 = abs(value) * (4.0 + (relative + _capped(abs(difference_4), difference_4)))
        result = _checked(value, product_9 + _scaled(quotient_5, difference_4))
        rows[7 * _BATCH + index] = result


@_batched
def _gamma_bought_cost_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    log_gamma_shape = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    product_4 = given[4]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_3 = (bought_at + t) / scale
        gamma_log_odds_3 = _gamma_log_odds(shape, quotient_3, _log(quotient_3))
        log_share_3 = _log_share(-gamma_log_odds_3)
        total = log_gamma_shape + log_share_3
        # The rest bounds the error.
        total_2 = product_4 + _share_error(log_share_3, gamma_log_odds_3, shape, 8.0)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = _capped(abs(total) + (60.0 + total_2), total)


def gamma_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gamma_bought_one_cycle_rate_careful], [])


@_batched
def _gamma_bought_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def gamma_bought_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gamma_bought_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log((cf - cp)*(-1
    + uppergamma(shape, (bought_at + wait)/scale)/uppergamma(shape, bought_at/scale) +
    ((bought_at + wait)/scale)**(shape - 1)*(elapsed + Integral(uppergamma(shape, (bought_at +
    t)/scale), (t, 0, wait))/uppergamma(shape, bought_at/scale))*exp(-(bought_at +
    wait)/scale)/(scale*uppergamma(shape, (bought_at + wait)/scale)))/cp), wait, 0, Max(0,
    -bought_at + scale*(2*shape + 1500)), Piecewise((guess, guess > 0), (scale*shape, True))),
    True))

    Operations: 26 additions, 33 multiplications, 30 function calls, 1 integral, 1 root.
    """
    return _run(
        [_gamma_bought_optimum_plain, _gamma_bought_optimum_careful],
        [shape, scale, bought_at, elapsed, cp, cf, guess],
    )


@_batched
def _gamma_bought_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        quotient_2 = bought_at / scale
        gamma_log_odds = _gamma_log_odds(shape, quotient_2, _log(quotient_2))
        log_share = _log_share(-gamma_log_odds)
        log_gamma_shape = _log_gamma(shape)
        total = log_gamma_shape + log_share
        exp = _exp(-total)
        product = 2.0 * abs(log_gamma_shape)
        difference = shape - 1.0
        quotient_3 = 1.0 / scale
        product_2 = 2.0 * shape
        difference_2 = product_2 - 2.0
        quotient_4 = 2.0 / scale
        product_3 = scale * scale
        quotient_5 = 1.0 / product_3
        quotient_6 = difference / product_3
        difference_3 = shape - 2.0
        share_error = _share_error(log_share, gamma_log_odds, shape, 5.0)
        product_4 = 2.0 * _moderate(difference)
        total_2 = _moderate(total) + (product + share_error)
        size = abs(quotient)
        test_3 = ~test & ~test_2
        choice = _where(test_3, _maximum(0.0, scale * (1500.0 + product_2) - bought_at), 1.0)
        choice_2 = _where(test_3, _where(0.0 < guess, guess, scale * shape), 1.0)
        root, root_error = _find_root(
            _gamma_bought_optimum_plain_equation_1,
            _where(test_3, 0.0, 1.0),
            choice,
            choice_2,
            (
                quotient,
                shape,
                bought_at,
                scale,
                log_share,
                elapsed,
                exp,
                cf,
                cp,
                log_gamma_shape,
                product,
                difference,
                quotient_3,
                difference_2,
                quotient_4,
                product_3,
                quotient_5,
                quotient_6,
                difference_3,
                share_error,
                product_4,
                total_2,
                size,
            ),
        )
        choice_3 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        result = _within(choice_3, _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error)))
        rows[7 * _BATCH + index] = result


@_batched
def _gamma_bought_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    log_share = given[4]
    elapsed = given[5]
    exp = given[6]
    cf = given[7]
    cp = given[8]
    log_gamma_shape = given[9]
    product = given[10]
    difference = given[11]
    quotient_3 = given[12]
    difference_2 = given[13]
    quotient_4 = given[14]
    product_3 = given[15]
    quotient_5 = given[16]
    quotient_6 = given[17]
    difference_3 = given[18]
    share_error = given[19]
    product_4 = given[20]
    total_2 = given[21]
    size = given[22]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        total_3 = bought_at + wait
        quotient_7 = total_3 / scale
        log = _log(quotient_7)
        gamma_log_odds_2 = _gamma_log_odds(shape, quotient_7, log)
        log_share_2 = _log_share(-gamma_log_odds_2)
        difference_4 = log_share_2 - log_share
        exp_2 = _exp(difference_4)
        integral, integral_scale, integral_error = _integrate(
            _gamma_bought_optimum_plain_integrand_1,
            0.0,
            _where(~(cf <= cp) & ~(shape <= 1.0), wait, 0.0),
            (log_gamma_shape, shape, bought_at, scale, product),
            (),
        )
        exp_3 = _exp(integral_scale)
        product_5 = exp * (integral * exp_3)
        total_6 = elapsed + product_5
        product_6 = difference * log
        total_7 = log_gamma_shape + log_share_2
        product_7 = quotient_3 * total_3
        total_8 = total_7 + product_7
        difference_5 = product_6 - total_8
        exp_4 = _exp(difference_5)
        quotient_9 = total_6 * exp_4 / scale
        total_9 = exp_2 - 1.0 + quotient_9
        product_8 = quotient * total_9
        log_2 = _log(product_8)
        exp_5 = _exp(difference_2 * log - (2.0 * total_7 + quotient_4 * total_3))
        total_10 = (
            total_6 * exp_5 / product_3
            - quotient_5 * total_6 * exp_4
            + quotient_6 * total_6 * _exp(difference_3 * log - total_8)
        )
        # The rest bounds the error.
        share_error_2 = _share_error(log_share_2, gamma_log_odds_2, shape, 6.0)
        total_11 = 2.0 + (share_error + 2.0 * _moderate(difference_4) + share_error_2)
        total_12 = product_4 + 2.0 * _moderate(difference_5) + 2.0 * _moderate(total_7)
        total_13 = total_12 + (product + share_error_2) + 4.0 * _moderate_size(product_7)
        product_9 = abs(quotient_9) * (65.0 + (total_13 + 4.0 * _moderate(product_6)))
        product_10 = abs(product_5) * (64.0 + (total_2 + _moderate(integral_scale)))
        total_14 = product_9 + (product_10 + integral_error * exp_3 * exp) * exp_4 / scale
        relative = _relative((1.0 + (exp_2 * total_11 + total_14)) * size, product_8)
        rows[2 * _BATCH + index] = log_2
        rows[3 * _BATCH + index] = wait * total_10 / total_9
        rows[4 * _BATCH + index] = abs(log_2) + (4.0 + relative)


@_batched
def _gamma_bought_optimum_plain_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    log_gamma_shape = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    product = given[4]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_8 = (bought_at + t) / scale
        gamma_log_odds_3 = _gamma_log_odds(shape, quotient_8, _log(quotient_8))
        log_share_3 = _log_share(-gamma_log_odds_3)
        total_4 = log_gamma_shape + log_share_3
        # The rest bounds the error.
        total_5 = product + _share_error(log_share_3, gamma_log_odds_3, shape, 8.0)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_4
        rows[4 * _BATCH + index] = _capped(abs(total_4) + (60.0 + total_5), total_4)


@_batched
def _gamma_bought_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        quotient_2 = bought_at / scale
        gamma_log_odds = _gamma_log_odds(shape, quotient_2, _log(quotient_2))
        log_share = _log_share(-gamma_log_odds)
        size = _size(elapsed, 0.0)
        log_gamma_shape = _log_gamma(shape)
        product = 2.0 * abs(log_gamma_shape)
        total = log_gamma_shape + log_share
        difference = shape - 1.0
        quotient_3 = 1.0 / scale
        product_2 = scale * scale
        product_3 = 2.0 * shape
        difference_2 = product_3 - 2.0
        quotient_4 = 2.0 / scale
        quotient_5 = 1.0 / product_2
        quotient_6 = difference / product_2
        difference_3 = shape - 2.0
        product_4 = 2.0 * abs(difference_2)
        share_error = _share_error(log_share, gamma_log_odds, shape, 5.0)
        drift = _capped(abs(total) + (60.0 + (product + share_error)), -total)
        product_5 = 2.0 * abs(difference)
        product_6 = 2.0 * abs(difference_3)
        size_2 = abs(quotient_6)
        size_3 = abs(quotient)
        test_3 = ~test & ~test_2
        choice = _where(test_3, _maximum(0.0, scale * (1500.0 + product_3) - bought_at), 1.0)
        choice_2 = _where(test_3, _where(0.0 < guess, guess, scale * shape), 1.0)
        root, root_error = _find_root(
            _gamma_bought_optimum_careful_equation_1,
            _where(test_3, 0.0, 1.0),
            choice,
            choice_2,
            (
                quotient,
                shape,
                bought_at,
                scale,
                log_share,
                elapsed,
                size,
                cf,
                cp,
                log_gamma_shape,
                product,
                total,
                difference,
                quotient_3,
                product_2,
                difference_2,
                quotient_4,
                quotient_5,
                quotient_6,
                difference_3,
                product_4,
                drift,
                product_5,
                product_6,
                size_2,
                share_error,
                size_3,
            ),
        )
        choice_3 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        product_24 = choice_3 * _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error))
        rows[7 * _BATCH + index] = _checked(choice_3, product_24)


@_batched
def _gamma_bought_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    log_share = given[4]
    elapsed = given[5]
    size = given[6]
    cf = given[7]
    cp = given[8]
    log_gamma_shape = given[9]
    product = given[10]
    total = given[11]
    difference = given[12]
    quotient_3 = given[13]
    product_2 = given[14]
    difference_2 = given[15]
    quotient_4 = given[16]
    quotient_5 = given[17]
    quotient_6 = given[18]
    difference_3 = given[19]
    product_4 = given[20]
    drift = given[21]
    product_5 = given[22]
    product_6 = given[23]
    size_2 = given[24]
    share_error = given[25]
    size_3 = given[26]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        total_2 = bought_at + wait
        quotient_7 = total_2 / scale
        log = _log(quotient_7)
        gamma_log_odds_2 = _gamma_log_odds(shape, quotient_7, log)
        log_share_2 = _log_share(-gamma_log_odds_2)
        difference_4 = log_share_2 - log_share
        integral, integral_scale, integral_error = _integrate(
            _gamma_bought_optimum_careful_integrand_1,
            0.0,
            _where(~(cf <= cp) & ~(shape <= 1.0), wait, 0.0),
            (log_gamma_shape, shape, bought_at, scale, product),
            (),
        )
        difference_5 = integral_scale - total
        scale_2 = _common_scale(_maximum(size, _size(integral, difference_5)))
        product_7 = elapsed * _shifted(0.0, scale_2)
        weight = _shifted(difference_5, scale_2)
        product_8 = integral * weight
        total_5 = product_7 + product_8
        quotient_9 = total_5 / scale
        product_9 = _times(difference, log)
        total_6 = log_gamma_shape + log_share_2
        product_10 = quotient_3 * total_2
        total_7 = total_6 + product_10
        difference_6 = product_9 - total_7
        total_8 = scale_2 + difference_6
        maximum = _maximum(_maximum(0.0, difference_4), _size(quotient_9, total_8))
        scale_3 = _common_scale(maximum)
        weight_2 = _shifted(difference_4, scale_3)
        weight_3 = _shifted(0.0, scale_3)
        weight_4 = _shifted(total_8, scale_3)
        product_11 = quotient_9 * weight_4
        total_9 = weight_2 - weight_3 + product_11
        product_12 = quotient * total_9
        log_2 = _log(product_12)
        total_10 = log_2 + scale_3
        quotient_10 = total_5 / product_2
        product_13 = _times(difference_2, log)
        product_14 = 2.0 * total_6
        product_15 = quotient_4 * total_2
        difference_7 = product_13 - (product_14 + product_15)
        total_11 = scale_2 + difference_7
        product_16 = quotient_5 * total_5
        maximum_2 = _maximum(_size(quotient_10, total_11), _size(-product_16, total_8))
        product_17 = quotient_6 * total_5
        product_18 = _times(difference_3, log)
        difference_8 = product_18 - total_7
        total_12 = scale_2 + difference_8
        scale_4 = _common_scale(_maximum(maximum_2, _size(product_17, total_12)))
        weight_5 = _shifted(total_11, scale_4)
        product_19 = quotient_10 * weight_5
        weight_6 = _shifted(total_8, scale_4)
        product_20 = product_16 * weight_6
        weight_7 = _shifted(total_12, scale_4)
        product_21 = product_17 * weight_7
        quotient_11 = wait * (product_19 - product_20 + product_21) / total_9
        share_error_2 = _share_error(log_share_2, gamma_log_odds_2, shape, 6.0)
        total_13 = 60.0 + (product + share_error_2)
        total_14 = (
            2.0 * abs(product_14)
            + 2.0 * total_13
            + 4.0 * product_15
            + (4.0 * abs(product_13) + product_4)
        )
        total_15 = _capped(abs(difference_7) + total_14, difference_7) + _capped(
            abs(total_11), total_11
        )
        product_22 = abs(product_8) * (1.0 + (drift + _capped(abs(difference_5), difference_5)))
        total_16 = product_7 + (product_22 + integral_error * weight)
        total_17 = abs(product_19) * (5.0 + total_15) + total_16 / product_2 * weight_5
        total_18 = 2.0 * abs(total_6) + total_13 + 4.0 * product_10
        total_19 = abs(difference_6) + (total_18 + (4.0 * abs(product_9) + product_5))
        total_20 = _capped(total_19, difference_6) + _capped(abs(total_8), total_8)
        total_21 = abs(product_20) * (6.0 + total_20) + total_16 * quotient_5 * weight_6
        total_22 = abs(difference_8) + (total_18 + (4.0 * abs(product_18) + product_6))
        total_23 = _capped(total_22, difference_8) + _capped(abs(total_12), total_12)
        total_24 = abs(product_21) * (7.0 + total_23) + total_16 * size_2 * weight_7
        value = _if_certain(
            _scaled(quotient_11, scale_4 - scale_3),
            quotient_11,
            (total_17 + total_21 + total_24) * wait / abs(total_9),
        )
        # The rest bounds the error.
        drift_2 = _capped(abs(difference_4) + (share_error + share_error_2), difference_4)
        total_25 = abs(product_11) * (4.0 + total_20) + total_16 / scale * weight_4
        product_23 = (2.0 * weight_3 + weight_2 * (2.0 + drift_2) + total_25) * size_3
        total_26 = abs(total_10) + (4.0 + _relative(product_23, product_12) + abs(log_2))
        rows[2 * _BATCH + index] = total_10
        rows[3 * _BATCH + index] = value
        rows[4 * _BATCH + index] = total_26


@_batched
def _gamma_bought_optimum_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    log_gamma_shape = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    product = given[4]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_8 = (bought_at + t) / scale
        gamma_log_odds_3 = _gamma_log_odds(shape, quotient_8, _log(quotient_8))
        log_share_3 = _log_share(-gamma_log_odds_3)
        total_3 = log_gamma_shape + log_share_3
        # The rest bounds the error.
        total_4 = product + _share_error(log_share_3, gamma_log_odds_3, shape, 8.0)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_3
        rows[4 * _BATCH + index] = _capped(abs(total_3) + (60.0 + total_4), total_3)


def loglogistic_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_to_failure_cost_rate = Piecewise((cf/(elapsed + scale*gamma(1 -
    1/shape)*gamma(1 + 1/shape)), shape > 1), (0, True))

    Operations: 4 additions, 3 multiplications, 4 function calls.
    """
    return _run(
        [_loglogistic_to_failure_cost_rate_plain, _loglogistic_to_failure_cost_rate_careful],
        [shape, scale, elapsed, cf],
        exact=_in_decimals(_loglogistic_to_failure_cost_rate_exact),
    )


@_batched
def _loglogistic_to_failure_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        test = 1.0 < shape
        quotient = 1.0 / shape
        total = 1.0 + quotient
        log_gamma = _log_gamma(total)
        difference = 1.0 - quotient
        log_gamma_2 = _log_gamma(difference)
        total_2 = log_gamma + log_gamma_2
        product = scale * _exp(total_2)
        choice = _where(test, cf / (elapsed + product), 0.0)
        # The rest bounds the error.
        bound = _moderate(log_gamma)
        total_3 = (
            _moderate(total_2) + 2.0 * bound + 2.0 * (1.0 + (bound + 2.0 * _moderate_size(total)))
        )
        bound_2 = _moderate(log_gamma_2)
        product_2 = (1.0 + _relative(quotient, difference)) * (
            1.0 + (bound_2 + 2.0 * _moderate(difference))
        )
        total_4 = total_3 + 2.0 * bound_2 + (product_2 + _unless_positive(difference))
        choice_2 = _where(test, 1.0 + _sum_drift(elapsed, 0.0, product, 122.0 + total_4), 0.0)
        rows[4 * _BATCH + index] = _within(choice, choice_2)


@_batched
def _loglogistic_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        test = 1.0 < shape
        quotient = 1.0 / shape
        difference = 1.0 - quotient
        product = scale * _gamma_sign(difference)
        total = 1.0 + quotient
        log_gamma = _log_gamma(total)
        off_pole = _off_pole(difference, abs(quotient + np.floor(-quotient)))
        log_gamma_2 = _log_gamma(off_pole)
        total_2 = log_gamma + log_gamma_2
        scale_2 = _common_scale(_maximum(_size(elapsed, 0.0), _size(product, total_2)))
        product_2 = elapsed * _shifted(0.0, scale_2)
        product_3 = product * _shifted(total_2, scale_2)
        total_3 = product_2 + product_3
        choice = _where(test, _scaled(cf / total_3, -scale_2), 0.0)
        # The rest bounds the error.
        size = abs(log_gamma)
        size_2 = abs(log_gamma_2)
        size_3 = abs(off_pole)
        product_4 = (1.0 + _relative(quotient, off_pole)) * (1.0 + (size_2 + 2.0 * size_3))
        total_4 = 60.0 + (product_4 + (size_3 + quotient) * _pole_slope(off_pole))
        total_5 = (
            2.0 * size + (60.0 + 2.0 * (1.0 + (size + 2.0 * total))) + (2.0 * size_2 + total_4)
        )
        product_5 = abs(product_3) * (1.0 + _capped(abs(total_2) + total_5, total_2))
        choice_2 = _where(test, 3.0 + _relative(product_2 + product_5, total_3), 0.0)
        rows[4 * _BATCH + index] = _checked(choice, abs(choice) * choice_2)


def _loglogistic_to_failure_cost_rate_exact(
    shape: Decimal, scale: Decimal, elapsed: Decimal, cf: Decimal
) -> tuple:
    return (
        cf
        / _decimal_sum(
            elapsed,
            scale
            * _decimal_gamma(_decimal_sum(Decimal(1), 1 / shape))
            * _decimal_gamma(_decimal_sum(Decimal(1), -(1 / shape))),
        )
        if shape > Decimal(1)
        else Decimal(0),
    )


def loglogistic_to_failure_one_cycle_rate(
    shape: ArrayLike, scale: ArrayLike, cf: ArrayLike
) -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_to_failure_one_cycle_rate =
    Piecewise((cf*shape*Integral((t/scale)**shape/(t**2*((t/scale)**shape + 1)**2), (t, 0,
    oo)), shape > 1), (oo, True))

    Operations: 4 additions, 9 multiplications, 11 function calls, 1 integral.
    """
    return _run([_loglogistic_to_failure_one_cycle_rate_careful], [shape, scale, cf])


@_batched
def _loglogistic_to_failure_one_cycle_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        cf = rows[2 * _BATCH + index]
        test = 1.0 < shape
        product = cf * shape
        product_2 = 3.0 * shape
        choice = _where(shape < 12.0, np.nan, scale)
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_to_failure_one_cycle_rate_careful_integrand_1,
            0.0,
            _where(test, np.inf, 0.0),
            (shape, scale, product_2),
            (choice,),
        )
        product_6 = product * integral
        product_7 = integral_error * product
        value = _if_certain(_scaled(product_6, integral_scale), product_6, product_7)
        choice_2 = _where(test, value, np.inf)
        # The rest bounds the error.
        total_7 = 3.0 * abs(choice_2) + _where(test, _scaled(product_7, integral_scale), 0.0)
        rows[3 * _BATCH + index] = _checked(choice_2, total_7)


@_batched
def _loglogistic_to_failure_one_cycle_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    scale = given[1]
    product_2 = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_3 = t * t
        product_4 = _times(shape, _log(t / scale))
        scale_2 = _common_scale(_maximum(0.0, product_4))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product_4, scale_2)
        total = weight + weight_2
        product_5 = product_3 * (total * total)
        quotient = 1.0 / product_5
        total_2 = scale_2 + scale_2
        difference = product_4 - total_2
        # The rest bounds the error.
        drift = _capped(2.0 * abs(product_4) + product_2, product_4)
        total_3 = weight + weight_2 * (1.0 + drift)
        total_4 = total_3 * total + total_3 * (total + 1.1102230246251565e-16 * total_3)
        total_5 = 9.0 + _capped(abs(total_2), total_2) + _relative(total_4 * product_3, product_5)
        total_6 = 1.0 + (drift + total_5 + _capped(abs(difference), difference))
        rows[2 * _BATCH + index] = quotient
        rows[3 * _BATCH + index] = difference
        rows[4 * _BATCH + index] = quotient * total_6


def loglogistic_bought_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_bought_to_failure_cost_rate = Piecewise((cf/(elapsed +
    ((bought_at/scale)**shape + 1)*Integral(1/(((bought_at + t)/scale)**shape + 1), (t, 0,
    oo))), shape > 1), (0, True))

    Operations: 7 additions, 8 multiplications, 22 function calls, 1 integral.
    """
    return _run(
        [_loglogistic_bought_to_failure_cost_rate_careful], [shape, scale, bought_at, elapsed, cf]
    )


@_batched
def _loglogistic_bought_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        test = 1.0 < shape
        product = _times(shape, _log(bought_at / scale))
        scale_2 = _common_scale(_maximum(0.0, product))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product, scale_2)
        total = weight + weight_2
        product_2 = 4.0 * shape
        choice = _where(shape < 12.0, np.nan, scale - bought_at)
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_bought_to_failure_cost_rate_careful_integrand_1,
            0.0,
            _where(test, np.inf, 0.0),
            (shape, bought_at, scale, product_2),
            (choice,),
        )
        product_5 = total * integral
        total_3 = scale_2 + integral_scale
        scale_4 = _common_scale(_maximum(_size(elapsed, 0.0), _size(product_5, total_3)))
        product_6 = elapsed * _shifted(0.0, scale_4)
        weight_5 = _shifted(total_3, scale_4)
        product_7 = product_5 * weight_5
        total_4 = product_6 + product_7
        choice_2 = _where(test, _scaled(cf / total_4, -scale_4), 0.0)
        # The rest bounds the error.
        product_8 = weight_2 * (1.0 + _capped(2.0 * abs(product) + shape, product))
        total_5 = weight + product_8
        total_6 = total_5 * abs(integral) + integral_error * (
            total + 1.1102230246251565e-16 * total_5
        )
        total_7 = abs(product_7) * (3.0 + _capped(abs(total_3), total_3)) + total_6 * weight_5
        choice_3 = _where(test, 3.0 + _relative(product_6 + total_7, total_4), 0.0)
        rows[5 * _BATCH + index] = _checked(choice_2, abs(choice_2) * choice_3)


@_batched
def _loglogistic_bought_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    product_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_3 = _times(shape, _log((bought_at + t) / scale))
        scale_3 = _common_scale(_maximum(0.0, product_3))
        weight_3 = _shifted(0.0, scale_3)
        weight_4 = _shifted(product_3, scale_3)
        total_2 = weight_3 + weight_4
        quotient = 1.0 / total_2
        # The rest bounds the error.
        product_4 = weight_4 * (1.0 + _capped(2.0 * abs(product_3) + product_2, product_3))
        rows[2 * _BATCH + index] = quotient
        rows[3 * _BATCH + index] = -scale_3
        rows[4 * _BATCH + index] = quotient * (2.0 + _relative(weight_3 + product_4, total_2))


def loglogistic_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_loglogistic_bought_to_failure_one_cycle_rate_careful], [])


@_batched
def _loglogistic_bought_to_failure_one_cycle_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def loglogistic_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_cost_rate = (cp + (1 - 1/((wait/scale)**shape + 1))*(cf - cp))/(elapsed +
    Integral(1/((t/scale)**shape + 1), (t, 0, wait)))

    Operations: 45 additions, 38 multiplications, 65 function calls, 1 integral.
    """
    return _run([_loglogistic_cost_rate_careful], [shape, scale, elapsed, cp, cf, wait])


@_batched
def _loglogistic_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        product = _times(shape, _log(wait / scale))
        exp = _exp(product)
        test = exp < 0.0625
        total = 1.0 + ((1.0 + ((1.0 - exp) * exp - 1.0) * exp) * exp - 1.0) * exp
        product_2 = (1.0 + ((1.0 + (total * exp - 1.0) * exp) * exp - 1.0) * exp) * exp
        test_2 = exp < 0.5
        scale_2 = _common_scale(_maximum(0.0, product))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product, scale_2)
        total_2 = weight + weight_2
        log = _log(total_2)
        choice = _where(test_2, _log1p(exp), log + scale_2)
        quotient = _exp_gap(choice) / total_2
        maximum = _maximum(choice, 0.0)
        drift = _capped(2.0 * abs(product) + shape, product)
        total_3 = 1.0 + drift
        relative = _relative(weight + weight_2 * total_3, total_2)
        choice_2 = _where(
            test_2, abs(_times(exp * total_3, 1.0 / (1.0 + exp))), 1.0 + relative + abs(log)
        )
        total_4 = _where(maximum == choice, choice_2, 0.0) + _if_close(
            2.0 * abs(choice) + choice_2, choice
        )
        difference = maximum - scale_2
        total_5 = (
            _capped(2.0 * maximum + total_4, maximum)
            + relative
            + _capped(abs(difference), difference)
        )
        total_6 = 6.0 + total_5
        quotient_2 = choice_2 / total_2
        quotient_3 = 1.0 / total_2
        negated = -scale_2
        scale_3 = _common_scale(_maximum(0.0, _size(-quotient_3, negated)))
        value = _scaled(abs(quotient) * total_6 + quotient_2, difference - scale_3)
        weight_3 = _shifted(0.0, scale_3)
        product_3 = quotient_3 * _shifted(negated, scale_3)
        difference_2 = weight_3 - product_3
        total_7 = weight_3 + product_3 * (3.0 + relative)
        test_3 = value < abs(difference_2) + total_7
        choice_3 = _where(
            test,
            1.0 + ((1.0 + (product_2 - 1.0) * exp) * exp - 1.0) * exp,
            _where(test_3, quotient, difference_2),
        )
        difference_3 = cf - cp
        product_4 = choice_3 * difference_3
        choice_4 = _where(test, product, _where(test_3, difference, scale_3))
        scale_4 = _common_scale(_maximum(_size(cp, 0.0), _size(product_4, choice_4)))
        product_5 = cp * _shifted(0.0, scale_4)
        weight_4 = _shifted(choice_4, scale_4)
        product_6 = product_4 * weight_4
        product_7 = 3.0 * shape
        choice_5 = _where(shape < 12.0, np.nan, scale)
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_cost_rate_careful_integrand_1,
            0.0,
            wait,
            (shape, scale, product_7),
            (choice_5,),
        )
        maximum_2 = _maximum(_size(elapsed, 0.0), _size(integral, integral_scale))
        scale_6 = _common_scale(maximum_2)
        product_11 = elapsed * _shifted(0.0, scale_6)
        weight_7 = _shifted(integral_scale, scale_6)
        product_12 = integral * weight_7
        total_9 = product_11 + product_12
        quotient_5 = (product_5 + product_6) / total_9
        difference_4 = scale_4 - scale_6
        choice_6 = _where(test, 7.0 + (drift + drift), _where(test_3, total_6, 1.0))
        product_13 = _where(test, 0.0, _where(test_3, quotient_2, total_7)) * abs(difference_3)
        total_10 = product_5 + (abs(product_6) * (3.0 + choice_6) + product_13 * weight_4)
        quotient_6 = total_10 / abs(total_9)
        value_2 = _if_certain(_scaled(quotient_5, difference_4), quotient_5, quotient_6)
        # The rest bounds the error.
        relative_2 = _relative(product_11 + (abs(product_12) + integral_error * weight_7), total_9)
        total_11 = 4.0 + (relative_2 + _capped(abs(difference_4), difference_4))
        result = _checked(value_2, abs(value_2) * total_11 + _scaled(quotient_6, difference_4))
        rows[6 * _BATCH + index] = result


@_batched
def _loglogistic_cost_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    scale = given[1]
    product_7 = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_8 = _times(shape, _log(t / scale))
        scale_5 = _common_scale(_maximum(0.0, product_8))
        weight_5 = _shifted(0.0, scale_5)
        weight_6 = _shifted(product_8, scale_5)
        total_8 = weight_5 + weight_6
        quotient_4 = 1.0 / total_8
        # The rest bounds the error.
        product_9 = weight_6 * (1.0 + _capped(2.0 * abs(product_8) + product_7, product_8))
        product_10 = quotient_4 * (2.0 + _relative(weight_5 + product_9, total_8))
        rows[2 * _BATCH + index] = quotient_4
        rows[3 * _BATCH + index] = -scale_5
        rows[4 * _BATCH + index] = product_10


def loglogistic_one_cycle_rate(
    shape: ArrayLike, scale: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_one_cycle_rate =
    Piecewise((cf*shape*Integral((t/scale)**shape/(t**2*((t/scale)**shape + 1)**2), (t, 0,
    wait)) + cp/(wait*((wait/scale)**shape + 1)), shape > 1), (oo, True))

    Operations: 6 additions, 12 multiplications, 18 function calls, 1 integral.
    """
    return _run([_loglogistic_one_cycle_rate_careful], [shape, scale, cp, cf, wait])


@_batched
def _loglogistic_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        wait = rows[4 * _BATCH + index]
        test = 1.0 < shape
        product = cf * shape
        product_2 = 3.0 * shape
        choice = _where(shape < 12.0, np.nan, scale)
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_one_cycle_rate_careful_integrand_1,
            0.0,
            _where(test, wait, 0.0),
            (shape, scale, product_2),
            (choice,),
        )
        product_6 = product * integral
        product_7 = integral_error * product
        value = _if_certain(_scaled(product_6, integral_scale), product_6, product_7)
        product_8 = _times(shape, _log(wait / scale))
        scale_3 = _common_scale(_maximum(0.0, product_8))
        weight_3 = _shifted(0.0, scale_3)
        weight_4 = _shifted(product_8, scale_3)
        product_9 = wait * (weight_3 + weight_4)
        value_2 = _scaled(cp / product_9, -scale_3)
        choice_2 = _where(test, value + value_2, np.inf)
        # The rest bounds the error.
        product_10 = weight_4 * (1.0 + _capped(2.0 * abs(product_8) + shape, product_8))
        product_11 = value_2 * (4.0 + _relative((weight_3 + product_10) * wait, product_9))
        total_7 = 3.0 * abs(value) + _scaled(product_7, integral_scale) + product_11
        result = _checked(choice_2, abs(choice_2) + _where(test, total_7, 0.0))
        rows[5 * _BATCH + index] = result


@_batched
def _loglogistic_one_cycle_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    scale = given[1]
    product_2 = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_3 = t * t
        product_4 = _times(shape, _log(t / scale))
        scale_2 = _common_scale(_maximum(0.0, product_4))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product_4, scale_2)
        total = weight + weight_2
        product_5 = product_3 * (total * total)
        quotient = 1.0 / product_5
        total_2 = scale_2 + scale_2
        difference = product_4 - total_2
        # The rest bounds the error.
        drift = _capped(2.0 * abs(product_4) + product_2, product_4)
        total_3 = weight + weight_2 * (1.0 + drift)
        total_4 = total_3 * total + total_3 * (total + 1.1102230246251565e-16 * total_3)
        total_5 = 9.0 + _capped(abs(total_2), total_2) + _relative(total_4 * product_3, product_5)
        total_6 = 1.0 + (drift + total_5 + _capped(abs(difference), difference))
        rows[2 * _BATCH + index] = quotient
        rows[3 * _BATCH + index] = difference
        rows[4 * _BATCH + index] = quotient * total_6


def loglogistic_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log((cf -
    cp)*(shape*(wait/scale)**shape*(elapsed + Integral(1/((t/scale)**shape + 1), (t, 0,
    wait)))/(wait*((wait/scale)**shape + 1)) - 1 + 1/((wait/scale)**shape + 1))/cp), wait, 0,
    Max(0, scale*(shape - 1)**(1/shape)), Piecewise((guess, guess > 0), (scale, True))),
    True))

    Operations: 14 additions, 36 multiplications, 24 function calls, 1 integral, 1 root.
    """
    return _run(
        [_loglogistic_optimum_plain, _loglogistic_optimum_careful],
        [shape, scale, elapsed, cp, cf, guess],
    )


@_batched
def _loglogistic_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        product = 3.0 * shape
        quotient_2 = shape / scale
        difference = shape - 1.0
        quotient_3 = shape * shape / scale
        bound_shape = _moderate_size(shape)
        size = abs(quotient)
        test_3 = ~test & ~test_2
        choice = _where(test_3, _maximum(0.0, scale * _exp(1.0 / shape * _log(difference))), 1.0)
        root, root_error = _find_root(
            _loglogistic_optimum_plain_equation_1,
            _where(test_3, 0.0, 1.0),
            choice,
            _where(test_3, _where(0.0 < guess, guess, scale), 1.0),
            (
                quotient,
                shape,
                scale,
                elapsed,
                cf,
                cp,
                product,
                quotient_2,
                difference,
                quotient_3,
                bound_shape,
                size,
            ),
        )
        choice_2 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        result = _within(choice_2, _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error)))
        rows[6 * _BATCH + index] = result


@_batched
def _loglogistic_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    scale = given[2]
    elapsed = given[3]
    cf = given[4]
    cp = given[5]
    product = given[6]
    quotient_2 = given[7]
    difference = given[8]
    quotient_3 = given[9]
    bound_shape = given[10]
    size = given[11]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        log = _log(wait / scale)
        product_2 = shape * log
        exp = _exp(product_2)
        total = 1.0 + exp
        quotient_4 = 1.0 / total
        difference_2 = quotient_4 - 1.0
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_optimum_plain_integrand_1,
            0.0,
            _where(~(cf <= cp) & ~(shape <= 1.0), wait, 0.0),
            (shape, scale, product),
            (scale,),
        )
        exp_2 = _exp(integral_scale)
        product_5 = integral * exp_2
        total_3 = elapsed + product_5
        product_6 = shape * total_3 * exp
        product_7 = wait * total
        quotient_6 = product_6 / product_7
        total_4 = difference_2 + quotient_6
        product_8 = quotient * total_4
        log_2 = _log(product_8)
        product_9 = total * total
        product_10 = wait * product_9
        product_11 = difference * log
        exp_3 = _exp(product_11)
        difference_3 = (
            shape * exp / product_10
            - quotient_2 * exp_3 / product_9
            - product_6 / (wait * wait * total)
        )
        product_12 = quotient_3 * total_3
        difference_4 = (
            difference_3
            + product_12 * exp_3 / product_7
            - product_12 * _exp(product_2 + product_11) / product_10
        )
        # The rest bounds the error.
        total_5 = bound_shape + 2.0 * _moderate(product_2)
        sum_drift = _sum_drift(1.0, 0.0, exp, 1.0 + total_5)
        product_13 = abs(difference_2) * _sum_drift(-1.0, 0.0, quotient_4, 1.0 + sum_drift)
        total_6 = abs(product_5) * (2.0 + _moderate(integral_scale)) + integral_error * exp_2
        total_7 = (
            abs(quotient_6) * (6.0 + (total_5 + sum_drift)) + total_6 * shape * exp / product_7
        )
        total_8 = abs(log_2) + (4.0 + _relative((product_13 + total_7) * size, product_8))
        rows[2 * _BATCH + index] = log_2
        rows[3 * _BATCH + index] = wait * difference_4 / total_4
        rows[4 * _BATCH + index] = total_8


@_batched
def _loglogistic_optimum_plain_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    scale = given[1]
    product = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_3 = _times(shape, _log(t / scale))
        scale_2 = _common_scale(_maximum(0.0, product_3))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product_3, scale_2)
        total_2 = weight + weight_2
        quotient_5 = 1.0 / total_2
        # The rest bounds the error.
        product_4 = weight_2 * (1.0 + _capped(2.0 * abs(product_3) + product, product_3))
        rows[2 * _BATCH + index] = quotient_5
        rows[3 * _BATCH + index] = -scale_2
        rows[4 * _BATCH + index] = quotient_5 * (2.0 + _relative(weight + product_4, total_2))


@_batched
def _loglogistic_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        size = _size(elapsed, 0.0)
        product = 3.0 * shape
        choice = _where(shape < 12.0, np.nan, scale)
        quotient_2 = shape / scale
        difference = shape - 1.0
        quotient_3 = shape * shape / scale
        size_2 = abs(difference)
        size_3 = abs(quotient)
        test_5 = ~test & ~test_2
        quotient_13 = 1.0 / shape
        value_3 = _scaled(
            scale * _power_sign(difference, quotient_13), _times(quotient_13, _log(size_2))
        )
        root, root_error = _find_root(
            _loglogistic_optimum_careful_equation_1,
            _where(test_5, 0.0, 1.0),
            _where(test_5, _maximum(0.0, value_3), 1.0),
            _where(test_5, _where(0.0 < guess, guess, scale), 1.0),
            (
                quotient,
                shape,
                scale,
                elapsed,
                size,
                cf,
                cp,
                product,
                choice,
                quotient_2,
                difference,
                quotient_3,
                size_2,
                size_3,
            ),
        )
        choice_6 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        product_27 = choice_6 * _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error))
        rows[6 * _BATCH + index] = _checked(choice_6, product_27)


@_batched
def _loglogistic_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    scale = given[2]
    elapsed = given[3]
    size = given[4]
    cf = given[5]
    cp = given[6]
    product = given[7]
    choice = given[8]
    quotient_2 = given[9]
    difference = given[10]
    quotient_3 = given[11]
    size_2 = given[12]
    size_3 = given[13]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        log = _log(wait / scale)
        product_2 = _times(shape, log)
        exp = _exp(product_2)
        test_3 = exp < 0.5
        scale_2 = _common_scale(_maximum(0.0, product_2))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product_2, scale_2)
        total = weight + weight_2
        log_2 = _log(total)
        choice_2 = _where(test_3, _log1p(exp), log_2 + scale_2)
        negated = -choice_2
        exp_gap = _exp_gap(negated)
        maximum = _maximum(negated, 0.0)
        total_2 = 2.0 * abs(product_2) + shape
        drift = _capped(total_2, product_2)
        total_3 = 1.0 + drift
        total_4 = weight + weight_2 * total_3
        relative = _relative(total_4, total)
        choice_3 = _where(
            test_3, abs(_times(exp * total_3, 1.0 / (1.0 + exp))), 1.0 + relative + abs(log_2)
        )
        total_5 = _where(maximum == negated, choice_3, 0.0) + _if_close(
            2.0 * abs(choice_2) + choice_3, negated
        )
        total_6 = 4.0 + _capped(2.0 * maximum + total_5, maximum)
        quotient_4 = 1.0 / total
        negated_2 = -scale_2
        scale_3 = _common_scale(_maximum(0.0, _size(quotient_4, negated_2)))
        value = _scaled(abs(exp_gap) * total_6 + choice_3, maximum - scale_3)
        product_3 = quotient_4 * _shifted(negated_2, scale_3)
        weight_3 = _shifted(0.0, scale_3)
        difference_2 = product_3 - weight_3
        total_7 = weight_3 + product_3 * (3.0 + relative)
        test_4 = value < abs(difference_2) + total_7
        choice_4 = _where(test_4, exp_gap, difference_2)
        choice_5 = _where(test_4, maximum, scale_3)
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_optimum_careful_integrand_1,
            0.0,
            _where(~(cf <= cp) & ~(shape <= 1.0), wait, 0.0),
            (shape, scale, product),
            (choice,),
        )
        scale_5 = _common_scale(_maximum(size, _size(integral, integral_scale)))
        product_7 = elapsed * _shifted(0.0, scale_5)
        weight_6 = _shifted(integral_scale, scale_5)
        product_8 = integral * weight_6
        total_9 = product_7 + product_8
        product_9 = shape * total_9
        product_10 = wait * total
        quotient_6 = product_9 / product_10
        total_10 = scale_5 + product_2
        difference_3 = total_10 - scale_2
        maximum_2 = _maximum(_size(choice_4, choice_5), _size(quotient_6, difference_3))
        scale_6 = _common_scale(maximum_2)
        weight_7 = _shifted(choice_5, scale_6)
        product_11 = choice_4 * weight_7
        weight_8 = _shifted(difference_3, scale_6)
        product_12 = quotient_6 * weight_8
        total_11 = product_11 + product_12
        product_13 = quotient * total_11
        log_3 = _log(product_13)
        total_12 = log_3 + scale_6
        product_14 = total * total
        product_15 = wait * product_14
        quotient_7 = shape / product_15
        total_13 = scale_2 + scale_2
        difference_4 = product_2 - total_13
        quotient_8 = quotient_2 / product_14
        product_16 = _times(difference, log)
        difference_5 = product_16 - total_13
        maximum_3 = _maximum(_size(quotient_7, difference_4), _size(-quotient_8, difference_5))
        product_17 = wait * wait
        product_18 = product_17 * total
        quotient_9 = product_9 / product_18
        product_19 = quotient_3 * total_9
        quotient_10 = product_19 / product_10
        total_14 = scale_5 + product_16
        difference_6 = total_14 - scale_2
        maximum_4 = _maximum(
            _maximum(maximum_3, _size(-quotient_9, difference_3)), _size(quotient_10, difference_6)
        )
        quotient_11 = product_19 / product_15
        total_15 = product_2 + product_16
        total_16 = scale_5 + total_15
        difference_7 = total_16 - total_13
        scale_7 = _common_scale(_maximum(maximum_4, _size(-quotient_11, difference_7)))
        product_20 = quotient_7 * _shifted(difference_4, scale_7)
        product_21 = quotient_8 * _shifted(difference_5, scale_7)
        weight_9 = _shifted(difference_3, scale_7)
        product_22 = quotient_9 * weight_9
        weight_10 = _shifted(difference_6, scale_7)
        product_23 = quotient_10 * weight_10
        weight_11 = _shifted(difference_7, scale_7)
        product_24 = quotient_11 * weight_11
        difference_8 = product_20 - product_21 - product_22 + product_23 - product_24
        quotient_12 = wait * difference_8 / total_11
        drift_2 = _capped(abs(total_13), total_13)
        total_17 = total_4 * total + total_4 * (total + 1.1102230246251565e-16 * total_4)
        total_18 = 4.0 + drift_2 + _relative(total_17 * wait, product_15)
        total_19 = 3.0 + (drift + total_18 + _capped(abs(difference_4), difference_4))
        total_20 = 3.0 * abs(product_16) + size_2
        drift_3 = _capped(total_20, product_16)
        total_21 = (
            drift_3
            + (3.0 + drift_2 + _relative(total_17, product_14))
            + _capped(abs(difference_5), difference_5)
        )
        total_22 = drift + _capped(abs(total_10), total_10)
        drift_4 = _capped(abs(difference_3), difference_3)
        total_23 = total_22 + _relative(total_4 * product_17, product_18) + drift_4
        total_24 = product_7 + (abs(product_8) + integral_error * weight_6)
        product_25 = total_24 * shape
        total_25 = abs(product_22) * (8.0 + total_23) + product_25 / product_18 * weight_9
        total_26 = product_20 * total_19 + product_21 * (4.0 + total_21) + total_25
        relative_2 = _relative(total_4 * wait, product_10)
        total_27 = (
            drift_3
            + _capped(abs(total_14), total_14)
            + relative_2
            + _capped(abs(difference_6), difference_6)
        )
        product_26 = total_24 * quotient_3
        total_28 = abs(product_23) * (9.0 + total_27) + product_26 / product_10 * weight_10
        total_29 = _capped(abs(total_15) + (total_2 + total_20), total_15) + _capped(
            abs(total_16), total_16
        )
        total_30 = total_29 + total_18 + _capped(abs(difference_7), difference_7)
        total_31 = abs(product_24) * (7.0 + total_30) + product_26 / product_15 * weight_11
        value_2 = _if_certain(
            _scaled(quotient_12, scale_7 - scale_6),
            quotient_12,
            (total_26 + total_28 + total_31) * wait / abs(total_11),
        )
        # The rest bounds the error.
        total_32 = (
            abs(product_11) * (1.0 + _where(test_4, total_6, 1.0))
            + _where(test_4, choice_3, total_7) * weight_7
        )
        total_33 = (
            abs(product_12) * (6.0 + (total_22 + relative_2 + drift_4))
            + product_25 / product_10 * weight_8
        )
        total_34 = 4.0 + _relative((total_32 + total_33) * size_3, product_13) + abs(log_3)
        rows[2 * _BATCH + index] = total_12
        rows[3 * _BATCH + index] = value_2
        rows[4 * _BATCH + index] = abs(total_12) + total_34


@_batched
def _loglogistic_optimum_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    scale = given[1]
    product = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_4 = _times(shape, _log(t / scale))
        scale_4 = _common_scale(_maximum(0.0, product_4))
        weight_4 = _shifted(0.0, scale_4)
        weight_5 = _shifted(product_4, scale_4)
        total_8 = weight_4 + weight_5
        quotient_5 = 1.0 / total_8
        # The rest bounds the error.
        product_5 = weight_5 * (1.0 + _capped(2.0 * abs(product_4) + product, product_4))
        product_6 = quotient_5 * (2.0 + _relative(weight_4 + product_5, total_8))
        rows[2 * _BATCH + index] = quotient_5
        rows[3 * _BATCH + index] = -scale_4
        rows[4 * _BATCH + index] = product_6


def loglogistic_bought_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_bought_cost_rate = (cp + (cf - cp)*(-((bought_at/scale)**shape +
    1)/(((bought_at + wait)/scale)**shape + 1) + 1))/(elapsed + ((bought_at/scale)**shape +
    1)*Integral(1/(((bought_at + t)/scale)**shape + 1), (t, 0, wait)))

    Operations: 64 additions, 49 multiplications, 109 function calls, 1 integral.
    """
    return _run(
        [_loglogistic_bought_cost_rate_careful], [shape, scale, bought_at, elapsed, cp, cf, wait]
    )


@_batched
def _loglogistic_bought_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        wait = rows[6 * _BATCH + index]
        product = _times(shape, _log(bought_at / scale))
        scale_2 = _common_scale(_maximum(0.0, product))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product, scale_2)
        total = weight + weight_2
        total_2 = bought_at + wait
        quotient = wait / total_2
        product_2 = shape * _log1p(-quotient)
        exp_gap = _exp_gap(product_2)
        maximum = _maximum(product_2, 0.0)
        product_3 = abs(_times(2.0 * quotient, abs(1.0 / (1.0 - quotient)))) * shape
        total_3 = _where(maximum == product_2, product_3, 0.0) + _if_close(
            3.0 * abs(product_2) + product_3, product_2
        )
        product_4 = _times(shape, _log(total_2 / scale))
        drift = _capped(2.0 * abs(product_4) + 2.0 * shape, product_4)
        total_4 = maximum + product_4
        total_5 = _capped(3.0 * maximum + total_3, maximum) + drift + _capped(abs(total_4), total_4)
        total_6 = 5.0 + total_5
        scale_3 = _common_scale(_maximum(product, product_4))
        value = _scaled(abs(exp_gap) * total_6 + product_3, total_4 - scale_3)
        weight_3 = _shifted(product, scale_3)
        weight_4 = _shifted(product_4, scale_3)
        difference = weight_3 - weight_4
        total_7 = 1.0 + _capped(2.0 * abs(product) + shape, product)
        total_8 = 1.0 + drift
        total_9 = weight_3 * total_7 + weight_4 * total_8
        test = value < abs(difference) + total_9
        scale_4 = _common_scale(_maximum(0.0, product_4))
        weight_5 = _shifted(0.0, scale_4)
        weight_6 = _shifted(product_4, scale_4)
        total_10 = weight_5 + weight_6
        quotient_2 = _where(test, exp_gap, difference) / total_10
        difference_2 = _where(test, total_4, scale_3) - scale_4
        quotient_3 = _where(test, product_3, total_9) / total_10
        value_2 = _if_certain(_scaled(quotient_2, difference_2), quotient_2, quotient_3)
        log1p = _log1p(value_2)
        size = abs(log1p)
        test_2 = size < 1e-100
        size_2 = abs(value_2)
        test_3 = size_2 < 1e-100
        negated = -log1p
        choice = _where(test_2, -_where(test_3, quotient_2, log1p), _exp_gap(negated))
        quotient_4 = total * choice / total_10
        relative = _relative(weight_5 + weight_6 * total_8, total_10)
        total_11 = _where(test, total_6, 1.0) + relative + _capped(abs(difference_2), difference_2)
        maximum_2 = _maximum(negated, 0.0)
        total_12 = size_2 * (3.0 + total_11) + _scaled(quotient_3, difference_2)
        size_3 = abs(_times(total_12, abs(1.0 / (1.0 + value_2))))
        total_13 = _where(maximum_2 == negated, size_3, 0.0) + _if_close(
            2.0 * size + size_3, negated
        )
        total_14 = _where(test_2, _where(test_3, 2.0 + total_11, 2.0), 4.0) + _capped(
            2.0 * maximum_2 + total_13, maximum_2
        )
        total_15 = _where(test_2, _where(test_3, difference_2, 0.0), 0.0) + maximum_2
        total_16 = scale_2 + total_15
        total_17 = total_14 + _capped(abs(total_15), total_15) + _capped(abs(total_16), total_16)
        difference_3 = total_16 - scale_4
        total_18 = total_17 + relative + _capped(abs(difference_3), difference_3)
        total_19 = 4.0 + total_18
        total_20 = weight + weight_2 * total_7
        total_21 = total + 1.1102230246251565e-16 * total_20
        product_5 = _where(test_2, _where(test_3, quotient_3, size_3), size_3) * total_21
        quotient_5 = (total_20 * abs(choice) + product_5) / total_10
        quotient_6 = total / total_10
        difference_4 = scale_2 - scale_4
        scale_5 = _common_scale(_maximum(0.0, _size(-quotient_6, difference_4)))
        value_3 = _scaled(abs(quotient_4) * total_19 + quotient_5, difference_3 - scale_5)
        weight_7 = _shifted(0.0, scale_5)
        weight_8 = _shifted(difference_4, scale_5)
        product_6 = quotient_6 * weight_8
        difference_5 = weight_7 - product_6
        product_7 = product_6 * (4.0 + (relative + _capped(abs(difference_4), difference_4)))
        total_22 = weight_7 + (product_7 + total_20 / total_10 * weight_8)
        test_4 = value_3 < abs(difference_5) + total_22
        difference_6 = cf - cp
        product_8 = _where(test_4, quotient_4, difference_5) * difference_6
        choice_2 = _where(test_4, difference_3, scale_5)
        scale_6 = _common_scale(_maximum(_size(cp, 0.0), _size(product_8, choice_2)))
        product_9 = cp * _shifted(0.0, scale_6)
        weight_9 = _shifted(choice_2, scale_6)
        product_10 = product_8 * weight_9
        product_11 = 4.0 * shape
        choice_3 = _where(shape < 12.0, np.nan, scale - bought_at)
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_bought_cost_rate_careful_integrand_1,
            0.0,
            wait,
            (shape, bought_at, scale, product_11),
            (choice_3,),
        )
        product_14 = total * integral
        total_25 = scale_2 + integral_scale
        scale_8 = _common_scale(_maximum(_size(elapsed, 0.0), _size(product_14, total_25)))
        product_15 = elapsed * _shifted(0.0, scale_8)
        weight_12 = _shifted(total_25, scale_8)
        product_16 = product_14 * weight_12
        total_26 = product_15 + product_16
        quotient_8 = (product_9 + product_10) / total_26
        difference_7 = scale_6 - scale_8
        product_17 = _where(test_4, quotient_5, total_22) * abs(difference_6) * weight_9
        total_27 = abs(product_10) * (3.0 + _where(test_4, total_19, 1.0)) + product_17
        quotient_9 = (product_9 + total_27) / abs(total_26)
        value_4 = _if_certain(_scaled(quotient_8, difference_7), quotient_8, quotient_9)
        # The rest bounds the error.
        product_18 = (total_20 * abs(integral) + integral_error * total_21) * weight_12
        total_28 = abs(product_16) * (3.0 + _capped(abs(total_25), total_25)) + product_18
        total_29 = _relative(product_15 + total_28, total_26) + _capped(
            abs(difference_7), difference_7
        )
        total_30 = abs(value_4) * (4.0 + total_29) + _scaled(quotient_9, difference_7)
        rows[7 * _BATCH + index] = _checked(value_4, total_30)


@_batched
def _loglogistic_bought_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    product_11 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_12 = _times(shape, _log((bought_at + t) / scale))
        scale_7 = _common_scale(_maximum(0.0, product_12))
        weight_10 = _shifted(0.0, scale_7)
        weight_11 = _shifted(product_12, scale_7)
        total_23 = weight_10 + weight_11
        quotient_7 = 1.0 / total_23
        # The rest bounds the error.
        total_24 = 1.0 + _capped(2.0 * abs(product_12) + product_11, product_12)
        product_13 = quotient_7 * (2.0 + _relative(weight_10 + weight_11 * total_24, total_23))
        rows[2 * _BATCH + index] = quotient_7
        rows[3 * _BATCH + index] = -scale_7
        rows[4 * _BATCH + index] = product_13


def loglogistic_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_loglogistic_bought_one_cycle_rate_careful], [])


@_batched
def _loglogistic_bought_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def loglogistic_bought_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    loglogistic_bought_optimum = Piecewise((oo, cf <= cp), (0, shape <= 1), (Root(log((cf -
    cp)*(shape*((bought_at + wait)/scale)**shape*(elapsed + ((bought_at/scale)**shape +
    1)*Integral(1/(((bought_at + t)/scale)**shape + 1), (t, 0, wait)))/((bought_at +
    wait)*(((bought_at + wait)/scale)**shape + 1)) + ((bought_at/scale)**shape +
    1)/(((bought_at + wait)/scale)**shape + 1) - 1)/cp), wait, 0, Max(0, -bought_at +
    scale*(shape - 1)**(1/shape)), Piecewise((guess, guess > 0), (scale, True))), True))

    Operations: 21 additions, 42 multiplications, 28 function calls, 1 integral, 1 root.
    """
    return _run(
        [_loglogistic_bought_optimum_plain, _loglogistic_bought_optimum_careful],
        [shape, scale, bought_at, elapsed, cp, cf, guess],
    )


@_batched
def _loglogistic_bought_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        product = shape * _log(bought_at / scale)
        exp = _exp(product)
        total = 1.0 + exp
        product_2 = 4.0 * shape
        difference = scale - bought_at
        product_3 = shape * total
        quotient_2 = product_3 / scale
        difference_2 = shape - 1.0
        quotient_3 = shape * shape / scale
        bound_shape = _moderate_size(shape)
        sum_drift = _sum_drift(1.0, 0.0, exp, 1.0 + (2.0 * _moderate(product) + bound_shape))
        product_4 = 2.0 * bound_shape
        size = abs(quotient)
        test_3 = ~test & ~test_2
        maximum = _maximum(0.0, scale * _exp(1.0 / shape * _log(difference_2)) - bought_at)
        root, root_error = _find_root(
            _loglogistic_bought_optimum_plain_equation_1,
            _where(test_3, 0.0, 1.0),
            _where(test_3, maximum, 1.0),
            _where(test_3, _where(0.0 < guess, guess, scale), 1.0),
            (
                quotient,
                total,
                shape,
                bought_at,
                scale,
                elapsed,
                cf,
                cp,
                product_2,
                difference,
                product_3,
                quotient_2,
                difference_2,
                quotient_3,
                sum_drift,
                product_4,
                size,
            ),
        )
        choice = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        result = _within(choice, _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error)))
        rows[7 * _BATCH + index] = result


@_batched
def _loglogistic_bought_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    total = given[1]
    shape = given[2]
    bought_at = given[3]
    scale = given[4]
    elapsed = given[5]
    cf = given[6]
    cp = given[7]
    product_2 = given[8]
    difference = given[9]
    product_3 = given[10]
    quotient_2 = given[11]
    difference_2 = given[12]
    quotient_3 = given[13]
    sum_drift = given[14]
    product_4 = given[15]
    size = given[16]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        total_2 = bought_at + wait
        log = _log(total_2 / scale)
        product_5 = shape * log
        exp_2 = _exp(product_5)
        total_3 = 1.0 + exp_2
        quotient_4 = total / total_3
        difference_3 = quotient_4 - 1.0
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_bought_optimum_plain_integrand_1,
            0.0,
            _where(~(cf <= cp) & ~(shape <= 1.0), wait, 0.0),
            (shape, bought_at, scale, product_2),
            (difference,),
        )
        exp_3 = _exp(integral_scale)
        product_8 = total * (integral * exp_3)
        total_5 = elapsed + product_8
        product_9 = shape * total_5 * exp_2
        product_10 = total_3 * total_2
        quotient_6 = product_9 / product_10
        total_6 = difference_3 + quotient_6
        product_11 = quotient * total_6
        log_2 = _log(product_11)
        product_12 = total_3 * total_3
        product_13 = product_12 * total_2
        product_14 = difference_2 * log
        exp_4 = _exp(product_14)
        difference_4 = product_3 * exp_2 / product_13 - quotient_2 * exp_4 / product_12
        product_15 = quotient_3 * total_5
        total_7 = (
            difference_4
            - product_9 / (total_3 * (total_2 * total_2))
            + product_15 * exp_4 / product_10
        )
        difference_5 = total_7 - product_15 * _exp(product_5 + product_14) / product_13
        # The rest bounds the error.
        total_8 = product_4 + 2.0 * _moderate(product_5)
        sum_drift_2 = _sum_drift(1.0, 0.0, exp_2, 1.0 + total_8)
        sum_drift_3 = _sum_drift(-1.0, 0.0, quotient_4, 1.0 + (sum_drift + sum_drift_2))
        product_16 = abs(product_8) * (3.0 + (sum_drift + _moderate(integral_scale)))
        product_17 = (product_16 + integral_error * exp_3 * total) * shape * exp_2
        total_9 = abs(quotient_6) * (7.0 + (total_8 + sum_drift_2)) + product_17 / product_10
        relative = _relative((abs(difference_3) * sum_drift_3 + total_9) * size, product_11)
        rows[2 * _BATCH + index] = log_2
        rows[3 * _BATCH + index] = wait * difference_5 / total_6
        rows[4 * _BATCH + index] = abs(log_2) + (4.0 + relative)


@_batched
def _loglogistic_bought_optimum_plain_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    product_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_6 = _times(shape, _log((bought_at + t) / scale))
        scale_2 = _common_scale(_maximum(0.0, product_6))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product_6, scale_2)
        total_4 = weight + weight_2
        quotient_5 = 1.0 / total_4
        # The rest bounds the error.
        product_7 = weight_2 * (1.0 + _capped(2.0 * abs(product_6) + product_2, product_6))
        rows[2 * _BATCH + index] = quotient_5
        rows[3 * _BATCH + index] = -scale_2
        rows[4 * _BATCH + index] = quotient_5 * (2.0 + _relative(weight + product_7, total_4))


@_batched
def _loglogistic_bought_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        test_2 = shape <= 1.0
        quotient = (cf - cp) / cp
        product = _times(shape, _log(bought_at / scale))
        drift = _capped(2.0 * abs(product) + shape, product)
        total = 1.0 + drift
        product_2 = 2.0 * shape
        scale_2 = _common_scale(_maximum(0.0, product))
        weight = _shifted(0.0, scale_2)
        weight_2 = _shifted(product, scale_2)
        total_2 = weight + weight_2
        total_3 = weight + weight_2 * total
        relative = _relative(total_3, total_2)
        size = _size(elapsed, 0.0)
        product_3 = 4.0 * shape
        choice = _where(shape < 12.0, np.nan, scale - bought_at)
        product_4 = shape * total_2
        quotient_2 = product_4 / scale
        difference = shape - 1.0
        quotient_3 = shape * shape / scale
        product_5 = total_3 * shape
        size_2 = abs(difference)
        product_6 = 2.0 * size_2
        quotient_4 = product_5 / scale
        total_4 = total_2 + 1.1102230246251565e-16 * total_3
        size_3 = abs(quotient)
        test_7 = ~test & ~test_2
        quotient_18 = 1.0 / shape
        value_5 = _scaled(
            scale * _power_sign(difference, quotient_18), _times(quotient_18, _log(size_2))
        )
        root, root_error = _find_root(
            _loglogistic_bought_optimum_careful_equation_1,
            _where(test_7, 0.0, 1.0),
            _where(test_7, _maximum(0.0, value_5 - bought_at), 1.0),
            _where(test_7, _where(0.0 < guess, guess, scale), 1.0),
            (
                quotient,
                shape,
                bought_at,
                drift,
                product,
                scale,
                total,
                product_2,
                total_2,
                scale_2,
                relative,
                total_3,
                elapsed,
                size,
                cf,
                cp,
                product_3,
                choice,
                product_4,
                quotient_2,
                difference,
                quotient_3,
                product_5,
                product_6,
                quotient_4,
                total_4,
                size_3,
            ),
        )
        choice_6 = _where(test, np.inf, _where(test_2, 0.0, root))
        # The rest bounds the error.
        product_37 = choice_6 * _where(test, 1.0, _where(test_2, 0.0, 1.0 + root_error))
        rows[7 * _BATCH + index] = _checked(choice_6, product_37)


@_batched
def _loglogistic_bought_optimum_careful_equation_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    shape = given[1]
    bought_at = given[2]
    drift = given[3]
    product = given[4]
    scale = given[5]
    total = given[6]
    product_2 = given[7]
    total_2 = given[8]
    scale_2 = given[9]
    relative = given[10]
    total_3 = given[11]
    elapsed = given[12]
    size = given[13]
    cf = given[14]
    cp = given[15]
    product_3 = given[16]
    choice = given[17]
    product_4 = given[18]
    quotient_2 = given[19]
    difference = given[20]
    quotient_3 = given[21]
    product_5 = given[22]
    product_6 = given[23]
    quotient_4 = given[24]
    total_4 = given[25]
    size_3 = given[26]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        total_5 = bought_at + wait
        quotient_5 = wait / total_5
        product_7 = shape * _log1p(-quotient_5)
        negated = -product_7
        exp_gap = _exp_gap(negated)
        maximum = _maximum(negated, 0.0)
        product_8 = abs(_times(2.0 * quotient_5, abs(1.0 / (1.0 - quotient_5)))) * shape
        total_6 = _where(maximum == negated, product_8, 0.0) + _if_close(
            3.0 * abs(product_7) + product_8, negated
        )
        total_7 = product + maximum
        total_8 = drift + _capped(3.0 * maximum + total_6, maximum) + _capped(abs(total_7), total_7)
        total_9 = 5.0 + total_8
        log = _log(total_5 / scale)
        product_9 = _times(shape, log)
        scale_3 = _common_scale(_maximum(product, product_9))
        value = _scaled(abs(exp_gap) * total_9 + product_8, total_7 - scale_3)
        weight_3 = _shifted(product_9, scale_3)
        weight_4 = _shifted(product, scale_3)
        difference_2 = weight_3 - weight_4
        total_10 = 2.0 * abs(product_9) + product_2
        drift_2 = _capped(total_10, product_9)
        total_11 = 1.0 + drift_2
        total_12 = weight_4 * total + weight_3 * total_11
        test_3 = value < abs(difference_2) + total_12
        quotient_6 = _where(test_3, exp_gap, difference_2) / total_2
        difference_3 = _where(test_3, total_7, scale_3) - scale_2
        quotient_7 = _where(test_3, product_8, total_12) / total_2
        value_2 = _if_certain(_scaled(quotient_6, difference_3), quotient_6, quotient_7)
        log1p = _log1p(value_2)
        size_4 = abs(log1p)
        test_4 = size_4 < 1e-100
        size_5 = abs(value_2)
        test_5 = size_5 < 1e-100
        negated_2 = -log1p
        choice_2 = _where(test_4, -_where(test_5, quotient_6, log1p), _exp_gap(negated_2))
        total_13 = (
            relative + _where(test_3, total_9, 1.0) + _capped(abs(difference_3), difference_3)
        )
        maximum_2 = _maximum(negated_2, 0.0)
        total_14 = size_5 * (3.0 + total_13) + _scaled(quotient_7, difference_3)
        size_6 = abs(_times(total_14, abs(1.0 / (1.0 + value_2))))
        total_15 = _where(maximum_2 == negated_2, size_6, 0.0) + _if_close(
            2.0 * size_4 + size_6, negated_2
        )
        total_16 = _where(test_4, _where(test_5, 2.0 + total_13, 2.0), 4.0) + _capped(
            2.0 * maximum_2 + total_15, maximum_2
        )
        total_17 = _where(test_4, _where(test_5, difference_3, 0.0), 0.0) + maximum_2
        total_18 = total_16 + _capped(abs(total_17), total_17)
        choice_3 = _where(test_4, _where(test_5, quotient_7, size_6), size_6)
        scale_4 = _common_scale(_maximum(0.0, product_9))
        weight_5 = _shifted(0.0, scale_4)
        weight_6 = _shifted(product_9, scale_4)
        total_19 = weight_5 + weight_6
        quotient_8 = total_2 / total_19
        difference_4 = scale_2 - scale_4
        scale_5 = _common_scale(_maximum(0.0, _size(quotient_8, difference_4)))
        value_3 = _scaled(abs(choice_2) * total_18 + choice_3, total_17 - scale_5)
        weight_7 = _shifted(difference_4, scale_5)
        product_10 = quotient_8 * weight_7
        weight_8 = _shifted(0.0, scale_5)
        difference_5 = product_10 - weight_8
        total_20 = weight_5 + weight_6 * total_11
        total_21 = _relative(total_20, total_19) + _capped(abs(difference_4), difference_4)
        total_22 = product_10 * (4.0 + total_21) + total_3 / total_19 * weight_7
        total_23 = weight_8 + total_22
        test_6 = value_3 < abs(difference_5) + total_23
        choice_4 = _where(test_6, choice_2, difference_5)
        choice_5 = _where(test_6, total_17, scale_5)
        integral, integral_scale, integral_error = _integrate(
            _loglogistic_bought_optimum_careful_integrand_1,
            0.0,
            _where(~(cf <= cp) & ~(shape <= 1.0), wait, 0.0),
            (shape, bought_at, scale, product_3),
            (choice,),
        )
        product_14 = total_2 * integral
        total_25 = scale_2 + integral_scale
        scale_7 = _common_scale(_maximum(size, _size(product_14, total_25)))
        product_15 = elapsed * _shifted(0.0, scale_7)
        weight_11 = _shifted(total_25, scale_7)
        product_16 = product_14 * weight_11
        total_26 = product_15 + product_16
        product_17 = shape * total_26
        product_18 = total_19 * total_5
        quotient_10 = product_17 / product_18
        total_27 = scale_7 + product_9
        difference_6 = total_27 - scale_4
        maximum_3 = _maximum(_size(choice_4, choice_5), _size(quotient_10, difference_6))
        scale_8 = _common_scale(maximum_3)
        weight_12 = _shifted(choice_5, scale_8)
        product_19 = choice_4 * weight_12
        weight_13 = _shifted(difference_6, scale_8)
        product_20 = quotient_10 * weight_13
        total_28 = product_19 + product_20
        product_21 = quotient * total_28
        log_2 = _log(product_21)
        total_29 = log_2 + scale_8
        product_22 = total_19 * total_19
        product_23 = product_22 * total_5
        quotient_11 = product_4 / product_23
        total_30 = scale_2 + product_9
        total_31 = scale_4 + scale_4
        difference_7 = total_30 - total_31
        quotient_12 = quotient_2 / product_22
        product_24 = _times(difference, log)
        total_32 = scale_2 + product_24
        difference_8 = total_32 - total_31
        maximum_4 = _maximum(_size(quotient_11, difference_7), _size(-quotient_12, difference_8))
        product_25 = total_5 * total_5
        product_26 = total_19 * product_25
        quotient_13 = product_17 / product_26
        product_27 = quotient_3 * total_26
        quotient_14 = product_27 / product_18
        total_33 = scale_7 + product_24
        difference_9 = total_33 - scale_4
        maximum_5 = _maximum(
            _maximum(maximum_4, _size(-quotient_13, difference_6)), _size(quotient_14, difference_9)
        )
        quotient_15 = product_27 / product_23
        total_34 = product_9 + product_24
        total_35 = scale_7 + total_34
        difference_10 = total_35 - total_31
        scale_9 = _common_scale(_maximum(maximum_5, _size(-quotient_15, difference_10)))
        weight_14 = _shifted(difference_7, scale_9)
        product_28 = quotient_11 * weight_14
        weight_15 = _shifted(difference_8, scale_9)
        product_29 = quotient_12 * weight_15
        weight_16 = _shifted(difference_6, scale_9)
        product_30 = quotient_13 * weight_16
        weight_17 = _shifted(difference_9, scale_9)
        product_31 = quotient_14 * weight_17
        weight_18 = _shifted(difference_10, scale_9)
        product_32 = quotient_15 * weight_18
        difference_11 = product_28 - product_29 - product_30 + product_31 - product_32
        quotient_16 = wait * difference_11 / total_28
        drift_3 = _capped(abs(total_31), total_31)
        total_36 = total_20 * total_19 + total_20 * (total_19 + 1.1102230246251565e-16 * total_20)
        total_37 = 5.0 + drift_3 + _relative(total_36 * total_5, product_23)
        total_38 = (
            drift_2
            + _capped(abs(total_30), total_30)
            + total_37
            + _capped(abs(difference_7), difference_7)
        )
        total_39 = product_28 * (5.0 + total_38) + product_5 / product_23 * weight_14
        total_40 = 3.0 * abs(product_24) + product_6
        drift_4 = _capped(total_40, product_24)
        total_41 = (
            drift_4
            + _capped(abs(total_32), total_32)
            + (3.0 + drift_3 + _relative(total_36, product_22))
        )
        product_33 = product_29 * (6.0 + (total_41 + _capped(abs(difference_8), difference_8)))
        total_42 = total_39 + (product_33 + quotient_4 / product_22 * weight_15)
        total_43 = drift_2 + _capped(abs(total_27), total_27)
        drift_5 = _capped(abs(difference_6), difference_6)
        total_44 = total_43 + _relative(total_20 * product_25, product_26) + drift_5
        product_34 = (total_3 * abs(integral) + integral_error * total_4) * weight_11
        total_45 = abs(product_16) * (3.0 + _capped(abs(total_25), total_25)) + product_34
        total_46 = product_15 + total_45
        product_35 = total_46 * shape
        total_47 = abs(product_30) * (10.0 + total_44) + product_35 / product_26 * weight_16
        relative_2 = _relative(total_20 * total_5, product_18)
        total_48 = (
            drift_4
            + _capped(abs(total_33), total_33)
            + relative_2
            + _capped(abs(difference_9), difference_9)
        )
        product_36 = total_46 * quotient_3
        total_49 = abs(product_31) * (10.0 + total_48) + product_36 / product_18 * weight_17
        total_50 = _capped(abs(total_34) + (total_10 + total_40), total_34) + _capped(
            abs(total_35), total_35
        )
        total_51 = total_50 + total_37 + _capped(abs(difference_10), difference_10)
        total_52 = abs(product_32) * (7.0 + total_51) + product_36 / product_23 * weight_18
        quotient_17 = (total_42 + total_47 + total_49 + total_52) * wait / abs(total_28)
        value_4 = _if_certain(_scaled(quotient_16, scale_9 - scale_8), quotient_16, quotient_17)
        # The rest bounds the error.
        total_53 = (
            abs(product_19) * (1.0 + _where(test_6, total_18, 1.0))
            + _where(test_6, choice_3, total_23) * weight_12
        )
        total_54 = (
            abs(product_20) * (7.0 + (total_43 + relative_2 + drift_5))
            + product_35 / product_18 * weight_13
        )
        total_55 = 4.0 + _relative((total_53 + total_54) * size_3, product_21) + abs(log_2)
        rows[2 * _BATCH + index] = total_29
        rows[3 * _BATCH + index] = value_4
        rows[4 * _BATCH + index] = abs(total_29) + total_55


@_batched
def _loglogistic_bought_optimum_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    product_3 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_11 = _times(shape, _log((bought_at + t) / scale))
        scale_6 = _common_scale(_maximum(0.0, product_11))
        weight_9 = _shifted(0.0, scale_6)
        weight_10 = _shifted(product_11, scale_6)
        total_24 = weight_9 + weight_10
        quotient_9 = 1.0 / total_24
        # The rest bounds the error.
        product_12 = weight_10 * (1.0 + _capped(2.0 * abs(product_11) + product_3, product_11))
        product_13 = quotient_9 * (2.0 + _relative(weight_9 + product_12, total_24))
        rows[2 * _BATCH + index] = quotient_9
        rows[3 * _BATCH + index] = -scale_6
        rows[4 * _BATCH + index] = product_13


def lognormal_to_failure_cost_rate(
    mu: ArrayLike, sigma: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_to_failure_cost_rate = cf/(elapsed + exp(mu + sigma**2/2))

    Operations: 2 additions, 3 multiplications, 1 function call.
    """
    return _run(
        [_lognormal_to_failure_cost_rate_plain, _lognormal_to_failure_cost_rate_careful],
        [mu, sigma, elapsed, cf],
        exact=_in_decimals(_lognormal_to_failure_cost_rate_exact),
    )


@_batched
def _lognormal_to_failure_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        product = 0.5 * (sigma * sigma)
        total = mu + product
        exp = _exp(total)
        quotient = cf / (elapsed + exp)
        # The rest bounds the error.
        sum_drift = _sum_drift(
            elapsed, 0.0, exp, 1.0 + (2.0 * _moderate(total) + _moderate_size(product))
        )
        rows[4 * _BATCH + index] = _within(quotient, 1.0 + sum_drift)


@_batched
def _lognormal_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        product = 0.5 * (sigma * sigma)
        total = mu + product
        scale = _common_scale(_maximum(_size(elapsed, 0.0), total))
        product_2 = elapsed * _shifted(0.0, scale)
        weight = _shifted(total, scale)
        total_2 = product_2 + weight
        value = _scaled(cf / total_2, -scale)
        # The rest bounds the error.
        total_3 = product_2 + weight * (1.0 + _capped(abs(total) + product, total))
        rows[4 * _BATCH + index] = _checked(value, value * (3.0 + _relative(total_3, total_2)))


def _lognormal_to_failure_cost_rate_exact(
    mu: Decimal, sigma: Decimal, elapsed: Decimal, cf: Decimal
) -> tuple:
    return (cf / _decimal_sum(elapsed, _decimal_sum(mu, Decimal(1) / 2 * sigma**2).exp()),)


def lognormal_to_failure_one_cycle_rate(mu: ArrayLike, sigma: ArrayLike, cf: ArrayLike) -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_to_failure_one_cycle_rate = sqrt(2)*cf*Integral(exp(-(-mu +
    log(t))**2/(2*sigma**2))/t**2, (t, 0, oo))/(2*sqrt(pi)*sigma)

    Operations: 2 additions, 13 multiplications, 6 function calls, 1 integral.
    """
    return _run([_lognormal_to_failure_one_cycle_rate_careful], [mu, sigma, cf])


@_batched
def _lognormal_to_failure_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        cf = rows[2 * _BATCH + index]
        product = 0.5 * cf * math.sqrt(2.0)
        quotient = 0.5 / (sigma * sigma)
        exp_mu = _exp(mu)
        integral, integral_scale, integral_error = _integrate(
            _lognormal_to_failure_one_cycle_rate_careful_integrand_1,
            0.0,
            np.inf,
            (quotient, mu),
            (exp_mu,),
        )
        product_4 = math.sqrt(3.141592653589793) * sigma
        quotient_3 = product * integral / product_4
        quotient_4 = integral_error * product / product_4
        value = _if_certain(_scaled(quotient_3, integral_scale), quotient_3, quotient_4)
        # The rest bounds the error.
        result = _checked(value, 7.5 * abs(value) + _scaled(quotient_4, integral_scale))
        rows[3 * _BATCH + index] = result


@_batched
def _lognormal_to_failure_one_cycle_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    mu = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_2 = 1.0 / (t * t)
        log_t = _log(t)
        difference = log_t - mu
        product_2 = quotient * (difference * difference)
        negated = -product_2
        # The rest bounds the error.
        total = 2.0 + abs(log_t)
        size = abs(difference)
        total_2 = total * size + total * (size + 1.1102230246251565e-16 * total)
        product_3 = quotient_2 * (6.0 + _capped(6.0 * product_2 + total_2 * quotient, negated))
        rows[2 * _BATCH + index] = quotient_2
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = product_3


def lognormal_bought_to_failure_cost_rate(
    mu: ArrayLike, sigma: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_bought_to_failure_cost_rate = cf/(elapsed + Integral(erfc(sqrt(2)*(-mu +
    log(bought_at + t))/(2*sigma)), (t, 0, oo))/erfc(sqrt(2)*(-mu +
    log(bought_at))/(2*sigma)))

    Operations: 7 additions, 11 multiplications, 15 function calls, 1 integral.
    """
    return _run(
        [_lognormal_bought_to_failure_cost_rate_careful], [mu, sigma, bought_at, elapsed, cf]
    )


@_batched
def _lognormal_bought_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        product = 0.5 * math.sqrt(2.0)
        quotient = product / sigma
        difference = _exp(mu) - bought_at
        integral, integral_scale, integral_error = _integrate(
            _lognormal_bought_to_failure_cost_rate_careful_integrand_1,
            0.0,
            np.inf,
            (quotient, bought_at, mu),
            (difference,),
        )
        log_bought_at = _log(bought_at)
        quotient_2 = product * (log_bought_at - mu) / sigma
        scaled_erfc_2 = _scaled_erfc(quotient_2)
        quotient_3 = integral / scaled_erfc_2
        maximum_2 = _maximum(quotient_2, 0.0)
        product_5 = maximum_2 * maximum_2
        total_4 = integral_scale + product_5
        scale = _common_scale(_maximum(_size(elapsed, 0.0), _size(quotient_3, total_4)))
        product_6 = elapsed * _shifted(0.0, scale)
        weight = _shifted(total_4, scale)
        product_7 = quotient_3 * weight
        total_5 = product_6 + product_7
        value = _scaled(cf / total_5, -scale)
        # The rest bounds the error.
        quotient_4 = abs(log_bought_at) * product / sigma
        total_6 = _where(maximum_2 == quotient_2, quotient_4, 0.0) + _if_close(
            4.0 * abs(quotient_2) + quotient_4, quotient_2
        )
        total_7 = total_6 * maximum_2 + total_6 * (maximum_2 + 1.1102230246251565e-16 * total_6)
        total_8 = _capped(9.0 * product_5 + total_7, product_5) + _capped(abs(total_4), total_4)
        total_9 = (
            abs(product_7) * (12.0 + (total_8 + 2.0 * quotient_4))
            + integral_error / scaled_erfc_2 * weight
        )
        result = _checked(value, abs(value) * (3.0 + _relative(product_6 + total_9, total_5)))
        rows[5 * _BATCH + index] = result


@_batched
def _lognormal_bought_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    bought_at = given[1]
    mu = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log = _log(bought_at + t)
        product_2 = quotient * (log - mu)
        scaled_erfc = _scaled_erfc(product_2)
        maximum = _maximum(product_2, 0.0)
        product_3 = maximum * maximum
        negated = -product_3
        # The rest bounds the error.
        product_4 = (3.0 + abs(log)) * quotient
        total = _where(maximum == product_2, product_4, 0.0) + _if_close(
            4.0 * abs(product_2) + product_4, product_2
        )
        total_2 = total * maximum + total * (maximum + 1.1102230246251565e-16 * total)
        total_3 = 2.0 * product_4 + _capped(9.0 * product_3 + total_2, negated)
        rows[2 * _BATCH + index] = scaled_erfc
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = scaled_erfc * (10.0 + total_3)


def lognormal_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_lognormal_bought_to_failure_one_cycle_rate_careful], [])


@_batched
def _lognormal_bought_to_failure_one_cycle_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def lognormal_cost_rate(
    mu: ArrayLike,
    sigma: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_cost_rate = (cp + (1 - erfc(sqrt(2)*(-mu + log(wait))/(2*sigma))/2)*(cf -
    cp))/(elapsed + wait*erfc(sqrt(2)*(-mu + log(wait))/(2*sigma))/2 + exp(mu +
    sigma**2/2)*erfc(sqrt(2)*(sigma - (-mu + log(wait))/sigma)/2)/2)

    Operations: 7 additions, 14 multiplications, 6 function calls.
    """
    return _run(
        [_lognormal_cost_rate_plain, _lognormal_cost_rate_careful],
        [mu, sigma, elapsed, cp, cf, wait],
        exact=_in_decimals(_lognormal_cost_rate_exact),
    )


@_batched
def _lognormal_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        product = 0.5 * math.sqrt(2.0)
        log_wait = _log(wait)
        difference = log_wait - mu
        quotient = product * difference / sigma
        product_2 = 0.5 * _erfc(-quotient) * (cf - cp)
        product_3 = 0.5 * wait * _erfc(quotient)
        total = elapsed + product_3
        quotient_2 = difference / sigma
        product_4 = product * (sigma - quotient_2)
        product_5 = 0.5 * (sigma * sigma)
        total_2 = mu + product_5
        product_6 = 0.5 * _erfc(product_4) * _exp(total_2)
        quotient_3 = (cp + product_2) / (total + product_6)
        # The rest bounds the error.
        quotient_4 = _moderate(15.0 * quotient) / 15.0
        size = abs(log_wait)
        product_7 = (5.0 * quotient_4 + size * product / sigma) * (2.0 + 2.0 * quotient_4)
        quotient_5 = _moderate(15.0 * product_4) / 15.0
        total_3 = 4.0 * quotient_5 + (2.0 * abs(quotient_2) + size / sigma) * product
        total_4 = total_3 * (2.0 + 2.0 * quotient_5) + (
            2.0 * _moderate(total_2) + _moderate_size(product_5)
        )
        sum_drift = _sum_drift(
            total, _sum_drift(elapsed, 0.0, product_3, 9.0 + product_7), product_6, 10.0 + total_4
        )
        total_5 = 1.0 + (_sum_drift(cp, 0.0, product_2, 10.0 + product_7) + sum_drift)
        rows[6 * _BATCH + index] = _within(quotient_3, total_5)


@_batched
def _lognormal_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        product = 0.5 * math.sqrt(2.0)
        log_wait = _log(wait)
        difference = log_wait - mu
        quotient = product * difference / sigma
        negated = -quotient
        product_2 = 0.5 * _scaled_erfc(negated) * (cf - cp)
        maximum = _maximum(negated, 0.0)
        product_3 = maximum * maximum
        negated_2 = -product_3
        scale = _common_scale(_maximum(_size(cp, 0.0), _size(product_2, negated_2)))
        product_4 = cp * _shifted(0.0, scale)
        product_5 = product_2 * _shifted(negated_2, scale)
        product_6 = 0.5 * wait * _scaled_erfc(quotient)
        maximum_2 = _maximum(quotient, 0.0)
        product_7 = maximum_2 * maximum_2
        negated_3 = -product_7
        quotient_2 = difference / sigma
        product_8 = product * (sigma - quotient_2)
        product_9 = 0.5 * _scaled_erfc(product_8)
        product_10 = 0.5 * (sigma * sigma)
        maximum_3 = _maximum(product_8, 0.0)
        product_11 = maximum_3 * maximum_3
        difference_2 = mu + product_10 - product_11
        maximum_4 = _maximum(
            _maximum(_size(elapsed, 0.0), _size(product_6, negated_3)),
            _size(product_9, difference_2),
        )
        scale_2 = _common_scale(maximum_4)
        product_12 = elapsed * _shifted(0.0, scale_2)
        product_13 = product_6 * _shifted(negated_3, scale_2)
        product_14 = product_9 * _shifted(difference_2, scale_2)
        total = product_12 + product_13 + product_14
        quotient_3 = (product_4 + product_5) / total
        difference_3 = scale - scale_2
        size = abs(log_wait)
        quotient_4 = size * product / sigma
        product_15 = 2.0 * quotient_4
        total_2 = 4.0 * abs(quotient) + quotient_4
        total_3 = _where(maximum == negated, quotient_4, 0.0) + _if_close(total_2, negated)
        total_4 = total_3 * maximum + total_3 * (maximum + 1.1102230246251565e-16 * total_3)
        total_5 = 13.0 + (product_15 + _capped(9.0 * product_3 + total_4, negated_2))
        quotient_5 = (product_4 + abs(product_5) * total_5) / total
        value = _if_certain(_scaled(quotient_3, difference_3), quotient_3, quotient_5)
        # The rest bounds the error.
        total_6 = _where(maximum_2 == quotient, quotient_4, 0.0) + _if_close(total_2, quotient)
        total_7 = total_6 * maximum_2 + total_6 * (maximum_2 + 1.1102230246251565e-16 * total_6)
        total_8 = 13.0 + (product_15 + _capped(9.0 * product_7 + total_7, negated_3))
        product_16 = (2.0 * abs(quotient_2) + size / sigma) * product
        total_9 = _where(maximum_3 == product_8, product_16, 0.0) + _if_close(
            3.0 * abs(product_8) + product_16, product_8
        )
        total_10 = total_9 * maximum_3 + total_9 * (maximum_3 + 1.1102230246251565e-16 * total_9)
        total_11 = abs(difference_2) + (abs(mu) + 2.0 * product_10 + (8.0 * product_11 + total_10))
        product_17 = product_14 * (11.0 + (2.0 * product_16 + _capped(total_11, difference_2)))
        relative = _relative(2.0 * product_12 + product_13 * total_8 + product_17, total)
        product_18 = abs(value) * (4.0 + (relative + _capped(abs(difference_3), difference_3)))
        result = _checked(value, product_18 + _scaled(quotient_5, difference_3))
        rows[6 * _BATCH + index] = result


def _lognormal_cost_rate_exact(
    mu: Decimal, sigma: Decimal, elapsed: Decimal, cp: Decimal, cf: Decimal, wait: Decimal
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(
                Decimal(1),
                Decimal(-1)
                / 2
                * _decimal_erfc(
                    Decimal(1)
                    / 2
                    * _decimal_power(Decimal(2), Decimal(1) / 2)
                    * _decimal_sum(-mu, _decimal_log(wait))
                    / sigma
                ),
            )
            * _decimal_sum(cf, -cp),
        )
        / _decimal_sum(
            elapsed,
            Decimal(1)
            / 2
            * wait
            * _decimal_erfc(
                Decimal(1)
                / 2
                * _decimal_power(Decimal(2), Decimal(1) / 2)
                * _decimal_sum(-mu, _decimal_log(wait))
                / sigma
            ),
            Decimal(1)
            / 2
            * _decimal_erfc(
                Decimal(1)
                / 2
                * _decimal_power(Decimal(2), Decimal(1) / 2)
                * _decimal_sum(sigma, -(_decimal_sum(-mu, _decimal_log(wait)) / sigma))
            )
            * _decimal_sum(mu, Decimal(1) / 2 * sigma**2).exp(),
        ),
    )


def lognormal_one_cycle_rate(
    mu: ArrayLike, sigma: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_one_cycle_rate = sqrt(2)*cf*Integral(exp(-(-mu + log(t))**2/(2*sigma**2))/t**2,
    (t, 0, wait))/(2*sqrt(pi)*sigma) + cp*erfc(sqrt(2)*(-mu + log(wait))/(2*sigma))/(2*wait)

    Operations: 4 additions, 20 multiplications, 10 function calls, 1 integral.
    """
    return _run([_lognormal_one_cycle_rate_careful], [mu, sigma, cp, cf, wait])


@_batched
def _lognormal_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        wait = rows[4 * _BATCH + index]
        sqrt = math.sqrt(2.0)
        product = 0.5 * sqrt
        log_wait = _log(wait)
        quotient = product * (log_wait - mu) / sigma
        maximum = _maximum(quotient, 0.0)
        product_2 = maximum * maximum
        negated = -product_2
        value = _scaled(0.5 * cp * _scaled_erfc(quotient) / wait, negated)
        product_3 = 0.5 * cf * sqrt
        quotient_2 = 0.5 / (sigma * sigma)
        exp_mu = _exp(mu)
        integral, integral_scale, integral_error = _integrate(
            _lognormal_one_cycle_rate_careful_integrand_1, 0.0, wait, (quotient_2, mu), (exp_mu,)
        )
        product_5 = math.sqrt(3.141592653589793) * sigma
        quotient_4 = product_3 * integral / product_5
        quotient_5 = integral_error * product_3 / product_5
        value_2 = _if_certain(_scaled(quotient_4, integral_scale), quotient_4, quotient_5)
        total_4 = value + value_2
        # The rest bounds the error.
        quotient_6 = abs(log_wait) * product / sigma
        total_5 = _where(maximum == quotient, quotient_6, 0.0) + _if_close(
            4.0 * abs(quotient) + quotient_6, quotient
        )
        total_6 = total_5 * maximum + total_5 * (maximum + 1.1102230246251565e-16 * total_5)
        total_7 = 2.0 * quotient_6 + _capped(9.0 * product_2 + total_6, negated)
        total_8 = value * (13.0 + total_7) + (
            7.5 * abs(value_2) + _scaled(quotient_5, integral_scale)
        )
        rows[5 * _BATCH + index] = _checked(total_4, abs(total_4) + total_8)


@_batched
def _lognormal_one_cycle_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient_2 = given[0]
    mu = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_3 = 1.0 / (t * t)
        log_t = _log(t)
        difference = log_t - mu
        product_4 = quotient_2 * (difference * difference)
        negated_2 = -product_4
        # The rest bounds the error.
        total = 2.0 + abs(log_t)
        size = abs(difference)
        total_2 = total * size + total * (size + 1.1102230246251565e-16 * total)
        total_3 = 6.0 + _capped(6.0 * product_4 + total_2 * quotient_2, negated_2)
        rows[2 * _BATCH + index] = quotient_3
        rows[3 * _BATCH + index] = negated_2
        rows[4 * _BATCH + index] = quotient_3 * total_3


def lognormal_optimum(
    mu: ArrayLike,
    sigma: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_optimum = Piecewise((oo, cf <= cp), (Root(log((cf - cp)*(erfc(sqrt(2)*(-mu +
    log(wait))/(2*sigma))/2 - 1 + sqrt(2)*(elapsed + wait*erfc(sqrt(2)*(-mu +
    log(wait))/(2*sigma))/2 + exp(mu + sigma**2/2)*erfc(sqrt(2)*(sigma - (-mu +
    log(wait))/sigma)/2)/2)*exp(-(-mu +
    log(wait))**2/(2*sigma**2))/(sqrt(pi)*sigma*wait*erfc(sqrt(2)*(-mu +
    log(wait))/(2*sigma))))/cp), wait, 0, Max(0, Root(sigma - sqrt(2)*exp(-(-mu +
    log(t))**2/(2*sigma**2))/(sqrt(pi)*erfc(sqrt(2)*(-mu + log(t))/(2*sigma))) + (-mu +
    log(t))/sigma, t, 0, oo, exp(mu))), Piecewise((guess, guess > 0), (exp(mu), True))),
    True))

    Operations: 24 additions, 83 multiplications, 26 function calls, 2 roots.
    """
    return _run(
        [_lognormal_optimum_plain, _lognormal_optimum_careful], [mu, sigma, elapsed, cp, cf, guess]
    )


@_batched
def _lognormal_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        quotient = (cf - cp) / cp
        sqrt = math.sqrt(2.0)
        sqrt_2 = math.sqrt(3.141592653589793)
        product = sqrt_2 * sigma
        quotient_2 = sqrt / product
        product_2 = 0.5 * sqrt
        quotient_3 = product_2 / sigma
        product_3 = sigma * sigma
        product_4 = 0.5 * product_3
        total = mu + product_4
        product_5 = 0.5 * _exp(total)
        quotient_4 = 1.0 / sigma
        quotient_5 = 0.5 / product_3
        quotient_6 = 2.0 / (3.141592653589793 * product_3)
        quotient_7 = 1.0 / product_3
        quotient_8 = product_2 / product
        quotient_9 = product_2 / (sqrt_2 * (product_3 * sigma))
        product_6 = 2.0 * mu
        total_2 = 2.0 * _moderate(total) + _moderate_size(product_4)
        test_2 = ~test
        choice = _where(test_2, 0.0, 1.0)
        quotient_15 = sqrt / sqrt_2
        quotient_16 = 2.0 / (3.141592653589793 * sigma)
        quotient_17 = product_2 / (sqrt_2 * product_3)
        exp_mu = _exp(mu)
        root, root_error = _find_root(
            _lognormal_optimum_plain_equation_2,
            choice,
            _where(test_2, np.inf, 1.0),
            _where(test_2, exp_mu, 1.0),
            (
                sigma,
                mu,
                quotient_15,
                quotient_5,
                quotient_3,
                quotient_16,
                quotient_7,
                quotient_17,
                product_6,
            ),
        )
        root_2, root_error_2 = _find_root(
            _lognormal_optimum_plain_equation_1,
            choice,
            _where(test_2, _maximum(0.0, root), 1.0),
            _where(test_2, _where(0.0 < guess, guess, exp_mu), 1.0),
            (
                quotient,
                quotient_2,
                elapsed,
                quotient_3,
                mu,
                product_5,
                product_2,
                sigma,
                quotient_4,
                quotient_5,
                quotient_6,
                quotient_7,
                quotient_8,
                total,
                quotient_9,
                product_6,
                total_2,
            ),
        )
        choice_2 = _where(test, np.inf, root_2)
        rows[6 * _BATCH + index] = _within(choice_2, _where(test, 1.0, 1.0 + root_error_2))


@_batched
def _lognormal_optimum_plain_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    sigma = given[0]
    mu = given[1]
    quotient_15 = given[2]
    quotient_5 = given[3]
    quotient_3 = given[4]
    quotient_16 = given[5]
    quotient_7 = given[6]
    quotient_17 = given[7]
    product_6 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        difference_5 = log_t - mu
        quotient_18 = difference_5 / sigma
        product_24 = difference_5 * difference_5
        product_25 = quotient_5 * product_24
        exp_2 = _exp(-product_25)
        product_26 = quotient_3 * difference_5
        erfc_2 = _erfc(product_26)
        quotient_19 = quotient_15 * exp_2 / erfc_2
        difference_6 = sigma + quotient_18 - quotient_19
        quotient_20 = quotient_16 * _exp(-(quotient_7 * product_24)) / (t * (erfc_2 * erfc_2))
        quotient_21 = quotient_17 * (2.0 * log_t - product_6) * exp_2 / (t * erfc_2)
        # The rest bounds the error.
        size_2 = abs(log_t)
        sum_drift_4 = _sum_drift(-mu, 0.0, log_t, 1.0)
        product_27 = _moderate_size(product_25) * (4.0 + (sum_drift_4 + sum_drift_4))
        quotient_22 = _moderate(15.0 * product_26) / 15.0
        product_28 = (5.0 * quotient_22 + size_2 * quotient_3) * (2.0 + 2.0 * quotient_22)
        total_6 = (
            sigma
            + (3.0 * abs(quotient_18) + size_2 / sigma)
            + quotient_19 * (1.0 + (14.5 + (product_27 + product_28)))
        )
        rows[2 * _BATCH + index] = difference_6
        rows[3 * _BATCH + index] = t * (1.0 / (sigma * t) - quotient_20 + quotient_21)
        rows[4 * _BATCH + index] = abs(difference_6) + total_6


@_batched
def _lognormal_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    quotient_2 = given[1]
    elapsed = given[2]
    quotient_3 = given[3]
    mu = given[4]
    product_5 = given[5]
    product_2 = given[6]
    sigma = given[7]
    quotient_4 = given[8]
    quotient_5 = given[9]
    quotient_6 = given[10]
    quotient_7 = given[11]
    quotient_8 = given[12]
    total = given[13]
    quotient_9 = given[14]
    product_6 = given[15]
    total_2 = given[16]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        log_wait = _log(wait)
        difference = log_wait - mu
        product_7 = quotient_3 * difference
        erfc = _erfc(product_7)
        product_8 = 0.5 * wait * erfc
        total_3 = elapsed + product_8
        product_9 = quotient_4 * difference
        difference_2 = sigma - product_9
        product_10 = product_2 * difference_2
        product_11 = product_5 * _erfc(product_10)
        total_4 = total_3 + product_11
        product_12 = difference * difference
        product_13 = quotient_5 * product_12
        exp = _exp(-product_13)
        product_14 = quotient_2 * total_4 * exp
        product_15 = wait * erfc
        quotient_10 = product_14 / product_15
        product_16 = 0.5 * _erfc(-product_7)
        difference_3 = quotient_10 - product_16
        log = _log(quotient * difference_3)
        product_17 = wait * wait
        quotient_11 = (
            quotient_6 * total_4 * _exp(-(quotient_7 * product_12)) / (product_17 * (erfc * erfc))
        )
        product_18 = quotient_8 * exp
        product_19 = quotient_8 * _exp(total - 0.5 * (difference_2 * difference_2))
        product_20 = quotient_2 * (0.5 * erfc - product_18 + product_19 / wait) * exp
        product_21 = product_17 * erfc
        difference_4 = (
            quotient_11 - product_18 / wait + product_20 / product_15 - product_14 / product_21
        )
        quotient_12 = quotient_9 * (2.0 * log_wait - product_6) * total_4 * exp / product_21
        # The rest bounds the error.
        quotient_13 = _moderate(15.0 * product_7) / 15.0
        size = abs(log_wait)
        product_22 = (5.0 * quotient_13 + size * quotient_3) * (2.0 + 2.0 * quotient_13)
        quotient_14 = _moderate(15.0 * product_10) / 15.0
        total_5 = 4.0 * quotient_14 + (3.0 * abs(product_9) + size * quotient_4) * product_2
        sum_drift = _sum_drift(
            total_3,
            _sum_drift(elapsed, 0.0, product_8, 9.0 + product_22),
            product_11,
            10.0 + (total_2 + total_5 * (2.0 + 2.0 * quotient_14)),
        )
        sum_drift_2 = _sum_drift(-mu, 0.0, log_wait, 1.0)
        product_23 = _moderate_size(product_13) * (4.0 + (sum_drift_2 + sum_drift_2))
        sum_drift_3 = _sum_drift(
            -product_16, 8.0 + product_22, quotient_10, 17.5 + (sum_drift + product_23 + product_22)
        )
        rows[2 * _BATCH + index] = log
        rows[3 * _BATCH + index] = wait * (difference_4 - quotient_12) / difference_3
        rows[4 * _BATCH + index] = abs(log) + (3.0 + sum_drift_3)


@_batched
def _lognormal_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        quotient = (cf - cp) / cp
        sqrt = math.sqrt(2.0)
        sqrt_2 = math.sqrt(3.141592653589793)
        product = sqrt_2 * sigma
        quotient_2 = sqrt / product
        size = _size(elapsed, 0.0)
        product_2 = 0.5 * sqrt
        quotient_3 = product_2 / sigma
        quotient_4 = 1.0 / sigma
        product_3 = sigma * sigma
        product_4 = 0.5 * product_3
        total = mu + product_4
        quotient_5 = 0.5 / product_3
        quotient_6 = 2.0 / (3.141592653589793 * product_3)
        quotient_7 = 1.0 / product_3
        quotient_8 = product_2 / product
        quotient_9 = product_2 / (sqrt_2 * (product_3 * sigma))
        product_5 = 2.0 * mu
        total_2 = abs(mu) + 2.0 * product_4
        size_2 = abs(quotient)
        test_3 = ~test
        choice = _where(test_3, 0.0, 1.0)
        quotient_18 = sqrt / sqrt_2
        quotient_19 = 2.0 / (3.141592653589793 * sigma)
        quotient_20 = product_2 / (sqrt_2 * product_3)
        exp_mu = _exp(mu)
        root, root_error = _find_root(
            _lognormal_optimum_careful_equation_2,
            choice,
            _where(test_3, np.inf, 1.0),
            _where(test_3, exp_mu, 1.0),
            (
                sigma,
                mu,
                quotient_18,
                quotient_3,
                quotient_5,
                quotient_19,
                quotient_7,
                quotient_20,
                product_5,
            ),
        )
        root_2, root_error_2 = _find_root(
            _lognormal_optimum_careful_equation_1,
            choice,
            _where(test_3, _maximum(0.0, root), 1.0),
            _where(test_3, _where(0.0 < guess, guess, exp_mu), 1.0),
            (
                quotient,
                quotient_2,
                elapsed,
                size,
                quotient_3,
                mu,
                product_2,
                sigma,
                quotient_4,
                total,
                quotient_5,
                quotient_6,
                quotient_7,
                quotient_8,
                product_3,
                quotient_9,
                product_5,
                total_2,
                size_2,
            ),
        )
        choice_2 = _where(test, np.inf, root_2)
        # The rest bounds the error.
        result = _checked(choice_2, choice_2 * _where(test, 1.0, 1.0 + root_error_2))
        rows[6 * _BATCH + index] = result


@_batched
def _lognormal_optimum_careful_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    sigma = given[0]
    mu = given[1]
    quotient_18 = given[2]
    quotient_3 = given[3]
    quotient_5 = given[4]
    quotient_19 = given[5]
    quotient_7 = given[6]
    quotient_20 = given[7]
    product_5 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        difference_9 = log_t - mu
        quotient_21 = difference_9 / sigma
        product_58 = quotient_3 * difference_9
        scaled_erfc_2 = _scaled_erfc(product_58)
        maximum_9 = _maximum(product_58, 0.0)
        product_59 = maximum_9 * maximum_9
        product_60 = difference_9 * difference_9
        product_61 = quotient_5 * product_60
        difference_10 = product_59 - product_61
        value_2 = _scaled(-(quotient_18 / scaled_erfc_2), difference_10)
        total_39 = sigma + quotient_21 + value_2
        value_3 = _scaled(
            -(quotient_19 / (t * (scaled_erfc_2 * scaled_erfc_2))),
            2.0 * product_59 - quotient_7 * product_60,
        )
        product_62 = 2.0 * log_t
        product_63 = t * scaled_erfc_2
        quotient_22 = quotient_20 * (product_62 - product_5) / product_63
        value_4 = _if_certain(
            _scaled(quotient_22, difference_10),
            quotient_22,
            abs(product_62) * quotient_20 / product_63,
        )
        # The rest bounds the error.
        size_6 = abs(log_t)
        product_64 = size_6 * quotient_3
        total_40 = _where(maximum_9 == product_58, product_64, 0.0) + _if_close(
            4.0 * abs(product_58) + product_64, product_58
        )
        total_41 = total_40 * maximum_9 + total_40 * (maximum_9 + 1.1102230246251565e-16 * total_40)
        size_7 = abs(difference_9)
        total_42 = size_6 * size_7 + size_6 * (size_7 + 1.1102230246251565e-16 * size_6)
        total_43 = 9.0 * product_59 + total_41 + (6.0 * product_61 + total_42 * quotient_5)
        total_44 = _capped(abs(difference_10) + total_43, difference_10) + 2.0 * product_64
        total_45 = (
            sigma
            + (3.0 * abs(quotient_21) + size_6 / sigma)
            + abs(value_2) * (2.0 + (14.5 + total_44))
        )
        rows[2 * _BATCH + index] = total_39
        rows[3 * _BATCH + index] = t * (1.0 / (sigma * t) + value_3 + value_4)
        rows[4 * _BATCH + index] = abs(total_39) + total_45


@_batched
def _lognormal_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    quotient_2 = given[1]
    elapsed = given[2]
    size = given[3]
    quotient_3 = given[4]
    mu = given[5]
    product_2 = given[6]
    sigma = given[7]
    quotient_4 = given[8]
    total = given[9]
    quotient_5 = given[10]
    quotient_6 = given[11]
    quotient_7 = given[12]
    quotient_8 = given[13]
    product_3 = given[14]
    quotient_9 = given[15]
    product_5 = given[16]
    total_2 = given[17]
    size_2 = given[18]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        log_wait = _log(wait)
        difference = log_wait - mu
        product_6 = quotient_3 * difference
        scaled_erfc = _scaled_erfc(product_6)
        product_7 = 0.5 * wait * scaled_erfc
        maximum = _maximum(product_6, 0.0)
        product_8 = maximum * maximum
        negated = -product_8
        product_9 = quotient_4 * difference
        difference_2 = sigma - product_9
        product_10 = product_2 * difference_2
        product_11 = 0.5 * _scaled_erfc(product_10)
        maximum_2 = _maximum(product_10, 0.0)
        product_12 = maximum_2 * maximum_2
        difference_3 = total - product_12
        maximum_3 = _maximum(
            _maximum(size, _size(product_7, negated)), _size(product_11, difference_3)
        )
        scale = _common_scale(maximum_3)
        product_13 = elapsed * _shifted(0.0, scale)
        product_14 = product_7 * _shifted(negated, scale)
        product_15 = product_11 * _shifted(difference_3, scale)
        total_3 = product_13 + product_14 + product_15
        product_16 = quotient_2 * total_3
        product_17 = wait * scaled_erfc
        quotient_10 = product_16 / product_17
        product_18 = difference * difference
        product_19 = quotient_5 * product_18
        difference_4 = product_8 - product_19
        total_4 = scale + difference_4
        negated_2 = -product_6
        product_20 = 0.5 * _scaled_erfc(negated_2)
        maximum_4 = _maximum(negated_2, 0.0)
        product_21 = maximum_4 * maximum_4
        negated_3 = -product_21
        maximum_5 = _maximum(_size(-product_20, negated_3), _size(quotient_10, total_4))
        scale_2 = _common_scale(maximum_5)
        weight = _shifted(total_4, scale_2)
        product_22 = quotient_10 * weight
        product_23 = product_20 * _shifted(negated_3, scale_2)
        difference_5 = product_22 - product_23
        product_24 = quotient * difference_5
        log = _log(product_24)
        total_5 = log + scale_2
        product_25 = wait * wait
        product_26 = product_25 * (scaled_erfc * scaled_erfc)
        quotient_11 = quotient_6 * total_3 / product_26
        product_27 = 2.0 * product_8
        product_28 = quotient_7 * product_18
        difference_6 = product_27 - product_28
        total_6 = scale + difference_6
        quotient_12 = quotient_8 / wait
        negated_4 = -product_19
        maximum_6 = _maximum(_size(-quotient_12, negated_4), _size(quotient_11, total_6))
        product_29 = 0.5 * scaled_erfc
        maximum_7 = _maximum(_size(product_29, negated), _size(-quotient_8, negated_4))
        product_30 = difference_2 * difference_2
        product_31 = sigma * difference_2
        quotient_13 = difference / product_31
        product_32 = 2.0 * _log1p(quotient_13)
        expm1 = _expm1(product_32)
        product_33 = product_30 * expm1
        size_3 = abs(log_wait)
        total_7 = 3.0 * abs(product_9) + size_3 * quotient_4
        size_4 = abs(difference_2)
        total_8 = total_7 * size_4 + total_7 * (size_4 + 1.1102230246251565e-16 * total_7)
        product_34 = abs(quotient_13) * (4.0 + _relative(total_7 * sigma, product_31))
        product_35 = _times(product_34 + size_3 / abs(product_31), abs(1.0 / (1.0 + quotient_13)))
        product_36 = _times(2.0 * abs(product_32) + 2.0 * abs(product_35), abs(1.0 + expm1))
        product_37 = abs(product_36) * (product_30 + 1.1102230246251565e-16 * total_8)
        total_9 = total_8 * abs(expm1) + product_37
        difference_7 = product_3 - product_30
        total_10 = product_3 + (3.0 * product_30 + total_8)
        test_2 = 6.0 * abs(product_33) + total_9 < abs(difference_7) + total_10
        product_38 = 0.5 * _where(test_2, product_33, difference_7)
        total_11 = mu + product_38
        scale_3 = _common_scale(_maximum(maximum_7, _size(quotient_12, total_11)))
        product_39 = product_29 * _shifted(negated, scale_3)
        product_40 = quotient_8 * _shifted(negated_4, scale_3)
        product_41 = quotient_12 * _shifted(total_11, scale_3)
        quotient_14 = quotient_2 * (product_39 - product_40 + product_41) / product_17
        total_12 = scale_3 + difference_4
        product_42 = product_25 * scaled_erfc
        quotient_15 = product_16 / product_42
        maximum_8 = _maximum(
            _maximum(maximum_6, _size(quotient_14, total_12)), _size(-quotient_15, total_4)
        )
        product_43 = 2.0 * log_wait
        product_44 = quotient_9 * (product_43 - product_5)
        quotient_16 = product_44 * total_3 / product_42
        scale_4 = _common_scale(_maximum(maximum_8, _size(-quotient_16, total_4)))
        weight_2 = _shifted(total_6, scale_4)
        product_45 = quotient_11 * weight_2
        product_46 = quotient_12 * _shifted(negated_4, scale_4)
        weight_3 = _shifted(total_12, scale_4)
        product_47 = quotient_14 * weight_3
        weight_4 = _shifted(total_4, scale_4)
        product_48 = quotient_15 * weight_4
        product_49 = quotient_16 * weight_4
        difference_8 = product_45 - product_46 + product_47 - product_48 - product_49
        quotient_17 = wait * difference_8 / difference_5
        size_5 = abs(difference)
        total_13 = size_3 * size_5 + size_3 * (size_5 + 1.1102230246251565e-16 * size_3)
        total_14 = 6.0 * product_19 + total_13 * quotient_5
        drift = _capped(total_14, negated_4)
        product_50 = size_3 * quotient_3
        total_15 = 4.0 * abs(product_6) + product_50
        total_16 = _where(maximum == product_6, product_50, 0.0) + _if_close(total_15, product_6)
        total_17 = total_16 * maximum + total_16 * (maximum + 1.1102230246251565e-16 * total_16)
        total_18 = 9.0 * product_27 + 2.0 * total_17 + (6.0 * product_28 + total_13 * quotient_7)
        total_19 = _capped(abs(difference_6) + total_18, difference_6) + _capped(
            abs(total_6), total_6
        )
        product_51 = 2.0 * product_50
        total_20 = 9.0 * product_8 + total_17
        total_21 = product_51 + _capped(total_20, negated)
        product_52 = total_7 * product_2
        total_22 = _where(maximum_2 == product_10, product_52, 0.0) + _if_close(
            3.0 * abs(product_10) + product_52, product_10
        )
        total_23 = total_22 * maximum_2 + total_22 * (maximum_2 + 1.1102230246251565e-16 * total_22)
        total_24 = abs(difference_3) + (total_2 + (8.0 * product_12 + total_23))
        product_53 = product_15 * (11.0 + (2.0 * product_52 + _capped(total_24, difference_3)))
        total_25 = 2.0 * product_13 + product_14 * (13.0 + total_21) + product_53
        total_26 = (
            product_45 * (32.0 + (total_19 + (product_51 + product_51)))
            + total_25 * quotient_6 / product_26 * weight_2
        )
        drift_2 = _capped(abs(difference_4) + (total_20 + total_14), difference_4)
        total_27 = 18.5 + (drift_2 + _capped(abs(total_12), total_12) + product_51)
        total_28 = product_39 * (12.0 + total_21) + product_40 * (2.0 + (4.5 + drift))
        total_29 = 6.0 * abs(product_38) + 0.5 * _where(test_2, total_9, total_10)
        product_54 = product_41 * (2.0 + (5.5 + _capped(abs(total_11) + total_29, total_11)))
        total_30 = (
            abs(product_47) * (2.0 + total_27)
            + (total_28 + product_54) * quotient_2 / product_17 * weight_3
        )
        total_31 = drift_2 + _capped(abs(total_4), total_4) + product_51
        product_55 = total_25 * quotient_2
        total_32 = product_48 * (2.0 + (19.5 + total_31)) + product_55 / product_42 * weight_4
        total_33 = product_46 * (2.0 + (5.5 + drift)) + total_26 + total_30 + total_32
        product_56 = abs(product_43) * quotient_9
        product_57 = total_25 * (abs(product_44) + 1.1102230246251565e-16 * product_56)
        total_34 = (
            abs(product_49) * (2.0 + (23.5 + total_31))
            + (product_56 * total_3 + product_57) / product_42 * weight_4
        )
        value = _if_certain(
            _scaled(quotient_17, scale_4 - scale_2),
            quotient_17,
            (total_33 + total_34) * wait / abs(difference_5),
        )
        # The rest bounds the error.
        total_35 = _where(maximum_4 == negated_2, product_50, 0.0) + _if_close(total_15, negated_2)
        total_36 = total_35 * maximum_4 + total_35 * (maximum_4 + 1.1102230246251565e-16 * total_35)
        total_37 = 11.0 + (product_51 + _capped(9.0 * product_21 + total_36, negated_3))
        total_38 = product_22 * (1.0 + (18.5 + total_31)) + product_55 / product_17 * weight
        relative = _relative((product_23 * total_37 + total_38) * size_2, product_24)
        rows[2 * _BATCH + index] = total_5
        rows[3 * _BATCH + index] = value
        rows[4 * _BATCH + index] = abs(total_5) + (4.0 + relative + abs(log))


def lognormal_bought_cost_rate(
    mu: ArrayLike,
    sigma: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_bought_cost_rate = (cp + (1 - erfc(sqrt(2)*(-mu + log(bought_at +
    wait))/(2*sigma))/erfc(sqrt(2)*(-mu + log(bought_at))/(2*sigma)))*(cf - cp))/(elapsed +
    Integral(erfc(sqrt(2)*(-mu + log(bought_at + t))/(2*sigma)), (t, 0,
    wait))/erfc(sqrt(2)*(-mu + log(bought_at))/(2*sigma)))

    Operations: 33 additions, 40 multiplications, 43 function calls, 1 integral.
    """
    return _run(
        [_lognormal_bought_cost_rate_careful], [mu, sigma, bought_at, elapsed, cp, cf, wait]
    )


@_batched
def _lognormal_bought_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        wait = rows[6 * _BATCH + index]
        product = 0.5 * math.sqrt(2.0)
        log = _log(bought_at + wait)
        quotient = product * (log - mu) / sigma
        log_bought_at = _log(bought_at)
        quotient_2 = product * (log_bought_at - mu) / sigma
        scaled_erfc = _scaled_erfc(quotient_2)
        quotient_3 = _scaled_erfc(quotient) / scaled_erfc
        maximum = _maximum(quotient_2, 0.0)
        product_2 = maximum * maximum
        maximum_2 = _maximum(quotient, 0.0)
        product_3 = maximum_2 * maximum_2
        difference = product_2 - product_3
        scale = _common_scale(_maximum(0.0, _size(-quotient_3, difference)))
        weight = _shifted(0.0, scale)
        product_4 = quotient_3 * _shifted(difference, scale)
        difference_2 = cf - cp
        product_5 = (weight - product_4) * difference_2
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(product_5, scale)))
        product_6 = cp * _shifted(0.0, scale_2)
        weight_2 = _shifted(scale, scale_2)
        product_7 = product_5 * weight_2
        quotient_4 = product / sigma
        difference_3 = _exp(mu) - bought_at
        integral, integral_scale, integral_error = _integrate(
            _lognormal_bought_cost_rate_careful_integrand_1,
            0.0,
            wait,
            (quotient_4, bought_at, mu),
            (difference_3,),
        )
        quotient_5 = integral / scaled_erfc
        total_4 = integral_scale + product_2
        scale_3 = _common_scale(_maximum(_size(elapsed, 0.0), _size(quotient_5, total_4)))
        product_11 = elapsed * _shifted(0.0, scale_3)
        weight_3 = _shifted(total_4, scale_3)
        product_12 = quotient_5 * weight_3
        total_5 = product_11 + product_12
        quotient_6 = (product_6 + product_7) / total_5
        difference_4 = scale_2 - scale_3
        quotient_7 = (1.0 + abs(log)) * product / sigma
        quotient_8 = abs(log_bought_at) * product / sigma
        total_6 = _where(maximum == quotient_2, quotient_8, 0.0) + _if_close(
            4.0 * abs(quotient_2) + quotient_8, quotient_2
        )
        total_7 = total_6 * maximum + total_6 * (maximum + 1.1102230246251565e-16 * total_6)
        total_8 = 9.0 * product_2 + total_7
        total_9 = _where(maximum_2 == quotient, quotient_7, 0.0) + _if_close(
            4.0 * abs(quotient) + quotient_7, quotient
        )
        total_10 = total_9 * maximum_2 + total_9 * (maximum_2 + 1.1102230246251565e-16 * total_9)
        drift = _capped(abs(difference) + (total_8 + (9.0 * product_3 + total_10)), difference)
        product_13 = 2.0 * quotient_8
        total_11 = weight + product_4 * (22.0 + (2.0 * quotient_7 + drift + product_13))
        total_12 = 4.0 * abs(product_7) + total_11 * abs(difference_2) * weight_2
        quotient_9 = (product_6 + total_12) / abs(total_5)
        value = _if_certain(_scaled(quotient_6, difference_4), quotient_6, quotient_9)
        # The rest bounds the error.
        total_13 = _capped(total_8, product_2) + _capped(abs(total_4), total_4) + product_13
        total_14 = abs(product_12) * (12.0 + total_13) + integral_error / scaled_erfc * weight_3
        total_15 = _relative(product_11 + total_14, total_5) + _capped(
            abs(difference_4), difference_4
        )
        total_16 = abs(value) * (4.0 + total_15) + _scaled(quotient_9, difference_4)
        rows[7 * _BATCH + index] = _checked(value, total_16)


@_batched
def _lognormal_bought_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient_4 = given[0]
    bought_at = given[1]
    mu = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_2 = _log(bought_at + t)
        product_8 = quotient_4 * (log_2 - mu)
        scaled_erfc_2 = _scaled_erfc(product_8)
        maximum_3 = _maximum(product_8, 0.0)
        product_9 = maximum_3 * maximum_3
        negated = -product_9
        # The rest bounds the error.
        product_10 = (3.0 + abs(log_2)) * quotient_4
        total = _where(maximum_3 == product_8, product_10, 0.0) + _if_close(
            4.0 * abs(product_8) + product_10, product_8
        )
        total_2 = total * maximum_3 + total * (maximum_3 + 1.1102230246251565e-16 * total)
        total_3 = 2.0 * product_10 + _capped(9.0 * product_9 + total_2, negated)
        rows[2 * _BATCH + index] = scaled_erfc_2
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = scaled_erfc_2 * (10.0 + total_3)


def lognormal_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_lognormal_bought_one_cycle_rate_careful], [])


@_batched
def _lognormal_bought_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def lognormal_bought_optimum(
    mu: ArrayLike,
    sigma: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    lognormal_bought_optimum = Piecewise((oo, cf <= cp), (Root(log((cf - cp)*(-1 +
    erfc(sqrt(2)*(-mu + log(bought_at + wait))/(2*sigma))/erfc(sqrt(2)*(-mu +
    log(bought_at))/(2*sigma)) + sqrt(2)*(elapsed + Integral(erfc(sqrt(2)*(-mu + log(bought_at
    + t))/(2*sigma)), (t, 0, wait))/erfc(sqrt(2)*(-mu + log(bought_at))/(2*sigma)))*exp(-(-mu
    + log(bought_at + wait))**2/(2*sigma**2))/(sqrt(pi)*sigma*(bought_at +
    wait)*erfc(sqrt(2)*(-mu + log(bought_at + wait))/(2*sigma))))/cp), wait, 0, Max(0,
    -bought_at + Root(sigma - sqrt(2)*exp(-(-mu +
    log(t))**2/(2*sigma**2))/(sqrt(pi)*erfc(sqrt(2)*(-mu + log(t))/(2*sigma))) + (-mu +
    log(t))/sigma, t, 0, oo, exp(mu))), Piecewise((guess, guess > 0), (exp(mu), True))),
    True))

    Operations: 25 additions, 76 multiplications, 30 function calls, 1 integral, 2 roots.
    """
    return _run(
        [_lognormal_bought_optimum_plain, _lognormal_bought_optimum_careful],
        [mu, sigma, bought_at, elapsed, cp, cf, guess],
    )


@_batched
def _lognormal_bought_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        quotient = (cf - cp) / cp
        sqrt = math.sqrt(2.0)
        product = 0.5 * sqrt
        quotient_2 = product / sigma
        log_bought_at = _log(bought_at)
        quotient_3 = product * (log_bought_at - mu) / sigma
        erfc = _erfc(quotient_3)
        sqrt_2 = math.sqrt(3.141592653589793)
        quotient_4 = sqrt / (sqrt_2 * sigma)
        exp_mu = _exp(mu)
        difference = exp_mu - bought_at
        product_2 = sigma * sigma
        quotient_5 = 0.5 / product_2
        quotient_6 = 2.0 / (3.141592653589793 * product_2)
        quotient_7 = 1.0 / product_2
        quotient_8 = product / (sqrt_2 * (product_2 * sigma))
        product_3 = 2.0 * mu
        quotient_9 = _moderate(15.0 * quotient_3) / 15.0
        product_4 = (5.0 * quotient_9 + abs(log_bought_at) * product / sigma) * (
            2.0 + 2.0 * quotient_9
        )
        size = abs(quotient)
        test_2 = ~test
        choice = _where(test_2, 0.0, 1.0)
        quotient_17 = sqrt / sqrt_2
        quotient_18 = 2.0 / (3.141592653589793 * sigma)
        quotient_19 = product / (sqrt_2 * product_2)
        root, root_error = _find_root(
            _lognormal_bought_optimum_plain_equation_2,
            choice,
            _where(test_2, np.inf, 1.0),
            _where(test_2, exp_mu, 1.0),
            (
                sigma,
                mu,
                quotient_17,
                quotient_5,
                quotient_2,
                quotient_18,
                quotient_7,
                quotient_19,
                product_3,
            ),
        )
        root_2, root_error_2 = _find_root(
            _lognormal_bought_optimum_plain_equation_1,
            choice,
            _where(test_2, _maximum(0.0, root - bought_at), 1.0),
            _where(test_2, _where(0.0 < guess, guess, exp_mu), 1.0),
            (
                quotient,
                quotient_2,
                bought_at,
                mu,
                erfc,
                quotient_4,
                elapsed,
                cf,
                cp,
                difference,
                quotient_5,
                quotient_6,
                quotient_7,
                quotient_8,
                product_3,
                product_4,
                size,
            ),
        )
        choice_2 = _where(test, np.inf, root_2)
        rows[7 * _BATCH + index] = _within(choice_2, _where(test, 1.0, 1.0 + root_error_2))


@_batched
def _lognormal_bought_optimum_plain_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    sigma = given[0]
    mu = given[1]
    quotient_17 = given[2]
    quotient_5 = given[3]
    quotient_2 = given[4]
    quotient_18 = given[5]
    quotient_7 = given[6]
    quotient_19 = given[7]
    product_3 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_2 = anchor + offset
        log_t_2 = _log(t_2)
        difference_3 = log_t_2 - mu
        quotient_20 = difference_3 / sigma
        product_19 = difference_3 * difference_3
        product_20 = quotient_5 * product_19
        exp_3 = _exp(-product_20)
        product_21 = quotient_2 * difference_3
        erfc_3 = _erfc(product_21)
        quotient_21 = quotient_17 * exp_3 / erfc_3
        difference_4 = sigma + quotient_20 - quotient_21
        quotient_22 = quotient_18 * _exp(-(quotient_7 * product_19)) / (t_2 * (erfc_3 * erfc_3))
        quotient_23 = quotient_19 * (2.0 * log_t_2 - product_3) * exp_3 / (t_2 * erfc_3)
        # The rest bounds the error.
        size_3 = abs(log_t_2)
        sum_drift = _sum_drift(-mu, 0.0, log_t_2, 1.0)
        quotient_24 = _moderate(15.0 * product_21) / 15.0
        product_22 = (5.0 * quotient_24 + size_3 * quotient_2) * (2.0 + 2.0 * quotient_24)
        total_12 = _moderate_size(product_20) * (4.0 + (sum_drift + sum_drift)) + product_22
        total_13 = (
            sigma
            + (3.0 * abs(quotient_20) + size_3 / sigma)
            + quotient_21 * (1.0 + (14.5 + total_12))
        )
        rows[2 * _BATCH + index] = difference_4
        rows[3 * _BATCH + index] = t_2 * (1.0 / (sigma * t_2) - quotient_22 + quotient_23)
        rows[4 * _BATCH + index] = abs(difference_4) + total_13


@_batched
def _lognormal_bought_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    quotient_2 = given[1]
    bought_at = given[2]
    mu = given[3]
    erfc = given[4]
    quotient_4 = given[5]
    elapsed = given[6]
    cf = given[7]
    cp = given[8]
    difference = given[9]
    quotient_5 = given[10]
    quotient_6 = given[11]
    quotient_7 = given[12]
    quotient_8 = given[13]
    product_3 = given[14]
    product_4 = given[15]
    size = given[16]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        total = bought_at + wait
        log = _log(total)
        difference_2 = log - mu
        product_5 = quotient_2 * difference_2
        erfc_2 = _erfc(product_5)
        quotient_10 = erfc_2 / erfc
        integral, integral_scale, integral_error = _integrate(
            _lognormal_bought_optimum_plain_integrand_1,
            0.0,
            _where(~(cf <= cp), wait, 0.0),
            (quotient_2, bought_at, mu),
            (difference,),
        )
        exp = _exp(integral_scale)
        quotient_11 = integral * exp / erfc
        total_5 = elapsed + quotient_11
        product_9 = difference_2 * difference_2
        product_10 = quotient_5 * product_9
        exp_2 = _exp(-product_10)
        product_11 = quotient_4 * total_5 * exp_2
        product_12 = total * erfc_2
        quotient_12 = product_11 / product_12
        total_6 = quotient_10 - 1.0 + quotient_12
        product_13 = quotient * total_6
        log_3 = _log(product_13)
        product_14 = total * total
        quotient_13 = (
            quotient_6
            * total_5
            * _exp(-(quotient_7 * product_9))
            / (product_14 * (erfc_2 * erfc_2))
        )
        product_15 = product_14 * erfc_2
        quotient_14 = quotient_8 * total_5 * (2.0 * log - product_3) * exp_2 / product_15
        quotient_15 = wait * (quotient_13 - product_11 / product_15 - quotient_14) / total_6
        # The rest bounds the error.
        quotient_16 = _moderate(15.0 * product_5) / 15.0
        total_7 = 1.0 + abs(log)
        product_16 = (5.0 * quotient_16 + total_7 * quotient_2) * (2.0 + 2.0 * quotient_16)
        size_2 = abs(difference_2)
        total_8 = total_7 * size_2 + total_7 * (size_2 + 1.1102230246251565e-16 * total_7)
        total_9 = 6.0 * _moderate_size(product_10) + total_8 * quotient_5 + product_16
        product_17 = abs(quotient_11) * (11.0 + (product_4 + _moderate(integral_scale)))
        product_18 = (product_17 + integral_error * exp / erfc) * quotient_4 * exp_2
        total_10 = abs(quotient_12) * (1.0 + (19.5 + total_9)) + product_18 / product_12
        total_11 = 1.0 + (quotient_10 * (18.0 + (product_4 + product_16)) + total_10)
        rows[2 * _BATCH + index] = log_3
        rows[3 * _BATCH + index] = quotient_15
        rows[4 * _BATCH + index] = abs(log_3) + (4.0 + _relative(total_11 * size, product_13))


@_batched
def _lognormal_bought_optimum_plain_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient_2 = given[0]
    bought_at = given[1]
    mu = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_2 = _log(bought_at + t)
        product_6 = quotient_2 * (log_2 - mu)
        scaled_erfc = _scaled_erfc(product_6)
        maximum = _maximum(product_6, 0.0)
        product_7 = maximum * maximum
        negated = -product_7
        # The rest bounds the error.
        product_8 = (3.0 + abs(log_2)) * quotient_2
        total_2 = _where(maximum == product_6, product_8, 0.0) + _if_close(
            4.0 * abs(product_6) + product_8, product_6
        )
        total_3 = total_2 * maximum + total_2 * (maximum + 1.1102230246251565e-16 * total_2)
        total_4 = 2.0 * product_8 + _capped(9.0 * product_7 + total_3, negated)
        rows[2 * _BATCH + index] = scaled_erfc
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = scaled_erfc * (10.0 + total_4)


@_batched
def _lognormal_bought_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        mu = rows[0 * _BATCH + index]
        sigma = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        quotient = (cf - cp) / cp
        sqrt = math.sqrt(2.0)
        product = 0.5 * sqrt
        quotient_2 = product / sigma
        log_bought_at = _log(bought_at)
        quotient_3 = product * (log_bought_at - mu) / sigma
        scaled_erfc = _scaled_erfc(quotient_3)
        maximum = _maximum(quotient_3, 0.0)
        product_2 = maximum * maximum
        sqrt_2 = math.sqrt(3.141592653589793)
        quotient_4 = sqrt / (sqrt_2 * sigma)
        size = _size(elapsed, 0.0)
        quotient_5 = 1.0 / scaled_erfc
        exp_mu = _exp(mu)
        difference = exp_mu - bought_at
        product_3 = sigma * sigma
        quotient_6 = 0.5 / product_3
        quotient_7 = 2.0 / (3.141592653589793 * product_3)
        quotient_8 = 1.0 / product_3
        quotient_9 = product / (sqrt_2 * (product_3 * sigma))
        product_4 = 2.0 * mu
        quotient_10 = abs(log_bought_at) * product / sigma
        total = _where(maximum == quotient_3, quotient_10, 0.0) + _if_close(
            4.0 * abs(quotient_3) + quotient_10, quotient_3
        )
        total_2 = total * maximum + total * (maximum + 1.1102230246251565e-16 * total)
        total_3 = 9.0 * product_2 + total_2
        product_5 = 2.0 * quotient_10
        total_4 = _capped(total_3, product_2) + product_5
        size_2 = abs(quotient)
        test_2 = ~test
        choice = _where(test_2, 0.0, 1.0)
        quotient_17 = sqrt / sqrt_2
        quotient_18 = 2.0 / (3.141592653589793 * sigma)
        quotient_19 = product / (sqrt_2 * product_3)
        root, root_error = _find_root(
            _lognormal_bought_optimum_careful_equation_2,
            choice,
            _where(test_2, np.inf, 1.0),
            _where(test_2, exp_mu, 1.0),
            (
                sigma,
                mu,
                quotient_17,
                quotient_2,
                quotient_6,
                quotient_18,
                quotient_8,
                quotient_19,
                product_4,
            ),
        )
        root_2, root_error_2 = _find_root(
            _lognormal_bought_optimum_careful_equation_1,
            choice,
            _where(test_2, _maximum(0.0, root - bought_at), 1.0),
            _where(test_2, _where(0.0 < guess, guess, exp_mu), 1.0),
            (
                quotient,
                quotient_2,
                bought_at,
                mu,
                scaled_erfc,
                product_2,
                quotient_4,
                elapsed,
                size,
                quotient_5,
                cf,
                cp,
                difference,
                quotient_6,
                quotient_7,
                quotient_8,
                quotient_9,
                product_4,
                total_4,
                product_5,
                total_3,
                size_2,
            ),
        )
        choice_2 = _where(test, np.inf, root_2)
        # The rest bounds the error.
        result = _checked(choice_2, choice_2 * _where(test, 1.0, 1.0 + root_error_2))
        rows[7 * _BATCH + index] = result


@_batched
def _lognormal_bought_optimum_careful_equation_2(count: int, rows: _Memory, given: _Memory) -> None:
    sigma = given[0]
    mu = given[1]
    quotient_17 = given[2]
    quotient_2 = given[3]
    quotient_6 = given[4]
    quotient_18 = given[5]
    quotient_8 = given[6]
    quotient_19 = given[7]
    product_4 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_2 = anchor + offset
        log_t_2 = _log(t_2)
        difference_7 = log_t_2 - mu
        quotient_20 = difference_7 / sigma
        product_39 = quotient_2 * difference_7
        scaled_erfc_4 = _scaled_erfc(product_39)
        maximum_6 = _maximum(product_39, 0.0)
        product_40 = maximum_6 * maximum_6
        product_41 = difference_7 * difference_7
        product_42 = quotient_6 * product_41
        difference_8 = product_40 - product_42
        value_2 = _scaled(-(quotient_17 / scaled_erfc_4), difference_8)
        total_32 = sigma + quotient_20 + value_2
        value_3 = _scaled(
            -(quotient_18 / (t_2 * (scaled_erfc_4 * scaled_erfc_4))),
            2.0 * product_40 - quotient_8 * product_41,
        )
        product_43 = 2.0 * log_t_2
        product_44 = t_2 * scaled_erfc_4
        quotient_21 = quotient_19 * (product_43 - product_4) / product_44
        value_4 = _if_certain(
            _scaled(quotient_21, difference_8),
            quotient_21,
            abs(product_43) * quotient_19 / product_44,
        )
        # The rest bounds the error.
        size_4 = abs(log_t_2)
        product_45 = size_4 * quotient_2
        total_33 = _where(maximum_6 == product_39, product_45, 0.0) + _if_close(
            4.0 * abs(product_39) + product_45, product_39
        )
        total_34 = total_33 * maximum_6 + total_33 * (maximum_6 + 1.1102230246251565e-16 * total_33)
        size_5 = abs(difference_7)
        total_35 = size_4 * size_5 + size_4 * (size_5 + 1.1102230246251565e-16 * size_4)
        total_36 = 9.0 * product_40 + total_34 + (6.0 * product_42 + total_35 * quotient_6)
        total_37 = _capped(abs(difference_8) + total_36, difference_8) + 2.0 * product_45
        total_38 = (
            sigma
            + (3.0 * abs(quotient_20) + size_4 / sigma)
            + abs(value_2) * (2.0 + (14.5 + total_37))
        )
        rows[2 * _BATCH + index] = total_32
        rows[3 * _BATCH + index] = t_2 * (1.0 / (sigma * t_2) + value_3 + value_4)
        rows[4 * _BATCH + index] = abs(total_32) + total_38


@_batched
def _lognormal_bought_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    quotient_2 = given[1]
    bought_at = given[2]
    mu = given[3]
    scaled_erfc = given[4]
    product_2 = given[5]
    quotient_4 = given[6]
    elapsed = given[7]
    size = given[8]
    quotient_5 = given[9]
    cf = given[10]
    cp = given[11]
    difference = given[12]
    quotient_6 = given[13]
    quotient_7 = given[14]
    quotient_8 = given[15]
    quotient_9 = given[16]
    product_4 = given[17]
    total_4 = given[18]
    product_5 = given[19]
    total_3 = given[20]
    size_2 = given[21]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        total_5 = bought_at + wait
        log = _log(total_5)
        difference_2 = log - mu
        product_6 = quotient_2 * difference_2
        scaled_erfc_2 = _scaled_erfc(product_6)
        quotient_11 = scaled_erfc_2 / scaled_erfc
        maximum_2 = _maximum(product_6, 0.0)
        product_7 = maximum_2 * maximum_2
        difference_3 = product_2 - product_7
        integral, integral_scale, integral_error = _integrate(
            _lognormal_bought_optimum_careful_integrand_1,
            0.0,
            _where(~(cf <= cp), wait, 0.0),
            (quotient_2, bought_at, mu),
            (difference,),
        )
        product_11 = quotient_5 * integral
        total_9 = product_2 + integral_scale
        scale = _common_scale(_maximum(size, _size(product_11, total_9)))
        product_12 = elapsed * _shifted(0.0, scale)
        weight = _shifted(total_9, scale)
        product_13 = product_11 * weight
        total_10 = product_12 + product_13
        product_14 = quotient_4 * total_10
        product_15 = total_5 * scaled_erfc_2
        quotient_12 = product_14 / product_15
        product_16 = difference_2 * difference_2
        product_17 = quotient_6 * product_16
        difference_4 = product_7 - product_17
        total_11 = scale + difference_4
        maximum_4 = _maximum(
            _maximum(0.0, _size(quotient_11, difference_3)), _size(quotient_12, total_11)
        )
        scale_2 = _common_scale(maximum_4)
        product_18 = quotient_11 * _shifted(difference_3, scale_2)
        weight_2 = _shifted(0.0, scale_2)
        weight_3 = _shifted(total_11, scale_2)
        product_19 = quotient_12 * weight_3
        total_12 = product_18 - weight_2 + product_19
        product_20 = quotient * total_12
        log_3 = _log(product_20)
        total_13 = log_3 + scale_2
        product_21 = total_5 * total_5
        product_22 = product_21 * (scaled_erfc_2 * scaled_erfc_2)
        quotient_13 = quotient_7 * total_10 / product_22
        product_23 = 2.0 * product_7
        product_24 = quotient_8 * product_16
        difference_5 = product_23 - product_24
        total_14 = scale + difference_5
        product_25 = product_21 * scaled_erfc_2
        quotient_14 = product_14 / product_25
        maximum_5 = _maximum(_size(quotient_13, total_14), _size(-quotient_14, total_11))
        product_26 = quotient_9 * total_10
        product_27 = 2.0 * log
        difference_6 = product_27 - product_4
        quotient_15 = product_26 * difference_6 / product_25
        scale_3 = _common_scale(_maximum(maximum_5, _size(-quotient_15, total_11)))
        weight_4 = _shifted(total_14, scale_3)
        product_28 = quotient_13 * weight_4
        weight_5 = _shifted(total_11, scale_3)
        product_29 = quotient_14 * weight_5
        product_30 = quotient_15 * weight_5
        quotient_16 = wait * (product_28 - product_29 - product_30) / total_12
        total_15 = 1.0 + abs(log)
        product_31 = total_15 * quotient_2
        total_16 = _where(maximum_2 == product_6, product_31, 0.0) + _if_close(
            4.0 * abs(product_6) + product_31, product_6
        )
        total_17 = total_16 * maximum_2 + total_16 * (maximum_2 + 1.1102230246251565e-16 * total_16)
        size_3 = abs(difference_2)
        total_18 = total_15 * size_3 + total_15 * (size_3 + 1.1102230246251565e-16 * total_15)
        total_19 = 9.0 * product_23 + 2.0 * total_17 + (6.0 * product_24 + total_18 * quotient_8)
        total_20 = _capped(abs(difference_5) + total_19, difference_5) + _capped(
            abs(total_14), total_14
        )
        product_32 = 2.0 * product_31
        product_33 = abs(product_28) * (34.0 + (total_20 + (product_32 + product_32)))
        product_34 = abs(product_13) * (13.0 + (total_4 + _capped(abs(total_9), total_9)))
        total_21 = product_12 + (product_34 + integral_error * quotient_5 * weight)
        total_22 = 9.0 * product_7 + total_17
        total_23 = abs(difference_4) + (total_22 + (6.0 * product_17 + total_18 * quotient_6))
        total_24 = _capped(total_23, difference_4) + _capped(abs(total_11), total_11)
        total_25 = total_24 + product_32
        product_35 = total_21 * quotient_4
        total_26 = abs(product_29) * (2.0 + (21.5 + total_25)) + product_35 / product_25 * weight_5
        total_27 = product_33 + total_21 * quotient_7 / product_22 * weight_4 + total_26
        product_36 = total_21 * quotient_9
        product_37 = (2.0 + abs(product_27)) * (
            abs(product_26) + 1.1102230246251565e-16 * product_36
        )
        product_38 = (product_36 * abs(difference_6) + product_37) / product_25 * weight_5
        total_28 = total_27 + (abs(product_30) * (2.0 + (25.5 + total_25)) + product_38)
        value = _if_certain(
            _scaled(quotient_16, scale_3 - scale_2), quotient_16, total_28 * wait / abs(total_12)
        )
        # The rest bounds the error.
        drift = _capped(abs(difference_3) + (total_3 + total_22), difference_3)
        total_29 = 2.0 * weight_2 + product_18 * (23.0 + (product_5 + (product_32 + drift)))
        total_30 = abs(product_19) * (2.0 + (19.5 + total_25)) + product_35 / product_15 * weight_3
        total_31 = 4.0 + _relative((total_29 + total_30) * size_2, product_20) + abs(log_3)
        rows[2 * _BATCH + index] = total_13
        rows[3 * _BATCH + index] = value
        rows[4 * _BATCH + index] = abs(total_13) + total_31


@_batched
def _lognormal_bought_optimum_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient_2 = given[0]
    bought_at = given[1]
    mu = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_2 = _log(bought_at + t)
        product_8 = quotient_2 * (log_2 - mu)
        scaled_erfc_3 = _scaled_erfc(product_8)
        maximum_3 = _maximum(product_8, 0.0)
        product_9 = maximum_3 * maximum_3
        negated = -product_9
        # The rest bounds the error.
        product_10 = (3.0 + abs(log_2)) * quotient_2
        total_6 = _where(maximum_3 == product_8, product_10, 0.0) + _if_close(
            4.0 * abs(product_8) + product_10, product_8
        )
        total_7 = total_6 * maximum_3 + total_6 * (maximum_3 + 1.1102230246251565e-16 * total_6)
        total_8 = 2.0 * product_10 + _capped(9.0 * product_9 + total_7, negated)
        rows[2 * _BATCH + index] = scaled_erfc_3
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = scaled_erfc_3 * (10.0 + total_8)


def exponential_to_failure_cost_rate(scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_to_failure_cost_rate = cf/(elapsed + scale)

    Operations: 1 addition, 1 multiplication.
    """
    return _run(
        [_exponential_to_failure_cost_rate_careful],
        [scale, elapsed, cf],
        exact=_in_decimals(_exponential_to_failure_cost_rate_exact),
    )


@_batched
def _exponential_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale = rows[0 * _BATCH + index]
        elapsed = rows[1 * _BATCH + index]
        cf = rows[2 * _BATCH + index]
        quotient = cf / (elapsed + scale)
        rows[3 * _BATCH + index] = _checked(quotient, 2.0 * quotient)


def _exponential_to_failure_cost_rate_exact(scale: Decimal, elapsed: Decimal, cf: Decimal) -> tuple:
    return (cf / _decimal_sum(elapsed, scale),)


def exponential_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_exponential_to_failure_one_cycle_rate_careful], [])


@_batched
def _exponential_to_failure_one_cycle_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def exponential_bought_to_failure_cost_rate(
    scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_bought_to_failure_cost_rate = cf/(elapsed +
    exp(bought_at/scale)*Integral(exp(-(bought_at + t)/scale), (t, 0, oo)))

    Operations: 4 additions, 6 multiplications, 7 function calls, 1 integral.
    """
    return _run([_exponential_bought_to_failure_cost_rate_careful], [scale, bought_at, elapsed, cf])


@_batched
def _exponential_bought_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        scale = rows[0 * _BATCH + index]
        bought_at = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        quotient = 1.0 / scale
        integral, integral_scale, integral_error = _integrate(
            _exponential_bought_to_failure_cost_rate_careful_integrand_1,
            0.0,
            np.inf,
            (quotient, bought_at),
            (),
        )
        quotient_2 = bought_at / scale
        total = integral_scale + quotient_2
        scale_2 = _common_scale(_maximum(_size(elapsed, 0.0), _size(integral, total)))
        product_2 = elapsed * _shifted(0.0, scale_2)
        weight = _shifted(total, scale_2)
        product_3 = integral * weight
        total_2 = product_2 + product_3
        value = _scaled(cf / total_2, -scale_2)
        # The rest bounds the error.
        total_3 = 1.0 + (_capped(quotient_2, quotient_2) + _capped(abs(total), total))
        total_4 = product_2 + (abs(product_3) * total_3 + integral_error * weight)
        result = _checked(value, abs(value) * (3.0 + _relative(total_4, total_2)))
        rows[4 * _BATCH + index] = result


@_batched
def _exponential_bought_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient = given[0]
    bought_at = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product = quotient * (bought_at + t)
        negated = -product
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(5.0 * product, negated)


def exponential_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_exponential_bought_to_failure_one_cycle_rate_careful], [])


@_batched
def _exponential_bought_to_failure_one_cycle_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def exponential_cost_rate(
    scale: ArrayLike, elapsed: ArrayLike, cp: ArrayLike, cf: ArrayLike, wait: ArrayLike
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_cost_rate = (cp + (1 - exp(-wait/scale))*(cf - cp))/(elapsed + scale*(1 -
    exp(-wait/scale)))

    Operations: 3 additions, 5 multiplications, 3 function calls.
    """
    return _run(
        [_exponential_cost_rate_plain, _exponential_cost_rate_careful],
        [scale, elapsed, cp, cf, wait],
        exact=_in_decimals(_exponential_cost_rate_exact),
    )


@_batched
def _exponential_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale = rows[0 * _BATCH + index]
        elapsed = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        wait = rows[4 * _BATCH + index]
        negated = -(wait / scale)
        complement = _complement(_exp(negated), negated)
        product = complement * (cf - cp)
        choice = _where(1.0 / scale == 0.0, -wait, -(scale * complement))
        quotient = (cp + product) / (elapsed - choice)
        # The rest bounds the error.
        total = _sum_drift(cp, 0.0, product, 43.0) + _sum_drift(elapsed, 0.0, -choice, 42.0)
        rows[5 * _BATCH + index] = _within(quotient, 1.0 + total)


@_batched
def _exponential_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale = rows[0 * _BATCH + index]
        elapsed = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        wait = rows[4 * _BATCH + index]
        one_minus_exp = _one_minus_exp(-(wait / scale))
        product = one_minus_exp * (cf - cp)
        choice = _where(1.0 / scale == 0.0, -wait, -(scale * one_minus_exp))
        difference = elapsed - choice
        quotient = (cp + product) / difference
        # The rest bounds the error.
        product_2 = abs(quotient) * (3.0 + _relative(4.0 * abs(choice), difference))
        result = _checked(quotient, product_2 + 5.0 * abs(product) / abs(difference))
        rows[5 * _BATCH + index] = result


def _exponential_cost_rate_exact(
    scale: Decimal, elapsed: Decimal, cp: Decimal, cf: Decimal, wait: Decimal
) -> tuple:
    return (
        _decimal_sum(cp, _decimal_sum(Decimal(1), -(-(wait / scale)).exp()) * _decimal_sum(cf, -cp))
        / _decimal_sum(elapsed, scale * _decimal_sum(Decimal(1), -(-(wait / scale)).exp())),
    )


def exponential_one_cycle_rate() -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_exponential_one_cycle_rate_careful], [])


@_batched
def _exponential_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def exponential_optimum(cp: ArrayLike, cf: ArrayLike) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_optimum = Piecewise((oo, cf <= cp), (0, True))

    Operations: 1 function call.
    """
    return _run(
        [_exponential_optimum_careful], [cp, cf], exact=_in_decimals(_exponential_optimum_exact)
    )


@_batched
def _exponential_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        cp = rows[0 * _BATCH + index]
        cf = rows[1 * _BATCH + index]
        choice = _where(cf <= cp, np.inf, 0.0)
        rows[2 * _BATCH + index] = _checked(choice, choice)


def _exponential_optimum_exact(cp: Decimal, cf: Decimal) -> tuple:
    return (Decimal("inf") if cf <= cp else Decimal(0),)


def exponential_bought_cost_rate(
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_bought_cost_rate = (cp + (cf - cp)*(-exp(bought_at/scale)*exp(-(bought_at +
    wait)/scale) + 1))/(elapsed + exp(bought_at/scale)*Integral(exp(-(bought_at + t)/scale),
    (t, 0, wait)))

    Operations: 20 additions, 24 multiplications, 36 function calls, 1 integral.
    """
    return _run([_exponential_bought_cost_rate_careful], [scale, bought_at, elapsed, cp, cf, wait])


@_batched
def _exponential_bought_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        scale = rows[0 * _BATCH + index]
        bought_at = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        total = bought_at + wait
        quotient = wait / total
        log1p = _log1p(-quotient)
        expm1 = _expm1(log1p)
        product = total * expm1
        total_2 = 2.0 * abs(log1p) + abs(_times(2.0 * quotient, abs(1.0 / (1.0 - quotient))))
        product_2 = abs(_times(total_2, abs(1.0 + expm1))) * total
        difference = bought_at - total
        test = 4.0 * abs(product) + product_2 < abs(difference) + total
        quotient_2 = _where(test, product, difference) / scale
        difference_2 = cf - cp
        product_3 = _exp_gap(quotient_2) * difference_2
        maximum = _maximum(quotient_2, 0.0)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(-product_3, maximum)))
        product_4 = cp * _shifted(0.0, scale_2)
        weight = _shifted(maximum, scale_2)
        product_5 = product_3 * weight
        quotient_3 = 1.0 / scale
        integral, integral_scale, integral_error = _integrate(
            _exponential_bought_cost_rate_careful_integrand_1,
            0.0,
            wait,
            (quotient_3, bought_at),
            (),
        )
        quotient_4 = bought_at / scale
        total_3 = integral_scale + quotient_4
        scale_3 = _common_scale(_maximum(_size(elapsed, 0.0), _size(integral, total_3)))
        product_7 = elapsed * _shifted(0.0, scale_3)
        weight_2 = _shifted(total_3, scale_3)
        product_8 = integral * weight_2
        total_4 = product_7 + product_8
        quotient_5 = (product_4 - product_5) / total_4
        difference_3 = scale_2 - scale_3
        quotient_6 = _where(test, product_2, total) / scale
        total_5 = _where(maximum == quotient_2, quotient_6, 0.0) + _if_close(
            5.0 * abs(quotient_2) + quotient_6, quotient_2
        )
        product_9 = abs(product_5) * (10.0 + _capped(5.0 * maximum + total_5, maximum))
        total_6 = product_4 + (product_9 + quotient_6 * abs(difference_2) * weight)
        quotient_7 = total_6 / abs(total_4)
        value = _if_certain(_scaled(quotient_5, difference_3), quotient_5, quotient_7)
        # The rest bounds the error.
        total_7 = _capped(quotient_4, quotient_4) + _capped(abs(total_3), total_3)
        total_8 = product_7 + (abs(product_8) * (1.0 + total_7) + integral_error * weight_2)
        total_9 = _relative(total_8, total_4) + _capped(abs(difference_3), difference_3)
        total_10 = abs(value) * (4.0 + total_9) + _scaled(quotient_7, difference_3)
        rows[6 * _BATCH + index] = _checked(value, total_10)


@_batched
def _exponential_bought_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    quotient_3 = given[0]
    bought_at = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_6 = quotient_3 * (bought_at + t)
        negated = -product_6
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(5.0 * product_6, negated)


def exponential_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_exponential_bought_one_cycle_rate_careful], [])


@_batched
def _exponential_bought_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def exponential_bought_optimum(cp: ArrayLike, cf: ArrayLike) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    exponential_bought_optimum = Piecewise((oo, cf <= cp), (0, True))

    Operations: 1 function call.
    """
    return _run(
        [_exponential_bought_optimum_careful],
        [cp, cf],
        exact=_in_decimals(_exponential_bought_optimum_exact),
    )


@_batched
def _exponential_bought_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        cp = rows[0 * _BATCH + index]
        cf = rows[1 * _BATCH + index]
        choice = _where(cf <= cp, np.inf, 0.0)
        rows[2 * _BATCH + index] = _checked(choice, choice)


def _exponential_bought_optimum_exact(cp: Decimal, cf: Decimal) -> tuple:
    return (Decimal("inf") if cf <= cp else Decimal(0),)


def gompertz_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_to_failure_cost_rate = cf/(elapsed + Integral(exp(-shape*(exp(t/scale) - 1)), (t,
    0, oo)))

    Operations: 2 additions, 5 multiplications, 8 function calls, 1 integral.
    """
    return _run([_gompertz_to_failure_cost_rate_careful], [shape, scale, elapsed, cf])


@_batched
def _gompertz_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        integral, integral_scale, integral_error = _integrate(
            _gompertz_to_failure_cost_rate_careful_integrand_1, 0.0, np.inf, (shape, scale), ()
        )
        maximum = _maximum(_size(elapsed, 0.0), _size(integral, integral_scale))
        scale_2 = _common_scale(maximum)
        product_2 = elapsed * _shifted(0.0, scale_2)
        weight = _shifted(integral_scale, scale_2)
        product_3 = integral * weight
        total_2 = product_2 + product_3
        value = _scaled(cf / total_2, -scale_2)
        # The rest bounds the error.
        relative = _relative(product_2 + (abs(product_3) + integral_error * weight), total_2)
        rows[4 * _BATCH + index] = _checked(value, abs(value) * (3.0 + relative))


@_batched
def _gompertz_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    scale = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient = t / scale
        expm1 = _expm1(quotient)
        product = shape * expm1
        negated = -product
        # The rest bounds the error.
        total = 3.0 * abs(product) + abs(_times(3.0 * quotient, abs(1.0 + expm1))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(total, negated)


def gompertz_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf and bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gompertz_to_failure_one_cycle_rate_careful], [])


@_batched
def _gompertz_to_failure_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def gompertz_bought_to_failure_cost_rate(
    shape: ArrayLike, scale: ArrayLike, bought_at: ArrayLike, elapsed: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_bought_to_failure_cost_rate = cf/(elapsed + exp(shape*(exp(bought_at/scale) -
    1))*Integral(exp(-shape*(exp((bought_at + t)/scale) - 1)), (t, 0, oo)))

    Operations: 4 additions, 7 multiplications, 9 function calls, 1 integral.
    """
    return _run(
        [_gompertz_bought_to_failure_cost_rate_careful], [shape, scale, bought_at, elapsed, cf]
    )


@_batched
def _gompertz_bought_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        integral, integral_scale, integral_error = _integrate(
            _gompertz_bought_to_failure_cost_rate_careful_integrand_1,
            0.0,
            np.inf,
            (shape, bought_at, scale),
            (),
        )
        quotient_2 = bought_at / scale
        expm1_2 = _expm1(quotient_2)
        product_2 = shape * expm1_2
        total_2 = integral_scale + product_2
        scale_2 = _common_scale(_maximum(_size(elapsed, 0.0), _size(integral, total_2)))
        product_3 = elapsed * _shifted(0.0, scale_2)
        weight = _shifted(total_2, scale_2)
        product_4 = integral * weight
        total_3 = product_3 + product_4
        value = _scaled(cf / total_3, -scale_2)
        # The rest bounds the error.
        total_4 = 3.0 * abs(product_2) + abs(_times(quotient_2, abs(1.0 + expm1_2))) * shape
        total_5 = 1.0 + (_capped(total_4, product_2) + _capped(abs(total_2), total_2))
        total_6 = product_3 + (abs(product_4) * total_5 + integral_error * weight)
        result = _checked(value, abs(value) * (3.0 + _relative(total_6, total_3)))
        rows[5 * _BATCH + index] = result


@_batched
def _gompertz_bought_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient = (bought_at + t) / scale
        expm1 = _expm1(quotient)
        product = shape * expm1
        negated = -product
        # The rest bounds the error.
        total = 3.0 * abs(product) + abs(_times(4.0 * quotient, abs(1.0 + expm1))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(total, negated)


def gompertz_bought_to_failure_one_cycle_rate() -> _Real:
    """one_cycle_rate, for wait = inf.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_bought_to_failure_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gompertz_bought_to_failure_one_cycle_rate_careful], [])


@_batched
def _gompertz_bought_to_failure_one_cycle_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def gompertz_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_cost_rate = (cp + (1 - exp(-shape*(exp(wait/scale) - 1)))*(cf - cp))/(elapsed +
    Integral(exp(-shape*(exp(t/scale) - 1)), (t, 0, wait)))

    Operations: 17 additions, 18 multiplications, 37 function calls, 1 integral.
    """
    return _run([_gompertz_cost_rate_careful], [shape, scale, elapsed, cp, cf, wait])


@_batched
def _gompertz_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        wait = rows[5 * _BATCH + index]
        quotient = wait / scale
        expm1 = _expm1(quotient)
        product = shape * expm1
        size = abs(product)
        test = size < 1e-100
        negated = -product
        choice = _where(test, -(shape * _exp_gap(quotient)), _exp_gap(negated))
        difference = cf - cp
        product_2 = choice * difference
        maximum = _maximum(quotient, 0.0)
        maximum_2 = _maximum(negated, 0.0)
        total = _where(test, maximum, 0.0) + maximum_2
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(-product_2, total)))
        product_3 = cp * _shifted(0.0, scale_2)
        weight = _shifted(total, scale_2)
        product_4 = product_2 * weight
        integral, integral_scale, integral_error = _integrate(
            _gompertz_cost_rate_careful_integrand_1, 0.0, wait, (shape, scale), ()
        )
        maximum_3 = _maximum(_size(elapsed, 0.0), _size(integral, integral_scale))
        scale_3 = _common_scale(maximum_3)
        product_6 = elapsed * _shifted(0.0, scale_3)
        weight_2 = _shifted(integral_scale, scale_3)
        product_7 = integral * weight_2
        total_3 = product_6 + product_7
        quotient_3 = (product_3 - product_4) / total_3
        difference_2 = scale_2 - scale_3
        total_4 = 4.0 + _capped(maximum + _if_close(quotient, quotient), maximum)
        product_8 = abs(_times(quotient, abs(1.0 + expm1))) * shape
        total_5 = _where(maximum_2 == negated, product_8, 0.0) + _if_close(
            3.0 * size + product_8, negated
        )
        total_6 = _where(test, total_4, 5.0) + _capped(3.0 * maximum_2 + total_5, maximum_2)
        total_7 = (
            abs(product_4) * (3.0 + (total_6 + _capped(total, total)))
            + _where(test, 0.0, product_8) * abs(difference) * weight
        )
        quotient_4 = (product_3 + total_7) / abs(total_3)
        value = _if_certain(_scaled(quotient_3, difference_2), quotient_3, quotient_4)
        # The rest bounds the error.
        relative = _relative(product_6 + (abs(product_7) + integral_error * weight_2), total_3)
        product_9 = abs(value) * (4.0 + (relative + _capped(abs(difference_2), difference_2)))
        result = _checked(value, product_9 + _scaled(quotient_4, difference_2))
        rows[6 * _BATCH + index] = result


@_batched
def _gompertz_cost_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    scale = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_2 = t / scale
        expm1_2 = _expm1(quotient_2)
        product_5 = shape * expm1_2
        negated_2 = -product_5
        # The rest bounds the error.
        total_2 = 3.0 * abs(product_5) + abs(_times(3.0 * quotient_2, abs(1.0 + expm1_2))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated_2
        rows[4 * _BATCH + index] = _capped(total_2, negated_2)


def gompertz_one_cycle_rate() -> _Real:
    """one_cycle_rate, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gompertz_one_cycle_rate_careful], [])


@_batched
def _gompertz_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def gompertz_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum, for bought_at = 0.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_optimum = Piecewise((oo, cf <= cp), (Root(log((cf - cp)*(-1 +
    exp(-shape*(exp(wait/scale) - 1)) + shape*(elapsed + Integral(exp(-shape*(exp(t/scale) -
    1)), (t, 0, wait)))*exp(wait/scale)/scale)/cp), wait, 0, oo, Piecewise((guess, guess > 0),
    (scale*log(1 + 1/shape), True))), True))

    Operations: 5 additions, 18 multiplications, 15 function calls, 1 integral, 1 root.
    """
    return _run(
        [_gompertz_optimum_plain, _gompertz_optimum_careful], [shape, scale, elapsed, cp, cf, guess]
    )


@_batched
def _gompertz_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        quotient = (cf - cp) / cp
        quotient_2 = shape / scale
        quotient_3 = shape / (scale * scale)
        size = abs(quotient)
        test_2 = ~test
        choice = _where(test_2, _where(0.0 < guess, guess, scale * _log1p(1.0 / shape)), 1.0)
        root, root_error = _find_root(
            _gompertz_optimum_plain_equation_1,
            _where(test_2, 0.0, 1.0),
            _where(test_2, np.inf, 1.0),
            choice,
            (quotient, quotient_2, elapsed, cf, cp, shape, scale, quotient_3, size),
        )
        choice_2 = _where(test, np.inf, root)
        rows[6 * _BATCH + index] = _within(choice_2, _where(test, 1.0, 1.0 + root_error))


@_batched
def _gompertz_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    quotient_2 = given[1]
    elapsed = given[2]
    cf = given[3]
    cp = given[4]
    shape = given[5]
    scale = given[6]
    quotient_3 = given[7]
    size = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        integral, integral_scale, integral_error = _integrate(
            _gompertz_optimum_plain_integrand_1,
            0.0,
            _where(~(cf <= cp), wait, 0.0),
            (shape, scale),
            (),
        )
        exp = _exp(integral_scale)
        product_2 = integral * exp
        total_2 = elapsed + product_2
        quotient_5 = wait / scale
        exp_2 = _exp(quotient_5)
        product_3 = quotient_2 * total_2 * exp_2
        product_4 = shape * _complement(exp_2, quotient_5)
        complement = _complement(_exp(product_4), product_4)
        difference = product_3 - complement
        product_5 = quotient * difference
        log = _log(product_5)
        # The rest bounds the error.
        bound = _moderate_size(quotient_5)
        total_3 = abs(product_2) * (2.0 + _moderate(integral_scale)) + integral_error * exp
        total_4 = abs(product_3) * (5.0 + bound) + total_3 * quotient_2 * exp_2
        product_6 = abs(complement) * (40.0 + (1.0 + _moderate(product_4)) * (42.0 + bound))
        total_5 = abs(log) + (4.0 + _relative((total_4 + product_6) * size, product_5))
        rows[2 * _BATCH + index] = log
        rows[3 * _BATCH + index] = quotient_3 * wait * total_2 * exp_2 / difference
        rows[4 * _BATCH + index] = total_5


@_batched
def _gompertz_optimum_plain_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    scale = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_4 = t / scale
        expm1 = _expm1(quotient_4)
        product = shape * expm1
        negated = -product
        # The rest bounds the error.
        total = 3.0 * abs(product) + abs(_times(3.0 * quotient_4, abs(1.0 + expm1))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(total, negated)


@_batched
def _gompertz_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        elapsed = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        guess = rows[5 * _BATCH + index]
        test = cf <= cp
        quotient = (cf - cp) / cp
        quotient_2 = shape / scale
        size = _size(elapsed, 0.0)
        quotient_3 = shape / (scale * scale)
        size_2 = abs(quotient)
        test_3 = ~test
        quotient_7 = 1.0 / shape
        choice_2 = _where(quotient_7 < 0.5, _log1p(quotient_7), _log(1.0 + quotient_7))
        choice_3 = _where(test_3, _where(0.0 < guess, guess, scale * choice_2), 1.0)
        root, root_error = _find_root(
            _gompertz_optimum_careful_equation_1,
            _where(test_3, 0.0, 1.0),
            _where(test_3, np.inf, 1.0),
            choice_3,
            (quotient, quotient_2, elapsed, size, cf, cp, shape, scale, quotient_3, size_2),
        )
        choice_4 = _where(test, np.inf, root)
        # The rest bounds the error.
        result = _checked(choice_4, choice_4 * _where(test, 1.0, 1.0 + root_error))
        rows[6 * _BATCH + index] = result


@_batched
def _gompertz_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    quotient_2 = given[1]
    elapsed = given[2]
    size = given[3]
    cf = given[4]
    cp = given[5]
    shape = given[6]
    scale = given[7]
    quotient_3 = given[8]
    size_2 = given[9]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        integral, integral_scale, integral_error = _integrate(
            _gompertz_optimum_careful_integrand_1,
            0.0,
            _where(~(cf <= cp), wait, 0.0),
            (shape, scale),
            (),
        )
        scale_2 = _common_scale(_maximum(size, _size(integral, integral_scale)))
        product_2 = elapsed * _shifted(0.0, scale_2)
        weight = _shifted(integral_scale, scale_2)
        product_3 = integral * weight
        total_2 = product_2 + product_3
        product_4 = quotient_2 * total_2
        quotient_5 = wait / scale
        total_3 = scale_2 + quotient_5
        expm1_2 = _expm1(quotient_5)
        product_5 = shape * expm1_2
        size_3 = abs(product_5)
        test_2 = size_3 < 1e-100
        negated_2 = -product_5
        choice = _where(test_2, -(shape * _exp_gap(quotient_5)), _exp_gap(negated_2))
        maximum = _maximum(quotient_5, 0.0)
        maximum_2 = _maximum(negated_2, 0.0)
        total_4 = _where(test_2, maximum, 0.0) + maximum_2
        scale_3 = _common_scale(_maximum(_size(product_4, total_3), _size(choice, total_4)))
        weight_2 = _shifted(total_3, scale_3)
        product_6 = product_4 * weight_2
        weight_3 = _shifted(total_4, scale_3)
        product_7 = choice * weight_3
        total_5 = product_6 + product_7
        product_8 = quotient * total_5
        log = _log(product_8)
        total_6 = log + scale_3
        product_9 = quotient_3 * wait
        quotient_6 = product_9 * total_2 / total_5
        total_7 = product_2 + (abs(product_3) + integral_error * weight)
        value = _if_certain(
            _scaled(quotient_6, total_3 - scale_3), quotient_6, total_7 * product_9 / abs(total_5)
        )
        # The rest bounds the error.
        total_8 = _capped(quotient_5, quotient_5) + _capped(abs(total_3), total_3)
        total_9 = abs(product_6) * (4.0 + total_8) + total_7 * quotient_2 * weight_2
        drift = _capped(maximum + _if_close(quotient_5, quotient_5), maximum)
        product_10 = abs(_times(quotient_5, abs(1.0 + expm1_2))) * shape
        total_10 = _where(maximum_2 == negated_2, product_10, 0.0) + _if_close(
            3.0 * size_3 + product_10, negated_2
        )
        total_11 = _where(test_2, 4.0 + drift, 5.0) + _capped(3.0 * maximum_2 + total_10, maximum_2)
        product_11 = abs(product_7) * (1.0 + (total_11 + _capped(total_4, total_4)))
        total_12 = total_9 + (product_11 + _where(test_2, 0.0, product_10) * weight_3)
        total_13 = abs(total_6) + (4.0 + _relative(total_12 * size_2, product_8) + abs(log))
        rows[2 * _BATCH + index] = total_6
        rows[3 * _BATCH + index] = value
        rows[4 * _BATCH + index] = total_13


@_batched
def _gompertz_optimum_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    scale = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_4 = t / scale
        expm1 = _expm1(quotient_4)
        product = shape * expm1
        negated = -product
        # The rest bounds the error.
        total = 3.0 * abs(product) + abs(_times(3.0 * quotient_4, abs(1.0 + expm1))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(total, negated)


def gompertz_bought_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wait: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_bought_cost_rate = (cp + (cf - cp)*(-exp(shape*(exp(bought_at/scale) -
    1))*exp(-shape*(exp((bought_at + wait)/scale) - 1)) + 1))/(elapsed +
    exp(shape*(exp(bought_at/scale) - 1))*Integral(exp(-shape*(exp((bought_at + t)/scale) -
    1)), (t, 0, wait)))

    Operations: 57 additions, 40 multiplications, 98 function calls, 1 integral.
    """
    return _run(
        [_gompertz_bought_cost_rate_careful], [shape, scale, bought_at, elapsed, cp, cf, wait]
    )


@_batched
def _gompertz_bought_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        wait = rows[6 * _BATCH + index]
        quotient = (bought_at + wait) / scale
        exp_gap = _exp_gap(quotient)
        quotient_2 = bought_at / scale
        exp_gap_2 = _exp_gap(quotient_2)
        quotient_3 = _exp_gap(wait / scale) / exp_gap_2
        maximum = _maximum(quotient, quotient_2)
        maximum_2 = _maximum(quotient_2, 0.0)
        difference = maximum - maximum_2
        value = _scaled(quotient_3, difference)
        log1p = _log1p(value)
        size = abs(log1p)
        test = size < 1e-100
        test_2 = value < 1e-100
        negated = -log1p
        choice = _where(test, -_where(test_2, quotient_3, log1p), _exp_gap(negated))
        product = exp_gap * choice
        maximum_3 = _maximum(quotient, 0.0)
        maximum_4 = _maximum(negated, 0.0)
        total = _where(test, _where(test_2, difference, 0.0), 0.0) + maximum_4
        total_2 = maximum_3 + total
        product_2 = 2.0 * quotient
        total_3 = 2.0 * maximum + _if_close(product_2 + quotient_2, quotient - quotient_2)
        drift = _capped(maximum_2 + _if_close(quotient_2, quotient_2), maximum_2)
        total_4 = _capped(total_3, maximum) + drift + _capped(abs(difference), difference)
        size_2 = abs(_times(value * (8.0 + total_4), 1.0 / (1.0 + value)))
        product_3 = _where(test, _where(test_2, 0.0, size_2), size_2) * exp_gap
        value_2 = _if_certain(_scaled(product, total_2), product, product_3)
        drift_2 = _capped(2.0 * maximum_3 + _if_close(product_2, quotient), maximum_3)
        total_5 = _where(maximum_4 == negated, size_2, 0.0) + _if_close(
            2.0 * size + size_2, negated
        )
        total_6 = _where(test, _where(test_2, 7.0 + total_4, 2.0), 4.0) + _capped(
            2.0 * maximum_4 + total_5, maximum_4
        )
        total_7 = drift_2 + (total_6 + _capped(abs(total), total)) + _capped(abs(total_2), total_2)
        total_8 = 6.0 + total_7
        value_3 = _scaled(product_3, total_2)
        expm1 = _expm1(quotient_2)
        expm1_2 = _expm1(quotient)
        difference_2 = expm1 - expm1_2
        size_3 = abs(_times(quotient_2, abs(1.0 + expm1)))
        total_9 = 2.0 * abs(expm1_2) + abs(_times(product_2, abs(1.0 + expm1_2)))
        total_10 = 2.0 * abs(expm1) + size_3 + total_9
        test_3 = abs(value_2) * total_8 + value_3 < abs(difference_2) + total_10
        product_4 = shape * _where(test_3, value_2, difference_2)
        size_4 = abs(product_4)
        test_4 = size_4 < 1e-100
        total_11 = 5.0 + total_7
        maximum_5 = _maximum(_size(exp_gap_2, maximum_2), _size(-exp_gap, maximum_3))
        scale_2 = _common_scale(maximum_5)
        value_4 = _scaled(abs(product) * total_11 + product_3, total_2 - scale_2)
        product_5 = exp_gap_2 * _shifted(maximum_2, scale_2)
        product_6 = exp_gap * _shifted(maximum_3, scale_2)
        difference_3 = product_5 - product_6
        total_12 = product_5 * (4.0 + drift) + product_6 * (5.0 + drift_2)
        test_5 = value_4 < abs(difference_3) + total_12
        choice_2 = _where(
            test_4, shape * _where(test_5, product, difference_3), _exp_gap(product_4)
        )
        difference_4 = cf - cp
        product_7 = choice_2 * difference_4
        maximum_6 = _maximum(product_4, 0.0)
        total_13 = _where(test_4, _where(test_5, total_2, scale_2), 0.0) + maximum_6
        scale_3 = _common_scale(_maximum(_size(cp, 0.0), _size(-product_7, total_13)))
        product_8 = cp * _shifted(0.0, scale_3)
        weight = _shifted(total_13, scale_3)
        product_9 = product_7 * weight
        integral, integral_scale, integral_error = _integrate(
            _gompertz_bought_cost_rate_careful_integrand_1, 0.0, wait, (shape, bought_at, scale), ()
        )
        product_11 = shape * expm1
        total_15 = integral_scale + product_11
        scale_4 = _common_scale(_maximum(_size(elapsed, 0.0), _size(integral, total_15)))
        product_12 = elapsed * _shifted(0.0, scale_4)
        weight_2 = _shifted(total_15, scale_4)
        product_13 = integral * weight_2
        total_16 = product_12 + product_13
        quotient_5 = (product_8 - product_9) / total_16
        difference_5 = scale_3 - scale_4
        choice_3 = _where(test_3, total_8, 1.0)
        choice_4 = _where(test_4, 1.0 + _where(test_5, total_11, 1.0), 3.0 + choice_3)
        test_6 = maximum_6 == product_4
        total_17 = 1.0 + choice_3
        product_14 = _where(test_3, value_3, total_10) * shape
        total_18 = _where(test_6, product_14, 0.0) + _if_close(
            size_4 * total_17 + product_14, product_4
        )
        drift_3 = _capped(maximum_6 * _where(test_6, total_17, 0.0) + total_18, maximum_6)
        total_19 = 3.0 + (choice_4 + drift_3 + _capped(abs(total_13), total_13))
        choice_5 = _where(test_4, _where(test_5, product_3, total_12) * shape, product_14)
        total_20 = abs(product_9) * total_19 + choice_5 * abs(difference_4) * weight
        quotient_6 = (product_8 + total_20) / abs(total_16)
        value_5 = _if_certain(_scaled(quotient_5, difference_5), quotient_5, quotient_6)
        # The rest bounds the error.
        total_21 = _capped(3.0 * abs(product_11) + size_3 * shape, product_11) + _capped(
            abs(total_15), total_15
        )
        total_22 = abs(product_13) * (1.0 + total_21) + integral_error * weight_2
        total_23 = _relative(product_12 + total_22, total_16) + _capped(
            abs(difference_5), difference_5
        )
        total_24 = abs(value_5) * (4.0 + total_23) + _scaled(quotient_6, difference_5)
        rows[7 * _BATCH + index] = _checked(value_5, total_24)


@_batched
def _gompertz_bought_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_4 = (bought_at + t) / scale
        expm1_3 = _expm1(quotient_4)
        product_10 = shape * expm1_3
        negated_2 = -product_10
        # The rest bounds the error.
        total_14 = 3.0 * abs(product_10) + abs(_times(4.0 * quotient_4, abs(1.0 + expm1_3))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated_2
        rows[4 * _BATCH + index] = _capped(total_14, negated_2)


def gompertz_bought_one_cycle_rate() -> _Real:
    """one_cycle_rate.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_bought_one_cycle_rate = oo

    Operations: none.
    """
    return _run([_gompertz_bought_one_cycle_rate_careful], [])


@_batched
def _gompertz_bought_one_cycle_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = np.inf


def gompertz_bought_optimum(
    shape: ArrayLike,
    scale: ArrayLike,
    bought_at: ArrayLike,
    elapsed: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    guess: ArrayLike,
) -> _Real:
    """optimum.

    Source: Lim, Lipi and Zuo, \"Condition based age replacement policy of used item\", (3.1)
    and (3.4).

    gompertz_bought_optimum = Piecewise((oo, cf <= cp), (Root(log((cf -
    cp)*(exp(shape*(exp(bought_at/scale) - 1))*exp(-shape*(exp((bought_at + wait)/scale) - 1))
    - 1 + shape*(elapsed + exp(shape*(exp(bought_at/scale) -
    1))*Integral(exp(-shape*(exp((bought_at + t)/scale) - 1)), (t, 0, wait)))*exp((bought_at +
    wait)/scale)/scale)/cp), wait, 0, oo, Piecewise((guess, guess > 0), (scale*log(1 +
    1/shape), True))), True))

    Operations: 10 additions, 23 multiplications, 20 function calls, 1 integral, 1 root.
    """
    return _run(
        [_gompertz_bought_optimum_plain, _gompertz_bought_optimum_careful],
        [shape, scale, bought_at, elapsed, cp, cf, guess],
    )


@_batched
def _gompertz_bought_optimum_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        quotient = (cf - cp) / cp
        quotient_2 = bought_at / scale
        complement = _complement(_exp(quotient_2), quotient_2)
        quotient_3 = shape / scale
        product = shape * complement
        exp = _exp(-product)
        quotient_4 = shape / (scale * scale)
        bound = _moderate_size(quotient_2)
        product_2 = abs(complement) * (41.0 + bound)
        product_3 = _moderate(product) * (42.0 + bound)
        size = abs(quotient)
        test_2 = ~test
        choice = _where(test_2, _where(0.0 < guess, guess, scale * _log1p(1.0 / shape)), 1.0)
        root, root_error = _find_root(
            _gompertz_bought_optimum_plain_equation_1,
            _where(test_2, 0.0, 1.0),
            _where(test_2, np.inf, 1.0),
            choice,
            (
                quotient,
                shape,
                bought_at,
                scale,
                complement,
                quotient_3,
                elapsed,
                exp,
                cf,
                cp,
                quotient_4,
                product_2,
                product_3,
                size,
            ),
        )
        choice_2 = _where(test, np.inf, root)
        rows[7 * _BATCH + index] = _within(choice_2, _where(test, 1.0, 1.0 + root_error))


@_batched
def _gompertz_bought_optimum_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    complement = given[4]
    quotient_3 = given[5]
    elapsed = given[6]
    exp = given[7]
    cf = given[8]
    cp = given[9]
    quotient_4 = given[10]
    product_2 = given[11]
    product_3 = given[12]
    size = given[13]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        quotient_5 = (bought_at + wait) / scale
        exp_2 = _exp(quotient_5)
        complement_2 = _complement(exp_2, quotient_5)
        product_4 = shape * (complement_2 - complement)
        expm1 = _expm1(product_4)
        integral, integral_scale, integral_error = _integrate(
            _gompertz_bought_optimum_plain_integrand_1,
            0.0,
            _where(~(cf <= cp), wait, 0.0),
            (shape, bought_at, scale),
            (),
        )
        exp_3 = _exp(integral_scale)
        product_6 = exp * (integral * exp_3)
        total_2 = elapsed + product_6
        product_7 = quotient_3 * total_2 * exp_2
        total_3 = expm1 + product_7
        product_8 = quotient * total_3
        log = _log(product_8)
        # The rest bounds the error.
        bound_2 = _moderate_size(quotient_5)
        total_4 = product_2 + abs(complement_2) * (40.0 + 2.0 * (1.0 + bound_2))
        product_9 = _times(2.0 * abs(product_4) + total_4 * shape, abs(1.0 + expm1))
        product_10 = abs(product_6) * (4.0 + (product_3 + _moderate(integral_scale)))
        product_11 = (product_10 + integral_error * exp_3 * exp) * quotient_3 * exp_2
        total_5 = (
            2.0 * abs(expm1)
            + abs(product_9)
            + (abs(product_7) * (5.0 + 2.0 * bound_2) + product_11)
        )
        rows[2 * _BATCH + index] = log
        rows[3 * _BATCH + index] = quotient_4 * wait * total_2 * exp_2 / total_3
        rows[4 * _BATCH + index] = abs(log) + (4.0 + _relative(total_5 * size, product_8))


@_batched
def _gompertz_bought_optimum_plain_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_6 = (bought_at + t) / scale
        expm1_2 = _expm1(quotient_6)
        product_5 = shape * expm1_2
        negated = -product_5
        # The rest bounds the error.
        total = 3.0 * abs(product_5) + abs(_times(4.0 * quotient_6, abs(1.0 + expm1_2))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated
        rows[4 * _BATCH + index] = _capped(total, negated)


@_batched
def _gompertz_bought_optimum_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        shape = rows[0 * _BATCH + index]
        scale = rows[1 * _BATCH + index]
        bought_at = rows[2 * _BATCH + index]
        elapsed = rows[3 * _BATCH + index]
        cp = rows[4 * _BATCH + index]
        cf = rows[5 * _BATCH + index]
        guess = rows[6 * _BATCH + index]
        test = cf <= cp
        quotient = (cf - cp) / cp
        quotient_2 = bought_at / scale
        exp_gap = _exp_gap(quotient_2)
        maximum = _maximum(quotient_2, 0.0)
        drift = _capped(maximum + _if_close(quotient_2, quotient_2), maximum)
        expm1 = _expm1(quotient_2)
        size = abs(_times(quotient_2, abs(1.0 + expm1)))
        total = 2.0 * abs(expm1) + size
        size_2 = _size(exp_gap, maximum)
        total_2 = 4.0 + drift
        quotient_3 = shape / scale
        size_3 = _size(elapsed, 0.0)
        product = shape * expm1
        quotient_4 = shape / (scale * scale)
        drift_2 = _capped(3.0 * abs(product) + size * shape, product)
        size_4 = abs(quotient)
        test_8 = ~test
        quotient_9 = 1.0 / shape
        choice_6 = _where(quotient_9 < 0.5, _log1p(quotient_9), _log(1.0 + quotient_9))
        choice_7 = _where(test_8, _where(0.0 < guess, guess, scale * choice_6), 1.0)
        root, root_error = _find_root(
            _gompertz_bought_optimum_careful_equation_1,
            _where(test_8, 0.0, 1.0),
            _where(test_8, np.inf, 1.0),
            choice_7,
            (
                quotient,
                shape,
                bought_at,
                scale,
                exp_gap,
                quotient_2,
                maximum,
                drift,
                expm1,
                total,
                size_2,
                total_2,
                quotient_3,
                elapsed,
                size_3,
                cf,
                cp,
                product,
                quotient_4,
                drift_2,
                size_4,
            ),
        )
        choice_8 = _where(test, np.inf, root)
        # The rest bounds the error.
        result = _checked(choice_8, choice_8 * _where(test, 1.0, 1.0 + root_error))
        rows[7 * _BATCH + index] = result


@_batched
def _gompertz_bought_optimum_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    shape = given[1]
    bought_at = given[2]
    scale = given[3]
    exp_gap = given[4]
    quotient_2 = given[5]
    maximum = given[6]
    drift = given[7]
    expm1 = given[8]
    total = given[9]
    size_2 = given[10]
    total_2 = given[11]
    quotient_3 = given[12]
    elapsed = given[13]
    size_3 = given[14]
    cf = given[15]
    cp = given[16]
    product = given[17]
    quotient_4 = given[18]
    drift_2 = given[19]
    size_4 = given[20]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        wait = anchor + offset
        quotient_5 = (bought_at + wait) / scale
        exp_gap_2 = _exp_gap(quotient_5)
        quotient_6 = _exp_gap(wait / scale) / exp_gap
        maximum_2 = _maximum(quotient_5, quotient_2)
        difference = maximum_2 - maximum
        value = _scaled(quotient_6, difference)
        log1p = _log1p(value)
        size_5 = abs(log1p)
        test_2 = size_5 < 1e-100
        test_3 = value < 1e-100
        negated = -log1p
        choice = _where(test_2, -_where(test_3, quotient_6, log1p), _exp_gap(negated))
        product_2 = exp_gap_2 * choice
        maximum_3 = _maximum(quotient_5, 0.0)
        maximum_4 = _maximum(negated, 0.0)
        total_3 = _where(test_2, _where(test_3, difference, 0.0), 0.0) + maximum_4
        total_4 = maximum_3 + total_3
        product_3 = 2.0 * quotient_5
        total_5 = 2.0 * maximum_2 + _if_close(product_3 + quotient_2, quotient_5 - quotient_2)
        total_6 = drift + _capped(total_5, maximum_2) + _capped(abs(difference), difference)
        size_6 = abs(_times(value * (8.0 + total_6), 1.0 / (1.0 + value)))
        product_4 = _where(test_2, _where(test_3, 0.0, size_6), size_6) * exp_gap_2
        value_2 = _if_certain(_scaled(product_2, total_4), product_2, product_4)
        drift_3 = _capped(2.0 * maximum_3 + _if_close(product_3, quotient_5), maximum_3)
        total_7 = _where(maximum_4 == negated, size_6, 0.0) + _if_close(
            2.0 * size_5 + size_6, negated
        )
        total_8 = _where(test_2, _where(test_3, 7.0 + total_6, 2.0), 4.0) + _capped(
            2.0 * maximum_4 + total_7, maximum_4
        )
        total_9 = (
            drift_3 + (total_8 + _capped(abs(total_3), total_3)) + _capped(abs(total_4), total_4)
        )
        total_10 = 6.0 + total_9
        value_3 = _scaled(product_4, total_4)
        expm1_2 = _expm1(quotient_5)
        difference_2 = expm1 - expm1_2
        total_11 = 2.0 * abs(expm1_2) + abs(_times(product_3, abs(1.0 + expm1_2)))
        total_12 = total + total_11
        test_4 = abs(value_2) * total_10 + value_3 < abs(difference_2) + total_12
        product_5 = shape * _where(test_4, value_2, difference_2)
        size_7 = abs(product_5)
        test_5 = size_7 < 1e-100
        total_13 = 5.0 + total_9
        scale_2 = _common_scale(_maximum(size_2, _size(-exp_gap_2, maximum_3)))
        value_4 = _scaled(abs(product_2) * total_13 + product_4, total_4 - scale_2)
        product_6 = exp_gap * _shifted(maximum, scale_2)
        product_7 = exp_gap_2 * _shifted(maximum_3, scale_2)
        difference_3 = product_6 - product_7
        total_14 = product_6 * total_2 + product_7 * (5.0 + drift_3)
        test_6 = value_4 < abs(difference_3) + total_14
        choice_2 = _where(
            test_5, shape * _where(test_6, product_2, difference_3), _exp_gap(product_5)
        )
        maximum_5 = _maximum(product_5, 0.0)
        total_15 = _where(test_5, _where(test_6, total_4, scale_2), 0.0) + maximum_5
        integral, integral_scale, integral_error = _integrate(
            _gompertz_bought_optimum_careful_integrand_1,
            0.0,
            _where(~(cf <= cp), wait, 0.0),
            (shape, bought_at, scale),
            (),
        )
        total_17 = product + integral_scale
        scale_3 = _common_scale(_maximum(size_3, _size(integral, total_17)))
        product_9 = elapsed * _shifted(0.0, scale_3)
        weight = _shifted(total_17, scale_3)
        product_10 = integral * weight
        total_18 = product_9 + product_10
        product_11 = quotient_3 * total_18
        total_19 = scale_3 + quotient_5
        maximum_6 = _maximum(_size(choice_2, total_15), _size(product_11, total_19))
        scale_4 = _common_scale(maximum_6)
        weight_2 = _shifted(total_15, scale_4)
        product_12 = choice_2 * weight_2
        weight_3 = _shifted(total_19, scale_4)
        product_13 = product_11 * weight_3
        total_20 = product_12 + product_13
        product_14 = quotient * total_20
        log = _log(product_14)
        total_21 = log + scale_4
        product_15 = quotient_4 * wait
        quotient_8 = product_15 * total_18 / total_20
        product_16 = abs(product_10) * (1.0 + (drift_2 + _capped(abs(total_17), total_17)))
        total_22 = product_9 + (product_16 + integral_error * weight)
        value_5 = _if_certain(
            _scaled(quotient_8, total_19 - scale_4),
            quotient_8,
            total_22 * product_15 / abs(total_20),
        )
        # The rest bounds the error.
        choice_3 = _where(test_4, total_10, 1.0)
        choice_4 = _where(test_5, 1.0 + _where(test_6, total_13, 1.0), 3.0 + choice_3)
        test_7 = maximum_5 == product_5
        total_23 = 1.0 + choice_3
        product_17 = _where(test_4, value_3, total_12) * shape
        total_24 = _where(test_7, product_17, 0.0) + _if_close(
            size_7 * total_23 + product_17, product_5
        )
        drift_4 = _capped(maximum_5 * _where(test_7, total_23, 0.0) + total_24, maximum_5)
        total_25 = 1.0 + (choice_4 + drift_4 + _capped(abs(total_15), total_15))
        choice_5 = _where(test_5, _where(test_6, product_4, total_14) * shape, product_17)
        total_26 = _capped(product_3, quotient_5) + _capped(abs(total_19), total_19)
        total_27 = abs(product_13) * (4.0 + total_26) + total_22 * quotient_3 * weight_3
        product_18 = (abs(product_12) * total_25 + choice_5 * weight_2 + total_27) * size_4
        total_28 = abs(total_21) + (4.0 + _relative(product_18, product_14) + abs(log))
        rows[2 * _BATCH + index] = total_21
        rows[3 * _BATCH + index] = value_5
        rows[4 * _BATCH + index] = total_28


@_batched
def _gompertz_bought_optimum_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    shape = given[0]
    bought_at = given[1]
    scale = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        quotient_7 = (bought_at + t) / scale
        expm1_3 = _expm1(quotient_7)
        product_8 = shape * expm1_3
        negated_2 = -product_8
        # The rest bounds the error.
        total_16 = 3.0 * abs(product_8) + abs(_times(4.0 * quotient_7, abs(1.0 + expm1_3))) * shape
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = negated_2
        rows[4 * _BATCH + index] = _capped(total_16, negated_2)
