"""Intervals with outward-rounded Arb ends: all the values that something takes on a stretch."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import HALF, INF, ONE, ZERO
from codegen.precise.functions import Special

Trend = int | None  # 1 rising, -1 falling, 0 constant, None unknown; none of them strictly
LOWEST_GAMMA = arb(1.4616, 0.0001)  # where the gamma function turns


def together(a: Trend, b: Trend) -> Trend:
    """The trend of what rises with each of two things."""
    return b if a == 0 else a if b == 0 or a == b else None


def turned(trend: Trend, direction: int = -1) -> Trend:
    return trend and trend * direction


def _times(a: arb, b: arb) -> arb:
    """An infinite end is never reached, so zero times it is zero."""
    return ZERO if a.is_zero() or b.is_zero() else a * b


class Span:
    """The values lie in [lo, hi]. `whole` says that they are integers."""

    __slots__ = ("hi", "lo", "trend", "whole")

    def __init__(self, lo: arb, hi: arb, trend: Trend = 0, whole: bool = False) -> None:
        self.lo = -INF if lo.is_nan() else lo.lower()
        self.hi = INF if hi.is_nan() else hi.upper()
        self.trend, self.whole = trend, whole

    @staticmethod
    def of(value: arb) -> "Span":
        return Span(value, value, 0, value.is_integer())

    def lift(self, span: "Span") -> "Span":
        return span

    def span(self) -> "Span":
        return self

    def ball(self) -> arb:
        return self.lo if self.lo == self.hi else self.lo.union(self.hi)

    def largest(self) -> arb:
        return self.hi if self.lo >= ZERO else max(self.hi, (-self.lo).upper())

    def smallest(self) -> arb:
        return self.lo if self.lo >= ZERO else (-self.hi).lower() if self.hi < ZERO else ZERO

    def is_zero(self) -> bool:
        return self.lo.is_zero() and self.hi.is_zero()

    def signs(self) -> set[int]:
        """Those that it may have."""
        possible = (self.lo < ZERO, self.lo <= ZERO <= self.hi, self.hi > ZERO)
        return {sign for sign, may in zip((-1, 0, 1), possible, strict=True) if may}

    def __neg__(self) -> "Span":
        return Span(-self.hi, -self.lo, turned(self.trend), self.whole)

    def __add__(self, other: "Span") -> "Span":
        trend = together(self.trend, other.trend)
        return Span(self.lo + other.lo, self.hi + other.hi, trend, self.whole and other.whole)

    def __mul__(self, other: "Span") -> "Span":
        a, b, whole = self, other, self.whole and other.whole
        if a.lo < ZERO:
            a, b = b, a
        if a.lo >= ZERO:
            if a.hi.is_zero() or b.is_zero():
                return NOUGHT
            if b.lo >= ZERO:
                return Span(_times(a.lo, b.lo), a.hi * b.hi, together(a.trend, b.trend), whole)
            if b.hi <= ZERO:
                trend = together(turned(a.trend), b.trend)
                return Span(a.hi * b.lo, _times(a.lo, b.hi), trend, whole)
            return Span(a.hi * b.lo, a.hi * b.hi, b.trend if a.trend == 0 else None, whole)
        if a.hi <= ZERO or b.hi <= ZERO:
            return -a * -b
        lo = min((a.lo * b.hi).lower(), (a.hi * b.lo).lower())
        hi = max((a.lo * b.lo).upper(), (a.hi * b.hi).upper())
        return Span(lo, hi, 0 if a.trend == b.trend == 0 else None, whole)

    def __abs__(self) -> "Span":
        if self.lo >= ZERO or self.hi <= ZERO:
            return self if self.lo >= ZERO else -self
        return Span(ZERO, self.largest(), self._unknown_trend(), self.whole)

    def _unknown_trend(self) -> Trend:
        return 0 if self.trend == 0 else None

    def union(self, other: "Span") -> "Span":
        return Span(min(self.lo, other.lo), max(self.hi, other.hi), None)

    def extreme(self, other: "Span", sign: int) -> "Span":
        """The larger of two, or with a negative `sign` the smaller."""
        pick, trend = max if sign > 0 else min, together(self.trend, other.trend)
        return Span(pick(self.lo, other.lo), pick(self.hi, other.hi), trend)

    def exp(self) -> "Span":
        return Span(self.lo.exp(), self.hi.exp(), self.trend)._clipped()

    def _clipped(self) -> "Span":
        if self.lo < ZERO:
            self.lo = ZERO
        return self

    def log(self) -> "Span":
        """Of the part that is not negative."""
        if self.hi <= ZERO:
            return ANYTHING
        return Span(self.lo.log() if self.lo > ZERO else -INF, self.hi.log(), self.trend)

    def reciprocal(self) -> "Span":
        if self.lo < ZERO:
            return -(-self).reciprocal() if self.hi <= ZERO else ANYTHING
        if self.hi.is_zero():
            return ANYTHING
        return Span(1 / self.hi, INF if self.lo.is_zero() else 1 / self.lo, turned(self.trend))

    def power(self, exponent: "Span") -> "Span":
        if exponent.lo == exponent.hi and exponent.lo.is_integer():
            return self._whole_power(exponent.lo)
        if self.is_zero() and exponent.lo > ZERO:
            return NOUGHT
        if self.hi <= ZERO or (self.lo < ZERO and exponent.whole):
            return (exponent * abs(self).log()).exp() * EITHER_WAY
        return (exponent * self.log()).exp()

    def _whole_power(self, n: arb) -> "Span":
        if n <= ZERO:
            return UNIT if n.is_zero() else self._whole_power(-n).reciprocal()
        if n == ONE:
            return self
        base = abs(self) if (n * HALF).is_integer() else self
        return Span(base.lo**n, base.hi**n, base.trend, base.whole)

    def lgamma(self) -> "Span":
        """Of the part that is not negative."""
        ends = [INF if x <= ZERO or x == INF else x.lgamma() for x in (self.lo, self.hi)]
        if self.lo > LOWEST_GAMMA:
            return Span(ends[0], ends[1], self.trend)
        if self.hi < LOWEST_GAMMA:
            return Span(ends[1], ends[0], turned(self.trend))
        return Span(arb(-0.1215), max(end.upper() for end in ends), self._unknown_trend())

    def floor(self) -> "Span":
        lo, hi = (x.floor() if x.is_finite() else x for x in (self.lo, self.hi))
        return Span(lo, hi, 0 if lo == hi else self.trend, True)

    def sin(self) -> "Span":
        if not self.hi - self.lo < 3:
            return EITHER_WAY
        slopes = {ar.sign(x.cos()) for x in (self.lo, self.hi)}
        ends = [self.lo.sin(), self.hi.sin()]
        if slopes in ({1}, {-1}):
            (slope,) = slopes
            lo, hi = ends[::slope]
            return Span(lo, hi, turned(self.trend, slope))
        top = ar.sign(self.ball().mid().sin())
        lo, hi = min(end.lower() for end in ends), max(end.upper() for end in ends)
        return Span(lo if top > 0 else -ONE, hi if top < 0 else ONE, self._unknown_trend())

    def cos(self) -> "Span":
        if ZERO <= self.lo and self.hi < 3:
            return Span(self.hi.cos(), self.lo.cos(), turned(self.trend))
        return (self + Span.of(arb.pi() / 2)).sin()


def applied(function: Special, args: Sequence[Span]) -> Span:
    """Any function: from its ends where it is monotone, and otherwise from Arb's ball."""
    if len(function.trends) == len(args) and (found := _monotone(function, args)):
        return found
    if all(arg.largest().is_finite() for arg in args):
        with suppress(ar.NoValue):
            value = function(*(arg.ball() for arg in args))
            return Span(value, value, 0 if all(arg.trend == 0 for arg in args) else None)
    return ANYTHING


def _monotone(function: Special, args: Sequence[Span]) -> Span | None:
    corners: list[list[Any]] = [[], []]
    trend: Trend = 0
    for i, (arg, direction) in enumerate(zip(args, function.trends, strict=True)):
        if function.domain:
            low, high = function.domain[i]
            slack = ar.tolerance()  # rounding may carry an end just outside
            if arg.lo < low - slack or arg.hi > high + slack:
                return None
            arg = Span(max(arg.lo, arb(low)), min(arg.hi, arb(high)), arg.trend)
        if not direction and arg.trend != 0:
            return None
        trend = together(trend, turned(arg.trend, direction))
        ends = (arg.lo, arg.hi)[::direction] if direction else (arg.ball(),) * 2
        for corner, end in zip(corners, ends, strict=True):
            corner.append(end)
    values = []
    for corner, beyond in zip(corners, (-INF, INF), strict=True):
        try:
            values.append(function(*corner))
        except ar.NoValue:
            values.append(beyond)
    return Span(values[0], values[1], trend)


NOUGHT, UNIT = Span.of(ZERO), Span.of(ONE)
SHARE, EITHER_WAY, ANYTHING = Span(ZERO, ONE, None), Span(-ONE, ONE, None), Span(-INF, INF, None)
