"""The audit of condition based age replacement of a used item."""

from collections.abc import Iterator
from functools import partial
from math import inf
from typing import Any

import numpy as np
import sympy as sp
from scipy import stats
from sympy import Integral, exp, oo

from codegen import reference
from derive.checking.claims import Claim, Measured, Slip, Statement, Unpublished, Verdict
from derive.decisions.deciding import evaluate
from derive.fitting.residual import residual_life
from derive.papers import evidence
from derive.papers.evidence import judged, listed, mistaken, optimum, restored, simulated
from derive.papers.names import define, written_out
from derive.policies import age, used_item
from derive.symbolic.laws import Law, law

TITLE = "Lim, Lipi and Zuo, Condition based age replacement policy of used item"

x, u, t, T, t0, t1, t2, y1, y2, Cr, Cf = sp.symbols(
    "x u t T t_0 t_1 t_2 y_1 y_2 C_r C_f", positive=True
)
R, g = sp.Function("R"), sp.Function("g")
WHERE = {
    **dict.fromkeys((x, T, t0, y1, y2), (0, 4)),
    **{t: (0, 10), t1: (0, 1), t2: (1, 2), Cr: (1, 2), Cf: (3, 9)},
}
READING = sp.Lambda((u, x), exp(-u / (1 + 3 * exp(-x))) / (1 + 3 * exp(-x)))
# Their densities vanish at 0, as (3.4) needs.
STAND_INS = [
    {R: sp.Lambda(u, form), g: READING}
    for form in (exp(-((u / 3) ** sp.Rational(11, 5))), (1 + u) * exp(-u), 1 / (1 + (u / 2) ** 3))
]
claim = partial(Claim, where=WHERE, functions={R: "survival"})
tried = partial(Claim, where=WHERE, functions=STAND_INS)

life = Law(R(u), u)
cycle = used_item.used_item(life, t, T, Cr, Cf)
from_now = age.age_replacement(life, T, Cr, Cf)

f = define("f", -sp.Derivative(R(u), u), u)
h = define("h", f(u) / R(u), u)
eq34 = Cf * Integral(f(x) / x, (x, 0, T)) + Cr * R(T) / T


def _normalised(density: sp.Expr) -> sp.Expr:
    v = sp.Dummy("v", positive=True)
    return density / Integral(density.subs(x, v), (v, 0, oo))


# Two steps of (2.1).
p1 = define("p_1", _normalised(g(y1, x) * f(x + t1)), x)
p2 = define("p_2", _normalised(g(y2, x) * p1(x + t2 - t1)), x)


def _against_recursion() -> Verdict:
    prior = STAND_INS[0][R]
    printed = written_out(p2(x)).replace(R, prior).replace(g, READING).doit(integrals=False)
    exact = reference([x, t1, t2, y1, y2], printed, 15)
    law = residual_life([0.5, 1.25], [1.5, 3], prior=Law(prior(u), u), reading=READING)
    error = max(abs(law.pdf(at) / float(exact(at, 0.5, 1.25, 1.5, 3)) - 1) for at in (0.01, 1, 6))
    return judged(
        error < 1e-9, f"the worst relative error of the density at 3 points is {error:.0e}"
    )


def the_filter() -> Iterator[Statement]:
    bayes = _normalised(f(x + t2) * g(y1, x + t2 - t1) * g(y2, x))
    note = "two steps, against Bayes' rule on both readings"
    yield tried("eq-2.1", p2(x), bayes, points=6, note=note)
    yield Measured(
        "eq-2.1-filter", "derive.residual_life follows (2.1).", _against_recursion, own=True
    )


def long_run() -> Iterator[Statement]:
    cost, length = Cf * (1 - R(T)) + Cr * R(T), t + Integral(R(x), (x, 0, T))
    mean = t + Integral(x * f(x), (x, 0, T)) + T * R(T)
    note = restored("the factor x in the integral, which the paper's next step has")
    yield claim("eq-3.1", cost / mean, cycle.cost_rate(), note=note)
    yield claim("eq-3.1-simplified", ((Cf - Cr) * (1 - R(T)) + Cr) / length, cycle.cost_rate())
    xi = define("xi", h(T) * length + R(T), T)(T)
    yield claim(
        "eq-3.2", R(T) / length**2 * ((Cf - Cr) * xi - Cf), sp.Derivative(cycle.cost_rate(), T)
    )
    condition = cycle.first_order_condition(T) / ((Cf - Cr) * R(T))
    note = restored(
        "the numerator C_f, which is illegible there and which the proof of Theorem 1 uses"
    )
    yield claim("eq-3.3", xi - Cf / (Cf - Cr), condition, note=note)
    yield claim("theorem-1-slope", sp.Derivative(xi, T), life.hf(T).diff(T) * cycle.mean_length())
    bought = used_item.used_item(life.after(t0), 0, T, Cr, Cf).cost_rate()
    by_age = (Cr * R(t0 + T) + Cf * (R(t0) - R(t0 + T))) / Integral(R(x), (x, t0, t0 + T))
    yield claim(
        "abstract-bought", by_age, bought, note="an item bought at the age t_0", source="Abstract"
    )


def one_cycle() -> Iterator[Statement]:
    note = "for laws whose density vanishes at 0"
    yield tried("eq-3.4", eq34, from_now.one_cycle_rate(), note=note)
    gompertz = law("gompertz", shape=sp.Rational(1, 5), scale=2)
    rising, from_zero = [{R: sp.Lambda(u, gompertz.sf(u))}], STAND_INS[:2]
    note = "the theorem needs (3.4) to be finite, whenever the hazard rises"
    yield from mistaken(
        Claim("theorem-2-positive-density", eq34, oo, WHERE, "<", functions=rising, note=note),
        Slip(
            "theorem-2-positive-density",
            "formula",
            "Theorem 2 also needs a hazard that starts at 0. If h(0) > 0, as for a Gompertz life, "
            "the cost (3.4) is infinite for every T and has no minimum.",
        ),
        functions=from_zero,
        note="for hazards that rise from 0",
    )
    slope = sp.Derivative(from_now.one_cycle_rate(), T)
    yield tried("eq-3.5", (Cf - Cr) * f(T) / T - Cr * R(T) / T**2, slope)
    note = restored("the numerator C_r, which is illegible there and which (3.5) gives")
    yield tried("eq-3.6", T * h(T) - Cr / (Cf - Cr), slope * T**2 / ((Cf - Cr) * R(T)), note=note)


COSTS = {"cp": 1000, "cf": 2000}
WEIBULL = {"life": "weibull", "shape": 2.2, "scale": 90}
GOMPERTZ = {"life": "gompertz", "shape": 0.5, "scale": 100}  # h(0) = 1/200
PEERS = {"weibull": stats.weibull_min, "gamma": stats.gamma, "gompertz": stats.gompertz}


def _one_minimum(result: str, **given: Any) -> tuple[float, float, Any]:
    """The best wait, SciPy's hazard there, and whether the curve falls to it and then rises."""
    criterion = "long-run" if result == "cost_rate" else "one-cycle"
    wait = optimum("used-item", **given, **COSTS, criterion=criterion).decision["wait"]
    waits = wait * np.linspace(0.05, 1.95, 39)
    slopes = np.diff(getattr(evaluate("used-item", **given, **COSTS, wait=waits), result))
    peer = PEERS[str(given["life"])](given["shape"], scale=given["scale"])
    return wait, peer.pdf(wait) / peer.sf(wait), (slopes[:19] < 0).all() and (slopes[19:] > 0).all()


def _theorem_1() -> Verdict:
    waits, true = [], True
    for given in (WEIBULL | {"elapsed": 256}, GOMPERTZ | {"elapsed": 150}):
        wait, hazard, unique = _one_minimum("cost_rate", **given)
        rate = optimum("used-item", **given, **COSTS).cost_rate  # (3.3) says it is (C_f - C_r)·h
        true = true and unique and np.isclose(rate, 1000 * hazard, rtol=1e-8, atol=0)
        waits.append(wait)
    return judged(true, f"Weibull and Gompertz lives have single minima at {listed(waits)}")


def _theorem_2() -> Verdict:
    waits, true = [], True
    for given in (WEIBULL, {"life": "gamma", "shape": 4, "scale": 20}):
        wait, hazard, unique = _one_minimum("one_cycle_rate", **given, elapsed=256)
        true = true and unique and abs(wait * hazard - 1) < 1e-6
        waits.append(wait)
    return judged(true, f"Weibull and gamma lives have single minima at {listed(waits)}")


def _replace_now(bound: float = 1) -> Verdict:
    """`bound` is C_r/(C_f - C_r)."""
    near = [bound * share for share in (0.995, 1.005, 2)]
    statuses = [optimum("used-item", **GOMPERTZ, **COSTS, elapsed=200 * x).status for x in near]
    true = statuses == ["interior", "boundary", "boundary"]
    return judged(true, f"for t·h(0) = {listed(near)} the optimum is {', '.join(statuses)}")


def theorems() -> Iterator[Statement]:
    statement = (
        "With a rising, unbounded hazard and t·h(0) < C_r/(C_f - C_r), (3.3) gives the one optimum."
    )
    yield Measured("theorem-1", statement, _theorem_1)
    yield Measured("theorem-1-remark", "Beyond that bound it is best to replace now.", _replace_now)
    yield Measured(
        "theorem-2", "With a hazard that rises from 0, (3.6) gives the one optimum.", _theorem_2
    )
    reason = "the data and the fitted parameters are in another paper."
    yield Unpublished("section-4-age", f"Replacement at hour 279: {reason}", expect="undecided")
    yield Unpublished("section-4-cost", f"A cost rate of 3.63: {reason}", expect="undecided")
    for name, given in (
        ("wait", {"wait": 23}),
        ("bought", {"wait": 40, "bought_at": 60}),
        ("to-failure", {"wait": inf}),
    ):
        yield simulated(f"simulation-{name}", "used-item", **WEIBULL, **COSTS, elapsed=256, **given)


def claims() -> Iterator[Statement]:
    for part in (the_filter, long_run, one_cycle, theorems):
        yield from part()
    weibull = used_item.MODELS[:1]
    yield from evidence.own_derivations(weibull)
    yield from evidence.own_kernels(weibull)
