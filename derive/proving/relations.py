"""Equations between the sums and integrals that are left in a goal, and elimination by them."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial

from derive.proving.cancelling import matched, rewritten
from derive.proving.derivatives import derivative
from derive.proving.facts import NONZERO, POSITIVE, Declined, Facts, Line
from derive.proving.forms import (
    BINDERS,
    INFINITY,
    ONE,
    ZERO,
    Atom,
    Form,
    binder,
    counts,
    line,
    term,
    without,
)
from derive.proving.functions import call, exp, gamma, lowergamma, over, power
from derive.proving.limits import across
from derive.proving.linearity import swapped
from derive.proving.ranges import Range, body_of, range_of
from derive.proving.signs import between, known

MOST_ATOMS = 12


@dataclass(frozen=True)
class Relation:
    atom: Atom
    zero: Form
    lines: tuple[Line, ...]  # the steps from which it follows


Family = Callable[[Atom, list[Atom], Facts], Iterator[Callable[[], Form]]]


def _joined(atom: Atom, others: list[Atom], facts: Facts) -> Iterator[Callable[[], Form]]:
    span = range_of(atom, facts)
    body, step = body_of(atom, span), int(atom.head == "Sum")

    def from_start(start: Form) -> Form:
        facts.note("splitting and joining ranges")
        return span.anew(body, start, span.high) - span.anew(body, start, span.low - step)

    alike = [other for other in others if other is not atom and other.args[:2] == atom.args[:2]]
    starts = [other.args[2] for other in alike] + [ZERO] * (len(others) > 1 or span.high.infinite)
    for start in dict.fromkeys(starts):
        if start is not span.low and not span.low.infinite:
            yield partial(from_start, start)


def _recurring(atom: Atom, others: list[Atom], facts: Facts) -> Iterator[Callable[[], Form]]:
    span = range_of(atom, facts)
    body, inner = body_of(atom, span), span.inner

    def raised_by_1(incomplete: Atom) -> Form:
        a, z = incomplete.args
        value = over(lowergamma(inner, a + 1, z) + power(z, a, inner) * exp(-z, inner), a, inner)
        facts.note("the recurrence of the incomplete gamma function")
        return span.of(rewritten(body, {incomplete: value}, inner))

    for incomplete in body.atoms("lowergamma") if len(others) > 1 else ():
        yield partial(raised_by_1, incomplete)


def _guesses(body: Form, span: Range) -> Iterator[Callable[[], Form]]:
    """Products whose derivatives have the integrand among their terms."""
    x, inner = span.x, span.inner
    for atom, e in body.factors():
        rest = body * term([(atom, -ONE)]) if counts(e) else None
        if rest and atom.head in ("life", "smooth") and len(atom.orders) == 1 and atom.orders[0]:
            lower = Atom(atom.head, name=atom.name, orders=(atom.orders[0] - 1,))
            yield lambda: rest * call(lower, list(atom.args), inner)  # noqa: B023
            if atom.head == "life":
                yield lambda: rest  # noqa: B023
            return
    yield lambda: body
    yield lambda: body * x.form
    for atom, e in body.factors():
        if atom.head in ("sin", "cos") and e is ONE:
            other = Atom("cos" if atom.head == "sin" else "sin", *atom.args)
            yield lambda: without(body, (atom, e)) * other.form  # noqa: B023
        if atom.head == "base":
            yield lambda: body * term([(atom, ONE)])  # noqa: B023


def _parts(atom: Atom, others: list[Atom], facts: Facts) -> Iterator[Callable[[], Form]]:
    span = range_of(atom, facts)

    def by_parts(guess: Callable[[], Form]) -> Form:
        product = guess()
        ends, slope = across(product, span), derivative(product, span.x, span.inner)
        zero = span.of(slope) - ends
        facts.note("integration by parts")
        found = line(zero, atom)
        if found and found[0] is not ZERO and known(found[0], NONZERO, facts):
            return -over(found[1], found[0], facts)
        raise Declined

    if atom.head == "Integral":
        for guess in _guesses(body_of(atom, span), span):
            yield partial(by_parts, guess)


def _turned(atom: Atom, others: list[Atom], facts: Facts) -> Iterator[Callable[[], Form]]:
    span = range_of(atom, facts)
    body = body_of(atom, span)

    def reflected() -> Form:
        facts.note("reflecting the range")
        return span.anew(body, span.low, span.high, lambda y: span.low + span.high - y)

    if not span.low.infinite and not span.high.infinite:
        yield reflected
    if body.height:
        yield lambda: swapped(body, span) or atom.form
    for factor in body.factors() if atom.head == "Sum" else ():
        if factor[0].head == "lowergamma" and factor[1] is ONE and span.x in factor[0].args[0].free:
            yield partial(_by_tails, body, factor[0], span)


def _by_tails(body: Form, atom: Atom, span: Range) -> Form:
    """With the incomplete gamma function as the tail of its series, summed the other way."""
    (a, z), i = atom.args, span.inner.variable("", whole=True)
    if not a.whole or not known(z, POSITIVE, span.inner):
        raise Declined
    inner = between(i, a, INFINITY, span.inner)
    terms = over(power(z, i.form, inner), gamma(inner, i.form + 1), inner)
    tail = binder("Sum", terms, i, a, INFINITY).form * gamma(span.inner, a) * exp(-z, span.inner)
    span.facts.note("the exponential series")
    whole = without(body, (atom, ONE)) * tail
    if (found := swapped(whole, span)) is None:
        raise Declined
    return found


FAMILIES: tuple[Family, ...] = (_joined, _recurring, _parts, _turned)


def relations(family: Family, goal: Form, facts: Facts) -> list[Relation]:
    atoms, found = goal.atoms(*BINDERS), []
    for atom in atoms[:MOST_ATOMS]:
        with facts.attempt():
            for value_of in family(atom, atoms, facts):
                with facts.attempt(), facts.quietly():
                    mark, value = facts.mark(), value_of()
                    facts.conclude(mark, atom.form, value)
                    lines = tuple(n for n in facts.work.notes[mark:] if isinstance(n, Line))
                    if value is not atom.form:
                        found.append(Relation(atom, atom.form - value, lines))
    return found


def solved_into(goal: Form, relation: Relation, facts: Facts) -> Form:
    """With the relation's value for the unknown that it is about."""
    return rewritten(goal, {relation.atom: relation.atom.form - relation.zero}, facts)


def eliminated(goal: Form, found: list[Relation], facts: Facts) -> Form:
    """The goal times something positive, with as few unknowns as the relations leave."""
    goal, *zeros = matched([goal, *(relation.zero for relation in found)], facts)
    rows = [replace(relation, zero=zero) for zero, relation in zip(zeros, found, strict=True)]
    while rows and goal is not ZERO:
        # Relations among the goal's own unknowns go first, so that the proof needs few.
        wanted = goal.atoms(*BINDERS)
        row = min(rows, key=lambda row: sum(a not in wanted for a in row.zero.atoms(*BINDERS)))
        rows.remove(row)
        for atom in sorted(row.zero.atoms(*BINDERS), key=lambda a: (a in wanted, -len(a.key))):
            solved = line(row.zero, atom)
            if solved and known(solved[0], NONZERO, facts):
                values = {atom: -over(solved[1], solved[0], facts)}
                if atom in wanted:
                    facts.work.notes += row.lines
                    goal = matched([rewritten(goal, values, facts)], facts)[0]
                rows = [
                    Relation(
                        other.atom,
                        matched([rewritten(other.zero, values, facts)], facts)[0],
                        (*row.lines, *other.lines),
                    )
                    if atom in other.zero.atoms(*BINDERS)
                    else other
                    for other in rows
                ]
                break
    return goal
