"""Age replacement, with or without discounting.

    cost_rate = (cf ∫ e^(-rt) f(t) dt + cp e^(-rT) R(T)) / ∫ e^(-rt) R(t) dt,   both over (0, T)

Source: Barlow and Hunter, Operations Research 8 (1960) 90-100.
"""

from functools import cache, partial
from math import inf

import sympy as sp

from codegen import Root
from derive.basics.parameters import AGE, CF, CP, DISCOUNT
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Evaluation, Inputs, Model, Optimisation, Simulation
from derive.numeric.search import time_axis
from derive.policies import lives
from derive.policies.scripting import drawing
from derive.symbolic.cycle import Cycle, cycle_parts
from derive.symbolic.events import time_variable
from derive.symbolic.laws import LAWS, Law, NamedLaw
from derive.symbolic.stated import StatedCycle, first_order_condition


def age_replacement(life: Law, age: sp.Expr, cp: sp.Expr, cf: sp.Expr) -> Cycle:
    """Replace at failure or at `age`, whichever comes first."""
    return StatedCycle(lives.replacement(life, age, cp, cf))


def _working(life: NamedLaw, T: sp.Expr, r: sp.Expr) -> Working:
    cp, cf = CP.symbol, CF.symbol
    cycle = StatedCycle(lives.replacement(life, T, cp, cf))
    cost, length = cycle.cost(r), cycle.length(r)
    kernels = {"cost_rate": lives.cost_rate(life, cost.short, length.short, T == sp.oo and r == 0)}
    parts = cycle_parts(cost.result, length.result, r) | life.law.parts(T, time_variable())
    if T == sp.oo:
        return lives.working(kernels, cycle, (cost, length), parts)

    urge = lives.urge(cycle, cost, length, T)
    if life.wears_until is not None:
        root = Root(sp.log(urge * (cf - cp) / cp), T, 0, life.wears_until, lives.first_guess(life))
        kernels["optimum"] = sp.Piecewise((sp.oo, (cf <= cp) | ~life.wears), (root, True))
    steps = cost, length, first_order_condition(cost, length, T)
    return lives.working(kernels, cycle, steps, parts | lives.optimum_parts(life, urge))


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
    family = "age" if lives.shipped(life) else None
    policy = partial(lives.replacement, life, T, CP.symbol, CF.symbol)
    formulas = Formulas(family, __doc__, (*parameters, lives.GUESS), cases, policy)
    return Model(
        "age",
        "replace at failure or at a set age",
        Inputs(parameters, ("age",), {"life": life.name}),
        Evaluation(formulas, helpers=(lives.hazard_formulas(life),)),
        Optimisation(
            lambda values: {"age": time_axis(lives.median_life(life, values))},
            solve=partial(lives.root_or_never, formulas, "age") if lives.shipped(life) else None,
        ),
        Simulation(drawing(policy)),
    )


MODELS = tuple(map(model, LAWS.values()))
