"""Nodes for integrals: their structure decides how the range is taken apart."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, cached_property, partial

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import rewriting
from codegen.precise.arithmetic import INF, ONE, ZERO, Node
from codegen.precise.breaks import EndlessBreaks, break_points, fixed, jumps
from codegen.precise.compiler import Compiler, Scope
from codegen.precise.enclosure import Enclosure
from codegen.precise.panels import Integrand
from codegen.precise.periods import Periods, counts_periods, joined
from codegen.precise.quadrature import integrate
from codegen.precise.search import Peak
from codegen.precise.spans import Span
from codegen.precise.structure import (
    factors,
    free,
    has_binder,
    nesting,
    outermost,
    raw,
    replaced,
    subexpressions,
    unevaluated_product,
)
from codegen.precise.survey import Surveyor, Terrain
from codegen.precise.trends import check_far_out

MANY_STEPS = 1000  # beyond these, the pieces between steps are the terms of a sum
MANY_WAVES = 30  # likewise, for half-waves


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
            next((Periods(c, body, x, scope, g) for g in found if counts_periods(g, body, x)), None)
            for found in (steps, waves)
        )

    @cached_property
    def survey(self) -> Surveyor:
        return Surveyor(self.c, self.body, self.x, self.scope)

    @cached_property
    def inner_peaks(self) -> list[Callable[[arb, arb], Iterator[Peak]]]:
        sums = (e for e in dict.fromkeys(subexpressions(self.body)) if isinstance(e, sp.Sum))
        inside = (e for e in sums if self.x in free(e) and free(e) <= free(self.body))
        slopes = self.body.has(sp.Derivative)
        return [_peaks_of_terms(self.c, e, self.x, self.scope, slopes) for e in inside]

    def between(self, low: Node, high: Node) -> arb:
        if self.steps and self.steps.count(low(), high()) > MANY_STEPS:
            return self.steps.integral(low, high, self.between)
        try:
            points = self.breaks(low, high)
        except EndlessBreaks:
            if high().is_finite():
                raise
            if self.waves and not self.survey.whole.beyond(ar.two_to(256)).single().fast:
                return self.waves.integral(low, high, self.between)
            return self._until_negligible(low)
        pieces, floor = [], ZERO
        for left, right in zip(points, points[1:], strict=False):
            pieces.append(self._piece(left, right, floor))
            if pieces[-1].is_finite():
                floor = max(floor, pieces[-1].abs_lower() * ar.tolerance(6))
        return joined(pieces)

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
            return joined(signs)
        if self.waves and not b.is_finite() and self._oscillates(self.waves, land, a):
            return self.waves.integral(low, high, self.between)
        self.c.sampled |= not land.bounded
        if self.c.careful or not self.c.loops:
            land.peaks += [peak for peaks in self.inner_peaks for peak in peaks(a, b)]
        furthest = a

        def watched(x: arb, negligible: arb = ZERO) -> arb:
            nonlocal furthest
            furthest = max(furthest, x)
            return self.at(x, negligible)

        blind = self.survey.opaque and not b.is_finite()
        f = Integrand(watched if blind else self.at, not nesting(self.body), not self.c.loops)
        value = integrate(f, low, high, land, floor)
        self.c.sampled |= not value.is_finite()
        if blind and value.is_finite():
            total = max(value.abs_upper(), (floor / ar.tolerance(6)).mid())
            check_far_out(self.c, self.at, furthest, total)
        return value

    def _oscillates(self, waves: Periods, land: Terrain, a: arb) -> bool:
        """Whether there are many waves before the integrand dies."""
        reach = INF if land.heavy else max((peak.place for peak in land.peaks), default=a)
        return bool(waves.count(a, reach) > MANY_WAVES)

    def _until_negligible(self, low: Node) -> arb:
        """Breaks without end: go on in stretches until a bound on the rest is negligible."""
        total, end = ZERO, (4 * max(low().mid(), ONE)).mid()
        if not self.survey.whole.beyond(end * 2**64).mass().is_finite():
            raise EndlessBreaks
        while True:
            total += self.between(low, fixed(end))
            rest = self.survey.whole.beyond(end).mass()
            if not total.is_finite() or rest <= total.abs_upper() * ar.tolerance(2):
                return ar.blurred(total, rest) if total.is_finite() else total
            low, end = fixed(end), (end * 1.5).mid()


def _peaks_of_terms(
    c: Compiler, expr: sp.Sum, x: sp.Symbol, scope: Scope, slopes: bool
) -> Callable[[arb, arb], Iterator[Peak]]:
    """The narrow peaks of an inner sum's terms, or of their slopes, while they have any."""
    term, n, low, high = outermost(expr)
    term = (rewriting.derivative(term, x) if slopes else None) or term
    if has_binder(term, x) or x in free(low) or not rewriting.is_steep(term, x):
        return lambda a, b: iter(())
    survey, first = Surveyor(c, term, x, scope | {n}), c.node(sp.ceiling(low), scope)
    last = fixed(INF) if x in free(high) else c.node(high, scope)

    def peaks(a: arb, b: arb) -> Iterator[Peak]:
        misses = 0
        for k in (first() + j for j in range(MANY_STEPS)):
            if misses == 2 or k > last() or not k.is_finite():
                return
            found = c.bound({n: k}, partial(survey, ZERO, b, False)).peaks
            found = [p for p in found if 8 * p.width < p.place < b - 2 * p.width]
            misses = 0 if found else misses + 1
            yield from (p._replace(height=lambda x: ZERO) for p in found if p.place > a)
        raise ar.Unsettled("an integrand has too many peaks")

    return peaks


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
        return joined([below().between(zero, lambda: -low()), above.between(zero, high)])

    return between


def is_sharp(total: arb) -> bool:
    """Whether parts that were taken one by one neither diverged nor cancelled."""
    return total.is_finite() and total.rel_accuracy_bits() > ar.goal() - 8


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
                if is_sharp(total := ar.add([part() for part in parts()])):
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


def lone_sum(body: sp.Expr, x: sp.Symbol) -> tuple[sp.Expr, sp.Expr, tuple[sp.Expr, ...]] | None:
    """If the only loop is a sum of steep closed forms: its term, that times the rest, its range."""
    loops = [f for f in sp.Mul.make_args(body) if has_binder(f, x)]
    if len(loops) != 1 or not isinstance(loops[0], sp.Sum):
        return None
    term, n, *counts = outermost(loops[0])
    if has_binder(term, x) or x in free(sp.Tuple(*counts)) or not rewriting.is_steep(term, x):
        return None
    k = sp.Dummy(n.name, **n.assumptions0)
    term = replaced(term, {n: k})
    return (
        term,
        sp.Mul(*(f for f in sp.Mul.make_args(body) if f is not loops[0]), term),
        (k, *counts),
    )


def _inside_sum(c: Compiler, expr: sp.Integral, scope: Scope, otherwise: Node) -> Node:
    """Move the integral inside a sum of closed forms, each of which can then be surveyed.

    That is allowed if the sum is finite, or if its terms all have one sign (Tonelli).
    """
    body, x, *ends = outermost(expr)
    if (found := lone_sum(body, x)) is None:
        return otherwise
    term, inside, (k, *counts) = found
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
