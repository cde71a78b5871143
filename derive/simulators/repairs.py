"""Failures one after another, each at the intensity that the repairs so far have left."""

from math import inf

import numpy as np

from derive.simulators import Cycles, EventBudget


def repair_cycles(
    rng: np.random.Generator,
    cycles: int,
    *,
    shape: float,
    scale: float,
    alpha: float,
    repair_cost: float,
    replace_cost: float,
    age: float,
    failures: float,
    delay_repairs: float = 0,
    delay_time: float = 0,
) -> Cycles:
    if age == failures == inf:
        raise ValueError("a cycle never ends with age=inf and failures=inf: make one finite")
    # The clock is the cumulative intensity, on which the gaps are exponential.
    end, delay = (age / scale) ** shape, (delay_time / scale) ** shape
    clock, count, harmful = np.zeros((3, cycles))
    running, budget = np.arange(cycles), EventBudget()
    while running.size:
        budget.spend(running.size)
        clock[running] += rng.exponential(size=running.size) / (1 + alpha * harmful[running])
        running = running[clock[running] < end]
        count[running] += 1
        harmful[running] += (count[running] > delay_repairs) & (clock[running] > delay)
        running = running[count[running] < failures]
    cost = repair_cost * np.minimum(count, failures - 1) + replace_cost
    return Cycles(cost, np.minimum(scale * clock ** (1 / shape), age))
