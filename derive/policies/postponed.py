"""Inspect at the planned age, and postpone the replacement if the wear is still low.

With g the density of the level at the age T, and F_x, R_x the law of the time to wear by x:

    cost_rate = (cp + (cf - cp)(F_w(T) + ∫ g(x) F_(w-x)(u) dx)) / (∫ R_w + ∫ g(x) ∫ R_(w-x) dx)

for levels x below `postpone_below`, the failure level w and u = postponed_age - T.
`conditional_rate` is the rate if every cycle that reaches T were postponed.

Source: Finkelstein, Cha and Langston, "Improving classical optimal age-replacement policies for
degrading items", (23) and (26)-(28).
"""

from dataclasses import dataclass, replace
from functools import partial
from math import inf

import sympy as sp

from codegen import Root
from codegen.parts import label
from derive.basics.parameters import AGE, ALPHA, BETA, CF, CP, FAILURE_LEVEL, Parameter, Values
from derive.numeric.formulas import Case, Formulas, Working
from derive.numeric.model import Evaluation, Inputs, Model, Optimisation, Rule, Simulation
from derive.numeric.postponement import Planner
from derive.numeric.search import Axis, Count, level_axis, time_axis
from derive.policies.lives import time_in_service
from derive.simulators.wear import postponed_cycles
from derive.symbolic.cycle import Cycle, Outcome, cycle_parts
from derive.symbolic.derivation import Derivation
from derive.symbolic.events import Event, time_variable, total
from derive.symbolic.wear import Wear, gamma_wear, poisson_wear

RATE = Parameter("rate", "steps of Poisson wear in unit time", r"\lambda", (0.5, 3))
BELOW = Parameter("postpone_below", "postpone if the level is below this", "w_f", (1, 5), zero=True)
LATER = Parameter(
    "postponed_age", "age of the postponed replacement", "T_1", (8.5, 11), infinite=True
)
AGAIN = Parameter(
    "postpone_again_below", "postpone once more below this level", "w_2", (2, 7), zero=True
)
FINAL = Parameter("final_age", "age of a replacement postponed twice", "T_2", (11.5, 14))
LEVEL = Parameter("level", "a level of wear", "x", (1, 7), zero=True)
TARGET = Parameter("target", "the cost rate that a postponement has to beat", "g", (0.3, 2))
TOLERANCE = Parameter(
    "tolerance",
    "how far inequality (15) may fail",
    r"\epsilon",
    (1e-4, 1e-2),
    below=1,
    default=2e-3,
)
OUTCOMES = ("failure", "planned", "late_failure", "late_planned")

cp, cf = CP.symbol, CF.symbol


def postponed_replacement(
    wear: Wear,
    failure_level: sp.Expr,
    age: sp.Expr,
    cp: sp.Expr,
    cf: sp.Expr,
    *postponements: tuple[sp.Expr, sp.Expr],
) -> Cycle:
    """Replace at failure or at `age`; but for each (level, later age), up to two, an item that is
    below the level when it is due runs on to the later age."""
    if len(postponements) > 2:
        raise ValueError("at most two postponements are accepted")
    outcomes = {"failure": Outcome(wear.reaches(failure_level, age), cost=cf)}
    kept = wear.stays_below(failure_level, age)
    for stage, (below, until) in enumerate(postponements):
        due = postponements[0][1] if stage else age
        high, low = wear.levels(below, failure_level), wear.levels(0, below)
        worn = Event(due, _density(wear, age, postponements[:stage], high[0]), [high])
        sound, room = _density(wear, age, postponements[:stage], low[0]), failure_level - low[0]
        failure = wear.reaches(room, until - due).weighted(sound, low)
        kept = replace(wear.stays_below(room, until - due), time=until).weighted(sound, low)
        outcomes["late_" * stage + "planned"] = Outcome(worn, cost=cp)
        outcomes["late_" * (stage + 1) + "failure"] = Outcome(failure, cf, due + failure.time)
    return Cycle(**outcomes, **{"late_" * len(postponements) + "planned": Outcome(kept, cost=cp)})


def _density(
    wear: Wear, age: sp.Expr, earlier: tuple[tuple[sp.Expr, sp.Expr], ...], x: sp.Expr
) -> sp.Expr:
    """Of the level x at an inspection, for an item that passed the earlier one."""
    if not earlier:
        return wear.density(age, x)
    ((below, due),) = earlier
    return wear.density(due, x) * wear.bridge(age, below, due, x)


@dataclass(frozen=True)
class _Kind:
    name: str
    wear: Wear
    own: tuple[Parameter, ...]

    def level(self, parameter: Parameter) -> Parameter:
        return replace(parameter, integer=True, below=1e6) if self.wear.counted else parameter

    def failed(self, room: sp.Expr, u: sp.Expr) -> sp.Expr:
        return sp.S.One if u == sp.oo else self.wear.reached(u, room)

    def run(self, room: sp.Expr, u: sp.Expr) -> sp.Expr:
        """The mean time that an item with this room to wear runs, within u."""
        if not self.wear.counted:
            return time_in_service(self.wear.life(room), u)
        survived = 0 if u == sp.oo else u * self.wear.below(u, room)
        return room / RATE.symbol * self.failed(room + 1, u) + survived

    def working(self, age: sp.Expr, *postponements: tuple[sp.Expr, sp.Expr]) -> Working:
        wear, w = self.wear, self.level(FAILURE_LEVEL).symbol
        cycle = postponed_replacement(wear, w, age, cp, cf, *postponements)
        failed, run, due = [self.failed(w, age)], [self.run(w, age)], age
        places = [(age, w), (time_variable(), w)]
        for stage, (below, until) in enumerate(postponements):
            low = wear.levels(0, below)
            sound = _density(wear, age, postponements[:stage], low[0])
            failed.append(total(sound * self.failed(w - low[0], until - due), low))
            run.append(total(sound * self.run(w - low[0], until - due), low))
            places += [(due, below), (due, low[0]), (until - due, w), (until - due, w - low[0])]
            places += [(time_variable(), w - low[0])]
            due = until
        cost = Derivation("E[C]", cycle.mean_cost()).then(
            "the outcomes sum to 1", cp + (cf - cp) * sum(failed)
        )
        length = Derivation("E[L]", cycle.mean_length()).then("integrate by parts", sum(run))
        rate = conditional = cost.result / length.result
        if len(postponements) == 1:
            ((below, until),) = postponements

            def scaled(share: sp.Expr, late_failed: sp.Expr, late_run: sp.Expr) -> sp.Expr:
                return (cp + (cf - cp) * (failed[0] + share * late_failed)) / (
                    run[0] + share * late_run
                )

            alive = wear.below(age, w)
            conditional = sp.Piecewise(
                (scaled(alive / wear.below(age, below), failed[1], run[1]), below > 0),
                (scaled(alive, self.failed(w, until - age), self.run(w, until - age)), True),
            )
        kernels, parts = {"cost_rate": rate}, cycle_parts(cost.result, length.result)
        for stage, (chance, time) in enumerate(zip(failed, run, strict=True)):
            late = "late_" * stage
            parts |= {label(f"p_{late}failure"): chance, label(f"{late}time_in_service"): time}
        if len(postponements) < 2:
            chances = cycle.probabilities()
            kernels["conditional_rate"] = conditional
            kernels["probabilities"] = tuple(chances.get(name, sp.S.Zero) for name in OUTCOMES)
            parts = {label(f"p_{name}"): chance for name, chance in chances.items()} | parts
        return Working(kernels, cycle, (cost, length), parts | wear.parts(*places))

    def stage(self, u: sp.Expr) -> Working:
        """One stretch of time u for an item with `failure_level` left to wear."""
        room = self.level(FAILURE_LEVEL).symbol
        failed, run = self.failed(room, u), self.run(room, u)
        kernels = {"rate": (cp + (cf - cp) * failed) / run, "gains": (failed, run)}
        if u != sp.oo:
            life = self.wear.life(room)
            steps = room if self.wear.counted else 1 + BETA.symbol * room
            pace = self.own[0].symbol
            hazard = sp.Derivative(-sp.log(life.sf(u)), u)
            gain = sp.log((cf - cp) * hazard / TARGET.symbol)
            kernels["survival"] = life.sf(u)
            kernels["density"] = self.wear.density(u, self.level(LEVEL).symbol)
            # Survival has underflowed by the end of this range.
            kernels["best_wait"] = Root(gain, u, 0, (4 * steps + 1000) / pace, steps / pace)
        parts = {label("p_failure"): failed, label("time_in_service"): run}
        parts |= {label("mean_cost"): cp + (cf - cp) * failed}
        return Working(kernels, parts=parts | self.wear.parts((u, room), (time_variable(), room)))

    def axes(self, values: Values) -> dict[str, Axis | Count]:
        w = values["failure_level"]
        life = (
            w / values["rate"]
            if self.wear.counted
            else (w * values["beta"] + 0.5) / values["alpha"]
        )
        level = Count(0, int(w), w) if self.wear.counted else level_axis(w)
        return {
            "age": time_axis(0.7 * life, at_most=values.get("postponed_age", inf)),
            "postpone_below": level,
            "postponed_age": time_axis(life / 4, after="age"),
            "postpone_again_below": level,
            "final_age": replace(
                time_axis(life / 6, after="postponed_age"), ends={-inf: "boundary"}
            ),
        }

    def models(self) -> tuple[Model, Model]:
        w, below, again = (self.level(p) for p in (FAILURE_LEVEL, BELOW, AGAIN))
        common = (*self.own, w, CP, CF)
        once, T, first = (*common, AGE, below, LATER), AGE.symbol, (below.symbol, LATER.symbol)
        stage = Formulas(
            "postponed",
            __doc__,
            (*common, AGE, self.level(LEVEL), TARGET),
            (
                Case(f"{self.name}_stage_to_failure", partial(self.stage, sp.oo), {"age": inf}),
                Case(f"{self.name}_stage", partial(self.stage, T)),
            ),
        )
        planner = Planner(stage, self.wear.counted, self.axes)
        cases = (
            Case(f"{self.name}_to_failure", partial(self.working, sp.oo), {"age": inf}),
            Case(
                f"{self.name}_postponed_to_failure",
                partial(self.working, T, (below.symbol, sp.oo)),
                {"postponed_age": inf},
            ),
            Case(
                f"{self.name}_unpostponed",
                partial(self.working, T, (below.symbol, T)),
                given=sp.Eq(LATER.symbol, T),
            ),
            Case(self.name, partial(self.working, T, first)),
        )
        within = Rule(below.symbol <= w.symbol, "postpone_below must be from 0 to failure_level")
        results = {
            "cost_rate": ("cost_rate",),
            "conditional_rate": ("conditional_rate",),
            "probabilities": tuple(f"p_{name}" for name in OUTCOMES),
        }
        model = Model(
            "postponed",
            "inspect at the planned age, and postpone the replacement if wear is low",
            Inputs(
                once,
                ("age", "postpone_below", "postponed_age"),
                {"wear": self.name, "postponements": "1"},
                (within, Rule(LATER.symbol >= T, "postponed_age must be at least age")),
                (TOLERANCE,),
            ),
            Evaluation(Formulas("postponed", __doc__, once, cases), results, (stage,)),
            Optimisation(
                self.axes,
                effort=200,
                procedures={"sequential": planner.sequential, "exact-level": planner.exact_level},
                compare=planner.saving,
            ),
            Simulation(postponed_cycles),
        )
        twice = (
            *common,
            replace(AGE, infinite=False),
            below,
            replace(LATER, infinite=False),
            again,
            FINAL,
        )
        case = Case(
            f"{self.name}_twice", partial(self.working, T, first, (again.symbol, FINAL.symbol))
        )
        rules = (
            within,
            Rule(LATER.symbol > T, "postponed_age must be above age, to postpone twice"),
            Rule(again.symbol <= w.symbol, "postpone_again_below must be from 0 to failure_level"),
            Rule(FINAL.symbol >= LATER.symbol, "final_age must be at least postponed_age"),
        )
        return model, replace(
            model,
            inputs=Inputs(
                twice,
                ("postpone_again_below", "final_age"),
                {"wear": self.name, "postponements": "2"},
                rules,
            ),
            evaluation=Evaluation(Formulas("postponed", __doc__, twice, (case,)), helpers=(stage,)),
            optimisation=Optimisation(self.axes, effort=60, compare=planner.saving),
        )


MODELS = (
    *_Kind("poisson", poisson_wear(RATE.symbol), (RATE,)).models(),
    *_Kind("gamma", gamma_wear(ALPHA.symbol, BETA.symbol), (ALPHA, BETA)).models(),
)
