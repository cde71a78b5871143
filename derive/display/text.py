"""An expression as one line of text, close to how a paper would print it."""

import re
import unicodedata
from typing import Any

import sympy as sp
from sympy.core.function import AppliedUndef
from sympy.printing.str import StrPrinter

from derive.display.formulas import readable

_GREEK = """alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma
    tau upsilon phi chi psi omega"""
_LETTERS = {
    spell(name): unicodedata.lookup(f"GREEK {size} LETTER {name.replace('lambda', 'lamda')}")
    for name in _GREEK.split()
    for spell, size in ((str.lower, "SMALL"), (str.capitalize, "CAPITAL"))
}
_STAR = "\0"  # keeps a star in a name from being read as a product


def letters(name: str) -> str:
    """Lambda_0 is Λ_0."""
    return re.sub(r"^[A-Za-z]+", lambda word: _LETTERS.get(word[0], word[0]), name)


class _Printer(StrPrinter):
    def _factor(self, expr: sp.Basic) -> str:
        return f"({self._print(expr)})" if expr.is_Add else self._print(expr)

    def _operand(self, expr: sp.Basic) -> str:
        plain = expr.is_Symbol or isinstance(expr, AppliedUndef)
        return self._print(expr) if plain else f"({self._print(expr)})"

    def parenthesize(self, item: Any, level: int, strict: bool = False) -> str:
        if isinstance(item, sp.Integral) and level >= sp.printing.precedence.PRECEDENCE["Pow"]:
            return f"({self._print(item)})"
        return super().parenthesize(item, level, strict)

    def _as_ordered_terms(self, expr: sp.Add, order: Any = None) -> list[sp.Expr]:
        terms = super()._as_ordered_terms(expr, order)
        first = next((n for n, term in enumerate(terms) if term.as_coeff_Mul()[0] > 0), 0)
        return [terms[first], *terms[:first], *terms[first + 1 :]]

    def _print_Symbol(self, expr: sp.Symbol) -> str:
        return letters(expr.name).replace("*", _STAR)

    def _print_Function(self, expr: sp.Function) -> str:
        name = expr.func.__name__
        name = letters(name).replace("*", _STAR) if isinstance(expr, AppliedUndef) else name
        return f"{name}({self.stringify(expr.args, ', ')})" if expr.args else name

    def _print_gamma(self, expr: sp.gamma) -> str:
        return f"Γ({self.stringify(expr.args, ', ')})"

    _print_uppergamma = _print_gamma

    def _print_factorial(self, expr: sp.factorial) -> str:
        return f"{self._operand(expr.args[0])}!"

    def _print_Infinity(self, expr: Any) -> str:
        return "∞"

    def _print_NegativeInfinity(self, expr: Any) -> str:
        return "-∞"

    def _print_Relational(self, expr: Any) -> str:
        sign = {"==": "=", "!=": "≠", "<=": "≤", ">=": "≥"}.get(expr.rel_op, expr.rel_op)
        return f"{self._print(expr.lhs)} {sign} {self._print(expr.rhs)}"

    def _print_Integral(self, expr: sp.Integral) -> str:
        body = self._factor(expr.function)
        for x, *ends in expr.limits:
            bounds = f"[{self.stringify(ends, ', ')}]" if ends else ""
            body = f"∫{bounds} {body} d{self._print(x)}"
        return body

    def _print_Sum(self, expr: Any) -> str:
        sign = "Σ" if isinstance(expr, sp.Sum) else "Π"
        ranges = (f"{sign}[{{}} = {{}}..{{}}]".format(*map(self._print, n)) for n in expr.limits)
        return f"{''.join(reversed(list(ranges)))}({self._print(expr.function)})"

    _print_Product = _print_Sum

    def _print_Derivative(self, expr: sp.Derivative) -> str:
        if _of_its_argument(expr):
            return self._primed(expr, expr.expr.args[0])
        signs = "".join(
            f"d/d{self._print(x)} " if n == 1 else f"(d/d{self._print(x)})**{self._factor(n)} "
            for x, n in expr.variable_count
        )
        return f"{signs}[{self._print(expr.expr)}]"

    def _primed(self, expr: sp.Derivative, at: sp.Basic) -> str:
        name = letters(expr.expr.func.__name__)
        return f"{name}{'′' * int(expr.derivative_count)}({self._print(at)})"

    def _print_Subs(self, expr: sp.Subs) -> str:
        if _of_its_argument(expr.expr) and expr.variables == expr.expr.expr.args:
            return self._primed(expr.expr, expr.point[0])
        pairs = zip(expr.variables, expr.point, strict=True)
        at = ", ".join(f"{self._print(x)} = {self._print(value)}" for x, value in pairs)
        return f"({self._print(expr.expr)} at {at})"

    def _print_Limit(self, expr: sp.Limit) -> str:
        body, x, point, side = map(self._print, expr.args)
        return f"lim[{x} → {point}{side * (side != '+-' and '∞' not in point)}]({body})"

    def _print_Piecewise(self, expr: sp.Piecewise) -> str:
        cases = (
            f"{self._print(value)} {'otherwise' if when is sp.true else f'if {self._print(when)}'}"
            for value, when in expr.args
        )
        return f"{{{'; '.join(cases)}}}"

    def _print_And(self, expr: Any) -> str:
        parts = (self._print(x) if x.is_Relational else self._operand(x) for x in expr.args)
        return f" {type(expr).__name__.lower()} ".join(parts)

    _print_Or = _print_And

    def _print_Root(self, expr: sp.Expr) -> str:
        body, x, low, high = map(self._print, expr.args[:4])
        return f"root[{x} = {low}..{high}]({body})"


def _of_its_argument(expr: sp.Basic) -> bool:
    """Whether this is f′(x) or f″(x), of a named function."""
    return (
        isinstance(expr, sp.Derivative)
        and isinstance(expr.expr, AppliedUndef)
        and expr.derivative_count in (1, 2)
        and expr.expr.args == (expr.variable_count[0][0],)
        and len(expr.variable_count) == 1
    )


def text(expr: Any) -> str:
    printed = _Printer().doprint(readable(expr))
    return printed.replace("**", "^").replace("*", "·").replace(_STAR, "*")
