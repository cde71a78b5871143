"""Integrals, sums, products and limits, and how far each of them reaches."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from derive.notation.latex.conditions import Conditions
from derive.notation.latex.pieces import ACCENTS, WITH_LIMITS
from derive.notation.latex.trees import (
    builtin,
    calls_in,
    factors_of,
    free_names,
    joined,
    node,
    number,
    walk,
)
from derive.notation.syntax import Syntax

BINDERS = ("Integral", "Sum", "Product", "Limit")
_USUAL_VARIABLES = {"t", "x", "u", "s", "y", "z", "v", "tau"}
Differential = tuple[Syntax, Syntax | None]  # the variable, and the F(t) of dF(t)


class Calculus(Conditions):
    def scripts(self, below: Callable[[], Syntax]) -> tuple[Syntax | None, Syntax | None]:
        """What stands below and above, in either order."""
        low = high = None
        while self.sees(*"_" * (low is None), *"^" * (high is None)):
            if self.next().text == "^":
                high = self.argument()
            else:
                low = self.braced(below) if self.sees("{") else self.argument()
        return low, high

    def sees_a_differential(self) -> bool:
        after = self.ahead()
        if self.here.kind == "d":
            return True
        is_name = after.kind == "letter" or after.text in ACCENTS
        plain = self.here.kind == "letter" and self.here.text == "d" and after.gap < 2
        opens = after.text in ("(", "[", r"\{") and "d" not in self.known.symbols
        return plain and (is_name or (opens and self.differentials is not None))

    def differential(self) -> Differential:
        at, start = self.next().at, self.index
        if self.sees_a_name():
            name, self.index = self.name(), start
            functions = self.known.functions
            if not ({name.flat, name.family} & set(functions)) or name.flat in self.known.symbols:
                variable = self.variable()
                is_factor = name.flat in _USUAL_VARIABLES and not self.has_plain_arguments()
                if is_factor or not self.sees("("):
                    if self.sees("^"):
                        raise self.refusal("the differential of a power is not read", at)
                    return variable, None
                self.index = start
        with self.enclosed():
            measure = self.factor()
        calls = calls_in(measure)
        last = {name for call in calls for name in free_names(call.parts[-1])}
        names = last or free_names(measure) & _USUAL_VARIABLES
        several = any(len(c.parts) > 1 and not c.token.text.endswith("_") for c in calls)
        if len(names) != 1 or several:
            raise self.refusal("the variable of this differential is not plain", at)
        return node("name", names.pop(), at), measure

    def _ends(self) -> tuple[Syntax | None, Syntax | None, Syntax | None]:
        """What stands below and above, and the t of _{t=0}."""
        ends: dict[str, Syntax] = {}

        def end() -> Syntax:
            first = self.expression()
            if first.kind == "name" and self.take("="):
                ends["="] = first
                return self.expression()
            return first

        while script := self.take(*{"_", "^"} - set(ends)):
            ends[script.text] = self.braced(end) if self.sees("{") else self.argument()
        return ends.get("_"), ends.get("^"), ends.get("=")

    def integral(self) -> Syntax:
        at = self.next().at
        low, high, named = self._ends()
        if low is None or high is None:
            raise self.refusal("an integral needs both its limits", at)
        outer, self.differentials = self.differentials, []
        try:
            if self.sees_a_differential():  # it comes first, and the integrand ends with the term
                (x, measure), self.differentials = self.differential(), outer
                goes_on = self.starts_a_factor() or self.sees("/", r"\cdot")
                body = self.term() if goes_on else number(1, at)
            else:
                body = self.expression()
                if not self.differentials and not self.sees_a_differential():
                    raise self.refusal("the integral has no differential", at)
                x, measure = self.differentials[0] if self.differentials else self.differential()
        finally:
            self.differentials = outer
        if named and named.token.text != x.token.text:
            raise self.refusal("the limits and the differential name different variables", at)
        self._refuse_a_varying_subscript(x, body)
        if measure is not None:
            body = joined("product", body, ("*", builtin("Derivative", at, measure, x)))
        return builtin("Integral", at, body, node("tuple", "(", at, x, low, high))

    def _refuse_a_varying_subscript(self, x: Syntax, body: Syntax) -> None:
        for part in walk(body):
            name = part.token.text
            varies = part.kind == "name" and name.endswith(f"_{x.token.text}")
            is_random = self.known.quantities and name.startswith(("E_", "P_"))
            if varies and name not in self.known.symbols and not is_random:
                raise self.refusal(f"{name} may vary with {x.token.text}", part.token.at)

    def series(self) -> Syntax:
        sign = self.next()
        low, high = self.scripts(self._range)
        if low is None or low.kind != "tuple" or (len(low.parts) == 2) == (high is None):
            open_ended = low and low.kind == "tuple" and low.token.text == "from" and high is None
            if not (low and open_ended):
                raise self.refusal("a sum or a product needs its range, as in k=1 to n", sign.at)
            high = node("name", "oo", sign.at)
        index, *ends = low.parts
        self.indices.append(index.token.text)
        body = self.signed_term()
        self.indices.pop()
        limits = node("tuple", "(", sign.at, index, *ends, *filter(None, [high]))
        if sign.text == r"\sum":
            return builtin("Sum", sign.at, body, limits)
        return self._product(body, limits)

    def _product(self, body: Syntax, limits: Syntax) -> Syntax:
        """A last factor without the index may stand inside or outside, unless it is a product."""
        at, index, factors = limits.token.at, limits.parts[0].token.text, factors_of(body)
        varies = [index in free_names(factor) for factor in factors]
        if varies[-1] or not any(varies):
            return builtin("Product", at, body, limits)
        if not varies[-2] or factors[-1].token.text != "Product":
            raise self.refusal("it is not plain where the product ends: use brackets", at)
        inside = replace(body, parts=body.parts[:-1]) if len(factors) > 2 else factors[0]
        return node("product", "", at, builtin("Product", at, inside, limits), body.parts[-1])

    def signed_term(self) -> Syntax:
        if not self.sees("-") and not self.starts_a_factor():
            raise self.unexpected("a term")
        sign = self.take("-")
        return node("prefix", "-", sign.at, self.term()) if sign else self.term()

    def _range(self) -> Syntax:
        """k = a, k >= a, k > a or a <= k <= b."""
        first, at = self.expression(), self.here.at

        def moved(end: Syntax, sign: str, strict: bool) -> Syntax:
            return joined("sum", end, (sign, number(1, at))) if strict else end

        if first.kind == "name" and (sign := self.take("=", r"\ge", ">")):
            low = moved(self.expression(), "+", sign.text == ">")
            return node("tuple", "(" if sign.text == "=" else "from", at, first, low)
        if not (lower := self.take(r"\le", "<")):
            return first
        index = self.variable()
        if not (upper := self.take(r"\le", "<")):
            return first
        high = moved(self.expression(), "-", upper.text == "<")
        return node("tuple", "(", at, index, moved(first, "+", lower.text == "<"), high)

    def limit(self) -> Syntax:
        at = self.next().at
        self.expect("_")
        stop = self.closing()
        self.expect("{")
        x = self.variable()
        if not (arrow := self.take(r"\to", r"\downarrow", r"\searrow", r"\uparrow", r"\nearrow")):
            raise self.unexpected("an arrow")
        side = {r"\to": "", r"\downarrow": "+", r"\searrow": "+"}.get(arrow.text, "-")
        ending = "".join(piece.text for piece in self.pieces[self.index : stop])
        for mark in ("^{+}", "^{-}", "^+", "^-", "+", "-"):
            if ending.endswith(mark):
                side = mark.strip("^{}")
                del self.pieces[stop - len(mark) : stop]
                break
        with self.enclosed():
            point = self.expression()
        self.expect("}")
        sides = [node("side", f"'{side}'", at)] if side else []
        return builtin("Limit", at, self.signed_term(), x, point, *sides)

    def evaluated(self, body: Syntax) -> Syntax:
        """[f]_a^b or f|_{x=a}, once the bracket has closed."""
        at, (low, high, named) = self.here.at, self._ends()
        if low is None or (high is None and not named):
            raise self.refusal("a subscript on a bracket is not read", at)
        x = named or self._variable_of(body, free_names(low, high or low), at)
        if high is None:
            return node("at", "+", at, body, x, low)
        ends = node("at", "-", at, body, x, high), node("at", "+", at, body, x, low)
        return joined("sum", ends[0], ("-", ends[1]))

    def _variable_of(self, body: Syntax, in_the_limits: set[str], at: int) -> Syntax:
        names = free_names(body) - in_the_limits - {"e", "pi"}
        pairs = zip(self.pieces, self.pieces[1:], strict=False)
        integrated = {after.text for piece, after in pairs if piece.text == "d"}
        for candidates in (names & integrated, names & _USUAL_VARIABLES, names):
            if len(candidates) == 1:
                return node("name", candidates.pop(), at)
            if candidates:
                break
        raise self.refusal("say which variable runs between the limits, as in _{t=0}", at)

    @cached_property
    def _has_binders(self) -> bool:
        return any(piece.text in WITH_LIMITS for piece in self.pieces)

    def refuse_strays(self, earlier: list[Syntax], later: Syntax) -> None:
        """A variable that turns up after its sum or integral may have been meant to be inside."""
        if not self._has_binders:
            return
        for part in (factor for tree in earlier for factor in factors_of(tree)):
            if part.token.kind == "builtin" and part.token.text in BINDERS:
                x = (part.parts[1].parts or part.parts[1:])[0].token.text
                if x in free_names(later) - free_names(*earlier) and x not in self.indices:
                    cause = f"{x} is used again after its {part.token.text.lower()}: use brackets"
                    raise self.refusal(cause, later.token.at)
