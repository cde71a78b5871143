"""The audit of the robustness of block replacement and inspection policies: its numbers."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from derive.checking.claims import Measured, Printed, Statement, Unpublished, Verdict
from derive.checking.judging import judge
from derive.decisions.deciding import evaluate
from derive.papers.evidence import (
    against_simulation,
    judged,
    listed,
    misstated,
    optimum,
    printed,
    simulated,
)

SYSTEM = {
    "alpha": 0.1,
    "beta": 0.1,
    "failure_level": 29,
    "cp": 48,
    "cf": 98,
    "wear_from": 14,
    "downtime_cost": 34,
}
# The coefficient of (21): (C_c + C_0)/2 as read, and (C_c - C_0)/2.
READINGS = {"as-read": SYSTEM | {"wear_cost": 73}, "minus": SYSTEM | {"wear_cost": 25}}
MODELS = {"block": "block", "periodic": "periodic-inspection", "quantile": "quantile-inspection"}
# (policy, λ): the printed decision, long-run rate and deviation.
TABLE_2: dict[tuple[str, float], tuple[dict[str, float], str, str]] = {
    ("block", 2.4): ({"period": 8.2}, "6.713", "3.721"),
    ("block", 1.4): ({"period": 9.7}, "5.986", "4.109"),
    ("block", 0): ({"period": 15.9}, "", "5.682"),
    ("periodic", 2.4): ({"period": 8.29, "threshold": 4.8}, "4.982", "4.409"),
    ("periodic", 1.4): ({"period": 6.19, "threshold": 12.8}, "4.103", "4.115"),
    ("periodic", 0): ({"period": 5.5, "threshold": 16.5}, "4.025", "5.009"),
    ("quantile", 2.4): ({"reliability": 0.37, "threshold": 8.8}, "4.063", "4.020"),
    ("quantile", 1.4): ({"reliability": 0.55, "threshold": 18.3}, "3.832", "4.140"),
    ("quantile", 0): ({"reliability": 0.34, "threshold": 15.6}, "3.667", "4.487"),
}
# The printed φ at λ = 1.4, then what the printed decision gives under each reading.
TABLE_1 = {
    "block": ("11.738", "12.36", "12.07"),
    "periodic": ("9.864", "11.96", "11.42"),
    "quantile": ("9.628", "19.81", "19.83"),
}
# The ends of section 5's sweeps: λ, and the costs that change.
SWEEPS: dict[str, list[tuple[float, dict[str, Any]]]] = {
    "inspection_cost": [(1.4, {"inspection_cost": c, "downtime_cost": 19}) for c in (1, 45)],
    "downtime_cost": [(1.4, {"inspection_cost": 7, "downtime_cost": c}) for c in (10, 50)],
    "risk_weight": [(weight, {}) for weight in (0, 2.4)],
}


def _system(policy: str, reading: str = "as-read", **changes: float) -> dict[str, float]:
    given = READINGS[reading] | {"inspection_cost": 5} | changes
    return {name: x for name, x in given.items() if policy != "block" or name != "inspection_cost"}


def _best(policy: str, weight: float, reading: str = "as-read", **changes: float) -> Any:
    given = _system(policy, reading, **changes)
    return optimum(MODELS[policy], **given, risk_weight=weight, backend="numba")


def _at_printed(policy: str, weight: float, reading: str) -> Any:
    return evaluate(MODELS[policy], **_system(policy, reading), **TABLE_2[policy, weight][0])


def _criterion(policy: str, weight: float, reading: str) -> float:
    found = _at_printed(policy, weight, reading)
    return found.cost_rate + weight * found.cost_sd


def _words(decision: dict[str, float]) -> str:
    return ", ".join(f"{name} = {value:.4g}" for name, value in decision.items())


def _row(policy: str, weight: float, reading: str) -> Verdict:
    found = _at_printed(policy, weight, reading)
    pairs = zip(TABLE_2[policy, weight][1:], (found.cost_rate, found.cost_sd), strict=True)
    verdicts = [
        next(judge(Printed("", text, partial(float, value)))) for text, value in pairs if text
    ]
    worst = min(
        verdicts, key=lambda v: ("refuted", "undecided", "confirmed", "proved").index(v.verdict)
    )
    return Verdict(
        worst.verdict, f"that policy has C = {found.cost_rate:.4f}, σ = {found.cost_sd:.4f}"
    )


def _true_row(policy: str, weight: float, reading: str) -> Verdict:
    best, at_printed = _best(policy, weight, reading), _criterion(policy, weight, reading)
    agreed = against_simulation(
        MODELS[policy], ["numpy"], **_system(policy, reading), **best.decision, cycles=40_000
    )
    text = (
        f"the optimum is {_words(best.decision)}, with C = {best.cost_rate:.4f}, σ = "
        f"{best.cost_sd:.4f} "
        f"and φ = {best.objective:.4f}, against φ = {at_printed:.4f} at the printed policy"
    )
    if not agreed.holds:
        return Verdict(agreed.verdict, f"{text}; {agreed.evidence}")
    return judged(best.objective < at_printed, f"{text}; simulation agrees")


def _dominated(as_printed: bool) -> Verdict:
    best = [_best("periodic", weight) for weight in (2.4, 1.4)] if not as_printed else []
    rows = [(b.cost_rate, b.cost_sd) for b in best] or [
        TABLE_2["periodic", w][1:] for w in (2.4, 1.4)
    ]
    scores = [float(rate) + 2.4 * float(sd) for rate, sd in rows]
    return judged(scores[0] <= scores[1], f"for λ = 2.4 the two rows score {listed(scores)}")


def tables() -> Iterator[Statement]:
    for reading in READINGS:
        note = "with (21) as read" if reading == "as-read" else "with (C_c - C_0)/2 in (21)"
        for (policy, weight), (decision, rate, sd) in TABLE_2.items():
            id, row = f"table-2-{policy}-{weight}-{reading}", (policy, weight, reading)
            statement = (
                f"{policy}, λ = {weight}: {_words(decision)} gives "
                f"{f'C = {rate}, ' * bool(rate)}σ = {sd}."
            )
            yield Measured(id, statement, partial(_row, *row), expect="refuted", note=note)
            statement = "The optimum is elsewhere."
            yield Measured(f"{id}-corrected", statement, partial(_true_row, *row), corrects=id)
        for policy, (text, *correct) in TABLE_1.items():
            value = partial(_criterion, policy, 1.4, reading)
            yield from printed(
                f"table-1-{policy}-{reading}", text, value, correct[reading == "minus"], f"φ {note}"
            )
    yield Unpublished("table-2-block-0-rate", "the copy has lost this number", expect="undecided")
    for policy, (text, *_) in TABLE_1.items():
        rate, sd = map(sp.Rational, TABLE_2[policy, 1.4][1:])
        yield Printed(
            f"eq-20-{policy}", text, rate + sp.Rational("1.4") * sd, note="Table 1 from Table 2"
        )
    yield from misstated(
        "table-2-periodic-order",
        "The periodic row for λ = 2.4 is at least as good, at that λ, as the row for λ = 1.4.",
        "The true optima are in that order.",
        _dominated,
    )


def _path(policy: str, name: str, swept: str) -> Any:
    """A decision or a result at the optimum, at the ends of one of section 5's sweeps."""
    optima = [_best(policy, weight, **changes) for weight, changes in SWEEPS[swept]]
    return np.array([{**vars(best), **best.decision}[name] for best in optima])


def _trends(swept: str, *trends: tuple[str, str, str]) -> Verdict:
    paths = [(policy, name, way, _path(policy, name, swept)) for policy, name, way in trends]
    true = all((path[1] > path[0]) == (way == "rises") for *_, way, path in paths)
    return judged(
        true, "; ".join(f"{policy} {name} {p[0]:.4g} to {p[1]:.4g}" for policy, name, _, p in paths)
    )


def _reversed(swept: str, policy: str, name: str, way: str, as_printed: bool) -> Verdict:
    return _trends(
        swept, (policy, name, way if as_printed else {"rises": "falls", "falls": "rises"}[way])
    )


def _inspection_cost() -> Verdict:
    trends = _trends(
        "inspection_cost", ("quantile", "reliability", "falls"), ("quantile", "threshold", "falls")
    )
    block, quantile = (
        _path(policy, "objective", "inspection_cost") for policy in ("block", "quantile")
    )
    true = trends.holds and quantile[0] < block[0] and quantile[1] > block[1]
    return judged(true, f"{trends.evidence}; φ {listed(quantile)} against block's {block[0]:.6g}")


def _quantile_is_best() -> Verdict:
    block, periodic, quantile = (_best(policy, 1.4).objective for policy in MODELS)
    return judged(
        quantile < min(block, periodic), f"at λ = 1.4, φ = {listed([block, periodic, quantile])}"
    )


def sweeps() -> Iterator[Statement]:
    yield from misstated(
        "section-5.1-period",
        "As read, the best inspection period falls as inspection gets dearer (C_i from 1 to 45).",
        "It rises, as the sentence before that one implies.",
        partial(_reversed, "inspection_cost", "periodic", "period", "falls"),
    )
    statement = (
        "Cheap quantile inspection is frequent, late to replace and beats block replacement; "
        "dear is not."
    )
    yield Measured("section-5.1-inspection-cost", statement, _inspection_cost)
    yield from misstated(
        "section-5.1-block",
        "The best block period rises with the downtime cost (C_d from 10 to 50).",
        "It falls.",
        partial(_reversed, "downtime_cost", "block", "period", "rises"),
    )
    yield Measured(
        "section-5.1-downtime-cost",
        "Dearer downtime shortens the inspection period and raises the reliability.",
        partial(
            _trends,
            "downtime_cost",
            ("periodic", "period", "falls"),
            ("quantile", "reliability", "rises"),
        ),
    )
    trends = [
        ("block", "period", "falls"),
        ("periodic", "threshold", "falls"),
        ("quantile", "threshold", "falls"),
    ]
    trends += [
        (policy, *trend)
        for policy in MODELS
        for trend in (("cost_sd", "falls"), ("cost_rate", "rises"))
    ]
    statement = "A larger λ (0 to 2.4) lowers the block period, the thresholds and σ, and raises C."
    yield Measured("section-5.2-risk-weight", statement, partial(_trends, "risk_weight", *trends))
    yield Measured("section-5.2-ranking", "Quantile inspection has the least φ.", _quantile_is_best)


def claims() -> Iterator[Statement]:
    yield from tables()
    yield from sweeps()
    for policy, number in (("block", 9), ("periodic", 13), ("quantile", 17)):
        given = _system(policy) | TABLE_2[policy, 1.4][0]  # the simulator costs cycles by these
        yield simulated(f"eq-{number}-simulation", MODELS[policy], **given)
