"""The function of values for each of SymPy's names."""

from collections.abc import Callable
from functools import partial
from typing import Any

import gmpy2
import mpmath
from gmpy2 import is_finite, is_regular
from sympy.utilities.lambdify import MPMATH_TRANSLATIONS

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import NOISE, ONE, ZERO, Value
from codegen.precise.incomplete import bessel_i, incomplete_beta, incomplete_gamma
from codegen.precise.special import (
    apply,
    beta,
    binomial,
    gamma,
    gamma_ratio,
    periodic,
    through_mpmath,
)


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
    return apply(gmpy2.lngamma, value)


_OWN: dict[str, Callable[..., Value]] = {
    "exp": ar.exp,
    "log": lambda x, base=None: (
        ar.multiply((ar.log(x), ar.power(ar.log(base), ar.whole(-1)))) if base else ar.log(x)
    ),
    "gamma": gamma,
    "factorial": lambda n: gamma(ar.add((n, ONE))),
    "loggamma": _log_gamma,
    "binomial": binomial,
    "beta": beta,
    "RisingFactorial": lambda x, n: gamma_ratio("rf", [ar.add((x, n))], [x], x, n),
    "lowergamma": partial(incomplete_gamma, False),
    "uppergamma": partial(incomplete_gamma, True),
    "besseli": bessel_i,
    "betainc": partial(incomplete_beta, False),
    "betainc_regularized": partial(incomplete_beta, True),
    "Abs": _absolute,
    "Max": partial(_extreme, 1),
    "Min": partial(_extreme, -1),
    "re": lambda x: x,
    "im": lambda x: ZERO,
    "conjugate": lambda x: x,
    "UnevaluatedExpr": lambda x: x,
    **{
        name: partial(periodic, getattr(gmpy2, name))
        for name in ("sin", "cos", "tan", "cot", "sec", "csc")
    },
    **{
        name: partial(apply, getattr(gmpy2, name))
        for name in (
            *("asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "coth", "asinh", "acosh"),
            *("atanh", "erf", "erfc", "expm1", "log1p", "log2", "log10"),
        )
    },
}

_MPMATH: dict[str, Callable[..., Any]] = {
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

    return partial(apply, partial(through_mpmath, series))


def cost(name: str) -> int:
    """Roughly the microseconds that a call takes."""
    series = name in ("lowergamma", "uppergamma", "besseli", "betainc", "betainc_regularized")
    return 30 if series else 4 if name in _OWN else 150


def named(name: str) -> Callable[..., Value] | None:
    """The function of values that SymPy calls `name`."""
    if name in _OWN:
        return _OWN[name]
    function = _MPMATH.get(name) or getattr(mpmath, MPMATH_TRANSLATIONS.get(name, name), None)
    return partial(apply, partial(through_mpmath, function)) if callable(function) else None
