"""Maximise a likelihood."""

import warnings
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from math import inf
from typing import Any

import numpy as np
from scipy.optimize import minimize

from derive.basics.parameters import Array, Parameter, Values
from derive.fitting.summands import summands
from derive.numeric.formulas import Formulas

STENCIL = 3e-6
SETTLED = 1e-7  # the last Newton step, in the logarithms of the parameters
GROUPS = 300  # a coarse term has up to twice as many times


@dataclass(frozen=True)
class Contribution:
    """Observations that one kernel explains, each counted `weights` times."""

    kernel: str
    data: Mapping[str, Array]
    weights: Array

    def logs(self, formulas: Formulas, values: Values, gradient: bool) -> Array:
        kernel = partial(formulas, self.kernel + "_gradient" * gradient)
        return summands(kernel, {**values, **self.data})

    def coarse(self) -> "Contribution":
        """With neighbours among its sorted times merged, at the mean of their logarithms."""
        if len(self.weights) <= 2 * GROUPS or len(self.data) > 1:
            return self
        logs = np.log(self.data["time"])
        even = np.searchsorted(logs, np.linspace(logs[0], logs[-1], GROUPS, endpoint=False))
        starts = np.union1d(even, np.arange(GROUPS) * len(logs) // GROUPS)
        weights = np.add.reduceat(self.weights, starts)
        times = np.exp(np.add.reduceat(self.weights * logs, starts) / weights)
        return Contribution(self.kernel, {"time": times}, weights)


@dataclass(frozen=True)
class Likelihood:
    """A log-likelihood in coordinates u: the logarithm of each parameter that must be positive."""

    formulas: Formulas
    parameters: tuple[Parameter, ...]
    terms: Sequence[Contribution]

    def values(self, u: Array) -> dict[str, Array]:
        pairs = zip(self.parameters, u, strict=True)
        return {p.name: x if p.negative else np.exp(x) for p, x in pairs}

    def stretch(self, u: Array) -> Array:
        """The derivative of each parameter in its coordinate."""
        return np.array([1 if p.negative else self.values(u)[p.name] for p in self.parameters])

    @cached_property
    def coarse(self) -> "Likelihood":
        """Nearly the same function, whose cost does not grow with the number of lifetimes."""
        return replace(self, terms=[term.coarse() for term in self.terms])

    def _total(self, values: Values, gradient: bool) -> Array:
        terms = (t for t in self.terms if t.weights.size)
        return np.sum([t.logs(self.formulas, values, gradient) @ t.weights for t in terms], axis=0)

    def __call__(self, u: Array) -> float:
        with np.errstate(all="ignore"):
            value = float(self._total(self.values(u), gradient=False))
        return value if np.isfinite(value) else -inf

    def gradient(self, u: Array) -> Array:
        return self._total(self.values(u), gradient=True)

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


def maximise(likelihood: Likelihood, starts: Sequence[Any]) -> Maximum | None:
    """The maximum from the best few of these starts; None if the likelihood has none."""
    with np.errstate(all="ignore"), warnings.catch_warnings(action="ignore"):
        for start in sorted(map(np.array, starts), key=likelihood.coarse, reverse=True)[:2]:
            try:
                if found := _climb(likelihood, start):
                    return found
            except (ValueError, np.linalg.LinAlgError):  # no slope here, or no curvature
                continue
    return None


def _climb(likelihood: Likelihood, start: Array) -> Maximum | None:
    coarse = likelihood.coarse
    u = minimize(
        lambda u: -coarse(u),
        start,
        method="trust-ncg",
        jac=lambda u: -np.asarray_chkfinite(coarse.gradient(u)),
        hess=lambda u: np.asarray_chkfinite(coarse.information(u)),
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
