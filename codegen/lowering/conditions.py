"""The conditions of a Piecewise, as tests on nodes."""

from functools import partial, reduce

import sympy as sp

from codegen.lowering.bounded import Bounded
from codegen.lowering.graph import ONE, ZERO, Node, call, compare, make
from codegen.lowering.lowerer import Lowerer
from codegen.rewriting import forms as f
from codegen.rewriting.breakpoints import is_solved
from codegen.rewriting.rewrite import is_extreme


def _clear_of(outer: Lowerer, edge: sp.Expr) -> Lowerer:
    """A scope in which a node within rounding of a break point is on its own piece's side."""
    moved = {
        t: Bounded(position.inside, ONE)
        for t, position in outer.positions.items()
        if t in edge.free_symbols and is_solved(edge, t)
    }
    return outer.bind(moved) if moved else outer


def lower_condition(outer: Lowerer, condition: sp.Basic) -> tuple[Node, list[tuple[Node, Node]]]:
    """A test, and for each side of it that may be NaN, a test of that and the side."""
    if condition.is_Relational:
        gap = condition.lhs - condition.rhs
        scope = _clear_of(outer, gap)
        lhs, rhs = (scope.exactly(side).digits for side in condition.args)
        sides = zip(condition.args, (lhs, rhs), strict=True)
        undefined = [(compare(n, "!=", n), n) for s, n in sides if not s.is_polynomial()]
        if is_extreme(condition) and not any(side.is_infinite for side in condition.args):
            exact = scope.carefully().lower(gap)
            lhs, rhs = call("order", lhs, rhs, exact.digits, exact.error), ZERO
        op = condition.rel_op
        holds = compare(rhs, op.replace(">", "<"), lhs) if ">" in op else compare(lhs, op, rhs)
        return holds, undefined
    if isinstance(condition, sp.And | sp.Or | sp.Not):
        parts = [lower_condition(outer, arg) for arg in condition.args]
        if isinstance(condition, sp.Not):
            return make("~", parts[0][0]), parts[0][1]
        op = "&" if isinstance(condition, sp.And) else "|"
        undefined = []
        for index, (_, doubts) in enumerate(parts):  # it matters unless the others decide
            others = reduce(partial(make, op), (p[0] for p in parts[:index] + parts[index + 1 :]))
            matters = others if op == "&" else make("~", others)
            undefined += [(make("&", nan, matters), side) for nan, side in doubts]
        return reduce(partial(make, op), (part[0] for part in parts)), undefined
    if isinstance(condition, sp.ITE | sp.Xor | sp.Implies | sp.Equivalent):
        return lower_condition(outer, condition.to_nnf())
    if condition in (sp.true, sp.false):
        return compare(0, "==", condition == sp.false), []
    raise f.Unsupported(condition, "a condition must compare numbers")
