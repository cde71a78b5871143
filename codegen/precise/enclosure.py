"""All the values of an expression at once: over a finite stretch, or over a whole tail."""

from collections.abc import Callable, Mapping
from functools import cache, reduce
from operator import add, mul
from typing import Any

import sympy as sp
from flint import arb
from sympy.core.relational import Relational

from codegen.precise import arithmetic as ar
from codegen.precise import functions
from codegen.precise.arithmetic import INF, ONE, ZERO
from codegen.precise.asymptotics import RULES
from codegen.precise.compiler import MOST_REMEMBERED, Compiler, Scope, identified
from codegen.precise.growth import Growth, GrowthTerm
from codegen.precise.rewriting import basic, derivative
from codegen.precise.spans import ANYTHING, EITHER_WAY, NOUGHT, SHARE, UNIT, Span, applied
from codegen.precise.structure import BINDERS, SIGNS, free, nesting, outermost, subexpressions

Bounds = Any  # a Span or a Growth, which offer the same operations
Setting = Mapping[sp.Symbol, Bounds]
Bounder = Callable[[Setting], Bounds]
PLAIN = {sp.exp: "exp", sp.log: "log", sp.sin: "sin", sp.cos: "cos", sp.floor: "floor"}
PLAIN[sp.Abs] = "__abs__"


class Stretch(dict[sp.Symbol, Bounds]):
    """A setting of one symbol, with a key by which the bounds on it are remembered."""

    key: object


class Enclosure:
    """Bounds on `expr` as some of its symbols vary. Where nothing is known they are infinite."""

    def __init__(
        self, c: Compiler, expr: sp.Expr, scope: Scope, *varying: sp.Symbol, sharp: bool = True
    ) -> None:
        self._sharp = sharp
        self._c, self._scope, self._x = c, scope - set(varying), varying[0]
        expr = reduce(basic, varying, expr)
        self._cost = 4 * sum(1 for e in set(subexpressions(expr)) if free(e) & set(varying))
        self._bounder = self._build(expr, frozenset(varying))

    def within(self, setting: Setting) -> Bounds:
        self._c.spend(self._cost * (8 if isinstance(setting[self._x], Growth) else 1))
        return self._bounder(setting)

    def over(self, low: arb, high: arb, whole: bool = False) -> Span:
        span = Span(low, high, 1, whole)
        return self._on(span, identified(span.lo)[1], identified(span.hi)[1], whole)

    def beyond(self, start: arb, whole: bool = False) -> Growth:
        """For x >= start, which is at least `growth.EARLIEST`."""
        tail = Growth(start, [GrowthTerm(Span(ONE, ONE, 0, whole), ONE)])
        return self._on(tail, "beyond", identified(start.lower())[1], whole)

    def below(self, end: arb) -> Growth:
        """For 0 < x <= end, in y = 1/x."""
        start = (1 / end).lower()
        return self._on(Growth(start, [GrowthTerm(UNIT, -ONE)]), "below", identified(start)[1])

    def _on(self, values: Bounds, *key: Any) -> Bounds:
        setting, memory = Stretch({self._x: values}), self._c.enclosures
        if len(memory) > MOST_REMEMBERED:
            memory.clear()
        setting.key = memory.setdefault((*key, ar.bits()), object())
        return self.within(setting)

    def _lifted(self, span: Callable[[], Span]) -> Bounder:
        x = self._x
        return lambda setting: setting[x].lift(span())

    def _constant(self, expr: sp.Expr) -> Bounder:
        node, accurate = self._c.node(expr, self._scope), self._c.accurate(expr, self._scope)
        last: list[Any] = [None, None]

        def span() -> Span:
            try:
                if (value := node()) is not last[0]:
                    last[:] = value, Span.of(value if nesting(expr) else accurate())
            except ar.NoValue:  # it may be in a branch that is not taken
                return ANYTHING
            return last[1]

        return self._lifted(span)

    def _build(self, expr: Any, varying: Scope) -> Bounder:
        """An inner loop bisects alike each time, and most of its parts have not changed."""
        used = free(expr) & self._scope - varying
        if (name := (expr, used, varying, self._x, self._sharp)) not in self._c.bounders:
            plain, memory, cells = (
                self._plain(expr, varying),
                self._c.enclosures,
                self._c.cells(used),
            )

            def recall(setting: Setting) -> Bounds:
                if type(setting) is not Stretch:
                    return plain(setting)
                key: tuple[Any, ...] = (plain, setting.key)
                for cell in cells:
                    key += (cell[0][1],)
                if (found := memory.get(key)) is None:
                    found = memory[key] = plain(setting)
                return found

            self._c.bounders[name] = recall if expr.args and free(expr) & varying else plain
        return self._c.bounders[name]

    def _plain(self, expr: Any, varying: Scope) -> Bounder:
        if not free(expr) & varying:
            return self._constant(expr)
        if expr.is_Symbol:
            return lambda setting: setting[expr]
        if expr.is_Add or expr.is_Mul:
            moving = [arg for arg in expr.args if free(arg) & varying]
            if still := [arg for arg in expr.args if not free(arg) & varying]:
                moving.append(expr.func(*still, evaluate=False))
            parts, combine = [self._build(e, varying) for e in moving], add if expr.is_Add else mul

            def bounds(setting: Setting) -> Bounds:
                return reduce(combine, [part(setting) for part in parts])

            tangled = expr.is_Add and sum(1 for arg in moving if free(arg) & varying) > 1
            return self._by_slope(expr, bounds) if tangled and self._sharp else bounds
        if isinstance(expr, sp.Integral | sp.Sum):
            return self._loop(expr, varying)
        if isinstance(expr, (*BINDERS, sp.hyper)):
            return self._lifted(lambda: ANYTHING)
        if isinstance(expr, sp.Piecewise):
            return self._piecewise(expr, varying)
        if expr.is_Pow and isinstance(expr.base, sp.gamma) and expr.exp.is_negative:
            argument, count = (self._build(e, varying) for e in (expr.base.args[0], -expr.exp))
            return lambda setting: _reciprocal_gamma(argument(setting)).power(count(setting))
        args = [self._build(arg, varying) for arg in expr.args]
        rule = _rule(expr)
        return lambda setting: rule(*[arg(setting) for arg in args])

    def _by_slope(self, expr: sp.Expr, plain: Bounder) -> Bounder:
        """Terms that rise and fall may have a monotone sum, which lies between its ends."""
        c, x, scope = self._c, self._x, self._scope

        @cache
        def slope() -> Enclosure | None:
            found = derivative(expr, x)
            return None if found is None else Enclosure(c, found, scope, x, sharp=False)

        def bounds(setting: Setting) -> Bounds:
            found, over = plain(setting), setting[x]
            # Finding the slope pays only inside a loop.
            if (
                type(found) is not Span
                or found.trend is not None
                or len(setting) > 1
                or not c.loops
            ):
                return found
            if over.whole or not over.lo < over.hi < INF or (rises := slope()) is None:
                return found
            rise = rises.over(over.lo, over.hi)
            if not (found.largest() + rise.largest()).is_finite() or {1, -1} <= rise.signs():
                return found
            trend = 1 if rise.lo >= ZERO else -1
            low, high = (plain({x: Span(end, end, 1)}) for end in (over.lo, over.hi)[::trend])
            return Span(low.lo, high.hi, trend)

        return bounds

    def _loop(self, expr: Any, varying: Scope) -> Bounder:
        """The length of its range, times the values that its body takes there."""
        body, u, *ends = outermost(expr)
        if any(end.is_infinite for end in ends) or u in varying:
            return self._lifted(lambda: ANYTHING)
        inside = self._build(basic(body, u), varying | {u})
        low, high = (self._build(end, varying) for end in ends)

        def bounds(setting: Setting) -> Bounds:
            a, b = low(setting), high(setting)
            length = b + -a
            if isinstance(expr, sp.Sum):
                length = abs(length + a.lift(UNIT)) * a.lift(SHARE)
            return length * inside({**setting, u: a.union(b)})

        return bounds

    def _piecewise(self, expr: sp.Piecewise, varying: Scope) -> Bounder:
        branches = [(self._truth(when, varying), self._build(e, varying)) for e, when in expr.args]

        def bounds(setting: Setting) -> Bounds:
            found = []
            for truth, value in branches:
                if True in (possible := truth(setting)):
                    found.append(value(setting))
                    if False not in possible:
                        return _union(found)
            return setting[self._x].lift(ANYTHING)

        return bounds

    def _truth(self, expr: Any, varying: Scope) -> Callable[[Setting], set[bool]]:
        """The truth values that a condition may have."""
        if expr in (sp.true, sp.false):
            return lambda setting: {bool(expr)}
        if isinstance(expr, Relational):
            left, right = (self._build(side, varying) for side in expr.args)
            wanted = SIGNS[expr.rel_op]
            return lambda setting: {s in wanted for s in _order(left(setting), right(setting))}
        if not isinstance(expr, sp.And | sp.Or):
            return self._truth(sp.to_nnf(expr, simplify=False), varying)
        parts, decisive = [self._truth(arg, varying) for arg in expr.args], expr.func is sp.Or

        def truth(setting: Setting) -> set[bool]:
            found = [part(setting) for part in parts]
            return {decisive} if {decisive} in found else set().union(*found)

        return truth


def _union(found: list[Bounds]) -> Bounds:
    return reduce(lambda a, b: a.union(b), found)


def _order(a: Bounds, b: Bounds) -> set[int]:
    """The signs that a - b may have."""
    for side, sign in ((a, 1), (b, -1)):
        weights = [term.weight for term in side.terms] if isinstance(side, Growth) else [side]
        if len(weights) == 1 and (weights[0].lo == INF or weights[0].hi == -INF):
            return {sign * ar.sign(weights[0].lo)}
    return (a + -b).signs() or {-1, 0, 1}


def _extreme(sign: int, args: tuple[Bounds, ...]) -> Bounds:
    def better(a: Bounds, b: Bounds) -> Bounds:
        signs = _order(a, b)
        if -sign not in signs or sign not in signs:
            return a if -sign not in signs else b
        return a.extreme(b, sign) if isinstance(a, Span) else a.union(b)

    return reduce(better, args)


def _by_sign(signs: set[int], like: Bounds, results: tuple[Bounds, ...]) -> Bounds:
    return _union([like.lift(results[sign]) for sign in signs])


def _fraction(u: Bounds) -> Bounds:
    whole = u.span().floor()
    return u + u.lift(-whole) if whole.lo == whole.hi else u.lift(SHARE)


def _reciprocal_gamma(u: Bounds) -> Bounds:
    signs = u.signs()
    found = [(-u.lgamma()).exp()] if 1 in signs else []
    if signs != {1}:  # by reflection
        pi = u.lift(Span.of(arb.pi()))
        wave = u.lift(NOUGHT) if u.whole else (pi * u).sin() * pi.reciprocal()
        found.append(wave * (u.lift(UNIT) + (-u if 1 not in signs else abs(u))).lgamma().exp())
    return _union(found)


def _gamma(u: Bounds) -> Bounds:
    return _reciprocal_gamma(u).reciprocal() if -1 in u.signs() else u.lgamma().exp()


def _rule(expr: Any) -> Callable[..., Bounds]:
    """The bounds of a function, from those of its arguments."""
    kind = type(expr)
    own: dict[type, Any] = {
        sp.Pow: lambda base, exponent: base.power(exponent),
        sp.Max: lambda *args: _extreme(1, args),
        sp.Min: lambda *args: _extreme(-1, args),
        sp.frac: _fraction,
        sp.gamma: _gamma,
        sp.loggamma: lambda u: u.lift(ANYTHING) if -1 in u.signs() else u.lgamma(),
        sp.sign: lambda u: _by_sign(u.signs(), u, (NOUGHT, UNIT, -UNIT)),
        sp.Heaviside: lambda u, tie: _by_sign(u.signs(), u, (tie.span(), UNIT, NOUGHT)),
        sp.KroneckerDelta: lambda a, b, *_: _by_sign(_order(a, b), a, (UNIT, NOUGHT, NOUGHT)),
    }
    if kind in own:
        return own[kind]
    if kind in PLAIN:
        return lambda u, *base: u.lift(ANYTHING) if base else getattr(u, PLAIN[kind])()
    function, far = functions.call(expr)[0], RULES.get(kind)

    def rule(*args: Bounds) -> Bounds:
        if far and isinstance(args[0], Growth) and (found := far(*args)):
            return found
        spans = [abs(arg.span()) if kind is sp.cosh else arg.span() for arg in args]
        if kind is sp.besselj and spans[0].lo >= ZERO and spans[1].lo >= ZERO:
            span = applied(function, spans)
            return args[0].lift(span if span.largest() < ONE else EITHER_WAY)
        return args[0].lift(applied(function, spans))

    return rule
