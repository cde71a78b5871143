"""What the shape of an expression tells: where it branches, how deeply it loops, its parts."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, product
from math import prod

import sympy as sp
from sympy.concrete.expr_with_limits import ExprWithLimits
from sympy.core.relational import Relational

from codegen.root import Root

MOST_PARTS = 8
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
                (kind, g.xreplace({variable: end}))
                for kind, g in found
                for end in ends
                if kind == "branch" and variable in free(g)
            ]
            found = [(kind, g) for kind, g in found if variable not in free(g)] + moved
    elif isinstance(expr, sp.Limit | Root):
        found = [(kind, g) for kind, g in found if expr.args[1] not in free(g)]
    elif isinstance(expr, sp.Subs):
        points = dict(zip(expr.variables, expr.point, strict=True))
        found = [(kind, g.xreplace(points)) for kind, g in found]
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


def mixture(expr: sp.Expr, x: sp.Symbol) -> list[sp.Expr]:
    """Terms that add up to `expr`, and may each have their mass in a place of their own."""
    if expr.is_Add and any(
        x in free(e)
        and (isinstance(e, sp.exp) or (e.is_Pow and not e.exp.is_positive))
        or (e.is_Pow and x in free(e.exp))
        for e in subexpressions(expr)
    ):
        parts = [part for arg in expr.args for part in mixture(arg, x)]
        return parts if len(parts) <= MOST_PARTS else list(expr.args)
    if expr.is_Mul:
        choices = [mixture(arg, x) for arg in expr.args]
        if 1 < prod(map(len, choices)) <= MOST_PARTS:
            return [
                unevaluated_product([f for part in choice for f in sp.Mul.make_args(part)])
                for choice in product(*choices)
            ]
    return [expr]


def is_smooth(expr: sp.Expr, n: sp.Symbol) -> bool:
    """Whether a summand follows a smooth curve between large whole values of its index."""
    for e in subexpressions(expr):
        if n in free(e):
            if isinstance(e, (*STEPS, *WAVES, sp.Mod)):
                return False
            if isinstance(e, sp.Sum | sp.Product) and any(n in free(end) for end in e.limits):
                return False
            if e.is_Pow and n in free(e.exp) and e.base.is_negative:
                return False
    return True


def logarithmic(expr: sp.Mul) -> sp.Expr | None:
    """The same product with its huge and tiny factors under one exponential, if it has any."""
    logarithms, others = [], []

    def log_gamma(argument: sp.Expr, power: sp.Expr) -> sp.Expr:
        return unevaluated_product([power, sp.loggamma(argument, evaluate=False)])

    for factor in expr.args:
        base, power = factor.args if factor.is_Pow else (factor, sp.S.One)
        if isinstance(base, sp.exp):
            logarithms.append(unevaluated_product([power, base.args[0]]))
        elif isinstance(base, sp.gamma | sp.factorial):
            logarithms.append(log_gamma(base.args[0] + int(base.func is sp.factorial), power))
        elif isinstance(base, sp.binomial):
            n, k = base.args
            logarithms += [log_gamma(n + 1, power), log_gamma(k + 1, -power)]
            logarithms.append(log_gamma(n - k + 1, -power))
        elif isinstance(base, sp.RisingFactorial):
            logarithms += [log_gamma(sp.Add(*base.args), power), log_gamma(base.args[0], -power)]
        elif not power.is_number:
            magnitude = sp.log(sp.Abs(base, evaluate=False), evaluate=False)
            logarithms.append(unevaluated_product([power, magnitude]))
            others.append(sp.Pow(sp.sign(base, evaluate=False), power, evaluate=False))
        else:
            others.append(factor)
    if len(logarithms) < 2:
        return None
    exponential = sp.exp(sp.Add(*logarithms, evaluate=False), evaluate=False)
    return unevaluated_product([exponential, *others])
