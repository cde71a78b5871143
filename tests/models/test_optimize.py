"""Optima against closed forms, SciPy's own searches and brute force."""

from math import inf

import numpy as np
import pytest
import sympy as sp
from scipy import integrate, optimize, stats

import derive
from derive.numeric.search import Count, level_axis, minimise, time_axis

MINIMAL = {"alpha": 0, "delay_repairs": 1, "repair_cost": 1}
WEAR = {"alpha": 0.1, "beta": 0.1, "failure_level": 29, "cp": 48, "cf": 98}
WEAR |= {"wear_cost": 73, "wear_from": 14, "downtime_cost": 34}
PEERS = {
    "weibull": ({"shape": 40, "scale": 3e-7}, stats.weibull_min(40, scale=3e-7)),
    "gamma": ({"shape": 5, "scale": 2e5}, stats.gamma(5, scale=2e5)),
    "loglogistic": ({"shape": 4, "scale": 7}, stats.fisk(4, scale=7)),
    "lognormal": ({"mu": -2, "sigma": 0.3}, stats.lognorm(0.3, scale=np.exp(-2))),
    "gompertz": ({"shape": 0.01, "scale": 9}, stats.gompertz(0.01, scale=9)),
}


@pytest.mark.parametrize("name", PEERS)
def test_the_best_age_of_each_law(name):
    given, peer = PEERS[name]

    def condition(age):
        run = integrate.quad(peer.sf, 0, age, epsabs=0, epsrel=1e-12)[0]
        return peer.pdf(age) / peer.sf(age) * run - peer.cdf(age) - 1 / 7

    age = optimize.brentq(condition, peer.ppf(1e-9), peer.median(), xtol=1e-300)
    best = derive.optimize("age", life=name, **given, cp=1, cf=8)
    assert (best.status, best.decision["age"]) == ("interior", pytest.approx(age, rel=1e-9))


def test_a_local_minimum_loses_to_running_to_failure():
    given = {"life": "lognormal", "mu": 0, "sigma": 0.8, "cp": 1, "cf": 5}
    rates = derive.evaluate("age", **given, age=np.geomspace(0.1, 3, 60)).cost_rate
    assert 0 < np.flatnonzero(np.diff(rates) > 0)[0] < 58, "the curve has a dip"
    best = derive.optimize("age", **given)
    assert (best.status, best.cost_rate) == ("infinite", pytest.approx(5 / np.exp(0.32)))


def test_arrays_get_a_status_each():
    best = derive.optimize("age", life="weibull", shape=[[0.5], [3]], scale=1, cp=1, cf=[0.5, 9])
    assert best.status.tolist() == [["infinite", "infinite"], ["infinite", "interior"]]
    assert best.cost_rate[0] == pytest.approx([0.25, 4.5])


@pytest.mark.parametrize("scale", [1e-9, 1, 1e9])
def test_minimal_repair_at_any_time_scale(scale):
    best = derive.optimize(
        "delayed-repair", **MINIMAL, shape=1.3, scale=scale, replace_cost=600, failures=inf
    )
    assert best.decision["age"] == pytest.approx(scale * 2000 ** (1 / 1.3), rel=1e-6)


def test_a_count_in_the_hundreds():
    # c(k + 1) >= c(k) as soon as k >= (replace_cost - 1)/(shape - 1).
    best = derive.optimize(
        "delayed-repair", **MINIMAL, shape=1.5, scale=1, replace_cost=200.2, age=inf
    )
    assert (best.status, best.decision) == ("interior", {"failures": 399})


def test_nothing_is_replaced_when_nothing_ages():
    best = derive.optimize("delayed-repair", **MINIMAL, shape=1, scale=4, replace_cost=9)
    assert (best.status, best.decision) == ("infinite", {"age": inf, "failures": inf})
    assert best.cost_rate == 0.25


def test_a_threshold_at_the_failure_level_is_a_boundary():
    given = {"shape": 1, "scale": 1, "damage_mean": 2, "failure_level": 30, "age": inf}
    best = derive.optimize("shocks", **given, cp=5, cf=5)
    assert (best.status, best.decision) == ("boundary", {"threshold": 30})
    assert best.cost_rate == pytest.approx(5 / 16)


def test_cheap_downtime_is_never_ended():
    best = derive.optimize("block", **WEAR | {"downtime_cost": 0.5})
    assert (best.status, best.decision, best.cost_rate) == ("infinite", {"period": inf}, 0.5)


def test_a_joint_optimum_beats_a_grid():
    given = {"wear": "poisson", "rate": 2, "failure_level": 10, "cp": 1, "cf": 5}
    age, level, gap = np.ix_(np.linspace(1, 4, 40), np.arange(11), np.linspace(0, 3, 40))
    grid = derive.evaluate(
        "postponed",
        **given,
        age=age,
        postpone_below=level,
        postponed_age=age + gap,
        backend="numpy",
    )
    best = derive.optimize("postponed", **given)
    assert grid.cost_rate.min() * 0.999 < best.cost_rate <= grid.cost_rate.min()
    assert best.saving == pytest.approx(1 - best.cost_rate / 0.445348, abs=1e-5)
    chances = grid.p_failure + grid.p_planned + grid.p_late_failure + grid.p_late_planned
    assert chances == pytest.approx(1, abs=1e-12)


def test_the_sequential_procedure_finds_the_papers_level():
    given = {"wear": "poisson", "rate": 2, "failure_level": 10, "cp": 1, "cf": 5}
    best = derive.optimize("postponed", **given, procedure="sequential")
    expected = {"age": 2.761243, "postpone_below": 4, "postponed_age": 4.291644}
    assert best.decision == pytest.approx(expected, rel=1e-6)


def test_a_sweep_over_the_risk_weight_trades_cost_for_steadiness():
    swept = derive.sweep("block", "risk_weight", [0, 1.4], **WEAR)
    assert swept.decision["period"][0] == pytest.approx(14.977507, rel=1e-6)
    assert np.diff(swept.cost_rate) > 0 > np.diff(swept.cost_sd)
    assert swept.objective == pytest.approx(swept.cost_rate + [0, 1.4] * swept.cost_sd)


def test_the_one_cycle_criterion():
    given = {
        "life": "weibull",
        "scale": 90,
        "elapsed": 256,
        "cp": 1,
        "cf": 2,
        "criterion": "one-cycle",
    }
    best = derive.optimize("used-item", shape=2.2, **given)
    assert best.decision["wait"] == pytest.approx(90 * 2.2 ** (-1 / 2.2), rel=1e-6)
    with pytest.raises(ValueError, match="infinite for every wait"):
        derive.optimize("used-item", shape=1, **given)


def test_the_search_takes_the_deeper_of_two_valleys():
    def cost(v):
        u = np.log(v["x"])
        return (
            3
            - np.exp(-(u**2))
            - 1.2 * np.exp(-((u + 6) ** 2))
            + (v["y"] - 2) ** 2
            + (v["k"] - 37.2) ** 2
        )

    axes = {"x": time_axis(1), "y": level_axis(5), "k": Count(1, 500, 500)}
    best = minimise(cost, axes, {}, 2000)
    assert best.decision == pytest.approx({"x": np.exp(-6), "y": 2, "k": 37}, rel=1e-6)


def test_a_law_of_ones_own():
    t, width = sp.symbols("t width", positive=True)
    uniform = sp.Max(1 - t / width, 0)
    best = derive.optimize("age", life=derive.Law(uniform, t), width=3000, cp=1, cf=5)
    assert best.decision["age"] == pytest.approx(1500, rel=1e-6)  # the root of 2x² + x - 1
    assert derive.evaluate(
        "age", life=uniform, width=2, cp=1, cf=5, age=1
    ).cost_rate == pytest.approx(4)
    with pytest.raises(ValueError, match="not a survival function"):
        derive.evaluate("age", life=1 - sp.exp(-t), cp=1, cf=5, age=1)


def test_a_cycle_of_ones_own():
    T, cf = sp.symbols("T cf", positive=True)
    life = derive.law("weibull", shape=2, scale=1_000_000)
    failure, planned = derive.Outcome(life.before(T), cf), derive.Outcome(life.survives(T), 1)
    best = derive.optimize(derive.Cycle(failure=failure, planned=planned), cf=5)
    assert best.decision["T"] == pytest.approx(510655.22, rel=1e-6)
    with pytest.raises(ValueError, match="sum to"):
        derive.evaluate(derive.Cycle(failure=failure), cf=5, T=1e6)


def test_a_life_without_a_mean_is_never_cut_short():
    given = {"life": "loglogistic", "shape": 0.5, "scale": 1, "cp": 1, "cf": 9}
    best = derive.optimize("used-item", **given, elapsed=2, bought_at=1)
    assert (best.status, best.cost_rate) == ("infinite", 0)


def test_no_optimum_is_claimed_beside_costs_that_are_unknown():
    def cost(v):
        return np.where(v["x"] < 3, 1 + 1 / v["x"], np.nan)

    assert np.isnan(minimise(cost, {"x": time_axis(1)}, {}, 100).value)


def test_a_minimum_at_the_edge_of_a_cliff():
    best = derive.optimize("age", life="lognormal", mu=0, sigma=1e-6, cp=1, cf=10)
    ages = 1 - np.linspace(3e-6, 9e-6, 2000)
    least = ((1 + 9 * stats.lognorm(1e-6).cdf(ages)) / ages).min()
    assert best.cost_rate == pytest.approx(least, rel=1e-9)


def test_a_scale_beyond_the_searchs_reach_is_refused():
    with pytest.raises(ValueError, match="between 1e-100 and 1e"):
        derive.optimize("age", life="weibull", shape=3, scale=1e-300, cp=1, cf=10)
