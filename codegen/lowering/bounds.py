"""The function of bounds that a loop needs if its shape does not promise one peak."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial, reduce
from itertools import product

import sympy as sp

from codegen.lowering.bounded import Bounded
from codegen.lowering.enclosure import Enclosing, parts, span
from codegen.lowering.graph import ONE, ZERO, Node, call, close_over, compare, const, make, where
from codegen.lowering.lowerer import Lowerer
from codegen.rewriting.breakpoints import breakpoints, is_solved, jumps, kinks, zeros
from codegen.rewriting.derivative import loop_body
from codegen.rewriting.forms import LOOPS
from codegen.rewriting.shapes import Shape, growth, shape_of

# The most cells at a time. Each costs a whole loop if there is one inside.
_CELLS, _NESTED_CELLS = 2**18, 2**12


def survey_arguments(scope: Lowerer, loop: sp.Integral | sp.Sum, level: int) -> tuple[Node, ...]:
    """The function, its values, where it is not needed, and the most cells; or none at all."""
    term, limits, discrete = loop_body(loop), loop.limits[-1], isinstance(loop, sp.Sum)
    t, shape = limits[0], shape_of(term, limits, discrete)
    has_loops = shape.nested != 1
    cells = _NESTED_CELLS if has_loops else _CELLS
    if discrete:
        shape = _with_poles_paired(_with_integrals_enclosed(shape, limits), t)
    edges = list(dict.fromkeys(_steps(shape.nested, t, discrete)))
    holds = _holds(scope, shape)
    is_shaped = shape.rest == 1 and not edges
    if is_shaped and (holds is ONE or has_loops):
        return ()
    values = {s: Bounded(scope.values[s].digits) for s in loop.free_symbols}
    alone = replace(scope.bind(values), guards=()).carefully()
    left, right = (make("var", data=name, level=level) for name in ("_left", "_right"))
    enclosing = Enclosing(alone, {t: (left, right)}, discrete)
    peak = span("trusted", enclosing.enclose(shape.peak), compare(_holds(alone, shape), "==", 1))
    whole = peak
    if shape.rest != 1:
        rest = enclosing.enclose(shape.rest)
        whole = rest if shape.peak == 1 else span("product", peak, rest)
    if shape.nested != 1:
        whole = span("product", whole, enclosing.by_tangent(shape.nested, edges))
    found = parts(whole)
    outputs = (
        found["most"] + alone.logarithm(shape.fixed).digits,
        found["rough"],
        found["steps"] + _divergence(alone, term, limits),
    )
    only = {value.digits for value in values.values()}
    function, given = close_over("bounds", (left, right), outputs, only)
    return function, given, holds if is_shaped else ZERO, const(cells)


def _each(product: sp.Expr) -> tuple[sp.Expr, ...]:
    return sp.Mul.make_args(product)


def _holds(scope: Lowerer, shape: Shape) -> Node:
    """1 where the conditions of the shape hold, and 0 elsewhere."""
    values = (scope.lower(condition).digits for condition in sp.ordered(shape.conditions))
    tests = [compare(0, "<=", value) for value in values if not value.nonnegative]
    return where(reduce(partial(make, "&"), tests), 1, 0) if tests else ONE


def _divergence(scope: Lowerer, term: sp.Expr, limits: sp.Tuple) -> Node:
    """Infinite if the term grows without bound, however late."""
    pairs = [] if limits[2].is_number and limits[2].is_finite else growth(term, limits[0])
    if all(weight.is_nonpositive for weight, _ in pairs):
        return ZERO
    weights = make("tuple", *(scope.lower(weight).digits for weight, _ in pairs))
    powers = make("tuple", *(scope.plain(power).digits for _, power in pairs))
    return call("outgrows", weights, powers)


def _steps(expr: sp.Expr, t: sp.Symbol, discrete: bool) -> Iterator[sp.Expr]:
    """Loop-free expressions that step where a factor with loops does, but for break points."""

    def is_own(part: sp.Expr) -> bool:
        free = part.free_symbols
        return t in free and free <= expr.free_symbols and not part.has(*LOOPS)

    for part in sp.preorder_traversal(expr):
        if isinstance(part, sp.floor | sp.ceiling | sp.Mod) and is_own(part):
            yield part
        elif isinstance(part, sp.Sum) and not discrete:
            yield from filter(is_own, _inner_steps(part, t))
    sudden = set(jumps(expr)) if discrete else ()
    for edge in filter(is_own, kinks(expr)):
        if edge in sudden or not is_solved(edge, t):
            yield sp.sign(edge, evaluate=False)


def _inner_steps(loop: sp.Sum, t: sp.Symbol) -> Iterator[sp.Expr]:
    """A sum steps with its limits, and where one term after another has a kink or a peak."""
    k, low, high = loop.limits[-1]
    yield from map(sp.floor, (low, high))
    for place in breakpoints(loop_body(loop), t):
        for index in zeros(place - t, k):
            reached = sp.Max(index, low - 1, evaluate=False)
            yield sp.floor(reached if high == sp.oo else sp.Min(reached, high + 1, evaluate=False))


def _with_poles_paired(shape: Shape, n: sp.Symbol) -> Shape:
    """Reflect gamma(c) / gamma(c - n) where c is not positive: both may be on poles there."""
    for top, bottom in product(_each(shape.fixed), _each(1 / shape.rest)):
        if isinstance(top, sp.gamma) and isinstance(bottom, sp.gamma):
            (c,), (u,) = top.args, bottom.args
            if c - u == n and not c.is_positive:
                reflected = shape.rest * bottom * sp.gamma(1 - u) / sp.gamma(1 - c)
                both = (reflected * shape.peak, c <= 0), (shape.rest * top * shape.peak, True)
                return Shape(
                    sp.S.One, frozenset(), sp.Piecewise(*both), shape.nested, shape.fixed / top
                )
    return shape


def _with_integrals_enclosed(shape: Shape, outer: sp.Tuple) -> Shape:
    """Move to `rest` each integral over a fixed or a sliding range that may have several peaks."""
    n = outer[0]

    def is_doubtful(factor: sp.Expr) -> bool:
        if not isinstance(factor, sp.Integral) or loop_body(factor).has(*LOOPS):
            return False
        body, limits = loop_body(factor), factor.limits[-1]
        if limits.has(sp.oo, -sp.oo) or sp.expand_mul(limits[2] - limits[1]).has(n):
            return False
        ranges = [outer, sp.Tuple(limits[0], 0, sp.oo)] if limits.has(n) else [outer]
        return any(shape_of(body, each, discrete=True).rest != 1 for each in ranges)

    doubtful = sp.Mul(*filter(is_doubtful, _each(shape.nested)))
    return replace(shape, rest=shape.rest * doubtful, nested=shape.nested / doubtful)
