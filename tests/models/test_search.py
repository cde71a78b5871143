"""Thin valleys, kinks and ends: where a search is most likely to miss."""

import warnings
from math import inf

import numpy as np
import pytest
import sympy as sp
from scipy import integrate, special, stats

import derive
from derive.basics.parameters import Parameter
from derive.numeric.search import axis_of, minimise, time_axis
from derive.policies import variants

STEADY = {"alpha": 30, "beta": 30, "failure_level": 10, "cp": 1, "cf": 10}
STEADY |= {"wear_cost": 0, "wear_from": 0, "downtime_cost": 5}
ANY_SCALE = axis_of(Parameter("x", "", "x", (1, 2)))
t = sp.Symbol("t", positive=True)


@pytest.mark.parametrize(("inspection_cost", "known"), [(0.005, 0.11603389), (0.002, 0.1112966)])
def test_steady_wear_has_a_thin_diagonal_valley(inspection_cost, known):
    best = derive.optimize("periodic-inspection", **STEADY, inspection_cost=inspection_cost)
    assert best.status == "interior" and known * 0.9999 < best.cost_rate < known * (1 + 2e-6)


def test_the_estimate_that_is_searched_is_accurate_for_steady_wear():
    pace, period, threshold = 87, 0.24, 9.5
    # With free downtime, the rate needs only the law of the level at each inspection.
    levels = stats.gamma(pace * period * np.arange(1, 80), scale=1 / pace)
    failure = integrate.quad(
        lambda x: levels.pdf(x).sum() * special.gammaincc(pace * period, pace * (10 - x)), 8, 9.5
    )[0]
    rate = (1 + 9 * failure) / (period * (1 + levels.cdf(threshold).sum()))
    values = STEADY | {"alpha": pace, "beta": pace, "downtime_cost": 0, "inspection_cost": 0}
    found = variants("periodic-inspection")[0].evaluation.measure(
        values | {"period": period, "threshold": threshold}, ["cost_rate"], rough=True
    )
    assert found["cost_rate"] == pytest.approx(rate, rel=1e-7)


def drawn(model, rng):
    def between(low, high):
        return np.exp(rng.uniform(np.log(low), np.log(high)))

    steps, costs = round(between(30, 120)), {"cp": 1, "cf": between(2, 50)}
    if model == "shocks":
        damage = {"damage_mean": 10 / steps, "failure_level": 10, "discount": between(1e-3, 0.1)}
        return {"shape": between(1, 3), "scale": 1, **damage, **costs}
    if model == "delayed-repair":
        costs = {"repair_cost": 1, "replace_cost": between(2, 20), "delay_time": between(0.5, 2)}
        return {"shape": between(1, 3), "scale": 1, "alpha": between(0.1, 2), **costs}
    if model == "postponed":
        return {"wear": "poisson", "rate": between(1, 9), "failure_level": steps, **costs}
    wear = {"alpha": steps / 10, "beta": steps / 10, "inspection_cost": between(0.002, 0.02)}
    return STEADY | wear | costs


@pytest.mark.parametrize(
    ("model", "seed"),
    [
        ("periodic-inspection", 0),
        ("quantile-inspection", 1),
        ("delayed-repair", 2),
        ("postponed", 3),
        *(("shocks", seed) for seed in range(5, 10)),
    ],
)
def test_fixing_any_one_decision_never_beats_the_free_optimum(model, seed):
    rng = np.random.default_rng(seed)
    given = drawn(model, rng)
    free = derive.optimize(model, **given)
    for name, best in free.decision.items():
        factors = np.exp(rng.normal(0, [0.02, 0.15] if model == "shocks" else [0.05]))
        fixed = (best if 0 < best < inf else 8) * factors
        if name == "reliability":
            fixed = best ** (factors**8)
        elif name in ("threshold", "postpone_below"):
            fixed = np.minimum(fixed, given["failure_level"])
        fixed = np.ceil(fixed) if isinstance(best, int) else fixed
        rates = derive.optimize(model, **given, **{name: fixed}).cost_rate
        assert (rates > free.cost_rate * (1 - 1e-7)).all(), (given, name, fixed)


def test_a_thin_valley_that_a_count_leads_to():
    given = {"wear": "poisson", "rate": 1, "failure_level": 150, "cp": 1, "cf": 20}
    age, level, gap = np.ix_(np.arange(80, 120, 2), np.arange(95, 135, 2), np.arange(2, 30, 2))
    grid = derive.evaluate(
        "postponed", **given, age=age, postpone_below=level, postponed_age=age + gap
    ).cost_rate
    assert grid.min() * 0.999 < derive.optimize("postponed", **given).cost_rate <= grid.min()


@pytest.mark.parametrize(
    "survival",
    [
        sp.exp(-sp.Max(t - 500, 0) / 1000),
        sp.Piecewise((1, t < 500), (sp.exp(-t / 1000) / 2, True)),
    ],
)
def test_an_optimum_at_a_kink_or_a_jump(survival):
    best = derive.optimize("age", life=survival, cp=1, cf=4)
    assert (best.decision["age"], best.cost_rate) == pytest.approx((500, 0.002), rel=1e-10)


@pytest.mark.parametrize("seed", range(20))
def test_the_deepest_of_many_teeth(seed):
    rng = np.random.default_rng(seed)
    ages, chances = np.sort(rng.lognormal(0, 0.4, 20)), rng.dirichlet(np.ones(20))

    def rate(v):
        age = np.asarray(v["age"])[:, None]
        return (1 + 2 * (ages < age) @ chances) / (np.minimum(ages, age) @ chances)

    # The life takes only these values, so the best age is just short of one of them.
    least = rate({"age": ages}).min()
    assert minimise(rate, {"age": time_axis(1)}, {}, 400).value == pytest.approx(least, rel=1e-9)


@pytest.mark.parametrize("seed", range(6))
def test_a_crease_in_any_direction(seed):
    a, b, angle = np.random.default_rng(seed).uniform(-6, 6, 3)

    def cost(v):
        z = (np.log(v["x"]) - a + 1j * (np.log(v["y"]) - b)) * np.exp(1j * angle)
        return 1 + 5 * abs(z.real) + 0.1 * z.imag**2

    best = minimise(cost, {"x": ANY_SCALE, "y": ANY_SCALE}, {}, 400)
    assert best.value == pytest.approx(1, rel=1e-9)


@pytest.mark.parametrize(
    ("limits", "target", "expected", "status"),
    [
        ({"above": 2, "below": 5}, 2.001, 2.001, "interior"),
        ({"above": 2, "below": 5}, 7, 5, "boundary"),
        ({"negative": True}, -300, -300, "interior"),
        ({"integer": True, "below": 8}, 20, 7, "boundary"),
    ],
)
def test_by_default_all_that_a_parameter_accepts_is_searched(limits, target, expected, status):
    parameter = Parameter("x", "", "x", (1, 2), **limits)
    best = minimise(lambda v: 1 + (v["x"] - target) ** 2, {"x": axis_of(parameter)}, {}, 400)
    assert (best.decision["x"], best.status) == (pytest.approx(expected, rel=1e-6), status)
    assert parameter.accepts(np.array(best.decision["x"]))


@pytest.mark.parametrize("model", ["periodic-inspection", "quantile-inspection"])
def test_free_inspections_are_made_all_the_time(model):
    given = STEADY | {"alpha": 1, "beta": 1, "inspection_cost": 0, "threshold": 10}
    best = derive.optimize(model, **given)
    life = integrate.quad(lambda time: special.gammainc(time, 10), 0, 100)[0]
    assert (best.status, best.cost_rate) == ("boundary", pytest.approx(10 / life, rel=1e-6))


def test_running_to_failure_is_no_tie():
    best = derive.optimize("postponed", wear="poisson", rate=2, failure_level=10, cp=1, cf=1)
    assert (best.status, best.cost_rate) == ("infinite", pytest.approx(0.2))


def test_no_warning_speaks_of_a_nan_that_is_not_in_the_result(monkeypatch):
    formulas = type(variants("postponed")[0].formulas)
    call = formulas.__call__

    def grumbling(*arguments):
        warnings.warn("1 of 9 results are NaN", RuntimeWarning, stacklevel=1)
        return call(*arguments)

    given = {"wear": "poisson", "rate": 2, "failure_level": 10, "cp": 1, "cf": 5}
    monkeypatch.setattr(formulas, "__call__", grumbling)
    with warnings.catch_warnings(action="error"):
        best = derive.optimize("postponed", **given, procedure="sequential")
        assert derive.evaluate("postponed", **given, **best.decision).cost_rate == best.cost_rate
    too_steady = STEADY | {"beta": 1e5, "inspection_cost": 1, "period": 1, "threshold": 9}
    with pytest.warns(RuntimeWarning, match="deterministic|tolerance"):
        assert np.isnan(derive.evaluate("periodic-inspection", **too_steady).cost_rate)


def test_a_schedule_for_only_some_elements():
    given = {"wear": "poisson", "rate": 2, "failure_level": 10, "cp": 1, "procedure": "exact-level"}
    best = derive.optimize("postponed", **given, cf=[1, 5])
    assert best.schedule[0] is None and best.schedule[1]["level"] == [0, 1, 2, 3]
    assert list(best.status) == ["infinite", "interior"] and best.cost_rate[0] == pytest.approx(0.2)
