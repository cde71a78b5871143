"""Seeded points that are in a claim's domain and meet its conditions."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from random import Random
from typing import Any

import sympy as sp

from codegen.precise import NoValue, OutOfWork, Program
from derive.checking.problem import Problem
from derive.notation.domains import Domain, Number, significant

SEED = 0
Values = Mapping[sp.Symbol, Number]


@dataclass(frozen=True)
class Point:
    values: Values
    variant: int = 0
    # "typical", an "edge", a side of a "branch", the "boundary" of the conditions, an "extreme"
    # that may be beyond the numerical methods, a "remote" one that is likely to be, or a "special"
    # value that may be singular
    kind: str = "typical"

    def moved(self, symbol: sp.Symbol, value: Number, kind: str = "special") -> "Point":
        return replace(self, values={**self.values, symbol: value}, kind=kind)


def lowest(f: Callable[[Number], Any], domain: Domain, grid: list[Number], rounds: int) -> Number:
    """Where `f` is least: the best of a grid, then ever closer around it."""
    known = {x: f(x) for x in grid}
    for _ in range(rounds):
        xs = sorted(known)
        i = min(range(len(xs)), key=lambda i: known[xs[i]])
        for neighbour in xs[max(i - 1, 0) : i + 2]:
            x = significant((xs[i] + neighbour) / 2, 25)
            x = Fraction(int(x)) if domain.integer else x
            if x not in known and x in domain:
                known[x] = f(x)
    return min(known, key=known.__getitem__)


class Sampler:
    def __init__(self, problem: Problem) -> None:
        self.problem, self.domains = problem, problem.domains
        self.random = Random(SEED)
        self.varying = [s for s, domain in self.domains.items() if not domain.fixed]
        self._conditions = Program(list(self.domains), problem.given)

    def allows(self, values: Values) -> bool:
        if not all(values[s] in domain for s, domain in self.domains.items()):
            return False
        try:
            self._conditions.at([values[s] for s in self.domains], 1e6)
            return all(map(self._conditions.holds, self.problem.given))
        except (NoValue, OutOfWork):
            return False

    def draw(
        self, pinned: Values, kind: str = "typical", spread: bool = False, firm: bool = False
    ) -> Point | None:
        """A random point with these values or, unless `firm`, as many as the conditions allow."""
        for attempt in range(40 if pinned else 3000):
            values = {
                s: domain.draw(self.random, spread or (attempt > 20 and self.random.random() < 0.5))
                for s, domain in self.domains.items()
            }
            for s, value in pinned.items():
                if firm or attempt < 5 or len(pinned) == 1 or self.random.random() < 0.7:
                    values[s] = value
            if self.allows(values):
                return Point(values, kind=kind)
        return None

    def covering(self, pinned: Values, kind: str) -> list[Point]:
        """A few points among which each symbol has its value, if the conditions allow that."""
        if point := pinned and self.draw(pinned, kind, firm=True):
            return [point]
        groups: list[tuple[Values, Point]] = []
        for s, value in pinned.items():
            for index, (others, _) in enumerate(groups):
                if joined := self.draw({**others, s: value}, kind, firm=True):
                    groups[index] = {**others, s: value}, joined
                    break
            else:
                if alone := self.draw({s: value}, kind):
                    groups.append(({s: value}, alone))
        return [point for _, point in groups]
