"""Integrate over a region from the inside out."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import sympy as sp

from derive.symbolic.conditions import (
    Condition,
    Signs,
    Test,
    above,
    both,
    either,
    equal,
    linear,
    mapped,
    spread,
)
from derive.symbolic.events import Range
from derive.symbolic.policy import Endless, Underivable
from derive.symbolic.regions import Region, Setting, Variable, disjoint, least_whole


class Term(NamedTuple):
    """`body` summed or integrated over the `ranges`, innermost first, where the `guards` hold."""

    body: sp.Expr
    ranges: tuple[Range, ...] = ()
    guards: frozenset[Test] = frozenset()

    def has(self, x: sp.Symbol) -> bool:
        return self.body.has(x) or self.placed(x)

    def with_values(self, values: dict[Any, Any]) -> "Term":
        return Term(
            self.body.xreplace(values),
            tuple(tuple(part.xreplace(values) for part in limits) for limits in self.ranges),
            frozenset(Test(guard.excess.xreplace(values), guard.strict) for guard in self.guards),
        )

    def placed(self, x: sp.Symbol) -> bool:
        ends = [end for _, *both_ends in self.ranges for end in both_ends]
        return sp.Tuple(*ends, *(guard.excess for guard in self.guards)).has(x)


class Bound(NamedTuple):
    value: sp.Expr
    strict: bool


class _Unsolved(Exception):
    pass


def integrated(setting: Setting, region: Region, inner: Term | None = None) -> Iterator[Term]:
    """The terms of a region whose condition is a list of inequalities.

    `inner` has the ranges and guards of the variables that are done.
    """
    term, tests = (inner or Term(region.weight))._replace(body=region.weight), region.tests
    variables = _in_use(region, term)
    if not variables:
        if term.body.has(sp.nan, sp.zoo) or any(x.is_infinite for x in sp.Add.make_args(term.body)):
            raise Endless("it is infinite")
        yield term._replace(guards=term.guards | frozenset(tests))
        return
    region = replace(region, variables=variables)
    settings = sp.Tuple(*(x for variable in variables.values() for x in variable.settings))
    real = [x for x in variables if not x.is_integer]

    def effort(x: sp.Symbol) -> tuple[bool, ...]:
        own = [test.excess for test in tests if test.excess.has(x)]
        stepped = bool(x.is_integer) and any(excess.has(*real) for excess in own)
        last = variables[x].family is None and bool(x.is_integer)
        curved = not all(linear(excess, x) for excess in own)
        return last, stepped, bool(own) and term.has(x), curved, len(own)  # type: ignore[return-value]

    for x in sorted((x for x in reversed(variables) if not settings.has(x)), key=effort):
        try:
            solved = mapped(region.condition, partial(_solved, setting.signs, tests, x))
        except _Unsolved:
            stuck = [test for test in tests if test.excess.has(x) and not _plain(setting, test, x)]
            if not x.is_integer or any(test.excess.has(*real) for test in stuck):
                continue
            # A sum can simply leave out the terms that fail.
            term = term._replace(guards=term.guards | frozenset(stuck))
            solved = both(*(test for test in tests if test not in stuck))
        for part in _lists(setting, solved):
            for rest, done in _eliminated(setting, replace(region, condition=part), term, x):
                for tests_left in _lists(setting, rest.condition):
                    yield from integrated(setting, replace(rest, condition=tests_left), done)
        return
    listed = " and ".join(str(test.relation) for test in tests)
    raise Underivable(f"{listed or 'the region'} cannot be solved for one of its variables")


def _lists(setting: Setting, condition: Condition) -> Iterator[Condition]:
    plain = replace(setting, random={})
    for part in disjoint(plain, Region(sp.S.One, condition, {})):
        setting.count_case()
        yield part.condition


def _in_use(region: Region, term: Term) -> dict[sp.Symbol, Variable]:
    """The others integrate to 1."""
    parts = [test.excess for test in region.tests]
    used = {x for x in region.variables if term.has(x) or any(part.has(x) for part in parts)}
    for _ in region.variables:
        settings = sp.Tuple(*(setting for x in used for setting in region.variables[x].settings))
        used |= settings.free_symbols & set(region.variables)
    return {x: variable for x, variable in region.variables.items() if x in used}


def _plain(setting: Setting, test: Test, x: sp.Symbol) -> bool:
    return bool((line := linear(test.excess, x)) and setting.signs.sign(line[0]))


def _solved(signs: Signs, held: list[Test], x: sp.Symbol, test: Condition) -> Condition:
    """The test in terms of bounds on x and of tests without x, where all of `held` hold."""
    if not isinstance(test, Test) or not test.excess.has(x):
        return test
    holders = {term.as_independent(x, as_Add=False)[1] for term in sp.Add.make_args(test.excess)}
    holder, *more = holders - {sp.S.One}
    if more or holder.is_Mul or not (line := linear(test.excess, holder)):
        raise _Unsolved
    slope, rest = line
    if holder == x and signs.sign(slope):
        return test
    edge = -rest / slope
    cases = [both(equal(slope, 0), above(rest, 0, test.strict))]
    for rising in (True, False):
        side = above(slope, 0) if rising else above(0, slope)
        if side is not False and not signs.proves(above(0, slope) if rising else above(slope, 0)):
            cases.append(both(side, _beyond(signs, held, x, holder, edge, rising, test.strict)))
    return either(*cases)


def _beyond(
    signs: Signs,
    held: list[Test],
    x: sp.Symbol,
    holder: sp.Expr,
    edge: sp.Expr,
    over: bool,
    strict: bool,
) -> Condition:
    """That `holder` lies `over` the edge, or under it."""
    solved = partial(_solved, signs, held, x)

    def inner(value: sp.Expr, edge: sp.Expr, over: bool) -> Condition:
        test = above(value, edge, strict) if over else above(edge, value, strict)
        return test if value == x else solved(test)

    def raised(base: sp.Expr, edge: sp.Expr, over: bool) -> Condition:
        """The same of base**power, for a positive base."""
        if signs.proves(above(0, edge, False)):
            return over
        if not base.has(x) and (growth := signs.sign(base - 1) or int(base is sp.E)):
            inside = inner(power, sp.log(edge) / sp.log(base), over == (growth > 0))
        elif holder.is_Pow and not power.has(x) and (sign := signs.sign(power)):
            inside = inner(base, edge ** (1 / power), over == (sign > 0))
        else:
            raise _Unsolved
        return either(above(0, edge, False), inside) if over else both(above(edge, 0), inside)

    if holder == x:
        return inner(x, edge, over)
    if isinstance(holder, sp.log):
        return inner(holder.args[0], sp.exp(edge), over)
    base, power = holder.as_base_exp()
    if not base.has(x) or base.is_positive or signs.sign(base) > 0 or above(base, 0) in held:
        return raised(base, edge, over)
    if x.is_integer or not holder.is_Pow or not power.is_Integer:
        raise _Unsolved
    mirrored = raised(-base, edge, over) if power.is_even else raised(-base, -edge, not over)
    return either(
        both(solved(above(base, 0)), raised(base, edge, over)),
        both(solved(above(0, base)), mirrored),
        both(mapped(equal(base, 0), solved), inner(sp.S.Zero, edge, over) if power > 0 else over),
    )


def _eliminated(
    setting: Setting, region: Region, term: Term, x: sp.Symbol
) -> Iterator[tuple[Region, Term]]:
    """What is left when x has run between its tightest bounds, for each pair that can be so."""
    law, signs = region.variables[x].family, setting.signs
    low = law.low if law else sp.S(int(x.is_integer and x.is_positive or 0))
    low = low if law or x.is_nonnegative else -sp.oo
    sides = [[Bound(low, not x.is_integer)], [Bound(law.high if law else sp.oo, not x.is_integer)]]
    rest = Region(region.weight, True, {y: v for y, v in region.variables.items() if y != x})
    for test in region.tests:
        if not test.excess.has(x):
            rest = rest.where(test)
            continue
        slope, other = linear(test.excess, x)  # type: ignore[misc]
        value, upper = spread(-other / slope), signs.sign(slope) < 0
        if x.is_integer:
            rest, value = _whole(rest, value, test.strict != upper)
            value -= int(upper)
        sides[upper].append(Bound(value, not x.is_integer))
    lows, highs = (_tightest(signs, side, way) for side, way in zip(sides, (1, -1), strict=True))
    for start, from_it in _choices(lows, 1, rest):
        for end, to_it in _choices(highs, -1, rest):
            # Where the range is at worst empty, it needs no guard.
            room = [above(b.value, a.value, a.strict) for a in start for b in end]
            counted = law and law.counted and not (end[0].value + 1).is_positive
            if len(room) == 1 and not counted and not _varies(room[0], rest):
                slack = end[0].value - start[0].value + int(bool(x.is_integer))
                room = [True] if slack != 0 and signs.proves(above(slack, 0, False)) else room
            left = rest.where(from_it, to_it, *room)
            if left.condition is not False:
                ends = sp.Max(*(b.value for b in start)), sp.Min(*(b.value for b in end))
                done = _over(setting, term, x, region.variables[x], *ends)
                yield replace(left, weight=done.body), done


def _varies(test: Condition, region: Region) -> bool:
    return isinstance(test, Test) and test.excess.has(*region.variables)


def _whole(region: Region, bound: sp.Expr, strict: bool) -> tuple[Region, sp.Expr]:
    """The least whole number above a bound. If that moves continuously, it is summed over."""
    if not bound.has(*(y for y in region.variables if not y.is_integer)):
        return region, least_whole(bound, strict)
    n = sp.Dummy("n", integer=True)
    inside = both(above(n, bound, strict), above(bound, n - 1, not strict))
    return region.with_variable(n, Variable()).where(inside), n


def _tightest(signs: Signs, bounds: list[Bound], way: int) -> list[Bound]:
    kept = list(dict.fromkeys(bounds))
    for bound in list(kept):
        others = (other for other in kept if other != bound)
        if any(
            signs.proves(above(way * other.value, way * bound.value, False)) for other in others
        ):
            kept.remove(bound)
    return kept


def _choices(
    bounds: list[Bound], way: int, rest: Region
) -> Iterator[tuple[list[Bound], Condition]]:
    """Each bound with the condition that it is the tightest; or all, for a Min or Max to settle."""
    if not any(bound.value.has(*rest.variables) for bound in bounds):
        yield bounds, True
        return
    for i, bound in enumerate(bounds):
        beats = (above(way * bound.value, way * b.value, j < i) for j, b in enumerate(bounds))
        yield [bound], both(*beats)


def _over(
    setting: Setting, term: Term, x: sp.Symbol, variable: Variable, low: sp.Expr, high: sp.Expr
) -> Term:
    """The term with x taken from low to high."""
    law, settings = variable
    if law is not None and not term.has(x):
        end = high + int(law.counted)
        if low == law.low and high != law.high:
            return term._replace(body=term.body * law("F", end, *settings))
        reached = law("R", low, *settings)
        if law.counted and low != 0 and not low.is_positive:  # the formula holds from 1 up
            reached = law("f", low, *settings) + law("R", low + 1, *settings)
        return term._replace(body=term.body * (reached - law("R", end, *settings)))
    if law is not None and high == sp.oo:
        setting.unbounded.add(law)
    if law is not None and (low, high) == (law.low, law.high) and not term.placed(x):
        moments = [1, law.mean, None if law.variance is None else law.variance + law.mean**2]  # type: ignore[operator]
        powers = term.body.as_poly(x) if term.body.is_polynomial(x) else None
        if powers is not None and powers.degree() < 3 and moments[powers.degree()] is not None:
            pairs = zip(moments, reversed(powers.all_coeffs()), strict=False)
            mean = sp.Add(*(law.at(sp.S(moment), x, *settings) * c for moment, c in pairs))
            return term._replace(body=mean)
    body = term.body * (law("f", x, *settings) if law else 1)
    if x.is_integer and low == high:
        return term._replace(body=body).with_values({x: low})
    return term._replace(body=body, ranges=(*term.ranges, (x, low, high)))
