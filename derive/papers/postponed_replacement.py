"""The audit of postponed age replacement."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np
import sympy as sp
from sympy import Integral, Sum, exp, factorial, oo

from derive.checking.claims import Claim, Measured, Statement, Verdict
from derive.decisions.simulating import summarise
from derive.papers import evidence
from derive.papers.evidence import judged, listed, mistaken, optimal, optimum, printed, simulated
from derive.policies.postponed import MODELS, postponed_replacement
from derive.simulators.wear import postponed_cycles
from derive.symbolic.events import total
from derive.symbolic.wear import Wear, gamma_wear, poisson_wear

TITLE = (
    "Finkelstein, Cha and Langston, Improving classical optimal age-replacement policies for "
    "degrading items"
)

t, T, T1, lam, alpha, beta, Cr, Cf = sp.symbols("t T T_1 lambda alpha beta C_r C_f", positive=True)
w, wf, wi, z = sp.symbols("w w_f w_i z", positive=True)
N, nf = sp.symbols("N n_f", integer=True, positive=True)
n, i, j = sp.symbols("n i j", integer=True, nonnegative=True)
WHERE = {
    **{t: (0, 6), T: (0.5, 4), T1: (1, 7), lam: (0.5, 3), alpha: (1, 3), beta: (3, 12)},
    **{w: (0.6, 1.2), wf: (0.05, 0.6), wi: (0, 0.6), N: (2, 10), nf: (1, 6), n: (0, 9)},
    **{Cr: (1, 2), Cf: (3, 9)},
}
claim = partial(Claim, where=WHERE, given=[T < T1, nf < N, n < N])


@dataclass(frozen=True)
class Reading:
    """The paper's formulas for one kind of wear. A count has sums for integrals over levels."""

    name: str
    own: Wear
    w: sp.Symbol
    wf: sp.Symbol
    level: sp.Symbol
    gain: sp.Symbol

    def R(self, room: Any, t: Any) -> sp.Expr:
        """(6) and (10)."""
        if self.own.counted:
            return exp(-lam * t) * Sum((lam * t) ** i / factorial(i), (i, 0, room - 1))
        return 1 - sp.uppergamma(alpha * t, beta * room) / sp.gamma(alpha * t)

    def g(self, t: Any, level: sp.Symbol) -> sp.Expr:
        if self.own.counted:
            return exp(-lam * t) * (lam * t) ** level / factorial(level)
        return self.R(level, t).diff(level)

    def over(self, term: sp.Expr, level: sp.Symbol, low: Any, high: Any) -> sp.Expr:
        return total(term, (level, low, high - int(self.own.counted)))

    def mixed(self, term: sp.Expr, top: Any) -> sp.Expr:
        return self.over(self.g(T, self.level) * term, self.level, 0, top)

    def residual(self, top: Any, t: Any) -> sp.Expr:
        """(13) and (16)."""
        return self.mixed(self.R(self.w - self.level, t), top) / self.R(top, T)


POISSON = Reading("poisson", poisson_wear(lam), N, nf, n, j)
GAMMA = Reading("gamma", gamma_wear(alpha, beta), w, wf, wi, z)


def lifetimes() -> Iterator[Statement]:
    life = POISSON.own.life(N)
    yield claim("eq-6", POISSON.R(N, t), life.sf(t))
    hazard = (
        lam**N
        * t ** (N - 1)
        / (factorial(N - 1) * Sum((lam * t) ** i / factorial(i), (i, 0, N - 1)))
    )
    yield claim("eq-7", hazard, life.hf(t))
    yield claim("eq-8", hazard, POISSON.own.life(nf).hf(t), relation="<")
    yield claim("eq-9", 1 - POISSON.R(N - n, t), POISSON.own.reached(t, N - n))
    for number, room in ((10, w), (11, w - wi)):
        yield claim(
            f"eq-{number}",
            GAMMA.R(room, t),
            Integral(GAMMA.own.density(t, z), (z, 0, room)),
            points=8,
        )


def formulas(p: Reading) -> Iterator[Statement]:
    def one(id: str, lhs: Any, rhs: Any, points: int = 4, **settings: Any) -> Claim:
        return claim(f"{id}-{p.name}", lhs, rhs, points=points * (1 + p.own.counted), **settings)

    w, wf, x, R, u = p.w, p.wf, p.level, p.R, T1 - T
    plain = postponed_replacement(p.own, w, T, Cr, Cf)
    cycle = postponed_replacement(p.own, w, T, Cr, Cf, (wf, T1))
    chances = cycle.probabilities()
    names = {"rate": lam, "alpha": alpha, "beta": beta, "failure_level": w, "postpone_below": wf}
    model = MODELS[0 if p.own.counted else 2]
    own = evidence.derived(model, p.name, **names, cp=Cr, cf=Cf, age=T, postponed_age=T1)

    yield one(
        "eq-1",
        (Cr * R(w, T) + Cf * (1 - R(w, T))) / Integral(R(w, t), (t, 0, T)),
        plain.cost_rate(),
    )
    yield one("eq-12", R(w, t + T) / R(w, T), p.own.life(w).after(T).sf(t))
    yield one("eq-13", p.residual(w, t), R(w, t + T) / R(w, T))
    yield one("eq-14", R(w - x, t), p.own.below(t, w), relation="<=")
    yield one("eq-16", p.residual(wf, u), chances["late_planned"] / p.own.below(T, wf))
    yield one("eq-17", p.residual(wf, t), p.residual(w, t), relation=">=")

    def eq18(age: Any) -> sp.Expr:
        return R(w, T) * p.residual(wf, age - T)

    yield one("eq-18", eq18(T1), p.own.below(T, w) * chances["late_planned"] / p.own.below(T, wf))
    yield one("eq-19", p.mixed(R(w - x, u), w), p.own.below(T1, w))
    yield one("eq-20", eq18(T1), p.own.below(T1, w), relation=">=")
    length = Integral(R(w, t), (t, 0, T)) + Integral(eq18(t), (t, T, T1))
    yield one("eq-23", (Cr * eq18(T1) + Cf * (1 - eq18(T1))) / length, own("conditional_rate"), 2)

    events = {
        "failure": p.over(p.g(T, x), x, w, oo),
        "late_failure": p.mixed(p.over(p.g(u, p.gain), p.gain, w - x, oo), wf),
        "planned": p.over(p.g(T, x), x, wf, w),
        "late_planned": p.mixed(p.over(p.g(u, p.gain), p.gain, 0, w - x), wf),
    }
    for number, (name, chance) in enumerate(events.items(), 1):
        yield one(f"event-{number}", chance, chances[name], 3)
    yield one("events-partition", sum(events.values()), 1, 3, source="Events 1 to 4")
    cost = Cf * (events["failure"] + events["late_failure"]) + Cr * (
        events["planned"] + events["late_planned"]
    )
    yield one("eq-26", cost, own(0), 3)

    def eq27(inner: Any) -> sp.Expr:
        def density(room: Any, start: Any) -> sp.Expr:
            return sp.Derivative(1 - R(room, t - start), t)

        late = Integral(t * p.mixed(inner * density(w - x, T), wf), (t, T, T1))
        planned = T * events["planned"] + T1 * events["late_planned"]
        return Integral(t * density(w, 0), (t, 0, T)) + late + planned

    if p.own.counted:
        yield from mistaken(
            one("eq-27", eq27(w - x), own(1), 2),
            "as read, the second term has an inner integral over (0, w - w_i) too many",
            eq27(1),
        )
        yield one("eq-28", cost / eq27(1), own("cost_rate"), 1, note="with (27) corrected")


COSTS = {"cp": 1, "cf": 5}
EXAMPLES = {
    "poisson": {**COSTS, "wear": "poisson", "failure_level": 10, "rate": 2},
    "gamma": {**COSTS, "wear": "gamma", "failure_level": 1, "beta": 12, "alpha": 2},
}
LEVELS = {"poisson": 4, "gamma": 0.4}


def _paper_steps(wear: str, **changes: float) -> dict[str, Any]:
    return {**EXAMPLES[wear], **changes, "postpone_below": LEVELS[wear], "procedure": "sequential"}


def levels() -> Iterator[Statement]:
    """Inequality (15) at the printed levels, with T* to seven digits."""
    for p, values, slack in (
        (POISSON, {lam: 2, N: 10, n: 4, T: sp.Rational("2.761243")}, "0.0016"),
        (
            GAMMA,
            {alpha: 2, beta: 12, w: 1, wi: sp.Rational("0.4"), T: sp.Rational("3.662164")},
            "0.0001",
        ),
    ):
        unseen, seen = p.own.life(p.w).after(T).sf(t), p.own.below(t, p.w - p.level)
        yield from mistaken(
            Claim(f"eq-15-{p.name}", unseen, seen, values | {t: (0, 15)}, "<="),
            "it fails in the tail at the printed level, as at every level above 0: an item that "
            f"was not inspected may be less worn. It holds to within {slack}, so a level needs a "
            "tolerance",
            rhs=seen + sp.Rational(slack),
        )
        steps = {**EXAMPLES[p.name], "procedure": "sequential", "tolerance": float(slack)}
        level = optimal("postpone_below", "postponed", **steps)
        yield from printed(
            f"eq-15-{p.name}-level", str(LEVELS[p.name]), level, note=f"tolerance {slack}"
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


def tables() -> Iterator[Statement]:
    for wear, (pace, speeds, rows) in TABLES.items():
        for column, speed in enumerate(speeds):
            for table, name, cells in rows:
                text, _, correct = cells.split()[column].partition("/")
                value = optimal(name, "postponed", **_paper_steps(wear, **{pace: speed}))
                id = f"table-{table}-{name.replace('_', '-')}-{speed}"
                yield from printed(id, text, value, correct, f"{name} for {pace} = {speed}")


def _postponing_pays(wear: str, number: int) -> Verdict:
    best = optimum("postponed", **_paper_steps(wear))
    smaller, larger = {
        24: (best.conditional_rate, best.age_replacement_rate),
        25: (best.decision["age"], best.decision["postponed_age"]),
    }[number]
    return judged(smaller <= larger, f"{smaller:.6g} against {larger:.6g}")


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
    yield Measured("table-2-count-4", statement, _up_to_four)
    for wear, example in EXAMPLES.items():
        for number, statement in ((24, "c_wf(T*_wf) <= c(T*)"), (25, "T* <= T*_wf")):
            yield Measured(
                f"eq-{number}-{wear}", statement, partial(_postponing_pays, wear, number)
            )
        for id, variant, statement in (
            ("remark-3", "twice", "A second postponement costs less."),
            ("remark-4", "exact-level", "A postponement for the exact level costs less."),
            ("joint-optimum", "joint", "Choosing all three decisions together costs less."),
        ):
            yield Measured(f"{id}-{wear}", statement, partial(_improves, wear, variant))
        policy = {"age": 3, "postpone_below": LEVELS[wear], "postponed_age": 5}
        yield simulated(f"simulation-{wear}", "postponed", **example, **policy)


def claims() -> Iterator[Statement]:
    for part in (lifetimes(), formulas(POISSON), formulas(GAMMA), levels(), tables(), extensions()):
        yield from evidence.sourced(part)
    yield from evidence.own_derivations(MODELS, points=2)
    yield from evidence.own_kernels(MODELS, points=2)
