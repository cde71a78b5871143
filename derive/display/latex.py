"""An expression in LaTeX, as a paper would print it."""

import re

import sympy as sp
from sympy.printing.latex import LatexPrinter

from derive.display.formulas import for_latex


class _Printer(LatexPrinter):
    def __init__(self) -> None:
        super().__init__({"mul_symbol": r"\,"})

    def _print_Symbol(self, expr: sp.Symbol, style: str = "plain") -> str:
        # A word is set upright, so that it does not read as a product of letters.
        return re.sub(r"^[A-Za-z]{2,}", r"\\mathrm{\g<0>}", super()._print_Symbol(expr, style))

    def _print_Function(self, expr: sp.Function, exp: str | None = None) -> str:
        if expr.args:
            return super()._print_Function(expr, exp)
        name = self._print(sp.Symbol(expr.func.__name__))
        return f"{{{name}}}^{{{exp}}}" if exp else name

    def _print_Sum(self, expr: sp.Sum) -> str:
        signs = "".join(
            rf"\sum\limits_{{{self._print(n)}={self._print(low)}}}^{{{self._print(high)}}} "
            for n, low, high in reversed(expr.limits)
        )
        body = self._print(expr.function)
        return signs + (rf"\left({body}\right)" if expr.function.is_Add else body)

    def _print_Subs(self, expr: sp.Subs) -> str:
        pairs = zip(expr.variables, expr.point, strict=True)
        at = ", ".join(f"{self._print(x)}={self._print(value)}" for x, value in pairs)
        return rf"\left. {self._print(expr.expr)} \right|_{{{at}}}"


def latex(expr: sp.Basic) -> str:
    return _Printer().doprint(for_latex(expr))
