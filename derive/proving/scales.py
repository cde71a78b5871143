"""Orders of growth. An order is one term in W, which goes to infinity, and in cumulative hazards.

Every decision here rests on a strict inequality or on an identity, so that it also holds, with
one bound, for parameters near the given ones. That is what dominated convergence needs.
"""

from derive.proving.facts import AT_LEAST_0, AT_MOST_0, NEGATIVE, POSITIVE, Declined, Facts
from derive.proving.forms import ONE, ZERO, Atom, E, Form, collected, line, product, raised, without
from derive.proving.functions import exp, power
from derive.proving.signs import known

W = Atom("real", name="W")
LOG_W = Atom("log", W.form)
FACTORIAL = W.form * LOG_W.form  # in an exponent


def large(hazard: Atom) -> Atom:
    """A cumulative hazard that goes to infinity, at a pace that is not known."""
    return Atom("large", W.form, hazard.form)


def small(hazard: Atom) -> Atom:
    """One that goes to 0."""
    return Atom("small", W.form, hazard.form)


def rate(scale: Atom) -> Atom:
    """Its derivative, of which only the integral is known: it may have ever higher peaks."""
    return Atom("rate", scale.form)


def to_the(order: Form, exponent: Form) -> Form:
    return product(raised(atom, e * exponent) for atom, e in order.terms[0][0])


def _hazards(order: Form, facts: Facts, integrated: bool) -> tuple[Form, bool]:
    """The rest of the order, if the hazards' part is bounded; and whether that part goes to 0.
    With `integrated`, the part must instead be integrable, by the hazard rate in it."""
    factors = dict(order.terms[0][0])
    exponents = dict(collected(factors.pop(E, ZERO), W))
    rates = [atom for atom in factors if atom.head == "rate"]
    if [factors.pop(atom) for atom in rates] != [ONE] * integrated:
        raise Declined
    scales = [
        a
        for form in (order, *exponents, *(r.args[0] for r in rates))
        for a in form.atoms("large", "small")
    ]
    falls = False
    for scale in dict.fromkeys(scales):
        degree, decay = factors.pop(scale, ZERO), exponents.pop(scale.form, ZERO)
        if known(decay, NEGATIVE, facts):
            falls = True
            continue
        degree *= 1 if scale.head == "large" else -1
        if rate(scale) in rates:
            holds = known(degree + (1 if scale.head == "large" else -1), NEGATIVE, facts)
        else:
            holds, falls = known(degree, AT_MOST_0, facts), falls or known(degree, NEGATIVE, facts)
        if not holds or not known(decay, AT_MOST_0, facts):
            raise Declined
    rest = product(raised(*factor) for factor in factors.items())
    return rest * product(raised(E, part * c) for part, c in exponents.items()), falls


def _pace(order: Form, facts: Facts) -> tuple[Form, Form] | None:
    """The powers of W and of log W that bound it; None if it falls faster than every power."""
    factors = dict(order.terms[0][0])
    degrees = factors.pop(W, ZERO), factors.pop(LOG_W, ZERO)
    exponents = dict(collected(factors.pop(E, ZERO), W))
    ratio = exp(exponents.pop(W.form, ZERO), facts)
    for atom, exponent in factors.items():
        if not (found := line(exponent, W)) or found[1] is not ZERO:
            raise Declined
        ratio *= power(atom.form, found[0], facts)
    # For each part of the logarithm: its power of W, whether it falls, and whether it never rises.
    falls, level = (
        all(known(ONE + ratio * n, s, facts) for n in (1, -1)) for s in (POSITIVE, AT_LEAST_0)
    )
    parts = [(ONE, False, falls, level)]
    for part, c in exponents.items():
        degree = dict(part.terms[0][0]).get(W, ZERO)
        if part is not FACTORIAL and without(part, (W, degree)) is not ONE:
            raise Declined
        parts.append(
            (degree, part is FACTORIAL, known(c, NEGATIVE, facts), known(c, AT_MOST_0, facts))
        )
    rising = [(degree, logarithm) for degree, logarithm, _, level in parts if not level]
    for degree, logarithm, falls, _ in parts:
        if falls and all(
            known(degree - other, AT_LEAST_0 if logarithm > more else POSITIVE, facts)
            for other, more in rising
        ):
            return None
    if rising:
        raise Declined
    return degrees


def is_bounded(order: Form, facts: Facts, to_0: bool = False) -> bool:
    with facts.attempt():
        rest, falls = _hazards(order, facts, False)
        if (degrees := _pace(rest, facts)) is None or known(degrees[0], NEGATIVE, facts):
            return True
        if all(known(degree, AT_MOST_0, facts) for degree in degrees):
            return not to_0 or falls or known(degrees[1], NEGATIVE, facts)
    return False


def is_integrable(order: Form, facts: Facts, endless: bool, series: bool) -> bool:
    """W is the variable, if its range is `endless`, or else one over its distance from the end."""
    with facts.attempt():
        if order.atoms("rate"):
            return not series and is_bounded(_hazards(order, facts, True)[0], facts)
        degrees = _pace(_hazards(order, facts, False)[0], facts)
        return degrees is None or known(degrees[0] + (1 if endless else -1), NEGATIVE, facts)
    return False
