"""The audit of postponed age replacement."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any

import sympy as sp
from sympy import Integral, Sum, exp, factorial, oo

from derive.basics.moved import retired_checks
from derive.checking.claims import Claim, Slip, Statement
from derive.papers import evidence
from derive.papers.evidence import mistaken
from derive.papers.names import define
from derive.papers.postponed_replacement_example import comparisons, extensions, levels, tables
from derive.policies.age import age_replacement
from derive.policies.postponed import MODELS, postponed_replacement
from derive.symbolic.events import total
from derive.symbolic.laws import Law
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
class PaperWear:
    """The paper's formulas for one kind of wear. A count has sums for integrals over levels."""

    name: str
    own: Wear
    w: sp.Symbol
    wf: sp.Symbol
    level: sp.Symbol
    gain: sp.Symbol
    R: Any  # (6) and (10): R(room to wear, t)
    g: Any  # g(t, level)

    def over(self, term: sp.Expr, level: sp.Symbol, low: Any, high: Any) -> sp.Expr:
        return total(term, (level, low, high - int(self.own.counted)))

    def mixed(self, term: sp.Expr, top: Any) -> sp.Expr:
        return self.over(self.g(T, self.level) * term, self.level, 0, top)

    def residual(self, top: Any, time: Any) -> sp.Expr:
        """(13) and (16)."""
        mixture = self.mixed(self.R(self.w - self.level, t), self.wf) / self.R(self.wf, T)
        return define("R_below", mixture, self.wf, t)(top, time)


_counted = exp(-lam * t) * Sum((lam * t) ** i / factorial(i), (i, 0, N - 1))
_mass = exp(-lam * t) * (lam * t) ** n / factorial(n)
POISSON = PaperWear(
    "poisson", poisson_wear(lam), N, nf, n, j, define("R", _counted, N, t), define("g", _mass, t, n)
)
_worn = 1 - sp.uppergamma(alpha * t, beta * w) / sp.gamma(alpha * t)
GAMMA = PaperWear(
    "gamma",
    gamma_wear(alpha, beta),
    *(w, wf, wi, z),
    define("R", _worn, w, t),
    define("g", _worn.diff(w), t, w),
)
# Each example, with T* to seven digits.
EXAMPLE: dict[str, dict[sp.Symbol, Any]] = {
    "poisson": {lam: 2, N: 10, n: 4, T: sp.Rational("2.761243")},
    "gamma": {alpha: 2, beta: 12, w: 1, wi: sp.Rational("0.4"), T: sp.Rational("3.662164")},
}


def black_box() -> Iterator[Statement]:
    F, G = sp.Function("F"), sp.Function("G")

    def rate(name: str, failed: Any) -> sp.Expr:
        length = Integral(1 - failed(t), (t, 0, T))
        return define(name, (Cr * (1 - failed(T)) + Cf * failed(T)) / length, T)(T)

    better = define("F_1", F(t) * G(t), t)  # the longer of two lives
    general = partial(claim, given=[], functions={F: "cdf", G: "cdf"})
    own = age_replacement(Law(1 - F(t), t), T, Cr, Cf)
    yield general("eq-1", rate("c", F), own.cost_rate())
    yield general("eq-2", rate("c_1", better), rate("c", F), relation="<=")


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


def formulas(p: PaperWear) -> Iterator[Statement]:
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
    lower, higher = (-sp.Derivative(alive, t) / alive for alive in (p.residual(wf, t), R(w, T + t)))
    yield one("eq-21", lower, higher, 2, relation="<", note="t is the time since T*")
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

    density = define("f", sp.Derivative(1 - R(w, t), t), t, w)

    def eq27(inner: Any) -> sp.Expr:
        late = Integral(t * p.mixed(inner * density(t - T, w - x), wf), (t, T, T1))
        planned = T * events["planned"] + T1 * events["late_planned"]
        return Integral(t * density(t, w), (t, 0, T)) + late + planned

    # Gamma wear has double integrals of a derivative in the shape, so it keeps to the example.
    example = EXAMPLE["gamma"] | {wf: sp.Rational("0.4"), T1: sp.Rational("5.472111"), Cr: 1, Cf: 5}
    tried: dict[str, Any] = {} if p.own.counted else {"where": WHERE | example, "digits": 8}
    slip = Slip(
        "eq-27",
        "copy",
        "As read, the second term has a third integral sign, over (0, w - w_i), with no "
        "differential. Without it (27) and (28) hold.",
    )
    mean = define("E_Z", own(1))
    yield from mistaken(one("eq-27", eq27(w - x), mean, 2, **tried), slip, eq27(1))
    note = "with (27) corrected"
    yield one("eq-28", cost / eq27(1), own("cost_rate"), 1, note=note, **tried)

    # The cycles at one level are those that a slightly higher w_f would add.
    kept = chances["late_planned"]
    added = kept.xreplace({wf: wf + 1}) - kept if p.own.counted else sp.Derivative(kept, wf)
    yield one("eq-29", R(w, T) * R(w - wf, u), p.own.below(T, w) * added / p.own.density(T, wf))


def tail() -> Iterator[Statement]:
    slip = Slip(
        "eq-15",
        "number",
        "At the printed levels, 4 and 0.4, inequality (15) fails far in the tail, by too little "
        "for a figure to show. It holds to within 0.0016 and 0.0001.",
    )
    for p, slack in ((POISSON, "0.0016"), (GAMMA, "0.0001")):
        unseen, seen = p.R(p.w, T + t) / p.R(p.w, T), p.R(p.w - p.level, t)
        yield from mistaken(
            Claim(f"eq-15-{p.name}", unseen, seen, EXAMPLE[p.name] | {t: (0, 15)}, "<="),
            slip,
            rhs=seen + sp.Rational(slack),
        )


def claims() -> Iterator[Statement]:
    for part in (black_box(), lifetimes(), formulas(POISSON), formulas(GAMMA), tail(), levels()):
        yield from part
    for part in (comparisons(), tables(), extensions()):
        yield from part
    yield from evidence.own_derivations(MODELS, points=2)
    yield from evidence.own_kernels(MODELS, points=2)


__getattr__ = retired_checks(__name__)
