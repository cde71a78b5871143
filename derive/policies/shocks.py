"""Shocks add exponential damage; replace when it passes a threshold, or at an age.

With z = threshold/damage_mean, Poisson shocks pass the threshold at a time of density
Λ'(t) e^(-z - Λ(t)) I_0(2 √(z Λ(t))), and that shock is a failure with probability
e^(-(failure_level - threshold)/damage_mean).

Source: van der Weide, Pandey and van Noortwijk, Reliability Engineering and System Safety 95
(2010) 236-246, (32) and (51)-(54).
"""

from dataclasses import replace
from functools import partial
from math import inf

import sympy as sp

from codegen.parts import Parts, label
from derive.basics.parameters import (
    AGE,
    CF,
    CP,
    DISCOUNT,
    FAILURE_LEVEL,
    SCALE,
    SHAPE,
    THRESHOLD,
    Parameter,
    Values,
)
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Evaluation, Inputs, Model, Optimisation, Rule, Simulation
from derive.numeric.search import Axis, level_axis, time_axis
from derive.policies.lives import time_in_service
from derive.simulators.shocks import shock_cycles
from derive.symbolic.cycle import Cycle, Outcome, cycle_parts
from derive.symbolic.derivation import Derivation
from derive.symbolic.events import Event, count_variable, time_variable, total
from derive.symbolic.laws import law
from derive.symbolic.processes import (
    CountingProcess,
    RenewalProcess,
    intensity,
    poisson_process,
    power_law,
)
from derive.symbolic.wear import CumulativeDamage, exponential_damage

DAMAGE_MEAN = Parameter("damage_mean", "mean damage of a shock", r"\mu_Y", (2, 5))
WITHIN_FAILURE_LEVEL = Rule(
    THRESHOLD.symbol <= FAILURE_LEVEL.symbol, "threshold must be from 0 to failure_level"
)

b, theta, mu, zF, zM, cp, cf = (
    p.symbol for p in (SHAPE, SCALE, DAMAGE_MEAN, FAILURE_LEVEL, THRESHOLD, CP, CF)
)
z = zM / mu
crossing_cost = cp + (cf - cp) * sp.exp(-(zF - zM) / mu)


def damage_policy(
    shocks: CountingProcess | RenewalProcess,
    damage: CumulativeDamage,
    failure_level: sp.Expr,
    threshold: sp.Expr,
    age: sp.Expr,
    cp: sp.Expr,
    cf: sp.Expr,
) -> Cycle:
    """Replace at the shock that takes the damage past `threshold`, or at `age`."""
    j, n = count_variable("j"), count_variable()
    passes, fails = damage.jumps(j, threshold, threshold), damage.jumps(j, threshold, failure_level)
    shock, any_shock = shocks.arrives(j, before=age), (j, 1, sp.oo)
    outcomes = {
        "failure": Outcome(shock.weighted(fails, any_shock), cost=cf),
        "preventive": Outcome(shock.weighted(passes - fails, any_shock), cost=cp),
    }
    if isinstance(shocks, CountingProcess):
        intact = shocks.counts(n, at=age).weighted(damage.within(n, threshold))
        outcomes["planned"] = Outcome(intact, cost=cp)
    return Cycle(**outcomes)


def _chains(
    cycle: Cycle, r: sp.Expr, reason: str, cost: sp.Expr, length: sp.Expr, parts: Parts
) -> Working:
    chains = (
        Derivation("E[C e^(-rL)]" if r != 0 else "E[C]", cycle.mean_cost(r)).then(reason, cost),
        Derivation("E[1 - e^(-rL)]/r" if r != 0 else "E[L]", cycle.mean_length(r)).then(
            reason, length
        ),
    )
    shared = {label("crossing_cost"): crossing_cost, label("mean_shocks_absorbed"): z}
    parts = {**cycle_parts(cost, length, r), **shared, **parts}
    return Working({"cost_rate": cost / length}, cycle, chains, parts)


def _poisson(age: sp.Expr, r: sp.Expr) -> Working:
    Lambda, t, v = power_law(b, theta), time_variable(), time_variable("v")
    cycle = damage_policy(poisson_process(Lambda), exponential_damage(mu), zF, zM, age, cp, cf)

    def density(exposure: sp.Expr) -> sp.Expr:
        return sp.exp(-z - exposure) * sp.besseli(0, 2 * sp.sqrt(z * exposure))

    crossing = Event(t, intensity(Lambda, t) * density(Lambda(t)), [(t, 0, age)])
    intact = sp.S.Zero if age == sp.oo else total(density(v), (v, Lambda(age), sp.oo))
    short = Cycle(
        crossing=Outcome(crossing, crossing_cost), planned=Outcome(Event(age, intact), cp)
    )
    cost = crossing_cost if age == sp.oo and r == 0 else short.mean_cost(r)
    reason = "the damage is memoryless, and the sum over the shocks is a Bessel function"
    parts = {label("cumulative_intensity", x): Lambda(x) for x in (t, age) if x != sp.oo}
    parts[label("probability_intact")] = intact
    return _chains(cycle, r, reason, cost, short.mean_length(r), parts)


def _renewal(r: sp.Expr) -> Working:
    gap = law("weibull", shape=b, scale=theta)
    shocks = RenewalProcess(gap)
    cycle = damage_policy(shocks, exponential_damage(mu), zF, zM, sp.oo, cp, cf)
    reason = "the damage is memoryless, so the number of shocks less one is Poisson"
    if r == 0:
        return _chains(cycle, r, reason, crossing_cost, (1 + z) * theta * sp.gamma(1 + 1 / b), {})
    one_gap = time_in_service(gap, sp.oo, r)  # (1 - ω)/r, without the cancellation
    others = sp.exp(-z * r * one_gap)
    cost, length = crossing_cost * shocks.transform(r) * others, (1 - others) / r + one_gap * others
    parts = {label("discounted_gap"): one_gap, label("discount_over_other_gaps"): others}
    parts |= {label("discount_over_one_gap"): shocks.transform(r), **gap.parts(time_variable())}
    return _chains(cycle, r, reason, cost, length, parts)


def _axes(values: Values) -> dict[str, Axis]:
    shocks = 1 + values.get("threshold", values["failure_level"]) / values["damage_mean"]
    life = values["scale"] * shocks ** (1 / values["shape"])
    return {"threshold": level_axis(values["failure_level"]), "age": time_axis(life)}


def _model(arrivals: str, age: Parameter, cases: tuple[Case, ...], *rules: Rule) -> Model:
    parameters = (SHAPE, SCALE, DAMAGE_MEAN, FAILURE_LEVEL, CP, CF, DISCOUNT, age, THRESHOLD)
    return Model(
        "shocks",
        "shocks add damage; replace at a damage threshold or at an age",
        Inputs(
            parameters, ("age", "threshold"), {"arrivals": arrivals}, (WITHIN_FAILURE_LEVEL, *rules)
        ),
        Evaluation(Formulas("shocks", __doc__, parameters, cases)),
        Optimisation(_axes),
        Simulation(partial(shock_cycles, renewal=arrivals == "renewal")),
    )


_T, _r = AGE.symbol, DISCOUNT.symbol
MODELS = (
    _model(
        "poisson",
        AGE,
        (
            Case("threshold", partial(_poisson, sp.oo, 0), {"age": inf, "discount": 0}),
            Case("discounted_threshold", partial(_poisson, sp.oo, _r), {"age": inf}),
            Case("age_and_threshold", partial(_poisson, _T, 0), {"discount": 0}),
            Case("discounted_age_and_threshold", partial(_poisson, _T, _r)),
        ),
    ),
    _model(
        "renewal",
        replace(AGE, default=inf),
        (
            Case("renewal", partial(_renewal, 0), {"discount": 0}),
            Case("discounted_renewal", partial(_renewal, _r)),
        ),
        Rule(
            sp.Ge(_T, sp.oo, evaluate=False),
            "renewal arrivals take no age limit, so age must be inf",
        ),
    ),
)
