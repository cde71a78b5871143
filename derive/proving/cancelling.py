"""Bring what differs by a whole step to one atom, so that a form that is 0 cancels."""

from collections.abc import Iterable, Mapping

from derive.proving import functions
from derive.proving.facts import AT_LEAST_0, NIL, Facts
from derive.proving.forms import (
    ONE,
    ZERO,
    Atom,
    Form,
    constant,
    counts,
    product,
    raised,
    term,
    total,
)
from derive.proving.ranges import body_of, put, range_of
from derive.proving.signs import known, length, require

MOST_STEPS = 12  # between two that are brought together


def rewritten(form: Form, values: Mapping[Atom, Form], facts: Facts) -> Form:
    """With equal forms in place of some of its factors' atoms."""
    if not any(atom in values for atom, _ in form.factors()):
        return form
    return total(
        term((factor for factor in m if factor[0] not in values), c)
        * product(functions.power(values[a], e, facts) for a, e in m if a in values)
        for m, c in form.terms
    )


def numerator(form: Form, facts: Facts) -> Form:
    """Times something positive that clears the sums from its denominators."""
    for atom in form.atoms("base", "Sum", "Integral", "lowergamma", "cos"):
        exponents = [e.number for a, e in form.factors() if a is atom and e.number is not None]
        if (count := -int(min(exponents, default=0) // 1)) > 0:
            count += count % 2 and not known(atom.form, AT_LEAST_0, facts)
            form *= term([(atom, constant(count))])
            form = total(product(raised(*factor) for factor in m) * c for m, c in form.terms)
            return numerator(form, facts)
    return form


def _stem(x: Form) -> Form:
    return x - x.offset // 1


def _classes(atoms: Iterable[Atom], place: int) -> list[list[Atom]]:
    """Those that differ by a whole number at this place, and no more elsewhere, the least first."""
    found: dict[object, list[Atom]] = {}
    for atom in atoms:
        stems = [_stem(x) if n == place or n > 1 else x for n, x in enumerate(atom.args)]
        found.setdefault(tuple(stems), []).append(atom)
    groups = [sorted(group, key=lambda a: a.args[place].offset) for group in found.values()]
    return [
        g for g in groups if 0 < g[-1].args[place].offset - g[0].args[place].offset <= MOST_STEPS
    ]


def _cut(atom: Atom, end: Form, side: int, facts: Facts) -> Form:
    """A sum that stops at this end, on its upper side (1) or its lower, plus the terms beyond."""
    span = range_of(atom, facts)
    low, high, old = (span.low, end, span.high) if side > 0 else (end, span.high, span.low)
    require(length("Sum", low, high), AT_LEAST_0, facts)
    beyond = (end + side * n for n in range(1, int(abs((old - end).number)) + 1))
    terms = total(put(body_of(atom, span), {span.x: j}, facts) for j in beyond)
    return terms + atom.of(*atom.args[:2], low, high).form


def peeled(forms: list[Form], facts: Facts) -> dict[Atom, Form]:
    sums = list(dict.fromkeys(atom for form in forms for atom in form.atoms("Sum")))
    values = {}
    for place, side in ((3, 1), (2, -1)):
        for group in _classes(sums, place):
            end = group[::side][0].args[place]
            for atom in (atom for atom in group if atom.args[place] is not end):
                with facts.attempt():
                    values[atom] = _cut(atom, end, side, facts)
        if values:
            facts.note("taking end terms out of a sum")
            break
    return values


def telescoped(form: Form, facts: Facts) -> Form:
    for _ in range(2):
        form = rewritten(form, peeled([form], facts), facts)
    return form


def _incomplete(forms: list[Form], facts: Facts) -> dict[Atom, Form]:
    atoms = dict.fromkeys(atom for form in forms for atom in form.atoms("lowergamma"))
    values = {}
    for first, *others in _classes(atoms, 0):
        (a, x), value = first.args, first.form
        while others:
            value = a * value - functions.power(x, a, facts) * functions.exp(-x, facts)
            if (a := a + 1) is others[0].args[0]:
                values[others.pop(0)] = value
        facts.note("the recurrence of the incomplete gamma function")
    return values


def _gammas(forms: list[Form], facts: Facts) -> dict[Atom, Form]:
    atoms = dict.fromkeys(atom for form in forms for atom in form.atoms("gamma"))
    values = {}
    for first, *others in _classes(atoms, 0):
        for atom in others:
            steps = int((atom.args[0] - first.args[0]).number)
            values[atom] = first.form * functions.rising(first.args[0], steps)
        facts.note("the recurrence of the gamma function")
    return values


def _lowered(form: Form, facts: Facts) -> Form:
    """(1 + x)^(k + 1) as (1 + x)^k (1 + x), beside (1 + x)^k; and cos^2 as 1 - sin^2."""
    least: dict[tuple[Atom, Form], Form] = {}
    for atom, e in form.factors():
        key = atom, _stem(e)
        if atom.head == "base" and (key not in least or e.offset < least[key].offset):
            least[key] = e

    def factor(atom: Atom, e: Form) -> Form:
        if atom.head == "cos" and counts(e - 1):
            sine = Atom("sin", *atom.args).form
            return (ONE - sine * sine) ** (int(e.number) // 2) * atom.form ** (int(e.number) % 2)
        low = least.get((atom, _stem(e)), e) if atom.head == "base" else e
        return term([(atom, low)]) * atom.form ** int((e - low).number)

    if not form.atoms("base", "cos"):
        return form
    return total(product(factor(*pair) for pair in m) * c for m, c in form.terms)


def matched(forms: list[Form], facts: Facts) -> list[Form]:
    """Each times something positive, and all in the same atoms."""
    for _ in range(8):
        before = forms = [numerator(form, facts) for form in forms]
        for rule in (peeled, _incomplete, _gammas):
            with facts.attempt():
                values = rule(forms, facts)
                forms = [numerator(rewritten(form, values, facts), facts) for form in forms]
        if (forms := [_lowered(form, facts) for form in forms]) == before:
            break
    return forms


def vanishes(form: Form, facts: Facts) -> bool:
    return form is ZERO or known(form, NIL, facts) or matched([form], facts)[0] is ZERO
