"""Rules for when an expression, or its logarithm, is concave. Each gives the conditions for it."""

from collections import defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass
from functools import partial

import sympy as sp

from codegen.rewriting import forms as f
from codegen.rewriting.breakpoints import coefficients, is_solved, own_kinks
from codegen.rewriting.rewrite import combine

Conditions = frozenset[sp.Expr]  # none of them may be negative
_ALWAYS: Conditions = frozenset()
LOW_POWER = 4
_RESOLVED = 12  # an exponent that changes by no more than this makes nothing narrow


class Unknown(Exception):
    """No rule gives the curvature."""


def linear_terms(expr: sp.Expr, t: sp.Symbol) -> dict[sp.Expr, sp.Expr]:
    """The coefficient of each moving part of a sum; that of 1 is the constant."""
    found: dict[sp.Expr, sp.Expr] = defaultdict(lambda: sp.S.Zero)
    for term in sp.Add.make_args(expr):
        fixed, moving = _apart(term, t)
        for part, weight in linear_terms(moving, t).items() if moving.is_Add else [(moving, 1)]:
            found[part] += fixed * weight
    return {part: weight for part, weight in found.items() if weight != 0}


def _apart(product: sp.Expr, t: sp.Symbol) -> tuple[sp.Expr, sp.Expr]:
    parts = sp.sift(sp.Mul.make_args(product), lambda factor: t in factor.free_symbols)
    return sp.Mul(*parts[False]), sp.Mul(*parts[True])


def power_of(expr: sp.Expr, t: sp.Symbol) -> sp.Expr | None:
    """p, if `expr` is a multiple of t**p."""
    if t not in expr.free_symbols or expr == t:
        return sp.S.One if expr == t else sp.S.Zero
    if expr.is_Pow and t not in expr.exp.free_symbols:
        inner = power_of(expr.base, t)
        return None if inner is None else inner * expr.exp
    powers = [power_of(factor, t) for factor in expr.args] if expr.is_Mul else [None]
    return None if None in powers else sp.Add(*powers)


def not_negative(expr: sp.Expr) -> Conditions:
    """That `expr` is not negative, without the factors whose sign is plain."""
    kept, more = [], _ALWAYS
    for factor in sp.Mul.make_args(sp.sympify(expr)):
        base, power = factor.as_base_exp()
        if factor.is_extended_nonpositive and factor != 0:
            kept.append(sp.S.NegativeOne)
        elif factor.is_Pow and not (power.is_Rational or factor.is_nonnegative):
            more |= not_negative(base)
        elif not (factor.is_extended_nonnegative or base is sp.E) and power.is_odd:
            kept.append(base)
        elif factor == 0:
            return _ALWAYS
    sign = sp.Mul(*kept)
    if sign.is_extended_negative or sign.has(sp.nan, sp.zoo):
        raise Unknown
    return more if sign.is_extended_nonnegative else more | {sign}


def all_of(conditions: Iterable[Conditions]) -> Conditions:
    return _ALWAYS.union(*conditions)


def _easiest(*rules: Callable[[], Conditions]) -> Conditions:
    found = []
    for rule in rules:
        with suppress(Unknown):
            found.append(rule())
    if not found:
        raise Unknown
    return min(found, key=len)


@dataclass(frozen=True)
class Curvature:
    """Conditions for concavity in t**q, or in log t if q is 0, between two limits.

    An integral is split at kinks and at the zeros of what is raised to a power. A sum is not.
    """

    t: sp.Symbol
    low: sp.Expr
    high: sp.Expr
    discrete: bool
    q: sp.Expr = sp.S.One

    def moves(self, expr: sp.Basic) -> bool:
        return self.t in expr.free_symbols

    def never_negative(self, expr: sp.Expr) -> Conditions:
        """That `expr` is not negative anywhere in the range."""
        fixed, moving = _apart(expr, self.t)
        if moving == 1 or isinstance(moving, sp.exp):
            return not_negative(fixed)
        if line := coefficients(expr, self.t, 1):

            def at(end: sp.Expr) -> Conditions:
                return not_negative(line[1] * end if end.is_infinite else expr.subs(self.t, end))

            if not (self.discrete and line[1].is_number):
                return at(self.low) | at(self.high)
            end, kind = (self.high, sp.Min) if line[1] < 0 else (self.low, sp.Max)
            return _easiest(*(partial(at, x) for x in (end.args if end.func is kind else [end])))
        if moving.is_Pow and not self.moves(moving.exp):
            return not_negative(fixed) | self.never_negative(moving.base)
        if isinstance(moving, f.Expm1):
            return self.never_negative(fixed * moving.args[0])
        if moving.is_Add and not (merged := combine(moving)).has(f.Terms, f.Best, f.Near):
            return self.never_negative(fixed * merged)
        if expr.is_Add or expr.is_Mul:
            return all_of(map(self.never_negative, expr.args))
        raise Unknown

    def concave(self, expr: sp.Expr, weight: sp.Expr) -> Conditions:
        """That weight * expr is concave."""
        terms = linear_terms(expr, self.t).items()
        return all_of(self._concave_term(part, weight * c) for part, c in terms if part != 1)

    def _concave_term(self, part: sp.Expr, weight: sp.Expr) -> Conditions:
        if part == self.t and self.q == 1:
            return _ALWAYS
        if isinstance(part, sp.log):
            return self.log_concave(part.args[0], weight)
        if part.is_Pow and part.exp.is_even and part.exp > 0 and self._is_straight(part.base):
            return not_negative(-weight)
        if (p := power_of(part, self.t)) is not None:
            return self.never_negative(part) | not_negative(-weight * p * (p - self.q))
        if branches := self._branches(part):
            return all_of(self.concave(branch, weight) for branch in branches)
        if part.is_Pow and not self.moves(part.exp) and self._is_straight(part.base):
            return self.never_negative(part) | not_negative(-weight * part.exp * (part.exp - 1))
        # What is positive and has a convex logarithm is convex.
        return self.never_negative(part) | not_negative(-weight) | self.log_concave(part, -1)

    def _is_straight(self, expr: sp.Expr) -> bool:
        def straight(part: sp.Expr) -> bool:
            if self.q == 0 and isinstance(part, sp.log):
                return power_of(part.args[0], self.t) is not None
            return part == 1 or power_of(part, self.t) == self.q

        return all(map(straight, linear_terms(expr, self.t)))

    def _branches(self, expr: sp.Expr) -> list[sp.Expr]:
        """The formulas that `expr` chooses between, if the range is split wherever it changes."""
        edges = [edge for edge in own_kinks(expr) if self.moves(edge)]
        if any(self.discrete or not is_solved(edge, self.t) for edge in edges):
            return []
        if isinstance(expr, sp.Piecewise):
            return [value for value, _ in expr.args]
        if isinstance(expr, sp.Abs):
            return [expr.args[0], -expr.args[0]]
        return list(expr.args) if isinstance(expr, sp.Min | sp.Max) else []

    def log_concave(self, expr: sp.Expr, weight: sp.Expr, slack: int = 0) -> Conditions:
        """That weight * log|expr| is concave, but for powers up to `slack`."""
        if not self.moves(expr) or (slack and self.is_mild(expr, weight)):
            return _ALWAYS
        if expr.is_Mul:
            return all_of(self.log_concave(factor, weight, slack) for factor in expr.args)
        if isinstance(expr, sp.exp):
            return self.concave(expr.args[0], weight)
        if expr.is_Pow and not self.moves(expr.exp):
            return self.log_concave(expr.base, weight * expr.exp, slack)
        if expr.is_Pow and not self.moves(expr.base):
            return self.concave(expr.exp, weight * sp.log(sp.Abs(expr.base, evaluate=False)))
        if expr == self.t and self.q != 1:
            return self.never_negative(expr) | not_negative(self.q * (weight + slack))
        if expr == self.t or expr.is_Add:
            return self._log_concave_sum(expr, weight, slack)
        if branches := self._branches(expr):
            return all_of(self.log_concave(branch, weight, slack) for branch in branches)
        if isinstance(expr, sp.gamma) and self.q == 1 and self._is_straight(expr.args[0]):
            return not_negative(-weight) | self.never_negative(expr.args[0])
        return not_negative(weight) | self._log_concave_function(expr, slack)

    def is_mild(self, expr: sp.Expr, weight: sp.Expr) -> bool:
        """Whether expr**weight is a low power of a polynomial in low powers and logarithms."""
        if not (sp.sympify(weight).is_Rational and 0 < weight <= LOW_POWER):
            return False
        if (p := power_of(expr, self.t)) is not None:
            return bool(p.is_Rational and 0 <= p * weight <= LOW_POWER) or not self.moves(expr)
        if isinstance(expr, sp.log):
            return power_of(expr.args[0], self.t) is not None and not self.discrete
        if expr.is_Pow:
            return bool(expr.exp.is_Integer) and self.is_mild(expr.base, weight * expr.exp)
        return (expr.is_Add or expr.is_Mul) and all(self.is_mild(a, weight) for a in expr.args)

    def _log_concave_sum(self, expr: sp.Expr, weight: sp.Expr, slack: int) -> Conditions:
        terms = linear_terms(expr, self.t)
        moving = [part for part in terms if part != 1]

        def line() -> Conditions:
            if self.q == 0 or not self._is_straight(expr):
                raise Unknown
            found = not_negative(weight + slack)
            if self.q != 1:
                found |= self.never_negative(self.t)
            if self.discrete:
                found |= _easiest(*(partial(self.never_negative, s * expr) for s in (1, -1)))
            return found

        def one_sign() -> Conditions:
            if expr == self.t:
                raise Unknown
            first = next(iter(terms.values()))
            signs = all_of(not_negative(first * c) for c in list(terms.values())[1:])
            signs |= all_of(map(self.never_negative, moving))
            algebraic = all((p := power_of(m, self.t)) is not None and p.is_number for m in moving)
            convex = all_of(self.log_concave(part, -1) for part in moving)
            return signs | convex | not_negative(slack * algebraic - weight)

        def power_less_constant() -> Conditions:
            if self.q != 0 or len(terms) != 2 or 1 not in terms or self.discrete:
                raise Unknown
            if power_of(moving[0], self.t) is None:
                raise Unknown
            opposite = not_negative(-terms[1] * terms[moving[0]])
            return opposite | self.never_negative(moving[0]) | not_negative(weight + slack)

        def merged() -> Conditions:
            product = combine(expr)
            if product.has(f.Terms, f.Best, f.Near):
                product = sp.together(expr) if any(_is_fraction(m) for m in moving) else expr
            if product.is_Add or product == expr or expr in sp.Mul.make_args(product):
                raise Unknown
            if any(part.is_Add and _is_fraction(*part.args) for part in sp.Mul.make_args(product)):
                raise Unknown
            return self.log_concave(product, weight, slack)

        def resolved() -> Conditions:
            """Exponentials that change little over the whole range."""
            if not slack or weight != 1 or (self.high - self.low).has(sp.oo, -sp.oo):
                raise Unknown
            others = [part for part in moving if not self.is_mild(part, sp.S.One)]
            lines = (coefficients(e.args[0], self.t, 1) for e in others if isinstance(e, sp.exp))
            slopes = [line[1] for line in lines if line]
            if len(slopes) < len(others):
                raise Unknown
            changes = (sp.Abs(slope * (self.high - self.low), evaluate=False) for slope in slopes)
            return all_of(not_negative(_RESOLVED - change) for change in changes)

        return _easiest(line, resolved, merged, one_sign, power_less_constant)

    def _log_concave_function(self, expr: sp.Expr, slack: int) -> Conditions:
        """Distribution and survival functions of laws that are log-concave, in t or in log t."""
        *shapes, u = expr.args
        if isinstance(expr, f.GammaP | f.GammaQ) and not self.moves(u):
            if self.q == 1 and self._is_straight(shapes[0]):
                return _ALWAYS
        elif any(map(self.moves, shapes)):
            raise Unknown
        elif isinstance(expr, f.Expm1) and self._is_straight(u) and not self.discrete:
            return _ALWAYS
        elif isinstance(expr, f.Expm1):
            return self.never_negative(-u) | self.log_concave(u, 1)
        elif isinstance(expr, f.GammaP):
            return self.log_concave(u, 1)
        elif isinstance(expr, f.GammaQ):
            return _easiest(
                lambda: self.log_concave(u, -1),
                lambda: self.concave(u, -1) | (_ALWAYS if slack else not_negative(shapes[0] - 1)),
            )
        elif isinstance(expr, sp.erfc):
            return self.concave(u, -1)
        raise Unknown


def _is_fraction(*parts: sp.Expr) -> bool:
    return any(sp.denom(part).is_Add for part in parts)
