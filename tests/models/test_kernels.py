"""The generated kernels and the derivations behind them, against mpmath."""

from math import inf
from types import SimpleNamespace

import mpmath as mp
import numpy as np
import pytest
from scipy import stats

import codegen
import derive
from derive.basics.parameters import SHAPE
from derive.checking.runner import run
from derive.kernels.generating import TOLERANCE, families, in_words
from derive.numeric import backends
from derive.papers.evidence import own_derivations
from derive.policies import variants
from derive.symbolic.laws import LAWS

REPAIRS = {"shape": 1.7, "scale": 0.02, "repair_cost": 1, "replace_cost": 30}
SHOCKS = {"shape": 2, "scale": 1e4, "damage_mean": 0.1, "failure_level": 40, "cp": 1, "cf": 9}


@pytest.mark.parametrize("family", ["age", "used_item", "laws"])
def test_the_families_that_no_audit_covers_whole(family):
    for kernel in families(family)[family]:
        found = kernel.accuracy("numpy", points=3)
        assert found.error <= TOLERANCE, f"{kernel.name}: {in_words(found)}"


@pytest.mark.parametrize("name", ["age", "used-item"])
def test_each_laws_derivations(name):
    claims = list(own_derivations(variants(name), SHAPE.symbol > 1.5, points=2))
    failed = {c.id: v.evidence for c, v in zip(claims, run(claims), strict=True) if not v.holds}
    assert len(claims) > 50 and not failed


@pytest.mark.xdist_group("counts")  # so that each kernel is compiled once
@pytest.mark.parametrize("backend", ["numpy", "numba"])
@pytest.mark.parametrize(
    ("model", "given"),
    [
        (
            "delayed-repair",
            REPAIRS | {"alpha": 0.02, "delay_repairs": 200, "age": 0.5, "failures": inf},
        ),
        (
            "delayed-repair",
            REPAIRS | {"alpha": 0.02, "delay_repairs": 120, "age": inf, "failures": 300},
        ),
        (
            "delayed-repair",
            REPAIRS | {"alpha": 1e-9, "delay_repairs": 240, "age": 0.5, "failures": 250},
        ),
        (
            "delayed-repair",
            REPAIRS | {"alpha": 0.5, "delay_time": 0.4, "age": inf, "failures": 200},
        ),
        ("shocks", SHOCKS | {"discount": 1e-14, "age": 2e5, "threshold": 39.5}),
        ("shocks", SHOCKS | {"discount": 1e-5, "age": inf, "threshold": 39.5}),
    ],
)
def test_counts_in_the_hundreds_and_rates_near_zero(model, given, backend):
    variant = variants(model)["delay_time" in given]
    expr = variant.formulas.case_of(given).working.kernels["cost_rate"]
    parameters = variant.formulas.arguments(expr)
    exact = codegen.reference([p.symbol for p in parameters], expr, 15)
    expected = float(exact(*(given[p.name] for p in parameters)))
    assert derive.evaluate(model, **given, backend=backend).cost_rate == pytest.approx(
        expected, rel=1e-10
    )


def test_alpha_zero_is_minimal_repair_and_the_limit_of_small_alpha():
    given = REPAIRS | {"delay_repairs": 3, "age": inf, "failures": 400}
    expected = float(429 / (0.02 * mp.rf(400, 1 / mp.mpf(1.7))))
    rates = derive.evaluate("delayed-repair", **given, alpha=[0, 1e-14]).cost_rate
    assert rates == pytest.approx([expected] * 2, rel=1e-10)


def test_the_laws_are_scipys():
    peers = {
        "weibull": stats.weibull_min(1.7, scale=3),
        "gamma": stats.gamma(1.7, scale=3),
        "loglogistic": stats.fisk(1.7, scale=3),
        "lognormal": stats.lognorm(0.4, scale=np.exp(0.9)),
        "exponential": stats.expon(scale=3),
        "gompertz": stats.gompertz(1.7, scale=3),
    }
    values = {"shape": 1.7, "scale": 3, "mu": 0.9, "sigma": 0.4}
    for name, named in LAWS.items():
        law = derive.law(name, **{p.name: values[p.name] for p in named.parameters})
        expected = peers[name].sf(2), peers[name].pdf(2)
        assert (float(law.sf(2)), float(law.pdf(2))) == pytest.approx(expected, rel=1e-12)


def test_inspection_with_exponential_gains_has_a_closed_form():
    """With alpha·period = 1 the inspections before the threshold are Poisson, and the overshoot is
    exponential."""
    given = {"alpha": 4, "beta": 5, "failure_level": 9, "cp": 2, "cf": 30, "wear_cost": 0}
    given |= {"wear_from": 0, "downtime_cost": 0, "inspection_cost": 0.3, "period": 0.25}
    found = derive.evaluate("periodic-inspection", **given, threshold=8.8)
    k = np.arange(1, 200)[:, None]
    chance = stats.poisson.pmf(k - 1, 44) * [1 - np.exp(-1), np.exp(-1)]
    cost, length = 0.3 * k + [2, 30], 0.25 * k
    mean = (chance * cost / length).sum()
    assert found.cost_rate == pytest.approx(
        (chance * cost).sum() / (chance * length).sum(), rel=1e-8
    )
    assert found.one_cycle_rate == pytest.approx(mean, rel=1e-8)
    assert found.cost_sd**2 == pytest.approx((chance * (cost / length - mean) ** 2).sum(), rel=1e-8)


def test_quantile_inspection_to_the_failure_level_has_geometric_inspections():
    """Each inspection then finds a failure with probability 1 - reliability. Two cost settings
    share their mean length, so the ratio of their rates is the mean number of inspections."""
    given = {"alpha": 0.7, "beta": 2, "failure_level": 9, "cp": 2, "cf": 1, "wear_cost": 0}
    given |= {"wear_from": 0, "downtime_cost": 0, "reliability": 0.9, "threshold": 9}
    free, paid = derive.evaluate("quantile-inspection", **given, inspection_cost=[0, 1]).cost_rate
    assert paid / free - 1 == pytest.approx(10, rel=1e-6)


def test_the_deviation_when_failure_is_certain():
    """It is then that of the failure time, whose variance tends to (beta·L - 1/12)/alpha²."""
    given = {"alpha": 2, "beta": 40, "failure_level": 10, "cp": 1, "cf": 900, "wear_cost": 1}
    found = derive.evaluate("block", **given, wear_from=3, downtime_cost=7, period=500)
    assert found.cost_sd == pytest.approx(7 / 500 * np.sqrt(400 - 1 / 12) / 2, rel=1e-10)


def test_numba_is_chosen_for_large_work_or_once_it_has_compiled(monkeypatch):
    def chosen(size, seconds, is_ready=False):
        clock = iter([0, seconds])
        monkeypatch.setattr(backends, "time", SimpleNamespace(process_time=lambda: next(clock)))
        return backends.backend_for({"x": np.ones(size), "y": 2.0}, dict, lambda: is_ready)

    assert chosen(19_999, 1e9, True) == chosen(100_000, 0.02) == "numpy"
    assert chosen(100_000, 0.04) == chosen(20_000, 0, True) == "numba"
