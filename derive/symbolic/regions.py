"""Split an expectation into disjoint regions, in each of which nothing branches or steps."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import sympy as sp
from sympy.concrete.expr_with_limits import ExprWithLimits

from derive.symbolic.conditions import (
    Condition,
    Signs,
    Test,
    above,
    both,
    condition_of,
    joined,
    linear,
    mapped,
    negated,
    replaced,
    spread,
    tests_in,
)
from derive.symbolic.families import Family
from derive.symbolic.policy import Source, Underivable

MOST_CASES = 6000


class Variable(NamedTuple):
    """A variable's law and that law's settings. With no law, all its values are added up."""

    family: Family | None = None
    settings: tuple[sp.Expr, ...] = ()


@dataclass(frozen=True)
class Region:
    """E[weight; condition], over the `variables` and whatever else is random."""

    weight: sp.Expr
    condition: Condition
    variables: Mapping[sp.Symbol, Variable]

    @property
    def tests(self) -> list[Test]:
        return list(tests_in(self.condition))

    def where(self, *conditions: Condition) -> "Region":
        return replace(self, condition=both(*conditions, self.condition))

    def with_values(self, values: dict[Any, Any]) -> "Region":
        variables = {
            x: Variable(family, tuple(setting.xreplace(values) for setting in settings))
            for x, (family, settings) in self.variables.items()
        }
        return Region(self.weight.xreplace(values), replaced(self.condition, values), variables)

    def with_variable(self, x: sp.Symbol, variable: Variable) -> "Region":
        return replace(self, variables={**self.variables, x: variable})


@dataclass
class Setting:
    """What one derivation knows and has learnt.

    `unbounded` are the laws whose density was integrated up to infinity, which is right only if no
    mass lies beyond.
    """

    random: Mapping[sp.Symbol, Source]
    signs: Signs
    passing: frozenset[sp.Symbol] = frozenset()  # the processes with a Passage in the policy
    families: dict[Any, Family] = field(default_factory=dict)
    unbounded: set[Family] = field(default_factory=set)
    cases: int = 0

    def count_case(self) -> None:
        self.cases += 1
        if self.cases > MOST_CASES:
            raise Underivable(f"it splits into more than {MOST_CASES:,} cases")

    def varying(self, region: Region) -> set[sp.Symbol]:
        return {*self.random, *region.variables}


def in_basic_steps(expr: sp.Expr) -> sp.Expr:
    """The expression with no branches or steps but Min, Max, Piecewise, ceiling and floor."""
    rules = {
        sp.Abs: lambda x: sp.Max(x, -x),
        sp.sign: lambda x: sp.Piecewise((1, x > 0), (-1, x < 0), (0, True)),
        sp.Heaviside: lambda x, at=sp.S.Half: sp.Piecewise((1, x > 0), (0, x < 0), (at, True)),
        sp.KroneckerDelta: lambda a, b: sp.Piecewise((1, sp.Eq(a, b)), (0, True)),
        sp.frac: lambda x: x - sp.floor(x),
        sp.Mod: lambda x, y: x - y * sp.floor(x / y),
    }
    for function, rule in rules.items():
        expr = expr.replace(function, rule)
    return expr


def branching(expr: sp.Basic, varying: set[sp.Symbol], steps: bool = True) -> Any:
    """The outermost random Min, Max, Piecewise or, with `steps`, ceiling or floor; or None."""
    if not expr.free_symbols & varying:
        return None
    if isinstance(expr, sp.Min | sp.Max | sp.Piecewise):
        return expr
    if steps and isinstance(expr, sp.ceiling | sp.floor):
        inner = branching(expr.args[0], varying)
        return expr if inner is None else inner
    bound = set(expr.variables) if isinstance(expr, ExprWithLimits) else set()
    found = (branching(arg, varying, steps) for arg in expr.args)
    return next((x for x in found if x is not None and not x.free_symbols & bound), None)


def disjoint(setting: Setting, region: Region, steps: bool = True) -> Iterator[Region]:
    """Regions whose conditions are plain lists of inequalities, and whose sum is this one."""
    yield from _split(setting, region, (), steps)


def _split(
    setting: Setting, region: Region, settled: tuple[Test, ...], steps: bool
) -> Iterator[Region]:
    setting.count_case()

    def known(test: Test) -> Condition:
        loose, firm = Test(test.excess, False), Test(test.excess, True)
        if test in settled or firm in settled:
            return True
        return test.opposite not in settled and loose.opposite not in settled and decided(test)

    varying, decided = setting.varying(region), setting.signs.decided
    region = replace(region, condition=mapped(region.condition, known))
    if region.condition is False or region.weight == 0:
        return
    node = branching(region.weight, varying, steps)
    if node is None:
        coins = [x for x, source in setting.random.items() if source.kind == "bernoulli"]
        parts = [region.weight, *(test.excess for test in region.tests)]
        node = next((x for x in coins if any(part.has(x) for part in parts)), None)
    if node is None and region.condition is True:
        yield replace(region, condition=both(*settled))
        return
    if node is None:
        test = region.tests[0]
        if (node := branching(test.excess, varying, steps)) is None:
            for side in (test, test.opposite):
                yield from _split(setting, region, (*settled, side), steps)
            return
        if (plainer := _compared(setting.signs, test, node, varying)) is not None:
            condition = mapped(region.condition, lambda t: plainer if t == test else t)
            yield from _split(setting, replace(region, condition=condition), settled, steps)
            return
    for case in _by_value(setting, region.where(*settled), node):
        yield from _split(setting, case, (), steps)


def _compared(signs: Signs, test: Test, node: Any, varying: set[sp.Symbol]) -> Condition | None:
    """The test in terms of the node's arguments, where that needs no cases: Min(X, Y) > T."""
    if isinstance(node, sp.Piecewise) or not (line := linear(test.excess, node)):
        return None
    slope, rest = line
    if not (sign := signs.sign(slope)):
        return None
    if isinstance(node, sp.Min | sp.Max):
        every = isinstance(node, sp.Min) == (sign > 0)
        return joined(every, (above(slope * x + rest, 0, test.strict) for x in node.args))
    bound = spread(-rest / slope)
    if bound.free_symbols & varying:
        return None
    least = least_whole(bound, test.strict == (sign > 0))
    x = node.args[0]
    reached = above(x, least - 1) if isinstance(node, sp.ceiling) else above(x, least, False)
    return reached if sign > 0 else negated(reached)


def least_whole(bound: sp.Expr, strict: bool) -> sp.Expr:
    """The least whole number above the bound, or at it if not `strict`."""
    return sp.floor(bound) + 1 if strict else sp.ceiling(bound)


def _by_value(setting: Setting, region: Region, node: Any) -> Iterator[Region]:
    """One region for each value that the node can take."""
    if node.is_Symbol:
        p = setting.random[node].arguments[0]
        for value, chance in ((sp.S.One, p), (sp.S.Zero, 1 - p)):
            case = region.with_values({node: value})
            yield replace(case, weight=chance * case.weight)
    elif isinstance(node, sp.Piecewise):
        remaining: Condition = True
        for value, when in node.args:
            yield region.with_values({node: value}).where(remaining, condition_of(when))
            remaining = both(remaining, negated(condition_of(when)))
        if any(disjoint(setting, Region(sp.S.One, remaining, region.variables))):
            raise Underivable(f"{node} has no value in some cases: end it with (value, True)")
    elif isinstance(node, sp.Min | sp.Max):
        leaves = list(dict.fromkeys(_leaves(node)))
        for leaf in leaves:
            reaches, exceeds = (_ranks(node, leaf, leaves, itself) for itself in (True, False))
            yield region.with_values({node: leaf}).where(reaches, negated(exceeds))
    else:
        x, up = node.args[0], isinstance(node, sp.ceiling)
        sign = "positive" if up and x.is_positive else "nonnegative" if x.is_nonnegative else "real"
        n = sp.Dummy("n", integer=True, **{sign: True})
        inside = both(above(x, n - int(up), up), above(n + int(not up), x, not up))
        yield region.with_values({node: n}).with_variable(n, Variable()).where(inside)


def _leaves(node: sp.Expr) -> Iterator[sp.Expr]:
    if isinstance(node, sp.Min | sp.Max):
        for argument in node.args:
            yield from _leaves(argument)
    else:
        yield node


def _ranks(node: sp.Expr, leaf: sp.Expr, leaves: list[sp.Expr], itself: bool) -> Condition:
    """That the node lies above this leaf, or is the leaf `itself`. Ties go by the leaves' order."""
    if isinstance(node, sp.Min | sp.Max):
        parts = (_ranks(argument, leaf, leaves, itself) for argument in node.args)
        return joined(isinstance(node, sp.Min), parts)
    return itself if node == leaf else above(node, leaf, leaves.index(node) < leaves.index(leaf))
