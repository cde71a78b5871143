"""The audit of the delayed worse-than-minimal repair model."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import sympy as sp
from sympy import Derivative, Integral, Sum, exp, factorial, gamma, oo

from derive.basics.moved import retired_checks
from derive.checking.claims import Chain, Claim, Statement
from derive.papers import evidence
from derive.papers.delayed_repair_example import example, simulations
from derive.papers.evidence import restored
from derive.papers.names import define, written_out
from derive.policies.delayed_repair import MODELS, repair_policy
from derive.symbolic.processes import polya_process

TITLE = (
    "Cha, Finkelstein and Levitin, On the delayed worse-than-minimal repair model and its "
    "application to preventive replacement"
)

t, T, u, c, alpha, cm, cr, rate, b, theta, q = sp.symbols(
    "t T u c alpha c_m c_r lambda b theta q", positive=True
)
m, k = sp.symbols("m k", integer=True, positive=True)
n, i, j = sp.symbols("n i j", integer=True, nonnegative=True)
Lambda = sp.Function("Lambda")
WHERE = {
    **dict.fromkeys((t, T, c), (0, 3)),
    **{alpha: (0, 1), m: (1, 4), k: (1, 7), n: (0, 9), cm: (0.5, 2), cr: (2, 10)},
    **{rate: (0.2, 2), b: (1, 3), theta: (2.5, 5), q: (0, 1)},
}
ANY = {Lambda: "cumulative_hazard"}
# E[S_k] is finite for these, and the project's kernels are for the power law.
UNBOUNDED = [{Lambda: sp.Lambda(u, form)} for form in (u**2 / 5, u / 2, sp.log(1 + u) + u**3 / 40)]
POWER_LAW, CONSTANT = ([{Lambda: sp.Lambda(u, form)}] for form in ((u / theta) ** b, rate * u))
claim = partial(Claim, where=WHERE, functions=ANY)
chain = partial(Chain, where=WHERE, functions=ANY)

by_count = polya_process(Lambda, alpha, delay_repairs=m)
by_time = polya_process(Lambda, alpha, delay_time=c)

# The paper's formulas. It writes λ(t), f_(S_m) and E[N(t)], and has no names for the others.
slope = define("lambda", Derivative(Lambda(t), t), t)
poisson = define("poisson", Lambda(t) ** n / factorial(n) * exp(-Lambda(t)), n, t)
_stays = exp(-alpha * (Lambda(t) - Lambda(u)))
_ways = gamma(1 / alpha + n) / (gamma(1 / alpha) * factorial(n))
increment = define("polya", _ways * _stays ** (1 / alpha) * (1 - _stays) ** n, n, t, u)
mth_failure = define(
    "f_Sm", slope(t) * Lambda(t) ** (m - 1) / factorial(m - 1) * exp(-Lambda(t)), t
)
gained = define("gained", (exp(alpha * (Lambda(t) - Lambda(u))) - 1) / alpha, t, u)
eq3 = define("P", Integral(increment(n - m, t, u) * mth_failure(u), (u, 0, t)), n, t)
_later = Integral((m + gained(t, u)) * mth_failure(u), (u, 0, t))
eq4 = define("EN", Sum(n * poisson(n, t), (n, 1, m - 1)) + _later, t)
eq7 = define("P", Sum(poisson(j, c) * increment(n - j, t, c), (j, 0, n)), n, t)
eq9 = define("EN", Lambda(c) + gained(t, c), t)


def below_k(value: Any, t: Any, late: bool) -> sp.Expr:
    """The sum of value(n)·P(N(t) = n) over n < k, as (14) and the formulas after (16) have it."""
    if not late:
        return Sum(value * poisson(n, t), (n, 0, k - 1))
    return Sum(value * poisson(n, t), (n, 0, m)) + Sum(value * eq3(n, t), (n, m + 1, k - 1))


def distributions() -> Iterator[Statement]:
    def leaving(n: Any) -> sp.Expr:
        return (1 + alpha * sp.Max(n - m, 0)) * slope(t) * by_count.pmf(n, t)

    yield claim(
        "definition-2",
        Derivative(by_count.pmf(k, t), t),
        leaving(k - 1) - leaving(k),
        note="the project's own distribution solves the forward equation of this intensity",
    )
    yield claim("eq-3", eq3(n, t), by_count.pmf(n, t), given=[n > m])
    yield claim("eq-3-at-m", eq3(m, t), by_count.pmf(m, t))
    total = Sum(poisson(n, t), (n, 0, m)) + Sum(eq3(n, t), (n, m + 1, oo))
    yield claim("eq-3-partition", total, 1, points=5)
    yield claim("eq-4", eq4(t), by_count.mean(t), points=5)
    arrived = by_time.arrives(k, t).expect(1) - by_time.arrives(k + 1, t).expect(1)
    yield claim("eq-7", eq7(k, t), arrived, given=[t > c], points=6)
    yield claim("eq-7-partition", Sum(eq7(n, t), (n, 0, oo)), 1, given=[t > c], points=5)
    yield claim("eq-8", Lambda(t), by_time.mean(t), given=[t <= c])
    yield claim("eq-9", eq9(t), by_time.mean(t), given=[t > c], points=5)


def remarks() -> Iterator[Statement]:
    yield claim("remark-1-integrand", sp.Limit(gained(t, c), alpha, 0), Lambda(t) - Lambda(c))
    mixture = Integral((m + Lambda(t) - Lambda(u)) * mth_failure(u), (u, 0, t))
    limit = sp.Limit(eq4(t), alpha, 0)
    yield chain("remark-1", [limit, Sum(n * poisson(n, t), (n, 1, m - 1)) + mixture, Lambda(t)])

    def own_mean(first: int) -> sp.Expr:
        """For a delay of `first` repairs with probability q, and of 2 otherwise."""

        def mass(count: Any) -> sp.Expr:
            return q * sp.KroneckerDelta(count, first) + (1 - q) * sp.KroneckerDelta(count, 2)

        mean = polya_process(Lambda, alpha, delay_repairs=mass).mean(t)
        return mean.replace(sp.Max, lambda *last: sp.Min(sp.Max(*last), 2))  # no mass beyond 2

    after = define("EN_m", written_out(eq4(t)), m, t)
    twice, few = (1 - q) * after(2, t), partial(claim, points=3)
    yield few("remark-2-from-1", q * after(1, t) + twice, own_mean(1))

    # (4) for a real delay d below 1, where its sum is empty. By parts, the integrand is bounded.
    d, v = sp.symbols("d v", positive=True)
    arrived = define("F_Sd", sp.lowergamma(d, v) / gamma(d), d, v)
    term = (d + (exp(alpha * (Lambda(t) - v)) - 1) / alpha) * v ** (d - 1) * exp(-v) / gamma(d)
    by_parts = d * arrived(d, Lambda(t)) + Integral(
        exp(alpha * (Lambda(t) - v)) * arrived(d, v), (v, 0, Lambda(t))
    )
    as_printed = Integral(term, (v, 0, Lambda(t)))
    yield few("remark-2-by-parts", as_printed, by_parts, where=WHERE | {d: (0.3, 1)}, own=True)
    note = (
        "for p(0) = q and p(2) = 1 - q. The term for m = 0 holds (-1)! and is undefined as it "
        "stands; it is read as the limit of (4), which is the mean of the pure Pólya process"
    )
    yield few("remark-2", q * sp.Limit(by_parts, d, 0) + twice, own_mean(0), note=note)
    yield few(
        "remark-3-convexity",
        Derivative(eq4(t), t, 2),
        0,
        relation=">",
        functions=CONSTANT,
        note="for a constant λ",
    )


def age_policy() -> Iterator[Statement]:
    names = {"shape": b, "scale": theta, "alpha": alpha, "delay_repairs": m, "age": T}
    own = evidence.derived(
        MODELS[0], "count_delay_by_age", **names, repair_cost=cm, replace_cost=cr
    )
    cost = define("c", (cm * eq4(T) + cr) / T, T)
    yield claim("eq-10", cost(T), own("cost_rate"), functions=POWER_LAW)
    cycle = repair_policy(by_time, T, oo, cm, cr)
    yield claim("eq-10-model-2", (cm * eq9(T) + cr) / T, cycle.cost_rate(), given=[T > c], points=4)
    yield claim(
        "eq-11-bound", eq4(T), Lambda(T), relation=">=", note="so E[N(T)]/T outgrows Λ(T)/T"
    )
    condition = T**2 * Derivative(cost(T), T) / cm
    yield claim("eq-12", Derivative(eq4(T), T) * T - eq4(T) - cr / cm, condition, points=6)
    explicit = (
        T * Sum(n * slope(T) * poisson(n - 1, T), (n, 1, m - 1))
        - T * Sum(n * slope(T) * poisson(n, T), (n, 1, m - 1))
        + T * m * mth_failure(T)
        + T * slope(T) * Integral(exp(alpha * (Lambda(T) - Lambda(u))) * mth_failure(u), (u, 0, T))
        - eq4(T)
    )
    yield claim("eq-12-explicit", explicit - cr / cm, condition, points=6)
    bends = Derivative((own(0) - cr) / cm, T, 2), Derivative(slope(T), T)
    yield claim("eq-12-convexity", *bends, relation=">=", functions=POWER_LAW, points=3)


def count_policies() -> Iterator[Statement]:
    to_failure, both = (repair_policy(by_count, age, k, cm, cr) for age in (oo, T))
    for name, late in (("early", False), ("late", True)):
        limited = partial(claim, given=[k > m + 1 if late else k <= m + 1], points=6)
        survival, repairs = below_k(1, t, late), k - 1 - below_k(k - 1 - n, T, late)
        yield limited(f"eq-14-{name}", survival, by_count.counts(i, t, below=k).expect(1), points=8)
        if late:  # each count beyond m is one more nested integral
            where = WHERE | {T: (1, 4), alpha: (0.2, 1)}
            limited = partial(claim, given=[k > m + 1, k <= m + 3], where=where, points=3)
        mean = to_failure.mean_length()
        yield limited(f"eq-15-{name}", Integral(survival, (t, 0, oo)), mean, functions=UNBOUNDED)
        yield limited(
            f"eq-13-{name}", (cm * (k - 1) + cr) / mean, to_failure.cost_rate(), functions=UNBOUNDED
        )
        note = restored("T for t in Λ(t, u), as in Appendix II") * late
        yield limited(f"eq-16-repairs-{name}", cm * repairs + cr, both.mean_cost(), note=note)
        length = Integral(survival, (t, 0, T))
        yield limited(f"eq-16-{name}", (cm * repairs + cr) / length, both.cost_rate())
    constant = repair_policy(polya_process(lambda t: rate * t, alpha, m), oo, k, cm, cr)
    yield claim(
        "eq-13-constant", cm * rate + (cr - cm) * rate / k, constant.cost_rate(), given=[k <= m]
    )

    def chance(t: Any) -> sp.Expr:
        return sp.Piecewise((poisson(n, t), t <= c), (eq7(n, t), True))

    repairs = k - 1 - Sum((k - 1 - n) * chance(T), (n, 0, k - 1))
    for number, age, cost in ((13, oo, k - 1), (16, T, repairs)):
        rate_printed = (cm * cost + cr) / Integral(Sum(chance(t), (n, 0, k - 1)), (t, 0, age))
        own = repair_policy(by_time, age, k, cm, cr).cost_rate()
        yield claim(
            f"eq-{number}-model-2",
            rate_printed,
            own,
            points=3,
            functions=UNBOUNDED if age == oo else ANY,
        )


def appendices() -> Iterator[Statement]:
    def early(last: Any) -> sp.Expr:
        return Sum(n * poisson(n, t), (n, 0, last))

    inner = Sum((m + i) * increment(i, t, u), (i, 0, oo))
    steps = [
        early(m) + Sum(n * eq3(n, t), (n, m + 1, oo)),
        early(m - 1) + Sum(n * eq3(n, t), (n, m, oo)),
        early(m - 1) + Integral(inner * mth_failure(u), (u, 0, t)),
        eq4(t),
    ]
    yield chain("appendix-i", steps, points=3)

    def summed(value: Any) -> sp.Expr:
        return Sum(value * by_count.pmf(n, T), (n, 0, k - 1))

    replaced = by_count.arrives(k, T).expect(1)
    steps = [
        repair_policy(by_count, T, k, 1, 0).mean_cost(),
        (k - 1) * replaced + summed(n) / summed(1) * (1 - replaced),
        (k - 1) * (1 - summed(1)) + summed(n),
        k - 1 - summed(k - 1) + summed(n),
        k - 1 - summed(k - 1 - n),
    ]
    yield chain("appendix-ii", steps, given=[k > 1], points=3)


def claims() -> Iterator[Statement]:
    for part in (distributions, remarks, age_policy, count_policies, appendices, example):
        yield from part()
    yield from simulations()
    yield from evidence.own_derivations(MODELS, points=2)
    yield from evidence.own_kernels(MODELS)


__getattr__ = retired_checks(__name__)
