"""Draws from the laws, and the inverse of a rising function of time."""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.special import ndtri_exp

from derive.basics.parameters import Array

FARTHEST = 256.0  # logarithm of the largest time


def log_bisection(
    rising: Callable[[Array], Array], targets: Array, low: Array, high: Array, turns: int
) -> tuple[Array, Array]:
    for _ in range(turns):
        middle = (low + high) / 2
        early = rising(np.exp(middle)) < targets
        low, high = np.where(early, middle, low), np.where(early, high, middle)
    return low, high


def inverse(rising: Callable[[Array], Array], targets: Array) -> Array:
    """The first times at which a function reaches the targets, to about 1e-10; inf for never."""
    if not targets.size:
        return targets
    ends = np.array([targets.min(), targets.max()])
    low, high = log_bisection(rising, ends, np.full(2, -FARTHEST), np.full(2, FARTHEST), 14)
    # A table saves most of the bisection.
    grid = np.linspace(low[0], high[1], min(len(targets), 2**16) + 1)
    values = np.maximum.accumulate(np.nan_to_num(rising(np.exp(grid)), nan=np.inf))
    place = np.searchsorted(values, targets).clip(1, len(grid) - 1)
    turns = int(np.log2((grid[1] - grid[0]) / 1e-10)) if len(targets) < 1000 else 0
    low, high = log_bisection(rising, targets, grid[place - 1], grid[place], turns or 12)
    below, above = rising(np.exp(low)), rising(np.exp(high))
    share = np.nan_to_num((targets - below) / (above - below), nan=0.5).clip(0, 1)
    return np.where(above < targets, np.inf, np.exp(low + share * (high - low)))


def draw(rng: np.random.Generator, size: int, kind: str, *arguments: Any) -> Array:
    """For "survival", the argument is the cumulative hazard as a function."""
    if kind == "gamma":
        return rng.gamma(arguments[0], arguments[1], size)
    if kind == "uniform":
        return rng.uniform(arguments[0], arguments[1], size)
    if kind == "bernoulli":
        return (rng.random(size) < arguments[0]).astype(float)
    hazard = rng.exponential(size=size)
    if kind == "survival":
        return inverse(arguments[0], hazard)
    if kind == "lognormal":
        return np.exp(arguments[0] - arguments[1] * ndtri_exp(-hazard))
    *shape, scale = arguments
    if kind == "gompertz":
        return scale * np.log1p(hazard / shape[0])
    power = np.expm1(hazard) if kind == "loglogistic" else hazard
    return scale * power ** (1 / shape[0]) if shape else scale * hazard
