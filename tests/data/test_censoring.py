"""Counts and intervals in the likelihood, the intervals of the results, and their pictures."""

import pickle
from datetime import date
from math import inf

import numpy as np
import pytest
from pytest import approx
from scipy import optimize, special, stats

import derive
from derive.fitting.empirical import product_limit

SCIPY = {
    "weibull": (lambda shape, scale: stats.weibull_min(shape, scale=scale), (3, 40)),
    "gamma": (lambda shape, scale: stats.gamma(shape, scale=scale), (4, 9)),
    "loglogistic": (lambda shape, scale: stats.fisk(shape, scale=scale), (4, 35)),
    "lognormal": (lambda mu, sigma: stats.lognorm(sigma, scale=np.exp(mu)), (3.5, 0.5)),
    "exponential": (lambda scale: stats.expon(scale=scale), (40,)),
    "gompertz": (lambda shape, scale: stats.gompertz(shape, scale=scale), (0.05, 14)),
}
FALL = stats.chi2(1).ppf(0.95) / 2


@pytest.mark.parametrize("name", SCIPY)
def test_each_law_agrees_with_scipy_under_every_kind_of_censoring(name):
    rng, (law, truth) = np.random.default_rng(0), SCIPY[name]
    life = law(*truth).rvs(80, random_state=rng)
    lower, exact = (life // 20 * 20).clip(max=60), rng.random(80) < 0.2
    upper = np.where(exact, life, np.where(life < 60, lower + 20, inf))
    lower, count = np.where(exact, life, lower), rng.integers(1, 9, 80)
    entry = np.where(lower >= 20, rng.choice([0, 12], 80), 0)

    def loss(parameters):
        x = law(*parameters)
        chance = np.where(exact, x.pdf(life), x.sf(lower) - x.sf(upper)) / x.sf(entry)
        return -count @ np.log(chance)

    best = optimize.minimize(loss, truth, method="Nelder-Mead", tol=1e-7)
    fitted = derive.fit(law=name, lower=lower, time=upper, count=count, entry=entry)
    assert [*fitted.parameters.values(), fitted.log_likelihood] == approx(
        [*best.x, -best.fun], 1e-5
    )
    assert (fitted.observations, fitted.failures) == (count.sum(), count[upper < inf].sum())
    assert (fitted.mean_life, fitted.b10) == approx(
        (law(*best.x).mean(), law(*best.x).ppf(0.1)), 1e-5
    )
    for figure in ("mean_life", "b10"):
        low, high = vars(fitted)[f"{figure}_interval"]
        assert low < vars(fitted)[figure] < high < 2 * low


def test_a_very_narrow_interval_is_as_good_as_an_exact_age():
    times = np.array([3.0, 9, 14, 30, 41])
    shape, _, scale = stats.weibull_min.fit(times, floc=0)
    for width in (1e-6, 1e-13):
        fitted = derive.fit(law="weibull", time=times, last_good=times * (1 - width))
        assert fitted.parameters == approx({"shape": shape, "scale": scale}, rel=1e-4)


def weibull_profile(time, failed, count, unit_value, value):
    """The greatest log-likelihood among the Weibull laws at which a quantity has this value."""

    def loss(log_shape):
        shape = np.exp(log_shape)
        z = shape * np.log(time * unit_value(shape) / value)
        return -count @ (failed * (np.log(shape / time) + z) - np.exp(z))

    start = min(np.linspace(-2, 3, 200), key=loss)
    return -optimize.minimize_scalar(loss, bounds=(start - 0.05, start + 0.05)).fun


def few_failures():
    """Four in 1,500, so that the plausible laws lie along a long, bent ridge."""
    time = np.array([300, 700, 1100, 1500, 250, 600, 1000, 1400, 2000])
    return time, np.arange(9) < 4, np.array([1, 1, 1, 1, 600, 450, 300, 130, 16])


def many_times():
    life = 40 * np.random.default_rng(0).weibull(1.5, 5000)
    return np.minimum(life, 50), life < 50, np.ones(5000)


@pytest.mark.parametrize("data", [few_failures, many_times])
def test_mean_life_and_b10_end_where_the_profile_likelihood_has_fallen_enough(data):
    time, failed, count = data()
    fitted = derive.fit(law="weibull", time=time, event=failed, count=count)
    for ends, unit_value in (
        (fitted.mean_life_interval, lambda shape: special.gamma(1 + 1 / shape)),
        (fitted.b10_interval, lambda shape: (-np.log(0.9)) ** (1 / shape)),
    ):
        for end in ends:
            profile = weibull_profile(time, failed, count, unit_value, end)
            assert fitted.log_likelihood - profile == approx(FALL, rel=2e-3)


def test_many_different_intervals_give_the_profile_interval_too():
    rng = np.random.default_rng(0)
    life, period = rng.exponential(40, 6000), rng.uniform(5, 30, 6000)
    lower = life // period * period
    fitted = derive.fit(law="exponential", lower=lower, time=lower + period)
    for end in fitted.mean_life_interval:
        profile = np.sum(np.log(-np.expm1(-period / end)) - lower / end)
        assert fitted.log_likelihood - profile == approx(FALL, rel=5e-3)


def test_the_interval_of_an_exponential_mean_and_a_mean_that_may_not_exist():
    ends = np.array(derive.fit(law="exponential", time=[3, 9, 18]).mean_life_interval)
    assert 3 * np.log(ends / 10) + 30 / ends - 3 == approx([FALL, FALL], rel=1e-4)
    heavy = derive.fit(law="loglogistic", time=[1, 3, 9, 14, 90])
    assert heavy.mean_life < heavy.mean_life_interval[1] == inf


def test_lists_take_every_shape_that_a_file_does():
    def scale(**lists):
        return derive.fit(law="exponential", **lists).parameters["scale"]

    new, ended = [date(2020, 1, 1)] * 3, np.array(["2020-01-05", "NaT", "2020-01-12"], "M8[D]")
    assert [
        scale(time=[4, "9+", 11]),
        scale(time=[4, 9, 11], event=["F", "S", "F"]),
        scale(time=[4, 9, 11], event=[2, 1, 3], failed=[2, 3]),
        scale(time=[4, None, 11], lower=[4, 9, 11]),
        scale(failures=[4, 11], survivors=[9]),
        scale(time=[4, 9, 11], failures=[1, 0, 1], at_risk=[3, 2, 1]),
        scale(time=[4, 9, 11], failures=[1, 0, 1], survivors=[0, 1, 0]),
        scale(time=[4, 13, 11], event=[1, 0, 1], unit=["a", "a", "b"]),
        scale(start=new, time=ended, as_of="2020-01-10"),
    ] == approx([12] * 9)
    assert scale(time=[5], failures=[2], inspected=[8]) == approx(-5 / np.log(0.75))
    with pytest.raises(ValueError, match="element 1: '-1' under 'count'"):
        scale(time=[4, 9], count=[1, -1])


def test_the_estimate_from_single_inspections_is_the_isotonic_regression():
    time, inspected, failures = [1, 2, 3, 4, 5], np.array([20, 30, 10, 40, 9]), [2, 12, 3, 25, 8]
    data = derive.fit(law="weibull", time=time, failures=failures, inspected=inspected).data
    pooled = optimize.isotonic_regression(failures / inspected, weights=inspected).x
    assert 1 - product_limit(data)[1] == approx(pooled, abs=1e-5)


def test_the_estimate_from_counts_is_that_of_the_items_one_by_one():
    time, failed, count = few_failures()
    times, survival = product_limit(
        derive.fit(law="weibull", time=time, event=failed, count=count).data
    )
    each = stats.CensoredData.right_censored(time.repeat(count), ~failed.repeat(count))
    assert survival == approx(stats.ecdf(each).sf.evaluate(times), rel=1e-12)


@pytest.mark.parametrize("name", ["weibull", "lognormal", "gamma"])
def test_data_from_the_law_lie_on_the_line_of_its_probability_plot(name):
    law, truth = SCIPY[name]
    fitted = derive.fit(law=name, time=law(*truth).ppf((np.arange(100) + 0.5) / 100))
    ax = derive.plot(pickle.loads(pickle.dumps(fitted))).axes[1]
    points, line = (line.get_xydata() for line in ax.lines)
    slope, height = np.polyfit(np.log(line[:, 0]), line[:, 1], 1)
    assert points[:, 1] == approx(height + slope * np.log(points[:, 0]), abs=0.03)
    ticks = dict(zip((t.get_text() for t in ax.get_yticklabels()), ax.get_yticks(), strict=True))
    assert np.exp((ticks["10%"] - height) / slope) == approx(law(*truth).ppf(0.1), rel=0.02)
