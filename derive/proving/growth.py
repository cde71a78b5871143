"""What a form does as a variable approaches a point: its limit, or its order of growth."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from derive.proving import scales
from derive.proving.facts import (
    ANY,
    AT_LEAST_0,
    AT_MOST_0,
    NEGATIVE,
    NONZERO,
    POSITIVE,
    Declined,
    Facts,
)
from derive.proving.forms import (
    BINDERS,
    INFINITY,
    ONE,
    PI,
    ZERO,
    Atom,
    E,
    Factor,
    Form,
    bound_by,
    collected,
    inside,
    line,
    product,
    raised,
    term,
    total,
)
from derive.proving.functions import HALF, call, exp, gamma, over, power
from derive.proving.ranges import bind, body_of, put, range_of
from derive.proving.scales import FACTORIAL, LOG_W, W, is_bounded, to_the
from derive.proving.signs import known, require

Found = TypeVar("Found")


@dataclass(frozen=True)
class Tending:
    x: Atom
    point: Form
    facts: Facts  # without x
    near: Facts  # while x is near the point
    closed: Facts  # or at it

    def remembered(self, key: tuple, compute: Callable[[], Found]) -> Found:
        try:
            return self.near.remembered((self.x, self.point, *key), compute)
        except Declined:  # no case may be split off on the way to a limit
            raise Declined from None

    def limit(self, form: Form) -> Form:
        """A finite one, term by term."""
        parts = collected(form, self.x).items()
        return total(c * self.remembered(("limit", p), lambda: self._of_term(p)) for p, c in parts)  # noqa: B023

    def _of_term(self, piece: Form) -> Form:
        with self.facts.attempt():
            return product(self._of_factor(*factor) for factor in piece.terms[0][0])
        with self.facts.attempt():
            if is_bounded(self.order(piece), self.facts, to_0=True):
                return ZERO
        # With the leading term out of each bracket, what grows may cancel.
        leads, rests = ONE, ONE
        for atom, e in piece.terms[0][0]:
            if atom.head == "base" and self.x not in e.free:
                lead = self._leading(atom.form, True)
                rest = self.limit(over(atom.form, lead, self.near))
                leads, rests = leads * power(lead, e, self.near), rests * power(rest, e, self.facts)
            else:
                leads *= term([(atom, e)])
        return self.limit(leads) * rests

    def _of_factor(self, atom: Atom, exponent: Form) -> Form:
        base, last = self._of_atom(atom), self.limit(exponent)
        if self.x in exponent.free and not known(base, POSITIVE, self.facts):
            require(last, POSITIVE, self.facts)
        return power(base, last, self.facts)

    def _of_atom(self, atom: Atom) -> Form:
        if self.x not in atom.free:
            return atom.form
        if atom.head in BINDERS:
            return self._of_range(atom)
        if atom.head in ("floor", "sequence", "undeclared") or (
            atom is self.x and self.point.infinite
        ):
            raise Declined
        if atom is self.x or atom.head == "base":
            return self.point if atom is self.x else self.limit(atom.form)
        if atom.head in ("lowergamma", "atan") and self.escapes(atom.args[-1]):
            return (
                PI.form * HALF
                if atom.head == "atan"
                else gamma(self.facts, self.limit(atom.args[0]))
            )
        return call(atom, [self.limit(arg) for arg in atom.args], self.facts)

    def _of_range(self, atom: Atom) -> Form:
        (_, body, low, high), facts = atom.args, self.facts
        if self.x not in body.free and (self.x not in low.free or self.x not in high.free):
            ends = [
                end
                if self.x not in end.free
                else INFINITY
                if self.escapes(end)
                else self.limit(end)
                for end in (low, high)
            ]
            if ends[0] is ends[1] and (atom.head == "Integral" or ends[0].infinite):
                return ZERO  # the end of what converges
            if atom.head == "Integral" or INFINITY in ends:
                return bind(
                    atom.head,
                    lambda y, inner: put(body, {bound_by(atom): y}, inner),
                    ends[0],
                    ends[1],
                    facts,
                )
        if self.point.infinite:
            raise Declined
        with facts.quietly():
            continuous = put(atom.form, {self.x: self.x.form}, self.closed)
        if self.x in body.free:
            facts.note(
                f"a limit under the {atom.head.lower()}",
                "what is under it is continuous and dominated",
            )
        return put(continuous, {self.x: self.point}, facts)

    def escapes(self, form: Form) -> bool:
        """Whether it goes to plus infinity."""
        with self.facts.attempt(), self.facts.quietly():
            lead = self._leading(form, True)
            falls = is_bounded(to_the(self.order(lead, True), -ONE), self.facts, to_0=True)
            return falls and known(lead, POSITIVE, self.near)
        return False

    def _leading(self, form: Form, exact: bool) -> Form:
        """The term that outgrows the others; or, if not `exact`, whose bound is theirs too."""
        parts = collected(form, self.x)
        for part, c in parts.items():
            with self.facts.attempt():
                inverse = to_the(self.order(part, exact), -ONE)
                others = (self.order(other) * inverse for other in parts if other is not part)
                if (not exact or known(c, NONZERO, self.facts)) and all(
                    is_bounded(other, self.facts, to_0=exact) for other in others
                ):
                    return part * c
        raise Declined

    def order(self, form: Form, exact: bool = False) -> Form:
        """A multiple of it bounds the form's size from above, and if `exact` one from below."""
        with self.facts.quietly():
            return self.remembered(("order", form, exact), lambda: self._order(form, exact))

    def _order(self, form: Form, exact: bool) -> Form:
        parts = collected(form, self.x)
        if len(parts) == 1:
            ((part, c),) = parts.items()
            if exact:
                require(c, NONZERO, self.facts)
            return product(self._power(factor, exact) for factor in part.terms[0][0])
        with self.facts.attempt():
            if known(last := self.limit(form), NONZERO, self.facts):
                return ONE
            if last is ZERO:
                return self._vanishing(form, exact)
        return self.order(self._leading(form, exact), exact)

    def _vanishing(self, form: Form, exact: bool) -> Form:
        """The order of what goes to 0 at a finite point, from that of its derivative."""
        endless = any(a.head in BINDERS and self.x in a.args[1].free for a in inside(form))
        if self.point.infinite or endless or len(form.key) > 2000:
            raise Declined
        slope = self.order(self.facts.work.derivative(form, self.x, self.near), exact)
        if any(atom is not W for atom, _ in slope.factors()):
            raise Declined
        require(dict(slope.terms[0][0]).get(W, ZERO) - 1, NEGATIVE, self.facts)
        return slope * raised(W, -ONE)

    def _power(self, factor: Factor, exact: bool) -> Form:
        atom, exponent = factor
        if self.x not in exponent.free:
            exact = exact or not known(exponent, AT_LEAST_0, self.facts)
            return to_the(self._atom(atom, exact), exponent)
        if atom is E:
            parts = collected(exponent, self.x).items()
            with self.facts.attempt():
                return product(self._exponential(part, c, exact) for part, c in parts)
            if exact or not known(exponent, AT_MOST_0, self.near):
                raise Declined
            return ONE
        if self.x not in atom.free and self.point is INFINITY and (found := line(exponent, self.x)):
            if exact:
                require(atom.form, NONZERO, self.facts)
            return ONE if atom.form is -ONE else raised(atom, found[0] * W.form)
        require(self._of_factor(*factor), NONZERO if exact else ANY, self.facts)
        return ONE

    def _exponential(self, part: Form, c: Form, exact: bool) -> Form:
        """The order of exp(c*part)."""
        with self.facts.attempt():
            if is_bounded(self.order(part), self.facts):
                return ONE
        (atom, e), *others = part.terms[0][0]
        if (
            not others
            and atom is self.x
            and self.x not in e.free
            and self.point in (ZERO, INFINITY, -INFINITY)
        ):
            upwards = known(self.x.form, AT_LEAST_0, self.near) or self.point is INFINITY
            degree = e if self.point.infinite else -e
            downwards = known(self.x.form, AT_MOST_0, self.near) or self.point is -INFINITY
            if known(degree, POSITIVE, self.facts) and (upwards or (downwards and e.integer)):
                return raised(
                    E, c * raised(W, degree) * (1 if upwards else (-1) ** abs(e.integer or 0))
                )
        if part.atom and atom.head == "life" and atom.orders == (0,) and self.escapes(atom.args[0]):
            return raised(E, c * scales.large(atom).form)
        if exact or not known(part * c, AT_MOST_0, self.near):
            raise Declined
        return ONE

    def _atom(self, atom: Atom, exact: bool) -> Form:
        if atom.head == "base":
            return self.order(atom.form, exact)
        if atom is self.x and (self.point.infinite or self.point is ZERO):
            return raised(W, ONE if self.point.infinite else -ONE)
        bounded = atom.head in ("sin", "cos", "atan")
        with self.facts.attempt():
            if known(last := self._of_atom(atom), NONZERO, self.facts):
                return ONE
            bounded = True
            if last is ZERO and atom.head != "life":
                return self._vanishing(atom.form, exact)
        with self.facts.attempt():
            return self._special(atom, exact)
        if exact or not bounded:
            raise Declined
        return ONE

    def _special(self, atom: Atom, exact: bool) -> Form:
        """The orders of functions at the edges of their domains."""
        head, facts, x = atom.head, self.facts, self.x
        if head == "Integral" and not exact and self.point is INFINITY:
            span = range_of(atom, self.near)
            if x not in atom.args[1].free | span.low.free and span.high is x.form and span.ordered:
                body = put(body_of(atom, span), {span.x: x.form}, self.near)
                if is_bounded(self.order(body), facts):
                    return W.form
        if head in BINDERS or not atom.args:
            raise Declined
        a, z = atom.args[0], atom.args[-1]
        if head == "life" and atom.orders <= (1,):
            hazard = Atom("life", z, name=atom.name, orders=(0,))
            if not self.escapes(z) and self.limit(z) is not ZERO:
                raise Declined
            scale = (scales.large if self.escapes(z) else scales.small)(hazard)
            if atom.orders == (0,):
                return scale.form
            require((line(z, x) or (ZERO,))[0], NONZERO, facts)
            if not exact:
                return scales.rate(scale).form
        if head == "log" and [factor[0] for factor in self.order(z, True).factors()] == [W]:
            require(self.order(z, True).factors()[0][1], NONZERO, facts)
            return LOG_W.form
        if head == "gamma" and self.point is INFINITY and (found := line(z, x)):
            (slope, start), w = found, W.form
            require(slope, POSITIVE, facts)
            stirling = raised(E, slope * (FACTORIAL - w)) * raised(W, start - HALF)
            return stirling * power(slope, slope * w, facts)
        if head == "gamma" and self.limit(z) is ZERO:
            return to_the(self.order(z, True), -ONE)
        if head == "lowergamma" and x not in a.free and self.limit(z) is ZERO:
            return to_the(self.order(z, exact), a)
        if head == "lowergamma" and x not in z.free and not exact:
            return self.order(over(power(z, a, self.near), a, self.near))
        if head == "uppergamma" and x not in a.free and self.escapes(z):
            return self.order(power(z, a - 1, self.near) * exp(-z, self.near), exact)
        if head in ("lowergamma", "uppergamma") and not exact:
            return self.order(Atom("gamma", a).form)
        raise Declined
