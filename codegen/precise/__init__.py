"""The value of an expression as written, to many digits. Shares nothing with the generator."""

from collections.abc import Callable, Sequence
from typing import Any

import mpmath
import sympy as sp

from codegen.precise.arithmetic import NoValue, Undefined, Unsettled
from codegen.precise.compiler import OutOfWork
from codegen.precise.program import Estimate, Program

__all__ = ["Estimate", "NoValue", "OutOfWork", "Program", "Undefined", "Unsettled", "reference"]

ALLOWANCE = 300e6  # of work for one value: some minutes


def reference(args: Sequence[sp.Symbol], expr: Any, digits: int = 30) -> Callable[..., Any]:
    """A function of `args` that gives `expr` as an mpmath number with `digits` correct digits.

    A removable point gives its limit, and a sum or integral that diverges to infinity gives
    infinity. What still cancels completely at several times the precision gives zero. Where there
    is no value, or it cannot be found, the function raises an ArithmeticError with the reason.
    """
    if not isinstance(digits, int) or not 1 <= digits <= 1000:
        raise ValueError(f"digits must be a whole number from 1 to 1000, not {digits!r}")
    args = [args] if isinstance(args, sp.Symbol) else list(args)
    expr = sp.sympify(expr, strict=True)
    program = Program(args, [expr])

    def evaluate(*values: Any) -> Any:
        program.at(values, ALLOWANCE)
        found = program.estimate(expr, digits)
        if found.value and found.error > abs(found.value) * mpmath.mpf(10) ** (2 - digits):
            raise Unsettled(f"it cannot be computed to {digits} digits")
        return found.value

    return evaluate
