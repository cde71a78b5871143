"""Models from a user's own law or cycle, compiled on first use."""

from dataclasses import replace
from functools import cache
from importlib import import_module
from typing import Any

import numpy as np
import sympy as sp

from derive.basics.parameters import DISCOUNT, Array, Parameter, Values
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Evaluation, Inputs, Model, element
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
    _refuse_twins([p.name for p in model.inputs.parameters])

    def compute(kernel: str, values: Values, backend: str | None) -> Array:
        own = {p.name: values[p.name] for p in life.parameters}
        for index in np.ndindex(np.broadcast_shapes(*map(np.shape, own.values()))):
            _require_survival_function(life, tuple(element(own, index).items()))
        return model.formulas(kernel, values, backend)

    return replace(model, evaluation=replace(model.evaluation, compute=compute))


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


@cache
def cycle_model(cycle: Cycle) -> Model:
    """Every symbol of the cycle is a parameter, and a decision if it is given no value."""
    if any(outcome.resumes_at is not None for outcome in cycle.outcomes.values()):
        raise ValueError(
            "a Cycle with an outcome that resumes has no explicit cost rate to compile"
        )
    own = tuple(map(parameter_of, sorted(cycle.cost_rate().free_symbols, key=str)))
    own = tuple(replace(p, infinite=not (p.integer or p.negative)) for p in own)
    _refuse_twins([p.name for p in (*own, DISCOUNT)])
    inputs = Inputs((*own, DISCOUNT), tuple(p.name for p in own if not p.negative))
    return Model("the cycle", "", inputs, cycle_evaluation(cycle, own))


def cycle_evaluation(cycle: Cycle, own: tuple[Parameter, ...]) -> Evaluation:
    """The cost rate of a cycle whose symbols are named as the parameters `own`, with `discount`."""
    symbols = {p.name: p.symbol for p in own}

    def named(expr: sp.Expr) -> sp.Expr:
        return expr.xreplace({s: symbols.get(s.name, s) for s in expr.free_symbols})

    def working(r: sp.Expr) -> Working:
        kernels = {"cost_rate": cycle.cost_rate(r), "total": cycle.partition_sum()}
        return Working({name: named(expr) for name, expr in kernels.items()}, cycle)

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

    return Evaluation(formulas, compute=compute, estimate=estimate)
