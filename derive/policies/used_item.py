"""Replace an item that has run for a time t after a further wait T, or at failure.

With R, f the survival function and density of its residual life:

    cost_rate      = (cp + (cf - cp)(1 - R(T))) / (t + ∫ R(x) dx)
    one_cycle_rate = cf ∫ f(x)/x dx + cp R(T)/T,       both over (0, T)

Source: Lim, Lipi and Zuo, "Condition based age replacement policy of used item", (3.1) and (3.4).
"""

from dataclasses import replace
from functools import cache, partial
from math import inf

import numpy as np
import sympy as sp

from codegen import Root
from codegen.parts import label
from derive.basics.parameters import CF, CP, Parameter
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import (
    LONG_RUN,
    ONE_CYCLE,
    Evaluation,
    Inputs,
    Model,
    Optimisation,
    Simulation,
)
from derive.numeric.search import time_axis
from derive.policies import lives
from derive.policies.scripting import drawing
from derive.simulators import Cycles
from derive.symbolic.cycle import Cycle, cycle_parts
from derive.symbolic.events import time_variable
from derive.symbolic.laws import LAWS, Law, NamedLaw
from derive.symbolic.policy import Policy
from derive.symbolic.stated import StatedCycle, first_order_condition

ELAPSED = Parameter("elapsed", "time that the cycle has lasted so far", "t", (1, 20), zero=True)
BOUGHT_AT = Parameter(
    "bought_at",
    "age that the item is known to have survived",
    "t_0",
    (0.2, 4),
    zero=True,
    default=0,
)
WAIT = Parameter(
    "wait", "time until the planned replacement", "T", (0.5, 8), zero=True, infinite=True
)
RESULTS = {"cost_rate": ("cost_rate",), "one_cycle_rate": ("one_cycle_rate",)}
CRITERIA = {
    "long-run": LONG_RUN,
    "one-cycle": replace(
        ONE_CYCLE,
        endless="the density is positive at 0, so the one-cycle rate is infinite for every wait",
    ),
}


def used_item(life: Law, elapsed: sp.Expr, wait: sp.Expr, cp: sp.Expr, cf: sp.Expr) -> Cycle:
    """Age replacement of the residual `life`, in a cycle that began `elapsed` ago."""
    return StatedCycle(lives.replacement(life, wait, cp, cf, elapsed))


def _from_now(life: NamedLaw, bought_at: sp.Expr, T: sp.Expr, elapsed: sp.Expr = 0) -> Policy:
    residual = life.law.after(bought_at) if bought_at != 0 else life
    return lives.replacement(residual, T, CP.symbol, CF.symbol, elapsed)


def _working(life: NamedLaw, bought_at: sp.Expr, T: sp.Expr) -> Working:
    cp, cf = CP.symbol, CF.symbol
    cycle = StatedCycle(_from_now(life, bought_at, T, ELAPSED.symbol))
    cost, length = cycle.cost(), cycle.length()
    # The paper's one-cycle criterion spreads the cost over the time from now on.
    one_cycle = cycle.derive(
        "E[C/(L - t)]", lambda span, paid: paid / (span - ELAPSED.symbol)
    ).short
    if life.starts_flat is not None:  # ∫ f(x)/x dx diverges if f(0) > 0
        one_cycle = sp.Piecewise((one_cycle, life.starts_flat & (bought_at == 0)), (sp.oo, True))
    kernels = {
        "cost_rate": lives.cost_rate(life, cost.short, length.short, T == sp.oo),
        "one_cycle_rate": one_cycle,
    }
    x, parts = time_variable(), cycle_parts(cost.result, length.result)
    parts |= life.law.parts(bought_at, bought_at + T, bought_at + x)
    if bought_at != 0 and T != sp.oo:
        parts[label("residual_survival", T)] = life.law.after(bought_at).sf(T)
    if T == sp.oo:
        return lives.working(kernels, cycle, (cost, length), parts)

    urge = lives.urge(cycle, cost, length, T)
    if life.wears_until is not None:
        last = sp.Max(life.wears_until - bought_at, 0) if life.wears_until != sp.oo else sp.oo
        root = Root(sp.log(urge * (cf - cp) / cp), T, 0, last, lives.first_guess(life))
        kernels["optimum"] = sp.Piecewise((sp.oo, cf <= cp), (0, ~life.wears), (root, True))
    steps = cost, length, first_order_condition(cost, length, T)
    return lives.working(kernels, cycle, steps, parts | lives.optimum_parts(life, urge))


def _replace_now() -> Working:
    t = ELAPSED.symbol
    return Working(
        {"cost_rate": sp.Piecewise((CP.symbol / t, t > 0), (sp.oo, True)), "one_cycle_rate": sp.oo}
    )


@cache
def model(life: NamedLaw) -> Model:
    T, t0, name = WAIT.symbol, BOUGHT_AT.symbol, life.name
    parameters = (*life.parameters, BOUGHT_AT, ELAPSED, CP, CF, WAIT)
    cases = (
        Case("now", _replace_now, {"wait": 0}),
        Case(
            f"{name}_to_failure", partial(_working, life, 0, sp.oo), {"wait": inf, "bought_at": 0}
        ),
        Case(f"{name}_bought_to_failure", partial(_working, life, t0, sp.oo), {"wait": inf}),
        Case(name, partial(_working, life, 0, T), {"bought_at": 0}),
        Case(f"{name}_bought", partial(_working, life, t0, T)),
    )
    formulas = Formulas(
        "used_item" if lives.shipped(life) else None, __doc__, (*parameters, lives.GUESS), cases
    )

    new, bought = (drawing(partial(_from_now, life, age, T)) for age in (0, t0))

    def draw(rng: np.random.Generator, cycles: int, **v: float) -> Cycles:
        # Beyond this, the life that is left would be lost in rounding.
        if lives.cumulative_hazard(life, v)(np.array(v["bought_at"])) > 1e9:
            raise ValueError(
                f"bought_at={v['bought_at']:g} is too old to simulate: the cumulative hazard "
                "there must be below 1e9"
            )
        cost, span, _ = (bought if v["bought_at"] else new)(rng, cycles, **v)
        return Cycles(cost, v["elapsed"] + span, span)

    return Model(
        "used-item",
        "replace an item in service after a wait, or at failure",
        Inputs(parameters, ("wait",), {"life": name}),
        Evaluation(formulas, RESULTS),
        Optimisation(
            lambda v: {"wait": time_axis(lives.median_life(life, v, v["bought_at"]), zero=True)},
            criteria=CRITERIA,
            solve=partial(lives.root_or_never, formulas, "wait") if lives.shipped(life) else None,
        ),
        Simulation(draw, "one_cycle_rate"),
    )


MODELS = tuple(map(model, LAWS.values()))
