"""A claim made ready for numbers: exact constants, domains, and its functions filled in."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.logic.boolalg import Boolean

from derive.checking.claims import Chain, Claim
from derive.notation.domains import Domain, domain_of
from derive.notation.nesting import loop, refuse_freed, variables

FLOAT_DIGITS = 12  # what can be asked of a claim in which floating-point numbers were rounded


@dataclass(frozen=True)
class Problem:
    steps: tuple[sp.Expr, ...]
    relation: str
    variants: tuple[tuple[sp.Expr, ...], ...]  # the steps, with each set of stand-ins
    domains: dict[sp.Symbol, Domain]
    shown: tuple[sp.Symbol, ...]  # the other symbols occur only in conditions
    given: tuple[Boolean, ...]
    stand_ins: tuple[dict[str, str], ...]  # in words, for each variant
    rounded: bool


def expression(given: Any) -> sp.Expr:
    try:
        expr = sp.sympify(given, strict=True)
    except sp.SympifyError:
        expr = None
    if not isinstance(expr, sp.Expr) or expr.is_Matrix:
        raise ValueError(f"a side of a claim is a SymPy expression or a number, not {given!r}")
    return expr


def _meant(number: sp.Float) -> sp.Rational | None:
    """The short decimal or small fraction of which a float is the rounding."""
    exact = Fraction(str(sp.Rational(number)))
    for guess in (Fraction(str(sp.Float(number, 11))), exact.limit_denominator(10_000)):
        if abs(guess - exact) <= abs(exact) / 2**51:
            return sp.Rational(guess.numerator, guess.denominator)
    return None


def _filled(expr: sp.Expr, functions: Mapping[Any, sp.Lambda]) -> sp.Expr:
    # Dummies keep a variable that is bound in a stand-in from capturing one in its argument.
    def applied(stand_in: sp.Lambda, args: list[sp.Expr]) -> sp.Expr:
        blanks = [sp.Dummy() for _ in args]
        body = stand_in(*blanks)
        bound = set().union(*map(variables, sp.preorder_traversal(body))) - body.free_symbols
        fresh = {x: sp.Dummy(x.name, **x.assumptions0) for x in bound}
        return body.xreplace(fresh | dict(zip(blanks, args, strict=True)))

    def fill(e: Any) -> Any:
        if not e.has(*functions):
            return e
        args = [fill(arg) for arg in e.args]
        if isinstance(e, sp.Integral | sp.Sum):
            return loop(e.func, *args)
        return fill(applied(functions[e.func], args)) if e.func in functions else e.func(*args)

    return fill(expr) if functions else expr


def _in_words(function: Any, stand_in: sp.Lambda) -> tuple[str, str]:
    args = [sp.Symbol(x.name) for x in stand_in.variables]
    return str(function(*args)), str(stand_in(*args))


def prepare(claim: Claim | Chain) -> Problem:
    steps = [expression(step) for step in claim.steps]
    functions = [claim.functions] if isinstance(claim.functions, Mapping) else claim.functions
    given = [claim.given] if isinstance(claim.given, sp.Basic) else list(claim.given)
    for condition in given:
        if not isinstance(condition, Boolean | bool):
            raise ValueError(f"`given` holds conditions such as x < y, not {condition!r}")
    given = [sp.S(condition) for condition in given]

    abstract = {call.func for step in steps for call in step.atoms(AppliedUndef)}
    functions = functions if abstract and functions else [{}]
    variants = [[_filled(step, stand_ins) for step in steps] for stand_ins in functions]
    everything = sp.Tuple(*steps, *(step for variant in variants for step in variant))
    meant = {number: _meant(number) for number in everything.atoms(sp.Float)}
    exact = {n: sp.Rational(str(n)) if m is None else m for n, m in meant.items()}

    where = {str(symbol): spec for symbol, spec in claim.where.items()}
    shown = everything.free_symbols
    refuse_freed(everything, {s for s in shown if str(s) not in where})
    symbols = set(shown)
    usable = [c for c in given if all(s in shown or str(s) in where for s in c.free_symbols)]
    for _ in usable:  # a < b and b < c bind a to c
        symbols.update(*(c.free_symbols for c in usable if c.free_symbols & symbols))
    ordered = sorted(symbols, key=sp.default_sort_key)
    if len({str(s) for s in ordered}) < len(ordered):
        twice = next(s for s in ordered if sum(str(s) == str(t) for t in ordered) > 1)
        raise ValueError(f"two different symbols are called {twice}: their assumptions differ")
    return Problem(
        steps=tuple(step.xreplace(exact) for step in steps),
        relation=claim.relation,
        variants=tuple(tuple(step.xreplace(exact) for step in variant) for variant in variants),
        domains={s: domain_of(s, claim.where.get(s, where.get(str(s)))) for s in ordered},
        shown=tuple(s for s in ordered if s in shown),
        given=tuple(c for c in usable if c.free_symbols <= symbols),
        stand_ins=tuple(
            dict(_in_words(f, g) for f, g in stand_ins.items() if f in abstract)
            for stand_ins in functions
        ),
        rounded=None in meant.values(),
    )
