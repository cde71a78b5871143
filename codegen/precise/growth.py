"""What something is known to do on a whole tail y >= start: a sum of scales with interval weights.

Plain intervals give infinity over infinity there. Here each term keeps its form,
weight * y**power * log(y)**logs * exp(fast), in which `fast` is a sum of such terms again. Only
the weights are intervals, so that Stirling's formula and a Poisson term lose nothing that counts.
"""

from collections.abc import Iterable, Sequence
from itertools import product
from typing import Any, NamedTuple

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import HALF, INF, ONE, ZERO
from codegen.precise.spans import EITHER_WAY, NOUGHT, SHARE, UNIT, Span, Trend

MOST_TERMS = 8
EARLIEST = 4  # the least start, so that log(log(y)) is positive


class GrowthTerm(NamedTuple):
    weight: Span
    power: arb = ZERO
    logs: arb = ZERO
    fast: tuple["GrowthTerm", ...] = ()

    def times(self, other: "GrowthTerm") -> "GrowthTerm":
        fast = _merged(self.fast + other.fast) if other.fast else self.fast
        return GrowthTerm(
            self.weight * other.weight, self.power + other.power, self.logs + other.logs, fast
        )

    def weighted(self, weight: Span) -> "GrowthTerm":
        return GrowthTerm(weight, self.power, self.logs, self.fast)

    def scale_to(self, k: arb) -> "GrowthTerm":
        """The scale alone, to the power k."""
        fast = tuple(t.weighted(t.weight * Span.of(k)) for t in self.fast)
        return GrowthTerm(UNIT, self.power * k, self.logs * k, fast)

    def over(self, other: "GrowthTerm") -> "GrowthTerm":
        """This term divided by the scale of another."""
        if self.fast == other.fast:  # the very same weights
            return GrowthTerm(self.weight, self.power - other.power, self.logs - other.logs)
        return self.times(other.scale_to(-ONE))

    def exponent(self) -> tuple["GrowthTerm", ...]:
        """The logarithm of the scale; log(log(y)) is at most 0.74 sqrt(log(y))."""
        slow = GrowthTerm(Span.of(self.logs) * Span(ZERO, arb(0.74), None), ZERO, HALF)
        return _merged([*self.fast, GrowthTerm(Span.of(self.power), ZERO, ONE), slow])

    def trend(self) -> Trend:
        """Whether the scale grows without bound, is 1, or tends to zero."""
        if not self.fast:
            return ar.sign(self.power) or ar.sign(self.logs)
        signs = _lead(self.exponent()).weight.signs()
        return signs.pop() if signs in ({1}, {-1}) else None


def _merged(terms: Iterable[GrowthTerm]) -> tuple[GrowthTerm, ...]:
    merged: list[GrowthTerm] = []
    for term in terms:
        for i, other in enumerate(merged):
            alike = term.power.overlaps(other.power) and term.logs.overlaps(other.logs)
            if alike and not term.over(other).fast:
                merged[i] = other.weighted(other.weight + term.weight)
                break
        else:
            merged.append(term)
    return tuple(term for term in merged if not term.weight.is_zero())


def _lead(terms: Sequence[GrowthTerm]) -> GrowthTerm:
    lead = terms[0] if terms else GrowthTerm(NOUGHT)
    for term in terms[1:]:
        if term.over(lead).trend() == 1:
            lead = term
    return lead


def is_thin(span: Span) -> bool:
    return bool(span.hi - span.lo <= max(span.smallest(), ONE) * ar.tolerance(-8))


class Growth:
    def __init__(self, start: arb, terms: Iterable[GrowthTerm]) -> None:
        self.start, self.terms = start, _merged(terms)
        if len(self.terms) > MOST_TERMS:
            lead = _lead(self.terms)
            self.terms = (lead, self._collapsed([t for t in self.terms if t is not lead]))

    def of(self, *terms: GrowthTerm) -> "Growth":
        return Growth(self.start, terms)

    def lift(self, span: Span) -> "Growth":
        return self.of(GrowthTerm(span))

    def number(self, low: float | arb, high: float | arb | None = None) -> "Growth":
        return self.lift(Span.of(arb(low)) if high is None else Span(arb(low), arb(high), None))

    def _range(self, term: GrowthTerm) -> Span:
        """Of one term, over the tail."""
        if term.fast:
            return term.weight * self._range(self._collapsed(term.exponent())).exp()
        if not (trend := term.trend()):
            return term.weight
        if trend > 0:
            return term.weight * self._range(term.scale_to(-ONE)).reciprocal()
        log = self.start.log()
        if term.logs > ZERO:  # it peaks before it falls
            log = log.max(-term.logs / term.power)
        top = (term.power * log + term.logs * log.log()).exp()
        return term.weight * Span(ZERO, top, None)

    def _collapsed(self, terms: Sequence[GrowthTerm]) -> GrowthTerm:
        lead = _lead(terms)
        rest = (self._range(term.over(lead)) for term in terms if term is not lead)
        return lead.weighted(sum(rest, lead.weight))

    def single(self) -> GrowthTerm:
        """One term that encloses them all."""
        return self._collapsed(self.terms)

    def span(self) -> Span:
        found = self._range(self.single())
        if len(self.terms) > 1:
            apart = sum(map(self._range, self.terms), NOUGHT)
            found = Span(max(found.lo, apart.lo), min(found.hi, apart.hi), None)
        constant = all(t.trend() == 0 and t.weight.trend == 0 for t in self.terms)
        return Span(found.lo, found.hi, 0 if constant else None, self.whole)

    def signs(self) -> set[int]:
        return self.single().weight.signs() & self.span().signs()

    @property
    def whole(self) -> bool:
        return all(
            t.weight.whole and t.power.is_integer() and t.power >= 0 and t.logs == 0 and not t.fast
            for t in self.terms
        )

    def dominant(self) -> GrowthTerm | None:
        """The term beside which all others vanish in the end, if it keeps away from zero."""
        lead = _lead(self.terms)
        others = (t for t in self.terms if t is not lead)
        if all(t.over(lead).trend() == -1 and t.weight.largest() < INF for t in others):
            return lead if lead.weight.smallest() > ZERO else None
        return None

    def vanishes(self) -> bool:
        return all(t.trend() == -1 and t.weight.largest() < INF for t in self.terms)

    def mass(self) -> arb:
        """A bound on the integral of its magnitude over the tail, and on the sum."""
        total = ZERO
        for term in self.terms:
            excess = ONE if term.fast else (-term.power - 1).min(ONE)
            if not excess > ZERO:
                return INF
            excess = (excess * (HALF if term.logs > ZERO else ONE)).lower()
            # The term is at most a constant over y**(1 + excess).
            constant = self._range(term.times(GrowthTerm(UNIT, 1 + excess))).largest()
            total += constant / self.start**excess * (1 / excess + 1 / self.start)
        return Span(ZERO, total).hi

    def divergence(self) -> int:
        """The sign of an integral or a sum over the tail that is certainly infinite, or else 0."""
        signs = set().union(*(term.weight.signs() for term in self.terms)) - {0}
        for term in self.terms if len(signs) == 1 else filter(None, [self.dominant()]):
            height = term.times(GrowthTerm(UNIT, ONE, ONE))  # 1/(y log y) still diverges
            level = not height.fast and height.power.is_zero() and height.logs >= ZERO
            rises = height.trend() == 1 if height.fast else height.power > ZERO
            if (level or rises) and term.weight.smallest() > ZERO:
                return ar.sign(term.weight.hi)
        return 0

    def __neg__(self) -> "Growth":
        return self.of(*(term.weighted(-term.weight) for term in self.terms))

    def __add__(self, other: "Growth") -> "Growth":
        return self.of(*self.terms, *other.terms)

    def __mul__(self, other: "Growth") -> "Growth":
        products = []
        shared: dict[tuple[int, int], Any] = {}  # terms that shared an exponent go on sharing it
        for a, b in product(self.terms, other.terms):
            term = a.times(b)
            products.append(
                term._replace(fast=shared.setdefault((id(a.fast), id(b.fast)), term.fast))
            )
        return self.of(*products)

    def __abs__(self) -> "Growth":
        signs = self.signs()
        if signs <= {0, 1} or signs <= {0, -1}:
            return -self if -1 in signs else self
        term = self.single()
        return self.of(term.weighted(abs(term.weight)))

    def union(self, other: "Growth") -> "Growth":
        a, b = self.single(), other.single()
        if a.over(b).trend() == 0:
            return self.of(a.weighted(a.weight.union(b.weight)))
        return self * self.lift(SHARE) + other * self.lift(SHARE)

    def _split(self, k: arb = ONE) -> tuple[GrowthTerm, "Growth", Span]:
        """lead * (1 + rest), where k times the rest is small, and the range of 1 + share * rest.

        The rest is kept as a term, for what is left when leading terms cancel.
        """
        lead = _lead(self.terms)
        if len(self.terms) > 1 and lead.weight.smallest() > ZERO:
            rest = self._collapsed([t.over(lead) for t in self.terms if t is not lead])
            rest = rest.weighted(rest.weight * lead.weight.reciprocal())
            if (small := self._range(rest)).largest() * max(abs(k).upper(), ONE) < HALF:
                return lead, self.of(rest), UNIT + small * SHARE
        return self.single(), self.of(), UNIT

    def power(self, exponent: "Growth") -> "Growth":
        k = exponent.span()
        if k.trend != 0 or not is_thin(k):
            if not self.terms and k.lo > ZERO:
                return self
            if self.signs() <= {0, 1}:
                return (exponent * self.log()).exp()
            return (exponent * abs(self).log()).exp() * self.lift(EITHER_WAY)
        if k.lo == k.hi == 2 and len(self.terms) == 2 and self.signs() in ({1}, {-1}):
            return self * self
        lead, rest, near = self._split(k.ball())
        raised = self.of(lead.scale_to(k.ball()).weighted(lead.weight.power(k)))
        return raised * (self.lift(UNIT) + rest * self.lift(k * near.power(k + -UNIT)))

    def log(self) -> "Growth":
        lead, rest, near = self._split()
        return self.of(GrowthTerm(lead.weight.log()), *lead.exponent()) + rest * self.lift(
            near.reciprocal()
        )

    def exp(self) -> "Growth":
        weight, power, fast, small = UNIT, ZERO, [], []
        for term in self.terms:
            if (trend := term.trend()) == 0:
                weight *= term.weight.exp()
            elif trend == -1:
                small.append(term)
            elif not term.fast and term.power.is_zero() and term.logs == 1 and is_thin(term.weight):
                power += term.weight.ball()
            else:
                fast.append(term)
        result, rest = self.of(GrowthTerm(weight, power, ZERO, tuple(fast))), self.of(*small)
        if not small:
            return result
        if (near := rest.span()).largest() > HALF:
            return result * self.lift(near.exp())
        return result * (self.lift(UNIT) + self.of(rest.single()) * self.lift((near * SHARE).exp()))

    def reciprocal(self) -> "Growth":
        return self.power(self.number(-1))

    def lgamma(self) -> "Growth":
        span = self.span()
        if span.lo <= ZERO and span.hi < INF:
            return self.lift((span + UNIT).lgamma()) + -self.log()
        if span.hi < INF or not span.lo > ZERO:
            return self.lift(span.lgamma())
        constant = (2 * arb.pi()).log() / 2
        stirling = Span(constant, constant + 1 / (12 * span.lo), None)
        return (self + self.number(-0.5)) * self.log() + -self + self.lift(stirling)

    def floor(self) -> "Growth":
        whole = self.span().floor()
        return self.lift(whole) if whole.largest() < INF else self + self.number(-1, 0)

    def sin(self) -> "Growth":
        if (size := self.span().largest()) < ONE:
            return self * self.number(1 - size**2 / 6, 1)
        return self.lift(self.span().sin())

    def cos(self) -> "Growth":
        if (size := self.span().largest()) < ONE:
            return self.number(1) + self * self * self.number(-0.5, size**2 / 24 - 0.5)
        return self.lift(self.span().cos())
