"""Conditions as "and" and "or" of inequalities, and what the signs of the symbols say of them.

SymPy's own relations try to decide themselves each time that they are rebuilt, which is slow.
"""

from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache
from itertools import product
from typing import Any, NamedTuple, TypeAlias

import sympy as sp

from derive.symbolic.policy import Endless, Underivable

MOST_TERMS = 5000


class Test(NamedTuple):
    """`excess` > 0, or >= 0 if it is not `strict`."""

    excess: sp.Expr
    strict: bool

    @property
    def opposite(self) -> "Test":
        return Test(-self.excess, not self.strict)

    @property
    def relation(self) -> sp.Basic:
        terms = sp.Add.make_args(self.excess)
        less = -sp.Add(*(term for term in terms if term.could_extract_minus_sign()))
        return (sp.Lt if self.strict else sp.Le)(less, self.excess + less)


class Junction(NamedTuple):
    """Every one of the parts holds, or at least one."""

    every: bool
    parts: tuple["Condition", ...]


Condition: TypeAlias = bool | Test | Junction


@lru_cache(maxsize=20_000)
def spread(expr: sp.Expr) -> sp.Expr:
    """Products and exponentials of sums multiplied out. Powers and other functions stay whole."""
    if expr.is_Add:
        return sp.Add(*map(spread, expr.args))
    if isinstance(expr, sp.exp):
        return sp.Mul(*map(sp.exp, sp.Add.make_args(spread(expr.args[0]))))
    if not expr.is_Mul:
        return expr
    factors, size = [sp.Add.make_args(spread(factor)) for factor in expr.args], 1
    for terms in factors:
        size *= len(terms)
    if size > MOST_TERMS:
        raise Underivable(f"a product has more than {MOST_TERMS:,} terms")
    return sp.Add(*(sp.Mul(*terms) for terms in product(*factors)))


def above(larger: Any, smaller: Any, strict: bool = True) -> Condition:
    excess = spread(sp.S(larger) - smaller)
    terms = sp.Add.make_args(excess)
    if endless := [term for term in terms if term.has(sp.oo, -sp.oo) and term.is_infinite]:
        if all(term.is_extended_positive for term in endless):
            return True
        if all(term.is_extended_negative for term in endless):
            return False
    if endless or excess.has(sp.nan, sp.zoo):
        raise Endless(f"{larger} cannot be compared with {smaller}")
    if excess.is_Rational:
        return bool(excess > 0 if strict else excess >= 0)
    return Test(excess.primitive()[1] if excess.is_Add else _unit(excess), strict)


def _unit(term: sp.Expr) -> sp.Expr:
    number, rest = term.as_coeff_Mul()
    return rest if number > 0 else -rest


def equal(a: Any, b: Any) -> Condition:
    return both(above(a, b, False), above(b, a, False))


def joined(every: bool, parts: Iterable[Condition]) -> Condition:
    kept: dict[Condition, None] = {}
    for part in parts:
        if isinstance(part, bool):
            if part is not every:
                return part
        elif isinstance(part, Junction) and part.every is every:
            kept |= dict.fromkeys(part.parts)
        else:
            kept[part] = None
    return Junction(every, tuple(kept)) if len(kept) > 1 else next(iter(kept), every)


def both(*parts: Condition) -> Condition:
    return joined(True, parts)


def either(*parts: Condition) -> Condition:
    return joined(False, parts)


def negated(condition: Condition) -> Condition:
    if isinstance(condition, Junction):
        return Junction(not condition.every, tuple(map(negated, condition.parts)))
    return condition.opposite if isinstance(condition, Test) else not condition


def mapped(condition: Condition, change: Callable[[Test], Condition]) -> Condition:
    if isinstance(condition, Junction):
        return joined(condition.every, (mapped(part, change) for part in condition.parts))
    return change(condition) if isinstance(condition, Test) else condition


def replaced(condition: Condition, values: dict[Any, Any]) -> Condition:
    def change(test: Test) -> Condition:
        excess = test.excess.xreplace(values)
        return test if excess is test.excess else above(excess, 0, test.strict)

    return mapped(condition, change)


def tests_in(condition: Condition) -> Iterator[Test]:
    if isinstance(condition, Junction):
        for part in condition.parts:
            yield from tests_in(part)
    elif isinstance(condition, Test):
        yield condition


def condition_of(given: Any) -> Condition:
    """The meaning of a SymPy condition."""
    if given in (sp.true, sp.false):
        return bool(given)
    if isinstance(given, sp.And | sp.Or):
        return joined(isinstance(given, sp.And), map(condition_of, given.args))
    if isinstance(given, sp.Not):
        return negated(condition_of(given.args[0]))
    if isinstance(given, sp.ITE):
        test, then, otherwise = map(condition_of, given.args)
        return either(both(test, then), both(negated(test), otherwise))
    if isinstance(given, sp.Eq | sp.Ne):
        return equal(*given.args) if isinstance(given, sp.Eq) else negated(equal(*given.args))
    return above(given.gts, given.lts, "=" not in given.rel_op)


def linear(expr: sp.Expr, x: sp.Expr) -> tuple[sp.Expr, sp.Expr] | None:
    """(a, b) such that the sum of products `expr` is a·x + b, if there are such."""
    slope, rest = [], []
    for term in sp.Add.make_args(expr):
        factors = sp.Mul.make_args(term)
        others = [factor for factor in factors if factor != x]
        if any(factor.has(x) for factor in others):
            return None
        if len(others) < len(factors):
            slope.append(sp.Mul(*others))
        else:
            rest.append(term)
    return sp.Add(*slope), sp.Add(*rest)


class Signs:
    """Decides the inequalities that follow from the symbols' signs and from one of the `facts`."""

    def __init__(self, facts: Iterable[Test]) -> None:
        self.facts = tuple(facts)
        self.known: dict[Test, bool] = {}

    def proves(self, test: Condition) -> bool:
        if not isinstance(test, Test):
            return test is True
        if test not in self.known:
            self.known[test] = _evident(*test) or any(self._follows(test, f) for f in self.facts)
        return self.known[test]

    def _follows(self, test: Test, fact: Test) -> bool:
        if not fact.excess.free_symbols <= test.excess.free_symbols:
            return False
        lead = next(term for term in sp.Add.make_args(fact.excess) if not term.is_number)
        for term in sp.Add.make_args(test.excess):
            times = term / lead
            if times.is_positive and not times.has(*lead.free_symbols):
                rest = spread(test.excess - times * fact.excess)
                if _evident(rest, test.strict and not fact.strict):
                    return True
        return False

    def decided(self, test: Test) -> Condition:
        return self.proves(test) or (not self.proves(test.opposite) and test)

    def sign(self, expr: sp.Expr) -> int:
        """1 or -1, or 0 if neither is certain."""
        return self.proves(above(expr, 0)) - self.proves(above(0, expr))


@lru_cache(maxsize=20_000)
def _evident(excess: sp.Expr, strict: bool) -> bool:
    def termwise(expr: sp.Expr) -> bool:
        terms = sp.Add.make_args(expr)
        signed = all(term.is_nonnegative for term in terms)
        return signed and (not strict or any(term.is_positive for term in terms))

    if termwise(excess):
        return True
    factors = {factor for term in sp.Add.make_args(excess) for factor in sp.Mul.make_args(term)}
    counts = [x for x in factors if not x.is_number and x.is_integer and x.is_positive]
    from_zero = {n: 1 + sp.Dummy(integer=True, nonnegative=True) for n in counts}
    return bool(counts) and termwise(spread(excess.xreplace(from_zero)))
