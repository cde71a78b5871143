"""The audit of the discounted cost model for cumulative damage: its numbers."""

from collections.abc import Iterator
from math import inf
from typing import Any

import numpy as np
import sympy as sp
from sympy import Integral, oo

from derive.checking.claims import Measured, Printed, Slip, Statement, Verdict
from derive.papers.discounted_shocks_names import b, lam, own, theta, x, zM
from derive.papers.evidence import judged, listed, misprinted, optimal, optimum, simulated
from derive.symbolic.laws import law

COSTS: dict[str, Any] = {
    "damage_mean": 2,
    "failure_level": 30,
    "cp": 20,
    "cf": 100,
    "discount": 0.05,
}
HPP, NHPP = {**COSTS, "shape": 1, "scale": 1 / 4.06}, {**COSTS, "shape": 2, "scale": 1}
RENEWAL = {**COSTS, "arrivals": "renewal", "shape": 2, "scale": 3}


def _age_adds_little() -> Verdict:
    savings = [
        1 - optimum("shocks", **case).cost_rate / optimum("shocks", **case, age=inf).cost_rate
        for case in (HPP, NHPP)
    ]
    return judged(max(savings) < 1e-3, f"an age limit saves the fractions {listed(savings)}")


def _age_alone(threshold: float = 30) -> Verdict:
    alone = [optimum("shocks", **case, threshold=threshold) for case in (HPP, NHPP)]
    ages = [best.decision["age"] for best in alone]
    by_level = [optimum("shocks", **case, age=inf).cost_rate for case in (HPP, NHPP)]
    ratios = [best.cost_rate / rate for best, rate in zip(alone, by_level, strict=True)]
    return judged(
        np.isfinite(ages).all() and min(ratios) > 1,
        f"a* = {listed(ages)}, at {listed(ratios)} times the cost with a threshold",
    )


def _discounting_halves(discount: float = 0.05) -> Verdict:
    rates = [optimum("shocks", **RENEWAL | {"discount": rate}).cost_rate for rate in (discount, 0)]
    return judged(0.4 < rates[0] / rates[1] < 0.6, f"the least rates are {listed(rates)}")


SLIPS = {
    slip.id: slip
    for slip in (
        Slip(
            "section-7.3.1-age-nhpp",
            "number",
            "The best age for non-homogeneous shocks is printed as 2.1. It is 2.92.",
        ),
        Slip(
            "section-7.3-cost-nhpp",
            "number",
            "The least cost for non-homogeneous shocks is printed twice as 5.5. It is 5.81.",
        ),
        Slip(
            "section-7.3.5-mean",
            "number",
            "The Weibull law with scale 3 and shape 2 has the mean 2.6587, not 2.9867.",
        ),
        Slip(
            "section-7.3.2-level-hpp",
            "digit",
            "The best level is printed as 22.6. It is 22.5, as in the next section.",
        ),
    )
}


def numbers() -> Iterator[Statement]:
    passage = own("threshold")(1).subs({lam: sp.Rational(1, 2), zM: 30})
    yield Printed("section-7.3-life-hpp", "3.9", passage.subs({b: 1, theta: sp.Rational(100, 406)}))
    yield Printed("section-7.3-life-nhpp", "3.9", passage.subs({b: 2, theta: 1}))
    for id, name, case, text, correct in (
        ("1-age-hpp", "age", HPP | {"threshold": 28}, "2.8", ""),
        ("1-age-nhpp", "age", NHPP | {"threshold": 28}, "2.1", "2.92"),
        ("2-cost-hpp", "cost_rate", HPP, "6.8", ""),
        ("2-level-hpp", "threshold", HPP, "22.6", "22.5"),
        ("2-cost-nhpp", "cost_rate", NHPP, "5.5", "5.81"),
        ("2-level-nhpp", "threshold", NHPP, "21.3", ""),
        ("3-cost-hpp", "cost_rate", HPP | {"age": inf}, "6.8", ""),
        ("3-level-hpp", "threshold", HPP | {"age": inf}, "22.5", ""),
        ("3-cost-nhpp", "cost_rate", NHPP | {"age": inf}, "5.5", "5.81"),
        ("3-level-nhpp", "threshold", NHPP | {"age": inf}, "21.3", ""),
    ):
        note = f"the optimal {name.replace('_', ' ')} for {id.rpartition('-')[2].upper()} shocks"
        claim = Printed(f"section-7.3.{id}", text, optimal(name, "shocks", **case), note=note)
        if correct:
            yield from misprinted(
                claim, SLIPS.get(claim.id, SLIPS["section-7.3-cost-nhpp"]), correct
            )
        else:
            yield claim
    yield Measured(
        "section-7.3.3-age",
        "An age limit adds nothing (under 0.1%) to a threshold.",
        _age_adds_little,
    )
    yield Measured(
        "section-7.3.4",
        "With no threshold there is a best age, and it costs more than the best threshold.",
        _age_alone,
        note="the paper's 'about 2.5 to 3' and 'almost double' are read off a figure, and are "
        "held to no tolerance",
    )
    mean = Integral(law("weibull", shape=2, scale=3).sf(x), (x, 0, oo))
    claim = Printed("section-7.3.5-mean", "2.9867", mean)
    yield from misprinted(claim, SLIPS[claim.id], "2.6587")
    statement = "For Weibull renewal shocks, discounting about halves the least cost (0.4 to 0.6)."
    yield Measured("section-7.3.5-half", statement, _discounting_halves)
    for name, case in (
        ("hpp", HPP | {"age": 2.8}),
        ("nhpp", NHPP | {"age": 2.9}),
        ("renewal", RENEWAL),
    ):
        yield simulated(f"simulation-{name}", "shocks", **case, threshold=28)
        undiscounted = case | {"discount": 0, "age": inf}
        yield simulated(f"simulation-{name}-undiscounted", "shocks", **undiscounted, threshold=22)
    yield simulated("simulation-nhpp-optimum", "shocks", **NHPP, age=inf, threshold=21.3)
