"""Sums whose leading Taylor terms cancel, such as exp(x) - 1 - x: near 0, use the series."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from functools import cache, reduce

import sympy as sp

from codegen.rewriting import forms as f

_ORDER = 20
_Z = sp.Dummy("z")
_INVERSES = (sp.asin, sp.atan, sp.asinh, sp.atanh)
_ANALYTIC = (sp.exp, sp.sin, sp.cos, sp.tan, sp.sinh, sp.cosh, sp.tanh, *_INVERSES)


class _NoSeries(Exception):
    """The expression has no Laurent series with rational coefficients."""


@dataclass(frozen=True)
class Taylor:
    """z**low * (terms[0] + terms[1] z + ...), known as far as `terms` goes."""

    low: int
    terms: tuple[Fraction, ...]

    def at(self, order: int) -> Fraction:
        return self.terms[order - self.low] if order >= self.low else Fraction(0)

    def __add__(self, other: "Taylor") -> "Taylor":
        known = min(self.low + len(self.terms), other.low + len(other.terms))
        orders = range(min(self.low, other.low), known)
        low = next((k for k in orders if self.at(k) + other.at(k)), None)
        if low is None:
            raise _NoSeries
        return Taylor(low, tuple(self.at(k) + other.at(k) for k in range(low, known)))

    def __mul__(self, other: "Taylor") -> "Taylor":
        a, b = self.terms, other.terms
        products = (
            [a[i] * b[k - i] for i in range(k + 1) if a[i]] for k in range(min(len(a), len(b)))
        )
        return Taylor(self.low + other.low, tuple(sum(p, Fraction(0)) for p in products))

    def __pow__(self, p: Fraction) -> "Taylor":
        a = self.terms
        if p.denominator > 1 and (self.low or a[0] != 1):
            raise _NoSeries
        b = [a[0] ** p.numerator]
        for k in range(1, len(a)):
            b.append(sum((p * i - k + i) * a[i] * b[k - i] for i in range(1, k + 1)) / (k * a[0]))
        return Taylor(self.low * p.numerator, tuple(b))


def _constant(number: sp.Rational) -> Taylor:
    return Taylor(0, (Fraction(number.p, number.q), *[Fraction(0)] * _ORDER))


@cache
def _expand(expr: sp.Expr) -> Taylor:
    if expr == _Z:
        return Taylor(1, _constant(sp.S.One).terms)
    if expr.is_Rational:
        return _constant(expr)
    if expr.is_Add or expr.is_Mul:
        return reduce(Taylor.__add__ if expr.is_Add else Taylor.__mul__, map(_expand, expr.args))
    if expr.is_Pow and expr.exp.is_Rational and abs(expr.exp) < 20:
        return _expand(expr.base) ** Fraction(expr.exp.p, expr.exp.q)
    if isinstance(expr, (*_ANALYTIC, sp.log)):
        inner = _expand(expr.args[0] - 1 if isinstance(expr, sp.log) else expr.args[0])
        if inner.low > 0:
            return _compose(type(expr), inner)
    raise _NoSeries


def _compose(function: type[sp.Function], inner: Taylor) -> Taylor:
    power, parts = _constant(sp.S.One), []
    for k in range(_ORDER + 1):
        if function is sp.log:
            coefficient = sp.Rational(-((-1) ** k), k) if k else sp.S.Zero
        else:
            coefficient = function.taylor_term(k, _Z).subs(_Z, 1)
        if coefficient:
            parts.append(_constant(coefficient) * power)
        power *= inner
    total = reduce(Taylor.__add__, parts)
    return Taylor(total.low, total.terms[: _ORDER + 1 - total.low])


def _small_quantity(expr: sp.Expr) -> sp.Expr | None:
    """The one quantity whose multiples are the arguments of the analytic functions in `expr`."""
    inner = [part.args[0] for part in expr.atoms(*_ANALYTIC)]
    bases = [part.args[0] for part in expr.atoms(sp.log, sp.Pow)]
    inner += [base - 1 for base in bases if base.is_Add and 1 in base.args]
    found = {u.as_coeff_Mul()[1] for u in inner if not u.is_Add and not u.has(*_ANALYTIC, sp.log)}
    return min(found, key=sp.default_sort_key) if 0 < len(found) < 3 else None


def without_leading_terms(expr: sp.Expr, usual: sp.Expr) -> sp.Expr:
    """`usual`, a form of the sum `expr`, or where its terms cancel to leading order, a series."""
    if not isinstance(usual, f.Terms | f.Best) or expr.has(*f.LOOPS, sp.Piecewise):
        return usual
    u = _small_quantity(expr)
    if u is None or u.is_number:
        return usual
    lone = next((x for x in sp.Mul.make_args(u) if x.is_Symbol and not (u / x).has(x)), None)
    groups = defaultdict(list)
    for term in expr.args:
        moved = term.subs(lone, _Z * lone / u) if lone else term.subs(u, _Z)
        number, rest = moved.as_coeff_Mul(rational=True)
        factor, part = rest.as_independent(_Z, as_Add=False)
        groups[factor].append((number * part, term))
    for factor, members in groups.items():
        try:
            parts = [_expand(part) for part, _ in members] if len(members) > 1 else []
            total = reduce(Taylor.__add__, parts) if parts else None
        except _NoSeries:
            continue
        if total and total.low > min(part.low for part in parts) and len(total.terms) > 8:
            others = expr - sp.Add(*(term for _, term in members))
            near = factor * u**total.low * _horner(total.terms, u)
            return f.Near(u, _radius(total.terms), f.Terms(near, others) if others else near, usual)
    return usual


def _horner(terms: tuple[Fraction, ...], u: sp.Expr) -> sp.Expr:
    return f.Polynomial(u, *(sp.Rational(c.numerator, c.denominator) for c in terms[:14]))


def _radius(terms: tuple[Fraction, ...]) -> sp.Rational:
    """A power of two within which the last terms kept, and those dropped, are below rounding."""
    radius = Fraction(1, 2)
    last = range(min(len(terms) - 3, 14), len(terms))
    while any(abs(terms[k]) * radius**k > abs(terms[0]) / 2**54 for k in last):
        radius /= 2
    return sp.Rational(1, radius.denominator)
