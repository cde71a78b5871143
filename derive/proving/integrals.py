"""An integral, as far as it can be done, with the rest in one form."""

from derive.proving import variables
from derive.proving.convergence import converges
from derive.proving.derivatives import derivative
from derive.proving.facts import NIL, NONZERO, Declined
from derive.proving.forms import (
    ONE,
    ZERO,
    Atom,
    E,
    Form,
    collected,
    counts,
    raised,
    total,
    without,
)
from derive.proving.functions import at_least_0, log, over, power
from derive.proving.limits import across
from derive.proving.linearity import (
    evaluated,
    partial_fractions,
    simpler_if_swapped,
)
from derive.proving.ranges import Range
from derive.proving.signs import known, sign
from derive.proving.table import looked_up


def _by_chain_rule(piece: Form, x: Atom, span: Range) -> Form | None:
    """w(u) u' for a power, an exponential, a sine or a cosine w."""
    inner, facts = span.inner, span.facts
    for atom, e in piece.factors():
        rest = without(piece, (atom, e))
        if x in e.free and x in atom.free:
            continue
        u = e * (ONE if atom is E else log(inner, atom.form)) if x in e.free else atom.form
        if atom.head in ("sin", "cos") and e is ONE:
            parts = collected(derivative(atom.args[0], x, inner), x)
            if list(parts) == [rest]:
                other = (
                    Atom("cos", *atom.args).form * -1
                    if atom.head == "sin"
                    else Atom("sin", *atom.args).form
                )
                return other * over(ONE, parts[rest], facts)
        parts = {}
        with facts.attempt(), facts.quietly():
            parts = collected(derivative(u, x, inner), x)
        if list(parts) != [rest]:
            continue
        facts.note("", (parts[rest], NONZERO))
        if x in e.free:
            return raised(atom, e) * over(ONE, parts[rest], facts)
        if known(e + 1, NIL, facts):
            return log(inner, u if at_least_0(u, inner) else -u) * over(ONE, parts[rest], facts)
        facts.note("", (e + 1, NONZERO))
        return power(u, e + 1, inner) * over(ONE, parts[rest] * (e + 1), facts)
    return None


def antiderivative(piece: Form, span: Range) -> Form:
    x = span.x
    if piece is ONE:
        return x.form
    if (found := _by_chain_rule(piece, x, span)) is not None:
        return found
    degree = dict(piece.terms[0][0]).get(x, ZERO)
    rest = without(piece, (x, degree))
    if counts(degree) and len(rest.factors()) == 1 and rest.atoms("e", "sin", "cos"):
        first = antiderivative(rest, span)
        lower = collected(first * raised(x, degree - 1) * degree, x)
        return first * raised(x, degree) - total(
            antiderivative(p, span) * c for p, c in lower.items()
        )
    raise Declined


def _by_antiderivative(piece: Form, span: Range) -> Form:
    found = antiderivative(piece, span)
    if sign(piece, span.inner) & NONZERO == NONZERO and not converges(piece, span):
        raise Declined
    span.facts.note("the fundamental theorem of calculus")
    return across(found, span)


def _by_parts(piece: Form, span: Range) -> Form | None:
    """If one factor is simpler when differentiated, and the rest has an antiderivative."""
    x = span.x
    for atom, e in piece.factors():
        fixed = atom.args[1 if atom.head == "Integral" else 0] if atom.args else ONE
        if counts(e) and (
            atom.head in ("log", "atan")
            or (atom.head in ("lowergamma", "uppergamma", "Integral") and x not in fixed.free)
        ):
            if not converges(piece, span):
                return None
            u, v = raised(atom, e), antiderivative(without(piece, (atom, e)), span)
            span.facts.note("integration by parts")
            return across(u * v, span) - span.of(derivative(u, x, span.inner) * v)
    return None


_RULES = (
    _by_antiderivative,
    looked_up,
    variables.linear,
    variables.by_function,
    variables.centred,
    variables.by_power,
    variables.by_logarithm,
    variables.by_exponential,
    partial_fractions,
    _by_parts,
    simpler_if_swapped,
)


def integrate(body: Form, span: Range) -> Form:
    return evaluated(body, span, _RULES)
