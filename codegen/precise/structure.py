"""What the shape of an expression tells: where it branches, and how deeply it loops."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import combinations
from typing import Any

import sympy as sp
from sympy.concrete.expr_with_limits import ExprWithLimits
from sympy.core.relational import Relational

from codegen.root import Root

SIGNS = {"==": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}
BINDERS = (ExprWithLimits, sp.Limit, sp.Subs, sp.Derivative, Root)
STEPS = (sp.floor, sp.ceiling, sp.frac)
WAVES = (sp.sin, sp.cos, sp.tan, sp.cot, sp.sec, sp.csc, sp.sinc, sp.besselj, sp.bessely)


@lru_cache(maxsize=20_000)
def free(expr: sp.Basic) -> frozenset[sp.Symbol]:
    """`free_symbols`, remembered for every subexpression."""
    if expr.is_Atom or isinstance(expr, ExprWithLimits | sp.Limit | sp.Subs | Root):
        return frozenset(expr.free_symbols)
    return frozenset().union(*map(free, expr.args))


@lru_cache(maxsize=20_000)
def nesting(expr: sp.Basic) -> int:
    """How many integrals, infinite sums and roots lie one inside another."""
    inner = max(map(nesting, expr.args), default=0)
    if isinstance(expr, sp.Integral):
        return inner + len(expr.limits)
    if isinstance(expr, ExprWithLimits):
        return inner + sum(limit.has(sp.oo, -sp.oo) for limit in expr.limits)
    return inner + isinstance(expr, Root)


@lru_cache(maxsize=20_000)
def has_binder(expr: sp.Basic, x: sp.Symbol | None = None) -> bool:
    """Whether it holds an integral, a sum or their like; given `x`, one that depends on that."""
    if x is not None and x not in free(expr):
        return False
    return isinstance(expr, BINDERS) or any(has_binder(arg, x) for arg in expr.args)


def subexpressions(*roots: sp.Basic) -> Iterator[sp.Basic]:
    """Every use of a subexpression, without going twice into one that is repeated."""
    pending, seen = list(roots), set()
    while pending:
        expr = pending.pop()
        yield expr
        if expr not in seen:
            seen.add(expr)
            pending += expr.args


@lru_cache(maxsize=20_000)
def switches(expr: sp.Basic) -> tuple[tuple[str, sp.Expr], ...]:
    """Expressions at whose zeros `expr` has a "branch", a "pole" or a "peak".

    A "step" is one at whose whole values it jumps.
    """
    found = [switch for arg in expr.args for switch in switches(arg)]
    if isinstance(expr, ExprWithLimits):
        for variable, *ends in expr.limits:
            moved = [
                (kind, replaced(g, {variable: end}))
                for kind, g in found
                for end in ends
                if kind in ("branch", "step") and variable in free(g) and not end.is_infinite
            ]
            found = [(kind, g) for kind, g in found if variable not in free(g)] + moved
    elif isinstance(expr, sp.Limit | Root):
        found = [(kind, g) for kind, g in found if expr.args[1] not in free(g)]
    elif isinstance(expr, sp.Subs):
        points = dict(zip(expr.variables, expr.point, strict=True))
        found = [(kind, replaced(g, points)) for kind, g in found]
    elif isinstance(expr, Relational | sp.KroneckerDelta):
        found.append(("branch", expr.args[0] - expr.args[1]))
    elif isinstance(expr, sp.Abs | sp.sign | sp.Heaviside):
        found.append(("branch", expr.args[0]))
    elif isinstance(expr, sp.Min | sp.Max):
        found += [("branch", a - b) for a, b in combinations(expr.args, 2)]
    elif isinstance(expr, STEPS):
        found.append(("step", expr.args[0]))
    elif isinstance(expr, sp.Mod):
        found.append(("step", expr.args[0] / expr.args[1]))
    elif isinstance(expr, sp.Pow):
        found.append(("peak" if expr.exp.is_Integer and expr.exp > 0 else "pole", expr.base))
    elif isinstance(expr, sp.log | sp.gamma | sp.factorial):
        found.append(("pole" if isinstance(expr, sp.log) else "peak", expr.args[0]))
    elif isinstance(expr, sp.binomial):
        found.append(("peak", expr.args[0] - expr.args[1]))
    elif isinstance(expr, sp.tan | sp.sec):
        found.append(("pole", sp.cos(expr.args[0])))
    return tuple(
        dict.fromkeys(
            (kind, factor)
            for kind, g in found
            for factor in (sp.Mul.make_args(g) if kind != "step" else [g])
            if free(factor) and not factor.has(sp.oo, -sp.oo, sp.zoo, sp.nan)
        )
    )


def line(expr: sp.Expr, x: sp.Symbol) -> tuple[sp.Expr, sp.Expr] | None:
    """The slope and the intercept, if `expr` is plainly linear in `x`."""
    if x not in free(expr):
        return sp.S.Zero, expr
    if expr == x:
        return sp.S.One, sp.S.Zero
    if expr.is_Add:
        lines = [found for arg in expr.args if (found := line(arg, x))]
        if len(lines) == len(expr.args):
            return sp.Add(*(a for a, _ in lines)), sp.Add(*(b for _, b in lines))
    if expr.is_Mul:
        constant, varying = factors(expr, x)
        if len(varying) == 1 and (found := line(varying[0], x)):
            return sp.Mul(*constant, found[0]), sp.Mul(*constant, found[1])
    return None


def factors(expr: sp.Expr, x: sp.Symbol) -> tuple[list[sp.Expr], list[sp.Expr]]:
    """The factors without `x`, and those with it."""
    every = sp.Mul.make_args(expr)
    return [f for f in every if x not in free(f)], [f for f in every if x in free(f)]


def unevaluated_product(parts: list[sp.Expr]) -> sp.Expr:
    return sp.Mul(*parts, evaluate=False)


def raw(kind: type, *args: Any) -> Any:
    """A binder as it is written. SymPy's constructors would lift a Piecewise out of it."""
    parts = [sp.Tuple(*arg) if isinstance(arg, tuple) else arg for arg in args]
    if kind in (sp.Subs, sp.Derivative, sp.Limit):
        return kind(*parts)
    expr: Any = sp.Expr.__new__(kind, *parts)
    if kind is not Root:
        expr.is_commutative = True
    return expr


def rebuilt(expr: Any, args: Sequence[Any]) -> Any:
    if tuple(args) == expr.args:
        return expr
    return raw(expr.func, *args) if isinstance(expr, BINDERS) else expr.func(*args)


def replaced(expr: Any, new: Mapping[Any, Any]) -> Any:
    """`expr` with its free occurrences of some parts replaced, all at once."""
    new = {old: value for old, value in new.items() if free(old) <= free(expr)}
    if expr in new or not new:
        return new.get(expr, expr)
    moved = [new[x] for x, _ in expr.args[1:] if x in new] if expr.is_Derivative else []
    if any(not value.is_Dummy or value in free(expr) for value in moved):  # more than renamed
        symbols = [old for old in new if old.is_Symbol]
        return sp.Subs(expr, symbols, [new[old] for old in symbols])
    if not isinstance(expr, BINDERS) or isinstance(expr, sp.Derivative):
        return rebuilt(expr, [replaced(arg, new) for arg in expr.args])
    # A fresh bound variable can neither be replaced nor capture anything.
    if isinstance(expr, ExprWithLimits):
        body, x, *ends = outermost(expr)
        fresh = sp.Dummy(x.name, **x.assumptions0)
        limits = (fresh, *(replaced(end, new) for end in ends))
        return raw(expr.func, replaced(replaced(body, {x: fresh}), new), limits)
    body, bound, *rest = expr.args
    names = {x: sp.Dummy(x.name, **x.assumptions0) for x in bound.free_symbols}
    body = replaced(replaced(body, names), new)
    return raw(expr.func, body, bound.xreplace(names), *(replaced(arg, new) for arg in rest))


def outermost(expr: Any) -> tuple[sp.Expr, sp.Symbol, sp.Expr, sp.Expr]:
    """The body, variable and ends of the outermost loop."""
    *inner, last = expr.limits
    if len(last) != 3:
        raise ValueError(f"an {type(expr).__name__} over {last[0]} needs both its limits")
    return raw(expr.func, expr.function, *inner) if inner else expr.function, *last


@lru_cache(maxsize=2000)
def is_smooth(expr: sp.Expr, n: sp.Symbol, waves: bool = False) -> bool:
    """Whether a summand follows a smooth curve between whole values of its index.

    With `waves`, it may oscillate about zero too.
    """
    for e in subexpressions(expr):
        if n in free(e):
            if isinstance(e, (*STEPS, sp.Mod)):
                return False
            if isinstance(e, sp.Sum | sp.Product) and any(n in free(end) for end in e.limits):
                return False
            alternates = e.is_Pow and n in free(e.exp) and e.base.is_negative
            if not waves and (alternates or isinstance(e, WAVES)):
                return False
    return True
