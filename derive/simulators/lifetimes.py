"""One lifetime a cycle: age replacement, and the used item."""

from collections.abc import Callable

import numpy as np

from derive.basics.parameters import Array
from derive.simulators import Cycles


def ages_at(cumulative_hazard: Callable[[Array], Array], hazards: Array, after: float) -> Array:
    """The times from the age `after` in which the given hazards accumulate, by bisection."""
    spent = cumulative_hazard(np.array(after)) if after else 0
    low, high = np.full(hazards.shape, -256.0), np.full(hazards.shape, 256.0)
    for _ in range(44):
        middle = (low + high) / 2
        early = cumulative_hazard(after + np.exp(middle)) - spent < hazards
        low, high = np.where(early, middle, low), np.where(early, high, middle)
    return np.exp(middle)


def replace_after(life: Array, wait: float, cp: float, cf: float, elapsed: float = 0) -> Cycles:
    """Replace at failure or after `wait`, in a cycle that has lasted for `elapsed` already."""
    span = np.minimum(life, wait)
    return Cycles(np.where(life < wait, cf, cp), elapsed + span, span)
