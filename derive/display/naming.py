"""Long formulas made short for a reader: in their source's names, and then in names of ours."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import count

import sympy as sp
from sympy.core.function import AppliedUndef

from codegen.parts import Parts, abbreviate, label
from derive.display.formulas import readable

Definitions = dict[sp.Expr, sp.Expr]
LONG = 45  # nodes of a formula that still reads at a glance
_LETTERS = {sp.Integral: "I", sp.Sum: "S", sp.Piecewise: "B"}


@cache
def _size(node: sp.Basic) -> int:
    return 1 + sum(map(_size, node.args))


def _bound(exprs: Sequence[sp.Basic]) -> set[sp.Symbol]:
    loops = sp.Tuple(*exprs).atoms(sp.Integral, sp.Sum)
    return {x for loop in loops for x in loop.variables}


def plain(expr: sp.Basic) -> sp.Basic:
    """`expr` with symbols that are known by name alone, so that two dummies t are one."""
    expr = readable(expr)
    return expr.xreplace({s: sp.Symbol(s.name) for s in expr.atoms(sp.Symbol)})


def _at_bound_variables(parts: Parts, exprs: Sequence[sp.Basic]) -> Definitions:
    """The parts, and each again with a variable of an integral or a sum for an argument."""
    found, bound = dict(parts), sorted(_bound(exprs), key=str)
    for name, value in parts.items():
        for argument in (arg for arg in name.args if arg.is_Symbol):
            for x in (x for x in bound if not value.has(x)):
                found.setdefault(name.xreplace({argument: x}), value.xreplace({argument: x}))
    return found


def _powers(expr: sp.Basic, parts: Parts) -> sp.Basic:
    """(t/θ)^(b·n) as Λ(t)^n."""
    known = {v.base: (name, v.exp) for name, v in parts.items() if v.is_Pow and v.base.args}

    def is_power(node: sp.Basic) -> bool:
        if not (node.is_Pow and node.base in known):
            return False
        unit = known[node.base][1]
        return bool(unit.free_symbols) and not (node.exp / unit).has(*unit.free_symbols)

    return expr.replace(is_power, lambda p: known[p.base][0] ** (p.exp / known[p.base][1]))


def _constants_inside(expr: sp.Basic) -> sp.Basic:
    """A density's constant back in the integral or the sum that it was taken out of."""

    def loops(node: sp.Basic) -> list[sp.Basic]:
        return [x for x in node.args if isinstance(x, sp.Integral | sp.Sum)] if node.is_Mul else []

    def moved(node: sp.Expr) -> sp.Expr:
        (loop,) = loops(node)
        rest = sp.Mul(*(x for x in node.args if x != loop))
        return node if rest.has(*loop.variables) else loop.func(rest * loop.function, *loop.limits)

    return expr.replace(lambda node: len(loops(node)) == 1, moved)


def _constants_outside(expr: sp.Basic) -> sp.Basic:
    def moved(loop: sp.Integral | sp.Sum) -> sp.Expr:
        constant, rest = loop.function.as_independent(*loop.variables, as_Add=False)
        return constant * loop.func(rest, *loop.limits)

    return expr.replace(lambda node: isinstance(node, sp.Integral | sp.Sum), moved)


def in_parts(exprs: Sequence[sp.Basic], parts: Parts) -> tuple[list[sp.Basic], Definitions]:
    """The expressions in the names of `parts`, and what those that they use stand for.

    A name must list among its arguments every variable that an integral or a sum binds.
    """
    exprs = [plain(expr) for expr in exprs]
    parts = _at_bound_variables({plain(k): plain(v) for k, v in parts.items()}, exprs)
    first, used = abbreviate(exprs, parts)
    second, more = abbreviate([_constants_inside(expr) for expr in exprs], parts)
    pairs = zip(first, map(_constants_outside, second), strict=True)
    short = [_powers(min(pair, key=_size), parts) for pair in pairs]
    unused = {name: value for name, value in parts.items() if value.is_Pow}
    found = {k: _powers(v, {n: p for n, p in parts.items() if n != k}) for k, v in used.items()}
    return short, needed(short, unused | more | found)


def needed(exprs: Sequence[sp.Basic], definitions: Parts) -> Definitions:
    """The definitions that a reader of these expressions needs, in the order they are met."""
    found: Definitions = {}
    waiting = list(exprs)
    for expr in waiting:
        for node in sp.preorder_traversal(expr):
            if node in definitions and node not in found:
                found[node] = definitions[node]
                waiting.append(definitions[node])
    return found


def _nameable(node: sp.Basic) -> Iterator[sp.Basic]:
    """The outermost integrals, sums and branches below this node."""
    for arg in node.args:
        if type(arg) in _LETTERS:
            yield arg
        elif not isinstance(node, sp.Derivative | sp.Limit | sp.Subs) and not _binds(node):
            yield from _nameable(arg)


def _binds(node: sp.Basic) -> bool:
    return type(node) not in _LETTERS and hasattr(node, "bound_symbols")


def in_own_names(exprs: Sequence[sp.Basic]) -> tuple[list[sp.Basic], Definitions]:
    """The integrals, sums and branches of long expressions as I_1, S_1 and B_1, and those."""
    bound, names = _bound(exprs), dict[sp.Basic, sp.Expr]()
    atoms = sp.Tuple(*exprs).atoms(sp.Symbol, AppliedUndef)
    taken = {atom.name for atom in atoms}
    uses = Counter(node for expr in exprs for node in sp.preorder_traversal(expr))
    definitions: Definitions = {}

    def name_of(part: sp.Basic) -> sp.Expr:
        if part not in names:
            letter = _LETTERS[type(part)]
            taken.add(name := next(x for n in count(1) if (x := f"{letter}_{n}") not in taken))
            names[part] = label(name, *sorted(part.free_symbols & bound, key=str))
            definitions[names[part]] = shortened(part)
        return names[part]

    def shortened(expr: sp.Basic) -> sp.Basic:
        if _size(expr) <= LONG:
            return expr
        worth = [x for x in _nameable(expr) if _size(x) > (LONG // 3 if uses[x] > 1 else LONG // 2)]
        return expr.xreplace({part: name_of(part) for part in worth})

    return [shortened(expr) for expr in exprs], definitions
