"""A call at one point takes a path of its own, which has to agree with that for arrays."""

import inspect
import math
import pickle
import warnings

import mpmath
import numpy as np
import pytest
import sympy as sp

import codegen
from codegen.printing import bundle
from codegen.runtime.arrays import point_loops, points, primitives, quadrature, special

x, y, t = sp.symbols("x y t")
k = sp.Symbol("k", integer=True)
SURVIVAL = sp.exp(-(x**y))
LIFE = sp.Integral(sp.exp(-t / 25 - t**y), (t, 0, x))
EDGES = [0.0, -0.0, 1.0, -1.0, 2.0, -2.5, 1e-9, 1e-200, 1e200, 750.0, math.inf, -math.inf, math.nan]
ON_BOTH = [
    (SURVIVAL + 9 * (1 - SURVIVAL)) / (1 - sp.exp(-x)),
    (sp.exp(x) - 1 - x, sp.log(x) / y),
    sp.Piecewise((sp.sqrt(x), ~((x < y) & (y > 1))), (sp.Min(x, 3) / y, x > 1), (sp.sin(x), True)),
    LIFE,
]
ON_NUMPY = [
    x**4 / y**2,
    sp.lowergamma(y, x) / sp.gamma(y),
    sp.erfc(sp.log(x) / y) * sp.gamma(x + y) / sp.gamma(x),
    sp.floor(x) * sp.sign(y) + sp.Mod(x, y) + sp.atan2(x, y) + sp.LambertW(x),
    sp.Integral(sp.Abs(t - 1) * sp.exp(-y * t), (t, 0, x)),
    sp.Sum(x**k / sp.factorial(k), (k, 0, 9)) * y,
    codegen.Root(t**y - x, t, 0, sp.oo, 1),
]


def outcome(kernel, *args):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        found = kernel(*args)
    return found, [(w.category, w.filename, str(w.message)) for w in caught]


@pytest.mark.parametrize(
    ("expr", "backend"),
    [(expr, "numpy") for expr in ON_BOTH + ON_NUMPY] + [(expr, "numba") for expr in ON_BOTH],
    ids=lambda value: str(value)[:40],
)
def test_a_point_gives_what_an_array_of_it_gives(expr, backend):
    random = np.random.default_rng(0)
    drawn = 10 ** random.uniform([-6, -1], [3, 1], (25, 2)) * random.choice([1, 1, 1, -1], (25, 2))
    kernel = codegen.lambdify([x, y], expr, backend)
    for point in [*drawn.tolist(), *random.choice(EDGES, (40, 2)).tolist()]:
        alone, warned = outcome(kernel, *point)
        listed, expected = outcome(kernel, *([value] for value in point))  # lists become arrays
        assert warned == expected, point
        assert {type(v) for v in (alone if isinstance(expr, tuple) else [alone])} == {np.float64}
        close = pytest.approx(np.ravel(listed), rel=1e-10, abs=1e-290, nan_ok=True)
        assert np.ravel(alone) == close, point


@pytest.mark.parametrize("backend", ["numpy", "numba"])
@pytest.mark.parametrize("expr", ON_BOTH, ids=lambda expr: str(expr)[:40])
def test_an_ordinary_point_needs_no_arrays(expr, backend, monkeypatch):
    kernel = codegen.lambdify([x, y], expr, backend)
    expected = np.ravel(sp.lambdify([x, y], expr, "mpmath")(1.5, 2)).astype(float)
    stored = pickle.dumps(kernel)
    monkeypatch.setitem(kernel._function.__globals__["_run"].__globals__, "_evaluate", None)
    for args, shape in [
        ((1.5, 2), ()),
        ((np.float32(1.5), np.int64(2)), ()),
        ((np.array(1.5), np.float64(2)), ()),
        ((np.array([1.5]), 2.0), (1,)),  # as `scipy.optimize.minimize` gives it
        ((np.array([1.5]), np.array([[2]])), (1, 1)),
    ]:
        found = kernel(args[0], y=args[1])
        for value in found if isinstance(expr, tuple) else [found]:
            assert value.shape == shape and type(value) is (np.ndarray if shape else np.float64)
        assert np.ravel(found) == pytest.approx(expected, rel=1e-10)
    assert pickle.dumps(kernel) == stored


def test_one_masked_point_stays_masked_and_one_bad_point_is_refused():
    kernel = codegen.lambdify([x], 2 * x)
    assert kernel(np.ma.array([1.0], mask=True)).mask.all()
    for bad in (np.array([1j]), np.array(["1"]), np.complex128(1), 10**400):
        with pytest.raises(ValueError, match="real numbers"):
            kernel(bad)


@pytest.mark.parametrize("name", [name for name in vars(points) if name.endswith("_of_floats")])
def test_a_helper_of_floats_gives_the_same_bound_as_that_of_arrays(name):
    of_floats, original = getattr(points, name), name.removesuffix("_of_floats")
    of_arrays = getattr(primitives, original, None) or getattr(special, original)
    values = [*EDGES, 0.01, 229.0, 230.0, 9.0e5, 9.01e5, 9e12, 2e13, 1e290]
    count, compared = len(inspect.signature(of_floats).parameters), 0
    for args in np.random.default_rng(0).choice(values, (600, count)):
        try:
            found = of_floats(*args.tolist())
        except (ArithmeticError, ValueError):
            continue
        with np.errstate(all="ignore"):
            assert found == pytest.approx(of_arrays(*args), rel=1e-14, abs=0, nan_ok=True), args
        compared += 1
    assert compared > 300


def test_one_integral_has_the_error_bound_of_many():
    def wave(anchor, offset, rate):
        at = anchor + offset
        return 1.1 + np.cos(rate * at), -at, 3 + rate * at

    outcomes = set()
    for rate in map(np.float64, [0.1, 1, 3, 10, 20, 40, 1000]):
        one = point_loops._one_integral(wave, 0.5, 4.0, [rate])
        limits = np.array([[0.5], [4.0]])
        many = quadrature._doubling(quadrature._in_t, wave, [rate], *limits)[:, 0]
        assert (one is None) == np.isnan(many[2])
        assert one is None or one == pytest.approx(many, rel=0.01)
        outcomes.add(one is None)
    assert outcomes == {True, False}


@pytest.mark.parametrize("function", [sp.exp(x), sp.log(x), sp.exp(x) - 1], ids=str)
def test_the_compiled_exponential_and_logarithm_are_right_to_the_last_places(function):
    random = np.random.default_rng(0)
    wide = 10 ** random.uniform(-320, 308, 300) if function.has(sp.log) else []
    ends = (0.5, 2) if function.has(sp.log) else (-700, 700)
    at = np.concatenate([wide, random.uniform(*ends, 300), 10 ** random.uniform(-9, 1, 300)])
    exact = sp.lambdify([x], function, "mpmath")
    with mpmath.workdps(40):
        expected = [float(exact(mpmath.mpf(value))) for value in at]
    assert codegen.lambdify([x], function, "numba")(at) == pytest.approx(expected, rel=5e-16, abs=0)


@pytest.mark.parametrize("folder", ["arrays", "native"])
def test_no_two_helpers_share_a_name(folder):
    paths = [*bundle.RUNTIME.glob("*.py"), *(bundle.RUNTIME / folder).glob("*.py")]
    lines = [line for path in paths for line in path.read_text("utf-8").splitlines()]
    names = [line.split()[1].partition("(")[0] for line in lines if line.startswith("def ")]
    assert len(names) == len(set(names))
