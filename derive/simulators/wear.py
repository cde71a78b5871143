"""Wear paths, drawn from one inspection to the next."""

from collections.abc import Callable
from functools import partial
from math import inf
from typing import Any

import numpy as np
from scipy.special import gdtrib

from derive.basics.parameters import Array
from derive.simulators import Cycles, EventBudget

# (rng, room left below the failure level, duration) -> (wear gained, time of failure or inf)
Advance = Callable[[np.random.Generator, Array, Array], tuple[Array, Array]]


def poisson_steps(
    rng: np.random.Generator, room: Array, duration: Array, rate: float
) -> tuple[Array, Array]:
    gain, failure = rng.poisson(rate * duration), np.full(room.shape, inf)
    hit = gain >= room
    # Given their number, the steps are uniform order statistics.
    failure[hit] = duration[hit] * rng.beta(room[hit], gain[hit] - room[hit] + 1)
    return gain, failure


def gamma_path(
    rng: np.random.Generator, room: Array, duration: Array, alpha: float, beta: float
) -> tuple[Array, Array]:
    gain, failure = rng.gamma(alpha * duration, 1 / beta), np.full(room.shape, inf)
    hit = gain >= room
    room, rise, span, start = room[hit], gain[hit], duration[hit], np.zeros(hit.sum())
    for _ in range(30):  # halve the interval of the crossing; a half's share of the rise is beta
        span = span / 2
        first = rise * rng.beta(alpha * span, alpha * span)
        later = first < room
        room, rise = room - later * first, np.where(later, rise - first, first)
        start += later * span
    failure[hit] = start + span / 2
    return gain, failure


def postponed_cycles(
    rng: np.random.Generator,
    cycles: int,
    *,
    failure_level: float,
    cp: float,
    cf: float,
    age: float,
    postpone_below: float,
    postponed_age: float | Callable[[Array], Array],
    postpone_again_below: float = 0,
    final_age: float = 0,
    **wear: Any,
) -> Cycles:
    """`postponed_age` may be a function of the level that is observed."""
    advance: Advance = partial(poisson_steps if "rate" in wear else gamma_path, **wear)
    speed = wear["rate"] if "rate" in wear else wear["alpha"] / wear["beta"]
    stride = 2 * failure_level / speed + 1 / wear.get("alpha", inf)  # stands in for "for ever"
    time, level, failed = np.zeros(cycles), np.zeros(cycles), np.zeros(cycles, bool)
    chosen = np.arange(cycles)
    for below, until in (
        (inf, age),
        (postpone_below, postponed_age),
        (postpone_again_below, final_age),
    ):
        chosen = running = chosen[(level[chosen] < below) & ~failed[chosen]]
        end = np.broadcast_to(until(level) if callable(until) else until, cycles)
        while (running := running[(time[running] < end[running]) & ~failed[running]]).size:
            stop = np.minimum(end[running], time[running] + stride)
            gain, failure = advance(rng, failure_level - level[running], stop - time[running])
            time[running] = np.minimum(stop, time[running] + failure)
            level[running] += gain
            failed[running] = failure < inf
    return Cycles(np.where(failed, cf, cp), time)


def inspection_cycles(
    rng: np.random.Generator,
    cycles: int,
    *,
    alpha: float,
    beta: float,
    failure_level: float,
    cp: float,
    cf: float,
    wear_cost: float,
    wear_from: float,
    downtime_cost: float,
    inspection_cost: float,
    threshold: float,
    period: float | None = None,
    reliability: float | None = None,
) -> Cycles:
    if period == inf:
        raise ValueError("a cycle never ends with period=inf: period must be finite to simulate")
    time, level, cost = np.zeros((3, cycles))
    running, budget = np.arange(cycles), EventBudget()
    while running.size:
        budget.spend(running.size)
        room = failure_level - level[running]
        if reliability is None:
            interval = np.full(room.shape, period)
        else:
            interval = gdtrib(beta, reliability, room) / alpha
        gain, failure = gamma_path(rng, room, interval, alpha, beta)
        time[running] += interval
        level[running] += gain
        cost[running] += inspection_cost + downtime_cost * np.maximum(interval - failure, 0)
        running = running[level[running] < threshold]
    worn = np.maximum(level - wear_from, 0) / (failure_level - wear_from)
    cost += np.where(level >= failure_level, cf, cp + wear_cost * worn**2)
    return Cycles(cost, time, time)
