"""The points at which a range must be cut: kinks, jumps, poles and the centres of peaks."""

import math
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import sympy as sp
from gmpy2 import is_finite, mpfr

from codegen.precise import arithmetic as ar
from codegen.precise.arithmetic import EXACT, NOISE, Node, Value
from codegen.precise.calculus import zero_between
from codegen.precise.quadrature import fixed
from codegen.precise.structure import WAVES, free, line, nesting, switches

if TYPE_CHECKING:
    from codegen.precise.compiler import Compiler, Scope

MOST_STEPS = 2000
Finder = Callable[[Any, Any], list[Node]]


def _grid(a: Any, b: Any, fine: bool) -> list[Any]:
    if is_finite(a) and is_finite(b):
        count = 128 if fine else 16
        near = [2.0**-k for k in (40, 20, 10)]
        shares = [*near, *((k + 0.382) / count for k in range(count)), *(1 - s for s in near[::-1])]
        return [a + (b - a) * share for share in shares]
    far = [mpfr(2.0 ** (k / 4)) * 1.1 for k in range(-120, 160, 1 if fine else 8)]
    if is_finite(a):
        return [a + d for d in far]
    return [b - d for d in far[::-1]] if is_finite(b) else [-d for d in far[::-1]] + far


def _crossings(g: Callable[..., Value], grid: list[Any], steps: bool, dear: bool) -> list[Node]:
    """Where `g` crosses zero, or with `steps` any whole number, between points of the grid."""
    found: list[Node] = []
    before = None
    for x in grid:
        try:
            number, accuracy = g(x, math.inf)
        except ar.NoValue:
            continue
        if accuracy >= NOISE or not is_finite(number) or not (number or steps):
            continue
        if before is not None:
            low, high = sorted((before[1], number))
            if steps and high - low + len(found) > MOST_STEPS:
                raise ar.Unsettled("an integrand has too many jumps")
            levels = range(int(low) - 1, int(high) + 2) if steps else [0]
            for level in levels:
                if low < level <= high:
                    root = partial(_level, g, ar.whole(level), before[0], x, {})
                    found.append(fixed(root()[0]) if dear else root)
        before = x, number
    return found


def _level(g: Callable[..., Value], level: Value, a: Any, b: Any, known: dict[int, Value]) -> Value:
    if ar.bits() not in known:
        value = zero_between(lambda x: ar.subtract(g(x), level), a, b)
        known[ar.bits()] = ar.centre(value), min(value[1], -4)
    return known[ar.bits()]


def _linear_steps(slope: Node, intercept: Node, a: Any, b: Any) -> list[Node]:
    if not slope()[0]:
        return []
    first, last = (slope()[0] * end + intercept()[0] for end in (a, b))
    if not is_finite(first):
        raise ar.Unsettled("an integrand has too many jumps")
    direction, count = (1 if last > first else -1), int(min(abs(last - first), MOST_STEPS))

    def step(level: int) -> Value:
        rise = ar.subtract(ar.whole(level), intercept())
        return ar.multiply((rise, ar.power(slope(), ar.whole(-1))))

    return [partial(step, int(first) + direction * k) for k in range(-1, count + 3)]


def break_points(
    c: "Compiler",
    body: sp.Expr,
    x: sp.Symbol,
    scope: "Scope",
    function_of: Callable[[sp.Expr, sp.Symbol, "Scope"], Callable[..., Value]],
    steps: bool = True,
) -> Finder:
    """A function that lists, in order, the breaks of `body` strictly between two numbers."""
    finders: list[Finder] = []

    def add(kind: str, g: sp.Expr) -> None:
        dear = bool(nesting(g))
        if (straight := line(g, x)) and straight[0] != 0:
            if kind == "step":
                finders.append(partial(_linear_steps, *(c.node(e, scope) for e in straight)))
                return
            root, most = c.node(-straight[1] / straight[0], scope), c.most_bits(g)
            finders.append(
                lambda a, b: [fixed(root()[0]) if dear else partial(ar.refine, root, most())]
            )
        elif kind in ("branch", "step") or (
            not dear and (g.is_Add or g.is_Function or g.has(*WAVES))
        ):
            at = function_of(g, x, scope)

            def scan(a: Any, b: Any) -> list[Node]:
                if kind in ("pole", "peak") and ((c.loops and not c.careful) or not steps):
                    return []
                return _crossings(at, _grid(a, b, not (c.loops or dear)), kind == "step", dear)

            finders.append(scan)
            if kind == "pole" and (g.is_polynomial(x) or g.has(*WAVES)):
                add("peak", g.diff(x))  # it may touch zero without crossing

    for kind, g in switches(body):
        positive = isinstance(g, sp.exp | sp.gamma | sp.factorial | sp.uppergamma | sp.lowergamma)
        if x in free(g) and not positive and (steps or kind != "step"):
            add(kind, g)

    def find(a: Any, b: Any) -> list[Node]:
        inside = []
        for finder in finders:
            try:
                for node in finder(a, b):
                    value = node()
                    if value[1] >= NOISE:
                        node = fixed(ar.centre(value))
                    if a < (number := ar.centre(value)) < b:
                        inside.append((number, node))
            except (ar.Singular, ar.NotReal, ar.Imprecise):  # a flat line crosses nowhere
                continue
        if not inside and not is_finite(a) and not is_finite(b):
            return [fixed(mpfr(0))]
        kept, last = [], a
        for number, node in sorted(inside, key=lambda pair: pair[0]):
            if _apart(last, number) and _apart(number, b):
                kept.append(node)
                last = number
        return kept

    return find


def _apart(a: Any, b: Any) -> bool:
    return ar.size(b - a) > max(min(ar.size(a), ar.size(b)) + ar.goal(), EXACT)
