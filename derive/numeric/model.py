"""What the commands need to know of a model, as one small record for each job."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NoReturn

import numpy as np

from derive.basics.parameters import Array, Parameter, Values
from derive.numeric.formulas import Formulas, holds, predicate
from derive.numeric.search import TIE, Axis, Count, axis_of
from derive.simulators import Cycles

# `decision`, `status` and any results that are known already. A result that is a dict is a table.
Solution = dict[str, Any]
Compute = Callable[[str, Values, str | None], Array]  # of a kernel's name, values and a backend


@dataclass(frozen=True)
class Rule:
    """A relation that parameters must meet, and the words that ask for it."""

    relation: Any
    demand: str

    @property
    def names(self) -> list[str]:
        return list(predicate(self.relation)[0])


@dataclass(frozen=True, eq=False)
class Inputs:
    """What a model accepts.

    `decisions` are the parameters that `optimize` chooses if they have no value, and `tuning` are
    further ones that only `optimize` takes. `options` are the words that select this variant.
    """

    parameters: tuple[Parameter, ...]
    decisions: tuple[str, ...]
    options: Mapping[str, str] = field(default_factory=dict)
    rules: tuple[Rule, ...] = ()
    tuning: tuple[Parameter, ...] = ()

    @property
    def numbers(self) -> tuple[Parameter, ...]:
        return (*self.parameters, *self.tuning)

    def faults(self, values: Values) -> Iterator[tuple[Array, Callable[[Values], str]]]:
        """For each demand that is not met: where, and the message for one element's values."""
        for p in self.numbers:
            if p.name in values and (bad := ~p.accepts(values[p.name])).any():
                yield bad, lambda row, p=p: p.refusal(float(row[p.name]))  # type: ignore[misc]
        for rule in self.rules:
            if set(rule.names) <= set(values) and (bad := ~holds(rule.relation, values)).any():
                yield bad, lambda row, rule=rule: _broken(rule, row)  # type: ignore[misc]


@dataclass(frozen=True, eq=False)
class Evaluation:
    """How a model's results are computed.

    `results` lists what each kernel returns, and `helpers` are further formulas to generate. Where
    a result is more than a call of its kernel, `compute` gives it; `estimate` does so more cheaply
    for a search.
    """

    formulas: Formulas
    results: Mapping[str, tuple[str, ...]] = field(
        default_factory=lambda: {"cost_rate": ("cost_rate",)}
    )
    helpers: tuple[Formulas, ...] = ()
    compute: Compute | None = None
    estimate: Compute | None = None

    @property
    def names(self) -> list[str]:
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
        for name in reversed(wanted or self.names):  # later kernels may give earlier results
            if name not in found:
                kernel, names = next(item for item in self.results.items() if name in item[1])
                outputs = compute(kernel, values, backend)
                found |= zip(names, outputs if len(names) > 1 else [outputs], strict=True)
        return {name: found[name] for name in self.names if name in found}


@dataclass(frozen=True)
class Penalty:
    """A `result` that is added to the criterion, times the tuning parameter named `weight`."""

    weight: str
    result: str
    label: str


@dataclass(frozen=True)
class Criterion:
    """The `result` to minimise. `endless` says why it can be infinite whatever is decided."""

    result: str = "cost_rate"
    label: str = "cost rate"
    penalty: Penalty | None = None
    endless: str | None = None

    def _charged(self, values: Values) -> Penalty | None:
        return self.penalty if self.penalty and np.any(values[self.penalty.weight]) else None

    def needs(self, values: Values) -> list[str]:
        penalty = self._charged(values)
        return [self.result, penalty.result] if penalty else [self.result]

    def of(self, values: Values, results: Values) -> Array:
        """What is minimised, from the results that it `needs`."""
        if not (penalty := self._charged(values)):
            return results[self.result]
        weight = values[penalty.weight]
        return results[self.result] + weight * np.where(weight > 0, results[penalty.result], 0)

    def describe(self, values: Values) -> str:
        penalty = self._charged(values)
        return f"{self.label} + {penalty.label}" if penalty else self.label


LONG_RUN = Criterion()
ONE_CYCLE = Criterion("one_cycle_rate", "one-cycle rate")


@dataclass(frozen=True, eq=False)
class Optimisation:
    """How a model's decisions are chosen.

    - `axes(values)`: where to search for each decision; by default, all that it accepts.
    - `effort`: how many points a search may spend on its first grid.
    - `accuracy`: costs this close, relatively, are equal as far as the search can tell.
    - `criteria`: what can be minimised, by the word that asks for it.
    - `solve(values, backend)`: minimises the cost rate for whole arrays at once, with no search.
    - `procedures`: other ways to choose the decisions, by the word that asks for them.
    - `compare(values, cost_rate)`: results to show beside an optimum.
    """

    axes: Callable[[Values], Mapping[str, Axis | Count]] | None = None
    effort: int = 400
    accuracy: float = TIE
    criteria: Mapping[str, Criterion] = field(default_factory=lambda: {"long-run": LONG_RUN})
    solve: Callable[[Values, str | None], Solution] | None = None
    procedures: Mapping[str, Callable[["Model", Values], Solution]] = field(default_factory=dict)
    compare: Callable[[Values, float], dict[str, float]] | None = None


def _no_simulator(*_: Any, **__: Any) -> NoReturn:
    raise ValueError("a Cycle cannot be simulated: a simulation must not share its formulas")


@dataclass(frozen=True, eq=False)
class Simulation:
    """How a model's cycles are drawn: `draw(rng, cycles, **values)`.

    `mean` and `deviation` name the results that are the mean and the standard deviation of one
    cycle's cost per unit time, if the model has them.
    """

    draw: Callable[..., Cycles] = _no_simulator
    mean: str | None = None
    deviation: str | None = None


@dataclass(frozen=True, eq=False)
class Model:
    """A policy with its options (the law, the kind of wear) settled."""

    name: str
    summary: str
    inputs: Inputs
    evaluation: Evaluation
    optimisation: Optimisation = Optimisation()
    simulation: Simulation = Simulation()

    @property
    def formulas(self) -> Formulas:
        return self.evaluation.formulas

    def axes(self, values: Values) -> Mapping[str, Axis | Count]:
        """Where to search for each decision."""
        if self.optimisation.axes:
            return self.optimisation.axes(values)
        inputs = self.inputs
        return {p.name: axis_of(p) for p in inputs.parameters if p.name in inputs.decisions}


def _broken(rule: Rule, row: Values) -> str:
    shown = " with ".join(f"{name}={float(row[name]):.12g}" for name in rule.names)
    return f"{shown} is not accepted: {rule.demand}"


def element(values: Values, index: tuple[int, ...]) -> dict[str, float]:
    """One element of the broadcast values."""
    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    return {name: float(np.broadcast_to(value, shape)[index]) for name, value in values.items()}
