"""From a SymPy expression to nested closures that remember what does not change."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import partial, reduce
from typing import Any

import sympy as sp
from flint import arb, ctx, fmpq

from codegen.precise import arithmetic as ar
from codegen.precise import exact, functions
from codegen.precise.arithmetic import ZERO, Node
from codegen.precise.exact import Exact
from codegen.precise.structure import free, has_binder, nesting, subexpressions

Scope = frozenset[sp.Symbol]  # the bound variables that may change from one call to the next
Builder = Callable[["Compiler", Any, Scope], Node]
At = Callable[..., arb]  # of a number, and optionally the error below which nothing matters
MOST_REMEMBERED = 100_000
CONSTANTS = {
    sp.pi: arb.pi,
    sp.E: arb.const_e,
    sp.EulerGamma: arb.const_euler,
    sp.Catalan: arb.const_catalan,
    sp.GoldenRatio: lambda: (1 + arb(5).sqrt()) / 2,
    sp.oo: arb.pos_inf,
    -sp.oo: arb.neg_inf,
}


class OutOfWork(ArithmeticError):
    """The allowance of work is spent. Inside an evaluation, only `sparing` catches this."""


def identified(value: Exact) -> tuple[arb, Any]:
    """A number's ball, and a key that is quick to compare."""
    if isinstance(value, fmpq):
        return arb(value), value
    if not value.is_finite():
        return value, float(value)
    if not value.is_exact():
        return value, (value.mid(), value.rad())
    mantissa, exponent = value.man_exp()
    return value, (int(mantissa), int(exponent), None)


class Compiler:
    """Builds the nodes of some expressions, which share their arguments and their memory."""

    def __init__(
        self,
        args: Sequence[sp.Symbol],
        exprs: Sequence[sp.Basic],
        builders: Mapping[type, Builder],
        careful: bool,
    ) -> None:
        self.careful = careful
        self.arguments: dict[sp.Symbol, Any] = dict.fromkeys(args)
        self.memory: dict[tuple[Any, ...], arb] = {}
        self.enclosures: dict[tuple[Any, ...], Any] = {}  # a memory of their own, being many
        self.bounders: dict[tuple[Any, ...], Any] = {}  # which enclosures share, as nodes do
        self.loops = 0  # how many are running
        self.work = 0  # roughly microseconds, but the same on every run
        self.allowance = float("inf")
        self.sampled = False  # some stretch was judged by samples alone
        self._builders = builders
        self._cells: dict[sp.Symbol, list[tuple[arb, Any]]] = defaultdict(
            lambda: [identified(ZERO)]
        )
        self._uses = Counter(subexpressions(*exprs))
        self._nodes: dict[tuple[sp.Basic, Scope], tuple[Node, Node]] = {}

    def spend(self, work: int) -> None:
        self.work += work * (1 + (ctx.prec >> 8))
        if self.work > self.allowance:
            raise OutOfWork("it takes too much computing")

    def cells(self, scope: Scope) -> list[list[tuple[arb, Any]]]:
        """Where the present values of these bound variables are kept."""
        return [self._cells[symbol] for symbol in scope]

    @contextmanager
    def sparing(self, work: float) -> Iterator[None]:
        """Give up quietly on what is inside, once it has taken this much work."""
        allowance, self.allowance = self.allowance, min(self.allowance, self.work + work)
        try:
            yield
        except OutOfWork:
            if self.work > allowance:
                raise
        finally:
            self.allowance = allowance

    def most_bits(self, expr: sp.Basic) -> Callable[[], int]:
        """How far it is worth raising the precision of `expr`."""
        if not (depth := nesting(expr)):
            return lambda: max(ar.MOST_BITS, 2 * ctx.prec)
        return lambda: (4 if depth == 1 and not self.loops else 2) * ctx.prec

    def node(self, expr: Any, scope: Scope) -> Node:
        used = free(expr) & scope
        if (expr, used) not in self._nodes:
            plain = self._build(expr, used)
            if expr.args and exact.is_rational(expr):
                plain = self._sharpened(expr, used, plain)
            trivial = expr in used or expr.is_Integer
            self._nodes[expr, used] = plain, plain if trivial else self._remembered(plain, used)
        plain, remembered = self._nodes[expr, used]
        dear = self._uses[expr] > 1 and not exact.is_rational(expr)
        keep = used != scope or not used or dear or has_binder(expr)
        return remembered if keep else plain

    def bound(self, values: Mapping[sp.Symbol, Exact], action: Callable[[], Any]) -> Any:
        """What `action` gives while bound variables have these values."""
        before = [(self._cells[x], self._cells[x][0]) for x in values]
        for x, value in values.items():
            self._cells[x][0] = identified(value)
        try:
            return action()
        finally:
            for cell, content in before:
                cell[0] = content

    def function_of(self, expr: sp.Expr, x: sp.Symbol, scope: Scope) -> At:
        """`expr` at a given x, made accurate unless its error is below a given floor."""
        body, cell, most = self.node(expr, scope | {x}), self._cells[x], self.most_bits(expr)
        cost = 4 + sum(functions.cost(e) for e in set(subexpressions(expr)) if x in free(e))
        lost = ar.GUARD + 6 * bool(nesting(expr))

        def counted() -> arb:
            self.spend(cost)
            return body()

        def at(number: arb, floor: arb = ZERO) -> arb:
            before, cell[0] = cell[0], identified(number)
            self.loops += 1
            try:
                return ar.refine(counted, most(), ctx.prec - lost, floor)
            finally:
                cell[0] = before
                self.loops -= 1

        return at

    def accurate(self, expr: sp.Expr, scope: Scope) -> Node:
        node, most, slack = self.node(expr, scope), self.most_bits(expr), 6 * bool(nesting(expr))
        return lambda: ar.refine(node, most(), ar.goal() - slack)

    def known(self, expr: sp.Expr, scope: Scope) -> Exact:
        """The value as a fraction if it is known to be one, or else as a ball."""

        def leaf(e: Any) -> Exact:
            if e in scope and isinstance(key := self._cells[e][0][1], fmpq):
                return key
            if e not in scope and e in self.arguments:
                return self.arguments[e]
            return self.node(e, scope)()

        found = exact.rational_value(expr, leaf)
        return leaf(expr) if found is None else found

    def is_zero(self, expr: sp.Expr, scope: Scope) -> bool:
        """Whether what cancels completely can be shown to be zero."""
        if isinstance(value := self.known(expr, scope), fmpq) or has_binder(expr):
            return value == 0
        self.spend(2000)
        return exact.is_zero(expr, {x: self.known(x, scope) for x in free(expr)})

    def _remembered(self, node: Node, scope: Scope) -> Node:
        memory, cells = self.memory, self.cells(scope)

        def constant() -> arb:
            value = memory.get(key := (node, ctx.prec))
            if value is None:
                value = memory[key] = node()
            return value

        def recall() -> arb:
            key: tuple[Any, ...] = (node, ctx.prec)
            for cell in cells:
                key += (cell[0][1],)
            value = memory.get(key)
            if value is None:
                if len(memory) > MOST_REMEMBERED:
                    for old in [k for k in memory if len(k) > 2]:
                        del memory[old]
                value = memory[key] = node()
            return value

        return recall if cells else constant

    def _sharpened(self, expr: sp.Expr, scope: Scope, node: Node) -> Node:
        """A fraction that may be whole is computed exactly: poles, zeros and ties hang on it."""
        negation = expr.is_Mul and expr.args[0] == -1 and len(expr.args) == 2
        if negation or not (expr.is_Add or expr.is_Mul or isinstance(expr, sp.Min | sp.Max)):
            return node

        def leaf(e: sp.Expr) -> Exact:
            return self.known(e, scope)

        def sharpened() -> arb:
            value = node()
            if not value.contains_integer() or value.is_exact() or value.rad() > 1:
                return value
            found = exact.rational_value(expr, leaf)
            return value if found is None else arb(found)

        return sharpened

    def _build(self, expr: Any, scope: Scope) -> Node:
        if expr in scope:
            cell = self._cells[expr]
            return lambda: cell[0][0]
        if expr.is_Atom:
            return self._atom(expr)
        if type(expr) in self._builders:
            return self._builders[type(expr)](self, expr, scope)
        if expr.is_Mul:
            return self._product(expr, scope)
        if expr.is_Pow:
            return self._power(expr, scope)
        if isinstance(expr, sp.exp | sp.log):
            argument, apply = self.node(expr.args[0], scope), getattr(ar, type(expr).__name__)
            if len(expr.args) > 1:
                return self.node(sp.log(expr.args[0]) / sp.log(expr.args[1]), scope)
            return lambda: apply(argument())
        if expr.is_Add or isinstance(expr, sp.Min | sp.Max):
            terms = [self.node(arg, scope) for arg in expr.args]
            if expr.is_Add and len(terms) < 8:
                return reduce(_plus, terms)
            combine = ar.add if expr.is_Add else partial(_extreme, isinstance(expr, sp.Max))
            return lambda: combine([term() for term in terms])
        function, args = functions.call(expr)
        nodes = [self.node(arg, scope) for arg in args]

        def applied() -> arb:
            values = [node() for node in nodes]
            if function.effort:
                self.spend(function.effort(*values))
            return function(*values)

        return applied

    def _atom(self, expr: Any) -> Node:
        if expr in self.arguments:
            return lambda: arb(self.arguments[expr])
        if expr.is_Symbol:
            raise ValueError(f"the symbol {expr} is not among the arguments")
        if expr.is_Integer:
            value = arb(int(expr))
            return lambda: value
        if expr.is_Rational or expr.is_Float:
            return partial(arb, exact.exact(expr))
        if expr in CONSTANTS:
            return CONSTANTS[expr]
        if expr not in (sp.I, sp.nan, sp.zoo):
            raise ValueError(f"{expr} is not a number")

        def fail() -> arb:
            raise ar.NotReal("it is complex") if expr is sp.I else ar.Undefined("it is undefined")

        return fail

    def _product(self, expr: sp.Mul, scope: Scope) -> Node:
        groups = defaultdict(list)
        for arg in expr.args:
            groups[free(arg) & scope].append(arg)
        parts = groups.pop(scope, []) + [sp.Mul(*g, evaluate=False) for g in groups.values()]
        nodes = [self.node(part, scope) for part in parts]
        switches = (sp.Heaviside, sp.KroneckerDelta)
        gates = [self.node(arg, scope) for arg in expr.args if isinstance(arg, switches)]
        product = reduce(_times, nodes)
        if gates:
            return lambda: ZERO if any(gate().is_zero() for gate in gates) else product()
        return product

    def _power(self, expr: Any, scope: Scope) -> Node:
        if isinstance(expr.base, sp.gamma | sp.factorial) and expr.exp.is_Integer and expr.exp < 0:
            argument = self.node(expr.base.args[0] + int(expr.base.func is sp.factorial), scope)
            count = arb(-int(expr.exp))
            return lambda: ar.power(functions.RECIPROCAL_GAMMA(argument()), count)
        base, exponent = self.node(expr.base, scope), self.node(expr.exp, scope)
        return lambda: ar.power(base(), exponent())


def _plus(left: Node, right: Node) -> Node:
    def plus() -> arb:
        total = (a := left()) + (b := right())
        return total if total.is_finite() else ar.add((a, b))

    return plus


def _times(left: Node, right: Node) -> Node:
    def times() -> arb:
        product = (a := left()) * (b := right())
        return product if product.is_finite() else ar.multiply((a, b))

    return times


def _extreme(largest: bool, values: list[arb]) -> arb:
    best = values[0]
    for value in values[1:]:
        if not (best >= value if largest else best <= value):
            decided = value >= best if largest else value <= best
            best = value if decided else best.max(value) if largest else best.min(value)
    return best
