"""Limits: from bounds on the whole approach, or else from values ever nearer."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from functools import cached_property

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import rewriting
from codegen.precise.arithmetic import INF, ONE, ZERO, Node, size
from codegen.precise.compiler import At, Compiler, Scope
from codegen.precise.enclosure import Enclosure
from codegen.precise.growth import Growth, GrowthTerm
from codegen.precise.spans import Span
from codegen.precise.structure import (
    STEPS,
    WAVES,
    free,
    has_binder,
    nesting,
    outermost,
    replaced,
    subexpressions,
)
from codegen.precise.trends import never_falls

Path = Mapping[sp.Symbol, tuple[Node, float]]  # for each symbol: its goal, and its pace and side


class Approach:
    """The limits of `body` as some of its symbols go to their goals together."""

    def __init__(
        self, c: Compiler, body: sp.Expr, symbols: Sequence[sp.Symbol], scope: Scope
    ) -> None:
        self.c, self.symbols, self.scope = c, symbols, scope
        self.body = rewriting.differentiated(body)
        self.node = c.node(self.body, scope | set(symbols))

    @cached_property
    def bounds(self) -> Enclosure:
        return Enclosure(self.c, self.body, self.scope, *self.symbols)

    @cached_property
    def phases(self) -> list[Enclosure]:
        """The arguments with which it would oscillate, were they unbounded."""
        found, moving_ranges = [], []
        for e in self.body.atoms(sp.Integral, sp.Sum):
            body, u, *ends = outermost(e)
            if all(free(end) & set(self.symbols) for end in ends):
                moving_ranges.append(replaced(body, {u: ends[0]}))
        for e in dict.fromkeys(subexpressions(self.body, *moving_ranges)):
            if isinstance(e, (*WAVES, *STEPS, sp.Mod, sp.airyai)):
                found.append(e.args[0] / e.args[1] if isinstance(e, sp.Mod) else e.args[-1])
            elif e.is_Pow and e.base.is_negative:
                found.append(e.exp)
        moving = (g for g in found if free(g) & set(self.symbols) and free(g) <= free(self.body))
        return [Enclosure(self.c, g, self.scope, *self.symbols) for g in moving]

    def along(self, path: Path) -> arb:
        start, setting = ar.two_to(2**16), {}
        for x, (goal, pace) in path.items():
            if (end := goal()).is_finite():
                step = GrowthTerm(Span.of(pace * _unit(end)), -ONE)
                setting[x] = Growth(start, [GrowthTerm(Span.of(end)), step])
            else:
                setting[x] = Growth(
                    start, [GrowthTerm(Span.of(arb(ar.sign(end) * abs(pace))), ONE)]
                )
        tail = self.bounds.within(setting)
        if tail.vanishes():
            return ZERO
        if (lead := tail.dominant()) and lead.trend() == 1:
            return ar.sign(lead.weight.hi) * INF
        if (value := tail.span().ball()).is_finite() and value.rel_accuracy_bits() >= ar.goal() - 4:
            return value
        if any(g.within(setting).span().largest() == INF for g in self.phases):
            raise ar.Unsettled("it oscillates on the way to a limit")
        self.c.sampled = True
        closed_form = not nesting(self.body) and not self.body.has(sp.Sum, sp.Product)
        return _settle(lambda depth: self._near(path, depth), closed_form)

    def _near(self, path: Path, depth: int) -> arb:
        point = {}
        for x, (goal, pace) in path.items():
            with ar.precision(ar.bits() + depth):
                end = goal()
            if end.is_finite():
                point[x] = ar.shifted(end.mid(), ar.two_to(-depth) * (0.7 * pace) * _unit(end))
            else:
                point[x] = (ar.two_to(depth) * ar.sign(end) * abs(pace)).mid()
        self.c.spend(200)
        return self.c.bound(point, self.node)


def _unit(end: arb) -> arb:
    return ONE if end.contains(0) else min(ar.two_to(size(end)), ONE)


def _settle(at: Callable[[int], arb], closed_form: bool) -> arb:
    """The limit of `at(depth)`, where the distance left is 2**-depth."""
    first = 8 + ar.goal()
    further = (2, 4, 8, 16) if closed_form else (1.6, 2.2, 3, 4)
    depths = [first, first + 16, *(int(k * first) for k in further)]
    most = 2 * ar.MOST_BITS if closed_form else 4 * ar.bits()
    values: list[arb] = []
    for depth in depths:
        try:
            value = ar.refine(lambda: at(depth), most)  # noqa: B023
        except ar.Unsettled:
            if len(values) < 3:
                raise
            break
        if value.rel_accuracy_bits() < ar.goal() / 2 and len(values) >= 3:
            break
        if values and value == values[-1]:
            return value
        if values and value.is_finite():
            gap = value - values[-1]
            if gap.contains(0) or abs(gap) <= abs(value) * ar.tolerance():
                return ar.blurred(value, gap)
        values.append(value)
    if not all(value.is_finite() for value in values):
        raise ar.Overflow
    last, steps = values[-1], [b - a for a, b in zip(depths, depths[1 : len(values)], strict=False)]
    pairs = list(zip(values, values[1:], steps, strict=False))
    falls = [arb(size(a) - size(b)) / step for a, b, step in pairs]
    if falls[-1] > 0.01 and falls[-1] >= 0.7 * falls[-2] > 0:
        return ar.blurred(ZERO, last)
    rises = [(b - a) / last / step for a, b, step in pairs]
    steady = rises[-1] >= rises[-2] * (1 - ar.tolerance(-16)) > 0
    if steady and never_falls(depths[: len(values)], values):
        return ar.sign(last) * INF
    before, gap = (abs(b - a) for a, b, _ in pairs[-2:])
    if gap < before and gap < abs(last) / 1024:
        return ar.blurred(last, gap)
    raise ar.Unsettled("a limit does not settle")


def agree(a: arb, b: arb) -> bool:
    if not (a.is_finite() and b.is_finite()):
        return bool(a == b)
    return not (a - b).abs_lower() > 64 * (a - b).rad() + abs(a) * ar.tolerance(-12)


def both_sides(one_side: Callable[[int], arb]) -> arb:
    """The limit from above, which must match that from below where there is one."""
    found = []
    for side in (1, -1):
        try:
            found.append(one_side(side))
        except (ar.NotReal, ar.Undefined):
            if side < 0 and not found:
                raise
    if not agree(found[0], found[-1]):
        raise ar.Undefined("the limits from above and below differ")
    return found[0]


def continued(c: Compiler, body: sp.Expr, x: sp.Symbol, scope: Scope) -> At:
    """`body` as a function of `x`, taken from above at its removable points."""
    at, approach = c.function_of(body, x, scope), Approach(c, body, [x], scope)

    def value(number: arb, floor: arb = ZERO) -> arb:
        try:
            return at(number, floor)
        except ar.Singular:
            with suppress(ar.NoValue):
                if (limit := approach.along({x: (lambda: number, 1)})).is_finite():
                    return limit
            raise

    return value


def limit(c: Compiler, expr: sp.Limit, scope: Scope) -> Node:
    body, x, point, direction = expr.args
    approach, target = Approach(c, body, [x], scope), c.accurate(point, scope)

    def one_side(side: int) -> arb:
        known = target() if has_binder(point) else None
        try:
            return approach.along({x: (target if known is None else lambda: known, side)})
        except ar.Singular as problem:
            if not free(expr):
                raise ar.Unsettled(str(problem)) from None
            raise

    if str(direction) == "+-":
        return lambda: both_sides(one_side)
    return lambda: one_side(1 if str(direction) == "+" else -1)
