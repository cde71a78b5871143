"""The audit of the discounted cost model for cumulative damage."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import sympy as sp
from sympy import Integral, Sum, exp, factorial, oo

from derive.basics.moved import retired_checks
from derive.checking.claims import Chain, Claim, Slip, Statement
from derive.papers import evidence
from derive.papers.discounted_shocks_appendix import appendix, by_count, by_parts
from derive.papers.discounted_shocks_example import numbers
from derive.papers.discounted_shocks_names import (
    ANY,
    ANY_SHOCKS,
    POWER_LAW,
    STEADY,
    WHERE,
    A,
    B,
    C,
    G,
    Shocks,
    a,
    alpha,
    any_cycle,
    any_process,
    at_shock,
    b,
    beta,
    c0,
    cA,
    cF,
    cM,
    convolution,
    damage,
    dF,
    fatal,
    gamma,
    i,
    j,
    kappa,
    lam,
    mu,
    n,
    over_i,
    over_j,
    over_n,
    own,
    pi,
    r,
    shocks,
    steady,
    theta,
    x,
    zF,
    zM,
)
from derive.papers.evidence import mistaken, restored
from derive.papers.names import define
from derive.policies.shocks import MODELS
from derive.symbolic.laws import law
from derive.symbolic.processes import RenewalProcess, poisson_process
from derive.symbolic.wear import CumulativeDamage

TITLE = (
    "van der Weide, Pandey and van Noortwijk, Discounted cost model for condition-based "
    "maintenance optimization, Reliability Engineering and System Safety 95 (2010) 236-246"
)

claim = partial(Claim, where=WHERE, given=[zM < zF], points=5)
for_any = partial(claim, functions=ANY, points=4)
H, held, discounted_held = POWER_LAW.H, POWER_LAW.held, POWER_LAW.discounted


def events() -> Iterator[Statement]:
    """(8) and (17)-(21) are for any damage: gamma damage of shape κ, or any sequence at all."""
    general = CumulativeDamage(lambda n: law("gamma", shape=n * kappa, scale=1 / lam))
    passes, fails, G = general.jumps(j, zM, zM), general.jumps(j, zM, zF), convolution(kappa)
    dG = define("dG", (sp.lowergamma(n * kappa, lam * x) / sp.gamma(n * kappa)).diff(x), n, x)

    def against_previous(value: sp.Expr) -> sp.Expr:
        later = Integral(value * dG(j - 1, x), (x, 0, zM))
        return sp.Piecewise((value.xreplace({x: sp.S.Zero}), sp.Eq(j, 1)), (later, True))

    one_more = [Integral(G(k, zM - x) * dG(m, x), (x, 0, zM)) for k, m in ((j, 1), (1, j))]
    yield Chain("eq-8", [G(j + 1, zM), *one_more], WHERE, points=4)
    eq17 = G(j - 1, zM) - G(j, zM)
    eq18 = against_previous(G(1, zF - x) - G(1, zM - x))
    eq63 = against_previous(1 - G(1, zF - x))
    yield claim("eq-17", eq17, passes)
    yield claim("eq-18", eq18, passes - fails)
    yield claim("eq-19", eq17 - eq18, fails)
    yield claim("eq-20", 1 - Sum(passes, (j, 1, n)), G(n, zM))
    yield claim("eq-21-gamma", Sum(eq18, (j, 1, n)) + Sum(eq63, (j, 1, n)) + G(n, zM), 1, points=8)
    yield claim("eq-58", G(j - 1, zM), against_previous(G(1, zM - x)) + passes)
    yield claim("eq-63", eq63, eq17 - (passes - fails))

    # G^(j)(z_M) is any sequence that starts at 1, and β any other.
    s, any_beta = sp.Function("s"), sp.Function("beta")
    below = define("G", 1 + s(i) - s(0), i)
    crossed = define("alpha", below(j - 1) - below(j), j)
    failed = define("gamma", crossed(j) - any_beta(j), j)
    sequences = partial(claim, points=None, functions={s: "sequence", any_beta: "sequence"})
    yield sequences("eq-21-alpha", Sum(crossed(j), (j, 1, n)) + below(n), 1)
    yield sequences("eq-21", Sum(any_beta(j), (j, 1, n)) + Sum(failed(j), (j, 1, n)) + below(n), 1)


def exponential_events() -> Iterator[Statement]:
    eq50 = 1 - Sum((lam * zM) ** i / factorial(i) * exp(-lam * zM), (i, 0, n - 1))
    closed = partial(claim, points=None)
    yield closed("eq-21-exponential", Sum(beta(j), (j, 1, n)) + Sum(gamma(j), (j, 1, n)) + eq50, 1)
    eq46 = 1 - Sum((lam * zF) ** i / factorial(i) * exp(-lam * zF), (i, 0, n - 1))
    yield closed("eq-46", eq46, damage.within(n, zF))
    yield closed("eq-47", beta(j), damage.jumps(j, zM, zM) - damage.jumps(j, zM, zF))
    yield closed("eq-48", alpha(j), damage.jumps(j, zM, zM))
    yield closed("eq-48-summed", Sum(alpha(j), (j, 1, n)), A(n))
    yield closed("eq-49", gamma(j), damage.jumps(j, zM, zF))
    yield closed("eq-50", eq50, damage.within(n, zM))


def probabilities() -> Iterator[Statement]:
    H, F, chances = ANY_SHOCKS.H, ANY_SHOCKS.F, any_cycle().probabilities()
    failure, passed = fatal * chances["shock"], chances["shock"]
    arrived = define("F", any_process.arrives(j, a).expect(1), j, a)
    yield for_any("eq-3", Sum(H(i, a), (i, j, oo)), arrived(j, a))
    yield for_any("eq-4", H(j, a), arrived(j, a) - arrived(j + 1, a))
    yield for_any("eq-10", over_j((1 - G(j, zM)) * H(j, a)), passed)
    yield for_any("eq-11", over_i(pi(i) * H(i, a)), 1 - passed)
    yield for_any("eq-12", 1 - over_j((G(j - 1, zM) - G(j, zM)) * F(j, a)), chances["planned"])
    held = POWER_LAW.held  # for which the mean is finite
    yield claim("eq-14", over_i(pi(i) * held(i, oo)), own("threshold")(1), points=3)
    note = restored("α_i for α_j in the sum that defines A_j")
    yield for_any("eq-22", over_n(A(n) * H(n, a)), passed, note=note)
    yield for_any("eq-23", over_j(alpha(j) * F(j, a)), passed)
    yield for_any("eq-24", over_j(gamma(j) * F(j, a)), failure)
    yield for_any("eq-25", over_n(C(n) * H(n, a)), failure)
    steps = [over_j(beta(j) * F(j, a)), over_n(B(n) * H(n, a)), passed - failure]
    yield Chain("eq-26", steps, WHERE, given=[zM < zF], points=4, functions=ANY)
    yield for_any("eq-27", 1 - over_j(alpha(j) * F(j, a)), chances["planned"])


def without_age_limit() -> Iterator[Statement]:
    plain, discounted = (
        own(case, cM, cF)("cost_rate") for case in ("threshold", "discounted_threshold")
    )
    few, cost_j, transform = (
        partial(claim, points=3),
        cM * beta(j) + cF * gamma(j),
        at_shock(exp(-r * x), oo),
    )
    yield few("eq-33", over_j(cost_j) / over_j(alpha(j) * at_shock(x, oo)), plain)
    yield few(
        "eq-34", r * over_j(cost_j * transform) / (1 - over_j(alpha(j) * transform)), discounted
    )

    arrival = shocks.arrives(j)
    own_transform, mean = (
        steady(arrival.expect(f)) for f in (exp(-r * arrival.time), arrival.time)
    )
    held, discounted_held = STEADY.held, STEADY.discounted
    transformed = r * Sum(discounted_held(i, oo), (i, j, oo))
    yield few("eq-35-transform", transformed, own_transform, where=WHERE | {r: (0.5, 2)})
    slip = Slip(
        "eq-35",
        "formula",
        "The sum for E(S_j) runs over i ≥ j and diverges, and so does the denominator of (35). "
        "It must run over i < j, which turns A_i into π_i.",
    )
    yield from mistaken(
        few("eq-35-mean", Sum(held(i, oo), (i, j, oo)), define("ES", mean, j)(j)),
        slip,
        Sum(held(i, oo), (i, 0, j - 1)),
    )
    yield from mistaken(
        few("eq-35", over_j(cost_j) / over_n(A(n) * held(n, oo)), define("Q", steady(plain))),
        slip,
        over_j(cost_j) / over_i(pi(i) * held(i, oo)),
    )
    costs = over_n((cM * B(n) + cF * C(n)) * discounted_held(n, oo))
    eq36 = r**2 * costs / (1 - r * over_n(A(n) * discounted_held(n, oo)))
    yield few("eq-36", eq36, steady(discounted), where=WHERE | {r: (1, 2)})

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
    # The quotients of what holds for any shocks, against the formulas of the project's kernels.
    eq37, eq40, eq42, kept = _means(POWER_LAW)
    note = restored("j for i as the index of the lower sum")
    yield few("eq-41", eq40 / eq37, plain("cost_rate"), note=note)
    yield few("eq-44", eq42 / kept, discounted("cost_rate"))
    s1, s2, s3 = (over_n(A(n) * term) for term in (H(n, a), held(n, a), discounted_held(n, a)))
    yield few("eq-51", (c0 + dF * fatal * s1) / (a - s2), plain("cost_rate"))
    numerator = exp(-r * a) * (c0 + dF * fatal * s1) + r * (c0 + dF * fatal) * s3
    yield few("eq-52", r * numerator / (1 - exp(-r * a) - r * s3), discounted("cost_rate"))


def _means(shocks: Shocks) -> tuple[sp.Expr, ...]:
    """(37), (40), (42) and the sum in (43)."""
    eq40 = c0 + dF * over_n(C(n) * shocks.H(n, a))
    eq42 = exp(-r * a) * eq40 + r * over_n((c0 * A(n) + dF * C(n)) * shocks.discounted(n, a))
    return over_i(pi(i) * shocks.held(i, a)), eq40, eq42, over_i(pi(i) * shocks.discounted(i, a))


def for_any_shocks() -> Iterator[Statement]:
    F, cycle, (eq37, eq40, eq42, kept) = ANY_SHOCKS.F, any_cycle(), _means(ANY_SHOCKS)
    mean = cycle.mean_length()
    yield for_any("eq-37", eq37, mean)
    yield for_any("eq-37-by-shocks", a - over_j(alpha(j) * Integral(F(j, x), (x, 0, a))), mean)
    eq38 = cA + over_j((cM * beta(j) + cF * gamma(j) - cA * alpha(j)) * F(j, a))
    yield for_any("eq-38", eq38, any_cycle(cA, cM, cF).mean_cost())
    yield for_any("eq-40", eq40, cycle.mean_cost())
    yield for_any("eq-42", eq42, cycle.mean_cost(r))
    yield for_any("eq-43", 1 - r * kept, any_cycle(1, 1, 1).mean_cost(r))


def _at_age(function: Any, n: Any) -> sp.Expr:
    return function(n, a)


def recursions() -> Iterator[Statement]:
    count, spent, int_ = (partial(_at_age, f) for f in (STEADY.H, STEADY.held, STEADY.discounted))
    closed = partial(claim, points=None)
    yield closed("eq-55", count(j), poisson_process(lambda t: mu * t).pmf(j, a))
    yield closed("eq-55-count", mu * a / j * count(j - 1), count(j), note=restored("a for u"))
    yield closed("eq-55-integral", -a / j * count(j - 1) + spent(j - 1), spent(j))
    step = -mu * a * exp(-r * a) / ((mu + r) * j) * count(j - 1)
    yield from mistaken(
        closed("eq-55-discounted", step + mu / (mu + r) * spent(j - 1), int_(j)),
        Slip(
            "eq-55-discounted",
            "formula",
            "The recursion for int_j, after (55), uses I_(j-1) where it needs int_(j-1). "
            "It looks like a misprint, since the costs printed for these shocks are right.",
        ),
        step + mu / (mu + r) * int_(j - 1),
    )
    yield closed("eq-55-first-integral", (1 - exp(-mu * a)) / mu, spent(0))
    yield closed("eq-55-first-discounted", (1 - exp(-(mu + r) * a)) / (mu + r), int_(0))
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
        Slip(
            "eq-57",
            "copy",
            "As read, the Weibull density has no scale θ, and does not integrate to 1.",
        ),
        b / theta * (a / theta) ** (b - 1) * exp(-((a / theta) ** b)),
    )


def claims() -> Iterator[Statement]:
    for part in (events, exponential_events, probabilities, without_age_limit, with_age_limit):
        yield from part()
    for part in (for_any_shocks, recursions, by_count, appendix, by_parts, numbers):
        yield from part()
    yield from evidence.own_derivations(MODELS, points=3)
    yield from evidence.own_kernels(MODELS)


__getattr__ = retired_checks(__name__)
