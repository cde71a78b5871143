"""Build a sum or an integral around others without SymPy's fault with Piecewise.

SymPy lifts a Piecewise out of an inner loop even when its condition has that loop's variable,
which thereby becomes free. Such a Piecewise is written with step functions instead.
"""

from typing import Any

import sympy as sp
from sympy.concrete.expr_with_limits import ExprWithLimits

from codegen.root import Root


def _indicator(condition: Any) -> sp.Expr:
    condition = sp.to_nnf(condition, simplify=False)
    if condition in (sp.true, sp.false):
        return sp.S(int(bool(condition)))
    if isinstance(condition, sp.And):
        return sp.Mul(*map(_indicator, condition.args))
    if isinstance(condition, sp.Or):
        return 1 - _indicator(~condition)
    if isinstance(condition, sp.Eq):
        return sp.KroneckerDelta(*condition.args)
    if isinstance(condition, sp.Ne):
        return sp.Heaviside(abs(condition.lhs - condition.rhs), 0)
    return sp.Heaviside(condition.gts - condition.lts, int("=" in condition.rel_op))


def _stepped(piecewise: sp.Piecewise) -> sp.Expr:
    if piecewise.args[-1].cond is not sp.true:
        raise ValueError("inside nested sums or integrals, a Piecewise must end in (value, True)")
    terms, remaining = [], sp.S.One
    for value, condition in piecewise.args:
        terms.append(remaining * _indicator(condition) * value)
        remaining *= _indicator(~condition)
    return sp.Add(*terms)


def variables(expr: sp.Basic) -> set[sp.Symbol]:
    """Those that this node binds."""
    if isinstance(expr, sp.Limit | Root):
        return {expr.args[1]}
    return set(expr.variables) if isinstance(expr, ExprWithLimits | sp.Subs) else set()


def loop(kind: type, body: sp.Expr, *limits: Any) -> sp.Expr:
    outer = [limit[0] for limit in limits]

    def protected(e: Any, inner: set[sp.Symbol]) -> Any:
        if not e.has(sp.Piecewise):
            return e
        e = e.func(*(protected(arg, inner | variables(e)) for arg in e.args))
        exposed = isinstance(e, sp.Piecewise) and e.has(*outer)
        return _stepped(e) if exposed and any(c.has(*inner) for _, c in e.args) else e

    return kind(protected(body, set()), *limits)


def refuse_freed(everything: sp.Tuple, undeclared: set[sp.Symbol]) -> None:
    """Refuse an expression that SymPy built, and has already changed in this way."""
    if dummies := sorted(s.name for s in undeclared if isinstance(s, sp.Dummy)):
        raise ValueError(f"the dummy variable {dummies[0]} is free, and has no domain")
    for piecewise in everything.atoms(sp.Piecewise) if undeclared else ():
        for value, condition in piecewise.args:
            bound = set().union(*map(variables, sp.preorder_traversal(value)))
            if freed := bound & undeclared & condition.free_symbols:
                raise ValueError(
                    f"SymPy has lifted a Piecewise out of the sum or integral over {freed.pop()}, "
                    "which changes its meaning: write it with Heaviside, Min or Max"
                )
