"""The functions that may be evaluated, each with what is known of it. No other is."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import sympy as sp
from flint import acb, arb
from sympy.codegen import cfunctions

from codegen.precise import arithmetic as ar
from codegen.precise import incomplete, special
from codegen.precise.arithmetic import INF, ONE, ZERO
from codegen.precise.special import is_pole, modest


class LowerShare(sp.Function):
    """lowergamma(a, x)/gamma(a), which is monotone in both."""


class UpperShare(sp.Function):
    """uppergamma(a, x)/gamma(a)."""


class GammaRate(sp.Function):
    """x**a * exp(-x) / uppergamma(a, x): a gamma law's hazard times x, which rises with x."""


class NormalRate(sp.Function):
    """Minus the derivative of log(erfc(u)), which rises with u."""


class SinPi(sp.Function):
    """sin(pi*x), whose zeros are exact."""


class CosPi(sp.Function):
    """cos(pi*x)."""


@dataclass(frozen=True)
class Special:
    compute: Callable[..., Any]  # of real balls, or of complex ones
    singular: Callable[..., bool] = lambda *args: False
    # The limits as the last argument goes to minus and to plus infinity.
    ends: tuple[Any, Any] = (None, None)
    # For each argument: 1 if it rises with it, -1 if it falls, and 0 if that must stay constant.
    trends: tuple[int, ...] = ()
    domain: tuple[tuple[float, float], ...] = ()  # where the trends hold, if not everywhere
    cost: int = 4  # roughly microseconds
    effort: Callable[..., int] | None = None  # what some arguments add to that

    def __call__(self, *args: arb) -> arb:
        if args[-1].is_finite():
            result = self.compute(*args)
            if isinstance(result, arb) and result.is_finite():
                return result
        return self._irregular(args)

    def _irregular(self, args: tuple[arb, ...]) -> arb:
        if not all(arg.is_finite() for arg in args):
            end = self.ends[args[-1] > ZERO]
            if end is None or not all(arg.is_finite() for arg in args[:-1]):
                raise ar.Singular("a function has an infinite argument")
            return end(*args) if callable(end) else arb(end)
        if self.singular(*args):
            raise ar.Singular("a function is at a singular point")
        result = acb(self.compute(*map(acb, args)))
        if result.is_finite() and result.imag.is_zero():
            return result.real
        if result.is_finite() and not result.imag.contains(0):
            raise ar.NotReal("a function is outside its real domain")
        raise ar.Imprecise("a function cannot be computed at these arguments")


def _method(name: str, *rest: Any, **known: Any) -> Special:
    """Arb's method of the last argument, which takes those before it as orders."""

    def compute(*args: Any) -> Any:
        kind = type(args[-1]) if hasattr(args[-1], name) else acb
        return getattr(kind, name)(kind(args[-1]), *map(modest, args[:-1]))

    return Special(compute, *rest, **known)


def _of_inverse(name: str, *rest: Any, **known: Any) -> Special:
    return Special(lambda x: getattr(1 / x, name)(), *rest, **known)


def _at(*points: int) -> Callable[..., bool]:
    return lambda *args: any(args[-1] == point for point in points)


def _right_angle(x: arb) -> arb:
    return arb.pi() * ar.sign(x) / 2


def _atan2(y: Any, x: Any) -> Any:
    if isinstance(y, acb) or (y.is_zero() and x.is_zero()):
        return arb.nan()
    return arb.atan2(y, x)


def _incomplete(compute: Callable[..., Any], upper: bool, **known: Any) -> Special:
    def singular(a: arb, x: arb) -> bool:
        return (x.is_zero() and a <= 0) or (is_pole(a) and not upper)

    own = partial(compute, upper)
    return Special(own, singular, (None, own), cost=30, effort=incomplete.gamma_effort, **known)


def _bessel(name: str, end: arb, **known: Any) -> Special:
    return _method(name, _at(0), (None, end), cost=60, **known)


_ALL, _POSITIVE, _UNIT = (-float("inf"), float("inf")), (0, float("inf")), (-1, 1)
_RISES: dict[str, Any] = {"trends": (1,)}
_FALLS: dict[str, Any] = {"trends": (-1,)}
_SHAPES = (_POSITIVE, _POSITIVE)

FUNCTIONS: dict[type, Special] = {
    **{getattr(sp, name): _method(name) for name in ("sin", "cos", "tan", "sec", "sinc")},
    **{getattr(sp, name): _method(name, _at(0)) for name in ("cot", "csc")},
    SinPi: _method("sin_pi"),
    CosPi: _method("cos_pi"),
    sp.asin: _method("asin", domain=(_UNIT,), **_RISES),
    sp.acos: _method("acos", domain=(_UNIT,), **_FALLS),
    sp.atan: _method("atan", ends=(_right_angle, _right_angle), **_RISES),
    sp.acot: Special(
        lambda x: arb.pi() / 2 if x.is_zero() else (1 / x).atan(),
        ends=(0, 0),
        domain=(_POSITIVE,),
        **_FALLS,
    ),
    sp.asec: _of_inverse("acos", _at(0)),
    sp.acsc: _of_inverse("asin", _at(0), (0, 0)),
    sp.atan2: Special(_atan2, lambda y, x: y.is_zero() and x.is_zero()),
    sp.sinh: _method("sinh", ends=(-INF, INF), **_RISES),
    sp.cosh: _method("cosh", ends=(INF, INF), domain=(_POSITIVE,), **_RISES),
    sp.tanh: _method("tanh", ends=(-1, 1), **_RISES),
    sp.coth: _method("coth", _at(0), (-1, 1)),
    sp.sech: _method("sech", ends=(0, 0)),
    sp.csch: _method("csch", _at(0), (0, 0)),
    sp.asinh: _method("asinh", ends=(-INF, INF), **_RISES),
    sp.acosh: _method("acosh", ends=(None, INF), domain=((1, _ALL[1]),), **_RISES),
    sp.atanh: _method("atanh", _at(-1, 1), domain=(_UNIT,), **_RISES),
    sp.acoth: _of_inverse("atanh", _at(-1, 1), (0, 0)),
    sp.asech: _of_inverse("acosh", _at(0)),
    sp.acsch: _of_inverse("asinh", _at(0), (0, 0)),
    cfunctions.expm1: _method("expm1", ends=(-1, INF), **_RISES),
    cfunctions.log1p: _method("log1p", _at(-1), (None, INF), domain=((-1, _ALL[1]),), **_RISES),
    cfunctions.log2: Special(lambda x: x.log() / arb(2).log(), _at(0), (None, INF)),
    cfunctions.log10: Special(lambda x: x.log() / arb(10).log(), _at(0), (None, INF)),
    sp.LambertW: Special(
        special.lambert,
        lambda x, branch=ZERO: x.is_zero(),
        (None, INF),
        domain=((-0.36, _ALL[1]),),
        **_RISES,
    ),
    sp.Abs: Special(abs, ends=(INF, INF)),
    sp.re: Special(lambda x: x.real, ends=(-INF, INF), **_RISES),
    sp.im: Special(lambda x: x.imag, ends=(0, 0)),
    sp.arg: _method("arg"),
    sp.conjugate: Special(lambda x: acb(x).conjugate(), ends=(-INF, INF), **_RISES),
    sp.UnevaluatedExpr: Special(lambda x: x, ends=(-INF, INF), **_RISES),
    sp.gamma: _method("gamma", is_pole, (None, INF)),
    sp.loggamma: _method("lgamma", is_pole, (None, INF)),
    sp.factorial: Special(lambda n: (n + 1).gamma(), lambda n: is_pole(n + 1), (None, INF)),
    sp.factorial2: Special(special.double_factorial, lambda n: is_pole(n / 2 + 1)),
    sp.binomial: Special(special.binomial, lambda n, k: is_pole(n + 1), cost=8),
    sp.catalan: Special(lambda n: special.binomial(2 * n, n) / (n + 1)),
    sp.fibonacci: Special(special.fibonacci),
    sp.rf: Special(special.rising, lambda x, n: is_pole(x + n), cost=8),
    sp.ff: Special(lambda x, n: special.rising(x - n + 1, n), lambda x, n: is_pole(x + 1), cost=8),
    sp.beta: Special(
        lambda a, b: a.gamma() * b.gamma() * (a + b).rgamma(),
        lambda a, b: is_pole(a) or is_pole(b),
        cost=8,
    ),
    sp.polygamma: Special(special.polygamma, lambda order, x: is_pole(x), cost=30),
    sp.digamma: _method("digamma", is_pole, (None, INF), domain=(_POSITIVE,), **_RISES),
    sp.harmonic: Special(special.harmonic, lambda x, order=ONE: is_pole(x + 1), cost=30),
    sp.zeta: Special(
        lambda s, a=None: s.zeta() if a is None else modest(s).zeta(a),
        lambda s, a=ONE: s == 1 or is_pole(a),
        (None, lambda *args: ONE if len(args) == 1 else ZERO),
        domain=((1, _ALL[1]),),
        cost=30,
        **_FALLS,
    ),
    sp.lowergamma: _incomplete(incomplete.incomplete_gamma, False),
    sp.uppergamma: _incomplete(incomplete.incomplete_gamma, True),
    LowerShare: _incomplete(incomplete.gamma_share, False, trends=(-1, 1), domain=_SHAPES),
    UpperShare: _incomplete(incomplete.gamma_share, True, trends=(1, -1), domain=_SHAPES),
    GammaRate: Special(
        lambda a, x: (a * x.log() - x - a.lgamma()).exp() / incomplete.gamma_share(True, a, x),
        trends=(0, 1),
        domain=_SHAPES,
        cost=30,
        effort=incomplete.gamma_effort,
    ),
    NormalRate: Special(lambda u: 2 * (-u * u).exp() / u.erfc() / arb.pi().sqrt(), **_RISES),
    sp.betainc: Special(incomplete.incomplete_beta, cost=60),
    sp.betainc_regularized: Special(
        incomplete.beta_share, trends=(0, 0, -1, 1), domain=(*_SHAPES, (0, 1), (0, 1)), cost=60
    ),
    sp.erf: _method("erf", ends=(-1, 1), **_RISES),
    sp.erfc: _method("erfc", ends=(2, 0), **_FALLS),
    sp.erfi: _method("erfi", ends=(-INF, INF), **_RISES),
    sp.erfinv: Special(lambda x: x.real.erfinv(), _at(-1, 1), domain=(_UNIT,), cost=30, **_RISES),
    sp.erfcinv: Special(lambda x: x.real.erfcinv(), _at(0, 2), domain=((0, 2),), cost=30, **_FALLS),
    sp.Ei: _method("ei", _at(0), (0, INF), cost=30),
    sp.expint: _method("expint", _at(0), (None, 0), (-1, -1), (_ALL, _POSITIVE), cost=60),
    sp.li: _method("li", _at(1), (None, INF), cost=30),
    sp.Si: _method("si", ends=(_right_angle, _right_angle), cost=30),
    sp.Ci: _method("ci", _at(0), (None, 0), cost=30),
    sp.Shi: _method("shi", ends=(-INF, INF), cost=30, **_RISES),
    sp.Chi: _method("chi", _at(0), (None, INF), cost=30),
    sp.fresnels: _method("fresnel_s", ends=(-0.5, 0.5), cost=30),
    sp.fresnelc: _method("fresnel_c", ends=(-0.5, 0.5), cost=30),
    sp.besseli: _bessel("bessel_i", INF, trends=(-1, 1), domain=_SHAPES),
    sp.besselk: _bessel("bessel_k", ZERO, trends=(1, -1), domain=_SHAPES),
    sp.besselj: _bessel("bessel_j", ZERO),
    sp.bessely: _bessel("bessel_y", ZERO),
    sp.airyai: _method("airy_ai", ends=(0, 0), cost=30),
    sp.airybi: _method("airy_bi", ends=(0, INF), cost=30),
    sp.polylog: _method("polylog", _at(1), cost=150),
    sp.lerchphi: Special(lambda z, s, a: acb(z).lerch_phi(modest(s), a), cost=1000),
    sp.elliptic_k: _method("elliptic_k", _at(1), cost=30),
    sp.elliptic_f: Special(lambda z, m: acb.elliptic_f(acb(z), acb(m)), cost=150),
    sp.elliptic_e: Special(
        lambda z, m=None: acb(z).elliptic_e() if m is None else acb.elliptic_e_inc(acb(z), acb(m)),
        cost=150,
    ),
    sp.legendre: _method("legendre_p", cost=30),
    sp.chebyshevt: _method("chebyshev_t", cost=30),
    sp.chebyshevu: _method("chebyshev_u", cost=30),
    sp.hermite: _method("hermite_h", cost=30),
    sp.laguerre: _method("laguerre_l", cost=30),
    sp.assoc_laguerre: _method("laguerre_l", cost=30),
    sp.gegenbauer: _method("gegenbauer_c", cost=30),
    sp.jacobi: _method("jacobi_p", cost=30),
}
RECIPROCAL_GAMMA = _method("rgamma", ends=(None, 0))
_WITH_PI = {sp.sin: SinPi, sp.cos: CosPi}


def call(expr: Any) -> tuple[Special, tuple[sp.Expr, ...]]:
    """The function that `expr` applies, and its arguments."""
    if isinstance(expr, sp.hyper):
        series = Special(partial(special.hypergeometric, len(expr.ap)), cost=150)
        return series, (*expr.ap, *expr.bq, expr.args[2])
    if type(expr) in _WITH_PI and sp.pi in sp.Mul.make_args(expr.args[0]):
        return FUNCTIONS[_WITH_PI[type(expr)]], (expr.args[0] / sp.pi,)
    second = len(expr.args) > 1 and isinstance(expr, sp.fibonacci)  # that is a polynomial
    if type(expr) not in FUNCTIONS or second:
        raise ValueError(f"{type(expr).__name__} has no numerical definition")
    return FUNCTIONS[type(expr)], expr.args


def cost(expr: sp.Basic) -> int:
    """Roughly the microseconds that this node takes."""
    return FUNCTIONS[type(expr)].cost if type(expr) in FUNCTIONS else 2
