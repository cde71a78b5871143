"""What the policies for a single lifetime share: the statement, the law and its optimum."""

from collections.abc import Callable
from functools import cache
from math import inf, log
from typing import Any

import numpy as np
import sympy as sp

from codegen.parts import Parts, label
from derive.basics.parameters import AGE, CF, CP, Array, Parameter, Values
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Solution
from derive.numeric.pilot import guesses
from derive.simulators.lifetimes import ages_at
from derive.symbolic.derivation import Derivation
from derive.symbolic.events import time_variable, total
from derive.symbolic.families import spelled
from derive.symbolic.laws import LAWS, Law, NamedLaw
from derive.symbolic.policy import TIME, Ending, Policy, Source
from derive.symbolic.stated import StatedCycle

LIFE = sp.Symbol("life", positive=True)
GUESS = Parameter("guess", "where the search for a root starts, if known", "T_0", (1, 8), zero=True)


def first_guess(life: NamedLaw) -> sp.Expr:
    return sp.Piecewise((GUESS.symbol, GUESS.symbol > 0), (life.typical_life, True))


def optimum_parts(life: NamedLaw, urge: sp.Expr) -> dict[sp.Expr, sp.Expr]:
    """Names in the first-order condition, which is that `urge` equals cp/(cf - cp)."""
    if life.wears_until is None:  # a user's law, whose optimum is searched for
        return {}
    parts = {label("urge_to_replace"): spelled(urge), label("first_guess"): first_guess(life)}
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


def replacement(life: NamedLaw | Law, age: Any, cp: Any, cf: Any, elapsed: Any = 0) -> Policy:
    """Replace at failure or at `age`, in a cycle that began `elapsed` before the life."""
    named = life if isinstance(life, NamedLaw) else NamedLaw("own", life, ())
    age, cp, cf, elapsed = (sp.sympify(x, strict=True) for x in (age, cp, cf, elapsed))
    return Policy(
        {LIFE: Source("survival", (named.law.sf(TIME),), named=named)},
        (
            Ending("failure", when=sp.Lt(LIFE, age), length=elapsed + LIFE, cost=cf),
            Ending("planned", length=elapsed + age, cost=cp),
        ),
        given=(age > 0,),
    )


def urge(cycle: StatedCycle, cost: Derivation, length: Derivation, age: sp.Expr) -> sp.Expr:
    """What equals cp/(cf - cp) at the optimal age. It rises as long as the hazard does."""
    failed = cost.short.xreplace({CP.symbol: 0, CF.symbol: 1})
    return cycle.law(LIFE)("h", age) * length.short - failed


def working(kernels: dict[str, sp.Expr], cycle: StatedCycle, steps: Any, parts: Parts) -> Working:
    """From kernels in the derivations' own names."""
    return Working({k: spelled(x) for k, x in kernels.items()}, cycle, steps, parts, kernels)


def time_in_service(life: Law, until: sp.Expr, discount: sp.Expr = 0) -> sp.Expr:
    """∫ e^(-rt) R(t) dt up to `until`."""
    t = time_variable()
    return total(sp.exp(-discount * t) * life.sf(t), (t, 0, until))


def cost_rate(life: NamedLaw, cost: sp.Expr, length: sp.Expr, whole_life: bool) -> sp.Expr:
    """cost/length, which is 0 over a whole life that has no finite mean."""
    # Two integrals that cancelled here would take an argument out of a released kernel.
    length = length.xreplace({t: time_variable(t.name) for t in length.atoms(sp.Dummy)})
    return sp.Piecewise((cost / length, life.has_mean if whole_life else True), (0, True))


def root_or_never(
    formulas: Formulas, decision: str, values: Values, backend: str | None
) -> Solution:
    """The better of the first-order condition's root and no planned replacement.

    With a hazard that rises and then falls, the cost rate has no other local minimum.
    """
    backend = backend or formulas.backend_for("optimum", {**values, decision: 1.0, "guess": 0.0})

    def roots(values: Values, guess: Array | float = 0.0) -> Array:
        return formulas("optimum", {**values, decision: 1.0, "guess": guess}, backend)

    root = roots(values, guesses(roots, values))
    planned = formulas("cost_rate", {**values, decision: root}, backend)
    never = formulas("cost_rate", {**values, decision: inf}, backend)
    wins = never <= planned * (1 + 1e-11)
    status = np.array(["interior", "boundary", "infinite"])[np.where(wins, 2, root == 0)]
    rate = np.where(wins, never, planned + 0 * never)  # NaN unless both are known
    return {"decision": {decision: np.where(wins, inf, root)}, "status": status, "cost_rate": rate}
