"""An inspection model's results, from the kernels of one stage between two inspections."""

from collections.abc import Callable
from math import inf

import numpy as np

from derive.basics.parameters import Array, Values
from derive.numeric import volterra
from derive.numeric.formulas import Formulas
from derive.numeric.model import element


def from_stages(
    stage: Formulas,
    solver: Callable[[volterra.Stages, bool], Array],
    kernel: str,
    values: Values,
    backend: str | None,
) -> Array:
    spread, backend = kernel == "spread", backend or "numpy"
    ending = "ending" if spread else "mean_ending"

    def one(v: Values) -> Array:
        if v.get("period") == inf or v.get("reliability") == 0:  # never inspected, so down for good
            return np.array([v["downtime_cost"], v["downtime_cost"], 0][: 1 + 2 * spread])
        stages = volterra.Stages(
            v["threshold"],
            v["failure_level"],
            1 / v["beta"],
            v["alpha"] / v["beta"],
            v["inspection_cost"],
            v["inspection_cost"] + v["cp"],
            lambda x: (
                v["period"] if "period" in v else stage("interval", {**v, "level": x}, backend)
            ),
            lambda t, z: stage("density", {**v, "period": t, "gain": z}, backend),
            lambda x, t: stage(ending, {**v, "level": x, "period": t}, backend),
        )
        return solver(stages, spread)

    shape = np.broadcast_shapes(*map(np.shape, values.values()))
    found = np.array([one(element(values, index)) for index in np.ndindex(shape)])
    return found.T.reshape((3, *shape) if spread else shape)
