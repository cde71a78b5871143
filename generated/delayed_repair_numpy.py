# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E501, E741, E743
"""Kernels of the delayed_repair family."""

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
    "never_replaced_cost_rate",
    "minimal_by_age_cost_rate",
    "minimal_by_count_cost_rate",
    "minimal_by_both_cost_rate",
    "undelayed_by_age_cost_rate",
    "undelayed_by_count_cost_rate",
    "undelayed_by_both_cost_rate",
    "count_delay_by_age_cost_rate",
    "count_delay_by_count_cost_rate",
    "count_delay_by_both_cost_rate",
    "time_delay_by_age_cost_rate",
    "time_delay_by_count_cost_rate",
    "time_delay_by_both_cost_rate",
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


_expm1 = np.expm1


@_inline
def _exp_gap(x: _Real) -> _Real:
    gap = _expm1(-abs(x))
    return _where(x > 0, -gap, gap)


_log = np.log
_log1p = np.log1p


@_inline
def _log_ratio(x: _Real, centre: _Real, log_x: _Real) -> _Real:
    """log(x / centre), to full precision near the centre."""
    excess = (x - centre) / centre
    return _where((excess > -0.9) & (excess < 1e9), _log1p(excess), log_x - _log(centre))


_maximum = np.maximum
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


_floor = np.floor
_minimum = np.minimum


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


@_inline
def _inside(anchor: _Real, offset: _Real) -> _Real:
    """anchor + offset, but clear of the anchor by more than rounding."""
    least = 3e-14 * abs(anchor)
    return anchor + _where(offset < 0, _minimum(offset, -least), _maximum(offset, least))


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


def _sample(
    function: Callable, anchor: _Real, offset: _Real, given: list[_Real], shape: tuple
) -> list[np.ndarray]:
    """The three results of a loop's function, each in full."""
    results = function(anchor, offset, *given)
    return [r if np.shape(r) == shape else np.full(shape, r) for r in results]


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


def _moderate(exponent: _Real) -> _Real:
    """A bound on the size of an exponent, or NaN if products of such powers could overflow."""
    bound = max(exponent.max(), -exponent.min()) if np.ndim(exponent) else abs(exponent)
    return bound if bound < 230 else np.where(abs(exponent) < 230, abs(exponent), np.nan)


def _moderate_size(size: _Real) -> _Real:
    bound = size.max() if np.ndim(size) else size
    return bound if bound < 230 else np.where(size < 230, size, np.nan)


@_inline
def _off_pole(a: _Real, fractions: _Real) -> _Real:
    return _where((a <= 0) & (a == _floor(a)) & (fractions > 0), np.nan, a)


@_inline
def _pole_slope(a: _Real) -> _Real:
    """How much the nearest pole adds to the slope of log|gamma(a)|."""
    distance = abs(a - _floor(a + 0.5))
    return _where((a < 0) & (distance > 0), 1 / distance, 0.0)


def _power_sign(x: _Real, p: _Real) -> _Real:
    if not np.count_nonzero(x < 0):
        return np.float64(1)
    return np.where(x < 0, np.where(p == np.floor(p), 1 - 2 * np.mod(p, 2), np.nan), 1.0)


_SHORT = 256  # a sum of so few terms is added as it stands


def _recur(ratio: Callable, low: _Real, high: _Real, given: tuple) -> tuple[_Real, _Real]:
    """A sum over its first term, and the error, from the ratios of terms. NaN if it is long."""
    shape, (first, last), columns = _flatten((low, high), given)
    steps = np.floor(last - first + 1e-9)
    steps[~((steps >= 0) & (steps < 4 * _SHORT))] = np.nan
    most = int(np.fmax.reduce(steps, initial=0))
    first = first[:, None] if np.ndim(low) else np.float64(low)
    ragged = not (steps == most).all()
    total, size, term, drift = np.ones((4, len(steps), 1))
    width = 1 if len(steps) > 500 else max(_CHUNK // len(steps), 1)
    for start in range(0, most, width):
        offset = np.arange(start, min(start + width, most), dtype=float)
        factor, _, error = ratio(first, offset, *columns)
        if ragged:
            factor, error = (np.where(offset < steps[:, None], v, 0.0) for v in (factor, error))
        if width == 1:
            term = term * factor
            total += term
            size += abs(term)
        else:
            terms = term * np.cumprod(factor + np.zeros_like(offset), axis=-1)
            total += terms.sum(axis=1, keepdims=True)
            size += abs(terms).sum(axis=1, keepdims=True)
            term = terms[:, -1:]
        drift = np.maximum(drift, error.max(axis=-1, keepdims=True) if np.ndim(error) else error)
    error = (size * (drift + 1))[:, 0] * steps
    return total.reshape(shape)[()], error.reshape(shape)[()]


def _recur_all(ratio: Callable, low: _Real, high: _Real, given: tuple) -> tuple[_Real, _Real]:
    """`_recur` outside all loops, which the Numba backend runs for many points side by side."""
    return _recur(ratio, low, high, given)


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


_sqrt = np.sqrt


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


def _sum_drift(a: _Real, a_drift: _Real, b: _Real, b_drift: _Real) -> _Real:
    """The relative error of a + b, from those of its terms."""
    a, b = np.asarray(a), np.asarray(b)
    if (a.min() >= 0 and b.min() >= 0) or (a.max() <= 0 and b.max() <= 0):
        return np.maximum(a_drift, b_drift) + 1
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1


_HEAD = 1024  # the terms that are added before extrapolating
_LONG = 2**17  # beyond so many significant terms, the rest is extrapolated
_MOST_TERMS = 2**24
_SUM_FAILS = _NANS[4]


def _add_terms(term: Callable, given: list, first: np.ndarray, count: np.ndarray) -> np.ndarray:
    result = np.zeros((3, len(first)))
    shared, start = first.min() == first.max(), 0
    while (rows := np.flatnonzero(count > start)).size:
        offset = np.arange(start, min(start + _CHUNK // rows.size, count.max()), dtype=float)
        anchor = first[0] if shared else first[rows, None]
        wanted = offset < count[rows, None]
        digits, scale, error = _sample(term, anchor, offset, _rows(given, rows), wanted.shape)
        scale = np.where(wanted & ((digits != 0) | (error != 0)), scale, -np.inf)
        top = np.maximum(scale.max(axis=1), -1e300)
        size = np.exp(scale - top[:, None])
        values = np.where(wanted, digits * size, 0.0)
        errors = np.where(size > 0, error * size + 2 * abs(values), 0.0)
        part = (values.sum(axis=1), top, errors.sum(axis=1))
        result[:, rows] = np.broadcast_arrays(*_merge(result[:, rows], part))
        start += offset.size
    return result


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


def _weigh(term: Callable, given: list, first: np.ndarray, offset: np.ndarray) -> np.ndarray:
    """The size of the terms at each offset and the next, in logarithms."""
    both = np.hstack([offset, offset + 1])
    weights = _weight(*_sample(term, first[:, None], both, given, both.shape)) + np.zeros_like(both)
    return np.maximum(*np.hsplit(weights, 2))


def _remainder(
    term: Callable,
    given: list,
    first: np.ndarray,
    head: np.ndarray,
    count: np.ndarray,
    reach: np.ndarray,
) -> np.ndarray:
    """The terms from `head` on: by Euler's averaging if they alternate, else as an integral."""
    result = np.zeros((3, len(first)))
    result[0] = _SUM_FAILS
    ends = np.where(count < np.inf, count, reach)
    totals, kinds = [], []
    for at in (head, ends):
        offset = at[:, None] + np.arange(-2.0, 8)
        digits, scale, error = _sample(term, first[:, None], offset, given, offset.shape)
        top = np.maximum(scale.max(axis=1), -1e300)
        terms, errors = (v * np.exp(scale - top[:, None]) for v in (digits, error))
        turns = np.sign(terms[:, 1:]) * np.sign(terms[:, :-1])
        kinds.append((turns < 0).all(axis=1))
        averaged, earlier = terms[:, 2:] @ _EULER, terms[:, 1:-1] @ _EULER - terms[:, 1]
        doubt = abs(averaged - earlier) / _UNIT + errors.sum(axis=1)
        corrected, bound = _midpoint_correction(*terms[:, :4].T)
        choice = np.where(kinds[0], [averaged, top, doubt], [corrected, top, bound + errors[:, 2]])
        totals.append(choice * np.array([1 if at is head else -1, 1, 1])[:, None])
    far = _weigh(term, given, first, reach[:, None] * np.array([1 / 16, 1]))
    dying = (
        (far[:, 1] < far[:, 0] - np.where(kinds[0], 1e-3, _HARMONIC_FALL))
        | (far[:, 1] == -np.inf)
        | (count < np.inf)
    )
    totals[1][:, count == np.inf] = 0
    total = np.array(np.broadcast_arrays(*_merge(*totals)))
    result[:, kinds[0] & dying] = total[:, kinds[0] & dying]
    rows = np.flatnonzero(~kinds[0] & dying)
    if rows.size:
        low, high = ((first + at - 0.5)[rows, None] for at in (head, count))
        area = [
            np.ravel(part) for part in _integrate(term, low, high, tuple(_rows(given, rows)), ())
        ]
        result[:, rows] = np.broadcast_arrays(*_merge(total[:, rows], area))
        result[0, np.isnan(result[0])] = _SUM_FAILS
    return result


_PROBES = np.unique(np.floor(np.append(1.5 ** np.arange(14), 256 * 2.0 ** np.arange(37)))) - 1


def _window(
    term: Callable,
    given: list,
    first: np.ndarray,
    count: np.ndarray,
    least: np.ndarray,
    reach: np.ndarray,
) -> np.ndarray:
    """The offsets between which the terms matter: probe widely, then close in."""
    begin, end = np.zeros_like(count), count.copy()
    rows = np.arange(len(first))
    offset = np.minimum(_PROBES[reach[0] > _PROBES], count[:, None] - 2)
    offset[:, -1] = np.where(count < np.inf, count - 2, offset[:, -1])
    while True:
        weight = _weigh(term, _rows(given, rows), first[rows], offset)
        known = np.where(np.isnan(weight), -np.inf, weight)
        floor = known.max(axis=1, keepdims=True) - _NEGLIGIBLE
        matters = known + np.log1p(offset) > floor
        matters[:, 1:-1] |= _hides_peak(weight[:, :-2], weight[:, 1:-1], weight[:, 2:]) > floor
        # An undefined term counts, unless the terms before it have died out.
        matters[:, 0] |= np.isnan(weight[:, 0]) | ~matters.any(axis=1)
        matters |= np.isnan(weight) & (np.cumsum(matters[:, ::-1], axis=1)[:, ::-1] > 0)
        final, index = offset.shape[1] - 1, np.arange(rows.size)
        left, right = matters.argmax(axis=1), final - matters[:, ::-1].argmax(axis=1)
        after = np.minimum(right + 1, final)
        open_ended = (right == final) | np.isnan(weight[index, after])
        # However small, terms that fall no faster than 1/n add up to infinity.
        rising = (
            (known[:, -1] > known[:, -2] - 0.7) & (known[:, -2] > -np.inf) & (end[rows] == np.inf)
        )
        before = end[rows] - begin[rows]
        begin[rows] = np.where(left > 0, offset[index, left - 1], begin[rows])
        end[rows] = np.where(open_ended | rising, end[rows], offset[index, after] + 2)
        width = end[rows] - begin[rows]
        rows = rows[(width > _SHORT) & (width < 0.7 * before)]
        if not rows.size:
            return np.array([np.where(least > 0, 0.0, begin), np.maximum(end, least)])
        width = (end - begin - 2)[rows, None]
        offset = begin[rows, None] + np.floor(width * np.linspace(0, 1, 17))


def _summate(
    term: Callable,
    low: _Real,
    high: _Real,
    given: tuple,
    regular: _Real,
    smooth: _Real,
    reach: float,
) -> tuple:
    """The sum of `term` as (digits, scale, error).

    Beyond `regular` one formula gives the terms, and beyond `smooth` they have no sharp feature.
    """
    if np.all(high < low - 0.5):
        return (np.float64(0),) * 3
    shape, (first, last, regular, smooth), columns = _flatten((low, high, regular, smooth), given)
    count = np.maximum(np.floor(last - first + 1e-9) + 1, 0)
    result = np.zeros((3, len(first)))
    result[0, np.isnan(count)] = np.nan
    begin, end = np.zeros_like(count), np.nan_to_num(count, posinf=np.inf)
    rows = np.flatnonzero(count > _SHORT)
    if rows.size:
        least = np.minimum(np.ceil(regular - first) + 2 * (regular > first), count)[rows]
        limits = (first[rows], count[rows], least, np.full(rows.size, reach))
        begin[rows], end[rows] = _in_chunks(_window, 100, term, _rows(columns, rows), *limits)
        head = np.ceil(smooth - first)[rows] + _HEAD
        slow = end[rows] - begin[rows] > np.where(begin[rows] > 0, _MOST_TERMS, _LONG)
        slow &= head < np.minimum(end[rows], _MOST_TERMS)
        if slow.any():
            rows, head = rows[slow], head[slow]
            limits = (first[rows], head, count[rows], np.full(rows.size, reach))
            result[:, rows] = _in_chunks(_remainder, 100, term, _rows(columns, rows), *limits)
            begin[rows], end[rows] = 0, head
        result[0, ~(end - begin <= _MOST_TERMS)] = _SUM_FAILS
    rows = np.flatnonzero((end > begin) & ~np.isnan(result[0]))
    if rows.size:
        span = ((first + begin)[rows], (end - begin)[rows])
        added = _in_chunks(_add_terms, 32, term, _rows(columns, rows), *span)
        result[:, rows] = np.broadcast_arrays(*_merge(result[:, rows], added))
    return tuple(part.reshape(shape)[()] for part in result)


def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


# ------------------------------------------- Kernels --------------------------------------------


def never_replaced_cost_rate(
    shape: ArrayLike, scale: ArrayLike, alpha: ArrayLike, repair_cost: ArrayLike
) -> _Real:
    """cost_rate, for age = inf and failures = inf.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    never_replaced_cost_rate = Piecewise((oo, (alpha > 0) | (shape > 1)), (0, shape < 1),
    (repair_cost/scale, True))

    Operations: 1 multiplication, 2 function calls.
    """
    return _run(
        [_never_replaced_cost_rate_careful],
        [shape, scale, alpha, repair_cost],
        exact=_in_decimals(_never_replaced_cost_rate_exact),
    )


def _never_replaced_cost_rate_careful(
    shape: _Real, scale: _Real, alpha: _Real, repair_cost: _Real
) -> tuple:
    choice = _where(
        (0.0 < alpha) | (1.0 < shape), np.inf, _where(shape < 1.0, 0.0, repair_cost / scale)
    )
    return (_checked(choice, choice),)


def _never_replaced_cost_rate_exact(
    shape: Decimal, scale: Decimal, alpha: Decimal, repair_cost: Decimal
) -> tuple:
    return (
        Decimal("inf")
        if alpha > Decimal(0) or shape > Decimal(1)
        else Decimal(0)
        if shape < Decimal(1)
        else repair_cost / scale,
    )


def minimal_by_age_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for failures = inf and Eq(alpha, 0).

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    minimal_by_age_cost_rate = (repair_cost*(age/scale)**shape + replace_cost)/age

    Operations: 1 addition, 2 multiplications, 3 function calls.
    """
    return _run(
        [_minimal_by_age_cost_rate_careful],
        [shape, scale, repair_cost, replace_cost, age],
        exact=_in_decimals(_minimal_by_age_cost_rate_exact),
    )


def _minimal_by_age_cost_rate_careful(
    shape: _Real, scale: _Real, repair_cost: _Real, replace_cost: _Real, age: _Real
) -> tuple:
    product = _times(shape, np.log(age / scale))
    value = _scaled(repair_cost, product)
    quotient = (replace_cost + value) / age
    # The rest bounds the error.
    quotient_2 = value * (1.0 + _capped(2.0 * abs(product) + shape, product)) / age
    return (_checked(quotient, 2.0 * quotient + quotient_2),)


def _minimal_by_age_cost_rate_exact(
    shape: Decimal, scale: Decimal, repair_cost: Decimal, replace_cost: Decimal, age: Decimal
) -> tuple:
    return (_decimal_sum(replace_cost, repair_cost * _decimal_power(age / scale, shape)) / age,)


def minimal_by_count_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf and Eq(alpha, 0) | (failures <= delay_repairs + 1).

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    minimal_by_count_cost_rate = (repair_cost*(failures - 1) +
    replace_cost)*gamma(failures)/(scale*gamma(failures + 1/shape))

    Operations: 3 additions, 4 multiplications, 4 function calls.
    """
    return _run(
        [_minimal_by_count_cost_rate_careful],
        [shape, scale, repair_cost, replace_cost, failures],
        whole=[4],
        exact=_in_decimals(_minimal_by_count_cost_rate_exact),
    )


def _minimal_by_count_cost_rate_careful(
    shape: _Real, scale: _Real, repair_cost: _Real, replace_cost: _Real, failures: _Real
) -> tuple:
    product = repair_cost * (failures - 1.0)
    quotient = (replace_cost + product) / scale
    quotient_2 = 1.0 / shape
    log_gamma_ratio = _log_gamma_ratio(failures + quotient_2, failures, quotient_2)
    negated = -log_gamma_ratio
    quotient_3 = abs(product) / scale
    value = _if_certain(_scaled(quotient, negated), quotient, quotient_3)
    # The rest bounds the error.
    drift = _capped(6.0 * (30.0 + (abs(log_gamma_ratio) + quotient_2)), negated)
    result = _checked(value, abs(value) * (3.0 + drift) + _scaled(quotient_3, negated))
    return (result,)


def _minimal_by_count_cost_rate_exact(
    shape: Decimal, scale: Decimal, repair_cost: Decimal, replace_cost: Decimal, failures: Decimal
) -> tuple:
    return (
        _decimal_sum(replace_cost, repair_cost * _decimal_sum(Decimal(-1), failures))
        * _decimal_gamma(failures)
        / scale
        / _decimal_gamma(_decimal_sum(failures, 1 / shape)),
    )


def minimal_by_both_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for Eq(alpha, 0) | (failures <= delay_repairs + 1).

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    minimal_by_both_cost_rate = (repair_cost*((failures - 1)*lowergamma(failures,
    (age/scale)**shape)/gamma(failures) +
    exp(-(age/scale)**shape)*Sum(n*(age/scale)**(n*shape)/factorial(n), (n, 0, failures - 1)))
    + replace_cost)/(age*uppergamma(failures, (age/scale)**shape)/gamma(failures) +
    scale*lowergamma(failures + 1/shape, (age/scale)**shape)/gamma(failures))

    Operations: 10 additions, 12 multiplications, 17 function calls, 1 sum, 1 sum.
    """
    return _run(
        [_minimal_by_both_cost_rate_plain, _minimal_by_both_cost_rate_careful],
        [shape, scale, repair_cost, replace_cost, age, failures],
        whole=[5],
        exact=_in_decimals(_minimal_by_both_cost_rate_exact),
    )


def _minimal_by_both_cost_rate_plain(
    shape: _Real, scale: _Real, repair_cost: _Real, replace_cost: _Real, age: _Real, failures: _Real
) -> tuple:
    difference = failures - 1.0
    log = np.log(age / scale)
    product = shape * log
    exp = np.exp(product)
    gamma_log_odds = _gamma_log_odds(failures, exp, product)
    log_share = _log_share(gamma_log_odds)
    product_2 = difference * np.exp(log_share)
    product_3 = _times(shape, log)
    total = 2.0 + _capped(2.0 * abs(product_3) + shape, product_3)
    ratios, ratios_error = _recur_all(
        _minimal_by_both_cost_rate_plain_step_1, 1.0, difference, (product_3, total)
    )
    product_4 = exp * ratios * np.exp(-exp)
    product_5 = repair_cost * (product_2 + product_4)
    log_share_2 = _log_share(-gamma_log_odds)
    product_6 = age * np.exp(log_share_2)
    total_2 = failures + 1.0 / shape
    log_gamma = special.gammaln(total_2)
    log_gamma_failures = special.gammaln(failures)
    gamma_log_odds_2 = _gamma_log_odds(total_2, exp, product)
    log_share_3 = _log_share(gamma_log_odds_2)
    total_3 = log_gamma - log_gamma_failures + log_share_3
    product_7 = scale * np.exp(total_3)
    quotient = (replace_cost + product_5) / (product_6 + product_7)
    # The rest bounds the error.
    total_4 = 2.0 * _moderate(product) + _moderate_size(shape)
    total_5 = 5.0 + total_4
    total_6 = _moderate(log_share) + _share_error(log_share, gamma_log_odds, failures, total_5)
    total_7 = total_4 + ratios_error / abs(ratios) + _moderate_size(exp) * (1.0 + total_4)
    sum_drift = _sum_drift(product_2, 2.0 + total_6, product_4, 4.0 + total_7)
    total_8 = _moderate(log_share_2) + _share_error(log_share_2, gamma_log_odds, failures, total_5)
    total_9 = 2.0 * _moderate(total_3) + 3.0 * _moderate(log_gamma_failures)
    bound = _moderate(log_gamma)
    total_10 = total_9 + 3.0 * bound + 2.0 * (1.0 + (bound + 2.0 * _moderate_size(total_2)))
    share_error = _share_error(log_share_3, gamma_log_odds_2, total_2, 7.0 + total_4)
    sum_drift_2 = _sum_drift(
        product_6,
        2.0 + total_8,
        product_7,
        122.0 + (total_10 + _moderate(log_share_3) + share_error),
    )
    total_11 = _sum_drift(replace_cost, 0.0, product_5, 1.0 + sum_drift) + sum_drift_2
    return (_within(quotient, 1.0 + total_11),)


def _minimal_by_both_cost_rate_plain_step_1(
    anchor: _Real, offset: _Real, product_3: _Real, total: _Real
) -> tuple:
    n = anchor + offset
    return (_scaled(1.0 / n, product_3), 0.0, total)


def _minimal_by_both_cost_rate_careful(
    shape: _Real, scale: _Real, repair_cost: _Real, replace_cost: _Real, age: _Real, failures: _Real
) -> tuple:
    difference = failures - 1.0
    log = np.log(age / scale)
    product = _times(shape, log)
    exp = np.exp(product)
    gamma_log_odds = _gamma_log_odds(failures, exp, product)
    log_share = _log_share(gamma_log_odds)
    size = abs(product)
    drift = _capped(2.0 * size + shape, product)
    total = 2.0 + drift
    ratios, ratios_error = _recur(
        _minimal_by_both_cost_rate_careful_ratio_1, 1.0, difference, (product, total)
    )
    size_2 = abs(ratios)
    test = (size + size_2 < np.inf) & (size_2 * drift + ratios_error < 100000.0 * size_2)
    series, series_scale, series_error = _summate(
        _minimal_by_both_cost_rate_careful_term_1,
        0.0,
        _where(test, -np.inf, difference),
        (shape, log),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice = _where(test, ratios, series)
    difference_3 = _where(test, product, series_scale) - exp
    maximum = np.maximum(_size(difference, log_share), _size(choice, difference_3))
    scale_2 = _common_scale(maximum)
    product_4 = difference * _shifted(log_share, scale_2)
    weight = _shifted(difference_3, scale_2)
    product_5 = choice * weight
    product_6 = repair_cost * (product_4 + product_5)
    maximum_2 = np.maximum(_size(replace_cost, 0.0), _size(product_6, scale_2))
    scale_3 = _common_scale(maximum_2)
    product_7 = replace_cost * _shifted(0.0, scale_3)
    weight_2 = _shifted(scale_2, scale_3)
    product_8 = product_6 * weight_2
    log_share_2 = _log_share(-gamma_log_odds)
    quotient = 1.0 / shape
    total_3 = failures + quotient
    gamma_log_odds_2 = _gamma_log_odds(total_3, exp, product)
    log_share_3 = _log_share(gamma_log_odds_2)
    log_gamma_ratio = _log_gamma_ratio(failures, total_3, -quotient)
    difference_4 = log_share_3 - log_gamma_ratio
    maximum_3 = np.maximum(_size(age, log_share_2), _size(scale, difference_4))
    scale_4 = _common_scale(maximum_3)
    product_9 = age * _shifted(log_share_2, scale_4)
    product_10 = scale * _shifted(difference_4, scale_4)
    total_4 = product_9 + product_10
    quotient_2 = (product_7 + product_8) / total_4
    difference_5 = scale_3 - scale_4
    total_5 = 4.0 + drift
    drift_2 = _capped(_share_error(log_share, gamma_log_odds, failures, total_5), log_share)
    total_6 = _where(test, drift, 0.0) + _capped(exp * (1.0 + drift), -exp)
    product_11 = abs(product_5) * (1.0 + (total_6 + _capped(abs(difference_3), difference_3)))
    total_7 = product_11 + _where(test, ratios_error, series_error) * weight
    product_12 = (abs(product_4) * (1.0 + drift_2) + total_7) * repair_cost * weight_2
    quotient_3 = (product_7 + (3.0 * abs(product_8) + product_12)) / total_4
    value = _if_certain(_scaled(quotient_2, difference_5), quotient_2, quotient_3)
    # The rest bounds the error.
    drift_3 = _capped(_share_error(log_share_2, gamma_log_odds, failures, total_5), log_share_2)
    share_error = _share_error(log_share_3, gamma_log_odds_2, total_3, 6.0 + drift)
    total_8 = 6.0 * (30.0 + (abs(log_gamma_ratio) + quotient)) + share_error
    product_13 = product_10 * (1.0 + _capped(abs(difference_4) + total_8, difference_4))
    total_9 = _relative(product_9 * (1.0 + drift_3) + product_13, total_4) + _capped(
        abs(difference_5), difference_5
    )
    total_10 = abs(value) * (4.0 + total_9) + _scaled(quotient_3, difference_5)
    return (_checked(value, total_10),)


def _minimal_by_both_cost_rate_careful_term_1(
    anchor: _Real, offset: _Real, shape: _Real, log: _Real
) -> tuple:
    n = anchor + offset
    product_2 = shape * n
    product_3 = _times(product_2, log)
    log_gamma = special.gammaln(1.0 + n)
    difference_2 = product_3 - log_gamma
    # The rest bounds the error.
    total_2 = 60.0 + (2.0 * abs(log_gamma) + (3.0 * abs(product_3) + product_2))
    return (n, difference_2, n * _capped(abs(difference_2) + total_2, difference_2))


def _minimal_by_both_cost_rate_careful_ratio_1(
    anchor: _Real, offset: _Real, product: _Real, total: _Real
) -> tuple:
    n = anchor + offset
    return (_scaled(1.0 / n, product), 0.0, total)


def _minimal_by_both_cost_rate_exact(
    shape: Decimal,
    scale: Decimal,
    repair_cost: Decimal,
    replace_cost: Decimal,
    age: Decimal,
    failures: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            replace_cost,
            repair_cost
            * _decimal_sum(
                _decimal_sum(Decimal(-1), failures)
                * _decimal_gamma_shares(failures, _decimal_power(age / scale, shape))[0],
                _decimal_series(
                    lambda n: (
                        n
                        * _decimal_power(age / scale, n * shape)
                        / _decimal_gamma(_decimal_sum(Decimal(1), n))
                    ),
                    Decimal(0),
                    Decimal(-1) + failures,
                )
                * (-_decimal_power(age / scale, shape)).exp(),
            ),
        )
        / _decimal_sum(
            age * _decimal_gamma_shares(failures, _decimal_power(age / scale, shape))[1],
            scale
            * _decimal_gamma_shares(
                _decimal_sum(failures, 1 / shape), _decimal_power(age / scale, shape)
            )[0]
            * _decimal_gamma(_decimal_sum(failures, 1 / shape))
            / _decimal_gamma(failures),
        ),
    )


def undelayed_by_age_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for delay_repairs = 0 and failures = inf.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    undelayed_by_age_cost_rate = (replace_cost + repair_cost*(exp(alpha*(age/scale)**shape) -
    1)/alpha)/age

    Operations: 1 addition, 4 multiplications, 6 function calls.
    """
    return _run(
        [_undelayed_by_age_cost_rate_careful],
        [shape, scale, alpha, repair_cost, replace_cost, age],
        exact=_in_decimals(_undelayed_by_age_cost_rate_exact),
    )


def _undelayed_by_age_cost_rate_careful(
    shape: _Real, scale: _Real, alpha: _Real, repair_cost: _Real, replace_cost: _Real, age: _Real
) -> tuple:
    test = alpha == 0.0
    product = _times(shape, np.log(age / scale))
    value = _scaled(alpha, product)
    expm1 = np.expm1(value)
    product_2 = repair_cost * _where(test, np.exp(product), expm1 / alpha)
    quotient = (replace_cost + product_2) / age
    # The rest bounds the error.
    total = 1.0 + _capped(2.0 * abs(product) + shape, product)
    choice = _where(test, 0.0, abs(_times(value * total, abs(1.0 + expm1))) / alpha)
    total_2 = abs(product_2) * (1.0 + _where(test, total, 3.0)) + choice * repair_cost
    return (_checked(quotient, 2.0 * abs(quotient) + total_2 / age),)


def _undelayed_by_age_cost_rate_exact(
    shape: Decimal,
    scale: Decimal,
    alpha: Decimal,
    repair_cost: Decimal,
    replace_cost: Decimal,
    age: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            replace_cost,
            repair_cost
            * _decimal_sum(Decimal(-1), (alpha * _decimal_power(age / scale, shape)).exp())
            / alpha,
        )
        / age,
    )


def undelayed_by_count_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for delay_repairs = 0 and age = inf.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    undelayed_by_count_cost_rate = (repair_cost*(failures - 1) +
    replace_cost)*factorial(failures - 1)/(shape*(alpha*(failures - 1) +
    1)*RisingFactorial(1/alpha, failures - 1)*Integral((t/scale)**shape*(1 -
    exp(-alpha*(t/scale)**shape))**(failures - 1)*exp(-(t/scale)**shape), (t, 0, oo)))

    Operations: 13 additions, 10 multiplications, 31 function calls, 1 integral.
    """
    return _run(
        [_undelayed_by_count_cost_rate_careful],
        [shape, scale, alpha, repair_cost, replace_cost, failures],
        whole=[5],
    )


def _undelayed_by_count_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    failures: _Real,
) -> tuple:
    difference = failures - 1.0
    product = repair_cost * difference
    quotient = 1.0 / alpha
    total = difference + quotient
    product_2 = alpha * difference
    product_3 = shape * (1.0 + product_2)
    product_4 = 3.0 * shape
    size = abs(difference)
    integral, integral_scale, integral_error = _integrate(
        _undelayed_by_count_cost_rate_careful_integrand_1,
        0.0,
        np.inf,
        (alpha, shape, scale, difference, product_4, size),
        (),
    )
    product_9 = product_3 * integral
    quotient_2 = (replace_cost + product) * _gamma_sign(total) / product_9
    off_pole = _off_pole(total, abs(quotient - np.floor(quotient)))
    difference_2 = quotient - 1.0
    test_3 = abs(difference_2) <= size
    choice_2 = _where(test_3, difference_2, difference)
    log_gamma_ratio = _log_gamma_ratio(off_pole, _where(test_3, failures, quotient), choice_2)
    choice_3 = _where(test_3, quotient, failures)
    log_gamma = special.gammaln(choice_3)
    difference_3 = log_gamma_ratio - log_gamma
    total_9 = difference_3 + integral_scale
    negated_2 = -total_9
    quotient_3 = abs(product) / abs(product_9)
    value_2 = _if_certain(_scaled(quotient_2, negated_2), quotient_2, quotient_3)
    # The rest bounds the error.
    total_10 = 1.0 + (failures + 2.0 * quotient)
    product_10 = (30.0 + (abs(log_gamma_ratio) + abs(choice_2))) * (
        6.0 + _relative(total_10, off_pole)
    )
    total_11 = (
        product_10
        + 40.0 * _where(test_3, quotient, 0.0)
        + (abs(off_pole) + total_10) * _pole_slope(off_pole)
    )
    size_4 = abs(log_gamma)
    total_12 = total_11 + (2.0 * size_4 + (61.0 + (size_4 + 2.0 * choice_3)))
    product_11 = abs(product_2) * shape
    product_12 = integral_error * (abs(product_3) + 1.1102230246251565e-16 * product_11)
    relative = _relative(product_11 * abs(integral) + product_12, product_9)
    total_13 = _capped(abs(difference_3) + total_12, -difference_3) + relative
    product_13 = abs(value_2) * (6.0 + (total_13 + _capped(abs(total_9), negated_2)))
    result = _checked(value_2, product_13 + _scaled(quotient_3, negated_2))
    return (result,)


def _undelayed_by_count_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    alpha: _Real,
    shape: _Real,
    scale: _Real,
    difference: _Real,
    product_4: _Real,
    size: _Real,
) -> tuple:
    negated = -alpha
    t = anchor + offset
    product_5 = _times(shape, np.log(t / scale))
    value = _scaled(negated, product_5)
    size_2 = abs(value)
    test = size_2 < 1e-100
    choice = _where(test, negated, _exp_gap(value))
    exp = np.exp(product_5)
    exp_2 = np.exp(value)
    test_2 = exp_2 < 0.5
    log = np.log(abs(choice))
    maximum = np.maximum(value, 0.0)
    total_2 = _where(test, product_5, 0.0) + maximum
    product_6 = _times(difference, _where(test_2, np.log1p(-exp_2), log + total_2))
    total_3 = product_5 - exp + product_6
    # The rest bounds the error.
    size_3 = abs(product_5)
    drift = _capped(2.0 * size_3 + product_4, product_5)
    total_4 = 1.0 + drift
    product_7 = size_2 * total_4
    product_8 = _times(exp_2 * (1.0 + _capped(product_7, value)), abs(1.0 / (1.0 - exp_2)))
    total_5 = maximum * _where(maximum == value, total_4, 0.0) + _if_close(product_7, value)
    total_6 = (
        _where(test, drift, 3.0 + drift)
        + _capped(total_5, maximum)
        + _capped(abs(total_2), total_2)
    )
    total_7 = 4.0 * abs(product_6) + _where(test_2, abs(product_8), total_6 + abs(log)) * size
    total_8 = abs(total_3) + (exp * (2.0 + drift) + (3.0 * size_3 + product_4) + total_7)
    return (_power_sign(-choice, difference), total_3, _capped(total_8, total_3))


def undelayed_by_both_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for delay_repairs = 0.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    undelayed_by_both_cost_rate = (shape*(alpha*(failures - 1) + 1)*(repair_cost*(failures -
    1) + replace_cost)*RisingFactorial(1/alpha, failures - 1)*Integral((t/scale)**shape*(1 -
    exp(-alpha*(t/scale)**shape))**(failures - 1)*exp(-(t/scale)**shape)/t, (t, 0,
    age))/factorial(failures - 1) + exp(-(age/scale)**shape)*Sum((1 -
    exp(-alpha*(age/scale)**shape))**n*(n*repair_cost + replace_cost)*RisingFactorial(1/alpha,
    n)/factorial(n), (n, 0, failures - 1)))/(age*exp(-(age/scale)**shape)*Sum((1 -
    exp(-alpha*(age/scale)**shape))**n*RisingFactorial(1/alpha, n)/factorial(n), (n, 0,
    failures - 1)) + shape*(alpha*(failures - 1) + 1)*RisingFactorial(1/alpha, failures -
    1)*Integral((t/scale)**shape*(1 - exp(-alpha*(t/scale)**shape))**(failures -
    1)*exp(-(t/scale)**shape), (t, 0, age))/factorial(failures - 1))

    Operations: 80 additions, 58 multiplications, 137 function calls, 2 integrals, 2 sums, 2
    sums.
    """
    return _run(
        [_undelayed_by_both_cost_rate_careful],
        [shape, scale, alpha, repair_cost, replace_cost, age, failures],
        whole=[6],
    )


def _undelayed_by_both_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    age: _Real,
    failures: _Real,
) -> tuple:
    negated = -alpha
    product = _times(shape, np.log(age / scale))
    value = _scaled(negated, product)
    expm1 = np.expm1(value)
    quotient = 1.0 / alpha
    size = abs(value)
    drift = _capped(2.0 * abs(product) + shape, product)
    total = 1.0 + drift
    product_2 = size * total
    size_2 = abs(_times(product_2, abs(1.0 + expm1)))
    difference = failures - 1.0
    ratios, ratios_error = _recur(
        _undelayed_by_both_cost_rate_careful_ratio_1,
        0.0,
        difference,
        (expm1, quotient, replace_cost, repair_cost, size_2),
    )
    product_4 = replace_cost * ratios
    size_3 = abs(product_4)
    product_5 = ratios_error * replace_cost
    test = (size_3 < np.inf) & (size_3 + product_5 < 100000.0 * size_3)
    test_2 = size < 1e-100
    choice = _where(test_2, negated, _exp_gap(value))
    difference_2 = quotient - 1.0
    size_4 = abs(difference_2)
    exp = np.exp(value)
    test_3 = exp < 0.5
    log = np.log(abs(choice))
    maximum = np.maximum(value, 0.0)
    total_6 = _where(test_2, product, 0.0) + maximum
    choice_2 = _where(test_3, np.log1p(-exp), log + total_6)
    product_6 = _times(exp * (1.0 + _capped(product_2, value)), abs(1.0 / (1.0 - exp)))
    total_7 = maximum * _where(maximum == value, total, 0.0) + _if_close(product_2, value)
    total_8 = _where(test_2, drift, 3.0 + drift) + _capped(total_7, maximum)
    choice_3 = _where(test_3, abs(product_6), total_8 + _capped(abs(total_6), total_6) + abs(log))
    series, series_scale, series_error = _summate(
        _undelayed_by_both_cost_rate_careful_term_1,
        0.0,
        _where(test, -np.inf, difference),
        (choice, replace_cost, repair_cost, quotient, size_4, difference_2, choice_2, choice_3),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_6 = _where(test, product_4, series)
    exp_2 = np.exp(product)
    difference_4 = _where(test, 0.0, series_scale) - exp_2
    product_9 = alpha * difference
    product_10 = shape * (1.0 + product_9)
    product_11 = repair_cost * difference
    total_14 = replace_cost + product_11
    product_12 = product_10 * total_14
    product_13 = 3.0 * shape
    size_6 = abs(difference)
    integral, integral_scale, integral_error = _integrate(
        _undelayed_by_both_cost_rate_careful_integrand_1,
        0.0,
        age,
        (alpha, shape, scale, difference, product_13, size_6),
        (),
    )
    total_21 = difference + quotient
    gamma_sign = _gamma_sign(total_21)
    product_19 = product_12 * integral * gamma_sign
    off_pole = _off_pole(total_21, abs(quotient - np.floor(quotient)))
    test_7 = size_4 <= size_6
    choice_9 = _where(test_7, difference_2, difference)
    log_gamma_ratio_2 = _log_gamma_ratio(off_pole, _where(test_7, failures, quotient), choice_9)
    choice_10 = _where(test_7, quotient, failures)
    log_gamma_2 = special.gammaln(choice_10)
    difference_5 = log_gamma_ratio_2 - log_gamma_2
    total_22 = integral_scale + difference_5
    maximum_3 = np.maximum(_size(choice_6, difference_4), _size(product_19, total_22))
    scale_2 = _common_scale(maximum_3)
    weight = _shifted(difference_4, scale_2)
    product_20 = choice_6 * weight
    weight_2 = _shifted(total_22, scale_2)
    product_21 = product_19 * weight_2
    ratios_2, ratios_error_2 = _recur(
        _undelayed_by_both_cost_rate_careful_ratio_2, 0.0, difference, (expm1, quotient, size_2)
    )
    size_9 = abs(ratios_2)
    test_8 = (size_9 < np.inf) & (ratios_error_2 < 100000.0 * size_9)
    series_2, series_scale_2, series_error_2 = _summate(
        _undelayed_by_both_cost_rate_careful_term_2,
        0.0,
        _where(test_8, -np.inf, difference),
        (choice, quotient, size_4, difference_2, choice_2, choice_3),
        0.0,
        0.0,
        17592186044416.0,
    )
    product_22 = age * _where(test_8, ratios_2, series_2)
    difference_6 = _where(test_8, 0.0, series_scale_2) - exp_2
    integral_2, integral_scale_2, integral_error_2 = _integrate(
        _undelayed_by_both_cost_rate_careful_integrand_2,
        0.0,
        age,
        (alpha, shape, scale, difference, product_13, size_6),
        (),
    )
    product_23 = product_10 * integral_2 * gamma_sign
    total_23 = integral_scale_2 + difference_5
    maximum_4 = np.maximum(_size(product_22, difference_6), _size(product_23, total_23))
    scale_3 = _common_scale(maximum_4)
    weight_3 = _shifted(difference_6, scale_3)
    product_24 = product_22 * weight_3
    weight_4 = _shifted(total_23, scale_3)
    product_25 = product_23 * weight_4
    total_24 = product_24 + product_25
    quotient_3 = (product_20 + product_21) / total_24
    difference_7 = scale_2 - scale_3
    drift_3 = _capped(exp_2 * total, -exp_2)
    product_26 = abs(product_20) * (2.0 + (drift_3 + _capped(abs(difference_4), difference_4)))
    total_25 = 1.0 + (failures + 2.0 * quotient)
    product_27 = (30.0 + (abs(log_gamma_ratio_2) + abs(choice_9))) * (
        6.0 + _relative(total_25, off_pole)
    )
    total_26 = (
        product_27
        + 40.0 * _where(test_7, quotient, 0.0)
        + (abs(off_pole) + total_25) * _pole_slope(off_pole)
    )
    size_10 = abs(log_gamma_2)
    total_27 = total_26 + (2.0 * size_10 + (61.0 + (size_10 + 2.0 * choice_10)))
    drift_4 = _capped(abs(difference_5) + total_27, difference_5)
    product_28 = abs(product_21) * (6.0 + (drift_4 + _capped(abs(total_22), total_22)))
    product_29 = abs(product_9) * shape
    total_28 = abs(product_10) + 1.1102230246251565e-16 * product_29
    total_29 = product_29 * abs(total_14) + abs(product_11) * total_28
    product_30 = integral_error * (abs(product_12) + 1.1102230246251565e-16 * total_29)
    total_30 = product_28 + (total_29 * abs(integral) + product_30) * weight_2
    total_31 = product_26 + _where(test, product_5, series_error) * weight + total_30
    quotient_4 = total_31 / abs(total_24)
    value_3 = _if_certain(_scaled(quotient_3, difference_7), quotient_3, quotient_4)
    # The rest bounds the error.
    product_31 = abs(product_24) * (2.0 + (drift_3 + _capped(abs(difference_6), difference_6)))
    product_32 = _where(test_8, ratios_error_2, series_error_2) * age * weight_3
    product_33 = abs(product_25) * (4.0 + (drift_4 + _capped(abs(total_23), total_23)))
    product_34 = (product_29 * abs(integral_2) + integral_error_2 * total_28) * weight_4
    relative = _relative(product_31 + product_32 + (product_33 + product_34), total_24)
    product_35 = abs(value_3) * (4.0 + (relative + _capped(abs(difference_7), difference_7)))
    result = _checked(value_3, product_35 + _scaled(quotient_4, difference_7))
    return (result,)


def _undelayed_by_both_cost_rate_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    alpha: _Real,
    shape: _Real,
    scale: _Real,
    difference: _Real,
    product_13: _Real,
    size_6: _Real,
) -> tuple:
    negated = -alpha
    t = anchor + offset
    product_14 = _times(shape, np.log(t / scale))
    value_2 = _scaled(negated, product_14)
    size_7 = abs(value_2)
    test_5 = size_7 < 1e-100
    choice_7 = _where(test_5, negated, _exp_gap(value_2))
    exp_3 = np.exp(product_14)
    exp_4 = np.exp(value_2)
    test_6 = exp_4 < 0.5
    log_2 = np.log(abs(choice_7))
    maximum_2 = np.maximum(value_2, 0.0)
    total_15 = _where(test_5, product_14, 0.0) + maximum_2
    product_15 = _times(difference, _where(test_6, np.log1p(-exp_4), log_2 + total_15))
    total_16 = product_14 - exp_3 + product_15
    # The rest bounds the error.
    size_8 = abs(product_14)
    drift_2 = _capped(2.0 * size_8 + product_13, product_14)
    total_17 = 1.0 + drift_2
    product_16 = size_7 * total_17
    product_17 = _times(exp_4 * (1.0 + _capped(product_16, value_2)), abs(1.0 / (1.0 - exp_4)))
    total_18 = maximum_2 * _where(maximum_2 == value_2, total_17, 0.0) + _if_close(
        product_16, value_2
    )
    total_19 = _where(test_5, drift_2, 3.0 + drift_2) + _capped(total_18, maximum_2)
    choice_8 = _where(
        test_6, abs(product_17), total_19 + _capped(abs(total_15), total_15) + abs(log_2)
    )
    total_20 = (
        exp_3 * (2.0 + drift_2)
        + (3.0 * size_8 + product_13)
        + (4.0 * abs(product_15) + choice_8 * size_6)
    )
    return (
        _power_sign(-choice_7, difference),
        total_16,
        _capped(abs(total_16) + total_20, total_16),
    )


def _undelayed_by_both_cost_rate_careful_term_2(
    anchor: _Real,
    offset: _Real,
    choice: _Real,
    quotient: _Real,
    size_4: _Real,
    difference_2: _Real,
    choice_2: _Real,
    choice_3: _Real,
) -> tuple:
    n = anchor + offset
    test_4 = n <= size_4
    total_3 = 1.0 + n
    choice_4 = _where(test_4, n, difference_2)
    log_gamma_ratio = _log_gamma_ratio(quotient + n, _where(test_4, quotient, total_3), choice_4)
    choice_5 = _where(test_4, total_3, quotient)
    log_gamma = special.gammaln(choice_5)
    difference_3 = log_gamma_ratio - log_gamma
    product_7 = _times(n, choice_2)
    total_10 = difference_3 + product_7
    # The rest bounds the error.
    total_11 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice_4))) + 40.0 * _where(
        test_4, 0.0, quotient
    )
    size_5 = abs(log_gamma)
    total_12 = total_11 + (2.0 * size_5 + (61.0 + (size_5 + 2.0 * choice_5)))
    total_13 = abs(difference_3) + total_12 + (3.0 * abs(product_7) + choice_3 * n)
    return (_power_sign(-choice, n), total_10, _capped(abs(total_10) + total_13, total_10))


def _undelayed_by_both_cost_rate_careful_ratio_2(
    anchor: _Real, offset: _Real, expm1: _Real, quotient: _Real, size_2: _Real
) -> tuple:
    n = anchor + offset
    total_2 = quotient + n
    total_3 = 1.0 + n
    negated_3 = -(expm1 * total_2 / total_3)
    return (negated_3, 0.0, 6.0 + _relative(size_2 * total_2 / total_3, negated_3))


def _undelayed_by_both_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    alpha: _Real,
    shape: _Real,
    scale: _Real,
    difference: _Real,
    product_13: _Real,
    size_6: _Real,
) -> tuple:
    negated = -alpha
    t = anchor + offset
    product_14 = _times(shape, np.log(t / scale))
    value_2 = _scaled(negated, product_14)
    size_7 = abs(value_2)
    test_5 = size_7 < 1e-100
    choice_7 = _where(test_5, negated, _exp_gap(value_2))
    quotient_2 = _power_sign(-choice_7, difference) / t
    exp_3 = np.exp(product_14)
    exp_4 = np.exp(value_2)
    test_6 = exp_4 < 0.5
    log_2 = np.log(abs(choice_7))
    maximum_2 = np.maximum(value_2, 0.0)
    total_15 = _where(test_5, product_14, 0.0) + maximum_2
    product_15 = _times(difference, _where(test_6, np.log1p(-exp_4), log_2 + total_15))
    total_16 = product_14 - exp_3 + product_15
    # The rest bounds the error.
    size_8 = abs(product_14)
    drift_2 = _capped(2.0 * size_8 + product_13, product_14)
    total_17 = 1.0 + drift_2
    product_16 = size_7 * total_17
    product_17 = _times(exp_4 * (1.0 + _capped(product_16, value_2)), abs(1.0 / (1.0 - exp_4)))
    total_18 = maximum_2 * _where(maximum_2 == value_2, total_17, 0.0) + _if_close(
        product_16, value_2
    )
    total_19 = _where(test_5, drift_2, 3.0 + drift_2) + _capped(total_18, maximum_2)
    choice_8 = _where(
        test_6, abs(product_17), total_19 + _capped(abs(total_15), total_15) + abs(log_2)
    )
    total_20 = (
        exp_3 * (2.0 + drift_2)
        + (3.0 * size_8 + product_13)
        + (4.0 * abs(product_15) + choice_8 * size_6)
    )
    product_18 = abs(quotient_2) * (3.0 + _capped(abs(total_16) + total_20, total_16))
    return (quotient_2, total_16, product_18)


def _undelayed_by_both_cost_rate_careful_term_1(
    anchor: _Real,
    offset: _Real,
    choice: _Real,
    replace_cost: _Real,
    repair_cost: _Real,
    quotient: _Real,
    size_4: _Real,
    difference_2: _Real,
    choice_2: _Real,
    choice_3: _Real,
) -> tuple:
    n = anchor + offset
    total_9 = replace_cost + repair_cost * n
    test_4 = n <= size_4
    total_3 = 1.0 + n
    choice_4 = _where(test_4, n, difference_2)
    log_gamma_ratio = _log_gamma_ratio(quotient + n, _where(test_4, quotient, total_3), choice_4)
    choice_5 = _where(test_4, total_3, quotient)
    log_gamma = special.gammaln(choice_5)
    difference_3 = log_gamma_ratio - log_gamma
    product_7 = _times(n, choice_2)
    total_10 = difference_3 + product_7
    # The rest bounds the error.
    total_11 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice_4))) + 40.0 * _where(
        test_4, 0.0, quotient
    )
    size_5 = abs(log_gamma)
    total_12 = total_11 + (2.0 * size_5 + (61.0 + (size_5 + 2.0 * choice_5)))
    total_13 = abs(difference_3) + total_12 + (3.0 * abs(product_7) + choice_3 * n)
    product_8 = total_9 * (2.0 + _capped(abs(total_10) + total_13, total_10))
    return (_power_sign(-choice, n) * total_9, total_10, product_8)


def _undelayed_by_both_cost_rate_careful_ratio_1(
    anchor: _Real,
    offset: _Real,
    expm1: _Real,
    quotient: _Real,
    replace_cost: _Real,
    repair_cost: _Real,
    size_2: _Real,
) -> tuple:
    n = anchor + offset
    total_2 = quotient + n
    total_3 = 1.0 + n
    total_4 = replace_cost + repair_cost * total_3
    product_3 = total_3 * (replace_cost + repair_cost * n)
    negated_2 = -(expm1 * total_2 * total_4 / product_3)
    # The rest bounds the error.
    total_5 = 12.0 + _relative(size_2 * total_2 * total_4 / product_3, negated_2)
    return (negated_2, 0.0, total_5)


def count_delay_by_age_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_repairs: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for failures = inf.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    count_delay_by_age_cost_rate = (repair_cost*(Integral(v**(delay_repairs -
    1)*(delay_repairs + (exp(alpha*(-v + (age/scale)**shape)) - 1)/alpha)*exp(-v), (v, 0,
    (age/scale)**shape))/factorial(delay_repairs - 1) +
    exp(-(age/scale)**shape)*Sum(n*(age/scale)**(n*shape)/factorial(n), (n, 0, delay_repairs -
    1))) + replace_cost)/age

    Operations: 20 additions, 14 multiplications, 34 function calls, 1 integral, 1 sum, 1 sum.
    """
    return _run(
        [_count_delay_by_age_cost_rate_careful],
        [shape, scale, alpha, delay_repairs, repair_cost, replace_cost, age],
        whole=[3],
    )


def _count_delay_by_age_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    delay_repairs: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    age: _Real,
) -> tuple:
    size = _size(delay_repairs, 0.0)
    log = np.log(age / scale)
    product = _times(shape, log)
    exp = np.exp(product)
    difference = delay_repairs - 1.0
    product_2 = 2.0 * abs(difference)
    size_2 = abs(product)
    drift = _capped(2.0 * size_2 + shape, product)
    product_3 = exp * (1.0 + drift)
    integral, integral_scale, integral_error = _integrate(
        _count_delay_by_age_cost_rate_careful_integrand_1,
        0.0,
        exp,
        (delay_repairs, size, alpha, exp, difference, product_2, product_3),
        (),
    )
    log_gamma_delay_repairs = special.gammaln(delay_repairs)
    difference_4 = integral_scale - log_gamma_delay_repairs
    value = _if_certain(_scaled(integral, difference_4), integral, integral_error)
    total_8 = 2.0 + drift
    ratios, ratios_error = _recur(
        _count_delay_by_age_cost_rate_careful_ratio_1, 1.0, difference, (product, total_8)
    )
    size_4 = abs(ratios)
    test_2 = (size_2 + size_4 < np.inf) & (size_4 * drift + ratios_error < 100000.0 * size_4)
    series, series_scale, series_error = _summate(
        _count_delay_by_age_cost_rate_careful_term_1,
        0.0,
        _where(test_2, -np.inf, difference),
        (shape, log),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_5 = _where(test_2, ratios, series)
    difference_6 = _where(test_2, product, series_scale) - exp
    choice_6 = _where(test_2, ratios_error, series_error)
    value_2 = _if_certain(_scaled(choice_5, difference_6), choice_5, choice_6)
    product_11 = repair_cost * (value + value_2)
    quotient = (replace_cost + product_11) / age
    # The rest bounds the error.
    drift_2 = _capped(60.0 + 2.0 * abs(log_gamma_delay_repairs), -log_gamma_delay_repairs)
    total_10 = (
        _limit_error(0.0, 0.0, exp, product_3) + drift_2 + _capped(abs(difference_4), difference_4)
    )
    total_11 = abs(value) * (1.0 + total_10) + _scaled(integral_error, difference_4)
    total_12 = (
        _where(test_2, drift, 0.0)
        + _capped(product_3, -exp)
        + _capped(abs(difference_6), difference_6)
    )
    total_13 = abs(value_2) * (1.0 + total_12) + _scaled(choice_6, difference_6)
    quotient_2 = (2.0 * abs(product_11) + (total_11 + total_13) * repair_cost) / age
    return (_checked(quotient, 2.0 * abs(quotient) + quotient_2),)


def _count_delay_by_age_cost_rate_careful_term_1(
    anchor: _Real, offset: _Real, shape: _Real, log: _Real
) -> tuple:
    n = anchor + offset
    product_9 = shape * n
    product_10 = _times(product_9, log)
    log_gamma = special.gammaln(1.0 + n)
    difference_5 = product_10 - log_gamma
    # The rest bounds the error.
    total_9 = 60.0 + (2.0 * abs(log_gamma) + (3.0 * abs(product_10) + product_9))
    return (n, difference_5, n * _capped(abs(difference_5) + total_9, difference_5))


def _count_delay_by_age_cost_rate_careful_ratio_1(
    anchor: _Real, offset: _Real, product: _Real, total_8: _Real
) -> tuple:
    n = anchor + offset
    return (_scaled(1.0 / n, product), 0.0, total_8)


def _count_delay_by_age_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    delay_repairs: _Real,
    size: _Real,
    alpha: _Real,
    exp: _Real,
    difference: _Real,
    product_2: _Real,
    product_3: _Real,
) -> tuple:
    test = alpha == 0.0
    difference_2 = anchor - exp
    total = difference_2 + offset
    product_4 = alpha * total
    size_3 = abs(product_4)
    negated = -product_4
    choice = _where(test, -total, _where(size_3 < 1e-100, negated, _exp_gap(negated)) / alpha)
    maximum = np.maximum(negated, 0.0)
    choice_2 = _where(test, 0.0, maximum)
    scale_2 = _common_scale(np.maximum(size, _size(choice, choice_2)))
    product_5 = delay_repairs * _shifted(0.0, scale_2)
    weight = _shifted(choice_2, scale_2)
    product_6 = choice * weight
    total_2 = product_5 + product_6
    v = anchor + offset
    product_7 = _times(difference, np.log(v))
    difference_3 = product_7 - v
    total_3 = scale_2 + difference_3
    # The rest bounds the error.
    total_4 = abs(difference_3) + (2.0 * v + (2.0 * abs(product_7) + product_2))
    total_5 = _capped(total_4, difference_3) + _capped(abs(total_3), total_3)
    choice_3 = _where(difference_2 == 0.0, 0.0, product_3 + abs(difference_2))
    product_8 = choice_3 * alpha
    total_6 = _where(maximum == negated, product_8, 0.0) + _if_close(
        3.0 * size_3 + product_8, negated
    )
    choice_4 = _where(test, 2.0, 6.0 + _capped(3.0 * maximum + total_6, maximum))
    total_7 = abs(product_6) * (1.0 + choice_4) + _where(test, choice_3, product_8 / alpha) * weight
    return (total_2, total_3, abs(total_2) * (1.0 + total_5) + (product_5 + total_7))


def count_delay_by_count_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_repairs: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf and failures > delay_repairs + 1.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    count_delay_by_count_cost_rate = (repair_cost*(failures - 1) +
    replace_cost)/(shape*Integral(Piecewise(((t/scale)**shape*(t/scale)**(shape*(failures -
    1))*exp(-(t/scale)**shape)/factorial(failures - 1), delay_repairs >= failures - 1),
    ((t/scale)**shape*(alpha*(-delay_repairs + failures - 1) + 1)*RisingFactorial(1/alpha,
    -delay_repairs + failures - 1)*Integral(v**(delay_repairs - 1)*(1 - exp(-alpha*(-v +
    (t/scale)**shape)))**(-delay_repairs + failures - 1)*exp(-v)*exp(v - (t/scale)**shape),
    (v, 0, (t/scale)**shape))/(factorial(delay_repairs - 1)*factorial(-delay_repairs +
    failures - 1)), True)), (t, 0, oo)))

    Operations: 45 additions, 29 multiplications, 55 function calls, 2 integrals.
    """
    return _run(
        [_count_delay_by_count_cost_rate_careful],
        [shape, scale, alpha, delay_repairs, repair_cost, replace_cost, failures],
        whole=[3, 6],
    )


def _count_delay_by_count_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    delay_repairs: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    failures: _Real,
) -> tuple:
    difference = failures - 1.0
    product = repair_cost * difference
    difference_2 = difference - delay_repairs
    product_2 = alpha * difference_2
    difference_3 = failures - delay_repairs
    quotient = 1.0 / alpha
    total = difference + quotient
    difference_4 = total - delay_repairs
    product_3 = (1.0 + product_2) * _gamma_sign(difference_3) * _gamma_sign(difference_4)
    difference_5 = delay_repairs - 1.0
    product_4 = 3.0 * shape
    product_5 = 2.0 * abs(difference_5)
    size = abs(difference_2)
    log_gamma_failures = special.gammaln(failures)
    product_6 = shape * difference
    off_pole = _off_pole(difference_4, abs(quotient - np.floor(quotient)))
    product_7 = 2.0 * delay_repairs
    difference_6 = total - product_7
    test = abs(difference_6) <= size
    choice = _where(test, difference_6, difference_2)
    log_gamma_ratio = _log_gamma_ratio(off_pole, _where(test, delay_repairs, quotient), choice)
    choice_2 = _where(test, quotient, delay_repairs)
    log_gamma = special.gammaln(choice_2)
    difference_7 = log_gamma_ratio - log_gamma
    log_gamma_2 = special.gammaln(difference_3)
    difference_8 = difference_7 - log_gamma_2
    product_8 = 3.0 * abs(log_gamma_failures)
    product_9 = 3.0 * abs(product_6)
    total_2 = failures + 2.0 * quotient
    total_3 = 1.0 + (total_2 + delay_repairs)
    product_10 = (30.0 + (abs(log_gamma_ratio) + abs(choice))) * (
        6.0 + _relative(total_3, off_pole)
    )
    total_4 = product_10 + 40.0 * _where(test, 1.0 + (total_2 + product_7), 0.0)
    size_2 = abs(log_gamma)
    total_5 = (
        total_4
        + (abs(off_pole) + total_3) * _pole_slope(off_pole)
        + (2.0 * size_2 + (61.0 + (size_2 + 2.0 * choice_2)))
    )
    total_6 = 3.0 * abs(log_gamma_2) + (2.0 * abs(difference_7) + total_5)
    size_3 = abs(product_2)
    total_7 = abs(product_3) + 1.1102230246251565e-16 * size_3
    choice_3 = _where(shape < 12.0, np.nan, scale)
    integral_2, integral_scale_2, integral_error_2 = _integrate(
        _count_delay_by_count_cost_rate_careful_integrand_2,
        0.0,
        np.inf,
        (
            difference,
            delay_repairs,
            product_3,
            shape,
            scale,
            alpha,
            difference_2,
            difference_5,
            product_4,
            product_5,
            size,
            log_gamma_failures,
            product_6,
            difference_8,
            product_8,
            product_9,
            total_6,
            size_3,
            total_7,
        ),
        (choice_3,),
    )
    product_21 = shape * integral_2
    quotient_2 = (replace_cost + product) / product_21
    negated_2 = -integral_scale_2
    quotient_3 = abs(product) / abs(product_21)
    value = _if_certain(_scaled(quotient_2, negated_2), quotient_2, quotient_3)
    # The rest bounds the error.
    product_22 = abs(value) * (4.0 + _relative(integral_error_2 * shape, product_21))
    return (_checked(value, product_22 + _scaled(quotient_3, negated_2)),)


def _count_delay_by_count_cost_rate_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    difference: _Real,
    delay_repairs: _Real,
    product_3: _Real,
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    difference_2: _Real,
    difference_5: _Real,
    product_4: _Real,
    product_5: _Real,
    size: _Real,
    log_gamma_failures: _Real,
    product_6: _Real,
    difference_8: _Real,
    product_8: _Real,
    product_9: _Real,
    total_6: _Real,
    size_3: _Real,
    total_7: _Real,
) -> tuple:
    test_2 = difference <= delay_repairs
    t = anchor + offset
    log = np.log(t / scale)
    product_11 = _times(shape, log)
    exp = np.exp(product_11)
    size_4 = abs(product_11)
    drift = _capped(2.0 * size_4 + product_4, product_11)
    product_12 = exp * (2.0 + drift)
    product_13 = exp * (1.0 + drift)
    integral, integral_scale, integral_error = _integrate(
        _count_delay_by_count_cost_rate_careful_integrand_1,
        0.0,
        _where(~test_2, exp, 0.0),
        (alpha, exp, difference_2, difference_5, product_12, product_5, product_13, size),
        (),
    )
    choice_6 = _where(test_2, 1.0, product_3 * integral)
    product_20 = _times(product_6, log)
    total_13 = product_11 - (log_gamma_failures + exp) + product_20
    total_14 = difference_8 + product_11
    total_15 = integral_scale + total_14
    # The rest bounds the error.
    total_16 = 3.0 * size_4 + product_4
    total_17 = product_8 + product_12 + total_16 + (4.0 * abs(product_20) + product_9)
    drift_2 = _capped(abs(total_14) + (60.0 + (total_6 + total_16)), total_14)
    total_18 = _limit_error(0.0, 0.0, exp, product_13) + drift_2 + _capped(abs(total_15), total_15)
    choice_7 = _where(test_2, _capped(abs(total_13) + (60.0 + total_17), total_13), 2.0 + total_18)
    choice_8 = _where(test_2, 0.0, size_3 * abs(integral) + integral_error * total_7)
    return (choice_6, _where(test_2, total_13, total_15), abs(choice_6) * choice_7 + choice_8)


def _count_delay_by_count_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    alpha: _Real,
    exp: _Real,
    difference_2: _Real,
    difference_5: _Real,
    product_12: _Real,
    product_5: _Real,
    product_13: _Real,
    size: _Real,
) -> tuple:
    difference_9 = anchor - exp
    product_14 = alpha * (difference_9 + offset)
    size_5 = abs(product_14)
    choice_4 = _where(size_5 < 1e-100, product_14, _exp_gap(product_14))
    negated = -choice_4
    v = anchor + offset
    product_15 = _times(difference_5, np.log(v))
    exp_2 = np.exp(product_14)
    test_3 = exp_2 < 0.5
    log_2 = np.log(abs(choice_4))
    maximum = np.maximum(product_14, 0.0)
    product_16 = _times(difference_2, _where(test_3, np.log1p(-exp_2), log_2 + maximum))
    total_8 = product_15 - exp + product_16
    # The rest bounds the error.
    choice_5 = _where(difference_9 == 0.0, 0.0, product_13 + abs(difference_9))
    product_17 = choice_5 * alpha
    total_9 = 3.0 * size_5 + product_17
    product_18 = _times(exp_2 * (1.0 + _capped(total_9, product_14)), abs(1.0 / (1.0 - exp_2)))
    total_10 = _where(maximum == product_14, product_17, 0.0) + _if_close(total_9, product_14)
    total_11 = 5.0 + _capped(3.0 * maximum + total_10, maximum) + _relative(product_17, negated)
    product_19 = _where(test_3, abs(product_18), total_11 + abs(log_2)) * size
    total_12 = (
        product_12 + (3.0 * abs(product_15) + product_5) + (4.0 * abs(product_16) + product_19)
    )
    return (_power_sign(negated, difference_2), total_8, _capped(abs(total_8) + total_12, total_8))


def count_delay_by_both_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_repairs: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for failures > delay_repairs + 1.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    count_delay_by_both_cost_rate = (repair_cost*(shape*(failures -
    1)*Integral(Piecewise(((t/scale)**shape*(t/scale)**(shape*(failures -
    1))*exp(-(t/scale)**shape)/(t*factorial(failures - 1)), delay_repairs >= failures - 1),
    ((t/scale)**shape*(alpha*(-delay_repairs + failures - 1) + 1)*RisingFactorial(1/alpha,
    -delay_repairs + failures - 1)*Integral(v**(delay_repairs - 1)*(1 - exp(-alpha*(-v +
    (t/scale)**shape)))**(-delay_repairs + failures - 1)*exp(-v)*exp(v - (t/scale)**shape),
    (v, 0, (t/scale)**shape))/(t*factorial(delay_repairs - 1)*factorial(-delay_repairs +
    failures - 1)), True)), (t, 0, age)) + Integral(v**(delay_repairs - 1)*exp(-v)*exp(v -
    (age/scale)**shape)*Sum((1 - exp(-alpha*(-v + (age/scale)**shape)))**i*(delay_repairs +
    i)*RisingFactorial(1/alpha, i)/factorial(i), (i, 0, -delay_repairs + failures - 1)), (v,
    0, (age/scale)**shape))/factorial(delay_repairs - 1) +
    exp(-(age/scale)**shape)*Sum(n*(age/scale)**(n*shape)/factorial(n), (n, 0, delay_repairs -
    1))) + replace_cost)/(age*(Integral(v**(delay_repairs - 1)*exp(-v)*exp(v -
    (age/scale)**shape)*Sum((1 - exp(-alpha*(-v +
    (age/scale)**shape)))**i*RisingFactorial(1/alpha, i)/factorial(i), (i, 0, -delay_repairs +
    failures - 1)), (v, 0, (age/scale)**shape))/factorial(delay_repairs - 1) +
    exp(-(age/scale)**shape)*Sum((age/scale)**(n*shape)/factorial(n), (n, 0, delay_repairs -
    1))) + shape*Integral(Piecewise(((t/scale)**shape*(t/scale)**(shape*(failures -
    1))*exp(-(t/scale)**shape)/factorial(failures - 1), delay_repairs >= failures - 1),
    ((t/scale)**shape*(alpha*(-delay_repairs + failures - 1) + 1)*RisingFactorial(1/alpha,
    -delay_repairs + failures - 1)*Integral(v**(delay_repairs - 1)*(1 - exp(-alpha*(-v +
    (t/scale)**shape)))**(-delay_repairs + failures - 1)*exp(-v)*exp(v - (t/scale)**shape),
    (v, 0, (t/scale)**shape))/(factorial(delay_repairs - 1)*factorial(-delay_repairs +
    failures - 1)), True)), (t, 0, age)))

    Operations: 151 additions, 92 multiplications, 218 function calls, 6 integrals, 4 sums, 4
    sums.
    """
    return _run(
        [_count_delay_by_both_cost_rate_careful],
        [shape, scale, alpha, delay_repairs, repair_cost, replace_cost, age, failures],
        whole=[3, 7],
    )


def _count_delay_by_both_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    delay_repairs: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    age: _Real,
    failures: _Real,
) -> tuple:
    difference = failures - 1.0
    difference_2 = difference - delay_repairs
    log = np.log(age / scale)
    product = _times(shape, log)
    exp = np.exp(product)
    quotient = 1.0 / alpha
    total = 1.0 + delay_repairs
    size = abs(product)
    drift = _capped(2.0 * size + shape, product)
    product_2 = exp * (1.0 + drift)
    difference_3 = quotient - 1.0
    size_2 = abs(difference_3)
    difference_4 = delay_repairs - 1.0
    product_3 = 2.0 * abs(difference_4)
    integral, integral_scale, integral_error = _integrate(
        _count_delay_by_both_cost_rate_careful_integrand_1,
        0.0,
        exp,
        (
            delay_repairs,
            difference_2,
            alpha,
            exp,
            quotient,
            total,
            product_2,
            size_2,
            difference_3,
            difference_4,
            product_3,
        ),
        (),
    )
    log_gamma_delay_repairs = special.gammaln(delay_repairs)
    difference_8 = integral_scale - log_gamma_delay_repairs
    total_18 = 2.0 + drift
    ratios_2, ratios_error_2 = _recur(
        _count_delay_by_both_cost_rate_careful_ratio_2, 1.0, difference_4, (product, total_18)
    )
    size_7 = abs(ratios_2)
    test_4 = (size + size_7 < np.inf) & (size_7 * drift + ratios_error_2 < 100000.0 * size_7)
    series_2, series_scale_2, series_error_2 = _summate(
        _count_delay_by_both_cost_rate_careful_term_2,
        0.0,
        _where(test_4, -np.inf, difference_4),
        (shape, log),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_8 = _where(test_4, ratios_2, series_2)
    difference_10 = _where(test_4, product, series_scale_2) - exp
    maximum_2 = np.maximum(_size(integral, difference_8), _size(choice_8, difference_10))
    product_15 = shape * difference
    product_16 = alpha * difference_2
    difference_11 = failures - delay_repairs
    total_20 = difference + quotient
    difference_12 = total_20 - delay_repairs
    product_17 = (1.0 + product_16) * _gamma_sign(difference_11) * _gamma_sign(difference_12)
    product_18 = 3.0 * shape
    size_8 = abs(difference_2)
    log_gamma_failures = special.gammaln(failures)
    off_pole = _off_pole(difference_12, abs(quotient - np.floor(quotient)))
    product_19 = 2.0 * delay_repairs
    difference_13 = total_20 - product_19
    test_5 = abs(difference_13) <= size_8
    choice_9 = _where(test_5, difference_13, difference_2)
    log_gamma_ratio_2 = _log_gamma_ratio(
        off_pole, _where(test_5, delay_repairs, quotient), choice_9
    )
    choice_10 = _where(test_5, quotient, delay_repairs)
    log_gamma_3 = special.gammaln(choice_10)
    difference_14 = log_gamma_ratio_2 - log_gamma_3
    log_gamma_4 = special.gammaln(difference_11)
    difference_15 = difference_14 - log_gamma_4
    product_20 = 3.0 * abs(log_gamma_failures)
    size_9 = abs(product_15)
    product_21 = 3.0 * size_9
    total_21 = failures + 2.0 * quotient
    total_22 = 1.0 + (total_21 + delay_repairs)
    product_22 = (30.0 + (abs(log_gamma_ratio_2) + abs(choice_9))) * (
        6.0 + _relative(total_22, off_pole)
    )
    total_23 = product_22 + 40.0 * _where(test_5, 1.0 + (total_21 + product_19), 0.0)
    total_24 = total_23 + (abs(off_pole) + total_22) * _pole_slope(off_pole)
    size_10 = abs(log_gamma_3)
    total_25 = total_24 + (2.0 * size_10 + (61.0 + (size_10 + 2.0 * choice_10)))
    total_26 = 3.0 * abs(log_gamma_4) + (2.0 * abs(difference_14) + total_25)
    size_11 = abs(product_16)
    total_27 = abs(product_17) + 1.1102230246251565e-16 * size_11
    choice_11 = _where(shape < 12.0, np.nan, scale)
    integral_3, integral_scale_3, integral_error_3 = _integrate(
        _count_delay_by_both_cost_rate_careful_integrand_3,
        0.0,
        age,
        (
            difference,
            delay_repairs,
            product_17,
            shape,
            scale,
            alpha,
            difference_2,
            difference_4,
            product_18,
            product_3,
            size_8,
            log_gamma_failures,
            product_15,
            difference_15,
            product_20,
            product_21,
            total_26,
            size_11,
            total_27,
        ),
        (choice_11,),
    )
    product_33 = product_15 * integral_3
    scale_2 = _common_scale(np.maximum(maximum_2, _size(product_33, integral_scale_3)))
    weight = _shifted(difference_8, scale_2)
    product_34 = integral * weight
    weight_2 = _shifted(difference_10, scale_2)
    product_35 = choice_8 * weight_2
    weight_3 = _shifted(integral_scale_3, scale_2)
    product_36 = product_33 * weight_3
    product_37 = repair_cost * (product_34 + product_35 + product_36)
    maximum_4 = np.maximum(_size(replace_cost, 0.0), _size(product_37, scale_2))
    scale_3 = _common_scale(maximum_4)
    product_38 = replace_cost * _shifted(0.0, scale_3)
    weight_4 = _shifted(scale_2, scale_3)
    product_39 = product_37 * weight_4
    integral_4, integral_scale_4, integral_error_4 = _integrate(
        _count_delay_by_both_cost_rate_careful_integrand_4,
        0.0,
        exp,
        (
            difference_2,
            alpha,
            exp,
            quotient,
            product_2,
            size_2,
            difference_3,
            difference_4,
            product_3,
        ),
        (),
    )
    difference_17 = integral_scale_4 - log_gamma_delay_repairs
    ratios_4, ratios_error_4 = _recur(
        _count_delay_by_both_cost_rate_careful_ratio_4, 0.0, difference_4, (product, total_18)
    )
    size_15 = abs(ratios_4)
    test_9 = (size_15 < np.inf) & (ratios_error_4 < 100000.0 * size_15)
    series_4, series_scale_4, series_error_4 = _summate(
        _count_delay_by_both_cost_rate_careful_term_4,
        0.0,
        _where(test_9, -np.inf, difference_4),
        (shape, log),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_17 = _where(test_9, ratios_4, series_4)
    difference_18 = _where(test_9, 0.0, series_scale_4) - exp
    maximum_5 = np.maximum(_size(integral_4, difference_17), _size(choice_17, difference_18))
    scale_4 = _common_scale(maximum_5)
    weight_5 = _shifted(difference_17, scale_4)
    product_40 = integral_4 * weight_5
    weight_6 = _shifted(difference_18, scale_4)
    product_41 = choice_17 * weight_6
    product_42 = age * (product_40 + product_41)
    integral_6, integral_scale_6, integral_error_6 = _integrate(
        _count_delay_by_both_cost_rate_careful_integrand_6,
        0.0,
        age,
        (
            difference,
            delay_repairs,
            product_17,
            shape,
            scale,
            alpha,
            difference_2,
            difference_4,
            product_18,
            product_3,
            size_8,
            log_gamma_failures,
            product_15,
            difference_15,
            product_20,
            product_21,
            total_26,
            size_11,
            total_27,
        ),
        (choice_11,),
    )
    product_43 = shape * integral_6
    maximum_6 = np.maximum(_size(product_42, scale_4), _size(product_43, integral_scale_6))
    scale_5 = _common_scale(maximum_6)
    weight_7 = _shifted(scale_4, scale_5)
    product_44 = product_42 * weight_7
    weight_8 = _shifted(integral_scale_6, scale_5)
    product_45 = product_43 * weight_8
    total_42 = product_44 + product_45
    quotient_3 = (product_38 + product_39) / total_42
    difference_19 = scale_3 - scale_5
    drift_4 = _capped(60.0 + 2.0 * abs(log_gamma_delay_repairs), -log_gamma_delay_repairs)
    total_43 = _limit_error(0.0, 0.0, exp, product_2) + drift_4
    product_46 = abs(product_34) * (2.0 + (total_43 + _capped(abs(difference_8), difference_8)))
    drift_5 = _capped(product_2, -exp)
    total_44 = _where(test_4, drift, 0.0) + drift_5 + _capped(abs(difference_10), difference_10)
    total_45 = (
        abs(product_35) * (2.0 + total_44)
        + _where(test_4, ratios_error_2, series_error_2) * weight_2
    )
    total_46 = (
        product_46
        + integral_error * weight
        + total_45
        + (4.0 * abs(product_36) + integral_error_3 * size_9 * weight_3)
    )
    total_47 = product_38 + (3.0 * abs(product_39) + total_46 * repair_cost * weight_4)
    quotient_4 = total_47 / abs(total_42)
    value = _if_certain(_scaled(quotient_3, difference_19), quotient_3, quotient_4)
    # The rest bounds the error.
    total_48 = 1.0 + (total_43 + _capped(abs(difference_17), difference_17))
    product_47 = abs(product_41) * (1.0 + (drift_5 + _capped(abs(difference_18), difference_18)))
    total_49 = product_47 + _where(test_9, ratios_error_4, series_error_4) * weight_6
    total_50 = abs(product_40) * total_48 + integral_error_4 * weight_5 + total_49
    total_51 = (
        3.0 * abs(product_44)
        + total_50 * age * weight_7
        + (2.0 * abs(product_45) + integral_error_6 * shape * weight_8)
    )
    total_52 = _relative(total_51, total_42) + _capped(abs(difference_19), difference_19)
    total_53 = abs(value) * (4.0 + total_52) + _scaled(quotient_4, difference_19)
    return (_checked(value, total_53),)


def _count_delay_by_both_cost_rate_careful_integrand_6(
    anchor: _Real,
    offset: _Real,
    difference: _Real,
    delay_repairs: _Real,
    product_17: _Real,
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    difference_2: _Real,
    difference_4: _Real,
    product_18: _Real,
    product_3: _Real,
    size_8: _Real,
    log_gamma_failures: _Real,
    product_15: _Real,
    difference_15: _Real,
    product_20: _Real,
    product_21: _Real,
    total_26: _Real,
    size_11: _Real,
    total_27: _Real,
) -> tuple:
    test_6 = difference <= delay_repairs
    t = anchor + offset
    log_3 = np.log(t / scale)
    product_23 = _times(shape, log_3)
    exp_3 = np.exp(product_23)
    size_12 = abs(product_23)
    drift_2 = _capped(2.0 * size_12 + product_18, product_23)
    product_24 = exp_3 * (2.0 + drift_2)
    product_25 = exp_3 * (1.0 + drift_2)
    integral_5, integral_scale_5, integral_error_5 = _integrate(
        _count_delay_by_both_cost_rate_careful_integrand_5,
        0.0,
        _where(~test_6, exp_3, 0.0),
        (alpha, exp_3, difference_2, difference_4, product_24, product_3, product_25, size_8),
        (),
    )
    choice_18 = _where(test_6, 1.0, product_17 * integral_5)
    product_32 = _times(product_15, log_3)
    total_33 = product_23 - (log_gamma_failures + exp_3) + product_32
    total_34 = difference_15 + product_23
    total_35 = integral_scale_5 + total_34
    # The rest bounds the error.
    total_36 = 3.0 * size_12 + product_18
    total_37 = product_20 + product_24 + total_36 + (4.0 * abs(product_32) + product_21)
    drift_3 = _capped(abs(total_34) + (60.0 + (total_26 + total_36)), total_34)
    total_38 = (
        _limit_error(0.0, 0.0, exp_3, product_25) + drift_3 + _capped(abs(total_35), total_35)
    )
    choice_19 = _where(test_6, _capped(abs(total_33) + (60.0 + total_37), total_33), 2.0 + total_38)
    choice_20 = _where(test_6, 0.0, size_11 * abs(integral_5) + integral_error_5 * total_27)
    return (choice_18, _where(test_6, total_33, total_35), abs(choice_18) * choice_19 + choice_20)


def _count_delay_by_both_cost_rate_careful_integrand_5(
    anchor: _Real,
    offset: _Real,
    alpha: _Real,
    exp_3: _Real,
    difference_2: _Real,
    difference_4: _Real,
    product_24: _Real,
    product_3: _Real,
    product_25: _Real,
    size_8: _Real,
) -> tuple:
    difference_16 = anchor - exp_3
    product_26 = alpha * (difference_16 + offset)
    size_13 = abs(product_26)
    choice_12 = _where(size_13 < 1e-100, product_26, _exp_gap(product_26))
    negated_2 = -choice_12
    v_2 = anchor + offset
    product_27 = _times(difference_4, np.log(v_2))
    exp_4 = np.exp(product_26)
    test_7 = exp_4 < 0.5
    log_4 = np.log(abs(choice_12))
    maximum_3 = np.maximum(product_26, 0.0)
    product_28 = _times(difference_2, _where(test_7, np.log1p(-exp_4), log_4 + maximum_3))
    total_28 = product_27 - exp_3 + product_28
    # The rest bounds the error.
    choice_13 = _where(difference_16 == 0.0, 0.0, product_25 + abs(difference_16))
    product_29 = choice_13 * alpha
    total_29 = 3.0 * size_13 + product_29
    product_30 = _times(exp_4 * (1.0 + _capped(total_29, product_26)), abs(1.0 / (1.0 - exp_4)))
    total_30 = _where(maximum_3 == product_26, product_29, 0.0) + _if_close(total_29, product_26)
    total_31 = (
        5.0 + _capped(3.0 * maximum_3 + total_30, maximum_3) + _relative(product_29, negated_2)
    )
    product_31 = _where(test_7, abs(product_30), total_31 + abs(log_4)) * size_8
    total_32 = (
        product_24 + (3.0 * abs(product_27) + product_3) + (4.0 * abs(product_28) + product_31)
    )
    return (
        _power_sign(negated_2, difference_2),
        total_28,
        _capped(abs(total_28) + total_32, total_28),
    )


def _count_delay_by_both_cost_rate_careful_term_4(
    anchor: _Real, offset: _Real, shape: _Real, log: _Real
) -> tuple:
    n = anchor + offset
    product_12 = shape * n
    product_13 = _times(product_12, log)
    log_gamma_2 = special.gammaln(1.0 + n)
    difference_9 = product_13 - log_gamma_2
    # The rest bounds the error.
    total_19 = 2.0 * abs(log_gamma_2) + (3.0 * abs(product_13) + product_12)
    return (1.0, difference_9, _capped(abs(difference_9) + (60.0 + total_19), difference_9))


def _count_delay_by_both_cost_rate_careful_ratio_4(
    anchor: _Real, offset: _Real, product: _Real, total_18: _Real
) -> tuple:
    n = anchor + offset
    return (_scaled(1.0 / (1.0 + n), product), 0.0, total_18)


def _count_delay_by_both_cost_rate_careful_integrand_4(
    anchor: _Real,
    offset: _Real,
    difference_2: _Real,
    alpha: _Real,
    exp: _Real,
    quotient: _Real,
    product_2: _Real,
    size_2: _Real,
    difference_3: _Real,
    difference_4: _Real,
    product_3: _Real,
) -> tuple:
    difference_5 = anchor - exp
    product_4 = alpha * (difference_5 + offset)
    expm1 = np.expm1(product_4)
    size_3 = abs(product_4)
    choice = _where(difference_5 == 0.0, 0.0, product_2 + abs(difference_5))
    product_5 = choice * alpha
    total_2 = 3.0 * size_3 + product_5
    size_4 = abs(_times(total_2, abs(1.0 + expm1)))
    ratios_3, ratios_error_3 = _recur(
        _count_delay_by_both_cost_rate_careful_ratio_3, 0.0, difference_2, (expm1, quotient, size_4)
    )
    size_14 = abs(ratios_3)
    test_8 = (size_14 < np.inf) & (ratios_error_3 < 100000.0 * size_14)
    choice_2 = _where(size_3 < 1e-100, product_4, _exp_gap(product_4))
    exp_2 = np.exp(product_4)
    test_2 = exp_2 < 0.5
    log_2 = np.log(abs(choice_2))
    maximum = np.maximum(product_4, 0.0)
    choice_3 = _where(test_2, np.log1p(-exp_2), log_2 + maximum)
    product_9 = _times(exp_2 * (1.0 + _capped(total_2, product_4)), abs(1.0 / (1.0 - exp_2)))
    total_6 = _where(maximum == product_4, product_5, 0.0) + _if_close(total_2, product_4)
    total_7 = 5.0 + _capped(3.0 * maximum + total_6, maximum) + _relative(product_5, -choice_2)
    choice_4 = _where(test_2, abs(product_9), total_7 + abs(log_2))
    series_3, series_scale_3, series_error_3 = _summate(
        _count_delay_by_both_cost_rate_careful_term_3,
        0.0,
        _where(test_8, -np.inf, difference_2),
        (choice_2, quotient, size_2, difference_3, choice_3, choice_4),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_16 = _where(test_8, ratios_3, series_3)
    v = anchor + offset
    product_11 = _times(difference_4, np.log(v))
    difference_7 = product_11 - exp
    total_39 = _where(test_8, 0.0, series_scale_3) + difference_7
    # The rest bounds the error.
    total_15 = abs(difference_7) + (product_2 + (2.0 * abs(product_11) + product_3))
    total_40 = _capped(total_15, difference_7) + _capped(abs(total_39), total_39)
    total_41 = abs(choice_16) * total_40 + _where(test_8, ratios_error_3, series_error_3)
    return (choice_16, total_39, total_41)


def _count_delay_by_both_cost_rate_careful_term_3(
    anchor: _Real,
    offset: _Real,
    choice_2: _Real,
    quotient: _Real,
    size_2: _Real,
    difference_3: _Real,
    choice_3: _Real,
    choice_4: _Real,
) -> tuple:
    i = anchor + offset
    test_3 = i <= size_2
    total_9 = 1.0 + i
    choice_5 = _where(test_3, i, difference_3)
    log_gamma_ratio = _log_gamma_ratio(quotient + i, _where(test_3, quotient, total_9), choice_5)
    choice_6 = _where(test_3, total_9, quotient)
    log_gamma = special.gammaln(choice_6)
    difference_6 = log_gamma_ratio - log_gamma
    product_10 = _times(i, choice_3)
    total_10 = difference_6 + product_10
    # The rest bounds the error.
    total_11 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice_5))) + 40.0 * _where(
        test_3, 0.0, quotient
    )
    size_6 = abs(log_gamma)
    total_12 = total_11 + (2.0 * size_6 + (61.0 + (size_6 + 2.0 * choice_6)))
    total_13 = abs(difference_6) + total_12 + (3.0 * abs(product_10) + choice_4 * i)
    return (_power_sign(-choice_2, i), total_10, _capped(abs(total_10) + total_13, total_10))


def _count_delay_by_both_cost_rate_careful_ratio_3(
    anchor: _Real, offset: _Real, expm1: _Real, quotient: _Real, size_4: _Real
) -> tuple:
    i = anchor + offset
    total_3 = quotient + i
    total_9 = 1.0 + i
    negated_3 = -(expm1 * total_3 / total_9)
    return (negated_3, 0.0, 6.0 + _relative(size_4 * total_3 / total_9, negated_3))


def _count_delay_by_both_cost_rate_careful_integrand_3(
    anchor: _Real,
    offset: _Real,
    difference: _Real,
    delay_repairs: _Real,
    product_17: _Real,
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    difference_2: _Real,
    difference_4: _Real,
    product_18: _Real,
    product_3: _Real,
    size_8: _Real,
    log_gamma_failures: _Real,
    product_15: _Real,
    difference_15: _Real,
    product_20: _Real,
    product_21: _Real,
    total_26: _Real,
    size_11: _Real,
    total_27: _Real,
) -> tuple:
    test_6 = difference <= delay_repairs
    t = anchor + offset
    log_3 = np.log(t / scale)
    product_23 = _times(shape, log_3)
    exp_3 = np.exp(product_23)
    size_12 = abs(product_23)
    drift_2 = _capped(2.0 * size_12 + product_18, product_23)
    product_24 = exp_3 * (2.0 + drift_2)
    product_25 = exp_3 * (1.0 + drift_2)
    integral_2, integral_scale_2, integral_error_2 = _integrate(
        _count_delay_by_both_cost_rate_careful_integrand_2,
        0.0,
        _where(~test_6, exp_3, 0.0),
        (alpha, exp_3, difference_2, difference_4, product_24, product_3, product_25, size_8),
        (),
    )
    choice_14 = _where(test_6, 1.0 / t, product_17 * integral_2 / t)
    product_32 = _times(product_15, log_3)
    total_33 = product_23 - (log_gamma_failures + exp_3) + product_32
    total_34 = difference_15 + product_23
    total_35 = integral_scale_2 + total_34
    # The rest bounds the error.
    total_36 = 3.0 * size_12 + product_18
    total_37 = product_20 + product_24 + total_36 + (4.0 * abs(product_32) + product_21)
    drift_3 = _capped(abs(total_34) + (60.0 + (total_26 + total_36)), total_34)
    total_38 = (
        _limit_error(0.0, 0.0, exp_3, product_25) + drift_3 + _capped(abs(total_35), total_35)
    )
    choice_15 = _where(
        test_6, 3.0 + _capped(abs(total_33) + (60.0 + total_37), total_33), 5.0 + total_38
    )
    quotient_2 = (size_11 * abs(integral_2) + integral_error_2 * total_27) / t
    return (
        choice_14,
        _where(test_6, total_33, total_35),
        abs(choice_14) * choice_15 + _where(test_6, 0.0, quotient_2),
    )


def _count_delay_by_both_cost_rate_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    alpha: _Real,
    exp_3: _Real,
    difference_2: _Real,
    difference_4: _Real,
    product_24: _Real,
    product_3: _Real,
    product_25: _Real,
    size_8: _Real,
) -> tuple:
    difference_16 = anchor - exp_3
    product_26 = alpha * (difference_16 + offset)
    size_13 = abs(product_26)
    choice_12 = _where(size_13 < 1e-100, product_26, _exp_gap(product_26))
    negated_2 = -choice_12
    v_2 = anchor + offset
    product_27 = _times(difference_4, np.log(v_2))
    exp_4 = np.exp(product_26)
    test_7 = exp_4 < 0.5
    log_4 = np.log(abs(choice_12))
    maximum_3 = np.maximum(product_26, 0.0)
    product_28 = _times(difference_2, _where(test_7, np.log1p(-exp_4), log_4 + maximum_3))
    total_28 = product_27 - exp_3 + product_28
    # The rest bounds the error.
    choice_13 = _where(difference_16 == 0.0, 0.0, product_25 + abs(difference_16))
    product_29 = choice_13 * alpha
    total_29 = 3.0 * size_13 + product_29
    product_30 = _times(exp_4 * (1.0 + _capped(total_29, product_26)), abs(1.0 / (1.0 - exp_4)))
    total_30 = _where(maximum_3 == product_26, product_29, 0.0) + _if_close(total_29, product_26)
    total_31 = (
        5.0 + _capped(3.0 * maximum_3 + total_30, maximum_3) + _relative(product_29, negated_2)
    )
    product_31 = _where(test_7, abs(product_30), total_31 + abs(log_4)) * size_8
    total_32 = (
        product_24 + (3.0 * abs(product_27) + product_3) + (4.0 * abs(product_28) + product_31)
    )
    return (
        _power_sign(negated_2, difference_2),
        total_28,
        _capped(abs(total_28) + total_32, total_28),
    )


def _count_delay_by_both_cost_rate_careful_term_2(
    anchor: _Real, offset: _Real, shape: _Real, log: _Real
) -> tuple:
    n = anchor + offset
    product_12 = shape * n
    product_13 = _times(product_12, log)
    log_gamma_2 = special.gammaln(1.0 + n)
    difference_9 = product_13 - log_gamma_2
    # The rest bounds the error.
    total_19 = 2.0 * abs(log_gamma_2) + (3.0 * abs(product_13) + product_12)
    product_14 = n * _capped(abs(difference_9) + (60.0 + total_19), difference_9)
    return (n, difference_9, product_14)


def _count_delay_by_both_cost_rate_careful_ratio_2(
    anchor: _Real, offset: _Real, product: _Real, total_18: _Real
) -> tuple:
    n = anchor + offset
    return (_scaled(1.0 / n, product), 0.0, total_18)


def _count_delay_by_both_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    delay_repairs: _Real,
    difference_2: _Real,
    alpha: _Real,
    exp: _Real,
    quotient: _Real,
    total: _Real,
    product_2: _Real,
    size_2: _Real,
    difference_3: _Real,
    difference_4: _Real,
    product_3: _Real,
) -> tuple:
    difference_5 = anchor - exp
    product_4 = alpha * (difference_5 + offset)
    expm1 = np.expm1(product_4)
    size_3 = abs(product_4)
    choice = _where(difference_5 == 0.0, 0.0, product_2 + abs(difference_5))
    product_5 = choice * alpha
    total_2 = 3.0 * size_3 + product_5
    size_4 = abs(_times(total_2, abs(1.0 + expm1)))
    ratios, ratios_error = _recur(
        _count_delay_by_both_cost_rate_careful_ratio_1,
        0.0,
        difference_2,
        (expm1, quotient, total, delay_repairs, size_4),
    )
    product_7 = delay_repairs * ratios
    size_5 = abs(product_7)
    product_8 = ratios_error * delay_repairs
    test = (size_5 < np.inf) & (size_5 + product_8 < 100000.0 * size_5)
    choice_2 = _where(size_3 < 1e-100, product_4, _exp_gap(product_4))
    exp_2 = np.exp(product_4)
    test_2 = exp_2 < 0.5
    log_2 = np.log(abs(choice_2))
    maximum = np.maximum(product_4, 0.0)
    choice_3 = _where(test_2, np.log1p(-exp_2), log_2 + maximum)
    product_9 = _times(exp_2 * (1.0 + _capped(total_2, product_4)), abs(1.0 / (1.0 - exp_2)))
    total_6 = _where(maximum == product_4, product_5, 0.0) + _if_close(total_2, product_4)
    total_7 = 5.0 + _capped(3.0 * maximum + total_6, maximum) + _relative(product_5, -choice_2)
    choice_4 = _where(test_2, abs(product_9), total_7 + abs(log_2))
    series, series_scale, series_error = _summate(
        _count_delay_by_both_cost_rate_careful_term_1,
        0.0,
        _where(test, -np.inf, difference_2),
        (choice_2, delay_repairs, quotient, size_2, difference_3, choice_3, choice_4),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_7 = _where(test, product_7, series)
    v = anchor + offset
    product_11 = _times(difference_4, np.log(v))
    difference_7 = product_11 - exp
    total_14 = _where(test, 0.0, series_scale) + difference_7
    # The rest bounds the error.
    total_15 = abs(difference_7) + (product_2 + (2.0 * abs(product_11) + product_3))
    total_16 = _capped(total_15, difference_7) + _capped(abs(total_14), total_14)
    total_17 = abs(choice_7) * (1.0 + total_16) + _where(test, product_8, series_error)
    return (choice_7, total_14, total_17)


def _count_delay_by_both_cost_rate_careful_term_1(
    anchor: _Real,
    offset: _Real,
    choice_2: _Real,
    delay_repairs: _Real,
    quotient: _Real,
    size_2: _Real,
    difference_3: _Real,
    choice_3: _Real,
    choice_4: _Real,
) -> tuple:
    i = anchor + offset
    total_8 = delay_repairs + i
    test_3 = i <= size_2
    total_9 = 1.0 + i
    choice_5 = _where(test_3, i, difference_3)
    log_gamma_ratio = _log_gamma_ratio(quotient + i, _where(test_3, quotient, total_9), choice_5)
    choice_6 = _where(test_3, total_9, quotient)
    log_gamma = special.gammaln(choice_6)
    difference_6 = log_gamma_ratio - log_gamma
    product_10 = _times(i, choice_3)
    total_10 = difference_6 + product_10
    # The rest bounds the error.
    total_11 = 7.0 * (30.0 + (abs(log_gamma_ratio) + abs(choice_5))) + 40.0 * _where(
        test_3, 0.0, quotient
    )
    size_6 = abs(log_gamma)
    total_12 = total_11 + (2.0 * size_6 + (61.0 + (size_6 + 2.0 * choice_6)))
    total_13 = abs(difference_6) + total_12 + (3.0 * abs(product_10) + choice_4 * i)
    return (
        _power_sign(-choice_2, i) * total_8,
        total_10,
        total_8 * _capped(abs(total_10) + total_13, total_10),
    )


def _count_delay_by_both_cost_rate_careful_ratio_1(
    anchor: _Real,
    offset: _Real,
    expm1: _Real,
    quotient: _Real,
    total: _Real,
    delay_repairs: _Real,
    size_4: _Real,
) -> tuple:
    i = anchor + offset
    total_3 = quotient + i
    total_4 = total + i
    product_6 = (1.0 + i) * (delay_repairs + i)
    negated = -(expm1 * total_3 * total_4 / product_6)
    # The rest bounds the error.
    total_5 = 8.0 + _relative(size_4 * total_3 * total_4 / product_6, negated)
    return (negated, 0.0, total_5)


def time_delay_by_age_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_time: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
) -> _Real:
    """cost_rate, for failures = inf and age > delay_time.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    time_delay_by_age_cost_rate = (repair_cost*((delay_time/scale)**shape +
    (exp(alpha*((age/scale)**shape - (delay_time/scale)**shape)) - 1)/alpha) +
    replace_cost)/age

    Operations: 3 additions, 8 multiplications, 6 function calls.
    """
    return _run(
        [_time_delay_by_age_cost_rate_plain, _time_delay_by_age_cost_rate_careful],
        [shape, scale, alpha, delay_time, repair_cost, replace_cost, age],
        exact=_in_decimals(_time_delay_by_age_cost_rate_exact),
    )


def _time_delay_by_age_cost_rate_plain(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    delay_time: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    age: _Real,
) -> tuple:
    product = shape * np.log(delay_time / scale)
    exp = np.exp(product)
    test = alpha == 0.0
    product_2 = shape * np.log(age / scale)
    exp_2 = np.exp(product_2)
    difference = exp_2 - exp
    product_3 = alpha * difference
    expm1 = np.expm1(product_3)
    choice = _where(test, difference, expm1 / alpha)
    product_4 = repair_cost * (exp + choice)
    quotient = (replace_cost + product_4) / age
    # The rest bounds the error.
    bound_shape = _moderate_size(shape)
    total = 1.0 + (2.0 * _moderate(product) + bound_shape)
    product_5 = exp * total
    total_2 = 1.0 + (2.0 * _moderate(product_2) + bound_shape)
    product_6 = abs(choice) * _where(test, _sum_drift(exp_2, total_2, -exp, total), 3.0)
    product_7 = _times(
        2.0 * abs(product_3) + (exp_2 * total_2 + product_5) * alpha, abs(1.0 + expm1)
    )
    total_3 = product_5 + (product_6 + _where(test, 0.0, abs(product_7) / alpha))
    total_4 = 2.0 * abs(quotient) + (2.0 * abs(product_4) + total_3 * repair_cost) / age
    return (_checked(quotient, total_4),)


def _time_delay_by_age_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    delay_time: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    age: _Real,
) -> tuple:
    quotient = delay_time / scale
    product = _times(shape, np.log(quotient))
    exp = np.exp(product)
    test = alpha == 0.0
    quotient_2 = age / scale
    quotient_3 = scale * (quotient - quotient_2) / age
    product_2 = shape * np.log1p(quotient_3)
    negated = -product_2
    exp_gap = _exp_gap(negated)
    maximum = np.maximum(negated, 0.0)
    total = maximum + product
    total_2 = 3.0 * abs(quotient_3) + (quotient + quotient_2) * scale / age
    product_3 = abs(_times(total_2, abs(1.0 / (1.0 + quotient_3)))) * shape
    value = _if_certain(_scaled(exp_gap, total), exp_gap, product_3)
    total_3 = _where(maximum == negated, product_3, 0.0) + _if_close(
        3.0 * abs(product_2) + product_3, negated
    )
    drift = _capped(2.0 * abs(product) + shape, product)
    total_4 = _capped(3.0 * maximum + total_3, maximum) + drift + _capped(abs(total), total)
    total_5 = 6.0 + total_4
    value_2 = _scaled(product_3, total)
    product_4 = _times(shape, np.log(quotient_2))
    exp_2 = np.exp(product_4)
    difference = exp_2 - exp
    product_5 = exp_2 * (1.0 + _capped(2.0 * abs(product_4) + shape, product_4))
    product_6 = exp * (1.0 + drift)
    total_6 = product_5 + product_6
    test_2 = abs(value) * total_5 + value_2 < abs(difference) + total_6
    choice = _where(test_2, value, difference)
    product_7 = alpha * choice
    expm1 = np.expm1(product_7)
    choice_2 = _where(test, choice, expm1 / alpha)
    product_8 = repair_cost * (exp + choice_2)
    quotient_4 = (replace_cost + product_8) / age
    # The rest bounds the error.
    choice_3 = _where(test_2, total_5, 1.0)
    choice_4 = _where(test_2, value_2, total_6)
    product_9 = _times(abs(product_7) * (1.0 + choice_3) + choice_4 * alpha, abs(1.0 + expm1))
    total_7 = abs(choice_2) * _where(test, choice_3, 3.0) + _where(
        test, choice_4, abs(product_9) / alpha
    )
    quotient_5 = (2.0 * abs(product_8) + (product_6 + total_7) * repair_cost) / age
    return (_checked(quotient_4, 2.0 * abs(quotient_4) + quotient_5),)


def _time_delay_by_age_cost_rate_exact(
    shape: Decimal,
    scale: Decimal,
    alpha: Decimal,
    delay_time: Decimal,
    repair_cost: Decimal,
    replace_cost: Decimal,
    age: Decimal,
) -> tuple:
    return (
        _decimal_sum(
            replace_cost,
            repair_cost
            * _decimal_sum(
                _decimal_power(delay_time / scale, shape),
                _decimal_sum(
                    Decimal(-1),
                    (
                        alpha
                        * _decimal_sum(
                            _decimal_power(age / scale, shape),
                            -_decimal_power(delay_time / scale, shape),
                        )
                    ).exp(),
                )
                / alpha,
            ),
        )
        / age,
    )


def time_delay_by_count_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_time: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for age = inf.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    time_delay_by_count_cost_rate = (repair_cost*(failures - 1) +
    replace_cost)/(shape*Integral(Piecewise(((t/scale)**shape*(t/scale)**(shape*(failures -
    1))*exp(-(t/scale)**shape)/factorial(failures - 1), delay_time >= t),
    ((t/scale)**shape*exp(-(delay_time/scale)**shape)*exp((delay_time/scale)**shape -
    (t/scale)**shape)*Sum((delay_time/scale)**(j*shape)*(1 -
    exp(-alpha*(-(delay_time/scale)**shape + (t/scale)**shape)))**(failures - j -
    1)*(alpha*(failures - j - 1) + 1)*RisingFactorial(1/alpha, failures - j -
    1)/(factorial(j)*factorial(failures - j - 1)), (j, 0, failures - 1)), True)), (t, 0, oo)))

    Operations: 101 additions, 77 multiplications, 140 function calls, 1 integral, 1 sum, 1
    sum.
    """
    return _run(
        [_time_delay_by_count_cost_rate_careful],
        [shape, scale, alpha, delay_time, repair_cost, replace_cost, failures],
        whole=[6],
    )


def _time_delay_by_count_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    delay_time: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    failures: _Real,
) -> tuple:
    difference = failures - 1.0
    product = repair_cost * difference
    quotient = 1.0 / alpha
    total = difference + quotient
    size = abs(quotient - np.floor(quotient))
    off_pole = _off_pole(total, size)
    difference_2 = quotient - 1.0
    size_2 = abs(difference)
    test = abs(difference_2) <= size_2
    choice = _where(test, difference_2, difference)
    log_gamma_ratio = _log_gamma_ratio(off_pole, _where(test, failures, quotient), choice)
    choice_2 = _where(test, quotient, failures)
    log_gamma = special.gammaln(choice_2)
    difference_3 = log_gamma_ratio - log_gamma
    quotient_2 = 1.0 / scale
    quotient_3 = delay_time / scale
    log = np.log(quotient_3)
    product_2 = _times(shape, log)
    drift = _capped(2.0 * abs(product_2) + shape, product_2)
    exp = np.exp(product_2)
    total_2 = 1.0 + drift
    product_3 = exp * total_2
    product_4 = 3.0 * shape
    product_5 = alpha * difference
    product_6 = (1.0 + product_5) * _gamma_sign(total)
    difference_4 = failures - 2.0
    total_3 = difference_4 + quotient
    total_4 = failures + 2.0 * quotient
    total_5 = 1.0 + total_4
    product_7 = (30.0 + (abs(log_gamma_ratio) + abs(choice))) * (6.0 + _relative(total_5, off_pole))
    total_6 = (
        product_7
        + 40.0 * _where(test, quotient, 0.0)
        + (abs(off_pole) + total_5) * _pole_slope(off_pole)
    )
    size_3 = abs(log_gamma)
    total_7 = total_6 + (2.0 * size_3 + (61.0 + (size_3 + 2.0 * choice_2)))
    total_8 = abs(difference_3) + total_7
    size_4 = abs(product_5)
    product_8 = 1.1102230246251565e-16 * size_4
    log_gamma_failures = special.gammaln(failures)
    product_9 = shape * difference
    product_10 = 3.0 * abs(log_gamma_failures)
    product_11 = 3.0 * abs(product_9)
    choice_3 = _where(shape < 12.0, np.nan, scale)
    integral, integral_scale, integral_error = _integrate(
        _time_delay_by_count_cost_rate_careful_integrand_1,
        0.0,
        np.inf,
        (
            delay_time,
            difference_3,
            difference,
            alpha,
            shape,
            scale,
            quotient_2,
            quotient_3,
            product_2,
            drift,
            exp,
            product_3,
            product_4,
            total_2,
            product_6,
            difference_4,
            total_3,
            total_4,
            total_8,
            size_2,
            size_4,
            product_8,
            failures,
            total,
            size,
            quotient,
            log,
            log_gamma_failures,
            product_9,
            product_10,
            product_11,
        ),
        (delay_time, choice_3),
    )
    product_41 = shape * integral
    quotient_7 = (replace_cost + product) / product_41
    negated_5 = -integral_scale
    quotient_8 = abs(product) / abs(product_41)
    value_5 = _if_certain(_scaled(quotient_7, negated_5), quotient_7, quotient_8)
    # The rest bounds the error.
    product_42 = abs(value_5) * (4.0 + _relative(integral_error * shape, product_41))
    result = _checked(value_5, product_42 + _scaled(quotient_8, negated_5))
    return (result,)


def _time_delay_by_count_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    delay_time: _Real,
    difference_3: _Real,
    difference: _Real,
    alpha: _Real,
    shape: _Real,
    scale: _Real,
    quotient_2: _Real,
    quotient_3: _Real,
    product_2: _Real,
    drift: _Real,
    exp: _Real,
    product_3: _Real,
    product_4: _Real,
    total_2: _Real,
    product_6: _Real,
    difference_4: _Real,
    total_3: _Real,
    total_4: _Real,
    total_8: _Real,
    size_2: _Real,
    size_4: _Real,
    product_8: _Real,
    failures: _Real,
    total: _Real,
    size: _Real,
    quotient: _Real,
    log: _Real,
    log_gamma_failures: _Real,
    product_9: _Real,
    product_10: _Real,
    product_11: _Real,
) -> tuple:
    test_2 = _inside(anchor, offset) <= delay_time
    difference_5 = anchor - delay_time
    product_12 = quotient_2 * (difference_5 + offset)
    product_13 = _where(difference_5 == 0.0, 0.0, abs(difference_5)) * quotient_2
    t = anchor + offset
    product_14 = quotient_2 * t
    difference_6 = quotient_3 - product_14
    total_9 = quotient_3 + 4.0 * product_14
    test_3 = 4.0 * abs(product_12) + product_13 < abs(difference_6) + total_9
    quotient_4 = scale * _where(test_3, -product_12, difference_6) / t
    product_15 = shape * np.log1p(quotient_4)
    negated = -product_15
    exp_gap = _exp_gap(negated)
    maximum = np.maximum(negated, 0.0)
    total_10 = product_2 + maximum
    total_11 = 8.0 * abs(quotient_4) + _where(test_3, product_13, total_9) * scale / t
    product_16 = abs(_times(total_11, abs(1.0 / (1.0 + quotient_4)))) * shape
    value = _if_certain(_scaled(exp_gap, total_10), exp_gap, product_16)
    total_12 = _where(maximum == negated, product_16, 0.0) + _if_close(
        3.0 * abs(product_15) + product_16, negated
    )
    total_13 = drift + _capped(3.0 * maximum + total_12, maximum) + _capped(abs(total_10), total_10)
    total_14 = 6.0 + total_13
    value_2 = _scaled(product_16, total_10)
    log_2 = np.log(t / scale)
    product_17 = _times(shape, log_2)
    exp_2 = np.exp(product_17)
    difference_7 = exp_2 - exp
    size_5 = abs(product_17)
    total_15 = 2.0 * size_5 + product_4
    drift_2 = _capped(total_15, product_17)
    total_16 = 1.0 + drift_2
    product_18 = exp_2 * total_16
    total_17 = product_3 + product_18
    test_4 = abs(value) * total_14 + value_2 < abs(difference_7) + total_17
    product_19 = alpha * _where(test_4, value, difference_7)
    negated_2 = -product_19
    exp_3 = np.exp(negated_2)
    test_5 = exp_3 < 0.5
    size_6 = abs(product_19)
    test_6 = size_6 < 1e-100
    total_18 = 5.0 + total_13
    scale_2 = _common_scale(np.maximum(product_2, product_17))
    value_3 = _scaled(abs(exp_gap) * total_18 + product_16, total_10 - scale_2)
    weight = _shifted(product_17, scale_2)
    weight_2 = _shifted(product_2, scale_2)
    difference_8 = weight - weight_2
    total_19 = weight_2 * total_2 + weight * total_16
    test_7 = value_3 < abs(difference_8) + total_19
    choice_4 = _where(test_6, -(alpha * _where(test_7, exp_gap, difference_8)), _exp_gap(negated_2))
    log_3 = np.log(abs(choice_4))
    maximum_2 = np.maximum(negated_2, 0.0)
    total_20 = _where(test_6, _where(test_7, total_10, scale_2), 0.0) + maximum_2
    choice_5 = _where(test_5, np.log1p(-exp_3), log_3 + total_20)
    product_20 = _times(difference, choice_5)
    total_21 = difference_3 + product_20
    size_7 = abs(total_21)
    negated_3 = -choice_4
    product_21 = product_6 * _power_sign(negated_3, difference)
    quotient_5 = 1.0 / choice_4
    difference_9 = product_2 - total_20
    size_8 = abs(quotient_5)
    choice_6 = _where(test_4, total_14, 1.0)
    choice_7 = _where(test_6, 1.0 + _where(test_7, total_18, 1.0), 3.0 + choice_6)
    test_8 = maximum_2 == negated_2
    total_22 = 1.0 + choice_6
    product_22 = _where(test_4, value_2, total_17) * alpha
    total_23 = size_6 * total_22 + product_22
    total_24 = _where(test_8, product_22, 0.0) + _if_close(total_23, negated_2)
    drift_3 = _capped(maximum_2 * _where(test_8, total_22, 0.0) + total_24, maximum_2)
    choice_8 = _where(test_6, _where(test_7, product_16, total_19) * alpha, product_22)
    total_25 = (
        choice_7 + drift_3 + _capped(abs(total_20), total_20) + _relative(choice_8, negated_3)
    )
    total_26 = drift + total_25 + _capped(abs(difference_9), difference_9)
    choice_9 = _where(~test_2, difference, -np.inf)
    ratios, ratios_error = _recur(
        _time_delay_by_count_cost_rate_careful_ratio_1,
        0.0,
        choice_9,
        (
            quotient_5,
            alpha,
            difference_4,
            difference,
            total_3,
            difference_9,
            size_8,
            total_26,
            total_4,
        ),
    )
    product_29 = product_21 * ratios
    size_9 = abs(product_29)
    product_30 = _times(exp_3 * (1.0 + _capped(total_23, negated_2)), abs(1.0 / (1.0 - exp_3)))
    choice_10 = _where(test_5, abs(product_30), total_25 + abs(log_3))
    total_29 = size_7 + (total_8 + (3.0 * abs(product_20) + choice_10 * size_2))
    total_30 = 2.0 + _capped(total_29, total_21)
    total_31 = size_4 * abs(ratios) + ratios_error * (abs(product_21) + product_8)
    test_9 = (size_7 + size_9 < np.inf) & (size_9 * total_30 + total_31 < 100000.0 * size_9)
    series, series_scale, series_error = _summate(
        _time_delay_by_count_cost_rate_careful_term_1,
        0.0,
        _where(test_9, -np.inf, choice_9),
        (
            choice_4,
            difference,
            alpha,
            failures,
            total,
            size,
            total_3,
            quotient,
            shape,
            log,
            choice_5,
            total_4,
            choice_10,
        ),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_13 = _where(test_2, 1.0, _where(test_9, product_29, series))
    product_39 = _times(product_9, log_2)
    total_39 = product_17 - (log_gamma_failures + exp_2) + product_39
    difference_16 = product_17 - exp_2
    total_40 = _where(test_9, total_21, series_scale) + difference_16
    # The rest bounds the error.
    total_41 = product_10 + exp_2 * (2.0 + drift_2) + (3.0 * size_5 + product_4)
    total_42 = abs(total_39) + (60.0 + (total_41 + (4.0 * abs(product_39) + product_11)))
    drift_4 = _capped(abs(difference_16) + (product_18 + total_15), difference_16)
    total_43 = _where(test_9, total_30, 0.0) + drift_4 + _capped(abs(total_40), total_40)
    product_40 = abs(choice_13) * _where(test_2, _capped(total_42, total_39), total_43)
    total_44 = product_40 + _where(test_2, 0.0, _where(test_9, total_31, series_error))
    return (choice_13, _where(test_2, total_39, total_40), total_44)


def _time_delay_by_count_cost_rate_careful_term_1(
    anchor: _Real,
    offset: _Real,
    choice_4: _Real,
    difference: _Real,
    alpha: _Real,
    failures: _Real,
    total: _Real,
    size: _Real,
    total_3: _Real,
    quotient: _Real,
    shape: _Real,
    log: _Real,
    choice_5: _Real,
    total_4: _Real,
    choice_10: _Real,
) -> tuple:
    j = anchor + offset
    difference_10 = difference - j
    product_24 = alpha * difference_10
    difference_12 = failures - j
    product_31 = (
        _power_sign(-choice_4, difference_10) * (1.0 + product_24) * _gamma_sign(difference_12)
    )
    difference_13 = total - j
    product_32 = product_31 * _gamma_sign(difference_13)
    off_pole_2 = _off_pole(difference_13, size)
    size_10 = abs(difference_10)
    product_33 = 2.0 * j
    difference_14 = total_3 - product_33
    test_10 = size_10 <= abs(difference_14)
    total_27 = 1.0 + j
    choice_11 = _where(test_10, difference_10, difference_14)
    log_gamma_ratio_2 = _log_gamma_ratio(off_pole_2, _where(test_10, quotient, total_27), choice_11)
    choice_12 = _where(test_10, total_27, quotient)
    log_gamma_2 = special.gammaln(choice_12)
    difference_15 = log_gamma_ratio_2 - log_gamma_2
    log_gamma_3 = special.gammaln(difference_12)
    product_34 = shape * j
    product_35 = _times(product_34, log)
    product_36 = _times(difference_10, choice_5)
    total_32 = difference_15 - log_gamma_3 + product_35 + product_36
    # The rest bounds the error.
    total_33 = 1.0 + (total_4 + j)
    product_37 = (30.0 + (abs(log_gamma_ratio_2) + abs(choice_11))) * (
        6.0 + _relative(total_33, off_pole_2)
    )
    total_34 = product_37 + 40.0 * _where(test_10, 0.0, 2.0 + (total_4 + product_33))
    total_35 = total_34 + (abs(off_pole_2) + total_33) * _pole_slope(off_pole_2)
    size_11 = abs(log_gamma_2)
    total_36 = total_35 + (2.0 * size_11 + (61.0 + (size_11 + 2.0 * choice_12)))
    total_37 = 3.0 * abs(log_gamma_3) + (2.0 * abs(difference_15) + total_36)
    total_38 = (
        total_37
        + (4.0 * abs(product_35) + product_34)
        + (4.0 * abs(product_36) + choice_10 * size_10)
    )
    product_38 = abs(product_32) * (1.0 + _capped(abs(total_32) + (60.0 + total_38), total_32))
    return (product_32, total_32, product_38 + abs(product_24))


def _time_delay_by_count_cost_rate_careful_ratio_1(
    anchor: _Real,
    offset: _Real,
    quotient_5: _Real,
    alpha: _Real,
    difference_4: _Real,
    difference: _Real,
    total_3: _Real,
    difference_9: _Real,
    size_8: _Real,
    total_26: _Real,
    total_4: _Real,
) -> tuple:
    j = anchor + offset
    product_23 = alpha * (difference_4 - j)
    difference_10 = difference - j
    total_27 = 1.0 + j
    product_24 = alpha * difference_10
    product_25 = total_27 * (1.0 + product_24)
    difference_11 = total_3 - j
    product_26 = product_25 * difference_11
    negated_4 = -(quotient_5 * (1.0 + product_23) * difference_10 / product_26)
    quotient_6 = abs(product_23) * size_8 * abs(difference_10) / abs(product_26)
    value_4 = _if_certain(_scaled(negated_4, difference_9), negated_4, quotient_6)
    # The rest bounds the error.
    product_27 = abs(product_24) * total_27
    product_28 = (2.0 + (total_4 + j)) * (abs(product_25) + 1.1102230246251565e-16 * product_27)
    relative = _relative(product_27 * abs(difference_11) + product_28, product_26)
    total_28 = 10.0 + (total_26 + relative) + _relative(_scaled(quotient_6, difference_9), value_4)
    return (value_4, 0.0, total_28)


def time_delay_by_both_cost_rate(
    shape: ArrayLike,
    scale: ArrayLike,
    alpha: ArrayLike,
    delay_time: ArrayLike,
    repair_cost: ArrayLike,
    replace_cost: ArrayLike,
    age: ArrayLike,
    failures: ArrayLike,
) -> _Real:
    """cost_rate, for age > delay_time.

    Source: Cha, Finkelstein and Levitin, \"On the delayed worse-than-minimal repair model and
    its application to preventive replacement\", (10), (13) and (16).

    time_delay_by_both_cost_rate = (shape*(repair_cost*(failures - 1) +
    replace_cost)*Integral(Piecewise(((t/scale)**shape*(t/scale)**(shape*(failures -
    1))*exp(-(t/scale)**shape)/(t*factorial(failures - 1)), delay_time >= t),
    ((t/scale)**shape*exp(-(delay_time/scale)**shape)*exp((delay_time/scale)**shape -
    (t/scale)**shape)*Sum((delay_time/scale)**(j*shape)*(1 -
    exp(-alpha*(-(delay_time/scale)**shape + (t/scale)**shape)))**(failures - j -
    1)*(alpha*(failures - j - 1) + 1)*RisingFactorial(1/alpha, failures - j -
    1)/(factorial(j)*factorial(failures - j - 1)), (j, 0, failures - 1))/t, True)), (t, 0,
    age)) + Sum(Piecewise(((age/scale)**(n*shape)*(n*repair_cost +
    replace_cost)*exp(-(age/scale)**shape)/factorial(n), age <= delay_time), ((n*repair_cost +
    replace_cost)*exp(-(delay_time/scale)**shape)*exp(-(age/scale)**shape +
    (delay_time/scale)**shape)*Sum((delay_time/scale)**(j*shape)*(1 -
    exp(-alpha*((age/scale)**shape - (delay_time/scale)**shape)))**(-j +
    n)*RisingFactorial(1/alpha, -j + n)/(factorial(j)*factorial(-j + n)), (j, 0, n)), True)),
    (n, 0, failures -
    1)))/(age*Sum(Piecewise(((age/scale)**(n*shape)*exp(-(age/scale)**shape)/factorial(n), age
    <= delay_time), (exp(-(delay_time/scale)**shape)*exp(-(age/scale)**shape +
    (delay_time/scale)**shape)*Sum((delay_time/scale)**(j*shape)*(1 -
    exp(-alpha*((age/scale)**shape - (delay_time/scale)**shape)))**(-j +
    n)*RisingFactorial(1/alpha, -j + n)/(factorial(j)*factorial(-j + n)), (j, 0, n)), True)),
    (n, 0, failures - 1)) +
    shape*Integral(Piecewise(((t/scale)**shape*(t/scale)**(shape*(failures -
    1))*exp(-(t/scale)**shape)/factorial(failures - 1), delay_time >= t),
    ((t/scale)**shape*exp(-(delay_time/scale)**shape)*exp((delay_time/scale)**shape -
    (t/scale)**shape)*Sum((delay_time/scale)**(j*shape)*(1 -
    exp(-alpha*(-(delay_time/scale)**shape + (t/scale)**shape)))**(failures - j -
    1)*(alpha*(failures - j - 1) + 1)*RisingFactorial(1/alpha, failures - j -
    1)/(factorial(j)*factorial(failures - j - 1)), (j, 0, failures - 1)), True)), (t, 0,
    age)))

    Operations: 302 additions, 211 multiplications, 408 function calls, 2 integrals, 6 sums, 6
    sums.
    """
    return _run(
        [_time_delay_by_both_cost_rate_careful],
        [shape, scale, alpha, delay_time, repair_cost, replace_cost, age, failures],
        whole=[7],
    )


def _time_delay_by_both_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    alpha: _Real,
    delay_time: _Real,
    repair_cost: _Real,
    replace_cost: _Real,
    age: _Real,
    failures: _Real,
) -> tuple:
    difference = failures - 1.0
    product = repair_cost * difference
    product_2 = shape * (replace_cost + product)
    quotient = 1.0 / alpha
    total = difference + quotient
    size = abs(quotient - np.floor(quotient))
    off_pole = _off_pole(total, size)
    difference_2 = quotient - 1.0
    size_2 = abs(difference_2)
    size_3 = abs(difference)
    test = size_2 <= size_3
    choice = _where(test, difference_2, difference)
    log_gamma_ratio = _log_gamma_ratio(off_pole, _where(test, failures, quotient), choice)
    choice_2 = _where(test, quotient, failures)
    log_gamma = special.gammaln(choice_2)
    difference_3 = log_gamma_ratio - log_gamma
    quotient_2 = 1.0 / scale
    quotient_3 = delay_time / scale
    log = np.log(quotient_3)
    product_3 = _times(shape, log)
    drift = _capped(2.0 * abs(product_3) + shape, product_3)
    exp = np.exp(product_3)
    total_2 = 1.0 + drift
    product_4 = exp * total_2
    product_5 = 3.0 * shape
    product_6 = alpha * difference
    product_7 = (1.0 + product_6) * _gamma_sign(total)
    difference_4 = failures - 2.0
    total_3 = difference_4 + quotient
    product_8 = 2.0 * quotient
    total_4 = failures + product_8
    total_5 = 1.0 + total_4
    product_9 = (30.0 + (abs(log_gamma_ratio) + abs(choice))) * (6.0 + _relative(total_5, off_pole))
    total_6 = (
        product_9
        + 40.0 * _where(test, quotient, 0.0)
        + (abs(off_pole) + total_5) * _pole_slope(off_pole)
    )
    size_4 = abs(log_gamma)
    total_7 = total_6 + (2.0 * size_4 + (61.0 + (size_4 + 2.0 * choice_2)))
    total_8 = abs(difference_3) + total_7
    size_5 = abs(product_6)
    product_10 = 1.1102230246251565e-16 * size_5
    log_gamma_failures = special.gammaln(failures)
    product_11 = shape * difference
    product_12 = 3.0 * abs(log_gamma_failures)
    product_13 = 3.0 * abs(product_11)
    choice_3 = _where(shape < 12.0, np.nan, scale)
    integral, integral_scale, integral_error = _integrate(
        _time_delay_by_both_cost_rate_careful_integrand_1,
        0.0,
        age,
        (
            delay_time,
            difference_3,
            difference,
            alpha,
            shape,
            scale,
            quotient_2,
            quotient_3,
            product_3,
            drift,
            exp,
            product_4,
            product_5,
            total_2,
            product_7,
            difference_4,
            total_3,
            total_4,
            total_8,
            size_3,
            size_5,
            product_10,
            failures,
            total,
            size,
            quotient,
            log,
            log_gamma_failures,
            product_11,
            product_12,
            product_13,
        ),
        (delay_time, choice_3),
    )
    product_42 = product_2 * integral
    quotient_7 = age / scale
    quotient_8 = scale * (quotient_3 - quotient_7) / age
    product_43 = shape * np.log1p(quotient_8)
    negated_5 = -product_43
    exp_gap_2 = _exp_gap(negated_5)
    maximum_3 = np.maximum(negated_5, 0.0)
    total_44 = maximum_3 + product_3
    total_45 = 3.0 * abs(quotient_8) + (quotient_3 + quotient_7) * scale / age
    product_44 = abs(_times(total_45, abs(1.0 / (1.0 + quotient_8)))) * shape
    value_5 = _if_certain(_scaled(exp_gap_2, total_44), exp_gap_2, product_44)
    total_46 = _where(maximum_3 == negated_5, product_44, 0.0) + _if_close(
        3.0 * abs(product_43) + product_44, negated_5
    )
    total_47 = (
        _capped(3.0 * maximum_3 + total_46, maximum_3) + drift + _capped(abs(total_44), total_44)
    )
    total_48 = 6.0 + total_47
    value_6 = _scaled(product_44, total_44)
    log_4 = np.log(quotient_7)
    product_45 = _times(shape, log_4)
    exp_4 = np.exp(product_45)
    difference_17 = exp_4 - exp
    drift_5 = _capped(2.0 * abs(product_45) + shape, product_45)
    total_49 = 1.0 + drift_5
    product_46 = exp_4 * total_49
    total_50 = product_46 + product_4
    test_11 = abs(value_5) * total_48 + value_6 < abs(difference_17) + total_50
    product_47 = alpha * _where(test_11, value_5, difference_17)
    negated_6 = -product_47
    exp_5 = np.exp(negated_6)
    test_12 = exp_5 < 0.5
    size_13 = abs(product_47)
    test_13 = size_13 < 1e-100
    total_51 = 5.0 + total_47
    scale_3 = _common_scale(np.maximum(product_45, product_3))
    value_7 = _scaled(abs(exp_gap_2) * total_51 + product_44, total_44 - scale_3)
    weight_3 = _shifted(product_45, scale_3)
    weight_4 = _shifted(product_3, scale_3)
    difference_18 = weight_3 - weight_4
    total_52 = weight_3 * total_49 + weight_4 * total_2
    test_14 = value_7 < abs(difference_18) + total_52
    choice_16 = _where(
        test_13, -(alpha * _where(test_14, exp_gap_2, difference_18)), _exp_gap(negated_6)
    )
    log_5 = np.log(abs(choice_16))
    maximum_4 = np.maximum(negated_6, 0.0)
    total_53 = _where(test_13, _where(test_14, total_44, scale_3), 0.0) + maximum_4
    choice_17 = _where(test_12, np.log1p(-exp_5), log_5 + total_53)
    quotient_9 = 1.0 / choice_16
    difference_19 = product_3 - total_53
    choice_18 = _where(test_11, total_48, 1.0)
    choice_19 = _where(test_13, 1.0 + _where(test_14, total_51, 1.0), 3.0 + choice_18)
    test_15 = maximum_4 == negated_6
    total_54 = 1.0 + choice_18
    product_48 = _where(test_11, value_6, total_50) * alpha
    total_55 = size_13 * total_54 + product_48
    total_56 = _where(test_15, product_48, 0.0) + _if_close(total_55, negated_6)
    drift_6 = _capped(maximum_4 * _where(test_15, total_54, 0.0) + total_56, maximum_4)
    choice_20 = _where(test_13, _where(test_14, product_44, total_52) * alpha, product_48)
    total_57 = (
        choice_19 + drift_6 + _capped(abs(total_53), total_53) + _relative(choice_20, -choice_16)
    )
    total_58 = drift + total_57 + _capped(abs(difference_19), difference_19)
    product_49 = _times(exp_5 * (1.0 + _capped(total_55, negated_6)), abs(1.0 / (1.0 - exp_5)))
    choice_21 = _where(test_12, abs(product_49), total_57 + abs(log_5))
    product_50 = exp_4 * (2.0 + drift_5)
    drift_7 = _capped(product_46, -exp_4)
    series_3, series_scale_3, series_error_3 = _summate(
        _time_delay_by_both_cost_rate_careful_term_3,
        0.0,
        difference,
        (
            age,
            delay_time,
            replace_cost,
            repair_cost,
            quotient,
            size_2,
            difference_2,
            choice_17,
            quotient_9,
            difference_19,
            total_58,
            product_8,
            choice_21,
            choice_16,
            size,
            shape,
            log,
            log_4,
            exp_4,
            product_50,
            drift_7,
        ),
        0.0,
        0.0,
        65536.0,
    )
    maximum_5 = np.maximum(_size(product_42, integral_scale), _size(series_3, series_scale_3))
    scale_4 = _common_scale(maximum_5)
    weight_5 = _shifted(integral_scale, scale_4)
    product_59 = product_42 * weight_5
    weight_6 = _shifted(series_scale_3, scale_4)
    product_60 = series_3 * weight_6
    series_5, series_scale_5, series_error_5 = _summate(
        _time_delay_by_both_cost_rate_careful_term_5,
        0.0,
        difference,
        (
            age,
            delay_time,
            quotient,
            size_2,
            difference_2,
            choice_17,
            quotient_9,
            difference_19,
            total_58,
            product_8,
            choice_21,
            choice_16,
            size,
            shape,
            log,
            log_4,
            exp_4,
            product_50,
            drift_7,
        ),
        0.0,
        0.0,
        65536.0,
    )
    product_61 = age * series_5
    integral_2, integral_scale_2, integral_error_2 = _integrate(
        _time_delay_by_both_cost_rate_careful_integrand_2,
        0.0,
        age,
        (
            delay_time,
            difference_3,
            difference,
            alpha,
            shape,
            scale,
            quotient_2,
            quotient_3,
            product_3,
            drift,
            exp,
            product_4,
            product_5,
            total_2,
            product_7,
            difference_4,
            total_3,
            total_4,
            total_8,
            size_3,
            size_5,
            product_10,
            failures,
            total,
            size,
            quotient,
            log,
            log_gamma_failures,
            product_11,
            product_12,
            product_13,
        ),
        (delay_time, choice_3),
    )
    product_63 = shape * integral_2
    maximum_6 = np.maximum(_size(product_61, series_scale_5), _size(product_63, integral_scale_2))
    scale_5 = _common_scale(maximum_6)
    weight_7 = _shifted(series_scale_5, scale_5)
    product_64 = product_61 * weight_7
    weight_8 = _shifted(integral_scale_2, scale_5)
    product_65 = product_63 * weight_8
    total_79 = product_64 + product_65
    quotient_10 = (product_59 + product_60) / total_79
    difference_28 = scale_4 - scale_5
    product_66 = abs(product) * shape
    product_67 = integral_error * (abs(product_2) + 1.1102230246251565e-16 * product_66)
    total_80 = 4.0 * abs(product_59) + (product_66 * abs(integral) + product_67) * weight_5
    quotient_11 = (total_80 + (abs(product_60) + series_error_3 * weight_6)) / abs(total_79)
    value_8 = _if_certain(_scaled(quotient_10, difference_28), quotient_10, quotient_11)
    # The rest bounds the error.
    total_81 = (
        2.0 * abs(product_64)
        + series_error_5 * age * weight_7
        + (2.0 * abs(product_65) + integral_error_2 * shape * weight_8)
    )
    total_82 = _relative(total_81, total_79) + _capped(abs(difference_28), difference_28)
    total_83 = abs(value_8) * (4.0 + total_82) + _scaled(quotient_11, difference_28)
    return (_checked(value_8, total_83),)


def _time_delay_by_both_cost_rate_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    delay_time: _Real,
    difference_3: _Real,
    difference: _Real,
    alpha: _Real,
    shape: _Real,
    scale: _Real,
    quotient_2: _Real,
    quotient_3: _Real,
    product_3: _Real,
    drift: _Real,
    exp: _Real,
    product_4: _Real,
    product_5: _Real,
    total_2: _Real,
    product_7: _Real,
    difference_4: _Real,
    total_3: _Real,
    total_4: _Real,
    total_8: _Real,
    size_3: _Real,
    size_5: _Real,
    product_10: _Real,
    failures: _Real,
    total: _Real,
    size: _Real,
    quotient: _Real,
    log: _Real,
    log_gamma_failures: _Real,
    product_11: _Real,
    product_12: _Real,
    product_13: _Real,
) -> tuple:
    test_2 = _inside(anchor, offset) <= delay_time
    difference_5 = anchor - delay_time
    product_14 = quotient_2 * (difference_5 + offset)
    product_15 = _where(difference_5 == 0.0, 0.0, abs(difference_5)) * quotient_2
    t = anchor + offset
    product_16 = quotient_2 * t
    difference_6 = quotient_3 - product_16
    total_9 = quotient_3 + 4.0 * product_16
    test_3 = 4.0 * abs(product_14) + product_15 < abs(difference_6) + total_9
    quotient_4 = scale * _where(test_3, -product_14, difference_6) / t
    product_17 = shape * np.log1p(quotient_4)
    negated = -product_17
    exp_gap = _exp_gap(negated)
    maximum = np.maximum(negated, 0.0)
    total_10 = product_3 + maximum
    total_11 = 8.0 * abs(quotient_4) + _where(test_3, product_15, total_9) * scale / t
    product_18 = abs(_times(total_11, abs(1.0 / (1.0 + quotient_4)))) * shape
    value = _if_certain(_scaled(exp_gap, total_10), exp_gap, product_18)
    total_12 = _where(maximum == negated, product_18, 0.0) + _if_close(
        3.0 * abs(product_17) + product_18, negated
    )
    total_13 = drift + _capped(3.0 * maximum + total_12, maximum) + _capped(abs(total_10), total_10)
    total_14 = 6.0 + total_13
    value_2 = _scaled(product_18, total_10)
    log_2 = np.log(t / scale)
    product_19 = _times(shape, log_2)
    exp_2 = np.exp(product_19)
    difference_7 = exp_2 - exp
    size_6 = abs(product_19)
    total_15 = 2.0 * size_6 + product_5
    drift_2 = _capped(total_15, product_19)
    total_16 = 1.0 + drift_2
    product_20 = exp_2 * total_16
    total_17 = product_4 + product_20
    test_4 = abs(value) * total_14 + value_2 < abs(difference_7) + total_17
    product_21 = alpha * _where(test_4, value, difference_7)
    negated_2 = -product_21
    exp_3 = np.exp(negated_2)
    test_5 = exp_3 < 0.5
    size_7 = abs(product_21)
    test_6 = size_7 < 1e-100
    total_18 = 5.0 + total_13
    scale_2 = _common_scale(np.maximum(product_3, product_19))
    value_3 = _scaled(abs(exp_gap) * total_18 + product_18, total_10 - scale_2)
    weight = _shifted(product_19, scale_2)
    weight_2 = _shifted(product_3, scale_2)
    difference_8 = weight - weight_2
    total_19 = weight_2 * total_2 + weight * total_16
    test_7 = value_3 < abs(difference_8) + total_19
    choice_4 = _where(test_6, -(alpha * _where(test_7, exp_gap, difference_8)), _exp_gap(negated_2))
    log_3 = np.log(abs(choice_4))
    maximum_2 = np.maximum(negated_2, 0.0)
    total_20 = _where(test_6, _where(test_7, total_10, scale_2), 0.0) + maximum_2
    choice_5 = _where(test_5, np.log1p(-exp_3), log_3 + total_20)
    product_22 = _times(difference, choice_5)
    total_21 = difference_3 + product_22
    size_8 = abs(total_21)
    negated_3 = -choice_4
    product_23 = product_7 * _power_sign(negated_3, difference)
    quotient_5 = 1.0 / choice_4
    difference_9 = product_3 - total_20
    size_9 = abs(quotient_5)
    choice_6 = _where(test_4, total_14, 1.0)
    choice_7 = _where(test_6, 1.0 + _where(test_7, total_18, 1.0), 3.0 + choice_6)
    test_8 = maximum_2 == negated_2
    total_22 = 1.0 + choice_6
    product_24 = _where(test_4, value_2, total_17) * alpha
    total_23 = size_7 * total_22 + product_24
    total_24 = _where(test_8, product_24, 0.0) + _if_close(total_23, negated_2)
    drift_3 = _capped(maximum_2 * _where(test_8, total_22, 0.0) + total_24, maximum_2)
    choice_8 = _where(test_6, _where(test_7, product_18, total_19) * alpha, product_24)
    total_25 = (
        choice_7 + drift_3 + _capped(abs(total_20), total_20) + _relative(choice_8, negated_3)
    )
    total_26 = drift + total_25 + _capped(abs(difference_9), difference_9)
    choice_9 = _where(~test_2, difference, -np.inf)
    ratios_4, ratios_error_4 = _recur(
        _time_delay_by_both_cost_rate_careful_ratio_4,
        0.0,
        choice_9,
        (
            quotient_5,
            alpha,
            difference_4,
            difference,
            total_3,
            difference_9,
            size_9,
            total_26,
            total_4,
        ),
    )
    product_31 = product_23 * ratios_4
    size_10 = abs(product_31)
    product_32 = _times(exp_3 * (1.0 + _capped(total_23, negated_2)), abs(1.0 / (1.0 - exp_3)))
    choice_10 = _where(test_5, abs(product_32), total_25 + abs(log_3))
    total_29 = size_8 + (total_8 + (3.0 * abs(product_22) + choice_10 * size_3))
    total_30 = 2.0 + _capped(total_29, total_21)
    total_31 = size_5 * abs(ratios_4) + ratios_error_4 * (abs(product_23) + product_10)
    test_9 = (size_8 + size_10 < np.inf) & (size_10 * total_30 + total_31 < 100000.0 * size_10)
    series_6, series_scale_6, series_error_6 = _summate(
        _time_delay_by_both_cost_rate_careful_term_6,
        0.0,
        _where(test_9, -np.inf, choice_9),
        (
            choice_4,
            difference,
            alpha,
            failures,
            total,
            size,
            total_3,
            quotient,
            shape,
            log,
            choice_5,
            total_4,
            choice_10,
        ),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_32 = _where(test_2, 1.0, _where(test_9, product_31, series_6))
    product_41 = _times(product_11, log_2)
    total_39 = product_19 - (log_gamma_failures + exp_2) + product_41
    difference_16 = product_19 - exp_2
    total_40 = _where(test_9, total_21, series_scale_6) + difference_16
    # The rest bounds the error.
    total_41 = product_12 + exp_2 * (2.0 + drift_2) + (3.0 * size_6 + product_5)
    total_42 = abs(total_39) + (60.0 + (total_41 + (4.0 * abs(product_41) + product_13)))
    drift_4 = _capped(abs(difference_16) + (product_20 + total_15), difference_16)
    total_43 = _where(test_9, total_30, 0.0) + drift_4 + _capped(abs(total_40), total_40)
    product_62 = abs(choice_32) * _where(test_2, _capped(total_42, total_39), total_43)
    choice_33 = _where(test_2, 0.0, _where(test_9, total_31, series_error_6))
    return (choice_32, _where(test_2, total_39, total_40), product_62 + choice_33)


def _time_delay_by_both_cost_rate_careful_term_6(
    anchor: _Real,
    offset: _Real,
    choice_4: _Real,
    difference: _Real,
    alpha: _Real,
    failures: _Real,
    total: _Real,
    size: _Real,
    total_3: _Real,
    quotient: _Real,
    shape: _Real,
    log: _Real,
    choice_5: _Real,
    total_4: _Real,
    choice_10: _Real,
) -> tuple:
    j = anchor + offset
    difference_10 = difference - j
    product_26 = alpha * difference_10
    difference_12 = failures - j
    product_33 = (
        _power_sign(-choice_4, difference_10) * (1.0 + product_26) * _gamma_sign(difference_12)
    )
    difference_13 = total - j
    product_34 = product_33 * _gamma_sign(difference_13)
    off_pole_2 = _off_pole(difference_13, size)
    size_11 = abs(difference_10)
    product_35 = 2.0 * j
    difference_14 = total_3 - product_35
    test_10 = size_11 <= abs(difference_14)
    total_27 = 1.0 + j
    choice_11 = _where(test_10, difference_10, difference_14)
    log_gamma_ratio_2 = _log_gamma_ratio(off_pole_2, _where(test_10, quotient, total_27), choice_11)
    choice_12 = _where(test_10, total_27, quotient)
    log_gamma_2 = special.gammaln(choice_12)
    difference_15 = log_gamma_ratio_2 - log_gamma_2
    log_gamma_3 = special.gammaln(difference_12)
    product_36 = shape * j
    product_37 = _times(product_36, log)
    product_38 = _times(difference_10, choice_5)
    total_32 = difference_15 - log_gamma_3 + product_37 + product_38
    # The rest bounds the error.
    total_33 = 1.0 + (total_4 + j)
    product_39 = (30.0 + (abs(log_gamma_ratio_2) + abs(choice_11))) * (
        6.0 + _relative(total_33, off_pole_2)
    )
    total_34 = product_39 + 40.0 * _where(test_10, 0.0, 2.0 + (total_4 + product_35))
    total_35 = total_34 + (abs(off_pole_2) + total_33) * _pole_slope(off_pole_2)
    size_12 = abs(log_gamma_2)
    total_36 = total_35 + (2.0 * size_12 + (61.0 + (size_12 + 2.0 * choice_12)))
    total_37 = 3.0 * abs(log_gamma_3) + (2.0 * abs(difference_15) + total_36)
    total_38 = (
        total_37
        + (4.0 * abs(product_37) + product_36)
        + (4.0 * abs(product_38) + choice_10 * size_11)
    )
    product_40 = abs(product_34) * (1.0 + _capped(abs(total_32) + (60.0 + total_38), total_32))
    return (product_34, total_32, product_40 + abs(product_26))


def _time_delay_by_both_cost_rate_careful_ratio_4(
    anchor: _Real,
    offset: _Real,
    quotient_5: _Real,
    alpha: _Real,
    difference_4: _Real,
    difference: _Real,
    total_3: _Real,
    difference_9: _Real,
    size_9: _Real,
    total_26: _Real,
    total_4: _Real,
) -> tuple:
    j = anchor + offset
    product_25 = alpha * (difference_4 - j)
    difference_10 = difference - j
    total_27 = 1.0 + j
    product_26 = alpha * difference_10
    product_27 = total_27 * (1.0 + product_26)
    difference_11 = total_3 - j
    product_28 = product_27 * difference_11
    negated_4 = -(quotient_5 * (1.0 + product_25) * difference_10 / product_28)
    quotient_6 = abs(product_25) * size_9 * abs(difference_10) / abs(product_28)
    value_4 = _if_certain(_scaled(negated_4, difference_9), negated_4, quotient_6)
    # The rest bounds the error.
    product_29 = abs(product_26) * total_27
    product_30 = (2.0 + (total_4 + j)) * (abs(product_27) + 1.1102230246251565e-16 * product_29)
    relative = _relative(product_29 * abs(difference_11) + product_30, product_28)
    total_28 = 10.0 + (total_26 + relative) + _relative(_scaled(quotient_6, difference_9), value_4)
    return (value_4, 0.0, total_28)


def _time_delay_by_both_cost_rate_careful_term_5(
    anchor: _Real,
    offset: _Real,
    age: _Real,
    delay_time: _Real,
    quotient: _Real,
    size_2: _Real,
    difference_2: _Real,
    choice_17: _Real,
    quotient_9: _Real,
    difference_19: _Real,
    total_58: _Real,
    product_8: _Real,
    choice_21: _Real,
    choice_16: _Real,
    size: _Real,
    shape: _Real,
    log: _Real,
    log_4: _Real,
    exp_4: _Real,
    product_50: _Real,
    drift_7: _Real,
) -> tuple:
    test_16 = age <= delay_time
    n = anchor + offset
    total_60 = quotient + n
    test_17 = n <= size_2
    total_61 = 1.0 + n
    choice_22 = _where(test_17, n, difference_2)
    log_gamma_ratio_3 = _log_gamma_ratio(total_60, _where(test_17, quotient, total_61), choice_22)
    choice_23 = _where(test_17, total_61, quotient)
    log_gamma_4 = special.gammaln(choice_23)
    difference_20 = log_gamma_ratio_3 - log_gamma_4
    product_51 = _times(n, choice_17)
    total_62 = difference_20 + product_51
    size_14 = abs(total_62)
    total_63 = difference_2 + n
    total_64 = product_8 + n
    choice_24 = _where(~test_16, n, -np.inf)
    ratios_3, ratios_error_3 = _recur(
        _time_delay_by_both_cost_rate_careful_ratio_3,
        0.0,
        choice_24,
        (quotient_9, n, total_63, difference_19, total_58, total_64),
    )
    size_15 = abs(ratios_3)
    total_66 = 7.0 * (30.0 + (abs(log_gamma_ratio_3) + abs(choice_22))) + 40.0 * _where(
        test_17, 0.0, quotient
    )
    size_16 = abs(log_gamma_4)
    total_67 = total_66 + (2.0 * size_16 + (61.0 + (size_16 + 2.0 * choice_23)))
    total_68 = abs(difference_20) + total_67 + (3.0 * abs(product_51) + choice_21 * n)
    drift_8 = _capped(size_14 + total_68, total_62)
    test_18 = (size_14 + size_15 < np.inf) & (
        size_15 * drift_8 + ratios_error_3 < 100000.0 * size_15
    )
    series_4, series_scale_4, series_error_4 = _summate(
        _time_delay_by_both_cost_rate_careful_term_4,
        0.0,
        _where(test_18, -np.inf, choice_24),
        (
            choice_16,
            n,
            total_61,
            total_60,
            size,
            total_63,
            quotient,
            shape,
            log,
            choice_17,
            total_64,
            choice_21,
        ),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_27 = _where(test_18, _power_sign(-choice_16, n) * ratios_3, series_4)
    choice_30 = _where(test_16, 1.0, choice_27)
    product_56 = shape * n
    product_57 = _times(product_56, log_4)
    log_gamma_7 = special.gammaln(total_61)
    difference_26 = product_57 - (exp_4 + log_gamma_7)
    difference_27 = _where(test_18, total_62, series_scale_4) - exp_4
    # The rest bounds the error.
    total_76 = product_50 + 3.0 * abs(log_gamma_7) + (4.0 * abs(product_57) + product_56)
    drift_9 = _capped(abs(difference_26) + (60.0 + total_76), difference_26)
    total_77 = drift_7 + _where(test_18, drift_8, 0.0) + _capped(abs(difference_27), difference_27)
    choice_31 = _where(test_16, 0.0, _where(test_18, ratios_error_3, series_error_4))
    total_78 = abs(choice_30) * _where(test_16, drift_9, total_77) + choice_31
    return (choice_30, _where(test_16, difference_26, difference_27), total_78)


def _time_delay_by_both_cost_rate_careful_term_4(
    anchor: _Real,
    offset: _Real,
    choice_16: _Real,
    n: _Real,
    total_61: _Real,
    total_60: _Real,
    size: _Real,
    total_63: _Real,
    quotient: _Real,
    shape: _Real,
    log: _Real,
    choice_17: _Real,
    total_64: _Real,
    choice_21: _Real,
) -> tuple:
    j = anchor + offset
    difference_21 = n - j
    difference_22 = total_61 - j
    product_53 = _power_sign(-choice_16, difference_21) * _gamma_sign(difference_22)
    difference_23 = total_60 - j
    off_pole_3 = _off_pole(difference_23, size)
    size_17 = abs(difference_21)
    product_35 = 2.0 * j
    difference_24 = total_63 - product_35
    test_19 = size_17 <= abs(difference_24)
    total_27 = 1.0 + j
    choice_25 = _where(test_19, difference_21, difference_24)
    log_gamma_ratio_4 = _log_gamma_ratio(off_pole_3, _where(test_19, quotient, total_27), choice_25)
    choice_26 = _where(test_19, total_27, quotient)
    log_gamma_5 = special.gammaln(choice_26)
    difference_25 = log_gamma_ratio_4 - log_gamma_5
    log_gamma_6 = special.gammaln(difference_22)
    product_36 = shape * j
    product_37 = _times(product_36, log)
    product_54 = _times(difference_21, choice_17)
    total_69 = difference_25 - log_gamma_6 + product_37 + product_54
    # The rest bounds the error.
    total_70 = total_64 + j
    product_55 = (30.0 + (abs(log_gamma_ratio_4) + abs(choice_25))) * (
        6.0 + _relative(total_70, off_pole_3)
    )
    total_71 = product_55 + 40.0 * _where(test_19, 0.0, 1.0 + (total_64 + product_35))
    total_72 = total_71 + (abs(off_pole_3) + total_70) * _pole_slope(off_pole_3)
    size_18 = abs(log_gamma_5)
    total_73 = total_72 + (2.0 * size_18 + (61.0 + (size_18 + 2.0 * choice_26)))
    total_74 = 3.0 * abs(log_gamma_6) + (2.0 * abs(difference_25) + total_73)
    total_75 = (
        total_74
        + (4.0 * abs(product_37) + product_36)
        + (4.0 * abs(product_54) + choice_21 * size_17)
    )
    return (
        product_53 * _gamma_sign(difference_23),
        total_69,
        _capped(abs(total_69) + (60.0 + total_75), total_69),
    )


def _time_delay_by_both_cost_rate_careful_ratio_3(
    anchor: _Real,
    offset: _Real,
    quotient_9: _Real,
    n: _Real,
    total_63: _Real,
    difference_19: _Real,
    total_58: _Real,
    total_64: _Real,
) -> tuple:
    j = anchor + offset
    total_27 = 1.0 + j
    product_52 = total_27 * (total_63 - j)
    # The rest bounds the error.
    total_65 = total_58 + _relative((1.0 + (total_64 + j)) * total_27, product_52)
    return (_scaled(-(quotient_9 * (n - j) / product_52), difference_19), 0.0, 6.0 + total_65)


def _time_delay_by_both_cost_rate_careful_term_3(
    anchor: _Real,
    offset: _Real,
    age: _Real,
    delay_time: _Real,
    replace_cost: _Real,
    repair_cost: _Real,
    quotient: _Real,
    size_2: _Real,
    difference_2: _Real,
    choice_17: _Real,
    quotient_9: _Real,
    difference_19: _Real,
    total_58: _Real,
    product_8: _Real,
    choice_21: _Real,
    choice_16: _Real,
    size: _Real,
    shape: _Real,
    log: _Real,
    log_4: _Real,
    exp_4: _Real,
    product_50: _Real,
    drift_7: _Real,
) -> tuple:
    test_16 = age <= delay_time
    n = anchor + offset
    total_59 = replace_cost + repair_cost * n
    total_60 = quotient + n
    test_17 = n <= size_2
    total_61 = 1.0 + n
    choice_22 = _where(test_17, n, difference_2)
    log_gamma_ratio_3 = _log_gamma_ratio(total_60, _where(test_17, quotient, total_61), choice_22)
    choice_23 = _where(test_17, total_61, quotient)
    log_gamma_4 = special.gammaln(choice_23)
    difference_20 = log_gamma_ratio_3 - log_gamma_4
    product_51 = _times(n, choice_17)
    total_62 = difference_20 + product_51
    size_14 = abs(total_62)
    total_63 = difference_2 + n
    total_64 = product_8 + n
    choice_24 = _where(~test_16, n, -np.inf)
    ratios_2, ratios_error_2 = _recur(
        _time_delay_by_both_cost_rate_careful_ratio_2,
        0.0,
        choice_24,
        (quotient_9, n, total_63, difference_19, total_58, total_64),
    )
    size_15 = abs(ratios_2)
    total_66 = 7.0 * (30.0 + (abs(log_gamma_ratio_3) + abs(choice_22))) + 40.0 * _where(
        test_17, 0.0, quotient
    )
    size_16 = abs(log_gamma_4)
    total_67 = total_66 + (2.0 * size_16 + (61.0 + (size_16 + 2.0 * choice_23)))
    total_68 = abs(difference_20) + total_67 + (3.0 * abs(product_51) + choice_21 * n)
    drift_8 = _capped(size_14 + total_68, total_62)
    test_18 = (size_14 + size_15 < np.inf) & (
        size_15 * drift_8 + ratios_error_2 < 100000.0 * size_15
    )
    series_2, series_scale_2, series_error_2 = _summate(
        _time_delay_by_both_cost_rate_careful_term_2,
        0.0,
        _where(test_18, -np.inf, choice_24),
        (
            choice_16,
            n,
            total_61,
            total_60,
            size,
            total_63,
            quotient,
            shape,
            log,
            choice_17,
            total_64,
            choice_21,
        ),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_27 = _where(test_18, _power_sign(-choice_16, n) * ratios_2, series_2)
    choice_28 = _where(test_16, total_59, total_59 * choice_27)
    product_56 = shape * n
    product_57 = _times(product_56, log_4)
    log_gamma_7 = special.gammaln(total_61)
    difference_26 = product_57 - (exp_4 + log_gamma_7)
    difference_27 = _where(test_18, total_62, series_scale_2) - exp_4
    # The rest bounds the error.
    total_76 = product_50 + 3.0 * abs(log_gamma_7) + (4.0 * abs(product_57) + product_56)
    drift_9 = _capped(abs(difference_26) + (60.0 + total_76), difference_26)
    total_77 = drift_7 + _where(test_18, drift_8, 0.0) + _capped(abs(difference_27), difference_27)
    product_58 = abs(choice_28) * _where(test_16, 2.0 + drift_9, 3.0 + total_77)
    choice_29 = _where(test_16, 0.0, _where(test_18, ratios_error_2, series_error_2) * total_59)
    return (choice_28, _where(test_16, difference_26, difference_27), product_58 + choice_29)


def _time_delay_by_both_cost_rate_careful_term_2(
    anchor: _Real,
    offset: _Real,
    choice_16: _Real,
    n: _Real,
    total_61: _Real,
    total_60: _Real,
    size: _Real,
    total_63: _Real,
    quotient: _Real,
    shape: _Real,
    log: _Real,
    choice_17: _Real,
    total_64: _Real,
    choice_21: _Real,
) -> tuple:
    j = anchor + offset
    difference_21 = n - j
    difference_22 = total_61 - j
    product_53 = _power_sign(-choice_16, difference_21) * _gamma_sign(difference_22)
    difference_23 = total_60 - j
    off_pole_3 = _off_pole(difference_23, size)
    size_17 = abs(difference_21)
    product_35 = 2.0 * j
    difference_24 = total_63 - product_35
    test_19 = size_17 <= abs(difference_24)
    total_27 = 1.0 + j
    choice_25 = _where(test_19, difference_21, difference_24)
    log_gamma_ratio_4 = _log_gamma_ratio(off_pole_3, _where(test_19, quotient, total_27), choice_25)
    choice_26 = _where(test_19, total_27, quotient)
    log_gamma_5 = special.gammaln(choice_26)
    difference_25 = log_gamma_ratio_4 - log_gamma_5
    log_gamma_6 = special.gammaln(difference_22)
    product_36 = shape * j
    product_37 = _times(product_36, log)
    product_54 = _times(difference_21, choice_17)
    total_69 = difference_25 - log_gamma_6 + product_37 + product_54
    # The rest bounds the error.
    total_70 = total_64 + j
    product_55 = (30.0 + (abs(log_gamma_ratio_4) + abs(choice_25))) * (
        6.0 + _relative(total_70, off_pole_3)
    )
    total_71 = product_55 + 40.0 * _where(test_19, 0.0, 1.0 + (total_64 + product_35))
    total_72 = total_71 + (abs(off_pole_3) + total_70) * _pole_slope(off_pole_3)
    size_18 = abs(log_gamma_5)
    total_73 = total_72 + (2.0 * size_18 + (61.0 + (size_18 + 2.0 * choice_26)))
    total_74 = 3.0 * abs(log_gamma_6) + (2.0 * abs(difference_25) + total_73)
    total_75 = (
        total_74
        + (4.0 * abs(product_37) + product_36)
        + (4.0 * abs(product_54) + choice_21 * size_17)
    )
    return (
        product_53 * _gamma_sign(difference_23),
        total_69,
        _capped(abs(total_69) + (60.0 + total_75), total_69),
    )


def _time_delay_by_both_cost_rate_careful_ratio_2(
    anchor: _Real,
    offset: _Real,
    quotient_9: _Real,
    n: _Real,
    total_63: _Real,
    difference_19: _Real,
    total_58: _Real,
    total_64: _Real,
) -> tuple:
    j = anchor + offset
    total_27 = 1.0 + j
    product_52 = total_27 * (total_63 - j)
    # The rest bounds the error.
    total_65 = total_58 + _relative((1.0 + (total_64 + j)) * total_27, product_52)
    return (_scaled(-(quotient_9 * (n - j) / product_52), difference_19), 0.0, 6.0 + total_65)


def _time_delay_by_both_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    delay_time: _Real,
    difference_3: _Real,
    difference: _Real,
    alpha: _Real,
    shape: _Real,
    scale: _Real,
    quotient_2: _Real,
    quotient_3: _Real,
    product_3: _Real,
    drift: _Real,
    exp: _Real,
    product_4: _Real,
    product_5: _Real,
    total_2: _Real,
    product_7: _Real,
    difference_4: _Real,
    total_3: _Real,
    total_4: _Real,
    total_8: _Real,
    size_3: _Real,
    size_5: _Real,
    product_10: _Real,
    failures: _Real,
    total: _Real,
    size: _Real,
    quotient: _Real,
    log: _Real,
    log_gamma_failures: _Real,
    product_11: _Real,
    product_12: _Real,
    product_13: _Real,
) -> tuple:
    test_2 = _inside(anchor, offset) <= delay_time
    t = anchor + offset
    difference_5 = anchor - delay_time
    product_14 = quotient_2 * (difference_5 + offset)
    product_15 = _where(difference_5 == 0.0, 0.0, abs(difference_5)) * quotient_2
    product_16 = quotient_2 * t
    difference_6 = quotient_3 - product_16
    total_9 = quotient_3 + 4.0 * product_16
    test_3 = 4.0 * abs(product_14) + product_15 < abs(difference_6) + total_9
    quotient_4 = scale * _where(test_3, -product_14, difference_6) / t
    product_17 = shape * np.log1p(quotient_4)
    negated = -product_17
    exp_gap = _exp_gap(negated)
    maximum = np.maximum(negated, 0.0)
    total_10 = product_3 + maximum
    total_11 = 8.0 * abs(quotient_4) + _where(test_3, product_15, total_9) * scale / t
    product_18 = abs(_times(total_11, abs(1.0 / (1.0 + quotient_4)))) * shape
    value = _if_certain(_scaled(exp_gap, total_10), exp_gap, product_18)
    total_12 = _where(maximum == negated, product_18, 0.0) + _if_close(
        3.0 * abs(product_17) + product_18, negated
    )
    total_13 = drift + _capped(3.0 * maximum + total_12, maximum) + _capped(abs(total_10), total_10)
    total_14 = 6.0 + total_13
    value_2 = _scaled(product_18, total_10)
    log_2 = np.log(t / scale)
    product_19 = _times(shape, log_2)
    exp_2 = np.exp(product_19)
    difference_7 = exp_2 - exp
    size_6 = abs(product_19)
    total_15 = 2.0 * size_6 + product_5
    drift_2 = _capped(total_15, product_19)
    total_16 = 1.0 + drift_2
    product_20 = exp_2 * total_16
    total_17 = product_4 + product_20
    test_4 = abs(value) * total_14 + value_2 < abs(difference_7) + total_17
    product_21 = alpha * _where(test_4, value, difference_7)
    negated_2 = -product_21
    exp_3 = np.exp(negated_2)
    test_5 = exp_3 < 0.5
    size_7 = abs(product_21)
    test_6 = size_7 < 1e-100
    total_18 = 5.0 + total_13
    scale_2 = _common_scale(np.maximum(product_3, product_19))
    value_3 = _scaled(abs(exp_gap) * total_18 + product_18, total_10 - scale_2)
    weight = _shifted(product_19, scale_2)
    weight_2 = _shifted(product_3, scale_2)
    difference_8 = weight - weight_2
    total_19 = weight_2 * total_2 + weight * total_16
    test_7 = value_3 < abs(difference_8) + total_19
    choice_4 = _where(test_6, -(alpha * _where(test_7, exp_gap, difference_8)), _exp_gap(negated_2))
    log_3 = np.log(abs(choice_4))
    maximum_2 = np.maximum(negated_2, 0.0)
    total_20 = _where(test_6, _where(test_7, total_10, scale_2), 0.0) + maximum_2
    choice_5 = _where(test_5, np.log1p(-exp_3), log_3 + total_20)
    product_22 = _times(difference, choice_5)
    total_21 = difference_3 + product_22
    size_8 = abs(total_21)
    negated_3 = -choice_4
    product_23 = product_7 * _power_sign(negated_3, difference)
    quotient_5 = 1.0 / choice_4
    difference_9 = product_3 - total_20
    size_9 = abs(quotient_5)
    choice_6 = _where(test_4, total_14, 1.0)
    choice_7 = _where(test_6, 1.0 + _where(test_7, total_18, 1.0), 3.0 + choice_6)
    test_8 = maximum_2 == negated_2
    total_22 = 1.0 + choice_6
    product_24 = _where(test_4, value_2, total_17) * alpha
    total_23 = size_7 * total_22 + product_24
    total_24 = _where(test_8, product_24, 0.0) + _if_close(total_23, negated_2)
    drift_3 = _capped(maximum_2 * _where(test_8, total_22, 0.0) + total_24, maximum_2)
    choice_8 = _where(test_6, _where(test_7, product_18, total_19) * alpha, product_24)
    total_25 = (
        choice_7 + drift_3 + _capped(abs(total_20), total_20) + _relative(choice_8, negated_3)
    )
    total_26 = drift + total_25 + _capped(abs(difference_9), difference_9)
    choice_9 = _where(~test_2, difference, -np.inf)
    ratios, ratios_error = _recur(
        _time_delay_by_both_cost_rate_careful_ratio_1,
        0.0,
        choice_9,
        (
            quotient_5,
            alpha,
            difference_4,
            difference,
            total_3,
            difference_9,
            size_9,
            total_26,
            total_4,
        ),
    )
    product_31 = product_23 * ratios
    size_10 = abs(product_31)
    product_32 = _times(exp_3 * (1.0 + _capped(total_23, negated_2)), abs(1.0 / (1.0 - exp_3)))
    choice_10 = _where(test_5, abs(product_32), total_25 + abs(log_3))
    total_29 = size_8 + (total_8 + (3.0 * abs(product_22) + choice_10 * size_3))
    total_30 = 2.0 + _capped(total_29, total_21)
    total_31 = size_5 * abs(ratios) + ratios_error * (abs(product_23) + product_10)
    test_9 = (size_8 + size_10 < np.inf) & (size_10 * total_30 + total_31 < 100000.0 * size_10)
    series, series_scale, series_error = _summate(
        _time_delay_by_both_cost_rate_careful_term_1,
        0.0,
        _where(test_9, -np.inf, choice_9),
        (
            choice_4,
            difference,
            alpha,
            failures,
            total,
            size,
            total_3,
            quotient,
            shape,
            log,
            choice_5,
            total_4,
            choice_10,
        ),
        0.0,
        0.0,
        17592186044416.0,
    )
    choice_13 = _where(test_2, 1.0 / t, _where(test_9, product_31, series) / t)
    product_41 = _times(product_11, log_2)
    total_39 = product_19 - (log_gamma_failures + exp_2) + product_41
    difference_16 = product_19 - exp_2
    total_40 = _where(test_9, total_21, series_scale) + difference_16
    # The rest bounds the error.
    total_41 = product_12 + exp_2 * (2.0 + drift_2) + (3.0 * size_6 + product_5)
    total_42 = abs(total_39) + (60.0 + (total_41 + (4.0 * abs(product_41) + product_13)))
    drift_4 = _capped(abs(difference_16) + (product_20 + total_15), difference_16)
    total_43 = _where(test_9, total_30, 0.0) + drift_4 + _capped(abs(total_40), total_40)
    choice_14 = _where(test_2, 3.0 + _capped(total_42, total_39), 3.0 + total_43)
    choice_15 = _where(test_2, 0.0, _where(test_9, total_31, series_error) / t)
    return (choice_13, _where(test_2, total_39, total_40), abs(choice_13) * choice_14 + choice_15)


def _time_delay_by_both_cost_rate_careful_term_1(
    anchor: _Real,
    offset: _Real,
    choice_4: _Real,
    difference: _Real,
    alpha: _Real,
    failures: _Real,
    total: _Real,
    size: _Real,
    total_3: _Real,
    quotient: _Real,
    shape: _Real,
    log: _Real,
    choice_5: _Real,
    total_4: _Real,
    choice_10: _Real,
) -> tuple:
    j = anchor + offset
    difference_10 = difference - j
    product_26 = alpha * difference_10
    difference_12 = failures - j
    product_33 = (
        _power_sign(-choice_4, difference_10) * (1.0 + product_26) * _gamma_sign(difference_12)
    )
    difference_13 = total - j
    product_34 = product_33 * _gamma_sign(difference_13)
    off_pole_2 = _off_pole(difference_13, size)
    size_11 = abs(difference_10)
    product_35 = 2.0 * j
    difference_14 = total_3 - product_35
    test_10 = size_11 <= abs(difference_14)
    total_27 = 1.0 + j
    choice_11 = _where(test_10, difference_10, difference_14)
    log_gamma_ratio_2 = _log_gamma_ratio(off_pole_2, _where(test_10, quotient, total_27), choice_11)
    choice_12 = _where(test_10, total_27, quotient)
    log_gamma_2 = special.gammaln(choice_12)
    difference_15 = log_gamma_ratio_2 - log_gamma_2
    log_gamma_3 = special.gammaln(difference_12)
    product_36 = shape * j
    product_37 = _times(product_36, log)
    product_38 = _times(difference_10, choice_5)
    total_32 = difference_15 - log_gamma_3 + product_37 + product_38
    # The rest bounds the error.
    total_33 = 1.0 + (total_4 + j)
    product_39 = (30.0 + (abs(log_gamma_ratio_2) + abs(choice_11))) * (
        6.0 + _relative(total_33, off_pole_2)
    )
    total_34 = product_39 + 40.0 * _where(test_10, 0.0, 2.0 + (total_4 + product_35))
    total_35 = total_34 + (abs(off_pole_2) + total_33) * _pole_slope(off_pole_2)
    size_12 = abs(log_gamma_2)
    total_36 = total_35 + (2.0 * size_12 + (61.0 + (size_12 + 2.0 * choice_12)))
    total_37 = 3.0 * abs(log_gamma_3) + (2.0 * abs(difference_15) + total_36)
    total_38 = (
        total_37
        + (4.0 * abs(product_37) + product_36)
        + (4.0 * abs(product_38) + choice_10 * size_11)
    )
    product_40 = abs(product_34) * (1.0 + _capped(abs(total_32) + (60.0 + total_38), total_32))
    return (product_34, total_32, product_40 + abs(product_26))


def _time_delay_by_both_cost_rate_careful_ratio_1(
    anchor: _Real,
    offset: _Real,
    quotient_5: _Real,
    alpha: _Real,
    difference_4: _Real,
    difference: _Real,
    total_3: _Real,
    difference_9: _Real,
    size_9: _Real,
    total_26: _Real,
    total_4: _Real,
) -> tuple:
    j = anchor + offset
    product_25 = alpha * (difference_4 - j)
    difference_10 = difference - j
    total_27 = 1.0 + j
    product_26 = alpha * difference_10
    product_27 = total_27 * (1.0 + product_26)
    difference_11 = total_3 - j
    product_28 = product_27 * difference_11
    negated_4 = -(quotient_5 * (1.0 + product_25) * difference_10 / product_28)
    quotient_6 = abs(product_25) * size_9 * abs(difference_10) / abs(product_28)
    value_4 = _if_certain(_scaled(negated_4, difference_9), negated_4, quotient_6)
    # The rest bounds the error.
    product_29 = abs(product_26) * total_27
    product_30 = (2.0 + (total_4 + j)) * (abs(product_27) + 1.1102230246251565e-16 * product_29)
    relative = _relative(product_29 * abs(difference_11) + product_30, product_28)
    total_28 = 10.0 + (total_26 + relative) + _relative(_scaled(quotient_6, difference_9), value_4)
    return (value_4, 0.0, total_28)
