"""A renewal cycle, stated as the ways in which it can end."""

from collections.abc import Callable
from dataclasses import dataclass

import sympy as sp

from codegen.parts import label
from derive.display.formulas import Mathematics
from derive.symbolic.events import Event

Payoff = Callable[[sp.Expr, sp.Expr], sp.Expr]


@dataclass(frozen=True)
class Outcome:
    """An event and its cost, paid after `length`: by default the time of the event.

    With `resumes_at` the cycle does not end here, but goes on from that state.
    """

    event: Event
    cost: sp.Expr
    length: sp.Expr | None = None
    resumes_at: sp.Expr | None = None

    @property
    def duration(self) -> sp.Expr:
        return sp.sympify(self.event.time if self.length is None else self.length, strict=True)

    def expect(self, payoff: Payoff) -> sp.Expr:
        cost = sp.sympify(self.cost, strict=True)
        if self.resumes_at is None:
            return self.event.expect(payoff(self.duration, cost))
        return self.event.expect(_resumed(payoff, self.duration, cost, self.resumes_at))


def _resumed(payoff: Payoff, length: sp.Expr, cost: sp.Expr, state: sp.Expr) -> sp.Expr:
    """The payoff of this stage and of the rest of the cycle, in the rest's unknown moments.

    V_ij(x, s) stands for E[C^i L^j e^(-sL)] of a cycle that is in state x.
    """
    rest_length, rest_cost = sp.Dummy(), sp.Dummy()
    result = sp.S.Zero
    for term in sp.Add.make_args(sp.expand(payoff(length + rest_length, cost + rest_cost))):
        factor, i, _ = power_and_decay(term, rest_cost)
        factor, j, s = power_and_decay(factor, rest_length)
        result += factor * sp.Function(f"V_{i}{j}")(state, s)
    return result


def power_and_decay(term: sp.Expr, x: sp.Symbol) -> tuple[sp.Expr, int, sp.Expr]:
    """(c, p, s) such that the term is c·x^p·e^(-sx)."""
    constant, rest = term.as_independent(x, as_Add=False)
    decay, power = sp.expand(x * rest.diff(x) / rest).as_independent(x, as_Add=True)[::-1]
    decay = sp.expand(-decay / x)
    if decay.has(x) or not (power.is_Integer and power >= 0):
        raise ValueError(
            f"the expectation of {rest} is not available here: the cycle's length and cost may "
            "enter through powers and exponentials only"
        )
    return constant, int(power), decay


def cycle_parts(cost: sp.Expr, length: sp.Expr, discount: sp.Expr = 0) -> dict[sp.Expr, sp.Expr]:
    """The two halves of a cost rate by name."""
    kind = "mean" if discount == 0 else "discounted"
    return {label(f"{kind}_cost"): cost, label(f"{kind}_length"): length}


class Cycle(Mathematics):
    """Named outcomes, of which exactly one happens. Every criterion comes from `expect`."""

    def __init__(self, **outcomes: Outcome) -> None:
        self.outcomes = {name: o for name, o in outcomes.items() if o.event.weight != 0}

    def expect(self, payoff: Payoff) -> sp.Expr:
        """E[payoff(length, cost)].

        If an outcome resumes, this is the right side of a renewal equation: see `Outcome`.
        """
        return sp.Add(*(outcome.expect(payoff) for outcome in self.outcomes.values()))

    def probabilities(self) -> dict[str, sp.Expr]:
        return {name: o.event.expect(sp.S.One) for name, o in self.outcomes.items()}

    def partition_sum(self) -> sp.Expr:
        """The total probability of the outcomes, which must be 1."""
        return sp.Add(*self.probabilities().values())

    def mean_cost(self, discount: sp.Expr = 0) -> sp.Expr:
        """E[C e^(-rL)]."""
        return self.expect(lambda length, cost: cost * sp.exp(-discount * length))

    def mean_length(self, discount: sp.Expr = 0) -> sp.Expr:
        """E[(1 - e^(-rL))/r], which is E[L] without discounting."""
        if discount == 0:
            return self.expect(lambda length, cost: length)
        return self.expect(lambda length, cost: (1 - sp.exp(-discount * length)) / discount)

    def cost_rate(self, discount: sp.Expr = 0) -> sp.Expr:
        """The long-run rate E[C]/E[L], or the equivalent average cost under discounting."""
        return self.mean_cost(discount) / self.mean_length(discount)

    def one_cycle_rate(self) -> sp.Expr:
        """E[C/L]."""
        return self.expect(lambda length, cost: cost / length)

    def cost_sd(self) -> sp.Expr:
        """The standard deviation of C/L."""
        square = self.expect(lambda length, cost: (cost / length) ** 2)
        return sp.sqrt(square - self.one_cycle_rate() ** 2)

    def first_order_condition(self, decision: sp.Symbol, discount: sp.Expr = 0) -> sp.Expr:
        """The numerator of the cost rate's derivative: zero at an interior optimum."""
        cost, length = self.mean_cost(discount), self.mean_length(discount)
        return cost.diff(decision) * length - cost * length.diff(decision)

    def lines(self) -> list[tuple[str, sp.Expr]]:
        lines = []
        for name, probability in self.probabilities().items():
            outcome, name = self.outcomes[name], name.replace("_", " ")
            lines += [(f"P({name})", probability), ("length", outcome.duration)]
            lines += [("cost", outcome.cost)]
            if outcome.resumes_at is not None:
                lines += [("resumes at", outcome.resumes_at)]
        return lines

    def latex_rows(self, formulas: list[tuple[str, str]]) -> list[str]:
        rows = super().latex_rows(formulas)
        starts = [label.startswith("P(") for label, _ in formulas[1:]] + [False]
        # A gap before each outcome keeps its three rows together.
        return [row + r" \\" * gap for row, gap in zip(rows, starts, strict=True)]

    def __repr__(self) -> str:
        lines = super().__repr__().splitlines()
        return "\n".join(line if line.startswith("P(") else f"  {line}" for line in lines)
