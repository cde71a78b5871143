"""Any function of values, by MPFR or mpmath, and the gamma function with its ratios."""

from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from typing import Any

import gmpy2
import mpmath
from gmpy2 import get_exp, is_finite, is_nan, is_regular, mpfr

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import EXACT, NOISE, ONE, ZERO, Value


def to_mpmath(number: Any) -> mpmath.mpf:
    if is_regular(number):
        mantissa, exponent = number.as_mantissa_exp()
        return mpmath.mp.make_mpf(mpmath.libmp.from_man_exp(mantissa, int(exponent)))
    return mpmath.mpf(float(number))


def through_mpmath(function: Callable[..., Any], *numbers: Any) -> Any:
    try:
        with mpmath.workprec(ar.bits() + 10):
            result = mpmath.mpmathify(function(*map(to_mpmath, numbers)))
    except (ZeroDivisionError, ValueError) as problem:
        if isinstance(problem, ZeroDivisionError) or "pole" in str(problem):
            raise ar.Singular("a special function is at a pole") from None
        raise ar.Unsettled("a special function does not converge") from None
    except (mpmath.libmp.NoConvergence, OverflowError, NotImplementedError):
        raise ar.Unsettled("a special function does not converge") from None
    if result.imag:
        raise ar.NotReal("a special function is complex")
    if not mpmath.isnormal(result.real):
        return mpfr(float(result.real))
    negative, mantissa, exponent, _ = result.real._mpf_
    if abs(exponent) > 2**29:
        raise ar.Overflow
    return ar.whole(int(-mantissa if negative else mantissa))[0] * ar.two_to(exponent)


def apply(function: Callable[..., Any], *values: Value) -> Value:
    """Any function; the error comes from moving each argument by its own."""
    numbers = [ar.centre(value) for value in values]
    result = function(*numbers)
    if is_nan(result) or (not is_finite(result) and not result.rc and all(map(is_finite, numbers))):
        if any(accuracy >= NOISE for _, accuracy in values):
            raise ar.Imprecise
        if is_nan(result) and all(map(is_finite, numbers)):
            raise ar.NotReal("a function is outside its real domain")
        raise ar.Singular("a function is at a singular point")
    if not is_finite(result) or (not result and result.rc):
        return result, NOISE if result.rc or any(a >= NOISE for _, a in values) else EXACT
    worst = ar.size(result) - ar.bits()
    for i, value in enumerate(values):
        if (absolute := ar.error(value)) != EXACT:
            for side in (1, -1):  # one side may be outside the function's domain
                nudged = ar.shifted(numbers[i], side * ar.two_to(int(absolute)))
                with suppress(ar.NoValue):
                    if is_finite(moved := function(*numbers[:i], nudged, *numbers[i + 1 :])):
                        break
            else:
                raise ar.Imprecise
            worst = max(worst, ar.size(moved - result))
    if not result and worst == EXACT and ar.UNDERFLOW in values:
        return ar.UNDERFLOW
    return ar.with_error(result, worst)


def periodic(function: Callable[[Any], Any], value: Value) -> Value:
    if ar.size(value[0]) > 2 * ar.bits():
        raise ar.Unsettled("it oscillates without end")
    if ar.error(value) > -4:
        raise ar.Imprecise
    return apply(function, value)


@lru_cache(maxsize=4096)
def plain_gamma(number: Any, bits: int) -> Any:
    return gmpy2.gamma(number)


def is_pole(value: Value) -> bool:
    return value[0] <= 0 and value[1] == EXACT and gmpy2.is_integer(value[0])


def gamma(value: Value) -> Value:
    number, accuracy = value
    if is_pole(value):
        raise ar.Singular("the gamma function is at a pole")
    if number <= 0 or accuracy >= NOISE or not is_finite(number):
        return apply(gmpy2.gamma, value)
    if get_exp(number) > 26:
        return ar.INF, NOISE
    magnitude = max(get_exp(number), 0)
    accuracy += magnitude + magnitude.bit_length()
    if accuracy > -3:
        raise ar.Imprecise
    return ar.rounded(plain_gamma(number, ar.bits()), accuracy)


def reciprocal_gamma(value: Value) -> Value:
    return ZERO if is_pole(value) else ar.power(gamma(value), ar.whole(-1))


def gamma_ratio(name: str, above: list[Value], below: list[Value], *values: Value) -> Value:
    if all(0 < number < 2**24 and accuracy < NOISE for number, accuracy in above + below):
        return ar.multiply([*map(gamma, above), *map(reciprocal_gamma, below)])
    return apply(partial(through_mpmath, getattr(mpmath, name)), *values)


def binomial(n: Value, k: Value) -> Value:
    if n[1] == k[1] == EXACT and n[0].is_integer() and k[0].is_integer() and abs(n[0]) < 2000:
        if k[0] < 0 or 0 <= n[0] < k[0]:
            return ZERO
        if k[0] < 2000:
            return ar.whole(int(gmpy2.bincoef(int(n[0]), int(k[0]))))
    below = [ar.add((k, ONE)), ar.add((n, ar.negated(k), ONE))]
    return gamma_ratio("binomial", [ar.add((n, ONE))], below, n, k)


def beta(a: Value, b: Value) -> Value:
    return gamma_ratio("beta", [a, b], [ar.add((a, b))], a, b)
