"""Named parts of a formula, such as `mean_cost` or `survival(t)`, and the formula in those."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

# Each label, a symbol or an undefined function at some arguments, with what it stands for.
Parts = Mapping[sp.Expr, sp.Expr]


def label(name: str, *args: sp.Expr) -> sp.Expr:
    return sp.Function(name)(*args) if args else sp.Symbol(name)


def as_parts(given: Mapping[Any, Any]) -> Parts:
    """A user's parts, whose labels may be text."""
    parts = {}
    for name, part in given.items():
        if not isinstance(name, str | sp.Symbol | AppliedUndef) or not isinstance(
            part, sp.Expr | int | float
        ):
            raise ValueError(f"the part {name!r:.60} must be a name for a SymPy expression")
        parts[label(name) if isinstance(name, str) else name] = sp.sympify(part)
    return parts


def cofactor(product: sp.Expr, part: sp.Expr) -> sp.Expr | None:
    """What is left of `product` without the factors of `part`, if it has them all."""
    (number, whole), (own, rest) = product.as_coeff_Mul(), part.as_coeff_Mul()
    factors, wanted = sp.Mul.make_args(whole), set(sp.Mul.make_args(rest))
    if not wanted <= set(factors) or (own != 1 and abs(own) != abs(number)):
        return None
    if rest.is_Atom and (own == 1 or own != number):
        return None
    return sp.Mul(number / own, *(factor for factor in factors if factor not in wanted))


def _with_label(node: sp.Expr, name: sp.Expr, part: sp.Expr) -> sp.Expr | None:
    """`node` with `name` for some of its own factors or terms, if they make up `part`."""
    if node.is_Mul:
        for power in (1, -1):
            if (rest := cofactor(node, part**power)) is not None:
                return rest * name**power
    if node.is_Add and part.is_Add:
        for sign in (1, -1):
            if (terms := {sign * term for term in part.args}) <= set(node.args):
                return sp.Add(sign * name, *(term for term in node.args if term not in terms))
    return None


@cache
def _size(node: sp.Basic) -> int:
    return 1 + sum(map(_size, node.args))


def abbreviate(
    exprs: Iterable[sp.Basic], parts: Parts
) -> tuple[list[sp.Basic], dict[sp.Expr, sp.Expr]]:
    """The expressions in terms of their parts, and the definition of each part that they use.

    A definition is in terms of smaller parts, and comes before theirs. Of two labels for one
    expression, the first is used.
    """
    labels = {part: name for name, part in reversed(list(parts.items())) if part.args}
    order = sorted((part for name, part in parts.items() if labels.get(part) == name), key=_size)
    rank = {part: index for index, part in enumerate(order)}

    @cache
    def visit(node: sp.Basic, below: int, but: str = "") -> sp.Basic:
        """`node` in terms of the `below` smallest parts, except those called `but`."""
        if rank.get(node, below) < below and labels[node].name != but:
            return labels[node]
        if not node.args or node in parts:
            return node
        for part in reversed(order[:below]) if node.is_Mul or node.is_Add else ():
            shorter = _with_label(node, labels[part], part) if labels[part].name != but else None
            if shorter is not None:
                return visit(shorter, below, but)
        args = tuple(visit(arg, below, but) for arg in node.args)
        if args == node.args:
            return node
        lazy = isinstance(node, sp.Min | sp.Max | sp.Piecewise)
        return node.func(*args, evaluate=False) if lazy else node.func(*args)

    short = [visit(expr, len(order)) for expr in exprs]
    used = {node for expr in short for node in sp.preorder_traversal(expr)}
    definitions = {}
    for part in reversed(order):
        if labels[part] in used:
            definitions[labels[part]] = visit(part, rank[part], labels[part].name)
            used.update(sp.preorder_traversal(definitions[labels[part]]))
    return short, definitions


def stated_once(definitions: Parts) -> dict[sp.Expr, sp.Expr]:
    """The definitions, less those that follow from another by putting in arguments."""

    def follows(name: sp.Expr, general: sp.Expr) -> bool:
        if not name.args or name.func != general.func or len(name.args) != len(general.args):
            return False
        arguments = dict(zip(general.args, name.args, strict=True))
        return all(arg.is_Symbol for arg in general.args) and (
            definitions[general].xreplace(arguments) == definitions[name]
        )

    kept: list[sp.Expr] = []
    for name in sorted(definitions, key=_size):
        if not any(follows(name, general) for general in kept):
            kept.append(name)
    return {name: value for name, value in definitions.items() if name in kept}
