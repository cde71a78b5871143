"""The audit of postponed age replacement: its examples, and what it leaves open."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np
from scipy import integrate, special, stats

from derive.checking.claims import Measured, Printed, Slip, Statement, Verdict
from derive.decisions.simulating import summarise
from derive.display.text import letters
from derive.papers import evidence
from derive.papers.evidence import judged, listed, misprinted, optimal, optimum, simulated
from derive.simulators.wear import postponed_cycles

COSTS = {"cp": 1, "cf": 5}
EXAMPLES: dict[str, dict[str, Any]] = {
    "poisson": {**COSTS, "wear": "poisson", "failure_level": 10, "rate": 2},
    "gamma": {**COSTS, "wear": "gamma", "failure_level": 1, "beta": 12, "alpha": 2},
}
LEVELS = {"poisson": 4, "gamma": 0.4}
LINE_WIDTH = 0.005  # on an axis from 0 to 1


def _paper_steps(wear: str, **changes: float) -> dict[str, Any]:
    return {**EXAMPLES[wear], **changes, "postpone_below": LEVELS[wear], "procedure": "sequential"}


def _survival(example: dict[str, Any], room: Any, t: Any) -> Any:
    """(6) and (10), by SciPy."""
    if example["wear"] == "poisson":
        return stats.poisson.cdf(room - 1, example["rate"] * t)
    return special.gammainc(example["alpha"] * t, example["beta"] * room)


def _rates(example: dict[str, Any], level: float) -> tuple[Any, Any, Any]:
    """A grid of ages on both sides of T*, and (1) and (23) on it, with no kernel of ours."""
    w, counted = example["failure_level"], example["wear"] == "poisson"
    life = w / example["rate"] if counted else w * example["beta"] / example["alpha"]
    ages = np.linspace(0, 2 * life, 4001)[1:]

    def rate(alive: Any) -> Any:
        length = ages[0] + integrate.cumulative_trapezoid(alive, ages, initial=0)
        return (example["cp"] * alive + example["cf"] * (1 - alive)) / length

    plain = rate(alive := _survival(example, w, ages))
    due = ages[best := plain.argmin()]
    if counted:
        shares = stats.poisson.pmf(seen := np.arange(level), example["rate"] * due)
    else:
        nodes, weights = special.roots_sh_legendre(80)
        wear = stats.gamma(example["alpha"] * due, scale=1 / example["beta"])
        shares = weights * wear.pdf(seen := level * nodes)
    later = shares @ _survival(example, w - seen[:, None], ages[best + 1 :] - due) / shares.sum()
    return ages, plain, rate(np.concatenate([alive[: best + 1], alive[best] * later]))


def _postponing_pays(wear: str, number: int, level: float | None = None) -> Verdict:
    """The weak inequalities are true of any minimum, so the strict ones are checked."""
    pace, speeds, _ = TABLES[wear]
    pairs = []
    for speed in speeds:
        ages, plain, conditional = _rates(EXAMPLES[wear] | {pace: speed}, level or LEVELS[wear])
        least, best = (conditional.min(), plain.min()), ages[[plain.argmin(), conditional.argmin()]]
        pairs.append(least if number == 24 else best)
    smaller, larger = np.transpose(pairs)
    shown = " against ".join(listed(row.round(2)) for row in (smaller, larger))
    return judged(
        (smaller < larger * (1 - 1e-3)).all(),  # by more than the error of the grid
        f"for {pace} = {listed(speeds)}: {shown}",
    )


def _level_by_eye(wear: str, level: float, step: float) -> Verdict:
    example, times = EXAMPLES[wear], np.linspace(0, 15, 3001)[1:]
    w, due = example["failure_level"], optimum("postponed", **_paper_steps(wear)).decision["age"]
    unseen = _survival(example, w, due + times) / _survival(example, w, due)
    here, above = ((unseen - _survival(example, w - x, times)).max() for x in (level, level + step))
    return judged(
        here < LINE_WIDTH < above,
        f"(15) fails by {here:.2g} at the level {level:g}, and by {above:.2g} at {level + step:g}",
    )


def levels() -> Iterator[Statement]:
    for wear, step in (("poisson", 1), ("gamma", 0.1)):
        yield Measured(
            f"eq-15-{wear}-level",
            f"In steps of {step}, {LEVELS[wear]} is the last level at which a figure shows (15) to "
            f"hold: to within {LINE_WIDTH}, about the width of a plotted line.",
            partial(_level_by_eye, wear, level=LEVELS[wear], step=step),
        )


# Each row: the printed numbers, with the correct one after a slash where they differ.
TABLES = {
    "poisson": ("rate", (2, 3.5, 5), (
        (1, "age", "2.76 1.58 1.10"),
        (1, "age_replacement_rate", "0.44 0.78 1.11"),
        (2, "postponed_age", "4.30/4.29 2.45 1.72"),
        (2, "conditional_rate", "0.31 0.55 0.79"),
        (2, "cost_rate", "0.41 0.71 1.02"),
    )),
    "gamma": ("alpha", (2, 2.5, 3), (
        (3, "age", "3.66 2.93 2.44"),
        (3, "age_replacement_rate", "0.34 0.43/0.42 0.51"),
        (4, "postponed_age", "5.47 4.38 3.65"),
        (4, "conditional_rate", "0.25 0.31 0.38"),
        (4, "cost_rate", "0.31 0.39 0.47"),
    )),
}  # fmt: skip
WORDS = {
    "age": "the best age",
    "age_replacement_rate": "the cost rate of age replacement",
    "postponed_age": "the postponed age",
    "conditional_rate": "the cost rate of a postponed cycle",
    "cost_rate": "the overall cost rate",
}


def tables() -> Iterator[Statement]:
    for wear, (pace, speeds, rows) in TABLES.items():
        for column, speed in enumerate(speeds):
            for table, name, cells in rows:
                text, _, correct = cells.split()[column].partition("/")
                value = optimal(name, "postponed", **_paper_steps(wear, **{pace: speed}))
                id = f"table-{table}-{name.replace('_', '-')}-{speed}"
                what = f"{WORDS[name]} for {letters(pace.replace('rate', 'lambda'))} = {speed}"
                claim = Printed(id, text, value, note=what)
                summary = f"{what[0].upper()}{what[1:]} is printed as {text}. It is {correct}."
                yield from (
                    misprinted(claim, Slip(id, "digit", summary), correct) if correct else [claim]
                )


def _better_life(number: int, shapes: tuple[float, float]) -> Verdict:
    """(3) and (4), for gamma lives. With the larger shape, survival is higher at every age."""
    optima = [optimum("age", life="gamma", shape=shape, scale=1, **COSTS) for shape in shapes]
    ages, rates = np.transpose([(best.decision["age"], best.cost_rate) for best in optima])
    hazards = stats.gamma.pdf(ages, shapes) / stats.gamma.sf(ages, shapes)
    true = np.allclose(rates, (COSTS["cf"] - COSTS["cp"]) * hazards, rtol=1e-7, atol=0)
    true = true and rates[1] <= rates[0] and hazards[1] <= hazards[0]
    return judged(
        true and (number == 3 or ages[1] < ages[0]),
        f"gamma lives of shape {listed(shapes)} have T* = {listed(ages)}, at the cost rates "
        f"{listed(rates)} and the hazards {listed(hazards)}",
    )


def comparisons() -> Iterator[Statement]:
    statement = "The least cost is (C_f - C_r)·λ(T*), and both are lower for a better life."
    yield Measured("eq-3", statement, partial(_better_life, 3, shapes=(3, 10)))
    statement = "A better life need not be replaced later."
    yield Measured("eq-4", statement, partial(_better_life, 4, shapes=(1.4, 3)))
    for wear in EXAMPLES:
        for number, statement in ((24, "c_wf(T*_wf) < c(T*)"), (25, "T* < T*_wf")):
            measure = partial(_postponing_pays, wear, number)
            yield Measured(
                f"eq-{number}-{wear}", f"{statement}, in each column of the tables.", measure
            )


def _up_to_four() -> Verdict:
    strict, inclusive = (
        optimum("postponed", **_paper_steps("poisson") | {"postpone_below": level})
        for level in (4, 5)
    )
    rates = [inclusive.cost_rate, strict.cost_rate]
    return judged(rates[0] < rates[1], f"a count up to 4, and below 4, cost {listed(rates)}")


def _improves(wear: str, variant: str) -> Verdict:
    """That a variant of the paper's policy costs less, and that simulation agrees with its cost."""
    once = optimum("postponed", **_paper_steps(wear))
    policy = {**EXAMPLES[wear], "postpone_below": LEVELS[wear], **once.decision}
    if variant == "exact-level":
        best = optimum("postponed", **_paper_steps(wear) | {"procedure": variant})
        policy["postponed_age"] = partial(
            np.interp, xp=best.schedule["level"], fp=best.schedule["postponed_age"]
        )
    else:
        best = optimum(
            "postponed", **(policy | {"postponements": 2} if variant == "twice" else EXAMPLES[wear])
        )
    policy = {name: value for name, value in (policy | best.decision).items() if name != "wear"}
    drawn = summarise(postponed_cycles(np.random.default_rng(0), cycles := 1_000_000, **policy))
    agreed = evidence.within_errors(
        [("cost_rate", [best.cost_rate], drawn["cost_rate"], drawn["standard_error"])], cycles
    )
    chosen = ", ".join(f"{name} = {value:.6g}" for name, value in best.decision.items())
    text = (
        f"{chosen} saves {1 - best.cost_rate / once.cost_rate:.2%} on the paper's policy and "
        f"{best.saving:.2%} on age replacement; {agreed.evidence}"
    )
    return (
        judged(best.cost_rate < once.cost_rate, text)
        if agreed.holds
        else Verdict(agreed.verdict, text)
    )


def extensions() -> Iterator[Statement]:
    statement = (
        "Table 2 postpones a count below 4, but a count up to 4, as (15) suggests, costs less."
    )
    yield Measured("table-2-count-4", statement, _up_to_four, own=True)
    for wear, example in EXAMPLES.items():
        for id, variant, statement in (
            ("remark-3", "twice", "A second postponement costs less."),
            ("remark-4", "exact-level", "A postponement for the exact level costs less."),
            ("joint-optimum", "joint", "Choosing all three decisions together costs less."),
        ):
            measure = partial(_improves, wear, variant)
            yield Measured(f"{id}-{wear}", statement, measure, own=variant == "joint")
        policy = {"age": 3, "postpone_below": LEVELS[wear], "postponed_age": 5}
        yield simulated(f"simulation-{wear}", "postponed", **example, **policy)
