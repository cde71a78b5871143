"""What sums and integrals share: taking them term by term, and exchanging two."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce

from derive.proving.cancelling import rewritten, telescoped
from derive.proving.convergence import converges
from derive.proving.facts import AT_LEAST_0, NONZERO, POSITIVE, Branch, Declined, Facts, depth_of
from derive.proving.forms import (
    BINDERS,
    INFINITY,
    ONE,
    ZERO,
    Atom,
    E,
    Form,
    bound_by,
    collected,
    counts,
    line,
    product,
    raised,
    term,
    total,
    without,
)
from derive.proving.functions import at_least_0, over
from derive.proving.growth import Tending
from derive.proving.limits import limit, nearby
from derive.proving.ranges import Range, bind, body_of, put, range_of
from derive.proving.signs import known, sign, undecided

Evaluation = Callable[[Form, Range], Form | None]


def _constant_part(atom: Atom, e: Form, span: Range) -> tuple[Form, Form]:
    """A power of a constant, as one with a constant exponent and the rest."""
    fixed = Form({m: c for m, c in e.terms if span.x not in term(m).free})
    rest, facts = e - fixed, span.facts
    if fixed is not ZERO and span.x not in atom.free:
        apart = atom is E or known(atom.form, POSITIVE, facts)
        if not apart and fixed.whole and rest.whole:
            apart = known(atom.form, NONZERO, facts) or (
                known(fixed, AT_LEAST_0, facts) and known(rest, AT_LEAST_0, span.inner)
            )
            wanted = undecided(atom.form, facts)
            if (
                not apart
                and isinstance(wanted, Branch)
                and wanted.gap.atoms("real")
                and max(map(depth_of, wanted.gap.free)) < 0
            ):
                raise wanted
        if apart:
            return raised(atom, fixed), raised(atom, rest)
    return ONE, term([(atom, e)])


def by_terms(body: Form, span: Range, evaluate: Callable[[Form, Range], Form]) -> Form:
    parts: dict[Form, Form] = {}
    for piece, c in collected(body, span.x).items():
        pairs = [_constant_part(atom, e, span) for atom, e in piece.factors()]
        piece = product(rest for _, rest in pairs)
        parts[piece] = parts.get(piece, ZERO) + c * product(fixed for fixed, _ in pairs)
    if len(parts) > 1:
        span.facts.note("linearity")

    def one(piece: Form) -> Form:
        key = "term", piece, span.x, span.low, span.high
        return span.facts.remembered(key, lambda: evaluate(piece, span))

    return total(one(piece) * c for piece, c in parts.items() if c is not ZERO)


def first_of(
    rules: Iterable[Evaluation], piece: Form, span: Range, patient: bool = True
) -> Form | None:
    """That of the first rule that applies. If `patient`, cases are asked for only if none does."""
    branch = None
    for rule in rules:
        mark = span.facts.mark()
        try:
            if (found := rule(piece, span)) is not None:
                return found
        except Branch as raised_by_rule:
            if not patient:
                raise
            branch = branch or raised_by_rule
        except Declined:
            pass
        del span.facts.work.notes[mark:]
    if branch:
        raise branch
    return None


def complemented(body: Form, span: Range) -> Form:
    """With the upper incomplete gamma function, whose terms may converge where others do not."""
    values = {
        atom: Atom("gamma", atom.args[0]).form - Atom("uppergamma", *atom.args).form
        for atom in body.atoms("lowergamma")
        if span.x in atom.free
    }
    return rewritten(body, values, span.inner)


def partial_fractions(piece: Form, span: Range) -> Form | None:
    below = [
        (atom, found)
        for atom, e in piece.factors()
        if counts(-e)
        and (atom is span.x or atom.head == "base")
        and (found := line(atom.form, span.x))
    ]
    if len(below) < 2:
        return None
    (first, (a, b)), (second, (c, d)) = below[:2]
    one = [piece * term([(atom, ONE)]) for atom in (first, second)]
    span.facts.note("partial fractions")
    return span.of(over(one[0] * c - one[1] * a, b * c - a * d, span.facts))


def _keeps_sign(form: Form, facts: Facts) -> bool:
    return sign(form, facts) & NONZERO != NONZERO


def swapped(piece: Form, span: Range) -> Form | None:
    """With the sum or integral that is a factor of the term taken outside."""
    x, facts = span.x, span.facts
    atom = next(
        (a for a, e in piece.factors() if a.head in BINDERS and e is ONE and x in a.free), None
    )
    if atom is None or not span.ordered or not (nested := range_of(atom, span.inner)).ordered:
        return None
    rest, body, ends = without(piece, (atom, ONE)), body_of(atom, nested), []
    for end in (nested.low, nested.high):
        slope, start = line(end, x) or (ONE * 2, ZERO)
        if slope.integer not in ((-1, 0, 1) if atom.head == span.head else (0,)):
            return None
        ends.append((int(slope.number), start))
    finite = [r.head == "Sum" and not (r.low.infinite or r.high.infinite) for r in (span, nested)]
    if finite[0] or (finite[1] and x not in nested.low.free | nested.high.free):
        reason = "one of the two is a finite sum"
    elif _keeps_sign(rest * body, nested.inner):
        reason = "the terms keep their sign (Tonelli)"
    elif converges(piece, span):
        reason = "it converges absolutely (Fubini)"
    else:
        return None

    def extreme(slope: int, start: Form, at: Form) -> Form:
        return start if not slope else at * slope if at.infinite else start + at * slope

    def outer(y: Form, known_of_y: Facts) -> Form:
        limits: dict[int, list[Form]] = {1: [span.low], -1: [span.high]}
        for (slope, start), side in zip(ends, (-1, 1), strict=True):
            if slope:
                limits[slope * side].append((y - start) * slope)

        def tightest(side: int) -> Form:
            return reduce(
                lambda a, b: b if a.infinite or at_least_0((b - a) * side, known_of_y) else a,
                limits[side],
            )

        def inner(z: Form, known_of_both: Facts) -> Form:
            return put(rest, {x: z}, known_of_both) * put(
                atom.args[1], {x: z, bound_by(atom): y}, known_of_both
            )

        return bind(span.head, inner, tightest(1), tightest(-1), known_of_y)

    low = extreme(*ends[0], span.low if ends[0][0] > 0 else span.high)
    high = extreme(*ends[1], span.high if ends[1][0] > 0 else span.low)
    facts.note("exchanging the order", reason)
    return bind(atom.head, outer, low, high, facts)


def simpler_if_swapped(piece: Form, span: Range) -> Form | None:
    with span.facts.attempt():
        found = swapped(piece, span)
        if found is not None and found.height <= piece.height:
            return found
        raise Declined
    return None


def by_partial_ranges(body: Form, span: Range) -> Form:
    """Terms that diverge apart may cancel together."""
    facts = span.facts
    if span.low.infinite or not span.high.infinite:
        raise Declined
    end = facts.variable("", whole=span.head == "Sum")

    def partial(approach: Tending) -> Form:
        near = approach.near
        found = bind(
            span.head, lambda j, inner: put(body, {span.x: j}, inner), span.low, end.form, near
        )
        return limit(telescoped(found, near), approach)

    facts.note(
        "the limit of the partial sums" if span.head == "Sum" else "the limit of finite ranges"
    )
    return nearby(end, INFINITY, -1, facts, partial)


def evaluated(body: Form, span: Range, rules: Sequence[Evaluation]) -> Form:
    def of_term(piece: Form, span: Range) -> Form:
        found = first_of(rules, piece, span)
        return _left_as_it_is(piece, span) if found is None else found

    ways: list[Evaluation] = [
        lambda body, span: by_terms(body, span, of_term),
        lambda body, span: by_terms(complemented(body, span), span, of_term),
        by_partial_ranges,
    ]
    if (found := first_of(ways, body, span, patient=False)) is None:
        raise Declined
    return found


def _left_as_it_is(piece: Form, span: Range) -> Form:
    if converges(piece, span):
        if span.head == "Integral" or span.high.infinite:
            span.facts.note("", f"each {span.head.lower()} converges absolutely")
        return span.atom(piece)
    if (found := swapped(piece, span)) is None:
        raise Declined
    return found
