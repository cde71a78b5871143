"""Limits, and the facts near a point."""

from collections.abc import Callable
from typing import TypeVar

from derive.proving.algebra import content
from derive.proving.cancelling import vanishes
from derive.proving.convergence import ends_of
from derive.proving.derivatives import derivative
from derive.proving.facts import (
    AT_LEAST_0,
    NEGATIVE,
    NONZERO,
    POSITIVE,
    Branch,
    Constraint,
    Declined,
    Facts,
)
from derive.proving.forms import (
    BINDERS,
    INFINITY,
    ONE,
    ZERO,
    Atom,
    Form,
    collected,
    involves,
    line,
    raised,
    replaced,
    term,
    without,
)
from derive.proving.functions import exp, log, over, tidy
from derive.proving.growth import Tending
from derive.proving.ranges import Range, put
from derive.proving.signs import assuming, known, sign, undecided

MOST_DERIVATIVES = 4
Found = TypeVar("Found")


def limit(form: Form, approach: Tending) -> Form:
    """A finite limit, which is thereby shown to exist."""
    x, facts, near = approach.x, approach.facts, approach.near
    with facts.attempt():
        return approach.limit(form)
    with facts.attempt():
        return _by_logarithms(form, approach)
    if approach.point.infinite:
        with facts.attempt():
            return approach.limit(tidy(form, near))
        return _by_reciprocal(form, approach)
    outer, top = content(form, lambda atom: known(atom.form, POSITIVE, near))
    below = [f for f in outer.factors() if involves(f, x) and known(f[1], NEGATIVE, near)]
    bottom = ONE
    for atom, exponent in below:
        outer, bottom = outer * term([(atom, -exponent)]), bottom * raised(atom, -exponent)
    top *= outer
    for _ in range(MOST_DERIVATIVES + 1):
        above, beneath = approach.limit(top), approach.limit(bottom)
        if known(beneath, NONZERO, facts):
            return over(above, beneath, facts)
        if not vanishes(beneath, facts) or not vanishes(above, facts):
            break
        facts.note("l'Hôpital's rule", "numerator and denominator go to 0")
        top, bottom = derivative(top, x, near), derivative(bottom, x, near)
    raise Declined


def _by_logarithms(form: Form, approach: Tending) -> Form:
    """For powers whose bases and exponents both vary."""
    x, facts, found = approach.x, approach.facts, ZERO
    if not any(x in e.free for _, e in form.factors()):
        raise Declined
    for piece, c in collected(form, x).items():
        varying = [factor for factor in piece.factors() if x in factor[1].free]
        exponent = limit(log(approach.near, term(varying)), approach)
        found += c * exp(exponent, facts) * limit(without(piece, *varying), approach)
    facts.note("taking logarithms")
    return found


def _by_reciprocal(form: Form, approach: Tending) -> Form:
    """What goes to a limit as 1/x goes to 0 does so along the integers too."""
    y = approach.facts.variable("")

    def inverted(other: Tending) -> Form:
        return limit(put(form, {approach.x: over(ONE, y.form, other.near)}, other.near), other)

    if not form.atoms("log") or any(approach.x in a.free for a in form.atoms(*BINDERS)):
        raise Declined
    return nearby(y, ZERO, 1 if approach.point is INFINITY else -1, approach.facts, inverted)


def across(form: Form, span: Range) -> Form:
    """Its limit at the upper end of a range, less that at the lower."""
    low, high = (limit(form, end) for end in ends_of(span))
    return high - low


def nearby(x: Atom, point: Form, side: int, facts: Facts, use: Callable[[Tending], Found]) -> Found:
    """`use` what holds for `x` near the point: above it (side 1), below (-1) or around it (0)."""
    around: list[Constraint] = []
    if point.infinite:
        around.append((x.form * (1 if point is INFINITY else -1), POSITIVE))
    elif (found := sign(point, facts)) in (NEGATIVE, POSITIVE):
        around.append((x.form, found))
    for gap, _ in facts.constraints if point.atom and point.atom.is_variable else ():
        linear = all(atom.is_variable and e is ONE for atom, e in gap.factors())
        if point.atom and point.atom in gap.free and linear and known(gap, POSITIVE, facts):
            around.append((replaced(gap, point.atom, x), POSITIVE))
    for _ in range(8):
        beside = [(x.form - point) * side] if side and not point.infinite else []
        near, closed = (
            assuming(assuming(facts, *around, shown=False), *((gap, s) for gap in beside))
            for s in (POSITIVE, AT_LEAST_0)
        )
        mark = facts.mark()
        try:
            return use(Tending(x, point, facts, near, closed))
        except Branch as branch:
            del facts.work.notes[mark:]
            if x not in branch.gap.free:
                raise
            if not all(facts.has(v) for v in branch.gap.free - {x}):
                raise Declined from None
            around.append((branch.gap, _eventually(branch.gap, x, point, facts)))
    raise Declined


def _eventually(gap: Form, x: Atom, point: Form, facts: Facts) -> int:
    """The sign of a polynomial near the point, and at it."""
    if not point.infinite:
        gap = put(gap, {x: point}, facts)
    elif found := line(gap, x):
        gap = found[0] * (1 if point is INFINITY else -1)
    else:
        raise Declined
    if (eventual := sign(gap, facts)) in (NEGATIVE, POSITIVE):
        return eventual
    raise Declined() if gap is ZERO else undecided(gap, facts)
