"""The audit of the discounted cost model for cumulative damage: its Appendix B."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import sympy as sp
from sympy import Integral, Sum, exp, oo

from derive.checking.claims import Claim, Slip, Statement
from derive.papers.discounted_shocks_names import (
    ANY,
    ANY_SHOCKS,
    POWER_LAW,
    STEADY,
    WHERE,
    B,
    C,
    a,
    alpha,
    any_cycle,
    any_process,
    at_shock,
    beta,
    c0,
    cA,
    cF,
    cM,
    damage,
    dF,
    gamma,
    i,
    j,
    mu,
    n,
    over_i,
    over_j,
    over_n,
    own,
    own_cycle,
    pi,
    r,
    steady,
    x,
    zF,
    zM,
)
from derive.papers.evidence import mistaken
from derive.papers.names import define

claim = partial(Claim, where=WHERE, given=[zM < zF], points=5)
H, F, held, discounted_held = POWER_LAW.H, POWER_LAW.F, POWER_LAW.held, POWER_LAW.discounted


def by_count() -> Iterator[Statement]:
    """(66) and (67), for steady shocks."""
    H, v = STEADY.H, sp.Symbol("v", positive=True)
    # E[exp(-r S_j); N(a) = n]: by independent increments, and by uniform order statistics.
    spread = Integral(exp(-r * x) * mu * H(j - 1, x) * H(n - j, a - x), (x, 0, a))
    density = j * sp.binomial(n, j) * v ** (j - 1) * (1 - v) ** (n - j)
    ordered = H(n, a) * Integral(exp(-r * a * v) * density, (v, 0, 1))
    term = (cM * beta(j) + cF * gamma(j)) * define("E_rS", spread, j, n)(j, n)
    eq67 = Sum(term, (j, 1, n)) + cA * exp(-r * a) * pi(n) * H(n, a)
    passes, fails = damage.jumps(j, zM, zM), damage.jumps(j, zM, zF)
    own_term = (cM * (passes - fails) + cF * fails) * ordered
    planned = cA * exp(-r * a) * damage.within(n, zM) * H(n, a)
    yield claim("eq-67", eq67, Sum(own_term, (j, 1, n)) + planned, points=3)
    yield claim(
        "eq-66",
        cA * exp(-r * a) * H(0, a) + over_n(eq67),
        steady(own_cycle().mean_cost(r)),
        where=WHERE | {a: (0.1, 1), mu: (0.5, 1)},  # few shocks, since each is one more integral
        points=2,
    )


def appendix() -> Iterator[Statement]:
    discounted, few = own("discounted_age_and_threshold"), partial(claim, points=3)
    transform, three_costs = own("discounted_age_and_threshold", 1, 1)(0), own_cycle().mean_cost(r)
    early = define("E_rS", at_shock(exp(-r * x), a), j)(j)
    three_costs, transform = define("E_C_rT", three_costs), define("E_rT", transform)
    rate = define("Q", discounted("cost_rate"), r)(r)

    def expectation(first: Any, planned: Any, shock_cost: sp.Expr) -> sp.Expr:
        return planned * exp(-r * a) * (first - over_j(alpha(j) * F(j, a))) + over_j(
            shock_cost * early
        )

    forms = {
        68: (lambda p: expectation(p, cA, cM * beta(j) + cF * gamma(j)), three_costs),
        69: (lambda p: expectation(p, 1, alpha(j)), transform),
        70: (
            lambda p: (
                r
                * expectation(p, c0, c0 * alpha(j) + dF * gamma(j))
                / (1 - expectation(p, 1, alpha(j)))
            ),
            rate,
        ),
    }
    slip = Slip(
        "eq-68-to-70",
        "formula",
        "(68) to (70) drop the cycles with no shock before the age a: they need 1 in place of "
        "P(S_1 ≤ a). The main result (44) is not affected.",
    )
    for number, (form, truth) in forms.items():
        yield from mistaken(few(f"eq-{number}", form(F(1, a)), truth), slip, form(1))
    numerator = exp(-r * a) * (c0 + dF * over_n(C(n) * H(n, a))) + r * over_n(
        (c0 * B(n) + (c0 + dF) * C(n)) * discounted_held(n, a)
    )
    yield from mistaken(
        few("eq-73", r * numerator / (1 - over_i(pi(i) * held(i, a))), rate),
        Slip(
            "eq-73",
            "copy",
            "As read, the denominator lacks r·exp(-r·x), and keeps a '1 -' that (72) cancels. "
            "Equation (44) has it right.",
        ),
        numerator / over_i(pi(i) * discounted_held(i, a)),
    )


def by_parts() -> Iterator[Statement]:
    H, held, for_any = ANY_SHOCKS.H, ANY_SHOCKS.discounted, partial(claim, functions=ANY, points=4)
    arrival = any_process.arrives(j, before=a)
    early = define("E_rS", arrival.expect(exp(-r * arrival.time)), j)(j)
    yield for_any("appendix-b-h", Sum(exp(-r * a) * H(i, a) + r * held(i, a), (i, j, oo)), early)
    eq71 = (
        cA * exp(-r * a) * H(0, a)
        + exp(-r * a) * over_n((cA * pi(n) + cM * B(n) + cF * C(n)) * H(n, a))
        + r * over_n((cM * B(n) + cF * C(n)) * held(n, a))
    )
    yield for_any("eq-71", eq71, define("E_C_rT", any_cycle(cA, cM, cF).mean_cost(r)))
    eq72 = exp(-r * a) + r * over_n((1 - pi(n)) * held(n, a))
    yield for_any("eq-72", eq72, define("E_rT", any_cycle(1, 1, 1).mean_cost(r)))
