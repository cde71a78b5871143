"""A kernel at one point: the same statements and error bounds, run on Python's own floats.

NumPy spends far longer on a call than on one number. So a form is given other helpers under the
same names: `_x_of_floats` where there is one for `_x`, and `math` for `np`. Where NumPy would give
an infinity or NaN these may raise instead, and the caller then starts again on arrays.
"""

import dis
import math
from collections.abc import Callable
from functools import cache
from types import FunctionType, ModuleType
from typing import Any

import numpy as np
from scipy import special

from codegen.runtime.arrays.special import _gamma_log_odds
from codegen.runtime.faults import _TOLERANCE

_IN_MATH: dict[Any, Callable] = {
    np.exp: math.exp,
    np.expm1: math.expm1,
    np.log: math.log,
    np.log1p: math.log1p,
    np.sqrt: math.sqrt,
    np.sin: math.sin,
    np.cos: math.cos,
    np.isnan: math.isnan,
    np.float64: float,
    np.maximum: lambda a, b: a if a > b or a != a else b,
    np.minimum: lambda a, b: a if a < b or a != a else b,
}


def _point_form(form: Any, inputs: int, outputs: int) -> Callable:
    """`form` as a function from floats to a tuple of them."""
    return _on_floats(form)


@cache
def _on_floats(function: Any) -> Callable:
    """A copy of a function that has only arithmetic and calls, with helpers that take floats."""
    code, scope = function.__code__, function.__globals__
    if dis.opmap["UNARY_INVERT"] in code.co_code[::2]:  # in Python, ~True is -2
        return _through_arrays(function)
    names = code.co_names
    helpers = {name: _for_floats(name, scope[name], names) for name in names if name in scope}
    return FunctionType(code.replace(), helpers, None, function.__defaults__)


def _for_floats(name: str, value: Any, attributes: tuple[str, ...]) -> Any:
    if isinstance(value, ModuleType):
        module = ModuleType(name)
        for key in vars(value).keys() & attributes:
            setattr(module, key, _for_floats(key, getattr(value, key), ()))
        return module
    if not callable(value):
        return float(value) if isinstance(value, float) else value
    if name.startswith("_") and f"{name}_of_floats" in globals():
        return globals()[f"{name}_of_floats"]
    if isinstance(value, np.ufunc) and value not in _IN_MATH:
        quiet = np.errstate(all="ignore")(value)
        return lambda *args: float(quiet(*args))
    if value in _IN_MATH:
        return _IN_MATH[value]
    return _on_floats(value) if hasattr(value, "is_inlined") else _through_arrays(value)


@cache
def _through_arrays(function: Callable) -> Any:
    """A function of arrays, with floats for its arguments and results."""

    def to_numpy(value: Any) -> Any:
        if isinstance(value, float):
            return np.float64(value)
        if isinstance(value, tuple):
            return tuple(map(to_numpy, value))
        return np.bool_(value) if isinstance(value, bool) else getattr(value, "of_arrays", value)

    def to_python(value: Any) -> Any:
        return tuple(map(to_python, value)) if isinstance(value, tuple) else np.array(value).item()

    def call(*args: Any) -> Any:
        with np.errstate(all="ignore"):
            return to_python(function(*map(to_numpy, args)))

    vars(call)["of_arrays"] = function  # a loop's function is passed on, and gets arrays
    return call


def _where_of_floats(condition: bool, a: float, b: float) -> float:
    return a if condition else b


def _complement_of_floats(x: float, power: Any = None) -> float:
    return -math.expm1(x)


def _capped_of_floats(error: float, exponent: float) -> float:
    if error < 1e13:
        return error
    return 0.0 if abs(exponent) > 1e280 else 1e13 if error < 1e14 * abs(exponent) else math.nan


def _moderate_of_floats(exponent: float) -> float:
    size = exponent if exponent >= 0.0 else -exponent
    return size if size < 230.0 else math.nan


def _moderate_size_of_floats(size: float) -> float:
    return size if size < 230.0 else math.nan


def _unless_positive_of_floats(x: float) -> float:
    return 0.0 if x > 0.0 else math.nan


def _sum_drift_of_floats(a: float, a_drift: float, b: float, b_drift: float) -> float:
    if (a >= 0.0 and b >= 0.0) or (a <= 0.0 and b <= 0.0):
        return (a_drift if a_drift > b_drift or a_drift != a_drift else b_drift) + 1.0
    return (abs(a) * a_drift + abs(b) * b_drift) / abs(a + b) + 1.0


def _within_of_floats(value: float, drift: float) -> float:
    return value if drift <= _TOLERANCE else math.nan


def _power_sign_of_floats(x: float, p: float) -> float:
    if x < 0.0:
        return 1.0 - 2.0 * (p % 2.0) if p % 1.0 == 0.0 else math.nan
    return 1.0


def _checked_of_floats(value: float, error: float) -> float:
    return value if error <= _TOLERANCE * abs(value) + 1e-290 else math.nan


def _gamma_log_odds_of_floats(a: float, x: float, log_x: float) -> float:
    lower = a * log_x < -0.7 if a < 0.05 else x <= max(a, 1.0)
    share = float((special.gammainc if lower else special.gammaincc)(a, x))
    if not (share >= (1e-5 if a > 100 else 1e-280) and x >= 1e-280 and share < 1.0):
        return _through_arrays(_gamma_log_odds)(a, x, log_x)
    odds = math.log(share) - math.log1p(-share)
    return odds if lower else -odds
