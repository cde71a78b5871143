"""Expressions evaluated together at a point, each with a bound on its error."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import gmpy2
import mpmath
import sympy as sp
from gmpy2 import is_finite, mpfr

from codegen.precise import arithmetic as ar
from codegen.precise import binders, calculus
from codegen.precise.arithmetic import EXACT, NOISE, Value
from codegen.precise.compiler import Compiler, exact
from codegen.precise.special import to_mpmath
from codegen.precise.structure import free, nesting

SPARE = 8  # bits by which the integrals and sums are better than what is asked of the whole
OUTSIDE: frozenset[sp.Symbol] = frozenset()


@dataclass(frozen=True)
class Estimate:
    """A number and its absolute error. A zero with an error is all that cancellation left."""

    value: Any
    error: mpmath.mpf
    by_limit: bool = False  # the point is singular, and this is the limit


class Program:
    """`at` sets the arguments; `estimate` and `holds` then share what they compute.

    `careful` spends more on nested integrals, for a second opinion.
    """

    def __init__(
        self, args: Sequence[sp.Symbol], exprs: Sequence[sp.Basic], careful: bool = False
    ) -> None:
        self._compiler = Compiler(args, exprs, careful)
        self._conditions: dict[sp.Basic, Callable[[], bool]] = {}
        with gmpy2.context():
            for expr in exprs:
                if isinstance(expr, sp.Expr):
                    self._compiler.node(expr, OUTSIDE)
                else:
                    self._conditions[expr] = self._compiler.condition(expr, OUTSIDE)

    @property
    def work(self) -> int:
        """The computing done so far, roughly in microseconds but the same on every run."""
        return self._compiler.work

    def at(self, values: Sequence[Any], allowance: float = math.inf) -> None:
        """Move to a point, at which `OutOfWork` is raised once `allowance` is spent."""
        c = self._compiler
        if len(values) != len(c.arguments):
            raise TypeError(f"expected {len(c.arguments)} arguments, got {len(values)}")
        self._move(dict(zip(c.arguments, map(exact, values), strict=True)))
        c.allowance = c.work + allowance

    def holds(self, condition: sp.Basic) -> bool:
        with gmpy2.context(precision=128):
            return self._conditions[condition]()

    def estimate(self, expr: sp.Expr, digits: int, persist: bool = True) -> Estimate:
        """`expr` to `digits` digits, or as near as it can be had; `NoValue` says why not.

        Without `persist`, a result that cancels is not computed again with more digits.
        """
        wanted = math.ceil(digits * math.log2(10))
        with gmpy2.context(precision=wanted + SPARE + ar.GUARD):
            try:
                return _estimate(self._refined(expr, -wanted if persist else NOISE))
            except ar.NotReal:
                return self._complex(expr, digits)
            except ar.Imprecise:
                if nesting(expr) or not free(expr):
                    raise
                problem: ar.NoValue = ar.Imprecise()
            except ar.Singular as singular:
                problem = singular
            return _estimate(self._by_limit(expr, problem), by_limit=True)

    def _move(self, arguments: dict[sp.Symbol, Any]) -> None:
        self._compiler.arguments.update(arguments)
        self._compiler.memory.clear()

    def _refined(self, expr: sp.Expr, target: float) -> Value:
        c = self._compiler
        return ar.refine(c.node(expr, OUTSIDE), c.most_bits(expr)(), target)

    def _by_limit(self, expr: sp.Expr, problem: ar.NoValue) -> Value:
        """Step off a singular point: by a zero or infinite argument if that is enough."""
        point = dict(self._compiler.arguments)
        used = [x for x in point if x in free(expr)]
        edges = [x for x in used if not point[x] or not is_finite(point[x])]
        reals = [x for x in used if not x.is_integer]
        node = self._compiler.node(expr, OUTSIDE)
        closed_form = not nesting(expr) and not expr.has(sp.Sum, sp.Product)

        def one_side(moved: tuple[sp.Symbol, ...], side: int) -> Value:
            def near(depth: int, turn: int) -> Value:
                with ar.precision(ar.bits() + depth):
                    self._move(
                        {
                            x: calculus.approach(mpfr(point[x]), side * (1 + i / 7), depth, turn)
                            for i, x in enumerate(moved)
                        }
                    )
                return node()

            return calculus.limit(near, closed_form)

        choices = [*([x] for x in edges), edges, *([x] for x in reals + used), used]
        for moved in dict.fromkeys(tuple(choice) for choice in choices if choice):
            try:
                if moved[0] in edges:
                    return one_side(moved, 1)
                return calculus.both_sides(lambda side: one_side(moved, side))  # noqa: B023
            except (ar.Singular, ar.Imprecise, ar.NotReal):
                continue
            finally:
                self._move(point)
        raise problem

    def _complex(self, expr: sp.Expr, digits: int) -> Estimate:
        """SymPy's complex arithmetic, around the real values of any integrals and sums."""
        known: dict[sp.Basic, Any] = {
            x: sp.Rational(str(v)) if is_finite(v) else sp.S(float(v))
            for x, v in self._compiler.arguments.items()
        }
        loops = sp.preorder_traversal(expr)
        for part in loops:
            if type(part) in binders.BUILDERS:
                loops.skip()
                with ar.precision(2 * ar.bits()):
                    number = ar.centre(self._refined(part, ar.goal() + SPARE))
                known[part] = sp.Float(to_mpmath(number), 2 * digits)
        numeric = expr.xreplace(known)
        with mpmath.workdps(2 * digits):
            try:
                rough, fine = (mpmath.mpmathify(numeric.evalf(d)) for d in (digits, 2 * digits))
            except (TypeError, ValueError, AttributeError):
                raise ar.NotReal("it is complex") from None
            error = abs(fine) / 10**digits
            if not mpmath.isfinite(fine) or abs(rough - fine) > 100 * error:
                raise ar.NotReal("it is complex")
            return Estimate(fine if abs(fine.imag) > error else fine.real, error)


def _estimate(value: Value, by_limit: bool = False) -> Estimate:
    number, accuracy = value
    if accuracy < NOISE:
        absolute = ar.error(value)
        error = mpmath.ldexp(1, math.ceil(absolute)) if absolute > EXACT else mpmath.mpf(0)
        return Estimate(to_mpmath(number), error, by_limit)
    if not is_finite(number):
        raise ar.Overflow
    return Estimate(mpmath.mpf(0), abs(to_mpmath(number)) or mpmath.ldexp(1, -(2**29)), by_limit)
