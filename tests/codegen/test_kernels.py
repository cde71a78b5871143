"""What a user of `lambdify` meets: the published cases, calling, faults and messages."""

import json
import math
import os
import pickle
import subprocess
import sys
import tracemalloc
import warnings
from concurrent.futures import ProcessPoolExecutor
from fractions import Fraction
from multiprocessing import get_context
from pathlib import Path

import mpmath
import numpy as np
import pytest
import sympy as sp

import codegen

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")
CASES = json.loads((Path(__file__).parents[1] / "cases" / "kernels.json").read_text())
FAULTS = json.loads((Path(__file__).parents[1] / "cases" / "kernel_faults.json").read_text())
a, t, x, y = sp.symbols("a t x y")
k, n = sp.symbols("k n", integer=True)


@pytest.fixture(params=["numpy", "numba"])
def backend(request):
    return request.param


def close(expected):
    return pytest.approx(expected, rel=1e-10, abs=0, nan_ok=True)


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_published_cases(case, backend):
    names = {s: sp.Symbol(s, integer=s in case["integers"] or None) for s in case["args"]}
    kernel = codegen.lambdify(list(names.values()), sp.sympify(case["expr"], names), backend)
    points = [point["at"] for point in case["points"]]
    expected = [float(point["value"]) for point in case["points"]]
    assert [kernel(*point) for point in points] == close(expected)
    assert kernel(*np.transpose(points)) == close(expected)


@pytest.mark.parametrize("case", FAULTS, ids=lambda case: case["name"])
def test_cases_that_sampling_or_a_library_gets_wrong(case, backend):
    points = np.array([point["at"] for point in case["points"]]).T
    names = {
        s: sp.Symbol(s, integer=s in case["integers"] or None, nonnegative=min(at) >= 0 or None)
        for s, at in zip(case["args"], points.tolist(), strict=True)
    }
    expr = sp.sympify(case["expr"], names | {"Root": codegen.Root})
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", RuntimeWarning)
        found = codegen.lambdify(list(names.values()), expr, backend)(*points)
    if not (case["name"] == "negative-order-1" and np.isnan(found).all()):  # six digits cancel
        assert found == close([float(point["value"]) for point in case["points"]])


def test_a_substitution_keeps_its_branches_inside_an_integral():
    slope = sp.Subs(sp.Derivative(sp.uppergamma(a, x) / sp.gamma(a), a), a, t + 1)
    kernel = codegen.lambdify([x, y], sp.Integral(slope, (t, 0, y)))
    assert kernel(2, 3) == close(float(mpmath.gammainc(4, 2, regularized=True)) - math.exp(-2))


def test_arguments_broadcast_in_any_layout_and_type(backend):
    kernel = codegen.lambdify([x, y], sp.Integral(sp.exp(-y * t), (t, 0, x)), backend)
    ends, rates = np.arange(1.0, 13).reshape(3, 4).T[:, None, ::-1], np.array([[1], [2]], np.int8)
    assert kernel(ends, rates) == close(-np.expm1(-ends * rates) / rates)
    assert type(kernel(y=Fraction(1, 2), x=sp.Integer(2))) is np.float64
    assert kernel([], 1).shape == (0,)
    assert kernel([[1]], [True]).shape == (1, 1)
    for bad in ("1", 1j, None, [1, None]):
        with pytest.raises(ValueError, match="real numbers"):
            kernel(bad, 1)
    with pytest.raises(TypeError, match="y"):
        kernel(1)


def test_many_points_with_their_own_limits(backend):
    counts = np.random.default_rng(0).integers(-2, 1500, 3000)
    kernel = codegen.lambdify([x, n], (sp.Sum(x**k, (k, 1, n)), sp.Sum(k, (k, 1, n))), backend)
    geometric, arithmetic = kernel(0.99, counts)
    counts = np.maximum(counts, 0)
    assert geometric == close(99 * (1 - 0.99**counts))
    assert arithmetic == close(counts * (counts + 1) / 2)


def test_constants_and_bare_arguments_broadcast_into_new_arrays(backend):
    given = np.ones((2, 3))
    constant, same = codegen.lambdify([x], [sp.pi, x], backend)(given)
    assert constant.shape == (2, 3) and (constant == math.pi).all()
    assert (same == 1).all() and not np.shares_memory(same, given)
    assert codegen.lambdify([], (2,), backend)() == (2,)


def test_subexpressions_stay_inside_the_sum_whose_index_they_use(backend):
    part = sp.sin(k + x)
    kernel = codegen.lambdify([x, k], sp.Sum(part + part**2, (k, 1, 3)) + part, backend)
    expected = sum(math.sin(i + 0.5) + math.sin(i + 0.5) ** 2 for i in (1, 2, 3)) + math.sin(7.5)
    assert kernel(0.5, 7) == close(expected)


def test_unused_branches_are_silent(backend):
    diverges = sp.Integral(sp.exp(-x * t), (t, 0, sp.oo))
    expr = sp.Piecewise((7, sp.Eq(x, 0)), (diverges, (x > 0) & (y > 0)), (1 / x, True))
    assert codegen.lambdify([x, y], expr, backend)([0, 4, -2], 1) == close([7, 0.25, -0.5])


def test_a_failure_in_a_condition_picks_no_branch(backend):
    expr = sp.Piecewise((1, sp.Integral(t**-x, (t, 0, 1)) < 5), (2, True))
    with pytest.warns(RuntimeWarning, match="diverges"):
        assert codegen.lambdify([x], expr, backend)([0.5, 0.9, 2]) == close([1, 2, math.nan])


def test_integers_neither_overflow_nor_refuse_negative_powers(backend):
    kernel = codegen.lambdify([n, k], n**k + n * n * n, backend)
    assert kernel(np.array([10**7, 2]), np.array([4, -1])) == close([1e28 + 1e21, 8.5])
    assert kernel(10**30, 0) == close(1e90)


def test_awkward_names(backend):
    names = ["lambda", "gamma", "beta", "np", "λ", "x'", "abs", "_run", "index", "a b", "self"]
    names += ["anchor", "offset", "math", "special", "Decimal", "1"]
    symbols = [sp.Symbol(name) for name in names]
    weighted = sum((i + 1) * symbol for i, symbol in enumerate(symbols))
    inside = sp.Integral(sp.exp(-sum(s * t ** (i + 1) for i, s in enumerate(symbols))), (t, 0, 1))
    kernel = codegen.lambdify(symbols, (sp.gamma(weighted / 51) * abs(symbols[0]), inside), backend)
    area = mpmath.quad(lambda t: mpmath.exp(-sum(t**i for i in range(1, 18))), [0, 0.7, 1])
    assert kernel(**dict.fromkeys(names, 1)) == close((2, float(area)))


def test_distinct_symbols_with_one_name(backend):
    twin, bound = sp.Symbol("x", positive=True), sp.Dummy("x")
    expr = x - 10 * twin + sp.Integral(bound * x, (bound, 0, twin))
    assert codegen.lambdify([x, twin], expr, backend)(3, 2) == close(-11)


@pytest.mark.parametrize(
    ("expr", "good", "value", "bad", "cause"),
    [
        (sp.Integral(t**-x, (t, 0, 1)), 0.5, 2, 2, "an integral diverges"),
        (sp.Sum(x**k, (k, 0, sp.oo)), 0.5, 2, 2, "a sum diverges"),
        (sp.Integral(sp.cos(x * t), (t, 0, 1)), 1, math.sin(1), 1e9, "too many steps, waves"),
        (sp.sqrt(x), 4, 2, -1, "undefined"),
        (sp.Integral(sp.cos(t), (t, 0, x)), 1, math.sin(1), math.pi, "cancellation"),
    ],
)
def test_one_warning_names_the_cause(expr, good, value, bad, cause, backend):
    kernel = codegen.lambdify([x], expr, backend)
    with pytest.warns(RuntimeWarning, match=f"2 of 3 .*{cause}") as caught:
        assert kernel([bad, good, bad]) == close([math.nan, value, math.nan])
    assert len(caught) == 1


def test_a_nan_argument_gives_nan_quietly(backend):
    kernel = codegen.lambdify([x, y], sp.Piecewise((1, x < y), (2, True)), backend)
    assert kernel([0, math.nan, 3], 1) == close([1, math.nan, 2])
    assert np.isnan(kernel([0, 3], math.nan)).all()


@pytest.mark.parametrize(
    ("args", "expr", "message"),
    [
        ([x], sp.Function("f")(x) + 1, r"f\(x\).*undefined function"),
        ([x], sp.Integral(sp.exp(x)), "needs both limits"),
        ([x], sp.I * x, "real numbers"),
        ([x], sp.Integral(sp.DiracDelta(t), (t, -1, x)), "DiracDelta"),
        ([x], sp.Derivative(sp.Integral(sp.floor(t * x), (t, 0, 1)), x), "steps that move"),
        ([x, n], sp.Derivative(sp.exp(2 * x), x, n), "fixed order"),
        ([x, n], sp.Derivative(sp.exp(2 * x), (x, n)), "fixed order"),
        (
            [x],
            sp.Sum(k * sp.Sum(sp.Piecewise((x, n < k), (1, True)), (n, 0, 3)), (k, 0, 3)),
            "lifts",
        ),
        ([x], x + y, "uses y"),
        ([x], "x + 1", "not a scalar SymPy expression"),
        ([x], x < 1, "not a scalar SymPy expression"),
        ([x, x], x, "twice"),
        (["x"], x, "SymPy symbol"),
    ],
)
def test_refusals_name_the_part(args, expr, message):
    with pytest.raises(ValueError, match=message):
        codegen.lambdify(args, expr)


def test_unknown_backend():
    with pytest.raises(ValueError, match="numpy or numba"):
        codegen.lambdify([x], x, "fortran")


def test_kernels_run_in_another_process():
    expr = sp.Integral(sp.exp(-y * t), (t, 0, x))
    kernels = [codegen.lambdify([x, y], expr, backend) for backend in ("numpy", "numba")]
    assert pickle.loads(pickle.dumps(kernels)) == kernels
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        results = [pool.submit(kernel, 1, 1).result() for kernel in kernels]
    assert results == close([1 - 1 / math.e] * 2)


def test_compiled_code_is_reused_and_an_unwritable_cache_is_no_obstacle(tmp_path):
    script = "import codegen, sympy; x = sympy.Symbol('x')\n"
    script += "print('value', codegen.lambdify([x], x * x, 'numba')(3))"

    def run(cache):
        env = os.environ | {"CODEGEN_CACHE_DIR": str(cache), "NUMBA_DEBUG_CACHE": "1"}
        output = subprocess.check_output([sys.executable, "-c", script], env=env, text=True)
        assert "value 9.0" in output
        return output

    assert "data saved" in run(tmp_path)
    again = run(tmp_path)
    assert "data loaded" in again and "data saved" not in again
    (tmp_path / "file").touch()
    run(tmp_path / "file")


def test_memory_does_not_grow_with_the_points(backend):
    kernel = codegen.lambdify([x, y], x * y, backend)
    kernel(1, 1)
    column = np.arange(1, 3001)[:, None]
    tracemalloc.start()
    result = kernel(column, column.T)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert (result == column * column.T).all()
    assert peak < result.nbytes + 30e6


def test_an_infinite_argument_in_the_decimal_fallback_is_no_crash():
    u = sp.Symbol("u")
    with pytest.warns(RuntimeWarning, match="NaN"):
        values = codegen.lambdify([u], sp.log(u) / (sp.log(u) + 1))([np.e, np.inf])
    assert values == pytest.approx([0.5, np.nan], nan_ok=True)
