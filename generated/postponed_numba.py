# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E501, E741, E743
"""Kernels of the postponed family."""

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
    "poisson_to_failure_cost_rate",
    "poisson_to_failure_conditional_rate",
    "poisson_to_failure_probabilities",
    "poisson_postponed_to_failure_cost_rate",
    "poisson_postponed_to_failure_conditional_rate",
    "poisson_postponed_to_failure_probabilities",
    "poisson_unpostponed_cost_rate",
    "poisson_unpostponed_conditional_rate",
    "poisson_unpostponed_probabilities",
    "poisson_cost_rate",
    "poisson_conditional_rate",
    "poisson_probabilities",
    "poisson_stage_to_failure_rate",
    "poisson_stage_to_failure_gains",
    "poisson_stage_rate",
    "poisson_stage_gains",
    "poisson_stage_survival",
    "poisson_stage_density",
    "poisson_stage_best_wait",
    "poisson_twice_cost_rate",
    "gamma_to_failure_cost_rate",
    "gamma_to_failure_conditional_rate",
    "gamma_to_failure_probabilities",
    "gamma_postponed_to_failure_cost_rate",
    "gamma_postponed_to_failure_conditional_rate",
    "gamma_postponed_to_failure_probabilities",
    "gamma_unpostponed_cost_rate",
    "gamma_unpostponed_conditional_rate",
    "gamma_unpostponed_probabilities",
    "gamma_cost_rate",
    "gamma_conditional_rate",
    "gamma_probabilities",
    "gamma_stage_to_failure_rate",
    "gamma_stage_to_failure_gains",
    "gamma_stage_rate",
    "gamma_stage_gains",
    "gamma_stage_survival",
    "gamma_stage_density",
    "gamma_stage_best_wait",
    "gamma_twice_cost_rate",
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


_FLOAT = types.float64


def _inline(function: Any) -> Callable:
    """Compile `function` into each of its callers."""
    function.is_inlined = True
    return register_jitable(forceinline=True, error_model="numpy", no_cfunc_wrapper=True)(function)


_ATANH_SERIES = tuple(2 / k for k in range(3, 23, 2))
_LN2_HIGH = 0.6931471803691238  # its last 21 bits are zero, so its multiples are exact
_LN2_LOW = 1.9082149292705877e-10
_ROUNDER = 1.5 * 2.0**52  # adding this rounds to an integer, left in the low bits
_intrinsic: Any = intrinsic  # callers leave out the first argument, which type checkers cannot tell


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


@_intrinsic
def _where(typer: Any, condition: Any, a: Any, b: Any) -> Any:
    return _FLOAT(types.boolean, _FLOAT, _FLOAT), lambda c, builder, s, args: builder.select(*args)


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


_floor = np.floor


@_inline
def _maximum(a: _Real, b: _Real) -> _Real:
    return _where((a > b) | (a != a), a, b)


@_inline
def _minimum(a: _Real, b: _Real) -> _Real:
    return _where((a < b) | (a != a), a, b)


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
_EXP_SERIES = tuple(1 / math.factorial(k) for k in range(2, 14))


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
def _odds_of(log_share: _Real) -> _Real:
    return log_share - _log1p(-_exp(log_share))


@_compiled(_FLOAT(*[_FLOAT] * 5))
def _beta_log_odds(a: float, b: float, x: float, log_x: float, rest: float) -> float:
    """log(P / (1 - P)) of the regularised incomplete beta function; rest = 1 - x."""
    side = 1.0
    if x > 0.5:
        a, b, x, log_x, rest, side = b, a, rest, _log(rest), x, -1.0
    below = _betainc(a, b, x)
    if below < 1e-280 or x < 1e-280:
        return side * _odds_of(_beta_fraction(a, b, x, log_x, rest))
    above = 1 - below if below < 0.5 else _betaincc(a, b, x)
    if above < 1e-280:
        return -side * _beta_fraction(b, a, rest, _log1p(-x), x)
    return side * (_log(below) - _log(above))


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


def _decimal_power(x: Decimal, p: Decimal) -> Decimal:
    if x == 0 and p < 0:
        raise ZeroDivisionError
    if p == p.to_integral_value():
        return x**p if p else Decimal(1)
    return x.sqrt() ** (2 * p) if (2 * p) % 1 == 0 else (p * x.ln()).exp()


def _decimal_series(term: Callable, low: Decimal, high: Decimal) -> Decimal:
    """A finite sum, or an infinite one whose terms fall below the precision in good time."""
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
def _root_guard(
    y: _Real, f: _Real, step: _Real, bracket: tuple, limit: _Real, reach: _Real
) -> _Real:
    """The next y: by `step` if that stays in the bracket and is within `limit`, else a safe one."""
    below, above = bracket
    good = (y + step > below) & (y + step < above) & (abs(step) <= _minimum(limit, reach))
    outwards = y + _where(f < 0, reach, -reach)
    return _where(good, y + step, _where(above - below < np.inf, (below + above) / 2, outwards))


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


@_inline
def _expm1(x: _Real) -> _Real:
    excess, p, q = _exp_parts(x)
    return _where(x > 40, (1 + excess) * p * q, excess * (p * q) + (p * q - 1))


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
def _limit_error(low: _Real, low_error: _Real, high: _Real, high_error: _Real) -> _Real:
    """The relative error that inexact limits cause in an integral."""
    width = abs(high - low)
    return _where((width > 0) & (width < np.inf), (low_error + high_error) / width, 0.0)


@_inline
def _log_share(odds: _Real) -> _Real:
    """log(P), from odds = log(P / (1 - P))."""
    return _minimum(odds, 0.0) - _log1p(_exp(-abs(odds)))


_exp1 = _from_scipy("exp1")


@_compiled(_FLOAT(_FLOAT, _FLOAT))
def _log_upper_gamma(a: float, x: float) -> float:
    """log(uppergamma(a, x)) for a <= 0."""
    if a == 0 and x < 500:
        return _log(_exp1(x))
    if a <= 0 and x >= 0.02:
        return a * _log(x) - x + _log(_upper_fraction(a, x, 20 + int(120 / x)))
    return np.nan


@_inline
def _moderate(exponent: _Real) -> _Real:
    """The size of an exponent, or NaN if products of such powers could overflow."""
    return _where(abs(exponent) < 230, abs(exponent), np.nan)


@_inline
def _moderate_size(size: _Real) -> _Real:
    return _moderate(size)


@_inline
def _pole_slope(a: _Real) -> _Real:
    """How much the nearest pole adds to the slope of log|gamma(a)|."""
    distance = abs(a - _floor(a + 0.5))
    return _where((a < 0) & (distance > 0), 1 / distance, 0.0)


@_inline
def _power_sign(x: _Real, p: _Real) -> _Real:
    parity = _where(p == np.floor(p), 1 - 2 * (p - 2 * np.floor(0.5 * p)), np.nan)
    return _where(x < 0, parity, 1.0)


_SHORT = 256  # a sum of so few terms is added as it stands


@_inline
def _terms(term: int, rows: _Memory, given: _Memory, first: float, count: int) -> None:
    for index in range(count):
        rows[index], rows[_OFFSET + index] = first, index
    _call(term, count, rows, given)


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


_HEAD = 1024  # the terms that are added before extrapolating
_LONG = 2**17  # beyond so many significant terms, the rest is extrapolated
_MOST_TERMS = 2**24
_SUM_FAILS = _NANS[4]


# Weights on eight terms that give the binomial average of their partial sums.
_EULER = np.array([1, 7, 21, 35, 35, 21, 7, 1]).cumsum()[::-1] / 128


_HARMONIC_FALL = np.log(16) + 1e-9  # terms of one sign must fall by more than 1/n does over 16 n


@_inline
def _midpoint_correction(a: _Real, b: _Real, c: _Real, d: _Real) -> tuple[_Real, _Real]:
    """What the terms from c on add up to beyond their integral from half a step before c."""
    third = 17 / 5760 * (d - a - 3 * (c - b))
    return (c - b) / 24 - third, 0.01 * abs(third) / _UNIT + abs(b)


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


_PROBES = np.unique(np.floor(np.append(1.5 ** np.arange(14), 256 * 2.0 ** np.arange(37)))) - 1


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


@_compiled(types.void(*_DRIVER.args, _FLOAT, _FLOAT, _FLOAT))
def _add_up(
    term: int,
    rows: _Memory,
    given: _Memory,
    first: float,
    last: float,
    regular: float,
    smooth: float,
    reach: float,
) -> None:
    count = np.floor(last - first + 1e-9) + 1
    total = (0.0 if count == count else count, 0.0, 0.0)
    begin, end = 0.0, count
    if count > _SHORT:
        least = min(np.ceil(regular - first) + 2 * (regular > first), count)
        _window(term, rows, given, first, count, reach)
        begin, end = 0.0 if least > 0 else rows[0], max(rows[1], least)
        head = np.ceil(smooth - first) + _HEAD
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


@_inline
def _summate(
    term: Any, low: float, high: float, given: tuple, regular: float, smooth: float, reach: float
) -> tuple:
    """The sum of `term` as (digits, scale, error).

    Beyond `regular` one formula gives the terms, and beyond `smooth` they have no sharp feature.
    """
    if high < low - 0.5:
        return 0.0, 0.0, 0.0
    rows = _scratch(6)
    _add_up(_address(term), rows, _stored(given), low, high, regular, smooth, reach)
    return rows[0], rows[1], rows[2]


@_inline
def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


# ------------------------------------------- Kernels --------------------------------------------


def poisson_to_failure_cost_rate(rate: ArrayLike, failure_level: ArrayLike, cf: ArrayLike) -> _Real:
    """cost_rate, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_to_failure_cost_rate = cf*rate/failure_level

    Operations: 2 multiplications.
    """
    return _run(
        [_poisson_to_failure_cost_rate_careful],
        [rate, failure_level, cf],
        whole=[1],
        exact=_in_decimals(_poisson_to_failure_cost_rate_exact),
    )


@_batched
def _poisson_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cf = rows[2 * _BATCH + index]
        quotient = cf * rate / failure_level
        rows[3 * _BATCH + index] = _checked(quotient, 2.0 * quotient)


def _poisson_to_failure_cost_rate_exact(
    rate: Decimal, failure_level: Decimal, cf: Decimal
) -> tuple:
    return (cf * rate / failure_level,)


def poisson_to_failure_conditional_rate(
    rate: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """conditional_rate, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_to_failure_conditional_rate = cf*rate/failure_level

    Operations: 2 multiplications.
    """
    return _run(
        [_poisson_to_failure_conditional_rate_careful],
        [rate, failure_level, cf],
        whole=[1],
        exact=_in_decimals(_poisson_to_failure_conditional_rate_exact),
    )


@_batched
def _poisson_to_failure_conditional_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cf = rows[2 * _BATCH + index]
        quotient = cf * rate / failure_level
        rows[3 * _BATCH + index] = _checked(quotient, 2.0 * quotient)


def _poisson_to_failure_conditional_rate_exact(
    rate: Decimal, failure_level: Decimal, cf: Decimal
) -> tuple:
    return (cf * rate / failure_level,)


def poisson_to_failure_probabilities() -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_to_failure_probabilities = 1

    poisson_to_failure_probabilities = 0

    poisson_to_failure_probabilities = 0

    poisson_to_failure_probabilities = 0

    Operations: none.
    """
    return _run([_poisson_to_failure_probabilities_careful], [], outputs=4)


@_batched
def _poisson_to_failure_probabilities_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = 1.0
        rows[1 * _BATCH + index] = 0.0
        rows[2 * _BATCH + index] = 0.0
        rows[3 * _BATCH + index] = 0.0


def poisson_postponed_to_failure_cost_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> _Real:
    """cost_rate, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_postponed_to_failure_cost_rate = (cp + (cf - cp)*(lowergamma(failure_level,
    age*rate)/gamma(failure_level) + exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, 0,
    postpone_below - 1))))/(age*uppergamma(failure_level, age*rate)/gamma(failure_level) +
    failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1)) +
    exp(-age*rate)*Sum((age*rate)**x*(failure_level - x)/factorial(x), (x, 0, postpone_below -
    1))/rate)

    Operations: 14 additions, 14 multiplications, 10 function calls, 2 sums, 2 sums.
    """
    return _run(
        [
            _poisson_postponed_to_failure_cost_rate_plain,
            _poisson_postponed_to_failure_cost_rate_careful,
        ],
        [rate, failure_level, cp, cf, age, postpone_below],
        whole=[1, 5],
        exact=_in_decimals(_poisson_postponed_to_failure_cost_rate_exact),
    )


@_batched
def _poisson_postponed_to_failure_cost_rate_plain(
    count: int, rows: _Memory, given: _Memory
) -> None:
    _ratios_table = _scratch(7)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        product = age * rate
        difference = postpone_below - 1.0
        _recur_start(_ratios_table, index, 0.0, difference)
        _ratios_table[6 * _BATCH + index] = product
    _recur_all(_poisson_postponed_to_failure_cost_rate_plain_step_1, _ratios_table, count)
    _ratios_2_table = _scratch(9)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        product = age * rate
        difference = postpone_below - 1.0
        difference_2 = failure_level - 1.0
        _recur_start(_ratios_2_table, index, 0.0, difference)
        _ratios_2_table[6 * _BATCH + index] = product
        _ratios_2_table[7 * _BATCH + index] = difference_2
        _ratios_2_table[8 * _BATCH + index] = failure_level
    _recur_all(_poisson_postponed_to_failure_cost_rate_plain_step_2, _ratios_2_table, count)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        product = age * rate
        ratios, ratios_error = _recur_result(_ratios_table, index)
        exp = _exp(-product)
        product_2 = ratios * exp
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        exp_2 = _exp(log_share)
        product_3 = (cf - cp) * (product_2 + exp_2)
        log_share_2 = _log_share(-gamma_log_odds)
        product_4 = age * _exp(log_share_2)
        total = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        quotient = failure_level * _exp(log_share_3) / rate
        total_2 = product_4 + quotient
        ratios_2, ratios_error_2 = _recur_result(_ratios_2_table, index)
        quotient_3 = failure_level * ratios_2 * exp / rate
        quotient_4 = (cp + product_3) / (total_2 + quotient_3)
        # The rest bounds the error.
        bound = _moderate_size(product)
        total_3 = _moderate(log_share) + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        sum_drift = _sum_drift(
            product_2, 2.0 + (ratios_error / abs(ratios) + bound), exp_2, 1.0 + total_3
        )
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        total_4 = _moderate(log_share_3) + _share_error(log_share_3, gamma_log_odds_2, total, 5.0)
        sum_drift_2 = _sum_drift(
            product_4, 2.0 + (_moderate(log_share_2) + share_error), quotient, 3.0 + total_4
        )
        sum_drift_3 = _sum_drift(
            total_2, sum_drift_2, quotient_3, 4.0 + (ratios_error_2 / abs(ratios_2) + bound)
        )
        total_5 = _sum_drift(cp, 0.0, product_3, 2.0 + sum_drift) + sum_drift_3
        rows[6 * _BATCH + index] = _within(quotient_4, 1.0 + total_5)


@_batched
def _poisson_postponed_to_failure_cost_rate_plain_step_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    offset = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        product = rows[6 * _BATCH + index]
        difference_2 = rows[7 * _BATCH + index]
        failure_level = rows[8 * _BATCH + index]
        x = anchor + offset
        quotient_2 = product * (difference_2 - x) / ((1.0 + x) * (failure_level - x))
        _recur_step(rows, index, offset, quotient_2, 4.0)


@_batched
def _poisson_postponed_to_failure_cost_rate_plain_step_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    offset = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        product = rows[6 * _BATCH + index]
        x = anchor + offset
        _recur_step(rows, index, offset, product / (1.0 + x), 2.0)


@_batched
def _poisson_postponed_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        difference = cf - cp
        product = age * rate
        difference_2 = postpone_below - 1.0
        ratios, ratios_error = _recur(
            _poisson_postponed_to_failure_cost_rate_careful_ratio_1, 0.0, difference_2, (product,)
        )
        size = abs(ratios)
        test = (size < np.inf) & (ratios_error < 100000.0 * size)
        log = _log(product)
        series, series_scale, series_error = _summate(
            _poisson_postponed_to_failure_cost_rate_careful_term_1,
            0.0,
            _where(test, -np.inf, difference_2),
            (log,),
            0.0,
            0.0,
            17592186044416.0,
        )
        choice = _where(test, ratios, series)
        difference_4 = _where(test, 0.0, series_scale) - product
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        scale = _common_scale(_maximum(_size(choice, difference_4), log_share))
        weight = _shifted(difference_4, scale)
        product_3 = choice * weight
        weight_2 = _shifted(log_share, scale)
        product_4 = difference * (product_3 + weight_2)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(product_4, scale)))
        product_5 = cp * _shifted(0.0, scale_2)
        weight_3 = _shifted(scale, scale_2)
        product_6 = product_4 * weight_3
        log_share_2 = _log_share(-gamma_log_odds)
        quotient = failure_level / rate
        total_2 = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total_2, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        maximum = _maximum(_size(age, log_share_2), _size(quotient, log_share_3))
        difference_5 = failure_level - 1.0
        ratios_2, ratios_error_2 = _recur(
            _poisson_postponed_to_failure_cost_rate_careful_ratio_2,
            0.0,
            difference_2,
            (product, difference_5, failure_level),
        )
        product_7 = failure_level * ratios_2
        size_2 = abs(product_7)
        product_8 = ratios_error_2 * failure_level
        test_2 = (size_2 < np.inf) & (size_2 + product_8 < 100000.0 * size_2)
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_postponed_to_failure_cost_rate_careful_term_2,
            0.0,
            _where(test_2, -np.inf, difference_2),
            (failure_level, log),
            0.0,
            0.0,
            17592186044416.0,
        )
        quotient_3 = _where(test_2, product_7, series_2) / rate
        difference_7 = _where(test_2, 0.0, series_scale_2) - product
        scale_3 = _common_scale(_maximum(maximum, _size(quotient_3, difference_7)))
        product_9 = age * _shifted(log_share_2, scale_3)
        product_10 = quotient * _shifted(log_share_3, scale_3)
        weight_4 = _shifted(difference_7, scale_3)
        product_11 = quotient_3 * weight_4
        total_3 = product_9 + product_10 + product_11
        quotient_4 = (product_5 + product_6) / total_3
        difference_8 = scale_2 - scale_3
        drift = _capped(product, -product)
        product_12 = abs(product_3) * (1.0 + (drift + _capped(abs(difference_4), difference_4)))
        total_4 = product_12 + _where(test, ratios_error, series_error) * weight
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        product_13 = (total_4 + weight_2 * (1.0 + drift_2)) * abs(difference) * weight_3
        quotient_5 = (product_5 + (4.0 * abs(product_6) + product_13)) / abs(total_3)
        value = _if_certain(_scaled(quotient_4, difference_8), quotient_4, quotient_5)
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        drift_3 = _capped(_share_error(log_share_3, gamma_log_odds_2, total_2, 5.0), log_share_3)
        total_5 = product_9 * (2.0 + _capped(share_error, log_share_2)) + product_10 * (
            3.0 + drift_3
        )
        product_14 = abs(product_11) * (4.0 + (drift + _capped(abs(difference_7), difference_7)))
        total_6 = product_14 + _where(test_2, product_8, series_error_2) / rate * weight_4
        total_7 = _relative(total_5 + total_6, total_3) + _capped(abs(difference_8), difference_8)
        total_8 = abs(value) * (4.0 + total_7) + _scaled(quotient_5, difference_8)
        rows[6 * _BATCH + index] = _checked(value, total_8)


@_batched
def _poisson_postponed_to_failure_cost_rate_careful_term_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    failure_level = given[0]
    log = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_6 = failure_level - x
        product_2 = _times(x, log)
        log_gamma = _log_gamma(1.0 + x)
        difference_3 = product_2 - log_gamma
        # The rest bounds the error.
        total = abs(difference_3) + (60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_2) + x)))
        rows[2 * _BATCH + index] = difference_6
        rows[3 * _BATCH + index] = difference_3
        rows[4 * _BATCH + index] = abs(difference_6) * _capped(total, difference_3)


@_batched
def _poisson_postponed_to_failure_cost_rate_careful_ratio_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    product = given[0]
    difference_5 = given[1]
    failure_level = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        quotient_2 = product * (difference_5 - x) / ((1.0 + x) * (failure_level - x))
        rows[2 * _BATCH + index] = quotient_2
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = 4.0


@_batched
def _poisson_postponed_to_failure_cost_rate_careful_term_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    log = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        product_2 = _times(x, log)
        log_gamma = _log_gamma(1.0 + x)
        difference_3 = product_2 - log_gamma
        # The rest bounds the error.
        total = abs(difference_3) + (60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_2) + x)))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_3
        rows[4 * _BATCH + index] = _capped(total, difference_3)


@_batched
def _poisson_postponed_to_failure_cost_rate_careful_ratio_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    product = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        rows[2 * _BATCH + index] = product / (1.0 + x)
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = 2.0


def _poisson_postponed_to_failure_cost_rate_exact(
    rate: Decimal,
    failure_level: Decimal,
    cp: Decimal,
    cf: Decimal,
    age: Decimal,
    postpone_below: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(cf, -cp)
            * _decimal_sum(
                _decimal_series(
                    lambda x: (
                        _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x))
                    ),
                    Decimal(0),
                    Decimal(-1) + postpone_below,
                )
                * (-(age * rate)).exp(),
                _decimal_gamma_shares(failure_level, age * rate)[0],
            ),
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
            _decimal_series(
                lambda x: (
                    _decimal_power(age * rate, x)
                    * _decimal_sum(failure_level, -x)
                    / _decimal_gamma(_decimal_sum(Decimal(1), x))
                ),
                Decimal(0),
                Decimal(-1) + postpone_below,
            )
            * (-(age * rate)).exp()
            / rate,
        ),
    )


def poisson_postponed_to_failure_conditional_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> _Real:
    """conditional_rate, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_postponed_to_failure_conditional_rate = Piecewise(((cp + (cf -
    cp)*(lowergamma(failure_level, age*rate)/gamma(failure_level) +
    exp(-age*rate)*gamma(postpone_below)*uppergamma(failure_level,
    age*rate)*Sum((age*rate)**x/factorial(x), (x, 0, postpone_below -
    1))/(gamma(failure_level)*uppergamma(postpone_below,
    age*rate))))/(age*uppergamma(failure_level, age*rate)/gamma(failure_level) +
    failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1)) +
    exp(-age*rate)*gamma(postpone_below)*uppergamma(failure_level,
    age*rate)*Sum((age*rate)**x*(failure_level - x)/factorial(x), (x, 0, postpone_below -
    1))/(rate*gamma(failure_level)*uppergamma(postpone_below, age*rate))), postpone_below >
    0), ((cp + (cf - cp)*(lowergamma(failure_level, age*rate)/gamma(failure_level) +
    uppergamma(failure_level, age*rate)/gamma(failure_level)))/(age*uppergamma(failure_level,
    age*rate)/gamma(failure_level) + failure_level*lowergamma(failure_level + 1,
    age*rate)/(rate*gamma(failure_level + 1)) + failure_level*uppergamma(failure_level,
    age*rate)/(rate*gamma(failure_level))), True))

    Operations: 19 additions, 18 multiplications, 14 function calls, 2 sums, 2 sums.
    """
    return _run(
        [
            _poisson_postponed_to_failure_conditional_rate_plain,
            _poisson_postponed_to_failure_conditional_rate_careful,
        ],
        [rate, failure_level, cp, cf, age, postpone_below],
        whole=[1, 5],
        exact=_in_decimals(_poisson_postponed_to_failure_conditional_rate_exact),
    )


@_batched
def _poisson_postponed_to_failure_conditional_rate_plain(
    count: int, rows: _Memory, given: _Memory
) -> None:
    _ratios_table = _scratch(7)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        test = 0.0 < postpone_below
        product = age * rate
        choice = _where(test, postpone_below - 1.0, -np.inf)
        _recur_start(_ratios_table, index, 0.0, choice)
        _ratios_table[6 * _BATCH + index] = product
    _recur_all(_poisson_postponed_to_failure_conditional_rate_plain_step_1, _ratios_table, count)
    _ratios_2_table = _scratch(9)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        test = 0.0 < postpone_below
        product = age * rate
        choice = _where(test, postpone_below - 1.0, -np.inf)
        difference_3 = failure_level - 1.0
        _recur_start(_ratios_2_table, index, 0.0, choice)
        _ratios_2_table[6 * _BATCH + index] = product
        _ratios_2_table[7 * _BATCH + index] = difference_3
        _ratios_2_table[8 * _BATCH + index] = failure_level
    _recur_all(_poisson_postponed_to_failure_conditional_rate_plain_step_2, _ratios_2_table, count)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        test = 0.0 < postpone_below
        difference = cf - cp
        product = age * rate
        ratios, ratios_error = _recur_result(_ratios_table, index)
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(-gamma_log_odds)
        gamma_log_odds_2 = _gamma_log_odds(postpone_below, product, log)
        log_share_2 = _log_share(-gamma_log_odds_2)
        difference_2 = log_share - (log_share_2 + product)
        exp = _exp(difference_2)
        product_2 = ratios * exp
        log_share_3 = _log_share(gamma_log_odds)
        exp_2 = _exp(log_share_3)
        product_3 = difference * (product_2 + exp_2)
        exp_3 = _exp(log_share)
        product_4 = age * exp_3
        total = 1.0 + failure_level
        gamma_log_odds_3 = _gamma_log_odds(total, product, log)
        log_share_4 = _log_share(gamma_log_odds_3)
        quotient = failure_level * _exp(log_share_4) / rate
        total_2 = product_4 + quotient
        ratios_2, ratios_error_2 = _recur_result(_ratios_2_table, index)
        quotient_3 = failure_level * ratios_2 * exp / rate
        product_5 = difference * (exp_2 + exp_3)
        quotient_4 = failure_level * exp_3 / rate
        choice_2 = _where(
            test,
            (cp + product_3) / (total_2 + quotient_3),
            (cp + product_5) / (total_2 + quotient_4),
        )
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds_2, postpone_below, 5.0)
        total_3 = 3.0 * _moderate(difference_2) + _moderate(log_share_2) + share_error
        bound = _moderate(log_share)
        share_error_2 = _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        total_4 = total_3 + 2.0 * _moderate_size(product) + bound + share_error_2
        share_error_3 = _share_error(log_share_3, gamma_log_odds, failure_level, 5.0)
        total_5 = 1.0 + (_moderate(log_share_3) + share_error_3)
        sum_drift = _sum_drift(
            product_2, 2.0 + (ratios_error / abs(ratios) + total_4), exp_2, total_5
        )
        total_6 = bound + share_error_2
        total_7 = _moderate(log_share_4) + _share_error(log_share_4, gamma_log_odds_3, total, 5.0)
        sum_drift_2 = _sum_drift(product_4, 2.0 + total_6, quotient, 3.0 + total_7)
        sum_drift_3 = _sum_drift(
            total_2, sum_drift_2, quotient_3, 4.0 + (ratios_error_2 / abs(ratios_2) + total_4)
        )
        total_8 = _sum_drift(cp, 0.0, product_3, 2.0 + sum_drift) + sum_drift_3
        sum_drift_4 = _sum_drift(
            cp, 0.0, product_5, 2.0 + _sum_drift(exp_2, total_5, exp_3, 1.0 + total_6)
        )
        total_9 = sum_drift_4 + _sum_drift(total_2, sum_drift_2, quotient_4, 3.0 + total_6)
        result = _within(choice_2, _where(test, 1.0 + total_8, 1.0 + total_9))
        rows[6 * _BATCH + index] = result


@_batched
def _poisson_postponed_to_failure_conditional_rate_plain_step_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    offset = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        product = rows[6 * _BATCH + index]
        difference_3 = rows[7 * _BATCH + index]
        failure_level = rows[8 * _BATCH + index]
        x = anchor + offset
        quotient_2 = product * (difference_3 - x) / ((1.0 + x) * (failure_level - x))
        _recur_step(rows, index, offset, quotient_2, 4.0)


@_batched
def _poisson_postponed_to_failure_conditional_rate_plain_step_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    offset = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        product = rows[6 * _BATCH + index]
        x = anchor + offset
        _recur_step(rows, index, offset, product / (1.0 + x), 2.0)


@_batched
def _poisson_postponed_to_failure_conditional_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        test = 0.0 < postpone_below
        size = _size(cp, 0.0)
        difference = cf - cp
        product = age * rate
        choice = _where(test, postpone_below - 1.0, -np.inf)
        ratios, ratios_error = _recur(
            _poisson_postponed_to_failure_conditional_rate_careful_ratio_1, 0.0, choice, (product,)
        )
        size_2 = abs(ratios)
        test_2 = (size_2 < np.inf) & (ratios_error < 100000.0 * size_2)
        log = _log(product)
        series, series_scale, series_error = _summate(
            _poisson_postponed_to_failure_conditional_rate_careful_term_1,
            0.0,
            _where(test_2, -np.inf, choice),
            (log,),
            0.0,
            0.0,
            17592186044416.0,
        )
        choice_2 = _where(test_2, ratios, series)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(-gamma_log_odds)
        gamma_log_odds_2 = _gamma_log_odds(postpone_below, product, log)
        log_share_2 = _log_share(-gamma_log_odds_2)
        difference_3 = log_share - (log_share_2 + product)
        total_2 = _where(test_2, 0.0, series_scale) + difference_3
        log_share_3 = _log_share(gamma_log_odds)
        scale = _common_scale(_maximum(_size(choice_2, total_2), log_share_3))
        weight = _shifted(total_2, scale)
        product_3 = choice_2 * weight
        weight_2 = _shifted(log_share_3, scale)
        product_4 = difference * (product_3 + weight_2)
        scale_2 = _common_scale(_maximum(size, _size(product_4, scale)))
        product_5 = cp * _shifted(0.0, scale_2)
        weight_3 = _shifted(scale, scale_2)
        product_6 = product_4 * weight_3
        quotient = failure_level / rate
        total_3 = 1.0 + failure_level
        gamma_log_odds_3 = _gamma_log_odds(total_3, product, log)
        log_share_4 = _log_share(gamma_log_odds_3)
        maximum = _maximum(_size(age, log_share), _size(quotient, log_share_4))
        difference_4 = failure_level - 1.0
        ratios_2, ratios_error_2 = _recur(
            _poisson_postponed_to_failure_conditional_rate_careful_ratio_2,
            0.0,
            choice,
            (product, difference_4, failure_level),
        )
        product_7 = failure_level * ratios_2
        size_3 = abs(product_7)
        product_8 = ratios_error_2 * failure_level
        test_3 = (size_3 < np.inf) & (size_3 + product_8 < 100000.0 * size_3)
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_postponed_to_failure_conditional_rate_careful_term_2,
            0.0,
            _where(test_3, -np.inf, choice),
            (failure_level, log),
            0.0,
            0.0,
            17592186044416.0,
        )
        quotient_3 = _where(test_3, product_7, series_2) / rate
        total_4 = _where(test_3, 0.0, series_scale_2) + difference_3
        scale_3 = _common_scale(_maximum(maximum, _size(quotient_3, total_4)))
        product_9 = age * _shifted(log_share, scale_3)
        product_10 = quotient * _shifted(log_share_4, scale_3)
        weight_4 = _shifted(total_4, scale_3)
        product_11 = quotient_3 * weight_4
        total_5 = product_9 + product_10 + product_11
        quotient_4 = (product_5 + product_6) / total_5
        difference_6 = scale_2 - scale_3
        share_error = _share_error(log_share_2, gamma_log_odds_2, postpone_below, 5.0)
        share_error_2 = _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        total_6 = abs(log_share_2) + share_error + 2.0 * product + (abs(log_share) + share_error_2)
        drift = _capped(abs(difference_3) + total_6, difference_3)
        product_12 = abs(product_3) * (1.0 + (drift + _capped(abs(total_2), total_2)))
        total_7 = product_12 + _where(test_2, ratios_error, series_error) * weight
        share_error_3 = _share_error(log_share_3, gamma_log_odds, failure_level, 5.0)
        total_8 = 1.0 + _capped(share_error_3, log_share_3)
        size_4 = abs(difference)
        total_9 = 4.0 * abs(product_6) + (total_7 + weight_2 * total_8) * size_4 * weight_3
        quotient_5 = (product_5 + total_9) / abs(total_5)
        value = _if_certain(_scaled(quotient_4, difference_6), quotient_4, quotient_5)
        scale_4 = _common_scale(_maximum(log_share_3, log_share))
        weight_5 = _shifted(log_share_3, scale_4)
        weight_6 = _shifted(log_share, scale_4)
        product_13 = difference * (weight_5 + weight_6)
        scale_5 = _common_scale(_maximum(size, _size(product_13, scale_4)))
        product_14 = cp * _shifted(0.0, scale_5)
        weight_7 = _shifted(scale_4, scale_5)
        product_15 = product_13 * weight_7
        scale_6 = _common_scale(_maximum(maximum, _size(quotient, log_share)))
        weight_8 = _shifted(log_share, scale_6)
        product_16 = age * weight_8
        product_17 = quotient * _shifted(log_share_4, scale_6)
        product_18 = quotient * weight_8
        total_10 = product_16 + product_17 + product_18
        quotient_6 = (product_14 + product_15) / total_10
        difference_7 = scale_5 - scale_6
        drift_2 = _capped(share_error_2, log_share)
        product_19 = (weight_5 * total_8 + weight_6 * (1.0 + drift_2)) * size_4 * weight_7
        quotient_7 = (product_14 + (4.0 * abs(product_15) + product_19)) / total_10
        value_2 = _if_certain(_scaled(quotient_6, difference_7), quotient_6, quotient_7)
        choice_3 = _where(test, value, value_2)
        # The rest bounds the error.
        total_11 = 2.0 + drift_2
        drift_3 = _capped(_share_error(log_share_4, gamma_log_odds_3, total_3, 5.0), log_share_4)
        total_12 = 3.0 + drift_3
        product_20 = abs(product_11) * (4.0 + (drift + _capped(abs(total_4), total_4)))
        total_13 = product_20 + _where(test_3, product_8, series_error_2) / rate * weight_4
        relative = _relative(product_9 * total_11 + product_10 * total_12 + total_13, total_5)
        total_14 = product_16 * total_11 + product_17 * total_12 + product_18 * (3.0 + drift_2)
        total_15 = _relative(total_14, total_10) + _capped(abs(difference_7), difference_7)
        choice_4 = _where(
            test, 4.0 + (relative + _capped(abs(difference_6), difference_6)), 4.0 + total_15
        )
        choice_5 = _where(
            test, _scaled(quotient_5, difference_6), _scaled(quotient_7, difference_7)
        )
        rows[6 * _BATCH + index] = _checked(choice_3, abs(choice_3) * choice_4 + choice_5)


@_batched
def _poisson_postponed_to_failure_conditional_rate_careful_term_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    failure_level = given[0]
    log = given[1]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_5 = failure_level - x
        product_2 = _times(x, log)
        log_gamma = _log_gamma(1.0 + x)
        difference_2 = product_2 - log_gamma
        # The rest bounds the error.
        total = abs(difference_2) + (60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_2) + x)))
        rows[2 * _BATCH + index] = difference_5
        rows[3 * _BATCH + index] = difference_2
        rows[4 * _BATCH + index] = abs(difference_5) * _capped(total, difference_2)


@_batched
def _poisson_postponed_to_failure_conditional_rate_careful_ratio_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    product = given[0]
    difference_4 = given[1]
    failure_level = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        quotient_2 = product * (difference_4 - x) / ((1.0 + x) * (failure_level - x))
        rows[2 * _BATCH + index] = quotient_2
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = 4.0


@_batched
def _poisson_postponed_to_failure_conditional_rate_careful_term_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    log = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        product_2 = _times(x, log)
        log_gamma = _log_gamma(1.0 + x)
        difference_2 = product_2 - log_gamma
        # The rest bounds the error.
        total = abs(difference_2) + (60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_2) + x)))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_2
        rows[4 * _BATCH + index] = _capped(total, difference_2)


@_batched
def _poisson_postponed_to_failure_conditional_rate_careful_ratio_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    product = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        rows[2 * _BATCH + index] = product / (1.0 + x)
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = 2.0


def _poisson_postponed_to_failure_conditional_rate_exact(
    rate: Decimal,
    failure_level: Decimal,
    cp: Decimal,
    cf: Decimal,
    age: Decimal,
    postpone_below: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(cf, -cp)
            * _decimal_sum(
                _decimal_gamma_shares(failure_level, age * rate)[1]
                * _decimal_series(
                    lambda x: (
                        _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x))
                    ),
                    Decimal(0),
                    Decimal(-1) + postpone_below,
                )
                * (-(age * rate)).exp()
                / _decimal_gamma_shares(postpone_below, age * rate)[1],
                _decimal_gamma_shares(failure_level, age * rate)[0],
            ),
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
            _decimal_gamma_shares(failure_level, age * rate)[1]
            * _decimal_series(
                lambda x: (
                    _decimal_power(age * rate, x)
                    * _decimal_sum(failure_level, -x)
                    / _decimal_gamma(_decimal_sum(Decimal(1), x))
                ),
                Decimal(0),
                Decimal(-1) + postpone_below,
            )
            * (-(age * rate)).exp()
            / rate
            / _decimal_gamma_shares(postpone_below, age * rate)[1],
        )
        if postpone_below > Decimal(0)
        else _decimal_sum(
            cp,
            _decimal_sum(cf, -cp)
            * _decimal_sum(
                _decimal_gamma_shares(failure_level, age * rate)[0],
                _decimal_gamma_shares(failure_level, age * rate)[1],
            ),
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
            failure_level * _decimal_gamma_shares(failure_level, age * rate)[1] / rate,
        ),
    )


def poisson_postponed_to_failure_probabilities(
    rate: ArrayLike, failure_level: ArrayLike, age: ArrayLike, postpone_below: ArrayLike
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_postponed_to_failure_probabilities = lowergamma(failure_level,
    age*rate)/gamma(failure_level)

    poisson_postponed_to_failure_probabilities =
    exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, postpone_below, failure_level - 1))

    poisson_postponed_to_failure_probabilities =
    exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, 0, postpone_below - 1))

    poisson_postponed_to_failure_probabilities = 0

    Operations: 6 additions, 6 multiplications, 7 function calls, 2 sums, 2 sums.
    """
    return _run(
        [
            _poisson_postponed_to_failure_probabilities_plain,
            _poisson_postponed_to_failure_probabilities_careful,
        ],
        [rate, failure_level, age, postpone_below],
        outputs=4,
        whole=[1, 3],
        exact=_in_decimals(_poisson_postponed_to_failure_probabilities_exact),
    )


@_batched
def _poisson_postponed_to_failure_probabilities_plain(
    count: int, rows: _Memory, given: _Memory
) -> None:
    _ratios_table = _scratch(7)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        product = age * rate
        _recur_start(_ratios_table, index, postpone_below, failure_level - 1.0)
        _ratios_table[6 * _BATCH + index] = product
    _recur_all(_poisson_postponed_to_failure_probabilities_plain_step_1, _ratios_table, count)
    _ratios_2_table = _scratch(7)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        product = age * rate
        _recur_start(_ratios_2_table, index, 0.0, postpone_below - 1.0)
        _ratios_2_table[6 * _BATCH + index] = product
    _recur_all(_poisson_postponed_to_failure_probabilities_plain_step_1, _ratios_2_table, count)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        exp = _exp(log_share)
        product_2 = postpone_below * log
        log_gamma = _log_gamma(1.0 + postpone_below)
        difference = product_2 - log_gamma
        ratios, ratios_error = _recur_result(_ratios_table, index)
        exp_2 = _exp(-product)
        product_3 = _exp(difference) * ratios * exp_2
        ratios_2, ratios_error_2 = _recur_result(_ratios_2_table, index)
        product_4 = ratios_2 * exp_2
        # The rest bounds the error.
        total = _moderate(log_share) + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        total_2 = _moderate(difference) + 2.0 * _moderate(log_gamma) + 2.0 * _moderate(product_2)
        total_3 = total_2 + _moderate_size(postpone_below) + ratios_error / abs(ratios)
        bound = _moderate_size(product)
        result = _within(product_4, 2.0 + (ratios_error_2 / abs(ratios_2) + bound))
        rows[4 * _BATCH + index] = _within(exp, 1.0 + total)
        rows[5 * _BATCH + index] = _within(product_3, 64.0 + (total_3 + bound))
        rows[6 * _BATCH + index] = result
        rows[7 * _BATCH + index] = 0.0


@_batched
def _poisson_postponed_to_failure_probabilities_plain_step_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    offset = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        product = rows[6 * _BATCH + index]
        x = anchor + offset
        _recur_step(rows, index, offset, product / (1.0 + x), 2.0)


@_batched
def _poisson_postponed_to_failure_probabilities_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        exp = _exp(log_share)
        product_2 = _times(postpone_below, log)
        log_gamma = _log_gamma(1.0 + postpone_below)
        difference = product_2 - log_gamma
        size = abs(difference)
        difference_2 = failure_level - 1.0
        ratios, ratios_error = _recur(
            _poisson_postponed_to_failure_probabilities_careful_ratio_1,
            postpone_below,
            difference_2,
            (product,),
        )
        size_2 = abs(ratios)
        total = 2.0 * abs(log_gamma) + (2.0 * abs(product_2) + postpone_below)
        drift = _capped(size + (60.0 + total), difference)
        test = (size + size_2 < np.inf) & (size_2 * drift + ratios_error < 100000.0 * size_2)
        series, series_scale, series_error = _summate(
            _poisson_postponed_to_failure_probabilities_careful_term_1,
            postpone_below,
            _where(test, -np.inf, difference_2),
            (log,),
            postpone_below,
            postpone_below,
            17592186044416.0,
        )
        choice = _where(test, ratios, series)
        difference_4 = _where(test, difference, series_scale) - product
        choice_2 = _where(test, ratios_error, series_error)
        value = _if_certain(_scaled(choice, difference_4), choice, choice_2)
        difference_5 = postpone_below - 1.0
        ratios_2, ratios_error_2 = _recur(
            _poisson_postponed_to_failure_probabilities_careful_ratio_1,
            0.0,
            difference_5,
            (product,),
        )
        size_3 = abs(ratios_2)
        test_2 = (size_3 < np.inf) & (ratios_error_2 < 100000.0 * size_3)
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_postponed_to_failure_probabilities_careful_term_1,
            0.0,
            _where(test_2, -np.inf, difference_5),
            (log,),
            0.0,
            0.0,
            17592186044416.0,
        )
        choice_3 = _where(test_2, ratios_2, series_2)
        difference_6 = _where(test_2, 0.0, series_scale_2) - product
        choice_4 = _where(test_2, ratios_error_2, series_error_2)
        value_2 = _if_certain(_scaled(choice_3, difference_6), choice_3, choice_4)
        # The rest bounds the error.
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        drift_3 = _capped(product, -product)
        total_3 = _where(test, drift, 0.0) + drift_3 + _capped(abs(difference_4), difference_4)
        total_4 = abs(value) * (1.0 + total_3) + _scaled(choice_2, difference_4)
        product_4 = abs(value_2) * (1.0 + (drift_3 + _capped(abs(difference_6), difference_6)))
        result = _checked(value_2, product_4 + _scaled(choice_4, difference_6))
        rows[4 * _BATCH + index] = _checked(exp, exp * (1.0 + drift_2))
        rows[5 * _BATCH + index] = _checked(value, total_4)
        rows[6 * _BATCH + index] = result
        rows[7 * _BATCH + index] = 0.0


@_batched
def _poisson_postponed_to_failure_probabilities_careful_term_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    log = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        product_3 = _times(x, log)
        log_gamma_2 = _log_gamma(1.0 + x)
        difference_3 = product_3 - log_gamma_2
        # The rest bounds the error.
        total_2 = abs(difference_3) + (60.0 + (2.0 * abs(log_gamma_2) + (2.0 * abs(product_3) + x)))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_3
        rows[4 * _BATCH + index] = _capped(total_2, difference_3)


@_batched
def _poisson_postponed_to_failure_probabilities_careful_ratio_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    product = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        rows[2 * _BATCH + index] = product / (1.0 + x)
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = 2.0


def _poisson_postponed_to_failure_probabilities_exact(
    rate: Decimal, failure_level: Decimal, age: Decimal, postpone_below: Decimal
) -> tuple:
    return (
        _decimal_gamma_shares(failure_level, age * rate)[0],
        _decimal_series(
            lambda x: _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x)),
            postpone_below,
            Decimal(-1) + failure_level,
        )
        * (-(age * rate)).exp(),
        _decimal_series(
            lambda x: _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x)),
            Decimal(0),
            Decimal(-1) + postpone_below,
        )
        * (-(age * rate)).exp(),
        Decimal(0),
    )


def poisson_unpostponed_cost_rate(
    rate: ArrayLike, failure_level: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """cost_rate, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_unpostponed_cost_rate = (cp + (cf - cp)*lowergamma(failure_level,
    age*rate)/gamma(failure_level))/(age*uppergamma(failure_level,
    age*rate)/gamma(failure_level) + failure_level*lowergamma(failure_level + 1,
    age*rate)/(rate*gamma(failure_level + 1)))

    Operations: 4 additions, 6 multiplications, 9 function calls.
    """
    return _run(
        [_poisson_unpostponed_cost_rate_plain, _poisson_unpostponed_cost_rate_careful],
        [rate, failure_level, cp, cf, age],
        whole=[1],
        exact=_in_decimals(_poisson_unpostponed_cost_rate_exact),
    )


@_batched
def _poisson_unpostponed_cost_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        product_2 = (cf - cp) * _exp(log_share)
        log_share_2 = _log_share(-gamma_log_odds)
        product_3 = age * _exp(log_share_2)
        total = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        quotient = failure_level * _exp(log_share_3) / rate
        quotient_2 = (cp + product_2) / (product_3 + quotient)
        # The rest bounds the error.
        total_2 = _moderate(log_share) + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        total_3 = _moderate(log_share_3) + _share_error(log_share_3, gamma_log_odds_2, total, 5.0)
        sum_drift = _sum_drift(
            product_3, 2.0 + (_moderate(log_share_2) + share_error), quotient, 3.0 + total_3
        )
        total_4 = 1.0 + (_sum_drift(cp, 0.0, product_2, 3.0 + total_2) + sum_drift)
        rows[5 * _BATCH + index] = _within(quotient_2, total_4)


@_batched
def _poisson_unpostponed_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        difference = cf - cp
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        scale = _common_scale(_maximum(_size(cp, 0.0), _size(difference, log_share)))
        product_2 = cp * _shifted(0.0, scale)
        product_3 = difference * _shifted(log_share, scale)
        log_share_2 = _log_share(-gamma_log_odds)
        quotient = failure_level / rate
        total = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        maximum = _maximum(_size(age, log_share_2), _size(quotient, log_share_3))
        scale_2 = _common_scale(maximum)
        product_4 = age * _shifted(log_share_2, scale_2)
        product_5 = quotient * _shifted(log_share_3, scale_2)
        total_2 = product_4 + product_5
        quotient_2 = (product_2 + product_3) / total_2
        difference_2 = scale - scale_2
        drift = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        quotient_3 = (product_2 + abs(product_3) * (2.0 + drift)) / total_2
        value = _if_certain(_scaled(quotient_2, difference_2), quotient_2, quotient_3)
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        drift_2 = _capped(_share_error(log_share_3, gamma_log_odds_2, total, 5.0), log_share_3)
        total_3 = product_4 * (1.0 + _capped(share_error, log_share_2)) + product_5 * (
            2.0 + drift_2
        )
        total_4 = _relative(total_3, total_2) + _capped(abs(difference_2), difference_2)
        total_5 = abs(value) * (4.0 + total_4) + _scaled(quotient_3, difference_2)
        rows[5 * _BATCH + index] = _checked(value, total_5)


def _poisson_unpostponed_cost_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    return (
        _decimal_sum(
            cp, _decimal_sum(cf, -cp) * _decimal_gamma_shares(failure_level, age * rate)[0]
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
        ),
    )


def poisson_unpostponed_conditional_rate(
    rate: ArrayLike, failure_level: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """conditional_rate, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_unpostponed_conditional_rate = (cp + (cf - cp)*lowergamma(failure_level,
    age*rate)/gamma(failure_level))/(age*uppergamma(failure_level,
    age*rate)/gamma(failure_level) + failure_level*lowergamma(failure_level + 1,
    age*rate)/(rate*gamma(failure_level + 1)))

    Operations: 4 additions, 6 multiplications, 9 function calls.
    """
    return _run(
        [
            _poisson_unpostponed_conditional_rate_plain,
            _poisson_unpostponed_conditional_rate_careful,
        ],
        [rate, failure_level, cp, cf, age],
        whole=[1],
        exact=_in_decimals(_poisson_unpostponed_conditional_rate_exact),
    )


@_batched
def _poisson_unpostponed_conditional_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        product_2 = (cf - cp) * _exp(log_share)
        log_share_2 = _log_share(-gamma_log_odds)
        product_3 = age * _exp(log_share_2)
        total = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        quotient = failure_level * _exp(log_share_3) / rate
        quotient_2 = (cp + product_2) / (product_3 + quotient)
        # The rest bounds the error.
        total_2 = _moderate(log_share) + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        total_3 = _moderate(log_share_3) + _share_error(log_share_3, gamma_log_odds_2, total, 5.0)
        sum_drift = _sum_drift(
            product_3, 2.0 + (_moderate(log_share_2) + share_error), quotient, 3.0 + total_3
        )
        total_4 = 1.0 + (_sum_drift(cp, 0.0, product_2, 3.0 + total_2) + sum_drift)
        rows[5 * _BATCH + index] = _within(quotient_2, total_4)


@_batched
def _poisson_unpostponed_conditional_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        difference = cf - cp
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        scale = _common_scale(_maximum(_size(cp, 0.0), _size(difference, log_share)))
        product_2 = cp * _shifted(0.0, scale)
        product_3 = difference * _shifted(log_share, scale)
        log_share_2 = _log_share(-gamma_log_odds)
        quotient = failure_level / rate
        total = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        maximum = _maximum(_size(age, log_share_2), _size(quotient, log_share_3))
        scale_2 = _common_scale(maximum)
        product_4 = age * _shifted(log_share_2, scale_2)
        product_5 = quotient * _shifted(log_share_3, scale_2)
        total_2 = product_4 + product_5
        quotient_2 = (product_2 + product_3) / total_2
        difference_2 = scale - scale_2
        drift = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        quotient_3 = (product_2 + abs(product_3) * (2.0 + drift)) / total_2
        value = _if_certain(_scaled(quotient_2, difference_2), quotient_2, quotient_3)
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        drift_2 = _capped(_share_error(log_share_3, gamma_log_odds_2, total, 5.0), log_share_3)
        total_3 = product_4 * (1.0 + _capped(share_error, log_share_2)) + product_5 * (
            2.0 + drift_2
        )
        total_4 = _relative(total_3, total_2) + _capped(abs(difference_2), difference_2)
        total_5 = abs(value) * (4.0 + total_4) + _scaled(quotient_3, difference_2)
        rows[5 * _BATCH + index] = _checked(value, total_5)


def _poisson_unpostponed_conditional_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    return (
        _decimal_sum(
            cp, _decimal_sum(cf, -cp) * _decimal_gamma_shares(failure_level, age * rate)[0]
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
        ),
    )


def poisson_unpostponed_probabilities(
    rate: ArrayLike, failure_level: ArrayLike, age: ArrayLike, postpone_below: ArrayLike
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_unpostponed_probabilities = lowergamma(failure_level,
    age*rate)/gamma(failure_level)

    poisson_unpostponed_probabilities = exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x,
    postpone_below, failure_level - 1))

    poisson_unpostponed_probabilities = 0

    poisson_unpostponed_probabilities =
    exp(-age*rate)*Sum((age*rate)**x*uppergamma(failure_level - x,
    0)/(factorial(x)*gamma(failure_level - x)), (x, 0, postpone_below - 1))

    Operations: 11 additions, 7 multiplications, 16 function calls, 2 sums, 2 sums.
    """
    return _run(
        [_poisson_unpostponed_probabilities_plain, _poisson_unpostponed_probabilities_careful],
        [rate, failure_level, age, postpone_below],
        outputs=4,
        whole=[1, 3],
        exact=_in_decimals(_poisson_unpostponed_probabilities_exact),
    )


@_batched
def _poisson_unpostponed_probabilities_plain(count: int, rows: _Memory, given: _Memory) -> None:
    _ratios_table = _scratch(7)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        product = age * rate
        _recur_start(_ratios_table, index, postpone_below, failure_level - 1.0)
        _ratios_table[6 * _BATCH + index] = product
    _recur_all(_poisson_unpostponed_probabilities_plain_step_1, _ratios_table, count)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        exp = _exp(log_share)
        product_2 = postpone_below * log
        log_gamma = _log_gamma(1.0 + postpone_below)
        difference = product_2 - log_gamma
        ratios, ratios_error = _recur_result(_ratios_table, index)
        exp_2 = _exp(-product)
        product_3 = _exp(difference) * ratios * exp_2
        choice = _where(np.float64(1.0) < 0.5, _log1p(-1.0), _log(0.0))
        series, series_scale, series_error = _summate(
            _poisson_unpostponed_probabilities_plain_term_1,
            0.0,
            postpone_below - 1.0,
            (failure_level, choice, log),
            0.0,
            0.0,
            17592186044416.0,
        )
        exp_3 = _exp(series_scale)
        product_5 = series * exp_3 * exp_2
        # The rest bounds the error.
        total_3 = _moderate(log_share) + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        total_4 = _moderate(difference) + 2.0 * _moderate(log_gamma) + 2.0 * _moderate(product_2)
        total_5 = total_4 + _moderate_size(postpone_below) + ratios_error / abs(ratios)
        bound = _moderate_size(product)
        total_6 = (
            abs(product_5) * (4.0 + (_moderate(series_scale) + bound))
            + series_error * exp_3 * exp_2
        )
        rows[4 * _BATCH + index] = _within(exp, 1.0 + total_3)
        rows[5 * _BATCH + index] = _within(product_3, 64.0 + (total_5 + bound))
        rows[6 * _BATCH + index] = 0.0
        rows[7 * _BATCH + index] = _checked(product_5, total_6)


@_batched
def _poisson_unpostponed_probabilities_plain_term_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    failure_level = given[0]
    choice = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_2 = failure_level - x
        gamma_log_odds_2 = _gamma_log_odds(difference_2, 0.0, choice)
        log_share_2 = _log_share(-gamma_log_odds_2)
        log_gamma_2 = _log_gamma(1.0 + x)
        product_4 = _times(x, log)
        total = log_share_2 - log_gamma_2 + product_4
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds_2, abs(difference_2), 4.0)
        total_2 = (
            3.0 * abs(log_gamma_2) + (abs(log_share_2) + share_error) + (3.0 * abs(product_4) + x)
        )
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = _capped(abs(total) + (60.0 + total_2), total)


@_batched
def _poisson_unpostponed_probabilities_plain_step_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    offset = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        product = rows[6 * _BATCH + index]
        x = anchor + offset
        _recur_step(rows, index, offset, product / (1.0 + x), 2.0)


@_batched
def _poisson_unpostponed_probabilities_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        exp = _exp(log_share)
        product_2 = _times(postpone_below, log)
        log_gamma = _log_gamma(1.0 + postpone_below)
        difference = product_2 - log_gamma
        size = abs(difference)
        difference_2 = failure_level - 1.0
        ratios, ratios_error = _recur(
            _poisson_unpostponed_probabilities_careful_ratio_1,
            postpone_below,
            difference_2,
            (product,),
        )
        size_2 = abs(ratios)
        total = 2.0 * abs(log_gamma) + (2.0 * abs(product_2) + postpone_below)
        drift = _capped(size + (60.0 + total), difference)
        test = (size + size_2 < np.inf) & (size_2 * drift + ratios_error < 100000.0 * size_2)
        series, series_scale, series_error = _summate(
            _poisson_unpostponed_probabilities_careful_term_1,
            postpone_below,
            _where(test, -np.inf, difference_2),
            (log,),
            postpone_below,
            postpone_below,
            17592186044416.0,
        )
        choice = _where(test, ratios, series)
        difference_4 = _where(test, difference, series_scale) - product
        choice_2 = _where(test, ratios_error, series_error)
        value = _if_certain(_scaled(choice, difference_4), choice, choice_2)
        choice_3 = _where(np.float64(1.0) < 0.5, _log1p(-1.0), _log(0.0))
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_unpostponed_probabilities_careful_term_2,
            0.0,
            postpone_below - 1.0,
            (failure_level, choice_3, log),
            0.0,
            0.0,
            17592186044416.0,
        )
        difference_6 = series_scale_2 - product
        value_2 = _if_certain(_scaled(series_2, difference_6), series_2, series_error_2)
        # The rest bounds the error.
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        drift_3 = _capped(product, -product)
        total_5 = _where(test, drift, 0.0) + drift_3 + _capped(abs(difference_4), difference_4)
        total_6 = abs(value) * (1.0 + total_5) + _scaled(choice_2, difference_4)
        product_4 = abs(value_2) * (1.0 + (drift_3 + _capped(abs(difference_6), difference_6)))
        result = _checked(value_2, product_4 + _scaled(series_error_2, difference_6))
        rows[4 * _BATCH + index] = _checked(exp, exp * (1.0 + drift_2))
        rows[5 * _BATCH + index] = _checked(value, total_6)
        rows[6 * _BATCH + index] = 0.0
        rows[7 * _BATCH + index] = result


@_batched
def _poisson_unpostponed_probabilities_careful_term_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    failure_level = given[0]
    choice_3 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_5 = failure_level - x
        gamma_log_odds_2 = _gamma_log_odds(difference_5, 0.0, choice_3)
        log_share_2 = _log_share(-gamma_log_odds_2)
        log_gamma_2 = _log_gamma(1.0 + x)
        product_3 = _times(x, log)
        total_3 = log_share_2 - log_gamma_2 + product_3
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds_2, abs(difference_5), 4.0)
        total_4 = (
            3.0 * abs(log_gamma_2) + (abs(log_share_2) + share_error) + (3.0 * abs(product_3) + x)
        )
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_3
        rows[4 * _BATCH + index] = _capped(abs(total_3) + (60.0 + total_4), total_3)


@_batched
def _poisson_unpostponed_probabilities_careful_term_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    log = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        product_3 = _times(x, log)
        log_gamma_2 = _log_gamma(1.0 + x)
        difference_3 = product_3 - log_gamma_2
        # The rest bounds the error.
        total_2 = abs(difference_3) + (60.0 + (2.0 * abs(log_gamma_2) + (2.0 * abs(product_3) + x)))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_3
        rows[4 * _BATCH + index] = _capped(total_2, difference_3)


@_batched
def _poisson_unpostponed_probabilities_careful_ratio_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    product = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        rows[2 * _BATCH + index] = product / (1.0 + x)
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = 2.0


def _poisson_unpostponed_probabilities_exact(
    rate: Decimal, failure_level: Decimal, age: Decimal, postpone_below: Decimal
) -> tuple:
    return (
        _decimal_gamma_shares(failure_level, age * rate)[0],
        _decimal_series(
            lambda x: _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x)),
            postpone_below,
            Decimal(-1) + failure_level,
        )
        * (-(age * rate)).exp(),
        Decimal(0),
        _decimal_series(
            lambda x: (
                _decimal_power(age * rate, x)
                * _decimal_gamma_shares(_decimal_sum(failure_level, -x), Decimal(0))[1]
                / _decimal_gamma(_decimal_sum(Decimal(1), x))
            ),
            Decimal(0),
            Decimal(-1) + postpone_below,
        )
        * (-(age * rate)).exp(),
    )


def poisson_cost_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_cost_rate = (cp + (cf - cp)*(lowergamma(failure_level,
    age*rate)/gamma(failure_level) + exp(-age*rate)*Sum((age*rate)**x*lowergamma(failure_level
    - x, rate*(-age + postponed_age))/(factorial(x)*gamma(failure_level - x)), (x, 0,
    postpone_below - 1))))/(age*uppergamma(failure_level, age*rate)/gamma(failure_level) +
    failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1)) +
    exp(-age*rate)*Sum((age*rate)**x*((-age + postponed_age)*uppergamma(failure_level - x,
    rate*(-age + postponed_age))/gamma(failure_level - x) + (failure_level -
    x)*lowergamma(failure_level - x + 1, rate*(-age +
    postponed_age))/(rate*gamma(failure_level - x + 1)))/factorial(x), (x, 0, postpone_below -
    1)))

    Operations: 30 additions, 21 multiplications, 54 function calls, 2 sums, 2 sums.
    """
    return _run(
        [_poisson_cost_rate_careful],
        [rate, failure_level, cp, cf, age, postpone_below, postponed_age],
        whole=[1, 5],
        exact=_in_decimals(_poisson_cost_rate_exact),
    )


@_batched
def _poisson_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        postponed_age = rows[6 * _BATCH + index]
        difference = cf - cp
        difference_2 = postponed_age - age
        product = rate * difference_2
        log = _log(product)
        product_2 = age * rate
        log_2 = _log(product_2)
        difference_4 = postpone_below - 1.0
        series, series_scale, series_error = _summate(
            _poisson_cost_rate_careful_term_1,
            0.0,
            difference_4,
            (failure_level, product, log, log_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        difference_5 = series_scale - product_2
        gamma_log_odds_2 = _gamma_log_odds(failure_level, product_2, log_2)
        log_share_2 = _log_share(gamma_log_odds_2)
        scale = _common_scale(_maximum(_size(series, difference_5), log_share_2))
        weight = _shifted(difference_5, scale)
        product_4 = series * weight
        weight_2 = _shifted(log_share_2, scale)
        product_5 = difference * (product_4 + weight_2)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(product_5, scale)))
        product_6 = cp * _shifted(0.0, scale_2)
        weight_3 = _shifted(scale, scale_2)
        product_7 = product_5 * weight_3
        log_share_3 = _log_share(-gamma_log_odds_2)
        total_3 = 1.0 + failure_level
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_cost_rate_careful_term_2,
            0.0,
            difference_4,
            (difference_2, failure_level, product, log, rate, total_3, log_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        difference_8 = series_scale_2 - product_2
        maximum_2 = _maximum(_size(age, log_share_3), _size(series_2, difference_8))
        quotient_2 = failure_level / rate
        gamma_log_odds_4 = _gamma_log_odds(total_3, product_2, log_2)
        log_share_6 = _log_share(gamma_log_odds_4)
        scale_4 = _common_scale(_maximum(maximum_2, _size(quotient_2, log_share_6)))
        product_10 = age * _shifted(log_share_3, scale_4)
        weight_4 = _shifted(difference_8, scale_4)
        product_11 = series_2 * weight_4
        product_12 = quotient_2 * _shifted(log_share_6, scale_4)
        total_9 = product_10 + product_11 + product_12
        quotient_3 = (product_6 + product_7) / total_9
        difference_9 = scale_2 - scale_4
        drift = _capped(product_2, -product_2)
        product_13 = abs(product_4) * (1.0 + (drift + _capped(abs(difference_5), difference_5)))
        share_error_4 = _share_error(log_share_2, gamma_log_odds_2, failure_level, 5.0)
        total_10 = (
            product_13
            + series_error * weight
            + weight_2 * (1.0 + _capped(share_error_4, log_share_2))
        )
        total_11 = product_6 + (4.0 * abs(product_7) + total_10 * abs(difference) * weight_3)
        quotient_4 = total_11 / abs(total_9)
        value = _if_certain(_scaled(quotient_3, difference_9), quotient_3, quotient_4)
        # The rest bounds the error.
        share_error_5 = _share_error(log_share_3, gamma_log_odds_2, failure_level, 5.0)
        product_14 = abs(product_11) * (2.0 + (drift + _capped(abs(difference_8), difference_8)))
        total_12 = product_10 * (2.0 + _capped(share_error_5, log_share_3)) + (
            product_14 + series_error_2 * weight_4
        )
        drift_2 = _capped(_share_error(log_share_6, gamma_log_odds_4, total_3, 5.0), log_share_6)
        total_13 = _relative(total_12 + product_12 * (3.0 + drift_2), total_9) + _capped(
            abs(difference_9), difference_9
        )
        total_14 = abs(value) * (4.0 + total_13) + _scaled(quotient_4, difference_9)
        rows[7 * _BATCH + index] = _checked(value, total_14)


@_batched
def _poisson_cost_rate_careful_term_2(count: int, rows: _Memory, given: _Memory) -> None:
    difference_2 = given[0]
    failure_level = given[1]
    product = given[2]
    log = given[3]
    rate = given[4]
    total_3 = given[5]
    log_2 = given[6]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds = _gamma_log_odds(difference_3, product, log)
        log_share_4 = _log_share(-gamma_log_odds)
        quotient = difference_3 / rate
        difference_6 = total_3 - x
        gamma_log_odds_3 = _gamma_log_odds(difference_6, product, log)
        log_share_5 = _log_share(gamma_log_odds_3)
        maximum = _maximum(_size(difference_2, log_share_4), _size(quotient, log_share_5))
        scale_3 = _common_scale(maximum)
        product_8 = difference_2 * _shifted(log_share_4, scale_3)
        product_9 = quotient * _shifted(log_share_5, scale_3)
        total_4 = product_8 + product_9
        product_3 = _times(x, log_2)
        log_gamma = _log_gamma(1.0 + x)
        difference_7 = product_3 - log_gamma
        total_5 = scale_3 + difference_7
        # The rest bounds the error.
        total_6 = abs(difference_7) + (60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_3) + x)))
        total_7 = _capped(total_6, difference_7) + _capped(abs(total_5), total_5)
        share_error_2 = _share_error(log_share_4, gamma_log_odds, abs(difference_3), 6.0)
        share_error_3 = _share_error(log_share_5, gamma_log_odds_3, abs(difference_6), 6.0)
        total_8 = abs(product_8) * (2.0 + _capped(share_error_2, log_share_4)) + abs(product_9) * (
            2.0 + _capped(share_error_3, log_share_5)
        )
        rows[2 * _BATCH + index] = total_4
        rows[3 * _BATCH + index] = total_5
        rows[4 * _BATCH + index] = abs(total_4) * (1.0 + total_7) + total_8


@_batched
def _poisson_cost_rate_careful_term_1(count: int, rows: _Memory, given: _Memory) -> None:
    failure_level = given[0]
    product = given[1]
    log = given[2]
    log_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds = _gamma_log_odds(difference_3, product, log)
        log_share = _log_share(gamma_log_odds)
        log_gamma = _log_gamma(1.0 + x)
        product_3 = _times(x, log_2)
        total = log_share - log_gamma + product_3
        # The rest bounds the error.
        share_error = _share_error(log_share, gamma_log_odds, abs(difference_3), 6.0)
        total_2 = 3.0 * abs(log_gamma) + (abs(log_share) + share_error) + (3.0 * abs(product_3) + x)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = _capped(abs(total) + (60.0 + total_2), total)


def _poisson_cost_rate_exact(
    rate: Decimal,
    failure_level: Decimal,
    cp: Decimal,
    cf: Decimal,
    age: Decimal,
    postpone_below: Decimal,
    postponed_age: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(cf, -cp)
            * _decimal_sum(
                _decimal_series(
                    lambda x: (
                        _decimal_power(age * rate, x)
                        * _decimal_gamma_shares(
                            _decimal_sum(failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[0]
                        / _decimal_gamma(_decimal_sum(Decimal(1), x))
                    ),
                    Decimal(0),
                    Decimal(-1) + postpone_below,
                )
                * (-(age * rate)).exp(),
                _decimal_gamma_shares(failure_level, age * rate)[0],
            ),
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            _decimal_series(
                lambda x: (
                    _decimal_power(age * rate, x)
                    * _decimal_sum(
                        _decimal_sum(postponed_age, -age)
                        * _decimal_gamma_shares(
                            _decimal_sum(failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[1],
                        _decimal_sum(failure_level, -x)
                        * _decimal_gamma_shares(
                            _decimal_sum(Decimal(1), failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[0]
                        / rate,
                    )
                    / _decimal_gamma(_decimal_sum(Decimal(1), x))
                ),
                Decimal(0),
                Decimal(-1) + postpone_below,
            )
            * (-(age * rate)).exp(),
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
        ),
    )


def poisson_conditional_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> _Real:
    """conditional_rate.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_conditional_rate = Piecewise(((cp + (cf - cp)*(lowergamma(failure_level,
    age*rate)/gamma(failure_level) +
    exp(-age*rate)*gamma(postpone_below)*uppergamma(failure_level,
    age*rate)*Sum((age*rate)**x*lowergamma(failure_level - x, rate*(-age +
    postponed_age))/(factorial(x)*gamma(failure_level - x)), (x, 0, postpone_below -
    1))/(gamma(failure_level)*uppergamma(postpone_below,
    age*rate))))/(age*uppergamma(failure_level, age*rate)/gamma(failure_level) +
    failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1)) +
    exp(-age*rate)*gamma(postpone_below)*uppergamma(failure_level,
    age*rate)*Sum((age*rate)**x*((-age + postponed_age)*uppergamma(failure_level - x,
    rate*(-age + postponed_age))/gamma(failure_level - x) + (failure_level -
    x)*lowergamma(failure_level - x + 1, rate*(-age +
    postponed_age))/(rate*gamma(failure_level - x + 1)))/factorial(x), (x, 0, postpone_below -
    1))/(gamma(failure_level)*uppergamma(postpone_below, age*rate))), postpone_below > 0),
    ((cp + (cf - cp)*(lowergamma(failure_level, age*rate)/gamma(failure_level) +
    lowergamma(failure_level, rate*(-age + postponed_age))*uppergamma(failure_level,
    age*rate)/gamma(failure_level)**2))/(age*uppergamma(failure_level,
    age*rate)/gamma(failure_level) + failure_level*lowergamma(failure_level + 1,
    age*rate)/(rate*gamma(failure_level + 1)) + (failure_level*lowergamma(failure_level + 1,
    rate*(-age + postponed_age))/(rate*gamma(failure_level + 1)) + (-age +
    postponed_age)*uppergamma(failure_level, rate*(-age +
    postponed_age))/gamma(failure_level))*uppergamma(failure_level,
    age*rate)/gamma(failure_level)), True))

    Operations: 28 additions, 20 multiplications, 41 function calls, 2 sums, 2 sums.
    """
    return _run(
        [_poisson_conditional_rate_plain, _poisson_conditional_rate_careful],
        [rate, failure_level, cp, cf, age, postpone_below, postponed_age],
        whole=[1, 5],
        exact=_in_decimals(_poisson_conditional_rate_exact),
    )


@_batched
def _poisson_conditional_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        postponed_age = rows[6 * _BATCH + index]
        test = 0.0 < postpone_below
        difference = cf - cp
        difference_2 = postponed_age - age
        product = rate * difference_2
        log = _log(product)
        product_2 = age * rate
        log_2 = _log(product_2)
        choice = _where(test, postpone_below - 1.0, -np.inf)
        series, series_scale, series_error = _summate(
            _poisson_conditional_rate_plain_term_1,
            0.0,
            choice,
            (failure_level, product, log, log_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        exp = _exp(series_scale)
        gamma_log_odds_2 = _gamma_log_odds(failure_level, product_2, log_2)
        log_share_2 = _log_share(-gamma_log_odds_2)
        gamma_log_odds_3 = _gamma_log_odds(postpone_below, product_2, log_2)
        log_share_3 = _log_share(-gamma_log_odds_3)
        difference_4 = log_share_2 - (log_share_3 + product_2)
        exp_2 = _exp(difference_4)
        product_4 = series * exp * exp_2
        log_share_4 = _log_share(gamma_log_odds_2)
        exp_3 = _exp(log_share_4)
        product_5 = difference * (product_4 + exp_3)
        exp_4 = _exp(log_share_2)
        product_6 = age * exp_4
        total_3 = 1.0 + failure_level
        gamma_log_odds_4 = _gamma_log_odds(total_3, product_2, log_2)
        log_share_5 = _log_share(gamma_log_odds_4)
        quotient = failure_level * _exp(log_share_5) / rate
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_conditional_rate_plain_term_2,
            0.0,
            choice,
            (difference_2, failure_level, product, log, rate, total_3, log_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        exp_5 = _exp(series_scale_2)
        product_9 = series_2 * exp_5 * exp_2
        total_9 = product_6 + quotient + product_9
        gamma_log_odds_6 = _gamma_log_odds(failure_level, product, log)
        log_share_8 = _log_share(gamma_log_odds_6)
        total_10 = log_share_8 + log_share_2
        exp_6 = _exp(total_10)
        product_10 = difference * (exp_6 + exp_3)
        log_share_9 = _log_share(-gamma_log_odds_6)
        product_11 = difference_2 * _exp(log_share_9)
        gamma_log_odds_7 = _gamma_log_odds(total_3, product, log)
        log_share_10 = _log_share(gamma_log_odds_7)
        quotient_3 = failure_level * _exp(log_share_10) / rate
        product_12 = (product_11 + quotient_3) * exp_4
        total_11 = product_6 + product_12
        choice_2 = _where(
            test, (cp + product_5) / total_9, (cp + product_10) / (total_11 + quotient)
        )
        # The rest bounds the error.
        bound = _moderate(log_share_2)
        share_error_4 = _share_error(log_share_2, gamma_log_odds_2, failure_level, 5.0)
        total_12 = bound + share_error_4
        total_13 = _moderate(log_share_5) + _share_error(
            log_share_5, gamma_log_odds_4, total_3, 5.0
        )
        share_error_5 = _share_error(log_share_3, gamma_log_odds_3, postpone_below, 5.0)
        total_14 = 3.0 * _moderate(difference_4) + _moderate(log_share_3) + share_error_5
        total_15 = total_14 + 2.0 * _moderate_size(product_2) + bound + share_error_4
        product_13 = abs(product_9) * (5.0 + (_moderate(series_scale_2) + total_15))
        total_16 = (
            product_6 * (3.0 + total_12)
            + quotient * (4.0 + total_13)
            + (product_13 + series_error_2 * exp_5 * exp_2)
        )
        share_error_6 = _share_error(log_share_8, gamma_log_odds_6, failure_level, 6.0)
        total_17 = 1.0 + (2.0 * _moderate(total_10) + share_error_6 + share_error_4)
        share_error_7 = _share_error(log_share_4, gamma_log_odds_2, failure_level, 5.0)
        total_18 = 1.0 + (_moderate(log_share_4) + share_error_7)
        sum_drift = _sum_drift(
            cp, 0.0, product_10, 2.0 + _sum_drift(exp_6, total_17, exp_3, total_18)
        )
        share_error_8 = _share_error(log_share_9, gamma_log_odds_6, failure_level, 6.0)
        total_19 = _moderate(log_share_10) + _share_error(
            log_share_10, gamma_log_odds_7, total_3, 6.0
        )
        sum_drift_2 = _sum_drift(
            product_11, 3.0 + (_moderate(log_share_9) + share_error_8), quotient_3, 3.0 + total_19
        )
        sum_drift_3 = _sum_drift(
            product_6, 2.0 + total_12, product_12, 2.0 + (sum_drift_2 + total_12)
        )
        total_20 = sum_drift + _sum_drift(total_11, sum_drift_3, quotient, 3.0 + total_13)
        choice_3 = _where(test, 3.0 + _relative(total_16, total_9), 1.0 + total_20)
        product_14 = abs(product_4) * (4.0 + (_moderate(series_scale) + total_15))
        product_15 = (product_14 + series_error * exp * exp_2 + exp_3 * total_18) * abs(difference)
        choice_4 = _where(test, (3.0 * abs(product_5) + product_15) / abs(total_9), 0.0)
        rows[7 * _BATCH + index] = _checked(choice_2, abs(choice_2) * choice_3 + choice_4)


@_batched
def _poisson_conditional_rate_plain_term_2(count: int, rows: _Memory, given: _Memory) -> None:
    difference_2 = given[0]
    failure_level = given[1]
    product = given[2]
    log = given[3]
    rate = given[4]
    total_3 = given[5]
    log_2 = given[6]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds = _gamma_log_odds(difference_3, product, log)
        log_share_6 = _log_share(-gamma_log_odds)
        quotient_2 = difference_3 / rate
        difference_5 = total_3 - x
        gamma_log_odds_5 = _gamma_log_odds(difference_5, product, log)
        log_share_7 = _log_share(gamma_log_odds_5)
        maximum = _maximum(_size(difference_2, log_share_6), _size(quotient_2, log_share_7))
        scale = _common_scale(maximum)
        product_7 = difference_2 * _shifted(log_share_6, scale)
        product_8 = quotient_2 * _shifted(log_share_7, scale)
        total_4 = product_7 + product_8
        product_3 = _times(x, log_2)
        log_gamma = _log_gamma(1.0 + x)
        difference_6 = product_3 - log_gamma
        total_5 = scale + difference_6
        # The rest bounds the error.
        total_6 = abs(difference_6) + (60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_3) + x)))
        total_7 = _capped(total_6, difference_6) + _capped(abs(total_5), total_5)
        share_error_2 = _share_error(log_share_6, gamma_log_odds, abs(difference_3), 6.0)
        share_error_3 = _share_error(log_share_7, gamma_log_odds_5, abs(difference_5), 6.0)
        total_8 = abs(product_7) * (2.0 + _capped(share_error_2, log_share_6)) + abs(product_8) * (
            2.0 + _capped(share_error_3, log_share_7)
        )
        rows[2 * _BATCH + index] = total_4
        rows[3 * _BATCH + index] = total_5
        rows[4 * _BATCH + index] = abs(total_4) * (1.0 + total_7) + total_8


@_batched
def _poisson_conditional_rate_plain_term_1(count: int, rows: _Memory, given: _Memory) -> None:
    failure_level = given[0]
    product = given[1]
    log = given[2]
    log_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds = _gamma_log_odds(difference_3, product, log)
        log_share = _log_share(gamma_log_odds)
        log_gamma = _log_gamma(1.0 + x)
        product_3 = _times(x, log_2)
        total = log_share - log_gamma + product_3
        # The rest bounds the error.
        share_error = _share_error(log_share, gamma_log_odds, abs(difference_3), 6.0)
        total_2 = 3.0 * abs(log_gamma) + (abs(log_share) + share_error) + (3.0 * abs(product_3) + x)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = _capped(abs(total) + (60.0 + total_2), total)


@_batched
def _poisson_conditional_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        postponed_age = rows[6 * _BATCH + index]
        test = 0.0 < postpone_below
        size = _size(cp, 0.0)
        difference = cf - cp
        difference_2 = postponed_age - age
        product = rate * difference_2
        log = _log(product)
        product_2 = age * rate
        log_2 = _log(product_2)
        choice = _where(test, postpone_below - 1.0, -np.inf)
        series, series_scale, series_error = _summate(
            _poisson_conditional_rate_careful_term_1,
            0.0,
            choice,
            (failure_level, product, log, log_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        gamma_log_odds_2 = _gamma_log_odds(failure_level, product_2, log_2)
        log_share_2 = _log_share(-gamma_log_odds_2)
        gamma_log_odds_3 = _gamma_log_odds(postpone_below, product_2, log_2)
        log_share_3 = _log_share(-gamma_log_odds_3)
        difference_4 = log_share_2 - (log_share_3 + product_2)
        total_3 = series_scale + difference_4
        log_share_4 = _log_share(gamma_log_odds_2)
        scale = _common_scale(_maximum(_size(series, total_3), log_share_4))
        weight = _shifted(total_3, scale)
        product_4 = series * weight
        weight_2 = _shifted(log_share_4, scale)
        product_5 = difference * (product_4 + weight_2)
        scale_2 = _common_scale(_maximum(size, _size(product_5, scale)))
        product_6 = cp * _shifted(0.0, scale_2)
        weight_3 = _shifted(scale, scale_2)
        product_7 = product_5 * weight_3
        size_2 = _size(age, log_share_2)
        quotient = failure_level / rate
        total_4 = 1.0 + failure_level
        gamma_log_odds_4 = _gamma_log_odds(total_4, product_2, log_2)
        log_share_5 = _log_share(gamma_log_odds_4)
        size_3 = _size(quotient, log_share_5)
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_conditional_rate_careful_term_2,
            0.0,
            choice,
            (difference_2, failure_level, product, log, rate, total_4, log_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        total_10 = series_scale_2 + difference_4
        maximum_2 = _maximum(_maximum(size_2, size_3), _size(series_2, total_10))
        scale_4 = _common_scale(maximum_2)
        product_10 = age * _shifted(log_share_2, scale_4)
        product_11 = quotient * _shifted(log_share_5, scale_4)
        weight_4 = _shifted(total_10, scale_4)
        product_12 = series_2 * weight_4
        total_11 = product_10 + product_11 + product_12
        quotient_3 = (product_6 + product_7) / total_11
        difference_7 = scale_2 - scale_4
        share_error_4 = _share_error(log_share_3, gamma_log_odds_3, postpone_below, 5.0)
        share_error_5 = _share_error(log_share_2, gamma_log_odds_2, failure_level, 5.0)
        total_12 = (
            abs(log_share_3) + share_error_4 + 2.0 * product_2 + (abs(log_share_2) + share_error_5)
        )
        drift = _capped(abs(difference_4) + total_12, difference_4)
        product_13 = abs(product_4) * (1.0 + (drift + _capped(abs(total_3), total_3)))
        share_error_6 = _share_error(log_share_4, gamma_log_odds_2, failure_level, 5.0)
        total_13 = 1.0 + _capped(share_error_6, log_share_4)
        size_4 = abs(difference)
        product_14 = (product_13 + series_error * weight + weight_2 * total_13) * size_4
        quotient_4 = (product_6 + (4.0 * abs(product_7) + product_14 * weight_3)) / abs(total_11)
        value = _if_certain(_scaled(quotient_3, difference_7), quotient_3, quotient_4)
        gamma_log_odds_6 = _gamma_log_odds(failure_level, product, log)
        log_share_8 = _log_share(gamma_log_odds_6)
        total_14 = log_share_8 + log_share_2
        scale_5 = _common_scale(_maximum(total_14, log_share_4))
        weight_5 = _shifted(total_14, scale_5)
        weight_6 = _shifted(log_share_4, scale_5)
        product_15 = difference * (weight_5 + weight_6)
        scale_6 = _common_scale(_maximum(size, _size(product_15, scale_5)))
        product_16 = cp * _shifted(0.0, scale_6)
        weight_7 = _shifted(scale_5, scale_6)
        product_17 = product_15 * weight_7
        log_share_9 = _log_share(-gamma_log_odds_6)
        gamma_log_odds_7 = _gamma_log_odds(total_4, product, log)
        log_share_10 = _log_share(gamma_log_odds_7)
        maximum_3 = _maximum(_size(difference_2, log_share_9), _size(quotient, log_share_10))
        scale_7 = _common_scale(maximum_3)
        product_18 = difference_2 * _shifted(log_share_9, scale_7)
        product_19 = quotient * _shifted(log_share_10, scale_7)
        total_15 = product_18 + product_19
        total_16 = scale_7 + log_share_2
        maximum_4 = _maximum(_maximum(size_2, _size(total_15, total_16)), size_3)
        scale_8 = _common_scale(maximum_4)
        product_20 = age * _shifted(log_share_2, scale_8)
        weight_8 = _shifted(total_16, scale_8)
        product_21 = total_15 * weight_8
        product_22 = quotient * _shifted(log_share_5, scale_8)
        total_17 = product_20 + product_21 + product_22
        quotient_5 = (product_16 + product_17) / total_17
        difference_8 = scale_6 - scale_8
        share_error_7 = _share_error(log_share_8, gamma_log_odds_6, failure_level, 6.0)
        drift_2 = _capped(abs(total_14) + (share_error_7 + share_error_5), total_14)
        product_23 = (weight_5 * (1.0 + drift_2) + weight_6 * total_13) * size_4 * weight_7
        quotient_6 = (product_16 + (4.0 * abs(product_17) + product_23)) / abs(total_17)
        value_2 = _if_certain(_scaled(quotient_5, difference_8), quotient_5, quotient_6)
        choice_2 = _where(test, value, value_2)
        # The rest bounds the error.
        drift_3 = _capped(share_error_5, log_share_2)
        total_18 = 2.0 + drift_3
        drift_4 = _capped(_share_error(log_share_5, gamma_log_odds_4, total_4, 5.0), log_share_5)
        total_19 = 3.0 + drift_4
        product_24 = abs(product_12) * (2.0 + (drift + _capped(abs(total_10), total_10)))
        total_20 = (
            product_10 * total_18 + product_11 * total_19 + (product_24 + series_error_2 * weight_4)
        )
        total_21 = _relative(total_20, total_11) + _capped(abs(difference_7), difference_7)
        product_25 = abs(product_21) * (3.0 + (drift_3 + _capped(abs(total_16), total_16)))
        share_error_8 = _share_error(log_share_9, gamma_log_odds_6, failure_level, 6.0)
        product_26 = abs(product_18) * (2.0 + _capped(share_error_8, log_share_9))
        drift_5 = _capped(_share_error(log_share_10, gamma_log_odds_7, total_4, 6.0), log_share_10)
        total_22 = product_25 + (product_26 + product_19 * (2.0 + drift_5)) * weight_8
        relative = _relative(product_20 * total_18 + total_22 + product_22 * total_19, total_17)
        choice_3 = _where(
            test, 4.0 + total_21, 4.0 + (relative + _capped(abs(difference_8), difference_8))
        )
        choice_4 = _where(
            test, _scaled(quotient_4, difference_7), _scaled(quotient_6, difference_8)
        )
        rows[7 * _BATCH + index] = _checked(choice_2, abs(choice_2) * choice_3 + choice_4)


@_batched
def _poisson_conditional_rate_careful_term_2(count: int, rows: _Memory, given: _Memory) -> None:
    difference_2 = given[0]
    failure_level = given[1]
    product = given[2]
    log = given[3]
    rate = given[4]
    total_4 = given[5]
    log_2 = given[6]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds = _gamma_log_odds(difference_3, product, log)
        log_share_6 = _log_share(-gamma_log_odds)
        quotient_2 = difference_3 / rate
        difference_5 = total_4 - x
        gamma_log_odds_5 = _gamma_log_odds(difference_5, product, log)
        log_share_7 = _log_share(gamma_log_odds_5)
        maximum = _maximum(_size(difference_2, log_share_6), _size(quotient_2, log_share_7))
        scale_3 = _common_scale(maximum)
        product_8 = difference_2 * _shifted(log_share_6, scale_3)
        product_9 = quotient_2 * _shifted(log_share_7, scale_3)
        total_5 = product_8 + product_9
        product_3 = _times(x, log_2)
        log_gamma = _log_gamma(1.0 + x)
        difference_6 = product_3 - log_gamma
        total_6 = scale_3 + difference_6
        # The rest bounds the error.
        total_7 = abs(difference_6) + (60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_3) + x)))
        total_8 = _capped(total_7, difference_6) + _capped(abs(total_6), total_6)
        share_error_2 = _share_error(log_share_6, gamma_log_odds, abs(difference_3), 6.0)
        share_error_3 = _share_error(log_share_7, gamma_log_odds_5, abs(difference_5), 6.0)
        total_9 = abs(product_8) * (2.0 + _capped(share_error_2, log_share_6)) + abs(product_9) * (
            2.0 + _capped(share_error_3, log_share_7)
        )
        rows[2 * _BATCH + index] = total_5
        rows[3 * _BATCH + index] = total_6
        rows[4 * _BATCH + index] = abs(total_5) * (1.0 + total_8) + total_9


@_batched
def _poisson_conditional_rate_careful_term_1(count: int, rows: _Memory, given: _Memory) -> None:
    failure_level = given[0]
    product = given[1]
    log = given[2]
    log_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds = _gamma_log_odds(difference_3, product, log)
        log_share = _log_share(gamma_log_odds)
        log_gamma = _log_gamma(1.0 + x)
        product_3 = _times(x, log_2)
        total = log_share - log_gamma + product_3
        # The rest bounds the error.
        share_error = _share_error(log_share, gamma_log_odds, abs(difference_3), 6.0)
        total_2 = 3.0 * abs(log_gamma) + (abs(log_share) + share_error) + (3.0 * abs(product_3) + x)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = _capped(abs(total) + (60.0 + total_2), total)


def _poisson_conditional_rate_exact(
    rate: Decimal,
    failure_level: Decimal,
    cp: Decimal,
    cf: Decimal,
    age: Decimal,
    postpone_below: Decimal,
    postponed_age: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(cf, -cp)
            * _decimal_sum(
                _decimal_gamma_shares(failure_level, age * rate)[1]
                * _decimal_series(
                    lambda x: (
                        _decimal_power(age * rate, x)
                        * _decimal_gamma_shares(
                            _decimal_sum(failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[0]
                        / _decimal_gamma(_decimal_sum(Decimal(1), x))
                    ),
                    Decimal(0),
                    Decimal(-1) + postpone_below,
                )
                * (-(age * rate)).exp()
                / _decimal_gamma_shares(postpone_below, age * rate)[1],
                _decimal_gamma_shares(failure_level, age * rate)[0],
            ),
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
            _decimal_gamma_shares(failure_level, age * rate)[1]
            * _decimal_series(
                lambda x: (
                    _decimal_power(age * rate, x)
                    * _decimal_sum(
                        _decimal_sum(postponed_age, -age)
                        * _decimal_gamma_shares(
                            _decimal_sum(failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[1],
                        _decimal_sum(failure_level, -x)
                        * _decimal_gamma_shares(
                            _decimal_sum(Decimal(1), failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[0]
                        / rate,
                    )
                    / _decimal_gamma(_decimal_sum(Decimal(1), x))
                ),
                Decimal(0),
                Decimal(-1) + postpone_below,
            )
            * (-(age * rate)).exp()
            / _decimal_gamma_shares(postpone_below, age * rate)[1],
        )
        if postpone_below > Decimal(0)
        else _decimal_sum(
            cp,
            _decimal_sum(cf, -cp)
            * _decimal_sum(
                _decimal_gamma_shares(failure_level, rate * _decimal_sum(postponed_age, -age))[0]
                * _decimal_gamma_shares(failure_level, age * rate)[1],
                _decimal_gamma_shares(failure_level, age * rate)[0],
            ),
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            _decimal_sum(
                _decimal_sum(postponed_age, -age)
                * _decimal_gamma_shares(failure_level, rate * _decimal_sum(postponed_age, -age))[1],
                failure_level
                * _decimal_gamma_shares(
                    _decimal_sum(Decimal(1), failure_level),
                    rate * _decimal_sum(postponed_age, -age),
                )[0]
                / rate,
            )
            * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
        ),
    )


def poisson_probabilities(
    rate: ArrayLike,
    failure_level: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_probabilities = lowergamma(failure_level, age*rate)/gamma(failure_level)

    poisson_probabilities = exp(-age*rate)*Sum((age*rate)**x/factorial(x), (x, postpone_below,
    failure_level - 1))

    poisson_probabilities = exp(-age*rate)*Sum((age*rate)**x*lowergamma(failure_level - x,
    rate*(-age + postponed_age))/(factorial(x)*gamma(failure_level - x)), (x, 0,
    postpone_below - 1))

    poisson_probabilities = exp(-age*rate)*Sum((age*rate)**x*uppergamma(failure_level - x,
    rate*(-age + postponed_age))/(factorial(x)*gamma(failure_level - x)), (x, 0,
    postpone_below - 1))

    Operations: 17 additions, 10 multiplications, 18 function calls, 3 sums, 3 sums.
    """
    return _run(
        [_poisson_probabilities_plain, _poisson_probabilities_careful],
        [rate, failure_level, age, postpone_below, postponed_age],
        outputs=4,
        whole=[1, 3],
        exact=_in_decimals(_poisson_probabilities_exact),
    )


@_batched
def _poisson_probabilities_plain(count: int, rows: _Memory, given: _Memory) -> None:
    _ratios_table = _scratch(7)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        product = age * rate
        _recur_start(_ratios_table, index, postpone_below, failure_level - 1.0)
        _ratios_table[6 * _BATCH + index] = product
    _recur_all(_poisson_probabilities_plain_step_1, _ratios_table, count)
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        postponed_age = rows[4 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        exp = _exp(log_share)
        product_2 = postpone_below * log
        log_gamma = _log_gamma(1.0 + postpone_below)
        difference = product_2 - log_gamma
        ratios, ratios_error = _recur_result(_ratios_table, index)
        exp_2 = _exp(-product)
        product_3 = _exp(difference) * ratios * exp_2
        product_4 = rate * (postponed_age - age)
        log_2 = _log(product_4)
        difference_3 = postpone_below - 1.0
        series, series_scale, series_error = _summate(
            _poisson_probabilities_plain_term_1,
            0.0,
            difference_3,
            (failure_level, product_4, log_2, log),
            0.0,
            0.0,
            17592186044416.0,
        )
        exp_3 = _exp(series_scale)
        product_6 = series * exp_3 * exp_2
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_probabilities_plain_term_2,
            0.0,
            difference_3,
            (failure_level, product_4, log_2, log),
            0.0,
            0.0,
            17592186044416.0,
        )
        exp_4 = _exp(series_scale_2)
        product_7 = series_2 * exp_4 * exp_2
        # The rest bounds the error.
        total_5 = _moderate(log_share) + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        total_6 = _moderate(difference) + 2.0 * _moderate(log_gamma) + 2.0 * _moderate(product_2)
        total_7 = total_6 + _moderate_size(postpone_below) + ratios_error / abs(ratios)
        bound = _moderate_size(product)
        total_8 = (
            abs(product_6) * (4.0 + (_moderate(series_scale) + bound))
            + series_error * exp_3 * exp_2
        )
        total_9 = (
            abs(product_7) * (4.0 + (_moderate(series_scale_2) + bound))
            + series_error_2 * exp_4 * exp_2
        )
        rows[5 * _BATCH + index] = _within(exp, 1.0 + total_5)
        rows[6 * _BATCH + index] = _within(product_3, 64.0 + (total_7 + bound))
        rows[7 * _BATCH + index] = _checked(product_6, total_8)
        rows[8 * _BATCH + index] = _checked(product_7, total_9)


@_batched
def _poisson_probabilities_plain_term_2(count: int, rows: _Memory, given: _Memory) -> None:
    failure_level = given[0]
    product_4 = given[1]
    log_2 = given[2]
    log = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_2 = failure_level - x
        gamma_log_odds_2 = _gamma_log_odds(difference_2, product_4, log_2)
        log_share_3 = _log_share(-gamma_log_odds_2)
        log_gamma_2 = _log_gamma(1.0 + x)
        product_5 = _times(x, log)
        total_3 = log_share_3 - log_gamma_2 + product_5
        # The rest bounds the error.
        share_error_2 = _share_error(log_share_3, gamma_log_odds_2, abs(difference_2), 6.0)
        total_4 = (
            3.0 * abs(log_gamma_2) + (abs(log_share_3) + share_error_2) + (3.0 * abs(product_5) + x)
        )
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_3
        rows[4 * _BATCH + index] = _capped(abs(total_3) + (60.0 + total_4), total_3)


@_batched
def _poisson_probabilities_plain_term_1(count: int, rows: _Memory, given: _Memory) -> None:
    failure_level = given[0]
    product_4 = given[1]
    log_2 = given[2]
    log = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_2 = failure_level - x
        gamma_log_odds_2 = _gamma_log_odds(difference_2, product_4, log_2)
        log_share_2 = _log_share(gamma_log_odds_2)
        log_gamma_2 = _log_gamma(1.0 + x)
        product_5 = _times(x, log)
        total = log_share_2 - log_gamma_2 + product_5
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds_2, abs(difference_2), 6.0)
        total_2 = (
            3.0 * abs(log_gamma_2) + (abs(log_share_2) + share_error) + (3.0 * abs(product_5) + x)
        )
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = _capped(abs(total) + (60.0 + total_2), total)


@_batched
def _poisson_probabilities_plain_step_1(count: int, rows: _Memory, given: _Memory) -> None:
    offset = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        product = rows[6 * _BATCH + index]
        x = anchor + offset
        _recur_step(rows, index, offset, product / (1.0 + x), 2.0)


@_batched
def _poisson_probabilities_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        postpone_below = rows[3 * _BATCH + index]
        postponed_age = rows[4 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        exp = _exp(log_share)
        product_2 = _times(postpone_below, log)
        log_gamma = _log_gamma(1.0 + postpone_below)
        difference = product_2 - log_gamma
        size = abs(difference)
        difference_2 = failure_level - 1.0
        ratios, ratios_error = _recur(
            _poisson_probabilities_careful_ratio_1, postpone_below, difference_2, (product,)
        )
        size_2 = abs(ratios)
        total = 2.0 * abs(log_gamma) + (2.0 * abs(product_2) + postpone_below)
        drift = _capped(size + (60.0 + total), difference)
        test = (size + size_2 < np.inf) & (size_2 * drift + ratios_error < 100000.0 * size_2)
        series, series_scale, series_error = _summate(
            _poisson_probabilities_careful_term_1,
            postpone_below,
            _where(test, -np.inf, difference_2),
            (log,),
            postpone_below,
            postpone_below,
            17592186044416.0,
        )
        choice = _where(test, ratios, series)
        difference_4 = _where(test, difference, series_scale) - product
        choice_2 = _where(test, ratios_error, series_error)
        value = _if_certain(_scaled(choice, difference_4), choice, choice_2)
        product_4 = rate * (postponed_age - age)
        log_2 = _log(product_4)
        difference_6 = postpone_below - 1.0
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_probabilities_careful_term_2,
            0.0,
            difference_6,
            (failure_level, product_4, log_2, log),
            0.0,
            0.0,
            17592186044416.0,
        )
        difference_7 = series_scale_2 - product
        value_2 = _if_certain(_scaled(series_2, difference_7), series_2, series_error_2)
        series_3, series_scale_3, series_error_3 = _summate(
            _poisson_probabilities_careful_term_3,
            0.0,
            difference_6,
            (failure_level, product_4, log_2, log),
            0.0,
            0.0,
            17592186044416.0,
        )
        difference_8 = series_scale_3 - product
        value_3 = _if_certain(_scaled(series_3, difference_8), series_3, series_error_3)
        # The rest bounds the error.
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        drift_3 = _capped(product, -product)
        total_7 = _where(test, drift, 0.0) + drift_3 + _capped(abs(difference_4), difference_4)
        total_8 = abs(value) * (1.0 + total_7) + _scaled(choice_2, difference_4)
        product_5 = abs(value_2) * (1.0 + (drift_3 + _capped(abs(difference_7), difference_7)))
        result = _checked(value_2, product_5 + _scaled(series_error_2, difference_7))
        product_6 = abs(value_3) * (1.0 + (drift_3 + _capped(abs(difference_8), difference_8)))
        result_2 = _checked(value_3, product_6 + _scaled(series_error_3, difference_8))
        rows[5 * _BATCH + index] = _checked(exp, exp * (1.0 + drift_2))
        rows[6 * _BATCH + index] = _checked(value, total_8)
        rows[7 * _BATCH + index] = result
        rows[8 * _BATCH + index] = result_2


@_batched
def _poisson_probabilities_careful_term_3(count: int, rows: _Memory, given: _Memory) -> None:
    failure_level = given[0]
    product_4 = given[1]
    log_2 = given[2]
    log = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_5 = failure_level - x
        gamma_log_odds_2 = _gamma_log_odds(difference_5, product_4, log_2)
        log_share_3 = _log_share(-gamma_log_odds_2)
        log_gamma_2 = _log_gamma(1.0 + x)
        product_3 = _times(x, log)
        total_5 = log_share_3 - log_gamma_2 + product_3
        # The rest bounds the error.
        share_error_2 = _share_error(log_share_3, gamma_log_odds_2, abs(difference_5), 6.0)
        total_6 = (
            3.0 * abs(log_gamma_2) + (abs(log_share_3) + share_error_2) + (3.0 * abs(product_3) + x)
        )
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_5
        rows[4 * _BATCH + index] = _capped(abs(total_5) + (60.0 + total_6), total_5)


@_batched
def _poisson_probabilities_careful_term_2(count: int, rows: _Memory, given: _Memory) -> None:
    failure_level = given[0]
    product_4 = given[1]
    log_2 = given[2]
    log = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_5 = failure_level - x
        gamma_log_odds_2 = _gamma_log_odds(difference_5, product_4, log_2)
        log_share_2 = _log_share(gamma_log_odds_2)
        log_gamma_2 = _log_gamma(1.0 + x)
        product_3 = _times(x, log)
        total_3 = log_share_2 - log_gamma_2 + product_3
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds_2, abs(difference_5), 6.0)
        total_4 = (
            3.0 * abs(log_gamma_2) + (abs(log_share_2) + share_error) + (3.0 * abs(product_3) + x)
        )
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_3
        rows[4 * _BATCH + index] = _capped(abs(total_3) + (60.0 + total_4), total_3)


@_batched
def _poisson_probabilities_careful_term_1(count: int, rows: _Memory, given: _Memory) -> None:
    log = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        product_3 = _times(x, log)
        log_gamma_2 = _log_gamma(1.0 + x)
        difference_3 = product_3 - log_gamma_2
        # The rest bounds the error.
        total_2 = abs(difference_3) + (60.0 + (2.0 * abs(log_gamma_2) + (2.0 * abs(product_3) + x)))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_3
        rows[4 * _BATCH + index] = _capped(total_2, difference_3)


@_batched
def _poisson_probabilities_careful_ratio_1(count: int, rows: _Memory, given: _Memory) -> None:
    product = given[0]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        rows[2 * _BATCH + index] = product / (1.0 + x)
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = 2.0


def _poisson_probabilities_exact(
    rate: Decimal,
    failure_level: Decimal,
    age: Decimal,
    postpone_below: Decimal,
    postponed_age: Decimal,
) -> tuple:
    return (
        _decimal_gamma_shares(failure_level, age * rate)[0],
        _decimal_series(
            lambda x: _decimal_power(age * rate, x) / _decimal_gamma(_decimal_sum(Decimal(1), x)),
            postpone_below,
            Decimal(-1) + failure_level,
        )
        * (-(age * rate)).exp(),
        _decimal_series(
            lambda x: (
                _decimal_power(age * rate, x)
                * _decimal_gamma_shares(
                    _decimal_sum(failure_level, -x), rate * _decimal_sum(postponed_age, -age)
                )[0]
                / _decimal_gamma(_decimal_sum(Decimal(1), x))
            ),
            Decimal(0),
            Decimal(-1) + postpone_below,
        )
        * (-(age * rate)).exp(),
        _decimal_series(
            lambda x: (
                _decimal_power(age * rate, x)
                * _decimal_gamma_shares(
                    _decimal_sum(failure_level, -x), rate * _decimal_sum(postponed_age, -age)
                )[1]
                / _decimal_gamma(_decimal_sum(Decimal(1), x))
            ),
            Decimal(0),
            Decimal(-1) + postpone_below,
        )
        * (-(age * rate)).exp(),
    )


def poisson_stage_to_failure_rate(
    rate: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """rate, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_stage_to_failure_rate = cf*rate/failure_level

    Operations: 2 multiplications.
    """
    return _run(
        [_poisson_stage_to_failure_rate_careful],
        [rate, failure_level, cf],
        whole=[1],
        exact=_in_decimals(_poisson_stage_to_failure_rate_exact),
    )


@_batched
def _poisson_stage_to_failure_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cf = rows[2 * _BATCH + index]
        quotient = cf * rate / failure_level
        rows[3 * _BATCH + index] = _checked(quotient, 2.0 * quotient)


def _poisson_stage_to_failure_rate_exact(
    rate: Decimal, failure_level: Decimal, cf: Decimal
) -> tuple:
    return (cf * rate / failure_level,)


def poisson_stage_to_failure_gains(
    rate: ArrayLike, failure_level: ArrayLike
) -> tuple[_Real, _Real]:
    """gains, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_stage_to_failure_gains = 1

    poisson_stage_to_failure_gains = failure_level/rate

    Operations: 1 multiplication.
    """
    return _run(
        [_poisson_stage_to_failure_gains_careful],
        [rate, failure_level],
        outputs=2,
        whole=[1],
        exact=_in_decimals(_poisson_stage_to_failure_gains_exact),
    )


@_batched
def _poisson_stage_to_failure_gains_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        quotient = failure_level / rate
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = _checked(quotient, quotient)


def _poisson_stage_to_failure_gains_exact(rate: Decimal, failure_level: Decimal) -> tuple:
    return (Decimal(1), failure_level / rate)


def poisson_stage_rate(
    rate: ArrayLike, failure_level: ArrayLike, cp: ArrayLike, cf: ArrayLike, age: ArrayLike
) -> _Real:
    """rate.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_stage_rate = (cp + (cf - cp)*lowergamma(failure_level,
    age*rate)/gamma(failure_level))/(age*uppergamma(failure_level,
    age*rate)/gamma(failure_level) + failure_level*lowergamma(failure_level + 1,
    age*rate)/(rate*gamma(failure_level + 1)))

    Operations: 4 additions, 6 multiplications, 9 function calls.
    """
    return _run(
        [_poisson_stage_rate_plain, _poisson_stage_rate_careful],
        [rate, failure_level, cp, cf, age],
        whole=[1],
        exact=_in_decimals(_poisson_stage_rate_exact),
    )


@_batched
def _poisson_stage_rate_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        product_2 = (cf - cp) * _exp(log_share)
        log_share_2 = _log_share(-gamma_log_odds)
        product_3 = age * _exp(log_share_2)
        total = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        quotient = failure_level * _exp(log_share_3) / rate
        quotient_2 = (cp + product_2) / (product_3 + quotient)
        # The rest bounds the error.
        total_2 = _moderate(log_share) + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        total_3 = _moderate(log_share_3) + _share_error(log_share_3, gamma_log_odds_2, total, 5.0)
        sum_drift = _sum_drift(
            product_3, 2.0 + (_moderate(log_share_2) + share_error), quotient, 3.0 + total_3
        )
        total_4 = 1.0 + (_sum_drift(cp, 0.0, product_2, 3.0 + total_2) + sum_drift)
        rows[5 * _BATCH + index] = _within(quotient_2, total_4)


@_batched
def _poisson_stage_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        difference = cf - cp
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        scale = _common_scale(_maximum(_size(cp, 0.0), _size(difference, log_share)))
        product_2 = cp * _shifted(0.0, scale)
        product_3 = difference * _shifted(log_share, scale)
        log_share_2 = _log_share(-gamma_log_odds)
        quotient = failure_level / rate
        total = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        maximum = _maximum(_size(age, log_share_2), _size(quotient, log_share_3))
        scale_2 = _common_scale(maximum)
        product_4 = age * _shifted(log_share_2, scale_2)
        product_5 = quotient * _shifted(log_share_3, scale_2)
        total_2 = product_4 + product_5
        quotient_2 = (product_2 + product_3) / total_2
        difference_2 = scale - scale_2
        drift = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        quotient_3 = (product_2 + abs(product_3) * (2.0 + drift)) / total_2
        value = _if_certain(_scaled(quotient_2, difference_2), quotient_2, quotient_3)
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        drift_2 = _capped(_share_error(log_share_3, gamma_log_odds_2, total, 5.0), log_share_3)
        total_3 = product_4 * (1.0 + _capped(share_error, log_share_2)) + product_5 * (
            2.0 + drift_2
        )
        total_4 = _relative(total_3, total_2) + _capped(abs(difference_2), difference_2)
        total_5 = abs(value) * (4.0 + total_4) + _scaled(quotient_3, difference_2)
        rows[5 * _BATCH + index] = _checked(value, total_5)


def _poisson_stage_rate_exact(
    rate: Decimal, failure_level: Decimal, cp: Decimal, cf: Decimal, age: Decimal
) -> tuple:
    return (
        _decimal_sum(
            cp, _decimal_sum(cf, -cp) * _decimal_gamma_shares(failure_level, age * rate)[0]
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
        ),
    )


def poisson_stage_gains(
    rate: ArrayLike, failure_level: ArrayLike, age: ArrayLike
) -> tuple[_Real, _Real]:
    """gains.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_stage_gains = lowergamma(failure_level, age*rate)/gamma(failure_level)

    poisson_stage_gains = age*uppergamma(failure_level, age*rate)/gamma(failure_level) +
    failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1))

    Operations: 2 additions, 2 multiplications, 9 function calls.
    """
    return _run(
        [_poisson_stage_gains_careful],
        [rate, failure_level, age],
        outputs=2,
        whole=[1],
        exact=_in_decimals(_poisson_stage_gains_exact),
    )


@_batched
def _poisson_stage_gains_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        product = age * rate
        log = _log(product)
        gamma_log_odds = _gamma_log_odds(failure_level, product, log)
        log_share = _log_share(gamma_log_odds)
        exp = _exp(log_share)
        log_share_2 = _log_share(-gamma_log_odds)
        value = _scaled(age, log_share_2)
        total = 1.0 + failure_level
        gamma_log_odds_2 = _gamma_log_odds(total, product, log)
        log_share_3 = _log_share(gamma_log_odds_2)
        value_2 = _scaled(failure_level / rate, log_share_3)
        total_2 = value + value_2
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        share_error = _share_error(log_share_2, gamma_log_odds, failure_level, 5.0)
        drift_2 = _capped(_share_error(log_share_3, gamma_log_odds_2, total, 5.0), log_share_3)
        total_3 = value * (1.0 + _capped(share_error, log_share_2)) + value_2 * (2.0 + drift_2)
        rows[3 * _BATCH + index] = _checked(exp, exp * (1.0 + drift))
        rows[4 * _BATCH + index] = _checked(total_2, total_2 + total_3)


def _poisson_stage_gains_exact(rate: Decimal, failure_level: Decimal, age: Decimal) -> tuple:
    return (
        _decimal_gamma_shares(failure_level, age * rate)[0],
        _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
        ),
    )


def poisson_stage_survival(rate: ArrayLike, failure_level: ArrayLike, age: ArrayLike) -> _Real:
    """survival.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_stage_survival = uppergamma(failure_level, age*rate)/gamma(failure_level)

    Operations: 1 multiplication, 4 function calls.
    """
    return _run(
        [_poisson_stage_survival_careful],
        [rate, failure_level, age],
        whole=[1],
        exact=_in_decimals(_poisson_stage_survival_exact),
    )


@_batched
def _poisson_stage_survival_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        product = age * rate
        gamma_log_odds = _gamma_log_odds(failure_level, product, _log(product))
        log_share = _log_share(-gamma_log_odds)
        exp = _exp(log_share)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, failure_level, 5.0), log_share)
        rows[3 * _BATCH + index] = _checked(exp, exp * (1.0 + drift))


def _poisson_stage_survival_exact(rate: Decimal, failure_level: Decimal, age: Decimal) -> tuple:
    return (_decimal_gamma_shares(failure_level, age * rate)[1],)


def poisson_stage_density(rate: ArrayLike, age: ArrayLike, level: ArrayLike) -> _Real:
    """density.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_stage_density = (age*rate)**level*exp(-age*rate)/factorial(level)

    Operations: 4 additions, 1 multiplication, 6 function calls.
    """
    return _run(
        [_poisson_stage_density_careful],
        [rate, age, level],
        whole=[2],
        exact=_in_decimals(_poisson_stage_density_exact),
    )


@_batched
def _poisson_stage_density_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        age = rows[1 * _BATCH + index]
        level = rows[2 * _BATCH + index]
        maximum = _maximum(level, 1.0)
        poisson_peak = _poisson_peak(1.0 + level, maximum)
        product = age * rate
        log_ratio = _log_ratio(product, maximum, _log(product))
        difference = product - maximum
        total = poisson_peak + (_times(level, log_ratio) - difference)
        exp = _exp(total)
        # The rest bounds the error.
        total_2 = 3.0 * abs(poisson_peak) + _times(4.0 * level, abs(log_ratio))
        drift = _capped(70.0 + (total_2 + 4.0 * (2.0 + abs(difference))), total)
        rows[3 * _BATCH + index] = _checked(exp, exp * (1.0 + drift))


def _poisson_stage_density_exact(rate: Decimal, age: Decimal, level: Decimal) -> tuple:
    return (
        _decimal_power(age * rate, level)
        * (-(age * rate)).exp()
        / _decimal_gamma(_decimal_sum(Decimal(1), level)),
    )


def poisson_stage_best_wait(
    rate: ArrayLike, failure_level: ArrayLike, cp: ArrayLike, cf: ArrayLike, target: ArrayLike
) -> _Real:
    """best_wait.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_stage_best_wait = Root(log((cf - cp)*Derivative(-log(uppergamma(failure_level,
    age*rate)/gamma(failure_level)), age)/target), age, 0, (4*failure_level + 1000)/rate,
    failure_level/rate)

    Operations: 18 additions, 28 multiplications, 12 function calls, 1 root.
    """
    return _run(
        [_poisson_stage_best_wait_plain, _poisson_stage_best_wait_careful],
        [rate, failure_level, cp, cf, target],
        whole=[1],
    )


@_batched
def _poisson_stage_best_wait_plain(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        target = rows[4 * _BATCH + index]
        difference = cf - cp
        product = rate * difference
        log = _log(product / target)
        difference_2 = failure_level - 1.0
        log_gamma_failure_level = _log_gamma(failure_level)
        quotient = target / product
        product_2 = rate * rate
        quotient_2 = product_2 * difference / target
        difference_3 = 2.0 * failure_level - 2.0
        product_3 = 2.0 * rate
        quotient_3 = product_2 * difference_2 * difference / target
        difference_4 = failure_level - 2.0
        difference_5 = 1.0 - failure_level
        size = abs(log)
        product_4 = 2.0 * abs(log_gamma_failure_level)
        bound = _moderate(difference_2)
        root, root_error = _find_root(
            _poisson_stage_best_wait_plain_equation_1,
            0.0,
            (1000.0 + 4.0 * failure_level) / rate,
            failure_level / rate,
            (
                log,
                difference_2,
                rate,
                log_gamma_failure_level,
                failure_level,
                quotient,
                quotient_2,
                difference_3,
                product_3,
                quotient_3,
                difference_4,
                difference_5,
                size,
                product_4,
                bound,
            ),
        )
        rows[5 * _BATCH + index] = _within(root, 1.0 + root_error)


@_batched
def _poisson_stage_best_wait_plain_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    log = given[0]
    difference_2 = given[1]
    rate = given[2]
    log_gamma_failure_level = given[3]
    failure_level = given[4]
    quotient = given[5]
    quotient_2 = given[6]
    difference_3 = given[7]
    product_3 = given[8]
    quotient_3 = given[9]
    difference_4 = given[10]
    difference_5 = given[11]
    size = given[12]
    product_4 = given[13]
    bound = given[14]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        product_5 = rate * age
        log_2 = _log(product_5)
        product_6 = difference_2 * log_2
        gamma_log_odds = _gamma_log_odds(failure_level, product_5, log_2)
        log_share = _log_share(-gamma_log_odds)
        total = log_gamma_failure_level + log_share
        total_2 = total + product_5
        difference_6 = product_6 - total_2
        total_3 = log + difference_6
        product_7 = quotient_2 * _exp(difference_3 * log_2 - (2.0 * total + product_3 * age))
        total_4 = (
            product_7
            - quotient_2 * _exp(difference_6)
            + quotient_3 * _exp(difference_4 * log_2 - total_2)
        )
        product_8 = quotient * age * total_4 * _exp(product_5 + difference_5 * log_2 + total)
        # The rest bounds the error.
        total_5 = product_4 + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        total_6 = (
            2.0 * abs(total) + (60.0 + total_5) + 2.0 * product_5 + (3.0 * abs(product_6) + bound)
        )
        total_7 = abs(total_3) + (3.0 + (size + (abs(difference_6) + total_6)))
        rows[2 * _BATCH + index] = total_3
        rows[3 * _BATCH + index] = product_8
        rows[4 * _BATCH + index] = total_7


@_batched
def _poisson_stage_best_wait_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        target = rows[4 * _BATCH + index]
        difference = cf - cp
        product = rate * difference
        log = _log(product / target)
        difference_2 = failure_level - 1.0
        log_gamma_failure_level = _log_gamma(failure_level)
        quotient = target / product
        product_2 = rate * rate
        quotient_2 = product_2 * difference / target
        difference_3 = 2.0 * failure_level - 2.0
        product_3 = 2.0 * rate
        quotient_3 = product_2 * difference_2 * difference / target
        difference_4 = failure_level - 2.0
        difference_5 = 1.0 - failure_level
        product_4 = 2.0 * abs(log_gamma_failure_level)
        size = abs(difference_3)
        size_2 = abs(difference_2)
        size_3 = abs(difference_4)
        size_4 = abs(log)
        root, root_error = _find_root(
            _poisson_stage_best_wait_careful_equation_1,
            0.0,
            (1000.0 + 4.0 * failure_level) / rate,
            failure_level / rate,
            (
                log,
                difference_2,
                rate,
                log_gamma_failure_level,
                failure_level,
                quotient,
                quotient_2,
                difference_3,
                product_3,
                quotient_3,
                difference_4,
                difference_5,
                product_4,
                size,
                size_2,
                size_3,
                size_4,
            ),
        )
        rows[5 * _BATCH + index] = _checked(root, root * (1.0 + root_error))


@_batched
def _poisson_stage_best_wait_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    log = given[0]
    difference_2 = given[1]
    rate = given[2]
    log_gamma_failure_level = given[3]
    failure_level = given[4]
    quotient = given[5]
    quotient_2 = given[6]
    difference_3 = given[7]
    product_3 = given[8]
    quotient_3 = given[9]
    difference_4 = given[10]
    difference_5 = given[11]
    product_4 = given[12]
    size = given[13]
    size_2 = given[14]
    size_3 = given[15]
    size_4 = given[16]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        product_5 = rate * age
        log_2 = _log(product_5)
        product_6 = _times(difference_2, log_2)
        gamma_log_odds = _gamma_log_odds(failure_level, product_5, log_2)
        log_share = _log_share(-gamma_log_odds)
        total = log_gamma_failure_level + log_share
        total_2 = total + product_5
        difference_6 = product_6 - total_2
        total_3 = log + difference_6
        product_7 = quotient * age
        product_8 = _times(difference_3, log_2)
        product_9 = 2.0 * total
        product_10 = product_3 * age
        difference_7 = product_8 - (product_9 + product_10)
        maximum = _maximum(_size(quotient_2, difference_7), _size(-quotient_2, difference_6))
        product_11 = _times(difference_4, log_2)
        difference_8 = product_11 - total_2
        scale = _common_scale(_maximum(maximum, _size(quotient_3, difference_8)))
        product_12 = quotient_2 * _shifted(difference_7, scale)
        product_13 = quotient_2 * _shifted(difference_6, scale)
        product_14 = quotient_3 * _shifted(difference_8, scale)
        product_15 = product_7 * (product_12 - product_13 + product_14)
        value = _scaled(product_15, scale + (product_5 + _times(difference_5, log_2) + total))
        total_4 = product_4 + _share_error(log_share, gamma_log_odds, failure_level, 5.0)
        total_5 = 60.0 + total_4
        total_6 = (
            2.0 * abs(product_9) + 2.0 * total_5 + 2.0 * product_10 + (3.0 * abs(product_8) + size)
        )
        product_16 = abs(product_12) * (6.0 + _capped(abs(difference_7) + total_6, difference_7))
        total_7 = 2.0 * abs(total) + total_5 + 2.0 * product_5
        total_8 = abs(difference_6) + (total_7 + (3.0 * abs(product_6) + size_2))
        total_9 = product_16 + abs(product_13) * (6.0 + _capped(total_8, difference_6))
        total_10 = abs(difference_8) + (total_7 + (3.0 * abs(product_11) + size_3))
        total_11 = total_9 + abs(product_14) * (7.0 + _capped(total_10, difference_8))
        rows[2 * _BATCH + index] = total_3
        rows[3 * _BATCH + index] = _if_certain(value, product_15, total_11 * abs(product_7))
        rows[4 * _BATCH + index] = abs(total_3) + (3.0 + (size_4 + total_8))


def poisson_twice_cost_rate(
    rate: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
    postpone_again_below: ArrayLike,
    final_age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    poisson_twice_cost_rate = (cp + (cf - cp)*(lowergamma(failure_level,
    age*rate)/gamma(failure_level) +
    exp(-postponed_age*rate)*Sum((postponed_age*rate)**x*lowergamma(failure_level - x,
    rate*(final_age - postponed_age))*Sum((age/postponed_age)**i*(-age/postponed_age + 1)**(-i
    + x)*binomial(x, i), (i, 0, Min(x, postpone_below - 1)))/(factorial(x)*gamma(failure_level
    - x)), (x, 0, postpone_again_below - 1)) +
    exp(-age*rate)*Sum((age*rate)**x*lowergamma(failure_level - x, rate*(-age +
    postponed_age))/(factorial(x)*gamma(failure_level - x)), (x, 0, postpone_below -
    1))))/(age*uppergamma(failure_level, age*rate)/gamma(failure_level) +
    failure_level*lowergamma(failure_level + 1, age*rate)/(rate*gamma(failure_level + 1)) +
    exp(-postponed_age*rate)*Sum((postponed_age*rate)**x*((final_age -
    postponed_age)*uppergamma(failure_level - x, rate*(final_age -
    postponed_age))/gamma(failure_level - x) + (failure_level - x)*lowergamma(failure_level -
    x + 1, rate*(final_age - postponed_age))/(rate*gamma(failure_level - x +
    1)))*Sum((age/postponed_age)**i*(-age/postponed_age + 1)**(-i + x)*binomial(x, i), (i, 0,
    Min(x, postpone_below - 1)))/factorial(x), (x, 0, postpone_again_below - 1)) +
    exp(-age*rate)*Sum((age*rate)**x*((-age + postponed_age)*uppergamma(failure_level - x,
    rate*(-age + postponed_age))/gamma(failure_level - x) + (failure_level -
    x)*lowergamma(failure_level - x + 1, rate*(-age +
    postponed_age))/(rate*gamma(failure_level - x + 1)))/factorial(x), (x, 0, postpone_below -
    1)))

    Operations: 83 additions, 52 multiplications, 126 function calls, 6 sums, 6 sums.
    """
    return _run(
        [_poisson_twice_cost_rate_careful],
        [
            rate,
            failure_level,
            cp,
            cf,
            age,
            postpone_below,
            postponed_age,
            postpone_again_below,
            final_age,
        ],
        whole=[1, 5, 7],
        exact=_in_decimals(_poisson_twice_cost_rate_exact),
    )


@_batched
def _poisson_twice_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rate = rows[0 * _BATCH + index]
        failure_level = rows[1 * _BATCH + index]
        cp = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        age = rows[4 * _BATCH + index]
        postpone_below = rows[5 * _BATCH + index]
        postponed_age = rows[6 * _BATCH + index]
        postpone_again_below = rows[7 * _BATCH + index]
        final_age = rows[8 * _BATCH + index]
        difference = cf - cp
        difference_2 = postponed_age - age
        product = rate * difference_2
        log = _log(product)
        product_2 = age * rate
        log_2 = _log(product_2)
        difference_4 = postpone_below - 1.0
        series, series_scale, series_error = _summate(
            _poisson_twice_cost_rate_careful_term_1,
            0.0,
            difference_4,
            (failure_level, product, log, log_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        difference_5 = series_scale - product_2
        quotient = age / postponed_age
        test = quotient < 0.5
        difference_6 = 1.0 - quotient
        choice = _where(test, _log1p(-quotient), _log(abs(difference_6)))
        product_4 = postponed_age * difference_6
        quotient_2 = age / product_4
        total_3 = 5.0 + _relative(quotient * postponed_age, product_4)
        choice_2 = _where(
            test,
            abs(_times(quotient, abs(1.0 / difference_6))),
            1.0 + _relative(quotient, difference_6),
        )
        log_3 = _log(quotient)
        difference_7 = final_age - postponed_age
        product_5 = rate * difference_7
        log_4 = _log(product_5)
        product_6 = postponed_age * rate
        log_5 = _log(product_6)
        difference_10 = postpone_again_below - 1.0
        fmax = np.fmax(0.0, difference_4)
        series_3, series_scale_3, series_error_3 = _summate(
            _poisson_twice_cost_rate_careful_term_3,
            0.0,
            difference_10,
            (
                choice,
                difference_4,
                quotient_2,
                total_3,
                choice_2,
                difference_6,
                log_3,
                failure_level,
                product_5,
                log_4,
                log_5,
            ),
            fmax,
            fmax,
            65536.0,
        )
        difference_11 = series_scale_3 - product_6
        maximum = _maximum(_size(series, difference_5), _size(series_3, difference_11))
        gamma_log_odds_3 = _gamma_log_odds(failure_level, product_2, log_2)
        log_share_3 = _log_share(gamma_log_odds_3)
        scale = _common_scale(_maximum(maximum, log_share_3))
        weight = _shifted(difference_5, scale)
        product_12 = series * weight
        weight_2 = _shifted(difference_11, scale)
        product_13 = series_3 * weight_2
        weight_3 = _shifted(log_share_3, scale)
        product_14 = difference * (product_12 + product_13 + weight_3)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(product_14, scale)))
        product_15 = cp * _shifted(0.0, scale_2)
        weight_4 = _shifted(scale, scale_2)
        product_16 = product_14 * weight_4
        log_share_4 = _log_share(-gamma_log_odds_3)
        total_13 = 1.0 + failure_level
        series_4, series_scale_4, series_error_4 = _summate(
            _poisson_twice_cost_rate_careful_term_4,
            0.0,
            difference_4,
            (difference_2, failure_level, product, log, rate, total_13, log_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        difference_14 = series_scale_4 - product_2
        maximum_3 = _maximum(_size(age, log_share_4), _size(series_4, difference_14))
        series_6, series_scale_6, series_error_6 = _summate(
            _poisson_twice_cost_rate_careful_term_6,
            0.0,
            difference_10,
            (
                difference_7,
                failure_level,
                product_5,
                log_4,
                rate,
                total_13,
                choice,
                difference_4,
                quotient_2,
                total_3,
                choice_2,
                difference_6,
                log_3,
                log_5,
            ),
            fmax,
            fmax,
            65536.0,
        )
        difference_16 = series_scale_6 - product_6
        quotient_4 = failure_level / rate
        gamma_log_odds_6 = _gamma_log_odds(total_13, product_2, log_2)
        log_share_9 = _log_share(gamma_log_odds_6)
        maximum_5 = _maximum(
            _maximum(maximum_3, _size(series_6, difference_16)), _size(quotient_4, log_share_9)
        )
        scale_5 = _common_scale(maximum_5)
        product_27 = age * _shifted(log_share_4, scale_5)
        weight_5 = _shifted(difference_14, scale_5)
        product_28 = series_4 * weight_5
        weight_6 = _shifted(difference_16, scale_5)
        product_29 = series_6 * weight_6
        product_30 = quotient_4 * _shifted(log_share_9, scale_5)
        total_26 = product_27 + product_28 + product_29 + product_30
        quotient_5 = (product_15 + product_16) / total_26
        difference_17 = scale_2 - scale_5
        drift_2 = _capped(product_2, -product_2)
        product_31 = abs(product_12) * (2.0 + (drift_2 + _capped(abs(difference_5), difference_5)))
        drift_3 = _capped(product_6, -product_6)
        product_32 = abs(product_13) * (
            2.0 + (drift_3 + _capped(abs(difference_11), difference_11))
        )
        total_27 = product_31 + series_error * weight + (product_32 + series_error_3 * weight_2)
        share_error_7 = _share_error(log_share_3, gamma_log_odds_3, failure_level, 5.0)
        total_28 = total_27 + weight_3 * (2.0 + _capped(share_error_7, log_share_3))
        total_29 = 4.0 * abs(product_16) + total_28 * abs(difference) * weight_4
        quotient_6 = (product_15 + total_29) / abs(total_26)
        value = _if_certain(_scaled(quotient_5, difference_17), quotient_5, quotient_6)
        # The rest bounds the error.
        share_error_8 = _share_error(log_share_4, gamma_log_odds_3, failure_level, 5.0)
        product_33 = abs(product_28) * (
            2.0 + (drift_2 + _capped(abs(difference_14), difference_14))
        )
        total_30 = product_27 * (2.0 + _capped(share_error_8, log_share_4)) + (
            product_33 + series_error_4 * weight_5
        )
        product_34 = abs(product_29) * (
            2.0 + (drift_3 + _capped(abs(difference_16), difference_16))
        )
        drift_4 = _capped(_share_error(log_share_9, gamma_log_odds_6, total_13, 5.0), log_share_9)
        total_31 = (
            total_30 + (product_34 + series_error_6 * weight_6) + product_30 * (3.0 + drift_4)
        )
        total_32 = _relative(total_31, total_26) + _capped(abs(difference_17), difference_17)
        total_33 = abs(value) * (4.0 + total_32) + _scaled(quotient_6, difference_17)
        rows[9 * _BATCH + index] = _checked(value, total_33)


@_batched
def _poisson_twice_cost_rate_careful_term_6(count: int, rows: _Memory, given: _Memory) -> None:
    difference_7 = given[0]
    failure_level = given[1]
    product_5 = given[2]
    log_4 = given[3]
    rate = given[4]
    total_13 = given[5]
    choice = given[6]
    difference_4 = given[7]
    quotient_2 = given[8]
    total_3 = given[9]
    choice_2 = given[10]
    difference_6 = given[11]
    log_3 = given[12]
    log_5 = given[13]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds_2 = _gamma_log_odds(difference_3, product_5, log_4)
        log_share_7 = _log_share(-gamma_log_odds_2)
        quotient_3 = difference_3 / rate
        difference_12 = total_13 - x
        gamma_log_odds_5 = _gamma_log_odds(difference_12, product_5, log_4)
        log_share_8 = _log_share(gamma_log_odds_5)
        maximum_4 = _maximum(_size(difference_7, log_share_7), _size(quotient_3, log_share_8))
        scale_4 = _common_scale(maximum_4)
        product_21 = difference_7 * _shifted(log_share_7, scale_4)
        product_22 = quotient_3 * _shifted(log_share_8, scale_4)
        total_18 = product_21 + product_22
        product_7 = _times(x, choice)
        size = abs(product_7)
        minimum = _minimum(x, difference_4)
        ratios_2, ratios_error_2 = _recur(
            _poisson_twice_cost_rate_careful_ratio_2, 0.0, minimum, (quotient_2, x, total_3)
        )
        size_2 = abs(ratios_2)
        drift = _capped(3.0 * size + choice_2 * x, product_7)
        test_2 = (size + size_2 < np.inf) & (size_2 * drift + ratios_error_2 < 100000.0 * size_2)
        total_4 = 1.0 + x
        series_5, series_scale_5, series_error_5 = _summate(
            _poisson_twice_cost_rate_careful_term_5,
            0.0,
            _where(test_2, -np.inf, minimum),
            (difference_6, x, total_4, log_3, choice, choice_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        choice_3 = _where(test_2, _power_sign(difference_6, x) * ratios_2, series_5)
        product_23 = total_18 * choice_3
        total_19 = scale_4 + _where(test_2, product_7, series_scale_5)
        product_11 = _times(x, log_5)
        log_gamma = _log_gamma(total_4)
        difference_15 = product_11 - log_gamma
        total_20 = total_19 + difference_15
        # The rest bounds the error.
        total_21 = _where(test_2, drift, 0.0) + _capped(abs(total_19), total_19)
        total_22 = abs(difference_15) + (
            60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_11) + x))
        )
        total_23 = total_21 + _capped(total_22, difference_15) + _capped(abs(total_20), total_20)
        share_error_5 = _share_error(log_share_7, gamma_log_odds_2, abs(difference_3), 6.0)
        product_24 = abs(product_21) * (2.0 + _capped(share_error_5, log_share_7))
        share_error_6 = _share_error(log_share_8, gamma_log_odds_5, abs(difference_12), 6.0)
        product_25 = abs(product_22) * (2.0 + _capped(share_error_6, log_share_8))
        total_24 = product_24 + product_25
        product_26 = _where(test_2, ratios_error_2, series_error_5) * (
            abs(total_18) + 1.1102230246251565e-16 * total_24
        )
        total_25 = abs(product_23) * (2.0 + total_23) + (total_24 * abs(choice_3) + product_26)
        rows[2 * _BATCH + index] = product_23
        rows[3 * _BATCH + index] = total_20
        rows[4 * _BATCH + index] = total_25


@_batched
def _poisson_twice_cost_rate_careful_term_5(count: int, rows: _Memory, given: _Memory) -> None:
    difference_6 = given[0]
    x = given[1]
    total_4 = given[2]
    log_3 = given[3]
    choice = given[4]
    choice_2 = given[5]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        i = anchor + offset
        difference_8 = x - i
        difference_9 = total_4 - i
        product_8 = _power_sign(difference_6, difference_8) * _gamma_sign(difference_9)
        product_9 = _times(i, log_3)
        log_gamma_2 = _log_gamma(1.0 + i)
        log_gamma_ratio = _log_gamma_ratio(difference_9, total_4, -i)
        product_10 = _times(difference_8, choice)
        total_5 = product_9 - (log_gamma_2 + log_gamma_ratio) + product_10
        # The rest bounds the error.
        size_3 = abs(log_gamma_ratio)
        total_6 = 3.0 * abs(log_gamma_2) + (size_3 + 3.0 * (30.0 + (size_3 + i)))
        total_7 = (
            total_6
            + (3.0 * abs(product_9) + i)
            + (4.0 * abs(product_10) + choice_2 * abs(difference_8))
        )
        rows[2 * _BATCH + index] = product_8
        rows[3 * _BATCH + index] = total_5
        rows[4 * _BATCH + index] = _capped(abs(total_5) + (60.0 + total_7), total_5)


@_batched
def _poisson_twice_cost_rate_careful_ratio_2(count: int, rows: _Memory, given: _Memory) -> None:
    quotient_2 = given[0]
    x = given[1]
    total_3 = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        i = anchor + offset
        rows[2 * _BATCH + index] = quotient_2 * (x - i) / (1.0 + i)
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = total_3


@_batched
def _poisson_twice_cost_rate_careful_term_4(count: int, rows: _Memory, given: _Memory) -> None:
    difference_2 = given[0]
    failure_level = given[1]
    product = given[2]
    log = given[3]
    rate = given[4]
    total_13 = given[5]
    log_2 = given[6]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds = _gamma_log_odds(difference_3, product, log)
        log_share_5 = _log_share(-gamma_log_odds)
        quotient_3 = difference_3 / rate
        difference_12 = total_13 - x
        gamma_log_odds_4 = _gamma_log_odds(difference_12, product, log)
        log_share_6 = _log_share(gamma_log_odds_4)
        maximum_2 = _maximum(_size(difference_2, log_share_5), _size(quotient_3, log_share_6))
        scale_3 = _common_scale(maximum_2)
        product_17 = difference_2 * _shifted(log_share_5, scale_3)
        product_18 = quotient_3 * _shifted(log_share_6, scale_3)
        total_14 = product_17 + product_18
        product_3 = _times(x, log_2)
        log_gamma = _log_gamma(1.0 + x)
        difference_13 = product_3 - log_gamma
        total_15 = scale_3 + difference_13
        # The rest bounds the error.
        total_16 = abs(difference_13) + (60.0 + (2.0 * abs(log_gamma) + (2.0 * abs(product_3) + x)))
        total_17 = _capped(total_16, difference_13) + _capped(abs(total_15), total_15)
        share_error_3 = _share_error(log_share_5, gamma_log_odds, abs(difference_3), 6.0)
        product_19 = abs(product_17) * (2.0 + _capped(share_error_3, log_share_5))
        share_error_4 = _share_error(log_share_6, gamma_log_odds_4, abs(difference_12), 6.0)
        product_20 = abs(product_18) * (2.0 + _capped(share_error_4, log_share_6))
        rows[2 * _BATCH + index] = total_14
        rows[3 * _BATCH + index] = total_15
        rows[4 * _BATCH + index] = abs(total_14) * (1.0 + total_17) + (product_19 + product_20)


@_batched
def _poisson_twice_cost_rate_careful_term_3(count: int, rows: _Memory, given: _Memory) -> None:
    choice = given[0]
    difference_4 = given[1]
    quotient_2 = given[2]
    total_3 = given[3]
    choice_2 = given[4]
    difference_6 = given[5]
    log_3 = given[6]
    failure_level = given[7]
    product_5 = given[8]
    log_4 = given[9]
    log_5 = given[10]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        product_7 = _times(x, choice)
        size = abs(product_7)
        minimum = _minimum(x, difference_4)
        ratios, ratios_error = _recur(
            _poisson_twice_cost_rate_careful_ratio_1, 0.0, minimum, (quotient_2, x, total_3)
        )
        size_2 = abs(ratios)
        drift = _capped(3.0 * size + choice_2 * x, product_7)
        test_2 = (size + size_2 < np.inf) & (size_2 * drift + ratios_error < 100000.0 * size_2)
        total_4 = 1.0 + x
        series_2, series_scale_2, series_error_2 = _summate(
            _poisson_twice_cost_rate_careful_term_2,
            0.0,
            _where(test_2, -np.inf, minimum),
            (difference_6, x, total_4, log_3, choice, choice_2),
            0.0,
            0.0,
            17592186044416.0,
        )
        choice_3 = _where(test_2, _power_sign(difference_6, x) * ratios, series_2)
        difference_3 = failure_level - x
        gamma_log_odds_2 = _gamma_log_odds(difference_3, product_5, log_4)
        log_share_2 = _log_share(gamma_log_odds_2)
        log_gamma = _log_gamma(total_4)
        product_11 = _times(x, log_5)
        total_8 = log_share_2 - log_gamma + product_11
        total_9 = _where(test_2, product_7, series_scale_2) + total_8
        # The rest bounds the error.
        share_error_2 = _share_error(log_share_2, gamma_log_odds_2, abs(difference_3), 6.0)
        total_10 = (
            3.0 * abs(log_gamma) + (abs(log_share_2) + share_error_2) + (3.0 * abs(product_11) + x)
        )
        total_11 = _where(test_2, drift, 0.0) + _capped(abs(total_8) + (60.0 + total_10), total_8)
        total_12 = abs(choice_3) * (total_11 + _capped(abs(total_9), total_9)) + _where(
            test_2, ratios_error, series_error_2
        )
        rows[2 * _BATCH + index] = choice_3
        rows[3 * _BATCH + index] = total_9
        rows[4 * _BATCH + index] = total_12


@_batched
def _poisson_twice_cost_rate_careful_term_2(count: int, rows: _Memory, given: _Memory) -> None:
    difference_6 = given[0]
    x = given[1]
    total_4 = given[2]
    log_3 = given[3]
    choice = given[4]
    choice_2 = given[5]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        i = anchor + offset
        difference_8 = x - i
        difference_9 = total_4 - i
        product_8 = _power_sign(difference_6, difference_8) * _gamma_sign(difference_9)
        product_9 = _times(i, log_3)
        log_gamma_2 = _log_gamma(1.0 + i)
        log_gamma_ratio = _log_gamma_ratio(difference_9, total_4, -i)
        product_10 = _times(difference_8, choice)
        total_5 = product_9 - (log_gamma_2 + log_gamma_ratio) + product_10
        # The rest bounds the error.
        size_3 = abs(log_gamma_ratio)
        total_6 = 3.0 * abs(log_gamma_2) + (size_3 + 3.0 * (30.0 + (size_3 + i)))
        total_7 = (
            total_6
            + (3.0 * abs(product_9) + i)
            + (4.0 * abs(product_10) + choice_2 * abs(difference_8))
        )
        rows[2 * _BATCH + index] = product_8
        rows[3 * _BATCH + index] = total_5
        rows[4 * _BATCH + index] = _capped(abs(total_5) + (60.0 + total_7), total_5)


@_batched
def _poisson_twice_cost_rate_careful_ratio_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient_2 = given[0]
    x = given[1]
    total_3 = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        i = anchor + offset
        rows[2 * _BATCH + index] = quotient_2 * (x - i) / (1.0 + i)
        rows[3 * _BATCH + index] = 0.0
        rows[4 * _BATCH + index] = total_3


@_batched
def _poisson_twice_cost_rate_careful_term_1(count: int, rows: _Memory, given: _Memory) -> None:
    failure_level = given[0]
    product = given[1]
    log = given[2]
    log_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        difference_3 = failure_level - x
        gamma_log_odds = _gamma_log_odds(difference_3, product, log)
        log_share = _log_share(gamma_log_odds)
        log_gamma = _log_gamma(1.0 + x)
        product_3 = _times(x, log_2)
        total = log_share - log_gamma + product_3
        # The rest bounds the error.
        share_error = _share_error(log_share, gamma_log_odds, abs(difference_3), 6.0)
        total_2 = 3.0 * abs(log_gamma) + (abs(log_share) + share_error) + (3.0 * abs(product_3) + x)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total
        rows[4 * _BATCH + index] = _capped(abs(total) + (60.0 + total_2), total)


def _poisson_twice_cost_rate_exact(
    rate: Decimal,
    failure_level: Decimal,
    cp: Decimal,
    cf: Decimal,
    age: Decimal,
    postpone_below: Decimal,
    postponed_age: Decimal,
    postpone_again_below: Decimal,
    final_age: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            cp,
            _decimal_sum(cf, -cp)
            * _decimal_sum(
                _decimal_series(
                    lambda x: (
                        _decimal_power(age * rate, x)
                        * _decimal_gamma_shares(
                            _decimal_sum(failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[0]
                        / _decimal_gamma(_decimal_sum(Decimal(1), x))
                    ),
                    Decimal(0),
                    Decimal(-1) + postpone_below,
                )
                * (-(age * rate)).exp(),
                _decimal_series(
                    lambda x: (
                        _decimal_power(postponed_age * rate, x)
                        * _decimal_gamma_shares(
                            _decimal_sum(failure_level, -x),
                            rate * _decimal_sum(final_age, -postponed_age),
                        )[0]
                        * _decimal_series(
                            lambda i: (
                                _decimal_power(age / postponed_age, i)
                                * _decimal_power(
                                    _decimal_sum(Decimal(1), -(age / postponed_age)),
                                    _decimal_sum(x, -i),
                                )
                                * _decimal_gamma(_decimal_sum(Decimal(1), x))
                                / _decimal_gamma(_decimal_sum(Decimal(1), i))
                                / _decimal_gamma(_decimal_sum(Decimal(1), x, -i))
                            ),
                            Decimal(0),
                            min(x, Decimal(-1) + postpone_below),
                        )
                        / _decimal_gamma(_decimal_sum(Decimal(1), x))
                    ),
                    Decimal(0),
                    Decimal(-1) + postpone_again_below,
                )
                * (-(postponed_age * rate)).exp(),
                _decimal_gamma_shares(failure_level, age * rate)[0],
            ),
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failure_level, age * rate)[1],
            _decimal_series(
                lambda x: (
                    _decimal_power(age * rate, x)
                    * _decimal_sum(
                        _decimal_sum(postponed_age, -age)
                        * _decimal_gamma_shares(
                            _decimal_sum(failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[1],
                        _decimal_sum(failure_level, -x)
                        * _decimal_gamma_shares(
                            _decimal_sum(Decimal(1), failure_level, -x),
                            rate * _decimal_sum(postponed_age, -age),
                        )[0]
                        / rate,
                    )
                    / _decimal_gamma(_decimal_sum(Decimal(1), x))
                ),
                Decimal(0),
                Decimal(-1) + postpone_below,
            )
            * (-(age * rate)).exp(),
            _decimal_series(
                lambda x: (
                    _decimal_power(postponed_age * rate, x)
                    * _decimal_sum(
                        _decimal_sum(final_age, -postponed_age)
                        * _decimal_gamma_shares(
                            _decimal_sum(failure_level, -x),
                            rate * _decimal_sum(final_age, -postponed_age),
                        )[1],
                        _decimal_sum(failure_level, -x)
                        * _decimal_gamma_shares(
                            _decimal_sum(Decimal(1), failure_level, -x),
                            rate * _decimal_sum(final_age, -postponed_age),
                        )[0]
                        / rate,
                    )
                    * _decimal_series(
                        lambda i: (
                            _decimal_power(age / postponed_age, i)
                            * _decimal_power(
                                _decimal_sum(Decimal(1), -(age / postponed_age)),
                                _decimal_sum(x, -i),
                            )
                            * _decimal_gamma(_decimal_sum(Decimal(1), x))
                            / _decimal_gamma(_decimal_sum(Decimal(1), i))
                            / _decimal_gamma(_decimal_sum(Decimal(1), x, -i))
                        ),
                        Decimal(0),
                        min(x, Decimal(-1) + postpone_below),
                    )
                    / _decimal_gamma(_decimal_sum(Decimal(1), x))
                ),
                Decimal(0),
                Decimal(-1) + postpone_again_below,
            )
            * (-(postponed_age * rate)).exp(),
            failure_level
            * _decimal_gamma_shares(_decimal_sum(Decimal(1), failure_level), age * rate)[0]
            / rate,
        ),
    )


def gamma_to_failure_cost_rate(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """cost_rate, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_to_failure_cost_rate = cf/Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, oo))

    Operations: 1 addition, 3 multiplications, 4 function calls, 1 integral.
    """
    return _run([_gamma_to_failure_cost_rate_careful], [alpha, beta, failure_level, cf])


@_batched
def _gamma_to_failure_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        product = beta * failure_level
        log = _log(product)
        integral, integral_scale, integral_error = _integrate(
            _gamma_to_failure_cost_rate_careful_integrand_1, 0.0, np.inf, (alpha, product, log), ()
        )
        value = _scaled(cf / integral, -integral_scale)
        # The rest bounds the error.
        result = _checked(value, abs(value) * (2.0 + _relative(integral_error, integral)))
        rows[4 * _BATCH + index] = result


@_batched
def _gamma_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_2 = alpha * t
        gamma_log_odds = _gamma_log_odds(product_2, product, log)
        log_share = _log_share(gamma_log_odds)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, product_2, 8.0), log_share)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share
        rows[4 * _BATCH + index] = drift


def gamma_to_failure_conditional_rate(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """conditional_rate, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_to_failure_conditional_rate = cf/Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, oo))

    Operations: 1 addition, 3 multiplications, 4 function calls, 1 integral.
    """
    return _run([_gamma_to_failure_conditional_rate_careful], [alpha, beta, failure_level, cf])


@_batched
def _gamma_to_failure_conditional_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        product = beta * failure_level
        log = _log(product)
        integral, integral_scale, integral_error = _integrate(
            _gamma_to_failure_conditional_rate_careful_integrand_1,
            0.0,
            np.inf,
            (alpha, product, log),
            (),
        )
        value = _scaled(cf / integral, -integral_scale)
        # The rest bounds the error.
        result = _checked(value, abs(value) * (2.0 + _relative(integral_error, integral)))
        rows[4 * _BATCH + index] = result


@_batched
def _gamma_to_failure_conditional_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_2 = alpha * t
        gamma_log_odds = _gamma_log_odds(product_2, product, log)
        log_share = _log_share(gamma_log_odds)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, product_2, 8.0), log_share)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share
        rows[4 * _BATCH + index] = drift


def gamma_to_failure_probabilities() -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_to_failure_probabilities = 1

    gamma_to_failure_probabilities = 0

    gamma_to_failure_probabilities = 0

    gamma_to_failure_probabilities = 0

    Operations: none.
    """
    return _run([_gamma_to_failure_probabilities_careful], [], outputs=4)


@_batched
def _gamma_to_failure_probabilities_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        rows[0 * _BATCH + index] = 1.0
        rows[1 * _BATCH + index] = 0.0
        rows[2 * _BATCH + index] = 0.0
        rows[3 * _BATCH + index] = 0.0


def gamma_postponed_to_failure_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> _Real:
    """cost_rate, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_postponed_to_failure_cost_rate = (cp + (cf -
    cp)*(beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x, 0,
    postpone_below))/gamma(age*alpha) + uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)))/(beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x)*Integral(lowergamma(alpha*t, beta*(failure_level - x))/gamma(alpha*t), (t,
    0, oo)), (x, 0, postpone_below))/gamma(age*alpha) + Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, age)))

    Operations: 32 additions, 27 multiplications, 50 function calls, 4 integrals.
    """
    return _run(
        [_gamma_postponed_to_failure_cost_rate_careful],
        [alpha, beta, failure_level, cp, cf, age, postpone_below],
    )


@_batched
def _gamma_postponed_to_failure_cost_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        age = rows[5 * _BATCH + index]
        postpone_below = rows[6 * _BATCH + index]
        difference = cf - cp
        product = age * alpha
        difference_2 = product - 1.0
        product_2 = 2.0 * (abs(difference_2) + 1.1102230246251565e-16 * product)
        integral, integral_scale, integral_error = _integrate(
            _gamma_postponed_to_failure_cost_rate_careful_integrand_1,
            0.0,
            postpone_below,
            (difference_2, beta, product, product_2),
            (),
        )
        product_5 = _times(product, _log(beta))
        log_gamma = _log_gamma(product)
        difference_4 = product_5 - log_gamma
        total_2 = integral_scale + difference_4
        product_6 = beta * failure_level
        log = _log(product_6)
        gamma_log_odds = _gamma_log_odds(product, product_6, log)
        log_share = _log_share(-gamma_log_odds)
        scale = _common_scale(_maximum(_size(integral, total_2), log_share))
        weight = _shifted(total_2, scale)
        product_7 = integral * weight
        weight_2 = _shifted(log_share, scale)
        product_8 = difference * (product_7 + weight_2)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(product_8, scale)))
        product_9 = cp * _shifted(0.0, scale_2)
        weight_3 = _shifted(scale, scale_2)
        product_10 = product_8 * weight_3
        integral_3, integral_scale_3, integral_error_3 = _integrate(
            _gamma_postponed_to_failure_cost_rate_careful_integrand_3,
            0.0,
            postpone_below,
            (alpha, beta, failure_level, difference_2, product, product_2),
            (failure_level,),
        )
        total_6 = integral_scale_3 + difference_4
        integral_4, integral_scale_4, integral_error_4 = _integrate(
            _gamma_postponed_to_failure_cost_rate_careful_integrand_4,
            0.0,
            age,
            (alpha, product_6, log),
            (),
        )
        maximum = _maximum(_size(integral_3, total_6), _size(integral_4, integral_scale_4))
        scale_3 = _common_scale(maximum)
        weight_4 = _shifted(total_6, scale_3)
        product_14 = integral_3 * weight_4
        weight_5 = _shifted(integral_scale_4, scale_3)
        product_15 = integral_4 * weight_5
        total_7 = product_14 + product_15
        quotient = (product_9 + product_10) / total_7
        difference_6 = scale_2 - scale_3
        size = abs(log_gamma)
        total_8 = 2.0 * size + (61.0 + (size + 2.0 * product)) + 3.0 * abs(product_5)
        drift_2 = _capped(abs(difference_4) + total_8, difference_4)
        product_16 = abs(product_7) * (1.0 + (drift_2 + _capped(abs(total_2), total_2)))
        drift_3 = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        total_9 = product_16 + integral_error * weight + weight_2 * (1.0 + drift_3)
        total_10 = product_9 + (4.0 * abs(product_10) + total_9 * abs(difference) * weight_3)
        quotient_2 = total_10 / abs(total_7)
        value = _if_certain(_scaled(quotient, difference_6), quotient, quotient_2)
        # The rest bounds the error.
        product_17 = abs(product_14) * (1.0 + (drift_2 + _capped(abs(total_6), total_6)))
        total_11 = (
            product_17
            + integral_error_3 * weight_4
            + (abs(product_15) + integral_error_4 * weight_5)
        )
        total_12 = _relative(total_11, total_7) + _capped(abs(difference_6), difference_6)
        total_13 = abs(value) * (4.0 + total_12) + _scaled(quotient_2, difference_6)
        rows[7 * _BATCH + index] = _checked(value, total_13)


@_batched
def _gamma_postponed_to_failure_cost_rate_careful_integrand_4(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product_6 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_2 = anchor + offset
        product_13 = alpha * t_2
        gamma_log_odds_3 = _gamma_log_odds(product_13, product_6, log)
        log_share_3 = _log_share(gamma_log_odds_3)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share_3, gamma_log_odds_3, product_13, 8.0), log_share_3)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_3
        rows[4 * _BATCH + index] = drift


@_batched
def _gamma_postponed_to_failure_cost_rate_careful_integrand_3(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    beta = given[1]
    failure_level = given[2]
    difference_2 = given[3]
    product = given[4]
    product_2 = given[5]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        difference_5 = anchor - failure_level
        product_11 = beta * (difference_5 + offset)
        negated = -product_11
        log_2 = _log(negated)
        relative = _relative(_where(difference_5 == 0.0, 0.0, abs(difference_5)) * beta, negated)
        total_3 = 10.0 + relative
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_postponed_to_failure_cost_rate_careful_integrand_2,
            0.0,
            np.inf,
            (alpha, product_11, log_2, total_3),
            (),
        )
        x = anchor + offset
        log_x = _log(x)
        product_3 = _times(difference_2, log_x)
        product_4 = beta * x
        difference_3 = product_3 - product_4
        total_4 = integral_scale_2 + difference_3
        # The rest bounds the error.
        total = 3.0 * product_4 + (3.0 * abs(product_3) + (product * abs(log_x) + product_2))
        total_5 = _capped(abs(difference_3) + total, difference_3) + _capped(abs(total_4), total_4)
        rows[2 * _BATCH + index] = integral_2
        rows[3 * _BATCH + index] = total_4
        rows[4 * _BATCH + index] = abs(integral_2) * total_5 + integral_error_2


@_batched
def _gamma_postponed_to_failure_cost_rate_careful_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product_11 = given[1]
    log_2 = given[2]
    total_3 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_12 = alpha * t
        gamma_log_odds_2 = _gamma_log_odds(product_12, -product_11, log_2)
        log_share_2 = _log_share(gamma_log_odds_2)
        # The rest bounds the error.
        share_error = _share_error(log_share_2, gamma_log_odds_2, product_12, total_3)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_2
        rows[4 * _BATCH + index] = _capped(share_error, log_share_2)


@_batched
def _gamma_postponed_to_failure_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    difference_2 = given[0]
    beta = given[1]
    product = given[2]
    product_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_3 = _times(difference_2, log_x)
        product_4 = beta * x
        difference_3 = product_3 - product_4
        # The rest bounds the error.
        total = 3.0 * product_4 + (3.0 * abs(product_3) + (product * abs(log_x) + product_2))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_3
        rows[4 * _BATCH + index] = _capped(abs(difference_3) + total, difference_3)


def gamma_postponed_to_failure_conditional_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> _Real:
    """conditional_rate, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_postponed_to_failure_conditional_rate = Piecewise(((cp + (cf -
    cp)*(beta**(age*alpha)*lowergamma(age*alpha, beta*failure_level)*Integral(x**(age*alpha -
    1)*exp(-beta*x), (x, 0, postpone_below))/(gamma(age*alpha)*lowergamma(age*alpha,
    beta*postpone_below)) + uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)))/(beta**(age*alpha)*lowergamma(age*alpha,
    beta*failure_level)*Integral(x**(age*alpha - 1)*exp(-beta*x)*Integral(lowergamma(alpha*t,
    beta*(failure_level - x))/gamma(alpha*t), (t, 0, oo)), (x, 0,
    postpone_below))/(gamma(age*alpha)*lowergamma(age*alpha, beta*postpone_below)) +
    Integral(lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t), (t, 0, age))),
    postpone_below > 0), ((cp + (cf - cp)*(lowergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha) + uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)))/(Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, age)) + lowergamma(age*alpha,
    beta*failure_level)*Integral(lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t), (t,
    0, oo))/gamma(age*alpha)), True))

    Operations: 47 additions, 40 multiplications, 84 function calls, 6 integrals.
    """
    return _run(
        [_gamma_postponed_to_failure_conditional_rate_careful],
        [alpha, beta, failure_level, cp, cf, age, postpone_below],
    )


@_batched
def _gamma_postponed_to_failure_conditional_rate_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        age = rows[5 * _BATCH + index]
        postpone_below = rows[6 * _BATCH + index]
        test = 0.0 < postpone_below
        size = _size(cp, 0.0)
        difference = cf - cp
        product = age * alpha
        difference_2 = product - 1.0
        product_2 = 2.0 * (abs(difference_2) + 1.1102230246251565e-16 * product)
        choice = _where(test, postpone_below, 0.0)
        integral, integral_scale, integral_error = _integrate(
            _gamma_postponed_to_failure_conditional_rate_careful_integrand_1,
            0.0,
            choice,
            (difference_2, beta, product, product_2),
            (),
        )
        product_5 = beta * failure_level
        log = _log(product_5)
        gamma_log_odds = _gamma_log_odds(product, product_5, log)
        log_share = _log_share(gamma_log_odds)
        log_gamma = _log_gamma(product)
        product_6 = postpone_below * beta
        gamma_log_odds_2 = _gamma_log_odds(product, product_6, _log(product_6))
        log_share_2 = _log_share(gamma_log_odds_2)
        product_7 = _times(product, _log(beta))
        total_2 = log_share - (log_gamma + log_share_2) + product_7
        total_3 = integral_scale + total_2
        log_share_3 = _log_share(-gamma_log_odds)
        scale = _common_scale(_maximum(_size(integral, total_3), log_share_3))
        weight = _shifted(total_3, scale)
        product_8 = integral * weight
        weight_2 = _shifted(log_share_3, scale)
        product_9 = difference * (product_8 + weight_2)
        scale_2 = _common_scale(_maximum(size, _size(product_9, scale)))
        product_10 = cp * _shifted(0.0, scale_2)
        weight_3 = _shifted(scale, scale_2)
        product_11 = product_9 * weight_3
        choice_2 = _where(test, np.inf, 0.0)
        integral_3, integral_scale_3, integral_error_3 = _integrate(
            _gamma_postponed_to_failure_conditional_rate_careful_integrand_3,
            0.0,
            choice,
            (choice_2, alpha, beta, failure_level, difference_2, product, product_2),
            (failure_level,),
        )
        total_7 = integral_scale_3 + total_2
        integral_4, integral_scale_4, integral_error_4 = _integrate(
            _gamma_postponed_to_failure_conditional_rate_careful_integrand_4,
            0.0,
            _where(test, age, 0.0),
            (alpha, product_5, log),
            (),
        )
        maximum = _maximum(_size(integral_3, total_7), _size(integral_4, integral_scale_4))
        scale_3 = _common_scale(maximum)
        weight_4 = _shifted(total_7, scale_3)
        product_15 = integral_3 * weight_4
        weight_5 = _shifted(integral_scale_4, scale_3)
        product_16 = integral_4 * weight_5
        total_8 = product_15 + product_16
        quotient = (product_10 + product_11) / total_8
        difference_5 = scale_2 - scale_3
        size_2 = abs(log_gamma)
        total_9 = abs(log_share_2) + _share_error(log_share_2, gamma_log_odds_2, product, 6.0)
        share_error_2 = _share_error(log_share, gamma_log_odds, product, 6.0)
        total_10 = (
            3.0 * size_2
            + (61.0 + (size_2 + 2.0 * product))
            + total_9
            + (abs(log_share) + share_error_2)
        )
        drift_2 = _capped(abs(total_2) + (total_10 + 4.0 * abs(product_7)), total_2)
        product_17 = abs(product_8) * (1.0 + (drift_2 + _capped(abs(total_3), total_3)))
        drift_3 = _capped(_share_error(log_share_3, gamma_log_odds, product, 6.0), log_share_3)
        total_11 = 1.0 + drift_3
        size_3 = abs(difference)
        product_18 = (product_17 + integral_error * weight + weight_2 * total_11) * size_3
        quotient_2 = (product_10 + (4.0 * abs(product_11) + product_18 * weight_3)) / abs(total_8)
        value = _if_certain(_scaled(quotient, difference_5), quotient, quotient_2)
        scale_4 = _common_scale(_maximum(log_share, log_share_3))
        weight_6 = _shifted(log_share, scale_4)
        weight_7 = _shifted(log_share_3, scale_4)
        product_19 = difference * (weight_6 + weight_7)
        scale_5 = _common_scale(_maximum(size, _size(product_19, scale_4)))
        product_20 = cp * _shifted(0.0, scale_5)
        weight_8 = _shifted(scale_4, scale_5)
        product_21 = product_19 * weight_8
        test_2 = ~test
        integral_5, integral_scale_5, integral_error_5 = _integrate(
            _gamma_postponed_to_failure_conditional_rate_careful_integrand_4,
            0.0,
            _where(test_2, np.inf, 0.0),
            (alpha, product_5, log),
            (),
        )
        total_12 = integral_scale_5 + log_share
        integral_6, integral_scale_6, integral_error_6 = _integrate(
            _gamma_postponed_to_failure_conditional_rate_careful_integrand_4,
            0.0,
            _where(test_2, age, 0.0),
            (alpha, product_5, log),
            (),
        )
        maximum_2 = _maximum(_size(integral_5, total_12), _size(integral_6, integral_scale_6))
        scale_6 = _common_scale(maximum_2)
        weight_9 = _shifted(total_12, scale_6)
        product_22 = integral_5 * weight_9
        weight_10 = _shifted(integral_scale_6, scale_6)
        product_23 = integral_6 * weight_10
        total_13 = product_22 + product_23
        quotient_3 = (product_20 + product_21) / total_13
        difference_6 = scale_5 - scale_6
        drift_4 = _capped(share_error_2, log_share)
        product_24 = (weight_6 * (1.0 + drift_4) + weight_7 * total_11) * size_3 * weight_8
        quotient_4 = (product_20 + (4.0 * abs(product_21) + product_24)) / abs(total_13)
        value_2 = _if_certain(_scaled(quotient_3, difference_6), quotient_3, quotient_4)
        choice_3 = _where(test, value, value_2)
        # The rest bounds the error.
        product_25 = abs(product_15) * (1.0 + (drift_2 + _capped(abs(total_7), total_7)))
        total_14 = (
            product_25
            + integral_error_3 * weight_4
            + (abs(product_16) + integral_error_4 * weight_5)
        )
        total_15 = _relative(total_14, total_8) + _capped(abs(difference_5), difference_5)
        product_26 = abs(product_22) * (1.0 + (drift_4 + _capped(abs(total_12), total_12)))
        total_16 = (
            product_26
            + integral_error_5 * weight_9
            + (abs(product_23) + integral_error_6 * weight_10)
        )
        total_17 = _relative(total_16, total_13) + _capped(abs(difference_6), difference_6)
        choice_4 = _where(
            test, _scaled(quotient_2, difference_5), _scaled(quotient_4, difference_6)
        )
        total_18 = abs(choice_3) * _where(test, 4.0 + total_15, 4.0 + total_17) + choice_4
        rows[7 * _BATCH + index] = _checked(choice_3, total_18)


@_batched
def _gamma_postponed_to_failure_conditional_rate_careful_integrand_4(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product_5 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_2 = anchor + offset
        product_14 = alpha * t_2
        gamma_log_odds_4 = _gamma_log_odds(product_14, product_5, log)
        log_share_5 = _log_share(gamma_log_odds_4)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share_5, gamma_log_odds_4, product_14, 8.0), log_share_5)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_5
        rows[4 * _BATCH + index] = drift


@_batched
def _gamma_postponed_to_failure_conditional_rate_careful_integrand_3(
    count: int, rows: _Memory, given: _Memory
) -> None:
    choice_2 = given[0]
    alpha = given[1]
    beta = given[2]
    failure_level = given[3]
    difference_2 = given[4]
    product = given[5]
    product_2 = given[6]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        difference_4 = anchor - failure_level
        product_12 = beta * (difference_4 + offset)
        negated = -product_12
        log_2 = _log(negated)
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_4 = 10.0 + relative
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_postponed_to_failure_conditional_rate_careful_integrand_2,
            0.0,
            choice_2,
            (alpha, product_12, log_2, total_4),
            (),
        )
        x = anchor + offset
        log_x = _log(x)
        product_3 = _times(difference_2, log_x)
        product_4 = beta * x
        difference_3 = product_3 - product_4
        total_5 = integral_scale_2 + difference_3
        # The rest bounds the error.
        total = 3.0 * product_4 + (3.0 * abs(product_3) + (product * abs(log_x) + product_2))
        total_6 = _capped(abs(difference_3) + total, difference_3) + _capped(abs(total_5), total_5)
        rows[2 * _BATCH + index] = integral_2
        rows[3 * _BATCH + index] = total_5
        rows[4 * _BATCH + index] = abs(integral_2) * total_6 + integral_error_2


@_batched
def _gamma_postponed_to_failure_conditional_rate_careful_integrand_2(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product_12 = given[1]
    log_2 = given[2]
    total_4 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_13 = alpha * t
        gamma_log_odds_3 = _gamma_log_odds(product_13, -product_12, log_2)
        log_share_4 = _log_share(gamma_log_odds_3)
        # The rest bounds the error.
        share_error = _share_error(log_share_4, gamma_log_odds_3, product_13, total_4)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_4
        rows[4 * _BATCH + index] = _capped(share_error, log_share_4)


@_batched
def _gamma_postponed_to_failure_conditional_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    difference_2 = given[0]
    beta = given[1]
    product = given[2]
    product_2 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_3 = _times(difference_2, log_x)
        product_4 = beta * x
        difference_3 = product_3 - product_4
        # The rest bounds the error.
        total = 3.0 * product_4 + (3.0 * abs(product_3) + (product * abs(log_x) + product_2))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_3
        rows[4 * _BATCH + index] = _capped(abs(difference_3) + total, difference_3)


def gamma_postponed_to_failure_probabilities(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for postponed_age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_postponed_to_failure_probabilities = uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)

    gamma_postponed_to_failure_probabilities = beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x), (x, postpone_below, failure_level))/gamma(age*alpha)

    gamma_postponed_to_failure_probabilities = beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x), (x, 0, postpone_below))/gamma(age*alpha)

    gamma_postponed_to_failure_probabilities = 0

    Operations: 7 additions, 5 multiplications, 14 function calls, 2 integrals.
    """
    return _run(
        [_gamma_postponed_to_failure_probabilities_careful],
        [alpha, beta, failure_level, age, postpone_below],
        outputs=4,
    )


@_batched
def _gamma_postponed_to_failure_probabilities_careful(
    count: int, rows: _Memory, given: _Memory
) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        age = rows[3 * _BATCH + index]
        postpone_below = rows[4 * _BATCH + index]
        product = age * alpha
        product_2 = beta * failure_level
        gamma_log_odds = _gamma_log_odds(product, product_2, _log(product_2))
        log_share = _log_share(-gamma_log_odds)
        exp = _exp(log_share)
        difference = product - 1.0
        product_3 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * product)
        integral, integral_scale, integral_error = _integrate(
            _gamma_postponed_to_failure_probabilities_careful_integrand_1,
            postpone_below,
            failure_level,
            (difference, beta, product, product_3),
            (),
        )
        product_6 = _times(product, _log(beta))
        log_gamma = _log_gamma(product)
        difference_3 = product_6 - log_gamma
        total_2 = integral_scale + difference_3
        value = _if_certain(_scaled(integral, total_2), integral, integral_error)
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_postponed_to_failure_probabilities_careful_integrand_1,
            0.0,
            postpone_below,
            (difference, beta, product, product_3),
            (),
        )
        total_3 = integral_scale_2 + difference_3
        value_2 = _if_certain(_scaled(integral_2, total_3), integral_2, integral_error_2)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        size = abs(log_gamma)
        total_4 = 2.0 * size + (61.0 + (size + 2.0 * product)) + 3.0 * abs(product_6)
        drift_2 = _capped(abs(difference_3) + total_4, difference_3)
        product_7 = abs(value) * (1.0 + (drift_2 + _capped(abs(total_2), total_2)))
        result = _checked(value, product_7 + _scaled(integral_error, total_2))
        product_8 = abs(value_2) * (1.0 + (drift_2 + _capped(abs(total_3), total_3)))
        result_2 = _checked(value_2, product_8 + _scaled(integral_error_2, total_3))
        rows[5 * _BATCH + index] = _checked(exp, exp * (1.0 + drift))
        rows[6 * _BATCH + index] = result
        rows[7 * _BATCH + index] = result_2
        rows[8 * _BATCH + index] = 0.0


@_batched
def _gamma_postponed_to_failure_probabilities_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    difference = given[0]
    beta = given[1]
    product = given[2]
    product_3 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_4 = _times(difference, log_x)
        product_5 = beta * x
        difference_2 = product_4 - product_5
        # The rest bounds the error.
        total = 3.0 * product_5 + (3.0 * abs(product_4) + (product * abs(log_x) + product_3))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_2
        rows[4 * _BATCH + index] = _capped(abs(difference_2) + total, difference_2)


def gamma_unpostponed_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_unpostponed_cost_rate = (cp + (cf - cp)*uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha))/Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, age))

    Operations: 6 additions, 8 multiplications, 17 function calls, 1 integral.
    """
    return _run([_gamma_unpostponed_cost_rate_careful], [alpha, beta, failure_level, cp, cf, age])


@_batched
def _gamma_unpostponed_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        age = rows[5 * _BATCH + index]
        difference = cf - cp
        product = age * alpha
        product_2 = beta * failure_level
        log = _log(product_2)
        gamma_log_odds = _gamma_log_odds(product, product_2, log)
        log_share = _log_share(-gamma_log_odds)
        scale = _common_scale(_maximum(_size(cp, 0.0), _size(difference, log_share)))
        product_3 = cp * _shifted(0.0, scale)
        product_4 = difference * _shifted(log_share, scale)
        integral, integral_scale, integral_error = _integrate(
            _gamma_unpostponed_cost_rate_careful_integrand_1, 0.0, age, (alpha, product_2, log), ()
        )
        quotient = (product_3 + product_4) / integral
        difference_2 = scale - integral_scale
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        quotient_2 = (product_3 + abs(product_4) * (2.0 + drift_2)) / abs(integral)
        value = _if_certain(_scaled(quotient, difference_2), quotient, quotient_2)
        # The rest bounds the error.
        total = _relative(integral_error, integral) + _capped(abs(difference_2), difference_2)
        total_2 = abs(value) * (3.0 + total) + _scaled(quotient_2, difference_2)
        rows[6 * _BATCH + index] = _checked(value, total_2)


@_batched
def _gamma_unpostponed_cost_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product_2 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_5 = alpha * t
        gamma_log_odds_2 = _gamma_log_odds(product_5, product_2, log)
        log_share_2 = _log_share(gamma_log_odds_2)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share_2, gamma_log_odds_2, product_5, 8.0), log_share_2)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_2
        rows[4 * _BATCH + index] = drift


def gamma_unpostponed_conditional_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """conditional_rate, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_unpostponed_conditional_rate = (cp + (cf - cp)*uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha))/Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, age))

    Operations: 6 additions, 8 multiplications, 17 function calls, 1 integral.
    """
    return _run(
        [_gamma_unpostponed_conditional_rate_careful], [alpha, beta, failure_level, cp, cf, age]
    )


@_batched
def _gamma_unpostponed_conditional_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        age = rows[5 * _BATCH + index]
        difference = cf - cp
        product = age * alpha
        product_2 = beta * failure_level
        log = _log(product_2)
        gamma_log_odds = _gamma_log_odds(product, product_2, log)
        log_share = _log_share(-gamma_log_odds)
        scale = _common_scale(_maximum(_size(cp, 0.0), _size(difference, log_share)))
        product_3 = cp * _shifted(0.0, scale)
        product_4 = difference * _shifted(log_share, scale)
        integral, integral_scale, integral_error = _integrate(
            _gamma_unpostponed_conditional_rate_careful_integrand_1,
            0.0,
            age,
            (alpha, product_2, log),
            (),
        )
        quotient = (product_3 + product_4) / integral
        difference_2 = scale - integral_scale
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        quotient_2 = (product_3 + abs(product_4) * (2.0 + drift_2)) / abs(integral)
        value = _if_certain(_scaled(quotient, difference_2), quotient, quotient_2)
        # The rest bounds the error.
        total = _relative(integral_error, integral) + _capped(abs(difference_2), difference_2)
        total_2 = abs(value) * (3.0 + total) + _scaled(quotient_2, difference_2)
        rows[6 * _BATCH + index] = _checked(value, total_2)


@_batched
def _gamma_unpostponed_conditional_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product_2 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_5 = alpha * t
        gamma_log_odds_2 = _gamma_log_odds(product_5, product_2, log)
        log_share_2 = _log_share(gamma_log_odds_2)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share_2, gamma_log_odds_2, product_5, 8.0), log_share_2)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_2
        rows[4 * _BATCH + index] = drift


def gamma_unpostponed_probabilities(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities, for Eq(postponed_age, age).

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_unpostponed_probabilities = uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)

    gamma_unpostponed_probabilities = beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x), (x, postpone_below, failure_level))/gamma(age*alpha)

    gamma_unpostponed_probabilities = 0

    gamma_unpostponed_probabilities = beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x), (x, 0, postpone_below))/gamma(age*alpha)

    Operations: 7 additions, 5 multiplications, 14 function calls, 2 integrals.
    """
    return _run(
        [_gamma_unpostponed_probabilities_careful],
        [alpha, beta, failure_level, age, postpone_below],
        outputs=4,
    )


@_batched
def _gamma_unpostponed_probabilities_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        age = rows[3 * _BATCH + index]
        postpone_below = rows[4 * _BATCH + index]
        product = age * alpha
        product_2 = beta * failure_level
        gamma_log_odds = _gamma_log_odds(product, product_2, _log(product_2))
        log_share = _log_share(-gamma_log_odds)
        exp = _exp(log_share)
        difference = product - 1.0
        product_3 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * product)
        integral, integral_scale, integral_error = _integrate(
            _gamma_unpostponed_probabilities_careful_integrand_1,
            postpone_below,
            failure_level,
            (difference, beta, product, product_3),
            (),
        )
        product_6 = _times(product, _log(beta))
        log_gamma = _log_gamma(product)
        difference_3 = product_6 - log_gamma
        total_2 = integral_scale + difference_3
        value = _if_certain(_scaled(integral, total_2), integral, integral_error)
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_unpostponed_probabilities_careful_integrand_1,
            0.0,
            postpone_below,
            (difference, beta, product, product_3),
            (),
        )
        total_3 = integral_scale_2 + difference_3
        value_2 = _if_certain(_scaled(integral_2, total_3), integral_2, integral_error_2)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        size = abs(log_gamma)
        total_4 = 2.0 * size + (61.0 + (size + 2.0 * product)) + 3.0 * abs(product_6)
        drift_2 = _capped(abs(difference_3) + total_4, difference_3)
        product_7 = abs(value) * (1.0 + (drift_2 + _capped(abs(total_2), total_2)))
        result = _checked(value, product_7 + _scaled(integral_error, total_2))
        product_8 = abs(value_2) * (1.0 + (drift_2 + _capped(abs(total_3), total_3)))
        result_2 = _checked(value_2, product_8 + _scaled(integral_error_2, total_3))
        rows[5 * _BATCH + index] = _checked(exp, exp * (1.0 + drift))
        rows[6 * _BATCH + index] = result
        rows[7 * _BATCH + index] = 0.0
        rows[8 * _BATCH + index] = result_2


@_batched
def _gamma_unpostponed_probabilities_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    difference = given[0]
    beta = given[1]
    product = given[2]
    product_3 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_4 = _times(difference, log_x)
        product_5 = beta * x
        difference_2 = product_4 - product_5
        # The rest bounds the error.
        total = 3.0 * product_5 + (3.0 * abs(product_4) + (product * abs(log_x) + product_3))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_2
        rows[4 * _BATCH + index] = _capped(abs(difference_2) + total, difference_2)


def gamma_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_cost_rate = (cp + (cf - cp)*(beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x)*uppergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
    postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age))) +
    uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)))/(beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x)*Integral(lowergamma(alpha*t, beta*(failure_level - x))/gamma(alpha*t), (t,
    0, -age + postponed_age)), (x, 0, postpone_below))/gamma(age*alpha) +
    Integral(lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t), (t, 0, age)))

    Operations: 46 additions, 35 multiplications, 62 function calls, 4 integrals.
    """
    return _run(
        [_gamma_cost_rate_careful],
        [alpha, beta, failure_level, cp, cf, age, postpone_below, postponed_age],
    )


@_batched
def _gamma_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        age = rows[5 * _BATCH + index]
        postpone_below = rows[6 * _BATCH + index]
        postponed_age = rows[7 * _BATCH + index]
        difference = cf - cp
        product = age * alpha
        difference_2 = product - 1.0
        difference_3 = postponed_age - age
        product_2 = alpha * difference_3
        log_gamma = _log_gamma(product_2)
        product_3 = 2.0 * (abs(difference_2) + 1.1102230246251565e-16 * product)
        size = abs(log_gamma)
        size_2 = abs(product_2)
        product_4 = 2.0 * size_2
        total = 2.0 * (1.0 + (size + product_4)) + product_4 * _pole_slope(product_2)
        total_2 = 60.0 + total
        total_3 = 2.0 * size + total_2
        integral, integral_scale, integral_error = _integrate(
            _gamma_cost_rate_careful_integrand_1,
            0.0,
            postpone_below,
            (
                difference_2,
                beta,
                product_2,
                log_gamma,
                failure_level,
                product,
                product_3,
                total_3,
                size_2,
            ),
            (failure_level,),
        )
        product_7 = integral * _gamma_sign(product_2)
        product_8 = _times(product, _log(beta))
        log_gamma_2 = _log_gamma(product)
        difference_5 = product_8 - (log_gamma_2 + log_gamma)
        total_8 = integral_scale + difference_5
        product_9 = beta * failure_level
        log = _log(product_9)
        gamma_log_odds_2 = _gamma_log_odds(product, product_9, log)
        log_share_2 = _log_share(-gamma_log_odds_2)
        scale = _common_scale(_maximum(_size(product_7, total_8), log_share_2))
        weight = _shifted(total_8, scale)
        product_10 = product_7 * weight
        weight_2 = _shifted(log_share_2, scale)
        product_11 = difference * (product_10 + weight_2)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(product_11, scale)))
        product_12 = cp * _shifted(0.0, scale_2)
        weight_3 = _shifted(scale, scale_2)
        product_13 = product_11 * weight_3
        limit_error = _limit_error(0.0, 0.0, difference_3, abs(difference_3))
        integral_3, integral_scale_3, integral_error_3 = _integrate(
            _gamma_cost_rate_careful_integrand_3,
            0.0,
            postpone_below,
            (
                difference_3,
                alpha,
                beta,
                failure_level,
                difference_2,
                limit_error,
                product,
                product_3,
            ),
            (failure_level,),
        )
        difference_7 = product_8 - log_gamma_2
        total_13 = integral_scale_3 + difference_7
        integral_4, integral_scale_4, integral_error_4 = _integrate(
            _gamma_cost_rate_careful_integrand_4, 0.0, age, (alpha, product_9, log), ()
        )
        maximum = _maximum(_size(integral_3, total_13), _size(integral_4, integral_scale_4))
        scale_3 = _common_scale(maximum)
        weight_4 = _shifted(total_13, scale_3)
        product_18 = integral_3 * weight_4
        weight_5 = _shifted(integral_scale_4, scale_3)
        product_19 = integral_4 * weight_5
        total_14 = product_18 + product_19
        quotient = (product_12 + product_13) / total_14
        difference_8 = scale_2 - scale_3
        size_3 = abs(log_gamma_2)
        total_15 = 61.0 + (size_3 + 2.0 * product)
        size_4 = abs(product_8)
        total_16 = 3.0 * size_3 + total_15 + (3.0 * size + total_2) + 4.0 * size_4
        total_17 = _capped(abs(difference_5) + total_16, difference_5) + _capped(
            abs(total_8), total_8
        )
        drift_3 = _capped(_share_error(log_share_2, gamma_log_odds_2, product, 6.0), log_share_2)
        total_18 = (
            abs(product_10) * (1.0 + total_17)
            + integral_error * weight
            + weight_2 * (1.0 + drift_3)
        )
        total_19 = 4.0 * abs(product_13) + total_18 * abs(difference) * weight_3
        quotient_2 = (product_12 + total_19) / abs(total_14)
        value = _if_certain(_scaled(quotient, difference_8), quotient, quotient_2)
        # The rest bounds the error.
        drift_4 = _capped(
            abs(difference_7) + (2.0 * size_3 + total_15 + 3.0 * size_4), difference_7
        )
        product_20 = abs(product_18) * (1.0 + (drift_4 + _capped(abs(total_13), total_13)))
        total_20 = (
            product_20
            + integral_error_3 * weight_4
            + (abs(product_19) + integral_error_4 * weight_5)
        )
        total_21 = _relative(total_20, total_14) + _capped(abs(difference_8), difference_8)
        total_22 = abs(value) * (4.0 + total_21) + _scaled(quotient_2, difference_8)
        rows[8 * _BATCH + index] = _checked(value, total_22)


@_batched
def _gamma_cost_rate_careful_integrand_4(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_9 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_2 = anchor + offset
        product_17 = alpha * t_2
        gamma_log_odds_4 = _gamma_log_odds(product_17, product_9, log)
        log_share_4 = _log_share(gamma_log_odds_4)
        # The rest bounds the error.
        drift_2 = _capped(_share_error(log_share_4, gamma_log_odds_4, product_17, 8.0), log_share_4)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_4
        rows[4 * _BATCH + index] = drift_2


@_batched
def _gamma_cost_rate_careful_integrand_3(count: int, rows: _Memory, given: _Memory) -> None:
    difference_3 = given[0]
    alpha = given[1]
    beta = given[2]
    failure_level = given[3]
    difference_2 = given[4]
    limit_error = given[5]
    product = given[6]
    product_3 = given[7]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        difference_4 = anchor - failure_level
        product_14 = beta * (difference_4 + offset)
        negated = -product_14
        log_2 = _log(negated)
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_9 = 10.0 + relative
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_cost_rate_careful_integrand_2,
            0.0,
            difference_3,
            (alpha, product_14, log_2, total_9),
            (),
        )
        x = anchor + offset
        log_x = _log(x)
        product_5 = _times(difference_2, log_x)
        product_6 = beta * x
        difference_6 = product_5 - product_6
        total_10 = integral_scale_2 + difference_6
        # The rest bounds the error.
        total_11 = 3.0 * product_6 + (3.0 * abs(product_5) + (product * abs(log_x) + product_3))
        total_12 = limit_error + _capped(abs(difference_6) + total_11, difference_6)
        product_16 = abs(integral_2) * (total_12 + _capped(abs(total_10), total_10))
        rows[2 * _BATCH + index] = integral_2
        rows[3 * _BATCH + index] = total_10
        rows[4 * _BATCH + index] = product_16 + integral_error_2


@_batched
def _gamma_cost_rate_careful_integrand_2(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_14 = given[1]
    log_2 = given[2]
    total_9 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_15 = alpha * t
        gamma_log_odds_3 = _gamma_log_odds(product_15, -product_14, log_2)
        log_share_3 = _log_share(gamma_log_odds_3)
        # The rest bounds the error.
        share_error = _share_error(log_share_3, gamma_log_odds_3, abs(product_15), total_9)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_3
        rows[4 * _BATCH + index] = _capped(share_error, log_share_3)


@_batched
def _gamma_cost_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    difference_2 = given[0]
    beta = given[1]
    product_2 = given[2]
    log_gamma = given[3]
    failure_level = given[4]
    product = given[5]
    product_3 = given[6]
    total_3 = given[7]
    size_2 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_5 = _times(difference_2, log_x)
        product_6 = beta * x
        test = 0.0 < product_2
        difference_4 = anchor - failure_level
        negated = -(beta * (difference_4 + offset))
        gamma_log_odds = _gamma_log_odds(product_2, negated, _log(negated))
        log_share = _log_share(-gamma_log_odds)
        log_upper_gamma = _log_upper_gamma(product_2, negated)
        choice = _where(test, log_gamma + log_share, log_upper_gamma)
        total_4 = product_5 - product_6 + choice
        # The rest bounds the error.
        total_5 = 4.0 * product_6 + (4.0 * abs(product_5) + (product * abs(log_x) + product_3))
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_6 = 9.0 + relative
        total_7 = total_3 + _share_error(log_share, gamma_log_odds, size_2, total_6)
        choice_2 = _where(test, total_7, (20.0 + (abs(log_upper_gamma) + size_2)) * total_6)
        drift = _capped(abs(total_4) + (total_5 + (2.0 * abs(choice) + choice_2)), total_4)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_4
        rows[4 * _BATCH + index] = drift


def gamma_conditional_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> _Real:
    """conditional_rate.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_conditional_rate = Piecewise(((cp + (cf -
    cp)*(beta**(age*alpha)*lowergamma(age*alpha, beta*failure_level)*Integral(x**(age*alpha -
    1)*exp(-beta*x)*uppergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
    postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age +
    postponed_age))*lowergamma(age*alpha, beta*postpone_below)) + uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)))/(beta**(age*alpha)*lowergamma(age*alpha,
    beta*failure_level)*Integral(x**(age*alpha - 1)*exp(-beta*x)*Integral(lowergamma(alpha*t,
    beta*(failure_level - x))/gamma(alpha*t), (t, 0, -age + postponed_age)), (x, 0,
    postpone_below))/(gamma(age*alpha)*lowergamma(age*alpha, beta*postpone_below)) +
    Integral(lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t), (t, 0, age))),
    postpone_below > 0), ((cp + (cf - cp)*(uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha) + lowergamma(age*alpha,
    beta*failure_level)*uppergamma(alpha*(-age + postponed_age),
    beta*failure_level)/(gamma(age*alpha)*gamma(alpha*(-age +
    postponed_age)))))/(Integral(lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t), (t,
    0, age)) + lowergamma(age*alpha, beta*failure_level)*Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, -age + postponed_age))/gamma(age*alpha)),
    True))

    Operations: 67 additions, 49 multiplications, 102 function calls, 6 integrals.
    """
    return _run(
        [_gamma_conditional_rate_careful],
        [alpha, beta, failure_level, cp, cf, age, postpone_below, postponed_age],
    )


@_batched
def _gamma_conditional_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        age = rows[5 * _BATCH + index]
        postpone_below = rows[6 * _BATCH + index]
        postponed_age = rows[7 * _BATCH + index]
        test = 0.0 < postpone_below
        size = _size(cp, 0.0)
        difference = cf - cp
        product = age * alpha
        difference_2 = product - 1.0
        difference_3 = postponed_age - age
        product_2 = alpha * difference_3
        log_gamma = _log_gamma(product_2)
        product_3 = 2.0 * (abs(difference_2) + 1.1102230246251565e-16 * product)
        size_2 = abs(log_gamma)
        size_3 = abs(product_2)
        product_4 = 2.0 * size_3
        total = 2.0 * (1.0 + (size_2 + product_4)) + product_4 * _pole_slope(product_2)
        total_2 = 60.0 + total
        total_3 = 2.0 * size_2 + total_2
        choice_3 = _where(test, postpone_below, 0.0)
        integral, integral_scale, integral_error = _integrate(
            _gamma_conditional_rate_careful_integrand_1,
            0.0,
            choice_3,
            (
                difference_2,
                beta,
                product_2,
                log_gamma,
                failure_level,
                product,
                product_3,
                total_3,
                size_3,
            ),
            (failure_level,),
        )
        product_7 = integral * _gamma_sign(product_2)
        product_8 = beta * failure_level
        log = _log(product_8)
        gamma_log_odds_2 = _gamma_log_odds(product, product_8, log)
        log_share_2 = _log_share(gamma_log_odds_2)
        log_gamma_2 = _log_gamma(product)
        product_9 = postpone_below * beta
        gamma_log_odds_3 = _gamma_log_odds(product, product_9, _log(product_9))
        log_share_3 = _log_share(gamma_log_odds_3)
        product_10 = _times(product, _log(beta))
        total_8 = log_share_2 - (log_gamma_2 + log_gamma + log_share_3) + product_10
        total_9 = integral_scale + total_8
        log_share_4 = _log_share(-gamma_log_odds_2)
        scale = _common_scale(_maximum(_size(product_7, total_9), log_share_4))
        weight = _shifted(total_9, scale)
        product_11 = product_7 * weight
        weight_2 = _shifted(log_share_4, scale)
        product_12 = difference * (product_11 + weight_2)
        scale_2 = _common_scale(_maximum(size, _size(product_12, scale)))
        product_13 = cp * _shifted(0.0, scale_2)
        weight_3 = _shifted(scale, scale_2)
        product_14 = product_12 * weight_3
        choice_4 = _where(test, difference_3, 0.0)
        limit_error = _limit_error(0.0, 0.0, difference_3, abs(difference_3))
        integral_3, integral_scale_3, integral_error_3 = _integrate(
            _gamma_conditional_rate_careful_integrand_3,
            0.0,
            choice_3,
            (choice_4, alpha, beta, failure_level, difference_2, limit_error, product, product_3),
            (failure_level,),
        )
        total_14 = log_share_2 - (log_gamma_2 + log_share_3) + product_10
        total_15 = integral_scale_3 + total_14
        integral_4, integral_scale_4, integral_error_4 = _integrate(
            _gamma_conditional_rate_careful_integrand_4,
            0.0,
            _where(test, age, 0.0),
            (alpha, product_8, log),
            (),
        )
        maximum = _maximum(_size(integral_3, total_15), _size(integral_4, integral_scale_4))
        scale_3 = _common_scale(maximum)
        weight_4 = _shifted(total_15, scale_3)
        product_19 = integral_3 * weight_4
        weight_5 = _shifted(integral_scale_4, scale_3)
        product_20 = integral_4 * weight_5
        total_16 = product_19 + product_20
        quotient = (product_13 + product_14) / total_16
        difference_6 = scale_2 - scale_3
        size_4 = abs(log_gamma_2)
        total_17 = 3.0 * size_4 + (61.0 + (size_4 + 2.0 * product))
        total_18 = abs(log_share_3) + _share_error(log_share_3, gamma_log_odds_3, product, 6.0)
        share_error_2 = _share_error(log_share_2, gamma_log_odds_2, product, 6.0)
        total_19 = abs(log_share_2) + share_error_2
        product_21 = 4.0 * abs(product_10)
        total_20 = total_17 + (3.0 * size_2 + total_2) + total_18 + total_19 + product_21
        total_21 = _capped(abs(total_8) + total_20, total_8) + _capped(abs(total_9), total_9)
        drift_3 = _capped(_share_error(log_share_4, gamma_log_odds_2, product, 6.0), log_share_4)
        total_22 = 1.0 + drift_3
        total_23 = (
            abs(product_11) * (1.0 + total_21) + integral_error * weight + weight_2 * total_22
        )
        size_5 = abs(difference)
        total_24 = product_13 + (4.0 * abs(product_14) + total_23 * size_5 * weight_3)
        quotient_2 = total_24 / abs(total_16)
        value = _if_certain(_scaled(quotient, difference_6), quotient, quotient_2)
        gamma_log_odds_6 = _gamma_log_odds(product_2, product_8, log)
        log_share_7 = _log_share(-gamma_log_odds_6)
        total_25 = log_share_2 + log_share_7
        scale_4 = _common_scale(_maximum(total_25, log_share_4))
        weight_6 = _shifted(total_25, scale_4)
        weight_7 = _shifted(log_share_4, scale_4)
        product_22 = difference * (weight_6 + weight_7)
        scale_5 = _common_scale(_maximum(size, _size(product_22, scale_4)))
        product_23 = cp * _shifted(0.0, scale_5)
        weight_8 = _shifted(scale_4, scale_5)
        product_24 = product_22 * weight_8
        test_3 = ~test
        integral_5, integral_scale_5, integral_error_5 = _integrate(
            _gamma_conditional_rate_careful_integrand_5,
            0.0,
            _where(test_3, difference_3, 0.0),
            (alpha, product_8, log),
            (),
        )
        total_26 = integral_scale_5 + log_share_2
        integral_6, integral_scale_6, integral_error_6 = _integrate(
            _gamma_conditional_rate_careful_integrand_4,
            0.0,
            _where(test_3, age, 0.0),
            (alpha, product_8, log),
            (),
        )
        maximum_2 = _maximum(_size(integral_5, total_26), _size(integral_6, integral_scale_6))
        scale_6 = _common_scale(maximum_2)
        weight_9 = _shifted(total_26, scale_6)
        product_26 = integral_5 * weight_9
        weight_10 = _shifted(integral_scale_6, scale_6)
        product_27 = integral_6 * weight_10
        total_27 = product_26 + product_27
        quotient_3 = (product_23 + product_24) / total_27
        difference_7 = scale_5 - scale_6
        total_28 = share_error_2 + _share_error(log_share_7, gamma_log_odds_6, size_3, 7.0)
        product_28 = weight_6 * (1.0 + _capped(abs(total_25) + total_28, total_25))
        total_29 = 4.0 * abs(product_24) + (product_28 + weight_7 * total_22) * size_5 * weight_8
        quotient_4 = (product_23 + total_29) / abs(total_27)
        value_2 = _if_certain(_scaled(quotient_3, difference_7), quotient_3, quotient_4)
        choice_5 = _where(test, value, value_2)
        # The rest bounds the error.
        total_30 = abs(total_14) + (total_17 + total_18 + total_19 + product_21)
        total_31 = _capped(total_30, total_14) + _capped(abs(total_15), total_15)
        total_32 = abs(product_19) * (1.0 + total_31) + integral_error_3 * weight_4
        relative_2 = _relative(total_32 + (abs(product_20) + integral_error_4 * weight_5), total_16)
        total_33 = 4.0 + (relative_2 + _capped(abs(difference_6), difference_6))
        total_34 = (
            limit_error + _capped(share_error_2, log_share_2) + _capped(abs(total_26), total_26)
        )
        total_35 = abs(product_26) * (1.0 + total_34) + integral_error_5 * weight_9
        relative_3 = _relative(
            total_35 + (abs(product_27) + integral_error_6 * weight_10), total_27
        )
        total_36 = 4.0 + (relative_3 + _capped(abs(difference_7), difference_7))
        choice_6 = _where(
            test, _scaled(quotient_2, difference_6), _scaled(quotient_4, difference_7)
        )
        result = _checked(choice_5, abs(choice_5) * _where(test, total_33, total_36) + choice_6)
        rows[8 * _BATCH + index] = result


@_batched
def _gamma_conditional_rate_careful_integrand_5(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_8 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_3 = anchor + offset
        product_25 = alpha * t_3
        gamma_log_odds_7 = _gamma_log_odds(product_25, product_8, log)
        log_share_8 = _log_share(gamma_log_odds_7)
        # The rest bounds the error.
        share_error_3 = _share_error(log_share_8, gamma_log_odds_7, abs(product_25), 8.0)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_8
        rows[4 * _BATCH + index] = _capped(share_error_3, log_share_8)


@_batched
def _gamma_conditional_rate_careful_integrand_4(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_8 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_2 = anchor + offset
        product_18 = alpha * t_2
        gamma_log_odds_5 = _gamma_log_odds(product_18, product_8, log)
        log_share_6 = _log_share(gamma_log_odds_5)
        # The rest bounds the error.
        drift_2 = _capped(_share_error(log_share_6, gamma_log_odds_5, product_18, 8.0), log_share_6)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_6
        rows[4 * _BATCH + index] = drift_2


@_batched
def _gamma_conditional_rate_careful_integrand_3(count: int, rows: _Memory, given: _Memory) -> None:
    choice_4 = given[0]
    alpha = given[1]
    beta = given[2]
    failure_level = given[3]
    difference_2 = given[4]
    limit_error = given[5]
    product = given[6]
    product_3 = given[7]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        difference_4 = anchor - failure_level
        product_15 = beta * (difference_4 + offset)
        negated = -product_15
        log_2 = _log(negated)
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_10 = 10.0 + relative
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_conditional_rate_careful_integrand_2,
            0.0,
            choice_4,
            (alpha, product_15, log_2, total_10),
            (),
        )
        x = anchor + offset
        log_x = _log(x)
        product_5 = _times(difference_2, log_x)
        product_6 = beta * x
        difference_5 = product_5 - product_6
        total_11 = integral_scale_2 + difference_5
        # The rest bounds the error.
        total_12 = 3.0 * product_6 + (3.0 * abs(product_5) + (product * abs(log_x) + product_3))
        total_13 = limit_error + _capped(abs(difference_5) + total_12, difference_5)
        product_17 = abs(integral_2) * (total_13 + _capped(abs(total_11), total_11))
        rows[2 * _BATCH + index] = integral_2
        rows[3 * _BATCH + index] = total_11
        rows[4 * _BATCH + index] = product_17 + integral_error_2


@_batched
def _gamma_conditional_rate_careful_integrand_2(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_15 = given[1]
    log_2 = given[2]
    total_10 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_16 = alpha * t
        gamma_log_odds_4 = _gamma_log_odds(product_16, -product_15, log_2)
        log_share_5 = _log_share(gamma_log_odds_4)
        # The rest bounds the error.
        share_error = _share_error(log_share_5, gamma_log_odds_4, abs(product_16), total_10)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_5
        rows[4 * _BATCH + index] = _capped(share_error, log_share_5)


@_batched
def _gamma_conditional_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    difference_2 = given[0]
    beta = given[1]
    product_2 = given[2]
    log_gamma = given[3]
    failure_level = given[4]
    product = given[5]
    product_3 = given[6]
    total_3 = given[7]
    size_3 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_5 = _times(difference_2, log_x)
        product_6 = beta * x
        test_2 = 0.0 < product_2
        difference_4 = anchor - failure_level
        negated = -(beta * (difference_4 + offset))
        gamma_log_odds = _gamma_log_odds(product_2, negated, _log(negated))
        log_share = _log_share(-gamma_log_odds)
        log_upper_gamma = _log_upper_gamma(product_2, negated)
        choice = _where(test_2, log_gamma + log_share, log_upper_gamma)
        total_4 = product_5 - product_6 + choice
        # The rest bounds the error.
        total_5 = 4.0 * product_6 + (4.0 * abs(product_5) + (product * abs(log_x) + product_3))
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_6 = 9.0 + relative
        total_7 = total_3 + _share_error(log_share, gamma_log_odds, size_3, total_6)
        choice_2 = _where(test_2, total_7, (20.0 + (abs(log_upper_gamma) + size_3)) * total_6)
        drift = _capped(abs(total_4) + (total_5 + (2.0 * abs(choice) + choice_2)), total_4)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_4
        rows[4 * _BATCH + index] = drift


def gamma_probabilities(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
) -> tuple[_Real, _Real, _Real, _Real]:
    """probabilities.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_probabilities = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)

    gamma_probabilities = beta**(age*alpha)*Integral(x**(age*alpha - 1)*exp(-beta*x), (x,
    postpone_below, failure_level))/gamma(age*alpha)

    gamma_probabilities = beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x)*uppergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
    postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age)))

    gamma_probabilities = beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x)*lowergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
    postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age)))

    Operations: 29 additions, 17 multiplications, 33 function calls, 3 integrals.
    """
    return _run(
        [_gamma_probabilities_careful],
        [alpha, beta, failure_level, age, postpone_below, postponed_age],
        outputs=4,
    )


@_batched
def _gamma_probabilities_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        age = rows[3 * _BATCH + index]
        postpone_below = rows[4 * _BATCH + index]
        postponed_age = rows[5 * _BATCH + index]
        product = age * alpha
        product_2 = beta * failure_level
        gamma_log_odds = _gamma_log_odds(product, product_2, _log(product_2))
        log_share = _log_share(-gamma_log_odds)
        exp = _exp(log_share)
        difference = product - 1.0
        product_3 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * product)
        integral, integral_scale, integral_error = _integrate(
            _gamma_probabilities_careful_integrand_1,
            postpone_below,
            failure_level,
            (difference, beta, product, product_3),
            (),
        )
        product_6 = _times(product, _log(beta))
        log_gamma = _log_gamma(product)
        difference_3 = product_6 - log_gamma
        total_2 = integral_scale + difference_3
        value = _if_certain(_scaled(integral, total_2), integral, integral_error)
        product_7 = alpha * (postponed_age - age)
        log_gamma_2 = _log_gamma(product_7)
        size = abs(log_gamma_2)
        size_2 = abs(product_7)
        product_8 = 2.0 * size_2
        total_3 = 2.0 * (1.0 + (size + product_8)) + product_8 * _pole_slope(product_7)
        total_4 = 60.0 + total_3
        total_5 = 2.0 * size + total_4
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_probabilities_careful_integrand_2,
            0.0,
            postpone_below,
            (
                difference,
                beta,
                product_7,
                log_gamma_2,
                failure_level,
                product,
                product_3,
                total_5,
                size_2,
            ),
            (failure_level,),
        )
        gamma_sign = _gamma_sign(product_7)
        product_9 = integral_2 * gamma_sign
        difference_5 = product_6 - (log_gamma + log_gamma_2)
        total_10 = integral_scale_2 + difference_5
        value_2 = _if_certain(_scaled(product_9, total_10), product_9, integral_error_2)
        total_11 = 3.0 * size + total_4
        integral_3, integral_scale_3, integral_error_3 = _integrate(
            _gamma_probabilities_careful_integrand_3,
            0.0,
            postpone_below,
            (
                gamma_sign,
                log_gamma_2,
                beta,
                product_7,
                failure_level,
                difference,
                total_11,
                size_2,
                product,
                product_3,
            ),
            (failure_level,),
        )
        product_10 = integral_3 * gamma_sign
        total_15 = integral_scale_3 + difference_5
        value_3 = _if_certain(_scaled(product_10, total_15), product_10, integral_error_3)
        # The rest bounds the error.
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        size_3 = abs(log_gamma)
        total_16 = 61.0 + (size_3 + 2.0 * product)
        size_4 = abs(product_6)
        drift_3 = _capped(
            abs(difference_3) + (2.0 * size_3 + total_16 + 3.0 * size_4), difference_3
        )
        product_11 = abs(value) * (1.0 + (drift_3 + _capped(abs(total_2), total_2)))
        result = _checked(value, product_11 + _scaled(integral_error, total_2))
        total_17 = abs(difference_5) + (3.0 * size_3 + total_16 + total_11 + 4.0 * size_4)
        drift_4 = _capped(total_17, difference_5)
        product_12 = abs(value_2) * (1.0 + (drift_4 + _capped(abs(total_10), total_10)))
        result_2 = _checked(value_2, product_12 + _scaled(integral_error_2, total_10))
        product_13 = abs(value_3) * (1.0 + (drift_4 + _capped(abs(total_15), total_15)))
        result_3 = _checked(value_3, product_13 + _scaled(integral_error_3, total_15))
        rows[6 * _BATCH + index] = _checked(exp, exp * (1.0 + drift_2))
        rows[7 * _BATCH + index] = result
        rows[8 * _BATCH + index] = result_2
        rows[9 * _BATCH + index] = result_3


@_batched
def _gamma_probabilities_careful_integrand_3(count: int, rows: _Memory, given: _Memory) -> None:
    gamma_sign = given[0]
    log_gamma_2 = given[1]
    beta = given[2]
    product_7 = given[3]
    failure_level = given[4]
    difference = given[5]
    total_11 = given[6]
    size_2 = given[7]
    product = given[8]
    product_3 = given[9]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        product_5 = beta * x
        difference_4 = anchor - failure_level
        negated = -(beta * (difference_4 + offset))
        gamma_log_odds_2 = _gamma_log_odds(product_7, negated, _log(negated))
        log_share_3 = _log_share(gamma_log_odds_2)
        log_x = _log(x)
        product_4 = _times(difference, log_x)
        total_12 = log_gamma_2 - product_5 + log_share_3 + product_4
        # The rest bounds the error.
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        share_error = _share_error(log_share_3, gamma_log_odds_2, size_2, 9.0 + relative)
        total_13 = total_11 + 4.0 * product_5 + (abs(log_share_3) + share_error)
        total_14 = total_13 + (4.0 * abs(product_4) + (product * abs(log_x) + product_3))
        rows[2 * _BATCH + index] = gamma_sign
        rows[3 * _BATCH + index] = total_12
        rows[4 * _BATCH + index] = _capped(abs(total_12) + total_14, total_12)


@_batched
def _gamma_probabilities_careful_integrand_2(count: int, rows: _Memory, given: _Memory) -> None:
    difference = given[0]
    beta = given[1]
    product_7 = given[2]
    log_gamma_2 = given[3]
    failure_level = given[4]
    product = given[5]
    product_3 = given[6]
    total_5 = given[7]
    size_2 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_4 = _times(difference, log_x)
        product_5 = beta * x
        test = 0.0 < product_7
        difference_4 = anchor - failure_level
        negated = -(beta * (difference_4 + offset))
        gamma_log_odds_2 = _gamma_log_odds(product_7, negated, _log(negated))
        log_share_2 = _log_share(-gamma_log_odds_2)
        log_upper_gamma = _log_upper_gamma(product_7, negated)
        choice = _where(test, log_gamma_2 + log_share_2, log_upper_gamma)
        total_6 = product_4 - product_5 + choice
        # The rest bounds the error.
        total_7 = 4.0 * product_5 + (4.0 * abs(product_4) + (product * abs(log_x) + product_3))
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_8 = 9.0 + relative
        total_9 = total_5 + _share_error(log_share_2, gamma_log_odds_2, size_2, total_8)
        choice_2 = _where(test, total_9, (20.0 + (abs(log_upper_gamma) + size_2)) * total_8)
        drift = _capped(abs(total_6) + (total_7 + (2.0 * abs(choice) + choice_2)), total_6)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_6
        rows[4 * _BATCH + index] = drift


@_batched
def _gamma_probabilities_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    difference = given[0]
    beta = given[1]
    product = given[2]
    product_3 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_4 = _times(difference, log_x)
        product_5 = beta * x
        difference_2 = product_4 - product_5
        # The rest bounds the error.
        total = 3.0 * product_5 + (3.0 * abs(product_4) + (product * abs(log_x) + product_3))
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = difference_2
        rows[4 * _BATCH + index] = _capped(abs(difference_2) + total, difference_2)


def gamma_stage_to_failure_rate(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, cf: ArrayLike
) -> _Real:
    """rate, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_stage_to_failure_rate = cf/Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, oo))

    Operations: 1 addition, 3 multiplications, 4 function calls, 1 integral.
    """
    return _run([_gamma_stage_to_failure_rate_careful], [alpha, beta, failure_level, cf])


@_batched
def _gamma_stage_to_failure_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cf = rows[3 * _BATCH + index]
        product = beta * failure_level
        log = _log(product)
        integral, integral_scale, integral_error = _integrate(
            _gamma_stage_to_failure_rate_careful_integrand_1, 0.0, np.inf, (alpha, product, log), ()
        )
        value = _scaled(cf / integral, -integral_scale)
        # The rest bounds the error.
        result = _checked(value, abs(value) * (2.0 + _relative(integral_error, integral)))
        rows[4 * _BATCH + index] = result


@_batched
def _gamma_stage_to_failure_rate_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_2 = alpha * t
        gamma_log_odds = _gamma_log_odds(product_2, product, log)
        log_share = _log_share(gamma_log_odds)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, product_2, 8.0), log_share)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share
        rows[4 * _BATCH + index] = drift


def gamma_stage_to_failure_gains(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike
) -> tuple[_Real, _Real]:
    """gains, for age = inf.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_stage_to_failure_gains = 1

    gamma_stage_to_failure_gains = Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, oo))

    Operations: 1 addition, 2 multiplications, 5 function calls, 1 integral.
    """
    return _run([_gamma_stage_to_failure_gains_careful], [alpha, beta, failure_level], outputs=2)


@_batched
def _gamma_stage_to_failure_gains_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        product = beta * failure_level
        log = _log(product)
        integral, integral_scale, integral_error = _integrate(
            _gamma_stage_to_failure_gains_careful_integrand_1,
            0.0,
            np.inf,
            (alpha, product, log),
            (),
        )
        value = _if_certain(_scaled(integral, integral_scale), integral, integral_error)
        # The rest bounds the error.
        result = _checked(value, abs(value) + _scaled(integral_error, integral_scale))
        rows[3 * _BATCH + index] = 1.0
        rows[4 * _BATCH + index] = result


@_batched
def _gamma_stage_to_failure_gains_careful_integrand_1(
    count: int, rows: _Memory, given: _Memory
) -> None:
    alpha = given[0]
    product = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_2 = alpha * t
        gamma_log_odds = _gamma_log_odds(product_2, product, log)
        log_share = _log_share(gamma_log_odds)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, product_2, 8.0), log_share)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share
        rows[4 * _BATCH + index] = drift


def gamma_stage_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """rate.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_stage_rate = (cp + (cf - cp)*uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha))/Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, age))

    Operations: 6 additions, 8 multiplications, 17 function calls, 1 integral.
    """
    return _run([_gamma_stage_rate_careful], [alpha, beta, failure_level, cp, cf, age])


@_batched
def _gamma_stage_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        age = rows[5 * _BATCH + index]
        difference = cf - cp
        product = age * alpha
        product_2 = beta * failure_level
        log = _log(product_2)
        gamma_log_odds = _gamma_log_odds(product, product_2, log)
        log_share = _log_share(-gamma_log_odds)
        scale = _common_scale(_maximum(_size(cp, 0.0), _size(difference, log_share)))
        product_3 = cp * _shifted(0.0, scale)
        product_4 = difference * _shifted(log_share, scale)
        integral, integral_scale, integral_error = _integrate(
            _gamma_stage_rate_careful_integrand_1, 0.0, age, (alpha, product_2, log), ()
        )
        quotient = (product_3 + product_4) / integral
        difference_2 = scale - integral_scale
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        quotient_2 = (product_3 + abs(product_4) * (2.0 + drift_2)) / abs(integral)
        value = _if_certain(_scaled(quotient, difference_2), quotient, quotient_2)
        # The rest bounds the error.
        total = _relative(integral_error, integral) + _capped(abs(difference_2), difference_2)
        total_2 = abs(value) * (3.0 + total) + _scaled(quotient_2, difference_2)
        rows[6 * _BATCH + index] = _checked(value, total_2)


@_batched
def _gamma_stage_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_2 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_5 = alpha * t
        gamma_log_odds_2 = _gamma_log_odds(product_5, product_2, log)
        log_share_2 = _log_share(gamma_log_odds_2)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share_2, gamma_log_odds_2, product_5, 8.0), log_share_2)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_2
        rows[4 * _BATCH + index] = drift


def gamma_stage_gains(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, age: ArrayLike
) -> tuple[_Real, _Real]:
    """gains.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_stage_gains = uppergamma(age*alpha, beta*failure_level)/gamma(age*alpha)

    gamma_stage_gains = Integral(lowergamma(alpha*t, beta*failure_level)/gamma(alpha*t), (t,
    0, age))

    Operations: 1 addition, 3 multiplications, 8 function calls, 1 integral.
    """
    return _run([_gamma_stage_gains_careful], [alpha, beta, failure_level, age], outputs=2)


@_batched
def _gamma_stage_gains_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        age = rows[3 * _BATCH + index]
        product = age * alpha
        product_2 = beta * failure_level
        log = _log(product_2)
        gamma_log_odds = _gamma_log_odds(product, product_2, log)
        log_share = _log_share(-gamma_log_odds)
        exp = _exp(log_share)
        integral, integral_scale, integral_error = _integrate(
            _gamma_stage_gains_careful_integrand_1, 0.0, age, (alpha, product_2, log), ()
        )
        value = _if_certain(_scaled(integral, integral_scale), integral, integral_error)
        # The rest bounds the error.
        drift_2 = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        result = _checked(value, abs(value) + _scaled(integral_error, integral_scale))
        rows[4 * _BATCH + index] = _checked(exp, exp * (1.0 + drift_2))
        rows[5 * _BATCH + index] = result


@_batched
def _gamma_stage_gains_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_2 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_3 = alpha * t
        gamma_log_odds_2 = _gamma_log_odds(product_3, product_2, log)
        log_share_2 = _log_share(gamma_log_odds_2)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share_2, gamma_log_odds_2, product_3, 8.0), log_share_2)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_2
        rows[4 * _BATCH + index] = drift


def gamma_stage_survival(
    alpha: ArrayLike, beta: ArrayLike, failure_level: ArrayLike, age: ArrayLike
) -> _Real:
    """survival.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_stage_survival = lowergamma(age*alpha, beta*failure_level)/gamma(age*alpha)

    Operations: 2 multiplications, 4 function calls.
    """
    return _run(
        [_gamma_stage_survival_careful],
        [alpha, beta, failure_level, age],
        exact=_in_decimals(_gamma_stage_survival_exact),
    )


@_batched
def _gamma_stage_survival_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        age = rows[3 * _BATCH + index]
        product = age * alpha
        product_2 = beta * failure_level
        gamma_log_odds = _gamma_log_odds(product, product_2, _log(product_2))
        log_share = _log_share(gamma_log_odds)
        exp = _exp(log_share)
        # The rest bounds the error.
        drift = _capped(_share_error(log_share, gamma_log_odds, product, 6.0), log_share)
        rows[4 * _BATCH + index] = _checked(exp, exp * (1.0 + drift))


def _gamma_stage_survival_exact(
    alpha: Decimal, beta: Decimal, failure_level: Decimal, age: Decimal
) -> tuple:
    return (_decimal_gamma_shares(age * alpha, beta * failure_level)[0],)


def gamma_stage_density(
    alpha: ArrayLike, beta: ArrayLike, age: ArrayLike, level: ArrayLike
) -> _Real:
    """density.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_stage_density = beta**(age*alpha)*level**(age*alpha -
    1)*exp(-beta*level)/gamma(age*alpha)

    Operations: 4 additions, 2 multiplications, 6 function calls.
    """
    return _run(
        [_gamma_stage_density_careful],
        [alpha, beta, age, level],
        exact=_in_decimals(_gamma_stage_density_exact),
    )


@_batched
def _gamma_stage_density_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        age = rows[2 * _BATCH + index]
        level = rows[3 * _BATCH + index]
        product = age * alpha
        log_level = _log(level)
        product_2 = _times(product - 1.0, log_level)
        log_gamma = _log_gamma(product)
        product_3 = level * beta
        product_4 = _times(product, _log(beta))
        total = product_2 - (log_gamma + product_3) + product_4
        exp = _exp(total)
        # The rest bounds the error.
        size = abs(log_gamma)
        total_2 = 3.0 * size + (61.0 + (size + 2.0 * product)) + 2.0 * product_3
        total_3 = total_2 + (4.0 * abs(product_2) + product * abs(log_level)) + 4.0 * abs(product_4)
        result = _checked(exp, exp * (1.0 + _capped(abs(total) + total_3, total)))
        rows[4 * _BATCH + index] = result


def _gamma_stage_density_exact(
    alpha: Decimal, beta: Decimal, age: Decimal, level: Decimal
) -> tuple:
    return (
        _decimal_power(level, _decimal_sum(Decimal(-1), age * alpha))
        * _decimal_power(beta, age * alpha)
        * (-(level * beta)).exp()
        / _decimal_gamma(age * alpha),
    )


def gamma_stage_best_wait(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    target: ArrayLike,
) -> _Real:
    """best_wait.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_stage_best_wait = Root(log((cf - cp)*Derivative(-log(lowergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)), age)/target), age, 0, (4*beta*failure_level +
    1004)/alpha, (beta*failure_level + 1)/alpha)

    Operations: 14 additions, 12 multiplications, 24 function calls, 2 integrals, 1 root.
    """
    return _run([_gamma_stage_best_wait_careful], [alpha, beta, failure_level, cp, cf, target])


@_batched
def _gamma_stage_best_wait_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        target = rows[5 * _BATCH + index]
        quotient = alpha * (cf - cp) / target
        product = beta * failure_level
        log = _log(product)
        limit_error = _limit_error(0.0, 0.0, product, product)
        limit_error_2 = _limit_error(product, product, np.inf, 0.0)
        size = abs(quotient)
        root, root_error = _find_root(
            _gamma_stage_best_wait_careful_equation_1,
            0.0,
            (1004.0 + 4.0 * beta * failure_level) / alpha,
            (1.0 + product) / alpha,
            (quotient, alpha, product, log, limit_error, limit_error_2, size),
        )
        rows[6 * _BATCH + index] = _checked(root, root * (1.0 + root_error))


@_batched
def _gamma_stage_best_wait_careful_equation_1(count: int, rows: _Memory, given: _Memory) -> None:
    quotient = given[0]
    alpha = given[1]
    product = given[2]
    log = given[3]
    limit_error = given[4]
    limit_error_2 = given[5]
    size = given[6]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        age = anchor + offset
        product_2 = alpha * age
        digamma = _digamma(product_2)
        exp = _exp(digamma)
        test = exp != exp
        test_2 = product < exp
        difference = product_2 - 1.0
        maximum = _maximum(difference, 1.0)
        poisson_peak = _poisson_peak(product_2, maximum)
        product_3 = 3.0 * abs(poisson_peak)
        size_2 = abs(difference)
        total = 4.0 * size_2 + (size_2 + product_2)
        product_4 = 5.0 * abs(digamma)
        integral, integral_scale, integral_error = _integrate(
            _gamma_stage_best_wait_careful_integrand_1,
            0.0,
            _where(test_2, product, 0.0),
            (digamma, poisson_peak, difference, maximum, product_3, total, product_4),
            (),
        )
        test_3 = ~test_2
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_stage_best_wait_careful_integrand_1,
            _where(test_3, product, 0.0),
            _where(test_3, np.inf, 0.0),
            (digamma, poisson_peak, difference, maximum, product_3, total, product_4),
            (),
        )
        product_5 = quotient * _where(test, exp, _where(test_2, integral, -integral_2))
        negated = -product_5
        log_2 = _log(negated)
        choice = _where(test, 0.0, _where(test_2, integral_scale, integral_scale_2))
        total_5 = log_2 + choice
        gamma_log_odds = _gamma_log_odds(product_2, product, log)
        log_share = _log_share(gamma_log_odds)
        difference_4 = total_5 - log_share
        # The rest bounds the error.
        choice_2 = _where(test, 0.0, _where(test_2, limit_error, limit_error_2))
        choice_3 = _where(test, 0.0, _where(test_2, integral_error, integral_error_2))
        total_6 = 4.0 + choice_2 + _relative(choice_3 * size, negated) + abs(log_2)
        total_7 = _share_error(log_share, gamma_log_odds, product_2, 6.0) + (abs(total_5) + total_6)
        rows[2 * _BATCH + index] = difference_4
        rows[3 * _BATCH + index] = np.nan
        rows[4 * _BATCH + index] = abs(difference_4) + total_7


@_batched
def _gamma_stage_best_wait_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    digamma = given[0]
    poisson_peak = given[1]
    difference = given[2]
    maximum = given[3]
    product_3 = given[4]
    total = given[5]
    product_4 = given[6]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        log_t = _log(t)
        difference_2 = log_t - digamma
        log_ratio = _log_ratio(t, maximum, log_t)
        difference_3 = t - maximum
        total_2 = poisson_peak + (_times(difference, log_ratio) - difference_3)
        # The rest bounds the error.
        total_3 = product_3 + _times(total, abs(log_ratio)) + 5.0 * (2.0 + abs(difference_3))
        total_4 = abs(difference_2) * (1.0 + _capped(72.0 + total_3, total_2)) + (
            4.0 + (product_4 + abs(log_t))
        )
        rows[2 * _BATCH + index] = difference_2
        rows[3 * _BATCH + index] = total_2
        rows[4 * _BATCH + index] = total_4


def gamma_twice_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    age: ArrayLike,
    postpone_below: ArrayLike,
    postponed_age: ArrayLike,
    postpone_again_below: ArrayLike,
    final_age: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Finkelstein, Cha and Langston, \"Improving classical optimal age-replacement
    policies for degrading items\", (23) and (26)-(28).

    gamma_twice_cost_rate = (cp + (cf - cp)*(beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x)*uppergamma(alpha*(-age + postponed_age), beta*(failure_level - x)), (x, 0,
    postpone_below))/(gamma(age*alpha)*gamma(alpha*(-age + postponed_age))) +
    beta**(alpha*postponed_age)*Integral(x**(alpha*postponed_age -
    1)*exp(-beta*x)*betainc_regularized(age*alpha, alpha*(-age + postponed_age), 0, Min(1,
    postpone_below/x))*uppergamma(alpha*(final_age - postponed_age), beta*(failure_level -
    x)), (x, 0, postpone_again_below))/(gamma(alpha*postponed_age)*gamma(alpha*(final_age -
    postponed_age))) + uppergamma(age*alpha,
    beta*failure_level)/gamma(age*alpha)))/(beta**(age*alpha)*Integral(x**(age*alpha -
    1)*exp(-beta*x)*Integral(lowergamma(alpha*t, beta*(failure_level - x))/gamma(alpha*t), (t,
    0, -age + postponed_age)), (x, 0, postpone_below))/gamma(age*alpha) +
    beta**(alpha*postponed_age)*Integral(x**(alpha*postponed_age -
    1)*exp(-beta*x)*betainc_regularized(age*alpha, alpha*(-age + postponed_age), 0, Min(1,
    postpone_below/x))*Integral(lowergamma(alpha*t, beta*(failure_level - x))/gamma(alpha*t),
    (t, 0, final_age - postponed_age)), (x, 0,
    postpone_again_below))/gamma(alpha*postponed_age) + Integral(lowergamma(alpha*t,
    beta*failure_level)/gamma(alpha*t), (t, 0, age)))

    Operations: 90 additions, 60 multiplications, 108 function calls, 7 integrals.
    """
    return _run(
        [_gamma_twice_cost_rate_careful],
        [
            alpha,
            beta,
            failure_level,
            cp,
            cf,
            age,
            postpone_below,
            postponed_age,
            postpone_again_below,
            final_age,
        ],
    )


@_batched
def _gamma_twice_cost_rate_careful(count: int, rows: _Memory, given: _Memory) -> None:
    for index in range(count):
        alpha = rows[0 * _BATCH + index]
        beta = rows[1 * _BATCH + index]
        failure_level = rows[2 * _BATCH + index]
        cp = rows[3 * _BATCH + index]
        cf = rows[4 * _BATCH + index]
        age = rows[5 * _BATCH + index]
        postpone_below = rows[6 * _BATCH + index]
        postponed_age = rows[7 * _BATCH + index]
        postpone_again_below = rows[8 * _BATCH + index]
        final_age = rows[9 * _BATCH + index]
        difference = cf - cp
        product = age * alpha
        difference_2 = product - 1.0
        difference_3 = postponed_age - age
        product_2 = alpha * difference_3
        log_gamma = _log_gamma(product_2)
        product_3 = 2.0 * (abs(difference_2) + 1.1102230246251565e-16 * product)
        size = abs(log_gamma)
        size_2 = abs(product_2)
        product_4 = 2.0 * size_2
        total = 2.0 * (1.0 + (size + product_4)) + product_4 * _pole_slope(product_2)
        total_2 = 60.0 + total
        total_3 = 2.0 * size + total_2
        integral, integral_scale, integral_error = _integrate(
            _gamma_twice_cost_rate_careful_integrand_1,
            0.0,
            postpone_below,
            (
                difference_2,
                beta,
                product_2,
                log_gamma,
                failure_level,
                product,
                product_3,
                total_3,
                size_2,
            ),
            (failure_level,),
        )
        product_7 = integral * _gamma_sign(product_2)
        log_beta = _log(beta)
        product_8 = _times(product, log_beta)
        log_gamma_2 = _log_gamma(product)
        difference_5 = product_8 - (log_gamma_2 + log_gamma)
        total_8 = integral_scale + difference_5
        product_9 = alpha * postponed_age
        difference_6 = product_9 - 1.0
        difference_7 = final_age - postponed_age
        product_10 = alpha * difference_7
        log_gamma_3 = _log_gamma(product_10)
        total_9 = product + size_2
        product_11 = 2.0 * (abs(difference_6) + 1.1102230246251565e-16 * product_9)
        size_3 = abs(log_gamma_3)
        size_4 = abs(product_10)
        product_12 = 2.0 * size_4
        total_10 = 2.0 * (1.0 + (size_3 + product_12)) + product_12 * _pole_slope(product_10)
        total_11 = 60.0 + total_10
        total_12 = 2.0 * size_3 + total_11
        integral_2, integral_scale_2, integral_error_2 = _integrate(
            _gamma_twice_cost_rate_careful_integrand_2,
            0.0,
            postpone_again_below,
            (
                product,
                product_2,
                postpone_below,
                beta,
                difference_6,
                product_10,
                log_gamma_3,
                failure_level,
                total_9,
                product_9,
                product_11,
                total_12,
                size_4,
            ),
            (failure_level, postpone_below),
        )
        product_14 = integral_2 * _gamma_sign(product_10)
        product_15 = _times(product_9, log_beta)
        log_gamma_4 = _log_gamma(product_9)
        difference_9 = product_15 - (log_gamma_4 + log_gamma_3)
        total_19 = integral_scale_2 + difference_9
        maximum = _maximum(_size(product_7, total_8), _size(product_14, total_19))
        product_16 = beta * failure_level
        log = _log(product_16)
        gamma_log_odds_3 = _gamma_log_odds(product, product_16, log)
        log_share_4 = _log_share(-gamma_log_odds_3)
        scale = _common_scale(_maximum(maximum, log_share_4))
        weight = _shifted(total_8, scale)
        product_17 = product_7 * weight
        weight_2 = _shifted(total_19, scale)
        product_18 = product_14 * weight_2
        weight_3 = _shifted(log_share_4, scale)
        product_19 = difference * (product_17 + product_18 + weight_3)
        scale_2 = _common_scale(_maximum(_size(cp, 0.0), _size(product_19, scale)))
        product_20 = cp * _shifted(0.0, scale_2)
        weight_4 = _shifted(scale, scale_2)
        product_21 = product_19 * weight_4
        limit_error = _limit_error(0.0, 0.0, difference_3, abs(difference_3))
        integral_4, integral_scale_4, integral_error_4 = _integrate(
            _gamma_twice_cost_rate_careful_integrand_4,
            0.0,
            postpone_below,
            (
                difference_3,
                alpha,
                beta,
                failure_level,
                difference_2,
                limit_error,
                product,
                product_3,
            ),
            (failure_level,),
        )
        difference_11 = product_8 - log_gamma_2
        total_24 = integral_scale_4 + difference_11
        limit_error_2 = _limit_error(0.0, 0.0, difference_7, abs(difference_7))
        integral_6, integral_scale_6, integral_error_6 = _integrate(
            _gamma_twice_cost_rate_careful_integrand_6,
            0.0,
            postpone_again_below,
            (
                difference_7,
                alpha,
                beta,
                failure_level,
                product,
                product_2,
                postpone_below,
                difference_6,
                limit_error_2,
                total_9,
                product_9,
                product_11,
            ),
            (failure_level, postpone_below),
        )
        difference_12 = product_15 - log_gamma_4
        total_27 = integral_scale_6 + difference_12
        maximum_2 = _maximum(_size(integral_4, total_24), _size(integral_6, total_27))
        integral_7, integral_scale_7, integral_error_7 = _integrate(
            _gamma_twice_cost_rate_careful_integrand_7, 0.0, age, (alpha, product_16, log), ()
        )
        scale_3 = _common_scale(_maximum(maximum_2, _size(integral_7, integral_scale_7)))
        weight_5 = _shifted(total_24, scale_3)
        product_27 = integral_4 * weight_5
        weight_6 = _shifted(total_27, scale_3)
        product_28 = integral_6 * weight_6
        weight_7 = _shifted(integral_scale_7, scale_3)
        product_29 = integral_7 * weight_7
        total_28 = product_27 + product_28 + product_29
        quotient_2 = (product_20 + product_21) / total_28
        difference_13 = scale_2 - scale_3
        size_5 = abs(log_gamma_2)
        total_29 = 61.0 + (size_5 + 2.0 * product)
        size_6 = abs(product_8)
        total_30 = 3.0 * size_5 + total_29 + (3.0 * size + total_2) + 4.0 * size_6
        total_31 = _capped(abs(difference_5) + total_30, difference_5) + _capped(
            abs(total_8), total_8
        )
        size_7 = abs(log_gamma_4)
        total_32 = 61.0 + (size_7 + 2.0 * product_9)
        size_8 = abs(product_15)
        total_33 = 3.0 * size_7 + total_32 + (3.0 * size_3 + total_11) + 4.0 * size_8
        total_34 = _capped(abs(difference_9) + total_33, difference_9) + _capped(
            abs(total_19), total_19
        )
        total_35 = abs(product_18) * (2.0 + total_34) + integral_error_2 * weight_2
        total_36 = abs(product_17) * (2.0 + total_31) + integral_error * weight + total_35
        drift_4 = _capped(_share_error(log_share_4, gamma_log_odds_3, product, 6.0), log_share_4)
        product_30 = (total_36 + weight_3 * (2.0 + drift_4)) * abs(difference) * weight_4
        quotient_3 = (product_20 + (4.0 * abs(product_21) + product_30)) / abs(total_28)
        value = _if_certain(_scaled(quotient_2, difference_13), quotient_2, quotient_3)
        # The rest bounds the error.
        total_37 = abs(difference_11) + (2.0 * size_5 + total_29 + 3.0 * size_6)
        total_38 = _capped(total_37, difference_11) + _capped(abs(total_24), total_24)
        total_39 = abs(product_27) * (2.0 + total_38) + integral_error_4 * weight_5
        total_40 = abs(difference_12) + (2.0 * size_7 + total_32 + 3.0 * size_8)
        total_41 = _capped(total_40, difference_12) + _capped(abs(total_27), total_27)
        total_42 = abs(product_28) * (2.0 + total_41) + integral_error_6 * weight_6
        total_43 = total_39 + total_42 + (2.0 * abs(product_29) + integral_error_7 * weight_7)
        total_44 = _relative(total_43, total_28) + _capped(abs(difference_13), difference_13)
        total_45 = abs(value) * (4.0 + total_44) + _scaled(quotient_3, difference_13)
        rows[10 * _BATCH + index] = _checked(value, total_45)


@_batched
def _gamma_twice_cost_rate_careful_integrand_7(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_16 = given[1]
    log = given[2]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t_2 = anchor + offset
        product_26 = alpha * t_2
        gamma_log_odds_5 = _gamma_log_odds(product_26, product_16, log)
        log_share_6 = _log_share(gamma_log_odds_5)
        # The rest bounds the error.
        drift_3 = _capped(_share_error(log_share_6, gamma_log_odds_5, product_26, 8.0), log_share_6)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_6
        rows[4 * _BATCH + index] = drift_3


@_batched
def _gamma_twice_cost_rate_careful_integrand_6(count: int, rows: _Memory, given: _Memory) -> None:
    difference_7 = given[0]
    alpha = given[1]
    beta = given[2]
    failure_level = given[3]
    product = given[4]
    product_2 = given[5]
    postpone_below = given[6]
    difference_6 = given[7]
    limit_error_2 = given[8]
    total_9 = given[9]
    product_9 = given[10]
    product_11 = given[11]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        difference_4 = anchor - failure_level
        product_22 = beta * (difference_4 + offset)
        negated = -product_22
        log_2 = _log(negated)
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_20 = 10.0 + relative
        integral_5, integral_scale_5, integral_error_5 = _integrate(
            _gamma_twice_cost_rate_careful_integrand_5,
            0.0,
            difference_7,
            (alpha, product_22, log_2, total_20),
            (),
        )
        x = anchor + offset
        quotient = postpone_below / x
        minimum = _minimum(1.0, quotient)
        difference_8 = 1.0 - minimum
        beta_log_odds = _beta_log_odds(product, product_2, minimum, _log(minimum), difference_8)
        log_share_2 = _log_share(beta_log_odds)
        product_6 = beta * x
        log_x = _log(x)
        product_13 = _times(difference_6, log_x)
        total_25 = log_share_2 - product_6 + product_13
        total_26 = integral_scale_5 + total_25
        # The rest bounds the error.
        if_close = _if_close(3.0 * quotient, 1.0 - quotient)
        total_14 = (
            10.0
            + _relative(if_close, minimum)
            + (1.0 + _relative(3.0 * minimum + if_close, difference_8))
        )
        total_15 = abs(log_share_2) + _share_error(log_share_2, beta_log_odds, total_9, total_14)
        total_16 = 4.0 * abs(product_13) + (product_9 * abs(log_x) + product_11)
        drift_2 = _capped(abs(total_25) + (4.0 * product_6 + total_15 + total_16), total_25)
        product_25 = abs(integral_5) * (limit_error_2 + drift_2 + _capped(abs(total_26), total_26))
        rows[2 * _BATCH + index] = integral_5
        rows[3 * _BATCH + index] = total_26
        rows[4 * _BATCH + index] = product_25 + integral_error_5


@_batched
def _gamma_twice_cost_rate_careful_integrand_5(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_22 = given[1]
    log_2 = given[2]
    total_20 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_23 = alpha * t
        gamma_log_odds_4 = _gamma_log_odds(product_23, -product_22, log_2)
        log_share_5 = _log_share(gamma_log_odds_4)
        # The rest bounds the error.
        share_error = _share_error(log_share_5, gamma_log_odds_4, abs(product_23), total_20)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_5
        rows[4 * _BATCH + index] = _capped(share_error, log_share_5)


@_batched
def _gamma_twice_cost_rate_careful_integrand_4(count: int, rows: _Memory, given: _Memory) -> None:
    difference_3 = given[0]
    alpha = given[1]
    beta = given[2]
    failure_level = given[3]
    difference_2 = given[4]
    limit_error = given[5]
    product = given[6]
    product_3 = given[7]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        difference_4 = anchor - failure_level
        product_22 = beta * (difference_4 + offset)
        negated = -product_22
        log_2 = _log(negated)
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_20 = 10.0 + relative
        integral_3, integral_scale_3, integral_error_3 = _integrate(
            _gamma_twice_cost_rate_careful_integrand_3,
            0.0,
            difference_3,
            (alpha, product_22, log_2, total_20),
            (),
        )
        x = anchor + offset
        log_x = _log(x)
        product_5 = _times(difference_2, log_x)
        product_6 = beta * x
        difference_10 = product_5 - product_6
        total_21 = integral_scale_3 + difference_10
        # The rest bounds the error.
        total_22 = 3.0 * product_6 + (3.0 * abs(product_5) + (product * abs(log_x) + product_3))
        total_23 = limit_error + _capped(abs(difference_10) + total_22, difference_10)
        product_24 = abs(integral_3) * (total_23 + _capped(abs(total_21), total_21))
        rows[2 * _BATCH + index] = integral_3
        rows[3 * _BATCH + index] = total_21
        rows[4 * _BATCH + index] = product_24 + integral_error_3


@_batched
def _gamma_twice_cost_rate_careful_integrand_3(count: int, rows: _Memory, given: _Memory) -> None:
    alpha = given[0]
    product_22 = given[1]
    log_2 = given[2]
    total_20 = given[3]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        t = anchor + offset
        product_23 = alpha * t
        gamma_log_odds_4 = _gamma_log_odds(product_23, -product_22, log_2)
        log_share_5 = _log_share(gamma_log_odds_4)
        # The rest bounds the error.
        share_error = _share_error(log_share_5, gamma_log_odds_4, abs(product_23), total_20)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = log_share_5
        rows[4 * _BATCH + index] = _capped(share_error, log_share_5)


@_batched
def _gamma_twice_cost_rate_careful_integrand_2(count: int, rows: _Memory, given: _Memory) -> None:
    product = given[0]
    product_2 = given[1]
    postpone_below = given[2]
    beta = given[3]
    difference_6 = given[4]
    product_10 = given[5]
    log_gamma_3 = given[6]
    failure_level = given[7]
    total_9 = given[8]
    product_9 = given[9]
    product_11 = given[10]
    total_12 = given[11]
    size_4 = given[12]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        quotient = postpone_below / x
        minimum = _minimum(1.0, quotient)
        difference_8 = 1.0 - minimum
        beta_log_odds = _beta_log_odds(product, product_2, minimum, _log(minimum), difference_8)
        log_share_2 = _log_share(beta_log_odds)
        product_6 = beta * x
        log_x = _log(x)
        product_13 = _times(difference_6, log_x)
        test_2 = 0.0 < product_10
        difference_4 = anchor - failure_level
        negated = -(beta * (difference_4 + offset))
        gamma_log_odds_2 = _gamma_log_odds(product_10, negated, _log(negated))
        log_share_3 = _log_share(-gamma_log_odds_2)
        log_upper_gamma_2 = _log_upper_gamma(product_10, negated)
        choice_3 = _where(test_2, log_gamma_3 + log_share_3, log_upper_gamma_2)
        total_13 = log_share_2 - product_6 + product_13 + choice_3
        # The rest bounds the error.
        if_close = _if_close(3.0 * quotient, 1.0 - quotient)
        total_14 = (
            10.0
            + _relative(if_close, minimum)
            + (1.0 + _relative(3.0 * minimum + if_close, difference_8))
        )
        total_15 = abs(log_share_2) + _share_error(log_share_2, beta_log_odds, total_9, total_14)
        total_16 = 4.0 * abs(product_13) + (product_9 * abs(log_x) + product_11)
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_6 = 9.0 + relative
        total_17 = total_12 + _share_error(log_share_3, gamma_log_odds_2, size_4, total_6)
        choice_4 = _where(test_2, total_17, (20.0 + (abs(log_upper_gamma_2) + size_4)) * total_6)
        total_18 = 4.0 * product_6 + total_15 + total_16 + (2.0 * abs(choice_3) + choice_4)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_13
        rows[4 * _BATCH + index] = _capped(abs(total_13) + total_18, total_13)


@_batched
def _gamma_twice_cost_rate_careful_integrand_1(count: int, rows: _Memory, given: _Memory) -> None:
    difference_2 = given[0]
    beta = given[1]
    product_2 = given[2]
    log_gamma = given[3]
    failure_level = given[4]
    product = given[5]
    product_3 = given[6]
    total_3 = given[7]
    size_2 = given[8]
    for index in range(count):
        anchor = rows[0 * _BATCH + index]
        offset = rows[1 * _BATCH + index]
        x = anchor + offset
        log_x = _log(x)
        product_5 = _times(difference_2, log_x)
        product_6 = beta * x
        test = 0.0 < product_2
        difference_4 = anchor - failure_level
        negated = -(beta * (difference_4 + offset))
        gamma_log_odds = _gamma_log_odds(product_2, negated, _log(negated))
        log_share = _log_share(-gamma_log_odds)
        log_upper_gamma = _log_upper_gamma(product_2, negated)
        choice = _where(test, log_gamma + log_share, log_upper_gamma)
        total_4 = product_5 - product_6 + choice
        # The rest bounds the error.
        total_5 = 4.0 * product_6 + (4.0 * abs(product_5) + (product * abs(log_x) + product_3))
        relative = _relative(_where(difference_4 == 0.0, 0.0, abs(difference_4)) * beta, negated)
        total_6 = 9.0 + relative
        total_7 = total_3 + _share_error(log_share, gamma_log_odds, size_2, total_6)
        choice_2 = _where(test, total_7, (20.0 + (abs(log_upper_gamma) + size_2)) * total_6)
        drift = _capped(abs(total_4) + (total_5 + (2.0 * abs(choice) + choice_2)), total_4)
        rows[2 * _BATCH + index] = 1.0
        rows[3 * _BATCH + index] = total_4
        rows[4 * _BATCH + index] = drift
