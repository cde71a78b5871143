"""The search of one part of an integrand for its peaks.

The range is bisected until, on every stretch, the enclosure is negligible or not far above the
values at the stretch's ends. The values at those ends then show every peak.
"""

import heapq
import math
from collections.abc import Callable
from functools import cached_property
from itertools import count
from typing import NamedTuple

import sympy as sp
from flint import arb
from sympy.codegen import cfunctions

from codegen.precise import arithmetic as ar
from codegen.precise import rewriting
from codegen.precise.arithmetic import HALF, INF, ONE, ZERO
from codegen.precise.compiler import Compiler, Scope, identified
from codegen.precise.enclosure import Enclosure
from codegen.precise.growth import Growth, GrowthTerm, is_thin
from codegen.precise.spans import UNIT, Span
from codegen.precise.structure import free, subexpressions

NEAR = arb(3000)  # a factor by which an enclosure may exceed what was seen
MOST_STRETCHES = 4000
MOST_UNBOUNDED = 130  # stretches, before a factor is taken to have no enclosure
JACOBIAN = GrowthTerm(UNIT, arb(-2))  # of y = 1/x


class Peak(NamedTuple):
    """Of a part's mass per logarithm of the distance from the nearer end."""

    place: arb
    width: arb
    height: Callable[[arb], arb]  # the part's magnitude, but for a constant factor


class Factor:
    def __init__(self, c: Compiler, expr: sp.Expr, x: sp.Symbol, scope: Scope) -> None:
        self.c, self.expr, self.x, self.scope = c, expr, x, scope
        self.bounds, self.node = Enclosure(c, expr, scope, x), c.node(expr, scope | {x})
        self.steep, self.polynomial = rewriting.is_steep(expr, x), expr.is_polynomial(x) is True
        # A function such as erf may be level on a range and yet have a thin layer at its end.
        kinds = {
            type(e) for e in subexpressions(expr) if e.is_Function and rewriting.is_steep(e, x)
        }
        self.saturates = not kinds <= {sp.exp, sp.gamma, cfunctions.expm1}
        self.peaks = rewriting.can_peak(expr, x) or rewriting.is_indicator(expr, x)
        self.cells = c.cells(free(expr) & scope - {x})
        self.indicator = rewriting.is_indicator(expr, x)

    @cached_property
    def slope(self) -> Enclosure | None:
        """Of the logarithm."""
        slope = rewriting.log_slope(self.expr, self.x)
        return None if slope is None else Enclosure(self.c, slope, self.scope, self.x)

    @cached_property
    def _reflection(self) -> tuple[Enclosure, "Factor"] | None:
        base, exponent = self.expr.as_base_exp()
        if not (isinstance(base, sp.gamma) and exponent.is_negative):
            return None
        u, (c, x, scope) = base.args[0], (self.c, self.x, self.scope)
        return Enclosure(c, u, scope, x), Factor(c, sp.gamma(1 - u) ** -exponent, x, scope)

    def envelope(self, a: arb, b: arb) -> "Factor":
        """Below zero, 1/gamma(u) is gamma(1 - u) times a wave."""
        if self._reflection and (u := self._reflection[0].over(a, b)).hi < ZERO and u.trend:
            return self._reflection[1]
        return self

    def magnitude(self, number: arb) -> arb:
        try:
            return self.node().abs_upper()
        except ar.NoValue:
            return self.bounds.over(number, number).largest()


def _product(numbers: list[arb]) -> arb:
    return ZERO if any(n.is_zero() for n in numbers) else math.prod(numbers, start=ONE).upper()


def is_level(span: Span) -> bool:
    return bool(span.largest() <= NEAR * span.smallest()) and span.largest().is_finite()


class NoEnclosure(Exception):
    """Carries the factors that have one."""


class Found(NamedTuple):
    peaks: list[Peak]
    open: set[bool]
    heavy: bool


def searched(factors: list[Factor], a: arb, b: arb, patient: bool) -> Found:
    """A search, which is not done again for a part that the loops around it leave as it was."""
    c, values = factors[0].c, (cell[0][1] for f in factors for cell in f.cells)
    key = (*factors, identified(a)[1], identified(b)[1], patient, ar.bits(), *values)
    if (found := c.enclosures.get(key)) is None:
        (search := PeakSearch(factors, a, b, patient)).run()
        found = c.enclosures[key] = Found(search.peaks(), search.open, search.heavy)
    return found


class PeakSearch:
    """One part, between 0 <= a < b."""

    def __init__(self, factors: list[Factor], a: arb, b: arb, patient: bool) -> None:
        self.factors, self.a, self.b, self.patient = factors, a, b, patient
        self.middle = ar.shifted(a, (b - a) / 2) if b.is_finite() else INF
        self.heights: dict[arb, arb] = {}
        self.peaking: dict[arb, arb] = {}  # the same, of the factors that can have a narrow peak
        self.pending: list[tuple[arb, int, arb, arb]] = []  # minus a bound on the mass comes first
        self.order, self.mass = count(), ZERO
        self.open: set[bool] = set()  # the ends, by whether far, towards which there is no bound
        self.heavy, self.splits = False, {True: 0, False: 0}

    def height(self, number: arb) -> arb:
        if number not in self.heights:
            each = self.magnitudes(number)
            self.heights[number] = _product(each)
            pairs = zip(self.factors, each, strict=True)
            self.peaking[number] = _product([size for f, size in pairs if f.peaks])
        return self.heights[number]

    def magnitudes(self, number: arb) -> list[arb]:
        c, x = self.factors[0].c, self.factors[0].x
        c.spend(8 * len(self.factors))
        return c.bound({x: number}, lambda: [f.magnitude(number) for f in self.factors])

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
        reach = _product([s.largest() for f, s in zip(self.factors, spans, strict=True) if f.peaks])
        close = top.is_finite() and reach <= NEAR * max(self.peaking[left], self.peaking[right])
        pairs = zip(self.factors, spans, strict=True)
        if close and all(not f.steep or s.trend is not None or is_level(s) for f, s in pairs):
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
        return not all(is_level(f.bounds.over(number, number)) for f in self.factors)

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
        tail = math.prod(terms, start=terms[0].of(GrowthTerm(UNIT) if far else JACOBIAN))
        term, mass = tail.single(), tail.mass()
        # From here on it is a power times at most one exponential, which has one peak at most.
        known = is_level(term.weight) and [is_thin(t.weight) for t in term.fast] in ([], [True])
        falls = term.times(GrowthTerm(UNIT, ONE)).trend() == -1 and term.weight.largest() < INF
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
                found.append(Peak(points[i], width, lambda x: _product(self.magnitudes(x))))
            i += 1
        return found
