"""Where to try a claim: seeded points, the most telling first."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import partial
from itertools import islice, product, zip_longest
from random import Random
from typing import Any

import sympy as sp
from sympy.concrete.expr_with_limits import ExprWithLimits

from codegen.precise import NoValue, OutOfWork, Program
from codegen.precise.structure import free, line, nesting, subexpressions, switches
from codegen.root import Root
from derive.checking.problem import Problem
from derive.notation.domains import Domain, Number, significant, to_sympy

SEED = 0
MOST_SWITCHES = 40
Values = Mapping[sp.Symbol, Number]


@dataclass(frozen=True)
class Point:
    values: Values
    variant: int = 0
    # "typical", an "edge", a side of a "branch", an "extreme" that may be beyond the numerical
    # methods, a "remote" one that is likely to be, or a "special" value that may be singular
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

    def draw(self, pinned: Values, kind: str = "typical", spread: bool = False) -> Point | None:
        """A random point with these values, or as many of them as the conditions allow."""
        for attempt in range(40 if pinned else 3000):
            values = {
                s: domain.draw(self.random, spread or (attempt > 20 and self.random.random() < 0.5))
                for s, domain in self.domains.items()
            }
            for s, value in pinned.items():
                if attempt < 5 or len(pinned) == 1 or self.random.random() < 0.7:
                    values[s] = value
            if self.allows(values):
                return Point(values, kind=kind)
        return None

    def points(self) -> Iterator[Point]:
        """Every point of the plan once, with the sets of stand-ins in turn."""
        seen: set[tuple[Any, ...]] = set()
        count = len(self.problem.variants)
        for point in self._plan():
            if point is not None:
                if point.kind in ("typical", "edge", "extreme", "remote"):
                    point = replace(point, variant=len(seen) % count)
                key = (point.variant, *(point.values[s] for s in self.problem.shown))
                if key not in seen:
                    seen.add(key)
                    yield point

    def _plan(self) -> Iterator[Point | None]:
        base = self.draw({})
        if base is None:
            return
        if not self.varying:
            yield from [base] * len(self.problem.variants)
            return
        domains = {s: self.domains[s] for s in self.varying}
        whole = {s: d for s, d in domains.items() if d.integer}
        smallest = {s: d.integers(1)[0] for s, d in whole.items()}
        yield base
        yield self.draw(smallest)
        for upper in (False, True):
            yield self.draw({s: d.edge(upper, 1.5) for s, d in domains.items()}, "edge")
        crossings = self._crossings(base)
        yield from (point for point in crossings if point.kind == "branch")
        yield self.draw({s: d.integers(2)[-1] for s, d in whole.items()})
        streams = (
            iter(crossings),
            self._integers(whole),
            self._edges(domains),
            self._remote(domains),
            self._simple(domains, crossings),
            (self.draw({}, "extreme", spread=True) for _ in range(30)),
            (self.draw({}) for _ in range(60)),
        )
        for group in zip_longest(*streams):
            yield from group

    def _integers(self, whole: Mapping[sp.Symbol, Domain]) -> Iterator[Point | None]:
        """Every value of each integer symbol, then every combination."""
        ranges = {s: domain.integers(400) for s, domain in whole.items()}
        for i, row in enumerate(zip_longest(*ranges.values())):
            pinned = {s: x for s, x in zip(ranges, row, strict=True) if x is not None}
            yield self.draw(pinned, "typical" if i < 30 else "extreme")
        if len(ranges) > 1:
            width = max(2, round(400 ** (1 / len(ranges))))
            for row in islice(product(*(values[:width] for values in ranges.values())), 400):
                yield self.draw(dict(zip(ranges, row, strict=True)))

    def _edges(self, domains: Mapping[sp.Symbol, Domain]) -> Iterator[Point | None]:
        for s, d in domains.items():
            for end, closed in ((d.low, d.closed_low), (d.high, d.closed_high)):
                if closed:
                    yield self.draw({s: end}, "edge")
        for nearness in (3, 8, 15):
            for (s, d), upper in product(domains.items(), (False, True)):
                yield self.draw({s: d.edge(upper, nearness)}, "extreme")
            for _ in range(min(2 ** len(domains), 8)):
                corner = {
                    s: d.edge(self.random.random() < 0.5, nearness) for s, d in domains.items()
                }
                yield self.draw(corner, "extreme")

    def _remote(self, domains: Mapping[sp.Symbol, Domain]) -> Iterator[Point | None]:
        """Very far towards zero and infinity, where a logarithm or a small power has caught up."""
        if sp.Tuple(*self.problem.variants[0]).has(ExprWithLimits, sp.Limit, Root):
            return
        for nearness, (s, d), upper in product((25, 60, 300), domains.items(), (False, True)):
            if abs(d.high if upper else d.low) in (0, math.inf):
                yield self.draw({s: d.edge(upper, nearness)}, "remote")

    def _simple(
        self, domains: Mapping[sp.Symbol, Domain], crossings: list[Point]
    ) -> Iterator[Point | None]:
        """Round values, and values at or beside a branch of several symbols at once."""
        for k in range(12):
            pinned = {s: d.simple()[k] for s, d in domains.items() if len(d.simple()) > k}
            yield self.draw(pinned, "special")
        if len(crossings) > 1 and len(domains) > 1:
            usual = {s: max(v := [p.values[s] for p in crossings], key=v.count) for s in domains}
            found = {s: sorted({p.values[s] for p in crossings} - {usual[s]}) for s in domains}
            for _ in range(40):
                yield self.draw(
                    {s: self.random.choice(v) for s, v in found.items() if v}, "special"
                )

    def _crossings(self, base: Point) -> list[Point]:
        """Points at, and on each side of, every branch, pole and peak."""
        found: list[Point] = []
        done: set[sp.Expr] = set()
        for variant, steps in enumerate(self.problem.variants):
            ranges = [
                ("peak", limit[2] - limit[1])
                for e in subexpressions(*steps)
                if isinstance(e, ExprWithLimits)
                for limit in e.limits
                if len(limit) == 3 and not limit.has(sp.oo, -sp.oo)
            ]
            fences = [("peak", g) for _, g in switches(sp.Tuple(*self.problem.given))]
            every = [*switches(sp.Tuple(*steps)), *fences, *ranges]
            every.sort(key=lambda switch: switch[0] not in ("branch", "step"))
            for kind, g in every:
                if g not in done and len(done) < MOST_SWITCHES and free(g) <= set(self.domains):
                    done.add(g)
                    found += self._around(kind, g, replace(base, variant=variant))
        return [point for point in found if self.allows(point.values)]

    def _around(self, kind: str, g: sp.Expr, base: Point) -> Iterator[Point]:
        branches = kind in ("branch", "step")
        if not branches and (nesting(g) or not (g.is_Add or g.is_Symbol)):
            return
        program = Program(list(self.domains), [g])

        def value(s: sp.Symbol, level: int, x: Number) -> Any:
            if program.work > 3e5:
                return math.nan
            try:
                program.at([x if t == s else base.values[t] for t in self.domains], 1e5)
                number = program.estimate(g, 15, persist=False).value
            except (NoValue, OutOfWork):
                return math.nan
            return math.nan if number.imag else number - level

        side = "branch" if branches else "special"
        for s in (s for s in self.varying if s in free(g)):
            here = value(s, 0, base.values[s])
            level = int(here) if kind == "step" and abs(here) < 1e100 else 0
            levels = {level, level + 1, 1} if kind == "step" else {0}
            for level in sorted(levels):
                for root in self._roots(g - level, s, base, partial(value, s, level), branches):
                    yield from _beside(base, s, root, self.domains[s], side)
                    side = "special" if len(free(g)) > 1 else side

    def _roots(
        self, g: sp.Expr, s: sp.Symbol, base: Point, f: Callable[[Number], Any], dips: bool
    ) -> list[Number]:
        domain = self.domains[s]
        if (straight := line(g, s)) and not nesting(g) and not g.atoms(sp.Function, sp.Pow):
            values = {t: to_sympy(x) for t, x in base.values.items()}
            root = (-straight[1] / straight[0]).xreplace(values)
            if root.is_Rational:
                return [Fraction(root.p, root.q)] if domain.low <= root <= domain.high else []
        grid = domain.grid(24 if dips else 8)
        if dips:  # it may cross zero and come back between two points of the grid
            sign = 1 if f(base.values[s]) > 0 else -1
            dip = lowest(lambda x: y if (y := sign * f(x)) == y else math.inf, domain, grid, 20)
            grid = sorted({*grid, dip})
        roots: list[Number] = []
        signed = [(x, y > 0) for x in grid if (y := f(x)) == y and y]
        for (a, positive), (b, other) in zip(signed, signed[1:], strict=False):
            if positive != other and len(roots) < 4:
                for _ in range(50):
                    middle = (a + b) / 2
                    a, b = (middle, b) if (f(middle) > 0) == positive else (a, middle)
                simple = Fraction(a).limit_denominator(1000)
                roots.append(simple if abs(simple - a) < 1e-13 * abs(a) else significant(a, 14))
        return roots


def _beside(base: Point, s: sp.Symbol, root: Number, domain: Domain, side: str) -> Iterator[Point]:
    if domain.integer:
        for step in (0, 1, -1):
            yield base.moved(s, Fraction(math.floor(root) + step), side)
    elif domain.low < root < domain.high:
        reach = min(abs(root) or 1, root - domain.low, domain.high - root)
        for share, kind in ((Fraction(1, 50), side), (Fraction(1, 10**11), "special")):
            for sign in (1, -1):
                yield base.moved(s, root + sign * significant(reach * share, 1), kind)
        yield base.moved(s, root)
