"""From the sum over regions to the form that a textbook prints.

Each rule rewrites the innermost sum or integral of one term. A rewriting is kept if it leaves the
whole simpler, which mostly means that other terms cancel.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef

from derive.symbolic.conditions import Condition, Test, above, linear, negated, spread
from derive.symbolic.families import Annuity, LawFunction, spelled
from derive.symbolic.forms import Table, functions_in, groups, minuses, tabled, terms_of
from derive.symbolic.integration import Term

Rule = Callable[[Term], Iterator[list[Term]]]  # the ways to write a term as other terms


def _burden(table: Table) -> tuple[int, ...]:
    costly = integrals = densities = size = against = 0
    for body, ranges, _ in terms_of(table):
        size, against = size + len(sp.Add.make_args(body)), against + minuses(body)
        if ranges:
            integrals += 3 ** len(ranges) * len(groups(body, ranges[0][0]))
            for term in sp.Add.make_args(body):
                found = [f.family for f in functions_in(term, "f") if not f.family.counted]
                densities += len(found)
                costly += sum(law.costly for law in found)
    return costly, 3 * integrals + 4 * densities + 2 * against + 3 * bool(against), len(table), size


def improved(table: Table, rule: Rule) -> Table:
    """The table after every use of the rule that makes it simpler."""
    while True:
        best, least = table, _burden(table)
        for term in terms_of(table):
            for way in rule(term) if term.ranges else ():
                tried = _with(table, term, way)
                if (burden := _burden(tried)) < least:
                    best, least = tried, burden
            if best is not table:
                break
        if best is table:
            return table
        table = best


def applied(table: Table, rule: Rule) -> Table:
    """The table after every use of a rule that always helps."""
    for term in terms_of(table):
        if term.ranges and (way := next(rule(term), None)) is not None:
            return applied(_with(table, term, way), rule)
    return table


def _with(table: Table, old: Term, new: list[Term]) -> Table:
    found = {place: body for place, body in table.items() if place != old[1:]}
    for place, body in tabled(new).items():
        found[place] = found.get(place, 0) + body
    return {place: body for place, body in found.items() if body != 0}


def _outside(term: Term, body: sp.Expr) -> Term:
    return Term(body, term.ranges[1:], term.guards)


def _guarded(term: Term) -> bool:
    return any(guard.excess.has(term.ranges[0][0]) for guard in term.guards)


def _value(expr: sp.Expr, x: sp.Symbol, end: sp.Expr) -> sp.Expr:
    """The expression at an end of a range, with its functions' arguments multiplied out."""
    found = expr.subs(x, end) if expr.has(sp.Derivative) else expr.xreplace({x: end})
    return found.replace(lambda f: isinstance(f, LawFunction), lambda f: f.family(f.role, *f.args))


def _smooth(factor: sp.Expr, x: sp.Symbol) -> bool:
    """Whether the factor has a derivative in x that is known, and no worse than itself."""
    for part in factor.atoms(sp.Function, sp.Integral, sp.Sum):
        if isinstance(part, LawFunction):
            if part.has(x) and (part.role != "R" or sp.Tuple(*part.args[1:]).has(x)):
                return False
            # A density that runs backwards would have its pole at the far end of the range.
            if part.args[0].diff(x).is_negative:
                return False
        elif isinstance(part, AppliedUndef | sp.Integral | sp.Sum) and x in part.free_symbols:
            return False
    return True


def _antiderivatives(term: Term, density: Any) -> tuple[list[tuple[sp.Expr, ...]], sp.Expr]:
    """(g, A, the A that is 0 where R is 1) for each part g·A' of the body; and the rest of it."""
    x, found, rest = term.ranges[0][0], [], []
    line = linear(density.args[0], x)
    if not line or not line[0].is_nonzero or sp.Tuple(*density.args[1:]).has(x):
        return [], term.body
    survival = density.family("R", *density.args)
    for part in sp.Add.make_args(term.body):
        factor, power = (part / density).as_coeff_exponent(survival)
        if density in sp.Mul.make_args(part) and _smooth(factor, x) and not factor.has(survival):
            scale = (power + 1) * line[0]
            falling = -(survival ** (power + 1)) / scale
            found.append((factor, falling, falling + 1 / scale))
        else:
            rest.append(part)
    return found, sp.Add(*rest)


def _parts(term: Term, pairs: list[tuple[sp.Expr, sp.Expr]], ends: tuple[Any, Any]) -> list[Term]:
    """∫ g dA over the ends. At an infinite end g·A is 0, or else the integral diverges."""
    x = term.ranges[0][0]
    whole = sp.Add(*(g * antiderivative for g, antiderivative in pairs))
    low, high = (0 if end.is_infinite else _value(whole, x, end) for end in ends)
    slope = sp.Add(*(-g.diff(x) * antiderivative for g, antiderivative in pairs))
    inside = term._replace(body=slope, ranges=((x, *ends), *term.ranges[1:]))
    return [_outside(term, sp.S(high - low)), inside]


def _under(terms: list[Term], test: Condition) -> list[Term]:
    if not isinstance(test, Test):
        return terms if test else []
    return [term._replace(guards=term.guards | {test}) for term in terms]


def by_parts(term: Term, with_cdf: bool = False) -> Iterator[list[Term]]:
    """Against a survival function or, `with_cdf`, against a distribution function too."""
    x, low, high = term.ranges[0]
    for density in functions_in(term.body, "f") if not x.is_integer else ():
        found, rest = _antiderivatives(term, density)
        if not found or (high.is_infinite and not linear(density.args[0], x)[0].is_positive):  # type: ignore[index]
            continue
        falling, rising = ([(part[0], part[i]) for part in found] for i in (1, 2))
        law, ways, alone = density.family, [], len(term.ranges) == 1
        from_start = _value(density.args[0], x, low) == law.low and not high.is_infinite
        if from_start and law.costly and not with_cdf:
            continue
        from_start &= with_cdf
        bent = any(g.diff(x, 2) != 0 and g.is_polynomial(x) for g, _ in rising)
        if from_start and bent and law.centre is not None and density.args[0] == x and alone:
            # Neither tail cancels, whether the event is rare or certain.
            centre = law.at(law.centre, *density.args)
            beyond = _parts(term, rising, (low, centre)) + _parts(term, falling, (centre, high))
            late = above(high, centre)
            ways.append(
                _under(beyond, late) + _under(_parts(term, rising, (low, high)), negated(late))
            )
        else:
            ways += [_parts(term, rising, (low, high))] if from_start else []
            ways += [] if low.is_infinite else [_parts(term, falling, (low, high))]
        for way in ways:
            if not any(part.body.has(sp.nan, sp.zoo) or _endless(part.body) for part in way):
                yield [*way, term._replace(body=rest)]


def _endless(body: sp.Expr) -> bool:
    return any(f.is_infinite for term in sp.Add.make_args(body) for f in sp.Mul.make_args(term))


def exact(term: Term) -> Iterator[list[Term]]:
    """A density, times a power of its own survival function, integrates at once."""
    x, low, high = term.ranges[0]
    for density in functions_in(term.body, "f") if not x.is_integer else ():
        found, _ = _antiderivatives(term, density)
        if whole := sp.Add(*(g * falling for g, falling, _ in found if not g.has(x))):
            change = _value(whole, x, high) - _value(whole, x, low)
            yield [_outside(term, change), term._replace(body=term.body - spread(whole.diff(x)))]


def joined_stretches(term: Term) -> Iterator[list[Term]]:
    """Integrals of one function over stretches that follow each other are one integral."""
    if len(term.ranges) < 2:
        return
    (x, low, high), (n, first, last), *outer = term.ranges
    if x.is_integer or not n.is_integer or any(guard.excess.has(n) for guard in term.guards):
        return
    same, rest = term.body.as_independent(n, as_Add=True)
    if same != 0 and spread(low.xreplace({n: n + 1}) - high) == 0:
        ends = spread(low.xreplace({n: first})), high.xreplace({n: last})
        if not sp.Tuple(*ends).has(sp.nan):
            yield [Term(same, ((x, *ends), *outer), term.guards), term._replace(body=rest)]


def shifted(term: Term) -> Iterator[list[Term]]:
    """Summation by parts: the terms in R((n - 1)T) are moved on by one, to meet those in R(nT)."""
    n, low, high = term.ranges[0]
    if not n.is_integer or low.is_infinite or _guarded(term):
        return
    survivals = [f for f in functions_in(term.body, "R") if f.has(n)]
    for survival in survivals:
        if _value(survival, n, n + 1) in survivals:
            rest, moved = term.body.as_independent(survival, as_Add=True)
            edges = _value(moved, n, low) - (0 if high == sp.oo else _value(moved, n, high + 1))
            yield [term._replace(body=rest + _value(moved, n, n + 1)), _outside(term, edges)]


def moved(table: Table) -> Table:
    """Integrals over (0, b - a) as integrals over (a, b), where there are others to meet."""
    for term in terms_of(table):
        for ranges, _ in table if term.ranges and not term.ranges[0][0].is_integer else ():
            (x, low, high), *outer = term.ranges
            if low != 0 or not ranges or ranges[0][0] != x or list(ranges[1:]) != outer:
                continue
            start, end = ranges[0][1:]
            if start != 0 and start.is_finite and spread(end - start) == high:
                return moved(
                    _with(table, term, [Term(_value(term.body, x, x - start), ranges, term.guards)])
                )
    return table


def closed(term: Term) -> Iterator[list[Term]]:
    """The integral of a constant, or of a survival function that has one in closed form."""
    x, low, high = term.ranges[0]
    nested = len(term.ranges) > 1
    for factor, part in groups(term.body, x) if not x.is_integer else ():
        pieces = [piece.as_coeff_Mul() for piece in sp.Add.make_args(part)]
        areas = [_area(piece, x, low, high, nested) for _, piece in pieces]
        # A difference of two areas may cancel, which only the saving of a depth is worth.
        if None not in areas and (nested or len(areas) == 1):
            area = sp.Add(*(number * a for (number, _), a in zip(pieces, areas, strict=True)))
            rest = term.body - spread(factor * part)
            yield [_outside(term, factor * area), term._replace(body=rest)]


def _area(piece: Any, x: sp.Symbol, low: sp.Expr, high: sp.Expr, nested: bool) -> sp.Expr | None:
    if piece == 1:
        return None if (high - low).is_infinite else high - low
    if nested and piece.has(sp.exp) and not piece.has(sp.Integral, sp.Sum) and low.is_finite:
        decay = sp.expand(-sp.expand_log(sp.log(spelled(piece)), force=True).diff(x))
        if decay.is_positive and not decay.has(x):  # a law without memory, under a discount
            return _value(piece, x, low) * Annuity(high - low, decay)
    if getattr(piece, "role", "") != "R" or sp.Tuple(*piece.args[1:]).has(x):
        return None
    law, line = piece.family, linear(piece.args[0], x)
    if not line or not line[0].is_nonzero or law.counted or law.low.is_infinite:
        return None
    ends = [spread(line[0] * end + line[1]) for end in (low, high)]
    if not nested and law.low not in ends:
        return None
    areas = []
    for end in ends:
        formula = sp.S.Zero if end == law.low else law.mean if end == sp.oo else law.limited_mean
        if formula is None:
            return None
        place = end, *piece.args[1:]
        areas.append(law.at(formula, *place) if end in (law.low, sp.oo) else law("A", *place))
    return (areas[1] - areas[0]) / line[0]


_ROUND: tuple[tuple[str, Callable[[Table], Table]], ...] = (
    ("join the stretches of the sum", partial(applied, rule=joined_stretches)),
    ("sum by parts", partial(improved, rule=shifted)),
    ("shift the variable", moved),
    ("integrate by parts", partial(improved, rule=by_parts)),
    ("integrate by parts", partial(improved, rule=partial(by_parts, with_cdf=True))),
)


def steps(table: Table) -> Iterator[tuple[str, Table]]:
    """Each stage with its reason."""
    yield "collect terms, with F = 1 - R", (table := applied(table, exact))
    for _ in range(3):
        before = table
        for reason, change in _ROUND:
            if (found := change(table)) != table:
                yield reason, (table := applied(found, exact))
        if table == before:
            break
    yield "closed form", applied(table, closed)
