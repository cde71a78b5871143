# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E402, E501, E741, E743
"""The helpers that the *_numpy.py modules beside this one share."""

import decimal
import dis
import math
import warnings
import zlib
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import cache, partial
from types import FunctionType, ModuleType
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import special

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


_CHUNK = 16_000  # samples of a loop at a time, so that temporaries stay in the cache
_CORE = np.array([2.0, 4, 6, 8, 11, 14, 18, 23, 29, 36, 44, 54])
_EDGES = np.array([-1500.0, -300, -100, -40, -16, -6, -2, 0, 2, 6, 16, 40, 100, 300, 1500])


# Weights on eight terms that give the binomial average of their partial sums.
_EULER = np.array([1, 7, 21, 35, 35, 21, 7, 1]).cumsum()[::-1] / 128


_FAR = np.array([0.03, 0.07, 0.13, 0.22, 0.35, 0.5, 0.7, 0.85, 1.0])
_HARMONIC_FALL = np.log(16) + 1e-9  # terms of one sign must fall by more than 1/n does over 16 n
_HEAD = 1024  # the terms that are added before extrapolating
_NANS = (np.uint64(0x7FF8 << 48) + np.arange(len(_CAUSES), dtype=np.uint64)).view(np.float64)
_INEXACT = _NANS[1]
_INTEGRAL_DIVERGES = _NANS[2]
_INTEGRAL_FAILS = _NANS[3]


_IN_MATH: dict[Any, Callable] = {
    np.exp: math.exp,
    np.expm1: math.expm1,
    np.log: math.log,
    np.log1p: math.log1p,
    np.sqrt: math.sqrt,
    np.sin: math.sin,
    np.cos: math.cos,
    np.isnan: math.isnan,
    np.float64: float,
    np.maximum: lambda a, b: a if a > b or a != a else b,
    np.minimum: lambda a, b: a if a < b or a != a else b,
}


_LONG = 2**17  # beyond so many significant terms, the rest is extrapolated
_MOST_PANELS = 3000
_MOST_ROUGH = 2**15  # cells at a time; endless waves would only lead to more
_MOST_ROUNDS = 300
_MOST_STEPS = 20_000
_MOST_TERMS = 2**24
_NEGLIGIBLE = 38.0  # a value this far below the largest, in logarithms, adds nothing
_NEW = 3.0
_NUMBERS = frozenset({int, bool, np.float64, np.float32, np.int64, np.int32})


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
_POINTS = 2**16  # points at a time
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
_Real = Any  # a float, or an array of them
_SAFE = 0.0
_SHORT = 256  # a sum of so few terms is added as it stands
_SKIPPED = 36.0  # a cell this far below the whole, in logarithms, is skipped
_STEPPED = 1.0  # it is cut only to find its steps, so its safe parts may be joined again
_SUM_FAILS = _NANS[4]
_Span = tuple
_UNIT = 2.0**-53  # error bounds count in this unit, the rounding error of one operation
_TOLERANCE = 1e-10 / _UNIT
_UNBOUNDED = _NANS[6]
_UNSEEN = 36.0  # a term this far below another, in logarithms, is lost in rounding
_exp = np.exp


def _inline(function: Callable) -> Callable:
    """Marks what the Numba backend compiles into its callers, and what can run on floats."""
    vars(function)["is_inlined"] = True
    return function


_maximum = np.maximum


def _where(condition: Any, a: _Real, b: _Real) -> _Real:
    """`np.where`, except that the result may have only the shape of the branch that is taken."""
    if not isinstance(condition, np.ndarray):
        return np.asarray(a if condition else b, np.float64)[()]
    count = np.count_nonzero(condition)
    if count in (0, condition.size):
        return np.asarray(a if count else b, np.float64)[()]
    return np.where(condition, a, b)


def _where_of_floats(condition: bool, a: float, b: float) -> float:
    return a if condition else b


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


def _rows(values: Any, index: Any) -> list[_Real]:
    """Some rows of each value. A single number stands for every row."""
    return [value[index] if value.ndim else value for value in values]


def _sample(
    function: Callable, anchor: _Real, offset: _Real, given: list[_Real], shape: tuple
) -> list[np.ndarray]:
    """The three results of a loop's function, each in full."""
    results = function(anchor, offset, *given)
    return [r if np.shape(r) == shape else np.full(shape, r) for r in results]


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


@_inline
def _around(centre: _Real, s: _Real) -> tuple[_Real, _Real]:
    """u = centre + 2 sinh(s), which spaces nodes more widely far from the peak, and du/ds."""
    growth = _exp(s)
    return centre + (growth - 1 / growth), growth + 1 / growth


_minimum = np.minimum


@_inline
def _cell_ends(a: _Real, b: _Real, discrete: bool) -> tuple[_Real, _Real]:
    """What is enclosed: the terms from a to before b, the inside of a cell, or a tail's start."""
    left = _where(a == -np.inf, b, a)
    right = _where(b == np.inf, a + discrete, b)
    if discrete:
        return left, right - 1
    return _where(left == 0, _minimum(1e-300, b), left), _where(b == 0, -1e-300, right)


_log = np.log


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


def _assess(
    f: Callable, bounds: Callable, count: int, discrete: bool, given: list, *cell: np.ndarray
) -> list:
    """For each cell: the most that it can hold, its state, and a guess at what a safe one holds."""
    a, b, start, stop = (column[:, None] for column in cell)
    left, right = _cell_ends(a, b, discrete)
    most, rough, steps = _sample(bounds, left + 0 * right, right + 0 * left, given[count:], a.shape)
    state = _cell_state(a, b, rough, np.where(steps < np.inf, steps, 0), start, stop, discrete)
    state, seen = np.array(np.broadcast_to(state, a.shape)), np.full(a.shape, -np.inf)
    rows = np.flatnonzero(((state == _SAFE) | (most == np.inf)) & (b - a < np.inf))
    if rows.size:
        middle = np.broadcast_to(_cut(a, b, 0.5, discrete), a.shape)[rows]
        digits, scale, _ = _sample(f, middle, 0 * middle, _rows(given[:count], rows), middle.shape)
        # Where it is undefined, the integrator gives the reason.
        state[rows] = np.where(np.isnan(digits + scale), _SAFE, state[rows])
        size = _guess(a[rows], b[rows], middle, digits, scale)
        seen[rows] = np.where(state[rows] == _SAFE, size, -np.inf)
    return [_cell_mass(a, b, most, steps)[:, 0], state[:, 0], seen[:, 0]]


@cache
def _through_arrays(function: Callable) -> Any:
    """A function of arrays, with floats for its arguments and results."""

    def to_numpy(value: Any) -> Any:
        if isinstance(value, float):
            return np.float64(value)
        if isinstance(value, tuple):
            return tuple(map(to_numpy, value))
        return np.bool_(value) if isinstance(value, bool) else getattr(value, "of_arrays", value)

    def to_python(value: Any) -> Any:
        return tuple(map(to_python, value)) if isinstance(value, tuple) else np.array(value).item()

    def call(*args: Any) -> Any:
        with np.errstate(all="ignore"):
            return to_python(function(*map(to_numpy, args)))

    vars(call)["of_arrays"] = function  # a loop's function is passed on, and gets arrays
    return call


def _for_floats(name: str, value: Any, attributes: tuple[str, ...]) -> Any:
    if isinstance(value, ModuleType):
        module = ModuleType(name)
        for key in vars(value).keys() & attributes:
            setattr(module, key, _for_floats(key, getattr(value, key), ()))
        return module
    if not callable(value):
        return float(value) if isinstance(value, float) else value
    if name.startswith("_") and f"{name}_of_floats" in globals():
        return globals()[f"{name}_of_floats"]
    if isinstance(value, np.ufunc) and value not in _IN_MATH:
        quiet = np.errstate(all="ignore")(value)
        return lambda *args: float(quiet(*args))
    if value in _IN_MATH:
        return _IN_MATH[value]
    return _on_floats(value) if hasattr(value, "is_inlined") else _through_arrays(value)


@cache
def _on_floats(function: Any) -> Callable:
    """A copy of a function that has only arithmetic and calls, with helpers that take floats."""
    code, scope = function.__code__, function.__globals__
    if dis.opmap["UNARY_INVERT"] in code.co_code[::2]:  # in Python, ~True is -2
        return _through_arrays(function)
    names = code.co_names
    helpers = {name: _for_floats(name, scope[name], names) for name in names if name in scope}
    return FunctionType(code.replace(), helpers, None, function.__defaults__)


def _point_form(form: Any, inputs: int, outputs: int) -> Callable:
    """`form` as a function from floats to a tuple of them."""
    return _on_floats(form)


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


_log1p = np.log1p
_log_gamma = special.gammaln


@_inline
def _stirling(a: _Real) -> _Real:
    """loggamma(a) - (a - 1/2) log(a) + a - log(2 pi)/2, for a >= 10."""
    inverse = 1 / a
    z = inverse * inverse
    tail = 1 / 1680 - z * (1 / 1188 - z * (691 / 360360 - z * (1 / 156)))
    return (1 / 12 - z * (1 / 360 - z * (1 / 1260 - z * tail))) * inverse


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


@_inline
def _odds_of(log_share: _Real) -> _Real:
    return log_share - _log1p(-_exp(log_share))


@_inline
def _off_whole(a: _Real, b: _Real) -> tuple[_Real, _Real]:
    """Beta shapes, moved by a rounding: for whole ones SciPy loses as many digits as they have."""
    nudge = _where((a + b > 300) & (a == _floor(a)) & (b == _floor(b)), 1 + 2.0**-52, 1.0)
    return a * nudge, b * nudge


def _beta_log_odds(a: _Real, b: _Real, x: _Real, log_x: _Real, rest: _Real) -> _Real:
    """log(P / (1 - P)) of the regularised incomplete beta function; rest = 1 - x."""
    swap = x > 0.5
    a, b, x, rest = (np.where(swap, q, p) for p, q in ((a, b), (b, a), (x, rest), (rest, x)))
    log_x = np.where(swap, np.log(x), log_x)
    a, b = _off_whole(a, b)
    below, above = special.betainc(a, b, x), special.betaincc(a, b, x)
    odds = np.log(below) - np.log(above)
    if np.any(far := (below < 1e-280) | (x < 1e-280)):
        odds = np.where(far, _odds_of(_beta_fraction(a, b, x, log_x, rest)), odds)
    if np.any(far := (above < 1e-280) & (x > 0)):
        odds = np.where(far, -_beta_fraction(b, a, rest, np.log1p(-x), x), odds)
    return np.where(swap, -odds, odds)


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


def _capped(error: _Real, exponent: _Real) -> _Real:
    """The relative error of exp(exponent), which is none if that is surely 0 or infinite."""
    if (error.max() if error.ndim else error) < 1e13:
        return error
    large = np.where(
        abs(exponent) > 1e280, 0.0, np.where(error < 1e14 * abs(exponent), 1e13, np.nan)
    )
    return np.where(error < 1e13, error, large)


def _capped_of_floats(error: float, exponent: float) -> float:
    if error < 1e13:
        return error
    return 0.0 if abs(exponent) > 1e280 else 1e13 if error < 1e14 * abs(exponent) else math.nan


def _cause(values: np.ndarray) -> np.ndarray:
    """For each NaN, its index in `_CAUSES`."""
    code = (values.view(np.uint64) & np.uint64(255)).astype(np.intp)
    return np.where(code < len(_CAUSES), code, 0)


def _checked(value: _Real, error: _Real) -> _Real:
    """`value` where its error bound allows, and NaN elsewhere."""
    good = error <= _TOLERANCE * np.abs(value) + 1e-290
    return (
        value
        if np.count_nonzero(good) == good.size
        else np.where(good | np.isnan(value), value, _INEXACT)
    )


def _checked_of_floats(value: float, error: float) -> float:
    return value if error <= _TOLERANCE * abs(value) + 1e-290 else math.nan


def _column(array: np.ndarray, shape: tuple[int, ...], start: int, count: int) -> Any:
    """A stretch of `array` once broadcast, as floats. A single value stays single."""
    if array.size == 1:
        return np.float64(array.item())
    if array.shape == shape and (array.ndim == 1 or array.flags.c_contiguous):
        return np.ascontiguousarray(array.reshape(-1)[start : start + count], np.float64)
    return np.broadcast_to(array, shape).flat[start : start + count].astype(np.float64, copy=False)


def _columns(parts: tuple, count: int) -> np.ndarray:
    return np.array([np.broadcast_to(np.ravel(part), count) for part in parts])


@_inline
def _common_scale(largest: _Real) -> _Real:
    return _where((abs(largest) > 200) & (abs(largest) < np.inf), largest, 0.0)


def _common_shape(arrays: Sequence[np.ndarray]) -> tuple[int, ...]:
    shapes = {array.shape for array in arrays if array.ndim}
    return np.broadcast_shapes(*shapes) if len(shapes) > 1 else next(iter(shapes), ())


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


def _complement_of_floats(x: float, power: Any = None) -> float:
    return -math.expm1(x)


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
    settled &= before <= 5e-4 * abs(fine) + 2 * _UNIT * noise  # or they may agree by chance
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


_expm1 = np.expm1


@_inline
def _exp_gap(x: _Real) -> _Real:
    gap = _expm1(-abs(x))
    return _where(x > 0, -gap, gap)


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
        noise = np.where(abs(f) < np.inf, error * _UNIT, 0.0)
        step, slope, left = _root_step(y, f, given_slope, noise, (y0, f0, slope0))
        # Within rounding of a root, the next point is one that shows the slope.
        side = np.where(lost, y - y0, np.where((abs(f) <= noise) & (abs(step) < 1e-7), 0.0, f))
        below, above = np.where(side < 0, y, below), np.where(side > 0, y, above)
        found = left + np.zeros_like(y) < np.inf
        narrow = (above - below < 2e-13) & defined[rows, None] & (abs(f) > noise)
        at_end = ((y <= least) & (f > noise)) | ((y >= most) & (f < -noise))
        root = np.where(found, np.clip(x * np.exp(step), low, high), x)
        root = np.where(at_end, np.where(f > 0, low, high), root)
        drift = np.where(found, error / slope + left / _UNIT, 2e-13 / _UNIT)
        done = (found | narrow | at_end)[:, 0]
        result[:, rows[done]] = root[done, 0], np.where(at_end, 0.0, drift)[done, 0]
        reach = np.maximum(2 * abs(y - origin), np.where(np.isnan(step), 0.5, 3.0))
        allowed = np.where((above - below < np.inf) | (turn > 6), limit, np.inf)
        step = np.where(side == 0, np.where(step == step, 1e-7, step), step)
        after = np.clip(_root_guard(y, f, step, (below, above), allowed, reach), least, most)
        limit, moved = moved / 2, abs(after - y)
        y0, f0, slope0 = (np.where(lost, *pair) for pair in ((y0, y), (f0, f), (slope0, slope)))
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


def _find_root_of_floats(f: Any, low: float, high: float, start: float, given: tuple) -> tuple:
    return _on_floats(_one_root)(_on_floats(f.of_arrays), given, low, high, start)


@_inline
def _furthest(low: _Real, high: _Real) -> _Real:
    """The largest |u| at which the offset is still a normal float.

    A remote tail is followed less far, since an underflow in one term could pass for its end.
    """
    remote = _where(_minimum(abs(low), abs(high)) >= 1e50, 230.0, 690.0)
    return _maximum(_where(high - low < np.inf, 690 + _log(high - low), remote), 60.0)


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


def _gamma_log_odds(a: _Real, x: _Real, log_x: _Real) -> _Real:
    """log(P / Q) of the regularised incomplete gamma functions, from one that is not near 1."""
    a, x, log_x = np.broadcast_arrays(a, x, log_x)
    lower = np.where(a < 0.05, a * log_x < -0.7, x <= np.maximum(a, 1))
    share = np.empty(a.shape)
    share[lower] = special.gammainc(a[lower], x[lower])
    share[~lower] = special.gammaincc(a[~lower], x[~lower])
    log = np.log(share, out=np.empty(a.shape))
    # SciPy underflows in the far tails, and for large a cuts its series short from 4.5 deviations.
    far = (share < np.where(a > 100, 1e-5, 1e-280)) | (x < 1e-280)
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


def _gamma_log_odds_of_floats(a: float, x: float, log_x: float) -> float:
    lower = a * log_x < -0.7 if a < 0.05 else x <= max(a, 1.0)
    share = float((special.gammainc if lower else special.gammaincc)(a, x))
    if not (share >= (1e-5 if a > 100 else 1e-280) and x >= 1e-280 and share < 1.0):
        return _through_arrays(_gamma_log_odds)(a, x, log_x)
    odds = math.log(share) - math.log1p(-share)
    return odds if lower else -odds


@_inline
def _parity(n: _Real) -> _Real:
    """(-1)**n, which is real for whole n only."""
    return _where(n == _floor(n), 1 - 2 * (n - 2 * _floor(0.5 * n)), np.nan)


@_inline
def _gamma_sign(a: _Real) -> _Real:
    """The sign of gamma(a); at a pole, that just to the right."""
    return _parity(_floor(_minimum(a, 0.0)))


@_inline
def _height(digits: _Real, scale: _Real, error: _Real, far: _Real) -> _Real:
    """The logarithm of a sample's size; NaN if it is only noise, or far out and near underflow."""
    height = scale + _log(abs(digits))
    noise = (error * _UNIT > 0.01 * abs(digits)) & (digits != 0) | (error != error)
    vanished = (scale == -np.inf) & (digits == digits)
    unusable = noise | (height == np.inf) | (far & (abs(digits) < 1e-280))
    return _where(vanished, -np.inf, _where(unusable, np.nan, height))


@_inline
def _hides_peak(before: _Real, here: _Real, after: _Real) -> _Real:
    """How high a peak could be, in logarithms, that shows as one sample above its neighbours."""
    bend = 2 * here - before - after
    sharp = (here > before) & (here > after) & (bend > 20) & (bend < np.inf)
    return _where(sharp, here + bend, -np.inf)


@_inline
def _horizon(discrete: bool) -> float:
    """Where the last cell of an infinite range starts."""
    return 2.0**40 if discrete else 1e50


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


def _in_t(f: Callable, given: list, nodes: slice, low: np.ndarray, high: np.ndarray) -> list:
    """Tanh-sinh samples, a node in each row and an integral in each column; and the weights."""
    distance = _QUICK[0, nodes, None]
    anchor = np.array([low, high]).take(distance[:, 0] < 0, axis=0)
    digits, scale, error = f(anchor, distance * (high - low), *(v.T for v in given))
    scale = scale if np.shape(scale) == anchor.shape else np.full(anchor.shape, scale)
    return [digits, scale, error, _QUICK[1, nodes]]


@_inline
def _inside(anchor: _Real, offset: _Real) -> _Real:
    """anchor + offset, but clear of the anchor by more than rounding."""
    least = 3e-14 * abs(anchor)
    return anchor + _where(offset < 0, _minimum(offset, -least), _maximum(offset, least))


@_inline
def _may_matter(digits: _Real, scale: _Real, error: _Real, floor: _Real) -> _Real:
    """Whether a sample is small only by a zero or by cancelling, so its neighbours may not be."""
    return ((digits == 0) & (scale > floor)) | (scale + _log(error) > floor + 20)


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


@cache
def _nodes_up_to(count: int) -> tuple[np.ndarray, ...]:
    """For the nodes that bring the rule to `count`: their ends, distances and weights; and the
    weights of the first 16, 32 and 64 nodes as rules, and of the two outermost."""
    distance, weight = _QUICK[:2, count // 2 * (count > 64) : count]
    index = np.arange(len(weight))
    rules = [weight * (index < n) / n for n in (16, 32, 64)]
    ends = [weight[0] / 64 * (index == n) for n in (0, 63)]
    return (distance < 0).astype(np.intp), distance, weight / count, np.array(rules + ends)


@np.errstate(all="ignore")
def _one_integral(f: Callable, low: float, high: float, given: list) -> tuple | None:
    """The rule and the test of `_doubling`. None if they fail."""
    limits, width = np.array((low, high)), high - low
    for nodes in (64, 128, 256, 512):
        side, distance, weight, rules = _nodes_up_to(nodes)
        digits, scale, error = f(limits[side], distance * width, *given)
        if getattr(scale, "shape", ()) != side.shape:
            scale = np.full(side.shape, scale)
        if nodes == 64:
            top = scale.item(scale.argmax())
        size = np.exp(scale - top)
        values = size if type(digits) is float and digits == 1.0 else digits * size
        rounding = float(weight.dot(error * size))
        if nodes == 64:
            coarser, coarse, fine, first, last = rules.dot(values).tolist()
            noise, ends = rounding + 2 * abs(fine), abs(first) + abs(last)
        else:
            coarser, coarse, fine = coarse, fine, fine / 2 + float(weight.dot(values))
            noise = noise / 2 + rounding
        bound = _on_floats(_quick_error)(fine, coarse, coarser, ends, noise)
        if bound == bound or not _on_floats(_worth_doubling)(fine, coarse, ends, nodes):
            break
    trusted = bound == bound and top > -1e300 and (fine == 0 or abs(fine) > 1e-250)
    return (fine * width, top, bound * width) if trusted else None


def _integrate_of_floats(f: Any, low: float, high: float, given: tuple, breaks: tuple) -> tuple:
    """Tanh-sinh between the breaks. What that cannot do goes to `_integrate`."""
    total = None
    if 0.0 <= low < high < math.inf:
        start, values = low, [*map(np.float64, given)]
        for stop in sorted({high, *(x for x in breaks if low < x < high)}) if breaks else (high,):
            if not (piece := _one_integral(f.of_arrays, start, stop, values)):
                break
            total, start = _on_floats(_merge)(total, piece) if total else piece, stop
        else:
            return total or ()
    return _through_arrays(_integrate)(f, low, high, given, breaks)


@_inline
def _is_bounded(a: _Real, b: _Real, mass: _Real) -> _Real:
    """Whether a cell has no pole. The bounds stop just short of 0."""
    return (b - a < np.inf) & (a != 0) & (b != 0) & (mass < np.inf)


def _is_masked(value: Any) -> bool:
    """Whether it is a masked array, or a list of them. This does not load `np.ma`."""
    if isinstance(value, np.ndarray):
        return hasattr(value, "mask")
    rows = isinstance(value, (list, tuple)) and value and hasattr(value[0], "__len__")
    return bool(rows) and any(isinstance(row, np.ndarray) and hasattr(row, "mask") for row in value)


@_inline
def _is_sliver(a: _Real, b: _Real) -> _Real:
    """Whether a cell cannot be cut."""
    middle = 0.5 * a + 0.5 * b
    return (middle <= a) | (middle >= b)


def _joined(row: np.ndarray, table: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Join the safe neighbours that were cut apart only in search of a step."""
    a, b, _, _, mass, state, joins = table
    first = np.ones(len(row), bool)
    first[1:] = (joins[1:] == 0) | (a[1:] != b[:-1]) | (state[1:] + state[:-1] != 2 * _SAFE)
    first[1:] |= row[1:] != row[:-1]
    if first.all():
        return row, table
    starts, result = np.flatnonzero(first), table[:, first]
    result[1], result[4] = np.maximum.reduceat(b, starts), np.logaddexp.reduceat(mass, starts)
    return row[first], result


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


@_inline
def _log_sum(a: _Real, b: _Real) -> _Real:
    top = _maximum(a, b)
    return _where(abs(top) < np.inf, top + _log1p(_exp(-abs(a - b))), top)


def _log_upper_gamma(a: _Real, x: _Real) -> _Real:
    """log(uppergamma(a, x)) for a <= 0."""
    if not np.any(a <= 0):
        return np.float64(0)
    a, x = np.broadcast_arrays(a, x)
    log = np.where((a == 0) & (x < 500), np.log(special.exp1(x)), np.nan)
    if (part := (a <= 0) & (x >= 0.02) & np.isnan(log)).any():
        s, z = a[part], x[part]
        log[part] = s * np.log(z) - z + np.log(_upper_fraction(s, z, 20 + int(120 / z.min())))
    return log


@_inline
def _lower_bound(x: _Real) -> _Real:
    """NaN bounds nothing, and an overflow only shows that a value is large."""
    return _where(x == x, _minimum(x, 1e308), -np.inf)


@_inline
def _midpoint_correction(a: _Real, b: _Real, c: _Real, d: _Real) -> tuple[_Real, _Real]:
    """What the terms from c on add up to beyond their integral from half a step before c."""
    third = 17 / 5760 * (d - a - 3 * (c - b))
    return (c - b) / 24 - third, 0.01 * abs(third) / _UNIT + abs(b)


def _moderate(exponent: _Real) -> _Real:
    """A bound on the size of an exponent, or NaN if products of such powers could overflow."""
    bound = max(exponent.max(), -exponent.min()) if np.ndim(exponent) else abs(exponent)
    return bound if bound < 230 else np.where(abs(exponent) < 230, abs(exponent), np.nan)


def _moderate_of_floats(exponent: float) -> float:
    size = exponent if exponent >= 0.0 else -exponent
    return size if size < 230.0 else math.nan


def _moderate_size(size: _Real) -> _Real:
    bound = size.max() if np.ndim(size) else size
    return bound if bound < 230 else np.where(size < 230, size, np.nan)


def _moderate_size_of_floats(size: float) -> float:
    return size if size < 230.0 else math.nan


_number = np.float64


@_inline
def _off_pole(a: _Real, fractions: _Real) -> _Real:
    return _where((a <= 0) & (a == _floor(a)) & (fractions > 0), np.nan, a)


@_inline
def _or_bound(found: tuple, mass: _Real, whole: _Real) -> tuple[_Real, _Real, _Real]:
    """What was `found` in a cell. If nothing was, its bound will do where that is small."""
    bound = np.isnan(found[0] + found[2]) & (mass < whole - 23)
    digits, scale = _where(bound, 0.0, found[0]), _where(bound, mass, found[1])
    return digits, scale, _where(bound, 1 / _UNIT, found[2])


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


def _power_sign(x: _Real, p: _Real) -> _Real:
    if not np.count_nonzero(x < 0):
        return np.float64(1)
    return np.where(x < 0, np.where(p == np.floor(p), 1 - 2 * np.mod(p, 2), np.nan), 1.0)


def _power_sign_of_floats(x: float, p: float) -> float:
    if x < 0.0:
        return 1.0 - 2.0 * (p % 2.0) if p % 1.0 == 0.0 else math.nan
    return 1.0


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


_sqrt = np.sqrt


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
def _worth_cutting(top: _Real, whole: _Real) -> _Real:
    """The least bound for which a cell is cut now: the others wait, and may prove negligible."""
    return _minimum(top, _maximum(whole, 0.0) + 2 * _SKIPPED) - _SKIPPED


def _safe_cells(
    assess: Callable, given: list, edges: np.ndarray, known: np.ndarray, most: float, discrete: bool
) -> tuple | None:
    """The safe cells and their rows; for each row, a guess at the whole, a bound on the rest, and
    NaN if it failed.

    A cell is its two ends, those of its piece of the range, the most that it can hold, its state,
    and whether it may be joined to the cell before it. The cells stay in order.
    None is returned if the rows are too many to do together.
    """
    count = len(known)
    row, piece = np.nonzero((edges[:-1] < edges[1:]).T)
    a, b = edges[piece, row], edges[piece + 1, row]
    state = np.where(known[row] > 0, _SAFE, _NEW)
    table = np.array([a, b, a, b, np.full(len(a), np.inf), state, np.zeros(len(a))])
    whole, skipped = np.full((2, count), -np.inf)
    fault = np.zeros(count)
    for _ in range(_MOST_ROUNDS):
        a, b, start, stop, mass, state, joins = table
        if (new := np.flatnonzero(state == _NEW)).size:
            method = lambda _, values, *cell: assess(values, *cell)  # noqa: E731
            found = _in_chunks(method, 2, assess, _rows(given, row[new]), *table[:4, new])
            mass[new], state[new] = found[:2]
            np.logaddexp.at(whole, row[new], found[2])
        fault[row[np.isnan(mass)]] = _SUM_FAILS if discrete else _INTEGRAL_DIVERGES
        gone = (mass <= whole[row] - _SKIPPED) | ((state != _SAFE) & _is_sliver(a, b))
        np.logaddexp.at(skipped, row[gone], mass[gone])
        fault[(skipped == np.inf) | (np.bincount(row[~gone], minlength=count) > most)] = _UNBOUNDED
        fault[np.bincount(row[~gone & (state == _ROUGH)], minlength=count) > _MOST_ROUGH] = (
            _UNBOUNDED
        )
        kept = ~gone & (fault[row] == 0)
        row, table = _joined(row[kept], table[:, kept])
        a, b, _, _, mass, state, joins = table
        if (state == _SAFE).all():
            break
        if len(row) > 2**17 and count > 1:
            return None
        top = np.full(count, -np.inf)
        np.maximum.at(top, row[state != _SAFE], mass[state != _SAFE])
        cut = (state != _SAFE) & (mass >= _worth_cutting(top, whole)[row])
        repeats = np.where(cut, _PARTS, 1)
        row, table, cut = row.repeat(repeats), table.repeat(repeats, axis=1), cut.repeat(repeats)
        share = np.arange(np.count_nonzero(cut)) % _PARTS / _PARTS
        a, b, _, _, _, state, joins = table[:, cut]
        table[0, cut], table[1, cut] = (_cut(a, b, share + s, discrete) for s in (0, 1 / _PARTS))
        table[5, cut] = _NEW
        table[6, cut] = np.where(share > 0, (state == _STEPPED) & (not discrete), joins)
        wide = table[0] < table[1]
        row, table = row[wide], table[:, wide]
    fault[row[table[5] != _SAFE]] = _UNBOUNDED
    kept = fault[row] == 0
    return row[kept], table[:, kept], whole, np.where(fault == 0, skipped, -np.inf), fault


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


def _scaled_erfc(x: _Real) -> _Real:
    size = special.erfcx(abs(x))
    return np.where(x < 0, 2 - size * np.exp(-x * x), size)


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


def _sum_drift(a: _Real, a_drift: _Real, b: _Real, b_drift: _Real) -> _Real:
    """The relative error of a + b, from those of its terms."""
    a, b = np.asarray(a), np.asarray(b)
    if (a.min() >= 0 and b.min() >= 0) or (a.max() <= 0 and b.max() <= 0):
        return np.maximum(a_drift, b_drift) + 1
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1


def _sum_drift_of_floats(a: float, a_drift: float, b: float, b_drift: float) -> float:
    if (a >= 0.0 and b >= 0.0) or (a <= 0.0 and b <= 0.0):
        return (a_drift if a_drift > b_drift or a_drift != a_drift else b_drift) + 1.0
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1.0


def _window(
    term: Callable,
    given: list,
    first: np.ndarray,
    count: np.ndarray,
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
            return np.array([begin, end])
        width = (end - begin - 2)[rows, None]
        offset = begin[rows, None] + np.floor(width * np.linspace(0, 1, 17))


def _summate(
    term: Callable,
    low: _Real,
    high: _Real,
    given: tuple,
    smooth: _Real,
    reach: float,
) -> tuple:
    """The sum of terms with one peak, as (digits, scale, error).

    Beyond `smooth` they have no sharp feature.
    """
    if np.all(high < low - 0.5):
        return (np.float64(0),) * 3
    shape, (first, last, smooth), columns = _flatten((low, high, smooth), given)
    count = np.maximum(np.floor(last - first + 1e-9) + 1, 0)
    result = np.zeros((3, len(first)))
    result[0, np.isnan(count)] = np.nan
    begin, end = np.zeros_like(count), np.nan_to_num(count, posinf=np.inf)
    rows = np.flatnonzero(count > _SHORT)
    if rows.size:
        ranges = (first[rows], count[rows], np.full(rows.size, reach))
        begin[rows], end[rows] = _in_chunks(_window, 100, term, _rows(columns, rows), *ranges)
        head = np.ceil(np.maximum(smooth - first, 0))[rows] + _HEAD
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


def _surveyed(
    assess: Callable,
    leaf: Callable,
    columns: list,
    edges: np.ndarray,
    known: np.ndarray,
    most: float,
    discrete: bool,
) -> np.ndarray:
    """For each row, the total of `leaf` over the safe cells between its `edges`."""
    total = np.zeros((3, len(known)))
    pending = np.array_split(np.arange(len(known)), len(known) // 2048 + 1)
    while pending:
        rows = pending.pop()
        found = _safe_cells(
            assess, _rows(columns, rows), edges[:, rows], known[rows], most, discrete
        )
        if found is None:
            pending += np.array_split(rows, min(len(rows), 8))
            continue
        row, (a, b, _, _, mass, _, _), whole, skipped, fault = found
        parts = leaf(a, b, mass, rows[row]) if row.size else np.zeros((3, 0))
        digits, scale, error = _or_bound(tuple(parts), mass, whole[row])
        scale = np.where((digits == 0) & (error == 0), -np.inf, scale)
        top = np.maximum(skipped, -1e300)
        np.fmax.at(top, row, scale)
        weight = np.exp(scale - top[row])
        errors = np.bincount(row, (error + 4 * abs(digits)) * weight, len(rows))
        total[:, rows] = (
            np.bincount(row, digits * weight, len(rows)) + fault,
            np.where(top > -1e300, top, 0.0),
            errors + np.exp(skipped - top) / _UNIT,
        )
    return total


def _survey_integral(
    f: Callable, low: _Real, high: _Real, given: tuple, breaks: tuple, *survey: _Real
) -> tuple:
    """`_integrate`, on the safe cells alone unless `f` is known to have one peak."""
    bounds, bounds_given, known, cells = survey
    if np.all(known):
        return _integrate(f, low, high, given, breaks)
    shape, table, columns = _flatten((known, low, high, *breaks), (*given, *bounds_given))
    start, stop = np.minimum(table[1], table[2]), np.maximum(table[1], table[2])
    far = np.outer([-_horizon(False), 0, _horizon(False)], table[0] == 0)
    edges = np.sort([start, *np.fmin(np.fmax([*table[3:], *far], start), stop), stop], axis=0)

    def leaf(a: np.ndarray, b: np.ndarray, mass: np.ndarray, row: np.ndarray) -> np.ndarray:
        values = _rows(columns[: len(given)], row)
        found = _columns(_integrate(f, a[:, None], b[:, None], tuple(values), ()), len(row))
        # Rounding noise defeats the search for an end's behaviour, which a bound makes needless.
        again = np.flatnonzero(np.isnan(found[0] + found[2]) & _is_bounded(a, b, mass))
        if again.size:
            index, panel = np.indices((again.size, len(_EDGES) - 3)).reshape(2, -1)
            panels = index, _EDGES[panel + 1], _EDGES[panel + 2]
            found[:, again] = _refine(f, _rows(values, again), a[again], b[again], *panels)
        return found

    assess = partial(_assess, f, bounds, len(given), False)
    digits, scale, error = _surveyed(assess, leaf, columns, edges, table[0], cells, False)
    digits = digits * np.where(table[1] == table[2], 0.0, np.sign(table[2] - table[1]))
    return tuple(part.reshape(shape)[()] for part in (digits, scale, error))


def _survey_integral_of_floats(
    f: Any, low: float, high: float, given: tuple, breaks: tuple, *survey: Any
) -> tuple:
    if survey[2]:  # it is known to have one peak
        return _integrate_of_floats(f, low, high, given, breaks)
    return _through_arrays(_survey_integral)(f, low, high, given, breaks, *survey)


def _unless_positive(x: _Real) -> _Real:
    return np.float64(0) if np.asarray(x).min() > 0 else np.where(x > 0, 0.0, np.nan)


def _unless_positive_of_floats(x: float) -> float:
    return 0.0 if x > 0.0 else math.nan


def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


def _within_of_floats(value: float, drift: float) -> float:
    return value if drift <= _TOLERANCE else math.nan
