"""The ages at which hazards have accumulated."""

from collections.abc import Callable

import numpy as np

from derive.basics.parameters import Array
from derive.simulators.laws import FARTHEST, log_bisection


def ages_at(cumulative_hazard: Callable[[Array], Array], hazards: Array, after: float) -> Array:
    """The times from the age `after` in which the given hazards accumulate."""
    spent = cumulative_hazard(np.array(after)) if after else 0
    ends = np.full(hazards.shape, -FARTHEST), np.full(hazards.shape, FARTHEST)
    low, high = log_bisection(lambda t: cumulative_hazard(after + t) - spent, hazards, *ends, 43)
    return np.exp((low + high) / 2)
