from math import inf

import numpy as np
import pytest
import sympy as sp
from pytest import approx
from scipy import integrate, optimize, stats

import derive

x, y = sp.symbols("x y", real=True)
PRIOR = derive.law("weibull", shape=2, scale=300)
READING = derive.weibull_reading(7, 27, 0.03, 5)


def readings_of(life, times, rng):
    return (7 + 27 * np.exp(-0.03 * (life - times))) * rng.weibull(5, len(times))


@pytest.mark.parametrize(("count", "noise", "unit"), [(1, 30, 1), (500, 30, 1e6), (500, 0.01, 1)])
def test_normal_readings_of_an_exponential_life_give_a_truncated_normal(count, noise, unit):
    times = np.linspace(100, 1, count)[::-1] * unit
    noise, scale = noise * unit, 50 * unit
    seen = 103 * unit - times + np.random.default_rng(1).normal(0, noise, count)
    density = sp.exp(-((y - x) ** 2) / (2 * noise**2)) / (noise * sp.sqrt(2 * sp.pi))
    life = derive.residual_life(
        times, seen, prior=derive.law("exponential", scale=scale), reading=density
    )
    sd = noise / np.sqrt(count)
    centre = np.mean(seen + times) - times[-1] - sd**2 / scale
    exact = stats.truncnorm(-centre / sd, inf, centre, sd)
    chances = np.array([1e-5, 0.1, 0.5, 0.9, 1 - 1e-9])
    points = exact.ppf(chances)
    assert life.mean() == approx(exact.mean(), rel=1e-9)
    assert life.quantile(chances) == approx(points, rel=1e-7)
    for name in ("sf", "cdf", "pdf"):
        assert getattr(life, name)(points) == approx(getattr(exact, name)(points), rel=1e-7, abs=0)


def test_bounded_noise_confines_the_life_to_a_window():
    density = sp.Piecewise((sp.S.Half, abs(y - x) < 1), (0, True))
    given = {"prior": derive.law("exponential", scale=5), "reading": density}
    life = derive.residual_life([1, 2], [10.5, 9], **given)
    exact = stats.truncexpon(1.5 / 5, 8.5, 5)
    assert life.sf([8, 9, 9.9, 11]) == approx(exact.sf([8, 9, 9.9, 11]), abs=1e-9)
    best = derive.optimize("used-item", life=life, cp=1, cf=100)
    assert (best.decision["wait"], best.cost_rate) == approx((8.5, 1 / 10.5), rel=1e-7)
    assert derive.evaluate("used-item", life=life, cp=1, cf=9, wait=8).one_cycle_rate == 1 / 8
    with pytest.raises(ValueError, match="impossible"):
        derive.residual_life([1, 2], [10.5, 2], **given)


@pytest.mark.parametrize(("shape", "mean"), [(1.1, 10 * stats.fisk(1.1).mean()), (0.9, inf)])
def test_a_reading_that_says_nothing_leaves_a_heavy_tailed_prior(shape, mean):
    prior = derive.law("loglogistic", shape=shape, scale=10)
    life = derive.residual_life([0], [1], prior=prior, reading=sp.exp(-y))
    assert life.mean() == approx(mean, rel=1e-8)
    assert life.sf(1e6) == approx(stats.fisk(shape, scale=10).sf(1e6), rel=1e-8)


def test_the_true_residual_life_is_uniform_under_the_filtered_law():
    rng, ranks = np.random.default_rng(2), []
    for life in 300 * rng.weibull(2, 150):
        times = np.arange(25, life, 25)
        seen = readings_of(life, times, rng)
        if (seen >= 12).any():
            law = derive.residual_life(times, seen, prior=PRIOR, reading=READING, warning=12)
            ranks.append(law.cdf(life - law.elapsed))
    assert len(ranks) > 100
    assert stats.kstest(ranks, "uniform").pvalue > 0.01


def test_the_decision_agrees_with_direct_quadrature_and_with_simulation():
    times = np.linspace(0.5, 240, 500)
    seen = readings_of(270, times, np.random.default_rng(3))
    life = derive.residual_life(times, seen, prior=PRIOR, reading=READING)

    def log_density(left):
        scales = 7 + 27 * np.exp(-0.03 * (left + 240 - times))
        prior = stats.weibull_min.logpdf(left + 240, 2, scale=300)
        return prior + stats.weibull_min.logpdf(seen, 5, scale=scales).sum()

    grid = np.linspace(15, 45, 1201)
    density = np.exp(np.array([log_density(left) for left in grid]) - log_density(30))
    failed = integrate.cumulative_simpson(density, x=grid, initial=0)
    failed /= failed[-1]
    rates = (1 + 9 * failed) / (255 + integrate.cumulative_simpson(1 - failed, x=grid, initial=0))
    best = derive.optimize("used-item", life=life, cp=1, cf=10)
    assert best.decision["wait"] == approx(grid[rates.argmin()], abs=0.025)
    assert best.cost_rate == approx(rates.min(), rel=1e-6)
    found = derive.evaluate("used-item", life=life, cp=1, cf=10, wait=[0, grid[600], inf])
    assert found.cost_rate == approx([1 / 240, rates[600], rates[-1]], rel=1e-7)
    assert (found.one_cycle_rate == inf).all()  # the density is positive at 0, however slightly
    drawn = derive.simulate("used-item", life=life, cp=1, cf=10, wait=grid[600], cycles=20_000)
    assert abs(drawn.cost_rate - rates[600]) < 4 * drawn.standard_error


def test_with_no_information_the_decision_is_that_for_an_item_of_known_age():
    life = derive.residual_life([40], [1], prior=PRIOR, reading=sp.exp(-y))

    def rate(wait):
        def survival(t):
            return np.exp((40 / 300) ** 2 - ((40 + t) / 300) ** 2)

        return (10 - 9 * survival(wait)) / (40 + integrate.quad(survival, 0, wait)[0])

    wait = optimize.minimize_scalar(rate, bounds=(1, 300)).x
    best = derive.optimize("used-item", life=life, cp=1, cf=[10, 1000, 1])
    assert best.decision["wait"] == approx([wait, 0, inf], rel=1e-5)
    assert list(best.status) == ["interior", "boundary", "infinite"]


def test_the_filter_stops_at_the_first_reading_that_reaches_the_warning_level():
    given = {"times": [10, 20, 30], "readings": [7, 15, 20], "prior": PRIOR, "reading": READING}
    life = derive.residual_life(**given, warning=15)
    assert (life.elapsed, life.readings, life.warned) == (20, 2, True)
    assert derive.residual_life(**given, warning=21).warned is False


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"times": [10, 5]}, "out of time order: 5 follows 10"),
        ({"readings": [7, -1]}, "reading -1"),
        ({"readings": [7, 8, 9]}, "one value for each"),
        ({"reading": sp.Symbol("k") * y}, "but has k, y"),
        ({"prior": derive.law("exponential", scale=sp.Symbol("s"))}, "a number for each"),
        ({"reading": 1 - x / y}, "negative"),
    ],
)
def test_impossible_input_is_refused(change, cause):
    given = {"times": [10, 20], "readings": [7, 8], "prior": PRIOR, "reading": READING}
    with pytest.raises(ValueError, match=cause):
        derive.residual_life(**given | change)
