"""Stable forms: differences that do not cancel, and products as sums of logarithms."""

from collections import Counter
from functools import lru_cache
from itertools import combinations

import sympy as sp

from codegen.rewriting import forms as f
from codegen.rewriting.series import without_leading_terms

_COMPLEMENT = {f.GammaP: f.GammaQ, f.GammaQ: f.GammaP, f.BetaP: f.BetaQ, f.BetaQ: f.BetaP}
DISTRIBUTIONS = tuple(_COMPLEMENT)
_BESSEL = (sp.besseli, sp.besselk)
SPLIT = (sp.exp, sp.gamma, sp.erfc, sp.Ei, sp.sinh, sp.cosh, *_BESSEL, *DISTRIBUTIONS)
_EXTREME = (*SPLIT, sp.Integral, sp.Sum, f.Expm1)
_MOST_TERMS = 12  # pairs of terms are tried, and a long sum has too many


def _one_plus(ratio: sp.Expr) -> sp.Expr | None:
    """1 + ratio as a single term, where an identity gives one."""
    number, part = ratio.as_coeff_Mul()
    if not isinstance(part, sp.Function):
        return None
    u = part.args[0]
    if number == -1 and type(part) in _COMPLEMENT:
        return _COMPLEMENT[type(part)](*part.args)
    identities = {
        (1, f.Expm1): lambda: sp.exp(u),
        (-1, sp.erf): lambda: sp.erfc(u, evaluate=False),
        (1, sp.erf): lambda: sp.erfc(-u, evaluate=False),
        (-1, sp.erfc): lambda: sp.erf(u),
        (-sp.S.Half, sp.erfc): lambda: sp.erfc(-u, evaluate=False) / 2,
        (-1, sp.cos): lambda: 2 * sp.sin(u / 2) ** 2,
        (1, sp.cos): lambda: 2 * sp.cos(u / 2) ** 2,
        (-1, sp.cosh): lambda: -2 * sp.sinh(u / 2) ** 2,
        (-1, sp.tanh): lambda: 2 / (1 + sp.exp(2 * u)),
        (1, sp.tanh): lambda: 2 / (1 + sp.exp(-2 * u)),
    }
    identity = identities.get((number, type(part)))
    return identity() if identity else None


def difference(a: sp.Expr, b: sp.Expr) -> sp.Expr:
    """a - b, multiplied out if that lets terms cancel."""
    plain = a - b
    if not plain.is_Add or plain.has(*f.LOOPS) or sp.count_ops(plain) > 40:
        return plain
    expanded = sp.expand_mul(plain)
    return expanded if sp.count_ops(expanded) < sp.count_ops(plain) else plain


def _log_ratio(a: sp.Expr, b: sp.Expr) -> sp.Expr:
    return f.Log1p(difference(a, b) / b)


def _factors(term: sp.Expr) -> Counter[sp.Expr]:
    number, rest = term.as_coeff_Mul()
    return Counter(factor for factor in (abs(number), *sp.Mul.make_args(rest)) if factor != 1)


def _subtract(a: sp.Expr, b: sp.Expr) -> sp.Expr | None:
    """A stable form of a - b, two products with no factor in common."""
    left, right = (sp.Mul.make_args(side) if side != 1 else () for side in (a, b))
    if all(isinstance(factor, sp.exp) for factor in left + right):
        u, v = (sp.Add(*(factor.args[0] for factor in side)) for side in (left, right))
        if u == 0 or v == 0:
            return f.Expm1(u) if v == 0 else -f.Expm1(v)
        return sp.exp(f.Larger(u, v)) * f.ExpGap(difference(u, v))
    other = None
    if type(a) is type(b) and type(a) in _COMPLEMENT:
        other = f.Terms(_COMPLEMENT[type(a)](*b.args), -_COMPLEMENT[type(a)](*a.args))
    elif type(a) is type(b) is sp.erf or type(a) is type(b) is sp.erfc:
        u, v = (a.args[0], b.args[0]) if type(a) is sp.erf else (b.args[0], a.args[0])
        above, below = (
            f.Terms(sp.erfc(x, evaluate=False), -sp.erfc(y, evaluate=False))
            for x, y in ((v, u), (-u, -v))
        )
        other = f.Best(above, below)
    elif type(a) is type(b) is sp.log:
        other = _log_ratio(a.args[0], b.args[0])
    elif type(a) is type(b) is sp.loggamma:
        other = f.LogGammaRatio(a.args[0], b.args[0])
    elif any(side.is_Pow and side.exp == sp.S.Half for side in (a, b)) and (
        sp.count_ops(gap := difference(a**2, b**2)) < sp.count_ops(a**2) + sp.count_ops(b**2)
    ):
        other = gap / f.Terms(a, b)
    elif (exponent := _log_of_powers(a / b)) is not None:
        other = b * f.Expm1(exponent)
    return None if other is None else f.Best(f.Terms(a, -b), other)


def _log_of_powers(ratio: sp.Expr) -> sp.Expr | None:
    """The logarithm of x**p, (x/y)**p or x**p exp(u), if the ratio is one of those."""
    factors = sp.Mul.make_args(ratio)
    growth = sp.Add(*(factor.args[0] for factor in factors if isinstance(factor, sp.exp)))
    powers = [factor.as_base_exp() for factor in factors if not isinstance(factor, sp.exp)]
    if ratio.has(*f.LOOPS) or all(p.is_Integer and not x.is_Add for x, p in powers):
        return None
    match powers:
        case [(x, p)] if abs(p) != 1 or (x.is_Add and 1 in x.args):
            return p * sp.log(x) + growth
        case [(x, p), (y, q)] if p + q == 0:
            return p * _log_ratio(x, y) + growth
    return None


def _merge(a: sp.Expr, b: sp.Expr) -> sp.Expr | None:
    """a + b as one term that does not cancel, if we know of one."""
    for one, other in ((a, b), (b, a)):
        if (merged := _one_plus(other / one)) is not None:
            return one * merged
    if (a.as_coeff_Mul()[0] < 0) == (b.as_coeff_Mul()[0] < 0):
        return None
    if a.as_coeff_Mul()[0] < 0:
        a, b = b, a
    left, right = _factors(a), _factors(b)
    shared = left & right
    merged = _subtract(*(sp.Mul(*(side - shared).elements()) for side in (left, right)))
    return None if merged is None else sp.Mul(*shared.elements()) * merged


@lru_cache(maxsize=4096)
def combine(expr: sp.Expr) -> sp.Expr:
    """A sum with its cancelling pairs of terms merged. The result is never an `Add`."""
    if not expr.is_Add:
        return expr
    terms = list(expr.args)
    while len(terms) <= _MOST_TERMS:
        for a, b in combinations(terms, 2):
            if (merged := _merge(a, b)) is not None:
                terms.remove(a)
                terms[terms.index(b)] = merged
                break
        else:
            break
    result = combine(terms[0]) if len(terms) == 1 else f.Terms(*terms)
    return without_leading_terms(expr, result)


def remove_singularities(factors: list[sp.Expr]) -> list[sp.Expr]:
    """Give g(r v) / r, where g(u) is u to first order, its limit v at r = 0."""
    linear = (f.Expm1, f.Log1p, f.ExpGap, sp.sin, sp.sinh, sp.tan, sp.tanh, sp.atan)
    for top in (factor for factor in factors if isinstance(factor, linear)):
        for r in sp.Mul.make_args(top.args[0]):
            if not r.is_number and 1 / r in factors:
                rest = list(factors)
                rest.remove(top)
                rest.remove(1 / r)
                quotient = f.IfZero(r, top.args[0] / r, f.Terms(top) / r)
                return [*remove_singularities(rest), quotient]
    return factors


def is_small_power(exponent: sp.Expr, limit: int = 4) -> bool:
    return bool(exponent.is_Rational and exponent.q <= 2 and abs(exponent) <= limit)


@lru_cache(maxsize=4096)
def is_extreme(expr: sp.Basic) -> bool:
    """Whether ordinary arguments can take `expr` beyond the range of floats."""
    if isinstance(expr, _EXTREME) or (expr.is_Pow and not is_small_power(expr.exp)):
        return True
    if isinstance(expr, sp.log | sp.loggamma | f.LogPower | f.LogOf | f.LogGamma | f.LogPoisson):
        return False
    return any(map(is_extreme, expr.args))


@lru_cache(maxsize=4096)
def split(expr: sp.Expr, careful: bool) -> tuple[tuple[sp.Expr, ...], sp.Expr]:
    """A product as (factors, exponent): whatever can overflow goes into exp(exponent)."""
    factors: list[sp.Expr] = []
    logs: list[sp.Expr] = []
    gammas: Counter[sp.Expr] = Counter()
    pending = [factor for part in sp.Mul.make_args(expr) for factor in _combined(part)]
    for factor in remove_singularities(pending):
        base, power = factor.args if factor.is_Pow else (factor, sp.S.One)
        if factor.is_Rational and factor != 0 and not 1e-100 < abs(factor) < 1e100:
            factors.append(sp.sign(factor))
            logs.append(f.LogPower(abs(factor), 1))
        elif isinstance(base, sp.exp):
            logs.append(base.args[0] * power)
        elif isinstance(base, DISTRIBUTIONS):
            logs.append(f.LogOf(base) * power)
        elif isinstance(base, sp.gamma) and power.is_Integer:
            gammas[base.args[0]] += int(power)
        elif not is_small_power(power):
            factors.append(f.PowerSign(base, power))
            logs.append(f.LogPower(base, power))
        elif (careful or not isinstance(base, sp.erfc)) and (growth := _growth(base)) is not None:
            factors.append(f.Decaying(base) ** power)
            logs.append(growth * power)
        else:
            factors.append(factor)
    exponent = sp.Add(*logs)
    for a, count in gammas.items():
        whole = next((p for p in _logs(exponent, f.GammaQ) if p.args[0].args[0] == a), None)
        if whole is not None and exponent.coeff(whole) == count:
            exponent += count * (f.LogUpperGamma(*whole.args[0].args) - whole)
            gammas[a] = 0
    if not careful:
        return tuple(factors), exponent + sum(n * f.LogGamma(a) for a, n in gammas.items())
    factors += [f.GammaSign(a) for a, count in gammas.items() if count % 2]
    return tuple(factors), _with_gammas(exponent, gammas)


def _combined(factor: sp.Expr) -> tuple[sp.Expr, ...]:
    """The factors of one factor, once a sum in it is merged; a divisor stays recognisable."""
    if factor.is_Add:
        merged = combine(factor)
        return (factor,) if isinstance(merged, f.Terms | f.Best) else sp.Mul.make_args(merged)
    if isinstance(factor, sp.log) and factor.args[0].is_Add and 1 in factor.args[0].args:
        rest = factor.args[0] - 1
        if rest.is_Mul and all(part.as_base_exp()[0].is_Atom for part in rest.args):
            return (factor,) if rest.has(sp.exp, sp.Pow) else (f.Log1p(rest),)
    return (factor,)


def _logs(exponent: sp.Expr, kind: type) -> list[sp.Expr]:
    parts = (term.as_coeff_Mul()[1] for term in sp.Add.make_args(exponent))
    return [p for p in parts if isinstance(p, f.LogOf) and isinstance(p.args[0], kind)]


def _growth(expr: sp.Expr) -> sp.Expr | None:
    """The exponent that `Decaying(expr)` has divided out."""
    if isinstance(expr, sp.erfc):
        return -(f.Larger(expr.args[0], 0) ** 2)
    if isinstance(expr, sp.besseli | sp.sinh | sp.cosh):
        return sp.Abs(expr.args[-1], evaluate=False)
    if isinstance(expr, sp.besselk):
        return -expr.args[1]
    return expr.args[0] if isinstance(expr, sp.Ei) else None


def _with_gammas(exponent: sp.Expr, gammas: Counter[sp.Expr]) -> sp.Expr:
    """Add the logarithms of gamma functions, each with the terms that it nearly cancels."""
    above, below = list((+gammas).elements()), list((-gammas).elements())
    for a in list(below):
        terms = sp.Add.make_args(exponent)
        for term in (term for term in terms if isinstance(term, f.LogPower)):
            x, p = term.args
            if (p - a).is_Number and all(-part in terms for part in sp.Add.make_args(x)):
                exponent += f.LogPoisson(p + 1, x) - term + x
                if p + 1 != a:
                    exponent += f.LogGammaRatio(p + 1, a)
                below.remove(a)
                break
    for sign, these, those in ((1, above, below), (-1, below, above)):
        for a in list(these):
            near = [b for b in those if a.free_symbols & b.free_symbols][:2]
            if len(near) == 2 or (near and sign == -1):
                exponent += sign * f.LogGammaRatio(a, *near)
                these.remove(a)
                for b in near:
                    those.remove(b)
    return exponent + sum(map(f.LogGamma, above)) - sum(map(f.LogGamma, below))


def term_ratio(term: sp.Expr, n: sp.Symbol) -> sp.Expr | None:
    """term(n + 1) / term(n), if that is a rational function of n."""
    ratio = sp.S.One
    for factor in sp.Mul.make_args(term):
        if n not in factor.free_symbols:
            continue
        base, power = factor.as_base_exp()
        if not base.has(n) and not (step := sp.expand_mul(power.subs(n, n + 1) - power)).has(n):
            ratio *= base**step
        elif isinstance(base, sp.gamma) and power.is_Integer:
            a = base.args[0]
            step = sp.expand_mul(a.subs(n, n + 1) - a)
            if not (step.is_Integer and abs(step) <= 4):
                return None
            ratio *= sp.Mul(*(a + k for k in range(min(step, 0), max(step, 0)))) ** (
                power * sp.sign(step)
            )
        elif power.is_Integer and not base.has(sp.Function, *f.LOOPS) and base.is_polynomial(n):
            ratio *= (base.subs(n, n + 1) / base) ** power
        else:
            return None
    return ratio
