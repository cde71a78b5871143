"""Age replacement, with or without discounting.

    cost_rate = (cf ∫ e^(-rt) f(t) dt + cp e^(-rT) R(T)) / ∫ e^(-rt) R(t) dt,   both over (0, T)

Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.
"""

from functools import cache, partial
from math import inf

import numpy as np
import sympy as sp

from codegen import Root
from derive.basics.parameters import AGE, CF, CP, DISCOUNT
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Evaluation, Inputs, Model, Optimisation, Simulation
from derive.numeric.search import time_axis
from derive.policies import lives
from derive.simulators import Cycles
from derive.simulators.lifetimes import ages_at, replace_after
from derive.symbolic.cycle import Cycle, Outcome, cycle_parts
from derive.symbolic.derivation import Derivation
from derive.symbolic.events import time_variable, total
from derive.symbolic.laws import LAWS, Law, NamedLaw


def age_replacement(life: Law, age: sp.Expr, cp: sp.Expr, cf: sp.Expr) -> Cycle:
    """Replace at failure or at `age`, whichever comes first."""
    return Cycle(
        failure=Outcome(life.before(age), cost=cf),
        planned=Outcome(life.survives(age), cost=cp),
    )


def _working(life: NamedLaw, T: sp.Expr, r: sp.Expr) -> Working:
    law, cp, cf, t = life.law, CP.symbol, CF.symbol, time_variable()
    cycle = age_replacement(law, T, cp, cf)
    if T == sp.oo:
        failed, planned = (cycle.mean_cost(r) / cf if r != 0 else 1), 0
    else:
        failed = sp.exp(-r * T) * law.cdf(T) + r * total(sp.exp(-r * t) * law.cdf(t), (t, 0, T))
        planned = sp.exp(-r * T) * law.sf(T)
    cost = Derivation("E[C e^(-rL)]" if r != 0 else "E[C]", cycle.mean_cost(r)).then(
        "integrate by parts", cf * failed + cp * planned
    )
    length = (
        Derivation("E[1 - e^(-rL)]/r" if r != 0 else "E[L]", cycle.mean_length(r))
        .then("integrate by parts", lives.time_in_service(law, T, r))
        .then("closed form", lives.closed_time_in_service(life, T) if r == 0 else None)
    )
    kernels = {
        "cost_rate": lives.cost_rate(life, cost.result, length.result, T == sp.oo and r == 0)
    }
    parts = cycle_parts(cost.result, length.result, r) | law.parts(T, t)
    if T == sp.oo:
        return Working(kernels, cycle, (cost, length), parts)

    urge = law.hf(T) * length.result - failed  # rises as long as the hazard does
    condition = Derivation("first-order condition", cycle.first_order_condition(T, r)).then(
        "take out the probability of a planned replacement", planned * ((cf - cp) * urge - cp)
    )
    if life.wears_until is not None:
        root = Root(sp.log(urge * (cf - cp) / cp), T, 0, life.wears_until, lives.first_guess(life))
        kernels["optimum"] = sp.Piecewise((sp.oo, (cf <= cp) | ~life.wears), (root, True))
    parts |= lives.optimum_parts(life, urge)
    return Working(kernels, cycle, (cost, length, condition), parts)


@cache
def model(life: NamedLaw) -> Model:
    T, r = AGE.symbol, DISCOUNT.symbol
    parameters = (*life.parameters, CP, CF, DISCOUNT, AGE)
    cases = (
        Case(
            f"{life.name}_to_failure",
            partial(_working, life, sp.oo, 0),
            {"age": inf, "discount": 0},
        ),
        Case(f"{life.name}_discounted_to_failure", partial(_working, life, sp.oo, r), {"age": inf}),
        Case(life.name, partial(_working, life, T, 0), {"discount": 0}),
        Case(f"{life.name}_discounted", partial(_working, life, T, r)),
    )
    formulas = Formulas(
        "age" if lives.shipped(life) else None, __doc__, (*parameters, lives.GUESS), cases
    )

    def draw(rng: np.random.Generator, cycles: int, **v: float) -> Cycles:
        life_spans = ages_at(lives.cumulative_hazard(life, v), rng.exponential(size=cycles), 0)
        return replace_after(life_spans, v["age"], v["cp"], v["cf"])

    return Model(
        "age",
        "replace at failure or at a set age",
        Inputs(parameters, ("age",), {"life": life.name}),
        Evaluation(formulas, helpers=(lives.hazard_formulas(life),)),
        Optimisation(
            lambda values: {"age": time_axis(lives.median_life(life, values))},
            solve=partial(lives.root_or_never, formulas, "age") if lives.shipped(life) else None,
        ),
        Simulation(draw),
    )


MODELS = tuple(map(model, LAWS.values()))
