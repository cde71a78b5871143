"""Maximise a likelihood, and find the edge of the region that it leaves plausible."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from math import inf
from typing import Any

import numpy as np
from scipy.interpolate import PchipInterpolator
from scipy.optimize import brentq, minimize

from derive.basics.parameters import Array, Parameter
from derive.fitting.summands import summands
from derive.numeric.formulas import Formulas

STENCIL = 3e-6
SETTLED = 1e-7  # the last Newton step, in the logarithms of the parameters
FARTHEST = 12.0  # from the maximum, in those logarithms: where an open region is cut off
RAYS = 32


@dataclass(frozen=True)
class Term:
    """Observations that one kernel explains, each counted `weights` times."""

    kernel: str
    data: Mapping[str, Array]
    weights: Array


@dataclass(frozen=True)
class Likelihood:
    """A log-likelihood in coordinates u: the logarithm of each parameter that must be positive."""

    formulas: Formulas
    parameters: tuple[Parameter, ...]
    terms: Sequence[Term]

    def values(self, u: Array) -> dict[str, Array]:
        pairs = zip(self.parameters, u, strict=True)
        return {p.name: x if p.negative else np.exp(x) for p, x in pairs}

    def stretch(self, u: Array) -> Array:
        """The derivative of each parameter in its coordinate."""
        return np.array([1 if p.negative else self.values(u)[p.name] for p in self.parameters])

    def _total(self, suffix: str, u: Array) -> Array:
        return np.sum(
            [
                summands(partial(self.formulas, t.kernel + suffix), {**self.values(u), **t.data})
                @ t.weights
                for t in self.terms
                if t.weights.size
            ],
            axis=0,
        )

    def __call__(self, u: Array) -> float:
        with np.errstate(all="ignore"):
            value = float(self._total("", u))
        return value if np.isfinite(value) else -inf

    def gradient(self, u: Array) -> Array:
        return self._total("_gradient", u)

    def information(self, u: Array) -> Array:
        steps = STENCIL * np.eye(len(u))
        rows = np.array([self.gradient(u - h) - self.gradient(u + h) for h in steps])
        return (rows + rows.T) / (4 * STENCIL)


@dataclass(frozen=True)
class Maximum:
    likelihood: Likelihood
    u: Array
    value: float
    covariance: Array  # of u: the inverse of the observed information

    @property
    def parameters(self) -> dict[str, float]:
        return {name: float(x) for name, x in self.likelihood.values(self.u).items()}

    @property
    def standard_errors(self) -> dict[str, float]:
        errors = np.sqrt(np.diag(self.covariance)) * self.likelihood.stretch(self.u)
        return dict(zip(self.parameters, errors.tolist(), strict=True))

    @property
    def aic(self) -> float:
        return 2 * len(self.u) - 2 * self.value

    def edge(self, deviations: float) -> dict[str, Array]:
        """Parameters all round the contour where the log-likelihood is deviations²/2 lower."""
        axes = np.linalg.cholesky(self.covariance)

        def directions(angles: Array) -> Array:
            return axes @ np.array([np.cos(angles), np.sin(angles)])[: len(self.u)]

        def reach(direction: Array) -> float:
            def excess(r: float) -> float:
                fall = np.clip(self.value - self.likelihood(self.u + r * direction), 0, 1e6)
                return np.sqrt(2 * fall) - deviations

            low, high, most = 0.0, 1.2 * deviations, FARTHEST / abs(direction).max()
            while high < most and excess(high) < 0:
                low, high = high, 2 * high
            if high >= most and excess(high := most) < 0:
                return most
            return brentq(excess, low, high, rtol=1e-5)

        if len(self.u) == 1:
            steps = np.array([[sign * reach(sign * axes[0]) for sign in (-1, 1)]]) * axes
        else:
            angles, fine = (np.linspace(0, 2 * np.pi, n + 1) for n in (RAYS, 10 * RAYS))
            radii = [reach(direction) for direction in directions(angles[:-1]).T]
            steps = directions(fine) * PchipInterpolator(angles, [*radii, radii[0]])(fine)
        return self.likelihood.values(self.u[:, None] + steps)


def maximise(likelihood: Likelihood, starts: Sequence[Any]) -> Maximum | None:
    """The maximum from the best few of these starts; None if the likelihood has none."""
    with np.errstate(all="ignore"), warnings.catch_warnings(action="ignore"):
        for start in sorted(map(np.array, starts), key=likelihood, reverse=True)[:2]:
            try:
                if found := _climb(likelihood, start):
                    return found
            except (ValueError, np.linalg.LinAlgError):  # no slope here, or no curvature
                continue
    return None


def _climb(likelihood: Likelihood, start: Array) -> Maximum | None:
    u = minimize(
        lambda u: -likelihood(u),
        start,
        method="trust-ncg",
        jac=lambda u: -np.asarray_chkfinite(likelihood.gradient(u)),
        hess=lambda u: np.asarray_chkfinite(likelihood.information(u)),
        options={"maxiter": 100, "gtol": 1e-4},
    ).x
    # A likelihood that only levels off has a small slope too, but its Newton steps do not shrink.
    for _ in range(6):
        information = np.asarray_chkfinite(likelihood.information(u))
        curvatures = np.linalg.eigvalsh(information)
        if curvatures[0] <= max(1e-6, 1e-10 * curvatures[-1]):
            return None
        u = u + (step := np.linalg.solve(information, likelihood.gradient(u)))
        if abs(step).max() < SETTLED and (value := likelihood(u)) > -inf:
            return Maximum(likelihood, u, value, np.linalg.inv(information))
    return None
