"""From a SymPy expression to a graph of floating-point operations with an error bound."""

import math
from dataclasses import dataclass, field, replace
from functools import reduce

import sympy as sp
from sympy.core.function import AppliedUndef

from codegen.lowering import bounded as b
from codegen.lowering.bounded import Bounded
from codegen.lowering.conditions import lower_condition
from codegen.lowering.functions import FUNCTIONS, STARTS_LINEAR
from codegen.lowering.graph import NAN, ONE, ZERO, Node, call, compare, const, make
from codegen.lowering.loops import LOOP_RULES
from codegen.lowering.lowerer import Position
from codegen.rewriting import forms as f
from codegen.rewriting.breakpoints import coefficients
from codegen.rewriting.prepare import Formula
from codegen.rewriting.rewrite import SPLIT, combine, is_extreme, is_small_power, split


@dataclass(frozen=True)
class Lowering:
    """What the symbols stand for, and under which conditions (`guards`) a result is needed.

    Unless it is `careful`, a scope uses plain floats and one form of each thing. That is quicker,
    and where it will not do, the error bound says so.
    """

    values: dict[sp.Symbol, Bounded]
    positions: dict[sp.Symbol, Position] = field(default_factory=dict)
    guards: tuple[Node, ...] = ()
    careful: bool = True
    known: dict[tuple[sp.Expr, bool], Bounded] = field(default_factory=dict)
    met: list["Lowered"] = field(default_factory=list)  # by all scopes, for naming the nodes

    def given(self, *conditions: Node) -> "Lowering":
        return replace(self, guards=self.guards + conditions, known={})

    def carefully(self) -> "Lowering":
        return self if self.careful else replace(self, careful=True, known={})

    def bind(self, values: dict[sp.Symbol, Bounded]) -> "Lowering":
        positions = {t: position for t, position in self.positions.items() if t not in values}
        return Lowering(self.values | values, positions, self.guards, self.careful, met=self.met)

    def plain(self, expr: sp.Expr) -> Bounded:
        """`expr` as one float."""
        value = b.unscaled(self.lower(expr, wide=False))
        self.met.append((self, expr, value))
        return value

    def lower(self, expr: sp.Expr, wide: bool = True) -> Bounded:
        """`expr`, perhaps with a scale. If `wide`, its relative error counts, at any size."""
        expr = sp.sympify(expr)
        key = (expr, wide and (is_extreme(expr) or not self.careful))
        if key not in self.known:
            self.known[key] = self._lower(*key)
            self.met.append((self, expr, self.known[key]))
        return self.known[key]

    def _lower(self, expr: sp.Expr, wide: bool) -> Bounded:
        if expr.is_Symbol:
            return self.values[expr]
        if expr.is_Atom:
            return self._number(expr)
        if expr.is_Add:
            return self._gap(expr) or self.lower(combine(expr), wide)
        if isinstance(expr, sp.erfc) and not self.careful:
            return self._function(expr, wide)
        if expr.is_Mul or expr.is_Pow or isinstance(expr, SPLIT):
            return self._product(expr, wide)
        if type(expr) in LOOP_RULES:
            value = LOOP_RULES[type(expr)](self, expr)
            if self.careful or value.scale is ZERO:
                return value
            size = b.moderate_exponential(Bounded(value.scale))
            return b.multiply([replace(value, scale=ZERO), size])
        if isinstance(expr, sp.log):
            return self.logarithm(expr.args[0], signed=True)
        if type(expr) in FUNCTIONS:
            return self._function(expr, wide)
        return self._choice(expr, wide)

    def _choice(self, expr: sp.Expr, wide: bool) -> Bounded:
        def part(arg: sp.Expr, scope: Lowering = self) -> Bounded:
            return scope.lower(arg) if wide else scope.plain(arg)

        match expr:
            case f.Terms():
                add = b.add_relative if wide and not self.careful else b.add
                return add([part(term) for term in expr.args])
            case f.Best(args=(usual, _)) | f.Near(args=(*_, usual)) if not self.careful:
                return part(usual)
            case f.Best():
                return b.best(*map(part, expr.args))
            case f.IfZero(args=(test, at_zero, elsewhere)):
                is_zero = compare(self.plain(test).digits, "==", 0)
                return b.select(is_zero, part(at_zero), part(elsewhere))
            case f.Near(args=(u, radius, near, far)):
                is_near = compare(abs(self.plain(u).digits), "<", float(radius))
                return b.select(is_near, part(near), part(far))
            case sp.Abs():
                return abs(part(expr.args[0]))
            case sp.Min() | sp.Max() | f.Larger():
                return reduce(lambda x, y: _extremum(expr, x, y), map(part, expr.args))
            case sp.Subs():
                points = dict(zip(expr.variables, map(self.plain, expr.point), strict=True))
                return part(expr.expr, self.bind(points))
            case sp.Piecewise():
                scope, branches = self, []
                for value, condition in expr.args:
                    if condition == sp.true:
                        result = part(value, scope)
                        break
                    holds, undefined = lower_condition(scope, condition)
                    branches += [(nan, Bounded(side)) for nan, side in undefined]
                    branches.append((holds, part(value, scope.given(holds))))
                    scope = scope.given(make("~", holds))
                else:
                    result = Bounded(NAN)
                for holds, value in reversed(branches):
                    result = b.select(holds, value, result)
                return result
            case AppliedUndef():
                raise f.Unsupported(expr, f"{expr.func} is an undefined function")
        raise f.Unsupported(expr, f"{type(expr).__name__} has no numeric form here")

    def _number(self, number: sp.Expr) -> Bounded:
        if number is sp.nan or number is sp.zoo:
            return Bounded(NAN)
        if not (number.is_number and number.is_extended_real):
            raise f.Unsupported(number, "kernels compute with real numbers only")
        value = float(number)
        if number.is_finite and number != 0 and not 1e-300 < abs(value) < 1e300:
            size = b.exponential(Bounded(const(float(sp.log(abs(number)).evalf(20))), ONE))
            return size if number > 0 else -size
        exact = math.isinf(value) or (
            number.is_Number and sp.Rational(value) == sp.Rational(number)
        )
        return Bounded(const(value), const(not exact))

    def _product(self, expr: sp.Expr, wide: bool) -> Bounded:
        factors, exponent = split(expr, self.careful)
        if self.careful:
            wide = wide or exponent != 0 or sum(map(is_extreme, factors)) > 1
        above, below = self._fraction(factors, wide)
        if exponent != 0 and self.careful:
            above.append(b.exponential(self.plain(exponent)))
        elif exponent != 0:
            above.append(b.moderate_exponential(*map(self.plain, sp.Add.make_args(exponent))))
        return b.multiply(above, below)

    def _fraction(
        self, factors: tuple[sp.Expr, ...], wide: bool
    ) -> tuple[list[Bounded], list[Bounded]]:
        above: list[Bounded] = []
        below: list[Bounded] = []
        for factor in factors:
            base, power = factor.args if factor.is_Pow else (factor, sp.S.One)
            value = self.lower(base, wide or power != 1)
            value = b.power(b.square_root(value) if power.q == 2 else value, abs(power.p))
            (above if power > 0 else below).append(value)
        return above, below

    def _function(self, expr: sp.Expr, wide: bool) -> Bounded:
        wide = wide and self.careful and is_extreme(expr)
        if wide and isinstance(expr, f.Expm1):
            u = expr.args[0]
            if not (-self.plain(u).digits).nonnegative:
                return self.lower(sp.exp(f.Larger(u, 0)) * f.ExpGap(u))
        result = FUNCTIONS[type(expr)](self, *expr.args)
        if wide and isinstance(expr, STARTS_LINEAR) and is_extreme(expr.args[0]):
            tiny = compare(abs(self.plain(expr.args[0]).digits), "<", 1e-100)
            return b.select(tiny, self.lower(expr.args[0]), result)
        return result

    def logarithm(self, expr: sp.Expr, signed: bool = False) -> Bounded:
        """log|expr|, or with `signed`, NaN where `expr` is negative."""
        if expr.is_Rational and expr > 0:
            return Bounded(const(float(sp.log(expr).evalf(20))), const(expr != 1))
        factors, exponent = split(expr, self.careful)
        terms = [self.plain(exponent)] if exponent != 0 else []
        rest = b.multiply(*self._fraction(factors, wide=True))
        size = call("log", rest.digits if signed else abs(rest.digits))
        if size is not ZERO or rest.scale is not ZERO:
            inexact = const(rest.scale is not ZERO)
            noise = rest.relative_error + abs(size) * inexact
            terms.append(Bounded(size + rest.scale, ONE, noise))
        result = b.add(terms) if terms else Bounded(ZERO)
        excess = self._excess(expr) if factors else None
        if excess is None:
            return result
        if not self.careful and expr.is_Add:
            return self.plain(f.Log1p(excess))
        near_one = compare(abs(self.plain(excess).digits), "<", 0.5)
        return b.select(near_one, self.plain(f.Log1p(excess)), result)

    def _excess(self, expr: sp.Expr) -> sp.Expr | None:
        """expr - 1, if that can be had without cancelling."""
        if expr.is_Add and 1 in expr.args:
            return expr - 1
        if not expr.is_Symbol or expr in self.positions:
            top, bottom = sp.fraction(expr)
            if self._gap(top - bottom):
                return sp.Mul(top - bottom, 1 / bottom, evaluate=bottom == 1)
            merged = combine(combine(expr) - 1)
            if not merged.has(f.Terms):
                return merged
        return None

    def _gap(self, expr: sp.Expr) -> Bounded | None:
        """A polynomial that vanishes at an end of the range, from the exact distance to it."""
        inside = [t for t in self.positions if t in expr.free_symbols]
        terms = coefficients(expr, inside[-1], 4) if inside else None
        if terms is None or len(terms) < 2:
            return None
        t = inside[-1]
        position = self.positions[t]
        for end in position.ends:
            quotient = [terms[-1]]
            for term in reversed(terms[:-1]):
                quotient.append(sp.expand_mul(term + quotient[-1] * end))
            if quotient.pop() == 0:
                rest = sp.Add(*(c * t**k for k, c in enumerate(reversed(quotient))))
                gap = b.multiply([position.distance(self.plain(end)), self.plain(rest)])
                if len(terms) == 2 and terms[1].is_number:
                    return gap
                return b.best(self.plain(f.Terms(*sp.Add.make_args(expr))), gap)  # `end` may be NaN
        return None

    def exactly(self, expr: sp.Expr) -> Bounded:
        """`expr` where a rounding would change a whole number: under floor, or in a condition."""
        if is_extreme(expr) and not self.careful:  # a plain form shows its faults in errors alone
            return self.carefully().exactly(expr)
        value = self.plain(expr)
        if is_extreme(expr) and (wide := self.lower(expr)).scale is not ZERO:
            signed = call("signed", value.digits, wide.digits, wide.scale)
            value = replace(value, digits=signed)
        powers = any(not is_small_power(power.exp) for power in expr.atoms(sp.Pow))
        if value.error is ZERO or not (powers or expr.has(sp.gamma, sp.log, sp.Sum)):
            return value
        return replace(value, digits=call("snapped", value.digits, value.error))


Lowered = tuple[Lowering, sp.Expr, Bounded]


def _extremum(expr: sp.Expr, x: Bounded, y: Bounded) -> Bounded:
    name = "minimum" if isinstance(expr, sp.Min) else "maximum"
    if x.scale is not ZERO or y.scale is not ZERO:
        order = b.add([x, -y]).digits
        first = compare(order, "<", 0) if name == "minimum" else compare(0, "<", order)
        return b.select(make("|", first, compare(x.digits, "!=", x.digits)), x, y)
    signs = (x.digits.nonnegative, y.digits.nonnegative)
    digits = call(name, x.digits, y.digits, nonnegative=(all if name == "minimum" else any)(signs))
    chosen = b.select(compare(digits, "==", x.digits), x, y)
    error = x.error + y.error
    doubt = (
        ZERO if error is ZERO else call("if_close", error, x.digits - y.digits, nonnegative=True)
    )
    return Bounded(digits, chosen.drift, chosen.noise + doubt)


def lower(
    formula: Formula, careful: bool, met: list[Lowered]
) -> tuple[list[Node], list[tuple[Node, Node]]]:
    """The nodes of the arguments, and each value both bare and checked against its error.

    `met` gets every expression that was lowered on the way.
    """
    args = [
        make("var", data=s.name, nonnegative=bool(s.is_nonnegative), integer=bool(s.is_integer))
        for s in formula.args
    ]
    scope = Lowering(
        {symbol: Bounded(arg) for symbol, arg in zip(formula.args, args, strict=True)},
        careful=careful,
        met=met,
    )
    values = [b.unscaled(scope.lower(expr, wide=not careful)) for expr in formula.exprs]
    met += [(scope, *pair) for pair in zip(formula.exprs, values, strict=True)]
    return args, [(value.digits, _checked(value, careful)) for value in values]


def _checked(value: Bounded, careful: bool) -> Node:
    if value.error is ZERO:
        return value.digits
    if value.noise is ZERO and not careful:
        return call("within", value.digits, value.drift)
    return call("checked", value.digits, value.error)
