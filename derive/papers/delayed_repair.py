"""The audit of the delayed worse-than-minimal repair model."""

from collections.abc import Iterator
from functools import partial
from math import inf
from typing import Any

import numpy as np
import sympy as sp
from sympy import Integral, Sum, exp, factorial, gamma, oo

from derive.checking.claims import Chain, Claim, Measured, Statement, Verdict
from derive.decisions.deciding import evaluate
from derive.papers import evidence
from derive.papers.evidence import judged, listed, misstated, mistaken, optimum, simulated
from derive.policies.delayed_repair import MODELS, repair_policy
from derive.symbolic.processes import intensity, polya_process, power_law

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
STAND_INS = [{Lambda: sp.Lambda(u, form)} for form in (u**2 / 5, u / 2, sp.log(1 + u) + u**3 / 40)]
claim = partial(Claim, where=WHERE, functions=STAND_INS)
chain = partial(Chain, where=WHERE, functions=STAND_INS)

by_count = polya_process(Lambda, alpha, delay_repairs=m)
by_time = polya_process(Lambda, alpha, delay_time=c)
weibull = power_law(b, theta)


# The paper's formulas, for a cumulative intensity L.
def poisson(n: Any, t: Any, L: Any = Lambda) -> sp.Expr:
    return L(t) ** n / factorial(n) * exp(-L(t))


def increment(n: Any, t: Any, u: Any) -> sp.Expr:
    survival = exp(-alpha * (Lambda(t) - Lambda(u)))
    ways = gamma(1 / alpha + n) / (gamma(1 / alpha) * factorial(n))
    return ways * survival ** (1 / alpha) * (1 - survival) ** n


def mth_failure(u: Any, L: Any = Lambda) -> sp.Expr:
    return intensity(L, u) * L(u) ** (m - 1) / factorial(m - 1) * exp(-L(u))


def eq3(n: Any, t: Any) -> sp.Expr:
    return Integral(increment(n - m, t, u) * mth_failure(u), (u, 0, t))


def eq4(t: Any, L: Any = Lambda) -> sp.Expr:
    later = (m + (exp(alpha * (L(t) - L(u))) - 1) / alpha) * mth_failure(u, L)
    return Sum(n * poisson(n, t, L), (n, 1, m - 1)) + Integral(later, (u, 0, t))


def eq7(n: Any, t: Any) -> sp.Expr:
    return Sum(poisson(j, c) * increment(n - j, t, c), (j, 0, n))


def eq9(t: Any) -> sp.Expr:
    return Lambda(c) + (exp(alpha * (Lambda(t) - Lambda(c))) - 1) / alpha


def below_k(value: Any, t: Any, late: bool) -> sp.Expr:
    """The sum of value(n)·P(N(t) = n) over n < k, as (14) and the formulas after (16) have it."""
    if not late:
        return Sum(value * poisson(n, t), (n, 0, k - 1))
    return Sum(value * poisson(n, t), (n, 0, m)) + Sum(value * eq3(n, t), (n, m + 1, k - 1))


def distributions() -> Iterator[Statement]:
    def leaving(n: Any) -> sp.Expr:
        return (1 + alpha * sp.Max(n - m, 0)) * intensity(Lambda, t) * by_count.pmf(n, t)

    yield claim(
        "definition-2",
        sp.Derivative(by_count.pmf(k, t), t),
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
    gained = Lambda(t) - Lambda(c)
    yield claim("remark-1-integrand", sp.Limit((exp(alpha * gained) - 1) / alpha, alpha, 0), gained)
    mixture = Integral((m + Lambda(t) - Lambda(u)) * mth_failure(u), (u, 0, t))
    limit = sp.Limit(eq4(t), alpha, 0)
    yield chain("remark-1", [limit, Sum(n * poisson(n, t), (n, 1, m - 1)) + mixture, Lambda(t)])

    def own_mean(first: int) -> sp.Expr:
        """For a delay of `first` repairs with probability q, and of 2 otherwise."""

        def mass(count: Any) -> sp.Expr:
            return q * sp.KroneckerDelta(count, first) + (1 - q) * sp.KroneckerDelta(count, 2)

        mean = polya_process(Lambda, alpha, delay_repairs=mass).mean(t)
        return mean.replace(sp.Max, lambda *last: sp.Min(sp.Max(*last), 2))  # no mass beyond 2

    twice = (1 - q) * eq4(t).subs(m, 2)
    yield claim("remark-2-from-1", q * eq4(t).subs(m, 1) + twice, own_mean(1), points=3)
    yield from mistaken(
        claim("remark-2", twice, own_mean(0), points=3),
        "with p(0) = q and p(2) = 1 - q. The sum starts at m = 0, but that term holds 1/(-1)! = 0, "
        "so the pure Pólya mean (exp(alpha·Λ) - 1)/alpha is lost",
        q * (exp(alpha * Lambda(t)) - 1) / alpha + twice,
    )


def age_policy() -> Iterator[Statement]:
    names = {"shape": b, "scale": theta, "alpha": alpha, "delay_repairs": m, "age": T}
    own = evidence.derived(
        MODELS[0], "count_delay_by_age", **names, repair_cost=cm, replace_cost=cr
    )
    mean, L, slope = (own(0) - cr) / cm, weibull, intensity(weibull, T)
    yield claim("eq-10", (cm * eq4(T, L) + cr) / T, own("cost_rate"))
    cycle = repair_policy(by_time, T, oo, cm, cr)
    yield claim("eq-10-model-2", (cm * eq9(T) + cr) / T, cycle.cost_rate(), given=[T > c], points=4)
    yield claim(
        "eq-11-bound", eq4(T), Lambda(T), relation=">=", note="so E[N(T)]/T outgrows Λ(T)/T"
    )
    condition = T**2 * sp.Derivative(own("cost_rate"), T) / cm
    yield claim("eq-12", sp.Derivative(eq4(T, L), T) * T - eq4(T, L) - cr / cm, condition, points=6)
    explicit = (
        T * Sum(n * slope * poisson(n - 1, T, L), (n, 1, m - 1))
        - T * Sum(n * slope * poisson(n, T, L), (n, 1, m - 1))
        + T * m * mth_failure(T, L)
        + T * slope * Integral(exp(alpha * (L(T) - L(u))) * mth_failure(u, L), (u, 0, T))
        - eq4(T, L)
    )
    yield claim("eq-12-explicit", explicit - cr / cm, condition, points=6)
    yield claim(
        "eq-12-convexity", sp.Derivative(mean, T, 2), slope.diff(T), relation=">=", points=3
    )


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
        yield limited(f"eq-15-{name}", Integral(survival, (t, 0, oo)), mean)
        yield limited(f"eq-13-{name}", (cm * (k - 1) + cr) / mean, to_failure.cost_rate())
        note = "Λ(t, u) in the integral is read as Λ(T, u)" * late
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
        yield claim(f"eq-{number}-model-2", rate_printed, own, points=3)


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


# Section 4 has Λ(t) = 0.05 t². Its figures are for these delays.
EXAMPLE = {"shape": 2, "scale": 20**0.5, "alpha": 1, "repair_cost": 1}
DELAYS = (1, 2, 3, 5, 10)


def _optima(replace_cost: float, delays: tuple[int, ...] = DELAYS, /, **given: Any) -> list[Any]:
    fixed = {**EXAMPLE, "replace_cost": replace_cost, **given}
    return [optimum("delayed-repair", delay_repairs=delay, **fixed) for delay in delays]


def _best_ages() -> Verdict:
    ages = [
        np.array([best.decision["age"] for best in _optima(cost, failures=inf, alpha=a)])
        for cost, a in ((3, 1), (10, 1), (3, 2))
    ]
    cheap, dear, steep = ages
    true = (
        all((np.diff(row) > 0).all() for row in ages)
        and (dear > cheap).all()
        and (steep < cheap).all()
    )
    return judged(
        true, f"T* = {listed(cheap)}; c_r = 10: {listed(dear)}; alpha = 2: {listed(steep)}"
    )


def _counts(optima: list[Any]) -> list[str]:
    return [
        f"{(k := best.decision['failures'])}" + f" (tied with {k + 1})" * (best.status == "tie")
        for best in optima
    ]


def _cost_of(cost: float, delay: int, count: int, /, **given: Any) -> float:
    """At the given age, or else at the best one."""
    values = {**EXAMPLE, "replace_cost": cost, "delay_repairs": delay, "failures": count, **given}
    return (evaluate if given else optimum)("delayed-repair", **values).cost_rate


def _count_is(
    cost: float, delays: tuple[int, ...], counts: tuple[int, ...], **given: Any
) -> Verdict:
    optima = _optima(cost, delays, **given)
    stated = np.array([_cost_of(cost, *pair, **given) for pair in zip(delays, counts, strict=True)])
    least = np.array([best.cost_rate for best in optima])
    return judged(
        (stated <= least * (1 + 1e-9)).all(),
        f"for m = {listed(delays)}, k* = {', '.join(_counts(optima))} at cost {listed(least)}; "
        f"k = {listed(counts)} costs {listed(stated)}",
    )


def _late_switch(as_printed: bool) -> Verdict:
    return _count_is(10, (10,), (11,) if as_printed else (9,), age=inf)


def _early_switch(as_printed: bool) -> Verdict:
    return _count_is(10, (1, 2), (2, 2) if as_printed else (3, 4))


def _count_trends() -> Verdict:
    optima = _optima(10, age=inf)
    counts, costs = (
        [best.decision["failures"] for best in optima],
        [best.cost_rate for best in optima],
    )
    true = (np.diff(counts) >= 0).all() and (np.diff(costs) < 0).all()
    return judged(true, f"k* = {', '.join(_counts(optima))} at cost {listed(costs)}")


def _strategies() -> Verdict:
    by_k, by_age = (
        np.array([best.cost_rate for cost in (3, 10) for best in _optima(cost, **given)])
        for given in ({"age": inf}, {"failures": inf})
    )
    return judged((by_k < by_age).all(), f"best by count {listed(by_k)}; by age {listed(by_age)}")


def _failure_pace() -> Verdict:
    counts = np.arange(1, 21)
    given = {**EXAMPLE, "replace_cost": 1, "age": inf, "failures": counts}  # the rate is k/E[S_k]
    pace = evaluate("delayed-repair", **given, delay_repairs=np.array(DELAYS)[:, None]).cost_rate
    return judged(
        (np.diff(pace) > 0).all(), f"for m = 1 it rises from {pace[0, 0]:.4g} to {pace[0, -1]:.4g}"
    )


def _reduces_to_count() -> Verdict:
    optima = _optima(3, (1, 3))
    return judged(
        all(best.decision == {"age": inf, "failures": 2} for best in optima),
        f"for m = 1 and 3 the joint optima are {', '.join(str(best.decision) for best in optima)}",
    )


def _age_helps() -> Verdict:
    ages = [_optima(3, (1,), failures=count)[0].decision["age"] for count in (2, 5, 6, 8)]
    return judged(np.isfinite(ages[1:]).all(), f"for k = 2, 5, 6, 8, T* = {listed(ages)}")


def example() -> Iterator[Statement]:
    yield Measured("section-4.1", "T* rises with m and with c_r, and falls with alpha.", _best_ages)
    yield Measured(
        "section-4.2-cheap",
        "With c_r = 3 the least cost is at k = 2, whatever m.",
        partial(_count_is, 3, DELAYS, (2,) * 5, age=inf),
    )
    yield Measured(
        "section-4.2-trends", "With c_r = 10, k* rises and the cost falls with m.", _count_trends
    )
    yield from misstated(
        "section-4.2-late",
        "With c_r = 10 and m = 10, replacement is best at k = 11.",
        "It is best at k = 9, which ties with k = 10.",
        _late_switch,
    )
    yield Measured("section-4.2-pace", "k/E[S_k] rises with k.", _failure_pace)
    yield Measured(
        "section-4.3-reduces", "With c_r = 3 the joint optimum has no age limit.", _reduces_to_count
    )
    yield Measured("section-4.3-age", "With m = 1 and k >= 5 a finite age is best.", _age_helps)
    yield from misstated(
        "section-4.3-early",
        "With c_r = 10 and small m, k = 2 is still optimal.",
        "The optimum is k = 3 for m = 1, and k = 4 for m = 2.",
        _early_switch,
    )
    yield Measured(
        "section-4.3-strategies", "Replacing by count beats replacing by age.", _strategies
    )


def simulations() -> Iterator[Statement]:
    given = {**EXAMPLE, "scale": 4.5, "replace_cost": 3}
    for name, delay in (("count", {"delay_repairs": 2}), ("time", {"delay_time": 4})):
        for limit, age, failures in (("age", 6, inf), ("count", inf, 5), ("both", 8, 6)):
            id = f"simulation-{name}-delay-by-{limit}"
            yield simulated(id, "delayed-repair", **given, **delay, age=age, failures=failures)


def claims() -> Iterator[Statement]:
    for part in (
        distributions,
        remarks,
        age_policy,
        count_policies,
        appendices,
        example,
        simulations,
    ):
        yield from evidence.sourced(part())
    yield from evidence.own_derivations(MODELS, points=2)
    yield from evidence.own_kernels(MODELS)
