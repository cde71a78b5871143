"""Turn what is read off a process, its levels and its passage times, into variables with laws.

The readings are put in order of time, in every way that can be. From one to the next the process
starts afresh, so each adds one variable: what is gained, or how long it takes.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations, permutations
from typing import Any, NamedTuple

import sympy as sp

from derive.symbolic.conditions import (
    Condition,
    Test,
    above,
    both,
    either,
    equal,
    linear,
    negated,
    spread,
)
from derive.symbolic.families import Family, gap_family
from derive.symbolic.gains import bridge_family, gain_family, passage_family
from derive.symbolic.laws import LAWS
from derive.symbolic.policy import COUNTING, TIME, At, Endless, Passage, Source, Underivable
from derive.symbolic.regions import Region, Setting, Variable, disjoint

MOST_READINGS = 4  # of one process in one term
MOST_GAPS = 3  # of a renewal process that are added up as variables


class PathPoint(NamedTuple):
    """A point of a path. One of `time` and `level` was asked for, and the other is `symbol`."""

    stated: sp.Expr
    symbol: sp.Symbol
    time: sp.Expr
    level: sp.Expr

    @property
    def passage(self) -> bool:
        return isinstance(self.stated, Passage)


def in_range(expr: Any, random: dict[sp.Symbol, Source]) -> Any:
    """The expression with no reading before the time 0, below the level 0 or between two counts."""

    def passage(process: sp.Symbol, level: sp.Expr) -> sp.Expr:
        level = level if level.is_nonnegative else sp.Max(level, 0)
        return Passage(process, sp.ceiling(level) if random[process].kind in COUNTING else level)

    expr = expr.replace(At, lambda process, t: At(process, t if t.is_nonnegative else sp.Max(t, 0)))
    return expr.replace(Passage, passage)


def family(setting: Setting, build: Callable[..., Family], x: sp.Symbol, *more: Any) -> Family:
    """One family for all the sources that are alike, so that their functions combine."""
    source = setting.random[x]
    if (key := (build, source, *more)) not in setting.families:
        alike = [y.name for y, other in setting.random.items() if other == source]
        law = build("" if source.named else alike[0], source, *more)
        about = f", for {source}" * (source.kind in LAWS) + f"; likewise {', '.join(alike[1:])}" * (
            len(alike) > 1
        )
        law = replace(law, meaning=law.meaning + about)
        rises = source.kind != "wiener_process" and not source.gap
        if build is gain_family and rises and x in setting.passing:
            law = replace(law, twin=family(setting, passage_family, x, *more))
        setting.families[key] = law
    return setting.families[key]


def _stated(region: Region) -> list[Any]:
    parts = sp.Tuple(region.weight, *(test.excess for test in region.tests))
    return sorted(
        parts.atoms(At, Passage), key=lambda x: (x.count(sp.Basic), sp.default_sort_key(x))
    )


def without_processes(setting: Setting, region: Region) -> Iterator[Region]:
    """Disjoint regions in variables alone."""
    for part in disjoint(setting, region):
        if part.weight.has(sp.nan) or not (stated := _stated(part)):
            yield part
        elif known := _known_values(setting, part, stated):
            yield from without_processes(setting, part.with_values(known))
        elif simpler := _by_time(setting, part, stated) or _without_a_passage(
            setting, part, stated
        ):
            for other in simpler:
                yield from without_processes(setting, other)
        else:
            for other in _in_order(setting, part, stated):
                yield from disjoint(setting, other)


def _known_values(setting: Setting, region: Region, stated: list[Any]) -> dict[Any, sp.Expr]:
    """A process that cannot jump over a level is at that level at its passage; and Wald's identity
    gives the mean time of the first renewals after t."""
    for x in stated:
        (process, inner), source = x.args, setting.random[x.args[0]]
        own = isinstance(inner, Passage) and inner.args[0] == process
        if isinstance(x, At) and own and source.kind != "gamma_process":
            return {x: inner.args[1]}
        count, reading = inner.as_coeff_Add()
        after = isinstance(reading, At) and reading.args[0] == process and count >= 1
        if source.gap and isinstance(x, Passage) and after and not reading.args[1].has(process):
            factor, rest = linear(spread(region.weight), x) or (process, 0)
            others = sp.Tuple(factor, *(test.excess for test in region.tests))
            if not others.has(process) and not sp.S(rest).has(x):
                setting.unbounded.add(law := family(setting, passage_family, process, False))
                return {x: law.at(law.mean, sp.S.Zero, inner)}
    return {}


def _by_time(setting: Setting, region: Region, stated: list[Any]) -> list[Region]:
    """Where the time S to a level is needed anyway, W(t) >= level is S <= t."""
    for reading in (x for x in stated if isinstance(x, At) and not region.weight.has(x)):
        process, t = reading.args
        for test in region.tests if setting.random[process].kind == "gamma_process" else ():
            slope, rest = linear(test.excess, reading) or (sp.S.Zero, 0)
            if (sign := setting.signs.sign(slope)) and (level := -rest / slope).is_positive:
                reached = above(t, passage := Passage(process, level), False)
                if region.weight.has(passage):
                    others = (other for other in region.tests if other != test)
                    now = reached if sign > 0 else negated(reached)
                    return [replace(region, condition=both(now, *others))]
    return []


def _without_a_passage(setting: Setting, region: Region, stated: list[Any]) -> list[Region]:
    """For a process that only rises and is read elsewhere too, S <= t is N(t) >= level."""
    for passage in stated:
        process = passage.args[0]
        kind = setting.random[process].kind
        others = [x for x in stated if x.args[0] == process and x != passage]
        rivals = [x for x in others if isinstance(x, Passage)]
        if not isinstance(passage, Passage) or kind == "wiener_process" or not others:
            continue
        bounds = {t: linear(t.excess, passage) for t in region.tests if t.excess.has(passage)}
        if any(x.has(passage) for x in stated if x != passage) or not all(
            line and setting.signs.sign(line[0]) and not line[1].has(*rivals)
            for line in bounds.values()
        ):
            continue
        times = {t: (-b / a, setting.signs.sign(a) > 0) for t, (a, b) in bounds.items()}  # type: ignore[misc]
        if not region.weight.has(passage):
            tests = (_by_level(passage, t, *times[t]) if t in times else t for t in region.tests)
            return [replace(region, condition=both(*tests))]
        if kind != "poisson_process":
            return _in_layers(region, passage, [t for t, later in times.values() if not later])
    return []


def _by_level(passage: Any, test: Test, t: sp.Expr, later: bool) -> Condition:
    """The test that the passage is `later` than t, or sooner."""
    process, level = passage.args
    below = both(above(level, 0), above(level, At(process, t)))
    after = either(above(0, t, test.strict == later), below)
    return after if later else negated(after)


def _in_layers(region: Region, passage: Any, before: list[sp.Expr]) -> list[Region]:
    """g(S) = g(b) - ∫ g'(u) over S <= u < b, if S is known to be below b; or else from 0 up."""
    u = sp.Dummy("u", positive=True)
    weight, end = region.weight.xreplace({passage: u}), before[0] if before else sp.S.Zero
    inside = both(above(u, passage, False), above(end, u)) if before else above(passage, u)
    layers = replace(region, weight=weight.diff(u) * (-1 if before else 1))
    rest = replace(region, weight=weight.xreplace({u: end}))
    return [rest, layers.with_variable(u, Variable()).where(inside)]


def _in_order(setting: Setting, region: Region, stated: list[Any]) -> Iterator[Region]:
    symbols: dict[Any, sp.Symbol] = {}
    by_process: dict[sp.Symbol, list[PathPoint]] = {}
    for x in stated:
        process, argument = x.args[0], x.args[1].xreplace(symbols)
        if argument.has(sp.oo, sp.nan):
            raise Endless(f"{x} is never reached")
        if isinstance(x, Passage):
            sign = "positive" if x.is_positive else "nonnegative"
            symbol = symbols[x] = sp.Dummy("S", **{sign: True})
            reading = PathPoint(x, symbol, symbol, argument)
        else:
            symbol = symbols[x] = sp.Dummy("N", **process.assumptions0)
            reading = PathPoint(x, symbol, argument, symbol)
        by_process.setdefault(process, []).append(reading)

    cases: list[tuple[Region, dict[Any, Any]]] = [(region.with_values(symbols), {})]
    for process, readings in by_process.items():
        if len(readings) > (1 if setting.random[process].gap else MOST_READINGS):
            listed = ", ".join(str(reading.stated) for reading in readings)
            raise Underivable(f"the joint law of {listed} is not known")
        cases = [
            found
            for case, values in cases
            for order in permutations(readings)
            if _possible(setting, process, case, order)
            for found in _walk(setting, process, case, values, readings, order)
        ]
    for case, values in cases:
        for _ in symbols:
            values = {symbol: value.xreplace(values) for symbol, value in values.items()}
        if circular := [x for x, symbol in symbols.items() if values[symbol].has(symbol)]:
            raise Underivable(f"{circular[0]} depends on the process's later course")
        yield case.with_values(values)


def _possible(setting: Setting, process: sp.Symbol, region: Region, order: Any) -> bool:
    rises, tests = setting.random[process].kind != "wiener_process", region.tests
    for first, second in combinations(order, 2):
        strict = second.passage and not first.passage
        needs = [above(second.time, first.time, strict)]
        needs += [above(second.level, first.level, strict)] * (rises or second.passage)
        for against in map(negated, needs):
            firm = Test(against.excess, True) if isinstance(against, Test) else against
            if setting.signs.proves(against) or against in tests or firm in tests:
                return False
    return True


def _walk(
    setting: Setting,
    process: sp.Symbol,
    region: Region,
    values: dict[Any, Any],
    readings: list[PathPoint],
    order: tuple[PathPoint, ...],
    done: int = 0,
) -> Iterator[tuple[Region, dict[Any, Any]]]:
    """The regions and the readings' values, given that they come in this order."""
    if not any(disjoint(setting, region)):
        return
    if done == len(order):
        yield region, values
        return
    source, reading, last = setting.random[process], order[done], order[done - 1] if done else None
    time, level = (last.time, last.level) if last else (sp.S.Zero, sp.S.Zero)
    if last and last.passage and source.kind == "gamma_process" and last.level != 0:
        raise Underivable(f"the level at which {process} lands at {last.stated} has no known law")
    steady = source.kind != "poisson_process" or not source.arguments[0].diff(TIME).has(TIME)
    later = time != 0 and not steady
    start = (time,) * later
    # Readings that coincide are counted in one order only.
    may_tie = not last or (
        readings.index(last) < readings.index(reading)
        if last.passage == reading.passage
        else last.passage
    )
    ways: list[tuple[Region, sp.Expr]] = []
    if reading.passage:
        passed = max((r for r in order[:done] if r.passage), key=order.index, default=None)
        rise = reading.level - level
        onward = region.where(above(rise, 0), above(reading.level, passed.level if passed else 0))
        if source.gap and source.law.kind != "gamma" and rise in range(1, MOST_GAPS + 1):
            gaps = [sp.Dummy("x", **source.law.symbol("x").assumptions0) for _ in range(rise)]
            law = family(setting, gap_family, process)
            variables = {**region.variables, **dict.fromkeys(gaps, Variable(law))}
            ways.append((replace(onward, variables=variables), sp.Add(*gaps)))
        else:
            wait = sp.Dummy("t", positive=True)
            law = family(setting, passage_family, process, later)
            ways.append((onward.with_variable(wait, Variable(law, (rise, *start))), time + wait))
        ways += [(region.where(equal(rise, 0)), time)] * may_tie
    else:
        span, counts = reading.time - time, source.kind == "poisson_process"
        sign = {"positive": True} if source.kind == "gamma_process" else process.assumptions0
        gain, law = sp.Dummy("x", **sign), family(setting, gain_family, process, later)
        onward = region.with_variable(gain, Variable(law, (span, *start)))
        together = counts and may_tie and span != 0  # a Poisson law with the mean 0 is no trouble
        onward = onward.where(above(span, 0, not together))
        if ahead := next((r for r in order[done:] if r.passage), None):
            onward = onward.where(above(ahead.level, reading.level))
            if source.kind == "wiener_process":  # by reflection, it has not been there in between
                gaps = [ahead.level - level, ahead.level - reading.level]
                clear = family(setting, bridge_family, process)("Q", *gaps, span)
                onward = replace(onward, weight=onward.weight * clear)
        ways += [(onward, level + gain)] * (span != 0)
        ways += [(region.where(equal(span, 0)), level)] * (may_tie and not together)
    for way, value in ways:
        found = {**values, reading.symbol: value}
        yield from _walk(setting, process, way, found, readings, order, done + 1)
