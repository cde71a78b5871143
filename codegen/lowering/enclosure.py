"""An expression as calls of `runtime/spans.py`, which bound it over a cell of its range."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial, reduce

import sympy as sp

from codegen.lowering.bounded import Bounded
from codegen.lowering.graph import INF, ZERO, Node, call, compare, items, where
from codegen.lowering.lowerer import Lowerer
from codegen.rewriting import forms as f
from codegen.rewriting.breakpoints import is_solved
from codegen.rewriting.curvature import linear_terms
from codegen.rewriting.derivative import loop_body
from codegen.rewriting.rewrite import DISTRIBUTIONS, combine
from codegen.rewriting.shapes import gamma_ratios

_FIELDS = ("low", "high", "least", "most", "rough", "steps")
# Functions of one sign, and whether they rise or fall with each argument.
_TAILS = {
    sp.erfc: (-1,),
    f.GammaP: (-1, 1),
    f.GammaQ: (1, -1),
    f.BetaP: (-1, 1, 1),
    f.BetaQ: (1, -1, -1),
    sp.besseli: (-1, 1),
    sp.besselk: (1, -1),
}
_MONOTONE: tuple[type, ...] = (
    sp.erf,
    sp.tanh,
    sp.atan,
    sp.asinh,
    sp.asin,
    sp.acos,
    sp.acosh,
    sp.atanh,
    f.ExpGap,
)
_MONOTONE += (f.Log1p, sp.LambertW, sp.erfinv, sp.erfcinv)
_ROUNDED = (sp.Pow, sp.exp, sp.log, sp.gamma)  # their spans go through logarithms
_REWRITES: dict[type, Callable[..., sp.Expr]] = {
    sp.cosh: lambda u: f.Terms(sp.exp(u) / 2, sp.exp(-u) / 2),
    sp.sinh: lambda u: f.Terms(f.Expm1(u) / 2, -f.Expm1(-u) / 2),
    sp.loggamma: lambda u: sp.log(sp.gamma(u, evaluate=False), evaluate=False),
    f.LogGammaRatio: lambda a, b: f.Terms(sp.loggamma(a), -sp.loggamma(b)),
    f.Near: lambda u, radius, near, usual: usual,
}


def span(name: str, *args: Node | float) -> Node:
    return call(f"span_{name}", *args)


def parts(node: Node) -> dict[str, Node]:
    return dict(zip(_FIELDS, items(node, *_FIELDS), strict=True))


@dataclass(frozen=True)
class Enclosing:
    """`cells` gives the ends between which each moving symbol lies; `scope` gives the others."""

    scope: Lowerer
    cells: dict[sp.Symbol, tuple[Node, Node]]
    discrete: bool
    inset: float = 0
    wide: bool = False  # with room for the rounding of each part, not just of their difference
    known: dict[sp.Expr, Node] = field(default_factory=dict)

    def moves(self, expr: sp.Basic) -> bool:
        return not expr.free_symbols.isdisjoint(self.cells)

    def enclose(self, expr: sp.Expr) -> Node:
        expr = sp.sympify(expr)
        if expr not in self.known:
            found = self._enclose(expr)
            rounded = self.wide and any(map(self.moves, expr.atoms(*_ROUNDED)))
            self.known[expr] = span("widened", found) if rounded and not expr.is_Add else found
        return self.known[expr]

    def _enclose(self, expr: sp.Expr) -> Node:
        if not self.moves(expr):
            return number(self.scope.lower(expr))
        if expr.is_Symbol:
            return span("cell", *self.cells[expr], self.inset)
        if expr.is_Add:
            return self._sum(expr)
        if expr.is_Mul:
            return self._product(expr)
        if expr.is_Pow and self.moves(expr.exp):
            return span("moving_power", *map(self.enclose, expr.args))
        if expr.is_Pow:
            return span("power", self.enclose(expr.base), self.scope.exactly(expr.exp).digits)
        if isinstance(expr, sp.Subs):
            return self.enclose(expr.expr.xreplace(dict(zip(*expr.args[1:], strict=True))))
        if type(expr) in _REWRITES:
            return self.enclose(_REWRITES[type(expr)](*expr.args))
        if isinstance(expr, sp.Integral):
            return self._integral(expr)
        return self._stepped(expr) or self._function(expr)

    def _sum(self, expr: sp.Expr) -> Node:
        """Like terms are gathered and differences merged, since a span forgets what they share."""
        t = next(iter(self.cells))
        terms = linear_terms(expr, t)
        if len(terms.keys() - {1}) < sum(t in term.free_symbols for term in expr.args):
            return self.enclose(f.Terms(*(weight * part for part, weight in terms.items()), 0))
        if any(map(self.moves, expr.atoms(sp.Function))):
            return self.enclose(combine(expr))
        return self.enclose(f.Terms(*expr.args))

    def _product(self, expr: sp.Expr) -> Node:
        moving = [factor for factor in expr.args if self.moves(factor)]
        fixed = sp.Mul(*(factor for factor in expr.args if factor not in moving))
        ratios = gamma_ratios(moving, next(iter(self.cells)))
        factors = [self._gamma_ratio(*pair) for pair in ratios.values()]
        exponent = sp.S.Zero
        for factor in moving:  # in one exponent, growth and decay can cancel
            base, power = factor.as_base_exp()
            if self.moves(base):
                factors.append(self.enclose(factor))
                continue
            exponent += power * sp.log(base if base is sp.E else sp.Abs(base, evaluate=False))
            if not (digits := self.scope.lower(base).digits).nonnegative:
                sign = span("number", where(compare(digits, "<", 0), -1, 1), 0)
                factors.append(span("moving_power", sign, self.enclose(power)))
        if exponent != 0:
            factors.append(span("exp", self.enclose(exponent)))
        if abs(fixed) != 1:
            factors.append(self.enclose(fixed))
        result = reduce(partial(span, "product"), factors or [self.enclose(1)])
        return span("negated", result) if fixed == -1 else result

    def _gamma_ratio(self, top: sp.Expr, bottom: sp.Expr) -> Node:
        above, below = (self.enclose(sp.gamma(u, evaluate=False)) for u in (top, bottom))
        apart = span("product", above, span("power", below, -1))
        step = sp.expand_mul(top - bottom)
        if self.moves(step):
            return apart
        return span("gamma_ratio", self.enclose(bottom), self.scope.plain(step).digits, apart)

    def _integral(self, loop: sp.Integral) -> Node:
        """The width, times what the integrand can be anywhere between the limits."""
        u, low, high = loop.limits[-1]
        reach = parts(span("hull", self.enclose(low), self.enclose(high)))
        inner = replace(self, cells=self.cells | {u: (reach["low"], reach["high"])}, known={})
        width = self.enclose(sp.expand_mul(high - low))
        return span("product", width, inner.enclose(loop_body(loop)))

    def _stepped(self, expr: sp.Expr) -> Node | None:
        match expr:
            case sp.Piecewise():
                result = self.enclose(sp.nan)
                for value, condition in reversed(expr.args):
                    branch = self.enclose(value)
                    sure = condition == sp.true
                    result = (
                        branch if sure else span("choice", self.truth(condition), branch, result)
                    )
                return result
            case sp.Abs(args=(u,)):
                return self._by_sign(u, -u, u)
            case sp.sign(args=(u,)):
                return self._by_sign(u, sp.S.NegativeOne, sp.S.One)
            case sp.Min(args=(first, *others)) | sp.Max(args=(first, *others)):
                other = expr.func(*others, evaluate=False) if others[1:] else others[0]
                order = (first, other) if isinstance(expr, sp.Min) else (other, first)
                return self._by_sign(first - other, *order)
            case sp.floor(args=(u,)):
                return span("floor", self._edge(u))
            case sp.ceiling(args=(u,)):
                return span("negated", span("floor", span("negated", self._edge(u))))
            case sp.Mod(args=(u, period)):
                count = span("floor", self._edge(u / period))
                return span("mod", self.enclose(u), self.enclose(period), count)
        return None

    def _by_sign(self, edge: sp.Expr, below: sp.Expr, above: sp.Expr) -> Node:
        negative = span("negative", self._edge(edge, solvable=True))
        return span("choice", negative, self.enclose(below), self.enclose(above))

    def _edge(self, expr: sp.Expr, solvable: bool = False) -> Node:
        """What decides a step. If the range is split at its zero, a cell's ends do not count."""
        if self.discrete:
            return span("widened", replace(self, wide=True, known={}).enclose(expr))
        if solvable and not self.inset and is_solved(expr, next(iter(self.cells))):
            return replace(self, inset=1e-13, known={}).enclose(expr)
        return self.enclose(expr)

    def truth(self, condition: sp.Basic) -> Node:
        if condition.is_Relational:
            gap = self._edge(condition.lhs - condition.rhs, solvable=True)
            below, above = span("negative", gap), span("negative", span("negated", gap))
            equal = span("and", span("not", below), span("not", above))
            cases = {"<": below, ">": above, "==": equal}
            opposite = {">=": "<", "<=": ">", "!=": "=="}.get(condition.rel_op)
            return span("not", cases[opposite]) if opposite else cases[condition.rel_op]
        if isinstance(condition, sp.Not):
            return span("not", self.truth(condition.args[0]))
        if isinstance(condition, sp.And):
            return reduce(partial(span, "and"), map(self.truth, condition.args))
        if isinstance(condition, sp.Or):
            none = (span("not", self.truth(arg)) for arg in condition.args)
            return span("not", reduce(partial(span, "and"), none))
        if condition in (sp.true, sp.false):
            return self.enclose(int(bool(condition)))
        return self.truth(condition.to_nnf())

    def _function(self, expr: sp.Expr) -> Node:
        def joined(name: str) -> Node:
            return reduce(partial(span, name), map(self.enclose, expr.args))

        match expr:
            case f.Terms():
                return joined("sum")
            case f.Best():
                return joined("both")
            case f.Larger():
                return joined("larger")
            case sp.exp() | sp.log() | f.Expm1():
                return span(type(expr).__name__.lower(), self.enclose(expr.args[0]))
            case sp.sin(args=(u,)) | sp.cos(args=(u,)):
                return span("sin", self.enclose(u), isinstance(expr, sp.cos))
            case sp.tan(args=(u,)):
                return self.enclose(sp.sin(u) / sp.cos(u))
            case sp.gamma(args=(u,)):
                moving = sp.Add(*filter(self.moves, sp.Add.make_args(u)))
                return span("gamma", self.enclose(u), self.discrete and bool(moving.is_integer))
            case f.Decaying():
                order = self.scope.plain(expr.args[0].args[0]).digits
                x = self.enclose(expr.args[0].args[1])
                if order.nonnegative:
                    return span("scaled_bessel", order, x, 0)
                low = call("in_range", parts(x)["low"], 0, 1e8)
                return span("scaled_bessel", order, x, call("scaled_besselk", order, low))
        moving = [self.enclose(arg) for arg in expr.args if self.moves(arg)]
        if type(expr) in _TAILS:
            return reduce(partial(span, "tail"), moving, self._corners(expr, _TAILS[type(expr)]))
        if type(expr) in _MONOTONE:
            return span("turn", self._corners(expr, (1,) * len(expr.args)), moving[0])
        if isinstance(expr, sp.Ei | sp.polygamma | sp.zeta) and len(moving) == 1:
            return self._beside_pole(expr, moving[0])
        bound = 1 if isinstance(expr, sp.besselj) and expr.args[0].is_nonnegative else INF
        return reduce(partial(span, "hull"), (span("within", bound, x) for x in moving))

    def _beside_pole(self, expr: sp.Expr, x: Node) -> Node:
        """A function that is monotone on either side of 0, or on the right of its poles."""
        ends = parts(x)
        clear = ends["low"] - isinstance(expr, sp.zeta)
        if isinstance(expr, sp.Ei):
            clear = call("maximum", clear, -ends["high"])
        inside = span("turn", self._corners(expr, (1,) * len(expr.args)), span("log", x))
        return span("where", compare(0, "<", clear), inside, span("within", INF, x))

    def _corners(self, expr: sp.Expr, directions: tuple[int, ...]) -> Node:
        """A function that is monotone in each argument, from its least and its greatest value."""
        most = 1e8 if isinstance(expr, sp.besselk) else 1e300  # it has fallen far enough by then
        least = 0 if isinstance(expr, DISTRIBUTIONS) else -most  # rounding may carry a span below
        names = [sp.Dummy("corner") if self.moves(arg) else arg for arg in expr.args]
        values = []
        for side in (1, -1):
            corner = {
                name: Bounded(call("in_range", parts(self.enclose(arg))[end], least, most))
                for name, arg, direction in zip(names, expr.args, directions, strict=True)
                for end in ["high" if direction == side else "low"]
                if name is not arg
            }
            values.append(number(self.scope.bind(corner).lower(expr.func(*names))))
        result = span("hull", *values)
        if isinstance(expr, sp.besseli | sp.besselk):  # they are monotone for positive arguments
            lowest = call("minimum", *(parts(self.enclose(arg))["low"] for arg in expr.args))
            return span("where", compare(0, "<=", lowest), result, self.enclose(sp.nan))
        return result

    def by_tangent(self, expr: sp.Expr, edges: list[sp.Expr]) -> Node:
        """A factor with loops in it, which has a step wherever one of the `edges` has."""
        ((t, (left, right)),) = self.cells.items()
        step = call("ceil", left / 64) if self.discrete else left / 64
        beyond = call("minimum", left + step, right)
        places = (Bounded(call("in_range", x, -1e300, 1e300)) for x in (left, beyond))
        values = [number(self.scope.bind({t: place}).lower(expr)) for place in places]
        steps = sum((parts(self.enclose(edge))["steps"] for edge in edges), ZERO)
        return span("by_tangent", *values, left, beyond, right, steps)


def number(value: Bounded) -> Node:
    return span("number", value.digits, value.scale)
