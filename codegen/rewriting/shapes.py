"""What the form of an integrand or a term guarantees: that it has one peak, or nothing.

A product has one peak if the logarithms of its factors are all concave in one power of the
variable, t**q, or in log t. Low powers of t and of polynomials do not count against that: they
cannot lift a stretch that is negligible at both ends, nor make a narrow peak.
"""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

import sympy as sp

from codegen.rewriting import forms as f
from codegen.rewriting.breakpoints import coefficients
from codegen.rewriting.curvature import (
    LOW_POWER,
    Conditions,
    Curvature,
    Unknown,
    all_of,
    linear_terms,
    not_negative,
    power_of,
)


@dataclass(frozen=True)
class Shape:
    """A product in four parts. `peak` has one peak where the `conditions` hold.

    Nothing is known of `rest`. `nested` has the factors with a loop that moves with the variable.
    """

    peak: sp.Expr
    conditions: Conditions
    rest: sp.Expr
    nested: sp.Expr
    fixed: sp.Expr


def _common_factors(expr: sp.Expr) -> list[sp.Expr]:
    """What all the terms of a sum share, and the sum of what is left."""
    terms = [sp.Mul.make_args(term) for term in sp.Add.make_args(expr)]
    shared = [x for x in terms[0] if not x.is_number and all(x in term for term in terms)]
    left = sp.Add(*(sp.Mul(*(x for x in term if x not in shared)) for term in terms))
    parted = left.has(sp.gamma) and any(x.has(sp.gamma) for x in shared)  # a ratio is tighter whole
    return [*shared, left] if expr.is_Add and shared and not parted else [expr]


def _factors(term: sp.Expr, t: sp.Symbol) -> Iterator[sp.Expr]:
    """The factors of a term, with one for each part of the exponent."""
    exponent = sp.S.Zero
    for factor in (x for part in sp.Mul.make_args(term) for x in _common_factors(part)):
        if isinstance(factor, sp.exp):
            exponent += factor.args[0]
        elif isinstance(factor, sp.besseli) and t not in factor.args[0].free_symbols:
            exponent += factor.args[1]
            yield f.Decaying(factor)
        else:
            yield factor
    for part, weight in linear_terms(exponent, t).items():
        yield sp.exp(weight * part)


def gamma_ratios(factors: list[sp.Expr], t: sp.Symbol) -> dict[sp.Expr, tuple[sp.Expr, sp.Expr]]:
    """Take the ratios gamma(u + c) / gamma(u), which are like u**c, out of `factors`."""
    found = {}
    for top in [factor for factor in factors if isinstance(factor, sp.gamma)]:
        for bottom in (factor for factor in factors if isinstance(1 / factor, sp.gamma)):
            if t not in sp.expand_mul(top.args[0] - bottom.base.args[0]).free_symbols:
                found[top * bottom] = top.args[0], bottom.base.args[0]
                factors.remove(top)
                factors.remove(bottom)
                break
    return found


@lru_cache(maxsize=1024)
def shape_of(term: sp.Expr, limits: sp.Tuple, discrete: bool) -> Shape:
    """The shape of `term` in the power of its variable that leaves the least unknown."""
    usual = Curvature(limits[0], limits[1], limits[2], discrete)
    t = usual.t
    factors, fixed = sp.sift(_factors(term, t), usual.moves, binary=True)
    nested = [x for x in factors if any(t in loop.free_symbols for loop in x.atoms(*f.LOOPS))]
    factors = [factor for factor in factors if factor not in nested]
    ratios = gamma_ratios(factors, t)

    def conditions(curvature: Curvature, factor: sp.Expr) -> Conditions:
        if factor in ratios:
            a, b = ratios[factor]
            like = curvature.log_concave(b, sp.expand_mul(a - b), LOW_POWER)
            return like | curvature.never_negative(a) | curvature.never_negative(b)
        if isinstance(factor, f.Decaying):  # it stays between two low powers of its argument
            order, u = factor.args[0].args
            if order not in (0, 1) or power_of(u, t) is None:
                raise Unknown
            return curvature.never_negative(u)
        return curvature.log_concave(factor, sp.S.One, LOW_POWER)

    def attempt(q: sp.Expr) -> tuple[list[sp.Expr], Conditions]:
        curvature, known = replace(usual, q=q), {}
        for factor in [*factors, *ratios]:
            with suppress(Unknown):
                known[factor] = conditions(curvature, factor) | not_negative(q)
        return list(known), all_of(known.values())

    best: tuple[list[sp.Expr], Conditions] | None = None
    rising = (x.args[0] for x in factors if isinstance(x, sp.exp))
    powers = (power_of(u, t) for u in rising if not u.could_extract_minus_sign())
    for q in dict.fromkeys([sp.S.One, sp.S.Zero, *(p for p in powers if p is not None)]):
        found = attempt(q)
        if best is None or (len(found[0]), -len(found[1])) > (len(best[0]), -len(best[1])):
            best = found
        if len(best[0]) == len(factors) + len(ratios) and not best[1]:
            break
    assert best is not None
    rest = [factor for factor in [*factors, *ratios] if factor not in best[0]]
    return Shape(sp.Mul(*best[0]), best[1], sp.Mul(*rest), sp.Mul(*nested), sp.Mul(*fixed))


def growth(term: sp.Expr, t: sp.Symbol) -> list[tuple[sp.Expr, sp.Expr]]:
    """Pairs (c, p) such that log|term| is about the sum of c t**p for large t; none if unknown."""
    usual = Curvature(t, sp.S.One, sp.oo, discrete=False)
    above_one = 1 + sp.Rational(1, 2**50)  # stands for t log t
    found: dict[sp.Expr, sp.Expr] = defaultdict(lambda: sp.S.Zero)
    for factor in filter(usual.moves, _factors(term, t)):
        base, power = factor.as_base_exp()
        if not usual.moves(base):
            for part, weight in linear_terms(power, t).items():
                if (p := power_of(part, t)) is not None:
                    found[p] += weight * part.subs(t, 1) * sp.log(sp.Abs(base))
                elif not isinstance(part, sp.log):
                    return []
        elif usual.moves(power):
            return []
        elif isinstance(base, sp.gamma) and (line := coefficients(base.args[0], t, 1)):
            if not line[1].is_positive:
                return []
            found[above_one] += power * line[1]
        elif power_of(base, t) is None and not usual.is_mild(base, sp.S.One):
            return []
    if above_one in found:  # gamma functions leave a linear term that is not worked out
        found[sp.S.One] = sp.S.NegativeOne
    return [(c, p) for p, c in found.items() if p != 0 and c != 0]
