"""Find the valleys of a cost, from its profile along the first coordinate.

The profile is the least cost over the other coordinates, so a valley shows in it however thin it is
and however it lies to the grid. It is then looked at more closely wherever it is nearly the lowest.
"""

from collections.abc import Callable
from itertools import pairwise, product
from math import inf

import numpy as np

from derive.basics.parameters import Array
from derive.numeric.descent import ROUGH, Descent, Landscape, Spot, below, depth, slide

ROUNDS = 9
MOST_VALLEYS = 12

Ripple = Callable[[Array], tuple[float, float]]  # at a point: their width and relative depth


def valleys(
    landscape: Landscape, lines: list[Array], detail: float, ripple: Ripple, most: int
) -> list[Spot]:
    """Points from which to descend. `lines` are the sides of the first grid, ends included.

    A promising gap in the profile is halved until it is no wider than `detail`, or than a third of
    a ripple. At `most` so many are halved at a time.
    """
    points = np.array(list(product(*lines)))
    grid = [Spot(u, cost) for u, cost in zip(points, landscape(points), strict=True)]
    inside = [p for p in grid if np.isfinite(p.u[1:]).all()]
    starts = [_lowest([p for p in inside if p.u[0] == x]) for x in lines[0]]
    profile = landscape.together(_settle(landscape, p, _spacing(lines, p.u)) for p in starts)
    at_ends = [p for p in profile if not np.isfinite(p.u[0])]
    faces = [p for p in grid if np.isfinite(p.u[0]) and not np.isfinite(p.u).all()]
    profile = [p for p in profile if np.isfinite(p.u[0])]
    for _ in range(ROUNDS):
        gaps = [gap for gap in pairwise(profile) if _worth_halving(landscape, gap, detail, ripple)]
        if not gaps:
            break
        halved = landscape.together(
            _between(landscape, *gap) for gap in sorted(gaps, key=_hope)[:most]
        )
        profile = sorted([*profile, *halved], key=lambda p: p.u[0])
    return [*_dips(landscape, profile), *at_ends, *([_lowest(faces)] if faces else [])]


def _lowest(points: list[Spot]) -> Spot:
    return min(points, key=lambda p: p.cost)


def _spacing(lines: list[Array], u: Array) -> Array:
    """Half the distance from u to the nearest other line of the grid, in each coordinate."""
    return np.array([abs(line[line != x] - x).min() / 2 for line, x in zip(lines, u, strict=True)])


def _settle(landscape: Landscape, point: Spot, steps: Array) -> Descent:
    """The least cost with the first coordinate held."""
    others = range(1, len(point.u))
    for _ in range(1 if len(others) < 2 else 3):
        before = point.cost
        for axis in others:
            point = yield from slide(landscape, point, axis, steps[axis])
        if not below(point.cost, before, 30 * ROUGH):
            break
    return point


def _between(landscape: Landscape, left: Spot, right: Spot) -> Descent:
    u = (left.u + right.u) / 2
    tried = np.unique([u, [u[0], *_lowest([left, right]).u[1:]]], axis=0)
    tried = tried if abs(left.u - right.u)[1:].max(initial=0) > 1 else u[None]
    costs = yield tried
    start = Spot(tried[costs.argmin()], costs.min())
    return (yield from _settle(landscape, start, np.clip(abs(left.u - right.u) / 3, 0.05, 0.7)))


def _hope(gap: tuple[Spot, Spot]) -> float:
    """How low the cost may be in a gap. A cost rate seldom falls faster than 1/time, which is a
    relative slope of 1 in these coordinates."""
    least = _lowest(list(gap)).cost
    return least + abs(least) * np.expm1(gap[0].u[0] - gap[1].u[0])


def _worth_halving(
    landscape: Landscape, gap: tuple[Spot, Spot], detail: float, ripple: Ripple
) -> bool:
    (a, fa, _), (b, fb, _) = gap
    level = not below(min(fa, fb), max(fa, fb), 100 * landscape.accuracy)
    if level or not _hope(gap) < landscape.least:
        return False
    return b[0] - a[0] > detail or any(
        b[0] - a[0] > width / 3 and not below(landscape.least, min(fa, fb), deep + 3 * ROUGH)
        for width, deep in map(ripple, (a, b))
    )


def _dips(landscape: Landscape, profile: list[Spot]) -> list[Spot]:
    """The local minima that may be the deepest, a plateau counting once."""
    heights = [(p.u[0], p.cost) for p in profile]
    heights = [(heights[0][0] - 1, inf), *heights, (heights[-1][0] + 1, inf)]
    dips: list[Spot] = []
    for i, dip in sorted(enumerate(profile), key=lambda item: item[1].cost):
        around = heights[i : i + 3]
        if not dips or (
            dip.cost == min(cost for _, cost in around)
            and below(dips[-1].cost, dip.cost, 1e-8)
            and not below(landscape.least, dip.cost - 2 * depth(*around), 10 * ROUGH)
        ):
            dips.append(dip)
    return dips[:MOST_VALLEYS]
