"""The value of an expression as written, to many digits. Shares nothing with the generator."""

from collections.abc import Callable, Sequence
from typing import Any

import mpmath
import sympy as sp

from codegen.precise.arithmetic import LOCK, NoValue, Undefined, Unsettled
from codegen.precise.compiler import OutOfWork
from codegen.precise.program import Estimate, Program
from codegen.precise.structure import has_binder, nesting

__all__ = ["Estimate", "NoValue", "OutOfWork", "Program", "Undefined", "Unsettled", "reference"]

ALLOWANCE = 300e6  # of work for one value: some minutes
BELOW_FLOATS = mpmath.ldexp(1, -1075)  # what is smaller rounds to the float 0
UNDERFLOW = mpmath.ldexp(1, -(2**28))  # no cancellation leaves so little


def reference(args: Sequence[sp.Symbol], expr: Any, digits: int = 30) -> Callable[..., Any]:
    """A function of `args` that gives `expr` as an mpmath number with `digits` correct digits.

    A removable point gives its limit, and a sum or integral that diverges to infinity gives
    infinity. Where there is no value, or it cannot be found, the function raises an
    ArithmeticError with the reason. It may be called from several threads.
    """
    if not isinstance(digits, int) or not 1 <= digits <= 1000:
        raise ValueError(f"digits must be a whole number from 1 to 1000, not {digits!r}")
    args = [args] if isinstance(args, sp.Symbol) else list(args)
    expr = sp.sympify(expr, strict=True)
    program = Program(args, [expr])

    def is_zero(found: Estimate) -> bool:
        """Whether what has cancelled completely may be called zero."""
        if not has_binder(expr):
            return program.is_zero(expr)
        return UNDERFLOW < found.error < BELOW_FLOATS

    def evaluate(*values: Any) -> Any:
        with LOCK:
            program.at(values, ALLOWANCE)
            found = program.estimate(expr, digits)
            if not found.value and nesting(expr) == 1 and found.error > BELOW_FLOATS:
                found = program.estimate(expr, digits + 70)
            if found.error * 10 ** max(digits - 2, 0) > abs(found.value):
                if found.value:
                    raise Unsettled(f"it cannot be computed to {digits} digits")
                if not is_zero(found):
                    raise Unsettled(
                        f"it is within {mpmath.nstr(found.error, 1)} of zero, but may not be zero"
                    )
            return found.value

    return evaluate
