"""Nodes for what jumps: conditions, branches and whole parts. A tie is shown, never assumed."""

from collections.abc import Callable
from typing import Any

import sympy as sp
from flint import arb, fmpq
from sympy.core.relational import Relational

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import ZERO, Node
from codegen.precise.compiler import Builder, Compiler, Scope
from codegen.precise.exact import is_rational
from codegen.precise.structure import SIGNS

TOO_CLOSE = "two numbers are too close to tell which is larger"


def comparison(c: Compiler, left: sp.Expr, right: sp.Expr, scope: Scope) -> Callable[[], int]:
    """The sign of left - right."""
    a, b = c.node(left, scope), c.node(right, scope)
    most = c.most_bits(sp.Tuple(left, right))

    def sign() -> int:
        try:
            x, y = a(), b()
            if x > y or x < y or x == y:
                return (x > y) - (x < y)
        except ar.Imprecise:
            pass
        if left == right:
            return 0
        gap = left - right
        value = ar.refine(c.node(gap, scope), most(), wanted=2)
        if ar.sign(value) or value.is_zero() or c.is_zero(gap, scope):
            return ar.sign(value)
        raise ar.Unsettled(TOO_CLOSE)

    return sign


def condition(c: Compiler, expr: Any, scope: Scope) -> Callable[[], bool]:
    if expr in (sp.true, sp.false):
        return lambda: bool(expr)
    if isinstance(expr, Relational):
        sign, wanted = comparison(c, expr.lhs, expr.rhs, scope), SIGNS[expr.rel_op]
        return lambda: sign() in wanted
    if not isinstance(expr, sp.And | sp.Or | sp.Not | sp.ITE):
        raise ValueError(f"{expr} is not a comparison")
    parts = [condition(c, arg, scope) for arg in expr.args]
    if isinstance(expr, sp.Not):
        return lambda: not parts[0]()
    if isinstance(expr, sp.ITE):
        return lambda: parts[1]() if parts[0]() else parts[2]()
    combine = all if isinstance(expr, sp.And) else any
    return lambda: combine(part() for part in parts)


def whole_part(c: Compiler, expr: sp.Expr, scope: Scope, direction: int) -> Node:
    """The floor of `expr`, or with a positive `direction` its ceiling."""
    node, most = c.node(expr, scope), c.most_bits(expr)

    def rounded() -> arb:
        value = node()
        if not value.is_finite() or value.is_integer():
            return value
        return value.ceil() if direction > 0 else value.floor()

    def decided() -> arb:
        if not (value := rounded()).is_exact():
            raise ar.Imprecise
        return value

    def whole() -> arb:
        try:
            return decided()
        except ar.Imprecise:
            if isinstance(value := c.known(expr, scope), fmpq):
                return arb(value.ceil() if direction > 0 else value.floor())
        try:
            return ar.refine(decided, most())
        except ar.Imprecise:
            nearest = ar.refine(node, most(), floor=ar.HALF / 4).unique_fmpz()
            if nearest is not None and c.is_zero(expr - int(nearest), scope):
                return arb(nearest)
            raise ar.Unsettled(TOO_CLOSE) from None

    return whole


def _piecewise(c: Compiler, expr: sp.Piecewise, scope: Scope) -> Node:
    branches = [(condition(c, when, scope), c.node(e, scope)) for e, when in expr.args]

    def choose() -> arb:
        for applies, node in branches:
            if applies():
                return node()
        raise ar.Undefined("no branch of a Piecewise applies")

    return choose


def _by_sign(c: Compiler, expr: Any, scope: Scope) -> Node:
    delta = isinstance(expr, sp.KroneckerDelta)
    sign = comparison(c, expr.args[0], expr.args[1] if delta else sp.S.Zero, scope)
    results = (0, 1, -1) if isinstance(expr, sp.sign) else (1, 0, 0)
    if isinstance(expr, sp.Heaviside):
        results = (expr.args[1], 1, 0)
    nodes = [c.node(sp.S(result), scope) for result in results]
    return lambda: nodes[sign()]()


def _remainder(c: Compiler, expr: Any, scope: Scope) -> Node:
    a, b = (*expr.args, sp.S.One)[:2]
    top, bottom = c.node(a, scope), c.node(b, scope)
    general = c.node(a - b * sp.floor(a / b, evaluate=False), scope)
    tie = (
        None
        if is_rational(a) and is_rational(b)
        else comparison(c, a / b, sp.floor(a / b, evaluate=False), scope)
    )

    def remainder() -> arb:
        x, y = top(), bottom()
        if x.is_integer() and y.is_integer() and not y.is_zero():
            return arb(ar.integer(x) % ar.integer(y))
        value = general()
        return ZERO if tie and value.contains(0) and not tie() else value

    return remainder


CHOICES: dict[type, Builder] = {
    sp.Piecewise: _piecewise,
    **dict.fromkeys((sp.sign, sp.Heaviside, sp.KroneckerDelta), _by_sign),
    **dict.fromkeys((sp.Mod, sp.frac), _remainder),
    sp.floor: lambda c, expr, scope: whole_part(c, expr.args[0], scope, -1),
    sp.ceiling: lambda c, expr, scope: whole_part(c, expr.args[0], scope, 1),
}
