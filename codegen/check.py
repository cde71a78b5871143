"""`accuracy`: hold a kernel against the reference across a domain."""

import math
import warnings
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
import sympy as sp

from codegen.precise import reference
from codegen.rewriting.prepare import as_arguments

_SMALLEST = 1e-290  # floats have too few digits below this for a relative error to mean much
_DRAWS_A_POINT = 200


@dataclass(frozen=True)
class Accuracy:
    """The worst relative `error`, which is `at` one of the `points` that were compared.

    `nans` of those got NaN from the kernel, which makes `error` infinite. At `unevaluated`
    further points the reference has no value. If nothing was compared, `error` is NaN.
    """

    error: float
    at: dict[str, float]
    points: int
    nans: int
    unevaluated: int


def accuracy(
    kernel: Callable[..., Any],
    args: Any,
    expr: Any,
    domain: Mapping[sp.Symbol, Any],
    points: int = 20,
    seed: int = 0,
    digits: int = 30,
    given: Any = (),
    at: Iterable[Any] = (),
) -> Accuracy:
    """Compare `kernel` with `reference(args, expr, digits)` at seeded points of `domain`.

    `domain` gives each argument a range `(low, high)` or one number. Drawn points satisfy the
    conditions in `given`. `at` adds points of your own, each a mapping or a value for each
    argument. Reference values are remembered, so a second kernel of one expression costs little.
    """
    symbols = as_arguments(args)
    several = isinstance(expr, list | tuple | sp.Tuple)
    exprs = [sp.sympify(item, strict=True) for item in (expr if several else [expr])]
    conditions = [given] if isinstance(given, sp.Basic | bool) else list(given)
    chosen = [_explicit(symbols, point, domain) for point in at]
    chosen += _draw(symbols, domain, conditions, points, seed)
    if not chosen:
        raise ValueError("there are no points to compare at")
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)  # the result counts the NaNs
        found = kernel(*np.array(chosen).T)
    columns = [np.broadcast_to(column, len(chosen)) for column in (found if several else [found])]
    errors: list[tuple[float, tuple[float, ...]]] = []
    nans = 0
    for index, point in enumerate(chosen):
        pairs = [
            (float(column[index]), expected)
            for item, column in zip(exprs, columns, strict=True)
            if (expected := _expected(symbols, item, digits, point)) is not None
        ]
        if pairs:
            errors.append((max(_relative_error(*pair) for pair in pairs), point))
            nans += any(math.isnan(value) for value, _ in pairs)
    error, worst = max(errors, key=lambda item: item[0], default=(math.nan, ()))
    place = {
        s.name: int(v) if s.is_integer and math.isfinite(v) else v
        for s, v in zip(symbols, worst, strict=False)
    }
    return Accuracy(error, place, len(errors), nans, len(chosen) - len(errors))


def _relative_error(value: float, expected: float) -> float:
    if value == expected:
        return 0.0
    if not (math.isfinite(value) and math.isfinite(expected)):
        return math.inf
    return abs(value - expected) / max(abs(expected), _SMALLEST)


_reference = lru_cache(maxsize=16)(reference)


@lru_cache(maxsize=2**14)
def _expected(args: tuple, expr: sp.Expr, digits: int, point: tuple[float, ...]) -> float | None:
    values = (
        int(v) if s.is_integer and math.isfinite(v) else v for s, v in zip(args, point, strict=True)
    )
    try:
        return float(_reference(args, expr, digits)(*values))
    except (ArithmeticError, TypeError):  # no value, or a complex one
        return None


def _explicit(args: Sequence[sp.Symbol], point: Any, domain: Mapping) -> tuple[float, ...]:
    if isinstance(point, Mapping):
        fixed = {s: value for s, value in domain.items() if not isinstance(value, tuple | list)}
        point = [point.get(s, point.get(s.name, fixed.get(s))) for s in args]
    if len(point) != len(args) or None in point:
        raise ValueError(f"each point in `at` needs a value for {', '.join(map(str, args))}")
    return tuple(map(float, point))


def _draw(
    args: Sequence[sp.Symbol], domain: Mapping, conditions: list, count: int, seed: int
) -> list[tuple[float, ...]]:
    if not isinstance(count, int) or count < 0:
        raise ValueError(f"points must be a whole number, 0 or more, not {count!r}")
    ranges = [_range(symbol, domain) for symbol in args] if count else []
    strangers = set().union(*(sp.sympify(c).free_symbols for c in conditions)) - set(args)
    if strangers:
        raise ValueError(f"a condition uses {min(map(str, strangers))}, which is no argument")
    random = np.random.default_rng(seed)
    points: list[tuple[float, ...]] = []
    for _ in range(_DRAWS_A_POINT * count):
        point = tuple(
            _value(random, *r, bool(s.is_integer)) for s, r in zip(args, ranges, strict=True)
        )
        values = {
            s: sp.Rational(v) if math.isfinite(v) else sp.Float(v)
            for s, v in zip(args, point, strict=True)
        }
        if all(sp.sympify(condition).subs(values) == sp.true for condition in conditions):
            points.append(point)
        if len(points) == count:
            break
    if len(points) < count:
        raise ValueError("too few points of the domain satisfy the given conditions")
    return list(dict.fromkeys(points))


def _range(symbol: sp.Symbol, domain: Mapping) -> tuple[float, float]:
    entry = domain.get(symbol, domain.get(symbol.name))
    try:
        low, high = map(float, entry if isinstance(entry, tuple | list) else (entry, entry))
    except (TypeError, ValueError):
        raise ValueError(f"the domain needs a number or a pair (low, high) for {symbol}") from None
    if symbol.is_integer:
        low, high = float(np.ceil(low)), float(np.floor(high))
    if not low <= high:
        raise ValueError(f"the domain of {symbol} is empty: {entry}")
    return low, high


def _value(random: np.random.Generator, low: float, high: float, whole: bool) -> float:
    """Half the draws are even across the range; the rest are even in logarithm, or near an end."""
    if low == high:
        return low
    kind, share = random.random(2)
    if math.isinf(high - low):
        side = 1 if math.isfinite(low) else -1 if math.isfinite(high) or kind < 0.5 else 1
        origin = low if math.isfinite(low) else high if math.isfinite(high) else 0.0
        value = origin + side * 10 ** (6 * share - 3)
    elif kind < 0.5:
        value = low + (high - low) * share
    elif kind < 0.75 and low > 0:
        value = low * (high / low) ** share
    else:
        gap = (high - low) * 10 ** (-1 - 4 * share)
        value = low + gap if kind < 0.9 else high - gap
    return float(round(value) if whole else value)
