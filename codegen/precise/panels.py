"""The double-exponential rule on one panel, which follows singular ends.

The trapezoidal rule is applied after one of three changes of variable (Takahasi and Mori, 1974).
A first coarse walk goes outwards until the terms die. Each halving of the step then covers only
the stretch where they are alive.
"""

import math
from dataclasses import dataclass, field
from functools import lru_cache

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import INF, ZERO, Node, size
from codegen.precise.compiler import At
from codegen.precise.trends import never_falls

HORIZON = 3000  # a term still growing 2**HORIZON times nearer to an end means divergence
STEP = 0.5


@dataclass(frozen=True)
class Integrand:
    at: At
    closed_form: bool  # cheap to evaluate far out and at a high precision
    thorough: bool  # worth many more points, since it is not inside another loop


@lru_cache(maxsize=60_000)
def _node(rule: str, t: float, bits: int) -> tuple[arb, arb, arb]:
    """The distance from the end, the magnitude of its logarithm, and the weight over it."""
    with ar.precision(bits + 48):
        u = arb(t)
        if rule == "finite":
            z = arb.pi() * abs(u).sinh()
            small = (-z).exp()
            parts = small / (1 + small), z + small.log1p(), arb.pi() * u.cosh() / (1 + small)
        else:
            z, ratio = (u - (-u).exp(), 1 + (-u).exp()) if rule == "fast" else u.sinh_cosh()
            parts = z.exp(), abs(z), ratio
    return parts[0].mid(), parts[1].mid(), parts[2].mid()


class End:
    """Points at a distance from one end, which is computed as precisely as they need."""

    def __init__(self, node: Node, direction: int) -> None:
        self.node, self.direction = node, direction
        value = node()
        self.number, self.exact = value.mid(), value.is_exact()
        self.sharper: dict[int, arb] = {}

    def point(self, distance: arb) -> arb:
        number = self.number
        if not self.exact and (gap := size(number) - size(distance)) > ar.GUARD // 2:
            wanted = ar.bits() + min(128 * math.ceil(gap / 128), 2 * ar.MOST_BITS)
            if wanted not in self.sharper:
                with ar.precision(wanted):
                    self.sharper[wanted] = self.node().mid()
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
    scale: arb
    negligible: arb  # an error that is small beside this panel and the others
    bounded: bool  # it is known to converge at infinity
    terms: dict[float, arb] = field(default_factory=dict)
    sizes: dict[float, arb] = field(default_factory=dict)  # what each certainly amounts to
    tails: dict[bool, tuple[arb, arb, arb]] = field(default_factory=dict)
    largest: arb = ZERO
    evaluations: int = 0

    def term(self, t: float) -> arb:
        distance, depth, ratio = _node(self.rule, t, ar.bits())
        if (tail := self.tails.get(t > 0)) and depth > tail[0]:
            start, height, slope = tail
            return height * ratio * (slope * (depth - start)).exp()
        if depth > 2**27:
            raise ar.Unsettled("an integral converges too slowly, if at all")
        self.evaluations += 1
        distance = distance * self.scale
        weight = distance * ratio
        floor = self.negligible / weight
        try:
            return self.f.at(self.ends[t > 0].point(distance), floor) * weight
        except (ar.Singular, ar.Imprecise):  # the node may have hit a removable point
            return (
                self.f.at(self.ends[t > 0].point(distance * (1 + ar.tolerance(4))), floor) * weight
            )

    def record(self, t: float, value: arb) -> None:
        if not value.is_finite():
            if abs(t) <= 2:
                raise Diverges(ar.sign(value))
            raise ar.Overflow
        self.terms[t] = value
        self.sizes[t] = magnitude = value.abs_lower()
        if magnitude > self.largest:
            self.largest = magnitude
            self.negligible = max(self.negligible, magnitude * ar.tolerance(3))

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
                if depth > HORIZON / 4 and not (outwards and self.bounded):
                    self.suspect_divergence(t)
                if isinstance(problem, ar.Undefined | ar.NotReal) and abs(t) > 2:
                    raise ar.Unsettled("an integrand has no value near an end") from None
                raise
            seen = max(self.largest, self.negligible)
            lost = value.contains(0) and value.rad() > seen > ZERO
            if dead and (lost or not (value.is_finite() or outwards)):
                return
            self.record(t, value)
            depth = float(_node(self.rule, t, ar.bits())[1]) / math.log(2)
            if self.negligible.is_zero() and not value.is_zero():
                dead = 2 * (depth > HORIZON)  # nothing seen yet: the mass may be further on
            elif self.sizes[t] <= min(self.negligible, self.sizes[t - direction * STEP]):
                dead += 1
            else:
                dead = 0
            if dead > outwards and depth >= reach:
                return
            if not dead and not fitted and depth > 3 * ar.bits() and self.sizes[t] > ZERO:
                fitted = True
                self.fit_tail(direction, int(depth))

    def suspect_divergence(self, t: float) -> None:
        """Raise if the integrand times the distance was not about to fall, on the way to `t`."""
        way = sorted((u for u in self.terms if u * t > 0), key=abs)[-5:]
        nodes = [_node(self.rule, u, ar.bits()) for u in way]
        # Times the depth, since even what falls like 1/depth, as 1/(x log x) does, diverges.
        heights = [self.terms[u] / node[2] * node[1] for u, node in zip(way, nodes, strict=True)]
        if never_falls([node[1] for node in nodes], heights):
            raise Diverges(ar.sign(heights[-1]))

    def fit_tail(self, direction: int, first: int) -> None:
        """Where the integrand has become a pure power of the distance, use that from here on."""
        sense = 1 if direction > 0 and self.rule != "finite" else -1
        depths = (first, first + first // 2, max(2 * first, HORIZON * self.f.closed_form))
        enough = ar.tolerance(8 if self.f.closed_form else -8)
        bits = max(3 * ar.bits(), first) if self.f.closed_form else ar.bits()
        with ar.precision(bits):
            distances = [self.scale * ar.two_to(sense * d) for d in depths]
            try:
                heights = [self.f.at(self.ends[direction > 0].point(d)) * d for d in distances]
            except ar.NoValue:
                return
            if not all(height.is_finite() and height * heights[0] > ZERO for height in heights):
                return
            log2 = arb.const_log2()
            near, far = (
                (heights[i + 1] / heights[i]).log() / (depths[i + 1] - depths[i]) / log2
                for i in (0, 1)
            )
            if not abs(near - far) < enough:
                return
            slope = ar.blurred(far, 16 * (near - far))
        if slope < ZERO:
            self.tails[direction > 0] = first * log2, heights[0], slope
        elif not slope > ZERO and self.f.closed_form and first < HORIZON // 2:
            self.fit_tail(direction, HORIZON // 2)  # it is on the brink, so look far closer
        elif not (sense > 0 and self.bounded):
            raise Diverges(ar.sign(heights[0]))

    def halve(self) -> arb | None:
        """Halve the step until the sum settles; None if that takes too many nodes."""
        h, first, last = STEP, min(self.terms), max(self.terms)
        total, before = sum(self.terms.values(), ZERO) * h, 0.0
        gain = 1.3 if self.f.thorough and self.f.closed_form else 1.6
        most = ar.bits() * (24 if self.f.thorough else 8)
        while self.evaluations < most and h > 2.0**-44:
            alive = [t for t, magnitude in self.sizes.items() if magnitude > self.negligible]
            if not alive and h < STEP:
                return ar.blurred(ZERO, 2 * max(term.abs_upper() for term in self.terms.values()))
            low = max(min(alive, default=first) - h, first)
            high = min(max(alive, default=last) + h, last)
            if (high - low) / h > 40 * most:
                break
            for k in range(round((high - low) / h)):
                t = low + (k + 0.5) * h
                self.record(t, self.term(t))
            h /= 2
            previous, total = total, sum(self.terms.values(), ZERO) * h
            if (mass := (sum(self.sizes.values(), ZERO) * h).mid()).is_zero():
                continue
            change = max(size(total.mid() - previous.mid()) - size(mass), -ar.bits())
            # Once the rule has taken hold, each halving all but doubles the correct digits.
            rest = mass * ar.two_to(
                int(gain * change) if change < min(1.4 * before, -20) else change
            )
            enough = max(
                mass * ar.tolerance(0 if self.f.thorough else -4), self.negligible, 4 * total.rad()
            )
            if h <= 1 / 8 and (len(alive) > 4 or mass < 2**16 * self.negligible) and rest <= enough:
                return ar.blurred(total, max(rest, mass * ar.tolerance(4)))
            before = change
        return None

    def roughest(self) -> arb:
        """The point at which the terms are least like a polynomial."""
        ts = sorted(self.terms)
        h = min(b - a for a, b in zip(ts, ts[1:], strict=False))

        def roughness(t: float) -> arb:
            near = [t + k * h for k in range(-3, 4)]
            if not self.terms.keys() >= set(near) or _node(self.rule, t, ar.bits())[1] > HORIZON:
                return -INF
            pairs = zip((1, -6, 15, -20, 15, -6, 1), near, strict=True)
            return sum((c * self.terms[u] for c, u in pairs), ZERO).abs_upper()

        t = max(ts, key=roughness)
        share = _node(self.rule, t, ar.bits())[0]
        if size(share) < -24:  # a range of many orders of magnitude is halved in those
            share = share.sqrt()
        return self.ends[t > 0].point(self.scale * share)
