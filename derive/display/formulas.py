"""Labelled formulas as plain text and as LaTeX."""

from collections.abc import Iterable, Mapping, Sequence

import sympy as sp

_TEX_ESCAPES = {c: "\\" + c for c in "#$%&_{}"} | {
    "\\": r"}\backslash\text{",
    "^": r"}\hat{\ }\text{",
    "~": r"}\sim\text{",
}


def readable(expr: sp.Basic) -> sp.Basic:
    """`expr` with its bound variables under plain names, primed where a name is taken."""
    expr = sp.sympify(expr, strict=True)
    taken = {s.name for s in expr.free_symbols if not isinstance(s, sp.Dummy)}
    return expr.xreplace(
        {
            d: sp.Symbol(d.name + "'" * (d.name in taken), **d.assumptions0)
            for d in expr.atoms(sp.Dummy)
        }
    )


def for_latex(expr: sp.Basic) -> sp.Basic:
    """`readable`, without assumptions: with signs, SymPy takes seconds to print exponents."""
    expr = readable(expr)
    return expr.xreplace({s: sp.Symbol(s.name) for s in expr.atoms(sp.Symbol)})


def tex_text(words: str) -> str:
    """Words set as text inside mathematics."""
    return r"\text{" + words.translate(str.maketrans(_TEX_ESCAPES)) + "}"


def aligned(rows: Iterable[str]) -> str:
    return "\\begin{aligned}\n" + " \\\\\n".join(rows) + "\n\\end{aligned}"


class Mathematics:
    """Shows `lines()` as text in a terminal and as mathematics in Jupyter."""

    def lines(self) -> list[tuple[str, sp.Expr]]:
        raise NotImplementedError

    def latex_rows(self, formulas: list[tuple[str, str]]) -> list[str]:
        return [rf"{tex_text(label + ':')} \quad & {formula}" for label, formula in formulas]

    def latex(
        self,
        names: Mapping[sp.Symbol, str] | None = None,
        shorter: Sequence[sp.Expr] = (),
        definitions: Mapping[sp.Expr, sp.Expr] | None = None,
    ) -> str:
        """An `aligned` block; `names` gives symbols their LaTeX.

        `shorter` has a formula to show in place of each line's, in the names of `definitions`.
        """
        named = {sp.Symbol(s.name): latex for s, latex in (names or {}).items()}

        def typeset(expr: sp.Expr) -> str:
            return sp.latex(for_latex(expr), symbol_names=named)

        lines = self.lines()
        formulas = map(typeset, shorter or [expr for _, expr in lines])
        rows = self.latex_rows(list(zip((label for label, _ in lines), formulas, strict=True)))
        for number, (name, value) in enumerate((definitions or {}).items()):
            lead = tex_text("and " if number else "where ")
            rows.append(f"& {lead} {typeset(name)} = {typeset(value)}")
        return aligned(rows)

    def _repr_latex_(self) -> str:
        return f"$${self.latex()}$$"

    def __repr__(self) -> str:
        return "\n".join(f"{label}: {readable(expr)}" for label, expr in self.lines())
