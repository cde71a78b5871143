"""The sign of a form, from the facts. Every side condition comes down to one."""

from collections.abc import Iterator
from functools import reduce
from itertools import product as pairs

from derive.proving import algebra
from derive.proving.budget import spend
from derive.proving.facts import (
    ANY,
    AT_LEAST_0,
    AT_MOST_0,
    NEGATIVE,
    NIL,
    NONZERO,
    POSITIVE,
    Branch,
    Constraint,
    Declined,
    Facts,
)
from derive.proving.forms import (
    BINDERS,
    ONE,
    ZERO,
    Atom,
    E,
    Factor,
    Form,
    bound_by,
    constant,
    counts,
    line,
    replaced,
    term,
)
from derive.proving.linear import bounds

EFFORT = 3  # how many comparisons and bounds may be chained
MOST_TERMS = 12  # of a form that is compared and bounded
_EACH = (NEGATIVE, NIL, POSITIVE)


def opposite(s: int) -> int:
    return s & NIL | (s & NEGATIVE) << 2 | (s & POSITIVE) >> 2


def times(a: int, b: int) -> int:
    return (b if a & POSITIVE else 0) | (opposite(b) if a & NEGATIVE else 0) | a & NIL


def plus(a: int, b: int) -> int:
    both = (a | b) & NONZERO
    return ANY if both == NONZERO else both | a & b & NIL


def known(form: Form, wanted: int, facts: Facts) -> bool:
    return not sign(form, facts, 0) & ~wanted or not sign(form, facts) & ~wanted


def factorised(form: Form, facts: Facts) -> tuple[Form, list[tuple[Form, int]]]:
    if (key := ("factors", form)) not in facts.memory:
        facts.memory[key] = algebra.factorised(form, lambda a: _of_atom(a, facts) == POSITIVE)
    return facts.memory[key]


def require(form: Form, wanted: int, facts: Facts) -> None:
    if not known(form, wanted, facts):
        for side in (1, -1) if 0 < len(form.atoms(*BINDERS)) < 3 else ():
            if strict := wanted & (POSITIVE if side > 0 else NEGATIVE):
                with facts.attempt():  # as a lemma, by the relations between integrals
                    mark = facts.mark()
                    facts.work.show(form * side, POSITIVE, facts, 0)
                    facts.conclude(mark, form, ZERO, strict)
                    learn(form, strict, facts)
                    return
        raise undecided(form, facts) if sign(form, facts) & wanted else Declined()


def undecided(form: Form, facts: Facts) -> Declined:
    """The cases in which its sign would be better known, if there are such."""
    outer, sums = factorised(form, facts)
    pieces = [a.form for a, _ in outer.factors()]
    for piece in pieces + [piece for piece, _ in sums]:
        found = sign(piece, facts)
        if found not in _EACH and all(a.is_variable and counts(e) for a, e in piece.factors()):
            return Branch(-piece if found == AT_LEAST_0 else piece)
    return Declined()


def learn(form: Form, found: int, facts: Facts) -> None:
    """Keep a sign that was seen before the form was multiplied out, for it and its factors."""
    outer, sums = factorised(form, facts)
    facts.learned[form] = found
    for piece, count in [(a.form, e.integer or 0) for a, e in outer.factors()] + sums:
        if count and not found & NIL:
            facts.learned[piece] = sign(piece, facts) & NONZERO
    for piece, count in sums:
        others = [of_power(sign(p, facts), constant(n)) for p, n in sums if p is not piece]
        rest = reduce(times, others, sign(outer, facts))
        if count % 2 and rest in (NEGATIVE, POSITIVE):
            facts.learned[piece] = sign(piece, facts) & times(rest, found)


def assuming(facts: Facts, *constraints: Constraint, shown: bool = True) -> Facts:
    """The facts a level deeper, where these hold too."""
    if (key := ("assuming", constraints, shown)) not in facts.memory:
        inner = facts.memory[key] = Facts(facts.work, facts)
        inner.scope += constraints if shown else ()
        for gap, wanted in constraints:
            if wanted == NONZERO:
                learn(gap, wanted, inner)
                continue
            rows = [(gap, wanted)] if wanted != NIL else [(gap, AT_LEAST_0), (gap, AT_MOST_0)]
            for row in rows + _signs_of_terms(gap, facts):
                gap, wanted = (-row[0], opposite(row[1])) if row[1] & NEGATIVE else row
                tight = wanted == POSITIVE and gap.whole
                inner.constraints += ((gap - 1, AT_LEAST_0) if tight else (gap, wanted),)
        inner.memory.clear()
    return facts.memory[key]


def between(
    x: Atom, low: Form, high: Form, facts: Facts, ends: tuple[int, ...] | None = None
) -> Facts:
    """Where `x` is in a range: by default an open one, unless `x` is an integer."""
    ends = ends or ((AT_LEAST_0,) * 2 if x.head == "integer" else (POSITIVE,) * 2)
    stated, implied = [], []
    for end, side, wanted in ((low, 1, ends[0]), (high, -1, ends[1])):
        if not end.infinite:
            stated.append(((x.form - end) * side, wanted))
            if end.number is None and known(end * side, AT_LEAST_0, facts):
                implied.append((x.form * side, plus(wanted, sign(end * side, facts))))
    return assuming(assuming(facts, *stated), *implied, shown=False)


def length(head: str, low: Form, high: Form) -> Form:
    """Of a range, or 1 if it has no end: for its sign."""
    return ONE if low.infinite or high.infinite else high - low + int(head == "Sum")


def opened(atom: Atom, facts: Facts) -> tuple[Atom, Form, Facts]:
    """The variable and the body of a sum or an integral, and the facts inside it."""
    _, body, low, high = atom.args
    require(length(atom.head, low, high), AT_LEAST_0, facts)
    x = facts.variable("", atom.head == "Sum")
    return x, replaced(body, bound_by(atom), x), between(x, low, high, facts)


def _of_atom(atom: Atom, facts: Facts) -> int:
    head, args = atom.head, atom.args
    if head in ("e", "pi", "gamma", "uppergamma"):
        return POSITIVE
    if head in ("number", "base", "atan"):
        return sign(args[0], facts)
    if atom.is_variable:
        return sign(atom.form, facts)
    if head == "life" and atom.orders != (0,):
        return AT_LEAST_0 if atom.orders == (1,) else ANY
    if head in ("life", "lowergamma"):
        return sign(args[-1], facts) & AT_LEAST_0
    if head == "log":
        return sign(args[0] - 1, facts)
    if head in BINDERS and known(size := length(head, *args[2:]), AT_LEAST_0, facts):
        _, body, inner = opened(atom, facts)
        found = sign(body, inner)
        return times(plus(found, found), sign(size, facts))
    return ANY


def of_power(base: int, exponent: Form) -> int:
    if (n := exponent.integer) is not None:
        found = base if n % 2 else base & NIL | (POSITIVE if base & NONZERO else 0)
        return found & NONZERO if n < 0 else found
    return base | POSITIVE | (NEGATIVE if base & NEGATIVE else 0)


def _signs_of_terms(form: Form, facts: Facts) -> list[Constraint]:
    found = []
    for monomial, _ in form.terms:
        piece = term(monomial)
        if monomial and not (piece.atom and piece.atom.is_variable):
            found.append((piece, sign(piece, facts, 0)))
    return [(piece, s) for piece, s in found if s & NONZERO in (NEGATIVE, POSITIVE)]


def _by_inequalities(form: Form, facts: Facts, rows: list[Constraint]) -> int:
    rows = [(-gap, opposite(s)) if s & NEGATIVE else (gap, s) for gap, s in rows]
    low, high = bounds(form, [*facts.constraints, *rows])
    found = ANY
    if low and low[0] >= 0:
        found &= POSITIVE if low[0] or low[1] else AT_LEAST_0
    if high and high[0] <= 0:
        found &= NEGATIVE if high[0] or high[1] else AT_MOST_0
    return found


def _rising(a: Atom, b: Atom, facts: Facts, effort: int) -> int:
    """The sign of a - b."""
    if (
        (a.head, a.name, a.orders) == (b.head, b.name, b.orders)
        and a.args
        and a.args[:-1] == b.args[:-1]
    ):
        order = sign(a.args[-1] - b.args[-1], facts, effort)
        if a.head in ("lowergamma", "log", "atan"):
            return order
        if a.head == "life" and a.orders == (0,):
            return order | NIL
    return sign(a.form - b.form, facts, effort)


def _compared(a: Form, b: Form, facts: Facts, effort: int) -> int:
    """The sign of a - b, for two terms with positive coefficients: that of log(a/b)."""
    (top, c), (bottom, d) = a.terms[0], b.terms[0]
    shared = [factor for factor in top if factor in bottom]
    top, bottom = (tuple(f for f in m if f not in shared) for m in (top, bottom))
    scale, ratio = sign(term(shared), facts, 0), sign(constant(c - d), facts)
    if len(top) == len(bottom) == 1 and top[0][1] is bottom[0][1] is ONE and c == d:
        return times(scale, _rising(top[0][0], bottom[0][0], facts, effort))
    if not all(_of_atom(atom, facts) == POSITIVE for atom, _ in top + bottom):
        return ANY
    exponents = dict(top)
    for atom, e in bottom:
        exponents[atom] = exponents.get(atom, ZERO) - e
    while exponents and ratio != ANY:
        atom, e = exponents.popitem()
        other = next((x for x, f in exponents.items() if f is -e and E not in (x, atom)), None)
        if other:
            del exponents[other]
            order = _rising(atom, other, facts, effort)
        else:
            order = POSITIVE if atom is E else sign(atom.form - 1, facts, effort)
        ratio = plus(ratio, times(order, sign(e, facts, effort)))
    return times(scale, ratio)


def _ends(factor: Factor, facts: Facts, effort: int) -> Iterator[tuple[Form, int]]:
    """Values that bound a factor, with the sign of the factor minus each."""
    (atom, exponent), value = factor, term([factor])
    if exponent is ONE and atom.is_variable:
        for gap, s in facts.constraints:
            if atom in gap.free and (found := line(gap, atom)) and (slope := found[0].number):
                yield found[1] * (-1 / slope), s if slope > 0 else opposite(s)
    elif exponent is ONE and atom.head in ("sin", "cos"):
        yield from ((-ONE, AT_LEAST_0), (ONE, AT_MOST_0))
    elif exponent is ONE and atom.head == "lowergamma":
        yield from ((ZERO, _of_atom(atom, facts)), (Atom("gamma", atom.args[0]).form, NEGATIVE))
    elif exponent is ONE and atom.head == "pi":
        yield from ((constant("3.1415"), POSITIVE), (constant("3.1416"), NEGATIVE))
    else:
        yield ZERO, sign(value, facts, 0)
        yield ONE, _compared(value, ONE, facts, effort)


def _by_bounds(form: Form, facts: Facts, effort: int) -> Iterator[int]:
    """A form that is linear in a factor lies between its values at that factor's bounds."""
    for factor in form.factors()[:6]:
        slope = Form({tuple(f for f in m if f != factor): c for m, c in form.terms if factor in m})
        rest = Form({m: c for m, c in form.terms if factor not in m})
        ends = [(end, s) for end, s in _ends(factor, facts, effort) if s & NONZERO != NONZERO][-4:]
        values = [(sign(rest + slope * end, facts, effort), s) for end, s in ends]
        for value, s in values:
            yield plus(value, times(sign(slope, facts, effort), s))
        for (a, above), (b, below) in pairs(values, values):
            if above & POSITIVE and below & NEGATIVE:
                yield plus(a | below & NIL, b | above & NIL) & (a if a == b and a in _EACH else ANY)


def _findings(form: Form, facts: Facts, effort: int) -> Iterator[int]:
    """Signs that it has, the cheapest first."""
    if len(form.terms) == 1:
        (monomial, c), variable = form.terms[0], form.atom and form.atom.is_variable
        if not variable:
            powers = (of_power(_of_atom(atom, facts), e) for atom, e in monomial)
            yield reduce(times, powers, POSITIVE if c > 0 else NEGATIVE)
        yield _by_inequalities(form, facts, [])
        return
    terms = form.summands()
    yield reduce(plus, (sign(piece, facts, 0) for piece in terms))
    yield _by_inequalities(form, facts, _signs_of_terms(form, facts))
    if not effort:
        return
    outer, sums = factorised(form, facts)
    if sums != [(form, 1)]:
        powers = (of_power(sign(piece, facts, effort), constant(n)) for piece, n in sums)
        yield reduce(times, powers, sign(outer, facts, 0))
    if len(terms) <= MOST_TERMS:
        above, below = ([t for t in terms if t.terms[0][1] * side > 0] for side in (1, -1))
        for a, b in pairs(above, below):
            if (order := _compared(a, -b, facts, effort - 1)) != ANY:
                yield plus(order, sign(form - a - b, facts, effort - 1))
        yield from _by_bounds(form, facts, min(effort - 1, 1))


def sign(form: Form, facts: Facts, effort: int = EFFORT) -> int:
    if form.number is not None:
        return POSITIVE if form.number > 0 else NEGATIVE if form.number else NIL
    spend(1)
    found, effort = ANY, effort if len(form.terms) > 1 else 0
    for level in facts.lineage():
        found &= level.memory.get(form, ANY)
        if level.learned:
            found &= level.learned.get(form, ANY) & opposite(level.learned.get(-form, ANY))
    if found not in _EACH and (form, effort) not in facts.memory:
        facts.memory[form, effort] = True  # so that asking again, meanwhile, ends
        for finding in _findings(form, facts, effort):
            facts.memory[form] = found = found & finding or found
            if found in _EACH or (found != ANY and len(form.terms) > 4 and effort < EFFORT):
                break
    return found or ANY
