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
from derive.symbolic.families import gain_family, life_family, spelled
from derive.symbolic.forms import as_found, collected, tabled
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
)
from derive.symbolic.regions import Region, Setting, Variable, disjoint, in_basic_steps

MOST_DEPTH = 4  # of sums and integrals in each other


def _as_poisson(source: Source) -> Source:
    if source.kind == "renewal_process" and source.law.kind == "exponential":
        return Source("poisson_process", (TIME / source.law.arguments[0],))
    return source


class Expectations:
    """The expectations over one policy's random things."""

    def __init__(self, policy: Policy) -> None:
        given = (condition_of(condition) for condition in policy.given)
        facts = [test for condition in given for test in _certain(condition)]
        random = {x: _as_poisson(source) for x, source in policy.random.items()}
        self.setting = Setting(random, Signs(facts))
        self.variables = {
            x: Variable(family(self.setting, life_family, x))
            for x, source in random.items()
            if source.kind not in (*PROCESSES, "bernoulli")
        }
        self._found: dict[tuple[sp.Expr, Condition], list[Term]] = {}

    def prepared(self, expr: sp.Expr) -> sp.Expr:
        random = dict(self.setting.random)
        for binder in expr.atoms(sp.Integral, sp.Sum, sp.Product, sp.Derivative, sp.Subs, sp.Limit):
            if binder.has(At, Passage):
                raise Underivable(f"{binder} reads a process at many times")
        return in_range(in_basic_steps(expr), random) if expr.has(*random) else expr

    def condition(self, when: Any) -> Condition:
        found = condition_of(when) if isinstance(when, sp.Basic) else when
        return mapped(found, lambda test: above(self.prepared(test.excess), 0, test.strict))

    def terms(self, payoff: sp.Expr, when: Any = True) -> list[Term]:
        """E[payoff; when], as a sum over regions."""
        condition, random = self.condition(when), tuple(self.setting.random)
        # Parts of the payoff that branch alike share their regions, and the others need not.
        alike = defaultdict(list)
        for part in sp.Add.make_args(spread(self.prepared(sp.S(payoff)))):
            kinds = (At, Passage, sp.Min, sp.Max, sp.Piecewise, sp.ceiling, sp.floor)
            nodes = frozenset(node for node in part.atoms(*kinds) if node.has(*random))
            alike[nodes, part.has(*random)].append(part)
        found = []
        for parts in alike.values():
            whole = sp.factor_terms(sp.Add(*parts)) if len(parts) > 1 else parts[0]
            factor, weight = whole.as_independent(*random, as_Add=False) if random else (whole, 1)
            for term in self._terms(sp.S(weight), condition) if factor != 0 else ():
                if factor.is_infinite or factor.has(sp.nan, sp.zoo):
                    raise Endless("it is infinite")
                found.append(term._replace(body=factor * term.body))
        return found

    def _terms(self, weight: sp.Expr, condition: Condition) -> list[Term]:
        if (weight, condition) not in self._found:
            self.setting.cases = 0
            regions = without_processes(self.setting, Region(weight, condition, self.variables))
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


def derivation(name: str, terms: list[Term]) -> Derivation:
    """From the sum over regions to the shortest form that the rules reach."""
    found = Derivation(name, as_found(terms), spell=spelled)
    for reason, table in tidying.steps(tabled(terms)):
        found = found.then(reason, collected(table))
    if (depth := depth_of(found.result)) > MOST_DEPTH:
        raise Underivable(f"{name} needs {depth} sums or integrals in each other, of {MOST_DEPTH}")
    return found


def depth_of(expr: sp.Basic) -> int:
    own = len(expr.limits) if isinstance(expr, sp.Integral | sp.Sum) else 0
    return own + max(map(depth_of, expr.args), default=0)
