"""Where an expression in a claim's symbols crosses zero, and the points on either side."""

import math
from collections.abc import Callable, Iterator, Mapping
from fractions import Fraction
from functools import partial
from typing import Any

import sympy as sp

from codegen.precise import NoValue, OutOfWork, Program
from codegen.precise.structure import free, line, nesting
from derive.checking.sampling import Point, Values, lowest
from derive.notation.domains import Domain, Number, significant, to_sympy

SEARCH = 3e5  # the work of looking for the zeros from one point


class Switch:
    """A "branch", a "pole" or a "peak" where `g` is zero, or a "step" where it is whole."""

    def __init__(self, kind: str, g: sp.Expr, domains: Mapping[sp.Symbol, Domain]) -> None:
        self.kind, self.g, self.domains = kind, g, domains
        self.symbols = [s for s, d in domains.items() if s in free(g) and not d.fixed]
        self._program = Program(list(domains), [g])

    def value(self, values: Values) -> Any:
        """NaN where there is no real one."""
        try:
            self._program.at([values[s] for s in self.domains], 1e5)
            number = self._program.estimate(self.g, 15, persist=False).value
        except (NoValue, OutOfWork):
            return math.nan
        return math.nan if number.imag else number

    def side(self, values: Values) -> int:
        value = self.value(values)
        return (value > 0) - (value < 0)

    def zeros(self, base: Point) -> Iterator[tuple[sp.Symbol, Number]]:
        """Those that are reached from `base` by moving one symbol."""
        stop = self._program.work + SEARCH

        def value(s: sp.Symbol, level: int, x: Number) -> Any:
            spent = self._program.work > stop
            return math.nan if spent else self.value({**base.values, s: x}) - level

        levels = {0}
        if self.kind == "step":
            here = self.value(base.values)
            levels = {1, *(int(here) + k for k in (0, 1) if abs(here) < 1e100)}
        for s in self.symbols:
            for level in sorted(levels):
                for root in self._roots(self.g - level, s, base, partial(value, s, level)):
                    yield s, root

    def _roots(
        self, g: sp.Expr, s: sp.Symbol, base: Point, f: Callable[[Number], Any]
    ) -> list[Number]:
        domain, dips = self.domains[s], self.kind in ("branch", "step")
        if (straight := line(g, s)) and not nesting(g) and not g.atoms(sp.Function, sp.Pow):
            values = {t: to_sympy(x) for t, x in base.values.items()}
            root = (-straight[1] / straight[0]).xreplace(values)
            if root.is_Rational:
                return [Fraction(root.p, root.q)] if domain.low <= root <= domain.high else []
        grid = domain.grid(24 if dips else 8)
        if dips:  # it may cross zero and come back between two points of the grid
            sign = 1 if f(base.values[s]) > 0 else -1
            dip = lowest(lambda x: y if (y := sign * f(x)) == y else math.inf, domain, grid, 20)
            grid = sorted({*grid, dip})
        roots: list[Number] = []
        signed = [(x, y > 0) for x in grid if (y := f(x)) == y and y]
        for (a, positive), (b, other) in zip(signed, signed[1:], strict=False):
            if positive != other and len(roots) < 4:
                for _ in range(50):
                    middle = (a + b) / 2
                    a, b = (middle, b) if (f(middle) > 0) == positive else (a, middle)
                simple = Fraction(a).limit_denominator(1000)
                roots.append(simple if abs(simple - a) < 1e-13 * abs(a) else significant(a, 14))
        return roots

    def beside(
        self, base: Point, s: sp.Symbol, root: Number, kind: str, share: Fraction = Fraction(1, 50)
    ) -> Iterator[Point]:
        """Points of this kind on each side of a zero; then "special" ones, closer and on it."""
        domain = self.domains[s]
        if domain.integer:
            for step in (0, 1, -1):
                yield base.moved(s, Fraction(math.floor(root) + step), kind)
        elif domain.low < root < domain.high:
            reach = min(abs(root) or 1, root - domain.low, domain.high - root)
            for part, name in ((share, kind), (Fraction(1, 10**11), "special")):
                for sign in (1, -1):
                    yield base.moved(s, root + sign * significant(reach * part, 1), name)
            yield base.moved(s, root)
