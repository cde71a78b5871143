"""Expressions that defeat plain floating point, each against a closed form in mpmath."""

import math
import warnings
from pathlib import Path

import mpmath
import numpy as np
import pytest
import sympy as sp

import codegen

NAMES = {name: sp.Symbol(name) for name in "abcprtuwxy"}
NAMES |= {name: sp.Symbol(name, integer=True) for name in "jkmnN"}
NAMES |= {"Root": codegen.Root}
MPMATH = {
    "rf": mpmath.rf,
    "betainc_regularized": lambda *args: mpmath.betainc(*args, regularized=True),
    "KroneckerDelta": lambda i, j: int(i == j),
}


def read_cases(name, compiled_share):
    """Every case on NumPy, and one in `compiled_share` on Numba, which is slow to compile."""
    lines = Path(__file__).with_name(name).read_text().splitlines()
    for index, line in enumerate(line for line in lines if " | " in line and line[0] != "#"):
        expr, closed, points = line.split(" | ")
        for backend in ("numpy", "numba")[: 1 if index % compiled_share else 2]:
            case = (expr, expr if closed == "same" else closed, points, backend)
            yield pytest.param(*case, id=f"{expr}-{backend}")


CASES = [*read_cases("hard_cases.txt", 1), *read_cases("hidden_mass.txt", 20)]


def true_value(closed, point):
    if closed is sp.nan:
        return math.nan
    if isinstance(closed, sp.Derivative):
        ((variable, order),) = closed.variable_count
        function = sp.lambdify(list(point), closed.expr, [MPMATH, "mpmath"])
        with mpmath.workdps(50):
            at = {symbol: mpmath.mpf(value) for symbol, value in point.items()}
            moved = lambda x: function(*(at | {variable: x}).values())  # noqa: E731
            return float(mpmath.diff(moved, at[variable], int(order)))
    closed = closed.replace(sp.rf, sp.Function("rf"))
    with mpmath.workdps(40 if closed.has(sp.meijerg, sp.besselk, sp.zeta, sp.expint) else 300):
        function = sp.lambdify(list(point), closed, [MPMATH, "mpmath"])
        return float(mpmath.re(function(*map(mpmath.mpf, point.values()))))


@pytest.mark.parametrize(("text", "closed", "listed", "backend"), CASES)
def test_right_or_nan_with_a_warning(text, closed, listed, backend):
    expr, closed = sp.sympify(text, NAMES), sp.sympify(closed, NAMES)
    points = [
        {NAMES[name]: float(value) for name, value in (pair.split("=") for pair in point.split())}
        for point in listed.replace("?", "").split(";")
    ]
    kernel = codegen.lambdify(list(points[0]), expr, backend)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        together = kernel(*np.array([list(point.values()) for point in points]).T)
        assert len(caught) == np.isnan(together).any()
        alone = [kernel(*point.values()) for point in points]
    wrong = []
    for point, label, *values in zip(points, listed.split(";"), together, alone, strict=True):
        expected = pytest.approx(true_value(closed, point), rel=1e-10, abs=0, nan_ok=True)
        if not all(v == expected or ("?" in label and math.isnan(v)) for v in values):
            wrong.append(f"{label}: {values[0]}, {values[1]}, not {expected.expected}")
    assert not wrong
