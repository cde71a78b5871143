"""The grammar of a typed expression."""

from collections.abc import Callable
from dataclasses import dataclass

from derive.notation import vocabulary
from derive.notation.tokens import Misread, Token, tokenize

_LEVELS = (("|",), ("&",), ("==", "!=", "<", "<=", ">", ">="), ("+", "-"), ("*", "/"))


@dataclass(frozen=True)
class Syntax:
    """A part of an expression as typed: an operation, where it stands, and its operands."""

    kind: str
    token: Token
    parts: tuple["Syntax", ...] = ()


class _Reader:
    """Recursive descent, with the usual precedence; ^ groups to the right."""

    def __init__(self, text: str, latex: Callable[[str], Syntax]) -> None:
        self.latex = latex
        self.text, self.tokens, self.index, self.nesting = text, tokenize(text), 0, 0

    def take(self, *signs: str) -> Token | None:
        token = self.tokens[self.index]
        if token.kind != "sign" or token.text not in signs:
            return None
        self.index += 1
        return token

    def unexpected(self, wanted: str) -> Misread:
        token, before = self.tokens[self.index], self.tokens[self.index - 1]
        cause = f"expected {wanted}"
        if wanted != "a value" and (token.kind in ("name", "number") or token.text in ("(", "√")):
            cause = f"an operator is missing; for a product write {before.text}*{token.text}"
            if token.text == "(" and self.tokens[self.index - 2].text in ("^", "**"):
                cause += ", and for a power of a function sin(x)^2"
        return Misread(f"syntax error: {cause}", self.text, token.at)

    def whole(self) -> Syntax:
        found = self.level(0)
        if self.tokens[self.index].kind != "end":
            raise self.unexpected("an operator or the end")
        return found

    def level(self, rank: int) -> Syntax:
        if rank == len(_LEVELS):
            return self.signed()
        first = self.level(rank + 1)
        rest = []
        while token := self.take(*_LEVELS[rank]):
            rest.append(Syntax("operand", token, (self.level(rank + 1),)))
        kind = ("or", "and", "compare", "sum", "product")[rank]
        return Syntax(kind, rest[0].token, (first, *rest)) if rest else first

    def signed(self) -> Syntax:
        self.nesting += 1
        if self.nesting > vocabulary.MOST_NESTING:
            cause = f"nested more than {vocabulary.MOST_NESTING} deep"
            raise Misread(cause, self.text, self.tokens[self.index].at)
        if token := self.take("-", "+", "~", "√"):
            found = Syntax("prefix", token, (self.signed(),))
        else:
            found = self.atom()
            if token := self.take("!"):
                found = Syntax("factorial", token, (found,))
            if (token := self.tokens[self.index]).kind == "raised":
                self.index += 1
                found = Syntax("power", token, (found, Syntax("number", token)))
            elif token := self.take("^"):
                found = Syntax("power", token, (found, self.signed()))
        self.nesting -= 1
        return found

    def atom(self) -> Syntax:
        token = self.tokens[self.index]
        if self.take("("):
            parts = self.arguments()
            return parts[0] if len(parts) == 1 else Syntax("tuple", token, parts)
        if token.kind == "latex":
            self.index += 1
            return self.latex(" " * token.at + token.text.replace("$", " "))
        if token.kind not in ("name", "number", "side"):
            raise self.unexpected("a value")
        self.index += 1
        if token.kind == "name" and self.take("("):
            return Syntax("call", token, self.arguments())
        return Syntax(token.kind, token)

    def arguments(self) -> tuple[Syntax, ...]:
        parts = [self.level(0)]
        while self.take(","):
            if self.tokens[self.index].text == "dir" and self.tokens[self.index + 1].text == "==":
                self.index += 2
            parts.append(self.level(0))
        if len(parts) > vocabulary.MOST_ARGUMENTS:
            cause = f"more than {vocabulary.MOST_ARGUMENTS} arguments"
            raise Misread(cause, self.text, self.tokens[self.index].at)
        if not self.take(")"):
            raise self.unexpected("a closing bracket")
        return tuple(parts)


def syntax_of(text: str, latex: Callable[[str], Syntax]) -> Syntax:
    """`latex` reads what stands between $ signs."""
    return _Reader(text, latex).whole()
