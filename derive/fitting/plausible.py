"""Profile-likelihood intervals: the range of a quantity over the laws that the data allow.

Those laws fill the region where the log-likelihood is within a χ² quantile of its maximum. With
few failures it is long and bent, so its edge is found in slices, each at one value of the shape.

Source: Meeker and Escobar, Statistical Methods for Reliability Data (1998), section 8.3.
"""

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from math import inf

import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.special import ndtri

from derive.basics.parameters import Array
from derive.fitting.maximum import Maximum

CONFIDENCE = 0.95
DEVIATIONS = ndtri((1 + CONFIDENCE) / 2)
SLICES = 16
SCALES = ("scale", "mu")
# From the maximum, in the logarithms of the parameters: where an open region is cut off.
FARTHEST_SHAPE, FARTHEST_SCALE = 12.0, 60.0
LARGEST = 229.0  # of those logarithms, that the models accept


@dataclass(frozen=True)
class Edge:
    """The best `parameters`, then those at even steps round the edge; `cut` where it is open."""

    parameters: dict[str, Array]
    cut: Array

    def span(self, values: Array) -> list[float]:
        """The range of a positive quantity, given its values at the `parameters`."""
        with np.errstate(all="ignore"):
            logs = np.log(values)
            low, high = (sign * self._peak(sign * logs[1:]) for sign in (-1, 1))
            return np.exp([np.minimum(low, logs[0]), np.maximum(high, logs[0])]).tolist()

    def _peak(self, ring: Array) -> float:
        i = int(np.argmax(ring))
        near = [i - 1, i, (i + 1) % len(ring)]
        (before, top, after), cut = ring[near], self.cut[near]
        if cut[1] or (
            cut.any() and len(ring) > 2
        ):  # no limit, unless the quantity has levelled off
            inner = min(before, after) if cut[0] == cut[2] else after if cut[0] else before
            return inf if top - inner > 0.02 else top
        bend = 2 * top - before - after
        smooth = len(ring) > 2 and 0 < bend < inf
        return top + (after - before) ** 2 / (8 * bend) if smooth else top


def _crossing(signed_root: Callable[[float], float], step: float, most: float) -> float:
    """How far it is to the edge, up to `most`."""
    low, high = 0.0, min(step, most)
    while signed_root(high) < DEVIATIONS:
        if high == most:
            return most
        low, high = high, min(high + max(step, high / 2), most)
    if signed_root(low) >= DEVIATIONS:
        return low
    return brentq(lambda r: signed_root(r) - DEVIATIONS, low, high, xtol=1e-5 * step)


def edge(found: Maximum) -> Edge:
    coarse, best = found.likelihood.coarse, found.u
    top, tilt = coarse(best), coarse.gradient(best)
    is_scale = np.array([p.name in SCALES for p in coarse.parameters])
    information = np.linalg.inv(found.covariance)
    width = information[is_scale, is_scale][0] ** -0.5  # of a slice

    @cache
    def fall(shape: float, scale: float) -> float:
        """Of the log-likelihood, at these distances from its maximum."""
        step = np.where(is_scale, scale, shape)
        return float(np.clip(top + tilt @ step - coarse(best + step), 0, 1e12))

    ridge = {0.0: 0.0}  # the best scale for each shape

    def crest(shape: float) -> float:
        if shape not in ridge:
            near = sorted(ridge, key=lambda known: abs(known - shape))[:2]
            if len(near) == 2:
                slope = (ridge[near[0]] - ridge[near[1]]) / (near[0] - near[1])
            else:
                slope = found.covariance[0, 1] / found.covariance[~is_scale, ~is_scale][0]
            guess = ridge[near[0]] + slope * (shape - near[0])
            # Counted from -1,000 widths, since Brent's tolerance is a relative one.
            least = minimize_scalar(
                lambda x: fall(shape, guess + (x - 1e3) * width),
                (1e3, 1e3 + 0.3),
                options={"xtol": 2e-6},
            )
            ridge[shape] = guess + np.nan_to_num(least.x - 1e3) * width
        return ridge[shape]

    def across(shape: float, side: int) -> tuple[float, float, bool]:
        middle = crest(shape)
        most = max(FARTHEST_SCALE + 10 - side * middle, 0)
        reach = _crossing(lambda r: (2 * fall(shape, middle + side * r)) ** 0.5, 2 * width, most)
        return shape, middle + side * reach, reach == most

    def end(side: int, deviation: float) -> tuple[float, float, bool]:
        def signed_root(r: float) -> float:
            lost = abs(crest(side * r)) > FARTHEST_SCALE
            return 2 * DEVIATIONS if lost else (2 * fall(side * r, crest(side * r))) ** 0.5

        shape = side * _crossing(signed_root, min(deviation, 0.5), FARTHEST_SHAPE)
        return shape, crest(shape), abs(fall(shape, crest(shape)) - DEVIATIONS**2 / 2) > 0.01

    with np.errstate(all="ignore"), warnings.catch_warnings(action="ignore"):
        if is_scale.all():
            ring = [across(0.0, side) for side in (-1, 1)]
        else:
            deviation = found.covariance[~is_scale, ~is_scale][0] ** 0.5
            first, last = end(-1, deviation), end(1, deviation)
            # Closer together at the ends, where the edge turns, and near the maximum.
            low, high = np.arcsinh(np.array([first[0], last[0]]) / (3 * deviation))
            turn = (1 - np.cos(np.linspace(0, np.pi, SLICES + 2)[1:-1])) / 2
            shapes = (3 * deviation * np.sinh(low + (high - low) * turn)).tolist()
            ring = [first, *(across(shape, 1) for shape in shapes)]
            ring += [last, *(across(shape, -1) for shape in reversed(shapes))]
    moves = np.array([(0, 0, False), *ring]).T
    u = best[:, None] + np.where(is_scale[:, None], moves[1], moves[0])
    beyond = (abs(u) > LARGEST).any(axis=0)
    u[:, 1:] = u[:, 1:].clip(-LARGEST, LARGEST)
    return Edge(coarse.values(u), ((moves[2] > 0) | beyond)[1:])
