"""A derivation: a chain of equal expressions, from a definition to a form that is cheap."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import sympy as sp

from derive.checking.claims import Chain, Verdict
from derive.checking.runner import run
from derive.display.formulas import Mathematics, readable, tex_text


@dataclass(frozen=True, repr=False)
class Derivation(Mathematics):
    """`Derivation(name, definition).then(reason, form)...`; `result` is the last form.

    If the forms abbreviate functions, `spell` writes a form out for checking and compiling. An
    expectation as `stated` in its random variables is shown first, and is no formula to check.
    """

    name: str
    definition: sp.Expr
    steps: tuple[tuple[str, sp.Expr], ...] = ()
    spell: Callable[[sp.Expr], sp.Expr] = sp.sympify
    stated: sp.Expr | None = None

    def then(self, reason: str, form: sp.Expr | None) -> "Derivation":
        """One more step. A form that is None, or changes nothing, adds none."""
        if form is None or form == self.short:
            return self
        return replace(self, steps=(*self.steps, (reason, form)))

    @property
    def short(self) -> sp.Expr:
        """The last form, as it is shown."""
        return self.steps[-1][1] if self.steps else self.definition

    @property
    def result(self) -> sp.Expr:
        return self.spell(self.short)

    @property
    def forms(self) -> tuple[sp.Expr, ...]:
        return tuple(map(self.spell, (self.definition, *(form for _, form in self.steps))))

    def claim(self, id: str, where: Any, **settings: Any) -> Chain:
        """That each form equals the next."""
        return Chain(id, self.forms, where, tuple(reason for reason, _ in self.steps), **settings)

    def check(self, where: Any, **settings: Any) -> Verdict:
        """Check every step on the domain; a refutation names the first that fails."""
        return run([self.claim(self.name, where, **settings)])[0]

    def lines(self) -> list[tuple[str, sp.Expr]]:
        if self.stated is None:
            return [("definition", self.definition), *self.steps]
        return [("definition", self.stated), ("case by case", self.definition), *self.steps]

    def latex_rows(self, formulas: list[tuple[str, str]]) -> list[str]:
        rows = [f"& {tex_text(self.name)}"]
        for reason, formula in formulas:
            rows.append(rf"& \quad = {formula} \qquad {tex_text(f'({reason})')}")
        return rows

    def __repr__(self) -> str:
        rows = (f"  = {readable(form)}\n      [{reason}]" for reason, form in self.lines())
        return "\n".join([self.name, *rows])
