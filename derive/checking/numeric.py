"""The numerical check of a claim: try it at points until it fails or enough has been seen."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, repeat
from typing import Any

import mpmath
import sympy as sp

from codegen.precise import Estimate
from codegen.precise.binders import BUILDERS
from codegen.precise.structure import free, nesting, subexpressions
from derive.checking import refutation
from derive.checking.claims import Verdict
from derive.checking.comparison import Comparison, Judge
from derive.checking.descent import Descent, margin
from derive.checking.problem import Problem
from derive.checking.sampling import Point, Sampler
from derive.checking.survey import Survey


@dataclass(frozen=True)
class Plan:
    digits: int
    points: int  # at least this many; more while there is work left
    closer_look: int  # the digits at one point, when that is affordable
    most_digits: int  # to which a tiny term is pursued


# By how deeply integrals and infinite sums are nested.
PLANS = (Plan(30, 12, 300, 1200), Plan(30, 6, 75, 250), Plan(15, 4, 30, 50), Plan(10, 2, 10, 15))
WORK = 2e5  # for the points of one claim, at effort 1; about microseconds
FIRST_POINT = 2e7  # the most work at a point, until it is known what one takes
POINT = 150  # the work of choosing and comparing


@dataclass
class Tally:
    """What has been seen of one step."""

    held: int = 0
    digits: float = math.inf
    unsettled: int = 0
    missed: int = 0  # of those, the ones that are not extreme, and gave no numbers at all
    reason: str = ""
    meaningless: str = ""
    sampled: bool = False  # somewhere, samples stood in for a bound
    silence: str = ""  # why a point told nothing
    removable: str = ""  # a point at which a side had to be taken as a limit
    blind: list[tuple[Point, str]] = field(default_factory=list)  # ordinary points that gave none
    margins: list[tuple[Any, Point]] = field(default_factory=list)


class Trial:
    def __init__(self, problem: Problem, points: int | None, digits: int | None, effort: float):
        self.problem, self.judge, self.sampler = problem, Judge(problem), Sampler(problem)
        self.survey = Survey(self.sampler)
        depth = max(nesting(step) for steps in problem.variants for step in steps)
        self.plan = PLANS[min(depth, len(PLANS) - 1)]
        self.depth, self.digits = depth, digits or self.plan.digits
        self.least = max(points or self.plan.points, len(problem.variants))
        self.budget = effort * WORK
        self.tallies = {step: Tally() for step in range(1, len(problem.steps))}
        self.failure: tuple[int, Point, Comparison, int] | None = None
        self.first: Point | None = None
        self.point_work = 0
        self.unseen = ""  # why a difference could be too small for any comparison to notice
        self.seen_to = 0
        # For each term of a sum, the fewest digits that it lay below the largest, and where.
        self.hidden: dict[tuple[sp.Expr, sp.Expr], tuple[float, Point]] = {}

    def verdicts(self) -> Iterator[Verdict]:
        """Ever better verdicts; the last is final."""
        self.judge.allowance = FIRST_POINT
        yield from self._sweep()
        yield from self._so_far()
        if self.problem.relation != "==":
            self._descend()
        elif self.first is not None and not self.problem.rounded:
            self._look_closer(self.first)
        if self.failure is None:
            yield self._summary()
            return
        step, point, found, digits = self.failure
        verdict = replace(refutation.refuted(self.judge, point, found), step=step)
        yield from refutation.elaborated(verdict, self.judge, self.sampler, step, point, digits)

    def _so_far(self) -> Iterator[Verdict]:
        """So that a point which never ends does not cost those that held."""
        if not self.failure and (verdict := self._summary()).holds:
            evidence = f"{verdict.evidence}; the check was cut short at a further point"
            yield replace(verdict, evidence=evidence, provisional=True)

    def _open_steps(self) -> range:
        return range(1, self.failure[0] if self.failure else len(self.problem.steps))

    def _sweep(self) -> Iterator[Verdict]:
        """Every landmark, then further points."""
        points = chain(
            zip(self.survey.landmarks(), repeat(True)), zip(self.survey.further(), repeat(False))
        )
        told = 0
        for count, (point, is_landmark) in enumerate(points):
            if not (steps := self._open_steps()):
                return
            tallies = [self.tallies[step] for step in steps]
            spent, held = self.judge.work + POINT * count, min(t.held for t in tallies)
            if spent > self.budget and max(t.missed for t in tallies) > max(2, count // 2):
                return
            extra = held >= self.least and not is_landmark
            patience = 0 if extra else (2 if count < 4 * self.least else 0.2) * FIRST_POINT
            if not is_landmark and spent >= self.budget + patience:
                return
            if extra and held > 2 * told:
                told = held
                yield from self._so_far()
            before = self.judge.work
            if self.point_work:
                self.judge.allowance = (4 if extra else 20) * self.point_work + (
                    self.budget if extra else FIRST_POINT / 4
                )
            if self._try(point, self.digits):
                if self.first is None:
                    self.first, self.point_work = point, self.judge.work - before + POINT
                self._note_hidden_terms(point)

    def _try(self, point: Point, digits: int, counted: bool = True) -> bool:
        """Compare each step with the next at this point, and say whether all held."""
        held = True
        for step in self._open_steps():
            found, tally = self.judge.compare(step, point, digits), self.tallies[step]
            if found.outcome == "fails":
                found = self._pursue(step, point, found, digits)
                if found.outcome == "fails":
                    return False
            held &= found.outcome == "holds"
            if found.outcome == "holds" and counted:
                tally.held += 1
                tally.digits = min(tally.digits, found.digits)
                tally.margins.append((margin(found), point))
                tally.sampled |= found.sampled
                if found.by_limit and not tally.removable:
                    tally.removable = self.judge.located(point)
            elif found.outcome == "silent":
                tally.silence = tally.silence or found.reason
            elif found.outcome == "meaningless":
                tally.meaningless = tally.meaningless or self.judge.located(point) + found.reason
            elif found.outcome == "unsettled" and counted and point.kind != "remote":
                tally.unsettled += 1
                tally.missed += point.kind not in ("extreme", "special") and found.gap is None
                tally.reason = tally.reason or self.judge.located(point) + found.reason
                if point.kind in ("branch", "edge", "typical"):
                    tally.blind.append((point, found.reason))
        return held

    def _pursue(self, step: int, point: Point, found: Comparison, digits: int) -> Comparison:
        if reason := refutation.lacks_a_value_at_an_end(self.problem, point, found):
            return replace(found, outcome="meaningless", reason=reason)
        self.judge.allowance = max(self.judge.allowance, FIRST_POINT / 4)
        simple = refutation.simplest(self.judge, self.sampler, step, point, found, digits)
        if refutation.may_turn_later(self.problem, *simple):
            return replace(found, outcome="unsettled", reason="it converges too slowly to tell")
        for where, first in [simple] + [(point, found)] * (simple[0] != point):
            second = refutation.survives(self.judge, step, where, first, digits)
            if second.outcome == "fails":
                self.failure = step, where, second, digits
                break
        if second.outcome == "unsettled":  # neither a counterexample nor a point to pass over
            self.tallies[step].meaningless = (
                f"{self.judge.located(point)}the sides seem to differ, but with more digits "
                f"that could not be made sure ({second.reason})"
            )
        return second

    def _note_hidden_terms(self, point: Point) -> None:
        for total in _sums(sp.Tuple(*self.problem.variants[point.variant])):
            if all(self.hidden.get((total, t), (math.inf,))[0] < 5 for t in total.args):
                continue
            terms = [self.judge.value(t, point, self.digits, persist=False) for t in total.args]
            sizes = [abs(t.value) if isinstance(t, Estimate) else 0 for t in terms]
            for term, size in zip(total.args, sizes, strict=True):
                if size and mpmath.isfinite(max(sizes)):
                    below = float(mpmath.log10(max(sizes) / size))
                    if below < self.hidden.get((total, term), (math.inf,))[0]:
                        self.hidden[total, term] = below, point

    def _look_closer(self, point: Point) -> None:
        """One point with many more digits: enough, if possible, for the smallest term to count."""
        below, where = max(self.hidden.values(), key=lambda pair: pair[0], default=(0, point))
        constants = max(map(_constant_digits, subexpressions(*self.problem.variants[0])))
        needed = max(below, constants) + 8
        affordable = min(12 * self.point_work, 2 * self.judge.work) < self.budget
        wanted = self.plan.closer_look if affordable else 0
        if needed > self.digits:
            point = where if below >= constants else point
            wanted = max(wanted, min(int(needed) + 10, self.plan.most_digits))
        stop = self.judge.work + self.budget / 2
        others = [other for _, other in self.tallies[1].margins[1:4]]
        for where in [point, *others] if wanted > self.digits else []:
            self.judge.allowance = (
                FIRST_POINT if needed > self.digits else 4 * max(self.budget, WORK)
            )
            if self._open_steps() and self._try(where, wanted, counted=False) and where is point:
                self.seen_to = wanted
            if self.judge.work > stop or self.failure:
                break
        if below + 3 > max(self.seen_to, self.digits) and self.depth < 2:
            self.unseen = f"a term is {below:.0f} digits below the others, too small to be tested"

    def _descend(self) -> None:
        """Follow an inequality to where it has least to spare."""
        stop = self.judge.work + self.budget + 10 * self.point_work
        tally, spent = self.tallies[1], 0

        def compare(point: Point) -> Comparison | None:
            nonlocal spent
            spent += POINT
            if self.failure or self.judge.work + spent > stop:
                return None
            if not self.sampler.allows(point.values):
                return None
            found = self.judge.compare(1, point, self.digits)
            if found.outcome == "fails":
                self._try(point, self.digits, counted=False)
            return found

        if point := Descent(self.sampler, compare).touching(tally.margins):
            self.unseen = (
                f"{self.judge.located(point)}the sides come as close as the digits can show; "
                f"if they touch, only {self.problem.relation}= holds"
            )

    def _unseen_branch(self, tally: Tally) -> str:
        """Why a branch that was reached could not be tried, if there is one."""
        seen = {self.survey.region(point) for _, point in tally.margins if tally.blind}
        for point, reason in tally.blind:
            if self.survey.region(point) not in seen:
                return f"a branch could not be evaluated: {self.judge.located(point)}{reason}"
        return ""

    def _summary(self) -> Verdict:
        for step, tally in self.tallies.items():
            reason = tally.meaningless
            if not tally.held + tally.unsettled:
                reason = reason or (
                    (tally.silence or "both sides are too small to compute")
                    if self.sampler.draw({})
                    else "no point of the domain was found that meets the conditions"
                )
            elif tally.missed > max(1, tally.held // 5) or tally.held < min(
                self.least / 2, tally.unsettled
            ):
                tried = tally.held + tally.unsettled
                reason = reason or (
                    f"{tally.unsettled} of {_points(tried)} could not be evaluated: {tally.reason}"
                )
            if reason := reason or self._unseen_branch(tally):
                return Verdict("undecided", reason, step=step if len(self.tallies) > 1 else None)
        if self.unseen:
            return Verdict("undecided", self.unseen)
        worst = min(self.tallies.values(), key=lambda tally: tally.held)
        evidence = f"holds at {_points(worst.held)}, computed to {self.digits} digits"
        if self.problem.relation == "==":
            digits = int(min(self.digits, *(tally.digits for tally in self.tallies.values())))
            evidence = f"agrees to {digits} digits at {_points(worst.held)}"
            if self.problem.rounded:
                evidence += " (no more, since it has rounded floating-point numbers)"
            elif self.seen_to:
                evidence += f", and to {self.seen_to} at one"
            elif self.depth > 1 and self.digits < 30:
                evidence += " (nested integrals or sums)"
        variants = {point.variant for _, point in worst.margins}
        if count := sum(bool(self.problem.stand_ins[variant]) for variant in variants):
            evidence += f", with {count} choice{'s' * (count > 1)} of the functions"
        if coverage := self.survey.coverage([point for _, point in worst.margins]):
            evidence += f"; tried {coverage}"
        if removable := next((t.removable for t in self.tallies.values() if t.removable), ""):
            evidence += f"; {removable}a side is singular, and its limit was taken"
        if any(tally.sampled for tally in self.tallies.values()):
            evidence += "; a tail or a limit was sampled, not bounded"
        if worst.unsettled:
            evidence += f"; {worst.unsettled} more could not be evaluated"
        return Verdict("confirmed", evidence)


def _points(count: int) -> str:
    return f"{count} point{'s' * (count != 1)}"


def _sums(expr: sp.Basic) -> Iterator[sp.Add]:
    """The additions that are outside every integral, sum and branch."""
    if type(expr) not in BUILDERS and not isinstance(expr, sp.Piecewise):
        if expr.is_Add:
            yield expr
        for arg in expr.args:
            yield from _sums(arg)


def _constant_digits(expr: Any) -> float:
    """How many digits it may take for this constant to make a difference."""
    if expr.is_Rational:
        return math.log10(max(abs(expr.p), expr.q))
    if isinstance(expr, sp.exp):
        constant = expr.args[0].as_coeff_Add()[0]
        return float(min(abs(constant), 10**6)) / math.log(10) if constant.is_Rational else 0
    if expr.is_Pow and not free(expr) and expr.exp.is_Rational:
        return float(min(abs(expr.exp), 10**6)) * max(_constant_digits(expr.base), 0.5)
    return 0
