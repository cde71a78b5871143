"""How a claim fails, which tells a slip from a condition or a missing assumption. For a worker."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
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


class _Trials:
    def __init__(self, claim: Claim) -> None:
        self.problem = prepare(claim)
        self.judge, self.sampler = Judge(self.problem), Sampler(self.problem)
        self.judge.allowance = AT_A_POINT
        self.symbols = [s for s in self.sampler.varying if s in self.problem.shown]

    def at(self, point: Point) -> Comparison:
        return self.judge.compare(1, point, DIGITS)

    def drawn(
        self, count: int, pinned: Values | None = None, spread: bool = False, until: str = ""
    ) -> list[tuple[Point, Comparison]]:
        """The smallest counts are left out: many a slip makes no difference there."""
        found: list[tuple[Point, Comparison]] = []
        stop, domains = self.judge.work + IN_ALL, self.problem.domains
        for turn in range(4 * count):
            point = self.sampler.draw(pinned or {}, spread=spread, firm=True)
            if point is None or len(found) == count or (self.judge.work > stop and len(found) > 2):
                break
            if (
                not any(
                    d.integer and d.high > d.low + 3 > point.values[s] + 1
                    for s, d in domains.items()
                    if s not in (pinned or {})
                )
                or turn >= 3 * count
            ):
                point = replace(point, variant=len(found) % len(self.problem.variants))
                found.append((point, self.at(point)))
                if found[-1][1].outcome == until:
                    break
        return found

    def one_sided(self, points: Sequence[Point]) -> list[Any]:
        varies: dict[Any, set[int]] = {}
        for point in points:
            here = self.at(point)
            moved = {
                s: point.moved(
                    s, x + 1 if self.problem.domains[s].integer else x * Fraction(97, 100)
                )
                for s in self.symbols
                for x in [point.values[s]]
            }
            moved[FUNCTIONS] = replace(
                point, variant=(point.variant + 1) % len(self.problem.variants)
            )
            for what, other in moved.items():
                there = self.at(other)
                for side, (a, b) in enumerate([(here.left, there.left), (here.right, there.right)]):
                    is_same = (
                        isinstance(a, Estimate)
                        and isinstance(b, Estimate)
                        and abs(a.value - b.value) <= abs(a.value) * 1e-9 + 64 * (a.error + b.error)
                    )
                    varies.setdefault(what, set()).update([] if is_same else [side])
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


def _holds(claim: Claim) -> bool:
    trials, outcomes = _Trials(claim), set()
    for spread in (False, True):
        outcomes |= {found.outcome for _, found in trials.drawn(10, spread=spread, until="fails")}
        if outcomes & {"fails", "meaningless"}:
            return False
    return "holds" in outcomes


def probe(
    claim: Claim, others: Sequence[Claim], guessed: Sequence[str], strict: Claim | None
) -> Probe:
    trials = _Trials(claim)
    typical = trials.drawn(16)
    failures = [(point, found) for point, found in typical if found.outcome == "fails"]
    finite: list[tuple[Point, Any]] = [
        (point, found) for point, found in failures if found.gap is not None
    ]
    gaps = [
        found.gap.real
        for _, found in finite + trials.drawn(24, spread=True)
        if found.outcome == "fails" and found.gap
    ]
    points = [point for point, _ in finite[:3]]
    lonely = trials.one_sided(points)
    stated = (
        {s: x for s, x in failures[0][0].values.items() if s.name not in guessed}
        if failures
        else {}
    )
    return Probe(
        "undecided",
        "",
        holding=tuple(n for n, other in enumerate(others) if _holds(other)),
        holds_somewhere=any(found.outcome == "holds" for _, found in typical),
        rests_on_guesses=bool(guessed)
        and any(found.outcome == "holds" for _, found in trials.drawn(16, stated, until="holds")),
        differs=bool(finite),
        is_close=bool(finite)
        and all(abs(found.gap) < abs(found.left.value) / 50 for _, found in finite),
        changes_sign=bool(gaps) and min(gaps) < 0 < max(gaps),
        one_sided=tuple(map(str, lonely)),
        is_one_letter=trials.is_one_letter(points, [s for s in lonely if s != FUNCTIONS]),
        leaves_a_definition=strict is not None
        and all(found.gap is None for _, found in _Trials(strict).drawn(4)),
    )
