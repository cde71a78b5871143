"""Integrals, sums, products, limits and derivatives, and how far each of them reaches."""

from collections.abc import Callable

from derive.notation.latex.conditions import Conditions
from derive.notation.latex.trees import builtin, free_names, joined, node, number, walk
from derive.notation.syntax import Syntax

_USUAL_VARIABLES = {"t", "x", "u", "s", "y", "z", "v", "tau"}
Differential = tuple[Syntax, Syntax | None]  # the variable, and the F(t) of dF(t)


def _factors(term: Syntax) -> list[Syntax]:
    parts = term.parts if term.kind == "product" and term.token.text != "whole" else [term]
    return [part.parts[0] if part.kind == "operand" else part for part in parts]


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
        is_name = after.kind == "letter" or after.text in (
            r"\bar",
            r"\overline",
            r"\tilde",
            r"\hat",
        )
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
                if (
                    not self.sees("(")
                    or not self.has_plain_arguments()
                    and name.flat in _USUAL_VARIABLES
                ):
                    if self.sees("^"):
                        raise self.refusal("the differential of a power is not read", at)
                    return variable, None
                self.index = start
        with self.enclosed():
            measure = self.factor()
        calls = [
            part for part in walk(measure) if part.kind == "call" and part.token.kind == "call"
        ]
        last = {name for call in calls for name in free_names(call.parts[-1])}
        names = last or free_names(measure) & _USUAL_VARIABLES
        several = any(len(c.parts) > 1 and not c.token.text.endswith("_") for c in calls)
        if len(names) != 1 or several:
            raise self.refusal("the variable of this differential is not plain", at)
        return node("name", names.pop(), at), measure

    def integral(self) -> Syntax:
        at = self.next().at
        low, high = self.scripts(self.expression)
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
        varies = [index.token.text in free_names(factor) for factor in _factors(body)]
        if any(varies) and not varies[-1] and body.parts[-1].token.text != "/":
            raise self.refusal("it is not plain where the product ends: use brackets", sign.at)
        return builtin("Product", sign.at, body, limits)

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

    def sees_a_derivative(self) -> bool:
        """Whether the fraction here has a d or a ∂ at the start of both its parts."""
        bottom = self.closing(self.index + 1) + 1
        if self.ahead().text != "{" or bottom + 2 >= len(self.pieces):
            return False
        starts = (self.ahead(2), self.pieces[bottom + 1])
        after = self.pieces[bottom + 2]
        varies = after.kind == "letter" or after.text.startswith("\\")
        return varies and all(piece.text in ("d", r"\partial") for piece in starts)

    def derivative(self) -> Syntax:
        at = self.next().at
        self.index += 2
        order = self.argument() if self.take("^") else number(1, at)
        with self.enclosed():
            body = None if self.sees("}") else self.term()
        self.expect("}")
        self.expect("{")
        steps = []
        while self.here.text in ("d", r"\partial"):
            self.next()
            steps.append((self.variable(), self.argument() if self.take("^") else number(1, at)))
        self.expect("}")
        counts = [count.token.text for _, count in steps]
        total = str(sum(map(int, counts))) if all(map(str.isdigit, counts)) else counts[0]
        if total != order.token.text:
            raise self.refusal("the orders of the derivative differ", at)
        if body is None:
            bracketed, body = self.sees("(", "[", r"\{"), self.signed_term()
            names = {x.token.text for x, _ in steps}
            for later in _factors(body)[1:]:
                apart = bracketed or later.token.text in ("Integral", "Sum", "Product", "Limit")
                if (apart and names & free_names(later)) or later.token.text == "Derivative":
                    raise self.refusal(
                        "it is not plain where the derivative ends: use brackets", at
                    )
        for x, count in steps:
            body = builtin("Derivative", at, body, node("tuple", "(", at, x, count))
        return body

    def evaluated(self, body: Syntax) -> Syntax:
        """[f]_a^b or f|_{x=a}, once the bracket has closed."""
        at = self.here.at
        named: list[Syntax] = []

        def end() -> Syntax:
            first = self.expression()
            if first.kind == "name" and self.take("="):
                named.append(first)
                return self.expression()
            return first

        low = high = None
        while self.sees(*"_" * (low is None), *"^" * (high is None)):
            is_low = self.next().text == "_"
            found = self.braced(end) if self.sees("{") else self.argument()
            low, high = (found, high) if is_low else (low, found)
        if low is None or (high is None and not named):
            raise self.refusal("a subscript on a bracket is not read", at)
        x = named[0] if named else self._variable_of(body, free_names(low, high or low), at)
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

    def refuse_strays(self, earlier: list[Syntax], later: Syntax) -> None:
        """A variable that turns up after its sum or integral may have been meant to be inside."""
        for part in (factor for tree in earlier for factor in _factors(tree)):
            if part.token.kind == "builtin" and part.token.text in (
                "Integral",
                "Sum",
                "Product",
                "Limit",
            ):
                x = (part.parts[1].parts or part.parts[1:])[0].token.text
                if x in free_names(later) - free_names(*earlier) and x not in self.indices:
                    cause = f"{x} is used again after its {part.token.text.lower()}: use brackets"
                    raise self.refusal(cause, later.token.at)
