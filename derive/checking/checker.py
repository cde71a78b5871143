"""Check one claim."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import sympy as sp

from derive.checking.claims import RELATIONS, Claim, Functions, Verdict
from derive.checking.problem import prepare
from derive.checking.runner import THOROUGH, run
from derive.display.latex import latex


def check(
    lhs: Any,
    rhs: Any,
    where: Mapping[sp.Symbol, Any] | None = None,
    relation: str = "==",
    given: Sequence[Any] = (),
    functions: Functions = (),
    *,
    points: int | None = None,
    digits: int | None = None,
    seconds: float | None = None,
) -> Verdict:
    """Whether `lhs relation rhs` is `proved`, `confirmed`, `refuted` or `undecided`, and why.

    `where` gives each symbol a domain: `(low, high)`, text such as "[0, 5)" or "integer [1, 12]",
    or one number. A symbol without one ranges over all that its assumptions allow. `given` lists
    conditions between symbols. `functions` gives each arbitrary function its kind, as in
    `{F: "cdf"}`, or lists sets of particular stand-ins.

    >>> x = sp.Symbol("x")
    >>> check(sp.sqrt(x**2), x, where={x: (-5, 5)}).evidence.split(";")[0]
    'at x = -1, the left side is 1 and the right side is -1'
    """
    for name, number in (("points", points), ("digits", digits)):
        if number is not None and not (isinstance(number, int) and 1 <= number <= 1000):
            raise ValueError(f"{name} must be a whole number from 1 to 1000, not {number!r}")
    if seconds is not None and not seconds > 0:
        raise ValueError(f"seconds must be positive, not {seconds!r}")
    claim = Claim(
        "claim",
        lhs,
        rhs,
        where or {},
        relation,
        given=given,
        functions=functions,
        points=points,
        digits=digits,
        seconds=seconds,
    )
    left, right = prepare(claim).steps  # bad input is reported here, not as a verdict
    (verdict,) = run([claim], THOROUGH)
    return replace(verdict, latex=f"{latex(left)} {RELATIONS[relation]} {latex(right)}")
