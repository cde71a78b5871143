"""Derivatives of real expressions, through integrals, sums and roots."""

from functools import cache

import sympy as sp
from sympy.core.function import ArgumentIndexError

from codegen.rewriting.breakpoints import jumps, zeros
from codegen.rewriting.forms import BetaP, BetaQ, GammaP, GammaQ, Integral, Subs, Sum, Unsupported
from codegen.rewriting.names import identifier
from codegen.root import Root


def differentiate(expr: sp.Expr, x: sp.Symbol) -> sp.Expr:
    """d expr / dx. Unlike `sympy.diff`, it takes every symbol as real and counts moving jumps."""

    @cache
    def slope(node: sp.Expr) -> sp.Expr:
        if x not in node.free_symbols:
            return sp.S.Zero
        if node == x:
            return sp.S.One
        if node.is_Add:
            return sp.Add(*map(slope, node.args))
        if node.is_Mul:
            args = node.args
            return sp.Add(
                *(sp.Mul(*args[:i], slope(a), *args[i + 1 :]) for i, a in enumerate(args))
            )
        if isinstance(node, sp.Piecewise):
            return sp.Piecewise(*((slope(value), condition) for value, condition in node.args))
        if isinstance(node, sp.Min | sp.Max):
            branches = [(slope(a), sp.Eq(a, node, evaluate=False)) for a in node.args[:-1]]
            return sp.Piecewise(*branches, (slope(node.args[-1]), True), evaluate=False)
        if isinstance(node, sp.Integral):
            return _of_integral(node, x)
        if isinstance(node, sp.Sum):
            if any(b.has(x) and not b.has(sp.floor, sp.ceiling) for b in node.limits[-1][1:]):
                raise Unsupported(node, f"a sum has no derivative in its limit {x}")
            return Sum(slope(loop_body(node)), node.limits[-1])
        if isinstance(node, Root):
            f, variable, low, high, _ = node.args
            inside = Subs(-slope(f) / differentiate(f, variable), variable, node)
            ends = [(slope(end), sp.Eq(node, end, evaluate=False)) for end in (low, high)]
            return sp.Piecewise(*ends, (inside, True), evaluate=False)
        if isinstance(node, sp.Subs):
            pairs = zip(node.variables, node.point, strict=True)
            moved = sum(differentiate(node.expr, v) * slope(p) for v, p in pairs if p.has(x))
            return Subs(slope(node.expr) + moved, node.variables, node.point)
        changes = [(i, slope(arg)) for i, arg in enumerate(node.args)]
        return sp.Add(*(_partial(node, i) * change for i, change in changes if change != 0))

    return slope(expr)


def loop_body(node: sp.Integral | sp.Sum) -> sp.Expr:
    """What the outermost variable runs over; SymPy keeps directly nested loops as one."""
    return node.func(node.function, *node.limits[:-1]) if node.limits[1:] else node.function


def _of_integral(node: sp.Integral, x: sp.Symbol) -> sp.Expr:
    body, (t, low, high) = loop_body(node), node.limits[-1]
    inside = differentiate(body, x) if t != x else sp.S.Zero
    result = Integral(inside, (t, low, high)) if inside != 0 else sp.S.Zero
    for end, sign in ((high, 1), (low, -1)):
        if end.has(x):
            result += sign * _at(body, t, end) * differentiate(end, x)
    moving = [edge for edge in jumps(body) if edge.has(t) and edge.has(x)]
    if any(step.has(t) and step.has(x) for step in body.atoms(sp.floor, sp.ceiling, sp.Mod)):
        raise Unsupported(node, f"its integrand has steps that move with {x}")
    crossed = set()
    for edge in moving:
        places = zeros(edge, t)
        if not places or sp.diff(edge, t).has(t):
            raise Unsupported(node, f"its integrand jumps where {edge} = 0, which moves with {x}")
        if places[0] not in crossed:
            crossed.add(places[0])
            result += _jump(body, t, places[0], low, high) * differentiate(places[0], x)
    return result


def _at(body: sp.Expr, t: sp.Symbol, place: sp.Expr) -> sp.Expr:
    return body.subs(t, place)


def _jump(body: sp.Expr, t: sp.Symbol, place: sp.Expr, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    """The fall of `body` across `place`, if that lies within the range."""

    def beside(side: int) -> sp.Expr:
        switches = {}
        for part in body.atoms(sp.core.relational.Relational, sp.sign):
            edge = part.args[0] - part.args[1] if part.is_Relational else part.args[0]
            if edge.has(t) and zeros(edge, t) == [place]:
                switches[part] = part.func(side * sp.diff(edge, t), *[0] * part.is_Relational)
        return _at(body.xreplace(switches), t, place)

    fall = beside(-1) - beside(1)
    forwards, backwards = (low < place) & (place < high), (high < place) & (place < low)
    return sp.Piecewise((fall, forwards), (-fall, backwards), (0, True))


def _partial(node: sp.Expr, index: int) -> sp.Expr:
    if node.is_Pow:
        base, exponent = node.args
        return node * sp.log(base) if index else exponent * base ** (exponent - 1)
    if isinstance(node, sp.Abs):
        return sp.sign(node.args[0])
    if isinstance(node, sp.sign | sp.floor | sp.ceiling):
        return sp.S.Zero
    if isinstance(node, GammaP | GammaQ | BetaP | BetaQ):
        return _of_distribution(node, index) * (1 if isinstance(node, GammaP | BetaP) else -1)
    try:
        result = node.fdiff(index + 1)
    except (AttributeError, ArgumentIndexError):
        result = None
    if result is None or result.has(sp.Derivative):
        raise Unsupported(node, f"its derivative in argument {index + 1} is not known")
    return result


def _of_distribution(node: sp.Expr, index: int) -> sp.Expr:
    """A partial derivative of the distribution function of a gamma or a beta law."""
    *shapes, x = node.args
    t = sp.Symbol(identifier("t", {symbol.name for symbol in node.atoms(sp.Symbol)}))
    if len(shapes) == 1:
        (a,), end, middle = shapes, sp.oo, shapes[0]
        density = t ** (a - 1) * sp.exp(-t) / sp.gamma(a)
        scores = [sp.log(t) - sp.digamma(a)]
    else:
        (a, b), end, middle = shapes, sp.S.One, shapes[0] / sum(shapes)
        density = t ** (a - 1) * (1 - t) ** (b - 1) * sp.gamma(a + b) / (sp.gamma(a) * sp.gamma(b))
        scores = [sp.log(u) - sp.digamma(s) + sp.digamma(a + b) for u, s in ((t, a), (1 - t, b))]
    if index == len(shapes):
        return density.subs(t, x)
    # The score has mean zero, so either side gives the answer: take the one that does not cancel.
    below, above = (Integral(density * scores[index], (t, *span)) for span in ((0, x), (x, end)))
    if len(shapes) == 1:
        middle = sp.exp(sp.digamma(a))
    return sp.Piecewise((below, x < middle), (-above, True))
