"""Expressions evaluated together at a point, each with a bound on its error."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import mpmath
import sympy as sp
from flint import arb

from codegen.precise import arithmetic as ar
from codegen.precise import choices, limits
from codegen.precise.binders import BUILDERS
from codegen.precise.breaks import jumps
from codegen.precise.compiler import Compiler
from codegen.precise.exact import exact
from codegen.precise.imaginary import OUTSIDE, complex_value
from codegen.precise.structure import free, has_binder

SPARE = 8  # bits by which the integrals and sums are better than what is asked of the whole
RANGE = 2**30  # of the binary exponent of a result


@dataclass(frozen=True)
class Estimate:
    """A number and its absolute error. A zero with an error is all that cancellation left."""

    value: Any
    error: mpmath.mpf
    by_limit: bool = False  # the point is singular, and this is the limit
    sampled: bool = False  # somewhere at this point, samples had to stand in for a bound


@contextmanager
def _working(bits: int) -> Iterator[None]:
    with ar.LOCK, ar.precision(bits):
        yield


class Program:
    """`at` sets the arguments; `estimate` and `holds` then share what they compute.

    `careful` spends more on nested integrals, for a second opinion.
    """

    def __init__(
        self, args: Sequence[sp.Symbol], exprs: Sequence[sp.Basic], careful: bool = False
    ) -> None:
        self._compiler = c = Compiler(args, exprs, BUILDERS | choices.CHOICES, careful)
        self._conditions: dict[sp.Basic, Callable[[], bool]] = {}
        self._approach = cache(lambda expr, moved: limits.Approach(c, expr, moved, OUTSIDE))
        with _working(128):
            for expr in exprs:
                if isinstance(expr, sp.Expr):
                    c.node(expr, OUTSIDE)
                else:
                    self._conditions[expr] = choices.condition(c, expr, OUTSIDE)

    @property
    def work(self) -> int:
        """The computing done so far, roughly in microseconds but the same on every run."""
        return self._compiler.work

    def at(self, values: Sequence[Any], allowance: float = math.inf) -> None:
        """Move to a point, at which `OutOfWork` is raised once `allowance` is spent."""
        c = self._compiler
        if len(values) != len(c.arguments):
            raise TypeError(f"expected {len(c.arguments)} arguments, got {len(values)}")
        with ar.LOCK:
            c.arguments.update(dict(zip(c.arguments, map(exact, values), strict=True)))
        c.memory.clear()
        c.enclosures.clear()
        c.allowance, c.sampled = c.work + allowance, False

    def holds(self, condition: sp.Basic) -> bool:
        with _working(128):
            return self._conditions[condition]()

    def is_zero(self, expr: sp.Expr) -> bool:
        """Whether a closed form that cancels completely is shown to be zero at this point."""
        with _working(128):
            return self._compiler.is_zero(expr, OUTSIDE)

    def estimate(self, expr: sp.Expr, digits: int, persist: bool = True) -> Estimate:
        """`expr` to `digits` digits, or as near as it can be had; `NoValue` says why not.

        Without `persist`, a result that cancels is not computed again with more digits.
        """
        c, wanted = self._compiler, math.ceil(digits * math.log2(10))
        with _working(wanted + SPARE + ar.GUARD):
            most, floor = c.most_bits(expr)(), ar.ZERO if persist else ar.INF
            try:
                return self._estimate(ar.refine(c.node(expr, OUTSIDE), most, wanted, floor))
            except ar.NotReal:
                return self._complex(ar.refine(partial(complex_value, c, expr), most, wanted))
            except ar.Imprecise as imprecise:
                if (
                    has_binder(expr)
                    or not free(expr)
                    or imprecise.args
                    or type(imprecise) is ar.Overflow
                ):
                    raise
                problem: ar.NoValue = imprecise
            except ar.Singular as singular:
                problem = singular
            return self._estimate(self._by_limit(expr, problem), by_limit=True)

    def _by_limit(self, expr: sp.Expr, problem: ar.NoValue) -> arb:
        """Step off a singular point: by a zero or infinite argument if that is enough."""
        c = self._compiler
        point = {x: arb(value) for x, value in c.arguments.items() if x in free(expr)}
        edges = [x for x in point if point[x].is_zero() or not point[x].is_finite()]
        reals = [x for x in point if not x.is_integer]

        def along(moved: tuple[sp.Symbol, ...], side: int, spread: float = 1 / 7) -> arb:
            paces = {x: (1 + i * spread) * (1 if x in edges else side) for i, x in enumerate(moved)}
            path = {x: (c.node(x, OUTSIDE), pace) for x, pace in paces.items()}
            return self._approach(expr, moved).along(path)

        ways = [*([x] for x in edges), edges, *([x] for x in [*reals, *point]), list(point)]
        for moved in dict.fromkeys(tuple(way) for way in ways if way):
            try:
                found = (
                    along(moved, 1)
                    if moved[0] in edges
                    else limits.both_sides(partial(along, moved))
                )
            except (ar.Singular, ar.Imprecise, ar.NotReal):
                continue
            # A limit is the same from every direction in which the formula is continuous.
            smooth = [x for x in reals if point[x].is_finite() and x not in moved]
            every = (*moved, *(x for x in smooth if all(k == "pole" for k, _ in jumps(expr, x))))
            for side in (1, -1) if len(every) > 1 else ():
                with suppress(ar.Singular, ar.Unsettled):
                    if not limits.agree(found, along(every, side, 0.5**0.5)):
                        raise ar.Undefined("its limit depends on the direction")
                    break
            return found
        raise problem

    def _complex(self, value: Any) -> Estimate:
        real, imaginary = self._estimate(value.real), self._estimate(value.imag)
        error = mpmath.fadd(real.error, imaginary.error, prec=53, rounding="u")
        if not imaginary.value:
            return Estimate(real.value, error, sampled=real.sampled)
        number = mpmath.mp.make_mpc((real.value._mpf_, imaginary.value._mpf_))
        return Estimate(number, error, sampled=real.sampled)

    def _estimate(self, value: arb, by_limit: bool = False) -> Estimate:
        if value.is_finite() and not value.is_zero():
            if (exponent := ar.size(value.abs_upper())) > RANGE:
                raise ar.Overflow
            if exponent < -RANGE:
                value = ar.blurred(ar.ZERO, ar.two_to(-RANGE))
            elif value.rel_accuracy_bits() < 3:
                value = ar.blurred(ar.ZERO, value)
        number, error = _to_mpmath(value.mid()), _to_mpmath(value.rad())
        return Estimate(number, error, by_limit, self._compiler.sampled)


def _to_mpmath(number: arb) -> mpmath.mpf:
    if not number.is_finite():
        return mpmath.mpf(float(number))
    return mpmath.mp.make_mpf(mpmath.libmp.from_man_exp(*map(int, number.man_exp())))
