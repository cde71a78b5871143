"""A proof, as it is shown."""

from dataclasses import dataclass

import sympy as sp

from derive.display.latex import latex
from derive.display.text import text

_SIGNS = {"==": ("=", "="), "<=": ("≤", r"\le"), ">=": ("≥", r"\ge"), "!=": ("≠", r"\ne")}


def related(left: sp.Expr, relation: str, right: sp.Expr) -> str:
    return f"{text(left)} {_SIGNS.get(relation, relation)[0]} {text(right)}"


@dataclass(frozen=True)
class Step:
    """By `rule`, `left relation right`, wherever the `scope` holds, given the `conditions`."""

    rule: str
    left: sp.Expr
    right: sp.Expr
    conditions: tuple[str, ...] = ()  # of the rule, which were shown to hold
    relation: str = "=="
    scope: tuple[str, ...] = ()  # the case, or the range of an enclosing sum or integral
    concludes: str = ""  # "the claim" or "step 2 of the chain", if that is what it states

    @property
    def statement(self) -> str:
        return related(self.left, self.relation, self.right)

    @property
    def latex(self) -> tuple[str, str]:
        sign = _SIGNS.get(self.relation, self.relation)[-1]
        return latex(self.left), f"{sign} {latex(self.right)}"

    @property
    def reason(self) -> str:
        scope = f"for {', '.join(self.scope)}, " * bool(self.scope)
        return f"{scope}by {self.rule}" + f" [{'; '.join(self.conditions)}]" * bool(self.conditions)

    def __str__(self) -> str:
        return f"{f'hence {self.concludes}' if self.concludes else self.statement}, {self.reason}"
