# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E501, E741, E743
"""Kernels of the inspection family."""

import decimal
import math
import warnings
import zlib
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache, partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

__all__ = [
    "never_cost_rate",
    "never_spread",
    "block_cost_rate",
    "block_spread",
    "stage_ending",
    "stage_density",
    "stage_interval",
]

# ------------------------------------------- Helpers --------------------------------------------

_Real = Any  # a float, or an array of them


def _capped(error: _Real, exponent: _Real) -> _Real:
    """The relative error of exp(exponent), which is none if that is surely 0 or infinite."""
    if (error.max() if error.ndim else error) < 1e13:
        return error
    large = np.where(
        abs(exponent) > 1e280, 0.0, np.where(error < 1e14 * abs(exponent), 1e13, np.nan)
    )
    return np.where(error < 1e13, error, large)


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


def _checked(value: _Real, error: _Real) -> _Real:
    """`value` where its error bound allows, and NaN elsewhere."""
    good = error <= _TOLERANCE * np.abs(value) + 1e-290
    return (
        value
        if np.count_nonzero(good) == good.size
        else np.where(good | np.isnan(value), value, _INEXACT)
    )


def _inline(function: Callable) -> Callable:
    """Marks what the Numba backend compiles into its callers."""
    return function


def _where(condition: Any, a: _Real, b: _Real) -> _Real:
    """`np.where`, except that the result may have only the shape of the branch that is taken."""
    if not isinstance(condition, np.ndarray):
        return np.float64(a if condition else b)
    count = np.count_nonzero(condition)
    if count in (0, condition.size):
        return np.float64(a if count else b)
    return np.where(condition, a, b)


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


def _decimal_power(x: Decimal, p: Decimal) -> Decimal:
    if x == 0 and p < 0:
        raise ZeroDivisionError
    if p == p.to_integral_value():
        return x**p if p else Decimal(1)
    return x.sqrt() ** (2 * p) if (2 * p) % 1 == 0 else (p * x.ln()).exp()


def _decimal_sum(*terms: Decimal) -> Decimal:
    total, largest = sum(terms, Decimal(0)), max(terms, key=abs)
    counts = abs(largest) < 10**30 and all(term.as_tuple().exponent == 0 for term in terms)
    return total if counts else total + _blur(largest)


_ROOT_FAILS = _NANS[5]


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


_CHUNK = 16_000  # samples of a loop at a time, so that temporaries stay in the cache


def _rows(values: Any, index: Any) -> list[_Real]:
    """Some rows of each value. A single number stands for every row."""
    return [value[index] if value.ndim else value for value in values]


def _in_chunks(
    method: Callable, width: int, function: Callable, given: list[_Real], *columns: np.ndarray
) -> np.ndarray:
    """Apply `method` to so few rows at a time that `width` values for each fit in a chunk."""
    size = max(_CHUNK // width, 1)
    parts = [slice(start, start + size) for start in range(0, len(columns[0]), size)]
    results = [method(function, _rows(given, part), *_rows(columns, part)) for part in parts]
    return np.asarray(results[0]) if len(results) == 1 else np.concatenate(results, axis=1)


_minimum = np.minimum


@_inline
def _root_guard(
    y: _Real, f: _Real, step: _Real, bracket: tuple, limit: _Real, reach: _Real
) -> _Real:
    """The next y: by `step` if that stays in the bracket and is within `limit`, else a safe one."""
    below, above = bracket
    good = (y + step > below) & (y + step < above) & (abs(step) <= _minimum(limit, reach))
    outwards = y + _where(f < 0, reach, -reach)
    return _where(good, y + step, _where(above - below < np.inf, (below + above) / 2, outwards))


_maximum = np.maximum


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


def _sample(
    function: Callable, anchor: _Real, offset: _Real, given: list[_Real], shape: tuple
) -> list[np.ndarray]:
    """The three results of a loop's function, each in full."""
    results = function(anchor, offset, *given)
    return [r if np.shape(r) == shape else np.full(shape, r) for r in results]


def _search(equation: Callable, given: list, *limits: np.ndarray) -> np.ndarray:
    result = np.full((2, len(limits[0])), _ROOT_FAILS)
    low, high, start = (limit[:, None] for limit in limits)
    rows, defined = np.arange(len(low)), np.ones(len(low), bool)
    least, most = np.maximum(np.log(low), -690), np.minimum(np.log(high), 690)
    y = origin = np.clip(np.log(start), least, most)
    y0 = f0 = slope0 = np.full_like(y, np.nan)
    limit = moved = above = np.full_like(y, np.inf)
    below = -above
    for turn in range(150):
        x = np.where(
            y <= least,
            np.maximum(low, 1e-300),
            np.where(y >= most, np.minimum(high, 1e300), np.exp(y)),
        )
        f, given_slope, error = _sample(equation, x, 0.0, given, y.shape)
        lost = np.isnan(f)  # go back towards the last value that was defined
        defined[rows] &= ~lost[:, 0]
        side = np.where(lost, y - y0, f)
        below, above = np.where(side < 0, y, below), np.where(side > 0, y, above)
        step, left, slope = _root_step(y, f, given_slope, (y0, f0, slope0))
        noise = np.where(abs(f) < np.inf, error * _UNIT, 0.0)
        found = ((left < 1e-12) | (abs(f) <= noise)) & (abs(step) < 1e-5)
        narrow = (above - below < 2e-13) & defined[rows, None]
        at_end = ((y <= least) & (f > noise)) | ((y >= most) & (f < -noise))
        root = np.where(found, np.clip(x * np.exp(step), low, high), x)
        root = np.where(at_end, np.where(f > 0, low, high), root)
        drift = np.where(found, error / slope + np.fmin(left, abs(step)) / _UNIT, 2e-13 / _UNIT)
        done = (found | narrow | at_end)[:, 0]
        result[:, rows[done]] = root[done, 0], np.where(at_end, 0.0, drift)[done, 0]
        reach = np.maximum(2 * abs(y - origin), np.where(np.isnan(step), 0.5, 3.0))
        allowed = np.where((above - below < np.inf) | (turn > 6), limit, np.inf)
        step = np.where(step == 0, 1e-7, step)
        after = np.clip(_root_guard(y, f, step, (below, above), allowed, reach), least, most)
        limit, moved = moved / 2, abs(after - y)
        y0, f0, slope0 = (
            np.where(lost, *pair) for pair in ((y0, y), (f0, f), (slope0, given_slope))
        )
        going = ~done & ~np.isnan(side[:, 0]) & (moved[:, 0] > 0)
        if not going.any():
            break
        state = (rows, after, y0, f0, slope0, below, above, limit, moved, origin)
        rows, y, y0, f0, slope0, below, above, limit, moved, origin = _rows(state, going)
        low, high, least, most, *given = _rows((low, high, least, most, *given), going)
    return result


def _find_root(equation: Callable, low: _Real, high: _Real, start: _Real, given: tuple) -> tuple:
    """Where an increasing function crosses zero, and the relative error of that."""
    shape, table, columns = _flatten((low, high, start), given)
    result = np.array([np.where(table[0] == table[1], table[0], _ROOT_FAILS), 0 * table[2]])
    rows = np.flatnonzero((table[0] < table[1]) & (table[0] >= 0) & (table[2] > 0))
    if rows.size:
        result[:, rows] = _in_chunks(_search, 1, equation, _rows(columns, rows), *table[:, rows])
    return tuple(part.reshape(shape)[()] for part in result)


_log = np.log
_log1p = np.log1p


@_inline
def _log_ratio(x: _Real, centre: _Real, log_x: _Real) -> _Real:
    """log(x / centre), to full precision near the centre."""
    excess = (x - centre) / centre
    return _where((excess > -0.9) & (excess < 1e9), _log1p(excess), log_x - _log(centre))


_log_gamma = special.gammaln


@_inline
def _stirling(a: _Real) -> _Real:
    """loggamma(a) - (a - 1/2) log(a) + a - log(2 pi)/2, for a >= 10."""
    inverse = 1 / a
    z = inverse * inverse
    tail = 1 / 1680 - z * (1 / 1188 - z * (691 / 360360 - z * (1 / 156)))
    return (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * tail))) * inverse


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


_exp = np.exp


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


def _gamma_log_odds(a: _Real, x: _Real, log_x: _Real) -> _Real:
    """log(P / Q) of the regularised incomplete gamma functions, from one that is not near 1."""
    a, x, log_x = np.broadcast_arrays(a, x, log_x)
    lower = np.where(a < 0.05, a * log_x < -0.7, x <= np.maximum(a, 1))
    share = np.empty(a.shape)
    share[lower] = special.gammainc(a[lower], x[lower])
    share[~lower] = special.gammaincc(a[~lower], x[~lower])
    log = np.log(share, out=np.empty(a.shape))
    # SciPy underflows in the far tails, and for large a it cuts its series short.
    far = (share < np.where(a > 100, 1e-6, 1e-280)) | (x < 1e-280)
    if far.any():
        if (part := far & lower).any():
            s, z = a[part], x[part]
            log[part] = _log_gamma_front(s, z, log_x[part]) + np.log(_lower_fraction(s, z, 40))
        if (part := far & ~lower & (x > 1) & (x < np.inf)).any():
            s, z = a[part], x[part]
            log[part] = _log_gamma_front(s, z, log_x[part]) + np.log(s * _upper_fraction(s, z, 40))
        if (part := far & ~lower & (x < 1e-280)).any():
            s = a[part]
            tiny = np.where(s < 1e-8, -np.euler_gamma * s, special.gammaln(s + 1))
            log[part] = np.log(-np.expm1(s * log_x[part] - tiny))
    odds = _odds_of(log)
    return np.where(lower, odds, -odds)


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


def _first_nodes(rule: Callable, f: Callable, given: list, *limits: np.ndarray) -> list:
    digits, scale, error, weight = rule(f, given, slice(64), *limits)
    top = scale.max(axis=0, initial=-1e300)
    size = scale - top
    np.exp(size, out=size)
    values = size if np.ndim(digits) == 0 and digits == 1 else digits * size
    coarser, coarse, fine = (weight[:count] @ values[:count] / count for count in (16, 32, 64))
    noise = weight @ (error * size) / 64 + 2 * abs(fine)
    ends = (abs(values[0]) + abs(values[63])) * (weight[0] / 64)
    return [top, coarser, fine, coarse, noise, ends]


@_inline
def _quick_error(fine: _Real, coarse: _Real, coarser: _Real, ends: _Real, noise: _Real) -> _Real:
    """The error of a tanh-sinh sum, or NaN unless the sum of half the nodes is already right."""
    change, before = abs(fine - coarse), abs(coarse - coarser)
    allowed = 4e-11 * abs(fine) + _minimum(2 * _UNIT * noise, 1e-9 * before)
    settled = (change <= allowed) & (ends <= 1e-13 * abs(fine)) & (abs(fine) < np.inf)
    left = change * _minimum(change / (before + 1e-300), 1.0)
    return _where(settled, noise + (left + 0.1 * ends) / _UNIT, np.nan)


def _judged(sums: np.ndarray) -> np.ndarray:
    """The sums, with the bound on the finest one's error in place of the coarsest."""
    _, coarser, fine, coarse, noise, ends = sums
    sums[1] = _quick_error(fine, coarse, coarser, ends, noise)
    return sums


def _more_nodes(
    rule: Callable, count: int, f: Callable, given: list, state: np.ndarray, *limits: np.ndarray
) -> list:
    top, _, coarse, coarser, noise, ends = state.T
    digits, scale, error, weight = rule(f, given, slice(count, 2 * count), *limits)
    size, weight = np.exp(scale - top), weight / (2 * count)
    fine, noise = coarse / 2 + weight @ (digits * size), noise / 2 + weight @ (error * size)
    return [top, coarser, fine, coarse, noise, ends]


@_inline
def _worth_doubling(fine: _Real, coarse: _Real, ends: _Real, nodes: int) -> _Real:
    hope = 1.0 if nodes == 64 else 0.03 if nodes == 128 else 1e-4
    return (abs(fine - coarse) < hope * abs(fine)) & (ends <= 1e-13 * abs(fine))


def _doubling(rule: Callable, f: Callable, given: list, *limits: np.ndarray) -> np.ndarray:
    """A nested rule with 64 nodes, and more if they help. The error is NaN if 512 are too few."""
    state = _judged(_in_chunks(partial(_first_nodes, rule), 64, f, given, *limits))
    rows = np.arange(state.shape[1])
    for nodes in (64, 128, 256):
        _, bound, fine, coarse, _, ends = state[:, rows]
        rows = rows[np.isnan(bound) & _worth_doubling(fine, coarse, ends, nodes)]
        if not rows.size:
            break
        method, columns = partial(_more_nodes, rule, nodes), _rows((state.T, *limits), rows)
        state[:, rows] = _judged(_in_chunks(method, nodes, f, _rows(given, rows), *columns))
    top, bound, fine = state[:3]
    trusted = (top > -1e300) & ((fine == 0) | (abs(fine) > 1e-250))
    width = limits[-1] - limits[-2]
    return np.array([fine * width, top, np.where(trusted, bound * width, np.nan)])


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


def _in_t(f: Callable, given: list, nodes: slice, low: np.ndarray, high: np.ndarray) -> list:
    """Tanh-sinh samples, a node in each row and an integral in each column; and the weights."""
    distance = _QUICK[0, nodes, None]
    anchor = np.array([low, high]).take(distance[:, 0] < 0, axis=0)
    digits, scale, error = f(anchor, distance * (high - low), *(v.T for v in given))
    scale = scale if np.shape(scale) == anchor.shape else np.full(anchor.shape, scale)
    return [digits, scale, error, _QUICK[1, nodes]]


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


_CORE = np.array([2.0, 4, 6, 8, 11, 14, 18, 23, 29, 36, 44, 54])
_EDGES = np.array([-1500.0, -300, -100, -40, -16, -6, -2, 0, 2, 6, 16, 40, 100, 300, 1500])
_NEGLIGIBLE = 38.0  # a value this far below the largest, in logarithms, adds nothing


@_inline
def _hides_peak(before: _Real, here: _Real, after: _Real) -> _Real:
    """How high a peak could be, in logarithms, that shows as one sample above its neighbours."""
    bend = 2 * here - before - after
    sharp = (here > before) & (here > after) & (bend > 20) & (bend < np.inf)
    return _where(sharp, here + bend, -np.inf)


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


def _mapped(f: Callable, given: list, u: np.ndarray, low: np.ndarray, high: np.ndarray) -> list:
    """Samples of f(t) dt/du."""
    anchor, offset, stretch = _place(u, low[:, None], high[:, None])
    digits, scale, error = _sample(f, anchor, offset, given, u.shape)
    return [digits, scale + stretch, error + abs(digits) * (abs(u) + abs(stretch) + 4)]


def _in_s(f: Callable, given: list, nodes: slice, *limits: np.ndarray) -> list:
    """The same for the trapezoid rule around a peak."""
    low, high, centre, start, stop = limits
    u, slope = _around(centre[:, None], start[:, None] + np.outer(stop - start, _QUICK[2, nodes]))
    digits, scale, error = _mapped(f, given, u, low, high)
    return [(digits * slope).T, scale.T, (error * slope).T, np.ones(u.shape[1])]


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


def _panels(
    f: Callable, given: list, low: np.ndarray, high: np.ndarray, a: np.ndarray, b: np.ndarray
) -> list:
    """For each panel: a scale, the integral, its truncation and rounding errors, a hidden peak."""
    u = a[:, None] + (b - a)[:, None] * _PANEL[0]
    digits, scale, error = _mapped(f, given, u, low, high)
    height = scale + np.log(abs(digits))
    top = np.fmax(np.fmax.reduce(scale + np.log(abs(digits) + error * _UNIT), axis=1), -1e300)
    size = np.exp(np.minimum(scale - top[:, None], 700))
    sums = (digits * size) @ _PANEL[1:].T * (b - a)[:, None]
    noise = (error * size) @ _PANEL[1] * (b - a)
    hidden = _hides_peak(height[:, :-2], height[:, 1:-1], height[:, 2:])
    hidden = hidden.max(axis=1) if hidden.ndim else np.full(len(a), hidden)
    return [top, sums[:, 0], abs(sums[:, 1:]).max(axis=1), noise, hidden]


def _refine(
    f: Callable,
    given: list,
    low: np.ndarray,
    high: np.ndarray,
    row: np.ndarray,
    a: np.ndarray,
    b: np.ndarray,
) -> tuple:
    """Clenshaw-Curtis on the panels [a, b] of each row, cutting in three those that need it."""
    count = len(low)
    total, error, spent = np.zeros((3, count))
    scale = np.full(count, -1e300)
    while row.size:
        top, value, rough, noise, hidden = _in_chunks(
            _panels, 33, f, _rows(given, row), low[row], high[row], a, b
        )
        previous = scale.copy()
        np.maximum.at(scale, row, top)
        shrink, weight = np.exp(previous - scale), np.exp(top - scale[row])
        value, rough, noise = value * weight, rough * weight, noise * weight
        total, error = total * shrink, error * shrink
        size = abs(total + np.bincount(row, value, count))[row]
        spent += np.bincount(row, minlength=count)
        again = (rough > 2e-14 * size) & (rough > 2 * _UNIT * noise) | (hidden > scale[row] - 30)
        again &= (size == size) & (b - a > 1e-14 * (abs(a) + 1e-2))
        value[again & (spent[row] > _MOST_PANELS)] = _INTEGRAL_FAILS
        again &= spent[row] <= _MOST_PANELS
        total += np.bincount(row, np.where(again, 0.0, value), count)
        error += np.bincount(row, np.where(again, 0.0, noise + rough / _UNIT), count)
        row, a, b = row[again], a[again], b[again]
        cuts = [a, a + (b - a) / 3, b - (b - a) / 3, b]
        row, a, b = np.concatenate([row] * 3), np.concatenate(cuts[:-1]), np.concatenate(cuts[1:])
    return total, scale, error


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


def _scan(f: Callable, given: list, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, ...]:
    """Samples across the range, far towards an end only if the integrand has not died out there."""
    half = np.empty((len(low), len(_CORE) + len(_FAR)))
    half[:, : len(_CORE)] = _CORE
    half[:, len(_CORE) :] = _CORE[-1] + np.outer(_furthest(low, high) - _CORE[-1], _FAR)
    u = np.hstack([-half[:, ::-1], np.zeros((len(low), 1)), half])
    samples = np.full((3, *u.shape), np.nan)
    core = slice(len(_FAR), -len(_FAR))
    samples[:, :, core] = _mapped(f, given, u[:, core], low, high)
    is_far = abs(u) > _CORE[-1]
    height = _height(*samples, is_far) + np.zeros_like(u)
    floor = np.fmax.reduce(height, axis=1) - _NEGLIGIBLE
    for side, edge, inner in ((slice(core.start), 9, 10), (slice(core.stop, None), -10, -11)):
        gone = (height[:, edge] < floor) & (height[:, edge] <= height[:, inner])
        rows = np.flatnonzero(~gone & ~(np.isnan(height[:, edge]) & (floor > -np.inf)))
        if rows.size:
            part = _mapped(f, _rows(given, rows), u[rows, side], low[rows], high[rows])
            samples[:, rows, side] = part
            height[rows, side] = _height(*part, is_far[rows, side])
    return u, height, *samples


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


def _thorough(f: Callable, given: list, low: np.ndarray, high: np.ndarray) -> np.ndarray:
    """Find where the mass is, integrate there, and extrapolate what lies beyond."""
    u, height, digits, scale, error = _scan(f, given, low, high)
    rows, last = np.arange(len(low)), u.shape[1] - 1
    usable = ~np.isnan(height)
    known = np.where(usable, height, -np.inf)
    floor = known.max(axis=1, keepdims=True) - _NEGLIGIBLE
    matters = (known > floor) | (_may_matter(digits, scale, error, floor) & (abs(u) <= _CORE[-1]))
    matters[:, 1:-1] |= _hides_peak(height[:, :-2], height[:, 1:-1], height[:, 2:]) > floor
    simple = ~(matters & ~(known > floor - 20)).any(axis=1)  # no sign of a second peak
    matters[rows, known.argmax(axis=1)] |= usable.any(axis=1) & (floor[:, 0] > -np.inf)
    matters[:, last // 2] |= ~matters.any(axis=1)
    total, window = (np.float64(0),) * 3, []
    for view in (slice(None), slice(None, None, -1)):
        outermost = np.minimum(usable[:, view].argmax(axis=1), last - 2)
        edge = np.maximum(matters[:, view].argmax(axis=1) - 1, outermost)
        window.append(u[:, view][rows, edge])
        index = (rows, outermost + np.arange(3)[:, None])
        at, heights, signs, errors = (v[:, view][index] for v in (u, height, digits, error))
        if np.all((heights[0] < floor[:, 0]) & (heights[0] < heights[1] - 1)):
            continue  # the usual case: nothing is left there, and that is falling fast
        tail = _tail(at, heights, np.sign(signs), errors[0] / abs(signs[0]), low, high)
        remote = (edge > outermost) & (heights[0] < floor[:, 0]) & ~(heights[0] > heights[1])
        total = _merge(total, [np.where(remote, 0.0, part) for part in tail])
    centre = u[rows, known.argmax(axis=1)] * (floor[:, 0] > -np.inf)
    hopeful = ~np.isnan(total[0] + np.zeros(len(low)))
    inside = np.full((3, len(low)), np.nan)
    if (rows := np.flatnonzero(hopeful & simple)).size:
        span = [np.arcsinh((edge - centre) / 2) for edge in window]
        inside[:, rows] = _doubling(
            _in_s, f, _rows(given, rows), *_rows((low, high, centre, *span), rows)
        )
    if (rows := np.flatnonzero(hopeful & np.isnan(inside[2]))).size:
        edges = np.clip(centre[:, None] + _EDGES, window[0][:, None], window[1][:, None])[rows]
        row, panel = np.nonzero(edges[:, 1:] > edges[:, :-1])
        panels = (row, edges[row, panel], edges[row, panel + 1])
        inside[:, rows] = _refine(f, _rows(given, rows), low[rows], high[rows], *panels)
    result = np.array(np.broadcast_arrays(*_merge(total, np.where(hopeful, inside, 0.0))))
    undefined = ~usable.any(axis=1)
    result[0, undefined] = digits[undefined, last // 2] * np.nan
    return result


def _integrate(f: Callable, low: _Real, high: _Real, given: tuple, breaks: tuple) -> tuple:
    """The integral of `f` as (digits, scale, error), split at those `breaks` that are in range."""
    shape, table, columns = _flatten((low, high, *breaks), given)
    start, stop = np.minimum(table[0], table[1]), np.maximum(table[0], table[1])
    edges = [start, stop]
    if breaks or (start < 0).any():
        inner = np.fmin(np.fmax([*table[2:], np.zeros_like(start)], start), stop)
        edges = [start, *np.sort(inner, axis=0), stop]
    total = None
    for a, b in zip(edges, edges[1:], strict=False):
        piece = np.zeros((3, len(a)))
        rows = np.flatnonzero((a < b) & (b - a < np.inf))
        if rows.size:
            piece[:, rows] = _doubling(_in_t, f, _rows(columns, rows), a[rows], b[rows])
        rows = np.flatnonzero(np.isnan(piece[2]) | (b - a == np.inf))
        if rows.size:
            piece[:, rows] = _in_chunks(_thorough, 43, f, _rows(columns, rows), a[rows], b[rows])
        total = piece if total is None else _merge(total, piece)
    assert total is not None
    digits = total[0] * np.where(table[0] == table[1], 0.0, np.sign(table[1] - table[0]))
    return tuple(r.reshape(shape)[()] if r.ndim else r for r in (digits, total[1], total[2]))


@_inline
def _limit_error(low: _Real, low_error: _Real, high: _Real, high_error: _Real) -> _Real:
    """The relative error that inexact limits cause in an integral."""
    width = abs(high - low)
    return _where((width > 0) & (width < np.inf), (low_error + high_error) / width, 0.0)


@_inline
def _log_share(odds: _Real) -> _Real:
    """log(P), from odds = log(P / (1 - P))."""
    return _minimum(odds, 0.0) - _log1p(_exp(-abs(odds)))


def _power_sign(x: _Real, p: _Real) -> _Real:
    if not np.count_nonzero(x < 0):
        return np.float64(1)
    return np.where(x < 0, np.where(p == np.floor(p), 1 - 2 * np.mod(p, 2), np.nan), 1.0)


@_inline
def _relative(error: _Real, value: _Real) -> _Real:
    return _where(error == 0, 0.0, error / abs(value))


_sqrt = np.sqrt


@_inline
def _root_error(error: _Real, root: _Real) -> _Real:
    return _where(error == 0, 0.0, _minimum(error / root, _sqrt(error / _UNIT)))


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


_POINTS = 2**16  # points at a time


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


# ------------------------------------------- Kernels --------------------------------------------


def never_cost_rate(downtime_cost: ArrayLike) -> _Real:
    """cost_rate, for period = inf.

    Source: Cheikh, Boudi, Rabi and Mokhliss, \"Evaluating Economic Performance and Robustness
    of Maintenance Strategies for Degrading Systems\", doi 10.18280/jesa.570407, (5)-(21).

    never_cost_rate = downtime_cost

    Operations: none.
    """
    return _run([_never_cost_rate_careful], [downtime_cost])


def _never_cost_rate_careful(downtime_cost: _Real) -> tuple:
    return (downtime_cost,)


def never_spread(downtime_cost: ArrayLike) -> tuple[_Real, _Real, _Real]:
    """spread, for period = inf.

    Source: Cheikh, Boudi, Rabi and Mokhliss, \"Evaluating Economic Performance and Robustness
    of Maintenance Strategies for Degrading Systems\", doi 10.18280/jesa.570407, (5)-(21).

    never_spread = downtime_cost

    never_spread = downtime_cost

    never_spread = 0

    Operations: none.
    """
    return _run([_never_spread_careful], [downtime_cost], outputs=3)


def _never_spread_careful(downtime_cost: _Real) -> tuple:
    return (downtime_cost, downtime_cost, 0.0)


def block_cost_rate(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wear_cost: ArrayLike,
    wear_from: ArrayLike,
    downtime_cost: ArrayLike,
    period: ArrayLike,
) -> _Real:
    """cost_rate.

    Source: Cheikh, Boudi, Rabi and Mokhliss, \"Evaluating Economic Performance and Robustness
    of Maintenance Strategies for Degrading Systems\", doi 10.18280/jesa.570407, (5)-(21).

    block_cost_rate = (beta**(alpha*period)*wear_cost*Integral(z**(alpha*period -
    1)*(-wear_from + z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + cp + downtime_cost*Integral(uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, period)) + (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))/period

    Operations: 14 additions, 15 multiplications, 16 function calls, 2 integrals.
    """
    return _run(
        [_block_cost_rate_careful],
        [alpha, beta, failure_level, cp, cf, wear_cost, wear_from, downtime_cost, period],
    )


def _block_cost_rate_careful(
    alpha: _Real,
    beta: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    wear_cost: _Real,
    wear_from: _Real,
    downtime_cost: _Real,
    period: _Real,
) -> tuple:
    product = beta * failure_level
    log = np.log(product)
    integral, integral_scale, integral_error = _integrate(
        _block_cost_rate_careful_integrand_1, 0.0, period, (alpha, product, log), ()
    )
    product_3 = downtime_cost * integral
    product_4 = integral_error * downtime_cost
    value = _if_certain(_scaled(product_3, integral_scale), product_3, product_4)
    product_5 = alpha * period
    gamma_log_odds_2 = _gamma_log_odds(product_5, product, log)
    log_share_2 = _log_share(-gamma_log_odds_2)
    value_2 = _scaled(cf - cp, log_share_2)
    difference = product_5 - 1.0
    product_6 = 2.0 * (abs(difference) + 1.1102230246251565e-16 * product_5)
    integral_2, integral_scale_2, integral_error_2 = _integrate(
        _block_cost_rate_careful_integrand_2,
        wear_from,
        failure_level,
        (wear_from, difference, beta, product_5, product_6),
        (),
    )
    difference_4 = failure_level - wear_from
    product_11 = difference_4 * difference_4
    quotient = wear_cost * integral_2 / product_11
    product_12 = _times(product_5, np.log(beta))
    log_gamma = special.gammaln(product_5)
    difference_5 = product_12 - log_gamma
    total_4 = integral_scale_2 + difference_5
    quotient_2 = integral_error_2 * wear_cost / product_11
    value_3 = _if_certain(_scaled(quotient, total_4), quotient, quotient_2)
    quotient_3 = (cp + value + value_2 + value_3) / period
    # The rest bounds the error.
    drift_2 = _capped(_share_error(log_share_2, gamma_log_odds_2, product_5, 6.0), log_share_2)
    total_5 = (
        cp
        + (3.0 * abs(value) + _scaled(product_4, integral_scale))
        + abs(value_2) * (3.0 + drift_2)
    )
    size_2 = abs(log_gamma)
    total_6 = 2.0 * size_2 + (61.0 + (size_2 + 2.0 * product_5)) + 3.0 * abs(product_12)
    total_7 = _capped(abs(difference_5) + total_6, difference_5) + _capped(abs(total_4), total_4)
    total_8 = abs(value_3) * (7.0 + total_7) + _scaled(quotient_2, total_4)
    result = _checked(quotient_3, 2.0 * abs(quotient_3) + (total_5 + total_8) / period)
    return (result,)


def _block_cost_rate_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    wear_from: _Real,
    difference: _Real,
    beta: _Real,
    product_5: _Real,
    product_6: _Real,
) -> tuple:
    difference_2 = anchor - wear_from
    total = difference_2 + offset
    product_7 = total * total
    z = anchor + offset
    log_z = np.log(z)
    product_8 = _times(difference, log_z)
    product_9 = beta * z
    difference_3 = product_8 - product_9
    # The rest bounds the error.
    total_2 = 3.0 * product_9 + (3.0 * abs(product_8) + (product_5 * abs(log_z) + product_6))
    product_10 = product_7 * (5.0 + _capped(abs(difference_3) + total_2, difference_3))
    choice = _where(difference_2 == 0.0, 0.0, abs(difference_2))
    size = abs(total)
    total_3 = choice * size + choice * (size + 1.1102230246251565e-16 * choice)
    return (product_7, difference_3, product_10 + total_3)


def _block_cost_rate_careful_integrand_1(
    anchor: _Real, offset: _Real, alpha: _Real, product: _Real, log: _Real
) -> tuple:
    u = anchor + offset
    product_2 = alpha * u
    gamma_log_odds = _gamma_log_odds(product_2, product, log)
    log_share = _log_share(-gamma_log_odds)
    # The rest bounds the error.
    drift = _capped(_share_error(log_share, gamma_log_odds, product_2, 8.0), log_share)
    return (1.0, log_share, drift)


def block_spread(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wear_cost: ArrayLike,
    wear_from: ArrayLike,
    downtime_cost: ArrayLike,
    period: ArrayLike,
) -> tuple[_Real, _Real, _Real]:
    """spread.

    Source: Cheikh, Boudi, Rabi and Mokhliss, \"Evaluating Economic Performance and Robustness
    of Maintenance Strategies for Degrading Systems\", doi 10.18280/jesa.570407, (5)-(21).

    block_spread = (beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(-wear_from
    + z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + cp + downtime_cost*Integral(uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, period)) + (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))/period

    block_spread = (beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(-wear_from
    + z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + cp + downtime_cost*Integral(uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, period)) + (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))/period

    block_spread = sqrt(beta**(alpha*period)*Integral(z**(alpha*period -
    1)*(-beta**(alpha*period)*wear_cost*Integral(z_2**(alpha*period - 1)*(-wear_from +
    z_2)**2*exp(-beta*z_2), (z_2, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) - downtime_cost*Integral(uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, period)) + wear_cost*(-wear_from +
    z)**2/(failure_level - wear_from)**2 - (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))**2*exp(-beta*z), (z, wear_from,
    failure_level))/gamma(alpha*period) +
    2*downtime_cost*Integral((-beta**(alpha*period)*wear_cost*Integral(z**(alpha*period -
    1)*(-wear_from + z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + cf - cp + downtime_cost*(period - u) -
    downtime_cost*Integral(uppergamma(alpha*u_2, beta*failure_level)/gamma(alpha*u_2), (u_2,
    0, period)) - (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))*uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, Min(period, (beta*failure_level + 1/2)/alpha)))
    + (beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(-wear_from +
    z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + downtime_cost*Integral(uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, period)) + (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))**2*Piecewise((lowergamma(alpha*period,
    beta*wear_from)/gamma(alpha*period), wear_from > 0), (0, True)) +
    (-beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(-wear_from +
    z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + cf - cp + downtime_cost*(period - Min(period,
    (beta*failure_level + 1/2)/alpha)) - downtime_cost*Integral(uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, period)) - (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))**2*uppergamma(alpha*Min(period,
    (beta*failure_level + 1/2)/alpha), beta*failure_level)/gamma(alpha*Min(period,
    (beta*failure_level + 1/2)/alpha)) + Piecewise((-2*downtime_cost*Integral((-
    beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(-wear_from +
    z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + cf - cp + downtime_cost*(period - u) -
    downtime_cost*Integral(uppergamma(alpha*u_2, beta*failure_level)/gamma(alpha*u_2), (u_2,
    0, period)) - (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))*lowergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, Min(period, (beta*failure_level + 1/2)/alpha),
    period)) - (-beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(-wear_from +
    z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + cf - cp - downtime_cost*Integral(uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, period)) - (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))**2*lowergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period) +
    (-beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(-wear_from +
    z)**2*exp(-beta*z), (z, wear_from, failure_level))/((failure_level -
    wear_from)**2*gamma(alpha*period)) + cf - cp + downtime_cost*(period - Min(period,
    (beta*failure_level + 1/2)/alpha)) - downtime_cost*Integral(uppergamma(alpha*u,
    beta*failure_level)/gamma(alpha*u), (u, 0, period)) - (cf - cp)*uppergamma(alpha*period,
    beta*failure_level)/gamma(alpha*period))**2*lowergamma(alpha*Min(period,
    (beta*failure_level + 1/2)/alpha), beta*failure_level)/gamma(alpha*Min(period,
    (beta*failure_level + 1/2)/alpha)), period > Min(period, (beta*failure_level +
    1/2)/alpha)), (0, True)))/period

    Operations: 202 additions, 224 multiplications, 268 function calls, 10 integrals.
    """
    return _run(
        [_block_spread_careful],
        [alpha, beta, failure_level, cp, cf, wear_cost, wear_from, downtime_cost, period],
        outputs=3,
    )


def _block_spread_careful(
    alpha: _Real,
    beta: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    wear_cost: _Real,
    wear_from: _Real,
    downtime_cost: _Real,
    period: _Real,
) -> tuple:
    product = beta * failure_level
    log = np.log(product)
    integral, integral_scale, integral_error = _integrate(
        _block_spread_careful_integrand_1, 0.0, period, (alpha, product, log), ()
    )
    product_3 = downtime_cost * integral
    product_4 = integral_error * downtime_cost
    value = _if_certain(_scaled(product_3, integral_scale), product_3, product_4)
    difference = cf - cp
    product_5 = alpha * period
    gamma_log_odds_2 = _gamma_log_odds(product_5, product, log)
    log_share_2 = _log_share(-gamma_log_odds_2)
    value_2 = _scaled(difference, log_share_2)
    difference_2 = product_5 - 1.0
    product_6 = 2.0 * (abs(difference_2) + 1.1102230246251565e-16 * product_5)
    integral_2, integral_scale_2, integral_error_2 = _integrate(
        _block_spread_careful_integrand_2,
        wear_from,
        failure_level,
        (wear_from, difference_2, beta, product_5, product_6),
        (),
    )
    difference_5 = failure_level - wear_from
    product_11 = difference_5 * difference_5
    quotient = wear_cost * integral_2 / product_11
    product_12 = _times(product_5, np.log(beta))
    log_gamma = special.gammaln(product_5)
    difference_6 = product_12 - log_gamma
    total_4 = integral_scale_2 + difference_6
    quotient_2 = integral_error_2 * wear_cost / product_11
    value_3 = _if_certain(_scaled(quotient, total_4), quotient, quotient_2)
    quotient_3 = (cp + value + value_2 + value_3) / period
    maximum = np.maximum(_size(product_3, integral_scale), _size(difference, log_share_2))
    scale = _common_scale(np.maximum(maximum, _size(quotient, total_4)))
    weight = _shifted(integral_scale, scale)
    product_13 = product_3 * weight
    product_14 = difference * _shifted(log_share_2, scale)
    weight_2 = _shifted(total_4, scale)
    product_15 = quotient * weight_2
    total_5 = product_13 + product_14 + product_15
    test = 0.0 < wear_from
    choice_2 = _where(test, 1.0, 0.0)
    product_16 = total_5 * total_5 * choice_2
    total_6 = scale + scale
    product_17 = wear_from * beta
    gamma_log_odds_3 = _gamma_log_odds(product_5, product_17, np.log(product_17))
    log_share_3 = _log_share(gamma_log_odds_3)
    total_7 = total_6 + _where(test, log_share_3, 0.0)
    maximum_2 = np.maximum(_size(cf, 0.0), _size(-cp, 0.0))
    quotient_4 = (0.5 + product) / alpha
    minimum = np.minimum(period, quotient_4)
    product_18 = downtime_cost * (period - minimum)
    maximum_3 = np.maximum(maximum_2, _size(product_18, 0.0))
    negated = -product_3
    negated_2 = -difference
    size_2 = _size(negated_2, log_share_2)
    maximum_4 = np.maximum(np.maximum(maximum_3, _size(negated, integral_scale)), size_2)
    size_3 = _size(-quotient, total_4)
    scale_2 = _common_scale(np.maximum(maximum_4, size_3))
    weight_3 = _shifted(0.0, scale_2)
    product_19 = cf * weight_3
    product_20 = cp * weight_3
    product_21 = product_18 * weight_3
    weight_4 = _shifted(integral_scale, scale_2)
    product_22 = product_3 * weight_4
    product_23 = difference * _shifted(log_share_2, scale_2)
    difference_7 = product_19 - product_20 + product_21 - product_22 - product_23
    weight_5 = _shifted(total_4, scale_2)
    product_24 = quotient * weight_5
    difference_8 = difference_7 - product_24
    product_25 = difference_8 * difference_8
    total_8 = scale_2 + scale_2
    product_26 = alpha * minimum
    gamma_log_odds_4 = _gamma_log_odds(product_26, product, log)
    log_share_4 = _log_share(-gamma_log_odds_4)
    total_9 = total_8 + log_share_4
    maximum_5 = np.maximum(_size(product_16, total_7), _size(product_25, total_9))
    product_27 = 2.0 * downtime_cost
    integral_3, integral_scale_3, integral_error_3 = _integrate(
        _block_spread_careful_integrand_3, 0.0, period, (alpha, product, log), ()
    )
    product_29 = downtime_cost * integral_3
    maximum_6 = np.maximum(np.maximum(maximum_2, _size(-product_29, integral_scale_3)), size_2)
    maximum_7 = np.maximum(maximum_6, size_3)
    product_30 = integral_error_3 * downtime_cost
    drift_3 = _capped(_share_error(log_share_2, gamma_log_odds_2, product_5, 6.0), log_share_2)
    total_10 = 3.0 + drift_3
    size_4 = abs(log_gamma)
    total_11 = 2.0 * size_4 + (61.0 + (size_4 + 2.0 * product_5)) + 3.0 * abs(product_12)
    drift_4 = _capped(abs(difference_6) + total_11, difference_6)
    total_12 = 7.0 + (drift_4 + _capped(abs(total_4), total_4))
    integral_4, integral_scale_4, integral_error_4 = _integrate(
        _block_spread_careful_integrand_4,
        0.0,
        minimum,
        (
            cf,
            maximum_7,
            downtime_cost,
            period,
            cp,
            product_29,
            integral_scale_3,
            difference,
            log_share_2,
            quotient,
            total_4,
            alpha,
            product,
            log,
            product_30,
            total_10,
            total_12,
            quotient_2,
        ),
        (),
    )
    product_39 = product_27 * integral_4
    integral_5, integral_scale_5, integral_error_5 = _integrate(
        _block_spread_careful_integrand_5,
        wear_from,
        failure_level,
        (wear_from, difference_2, beta, product_5, product_6),
        (),
    )
    quotient_5 = wear_cost * integral_5 / product_11
    total_19 = integral_scale_5 + difference_6
    scale_4 = _common_scale(np.maximum(maximum, _size(quotient_5, total_19)))
    weight_9 = _shifted(integral_scale, scale_4)
    product_42 = product_3 * weight_9
    product_43 = difference * _shifted(log_share_2, scale_4)
    weight_10 = _shifted(total_19, scale_4)
    product_44 = quotient_5 * weight_10
    sqrt = np.sqrt((product_42 + product_43 + product_44) / wear_cost)
    size_5 = abs(difference_5)
    product_45 = sqrt * size_5
    negated_3 = -product_45
    product_46 = 0.5 * scale_4
    total_20 = 3.0 * abs(product_42) + product_4 * weight_9 + abs(product_43) * total_10
    total_21 = drift_4 + _capped(abs(total_19), total_19)
    total_22 = 7.0 + total_21
    quotient_6 = integral_error_5 * wear_cost / product_11
    total_23 = total_20 + (abs(product_44) * total_22 + quotient_6 * weight_10)
    product_47 = _root_error(total_23 / wear_cost, sqrt) * size_5
    value_4 = _if_certain(_scaled(negated_3, product_46), negated_3, product_47)
    total_24 = wear_from + value_4
    quotient_7 = wear_cost / product_11
    value_5 = _if_certain(_scaled(product_45, product_46), product_45, product_47)
    total_25 = wear_from + value_5
    value_6 = _scaled(product_47, product_46)
    total_26 = 6.0 * total_25 + value_6
    quotient_8 = product_3 / wear_cost
    quotient_9 = cf / wear_cost
    maximum_8 = np.maximum(_size(quotient_8, integral_scale), _size(quotient_9, log_share_2))
    quotient_10 = cp / wear_cost
    quotient_11 = integral_5 / product_11
    maximum_9 = np.maximum(
        np.maximum(maximum_8, _size(-quotient_10, log_share_2)), _size(quotient_11, total_19)
    )
    scale_5 = _common_scale(maximum_9)
    weight_11 = _shifted(integral_scale, scale_5)
    product_48 = quotient_8 * weight_11
    weight_12 = _shifted(log_share_2, scale_5)
    product_49 = quotient_9 * weight_12
    product_50 = quotient_10 * weight_12
    weight_13 = _shifted(total_19, scale_5)
    product_51 = quotient_11 * weight_13
    sqrt_2 = np.sqrt(product_48 + product_49 - product_50 + product_51)
    negated_4 = -(wear_cost * sqrt_2 * size_5 / product_11)
    product_52 = 0.5 * scale_5
    total_27 = 4.0 * abs(product_48) + product_4 / wear_cost * weight_11 + product_49 * total_10
    total_28 = abs(product_51) * (6.0 + total_21) + integral_error_5 / product_11 * weight_13
    root_error = _root_error(total_27 + product_50 * total_10 + total_28, sqrt_2)
    quotient_12 = root_error * wear_cost * size_5 / product_11
    value_7 = _if_certain(_scaled(negated_4, product_52), negated_4, quotient_12)
    quotient_13 = wear_cost * wear_from / product_11
    difference_11 = value_7 - quotient_13
    total_29 = 6.0 * quotient_13 + (10.5 * abs(value_7) + _scaled(quotient_12, product_52))
    total_30 = abs(total_24) + (5.0 * abs(value_4) + value_6)
    value_8 = _if_certain(_scaled(negated, integral_scale), negated, product_4)
    value_9 = _scaled(negated_2, log_share_2)
    negated_5 = -quotient_5
    value_10 = _if_certain(_scaled(negated_5, total_19), negated_5, quotient_6)
    total_31 = value_8 + value_9 + value_10
    value_11 = _scaled(product_4, integral_scale)
    total_32 = (
        3.0 * abs(value_8)
        + value_11
        + abs(value_9) * total_10
        + (abs(value_10) * total_22 + _scaled(quotient_6, total_19))
    )
    integral_6, integral_scale_6, integral_error_6 = _integrate(
        _block_spread_careful_integrand_6,
        wear_from,
        failure_level,
        (
            total_24,
            quotient_7,
            total_25,
            total_26,
            difference_11,
            total_29,
            total_30,
            total_31,
            wear_from,
            total_32,
            difference_2,
            beta,
            product_5,
            product_6,
        ),
        (total_24, total_25),
    )
    total_40 = integral_scale_6 + difference_6
    maximum_10 = np.maximum(
        np.maximum(maximum_5, _size(product_39, integral_scale_4)), _size(integral_6, total_40)
    )
    test_4 = minimum != minimum
    test_5 = minimum < period
    choice_8 = _where(test_5, period, 0.0)
    integral_7, integral_scale_7, integral_error_7 = _integrate(
        _block_spread_careful_integrand_1, 0.0, choice_8, (alpha, product, log), ()
    )
    product_61 = downtime_cost * integral_7
    size_7 = _size(-product_61, integral_scale_7)
    integral_8, integral_scale_8, integral_error_8 = _integrate(
        _block_spread_careful_integrand_2,
        _where(test_5, wear_from, 0.0),
        _where(test_5, failure_level, 0.0),
        (wear_from, difference_2, beta, product_5, product_6),
        (),
    )
    quotient_14 = wear_cost * integral_8 / product_11
    total_41 = integral_scale_8 + difference_6
    size_8 = _size(-quotient_14, total_41)
    maximum_11 = np.maximum(np.maximum(np.maximum(maximum_3, size_7), size_2), size_8)
    scale_6 = _common_scale(maximum_11)
    weight_14 = _shifted(0.0, scale_6)
    product_62 = cf * weight_14
    product_63 = cp * weight_14
    product_64 = product_18 * weight_14
    weight_15 = _shifted(integral_scale_7, scale_6)
    product_65 = product_61 * weight_15
    product_66 = difference * _shifted(log_share_2, scale_6)
    difference_14 = product_62 - product_63 + product_64 - product_65 - product_66
    weight_16 = _shifted(total_41, scale_6)
    product_67 = quotient_14 * weight_16
    difference_15 = difference_14 - product_67
    product_68 = difference_15 * difference_15
    total_42 = scale_6 + scale_6
    log_share_6 = _log_share(gamma_log_odds_4)
    total_43 = total_42 + log_share_6
    maximum_12 = np.maximum(np.maximum(np.maximum(maximum_2, size_7), size_2), size_8)
    scale_7 = _common_scale(maximum_12)
    weight_17 = _shifted(0.0, scale_7)
    product_69 = cf * weight_17
    product_70 = cp * weight_17
    weight_18 = _shifted(integral_scale_7, scale_7)
    product_71 = product_61 * weight_18
    product_72 = difference * _shifted(log_share_2, scale_7)
    weight_19 = _shifted(total_41, scale_7)
    product_73 = quotient_14 * weight_19
    difference_16 = product_69 - product_70 - product_71 - product_72 - product_73
    product_74 = difference_16 * difference_16
    total_44 = scale_7 + scale_7
    log_share_7 = _log_share(gamma_log_odds_2)
    total_45 = total_44 + log_share_7
    maximum_13 = np.maximum(_size(product_68, total_43), _size(-product_74, total_45))
    integral_9, integral_scale_9, integral_error_9 = _integrate(
        _block_spread_careful_integrand_3, 0.0, choice_8, (alpha, product, log), ()
    )
    product_75 = downtime_cost * integral_9
    maximum_14 = np.maximum(np.maximum(maximum_2, _size(-product_75, integral_scale_9)), size_2)
    maximum_15 = np.maximum(maximum_14, size_8)
    product_76 = integral_error_9 * downtime_cost
    total_46 = 7.0 + (drift_4 + _capped(abs(total_41), total_41))
    quotient_15 = integral_error_8 * wear_cost / product_11
    integral_10, integral_scale_10, integral_error_10 = _integrate(
        _block_spread_careful_integrand_7,
        _where(test_5, minimum, 0.0),
        choice_8,
        (
            cf,
            maximum_15,
            downtime_cost,
            period,
            cp,
            product_75,
            integral_scale_9,
            difference,
            log_share_2,
            quotient_14,
            total_41,
            alpha,
            product,
            log,
            product_76,
            total_10,
            total_46,
            quotient_15,
        ),
        (),
    )
    product_86 = product_27 * integral_10
    maximum_16 = np.maximum(maximum_13, _size(-product_86, integral_scale_10))
    scale_9 = _common_scale(maximum_16)
    weight_23 = _shifted(total_43, scale_9)
    product_87 = product_68 * weight_23
    weight_24 = _shifted(total_45, scale_9)
    product_88 = product_74 * weight_24
    weight_25 = _shifted(integral_scale_10, scale_9)
    product_89 = product_86 * weight_25
    choice_9 = _where(test_4, minimum, _where(test_5, product_87 - product_88 - product_89, 0.0))
    choice_10 = _where(test_4, 0.0, _where(test_5, scale_9, 0.0))
    scale_10 = _common_scale(np.maximum(maximum_10, _size(choice_9, choice_10)))
    weight_26 = _shifted(total_7, scale_10)
    product_90 = product_16 * weight_26
    weight_27 = _shifted(total_9, scale_10)
    product_91 = product_25 * weight_27
    weight_28 = _shifted(integral_scale_4, scale_10)
    product_92 = product_39 * weight_28
    weight_29 = _shifted(total_40, scale_10)
    product_93 = integral_6 * weight_29
    weight_30 = _shifted(choice_10, scale_10)
    product_94 = choice_9 * weight_30
    total_51 = product_90 + product_91 + product_92 + product_93 + product_94
    sqrt_3 = np.sqrt(total_51)
    quotient_16 = sqrt_3 / period
    product_95 = 0.5 * scale_10
    drift_7 = _capped(_share_error(log_share_3, gamma_log_odds_3, product_5, 6.0), log_share_3)
    total_52 = (
        _capped(abs(total_6), total_6) + _where(test, drift_7, 0.0) + _capped(abs(total_7), total_7)
    )
    total_53 = 3.0 * abs(product_13) + product_4 * weight + abs(product_14) * total_10
    total_54 = total_53 + (abs(product_15) * total_12 + quotient_2 * weight_2)
    size_9 = abs(total_5)
    total_55 = total_54 * size_9 + total_54 * (size_9 + 1.1102230246251565e-16 * total_54)
    total_56 = product_90 * (6.0 + total_52) + total_55 * choice_2 * weight_26
    if_close = _if_close(3.0 * quotient_4, period - quotient_4)
    total_57 = 9.0 + _relative(if_close * alpha, product_26)
    share_error = _share_error(log_share_4, gamma_log_odds_4, product_26, total_57)
    total_58 = _capped(abs(total_8), total_8) + _capped(share_error, log_share_4)
    product_96 = product_91 * (5.0 + (total_58 + _capped(abs(total_9), total_9)))
    total_59 = 3.0 * minimum + if_close
    product_97 = total_59 * downtime_cost
    total_60 = 2.0 * product_19 + 2.0 * product_20 + (4.0 * abs(product_21) + product_97 * weight_3)
    total_61 = (
        total_60 + (3.0 * abs(product_22) + product_4 * weight_4) + abs(product_23) * total_10
    )
    total_62 = total_61 + (abs(product_24) * total_12 + quotient_2 * weight_5)
    size_10 = abs(difference_8)
    total_63 = total_62 * size_10 + total_62 * (size_10 + 1.1102230246251565e-16 * total_62)
    product_98 = abs(product_92) * (3.0 + _limit_error(0.0, 0.0, minimum, total_59))
    total_64 = (
        total_56
        + (product_96 + total_63 * weight_27)
        + (product_98 + integral_error_4 * product_27 * weight_28)
    )
    product_99 = abs(product_93) * (2.0 + (drift_4 + _capped(abs(total_40), total_40)))
    share_error_2 = _share_error(log_share_6, gamma_log_odds_4, product_26, total_57)
    total_65 = _capped(abs(total_42), total_42) + _capped(share_error_2, log_share_6)
    product_100 = product_87 * (5.0 + (total_65 + _capped(abs(total_43), total_43)))
    total_66 = (
        2.0 * product_62 + 2.0 * product_63 + (4.0 * abs(product_64) + product_97 * weight_14)
    )
    product_101 = integral_error_7 * downtime_cost
    total_67 = (
        total_66 + (3.0 * abs(product_65) + product_101 * weight_15) + abs(product_66) * total_10
    )
    total_68 = total_67 + (abs(product_67) * total_46 + quotient_15 * weight_16)
    size_11 = abs(difference_15)
    total_69 = total_68 * size_11 + total_68 * (size_11 + 1.1102230246251565e-16 * total_68)
    drift_8 = _capped(_share_error(log_share_7, gamma_log_odds_2, product_5, 6.0), log_share_7)
    total_70 = _capped(abs(total_44), total_44) + drift_8 + _capped(abs(total_45), total_45)
    total_71 = (
        2.0 * product_69 + 2.0 * product_70 + (3.0 * abs(product_71) + product_101 * weight_18)
    )
    total_72 = (
        total_71
        + abs(product_72) * total_10
        + (abs(product_73) * total_46 + quotient_15 * weight_19)
    )
    size_12 = abs(difference_16)
    total_73 = total_72 * size_12 + total_72 * (size_12 + 1.1102230246251565e-16 * total_72)
    total_74 = (
        product_100 + total_69 * weight_23 + (product_88 * (5.0 + total_70) + total_73 * weight_24)
    )
    product_102 = abs(product_89) * (3.0 + _limit_error(minimum, total_59, period, 0.0))
    total_75 = total_74 + (product_102 + integral_error_10 * product_27 * weight_25)
    product_103 = _where(test_4, 0.0, _where(test_5, total_75, 0.0)) * weight_30
    total_76 = (
        total_64
        + (product_99 + integral_error_6 * weight_29)
        + (3.0 * abs(product_94) + product_103)
    )
    quotient_17 = _root_error(total_76, sqrt_3) / period
    value_12 = _if_certain(_scaled(quotient_16, product_95), quotient_16, quotient_17)
    # The rest bounds the error.
    total_77 = (
        cp
        + (3.0 * abs(value) + value_11)
        + abs(value_2) * total_10
        + (abs(value_3) * total_12 + _scaled(quotient_2, total_4))
    )
    result = _checked(quotient_3, 2.0 * abs(quotient_3) + total_77 / period)
    result_2 = _checked(value_12, 3.5 * value_12 + _scaled(quotient_17, product_95))
    return (result, result, result_2)


def _block_spread_careful_integrand_7(
    anchor: _Real,
    offset: _Real,
    cf: _Real,
    maximum_15: _Real,
    downtime_cost: _Real,
    period: _Real,
    cp: _Real,
    product_75: _Real,
    integral_scale_9: _Real,
    difference: _Real,
    log_share_2: _Real,
    quotient_14: _Real,
    total_41: _Real,
    alpha: _Real,
    product: _Real,
    log: _Real,
    product_76: _Real,
    total_10: _Real,
    total_46: _Real,
    quotient_15: _Real,
) -> tuple:
    difference_17 = anchor - period
    product_77 = downtime_cost * (difference_17 + offset)
    scale_8 = _common_scale(np.maximum(maximum_15, _size(-product_77, 0.0)))
    weight_20 = _shifted(0.0, scale_8)
    product_78 = cf * weight_20
    product_79 = cp * weight_20
    weight_21 = _shifted(integral_scale_9, scale_8)
    product_80 = product_75 * weight_21
    product_81 = difference * _shifted(log_share_2, scale_8)
    weight_22 = _shifted(total_41, scale_8)
    product_82 = quotient_14 * weight_22
    difference_18 = product_78 - product_79 - product_80 - product_81 - product_82
    product_83 = product_77 * weight_20
    difference_19 = difference_18 - product_83
    u = anchor + offset
    product_2 = alpha * u
    gamma_log_odds = _gamma_log_odds(product_2, product, log)
    log_share_8 = _log_share(gamma_log_odds)
    total_47 = scale_8 + log_share_8
    # The rest bounds the error.
    drift_6 = _capped(_share_error(log_share_8, gamma_log_odds, product_2, 8.0), log_share_8)
    product_84 = abs(difference_19) * (1.0 + (drift_6 + _capped(abs(total_47), total_47)))
    total_48 = (
        2.0 * product_78 + 2.0 * product_79 + (3.0 * abs(product_80) + product_76 * weight_21)
    )
    total_49 = (
        total_48
        + abs(product_81) * total_10
        + (abs(product_82) * total_46 + quotient_15 * weight_22)
    )
    product_85 = _where(difference_17 == 0.0, 0.0, abs(difference_17)) * downtime_cost
    total_50 = product_84 + (total_49 + (5.0 * abs(product_83) + product_85 * weight_20))
    return (difference_19, total_47, total_50)


def _block_spread_careful_integrand_6(
    anchor: _Real,
    offset: _Real,
    total_24: _Real,
    quotient_7: _Real,
    total_25: _Real,
    total_26: _Real,
    difference_11: _Real,
    total_29: _Real,
    total_30: _Real,
    total_31: _Real,
    wear_from: _Real,
    total_32: _Real,
    difference_2: _Real,
    beta: _Real,
    product_5: _Real,
    product_6: _Real,
) -> tuple:
    difference_12 = anchor - total_24
    total_33 = difference_12 + offset
    difference_13 = anchor - total_25
    product_53 = quotient_7 * (difference_13 + offset)
    choice_3 = _where(difference_13 == 0.0, 0.0, total_26 + abs(difference_13))
    product_54 = choice_3 * quotient_7
    z = anchor + offset
    product_55 = quotient_7 * z
    total_34 = difference_11 + product_55
    total_35 = total_29 + 8.0 * product_55
    test_2 = 7.0 * abs(product_53) + product_54 < abs(total_34) + total_35
    choice_4 = _where(test_2, product_53, total_34)
    product_56 = total_33 * choice_4
    choice_5 = _where(difference_12 == 0.0, 0.0, total_30 + abs(difference_12))
    product_57 = _where(test_2, product_54, total_35) * (
        abs(total_33) + 1.1102230246251565e-16 * choice_5
    )
    total_36 = choice_5 * abs(choice_4) + product_57
    difference_3 = anchor - wear_from
    total = difference_3 + offset
    product_58 = quotient_7 * (total * total)
    total_37 = total_31 + product_58
    choice = _where(difference_3 == 0.0, 0.0, abs(difference_3))
    size = abs(total)
    total_3 = choice * size + choice * (size + 1.1102230246251565e-16 * choice)
    total_38 = total_32 + (11.0 * product_58 + total_3 * quotient_7)
    test_3 = 10.0 * abs(product_56) + total_36 < abs(total_37) + total_38
    choice_6 = _where(test_3, product_56, total_37)
    product_59 = choice_6 * choice_6
    log_z = np.log(z)
    product_8 = _times(difference_2, log_z)
    product_9 = beta * z
    difference_4 = product_8 - product_9
    # The rest bounds the error.
    total_2 = 3.0 * product_9 + (3.0 * abs(product_8) + (product_5 * abs(log_z) + product_6))
    product_60 = product_59 * (21.0 + _capped(abs(difference_4) + total_2, difference_4))
    choice_7 = _where(test_3, total_36, total_38)
    size_6 = abs(choice_6)
    total_39 = choice_7 * size_6 + choice_7 * (size_6 + 1.1102230246251565e-16 * choice_7)
    return (product_59, difference_4, product_60 + total_39)


def _block_spread_careful_integrand_5(
    anchor: _Real,
    offset: _Real,
    wear_from: _Real,
    difference_2: _Real,
    beta: _Real,
    product_5: _Real,
    product_6: _Real,
) -> tuple:
    difference_3 = anchor - wear_from
    total = difference_3 + offset
    product_7 = total * total
    z_2 = anchor + offset
    log_z_2 = np.log(z_2)
    product_40 = _times(difference_2, log_z_2)
    product_41 = beta * z_2
    difference_10 = product_40 - product_41
    # The rest bounds the error.
    total_18 = 3.0 * abs(product_40) + (product_5 * abs(log_z_2) + product_6)
    drift_5 = _capped(abs(difference_10) + (3.0 * product_41 + total_18), difference_10)
    choice = _where(difference_3 == 0.0, 0.0, abs(difference_3))
    size = abs(total)
    total_3 = choice * size + choice * (size + 1.1102230246251565e-16 * choice)
    return (product_7, difference_10, product_7 * (5.0 + drift_5) + total_3)


def _block_spread_careful_integrand_4(
    anchor: _Real,
    offset: _Real,
    cf: _Real,
    maximum_7: _Real,
    downtime_cost: _Real,
    period: _Real,
    cp: _Real,
    product_29: _Real,
    integral_scale_3: _Real,
    difference: _Real,
    log_share_2: _Real,
    quotient: _Real,
    total_4: _Real,
    alpha: _Real,
    product: _Real,
    log: _Real,
    product_30: _Real,
    total_10: _Real,
    total_12: _Real,
    quotient_2: _Real,
) -> tuple:
    u = anchor + offset
    product_31 = downtime_cost * (period - u)
    scale_3 = _common_scale(np.maximum(maximum_7, _size(product_31, 0.0)))
    weight_6 = _shifted(0.0, scale_3)
    product_32 = cf * weight_6
    product_33 = cp * weight_6
    weight_7 = _shifted(integral_scale_3, scale_3)
    product_34 = product_29 * weight_7
    product_35 = difference * _shifted(log_share_2, scale_3)
    weight_8 = _shifted(total_4, scale_3)
    product_36 = quotient * weight_8
    difference_9 = product_32 - product_33 - product_34 - product_35 - product_36
    product_37 = product_31 * weight_6
    total_13 = difference_9 + product_37
    product_2 = alpha * u
    gamma_log_odds = _gamma_log_odds(product_2, product, log)
    log_share = _log_share(-gamma_log_odds)
    total_14 = scale_3 + log_share
    # The rest bounds the error.
    drift = _capped(_share_error(log_share, gamma_log_odds, product_2, 8.0), log_share)
    product_38 = abs(total_13) * (1.0 + (drift + _capped(abs(total_14), total_14)))
    total_15 = 2.0 * product_32 + 2.0 * product_33 + (3.0 * abs(product_34) + product_30 * weight_7)
    total_16 = (
        total_15 + abs(product_35) * total_10 + (abs(product_36) * total_12 + quotient_2 * weight_8)
    )
    total_17 = total_16 + (4.0 * abs(product_37) + 2.0 * u * downtime_cost * weight_6)
    return (total_13, total_14, product_38 + total_17)


def _block_spread_careful_integrand_3(
    anchor: _Real, offset: _Real, alpha: _Real, product: _Real, log: _Real
) -> tuple:
    u_2 = anchor + offset
    product_28 = alpha * u_2
    gamma_log_odds_5 = _gamma_log_odds(product_28, product, log)
    log_share_5 = _log_share(-gamma_log_odds_5)
    # The rest bounds the error.
    drift_2 = _capped(_share_error(log_share_5, gamma_log_odds_5, product_28, 8.0), log_share_5)
    return (1.0, log_share_5, drift_2)


def _block_spread_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    wear_from: _Real,
    difference_2: _Real,
    beta: _Real,
    product_5: _Real,
    product_6: _Real,
) -> tuple:
    difference_3 = anchor - wear_from
    total = difference_3 + offset
    product_7 = total * total
    z = anchor + offset
    log_z = np.log(z)
    product_8 = _times(difference_2, log_z)
    product_9 = beta * z
    difference_4 = product_8 - product_9
    # The rest bounds the error.
    total_2 = 3.0 * product_9 + (3.0 * abs(product_8) + (product_5 * abs(log_z) + product_6))
    product_10 = product_7 * (5.0 + _capped(abs(difference_4) + total_2, difference_4))
    choice = _where(difference_3 == 0.0, 0.0, abs(difference_3))
    size = abs(total)
    total_3 = choice * size + choice * (size + 1.1102230246251565e-16 * choice)
    return (product_7, difference_4, product_10 + total_3)


def _block_spread_careful_integrand_1(
    anchor: _Real, offset: _Real, alpha: _Real, product: _Real, log: _Real
) -> tuple:
    u = anchor + offset
    product_2 = alpha * u
    gamma_log_odds = _gamma_log_odds(product_2, product, log)
    log_share = _log_share(-gamma_log_odds)
    # The rest bounds the error.
    drift = _capped(_share_error(log_share, gamma_log_odds, product_2, 8.0), log_share)
    return (1.0, log_share, drift)


def stage_ending(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    cp: ArrayLike,
    cf: ArrayLike,
    wear_cost: ArrayLike,
    wear_from: ArrayLike,
    downtime_cost: ArrayLike,
    period: ArrayLike,
    threshold: ArrayLike,
    level: ArrayLike,
) -> tuple[_Real, _Real, _Real]:
    """ending.

    Source: Cheikh, Boudi, Rabi and Mokhliss, \"Evaluating Economic Performance and Robustness
    of Maintenance Strategies for Degrading Systems\", doi 10.18280/jesa.570407, (5)-(21).

    stage_ending = uppergamma(alpha*period, beta*(-level + threshold))/gamma(alpha*period)

    stage_ending = beta**(alpha*period)*wear_cost*Integral(z**(alpha*period - 1)*(level -
    wear_from + z)**2*exp(-beta*z), (z, -level + Max(threshold, wear_from), failure_level -
    level))/((failure_level - wear_from)**2*gamma(alpha*period)) +
    downtime_cost*Integral(uppergamma(alpha*u, beta*(failure_level - level))/gamma(alpha*u),
    (u, 0, period)) + (cf - cp)*uppergamma(alpha*period, beta*(failure_level -
    level))/gamma(alpha*period)

    stage_ending = beta**(alpha*period)*wear_cost**2*Integral(z**(alpha*period - 1)*(level -
    wear_from + z)**4*exp(-beta*z), (z, -level + Max(threshold, wear_from), failure_level -
    level))/((failure_level - wear_from)**4*gamma(alpha*period)) +
    2*downtime_cost*Integral((cf - cp + downtime_cost*(period - u))*uppergamma(alpha*u,
    beta*(failure_level - level))/gamma(alpha*u), (u, 0, period)) + (cf -
    cp)**2*uppergamma(alpha*period, beta*(failure_level - level))/gamma(alpha*period)

    Operations: 29 additions, 32 multiplications, 35 function calls, 4 integrals.
    """
    return _run(
        [_stage_ending_careful],
        [
            alpha,
            beta,
            failure_level,
            cp,
            cf,
            wear_cost,
            wear_from,
            downtime_cost,
            period,
            threshold,
            level,
        ],
        outputs=3,
    )


def _stage_ending_careful(
    alpha: _Real,
    beta: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    wear_cost: _Real,
    wear_from: _Real,
    downtime_cost: _Real,
    period: _Real,
    threshold: _Real,
    level: _Real,
) -> tuple:
    product = alpha * period
    product_2 = beta * (threshold - level)
    gamma_log_odds = _gamma_log_odds(product, product_2, np.log(product_2))
    log_share = _log_share(-gamma_log_odds)
    exp = np.exp(log_share)
    difference = failure_level - level
    product_3 = beta * difference
    log = np.log(product_3)
    integral, integral_scale, integral_error = _integrate(
        _stage_ending_careful_integrand_1, 0.0, period, (alpha, product_3, log), ()
    )
    product_5 = downtime_cost * integral
    product_6 = integral_error * downtime_cost
    value = _if_certain(_scaled(product_5, integral_scale), product_5, product_6)
    difference_2 = cf - cp
    gamma_log_odds_3 = _gamma_log_odds(product, product_3, log)
    log_share_3 = _log_share(-gamma_log_odds_3)
    value_2 = _scaled(difference_2, log_share_3)
    difference_3 = product - 1.0
    difference_4 = wear_from - level
    product_7 = 2.0 * (abs(difference_3) + 1.1102230246251565e-16 * product)
    size = abs(difference_4)
    difference_7 = np.maximum(threshold, wear_from) - level
    integral_2, integral_scale_2, integral_error_2 = _integrate(
        _stage_ending_careful_integrand_2,
        difference_7,
        difference,
        (difference_3, difference_4, beta, product, product_7, size),
        (difference_4,),
    )
    difference_8 = failure_level - wear_from
    product_12 = difference_8 * difference_8
    quotient = wear_cost * integral_2 / product_12
    product_13 = _times(product, np.log(beta))
    log_gamma = special.gammaln(product)
    difference_9 = product_13 - log_gamma
    total_4 = integral_scale_2 + difference_9
    quotient_2 = integral_error_2 * wear_cost / product_12
    value_3 = _if_certain(_scaled(quotient, total_4), quotient, quotient_2)
    total_5 = value + value_2 + value_3
    value_4 = _scaled(difference_2 * difference_2, log_share_3)
    product_14 = 2.0 * downtime_cost
    total_6 = cf + cp
    integral_3, integral_scale_3, integral_error_3 = _integrate(
        _stage_ending_careful_integrand_3,
        0.0,
        period,
        (difference_2, downtime_cost, period, alpha, product_3, log, total_6),
        (),
    )
    product_17 = product_14 * integral_3
    product_18 = integral_error_3 * product_14
    value_5 = _if_certain(_scaled(product_17, integral_scale_3), product_17, product_18)
    product_19 = wear_cost * wear_cost
    integral_4, integral_scale_4, integral_error_4 = _integrate(
        _stage_ending_careful_integrand_4,
        difference_7,
        difference,
        (difference_3, difference_4, beta, product, product_7, size),
        (difference_4,),
    )
    product_22 = product_12 * product_12
    quotient_3 = product_19 * integral_4 / product_22
    total_9 = integral_scale_4 + difference_9
    quotient_4 = integral_error_4 * product_19 / product_22
    value_6 = _if_certain(_scaled(quotient_3, total_9), quotient_3, quotient_4)
    total_10 = value_4 + value_5 + value_6
    # The rest bounds the error.
    drift_2 = _capped(_share_error(log_share, gamma_log_odds, product, 7.0), log_share)
    drift_3 = _capped(_share_error(log_share_3, gamma_log_odds_3, product, 7.0), log_share_3)
    total_11 = (
        3.0 * abs(value) + _scaled(product_6, integral_scale) + abs(value_2) * (3.0 + drift_3)
    )
    limit_error = _limit_error(difference_7, abs(difference_7), difference, abs(difference))
    size_3 = abs(log_gamma)
    total_12 = 2.0 * size_3 + (61.0 + (size_3 + 2.0 * product)) + 3.0 * abs(product_13)
    total_13 = limit_error + _capped(abs(difference_9) + total_12, difference_9)
    product_23 = abs(value_3) * (7.0 + (total_13 + _capped(abs(total_4), total_4)))
    total_14 = abs(total_5) + (total_11 + (product_23 + _scaled(quotient_2, total_4)))
    total_15 = value_4 * (5.0 + drift_3) + (
        3.0 * abs(value_5) + _scaled(product_18, integral_scale_3)
    )
    product_24 = abs(value_6) * (12.0 + (total_13 + _capped(abs(total_9), total_9)))
    total_16 = abs(total_10) + (total_15 + (product_24 + _scaled(quotient_4, total_9)))
    return (
        _checked(exp, exp * (1.0 + drift_2)),
        _checked(total_5, total_14),
        _checked(total_10, total_16),
    )


def _stage_ending_careful_integrand_4(
    anchor: _Real,
    offset: _Real,
    difference_3: _Real,
    difference_4: _Real,
    beta: _Real,
    product: _Real,
    product_7: _Real,
    size: _Real,
) -> tuple:
    z = anchor + offset
    difference_5 = anchor - difference_4
    total = difference_5 + offset
    product_8 = total * total
    product_20 = product_8 * product_8
    log_2 = np.log(abs(z))
    product_9 = _times(difference_3, log_2)
    product_10 = beta * z
    difference_6 = product_9 - product_10
    # The rest bounds the error.
    total_2 = 3.0 * abs(product_10) + (3.0 * abs(product_9) + (product * abs(log_2) + product_7))
    product_21 = product_20 * (11.0 + _capped(abs(difference_6) + total_2, difference_6))
    choice = _where(difference_5 == 0.0, 0.0, size + abs(difference_5))
    size_2 = abs(total)
    total_3 = choice * size_2 + choice * (size_2 + 1.1102230246251565e-16 * choice)
    total_8 = total_3 * product_8 + total_3 * (product_8 + 1.1102230246251565e-16 * total_3)
    return (_power_sign(z, difference_3) * product_20, difference_6, product_21 + total_8)


def _stage_ending_careful_integrand_3(
    anchor: _Real,
    offset: _Real,
    difference_2: _Real,
    downtime_cost: _Real,
    period: _Real,
    alpha: _Real,
    product_3: _Real,
    log: _Real,
    total_6: _Real,
) -> tuple:
    difference_10 = anchor - period
    product_15 = downtime_cost * (difference_10 + offset)
    difference_11 = difference_2 - product_15
    u = anchor + offset
    product_4 = alpha * u
    gamma_log_odds_2 = _gamma_log_odds(product_4, product_3, log)
    log_share_2 = _log_share(-gamma_log_odds_2)
    # The rest bounds the error.
    drift = _capped(_share_error(log_share_2, gamma_log_odds_2, product_4, 9.0), log_share_2)
    product_16 = _where(difference_10 == 0.0, 0.0, abs(difference_10)) * downtime_cost
    total_7 = abs(difference_11) * (1.0 + drift) + (total_6 + (4.0 * abs(product_15) + product_16))
    return (difference_11, log_share_2, total_7)


def _stage_ending_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    difference_3: _Real,
    difference_4: _Real,
    beta: _Real,
    product: _Real,
    product_7: _Real,
    size: _Real,
) -> tuple:
    z = anchor + offset
    difference_5 = anchor - difference_4
    total = difference_5 + offset
    product_8 = total * total
    log_2 = np.log(abs(z))
    product_9 = _times(difference_3, log_2)
    product_10 = beta * z
    difference_6 = product_9 - product_10
    # The rest bounds the error.
    total_2 = 3.0 * abs(product_10) + (3.0 * abs(product_9) + (product * abs(log_2) + product_7))
    product_11 = product_8 * (5.0 + _capped(abs(difference_6) + total_2, difference_6))
    choice = _where(difference_5 == 0.0, 0.0, size + abs(difference_5))
    size_2 = abs(total)
    total_3 = choice * size_2 + choice * (size_2 + 1.1102230246251565e-16 * choice)
    return (_power_sign(z, difference_3) * product_8, difference_6, product_11 + total_3)


def _stage_ending_careful_integrand_1(
    anchor: _Real, offset: _Real, alpha: _Real, product_3: _Real, log: _Real
) -> tuple:
    u = anchor + offset
    product_4 = alpha * u
    gamma_log_odds_2 = _gamma_log_odds(product_4, product_3, log)
    log_share_2 = _log_share(-gamma_log_odds_2)
    # The rest bounds the error.
    drift = _capped(_share_error(log_share_2, gamma_log_odds_2, product_4, 9.0), log_share_2)
    return (1.0, log_share_2, drift)


def stage_density(alpha: ArrayLike, beta: ArrayLike, period: ArrayLike, gain: ArrayLike) -> _Real:
    """density.

    Source: Cheikh, Boudi, Rabi and Mokhliss, \"Evaluating Economic Performance and Robustness
    of Maintenance Strategies for Degrading Systems\", doi 10.18280/jesa.570407, (5)-(21).

    stage_density = beta**(alpha*period)*gain**(alpha*period -
    1)*exp(-beta*gain)/gamma(alpha*period)

    Operations: 4 additions, 2 multiplications, 6 function calls.
    """
    return _run(
        [_stage_density_careful],
        [alpha, beta, period, gain],
        exact=_in_decimals(_stage_density_exact),
    )


def _stage_density_careful(alpha: _Real, beta: _Real, period: _Real, gain: _Real) -> tuple:
    product = alpha * period
    product_2 = _times(product, np.log(beta))
    log_gamma = special.gammaln(product)
    product_3 = beta * gain
    log_gain = np.log(gain)
    product_4 = _times(product - 1.0, log_gain)
    total = product_2 - (log_gamma + product_3) + product_4
    exp = np.exp(total)
    # The rest bounds the error.
    size = abs(log_gamma)
    total_2 = 3.0 * size + (61.0 + (size + 2.0 * product)) + 2.0 * product_3
    total_3 = total_2 + 4.0 * abs(product_2) + (4.0 * abs(product_4) + product * abs(log_gain))
    result = _checked(exp, exp * (1.0 + _capped(abs(total) + total_3, total)))
    return (result,)


def _stage_density_exact(alpha: Decimal, beta: Decimal, period: Decimal, gain: Decimal) -> tuple:
    return (
        _decimal_power(beta, alpha * period)
        * _decimal_power(gain, _decimal_sum(Decimal(-1), alpha * period))
        * (-(beta * gain)).exp()
        / _decimal_gamma(alpha * period),
    )


def stage_interval(
    alpha: ArrayLike,
    beta: ArrayLike,
    failure_level: ArrayLike,
    reliability: ArrayLike,
    level: ArrayLike,
) -> _Real:
    """interval.

    Source: Cheikh, Boudi, Rabi and Mokhliss, \"Evaluating Economic Performance and Robustness
    of Maintenance Strategies for Degrading Systems\", doi 10.18280/jesa.570407, (5)-(21).

    stage_interval = Root(log(reliability*uppergamma(alpha*period, beta*(failure_level -
    level))/((1 - reliability)*lowergamma(alpha*period, beta*(failure_level - level)))),
    period, 0, oo, (beta*(failure_level - level) + 1)/alpha)

    Operations: 6 additions, 4 multiplications, 6 function calls, 1 root.
    """
    return _run([_stage_interval_careful], [alpha, beta, failure_level, reliability, level])


def _stage_interval_careful(
    alpha: _Real, beta: _Real, failure_level: _Real, reliability: _Real, level: _Real
) -> tuple:
    log = np.log(reliability / (1.0 - reliability))
    product = beta * (failure_level - level)
    log_2 = np.log(product)
    size = abs(log)
    root, root_error = _find_root(
        _stage_interval_careful_equation_1,
        0.0,
        np.inf,
        (1.0 + product) / alpha,
        (log, alpha, product, log_2, size),
    )
    return (_checked(root, root * (1.0 + root_error)),)


def _stage_interval_careful_equation_1(
    anchor: _Real,
    offset: _Real,
    log: _Real,
    alpha: _Real,
    product: _Real,
    log_2: _Real,
    size: _Real,
) -> tuple:
    period = anchor + offset
    product_2 = alpha * period
    gamma_log_odds = _gamma_log_odds(product_2, product, log_2)
    log_share = _log_share(-gamma_log_odds)
    log_share_2 = _log_share(gamma_log_odds)
    difference = log_share - log_share_2
    total = log + difference
    # The rest bounds the error.
    total_2 = _share_error(log_share_2, gamma_log_odds, product_2, 7.0) + _share_error(
        log_share, gamma_log_odds, product_2, 7.0
    )
    return (total, np.nan, abs(total) + (2.0 + (size + (abs(difference) + total_2))))
