"""A claim made ready for numbers: exact constants, domains, and its functions filled in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.logic.boolalg import Boolean

from derive.checking.claims import Chain, Claim
from derive.checking.stand_ins import TURNS, StandIn, stand_in
from derive.notation.domains import Domain, domain_of
from derive.notation.nesting import loop, refuse_freed, variables
from derive.proving.kinds import kind_of, most_arguments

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
    kinds: Mapping[Any, str] = field(default_factory=dict)  # of the arbitrary functions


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


def _applied(formula: sp.Lambda, args: Sequence[sp.Expr]) -> sp.Expr:
    # Dummies keep a variable that is bound in a stand-in from capturing one in its argument.
    blanks = [sp.Dummy() for _ in args]
    body = formula(*blanks)
    bound = set().union(*map(variables, sp.preorder_traversal(body))) - body.free_symbols
    fresh = {x: sp.Dummy(x.name, **x.assumptions0) for x in bound}
    return body.xreplace(fresh | dict(zip(blanks, args, strict=True)))


def _filled(e: Any, chosen: Mapping[Any, StandIn], signs: Mapping[Any, Any]) -> sp.Expr:
    """`signs` writes each symbol in terms of others whose sign SymPy knows."""
    if not chosen or not e.has(*chosen):
        return e
    if isinstance(e, sp.Integral | sp.Sum):
        limits = [_filled(limit, chosen, signs) for limit in e.limits]
        for x, *ends in reversed(e.limits):
            if len(ends) == 2:
                low, high = (end.xreplace(signs) for end in ends)
                share = 1 / (1 + sp.Dummy(positive=True))
                inside = low + 1 / share - 1 if high is sp.oo else low + share * (high - low)
                signs = {**signs, x: inside}
        return loop(e.func, _filled(e.function, chosen, signs), *limits)
    if isinstance(e, sp.Limit):
        signs = {**signs, e.args[1]: sp.Dummy(positive=e.args[2] is sp.oo or None)}
    if isinstance(e, sp.Subs):
        signs = {**signs, **dict(zip(e.variables, e.point.xreplace(signs), strict=True))}
    args = [_filled(arg, chosen, signs) for arg in e.args]
    if e.func not in chosen:
        return e.func(*args)
    found = chosen[e.func]
    value = _filled(_applied(found.formula, args), chosen, signs)
    if found.before_birth is None or sp.factor(e.args[0].xreplace(signs)).is_extended_nonnegative:
        return value
    return sp.Piecewise((value, args[0] >= 0), (found.before_birth, True))


def _in_words(function: Any, chosen: StandIn) -> tuple[str, str]:
    args = [sp.Symbol(x.name) for x in chosen.formula.variables]
    nature = f" ({chosen.nature})" if chosen.nature else ""
    return str(function(*args)), f"{chosen.formula(*args)}{nature}"


def _choices(functions: Any, calls: set[Any]) -> tuple[list[dict[Any, StandIn]], dict[Any, str]]:
    """The sets of stand-ins for the functions that are called, and the kinds of those functions."""
    called = sorted({call.func for call in calls}, key=str)
    choices: list[dict[Any, StandIn]] = []
    kinds: dict[Any, str] = {}
    for table in [functions] if isinstance(functions, Mapping) else functions:
        if not isinstance(table, Mapping):
            raise ValueError('`functions` gives each function a kind, as in {F: "cdf"}')
        words = {str(f): kind_of(word) for f, word in table.items() if isinstance(word, str)}
        fixed = {f: StandIn(form) for f, form in table.items() if str(f) not in words}
        arbitrary = {f: words[str(f)] for f in called if str(f) in words}
        counts = {}
        for f, kind in arbitrary.items():
            counts[f], *others = {len(call.args) for call in calls if call.func == f}
            if others or not 1 <= counts[f] <= most_arguments(kind):
                most = most_arguments(kind)
                allowed = "1 argument" if most == 1 else f"the same 1 to {most} arguments each time"
                raise ValueError(f"{f}, of the kind {kind}, takes {allowed}")
        for turn in range(TURNS if arbitrary else 1):
            ranked = enumerate(arbitrary.items())
            choices.append(fixed | {f: stand_in(k, turn, n, counts[f]) for n, (f, k) in ranked})
        # A proof may rely on a kind only if every table gives it.
        first = len(choices) <= (TURNS if arbitrary else 1) and not kinds
        kinds = arbitrary if first else dict(kinds.items() & arbitrary.items())
    return (choices if called and choices else [{}]), kinds


def _with_orders(expr: sp.Expr, where: Mapping[str, Any]) -> sp.Expr:
    """In Derivative(f, x, k) a count k is the order, although SymPy takes it for a variable."""

    def ordered(slope: sp.Derivative) -> sp.Expr:
        pairs: list[tuple[sp.Expr, sp.Expr]] = []
        for s, times in slope.variable_count:
            follows = pairs and pairs[-1][1] == times == 1 and s.is_Symbol
            if follows and domain_of(s, where.get(str(s))).integer:
                s, times = pairs.pop()[0], s
            pairs.append((s, times))
        return (
            slope if len(pairs) == len(slope.variable_count) else sp.Derivative(slope.expr, *pairs)
        )

    return expr.xreplace({d: new for d in expr.atoms(sp.Derivative) if (new := ordered(d)) != d})


def prepare(claim: Claim | Chain) -> Problem:
    steps = [expression(step) for step in claim.steps]
    given = [claim.given] if isinstance(claim.given, sp.Basic) else list(claim.given)
    for condition in given:
        if not isinstance(condition, Boolean | bool):
            raise ValueError(f"`given` holds conditions such as x < y, not {condition!r}")
    given = [sp.S(condition) for condition in given]

    where = {str(symbol): spec for symbol, spec in claim.where.items()}
    steps = [_with_orders(step, where) for step in steps]
    calls = sp.Tuple(*steps).atoms(AppliedUndef)
    abstract = {call.func for call in calls}
    functions, kinds = _choices(claim.functions, calls)
    signs = {
        s: sp.Dummy(**domain_of(s, where.get(str(s))).assumptions())
        for s in (sp.Tuple(*steps).free_symbols if kinds else ())
    }
    variants = [[_filled(step, stand_ins, signs) for step in steps] for stand_ins in functions]
    everything = sp.Tuple(*steps, *(step for variant in variants for step in variant))
    meant = {number: _meant(number) for number in everything.atoms(sp.Float)}
    exact = {n: sp.Rational(str(n)) if m is None else m for n, m in meant.items()}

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
        kinds=kinds,
    )
