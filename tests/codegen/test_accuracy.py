"""The public check must pass a right kernel, and find where a wrong one fails."""

import math

import numpy as np
import pytest
import sympy as sp

import codegen

x, y = sp.symbols("x y")
n = sp.Symbol("n", integer=True)


def test_a_right_kernel_passes_and_plain_numpy_does_not():
    expr, domain = 1 - sp.exp(-x), {x: (1e-12, 10)}
    good = codegen.accuracy(codegen.lambdify([x], expr), [x], expr, domain, points=40)
    assert good.error < 1e-14 and (good.points, good.nans, good.unevaluated) == (40, 0, 0)
    bad = codegen.accuracy(sp.lambdify([x], expr), [x], expr, domain, points=40)
    assert bad.error > 1e-9 and bad.at["x"] < 1e-6
    assert bad == codegen.accuracy(sp.lambdify([x], expr), [x], expr, domain, points=40)


def test_points_respect_integers_fixed_values_and_conditions():
    def kernel(x, y, n):
        assert (x < n).all() and (y == 2).all() and (n == n.round()).all()
        return x * y * n, np.where(x == -1, 0, x)

    domain = {x: (0, 9), y: 2, n: (1, 5)}
    at = [{x: -1, n: 3}]
    result = codegen.accuracy(kernel, [x, y, n], (x * y * n, x), domain, given=x < n, at=at)
    assert (result.error, result.at, result.points) == (1, {"x": -1, "y": 2, "n": 3}, 21)


def test_nans_and_points_without_a_reference_are_counted():
    def kernel(x):
        return np.where(x > 3, np.nan, np.sqrt(x))

    result = codegen.accuracy(kernel, [x], sp.sqrt(x), {}, points=0, at=[[-1], [1], [4]])
    assert (result.error, result.points, result.nans, result.unevaluated) == (math.inf, 2, 1, 1)
    assert math.isnan(codegen.accuracy(kernel, [x], sp.sqrt(x), {x: (-2, -1)}).error)


@pytest.mark.parametrize(
    ("domain", "given", "message"),
    [({}, (), "needs a number"), ({x: (2, 1)}, (), "empty"), ({x: (0, 1)}, x > 2, "too few")],
)
def test_bad_domains(domain, given, message):
    with pytest.raises(ValueError, match=message):
        codegen.accuracy(abs, [x], x, domain, points=2, given=given)
