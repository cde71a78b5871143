"""Powers and functions of forms, made only where the facts show that they have a real value."""

import math
from collections.abc import Callable
from functools import partial

import sympy as sp
from gmpy2 import mpq

from derive.proving.budget import spend
from derive.proving.facts import (
    AT_LEAST_0,
    AT_MOST_0,
    NEGATIVE,
    NIL,
    NONZERO,
    POSITIVE,
    Declined,
    Facts,
    depth_of,
)
from derive.proving.forms import (
    ONE,
    PI,
    ZERO,
    Atom,
    E,
    Form,
    constant,
    counts,
    product,
    raised,
    term,
    total,
)
from derive.proving.signs import factorised, known, learn, require, sign, undecided

MOST_UNROLLED = 40  # the largest count for which a function is written out
HALF = constant(mpq(1, 2))


def _primes(number: mpq) -> list[tuple[Atom, Form]]:
    found = []
    for part, side in ((abs(int(number.numerator)), 1), (int(number.denominator), -1)):
        primes = sp.factorint(part) if part < 10**9 else {part: 1}
        found += [(Atom("number", constant(p)), constant(n * side)) for p, n in primes.items()]
    return found


def _pieces(form: Form, facts: Facts, whole: bool) -> tuple[bool, list[tuple[Atom, Form]]]:
    """Whether to negate it, and its factors: none negative, unless whole powers are taken."""
    outer, sums = factorised(form, facts)
    if outer is ZERO:
        raise Declined
    monomial, c = outer.terms[0]
    factors = [*monomial, *((Atom("base", piece), constant(n)) for piece, n in sums)]
    signs = [sign(atom.form, facts) for atom, _ in factors]
    # A product that is not negative may have a negative factor where another is 0.
    turning = [
        s & NONZERO == NEGATIVE and e.integer is not None
        for (_, e), s in zip(factors, signs, strict=True)
    ]
    loose = any(s & NEGATIVE and not turns for s, turns in zip(signs, turning, strict=True))
    flipped, found, rest = c < 0, _primes(c), ONE
    for (atom, e), s, turns in zip(factors, signs, turning, strict=True):
        if not whole and ((s & NEGATIVE and not turns) or (loose and s & NIL)):
            rest *= raised(atom, e)
        elif turns and (not whole or atom.head == "base"):
            found.append((_bracketed(-atom.form), e))
            flipped ^= bool(int(e.number) % 2)
        else:
            found.append((atom, e))
    if rest is not ONE:
        return False, [*found, (_bracketed(-rest if flipped else rest), ONE)]
    if flipped and not whole:
        raise Declined
    return flipped, found


def _bracketed(form: Form) -> Atom:
    return form.atom or Atom("base", form)


def power(base: Form, exponent: Form, facts: Facts) -> Form:
    if counts(exponent) or exponent is ZERO:
        return base ** int(exponent.number)
    if base is ONE or base.atom is E:
        return ONE if base is ONE else exp(exponent, facts)
    if base is ZERO:
        if not known(exponent, NIL, facts):
            require(exponent, POSITIVE, facts)
        return ONE if known(exponent, NIL, facts) else ZERO
    whole = exponent.whole
    if not known(base, POSITIVE, facts):
        if not whole:
            require(base, AT_LEAST_0, facts)
        if not known(exponent, AT_LEAST_0 if whole else POSITIVE, facts):
            require(base, NONZERO, facts)
    if len(base.terms) > 1:
        learn(base, sign(base, facts), facts)
    flipped, factors = _pieces(base, facts, whole)
    exponent = tidy(exponent, facts)
    found = product(
        exp(e * exponent, facts) if atom is E else raised(atom, e * exponent) for atom, e in factors
    )
    return found * raised(Atom("number", -ONE), exponent) if flipped else found


def over(top: Form, bottom: Form, facts: Facts) -> Form:
    return top * power(bottom, -ONE, facts)


def tidy(form: Form, facts: Facts) -> Form:
    """In lowest terms, so that equal arguments are one form."""
    if len(form.terms) < 2 or not form.atoms("base"):
        return form
    outer, sums = factorised(form, facts)
    below = {atom.args[0]: atom for atom in outer.atoms("base")}
    for piece, count in sums:
        if piece in below or -piece in below:
            atom = below.get(piece) or below[-piece]
            outer *= term([(atom, constant(count))], 1 if piece in below else (-1) ** count)
        else:
            outer *= piece**count
    return total(product(raised(*factor) for factor in m) * c for m, c in outer.terms)


def exp(x: Form, facts: Facts) -> Form:
    found, rest = ONE, []
    for monomial, c in tidy(x, facts).terms:
        logs = [factor for factor in monomial if factor[0].head == "log"]
        if len(logs) == 1 and logs[0][1] is ONE:
            others = term((factor for factor in monomial if factor != logs[0]), c)
            found *= power(logs[0][0].args[0], others, facts)
        else:
            rest.append(term(monomial, c))
    return found * raised(E, total(rest))


def log(facts: Facts, x: Form) -> Form:
    require(x, POSITIVE, facts)
    learn(x, POSITIVE, facts)
    factors = _pieces(x, facts, False)[1]
    return total(e if a is E else Atom("log", a.form).form * e for a, e in factors)


def rising(x: Form, count: int) -> Form:
    return product(x + n for n in range(count))


def gamma(facts: Facts, x: Form) -> Form:
    require(x, POSITIVE, facts)
    if x.number is None or x.number > 25 * MOST_UNROLLED:
        return Atom("gamma", x).form
    start = x - (count := math.ceil(x.number) - 1)
    first = (
        ONE if start is ONE else raised(PI, HALF) if start is HALF else Atom("gamma", start).form
    )
    return first * rising(start, count)


def reciprocal_gamma(facts: Facts, x: Form) -> Form:
    """It has a value everywhere, which is 0 at the poles."""
    if x.whole and known(x, AT_MOST_0, facts):
        return ZERO
    for count in range(4):
        if known(x + count, POSITIVE, facts):
            return over(rising(x, count), gamma(facts, x + count), facts)
    raise undecided(x - int(x.whole), facts)


def lowergamma(facts: Facts, a: Form, x: Form) -> Form:
    if counts(a) and a.number <= MOST_UNROLLED:
        first = total(x**n * mpq(1, math.factorial(n)) for n in range(int(a.number)))
        return gamma(facts, a) * (ONE - exp(-x, facts) * first)
    require(a, POSITIVE, facts)
    require(x, AT_LEAST_0, facts)
    return ZERO if x is ZERO else Atom("lowergamma", a, x).form


def uppergamma(facts: Facts, a: Form, x: Form) -> Form:
    return gamma(facts, a) - lowergamma(facts, a, x)


def at_least_0(x: Form, facts: Facts) -> bool:
    """Whether x >= 0 or else x <= 0."""
    if known(x, AT_LEAST_0, facts):
        return True
    if known(x, AT_MOST_0, facts):
        return False
    raise undecided(x, facts)


def erf(facts: Facts, x: Form) -> Form:
    side = 1 if at_least_0(x, facts) else -1
    return lowergamma(facts, HALF, tidy(x * x, facts)) * raised(PI, -HALF) * side


def _circular(x: Form) -> tuple[Form, Form]:
    """The sine and the cosine, by the formulas for a sum of angles."""
    sine, cosine = ZERO, ONE
    for monomial, c in x.terms:
        count, angle = int(abs(c.numerator)), term(monomial, mpq(1, c.denominator))
        if count > 8 or (not monomial and count > 1):
            count, angle = 1, term(monomial, abs(c))
        s, k = Atom("sin", angle).form, Atom("cos", angle).form
        if term(monomial) is PI.form and (2 * c).denominator == 1:
            s, k = ((ZERO, ONE), (ONE, ZERO), (ZERO, -ONE), (-ONE, ZERO))[int(abs(2 * c)) % 4]
            count = 1
        s *= 1 if c > 0 else -1
        for _ in range(count):
            sine, cosine = sine * k + cosine * s, cosine * k - sine * s
    return sine, cosine


def atan(facts: Facts, x: Form) -> Form:
    if x is ZERO or x is ONE:
        return PI.form * x * mpq(1, 4)
    return -atan(facts, -x) if x.terms[0][1] < 0 else Atom("atan", x).form


def polygamma(facts: Facts, order: Form, x: Form) -> Form:
    if not counts(order + 1):
        raise Declined
    require(x, POSITIVE, facts)
    return Atom("polygamma", order, x).form


def floor(facts: Facts, x: Form) -> Form:
    if x.whole or x.number is not None:
        return x if x.whole else constant(x.number // 1)
    if any(v.head == "real" and depth_of(v) >= 0 for v in x.free):  # it is not continuous
        raise Declined
    return Atom("floor", x).form


def life(name: str, order: int, facts: Facts, x: Form) -> Form:
    """A derivative of a cumulative hazard, which is 0 up to the age 0 and may have a kink there."""
    if order:
        require(x, NONZERO, facts)
    if x is ZERO or not at_least_0(x, facts):
        return ZERO
    return Atom("life", x, name=name, orders=(order,)).form


CALLS: dict[str, Callable[..., Form]] = {
    "log": log,
    "gamma": gamma,
    "lowergamma": lowergamma,
    "uppergamma": uppergamma,
    "sin": lambda facts, x: _circular(x)[0],
    "cos": lambda facts, x: _circular(x)[1],
    "atan": atan,
    "polygamma": polygamma,
    "floor": floor,
}


def call(like: Atom, args: list[Form], facts: Facts) -> Form:
    """The function of this atom, at these arguments."""
    spend(2)
    args = [tidy(arg, facts) for arg in args]
    if like.head == "sequence" and not all(arg.whole for arg in args):
        raise Declined
    if like.head in ("smooth", "sequence", "undeclared"):
        return like.of(*args).form
    make = partial(life, like.name, like.orders[0]) if like.head == "life" else CALLS[like.head]
    return make(facts, *args)
