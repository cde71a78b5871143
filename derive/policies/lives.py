"""What the policies for a single lifetime share: the law, its simulation and its optimum."""

from collections.abc import Callable
from functools import cache
from math import inf, log

import numpy as np
import sympy as sp

from codegen.parts import label
from derive.basics.parameters import AGE, Array, Parameter, Values
from derive.numeric.formulas import Case, Formulas, Working, backend_for
from derive.numeric.model import Solution
from derive.numeric.pilot import guesses
from derive.simulators.lifetimes import ages_at
from derive.symbolic.events import time_variable, total
from derive.symbolic.laws import LAWS, Law, NamedLaw

GUESS = Parameter("guess", "where the search for a root starts, if known", "T_0", (1, 8), zero=True)


def first_guess(life: NamedLaw) -> sp.Expr:
    return sp.Piecewise((GUESS.symbol, GUESS.symbol > 0), (life.typical_life, True))


def optimum_parts(life: NamedLaw, urge: sp.Expr) -> dict[sp.Expr, sp.Expr]:
    """Names in the first-order condition, which is that `urge` equals cp/(cf - cp)."""
    if life.wears_until is None:  # a user's law, whose optimum is searched for
        return {}
    parts = {label("urge_to_replace"): urge, label("first_guess"): first_guess(life)}
    return parts | {label("last_age_of_wear"): sp.sympify(life.wears_until or sp.oo)}


def shipped(life: NamedLaw) -> bool:
    return LAWS.get(life.name) is life


def parameter_of(symbol: sp.Symbol) -> Parameter:
    """The parameter that a user's symbol stands for, with the symbol's own sign."""
    free = not symbol.is_nonnegative
    return Parameter(
        symbol.name,
        "a symbol of your own",
        sp.latex(symbol),
        (1, 3),
        zero=not symbol.is_positive,
        negative=free,
        integer=bool(symbol.is_integer),
    )


@cache
def own_law(life: Law) -> NamedLaw:
    """A user's law, whose other symbols become parameters."""
    symbols = sorted(life.survival.free_symbols - {life.t}, key=str)
    parameters = tuple(map(parameter_of, symbols))
    t = time_variable()
    renamed = {s: p.symbol for s, p in zip(symbols, parameters, strict=True)} | {life.t: t}
    return NamedLaw("own", Law(life.survival.xreplace(renamed), t), parameters)


@cache
def hazard_formulas(life: NamedLaw) -> Formulas:
    def build() -> Working:
        hazard = sp.expand_log(-sp.log(life.law.sf(AGE.symbol)))
        return Working({"cumulative_hazard": hazard})

    family = "laws" if shipped(life) else None
    return Formulas(
        family,
        "The cumulative hazard, -log(survival), of each law.\n\nSource: the definition of the law.",
        (*life.parameters, AGE),
        (Case(life.name, build),),
    )


def cumulative_hazard(life: NamedLaw, values: Values) -> Callable[[Array], Array]:
    own = {p.name: values[p.name] for p in life.parameters}
    return lambda age: hazard_formulas(life)("cumulative_hazard", {**own, "age": age}, "numpy")


def median_life(life: NamedLaw, values: Values, after: float = 0) -> float:
    """The median residual life at the age `after`."""
    return float(ages_at(cumulative_hazard(life, values), np.array([log(2)]), after)[0])


def time_in_service(life: Law, until: sp.Expr, discount: sp.Expr = 0) -> sp.Expr:
    """∫ e^(-rt) R(t) dt up to `until`."""
    t = time_variable()
    return total(sp.exp(-discount * t) * life.sf(t), (t, 0, until))


def closed_time_in_service(life: NamedLaw, until: sp.Expr) -> sp.Expr | None:
    if until == sp.oo:
        return life.mean
    return None if life.limited_mean is None else life.limited_mean.subs(life.law.t, until)


def cost_rate(life: NamedLaw, cost: sp.Expr, length: sp.Expr, whole_life: bool) -> sp.Expr:
    """cost/length, which is 0 over a whole life that has no finite mean."""
    return sp.Piecewise((cost / length, life.has_mean if whole_life else True), (0, True))


def root_or_never(
    formulas: Formulas, decision: str, values: Values, backend: str | None
) -> Solution:
    """The better of the first-order condition's root and no planned replacement.

    With a hazard that rises and then falls, the cost rate has no other local minimum.
    """
    backend = backend or backend_for(values)

    def roots(values: Values, guess: Array | float = 0.0) -> Array:
        return formulas("optimum", {**values, decision: 1.0, "guess": guess}, backend)

    root = roots(values, guesses(roots, values))
    planned = formulas("cost_rate", {**values, decision: root}, backend)
    never = formulas("cost_rate", {**values, decision: inf}, backend)
    wins = never <= planned * (1 + 1e-11)
    status = np.array(["interior", "boundary", "infinite"])[np.where(wins, 2, root == 0)]
    rate = np.where(wins, never, planned + 0 * never)  # NaN unless both are known
    return {"decision": {decision: np.where(wins, inf, root)}, "status": status, "cost_rate": rate}
