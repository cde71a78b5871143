"""Where to try a claim: the landmarks, which are always tried, then the most telling points."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import chain, islice, product, zip_longest

import sympy as sp
from sympy.concrete.expr_with_limits import ExprWithLimits

from codegen.precise.structure import free, nesting, subexpressions, switches
from codegen.root import Root
from derive.checking.crossings import Switch
from derive.checking.sampling import Point, Sampler

MOST_PEAKS = 40  # with the poles; every branch is looked for
MOST_COMBINATIONS = 24  # of the sides of several branches, beyond those of each alone
EDGE = 1.5  # about 2% from an end, or 43 towards an infinite one
# The work that these take grows with their first argument.
ORDERED = (sp.besseli, sp.besselj, sp.besselk, sp.bessely, sp.polygamma, sp.expint)


class Survey:
    """The landmarks are both ends of each domain, each branch, and the boundary of `given`."""

    def __init__(self, sampler: Sampler) -> None:
        self.sampler, self.problem = sampler, sampler.problem
        self.domains = {s: sampler.domains[s] for s in sampler.varying}
        self.whole = {s: d for s, d in self.domains.items() if d.integer}
        self.switches = self._switches()
        self.branches = [w for _, w in self.switches if w.kind == "branch" and not nesting(w.g)]
        self.fences = [
            Switch(kind, g, sampler.domains)
            for kind, g in switches(sp.Tuple(*self.problem.given))
            if kind == "branch" and free(g) & set(self.domains)
        ]
        self._near: list[Point] = []  # a branch, a pole or a peak
        self._seen: set[tuple[object, ...]] = set()
        self._base = sampler.draw({})

    def landmarks(self) -> Iterator[Point]:
        return self._once(self._landmarks())

    def further(self) -> Iterator[Point]:
        """The rest, of which as many are tried as there is work for."""
        draw = self.sampler.draw
        streams = (
            iter(self._near),
            self._integers(),
            self._edges(),
            self._remote(),
            self._simple(),
            self._along_the_boundary(),
            (draw({}, "extreme", spread=True) for _ in range(30)),
            (draw({}) for _ in range(60)),
        )
        if self._base and self.domains:
            yield from self._once([draw({s: d.integers(2)[-1] for s, d in self.whole.items()})])
            yield from self._once(draw({}) for _ in range(2))
            yield from self._once(chain.from_iterable(zip_longest(*streams)))

    def region(self, point: Point) -> tuple[int, ...]:
        """The side of each branch that a point is on."""
        return tuple(branch.side(point.values) for branch in self.branches)

    def coverage(self, held: Sequence[Point]) -> str:
        """In words, the landmarks that are among these points."""
        ends = [
            any(x >= d.edge(True, EDGE) if upper else x <= d.edge(False, EDGE) for x in values)
            for s, d in self.domains.items()
            if s in self.problem.shown and (values := [point.values[s] for point in held])
            for upper in (False, True)
        ]
        parts = []
        if any(ends):
            some = f"{sum(ends)} of the {len(ends)} ends of the domains"
            parts.append(f"near {'both ends of each domain' if all(ends) else some}")
        if (count := len({self.region(p) for p in held if p.kind != "special"})) > 1:
            parts.append(f"in {count} branches")
        elif any(point.kind == "branch" for point in held):
            parts.append("beside a step")
        if any(point.kind == "boundary" for point in held):
            parts.append("at the boundary of the conditions")
        return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))

    def _once(self, points: Iterable[Point | None]) -> Iterator[Point]:
        """Each point once, with the sets of stand-ins in turn."""
        for point in filter(None, points):
            if point.kind not in ("branch", "special"):
                point = replace(point, variant=len(self._seen) % len(self.problem.variants))
            key = (point.variant, *(point.values[s] for s in self.problem.shown))
            if key not in self._seen:
                self._seen.add(key)
                yield point

    def _switches(self) -> list[tuple[int, Switch]]:
        """Every branch and step and the first poles and peaks, each with a variant that has it."""
        found: dict[sp.Expr, tuple[int, str]] = {}
        for variant, steps in enumerate(self.problem.variants):
            ranges = [
                ("peak", limit[2] - limit[1])
                for e in subexpressions(*steps)
                if isinstance(e, ExprWithLimits)
                for limit in e.limits
                if len(limit) == 3 and not limit.has(sp.oo, -sp.oo)
            ]
            every = [*switches(sp.Tuple(*steps)), *ranges]
            for kind, g in sorted(every, key=lambda switch: switch[0] not in ("branch", "step")):
                plain = len(found) < MOST_PEAKS and not nesting(g) and (g.is_Add or g.is_Symbol)
                if (kind in ("branch", "step") or plain) and free(g) <= set(self.sampler.domains):
                    found.setdefault(g, (variant, kind))
        return [(v, Switch(kind, g, self.sampler.domains)) for g, (v, kind) in found.items()]

    def _landmarks(self) -> Iterator[Point | None]:
        if self._base is None or not self.domains:
            yield from [self._base] * len(self.problem.variants)
            return
        sampler, tried = self.sampler, [self._base]
        tried += sampler.covering({s: d.integers(1)[0] for s, d in self.whole.items()}, "typical")
        reals = [(s, d) for s, d in self.domains.items() if not d.integer]
        for ends in (
            {s: d.edge(False, EDGE) for s, d in self.domains.items()},
            {s: d.edge(True, EDGE) for s, d in self.domains.items()},
            {s: d.low for s, d in reals if d.closed_low},
            {s: d.high for s, d in reals if d.closed_high},
        ):
            tried += sampler.covering(ends, "edge")
        yield from tried
        bases = [*tried, *filter(None, (sampler.draw({}) for _ in range(4)))]
        for variant, switch in self.switches:
            self._near += self._around(switch, [replace(b, variant=variant) for b in bases])
        yield from (sides := [point for point in self._near if point.kind == "branch"])
        yield from islice(self._other_regions(tried + sides), MOST_COMBINATIONS)
        for fence in self.fences:
            yield from next(filter(None, (self._inside(fence, base) for base in bases)), [])

    def _around(self, switch: Switch, bases: list[Point]) -> list[Point]:
        """Points beside a switch. A branch is looked for from each base, until it is found."""
        jumps = switch.kind in ("branch", "step")
        everywhere = chain(bases, self._far_corners(switch, bases[0]))
        for base in everywhere if jumps and not nesting(switch.g) else bases[:1]:
            found: list[Point] = []
            for s, root in switch.zeros(base):
                first = not found or (len(switch.symbols) == 1)
                beside = switch.beside(base, s, root, "branch" if jumps and first else "special")
                found += [point for point in beside if self.sampler.allows(point.values)]
            if found:
                return found
        return []

    def _far_corners(self, switch: Switch, base: Point) -> Iterator[Point]:
        ends = ([self.domains[s].edge(upper, 8) for upper in (True, False)] for s in switch.symbols)
        for corner in islice(product(*ends), 16 * (len(switch.symbols) > 1)):
            yield replace(
                base, values={**base.values, **dict(zip(switch.symbols, corner, strict=True))}
            )

    def _other_regions(self, tried: list[Point]) -> Iterator[Point]:
        """A point for each combination of sides that is found, and that has none yet."""
        if not self.branches:
            return
        sampler, known = self.sampler, set(map(self.region, tried))
        drawn = chain(self._beside_several(), self._corners(EDGE), map(sampler.draw, [{}] * 60))
        for point in filter(None, drawn):
            region = self.region(point)
            on_a_line = any(
                not side and not set(branch.symbols) <= set(self.whole)
                for side, branch in zip(region, self.branches, strict=True)
            )
            if region not in known and not on_a_line:
                known.add(region)
                yield replace(point, kind="branch")

    def _inside(self, fence: Switch, base: Point) -> list[Point]:
        """The point just within a condition, and the one on its boundary if that is allowed."""
        for s, root in fence.zeros(base):
            beside = fence.beside(base, s, root, "boundary", Fraction(1, 1000))
            allowed = [point for point in beside if self.sampler.allows(point.values)]
            if inside := [point for point in allowed if point.kind == "boundary"][:1]:
                return inside + [p for p in allowed if not fence.side(p.values)]
        return []

    def _along_the_boundary(self) -> Iterator[Point]:
        """The boundary where it nears the ends of the domains."""
        ends = product((EDGE, 3, 8), self.fences, (True, False))
        for (nearness, fence, upper), base in product(ends, filter(None, [self._base])):
            for s in fence.symbols:
                moved = base.moved(s, self.domains[s].edge(upper, nearness))
                for other, root in fence.zeros(moved):
                    for point in fence.beside(moved, other, root, "extreme", Fraction(1, 1000)):
                        if other != s and self.sampler.allows(point.values):
                            yield point

    def _integers(self) -> Iterator[Point | None]:
        """Every value of each integer symbol, then every combination."""
        ranges = {s: domain.integers(400) for s, domain in self.whole.items()}
        for i, row in enumerate(zip_longest(*ranges.values())):
            pinned = {s: x for s, x in zip(ranges, row, strict=True) if x is not None}
            yield self.sampler.draw(pinned, "typical" if i < 30 else "extreme")
        if len(ranges) > 1:
            width = max(2, round(400 ** (1 / len(ranges))))
            for row in islice(product(*(values[:width] for values in ranges.values())), 400):
                yield self.sampler.draw(dict(zip(ranges, row, strict=True)))

    def _edges(self) -> Iterator[Point | None]:
        for s, d in self.domains.items():
            for end, closed in ((d.low, d.closed_low), (d.high, d.closed_high)):
                if closed:
                    yield self.sampler.draw({s: end}, "edge")
        for nearness in (3, 8, 15):
            for (s, d), upper in product(self.domains.items(), (False, True)):
                yield self.sampler.draw({s: d.edge(upper, nearness)}, "extreme")
            yield from self._corners(nearness)

    def _corners(self, nearness: float) -> Iterator[Point | None]:
        random = self.sampler.random
        for _ in range(min(2 ** len(self.domains), 8)):
            corner = {s: d.edge(random.random() < 0.5, nearness) for s, d in self.domains.items()}
            yield self.sampler.draw(corner, "extreme")

    def _remote(self) -> Iterator[Point | None]:
        """Very far towards zero and infinity, where a logarithm or a small power has caught up."""
        steps = sp.Tuple(*self.problem.variants[0])
        if steps.has(ExprWithLimits, sp.Limit, Root):
            return
        orders = set().union(*(free(call.args[0]) for call in steps.atoms(*ORDERED)))
        ends = product((25, 60, 300), self.domains.items(), (False, True))
        for nearness, (s, d), upper in ends:
            end = abs(d.high if upper else d.low)
            if end == 0 or (end == math.inf and s not in orders):
                yield self.sampler.draw({s: d.edge(upper, nearness)}, "remote")

    def _simple(self) -> Iterator[Point | None]:
        for k in range(12):
            pinned = {s: d.simple()[k] for s, d in self.domains.items() if len(d.simple()) > k}
            yield self.sampler.draw(pinned, "special")
        yield from self._beside_several()

    def _beside_several(self) -> Iterator[Point | None]:
        """Values at or beside the switches of several symbols at once."""
        if len(self._near) > 1 and len(self.domains) > 1:
            columns = {s: [point.values[s] for point in self._near] for s in self.domains}
            found = {s: sorted(set(v) - {max(v, key=v.count)}) for s, v in columns.items()}
            for _ in range(40):
                pinned = {s: self.sampler.random.choice(v) for s, v in found.items() if v}
                yield self.sampler.draw(pinned, "special")
