"""Where an integrand may have a kink, a jump, a pole or a narrow peak."""

from collections.abc import Iterable, Iterator
from itertools import combinations

import sympy as sp

from codegen.rewriting.forms import LOOPS, GammaP, GammaQ


def _parts(expr: sp.Basic) -> list[sp.Basic]:
    return list(dict.fromkeys(sp.preorder_traversal(expr)))


def jumps(expr: sp.Expr) -> Iterator[sp.Expr]:
    """Expressions at whose zeros `expr` may be discontinuous."""
    for part in _parts(expr):
        if part.is_Relational and not any(side.is_infinite for side in part.args):
            yield part.lhs - part.rhs
        elif isinstance(part, sp.sign):
            yield part.args[0]


def kinks(expr: sp.Expr) -> Iterator[sp.Expr]:
    """Expressions at whose zeros `expr` changes from one formula to another."""
    yield from jumps(expr)
    for part in _parts(expr):
        if not isinstance(part, sp.Piecewise):
            yield from own_kinks(part)


def own_kinks(expr: sp.Basic) -> Iterator[sp.Expr]:
    """Those of the outermost function alone."""
    if isinstance(expr, sp.Piecewise):
        yield from kinks(sp.Tuple(*(condition for _, condition in expr.args)))
    elif isinstance(expr, sp.Min | sp.Max):
        yield from (a - b for a, b in combinations(expr.args, 2))
    elif isinstance(expr, sp.Abs):
        yield expr.args[0]


def _centres(expr: sp.Expr) -> Iterator[sp.Expr]:
    """Expressions at whose zeros `expr` may be singular or sharply peaked."""
    for part in _parts(expr):
        if part.is_Pow:
            yield part.base
        elif isinstance(part, sp.log | sp.cosh | sp.tanh | sp.atan | sp.erf | sp.erfc):
            yield part.args[0]
        elif isinstance(part, GammaP | GammaQ):
            yield part.args[1]
        elif isinstance(part, sp.Add):  # of 1 + exp((t - c)/w), say
            yield from (power.args[0] for power in part.atoms(sp.exp))


def breakpoints(expr: sp.Expr, t: sp.Symbol) -> list[sp.Expr]:
    """Values of `t` at which to split an integral. A spurious or NaN one does no harm."""
    edges = [*kinks(expr), *_centres(expr)]
    for inner in (part for part in _parts(expr) if isinstance(part, sp.Integral)):
        for variable, *ends in inner.limits:  # an inner kink shows where it crosses a limit
            moving = [edge for edge in kinks(inner.function) if edge.has(variable)]
            edges += [edge.subs(variable, end) for edge in moving for end in ends if end != sp.oo]
    known = expr.free_symbols | {t}
    places = {place for edge in edges if edge.free_symbols <= known for place in zeros(edge, t)}
    return sorted(places, key=sp.default_sort_key)


def is_solved(edge: sp.Expr, t: sp.Symbol) -> bool:
    """Whether `zeros` finds every place at which `edge` changes sign."""
    moving_loops = any(t in loop.free_symbols for loop in edge.atoms(*LOOPS))
    return not moving_loops and all(rest == t for rest, _ in _undo(edge, sp.S.Zero, t))


def zeros(expr: sp.Expr, t: sp.Symbol) -> list[sp.Expr]:
    """Candidates for the real zeros of `expr` in `t`, as far as undoing operations finds them."""
    return [place for rest, place in _undo(expr, sp.S.Zero, t) if rest == t]


def _undo(expr: sp.Expr, target: sp.Expr, t: sp.Symbol) -> list[tuple[sp.Expr, sp.Expr]]:
    """Equations as simple as we can make them, one of which holds where `expr` equals `target`."""

    def each(parts: Iterable[sp.Expr], *targets: sp.Expr) -> list[tuple[sp.Expr, sp.Expr]]:
        return [found for part in parts for value in targets for found in _undo(part, value, t)]

    unreal = target.has(sp.I, sp.zoo, sp.nan, sp.oo, -sp.oo, sp.AccumBounds)
    if t not in expr.free_symbols or unreal or (target.is_number and not target.is_real):
        return []
    if expr.is_Add or expr.is_Mul:
        fixed, rest = expr.as_independent(t, as_Add=expr.is_Add)
        if rest != expr:
            return each([rest], target - fixed if expr.is_Add else target / fixed)
        if expr.is_Mul and target == 0:
            return each(expr.args, target)
        if places := _solve_polynomial(expr - target, t):
            return each([t], *places)
    if expr.is_Pow and not expr.exp.has(t):
        if (target == 0 and expr.exp.is_negative) or (target.is_negative and not expr.exp.is_odd):
            return []
        root = target if target == 0 else target ** (1 / expr.exp)
        return each([expr.base], *([root, -root] if expr.exp.is_even and root != 0 else [root]))
    if expr.is_Pow and not expr.base.has(t):
        return each([expr.exp], sp.log(target) / sp.log(expr.base))
    if isinstance(expr, sp.exp):
        return [] if target.is_nonpositive else each(expr.args, sp.log(target))
    if isinstance(expr, sp.log):
        return each(expr.args, sp.exp(target))
    if isinstance(expr, sp.Abs):
        return each(expr.args, target, -target)
    if isinstance(expr, sp.Min | sp.Max):
        return each(expr.args, target)
    return [(expr, target)]


def coefficients(expr: sp.Expr, t: sp.Symbol, degree: int) -> list[sp.Expr] | None:
    """The coefficients of `expr`, lowest first, if it is a polynomial in `t` up to `degree`."""
    if t not in expr.free_symbols:
        return [expr]
    if expr == t:
        return [sp.S.Zero, sp.S.One]
    if expr.is_Pow and expr.exp.is_Integer and 1 < expr.exp <= degree:
        args = [expr.base] * int(expr.exp)
    elif expr.is_Add or expr.is_Mul:
        args = expr.args
    else:
        return None
    result = [sp.S.Zero if expr.is_Add else sp.S.One]
    for arg in args:
        part = coefficients(arg, t, degree)
        if part is None:
            return None
        if expr.is_Add:
            terms = [*enumerate(result), *enumerate(part)]
        else:
            terms = [(i + j, a * b) for i, a in enumerate(result) for j, b in enumerate(part)]
        top = max(order for order, _ in terms)
        if top > degree:
            return None
        result = [sp.Add(*(c for order, c in terms if order == k)) for k in range(top + 1)]
    return result


def _solve_polynomial(expr: sp.Expr, t: sp.Symbol) -> list[sp.Expr]:
    match coefficients(expr, t, 2):
        case [c, b] if b != 0:
            return [-c / b]
        case [c, b, a] if a != 0:
            spread = sp.sqrt(b**2 - 4 * a * c)
            return [(-b + side * spread) / (2 * a) for side in (-1, 0, 1)]
    return []
