# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E501, E741, E743
"""Kernels of the shocks family."""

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
    "threshold_cost_rate",
    "discounted_threshold_cost_rate",
    "age_and_threshold_cost_rate",
    "discounted_age_and_threshold_cost_rate",
    "renewal_cost_rate",
    "discounted_renewal_cost_rate",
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


_expm1 = np.expm1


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


_exp = np.exp
_maximum = np.maximum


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


_log = np.log
_log1p = np.log1p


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


def _moderate(exponent: _Real) -> _Real:
    """A bound on the size of an exponent, or NaN if products of such powers could overflow."""
    bound = max(exponent.max(), -exponent.min()) if np.ndim(exponent) else abs(exponent)
    return bound if bound < 230 else np.where(abs(exponent) < 230, abs(exponent), np.nan)


def _moderate_size(size: _Real) -> _Real:
    bound = size.max() if np.ndim(size) else size
    return bound if bound < 230 else np.where(size < 230, size, np.nan)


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


def _scaled_besseli(order: _Real, x: _Real) -> _Real:
    if np.ndim(order) == 0 and order in (0, 1):
        return special.i1e(x) if order else special.i0e(x)
    value = special.ive(order, x)
    return np.where((abs(value) < 1e-290) & (x != 0), np.nan, value)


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


@_inline
def _times(a: _Real, b: _Real) -> _Real:
    """a * b, which is 0 where a is, even if b is infinite."""
    return _where(a == 0, 0.0, a * b)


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


def _threshold_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    damage_mean: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    threshold: _Real,
) -> tuple:
    difference = cf - cp
    quotient = (threshold - failure_level) / damage_mean
    scale_2 = _common_scale(np.maximum(_size(cp, 0.0), _size(difference, quotient)))
    product = cp * _shifted(0.0, scale_2)
    product_2 = difference * _shifted(quotient, scale_2)
    quotient_2 = 2.0 * np.sqrt(threshold) / np.sqrt(damage_mean)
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
    return (_checked(value_2, total_5),)


def _threshold_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    quotient_2: _Real,
    product_3: _Real,
    scale: _Real,
    quotient_3: _Real,
    shape: _Real,
    product_4: _Real,
    product_5: _Real,
    product_6: _Real,
) -> tuple:
    t = anchor + offset
    log = np.log(t / scale)
    product_7 = _times(product_3, log)
    value = _scaled(quotient_2, product_7)
    scaled_besseli = _scaled_besseli(0.0, value)
    product_8 = _times(shape, log)
    exp = np.exp(product_8)
    total = value - (quotient_3 + exp) + product_8
    # The rest bounds the error.
    drift = _capped(2.0 * abs(product_7) + product_4, product_7)
    size = abs(product_8)
    total_2 = product_5 + exp * (2.0 + _capped(2.0 * size + product_6, product_8))
    total_3 = abs(total) + (total_2 + value * (5.0 + drift) + (3.0 * size + product_6))
    product_9 = abs(scaled_besseli) * (54.0 + (drift + _capped(total_3, total)))
    return (scaled_besseli, total, product_9)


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


def _discounted_threshold_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    damage_mean: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    discount: _Real,
    threshold: _Real,
) -> tuple:
    difference = cf - cp
    quotient = (threshold - failure_level) / damage_mean
    scale_2 = _common_scale(np.maximum(_size(cp, 0.0), _size(difference, quotient)))
    product = cp * _shifted(0.0, scale_2)
    product_2 = difference * _shifted(quotient, scale_2)
    product_3 = discount * (product + product_2)
    quotient_2 = 2.0 * np.sqrt(threshold) / np.sqrt(damage_mean)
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
    return (result,)


def _discounted_threshold_cost_rate_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    quotient_2: _Real,
    product_4: _Real,
    scale: _Real,
    discount: _Real,
    quotient_3: _Real,
    shape: _Real,
    product_5: _Real,
    product_6: _Real,
    product_7: _Real,
) -> tuple:
    t = anchor + offset
    log = np.log(t / scale)
    product_8 = _times(product_4, log)
    value = _scaled(quotient_2, product_8)
    choice_2 = _where(t == 0.0, -discount, -(_one_minus_exp(-(discount * t)) / t))
    product_12 = _scaled_besseli(0.0, value) * choice_2
    product_9 = _times(shape, log)
    exp = np.exp(product_9)
    total_4 = value - (quotient_3 + exp) + product_9
    # The rest bounds the error.
    drift = _capped(2.0 * abs(product_8) + product_5, product_8)
    size = abs(product_9)
    total_2 = product_6 + exp * (2.0 + _capped(2.0 * size + product_7, product_9))
    total_5 = abs(total_4) + (total_2 + value * (5.0 + drift) + (3.0 * size + product_7))
    product_13 = abs(product_12) * (63.0 + (drift + _capped(total_5, total_4)))
    return (-product_12, total_4, product_13)


def _discounted_threshold_cost_rate_careful_integrand_1(
    anchor: _Real,
    offset: _Real,
    quotient_2: _Real,
    product_4: _Real,
    scale: _Real,
    quotient_3: _Real,
    shape: _Real,
    discount: _Real,
    product_5: _Real,
    product_6: _Real,
    product_7: _Real,
) -> tuple:
    t = anchor + offset
    log = np.log(t / scale)
    product_8 = _times(product_4, log)
    value = _scaled(quotient_2, product_8)
    quotient_4 = _scaled_besseli(0.0, value) / t
    product_9 = _times(shape, log)
    exp = np.exp(product_9)
    product_10 = discount * t
    total = value - (quotient_3 + exp + product_10) + product_9
    # The rest bounds the error.
    drift = _capped(2.0 * abs(product_8) + product_5, product_8)
    size = abs(product_9)
    total_2 = product_6 + exp * (2.0 + _capped(2.0 * size + product_7, product_9))
    total_3 = total_2 + 4.0 * product_10 + value * (5.0 + drift) + (3.0 * size + product_7)
    product_11 = abs(quotient_4) * (57.0 + (drift + _capped(abs(total) + total_3, total)))
    return (quotient_4, total, product_11)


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


def _age_and_threshold_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    damage_mean: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    age: _Real,
    threshold: _Real,
) -> tuple:
    quotient = 2.0 * np.sqrt(threshold) / np.sqrt(damage_mean)
    quotient_2 = threshold / damage_mean
    product = 2.0 * quotient_2
    product_3 = _times(shape, np.log(age / scale))
    exp = np.exp(product_3)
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
    scale_2 = _common_scale(np.maximum(_size(cp, 0.0), _size(difference_2, quotient_3)))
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
    maximum = np.maximum(_size(product_4, integral_scale), _size(product_14, total_4))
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
    maximum_2 = np.maximum(_size(product_17, integral_scale), _size(product_19, integral_scale_3))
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
    return (_checked(value_2, total_11),)


def _age_and_threshold_cost_rate_careful_integrand_3(
    anchor: _Real,
    offset: _Real,
    quotient: _Real,
    product_8: _Real,
    scale: _Real,
    quotient_2: _Real,
    shape: _Real,
    product_9: _Real,
    product: _Real,
    product_10: _Real,
) -> tuple:
    t = anchor + offset
    log = np.log(t / scale)
    product_11 = _times(product_8, log)
    value = _scaled(quotient, product_11)
    scaled_besseli_2 = _scaled_besseli(0.0, value)
    product_12 = _times(shape, log)
    exp_2 = np.exp(product_12)
    total = value - (quotient_2 + exp_2) + product_12
    # The rest bounds the error.
    drift_2 = _capped(2.0 * abs(product_11) + product_9, product_11)
    size = abs(product_12)
    total_2 = product + exp_2 * (2.0 + _capped(2.0 * size + product_10, product_12))
    total_3 = total_2 + value * (5.0 + drift_2) + (3.0 * size + product_10)
    product_18 = abs(scaled_besseli_2) * (54.0 + (drift_2 + _capped(abs(total) + total_3, total)))
    return (scaled_besseli_2, total, product_18)


def _age_and_threshold_cost_rate_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    quotient: _Real,
    product_8: _Real,
    scale: _Real,
    quotient_2: _Real,
    shape: _Real,
    product_9: _Real,
    product: _Real,
    product_10: _Real,
) -> tuple:
    t = anchor + offset
    log = np.log(t / scale)
    product_11 = _times(product_8, log)
    value = _scaled(quotient, product_11)
    quotient_4 = _scaled_besseli(0.0, value) / t
    product_12 = _times(shape, log)
    exp_2 = np.exp(product_12)
    total = value - (quotient_2 + exp_2) + product_12
    # The rest bounds the error.
    drift_2 = _capped(2.0 * abs(product_11) + product_9, product_11)
    size = abs(product_12)
    total_2 = product + exp_2 * (2.0 + _capped(2.0 * size + product_10, product_12))
    total_3 = total_2 + value * (5.0 + drift_2) + (3.0 * size + product_10)
    product_13 = abs(quotient_4) * (57.0 + (drift_2 + _capped(abs(total) + total_3, total)))
    return (quotient_4, total, product_13)


def _age_and_threshold_cost_rate_careful_integrand_1(
    anchor: _Real, offset: _Real, quotient: _Real, quotient_2: _Real, product: _Real
) -> tuple:
    v = anchor + offset
    product_2 = quotient * np.sqrt(v)
    scaled_besseli = _scaled_besseli(0.0, product_2)
    difference = product_2 - (quotient_2 + v)
    # The rest bounds the error.
    drift = _capped(abs(difference) + (product + 3.0 * v + 7.0 * product_2), difference)
    return (scaled_besseli, difference, abs(scaled_besseli) * (56.0 + drift))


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


def _discounted_age_and_threshold_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    damage_mean: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    discount: _Real,
    age: _Real,
    threshold: _Real,
) -> tuple:
    quotient = 2.0 * np.sqrt(threshold) / np.sqrt(damage_mean)
    quotient_2 = threshold / damage_mean
    product = 2.0 * quotient_2
    product_3 = _times(shape, np.log(age / scale))
    exp = np.exp(product_3)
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
    scale_2 = _common_scale(np.maximum(_size(cp, 0.0), _size(difference_3, quotient_3)))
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
        (quotient, product_9, scale, quotient_2, shape, discount, product_10, product, product_11),
        (choice,),
    )
    product_16 = product_8 * integral_2
    total_4 = scale_2 + integral_scale_2
    maximum = np.maximum(_size(product_4, difference_2), _size(product_16, total_4))
    scale_3 = _common_scale(maximum)
    weight = _shifted(difference_2, scale_3)
    product_17 = product_4 * weight
    weight_2 = _shifted(total_4, scale_3)
    product_18 = product_16 * weight_2
    integral_3, integral_scale_3, integral_error_3 = _integrate(
        _discounted_age_and_threshold_cost_rate_careful_integrand_3,
        0.0,
        age,
        (quotient, product_9, scale, discount, quotient_2, shape, product_10, product, product_11),
        (choice,),
    )
    quotient_5 = shape * integral_3 / discount
    negated = -product_5
    choice_3 = _where(discount == 0.0, -age, -(_one_minus_exp(negated) / discount))
    product_21 = integral * choice_3
    maximum_2 = np.maximum(_size(quotient_5, integral_scale_3), _size(-product_21, integral_scale))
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
    total_7 = limit_error + _capped(product_5, negated) + _capped(abs(difference_2), difference_2)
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
    return (_checked(value_2, total_13),)


def _discounted_age_and_threshold_cost_rate_careful_integrand_3(
    anchor: _Real,
    offset: _Real,
    quotient: _Real,
    product_9: _Real,
    scale: _Real,
    discount: _Real,
    quotient_2: _Real,
    shape: _Real,
    product_10: _Real,
    product: _Real,
    product_11: _Real,
) -> tuple:
    t = anchor + offset
    log = np.log(t / scale)
    product_12 = _times(product_9, log)
    value = _scaled(quotient, product_12)
    choice_2 = _where(t == 0.0, -discount, -(_one_minus_exp(-(discount * t)) / t))
    product_19 = _scaled_besseli(0.0, value) * choice_2
    product_13 = _times(shape, log)
    exp_2 = np.exp(product_13)
    total_5 = value - (quotient_2 + exp_2) + product_13
    # The rest bounds the error.
    drift_2 = _capped(2.0 * abs(product_12) + product_10, product_12)
    size = abs(product_13)
    total_2 = product + exp_2 * (2.0 + _capped(2.0 * size + product_11, product_13))
    total_6 = total_2 + value * (5.0 + drift_2) + (3.0 * size + product_11)
    product_20 = abs(product_19) * (63.0 + (drift_2 + _capped(abs(total_5) + total_6, total_5)))
    return (-product_19, total_5, product_20)


def _discounted_age_and_threshold_cost_rate_careful_integrand_2(
    anchor: _Real,
    offset: _Real,
    quotient: _Real,
    product_9: _Real,
    scale: _Real,
    quotient_2: _Real,
    shape: _Real,
    discount: _Real,
    product_10: _Real,
    product: _Real,
    product_11: _Real,
) -> tuple:
    t = anchor + offset
    log = np.log(t / scale)
    product_12 = _times(product_9, log)
    value = _scaled(quotient, product_12)
    quotient_4 = _scaled_besseli(0.0, value) / t
    product_13 = _times(shape, log)
    exp_2 = np.exp(product_13)
    product_14 = discount * t
    total = value - (quotient_2 + exp_2 + product_14) + product_13
    # The rest bounds the error.
    drift_2 = _capped(2.0 * abs(product_12) + product_10, product_12)
    size = abs(product_13)
    total_2 = product + exp_2 * (2.0 + _capped(2.0 * size + product_11, product_13))
    total_3 = total_2 + 4.0 * product_14 + value * (5.0 + drift_2) + (3.0 * size + product_11)
    product_15 = abs(quotient_4) * (57.0 + (drift_2 + _capped(abs(total) + total_3, total)))
    return (quotient_4, total, product_15)


def _discounted_age_and_threshold_cost_rate_careful_integrand_1(
    anchor: _Real, offset: _Real, quotient: _Real, quotient_2: _Real, product: _Real
) -> tuple:
    v = anchor + offset
    product_2 = quotient * np.sqrt(v)
    scaled_besseli = _scaled_besseli(0.0, product_2)
    difference = product_2 - (quotient_2 + v)
    # The rest bounds the error.
    drift = _capped(abs(difference) + (product + 3.0 * v + 7.0 * product_2), difference)
    return (scaled_besseli, difference, abs(scaled_besseli) * (56.0 + drift))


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


def _renewal_cost_rate_plain(
    shape: _Real,
    scale: _Real,
    damage_mean: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    threshold: _Real,
) -> tuple:
    quotient = (threshold - failure_level) / damage_mean
    product = (cf - cp) * np.exp(quotient)
    total = 1.0 + 1.0 / shape
    log_gamma = special.gammaln(total)
    quotient_2 = (cp + product) * np.exp(-log_gamma) / (scale * (1.0 + threshold / damage_mean))
    # The rest bounds the error.
    sum_drift = _sum_drift(cp, 0.0, product, 3.0 + 2.0 * _moderate(quotient))
    bound = _moderate(log_gamma)
    total_2 = 2.0 * bound + 2.0 * (1.0 + (bound + 2.0 * _moderate_size(total)))
    return (_within(quotient_2, 66.0 + (sum_drift + total_2)),)


def _renewal_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    damage_mean: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    threshold: _Real,
) -> tuple:
    difference = cf - cp
    quotient = (threshold - failure_level) / damage_mean
    scale_2 = _common_scale(np.maximum(_size(cp, 0.0), _size(difference, quotient)))
    product = cp * _shifted(0.0, scale_2)
    product_2 = difference * _shifted(quotient, scale_2)
    product_3 = scale * (1.0 + threshold / damage_mean)
    quotient_2 = (product + product_2) / product_3
    total = 1.0 + 1.0 / shape
    log_gamma = special.gammaln(total)
    difference_2 = scale_2 - log_gamma
    product_4 = abs(product_2) * (2.0 + _capped(2.0 * abs(quotient), quotient))
    quotient_3 = (product + product_4) / product_3
    value = _if_certain(_scaled(quotient_2, difference_2), quotient_2, quotient_3)
    # The rest bounds the error.
    size = abs(log_gamma)
    drift = _capped(2.0 * size + (60.0 + 2.0 * (1.0 + (size + 2.0 * total))), -log_gamma)
    product_5 = abs(value) * (6.0 + (drift + _capped(abs(difference_2), difference_2)))
    result = _checked(value, product_5 + _scaled(quotient_3, difference_2))
    return (result,)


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


def _discounted_renewal_cost_rate_careful(
    shape: _Real,
    scale: _Real,
    damage_mean: _Real,
    failure_level: _Real,
    cp: _Real,
    cf: _Real,
    discount: _Real,
    threshold: _Real,
) -> tuple:
    difference = cf - cp
    quotient = (threshold - failure_level) / damage_mean
    scale_2 = _common_scale(np.maximum(_size(cp, 0.0), _size(difference, quotient)))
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
    maximum = np.maximum(value, 0.0)
    total_4 = _where(test_2, integral_scale_2, 0.0) + maximum
    choice_2 = _where(test, integral_scale_2, total_4)
    maximum_2 = np.maximum(_size(-choice, choice_2), _size(integral_2, total_3))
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
    return (_checked(value_2, total_13),)


def _discounted_renewal_cost_rate_careful_integrand_2(
    anchor: _Real, offset: _Real, shape: _Real, scale: _Real, discount: _Real, product_4: _Real
) -> tuple:
    t = anchor + offset
    product_5 = _times(shape, np.log(t / scale))
    exp = np.exp(product_5)
    product_6 = discount * t
    total_2 = exp + product_6
    negated = -total_2
    # The rest bounds the error.
    product_7 = exp * (1.0 + _capped(2.0 * abs(product_5) + product_4, product_5))
    return (1.0, negated, _capped(total_2 + (product_7 + 3.0 * product_6), negated))


def _discounted_renewal_cost_rate_careful_integrand_1(
    anchor: _Real, offset: _Real, shape: _Real, scale: _Real, discount: _Real, product_4: _Real
) -> tuple:
    t = anchor + offset
    quotient_2 = 1.0 / t
    product_5 = _times(shape, np.log(t / scale))
    exp = np.exp(product_5)
    product_6 = discount * t
    difference_2 = product_5 - (exp + product_6)
    # The rest bounds the error.
    size = abs(product_5)
    total = exp * (2.0 + _capped(2.0 * size + product_4, product_5)) + 4.0 * product_6
    drift = _capped(abs(difference_2) + (total + (3.0 * size + product_4)), difference_2)
    return (quotient_2, difference_2, quotient_2 * (3.0 + drift))
