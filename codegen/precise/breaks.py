"""The points at which a range must be cut: kinks, jumps, poles and sharp steps."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import cache, cached_property, partial

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import rewriting
from codegen.precise.arithmetic import HALF, INF, ONE, ZERO, Node
from codegen.precise.calculus import zero_between
from codegen.precise.compiler import Compiler, Scope
from codegen.precise.enclosure import Enclosure
from codegen.precise.spans import Span
from codegen.precise.structure import (
    WAVES,
    free,
    has_binder,
    line,
    nesting,
    subexpressions,
    switches,
)

MOST_BREAKS = 20_000
TOO_CLOSE = "two jumps are too close for the precision"
POSITIVE = (sp.exp, sp.gamma, sp.factorial, sp.uppergamma, sp.lowergamma, sp.cosh, sp.erfc)


class EndlessBreaks(ar.Unsettled):
    def __str__(self) -> str:
        return "an integrand has too many jumps"


def fixed(number: arb) -> Node:
    return lambda: number


def _levels(steps: bool, low: arb, high: arb) -> range:
    """Zero, or with `steps` the whole numbers, from `low` to `high`."""
    if not steps:
        return range(int(not (low > ZERO or high < ZERO)))
    if not high - low < MOST_BREAKS:
        raise EndlessBreaks
    return range(ar.integer(low.lower().ceil().mid()), ar.integer(high.upper().floor().mid()) + 1)


class Crossings:
    """Where `g` crosses zero or, if it is a "step", any whole number."""

    def __init__(self, c: Compiler, kind: str, g: sp.Expr, x: sp.Symbol, scope: Scope) -> None:
        self.c, self.kind, self.g, self.x, self.scope = c, kind, g, x, scope
        self.steps, self.dear = kind == "step", bool(nesting(g))
        self.at = c.function_of(g, x, scope)
        self.line = [c.accurate(e, scope) for e in line(g, x) or ()]

    @cached_property
    def bounds(self) -> Enclosure:
        return Enclosure(self.c, self.g, self.scope, self.x)

    @cached_property
    def slope(self) -> Enclosure | None:
        slope = rewriting.derivative(self.g, self.x)
        return None if slope is None else Enclosure(self.c, slope, self.scope, self.x)

    def __call__(self, a: arb, b: arb) -> list[Node]:
        """Between 0 <= a < b, where `g` itself has no jumps."""
        try:
            found = self._straight(a, b) if self.line else self._curved(a, b)
        except (ar.Singular, ar.NotReal):  # a flat line crosses nowhere
            return []
        except ar.Unsettled:
            if self.kind in ("branch", "step"):
                raise
            # Otherwise the survey and the rule of quadrature will meet a pole themselves.
            return self._first_few(a) if self.g.has(*WAVES) and not b.is_finite() else []
        return [fixed(node().mid()) for node in found] if self.dear else found

    def _first_few(self, a: arb) -> list[Node]:
        """Of poles without end, which may all lie where the integrand is otherwise negligible."""
        with suppress(ar.NoValue):
            for k in range(2, 64, 2):
                if found := self._curved(a, (max(a, ONE) * ar.two_to(k)).mid()):
                    return found[:2]
        return []

    def check_end(self, end: Node, inwards: int) -> None:
        """Raise the precision if a crossing hides in the sliver that is left out at an end."""
        if self.line or self.kind != "branch" or self.dear or not ZERO < end() < INF:
            return
        with suppress(ar.Undefined, ar.NotReal):
            edge = self.at((end() * (1 + inwards * ar.tolerance(4))).mid(), INF)
            with ar.precision(3 * ar.bits()):
                if edge * self.at((end() * (1 + inwards * ar.tolerance())).mid(), INF) < ZERO:
                    raise ar.Imprecise(TOO_CLOSE)

    def _straight(self, a: arb, b: arb) -> list[Node]:
        slope, intercept = self.line
        if slope().contains(0) or not (slope() + intercept()).is_finite():
            return []

        def crossing(level: int) -> arb:
            return (level - intercept()) / slope()

        ends = [slope() * end + intercept() for end in (a, b)][:: ar.sign(slope())]
        return [partial(crossing, level) for level in _levels(self.steps, *ends)]

    def _curved(self, a: arb, b: arb) -> list[Node]:
        opaque = has_binder(self.g, self.x)
        self.c.sampled |= opaque
        found: list[Node] = []
        before: dict[int, tuple[arb, int]] = {}  # for a level: the last certain side of it
        last = None
        for x in _grid(a, b) if opaque else self._monotone_stretches(a, b, found):
            try:
                value = self.at(x, INF if opaque else ar.tolerance() ** 2 if self.steps else ZERO)
            except ar.NoValue:
                continue
            if not (value.is_finite() or ar.is_infinite(value)):
                continue
            if last is not None:
                low, high = sorted((last[1].mid(), value.mid()))
                slack = value.rad() + last[1].rad()
                for level in _levels(self.steps, low - slack, high + slack):
                    if side := ar.sign(last[1] - level):
                        before[level] = last[0], side
                    if level in before and ar.sign(value - level) == -before[level][1]:
                        found.append(self._crossing(level, before.pop(level)[0], x))
            if len(found) > MOST_BREAKS:
                raise EndlessBreaks
            last = x, value
        return found

    def _crossing(self, level: int, a: arb, b: arb) -> Node:
        @cache
        def at_precision(bits: int) -> arb:
            return zero_between(lambda x: self.at(x, INF if self.dear else ZERO) - level, a, b)

        return lambda: at_precision(ar.bits())

    def _is_clear(self, span: Span) -> bool:
        """Whether values in this span cross no level."""
        if not self.steps:
            return bool(span.lo >= ZERO or span.hi <= ZERO)
        return bool(span.largest() < INF and span.hi <= span.lo.floor() + 1)

    def _last_crossing(self, start: arb, direction: int) -> arb:
        """A point beyond which, towards zero or infinity, there is none."""
        for k in range(14):
            end = (start * ar.two_to(direction * 4 * (2**k - 1))).mid()
            tail = self.bounds.beyond(end) if direction > 0 else self.bounds.below(end)
            one_sided = not self.steps and not {1, -1} <= tail.signs()
            if one_sided or self._is_clear(tail.span()):
                return end
        if direction > 0 or self.steps:
            raise EndlessBreaks
        self.c.sampled = True
        return (start * ar.tolerance()).mid()

    def _monotone_stretches(self, a: arb, b: arb, found: list[Node]) -> Iterator[arb]:
        """The ends of stretches on each of which `g` is monotone or crosses nothing."""
        sliver = ar.tolerance(4)
        a, b = (a * (1 + sliver)).mid(), (b * (1 - sliver)).mid()
        if not a < b or self._is_clear(self.bounds.over(a, b)):
            return
        b = b if b.is_finite() else self._last_crossing(4 * max(a, ONE), 1)
        a = self._last_crossing(min(b, ONE) / 4, -1) if a.is_zero() else a
        pending = [(a, b)]
        yield a
        for _ in range(20 * MOST_BREAKS if self.kind in ("branch", "step") else 1000):
            if not pending:
                return
            left, right = pending.pop()
            span = self.bounds.over(left, right)
            monotone = span.trend is not None or self._is_clear(span)
            if not monotone and self.slope is not None and span.largest() < INF:
                slope = self.slope.over(left, right)
                monotone = bool(slope.lo >= ZERO or slope.hi <= ZERO)
                if not monotone:  # the mean value theorem is the sharper on a short stretch
                    change = slope * Span(ZERO, right - left)
                    monotone = self._is_clear(self.bounds.over(left, left) + change)
            if not monotone and right - left > right * ar.tolerance():
                middle = (left * right).sqrt() if right > 4 * left else (left + right) * HALF
                pending += [(middle.mid(), right), (left, middle.mid())]
                continue
            if not monotone:
                found.append(fixed(left.union(right)))
            yield right
        raise EndlessBreaks


class Centres(Crossings):
    """Where a smooth step is half-way up, if it is much narrower than the range."""

    def __init__(self, c: Compiler, g: sp.Expr, width: sp.Expr, x: sp.Symbol, scope: Scope) -> None:
        super().__init__(c, "centre", g, x, scope)
        self.widths_away = c.function_of(g / width, x, scope)

    def __call__(self, a: arb, b: arb) -> list[Node]:
        return [node for node in super().__call__(a, b) if self._is_sharp(node().mid(), a, b)]

    def _is_sharp(self, centre: arb, a: arb, b: arb) -> bool:
        with suppress(ar.NoValue):
            if a < centre < b:
                return bool(abs(self.widths_away(ar.shifted(centre, (a - centre) / 8), INF)) > 4)
        return False


class Touches(Crossings):
    """Where `g` has a zero that it does not cross: there its slope crosses one."""

    @cached_property
    def is_likely(self) -> bool:
        return bool(self.g.is_polynomial(self.x) or self.g.has(*WAVES))

    @cached_property
    def turns(self) -> Crossings | None:
        slope = rewriting.derivative(self.g, self.x)
        return None if slope is None else Crossings(self.c, "pole", slope, self.x, self.scope)

    def __call__(self, a: arb, b: arb) -> list[Node]:
        if self.c.loops and not (self.c.careful or self.is_likely):
            return []
        span = self.bounds.over(a, b)
        if span.trend is not None or 0 not in span.signs() or self.turns is None:
            return []
        return [node for node in self.turns(a, b) if 0 in self.bounds.over(node(), node()).signs()]


def _grid(a: arb, b: arb) -> list[arb]:
    """For a condition that has no enclosure."""
    if not b.is_finite():
        return [ar.shifted(a, ar.two_to(k) * 1.1) for k in range(-30, 40, 2)]
    near = [2.0**-k for k in (40, 20, 10)]
    shares = [*near, *((k + 0.382) / 16 for k in range(16)), *(1 - s for s in near[::-1])]
    return [ar.shifted(a, (b - a) * share) for share in shares]


def jumps(body: sp.Expr, x: sp.Symbol) -> list[tuple[str, sp.Expr]]:
    """Those of `switches` that depend on `x`, inner ones first, and the ends of inner sums."""
    loops = (e for e in dict.fromkeys(subexpressions(body)) if isinstance(e, sp.Sum | sp.Product))
    ends = [("step", end) for e in loops for limit in e.limits for end in limit[1:]]
    found = [(kind, g) for kind, g in switches(body) if kind != "peak"]
    found += [(kind, g) for kind, g in ends if not g.has(sp.floor, sp.ceiling)]
    return [(kind, g) for kind, g in found if x in free(g) and free(g) <= free(body)]


def _distinct(first: Node, second: Node) -> bool:
    """Whether two points in order are two. One pair too close for the precision raises it."""
    a, b = first(), second()
    if not b.is_finite() or b - a > b * ar.tolerance():
        return True
    with ar.precision(3 * ar.bits()):
        if not first().overlaps(second()) and not (first().is_exact() and second().is_exact()):
            raise ar.Imprecise(TOO_CLOSE)
    return bool(a < b)


def break_points(
    c: Compiler, body: sp.Expr, x: sp.Symbol, scope: Scope, kinds: tuple[str, ...]
) -> Callable[[Node, Node], list[Node]]:
    """A function that lists the two ends, and in order the breaks of `body` between them."""

    def is_plain(g: sp.Expr) -> bool:
        return x in free(g) and free(g) <= free(body) and g != x and not has_binder(g, x)

    finders = [
        Crossings(c, kind, g, x, scope)
        for kind, g in jumps(body, x)
        if kind in kinds and (kind != "pole" or (is_plain(g) and not isinstance(g, POSITIVE)))
    ]
    poles = [f.g for f in finders if f.kind == "pole" and f.g.is_Add and not f.line]
    finders[:0] = [Touches(c, "pole", g, x, scope) for g in poles]
    if "centre" in kinds:
        finders += [
            Centres(c, *step, x, scope) for step in rewriting.centres(body) if is_plain(step[0])
        ]

    def find(low: Node, high: Node) -> list[Node]:
        points = [low, high]
        for finder in finders:
            finer = [low]
            for left, right in zip(points, points[1:], strict=False):
                a, b = max(left().mid(), ZERO), right().mid()
                finder.check_end(left, 1)
                finder.check_end(right, -1)
                inside = [node for node in finder(a, b) if not (node() < a or node() > b)]
                for node in sorted(inside, key=lambda node: node().mid()):
                    if node() > ZERO and _distinct(finer[-1], node) and _distinct(node, right):
                        finer.append(node)
                finer.append(right)
                if len(finer) > MOST_BREAKS:
                    raise EndlessBreaks
            points = finer
        return points

    return find
