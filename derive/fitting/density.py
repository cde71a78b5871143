"""A law on (0, ∞) that is known by its log-density alone, up to a constant.

The density of u = log x is interpolated on panels, which are halved until each is resolved. Every
integral is then a polynomial's, and each tail is summed from its own end, so that neither cancels.
"""

from collections.abc import Callable
from math import inf

import numpy as np
from numpy.polynomial import chebyshev
from numpy.typing import ArrayLike
from scipy.interpolate import PPoly
from scipy.optimize.elementwise import find_root

from derive.basics.parameters import Array

REACH = 80.0  # of u, on each side of the scale; the tails beyond are taken as powers of x
POWERS = (-1, 0, 1)
TOLERANCE = 1e-10
NEGLIGIBLE = -60.0  # log of the share of the peak below which only absolute accuracy is kept
MOST_PANELS = 20_000
_NODES = (1 - np.cos(np.linspace(0, np.pi, 13))) / 2  # with both ends, so that no jump is missed
_LAST_COEFFICIENTS = np.linalg.inv(chebyshev.chebvander(2 * _NODES - 1, len(_NODES) - 1))[-2:]
_UNKNOWN = "the residual life cannot be computed: a density is negative, infinite or too rough"

LogDensity = Callable[[Array], Array]


class Impossible(ValueError):
    """The density is zero wherever it was looked at."""


class Tabulated:
    """`sf`, `cdf`, `pdf`, `hf`, `quantile` and `mean`, for numbers or arrays."""

    def __init__(self, log_density: LogDensity, scale: float) -> None:
        self._log_density, self._scale = log_density, scale
        with np.errstate(all="ignore"):
            self._edges, u, logs = _panels(self._log_weight, _landmarks(self._log_weight))
            self._log_total = logs.max()
            weights = np.exp(logs - self._log_total)
            self._below = {k: _integral(self._edges, weights * np.exp(k * u)) for k in POWERS}
            self._above = _integral(-self._edges[::-1], weights[::-1, ::-1])
            self._tails = {k: (self._tail(k, -1), self._tail(k, 1)) for k in POWERS}
        self._total = float(self._below[0](REACH)) + sum(self._tails[0])
        if not sum(self._tails[0]) < TOLERANCE * self._total:
            raise ValueError("the residual life has no proper law: its density does not fall off")

    def _log_weight(self, u: Array) -> Array:
        return self._log_density(self._scale * np.exp(u)) + u

    def _tail(self, power: int, side: int) -> float:
        u = side * np.array([REACH - 1, REACH])
        inner, outer = self._log_weight(u) + power * u - self._log_total
        if not outer > -inf:
            return 0.0
        return np.exp(outer) / (inner - outer) if inner - outer > 1e-7 else inf

    def _u(self, x: ArrayLike) -> Array:
        with np.errstate(divide="ignore"):
            return np.log(np.maximum(x, 0) / self._scale).clip(-REACH, REACH)

    def moment(self, power: int, until: ArrayLike = inf) -> Array:
        """E[X^power; X < until], for a power of -1, 0 or 1."""
        until, (low, high) = np.asarray(until, float), self._tails[power]
        inside = np.maximum(self._below[power](self._u(until)), 0)
        tails = np.where(until > 0, low, 0) + np.where(until == inf, high, 0)
        return ((inside + tails) * self._scale**power / self._total)[()]

    def cdf(self, x: ArrayLike) -> Array:
        return np.minimum(self.moment(0, x), 1)

    def sf(self, x: ArrayLike) -> Array:
        above = np.maximum(self._above(-self._u(x)), 0) / self._total
        return np.where(above > 0.5, 1 - self.cdf(x), above)[()]

    def pdf(self, x: ArrayLike) -> Array:
        x = np.asarray(x, float)
        with np.errstate(all="ignore"):
            logs = self._log_density(np.maximum(x, 1e-300).ravel()).reshape(x.shape)
            density = np.exp(logs - self._log_total) / (self._total * self._scale)
        return np.where((x < 0) | (x == inf), 0, density)[()]

    def hf(self, x: ArrayLike) -> Array:
        """The hazard; NaN where the survival is too small to be known to many digits."""
        survival = self.sf(x)
        return self.pdf(x) / np.where(survival > 1e-20, survival, np.nan)

    def mean(self) -> float:
        return float(self.moment(1))

    def quantile(self, p: ArrayLike) -> Array:
        p = np.asarray(p, float)
        if not ((p >= 0) & (p <= 1)).all():
            raise ValueError("a quantile needs a probability from 0 to 1")
        u, late = np.empty(p.shape), p > 0.5
        u[~late] = _inverse(self._below[0], p[~late] * self._total)
        u[late] = -_inverse(self._above, (1 - p[late]) * self._total)
        return np.select([p == 0, p == 1], [0, inf], self._scale * np.exp(u))[()]


def _inverse(rising: PPoly, targets: Array) -> Array:
    if not targets.size:
        return targets
    panel = np.searchsorted(np.maximum.accumulate(rising(rising.x)), targets).clip(min=1)
    bracket = rising.x[panel - 1], rising.x[panel]
    return find_root(lambda u, y: rising(u) - y, bracket, args=(targets,)).x


def _integral(edges: Array, values: Array) -> PPoly:
    coefficients = np.linalg.solve(np.vander(_NODES), values.T)
    powers = np.arange(len(_NODES))[::-1, None]
    return PPoly(coefficients / np.diff(edges) ** powers, edges).antiderivative()


def _landmarks(log_weight: LogDensity) -> Array:
    """The first edges: a coarse grid, and the top of each peak, however narrow it is."""
    for u in (np.linspace(-REACH, REACH, 1601), np.linspace(-10, 6, 32_001)):
        found = log_weight(u)
        if (logs := np.where(np.isnan(found), -inf, found)).max() > -inf:
            break
        if np.isnan(found).mean() > 0.5:
            raise ValueError(_UNKNOWN)
    else:
        raise Impossible
    padded = np.pad(logs, 1, constant_values=-inf)
    tops = np.flatnonzero((logs > padded[:-2]) & (logs >= padded[2:]))
    peaks, step = u[tops[np.argsort(-logs[tops])[:20]]], u[1] - u[0]
    for _ in range(9):
        near = peaks[:, None] + step * np.linspace(-1, 1, 17)
        logs = np.nan_to_num(log_weight(near.ravel()), nan=-inf).reshape(near.shape)
        peaks, step = near[np.arange(len(near)), logs.argmax(axis=1)], step / 8
    return np.union1d(np.arange(-REACH, REACH + 1), peaks.clip(-REACH, REACH).round(11))


def _panels(log_weight: LogDensity, edges: Array) -> tuple[Array, Array, Array]:
    """The final edges, each panel's nodes, and the log-density there."""
    low, high, done = edges[:-1], edges[1:], list[tuple[Array, Array]]()
    peaks = np.full((len(POWERS), 1), -inf)
    while len(low):
        u = low[:, None] + (high - low)[:, None] * _NODES
        found = log_weight(u.ravel()).reshape(u.shape)
        logs = np.where(np.isnan(found), -inf, found)
        heights = np.array([(logs + k * u).max(axis=1) for k in POWERS])
        peaks = np.maximum(peaks, heights.max(axis=1, keepdims=True))
        share = (heights - peaks).max(axis=0)
        top = logs.max(axis=1)
        error = abs(np.exp(logs - top[:, None]) @ _LAST_COEFFICIENTS.T).max(axis=1)
        # No halving removes the rounding of a large logarithm, or that of u on a steep slope.
        slope = np.nan_to_num(np.ptp(logs, axis=1), posinf=0).clip(max=1) / (high - low)
        allowed = TOLERANCE + 1e-14 * abs(top) + 1e-15 * slope * (1 + abs(low))
        rough = (error > allowed) & (share > NEGLIGIBLE) & (high - low > 1e-12)
        lost = (np.isnan(found) | (found == inf)).any(axis=1) & ~(share < NEGLIGIBLE) & (top > -inf)
        if lost.any() or sum(len(part) for part, _ in done) + len(low) > MOST_PANELS:
            raise ValueError(_UNKNOWN)
        done.append((u[~rough], logs[~rough]))
        middle = (low + high)[rough] / 2
        low, high = np.append(low[rough], middle), np.append(middle, high[rough])
    u, logs = map(np.concatenate, zip(*done, strict=True))
    order = np.argsort(u[:, 0])
    return np.append(u[order, 0], REACH), u[order], logs[order]
