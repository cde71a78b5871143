"""Exact values, for what balls cannot tell: that two numbers are equal."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import lru_cache
from typing import Any

import mpmath
import sympy as sp
from flint import arb, fmpq

from codegen.precise import arithmetic as ar
from codegen.precise.structure import STEPS, subexpressions

Exact = fmpq | arb  # a fraction, or an infinity
MODEST = 10**6  # the largest numerator or denominator that SymPy is asked to compute with


def exact(number: Any) -> Exact:
    """A Python, NumPy, SymPy or mpmath number."""
    if isinstance(number, sp.Basic):
        if number.is_Rational:
            return fmpq(int(number.p), int(number.q))
        number = number if number.is_Float else number.evalf(200)
        number = mpmath.mp.make_mpf(number._mpf_) if number.is_Float else float(number)
    if isinstance(number, mpmath.mpf) and mpmath.isnormal(number):
        return fmpq(*map(int, mpmath.libmp.to_rational(number._mpf_)))
    if isinstance(number, str):
        number = Fraction(number)
    if hasattr(number, "denominator"):
        return fmpq(int(number.numerator), int(number.denominator))
    number = float(number)
    if math.isnan(number):
        raise ar.Undefined("an argument is NaN")
    return arb(number) if math.isinf(number) else fmpq(*number.as_integer_ratio())


def fraction(value: Exact) -> fmpq | None:
    """The fraction that an exact ball of a modest size is."""
    if isinstance(value, fmpq):
        return value
    if value.is_exact() and value.is_finite():
        return value.fmpq() if value.is_zero() or abs(ar.size(value)) < ar.MOST_BITS else None
    return None


def _is_operation(expr: Any) -> bool:
    return bool(expr.is_Add or expr.is_Mul or (expr.is_Pow and expr.exp in range(-64, 65)))


@lru_cache(maxsize=20_000)
def is_rational(expr: Any) -> bool:
    """Whether `expr` is a fraction wherever its symbols are."""
    if _is_operation(expr) or isinstance(expr, sp.Min | sp.Max | sp.Abs | sp.Mod):
        return all(map(is_rational, expr.args))
    return bool(expr.is_Symbol or expr.is_Rational or expr.is_Float or isinstance(expr, STEPS[:2]))


def rational_value(expr: Any, leaf: Callable[[Any], Exact]) -> fmpq | None:
    """The value in fractions, if each `leaf` is one."""
    if expr.is_Rational or expr.is_Float:
        return exact(expr)  # type: ignore[return-value]
    if not (_is_operation(expr) or isinstance(expr, sp.Min | sp.Max | sp.Abs | sp.Mod)):
        return fraction(leaf(expr))
    args: list[Any] = [rational_value(arg, leaf) for arg in expr.args]
    if any(arg is None for arg in args):
        return None
    if expr.is_Pow:
        return args[0] ** int(expr.exp) if args[0] or expr.exp > 0 else None
    if isinstance(expr, sp.Mod):
        return args[0] - args[1] * (args[0] / args[1]).floor() if args[1] else None
    if isinstance(expr, sp.Abs):
        return abs(args[0])
    operations: dict[type, Any] = {sp.Add: sum, sp.Mul: math.prod, sp.Min: min, sp.Max: max}
    return operations[type(expr)](args)


def is_zero(expr: sp.Expr, point: Mapping[sp.Symbol, Exact]) -> bool:
    """Whether SymPy shows a closed form to be zero, at a point where that is quickly tried."""
    values = {x: fraction(value) for x, value in point.items()}
    if any(v is None for v in values.values()) or sum(1 for _ in subexpressions(expr)) > 200:
        return False
    return _vanishes(expr, tuple((x, sp.Rational(str(v))) for x, v in values.items()))


def _harmless(expr: Any, point: dict[sp.Symbol, Any]) -> Any:
    """`expr` at the point, unless SymPy would multiply out something enormous."""
    args = [_harmless(arg, point) for arg in expr.args]
    counts = args[1:] if expr.is_Pow else args if isinstance(expr, sp.Function) else []
    counting = not isinstance(expr, sp.log | sp.exp | sp.sin | sp.cos | sp.tan)
    if counting and any(n.is_Rational and (abs(n) > 1000 or n.q > MODEST) for n in counts):
        raise OverflowError
    return expr.func(*args) if args else point.get(expr, expr)


@lru_cache(maxsize=2000)
def _vanishes(expr: sp.Expr, point: tuple[tuple[sp.Symbol, Any], ...]) -> bool:
    with suppress(OverflowError, ValueError, TypeError, NotImplementedError):
        if (value := _harmless(expr, dict(point))) == 0:
            return True
        if all(max(abs(n.p), n.q) <= MODEST for n in value.atoms(sp.Rational)):
            return sp.simplify(sp.expand_log(value, factor=True)) == 0
    with suppress(ValueError, TypeError, NotImplementedError):
        return _is_identity(expr)
    return False


@lru_cache(maxsize=2000)
def _is_identity(expr: sp.Expr) -> bool:
    return sp.simplify(expr, doit=False) == 0
