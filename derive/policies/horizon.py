"""`horizon=H`: the expected cost of the cycles that end by H."""

import warnings
from dataclasses import replace
from functools import cache, partial
from typing import Any

import numpy as np
import sympy as sp

from derive.basics.parameters import Array, Parameter, Values
from derive.numeric import renewal
from derive.numeric.model import Model, element
from derive.policies.rates import Derived, Rates

HORIZON = Parameter("horizon", "time up to which total_cost is counted", "H", (10, 100))
_OFFSET = sp.Symbol("the offset", positive=True)


def total_cost(derived: Derived, values: Values) -> Array:
    def cumulative(atomic: bool, row: Values, t: Array) -> Array:
        return np.stack([_beside_its_last(derived, x, row, t) for x in _up_to(derived, atomic)])

    found = np.empty(np.broadcast_shapes(*map(np.shape, values.values())))
    for index in np.ndindex(found.shape):
        row = element(values, index)
        spread, stepped = (partial(cumulative, atomic, row) for atomic in (False, True))
        found[index] = renewal.total_cost(spread, stepped, row["horizon"])
    return found


def _beside_its_last(derived: Derived, expr: sp.Expr, row: Values, t: Array) -> Array:
    """A cumulative function. Where it is small beside its last value, it needs fewer digits."""
    with warnings.catch_warnings(action="ignore", category=RuntimeWarning):
        found = np.array(derived.value(expr, {**row, "horizon": t}, "numpy"))
    if (lost := np.isnan(found)).any():
        offset = np.fmax.reduce(abs(found), axis=None, initial=1e-3)
        at = {**row, "horizon": t[lost], _OFFSET.name: offset}
        found[lost] = derived.value(expr + _OFFSET, at, "numpy") - offset
    return found


@cache
def _up_to(derived: Derived, atomic: bool) -> tuple[Any, Any]:
    return derived.cycle.up_to(HORIZON.symbol, derived.discount, atomic)


@cache
def over_horizon(model: Model, default: float | None = None) -> Model:
    """The model with `horizon` and `total_cost`, if it is derived from a statement."""
    inputs, before, policy = model.inputs, model.evaluation, model.formulas.policy
    if policy is None or HORIZON.name in (p.name for p in inputs.parameters):
        return model
    rates = Rates(policy(), inputs.parameters)

    def compute(kernel: str, values: Values, backend: str | None) -> Array:
        if kernel == "total_cost":
            return rates.by_case(lambda fixed, own: total_cost(rates.derived(fixed), own), values)
        return (before.compute or before.formulas)(kernel, values, backend)

    return replace(
        model,
        inputs=replace(inputs, parameters=(*inputs.parameters, replace(HORIZON, default=default))),
        evaluation=replace(
            before, results={**before.results, "total_cost": ("total_cost",)}, compute=compute
        ),
    )
