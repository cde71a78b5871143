"""Nodes for the expressions that bind a variable: integrals, sums, limits, derivatives, roots."""

import math
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from typing import TYPE_CHECKING, Any

import gmpy2
import sympy as sp
from gmpy2 import is_finite, mpfr

from codegen.precise import arithmetic as ar
from codegen.precise import calculus, functions, structure
from codegen.precise.arithmetic import EXACT, NOISE, Node, Value
from codegen.precise.breaks import break_points
from codegen.precise.panels import Integrand
from codegen.precise.quadrature import fixed, integrate_pieces
from codegen.precise.series import MOST_TERMS, Summand, summation
from codegen.precise.structure import free, nesting
from codegen.root import Root

if TYPE_CHECKING:
    from codegen.precise.compiler import Compiler, Scope

PLAIN = (sp.Piecewise, sp.Heaviside, sp.sign, sp.KroneckerDelta, sp.Mod, *structure.STEPS)


def function_of(c: "Compiler", expr: sp.Expr, x: sp.Symbol, scope: "Scope") -> Callable[..., Value]:
    """`expr` at a given x, made accurate unless its error is below a given floor."""
    body, cell, most = c.node(expr, scope | {x}), c.cells[x], c.most_bits(expr)
    varying = {e for e in structure.subexpressions(expr) if x in free(e)}
    calls = [
        type(e).__name__ for e in varying if isinstance(e, sp.Function) and not isinstance(e, PLAIN)
    ]
    cost = 4 + 2 * len(varying) + sum(map(functions.cost, calls))
    slack = 6 if nesting(expr) else 0

    def counted() -> Value:
        c.spend(cost)
        return body()

    def at(number: Any, floor: float = EXACT) -> Value:
        before, cell[0] = cell[0], (number, EXACT)
        c.loops += 1
        try:
            return ar.refine(counted, most(), ar.goal() + slack, floor)
        finally:
            cell[0] = before
            c.loops -= 1

    return at


def _accurate(c: "Compiler", expr: sp.Expr, scope: "Scope") -> Node:
    node, most = c.node(expr, scope), c.most_bits(expr)

    def accurate() -> Value:
        value = ar.refine(node, most(), ar.goal() + 6 * bool(nesting(expr)))
        return (ar.centre(value), EXACT) if value[1] >= NOISE else value

    return accurate


def _outermost(expr: Any) -> tuple[sp.Expr, sp.Symbol, sp.Expr, sp.Expr]:
    """The body, variable and ends of the outermost loop."""
    *inner, last = expr.limits
    if len(last) != 3:
        raise ValueError(f"an {type(expr).__name__} over {last[0]} needs both its limits")
    body = expr.func(expr.function, *inner) if inner else expr.function
    return body, *last


def _by_parts(c: "Compiler", body: sp.Expr, x: sp.Symbol, build: Callable[[sp.Expr], Node]) -> Node:
    """Take a mixture term by term, since a broad term would hide a narrow one."""
    whole = build(body)
    if len(terms := structure.mixture(body, x)) == 1 or (nesting(body) and not c.careful):
        return whole
    parts = cache(lambda: [build(term) for term in terms])

    def node() -> Value:
        if c.careful or not c.loops:
            try:
                values = []
                for part in parts():
                    values.append(part())
                    if not is_finite(values[-1][0]):
                        return whole()
                total = ar.add(values)
                if total[1] <= ar.goal() + 6:
                    return total
            except ar.NoValue:
                pass
        return whole()

    return node


def _believable(c: "Compiler", body: sp.Expr, x: sp.Symbol, scope: "Scope", node: Node) -> Node:
    """Guards what a loop concludes: that it is not real, or that it diverges.

    Divergence is not believed where a constant is so extreme that the turn may be out of sight.
    """

    def checked() -> Value:
        try:
            value = node()
        except ar.NotReal as problem:
            if body.has(sp.I, sp.Abs, sp.re, sp.im):  # the whole may be real although a part is not
                raise
            raise ar.Undefined(f"inside an integral or a sum, {problem}") from None
        if not is_finite(value[0]):
            for e in structure.subexpressions(body):
                constant = x not in free(e) and free(e) <= free(body)
                if constant and (e.is_Pow or isinstance(e, sp.exp | sp.gamma | sp.factorial)):
                    try:
                        number, accuracy = c.node(e, scope)()
                    except ar.NoValue:
                        continue
                    if accuracy != EXACT and abs(ar.size(number)) > 1000:
                        raise ar.Overflow
        return value

    return checked


def _integral(c: "Compiler", expr: sp.Integral, scope: "Scope") -> Node:
    body, x, low, high = _outermost(expr)
    constant, varying = structure.factors(body, x)
    if constant and varying:
        core = sp.Integral(structure.unevaluated_product(varying), (x, low, high))
        factor = c.node(structure.unevaluated_product(constant), scope)
        integral = c.node(core, scope)
        return lambda: ar.multiply((factor(), integral()))
    order = c.comparison(high, low, scope)
    ends = [(_accurate(c, end, scope), bool(nesting(end))) for end in (low, high)]

    def build(part: sp.Expr) -> Node:
        at = function_of(c, part, x, scope)
        breaks = break_points(c, part, x, scope, partial(function_of, c))
        closed_form = not nesting(part)

        def node() -> Value:
            if not (sign := order()):
                return ar.ZERO
            a, b = [fixed(end()[0]) if dear else end for end, dear in ends][::sign]
            points = [a, *breaks(a()[0], b()[0]), b]
            number, accuracy = integrate_pieces(Integrand(at, closed_form, not c.loops), points)
            if gmpy2.is_regular(number):
                blur = max(ar.error(end()) if dear else EXACT for end, dear in ends)
                width = min(ar.size(b()[0] - a()[0]), max(ar.size(a()[0]), ar.size(b()[0])))
                accuracy = min(max(accuracy, blur - width), NOISE)
            return (number, accuracy) if sign > 0 else ar.negated((number, accuracy))

        return node

    return _believable(c, expr, x, scope, _by_parts(c, body, x, build))


def _continued(at: Callable[..., Value], closed_form: bool) -> Callable[..., Value]:
    """The same function, taken from above at its removable points."""

    def continued(number: Any, floor: float = EXACT) -> Value:
        try:
            return at(number, floor)
        except ar.Singular as problem:
            try:
                value = calculus.limit(
                    lambda *step: at(calculus.approach(number, 1, *step)), closed_form
                )
            except ar.NoValue:
                raise problem from None
            if not is_finite(value[0]):
                raise
            return value

    return continued


def _sum(c: "Compiler", expr: sp.Sum, scope: "Scope") -> Node:
    body, n, low, high = _outermost(expr)
    if low is -sp.oo:
        mirrored = body.subs(n, -n)
        if high is not sp.oo:
            return c.node(sp.Sum(mirrored, (n, -high, sp.oo)), scope)
        return c.node(sp.Sum(body, (n, 0, sp.oo)) + sp.Sum(mirrored, (n, 1, sp.oo)), scope)
    first, last = c.whole_part(low, scope, 1), c.whole_part(high, scope, -1)

    def build(part: sp.Expr) -> Node:
        closed_form, smooth = not nesting(part), structure.is_smooth(part, n)
        closed_form &= smooth or not part.has(sp.Sum, sp.Product)
        at = _continued(function_of(c, part, n, scope), closed_form)
        breaks = break_points(c, part, n, scope, partial(function_of, c), steps=False)

        def node() -> Value:
            a, b = first()[0], last()[0]
            if b < a or a == ar.INF:
                return ar.ZERO
            if not is_finite(a):
                raise ar.Singular("a sum starts at minus infinity")

            def last_branch() -> float:
                return max((float(point()[0]) for point in breaks(a, b)), default=-math.inf)

            f = Summand(at, closed_form, not c.loops, smooth, last_branch)
            return summation(f, int(a), int(b) if is_finite(b) else None)

        return node

    return _believable(
        c, body, n, scope, _by_parts(c, body, n, build) if high is sp.oo else build(body)
    )


def _product(c: "Compiler", expr: sp.Product, scope: "Scope") -> Node:
    body, n, low, high = _outermost(expr)
    first, last = c.whole_part(low, scope, 1), c.whole_part(high, scope, -1)
    at = function_of(c, body, n, scope)
    logarithms = cache(lambda: c.node(sp.Sum(sp.log(body, evaluate=False), (n, low, high)), scope))

    def node() -> Value:
        a, b = first()[0], last()[0]
        if b < a:
            return ar.ONE
        if b - a < MOST_TERMS:
            return ar.multiply([at(ar.whole(k)[0]) for k in range(int(a), int(b) + 1)])
        try:
            return ar.exp(logarithms()())
        except ar.Singular:
            raise ar.Unsettled("an infinite product has a factor that is zero") from None

    return node


def _limit(c: "Compiler", expr: sp.Limit, scope: "Scope") -> Node:
    body, x, point, direction = expr.args
    at, target = function_of(c, body, x, scope), _accurate(c, point, scope)
    closed_form = not nesting(body) and not body.has(sp.Sum, sp.Product)
    waves = not x.is_integer and body.has(*structure.WAVES, *structure.STEPS, sp.Mod)

    def one_side(side: int) -> Value:
        def near(depth: int, turn: int) -> Value:
            with ar.precision(ar.bits() + depth * (not nesting(point))):
                number = target()[0]
            return at(calculus.approach(number, side, depth, turn * 0.37 if waves else turn))

        try:
            return calculus.limit(near, closed_form)
        except ar.Singular as problem:
            if not free(expr):
                raise ar.Unsettled(str(problem)) from None
            raise

    if str(direction) == "+-":
        return partial(calculus.both_sides, one_side)
    return partial(one_side, 1 if str(direction) == "+" else -1)


def _derivative(c: "Compiler", expr: sp.Derivative, scope: "Scope") -> Node:
    *inner, (x, order) = expr.variable_count
    if not x.is_Symbol:
        raise ValueError(f"a derivative with respect to {x} has no numerical definition")
    body = sp.Derivative(expr.expr, *inner) if inner else expr.expr
    if not order.is_Integer:
        count = c.whole_part(order, scope, -1)
        of_order = cache(lambda k: c.node(sp.Derivative(body, (x, k)) if k else body, scope))
        return lambda: of_order(max(int(count()[0]), 0))()
    if x not in free(body):
        return lambda: ar.ZERO
    kinks = any(kind in ("branch", "step") for kind, _ in structure.switches(body))
    if not kinks and not body.has(sp.Integral, sp.Sum, sp.Product, sp.Limit, sp.Subs, Root):
        slope = body.doit().diff(x, order)
        if not slope.has(sp.Derivative, sp.meijerg):
            return c.node(slope, scope)
    lower = sp.Derivative(body, (x, order - 1)) if order > 1 else body
    at, point = function_of(c, lower, x, scope), c.node(x, scope)
    jumps = body.has(sp.Piecewise, sp.Heaviside, sp.sign, sp.Product, sp.Limit, sp.Subs, Root)
    leibniz = cache(lambda: c.node(body.diff(x, order), scope))

    def node() -> Value:
        value = calculus.derivative(at, point()[0], kinks)
        # A slope far below the function itself is lost in the differences.
        if value[1] > ar.goal() + 20 and not (kinks or jumps or body.diff(x).has(sp.Derivative)):
            with suppress(ar.NoValue, ValueError):
                if is_finite((other := leibniz()())[0]) and ar.error(other) < ar.error(value):
                    return other
        return value

    return node


def _subs(c: "Compiler", expr: sp.Subs, scope: "Scope") -> Node:
    # Fresh variables make the substitution simultaneous.
    fresh = {x: sp.Dummy(x.name, **x.assumptions0) for x in expr.variables}
    *others, (x, point) = zip(fresh.values(), expr.point, strict=True)
    body = expr.expr.xreplace(fresh)
    if others:
        body = sp.Subs(body, *zip(*others, strict=True))
    at = _continued(function_of(c, body, x, scope), not nesting(body))
    target = _accurate(c, point, scope)

    def node() -> Value:
        where = target()
        value = at(where[0])
        if where[1] == EXACT or not is_finite(value[0]):
            return value
        moved = at(ar.shifted(where[0], ar.two_to(int(ar.error(where)))))
        blur = ar.size(ar.subtract(moved, value)[0])
        return ar.with_error(ar.centre(value), max(blur - 3, ar.error(value)))

    return node


def _root(c: "Compiler", expr: Root, scope: "Scope") -> Node:
    body, x, *rest = expr.args
    at = function_of(c, body, x, scope)
    low, high, start = (_accurate(c, arg, scope) for arg in rest)

    def node() -> Value:
        try:  # near the zero, only an error that is small beside the usual size matters
            usual = ar.size(at(min(max(start()[0], low()[0]), high()[0]) * mpfr(0.9), math.inf)[0])
        except ar.NoValue:
            usual = EXACT
        floor = usual + ar.goal() + 6 if nesting(body) and math.isfinite(usual) else EXACT
        return calculus.increasing_root(lambda x: at(x, floor), low(), high(), start()[0])

    return node


BUILDERS: dict[type, Callable[["Compiler", Any, "Scope"], Node]] = {
    sp.Integral: _integral,
    sp.Sum: _sum,
    sp.Product: _product,
    sp.Limit: _limit,
    sp.Derivative: _derivative,
    sp.Subs: _subs,
    Root: _root,
}
