"""Write sums of terms as formulas: few integrals, constants in front, and no needless minus."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from math import comb
from typing import Any

import sympy as sp

from derive.symbolic.conditions import Test, spread
from derive.symbolic.events import Range, total
from derive.symbolic.families import LawFunction
from derive.symbolic.integration import Term

Place = tuple[tuple[Range, ...], frozenset[Test]]
Table = dict[Place, sp.Expr]  # the bodies that share their ranges and guards, added up


@cache
def _bound_variable(whole: bool, depth: int, signed: bool) -> sp.Dummy:
    name = ("nmjilk" if whole else "tuvwyz")[depth % 6]
    sign = "real" if signed else "nonnegative" if whole else "positive"
    return sp.Dummy(name, **{sign: True}, **({"integer": True} if whole else {}))


def renamed(term: Term) -> Term:
    """The term with its variables named by their depth, so that like integrals look alike."""
    names: dict[sp.Symbol, sp.Symbol] = {}
    for x, low, _ in reversed(term.ranges):
        whole = bool(x.is_integer)
        depth = sum(bool(other.is_integer) == whole for other in names)
        names[x] = _bound_variable(whole, depth, not (x.is_nonnegative or low.is_nonnegative))
    return term.with_values(names)


def functions_in(expr: sp.Expr, role: str) -> list[Any]:
    found = (f for f in expr.atoms(LawFunction) if f.role == role)
    return sorted(found, key=sp.default_sort_key)


def in_survivals(expr: sp.Expr) -> sp.Expr:
    """A sum of products in which F is 1 - R: the one form in which equal terms cancel."""
    expr = expr.xreplace({f: 1 - f.family("R", *f.args) for f in functions_in(expr, "F")})
    powers = [p for p in expr.atoms(sp.Pow) if p.base.is_Add and p.base.has(LawFunction)]
    return spread(expr.xreplace({p: sp.expand_multinomial(p, deep=False) for p in powers}))


def _as_passages(term: Term) -> Term:
    """P(N(t) >= x) as P(S <= t), so that one probability does not go by two names."""
    variables, body = [x for x, _, _ in term.ranges], in_survivals(term.body)
    for f in functions_in(body, "R"):
        if (twin := f.family.twin) and f.args[0].is_positive and not f.args[0].has(*variables):
            body = body.xreplace({f: twin("F", f.args[1], f.args[0], *f.args[2:])})
    return term._replace(body=body)


def tabled(terms: Iterable[Term]) -> Table:
    bodies = defaultdict(list)
    for term in map(_as_passages, map(renamed, terms)):
        if all(low != high or x.is_integer for x, low, high in term.ranges):
            bodies[term.ranges, term.guards].append(in_survivals(term.body))
    return {place: body for place, parts in bodies.items() if (body := sp.Add(*parts)) != 0}


def terms_of(table: Table) -> Iterator[Term]:
    return (Term(body, *place) for place, body in table.items())


def _nested(term: Term, over: Callable[[sp.Expr, Range], sp.Expr]) -> sp.Expr:
    def guarded(value: sp.Expr, guards: Iterable[Test]) -> sp.Expr:
        return sp.Piecewise((value, sp.And(*(guard.relation for guard in guards))), (0, True))

    value, left = term.body, term.guards
    for limits in term.ranges:
        own = {guard for guard in left if guard.excess.has(limits[0])}
        value, left = over(guarded(value, own), limits), left - own
    return guarded(value, left)


def as_found(terms: Iterable[Term]) -> sp.Expr:
    """One integral for each region."""
    return sp.Add(*(_nested(renamed(term), total) for term in terms))


def collected(table: Table) -> sp.Expr:
    def over(body: sp.Expr, limits: Range) -> sp.Expr:
        pairs = _by_law(groups(body, limits[0]))
        return sp.Add(*(factor * total(gathered(part), limits) for factor, part in pairs))

    by_guard = defaultdict(list)
    for term in terms_of(table):
        inner = {g for g in term.guards if g.excess.has(*(x for x, _, _ in term.ranges))}
        by_guard[term.guards - inner].append(_nested(term._replace(guards=frozenset(inner)), over))
    parts = (Term(gathered(sp.Add(*values)), (), guards) for guards, values in by_guard.items())
    return sp.Add(*(_nested(part, total) for part in parts))


def _sums(pairs: Iterable[tuple[sp.Expr, sp.Expr]]) -> list[tuple[sp.Expr, sp.Expr]]:
    """Σ a·b with each a once, and then with the b that are multiples of each other joined."""
    by_first, by_second = defaultdict(list), defaultdict(list)
    for first, second in pairs:
        number, first = first.as_coeff_Mul()
        by_first[first].append(number * second)
    for first, seconds in by_first.items():
        if (second := sp.Add(*seconds)) != 0:
            number, second = second.primitive()
            if -second in by_second or _minuses(second) > _minuses(-second):
                number, second = -number, -second
            by_second[second].append(number * first)
    return [(sp.Add(*firsts), second) for second, firsts in by_second.items()]


def groups(body: sp.Expr, x: sp.Symbol) -> list[tuple[sp.Expr, sp.Expr]]:
    """The body as a short sum of (factor without x, part with x)."""
    pairs = []
    for term in sp.Add.make_args(spread(body)):
        factor, part = term.as_independent(x, as_Add=False)
        number, factor = factor.as_coeff_Mul()
        pairs.append((factor, number * part))
    by_factor = _sums(pairs)
    by_part = [(factor, part) for part, factor in _sums((b, a) for a, b in pairs)]
    finite = not any(part.is_polynomial(x) for _, part in by_part)
    return by_part if finite and len(by_part) < len(by_factor) else by_factor


def _by_law(pairs: list[tuple[sp.Expr, sp.Expr]]) -> list[tuple[sp.Expr, sp.Expr]]:
    """Parts that differ only outside their laws' functions go under one integral sign."""
    alike = defaultdict(list)
    for factor, part in pairs:
        alike[frozenset(part.atoms(LawFunction, sp.Integral, sp.Sum))].append((factor, part))
    found = []
    for same in alike.values():
        whole = sp.factor_terms(sp.Add(*(spread(factor * part) for factor, part in same)))
        constants = set.intersection(*({*sp.Mul.make_args(sp.factor_terms(f))} for f, _ in same))
        common = sp.Mul(*(f for f in sp.Mul.make_args(whole) if f in constants))
        found.append(same[0] if len(same) == 1 else (common, whole / common))
    return found


def _is_survival(factor: sp.Expr) -> bool:
    return getattr(factor.as_base_exp()[0], "role", "") == "R" and factor.as_base_exp()[1] > 0


def gathered(expr: sp.Expr) -> sp.Expr:
    """The sum collected by its chances and integrals, with F for R where that saves a minus."""
    pairs = []
    for term in sp.Add.make_args(spread(expr)):
        chance = sp.Mul(*filter(_is_survival, sp.Mul.make_args(term)))
        pairs.append((term / chance, chance))
    by_function = defaultdict(list)
    for factors, chance in _sums(pairs):
        for factor in sp.Add.make_args(factors):
            heavy = [f for f in sp.Mul.make_args(factor) if f.has(LawFunction, sp.Integral, sp.Sum)]
            for part in sp.Add.make_args(_balanced(chance)):
                number, part = part.as_coeff_Mul()
                by_function[sp.Mul(*heavy) * part].append(number * factor / sp.Mul(*heavy))
    parts = _sums((function, sp.Add(*factors)) for function, factors in by_function.items())
    return sp.Add(*(sp.factor_terms(factor) * function for function, factor in parts))


def _minuses(expr: sp.Expr) -> int:
    return sum(bool(term.as_coeff_Mul()[0] < 0) for term in sp.Add.make_args(expr))


def _mixed(expr: sp.Expr) -> int:
    """How many terms go against the others' sign."""
    return min(_minuses(expr), _minuses(-expr))


@lru_cache(maxsize=5000)
def _balanced(chance: sp.Expr) -> sp.Expr:
    """A polynomial in survival functions, in R, in F or in both: whichever has fewest minuses."""
    if not _mixed(chance):
        return chance
    survival = functions_in(chance, "R")[0]
    powers = defaultdict(list)
    for term in sp.Add.make_args(chance):
        factor, power = term.as_coeff_exponent(survival)
        powers[int(power)].append(factor)
    degree, cdf = max(powers), survival.family("F", *survival.args)
    plain = [sp.Add(*powers[j]) for j in range(degree + 1)]
    other = [
        sp.Add(*(comb(degree - j, i - j) * plain[j] for j in range(i + 1)))
        for i in range(degree + 1)
    ]
    in_cdf = [
        (-1) ** i * sp.Add(*(comb(j, i) * plain[j] for j in range(i, degree + 1)))
        for i in range(degree + 1)
    ]
    forms = [
        sp.Add(*(survival**i * _balanced(c) for i, c in enumerate(plain))),
        sp.Add(*(survival**i * cdf ** (degree - i) * _balanced(c) for i, c in enumerate(other))),
        sp.Add(*(cdf**i * _balanced(c) for i, c in enumerate(in_cdf))),
    ]
    return min(map(spread, forms), key=lambda form: (_mixed(form), len(sp.Add.make_args(form))))


def minuses(body: sp.Expr) -> int:
    """How many terms are left to cancel, in the best basis."""
    pairs = []
    for term in sp.Add.make_args(body):
        chance = sp.Mul(*filter(_is_survival, sp.Mul.make_args(term)))
        pairs.append((term / chance, chance))
    return sum(_minuses(spread(factor * _balanced(chance))) for factor, chance in _sums(pairs))
