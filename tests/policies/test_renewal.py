"""The renewal function and finite horizons, against closed forms."""

from math import exp, floor

import numpy as np
import pytest
from scipy.special import gammainc

import derive
from tests.policies.stating import policy, standard_errors


def renewals(law, times):
    stated = policy({"N": f"renewal_process({law})"}, [("True", "1", "N(T)")], ["T"])
    return derive.evaluate(stated, T=times).cost_rate


def test_the_renewal_function_of_a_uniform_law():
    expected = [exp(0.7) - 1, exp(1.6) - 1 - 0.6 * exp(0.6), 2e6 - 1 / 3]
    assert renewals("uniform(0, 1)", [0.7, 1.6, 1e6]) == pytest.approx(expected, 1e-7)


def test_the_renewal_function_of_a_density_with_a_pole():
    times = np.array([1e-4, 0.5, 30])
    expected = gammainc(np.arange(1, 400)[:, None] / 2, times).sum(axis=0)
    assert renewals("survival(erfc(sqrt(t)), t)", times) == pytest.approx(expected, 1e-7)


@pytest.mark.parametrize(("period", "horizon"), [(0.1, 0.3), (2, 7), (3, 2), (0.01, 50)])
def test_a_cycle_that_ends_at_the_horizon_counts(period, horizon):
    stated = policy({"N": "poisson_process(t, t)"}, [("True", "T", "2 + N(T)")], ["T"])
    found = derive.evaluate(stated, T=period, horizon=horizon).total_cost
    assert found == pytest.approx(floor(horizon / period + 1e-9) * (2 + period), 1e-9)


@pytest.mark.parametrize("horizon", [1, 3, 7.5, 9, 200])
def test_failures_without_memory_come_at_their_rate_whatever_the_age(horizon):
    stated = policy({"X": "exponential(4)"}, [("X < T", "X", "10"), ("True", "T", "0")], ["T"])
    found = derive.evaluate(stated, T=3, horizon=horizon, discount=[0, 0.1]).total_cost
    assert found == pytest.approx([2.5 * horizon, 25 * (1 - exp(-0.1 * horizon))], 1e-6)


def test_planned_replacements_up_to_a_multiple_of_the_age():
    stated = policy({"X": "exponential(4)"}, [("X < T", "X", "0"), ("True", "T", "1")], ["T"])
    # The k-th in a row comes k·T after the start or a failure, of which there are 1/4 in unit time.
    expected = sum(exp(-3 * k / 4) * (1 + (9 - 3 * k) / 4) for k in (1, 2, 3))
    assert derive.evaluate(stated, T=3, horizon=9).total_cost == pytest.approx(expected, 1e-6)


def test_lengths_on_a_lattice_and_off_it():
    things = {"X": "weibull(0.7, 6)", "late": "bernoulli(0.4)"}
    outcomes = [("X < 1", "X", "5"), ("True", "T*ceiling(X/T) + late*0.7", "1 + X")]
    stated = policy(things, outcomes, ["T"])
    assert standard_errors(stated, 200_000, "total_cost", T=2, horizon=16) < 4
