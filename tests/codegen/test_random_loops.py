"""Seeded integrals and sums with mixtures, steps, gaps and far peaks, whose values are known."""

import math
import warnings

import numpy as np
import pytest
import sympy as sp
from scipy import stats

import codegen

t, tau, d, r, T = sp.symbols("t tau d r T")
n, m, start = sp.symbols("n m start", integer=True)
RUNS = [*(("numpy", seed) for seed in range(16)), ("numba", 100)]
POINTS = 4


def pick(random, choices):
    return choices[random.integers(len(choices))]


def spread(random, low, high):
    return np.exp(random.uniform(math.log(low), math.log(high), POINTS))


def compare(expr, values, expected, backend):
    """No finite value is wrong, and few are NaN."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)
        found = codegen.lambdify(list(values), expr, backend)(*values.values())
    lost = np.isnan(found)
    np.testing.assert_allclose(
        found[~lost], expected[~lost], rtol=1e-10, err_msg=f"{expr} {values}"
    )
    assert lost.sum() <= 1, (expr, values, found)


def lives(c, w):
    """Survival functions of about the place c and the relative width w, and their means."""
    return [
        (sp.exp(-t / c), c),
        (sp.exp(-((t / c) ** (1 / w))), c * sp.gamma(1 + w)),
        (sp.erfc(sp.log(t / c) / (w * sp.sqrt(2))) / 2, c * sp.exp(w**2 / 2)),
        (1 / (1 + (t / c) ** (1 / w)), c * sp.pi * w / sp.sin(sp.pi * w)),
        (sp.uppergamma(1 / w, t / (c * w)) / sp.gamma(1 / w), c),
        (sp.erfc((sp.sqrt(t / c) - sp.sqrt(c / t)) / (w * sp.sqrt(2))) / 2, c * (1 + w**2 / 2)),
    ]


@pytest.mark.parametrize(("backend", "seed"), RUNS)
def test_the_mean_of_a_mixture(backend, seed):
    random = np.random.default_rng(seed)
    values, survival, mean = {}, 0, 0
    for index in range(random.integers(2, 4)):
        c, w, share = sp.symbols(f"c{index} w{index} p{index}", positive=True)
        values |= {c: spread(random, 1e-3, 1e7), w: spread(random, 1e-3, 0.5)}
        values[share] = spread(random, 0.1, 1) / values[c]  # so that each part counts
        sign = pick(random, [1, 1, -sp.Rational(1, 20)])
        life, its_mean = pick(random, lives(c, w))
        survival, mean = survival + sign * share * life, mean + sign * share * its_mean
    integrand = pick(random, [survival, -t * sp.Derivative(survival, t), -t * survival.diff(t)])
    expected = sp.lambdify(list(values), mean, "scipy")(*values.values())
    compare(sp.Integral(integrand, (t, 0, sp.oo)), values, expected, backend)


@pytest.mark.parametrize(("backend", "seed"), RUNS)
def test_steps_and_windows(backend, seed):
    """Each factor is constant between the places listed, so the integral is a plain sum."""
    random = np.random.default_rng(seed)
    factors = [
        sp.ceiling(t / tau),
        1 / (1 + sp.floor(t / tau)),
        sp.Piecewise((1, sp.Mod(t, tau) < d), (0, True)),
        sp.Heaviside(sp.Mod(t, tau) - tau + d),
        sp.floor((t + d) / tau) ** 2,
        sp.Piecewise((3, sp.cos(2 * sp.pi * t / tau) > sp.cos(2 * sp.pi * d / tau)), (1, True)),
    ]
    steps = pick(random, factors) + pick(random, [0, 1]) * pick(random, factors)
    period, endless = spread(random, 0.01, 1000), random.random() < 0.5
    values = {tau: period, d: period * spread(random, 0.003, 0.4)}
    values |= {r: spread(random, 0.05, 3) / period, T: period * spread(random, 3, 300)}
    expected = []
    for point in zip(*values.values(), strict=True):
        length, window, rate, end = point
        places = np.add.outer(np.arange(1000) * length, [0, window, length - window]).ravel()
        places = places if endless else np.append(places[places < end], end)
        heights = sp.lambdify([t, *values], steps)((places[1:] + places[:-1]) / 2, *point)
        shares = -np.exp(-rate * places[:-1]) * np.expm1(-rate * np.diff(places))
        expected.append(math.fsum(heights * shares))
    expr = sp.Integral(steps * r * sp.exp(-r * t), (t, 0, sp.oo if endless else T))
    compare(expr, values, np.array(expected), backend)


def counts(c):
    """Laws with a mean of about c: the probability of n, and the same from SciPy."""
    q = c / (c + 3)
    return [
        (c**n * sp.exp(-c) / sp.factorial(n), stats.poisson.pmf),
        (c**n / (1 + c) ** (n + 1), lambda k, c: stats.geom.pmf(k + 1, 1 / (1 + c))),
        (
            sp.binomial(n + 2, n) * q**n * (1 - q) ** 3,
            lambda k, c: stats.nbinom.pmf(k, 3, 3 / (c + 3)),
        ),
        (sp.exp(-((n - c) ** 2) / 18) / sp.sqrt(18 * sp.pi), lambda k, c: stats.norm.pdf(k, c, 3)),
        (
            sp.binomial(20, n - sp.floor(c)) / 2**20,
            lambda k, c: stats.binom.pmf(k - c // 1, 20, 0.5),
        ),
    ]


@pytest.mark.parametrize(("backend", "seed"), RUNS)
def test_sums_with_gaps_and_far_peaks(backend, seed):
    random = np.random.default_rng(seed)
    near, far = sp.symbols("near far", positive=True)
    values = {near: spread(random, 1, 30), far: spread(random, 300, 2000)}
    values |= {m: spread(random, 2, 15) // 1, start: spread(random, 1, 290) // 1}
    weights = [
        n,
        sp.KroneckerDelta(sp.Mod(n, m), 1),
        sp.floor(n / m),
        sp.Max(0, n - start),
        sp.Piecewise((0, n < start), (1, True)),
        1 + (-1) ** n,
    ]
    weight, sign = pick(random, weights), pick(random, [1, -sp.Rational(1, 100)])
    (first, first_law), (second, second_law) = (pick(random, counts(c)) for c in (near, far))
    last = pick(random, [sp.oo, 100_000])
    terms, expected = np.arange(100_001), []
    numeric = weight.rewrite(sp.Piecewise) if weight.has(sp.KroneckerDelta) else weight
    for point in zip(*values.values(), strict=True):
        law = float(sign) * first_law(terms, point[0]) + second_law(terms, point[1])
        expected.append(math.fsum(sp.lambdify([n, *values], numeric)(terms, *point) * law))
    expr = sp.Sum(weight * (sign * first + second), (n, 0, last))
    compare(expr, values, np.array(expected), backend)
