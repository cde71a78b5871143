"""Nodes for the expressions that bind a variable."""

from contextlib import suppress
from functools import cache

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import calculus, integrals, limits, rewriting
from codegen.precise.arithmetic import INF, ONE, ZERO, Node
from codegen.precise.choices import whole_part
from codegen.precise.compiler import Builder, Compiler, Scope
from codegen.precise.enclosure import Enclosure
from codegen.precise.growth import EARLIEST
from codegen.precise.series import MOST_TERMS, SHORT, Series
from codegen.precise.special import whole
from codegen.precise.structure import free, has_binder, nesting, outermost, raw, replaced
from codegen.root import Root

HIGHEST_DERIVATIVE = 200


def _sum(c: Compiler, expr: sp.Sum, scope: Scope) -> Node:
    body, n, low, high = outermost(expr)
    body, k = rewriting.differentiated(body), sp.Dummy(n.name, integer=True)
    first, last = whole_part(c, low, scope, 1), whole_part(c, high, scope, -1)

    def build(part: sp.Expr) -> Node:
        forwards = Series(c, part, n, scope)
        backwards = cache(lambda: Series(c, replaced(part, {n: -k}), k, scope))

        def total(series: Series, a: arb, b: arb) -> arb:
            return series.total(ar.integer(a), ar.integer(b) if b.is_finite() else None)

        def node() -> arb:
            a, b = first(), last()
            if b < a or a == INF or b == -INF:
                return ZERO
            if a >= -SHORT:
                value = total(forwards, a, b)
                cancels = value.rel_accuracy_bits() < 0 and not (c.loops or b.is_finite())
                if cancels and forwards.falls_fast():
                    return ar.refine(lambda: total(forwards, a, b), ar.MOST_BITS)
                return value
            negative = total(backwards(), max(b.neg(exact=True), ONE), a.neg(exact=True))
            return ar.add((negative, total(forwards, ZERO, b))) if b >= 0 else negative

        return node

    if high is not sp.oo:
        return integrals.real_only(expr, build(body))
    node = integrals.by_parts(c, body, n, build)
    return integrals.real_only(expr, _inside_short_sum(c, body, (n, low, high), scope, node))


def _inside_short_sum(
    c: Compiler, body: sp.Expr, limit: tuple[sp.Expr, ...], scope: Scope, otherwise: Node
) -> Node:
    """Move an endless sum inside a short one of closed forms, each of which has an enclosure."""
    if (found := integrals.lone_sum(body, limit[0])) is None or found[2][2].has(sp.oo):
        return otherwise
    _, inside, counts = found
    swapped = cache(lambda: c.node(raw(sp.Sum, raw(sp.Sum, inside, limit), counts), scope))
    length = c.node(counts[2] - counts[1], scope)

    def node() -> arb:
        if c.careful or not c.loops:
            with suppress(ar.NoValue):
                if length() < SHORT and integrals.is_sharp(value := swapped()()):
                    return value
        return otherwise()

    return node


def _product(c: Compiler, expr: sp.Product, scope: Scope) -> Node:
    body, n, low, high = outermost(expr)
    first, last = whole_part(c, low, scope, 1), whole_part(c, high, scope, -1)
    at = c.function_of(body, n, scope)
    bounds = cache(lambda: Enclosure(c, body, scope, n))
    logarithms = cache(lambda: Series(c, sp.log(body, evaluate=False), n, scope))

    def positive_from(a: int, b: arb) -> int:
        """The factors before this one are multiplied out, whatever their signs."""
        start = max(a, EARLIEST)
        while start - a < MOST_TERMS:
            start_at = arb(start)
            rest = bounds().over(start_at, b, True) if b.is_finite() else None
            if {1} in (rest and rest.signs(), bounds().beyond(start_at, True).signs()):
                return start
            start *= 2
        return a

    def node() -> arb:
        low, high = first(), last()
        if high < low:
            return ONE
        if not low.is_finite():
            raise ar.Unsettled("a product starts at infinity")
        a, b = ar.integer(low), ar.integer(high) if high.is_finite() else None
        start = b + 1 if b is not None and b - a < 30 * SHORT else positive_from(a, high)
        start = start if b is None else min(start, b + 1)
        head = ar.multiply([at(arb(k)) for k in range(a, start)])
        if head.is_zero() or (b is not None and start > b):
            return head
        try:
            return ar.multiply((head, ar.exp(logarithms().total(start, b))))
        except (ar.Singular, ar.NotReal):
            raise ar.Unsettled("a long product has factors that are not positive") from None

    return node


def _derivative(c: Compiler, expr: sp.Derivative, scope: Scope) -> Node:
    *inner, (x, order) = expr.variable_count
    if not x.is_Symbol:
        raise ValueError(f"a derivative with respect to {x} has no numerical definition")
    body = sp.Derivative(expr.expr, *inner) if inner else expr.expr
    if not order.is_Integer:
        count = c.node(order, scope)
        of_order = cache(lambda k: c.node(sp.Derivative(body, (x, k)) if k else body, scope))

        def chosen() -> arb:
            if not 0 <= (k := whole(count(), "the order of a derivative")) <= HIGHEST_DERIVATIVE:
                raise ar.Unsettled(f"a derivative's order is not from 0 to {HIGHEST_DERIVATIVE}")
            return of_order(k)()

        return chosen
    if x not in free(body):
        return lambda: ZERO
    if (slope := rewriting.derivative(body, x, int(order))) is not None:
        return c.node(slope, scope)
    lower = sp.Derivative(body, (x, order - 1)) if order > 1 else body
    at, point, kinks = c.function_of(lower, x, scope), c.node(x, scope), rewriting.has_kinks(body)
    jumps = kinks or body.has(sp.Product, sp.Limit, sp.Subs, Root)
    leibniz = cache(lambda: c.node(body.diff(x, order), scope))

    def node() -> arb:
        value = calculus.derivative(at, point(), kinks)
        # A slope far below the function itself is lost in the differences.
        lost = value.rel_accuracy_bits() < ar.goal() - 20
        if lost and not jumps and not body.diff(x).has(sp.Derivative):
            with suppress(ar.NoValue, ValueError):
                if (other := leibniz()()).is_finite() and other.rad() < value.rad():
                    return other
        return value

    return node


def _subs(c: Compiler, expr: sp.Subs, scope: Scope) -> Node:
    body, symbols, points = expr.args
    approach = limits.Approach(c, body, list(symbols), scope)
    goals = {x: c.accurate(point, scope) for x, point in zip(symbols, points, strict=True)}

    def node() -> arb:
        values = {x: c.known(point, scope) for x, point in zip(symbols, points, strict=True)}
        try:
            return c.bound(values, approach.node)
        except ar.Singular:
            path = {x: (goal, 1) for x, goal in goals.items()}
            with suppress(ar.NoValue):
                if len(path) == 1 and (value := approach.along(path)).is_finite():
                    return value
            raise

    return node


def _root(c: Compiler, expr: Root, scope: Scope) -> Node:
    body, x, *rest = expr.args
    body = rewriting.differentiated(body)
    at, bounds = c.function_of(body, x, scope), cache(lambda: Enclosure(c, body, scope, x))
    low, high, start = (c.accurate(arg, scope) for arg in rest)
    floor = INF if nesting(body) else ZERO  # only signs matter, and a dear one is not pursued

    def keeps_sign(number: arb, direction: int) -> bool:
        if direction * ar.size(number) > 2:
            tail = bounds().beyond(number) if direction > 0 else bounds().below(number)
            if direction not in tail.signs():
                return True
        far = direction * ar.size(number) > (250 if has_binder(body, x) else 4000)
        c.sampled |= far
        return far

    def node() -> arb:
        return calculus.increasing_root(lambda x: at(x, floor), low(), high(), start(), keeps_sign)

    return node


BUILDERS: dict[type, Builder] = {
    sp.Integral: integrals.integral,
    sp.Sum: _sum,
    sp.Product: _product,
    sp.Limit: limits.limit,
    sp.Derivative: _derivative,
    sp.Subs: _subs,
    Root: _root,
}
