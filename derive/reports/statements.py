"""What a result is about, as text and as LaTeX."""

from typing import Any

import sympy as sp

from derive.checking.claims import RELATIONS, Chain, Claim, Measured, Printed, Statement
from derive.checking.problem import prepare
from derive.display.formulas import readable
from derive.display.latex import latex
from derive.notation.domains import show
from derive.notation.vocabulary import extent

LARGEST = 900  # nodes of a formula that is still worth showing


def _parts(claim: Statement, step: int | None) -> list[tuple[Any, str | None]]:
    """The expressions to show, each with its text if it was typed: of a chain, the failing step."""
    if isinstance(claim, Claim | Chain):
        parts = list(zip(claim.steps, claim.typed or [None] * len(claim.steps), strict=True))
        return parts[step - 1 : step + 1] if step else parts
    if isinstance(claim, Printed) and isinstance(claim.value, sp.Basic):
        return [(claim.value, claim.typed[0] if claim.typed else None)]
    return []


def text_lines(claim: Statement, step: int | None = None) -> list[str]:
    """The claim as plain text, one side to a line."""
    if isinstance(claim, Measured):
        return [claim.statement]
    sides = [
        " ".join(typed.split())
        if typed
        else str(readable(expr))
        if extent(sp.S(expr))[0] < LARGEST
        else "(a long formula)"
        for expr, typed in _parts(claim, step)
    ]
    if isinstance(claim, Printed):
        at = ", ".join(f"{s} = {show(x)}" for s, x in claim.at.items())
        return [*sides, f"= {claim.text}{f' at {at}' * bool(at)}"] if sides else [claim.text]
    relation = getattr(claim, "relation", "").replace("==", "=")
    return sides[:1] + [f"{relation} {side}" for side in sides[1:]]


def _changed(old: sp.Basic, new: sp.Basic) -> tuple[sp.Basic, sp.Basic]:
    """The smallest parts that hold all that differs, with a little around it."""
    if old.func != new.func:
        return old, new
    if old.is_Add or old.is_Mul:
        gone, come = ([x for x in a.args if x not in b.args] for a, b in ((old, new), (new, old)))
    elif len(old.args) == len(new.args):
        pairs = [pair for pair in zip(old.args, new.args, strict=True) if pair[0] != pair[1]]
        gone, come = [a for a, _ in pairs], [b for _, b in pairs]
    else:
        return old, new
    if len(gone) == len(come) == 1 and gone[0].args and come[0].args:
        return _changed(gone[0], come[0])
    if (old.is_Add or old.is_Mul) and any(x.args for x in gone) and come:
        return old.func(*gone), new.func(*come)
    return old, new


def change_lines(claim: Statement, correction: Statement) -> list[str]:
    """A correction as the part that it changes, if that is all it does."""
    if not isinstance(claim, Claim) or not isinstance(correction, Claim) or claim.typed:
        return []
    sides = [sp.Tuple(*map(readable, map(sp.S, one.steps))) for one in (claim, correction)]
    old, new = _changed(*sides)
    if old is sides[0] or claim.relation != correction.relation:
        return []
    added = new - old if isinstance(old, sp.Expr) and isinstance(new, sp.Expr) else new
    if 3 * extent(added)[0] < extent(old)[0]:
        return [f"add {added}", f"to {old}"]
    return [f"write {new}", f"for {old}"]


def latex_lines(claim: Statement, step: int | None = None) -> list[str]:
    """The claim in LaTeX, one side to a line; nothing if it has no formula, or a huge one."""
    exprs = [sp.S(expr) for expr, _ in _parts(claim, step)]
    if not exprs or any(extent(expr)[0] >= LARGEST for expr in exprs):
        return []
    sides = [latex(expr) for expr in exprs]
    if isinstance(claim, Printed):
        at = r",\ ".join(f"{latex(s)} = {show(x)}" for s, x in claim.at.items())
        return [*sides, rf"= \text{{{claim.text}}}" + rf"\quad \text{{at}}\ {at}" * bool(at)]
    relation = RELATIONS[getattr(claim, "relation", "==")]
    return sides[:1] + [f"{relation} {side}" for side in sides[1:]]


def domain_text(claim: Statement) -> str:
    """Where a claim is said to hold."""
    if not isinstance(claim, Claim | Chain):
        return ""
    try:
        problem = prepare(claim)
    except ValueError:  # its verdict already says so
        return ""
    parts = [f"{s} {'=' if d.fixed else 'in'} {d}" for s, d in problem.domains.items()]
    return ", ".join([*parts, *map(str, problem.given)])
