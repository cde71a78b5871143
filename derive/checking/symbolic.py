"""A short attempt at a proof by SymPy."""

from collections.abc import Callable
from typing import Any

import sympy as sp
from sympy.core.cache import clear_cache
from sympy.core.random import seed

from codegen.precise.structure import nesting, subexpressions
from derive.basics.allowance import Allowance, Spent
from derive.checking.problem import Problem
from derive.notation.domains import to_sympy

CALLS = 150_000  # at effort 1; counting calls, not seconds, gives the same verdict on every run
SIGNS = {"<=": "is_nonpositive", "<": "is_negative", ">=": "is_nonnegative", ">": "is_positive"}
METHODS: tuple[tuple[str, Callable[[Any], Any]], ...] = (
    ("as it stands", lambda e: e),
    ("by expanding", sp.expand),
    ("by evaluating", lambda e: e.doit()),
    ("by simplifying", lambda e: sp.simplify(e, doit=False)),
)


def prove(problem: Problem, effort: float) -> str | None:
    """How SymPy shows every step to be true, if it does so within its allowance."""
    assumed = {
        s: to_sympy(domain.low) if domain.fixed else sp.Symbol(s.name, **domain.assumptions())
        for s, domain in problem.domains.items()
    }
    # Large integrals and sums take SymPy far longer than it is given.
    size = sum(1 for _ in subexpressions(*problem.steps))
    loops = sp.Tuple(*problem.steps).has(sp.Integral, sp.Sum)
    hopeful = size < (50 if loops else 150) * effort and max(map(nesting, problem.steps)) <= effort
    methods = METHODS if hopeful else METHODS[: 1 + (effort > 1)]
    clear_cache()
    seed(0)
    hardest = 0
    try:
        with Allowance(CALLS * effort**0.5):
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
    except (Spent, Exception):  # whatever goes wrong in SymPy only means that there is no proof
        return None
    goal = (
        "reduces the difference to 0"
        if problem.relation == "=="
        else "finds the sign of the difference"
    )
    return f"SymPy {goal} {METHODS[hardest][0]}"
