# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E501, E741, E743
"""Kernels of the likelihood family."""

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
    "weibull_failed",
    "weibull_failed_gradient",
    "weibull_survived",
    "weibull_survived_gradient",
    "gamma_failed",
    "gamma_failed_gradient",
    "gamma_survived",
    "gamma_survived_gradient",
    "loglogistic_failed",
    "loglogistic_failed_gradient",
    "loglogistic_survived",
    "loglogistic_survived_gradient",
    "lognormal_failed",
    "lognormal_failed_gradient",
    "lognormal_survived",
    "lognormal_survived_gradient",
    "exponential_failed",
    "exponential_failed_gradient",
    "exponential_survived",
    "exponential_survived_gradient",
    "gompertz_failed",
    "gompertz_failed_gradient",
    "gompertz_survived",
    "gompertz_survived_gradient",
    "wear_step",
    "wear_step_gradient",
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


def _complement(power: _Real, x: _Real) -> _Real:
    """1 - exp(x) to 40 roundings, given exp(x): `expm1` is slow, and needed only near 0."""
    near = np.flatnonzero(abs(x) < 1 / 32)
    if np.size(x) < 1000 or near.size > x.size / 2:
        return -np.expm1(x)
    result = 1 - power
    result.put(near, -np.expm1(x.take(near)))
    return result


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


def _scaled_erfc(x: _Real) -> _Real:
    size = special.erfcx(abs(x))
    return np.where(x < 0, 2 - size * np.exp(-x * x), size)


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


def _sum_drift(a: _Real, a_drift: _Real, b: _Real, b_drift: _Real) -> _Real:
    """The relative error of a + b, from those of its terms."""
    a, b = np.asarray(a), np.asarray(b)
    if (a.min() >= 0 and b.min() >= 0) or (a.max() <= 0 and b.max() <= 0):
        return np.maximum(a_drift, b_drift) + 1
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1


def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


# ------------------------------------------- Kernels --------------------------------------------


def weibull_failed(shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    weibull_failed = offset + shape*(-log(scale) + log(time)) - (time/scale)**shape +
    log(shape) - log(time)

    Operations: 5 additions, 3 multiplications, 5 function calls.
    """
    return _run(
        [_weibull_failed_plain, _weibull_failed_careful],
        [shape, scale, time, offset],
        exact=_in_decimals(_weibull_failed_exact),
    )


def _weibull_failed_plain(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    product = shape * np.log(time / scale)
    exp = np.exp(product)
    difference = offset_2 - exp
    log_time = np.log(time)
    log_scale = np.log(scale)
    product_2 = shape * (log_time - log_scale)
    total = difference + product_2
    log_shape = np.log(shape)
    difference_2 = log_shape - log_time
    total_2 = total + difference_2
    # The rest bounds the error.
    sum_drift = _sum_drift(
        offset_2, 0.0, -exp, 1.0 + (2.0 * _moderate(product) + _moderate_size(shape))
    )
    sum_drift_2 = _sum_drift(
        difference, sum_drift, product_2, 1.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0)
    )
    sum_drift_3 = _sum_drift(
        total, sum_drift_2, difference_2, _sum_drift(log_shape, 1.0, -log_time, 1.0)
    )
    return (_within(total_2, sum_drift_3),)


def _weibull_failed_careful(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    product = _times(shape, np.log(time / scale))
    exp = np.exp(product)
    quotient = (time - scale) / scale
    log1p = np.log1p(quotient)
    size = abs(_times(2.0 * abs(quotient), abs(1.0 / (1.0 + quotient))))
    log_time = np.log(time)
    log_scale = np.log(scale)
    difference = log_time - log_scale
    size_2 = abs(log_time)
    total = size_2 + abs(log_scale)
    test = 2.0 * abs(log1p) + size < abs(difference) + total
    product_2 = shape * _where(test, log1p, difference)
    quotient_2 = (shape - time) / time
    log1p_2 = np.log1p(quotient_2)
    size_3 = abs(_times(2.0 * abs(quotient_2), abs(1.0 / (1.0 + quotient_2))))
    log_shape = np.log(shape)
    difference_2 = log_shape - log_time
    total_2 = abs(log_shape) + size_2
    test_2 = 2.0 * abs(log1p_2) + size_3 < abs(difference_2) + total_2
    choice = _where(test_2, log1p_2, difference_2)
    total_3 = offset_2 - exp + product_2 + choice
    # The rest bounds the error.
    total_4 = offset_2 + exp * (2.0 + _capped(2.0 * abs(product) + shape, product))
    total_5 = total_4 + (4.0 * abs(product_2) + _where(test, size, total) * shape)
    total_6 = total_5 + (3.0 * abs(choice) + _where(test_2, size_3, total_2))
    return (_checked(total_3, abs(total_3) + total_6),)


def _weibull_failed_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            -_decimal_power(time / scale, shape),
            -_decimal_log(time),
            shape * _decimal_sum(-_decimal_log(scale), _decimal_log(time)),
            _decimal_log(shape),
        ),
    )


def weibull_failed_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    weibull_failed_gradient = offset - shape*(time/scale)**shape*log(time/scale) -
    shape*log(scale) + shape*log(time) + 1

    weibull_failed_gradient = offset + shape*(time/scale)**shape - shape

    Operations: 6 additions, 5 multiplications, 4 function calls.
    """
    return _run(
        [_weibull_failed_gradient_plain, _weibull_failed_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_in_decimals(_weibull_failed_gradient_exact),
    )


def _weibull_failed_gradient_plain(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    log_time = np.log(time)
    log_scale = np.log(scale)
    product = shape * (log_time - log_scale)
    product_2 = shape * np.log(time / scale)
    exp = np.exp(product_2)
    product_3 = product_2 * exp
    difference = 1.0 + offset_2 + product - product_3
    product_4 = shape * (exp - 1.0)
    total = offset_2 + product_4
    # The rest bounds the error.
    product_5 = abs(product) * (2.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    total_2 = 2.0 * _moderate(product_2) + _moderate_size(shape)
    total_3 = offset_2 + product_5 + (abs(product_3) * (5.0 + total_2) + shape * exp)
    sum_drift = _sum_drift(
        offset_2, 0.0, product_4, 1.0 + _sum_drift(exp, 1.0 + total_2, -1.0, 0.0)
    )
    return (_checked(difference, abs(difference) + (1.0 + total_3)), _within(total, sum_drift))


def _weibull_failed_gradient_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    quotient = (time - scale) / scale
    log1p = np.log1p(quotient)
    size = abs(_times(2.0 * abs(quotient), abs(1.0 / (1.0 + quotient))))
    log_time = np.log(time)
    log_scale = np.log(scale)
    difference = log_time - log_scale
    total = abs(log_time) + abs(log_scale)
    test = 2.0 * abs(log1p) + size < abs(difference) + total
    product = shape * _where(test, log1p, difference)
    log = np.log(time / scale)
    product_2 = shape * log
    negated = -product_2
    product_3 = _times(shape, log)
    value = _if_certain(_scaled(negated, product_3), negated, shape)
    total_2 = 1.0 + offset_2 + product + value
    expm1 = np.expm1(product_2)
    size_2 = abs(_times(2.0 * abs(product_2) + shape, abs(1.0 + expm1)))
    exp = np.exp(product_3)
    difference_2 = exp - 1.0
    drift = _capped(2.0 * abs(product_3) + shape, product_3)
    product_4 = exp * (1.0 + drift)
    test_2 = 2.0 * abs(expm1) + size_2 < abs(difference_2) + product_4
    product_5 = shape * _where(test_2, expm1, difference_2)
    total_3 = offset_2 + product_5
    # The rest bounds the error.
    total_4 = offset_2 + (4.0 * abs(product) + _where(test, size, total) * shape)
    total_5 = total_4 + (abs(value) * (4.0 + drift) + _scaled(shape, product_3))
    total_6 = 3.0 * abs(product_5) + _where(test_2, size_2, product_4) * shape
    return (
        _checked(total_2, abs(total_2) + (1.0 + total_5)),
        _checked(total_3, abs(total_3) + total_6),
    )


def _weibull_failed_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            Decimal(1),
            offset_2,
            shape * _decimal_log(time),
            -(shape * _decimal_log(scale)),
            -(shape * _decimal_power(time / scale, shape) * _decimal_log(time / scale)),
        ),
        _decimal_sum(offset_2, -shape, shape * _decimal_power(time / scale, shape)),
    )


def weibull_survived(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    weibull_survived = offset - (time/scale)**shape

    Operations: 1 addition, 1 multiplication, 3 function calls.
    """
    return _run(
        [_weibull_survived_careful],
        [shape, scale, time, offset],
        exact=_in_decimals(_weibull_survived_exact),
    )


def _weibull_survived_careful(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    product = _times(shape, np.log(time / scale))
    exp = np.exp(product)
    difference = offset_2 - exp
    # The rest bounds the error.
    total = abs(difference) + exp * (1.0 + _capped(2.0 * abs(product) + shape, product))
    return (_checked(difference, total),)


def _weibull_survived_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (_decimal_sum(offset_2, -_decimal_power(time / scale, shape)),)


def weibull_survived_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    weibull_survived_gradient = offset - shape*(time/scale)**shape*log(time/scale)

    weibull_survived_gradient = offset + shape*(time/scale)**shape

    Operations: 2 additions, 2 multiplications, 5 function calls.
    """
    return _run(
        [_weibull_survived_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_in_decimals(_weibull_survived_gradient_exact),
    )


def _weibull_survived_gradient_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    log = np.log(time / scale)
    negated = -(shape * log)
    product = _times(shape, log)
    value = _if_certain(_scaled(negated, product), negated, shape)
    total = offset_2 + value
    value_2 = _scaled(shape, product)
    total_2 = offset_2 + value_2
    # The rest bounds the error.
    drift = _capped(2.0 * abs(product) + shape, product)
    result = _checked(total, abs(total) + (abs(value) * (3.0 + drift) + value_2))
    return (result, _checked(total_2, total_2 + value_2 * (1.0 + drift)))


def _weibull_survived_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2, -(shape * _decimal_power(time / scale, shape) * _decimal_log(time / scale))
        ),
        _decimal_sum(offset_2, shape * _decimal_power(time / scale, shape)),
    )


def gamma_failed(shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gamma_failed = offset + (shape - 1)*(-log(scale) + log(time)) - log(scale) -
    log(gamma(shape)) - time/scale

    Operations: 6 additions, 2 multiplications, 3 function calls.
    """
    return _run(
        [_gamma_failed_plain, _gamma_failed_careful],
        [shape, scale, time, offset],
        exact=_in_decimals(_gamma_failed_exact),
    )


def _gamma_failed_plain(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    log_scale = np.log(scale)
    log_gamma_shape = special.gammaln(shape)
    log_time = np.log(time)
    product = (shape - 1.0) * (log_time - log_scale)
    quotient = time / scale
    difference = offset_2 - log_scale - log_gamma_shape + product - quotient
    # The rest bounds the error.
    product_2 = abs(product) * (3.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    total = offset_2 + 2.0 * abs(log_scale) + 3.0 * abs(log_gamma_shape) + product_2
    result = _checked(difference, abs(difference) + (60.0 + (total + 2.0 * quotient)))
    return (result,)


def _gamma_failed_careful(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    log_scale = np.log(scale)
    log_gamma_shape = special.gammaln(shape)
    difference = shape - 1.0
    quotient = (time - scale) / scale
    log1p = np.log1p(quotient)
    size = abs(_times(2.0 * abs(quotient), abs(1.0 / (1.0 + quotient))))
    log_time = np.log(time)
    difference_2 = log_time - log_scale
    size_2 = abs(log_scale)
    total = abs(log_time) + size_2
    test = 2.0 * abs(log1p) + size < abs(difference_2) + total
    product = difference * _where(test, log1p, difference_2)
    quotient_2 = time / scale
    difference_3 = offset_2 - log_scale - log_gamma_shape + product - quotient_2
    # The rest bounds the error.
    total_2 = 5.0 * abs(product) + _where(test, size, total) * abs(difference)
    total_3 = offset_2 + 2.0 * size_2 + 3.0 * abs(log_gamma_shape) + total_2
    result = _checked(difference_3, abs(difference_3) + (60.0 + (total_3 + 2.0 * quotient_2)))
    return (result,)


def _gamma_failed_exact(shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            -_decimal_log(scale),
            -_decimal_log(_decimal_gamma(shape)),
            _decimal_sum(Decimal(-1), shape)
            * _decimal_sum(-_decimal_log(scale), _decimal_log(time)),
            -(time / scale),
        ),
    )


def gamma_failed_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gamma_failed_gradient = offset - shape*log(scale) + shape*log(time) - shape*polygamma(0,
    shape)

    gamma_failed_gradient = offset - shape + time/scale

    Operations: 5 additions, 3 multiplications, 3 function calls.
    """
    return _run(
        [_gamma_failed_gradient_plain, _gamma_failed_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_in_decimals(_gamma_failed_gradient_exact),
    )


def _gamma_failed_gradient_plain(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    log_time = np.log(time)
    log_scale = np.log(scale)
    product = shape * (log_time - log_scale)
    total = offset_2 + product
    product_2 = shape * special.digamma(shape)
    difference = total - product_2
    difference_2 = offset_2 - shape
    quotient = time / scale
    total_2 = difference_2 + quotient
    # The rest bounds the error.
    sum_drift = _sum_drift(offset_2, 0.0, product, 1.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    result = _within(difference, _sum_drift(total, sum_drift, -product_2, 5.0))
    sum_drift_2 = _sum_drift(difference_2, _sum_drift(offset_2, 0.0, -shape, 0.0), quotient, 1.0)
    return (result, _within(total_2, sum_drift_2))


def _gamma_failed_gradient_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    quotient = (time - scale) / scale
    log1p = np.log1p(quotient)
    size = abs(_times(2.0 * abs(quotient), abs(1.0 / (1.0 + quotient))))
    log_time = np.log(time)
    log_scale = np.log(scale)
    difference = log_time - log_scale
    total = abs(log_time) + abs(log_scale)
    test = 2.0 * abs(log1p) + size < abs(difference) + total
    product = shape * _where(test, log1p, difference)
    product_2 = shape * special.digamma(shape)
    difference_2 = offset_2 + product - product_2
    quotient_2 = time / scale
    total_2 = offset_2 - shape + quotient_2
    # The rest bounds the error.
    total_3 = offset_2 + (4.0 * abs(product) + _where(test, size, total) * shape)
    result = _checked(difference_2, abs(difference_2) + (total_3 + 6.0 * abs(product_2)))
    result_2 = _checked(total_2, abs(total_2) + (offset_2 + shape + 2.0 * quotient_2))
    return (result, result_2)


def _gamma_failed_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            shape * _decimal_log(time),
            -(shape * _decimal_log(scale)),
            -(shape * _decimal_digamma(shape)),
        ),
        _decimal_sum(offset_2, -shape, time / scale),
    )


def gamma_survived(shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gamma_survived = offset + log(uppergamma(shape, time/scale)/gamma(shape))

    Operations: 1 addition, 1 multiplication, 3 function calls.
    """
    return _run(
        [_gamma_survived_careful],
        [shape, scale, time, offset],
        exact=_in_decimals(_gamma_survived_exact),
    )


def _gamma_survived_careful(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    quotient = time / scale
    gamma_log_odds = _gamma_log_odds(shape, quotient, np.log(quotient))
    log_share = _log_share(-gamma_log_odds)
    total = offset_2 + log_share
    # The rest bounds the error.
    total_2 = abs(total) + _share_error(log_share, gamma_log_odds, shape, 5.0)
    return (_checked(total, total_2),)


def _gamma_survived_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (_decimal_sum(offset_2, _decimal_log(_decimal_gamma_shares(shape, time / scale)[1])),)


def gamma_survived_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gamma_survived_gradient = offset + shape*Derivative(log(uppergamma(shape,
    time/scale)/gamma(shape)), shape)

    gamma_survived_gradient = offset + time*(time/scale)**(shape -
    1)*exp(-time/scale)/(scale*uppergamma(shape, time/scale))

    Operations: 13 additions, 6 multiplications, 30 function calls, 2 integrals.
    """
    return _run([_gamma_survived_gradient_careful], [shape, scale, time, offset], outputs=2)


def _gamma_survived_gradient_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    digamma_shape = special.digamma(shape)
    exp = np.exp(digamma_shape)
    test = exp != exp
    quotient = time / scale
    test_2 = quotient != quotient
    test_3 = quotient < exp
    difference = shape - 1.0
    maximum = np.maximum(difference, 1.0)
    poisson_peak = _poisson_peak(shape, maximum)
    product = 3.0 * abs(poisson_peak)
    size = abs(difference)
    total = 4.0 * size + size
    product_2 = 4.0 * abs(digamma_shape)
    integral, integral_scale, integral_error = _integrate(
        _gamma_survived_gradient_careful_integrand_1,
        0.0,
        _where(test_3, quotient, 0.0),
        (digamma_shape, poisson_peak, difference, maximum, product, total, product_2),
        (),
    )
    test_4 = ~test_3
    integral_2, integral_scale_2, integral_error_2 = _integrate(
        _gamma_survived_gradient_careful_integrand_1,
        _where(test_4, quotient, 0.0),
        _where(test_4, np.inf, 0.0),
        (digamma_shape, poisson_peak, difference, maximum, product, total, product_2),
        (),
    )
    choice = _where(test_2, quotient, _where(test_3, integral, -integral_2))
    negated = -(shape * _where(test, exp, choice))
    choice_2 = _where(test_2, 0.0, _where(test_3, integral_scale, integral_scale_2))
    log = np.log(quotient)
    gamma_log_odds = _gamma_log_odds(shape, quotient, log)
    log_share = _log_share(-gamma_log_odds)
    difference_4 = _where(test, 0.0, choice_2) - log_share
    choice_3 = _where(test_2, 0.0, _where(test_3, integral_error, integral_error_2))
    product_3 = _where(test, 0.0, choice_3) * shape
    value = _if_certain(_scaled(negated, difference_4), negated, product_3)
    total_5 = offset_2 + value
    product_4 = _times(difference, log)
    log_gamma_shape = special.gammaln(shape)
    total_6 = log_gamma_shape + log_share
    difference_5 = product_4 - (total_6 + quotient)
    value_2 = _scaled(quotient, difference_5)
    total_7 = offset_2 + value_2
    # The rest bounds the error.
    choice_4 = _where(
        test_3,
        _limit_error(0.0, 0.0, quotient, quotient),
        _limit_error(quotient, quotient, np.inf, 0.0),
    )
    share_error = _share_error(log_share, gamma_log_odds, shape, 5.0)
    total_8 = _where(test, 0.0, _where(test_2, 0.0, choice_4)) + _capped(share_error, -log_share)
    product_5 = abs(value) * (2.0 + (total_8 + _capped(abs(difference_4), difference_4)))
    total_9 = abs(total_5) + (product_5 + _scaled(product_3, difference_4))
    total_10 = 2.0 * abs(total_6) + (60.0 + (2.0 * abs(log_gamma_shape) + share_error))
    total_11 = abs(difference_5) + (total_10 + 2.0 * quotient + (4.0 * abs(product_4) + size))
    result = _checked(total_7, total_7 + value_2 * (2.0 + _capped(total_11, difference_5)))
    return (_checked(total_5, total_9), result)


def _gamma_survived_gradient_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    digamma_shape: _Real,
    poisson_peak: _Real,
    difference: _Real,
    maximum: _Real,
    product: _Real,
    total: _Real,
    product_2: _Real,
) -> tuple:
    t = anchor + offset
    log_t = np.log(t)
    difference_2 = log_t - digamma_shape
    log_ratio = _log_ratio(t, maximum, log_t)
    difference_3 = t - maximum
    total_2 = poisson_peak + (_times(difference, log_ratio) - difference_3)
    # The rest bounds the error.
    total_3 = product + _times(total, abs(log_ratio)) + 5.0 * (2.0 + abs(difference_3))
    total_4 = abs(difference_2) * (1.0 + _capped(70.0 + total_3, total_2)) + (
        2.0 + (product_2 + abs(log_t))
    )
    return (difference_2, total_2, total_4)


def loglogistic_failed(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    loglogistic_failed = offset + shape*(-log(scale) + log(time)) + log(shape) - log(time) -
    2*log((time/scale)**shape + 1)

    Operations: 5 additions, 4 multiplications, 6 function calls.
    """
    return _run(
        [_loglogistic_failed_plain, _loglogistic_failed_careful],
        [shape, scale, time, offset],
        exact=_in_decimals(_loglogistic_failed_exact),
    )


def _loglogistic_failed_plain(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    product = shape * np.log(time / scale)
    exp = np.exp(product)
    product_2 = 2.0 * np.log1p(exp)
    log_time = np.log(time)
    log_scale = np.log(scale)
    product_3 = shape * (log_time - log_scale)
    log_shape = np.log(shape)
    difference = log_shape - log_time
    total = offset_2 - product_2 + product_3 + difference
    # The rest bounds the error.
    product_4 = exp * (1.0 + (2.0 * _moderate(product) + _moderate_size(shape)))
    total_2 = 3.0 * abs(product_2) + 2.0 * abs(_times(product_4, 1.0 / (1.0 + exp)))
    product_5 = abs(product_3) * (2.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    product_6 = abs(difference) * (1.0 + _sum_drift(log_shape, 1.0, -log_time, 1.0))
    result = _checked(total, abs(total) + (offset_2 + total_2 + product_5 + product_6))
    return (result,)


def _loglogistic_failed_careful(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    product = _times(shape, np.log(time / scale))
    exp = np.exp(product)
    test = exp < 0.5
    scale_2 = _common_scale(np.maximum(0.0, product))
    weight = _shifted(0.0, scale_2)
    weight_2 = _shifted(product, scale_2)
    total = weight + weight_2
    log = np.log(total)
    product_2 = 2.0 * _where(test, np.log1p(exp), log + scale_2)
    quotient = (time - scale) / scale
    log1p = np.log1p(quotient)
    size = abs(_times(2.0 * abs(quotient), abs(1.0 / (1.0 + quotient))))
    log_time = np.log(time)
    log_scale = np.log(scale)
    difference = log_time - log_scale
    size_2 = abs(log_time)
    total_2 = size_2 + abs(log_scale)
    test_2 = 2.0 * abs(log1p) + size < abs(difference) + total_2
    product_3 = shape * _where(test_2, log1p, difference)
    quotient_2 = (shape - time) / time
    log1p_2 = np.log1p(quotient_2)
    size_3 = abs(_times(2.0 * abs(quotient_2), abs(1.0 / (1.0 + quotient_2))))
    log_shape = np.log(shape)
    difference_2 = log_shape - log_time
    total_3 = abs(log_shape) + size_2
    test_3 = 2.0 * abs(log1p_2) + size_3 < abs(difference_2) + total_3
    choice = _where(test_3, log1p_2, difference_2)
    total_4 = offset_2 - product_2 + product_3 + choice
    # The rest bounds the error.
    total_5 = 1.0 + _capped(2.0 * abs(product) + shape, product)
    total_6 = 1.0 + _relative(weight + weight_2 * total_5, total) + abs(log)
    choice_2 = _where(test, abs(_times(exp * total_5, 1.0 / (1.0 + exp))), total_6)
    total_7 = (
        offset_2
        + (3.0 * abs(product_2) + 2.0 * choice_2)
        + (4.0 * abs(product_3) + _where(test_2, size, total_2) * shape)
    )
    total_8 = total_7 + (3.0 * abs(choice) + _where(test_3, size_3, total_3))
    return (_checked(total_4, abs(total_4) + total_8),)


def _loglogistic_failed_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            -_decimal_log(time),
            Decimal(-2)
            * _decimal_log(_decimal_sum(Decimal(1), _decimal_power(time / scale, shape))),
            shape * _decimal_sum(-_decimal_log(scale), _decimal_log(time)),
            _decimal_log(shape),
        ),
    )


def loglogistic_failed_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    loglogistic_failed_gradient = offset -
    2*shape*(time/scale)**shape*log(time/scale)/((time/scale)**shape + 1) - shape*log(scale) +
    shape*log(time) + 1

    loglogistic_failed_gradient = offset + 2*shape*(time/scale)**shape/((time/scale)**shape +
    1) - shape

    Operations: 7 additions, 9 multiplications, 4 function calls.
    """
    return _run(
        [_loglogistic_failed_gradient_plain, _loglogistic_failed_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_in_decimals(_loglogistic_failed_gradient_exact),
    )


def _loglogistic_failed_gradient_plain(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    log_time = np.log(time)
    log_scale = np.log(scale)
    product = shape * (log_time - log_scale)
    product_2 = 2.0 * shape
    log = np.log(time / scale)
    product_3 = shape * log
    exp = np.exp(product_3)
    total = 1.0 + exp
    quotient = product_2 * log * exp / total
    difference = 1.0 + offset_2 + product - quotient
    difference_2 = offset_2 - shape
    quotient_2 = product_2 * exp / total
    total_2 = difference_2 + quotient_2
    # The rest bounds the error.
    product_4 = abs(product) * (2.0 + _sum_drift(log_time, 1.0, -log_scale, 1.0))
    total_3 = 2.0 * _moderate(product_3) + _moderate_size(shape)
    total_4 = total_3 + _sum_drift(1.0, 0.0, exp, 1.0 + total_3)
    total_5 = offset_2 + product_4 + (abs(quotient) * (6.0 + total_4) + quotient_2)
    sum_drift = _sum_drift(
        difference_2, _sum_drift(offset_2, 0.0, -shape, 0.0), quotient_2, 3.0 + total_4
    )
    return (_checked(difference, abs(difference) + (1.0 + total_5)), _within(total_2, sum_drift))


def _loglogistic_failed_gradient_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    quotient = (time - scale) / scale
    log1p = np.log1p(quotient)
    size = abs(_times(2.0 * abs(quotient), abs(1.0 / (1.0 + quotient))))
    log_time = np.log(time)
    log_scale = np.log(scale)
    difference = log_time - log_scale
    total = abs(log_time) + abs(log_scale)
    test = 2.0 * abs(log1p) + size < abs(difference) + total
    product = shape * _where(test, log1p, difference)
    product_2 = 2.0 * shape
    log = np.log(time / scale)
    product_3 = _times(shape, log)
    scale_2 = _common_scale(np.maximum(0.0, product_3))
    weight = _shifted(0.0, scale_2)
    weight_2 = _shifted(product_3, scale_2)
    total_2 = weight + weight_2
    negated = -(product_2 * log / total_2)
    difference_2 = product_3 - scale_2
    quotient_2 = product_2 / total_2
    value = _if_certain(_scaled(negated, difference_2), negated, quotient_2)
    total_3 = 1.0 + offset_2 + product + value
    value_2 = _scaled(quotient_2, difference_2)
    total_4 = offset_2 - shape + value_2
    # The rest bounds the error.
    total_5 = offset_2 + (4.0 * abs(product) + _where(test, size, total) * shape)
    drift = _capped(2.0 * abs(product_3) + shape, product_3)
    total_6 = drift + _relative(weight + weight_2 * (1.0 + drift), total_2)
    total_7 = total_6 + _capped(abs(difference_2), difference_2)
    total_8 = abs(total_3) + (1.0 + (total_5 + (abs(value) * (6.0 + total_7) + value_2)))
    total_9 = abs(total_4) + (offset_2 + shape + value_2 * (4.0 + total_7))
    return (_checked(total_3, total_8), _checked(total_4, total_9))


def _loglogistic_failed_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            Decimal(1),
            offset_2,
            shape * _decimal_log(time),
            -(shape * _decimal_log(scale)),
            Decimal(-2)
            * shape
            * _decimal_power(time / scale, shape)
            * _decimal_log(time / scale)
            / _decimal_sum(Decimal(1), _decimal_power(time / scale, shape)),
        ),
        _decimal_sum(
            offset_2,
            -shape,
            Decimal(2)
            * shape
            * _decimal_power(time / scale, shape)
            / _decimal_sum(Decimal(1), _decimal_power(time / scale, shape)),
        ),
    )


def loglogistic_survived(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    loglogistic_survived = offset - log((time/scale)**shape + 1)

    Operations: 1 addition, 2 multiplications, 3 function calls.
    """
    return _run(
        [_loglogistic_survived_plain, _loglogistic_survived_careful],
        [shape, scale, time, offset],
        exact=_in_decimals(_loglogistic_survived_exact),
    )


def _loglogistic_survived_plain(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    product = shape * np.log(time / scale)
    exp = np.exp(product)
    log1p = np.log1p(exp)
    difference = offset_2 - log1p
    # The rest bounds the error.
    product_2 = exp * (1.0 + (2.0 * _moderate(product) + _moderate_size(shape)))
    total = abs(difference) + (2.0 * abs(log1p) + abs(_times(product_2, 1.0 / (1.0 + exp))))
    return (_checked(difference, total),)


def _loglogistic_survived_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    product = _times(shape, np.log(time / scale))
    exp = np.exp(product)
    test = exp < 0.5
    scale_2 = _common_scale(np.maximum(0.0, product))
    weight = _shifted(0.0, scale_2)
    weight_2 = _shifted(product, scale_2)
    total = weight + weight_2
    log = np.log(total)
    choice = _where(test, np.log1p(exp), log + scale_2)
    difference = offset_2 - choice
    # The rest bounds the error.
    total_2 = 1.0 + _capped(2.0 * abs(product) + shape, product)
    total_3 = 1.0 + _relative(weight + weight_2 * total_2, total) + abs(log)
    choice_2 = _where(test, abs(_times(exp * total_2, 1.0 / (1.0 + exp))), total_3)
    result = _checked(difference, abs(difference) + (2.0 * abs(choice) + choice_2))
    return (result,)


def _loglogistic_survived_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2, -_decimal_log(_decimal_sum(Decimal(1), _decimal_power(time / scale, shape)))
        ),
    )


def loglogistic_survived_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    loglogistic_survived_gradient = offset -
    shape*(time/scale)**shape*log(time/scale)/((time/scale)**shape + 1)

    loglogistic_survived_gradient = offset + shape*(time/scale)**shape/((time/scale)**shape +
    1)

    Operations: 3 additions, 6 multiplications, 2 function calls.
    """
    return _run(
        [_loglogistic_survived_gradient_plain, _loglogistic_survived_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_in_decimals(_loglogistic_survived_gradient_exact),
    )


def _loglogistic_survived_gradient_plain(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    product = shape * np.log(time / scale)
    exp = np.exp(product)
    total = 1.0 + exp
    quotient = product * exp / total
    difference = offset_2 - quotient
    quotient_2 = shape * exp / total
    total_2 = offset_2 + quotient_2
    # The rest bounds the error.
    total_3 = 2.0 * _moderate(product) + _moderate_size(shape)
    total_4 = total_3 + _sum_drift(1.0, 0.0, exp, 1.0 + total_3)
    total_5 = abs(difference) + (abs(quotient) * (5.0 + total_4) + quotient_2)
    result = _within(total_2, _sum_drift(offset_2, 0.0, quotient_2, 3.0 + total_4))
    return (_checked(difference, total_5), result)


def _loglogistic_survived_gradient_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    log = np.log(time / scale)
    product = _times(shape, log)
    scale_2 = _common_scale(np.maximum(0.0, product))
    weight = _shifted(0.0, scale_2)
    weight_2 = _shifted(product, scale_2)
    total = weight + weight_2
    negated = -(shape * log / total)
    difference = product - scale_2
    quotient = shape / total
    value = _if_certain(_scaled(negated, difference), negated, quotient)
    total_2 = offset_2 + value
    value_2 = _scaled(quotient, difference)
    total_3 = offset_2 + value_2
    # The rest bounds the error.
    drift = _capped(2.0 * abs(product) + shape, product)
    total_4 = (
        drift
        + _relative(weight + weight_2 * (1.0 + drift), total)
        + _capped(abs(difference), difference)
    )
    result = _checked(total_2, abs(total_2) + (abs(value) * (5.0 + total_4) + value_2))
    return (result, _checked(total_3, total_3 + value_2 * (3.0 + total_4)))


def _loglogistic_survived_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            -(
                shape
                * _decimal_power(time / scale, shape)
                * _decimal_log(time / scale)
                / _decimal_sum(Decimal(1), _decimal_power(time / scale, shape))
            ),
        ),
        _decimal_sum(
            offset_2,
            shape
            * _decimal_power(time / scale, shape)
            / _decimal_sum(Decimal(1), _decimal_power(time / scale, shape)),
        ),
    )


def lognormal_failed(mu: ArrayLike, sigma: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    lognormal_failed = offset - log(sigma) - log(time) - log(pi)/2 - log(2)/2 - (-mu +
    log(time))**2/(2*sigma**2)

    Operations: 6 additions, 5 multiplications, 3 function calls.
    """
    return _run(
        [_lognormal_failed_careful],
        [mu, sigma, time, offset],
        exact=_in_decimals(_lognormal_failed_exact),
    )


def _lognormal_failed_careful(mu: _Real, sigma: _Real, time: _Real, offset_2: _Real) -> tuple:
    log_sigma = np.log(sigma)
    log_time = np.log(time)
    product = 0.5 * np.log(3.141592653589793)
    difference = offset_2 - log_sigma - log_time - 0.34657359027997264 - product
    difference_2 = log_time - mu
    product_2 = sigma * sigma
    quotient = 0.5 * (difference_2 * difference_2) / product_2
    difference_3 = difference - quotient
    # The rest bounds the error.
    size = abs(log_time)
    total = offset_2 + 2.0 * abs(log_sigma) + 2.0 * size + 2.0 * abs(product)
    size_2 = abs(difference_2)
    total_2 = size * size_2 + size * (size_2 + 1.1102230246251565e-16 * size)
    total_3 = 1.1931471805599454 + (total + (6.0 * quotient + 0.5 * total_2 / product_2))
    return (_checked(difference_3, abs(difference_3) + total_3),)


def _lognormal_failed_exact(mu: Decimal, sigma: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            -_decimal_log(sigma),
            -_decimal_log(time),
            Decimal(-1) / 2 * _decimal_log(Decimal(2)),
            Decimal(-1) / 2 * _decimal_log(_decimal_pi()),
            Decimal(-1) / 2 * (1 / sigma**2) * _decimal_sum(-mu, _decimal_log(time)) ** 2,
        ),
    )


def lognormal_failed_gradient(
    mu: ArrayLike, sigma: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    lognormal_failed_gradient = offset - (2*mu - 2*log(time))/(2*sigma**2)

    lognormal_failed_gradient = offset - 1 + (-mu + log(time))**2/sigma**2

    Operations: 5 additions, 7 multiplications, 1 function call.
    """
    return _run(
        [_lognormal_failed_gradient_plain, _lognormal_failed_gradient_careful],
        [mu, sigma, time, offset],
        outputs=2,
        exact=_in_decimals(_lognormal_failed_gradient_exact),
    )


def _lognormal_failed_gradient_plain(
    mu: _Real, sigma: _Real, time: _Real, offset_2: _Real
) -> tuple:
    product = 2.0 * mu
    log_time = np.log(time)
    product_2 = 2.0 * log_time
    product_3 = sigma * sigma
    quotient = 0.5 * (product - product_2) / product_3
    difference = offset_2 - quotient
    difference_2 = log_time - mu
    quotient_2 = difference_2 * difference_2 / product_3
    difference_3 = quotient_2 - 1.0
    total = offset_2 + difference_3
    # The rest bounds the error.
    sum_drift = _sum_drift(
        offset_2, 0.0, -quotient, 2.0 + _sum_drift(-product_2, 1.0, product, 0.0)
    )
    sum_drift_2 = _sum_drift(-mu, 0.0, log_time, 1.0)
    sum_drift_3 = _sum_drift(quotient_2, 3.0 + (sum_drift_2 + sum_drift_2), -1.0, 0.0)
    result = _within(total, _sum_drift(offset_2, 0.0, difference_3, sum_drift_3))
    return (_within(difference, sum_drift), result)


def _lognormal_failed_gradient_careful(
    mu: _Real, sigma: _Real, time: _Real, offset_2: _Real
) -> tuple:
    log_time = np.log(time)
    product = 2.0 * log_time
    product_2 = sigma * sigma
    quotient = 0.5 * (2.0 * mu - product) / product_2
    difference = offset_2 - quotient
    difference_2 = log_time - mu
    quotient_2 = (mu + sigma - log_time) / difference_2
    product_3 = 2.0 * np.log1p(quotient_2)
    expm1 = np.expm1(-product_3)
    size = abs(log_time)
    size_2 = abs(difference_2)
    total = (
        abs(quotient_2) * (3.0 + _relative(size, difference_2))
        + (abs(mu) + sigma + 2.0 * size) / size_2
    )
    total_2 = 2.0 * abs(product_3) + 2.0 * abs(_times(total, abs(1.0 / (1.0 + quotient_2))))
    size_3 = abs(_times(total_2, abs(1.0 + expm1)))
    quotient_3 = difference_2 * difference_2 / product_2
    difference_3 = quotient_3 - 1.0
    total_3 = size * size_2 + size * (size_2 + 1.1102230246251565e-16 * size)
    total_4 = 5.0 * quotient_3 + total_3 / product_2
    test = 2.0 * abs(expm1) + size_3 < abs(difference_3) + total_4
    choice = _where(test, expm1, difference_3)
    total_5 = offset_2 + choice
    # The rest bounds the error.
    total_6 = abs(difference) + (3.0 * abs(quotient) + 0.5 * abs(product) / product_2)
    total_7 = abs(total_5) + (2.0 * abs(choice) + _where(test, size_3, total_4))
    return (_checked(difference, total_6), _checked(total_5, total_7))


def _lognormal_failed_gradient_exact(
    mu: Decimal, sigma: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            Decimal(-1)
            / 2
            * (1 / sigma**2)
            * _decimal_sum(Decimal(-2) * _decimal_log(time), Decimal(2) * mu),
        ),
        _decimal_sum(
            Decimal(-1), offset_2, 1 / sigma**2 * _decimal_sum(-mu, _decimal_log(time)) ** 2
        ),
    )


def lognormal_survived(
    mu: ArrayLike, sigma: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    lognormal_survived = offset + log(erfc(sqrt(2)*(-mu + log(time))/(2*sigma))/2)

    Operations: 2 additions, 5 multiplications, 7 function calls.
    """
    return _run(
        [_lognormal_survived_plain, _lognormal_survived_careful],
        [mu, sigma, time, offset],
        exact=_in_decimals(_lognormal_survived_exact),
    )


def _lognormal_survived_plain(mu: _Real, sigma: _Real, time: _Real, offset_2: _Real) -> tuple:
    product = 0.5 * np.sqrt(2.0)
    log_time = np.log(time)
    quotient = product * (log_time - mu) / sigma
    product_2 = 0.5 * special.erfc(-quotient)
    test = product_2 < 0.5
    choice = _where(test, np.log1p(-product_2), np.log(0.5 * special.erfc(quotient)))
    total = offset_2 + choice
    # The rest bounds the error.
    quotient_2 = _moderate(15.0 * quotient) / 15.0
    product_3 = (5.0 * quotient_2 + abs(log_time) * product / sigma) * (2.0 + 2.0 * quotient_2)
    total_2 = 8.0 + product_3
    size = abs(_times(product_2 * total_2, abs(1.0 / (1.0 - product_2))))
    total_3 = abs(total) + (2.0 * abs(choice) + _where(test, size, total_2))
    return (_checked(total, total_3),)


def _lognormal_survived_careful(mu: _Real, sigma: _Real, time: _Real, offset_2: _Real) -> tuple:
    product = 0.5 * np.sqrt(2.0)
    log_time = np.log(time)
    quotient = product * (log_time - mu) / sigma
    negated = -quotient
    maximum = np.maximum(negated, 0.0)
    product_2 = maximum * maximum
    negated_2 = -product_2
    value = _scaled(-(0.5 * _scaled_erfc(negated)), negated_2)
    size = abs(value)
    test = size < 0.5
    log = np.log(0.5 * _scaled_erfc(quotient))
    maximum_2 = np.maximum(quotient, 0.0)
    product_3 = maximum_2 * maximum_2
    choice = _where(test, np.log1p(value), log - product_3)
    total = offset_2 + choice
    # The rest bounds the error.
    quotient_2 = abs(log_time) * product / sigma
    product_4 = 2.0 * quotient_2
    total_2 = 4.0 * abs(quotient) + quotient_2
    total_3 = _where(maximum == negated, quotient_2, 0.0) + _if_close(total_2, negated)
    total_4 = total_3 * maximum + total_3 * (maximum + 1.1102230246251565e-16 * total_3)
    total_5 = 11.0 + (product_4 + _capped(9.0 * product_2 + total_4, negated_2))
    total_6 = _where(maximum_2 == quotient, quotient_2, 0.0) + _if_close(total_2, quotient)
    total_7 = total_6 * maximum_2 + total_6 * (maximum_2 + 1.1102230246251565e-16 * total_6)
    choice_2 = _where(
        test,
        abs(_times(size * total_5, abs(1.0 / (1.0 + value)))),
        9.0 * product_3 + total_7 + (abs(log) + (10.0 + product_4)),
    )
    return (_checked(total, abs(total) + (2.0 * abs(choice) + choice_2)),)


def _lognormal_survived_exact(
    mu: Decimal, sigma: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            _decimal_log(
                Decimal(1)
                / 2
                * _decimal_erfc(
                    Decimal(1)
                    / 2
                    * _decimal_power(Decimal(2), Decimal(1) / 2)
                    * _decimal_sum(-mu, _decimal_log(time))
                    / sigma
                )
            ),
        ),
    )


def lognormal_survived_gradient(
    mu: ArrayLike, sigma: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    lognormal_survived_gradient = offset + sqrt(2)*exp(-(-mu +
    log(time))**2/(2*sigma**2))/(sqrt(pi)*sigma*erfc(sqrt(2)*(-mu + log(time))/(2*sigma)))

    lognormal_survived_gradient = offset + sqrt(2)*(-mu + log(time))*exp(-(-mu +
    log(time))**2/(2*sigma**2))/(sqrt(pi)*sigma*erfc(sqrt(2)*(-mu + log(time))/(2*sigma)))

    Operations: 3 additions, 14 multiplications, 5 function calls.
    """
    return _run(
        [_lognormal_survived_gradient_plain, _lognormal_survived_gradient_careful],
        [mu, sigma, time, offset],
        outputs=2,
        exact=_in_decimals(_lognormal_survived_gradient_exact),
    )


def _lognormal_survived_gradient_plain(
    mu: _Real, sigma: _Real, time: _Real, offset_2: _Real
) -> tuple:
    sqrt = np.sqrt(2.0)
    log_time = np.log(time)
    difference = log_time - mu
    quotient = 0.5 * (difference * difference) / (sigma * sigma)
    exp = np.exp(-quotient)
    product = 0.5 * sqrt
    quotient_2 = product * difference / sigma
    product_2 = np.sqrt(3.141592653589793) * sigma * special.erfc(quotient_2)
    quotient_3 = sqrt * exp / product_2
    total = offset_2 + quotient_3
    quotient_4 = sqrt * difference * exp / product_2
    total_2 = offset_2 + quotient_4
    # The rest bounds the error.
    sum_drift = _sum_drift(-mu, 0.0, log_time, 1.0)
    product_3 = _moderate_size(quotient) * (3.0 + (sum_drift + sum_drift))
    quotient_5 = _moderate(15.0 * quotient_2) / 15.0
    product_4 = (5.0 * quotient_5 + abs(log_time) * product / sigma) * (2.0 + 2.0 * quotient_5)
    sum_drift_2 = _sum_drift(offset_2, 0.0, quotient_3, 15.5 + (product_3 + product_4))
    sum_drift_3 = _sum_drift(offset_2, 0.0, quotient_4, 16.5 + (sum_drift + product_3 + product_4))
    return (_within(total, sum_drift_2), _within(total_2, sum_drift_3))


def _lognormal_survived_gradient_careful(
    mu: _Real, sigma: _Real, time: _Real, offset_2: _Real
) -> tuple:
    sqrt = np.sqrt(2.0)
    product = 0.5 * sqrt
    log_time = np.log(time)
    difference = log_time - mu
    quotient = product * difference / sigma
    product_2 = np.sqrt(3.141592653589793) * sigma * _scaled_erfc(quotient)
    maximum = np.maximum(quotient, 0.0)
    product_3 = maximum * maximum
    product_4 = sigma * sigma
    quotient_2 = 0.5 * (difference * difference) / product_4
    difference_2 = product_3 - quotient_2
    value = _scaled(sqrt / product_2, difference_2)
    total = offset_2 + value
    quotient_3 = sqrt * difference / product_2
    size = abs(log_time)
    quotient_4 = size * sqrt / product_2
    value_2 = _if_certain(_scaled(quotient_3, difference_2), quotient_3, quotient_4)
    total_2 = offset_2 + value_2
    # The rest bounds the error.
    quotient_5 = size * product / sigma
    total_3 = _where(maximum == quotient, quotient_5, 0.0) + _if_close(
        4.0 * abs(quotient) + quotient_5, quotient
    )
    total_4 = total_3 * maximum + total_3 * (maximum + 1.1102230246251565e-16 * total_3)
    size_2 = abs(difference)
    total_5 = size * size_2 + size * (size_2 + 1.1102230246251565e-16 * size)
    total_6 = 9.0 * product_3 + total_4 + (5.0 * quotient_2 + 0.5 * total_5 / product_4)
    total_7 = _capped(abs(difference_2) + total_6, difference_2) + 2.0 * quotient_5
    total_8 = abs(value_2) * (1.0 + (17.5 + total_7)) + _scaled(quotient_4, difference_2)
    return (
        _checked(total, total + value * (1.0 + (15.5 + total_7))),
        _checked(total_2, abs(total_2) + total_8),
    )


def _lognormal_survived_gradient_exact(
    mu: Decimal, sigma: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            _decimal_power(Decimal(2), Decimal(1) / 2)
            * _decimal_power(_decimal_pi(), Decimal(-1) / 2)
            * (Decimal(-1) / 2 * (1 / sigma**2) * _decimal_sum(-mu, _decimal_log(time)) ** 2).exp()
            / sigma
            / _decimal_erfc(
                Decimal(1)
                / 2
                * _decimal_power(Decimal(2), Decimal(1) / 2)
                * _decimal_sum(-mu, _decimal_log(time))
                / sigma
            ),
        ),
        _decimal_sum(
            offset_2,
            _decimal_power(Decimal(2), Decimal(1) / 2)
            * _decimal_power(_decimal_pi(), Decimal(-1) / 2)
            * _decimal_sum(-mu, _decimal_log(time))
            * (Decimal(-1) / 2 * (1 / sigma**2) * _decimal_sum(-mu, _decimal_log(time)) ** 2).exp()
            / sigma
            / _decimal_erfc(
                Decimal(1)
                / 2
                * _decimal_power(Decimal(2), Decimal(1) / 2)
                * _decimal_sum(-mu, _decimal_log(time))
                / sigma
            ),
        ),
    )


def exponential_failed(scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    exponential_failed = offset - log(scale) - time/scale

    Operations: 2 additions, 1 multiplication, 1 function call.
    """
    return _run(
        [_exponential_failed_careful],
        [scale, time, offset],
        exact=_in_decimals(_exponential_failed_exact),
    )


def _exponential_failed_careful(scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    log_scale = np.log(scale)
    quotient = time / scale
    difference = offset_2 - log_scale - quotient
    # The rest bounds the error.
    total = abs(difference) + (offset_2 + 2.0 * abs(log_scale) + 2.0 * quotient)
    return (_checked(difference, total),)


def _exponential_failed_exact(scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    return (_decimal_sum(offset_2, -_decimal_log(scale), -(time / scale)),)


def exponential_failed_gradient(
    scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    exponential_failed_gradient = offset - 1 + time/scale

    Operations: 2 additions, 1 multiplication.
    """
    return (
        _run(
            [_exponential_failed_gradient_careful],
            [scale, time, offset],
            exact=_in_decimals(_exponential_failed_gradient_exact),
        ),
    )


def _exponential_failed_gradient_careful(scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    quotient = time / scale
    total = offset_2 - 1.0 + quotient
    # The rest bounds the error.
    result = _checked(total, abs(total) + (1.0 + (offset_2 + 2.0 * quotient)))
    return (result,)


def _exponential_failed_gradient_exact(scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    return (_decimal_sum(Decimal(-1), offset_2, time / scale),)


def exponential_survived(scale: ArrayLike, time: ArrayLike, offset: ArrayLike) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    exponential_survived = offset - time/scale

    Operations: 1 addition, 1 multiplication.
    """
    return _run(
        [_exponential_survived_careful],
        [scale, time, offset],
        exact=_in_decimals(_exponential_survived_exact),
    )


def _exponential_survived_careful(scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    quotient = time / scale
    difference = offset_2 - quotient
    return (_checked(difference, abs(difference) + quotient),)


def _exponential_survived_exact(scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    return (_decimal_sum(offset_2, -(time / scale)),)


def exponential_survived_gradient(
    scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    exponential_survived_gradient = offset + time/scale

    Operations: 1 addition, 1 multiplication.
    """
    return (
        _run(
            [_exponential_survived_gradient_careful],
            [scale, time, offset],
            exact=_in_decimals(_exponential_survived_gradient_exact),
        ),
    )


def _exponential_survived_gradient_careful(scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    total = offset_2 + time / scale
    return (_checked(total, 2.0 * total),)


def _exponential_survived_gradient_exact(scale: Decimal, time: Decimal, offset_2: Decimal) -> tuple:
    return (_decimal_sum(offset_2, time / scale),)


def gompertz_failed(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """failed.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gompertz_failed = offset - shape*(exp(time/scale) - 1) - log(scale) + log(shape) +
    time/scale

    Operations: 4 additions, 2 multiplications, 4 function calls.
    """
    return _run(
        [_gompertz_failed_plain, _gompertz_failed_careful],
        [shape, scale, time, offset],
        exact=_in_decimals(_gompertz_failed_exact),
    )


def _gompertz_failed_plain(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    quotient = time / scale
    total = offset_2 + quotient
    product = shape * _complement(np.exp(quotient), quotient)
    total_2 = total + product
    log_shape = np.log(shape)
    log_scale = np.log(scale)
    difference = log_shape - log_scale
    total_3 = total_2 + difference
    # The rest bounds the error.
    sum_drift = _sum_drift(
        total, _sum_drift(offset_2, 0.0, quotient, 1.0), product, 42.0 + _moderate_size(quotient)
    )
    sum_drift_2 = _sum_drift(
        total_2, sum_drift, difference, _sum_drift(log_shape, 1.0, -log_scale, 1.0)
    )
    return (_within(total_3, sum_drift_2),)


def _gompertz_failed_careful(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    quotient = time / scale
    expm1 = np.expm1(quotient)
    product = shape * expm1
    quotient_2 = (shape - scale) / scale
    log1p = np.log1p(quotient_2)
    size = abs(_times(2.0 * abs(quotient_2), abs(1.0 / (1.0 + quotient_2))))
    log_shape = np.log(shape)
    log_scale = np.log(scale)
    difference = log_shape - log_scale
    total = abs(log_shape) + abs(log_scale)
    test = 2.0 * abs(log1p) + size < abs(difference) + total
    choice = _where(test, log1p, difference)
    total_2 = offset_2 + quotient - product + choice
    # The rest bounds the error.
    total_3 = 4.0 * abs(product) + abs(_times(quotient, abs(1.0 + expm1))) * shape
    total_4 = offset_2 + 2.0 * quotient + total_3 + (3.0 * abs(choice) + _where(test, size, total))
    return (_checked(total_2, abs(total_2) + total_4),)


def _gompertz_failed_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            -_decimal_log(scale),
            time / scale,
            -(shape * _decimal_sum(Decimal(-1), (time / scale).exp())),
            _decimal_log(shape),
        ),
    )


def gompertz_failed_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """failed_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gompertz_failed_gradient = offset - shape*exp(time/scale) + shape + 1

    gompertz_failed_gradient = offset - 1 + shape*time*exp(time/scale)/scale - time/scale

    Operations: 5 additions, 5 multiplications, 2 function calls.
    """
    return _run(
        [_gompertz_failed_gradient_plain, _gompertz_failed_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_in_decimals(_gompertz_failed_gradient_exact),
    )


def _gompertz_failed_gradient_plain(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    total = 1.0 + offset_2
    quotient = time / scale
    exp = np.exp(quotient)
    product = shape * _complement(exp, quotient)
    total_2 = total + product
    difference = offset_2 - 1.0
    difference_2 = difference - quotient
    quotient_2 = shape * time * exp / scale
    total_3 = difference_2 + quotient_2
    # The rest bounds the error.
    bound = _moderate_size(quotient)
    sum_drift = _sum_drift(total, _sum_drift(1.0, 0.0, offset_2, 0.0), product, 42.0 + bound)
    sum_drift_2 = _sum_drift(difference, _sum_drift(-1.0, 0.0, offset_2, 0.0), -quotient, 1.0)
    sum_drift_3 = _sum_drift(difference_2, sum_drift_2, quotient_2, 4.0 + bound)
    return (_within(total_2, sum_drift), _within(total_3, sum_drift_3))


def _gompertz_failed_gradient_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    quotient = time / scale
    test = quotient < 0.5
    total = 1.0 + offset_2
    product = shape * time
    product_2 = (1.6059043836821613e-10 + 1.1470745597729725e-11 * quotient) * quotient
    total_2 = 2.505210838544172e-08 + (2.08767569878681e-09 + product_2) * quotient
    total_3 = 2.7557319223985893e-06 + (2.755731922398589e-07 + total_2 * quotient) * quotient
    total_4 = 0.0001984126984126984 + (2.48015873015873e-05 + total_3 * quotient) * quotient
    total_5 = 0.008333333333333333 + (0.001388888888888889 + total_4 * quotient) * quotient
    total_6 = 0.16666666666666666 + (0.041666666666666664 + total_5 * quotient) * quotient
    quotient_2 = product * (1.0 + (0.5 + total_6 * quotient) * quotient) / scale
    expm1 = np.expm1(quotient)
    product_3 = shape * expm1
    choice = _where(test, total - quotient_2, total - product_3)
    value = _scaled(product / scale, quotient)
    total_7 = offset_2 - 1.0 - quotient + value
    # The rest bounds the error.
    total_8 = 4.0 * abs(product_3) + abs(_times(quotient, abs(1.0 + expm1))) * shape
    choice_2 = _where(test, 1.0 + (10.0 * quotient_2 + offset_2), 1.0 + (offset_2 + total_8))
    total_9 = offset_2 + 2.0 * quotient + value * (4.0 + _capped(quotient, quotient))
    return (
        _checked(choice, abs(choice) + choice_2),
        _checked(total_7, abs(total_7) + (1.0 + total_9)),
    )


def _gompertz_failed_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(Decimal(1), offset_2, shape, -(shape * (time / scale).exp())),
        _decimal_sum(
            Decimal(-1), offset_2, -(time / scale), shape * time * (time / scale).exp() / scale
        ),
    )


def gompertz_survived(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> _Real:
    """survived.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gompertz_survived = offset - shape*(exp(time/scale) - 1)

    Operations: 1 addition, 2 multiplications, 2 function calls.
    """
    return _run(
        [_gompertz_survived_plain, _gompertz_survived_careful],
        [shape, scale, time, offset],
        exact=_in_decimals(_gompertz_survived_exact),
    )


def _gompertz_survived_plain(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    quotient = time / scale
    product = shape * _complement(np.exp(quotient), quotient)
    total = offset_2 + product
    # The rest bounds the error.
    sum_drift = _sum_drift(offset_2, 0.0, product, 42.0 + _moderate_size(quotient))
    return (_within(total, sum_drift),)


def _gompertz_survived_careful(shape: _Real, scale: _Real, time: _Real, offset_2: _Real) -> tuple:
    quotient = time / scale
    expm1 = np.expm1(quotient)
    product = shape * expm1
    difference = offset_2 - product
    # The rest bounds the error.
    total = 3.0 * abs(product) + abs(_times(quotient, abs(1.0 + expm1))) * shape
    return (_checked(difference, abs(difference) + total),)


def _gompertz_survived_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (_decimal_sum(offset_2, -(shape * _decimal_sum(Decimal(-1), (time / scale).exp()))),)


def gompertz_survived_gradient(
    shape: ArrayLike, scale: ArrayLike, time: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """survived_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    gompertz_survived_gradient = offset - shape*exp(time/scale) + shape

    gompertz_survived_gradient = offset + shape*time*exp(time/scale)/scale

    Operations: 2 additions, 5 multiplications, 2 function calls.
    """
    return _run(
        [_gompertz_survived_gradient_plain, _gompertz_survived_gradient_careful],
        [shape, scale, time, offset],
        outputs=2,
        exact=_in_decimals(_gompertz_survived_gradient_exact),
    )


def _gompertz_survived_gradient_plain(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    quotient = time / scale
    exp = np.exp(quotient)
    product = shape * _complement(exp, quotient)
    total = offset_2 + product
    quotient_2 = shape * time * exp / scale
    total_2 = offset_2 + quotient_2
    # The rest bounds the error.
    bound = _moderate_size(quotient)
    result = _within(total, _sum_drift(offset_2, 0.0, product, 42.0 + bound))
    result_2 = _within(total_2, _sum_drift(offset_2, 0.0, quotient_2, 4.0 + bound))
    return (result, result_2)


def _gompertz_survived_gradient_careful(
    shape: _Real, scale: _Real, time: _Real, offset_2: _Real
) -> tuple:
    quotient = time / scale
    test = quotient < 0.5
    product = shape * time
    product_2 = (1.6059043836821613e-10 + 1.1470745597729725e-11 * quotient) * quotient
    total = 2.505210838544172e-08 + (2.08767569878681e-09 + product_2) * quotient
    total_2 = 2.7557319223985893e-06 + (2.755731922398589e-07 + total * quotient) * quotient
    total_3 = 0.0001984126984126984 + (2.48015873015873e-05 + total_2 * quotient) * quotient
    total_4 = 0.008333333333333333 + (0.001388888888888889 + total_3 * quotient) * quotient
    total_5 = 0.16666666666666666 + (0.041666666666666664 + total_4 * quotient) * quotient
    quotient_2 = product * (1.0 + (0.5 + total_5 * quotient) * quotient) / scale
    expm1 = np.expm1(quotient)
    product_3 = shape * expm1
    choice = _where(test, offset_2 - quotient_2, offset_2 - product_3)
    value = _scaled(product / scale, quotient)
    total_6 = offset_2 + value
    # The rest bounds the error.
    total_7 = 3.0 * abs(product_3) + abs(_times(quotient, abs(1.0 + expm1))) * shape
    result = _checked(choice, abs(choice) + _where(test, 10.0 * quotient_2, total_7))
    result_2 = _checked(total_6, total_6 + value * (3.0 + _capped(quotient, quotient)))
    return (result, result_2)


def _gompertz_survived_gradient_exact(
    shape: Decimal, scale: Decimal, time: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(offset_2, shape, -(shape * (time / scale).exp())),
        _decimal_sum(offset_2, shape * time * (time / scale).exp() / scale),
    )


def wear_step(
    alpha: ArrayLike, beta: ArrayLike, time: ArrayLike, gain: ArrayLike, offset: ArrayLike
) -> _Real:
    """step.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    wear_step = alpha*time*log(beta) - beta*gain + offset + (alpha*time - 1)*log(gain) -
    log(gamma(alpha*time))

    Operations: 5 additions, 4 multiplications, 3 function calls.
    """
    return _run(
        [_wear_step_careful],
        [alpha, beta, time, gain, offset],
        exact=_in_decimals(_wear_step_exact),
    )


def _wear_step_careful(
    alpha: _Real, beta: _Real, time: _Real, gain: _Real, offset_2: _Real
) -> tuple:
    product = alpha * time
    log_gamma = special.gammaln(product)
    log_gain = np.log(gain)
    product_2 = (product - 1.0) * log_gain
    product_3 = beta * gain
    product_4 = product * np.log(beta)
    total = offset_2 - log_gamma + product_2 - product_3 + product_4
    # The rest bounds the error.
    size = abs(log_gamma)
    total_2 = (
        offset_2
        + (3.0 * size + (61.0 + (size + 2.0 * product)))
        + (4.0 * abs(product_2) + product * abs(log_gain))
    )
    total_3 = abs(total) + (total_2 + 2.0 * product_3 + 4.0 * abs(product_4))
    return (_checked(total, total_3),)


def _wear_step_exact(
    alpha: Decimal, beta: Decimal, time: Decimal, gain: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            -_decimal_log(_decimal_gamma(alpha * time)),
            _decimal_sum(Decimal(-1), alpha * time) * _decimal_log(gain),
            -(beta * gain),
            alpha * time * _decimal_log(beta),
        ),
    )


def wear_step_gradient(
    alpha: ArrayLike, beta: ArrayLike, time: ArrayLike, gain: ArrayLike, offset: ArrayLike
) -> tuple[_Real, _Real]:
    """step_gradient.

    Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.

    wear_step_gradient = alpha*time*log(beta) + alpha*time*log(gain) - alpha*time*polygamma(0,
    alpha*time) + offset

    wear_step_gradient = alpha*time - beta*gain + offset

    Operations: 5 additions, 5 multiplications, 3 function calls.
    """
    return _run(
        [_wear_step_gradient_careful],
        [alpha, beta, time, gain, offset],
        outputs=2,
        exact=_in_decimals(_wear_step_gradient_exact),
    )


def _wear_step_gradient_careful(
    alpha: _Real, beta: _Real, time: _Real, gain: _Real, offset_2: _Real
) -> tuple:
    product = alpha * time
    product_2 = product * np.log(beta)
    product_3 = product * np.log(gain)
    product_4 = product * special.digamma(product)
    difference = offset_2 + product_2 + product_3 - product_4
    product_5 = beta * gain
    difference_2 = offset_2 + product - product_5
    # The rest bounds the error.
    product_6 = 2.0 * product
    total = (
        offset_2 + 4.0 * abs(product_2) + 4.0 * abs(product_3) + (8.0 * abs(product_4) + product_6)
    )
    result = _checked(difference_2, abs(difference_2) + (offset_2 + product_6 + 2.0 * product_5))
    return (_checked(difference, abs(difference) + total), result)


def _wear_step_gradient_exact(
    alpha: Decimal, beta: Decimal, time: Decimal, gain: Decimal, offset_2: Decimal
) -> tuple:
    return (
        _decimal_sum(
            offset_2,
            alpha * time * _decimal_log(beta),
            alpha * time * _decimal_log(gain),
            -(alpha * time * _decimal_digamma(alpha * time)),
        ),
        _decimal_sum(offset_2, alpha * time, -(beta * gain)),
    )
