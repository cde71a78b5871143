"""Local searches, which go from a point to the bottom of its valley.

Each is a generator that yields the points it wants and is sent their costs, so that many searches
can share one call of a vectorised cost. A coordinate at ±inf is at an end of its range, and stays.
"""

from collections.abc import Callable, Generator, Iterable
from dataclasses import dataclass
from itertools import combinations
from math import inf
from typing import NamedTuple

import numpy as np

from derive.basics.parameters import Array

FARTHEST = 60.0
STENCIL = 2e-4
ROUGH = 1e-4


class Spot(NamedTuple):
    u: Array
    cost: float
    smooth: bool = True  # false if Newton's method found that it cannot be trusted here


Descent = Generator[Array, Array, Spot]


@dataclass
class Landscape:
    """A cost of coordinates, one point a row. Costs within `accuracy`, relatively, are equal."""

    function: Callable[[Array], Array]
    accuracy: float
    least: float = inf  # of all the costs so far

    def __call__(self, points: Array) -> Array:
        costs = np.broadcast_to(self.function(points), len(points))
        costs = np.where(np.isnan(costs), inf, costs)
        self.least = min(self.least, costs.min())
        return costs

    def at(self, u: Array) -> Spot:
        return Spot(u, float(self(u[None])[0]))

    def together(self, descents: Iterable[Descent]) -> list[Spot]:
        """Where these searches end."""
        running, ends = dict(enumerate(descents)), {}
        answers: dict[int, Array | None] = dict.fromkeys(running)
        while answers:
            wanted = {}
            for i, costs in answers.items():
                try:
                    wanted[i] = next(running[i]) if costs is None else running[i].send(costs)
                except StopIteration as end:
                    ends[i] = end.value
            if not wanted:
                break
            cuts = np.cumsum([len(points) for points in wanted.values()])[:-1]
            costs = self(np.vstack(list(wanted.values())))
            answers = dict(zip(wanted, np.split(costs, cuts), strict=True))
        return [ends[i] for i in running]

    def bottom(self, starts: Iterable[Spot]) -> Spot:
        """The lowest point that can be reached downhill from any of these."""
        ends = self.together(_newton(self, start) for start in starts)
        best = min(ends, key=lambda end: end.cost)
        for end in sorted(ends, key=lambda end: end.cost):
            if not end.smooth and not below(best.cost, end.cost, 0.01):
                best = min(best, _simplex(self, end), key=lambda end: end.cost)
        return best


def below(a: float, b: float, margin: float) -> bool:
    """Whether a is less than b by more than the relative margin."""
    return a + margin * abs(a) < b


def slide(landscape: Landscape, start: Spot, axis: int, step: float) -> Descent:
    """The least cost along one coordinate, by parabolas within a bracket: to within `ROUGH` if it
    is the least of the landscape, and the more roughly the dearer it is."""

    def moved(x: float) -> Array:
        return np.where(np.arange(len(start.u)) == axis, x, start.u)

    seen = {start.u[axis]: start.cost}
    wanted, expected = [start.u[axis] - step, start.u[axis] + step], inf
    for _ in range(12):
        costs = yield np.array([moved(x) for x in wanted])
        seen |= zip(wanted, costs, strict=True)
        xs, best = sorted(seen), min(seen, key=seen.__getitem__)
        least, i, width = seen[best], xs.index(best), xs[-1] - xs[0]
        level = ROUGH * abs(least)
        close = level + 0.1 * (least - landscape.least)
        if least == inf or abs(costs[0] - expected) < close or abs(best) >= FARTHEST:
            break
        if max(seen.values()) - least < level:  # a plateau: look further, on both sides
            if width > 1.5:
                break
            wanted, expected = [best - 1 - width, best + 1 + width], inf
        elif i in (0, len(xs) - 1):
            inner = xs[1] if i == 0 else xs[-2]
            if abs(best - inner) > 1 and seen[inner] - least < close:
                break
            wanted, expected = [np.clip(best + 2 * (best - inner), -FARTHEST, FARTHEST)], inf
        else:
            bracket = [(x, seen[x]) for x in xs[i - 1 : i + 2]]
            if depth(*bracket) < 3 * close:
                break
            x, expected = _vertex(*bracket)
            wanted = [x]
    return Spot(moved(best), least)


def depth(*bracket: tuple[float, float]) -> float:
    """The most by which a convex cost can fall below the middle one of three (place, cost)."""
    (a, fa), (b, fb), (c, fc) = bracket
    return max((fa - fb) * (c - b) / (b - a), (fc - fb) * (b - a) / (c - b))


def _vertex(*bracket: tuple[float, float]) -> tuple[float, float]:
    """Where to look next in a bracket, and the cost that a parabola expects there."""
    (a, fa), (b, fb), (c, fc) = bracket
    left, right = (fb - fa) / (b - a), (fc - fb) / (c - b)
    bend = (right - left) / (c - a)
    slope, wide = left + bend * (b - a), (a - b if b - a > c - b else c - b)
    move = -slope / (2 * bend)
    if not abs(move) > 0.1 * abs(wide):  # too short a move teaches nothing of the rest
        move = 0.3 * wide
    return b + move, fb + move * (slope + bend * move)


def _newton(landscape: Landscape, start: Spot) -> Descent:
    u, cost, _ = start
    moves = np.eye(len(u))[np.isfinite(u)]
    d, pairs = len(moves), list(combinations(range(len(moves)), 2))
    if not d or cost == inf:
        return start
    offsets = np.array([*moves, *(moves[i] + moves[j] for i, j in pairs)])
    offsets = STENCIL * np.vstack([offsets, -offsets])
    for _ in range(40):
        ahead, behind = (yield u + offsets).reshape(2, -1)
        bends = (ahead + behind - 2 * cost) / STENCIL**2
        if not np.isfinite(bends).all():
            break
        hessian = np.diag(bends[:d])
        for (i, j), bend in zip(pairs, bends[d:], strict=True):
            hessian[i, j] = hessian[j, i] = (bend - bends[i] - bends[j]) / 2
        curvatures, directions = np.linalg.eigh(hessian)
        slopes = directions.T @ (ahead - behind)[:d] / (2 * STENCIL)
        lengths = np.clip(-slopes / (abs(curvatures) + 1e-9 * abs(cost) + 1e-300), -1, 1)
        step, gain = directions @ lengths @ moves, -slopes @ lengths
        settled = gain <= 1e-11 * abs(cost) or abs(step).max() < 1e-5
        # A kink is a sharp bend, at which the expected gain cannot be trusted.
        doubt = 0.01 if bends.max() > 100 * abs(cost) else 1e-6
        if curvatures[0] > -1e-4 * abs(cost) and below(landscape.least, cost - 3 * gain, doubt):
            return Spot(u, cost)
        lower = yield from _along(Spot(u, cost), step, 1 if settled else 6)
        if settled or lower.cost >= cost:
            # At a kink, the second difference does not shrink as the square of the stencil.
            narrow = (yield u + offsets / 8).reshape(2, -1).sum(axis=0) - 2 * cost
            wide = bends * STENCIL**2
            noise = 100 * landscape.accuracy * abs(cost)
            smooth = (abs(64 * narrow - wide) <= 0.1 * abs(wide).max() + noise).all()
            return Spot(lower.u, lower.cost, smooth and (gain <= noise or settled))
        u, cost, _ = lower
    return Spot(u, cost, smooth=False)


def _along(start: Spot, step: Array, tries: int) -> Descent:
    """A lower point in the direction of `step`, or else the start."""

    def at(factor: float) -> Descent:
        u = np.clip(start.u + factor * step, -FARTHEST, FARTHEST)
        u = np.where(np.isfinite(start.u), u, start.u)
        return Spot(u, float((yield u[None])[0]))

    for factor in 4.0 ** -np.arange(tries):
        best = yield from at(factor)
        if not below(start.cost, best.cost, 1e-13):  # near the minimum, the slope knows best
            break
    else:
        return start
    while factor >= 1 and abs(step).max() > 0.2:
        further = yield from at(factor := 2 * factor)
        if further.cost >= best.cost:
            break
        best = further
    return best


def _simplex(landscape: Landscape, start: Spot) -> Spot:
    """Nelder and Mead's search, which needs no slopes, for a minimum at a kink or a cliff."""
    from scipy.optimize import minimize

    free = np.isfinite(start.u)
    corners = np.vstack([np.zeros(free.sum()), np.eye(free.sum())])

    def point(x: Array) -> Spot:
        u = start.u.copy()
        u[free] = np.clip(x, -FARTHEST, FARTHEST)
        return landscape.at(u)

    best = start
    for turn in range(6):  # in a crease the simplex can collapse too soon, so it starts anew
        options = {
            "initial_simplex": best.u[free] + 0.003 * (-1) ** turn * corners,
            "xatol": inf,
            "fatol": 1e-2 * landscape.accuracy * abs(best.cost),
            "maxfev": 150 * free.sum(),
        }
        found = minimize(
            lambda x: point(x).cost, best.u[free], method="Nelder-Mead", options=options
        )
        before, best = best, min(best, point(found.x), key=lambda p: p.cost)
        if not below(best.cost, before.cost, landscape.accuracy):
            break
    return best
