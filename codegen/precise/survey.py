"""Where an integrand's mass is, found so that none can be overlooked.

The integrand is split into the parts of its mixtures. The range is bisected, for each part, until
on every stretch the enclosure is negligible or not far above the values at the stretch's ends. The
values at those ends then show every peak.
"""

import heapq
import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count
from typing import NamedTuple

import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import rewriting
from codegen.precise.arithmetic import HALF, INF, ONE, ZERO
from codegen.precise.compiler import Compiler, Scope
from codegen.precise.enclosure import Enclosure
from codegen.precise.growth import Growth, Term, is_thin
from codegen.precise.spans import UNIT, Span
from codegen.precise.structure import WAVES, free, has_binder

NEAR = arb(3000)  # a factor by which an enclosure may exceed what was seen
MOST_STRETCHES = 4000
MOST_UNBOUNDED = 130  # stretches, before a factor is taken to have no enclosure
JACOBIAN = Term(UNIT, arb(-2))  # of y = 1/x


class Peak(NamedTuple):
    """Of a part's mass per logarithm of the distance from the nearer end."""

    place: arb
    width: arb
    height: Callable[[arb], arb]  # the part's magnitude, but for a constant factor


@dataclass
class Landscape:
    peaks: list[Peak] = field(default_factory=list)
    flat: bool = True  # nothing in it varies much
    mixed: bool = True  # it has several parts, so that one may hide another
    bounded: bool = True  # no stretch is without a bound
    heavy: bool = False  # the tail falls no faster than a power
    infinite: dict[bool, int] = field(default_factory=dict)  # signs, by whether at the far end


class Factor:
    def __init__(self, c: Compiler, expr: sp.Expr, x: sp.Symbol, scope: Scope) -> None:
        self.c, self.expr, self.x, self.scope = c, expr, x, scope
        self.bounds, self.node = Enclosure(c, expr, scope, x), c.node(expr, scope | {x})
        self.steep, self.polynomial = rewriting.is_steep(expr, x), expr.is_polynomial(x) is True
        self.indicator = rewriting.is_indicator(expr, x)

    @cached_property
    def slope(self) -> Enclosure | None:
        """Of the logarithm."""
        slope = rewriting.log_slope(self.expr, self.x)
        return None if slope is None else Enclosure(self.c, slope, self.scope, self.x)

    def magnitude(self, number: arb) -> arb:
        try:
            return self.node().abs_upper()
        except ar.NoValue:
            return self.bounds.over(number, number).largest()


def _product(numbers: list[arb]) -> arb:
    return ZERO if any(n.is_zero() for n in numbers) else math.prod(numbers, start=ONE).upper()


def _is_level(span: Span) -> bool:
    return bool(span.largest() <= NEAR * span.smallest()) and span.largest().is_finite()


class NoEnclosure(Exception):
    """Carries the factors that have one."""


class Search:
    """One part, between 0 <= a < b."""

    def __init__(self, factors: list[Factor], a: arb, b: arb, patient: bool) -> None:
        self.factors, self.a, self.b, self.patient = factors, a, b, patient
        self.middle = ar.shifted(a, (b - a) / 2) if b.is_finite() else INF
        self.heights: dict[arb, arb] = {}
        self.pending: list[tuple[arb, int, arb, arb]] = []  # minus a bound on the mass comes first
        self.order, self.mass = count(), ZERO
        self.open: set[bool] = set()  # the ends, by whether far, towards which there is no bound
        self.heavy, self.splits = False, {True: 0, False: 0}

    def height(self, number: arb) -> arb:
        if number not in self.heights:
            self.heights[number] = self.unlisted_height(number)
        return self.heights[number]

    def unlisted_height(self, number: arb) -> arb:
        c, x = self.factors[0].c, self.factors[0].x
        c.spend(8 * len(self.factors))
        return c.bound({x: number}, lambda: _product([f.magnitude(number) for f in self.factors]))

    def distance(self, number: arb) -> arb:
        return (number - self.a if number <= self.middle else self.b - number).mid()

    def between(self, left: arb, right: arb) -> arb | None:
        """Half-way, in orders of magnitude if they are many; nothing if precision is spent."""
        if right - left <= right * ar.tolerance():
            return None
        near, far = sorted((self.distance(left), self.distance(right)))
        if far <= 4 * near:
            return ((left + right) * HALF).mid()
        step = (near * far).sqrt()
        return ar.shifted(self.a, step) if right <= self.middle else ar.shifted(self.b, -step)

    def run(self) -> None:
        a, b, sliver = self.a, self.b, ar.tolerance(-2)
        first = (min(b, ONE) / 2**16).mid() if a.is_zero() else ar.shifted(a, a * sliver)
        last = ar.shifted(b, -b * sliver) if b.is_finite() else (256 * max(a, ONE)).mid()
        points = [first, self.middle, last] if b.is_finite() else [first, last, INF]
        points = [ZERO] * a.is_zero() + points
        for left, right in zip(points, points[1:], strict=False):
            self.examine(left, right, False)
        unbounded = 0
        for done in count():
            if not self.pending or -self.pending[0][0] <= self.mass * ar.tolerance():
                return
            if done > (MOST_STRETCHES if self.patient and not self.open else 200):
                if self.patient and not self.open:
                    raise ar.Unsettled("no bound shows where the mass of an integral or sum lies")
                return
            bound, _, left, right = heapq.heappop(self.pending)
            split = self.further(left, right)
            if not bound.is_finite() and not left.is_zero() and right.is_finite():
                unbounded += 1
                if split is None or unbounded > MOST_UNBOUNDED:
                    known = [f for f in self.factors if f.bounds.over(left, right).largest() < INF]
                    raise NoEnclosure(known)
            if split is not None:
                self.examine(left, split, done > 16)
                self.examine(split, right, done > 16)

    def further(self, left: arb, right: arb) -> arb | None:
        far = not right.is_finite()
        if not far and not left.is_zero():
            return self.between(left, right)
        self.splits[far] += 1
        factor = ar.two_to(2 ** self.splits[far])
        return (left * factor if far else right / factor).mid()

    def wait(self, bound: arb, left: arb, right: arb) -> None:
        heapq.heappush(self.pending, ((-bound).lower(), next(self.order), left, right))

    def examine(self, left: arb, right: arb, with_slopes: bool) -> None:
        if left.is_zero() or not right.is_finite():
            return self.examine_tail(left, right)
        spans = [f.bounds.over(left, right) for f in self.factors]
        top, width = _product([s.largest() for s in spans]), right - left
        lowest, seen = sorted((self.height(left), self.height(right)))
        least = _product([s.smallest() for s in spans])
        self.mass = max(self.mass, (least * width).lower())
        close = top <= NEAR * seen and top.is_finite()
        pairs = zip(self.factors, spans, strict=True)
        if close and all(not f.steep or s.trend is not None or _is_level(s) for f, s in pairs):
            return None
        if with_slopes and seen.is_finite() and (bump := self.bump(spans, left, right)) < 2**40:
            if bump.exp() <= NEAR:
                self.mass = max(self.mass, (lowest * width / NEAR).lower())
                return None
            top = min(top, (seen * bump.exp()).upper())
        if with_slopes and close and self.is_noise(left) and self.is_noise(right):
            return None
        if self.between(left, right) is None and top.is_finite():
            if close or top * width <= self.mass * ar.tolerance():
                return None
            raise ar.Imprecise("a peak is too narrow for the precision")
        return self.wait(top * width, left, right)

    def is_noise(self, number: arb) -> bool:
        """Whether a factor cancels completely here, so that no stretch can be made level."""
        return not all(_is_level(f.bounds.over(number, number)) for f in self.factors)

    def bump(self, spans: list[Span], left: arb, right: arb) -> arb:
        """The most by which the logarithm can both rise and fall."""
        slope, rise, fall = Span(ZERO, ZERO), ZERO, ZERO
        for factor, span in zip(self.factors, spans, strict=True):
            own = None if factor.slope is None else factor.slope.over(left, right)
            if own is not None and own.largest() < INF:
                slope += own
            elif span.trend != 0:
                trend, logarithm = abs(span).trend, abs(span).log()
                rise += ZERO if trend == -1 else logarithm.hi - logarithm.lo
                fall += ZERO if trend == 1 else logarithm.hi - logarithm.lo
        rise += max(slope.hi, ZERO) * (right - left)
        fall += max(-slope.lo, ZERO) * (right - left)
        return min(Span(ZERO, rise).hi, Span(ZERO, fall).hi)

    def examine_tail(self, left: arb, right: arb) -> None:
        far = not right.is_finite()
        found = [f.bounds.beyond(left) if far else f.bounds.below(right) for f in self.factors]
        terms = [Growth(g.start, [g.single()]) for g in found]
        tail = math.prod(terms, start=terms[0].of(Term(UNIT) if far else JACOBIAN))
        term, mass = tail.single(), tail.mass()
        # From here on it is a power times at most one exponential, which has one peak at most.
        known = _is_level(term.weight) and [is_thin(t.weight) for t in term.fast] in ([], [True])
        falls = term.times(Term(UNIT, ONE)).trend() == -1 and term.weight.largest() < INF
        if known and falls and (term.fast or mass.is_finite()):
            self.heavy |= far and not term.fast
            self.follow(left if far else right, far)
        elif known or tail.divergence() or self.splits[far] > (64 if falls else 5):
            self.heavy |= far
            self.open.add(far)
        else:
            self.wait(mass, left, right)

    def follow(self, point: arb, far: bool) -> None:
        """Sample a tail with a single peak, until that has been passed."""
        for k in range(64):
            before = self.height(point) * self.distance(point)
            point = (point * ar.two_to(2**k if far else -(2**k))).mid()
            if not self.height(point) * self.distance(point) > before:
                return

    def peaks(self) -> list[Peak]:
        """Climb each local maximum until its neighbours are of its own order."""
        points = sorted(x for x, height in self.heights.items() if height.is_finite())
        masses = [(self.heights[x] * self.distance(x)).mid() for x in points]
        found, i, top = [], 1, max(masses, default=ZERO)
        while i < len(points) - 1:
            mass, (lower, higher) = masses[i], sorted((masses[i - 1], masses[i + 1]))
            if mass * 1.001 >= higher and mass > lower * 1.001 and mass > top * ar.tolerance(12):
                j = i if masses[i - 1] < masses[i + 1] else i + 1
                new = self.between(points[j - 1], points[j]) if lower * NEAR < mass else None
                if new is not None and self.height(new).is_finite():
                    points.insert(j, new)
                    masses.insert(j, (self.height(new) * self.distance(new)).mid())
                    i = max(i - 1, 1)
                    continue
                gaps = sorted((points[k + 1] - points[k]).mid() for k in (i - 1, i))
                width = min(gaps[1], self.distance(points[i]))
                found.append(Peak(points[i], width, self.unlisted_height))
            i += 1
        return found


class Survey:
    def __init__(self, c: Compiler, body: sp.Expr, x: sp.Symbol, scope: Scope) -> None:
        self.whole, self.opaque = Enclosure(c, body, scope, x), has_binder(body, x)
        outer = rewriting.mixture(rewriting.basic(body, x), x)
        inner = [e for part in outer for e in rewriting.inner_parts(part, x)]
        factors: dict[sp.Expr, Factor] = {}
        self.parts: dict[tuple[Factor, ...], bool] = {}  # whether it is an outer one
        for i, part in enumerate([*outer, *inner]):
            kept = sp.Mul.make_args(rewriting.magnitude(rewriting.basic(part, x), x))
            kept = [e for e in kept if x in free(e) and not has_binder(e, x) and not _is_wave(e)]
            for e in kept:
                factors[e] = factors.get(e) or Factor(c, e, x, scope)
            self.parts.setdefault(tuple(factors[e] for e in kept), i < len(outer))

    def __call__(self, a: arb, b: arb, unbroken: bool = True) -> Landscape:
        """Between exact numbers 0 <= a < b; `unbroken` says that nothing jumps there."""
        found = Landscape(flat=b.is_finite() and not self.opaque, bounded=not self.opaque)
        found.mixed = self.opaque or len(self.parts) > 1
        unbounded: set[bool] = set()
        if b.is_finite() and b - a < b * ar.tolerance(-6):
            return found
        inside = ar.shifted(a, 0.382 * min((b - a).mid(), a + 1))
        for part, outer in self.parts.items():
            if unbroken:
                if any(f.indicator and f.bounds.over(inside, inside).is_zero() for f in part):
                    continue
                part = tuple(f for f in part if not f.indicator)
            if self._is_plain(part, outer, a, b, found):
                unbounded |= {True} if outer and not part and not b.is_finite() else set()
                continue
            found.flat, factors = False, list(part)
            while factors:
                search = Search(factors, a, b, outer and found.bounded)
                try:
                    search.run()
                except NoEnclosure as problem:
                    found.bounded &= not outer
                    factors = problem.args[0] if len(problem.args[0]) < len(factors) else []
                    continue
                wanted = outer or self.opaque  # a broad peak inside a function shows by itself
                found.peaks += [p for p in search.peaks() if wanted or 8 * p.width < p.place - a]
                if outer:
                    unbounded |= search.open
                    found.heavy |= search.heavy and not self.opaque
                break
        if not found.bounded:
            unbounded |= {far for far, end in ((False, a), (True, b)) if end in (ZERO, INF)}
        self._judge_tails(unbounded, a, found)
        return found

    def _is_plain(
        self, part: tuple[Factor, ...], outer: bool, a: arb, b: arb, found: Landscape
    ) -> bool:
        """Whether one enclosure shows that this part needs no search."""
        sliver = ar.tolerance(-2)
        spans = [f.bounds.over(a * (1 + sliver), b * (1 - sliver)) for f in part]
        if not part or any(span.is_zero() for span in spans):
            return True
        pairs = zip(part, spans, strict=True)
        if b.is_finite() and all(f.polynomial and not f.steep or _is_level(s) for f, s in pairs):
            return True
        if not outer and len(part) == 1 and spans[0].trend is not None:
            found.flat = False
            return True
        return False

    def _judge_tails(self, ends: set[bool], a: arb, found: Landscape) -> None:
        """Parts that have no bound towards an end may cancel there, or make the whole diverge."""
        for far in ends:
            tail = (
                self.whole.beyond((max(a, ONE) * 2**256).mid())
                if far
                else self.whole.below(ar.two_to(-256))
            )
            tail *= tail.of(Term(UNIT) if far else JACOBIAN)
            if sign := tail.divergence():
                found.infinite[far] = sign
            elif not tail.mass().is_finite():
                found.bounded = False
            if far and not self.opaque:
                found.heavy = not tail.single().fast


def _is_wave(factor: sp.Expr) -> bool:
    """Whether it only oscillates within [-1, 1], which hides nothing from a rule of quadrature."""
    base, exponent = factor.as_base_exp()
    return isinstance(base, WAVES) and not isinstance(base, sp.bessely) and exponent in range(1, 9)
