"""Integrals: find the scale of the mass, and cut the range where one panel is not enough."""

import math
from typing import Any

import gmpy2
from gmpy2 import is_finite

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import EXACT, NOISE, Node, Value, size
from codegen.precise.growth import never_falls
from codegen.precise.panels import DecaysSlowly, Diverges, End, Integrand, Panel

MOST_PANELS = 40


def fixed(number: Any) -> Node:
    return lambda: (number, EXACT)


def _height(f: Integrand, end: End, k: int, floor: float) -> float:
    """The size of the integrand times the distance, 2**k from the end."""
    try:
        number, accuracy = f.at(end.point(ar.two_to(k)), floor - k)
    except ar.NoValue:
        return EXACT
    return size(number) + k if accuracy < NOISE or not is_finite(number) else EXACT


def _bulk(f: Integrand, end: End) -> tuple[int, float]:
    """The power of two near which the mass of a half-infinite range lies, and its height."""
    k, best = 0, _height(f, end, 0, EXACT)
    if best == EXACT or _height(f, end, 1, best - 4) < best:
        while k > -300:
            step = max(2, -k // 4)
            height = _height(f, end, k - step, best - 4)
            if height <= best + 1 and best > EXACT:
                break
            k, best = k - step, height
    top, longest, probed = k, 100, f.closed_form
    while -300 < k < 300 and best < math.inf:
        step = max(2, min(abs(k) // 4, longest))
        height = _height(f, end, k + step, best - 4)
        if height >= best - 1 and height > EXACT:
            k += step
            if height > best:
                top, best = k, height
        elif step > 2:
            longest = step // 2
        else:
            return top if k > top + 6 else k, best  # a long plateau has its features at its start
        if k > 12 and not probed:
            probed = True
            _probe(f, end)
    return 0, math.inf


def _probe(f: Integrand, end: End) -> None:
    """The test of divergence for an integrand too dear to follow to the horizon."""
    depths, heights = range(8, 29, 5), []
    for k in depths:
        try:
            number, accuracy = f.at(end.point(ar.two_to(k)), EXACT)
        except ar.NoValue:
            return
        heights.append(number * ar.two_to(k))
        if accuracy > ar.goal() + 8 or not heights[-1] / heights[0] > 0.5:
            return
    if never_falls(depths, heights):
        raise Diverges(gmpy2.sign(heights[-1]))


def _walked(panel: Panel, reach: float) -> Panel:
    panel.record(0.0, panel.term(0.0))
    signs = set()
    for direction, far in ((1, reach), (-1, -ar.goal())):
        try:
            panel.walk(direction, far)
        except Diverges as divergence:
            signs.add(divergence.args[0])
            # The other end is judged by itself.
            panel.largest, panel.noise = panel.sizes[0.0], EXACT
    if len(signs) == 2:
        raise ar.Undefined("an integral diverges")
    if signs:
        raise Diverges(signs.pop())
    return panel


def _panel(f: Integrand, low: Node, high: Node, floor: float) -> Panel:
    start, stop = End(low, 1), End(high, -1)
    if is_finite(start.number) and is_finite(stop.number):
        width = ar.refine(lambda: ar.subtract(high(), low()), 4 * ar.bits())[0]
        return _walked(Panel(f, "finite", (start, stop), width, floor), -ar.goal())
    end = start if is_finite(start.number) else stop
    k, height = _bulk(f, end)
    reach = 0
    if f.thorough and f.closed_form and height < math.inf:  # it may revive after dying
        small = height + ar.goal()
        far = [j for j in (12, 16, 24, 32, 64, 128) if _height(f, end, k + j, small) > small]
        reach = max(far, default=0)
    if not reach and height < math.inf:
        try:
            return _walked(Panel(f, "fast", (end, end), ar.two_to(k), floor), 0)
        except DecaysSlowly:
            pass
    return _walked(Panel(f, "slow", (end, end), ar.two_to(k), floor), reach)


def integrate(f: Integrand, low: Node, high: Node, floor: float = EXACT) -> Value:
    """The integral from `low` up to `high`, at most one of which is infinite."""
    pending, parts = [(low, high, floor)], []
    for _ in range(MOST_PANELS if f.thorough else MOST_PANELS // 4):
        low, high, floor = pending.pop()
        try:
            panel = _panel(f, low, high, floor)
            value = panel.halve()
        except Diverges as divergence:
            return divergence.args[0] * ar.INF, EXACT
        if value is None:
            middle = fixed(panel.roughest())
            floor = max(floor, panel.largest + ar.goal() - 6)
            pending += [(low, middle, floor), (middle, high, floor)]
        else:
            parts.append(value)
        if not pending:
            return ar.add(parts)
    raise ar.Unsettled("an integral does not settle")


def integrate_pieces(f: Integrand, points: list[Node]) -> Value:
    """The integral through these points; of very many pieces, those that have died go together."""
    pieces: list[Value] = []
    largest = EXACT
    for low, high in zip(points, points[1:], strict=False):
        floor = largest + ar.goal()
        if len(pieces) > 16 and all(size(number) < floor - 8 for number, _ in pieces[-4:]):
            pieces.append(integrate(f, low, points[-1], floor))
            break
        pieces.append(integrate(f, low, high))
        largest = max(largest, size(pieces[-1][0]))
    if len({number for number, _ in pieces if not is_finite(number)}) == 2:
        raise ar.Undefined("an integral diverges")
    total = ar.add(pieces)
    if total == ar.UNDERFLOW and f.thorough:  # a peak between the nodes would look the same
        raise ar.Overflow
    return total
