"""Common factors and factorisation."""

import math
from collections.abc import Callable
from typing import Any

import flint
from gmpy2 import mpq

from derive.proving.budget import once, spend
from derive.proving.forms import ONE, ZERO, Atom, E, Form, product, raised, term, total

MOST_TERMS, MOST_DEGREE = 60, 12  # of what is factorised
Positive = Callable[[Atom], bool]


def _common_exponent(atom: Atom, exponents: list[Form], positive: Positive) -> Form:
    varying = {exponent - exponent.offset for exponent in exponents}
    if len(varying) == 1 and atom is not E:
        return min(exponents, key=lambda exponent: exponent.offset)
    if not positive(atom):
        return min([e for e in exponents if e.number is not None] + [ZERO], key=lambda e: e.number)
    parts = [dict(exponent.terms) for exponent in exponents]
    pick = max if atom is E else min  # 1 - exp(-x) is left as it is
    return Form({m: pick(part.get(m, mpq(0)) for part in parts) for part in parts for m in part})


def content(form: Form, positive: Positive) -> tuple[Form, Form]:
    """One term and a sum with no denominator or common factor, whose product it is."""
    if len(form.terms) < 2:
        return form, ONE
    rows = [dict(monomial) for monomial, _ in form.terms]
    common = {}
    for atom in sorted({atom for row in rows for atom in row}, key=lambda atom: atom.key):
        exponent = _common_exponent(atom, [row.get(atom, ZERO) for row in rows], positive)
        if exponent is not ZERO and atom.head != "number":
            common[atom] = exponent
    rest = form
    if common:
        rest = total(
            product([term(f for f in row.items() if f[0] not in common) * c])
            * product(raised(atom, row.get(atom, ZERO) - e) for atom, e in common.items())
            for row, (_, c) in zip(rows, form.terms, strict=True)
        )
    if rest is ZERO:
        return ZERO, ONE
    scale = mpq(
        math.gcd(*(int(c.numerator) for _, c in rest.terms)),
        math.lcm(*(int(c.denominator) for _, c in rest.terms)),
    ) * (1 if rest.terms[0][1] > 0 else -1)
    outer, rest = product(raised(*factor) for factor in common.items()) * scale, rest * (1 / scale)
    if len(rest.terms) == 1:
        return outer * rest, ONE
    if any(atom.head == "base" and e.offset < 0 for atom, e in common.items()):
        more, rest = content(rest, positive)  # brackets were multiplied out
        outer *= more
    return outer, rest


def _powers(atom: Atom, exponent: Form) -> list[tuple[tuple[Atom, Form], int]]:
    """A factor as whole powers of unknowns."""
    parts = exponent.summands() if atom is E else (exponent,)
    found = []
    for part in parts:
        c = part.terms[0][1]
        count = abs(int(c)) if len(part.terms) == 1 and c.denominator == 1 else 1
        count = count if count <= MOST_DEGREE and (atom is E or part.number is not None) else 1
        found.append(((atom, part * mpq(1, count)), count))
    return found


@once
def _irreducible(form: Form) -> tuple[Any, list[tuple[Form, int]]]:
    if len(form.terms) > MOST_TERMS or all(
        sum(e is not ONE or 0.6 for _, e in m) < 1 for m, _ in form.terms
    ):
        return 1, [(form, 1)]
    rows = [dict(p for factor in m for p in _powers(*factor)) for m, _ in form.terms]
    unknowns = list(dict.fromkeys(unknown for row in rows for unknown in row))
    spend(len(rows) * len(unknowns))
    ring = flint.fmpz_mpoly_ctx.get(("x", len(unknowns)), "lex")
    degrees = [tuple(row.get(unknown, 0) for unknown in unknowns) for row in rows]
    polynomial = ring.from_dict({d: int(c) for d, (_, c) in zip(degrees, form.terms, strict=True)})
    unit, parts = polynomial.factor()
    if len(parts) == 1 and parts[0][1] == 1:
        return 1, [(form, 1)]
    found, scale = [], int(unit)
    for part, count in parts:
        piece = total(
            product(raised(a, e * int(n)) for (a, e), n in zip(unknowns, ns, strict=True)) * int(c)
            for ns, c in part.terms()
        )
        if piece is ZERO or piece.terms[0][1] < 0:
            piece, scale = -piece, scale * (-1) ** int(count)
        found.append((piece, int(count)))
    return scale, sorted(found, key=lambda pair: pair[0].key)


def factorised(form: Form, positive: Positive) -> tuple[Form, list[tuple[Form, int]]]:
    """One term, and sums with their multiplicities, whose product it is."""
    outer, rest = content(form, positive)
    if rest is ONE:
        return outer, []
    scale, parts = _irreducible(rest)
    single = product(piece**count for piece, count in parts if len(piece.terms) < 2)
    return outer * single * scale, [pair for pair in parts if len(pair[0].terms) > 1]
