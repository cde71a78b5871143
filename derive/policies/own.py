"""Models from a user's own law or cycle, compiled on first use."""

from dataclasses import replace
from functools import cache
from importlib import import_module
from math import inf
from typing import Any, NoReturn

import numpy as np
import sympy as sp

from derive.basics.parameters import DISCOUNT, Array, Values
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Model, element
from derive.numeric.search import Axis, Count, time_axis
from derive.policies import HOMES
from derive.policies.lives import cumulative_hazard, median_life, own_law, parameter_of
from derive.symbolic.cycle import Cycle
from derive.symbolic.laws import Law, NamedLaw

FAR = 1e100  # stands in for an infinite time in a formula that was stated for a finite one


def law_model(name: str, life: Any, given: Values) -> Model:
    """The model for a `Law`, a survival function in SymPy, or a law that brings its own model."""
    if hasattr(life, "as_model"):
        return life.as_model(name)
    if isinstance(life, sp.Expr):
        times = [s for s in life.free_symbols if s.name not in given]
        if len(times) != 1:
            raise ValueError(
                "life needs one symbol without a value, the time, but has "
                f"{sorted(s.name for s in times)}: give the others, or pass Law(survival, t)"
            )
        life = Law(life, times[0])
    if not isinstance(life, Law):
        raise ValueError(f"life={life!r:.40} is not accepted: life must be a name or a Law")
    return _law_model(name, own_law(life))


@cache
def _law_model(name: str, life: NamedLaw) -> Model:
    model = import_module(f"derive.policies.{HOMES[name]}").model(life)
    _refuse_twins([p.name for p in model.parameters])

    def compute(kernel: str, values: Values, backend: str | None) -> Array:
        own = {p.name: values[p.name] for p in life.parameters}
        for index in np.ndindex(np.broadcast_shapes(*map(np.shape, own.values()))):
            _require_survival_function(life, tuple(element(own, index).items()))
        return model.formulas(kernel, values, backend)

    return replace(model, compute=compute)


@cache
def _require_survival_function(life: NamedLaw, values: tuple[tuple[str, float], ...]) -> None:
    median = median_life(life, dict(values))
    ages = median * np.geomspace(1e-100, 8, 400 if median < 1e100 else 2)
    hazard = cumulative_hazard(life, dict(values))(
        np.sort([*ages, *np.linspace(0, ages[-1], len(ages) // 2)[1:]])
    )
    hazard = hazard[np.isfinite(hazard)]
    if len(hazard) < 2 or abs(hazard[0]) > 1e-6 or hazard[-1] < 0.5 or min(np.diff(hazard)) < -1e-9:
        raise ValueError("life is not a survival function: it must start at 1 and fall towards 0")


def _refuse_twins(names: list[str]) -> None:
    for name in names:
        if names.count(name) > 1:
            raise ValueError(f"{name} names two different symbols: rename one of them")


def _no_simulator(*_: Any, **__: Any) -> NoReturn:
    raise ValueError("a Cycle cannot be simulated: a simulation must not share its formulas")


@cache
def cycle_model(cycle: Cycle) -> Model:
    """Every symbol of the cycle is a parameter, and a decision if it is given no value."""
    if any(outcome.resumes_at is not None for outcome in cycle.outcomes.values()):
        raise ValueError(
            "a Cycle with an outcome that resumes has no explicit cost rate to compile"
        )
    symbols = sorted(cycle.cost_rate().free_symbols, key=str)
    own = tuple(map(parameter_of, symbols))
    renamed = {s: p.symbol for s, p in zip(symbols, own, strict=True)}
    own = tuple(replace(p, infinite=not (p.integer or p.negative)) for p in own)
    _refuse_twins([p.name for p in (*own, DISCOUNT)])

    def working(r: sp.Expr) -> Working:
        kernels = {"cost_rate": cycle.cost_rate(r), "total": cycle.partition_sum()}
        return Working({name: expr.xreplace(renamed) for name, expr in kernels.items()}, cycle)

    cases = (
        Case("plain", lambda: working(0), {"discount": 0}),
        Case("discounted", lambda: working(DISCOUNT.symbol)),
    )
    formulas = Formulas(None, "", (*own, DISCOUNT), cases)

    def estimate(kernel: str, values: Values, backend: str | None) -> Array:
        return formulas(kernel, {k: np.minimum(v, FAR) for k, v in values.items()}, backend)

    def compute(kernel: str, values: Values, backend: str | None) -> Array:
        total = estimate("total", values, backend)
        if (wrong := abs(total - 1) > 1e-8).any():
            raise ValueError(f"the outcomes' probabilities sum to {total[wrong][0]:.9g}, not to 1")
        return estimate(kernel, values, backend)

    def axes(values: Values) -> dict[str, Axis | Count]:
        # The cycle's time scale is unknown, so the grid spans every scale.
        wide = replace(time_axis(1), spread=lambda n: np.linspace(-25, 25, 4 * n))
        return {p.name: Count(int(not p.zero), inf, 100) if p.integer else wide for p in own}

    decisions = tuple(p.name for p in own if not p.negative)
    return Model(
        "the cycle",
        "",
        formulas.parameters,
        decisions,
        formulas,
        axes,
        _no_simulator,
        compute=compute,
        estimate=estimate,
    )
