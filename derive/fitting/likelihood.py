"""The log-likelihood of one observation and its gradient, derived from each law's definition.

A failure at t contributes log f(t), and survival to t contributes log R(t). A late entry at t takes
log R(t) away again. A step of gamma wear contributes the log-density of its gain. The gradient is
in the logarithm of each parameter that must be positive, so it has no unit.

Source: Klein and Moeschberger, Survival Analysis, 2nd edition (2003), section 3.5.
"""

from functools import partial
from typing import Any

import sympy as sp

from derive.basics.parameters import ALPHA, BETA, Parameter
from derive.fitting.summands import OFFSET
from derive.numeric.formulas import Case, Formulas, Working
from derive.symbolic.laws import LAWS, NamedLaw
from derive.symbolic.wear import gamma_wear

TIME = Parameter("time", "age at the observation, or length of the step", "t", (0.5, 8))
GAIN = Parameter("gain", "wear gained in the step", "x", (0.2, 8))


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
    failed = _term("failed", _log(law.pdf(t)), life.parameters)
    return Working(failed | _term("survived", _log(law.sf(t)), life.parameters))


def _wear() -> Working:
    density = gamma_wear(ALPHA.symbol, BETA.symbol).density(TIME.symbol, GAIN.symbol)
    return Working(_term("step", _log(density), (ALPHA, BETA)))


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
