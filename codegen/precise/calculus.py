"""Derivatives and zeros of functions that can only be evaluated."""

from collections.abc import Callable

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import HALF, INF, ONE, ZERO, size

Function = Callable[[arb], arb]


def derivative(f: Function, x: arb, may_kink: bool) -> arb:
    """Central differences at two steps, extrapolated; how far they differ gives the error."""
    if not x.is_finite():
        raise ar.Singular("it takes a derivative at infinity")
    x, depth = x.mid(), ar.bits() // 4 + 2
    h = ar.two_to((0 if x.is_zero() else size(x)) - depth)
    with ar.precision(ar.bits() + depth):
        try:
            values = {k: f(ar.shifted(x, k * h)) for k in (1, 2, -1, -2)}
        except (ar.NotReal, ar.Undefined):
            f(x)  # where the function has no value, that is the reason
            raise ar.Singular("it takes a derivative at the edge of a domain") from None
        if not all(value.is_finite() for value in values.values()):
            raise ar.Singular("it takes a derivative of something infinite")
        near, far = ((values[k] - values[-k]) / (2 * k * h) for k in (1, 2))
        bend = values[2] + values[-2] - values[1] - values[-1]
        if may_kink and abs(bend / h) > abs(near) * ar.two_to(-depth // 2):
            raise ar.Unsettled("it takes a derivative at a kink")
        gap = near - far
        result = near + gap / 3
    # The next term is smaller than the gap by as much as the gap is smaller than the slope.
    ratio = gap.abs_lower() / near.abs_lower()
    return ar.blurred(result, gap.abs_lower() * (ratio if ratio < 2**-8 else ONE))


def _around(f: Function, x: arb, a: arb, b: arb, rising: int) -> arb:
    """A zero that is lost in the error of `f`: the ball around `x` at whose ends it is not."""
    step = max(x.abs_upper(), (b - a).upper() * ar.tolerance()) * ar.tolerance(8)
    while step < b - a:
        sides = ((side, ar.shifted(x, side * step)) for side in (-1, 1))
        if all(not a < y < b or ar.sign(f(y)) == side * rising for side, y in sides):
            return ar.blurred(x, step)
        step *= 16
    return a.union(b)


def zero_between(f: Function, a: arb, b: arb) -> arb:
    """Where `f` changes sign between a < b: the secant method, in a bracket of certain signs."""
    recent = [(a, f(a)), (b, f(b))]
    rising, steps = ar.sign(recent[1][1]) or -ar.sign(recent[0][1]), [INF, INF]
    for _ in range(6 * ar.bits()):
        (x0, f0), (x1, f1) = recent[-2:]
        small = max(a.abs_upper(), b.abs_upper()) * ar.tolerance(8)
        if b - a <= 4 * small:
            return a.union(b)
        x, middle = (x1 - f1.mid() * (x1 - x0) / (f1.mid() - f0.mid())).mid(), (a + b) * HALF
        if abs(x - x1) < small:
            x = (x1 + ar.sign(middle - x1) * small).mid()
        if a > ZERO and b > 16 * a:
            x = (a * b).sqrt().mid()
        elif not (a < x < b and abs(x - x1) < steps[-2] / 2):
            x = middle.mid()
        steps.append(abs(x - x1))
        if (value := f(x)).is_zero():
            return x
        if not ar.sign(value):
            return _around(f, x, a, b, rising)
        a, b = (a, x) if ar.sign(value) == rising else (x, b)
        recent.append((x, value))
    raise ar.Unsettled("a root does not settle")


def increasing_root(
    f: Function, low: arb, high: arb, start: arb, keeps_sign: Callable[[arb, int], bool]
) -> arb:
    """The meaning of `codegen.Root`.

    `keeps_sign(x, direction)` says that `f` does not cross zero from x on to 0 or infinity.
    """
    if low >= high:
        return low
    a, b = low.mid(), high.mid()
    x = min(max(start.mid(), a), b)
    if x.is_zero() or not x.is_finite():
        x = min(ONE, b) if a.is_zero() else a
    if (first := f(x)).is_zero():
        return x
    bracket = {ar.sign(first): x}
    for direction, end in ((1, high), (-1, low)):
        y, value = x, first
        for k in range(40):
            if direction in bracket:
                break
            endless = end.is_zero() or not end.is_finite()
            if y == end.mid() or (k > 12 and endless and keeps_sign(y, direction)):
                if ar.sign(value) or value.is_zero():
                    return end
                bracket[direction] = y
                break
            y = (y * ar.two_to(direction * 2 ** max(0, k - 12))).mid()
            y = min(max(y, a), b)
            value = f(y)
            bracket[ar.sign(value)] = y
        else:
            raise ar.Unsettled("a root was not found")
    return zero_between(f, bracket[-1], bracket[1]) if bracket[-1] < bracket[1] else x
