"""The model of a policy that is stated in a file, or in Python."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from math import inf
from pathlib import Path
from random import Random
from typing import Any

import numpy as np
import sympy as sp
from sympy.core.function import AppliedUndef

from derive.basics.parameters import DISCOUNT, Array, Values
from derive.basics.spelling import nearest
from derive.notation.document import only_keys, placed, read_toml, table_of, text_of
from derive.notation.domains import Domain, domain
from derive.notation.tokens import plain_name
from derive.numeric.formulas import Case, Formulas
from derive.numeric.model import Evaluation, Inputs, Model, Optimisation, Rule, Simulation, element
from derive.policies.densities import all_counted, require_densities
from derive.policies.horizon import HORIZON, over_horizon
from derive.policies.rates import Derived, Rates
from derive.policies.reading import PolicyReader, states_policy
from derive.policies.scales import axes, effort, sizes, typical
from derive.policies.scripting import script_of, step_of
from derive.policies.sources import demands
from derive.policies.symbols import bounds, parameters_of
from derive.simulators import Cycles, soundness
from derive.simulators.script import Script, value_of
from derive.symbolic.conditions import linear, spread
from derive.symbolic.policy import Endless


class StatedPolicy:
    """A policy's statement, with all that the commands do with it. Nothing is derived before it is
    needed, and nothing at all for a simulation."""

    def __init__(self, document: Mapping[str, Any], name: str) -> None:
        only_keys(document, PolicyReader.sections)
        self.document, self.name, self.reader = document, name, PolicyReader(document)
        policy = self.reader.policy
        if not policy.endings:
            raise ValueError("there is no [[outcome]], so this states no policy")
        self.domains = {self.reader.names.symbols[k]: d for k, d in self.reader.domains.items()}
        if "discount" in {x.name for x in policy.symbols}:
            raise ValueError("discount is the rate at which all costs are discounted: rename yours")
        self.parameters = parameters_of(policy, self.domains)
        declared = self.reader.domains.get("discount")
        rate = DISCOUNT.single(float(declared.low)) if declared and declared.fixed else 0
        self.discount = replace(DISCOUNT, default=rate)
        self.decisions = tuple(p.name for p in self.parameters if p.default is None)
        given = [c for c in policy.given if c.free_symbols <= policy.symbols]
        self.ranges = [
            b for x, d in self.domains.items() if x in policy.symbols for b in bounds(x, d)
        ]
        self.policy = replace(policy, given=(*given, *self.ranges))
        with placed("title"):
            self.title = text_of(document.get("title", ""))

    def __repr__(self) -> str:
        return f"<policy in {', '.join(p.name for p in self.parameters)}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return StatedPolicy, (self.document, self.name)

    @cached_property
    def rates(self) -> Rates:
        return Rates(self.policy, self.parameters)

    @property
    def general(self) -> Derived:
        """The derivation for positive, finite values, with discounting if the file has it."""
        return self.rates.derived(self.rates.fixed({"discount": self.discount.default}))

    @property
    def smooth_decisions(self) -> list[sp.Symbol]:
        """Those with a first-order condition: not a count, nor a mere factor in the costs."""
        found, policy = (self.rates.symbols[name] for name in self.decisions), self.rates.policy
        costs = sp.Add(*(sp.Dummy() * e.cost for e in policy.endings))
        rest = replace(policy, endings=tuple(replace(e, cost=sp.S.Zero) for e in policy.endings))
        bent = (x for x in found if x in rest.symbols or not linear(spread(costs), x))
        return [x for x in bent if not x.is_integer]

    @cached_property
    def typical(self) -> dict[str, Domain]:
        """Where the derivation is checked: at the defaults, and at ordinary decisions."""
        domains = {x.name: domain for x, domain in self.domains.items()}
        if rate := self.discount.default:
            domains["discount"] = domain(rate)
        used = (*self.parameters, *[self.discount] * bool(rate))
        return typical(self.policy, {p.name: domains[p.name] for p in used})

    def typical_point(self) -> dict[str, Any]:
        random = Random(0)
        for attempt in range(200):
            point = {
                name: np.array(float(found.draw(random) if attempt else found.at(0.4)))
                for name, found in self.typical.items()
            }
            if self.allowed(point):
                break
        return point

    @cached_property
    def script(self) -> Script:
        return script_of(self.policy)

    @cached_property
    def rules(self) -> list[Rule]:
        rules = [Rule(b, f"{b.lhs} must be in {self.domains[b.lhs]}") for b in self.ranges]
        rules += [
            Rule(c, f"it is given that {c}") for c in self.policy.given if c not in self.ranges
        ]
        for x, source in self.policy.random.items():
            rules += [Rule(relation, f"for {x}, {words}") for relation, words in demands(source)]
        return [rule for rule in rules if rule.names]

    def allowed(self, values: Values) -> Array:
        found = (value_of(step_of(rule.relation), values) for rule in self.rules)
        return np.all(np.broadcast_arrays(True, *found), axis=0)

    def require_rules(self, values: Values) -> None:
        for rule in self.rules:
            if not np.all(value_of(step_of(rule.relation), values)):
                raise ValueError(f"these values are not accepted: {rule.demand}")

    def draw(self, rng: np.random.Generator, cycles: int, /, **values: float) -> Cycles:
        with placed(self.name):
            self.require_rules(values)
            for name, draw in self.script.random.items():
                soundness.require_rising(name, draw, values)
            soundness.require_means(self.script, values)
            return self.script.draw(rng, cycles, **values)

    def _rate(self, searching: bool, backend: str | None, fixed: Any, values: Values) -> Array:
        endless = any(x == inf for _, x in fixed)
        if not (searching and endless):
            soundness.require_means(self.script, values)
        try:
            derived = self.rates.derived(fixed)
            _ = derived.rate
        except Endless:
            if not endless:
                raise
            finite = partial(self.rates.by_case, partial(self._rate, searching, backend))
            first = {name: np.ravel(x)[0] for name, x in values.items() if np.max(x) < inf}
            return self.rates.limit(finite, fixed, values, max(sizes(self.policy, first)))
        self._require_whole(derived, values)
        counted = all_counted(self.script, derived.cycle.expectations, values, not searching)
        return np.where(counted, derived.rates(values, backend, searching), np.nan)

    def _require_whole(self, derived: Derived, values: Values) -> None:
        if not derived.require_whole(values):  # then a few cycles are drawn, to see
            row = element(values, (0,) * max(map(np.ndim, values.values()), default=0))
            self.script.draw(np.random.default_rng(0), soundness.PILOT, **row)

    def shown(self, values: Values) -> Case:
        """The derivation for these values, unless it is faulty at them with ordinary decisions."""
        fixed = self.rates.fixed(values)
        with placed(self.name):
            if not self.policy.whole.has(AppliedUndef):
                given = {name: x for name, x in values.items() if name not in self.decisions}
                point = self.typical_point() | given | dict(fixed)
                require_densities(self.script, point)
                soundness.require_means(self.script, point)
                self._require_whole(self.rates.derived(fixed), point)
            free = [x for x in self.smooth_decisions if x.name not in dict(fixed)]
            working = self.rates.derived(fixed).working(free)
        return Case("stated", lambda: working, dict(fixed))

    def compute(self, kernel: str, values: Values, backend: str | None) -> Array:
        with placed(self.name):
            self.require_rules(values)
            require_densities(self.script, values)
            return self.rates.by_case(partial(self._rate, False, backend), values)

    def estimate(self, kernel: str, values: Values, backend: str | None) -> Array:
        """NaN where a search has strayed from what is given."""
        shape = np.broadcast_shapes(*map(np.shape, values.values()))
        good, found = np.broadcast_to(self.allowed(values), shape), np.full(shape, np.nan)
        own = {k: np.broadcast_to(x, shape)[good] if np.ndim(x) else x for k, x in values.items()}
        if good.any():
            with placed(self.name):
                require_densities(self.script, {k: np.ravel(x)[0] for k, x in own.items()})
                found[good] = self.rates.by_case(partial(self._rate, True, backend), own)
        return found

    @cached_property
    def model(self) -> Model:
        parameters = (*self.parameters, self.discount)
        plain = [r for r in self.rules if r.relation.is_Relational and _rational(r.relation)]
        model = Model(
            self.name,
            self.title,
            Inputs(parameters, self.decisions, rules=tuple(plain)),
            Evaluation(
                _Cases(None, "", parameters, (), lambda: self.policy, stated=self),
                compute=self.compute,
                estimate=self.estimate,
            ),
            Optimisation(
                partial(axes, self.policy, self.domains, self.parameters), effort(self.policy)
            ),
            Simulation(self.draw),
        )
        horizon = self.reader.domains.get(HORIZON.name)
        return over_horizon(model, float(horizon.low)) if horizon and horizon.fixed else model


def _rational(relation: sp.Basic) -> bool:
    return bool((relation.lhs - relation.rhs).is_rational_function())


@dataclass(frozen=True, eq=False, kw_only=True)
class _Cases(Formulas):
    """Formulas whose cases are derived as values ask for them."""

    stated: StatedPolicy

    def case_of(self, values: Values) -> Case:
        return self.stated.shown(values)


def read_with(path: Path, values: Values) -> dict[str, Any]:
    """A file's tables, with these values in place of its symbols' defaults or ranges."""
    with placed(path):
        document = read_toml(path)
        symbols = {plain_name(key): key for key in table_of(document, "symbols")}
        own = ("discount", "horizon") if states_policy(document) else ()
        for name, value in values.items():
            if name not in symbols and name not in own:
                raise ValueError(f"there is no symbol {name[:60]}{nearest(name, symbols)}")
            document.setdefault("symbols", {})[symbols.get(name, name)] = str(value)
        return document


def policy_file(path: str | os.PathLike[str]) -> StatedPolicy:
    """A file that has not changed keeps its derivation."""
    document = read_with(Path(path), {})
    with placed(path):
        return _remembered(str(path), json.dumps(document, default=str))


@lru_cache(maxsize=32)
def _remembered(name: str, document: str) -> StatedPolicy:
    return StatedPolicy(json.loads(document), name)


def policy(
    *,
    symbols: Mapping[str, Any],
    random: Mapping[str, str],
    outcomes: list[Mapping[str, Any]],
    **sections: Any,
) -> StatedPolicy:
    """A policy from the tables of a policy file. It goes wherever a model's name does.

    >>> replace_at_age = policy(
    ...     symbols={"T": "(0, inf)", "cp": 1, "cf": 10},
    ...     random={"X": "weibull(3, 40)"},
    ...     outcomes=[
    ...         {"name": "failure", "when": "X < T", "length": "X", "cost": "cf"},
    ...         {"name": "planned", "length": "T", "cost": "cp"},
    ...     ],
    ... )
    """
    document = {"symbols": symbols, "random": random, "outcome": outcomes, **sections}
    return StatedPolicy(_as_read(document), "the policy")


def _as_read(value: Any) -> Any:
    """Python's values as a TOML file would give them."""
    if isinstance(value, Mapping):
        return {str(key): _as_read(part) for key, part in value.items()}
    if isinstance(value, list | tuple):
        return [_as_read(part) for part in value]
    return value if isinstance(value, str | bool) else str(value)
