"""What the commands need to know of a model."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import sympy as sp

from derive.basics.parameters import Array, Parameter, Values
from derive.numeric.formulas import Formulas, holds
from derive.numeric.search import Axis, Count
from derive.simulators import Cycles

Solution = dict[str, Any]  # `decision`, `status` and any results that are known already


@dataclass(frozen=True)
class Rule:
    """A relation that parameters must meet, and the words that ask for it."""

    relation: sp.Basic
    demand: str

    @property
    def names(self) -> list[str]:
        return sorted(s.name for s in self.relation.free_symbols)


@dataclass(frozen=True, eq=False)
class Model:
    """A policy with its `options` (the law, the kind of wear) settled.

    `axes(values)` says where to search for each decision, `draw(rng, cycles, **values)` simulates,
    and `results` lists what each kernel returns. The rest is for models that need more:

    - `helpers`: further formulas to generate.
    - `compute(kernel, values, backend)`: gives results that are not plain kernels, and `estimate`
      does the same more cheaply for a search.
    - `solve(values, backend)`: minimises the cost rate for whole arrays at once.
    - `procedures`: other ways to choose the decisions, by name, and `tuning` their parameters.
    - `compare(values, cost_rate)`: results to show beside an optimum.
    - `effort`: how many points a search may spend on its first grid.
    """

    name: str
    summary: str
    parameters: tuple[Parameter, ...]
    decisions: tuple[str, ...]
    formulas: Formulas
    axes: Callable[[Values], Mapping[str, Axis | Count]]
    draw: Callable[..., Cycles]
    options: Mapping[str, str] = field(default_factory=dict)
    rules: tuple[Rule, ...] = ()
    results: Mapping[str, tuple[str, ...]] = field(
        default_factory=lambda: {"cost_rate": ("cost_rate",)}
    )
    helpers: tuple[Formulas, ...] = ()
    compute: Callable[[str, Values, str | None], Array] | None = None
    estimate: Callable[[str, Values, str | None], Array] | None = None
    solve: Callable[[Values, str | None], Solution] | None = None
    procedures: Mapping[str, Callable[["Model", Values], Solution]] = field(default_factory=dict)
    tuning: tuple[Parameter, ...] = ()
    compare: Callable[[Values, float], dict[str, float]] | None = None
    effort: int = 400

    @property
    def result_names(self) -> list[str]:
        return list(dict.fromkeys(name for names in self.results.values() for name in names))

    def measure(
        self,
        values: Values,
        wanted: list[str] | None = None,
        backend: str | None = None,
        rough: bool = False,
    ) -> dict[str, Array]:
        """The wanted results (all by default), and any that come with them."""
        compute = (self.estimate if rough else None) or self.compute or self.formulas
        found: dict[str, Array] = {}
        for name in reversed(wanted or self.result_names):  # later kernels may give earlier results
            if name not in found:
                kernel, names = next(item for item in self.results.items() if name in item[1])
                outputs = compute(kernel, values, backend)
                found |= zip(names, outputs if len(names) > 1 else [outputs], strict=True)
        return {name: found[name] for name in self.result_names if name in found}

    def faults(self, values: Values) -> Iterator[tuple[Array, Callable[[Values], str]]]:
        """For each demand that is not met: where, and the message for one element's values."""
        for p in (*self.parameters, *self.tuning):
            if p.name in values and (bad := ~p.accepts(values[p.name])).any():
                yield bad, lambda row, p=p: p.refusal(float(row[p.name]))  # type: ignore[misc]
        for rule in self.rules:
            if set(rule.names) <= set(values) and (bad := ~holds(rule.relation, values)).any():
                yield bad, lambda row, rule=rule: _broken(rule, row)  # type: ignore[misc]


def _broken(rule: Rule, row: Values) -> str:
    shown = " with ".join(f"{name}={float(row[name]):.12g}" for name in rule.names)
    return f"{shown} is not accepted: {rule.demand}"


def element(values: Values, index: tuple[int, ...]) -> dict[str, float]:
    """One element of the broadcast values."""
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    return {name: float(np.broadcast_to(value, shape)[index]) for name, value in values.items()}
