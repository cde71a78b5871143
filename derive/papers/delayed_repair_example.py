"""The audit of the delayed worse-than-minimal repair model: what it says of its example."""

from collections.abc import Iterator
from functools import partial
from math import inf
from typing import Any

import numpy as np

from derive.checking.claims import Measured, Slip, Statement, Verdict
from derive.decisions.deciding import evaluate
from derive.papers.evidence import judged, listed, misstated, optimum, simulated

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


def _reduces_to_count(cost: float = 3) -> Verdict:
    optima = _optima(cost)
    return judged(
        all(best.decision == {"age": inf, "failures": 2} for best in optima),
        f"for m = {listed(DELAYS)}, k* = {', '.join(_counts(optima))} and "
        f"T* = {listed(best.decision['age'] for best in optima)}",
    )


def _age_helps(counts: tuple[int, ...] = (5, 6, 8, 12)) -> Verdict:
    ages = [_optima(3, (1,), failures=count)[0].decision["age"] for count in counts]
    return judged(np.isfinite(ages).all(), f"for k = {listed(counts)}, T* = {listed(ages)}")


def _without_ageing(alpha: float = 1) -> Verdict:
    optima = [_optima(3, (1, 3), failures=inf, shape=b, alpha=alpha) for b in (1, 0.7)]
    steady, falling = ([best.decision["age"] for best in row] for row in optima)
    return judged(
        np.isfinite([steady, falling]).all(),
        f"for m = 1 and 3, T* = {listed(steady)} at a constant rate, and {listed(falling)} at one "
        "that falls (Weibull shape 0.7)",
    )


def example() -> Iterator[Statement]:
    statement = "Even with a constant or a falling λ(t), a finite age can be best."
    yield Measured("remark-3", statement, _without_ageing)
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
        Measured(
            "section-4.2-late",
            "With c_r = 10 and m = 10, replacement is best at k = 11.",
            partial(_count_is, 10, (10,), counts=(11,), age=inf),
        ),
        Slip(
            "section-4.2-late",
            "number",
            "For c_r = 10 and m = 10 the text replaces at failure 11, which costs 1.3638. "
            "Failures 9 and 10 tie at 1.3604.",
        ),
        "It is best at k = 9, which ties with k = 10.",
        counts=(9,),
    )
    yield Measured("section-4.2-pace", "k/E[S_k] rises with k.", _failure_pace)
    yield Measured(
        "section-4.3-reduces", "With c_r = 3 the joint optimum has no age limit.", _reduces_to_count
    )
    yield Measured("section-4.3-age", "With m = 1 and k >= 5 a finite age is best.", _age_helps)
    yield from misstated(
        Measured(
            "section-4.3-early",
            "With c_r = 10 and small m, k = 2 is still optimal.",
            partial(_count_is, 10, (1, 2), counts=(2, 2)),
        ),
        Slip(
            "section-4.3-early",
            "formula",
            "For c_r = 10 and a short delay, the text finds the second failure still the best "
            "time to replace. It is the third for m = 1, and the fourth for m = 2.",
        ),
        "The optimum is k = 3 for m = 1, and k = 4 for m = 2.",
        counts=(3, 4),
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
