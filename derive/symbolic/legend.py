"""What the names in a derived formula stand for."""

from collections.abc import Iterator
from dataclasses import dataclass

import sympy as sp

from derive.display.formulas import Mathematics, tex_text
from derive.symbolic.families import COUNT, Annuity, LawFunction, renewal_calls, spelled
from derive.symbolic.policy import TIME, At


@dataclass(frozen=True, repr=False)
class Legend(Mathematics):
    formulas: sp.Tuple

    def _laws(self) -> Iterator[tuple[sp.Expr, sp.Expr, str]]:
        used = {(f.family, f.role) for f in self.formulas.atoms(LawFunction)}
        for law in sorted({law for law, _ in used}, key=lambda law: (law.name, law.meaning)):
            survival, density = (law(role, *law.variables) for role in "Rf")
            yield survival, law.survival, law.meaning
            others = {
                "F": (1 - survival, "its complement"),
                "Q": (1 - survival, "its complement"),
                "f": (law.density, "the probability of n" if law.counted else "the density"),
                "h": (density / survival, "the hazard"),
                "A": (law.limited_mean, "the integral of R from 0"),
            }
            yield from ((law(r, *law.variables), *x) for r, x in others.items() if (law, r) in used)

    def lines(self) -> list[tuple[str, sp.Expr]]:
        rows = list(self._laws())
        if self.formulas.has(Annuity):
            annuity = Annuity(TIME, sp.Dummy("r"))
            rows.append((annuity, spelled(annuity), "the time t, discounted at the rate r"))
        calls = renewal_calls(sp.Tuple(self.formulas, *(value for _, value, _ in rows)))
        for f in sorted({call.func for call in calls}, key=str):
            count, solved = At(sp.Symbol(f.name[2:]), TIME), "from the renewal equation"
            if f.name[0] == "M":
                rows.append((f(TIME), sp.Function("E")(count), f"the renewal function, {solved}"))
            else:
                passage = sp.Function("P")(sp.Symbol(f"{f.name[2:]}(t) >= n"))
                rows.append((f(COUNT, TIME), passage, solved))
        return [(words, sp.Eq(name, value, evaluate=False)) for name, value, words in rows]

    def latex_rows(self, formulas: list[tuple[str, str]]) -> list[str]:
        return [rf"& {formula} \qquad {tex_text(f'({words})')}" for words, formula in formulas]
