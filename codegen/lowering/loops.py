"""Integrals, sums and roots as calls of the runtime's drivers, with their invariants hoisted."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial, reduce

import sympy as sp

from codegen.lowering import bounded as b
from codegen.lowering.bounded import Bounded
from codegen.lowering.bounds import survey_arguments
from codegen.lowering.graph import (
    INF,
    NAN,
    ONE,
    ZERO,
    Node,
    call,
    close_over,
    compare,
    const,
    items,
    make,
    where,
)
from codegen.lowering.lowerer import Lowerer, Position
from codegen.rewriting.breakpoints import breakpoints, kinks
from codegen.rewriting.derivative import differentiate, loop_body
from codegen.rewriting.forms import LOOPS, OPAQUE, Integral, SteppedIntegral, Sum, Unsupported
from codegen.rewriting.mixtures import separated
from codegen.rewriting.periods import by_periods
from codegen.rewriting.prepare import reduce_functions
from codegen.rewriting.rewrite import difference, term_ratio
from codegen.root import Root


def _enter(
    scope: Lowerer, loop: sp.Expr, t: sp.Symbol, drift: float, **facts: bool
) -> tuple[Lowerer, Position]:
    """The scope of a loop's body, one level below the deepest value that the loop uses."""
    level = 1 + max((scope.values[symbol].level for symbol in loop.free_symbols), default=0)
    anchor, offset = (make("var", data=name, level=level) for name in ("anchor", "offset"))
    variable = make("+", anchor, offset, data=t.name, **facts)
    inner = replace(
        scope.bind({t: Bounded(variable, const(drift))}),
        careful=scope.careful or not isinstance(loop, Root),
        guards=tuple(guard for guard in scope.guards if guard.level < level),
    )
    return inner, Position(anchor, offset)


def _guarded(inner: Lowerer, node: Node, idle: Node | float) -> Node:
    """A limit that leaves the loop nothing to do in an unused branch."""
    return where(reduce(partial(make, "&"), inner.guards), node, idle) if inner.guards else node


def _close(role: str, position: Position, *outputs: Node) -> tuple[Node, Node]:
    return close_over(role, (position.anchor, position.offset), outputs)


def _result(driver: Node, name: str) -> Bounded:
    digits, scale, error = items(driver, name, f"{name}_scale", f"{name}_error")
    return Bounded(digits, ZERO, error, scale)


def _integral(scope: Lowerer, loop: sp.Integral) -> Bounded:
    body, (t, low, high) = loop_body(loop), loop.limits[-1]
    width = difference(high, low)
    if high.is_Add and not width.is_Add and not loop.limits[-1].has(sp.oo, -sp.oo):
        step = sp.Symbol(t.name)  # from a to a + w: the width is known exactly, the end is not
        return scope.lower(Integral(body.subs(t, low + step), (step, 0, width)))
    if (parts := separated(loop)) != loop:
        return b.add([scope.lower(part) for part in sp.Add.make_args(parts)])
    if (summed := by_periods(loop)) is not None:
        return scope.lower(summed)
    start, stop = scope.plain(low), scope.plain(high)
    positive = start.digits.nonnegative and stop.digits.nonnegative
    inner, position = _enter(scope, loop, t, 2, nonnegative=positive)
    places = [p for p in breakpoints(body, t) if p not in (low, high) and p != 0]
    places = [p for p in places if not (positive and (-scope.plain(p).digits).nonnegative)]
    ends = tuple(end for end in (high, low, *places) if end != 0 and not end.has(sp.oo, -sp.oo))
    inner.positions[t] = replace(position, ends=ends)
    value = inner.lower(body)
    function, given = _close("integrand", position, value.digits, value.scale, value.error)
    breaks = make("tuple", *(scope.plain(place).digits for place in places))
    limits = (_guarded(inner, limit.digits, 0) for limit in (start, stop))
    survey = survey_arguments(scope, loop, position.anchor.level)
    driver = call(
        "survey_integral" if survey else "integrate", function, *limits, given, breaks, *survey
    )
    result = _result(driver, "integral")
    if start.error is ZERO and stop.error is ZERO:
        return result
    slack = call(
        "limit_error", start.digits, start.error, stop.digits, stop.error, nonnegative=True
    )
    return replace(result, drift=slack)


def _sum(scope: Lowerer, loop: sp.Sum) -> Bounded:
    term, (n, low, high) = loop_body(loop), loop.limits[-1]
    if low == -sp.oo:
        mirror = sp.Symbol(n.name, integer=True)
        last = -1 if high == sp.oo else high
        left = Sum(term.subs(n, -mirror), (mirror, -last, sp.oo))
        return scope.lower(left + Sum(term, (n, 0, high)) if high == sp.oo else left)
    if (parts := separated(loop)) != loop:
        return b.add([scope.lower(part) for part in sp.Add.make_args(parts)])
    start, stop = scope.exactly(low).digits, scope.exactly(high).digits
    if not start.integer:
        start = make("call", start - 1e-9, data="ceil", nonnegative=start.nonnegative, integer=True)
    inner, position = _enter(
        scope, loop, n, 0, nonnegative=start.nonnegative, integer=start.integer
    )
    start, stop = _guarded(inner, start, 0), _guarded(inner, stop, -INF)
    quick = None if high == sp.oo else _by_recurrence(scope, inner, position, loop, start, stop)
    if quick and _is_plain(scope, position):
        return quick[1]
    if quick:
        stop = where(quick[0], -INF, stop)
    value = inner.lower(term)
    function, given = _close("term", position, value.digits, value.scale, value.error)
    smooth = _last(scope, start, breakpoints(term, n))
    reach = 2**16 if any(_grows(part, n) for part in term.atoms(*LOOPS)) else 2**44
    survey = survey_arguments(scope, loop, position.anchor.level)
    driver = call(
        "survey_sum" if survey else "summate", function, start, stop, given, smooth, reach, *survey
    )
    result = _result(driver, "series")
    return b.select(quick[0], quick[1], result) if quick else result


def _grows(loop: sp.Expr, n: sp.Symbol) -> bool:
    """Whether a loop in a term may take more work, or lose its digits, as the index grows."""
    fixed = isinstance(loop, sp.Integral) and not loop.limits[-1].has(n, sp.oo, -sp.oo)
    return loop.has(n) and not fixed


def _last(scope: Lowerer, start: Node, places: list[sp.Expr]) -> Node:
    known = (place for place in sp.ordered(places) if place.free_symbols <= set(scope.values))
    nodes = [scope.plain(place).digits for place in known]
    nodes = [node for node in nodes if not (start.nonnegative and (-node).nonnegative)]
    return reduce(partial(call, "fmax"), nodes, start)


def _by_recurrence(
    scope: Lowerer, inner: Lowerer, position: Position, loop: sp.Sum, start: Node, stop: Node
) -> tuple[Node, Bounded] | None:
    """A short sum as its first term times a sum of products of ratios, and where that holds."""
    term, (n, low, _) = loop_body(loop), loop.limits[-1]
    ratio = term_ratio(term, n)
    if ratio is None:
        return None
    first, outer = term, scope.bind({n: Bounded(start)})
    if low.is_Integer:
        first, outer = term.subs(n, low), scope
    if first == 0:
        first, start = term.subs(n, low + 1), start + 1
    if first == 0 or first.has(sp.zoo, sp.nan):
        return None
    step, head = inner.plain(ratio), outer.lower(first)
    plain = _is_plain(scope, position)
    role, driver = ("step", "recur_all") if plain else ("ratio", "recur")
    function, given = _close(role, position, step.digits, ZERO, step.relative_error)
    factor, error = items(call(driver, function, start, stop, given), "ratios", "ratios_error")
    ratios = Bounded(factor, error / abs(factor)) if plain else Bounded(factor, ZERO, error)
    result = b.multiply([head, ratios])
    return _is_usable(result), result


def _is_plain(scope: Lowerer, position: Position) -> bool:
    """Whether a sum is in no other loop, and another form of the kernel will catch its failures."""
    return not scope.careful and position.anchor.level == 1


def _is_usable(value: Bounded) -> Node:
    finite = compare(abs(value.scale) + abs(value.digits), "<", 1e150)
    return make("&", finite, compare(value.error, "<", abs(value.digits) * 1e5))


def _root(scope: Lowerer, loop: Root) -> Bounded:
    function, x, *limits = loop.args
    inner, position = _enter(scope, loop, x, 0, nonnegative=True)
    value = inner.plain(function)
    body, given = _close(
        "equation", position, value.digits, _slope(inner, function, x), value.error
    )
    low, high, start = (_guarded(inner, scope.plain(limit).digits, 1) for limit in limits)
    root, error = items(call("find_root", body, low, high, start, given), "root", "root_error")
    return Bounded(make("item", *root.args, data=root.data, nonnegative=True), error + ONE)


def _slope(inner: Lowerer, function: sp.Expr, x: sp.Symbol) -> Node:
    """The derivative in log x, or NaN where a secant costs less than the loops it would take."""
    if any(edge.has(x) for edge in kinks(function)):
        return NAN
    try:
        slope = differentiate(function, x)
        if {loop for loop in slope.atoms(*LOOPS) if loop.has(x)} <= function.atoms(*LOOPS):
            return inner.plain(x * reduce_functions(slope)).digits
    except Unsupported:
        pass
    return NAN


LOOP_RULES: dict[type, Callable[..., Bounded]] = {
    Integral: _integral,
    SteppedIntegral: _integral,
    Sum: _sum,
    Root: _root,
    OPAQUE[Root]: _root,
}
