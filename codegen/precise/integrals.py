"""Nodes for integrals: their structure decides how the range is taken apart."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, cached_property

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import rewriting
from codegen.precise.arithmetic import INF, ONE, ZERO, Node
from codegen.precise.breaks import Endless, break_points, fixed, jumps
from codegen.precise.compiler import Compiler, Scope
from codegen.precise.enclosure import Enclosure
from codegen.precise.panels import Integrand
from codegen.precise.quadrature import integrate
from codegen.precise.spans import Span
from codegen.precise.structure import (
    factors,
    free,
    has_binder,
    line,
    nesting,
    outermost,
    raw,
    replaced,
    subexpressions,
    unevaluated_product,
)
from codegen.precise.survey import Landscape, Survey

MANY_STEPS = 1000  # beyond these, the pieces between steps are the terms of a sum
MANY_WAVES = 30  # likewise, for half-waves


def _total(values: list[arb]) -> arb:
    if INF in values and -INF in values:
        raise ar.Undefined("an integral diverges")
    return ar.add(values)


class Integrator:
    """Integrates `body` over ranges that are not negative."""

    def __init__(self, c: Compiler, body: sp.Expr, x: sp.Symbol, scope: Scope) -> None:
        self.c, self.body, self.x, self.scope = c, body, x, scope
        self.at = c.function_of(body, x, scope)
        self.breaks = break_points(c, body, x, scope, ("branch", "step", "pole", "centre"))
        steps = [g for kind, g in jumps(body, x) if kind == "step"]
        waves = [e.args[0] / sp.pi for e in subexpressions(body) if isinstance(e, sp.sin | sp.cos)]
        waves += [e.args[0] / sp.pi for e in subexpressions(body) if isinstance(e, sp.sinc)]
        self.steps, self.waves = (
            next(
                (Periods(c, body, x, scope, g) for g in found if _counts_periods(g, body, x)), None
            )
            for found in (steps, waves)
        )

    @cached_property
    def survey(self) -> Survey:
        return Survey(self.c, self.body, self.x, self.scope)

    def integrand(self) -> Integrand:
        return Integrand(self.at, not nesting(self.body), not self.c.loops)

    def between(self, low: Node, high: Node) -> arb:
        if self.steps and self.steps.count(low(), high()) > MANY_STEPS:
            return self.steps.integral(low, high, self.between)
        try:
            points = self.breaks(low, high)
        except Endless:
            if high().is_finite():
                raise
            return self._until_negligible(low)
        pieces, floor = [], ZERO
        for left, right in zip(points, points[1:], strict=False):
            pieces.append(self._piece(left, right, floor))
            if pieces[-1].is_finite():
                floor = max(floor, pieces[-1].abs_lower() * ar.tolerance(6))
        return _total(pieces)

    def _piece(self, low: Node, high: Node, floor: arb) -> arb:
        a, b = max(low().mid(), ZERO), high().mid()
        land = self.survey(a, b)
        if land.infinite:  # the other end may still diverge the other way
            middle = fixed(ar.shifted(a, min((b - a).mid(), ONE) / 2))
            signs = [sign * INF for sign in land.infinite.values()]
            if len(signs) == 1:
                with suppress(ar.Unsettled):
                    rest = (low, middle) if True in land.infinite else (middle, high)
                    signs.append(self._piece(*rest, floor))
            return _total(signs)
        if self.waves and not b.is_finite() and self._oscillates(self.waves, land, a):
            return self.waves.integral(low, high, self.between)
        self.c.sampled |= not land.bounded
        return integrate(self.integrand(), low, high, land, floor)

    def _oscillates(self, waves: "Periods", land: Landscape, a: arb) -> bool:
        """Whether there are many waves before the integrand dies."""
        reach = INF if land.heavy else max((peak.place for peak in land.peaks), default=a)
        return bool(waves.count(a, reach) > MANY_WAVES)

    def _until_negligible(self, low: Node) -> arb:
        """Breaks without end: go on in stretches until a bound on the rest is negligible."""
        total, end = ZERO, (4 * max(low().mid(), ONE)).mid()
        if not self.survey.whole.beyond(end * 2**64).mass().is_finite():
            raise Endless
        while True:
            total += self.between(low, fixed(end))
            rest = self.survey.whole.beyond(end).mass()
            if not total.is_finite() or rest <= total.abs_upper() * ar.tolerance(2):
                return ar.blurred(total, rest) if total.is_finite() else total
            low, end = fixed(end), (end * 1.5).mid()


def _counts_periods(g: sp.Expr, body: sp.Expr, x: sp.Symbol) -> bool:
    return x in free(g) and free(g) <= free(body) and line(g, x) is not None


class Periods:
    """An integrand that jumps, or changes sign, whenever a linear `g` is whole."""

    def __init__(self, c: Compiler, body: sp.Expr, x: sp.Symbol, scope: Scope, g: sp.Expr) -> None:
        self.c, self.body, self.x, self.scope, self.g = c, body, x, scope, g
        self.line = list(line(g, x) or ())
        self.slope, self.intercept = (c.accurate(e, scope) for e in self.line)
        self.first, self.last = sp.Dummy("first"), sp.Dummy("last")
        self.sum = cache(self._sum)

    def count(self, a: arb, b: arb) -> arb:
        with suppress(ar.NoValue):
            return (b - a) * abs(self.slope())
        return ZERO

    def _sum(self, sign: int, endless: bool) -> Node:
        """Over the periods k, in each of which sign * g = k + v."""
        k, v = sp.Dummy("k", integer=True), sp.Dummy("v", positive=True)
        slope, intercept = self.line
        floor, share = (k, v) if sign > 0 else (-k - 1, 1 - v)
        parts = {self.x: (sign * (k + v) - intercept) / slope}
        for e in subexpressions(self.body):
            if isinstance(e, sp.floor | sp.ceiling | sp.frac) and e.args[0] == self.g:
                parts[e] = {sp.floor: floor, sp.ceiling: floor + 1, sp.frac: share}[e.func]
            elif isinstance(e, sp.Mod) and e.args[0] / e.args[1] == self.g:
                parts[e] = e.args[1] * share
            elif isinstance(e, sp.sin | sp.cos | sp.sinc) and e.args[0] / sp.pi == self.g:
                wave = (-1) ** k * (sp.cos if e.func is sp.cos else sp.sin)(sign * sp.pi * v)
                parts[e] = wave / (sign * sp.pi * (k + v)) if e.func is sp.sinc else wave
        period = raw(sp.Integral, replaced(self.body, parts), (v, sp.S.Zero, sp.S.One))
        outside, inside = factors(period.function, v)
        if inside:
            period = raw(sp.Integral, unevaluated_product(inside), *period.limits)
            period = unevaluated_product([*outside, period])
        periods = raw(sp.Sum, period, (k, self.first, sp.oo if endless else self.last))
        return self.c.node(periods, self.scope | {self.first, self.last})

    def integral(self, low: Node, high: Node, directly: Callable[[Node, Node], arb]) -> arb:
        """The whole periods as a sum of integrals, and what is left at either end `directly`."""
        sign = ar.sign(self.slope())

        def level(end: arb) -> arb:
            return (sign * (self.slope() * end + self.intercept())).mid()

        def start_of(k: arb) -> Node:
            return lambda: (sign * k - self.intercept()) / self.slope()

        first, last, endless = (level(low()) + 1.25).floor(), INF, not high().is_finite()
        if not endless:
            last = (level(high()) - 1.25).floor()
        if not (first.is_exact() and last.is_exact()):
            raise ar.Imprecise
        parts = [directly(low, start_of(first))]
        try:
            periods = self.c.bound({self.first: first, self.last: last}, self.sum(sign, endless))
        except ar.Undefined as problem:  # of our own sum, which need not be the integral's fault
            raise ar.Unsettled(f"taken period by period, {problem}") from None
        parts.append(periods / abs(self.slope()))
        return _total(parts if endless else [*parts, directly(start_of(last + 1), high)])


def _both_sides(
    c: Compiler, body: sp.Expr, x: sp.Symbol, scope: Scope
) -> Callable[[Node, Node], arb]:
    """The integral between any two ends in order; what is below zero is mirrored."""
    above, y = Integrator(c, body, x, scope), sp.Dummy(x.name, real=True)
    below = cache(lambda: Integrator(c, replaced(body, {x: -y}), y, scope))
    zero = fixed(ZERO)

    def between(low: Node, high: Node) -> arb:
        if not low() < ZERO:
            return above.between(low, high)
        if not high() > ZERO:
            return below().between(lambda: -high(), lambda: -low())
        return _total([below().between(zero, lambda: -low()), above.between(zero, high)])

    return between


def by_parts(c: Compiler, body: sp.Expr, x: sp.Symbol, build: Callable[[sp.Expr], Node]) -> Node:
    """Take a mixture that has no enclosure term by term, lest a broad term hide a narrow one."""
    whole = build(body)
    terms = rewriting.nested_mixture(body, x) if has_binder(body, x) else ()
    if len(terms) < 2:
        return whole
    parts = cache(lambda: [build(term) for term in terms])

    def node() -> arb:
        if c.careful or not c.loops:
            with suppress(ar.NoValue):
                values = [part() for part in parts()]
                if (
                    total := ar.add(values)
                ).is_finite() and total.rel_accuracy_bits() > ar.goal() - 8:
                    return total
        return whole()

    return node


def real_only(expr: sp.Expr, node: Node) -> Node:
    """A loop whose body is somewhere complex has no real value."""

    def checked() -> arb:
        try:
            return node()
        except ar.NotReal as problem:
            if expr.has(sp.I, sp.Abs, sp.re, sp.im):  # the whole may be real although a part is not
                raise
            raise ar.Undefined(f"inside an integral or a sum, {problem}") from None

    return checked


def _inside_sum(c: Compiler, expr: sp.Integral, scope: Scope, otherwise: Node) -> Node:
    """Move the integral inside a sum of closed forms, each of which can then be surveyed.

    That is allowed if the sum is finite, or if its terms all have one sign (Tonelli).
    """
    body, x, *ends = outermost(expr)
    loops = [f for f in sp.Mul.make_args(body) if has_binder(f, x)]
    if len(loops) != 1 or not isinstance(loops[0], sp.Sum):
        return otherwise
    term, n, *counts = outermost(loops[0])
    if has_binder(term, x) or x in free(sp.Tuple(*counts)) or not rewriting.is_steep(term, x):
        return otherwise
    k = sp.Dummy(n.name, **n.assumptions0)
    term = replaced(term, {n: k})
    inside = sp.Mul(*(f for f in sp.Mul.make_args(body) if f is not loops[0]), term)
    swapped = c.node(raw(sp.Sum, raw(sp.Integral, inside, (x, *ends)), (k, *counts)), scope)
    bounds = cache(lambda: Enclosure(c, term, scope, x, k))
    a, b, first, last = (c.node(end, scope) for end in (*ends, *counts))

    def node() -> arb:
        if not (last() - first()).is_finite():
            everywhere = {x: Span(a(), b(), 1), k: Span(first(), last(), None, True)}
            if not a() < b() or {1, -1} <= bounds().within(everywhere).signs():
                return otherwise()
        return swapped()

    return node


def integral(c: Compiler, expr: sp.Integral, scope: Scope) -> Node:
    body, x, low, high = outermost(expr)
    body = rewriting.differentiated(body)
    constant, varying = factors(body, x)
    if constant and varying:
        core = c.node(raw(sp.Integral, unevaluated_product(varying), (x, low, high)), scope)
        factor = c.node(unevaluated_product(constant), scope)
        return lambda: ar.multiply((factor(), core()))
    ends = [(c.accurate(end, scope), bool(nesting(end))) for end in (low, high)]
    length = c.accurate(high - low, scope) if not (high - low).has(sp.nan) else fixed(ZERO)

    def build(part: sp.Expr) -> Node:
        between, at = _both_sides(c, part, x, scope), c.function_of(part, x, scope)

        def node() -> arb:
            a, b = (end() for end, _ in ends)
            sign = (b > a) - (a > b) or (0 if a == b else ar.sign(length()))
            if not sign:
                if a == b or length().is_zero() or c.is_zero(high - low, scope):
                    return ZERO
                return at(a.mid()) * length()
            value = between(*[fixed(end().mid()) if dear else end for end, dear in ends][::sign])
            for end, dear in ends:
                if dear and value.is_finite() and not end().is_exact():
                    value = ar.blurred(
                        value, value * end().rad() / min(abs(b - a).mid(), end().abs_upper())
                    )
            return sign * value

        return _inside_sum(c, raw(sp.Integral, part, (x, low, high)), scope, node)

    return real_only(expr, by_parts(c, body, x, build))
