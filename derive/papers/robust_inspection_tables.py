"""The audit of the robustness of block replacement and inspection policies: its tables.

Their figures come from simulation, with a number of cycles that the paper does not give.
"""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial
from typing import Any

import numpy as np
import sympy as sp

from derive.basics.moved import retired_checks
from derive.checking.claims import Measured, Printed, Slip, Statement, Unpublished, Verdict
from derive.decisions.deciding import evaluate
from derive.decisions.simulating import simulate
from derive.papers.evidence import (
    STANDARD_ERRORS,
    against_simulation,
    judged,
    listed,
    misstated,
    optimum,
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
TABLE_1 = {"block": "11.738", "periodic": "9.864", "quantile": "9.628"}  # φ at λ = 1.4
# A figure holds if a run of SHORT cycles could give it, and is refuted if not even SHORTEST could.
SHORT, SHORTEST, DRAWN = 1000, 100, 20_000
IN_BETWEEN: dict[tuple[str, float, str], str] = {
    ("periodic", 0, "as-read"): "The printed cost rate is 4.025 and the exact one 4.57. Only a "
    "very short simulation could explain that, but the row holds with C_c - C_0 in (21)."
}
# What the printed quantile policies cost: C and σ, for each λ and reading.
QUANTILE_COSTS = {
    (2.4, "as-read"): (10.55, 9.15),
    (1.4, "as-read"): (8.28, 8.24),
    (0, "as-read"): (11.03, 9.04),
    (2.4, "minus"): (10.41, 9.28),
    (1.4, "minus"): (8.04, 8.43),
    (0, "minus"): (10.90, 9.18),
}
QUANTILE_ROWS = Slip(
    "tables-quantile",
    "number",
    "The quantile policies of Tables 1 and 2 cost at least twice what is printed, far beyond "
    "sampling error. For λ = 1.4 the cost rate is 8.28, not 3.832.",
)
# The optima at λ = 1.4, with (21) as read, and their C and σ.
OPTIMA = {
    "block": ({"period": 9.91}, (6.09, 4.48)),
    "periodic": ({"period": 7.41, "threshold": 9.17}, (4.62, 5.16)),
    "quantile": ({"reliability": 0.97, "threshold": 12.75}, (4.46, 5.09)),
}


def system(policy: str, reading: str = "as-read", **changes: float) -> dict[str, float]:
    given = READINGS[reading] | {"inspection_cost": 5} | changes
    return {name: x for name, x in given.items() if policy != "block" or name != "inspection_cost"}


def best(policy: str, weight: float, reading: str = "as-read", **changes: float) -> Any:
    given = system(policy, reading, **changes)
    return optimum(MODELS[policy], **given, risk_weight=weight, backend="numpy")


def _words(decision: dict[str, float]) -> str:
    return ", ".join(f"{name} = {value:.4g}" for name, value in decision.items())


@cache
def _at_printed(policy: str, weight: float, reading: str) -> tuple[Any, Any]:
    """C and σ at a printed decision, and the standard error of each from a single cycle."""
    given = system(policy, reading) | TABLE_2[policy, weight][0]
    exact, drawn = (
        evaluate(MODELS[policy], **given),
        simulate(MODELS[policy], **given, cycles=DRAWN),
    )
    errors = np.array([drawn.standard_error, drawn.cost_sd_error]) * DRAWN**0.5
    return np.array([exact.cost_rate, exact.cost_sd]), errors


def _sampled(policy: str, weight: float, reading: str, printed: dict[str, str]) -> Verdict:
    """Whether sampling error can account for the printed C, σ or φ."""
    exact, errors = _at_printed(policy, weight, reading)
    mixes = np.array([{"C": (1, 0), "σ": (0, 1), "φ": (1, weight)}[name] for name in printed])
    values, figures = mixes @ exact, np.array(list(printed.values()), float)
    apart = (abs(figures - values) / (mixes @ errors)).max()
    found = ", ".join(f"{name} = {x:.4f}" for name, x in zip(printed, values, strict=True))
    evidence = (
        f"that policy has {found}; what is printed is {apart * SHORT**0.5:.1f} standard errors "
        f"away for a run of {SHORT:,} cycles, and {apart * SHORTEST**0.5:.1f} for {SHORTEST}"
    )
    if apart * SHORT**0.5 <= STANDARD_ERRORS or apart * SHORTEST**0.5 > STANDARD_ERRORS:
        return judged(apart * SHORT**0.5 <= STANDARD_ERRORS, evidence)
    return Verdict("undecided", evidence)


def _costs(policy: str, reading: str, decision: dict[str, float], stated: Any) -> Verdict:
    """That C and σ round to the stated two decimals, and that simulation agrees with them."""
    given = system(policy, reading) | decision
    found = evaluate(MODELS[policy], **given)
    agreed = against_simulation(MODELS[policy], **given, cycles=DRAWN)
    close = np.allclose([found.cost_rate, found.cost_sd], stated, rtol=0, atol=0.005)
    return agreed if close else judged(False, agreed.evidence)


def _optimum(policy: str, decision: dict[str, float], stated: Any) -> Verdict:
    found = best(policy, 1.4)
    text = f"the optimum is {_words(found.decision)}, with φ = {found.objective:.4f}"
    agreed = _costs(policy, "as-read", found.decision, stated)
    close = all(abs(found.decision[name] - x) <= 0.005 for name, x in decision.items())
    return Verdict(agreed.verdict if close else "refuted", f"{text}; {agreed.evidence}")


def _row_claims(
    id: str, row: tuple[str, float, str], printed: dict[str, str]
) -> Iterator[Statement]:
    policy, weight, reading = row
    decision = TABLE_2[policy, weight][0]
    figures = ", ".join(f"{name} = {text}" for name, text in printed.items())
    claim = Measured(
        id,
        f"{policy}, λ = {weight}: {_words(decision)} gives {figures}, but for sampling error.",
        partial(_sampled, *row, printed=printed),
        note="with (21) as read" if reading == "as-read" else "with C_c - C_0 in (21)",
        expect="undecided" if row in IN_BETWEEN else "holds",
        slip=Slip(id, summary=IN_BETWEEN[row]) if row in IN_BETWEEN else None,
    )
    if policy != "quantile":
        yield claim
        return
    yield replace(claim, expect="refuted", slip=QUANTILE_ROWS)
    stated = QUANTILE_COSTS[weight, reading]
    statement = "That policy has C = {:.2f} and σ = {:.2f}.".format(*stated)
    measure = partial(_costs, policy, reading, decision, stated=stated)
    yield Measured(f"{id}-corrected", statement, measure, corrects=id, own=True)


def _steadier(as_printed: bool = True) -> Verdict:
    rows = [TABLE_2["periodic", weight][1:] for weight in (1.4, 2.4)]
    if not as_printed:
        rows = [(b.cost_rate, b.cost_sd) for b in (best("periodic", w) for w in (1.4, 2.4))]
    rates, deviations = np.array(rows, float).T
    return judged(
        deviations[1] < deviations[0],
        f"for λ = 1.4 and 2.4, C = {listed(rates)} and σ = {listed(deviations)}",
    )


def tables() -> Iterator[Statement]:
    for reading in READINGS:
        for (policy, weight), (_, rate, sd) in TABLE_2.items():
            printed = {name: text for name, text in (("C", rate), ("σ", sd)) if text}
            yield from _row_claims(
                f"table-2-{policy}-{weight}-{reading}", (policy, weight, reading), printed
            )
        for policy, text in TABLE_1.items():
            yield from _row_claims(
                f"table-1-{policy}-{reading}", (policy, 1.4, reading), {"φ": text}
            )
    yield Unpublished("table-2-block-0-rate", "Our copy has lost this number.", expect="undecided")
    for policy, text in TABLE_1.items():
        rate, sd = map(sp.Rational, TABLE_2[policy, 1.4][1:])
        yield Printed(
            f"eq-20-{policy}", text, rate + sp.Rational("1.4") * sd, note="Table 1 from Table 2"
        )
    yield from misstated(
        Measured("table-2-periodic-order", "In Table 2, a larger λ gives a smaller σ.", _steadier),
        Slip(
            "table-2-periodic-order",
            "number",
            "The periodic row for λ = 2.4 is printed as worse on both measures than that for "
            "λ = 1.4, so they cannot both be optima. Sampling error could explain it.",
        ),
        "At the true optima it does.",
        as_printed=False,
    )
    for policy, (decision, stated) in OPTIMA.items():
        yield Measured(
            f"optimum-{policy}",
            f"At λ = 1.4 the best policy has {_words(decision)}, and C, σ = {listed(stated)}.",
            partial(_optimum, policy, decision=decision, stated=stated),
            own=True,
        )


def simulations() -> Iterator[Statement]:
    for policy, number in (("block", 9), ("periodic", 13), ("quantile", 17)):
        given = system(policy) | TABLE_2[policy, 1.4][0]  # the simulator costs cycles by these
        yield simulated(f"eq-{number}-simulation", MODELS[policy], **given)


__getattr__ = retired_checks(__name__)
