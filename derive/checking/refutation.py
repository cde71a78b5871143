"""From a point at which a claim fails to a counterexample that is sure, simple and explained."""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

import mpmath
import sympy as sp

from codegen.precise import Estimate
from derive.checking.claims import Curves, Verdict
from derive.checking.comparison import Comparison, Judge, Side, shape
from derive.checking.problem import Problem
from derive.checking.sampling import Point, Sampler
from derive.notation.domains import Domain, Number, significant

SIMPLIFYING, EXPLAINING, PLOTTING = 1.5e6, 1.5e6, 5e5  # allowances of work


def survives(judge: Judge, step: int, point: Point, first: Comparison, digits: int) -> Comparison:
    """A second opinion, at twice the precision; "fails" only if it finds the same failure."""
    second = Judge(judge.problem, careful=True)
    second.allowance = 20 * judge.allowance
    found = second.compare(step, point, 2 * digits)
    same = shape(found) == shape(first) and (
        first.gap is None or abs(found.gap - first.gap) <= abs(found.gap) / 10
    )
    if found.outcome == "fails" and not same:
        return replace(found, outcome="unsettled", reason="the values change with the precision")
    return found


def may_turn_later(problem: Problem, point: Point, found: Comparison) -> bool:
    """Whether this is divergence seen only so near an edge that it may be very slow convergence."""
    sides = (found.left, found.right)
    infinite = any(isinstance(side, Estimate) and mpmath.isinf(side.value) for side in sides)
    values = [point.values[s] for s in problem.shown if not problem.domains[s].fixed]
    far = 10**4 if point.kind == "extreme" else 10**9
    finite = [Fraction(x) for x in values if abs(x) < math.inf]
    return infinite and found.sampled and any(abs(x) > far or x.denominator > far for x in finite)


def lacks_a_value_at_an_end(problem: Problem, point: Point, found: Comparison) -> str:
    """Why this is no counterexample, if the domain may just include an end that it should not."""
    for s in problem.shown:
        domain, x = problem.domains[s], point.values[s]
        if x in (domain.low, domain.high) and not (domain.integer or domain.fixed):
            for name, side in (("left", found.left), ("right", found.right)):
                if not isinstance(side, Estimate):
                    return f"the {name} side is undefined ({side}), at an end of the domain of {s}"
    return ""


def simplest(
    judge: Judge, sampler: Sampler, step: int, point: Point, found: Comparison, digits: int
) -> tuple[Point, Comparison]:
    """Replace each value by the simplest at which the claim still fails in the same way."""
    stop, domains = judge.work + SIMPLIFYING, judge.problem.domains

    def tried(values: dict[sp.Symbol, Number]) -> Comparison | None:
        if judge.work > stop or not sampler.allows(values):
            return None
        other = judge.compare(step, replace(point, values=values), digits)
        return other if shape(other) == shape(found) and not other.by_limit else None

    easiest = {s: next(d.simpler_than(x := point.values[s]), x) for s, d in domains.items()}
    if other := tried(easiest):
        return replace(point, values=easiest), other
    for s in sampler.varying * 2:
        for x in domains[s].simpler_than(point.values[s]):
            if other := tried({**point.values, s: x}):
                point, found = point.moved(s, x, point.kind), other
                break
    return point, found


def _number(value: Any, digits: int) -> str:
    text = mpmath.nstr(value, digits, min_fixed=-5, max_fixed=12)
    return text.replace(".0e", "e").removesuffix(".0").replace("j", "i")


def _value(side: Side, digits: int) -> str:
    if not isinstance(side, Estimate):
        return "undefined"
    return _number(side.value, digits).removeprefix("+")


def _phrase(name: str, side: Side, digits: int) -> str:
    if not isinstance(side, Estimate):
        return f"the {name} side is undefined ({side})"
    if mpmath.isinf(side.value):
        return f"the {name} side diverges to {'minus ' * (side.value < 0)}infinity"
    return f"the {name} side is {'not real, ' * bool(side.value.imag)}{_value(side, digits)}"


def refuted(judge: Judge, point: Point, found: Comparison) -> Verdict:
    digits, apart = 10, ""
    if found.gap and isinstance(found.left, Estimate):
        hidden = mpmath.log10(abs(found.left.value / found.gap))
        if hidden > 5:
            digits = int(hidden) + 4 if hidden < 26 else 10
            apart = f"; they differ by {_number(abs(found.gap), 4)}"
    left, right = _phrase("left", found.left, digits), _phrase("right", found.right, digits)
    return Verdict(
        "refuted",
        f"{judge.located(point)}{left} and {right}{apart}",
        point=judge.described(point),
        values=(_value(found.left, digits), _value(found.right, digits)),
    )


def _constant(numbers: list[Any]) -> bool:
    return all(abs(x - numbers[0]) <= abs(numbers[0]) * 1e-8 for x in numbers)


def _fraction(x: Any) -> Fraction | None:
    guess = Fraction(float(x)).limit_denominator(100) if 1e-3 < abs(x) < 1e4 else None
    return guess if guess and abs(x * guess.denominator / guess.numerator - 1) < 1e-11 else None


def _pattern(samples: list[tuple[Point, Any]], symbols: list[sp.Symbol]) -> str:
    """How the sides differ at all these points, if that is simply said."""
    gaps = [found.gap for _, found in samples]
    if all(found.left.value and found.right.value for _, found in samples):
        excess = [found.gap / found.right.value for _, found in samples]
        ratios = [found.left.value / found.right.value for _, found in samples]
        factor = _fraction(ratios[0]) if abs(excess[0]) > 1e-6 else None
        constant_sides = _constant([found.right.value for _, found in samples])
        if _constant(excess) and _constant(ratios) and (factor or not constant_sides):
            if factor == -1:
                return "the sides differ only in sign"
            times = factor or _number(ratios[0], 10)
            if abs(excess[0]) < 1e-6:
                times = f"1 {'+' if excess[0] > 0 else '-'} {_number(abs(excess[0]), 4)}"
            return f"the sides differ by a constant factor: the left is {times} times the right"
        for s in symbols:
            values = [float(point.values[s]) for point, _ in samples]
            for power, words in ((1, "times"), (-1, "divided by")):
                if all(
                    x and abs(r / x**power - 1) < 1e-11 for r, x in zip(ratios, values, strict=True)
                ):
                    return f"the left side is the right {words} {s}"
    if len(samples) > 1 and _constant(gaps):
        term = _fraction(gaps[0]) or _number(gaps[0], 6)
        return f"the sides differ by a constant term: left minus right is {term}"
    return ""


def _explanation(judge: Judge, sampler: Sampler, step: int, digits: int) -> str:
    stop, samples = judge.work + EXPLAINING, []
    for turn in range(5 if sampler.varying else len(judge.programs)):
        point = sampler.draw({})
        if point is None or judge.work > stop:
            break
        point = replace(point, variant=turn % len(judge.programs))
        samples.append((point, judge.compare(step, point, digits)))
    if sampler.varying and len(samples) < 3:
        return ""
    if held := sum(found.outcome == "holds" for _, found in samples):
        return f"it holds at {held} of {len(samples)} other points"
    if judge.problem.relation == "==" and all(f.outcome == "fails" and f.gap for _, f in samples):
        return _pattern(samples, sampler.varying if len(samples) > 1 else [])
    return ""


def _abscissae(domain: Domain, at: Number, count: int) -> list[Number]:
    reach = 3 * max(abs(at), 1)
    low = domain.low if domain.low > -math.inf else at - reach
    high = domain.high if domain.high < math.inf else at + reach
    if domain.integer:
        start = max(low, at - count // 2)
        return [Fraction(start + k) for k in range(count) if start + k in domain]
    # The counterexample stays in view, however wide the domain is.
    low, high = max(low, at - 4 * reach), min(high, at + 4 * reach)
    shares = (Fraction(2 * k + 1, 2 * count) for k in range(count))
    return sorted({at, *(low + significant((high - low) * share, 6) for share in shares)})


def _curves(judge: Judge, sampler: Sampler, step: int, point: Point, digits: int) -> Curves | None:
    domains, before = judge.problem.domains, judge.work
    sides = sp.Tuple(*judge.problem.variants[point.variant][step - 1 : step + 1])
    symbols = [s for s in sampler.varying if s in sides.free_symbols]
    if not symbols or judge.compare(step, point, digits).gap is None:
        return None
    count = min(48, int(PLOTTING / (judge.work - before + 1)))
    if count < 8:
        return None
    # A symbol that decides whether the claim holds is the telling one; then one used as a limit.
    ends = {end for e in sides.atoms(sp.Integral) for limit in e.limits for end in limit[1:]}

    def interest(s: sp.Symbol) -> tuple[bool, bool, bool]:
        other = point.moved(s, domains[s].at(0.7))
        decides = count == 48 and judge.compare(step, other, digits).outcome == "holds"
        return decides, s in ends, not domains[s].integer

    s = max(symbols, key=interest)
    rows = []
    for x in _abscissae(
        domains[s], point.values[s], min(count, 20) if domains[s].integer else count
    ):
        if judge.work > before + 4 * PLOTTING:
            return None
        if sampler.allows((other := point.moved(s, x)).values):
            found: Any = judge.compare(step, other, digits)
            if found.gap is not None and not found.gap.imag:
                gap = found.gap if found.outcome == "fails" or judge.problem.relation != "==" else 0
                rows.append(tuple(map(float, (x, found.left.value, found.right.value, gap))))
    if len(rows) < 3:
        return None
    xs, lhs, rhs, gaps = zip(*rows, strict=True)
    return Curves(str(s), float(point.values[s]), xs, lhs, rhs, gaps, domains[s].integer)


def elaborated(
    verdict: Verdict, judge: Judge, sampler: Sampler, step: int, point: Point, digits: int
) -> Iterator[Verdict]:
    """The verdict, then with how the sides differ, then with a plot of them."""
    yield verdict
    if explanation := _explanation(judge, sampler, step, digits):
        verdict = replace(verdict, evidence=f"{verdict.evidence}; {explanation}")
        yield verdict
    yield replace(verdict, curves=_curves(judge, sampler, step, point, digits))
