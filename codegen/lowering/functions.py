"""How each function is computed, and how it passes on the error of its arguments."""

from collections.abc import Callable
from dataclasses import replace

import sympy as sp

from codegen.lowering import bounded as b
from codegen.lowering.bounded import Bounded
from codegen.lowering.graph import NAN, ONE, ZERO, Node, call, compare, const, make, total, where
from codegen.lowering.lowerer import Lowerer
from codegen.rewriting import forms as f
from codegen.rewriting.rewrite import difference

Rule = Callable[..., Bounded]
STARTS_LINEAR = (f.Expm1, f.ExpGap, f.Log1p, sp.sin, sp.tan, sp.tanh, sp.atan, sp.asin, sp.asinh)


def _sloped(name: str, slope: Callable[[Node, Node], Node], own: float = 2) -> Rule:
    """A function whose derivative at x, where its value is y, is at most `slope(x, y)`."""

    def rule(scope: Lowerer, arg: sp.Expr) -> Bounded:
        x = scope.plain(arg)
        y = call(name, x.digits)
        noise = ZERO if x.error is ZERO else call("times", x.error, abs(slope(x.digits, y)))
        return Bounded(y, const(own), abs(noise))

    return rule


def _tame(name: str, own: float = 2) -> Rule:
    """A function that never magnifies a relative error."""

    def rule(scope: Lowerer, arg: sp.Expr) -> Bounded:
        x = scope.plain(arg)
        y = call(name, x.digits, nonnegative=x.digits.nonnegative)
        return Bounded(y, x.drift + own, x.noise * (2 if name == "erf" else 1))

    return rule


def _expm1(scope: Lowerer, arg: sp.Expr) -> Bounded:
    x = scope.plain(arg)
    negative = (-x.digits).nonnegative
    if not scope.careful and (negative or x.noise is ZERO):
        digits = -call("complement", x.digits, call("exp", x.digits), nonnegative=negative)
        gain = ONE if negative else call("moderate", x.digits) + 1
        return Bounded(digits, gain * x.drift + 40, x.noise)
    if negative:
        return Bounded(-call("complement", x.digits, nonnegative=True), x.drift + 2, x.noise)
    return _sloped("expm1", lambda x, y: y + 1)(scope, arg)


def _stepped(name: str) -> Rule:
    def rule(scope: Lowerer, *args: sp.Expr) -> Bounded:
        values = [scope.exactly(arg) for arg in args]
        digits = call(name, *(value.digits for value in values))
        if name == "mod":
            return Bounded(digits, ONE, values[0].error + abs(values[0].digits) * values[1].drift)
        if name == "sign":
            return Bounded(digits)
        whole = make("call", *digits.args, data=name, integer=True)
        return Bounded(whole)

    return rule


def _log_power(scope: Lowerer, base: sp.Expr, exponent: sp.Expr) -> Bounded:
    p, log = scope.plain(exponent), scope.logarithm(base, signed=not scope.careful)
    result = b.multiply([p, log])
    if not scope.careful and p.noise is ZERO and p.digits.op != "const" and log.noise is not ZERO:
        return replace(result, noise=call("moderate", p.digits) * log.noise)
    if p.digits.op == "const" or log.digits.op == "const" or not scope.careful:
        return result
    return Bounded(call("times", p.digits, log.digits), result.drift, result.noise)


def _power_sign(scope: Lowerer, base: sp.Expr, exponent: sp.Expr) -> Bounded:
    x = scope.lower(base).digits
    if x.nonnegative or not scope.careful:
        return Bounded(ONE)
    return Bounded(call("power_sign", x, scope.exactly(exponent).digits))


def _gamma_sign(scope: Lowerer, arg: sp.Expr) -> Bounded:
    a = scope.plain(arg).digits
    return Bounded(ONE if a.nonnegative else call("gamma_sign", a))


def _gamma_argument(scope: Lowerer, arg: sp.Expr) -> Bounded:
    """The argument of a gamma function: NaN if it is rounding alone that puts it on a pole."""
    a = scope.plain(arg)
    if a.digits.nonnegative or a.error is ZERO or not arg.is_Add:
        return a
    terms = [scope.plain(term).digits for term in arg.args]
    parts = total(abs(term - call("floor", term)) for term in terms if not term.integer)
    inexact = where(make("&", compare(a.digits, "==", 0), compare(parts, "==", 0)), 0, a.noise)
    return replace(a, digits=call("off_pole", a.digits, parts), noise=inexact)


def _near_pole(a: Bounded) -> Node:
    if a.digits.nonnegative or a.error is ZERO:
        return ZERO
    return a.error * call("pole_slope", a.digits, nonnegative=True)


def _log_gamma(scope: Lowerer, arg: sp.Expr) -> Bounded:
    a = _gamma_argument(scope, arg) if scope.careful else scope.plain(arg)
    y = call("log_gamma", a.digits)
    if not scope.careful:  # nor does it take the sign of gamma into account
        size = call("moderate", y) + call("moderate", a.digits) * 2 + 1
        negative = ZERO if a.digits.nonnegative else call("unless_positive", a.digits)
        return Bounded(y, const(2), a.relative_error * size + negative + 60)
    # |a digamma(a)| is below |loggamma(a)| + 2 |a| + 1
    moved = a.relative_error * (abs(y) + abs(a.digits) * 2 + 1)
    return Bounded(y, const(2), moved + _near_pole(a) + 60)


def _loggamma(scope: Lowerer, arg: sp.Expr) -> Bounded:
    """SymPy's loggamma, which unlike `LogGamma` is exactly 0 at 1 and 2."""
    a = scope.plain(arg)
    y = where(compare(a.digits, "<", 0), NAN, call("gammaln", a.digits))
    own = where(compare(y, "==", 0), 0, 4)  # near those zeros the error is absolute
    return Bounded(y, const(4), own + a.relative_error * (abs(y) + abs(a.digits) * 2 + 1))


def _log_gamma_ratio(scope: Lowerer, top: sp.Expr, *bottoms: sp.Expr) -> Bounded:
    a, near, *other = (_gamma_argument(scope, arg) for arg in (top, *bottoms))
    step, *other_step = (scope.plain(difference(top, bottom)) for bottom in bottoms)
    rest = []
    if other:
        first = compare(abs(step.digits), "<=", abs(other_step[0].digits))
        far = b.select(first, other[0], near)
        near, step = b.select(first, near, other[0]), b.select(first, step, other_step[0])
        stand_in = sp.Dummy()
        rest = [-_log_gamma(scope.bind({stand_in: far}), stand_in)]
    y = call("log_gamma_ratio", a.digits, near.digits, step.digits)
    size = abs(y) + abs(step.digits) + 30
    if not (a.digits.nonnegative or a.digits.integer):  # there the logarithms are just subtracted
        size += call("maximum", -a.digits, 0, nonnegative=True) * 10
    drift = total([const(3), a.relative_error, near.relative_error, step.drift])
    noise = total([size * drift, step.noise * 40, _near_pole(a), _near_pole(near)])
    return b.add([Bounded(y, ZERO, noise), *rest])


def _log_poisson(scope: Lowerer, shape: sp.Expr, mean: sp.Expr) -> Bounded:
    """Measured from the peak, where the three large terms of the logarithm cancel."""
    a, p, x, log = (
        _gamma_argument(scope, shape),
        scope.plain(shape - 1),
        scope.plain(mean),
        scope.logarithm(mean, signed=not scope.careful),
    )
    centre = call("maximum", p.digits, 1, nonnegative=True)
    ratio = call("log_ratio", x.digits, centre, log.digits)
    rise, fall = call("times", p.digits, ratio), x.digits - centre
    peak = call("poisson_peak", a.digits, centre)
    noise = [
        abs(peak) * 3 + a.relative_error * 2 + 70 + _near_pole(a),
        call("times", abs(p.digits) * 4 + p.error, abs(ratio), nonnegative=True),
        (abs(fall) + 2) * (x.relative_error + 3),
    ]
    return Bounded(peak + (rise - fall), ZERO, total(noise))


def _log_odds(scope: Lowerer, name: str, args: tuple[sp.Expr, ...]) -> tuple[Node, Node, Node]:
    """log(P / Q) of a gamma or beta law, the sum of its shapes, and its arguments' error."""
    values = [scope.plain(arg) for arg in args]
    extra = [scope.logarithm(args[-1], signed=True).digits]
    drift = total([const(4), *(value.relative_error for value in values[:-1])])
    drift += scope.lower(args[-1]).relative_error
    if name == "beta":
        rest = scope.plain(1 - args[-1])
        extra.append(rest.digits)
        drift += rest.relative_error
    odds = call(f"{name}_log_odds", *(value.digits for value in values), *extra)
    return odds, total(abs(value.digits) for value in values[:-1]), drift


def _log_of(scope: Lowerer, law: sp.Expr) -> Bounded:
    name = "gamma" if isinstance(law, f.GammaP | f.GammaQ) else "beta"
    odds, shape, drift = _log_odds(scope, name, law.args)
    y = call("log_share", odds if isinstance(law, f.GammaP | f.BetaP) else -odds)
    return Bounded(y, ZERO, call("share_error", y, odds, shape, drift, nonnegative=True))


def _log_upper_gamma(scope: Lowerer, shape: sp.Expr, arg: sp.Expr) -> Bounded:
    usual = b.add([_log_gamma(scope, shape), _log_of(scope, f.GammaQ(shape, arg))])
    a, x = scope.plain(shape), scope.plain(arg)
    if shape.is_positive:
        return usual
    y = call("log_upper_gamma", a.digits, x.digits)
    other = Bounded(y, ZERO, (abs(y) + abs(a.digits) + 20) * (a.drift + x.relative_error + 4))
    return b.select(compare(0, "<", a.digits), usual, other)


def _decaying(scope: Lowerer, function: sp.Expr) -> Bounded:
    values = [scope.plain(arg) for arg in function.args]
    name = f"scaled_{type(function).__name__.lower()}"
    positive = isinstance(function, sp.erfc | sp.cosh)
    y = call(name, *(value.digits for value in values), nonnegative=positive)
    drift = total(value.relative_error for value in values)
    if len(values) == 2:
        drift = (abs(values[0].digits) + 1) * (drift + 10) + 40
        if isinstance(function, sp.besselk) or values[0].digits.nonnegative:
            return Bounded(y, drift)
        return Bounded(y, drift, _reflection_error(values[0], values[1], drift))
    if isinstance(function, sp.Ei):  # it has a zero, at 0.3725
        near = compare(abs(values[0].digits - 0.4), "<", 0.2)
        return Bounded(y, drift + 10, where(near, drift + 10, 0))
    if positive:
        return Bounded(y, values[0].drift + values[0].noise * 2 + 6)
    return Bounded(y, drift + 3)


def _reflection_error(order: Bounded, x: Bounded, drift: Node) -> Node:
    """Of a negative order, I is a sum of I and sin(pi order) K of the positive one."""
    v = order.digits
    if v.integer:
        return ZERO
    steep = (
        (order.error + abs(v) * 4)
        * 2
        * call("scaled_besselk", v, x.digits)
        * call("exp", x.digits * -2)
    )
    error = abs(call("scaled_besseli", abs(v), x.digits)) * drift + abs(steep)
    return where(
        compare(call("minimum", v, 0), "!=", call("minimum", call("floor", v), 0)), error, 0
    )


def _erfc(scope: Lowerer, arg: sp.Expr) -> Bounded:
    """As a plain float; a careful scope takes it as `Decaying`."""
    x = scope.plain(arg)
    size = call("moderate", x.digits * 15) / 15
    slope = size * 2 + 2
    return Bounded(call("erfc", x.digits), (size * (x.drift + 1) + x.noise) * slope + 8)


def _polygamma(scope: Lowerer, order: sp.Expr, arg: sp.Expr) -> Bounded:
    x = scope.plain(arg)
    if order == 0:
        y = call("digamma", x.digits)
        reflected = ZERO if x.digits.nonnegative else where(compare(x.digits, "<", 0), 20, 0)
        pole = _near_pole(x) * call("pole_slope", x.digits)
        return Bounded(y, x.relative_error + 4, x.relative_error * 2 + reflected + pole)
    size = (-1) ** (order + 1) * sp.gamma(order + 1)
    return scope.plain(size * sp.zeta(order + 1, arg, evaluate=False))


def _zeta(scope: Lowerer, order: sp.Expr, shift: sp.Expr = sp.S.One) -> Bounded:
    s, q = scope.plain(order), scope.plain(shift)
    y = call("hurwitz_zeta", s.digits, q.digits)
    slope = ONE / abs(s.digits - 1) + abs(call("log", q.digits)) + 1
    return Bounded(y, abs(s.digits) * q.relative_error + s.error * slope + 10)


def _oscillating(name: str) -> Rule:
    def rule(scope: Lowerer, order: sp.Expr, arg: sp.Expr) -> Bounded:
        v, x = scope.plain(order), scope.plain(arg)
        y = call(name, v.digits, x.digits)
        swing = where(
            compare(abs(x.digits), "<", abs(v.digits)), 0, ONE / call("sqrt", abs(x.digits) + 1)
        )
        drift = (abs(v.digits) + abs(x.digits) + 10) * (v.relative_error + x.relative_error + 8)
        return Bounded(y, drift, abs(swing) * drift)

    return rule


def _lambert(scope: Lowerer, arg: sp.Expr, branch: sp.Expr = sp.S.Zero) -> Bounded:
    x = scope.plain(arg)
    if branch != 0:
        raise f.Unsupported(sp.LambertW(arg, branch), "only the principal branch is compiled")
    y = call("lambert", x.digits)
    return Bounded(y, (x.relative_error + 4) / abs(y + 1) + 2)


def _atan2(scope: Lowerer, *args: sp.Expr) -> Bounded:
    y, x = map(scope.plain, args)
    return Bounded(call("arctan2", y.digits, x.digits), y.relative_error + x.relative_error + 2)


def _polynomial(scope: Lowerer, arg: sp.Expr, *coefficients: sp.Expr) -> Bounded:
    u, result = scope.plain(arg), ZERO
    for coefficient in reversed(coefficients):
        result = result * u.digits + float(coefficient)
    return Bounded(result, u.drift + u.noise * 4 + 6)


def _imaginary_part(scope: Lowerer, arg: sp.Expr) -> Bounded:
    x = scope.lower(arg).digits
    return Bounded(where(compare(x, "==", x), 0, x))


def _edge(x: Node, y: Node) -> Node:
    return ONE / call("sqrt", abs((ONE - x) * (x + 1)))


def _normal_slope(x: Node, y: Node) -> Node:
    return call("exp", y * y)


FUNCTIONS: dict[type, Rule] = {
    f.Expm1: _expm1,
    f.ExpGap: _tame("exp_gap"),
    f.Log1p: _sloped("log1p", lambda x, y: ONE / (x + 1)),
    f.Polynomial: _polynomial,
    f.ImaginaryPart: _imaginary_part,
    f.LogPower: _log_power,
    f.PowerSign: _power_sign,
    f.LogGamma: _log_gamma,
    f.GammaSign: _gamma_sign,
    f.LogGammaRatio: _log_gamma_ratio,
    f.LogPoisson: _log_poisson,
    f.LogOf: _log_of,
    f.LogUpperGamma: _log_upper_gamma,
    f.Decaying: _decaying,
    sp.loggamma: _loggamma,
    sp.polygamma: _polygamma,
    sp.zeta: _zeta,
    sp.erf: _tame("erf", 4),
    sp.erfc: _erfc,
    sp.erfinv: _sloped("erfinv", _normal_slope, 8),
    sp.erfcinv: _sloped("erfcinv", _normal_slope, 8),
    sp.LambertW: _lambert,
    sp.besselj: _oscillating("besselj"),
    sp.bessely: _oscillating("bessely"),
    sp.sin: _sloped("sin", lambda x, y: ONE),
    sp.cos: _sloped("cos", lambda x, y: call("minimum", abs(x), 1)),
    sp.tan: _sloped("tan", lambda x, y: y * y + 1),
    sp.asin: _sloped("arcsin", _edge),
    sp.acos: _sloped("arccos", _edge),
    sp.atan: _tame("arctan"),
    sp.atan2: _atan2,
    sp.tanh: _tame("tanh"),
    sp.asinh: _tame("arcsinh"),
    sp.acosh: _sloped("arccosh", _edge),
    sp.atanh: _sloped("arctanh", lambda x, y: ONE / ((ONE - x) * (x + 1))),
    sp.floor: _stepped("floor"),
    sp.ceiling: _stepped("ceil"),
    sp.sign: _stepped("sign"),
    sp.Mod: _stepped("mod"),
}
