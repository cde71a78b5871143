"""The log-likelihood of one observation and its gradient, derived from each law's definition.

A failure at t contributes log f(t), survival to t contributes log R(t), and a failure between a and
b contributes log(R(a) - R(b)). A late entry at t takes log R(t) away again. A step of gamma wear
contributes the log-density of its gain. The gradient is in the logarithm of each parameter that
must be positive, so it has no unit.

Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.
"""

from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from codegen.parts import label
from derive.basics.parameters import ALPHA, BETA, Array, Parameter, Values
from derive.fitting.maximum import GROUPS, Contribution
from derive.fitting.observations import Lifetimes
from derive.fitting.summands import OFFSET
from derive.numeric.formulas import Case, Formulas, Working
from derive.symbolic.laws import LAWS, NamedLaw
from derive.symbolic.wear import gamma_wear

TIME = Parameter("time", "age at the observation, or length of the step", "t", (0.5, 8))
GAIN = Parameter("gain", "wear gained in the step", "x", (0.2, 8))
NARROW = 1e-7  # an interval this much narrower than its end counts as the density times its width


def _term(name: str, log: sp.Expr, parameters: tuple[Parameter, ...]) -> dict[str, Any]:
    def slope(p: Parameter) -> sp.Expr:
        x, stretch = p.symbol, 1 if p.negative else p.symbol
        if log.diff(x).has(sp.meijerg):  # no closed form in a gamma law's shape: codegen integrates
            return stretch * sp.Derivative(log, x)
        return sp.Add(*(stretch * term for term in sp.Add.make_args(log.diff(x))))

    k = OFFSET.symbol
    return {name: log + k, f"{name}_gradient": tuple(slope(p) + k for p in parameters)}


def _log(expr: sp.Expr) -> sp.Expr:
    """Spread over the factors, unless they are the halves of a ratio that is close to 1."""
    return sp.log(expr) if expr.has(sp.uppergamma, sp.erfc) else sp.expand_log(sp.log(expr))


def _lifetime(life: NamedLaw) -> Working:
    t, law = TIME.symbol, life.law
    failed, survived = _log(law.pdf(t)), _log(law.sf(t))
    kernels = _term("failed", failed, life.parameters) | _term(
        "survived", survived, life.parameters
    )
    logs = {label("log_density", t): failed, label("log_survival", t): survived}
    return Working(kernels, parts=law.parts(t) | logs)


def _wear() -> Working:
    density = gamma_wear(ALPHA.symbol, BETA.symbol).density(TIME.symbol, GAIN.symbol)
    log = _log(density)
    return Working(_term("step", log, (ALPHA, BETA)), parts={label("log_density"): log})


OF_LAW = {
    name: Formulas(
        "likelihood",
        __doc__,
        (*life.parameters, TIME, OFFSET),
        (Case(name, partial(_lifetime, life)),),
    )
    for name, life in LAWS.items()
}
OF_GAMMA_WEAR = Formulas(
    "likelihood", __doc__, (ALPHA, BETA, TIME, GAIN, OFFSET), (Case("wear", _wear),)
)
LIKELIHOODS = (*OF_LAW.values(), OF_GAMMA_WEAR)


class _Between(Contribution):
    """Failures after the age `since` and by the age `time`, from the kernels of log R.

    Those keep their relative accuracy where R is close to 1, so the difference does too.
    """

    def logs(self, formulas: Formulas, values: Values, gradient: bool) -> Array:
        since, time = self.data["since"], self.data["time"]

        def at(ages: Array, gradient: bool, kernel: str = "survived") -> Array:
            term = Contribution(kernel, {"time": np.where(ages > 0, ages, time)}, self.weights)
            return np.where(ages > 0, term.logs(formulas, values, gradient), 0)

        start = at(since, False)
        fall = at(time, False) - start
        if gradient:
            later = np.where(np.exp(fall) > 0, np.exp(fall) * at(time, True), 0)
            found = (later - at(since, True)) / np.expm1(fall)
        else:
            found = start + np.log(-np.expm1(fall))
        if (narrow := time - since < NARROW * time).any():
            width = 0 if gradient else np.log(time - since)
            found = np.where(narrow, at(time, gradient, "failed") + width, found)
        return found

    def coarse(self) -> Contribution:
        """With intervals merged that are alike in their ends and in their widths."""
        if len(self.weights) <= 10 * GROUPS:
            return self
        since, time = self.data["since"], self.data["time"]
        left = since == 0
        axes = np.log([time, np.log(time / np.where(left, time / 2, since))])
        cells = left.astype(int)
        for axis, steps in zip(axes, (GROUPS // 3, GROUPS // 10), strict=True):
            cells = cells * (steps + 1) + ((axis - axis.min()) * steps // (np.ptp(axis) or 1))
        which = np.unique(cells, return_inverse=True)[1]
        weights = np.bincount(which, self.weights)
        end, width, left = (np.bincount(which, self.weights * x) / weights for x in (*axes, left))
        since = np.where(left, 0, np.exp(end - np.exp(width)))
        return _Between(self.kernel, {"since": since, "time": np.exp(end)}, weights)


def terms(data: Lifetimes) -> list[Contribution]:
    """Each different time, or pair of times, once."""

    def tally(ages: Array, rows: Array) -> tuple[Array, Array]:
        if data.count is None:
            return np.unique(ages[rows], return_counts=True)
        different, which = np.unique(ages[rows], return_inverse=True)
        return different, np.bincount(which, data.count[rows])

    def term(kernel: str, ages: Array, rows: Array, sign: float = 1.0) -> Contribution:
        times, weights = tally(ages, rows & (ages > 0))
        return Contribution(kernel, {"time": times}, sign * weights)

    vague = data.since < data.time
    found = [
        term("failed", data.time, data.failed & ~vague),
        term("survived", data.time, ~data.failed),
        term("survived", data.entry, data.entry > 0, sign=-1.0),
    ]
    if vague.any():
        pairs, weights = tally(data.since + 1j * data.time, vague)
        found.append(_Between("survived", {"since": pairs.real, "time": pairs.imag}, weights))
    return found
