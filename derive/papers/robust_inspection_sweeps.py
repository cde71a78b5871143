"""The audit of the robustness of block replacement and inspection policies: its section 5.

Each statement is checked at both ends of its sweep and at points between, with every policy
optimised afresh at each.
"""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from derive.checking.claims import Measured, Slip, Statement, Verdict
from derive.papers.evidence import judged, listed, misstated
from derive.papers.robust_inspection_tables import MODELS, READINGS, best

# For what is swept: its name in `best`, its values, and what is fixed.
SWEEPS: dict[str, tuple[str, tuple[float, ...], dict[str, float]]] = {
    "C_i": ("inspection_cost", (1, 7, 20, 45), {"weight": 1.4, "downtime_cost": 19}),
    "C_d": ("downtime_cost", (10, 19, 34, 50), {"weight": 1.4, "inspection_cost": 7}),
    "λ": ("weight", (0, 0.7, 1.4, 2.4, 3), {}),
}
Trend = tuple[str, str, str]  # a policy, one of its decisions or results, and "rises" or "falls"


def _optimum(policy: str, swept: str, value: float, reading: str = "as-read") -> dict[str, Any]:
    name, _, fixed = SWEEPS[swept]
    found = best(policy, reading=reading, **fixed, **{name: value})
    return vars(found) | found.decision


def _trends(swept: str, trends: Sequence[Trend]) -> Verdict:
    values, true, paths = SWEEPS[swept][1], True, []
    for policy, name, way in trends:
        path = np.array([_optimum(policy, swept, value)[name] for value in values])
        true &= bool((np.diff(path) * {"rises": 1, "falls": -1}[way] > 0).all())
        paths.append(f"{policy} {name} {', '.join(f'{x:.4g}' for x in path)}")
    return judged(true, f"for {swept} = {listed(values)}: {'; '.join(paths)}")


def _ranking(swept: str, ahead: dict[float, Sequence[str]]) -> Verdict:
    """At each value, the policies named have the least φ under at least one reading of (21)."""
    true, rows = True, []
    for value, winners in ahead.items():
        for reading in READINGS:
            scores = {p: _optimum(p, swept, value, reading)["objective"] for p in MODELS}
            rows.append(
                f"{swept} = {value} {reading}: {', '.join(map('{:.3f}'.format, scores.values()))}"
            )
            if set(sorted(scores, key=scores.__getitem__)[: len(winners)]) == set(winners):
                break
        else:
            true = False
    return judged(true, f"φ of block, periodic and quantile at {'; '.join(rows)}")


def _inspection_cost() -> Verdict:
    falling = [("quantile", "reliability"), ("quantile", "threshold"), ("periodic", "threshold")]
    trends = _trends("C_i", [(*trend, "falls") for trend in falling])
    ranking = _ranking("C_i", {1: ("periodic", "quantile"), 20: ("block",), 45: ("block",)})
    return judged(trends.holds and ranking.holds, f"{trends.evidence}; {ranking.evidence}")


def _rankings() -> Iterator[Statement]:
    yield from misstated(
        Measured(
            "section-5.2-ranking",
            "As λ goes from 0 to 3, quantile inspection has the least φ.",
            partial(_ranking, "λ", ahead=dict.fromkeys(SWEEPS["λ"][1], ("quantile",))),
        ),
        Slip(
            "section-5.2-ranking",
            "formula",
            "Quantile inspection is called the best over a sweep of λ from 0 to 3. At λ = 3 block "
            "replacement wins, by so little that a simulation could miss it.",
        ),
        "Quantile inspection is best up to λ = 1.4, and block replacement at λ = 3.",
        ahead=dict.fromkeys((0, 0.7, 1.4), ("quantile",)) | {3: ("block",)},
    )
    inspected = ("periodic", "quantile")
    yield from misstated(
        Measured(
            "section-5.1-ranking",
            "As C_d goes from 10 to 50, both kinds of inspection beat block replacement.",
            partial(_ranking, "C_d", ahead=dict.fromkeys(SWEEPS["C_d"][1], inspected)),
        ),
        Slip(
            "section-5.1-ranking",
            "formula",
            "Inspection is said to beat block replacement as C_d goes from 10 to 50, above all "
            "when it is high. At C_d = 10 it loses, by so little that a simulation could miss it.",
        ),
        "Both beat it at C_d = 34 and 50, and block replacement is best at C_d = 10.",
        ahead={10: ("block",), 34: inspected, 50: inspected},
    )


def sweeps() -> Iterator[Statement]:
    statement = (
        "Cheap inspection is frequent, late to replace and beats block replacement; dear is not."
    )
    yield Measured("section-5.1-inspection-cost", statement, _inspection_cost)
    yield from _rankings()
    yield from misstated(
        Measured(
            "section-5.1-period",
            "The best inspection period falls as inspection gets dearer.",
            partial(_trends, "C_i", trends=[("periodic", "period", "falls")]),
        ),
        Slip(
            "section-5.1-period",
            "formula",
            "One sentence has the inspection period fall as inspection gets dearer. It rises, as "
            "the sentences around it say, so two words seem to be swapped.",
        ),
        "It rises.",
        trends=[("periodic", "period", "rises")],
    )
    yield from misstated(
        Measured(
            "section-5.1-block",
            "The best block period rises with the downtime cost.",
            partial(_trends, "C_d", trends=[("block", "period", "rises")]),
        ),
        Slip(
            "section-5.1-block",
            "formula",
            "The block period is said to rise with the downtime cost. It falls, from 18.3 to 8.3.",
        ),
        "It falls.",
        trends=[("block", "period", "falls")],
    )
    trends = [("periodic", "period", "falls"), ("quantile", "reliability", "rises")]
    statement = "Dearer downtime shortens the inspection period and raises the reliability."
    yield Measured("section-5.1-downtime-cost", statement, partial(_trends, "C_d", trends=trends))
    trends = [("block", "period", "falls")]
    trends += [(policy, "threshold", "falls") for policy in ("periodic", "quantile")]
    for policy in MODELS:
        trends += [(policy, "cost_sd", "falls"), (policy, "cost_rate", "rises")]
    statement = "A larger λ lowers the block period, the thresholds and σ, and raises C."
    yield Measured("section-5.2-risk-weight", statement, partial(_trends, "λ", trends=trends))
