"""Every model against its simulator, far from the papers' parameters."""

from math import inf

import numpy as np
import pytest

import derive
from derive.papers.evidence import against_simulation

COSTS = {"cp": 3, "cf": 41}
REPAIRS = {"shape": 0.8, "scale": 2e4, "repair_cost": 2, "replace_cost": 35}
SHOCKS = {"shape": 0.7, "scale": 1e-3, "damage_mean": 0.01, "failure_level": 1.5, **COSTS}
POISSON = {"wear": "poisson", "rate": 0.01, "failure_level": 60, **COSTS, "age": 4000}
GAMMA = {"wear": "gamma", "alpha": 0.004, "beta": 0.02, "failure_level": 70, **COSTS, "age": 90}
WEAR = {"alpha": 900, "beta": 40, "failure_level": 2, **COSTS}
WEAR |= {"wear_cost": 9, "wear_from": 0.5, "downtime_cost": 700}
ERRATIC = WEAR | {"alpha": 3, "beta": 0.3}
LAWS = [
    {"life": "weibull", "shape": 0.6, "scale": 900},
    {"life": "gamma", "shape": 40, "scale": 20},
    {"life": "loglogistic", "shape": 3.5, "scale": 900},
    {"life": "lognormal", "mu": 7, "sigma": 1.2},
    {"life": "exponential", "scale": 900},
    {"life": "gompertz", "shape": 0.02, "scale": 200},
]
POLICIES = [
    *(("age", law | COSTS | {"age": 700, "discount": 1e-3}) for law in LAWS),
    *(("age", law | COSTS | {"age": inf, "discount": 1e-9}) for law in LAWS),
    *(("used-item", law | COSTS | {"elapsed": 50, "bought_at": 600, "wait": 250}) for law in LAWS),
    ("delayed-repair", REPAIRS | {"alpha": 0.01, "delay_repairs": 90, "age": 1e7, "failures": 170}),
    ("delayed-repair", REPAIRS | {"alpha": 2, "delay_repairs": 0, "age": 1e4, "failures": inf}),
    ("delayed-repair", REPAIRS | {"alpha": 0.3, "delay_time": 1e5, "age": inf, "failures": 14}),
    ("delayed-repair", REPAIRS | {"alpha": 0, "delay_time": 1e5, "age": 3e5, "failures": 9}),
    ("shocks", SHOCKS | {"age": 1.2, "threshold": 1.48, "discount": 0.6}),
    ("shocks", SHOCKS | {"age": inf, "threshold": 0}),
    ("shocks", SHOCKS | {"arrivals": "renewal", "threshold": 1.5, "discount": 4}),
    ("postponed", POISSON | {"postpone_below": 42, "postponed_age": 5600}),
    ("postponed", POISSON | {"postpone_below": 30, "postponed_age": inf}),
    ("postponed", GAMMA | {"postpone_below": 9, "postponed_age": 300}),
    ("postponed", GAMMA | {"postpone_below": 70, "postponed_age": inf}),
    ("postponed", GAMMA | {"postpone_below": 9, "postponed_age": 90}),
    (
        "postponed",
        GAMMA
        | {"postponements": 2, "postpone_below": 9, "postponed_age": 200}
        | {"postpone_again_below": 25, "final_age": 330},
    ),
    ("block", WEAR | {"period": 0.085}),
    ("periodic-inspection", WEAR | {"inspection_cost": 0.2, "period": 0.02, "threshold": 1.6}),
    ("periodic-inspection", ERRATIC | {"inspection_cost": 0.2, "period": 0.02, "threshold": 2}),
    ("quantile-inspection", WEAR | {"inspection_cost": 0.2, "reliability": 0.99, "threshold": 1.9}),
    ("quantile-inspection", ERRATIC | {"inspection_cost": 1, "reliability": 0.9, "threshold": 1}),
]


@pytest.mark.parametrize(("model", "given"), POLICIES, ids=[model for model, _ in POLICIES])
def test_within_four_standard_errors(model, given):
    verdict = against_simulation(model, cycles=30_000, **given)
    assert verdict.holds, verdict.evidence


def test_a_seed_repeats_and_the_standard_error_is_the_spread_over_seeds():
    given = SHOCKS | {"failure_level": 0.05, "age": 0.01, "threshold": 0.04, "cycles": 500}
    runs = [derive.simulate("shocks", **given, seed=seed) for seed in range(200)]
    assert derive.simulate("shocks", **given, seed=7).cost_rate == runs[7].cost_rate
    spread = np.std([run.cost_rate for run in runs])
    assert np.mean([run.standard_error for run in runs]) == pytest.approx(spread, rel=0.15)


def test_cycles_that_explode_are_refused():
    with pytest.raises(ValueError, match="too long to simulate"):
        derive.simulate(
            "delayed-repair", **REPAIRS, alpha=5, delay_time=0, age=1e7, failures=inf, cycles=2
        )


def test_what_a_simulation_cannot_see_is_said():
    with pytest.warns(RuntimeWarning, match="rare outcome"):
        derive.simulate("age", life="gompertz", shape=1e-8, scale=3, cp=1, cf=1e6, age=10.9)
    with pytest.raises(ValueError, match="too old to simulate"):
        given = {"life": "weibull", "shape": 4, "scale": 10, "elapsed": 0, "wait": inf}
        derive.simulate("used-item", **given, **COSTS, bought_at=1e5)
