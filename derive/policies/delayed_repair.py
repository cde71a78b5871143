"""Repairs that are minimal at first and worse than minimal later, with replacement at age T or at
the k-th failure, whichever comes first.

    cost_rate = (repair_cost · E[min(N(T), k - 1)] + replace_cost) / E[min(S_k, T)]

Source: Cha, Finkelstein and Levitin, "On the delayed worse-than-minimal repair model and its
application to preventive replacement", (10), (13) and (16).
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import inf, log1p

import sympy as sp

from codegen.parts import label
from derive.basics.parameters import AGE, SCALE, SHAPE, Parameter, Values
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Evaluation, Inputs, Model, Optimisation, Simulation
from derive.numeric.search import Axis, Count, time_axis
from derive.simulators.repairs import repair_cycles
from derive.symbolic.cycle import Cycle, Outcome, cycle_parts
from derive.symbolic.derivation import Derivation
from derive.symbolic.events import count_variable, time_variable, total
from derive.symbolic.processes import (
    CountingProcess,
    after_delay,
    poisson_pmf,
    poisson_process,
    polya_mean,
    polya_pmf,
    polya_process,
    power_law,
)

ALPHA = Parameter(
    "alpha", "how much each repair adds to the intensity", r"\alpha", (0.1, 1), zero=True
)
DELAY_REPAIRS = Parameter(
    "delay_repairs", "number of minimal repairs", "m", (1, 3), zero=True, integer=True, below=1e6
)
DELAY_TIME = Parameter(
    "delay_time", "time up to which repairs are minimal", "c", (0.3, 2), zero=True
)
REPAIR_COST = Parameter("repair_cost", "cost of a repair", "c_m", (0.5, 2))
REPLACE_COST = Parameter("replace_cost", "cost of a replacement", "c_r", (3, 12))
FAILURES = Parameter(
    "failures", "replace at this failure", "k", (1, 8), infinite=True, integer=True, below=1e8
)
_AGE = replace(AGE, typical=(0.5, 4))  # the mean count grows as exp(alpha·Λ)

b, theta, alpha, m, c, cm, cr, T, k = (
    p.symbol
    for p in (
        SHAPE,
        SCALE,
        ALPHA,
        DELAY_REPAIRS,
        DELAY_TIME,
        REPAIR_COST,
        REPLACE_COST,
        AGE,
        FAILURES,
    )
)
Lambda = power_law(b, theta)


def repair_policy(
    failures: CountingProcess,
    age: sp.Expr,
    count: sp.Expr,
    repair_cost: sp.Expr,
    replace_cost: sp.Expr,
) -> Cycle:
    """Repair each failure, but replace at the `count`-th or at `age`. Either may be infinite."""
    n = count_variable()
    return Cycle(
        last_failure=Outcome(
            failures.arrives(count, age), (count - 1) * repair_cost + replace_cost
        ),
        planned=Outcome(failures.counts(n, age, below=count), n * repair_cost + replace_cost),
    )


def _working(
    process: CountingProcess,
    age: sp.Expr,
    count: sp.Expr,
    mean_count: sp.Expr,
    shorten: Callable[[Derivation, Derivation], tuple[Derivation, Derivation]] | None = None,
) -> Working:
    cycle = repair_policy(process, age, count, cm, cr)
    cost, length = Derivation("E[C]", cycle.mean_cost()), Derivation("E[L]", cycle.mean_length())
    if count == sp.oo:
        cost = cost.then("the mean of each count in closed form", cm * mean_count + cr)
        length = length.then("the probabilities sum to 1", age)
    elif age == sp.oo:
        cost = cost.then("the density integrates to 1", (count - 1) * cm + cr)
    if shorten and count != sp.oo:
        cost, length = shorten(cost, length)
    parts = cycle_parts(cost.result, length.result)
    for name, outcome in cycle.outcomes.items():
        parts[label(f"{name}_cost")] = outcome.expect(lambda length, cost: cost)
        parts[label(f"{name}_length")] = outcome.expect(lambda length, cost: length)
    for t in (T, c, time_variable()):
        parts[label("cumulative_intensity", t)] = Lambda(t)
        parts[label("polya_ratio", t)] = 1 - sp.exp(-alpha * Lambda(t))
    parts[label("mean_failures", T)] = mean_count
    return Working({"cost_rate": cost.result / length.result}, cycle, (cost, length), parts)


def _minimal(age: sp.Expr, count: sp.Expr) -> Working:
    def shorten(cost: Derivation, length: Derivation) -> tuple[Derivation, Derivation]:
        reason = "substitute v = Λ(t): gamma functions"
        if age == sp.oo:
            return cost, length.then(reason, theta * sp.gamma(k + 1 / b) / sp.gamma(k))
        n, L = count_variable(), Lambda(T)
        early, late = (f(k, L) / sp.gamma(k) for f in (sp.lowergamma, sp.uppergamma))
        repairs = (k - 1) * early + total(n * poisson_pmf(n, L), (n, 0, k - 1))
        until_failure = theta * sp.lowergamma(k + 1 / b, L) / sp.gamma(k)
        return cost.then(reason, cm * repairs + cr), length.then(reason, until_failure + T * late)

    return _working(poisson_process(Lambda), age, count, Lambda(T), shorten)


def _by_count(age: sp.Expr, count: sp.Expr) -> Working:
    """For k > m + 1, so that the k-th failure follows a worse than minimal repair."""
    process, L = polya_process(Lambda, alpha, delay_repairs=m), Lambda(T)

    def planned(
        value: Callable[[sp.Expr], sp.Expr], later: Callable[[sp.Expr], sp.Expr]
    ) -> sp.Expr:
        n = count_variable()
        return total(value(n) * poisson_pmf(n, L), (n, 0, m - 1)) + after_delay(m, L, later)

    def below_k(value: Callable[[sp.Expr], sp.Expr]) -> sp.Expr:
        i = count_variable("i")
        return planned(
            value, lambda rest: total(value(m + i) * polya_pmf(i, rest, alpha), (i, 0, k - m - 1))
        )

    def shorten(cost: Derivation, length: Derivation) -> tuple[Derivation, Derivation]:
        if age == sp.oo:
            return cost, length
        last, reason = process.arrives(k, T), "sum the counts after the delay inside the integral"
        return (
            cost.then(reason, cr + cm * (last.expect(k - 1) + below_k(lambda n: n))),
            length.then(reason, last.expect(last.time) + T * below_k(lambda n: 1)),
        )

    mean = planned(lambda n: n, lambda rest: m + polya_mean(rest, alpha))
    return _working(process, age, count, mean, shorten)


def _by_time(age: sp.Expr, count: sp.Expr) -> Working:
    """For T > c."""
    mean = Lambda(c) + polya_mean(Lambda(T) - Lambda(c), alpha)
    return _working(polya_process(Lambda, alpha, delay_time=c), age, count, mean)


def _undelayed(age: sp.Expr, count: sp.Expr) -> Working:
    return _working(polya_process(Lambda, alpha), age, count, polya_mean(Lambda(T), alpha))


def _never_replaced() -> Working:
    """The limit of E[N(T)]/T, which grows like exp(alpha·Λ(T))/T unless repair is minimal."""
    rate = sp.Piecewise((sp.oo, (alpha > 0) | (b > 1)), (0, b < 1), (cm / theta, True))
    return Working({"cost_rate": rate})


def _cases(name: str, build: Callable[..., Working], given: sp.Basic, **fixed: float) -> list[Case]:
    """By age, by count and by both; a condition on a limit that is infinite drops out."""

    def without(limit: sp.Symbol) -> sp.Basic:
        return given.replace(
            lambda e: e.is_Relational and e.has(limit), lambda e: e.subs(limit, sp.oo)
        )

    return [
        Case(f"{name}_by_age", partial(build, T, sp.oo), {**fixed, "failures": inf}, without(k)),
        Case(f"{name}_by_count", partial(build, sp.oo, k), {**fixed, "age": inf}, without(T)),
        Case(f"{name}_by_both", partial(build, T, k), fixed, given),
    ]


def _axes(values: Values) -> dict[str, Axis | Count]:
    delay = values.get(
        "delay_repairs", (values.get("delay_time", 0) / values["scale"]) ** values["shape"]
    )
    affordable = 1 + values["replace_cost"] / values["repair_cost"]
    growth = values["alpha"] * affordable
    exposure = min(affordable, delay + (log1p(growth) / values["alpha"] if growth else inf))
    scale = values["scale"] * min(exposure ** (1 / values["shape"]), 1e12)
    return {"failures": Count(1, inf, 3 * affordable + 4), "age": time_axis(scale)}


def _model(delay: Parameter, minimal: sp.Basic, cases: list[Case]) -> Model:
    parameters = (SHAPE, SCALE, ALPHA, delay, REPAIR_COST, REPLACE_COST, _AGE, FAILURES)
    never = Case("never_replaced", _never_replaced, {"age": inf, "failures": inf})
    cases = [
        never,
        *_cases("minimal", _minimal, sp.Eq(alpha, 0) | minimal),
        *_cases("undelayed", _undelayed, sp.true, **{delay.name: 0}),
        *cases,
    ]
    return Model(
        "delayed-repair",
        "repairs turn worse than minimal; replace at an age or at a failure count",
        Inputs(parameters, ("age", "failures")),
        Evaluation(Formulas("delayed_repair", __doc__, parameters, tuple(cases))),
        Optimisation(_axes, effort=60),
        Simulation(repair_cycles),
    )


MODELS = (
    _model(
        DELAY_REPAIRS,
        k <= m + 1,
        _cases("count_delay", _by_count, k > m + 1),
    ),
    _model(DELAY_TIME, T <= c, _cases("time_delay", _by_time, T > c)),
)
