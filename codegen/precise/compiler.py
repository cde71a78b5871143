"""From a SymPy expression to nested closures that remember what does not change."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

import gmpy2
import mpmath
import sympy as sp
from gmpy2 import get_context, is_finite, mpfr
from sympy.core.function import AppliedUndef
from sympy.core.relational import Relational

from codegen.precise import arithmetic as ar
from codegen.precise import binders, functions, special
from codegen.precise.arithmetic import EXACT, NOISE, Node, Value
from codegen.precise.structure import free, logarithmic, nesting, subexpressions

Scope = frozenset[sp.Symbol]  # the bound variables that may change from one call to the next
MOST_REMEMBERED = 100_000
SIGNS = {"==": (0,), "!=": (-1, 1), "<": (-1,), "<=": (-1, 0), ">": (1,), ">=": (0, 1)}


class OutOfWork(ArithmeticError):
    """The allowance of work is spent. Nothing inside an evaluation catches this."""


class Compiler:
    """Builds the nodes of some expressions, which share their arguments and their memory."""

    def __init__(self, args: Sequence[sp.Symbol], exprs: Sequence[sp.Basic], careful: bool) -> None:
        self.careful = careful
        self.arguments: dict[sp.Symbol, Any] = dict.fromkeys(args)
        self.cells: dict[sp.Symbol, list[Value]] = defaultdict(lambda: [ar.ZERO])
        self.memory: dict[tuple[Any, ...], Value] = {}
        self.loops = 0  # how many are running
        self.work = 0  # roughly microseconds, but the same on every run
        self.allowance = float("inf")
        self._uses = Counter(subexpressions(*exprs))
        self._nodes: dict[tuple[sp.Basic, Scope], tuple[Node, Node]] = {}

    def spend(self, work: int) -> None:
        self.work += work * (1 + (get_context().precision >> 7))
        if self.work > self.allowance:
            raise OutOfWork("it takes too much computing")

    def most_bits(self, expr: sp.Basic) -> Callable[[], int]:
        """How far it is worth raising the precision of `expr`."""
        if not (depth := nesting(expr)):
            return lambda: max(ar.MOST_BITS, 2 * ar.bits())
        return lambda: (4 if depth == 1 and not self.loops else 2) * ar.bits()

    def node(self, expr: sp.Basic, scope: Scope) -> Node:
        used = free(expr) & scope
        if (expr, used) not in self._nodes:
            plain = self._build(expr, used)
            trivial = expr in used or expr.is_Integer
            self._nodes[expr, used] = plain, plain if trivial else self.remembered(plain, used)
        plain, remembered = self._nodes[expr, used]
        repeated = self._uses[expr] > 1 and any(arg.args for arg in (*expr.args, expr)[:-1])
        dear = self._uses[expr] > 1 and (expr.is_Function or expr.is_Pow)
        keep = used != scope or repeated or dear or expr.is_Atom or type(expr) in binders.BUILDERS
        return remembered if keep else plain

    def remembered(self, node: Node, scope: Scope) -> Node:
        memory, cells = self.memory, [self.cells[symbol] for symbol in scope]

        def recall() -> Value:
            key: tuple[Any, ...] = (node, get_context().precision)
            for cell in cells:
                key += cell[0]
            value = memory.get(key)
            if value is None:
                if len(memory) > MOST_REMEMBERED:
                    for old in [k for k in memory if len(k) > 2]:
                        del memory[old]
                value = memory[key] = node()
            return value

        return recall

    def _build(self, expr: Any, scope: Scope) -> Node:
        if expr in scope:
            cell = self.cells[expr]
            return lambda: cell[0]
        if expr.is_Atom:
            return self._atom(expr)
        if type(expr) in binders.BUILDERS:
            return binders.BUILDERS[type(expr)](self, expr, scope)
        if expr.is_Add:
            terms = [self.node(arg, scope) for arg in expr.args]
            return lambda: ar.add([term() for term in terms])
        if expr.is_Mul:
            return self._product(expr, scope)
        if expr.is_Pow:
            return self._power(expr, scope)
        if isinstance(expr, sp.Piecewise):
            return self._piecewise(expr, scope)
        return self._stepped(expr, scope) or self._function(expr, scope)

    def _atom(self, expr: Any) -> Node:
        if expr in self.arguments:
            return lambda: _number(self.arguments[expr])
        if expr.is_Symbol:
            raise ValueError(f"the symbol {expr} is not among the arguments")
        if expr.is_Integer or expr in (sp.oo, -sp.oo):
            value = ar.whole(int(expr)) if expr.is_Integer else (mpfr(float(expr)), EXACT)
            return lambda: value
        if expr.is_Rational or expr.is_Float:
            fraction = exact(expr)
            return lambda: _number(fraction)
        if expr.is_NumberSymbol:
            return lambda: (mpfr(exact(expr.evalf(ar.bits() // 3 + 5))), -ar.bits())
        if expr not in (sp.I, sp.nan, sp.zoo):
            raise ValueError(f"{expr} is not a number")

        def fail() -> Value:
            raise ar.NotReal("it is complex") if expr is sp.I else ar.Undefined("it is undefined")

        return fail

    def _product(self, expr: sp.Mul, scope: Scope, rescue: bool = True) -> Node:
        if len(expr.args) == 2 and expr.args[0] is sp.S.NegativeOne:
            positive = self.node(expr.args[1], scope)
            return lambda: ar.negated(positive())
        groups = defaultdict(list)
        for arg in expr.args:
            groups[free(arg) & scope].append(arg)
        parts = groups.pop(scope, []) + [sp.Mul(*g, evaluate=False) for g in groups.values()]
        nodes = [self.node(part, scope) for part in parts]
        gates = [self.node(a, scope) for a in expr.args if isinstance(a, sp.Heaviside)]

        @cache
        def in_logarithms() -> Any:
            other = logarithmic(expr) if rescue else None
            if other is None:
                return None
            return self._product(other, scope, False) if other.is_Mul else self.node(other, scope)

        def product() -> Value:
            for gate in gates:
                if gate() == ar.ZERO:
                    return ar.ZERO
            try:
                value = ar.multiply([node() for node in nodes])
            except ar.Overflow:
                if not in_logarithms():
                    raise
            else:
                if value[1] < NOISE or gmpy2.is_regular(value[0]) or not in_logarithms():
                    return value
            try:
                return in_logarithms()()
            except (ar.NotReal, ar.Singular):
                raise ar.Overflow from None

        return product

    def _power(self, expr: sp.Pow, scope: Scope) -> Node:
        exponent = self.node(expr.exp, scope)
        if isinstance(expr.base, sp.gamma | sp.factorial) and expr.exp.is_Integer and expr.exp < 0:
            argument = self.node(expr.base.args[0] + int(expr.base.func is sp.factorial), scope)
            if expr.exp == -1:
                return lambda: special.reciprocal_gamma(argument())
            return lambda: ar.power(special.reciprocal_gamma(argument()), ar.negated(exponent()))
        base = self.node(expr.base, scope)
        return lambda: ar.power(base(), exponent())

    def _function(self, expr: Any, scope: Scope) -> Node:
        name, args = type(expr).__name__, expr.args
        function = None if isinstance(expr, AppliedUndef) else functions.named(name)
        if isinstance(expr, sp.hyper):
            function, args = functions.hypergeometric(len(expr.ap)), (*expr.ap, *expr.bq, args[2])
        if function is None or not all(isinstance(arg, sp.Expr) for arg in args):
            raise ValueError(f"{name} has no numerical definition")
        nodes = [self.node(arg, scope) for arg in args]
        if len(nodes) == 1:
            (only,) = nodes
            return lambda: function(only())
        return lambda: function(*[node() for node in nodes])

    def _piecewise(self, expr: sp.Piecewise, scope: Scope) -> Node:
        branches = [(self.condition(c, scope), self.node(e, scope)) for e, c in expr.args]

        def choose() -> Value:
            for applies, node in branches:
                if applies():
                    return node()
            raise ar.Undefined("no branch of a Piecewise applies")

        return choose

    def _stepped(self, expr: Any, scope: Scope) -> Node | None:
        """The functions that jump, for which a tie must be recognised."""
        if isinstance(expr, sp.sign | sp.Heaviside | sp.KroneckerDelta):
            delta = isinstance(expr, sp.KroneckerDelta)
            sign = self.comparison(expr.args[0], expr.args[1] if delta else sp.S.Zero, scope)
            results = (0, 1, -1) if isinstance(expr, sp.sign) else (1, 0, 0)
            if isinstance(expr, sp.Heaviside):
                results = (expr.args[1], 1, 0)
            nodes = [self.node(sp.S(result), scope) for result in results]
            return lambda: nodes[sign()]()
        if isinstance(expr, sp.Mod | sp.frac):
            a, b = (*expr.args, sp.S.One)[:2]
            return self.node(a - b * sp.floor(a / b, evaluate=False), scope)
        if isinstance(expr, sp.floor | sp.ceiling):
            return self.whole_part(expr.args[0], scope, -1 if isinstance(expr, sp.floor) else 1)
        return None

    def whole_part(self, expr: sp.Expr, scope: Scope, direction: int) -> Node:
        node, most = self.node(expr, scope), self.most_bits(expr)

        def rounded() -> Value:
            value = ar.refine(node, most(), target=EXACT, floor=-8)
            if not is_finite(value[0]):
                return value
            if ar.error(value) > -8 or ar.size(value[0]) > ar.MOST_BITS:
                raise ar.Imprecise
            nearest = int(ar.centre(value))
            side = ar.sign_of(lambda: ar.subtract(node(), ar.whole(nearest)), most())
            if side and not ar.sign_of(
                lambda: ar.subtract(node(), ar.whole(nearest + side)), most()
            ):
                return ar.whole(nearest + side)
            return ar.whole(nearest + direction * (side == direction))

        return rounded

    def comparison(self, left: sp.Expr, right: sp.Expr, scope: Scope) -> Callable[[], int]:
        a, b = self.node(left, scope), self.node(right, scope)
        most = self.most_bits(sp.Tuple(left, right))

        def gap() -> Value:
            x, y = a(), b()
            return ar.ZERO if x == y and x[1] == EXACT else ar.subtract(x, y)

        return lambda: ar.sign_of(gap, most())

    def condition(self, expr: Any, scope: Scope) -> Callable[[], bool]:
        if expr in (sp.true, sp.false):
            return lambda: bool(expr)
        if isinstance(expr, Relational):
            sign, wanted = self.comparison(expr.lhs, expr.rhs, scope), SIGNS[expr.rel_op]
            return lambda: sign() in wanted
        if not isinstance(expr, sp.And | sp.Or | sp.Not | sp.ITE):
            raise ValueError(f"{expr} is not a comparison")
        parts = [self.condition(arg, scope) for arg in expr.args]
        if isinstance(expr, sp.Not):
            return lambda: not parts[0]()
        if isinstance(expr, sp.ITE):
            return lambda: parts[1]() if parts[0]() else parts[2]()
        combine = all if isinstance(expr, sp.And) else any
        return lambda: combine(part() for part in parts)


def exact(number: Any) -> Any:
    """A Python, NumPy, SymPy or mpmath number as a fraction, or an infinity."""
    if isinstance(number, sp.Basic):
        if number.is_Rational:
            return gmpy2.mpq(int(number.p), int(number.q))
        number = number if number.is_Float else number.evalf(200)
        number = mpmath.mp.make_mpf(number._mpf_) if number.is_Float else float(number)
    if isinstance(number, mpmath.mpf) and mpmath.isnormal(number):
        return gmpy2.mpq(*mpmath.libmp.to_rational(number._mpf_))
    if isinstance(number, str) or hasattr(number, "denominator"):
        return gmpy2.mpq(str(number))
    number = float(number)
    if number != number:
        raise ar.Undefined("an argument is NaN")
    return mpfr(number) if abs(number) == float("inf") else gmpy2.mpq(number)


def _number(number: Any) -> Value:
    return (number, EXACT) if isinstance(number, mpfr) else ar.rounded(mpfr(number))
