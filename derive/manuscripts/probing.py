"""How a claim fails, which tells a slip from a condition or a missing assumption. For a worker."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import chain
from random import Random
from typing import Any

import sympy as sp

from codegen.precise import Estimate
from derive.checking.claims import Claim, Verdict
from derive.checking.comparison import Comparison, Judge
from derive.checking.problem import prepare
from derive.checking.sampling import Point, Sampler, Values

DIGITS = 12
AT_A_POINT, IN_ALL = 2e6, 6e6  # of work
FUNCTIONS = "the functions"


@dataclass(frozen=True)
class Probe(Verdict):
    holding: tuple[int, ...] = ()  # the other readings that held at every point tried
    holds_somewhere: bool = False
    rests_on_guesses: bool = False  # other values of the guessed symbols alone make it hold
    differs: bool = False  # somewhere both sides are numbers, and differ
    is_close: bool = False  # as a rounding would leave it
    changes_sign: bool = False
    one_sided: tuple[str, ...] = ()  # what only one side varies with
    is_one_letter: bool = False  # it holds with one of those as 1, or as another symbol
    leaves_a_definition: bool = False
    differing: tuple[int, ...] = ()  # the other readings that fail between two numbers


def _is_same(a: Any, b: Any) -> bool:
    if not isinstance(a, Estimate) or not isinstance(b, Estimate):
        return False
    return bool(abs(a.value - b.value) <= abs(a.value) * 1e-9 + 64 * (a.error + b.error))


class _Trials:
    def __init__(self, claim: Claim) -> None:
        self.problem = prepare(claim)
        self.judge, self.sampler = Judge(self.problem), Sampler(self.problem)
        self.judge.allowance = AT_A_POINT
        self.symbols = [s for s in self.sampler.varying if s in self.problem.shown]

    def at(self, point: Point) -> Comparison:
        return self.judge.compare(1, point, DIGITS)

    def _has_a_small_count(self, point: Point) -> bool:
        domains = self.problem.domains.items()
        return any(d.integer and d.high > d.low + 3 > point.values[s] + 1 for s, d in domains)

    def drawn(
        self, count: int, spread: bool = False, until: str = ""
    ) -> list[tuple[Point, Comparison]]:
        """The smallest counts are left out: many a slip makes no difference there."""
        found: list[tuple[Point, Comparison]] = []
        stop = self.judge.work + IN_ALL
        for turn in range(4 * count):
            point = self.sampler.draw({}, spread=spread)
            if point is None or len(found) == count or (self.judge.work > stop and len(found) > 2):
                break
            if turn >= 3 * count or not self._has_a_small_count(point):
                point = replace(point, variant=len(found) % len(self.problem.variants))
                found.append((point, self.at(point)))
                if found[-1][1].outcome == until:
                    break
        return found

    def moderate(self, count: int, pinned: Values) -> Iterator[tuple[Point, Comparison]]:
        """Near 1, since far from it a wrong term may be too small to be seen."""
        random, stop = Random(0), self.judge.work + IN_ALL
        for _ in range(count):
            values: dict[sp.Symbol, Any] = {}
            for s in self.symbols:
                domain = self.problem.domains[s]
                x = (
                    random.randint(3, 6)
                    if domain.integer
                    else Fraction(random.randint(47, 223), 101)
                )
                values |= {s: Fraction(x)} if x in domain else {}
            point = self.sampler.draw({**values, **pinned}, firm=True)
            if point and self.judge.work < stop:
                yield point, self.at(point)

    def rests_on(self, guessed: Sequence[str], failures: Sequence[Point]) -> bool:
        """Whether it holds once only the guessed symbols are moved from a point where it fails."""
        near = (point for point, found in self.moderate(4, {}) if found.outcome == "fails")
        if not guessed or not (failure := next(chain(near, failures), None)):
            return False
        stated = {s: x for s, x in failure.values.items() if s.name not in guessed}
        holding = (point for point, found in self.moderate(12, stated) if found.outcome == "holds")
        return any(self.judge.compare(1, p, 3 * DIGITS).outcome == "holds" for p in holding)

    def _neighbours(self, point: Point) -> Iterator[tuple[Any, Point]]:
        for s in self.symbols:
            x, is_whole = point.values[s], self.problem.domains[s].integer
            yield s, point.moved(s, x + 1 if is_whole else x * Fraction(97, 100))
        yield FUNCTIONS, replace(point, variant=(point.variant + 1) % len(self.problem.variants))

    def one_sided(self, points: Sequence[Point]) -> list[Any]:
        varies: dict[Any, set[str]] = defaultdict(set)
        for point in points:
            here = self.at(point)
            for what, other in self._neighbours(point):
                there = self.at(other)
                sides = {"left": (here.left, there.left), "right": (here.right, there.right)}
                varies[what] |= {side for side, pair in sides.items() if not _is_same(*pair)}
        return [what for what, sides in varies.items() if len(sides) == 1]

    def is_one_letter(self, points: Sequence[Point], lonely: list[sp.Symbol]) -> bool:
        return any(
            all(
                self.at(p.moved(s, p.values.get(other, Fraction(1)), "typical")).outcome == "holds"
                for p in points
            )
            for s in lonely
            for other in [None, *(t for t in self.symbols if t != s)]
        )


def _is_smooth(claim: Claim) -> bool:
    kinks = (sp.Abs, sp.Min, sp.Max, sp.Piecewise, sp.floor, sp.ceiling, sp.Sum, sp.oo)
    return not sp.Tuple(*claim.steps).has(*kinks)


def _outcome(claim: Claim) -> str:
    """At a few points it "holds", or "differs" between two numbers, or neither."""
    trials, outcomes = _Trials(claim), set()
    for spread in (False, True):
        found = [one for _, one in trials.drawn(10, spread, until="fails")]
        outcomes |= {one.outcome for one in found}
        if outcomes & {"fails", "meaningless"}:
            return "differs" if found[-1].outcome == "fails" and found[-1].gap else ""
    return "holds" if "holds" in outcomes else ""


def probe(
    claim: Claim,
    others: Sequence[tuple[Claim, bool]],
    guessed: Sequence[str],
    strict: Claim | None,
) -> Probe:
    """Each of the other readings comes with whether it is a large part of this one's domain."""
    trials = _Trials(claim)
    typical = trials.drawn(16)
    failures: list[tuple[Point, Any]] = [pair for pair in typical if pair[1].outcome == "fails"]
    finite = [(point, found) for point, found in failures if found.gap is not None]
    widely = [found for _, found in finite + trials.drawn(24, spread=True)]
    gaps = [found.gap.real for found in widely if found.outcome == "fails" and found.gap]
    points = [point for point, _ in finite[:3]]
    lonely = trials.one_sided(points)
    fails_throughout = len(finite) == len(typical) and (len(finite) > 7 or _is_smooth(claim))
    outcomes = ["" if is_large and fails_throughout else _outcome(c) for c, is_large in others]
    is_close = all(abs(found.gap) < abs(found.left.value) / 50 for _, found in finite)
    in_range = strict is None or any(found.gap is not None for _, found in _Trials(strict).drawn(4))
    return Probe(
        "undecided",
        "",
        holding=tuple(n for n, outcome in enumerate(outcomes) if outcome == "holds"),
        differing=tuple(n for n, outcome in enumerate(outcomes) if outcome == "differs"),
        holds_somewhere=any(found.outcome == "holds" for _, found in typical),
        rests_on_guesses=trials.rests_on(guessed, [point for point, _ in failures]),
        differs=bool(finite),
        is_close=bool(finite) and is_close,
        changes_sign=bool(gaps) and min(gaps) < 0 < max(gaps),
        one_sided=tuple(map(str, lonely)),
        is_one_letter=trials.is_one_letter(points, [s for s in lonely if s != FUNCTIONS]),
        leaves_a_definition=not in_range,
    )
