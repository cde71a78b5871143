"""The residual life of an item, given its condition readings.

With p0 the density of the life, and g(y | x) that of a reading when the residual life is x:

    p_k(x) ∝ g(y_k | x) p_(k-1)(x + t_k - t_(k-1)) ∝ p0(x + t_k) ∏ g(y_i | x + t_k - t_i)

The product is taken in logarithms and normalised once, so no error builds up with the readings.

Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (2.1).
"""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from math import inf
from typing import Any

import numpy as np
import sympy as sp
from numpy.typing import ArrayLike
from scipy.special import expit

import codegen
from derive.basics.parameters import CF, CP, Array, Parameter, Values
from derive.fitting.density import POWERS, Impossible, Tabulated
from derive.fitting.observations import History, history
from derive.fitting.summands import summands
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Evaluation, Inputs, Model, Optimisation, Simulation
from derive.numeric.search import Axis
from derive.policies.lives import LIFE, replacement
from derive.policies.used_item import CRITERIA, ELAPSED, RESULTS, WAIT
from derive.simulators import Cycles
from derive.symbolic.derivation import Derivation
from derive.symbolic.laws import Law, law
from derive.symbolic.stated import StatedCycle

MOST_READINGS = 10_000
READING = (
    Parameter("A", "scale of a reading long before failure", "A", (1, 10)),
    Parameter("B", "what that scale has gained at failure", "B", (5, 30), zero=True),
    Parameter(
        "C", "rate at which the gain fades with the residual life", "C", (0.01, 1), zero=True
    ),
    Parameter("shape", "shape of the Weibull law of a reading", r"\eta", (1, 6)),
)
WARNING = Parameter("warning", "reading that calls for a decision", "Y_c", (5, 30), negative=True)
_X, _Y = sp.Symbol("x", positive=True), sp.Symbol("y", positive=True)
_MOMENTS = {
    k: Parameter(name, f"E[X^{k}; X < wait]", f"m_{{{k}}}", (0, 1), zero=True)
    for k, name in zip(POWERS, ("reciprocal_moment", "failed", "first_moment"), strict=True)
}
_SURVIVAL = Parameter("survival", "P(X > wait)", "R", (0, 1), zero=True)


def weibull_reading(A: Any, B: Any, C: Any, shape: Any) -> sp.Expr:
    """The density of a Weibull reading y whose scale is A + B·exp(-C·x) at the residual life x."""
    A, B, C, shape = (
        value if isinstance(value, sp.Basic) else p.single(value)
        for p, value in zip(READING, (A, B, C, shape), strict=True)
    )
    return law("weibull", shape=shape, scale=A + B * sp.exp(-C * _X)).pdf(_Y)


class ResidualLife(Tabulated):
    """The law of the life that is left at the time `elapsed`, after `readings` readings.

    `warned` says whether a reading reached the warning level, and is None without one.
    """

    def __init__(
        self, log_density: Callable[[Array], Array], times: Array, warned: bool | None
    ) -> None:
        super().__init__(log_density, times[-1] or 1.0)
        self.elapsed, self.readings, self.warned = float(times[-1]), len(times), warned

    def __repr__(self) -> str:
        return (
            f"ResidualLife(elapsed={self.elapsed:g}, readings={self.readings}, "
            f"warned={self.warned}, mean={self.mean():.6g})"
        )

    def as_model(self, name: str) -> Model:
        if name != "used-item":
            raise ValueError(f"a residual life suits the used-item model, not {name}")
        return Model(
            name,
            "replace a monitored item after a wait, or at failure",
            Inputs((replace(ELAPSED, default=self.elapsed), CP, CF, WAIT), ("wait",)),
            Evaluation(_FORMULAS, RESULTS, compute=self._rate),
            Optimisation(lambda _: {"wait": self._axis()}, criteria=CRITERIA),
            Simulation(self._draw, "one_cycle_rate"),
        )

    def _axis(self) -> Axis:
        # In log-odds of failure, the narrowest law is as easy to search as the widest.
        return Axis(
            lambda u, _: self.quantile(expit(u)),
            lambda n: 3 * np.sinh(np.linspace(-3, 2.5, n)),
            {-inf: "boundary", inf: "infinite"},
        )

    def _rate(self, kernel: str, values: Values, backend: str | None) -> Array:
        wait = values["wait"]
        known = {p.name: self.moment(k, wait) for k, p in _MOMENTS.items()}
        rate = _FORMULAS(kernel, {**values, **known, "survival": self.sf(wait)}, backend)
        if kernel == "cost_rate":
            return np.where(wait + values["elapsed"] == 0, inf, rate)
        return np.where((wait == 0) | (known["reciprocal_moment"] == inf), inf, rate)

    def _draw(self, rng: np.random.Generator, cycles: int, **v: float) -> Cycles:
        lives = np.concatenate(
            [
                self.quantile(part)
                for part in np.array_split(rng.random(cycles), 1 + cycles // 10**5)
            ]
        )
        span = np.minimum(lives, v["wait"])
        return Cycles(np.where(lives < v["wait"], v["cf"], v["cp"]), v["elapsed"] + span, span)


def _working(wait: sp.Expr) -> Working:
    """The rates of the used item's cycle for any law, in that law's partial moments."""
    life, elapsed = Law(sp.Function("R")(_X), _X), ELAPSED.symbol
    cycle = StatedCycle(replacement(life, wait, CP.symbol, CF.symbol, elapsed))
    reciprocal, failed, first = (_MOMENTS[power].symbol for power in (-1, 0, 1))

    def in_moments(derivation: Derivation) -> sp.Expr:
        def moment(integrand: sp.Expr, limits: sp.Tuple) -> sp.Expr:
            return {limits[0]: first, 1 / limits[0]: reciprocal}[integrand / density(limits[0])]

        found = derivation.definition.replace(sp.Integral, moment)
        return (
            found
            if wait == sp.oo
            else found.xreplace({cdf(wait): failed, sf(wait): _SURVIVAL.symbol})
        )

    density, cdf, sf = (partial(cycle.law(LIFE), role) for role in "fFR")
    kernels = {
        "cost_rate": in_moments(cycle.cost()) / in_moments(cycle.length()),
        "one_cycle_rate": in_moments(cycle.derive("", lambda span, cost: cost / (span - elapsed))),
    }
    return Working(kernels, cycle)


_FORMULAS = Formulas(
    None,
    __doc__,
    (ELAPSED, CP, CF, WAIT, _SURVIVAL, *_MOMENTS.values()),
    (
        Case("to_failure", partial(_working, sp.oo), {"wait": inf}),
        Case("planned", partial(_working, WAIT.symbol)),
    ),
)


def residual_life(
    times: ArrayLike,
    readings: ArrayLike,
    *,
    prior: Law,
    reading: sp.Expr,
    warning: float | None = None,
) -> ResidualLife:
    """The law of the residual life at the first reading that reaches `warning`, or else the last.

    `prior` is the law of the life from time 0. `reading` is the density of a reading `y` given the
    residual life `x`, in symbols of those names, or a `Lambda((y, x), density)`. The result has
    `sf`, `cdf`, `pdf`, `hf`, `quantile` and `mean`, and serves as `life` in the used-item model.
    """
    return filtered(history(times, readings), prior, reading, warning)


def filtered(seen: History, prior: Law, reading: sp.Expr, warning: Any) -> ResidualLife:
    times, levels, warned = seen.time, seen.level, None
    if warning is not None:
        reached = levels >= WARNING.single(warning)
        count = reached.argmax() + 1 if (warned := bool(reached.any())) else len(times)
        times, levels = times[:count], levels[:count]
    if len(times) > MOST_READINGS:
        raise ValueError(f"{len(times):,} readings are too many: at most {MOST_READINGS:,}")
    if not isinstance(prior, Law) or prior.survival.free_symbols != {prior.t}:
        raise ValueError(
            "prior must be a Law with a number for each parameter, such as "
            "derive.law('weibull', shape=2, scale=100)"
        )
    y, x, density = _reading_density(reading)
    if y.is_nonnegative:
        wrong = levels <= 0 if y.is_positive else levels < 0
        seen.refuse(wrong, lambda i: f"the reading {levels[i]:g} is outside its density's range")
    log_prior = _logarithm((_X,), prior.pdf(_X))
    log_reading = _logarithm((y, _X), density.subs(x, _X))
    lags = times[-1] - times

    def log_density(left: Array) -> Array:
        parts = np.array_split(left, 1 + left.size * lags.size // 50_000)
        evidence = [log_reading(levels, part[:, None] + lags).sum(axis=1) for part in parts]
        return log_prior(left + times[-1]) + np.concatenate(evidence)

    try:
        return ResidualLife(log_density, times, warned)
    except Impossible:
        raise ValueError(
            "the readings are impossible under this prior and this density of a reading: no "
            f"residual life at time {times[-1]:g} explains them all"
        ) from None


def _reading_density(reading: Any) -> tuple[sp.Symbol, sp.Symbol, sp.Expr]:
    if isinstance(reading, sp.Lambda) and len(reading.variables) == 2 and not reading.free_symbols:
        return (*reading.variables, reading.expr)
    symbols = sorted(reading.free_symbols, key=str) if isinstance(reading, sp.Expr) else []
    if (names := [s.name for s in symbols]) not in (["x", "y"], ["y"]):
        raise ValueError(
            "reading must be a SymPy expression in y (the reading) and x (the residual life) alone"
            + f", but has {', '.join(names)}" * bool(names)
        )
    return symbols[-1], symbols[0] if len(symbols) == 2 else _X, reading


@cache
def _logarithm(args: tuple[sp.Symbol, ...], density: sp.Expr) -> Callable[..., Array]:
    names = [str(i) for i in range(len(args))]
    offset = sp.Dummy("offset", nonnegative=True)
    kernel = codegen.lambdify((*args, offset), sp.log(density) + offset)
    return lambda *arrays: summands(
        lambda values: kernel(*values.values()), dict(zip(names, arrays, strict=True))
    )
