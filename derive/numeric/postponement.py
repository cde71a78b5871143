"""Choosing a postponement step by step, as its paper does, or for the exact level observed."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from math import inf

import numpy as np
from scipy.integrate import cubature
from scipy.optimize import brentq

from derive.basics.parameters import Array, Values
from derive.numeric.formulas import Formulas
from derive.numeric.model import Model, Solution
from derive.numeric.search import Axis, Count, Optimum, foremost, minimise


@dataclass(frozen=True)
class Planner:
    """`stage` has the kernels of one stretch of `age` with `failure_level` left to wear."""

    stage: Formulas
    counted: bool
    axes: Callable[[Values], Mapping[str, Axis | Count]]

    def black_box(self, values: Values) -> Optimum:
        """Plain age replacement, which ignores the wear."""
        fixed = {name: value for name, value in values.items() if name != "postponed_age"}
        return minimise(
            lambda v: self.stage("rate", v), {"age": self.axes(fixed)["age"]}, fixed, 100
        )

    def saving(self, values: Values, cost_rate: float) -> dict[str, float]:
        plain = self.black_box(values).value
        return {"age_replacement_rate": plain, "saving": 1 - cost_rate / plain}

    def shortfall(self, values: Values, level: float) -> float:
        """By how much inequality (15) fails: the most that the black-box residual survival
        exceeds that of an item seen at `level`."""

        def margin(v: Values) -> Array:
            unseen = self.stage("survival", {**values, "age": values["age"] + v["wait"]})
            room = values["failure_level"] - level
            seen = self.stage("survival", {**values, "age": v["wait"], "failure_level": room})
            return seen - unseen / alive

        alive = self.stage("survival", values)
        axis = self.axes(values)["postponed_age"]
        assert isinstance(axis, Axis)
        waits = axis.place(axis.spread(4001), {"age": 0})
        return max(0.0, -float(margin({"wait": waits}).min()))

    def level(self, values: Values) -> float:
        """The highest level at which (15) fails by no more than the tolerance."""
        top = values["failure_level"]

        def excess(level: float) -> float:
            return (self.shortfall(values, level) if level < top else 1) - values["tolerance"]

        if not self.counted:
            return float(brentq(excess, 0, top, xtol=1e-9 * top))
        low, high = 0, int(top)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if excess(middle) <= 0 else (low, middle)
        return low

    def _first_steps(self, given: Values) -> tuple[dict[str, float], str]:
        values, status = dict(given), "interior"
        if "age" not in values:
            plain = self.black_box(values)
            values["age"], status = plain.decision["age"], plain.status
        if values["age"] > values.get("postponed_age", inf):
            raise ValueError(
                f"postponed_age={values['postponed_age']:.12g} is not accepted: it must be at "
                f"least the black-box age, {values['age']:.6g}"
            )
        if "postpone_below" not in values:
            values["postpone_below"] = self.level(values) if values["age"] < inf else 0
        return values, status

    def sequential(self, model: Model, given: Values) -> Solution:
        """The black-box age, the level from (15), then the age that minimises (23)."""
        values, status = self._first_steps(given)
        if "postponed_age" not in values:
            axis = {"postponed_age": self.axes(values)["postponed_age"]}
            best = minimise(lambda v: model.formulas("conditional_rate", v), axis, values, 60)
            values, status = values | best.decision, foremost([status, best.status])
        decision = {name: values[name] for name in model.inputs.decisions if name not in given}
        return {"decision": decision, "status": status}

    def exact_level(self, model: Model, given: Values) -> Solution:
        """The same first steps, then the best postponed age for each level (Remark 4).

        An item waits until its hazard, priced at cf - cp, reaches the overall cost rate. That rate
        is found by Dinkelbach's iteration, which converges quadratically from above.
        """
        if "postponed_age" in given:
            raise ValueError(
                "procedure=exact-level chooses postponed_age for each level: leave it out"
            )
        values, status = self._first_steps(given)
        if values["age"] == inf or values["cf"] <= values["cp"]:
            plain = self.sequential(model, given)
            return plain | {
                "cost_rate": model.formulas("cost_rate", {**given, **plain["decision"]})
            }
        top = values["postpone_below"]

        def stretch(levels: Array, rate: float) -> dict[str, Array | float]:
            left = {**values, "failure_level": values["failure_level"] - levels, "target": rate}
            return {**left, "age": self.stage("best_wait", left)}

        def gains(levels: Array, rate: float) -> Array:
            weights = self.stage("density", {**values, "level": levels})
            return (weights * self.stage("gains", stretch(levels, rate))).T

        plain, rate, previous = self.stage("gains", values), float(self.stage("rate", values)), inf
        while rate < previous * (1 - 1e-6):
            failed, run = plain + self._over_levels(gains, top, rate, 1e-9 * plain.sum())
            rate, previous = (
                float((values["cp"] + (values["cf"] - values["cp"]) * failed) / run),
                rate,
            )
        levels = np.arange(top) if self.counted else top * np.linspace(0, 1 - 1e-9, 21)
        ages = values["age"] + stretch(levels, previous)["age"]
        return {
            "decision": {
                name: values[name] for name in model.inputs.decisions[:2] if name not in given
            },
            "status": status,
            "cost_rate": rate,
            "schedule": {"level": levels.tolist(), "postponed_age": np.asarray(ages).tolist()},
        }

    def _over_levels(
        self, f: Callable[[Array, float], Array], top: float, rate: float, tolerance: float
    ) -> Array:
        if self.counted or top == 0:
            return f(np.arange(top), rate).sum(axis=0)
        # A power of the variable softens the density's singularity at 0.
        found = cubature(
            lambda s: f(top * s[:, 0] ** 3, rate) * 3 * top * s**2,
            [0],
            [1],
            rtol=1e-8,
            atol=1e-3 * tolerance,
            max_subdivisions=100,
        )
        return found.estimate if found.status == "converged" else np.full(2, np.nan)
