"""Expectations of a policy's random variables, derived step by step."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import sympy as sp

from derive.symbolic import tidying
from derive.symbolic.conditions import (
    Condition,
    Signs,
    Test,
    above,
    both,
    condition_of,
    mapped,
    spread,
)
from derive.symbolic.derivation import Derivation
from derive.symbolic.families import LawFunction, life_family, spelled
from derive.symbolic.forms import as_found, collected, functions_in, tabled
from derive.symbolic.gains import gain_family
from derive.symbolic.increments import family, in_range, without_processes
from derive.symbolic.integration import Term, integrated
from derive.symbolic.policy import (
    PROCESSES,
    TIME,
    At,
    Endless,
    Passage,
    Policy,
    Source,
    Underivable,
    roams,
)
from derive.symbolic.regions import Region, Setting, Variable, disjoint, in_basic_steps

MOST_DEPTH = 4  # of sums and integrals in each other
MOST_TO_TIDY = 250  # terms, with F = 1 - R multiplied out
_BRANCHES = (At, Passage, sp.Min, sp.Max, sp.Piecewise, sp.ceiling, sp.floor)


def _as_poisson(source: Source) -> Source:
    if source.kind == "renewal_process" and source.law.kind == "exponential":
        return Source("poisson_process", (TIME / source.law.arguments[0],))
    return source


class Expectations:
    """The expectations over one policy's random things."""

    def __init__(self, policy: Policy) -> None:
        given = (condition_of(condition) for condition in policy.given)
        facts = [test for condition in given for test in _certain(condition)]
        for x, source in policy.random.items():
            if source.kind == "uniform":
                ends = above(x, source.arguments[0]), above(source.arguments[1], x)
                facts += [test for test in ends if isinstance(test, Test)]
        random = {x: _as_poisson(source) for x, source in policy.random.items()}
        passing = frozenset(x.args[0] for x in policy.parts.atoms(Passage))
        self.setting = Setting(random, Signs(facts), passing)
        self.variables = {
            x: Variable(family(self.setting, life_family, x))
            for x, source in random.items()
            if source.kind not in (*PROCESSES, "bernoulli")
        }
        self._found: dict[tuple[sp.Expr, Condition], list[Term]] = {}

    def prepared(self, expr: sp.Expr) -> sp.Expr:
        random = dict(self.setting.random)
        for binder in expr.atoms(sp.Integral, sp.Sum, sp.Product, sp.Derivative, sp.Subs, sp.Limit):
            if roams(binder):
                raise Underivable(f"{binder} reads a process at many times")
        return in_range(in_basic_steps(expr), random) if expr.has(*random) else expr

    def condition(self, when: Any) -> Condition:
        found = condition_of(when) if isinstance(when, sp.Basic) else when
        return mapped(found, lambda test: above(self.prepared(test.excess), 0, test.strict))

    def terms(self, payoff: sp.Expr, when: Any = True) -> list[Term]:
        """E[payoff; when], as a sum over regions."""
        whole, random = Region(sp.S(payoff), self.condition(when), {}), tuple(self.setting.random)
        # Parts of the payoff that branch alike share their regions, and the others need not.
        alike = defaultdict(list)
        for region in self._unrolled(whole):
            varying = (*random, *region.variables)
            for part in sp.Add.make_args(spread(self.prepared(region.weight))):
                nodes = frozenset(node for node in part.atoms(*_BRANCHES) if node.has(*varying))
                alike[region.condition, varying, nodes, part.has(*varying)].append(part)
        found = []
        for (condition, varying, *_), parts in alike.items():
            added = sp.factor_terms(sp.Add(*parts)) if len(parts) > 1 else parts[0]
            factor, weight = added.as_independent(*varying, sp.Dummy(), as_Add=False)
            extra = varying[len(random) :]
            for term in self._terms(weight, condition, extra) if factor != 0 else ():
                if factor.is_infinite or factor.has(sp.nan, sp.zoo):
                    raise Endless("it is infinite")
                found.append(term._replace(body=factor * term.body))
        return found

    def _unrolled(self, region: Region) -> Iterator[Region]:
        """With each sum or integral of something random taken outside the expectation."""
        for part in sp.Add.make_args(spread(region.weight)):
            loops = (f for f in sp.Mul.make_args(part) if isinstance(f, sp.Integral | sp.Sum))
            if (loop := next((f for f in loops if f.has(*self.setting.random)), None)) is None:
                yield replace(region, weight=part)
                continue
            *inner, (x, low, high) = loop.limits
            whole = isinstance(loop, sp.Sum)
            signed = not (low.is_nonnegative and (whole or high.is_nonnegative))
            y = sp.Dummy(
                x.name,
                **{
                    "integer" if whole else "finite": True,
                    "real" if signed else "nonnegative": True,
                },
            )
            body = (loop.func(loop.function, *inner) if inner else loop.function).xreplace({x: y})
            for sign, start, end in ((1, low, high), (-1, high, low))[: 2 - whole]:
                inside = self.condition(both(above(y, start, not whole), above(end, y, not whole)))
                opened = replace(region, weight=sign * body * part / loop).where(inside)
                yield from self._unrolled(opened.with_variable(y, Variable()))

    def _terms(self, weight: sp.Expr, condition: Condition, extra: tuple[Any, ...]) -> list[Term]:
        if (weight, condition) not in self._found:
            self.setting.cases = 0
            whole = Region(weight, condition, self.variables | dict.fromkeys(extra, Variable()))
            regions = without_processes(self.setting, whole)
            found = [term for region in regions for term in integrated(self.setting, region)]
            self._found[weight, condition] = found
        return self._found[weight, condition]

    def unbounded(self) -> list[sp.Symbol]:
        """The lives and processes with a density in time that has been integrated to infinity."""
        laws = {
            key[1]
            for key, law in self.setting.families.items()
            if law in self.setting.unbounded and not law.counted and key[0] is not gain_family
        }
        return [x for x, source in self.setting.random.items() if source in laws]

    def pieces(self, value: sp.Expr, when: Any) -> Iterator[tuple[sp.Expr, Condition]]:
        """The forms that a value takes between its branches, each with its condition."""
        for coins, region in self._tossed(Region(self.prepared(value), self.condition(when), {})):
            plain = replace(self.setting, random=dict.fromkeys(self.setting.random, Source("")))
            for part in disjoint(plain, region, steps=False):
                yield part.weight, both(coins, part.condition)

    def _tossed(self, region: Region) -> Iterator[tuple[Condition, Region]]:
        for x, source in self.setting.random.items():
            if source.kind == "bernoulli" and region.weight.has(x):
                for value, side in ((1, above(x, 0)), (0, above(1, x))):
                    for coins, rest in self._tossed(region.with_values({x: sp.S(value)})):
                        yield both(side, coins), rest
                return
        yield True, region


def _certain(condition: Condition) -> list[Test]:
    """The tests that hold if the condition does."""
    parts = getattr(condition, "parts", (condition,)) if getattr(condition, "every", True) else ()
    return [part for part in parts if isinstance(part, Test)]


def derivation(name: str, terms: list[Term], stated: sp.Expr | None = None) -> Derivation:
    """From the sum over regions to the shortest form that the rules reach."""
    plain = not any(term.ranges for term in terms)
    found = Derivation(name, as_found(terms), spell=spelled, stated=stated)
    size = sum(2 ** len(functions_in(term.body, "F")) for term in terms)
    for reason, table in tidying.steps(tabled(terms)) if size <= MOST_TO_TIDY else ():
        form = collected(table)
        if not plain or form.count(LawFunction) < found.short.count(LawFunction):
            found = found.then(reason, form)
    if (depth := depth_of(found.result)) > MOST_DEPTH:
        raise Underivable(f"{name} needs {depth} sums or integrals in each other, of {MOST_DEPTH}")
    return found


def depth_of(expr: sp.Basic) -> int:
    own = len(expr.limits) if isinstance(expr, sp.Integral | sp.Sum) else 0
    return own + max(map(depth_of, expr.args), default=0)
