"""From a SymPy expression to a form. Nothing is taken on SymPy's word: each part is made anew."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

import sympy as sp
from gmpy2 import mpq
from sympy.core.function import AppliedUndef

from derive.proving import functions
from derive.proving.budget import spend
from derive.proving.cancelling import telescoped, vanishes
from derive.proving.definitions import DEFINED, PARAMETERS
from derive.proving.derivatives import derivative
from derive.proving.facts import (
    ANY,
    AT_LEAST_0,
    NIL,
    NONZERO,
    RELATIONS,
    Declined,
    Facts,
)
from derive.proving.forms import INFINITY, ONE, PI, Atom, E, Form, constant, counts, product, total
from derive.proving.functions import (
    MOST_UNROLLED,
    at_least_0,
    call,
    exp,
    gamma,
    power,
    reciprocal_gamma,
    rising,
)
from derive.proving.growth import Tending
from derive.proving.kinds import OF_A_LIFE
from derive.proving.limits import Found, limit, nearby
from derive.proving.ranges import bind, put
from derive.proving.signs import (
    between,
    known,
    learn,
    length,
    of_power,
    plus,
    require,
    sign,
    times,
    undecided,
)


@dataclass(frozen=True)
class FormReader:
    values: Mapping[sp.Symbol, Form]
    kinds: Mapping[Any, str]
    facts: Facts

    def given(self, symbol: sp.Symbol, value: Form, facts: Facts) -> FormReader:
        return FormReader({**self.values, symbol: value}, self.kinds, facts)

    def end(self, expr: sp.Expr) -> Form:
        """A value that may be infinite."""
        if expr in (sp.oo, -sp.oo):
            return INFINITY if expr is sp.oo else -INFINITY
        return self.values[expr] if expr in self.values else self.read(expr)

    def read(self, expr: Any) -> Form:
        spend(2)
        facts = self.facts
        if expr.is_Rational:
            return constant(mpq(expr.p, expr.q))
        if expr.is_Symbol and expr in self.values and not self.values[expr].infinite:
            return self.values[expr]
        if expr.is_Add or expr.is_Mul:
            return (total if expr.is_Add else product)([self.read(arg) for arg in expr.args])
        if expr in (sp.E, sp.pi):
            return (E if expr is sp.E else PI).form
        if isinstance(expr, AppliedUndef):
            return self._arbitrary(expr)
        if reader := getattr(self, f"_{type(expr).__name__}", None):
            return reader(expr)
        if expr.func in DEFINED and len(expr.args) == len(DEFINED[expr.func].free_symbols):
            values = dict(zip(PARAMETERS, map(self.read, expr.args), strict=False))
            with facts.quietly():
                return FormReader(values, {}, facts).read(DEFINED[expr.func])
        if expr.is_Function and expr.func.__name__ in functions.CALLS:
            return call(Atom(expr.func.__name__), [self.read(arg) for arg in expr.args], facts)
        raise Declined

    def holds(self, condition: Any) -> bool:
        if condition in (sp.true, sp.false):
            return bool(condition)
        if isinstance(condition, sp.And | sp.Or):
            return (all if isinstance(condition, sp.And) else any)(map(self.holds, condition.args))
        if isinstance(condition, sp.Not):
            return not self.holds(condition.args[0])
        gap, wanted = self.constraint(condition)
        if (found := sign(gap, self.facts)) & wanted and found & ~wanted:
            raise undecided(-gap if condition.rel_op in ("<=", ">") else gap, self.facts)
        return bool(found & wanted)

    def constraint(self, condition: Any) -> tuple[Form, int]:
        if not condition.is_Relational:
            raise Declined
        lhs, rhs = self.end(condition.lhs), self.end(condition.rhs)
        if lhs.infinite or rhs.infinite:
            lhs, rhs = (constant((end is INFINITY) - (end is -INFINITY)) for end in (lhs, rhs))
        return lhs - rhs, RELATIONS[condition.rel_op]

    def sign_of(self, expr: Any) -> int:
        """The sign that shows in the expression as it is written."""
        with self.facts.attempt(), self.facts.quietly():
            found = sign(self.read(expr), self.facts)
            if found & NIL and (expr.is_Add or expr.is_Mul):
                found &= reduce(plus if expr.is_Add else times, map(self.sign_of, expr.args))
            elif found & NIL and expr.is_Pow:
                self.read(expr.base)  # 1/(-1)! is 0: a base with no value says nothing
                found &= of_power(self.sign_of(expr.base), self.read(expr.exp))
            elif found & NIL and isinstance(expr, sp.Integral | sp.Sum):
                head, (body, symbol, low, high) = type(expr).__name__, self._outermost(expr)
                size = length(head, low, high)
                if INFINITY not in (low, -high) and known(size, AT_LEAST_0, self.facts):
                    x = self.facts.variable(symbol.name, head == "Sum")
                    inside = self.given(symbol, x.form, between(x, low, high, self.facts)).sign_of(
                        body
                    )
                    found &= times(plus(inside, inside), sign(size, self.facts))
            return found or ANY
        return ANY

    def _Pow(self, expr: sp.Pow) -> Form:
        exponent, facts = self.read(expr.exp), self.facts
        if isinstance(expr.base, sp.gamma | sp.factorial) and counts(-exponent):
            x = self.read(expr.base.args[0]) + int(isinstance(expr.base, sp.factorial))
            return reciprocal_gamma(facts, x) ** -int(exponent.number)
        base = self.read(expr.base)
        if not counts(exponent) and not known(base, NONZERO, facts):
            learn(base, self.sign_of(expr.base), facts)
        found = power(base, exponent, facts)
        if counts(-exponent) and (
            expr.base.is_Add or expr.base.has(AppliedUndef, sp.Integral, sp.Sum)
        ):
            facts.note("", (expr.base, sign(base, facts) & NONZERO))
        return found

    def _exp(self, expr: sp.exp) -> Form:
        return exp(self.read(expr.args[0]), self.facts)

    def _erf(self, expr: sp.erf) -> Form:
        return functions.erf(self.facts, self.read(expr.args[0]))

    def _Abs(self, expr: sp.Abs) -> Form:
        x = self.read(expr.args[0])
        return x if at_least_0(x, self.facts) else -x

    def _Max(self, expr: sp.Max) -> Form:
        larger = isinstance(expr, sp.Max)
        values = [self.read(arg) for arg in expr.args]
        return reduce(lambda a, b: a if at_least_0(a - b, self.facts) == larger else b, values)

    _Min = _Max

    def _Heaviside(self, expr: sp.Heaviside) -> Form:
        x = self.read(expr.args[0])
        if known(x, NIL, self.facts):
            return self.read(expr.args[1])
        require(x, NONZERO, self.facts)
        return constant(int(at_least_0(x, self.facts)))

    def _Piecewise(self, expr: sp.Piecewise) -> Form:
        for value, condition in expr.args:
            if self.holds(condition):
                return self.read(value)
        raise Declined

    def _binomial(self, expr: sp.binomial) -> Form:
        (n, k), facts = map(self.read, expr.args), self.facts
        if counts(k + 1) and k.number <= MOST_UNROLLED:
            return rising(n - k + 1, int(k.number)) * reciprocal_gamma(facts, k + 1)
        return (
            gamma(facts, n + 1)
            * reciprocal_gamma(facts, k + 1)
            * reciprocal_gamma(facts, n - k + 1)
        )

    def _RisingFactorial(self, expr: sp.rf) -> Form:
        x, k = map(self.read, expr.args)
        if counts(k + 1) and k.number <= MOST_UNROLLED:
            return rising(x, int(k.number))
        return gamma(self.facts, x + k) * reciprocal_gamma(self.facts, x)

    def _arbitrary(self, expr: Any) -> Form:
        kind, name = self.kinds.get(expr.func, "undeclared"), expr.func.__name__
        args, facts = [self.read(arg) for arg in expr.args], self.facts
        if kind not in OF_A_LIFE:
            return call(Atom(kind, name=name, orders=(0,) * len(args)), args, facts)
        # Every kind is written by the cumulative hazard, so that one set of rules serves all.
        cumulative = call(Atom("life", name=name, orders=(0,)), args, facts)
        found = exp(-cumulative, facts) if kind in ("cdf", "survival", "density") else ONE
        if kind in ("density", "hazard"):
            return found * call(Atom("life", name=name, orders=(1,)), args, facts)
        return {"cdf": ONE - found, "survival": found, "cumulative_hazard": cumulative}[kind]

    def _step(self, expr: sp.Expr, make: Callable[[], Form]) -> Form:
        def made() -> Form:
            mark, found = self.facts.mark(), make()
            self.facts.conclude(mark, expr, found)
            return found

        return self.facts.remembered((expr, *self.values.items()), made)

    def _only_declared(self, expr: sp.Expr) -> None:
        if any(found.func not in self.kinds for found in expr.atoms(AppliedUndef)):
            raise Declined

    def _outermost(self, expr: Any) -> tuple[sp.Expr, sp.Symbol, Form, Form]:
        *inner, (symbol, *ends) = expr.limits
        if len(ends) != 2:
            raise Declined
        # Not by its constructor, which would move a Piecewise.
        body = sp.Expr.__new__(expr.func, expr.function, *inner) if inner else expr.function
        return body, symbol, self.end(ends[0]), self.end(ends[1])

    def _Integral(self, expr: Any) -> Form:
        head, (body, symbol, low, high) = type(expr).__name__, self._outermost(expr)
        if head == "Integral" or low.infinite or high.infinite:
            self._only_declared(body)

        def inside(x: Form, facts: Facts) -> Form:
            return self.given(symbol, x, facts).read(body)

        return self._step(expr, lambda: bind(head, inside, low, high, self.facts, symbol.name))

    _Sum = _Integral

    def _Product(self, expr: sp.Product) -> Form:
        body, symbol, low, high = self._outermost(expr)

        def logarithm(x: Form, facts: Facts) -> Form:
            return functions.log(facts, self.given(symbol, x, facts).read(body))

        def made() -> Form:
            self.facts.note("taking logarithms", "each factor is positive")
            return exp(
                telescoped(bind("Sum", logarithm, low, high, self.facts), self.facts), self.facts
            )

        return self._step(expr, made)

    def _Subs(self, expr: sp.Subs) -> Form:
        if not all(variable.is_Symbol for variable in expr.variables):
            raise Declined
        points = dict(zip(expr.variables, map(self.read, expr.point), strict=True))
        reader, mark = replace(self, values={**self.values, **points}), self.facts.mark()
        found = (
            reader._differentiated(expr.expr)
            if isinstance(expr.expr, sp.Derivative)
            else reader.read(expr.expr)
        )
        self.facts.conclude(mark, expr, found)
        return found

    def _Derivative(self, expr: sp.Derivative) -> Form:
        return self._step(expr, lambda: self._differentiated(expr))

    def _differentiated(self, expr: sp.Derivative) -> Form:
        *earlier, (symbol, order) = expr.variable_count
        if not symbol.is_Symbol or not order.is_Integer:
            raise Declined
        body = sp.Expr.__new__(sp.Derivative, expr.expr, *earlier) if earlier else expr.expr
        x, point = self.facts.variable(symbol.name), self.read(symbol)

        def slope(approach: Tending) -> Form:
            found = self.given(symbol, x.form, approach.near).read(body)
            for _ in range(int(order)):
                found = derivative(found, x, approach.near)
            return found

        if not isinstance(body, AppliedUndef) and body.has(sp.Integral, sp.Sum):
            self.facts.note("differentiating")
        return put(nearby(x, point, 0, self.facts, slope), {x: point}, self.facts)

    def approached(self, expr: sp.Limit, use: Callable[[Form, Tending], Found]) -> list[Found]:
        """`use` the body of a limit, from each of its sides."""
        body, symbol, place, sides = expr.args
        self._only_declared(body)
        point = self.end(place)
        x = self.facts.variable(symbol.name, bool(symbol.is_integer) and point.infinite)

        def one_sided(approach: Tending) -> Found:
            return use(self.given(symbol, x.form, approach.near).read(body), approach)

        return [nearby(x, point, 1 if s == "+" else -1, self.facts, one_sided) for s in str(sides)]

    def _Limit(self, expr: sp.Limit) -> Form:
        def made() -> Form:
            self.facts.note("the limits of the parts")
            first, *other = self.approached(expr, limit)
            if other and not vanishes(first - other[0], self.facts):
                raise Declined
            return first

        return self._step(expr, made)
