"""Names with their accents and subscripts, and whether a bracket after one is a call."""

import re
from dataclasses import dataclass, replace

from derive.notation.latex.cursor import Cursor
from derive.notation.latex.pieces import ACCENTS, GREEK, RELATIONS, Piece
from derive.notation.latex.trees import builtin, node, number, quotient
from derive.notation.syntax import Syntax

_PLAIN = ("letter", "digit", "word", "d", "random")
_IN_A_SUBSCRIPT = {",": "_", "_": "_", "*": "_star", r"\max": "max", r"\min": "min"}
_IN_A_SUBSCRIPT |= {r"\infty": "infty"}
_IN_WORDS = {"=": "eq", "<": "lt", ">": "gt", "|": "given", "+": "plus", "-": "minus", "^": "to"}
_IN_WORDS |= {"/": "over", "*": "star", ",": "and", "'": "prime"}
# What these stand for before a bracket, by the number of arguments, unless the user says.
_CUSTOMARY = {("Gamma", 1): "gamma", ("Gamma", 2): "uppergamma", ("gamma", 2): "lowergamma"}
_CUSTOMARY |= {("B", 2): "beta", ("Phi", 1): "Phi"}
_OFTEN_FUNCTIONS = re.compile(r"W|theta|zeta|psi|delta|[IJKYHE]_\w+")
_BARE_WORD = re.compile("exp|ln|log|sin|cos|tan|min|max|lim|sqrt|erf")
_LIKELY_WORD = re.compile(rf"(?:{'|'.join(GREEK)})\b|[A-Z]{{4}}|[A-Za-z]{{7}}")


@dataclass(frozen=True)
class Name:
    """`\\bar F_{j}^*` has the stem F_bar, the subscript j and the mark star."""

    stem: str
    at: int
    subscript: tuple[Piece, ...] = ()
    start: int = 0  # the index of the subscript
    marks: tuple[str, ...] = ()
    primes: int = 0

    @property
    def flat(self) -> str:
        """As one word; empty if the subscript is a formula."""
        inner = [p for p in self.subscript if p.text not in ("{", "}")]
        if any(p.kind not in _PLAIN and p.text not in _IN_A_SUBSCRIPT for p in inner):
            return ""
        below = "".join(_IN_A_SUBSCRIPT.get(p.text, p.text) for p in inner)
        return re.sub(r"\W+", "_", "_".join(filter(None, (self.stem, below, *self.marks))))

    @property
    def family(self) -> str:
        return "_".join((self.stem, *self.marks, ""))


class Naming(Cursor):
    def sees_a_name(self) -> bool:
        is_word = self.here.kind == "word" and re.fullmatch("[A-Za-z]+", self.here.text)
        return self.here.kind == "letter" or self.sees(*ACCENTS) or bool(is_word)

    def name(self) -> Name:
        """The name that starts here. A power is left to be read."""
        if not self.sees_a_name():
            raise self.unexpected("a name")
        piece = self.next()
        if piece.kind != "sign":
            found = Name(piece.text, piece.at)
            whole = piece.text == "Delta" and self.here.kind == "letter" and self.here.gap < 2
            if whole and "Delta" not in self.known.symbols:
                found = Name(f"Delta_{self.next().text}", piece.at)
        else:
            braced = self.take("{")
            inner = self.name() if braced else Name(self.here.text, self.next().at)
            if not inner.stem.isidentifier() or (braced and not self.take("}")):
                raise self.refusal("an accent is read only on a name", piece.at)
            found = replace(inner, stem=f"{inner.stem}_{ACCENTS[piece.text]}", at=piece.at)
        while True:
            if self.sees("_") and not found.subscript:
                found = self._with_subscript(found, self.index)
            elif self.take("'"):
                found = replace(found, primes=found.primes + 1)
            elif self.sees("^") and (marked := self._marked(found)):
                found = marked
            elif self.sees("^") and not found.subscript and self.after_the_script().text == "_":
                found = self._with_subscript(found, self.closing(self.index + 1) + 1)
            else:
                return found

    def _with_subscript(self, found: Name, at: int) -> Name:
        """Take the subscript at this index. One that follows a power is first moved before it."""
        stop = self.closing(at + 1) + 1
        if stop >= len(self.pieces):
            raise self.refusal("a subscript is missing")
        script = self.pieces[at:stop]
        self.pieces[self.index : stop] = script + self.pieces[self.index : at]
        start, self.index = self.index + 1, self.index + len(script)
        return replace(found, subscript=tuple(script[1:]), start=start)

    def _marked(self, found: Name) -> Name | None:
        """Take a superscript that is part of the name: a star, primes or a word."""
        stop = self.closing(self.index + 1) + 1
        above = [p for p in self.pieces[self.index + 1 : stop] if p.text not in ("{", "}")]
        texts = [p.text for p in above]
        if set(texts) == {r"\prime"}:
            found = replace(found, primes=found.primes + len(above))
        elif set(texts) == {"*"} or (len(above) == 1 and above[0].kind == "word"):
            found = replace(found, marks=(*found.marks, *(t.replace("*", "star") for t in texts)))
        elif texts[:1] == ["*"] and found.stem not in self.known.functions:
            caret, brace, star = self.pieces[self.index : self.index + 3]
            self.pieces[self.index : self.index + 3] = caret, star, caret, brace  # a power of T^*
            return found
        elif texts[:1] == ["("] and self.closing(self.index + 2) == stop - 2 and found.stem != "e":
            return self._with_an_order(found, texts[1:-1], stop)
        else:
            return None
        self.index = stop
        return found

    def _with_an_order(self, found: Name, inner: list[str], stop: int) -> Name | None:
        """G^{(n)}(x) is G_order_(n, x), where that is a function. t^{(β-1)} is a power."""
        ordered, is_called = replace(found, marks=("order",)), self.pieces[stop].text == "("
        is_known = self.known.quantities or ordered.family in self.known.functions
        if is_called and is_known and not found.subscript and not found.marks:
            return self._with_subscript(ordered, self.index)
        is_a_count = len(inner) < 2 or not set(inner).isdisjoint("ijklmnN")
        if is_a_count or is_called or found.flat in self.known.functions:
            raise self.refusal("^{(n)} may be a convolution, a derivative, a label or a power")
        return None

    def indices_of(self, name: Name) -> list[Syntax]:
        """The subscript, as the first arguments of a function."""
        after, self.index = self.index, name.start
        parts = self.bracketed(self.expression) if self.sees("{") else [self.argument()]
        self.index = after
        return parts

    def named(self) -> Syntax:
        """A symbol, or a function with its arguments."""
        self._refuse_a_bare_word()
        is_call = self.here.side == "call"
        name, functions, symbols = self.name(), self.known.functions, self.known.symbols
        runs = any(piece.text in self.indices for piece in name.subscript if piece.kind == "letter")
        flat = "" if runs and name.flat not in self.indices else name.flat
        if name.subscript and flat not in functions and flat not in symbols:
            if name.family in functions:
                return self._call(name, name.family, self.indices_of(name))
            if name.stem in functions and (not flat or self.sees("(")):
                found = self._call(name, name.stem, self.indices_of(name))
                if flat and not functions[name.stem]:
                    cause = f"{flat} may be a name of its own, or {name.stem} with an index"
                    raise self.refusal(
                        f"{cause}: list {flat} or {name.family} as a function", name.at
                    )
                return found
        if not flat:
            raise self.refusal(
                f"the subscript of {name.stem} varies: list {name.family} as a function", name.at
            )
        if flat in functions and (is_call or flat not in symbols or self.has_plain_arguments()):
            return self._call(name, flat, [])
        return self._symbol(name, flat)

    def _refuse_a_bare_word(self) -> None:
        at, before = self.here.at, self.pieces[self.index - 1]
        if self.here.kind != "letter" or (before.kind == "letter" and before.stop == at):
            return
        likely = _LIKELY_WORD.match(self.text, at)
        if likely and all(letter in self.known.symbols for letter in likely[0]):
            likely = None
        if word := _BARE_WORD.match(self.text, at) or likely:
            raise self.refusal(f"{word[0]} may be a word or a product: add \\, \\mathrm or spaces")

    def count_of_arguments(self) -> int:
        signs = [piece.text for piece in self.outermost()]
        return 1 + signs.count(",") + signs.count(";") + (signs.count("|") == 1)

    def has_plain_arguments(self) -> bool:
        """Whether a bracket follows that a product would not need."""
        if not self.sees("("):
            return False
        inner, after = self.outermost(), self.pieces[min(self.closing() + 1, len(self.pieces) - 1)]
        if self.count_of_arguments() > 1:
            return True
        single = sum(piece.kind == "letter" for piece in inner) <= 1 and len(inner) == 1
        needed = any(piece.text in ("+", "-", "/", r"\frac", r"\wedge", r"\vee") for piece in inner)
        return single or not (needed or after.text in ("^", "!"))

    def _call(self, name: Name, function: str, first: list[Syntax]) -> Syntax:
        power = None
        wanted = self.known.functions[function]
        if not first or wanted != len(first):
            if self.sees("^") and self.after_the_script().text == "(":
                self.next()
                power = self.argument()
                if power.kind == "prefix" or power.token.text == "*":
                    raise self.refusal(f"this may be the inverse of {function}", name.at)
            if first and not wanted and self.sees("(") and not self.has_plain_arguments():
                raise self.refusal(f"say how many arguments {function} has", name.at)
            if self.sees("(") or (self.sees("[", r"\{") and not first):
                first = first + self._arguments()
        if not first:
            raise self.refusal(f"{function} is a function, and needs its arguments", name.at)
        found = node("call", function, name.at, *first)
        if name.primes:
            if len(first) > 1 and not (
                name.subscript and len(first) == len(self.indices_of(name)) + 1
            ):
                raise self.refusal("a prime does not say which argument varies", name.at)
            x = node("name", "xi'", name.at)
            moved = node("call", function, name.at, *first[:-1], x)
            slope = builtin("Derivative", name.at, moved, x, number(name.primes, name.at))
            found = builtin("Subs", name.at, slope, x, first[-1])
        return node("power", "^", name.at, found, power) if power else found

    def _arguments(self) -> list[Syntax]:
        """A single bar parts them as a comma does, as in R(t|x)."""
        bars = [piece for piece in self.outermost() if piece.text == "|" and not piece.side]
        if len(bars) == 1:
            self.pieces[self.pieces.index(bars[0])] = replace(bars[0], text=",")
        return self.bracketed(self.expression)

    def _symbol(self, name: Name, flat: str) -> Syntax:
        declared = flat in self.known.symbols
        if self.sees("^") and self.after_the_script().text == "(" and not declared and flat != "e":
            start = self.index  # a power of a function, as in Γ²(x), or a power and a factor
            self.next()
            power = self.argument()
            if (found := self._symbol(name, flat)).kind != "name":
                return node("power", "^", name.at, found, power)
            self.index = start
        if self.sees("(", "[") and not name.primes:
            count = self.count_of_arguments()
            if (flat, count) in _CUSTOMARY and (count > 1 or not declared):
                return self._customary(_CUSTOMARY[flat, count], name.at)
        if flat.endswith("_cal") and self.sees("[", r"\{") and not self.here.gap:
            raise self.refusal("this may be a transform or a factor: write \\cdot", name.at)
        if self.sees("("):
            if flat in ("o", "O") and not declared:
                raise self.refusal("an order of magnitude has no value", name.at)
            tight = self.here.side and not self.here.gap and _OFTEN_FUNCTIONS.fullmatch(flat)
            is_normal = flat in ("phi", "varphi") and self.ahead().text == r"\frac"
            either = flat in self.known.functions or name.primes
            if either or (not declared and (tight or is_normal or self.has_plain_arguments())):
                cause = f"{flat}(...) may be a call or a product"
                remedy = "put it in \\operatorname" if either else f"list {flat} as a function"
                raise self.refusal(f"{cause}: {remedy}, or write \\cdot", name.at)
        return node("name", flat + "_prime" * name.primes, name.at)

    def _customary(self, function: str, at: int) -> Syntax:
        parts = self.bracketed(self.expression)
        if function != "Phi":
            return builtin(function, at, *parts)
        scaled = quotient(node("prefix", "-", at, parts[0]), builtin("sqrt", at, number(2, at)))
        return quotient(builtin("erfc", at, scaled), number(2, at))

    def sees_a_quantity(self) -> bool:
        """Whether an expectation or a probability starts here."""
        if self.here.kind == "random":
            return True
        letter, known = self.here.text, self.known
        if letter not in ("E", "P") or self.ahead().text not in ("(", "[", r"\{"):
            return False
        inner = self.pieces[self.index + 2 : self.closing(self.index + 1)]
        is_event = any(piece.text in (*RELATIONS, r"\in", "|") for piece in inner)
        return is_event or (
            letter == "E" and "E" not in known.functions and "E" not in known.symbols
        )

    def quantity(self) -> Syntax:
        """E[N(T)] as the call E_N(T), P(X > t) as P_X_gt(t), and any other as one name."""
        operator, start = self.next(), self.index
        if self.sees("(", "[", r"\{") and self.known.has_laws and operator.text in ("E", "P"):
            if operator.text == "E":
                return node("call", "Expectation", operator.at, *self.bracketed(self.expression))
            return node("call", "Probability", operator.at, *self.bracketed(self.condition))
        if self.sees("(", "[", r"\{"):
            stop = self.closing()
            words = [_IN_WORDS.get(p.text, p.text.lstrip("\\")) for p in self.pieces[start:stop]]
            whole = "_".join([operator.text, *filter(str.isalnum, words)])
            found = self.attempt(lambda: self._quantity_as_a_call(operator, stop))
            is_known = self.known.quantities or whole in self.known.symbols
            if found or (is_known and self.pieces[stop].kind != "end" and len(whole) <= 60):
                self.index = stop + 1
                return found or node("name", whole, operator.at)
        raise self.refusal("this is about a random variable, whose law is not given", operator.at)

    def _quantity_as_a_call(self, operator: Piece, stop: int) -> Syntax | None:
        self.next()
        words = [operator.text, self.name().flat]
        arguments = self.bracketed(self.expression) if self.has_plain_arguments() else []
        if operator.text == "P" and (sign := self.take(*RELATIONS)):
            words.append(_IN_WORDS.get(sign.text, sign.text[1:]))
            with self.enclosed():
                arguments.append(self.expression())
        function = "_".join(words)
        is_known = self.known.quantities or function in self.known.functions
        is_whole = all(words) and arguments and self.index == stop
        return node("call", function, operator.at, *arguments) if is_known and is_whole else None

    def variable(self) -> Syntax:
        name = self.name()
        if not name.flat:
            raise self.refusal("expected the name of a variable", name.at)
        return node("name", name.flat + "_prime" * name.primes, name.at)
