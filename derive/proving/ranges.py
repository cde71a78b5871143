"""Making a sum or an integral, and putting values into a form: both check what they make."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from derive.proving.facts import AT_LEAST_0, AT_MOST_0, POSITIVE, Branch, Declined, Facts
from derive.proving.forms import (
    BINDERS,
    INFINITY,
    MINUS_INFINITY,
    ZERO,
    Atom,
    Factor,
    Form,
    binder,
    bound_by,
    constant,
    line,
    product,
    replaced,
    term,
    total,
)
from derive.proving.functions import call, over, power
from derive.proving.signs import assuming, between, known, length, require, undecided

MOST_WRITTEN_OUT = 12  # terms of a sum between constants
MOST_DEPTH = 40  # of facts, which grows as ranges are split and rules are nested
Body = Callable[[Form, Facts], Form]  # made for a variable or a value, under the facts about it


@dataclass(frozen=True)
class Range:
    head: str
    x: Atom
    low: Form
    high: Form
    facts: Facts  # outside it
    inner: Facts
    ordered: bool = True  # or else the body is continuous on a stretch with both ends inside it

    def atom(self, body: Form) -> Form:
        return binder(self.head, body, self.x, self.low, self.high).form

    def of(self, body: Form) -> Form:
        """The sum or integral of a body that was made under the inner facts."""
        if not known(size := length(self.head, self.low, self.high), POSITIVE, self.facts):
            try:  # inside, the range was taken not to be empty
                _check_constants(body, self.x, self.facts)
            except Declined:
                raise undecided(size, self.facts) from None
        evaluate = self.facts.work.evaluate[self.head]
        key = self.head, body, self.x, self.low, self.high
        return self.facts.remembered(key, lambda: evaluate(body, self))

    def anew(
        self, body: Form, low: Form, high: Form, value: Callable[[Form], Form] | None = None
    ) -> Form:
        """The same body over another range, perhaps with `value(y)` for the variable."""

        def made(y: Form, inner: Facts) -> Form:
            return put(body, {self.x: value(y) if value else y}, inner)

        return bind(self.head, made, low, high, self.facts)


def _check_constants(form: Form, x: Atom, facts: Facts) -> None:
    for atom, exponent in form.factors():
        free = sorted(atom.free | exponent.free, key=lambda v: v.key)
        if x in free or any("#" in v.name for v in free):
            for part in (*atom.args, exponent):
                _check_constants(part, x, facts)
        else:
            with facts.quietly():
                _factor((atom, exponent), {v: v.form for v in free}, facts)


def root_of(gap: Form, x: Atom, facts: Facts) -> tuple[Form, bool]:
    """Where a form that is linear in `x` is 0, and whether it rises."""
    if not (found := line(gap, x)) or found[0] is ZERO:
        raise Declined
    rises = known(found[0], POSITIVE, facts)
    require(found[0] if rises else -found[0], POSITIVE, facts)
    return -over(found[1], found[0], facts), rises


def _split(head: str, body: Body, span: Range, gap: Form, name: str) -> Form:
    low, high, facts = span.low, span.high, span.facts
    root, rises = root_of(gap, span.x, facts)
    if head == "Sum":
        if root.number is not None:
            root = constant(-(-root.number // 1) if rises else root.number // 1)
        if not root.whole:
            raise Declined
        root += int(not rises)
    parts = (low, root - int(head == "Sum")), (root, high)
    for part in parts:
        require(size := length(head, *part), AT_LEAST_0, facts)
        if known(size, AT_MOST_0, facts):
            raise Declined
    facts.note("splitting the range")
    return total(bind(head, body, *part, facts, name) for part in parts)


def _unordered(low: Form, high: Form, x: Atom, facts: Facts) -> Range:
    positive = known(low, POSITIVE, facts) and known(high, POSITIVE, facts)
    inner = assuming(facts, *[(x.form, POSITIVE)] * positive)
    return Range("Integral", x, low, high, facts, inner, ordered=False)


def range_of(atom: Atom, facts: Facts) -> Range:
    """That of a sum or an integral that has been made."""
    x, (low, high) = facts.variable("", atom.head == "Sum"), atom.args[2:]
    size = length(atom.head, low, high)
    if atom.head == "Integral" and not known(size, AT_LEAST_0, facts):
        return _unordered(low, high, x, facts)
    require(size, AT_LEAST_0, facts)
    return Range(atom.head, x, low, high, facts, between(x, low, high, facts))


def body_of(atom: Atom, span: Range) -> Form:
    if not span.ordered:  # it may have been made where the order was known
        return put(atom.args[1], {bound_by(atom): span.x.form}, span.inner)
    return replaced(atom.args[1], bound_by(atom), span.x)


def bind(head: str, body: Body, low: Form, high: Form, facts: Facts, name: str = "") -> Form:
    """A sum, which is empty if `high < low`, or an integral, which then changes its sign."""
    if facts.depth > MOST_DEPTH or (low is high and low.infinite):
        raise Declined
    backwards = low is INFINITY or high is MINUS_INFINITY
    size, x = length(head, low, high), facts.variable(name, head == "Sum")
    if head == "Sum":
        if backwards or not all(end.whole or end.infinite for end in (low, high)):
            raise Declined
        if known(size, AT_MOST_0, facts):
            facts.note("an empty sum", (size, AT_MOST_0))
            return ZERO
        require(size, AT_LEAST_0, facts)
        if (
            size.number is not None
            and size.number <= MOST_WRITTEN_OUT
            and not (low.infinite or high.infinite)
        ):
            facts.note("writing out the terms")
            return total(body(low + n, facts) for n in range(int(size.number)))
    elif size is ZERO:
        return ZERO
    elif backwards or not known(size, AT_LEAST_0, facts):
        if backwards or known(size, AT_MOST_0, facts):
            return -bind(head, body, high, low, facts, name)
        with facts.attempt():
            span = _unordered(low, high, x, facts)
            return span.of(body(x.form, span.inner))
        raise undecided(size, facts)
    span, mark = Range(head, x, low, high, facts, between(x, low, high, facts)), facts.mark()
    try:
        return span.of(body(x.form, span.inner))
    except Branch as branch:
        del facts.work.notes[mark:]
        if x not in branch.gap.free:
            raise
        return _split(head, body, span, branch.gap, name)


def _factor(factor: Factor, values: Mapping[Atom, Form], facts: Facts) -> Form:
    atom, exponent = factor
    if atom in values:
        base = values[atom]
    elif atom.free.isdisjoint(values):
        base = atom.form
    elif atom.head == "base":
        base = put(atom.args[0], values, facts)
    elif atom.head in BINDERS:
        low, high = (put(end, values, facts) for end in atom.args[2:])

        def body(y: Form, inner: Facts) -> Form:
            return put(atom.args[1], {**values, bound_by(atom): y}, inner)

        base = bind(atom.head, body, low, high, facts)
    else:
        base = call(atom, [put(arg, values, facts) for arg in atom.args], facts)
    return power(base, put(exponent, values, facts), facts)


def put(form: Form, values: Mapping[Atom, Form], facts: Facts) -> Form:
    """With these values for variables, all at once. What holds one is made again, and checked."""
    if form.free.isdisjoint(values):
        return form
    made, terms = {}, []
    for factor in form.factors():
        free = factor[0].free | factor[1].free
        if used := {x: value for x, value in values.items() if x in free}:
            key = factor, tuple(used.items())
            made[factor] = facts.remembered(key, lambda: _factor(factor, used, facts))  # noqa: B023
    for monomial, c in form.terms:
        kept = term((factor for factor in monomial if factor not in made), c)
        terms.append(kept * product(made[factor] for factor in monomial if factor in made))
    return total(terms)
