"""The audit of the discounted cost model for cumulative damage."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from math import inf
from typing import Any

import numpy as np
import sympy as sp
from sympy import Integral, Sum, exp, factorial, oo

from derive.checking.claims import Chain, Claim, Measured, Statement, Verdict
from derive.papers import evidence
from derive.papers.evidence import (
    judged,
    listed,
    misstated,
    mistaken,
    optimal,
    optimum,
    printed,
    simulated,
)
from derive.policies.shocks import MODELS, damage_policy
from derive.symbolic.cycle import Cycle
from derive.symbolic.laws import law
from derive.symbolic.processes import RenewalProcess, poisson_process, power_law
from derive.symbolic.wear import CumulativeDamage, exponential_damage

TITLE = (
    "van der Weide, Pandey and van Noortwijk, Discounted cost model for condition-based "
    "maintenance optimization, Reliability Engineering and System Safety 95 (2010) 236-246"
)

x, a, r, lam, mu, b, theta, kappa = sp.symbols("x a r lambda mu b theta kappa", positive=True)
zM, zF, c0, dF, cA, cM, cF = sp.symbols("z_M z_F c_0 delta_F c_A c_M c_F", positive=True)
j, n = sp.symbols("j n", integer=True, positive=True)
i = sp.Symbol("i", integer=True, nonnegative=True)
WHERE = {
    **{a: (0, 3), r: (0, 0.5), lam: (0.2, 0.6), mu: (0.5, 3), b: (0.8, 2), theta: (1, 2)},
    **{kappa: (0.6, 3), zM: (0, 8), zF: (1, 12), j: (1, 8), n: (1, 6)},
    **dict.fromkeys((c0, dF, cA, cM, cF), (1, 50)),
}
claim = partial(Claim, where=WHERE, given=[zM < zF], points=5)

shocks, damage = poisson_process(power_law(b, theta)), exponential_damage(1 / lam)
NAMES = {"shape": b, "scale": theta, "damage_mean": 1 / lam, "failure_level": zF, "threshold": zM}


def own(case: str, cp: Any = c0, cf: Any = c0 + dF) -> Any:
    model = MODELS["renewal" in case]
    return evidence.derived(model, case, **NAMES, age=a, discount=r, cp=cp, cf=cf)


def own_cycle() -> Cycle:
    """With the paper's three costs."""
    outcomes = damage_policy(shocks, damage, zF, zM, a, cM, cF).outcomes
    return Cycle(**outcomes | {"planned": replace(outcomes["planned"], cost=cA)})


# The paper's quantities, for Poisson shocks with Λ(t) = (t/θ)^b and exponential damage.
def H(n: Any, t: Any) -> sp.Expr:
    return (t / theta) ** (b * n) * exp(-((t / theta) ** b)) / factorial(n)


def F(n: Any, t: Any) -> sp.Expr:
    return sp.lowergamma(n, (t / theta) ** b) / sp.gamma(n)


def G(n: Any, level: Any, shape: Any = 1) -> sp.Expr:
    convolution = sp.lowergamma(n * shape, lam * level) / sp.gamma(n * shape)
    return sp.Piecewise((1, sp.Eq(n, 0)), (convolution, True))


def crossing(n: Any, level: Any) -> sp.Expr:
    return (lam * zM) ** (n - 1) / factorial(n - 1) * exp(-lam * level)


alpha_j, gamma_j = crossing(j, zM), crossing(j, zF)
beta_j = alpha_j - gamma_j
fatal = exp(-lam * (zF - zM))
A_n = sp.uppergamma(n, lam * zM) / sp.gamma(n)  # the sum of (48) over j <= n
B_n, C_n, pi_i = (1 - fatal) * A_n, fatal * A_n, G(i, zM)


def over_j(term: sp.Expr) -> sp.Expr:
    return Sum(term, (j, 1, oo))


def over_n(term: sp.Expr) -> sp.Expr:
    return Sum(term, (n, 1, oo))


def over_i(term: sp.Expr) -> sp.Expr:
    return Sum(term, (i, 0, oo))


def held(n: Any, until: Any, rate: Any = 0) -> sp.Expr:
    return Integral(H(n, x) * exp(-rate * x), (x, 0, until))


def at_shock(value: sp.Expr, until: Any) -> sp.Expr:
    """E[value(S_j); S_j <= until]."""
    return Integral(value * b / x * j * H(j, x), (x, 0, until))


def events() -> Iterator[Statement]:
    """(17)-(21) are for any damage, so they are tried on gamma damage of shape κ."""
    general = CumulativeDamage(lambda n: law("gamma", shape=n * kappa, scale=1 / lam))
    passes, fails = general.jumps(j, zM, zM), general.jumps(j, zM, zF)

    def against_previous(value: sp.Expr) -> sp.Expr:
        density = (sp.lowergamma((j - 1) * kappa, lam * x) / sp.gamma((j - 1) * kappa)).diff(x)
        later = Integral(value * density, (x, 0, zM))
        return sp.Piecewise((value.subs(x, 0), sp.Eq(j, 1)), (later, True))

    eq17 = G(j - 1, zM, kappa) - G(j, zM, kappa)
    eq18 = against_previous(G(1, zF - x, kappa) - G(1, zM - x, kappa))
    eq63 = against_previous(1 - G(1, zF - x, kappa))
    yield claim("eq-17", eq17, passes)
    yield claim("eq-18", eq18, passes - fails)
    yield claim("eq-19", eq17 - eq18, fails)
    yield claim("eq-20", 1 - Sum(passes, (j, 1, n)), G(n, zM, kappa))
    yield claim("eq-21-alpha", Sum(eq17, (j, 1, n)) + general.within(n, zM), 1, points=None)
    yield claim("eq-21", Sum(eq18, (j, 1, n)) + Sum(eq63, (j, 1, n)) + G(n, zM, kappa), 1, points=8)
    yield claim("eq-63", eq63, eq17 - (passes - fails))

    eq50 = 1 - Sum((lam * zM) ** i / factorial(i) * exp(-lam * zM), (i, 0, n - 1))
    closed = partial(claim, points=None)
    yield closed("eq-21-exponential", Sum(beta_j, (j, 1, n)) + Sum(gamma_j, (j, 1, n)) + eq50, 1)
    yield closed("eq-47", beta_j, damage.jumps(j, zM, zM) - damage.jumps(j, zM, zF))
    yield closed("eq-48", alpha_j, damage.jumps(j, zM, zM))
    yield closed("eq-48-summed", Sum(alpha_j, (j, 1, n)), A_n)
    yield closed("eq-49", gamma_j, damage.jumps(j, zM, zF))
    yield closed("eq-50", eq50, damage.within(n, zM))


def probabilities() -> Iterator[Statement]:
    chances = own_cycle().probabilities()
    failure = own("age_and_threshold", 0, 1)(0)
    passed = failure / fatal
    yield claim("eq-3", Sum(H(i, a), (i, j, oo)), shocks.arrives(j, a).expect(1))
    yield claim("eq-11", over_i(pi_i * H(i, a)), 1 - passed)
    yield claim("eq-12", 1 - over_j((G(j - 1, zM) - G(j, zM)) * F(j, a)), chances["planned"])
    yield claim("eq-14", over_i(pi_i * held(i, oo)), own("threshold")(1), points=3)
    yield claim(
        "eq-22", over_n(A_n * H(n, a)), passed, note="α_j in the sum for A_j is read as α_i"
    )
    yield claim("eq-23", over_j(alpha_j * F(j, a)), passed)
    yield claim("eq-24", over_j(gamma_j * F(j, a)), failure)
    yield claim("eq-25", over_n(C_n * H(n, a)), failure)
    steps = [over_j(beta_j * F(j, a)), over_n(B_n * H(n, a)), chances["preventive"]]
    yield Chain("eq-26", steps, WHERE, given=[zM < zF], points=3)
    yield claim("eq-27", 1 - over_j(alpha_j * F(j, a)), chances["planned"])


def without_age_limit() -> Iterator[Statement]:
    plain, discounted = (
        own(case, cM, cF)("cost_rate") for case in ("threshold", "discounted_threshold")
    )
    few, cost_j, transform = (
        partial(claim, points=3),
        cM * beta_j + cF * gamma_j,
        at_shock(exp(-r * x), oo),
    )
    yield few("eq-33", over_j(cost_j) / over_j(alpha_j * at_shock(x, oo)), plain)
    yield few(
        "eq-34", r * over_j(cost_j * transform) / (1 - over_j(alpha_j * transform)), discounted
    )

    def steady(expr: sp.Expr) -> sp.Expr:
        return expr.subs({b: 1, theta: 1 / mu})

    arrival = shocks.arrives(j)
    own_transform, mean = (
        steady(arrival.expect(f)) for f in (exp(-r * arrival.time), arrival.time)
    )
    yield few(
        "eq-35-transform",
        steady(r * Sum(held(i, oo, r), (i, j, oo))),
        own_transform,
        where=WHERE | {r: (0.5, 2)},
    )
    yield from mistaken(
        few("eq-35-mean", steady(Sum(held(i, oo), (i, j, oo))), mean),
        "E(S_j) is the integral of P(N(x) < j), so the sum must run over i < j; over i >= j it "
        "diverges",
        steady(Sum(held(i, oo), (i, 0, j - 1))),
    )
    yield from mistaken(
        few("eq-35", steady(over_j(cost_j) / over_n(A_n * held(n, oo))), steady(plain)),
        "the denominator diverges: it needs π_i = 1 - A_i, from i = 0",
        steady(over_j(cost_j) / over_i(pi_i * held(i, oo))),
    )
    eq36 = (
        r**2
        * over_n((cM * B_n + cF * C_n) * held(n, oo, r))
        / (1 - r * over_n(A_n * held(n, oo, r)))
    )
    yield few("eq-36", steady(eq36), steady(discounted), where=WHERE | {r: (1, 2)})

    gap = law("weibull", shape=b, scale=theta)
    cost, omega = c0 + dF * fatal, RenewalProcess(gap).transform(r)
    eq53 = cost / (Integral(gap.sf(x), (x, 0, oo)) * (lam * zM + 1))
    yield claim("eq-53", eq53, own("renewal")("cost_rate"))
    cycle = omega * exp(-lam * zM * (1 - omega))
    eq54 = r * cost * cycle / (1 - cycle)
    yield claim("eq-54", eq54, own("discounted_renewal")("cost_rate"))
    yield claim("eq-54-poisson", steady(eq54), steady(own("discounted_threshold")("cost_rate")))


def with_age_limit() -> Iterator[Statement]:
    plain, discounted = own("age_and_threshold"), own("discounted_age_and_threshold")
    transform, few = own("discounted_age_and_threshold", 1, 1)(0), partial(claim, points=3)
    yield few("eq-32", r * discounted(0) / (1 - transform), discounted("cost_rate"))
    yield few(
        "eq-32-limit", sp.Limit(r * discounted(0) / (1 - transform), r, 0), plain("cost_rate")
    )
    length, kept = over_i(pi_i * held(i, a)), over_i(pi_i * held(i, a, r))
    yield few("eq-37", length, plain(1))
    yield few("eq-37-by-shocks", a - over_j(alpha_j * Integral(F(j, x), (x, 0, a))), plain(1))
    eq38 = cA + over_j((cM * beta_j + cF * gamma_j - cA * alpha_j) * F(j, a))
    yield few("eq-38", eq38, own_cycle().mean_cost())
    eq40 = c0 + dF * over_n(C_n * H(n, a))
    yield claim("eq-40", eq40, plain(0))
    yield few(
        "eq-41", eq40 / length, plain("cost_rate"), note="the index i of the lower sum is read as j"
    )
    eq42 = exp(-r * a) * eq40 + r * over_n((c0 * A_n + dF * C_n) * held(n, a, r))
    yield few("eq-42", eq42, discounted(0))
    yield few("eq-43", 1 - r * kept, transform)
    yield few("eq-44", eq42 / kept, discounted("cost_rate"))
    s1, s2, s3 = (over_n(A_n * term) for term in (H(n, a), held(n, a), held(n, a, r)))
    yield few("eq-51", (c0 + dF * fatal * s1) / (a - s2), plain("cost_rate"))
    numerator = exp(-r * a) * (c0 + dF * fatal * s1) + r * (c0 + dF * fatal) * s3
    yield few("eq-52", r * numerator / (1 - exp(-r * a) - r * s3), discounted("cost_rate"))


def appendix() -> Iterator[Statement]:
    discounted, few = own("discounted_age_and_threshold"), partial(claim, points=3)
    transform, three_costs = own("discounted_age_and_threshold", 1, 1)(0), own_cycle().mean_cost(r)
    early = at_shock(exp(-r * x), a)

    def expectation(first: Any, planned: Any, shock_cost: sp.Expr) -> sp.Expr:
        return planned * exp(-r * a) * (first - over_j(alpha_j * F(j, a))) + over_j(
            shock_cost * early
        )

    forms = {
        68: (lambda p: expectation(p, cA, cM * beta_j + cF * gamma_j), three_costs),
        69: (lambda p: expectation(p, 1, alpha_j), transform),
        70: (
            lambda p: (
                r
                * expectation(p, c0, c0 * alpha_j + dF * gamma_j)
                / (1 - expectation(p, 1, alpha_j))
            ),
            discounted("cost_rate"),
        ),
    }
    for number, (form, truth) in forms.items():
        note = "the case of no shock before a is dropped: P(S_1 <= a) must be 1"
        yield from mistaken(few(f"eq-{number}", form(F(1, a)), truth), note, form(1))
    h_i = exp(-r * a) * H(i, a) + r * held(i, a, r)
    yield few("appendix-b-h", Sum(h_i, (i, j, oo)), early)
    eq71 = (
        cA * exp(-r * a) * H(0, a)
        + exp(-r * a) * over_n((cA * G(n, zM) + cM * B_n + cF * C_n) * H(n, a))
        + r * over_n((cM * B_n + cF * C_n) * held(n, a, r))
    )
    yield few("eq-71", eq71, three_costs)
    yield few("eq-72", exp(-r * a) + r * over_n((1 - G(n, zM)) * held(n, a, r)), transform)
    numerator = exp(-r * a) * (c0 + dF * over_n(C_n * H(n, a))) + r * over_n(
        (c0 * B_n + (c0 + dF) * C_n) * held(n, a, r)
    )
    yield from mistaken(
        few("eq-73", r * numerator / (1 - over_i(pi_i * held(i, a))), discounted("cost_rate")),
        "as read, the denominator lacks r·exp(-r·x), and keeps a '1 -' that (72) cancels",
        numerator / over_i(pi_i * held(i, a, r)),
    )


def recursions() -> Iterator[Statement]:
    def count(n: Any, t: Any = a) -> sp.Expr:
        return poisson_process(lambda t: mu * t).pmf(n, t)

    def spent(n: Any, rate: Any = 0) -> sp.Expr:
        return Integral(count(n, x) * exp(-rate * x), (x, 0, a))

    closed = partial(claim, points=None)
    yield closed("eq-55-count", mu * a / j * count(j - 1), count(j), note="u is read as a")
    yield closed("eq-55-integral", -a / j * count(j - 1) + spent(j - 1), spent(j))
    step = -mu * a * exp(-r * a) / ((mu + r) * j) * count(j - 1)
    yield from mistaken(
        closed("eq-55-discounted", step + mu / (mu + r) * spent(j - 1), spent(j, r)),
        "the recursion for int_j uses I_(j-1) where it needs int_(j-1)",
        step + mu / (mu + r) * spent(j - 1, r),
    )
    yield closed("eq-55-first-integral", (1 - exp(-mu * a)) / mu, spent(0))
    yield closed("eq-55-first-discounted", (1 - exp(-(mu + r) * a)) / (mu + r), spent(0, r))
    yield closed(
        "eq-56",
        a ** (2 * j) * exp(-(a**2)) / factorial(j),
        poisson_process(lambda t: t**2).pmf(j, a),
    )
    yield from mistaken(
        closed(
            "eq-57",
            b * (a / b) ** (b - 1) * exp(-((a / b) ** b)),
            law("weibull", shape=b, scale=theta).pdf(a),
        ),
        "as read, the scale θ is missing and the density integrates to the shape (b here)",
        b / theta * (a / theta) ** (b - 1) * exp(-((a / theta) ** b)),
    )


COSTS: dict[str, Any] = {
    "damage_mean": 2,
    "failure_level": 30,
    "cp": 20,
    "cf": 100,
    "discount": 0.05,
}
HPP, NHPP = {**COSTS, "shape": 1, "scale": 1 / 4.06}, {**COSTS, "shape": 2, "scale": 1}
RENEWAL = {**COSTS, "arrivals": "renewal", "shape": 2, "scale": 3}


def _age_adds_little() -> Verdict:
    savings = [
        1 - optimum("shocks", **case).cost_rate / optimum("shocks", **case, age=inf).cost_rate
        for case in (HPP, NHPP)
    ]
    return judged(max(savings) < 1e-3, f"an age limit saves the fractions {listed(savings)}")


def _age_alone(as_printed: bool) -> Verdict:
    alone = [optimum("shocks", **case, threshold=30) for case in (HPP, NHPP)]
    ages = [best.decision["age"] for best in alone]
    by_level = [optimum("shocks", **case, age=inf).cost_rate for case in (HPP, NHPP)]
    ratios = [best.cost_rate / rate for best, rate in zip(alone, by_level, strict=True)]
    true = np.allclose(ages, 2.75, atol=0.3) and np.allclose(ratios, 2, atol=0.3)
    if not as_printed:
        true = np.allclose([*ages, *ratios], [2.16, 2.66, 1.75, 1.38], atol=0.005)
    return judged(true, f"a* = {listed(ages)}, at {listed(ratios)} times the cost with a threshold")


def _discounting_halves() -> Verdict:
    rates = [optimum("shocks", **RENEWAL | {"discount": rate}).cost_rate for rate in (0.05, 0)]
    return judged(0.4 < rates[0] / rates[1] < 0.6, f"the least rates are {listed(rates)}")


def numbers() -> Iterator[Statement]:
    passage = own("threshold")(1).subs({lam: sp.Rational(1, 2), zM: 30})
    yield from printed(
        "section-7.3-life-hpp", "3.9", passage.subs({b: 1, theta: sp.Rational(100, 406)})
    )
    yield from printed("section-7.3-life-nhpp", "3.9", passage.subs({b: 2, theta: 1}))
    for id, name, case, text, correct in (
        ("1-age-hpp", "age", HPP | {"threshold": 28}, "2.8", ""),
        ("1-age-nhpp", "age", NHPP | {"threshold": 28}, "2.1", "2.92"),
        ("2-cost-hpp", "cost_rate", HPP, "6.8", ""),
        ("2-level-hpp", "threshold", HPP, "22.6", "22.5"),
        ("2-cost-nhpp", "cost_rate", NHPP, "5.5", "5.81"),
        ("2-level-nhpp", "threshold", NHPP, "21.3", ""),
        ("3-cost-hpp", "cost_rate", HPP | {"age": inf}, "6.8", ""),
        ("3-level-hpp", "threshold", HPP | {"age": inf}, "22.5", ""),
        ("3-cost-nhpp", "cost_rate", NHPP | {"age": inf}, "5.5", "5.81"),
        ("3-level-nhpp", "threshold", NHPP | {"age": inf}, "21.3", ""),
    ):
        note = f"the optimal {name.replace('_', ' ')} for {id.rpartition('-')[2].upper()} shocks"
        yield from printed(
            f"section-7.3.{id}", text, optimal(name, "shocks", **case), correct, note
        )
    yield Measured(
        "section-7.3.3-age",
        "An age limit adds nothing (under 0.1%) to a threshold.",
        _age_adds_little,
    )
    yield from misstated(
        "section-7.3.4",
        "As read, with no threshold a* is about 2.5 to 3 for both processes, at almost double "
        "the cost.",
        "a* is 2.16 (HPP) and 2.66 (NHPP), at 1.75 and 1.38 times the cost.",
        _age_alone,
    )
    mean = Integral(law("weibull", shape=2, scale=3).sf(x), (x, 0, oo))
    yield from printed(
        "section-7.3.5-mean", "2.9867", mean, "2.6587", "the Weibull mean for scale 3, shape 2"
    )
    statement = "For Weibull renewal shocks, discounting about halves the least cost (0.4 to 0.6)."
    yield Measured("section-7.3.5-half", statement, _discounting_halves)
    for name, case in (
        ("hpp", HPP | {"age": 2.8}),
        ("nhpp", NHPP | {"age": 2.9}),
        ("renewal", RENEWAL),
    ):
        yield simulated(f"simulation-{name}", "shocks", **case, threshold=28)
        undiscounted = case | {"discount": 0, "age": inf}
        yield simulated(f"simulation-{name}-undiscounted", "shocks", **undiscounted, threshold=22)
    yield simulated("simulation-nhpp-optimum", "shocks", **NHPP, age=inf, threshold=21.3)


def claims() -> Iterator[Statement]:
    for part in (
        events,
        probabilities,
        without_age_limit,
        with_age_limit,
        recursions,
        appendix,
        numbers,
    ):
        yield from evidence.sourced(part())
    yield from evidence.own_derivations(MODELS, points=3)
    yield from evidence.own_kernels(MODELS)
