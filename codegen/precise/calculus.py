"""Limits, derivatives and zeros of functions that can only be evaluated."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import Any

import gmpy2
from gmpy2 import is_finite, is_regular, mpfr

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import EXACT, NOISE, Value, size
from codegen.precise.growth import never_falls

Function = Callable[[Any], Value]


def approach(point: Any, side: float, depth: int, turn: float) -> Any:
    """A number about side * 2**-depth from `point`; not a round one, lest an oscillation hide."""
    if is_finite(point):
        return ar.shifted(point, ar.two_to(-depth) * mpfr(0.7 * side))
    return ar.shifted(gmpy2.sign(point) * ar.two_to(depth), mpfr(turn))


def limit(at: Callable[[int, int], Value], closed_form: bool) -> Value:
    """The limit of `at(depth, turn)` as the depth grows."""
    first = 8 - ar.goal()
    further = (2, 4, 8, 16) if closed_form else (1.6, 2.2, 3, 4)
    most = 2 * ar.MOST_BITS if closed_form else 4 * ar.bits()
    try:
        return _settle(at, [first, first + 16, *(int(k * first) for k in further)], most, True)
    except ar.Overflow:
        top = _deepest(at, first, most)
    depths = [top - back for back in (20, 18, 15, 11, 6, 0)] if top > 20 else range(1, top + 1, 2)
    found = _settle(at, depths, most, early=False)
    if is_regular(found[0]) and ar.goal() < found[1] < NOISE and top > 14:
        return min(found, _extrapolated(at, top, most), key=lambda value: value[1])
    return found


def _in_range(at: Callable[[int, int], Value], depth: int, turn: int, most: int) -> Value:
    value = ar.refine(lambda: at(depth, turn), most)
    if not is_finite(value[0]) and value[1] != EXACT:
        raise ar.Overflow
    return value


def _deepest(at: Callable[[int, int], Value], first: int, most: int) -> int:
    """The greatest depth at which nothing overflows, with some to spare."""
    for depth in range(first, 7, -2):
        with suppress(ar.Overflow):
            _in_range(at, depth, 0, most)
            return depth - 2
    raise ar.Overflow


def _extrapolated(at: Callable[[int, int], Value], top: int, most: int) -> Value:
    """Richardson's extrapolation, for an error that is a power series in the distance."""
    row: list[Any] = []
    for depth in range(top - 13, top + 1):
        before, row = row, [_in_range(at, depth, 0, most)[0]]
        for order, earlier in enumerate(before, 1):
            row.append(row[-1] + (row[-1] - earlier) / (2**order - 1))
    return ar.with_error(row[-1], max(size(row[-1] - before[-1]) + 4, size(row[-1]) + ar.goal()))


def _settle(
    at: Callable[[int, int], Value], depths: Sequence[int], most: int, early: bool
) -> Value:
    values: list[Value] = []
    gaps: list[Value] = []
    for turn, depth in enumerate(depths):
        try:
            value = _in_range(at, depth, turn, most)
        except ar.Unsettled:
            if len(values) < 3:
                raise
            break
        if is_regular(value[0]) and value[1] > ar.goal() / 2 and len(values) >= 3:
            break
        if values and not is_regular(value[0]) and value[0] == values[-1][0]:
            return value[0], EXACT
        values.append(value)
        if len(values) > 1:
            gaps.append(ar.subtract(value, values[-2]))
            close = gaps[-1][1] >= NOISE or size(gaps[-1][0]) <= size(value[0]) + ar.goal()
            if early and close and is_finite(value[0]):
                return ar.with_error(ar.centre(value), max(size(gaps[-1][0]), ar.error(value)))
    last = values[-1][0]
    if not is_finite(last):
        raise ar.Overflow
    sizes = [size(number) for number, _ in values]
    falls = [(sizes[i] - sizes[i + 1]) / (depths[i + 1] - depths[i]) for i in range(len(gaps))]
    if falls[-1] > 0.01 and falls[-1] >= 0.7 * falls[-2] > 0:
        return ar.with_error(ar.ZERO[0], sizes[-1])
    rises = [gap / last / (depths[i + 1] - depths[i]) for i, (gap, _) in enumerate(gaps)]
    steady = rises[-1] >= rises[-2] * (1 - ar.two_to(ar.goal() + 16)) > 0 and gaps[-1][1] < NOISE
    if steady and never_falls(depths[: len(values)], [number for number, _ in values]):
        return gmpy2.sign(last) * ar.INF, EXACT
    if size(gaps[-1][0]) < min(size(gaps[-2][0]), size(last) - 10) or gaps[-1][1] >= NOISE:
        return ar.with_error(last, max(size(gaps[-1][0]), ar.error(values[-1])))
    if gaps[-1] == ar.ZERO:
        return values[-1]
    raise ar.Unsettled("a limit does not settle")


def both_sides(one_side: Callable[[int], Value]) -> Value:
    """The limit from above, which must match that from below where there is one."""
    found = []
    for side in (1, -1):
        try:
            found.append(one_side(side))
        except (ar.NotReal, ar.Undefined):
            if side < 0 and not found:
                raise
    if len(found) == 2 and found[0][0] != found[1][0]:
        gap = ar.subtract(*found)
        if not is_finite(gap[0]) or (
            gap[1] < -12 and size(gap[0]) > size(found[0][0]) + ar.goal() + 12
        ):
            raise ar.Undefined("the limits from above and below differ")
    return found[0]


def derivative(f: Function, x: Any, may_kink: bool) -> Value:
    """Central differences at two steps, extrapolated; how far they differ gives the error."""
    if not is_finite(x):
        raise ar.Singular("it takes a derivative at infinity")
    bits = ar.bits()
    depth = bits // 4 + 2
    h = ar.two_to((int(size(x)) if x else 0) - depth)
    with ar.precision(bits + depth):
        try:
            values = {k: f(ar.shifted(x, k * h)) for k in (1, 2, -1, -2)}
        except (ar.NotReal, ar.Undefined):
            f(x)  # where the function has no value, that is the reason
            raise ar.Singular("it takes a derivative at the edge of a domain") from None
        if not all(is_finite(number) for number, _ in values.values()):
            raise ar.Singular("it takes a derivative of something infinite")
        near, far = (
            ar.multiply((ar.subtract(values[k], values[-k]), (1 / (2 * k * h), EXACT)))
            for k in (1, 2)
        )
        if may_kink:
            bend = ar.add([ar.negated(v) if abs(k) == 1 else v for k, v in values.items()])
            if bend[1] < NOISE and size(bend[0] / h) > size(near[0]) - depth // 2:
                raise ar.Unsettled("it takes a derivative at a kink")
        gap = ar.subtract(near, far)
        result = ar.add((near, ar.multiply((gap, ar.rounded(1 / mpfr(3))))))
    if not gap[0] or gap[1] >= NOISE:
        return result
    # The next term is smaller than the gap by as much as the gap is smaller than the slope.
    ratio = min(size(gap[0]) - size(near[0]), 0)
    remainder = size(gap[0]) + (ratio if ratio < -8 else 0)
    return ar.with_error(ar.centre(result), max(remainder, ar.error(result)))


def zero_between(f: Function, a: Any, b: Any) -> Value:
    """Where `f` changes sign between `a` and `b`: the secant method, kept in a bracket."""
    fa, fb = ar.centre(f(a)), ar.centre(f(b))
    if not fa or not fb:
        return (b if fa else a), ar.goal()
    recent = [(a, fa), (b, fb)]
    steps = [ar.INF, ar.INF]
    for _ in range(6 * ar.bits()):
        (x0, f0), (x1, f1) = recent[-2:]
        tolerance = ar.two_to(int(max(size(a), size(b))) + ar.goal() - 6)
        if abs(b - a) <= 4 * tolerance:
            return ar.with_error((a + b) / 2, size(tolerance) + 1)
        x = x1 - f1 * (x1 - x0) / (f1 - f0)
        if abs(x - x1) < tolerance:
            x = x1 + gmpy2.copy_sign(tolerance, (a + b) / 2 - x1)
        if not (min(a, b) < x < max(a, b) and abs(x - x1) < steps[-2] / 2):
            x = (a + b) / 2
        steps.append(abs(x - x1))
        value = number, accuracy = f(x)
        if not number:
            if value == ar.UNDERFLOW:
                break
            return x, -ar.bits()
        if accuracy >= NOISE and is_finite(number):
            return ar.with_error(x, size(number * (x - x1) / f1) if is_finite(f1) else size(b - a))
        if (number > 0) == (fa > 0):
            a, fa = x, number
        else:
            b = x
        recent.append((x, number))
    raise ar.Unsettled("a root does not settle")


def increasing_root(f: Function, low: Value, high: Value, start: Any) -> Value:
    """The meaning of `codegen.Root`."""
    if low[0] >= high[0]:
        return low
    x = min(max(start, low[0]), high[0])
    if not x or not is_finite(x):
        x = min(mpfr(1), high[0]) if not low[0] else low[0]
    rising = ar.centre(f(x)) < 0
    end = high if rising else low
    for k in range(60):
        if x == end[0]:
            break
        factor = ar.two_to(max(1, k - 12))
        beyond = min(x * factor, end[0]) if rising else max(x / factor, end[0])
        value = f(beyond)
        if value[1] < NOISE and (value[0] > 0 if rising else value[0] < 0):
            return zero_between(f, x, beyond)
        if value == ar.ZERO and beyond != end[0]:
            return beyond, EXACT
        x = beyond
    return end
