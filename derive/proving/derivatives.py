"""Derivatives, under facts that leave the variable free to move both ways."""

from derive.proving import functions
from derive.proving.convergence import converges, ends_of
from derive.proving.facts import Branch, Declined, Facts
from derive.proving.forms import (
    BINDERS,
    ONE,
    ZERO,
    Atom,
    E,
    Factor,
    Form,
    involves,
    term,
    total,
    without,
)
from derive.proving.functions import call, exp, log, over, power
from derive.proving.ranges import Range, bind, body_of, put, range_of


def derivative(form: Form, x: Atom, facts: Facts) -> Form:
    slopes = {
        factor: facts.remembered(("slope", factor, x), lambda: _of_factor(factor, x, facts))  # noqa: B023
        for factor in form.factors()
        if involves(factor, x)
    }
    return total(
        without(term(m, c), factor) * slopes[factor]
        for m, c in form.terms
        for factor in m
        if factor in slopes
    )


def _of_factor(factor: Factor, x: Atom, facts: Facts) -> Form:
    (atom, exponent), found = factor, ZERO
    if x in exponent.free:
        growth = ONE if atom is E else log(facts, atom.form)
        found += term([factor]) * growth * derivative(exponent, x, facts)
    if x in atom.free:
        found += exponent * power(atom.form, exponent - 1, facts) * _of_atom(atom, x, facts)
    return found


def _of_atom(atom: Atom, x: Atom, facts: Facts) -> Form:
    if atom is x:
        return ONE
    if atom.head in BINDERS:
        span = range_of(atom, facts)
        body, low, high = body_of(atom, span), span.low, span.high
        if low.infinite or high.infinite:
            return _of_range(body, span, x)
        if atom.head == "Sum" and x not in low.free | high.free:
            facts.note("differentiating term by term")
            return bind(
                "Sum",
                lambda j, inner: derivative(put(body, {span.x: j}, inner), x, inner),
                low,
                high,
                facts,
            )
        with facts.attempt():
            return _of_range(body, span, x)
        facts.note("reflecting the range")  # in a convolution, the other factor may be smoother
        return _of_range(put(body, {span.x: low + high - span.x.form}, span.inner), span, x)
    return total(
        _partial(atom, place, facts) * derivative(arg, x, facts)
        for place, arg in enumerate(atom.args)
        if x in arg.free
    )


def _partial(atom: Atom, place: int, facts: Facts) -> Form:
    head, a, z = atom.head, atom.args[0], atom.args[-1]
    if head in ("life", "smooth", "undeclared"):
        orders = tuple(n + (i == place) for i, n in enumerate(atom.orders))
        return call(Atom(head, name=atom.name, orders=orders), list(atom.args), facts)
    if head in ("lowergamma", "uppergamma") and place:
        return power(z, a - 1, facts) * exp(-z, facts) * (1 if head == "lowergamma" else -1)
    if head == "lowergamma":
        facts.note("Leibniz's rule")

        def body(t: Form, inner: Facts) -> Form:
            return log(inner, t) * power(t, a - 1, inner) * exp(-t, inner)

        return bind("Integral", body, ZERO, z, facts)
    match head:
        case "base":
            return ONE
        case "log" | "atan":
            return over(ONE, z if head == "log" else z * z + 1, facts)
        case "sin" | "cos":
            return Atom("cos", z).form if head == "sin" else -Atom("sin", z).form
        case "gamma":
            return atom.form * functions.polygamma(facts, ZERO, z)
        case "polygamma":
            return functions.polygamma(facts, a + 1, z)
    raise Declined


def _of_range(body: Form, span: Range, x: Atom) -> Form:
    facts, found = span.facts, ZERO
    for end, side in zip(ends_of(span), (-1, 1), strict=True):
        if x in end.point.free:
            if span.head == "Sum":
                raise Declined
            last = put(body, {span.x: end.point}, facts)
            if body.height or any(span.x in exponent.free for _, exponent in body.factors()):
                last = end.limit(body)  # such a body may jump at the end
            facts.note("the fundamental theorem of calculus")
            found += last * derivative(end.point, x, facts) * side
    if x in body.free:
        try:
            slope = derivative(body, x, span.inner)
        except Branch as branch:
            raise (Declined() if span.x in branch.gap.free else branch) from None
        if not converges(slope, span):
            raise Declined
        rule = "Leibniz's rule" if span.head == "Integral" else "differentiating term by term"
        facts.note(rule, f"the {span.head.lower()} of the derivative converges, with a bound")
        found += span.of(slope)
    return found
