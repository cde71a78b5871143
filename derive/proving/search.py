"""Show that a form has a sign: by cancelling, relations, terms, calculus or induction."""

from collections.abc import Callable, Iterator
from functools import partial

import sympy as sp

from derive.proving.cancelling import matched
from derive.proving.derivatives import derivative
from derive.proving.facts import (
    ANY,
    AT_LEAST_0,
    AT_MOST_0,
    NIL,
    POSITIVE,
    Branch,
    Declined,
    Facts,
    Shown,
)
from derive.proving.forms import (
    BINDERS,
    INFINITY,
    ONE,
    ZERO,
    Atom,
    Factor,
    Form,
    bound_by,
    inside,
    line,
    replaced,
    total,
    without,
)
from derive.proving.functions import over
from derive.proving.growth import Tending
from derive.proving.limits import limit
from derive.proving.linear import bounds
from derive.proving.ranges import body_of, put, range_of, root_of
from derive.proving.relations import FAMILIES, Relation, eliminated, relations, solved_into
from derive.proving.signs import between, known, length, opposite, require, sign

DEPTH = 3  # of derivatives, inductions and steps into a sum or an integral
MOST_VARIABLES = 3  # that are tried for those
_HARD = (*BINDERS, "lowergamma", "log", "atan")  # what differentiating may remove


def show(goal: Form, wanted: int, facts: Facts, depth: int = DEPTH) -> None:
    """That the goal is 0, at least 0 or positive. It notes how, or declines."""
    facts.remembered(("goal", goal, wanted, depth), lambda: _show(goal, wanted, facts, depth))


def _settled(goal: Form, wanted: int, facts: Facts) -> bool:
    if goal is ZERO or (wanted == NIL and len(goal.terms) > 3):
        return goal is ZERO and bool(wanted & NIL)
    if known(goal, wanted, facts):
        facts.note("algebra" if wanted == NIL else "the signs and bounds of the parts")
        return True
    return False


def _show(goal: Form, wanted: int, facts: Facts, depth: int) -> None:
    if _settled(goal, wanted, facts) or _settled(plain := matched([goal], facts)[0], wanted, facts):
        return
    if not sign(plain, facts, 0) & wanted:
        raise Declined
    # Relations between nested sums and integrals are many, so there they are tried last.
    ways = list(_ways(goal, plain, wanted, facts)) if depth else []
    ways.insert(
        len(ways) if plain.height > 1 and _movable(plain) else 0, partial(_by_relations, plain)
    )
    for way in ways:
        with facts.attempt():
            way(wanted, facts, depth - 1)
            return
    # An inequality may need another argument on each side of 0.
    unsigned = [x for x in inside(goal) if x in goal.free and sign(x.form, facts) == ANY]
    raise Branch(unsigned[0].form) if unsigned and wanted != NIL else Declined()


def _movable(goal: Form) -> bool:
    """Whether no body holds a symbol of its own ends, so that a derivative removes it."""
    atoms = goal.atoms(*BINDERS)
    return all(a.args[1].free.isdisjoint(a.args[2].free | a.args[3].free) for a in atoms) and any(
        a.head == "Integral" and a.height > 1 and a.args[3].atom and a.args[3].free for a in atoms
    )


def _by_relations(goal: Form, wanted: int, facts: Facts, depth: int) -> None:
    found: list[Relation] = []
    for family in FAMILIES:
        found += (more := relations(family, goal, facts))
        for relation in more if wanted != NIL else ():
            with facts.attempt():
                facts.work.notes += relation.lines
                return _settle(
                    matched([solved_into(goal, relation, facts)], facts)[0], wanted, facts
                )
        if more:
            with facts.attempt():
                return _settle(eliminated(goal, found, facts), wanted, facts)
    raise Declined


def _settle(goal: Form, wanted: int, facts: Facts) -> None:
    if not _settled(goal, wanted, facts):
        raise Declined


def _ways(goal: Form, plain: Form, wanted: int, facts: Facts) -> Iterator[Callable[..., None]]:
    if plain.height:
        yield partial(_by_terms, plain)
    places = [
        place
        for atom in plain.atoms(*_HARD)
        for place in (atom.args[:1:-1] if atom.head in BINDERS else atom.args[::-1])
    ]
    places += [goal] * (wanted != NIL)
    variables = dict.fromkeys(x for place in places for x in inside(place) if x in plain.free)
    for x in list(variables)[:MOST_VARIABLES]:
        for form in dict.fromkeys([_monic(plain, x, facts), *[goal] * (wanted != NIL)]):
            yield partial(_by_induction if x.head == "integer" else _by_slope, form, x)
    if wanted != NIL:
        for atom in plain.atoms(*BINDERS):
            for factor in atom.args[1].factors():
                yield partial(_by_bounding, plain, atom, factor)


def _by_bounding(
    goal: Form, atom: Atom, factor: Factor, wanted: int, facts: Facts, depth: int
) -> None:
    """What is subtracted only grows when a factor that is at most 1 is left out of it."""
    span, found, mark = range_of(atom, facts), line(goal, atom), facts.mark()
    if not found or not span.ordered or not known(found[0], AT_MOST_0, facts):
        raise Declined
    larger = replaced(without(atom.args[1], factor), bound_by(atom), span.x)
    if not known(larger - body_of(atom, span), AT_LEAST_0, span.inner):
        raise Declined
    bound = span.of(larger)
    facts.note("comparing term by term")
    facts.conclude(mark, atom.form, bound, AT_MOST_0)
    show(found[0] * bound + found[1], wanted, facts, depth)


def _monic(goal: Form, x: Atom, facts: Facts) -> Form:
    """Divided by the coefficient of an unknown, which a derivative or a difference then removes."""
    for atom in sorted(goal.atoms(*_HARD), key=lambda atom: -atom.height):
        if x in atom.free and (found := line(goal, atom)):
            for c in (found[0], -found[0]):
                if known(c, POSITIVE, facts):
                    return over(goal, c, facts) if x in c.free else goal
    return goal


def _by_terms(goal: Form, wanted: int, facts: Facts, depth: int) -> None:
    groups: dict[tuple[object, ...], list[tuple[Atom, Form]]] = {}
    for atom in goal.atoms(*BINDERS):
        if not (found := line(goal, atom)):
            raise Declined
        groups.setdefault((atom.head, *atom.args[2:]), []).append((atom, found[0]))
        goal = found[1]
    strict = known(goal, POSITIVE, facts)
    show(goal, wanted | NIL, facts, 0)
    for group in groups.values():
        span, mark = range_of(group[0][0], facts), facts.mark()
        if not span.ordered and wanted != NIL:
            raise Declined
        body = total(body_of(atom, span) * c for atom, c in group)
        nonempty = known(length(span.head, span.low, span.high), POSITIVE, facts)
        here = POSITIVE if wanted == POSITIVE and not strict and nonempty else wanted | NIL
        show(body, here, span.inner, depth)
        strict |= here == POSITIVE
        span.inner.note("algebra")
        span.inner.conclude(mark, body, ZERO, here)
    if wanted == POSITIVE and not strict:
        raise Declined
    facts.note("comparing term by term")


def _starts(goal: Form, x: Atom, facts: Facts) -> list[Form]:
    """Values of the variable at which a range is empty, then its bounds."""
    found = []
    for atom in goal.atoms(*BINDERS):
        with facts.attempt():
            found.append(root_of(length(atom.head, *atom.args[2:]), x, facts)[0])
    low, high = bounds(x.form, facts.constraints)
    found += [
        ZERO,
        *([ONE * low[0]] if low else []),
        ONE,
        *([INFINITY] if x.head == "real" else []),
    ]
    return list(dict.fromkeys(found))


def _by_slope(goal: Form, x: Atom, wanted: int, facts: Facts, depth: int) -> None:
    y = facts.variable(x.name.partition("@")[0] + "'")
    for start in _starts(goal, x, facts):
        with facts.attempt():
            side = -1 if start.infinite or not known(x.form - start, AT_LEAST_0, facts) else 1
            strict = start.infinite or known((x.form - start) * side, POSITIVE, facts)
            require(ONE if start.infinite else (x.form - start) * side, AT_LEAST_0, facts)
            low, high = (start, x.form)[::side]
            # It must be continuous up to x, and at the start too if x may be there.
            first = POSITIVE if strict else AT_LEAST_0
            reach = between(y, low, high, facts, (first, AT_LEAST_0)[::side])
            near, closed = (
                between(y, low, high, facts),
                between(y, low, high, facts, (AT_LEAST_0,) * 2),
            )
            with facts.quietly():
                moved = put(goal, {x: y.form}, reach)
            mark = facts.mark()
            value = limit(moved, Tending(y, start, facts, near, closed))
            show(value, wanted | NIL, facts, depth)
            facts.note("the limits of the parts")
            facts.conclude(
                mark,
                Shown(sp.Limit, (moved, y.form, start, "+" if side > 0 else "-")),
                ZERO,
                wanted | NIL,
            )
            mark = facts.mark()
            slope = derivative(moved, y, near)
            near.note("differentiating")
            near.conclude(mark, Shown(sp.Derivative, (moved, y.form)), slope)
            here = wanted | NIL if wanted != POSITIVE or known(value, POSITIVE, facts) else POSITIVE
            if here == POSITIVE and not strict:
                raise Declined
            mark = facts.mark()
            show(slope * side, here, near, depth)
            if slope is not ZERO:
                near.note("algebra")
                near.conclude(mark, slope, ZERO, here if side > 0 else opposite(here))
            return facts.note("the mean value theorem, from the start and the derivative above")
    raise Declined


def _by_induction(goal: Form, n: Atom, wanted: int, facts: Facts, depth: int) -> None:
    i = facts.variable(n.name.partition("@")[0] + "'", whole=True)
    for start in _starts(goal, n, facts):
        with facts.attempt():
            if not start.whole:
                raise Declined
            require(n.form - start, AT_LEAST_0, facts)
            inner, mark = between(i, start, n.form - 1, facts), facts.mark()
            show(put(goal, {n: start}, facts), wanted, facts, depth)
            facts.note("the first case")
            facts.conclude(mark, Shown(sp.Subs, (goal, n.form, start)), ZERO, wanted)
            mark = facts.mark()
            later, earlier = (put(goal, {n: i.form + step}, inner) for step in (1, 0))
            show(later - earlier, wanted | NIL, inner, depth)
            inner.note("algebra")
            inner.conclude(mark, later, earlier, wanted | NIL)
            return facts.note("induction, from the first case and the step above")
    raise Declined
