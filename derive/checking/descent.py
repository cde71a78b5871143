"""An inequality, followed one symbol at a time to where it has least to spare."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import sympy as sp

from derive.checking.comparison import Comparison
from derive.checking.sampling import Point, Sampler, lowest
from derive.notation.domains import Number, significant

FALL = 1e-5  # the least by which 30 halvings of the distance shrink a gap that ends in zero


def margin(found: Any) -> Any:
    """How far apart the sides are, on a scale that still varies where one of them is zero."""
    if found is None or found.outcome != "holds" or found.gap is None:
        return math.inf
    left, right = abs(found.left.value), abs(found.right.value)
    return abs(found.gap) / (left + right if left and right else 1)


@dataclass(frozen=True)
class Descent:
    sampler: Sampler
    compare: Callable[[Point], Comparison | None]  # nothing, where it is not allowed or afforded

    def touching(self, margins: Sequence[tuple[Any, Point]]) -> Point | None:
        """Descend from the closest of these points; give one at which a strict order may fail."""
        points = [point for _, point in sorted(margins, key=lambda pair: pair[0])]
        varying, touch = self.sampler.varying, None
        for point in [p for p in points if p.kind == "typical"][:2] + points[:1]:
            for s in varying * min(len(varying), 3):
                point, touches = self._along(point, s)
                touch = touch or touches
        return touch

    def _along(self, start: Point, s: sp.Symbol) -> tuple[Point, Point | None]:
        """The lowest point as `s` moves, and one at which the sides seem to touch."""
        domain, touch = self.sampler.domains[s], None

        def along(x: Number) -> Any:
            return margin(self.compare(start.moved(s, x)))

        grid = domain.grid(24)
        heights = [along(x) for x in grid]
        dips = [i for i in range(1, len(grid) - 1) if heights[i - 1] > heights[i] < heights[i + 1]]
        bottoms = []
        for i in sorted(dips, key=heights.__getitem__)[:3]:
            bottoms.append(x := lowest(along, domain, grid[i - 1 : i + 2], 30))
            for simple in domain.simpler_than(x):
                along(simple)
            if self._touches(start, s, grid[i], x, (grid[i + 1] - grid[i - 1]) / 2**29):
                touch = start.moved(s, significant(x, 8))
        return start.moved(s, min(bottoms or grid, key=along)), touch

    def _touches(self, start: Point, s: sp.Symbol, first: Number, x: Number, reach: Number) -> bool:
        """Whether a gap that shrank from `first` to `x` goes on to zero at an irrational point."""
        problem, domain = self.sampler.problem, self.sampler.domains[s]
        if "=" in problem.relation or domain.integer:
            return False

        def gap(y: Number) -> Any:
            found = self.compare(start.moved(s, y))
            return math.inf if found is None or found.gap is None else abs(found.gap)

        if not (before := gap(x)) < FALL * gap(first):
            return False
        bottom = lowest(gap, domain, [x - reach, x, x + reach], 30)
        if not gap(bottom) <= FALL * before:
            return False
        if abs((simple := Fraction(bottom).limit_denominator(1000)) - bottom) < reach / 2**20:
            found = self.compare(start.moved(s, simple))
            return found is not None and found.outcome == "unsettled"
        given = sp.Tuple(*(condition for condition in problem.given if condition.has(s)))
        inside = all(self.sampler.allows({**start.values, s: bottom + d}) for d in (-reach, reach))
        return not given.has(sp.Ne) and (inside or not given.has(sp.Lt, sp.Gt))
