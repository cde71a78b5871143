"""Derivatives, written as fractions, with a slash, with a subscript or with a prime."""

from derive.notation.latex.calculus import BINDERS, Calculus
from derive.notation.latex.pieces import RELATIONS, depth_change
from derive.notation.latex.trees import builtin, calls_in, factors_of, free_names, node, number
from derive.notation.syntax import Syntax

_D = ("d", r"\partial")
Steps = list[tuple[Syntax, Syntax]]  # each variable with its order


def _differentiated(body: Syntax, steps: Steps, at: int) -> Syntax:
    for x, count in steps:
        body = builtin("Derivative", at, body, node("tuple", "(", at, x, count))
    return body


class Derivatives(Calculus):
    def _order(self) -> Syntax:
        return self.argument() if self.take("^") else number(1, self.here.at)

    def sees_a_derivative(self) -> bool:
        """Whether the fraction here has a d or a ∂ at the start of both its parts."""
        bottom = self.closing(self.index + 1) + 1
        if self.ahead().text != "{" or bottom + 2 >= len(self.pieces):
            return False
        return self.ahead(2).text in _D and self._starts_a_step(bottom + 1)

    def _starts_a_step(self, index: int) -> bool:
        sign, after = self.pieces[index : index + 2]
        return sign.text in _D and (after.kind == "letter" or after.text.startswith("\\"))

    def derivative(self) -> Syntax:
        at = self.next().at
        self.index += 2
        order = self._order()
        bare = self._bare_function("}")
        with self.enclosed():
            body = None if self.sees("}") else self.term()
        self.expect("}")
        self.expect("{")
        steps = self._steps(order, at)
        self.expect("}")
        return self._applied(bare or body or self._operand_of(steps, at), steps, at)

    def _slash(self) -> int | None:
        """The index of the slash in dC(T)/dT."""
        depth = 0
        for index in range(self.index + 1, len(self.pieces) - 2):
            piece = self.pieces[index]
            if not depth and piece.text in ("/", "+", "-", *_D, *RELATIONS):
                return index if piece.text == "/" and self._starts_a_step(index + 1) else None
            if (depth := depth + depth_change(piece)) < 0:
                break
        return None

    def sees_a_slashed_derivative(self) -> bool:
        return self.here.text in _D and self._slash() not in (None, self.index + 1)

    def slashed_derivative(self) -> Syntax:
        at, order = self.next().at, self._order()
        body = self._bare_function("/") or self.factor()
        self.expect("/")
        return self._applied(body, self._steps(order, at), at)

    def subscripted_derivative(self) -> Syntax:
        at = self.next().at
        self.expect("_")
        steps = [(x := self.argument(), self._order())]
        if x.kind != "name":
            raise self.refusal("expected the name of a variable", at)
        return self._applied(self._operand_of(steps, at), steps, at)

    def primed(self, body: Syntax) -> Syntax:
        """[F(t)R(t)]', whose variable is the one argument of its functions."""
        at, order = self.here.at, 0
        while self.take("'"):
            order += 1
        arguments = [part for call in calls_in(body) for part in call.parts]
        if len({a.token.text for a in arguments}) != 1 or arguments[0].kind != "name":
            raise self.refusal("a prime does not say which variable varies", at)
        return _differentiated(body, [(arguments[0], number(order, at))], at)

    def _bare_function(self, end: str) -> Syntax | None:
        """The F of dF/dt, as a call that still lacks its argument."""
        if not self.sees_a_name():
            return None
        start, name = self.index, self.name()
        if self.sees(end) and self.known.functions.get(name.flat, 2) < 2 and not name.primes:
            return node("call", name.flat, name.at)
        self.index = start
        return None

    def _steps(self, order: Syntax, at: int) -> Steps:
        steps = []
        while self.here.text in _D:
            self.next()
            steps.append((self.variable(), self._order()))
        counts = [count.token.text for _, count in steps]
        total = str(sum(map(int, counts))) if all(map(str.isdigit, counts)) else counts[0]
        if total != order.token.text:
            raise self.refusal("the orders of the derivative differ", at)
        return steps

    def _operand_of(self, steps: Steps, at: int) -> Syntax:
        """What follows d/dt, up to the next + or −."""
        start, is_bracketed = self.index, self.sees("(", "[", r"\{")
        body, names = self.signed_term(), {x.token.text for x, _ in steps}
        is_cut = any(p.text == "/" and p.is_large for p in self.pieces[start : self.index])
        for later in factors_of(body)[1:]:
            is_apart = is_bracketed or is_cut or later.token.text in BINDERS
            if (is_apart and names & free_names(later)) or later.token.text == "Derivative":
                raise self.refusal("it is not plain where the derivative ends: use brackets", at)
        return body

    def _applied(self, body: Syntax, steps: Steps, at: int) -> Syntax:
        x, name = steps[0][0], body.token.text
        if body.kind == "name" and name != x.token.text and name not in self.known.symbols:
            raise self.refusal(f"it is not said how {name} varies: list it as a function", at)
        if body.kind != "call" or body.parts:
            return _differentiated(body, steps, at)
        found = _differentiated(node("call", name, body.token.at, x), steps, at)
        if not self.sees("("):
            return found
        if not self.has_plain_arguments():
            raise self.refusal("this bracket may be an argument or a factor")
        return builtin("Subs", at, found, x, *self.bracketed(self.expression))
