"""MPFR numbers that know how accurate they are.

A value is a pair: the number, and the base-2 logarithm of its relative error. One that
cancellation has wiped out is *noise*: its accuracy is 0 and its number bounds its magnitude.
Underflow gives a zero that is noise, and overflow an infinity that is noise; true zeros and
infinities are exact. The working precision is that of the current gmpy2 context.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import gmpy2
from gmpy2 import get_context, get_exp, is_finite, is_nan, is_regular, mpfr

Value = tuple[Any, float]
Node = Callable[[], Value]

EXACT = -math.inf
NOISE = 0.0
GUARD = 14  # bits of the working precision that rounding may use up
MOST_BITS = 4096  # how far the precision of a closed form is raised against cancellation

INF = mpfr("inf")
ZERO: Value = (mpfr(0), EXACT)
ONE: Value = (mpfr(1), EXACT)
UNDERFLOW: Value = (mpfr(0), NOISE)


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


class Overflow(Unsettled):
    def __str__(self) -> str:
        return "a number is beyond 10^±300,000,000"


class Imprecise(Unsettled):
    """More precision may help."""

    def __str__(self) -> str:
        return "cancellation leaves no correct digits"


def bits() -> int:
    return get_context().precision


def goal() -> int:
    """The accuracy to aim for at the working precision."""
    return GUARD - get_context().precision


@contextmanager
def precision(wanted: int) -> Iterator[None]:
    context = get_context()
    before, context.precision = context.precision, wanted
    try:
        yield
    finally:
        context.precision = before


def size(number: Any) -> float:
    """The base-2 logarithm of the magnitude, rounded up."""
    if is_regular(number):
        return get_exp(number)
    return math.inf if number else -math.inf


def error(value: Value) -> float:
    """The base-2 logarithm of the absolute error."""
    return get_exp(value[0]) + value[1] if is_regular(value[0]) else EXACT


def centre(value: Value) -> Any:
    """The best guess at a value: noise is centred on zero."""
    return ZERO[0] if value[1] >= NOISE and is_finite(value[0]) else value[0]


def two_to(exponent: int) -> Any:
    return gmpy2.exp2(exponent)


def whole(number: int) -> Value:
    return mpfr(number, max(number.bit_length(), 2)), EXACT


def rounded(number: Any, accuracy: float = EXACT) -> Value:
    """The value of a number that MPFR has just computed from operands of this accuracy."""
    if not number.rc:
        return number, accuracy
    if is_regular(number):
        return number, max(accuracy, -number.precision)
    return number, NOISE


def with_error(number: Any, absolute: float) -> Value:
    if absolute == EXACT:
        return rounded(number)
    if number and absolute < get_exp(number) - 3:
        return number, max(absolute - get_exp(number), -bits())
    return two_to(math.ceil(absolute) + 3), NOISE


def shifted(number: Any, step: Any) -> Any:
    """`number + step`, with as many bits as it takes to keep all of a small step."""
    gap = size(number) - size(step) if number and step else 0
    if gap > 2 * MOST_BITS:
        raise Imprecise
    context = get_context()
    before = context.precision
    context.precision = max(before + max(int(gap), 0), number.precision)
    total = number + step
    context.precision = before
    return total


def negated(value: Value) -> Value:
    number = value[0]
    if number.precision <= bits():
        return -number, value[1]
    with precision(number.precision):
        return -number, value[1]


def add(values: Sequence[Value]) -> Value:
    worst, lost = EXACT, False
    for number, accuracy in values:
        if accuracy != EXACT:
            if not is_regular(number):
                lost = True
            elif (absolute := get_exp(number) + accuracy) > worst:
                worst = absolute
    if len(values) == 2:
        total = values[0][0] + values[1][0]
    else:
        total = gmpy2.fsum([number for number, _ in values])
    if is_finite(total):
        if lost and worst == EXACT:
            return (total, -bits()) if total else UNDERFLOW
        return with_error(total, worst)
    exact = {number for number, accuracy in values if accuracy == EXACT and not is_finite(number)}
    if len(exact) == 2:
        raise Singular("it is the difference of two infinite quantities")
    if exact:
        return exact.pop(), EXACT
    if is_nan(total):
        raise Overflow
    return total, NOISE


def subtract(left: Value, right: Value) -> Value:
    return add((left, negated(right)))


def multiply(values: Sequence[Value]) -> Value:
    product, worst = values[0]
    for number, accuracy in values[1:]:
        product = product * number
        if accuracy > worst:
            worst = accuracy
        if worst == EXACT and product.rc:
            worst = -product.precision
    if is_regular(product):
        return product, worst if worst == EXACT else max(worst, -product.precision)
    exact = [number for number, accuracy in values if accuracy == EXACT and not is_regular(number)]
    if any(exact):
        if not all(exact):
            raise Singular("it is zero times infinity")
        if any(accuracy >= NOISE for _, accuracy in values):
            raise Imprecise
        return product, EXACT
    if exact:
        return ZERO
    if is_nan(product):
        raise Overflow
    return product, NOISE


def exp(value: Value) -> Value:
    number, accuracy = value
    if accuracy >= NOISE and is_finite(number):
        if size(number) > -4:
            raise Imprecise
        return ONE[0], max(size(number), -bits())
    result = gmpy2.exp(number)
    if not is_regular(result):
        return result, accuracy if not is_finite(number) else NOISE
    return _conditioned(result, error(value))


def log(value: Value) -> Value:
    number, accuracy = value
    if accuracy >= NOISE:
        raise Imprecise
    if not number:
        raise Singular("it takes the logarithm of zero")
    if number < 0:
        raise NotReal("it takes the logarithm of a negative number")
    return with_error(gmpy2.log(number), accuracy)


def power(base: Value, exponent: Value) -> Value:
    (b, base_accuracy), (e, exponent_accuracy) = base, exponent
    if not (is_regular(b) and is_regular(e) and base_accuracy < NOISE > exponent_accuracy):
        return _irregular_power(base, exponent)
    result = b**e
    if is_nan(result):
        if exponent_accuracy != EXACT and subtract(exponent, (gmpy2.rint(e), EXACT))[1] >= NOISE:
            raise Imprecise
        raise NotReal("it takes a fractional power of a negative number")
    if not is_regular(result):
        return result, NOISE
    if exponent_accuracy != EXACT:
        base_accuracy = max(base_accuracy, exponent_accuracy + abs(get_exp(b)).bit_length())
    return _conditioned(result, base_accuracy + get_exp(e) - 1)


def _conditioned(result: Any, accuracy: float) -> Value:
    if accuracy > -3:
        raise Imprecise
    return rounded(result, accuracy if accuracy == EXACT else max(accuracy, -result.precision))


def _irregular_power(base: Value, exponent: Value) -> Value:
    (b, accuracy), e = base, exponent[0]
    if exponent == ZERO:
        if not is_finite(b):
            raise Singular("it raises infinity to the power zero")
        return ONE
    if is_regular(b) and accuracy < NOISE:
        if b < 0 and not is_finite(e) and (abs(b) < 1) == (e > 0) and b != -1:
            return ZERO
        return exp(multiply((exponent, log(base))))
    if exponent[1] >= NOISE or (is_regular(b) and e < 0):
        raise Imprecise
    if accuracy >= NOISE and not is_regular(b) and abs(e) < 1e-3:
        raise Overflow  # a high root brings it back into range
    if base == ZERO and e < 0:
        raise Singular("it divides by zero")
    return (abs(b) if is_finite(b) else b) ** e, accuracy


def refine(node: Node, most: int, target: float | None = None, floor: float = EXACT) -> Value:
    """Evaluate with up to `most` bits, for an accuracy of `target` or an error below `floor`."""
    context = get_context()
    start = now = context.precision
    if target is None:
        target = GUARD - start
    try:
        while True:
            try:
                value = number, accuracy = node()
            except Imprecise:
                if now >= most:
                    raise
                missing = float(now)
            else:
                if accuracy <= target or now >= most or not is_regular(number):
                    return value
                excess = get_exp(number) + accuracy - floor
                if excess <= 0:
                    return value
                missing = min(excess, accuracy - target if accuracy < NOISE else now)
            # Few distinct precisions, so that what is remembered at each is used again.
            step = 32 if now < 512 else 256
            context.precision = now = min(most, math.ceil((now + missing + 4) / step) * step)
    finally:
        context.precision = start


def sign_of(node: Node, most: int) -> int:
    """The sign of a value; what stays noise at `most` bits is taken to be zero."""
    value = refine(node, most, target=-4)
    if value == UNDERFLOW:
        raise Overflow
    return gmpy2.sign(centre(value))
