"""The quantities of the discounted cost model, by the paper's names, and the project's own."""

from dataclasses import dataclass, replace
from typing import Any

import sympy as sp
from sympy import Integral, Sum, exp, factorial, oo

from derive.papers import evidence
from derive.papers.names import define, written_out
from derive.policies.shocks import MODELS, damage_policy
from derive.symbolic.cycle import Cycle, Outcome
from derive.symbolic.processes import poisson_process, power_law
from derive.symbolic.wear import exponential_damage

x, t, a, r, lam, mu, b, theta, kappa = sp.symbols("x t a r lambda mu b theta kappa", positive=True)
zM, zF, c0, dF, cA, cM, cF = sp.symbols("z_M z_F c_0 delta_F c_A c_M c_F", positive=True)
j, n = sp.symbols("j n", integer=True, positive=True)
i = sp.Symbol("i", integer=True, nonnegative=True)
WHERE = {
    **{a: (0, 3), r: (0, 0.5), lam: (0.2, 0.6), mu: (0.5, 3), b: (0.8, 2), theta: (1, 2)},
    **{kappa: (0.6, 3), zM: (0, 8), zF: (1, 12), j: (1, 8), n: (1, 6)},
    **dict.fromkeys((c0, dF, cA, cM, cF), (1, 50)),
}

shocks, damage = poisson_process(power_law(b, theta)), exponential_damage(1 / lam)
NAMES = {"shape": b, "scale": theta, "damage_mean": 1 / lam, "failure_level": zF, "threshold": zM}


def own(case: str, cp: Any = c0, cf: Any = c0 + dF) -> Any:
    model = MODELS["renewal" in case]
    return evidence.derived(model, case, **NAMES, age=a, discount=r, cp=cp, cf=cf)


def own_cycle() -> Cycle:
    """With the paper's three costs."""
    outcomes = damage_policy(shocks, damage, zF, zM, a, cM, cF).outcomes
    return Cycle(**outcomes | {"planned": replace(outcomes["planned"], cost=cA)})


def steady(expr: sp.Expr) -> sp.Expr:
    """One of the project's formulas, for shocks at the constant rate μ."""
    return expr.subs({b: 1, theta: 1 / mu})


@dataclass(frozen=True)
class Shocks:
    """H_j(t), F_j(t), and the integrals I_j and int_j up to an age."""

    H: Any
    F: Any
    held: Any
    discounted: Any


def poisson_shocks(mean: sp.Expr) -> Shocks:
    H = define("H", mean**i * exp(-mean) / factorial(i), i, t)
    return Shocks(
        H,
        define("F", sp.lowergamma(j, mean) / sp.gamma(j), j, t),
        define("I", Integral(H(i, x), (x, 0, t)), i, t),
        define("int", Integral(H(i, x) * exp(-r * x), (x, 0, t)), i, t),
    )


POWER_LAW, STEADY = poisson_shocks(define("Lambda", (t / theta) ** b, t)(t)), poisson_shocks(mu * t)


def convolution(shape: Any) -> Any:
    """G(i, x) is the distribution of i gamma damages."""
    after = sp.lowergamma(i * shape, lam * x) / sp.gamma(i * shape)
    return define("G", sp.Piecewise((1, sp.Eq(i, 0)), (after, True)), i, x)


# For exponential damage. A, B and C are the sums of α, β and γ over j <= n.
G, fatal = convolution(1), exp(-lam * (zF - zM))
_before = (lam * zM) ** (j - 1) / factorial(j - 1)
alpha = define("alpha", _before * exp(-lam * zM), j)
beta = define("beta", _before * (exp(-lam * zM) - exp(-lam * zF)), j)
gamma = define("gamma", _before * exp(-lam * zF), j)
A = define("A", sp.uppergamma(n, lam * zM) / sp.gamma(n), n)
B, C = define("B", (1 - fatal) * A(n), n), define("C", fatal * A(n), n)
pi = define("pi", G(i, zM), i)
_density = define("f", b / t * j * POWER_LAW.H(j, t), j, t)


# The paper's shocks are any point process. Here they are any Poisson process.
Lambda = sp.Function("Lambda")
ANY, ANY_SHOCKS, any_process = (
    {Lambda: "cumulative_hazard"},
    poisson_shocks(Lambda(t)),
    poisson_process(Lambda),
)


def any_cycle(planned: Any = c0, preventive: Any = c0, failure: Any = c0 + dF) -> Cycle:
    """(28), from the project's Poisson process. The shock that passes z_M may also pass z_F."""
    passes = any_process.arrives(j, before=a).weighted(written_out(alpha(j)), (j, 1, oo))
    return Cycle(
        shock=Outcome(passes, cost=preventive + (failure - preventive) * fatal),
        planned=Outcome(any_process.counts(i, at=a).weighted(written_out(pi(i))), cost=planned),
    )


def at_shock(value: sp.Expr, until: Any) -> sp.Expr:
    """E[value(S_j); S_j <= until]."""
    return Integral(value * _density(j, x), (x, 0, until))


def over_j(term: sp.Expr) -> sp.Expr:
    return Sum(term, (j, 1, oo))


def over_n(term: sp.Expr) -> sp.Expr:
    return Sum(term, (n, 1, oo))


def over_i(term: sp.Expr) -> sp.Expr:
    return Sum(term, (i, 0, oo))
