"""A short attempt at a proof by SymPy."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import sympy as sp
from sympy.core.cache import clear_cache
from sympy.core.random import seed

from codegen.precise.structure import nesting, subexpressions
from derive.checking.domains import to_sympy
from derive.checking.problem import Problem

CALLS = 60_000  # at effort 1; counting calls, not seconds, gives the same verdict on every run
SIGNS = {"<=": "is_nonpositive", "<": "is_negative", ">=": "is_nonnegative", ">": "is_positive"}
METHODS: tuple[tuple[str, Callable[[Any], Any]], ...] = (
    ("as it stands", lambda e: e),
    ("by expanding", sp.expand),
    ("by evaluating", lambda e: e.doit()),
    ("by simplifying", lambda e: sp.simplify(e, doit=False)),
)


class _Spent(BaseException):
    """Not an Exception, so that SymPy's handlers let it pass."""


@contextmanager
def _allowance(calls: int) -> Iterator[None]:
    def count(frame: Any, event: str, arg: Any) -> None:
        nonlocal calls
        if frame.f_code.co_name == "<module>":
            importing.append(frame)
            return finished  # type: ignore[return-value]
        # An import is neither counted nor interrupted, and an exception in a generator that is
        # being closed would be lost.
        if not importing and frame.f_globals.get("__name__", "").startswith("sympy"):
            calls -= 1
            if calls < 0 and not frame.f_code.co_flags & 0x20:
                raise _Spent
        return None

    def finished(frame: Any, event: str, arg: Any) -> Any:
        if event == "return":
            importing.pop()
        return finished

    importing: list[Any] = []
    before = sys.gettrace()
    sys.settrace(count)
    try:
        yield
    finally:
        sys.settrace(before)


def prove(problem: Problem, effort: float) -> str | None:
    """How SymPy shows every step to be true, if it does so within its allowance."""
    assumed = {
        s: to_sympy(domain.low) if domain.fixed else sp.Symbol(s.name, **domain.assumptions())
        for s, domain in problem.domains.items()
    }
    # Integrating a large expression takes SymPy far longer than it is given.
    small = sum(1 for _ in subexpressions(*problem.steps)) < 60 * effort
    methods = METHODS if small and max(map(nesting, problem.steps)) < 3 else METHODS[:2]
    clear_cache()
    seed(0)
    hardest = 0
    try:
        with _allowance(int(CALLS * effort)):
            for lhs, rhs in zip(problem.steps, problem.steps[1:], strict=False):
                gap = (lhs - rhs).subs(assumed, simultaneous=False)
                for rank, (_, method) in enumerate(methods):
                    gap = method(gap)
                    if (
                        gap == 0
                        if problem.relation == "=="
                        else getattr(gap, SIGNS[problem.relation])
                    ):
                        hardest = max(hardest, rank)
                        break
                else:
                    return None
    except (_Spent, Exception):  # whatever goes wrong in SymPy only means that there is no proof
        return None
    goal = (
        "reduces the difference to 0"
        if problem.relation == "=="
        else "finds the sign of the difference"
    )
    return f"SymPy {goal} {METHODS[hardest][0]}"
