"""What a result is about, as text and as LaTeX, in the names that its source uses."""

import re
from collections.abc import Sequence
from typing import Any

import sympy as sp

from codegen.parts import abbreviate, stated_once
from derive.checking.claims import RELATIONS, Chain, Claim, Measured, Printed, Statement
from derive.checking.problem import prepare
from derive.display.latex import latex
from derive.display.naming import in_own_names, in_parts, plain
from derive.display.text import text
from derive.notation.domains import show
from derive.notation.vocabulary import extent

LARGEST = 900  # nodes of a formula that is still worth typesetting
MOST_PARTS = 200  # that are looked for in a formula
SIGNS = {"==": "=", "<=": "≤", ">=": "≥"}
Pairs = Sequence[tuple[Any, Any]]


def _at_step(sides: Sequence[Any], step: int | None) -> list[Any]:
    """Of a chain, the step that fails."""
    return list(sides[step - 1 : step + 1] if step else sides)


def _expressions(claim: Statement) -> Sequence[sp.Expr]:
    if claim.written:
        return claim.written
    if isinstance(claim, Claim | Chain):
        return [sp.S(side) for side in claim.steps]
    return [claim.value] if isinstance(claim, Printed) and isinstance(claim.value, sp.Basic) else []


def _named(claim: Statement, step: int | None, parts: Pairs = ()) -> tuple[list[Any], Pairs]:
    """The sides in short, and the definitions of the names in them."""
    sides = _at_step(_expressions(claim), step)
    if claim.typed:
        sides, used = abbreviate(sides, dict(parts) if len(parts) <= MOST_PARTS else {})
        return sides, list(stated_once(used).items())
    definitions = dict(claim.definitions)
    if not claim.written:
        sides, definitions = in_parts(sides, definitions)
        definitions = stated_once(definitions)
    short, more = in_own_names([plain(expr) for expr in (*sides, *definitions.values())])
    return short[: len(sides)], [*zip(definitions, short[len(sides) :], strict=True), *more.items()]


def _one_line(typed: str) -> str:
    return " ".join(typed.split())


def text_lines(claim: Statement, step: int | None = None) -> list[str]:
    """The claim as plain text, one side to a line."""
    if isinstance(claim, Measured):
        return [claim.statement]
    if claim.typed:
        sides = list(map(_one_line, _at_step(claim.typed, step)))
    else:
        sides = list(map(text, _named(claim, step)[0]))
    if isinstance(claim, Printed):
        at = ", ".join(f"{s} = {show(x)}" for s, x in claim.at.items())
        return [*sides, f"= {claim.text}{f' at {at}' * bool(at)}"] if sides else [claim.text]
    relation = getattr(claim, "relation", "")
    return sides[:1] + [f"{SIGNS.get(relation, relation)} {side}" for side in sides[1:]]


def text_definitions(claim: Statement, step: int | None = None) -> list[str]:
    """What the names in `text_lines` stand for."""
    if claim.typed:
        return [f"{name} = {_one_line(value)}" for name, value in claim.definitions]
    return [f"{text(name)} = {text(value)}" for name, value in _named(claim, step)[1]]


def _own_latex(typed: str) -> str:
    return typed[1:-1] if re.fullmatch(r"\$[^$]+\$", typed) else ""


def is_in_latex(claim: Statement) -> bool:
    return bool(claim.typed) and all(map(_own_latex, claim.typed))


def _head(label: str) -> str:
    """The left side of a definition: P_(n, t) has n as its subscript."""
    name, *parameters = re.findall(r"\w+", label)
    stem, *shown = (latex(sp.Symbol(word.rstrip("_"))) for word in (name, *parameters))
    if name.endswith("_") and shown:
        stem = f"{{{stem}}}_{{{shown.pop(0)}}}"
    return stem + f"({', '.join(shown)})" * bool(shown)


def _as_typed(claim: Statement, step: int | None) -> tuple[list[str], list[list[str]]]:
    sides = list(map(_own_latex, _at_step(claim.typed, step)))
    own = ((name, _own_latex(value)) for name, value in claim.definitions)
    return sides, [[_head(name), f"= {value}"] for name, value in own if value]


def _as_read(claim: Statement, step: int | None, parts: Pairs) -> tuple[list[str], list[list[str]]]:
    exprs, definitions = _named(claim, step, parts)
    if any(extent(e)[0] >= LARGEST for e in (*exprs, *dict(definitions).values())):
        return [], []
    return list(map(latex, exprs)), [[latex(name), f"= {latex(e)}"] for name, e in definitions]


def latex_lines(claim: Statement, step: int | None = None, parts: Pairs = ()) -> list[list[str]]:
    """The claim in LaTeX, a side at a time, and then each definition; nothing if it is huge."""
    sides, definitions = (
        _as_typed(claim, step) if is_in_latex(claim) else _as_read(claim, step, parts)
    )
    if not sides:
        return []
    if isinstance(claim, Printed):
        at = r",\ ".join(f"{latex(s)} = {show(x)}" for s, x in claim.at.items())
        sides.append(rf"= \text{{{claim.text}}}" + rf"\quad \text{{at}}\ {at}" * bool(at))
    else:
        sides[1:] = [f"{RELATIONS[getattr(claim, 'relation', '==')]} {side}" for side in sides[1:]]
    return [sides, *definitions]


def domain_text(claim: Statement) -> str:
    """Where a claim is said to hold."""
    if not isinstance(claim, Claim | Chain):
        return ""
    try:
        problem = prepare(claim)
    except ValueError:  # its verdict already says so
        return ""
    spell = str if claim.typed else text
    parts = [f"{spell(s)} {'=' if d.fixed else 'in'} {d}" for s, d in problem.domains.items()]
    kinds = [
        f"any {kind.replace('_', ' ')} {spell(sp.Symbol(str(f)))}"
        for f, kind in problem.kinds.items()
    ]
    return ", ".join([*kinds, *parts, *map(spell, problem.given)])
