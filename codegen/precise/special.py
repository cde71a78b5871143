"""Special functions of values: MPFR's, our own incomplete gamma, and mpmath for the rest."""

from collections.abc import Callable
from functools import lru_cache, partial
from typing import Any

import gmpy2
import mpmath
from gmpy2 import get_exp, is_finite, is_nan, is_regular, mpfr
from sympy.utilities.lambdify import MPMATH_TRANSLATIONS

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import EXACT, NOISE, ONE, ZERO, Value

MOST_ITERATIONS = 200_000


def to_mpmath(number: Any) -> mpmath.mpf:
    if is_regular(number):
        mantissa, exponent = number.as_mantissa_exp()
        return mpmath.mp.make_mpf(mpmath.libmp.from_man_exp(mantissa, int(exponent)))
    return mpmath.mpf(float(number))


def _through_mpmath(function: Callable[..., Any], *numbers: Any) -> Any:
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


def _apply(function: Callable[..., Any], *values: Value) -> Value:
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
            nudged = ar.shifted(numbers[i], ar.two_to(int(absolute)))
            moved = function(*numbers[:i], nudged, *numbers[i + 1 :])
            if not is_finite(moved):
                raise ar.Imprecise
            worst = max(worst, ar.size(moved - result))
    if not result and worst == EXACT and ar.UNDERFLOW in values:
        return ar.UNDERFLOW
    return ar.with_error(result, worst)


def _periodic(function: Callable[[Any], Any], value: Value) -> Value:
    if ar.size(value[0]) > 2 * ar.bits():
        raise ar.Unsettled("it oscillates without end")
    if ar.error(value) > -4:
        raise ar.Imprecise
    return _apply(function, value)


@lru_cache(maxsize=4096)
def _gamma(number: Any, bits: int) -> Any:
    return gmpy2.gamma(number)


def _is_pole(value: Value) -> bool:
    return value[0] <= 0 and value[1] == EXACT and gmpy2.is_integer(value[0])


def gamma(value: Value) -> Value:
    number, accuracy = value
    if _is_pole(value):
        raise ar.Singular("the gamma function is at a pole")
    if number <= 0 or accuracy >= NOISE or not is_finite(number):
        return _apply(gmpy2.gamma, value)
    if get_exp(number) > 26:
        return ar.INF, NOISE
    magnitude = max(get_exp(number), 0)
    accuracy += magnitude + magnitude.bit_length()
    if accuracy > -3:
        raise ar.Imprecise
    return ar.rounded(_gamma(number, ar.bits()), accuracy)


def reciprocal_gamma(value: Value) -> Value:
    return ZERO if _is_pole(value) else ar.power(gamma(value), ar.whole(-1))


def _gamma_ratio(name: str, above: list[Value], below: list[Value], *values: Value) -> Value:
    if all(0 < number < 2**24 and accuracy < NOISE for number, accuracy in above + below):
        return ar.multiply([*map(gamma, above), *map(reciprocal_gamma, below)])
    return _apply(partial(_through_mpmath, getattr(mpmath, name)), *values)


def _binomial(n: Value, k: Value) -> Value:
    if n[1] == k[1] == EXACT and n[0].is_integer() and k[0].is_integer() and abs(n[0]) < 2000:
        if k[0] < 0 or 0 <= n[0] < k[0]:
            return ZERO
        if k[0] < 2000:
            return ar.whole(int(gmpy2.bincoef(int(n[0]), int(k[0]))))
    below = [ar.add((k, ONE)), ar.add((n, ar.negated(k), ONE))]
    return _gamma_ratio("binomial", [ar.add((n, ONE))], below, n, k)


def _lower_series(a: Any, x: Any) -> Any:
    """The lower incomplete gamma function, by DLMF 8.7.1."""
    term = total = 1 / a
    denominator, one, enough = a, ONE[0], ar.bits()
    for _ in range(MOST_ITERATIONS // 4):
        for _ in range(4):
            denominator += one
            term *= x / denominator
            total += term
        if get_exp(total) - get_exp(term) > enough:
            return total * gmpy2.exp(a * gmpy2.log(x) - x)
    raise ar.Unsettled("an incomplete gamma function does not converge")


def _upper_fraction(a: Any, x: Any) -> Any:
    """The upper incomplete gamma function, by Legendre's continued fraction (DLMF 8.9.2)."""
    b = x + 1 - a
    step = total = d = 1 / b
    one, two, k, enough = ONE[0], mpfr(2), ZERO[0], ar.bits()
    for _ in range(MOST_ITERATIONS):
        k += one
        b += two
        carried = k * (a - k) * d
        d = one / (b + carried)
        step *= -carried * d
        total += step
        if not step or get_exp(total) - get_exp(step) > enough:
            return total * gmpy2.exp(a * gmpy2.log(x) - x)
    raise ar.Unsettled("an incomplete gamma function does not converge")


@lru_cache(maxsize=20_000)
def _incomplete(upper: bool, a: Any, x: Any, bits: int) -> Any:
    """One tail is summed, and the other is what it leaves of the complete function."""
    spare = 8 + max(get_exp(a), min(get_exp(x), 32), 0) + get_exp(x).bit_length()
    if get_exp(a) > 24:
        raise ar.Overflow
    beyond = x > a + 1
    # The fraction is slow for small x, unless a whole number `a` cuts it short.
    if beyond and (x > bits / 6 or a.is_integer()):
        with ar.precision(-(-(bits + spare) // 32) * 32):
            tail = _upper_fraction(a, x)
            return tail if upper else _gamma(a, ar.bits()) - tail
    if upper:
        spare += max(-get_exp(a), 0) + 4 + (int(1.5 * x) if beyond else 0)
    with ar.precision(-(-(bits + spare) // 32) * 32):
        head = _lower_series(a, x)
        return _gamma(a, ar.bits()) - head if upper else head


def _incomplete_gamma(upper: bool, shape: Value, point: Value) -> Value:
    a, x = shape[0], point[0]
    if shape[1] >= NOISE or (point[1] >= NOISE and is_regular(x)):
        raise ar.Imprecise
    if not is_finite(a):
        raise ar.Singular("an incomplete gamma function has an infinite shape")
    if x == ar.INF or (a > 0 and not x):
        return (ZERO[0], point[1]) if upper == bool(x) else gamma(shape)
    if a <= 0 or x < 0:
        if not upper and _is_pole(shape):
            raise ar.Singular("the gamma function is at a pole")
        if x < 0 and not (a.is_integer() and a > 0):
            raise ar.NotReal("an incomplete gamma function has a negative argument")
        function = mpmath.gammainc if upper else lambda a, x: x**a / a * mpmath.hyp1f1(a, a + 1, -x)
        return _apply(partial(_through_mpmath, function), shape, point)
    result = _incomplete(upper, a, x, ar.bits())
    if not is_regular(result):
        return result, NOISE
    accuracy = max(
        shape[1] + max(get_exp(a), 0) + (abs(get_exp(x)) + abs(get_exp(a))).bit_length(),
        point[1] + max(get_exp(x) if upper else get_exp(a), 0),
        -ar.bits(),
    )
    if accuracy > -3:
        raise ar.Imprecise
    return result, accuracy


def _bessel_i(order: Value, point: Value) -> Value:
    """The power series, whose terms are all positive; mpmath where it would be long."""
    v, x = order[0], point[0]
    if not (0 <= v < 1e4 and 0 < x < 400 and max(order[1], point[1]) < -30):
        return _apply(partial(_through_mpmath, mpmath.besseli), order, point)
    enough = ar.bits()
    with ar.precision(enough + 12):
        term = total = ONE[0]
        k, quarter = ZERO[0], x * x / 4
        while term and get_exp(total) - get_exp(term) < enough + 4:
            k += ONE[0]
            term *= quarter / (k * (k + v))
            total += term
    lead = ar.power(ar.multiply((point, (mpfr(0.5), EXACT))), order)
    accuracy = max(max(order[1], point[1]) + max(get_exp(x), 0), -enough)
    return ar.multiply(((total, accuracy), lead, reciprocal_gamma(ar.add((order, ONE)))))


def _absolute(value: Value) -> Value:
    return ar.negated(value) if value[0] < 0 else value


def _extreme(sign: int, *values: Value) -> Value:
    best = values[0]
    for value in values[1:]:
        if value[0] == best[0] and not is_finite(best[0]):
            continue
        gap = ar.subtract(value, best)
        if gap[1] >= NOISE and is_regular(gap[0]):
            best = ar.with_error(ar.centre(best), ar.size(gap[0]))
        elif gap[0] * sign > 0:
            best = value
    return best


def _log_gamma(value: Value) -> Value:
    if value[0] < 0:
        raise ar.NotReal("it takes loggamma of a negative number")
    return _apply(gmpy2.lngamma, value)


_OWN: dict[str, Callable[..., Value]] = {
    "exp": ar.exp,
    "log": lambda x, base=None: (
        ar.multiply((ar.log(x), ar.power(ar.log(base), ar.whole(-1)))) if base else ar.log(x)
    ),
    "gamma": gamma,
    "factorial": lambda n: gamma(ar.add((n, ONE))),
    "loggamma": _log_gamma,
    "binomial": _binomial,
    "beta": lambda a, b: _gamma_ratio("beta", [a, b], [ar.add((a, b))], a, b),
    "RisingFactorial": lambda x, n: _gamma_ratio("rf", [ar.add((x, n))], [x], x, n),
    "lowergamma": partial(_incomplete_gamma, False),
    "uppergamma": partial(_incomplete_gamma, True),
    "besseli": _bessel_i,
    "Abs": _absolute,
    "Max": partial(_extreme, 1),
    "Min": partial(_extreme, -1),
    "re": lambda x: x,
    "im": lambda x: ZERO,
    "conjugate": lambda x: x,
    "UnevaluatedExpr": lambda x: x,
    **{
        name: partial(_periodic, getattr(gmpy2, name))
        for name in ("sin", "cos", "tan", "cot", "sec", "csc")
    },
    **{
        name: partial(_apply, getattr(gmpy2, name))
        for name in (
            *("asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "coth", "asinh", "acosh"),
            *("atanh", "erf", "erfc", "expm1", "log1p", "log2", "log10"),
        )
    },
}

_MPMATH: dict[str, Callable[..., Any]] = {
    "betainc": mpmath.betainc,
    "betainc_regularized": partial(mpmath.betainc, regularized=True),
    "polygamma": lambda order, x: mpmath.psi(int(order), x),
    "LambertW": lambda x, branch=0: mpmath.lambertw(x, int(branch)),
    "harmonic": lambda n, m=1: (
        mpmath.harmonic(n) if m == 1 else mpmath.zeta(m) - mpmath.zeta(m, n + 1)
    ),
    "erfcinv": lambda x: mpmath.erfinv(mpmath.fsub(1, x, exact=True)),
}


def hypergeometric(above: int) -> Callable[..., Value]:
    """pFq, as a function of its `above` upper parameters, its lower ones and its argument."""

    def series(*numbers: Any) -> Any:
        return mpmath.hyper(numbers[:above], numbers[above:-1], numbers[-1])

    return partial(_apply, partial(_through_mpmath, series))


def cost(name: str) -> int:
    """Roughly the microseconds that a call takes."""
    return 30 if name in ("lowergamma", "uppergamma", "besseli") else 4 if name in _OWN else 150


def named(name: str) -> Callable[..., Value] | None:
    """The function of values that SymPy calls `name`."""
    if name in _OWN:
        return _OWN[name]
    function = _MPMATH.get(name) or getattr(mpmath, MPMATH_TRANSLATIONS.get(name, name), None)
    return partial(_apply, partial(_through_mpmath, function)) if callable(function) else None
