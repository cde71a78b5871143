"""The prover's normal form: a sum of products of powers of atoms, with rational coefficients.

Equal forms are one object, and terms are in the order of their text, so that nothing depends on a
hash or on what was proved before. The arithmetic here checks nothing. Everything else makes forms
through `functions` and `ranges`, which keep this promise: a form that was made under some facts is
a finite real number wherever they hold, and is continuous there in its real bound variables.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, TypeAlias
from weakref import WeakValueDictionary

from gmpy2 import mpq

from derive.proving.budget import Exhausted, once, spend

BINDERS = ("Integral", "Sum")  # their arguments are the variable, the body and the two ends
MOST_BITS = 20_000  # of a coefficient

Factor: TypeAlias = "tuple[Atom, Form]"  # with its exponent
Monomial: TypeAlias = "tuple[Factor, ...]"


_made: WeakValueDictionary[Any, Any] = WeakValueDictionary()


class Atom:
    """A variable, a constant, a call, a sum or an integral; or a `base`, a form in brackets."""

    __slots__ = ("head", "args", "name", "orders", "key", "free", "height", "__weakref__")
    head: str
    args: tuple[Form, ...]
    name: str
    orders: tuple[int, ...]  # of the derivatives of an arbitrary function
    key: str
    free: frozenset[Atom]
    height: int  # how deeply sums and integrals are nested in it

    def __new__(cls, head: str, *args: Form, name: str = "", orders: tuple[int, ...] = ()) -> Atom:
        if (self := _made.get(identity := (head, args, name, orders))) is None:
            self = _made[identity] = super().__new__(cls)
            self.head, self.args, self.name, self.orders = identity
            self.key = f"{head}{name}{orders or ''}({','.join(arg.key for arg in args)})"
            self.free = frozenset().union(*(arg.free for arg in args))
            self.height = max((arg.height for arg in args), default=0)
            if head in BINDERS:
                self.free -= args[0].free
                self.height = max(self.height, args[1].height + 1)
            elif self.is_variable:
                self.free = frozenset([self])
        return self

    @property
    def is_variable(self) -> bool:
        return self.head in ("real", "integer")

    @property
    def form(self) -> Form:
        return raised(self, ONE)

    def of(self, *args: Form) -> Atom:
        return Atom(self.head, *args, name=self.name, orders=self.orders)

    def __repr__(self) -> str:
        return self.key


def _text(monomial: Monomial) -> str:
    return "*".join([f"{atom.key}^[{exponent.key}]" for atom, exponent in monomial])


class Form:
    __slots__ = ("terms", "key", "free", "height", "number", "__weakref__")
    terms: tuple[tuple[Monomial, Any], ...]
    key: str
    free: frozenset[Atom]
    height: int
    number: Any  # its value, if it is rational

    def __new__(cls, terms: Mapping[Monomial, Any]) -> Form:
        spend(1 + len(terms))
        kept = [(m, mpq(c, 1)) for m, c in terms.items() if c]  # mpq(c, 1) refuses a float
        if (self := _made.get(identity := frozenset(kept))) is None:
            if any(
                c.numerator.bit_length() + c.denominator.bit_length() > MOST_BITS for _, c in kept
            ):
                raise Exhausted
            self = super().__new__(cls)
            rows = sorted((_text(monomial), monomial, c) for monomial, c in kept)
            self.terms = tuple((monomial, c) for _, monomial, c in rows)
            self.key = "+".join([f"{c}{text}" for text, _, c in rows])
            parts = [part for monomial, _ in kept for factor in monomial for part in factor]
            self.free = frozenset().union(*[part.free for part in parts])
            self.height = max([part.height for part in parts], default=0)
            self.number = None if parts else kept[0][1] if kept else mpq(0)
            _made[identity] = self
        spend(len(self.key) >> 9)
        return self

    @once
    def __add__(self, other: Form | int) -> Form:
        return total((self, constant(other)))

    def __neg__(self) -> Form:
        return self * -1

    def __sub__(self, other: Any) -> Form:
        return self + other * -1

    @once
    def __mul__(self, other: Any) -> Form:
        if other is ONE or self is ONE:
            return self if other is ONE else constant(other)
        if not isinstance(other, Form):
            return Form({monomial: c * other for monomial, c in self.terms})
        spend(len(self.terms) * len(other.terms))
        terms: dict[Monomial, Any] = {}
        for left, a in self.terms:
            for right, b in other.terms:
                for monomial, c in _multiplied(left, right):
                    terms[monomial] = terms.get(monomial, 0) + a * b * c
        return Form(terms)

    def __pow__(self, count: int) -> Form:
        spend(count)
        return product([self] * count)

    def __repr__(self) -> str:
        return self.key

    @property
    def integer(self) -> int | None:
        return (
            int(self.number) if self.number is not None and self.number.denominator == 1 else None
        )

    @property
    def offset(self) -> Any:
        """The constant term."""
        return self.terms[0][1] if self.terms and not self.terms[0][0] else mpq(0)

    @property
    def whole(self) -> bool:
        """Whether its value is plainly an integer."""
        return all(
            c.denominator == 1 and all(a.head in ("integer", "floor") and counts(e) for a, e in m)
            for m, c in self.terms
        )

    @property
    def infinite(self) -> bool:
        return self is INFINITY or self is MINUS_INFINITY

    @property
    def atom(self) -> Atom | None:
        """The atom that it is, if it is one."""
        if len(self.terms) == 1 and self.terms[0][1] == 1 and len(m := self.terms[0][0]) == 1:
            return m[0][0] if m[0][1] is ONE else None
        return None

    @once
    def summands(self) -> tuple[Form, ...]:
        return tuple(term(monomial, c) for monomial, c in self.terms)

    @once
    def factors(self) -> tuple[Factor, ...]:
        """Those of all its terms, each once."""
        return tuple(dict.fromkeys(factor for monomial, _ in self.terms for factor in monomial))

    def atoms(self, *heads: str) -> list[Atom]:
        """Those with these heads that are factors of its terms."""
        return list(dict.fromkeys(atom for atom, _ in self.factors() if atom.head in heads))


def counts(exponent: Form) -> bool:
    """Whether it is one of 1, 2, 3..."""
    return (exponent.integer or 0) > 0


@once
def constant(value: Any) -> Form:
    return value if isinstance(value, Form) else Form({(): mpq(value)})


def term(factors: Iterable[Factor], coefficient: Any = 1) -> Form:
    """The product of some of a monomial's factors, in their order."""
    return _term(tuple(factors), coefficient)


@once
def _term(monomial: Monomial, coefficient: Any) -> Form:
    return Form({monomial: coefficient})


def total(forms: Iterable[Form]) -> Form:
    if len(parts := [form for form in forms if form.terms]) == 1:
        return parts[0]
    terms: dict[Monomial, Any] = {}
    for form in parts:
        for monomial, c in form.terms:
            terms[monomial] = terms.get(monomial, 0) + c
    return Form(terms)


def product(forms: Iterable[Form]) -> Form:
    result = ONE
    for form in forms:
        result *= form
    return result


@once
def raised(atom: Atom, exponent: Form) -> Form:
    if exponent is ZERO:
        return ONE
    if atom.head == "base" and counts(exponent):
        return atom.args[0] ** int(exponent.number)
    if atom.head != "number":
        return term([(atom, exponent)])
    number, whole = atom.args[0].number, int(exponent.offset // 1)
    if number == -1:
        whole, exponent = whole % 2, Form({m: c % 2 for m, c in exponent.terms})
    if abs(whole) > MOST_BITS:
        raise Exhausted
    exponent -= whole
    return term([(atom, exponent)] if exponent is not ZERO else [], number**whole)


def _multiplied(left: Monomial, right: Monomial) -> Iterable[tuple[Monomial, Any]]:
    if not left or not right:
        return [(left or right, 1)]
    factors, merged = dict(left), []
    for atom, exponent in right:
        if atom in factors:
            merged.append(raised(atom, factors.pop(atom) + exponent))
        else:
            factors[atom] = exponent
    monomial = tuple(sorted(factors.items(), key=lambda factor: factor[0].key))
    return product([term(monomial), *merged]).terms if merged else [(monomial, 1)]


def involves(factor: Factor, variable: Atom) -> bool:
    return variable in factor[0].free or variable in factor[1].free


@once
def collected(form: Form, variable: Atom) -> Mapping[Form, Form]:
    """The products of the factors that hold the variable, each with its coefficient."""
    found: dict[Form, Form] = {}
    for monomial, c in form.terms:
        part = term(factor for factor in monomial if involves(factor, variable))
        rest = term((factor for factor in monomial if not involves(factor, variable)), c)
        found[part] = found.get(part, ZERO) + rest
    return found


@once
def without(piece: Form, *factors: Factor) -> Form:
    """A single term, less some of its factors."""
    monomial, c = piece.terms[0]
    return term((factor for factor in monomial if factor not in factors), c)


def inside(form: Form) -> Iterator[Atom]:
    """Every atom in it, at any depth."""
    for atom, exponent in form.factors():
        yield atom
        for part in (*atom.args, exponent):
            yield from inside(part)


@once
def replaced(form: Form, old: Atom, new: Atom) -> Form:
    """With another name for a variable, or a variable for an atom."""
    if not old.free <= form.free:
        return form

    def factor(atom: Atom, exponent: Form) -> Form:
        atom = new if atom is old else atom.of(*(replaced(arg, old, new) for arg in atom.args))
        return raised(atom, replaced(exponent, old, new))

    return total(product(factor(*pair) for pair in m) * c for m, c in form.terms)


@once
def line(form: Form, atom: Atom) -> tuple[Form, Form] | None:
    """Its slope and intercept, if it is linear in a variable or another atom."""
    slope = Form(
        {tuple(f for f in m if f != (atom, ONE)): c for m, c in form.terms if (atom, ONE) in m}
    )
    rest = Form({m: c for m, c in form.terms if (atom, ONE) not in m})
    hidden = atom in slope.free | rest.free or any(
        atom in p.atoms(atom.head) for p in (slope, rest)
    )
    return None if hidden else (slope, rest)


def binder(head: str, body: Form, variable: Atom, low: Form, high: Form) -> Atom:
    """Its variable is named by its height, so that equal sums and integrals are one atom."""
    bound = Atom(variable.head, name=f"#{body.height}")
    return Atom(head, bound.form, replaced(body, variable, bound), low, high)


def bound_by(atom: Atom) -> Atom:
    return atom.args[0].terms[0][0][0][0]


ZERO, ONE = constant(0), constant(1)
E, PI = Atom("e"), Atom("pi")
INFINITY = Form({((Atom("infinity"), ONE),): mpq(1)})  # only ever the end of a range
MINUS_INFINITY = -INFINITY
