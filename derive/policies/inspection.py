"""Gamma wear whose failure is silent: block replacement, and periodic and quantile inspection.

A failed item costs `downtime_cost` in unit time until it is found. A planned replacement at the
level x costs cp + wear_cost·((x - wear_from)/(failure_level - wear_from))² above `wear_from`.
`cost_rate` is E[C]/E[L]; `one_cycle_rate` and `cost_sd` are the mean and deviation of C/L.

Source: Cheikh, Boudi, Rabi and Mokhliss, "Evaluating Economic Performance and Robustness of
Maintenance Strategies for Degrading Systems", doi 10.18280/jesa.570407, (5)-(21).
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from math import inf

import numpy as np
import sympy as sp

from codegen import Root
from codegen.parts import label
from derive.basics.parameters import (
    ALPHA,
    BETA,
    CF,
    CP,
    FAILURE_LEVEL,
    THRESHOLD,
    Parameter,
    Values,
)
from derive.numeric import volterra
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.inspections import from_stages
from derive.numeric.model import (
    LONG_RUN,
    ONE_CYCLE,
    Evaluation,
    Inputs,
    Model,
    Optimisation,
    Penalty,
    Rule,
    Simulation,
)
from derive.numeric.search import Axis, level_axis, time_axis
from derive.policies.scripting import drawing
from derive.policies.shocks import WITHIN_FAILURE_LEVEL
from derive.simulators import Cycles
from derive.simulators.wear import inspection_cycles
from derive.symbolic.cycle import Cycle, Outcome
from derive.symbolic.derivation import Derivation
from derive.symbolic.events import Event, time_variable, total
from derive.symbolic.families import rebuilt, spelled
from derive.symbolic.policy import At, Ending, Passage, Policy, Source
from derive.symbolic.stated import StatedCycle
from derive.symbolic.wear import Wear, gamma_wear

WEAR_COST = Parameter(
    "wear_cost", "what wear adds to cp at the failure level", "c_w", (2, 30), zero=True
)
WEAR_FROM = Parameter("wear_from", "level from which wear adds to cp", "z_s", (1, 7), zero=True)
DOWNTIME_COST = Parameter(
    "downtime_cost", "cost of unit time in failure", "c_d", (2, 40), zero=True
)
INSPECTION_COST = Parameter("inspection_cost", "cost of an inspection", "c_i", (0.2, 3), zero=True)
PERIOD = Parameter(
    "period", "time between replacements or inspections", "T", (0.5, 8), infinite=True
)
RELIABILITY = Parameter(
    "reliability", "chance of surviving to the next inspection", r"\rho", (0.3, 0.97), below=1
)
LEVEL = Parameter("level", "level at the start of a stage", "x", (0, 1), zero=True)
GAIN = Parameter("gain", "wear in a stage", "z", (0.01, 10))
RISK_WEIGHT = Parameter(
    "risk_weight",
    "weight of cost_sd in what is minimised",
    r"\lambda",
    (0, 3),
    zero=True,
    default=0,
)
COMMON = (ALPHA, BETA, FAILURE_LEVEL, CP, CF, WEAR_COST, WEAR_FROM, DOWNTIME_COST)

alpha, beta, L, cp, cf, cw, zs, cd, ci, T, M, x = (
    p.symbol for p in (*COMMON, INSPECTION_COST, PERIOD, THRESHOLD, LEVEL)
)
WEAR = gamma_wear(alpha, beta)


def inspection_stage(
    wear: Wear,
    level: sp.Expr,
    interval: sp.Expr,
    threshold: sp.Expr,
    failure_level: sp.Expr,
    planned_cost: Callable[[sp.Expr], sp.Expr],
    cf: sp.Expr,
    downtime_cost: sp.Expr,
    inspection_cost: sp.Expr = 0,
) -> Cycle:
    """From `level`, wait for `interval` and inspect; replace from `threshold` up, or go on.

    From level 0 with threshold 0, this is block replacement.
    """
    z, failure = time_variable("z"), wear.reaches(failure_level - level, before=interval)
    gain, room = Event(interval, wear.density(interval, z)), threshold - level
    downtime = downtime_cost * (interval - failure.time)
    return Cycle(
        failure=Outcome(failure, inspection_cost + cf + downtime, length=interval),
        planned=Outcome(
            gain.weighted(1, (z, room, failure_level - level)),
            inspection_cost + planned_cost(level + z),
        ),
        going_on=Outcome(
            gain.weighted(int(room != 0), (z, 0, room)), inspection_cost, resumes_at=level + z
        ),
    )


def _surcharge(level: sp.Expr) -> sp.Expr:
    return cw * ((level - zs) / (L - zs)) ** 2


def _planned_cost(level: sp.Expr) -> sp.Expr:
    return cp + sp.Piecewise((_surcharge(level), level > zs), (0, True))


def _excess(cycle: Cycle, k: int, level: sp.Expr, threshold: sp.Expr, base: sp.Expr) -> Derivation:
    """E[(C - base)^k] over the outcomes that end the cycle."""
    ending = Cycle(**{name: o for name, o in cycle.outcomes.items() if o.resumes_at is None})
    name = f"E[(C - {base})^{k}; the cycle ends]"
    moment = Derivation(name, ending.expect(lambda length, cost: (cost - base) ** k))
    if k == 0:
        return moment.then("the gain reaches the threshold", WEAR.reached(T, threshold - level))
    z = time_variable("z")
    worn = total(
        _surcharge(level + z) ** k * WEAR.density(T, z),
        (z, sp.Max(threshold, zs) - level, L - level),
    )
    failed = ending.outcomes["failure"].expect(lambda length, cost: (cost - base) ** k)
    return moment.then("wear costs nothing below wear_from", failed + worn)


def _wear_parts(level: sp.Expr) -> dict[sp.Expr, sp.Expr]:
    z, u = time_variable("z"), time_variable("u")
    surcharge = {label("surcharge", level + z): _surcharge(level + z)}
    return WEAR.parts((T, L - level), (u, L - level), (T, M - level), (T, zs), (T, z)) | surcharge


def _block_policy() -> Policy:
    W = sp.Symbol("W", nonnegative=True)
    downtime = cd * (T - Passage(W, L))
    return Policy(
        {W: Source("gamma_process", (alpha, beta))},
        (
            Ending("failure", when=At(W, T) >= L, length=T, cost=cf + downtime),
            Ending("planned", length=T, cost=_planned_cost(At(W, T))),
        ),
        given=(zs < L,),
    )


def _block() -> Working:
    cycle, mean = StatedCycle(_block_policy()), sp.Symbol("m", real=True)
    # Measured from cp and then from its mean, the cost keeps its digits when failure is rare.
    excess = cycle.derive("m = E[C - cp]", lambda _, cost: cost - cp)
    spread = cycle.derive("E[(C - cp - m)^2]", lambda _, cost: (cost - cp - mean) ** 2)
    own = {t: time_variable(t.name) for t in excess.result.atoms(sp.Dummy)}
    m = excess.result.xreplace(own)
    rate, variance = (cp + m) / T, rebuilt(spread.result, {mean: m})
    sd = sp.sqrt(variance) / T
    parts = {label("cost_rate"): rate, label("cost_sd"): sd}
    parts |= {label("mean_cost"): cp + m, label("mean_excess_cost"): m}
    parts |= {label("cost_variance"): variance, **_wear_parts(sp.S.Zero)}
    # The steps hold for any m, so they are checked with one of the parameters in its place.
    spread = replace(spread, spell=lambda form: spelled(form.xreplace({mean: cw})))
    kernels = {"cost_rate": rate, "spread": (rate, rate, sd)}
    return Working(kernels, cycle, (excess, spread), parts, {"cost_rate": (cp + excess.short) / T})


def _stage() -> Working:
    cycle = inspection_stage(WEAR, x, T, M, L, _planned_cost, cf, cd, ci)
    moments = tuple(_excess(cycle, k, x, M, cp + ci) for k in range(3))
    rho = RELIABILITY.symbol
    odds = WEAR.reached(T, L - x) / WEAR.below(T, L - x) * rho / (1 - rho)
    kernels = {
        "ending": tuple(moment.result for moment in moments),
        "mean_ending": tuple(moment.result for moment in moments[:2]),
        "density": WEAR.density(T, GAIN.symbol),
        "interval": Root(sp.log(odds), T, 0, sp.oo, (1 + beta * (L - x)) / alpha),
    }
    names = ("probability_of_ending", "mean_excess_cost", "mean_square_excess_cost")
    parts = {label(name): moment.result for name, moment in zip(names, moments, strict=True)}
    return Working(kernels, cycle, moments, parts | _wear_parts(x))


STAGE = Formulas(
    "inspection",
    __doc__,
    (*COMMON, INSPECTION_COST, PERIOD, RELIABILITY, THRESHOLD, LEVEL, GAIN),
    (Case("stage", _stage),),
)


def _axes(values: Values) -> dict[str, Axis]:
    life = (values["beta"] * values["failure_level"] + 0.5) / values["alpha"]

    def ripple(at: Values) -> tuple[float, float]:
        """Steady wear is replaced at nearly the same inspection in every cycle, so the cost has a
        valley for each number of inspections, until the spread of the wear blurs them."""
        way, step = at["beta"] * at.get("threshold", 0), at["alpha"] * at["period"]
        width, sharpness = 1 / (1 + way / step), np.exp(-2 * np.pi**2 * way / step**2)
        return (width, 2 * width * sharpness) if sharpness > 5e-5 else (inf, 0)

    # Free inspections are best made all the time. The ends that stand for that are within reach
    # of the renewal equation, and their costs are within about 1e-7 of the limit.
    period = time_axis(life / 3, after=1e-8 * life if "inspection_cost" in values else None)
    reliability = level_axis(1 - 1e-9, {-inf: "infinite", inf: "boundary"})
    return {
        "period": replace(period, ripple=ripple),
        "reliability": replace(
            reliability, spread=lambda n: 3 + 3 * np.sinh(np.linspace(-1.2, 1.4, n))
        ),
        "threshold": level_axis(values["failure_level"]),
    }


_RISK = Penalty(RISK_WEIGHT.name, "cost_sd", "risk weight × deviation")
_CRITERIA = {
    "long-run": replace(LONG_RUN, penalty=_RISK),
    "one-cycle": replace(ONE_CYCLE, penalty=_RISK),
}
_RESULTS = {"cost_rate": ("cost_rate",), "spread": ("cost_rate", "one_cycle_rate", "cost_sd")}
_WEAR_FROM = Rule(zs < L, "wear_from must be below failure_level")
_SIMULATION = Simulation(inspection_cycles, "one_cycle_rate", "cost_sd")


def _draw_block(rng: np.random.Generator, cycles: int, **values: float) -> Cycles:
    if values["period"] == inf:
        raise ValueError("a cycle never ends with period=inf: period must be finite to simulate")
    return drawing(_block_policy)(rng, cycles, **values)


_BLOCK_CASES = (
    Case(
        "never", lambda: Working({"cost_rate": cd, "spread": (cd, cd, sp.S.Zero)}), {"period": inf}
    ),
    Case("block", _block),
)
_BLOCK = Model(
    "block",
    "gamma wear with silent failure; replace at a fixed period",
    Inputs((*COMMON, PERIOD), ("period",), rules=(_WEAR_FROM,), tuning=(RISK_WEIGHT,)),
    Evaluation(Formulas("inspection", __doc__, (*COMMON, PERIOD), _BLOCK_CASES), _RESULTS),
    Optimisation(_axes, criteria=_CRITERIA),
    replace(_SIMULATION, draw=_draw_block),
)


def _inspected(name: str, summary: str, schedule: Parameter) -> Model:
    return Model(
        name,
        summary,
        Inputs(
            (*COMMON, INSPECTION_COST, schedule, THRESHOLD),
            (schedule.name, "threshold"),
            rules=(_WEAR_FROM, WITHIN_FAILURE_LEVEL),
            tuning=(RISK_WEIGHT,),
        ),
        Evaluation(
            STAGE,
            _RESULTS,
            compute=partial(from_stages, STAGE, volterra.solve),
            estimate=partial(from_stages, STAGE, volterra.estimate),
        ),
        Optimisation(_axes, effort=30, accuracy=2e-8, criteria=_CRITERIA),
        _SIMULATION,
    )


MODELS = (
    _BLOCK,
    _inspected(
        "periodic-inspection",
        "gamma wear; inspect at a fixed period, replace at a threshold",
        PERIOD,
    ),
    _inspected(
        "quantile-inspection",
        "gamma wear; inspect when reliability falls to a set value",
        RELIABILITY,
    ),
)
