"""Changes of variable, which bring equal sums and integrals to one form. Each gives None if the
term is in that form already, or if the change is not known to be allowed."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from derive.proving.algebra import content
from derive.proving.facts import AT_LEAST_0, AT_MOST_0, NEGATIVE, NONZERO, POSITIVE, Facts, Shown
from derive.proving.forms import (
    BINDERS,
    INFINITY,
    ONE,
    ZERO,
    Atom,
    E,
    Form,
    collected,
    counts,
    line,
    replaced,
    term,
    without,
)
from derive.proving.functions import at_least_0, call, exp, log, over, power, tidy
from derive.proving.ranges import Range, bind, put
from derive.proving.signs import assuming, known, sign

_NEW = "{} is the new variable"
# The argument of the first of these that has a linear one becomes the variable.
_ANCHORS = (
    "life",
    "smooth",
    "sequence",
    "undeclared",
    "lowergamma",
    "uppergamma",
    "gamma",
    "base",
    "log",
    *BINDERS,
)


def _anchors(piece: Form, x: Atom, series: bool) -> Iterator[tuple[Any, Form]]:
    for atom, e in piece.factors():
        if series and x in e.free and line(e, x):
            yield (len(_ANCHORS), "", (), 0), e
        elif x in e.free:
            yield from _anchors(e, x, series)
        if atom is x and not counts(e):
            yield (_ANCHORS.index("base"), "", (), 0), x.form
        if x in atom.free and atom.head in _ANCHORS:
            args = atom.args[2:] if atom.head in BINDERS else atom.args
            for place, arg in enumerate(args):
                below = series and atom.head == "gamma" and e.offset < 0
                rank = _ANCHORS.index(atom.head), atom.name, atom.orders, place - below
                if x in arg.free and line(arg, x):
                    yield rank, arg - int(below)
                elif x in arg.free:
                    yield from _anchors(arg, x, series)


def _lines(piece: Form, span: Range) -> list[tuple[Form, Form]]:
    """The slopes and intercepts of the first anchors."""
    found = list(_anchors(piece, span.x, span.head == "Sum"))
    first = min((rank for rank, _ in found), default=None)
    return [line(arg, span.x) or (ONE, ZERO) for rank, arg in found if rank == first]


def shifted(piece: Form, span: Range) -> Form | None:
    """A sum, with its index moved or turned round."""
    facts, moves = span.facts, []
    for slope, start in _lines(piece, span):
        with facts.attempt():
            ahead = over(start, slope, facts)
            steps = Form({m: c // 1 for m, c in ahead.terms if not m or term(m, c).whole})
            turned = known(slope, AT_MOST_0, facts) and not (
                span.high.infinite or span.low.infinite
            )
            moves.append((turned, steps))
    if not moves or (False, ZERO) in moves:
        return None
    turned, steps = min(moves, key=lambda move: move[0])
    low, high = (end if end.infinite else end + steps for end in (span.low, span.high))
    facts.note("reversing the index" if turned else "shifting the index")
    if turned:
        return span.anew(piece, -high, -low, lambda j: -j - steps)
    return span.anew(piece, low, high, lambda j: j - steps)


def _substituted(piece: Form, span: Range, new: Form, ends: list[Form], old: Any) -> Form:
    """`old(v, facts)` gives the variable in terms of the new one, and its derivative."""

    def body(v: Form, inner: Facts) -> Form:
        value, slope = old(v, inner)
        return put(piece, {span.x: value}, inner) * slope

    span.facts.note("substitution", Shown(_NEW.format, (new,)))
    return bind("Integral", body, ends[0], ends[1], span.facts)


def _linearly(piece: Form, span: Range, slope: Form, start: Form) -> Form:
    facts, side = span.facts, 1 if at_least_0(slope, span.facts) else -1
    ends = [end * side if end.infinite else slope * end + start for end in (span.low, span.high)]
    inverse = over(ONE, slope, facts)
    new = slope * span.x.form + start
    return _substituted(piece, span, new, ends, lambda v, _: ((v - start) * inverse, inverse))


def _scale(slope: Form, facts: Facts) -> Form:
    """A single term that divides it, made positive if its sign is known."""
    scale = content(slope, lambda atom: known(atom.form, POSITIVE, facts))[0]
    return (
        scale
        if known(scale, POSITIVE, facts)
        else -scale
        if known(-scale, POSITIVE, facts)
        else ONE
    )


def linear(piece: Form, span: Range) -> Form | None:
    lines = [
        (_scale(s, span.facts) if b is ZERO and len(s.terms) > 1 else s, b)
        for s, b in _lines(piece, span)
    ]
    if (ONE, ZERO) not in lines:
        for slope, start in lines:
            if sign(slope, span.facts) & NONZERO != NONZERO and known(slope, NONZERO, span.facts):
                return _linearly(piece, span, slope, start)
    return None


def by_function(piece: Form, span: Range) -> Form | None:
    """w(g(t)) g'(t), for a cumulative hazard g, or a smooth g and a w that is continuous."""
    facts, blank = span.facts, Atom("real", name="blank")
    for slope in piece.atoms("life", "smooth"):
        if (
            slope.args != (span.x.form,)
            or slope.orders != (1,)
            or (slope, ONE) not in piece.factors()
        ):
            continue
        inner = Atom(slope.head, *slope.args, name=slope.name, orders=(0,))
        outer = replaced(without(piece, (slope, ONE)), inner, blank)
        if span.x in outer.free:
            continue
        with facts.attempt():
            if slope.head == "smooth":
                if span.low.infinite or span.high.infinite:
                    return None
                put(outer, {blank: span.x.form}, assuming(facts))
            ends = [e if e.infinite else call(inner, [e], facts) for e in (span.low, span.high)]
            facts.note("substitution", Shown(_NEW.format, (inner.form,)))
            return replace(span, x=blank).anew(outer, ends[0], ends[1])
    return None


def _within(form: Form, x: Atom) -> Iterator[Form]:
    """The terms that hold the variable, in arguments and exponents at any depth."""
    for atom, e in form.factors():
        for part in (*atom.args, e):
            if x in part.free:
                yield from (piece for piece in part.summands() if x in piece.free)
                yield from _within(part, x)


def by_power(piece: Form, span: Range) -> Form | None:
    """If the variable is inside everything as c*t^b, or powers of that."""
    x, facts = span.x, span.facts
    found = [
        (dict(part.terms[0][0])[x], part) for part in _within(piece, x) if x in part.atoms("real")
    ]
    if not found or any(x in b.free or len(b.terms) != 1 for b, _ in found):
        return None
    b, part = min(found, key=lambda pair: abs(pair[0].terms[0][1]))
    alike = all(
        e.terms[0][0] == b.terms[0][0] and e.terms[0][1] * b.terms[0][1] > 0 for e, _ in found
    )
    if b is ONE or not alike or sign(b, facts) not in (NEGATIVE, POSITIVE):
        return None
    if not at_least_0(x.form, span.inner):
        return _linearly(piece, span, -ONE, ZERO)
    c = _scale(without(part, (x, b)), facts) if x not in without(part, (x, b)).free else ONE
    rises, inverse = known(b, POSITIVE, facts), over(ONE, b, facts)
    far = {INFINITY: INFINITY if rises else ZERO, ZERO: ZERO if rises else INFINITY}
    ends = [far.get(end) or c * power(end, b, facts) for end in (span.low, span.high)]

    def old(v: Form, inner: Facts) -> tuple[Form, Form]:
        value = power(over(v, c, inner), inverse, inner)
        return value, over(value * inverse, v, inner)

    return _substituted(piece, span, c * term([(x, b)]), ends, old)


def centred(piece: Form, span: Range) -> Form | None:
    """Completing the square in an exponential."""
    x, facts = span.x, span.facts
    parts = collected(dict(piece.terms[0][0]).get(E, ZERO), x)
    if list(parts) != [x.form, x.form**2] or any(
        x in atom.free for atom, _ in piece.factors() if atom is not x
    ):
        return None
    with facts.attempt():
        return _linearly(
            piece, span, ONE, tidy(over(parts[x.form], parts[x.form**2] * 2, facts), facts)
        )
    return None


def by_logarithm(piece: Form, span: Range) -> Form | None:
    """If the variable is inside everything as its logarithm."""
    x, facts, logarithm = span.x, span.facts, Atom("log", span.x.form)
    inner = list(_within(replaced(piece, logarithm, Atom("real")), x))
    if inner or not any(logarithm in part.atoms("log") for part in _within(piece, x)):
        return None
    ends = [
        e if e.infinite else -INFINITY if e is ZERO else log(facts, e)
        for e in (span.low, span.high)
    ]
    return _substituted(piece, span, logarithm.form, ends, lambda v, inner: (exp(v, inner),) * 2)


def by_exponential(piece: Form, span: Range) -> Form | None:
    """If the variable is only ever in exp(c*t), and one of those is inside something."""
    x, facts = span.x, span.facts
    exponents = [
        e for part in _within(piece, x) for atom, e in part.factors() if atom is E and x in e.free
    ]
    if not exponents or not (found := line(exponents[0], x)) or x in piece.atoms("real"):
        return None
    c = found[0]
    if sign(c, facts) not in (NEGATIVE, POSITIVE) or piece.atoms("life", "smooth", *BINDERS):
        return None
    side, inverse = 1 if known(c, AT_LEAST_0, facts) else -1, over(ONE, c, facts)
    ends = [
        (INFINITY if e * side is INFINITY else ZERO) if e.infinite else exp(c * e, facts)
        for e in (span.low, span.high)
    ]
    return _substituted(
        piece,
        span,
        exp(c * x.form, facts),
        ends,
        lambda v, inner: (log(inner, v) * inverse, over(inverse, v, inner)),
    )
