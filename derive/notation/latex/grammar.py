"""Sums, products and powers. What could be read in two ways is refused."""

import re
from itertools import accumulate

from derive.notation.latex.cursor import Known
from derive.notation.latex.derivatives import Derivatives
from derive.notation.latex.pieces import ACCENTS, OPERATORS, RELATIONS, depth_change, listed
from derive.notation.latex.trees import (
    builtin,
    calls_in,
    free_names,
    joined,
    node,
    number,
    quotient,
)
from derive.notation.syntax import Syntax
from derive.notation.vocabulary import FUNCTIONS

_WORDS = {"sgn": "sign", "arcsinh": "asinh", "arccosh": "acosh", "arctanh": "atanh", "B": "beta"}
_BRACKETS = {"(": "", "[": "", r"\{": "", r"\lfloor": "floor", r"\lceil": "ceiling"}
_STARTS = (*_BRACKETS, *ACCENTS, "{", r"\frac", r"\binom", r"\sqrt", r"\infty", r"\underbrace")
_STARTS += (r"\overbrace", r"\int", r"\sum", r"\prod", r"\lim", *(f"\\{f}" for f in OPERATORS))
_STARTS += (r"\partial",)
_JOINING_WORDS = listed("and or if for where when otherwise else with as on")
_EXPONENT = re.compile(r"[eE][-+]\d")
_CASES = ("cases", "dcases", "cases*", "dcases*")


def _whole(tree: Syntax) -> Syntax:
    """Marked as enclosed, so that it counts as one factor."""
    return node("product", "whole", tree.token.at, *tree.parts) if tree.kind == "product" else tree


class Grammar(Derivatives):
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
            self.refuse_strays(trees, later := self.signed_term())
            if later.token.text == "barred":
                variable = later.parts[0].parts[1]
                if variable.token.text in free_names(*trees):
                    cause = "it is not plain what the bar applies to: use brackets"
                    raise self.refusal(cause, sign.at)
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
            piece.kind == "begin" and (piece.text in _CASES or self._sees_a_stack())
        )

    def term(self) -> Syntax:
        is_implied = self.sees("/", r"\cdot") and self._after_a_differential()  # as in dt/R(t)
        first = number(1, self.here.at) if is_implied else self.factor()
        rest: list[tuple[str, Syntax]] = []
        while True:
            if self._sees_an_evaluating_bar():
                first, rest = self._barred(joined("product", first, *rest)), []
            elif operand := self._operand(rest[-1][1] if rest else first):
                self.refuse_strays([first, *(part for _, part in rest)], operand[1])
                rest.append(operand)
            else:
                return joined("product", first, *rest)

    def _operand(self, last: Syntax) -> tuple[str, Syntax] | None:
        """The next factor of a product, with its sign."""
        if self.take("/"):
            return "/", self._denominator(last)
        if not (sign := self.take(r"\cdot", "*")):
            if not self.starts_a_factor():
                return None
            self._refuse_run_on_numbers(last)
            return "*", self.factor()
        if self.differentials is not None and self.sees_a_differential():
            return None
        minus, found = self.take("-"), self.factor()
        if sign.text == "*" and calls_in(last) and calls_in(found):
            raise self.refusal("a star between functions may be a convolution", sign.at)
        return "*", node("prefix", "-", minus.at, found) if minus else found

    def _sees_an_evaluating_bar(self) -> bool:
        closes = self.bars or self.here.side
        return self.sees("|") and not closes and self.ahead().text in ("_", "^")

    def _barred(self, body: Syntax) -> Syntax:
        self.next()
        found = self.evaluated(body)
        return node("sum", "barred", found.token.at, *found.parts) if found.kind == "sum" else found

    def _after_a_differential(self) -> bool:
        return any(piece.text == "d" for piece in self.pieces[max(self.index - 2, 0) : self.index])

    def _refuse_run_on_numbers(self, last: Syntax) -> None:
        before = self.pieces[self.index - 1]
        if before.kind == "digit" and (self.here.kind == "digit" or self.sees(".")):
            raise self.refusal("two numbers stand side by side")
        if last.kind == "number" and _EXPONENT.match(self.text, before.stop):
            raise self.refusal("this may be a power of ten: write \\times 10^{...}")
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
        opens_a_square, start = self.sees("["), self.index
        found = self._atom()
        while True:
            at = self.here.at
            below = self.sees("_") or (self.sees("^") and self.after_the_script().text == "_")
            if self._took_a_plus():
                found = builtin("Max", at, found, number(0, at))
            elif self.sees("'") and self.closing(start) == self.index - 1 > start:
                found = self.primed(found)
            elif below and (
                opens_a_square or self.pieces[self.index - 1].text in ("|", ")", r"\}")
            ):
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

    def _took_a_plus(self) -> bool:
        """That of the positive part, (x)^+ or (x)_+."""
        if not self.sees("^", "_") or self.pieces[self.index - 1].text not in (")", "]", r"\}"):
            return False
        if is_plus := self.ahead().text == "+" or self.inside(self.index + 1) == ["+"]:
            self.index = self.closing(self.index + 1) + 1
        return is_plus

    def _raised(self, base: Syntax, at: int) -> Syntax:
        above = self.inside(self.index)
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
        if self.sees_a_slashed_derivative():
            return self.slashed_derivative()
        if piece.text == r"\partial":
            return self.subscripted_derivative()
        if self.sees_a_differential() and (piece.kind == "d" or "d" not in self.known.symbols):
            raise self.refusal("a differential stands outside an integral")
        if self.sees_an_indicator():
            return self.indicator()
        if self.sees_a_quantity():
            return self.quantity()
        if piece.kind == "digit" or (self.sees(".") and not piece.side):
            return self._number()
        function = _WORDS.get(piece.text, piece.text) if piece.kind == "word" else piece.text[1:]
        is_builtin = function in (FUNCTIONS if piece.kind == "word" else OPERATORS)
        if is_builtin and piece.kind != "letter" and piece.text not in self.known.functions:
            return self._function(function)
        if self.sees_a_name():
            return self.named()
        if self._sees_a_stack():
            return self._stack()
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
            signs = {inner.text for inner in self.outermost()}
            if signs & {"+", "-"} and not signs & {r"\over", r"\choose"}:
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

    def _sees_a_stack(self) -> bool:
        """Two rows in round brackets, before a further factor: a binomial coefficient."""
        is_bracketed = self.sees("(") and self.ahead().text in ("array", "matrix")
        if not is_bracketed and self.here.text != "pmatrix":
            return False
        inner = self.inside(self.index + is_bracketed)
        after = self.pieces[min(self.closing() + 1, len(self.pieces) - 1)]
        return inner.count("\\\\") == 1 and "&" not in inner and after.text not in ("", ".", ",")

    def _stack(self) -> Syntax:
        is_bracketed, at = self.take("("), self.next().at
        with self.enclosed():
            top = self.expression()
            self.expect("\\\\")
            bottom = self.expression()
        if self.next().kind != "close" or (is_bracketed and not self.take(")")):
            raise self.refusal("this is not a binomial coefficient", at)
        return builtin("binomial", at, top, bottom)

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
            if piece.text == "." and self.here.side == "right" and self.take("."):
                if found.kind == "sum":
                    raise self.refusal("these brackets print as nothing: use others", piece.at)
                return found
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
        elif function == "exp" and self.sees("{"):
            parts = [self.argument()]
        else:
            parts = [self.factor()]
            is_close = self.here.gap < 2 and self.here.text[1:] not in OPERATORS
            is_divided = self.sees("/") and parts[0].kind != "number"
            if is_divided or (self.starts_a_factor() and is_close):
                raise self.refusal(f"it is not plain where the argument of {function} ends", at)
        found = builtin(function, at, *parts, *filter(None, [base]))
        return node("power", "^", at, found, power) if power else found


def latex_syntax(text: str, known: Known) -> Syntax:
    """The tree of a formula, or of a condition. A ValueError points at what cannot be read."""
    try:
        return Grammar(text, known).whole()
    except RecursionError:
        raise ValueError("the expression is nested too deeply") from None
