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


def sample(name, count=300, seed=0):
    rng, (law, truth) = np.random.default_rng(seed), SCIPY[name]
    life = law(*truth).rvs(count, random_state=rng)
    entry = rng.uniform(-20, 25, count).clip(0)
    end, seen = entry + rng.uniform(5, 60, count), life > entry
    return {"time": np.minimum(life, end)[seen], "event": (life < end)[seen], "entry": entry[seen]}


def log_likelihood(law, time, event, entry):
    return np.sum(np.where(event, law.logpdf(time), law.logsf(time)) - law.logsf(entry))


@pytest.mark.parametrize("name", SCIPY)
def test_each_law_agrees_with_scipy_under_censoring_and_late_entry(name):
    data, (law, truth) = sample(name), SCIPY[name]

    def loss(parameters):
        return -log_likelihood(law(*parameters), **data)

    best = optimize.minimize(loss, truth, method="Nelder-Mead", tol=1e-8)
    fitted = derive.fit(law=name, **data)
    assert list(fitted.parameters.values()) == approx(best.x, rel=1e-5)
    assert (fitted.log_likelihood, fitted.aic) == approx((-best.fun, 2 * len(truth) + 2 * best.fun))
    steps, signs = np.diag(best.x * 1e-4), [(1, 1), (1, -1), (-1, 1), (-1, -1)]
    hessian = [
        [
            sum(i * j * loss(best.x + i * a + j * b) for i, j in signs) / (4 * a.sum() * b.sum())
            for a in steps
        ]
        for b in steps
    ]
    errors = np.sqrt(np.diag(np.linalg.inv(hessian)))
    assert list(fitted.standard_errors.values()) == approx(errors, rel=1e-3)


@pytest.mark.parametrize("unit", [1e-6, 1 / 100, 1e9])
def test_the_ranking_finds_the_law_in_any_unit_of_time(unit):
    data = sample("gompertz", 400)
    plain = derive.fit(law="best", **data)
    scaled = derive.fit(law="best", **data | {k: data[k] * unit for k in ("time", "entry")})
    assert plain.law == "gompertz"
    shift = -plain.failures * np.log(unit)
    expected = {row["law"]: row["log_likelihood"] + shift for row in plain.ranking}
    assert len(expected) == len(SCIPY)
    assert {row["law"]: row["log_likelihood"] for row in scaled.ranking} == approx(expected)


def test_terms_that_pass_through_zero_do_not_spoil_a_large_sample():
    times = np.random.default_rng(0).weibull(3, 19_000)
    shape, _, scale = stats.weibull_min.fit(times, floc=0)
    fitted = derive.fit(law="weibull", time=times)
    assert fitted.parameters == approx({"shape": shape, "scale": scale}, rel=1e-4)


def test_the_age_interval_is_where_the_profile_likelihood_has_fallen_enough():
    data = sample("weibull", 60)
    fitted = derive.fit(law="weibull", **data, cp=1, cf=10)

    def unit_age(shape):
        def condition(z):
            mean = special.gamma(1 + 1 / shape) * special.gammainc(1 / shape, z**shape)
            return shape * z ** (shape - 1) * mean + np.expm1(-(z**shape)) - 1 / 9

        return optimize.brentq(condition, 1e-3, 50)

    for age in fitted.age_interval:
        profile = optimize.minimize_scalar(
            lambda b, age=age: -log_likelihood(SCIPY["weibull"][0](b, age / unit_age(b)), **data),
            bounds=(1.3, 8),
        )
        assert 2 * (fitted.log_likelihood + profile.fun) == approx(stats.chi2(1).ppf(0.95), 0.01)
    shape, scale = fitted.parameters.values()
    z = unit_age(shape)
    assert fitted.decision["age"] == approx(scale * z)
    rate, never = 9 * shape * z ** (shape - 1), 10 / special.gamma(1 + 1 / shape)
    assert fitted.saving == approx(1 - rate / never)


def test_weak_evidence_of_wear_leaves_the_interval_open():
    fitted = derive.fit(law="weibull", time=[3, 9, 14, 30, 41], cp=1, cf=10)
    assert fitted.age_interval[0] < fitted.decision["age"] < fitted.age_interval[1] == inf
    ageless = derive.fit(law="exponential", time=[3, 9, 14], cp=1, cf=10)
    assert (ageless.status, ageless.saving, ageless.age_interval) == ("infinite", 0, [inf, inf])


def test_a_law_without_a_maximum_is_left_out_of_the_ranking():
    times = np.random.default_rng(1).weibull(0.5, 60)
    with pytest.warns(RuntimeWarning, match="gompertz"):
        fitted = derive.fit(law="best", time=times)
    assert {row["law"] for row in fitted.ranking} == set(SCIPY) - {"gompertz"}


def test_gamma_wear_with_uneven_steps_in_any_order():
    rng = np.random.default_rng(2)
    spans = rng.uniform(0.2, 3, (6, 10))
    gains = rng.gamma(2 * spans, 1 / 4)
    best = optimize.minimize(
        lambda p: -stats.gamma.logpdf(gains[:, 1:], p[0] * spans[:, 1:], scale=1 / p[1]).sum(),
        [2, 4],
        method="Nelder-Mead",
        tol=1e-9,
    )
    order = rng.permutation(60)
    fitted = derive.fit(
        process="gamma",
        time=spans.cumsum(1).ravel()[order],
        level=gains.cumsum(1).ravel()[order],
        unit=np.repeat(list("abcdef"), 10)[order],
    )
    assert [*fitted.parameters.values(), fitted.log_likelihood] == approx([*best.x, -best.fun])


@pytest.mark.parametrize(
    ("given", "cause"),
    [
        ({"law": "weibull", "time": [1, 2], "event": [0, 0]}, "no failures"),
        ({"law": "weibull", "time": [1, 2], "entry": [0, 3]}, "element 1: the entry 3 is after"),
        ({"law": "weibull", "time": [1, -2]}, "element 1: the time -2 is negative"),
        ({"law": "weibull", "time": [0, 2]}, "failure at time 0"),
        ({"law": "weibull", "time": [1, 2], "event": [1, 2]}, "neither 1"),
        ({"law": "weibull", "time": [1, 2], "cp": 1}, "both costs"),
        *(({"law": name, "time": [5, 5, 5]}, "at one time") for name in SCIPY if name[0] != "e"),
        ({"process": "gamma", "time": [0, 1, 2], "level": [0, 2, 1]}, "element 2: the wear falls"),
        ({"process": "gamma", "time": [0, 1, 2], "level": [0, 2, 2]}, "element 2: the wear stays"),
        ({"process": "gamma", "time": [0, 1, 3], "level": [0, 2, 6]}, "steady speed"),
        ({"process": "gamma", "time": [0, 1, 1], "level": [0, 2, 3]}, "second reading"),
        ({"law": "weibull", "time": np.ma.array([1, 2, 9], mask=[0, 0, 1])}, "masked entries"),
        ({"time": [1, 2]}, "either --law"),
    ],
)
def test_data_that_cannot_be_fitted_is_refused_with_the_cause(given, cause):
    with pytest.raises(ValueError, match=cause):
        derive.fit(**given)


def test_kaplan_meier_counts_an_item_only_after_its_entry():
    data = derive.fit(
        law="weibull", time=[2, 3, 4, 6, 7], event=[1, 0, 1, 1, 0], entry=[0, 0, 0, 2, 5]
    ).data
    times, survival = product_limit(data)
    assert list(times) == [2, 4, 6]
    assert survival == approx(np.cumprod([2 / 3, 1 / 2, 1 / 2]))
