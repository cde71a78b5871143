"""The survival that the data show, with no law assumed.

Source: Turnbull, The empirical distribution function with arbitrarily grouped, censored and
truncated data, Journal of the Royal Statistical Society B 38 (1976).
"""

import numpy as np

from derive.basics.parameters import Array
from derive.fitting.observations import Lifetimes

MOST_STEPS = 400  # of an estimate from intervals; more ages than these are rounded up
ROUNDS = 3000


def product_limit(data: Lifetimes) -> tuple[Array, Array]:
    """The ages at which failures were seen, and the survival after each; items count from entry.

    This is the Kaplan–Meier estimate. Failures in an interval are shared among the ages in it as
    the estimate says, again and again until it settles, which gives Turnbull's.
    """
    since, failed, weights = data.since, data.failed, data.weights
    vague, times = since < data.time, np.unique(data.time[failed])
    if vague.any() and len(times) > MOST_STEPS:
        times = times[np.linspace(0, len(times) - 1, MOST_STEPS).round().astype(int)]
    size = len(times) + 1
    last = np.searchsorted(times, data.time)
    entered = np.minimum(
        np.searchsorted(times, data.entry, "right"), np.where(failed, last, size - 1)
    )
    gone = np.searchsorted(times, data.time[~failed], "right")
    watched = np.bincount(entered, weights, size) - np.bincount(gone, weights[~failed], size)
    first = np.where(vague, np.minimum(np.searchsorted(times, since, "right"), last), last)
    pairs, which = np.unique((first * size + last)[failed], return_inverse=True)
    counts, (first, last) = np.bincount(which, weights[failed]), np.divmod(pairs, size)

    mass = np.full(size, 1 / size)
    for _ in range(ROUNDS if vague.any() else 1):
        below = np.append(0, np.cumsum(mass))
        wide = first < last
        share = np.where(wide, counts / np.maximum(below[last + 1] - below[first], 1e-12), 0)
        spread = np.cumsum(np.bincount(first, share, size) - np.bincount(last + 1, share, size))
        deaths = mass * spread.clip(0) + np.bincount(last, counts * ~wide, size)
        at_risk = np.cumsum(watched - deaths) + deaths
        survival = np.cumprod(1 - (deaths / np.maximum(at_risk, 1e-12)).clip(0, 1))
        previous, mass = mass, -np.diff(survival, prepend=1) + 1e-12
        if abs(mass - previous).max() < 1e-9:
            break
    return times, survival[:-1]
