"""The cycle of a stated policy, with every expectation derived from the statement."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property, partial
from typing import Any

import sympy as sp

from codegen.parts import label
from derive.display.formulas import readable
from derive.symbolic.conditions import Condition, above, both, spread
from derive.symbolic.cycle import Cycle, Outcome, Payoff
from derive.symbolic.derivation import Derivation
from derive.symbolic.events import Event
from derive.symbolic.expectation import Expectations, depth_of, derivation
from derive.symbolic.families import Annuity, Family, LawFunction, life_family, spelled
from derive.symbolic.forms import as_found, functions_in, gathered, in_survivals
from derive.symbolic.increments import family
from derive.symbolic.integration import Term
from derive.symbolic.policy import COUNTING, At, Passage, Policy, Underivable

NAMES = {"R": "survival", "F": "failure_probability", "f": "density", "h": "hazard", "Q": "clear"}
NAMES |= {"A": "limited_mean"}


class StatedCycle(Cycle):
    """A `Cycle` whose lengths and costs are expressions in the policy's random things."""

    def __init__(self, policy: Policy) -> None:
        self.policy, self.expectations = policy, Expectations(policy)
        self.when = {e.name: policy.happens(i) for i, e in enumerate(policy.endings)}
        self.outcomes = {
            e.name: Outcome(Event(e.length, over=[partial(self.within, e.name)]), e.cost)
            for e in policy.endings
            if self._terms(e.name, sp.S.One)
        }

    def law(self, x: sp.Symbol) -> Family:
        return family(self.expectations.setting, life_family, x)

    def _terms(self, name: str, value: sp.Expr, *more: Condition) -> list[Term]:
        try:
            when = both(self.expectations.condition(self.when[name]), *more)
            return self.expectations.terms(value, when)
        except Underivable as problem:
            part = "the probability" if value == 1 else f"the mean of {readable(value)}"
            raise type(problem)(f"outcome {name}: {part} cannot be derived: {problem}") from None

    def within(self, name: str, value: sp.Expr) -> sp.Expr:
        return derivation(name, self._terms(name, value)).result

    def derive(self, name: str, payoff: Payoff) -> Derivation:
        """E[payoff(length, cost)]. What all the outcomes have in common needs no cases."""
        stated = {n: sp.S(payoff(o.duration, o.cost)) for n, o in self.outcomes.items()}
        values = {n: spread(value) for n, value in stated.items()}
        parts = [set(sp.Add.make_args(value)) for value in values.values()]
        common = sp.Add(*set.intersection(*parts)) if len(parts) > 1 else sp.S.Zero
        try:
            terms = self.expectations.terms(common)
        except Underivable:
            common, terms = sp.S.Zero, []
        for outcome, value in values.items():
            terms = terms + self._terms(outcome, value - common)
        return derivation(name, terms, _mean_of(stated))

    def expect(self, payoff: Payoff) -> sp.Expr:
        return self.derive("the expectation", payoff).result

    @cached_property
    def chances(self) -> dict[str, Derivation]:
        return {
            n: derivation(f"P({n})", self._terms(n, sp.S.One), _mean_of({n: 1}))
            for n in self.outcomes
        }

    def probabilities(self) -> dict[str, sp.Expr]:
        return {name: chance.result for name, chance in self.chances.items()}

    def cost(self, r: sp.Expr = 0) -> Derivation:
        name = "E[C]" if r == 0 else "E[C e^(-rL)]"
        return self.derive(name, lambda length, cost: cost * sp.exp(-r * length) if r else cost)

    def length(self, r: sp.Expr = 0) -> Derivation:
        if r == 0:
            return self.derive("E[L]", lambda length, cost: length)
        name = "E[1 - e^(-rL)]/r"
        apart = self.derive(name, lambda length, cost: (1 - sp.exp(-r * length)) / r)
        if not apart.short.has(1 / sp.S(r)):
            return apart
        # Taken whole, it does not cancel, but neither do independent parts of L separate.
        with suppress(Underivable):
            whole = self.derive(name, lambda length, cost: Annuity(length, r))
            if depth_of(whole.result) <= max(depth_of(apart.result), 1):
                return whole
        return apart

    def parts(self, derivations: Iterable[Derivation]) -> dict[sp.Expr, sp.Expr]:
        """The laws' functions in these results, under the names that generated code gives them."""
        used = sp.Tuple(*(one.short for one in derivations)).atoms(LawFunction)
        return {
            label("_".join(filter(None, (NAMES[f.role], f.family.name))), *f.args): spelled(f)
            for f in sorted(used, key=sp.default_sort_key)
            if not f.family.costly or f.role != "f"
        }

    def faults(self) -> Iterator[tuple[str, sp.Expr | None]]:
        """What must not happen and its probability, None if underivable; unless that is 0."""
        events = {"the outcomes leave a gap: no `when` holds": self.policy.gap}
        for name, outcome in self.outcomes.items():
            negative = sp.And(self.when[name], outcome.duration < 0, evaluate=False)
            events[f"the length of outcome {name} is negative"] = negative
        for fault, event in events.items():
            try:
                if terms := self.expectations.terms(sp.S.One, event):
                    yield fault, spelled(as_found(terms))
            except Underivable:
                yield fault, None

    def up_to(self, time: sp.Symbol, r: sp.Expr, atomic: bool) -> tuple[sp.Expr, sp.Expr]:
        """E[e^(-rL); L <= time] and E[C e^(-rL); L <= time], over the lengths that have a
        probability of their own, or over the others."""
        chance: list[Term] = []
        cost: list[Term] = []
        for name, outcome in self.outcomes.items():
            for length, case in self.expectations.pieces(outcome.duration, self.when[name]):
                if self._spread_out(length) != atomic:
                    by_then = both(case, above(time, length, False))
                    chance += self._terms(name, sp.exp(-r * length), by_then)
                    cost += self._terms(name, outcome.cost * sp.exp(-r * length), by_then)
        return derivation("P(L <= t)", chance).result, derivation("E[C; L <= t]", cost).result

    def _spread_out(self, value: Any) -> bool:
        random = self.policy.random
        if isinstance(value, At | Passage):
            return isinstance(value, Passage) or random[value.args[0]].kind not in COUNTING
        if isinstance(value, sp.ceiling | sp.floor):
            return False
        return value in random or any(map(self._spread_out, value.args))

    def lines(self) -> list[tuple[str, sp.Expr]]:
        lines, stated = [], {e.name: e.when for e in self.policy.endings}
        for name, outcome in self.outcomes.items():
            lines += [(f"P({name.replace('_', ' ')})", self.chances[name].short)]
            lines += [("when", stated[name])] * (stated[name] is not sp.true)
            lines += [("length", outcome.duration), ("cost", outcome.cost)]
        return lines


def _mean_of(values: Mapping[str, Any]) -> sp.Expr:
    """E(Σ value·1_outcome), for a reader."""
    indicators = (sp.Symbol("1_" + re.sub(r"\W+|_", "", name)) for name in values)
    return sp.Function("E")(sp.Add(*map(sp.Mul, values.values(), indicators)))


def first_order_condition(cost: Derivation, length: Derivation, x: sp.Symbol) -> Derivation:
    """E[C]'·E[L] - E[C]·E[L]', which is 0 at an interior optimum in x."""
    c, el = cost.short, length.short
    if any(f.formula.has(x) for f in sp.Tuple(c, el).atoms(LawFunction)):
        c, el = cost.result, length.result  # the names would hide that the laws depend on x
    definition = sp.Derivative(c, x) * el - c * sp.Derivative(el, x)
    found = Derivation("first-order condition", definition, spell=spelled)
    steps = sp.Tuple(c, el).atoms(sp.Piecewise, sp.Min, sp.Max, sp.ceiling, sp.floor)
    if any(step.has(x) for step in steps):
        return found
    slopes = [in_survivals(_slope(mean, x)) for mean in (c, el)]
    derivatives = sp.Tuple(*slopes).atoms(sp.Derivative)
    if any(
        getattr(d.expr, "role", "") == "f" and d.expr.args[0].has(*d.variables) for d in derivatives
    ):
        return found  # a density may have a pole, and then Leibniz's rule does not hold
    more_cost, more_length = map(gathered, slopes)
    found = found.then("differentiate", more_cost * el - c * more_length)
    if more_length.is_Add or not functions_in(more_length, "R") or more_length.has(sp.Integral):
        return found
    hazards = {
        f: f.family("h", *f.args) * f.family("R", *f.args)
        for f in functions_in(more_cost, "f")
        if more_length.has(f.family("R", *f.args))
    }
    marginal = gathered(more_cost.xreplace(hazards) / more_length)
    return found.then("take out E[L]', with the hazard h = f/R", more_length * (marginal * el - c))


def _slope(expr: sp.Expr, x: sp.Symbol) -> sp.Expr:
    """The derivative, without SymPy's attempts at the integrals."""
    if x not in expr.free_symbols:
        return sp.S.Zero
    if isinstance(expr, sp.Integral | sp.Sum):
        *inner, (t, low, high) = expr.limits
        body = expr.func(expr.function, *inner) if inner else expr.function
        inside = _slope(body, x)
        found = expr.func(inside, (t, low, high)) if inside != 0 else sp.S.Zero
        ends = [(end, way) for end, way in ((high, 1), (low, -1)) if end.has(x)]
        return found + sum(way * end.diff(x) * body.subs(t, end) for end, way in ends)
    if expr.is_Add:
        return sp.Add(*(_slope(term, x) for term in expr.args))
    if expr.is_Mul:
        first, rest = expr.as_two_terms()
        return _slope(first, x) * rest + first * _slope(rest, x)
    return expr.diff(x)
