"""Shocks one after another, each adding its damage."""

import numpy as np

from derive.simulators import Cycles, EventBudget


def shock_cycles(
    rng: np.random.Generator,
    cycles: int,
    *,
    renewal: bool,
    shape: float,
    scale: float,
    damage_mean: float,
    failure_level: float,
    cp: float,
    cf: float,
    age: float,
    threshold: float,
    discount: float,
) -> Cycles:
    time, exposure, damage = np.zeros((3, cycles))
    running, budget = np.arange(cycles), EventBudget()
    while running.size:
        budget.spend(running.size)
        if renewal:
            time[running] += scale * rng.weibull(shape, running.size)
        else:
            exposure[running] += rng.exponential(size=running.size)
            time[running] = scale * exposure[running] ** (1 / shape)
        running = running[time[running] < age]
        damage[running] += rng.exponential(damage_mean, running.size)
        running = running[damage[running] <= threshold]
    return Cycles(np.where(damage > failure_level, cf, cp), np.minimum(time, age))
