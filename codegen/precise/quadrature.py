"""The integral over a stretch without breaks, cut so that the rule sees each peak of its survey."""

import math
from contextlib import suppress
from functools import lru_cache

from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import INF, ONE, ZERO, Node, size
from codegen.precise.breaks import fixed
from codegen.precise.panels import DecaysSlowly, Diverges, End, Integrand, Panel
from codegen.precise.search import Peak
from codegen.precise.survey import Terrain
from codegen.precise.trends import never_falls

MOST_PANELS = 40
VISIBLE = 1e-5  # the share of a peak's height that a node of the coarsest rule must see


@lru_cache(maxsize=64)
def _legendre(count: int, bits: int) -> list[tuple[arb, arb]]:
    """The nodes and weights on (0, 1)."""
    roots = (arb.legendre_p_root(count, k, weight=True) for k in range(count))
    return [((1 + root) / 2, weight / 2) for root, weight in roots]


def _gauss(f: Integrand, low: Node, high: Node, floor: arb) -> arb | None:
    """Gauss's rules of rising order, if two of them soon agree."""
    a, width, before = low().mid(), _width(low, high), None
    for count in (2, 3, ar.bits() // 10, ar.bits() // 7, ar.bits() // 5):
        rule = _legendre(count, ar.bits())
        terms = [f.at(ar.shifted(a, width * x), floor / width) * w for x, w in rule]
        total, mass = ar.add(terms) * width, ar.add(map(abs, terms)) * width
        if not total.is_finite():
            return None
        if before is not None and abs(total.mid() - before) <= max(
            floor, mass.mid() * ar.tolerance(2)
        ):
            return ar.blurred(total, total.mid() - before)
        before = total.mid()
    return None


def _width(low: Node, high: Node) -> arb:
    return ar.refine(lambda: high() - low(), 4 * ar.bits(), ar.goal() + 6)


def _height(f: Integrand, end: End, k: int, floor: arb = ZERO) -> arb:
    """What the integrand times the distance certainly amounts to, 2**k from the end."""
    distance = ar.two_to(k)
    try:
        return f.at(end.point(distance), floor / distance).abs_lower() * distance
    except ar.NoValue:
        return ZERO


def _bulk(f: Integrand, end: End, start: int) -> int:
    """Climb from 2**start to the power of two near which a half-infinite range has its mass."""
    k, best = start, _height(f, end, start)
    if best.is_zero() or _height(f, end, k + 1, best / 16) < best:
        while k > start - 300:
            step = max(2, (start - k) // 4)
            height = _height(f, end, k - step, best / 16)
            if height <= 2 * best and best > ZERO:
                break
            k, best = k - step, height
    top, longest, probed = k, 100, f.closed_form
    while abs(k - start) < 300 and best < INF:
        step = max(2, min(abs(k - start) // 4, longest))
        height = _height(f, end, k + step, best / 16)
        if 2 * height >= best and height > ZERO:
            k += step
            if height > 2 * best:
                top, best = k, height
        elif step > 2:
            longest = step // 2
        else:
            return top if k > top + 6 else k  # a long plateau has its features at its start
        if k > start + 12 and not probed:
            probed = True
            _probe(f, end, start)
    return start


def _probe(f: Integrand, end: End, start: int) -> None:
    """The test of divergence for an integrand too dear to follow to the horizon."""
    depths, heights = range(8, 29, 5), []
    for k in depths:
        try:
            value = f.at(end.point(ar.two_to(start + k)))
        except ar.NoValue:
            return
        heights.append(value * ar.two_to(k))
        if value.rel_accuracy_bits() < ar.goal() - 8 or not heights[-1] / heights[0] > 0.5:
            return
    if never_falls(depths, heights):
        raise Diverges(ar.sign(heights[-1]))


def _walked(panel: Panel, peaks: list[Peak], reach: int) -> Panel:
    """Walk to both ends: at least past every peak, and outwards by `reach`."""
    panel.record(0.0, panel.term(0.0))
    floor, signs = panel.negligible, set()
    for direction, end in ((1, panel.ends[1]), (-1, panel.ends[0])):
        sense = 1 if direction > 0 and panel.rule != "finite" else -1
        depths = [sense * (size(p.place - end.number) - size(panel.scale)) + 2 for p in peaks]
        try:
            panel.walk(direction, max([reach if sense > 0 else ar.goal(), *depths]))
        except Diverges as divergence:
            signs.add(divergence.args[0])
            panel.largest, panel.negligible = panel.sizes[0.0], floor  # judge the other end alone
    if len(signs) == 2:
        raise ar.Undefined("an integral diverges")
    if signs:
        raise Diverges(signs.pop())
    return panel


def _panel(f: Integrand, low: Node, high: Node, scale: arb, floor: arb, land: Terrain) -> Panel:
    start, stop = End(low, 1), End(high, -1)
    peaks = [peak for peak in land.peaks if start.number < peak.place < stop.number]
    if stop.number.is_finite():
        return _walked(Panel(f, "finite", (start, stop), _width(low, high), floor, False), peaks, 0)
    if not (land.bounded and peaks):
        scale = ar.two_to(_bulk(f, start, size(scale) - 1))
    unbounded = f.closed_form and not land.bounded  # it may revive, so it is visited far out
    if not (land.heavy or unbounded):
        with suppress(DecaysSlowly):
            return _walked(Panel(f, "fast", (start, start), scale, floor, land.bounded), peaks, 0)
    return _walked(
        Panel(f, "slow", (start, start), scale, floor, land.bounded), peaks, 128 * unbounded
    )


def _is_visible(peak: Peak, a: arb, b: arb, scale: arb, alone: bool) -> bool:
    """Whether a node of the coarsest rule falls on this peak; one `alone` is soon closed in on."""
    end, direction = (a, 1) if peak.place - a <= b - peak.place else (b, -1)
    distance = abs(peak.place - end)
    if b.is_finite():
        share = float(distance / (b - a))
        gap = math.hypot(math.pi, min(size(b - a) - size(distance), 1000) * 0.7) * (1 - share) / 2
    else:
        gap = math.hypot(1, min(abs(size(distance) - size(scale)), 1000) * 0.7) / 2
    gap /= 8 if alone and gap < 8 else 1
    top = peak.height(peak.place) * distance
    sides = (
        min((distance * math.exp(gap)).mid(), ((b - a) * 0.85).mid()),
        distance * math.exp(-gap),
    )
    return gap < 8 and any(
        peak.height(ar.shifted(end, direction * d)) * d > VISIBLE * top for d in sides
    )


def _cuts(peaks: list[Peak], a: arb, b: arb) -> list[arb]:
    """Each peak, and ever longer strides away from it, so that no panel spans two scales."""
    kept: list[Peak] = []
    for peak in sorted(peaks, key=lambda peak: peak.width):
        if all(abs(peak.place - other.place) > other.width for other in kept):
            kept.append(peak)
    kept.sort(key=lambda peak: peak.place)
    places = [a, *(peak.place for peak in kept), b]
    cuts = places[1:-1]
    for i, peak in enumerate(kept):
        for direction, neighbour in ((-1, places[i]), (1, places[i + 2])):
            room = abs(neighbour - peak.place) / 2 if neighbour.is_finite() else peak.place - a
            exponent = 8
            while (stride := peak.width * ar.two_to(exponent)) < room:
                cuts.append(ar.shifted(peak.place, direction * stride))
                exponent *= 2
    return sorted(cuts)


def integrate(f: Integrand, low: Node, high: Node, land: Terrain, floor: arb = ZERO) -> arb:
    """From `low`, which is not negative, up to `high`. An error below `floor` does not matter."""
    if land.flat:
        with suppress(ar.NoValue):
            if (value := _gauss(f, low, high, floor)) is not None:
                return value
    a, b = low().mid(), high().mid()
    scale, best, cuts = ONE, ZERO, []
    for peak in land.peaks if land.bounded else ():
        with suppress(ar.NoValue):
            if INF > (mass := f.at(peak.place, INF).abs_lower() * peak.width) > best:
                scale, best = (peak.place - a).mid(), mass
    if land.peaks and not land.bounded and not b.is_finite():
        scale = ar.two_to(_bulk(f, End(low, 1), size(land.peaks[0].place - a) - 1))
    alone = not land.mixed and land.bounded and len(land.peaks) == 1
    if not all(_is_visible(peak, a, b, scale, alone) for peak in land.peaks):
        cuts, floor = _cuts(land.peaks, a, b), max(floor, (best * ar.tolerance(12)).mid())
        scale = (cuts[-1] - (cuts[-2] if len(cuts) > 1 else a)).mid()
    points = [low, *map(fixed, cuts), high]
    pending, parts = list(zip(points, points[1:], strict=False))[::-1], []
    for _ in range(len(pending) + (MOST_PANELS if f.thorough else MOST_PANELS // 4)):
        low, high = pending.pop()
        try:
            panel = _panel(f, low, high, scale, floor, land)
            value = panel.halve()
        except Diverges as divergence:
            return divergence.args[0] * INF
        floor = max(floor, panel.negligible / 8)
        if value is None:
            middle = fixed(panel.roughest())
            pending += [(low, middle), (middle, high)]
        else:
            parts.append(value)
        if not pending:
            return ar.add(parts)
    raise ar.Unsettled("an integral does not settle")
