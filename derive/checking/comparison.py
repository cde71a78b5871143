"""Both sides of a claim at one point, and what they say of it."""

import math
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

import mpmath
import sympy as sp

from codegen.precise import Estimate, NoValue, OutOfWork, Program, Undefined
from codegen.precise.structure import nesting
from derive.basics.allowance import Allowance, Spent
from derive.checking.problem import FLOAT_DIGITS, Problem
from derive.checking.sampling import Point
from derive.notation.domains import show, to_sympy

Side = Estimate | NoValue | OutOfWork
SLACK = 64  # error estimates are trusted to this factor


@dataclass(frozen=True)
class Comparison:
    # "holds" or "fails"; "unsettled" where the numerical methods gave up; "meaningless" where
    # neither side is a real number; "silent" where the point tells nothing
    outcome: str
    left: Side
    right: Side
    digits: float = math.inf  # to which the sides agree
    reason: str = ""
    gap: Any = None  # left - right, where both are finite and real

    @property
    def by_limit(self) -> bool:
        return any(isinstance(side, Estimate) and side.by_limit for side in (self.left, self.right))

    @property
    def sampled(self) -> bool:
        return any(isinstance(side, Estimate) and side.sampled for side in (self.left, self.right))


def _kind(side: Side) -> str:
    if isinstance(side, Estimate):
        return "complex" if side.value.imag else "real" if mpmath.isfinite(side.value) else "inf"
    return "undefined" if isinstance(side, Undefined) else "unsettled"


def shape(comparison: Comparison) -> tuple[str, str, str]:
    return comparison.outcome, _kind(comparison.left), _kind(comparison.right)


class Judge:
    """Evaluates the steps of a problem, each once at a point, and compares neighbours."""

    def __init__(self, problem: Problem, careful: bool = False) -> None:
        self.problem = problem
        symbols = list(problem.domains)
        self.programs = [Program(symbols, steps, careful) for steps in problem.variants]
        self.allowance = math.inf  # of work at one point
        self._place: Any = None
        self._known: dict[tuple[Any, ...], Side] = {}

    @property
    def work(self) -> int:
        return sum(program.work for program in self.programs)

    def value(self, expr: sp.Expr, point: Point, digits: int, persist: bool = True) -> Side:
        program = self.programs[point.variant]
        values = [point.values[s] for s in self.problem.domains]
        if self._place != (place := (point.variant, values, digits)):
            self._place, self._known = place, {}
            program.at(values, self.allowance)
        if (expr, persist) not in self._known:
            try:
                self._known[expr, persist] = program.estimate(expr, digits, persist)
            except (NoValue, OutOfWork) as problem:
                self._known[expr, persist] = problem.with_traceback(None)
        return self._known[expr, persist]

    def compare(self, step: int, point: Point, digits: int) -> Comparison:
        lhs, rhs = self.problem.variants[point.variant][step - 1 : step + 1]
        # Beside a plain zero, cancellation is what is expected.
        persist = self.problem.relation != "==" or 0 not in (lhs, rhs)
        left, right = (self.value(side, point, digits, persist) for side in (lhs, rhs))
        with mpmath.workdps(digits + 20):
            found = self._judged(lhs, rhs, left, right, point, digits)
        singular = any(not isinstance(side, Estimate) or side.by_limit for side in (left, right))
        if singular and found.outcome != "holds" and self._isolated(point):
            return Comparison("silent", left, right)
        return found

    def _isolated(self, point: Point) -> bool:
        """Whether trouble at this point may be confined to one real number."""
        return point.kind == "special" and any(
            not d.integer and d.low < point.values[s] < d.high
            for s, d in self.problem.domains.items()
        )

    def _judged(
        self, lhs: sp.Expr, rhs: sp.Expr, left: Side, right: Side, point: Point, digits: int
    ) -> Comparison:
        kinds, relation = {_kind(left), _kind(right)}, self.problem.relation
        for name, side in (("left", left), ("right", right)):
            if _kind(side) == "unsettled":
                return Comparison("unsettled", left, right, reason=f"on the {name}, {side}")
        if not isinstance(left, Estimate) or not isinstance(right, Estimate):
            outcome = "fails" if "real" in kinds else "meaningless"
            return Comparison(outcome, left, right, reason="neither side has a finite real value")
        if "inf" in kinds:
            stated = any(side in (sp.oo, -sp.oo) or side.has(sp.Limit) for side in (lhs, rhs))
            if left.value == right.value or "complex" in kinds:
                outcome = "holds" if stated and "=" in relation else "meaningless"
                if relation in "<>" and (lhs in (sp.oo, -sp.oo) or rhs in (sp.oo, -sp.oo)):
                    outcome = "fails"
                if outcome == "meaningless" and self.problem.kinds and left.value == right.value:
                    outcome = "silent"  # as with a stand-in that has no mean
                return Comparison(outcome, left, right, reason="both sides diverge")
            ordered = relation[0] == ("<" if left.value < right.value else ">")
            return Comparison("holds" if ordered else "fails", left, right)

        gap, scale = left.value - right.value, max(abs(left.value), abs(right.value))
        error = left.error + right.error
        if self.problem.rounded:
            digits = min(digits, FLOAT_DIGITS)
        tolerance = max(SLACK * error, scale * mpmath.mpf(10) ** -digits)
        if "complex" in kinds:
            if abs(gap) > tolerance and (relation == "==" or "real" in kinds):
                return Comparison("fails", left, right)
            if relation != "==" or not (lhs.has(sp.I) or rhs.has(sp.I)):
                return Comparison("meaningless", left, right, reason="both sides are complex")
        if abs(gap) > tolerance:
            ordered = relation[0] == ("<" if gap.real < 0 else ">")
            return Comparison("holds" if ordered else "fails", left, right, gap=gap)
        if relation != "==":
            return self._tie(lhs, rhs, left, right, point, digits)
        if not scale:
            underflow = 0 < error < mpmath.ldexp(1, -(2**28))
            return Comparison("silent" if underflow else "holds", left, right, gap=gap)
        agreed = min(digits, float(-mpmath.log10(max(abs(gap), error) / scale)))
        if agreed < min(digits, 30) - 3:
            return Comparison(
                "unsettled", left, right, reason="too few digits are certain", gap=gap
            )
        return Comparison("holds", left, right, agreed, gap=gap)

    def _tie(
        self, lhs: sp.Expr, rhs: sp.Expr, left: Estimate, right: Estimate, point: Point, digits: int
    ) -> Comparison:
        """An inequality whose sides agree as far as they were computed."""
        relation, closed_form = self.problem.relation, not nesting(lhs) + nesting(rhs)
        gap = self.value(_difference(lhs, rhs), point, digits, persist=closed_form)
        if isinstance(gap, Estimate) and not self.problem.rounded:
            if abs(gap.value) > SLACK * gap.error and mpmath.isfinite(gap.value):
                ordered = relation[0] == ("<" if gap.value.real < 0 else ">")
                return Comparison("holds" if ordered else "fails", left, right, gap=gap.value)
            if "=" not in relation and not left.by_limit and not right.by_limit:
                values = {s: to_sympy(x) for s, x in point.values.items()}
                modest = closed_form and all(abs(x) < 100 for x in point.values.values())
                equal = modest and _difference(lhs, rhs).subs(values) == 0
                if not gap.error or equal or (closed_form and _identical(lhs, rhs)):
                    return Comparison("fails", left, right, gap=mpmath.mpf(0))
        if "=" in relation:
            return Comparison("holds", left, right, gap=mpmath.mpf(0))
        return Comparison(
            "unsettled", left, right, reason="the sides are too close to order", gap=0
        )

    def described(self, point: Point) -> dict[str, str]:
        values = {str(s): show(point.values[s]) for s in self.problem.shown}
        return values | self.problem.stand_ins[point.variant]

    def located(self, point: Point) -> str:
        """ "at x = 1, y = 2, ", or nothing where the claim has no symbols."""
        pairs = "".join(f"{name} = {value}, " for name, value in self.described(point).items())
        return f"at {pairs}" if pairs else ""


@cache
def _difference(lhs: sp.Expr, rhs: sp.Expr) -> sp.Expr:
    return lhs - rhs


@cache
def _identical(lhs: sp.Expr, rhs: sp.Expr) -> bool:
    with suppress(Spent, Exception), Allowance(200_000):
        return sp.simplify(lhs - rhs, doit=False) == 0
    return False
