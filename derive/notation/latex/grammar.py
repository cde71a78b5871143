"""Sums, products and powers. What could be read in two ways is refused."""

from itertools import accumulate

from derive.notation.latex.calculus import Calculus
from derive.notation.latex.cursor import Known
from derive.notation.latex.pieces import ACCENTS, RELATIONS, depth_change
from derive.notation.latex.trees import builtin, free_names, joined, node, number, quotient
from derive.notation.syntax import Syntax
from derive.notation.vocabulary import FUNCTIONS

_OPERATORS = [
    "exp",
    "ln",
    "log",
    "sin",
    "cos",
    "tan",
    "cot",
    "sec",
    "csc",
    "sinh",
    "cosh",
    "tanh",
    "coth",
    "arcsin",
    "arccos",
    "arctan",
    "min",
    "max",
]
_WORDS = {"sgn": "sign", "arcsinh": "asinh", "arccosh": "acosh", "arctanh": "atanh", "B": "beta"}
_BRACKETS = {"(": "", "[": "", r"\{": "", r"\lfloor": "floor", r"\lceil": "ceiling"}
_STARTS = (*_BRACKETS, *ACCENTS, "{", r"\frac", r"\binom", r"\sqrt", r"\infty", r"\underbrace")
_STARTS += (r"\overbrace", r"\int", r"\sum", r"\prod", r"\lim", *(f"\\{f}" for f in _OPERATORS))
_JOINING_WORDS = {
    "and",
    "or",
    "if",
    "for",
    "where",
    "when",
    "otherwise",
    "else",
    "with",
    "as",
    "on",
}
_CASES = ("cases", "dcases", "cases*", "dcases*")


def _whole(tree: Syntax) -> Syntax:
    """Marked as enclosed, so that it counts as one factor."""
    return node("product", "whole", tree.token.at, *tree.parts) if tree.kind == "product" else tree


class Grammar(Calculus):
    def whole(self) -> Syntax:
        depths = accumulate(map(depth_change, self.pieces))
        outer = {piece.text for piece, depth in zip(self.pieces, depths, strict=True) if not depth}
        found = self.condition() if outer & {*RELATIONS, r"\in"} else self.group()
        while self.take(".", ",", ";"):
            pass
        if self.here.kind != "end":
            raise self.unexpected("an operator or the end")
        return found

    def group(self) -> Syntax:
        """What braces may hold."""
        found = self.expression()
        if sign := self.take(r"\over", r"\choose"):
            below = self.expression()
            is_over = sign.text == r"\over"
            return quotient(found, below) if is_over else builtin("binomial", sign.at, found, below)
        return found

    def expression(self) -> Syntax:
        terms = self._terms()
        if sign := self.take(r"\wedge", r"\vee", r"\bmod"):
            others = self._terms()
            if len(terms) + len(others) > 2:
                raise self.refusal(f"it is not plain what {sign.text} joins: use brackets", sign.at)
            function = {r"\wedge": "Min", r"\vee": "Max", r"\bmod": "Mod"}[sign.text]
            return builtin(function, sign.at, terms[0][1], others[0][1])
        return joined("sum", terms[0][1], *terms[1:])

    def _terms(self) -> list[tuple[str, Syntax]]:
        sign = self.take("+", "-")
        trees = [self.term()]
        terms = [("+", node("prefix", sign.text, sign.at, trees[0]) if sign else trees[0])]
        while not self.differentials and (sign := self.take("+", "-")):
            self.refuse_strays(trees, later := self.term())
            if later.token.text == "barred" and free_names(later.parts[0].parts[1]) & free_names(
                *trees
            ):
                raise self.refusal("it is not plain what the bar applies to: use brackets", sign.at)
            trees.append(later)
            terms.append((sign.text, later))
        return terms

    def starts_a_factor(self) -> bool:
        piece = self.here
        if self.differentials is not None and self.sees_a_differential():
            return False
        if piece.kind == "sign":
            if piece.text == "|":
                return piece.side == "left" or not (
                    piece.side or self.bars or self.ahead().text in "_^"
                )
            is_decimal = piece.text == "." and self.ahead().kind == "digit" and not self.ahead().gap
            return piece.text in _STARTS or is_decimal or (piece.text, piece.side) == (".", "left")
        if piece.kind == "word":
            return piece.text not in _JOINING_WORDS and piece.text.isalnum()
        return piece.kind in ("letter", "digit", "d", "random", "indicator") or (
            piece.kind == "begin" and piece.text in _CASES
        )

    def term(self) -> Syntax:
        first = (
            number(1, self.here.at)
            if self.sees("/", r"\cdot") and self._after_a_differential()
            else self.factor()
        )
        rest: list[tuple[str, Syntax]] = []
        while True:
            sign, last = self.take(r"\cdot", "/"), rest[-1][1] if rest else first
            if sign and sign.text == "/":
                rest.append(("/", self._denominator(last)))
            elif sign and self.differentials is not None and self.sees_a_differential():
                break
            elif sign or self.starts_a_factor():
                minus = sign and self.take("-")
                if not sign:
                    self._refuse_run_on_numbers(last)
                found = self.factor()
                rest.append(("*", node("prefix", "-", minus.at, found) if minus else found))
            elif (
                self.sees("|")
                and not self.bars
                and not self.here.side
                and self.ahead().text in ("_", "^")
            ):
                self.next()
                found = self.evaluated(joined("product", first, *rest))
                first, rest = (
                    node("sum", "barred", found.token.at, *found.parts)
                    if found.kind == "sum"
                    else found,
                    [],
                )
                continue
            else:
                break
            self.refuse_strays([first, *(part for _, part in rest[:-1])], rest[-1][1])
        return joined("product", first, *rest)

    def _after_a_differential(self) -> bool:
        return any(piece.text == "d" for piece in self.pieces[max(self.index - 2, 0) : self.index])

    def _refuse_run_on_numbers(self, last: Syntax) -> None:
        before = self.pieces[self.index - 1]
        if before.kind == "digit" and (self.here.kind == "digit" or self.sees(".")):
            raise self.refusal("two numbers stand side by side")
        if last.kind == "number" and self.sees(r"\frac"):
            stop = self.closing(self.closing(self.index + 1) + 1) + 1
            if all(p.kind == "digit" or p.text in "{}" for p in self.pieces[self.index + 1 : stop]):
                raise self.refusal("this may be a mixed number or a product")

    def _denominator(self, numerator: Syntax) -> Syntax:
        """One factor; or a number with symbols close behind it, as in x/2σ²."""
        at, found = self.here.at, self.factor()
        together = found.kind == "number" and numerator.kind != "number"
        while self.starts_a_factor() and self.here.gap < 2:
            more = self.factor()
            base, *power = more.parts if more.kind == "power" else [more]
            plain = base.kind == "name" and base.token.text != "e"
            if not (together and plain and all(part.kind == "number" for part in power)):
                raise self.refusal("it is not plain where the denominator ends: use brackets", at)
            found = joined("product", found, ("*", more))
        return found

    def factor(self) -> Syntax:
        opens_a_square = self.sees("[")
        found = self._atom()
        while True:
            at = self.here.at
            below = self.sees("_") or (self.sees("^") and self.after_the_script().text == "_")
            if below and (opens_a_square or self.pieces[self.index - 1].text in ("|", ")", r"\}")):
                found, opens_a_square = self.evaluated(found), False
            elif self.take("!"):
                if self.sees("!"):
                    raise self.refusal("a double factorial is not read")
                found = node("factorial", "!", at, found)
            elif self.take(r"\%"):
                found = _whole(quotient(found, number(100, at)))
            elif self.take("^"):
                found = self._raised(found, at)
            else:
                return found

    def _raised(self, base: Syntax, at: int) -> Syntax:
        stop = self.closing() + 1
        above = [piece.text for piece in self.pieces[self.index : stop] if piece.text not in "{}"]
        if above == ["+"] and self.pieces[self.index - 2].text in (")", "]", r"\}"):
            self.index = stop
            return builtin("Max", at, base, number(0, at))
        if len(above) == 3 and above[0] == "(" and base.token.text != "e":
            raise self.refusal("^{(n)} may be a convolution, a derivative, a label or a power")
        found = node("power", "^", at, base, self.argument())
        if self.sees("^"):
            raise self.refusal("two superscripts follow each other")
        return found

    def argument(self) -> Syntax:
        """That of a command: a group, or one letter or digit."""
        if self.sees("{"):
            return _whole(self.braced(self.group))
        piece = self.here
        if piece.kind in ("digit", "letter") or piece.text == r"\infty":
            self.next()
            name = "oo" if piece.kind == "sign" else piece.text
            return node("number" if piece.kind == "digit" else "name", name, piece.at)
        if self.sees(r"\frac"):
            return self._fraction()
        raise self.unexpected("a value")

    def _atom(self) -> Syntax:
        piece = self.here
        if not self.starts_a_factor() and not (self.sees("|") and piece.side != "right"):
            raise self.unexpected("a value")
        if self.sees_a_differential() and (piece.kind == "d" or "d" not in self.known.symbols):
            raise self.refusal("a differential stands outside an integral")
        if self.sees_an_indicator():
            return self.indicator()
        if self.sees_a_quantity():
            return self.quantity()
        if piece.kind == "digit" or (self.sees(".") and not piece.side):
            return self._number()
        function = _WORDS.get(piece.text, piece.text) if piece.kind == "word" else piece.text[1:]
        is_builtin = function in (FUNCTIONS if piece.kind == "word" else _OPERATORS)
        if is_builtin and piece.kind != "letter" and piece.text not in self.known.functions:
            return self._function(function)
        if self.sees_a_name():
            return self.named()
        if piece.kind == "begin":
            return self.cases()
        if self.sees(*_BRACKETS, "|", "."):
            return self._brackets()
        return self._command()

    def _command(self) -> Syntax:
        piece = self.here
        readers = {r"\int": self.integral, r"\sum": self.series, r"\prod": self.series}
        readers |= {r"\lim": self.limit, r"\frac": self._fraction, r"\infty": self.argument}
        if piece.text in readers:
            return readers[piece.text]()
        if piece.text == "{":
            inner = self.outermost()
            if {"+", "-"} & {p.text for p in inner} and not {r"\over", r"\choose"} & {
                p.text for p in inner
            }:
                raise self.refusal("braces print as nothing: use brackets around a sum")
            return self.argument()
        self.next()
        if piece.text == r"\binom":
            return builtin("binomial", piece.at, self.argument(), self.argument())
        if piece.text == r"\sqrt":
            order = self.bracketed(self.expression)[0] if self.sees("[") else number(2, piece.at)
            return node(
                "power", "^", piece.at, self.argument(), quotient(number(1, piece.at), order)
            )
        if piece.text not in (r"\underbrace", r"\overbrace"):
            raise self.refusal(f"{piece.text[:40]} is not read", piece.at)
        found = self.argument()
        if self.take("_", "^"):
            self.index = self.closing() + 1
        return found

    def _number(self) -> Syntax:
        at, digits = self.here.at, self.next().text
        while not self.here.gap and (
            self.here.kind == "digit"
            or (self.sees(".") and self.ahead().kind == "digit" and "." not in digits)
        ):
            digits += self.next().text
        return node("number", digits, at)

    def _fraction(self) -> Syntax:
        if self.sees_a_derivative():
            return self.derivative()
        at = self.next().at
        if self.differentials is None or self.differentials or not self.take("{"):
            return _whole(quotient(self.argument(), self.argument()))
        with self.enclosed(integrand=True):  # the differential may stand in the numerator
            top = number(1, at) if self.sees_a_differential() else self.group()
            if self.sees_a_differential():
                self.differentials.append(self.differential())
        self.expect("}")
        return _whole(quotient(top, self.argument()))

    def _brackets(self) -> Syntax:
        piece = self.here
        if piece.text == r"\{" and self.ahead().kind == "begin":
            self.next()
            found = self.cases()
            if not self.take(".", r"\}"):
                raise self.unexpected(r"\right.")
            return found
        if piece.text in ("|", "."):
            self.next()
            with self.enclosed():
                self.bars = not piece.side
                found = self.expression()
            if piece.text == "." and self.take("]"):
                return self.evaluated(found)
            self.expect("|")
            return builtin("Abs", piece.at, found) if piece.text == "|" else self.evaluated(found)
        first, *others = self.bracketed(self.group)
        if others:
            raise self.refusal("a list in brackets is not a number", piece.at)
        function = _BRACKETS[piece.text]
        return builtin(function, piece.at, first) if function else _whole(first)

    def _function(self, function: str) -> Syntax:
        at = self.next().at
        if function in ("min", "max") and self.sees("_"):
            raise self.refusal("an optimum over a variable is not read", at)
        base, power = self.scripts(self.expression)
        if (base and function != "log") or (power and power.kind == "prefix"):
            raise self.refusal(f"this subscript or power of {function} is not read", at)
        if braced := self.sees("{") and self.ahead().text in ("(", "["):  # as SymPy prints a call
            del self.pieces[self.closing()], self.pieces[self.index]
        if self.sees("(", "[", r"\{"):
            parts = self.bracketed(self.group)
            if self.sees("!") and function in ("ln", "log") and not braced:
                parts = [node("factorial", "!", self.next().at, parts[0])]
        else:
            parts = [self.factor()]
            goes_on = (
                self.starts_a_factor()
                and self.here.gap < 2
                and self.here.text[1:] not in _OPERATORS
            )
            if goes_on or (self.sees("/") and parts[0].kind != "number"):
                raise self.refusal(f"it is not plain where the argument of {function} ends", at)
        found = builtin(function, at, *parts, *filter(None, [base]))
        return node("power", "^", at, found, power) if power else found


def latex_syntax(text: str, known: Known) -> Syntax:
    """The tree of a formula, or of a condition. A ValueError points at what cannot be read."""
    try:
        return Grammar(text, known).whole()
    except RecursionError:
        raise ValueError("the expression is nested too deeply") from None
