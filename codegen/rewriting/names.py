"""Python identifiers for symbols, whatever they are called."""

import keyword
import unicodedata
from collections.abc import Collection, Iterable

import sympy as sp


def identifier(name: str, taken: Collection[str] = ()) -> str:
    """`name` if Python allows it and it is free: else `lambda_`, `x_prime`, `x_2` and so on."""
    text = unicodedata.normalize("NFKC", name).replace("'", "_prime")
    text = "".join(c if f"a{c}".isidentifier() else "_" for c in text)
    if text != name or text.startswith("_"):  # a leading underscore marks the runtime's names
        text = text.strip("_")
    text = unicodedata.normalize("NFKC", text if text.isidentifier() else f"x{text}")
    if keyword.iskeyword(text):
        text += "_"
    candidate, number = text, 1
    while candidate in taken:
        number += 1
        candidate = f"{text}_{number}"
    return candidate


def keywords(args: Iterable[sp.Symbol]) -> list[str]:
    """A distinct keyword for each argument. A name that needs no change is never displaced."""
    given = [arg.name for arg in args]
    names: list[str] = []
    for name in given:
        names.append(identifier(name, {*names, *(other for other in given if other != name)}))
    return names


def fresh(expr: sp.Basic, name: str, **facts: bool) -> sp.Symbol:
    """A symbol whose name is not in `expr`."""
    return sp.Symbol(identifier(name, {s.name for s in expr.atoms(sp.Symbol)}), **facts)
