"""A sum, as far as it can be done, with the rest in one form."""

from derive.proving import variables
from derive.proving.convergence import ends_of
from derive.proving.facts import NONZERO, POSITIVE, Declined, Facts
from derive.proving.forms import (
    INFINITY,
    ONE,
    ZERO,
    Atom,
    E,
    Form,
    binder,
    bound_by,
    collected,
    counts,
    inside,
    line,
    raised,
    term,
    without,
)
from derive.proving.functions import gamma, over
from derive.proving.limits import limit
from derive.proving.linearity import (
    evaluated,
    partial_fractions,
    simpler_if_swapped,
    swapped,
)
from derive.proving.ranges import Range, bind, put
from derive.proving.signs import require
from derive.proving.table import looked_up


def _counted(piece: Form, span: Range) -> Form | None:
    if piece is not ONE or span.low.infinite or span.high.infinite:
        return None
    span.facts.note("counting the terms")
    return span.high - span.low + 1


def _absorbed(piece: Form, span: Range) -> Form | None:
    """j/j! is 1/(j - 1)!, and 1/((j + 1) j!) is 1/(j + 1)!."""
    j, inner, factors = span.x, span.inner, dict(piece.terms[0][0])
    for atom in piece.atoms("gamma"):
        slope, start = line(z := atom.args[0], j) or (ZERO, ZERO)
        if slope is ONE and counts(-factors[atom]):
            rest = piece * atom.form
            if counts(-factors.get(below := z.atom or Atom("base", z), ZERO)):
                return span.of(over(rest * term([(below, ONE)]), gamma(inner, z + 1), inner))
            if counts(factors.get(j, ZERO)) and start.whole:
                lower = raised(j, -ONE)
                earlier = over(rest * lower, gamma(inner, z - 1), inner)
                return span.of(earlier - piece * lower * (start - 1))
    return None


def _by_parts(piece: Form, span: Range) -> Form | None:
    """j^p x^j, from the difference of itself or, if x is 1, of j^(p + 1)."""
    j, facts = span.x, span.facts
    degree = dict(piece.terms[0][0]).get(j, ZERO)
    rest = without(piece, (j, degree))
    if not counts(degree) or any(j in atom.free or not line(e, j) for atom, e in rest.factors()):
        return None
    ratio = put(rest, {j: ONE}, facts)
    if put(rest, {j: ZERO}, facts) is not ONE or span.low.infinite:
        return None
    guess = raised(j, degree + int(rest is ONE))
    parts = dict(collected(put(guess, {j: j.form + 1}, span.inner) * ratio - guess, j))
    inverse = over(ONE, parts.pop(raised(j, degree), ZERO), facts)
    last = (
        limit(guess * rest, ends_of(span)[1])
        if span.high.infinite
        else put(guess * rest, {j: span.high + 1}, facts)
    )
    lower = sum((part * c * rest for part, c in parts.items()), ZERO)
    facts.note("summation by parts", *[(ratio - 1, NONZERO)] * (rest is not ONE))
    return (last - put(guess * rest, {j: span.low}, facts) - span.of(lower)) * inverse


def _joined(piece: Form, span: Range) -> Form | None:
    """Integrals of one function over ranges that follow each other."""
    j, facts, atom = span.x, span.facts, piece.atom
    if not atom or atom.head != "Integral" or j in atom.args[1].free or span.low.infinite:
        return None
    low, high = atom.args[2:]
    if put(low, {j: j.form + 1}, span.inner) is not high:
        return None
    if span.high.infinite:
        require((line(high, j) or (ZERO,))[0], POSITIVE, facts)
    last = INFINITY if span.high.infinite else put(low, {j: span.high + 1}, facts)

    def body(t: Form, inner: Facts) -> Form:
        return put(atom.args[1], {bound_by(atom): t}, inner)

    facts.note("joining ranges")
    return bind("Integral", body, put(low, {j: span.low}, facts), last, facts)


def _under_the_integral(piece: Form, span: Range) -> Form | None:
    """With the incomplete gamma function as its integral, if the sum under that can be done."""
    for atom, e in piece.factors():
        if atom.head == "lowergamma" and e is ONE and span.x not in atom.args[1].free:
            t = span.inner.variable("")
            body = raised(t, atom.args[0] - 1) * raised(E, -t.form)
            integral = binder("Integral", body, t, ZERO, atom.args[1]).form
            with span.facts.attempt():
                found = swapped(without(piece, (atom, e)) * integral, span)
                if found is not None and not any(a.head == "Sum" for a in inside(found)):
                    return found
                raise Declined
    return None


_RULES = (
    _counted,
    variables.shifted,
    _absorbed,
    looked_up,
    _by_parts,
    partial_fractions,
    _joined,
    simpler_if_swapped,
    _under_the_integral,
)


def add_up(body: Form, span: Range) -> Form:
    return evaluated(body, span, _RULES)
