"""Building the syntax tree, and what the names in one are."""

from derive.notation.syntax import Syntax
from derive.notation.tokens import Token

_BINDERS = ("Integral", "Sum", "Product")


def node(kind: str, text: str, at: int, *parts: Syntax) -> Syntax:
    return Syntax(kind, Token(kind, text, at), parts)


def number(value: int, at: int) -> Syntax:
    return node("number", str(value), at)


def builtin(name: str, at: int, *parts: Syntax) -> Syntax:
    """A call that no name of the user's can hide."""
    return Syntax("call", Token("builtin", name, at), parts)


def joined(kind: str, first: Syntax, *rest: tuple[str, Syntax]) -> Syntax:
    """A "sum", "product", "compare", "and" or "or", with the sign before each further operand."""
    operands = (node("operand", sign, part.token.at, part) for sign, part in rest)
    return node(kind, "", first.token.at, first, *operands) if rest else first


def quotient(top: Syntax, bottom: Syntax) -> Syntax:
    return joined("product", top, ("/", bottom))


def all_of(conditions: list[Syntax], kind: str = "and") -> Syntax:
    return joined(kind, conditions[0], *(("&", part) for part in conditions[1:]))


def walk(tree: Syntax) -> list[Syntax]:
    return [tree, *(found for part in tree.parts for found in walk(part))]


def calls_in(tree: Syntax) -> list[Syntax]:
    """Those of the user's functions."""
    return [part for part in walk(tree) if part.token.kind == "call"]


def factors_of(term: Syntax) -> list[Syntax]:
    parts = term.parts if term.kind == "product" and term.token.text != "whole" else [term]
    return [part.parts[0] if part.kind == "operand" else part for part in parts]


def free_names(*trees: Syntax) -> set[str]:
    """The names of values that nothing in these trees binds."""
    found: set[str] = set()
    for tree in trees:
        name = tree.token.text if tree.token.kind == "builtin" else ""
        if tree.kind == "name":
            found.add(tree.token.text)
        elif name in _BINDERS or name in ("Limit", "Subs") or tree.kind == "at":
            body, *rest = tree.parts
            variable, *ends = rest[0].parts if name in _BINDERS else rest
            found |= (free_names(body) - {variable.token.text}) | free_names(*ends)
        else:
            found |= free_names(*tree.parts)
    return found
