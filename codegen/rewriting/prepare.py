"""The first stage: check the input, name its symbols, and reduce it to the functions we compile."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

import sympy as sp
from sympy.codegen import cfunctions

from codegen.rewriting.derivative import differentiate
from codegen.rewriting.forms import (
    LOOPS,
    OPAQUE,
    BetaP,
    BetaQ,
    GammaP,
    GammaQ,
    ImaginaryPart,
    Integral,
    Sum,
    Unsupported,
)
from codegen.rewriting.names import fresh, identifier, keywords
from codegen.root import Root


@dataclass(frozen=True)
class Formula:
    """Expressions whose symbols have distinct names, which are Python identifiers."""

    args: tuple[sp.Symbol, ...]
    exprs: tuple[sp.Expr, ...]
    several: bool


def as_arguments(args: Any) -> tuple[sp.Symbol, ...]:
    if isinstance(args, set | frozenset):
        raise ValueError("the arguments must be in a list or a tuple: a set has no order")
    symbols = tuple(args) if isinstance(args, Iterable) and not isinstance(args, str) else (args,)
    for index, symbol in enumerate(symbols):
        if not isinstance(symbol, sp.Symbol):
            raise ValueError(f"each argument must be a SymPy symbol, not {symbol!r}")
        if symbol in symbols[:index]:
            raise ValueError(f"the argument {symbol} is given twice")
    return symbols


def _as_expression(expr: Any) -> sp.Expr:
    try:
        result = sp.sympify(expr, strict=True)
    except sp.SympifyError:
        result = None
    if not isinstance(result, sp.Expr) or result.is_Matrix:
        raise Unsupported(repr(expr), "it is not a scalar SymPy expression")
    return result


def formula(args: Any, expr: Any) -> Formula:
    symbols = as_arguments(args)
    several = isinstance(expr, list | tuple | sp.Tuple)
    exprs = [_as_expression(item) for item in (expr if several else [expr])]
    if not exprs:
        raise ValueError("there is no expression to compile")
    missing = set().union(*(item.free_symbols for item in exprs)) - set(symbols)
    if missing:
        names = ", ".join(sorted(map(str, missing)))
        twin = {str(s) for s in missing} & {str(s) for s in symbols}
        hint = " (an argument has that name but other assumptions)" if twin else ""
        loops = (loop for item in exprs for loop in item.atoms(sp.Integral, sp.Sum, sp.Product))
        if any(
            missing & set(loop.variables) and item.has(sp.Piecewise)
            for loop in loops
            for item in exprs
        ):
            hint = " (SymPy lifts a Piecewise out of an inner loop: write Heaviside, Min or Max)"
        raise ValueError(f"the expression uses {names}, which is not among the arguments{hint}")
    scope = {
        symbol: sp.Symbol(name, **symbol.assumptions0)
        for symbol, name in zip(symbols, keywords(symbols), strict=True)
    }
    return Formula(tuple(scope.values()), tuple(_rename(item, scope) for item in exprs), several)


def _rename(expr: sp.Basic, scope: dict[sp.Symbol, sp.Symbol]) -> sp.Basic:
    """Replace symbols as `scope` says, and name each bound one apart from those around it."""

    def bind(symbol: sp.Symbol) -> dict[sp.Symbol, sp.Symbol]:
        name = identifier(symbol.name, {other.name for other in scope.values()})
        return {**scope, symbol: sp.Symbol(name, **symbol.assumptions0)}

    @cache
    def visit(node: sp.Basic) -> sp.Basic:
        if isinstance(node, sp.Integral | sp.Sum | sp.Product):
            *inner, (variable, *bounds) = node.limits
            if len(bounds) != 2:
                raise Unsupported(node, "it needs both limits")
            body = node.func(node.function, *inner) if inner else node.function
            inside = bind(variable)
            kind = OPAQUE.get(node.func, node.func)
            return kind(_rename(body, inside), (inside[variable], *map(visit, bounds)))
        if isinstance(node, Root):
            inside = bind(node.args[1])
            return Root(*(_rename(a, inside) for a in node.args[:2]), *map(visit, node.args[2:]))
        if isinstance(node, sp.Subs):
            inside = scope
            for variable in node.variables:
                name = identifier(variable.name, {other.name for other in inside.values()})
                inside = {**inside, variable: sp.Symbol(name, **variable.assumptions0)}
            variables = [inside[variable] for variable in node.variables]
            return sp.Subs(_rename(node.expr, inside), variables, [visit(p) for p in node.point])
        return scope.get(node, node) if node.is_Symbol else _rebuild(node, visit)

    return visit(expr)


def _rebuild(node: sp.Basic, visit: Callable[[sp.Basic], sp.Basic]) -> sp.Basic:
    args = tuple(map(visit, node.args))
    if type(node) in OPAQUE:
        return OPAQUE[type(node)](*args)
    if args == node.args:
        return node
    if isinstance(node, sp.Min | sp.Max):  # evaluation is slow, and was done once already
        return node.func(*args, evaluate=False)
    return node.func(*args)


def _incomplete_beta(a: sp.Expr, b: sp.Expr, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    if low == 0 or high == 1:
        return BetaP(a, b, high) if low == 0 else BetaQ(a, b, low)
    return BetaP(a, b, high) - BetaP(a, b, low)


def _beta(a: sp.Expr, b: sp.Expr) -> sp.Expr:
    return _gamma(a) * _gamma(b) / _gamma(a + b)


def _gamma(a: sp.Expr) -> sp.Expr:
    return sp.gamma(a, evaluate=bool(a.is_Number and 0 < a < 100))


def _expint(order: sp.Expr, x: sp.Expr) -> sp.Expr:
    if order == 1:
        return sp.Piecewise((-sp.Ei(-x, evaluate=False), x >= 0), (sp.nan, True))
    t = fresh(sp.Tuple(order, x), "t")
    return sp.exp(-x) * Integral(sp.exp(-x * t) * (1 + t) ** -order, (t, 0, sp.oo))


def _meijerg(node: sp.meijerg) -> sp.Expr:
    """SymPy's derivative of an incomplete gamma function in its shape, as an integral."""
    shapes = [b for b in node.bm if b != 0]
    if node.an or node.bother or node.aother != (1, 1) or len(node.bm) != 3 or len(shapes) != 1:
        raise Unsupported(node, "this Meijer G-function has no numeric form here")
    t, z = fresh(node, "t"), node.argument
    return Integral((z + t) ** (shapes[0] - 1) * sp.exp(-z - t) * sp.log(1 + t / z), (t, 0, sp.oo))


def _heaviside(x: sp.Expr, at_zero: sp.Expr = sp.S.Half) -> sp.Expr:
    return sp.Piecewise((0, x < 0), (1, x > 0), (at_zero, True))


def _product(term: sp.Expr, limits: sp.Tuple) -> sp.Expr:
    negative = Sum(sp.Piecewise((1, term < 0), (0, True)), limits)
    return (-1) ** negative * sp.exp(Sum(sp.log(sp.Abs(term, evaluate=False)), limits))


def _harmonic(n: sp.Expr, order: sp.Expr = sp.S.One) -> sp.Expr:
    if order == 1:
        return sp.digamma(n + 1) + sp.EulerGamma
    k = fresh(sp.Tuple(n, order), "k", integer=True, positive=True)
    counted = Sum(k**-order, (k, 1, n))
    if n.is_integer:
        return sp.Piecewise((counted, n >= 0), (sp.nan, True))
    between = Sum(k**-order * (1 - (1 + n / k) ** -order), (k, 1, sp.oo))
    whole = sp.Eq(sp.floor(sp.Abs(n)), n)
    return sp.Piecewise((between, order > 0), (counted, whole), (sp.nan, True))


def _delta(i: sp.Expr, j: sp.Expr, *_: sp.Tuple) -> sp.Expr:
    return sp.Piecewise((1, sp.Eq(i, j)), (0, True))


_DEFINITIONS: dict[type, Callable[..., sp.Expr]] = {
    sp.factorial: lambda n: _gamma(n + 1),
    sp.binomial: lambda n, k: _gamma(n + 1) / (_gamma(k + 1) * _gamma(n - k + 1)),
    sp.RisingFactorial: lambda a, n: _gamma(a + n) / _gamma(a),
    sp.FallingFactorial: lambda a, n: _gamma(a + 1) / _gamma(a - n + 1),
    sp.beta: _beta,
    sp.lowergamma: lambda a, x: _gamma(a) * GammaP(a, x),
    sp.uppergamma: lambda a, x: sp.gamma(a, evaluate=False) * GammaQ(a, x),
    sp.betainc: lambda a, b, low, high: _beta(a, b) * _incomplete_beta(a, b, low, high),
    sp.betainc_regularized: _incomplete_beta,
    sp.expint: _expint,
    sp.harmonic: _harmonic,
    sp.Heaviside: _heaviside,
    sp.KroneckerDelta: _delta,
    sp.Product: _product,
    sp.frac: lambda x: x - sp.floor(x),
    sp.cot: lambda x: sp.cos(x) / sp.sin(x),
    sp.sec: lambda x: 1 / sp.cos(x),
    sp.csc: lambda x: 1 / sp.sin(x),
    sp.coth: lambda x: 1 / sp.tanh(x),
    sp.sech: lambda x: 1 / sp.cosh(x),
    sp.csch: lambda x: 1 / sp.sinh(x),
    sp.acot: lambda x: sp.atan(1 / x),
    sp.re: lambda x: x,
    sp.im: ImaginaryPart,
    sp.conjugate: lambda x: x,
    sp.UnevaluatedExpr: lambda x: x,
    cfunctions.expm1: lambda x: sp.exp(x) - 1,
    cfunctions.log1p: lambda x: sp.log(1 + x),
    cfunctions.log2: lambda x: sp.log(x) / sp.log(2),
    cfunctions.log10: lambda x: sp.log(x) / sp.log(10),
}


def reduce_functions(expr: sp.Expr) -> sp.Expr:
    """Carry out derivatives, and write each function in terms of those that are compiled."""

    @cache
    def visit(node: sp.Basic) -> sp.Basic:
        if isinstance(node, sp.Derivative):
            result = visit(node.expr)
            for index, (variable, order) in enumerate(node.variable_count):
                # SymPy reads the order n of Derivative(f, x, n) as a second variable.
                if not (variable.is_Symbol and order.is_Integer) or (index and variable.is_integer):
                    raise Unsupported(node, "a derivative needs a symbol and a fixed order")
                for _ in range(order):
                    result = visit(differentiate(result, variable))
            return result
        if isinstance(node, sp.Subs) and not node.point.has(*LOOPS):
            names = {symbol: symbol for symbol in (*node.free_symbols, *node.variables)}
            inside = _rename(visit(node.expr), names)  # so that no loop captures the point
            return inside.xreplace(dict(zip(node.variables, map(visit, node.point), strict=True)))
        node = _rebuild(node, visit)
        if isinstance(node, sp.meijerg):
            return _meijerg(node)
        definition = _DEFINITIONS.get(type(node))
        return definition(*node.args) if definition else node

    return visit(expr)
