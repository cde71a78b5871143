# Written by codegen from SymPy expressions. Do not edit: generate it again.
# ruff: noqa: E501, E741, E743
"""Kernels of the laws family."""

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
    "weibull_cumulative_hazard",
    "gamma_cumulative_hazard",
    "loglogistic_cumulative_hazard",
    "lognormal_cumulative_hazard",
    "exponential_cumulative_hazard",
    "gompertz_cumulative_hazard",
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


_minimum = np.minimum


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


def _rows(values: Any, index: Any) -> list[_Real]:
    """Some rows of each value. A single number stands for every row."""
    return [value[index] if value.ndim else value for value in values]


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


def _within(value: _Real, drift: _Real) -> _Real:
    return _where(drift <= _TOLERANCE, value, np.nan)


# ------------------------------------------- Kernels --------------------------------------------


def weibull_cumulative_hazard(shape: ArrayLike, scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    weibull_cumulative_hazard = (age/scale)**shape

    Operations: 1 multiplication, 3 function calls.
    """
    return _run(
        [_weibull_cumulative_hazard_careful],
        [shape, scale, age],
        exact=_in_decimals(_weibull_cumulative_hazard_exact),
    )


def _weibull_cumulative_hazard_careful(shape: _Real, scale: _Real, age: _Real) -> tuple:
    product = _times(shape, np.log(age / scale))
    exp = np.exp(product)
    # The rest bounds the error.
    result = _checked(exp, exp * (1.0 + _capped(2.0 * abs(product) + shape, product)))
    return (result,)


def _weibull_cumulative_hazard_exact(shape: Decimal, scale: Decimal, age: Decimal) -> tuple:
    return (_decimal_power(age / scale, shape),)


def gamma_cumulative_hazard(shape: ArrayLike, scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    gamma_cumulative_hazard = log(gamma(shape)) - log(uppergamma(shape, age/scale))

    Operations: 2 additions, 1 multiplication, 4 function calls.
    """
    return _run(
        [_gamma_cumulative_hazard_plain, _gamma_cumulative_hazard_careful],
        [shape, scale, age],
        exact=_in_decimals(_gamma_cumulative_hazard_exact),
    )


def _gamma_cumulative_hazard_plain(shape: _Real, scale: _Real, age: _Real) -> tuple:
    log_gamma_shape = special.gammaln(shape)
    quotient = age / scale
    gamma_log_odds = _gamma_log_odds(shape, quotient, np.log(quotient))
    log_share = _log_share(-gamma_log_odds)
    total = log_gamma_shape + log_share
    difference = log_gamma_shape - total
    # The rest bounds the error.
    product = 2.0 * abs(log_gamma_shape)
    total_2 = product + _share_error(log_share, gamma_log_odds, shape, 5.0)
    total_3 = abs(difference) + (60.0 + (product + (abs(total) + (60.0 + total_2))))
    return (_checked(difference, total_3),)


def _gamma_cumulative_hazard_careful(shape: _Real, scale: _Real, age: _Real) -> tuple:
    quotient = age / scale
    gamma_log_odds = _gamma_log_odds(shape, quotient, np.log(quotient))
    log_share = _log_share(gamma_log_odds)
    log_share_2 = _log_share(-gamma_log_odds)
    difference = log_share - log_share_2
    exp = np.exp(difference)
    log1p = np.log1p(exp)
    share_error = _share_error(log_share_2, gamma_log_odds, shape, 5.0)
    total = share_error + _share_error(log_share, gamma_log_odds, shape, 5.0)
    product = _times(exp * (1.0 + _capped(abs(difference) + total, difference)), 1.0 / (1.0 + exp))
    size = abs(product)
    log_gamma_shape = special.gammaln(shape)
    total_2 = log_gamma_shape + log_share_2
    difference_2 = log_gamma_shape - total_2
    product_2 = 2.0 * abs(log_gamma_shape)
    total_3 = product_2 + (abs(total_2) + (60.0 + (product_2 + share_error)))
    total_4 = 60.0 + total_3
    test = 2.0 * abs(log1p) + size < abs(difference_2) + total_4
    choice = _where(test, log1p, difference_2)
    # The rest bounds the error.
    result = _checked(choice, 2.0 * abs(choice) + _where(test, size, total_4))
    return (result,)


def _gamma_cumulative_hazard_exact(shape: Decimal, scale: Decimal, age: Decimal) -> tuple:
    return (
        _decimal_sum(
            -_decimal_log(_decimal_gamma_shares(shape, age / scale)[1] * _decimal_gamma(shape)),
            _decimal_log(_decimal_gamma(shape)),
        ),
    )


def loglogistic_cumulative_hazard(shape: ArrayLike, scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    loglogistic_cumulative_hazard = log((age/scale)**shape + 1)

    Operations: 2 multiplications, 3 function calls.
    """
    return _run(
        [_loglogistic_cumulative_hazard_plain, _loglogistic_cumulative_hazard_careful],
        [shape, scale, age],
        exact=_in_decimals(_loglogistic_cumulative_hazard_exact),
    )


def _loglogistic_cumulative_hazard_plain(shape: _Real, scale: _Real, age: _Real) -> tuple:
    product = shape * np.log(age / scale)
    exp = np.exp(product)
    log1p = np.log1p(exp)
    # The rest bounds the error.
    product_2 = exp * (1.0 + (2.0 * _moderate(product) + _moderate_size(shape)))
    result = _checked(log1p, 2.0 * abs(log1p) + abs(_times(product_2, 1.0 / (1.0 + exp))))
    return (result,)


def _loglogistic_cumulative_hazard_careful(shape: _Real, scale: _Real, age: _Real) -> tuple:
    product = _times(shape, np.log(age / scale))
    exp = np.exp(product)
    test = exp < 0.5
    scale_2 = _common_scale(np.maximum(0.0, product))
    weight = _shifted(0.0, scale_2)
    weight_2 = _shifted(product, scale_2)
    total = weight + weight_2
    log = np.log(total)
    choice = _where(test, np.log1p(exp), log + scale_2)
    # The rest bounds the error.
    total_2 = 1.0 + _capped(2.0 * abs(product) + shape, product)
    total_3 = 1.0 + _relative(weight + weight_2 * total_2, total) + abs(log)
    choice_2 = _where(test, abs(_times(exp * total_2, 1.0 / (1.0 + exp))), total_3)
    return (_checked(choice, 2.0 * abs(choice) + choice_2),)


def _loglogistic_cumulative_hazard_exact(shape: Decimal, scale: Decimal, age: Decimal) -> tuple:
    return (_decimal_log(_decimal_sum(Decimal(1), _decimal_power(age / scale, shape))),)


def lognormal_cumulative_hazard(mu: ArrayLike, sigma: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    lognormal_cumulative_hazard = -log(erfc(sqrt(2)*(-mu + log(age))/(2*sigma))) + log(2)

    Operations: 2 additions, 3 multiplications, 8 function calls.
    """
    return _run(
        [_lognormal_cumulative_hazard_plain, _lognormal_cumulative_hazard_careful],
        [mu, sigma, age],
        exact=_in_decimals(_lognormal_cumulative_hazard_exact),
    )


def _lognormal_cumulative_hazard_plain(mu: _Real, sigma: _Real, age: _Real) -> tuple:
    product = 0.5 * np.sqrt(2.0)
    log_age = np.log(age)
    quotient = product * (log_age - mu) / sigma
    erf = special.erf(quotient)
    size = abs(erf)
    test = size < 0.5
    choice = _where(test, np.log1p(-erf), np.log(special.erfc(quotient)))
    difference = 0.6931471805599453 - choice
    # The rest bounds the error.
    quotient_2 = abs(log_age) * product / sigma
    product_2 = _times(8.0 * size + 2.0 * quotient_2, abs(1.0 / (1.0 - erf)))
    quotient_3 = _moderate(15.0 * quotient) / 15.0
    total = 8.0 + (5.0 * quotient_3 + quotient_2) * (2.0 + 2.0 * quotient_3)
    total_2 = 0.6931471805599453 + (2.0 * abs(choice) + _where(test, abs(product_2), total))
    return (_checked(difference, abs(difference) + total_2),)


def _lognormal_cumulative_hazard_careful(mu: _Real, sigma: _Real, age: _Real) -> tuple:
    product = 0.5 * np.sqrt(2.0)
    log_age = np.log(age)
    quotient = product * (log_age - mu) / sigma
    negated = -quotient
    scaled_erfc = _scaled_erfc(quotient)
    maximum = np.maximum(quotient, 0.0)
    product_2 = maximum * maximum
    maximum_2 = np.maximum(negated, 0.0)
    product_3 = maximum_2 * maximum_2
    difference = product_2 - product_3
    value = _scaled(_scaled_erfc(negated) / scaled_erfc, difference)
    log1p = np.log1p(value)
    quotient_2 = abs(log_age) * product / sigma
    product_4 = 2.0 * quotient_2
    total = 4.0 * abs(quotient) + quotient_2
    total_2 = _where(maximum == quotient, quotient_2, 0.0) + _if_close(total, quotient)
    total_3 = total_2 * maximum + total_2 * (maximum + 1.1102230246251565e-16 * total_2)
    total_4 = 9.0 * product_2 + total_3
    total_5 = _where(maximum_2 == negated, quotient_2, 0.0) + _if_close(total, negated)
    total_6 = total_5 * maximum_2 + total_5 * (maximum_2 + 1.1102230246251565e-16 * total_5)
    drift = _capped(abs(difference) + (total_4 + (9.0 * product_3 + total_6)), difference)
    product_5 = _times(value * (22.0 + (product_4 + drift + product_4)), 1.0 / (1.0 + value))
    size = abs(product_5)
    erf = special.erf(quotient)
    size_2 = abs(erf)
    test = size_2 < 0.5
    log = np.log(scaled_erfc)
    choice = _where(test, np.log1p(-erf), log - product_2)
    difference_2 = 0.6931471805599453 - choice
    size_3 = abs(_times(8.0 * size_2 + product_4, abs(1.0 / (1.0 - erf))))
    choice_2 = _where(test, size_3, total_4 + (abs(log) + (10.0 + product_4)))
    total_7 = 0.6931471805599453 + (2.0 * abs(choice) + choice_2)
    test_2 = 2.0 * abs(log1p) + size < abs(difference_2) + total_7
    choice_3 = _where(test_2, log1p, difference_2)
    # The rest bounds the error.
    result = _checked(choice_3, 2.0 * abs(choice_3) + _where(test_2, size, total_7))
    return (result,)


def _lognormal_cumulative_hazard_exact(mu: Decimal, sigma: Decimal, age: Decimal) -> tuple:
    return (
        _decimal_sum(
            -_decimal_log(
                _decimal_erfc(
                    Decimal(1)
                    / 2
                    * _decimal_power(Decimal(2), Decimal(1) / 2)
                    * _decimal_sum(-mu, _decimal_log(age))
                    / sigma
                )
            ),
            _decimal_log(Decimal(2)),
        ),
    )


def exponential_cumulative_hazard(scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    exponential_cumulative_hazard = age/scale

    Operations: 1 multiplication.
    """
    return _run(
        [_exponential_cumulative_hazard_careful],
        [scale, age],
        exact=_in_decimals(_exponential_cumulative_hazard_exact),
    )


def _exponential_cumulative_hazard_careful(scale: _Real, age: _Real) -> tuple:
    quotient = age / scale
    return (_checked(quotient, quotient),)


def _exponential_cumulative_hazard_exact(scale: Decimal, age: Decimal) -> tuple:
    return (age / scale,)


def gompertz_cumulative_hazard(shape: ArrayLike, scale: ArrayLike, age: ArrayLike) -> _Real:
    """cumulative_hazard.

    Source: the definition of the law.

    gompertz_cumulative_hazard = shape*(exp(age/scale) - 1)

    Operations: 2 multiplications, 2 function calls.
    """
    return _run(
        [_gompertz_cumulative_hazard_plain, _gompertz_cumulative_hazard_careful],
        [shape, scale, age],
        exact=_in_decimals(_gompertz_cumulative_hazard_exact),
    )


def _gompertz_cumulative_hazard_plain(shape: _Real, scale: _Real, age: _Real) -> tuple:
    quotient = age / scale
    negated = -(shape * _complement(np.exp(quotient), quotient))
    return (_within(negated, 42.0 + _moderate_size(quotient)),)


def _gompertz_cumulative_hazard_careful(shape: _Real, scale: _Real, age: _Real) -> tuple:
    quotient = age / scale
    expm1 = np.expm1(quotient)
    product = shape * expm1
    # The rest bounds the error.
    total = 3.0 * abs(product) + abs(_times(quotient, abs(1.0 + expm1))) * shape
    return (_checked(product, total),)


def _gompertz_cumulative_hazard_exact(shape: Decimal, scale: Decimal, age: Decimal) -> tuple:
    return (shape * _decimal_sum(Decimal(-1), (age / scale).exp()),)
