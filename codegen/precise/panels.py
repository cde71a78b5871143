"""The double-exponential rule on one panel, which follows singular ends and sees divergence.

The trapezoidal rule is applied after one of three changes of variable (Takahasi and Mori, 1974).
A first coarse walk goes outwards until the terms die. Each halving of the step then covers only
the stretch where they are alive, which closes in on a narrow peak at little cost.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

import gmpy2
from gmpy2 import is_finite, mpfr

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import EXACT, NOISE, Node, Value, size
from codegen.precise.growth import never_falls

HORIZON = 3000  # a term still growing 2**HORIZON times nearer to an end means divergence
STEP = 0.5


@dataclass(frozen=True)
class Integrand:
    at: Callable[[Any, float], Value]  # of the point, and the error below which nothing matters
    closed_form: bool  # cheap to evaluate far out and at a high precision
    thorough: bool  # worth many more points, since it is not inside another loop


@lru_cache(maxsize=60_000)
def _node(rule: str, t: float, bits: int) -> tuple[Any, Any, Any]:
    """The distance from the end, its logarithm, and the weight over the distance."""
    with ar.precision(bits + 16):
        u = mpfr(t)
        if rule == "finite":
            z = gmpy2.const_pi() * gmpy2.sinh(abs(u))
            small = gmpy2.exp(-z)
            ratio = gmpy2.const_pi() * gmpy2.cosh(u) / (1 + small)
            return small / (1 + small), -z - gmpy2.log1p(small), ratio
        if rule == "fast":
            z, ratio = u - gmpy2.exp(-u), 1 + gmpy2.exp(-u)
        else:
            z, ratio = gmpy2.sinh(u), gmpy2.cosh(u)
        return gmpy2.exp(z), z, ratio


class End:
    """Points at a distance from one end, which is computed as precisely as they need."""

    def __init__(self, node: Node, direction: int) -> None:
        self.node, self.direction = node, direction
        self.number, accuracy = node()
        self.exact = accuracy == EXACT
        self.sharper: dict[int, Any] = {}

    def point(self, distance: Any) -> Any:
        number = self.number
        if not self.exact and (gap := size(number) - size(distance)) > ar.GUARD:
            wanted = ar.bits() + min(128 * math.ceil(gap / 128), 2 * ar.MOST_BITS)
            if wanted not in self.sharper:
                with ar.precision(wanted):
                    self.sharper[wanted] = ar.centre(self.node())
            number = self.sharper[wanted]
        return ar.shifted(number, distance if self.direction > 0 else -distance)


class Diverges(Exception):
    """Carries the sign."""


class DecaysSlowly(Exception):
    pass


@dataclass
class Panel:
    f: Integrand
    rule: str
    ends: tuple[End, End]  # from which the nodes with t <= 0, and with t > 0, are measured
    scale: Any
    floor: float  # an error that is small beside the other panels
    terms: dict[float, Any] = field(default_factory=dict)
    sizes: dict[float, float] = field(default_factory=dict)
    tails: dict[bool, tuple[Any, Any, Any, float]] = field(default_factory=dict)
    largest: float = EXACT
    noise: float = EXACT
    underflows: bool = False
    evaluations: int = 0

    def negligible(self) -> float:
        return max(self.largest + ar.goal() - 3, self.floor)

    def term(self, t: float) -> Value:
        distance, logarithm, ratio = _node(self.rule, t, ar.bits())
        tail = self.tails.get(t > 0)
        if tail and abs(logarithm) > abs(tail[0]):
            start, height, slope, accuracy = tail
            return height * ratio * gmpy2.exp(slope * (logarithm - start)), accuracy
        if abs(logarithm) > 2**27:
            raise ar.Unsettled("an integral converges too slowly, if at all")
        self.evaluations += 1
        distance *= self.scale
        weight = distance * ratio
        floor = self.negligible() - size(weight)
        try:
            number, accuracy = self.f.at(self.ends[t > 0].point(distance), floor)
        except (ar.Singular, ar.Imprecise):  # the node may have hit a removable point
            distance *= 1 + ar.two_to(ar.goal() - 4)
            number, accuracy = self.f.at(self.ends[t > 0].point(distance), floor)
        return number * weight, accuracy

    def record(self, t: float, value: Value) -> None:
        number, accuracy = value
        if not is_finite(number):
            if accuracy == EXACT and abs(t) <= 2:
                raise Diverges(gmpy2.sign(number))
            raise ar.Overflow
        magnitude = size(number)
        self.noise = max(self.noise, magnitude + accuracy)
        if accuracy >= NOISE:
            self.underflows |= not number
            number, magnitude = ar.ZERO[0], EXACT
        self.terms[t], self.sizes[t] = number, magnitude
        self.largest = max(self.largest, magnitude)

    def walk(self, direction: int, reach: float) -> None:
        """Go outwards until the terms have died, and the distance has changed by 2**reach."""
        outwards = direction > 0 and self.rule != "finite"
        t, dead, fitted, depth = 0.0, 0, False, 0.0
        while True:
            t += direction * STEP
            if outwards and self.rule == "fast" and t > 8:
                raise DecaysSlowly
            try:
                value = self.term(t)
            except ar.NoValue as problem:
                if dead:
                    return
                if depth > HORIZON / 4:
                    self.suspect_divergence(t)
                if isinstance(problem, ar.Undefined | ar.NotReal) and abs(t) > 2:
                    raise ar.Unsettled("an integrand has no value near an end") from None
                raise
            seen = max(self.largest, self.floor)
            lost = value[1] >= NOISE and math.inf > size(value[0]) > seen > EXACT
            if lost or not is_finite(value[0]):
                if dead and (lost or not outwards):
                    return
                if depth > HORIZON / 4 or (not lost and value[1] >= NOISE):
                    self.suspect_divergence(t)
            self.record(t, value)
            depth = abs(float(_node(self.rule, t, ar.bits())[1])) / math.log(2)
            magnitude = self.sizes[t]
            if self.largest == EXACT and self.underflows:
                dead = 2 * (depth > HORIZON)  # nothing seen yet: the mass may be further on
            elif magnitude <= min(self.negligible(), self.sizes[t - direction * STEP]):
                dead += 1
            else:
                dead = 0
            if dead > outwards and depth >= reach:
                return
            if not dead and not fitted and depth > 3 * ar.bits() and magnitude > EXACT:
                fitted = True
                self.fit_tail(direction, depth)

    def suspect_divergence(self, t: float) -> None:
        """Raise if the integrand times the distance was not about to fall, on the way to `t`."""
        way = sorted((u for u in self.terms if u * t > 0), key=abs)[-5:]
        nodes = [_node(self.rule, u, ar.bits()) for u in way]
        depths = [abs(logarithm) for _, logarithm, _ in nodes]
        # Times the depth, since even what falls like 1/depth, as 1/(x log x) does, diverges.
        heights = [self.terms[u] / n[2] * d for u, n, d in zip(way, nodes, depths, strict=True)]
        if never_falls(depths, heights):
            raise Diverges(gmpy2.sign(heights[-1]))

    def fit_tail(self, direction: int, depth: float) -> None:
        """Where the integrand has become a pure power of the distance, use that from here on."""
        sense = 1 if direction > 0 and self.rule != "finite" else -1
        first = int(depth)
        depths = (first, first + first // 2, max(2 * first, HORIZON * self.f.closed_form))
        bits, goal = ar.bits(), ar.goal()
        with ar.precision(3 * bits if self.f.closed_form else bits):
            distances = [self.scale * ar.two_to(sense * d) for d in depths]
            try:
                values = [self.f.at(self.ends[direction > 0].point(d), EXACT) for d in distances]
            except ar.NoValue:
                return
            heights = [number * d for (number, _), d in zip(values, distances, strict=True)]
            accuracy = max(-ar.bits(), *(accuracy for _, accuracy in values))
            if accuracy > goal / 2 or not all(
                gmpy2.is_regular(height) and height / heights[0] > 0 for height in heights
            ):
                return
            near, far = (
                gmpy2.log2(heights[i + 1] / heights[i]) / (depths[i + 1] - depths[i])
                for i in (0, 1)
            )
            doubt = max(size(near - far), accuracy - 4)
            if doubt > max(goal - 8, accuracy + 4):
                return
            if far >= 0 or size(far) < doubt + 4:
                raise Diverges(gmpy2.sign(heights[0]))
            start = sense * first * gmpy2.const_log2()
            self.tails[direction > 0] = (
                start,
                heights[0],
                sense * far,
                max(doubt - size(far), -bits),
            )

    def halve(self) -> Value | None:
        """Halve the step until the sum settles; None if that takes too many nodes."""
        h, goal = STEP, ar.goal()
        first, last = min(self.terms), max(self.terms)
        total, before = gmpy2.fsum(self.terms.values()) * h, 0.0
        gain = 1.3 if self.f.thorough and self.f.closed_form else 1.6
        most = ar.bits() * (24 if self.f.thorough else 8)
        while self.evaluations < most and h > 2.0**-44:
            small = self.negligible()
            alive = [t for t, magnitude in self.sizes.items() if magnitude > small]
            if not alive and h < STEP:
                if self.largest == self.noise == EXACT:
                    return ar.UNDERFLOW if self.underflows else ar.ZERO
                return ar.with_error(ar.ZERO[0], max(self.noise, self.largest) + 1)
            low = max(min(alive, default=first) - h, first)
            high = min(max(alive, default=last) + h, last)
            if (high - low) / h > 40 * most:
                break
            for k in range(round((high - low) / h)):
                t = low + (k + 0.5) * h
                self.record(t, self.term(t))
            h /= 2
            previous, total = total, gmpy2.fsum(self.terms.values()) * h
            mass = size(gmpy2.fsum(map(abs, self.terms.values())) * h)
            if mass == EXACT:
                continue
            change = max(size(total - previous) - mass, -ar.bits())
            # Once the rule has taken hold, each halving all but doubles the correct digits.
            remaining = gain * change if change < min(1.4 * before, -20) else change
            noise = max(self.noise + math.log2(h * len(alive) or 1) / 2, mass - ar.bits() + 2)
            enough = max(mass + goal, self.floor, noise + 2)
            if h <= 1 / 8 and len(alive) > 4 and mass + remaining <= enough:
                return ar.with_error(total, max(mass + remaining, noise, mass + goal - 4))
            before = change
        return None

    def roughest(self) -> Any:
        """The point at which the terms are least like a polynomial."""
        ts = sorted(self.terms)
        h = min(b - a for a, b in zip(ts, ts[1:], strict=False))

        def roughness(t: float) -> Any:
            near: list[Any] = [self.terms.get(t + k * h) for k in range(-3, 4)]
            if None in near or abs(_node(self.rule, t, ar.bits())[1]) > HORIZON:
                return -1
            return abs(sum(c * y for c, y in zip((1, -6, 15, -20, 15, -6, 1), near, strict=True)))

        t = max(ts, key=roughness)
        share = _node(self.rule, t, ar.bits())[0]
        if size(share) < -24:  # a range of many orders of magnitude is halved in those
            share = gmpy2.sqrt(share)
        return self.ends[t > 0].point(self.scale * share)
