"""Structure before sampling: derivatives taken, mixtures split, and functions in few terms."""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import product
from math import prod
from typing import Any

import sympy as sp
from sympy.codegen import cfunctions

from codegen.precise.functions import GammaRate, LowerShare, NormalRate, UpperShare
from codegen.precise.structure import (
    BINDERS,
    STEPS,
    WAVES,
    free,
    has_binder,
    line,
    raw,
    rebuilt,
    replaced,
    subexpressions,
    switches,
    unevaluated_product,
)

MOST_PARTS = 32
CHOICES = (*STEPS, sp.Mod, sp.Piecewise, sp.Heaviside, sp.sign, sp.KroneckerDelta, sp.Abs)
GENTLE = (*CHOICES, *WAVES, sp.log, cfunctions.log1p, sp.atan, sp.asin, sp.acos, sp.digamma)

_BASIC: dict[type, Callable[..., Any]] = {
    sp.factorial: lambda n: sp.gamma(n + 1),
    sp.binomial: lambda n, k: sp.gamma(n + 1) / sp.gamma(k + 1) / sp.gamma(n - k + 1),
    sp.rf: lambda x, n: sp.gamma(x + n) / sp.gamma(x),
    sp.ff: lambda x, n: sp.gamma(x + 1) / sp.gamma(x - n + 1),
    sp.beta: lambda a, b: sp.gamma(a) * sp.gamma(b) / sp.gamma(a + b),
    sp.lowergamma: lambda a, x: sp.gamma(a) * LowerShare(a, x),
    sp.uppergamma: lambda a, x: sp.gamma(a) * UpperShare(a, x),
    sp.polygamma: lambda m, x: sp.digamma(x, evaluate=False) if m == 0 else None,
    sp.harmonic: lambda n, m=1: (
        sp.digamma(n + 1, evaluate=False) + sp.EulerGamma if m == 1 else None
    ),
    sp.tan: lambda u: sp.sin(u) / sp.cos(u),
    sp.cot: lambda u: sp.cos(u) / sp.sin(u),
    sp.sec: lambda u: 1 / sp.cos(u),
    sp.csc: lambda u: 1 / sp.sin(u),
    sp.sinc: lambda u: sp.sin(u) / u,
    sp.sech: lambda u: 1 / sp.cosh(u),
    sp.csch: lambda u: 1 / sp.sinh(u),
    sp.coth: lambda u: 1 / sp.tanh(u),
    sp.ceiling: lambda u: -sp.floor(-u, evaluate=False),
    sp.Mod: lambda a, b: b * sp.frac(a / b, evaluate=False),
    sp.UnevaluatedExpr: lambda u: u,
}


# A function plus a constant, as one function that does not cancel.
_COMPLEMENTS: dict[tuple[type, int], Callable[..., Any]] = {
    (sp.exp, -1): lambda u: cfunctions.expm1(u, evaluate=False),
    (sp.erf, -1): lambda u: -sp.erfc(u, evaluate=False),
    (sp.erf, 1): lambda u: sp.erfc(-u, evaluate=False),
    (sp.erfc, -2): lambda u: -sp.erfc(-u, evaluate=False),
    (LowerShare, -1): lambda a, x: -UpperShare(a, x),
    (UpperShare, -1): lambda a, x: -LowerShare(a, x),
}
_LOG_SLOPES: dict[type, Callable[..., Any]] = {  # in the last argument
    sp.exp: lambda u: 1,
    sp.gamma: lambda u: sp.digamma(u, evaluate=False),
    sp.erfc: lambda u: -NormalRate(u),
    UpperShare: lambda a, x: -GammaRate(a, x) / x,
}


@lru_cache(maxsize=20_000)
def basic(expr: Any, x: sp.Symbol) -> Any:
    """`expr` in the few functions that have enclosures, as far as it depends on `x`."""
    if x not in free(expr) or not expr.args:
        return expr
    args = [basic(arg, x) for arg in expr.args]
    other = _BASIC[type(expr)](*args) if type(expr) in _BASIC else None
    found = rebuilt(expr, args) if other is None or other.has(sp.zoo, sp.nan) else other
    if found.is_Add and len(found.args) == 2:
        constant, other = found.as_coeff_Add()
        weight, call = other.as_coeff_Mul()
        if complement := _COMPLEMENTS.get((type(call), constant / weight)):
            return weight * complement(*call.args)
    return _gathered(found, x) if found.is_Mul else found


def _gathered(expr: sp.Mul, x: sp.Symbol) -> sp.Expr:
    """The same product with one exponential, so that what cancels between several is gone."""
    exps = [f for f in expr.args if isinstance(f, sp.exp) and x in free(f)]
    if len(exps) < 2:
        return expr
    terms = [term for f in exps for term in sp.Add.make_args(f.args[0])]
    slope, intercept = line(sp.Add(*(t for t in terms if line(t, x))), x) or (0, 0)
    exponent = sp.Add(slope * x, intercept, *(t for t in terms if not line(t, x)))
    return _times(sp.exp(exponent, evaluate=False), *(f for f in expr.args if f not in exps))


def has_kinks(expr: sp.Expr) -> bool:
    return any(kind in ("branch", "step") for kind, _ in switches(expr))


@lru_cache(maxsize=2000)
def derivative(expr: sp.Expr, x: sp.Symbol, order: int = 1) -> sp.Expr | None:
    """The derivative as a closed form, where there is one without kinks."""
    expr = differentiated(expr)
    if has_kinks(expr) or has_binder(expr):
        return None
    slope = expr.diff(x, order)
    return None if has_binder(slope) or slope.has(sp.meijerg) else slope


@lru_cache(maxsize=20_000)
def differentiated(expr: Any) -> Any:
    """`expr` with every derivative of a closed form taken."""
    if not expr.has(sp.Derivative):
        return expr
    if isinstance(expr, sp.Derivative):
        taken = expr.expr
        for x, order in expr.variable_count:
            known = x.is_Symbol and order.is_Integer
            if not known or (taken := derivative(taken, x, int(order))) is None:
                return expr
        return taken
    args = [differentiated(arg) for arg in expr.args]
    if isinstance(expr, sp.Subs) and not has_binder(args[0]) and all(map(free, expr.point)):
        return replaced(args[0], dict(zip(expr.variables, args[2], strict=True)))
    return rebuilt(expr, args)


@lru_cache(maxsize=20_000)
def is_steep(expr: Any, x: sp.Symbol) -> bool:
    """Whether it can fall faster than a low power of `x`, and so have mass out of sight."""
    if x not in free(expr):
        return False
    if expr.is_Pow and not (expr.exp.is_Rational and abs(expr.exp) <= 8):
        return True
    if isinstance(expr, BINDERS) or (
        isinstance(expr, sp.Function) and not isinstance(expr, GENTLE)
    ):
        return True
    return any(is_steep(arg, x) for arg in expr.args)


@lru_cache(maxsize=20_000)
def can_peak(expr: Any, x: sp.Symbol) -> bool:
    """Whether it can have a tall, narrow peak, as no polynomial, logarithm or wave can."""
    if x not in free(expr) or is_steep(expr, x):
        return x in free(expr)
    if isinstance(expr, sp.Function) and not isinstance(expr, (*CHOICES, sp.digamma)):
        return False
    return bool(expr.is_Pow and expr.exp < 0) or any(can_peak(arg, x) for arg in expr.args)


def _branches(expr: sp.Piecewise) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """Each value, with what is 1 where it applies and 0 elsewhere."""
    for i, (value, _) in enumerate(expr.args):
        pairs = [(int(i == j), when) for j, (_, when) in enumerate(expr.args[: i + 1])]
        yield value, sp.Piecewise(*pairs, (0, True), evaluate=False)


def _times(*factors: sp.Expr) -> sp.Expr:
    return unevaluated_product([f for part in factors for f in sp.Mul.make_args(part)])


@lru_cache(maxsize=20_000)
def mixture(expr: Any, x: sp.Symbol) -> tuple[sp.Expr, ...]:
    """Terms that add up to `expr`, and may each have their mass in a place of their own."""
    if not (can_peak(expr, x) or (expr.has(sp.Piecewise) and x in free(expr))):
        return (expr,)
    if expr.is_Add:
        return tuple(part for arg in expr.args for part in mixture(arg, x))
    if isinstance(expr, sp.Piecewise):
        pairs = _branches(expr)
        return tuple(_times(part, where) for e, where in pairs if e != 0 for part in mixture(e, x))
    if expr.is_Mul:
        choices = [mixture(arg, x) for arg in expr.args]
        while prod(map(len, choices)) > max(MOST_PARTS, *map(len, choices)):
            i = min((i for i, c in enumerate(choices) if len(c) > 1), key=lambda i: len(choices[i]))
            choices[i] = (expr.args[i],)
        return tuple(_times(*choice) for choice in product(*choices))
    return (expr,)


def inner_parts(expr: sp.Expr, x: sp.Symbol) -> Iterator[sp.Expr]:
    """The steep terms inside the factors of a part, whose peaks may hardly show outside."""
    for factor in sp.Mul.make_args(expr):
        if isinstance(factor, sp.Integral | sp.Sum):  # its features show at its ends and middle too
            *_, (u, *ends) = factor.limits
            ends += [(ends[0] + ends[1]) / 2] * isinstance(factor, sp.Integral)
            finite = (end for end in ends if not end.has(sp.oo, -sp.oo, sp.nan))
            inside = [replaced(factor.function, {u: end}) for end in finite]
            inside = [e for e in inside if free(e) <= free(factor) and not e.has(sp.zoo, sp.nan)]
        elif isinstance(factor, sp.erf | sp.erfc | sp.tanh) and not line(factor.args[0], x):
            inside = [factor.args[0], sp.exp(-(factor.args[0] ** 2), evaluate=False)]
        elif isinstance(factor, cfunctions.expm1):
            inside = [sp.exp(factor.args[0], evaluate=False)]
        else:
            inside = [] if isinstance(factor, (*BINDERS, sp.Piecewise)) else list(factor.args)
        for arg in inside:
            for part in mixture(arg, x) if is_steep(arg, x) else ():
                yield part
                yield from inner_parts(part, x)


def spikes(expr: sp.Expr, x: sp.Symbol) -> Iterator[sp.Expr]:
    """The quotients inside the factors of a part that can be tall and narrow, though not steep."""
    inside = (arg for f in sp.Mul.make_args(expr) if not has_binder(f, x) for arg in f.args)
    for e in dict.fromkeys(subexpressions(*inside)):
        quotient = e.is_Pow and e.exp.is_negative and e.base.is_Add and x in free(e)
        if quotient and not line(e.base, x) and not is_steep(e, x):
            yield e


@lru_cache(maxsize=2000)
def nested_mixture(expr: Any, *symbols: sp.Symbol) -> tuple[sp.Expr, ...]:
    """Like `mixture`, for what has no enclosure: it splits under integrals, sums and derivatives.

    Each term will be computed by itself, so a mere difference of two is left alone.
    """
    if not free(expr) & set(symbols):
        return (expr,)
    if expr.is_Add:
        steep = (arg for arg in expr.args if any(is_steep(arg, x) for x in symbols))
        signs = [bool(arg.as_coeff_Mul()[0] < 0) for arg in steep]
        if len(signs) > len(set(signs)):
            return tuple(part for arg in expr.args for part in nested_mixture(arg, *symbols))
    elif isinstance(expr, sp.Integral | sp.Sum | sp.Derivative):
        body, *rest = expr.args
        parts = nested_mixture(body, *symbols, *(limit[0] for limit in rest))
        return tuple(raw(expr.func, part, *rest) for part in parts)
    elif expr.is_Mul:
        choices = [nested_mixture(arg, *symbols) for arg in expr.args]
        if 1 < prod(map(len, choices)) <= MOST_PARTS:
            return tuple(_times(*choice) for choice in product(*choices))
    return (expr,)


def is_indicator(expr: sp.Expr, x: sp.Symbol) -> bool:
    """Whether it is constant between its jumps."""
    if isinstance(expr, sp.Piecewise):
        return not any(x in free(value) for value, _ in expr.args)
    return isinstance(expr, sp.Heaviside | sp.sign | sp.KroneckerDelta)


def magnitude(expr: sp.Expr, x: sp.Symbol) -> sp.Expr:
    """The same product without the signs that alternate with `x`."""

    def unsigned(factor: Any) -> sp.Expr:
        if factor.is_Pow and x in free(factor.exp) and not factor.base.is_nonnegative:
            return sp.Pow(sp.Abs(factor.base, evaluate=False), factor.exp, evaluate=False)
        return factor

    return _times(*map(unsigned, sp.Mul.make_args(expr)))


@lru_cache(maxsize=2000)
def log_slope(factor: Any, x: sp.Symbol) -> sp.Expr | None:
    """The derivative of log|factor|, in a form that keeps its enclosure narrow."""
    if isinstance(factor, sp.Abs):
        return log_slope(factor.args[0], x)
    if x not in free(factor):
        return sp.S.Zero
    if factor.is_Pow:
        rise, inner = derivative(factor.exp, x), log_slope(factor.base, x)
        if rise is None or inner is None:
            return None
        return rise * sp.log(factor.base, evaluate=False) + factor.exp * inner
    if type(factor) in _LOG_SLOPES and not any(x in free(arg) for arg in factor.args[:-1]):
        inner = derivative(factor.args[-1], x)
        return None if inner is None else _LOG_SLOPES[type(factor)](*factor.args) * inner
    return None if (slope := derivative(factor, x)) is None else slope / factor


def centres(expr: sp.Expr) -> Iterator[tuple[sp.Expr, sp.Expr]]:
    """Expressions at whose zeros a smooth step is half-way up, and their change across it."""
    for e in dict.fromkeys(subexpressions(expr)):
        if isinstance(e, sp.erf | sp.erfc | sp.tanh | sp.atan):
            yield e.args[0], sp.S.One
        elif isinstance(e, sp.lowergamma | sp.uppergamma):
            yield e.args[1] - e.args[0], sp.sqrt(e.args[0] + 1)
        elif isinstance(e, sp.Pow | sp.exp) and not (e.is_Pow and e.exp.is_positive):
            inside = (f for term in sp.Add.make_args(e.args[0]) for f in sp.Mul.make_args(term))
            yield from ((f.args[0], sp.S.One) for f in inside if isinstance(f, sp.exp))
