"""The audit of the robustness of block replacement and inspection policies: its formulas."""

from collections.abc import Iterator
from functools import cache, partial
from typing import Any

import numpy as np
import sympy as sp
from sympy import Integral, exp, gamma, oo

import codegen
from derive.checking.claims import Chain, Claim, Measured, Slip, Statement, Verdict
from derive.decisions.deciding import evaluate
from derive.papers import evidence
from derive.papers.evidence import judged, misstated, mistaken, restored
from derive.papers.names import define, written_out
from derive.papers.robust_inspection_sweeps import sweeps
from derive.papers.robust_inspection_tables import READINGS, simulations, tables
from derive.policies.inspection import MODELS, inspection_stage
from derive.symbolic.cycle import Cycle
from derive.symbolic.wear import gamma_wear

TITLE = (
    "Cheikh, Boudi, Rabi and Mokhliss, Evaluating Economic Performance and Robustness of "
    "Maintenance Strategies for Degrading Systems, doi 10.18280/jesa.570407"
)

x, z, t, T, alpha, beta, L, Ms, M, rho = sp.symbols("x z t T alpha beta L M_s M rho", positive=True)
C0, Cc, Cd, Ci = sp.symbols("C_0 C_c C_d C_i", positive=True)
k = sp.Symbol("k", integer=True, positive=True)
WHERE = {
    **{x: (0, 10), t: (0.3, 8), T: (2, 10), alpha: (0.1, 1), beta: (0.1, 0.5), rho: (0.1, 0.95)},
    **{L: (12, 30), Ms: (2, 11), C0: (10, 50), Cc: (60, 100), Cd: (5, 40)},
}
claim = partial(Claim, where=WHERE)
wear = gamma_wear(alpha, beta)

_density = beta ** (alpha * t) * x ** (alpha * t - 1) * exp(-beta * x) / gamma(alpha * t)
f = define("f", _density, t, x)  # (1)
tail = define("F_bar", sp.uppergamma(alpha * t, beta * x) / gamma(alpha * t), t, x)  # (2)
_v = sp.Dummy("v", positive=True)
_term = (sp.log(_v) - sp.digamma(alpha * t)) * _v ** (alpha * t - 1) * exp(-_v)
passage = define(
    "f_tau", alpha / gamma(alpha * t) * Integral(_term, (_v, beta * L, oo)), t, L
)  # (4)


def planned_cost(spread: sp.Expr) -> Any:
    """(21)."""
    return define("C_p", C0 + spread / 2 * (sp.Max(x - Ms, 0) / (L - Ms)) ** 2, x)


Cp = planned_cost(Cc + C0)


def _own_stage(level: Any, interval: Any, cost: Any = None) -> Cycle:
    """With no `cost` of a planned replacement, the only cost is the time spent in failure."""
    costs = (cost, Cc, Cd) if cost else (lambda _: 0, 0, 1)
    return inspection_stage(wear, level, interval, level, L, *costs)


def process() -> Iterator[Statement]:
    few, note = partial(claim, points=8), "β is a rate, although the text calls it a scale"
    yield few("eq-1", Integral(f(t, z), (z, 0, x)), wear.below(t, x), note=note)
    mean, square = (Integral(z**p * wear.density(t, z), (z, 0, oo)) for p in (1, 2))
    yield few("eq-1-mean", alpha / beta * t, mean)
    yield few("eq-1-variance", alpha / beta**2 * t, square - mean**2)
    yield few("eq-2", tail(t, L), Integral(wear.density(t, z), (z, L, oo)))
    survived = Integral(f(t, z) * (1 - tail(T, L - z)), (z, 0, L))
    yield few("eq-3", survived, wear.life(L).sf(t + T), note="the wear over two stretches adds up")
    yield few("eq-4", passage(t, L), sp.Derivative(wear.reached(t, L), t))
    names = {"alpha": alpha, "beta": beta, "failure_level": L, "level": x, "reliability": rho}
    interval = evidence.derived(MODELS[2], "stage", **names)("interval")
    note = "the next inspection is when the reliability has fallen to ρ, which the paper calls α"
    yield claim("eq-5", 1 - tail(interval, L - x), rho, points=4, note=note)
    yield few("eq-6", 1 - tail(t, L - x), Integral(wear.density(t, z), (z, 0, L - x)))

    # The mean of each form of the downtime, from the level x at the inspection before.
    for number, gap in ((14, T), (18, define("DeltaT", interval, x)(x))):
        steps = [
            Integral((gap - t) * passage(t, L - x), (t, 0, gap)),
            Integral(tail(t, L - x), (t, 0, gap)),
            _own_stage(x, T).mean_cost().xreplace({T: gap}),
        ]
        note = "in the mean, from the level x at the inspection before"
        yield Chain(f"eq-{number}", steps, WHERE, points=2, note=note)


def block() -> Iterator[Statement]:
    few, cycle = partial(claim, points=4), _own_stage(0, T, lambda x: written_out(Cp(x)))
    downtime = _own_stage(0, T).mean_cost()
    yield few("eq-10", Integral((T - t) * passage(t, L), (t, 0, T)), downtime, points=2)
    note = restored("X_t ≥ L for X_t < L, as the first form and (11) have it")
    yield few("eq-10-integral", Integral(tail(t, L), (t, 0, T)), downtime, note=note)

    def replaced(p: int) -> sp.Expr:
        return Integral(Cp(x) ** p * f(T, x), (x, 0, L)) + Integral(Cc**p * f(T, x), (x, L, oo))

    mean = (replaced(1) + Cd * Integral(tail(t, L), (t, 0, T))) / T
    note = "(9) charges downtime until T, although section 3.2.1 replaces at once on failure"
    yield few("eq-11", mean, cycle.one_cycle_rate(), note=note)
    cross = 2 * Cd * Integral(Cc * Integral(f(t, x), (x, L, oo)), (t, 0, T))
    down = Cd**2 * Integral((T - t) ** 2 * passage(t, L), (t, 0, T))
    square, note = (
        (replaced(2) + cross + down) / T**2,
        restored("the squares of T - t and of T"),
    )
    yield few(
        "eq-12",
        square,
        cycle.expect(lambda length, cost: (cost / length) ** 2),
        points=2,
        note=note,
    )
    names = {"alpha": alpha, "beta": beta, "failure_level": L, "period": T, "wear_from": Ms}
    own = evidence.derived(
        MODELS[0], "block", **names, cp=C0, cf=Cc, wear_cost=(Cc + C0) / 2, downtime_cost=Cd
    )
    yield few("eq-8", sp.sqrt(square - mean**2), own("spread")[2], points=2)
    yield from mistaken(
        Claim("eq-21", Cp(x), Cc, {x: (0, 29), C0: 48, Cc: 98, Ms: 14, L: 29}, "<"),
        Slip(
            "eq-21",
            "copy",
            "As read, with C_c + C_0, a planned replacement can cost more than a failure, against "
            "section 3.1. With C_c - C_0 it cannot, and the tables fit better.",
        ),
        planned_cost(Cc - C0)(x),
    )


PERIODIC = {**READINGS["as-read"], "inspection_cost": 5, "period": 6.19, "threshold": 12.8}
INSPECTIONS = np.arange(1, 81)  # the level is still below M after 80 with probability under 1e-40


@cache
def _per_cycle_count(formula: str) -> Any:
    """A term of (15) or (16) for each number of inspections k, at Table 1's periodic policy."""
    u = sp.Symbol("u", positive=True)

    def replaced(p: int) -> sp.Expr:
        planned = Integral((Cp(x + z) + k * Ci) ** p * f(T, z), (z, M - x, L - x))
        return planned + (Cc + k * Ci) ** p * tail(T, L - x)

    def from_level(term: sp.Expr) -> sp.Expr:
        later = Integral(term * f((k - 1) * T, x), (x, 0, M))
        return sp.Piecewise((term.xreplace({x: sp.S.Zero}), sp.Eq(k, 1)), (later, True))

    down = Integral(tail(u, L - x), (u, 0, T))
    # The last term of (16), by parts: the chance of a first passage within u of inspection k - 1.
    since = wear.below((k - 1) * T, L) - wear.below((k - 1) * T + u, L)
    fails_within = sp.Piecewise((tail(u, L), sp.Eq(k, 1)), (since, True))
    expr = {
        "ends": from_level(replaced(0)),
        "cost": from_level(replaced(1) + Cd * down),
        "square": from_level(replaced(2) + 2 * Cd * (Cc + k * Ci) * down),
        "down-printed": Cd**2 * Integral(2 * (T - u) * fails_within, (u, 0, T)),
        "down": from_level(Cd**2 * Integral(2 * (T - u) * tail(u, L - x), (u, 0, T))),
    }[formula]
    names = {alpha: "alpha", beta: "beta", L: "failure_level", C0: "cp", Cc: "cf", Ms: "wear_from"}
    names |= {Cd: "downtime_cost", Ci: "inspection_cost", T: "period", M: "threshold"}
    return codegen.lambdify([k, *names], written_out(expr))(
        INSPECTIONS, *(PERIODIC[name] for name in names.values())
    )


def _against_renewal_equation(series: float, own: float) -> Verdict:
    evidence = f"the series and the renewal equation give {series:.10g} and {own:.10g}"
    if np.isnan(series - own):
        return Verdict("undecided", evidence)
    return judged(abs(series / own - 1) < 1e-7, evidence)


def _periodic(result: str) -> Verdict:
    lengths, cost = INSPECTIONS * PERIODIC["period"], _per_cycle_count("cost")
    series = (
        cost @ (1 / lengths)
        if result == "one_cycle_rate"
        else cost.sum() / (_per_cycle_count("ends") @ lengths)
    )
    return _against_renewal_equation(
        series, getattr(evaluate("periodic-inspection", **PERIODIC), result)
    )


def _periodic_square(as_printed: bool = True) -> Verdict:
    terms = _per_cycle_count("square") + _per_cycle_count("down-printed" if as_printed else "down")
    own = evaluate("periodic-inspection", **PERIODIC)
    series = terms @ (INSPECTIONS * PERIODIC["period"]) ** -2
    return _against_renewal_equation(series, own.cost_sd**2 + own.one_cycle_rate**2)


def periodic() -> Iterator[Statement]:
    yield Measured(
        "eq-15",
        "The series for the mean of C/L, at Table 1's policy.",
        partial(_periodic, "one_cycle_rate"),
    )
    yield from misstated(
        Measured(
            "eq-16",
            "The series for the mean square of C/L, at Table 1's policy.",
            _periodic_square,
            note=restored("the square of S_k in the denominator, as in (13)"),
        ),
        Slip(
            "eq-16",
            "copy",
            "As read, the last term also counts the downtime of items that an earlier inspection "
            "had replaced. The mean square comes out as 78.70, not 64.44.",
        ),
        "That term must count only the items that were below M at the inspection before.",
        as_printed=False,
    )
    yield Measured(
        "eq-19",
        "E[C]/E[S] from the terms of (15), at Table 1's policy.",
        partial(_periodic, "cost_rate"),
    )


def claims() -> Iterator[Statement]:
    for part in (sweeps, tables, simulations, process, block, periodic):
        yield from part()
    yield from evidence.own_derivations(MODELS[:2], points=3)
    yield from evidence.own_kernels(MODELS)
