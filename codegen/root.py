"""The zero of an increasing function, as a SymPy expression."""

from typing import Any

import sympy as sp


class Root(sp.Expr):
    """`Root(f, x, low, high, start)`: where `f`, increasing in `x` on [low, high], crosses zero.

    It is `low` when f is positive throughout, and `high` when f is negative throughout. The range
    has 0 <= low <= high <= oo, and the search begins at `start` > 0. `x` is bound.
    """

    is_commutative = True

    def __new__(cls, f: Any, x: sp.Symbol, low: Any, high: Any, start: Any) -> "Root":
        return super().__new__(cls, *(sp.sympify(a, strict=True) for a in (f, x, low, high, start)))

    @property
    def bound_symbols(self) -> list[sp.Symbol]:
        return [self.args[1]]

    @property
    def free_symbols(self) -> set[sp.Basic]:
        f, x, *limits = self.args
        return (f.free_symbols - {x}).union(*(limit.free_symbols for limit in limits))

    def _eval_subs(self, old: sp.Basic, new: sp.Basic) -> "Root | None":
        f, x, *limits = self.args
        if x in old.free_symbols:
            return Root(f, x, *(limit.subs(old, new) for limit in limits))
        return None

    def _latex(self, printer: Any) -> str:
        f, x, low, high, _ = map(printer._print, self.args)
        return rf"\operatorname*{{root}}_{{{low} \le {x} \le {high}}}\left({f}\right)"
