"""A proof, as it is shown."""

from dataclasses import dataclass

import sympy as sp


@dataclass(frozen=True)
class Step:
    """By `rule`, `left relation right`, since the `conditions` hold."""

    rule: str
    left: sp.Expr
    right: sp.Expr
    conditions: tuple[str, ...] = ()
    relation: str = "=="
