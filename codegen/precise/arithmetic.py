"""Arb's balls as values: what can go wrong with them, and how their precision is raised.

A value is a finite ball or an exact infinity. A comparison of balls is true only where it is
certain, and every ball is truthy, so a zero is told by `is_zero`.
"""

import math
import threading
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

from flint import arb, ctx

Node = Callable[[], arb]

GUARD = 18  # bits of the working precision that rounding may use up
MOST_BITS = 4096  # how far the precision of a closed form is raised against cancellation

INF, ZERO, HALF, ONE = arb.pos_inf(), arb(0), arb(0.5), arb(1)
LOCK = threading.RLock()  # flint has one precision for the whole process


class NoValue(ArithmeticError):
    """The expression was given no number; the message says why."""


class Undefined(NoValue):
    """The expression has no value at this point."""


class Singular(Undefined):
    """A division by zero, or its like; the point may be removable."""


class Unsettled(NoValue):
    """The expression may have a value, but the numerical methods did not find it."""


class NotReal(Unsettled):
    """A part of the expression is complex."""


class Imprecise(Unsettled):
    """More precision may help."""

    def __str__(self) -> str:
        return super().__str__() or "cancellation leaves no correct digits"


class Overflow(Imprecise):
    def __str__(self) -> str:
        return "a number is beyond 10^±300,000,000"


def bits() -> int:
    return ctx.prec


def goal() -> int:
    """The correct bits to aim for at the working precision."""
    return ctx.prec - GUARD


@contextmanager
def precision(wanted: int) -> Iterator[None]:
    before, ctx.prec = ctx.prec, wanted
    try:
        yield
    finally:
        ctx.prec = before


def two_to(exponent: int) -> arb:
    return arb((1, exponent))


def tolerance(spare: int = 0) -> arb:
    """The relative error to aim for, less `spare` bits."""
    return two_to(GUARD - ctx.prec - spare)


def size(number: arb) -> int:
    """The base-2 logarithm of the magnitude of a finite midpoint, rounded up; -2**62 for zero."""
    if 1e-300 < abs(rough := float(number)) < 1e300:
        return math.frexp(rough)[1]
    mantissa, exponent = number.mid().man_exp()
    return mantissa.bit_length() + int(exponent) if mantissa else -(2**62)


def is_infinite(value: arb) -> bool:
    return not value.is_finite() and value.rad().is_finite() and not value.is_nan()


def sign(value: arb) -> int:
    """The sign where it is certain, and otherwise 0."""
    return 1 if value > ZERO else -1 if value < ZERO else 0


def integer(value: arb) -> int:
    """An exact whole value as an `int`."""
    if size(value) > 4 * MOST_BITS:
        raise Overflow
    mantissa, exponent = value.man_exp()
    return int(mantissa) << int(exponent)


def blurred(value: arb, error: arb) -> arb:
    return value + arb(ZERO, error.abs_upper())


def shifted(number: arb, step: arb) -> arb:
    """The exact number `number + step`, with as many bits as it takes to keep a small step."""
    if number.is_zero():
        return step.mid()
    gap = 0 if step.is_zero() else max(size(number) - size(step), 0)
    if gap > 2 * MOST_BITS:
        raise Imprecise
    before = ctx.prec
    ctx.prec = max(before + gap, number.bits())
    total = (number + step).mid()
    ctx.prec = before
    return total


def add(values: Iterable[arb]) -> arb:
    total = sum(values, ZERO)
    if total.is_finite():
        return total
    if is_infinite(total):
        return total.mid()
    raise Singular("it is the difference of two infinite quantities")


def multiply(values: Sequence[arb]) -> arb:
    product = math.prod(values, start=ONE)
    if product.is_finite() or is_infinite(product):
        return product
    if any(value.is_zero() for value in values):
        raise Singular("it is zero times infinity")
    raise Imprecise


def exp(value: arb) -> arb:
    result = value.exp()
    if result.is_finite() or not value.is_finite():
        return result
    raise Overflow if value > ZERO else Imprecise


def log(value: arb) -> arb:
    if value > ZERO:
        return value.log()
    if value.is_zero():
        raise Singular("it takes the logarithm of zero")
    raise NotReal("it takes the logarithm of a negative number") if value < ZERO else Imprecise


def power(base: arb, exponent: arb) -> arb:
    result = base**exponent
    if result.is_finite() and base.is_finite() and exponent.is_finite():
        return result
    if exponent.is_zero():
        raise Singular("it raises infinity to the power zero")
    if base > ZERO:
        return exp(multiply((exponent, base.log())))
    if base < ZERO:
        if exponent.is_integer():
            odd = not (exponent * HALF).is_integer()
            return power(-base, exponent) * (-1 if odd else 1)
        if not exponent.is_finite() and exponent * (-base).log() < ZERO:
            return ZERO
        if exponent.is_finite() and exponent.contains_integer():
            raise Imprecise
        raise NotReal("it takes a fractional power of a negative number")
    if base.is_zero() and exponent < ZERO:
        raise Singular("it divides by zero")
    if not exponent > ZERO:
        raise Imprecise
    return ZERO if base.is_zero() else blurred(ZERO, power(base.abs_upper(), exponent))


def refine(node: Node, most: int, wanted: int | None = None, floor: arb = ZERO) -> arb:
    """Evaluate with up to `most` bits, for `wanted` correct bits or an error below `floor`."""
    start = now = ctx.prec
    if wanted is None:
        wanted = start - GUARD
    try:
        while True:
            missing = now
            try:
                value = node()
            except Imprecise:
                if now >= most:
                    raise
            else:
                correct = value.rel_accuracy_bits()
                if correct >= wanted or now >= most or value.rad() <= floor:
                    return value
                if correct > 0:
                    missing = wanted - correct
                if value.rad().is_finite() and floor.is_finite():
                    missing = min(missing, size(value.rad()) - size(floor) + 1)
            # Few distinct precisions, so that what is remembered at each is used again.
            step = 32 if now < 512 else 256
            ctx.prec = now = min(most, math.ceil((now + max(missing, 0) + 4) / step) * step)
    finally:
        if now != start:
            ctx.prec = start
