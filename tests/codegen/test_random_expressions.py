"""Random expressions, on both backends, against mpmath."""

import math
import operator
import warnings

import mpmath
import numpy as np
import pytest
import sympy as sp
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import codegen

x, y, t = sp.symbols("x y t")
# Each keeps a positive argument positive, and none grows fast enough to stall mpmath.
FUNCTIONS = [
    lambda u: sp.exp(-u / (1 + u / 900)),
    lambda u: 1 - sp.exp(-u),
    lambda u: sp.log(1 + u),
    lambda u: sp.sqrt(1 + u) - 1,
    lambda u: u - sp.atan(u),
    lambda u: u**y,
    lambda u: sp.erfc(sp.log(u)),
    lambda u: sp.gamma(u + y) / sp.gamma(u),
    lambda u: sp.uppergamma(y, sp.log(1 + u)) / sp.gamma(y),
    lambda u: sp.Piecewise((u, x < y), (1 / u, True)),
]
OPERATORS = [operator.add, operator.mul, operator.truediv]
positive = st.recursive(
    st.sampled_from([x, y, x * y, x / 3]),
    lambda inner: (
        st.builds(lambda f, u: f(u), st.sampled_from(FUNCTIONS), inner)
        | st.builds(lambda f, u, v: f(u, v), st.sampled_from(OPERATORS), inner, inner)
    ),
    max_leaves=3,
).filter(lambda expr: sp.count_ops(expr) < 25)
shapes = st.sampled_from(
    [
        sp.exp(-((t / x) ** y)),
        (1 + t / x) ** -y,
        sp.erfc(y * sp.log(t / x)),
        sp.exp(-sp.exp(y * (t - x) / x)),
        sp.uppergamma(y, t / x) / sp.gamma(y),
    ]
)


def seeded(examples):
    return settings(
        max_examples=examples,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


def compare(expr, closed_form, backend, seed):
    """No finite value is wrong, and few are NaN."""
    random = np.random.default_rng(seed)
    points = 10 ** random.uniform([-8, -1], [4, 1.3], (6, 2))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)
        values = codegen.lambdify([x, y], expr, backend)(*points.T)
    exact = sp.lambdify([x, y], closed_form, "mpmath")
    for point, value in zip(points, values, strict=True):
        with mpmath.workdps(150):
            expected = float(exact(*map(mpmath.mpf, point)))
        assert math.isnan(value) or value == pytest.approx(expected, rel=1e-10, abs=1e-290), point
    assert np.isnan(values).sum() <= 1


@pytest.mark.parametrize(("backend", "examples"), [("numpy", 100), ("numba", 12)])
def test_differences_of_closed_forms(backend, examples):
    @seeded(examples)
    @given(positive, positive, st.integers(0, 2**16))
    def check(first, second, seed):
        assume(first != second)
        compare(first - second, first - second, backend, seed)

    check()


@pytest.mark.parametrize(("backend", "examples"), [("numpy", 25), ("numba", 6)])
def test_integrals_of_derivatives(backend, examples):
    @seeded(examples)
    @given(shapes, shapes, st.sampled_from([x / 100, x]), st.integers(0, 2**16))
    def check(first, second, start, seed):
        survival = first * second.subs(x, 3 * x)
        density = -sp.Derivative(survival, t)
        compare(sp.Integral(density, (t, start, sp.oo)), survival.subs(t, start), backend, seed)

    check()
